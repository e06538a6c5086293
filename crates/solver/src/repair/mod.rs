//! Constraint repair: crossing out candidates that no solution can use, until none is left to
//! cross out or a rule is broken. It never guesses.

mod cell_set;
mod combinations;
mod digits;
mod lanes;
mod network;
mod pass;
mod regions;
#[cfg(test)]
pub(crate) mod specimens;
mod sums;
#[cfg(test)]
mod tests;
mod units;

use alloc::vec::Vec;
use core::ops::Index;

pub(crate) use network::Repair;

use crate::{Digit, DigitSet, Grid, Shape};

/// A cell's index. A byte indexes a table of [`PLACES`] entries without a bounds check.
pub(crate) type Place = u8;

/// The cells of the largest grid.
const PLACES: usize = Shape::MAX_CELLS;

/// The most sums. Cages take half at most, since one of a single cell counts as a given.
const MAX_SUMS: usize = 256;

/// The reasoning to use on top of singles and the sum of each cage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rules {
    /// A digit that a row, column, box or cage confines to its overlap with another leaves the
    /// rest of that other.
    pub(crate) overlaps: bool,
    /// Sums that follow from the known total of whole rows, columns and boxes.
    pub(crate) rule_of_45: bool,
}

impl Rules {
    pub(crate) const BASIC: Self = Self {
        overlaps: false,
        rule_of_45: false,
    };
    pub(crate) const ALL: Self = Self {
        overlaps: true,
        rule_of_45: true,
    };
}

/// What is still possible in each cell.
#[derive(Clone, Debug)]
pub(crate) struct Board {
    /// Empty past the grid's last cell, and nowhere else.
    candidates: [DigitSet; PLACES],
    /// The digits that each sum of cells that must differ is known to hold.
    required: [DigitSet; MAX_SUMS],
}

impl Board {
    /// Each cell's candidates, in reading order.
    pub(crate) fn candidates(&self, shape: Shape) -> &[DigitSet] {
        &self.candidates[..shape.cell_count()]
    }

    /// Whether every cell is down to one digit.
    pub(crate) fn is_finished(&self) -> bool {
        !self.candidates.iter().any(|digits| digits.is_open())
    }

    /// The grid of a finished board.
    pub(crate) fn grid(&self, shape: Shape) -> Grid {
        let cells = self.candidates(shape).iter();
        let digits: Vec<Digit> = cells.map(|digits| digits.lowest()).collect();
        Grid::from_digits(shape, &digits)
    }
}

impl Index<Place> for Board {
    type Output = DigitSet;

    fn index(&self, place: Place) -> &DigitSet {
        &self.candidates[usize::from(place)]
    }
}

/// The rule that a board could no longer keep. [`Repair::cells_of`] lists its cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Broken {
    /// Two cells that see each other need the same digit.
    Pair([Place; 2]),
    /// A row, column or box has no room for a digit.
    Unit(u8),
    /// A sum is out of reach.
    Sum(u8),
}

/// The board is worthless after an `Err`.
pub(crate) type Outcome = Result<(), Broken>;
