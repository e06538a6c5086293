//! Narrowing a puzzle without a solution down to the clues that are to blame.
//!
//! A clue is dropped whenever the rest are proven to have no solution still. What is left depends
//! on the order, so several orders get a quick look, and the smallest result a thorough one.

use alloc::vec::Vec;

use super::Conflict;
use super::count::Count;
use crate::{Cell, Draft, Position, Puzzle};

/// The steps that all trials together may take on a 9×9 grid. Larger grids get fewer.
const EFFORT: u64 = 150_000;
/// What setting up a trial costs, in steps.
const SET_UP: u64 = 20;
/// The steps after which a quick and a thorough trial give up and keep the clue.
const QUICK: u64 = 40;
const THOROUGH: u64 = 4_000;
/// Each quick round drops the clues farthest from one point first. In halves of the grid's side:
const FOCUSES: [(usize, usize); 9] = [
    (1, 1),
    (0, 0),
    (2, 2),
    (0, 2),
    (2, 0),
    (0, 1),
    (2, 1),
    (1, 0),
    (1, 2),
];

#[derive(Clone, Copy, Debug)]
enum Clue {
    Given(Cell),
    Cage(usize),
}

#[derive(Clone, Debug)]
pub(super) struct Shrink {
    whole: Draft,
    /// The smallest set so far without a solution.
    best: Vec<Clue>,
    /// This round's set. Those before `needed` could not be dropped.
    clues: Vec<Clue>,
    needed: usize,
    /// How many clues to try to drop at once: more after a success, fewer after a failure.
    stride: usize,
    /// How many rounds have begun.
    round: usize,
    /// The search without the next `stride` clues, and the steps it has left.
    trial: Option<(Count, u64)>,
    effort_left: u64,
    total_effort: u64,
}

impl Shrink {
    /// `puzzle` is proven to have no solution.
    pub(super) fn new(puzzle: &Puzzle) -> Self {
        let whole = puzzle.draft().clone();
        let effort = EFFORT * 81 / whole.shape().cell_count().max(81) as u64;
        Self {
            best: all_clues(&whole),
            clues: all_clues(&whole),
            needed: usize::MAX,
            whole,
            stride: 1,
            round: 0,
            trial: None,
            effort_left: effort,
            total_effort: effort,
        }
    }

    pub(super) fn step(&mut self) -> Option<Conflict> {
        self.effort_left = self.effort_left.saturating_sub(1);
        if let Some((count, steps_left)) = &mut self.trial {
            count.step();
            *steps_left -= 1;
            let is_solvable = !count.solutions.is_empty();
            let is_refuted = count.is_complete() && !is_solvable;
            if is_solvable || is_refuted || *steps_left == 0 {
                self.end_trial(is_refuted);
            }
        } else if self.needed < self.clues.len() && self.effort_left > 0 {
            self.begin_trial();
        } else if self.round <= FOCUSES.len() && self.effort_left > 0 {
            self.begin_round();
        } else {
            return Some(Conflict::new(&self.whole, &self.draft_of(&self.best)));
        }
        None
    }

    fn begin_round(&mut self) {
        // Half of the effort is kept for the thorough round.
        if self.effort_left < self.total_effort / 2 {
            self.round = FOCUSES.len();
        }
        if let Some(&(down, across)) = FOCUSES.get(self.round) {
            let shape = self.whole.shape();
            let half_side = |halves: usize| halves * (shape.size() - 1) / 2;
            self.clues = all_clues(&self.whole);
            self.clues.sort_by_key(|&clue| {
                let Position { row, column } = shape.position(match clue {
                    Clue::Given(cell) => cell,
                    Clue::Cage(index) => self.whole.cages[index].cells()[0],
                });
                let (down, across) = (half_side(down), half_side(across));
                core::cmp::Reverse(row.abs_diff(down).pow(2) + column.abs_diff(across).pow(2))
            });
        } else {
            self.clues.clone_from(&self.best);
        }
        self.round += 1;
        (self.needed, self.stride) = (0, 1);
    }

    fn begin_trial(&mut self) {
        self.effort_left = self.effort_left.saturating_sub(SET_UP);
        self.stride = self.stride.min(self.clues.len() - self.needed);
        let mut rest = self.clues.clone();
        rest.drain(self.needed..self.needed + self.stride);
        let steps = if self.round > FOCUSES.len() {
            THOROUGH
        } else {
            QUICK
        };
        match Puzzle::new(self.draft_of(&rest)) {
            Ok(puzzle) => self.trial = Some((Count::new(&puzzle), steps)),
            Err(_) => self.end_trial(true),
        }
    }

    fn end_trial(&mut self, is_refuted: bool) {
        self.trial = None;
        if is_refuted {
            self.clues.drain(self.needed..self.needed + self.stride);
            self.stride += 1;
            if self.clues.len() < self.best.len() {
                self.best.clone_from(&self.clues);
            }
        } else if self.stride > 1 {
            self.stride = 1;
        } else {
            self.needed += 1;
        }
    }

    /// The puzzle with only these clues.
    fn draft_of(&self, clues: &[Clue]) -> Draft {
        let mut draft = Draft {
            givens: crate::Grid::blank(self.whole.shape()),
            cages: Vec::new(),
            name: None,
            ..self.whole
        };
        for &clue in clues {
            match clue {
                Clue::Given(cell) => draft.givens.put(cell, self.whole.givens.get(cell)),
                Clue::Cage(index) => draft.cages.push(self.whole.cages[index].clone()),
            }
        }
        draft.cages.sort_unstable_by_key(|cage| cage.cells()[0]);
        draft
    }
}

fn all_clues(draft: &Draft) -> Vec<Clue> {
    let givens = draft.givens.filled().map(|(cell, _)| Clue::Given(cell));
    givens
        .chain((0..draft.cages.len()).map(Clue::Cage))
        .collect()
}
