//! The board in SVG: its lines for the page, and a whole picture to save or print.

use evodoku_solver::{Cell, Draft, Grid, Shape};

use super::outline::{Outline, Point};
use crate::model::words::digit_text;

/// The side of a cell in SVG units.
pub(super) const CELL: f64 = 100.0;
const CAGE_INSET: f64 = 0.09;
const MARGIN: f64 = 20.0;
const INK: &str = "#1c2230";
const FOUND_INK: &str = "#1f56b8";

/// The grid and cage lines, to lay over the cells. The style sheet gives them colour and weight.
pub fn lines(draft: &Draft) -> String {
    let Paths {
        cells,
        boxes,
        cages,
        bridges,
    } = Paths::of(draft);
    let paths = format!(
        r#"<path class="cell-lines" d="{cells}"/><path class="cage-lines" d="{cages}"/><path class="cage-bridges" d="{bridges}"/><path class="box-lines" d="{boxes}"/>"#
    );
    layer(draft.shape(), &paths)
}

/// `contents` as an SVG that covers the board.
pub(super) fn layer(shape: Shape, contents: &str) -> String {
    let side = shape.size() as f64 * CELL;
    format!(r#"<svg viewBox="0 0 {side} {side}" aria-hidden="true">{contents}</svg>"#)
}

/// A self-contained picture of the puzzle, with the digits of `solution` if there is one.
pub fn picture(draft: &Draft, solution: Option<&Grid>) -> String {
    let shape = draft.shape();
    let side = shape.size() as f64 * CELL + 2.0 * MARGIN;
    let origin = |cell: Cell| {
        let position = shape.position(cell);
        (position.column as f64 * CELL, position.row as f64 * CELL)
    };
    let sums = draft.cages.iter().filter_map(|cage| {
        let (sum, (x, y)) = (cage.sum()?.to_string(), origin(*cage.cells().first()?));
        let width = 14 * sum.len() + 6;
        Some(format!(
            r##"<rect x="{}" y="{}" width="{width}" height="24" fill="#fff"/><text x="{}" y="{}" font-size="23">{sum}</text>"##,
            x + 4.0, y + 4.0, x + 6.0, y + 24.0
        ))
    });
    let digits = solution.unwrap_or(&draft.givens).filled().map(|(cell, digit)| {
        let ((x, y), text) = (origin(cell), digit_text(draft, digit));
        let (weight, ink) = if draft.givens.get(cell).is_some() { (700, INK) } else { (400, FOUND_INK) };
        format!(
            r#"<text x="{}" y="{}" font-size="56" font-weight="{weight}" fill="{ink}" text-anchor="middle">{text}</text>"#,
            x + 50.0, y + 72.0
        )
    });
    let text: String = sums.chain(digits).collect();
    let Paths {
        cells,
        boxes,
        cages,
        bridges,
    } = Paths::of(draft);
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{side}" height="{side}" viewBox="-{MARGIN} -{MARGIN} {side} {side}" font-family="Inter, Helvetica, Arial, sans-serif" fill="{INK}"><rect x="-{MARGIN}" y="-{MARGIN}" width="{side}" height="{side}" fill="#fff"/><g fill="none" stroke="{INK}"><path d="{cells}" stroke="#a9adb6" stroke-width="1.5"/><path d="{cages}" stroke-width="1.8" stroke-dasharray="6 5"/><path d="{bridges}" stroke-width="3"/><path d="{boxes}" stroke-width="5" stroke-linecap="square"/></g>{text}</svg>"##
    )
}

/// SVG path data for each kind of line.
#[derive(Default)]
struct Paths {
    cells: String,
    boxes: String,
    cages: String,
    bridges: String,
}

impl Paths {
    fn of(draft: &Draft) -> Self {
        let (shape, mut paths) = (draft.shape(), Self::default());
        let end = shape.size() as f64;
        for line in 0..=shape.size() {
            let at = line as f64;
            let across = ([(0.0, at), (end, at)], shape.box_rows());
            let down = ([(at, 0.0), (at, end)], shape.box_columns());
            for (ends, box_side) in [across, down] {
                let path = if line % box_side == 0 {
                    &mut paths.boxes
                } else {
                    &mut paths.cells
                };
                path.push_str(&polyline(&ends));
            }
        }
        for cage in &draft.cages {
            let outline = Outline::new(shape, cage.cells(), CAGE_INSET);
            paths.cages.extend(
                outline
                    .loops()
                    .iter()
                    .map(|corners| polyline(corners) + "Z"),
            );
            paths
                .bridges
                .extend(outline.bridges().iter().map(|ends| polyline(ends)));
        }
        paths
    }
}

fn polyline(points: &[Point]) -> String {
    let numbers = points
        .iter()
        .flat_map(|&(x, y)| [x, y])
        .map(|length| ((length * CELL).round() as i32).to_string());
    format!("M{}", numbers.collect::<Vec<_>>().join(" "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::examples::{cage, four_by_four};

    #[test]
    fn a_picture_holds_the_givens_the_sums_and_closed_cages() {
        let mut draft = four_by_four("...4............");
        draft.cages.push(cage(3, &[0, 1]));
        let svg = picture(&draft, None);
        assert!(svg.contains(r#"d="M191 9 191 91 9 91 9 9Z""#));
        assert_eq!(svg.matches("</text>").count(), 2);
        assert!(svg.contains(">3</text>") && svg.contains(">4</text>"));
    }

    #[test]
    fn heavy_lines_follow_the_boxes() {
        let six = Draft::new(Grid::blank(Shape::new(2, 3).unwrap()));
        let boxes = Paths::of(&six).boxes;
        assert!(boxes.contains("M0 200 600 200") && boxes.contains("M300 0 300 600"));
        assert!(!boxes.contains("M0 300 600 300"));
    }
}
