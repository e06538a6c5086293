//! Interactive Sudoku Solver's constraints: `.Cage~15~R1C3~R1C4.~R3C2_5`.

use evodoku_solver::{Cage, Cell, Digit, Draft, Grid, Shape};

use super::{Code, Found, after, cleaned, consists_of};
use crate::read::entries::Parsed;
use crate::read::{ReadError, error};

pub(super) static CODE: Code = Code {
    find: |word| {
        let linked = word.contains('?').then(|| after(word, "?q=")).flatten();
        Some(linked.unwrap_or(word.trim_start_matches(['"', '\'', '`'])))
            .filter(|code| starts_constraint(code))
    },
    // Any first part of the list is a puzzle too, so all that could be more of it is taken in.
    continues: |_, next| {
        let is_end_of_cell = consists_of(next, |c| "RC_0123456789".contains(c));
        !next.contains("?q=")
            && (starts_constraint(next)
                || next.contains('~')
                || next.contains("%7E")
                || is_end_of_cell && next.len() < 8)
    },
    read: |code, _| {
        let query = cleaned(code.split('&').next().unwrap_or_default());
        read(&query).map(Found::Puzzle)
    },
};

fn starts_constraint(text: &str) -> bool {
    match text.as_bytes() {
        [b'.', b'~', ..] | [b'.', b'%', b'7', b'E' | b'e', ..] => true,
        [b'.', b'A'..=b'Z', name @ ..] => {
            name.iter().take_while(|c| c.is_ascii_alphabetic()).count() >= 3
                && name[0].is_ascii_lowercase()
        }
        _ => false,
    }
}

fn read(code: &str) -> Parsed {
    let constraints = code.split('.').filter(|constraint| !constraint.is_empty());
    let size = constraints
        .clone()
        .find_map(|text| text.strip_prefix("Shape~"));
    let shape = size.map_or(Ok(Shape::CLASSIC), shape)?;
    let mut draft = Draft::new(Grid::blank(shape));
    for constraint in constraints {
        let mut arguments = constraint.split('~');
        let sum = match arguments.next().unwrap_or_default() {
            "Shape" => continue,
            "" | "Given" | "Givens" => {
                arguments.try_for_each(|given| add_given(&mut draft.givens, given))?;
                continue;
            }
            "AllDifferent" => 0,
            "Cage" => (arguments.next().and_then(|sum| sum.parse().ok()))
                .ok_or_else(|| error!("“.{constraint:.30}” has no sum"))?,
            "AntiKnight" => return Err(ReadError::unsupported("anti-knight")),
            "Diagonal" => return Err(ReadError::unsupported("diagonals")),
            "Jigsaw" | "NoBoxes" => return Err(ReadError::unsupported("jigsaw regions")),
            "Thermo" => return Err(ReadError::unsupported("thermometers")),
            name => return Err(ReadError::unsupported(&format!("“{name:.40}”"))),
        };
        let cells: Vec<Cell> = arguments
            .map(|name| cell(shape, name))
            .collect::<Result<_, _>>()?;
        draft.cages.push(Cage::new((sum > 0).then_some(sum), cells));
    }
    Ok(draft)
}

fn shape(text: &str) -> Result<Shape, ReadError> {
    let size = (text.split_once('x'))
        .filter(|(rows, columns)| rows == columns)
        .and_then(|(rows, _)| rows.parse().ok())
        .ok_or_else(|| ReadError::unsupported(&format!("a grid of shape {text:.20}")))?;
    Shape::for_size(size).map_err(ReadError::new)
}

fn add_given(givens: &mut Grid, text: &str) -> Result<(), ReadError> {
    let (name, value) = text.split_once('_').unwrap_or((text, ""));
    if value.contains('_') {
        return Err(ReadError::unsupported("given pencil marks"));
    }
    let cell = cell(givens.shape(), name)?;
    let digit = (value.parse().ok().and_then(Digit::new))
        .ok_or_else(|| error!("“{text:.20}” gives no digit"))?;
    if givens.get(cell).is_some_and(|earlier| earlier != digit) {
        return Err(error!("{name} is given two different digits"));
    }
    givens.set(cell, Some(digit)).map_err(ReadError::new)
}

/// Rows and columns past 9 are letters: `RaC1`.
fn cell(shape: Shape, name: &str) -> Result<Cell, ReadError> {
    let index = |symbol: u8| Some(usize::from(Digit::from_symbol(symbol.into())?.get()) - 1);
    let cell = match *name.as_bytes() {
        [b'R' | b'r', row, b'C' | b'c', column] => index(row).zip(index(column)),
        _ => None,
    };
    cell.and_then(|(row, column)| shape.cell(row, column))
        .ok_or_else(|| error!("“{name:.20}” is not a cell of the grid"))
}
