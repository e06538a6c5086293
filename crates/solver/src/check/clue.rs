//! The parts of a puzzle that can be mistyped.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::{Cell, Digit, Draft, Grid};

/// A given or a cage of some draft. Clues sort givens first, each kind in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Clue {
    Given(Cell, Digit),
    Cage(usize),
}

impl Clue {
    pub(super) fn all(draft: &Draft) -> Vec<Self> {
        let givens = draft.givens.filled();
        let givens = givens.map(|(cell, digit)| Self::Given(cell, digit));
        givens
            .chain((0..draft.cages.len()).map(Self::Cage))
            .collect()
    }

    /// The rules of `whole` with only these of its clues.
    pub(super) fn draft_of(clues: &[Self], whole: &Draft) -> Draft {
        let mut draft = Draft {
            givens: Grid::blank(whole.shape()),
            cages: Vec::new(),
            name: None,
            ..*whole
        };
        for &clue in clues {
            match clue {
                Self::Given(cell, digit) => draft.givens.put(cell, Some(digit)),
                Self::Cage(index) => draft.cages.push(whole.cages[index].clone()),
            }
        }
        draft
    }

    pub(super) fn cells<'a>(&'a self, draft: &'a Draft) -> &'a [Cell] {
        match self {
            Self::Given(cell, _) => core::slice::from_ref(cell),
            Self::Cage(index) => draft.cages[*index].cells(),
        }
    }

    /// Its name without an article: `5 at r1c2`, `cage of 17 at r2c1`.
    pub(super) fn name(self, draft: &Draft) -> String {
        let position = draft.shape().position(self.cells(draft)[0]);
        match self {
            Self::Given(_, digit) => format!("{} at {position}", draft.symbol(digit)),
            Self::Cage(index) => match draft.cages[index].sum() {
                Some(sum) => format!("cage of {sum} at {position}"),
                None => format!("cage at {position}"),
            },
        }
    }
}
