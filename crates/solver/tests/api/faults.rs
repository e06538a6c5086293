//! What is wrong with a draft, and how that is put.

use evodoku_solver::{Cage, Digit, Puzzle};

use crate::{draft, puzzle};

fn messages(fields: &str) -> Vec<String> {
    let faults = draft(fields).faults();
    faults.iter().map(ToString::to_string).collect()
}

#[test]
fn each_unit_with_equal_givens_is_named() {
    assert_eq!(
        messages(r#""givens":"11.........2...2""#),
        [
            "r1c1 and r1c2 both hold 1 in row 1",
            "r3c4 and r4c4 both hold 2 in column 4",
            "r1c1 and r1c2 both hold 1 in box 1",
            "r3c4 and r4c4 both hold 2 in box 4",
        ]
    );
}

#[test]
fn each_fault_of_a_cage_is_named() {
    for (cages, message) in [
        (r#"{"cells":[0]},{"cells":[]}"#, "cage 2 has no cells"),
        (
            r#"{"cells":[3,16]}"#,
            "cage 1 lists cell 16, but the cells run from 0 to 15",
        ),
        (r#"{"cells":[2,1,2]}"#, "the cage at r1c2 lists r1c3 twice"),
        (
            r#"{"cells":[0,4]},{"cells":[1,4]}"#,
            "r2c1 lies in two cages, the one at r1c1 and the one at r1c2",
        ),
        (
            r#"{"cells":[0,1,2,3,4]}"#,
            "the cage at r1c1 has 5 cells, but only 4 digits can fill it without a repeat",
        ),
        (
            r#"{"sum":8,"cells":[5,6]}"#,
            "the cage at r2c2 has the sum 8, but 2 cells can only make 3 to 7",
        ),
        (
            r#"{"sum":0,"cells":[5]}"#,
            "the cage at r2c2 has the sum 0, but 1 cell can only make 1 to 4",
        ),
    ] {
        assert_eq!(messages(&format!(r#""cages":[{cages}]"#)), [message]);
    }
}

#[test]
fn a_cage_may_repeat_only_if_the_puzzle_says_so() {
    let fields = r#""givens":"1.....1.........","cages":[{"sum":2,"cells":[0,6]}]"#;
    assert_eq!(
        messages(fields),
        [
            "the cage at r1c1 has the sum 2, but 2 cells can only make 3 to 7",
            "r1c1 and r2c3 both hold 1 in the cage at r1c1",
        ]
    );
    assert_eq!(
        messages(&format!(r#"{fields},"cage_repeats":true"#)),
        [""; 0]
    );
}

#[test]
fn a_word_puzzle_speaks_in_letters() {
    assert_eq!(
        messages(r#""givens":"2..2............","word":"word""#),
        ["r1c1 and r1c4 both hold O in row 1"]
    );
    assert_eq!(
        messages(r#""edge_word":true"#),
        ["the edge word rule needs a word"]
    );
    assert_eq!(
        messages(r#""givens":"2..............3","word":"word","edge_word":true"#),
        ["the givens leave no edge on which the word fits"]
    );
    let too_large = serde_json::from_str::<Puzzle>(r#"{"size":6,"word":"word"}"#);
    assert_eq!(
        too_large.unwrap_err().to_string(),
        "a word needs a 4×4 grid"
    );
}

#[test]
fn a_puzzle_is_refused_with_its_first_fault_which_points_at_cells() {
    let fault = Puzzle::new(draft(r#""givens":"3.3.3...........""#)).unwrap_err();
    let positions: Vec<String> = fault.positions().map(|at| at.to_string()).collect();
    assert_eq!(positions, ["r1c1", "r1c3"]);
}

#[test]
fn a_puzzle_puts_its_cages_in_reading_order() {
    let puzzle = puzzle(r#""cages":[{"sum":3,"cells":[9,8]},{"sum":5,"cells":[12,0]}]"#);
    assert!(puzzle.cages().iter().map(Cage::sum).eq([Some(5), Some(3)]));
}

#[test]
fn candidates_follow_from_the_givens_and_not_from_cages() {
    let puzzle = puzzle(r#""givens":"..1..2..........","cages":[{"sum":3,"cells":[0]}]"#);
    let symbols = |cell: usize| {
        puzzle.candidates()[cell]
            .iter()
            .map(Digit::symbol)
            .collect::<String>()
    };
    assert_eq!([0, 2, 13, 15].map(symbols), ["34", "1", "134", "1234"]);
}
