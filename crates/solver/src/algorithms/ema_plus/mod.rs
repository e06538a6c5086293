//! EMA+: builds each grid pick by pick with constraint repair, and learns from its failures.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use rand::RngExt;

use super::{Algorithm, Random, Search, Step};
use crate::fitness::Scorer;
use crate::repair::{Board, Broken, Place, Repair, Rules};
use crate::{Cell, Digit, DigitSet, Puzzle, Settings, Snapshot, StopReason};

pub(super) static EMA_PLUS: Algorithm = Algorithm {
    id: "ema-plus",
    name: "EMA+",
    description: "Picks a digit, crosses out all that the rules then forbid, and picks again until \
        the grid is full or a rule breaks. It remembers where it failed and starts there next time.",
    source: "Evodoku",
    revision: 1,
    parameters: &[],
    check: |_| Ok(()),
    start,
};

struct EmaPlus {
    repair: Repair,
    root: Option<Board>,
    failures: Vec<f32>,
    picks: Vec<Cell>,
    grid: Vec<Digit>,
    scorer: Scorer,
    has_scored: bool,
    random: Random,
}

fn start(puzzle: &Puzzle, _: &Settings, random: Random) -> Box<dyn Search> {
    let repair = Repair::new(puzzle.draft(), Rules::ALL);
    let given_or_one = |cell| puzzle.givens().get(cell).unwrap_or(Digit::from_index(0));
    Box::new(EmaPlus {
        root: repair.start().ok(),
        repair,
        failures: vec![1.0; puzzle.shape().cell_count()],
        picks: Vec::new(),
        grid: puzzle.shape().cells().map(given_or_one).collect(),
        scorer: Scorer::new(puzzle),
        has_scored: false,
        random,
    })
}

impl EmaPlus {
    fn build(&mut self, mut board: Board) -> Board {
        self.picks.clear();
        while let Some(place) = self.pick_cell(&board) {
            let digit = DigitSet::only(board[place].draw(&mut self.random));
            let mut child = board.clone();
            if let Err(broken) = self.repair.narrow(&mut child, place, digit) {
                self.blame(broken);
                child = board.clone();
                let retry = self.repair.narrow(&mut child, place, board[place] - digit);
                if self.picks.is_empty() {
                    self.root = retry.is_ok().then(|| child.clone());
                }
                if let Err(broken) = retry {
                    self.blame(broken);
                    break;
                }
            } else {
                self.picks.push(Cell::from_index(place.into()));
            }
            board = child;
        }
        board
    }

    fn pick_cell(&mut self, board: &Board) -> Option<Place> {
        let (mut best, mut highest) = (None, -1.0);
        for (place, digits) in board.candidates(self.repair.shape()).iter().enumerate() {
            if digits.is_open() {
                let noise = 1.0 + 0.3 * self.random.random::<f32>();
                let score = self.failures[place] * noise / (digits.len() - 1) as f32;
                if score > highest {
                    (best, highest) = (Some(place as Place), score);
                }
            }
        }
        best
    }

    fn blame(&mut self, broken: Broken) {
        for failure in &mut self.failures {
            *failure = *failure * 0.995 + 0.001;
        }
        for &place in self.repair.cells_of(&broken) {
            self.failures[usize::from(place)] += 1.0;
        }
    }
}

impl Search for EmaPlus {
    fn step(&mut self) -> Step {
        if let Some(root) = self.root.clone() {
            let board = self.build(root);
            for (digit, own) in self
                .grid
                .iter_mut()
                .zip(board.candidates(self.repair.shape()))
            {
                if !own.is_open() {
                    *digit = own.lowest();
                }
            }
        } else if self.has_scored {
            return Step::Stopped(StopReason::DeadEnd);
        }
        self.has_scored = true;
        Step::Scored(self.scorer.fitness(&self.grid))
    }

    fn scored_grid(&self) -> &[Digit] {
        &self.grid
    }

    fn describe(&self, snapshot: &mut Snapshot) {
        snapshot.mutated.clone_from(&self.picks);
    }
}
