//! The record of a run's improvements.

use alloc::vec::Vec;

use crate::{Cell, Digit, Fitness, Grid};

/// A moment at which a run found a grid better than all before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Improvement {
    /// The evaluation that found it, from 1.
    pub evaluation: u64,
    /// The grid's fitness.
    pub fitness: Fitness,
}

/// Each improvement of a run, with the cells that it changed.
///
/// The fitness falls at every entry, so the record's size is bounded however long the run is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct History {
    improvements: Vec<Improvement>,
    /// For each improvement, how many of `changes` lead up to its grid.
    change_counts: Vec<u32>,
    changes: Vec<(Cell, Digit)>,
}

impl History {
    /// The improvements in order. The first is evaluation 1.
    pub fn improvements(&self) -> &[Improvement] {
        &self.improvements
    }

    /// The best grid as it stood after `evaluation`, replayed over the puzzle's `givens`, with the
    /// improvement that found it.
    pub fn replay(&self, givens: &Grid, evaluation: u64) -> Option<(Improvement, Grid)> {
        let reached = self
            .improvements
            .partition_point(|entry| entry.evaluation <= evaluation);
        let last = reached.checked_sub(1)?;
        let mut grid = givens.clone();
        for &(cell, digit) in self
            .changes
            .iter()
            .take(*self.change_counts.get(last)? as usize)
        {
            grid.set(cell, Some(digit)).ok()?;
        }
        Some((self.improvements[last], grid))
    }

    /// Notes an improvement, and brings `best` up to date with `digits`.
    pub(super) fn record(&mut self, improvement: Improvement, best: &mut Grid, digits: &[Digit]) {
        for (cell, &digit) in best.shape().cells().zip(digits) {
            if best.get(cell) != Some(digit) {
                best.put(cell, Some(digit));
                self.changes.push((cell, digit));
            }
        }
        self.improvements.push(improvement);
        self.change_counts.push(self.changes.len() as u32);
    }
}
