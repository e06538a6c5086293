//! The report of a comparison: a verdict for each pair, three plots and two tables.

use std::cmp::Ordering;

use crate::report::FEWEST_ROUNDS;
use crate::results::Group;
use crate::stats::{RankTest, Sample, wilson_interval};
use crate::text::{MISSING, counted, figure, percent, plus_minus};
use crate::{Finding, Judgement, Plot, PlotOptions, Report, Results, Table, format_count};

pub(crate) const RANKING: &str = "Solved trials rank by their evaluations, and after them the \
    others by their final fitness. A difference is clear if a Mann-Whitney test finds it at the 5% \
    level, with Holm's correction for the number of pairs.";

pub(crate) fn report(results: &Results, options: PlotOptions) -> Report {
    let groups: Vec<&Group> = results.groups().iter().collect();
    let entrants: Vec<_> = groups
        .iter()
        .map(|group| (group.name(), &group.scores))
        .collect();
    let mut notes = vec![RANKING.into()];
    notes.extend(puzzles_note(results));
    notes.extend(algorithm_notes(&groups));
    if options.against_time {
        notes.push(
            "Times assume that each trial kept an even pace. Unlike evaluations, they differ from \
             run to run and between machines."
                .into(),
        );
    }
    Report {
        findings: verdicts(&entrants),
        notes,
        plots: vec![
            Plot::convergence("Best fitness so far", &groups, options),
            Plot::success("Share of trials solved", &groups, options),
            Plot::final_fitness(&groups),
        ],
        tables: vec![
            success_table("Success and effort", "Algorithm", &groups, Group::title),
            fitness_table("Algorithm", &groups),
        ],
        ..Report::default()
    }
}

/// A name with the scores of its trials.
type Entrant<'a> = (&'a str, &'a Sample);

/// A verdict for each pair.
pub(crate) fn verdicts(entrants: &[Entrant<'_>]) -> Vec<Finding> {
    let pairs: Vec<(Entrant<'_>, Entrant<'_>)> = (0..entrants.len())
        .flat_map(|at| {
            entrants[at + 1..]
                .iter()
                .map(move |&other| (entrants[at], other))
        })
        .collect();
    let samples: Vec<_> = pairs.iter().map(|(a, b)| (a.1, b.1)).collect();
    let tests = RankTest::family(&samples);
    let verdicts = pairs.into_iter().zip(tests);
    verdicts.map(|((a, b), test)| verdict(a, b, test)).collect()
}

fn verdict(first: Entrant<'_>, second: Entrant<'_>, test: RankTest) -> Finding {
    let ((name, scores), (other, _)) = (first, second);
    if scores.len() < FEWEST_ROUNDS {
        return Finding::undecided(format!("It is too early to tell {name} from {other}."));
    }
    let (sentence, outcome) = match test.order() {
        Ordering::Greater => {
            let a12 = 1.0 - test.a12;
            return verdict(second, first, RankTest { a12, ..test });
        }
        Ordering::Less => (
            format!(
                "{name} beats {other}: taking one trial of each, it wins {} of the time.",
                percent(test.a12)
            ),
            Judgement::Difference,
        ),
        Ordering::Equal => (
            format!("There is no clear difference between {name} and {other}."),
            Judgement::NoClearDifference,
        ),
    };
    Finding {
        text: sentence,
        detail: format!("{} (a {} effect)", test.figures(), test.effect()),
        outcome,
    }
}

fn puzzles_note(results: &Results) -> Option<String> {
    let count = results.experiment().puzzles().len() as u64;
    (count > 1).then(|| {
        format!(
            "The rounds take the first {} of the set in turn, and every algorithm in a round \
             meets the same one.",
            counted(count, "puzzle")
        )
    })
}

/// What a reader must know about these algorithms to read their figures fairly.
pub(crate) fn algorithm_notes(groups: &[&Group]) -> Vec<String> {
    let mut notes = Vec::new();
    for group in groups {
        let (name, in_full) = (group.name(), group.arm.settings.label());
        if name != in_full {
            notes.push(format!("{name} is {in_full}."));
        }
    }
    let repairs = |group: &&Group| group.arm.settings.algorithm().id == "ema-plus";
    if groups.iter().any(repairs) && !groups.iter().all(repairs) {
        notes.push(
            "An EMA+ evaluation does far more work than the others' do, because it repairs the \
             grid as it goes. Compare them by time as well as by evaluations."
                .into(),
        );
    }
    notes
}

/// `47 of 50`.
pub(crate) fn solved_of_all(group: &Group) -> String {
    let [solved, trials] = [group.solved, group.trials()].map(|count| format_count(count.into()));
    format!("{solved} of {trials}")
}

pub(crate) fn success_table(
    title: &str,
    heading: &str,
    groups: &[&Group],
    row_name: fn(&Group) -> String,
) -> Table {
    let row = |group: &&Group| {
        let interval = wilson_interval(group.solved, group.trials());
        let rate = group.success_rate().zip(interval).map(|(rate, ends)| {
            let [rate, low, high] = [rate, ends.0, ends.1].map(percent);
            format!("{rate} ({}–{high})", low.trim_end_matches('%'))
        });
        vec![
            row_name(group),
            solved_of_all(group),
            rate.unwrap_or_else(|| MISSING.into()),
            plus_minus(group.evaluations.mean(), group.evaluations.deviation()),
            figure(group.expected_running_time()),
            figure(group.evaluations_a_second()),
        ]
    };
    let columns = [
        heading,
        "Solved",
        "Rate (95% interval)",
        "Evaluations ± σ",
        "Expected running time",
        "Evaluations a second",
    ];
    Table::new(title, &columns, groups.iter().map(row).collect())
}

pub(crate) fn fitness_table(heading: &str, groups: &[&Group]) -> Table {
    let row = |group: &&Group| {
        let fitness = &group.fitness;
        vec![
            group.name().into(),
            figure(fitness.min()),
            figure(fitness.median()),
            figure(fitness.mean()),
            figure(fitness.deviation()),
            figure(fitness.max()),
        ]
    };
    let columns = [heading, "Min", "Median", "Mean", "σ", "Max"];
    Table::new("Final fitness", &columns, groups.iter().map(row).collect())
}
