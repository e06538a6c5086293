//! The short Killer code: one cell of a cage has its sum, and the others point at a neighbour.

use evodoku_solver::{Cell, Position, Shape};

use super::{Code, Found, connected, killer, wrong_count};
use crate::read::entries::Parsed;
use crate::read::error;

const SHAPE: Shape = Shape::CLASSIC;
const SUMS: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij";
/// Each pointer, with the rows and columns that it moves by.
const POINTERS: [(char, isize, isize); 8] = [
    ('<', 0, -1),
    ('>', 0, 1),
    ('^', -1, 0),
    ('v', 1, 0),
    ('`', -1, -1),
    ('\'', -1, 1),
    (',', 1, -1),
    ('.', 1, 1),
];

pub(super) static CODE: Code = Code {
    find: |word| is_code(word).then_some(word),
    continues: |code, next| {
        let length = code.len() - code.matches(' ').count();
        length + next.len() <= SHAPE.cell_count() && next.chars().all(is_symbol)
    },
    read: |code, _| read(&code.replace(' ', "")).map(Found::Puzzle),
};

/// Whether a `>` at the start of `text` is a pointer, and not the quoting of a mail.
pub(in crate::read) fn starts_with_short_killer(text: &str) -> bool {
    let word = || text.split_whitespace().next().unwrap_or_default();
    text.starts_with('>') && is_code(word()) && word().len() <= SHAPE.cell_count()
}

fn is_symbol(symbol: char) -> bool {
    SUMS.contains(symbol) || POINTERS.iter().any(|&(pointer, ..)| pointer == symbol)
}

/// Dots, commas and apostrophes are no sign of this code: other formats are full of them.
fn is_code(word: &str) -> bool {
    let count = |wanted: fn(char) -> bool| word.matches(wanted).count();
    (20..200).contains(&word.len())
        && count(|c| matches!(c, '<' | '>' | '^' | 'v' | '`')) >= (word.len() / 8).max(7)
        && count(char::is_alphanumeric) > count(|c| c == 'v')
        && count(is_symbol) + 2 >= word.len()
}

fn read(code: &str) -> Parsed {
    let length = code.chars().count();
    if length != SHAPE.cell_count() {
        return Err(wrong_count(
            "short Killer code",
            "characters",
            length,
            SHAPE.cell_count(),
        ));
    }
    let (mut sums, mut joined) = (vec![0; length], Vec::new());
    let mut holders = Vec::new();
    for (cell, symbol) in SHAPE.cells().zip(code.chars()) {
        if let Some(sum) = SUMS.find(symbol) {
            sums[cell.index()] = sum as u16;
            holders.push(cell.index());
        } else {
            joined.push((cell.index(), target(cell, symbol)?.index()));
        }
    }
    let groups = connected(SHAPE, &joined);
    let reaches_sum = |cell: &Cell| holders.iter().any(|&at| groups[at] == groups[cell.index()]);
    if let Some(cell) = SHAPE.cells().find(|cell| !reaches_sum(cell)) {
        let position = SHAPE.position(cell);
        return Err(error!(
            "the pointers from {position} run in a loop and reach no sum"
        ));
    }
    killer(SHAPE, &groups, &sums)
}

fn target(cell: Cell, symbol: char) -> Result<Cell, crate::ReadError> {
    let position @ Position { row, column } = SHAPE.position(cell);
    let &(_, down, right) = (POINTERS.iter().find(|&&(pointer, ..)| pointer == symbol))
        .ok_or_else(|| {
            error!("{position} holds {symbol:?}, which is neither a sum nor a pointer")
        })?;
    SHAPE
        .cell(
            row.wrapping_add_signed(down),
            column.wrapping_add_signed(right),
        )
        .ok_or_else(|| error!("the pointer {symbol:?} at {position} leaves the grid"))
}
