//! `retention`: how much EMA depends on its one parameter.

use super::blanks::BUDGET;
use super::claims::{self, Case, beats_all, claim};
use super::{Study, settings};
use crate::comparison::{RANKING, solved_of_all};
use crate::experiment::{Arm, Problem};
use crate::plot::{Axis, Joint, Label, Point, Series, Unit};
use crate::results::Group;
use crate::text::plus_minus;
use crate::{Finding, Judgement, Plot, PlotOptions, Report, Results, Table};

pub(super) static STUDY: Study = Study {
    name: "retention",
    title: "How long should EMA remember?",
    question: "Does the retention r of EMA's moving average matter?",
    protocol: "After Haynes, Corns and Venayagamoorthy (2012). EMA runs with r from 0.01 to 0.99 \
        on the paper's grid with 40 and with 50 blanks, for 10,000 evaluations a trial. EA, which \
        remembers nothing, runs beside it.",
    default_trials: 100,
    takes_algorithms: false,
    varies: &["r"],
    arms: |_| arms(),
    report,
};

const BLANKS: [u32; 2] = [40, 50];
const RETENTIONS: [f64; 13] = [
    0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99,
];
/// Where 0.1 to 0.9 lie among the retentions.
const MIDDLE: std::ops::RangeInclusive<usize> = 2..=10;

/// At each level, EMA with each retention and then EA.
fn arms() -> Vec<Arm> {
    let emas = RETENTIONS
        .iter()
        .map(|r| (format!("EMA (r={r})"), format!("ema:r={r}")));
    let algorithms = emas.chain([("EA".into(), "ea".into())]);
    let at_level = |blanks| {
        algorithms.clone().map(move |(name, text)| {
            let settings = settings(&text);
            let problem = Problem::Blanked {
                blanks,
                caged: false,
            };
            Arm::new(
                Label::like(&name, settings.algorithm()),
                settings,
                problem,
                BUDGET,
            )
        })
    };
    BLANKS.into_iter().flat_map(at_level).collect()
}

fn report(results: &Results, _: PlotOptions) -> Report {
    let levels: Vec<&[Group]> = results.groups().chunks(RETENTIONS.len() + 1).collect();
    let fitness = Axis::new("Mean fitness", Unit::Real);
    Report {
        findings: vec![
            matters_little(&levels),
            loses_its_effect("Below 0.1", 0, &levels),
            loses_its_effect("Above 0.9", RETENTIONS.len() - 1, &levels),
        ],
        notes: vec![
            "We take “matters little” to mean that no two values differ clearly and with a large \
             effect, and “loses its effect” to mean that EMA no longer clearly beats EA at both \
             numbers of blanks."
                .into(),
            RANKING.into(),
        ],
        plots: vec![
            plot("Final fitness against r", fitness, &levels, |group| {
                group.fitness.mean()
            }),
            plot(
                "Success against r",
                Axis::TRIALS_SOLVED,
                &levels,
                Group::success_rate,
            ),
        ],
        tables: levels.iter().copied().map(table).collect(),
        ..Report::default()
    }
}

fn matters_little(levels: &[&[Group]]) -> Finding {
    let mut cases = Vec::new();
    for groups in levels {
        for (first, second) in MIDDLE.flat_map(|first| MIDDLE.map(move |second| (first, second))) {
            if first < second {
                let (r, other, blanks) = (RETENTIONS[first], RETENTIONS[second], groups[0].level());
                let name = format!("{r} against {other} at {blanks} blanks");
                cases.push(Case::new(
                    &name,
                    &groups[first].scores,
                    &groups[second].scores,
                ));
            }
        }
    }
    let tests = claims::tests(&cases);
    let large = tests
        .iter()
        .filter(|test| test.order().is_ne() && test.is_large())
        .count();
    let gaps = cases.iter().zip(&tests);
    let widest = gaps.max_by(|(_, a), (_, b)| a.strength().total_cmp(&b.strength()));
    let widest = widest.map(|(case, test)| format!("{} ({})", case.name, test.figures()));
    let detail = format!(
        "{large} of {} pairs differ clearly and with a large effect. The widest gap is {}.",
        cases.len(),
        widest.unwrap_or_default()
    );
    claim("Between 0.1 and 0.9, r matters little.", large == 0, detail)
}

fn loses_its_effect(range: &str, extreme: usize, levels: &[&[Group]]) -> Finding {
    let column = |nth: usize| levels.iter().map(|groups| &groups[nth]).collect::<Vec<_>>();
    let lead = beats_all(
        "",
        &Case::at_each_level(&column(extreme), &column(RETENTIONS.len())),
    );
    claim(
        &format!("{range}, EMA loses its effect."),
        lead.outcome != Judgement::Holds,
        format!(
            "Does r = {} still beat EA? {}",
            RETENTIONS[extreme], lead.detail
        ),
    )
}

/// For each level, EMA over its retention, and EA as a flat line.
fn plot(title: &str, y: Axis, levels: &[&[Group]], figure: fn(&Group) -> Option<f64>) -> Plot {
    let mut series = Vec::new();
    for (twin, groups) in levels.iter().enumerate() {
        let (emas, ea) = groups.split_at(RETENTIONS.len());
        for line in [emas, ea] {
            let algorithm = line[0].arm.settings.algorithm();
            let name = format!("{}, {}\u{a0}blanks", algorithm.name, line[0].level());
            let point = |(&r, group)| Some(Point::new(r, figure(group)?));
            let points = RETENTIONS.iter().zip(line.iter().cycle()).filter_map(point);
            series.push(Series::new(
                Label::like(&name, algorithm).twin(twin),
                points.collect(),
            ));
        }
    }
    let x = Axis::new("Retention r", Unit::Real).spanning(0.0, 1.0);
    Plot::lines(title, x, y, Joint::Straight, series)
}

fn table(groups: &[Group]) -> Table {
    let row = |group: &Group| {
        vec![
            group.name().into(),
            solved_of_all(group),
            plus_minus(group.fitness.mean(), group.fitness.deviation()),
            plus_minus(group.evaluations.mean(), group.evaluations.deviation()),
        ]
    };
    Table::new(
        &format!("{} blanks", groups[0].level()),
        &["Algorithm", "Solved", "Fitness ± σ", "Evaluations ± σ"],
        groups.iter().map(row).collect(),
    )
}
