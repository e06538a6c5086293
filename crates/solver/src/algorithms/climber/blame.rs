//! Cell fitness: how much of a grid's trouble each cell is blamed for.

use alloc::vec::Vec;

use crate::fitness::{fold_units, sum_error};
use crate::{Cage, Cell, Digit, Puzzle, Shape, Unit};

/// How often a unit holds each digit.
type Counts = [u8; Shape::MAX_SIZE];

/// For each digit, the counts of a unit that holds it once and nothing else.
static SINGLES: [Counts; Shape::MAX_SIZE] = {
    let mut singles = [[0; Shape::MAX_SIZE]; Shape::MAX_SIZE];
    let mut digit = 0;
    while digit < Shape::MAX_SIZE {
        singles[digit][digit] = 1;
        digit += 1;
    }
    singles
};

fn single(digit: Digit) -> Counts {
    SINGLES[digit.index()]
}

/// No count passes 16, so none carries into the next when they are added as one long number.
const fn add(one: Counts, other: Counts) -> Counts {
    (u128::from_le_bytes(one) + u128::from_le_bytes(other)).to_le_bytes()
}

/// For each digit, what a cell that holds it is blamed for, plus one for the cell itself.
fn whole_unit(counts: Counts) -> Counts {
    let repeats: u8 = counts.iter().map(|count| count.saturating_sub(1)).sum();
    [repeats + 1; Shape::MAX_SIZE]
}

pub(super) struct Blame {
    shape: Shape,
    whole_units: bool,
    /// The cells to assess, each with its row, column and box.
    cells: Vec<(Cell, [u8; 3])>,
    cages: Vec<Cage>,
    cage_repeats: bool,
    /// For each cell, the part of its blame that comes from its cage.
    from_cages: [f32; Shape::MAX_CELLS],
}

impl Blame {
    pub(super) fn new(
        puzzle: &Puzzle,
        cells: impl Iterator<Item = Cell>,
        whole_units: bool,
    ) -> Self {
        let shape = puzzle.shape();
        let number = |unit: Unit| unit.index() as u8;
        Self {
            shape,
            whole_units,
            cells: cells
                .map(|cell| (cell, shape.units_of(cell).map(number)))
                .collect(),
            cages: puzzle.cages().to_vec(),
            cage_repeats: puzzle.draft().cage_repeats,
            from_cages: [0.0; Shape::MAX_CELLS],
        }
    }

    /// Writes, for each of the cells, how many others in its units hold its digit (or all the
    /// repeats of those units), plus its share of its cage's error.
    pub(super) fn assess(&mut self, digits: &[Digit], cell_fitness: &mut [f32]) {
        self.assess_cages(digits);
        let mut counts = fold_units(self.shape, digits, single, add);
        if self.whole_units {
            for counts in counts.as_flattened_mut() {
                *counts = whole_unit(*counts);
            }
        }
        for (cell_fitness, (cell, units)) in cell_fitness.iter_mut().zip(&self.cells) {
            let digit = digits[cell.index()].index();
            let count =
                |kind: usize| counts[kind][usize::from(units[kind]) % Shape::MAX_SIZE][digit];
            let others = count(0) + count(1) + count(2) - 3;
            *cell_fitness = f32::from(others) + self.from_cages[cell.index()];
        }
    }

    fn assess_cages(&mut self, digits: &[Digit]) {
        for cage in &self.cages {
            let held = cage.cells().iter().map(|cell| digits[cell.index()]);
            let share = sum_error(cage, digits) as f32 / held.len() as f32;
            let mut counts = [1; Shape::MAX_SIZE];
            if !self.cage_repeats {
                counts = [0; Shape::MAX_SIZE];
                held.clone().for_each(|digit| counts[digit.index()] += 1);
            }
            if self.whole_units {
                counts = whole_unit(counts);
            }
            for (cell, digit) in cage.cells().iter().zip(held) {
                self.from_cages[cell.index()] = f32::from(counts[digit.index()] - 1) + share;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arbitrary::{self, naive_repeats, naive_sum_error, strict_groups};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(arbitrary::config(200))]

        #[test]
        fn cell_fitness_is_the_naive_one(
            (puzzle, digits) in arbitrary::puzzles_with_digits(), whole_units: bool,
        ) {
            let (cells, groups) = (puzzle.shape().cells(), strict_groups(&puzzle));
            let mut found = alloc::vec![0.0; cells.len()];
            Blame::new(&puzzle, cells.clone(), whole_units).assess(&digits, &mut found);
            for (cell, found) in cells.zip(found) {
                let is_twin = |other: &&Cell| **other != cell && digits[other.index()] == digits[cell.index()];
                let mut expected = 0.0;
                for group in groups.iter().filter(|group| group.contains(&cell)) {
                    let twins = group.iter().filter(is_twin).count() as u32;
                    expected += if whole_units { naive_repeats(group, &digits) } else { twins } as f32;
                }
                for cage in puzzle.cages().iter().filter(|cage| cage.cells().contains(&cell)) {
                    expected += naive_sum_error(cage, &digits) as f32 / cage.cells().len() as f32;
                }
                assert!((found - expected).abs() < 1e-4, "{cell:?}: {found} ≠ {expected}");
            }
        }
    }
}
