//! The givens alone, as a line or a drawn grid.

use evodoku_solver::{DigitSet, Puzzle};

/// What each cell shows, row by row.
pub(super) fn symbols(puzzle: &Puzzle) -> Vec<char> {
    let draft = puzzle.draft();
    let symbol = |cell| draft.givens.get(cell).map_or('.', |d| draft.symbol(d));
    puzzle.shape().cells().map(symbol).collect()
}

/// Whether the givens show all four letters, so that a reader can tell what they are.
pub(super) fn shows_word(puzzle: &Puzzle) -> bool {
    let shown: DigitSet = puzzle.givens().filled().map(|(_, digit)| digit).collect();
    shown == puzzle.shape().digits()
}

pub(super) fn grid(puzzle: &Puzzle) -> String {
    let shape = puzzle.shape();
    let segment = "-".repeat(2 * shape.box_columns() + 1) + "+";
    let border = format!("+{}", segment.repeat(shape.box_rows()));
    let mut text = border.clone();
    for band in symbols(puzzle).chunks(shape.size() * shape.box_rows()) {
        for row in band.chunks(shape.size()) {
            text += "\n|";
            for cells in row.chunks(shape.box_columns()) {
                text.extend(cells.iter().flat_map(|&symbol| [' ', symbol]));
                text += " |";
            }
        }
        text.extend(["\n", &border]);
    }
    text
}
