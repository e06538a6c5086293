//! Why a puzzle has no solution, in cells and in words.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::{Cage, Cell, Draft};

/// Some of a puzzle's givens and cages that cannot all hold, so that a typo must be among them.
///
/// It displays as a sentence that names them, without a full stop.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Conflict {
    cells: Vec<Cell>,
    sentence: String,
}

impl Conflict {
    /// Describes `core`, which is what remains of `whole` and has no solution either.
    pub(super) fn new(whole: &Draft, core: &Draft) -> Self {
        let givens = core.givens.filled().map(|(cell, _)| cell);
        let caged = core.cages.iter().flat_map(Cage::cells).copied();
        let mut cells: Vec<Cell> = givens.chain(caged).collect();
        cells.sort_unstable();
        cells.dedup();
        let sentence = match wrong_total(whole) {
            Some(reason) if core.cages.len() == whole.cages.len() => reason,
            Some(reason) => format!("{reason}. The{}", clause(core)),
            None => format!("The{}", clause(core)),
        };
        Self { cells, sentence }
    }

    /// The givens and the cells of the cages, in reading order.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }
}

impl fmt::Display for Conflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentence)
    }
}

/// The sentence for cages that cover the grid but miss its total.
fn wrong_total(draft: &Draft) -> Option<String> {
    let shape = draft.shape();
    let covered: usize = draft.cages.iter().map(|cage| cage.cells().len()).sum();
    let sums = draft.cages.iter().map(|cage| cage.sum().map(usize::from));
    let total = sums.sum::<Option<usize>>()?;
    let expected = usize::from(shape.unit_sum()) * shape.size();
    (covered == shape.cell_count() && total != expected).then(|| {
        format!("The cages cover the grid, so they must add up to {expected}, but they add up to {total}")
    })
}

/// What follows the first "The" in the sentence that names all of `core`.
fn clause(core: &Draft) -> String {
    let at = |cell: Cell| core.shape().position(cell);
    let givens = core.givens.filled();
    let givens = givens.map(|(cell, digit)| format!("{} at {}", core.symbol(digit), at(cell)));
    let cages = core.cages.iter().map(|cage| match cage.sum() {
        Some(sum) => format!("cage of {sum} at {}", at(cage.cells()[0])),
        None => format!("cage at {}", at(cage.cells()[0])),
    });
    let rule = core.edge_word.then(|| String::from("edge word rule"));
    let names: Vec<String> = givens.chain(cages).chain(rule).collect();
    match &names[..] {
        [] => String::from(" rules cannot hold"),
        [only] => format!(" {only} cannot hold"),
        [one, other] => format!(" {one} and the {other} cannot both hold"),
        [most @ .., last] => format!(" {} and the {last} cannot all hold", most.join(", the ")),
    }
}
