//! Puzzles that are JSON objects: ours, those of f-puzzles and SudokuPad, and a grid under a key.

mod fpuzzles;
mod rules;
mod sudokupad;
mod syntax;

use evodoku_solver::Draft;
use serde::Deserialize;
use serde_json::Value;

use super::cursor::{Cursor, is_quote};
use super::entries::{Entries, Parsed};
use super::{Place, ReadError, error, plain};
use crate::limits::MAX_PUZZLES;
use syntax::Parser;

const OUR_KEYS: [&str; 8] = [
    "size",
    "box",
    "givens",
    "cages",
    "cage_repeats",
    "word",
    "edge_word",
    "name",
];
/// Where other programs put a grid.
const GRID_KEYS: [&str; 7] = [
    "givens", "puzzle", "board", "grid", "quizzes", "clues", "sudoku",
];

/// Finds an object, which unlike an array in C has a key.
pub(super) fn find(cursor: Cursor<'_>, length: usize) -> Option<usize> {
    let offset = cursor.rest[..length].find('{')?;
    let mut parser = Parser::new(cursor.after(offset + 1));
    parser.cursor.skip_filler();
    let is_quoted = parser.cursor.peek().is_some_and(is_quote);
    let key = parser.key();
    let is_key = match parser.cursor.peek().filter(|_| key.is_ok()) {
        Some(':') => true,
        Some(',' | '}') => false,
        _ => is_quoted,
    };
    is_key.then_some(offset)
}

/// Reads the objects that follow each other on a line.
pub(super) fn read(cursor: &mut Cursor<'_>, entries: &mut Entries) {
    while cursor.peek() == Some('{') && entries.check_limits().is_ok() {
        let mut parser = Parser::new(*cursor);
        match document(&mut parser) {
            Ok(puzzles) => {
                for (place, parsed) in puzzles {
                    entries.push(place, parsed);
                }
            }
            Err(error) => {
                entries.push(cursor.place, Err(error));
                return skip_damaged_object(cursor);
            }
        }
        *cursor = parser.cursor;
        cursor.take_while(|c| " \t,[]".contains(c));
    }
}

/// Reads the object that a link expands to. A place within it would mean nothing to the user.
pub(super) fn read_payload(text: &str) -> Parsed {
    let mut parser = Parser::new(Cursor::new(text.trim()));
    let value = (parser.value()).map_err(|_| error!("the link is damaged: it holds no puzzle"))?;
    parser.check_all_kept()?;
    puzzle(&value)
}

/// An object is a puzzle, unless it lists some under `puzzles`, as an exported comparison does.
fn document(parser: &mut Parser<'_>) -> Result<Vec<(Place, Parsed)>, ReadError> {
    let start = place_of_object(parser);
    let mut listed = Vec::new();
    let members = parser.object(&mut |parser, key| {
        let is_list = key == "puzzles" && parser.cursor.peek() == Some('[');
        if is_list {
            // What came before the list is of no interest, however large.
            _ = parser.check_all_kept();
            parser.items(']', &mut |parser| {
                let (place, value) = (place_of_object(parser), parser.value()?);
                let kept = parser.check_all_kept();
                if listed.len() <= MAX_PUZZLES {
                    listed.push((place, kept.and_then(|()| puzzle(&value))));
                }
                Ok(())
            })?;
        }
        Ok(is_list)
    })?;
    if listed.is_empty() {
        let parsed = parser
            .check_all_kept()
            .and_then(|()| puzzle(&members.into()));
        listed.push((start, parsed));
    }
    Ok(listed)
}

fn place_of_object(parser: &Parser<'_>) -> Place {
    match parser.cursor.place {
        Place { line, column: 1 } => Place::line(line),
        place => place,
    }
}

/// Goes to the line before the next object that is indented no further than this one, or before the
/// next long word that is no JSON at all.
fn skip_damaged_object(cursor: &mut Cursor<'_>) {
    let depth = cursor.place.column;
    while !cursor.rest.is_empty() {
        let mut next = *cursor;
        next.skip_line();
        let mut start = next;
        start.skip_quoting();
        start.take_while(|c| c == ' ' || c == '\t');
        let line = start.line();
        let is_other_format =
            line.len() >= 16 && !line.contains(|c| is_quote(c) || " []".contains(c));
        if start.place.column <= depth && (line.starts_with('{') || is_other_format) {
            return;
        }
        *cursor = next;
    }
}

fn puzzle(value: &Value) -> Parsed {
    let has = |key: &str| !value[key].is_null();
    if !value.is_object() {
        return grid_alone(value);
    }
    if value["grid"][0][0].is_object() {
        return fpuzzles::read(value);
    }
    if value["cells"].is_array() && !has("sum") && !has("givens") || has("ce") {
        return sudokupad::read(value);
    }
    let grid_key = GRID_KEYS.into_iter().find(|&key| has(key));
    let has_cages = !elements(&value["cages"]).is_empty();
    // Unknown keys are ignored, unless a blank grid would be all that is left.
    let is_blank = || {
        value
            .as_object()
            .is_some_and(|all| all.keys().all(|key| OUR_KEYS.contains(&key.as_str())))
    };
    match grid_key {
        Some("givens") if has("size") && value["givens"].is_string() => ours(value),
        None if has("size") && (has_cages || is_blank()) => ours(value),
        Some(_) if has_cages => Err(error!(
            "a puzzle with cages needs a “size”, and “givens” as a line of text"
        )),
        Some(key) if value[key]["size"].is_number() => puzzle(&value[key]),
        Some(key) => rules::check_unknown(value, &["solution", "solved", key])
            .and_then(|()| grid_alone(&value[key])),
        None => Err(error!(
            "this JSON is not a puzzle: it needs a “size”, and “givens” or “cages”"
        )),
    }
}

fn ours(value: &Value) -> Parsed {
    let cages = elements(&value["cages"]);
    let sums = cages
        .iter()
        .map(|cage| &cage["sum"])
        .filter(|sum| !sum.is_null());
    let cells = cages.iter().flat_map(|cage| elements(&cage["cells"]));
    // Serde would name neither the key nor, in plain words, the type.
    let mut numbers = [("size", &value["size"])]
        .into_iter()
        .chain(sums.map(|sum| ("sum", sum)))
        .chain(cells.map(|cell| ("cells", cell)));
    let is_wrong = |found: &Value| !found.is_number() || number(found).is_none();
    if let Some((key, found)) = numbers.find(|(_, found)| is_wrong(found)) {
        return Err(error!(
            "“{key}” has {:.20} where a small whole number belongs",
            found.to_string()
        ));
    }
    Draft::deserialize(value).map_err(|reason| error!("this JSON is not a valid puzzle: {reason}"))
}

fn grid_alone(value: &Value) -> Parsed {
    match value {
        Value::String(text) => plain::read_one(text),
        _ => plain::read_one(&value.to_string()),
    }
}

/// The elements of an array; none for any other value.
fn elements(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A whole number, which may be written as text.
fn number(value: &Value) -> Option<u16> {
    match value {
        Value::String(text) => text.trim().parse().ok(),
        _ => value.as_u64()?.try_into().ok(),
    }
}
