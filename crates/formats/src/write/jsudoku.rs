//! JSudoku's code for a 9×9 Killer.

use evodoku_solver::Puzzle;

pub(super) fn code(puzzle: &Puzzle) -> String {
    // A cage's id is the index of its first cell; an uncaged cell keeps its own.
    let mut numbers: Vec<usize> = (0..puzzle.shape().cell_count()).collect();
    for cage in puzzle.cages() {
        let number = usize::from(cage.sum().unwrap_or(0)) * 256 + cage.cells()[0].index();
        for cell in cage.cells() {
            numbers[cell.index()] = number;
        }
    }
    let numbers: Vec<String> = numbers.iter().map(usize::to_string).collect();
    format!("3x3::k:{}:", numbers.join(":"))
}
