//! What to run: a comparison or a study, as a numbered list of trials.

mod arm;
mod error;
mod problem;
mod seed;

use evodoku_solver::{Puzzle, Run, Settings};
use serde::{Deserialize, Serialize};

pub(crate) use arm::Arm;
pub use error::{Field, SetupError};
pub use problem::papers_grid;
pub(crate) use problem::{Problem, PuzzleKey};

use crate::{Runner, Study};

/// A comparison or a study, with its seed.
///
/// Trials are numbered round by round: the first trial of every setting, then the second of each,
/// and so on. Within a round, every algorithm meets the same puzzle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(into = "Record", try_from = "Record")]
pub struct Experiment {
    study: Option<&'static Study>,
    puzzles: Vec<Puzzle>,
    algorithms: Vec<Settings>,
    trials: u32,
    /// Of a comparison. A study's settings have their own.
    budget: u64,
    seed: u64,
}

/// All that makes one trial.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Replay {
    /// The puzzle that it meets.
    pub puzzle: Puzzle,
    /// Its algorithm.
    pub settings: Settings,
    /// Its seed, which is below 2⁵³ so that JavaScript holds it exactly.
    pub seed: u64,
    /// The most evaluations that it may make.
    pub budget: u64,
}

impl Replay {
    /// The very run that the trial makes.
    pub fn start(&self) -> Run {
        Run::new(&self.puzzle, &self.settings, self.seed, self.budget)
    }
}

impl Experiment {
    /// The most algorithms in one experiment.
    pub const MAX_ALGORITHMS: usize = 12;
    /// The most trials of one setting.
    pub const MAX_TRIALS: u32 = 10_000;
    /// The most evaluations in one trial.
    pub const MAX_BUDGET: u64 = 1_000_000_000;
    /// The most trials of all settings together, which bounds the memory of the results.
    const MAX_TRIAL_COUNT: u32 = 300_000;

    /// `trials` trials of each algorithm, each of at most `budget` evaluations. The rounds take the
    /// puzzles in turn, so puzzles beyond the number of trials are dropped.
    ///
    /// # Errors
    /// If there is no puzzle, or if the algorithms, trials or budget are out of range.
    pub fn comparison(
        mut puzzles: Vec<Puzzle>,
        algorithms: Vec<Settings>,
        trials: u32,
        budget: u64,
        seed: u64,
    ) -> Result<Self, SetupError> {
        if puzzles.is_empty() {
            return Err(SetupError::NoPuzzle);
        }
        if algorithms.is_empty() {
            return Err(SetupError::AlgorithmCount { found: 0 });
        }
        if !(1..=Self::MAX_BUDGET).contains(&budget) {
            return Err(SetupError::Budget);
        }
        puzzles.truncate(trials as usize);
        Self::checked(Self {
            study: None,
            puzzles,
            algorithms,
            trials,
            budget,
            seed,
        })
    }

    /// `trials` trials of each of a study's settings. With no `algorithms` it runs its own.
    ///
    /// # Errors
    /// If the algorithms or trials are out of range, or if the study takes no algorithms.
    pub fn study(
        study: &'static Study,
        trials: u32,
        seed: u64,
        algorithms: Vec<Settings>,
    ) -> Result<Self, SetupError> {
        if !study.takes_algorithms && !algorithms.is_empty() {
            return Err(SetupError::FixedAlgorithms { study: study.name });
        }
        Self::checked(Self {
            study: Some(study),
            puzzles: Vec::new(),
            algorithms,
            trials,
            budget: 0,
            seed,
        })
    }

    /// How many trials each setting gets, which is the number of rounds.
    pub const fn trials(&self) -> u32 {
        self.trials
    }

    /// The seed from which the puzzles and the trials' seeds follow.
    pub const fn seed(&self) -> u64 {
        self.seed
    }

    /// The study, unless this is a comparison.
    pub const fn as_study(&self) -> Option<&'static Study> {
        self.study
    }

    /// The puzzles of a comparison. A study makes its own.
    pub fn puzzles(&self) -> &[Puzzle] {
        &self.puzzles
    }

    /// The algorithms that were chosen. There are none if a study runs its own.
    pub fn algorithms(&self) -> &[Settings] {
        &self.algorithms
    }

    /// The most evaluations in a trial of a comparison.
    pub fn budget(&self) -> Option<u64> {
        self.study.is_none().then_some(self.budget)
    }

    /// How many trials there are in all.
    pub fn trial_count(&self) -> u32 {
        self.arms().len() as u32 * self.trials
    }

    /// The evaluations that it takes if no trial ends early.
    pub fn max_evaluations(&self) -> u64 {
        self.arms().iter().map(|arm| arm.budget).sum::<u64>() * u64::from(self.trials)
    }

    /// All that makes the trial with this index, if there is one.
    pub fn replay(&self, index: u32) -> Option<Replay> {
        Runner::new(self.clone()).replay(index)
    }

    /// The settings of one round, in order. There is at least one.
    pub(crate) fn arms(&self) -> Vec<Arm> {
        let mut arms = match self.study {
            Some(study) => (study.arms)(&self.algorithms),
            None => Arm::each_of(&self.algorithms, Problem::Given, self.budget)
                .map(Arm::traced)
                .collect(),
        };
        Arm::assign_streams(&mut arms);
        arms
    }

    fn checked(self) -> Result<Self, SetupError> {
        let found = self.algorithms.len();
        if found > Self::MAX_ALGORITHMS {
            return Err(SetupError::AlgorithmCount { found });
        }
        let most = Self::MAX_TRIALS.min(Self::MAX_TRIAL_COUNT / self.arms().len() as u32);
        if !(1..=most).contains(&self.trials) {
            return Err(SetupError::Trials { most });
        }
        Ok(self)
    }

    /// A study if one is named, and else a comparison.
    pub(crate) fn from_parts(
        study: Option<String>,
        puzzles: Vec<Puzzle>,
        algorithms: Vec<Settings>,
        trials: u32,
        budget: u64,
        seed: u64,
    ) -> Result<Self, SetupError> {
        let Some(name) = study else {
            return Self::comparison(puzzles, algorithms, trials, budget, seed);
        };
        let study = Study::find(&name).ok_or(SetupError::UnknownStudy { name })?;
        Self::study(study, trials, seed, algorithms)
    }
}

/// An experiment on its way to a worker.
#[derive(Serialize, Deserialize)]
struct Record {
    study: Option<String>,
    puzzles: Vec<Puzzle>,
    algorithms: Vec<Settings>,
    trials: u32,
    budget: u64,
    /// As bytes, because a JavaScript number holds only 53 bits.
    seed: [u8; 8],
}

impl From<Experiment> for Record {
    fn from(experiment: Experiment) -> Self {
        Self {
            study: experiment.study.map(|study| study.name.into()),
            puzzles: experiment.puzzles,
            algorithms: experiment.algorithms,
            trials: experiment.trials,
            budget: experiment.budget,
            seed: experiment.seed.to_le_bytes(),
        }
    }
}

impl TryFrom<Record> for Experiment {
    type Error = SetupError;

    fn try_from(record: Record) -> Result<Self, SetupError> {
        Self::from_parts(
            record.study,
            record.puzzles,
            record.algorithms,
            record.trials,
            record.budget,
            u64::from_le_bytes(record.seed),
        )
    }
}
