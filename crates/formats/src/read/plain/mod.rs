//! Plain text that shows the cells themselves: lines, drawn grids, tables and arrays.
//!
//! Each line of text becomes a [`Line`]. A [`Block`] gathers the rows and splits them into groups,
//! `layout` arranges a group into square grids, and `alphabet` decides what their symbols mean.

mod aligned;
mod alphabet;
mod array;
mod block;
mod boxes;
mod field;
mod layout;
mod line;
mod mark;
mod row;
mod table;

pub(super) use array::read_arrays;
pub(super) use block::Block;
pub(super) use field::holds_line_of_cells;
pub(super) use line::Line;

use super::cursor::Cursor;
use super::entries::{Entries, Parsed};
use super::{ReadError, error};

/// Reads a grid that lies within some other format, whose place is the one to report.
pub(super) fn read_one(text: &str) -> Parsed {
    let (mut block, mut entries) = (Block::default(), Entries::default());
    let mut cursor = Cursor::new(text);
    while !cursor.rest.is_empty() {
        let line = cursor.until(cursor.line().len());
        if !read_arrays(&mut cursor, line.rest.len(), &mut block, &mut entries) {
            block.push(Line::of(line), &mut entries);
        }
        cursor.skip_line();
    }
    block.flush(&mut entries);
    let reading = entries.finish().map_err(ReadError::without_place)?;
    match &reading.entries[..] {
        [Ok(puzzle)] => Ok(puzzle.draft().clone()),
        _ => Err(error!("this holds several grids where one was expected")),
    }
}
