//! `selection`: the experiment of Schlup, Grant and Ali on Word Sudoku.

use super::claims::{Case, beats_all, claim};
use super::factors::{Level, bars, levels};
use super::{Study, settings};
use crate::experiment::{Arm, Problem};
use crate::plot::{Axis, Bin, Label, Mark, Row, Unit};
use crate::results::Group;
use crate::stats::Sample;
use crate::text::{MISSING, figure, listed, percent, verbatim};
use crate::{Finding, Plot, PlotOptions, Report, Results, Table, format_count};

pub(super) static STUDY: Study = Study {
    name: "selection",
    title: "Which selection suits Block GA?",
    question: "Does roulette, tournament or rank selection solve Word Sudoku soonest?",
    protocol: "After Schlup, Grant and Ali. Block GA plays 4×4 Word Sudoku under the edge word \
        rule, with every mix of three selections, a population of 4 or 8, 2, 4 or 8 parents, a \
        mutation probability of 0.5 or 1, and a start with 0, 4 or 7 givens. A game that is \
        unsolved after 10,000 generations fails.",
    default_trials: 1000,
    takes_algorithms: false,
    varies: &["selection", "population", "parents", "mutation"],
    arms: |_| arms(),
    report,
};

const SELECTIONS: [&str; 3] = ["Roulette", "Tournament", "Rank"];
const POPULATIONS_AND_PARENTS: [(u64, u64); 5] = [(4, 2), (4, 4), (8, 2), (8, 4), (8, 8)];
const MUTATIONS: [f64; 2] = [0.5, 1.0];
const STARTS: [&str; 3] = ["................", ".R.........OD..W", ".O....WOOW....OW"];
const GENERATIONS: u64 = 10_000;
/// The word can lie along four edges in two directions, and each way has a population.
const MOST_POPULATIONS: u64 = 8;

/// The mean, median and most frequent generations of each selection, and then of all.
const PUBLISHED: [(f64, f64, Option<f64>); 4] = [
    (176.7, 8.0, Some(4.0)),
    (362.9, 11.0, Some(5.0)),
    (335.3, 12.0, Some(5.0)),
    (291.6, 10.0, None),
];

/// Where each bin of the histogram of generations starts, and where the last ends.
const BIN_STARTS: [u64; 18] = [
    0, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200, 500, 1000, 2000, 5000, 10_001,
];

const FACTORS: [fn(&Group) -> String; 5] = [
    |group| value(group, "selection"),
    |group| format!("mutation {}", value(group, "mutation")),
    |group| format!("population {}", value(group, "population")),
    |group| format!("{} parents", value(group, "parents")),
    |group| format!("{} givens", group.level()),
];

fn value(group: &Group, parameter: &str) -> String {
    group
        .arm
        .value(parameter)
        .map(|value| value.to_string())
        .unwrap_or_default()
}

fn arms() -> Vec<Arm> {
    let mut arms = Vec::new();
    for (nth, selection) in SELECTIONS.into_iter().enumerate() {
        for (population, parents) in POPULATIONS_AND_PARENTS {
            for mutation in MUTATIONS {
                let name =
                    format!("{selection}, {parents} parents of {population}, mutation {mutation}");
                let settings = settings(&format!(
                    "block-ga:selection={selection}:population={population}:parents={parents}\
                     :mutation={mutation}:generations={GENERATIONS}"
                ));
                let budget = MOST_POPULATIONS * population * (GENERATIONS + 1) + 1;
                arms.extend(STARTS.map(|start| {
                    let label = Label::of_variant(&name, nth);
                    Arm::new(label, settings.clone(), Problem::Word(start), budget)
                }));
            }
        }
    }
    arms
}

fn report(results: &Results, _: PlotOptions) -> Report {
    let groups = results.groups();
    let pool = |groups: &[Group]| Sample::pooled(groups.iter().map(|group| &group.generations));
    let mut generations: Vec<Sample> = groups
        .chunks(groups.len() / SELECTIONS.len())
        .map(pool)
        .collect();
    generations.push(Sample::pooled(&generations));
    let factors = FACTORS.map(|factor| levels(groups, factor));
    Report {
        findings: findings(&generations, &factors),
        notes: vec![
            "A failed game counts as 10,000 generations. Failures are compared as rates, since 8 \
             parents need the larger population and so have fewer games."
                .into(),
            "The report does not spell out how the chosen parents fill the next generation. In our \
             reading they breed pair by pair until it is full, and the children replace everyone."
                .into(),
            "Our games are far shorter than the published ones. With the word on an edge, at most \
             2,304 grids are left to search, and many games are won by the random first \
             generation, which counts as 0. The report's long games and failures suggest that its \
             program could get stuck in a way that it does not describe."
                .into(),
        ],
        plots: vec![
            spread_plot(&generations),
            bars(
                "Generations by setting",
                Axis::new("Mean generations", Unit::Real),
                &factors,
                Level::mean_generations,
            ),
            bars(
                "Failures by setting",
                Axis::new("Games failed", Unit::Share).spanning(0.0, 0.01),
                &factors,
                Level::failure_rate,
            ),
        ],
        tables: vec![generations_table(&generations), slowest_settings(groups)],
        ..Report::default()
    }
}

fn findings(generations: &[Sample], factors: &[Vec<Level>; 5]) -> Vec<Finding> {
    let [_, mutation, population, parents, givens] = factors;
    let rates = |levels: &[Level]| {
        if levels.iter().all(|level| level.failures == 0) {
            return "No game failed at all.".into();
        }
        let rate = |level: &Level| format!("{} with {}", percent(level.failure_rate()), level.name);
        format!(
            "The share of games that failed is {}.",
            listed(&levels.iter().map(rate).collect::<Vec<_>>())
        )
    };
    let commonest = |levels: &[Level], nth: usize| {
        let below = levels
            .iter()
            .filter(|level| level.failure_rate() < levels[nth].failure_rate());
        let text = format!("Failures are commonest with {}.", levels[nth].name);
        claim(&text, below.count() + 1 == levels.len(), rates(levels))
    };
    let Level {
        failures, trials, ..
    } = givens[2];
    vec![
        beats_all(
            "Roulette needs the fewest generations.",
            &[
                Case::new("against tournament", &generations[0], &generations[1]),
                Case::new("against rank", &generations[0], &generations[2]),
            ],
        ),
        commonest(mutation, 0),
        commonest(population, 0),
        commonest(parents, 0),
        commonest(givens, 1),
        claim(
            "With 7 givens, no game fails.",
            failures == 0,
            format!(
                "{} of {} failed.",
                format_count(failures.into()),
                format_count(trials.into())
            ),
        ),
    ]
}

fn spread_plot(generations: &[Sample]) -> Plot {
    let longest = generations
        .iter()
        .filter_map(Sample::max)
        .fold(20.0, f64::max) as u64;
    let needed = BIN_STARTS.partition_point(|&start| start <= longest);
    let starts = BIN_STARTS.get(..=needed).unwrap_or(&BIN_STARTS);
    let row = |(nth, name): (usize, &str)| {
        let sample = &generations[nth];
        Row {
            label: Label::of_variant(name, nth),
            mark: Mark::spread(Bin::fill(starts, sample), sample, Some(PUBLISHED[nth].1)),
        }
    };
    let rows = SELECTIONS.into_iter().enumerate().map(row).collect();
    Plot::rows(
        "Generations a game",
        Axis::new("Generations", Unit::Count).log_from_zero(),
        rows,
    )
}

fn generations_table(generations: &[Sample]) -> Table {
    let row =
        |((name, sample), (mean, median, mode)): ((&str, &Sample), (f64, f64, Option<f64>))| {
            let published_mode = mode.map_or_else(|| MISSING.into(), verbatim);
            vec![
                name.into(),
                format!("{} ({})", figure(sample.mean()), verbatim(mean)),
                format!("{} ({})", figure(sample.median()), verbatim(median)),
                format!("{} ({published_mode})", figure(sample.mode())),
            ]
        };
    let rows = SELECTIONS
        .into_iter()
        .chain(["All"])
        .zip(generations)
        .zip(PUBLISHED)
        .map(row);
    let columns = [
        "Selection",
        "Mean (published)",
        "Median (published)",
        "Most frequent (published)",
    ];
    Table::new("Generations a game", &columns, rows.collect())
}

fn slowest_settings(groups: &[Group]) -> Table {
    let mut slowest: Vec<&Group> = Vec::new();
    for group in groups {
        let is_slower = |other: &&Group| other.generations.sum() >= group.generations.sum();
        slowest.insert(slowest.partition_point(is_slower), group);
    }
    let row = |group: &&Group| {
        let failures = format_count((group.trials() - group.solved).into());
        let generations = &group.generations;
        vec![
            group.title(),
            figure(generations.mean()),
            figure(generations.max()),
            failures,
        ]
    };
    let columns = ["Setting", "Mean generations", "Most", "Failures"];
    Table::new(
        "The ten slowest settings",
        &columns,
        slowest.iter().take(10).map(row).collect(),
    )
}
