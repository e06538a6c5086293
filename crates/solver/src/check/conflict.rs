//! Why a puzzle has no solution, in cells and in words.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::clue::Clue;
use crate::{Cell, Draft};

/// The most clues to name in a row where a shorter list says more.
const MAX_NAMES: usize = 12;

/// Some of a puzzle's givens and cages that cannot all hold, so that a typo must be among them.
///
/// It displays in plain sentences that name them, without the last full stop.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Conflict {
    cells: Vec<Cell>,
    suspects: Vec<Cell>,
    text: String,
}

impl Conflict {
    /// `core` has no solution. Without any one clue that is not a suspect, nor has `draft`.
    pub(super) fn new(draft: &Draft, core: &[Clue], suspects: &[Clue]) -> Self {
        let mut sentences: Vec<String> = wrong_total(draft).into_iter().collect();
        let narrows_it_down = (1..core.len()).contains(&suspects.len());
        if narrows_it_down && core.len() > MAX_NAMES {
            sentences.push(format!("A set of {} clues cannot all hold", core.len()));
        } else if sentences.is_empty() || core.len() < draft.cages.len() {
            let mut names = names(core, draft);
            names.extend(draft.edge_word.then(|| String::from("edge word rule")));
            let how_many = ["", "", "both "].get(names.len()).unwrap_or(&"all ");
            sentences.push(format!(
                "The {} cannot {how_many}hold",
                listed(&names, "and")
            ));
        }
        if narrows_it_down {
            let names = listed(&names(suspects, draft), "or");
            sentences.insert(
                0,
                format!("If there is just one typo, it is in the {names}"),
            );
        }
        Self {
            cells: cells(core, draft),
            suspects: cells(suspects, draft),
            text: sentences.join(". "),
        }
    }

    /// The givens and the cells of the cages, in reading order.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// Those of [`cells`](Self::cells) where the typo can be if there is just one. Empty if there
    /// must be several.
    pub fn suspects(&self) -> &[Cell] {
        &self.suspects
    }
}

impl fmt::Display for Conflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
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

fn cells(clues: &[Clue], draft: &Draft) -> Vec<Cell> {
    let is_covered = |cell: &Cell| clues.iter().any(|clue| clue.cells(draft).contains(cell));
    draft.shape().cells().filter(is_covered).collect()
}

fn names(clues: &[Clue], draft: &Draft) -> Vec<String> {
    let in_order = Clue::all(draft)
        .into_iter()
        .filter(|clue| clues.contains(clue));
    in_order.map(|clue| clue.name(draft)).collect()
}

/// `a, the b and the c`, to follow an article.
fn listed(names: &[String], conjunction: &str) -> String {
    match names {
        [most @ .., last] if !most.is_empty() => {
            format!("{} {conjunction} the {last}", most.join(", the "))
        }
        _ => names.concat(),
    }
}
