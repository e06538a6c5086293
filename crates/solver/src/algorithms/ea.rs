//! EA: redraw some cells, and keep the child if it is better.

use alloc::boxed::Box;
use alloc::vec::Vec;

use rand::RngExt;

use super::{Algorithm, Random, Search, Step};
use crate::fitness::Scorer;
use crate::{Digit, DigitSet, Fitness, Puzzle, Settings, Snapshot};

pub(super) static EA: Algorithm = Algorithm {
    id: "ea",
    name: "EA",
    description: "Redraws some cells at random and keeps the child if it is better.",
    source: "Haynes, Corns and Venayagamoorthy (2012)",
    revision: 1,
    parameters: &[],
    check: |_| Ok(()),
    start,
};

struct Ea {
    candidates: Vec<DigitSet>,
    scorer: Scorer,
    parent: Option<(Vec<Digit>, Fitness)>,
    child: Vec<Digit>,
    random: Random,
}

fn start(puzzle: &Puzzle, _: &Settings, random: Random) -> Box<dyn Search> {
    let child = puzzle
        .shape()
        .cells()
        .map(|_| Digit::from_index(0))
        .collect();
    Box::new(Ea {
        candidates: puzzle.candidates(),
        scorer: Scorer::new(puzzle),
        parent: None,
        child,
        random,
    })
}

impl Search for Ea {
    fn step(&mut self) -> Step {
        for (index, candidates) in self.candidates.iter().enumerate() {
            self.child[index] = match &self.parent {
                Some((parent, _)) if self.random.random_ratio(7, 8) => parent[index],
                _ => {
                    let nth = self.random.random_range(0..candidates.len().max(1) as u32);
                    candidates
                        .iter()
                        .nth(nth as usize)
                        .unwrap_or(self.child[index])
                }
            };
        }
        let fitness = self.scorer.fitness(&self.child);
        if self.parent.as_ref().is_none_or(|(_, best)| fitness < *best) {
            self.parent = Some((self.child.clone(), fitness));
        }
        Step::Scored(fitness)
    }

    fn scored_grid(&self) -> &[Digit] {
        &self.child
    }

    fn describe(&self, _: &mut Snapshot) {}
}
