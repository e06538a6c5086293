//! Finding a puzzle's solutions under every rule, the edge word rule included.

use alloc::vec::Vec;

use super::{Exhaustive, Finding};
use crate::{Grid, Puzzle};

/// The searches of a puzzle's starts, one after the other.
#[derive(Clone, Debug)]
pub(super) struct Count {
    waiting: Vec<Puzzle>,
    search: Option<Exhaustive>,
    /// The different solutions so far. Two starts can lead to the same one.
    pub(super) solutions: Vec<Grid>,
}

impl Count {
    pub(super) fn new(puzzle: &Puzzle) -> Self {
        Self {
            waiting: puzzle.starts(),
            search: None,
            solutions: Vec::new(),
        }
    }

    /// Whether every solution has been found.
    pub(super) const fn is_complete(&self) -> bool {
        self.search.is_none() && self.waiting.is_empty()
    }

    pub(super) fn step(&mut self) {
        let Some(search) = &mut self.search else {
            let start = self.waiting.pop();
            self.search = start.map(|start| Exhaustive::new(start.draft(), 0));
            return;
        };
        match search.step() {
            Finding::Solution(grid) if !self.solutions.contains(&grid) => self.solutions.push(grid),
            Finding::Solution(_) | Finding::Nothing => {}
            Finding::Exhausted => self.search = None,
        }
    }
}
