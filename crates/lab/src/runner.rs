//! Running an experiment's trials, a slice at a time.

use evodoku_solver::{Puzzle, Run};

use crate::experiment::{Arm, PuzzleKey};
use crate::{Experiment, Outcome, Replay};

/// Starts trials of one experiment. Give each thread or worker its own.
#[derive(Debug)]
pub struct Runner {
    experiment: Experiment,
    arms: Vec<Arm>,
    /// The latest puzzle of each problem, since generating one can cost more than a trial.
    puzzles: Vec<(PuzzleKey, Puzzle)>,
}

impl Runner {
    /// A runner of `experiment`.
    pub fn new(experiment: Experiment) -> Self {
        Self {
            arms: experiment.arms(),
            experiment,
            puzzles: Vec::new(),
        }
    }

    /// The trial with this index, if the experiment has it.
    pub fn start(&mut self, index: u32) -> Option<Trial> {
        Some(Trial {
            replay: self.replay(index)?,
            run: None,
            ms: 0.0,
        })
    }

    /// All that makes the trial with this index, if there is one.
    pub fn replay(&mut self, index: u32) -> Option<Replay> {
        let count = self.arms.len() as u32;
        let (round, arm) = (index / count, &self.arms[(index % count) as usize]);
        if round >= self.experiment.trials() {
            return None;
        }
        let key = arm.problem.key(&self.experiment, round);
        let known = self.puzzles.iter().find(|(known, _)| *known == key);
        let puzzle = if let Some((_, puzzle)) = known {
            puzzle.clone()
        } else {
            let puzzle = key.puzzle(&self.experiment);
            self.puzzles.retain(|(old, _)| old.problem != key.problem);
            self.puzzles.push((key, puzzle.clone()));
            puzzle
        };
        Some(Replay {
            puzzle,
            settings: arm.settings.clone(),
            seed: arm.seed(&self.experiment, round),
            budget: arm.budget,
        })
    }
}

/// One timed run, which the caller pulls forward.
#[derive(Debug)]
pub struct Trial {
    replay: Replay,
    /// Started by the first slice, so that setting up and the first evaluation are timed too.
    run: Option<Run>,
    ms: f64,
}

impl Trial {
    /// Makes at most `evaluations` more evaluations (the first slice makes at least one), and gives
    /// the outcome if the trial has ended.
    ///
    /// `clock` reads milliseconds from any origin. It is read before and after the slice, so time
    /// between slices is not counted.
    pub fn advance(&mut self, evaluations: u64, clock: &dyn Fn() -> f64) -> Option<Outcome> {
        let start = clock();
        let evaluations = evaluations.saturating_sub(self.run.is_none().into());
        let run = self.run.get_or_insert_with(|| self.replay.start());
        let stop = run.advance(evaluations);
        self.ms += (clock() - start).max(0.0);
        Some(Outcome::new(run, stop?, self.ms))
    }

    /// Runs the trial to its end.
    pub fn finish(mut self, clock: &dyn Fn() -> f64) -> Outcome {
        loop {
            if let Some(outcome) = self.advance(u64::MAX, clock) {
                return outcome;
            }
        }
    }
}
