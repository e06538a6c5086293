//! `blanks-killer`: the experiment of Haynes and Corns (2013).

use super::blanks::{self, Column, Published};
use super::claims::{BEATS, Case, beats};
use super::{Study, series};
use crate::comparison::RANKING;
use crate::experiment::Arm;
use crate::{PlotOptions, Report, Results};

pub(super) static STUDY: Study = Study {
    name: "blanks-killer",
    title: "EA, MVO and EMA on Killer Sudoku",
    question: "Does EMA keep its lead when cages are added?",
    protocol: "After Haynes and Corns (2013). The classic study's grid is covered with 21 cages, \
        and from 10 to 80 random cells are blanked, anew for each trial and the same for every \
        algorithm. Each algorithm runs with candidates and with any digit, for 10,000 evaluations.",
    default_trials: 50,
    takes_algorithms: false,
    varies: &["any-digit"],
    arms: |_| arms(),
    report,
};

const ALGORITHMS: [&str; 6] = [
    "ea-domain",
    "ea",
    "mvo",
    "ema",
    "mvo:any-digit=on",
    "ema:any-digit=on",
];

const PUBLISHED: [Column; 4] = [
    [
        Published::solved(648.0),
        Published::fitness(1.23, 4.25).after(2708.0),
        Published::fitness(11.4, 10.9).after(9324.0),
        Published::fitness(35.8, 7.6),
        Published::fitness(45.6, 8.1),
        Published::fitness(52.1, 8.2),
        Published::fitness(56.1, 7.5),
    ],
    [
        Published::solved(1.0),
        Published::solved(86.8),
        Published::solved(860.0),
        Published::fitness(0.583, 1.03).after(4975.0),
        Published::fitness(41.9, 8.42).after(9952.0),
        Published::fitness(71.2, 10.2),
        Published::fitness(83.0, 10.56),
    ],
    MVO_AND_EMA,
    MVO_AND_EMA,
];

const MVO_AND_EMA: Column = [
    Published::solved(1.5),
    Published::solved(11.46),
    Published::solved(745.0),
    Published::solved(200.0),
    Published::fitness(14.5, 6.6).after(9852.0),
    Published::fitness(32.0, 7.6),
    Published::fitness(79.6, 9.57),
];

fn arms() -> Vec<Arm> {
    let mut arms = blanks::arms(&ALGORITHMS, true);
    for arm in &mut arms {
        // Named like the EA that takes any digit.
        arm.label.name = arm.label.name.replace(" (any-digit=on)", ", any digit");
    }
    arms
}

fn report(results: &Results, options: PlotOptions) -> Report {
    let series = series::split(results, ALGORITHMS.len());
    let mut findings = blanks::findings(&series);
    findings.push(beats(
        "From 60 blanks up, EA does better with any digit than with candidates.",
        &Case::at_each_level(&series[0][5..], &series[1][5..]),
    ));
    Report {
        findings,
        notes: vec![
            "The paper's 21 cages cannot be made out in our copy, so ours are a fixed, generated \
             layout of 21 cages over the same grid. Compare trends rather than figures."
                .into(),
            "Our copy of the paper has identical tables for MVO and EMA, although its text says \
             that EMA wins. At least one of those two published columns is likely to be wrong."
                .into(),
            "The paper does not forbid a repeated digit in a cage. We do, as real Killers do."
                .into(),
            BEATS.into(),
            RANKING.into(),
        ],
        plots: blanks::plots(&series, &PUBLISHED, options),
        tables: blanks::tables(&series, &PUBLISHED),
        ..Report::default()
    }
}
