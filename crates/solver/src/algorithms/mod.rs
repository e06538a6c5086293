//! The list of algorithms, and what a run asks of each.

mod climber;
mod draws;
mod ema_plus;
mod genetic;
#[cfg(test)]
mod tests;

use alloc::boxed::Box;
use core::fmt;

use crate::parameter::Condition;
use crate::{
    Digit, Fitness, Generation, Parameter, Puzzle, Settings, SettingsError, Snapshot, StopReason,
    Value,
};

static ALL: &[&Algorithm] = &[
    &climber::EA_DOMAIN,
    &climber::EA,
    &climber::MVO,
    &climber::EMA,
    &genetic::BOX_GA,
    &genetic::BLOCK_GA,
    &genetic::SHARING_GA,
    &ema_plus::EMA_PLUS,
];

/// Named in full because `SmallRng` and `StdRng` differ between platforms and releases.
pub(crate) type Random = rand::rngs::Xoshiro256PlusPlus;

/// A way to search, with all that forms, flags and links need to know about it.
#[non_exhaustive]
pub struct Algorithm {
    /// The name in flags and links.
    pub id: &'static str,
    /// The name to show.
    pub name: &'static str,
    /// The idea, in a few plain sentences.
    pub description: &'static str,
    /// Who published it.
    pub source: &'static str,
    /// Rises whenever the same puzzle, settings and seed would give a different run.
    pub revision: u32,
    /// Its knobs.
    pub parameters: &'static [Parameter],
    pub(crate) conditions: &'static [Condition],
    /// Refuses values that are each in range but contradict each other.
    pub(crate) check: fn(&Settings) -> Result<(), SettingsError>,
    pub(crate) start: fn(&Puzzle, &Settings, Random) -> Box<dyn Search>,
}

impl Algorithm {
    /// Every algorithm, in the order to show them.
    pub fn all() -> &'static [&'static Self] {
        ALL
    }

    /// The algorithm with this id, in either letter case.
    pub fn find(id: &str) -> Option<&'static Self> {
        ALL.iter()
            .copied()
            .find(|algorithm| algorithm.id.eq_ignore_ascii_case(id))
    }

    /// If the parameter `name` counts only while another has a certain value: that one's name,
    /// and the value.
    pub fn condition_for(&self, name: &str) -> Option<(&'static str, Value)> {
        let condition = self.conditions.iter().find(|known| known.name == name)?;
        Some((condition.other, condition.value))
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Algorithm {}

impl fmt::Debug for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id)
    }
}

/// An algorithm at work. It makes one step; the [`Run`](crate::Run) owns the loop, counts the
/// evaluations and keeps the best grid.
pub(crate) trait Search: Send {
    /// Does a short, bounded piece of work. The first step scores a grid.
    fn step(&mut self) -> Step;

    /// The grid that was scored last.
    fn scored_grid(&self) -> &[Digit];

    /// Adds what is particular to this algorithm. Looking never changes the run.
    fn describe(&self, snapshot: &mut Snapshot);

    /// If it has a population, the generation that it has reached and a record of those before.
    fn generations(&self) -> Option<(u32, &[Generation])> {
        None
    }
}

/// What one [`Search::step`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// It scored one grid: one evaluation.
    Scored(Fitness),
    /// It did a share of some longer chore, such as ranking a huge population. That may take as
    /// long as some thousands of quick evaluations.
    Busy,
    /// It cannot go on.
    Stopped(StopReason),
}
