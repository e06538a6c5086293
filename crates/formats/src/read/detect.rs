//! The detector: it walks the input a line at a time, and calls the reader whose format starts
//! there. One input may mix formats.

use super::cursor::Cursor;
use super::entries::Entries;
use super::plain::{self, Block, Line};
use super::{Place, ReadError, Reading, codes, error, json, opensudoku};

/// Reads from the start of its format to the end, which may be many lines on.
type Reader = fn(&mut Cursor<'_>, &mut Entries);
/// The offset at which a format starts within the first `length` bytes, which are one line.
type Finder = fn(Cursor<'_>, usize) -> Option<usize>;

const FORMATS: [(Finder, Reader); 3] = [
    (opensudoku::find, opensudoku::read),
    (json::find, json::read),
    (codes::find, codes::read),
];

pub(super) fn read(text: &str) -> Result<Reading, ReadError> {
    if text.trim().is_empty() {
        return Err(error!("the input is empty"));
    }
    let mut detector = Detector::default();
    let has_sections = text
        .lines()
        .any(|line| is_puzzle_section(line) == Some(true));
    let mut is_wanted = true;
    let mut cursor = Cursor::new(text);
    while !cursor.rest.is_empty() {
        detector.entries.check_limits()?;
        match has_sections.then(|| is_puzzle_section(cursor.line())) {
            Some(Some(is_puzzle)) => {
                is_wanted = is_puzzle;
                detector.block.flush(&mut detector.entries);
            }
            _ if is_wanted => detector.read_line(&mut cursor),
            _ => {}
        }
        cursor.skip_line();
    }
    detector.block.flush(&mut detector.entries);
    detector.entries.finish()
}

/// If `line` heads a section of an `.sdk` file, whether that is the one with the puzzle.
fn is_puzzle_section(line: &str) -> Option<bool> {
    let name = line.trim().strip_prefix('[')?.strip_suffix(']')?;
    let is_name = name.len() > 2 && name.chars().all(|c| c.is_alphabetic() || c == ' ');
    is_name.then(|| name.eq_ignore_ascii_case("puzzle"))
}

#[derive(Default)]
struct Detector<'a> {
    entries: Entries,
    block: Block<'a>,
    list: List,
}

/// Tells a bad line in a list of puzzles from a title: where the first puzzle had no title, text
/// wedged between two others is none either.
#[derive(Default)]
enum List {
    #[default]
    NotBegun,
    Titled,
    /// The lines of text since the last puzzle.
    Untitled(Vec<u32>),
    /// An untitled list, after a blank line or a grid.
    Paused,
}

impl<'a> Detector<'a> {
    fn read_line(&mut self, cursor: &mut Cursor<'a>) {
        if !codes::starts_with_short_killer(cursor.rest) {
            cursor.skip_quoting();
        }
        let line = cursor.until(without_comment(cursor.line()).len());
        let precedes_grid = |&offset: &usize| !plain::holds_line_of_cells(line.until(offset));
        for (find, read) in FORMATS {
            if let Some(offset) = find(*cursor, line.rest.len()).filter(precedes_grid) {
                self.begin_listed_puzzle();
                self.block.flush(&mut self.entries);
                cursor.take(offset);
                return read(cursor, &mut self.entries);
            }
        }
        if plain::read_arrays(cursor, line.rest.len(), &mut self.block, &mut self.entries) {
            self.list.pause();
        } else {
            self.read_plain(line);
        }
    }

    fn read_plain(&mut self, text: Cursor<'a>) {
        let mut line = Line::of(text);
        match &mut line {
            Line::Cells(row) if row.is_whole_puzzle() => self.begin_listed_puzzle(),
            Line::Cells(row) => {
                row.is_in_list = matches!(self.list, List::Untitled(_));
                self.list.note_cells();
            }
            Line::Text => self.list.note_text(text),
            _ => self.list.pause(),
        }
        self.block.push(line, &mut self.entries);
    }

    fn begin_listed_puzzle(&mut self) {
        match core::mem::replace(&mut self.list, List::Untitled(Vec::new())) {
            List::Titled => self.list = List::Titled,
            List::Untitled(bad_lines) => {
                for line in bad_lines {
                    self.block.flush(&mut self.entries);
                    let error = error!("this line of the list is not a puzzle");
                    self.entries.push(Place::line(line), Err(error));
                }
            }
            List::NotBegun | List::Paused => {}
        }
    }
}

impl List {
    fn note_text(&mut self, text: Cursor<'_>) {
        let is_header = text.rest.contains([',', ';', '\t']) && !text.rest.contains(", ");
        match self {
            _ if text.rest.starts_with("```") => self.pause(),
            Self::NotBegun if !is_header => *self = Self::Titled,
            Self::Untitled(bad_lines) => bad_lines.push(text.place.line),
            _ => {}
        }
    }

    /// Cells that are no whole puzzle are a grid, or a date or number that serves as a title.
    fn note_cells(&mut self) {
        if matches!(self, Self::NotBegun) {
            *self = Self::Titled;
        }
        self.pause();
    }

    fn pause(&mut self) {
        if matches!(self, Self::Untitled(_)) {
            *self = Self::Paused;
        }
    }
}

/// A comment starts with `#` or `//`, at the start of the line or after a space.
fn without_comment(line: &str) -> &str {
    let is_comment = |&(at, _): &(usize, &str)| {
        let (before, after) = line.split_at(at);
        (before.is_empty() || before.ends_with([' ', '\t']))
            && (after.starts_with("//") || after.starts_with('#') && !codes::is_fragment(after))
    };
    let mut comments = line.match_indices(['#', '/']).filter(is_comment);
    // In `Puzzle #12: 53..7`, the sign only numbers the puzzle.
    let comment = comments.find(|&(at, _)| {
        at == 0
            || !line[at + 1..].starts_with(|c: char| c.is_ascii_digit())
            || !line[..at].trim_end().ends_with(char::is_alphabetic)
    });
    comment.map_or(line, |(at, _)| &line[..at.saturating_sub(1)])
}
