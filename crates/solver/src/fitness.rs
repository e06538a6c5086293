//! The one yardstick by which every algorithm is measured.

use alloc::vec::Vec;

use crate::{Cage, Cell, Digit, DigitSet, Puzzle};

/// How far a full grid is from a solution: the repeats in all rows, columns, boxes and cages, plus
/// each cage's distance from its sum. Zero means solved.
pub type Fitness = u32;

/// Scores full grids of one puzzle without allocating.
#[derive(Clone, Debug)]
pub(crate) struct Scorer {
    size: usize,
    /// The cells of every row, column and box, `size` at a time.
    unit_cells: Vec<Cell>,
    cages: Vec<Cage>,
    cage_repeats: bool,
}

impl Scorer {
    pub(crate) fn new(puzzle: &Puzzle) -> Self {
        let shape = puzzle.shape();
        Self {
            size: shape.size(),
            unit_cells: shape
                .units()
                .flat_map(|unit| shape.cells_of(unit))
                .collect(),
            cages: puzzle.cages().to_vec(),
            cage_repeats: puzzle.draft().cage_repeats,
        }
    }

    pub(crate) fn fitness(&self, digits: &[Digit]) -> Fitness {
        let units = self
            .unit_cells
            .chunks_exact(self.size)
            .map(|cells| repeats(cells, digits));
        let cages = self.cages.iter().map(|cage| {
            let repeats = if self.cage_repeats {
                0
            } else {
                repeats(cage.cells(), digits)
            };
            repeats + sum_error(cage, digits)
        });
        units.chain(cages).sum()
    }
}

fn repeats(cells: &[Cell], digits: &[Digit]) -> Fitness {
    let distinct: DigitSet = cells.iter().map(|cell| digits[cell.index()]).collect();
    (cells.len() - distinct.len()) as Fitness
}

fn sum_error(cage: &Cage, digits: &[Digit]) -> Fitness {
    let total: u32 = cage
        .cells()
        .iter()
        .map(|cell| u32::from(digits[cell.index()].get()))
        .sum();
    cage.sum().map_or(0, |sum| total.abs_diff(sum.into()))
}
