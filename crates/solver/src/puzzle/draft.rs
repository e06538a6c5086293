//! A puzzle as it was typed, and the checks that make it a [`Puzzle`](super::Puzzle).

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{Cage, Fault, Word, cage, word};
use crate::{Cell, Digit, Grid, Position, Shape};

/// A puzzle that may be unfinished or faulty. [`Puzzle::new`](super::Puzzle::new) validates it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Draft {
    /// The digits that are given, on a grid that also sets the size.
    pub givens: Grid,
    /// The cages; none for a classic puzzle. They need not cover the grid.
    pub cages: Vec<Cage>,
    /// Whether a digit may repeat within a cage.
    pub cage_repeats: bool,
    /// The letters to show in place of 1 to 4.
    pub word: Option<Word>,
    /// Whether the word must read along an edge, in either direction.
    pub edge_word: bool,
    /// A title to show.
    pub name: Option<String>,
}

impl Draft {
    /// A classic draft of these givens.
    pub const fn new(givens: Grid) -> Self {
        Self {
            givens,
            cages: Vec::new(),
            cage_repeats: false,
            word: None,
            edge_word: false,
            name: None,
        }
    }

    /// The grid's geometry.
    pub const fn shape(&self) -> Shape {
        self.givens.shape()
    }

    /// How `digit` is shown: its letter of the word, or else its own symbol.
    pub fn symbol(&self, digit: Digit) -> char {
        self.word
            .and_then(|word| word.letter(digit))
            .unwrap_or(digit.symbol())
    }

    /// Everything that keeps this draft from being a puzzle.
    pub fn faults(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for unit in self.shape().units() {
            self.find_repeats(self.shape().cells_of(unit), |first, second, symbol| {
                faults.push(Fault::RepeatInUnit {
                    first,
                    second,
                    symbol,
                    unit,
                });
            });
        }
        self.find_cage_faults(&mut faults);
        if faults.is_empty() {
            faults.extend(self.word_fault());
        }
        faults
    }

    /// The faultless drafts in which the word is given along an edge, so that the rule is met.
    pub(super) fn edge_placements(&self) -> impl Iterator<Item = Self> {
        word::with_word_on_an_edge(&self.givens)
            .into_iter()
            .map(|givens| Self {
                givens,
                edge_word: false,
                ..self.clone()
            })
            .filter(|placement| placement.faults().is_empty())
    }

    fn word_fault(&self) -> Option<Fault> {
        match (self.word, self.edge_word) {
            (Some(_), _) if self.shape().size() != 4 => Some(Fault::WordNeedsFourByFour),
            (None, true) => Some(Fault::EdgeRuleWithoutWord),
            (Some(_), true) if self.edge_placements().next().is_none() => {
                Some(Fault::WordFitsNoEdge)
            }
            _ => None,
        }
    }

    fn find_repeats(
        &self,
        cells: impl Iterator<Item = Cell>,
        mut report: impl FnMut(Position, Position, char),
    ) {
        let shape = self.shape();
        let mut first_holders: [Option<Cell>; Shape::MAX_SIZE] = [None; Shape::MAX_SIZE];
        for cell in cells {
            let Some(digit) = self.givens.get(cell) else {
                continue;
            };
            let first = *first_holders[digit.index()].get_or_insert(cell);
            if first != cell {
                report(
                    shape.position(first),
                    shape.position(cell),
                    self.symbol(digit),
                );
            }
        }
    }

    fn find_cage_faults(&self, faults: &mut Vec<Fault>) {
        if self.cages.is_empty() {
            return;
        }
        let shape = self.shape();
        let mut owners: Vec<Option<(usize, Position)>> = vec![None; shape.cell_count()];
        for (number, cage) in (1..).zip(&self.cages) {
            let (Some(&first), Some(&last)) = (cage.cells().first(), cage.cells().last()) else {
                faults.push(Fault::EmptyCage { number });
                continue;
            };
            if last.index() >= shape.cell_count() {
                let (index, last) = (last.index(), shape.cell_count() - 1);
                faults.push(Fault::CageOutsideGrid {
                    number,
                    index,
                    last,
                });
                continue;
            }
            let corner = shape.position(first);
            let shared_cell = cage.cells().iter().find_map(|&cell| {
                let (owner, first) = owners[cell.index()].replace((number, corner))?;
                let cell = shape.position(cell);
                Some(if owner == number {
                    Fault::CellListedTwice { cage: corner, cell }
                } else {
                    Fault::OverlappingCages {
                        cell,
                        first,
                        second: corner,
                    }
                })
            });
            faults.extend(shared_cell.or_else(|| self.size_fault(cage, corner)));
            if !self.cage_repeats {
                self.find_repeats(cage.cells().iter().copied(), |first, second, symbol| {
                    faults.push(Fault::RepeatInCage {
                        first,
                        second,
                        symbol,
                        cage: corner,
                    });
                });
            }
        }
    }

    fn size_fault(&self, cage: &Cage, corner: Position) -> Option<Fault> {
        let (cells, size) = (cage.cells().len(), self.shape().size());
        if cells > size && !self.cage_repeats {
            return Some(Fault::CageTooLarge {
                cage: corner,
                cells,
                largest: Digit::from_index(size - 1),
            });
        }
        let sum = cage.sum()?;
        let (least, most) =
            cage::possible_sums(self.shape(), cells, self.cage_repeats).into_inner();
        let possible = (least..=most).contains(&usize::from(sum));
        (!possible).then_some(Fault::ImpossibleSum {
            cage: corner,
            sum,
            cells,
            least,
            most,
        })
    }
}
