//! The rules by which a published claim is judged.

use std::cmp::Ordering;

use crate::results::Group;
use crate::stats::{RankTest, Sample};
use crate::text::{listed, number};
use crate::{Finding, Judgement};

pub(super) const BEATS: &str = "A claim that one setting beats another holds if it is clearly better \
    in at least one case and clearly worse in none.";

pub(super) const TRENDS: &str = "A trend holds if no step goes against it and its ends differ. \
    With as few runs as the report made, that is a description and not a test.";

pub(super) fn claim(text: &str, holds: bool, detail: String) -> Finding {
    Finding {
        text: text.into(),
        detail,
        outcome: if holds {
            Judgement::Holds
        } else {
            Judgement::DoesNotHold
        },
    }
}

/// A case in which one sample is claimed to be lower than another.
pub(super) struct Case<'a> {
    /// Completes "clearly so …": `at 40 blanks`, `against rank`.
    pub(super) name: String,
    pub(super) better: &'a Sample,
    pub(super) worse: &'a Sample,
}

impl<'a> Case<'a> {
    pub(super) fn new(name: &str, better: &'a Sample, worse: &'a Sample) -> Self {
        Self {
            name: name.into(),
            better,
            worse,
        }
    }

    /// A case for each level of two series over the same levels.
    pub(super) fn at_each_level(better: &[&'a Group], worse: &[&'a Group]) -> Vec<Self> {
        let case = |(better, worse): (&&'a Group, &&'a Group)| {
            let (noun, level) = better.arm.problem.level().unwrap_or_default();
            Self::new(&format!("at {level} {noun}"), &better.scores, &worse.scores)
        };
        better.iter().zip(worse).map(case).collect()
    }
}

/// Holds if it is clearly so in at least one case, and clearly the reverse in none.
pub(super) fn beats(text: &str, cases: &[Case<'_>]) -> Finding {
    let tests = tests(cases);
    let any = |order| tests.iter().any(|test| test.order() == order);
    let holds = any(Ordering::Less) && !any(Ordering::Greater);
    claim(text, holds, evidence(cases, &tests))
}

/// Holds if it is clearly so in every case.
pub(super) fn beats_all(text: &str, cases: &[Case<'_>]) -> Finding {
    let tests = tests(cases);
    let holds = tests.iter().all(|test| test.order().is_lt());
    claim(text, holds, evidence(cases, &tests))
}

/// Holds if the figures never fall, and end above where they began.
pub(super) fn rises(text: &str, what: &str, figures: &[f64]) -> Finding {
    let holds = figures.is_sorted() && figures.first() < figures.last();
    let shown: Vec<String> = figures.iter().copied().map(number).collect();
    claim(text, holds, format!("{what}: {}.", shown.join(" → ")))
}

pub(super) fn tests(cases: &[Case<'_>]) -> Vec<RankTest> {
    let pairs: Vec<_> = cases.iter().map(|case| (case.better, case.worse)).collect();
    RankTest::family(&pairs)
}

/// A sentence for each way in which cases came out.
fn evidence(cases: &[Case<'_>], tests: &[RankTest]) -> String {
    let sentence = |(order, opening): (Ordering, &str)| {
        let case = |(case, test): (&Case<'_>, &RankTest)| match cases.len() {
            ..=2 => format!("{} ({})", case.name, test.figures()),
            _ => case.name.clone(),
        };
        let alike = cases
            .iter()
            .zip(tests)
            .filter(|(_, test)| test.order() == order);
        let names: Vec<String> = alike.map(case).collect();
        (!names.is_empty()).then(|| format!("{opening} {}.", joined(&names)))
    };
    let openings = [
        (Ordering::Less, "Clearly so"),
        (Ordering::Greater, "Clearly the reverse"),
        (Ordering::Equal, "No clear difference"),
    ];
    let sentences: Vec<String> = openings.into_iter().filter_map(sentence).collect();
    sentences.join(" ")
}

/// A list that says a shared first and last word once: `at 10, 20 and 30 blanks`.
fn joined(names: &[String]) -> String {
    let parts = |name: &String| {
        let (first, rest) = name.split_once(' ')?;
        let (middle, last) = rest.rsplit_once(' ')?;
        Some(((first.to_owned(), last.to_owned()), middle.to_owned()))
    };
    let (ends, middles): (Vec<_>, Vec<_>) = names.iter().filter_map(parts).unzip();
    match ends.first() {
        Some(shared @ (first, last))
            if ends.iter().filter(|&own| own == shared).count() == names.len() =>
        {
            format!("{first} {} {last}", listed(&middles))
        }
        _ => listed(names),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_trend_may_pause_but_not_turn_or_stay_flat() {
        let holds = |figures: [f64; 3]| rises("", "", &figures).outcome == Judgement::Holds;
        let trends = [[1.0, 1.0, 2.0], [1.0, 3.0, 2.0], [1.0, 1.0, 1.0]];
        assert_eq!(trends.map(holds), [true, false, false]);
    }

    #[test]
    fn one_clear_loss_undoes_any_number_of_wins() {
        let (low, high): (Sample, Sample) = ((0..20).collect(), (20..40).collect());
        let cases = [
            Case::new("at 10 blanks", &low, &low),
            Case::new("at 20 blanks", &low, &high),
            Case::new("at 30 blanks", &low, &high),
            Case::new("at 40 blanks", &high, &low),
        ];
        assert_eq!(beats("", &cases[..1]).outcome, Judgement::DoesNotHold);
        assert_eq!(beats("", &cases[..3]).outcome, Judgement::Holds);
        assert_eq!(beats_all("", &cases[..3]).outcome, Judgement::DoesNotHold);
        assert_eq!(beats_all("", &cases[1..3]).outcome, Judgement::Holds);
        let finding = beats("", &cases);
        assert_eq!(finding.outcome, Judgement::DoesNotHold);
        assert_eq!(
            finding.detail,
            "Clearly so at 20 and 30 blanks. Clearly the reverse at 40 blanks. \
             No clear difference at 10 blanks."
        );
    }
}
