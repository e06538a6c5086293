use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::level::Grade;
use super::*;
use crate::repair::specimens::brute_force;
use crate::{Cage, Check, Position, Shape, Verdict};

pub(crate) fn generate(recipe: &Recipe) -> Result<Puzzle, GenerateError> {
    let mut generator = Generator::new(recipe);
    core::iter::repeat_with(|| generator.advance())
        .flatten()
        .next()
        .unwrap()
}

fn recipe(size: usize, killer: bool, level: Level, seed: u64) -> Recipe {
    Recipe {
        killer,
        level,
        ..Recipe::new(Shape::for_size(size).unwrap(), seed)
    }
}

fn with_clues(size: usize, killer: bool, clues: u16) -> Result<Puzzle, GenerateError> {
    generate(&Recipe {
        clues: Some(clues),
        ..recipe(size, killer, Level::Easy, 1)
    })
}

fn is_unique(puzzle: &Puzzle) -> bool {
    let verdict = Check::new(puzzle, Check::DEFAULT_BUDGET).advance(u64::MAX);
    matches!(verdict, Some(Verdict::One(_)))
}

fn name(puzzle: &Puzzle) -> &str {
    puzzle.draft().name.as_deref().unwrap()
}

fn is_connected(cage: &Cage, shape: Shape) -> bool {
    let touch = |one: Position, other: Position| {
        one.row.abs_diff(other.row) + one.column.abs_diff(other.column) == 1
    };
    let mut apart: Vec<Position> = cage.cells().iter().map(|&at| shape.position(at)).collect();
    let mut joined = apart.split_off(apart.len() - 1);
    while let Some(next) = (apart.iter()).position(|&at| joined.iter().any(|&to| touch(at, to))) {
        joined.push(apart.remove(next));
    }
    apart.is_empty()
}

#[test]
fn classic_puzzles_have_their_level_and_symmetric_givens() {
    for (&level, seed) in Level::ALL.iter().cycle().zip(0..12) {
        let puzzle = generate(&recipe(9, false, level, seed)).unwrap();
        assert!(is_unique(&puzzle));
        assert_eq!(
            Grade::of(puzzle.draft(), Level::Extreme).unwrap().level,
            level
        );
        let blanks = puzzle.givens().to_string().into_bytes().into_iter();
        let blanks = blanks.map(|symbol| symbol == b'.');
        assert!(blanks.clone().eq(blanks.rev()));
    }
}

#[test]
fn killers_have_their_level_and_look_like_a_newspapers() {
    for (&level, seed) in Level::ALL.iter().cycle().zip(0..12) {
        let puzzle = generate(&recipe(9, true, level, seed)).unwrap();
        assert!(is_unique(&puzzle));
        assert_eq!(
            Grade::of(puzzle.draft(), Level::Extreme).unwrap().level,
            level
        );
        let sizes = puzzle.cages().iter().map(|cage| cage.cells().len());
        assert_eq!(sizes.clone().sum::<usize>(), 81);
        assert!(sizes.clone().all(|size| size <= 5));
        assert!(sizes.filter(|&size| size == 1).count() <= 3);
        assert!((puzzle.cages().iter()).all(|cage| is_connected(cage, Shape::CLASSIC)));
        assert_eq!(puzzle.givens().filled().count(), 0);
    }
}

#[test]
fn every_size_gives_one_solution() {
    for (size, killer) in (4..=16).flat_map(|size| [(size, false), (size, true)]) {
        let puzzle = generate(&recipe(size, killer, Level::Easy, 3)).unwrap();
        assert!(is_unique(&puzzle), "{puzzle:?}");
        assert!(size > 4 || brute_force(&puzzle).len() == 1);
    }
}

#[test]
fn a_level_out_of_reach_is_not_claimed() {
    let puzzle = generate(&recipe(4, false, Level::Extreme, 5)).unwrap();
    assert_eq!(name(&puzzle), "Classic 4×4, easy, seed 5");
}

#[test]
fn a_number_of_clues_is_met_exactly() {
    let classics = (24..=60).chain([81]).map(|clues| (false, clues));
    for (killer, clues) in classics.chain([(true, 0), (true, 7), (true, 81)]) {
        let puzzle = with_clues(9, killer, clues).unwrap();
        assert_eq!(puzzle.givens().filled().count(), usize::from(clues));
        assert!(is_unique(&puzzle));
    }
}

#[test]
fn a_number_of_clues_that_cannot_be_met_is_explained() {
    let error = |size, clues| with_clues(size, false, clues).unwrap_err().to_string();
    assert_eq!(
        error(9, 82),
        "a 9×9 grid has only 81 cells, so it cannot have 82 clues"
    );
    assert_eq!(
        error(9, 16),
        "a 9×9 puzzle needs at least 17 clues to have one solution, not 16"
    );
    assert_eq!(
        error(5, 4),
        "no puzzle with 4 clues and one solution was found; the fewest reached was 6"
    );
}

#[test]
fn levels_read_back_what_they_show() {
    for &level in Level::ALL {
        assert_eq!(level.to_string().to_uppercase().parse(), Ok(level));
    }
    assert_eq!("evil".parse::<Level>(), Err(LevelError));
}

/// People store recipes, and studies rest on them. A change here is a breaking change, and may
/// come from a change to repair or to the exact search.
#[test]
fn recipes_give_the_puzzles_that_they_always_gave() {
    let givens = |puzzle: Result<Puzzle, _>| puzzle.unwrap().givens().to_string();
    let cages = |puzzle: Result<Puzzle, _>| {
        let brief = |cage: &Cage| format!("{}/{}", cage.sum().unwrap(), cage.cells().len());
        let briefs: Vec<String> = puzzle.unwrap().cages().iter().map(brief).collect();
        briefs.join(" ")
    };
    assert_eq!(
        [
            givens(with_clues(9, false, 29)),
            givens(generate(&recipe(9, false, Level::Medium, 1))),
            givens(generate(&recipe(9, false, Level::Extreme, 1))),
            cages(generate(&recipe(6, true, Level::Easy, 1))),
            cages(generate(&recipe(9, true, Level::Extreme, 1))),
        ],
        [
            "..984...5..3..5.......3..9.....518..12.4...3.....6..54.7....6.2.5...894.9...13..7",
            "79.1286..6....5.....3.9....342.....5.........5.....948....3.4.....8....1..8562.97",
            "2...4..7..839....1...1.72.......1.2...5...7...9.3.......85.4...6....894..4..1...7",
            "5/2 11/3 13/3 7/2 9/2 7/2 4/2 15/4 7/2 11/3 13/3 4/2 13/3 3/2 4/1",
            "8/2 23/4 26/5 21/3 20/5 14/3 15/4 22/4 14/3 19/4 23/4 10/2 25/5 23/5 19/3 9/3 \
             27/5 24/4 14/2 14/3 13/2 10/3 12/3"
        ]
    );
}
