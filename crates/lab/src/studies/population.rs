//! `population`: the experiment of the Box GA report.

use super::claims::{TRENDS, rises};
use super::{Study, series, settings};
use crate::comparison::solved_of_all;
use crate::experiment::{Arm, Problem};
use crate::plot::{Axis, Joint, Label, Point, Series, Unit};
use crate::results::Group;
use crate::text::{MISSING, figure, verbatim};
use crate::{Finding, Plot, PlotOptions, Report, Results, Table, format_count, format_duration};

pub(super) static STUDY: Study = Study {
    name: "population",
    title: "How large should Box GA's population be?",
    question: "What does a larger population buy, and what does it cost?",
    protocol: "After an unsigned coursework report. Box GA runs with populations of 10, 100, 1,000 \
        and 10,000 for up to 250 generations, on three puzzles with 50, 40 and 29 clues. The \
        puzzles are generated from the seed, and each has one solution.",
    default_trials: 5,
    takes_algorithms: false,
    varies: &["population"],
    arms: |_| arms(),
    report,
};

const POPULATIONS: [u64; 4] = [10, 100, 1000, 10_000];
const CLUES: [u32; 3] = [50, 40, 29];
const GENERATIONS: u64 = 250;

/// Of five runs: how many solved, and their mean generations, fitness and seconds.
struct Published(u32, f64, f64, f64);

/// For each puzzle, for each population.
#[rustfmt::skip]
const PUBLISHED: [[Published; 4]; 3] = [
    [
        Published(5, 66.0, 0.0, 0.234),
        Published(5, 14.4, 0.0, 0.624),
        Published(5, 8.6, 0.0, 4.154),
        Published(5, 6.0, 0.0, 32.026),
    ],
    [
        Published(2, 213.2, 2.8, 0.660),
        Published(4, 97.4, 0.4, 3.244),
        Published(5, 25.4, 0.0, 11.744),
        Published(5, 21.2, 0.0, 104.796),
    ],
    [
        Published(0, 250.0, 7.4, 0.722),
        Published(0, 250.0, 3.8, 7.764),
        Published(3, 139.2, 1.2, 53.576),
        Published(4, 42.6, 0.4, 267.318),
    ],
];

fn arms() -> Vec<Arm> {
    let of_size = |size: u64| {
        CLUES.map(|clues| {
            let settings = settings(&format!(
                "box-ga:population={size}:generations={GENERATIONS}"
            ));
            let label = Label::like(
                &format!("Population {}", format_count(size)),
                settings.algorithm(),
            );
            let problem = Problem::Generated { clues, anew: false };
            // Only the generations end a trial.
            Arm::new(label, settings, problem, size * (GENERATIONS + 1) + 1)
        })
    };
    POPULATIONS.into_iter().flat_map(of_size).collect()
}

fn report(results: &Results, _: PlotOptions) -> Report {
    let by_puzzle = series::split(results, CLUES.len());
    let plot =
        |title, y, ours: fn(&Group) -> Option<f64>, theirs: fn(&Published) -> Option<f64>| {
            let line = |(nth, groups): (usize, &Vec<&Group>)| {
                let point = |(size, y): (u64, Option<f64>)| Some(Point::new(size as f64, y?));
                let sizes = POPULATIONS.into_iter();
                let ours = sizes.clone().zip(groups.iter().map(|group| ours(group)));
                let theirs = sizes.zip(PUBLISHED[nth].iter().map(theirs));
                let label = Label::of_variant(&format!("{} clues", CLUES[nth]), nth);
                Series::new(label, ours.filter_map(point).collect())
                    .beside_published(theirs.filter_map(point).collect())
            };
            let x = Axis::new("Population", Unit::Count).log(true);
            Plot::lines(
                title,
                x,
                y,
                Joint::Dots,
                by_puzzle.iter().enumerate().map(line).collect(),
            )
        };
    let generations = Axis::new("Mean generations", Unit::Count).log(true);
    let evaluations = Axis::new("Mean evaluations", Unit::Count).log(true);
    Report {
        findings: findings(results, &by_puzzle),
        notes: vec![
            "The report does not give its puzzles, nor the clues of its middle one. Ours are other \
             puzzles, and another seed draws three new ones, so compare trends rather than figures."
                .into(),
            "The report also stops a run after 300 seconds. No trial here is stopped by a clock. \
             Its seconds come from another program on another machine."
                .into(),
            TRENDS.into(),
        ],
        plots: vec![
            plot(
                "Success against population",
                Axis::TRIALS_SOLVED,
                Group::success_rate,
                |cell| Some(f64::from(cell.0) / 5.0),
            ),
            plot(
                "Generations against population",
                generations,
                |group| group.generations.mean(),
                |cell| Some(cell.1),
            ),
            plot(
                "Effort against population",
                evaluations,
                |group| group.evaluations.mean(),
                |_| None,
            ),
        ],
        tables: by_puzzle
            .iter()
            .zip(&PUBLISHED)
            .map(|(ours, theirs)| table(ours, theirs))
            .collect(),
        ..Report::default()
    }
}

fn findings(results: &Results, by_puzzle: &[Vec<&Group>]) -> Vec<Finding> {
    let by_size = results.groups().chunks(CLUES.len());
    let by_size: Vec<Vec<&Group>> = by_size.map(|groups| groups.iter().collect()).collect();
    let means = |sets: &[Vec<&Group>], figure: fn(&Group) -> Option<f64>| -> Vec<f64> {
        let mean = |set: &Vec<&Group>| {
            set.iter().filter_map(|group| figure(group)).sum::<f64>() / set.len() as f64
        };
        sets.iter().map(mean).collect()
    };
    let generations = |group: &Group| group.generations.mean();
    let mut falling_sizes = by_size.clone();
    falling_sizes.reverse();
    vec![
        rises(
            "A larger population solves more often.",
            "Percent solved from population 10 to 10,000",
            &means(&by_size, |group| Some(group.success_rate()? * 100.0)),
        ),
        rises(
            "A larger population needs fewer generations.",
            "Mean generations from population 10,000 to 10",
            &means(&falling_sizes, generations),
        ),
        rises(
            "A larger population costs more work in all.",
            "Mean evaluations from population 10 to 10,000",
            &means(&by_size, |group| group.evaluations.mean()),
        ),
        rises(
            "Fewer clues take more generations.",
            "Mean generations with 50, 40 and 29 clues",
            &means(by_puzzle, generations),
        ),
    ]
}

fn table(groups: &[&Group], published: &[Published]) -> Table {
    let row = |((group, theirs), size): ((&&Group, &Published), u64)| {
        let Published(solved, generations, fitness, seconds) = *theirs;
        let time = group
            .mean_ms()
            .map_or_else(|| MISSING.into(), format_duration);
        vec![
            format_count(size),
            format!("{} ({solved} of 5)", solved_of_all(group)),
            format!(
                "{} ({})",
                figure(group.generations.mean()),
                verbatim(generations)
            ),
            format!("{} ({})", figure(group.fitness.mean()), verbatim(fitness)),
            format!("{time} ({} s)", verbatim(seconds)),
        ]
    };
    let columns = [
        "Population",
        "Solved (published)",
        "Generations (published)",
        "Fitness (published)",
        "Time (published)",
    ];
    let rows = groups.iter().zip(published).zip(POPULATIONS).map(row);
    Table::new(
        &format!("{} clues, means", groups[0].level()),
        &columns,
        rows.collect(),
    )
}
