//! The outcomes of an experiment, tallied as they arrive.

mod group;
mod trace;

use std::collections::VecDeque;

pub(crate) use group::Group;
pub(crate) use trace::Checkpoint;

use crate::report::FEWEST_ROUNDS;
use crate::text::counted;
use crate::{Experiment, Finding, Outcome, PlotOptions, Report, comparison, format_count};

/// The outcomes of an [`Experiment`] so far.
///
/// Reports and exports count only the unbroken run of complete rounds from the first. Stopping
/// early thus favours no quick trials, and gives what a shorter experiment would have given.
#[derive(Clone, Debug)]
pub struct Results {
    experiment: Experiment,
    groups: Vec<Group>,
    rounds: u32,
    finished: u32,
    /// The trials after the counted rounds, by index.
    waiting: VecDeque<Option<Outcome>>,
}

impl Results {
    /// No outcomes yet.
    pub fn new(experiment: Experiment) -> Self {
        let arms = experiment.arms();
        let count = arms.len() as u32;
        let groups = (0..).zip(arms).map(|(at, arm)| Group::new(arm, at, count));
        Self {
            groups: groups.collect(),
            experiment,
            rounds: 0,
            finished: 0,
            waiting: VecDeque::new(),
        }
    }

    /// Takes the outcome of the trial with this index. One that is known already, or that the
    /// experiment does not have, is ignored.
    pub fn record(&mut self, index: u32, outcome: Outcome) {
        let width = self.groups.len();
        let round = index / width as u32;
        if !(self.rounds..self.experiment.trials()).contains(&round) {
            return;
        }
        let rounds_waiting = (round - self.rounds) as usize + 1;
        if self.waiting.len() < rounds_waiting * width {
            self.waiting.resize(rounds_waiting * width, None);
        }
        let slot = &mut self.waiting[index as usize - self.rounds as usize * width];
        self.finished += u32::from(slot.is_none());
        slot.get_or_insert(outcome);

        while !self.waiting.is_empty() && self.waiting.range(..width).all(Option::is_some) {
            let outcomes = self.waiting.drain(..width).flatten();
            for (group, outcome) in self.groups.iter_mut().zip(outcomes) {
                group.add(outcome);
            }
            self.rounds += 1;
        }
    }

    /// The experiment that the outcomes belong to.
    pub const fn experiment(&self) -> &Experiment {
        &self.experiment
    }

    /// How many trials have been recorded, whether their round is complete or not.
    pub const fn finished(&self) -> u32 {
        self.finished
    }

    /// Findings, plots and tables. It reads running tallies, so it stays quick with many trials.
    pub fn report(&self, options: &PlotOptions) -> Report {
        let mut report = match self.experiment.as_study() {
            Some(study) => (study.report)(self, *options),
            None => comparison::report(self, *options),
        };
        report.rounds = self.rounds;
        if self.rounds < FEWEST_ROUNDS {
            for finding in &mut report.findings {
                *finding = Finding::undecided(std::mem::take(&mut finding.text));
            }
        }
        report
    }

    /// The first `limit` counted trials, each as its index for [`Experiment::replay`] and a line
    /// such as `EMA, trial 3: solved in 2,214 evaluations`.
    pub fn trial_rows(&self, limit: usize) -> Vec<(u32, String)> {
        let row = |(round, group, outcome): (u32, &Group, &Outcome)| {
            let evaluations = counted(outcome.evaluations.into(), "evaluation");
            let ending = if outcome.is_solved() {
                format!("solved in {evaluations}")
            } else {
                format!("fitness {} after {evaluations}", outcome.fitness())
            };
            let (title, number) = (group.title(), format_count((round + 1).into()));
            let text = format!("{title}, trial {number}: {ending}");
            (group.trial_index(round), text)
        };
        self.trials().take(limit).map(row).collect()
    }

    pub(crate) const fn rounds(&self) -> u32 {
        self.rounds
    }

    /// A group for each arm, in the order of the arms.
    pub(crate) fn groups(&self) -> &[Group] {
        &self.groups
    }

    /// The counted trials in the order of their indices, each with its round.
    pub(crate) fn trials(&self) -> impl Iterator<Item = (u32, &Group, &Outcome)> {
        (0..self.rounds).flat_map(|round| {
            let groups = self.groups.iter();
            groups.map(move |group| (round, group, &group.outcomes[round as usize]))
        })
    }
}
