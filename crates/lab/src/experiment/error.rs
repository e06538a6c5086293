//! Why an experiment is refused.

use crate::{Experiment, Study, format_count};

/// Why some choices do not make an [`Experiment`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum SetupError {
    #[error("a comparison needs at least one puzzle")]
    NoPuzzle,
    #[error(
        "choose from 1 to {} algorithms, not {found}",
        Experiment::MAX_ALGORITHMS
    )]
    AlgorithmCount { found: usize },
    #[error("the study {study} runs its own algorithms and takes no others")]
    FixedAlgorithms { study: &'static str },
    #[error("trials must be a whole number from 1 to {}", format_count((*most).into()))]
    Trials { most: u32 },
    #[error(
        "the budget must be from 1 to {} evaluations",
        format_count(Experiment::MAX_BUDGET)
    )]
    Budget,
    #[error("there is no study {name:?}; choose from {}", study_names())]
    UnknownStudy { name: String },
}

/// The part of a form beside which to show a [`SetupError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    /// The puzzles, or the study that makes them.
    Puzzles,
    /// The algorithms.
    Algorithms,
    /// The trials of each setting.
    Trials,
    /// The evaluations of each trial.
    Budget,
}

impl SetupError {
    /// The field that is at fault.
    pub const fn field(&self) -> Field {
        match self {
            Self::NoPuzzle | Self::UnknownStudy { .. } => Field::Puzzles,
            Self::AlgorithmCount { .. } | Self::FixedAlgorithms { .. } => Field::Algorithms,
            Self::Trials { .. } => Field::Trials,
            Self::Budget => Field::Budget,
        }
    }
}

fn study_names() -> String {
    let names: Vec<&str> = Study::all().iter().map(|study| study.name).collect();
    names.join(", ")
}
