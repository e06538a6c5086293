//! One try at a puzzle: start from a grid that is given whole, and loosen it move by move for as
//! long as it keeps one solution and does not get too hard.

use alloc::vec::Vec;

use rand::RngExt;

use super::{Level, Recipe};
use crate::algorithms::Random;
use crate::{Cage, Cell, DigitSet, Draft, Grid, Position};

/// The most cells in a cage.
const MAX_CAGE: usize = 5;

#[derive(Clone, Debug)]
pub(super) struct Attempt {
    solution: Grid,
    pub(super) draft: Draft,
    pub(super) level: Level,
    /// The moves not yet tried: two givens to blank, or two cells whose cages to merge.
    moves: Vec<[Cell; 2]>,
}

impl Attempt {
    pub(super) fn new(recipe: &Recipe, solution: Grid, random: &mut Random) -> Self {
        let shape = solution.shape();
        let mut draft = Draft::new(solution.clone());
        let mut moves: Vec<[Cell; 2]> = Vec::new();
        if recipe.killer {
            draft.givens = Grid::blank(shape);
            for (cell, digit) in solution.filled() {
                draft
                    .cages
                    .push(Cage::new(Some(digit.get().into()), [cell]));
                let Position { row, column } = shape.position(cell);
                let neighbours = [shape.cell(row, column + 1), shape.cell(row + 1, column)];
                moves.extend(neighbours.into_iter().flatten().map(|next| [cell, next]));
            }
        } else if recipe.clues.is_some() {
            moves.extend(shape.cells().map(|cell| [cell; 2]));
        } else {
            let opposite = |cell: Cell| Cell::from_index(shape.cell_count() - 1 - cell.index());
            let first_half = shape.cells().take(shape.cell_count().div_ceil(2));
            moves.extend(first_half.map(|cell| [cell, opposite(cell)]));
        }
        shuffle(&mut moves, random);
        Self {
            solution,
            draft,
            level: Level::Easy,
            moves,
        }
    }

    /// Tries one move. Returns whether there was one.
    pub(super) fn loosen(&mut self, ceiling: Level) -> bool {
        let looser = if self.draft.cages.is_empty() {
            self.blank_givens()
        } else {
            self.merge_cages()
        };
        let Some(looser) = looser else { return false };
        if let Some(level) = Level::of(&looser, ceiling) {
            (self.draft, self.level) = (looser, level);
        }
        true
    }

    /// How many givens or cages there are.
    pub(super) fn clue_count(&self) -> usize {
        self.draft.givens.filled().count() + self.draft.cages.len()
    }

    /// Whether a cell that is a cage of its own has a move left.
    pub(super) fn can_lose_a_single_cell(&self) -> bool {
        let sizes = self.cage_sizes();
        let mut cells = self.moves.iter().flatten();
        cells.any(|cell| sizes[cell.index()] == 1)
    }

    /// Gives away `count` random cells.
    pub(super) fn reveal(&mut self, count: usize, random: &mut Random) {
        let mut cells: Vec<Cell> = self.solution.shape().cells().collect();
        shuffle(&mut cells, random);
        for &cell in cells.iter().take(count) {
            self.draft.givens.put(cell, self.solution.get(cell));
        }
    }

    fn blank_givens(&mut self) -> Option<Draft> {
        let cells = self.moves.pop()?;
        let mut draft = self.draft.clone();
        for cell in cells {
            draft.givens.put(cell, None);
        }
        Some(draft)
    }

    /// Single cells find a cage first, while the puzzle has slack to spare.
    fn merge_cages(&mut self) -> Option<Draft> {
        let sizes = self.cage_sizes();
        loop {
            let has_single = |cells: &[Cell; 2]| cells.iter().any(|at| sizes[at.index()] == 1);
            let last = self.moves.len().checked_sub(1)?;
            let next = self.moves.iter().rposition(has_single).unwrap_or(last);
            let [one, other] = self.moves.remove(next);
            let is_merged = |cage: &&Cage| [one, other].iter().any(|at| cage.cells().contains(at));
            let (merged, kept): (Vec<&Cage>, Vec<&Cage>) =
                self.draft.cages.iter().partition(is_merged);
            let cells = || merged.iter().flat_map(|cage| cage.cells()).copied();
            let digits: DigitSet = cells().filter_map(|cell| self.solution.get(cell)).collect();
            // A cage of every digit would have a sum that says nothing.
            let max_cage = MAX_CAGE.min(self.solution.shape().size() - 1);
            if merged.len() == 2 && digits.len() == cells().count() && digits.len() <= max_cage {
                let sum = digits.iter().map(|digit| u16::from(digit.get())).sum();
                let mut draft = Draft::new(self.draft.givens.clone());
                draft.cages.extend(kept.into_iter().cloned());
                draft.cages.push(Cage::new(Some(sum), cells()));
                // The order of a puzzle, so that the level is measured on what is handed out.
                draft.cages.sort_unstable_by_key(|cage| cage.cells()[0]);
                return Some(draft);
            }
        }
    }

    /// For each cell, the size of its cage.
    fn cage_sizes(&self) -> Vec<usize> {
        let mut sizes = alloc::vec![0; self.solution.shape().cell_count()];
        for cage in &self.draft.cages {
            for cell in cage.cells() {
                sizes[cell.index()] = cage.cells().len();
            }
        }
        sizes
    }
}

fn shuffle<T>(items: &mut [T], random: &mut Random) {
    for last in 1..items.len() {
        items.swap(last, random.random_range(0..=last as u32) as usize);
    }
}
