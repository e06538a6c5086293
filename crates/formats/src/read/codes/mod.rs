//! Puzzles that are one long word: the codes and links of other programs, and our own links.

mod compressed;
mod hodoku;
mod iss;
mod jsudoku;
mod lz;
mod ours;
mod short;
mod solo;
mod sudokuwiki;
mod sumocue;

use evodoku_solver::{Cage, Cell, Draft, Grid, Shape};
use percent_encoding::percent_decode_str;

pub(super) use ours::is_fragment;
pub(super) use short::starts_with_short_killer;

use super::cursor::Cursor;
use super::entries::Entries;
use super::{Place, ReadError, error, plain};
use crate::Link;
use crate::limits::MAX_LINK_BYTES;

/// One kind of code.
struct Code {
    /// The code itself, without the address or whatever else the word has before it.
    find: fn(word: &str) -> Option<&str>,
    /// Whether the next word may be more of the code, which mail or a forum has wrapped.
    continues: fn(code: &str, next: &str) -> bool,
    read: fn(code: &str, entries: &mut Entries) -> Result<Found, ReadError>,
}

enum Found {
    Puzzle(Draft),
    Link(Link),
}

static CODES: [&Code; 9] = [
    &ours::CODE,
    &compressed::CODE,
    &sudokuwiki::CODE,
    &sumocue::CODE,
    &jsudoku::CODE,
    &hodoku::CODE,
    &solo::CODE,
    &iss::CODE,
    &short::CODE,
];

/// The most words that one code is joined from.
const MAX_PIECES: usize = 1000;

fn code_in(word: &str) -> Option<(&'static Code, &str)> {
    // Most words of a long list are only cells, and so is no code but SudokuWiki's.
    let is_plain = |byte: u8| matches!(byte, b'0'..=b'9' | b'.' | b',' | b';' | b'-' | b'"');
    if word.len() < 5 || word.len() != sudokuwiki::KILLER && word.bytes().all(is_plain) {
        return None;
    }
    (CODES.iter()).find_map(|&kind| Some((kind, (kind.find)(word)?)))
}

pub(super) fn find(cursor: Cursor<'_>, length: usize) -> Option<usize> {
    let mut offset = 0;
    for word in cursor.rest[..length].split([' ', '\t']) {
        if let Some((_, code)) = code_in(word) {
            // A row of a table may have a puzzle first, and then a link to where it came from.
            let before = cursor.after(offset).until(word.len() - code.len());
            return (!plain::holds_line_of_cells(before)).then_some(offset);
        }
        offset += word.len() + 1;
    }
    None
}

/// Reads each code up to the end of the line on which the last one ends.
pub(super) fn read(cursor: &mut Cursor<'_>, entries: &mut Entries) {
    while cursor.peek().is_some_and(|next| next != '\n') && entries.check_limits().is_ok() {
        let place = Place::line(cursor.place.line);
        if let Some((kind, start)) = code_in(take_word(cursor)) {
            match read_wrapped(kind, start, cursor, entries) {
                Ok(Found::Link(link)) => entries.push_link(link),
                Ok(Found::Puzzle(draft)) => entries.push(place, Ok(draft)),
                Err(error) => entries.push(place, Err(error)),
            }
        }
        cursor.take_while(is_space);
    }
}

fn take_word<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    cursor.take_while(|c| !matches!(c, ' ' | '\t' | '\n'))
}

/// Joins the pieces of a code, with a space where one stood within a line, and reads it.
fn read_wrapped<'a>(
    kind: &Code,
    start: &str,
    cursor: &mut Cursor<'a>,
    entries: &mut Entries,
) -> Result<Found, ReadError> {
    let mut code = String::from(start);
    let mut pieces = 1;
    // Each look at the next word may cost a pass over the code, so crumbs are not gathered for ever.
    while code.len() <= MAX_LINK_BYTES && pieces < MAX_PIECES.min(10 + code.len() / 8) {
        let mut ahead = *cursor;
        ahead.take_while(is_space);
        let is_wrapped = ahead.eat('\n');
        let next_word = |mut from: Cursor<'a>| {
            from.take_while(is_space);
            let word = take_word(&mut from);
            let is_quoting = word.bytes().all(|byte| byte == b'>') && from.peek() == Some(' ');
            (!word.is_empty() && !is_quoting && (kind.continues)(&code, word))
                .then_some((word, from))
        };
        let mut unquoted = ahead;
        unquoted.skip_quoting();
        let is_quoted = is_wrapped && unquoted.rest.len() < ahead.rest.len();
        let Some((word, after)) =
            next_word(ahead).or_else(|| is_quoted.then(|| next_word(unquoted))?)
        else {
            return (kind.read)(&code, entries);
        };
        code.extend([if is_wrapped { "" } else { " " }, word]);
        (*cursor, pieces) = (after, pieces + 1);
    }
    Err(if code.len() > MAX_LINK_BYTES {
        error!("this link or code is longer than the limit of 64 kB")
    } else {
        error!("this link or code is broken into too many pieces")
    })
}

const fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t')
}

/// Whether `word`, but for what closes around it, is made of `wanted` characters.
fn consists_of(word: &str, wanted: fn(char) -> bool) -> bool {
    !unwrapped(word).is_empty() && unwrapped(word).chars().all(wanted)
}

/// `word` up to the quote, bracket or tag that closes around it.
fn unwrapped(word: &str) -> &str {
    word.split(['"', '\'', '`', '<', '>', '[', ']', ')'])
        .next()
        .unwrap_or_default()
}

/// [`unwrapped`], percent-decoded, and without the spaces at which it was broken.
fn cleaned(code: &str) -> String {
    let decoded = percent_decode_str(unwrapped(code)).decode_utf8_lossy();
    decoded.replace(' ', "")
}

/// What follows the first `marker` in `word`, in any letter case.
fn after<'a>(word: &'a str, marker: &str) -> Option<&'a str> {
    let mut windows = word.as_bytes().windows(marker.len());
    let at = windows.position(|window| window.eq_ignore_ascii_case(marker.as_bytes()))?;
    word.get(at + marker.len()..)
}

fn wrong_count(format: &str, what: &str, found: usize, expected: usize) -> ReadError {
    error!("this {format} has {found} {what}, but needs {expected}")
}

/// A Killer without givens, from a group for each cell and the sum that some cell of each group
/// holds. A group whose sums are all 0 is uncaged.
fn killer(shape: Shape, groups: &[usize], sums: &[u16]) -> Result<Draft, ReadError> {
    let group_of = |cell: &Cell| groups[cell.index()];
    let mut ungrouped: Vec<Cell> = shape.cells().collect();
    let mut draft = Draft::new(Grid::blank(shape));
    while let Some(group) = ungrouped.first().map(group_of) {
        let cage: Vec<Cell> = ungrouped
            .extract_if(.., |cell| group_of(cell) == group)
            .collect();
        let mut holders = cage.iter().filter(|cell| sums[cell.index()] > 0);
        match (holders.next(), holders.next()) {
            (Some(&first), Some(&second)) => {
                let (first, second) = (shape.position(first), shape.position(second));
                return Err(error!(
                    "{first} and {second} each give a sum for the same cage"
                ));
            }
            (Some(holder), None) => {
                let cage = Cage::new(Some(sums[holder.index()]), cage.iter().copied());
                draft.cages.push(cage);
            }
            (None, _) => {}
        }
    }
    Ok(draft)
}

/// A group for each cell, such that each pair of `joined` cells has the same.
fn connected(shape: Shape, joined: &[(usize, usize)]) -> Vec<usize> {
    let mut groups: Vec<usize> = (0..shape.cell_count()).collect();
    for &(one, other) in joined {
        let (kept, merged) = (groups[one], groups[other]);
        for group in groups.iter_mut().filter(|group| **group == merged) {
            *group = kept;
        }
    }
    groups
}

/// The pairs of cells side by side, row by row, then those one above the other, column by column.
fn neighbours(shape: Shape) -> impl Iterator<Item = (usize, usize)> {
    let size = shape.size();
    [(size, 1), (1, size)]
        .into_iter()
        .flat_map(move |(between_lines, step)| {
            (0..size * (size - 1)).map(move |nth| {
                let first = nth / (size - 1) * between_lines + nth % (size - 1) * step;
                (first, first + step)
            })
        })
}
