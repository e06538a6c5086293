//! `operators`: the experiments of Fonseca and Carvalho (2022).

use super::claims::{Case, beats_all, claim};
use super::{Study, settings};
use crate::comparison::{fitness_table, solved_of_all};
use crate::experiment::{Arm, Problem};
use crate::plot::Label;
use crate::results::Group;
use crate::stats::Sample;
use crate::text::figure;
use crate::{Finding, Plot, PlotOptions, Report, Results};

pub(super) static STUDY: Study = Study {
    name: "operators",
    title: "Which operators suit Sharing GA?",
    question: "Does it pay to aim at the cells that clash, and which selection and objective go with it?",
    protocol: "After Fonseca and Carvalho (2022). With a population of 50 for 90 generations, three \
        selections run untargeted and aimed at wrong cells; then tournament also aims at \
        impossible cells, under the simple and the strict objective. Last comes the default, with \
        125 for 125 generations. Each trial gets a new puzzle with 36 clues, the same for all.",
    default_trials: 30,
    takes_algorithms: false,
    varies: &["selection", "target", "objective", "population"],
    arms: |_| arms(),
    report,
};

const PROBLEM: Problem = Problem::Generated {
    clues: 36,
    anew: true,
};
const POPULATION: u64 = 50;
const GENERATIONS: u64 = 90;
/// The generation at which "at first" is judged.
const EARLY: u64 = 10;

/// The name, look, selection, target and objective of each setting but the default.
const VARIANTS: [(&str, usize, &str, &str, &str); 8] = [
    ("Roulette", 0, "roulette", "any", "simple"),
    ("Tournament", 1, "tournament", "any", "simple"),
    ("Rank", 2, "best", "any", "simple"),
    ("Roulette, wrong", 0, "roulette", "wrong", "simple"),
    ("Tournament, wrong", 1, "tournament", "wrong", "simple"),
    ("Rank, wrong", 2, "best", "wrong", "simple"),
    (
        "Also impossible",
        0,
        "tournament",
        "wrong-and-impossible",
        "simple",
    ),
    ("Strict", 2, "tournament", "wrong-and-impossible", "strict"),
];

fn arms() -> Vec<Arm> {
    // Only the generations end a trial.
    let arm = |label, changes: &str, population: u64, generations: u64| {
        let text = format!("sharing-ga:population={population}:generations={generations}{changes}");
        Arm::new(
            label,
            settings(&text),
            PROBLEM,
            population * (generations + 1) + 1,
        )
        .traced()
    };
    let variants = VARIANTS.map(|(name, look, selection, target, objective)| {
        let changes = format!(":selection={selection}:target={target}:objective={objective}");
        arm(
            Label::of_variant(name, look),
            &changes,
            POPULATION,
            GENERATIONS,
        )
    });
    let label = Label::like("Default", settings("sharing-ga").algorithm());
    variants
        .into_iter()
        .chain([arm(label, "", 125, 125)])
        .collect()
}

fn report(results: &Results, options: PlotOptions) -> Report {
    let groups: Vec<&Group> = results.groups().iter().collect();
    Report {
        findings: findings(&groups),
        notes: vec![
            "The report gives neither its puzzle nor the formula of its objective, so its figures, \
             which end near 20 on its own scale, cannot stand beside ours. Only its claims can."
                .into(),
            "The report's rank selection always takes the best grid; that is selection=best here. \
             It ran the default 10 times. More trials make the verdicts firmer."
                .into(),
            "A claim holds if the fitness is clearly lower in every case that it names, by a \
             Mann-Whitney test at the 5% level with Holm's correction."
                .into(),
        ],
        plots: vec![
            Plot::convergence("Selections, untargeted", &groups[..3], options),
            Plot::convergence("Selections, aimed at wrong cells", &groups[3..6], options),
            Plot::convergence(
                "Targets and objectives",
                &[groups[4], groups[6], groups[7]],
                options,
            ),
            Plot::convergence("The default settings", &groups[8..], options),
        ],
        tables: vec![fitness_table("Setting", &groups)],
        ..Report::default()
    }
}

fn findings(groups: &[&Group]) -> Vec<Finding> {
    let [
        roulette,
        tournament,
        rank,
        roulette_wrong,
        wrong,
        rank_wrong,
        impossible,
        strict,
        default,
    ] = groups[..]
    else {
        unreachable!("the study has nine settings")
    };
    let ends_lower = |text, pairs: &[(&str, &Group, &Group)]| {
        let cases = pairs
            .iter()
            .map(|(name, better, worse)| Case::new(name, &better.fitness, &worse.fitness));
        beats_all(text, &cases.collect::<Vec<_>>())
    };
    let [wrong_early, impossible_early]: [Sample; 2] = [wrong, impossible].map(|group| {
        let outcomes = group.outcomes.iter();
        outcomes
            .map(|outcome| outcome.fitness_after(POPULATION * (EARLY + 1)).into())
            .collect()
    });
    vec![
        ends_lower(
            "Untargeted, roulette edges out tournament.",
            &[("in the end", roulette, tournament)],
        ),
        ends_lower(
            "Untargeted, rank is the worst selection.",
            &[
                ("against roulette", roulette, rank),
                ("against tournament", tournament, rank),
            ],
        ),
        ends_lower(
            "Aimed at wrong cells, tournament is the best selection.",
            &[
                ("against roulette", wrong, roulette_wrong),
                ("against rank", wrong, rank_wrong),
            ],
        ),
        beats_all(
            "Aiming at impossible cells too is slower at first.",
            &[Case::new(
                &format!("after {EARLY} generations"),
                &wrong_early,
                &impossible_early,
            )],
        ),
        ends_lower(
            "Aiming at impossible cells too is better in the end.",
            &[("in the end", impossible, wrong)],
        ),
        ends_lower(
            "The simple objective beats the strict one.",
            &[("in the end", impossible, strict)],
        ),
        claim(
            "With its default settings it never solves the puzzle.",
            default.solved == 0,
            format!(
                "It solved {}, and its mean final fitness is {}.",
                solved_of_all(default),
                figure(default.fitness.mean())
            ),
        ),
    ]
}
