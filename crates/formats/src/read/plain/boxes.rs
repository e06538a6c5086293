//! The boxes of a drawn grid. A 6×6 grid's may be wide or tall, and only its drawing tells.

use evodoku_solver::{Shape, ShapeError};

use super::mark;
use super::row::{Break, Row};

/// The shape of the grid that has these rows.
pub(super) fn shape(rows: &[Row<'_>]) -> Result<Shape, ShapeError> {
    let size = rows.len();
    let usual = Shape::for_size(size)?;
    if usual.box_rows() == usual.box_columns() {
        return Ok(usual);
    }
    let divides = |&count: &usize| (2..size).contains(&count) && size.is_multiple_of(count);
    // A grid has as many boxes side by side as a box has rows.
    let stacks =
        Some(stacks(&rows[0])).filter(|&count| rows.iter().all(|row| stacks(row) == count));
    let is_break = |at: usize| rows[at].after != Break::Nothing;
    let band_height = (1..size)
        .find(|&at| is_break(at))
        .filter(|&height| (1..size).all(|at| is_break(at) == at.is_multiple_of(height)));
    match stacks.filter(divides).or(band_height.filter(divides)) {
        Some(box_rows) => Shape::new(box_rows, size / box_rows),
        None => Ok(usual),
    }
}

/// The number of groups in a row, which bars set apart, or else the widest spaces.
fn stacks(row: &Row<'_>) -> usize {
    let text = row.text.rest.trim();
    if text.contains(mark::is_bar) {
        let groups = text.split(mark::is_bar).filter(|group| !group.is_empty());
        return groups.count();
    }
    let gaps = text.split(|c| c != ' ').map(str::len);
    let widest = gaps.clone().max().unwrap_or(0);
    1 + gaps.filter(|&gap| gap == widest && gap > 0).count()
}
