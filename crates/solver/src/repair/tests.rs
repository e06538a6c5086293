use alloc::string::String;

use super::specimens::{planted, small_puzzles};
use super::*;
use crate::testing::{classic, killer};
use crate::{Cage, Draft, Puzzle};

const ONLY_OVERLAPS: Rules = Rules {
    overlaps: true,
    ..Rules::BASIC
};
const ONLY_45: Rules = Rules {
    rule_of_45: true,
    ..Rules::BASIC
};
const EVERY_MIX: [Rules; 4] = [Rules::BASIC, ONLY_OVERLAPS, ONLY_45, Rules::ALL];

fn candidates(puzzle: &Puzzle, rules: Rules, place: Place) -> String {
    let board = Repair::new(puzzle.draft(), rules).start().unwrap();
    board[place].iter().map(Digit::symbol).collect()
}

fn nine_by_nine(first_rows: &str, cages: &[(u16, &[u16])]) -> Puzzle {
    killer(
        &alloc::format!("{:.<81}", first_rows.replace(' ', "")),
        cages,
    )
}

/// Picks the digits of `solution` one by one, and expects repair never to cross one out.
fn follow(draft: &Draft, solution: &Grid, rules: Rules) {
    let repair = Repair::new(draft, rules);
    let mut board = repair.start().unwrap();
    let count = draft.shape().cell_count();
    for index in (0..count).map(|nth| nth * 37 % count) {
        let digit = solution.get(crate::Cell::from_index(index)).unwrap();
        let outcome = repair.narrow(&mut board, index as Place, DigitSet::only(digit));
        assert_eq!(outcome, Ok(()), "{draft:?} {rules:?}");
    }
    assert_eq!(&board.grid(draft.shape()), solution);
}

/// How many finished boards can be reached from `board`.
fn count_finished(repair: &Repair, board: &Board) -> usize {
    let Some(place) = (0..=Place::MAX).find(|&place| board[place].is_open()) else {
        return 1;
    };
    let after = |digit| {
        let mut board = board.clone();
        let outcome = repair.narrow(&mut board, place, DigitSet::only(digit));
        outcome.map_or(0, |()| count_finished(repair, &board))
    };
    board[place].iter().map(after).sum()
}

#[test]
fn repair_lets_through_exactly_the_solutions_of_a_brute_force() {
    for (puzzle, solutions) in small_puzzles() {
        for rules in EVERY_MIX {
            let repair = Repair::new(puzzle.draft(), rules);
            let finished = (repair.start()).map_or(0, |board| count_finished(&repair, &board));
            assert_eq!(finished, solutions.len(), "{puzzle:?} {rules:?}");
            for solution in solutions.iter().take(3) {
                follow(puzzle.draft(), solution, rules);
            }
        }
    }
}

#[test]
fn repair_keeps_a_planted_solution_in_every_shape() {
    for shape in (1..=16).flat_map(|rows| (1..=16).flat_map(move |c| Shape::new(rows, c))) {
        for seed in 0..12 {
            let (draft, solution) = planted(shape, 0.05, seed);
            follow(&draft, &solution, EVERY_MIX[seed as usize % 4]);
            follow(&draft, &solution, Rules::ALL);
        }
    }
}

#[test]
fn a_digit_with_one_place_left_goes_there() {
    let puzzle = classic(".... ..1. .1.. ....");
    assert_eq!(candidates(&puzzle, Rules::BASIC, 0), "1");
}

#[test]
fn a_digit_that_a_box_confines_to_a_row_leaves_the_rest_of_it() {
    let puzzle = nine_by_nine("......... 123...... 456......", &[]);
    assert_eq!(candidates(&puzzle, Rules::BASIC, 8), "123456789");
    assert_eq!(candidates(&puzzle, ONLY_OVERLAPS, 8), "123456");
}

#[test]
fn a_cage_keeps_its_combinations_and_claims_the_digits_common_to_them() {
    // 1+2+5 or 1+3+4, and 8+9.
    let puzzle = nine_by_nine("", &[(8, &[0, 1, 2]), (17, &[3, 4])]);
    assert_eq!(candidates(&puzzle, Rules::BASIC, 0), "12345");
    assert_eq!(candidates(&puzzle, Rules::BASIC, 8), "123456789");
    assert_eq!(candidates(&puzzle, ONLY_OVERLAPS, 8), "234567");
}

#[test]
fn a_cage_must_hold_a_digit_that_its_row_has_nowhere_else() {
    // The 9 of the first row lies in the cage, which leaves it 1+2.
    let puzzle = nine_by_nine("......... ...9..... ......9..", &[(12, &[0, 1, 2])]);
    assert_eq!(candidates(&puzzle, Rules::BASIC, 0), "123456789");
    assert_eq!(candidates(&puzzle, ONLY_OVERLAPS, 0), "129");
}

#[test]
fn the_rule_of_45_finds_a_cell_that_sticks_out_of_a_row() {
    let puzzle = nine_by_nine("", &[(20, &[0, 1, 2, 3]), (29, &[4, 5, 6, 7, 8, 17])]);
    assert_eq!(candidates(&puzzle, Rules::BASIC, 17), "123456789");
    assert_eq!(candidates(&puzzle, ONLY_45, 17), "4");
}

#[test]
fn one_cage_over_the_largest_grid_must_have_its_total() {
    let shape = Shape::for_size(16).unwrap();
    let starts = |sum| {
        let mut draft = Draft::new(Grid::blank(shape));
        (draft.cages, draft.cage_repeats) = ([Cage::new(Some(sum), shape.cells())].into(), true);
        Repair::new(&draft, Rules::ALL).start().is_ok()
    };
    assert_eq!([2175, 2176, 2177].map(starts), [false, true, false]);
}
