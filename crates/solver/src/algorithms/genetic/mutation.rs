//! Mutations, which take their chances as arguments, and how hard they are applied.

use super::recipe::Recipe;
use crate::algorithms::draws::Draw;
use crate::{Cell, Digit, Shape};

/// After this many generations without progress, an adaptive rate has risen half way to 1.
const HALF_RISE: f32 = 10.0;

/// How many times as much a disruptive generation exchanges and mutates.
const DISRUPTION: usize = 3;

#[derive(Clone, Copy)]
pub(super) enum Mutator {
    SwapEachBox,
    SwapOneBox,
    /// This many cells.
    Redraw(usize),
}

/// How hard the operators work in one generation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Vigour {
    pub(super) mutation_rate: f32,
    /// Multiplies the mutations of a child, and the cells of an exchange.
    pub(super) rounds: usize,
}

impl Vigour {
    /// The vigour that follows `stale` generations without progress.
    pub(super) fn after(stale: u32, recipe: &Recipe) -> Self {
        if recipe.patience > 0 && stale % (recipe.patience + 1) == recipe.patience {
            return Self {
                mutation_rate: 1.0,
                rounds: DISRUPTION,
            };
        }
        let stale = if recipe.adaptive { stale as f32 } else { 0.0 };
        Self {
            mutation_rate: recipe.mutation + (1.0 - recipe.mutation) * stale / (stale + HALF_RISE),
            rounds: 1,
        }
    }
}

/// Swaps two different ones of `cells`, of which the first is among the `targets` if any is.
pub(super) fn swap(grid: &mut [Digit], cells: &[Cell], targets: &[Cell], draws: [Draw; 2]) {
    let place = |target: &Cell| cells.iter().position(|cell| cell == target);
    let mut aimed = targets.iter().filter_map(place);
    let aimed = aimed.nth(draws[0].below(aimed.clone().count()));
    let first = aimed.unwrap_or(draws[0].below(cells.len()));
    let second = draws[1].below(cells.len() - 1);
    let second = second + usize::from(second >= first);
    grid.swap(cells[first].index(), cells[second].index());
}

/// Writes any digit to `cell`.
pub(super) const fn redraw(grid: &mut [Digit], shape: Shape, cell: Cell, draw: Draw) {
    grid[cell.index()] = Digit::from_index(draw.below(shape.size()));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{digits, line};

    #[test]
    fn a_swap_takes_two_different_cells_and_aims_the_first() {
        let swapped = |targets: &[Cell], fractions: [f32; 2]| {
            let (mut grid, cells) = (digits("1234 3412 2143 4321"), [0, 1, 5].map(Cell::new));
            swap(&mut grid, &cells, targets, fractions.map(Draw::at));
            line(&grid)
        };
        assert_eq!(swapped(&[], [0.0, 0.0]), "2134 3412 2143 4321");
        assert_eq!(swapped(&[], [0.5, 0.5]), "1434 3212 2143 4321");
        let (outside, inside) = (Cell::new(9), Cell::new(5));
        assert_eq!(swapped(&[outside], [0.0, 0.0]), "2134 3412 2143 4321");
        assert_eq!(swapped(&[outside, inside], [0.0; 2]), "4234 3112 2143 4321");
    }

    #[test]
    fn a_redraw_reaches_the_largest_digit() {
        let (mut grid, shape) = (digits("1111 1111 1111 1111"), Shape::new(2, 2).unwrap());
        redraw(&mut grid, shape, Cell::new(6), Draw::at(0.99));
        assert_eq!(line(&grid), "1111 1141 1111 1111");
    }

    fn vigour(settings: &str, stale: u32) -> (f32, usize) {
        let vigour = Vigour::after(stale, &Recipe::new(&settings.parse().unwrap()));
        (vigour.mutation_rate, vigour.rounds)
    }

    #[test]
    fn one_disruptive_generation_follows_each_five_without_progress() {
        let (calm, wild) = ((0.5, 1), (1.0, 3));
        assert_eq!(
            [0, 4, 5, 6, 10, 11].map(|stale| vigour("sharing-ga", stale)),
            [calm, calm, wild, calm, calm, wild]
        );
    }

    #[test]
    fn only_an_adaptive_rate_rises() {
        assert_eq!(vigour("box-ga", 10), (0.25, 1));
        assert_eq!(vigour("box-ga:adaptive=on", 0), (0.25, 1));
        assert_eq!(vigour("box-ga:adaptive=on", 10), (0.625, 1));
    }
}
