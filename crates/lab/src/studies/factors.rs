//! A study of many settings, seen through one of the things that it varies at a time.

use crate::Plot;
use crate::plot::{Axis, Label, Mark, Row};
use crate::results::Group;

/// The trials that share one value of one factor.
pub(super) struct Level {
    pub(super) name: String,
    pub(super) trials: u32,
    pub(super) failures: u32,
    generations: f64,
}

impl Level {
    pub(super) fn failure_rate(&self) -> f64 {
        f64::from(self.failures) / f64::from(self.trials.max(1))
    }

    pub(super) fn mean_generations(&self) -> f64 {
        self.generations / f64::from(self.trials.max(1))
    }
}

/// A level for each name that `factor` gives to a group, in the order in which they come.
pub(super) fn levels(groups: &[Group], factor: fn(&Group) -> String) -> Vec<Level> {
    let mut levels: Vec<Level> = Vec::new();
    for group in groups {
        let name = factor(group);
        let known = levels.iter().position(|level| level.name == name);
        let at = known.unwrap_or_else(|| {
            levels.push(Level {
                name,
                trials: 0,
                failures: 0,
                generations: 0.0,
            });
            levels.len() - 1
        });
        levels[at].trials += group.trials();
        levels[at].failures += group.trials() - group.solved;
        levels[at].generations += group.generations.sum();
    }
    levels
}

/// A bar for each level, with the factors in two alternating colours.
pub(super) fn bars(
    title: &str,
    axis: Axis,
    factors: &[Vec<Level>],
    figure: fn(&Level) -> f64,
) -> Plot {
    let mut rows = Vec::new();
    for (nth, levels) in factors.iter().enumerate() {
        rows.extend(levels.iter().map(|level| Row {
            label: Label::of_variant(&level.name, 3 + nth % 2),
            mark: Mark::Bar(figure(level)),
        }));
    }
    Plot::rows(title, axis, rows)
}
