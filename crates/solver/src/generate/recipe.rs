//! What to generate, and what can be wrong with the wish.

use super::Level;
use crate::Shape;

/// What to make. The same recipe gives the same puzzle on every platform.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Recipe {
    /// The grid's geometry.
    pub shape: Shape,
    /// Whether to cover the grid with cages.
    pub killer: bool,
    /// How hard to make it. A grid too small for the level gets the hardest puzzle found.
    pub level: Level,
    /// The exact number of givens, in place of a level.
    pub clues: Option<u16>,
    /// Which of the many such puzzles to make.
    pub seed: u64,
}

/// Why a [`Recipe`] gave no puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum GenerateError {
    #[error("a {size}×{size} grid has only {} cells, so it cannot have {clues} clues", size * size)]
    TooManyClues { clues: u16, size: usize },
    #[error(
        "a {size}×{size} puzzle needs at least {fewest} clues to have one solution, not {clues}"
    )]
    TooFewClues {
        clues: u16,
        size: usize,
        fewest: usize,
    },
    #[error(
        "no puzzle with {clues} clues and one solution was found; the fewest reached was {reached}"
    )]
    OutOfReach { clues: u16, reached: usize },
}

impl Recipe {
    /// A classic puzzle of medium level.
    pub const fn new(shape: Shape, seed: u64) -> Self {
        Self {
            shape,
            killer: false,
            level: Level::Medium,
            clues: None,
            seed,
        }
    }

    /// The level not to pass.
    pub(super) const fn ceiling(&self) -> Level {
        match self.clues {
            None => self.level,
            Some(_) if self.killer => Level::Medium,
            Some(_) => Level::Extreme,
        }
    }

    /// The number of givens to dig down to, if that is the aim rather than a level.
    pub(super) fn clues_to_leave(&self) -> Option<usize> {
        self.clues.filter(|_| !self.killer).map(usize::from)
    }

    /// The givens or cages at which to stop once the level is reached, as in a newspaper.
    pub(super) const fn enough(&self) -> usize {
        let in_81_cells = match self.ceiling() {
            Level::Easy if self.killer => 34,
            Level::Easy => 37,
            Level::Medium => 30,
            Level::Hard | Level::Extreme => 27,
        };
        self.shape.cell_count() * in_81_cells / 81
    }

    /// The error, if no puzzle can have this number of clues.
    pub(super) fn refusal(&self) -> Option<GenerateError> {
        let (clues, size) = (self.clues?, self.shape.size());
        // Known for the usual small grids. Elsewhere: two digits that are never given can swap.
        let fewest = match (self.shape.box_rows(), self.shape.box_columns()) {
            _ if self.killer => 0,
            (2, 2) => 4,
            (2, 3) | (3, 2) => 8,
            (3, 3) => 17,
            _ => size - 1,
        };
        if usize::from(clues) > self.shape.cell_count() {
            return Some(GenerateError::TooManyClues { clues, size });
        }
        (usize::from(clues) < fewest).then_some(GenerateError::TooFewClues {
            clues,
            size,
            fewest,
        })
    }
}
