//! The rules, checked by comparing pairs of cells. This shares nothing with the fitness, so that a
//! fault in one cannot pass the other.

use alloc::vec::Vec;

use crate::{Cage, Cell, Draft, Grid, Shape, Word};

/// The cells of `grid` that break a rule of `draft`, in reading order: those that repeat a digit,
/// and those of a full cage with the wrong sum.
pub fn clashing_cells(draft: &Draft, grid: &Grid) -> Vec<Cell> {
    let shape = grid.shape();
    let mut clashing: Vec<Cell> = Vec::new();
    for (cell, digit) in grid.filled() {
        let is_twin = |other: Cell| other != cell && grid.get(other) == Some(digit);
        let breaks = |cage: &Cage| {
            misses_sum(cage, grid)
                || !draft.cage_repeats && cage.cells().iter().copied().any(is_twin)
        };
        if shape
            .cells()
            .any(|other| is_twin(other) && see_each_other(shape, cell, other))
            || draft
                .cages
                .iter()
                .any(|cage| cage.cells().contains(&cell) && breaks(cage))
        {
            clashing.push(cell);
        }
    }
    clashing
}

pub(crate) fn is_solution(draft: &Draft, grid: &Grid) -> bool {
    grid.shape() == draft.shape()
        && grid.filled().count() == grid.shape().cell_count()
        && draft
            .givens
            .filled()
            .all(|(cell, digit)| grid.get(cell) == Some(digit))
        && clashing_cells(draft, grid).is_empty()
        && (!draft.edge_word || Word::spelled_in(grid).is_some())
}

fn see_each_other(shape: Shape, one: Cell, other: Cell) -> bool {
    let (one, other) = (shape.position(one), shape.position(other));
    let same_band = one.row / shape.box_rows() == other.row / shape.box_rows();
    let same_stack = one.column / shape.box_columns() == other.column / shape.box_columns();
    one.row == other.row || one.column == other.column || same_band && same_stack
}

fn misses_sum(cage: &Cage, grid: &Grid) -> bool {
    let values = cage
        .cells()
        .iter()
        .map(|&cell| grid.get(cell).map(|digit| u32::from(digit.get())));
    let total: Option<u32> = values.sum();
    cage.sum()
        .zip(total)
        .is_some_and(|(sum, total)| u32::from(sum) != total)
}
