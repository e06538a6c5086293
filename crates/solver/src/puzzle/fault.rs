//! What can be wrong with a draft at a glance.

use crate::{Digit, Position, Unit};

/// A reason why a [`Draft`](crate::Draft) is not a puzzle. A cage is named by its first cell.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum Fault {
    #[error("{first} and {second} both hold {symbol} in {unit}")]
    RepeatInUnit {
        first: Position,
        second: Position,
        symbol: char,
        unit: Unit,
    },
    #[error("{first} and {second} both hold {symbol} in the cage at {cage}")]
    RepeatInCage {
        first: Position,
        second: Position,
        symbol: char,
        cage: Position,
    },
    #[error("cage {number} has no cells")]
    EmptyCage { number: usize },
    #[error("cage {number} lists cell {index}, but the cells run from 0 to {last}")]
    CageOutsideGrid {
        number: usize,
        index: usize,
        last: usize,
    },
    #[error("the cage at {cage} lists {cell} twice")]
    CellListedTwice { cage: Position, cell: Position },
    #[error("{cell} lies in two cages, the one at {first} and the one at {second}")]
    OverlappingCages {
        cell: Position,
        first: Position,
        second: Position,
    },
    #[error(
        "the cage at {cage} has {cells} cells, but only {largest} digits can fill it without a repeat"
    )]
    CageTooLarge {
        cage: Position,
        cells: usize,
        largest: Digit,
    },
    #[error(
        "the cage at {cage} has the sum {sum}, but {cells} {} can only make {least} to {most}",
        if *cells == 1 { "cell" } else { "cells" }
    )]
    ImpossibleSum {
        cage: Position,
        sum: u16,
        cells: usize,
        least: usize,
        most: usize,
    },
    #[error("a word needs a 4×4 grid")]
    WordNeedsFourByFour,
    #[error("the edge word rule needs a word")]
    EdgeRuleWithoutWord,
    #[error("the givens leave no edge on which the word fits")]
    WordFitsNoEdge,
}

impl Fault {
    /// The cells that the message names.
    pub fn positions(&self) -> impl Iterator<Item = Position> {
        let named = match *self {
            Self::RepeatInUnit { first, second, .. } | Self::RepeatInCage { first, second, .. } => {
                [Some(first), Some(second)]
            }
            Self::CellListedTwice { cell, .. } | Self::OverlappingCages { cell, .. } => {
                [Some(cell), None]
            }
            Self::CageTooLarge { cage, .. } | Self::ImpossibleSum { cage, .. } => {
                [Some(cage), None]
            }
            Self::EmptyCage { .. }
            | Self::CageOutsideGrid { .. }
            | Self::WordNeedsFourByFour
            | Self::EdgeRuleWithoutWord
            | Self::WordFitsNoEdge => [None, None],
        };
        named.into_iter().flatten()
    }
}
