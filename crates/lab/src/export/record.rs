//! The rows of the exports, which CSV and JSON share.

use evodoku_solver::{Fitness, StopReason, Value};
use serde::{Serialize, Serializer};

use crate::results::Group;
use crate::stats::wilson_interval;
use crate::{Finding, Outcome, Results};

/// One cell of a row. `None` is a figure that does not exist.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(super) enum Datum {
    Text(String),
    Flag(bool),
    Whole(Option<u64>),
    Real(Option<f64>),
    Curve(Vec<(u64, Fitness)>),
}

impl Datum {
    pub(super) fn whole(value: impl Into<u64>) -> Self {
        Self::Whole(Some(value.into()))
    }

    /// A figure that is known to be whole.
    fn exact(value: Option<f64>) -> Self {
        Self::Whole(value.map(|value| value as u64))
    }

    fn of_parameter(value: Option<Value>) -> Self {
        match value {
            Some(Value::Switch(on)) => Self::Flag(on),
            Some(Value::Integer(number)) => Self::whole(number),
            Some(Value::Real(number)) => Self::Real(Some(number)),
            Some(other) => Self::Text(other.to_string()),
            None => Self::Whole(None),
        }
    }
}

/// Named cells in a fixed order. It serialises as an object.
#[derive(Clone, Debug)]
pub(super) struct Record(pub(super) Vec<(&'static str, Datum)>);

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, datum)| (name, datum)))
    }
}

/// What is run, with a column of its own for each thing that a study varies.
fn setting(results: &Results, group: &Group) -> Vec<(&'static str, Datum)> {
    let arm = &group.arm;
    let algorithm = arm.settings.algorithm();
    let mut cells = vec![
        ("algorithm", Datum::Text(algorithm.id.into())),
        ("label", Datum::Text(group.name().into())),
    ];
    let level = arm.problem.level();
    cells.extend(level.map(|(name, level)| (name, Datum::whole(level))));
    let study = results.experiment().as_study();
    let varied = study.into_iter().flat_map(|study| study.varies);
    cells.extend(varied.map(|&name| (name, Datum::of_parameter(arm.value(name)))));
    cells.extend([
        ("settings", Datum::Text(arm.settings.to_string())),
        ("revision", Datum::whole(algorithm.revision)),
        ("budget", Datum::whole(arm.budget)),
    ]);
    cells
}

pub(super) fn summary(results: &Results, group: &Group) -> Record {
    let Group {
        fitness,
        evaluations,
        generations,
        ..
    } = group;
    let interval = wilson_interval(group.solved, group.trials());
    let mut cells = setting(results, group);
    cells.extend([
        ("trials", Datum::whole(group.trials())),
        ("solved", Datum::whole(group.solved)),
        ("success_rate", Datum::Real(group.success_rate())),
        ("success_low", Datum::Real(interval.map(|(low, _)| low))),
        ("success_high", Datum::Real(interval.map(|(_, high)| high))),
        ("fitness_min", Datum::exact(fitness.min())),
        ("fitness_median", Datum::Real(fitness.median())),
        ("fitness_mean", Datum::Real(fitness.mean())),
        ("fitness_sd", Datum::Real(fitness.deviation())),
        ("fitness_max", Datum::exact(fitness.max())),
        ("evaluations_median", Datum::Real(evaluations.median())),
        ("evaluations_mean", Datum::Real(evaluations.mean())),
        ("evaluations_sd", Datum::Real(evaluations.deviation())),
        (
            "expected_running_time",
            Datum::Real(group.expected_running_time()),
        ),
        ("generations_median", Datum::Real(generations.median())),
        ("generations_mean", Datum::Real(generations.mean())),
        ("ms_mean", Datum::Real(group.mean_ms())),
        (
            "evaluations_per_second",
            Datum::Real(group.evaluations_a_second()),
        ),
    ]);
    Record(cells)
}

pub(super) fn trial(results: &Results, round: u32, group: &Group, outcome: &Outcome) -> Record {
    let (experiment, arm) = (results.experiment(), &group.arm);
    let mut cells = setting(results, group);
    cells.extend([
        ("trial", Datum::whole(round + 1)),
        (
            "puzzle_number",
            Datum::whole(arm.problem.key(experiment, round).instance + 1),
        ),
        ("seed", Datum::whole(arm.seed(experiment, round))),
        ("solved", Datum::Flag(outcome.is_solved())),
        ("stop", Datum::Text(stop_name(outcome.stop))),
        ("fitness", Datum::whole(outcome.fitness())),
        ("evaluations", Datum::whole(outcome.evaluations)),
        (
            "generations",
            Datum::Whole(outcome.generations.map(u64::from)),
        ),
        ("ms", Datum::Real(Some((outcome.ms * 1e3).round() / 1e3))),
    ]);
    Record(cells)
}

pub(super) fn finding(finding: &Finding) -> Record {
    let judgement = finding.outcome.name().to_ascii_lowercase();
    Record(vec![
        ("text", Datum::Text(finding.text.clone())),
        ("judgement", Datum::Text(judgement)),
        ("detail", Datum::Text(finding.detail.clone())),
    ])
}

fn stop_name(reason: StopReason) -> String {
    super::json::text(&reason).trim_matches('"').into()
}
