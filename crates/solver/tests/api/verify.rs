//! The independent check of the rules.

use evodoku_solver::{Cell, Grid, Shape, clashing_cells};

use crate::{draft, grid, puzzle};

fn clashes(fields: &str, rows: &str) -> Vec<usize> {
    let cells = clashing_cells(&draft(fields), &grid(rows));
    cells.into_iter().map(Cell::index).collect()
}

#[test]
fn twins_clash_in_a_row_a_column_or_a_box() {
    let classic = r#""cages":[]"#;
    assert_eq!(clashes(classic, "1..1 .... .... ...."), [0, 3]);
    assert_eq!(clashes(classic, "1... .... .... 1..."), [0, 12]);
    assert_eq!(clashes(classic, "1... .1.. .... ...."), [0, 5]);
    assert_eq!(clashes(classic, "1... ..1. .... ...."), [0; 0]);
}

#[test]
fn a_cage_clashes_by_its_twins_or_once_full_by_its_sum() {
    let cage = r#""cages":[{"sum":6,"cells":[0,6,15]}]"#;
    assert_eq!(clashes(cage, "1... ..1. .... ...4"), [0, 6]);
    assert_eq!(clashes(cage, "4... ..3. .... ...."), [0; 0]);
    assert_eq!(clashes(cage, "4... ..3. .... ...1"), [0, 6, 15]);
    let lenient = format!(r#"{cage},"cage_repeats":true"#);
    assert_eq!(clashes(&lenient, "1... ..1. .... ...4"), [0; 0]);
}

#[test]
fn a_solution_is_full_keeps_the_givens_and_has_the_puzzles_shape() {
    let puzzle = puzzle(r#""givens":"1...............""#);
    assert!(puzzle.is_solved_by(&grid("1234 3412 2143 4321")));
    assert!(!puzzle.is_solved_by(&grid("1234 3412 2143 432.")));
    assert!(!puzzle.is_solved_by(&grid("2134 3421 1243 4312")));
    let in_rows = Grid::parse(Shape::new(1, 4).unwrap(), "1234341221434321");
    assert!(!puzzle.is_solved_by(&in_rows.unwrap()));
}
