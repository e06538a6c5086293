//! The counted trials of one arm, and their running tallies.

use evodoku_solver::Fitness;

use super::trace::{Checkpoint, Trace};
use crate::Outcome;
use crate::experiment::Arm;
use crate::stats::Sample;

const NS_IN_A_MS: f64 = 1e6;

/// An arm with one outcome for each counted round.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub(crate) arm: Arm,
    pub(crate) outcomes: Vec<Outcome>,
    pub(crate) solved: u32,
    pub(crate) fitness: Sample,
    pub(crate) evaluations: Sample,
    pub(crate) generations: Sample,
    /// What verdicts rank: see [`Outcome::score`].
    pub(crate) scores: Sample,
    pub(crate) total_ms: f64,
    pub(crate) longest_ms: f64,
    /// For each final fitness, the index of the first trial that ended with it.
    pub(crate) examples: Vec<(Fitness, u32)>,
    by_evaluations: Trace,
    by_nanoseconds: Trace,
    place_in_round: u32,
    round_length: u32,
}

impl Group {
    pub(super) fn new(arm: Arm, place_in_round: u32, round_length: u32) -> Self {
        Self {
            arm,
            outcomes: Vec::new(),
            solved: 0,
            fitness: Sample::default(),
            evaluations: Sample::default(),
            generations: Sample::default(),
            scores: Sample::default(),
            total_ms: 0.0,
            longest_ms: 0.0,
            examples: Vec::new(),
            by_evaluations: Trace::default(),
            by_nanoseconds: Trace::default(),
            place_in_round,
            round_length,
        }
    }

    pub(super) fn add(&mut self, outcome: Outcome) {
        let fitness = outcome.fitness();
        self.solved += u32::from(outcome.is_solved());
        self.fitness.add(fitness.into());
        self.evaluations.add(outcome.evaluations.into());
        if let Some(generations) = outcome.generations {
            self.generations.add(generations.into());
        }
        self.scores.add(outcome.score());
        self.total_ms += outcome.ms;
        self.longest_ms = self.longest_ms.max(outcome.ms);
        if self.examples.iter().all(|&(known, _)| known != fitness) {
            self.examples
                .push((fitness, self.trial_index(self.trials())));
        }
        if self.arm.is_traced {
            self.by_evaluations.add(&outcome, 1.0);
            let pace = outcome.ms_an_evaluation() * NS_IN_A_MS;
            self.by_nanoseconds.add(&outcome, pace);
        }
        self.outcomes.push(outcome);
    }

    pub(crate) fn name(&self) -> &str {
        &self.arm.label.name
    }

    /// Its name with its kind of puzzle: `EMA, 40 blanks`.
    pub(crate) fn title(&self) -> String {
        match self.arm.problem.level() {
            Some((noun, level)) => format!("{}, {level} {noun}", self.name()),
            None => self.name().into(),
        }
    }

    /// The blanks, clues or givens of its puzzles in a study.
    pub(crate) fn level(&self) -> u32 {
        self.arm.problem.level().map_or(0, |(_, level)| level)
    }

    pub(crate) const fn trials(&self) -> u32 {
        self.outcomes.len() as u32
    }

    pub(crate) const fn trial_index(&self, round: u32) -> u32 {
        round * self.round_length + self.place_in_round
    }

    pub(crate) fn success_rate(&self) -> Option<f64> {
        ratio(self.solved.into(), self.trials().into())
    }

    /// All evaluations spent, divided by the successes.
    pub(crate) fn expected_running_time(&self) -> Option<f64> {
        ratio(self.evaluations.sum(), self.solved.into())
    }

    pub(crate) fn evaluations_a_second(&self) -> Option<f64> {
        ratio(self.evaluations.sum() * 1000.0, self.total_ms)
    }

    pub(crate) fn mean_ms(&self) -> Option<f64> {
        ratio(self.total_ms, self.trials().into())
    }

    /// How its trials stood over evaluations, or over milliseconds. Empty unless it is traced.
    pub(crate) fn checkpoints(&self, against_time: bool) -> Vec<Checkpoint> {
        if against_time {
            self.by_nanoseconds.checkpoints(self.trials(), NS_IN_A_MS)
        } else {
            self.by_evaluations.checkpoints(self.trials(), 1.0)
        }
    }
}

fn ratio(above: f64, below: f64) -> Option<f64> {
    (below > 0.0).then(|| above / below)
}
