//! Budgets, seeds and the replay of a run's history.

use evodoku_solver::{Grid, Puzzle, Run, Shape, StopReason};

use crate::finished;

fn blank() -> Puzzle {
    Puzzle::classic(Grid::blank(Shape::CLASSIC)).unwrap()
}

#[test]
fn a_run_makes_the_evaluations_asked_for_and_stops_at_its_budget() {
    let mut run = Run::new(&blank(), &"ea".parse().unwrap(), 1, 10);
    let mut after = |slice| (run.advance(slice), run.evaluations());
    assert_eq!([after(0), after(4)], [(None, 1), (None, 5)]);
    assert_eq!([after(99), after(99)], [(Some(StopReason::Budget), 10); 2]);
    assert_eq!(run.generations(), None);
}

#[test]
fn even_a_budget_of_nothing_scores_a_grid() {
    let run = finished(&blank(), "box-ga", 1, 0);
    assert_eq!(run.best_grid().filled().count(), 81);
}

#[test]
fn the_seed_decides_the_run() {
    let best = |seed| finished(&blank(), "ema", seed, 50).best_grid().clone();
    assert_eq!(best(1), best(1));
    assert_ne!(best(1), best(1 + (1 << 32)));
}

#[test]
fn the_history_replays_the_best_grid_of_every_moment() {
    let puzzle = blank();
    let history = finished(&puzzle, "ema", 3, 500).history().clone();
    assert!(
        history
            .improvements()
            .is_sorted_by(|earlier, later| later.fitness < earlier.fitness)
    );
    assert_eq!(history.replay(puzzle.givens(), 0), None);

    let mut run = Run::new(&puzzle, &"ema".parse().unwrap(), 3, 500);
    for evaluation in 1..=600 {
        let (improvement, grid) = history.replay(puzzle.givens(), evaluation).unwrap();
        assert_eq!(
            (improvement.fitness, &grid),
            (run.best_fitness(), run.best_grid())
        );
        run.advance(1);
    }
}

#[test]
fn a_history_does_not_replay_over_a_smaller_grid() {
    let run = finished(&blank(), "ea", 1, 10);
    let small = Grid::blank(Shape::for_size(4).unwrap());
    assert_eq!(run.history().replay(&small, 10), None);
}
