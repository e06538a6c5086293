//! What the two studies of blanks share: the protocol, and our figures beside the published ones.

use super::claims::{Case, beats, claim};
use super::series::over_levels;
use super::settings;
use crate::comparison::solved_of_all;
use crate::experiment::{Arm, Problem};
use crate::plot::{Axis, Joint, Point, Series, Unit};
use crate::results::Group;
use crate::text::{number, plus_minus, verbatim};
use crate::{Finding, Plot, PlotOptions, Table, format_count};

pub(super) const BLANKS: [u32; 7] = [10, 20, 30, 40, 50, 60, 80];
pub(super) const BUDGET: u64 = 10_000;
pub(super) const BLANKS_AXIS: Axis = Axis::new("Blank cells", Unit::Count).spanning(5.0, 80.0);
/// The level whose trials the papers draw in full.
const DRAWN_BLANKS: u32 = 40;

/// One cell of a published table.
#[derive(Clone, Copy, Debug)]
pub(super) struct Published {
    /// The mean, and σ if it is known.
    fitness: (f64, Option<f64>),
    range: Option<(u32, u32)>,
    evaluations: (f64, Option<f64>),
}

/// A published figure for each of [`BLANKS`].
pub(super) type Column = [Published; BLANKS.len()];

impl Published {
    /// A mean fitness and its σ, of trials that spent the whole budget.
    pub(super) const fn fitness(mean: f64, deviation: f64) -> Self {
        Self {
            fitness: (mean, Some(deviation)),
            range: None,
            evaluations: (BUDGET as f64, None),
        }
    }

    /// Every trial solved, in this many evaluations on average.
    pub(super) const fn solved(evaluations: f64) -> Self {
        Self::fitness(0.0, 0.0).after(evaluations)
    }

    pub(super) const fn between(mut self, min: u32, max: u32) -> Self {
        self.range = Some((min, max));
        self
    }

    pub(super) const fn after(mut self, evaluations: f64) -> Self {
        self.evaluations.0 = evaluations;
        self
    }

    /// The σ of the evaluations.
    pub(super) const fn give_or_take(mut self, deviation: f64) -> Self {
        self.evaluations.1 = Some(deviation);
        self
    }
}

pub(super) fn arms(algorithms: &[&str], caged: bool) -> Vec<Arm> {
    let algorithms: Vec<_> = algorithms.iter().copied().map(settings).collect();
    let at_level = |blanks| {
        let arms = Arm::each_of(&algorithms, Problem::Blanked { blanks, caged }, BUDGET);
        arms.map(move |arm| {
            if blanks == DRAWN_BLANKS {
                arm.traced()
            } else {
                arm
            }
        })
    };
    BLANKS.into_iter().flat_map(at_level).collect()
}

/// The claims that both papers make, given the series of EA with any digit, EA, MVO and EMA first.
pub(super) fn findings(series: &[Vec<&Group>]) -> Vec<Finding> {
    let [any_digit, ea, mvo, ema] = [0, 1, 2, 3].map(|nth| &series[nth][..]);
    let up_to_forty = || ema.iter().filter(|group| group.level() <= 40);
    let solved: u32 = up_to_forty().map(|group| group.solved).sum();
    let trials: u32 = up_to_forty().map(|group| group.trials()).sum();
    let [solved_text, trials_text] = [solved, trials].map(|count| format_count(count.into()));
    vec![
        beats("EMA beats EA.", &Case::at_each_level(ema, ea)),
        beats("EMA beats MVO.", &Case::at_each_level(ema, mvo)),
        beats(
            "Up to 40 blanks, EA does better with candidates than with any digit.",
            &Case::at_each_level(&ea[..4], any_digit),
        ),
        claim(
            "Up to 40 blanks, EMA solves every trial.",
            solved == trials,
            format!("It solved {solved_text} of {trials_text}."),
        ),
    ]
}

/// Fitness and effort over the blanks, and the trials at 40 blanks. The first series are those of
/// the `published` columns.
pub(super) fn plots(
    series: &[Vec<&Group>],
    published: &[Column],
    options: PlotOptions,
) -> Vec<Plot> {
    let beside = |ours: fn(&Group) -> Option<f64>, theirs: fn(&Published) -> f64| -> Vec<Series> {
        let one = |(nth, groups): (usize, &Vec<&Group>)| {
            let cells = BLANKS.iter().zip(published.get(nth).into_iter().flatten());
            let points = cells.map(|(&blanks, cell)| Point::new(blanks.into(), theirs(cell)));
            over_levels(groups, ours).beside_published(points.collect())
        };
        series.iter().enumerate().map(one).collect()
    };
    let traced = series.iter().flatten().filter(|group| group.arm.is_traced);
    let traced: Vec<&Group> = traced.copied().collect();
    // Most progress comes early, where a linear axis would squeeze it.
    let options = PlotOptions {
        log_axis: true,
        single_trials: true,
        ..options
    };
    vec![
        Plot::lines(
            "Final fitness against blanks",
            BLANKS_AXIS,
            Axis::new("Mean fitness", Unit::Real),
            Joint::Dots,
            beside(|group| group.fitness.mean(), |cell| cell.fitness.0),
        ),
        Plot::lines(
            "Effort against blanks",
            BLANKS_AXIS,
            Axis::new("Mean evaluations", Unit::Count).log(true),
            Joint::Dots,
            beside(|group| group.evaluations.mean(), |cell| cell.evaluations.0),
        ),
        Plot::convergence("Single trials at 40 blanks", &traced, options),
        Plot::success("Share of trials solved at 40 blanks", &traced, options),
    ]
}

/// A table for each algorithm.
pub(super) fn tables(series: &[Vec<&Group>], published: &[Column]) -> Vec<Table> {
    let table = |(nth, groups): (usize, &Vec<&Group>)| {
        let column = published.get(nth);
        let row = |(level, group): (usize, &&Group)| {
            let (fitness, evaluations) = (&group.fitness, &group.evaluations);
            let theirs = column.map(|column| column[level]);
            let range = fitness.min().zip(fitness.max());
            let cells = [
                Some(group.level().to_string()),
                Some(solved_of_all(group)),
                Some(with_range(
                    plus_minus(fitness.mean(), fitness.deviation()),
                    range,
                )),
                theirs.map(
                    |Published {
                         fitness: (mean, deviation),
                         range,
                         ..
                     }| {
                        let range = range.map(|(min, max)| (min.into(), max.into()));
                        with_range(as_published(mean, deviation), range)
                    },
                ),
                Some(plus_minus(evaluations.mean(), evaluations.deviation())),
                theirs.map(|cell| as_published(cell.evaluations.0, cell.evaluations.1)),
            ];
            cells.into_iter().flatten().collect()
        };
        let mut columns = vec![
            "Blanks",
            "Solved",
            "Fitness ± σ (min–max)",
            "Published fitness",
            "Evaluations ± σ",
            "Published evaluations",
        ];
        columns.retain(|heading| column.is_some() || !heading.starts_with("Published"));
        Table::new(
            groups[0].name(),
            &columns,
            groups.iter().enumerate().map(row).collect(),
        )
    };
    series.iter().enumerate().map(table).collect()
}

/// With every digit that the paper prints.
fn as_published(mean: f64, deviation: Option<f64>) -> String {
    match deviation.filter(|&deviation| deviation > 0.0) {
        Some(deviation) => format!("{} ± {}", verbatim(mean), verbatim(deviation)),
        None => verbatim(mean),
    }
}

fn with_range(text: String, range: Option<(f64, f64)>) -> String {
    match range {
        Some((min, max)) if min < max => format!("{text} ({}–{})", number(min), number(max)),
        _ => text,
    }
}
