//! `clues`: success and effort against the number of clues, which the Box GA report asks for.

use evodoku_solver::Settings;

use super::claims::{Case, beats};
use super::series::{self, over_levels};
use super::{Study, settings};
use crate::comparison::{RANKING, algorithm_notes, success_table, verdicts};
use crate::experiment::{Arm, Problem};
use crate::plot::{Axis, Joint, Unit};
use crate::results::Group;
use crate::stats::Sample;
use crate::{Plot, PlotOptions, Report, Results};

pub(super) static STUDY: Study = Study {
    name: "clues",
    title: "How many clues does each algorithm need?",
    question: "How do success and effort change as a puzzle has fewer clues?",
    protocol: "Proposed as future work by the Box GA report. Each trial gets a newly generated \
        9×9 puzzle with one solution and from 26 to 60 clues, the same for every algorithm, and \
        50,000 evaluations. Any algorithms can take part.",
    default_trials: 20,
    takes_algorithms: true,
    varies: &[],
    arms,
    report,
};

const CLUES: [u32; 7] = [26, 30, 35, 40, 45, 50, 60];
const BUDGET: u64 = 50_000;
const OWN_ALGORITHMS: [&str; 4] = ["ea", "mvo", "ema", "box-ga"];

fn arms(chosen: &[Settings]) -> Vec<Arm> {
    let own = OWN_ALGORITHMS.map(settings);
    let algorithms = if chosen.is_empty() { &own } else { chosen };
    let at_level =
        |clues| Arm::each_of(algorithms, Problem::Generated { clues, anew: true }, BUDGET);
    CLUES.into_iter().flat_map(at_level).collect()
}

fn report(results: &Results, _: PlotOptions) -> Report {
    let series = series::split(results, results.groups().len() / CLUES.len());
    let harder = |groups: &Vec<&Group>| {
        let (fewest, most) = (groups[0], groups[CLUES.len() - 1]);
        let name = format!("with {} clues against {}", fewest.level(), most.level());
        let text = format!("Fewer clues make a puzzle harder for {}.", fewest.name());
        beats(&text, &[Case::new(&name, &most.scores, &fewest.scores)])
    };
    let pool = |groups: &Vec<&Group>| Sample::pooled(groups.iter().map(|group| &group.scores));
    let pools: Vec<Sample> = series.iter().map(pool).collect();
    let firsts: Vec<&Group> = series.iter().map(|groups| groups[0]).collect();
    let entrants: Vec<_> = firsts
        .iter()
        .map(|group| group.name())
        .zip(&pools)
        .collect();

    let mut notes = vec![
        "There are no published figures. The Box GA report finds fewer clues harder on three \
         puzzles; that claim is tested here for each algorithm. Verdicts between algorithms take \
         all numbers of clues together."
            .into(),
        RANKING.into(),
    ];
    notes.extend(algorithm_notes(&firsts));
    let plot = |title, y, figure| {
        let lines = series.iter().map(|groups| over_levels(groups, figure));
        let x = Axis::new("Clues", Unit::Count).spanning(24.0, 60.0);
        Plot::lines(title, x, y, Joint::Dots, lines.collect())
    };
    let table = |groups: &Vec<&Group>| {
        success_table(groups[0].name(), "Clues", groups, |group| {
            group.level().to_string()
        })
    };
    Report {
        findings: series
            .iter()
            .map(harder)
            .chain(verdicts(&entrants))
            .collect(),
        notes,
        plots: vec![
            plot(
                "Success against clues",
                Axis::TRIALS_SOLVED,
                Group::success_rate,
            ),
            plot(
                "Effort against clues",
                Axis::new("Mean evaluations", Unit::Count).log(true),
                |group| group.evaluations.mean(),
            ),
            plot(
                "Time against clues",
                Axis::new("Mean time", Unit::Milliseconds).log(true),
                Group::mean_ms,
            ),
        ],
        tables: series.iter().map(table).collect(),
        ..Report::default()
    }
}
