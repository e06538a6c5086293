//! What follows from each row, column and box holding every digit.

use alloc::vec::Vec;

use super::cell_set::CellSet;
use super::pass::Pass;
use super::{Broken, Outcome, Place};
use crate::{DigitSet, Shape};

/// A sum of different digits, such as a cage, that shares some cells with a unit.
#[derive(Clone, Debug)]
pub(super) struct Overlap {
    sum: u8,
    rest_of_unit: Vec<Place>,
    rest_of_sum: Vec<Place>,
}

impl Overlap {
    /// `None` if they share too little to tell more than a hidden single does.
    pub(super) fn new(unit: CellSet, sum: u8, sum_cells: CellSet) -> Option<Self> {
        let shared = unit & sum_cells;
        (!shared.is_empty() && shared.len() > 1).then(|| Self {
            sum,
            rest_of_unit: (unit - shared).iter().collect(),
            rest_of_sum: (sum_cells - shared).iter().collect(),
        })
    }
}

/// The digits that were seen at least once and at least twice.
#[derive(Clone, Copy, Default)]
struct Tally {
    once: DigitSet,
    twice: DigitSet,
}

impl Tally {
    fn add(&mut self, digits: DigitSet) {
        self.twice |= self.once & digits;
        self.once |= digits;
    }

    fn just_once(self) -> DigitSet {
        self.once - self.twice
    }
}

/// The longest side of a box that is not a whole row or column.
const MAX_SIDE: usize = Shape::MAX_SIZE / 2;

impl Pass<'_> {
    /// Places each digit that has one cell left in the unit, and tells sums what they must hold.
    pub(super) fn repair_unit(&mut self, unit: u8) -> Outcome {
        let (cells, rule) = (self.repair.unit(unit), Broken::Unit(unit));
        let (mut tally, mut unplaced) = (Tally::default(), DigitSet::EMPTY);
        for &place in cells {
            let digits = self.board[place];
            tally.add(digits);
            unplaced |= if digits.is_open() {
                digits
            } else {
                DigitSet::EMPTY
            };
        }
        if tally.once != self.repair.shape.digits() {
            return Err(rule);
        }
        let hidden = tally.just_once() & unplaced;
        if !hidden.is_empty() {
            for &place in cells {
                let own = self.board[place] & hidden;
                if own.is_open() {
                    return Err(rule);
                } else if !own.is_empty() {
                    self.keep(place, own, rule)?;
                }
            }
            return Ok(());
        }
        for overlap in &self.repair.overlaps[usize::from(unit)] {
            let confined = unplaced - self.union(&overlap.rest_of_unit);
            if confined.is_empty() {
                continue;
            }
            for &place in &overlap.rest_of_sum {
                self.cross_out(place, confined, rule)?;
            }
            let required = &mut self.board.required[usize::from(overlap.sum)];
            if !(confined - *required).is_empty() {
                *required |= confined;
                self.agenda.add_sum(overlap.sum);
            }
        }
        Ok(())
    }

    /// Locked candidates: a digit that a box confines to one line leaves the rest of the line, and
    /// the other way round.
    pub(super) fn repair_box_lines(&mut self) -> Outcome {
        let shape = self.repair.shape;
        let (size, height, width) = (shape.size(), shape.box_rows(), shape.box_columns());
        if height == 1 || width == 1 {
            return Ok(());
        }
        for first_row in (0..size).step_by(height) {
            self.repair_band(first_row, height, width)?;
        }
        for first_column in (0..size).step_by(width) {
            self.repair_band(size + first_column, width, height)?;
        }
        Ok(())
    }

    /// Repairs `lines` parallel units from `first`. They cross as many boxes, `span` cells in each.
    fn repair_band(&mut self, first: usize, lines: usize, span: usize) -> Outcome {
        let repair = self.repair;
        let unit = |line: usize| (first + line) as u8;
        let segment = |line: usize, nth: usize| &repair.unit(unit(line))[nth * span..][..span];
        let mut segments = [[DigitSet::EMPTY; MAX_SIDE]; MAX_SIDE];
        let mut in_line = [Tally::default(); MAX_SIDE];
        let mut in_box = [Tally::default(); MAX_SIDE];
        for line in 0..lines {
            for nth in 0..lines {
                let digits = self.union(segment(line, nth));
                segments[line][nth] = digits;
                in_line[line].add(digits);
                in_box[nth].add(digits);
            }
        }
        for line in 0..lines {
            for nth in 0..lines {
                let (digits, along, across) = (segments[line][nth], in_line[line], in_box[nth]);
                let locked = digits & ((along.twice - across.twice) | (across.twice - along.twice));
                if locked.is_empty() {
                    continue;
                }
                for (other, at) in (0..lines).flat_map(|other| [(line, other), (other, nth)]) {
                    if (other, at) != (line, nth) {
                        for &place in segment(other, at) {
                            self.cross_out(place, locked, Broken::Unit(unit(line)))?;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}
