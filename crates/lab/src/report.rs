//! What an experiment found, ready to show.

use crate::Plot;

/// Fewer rounds than this decide nothing: the rank test's approximation is too rough there.
pub(crate) const FEWEST_ROUNDS: u32 = 5;

/// Findings, plots and tables over the complete rounds of an experiment.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// How many trials of each setting are counted.
    pub rounds: u32,
    /// A verdict for each pair of algorithms, or a line for each published claim.
    pub findings: Vec<Finding>,
    /// Doubts, readings and warnings that belong beside the figures.
    pub notes: Vec<String>,
    /// The plots, the most telling first.
    pub plots: Vec<Plot>,
    /// The tables, the most telling first.
    pub tables: Vec<Table>,
}

/// One conclusion, with its evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The verdict or the claim, in plain words.
    pub text: String,
    /// The numbers behind it.
    pub detail: String,
    /// How it came out.
    pub outcome: Judgement,
}

/// How a [`Finding`] came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Judgement {
    /// Our trials bear the claim out.
    Holds,
    /// Our trials do not bear the claim out.
    DoesNotHold,
    /// One algorithm beats the other.
    Difference,
    /// Chance could explain the gap between two algorithms.
    NoClearDifference,
    /// Too few rounds are complete.
    Undecided,
}

impl Judgement {
    /// The judgement in a few words: `Does not hold`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Holds => "Holds",
            Self::DoesNotHold => "Does not hold",
            Self::Difference => "Difference",
            Self::NoClearDifference => "No clear difference",
            Self::Undecided => "Undecided",
        }
    }
}

impl Finding {
    pub(crate) fn undecided(text: String) -> Self {
        Self {
            text,
            detail: format!("A verdict needs at least {FEWEST_ROUNDS} trials of each setting."),
            outcome: Judgement::Undecided,
        }
    }
}

/// Figures formatted for people. The first column names the row.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// What the table shows.
    pub title: String,
    /// The heading of each column.
    pub columns: Vec<String>,
    /// A cell for each column, row by row.
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub(crate) fn new(title: &str, columns: &[&str], rows: Vec<Vec<String>>) -> Self {
        debug_assert!(rows.iter().all(|row| row.len() == columns.len()));
        Self {
            title: title.into(),
            columns: columns.iter().map(|&column| column.into()).collect(),
            rows,
        }
    }
}
