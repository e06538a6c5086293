//! Making puzzles that have exactly one solution.

mod attempt;
mod level;

use alloc::boxed::Box;
use alloc::format;

use rand::{RngExt, SeedableRng};

use attempt::Attempt;
pub use level::{Level, LevelError};

use crate::algorithms::Random;
use crate::check::{Exhaustive, Finding};
use crate::{Draft, Grid, Puzzle, Shape};

/// The moves to try on a 9×9 classic grid before settling for the nearest miss. Larger grids and
/// Killers, whose moves cost more, get fewer.
const MOVES: usize = 30_000;

/// The steps of the search for a full grid in one slice.
const FILL_STEPS: usize = 200;

/// What to make. The same recipe gives the same puzzle on every platform.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Recipe {
    /// The grid's geometry.
    pub shape: Shape,
    /// Whether to cover the grid with cages.
    pub killer: bool,
    /// How hard to make it. A grid too small for the level gets the hardest puzzle found.
    pub level: Level,
    /// The exact number of givens, in place of a level.
    pub clues: Option<u16>,
    /// Which of the many such puzzles to make.
    pub seed: u64,
}

impl Recipe {
    /// A classic puzzle of medium level.
    pub const fn new(shape: Shape, seed: u64) -> Self {
        Self {
            shape,
            killer: false,
            level: Level::Medium,
            clues: None,
            seed,
        }
    }

    /// The level not to pass.
    const fn ceiling(&self) -> Level {
        match self.clues {
            None => self.level,
            Some(_) if self.killer => Level::Medium,
            Some(_) => Level::Extreme,
        }
    }

    /// The number of givens to dig down to, if that is the aim.
    fn clues_to_leave(&self) -> Option<usize> {
        self.clues.filter(|_| !self.killer).map(usize::from)
    }

    /// The givens or cages at which to stop once the level is reached.
    fn enough(&self) -> usize {
        let in_81_cells = match (self.killer, self.ceiling()) {
            (false, Level::Easy) => 37,
            (_, Level::Medium) => 30,
            (false, _) => 28,
            (true, Level::Easy) => 34,
            (true, _) => 27,
        };
        self.shape.cell_count() * in_81_cells / 81
    }

    fn refusal(&self) -> Option<GenerateError> {
        let (clues, size) = (self.clues?, self.shape.size());
        let cells = self.shape.cell_count();
        // Proven for the usual small grids. Elsewhere: two digits that are never given can swap.
        let fewest = match (self.shape.box_rows(), self.shape.box_columns()) {
            _ if self.killer => 0,
            (2, 2) => 4,
            (2, 3) | (3, 2) => 8,
            (3, 3) => 17,
            _ => size - 1,
        };
        if usize::from(clues) > cells {
            return Some(GenerateError::TooManyClues { clues, size });
        }
        (usize::from(clues) < fewest).then_some(GenerateError::TooFewClues {
            clues,
            size,
            fewest,
        })
    }
}

/// Why a [`Recipe`] gave no puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum GenerateError {
    #[error("a {size}×{size} grid has only {} cells, so it cannot have {clues} clues", size * size)]
    TooManyClues { clues: u16, size: usize },
    #[error(
        "a {size}×{size} puzzle needs at least {fewest} clues to have one solution, not {clues}"
    )]
    TooFewClues {
        clues: u16,
        size: usize,
        fewest: usize,
    },
    #[error(
        "no puzzle with {clues} clues and one solution was found; the fewest reached was {reached}"
    )]
    OutOfReach { clues: u16, reached: usize },
}

/// The making of one puzzle, which the caller pulls forward.
///
/// ```
/// use evodoku_solver::{Generator, Level, Recipe, Shape};
///
/// let mut recipe = Recipe::new(Shape::CLASSIC, 7);
/// (recipe.killer, recipe.level) = (true, Level::Hard);
/// let mut generator = Generator::new(&recipe);
/// let puzzle = loop {
///     if let Some(result) = generator.advance() {
///         break result?;
///     }
/// };
/// assert_eq!(puzzle.givens().filled().count(), 0);
/// # Ok::<(), evodoku_solver::GenerateError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Generator {
    recipe: Recipe,
    random: Random,
    stage: Stage,
    /// The finished attempt that came nearest to the recipe.
    nearest: Option<Attempt>,
    moves_left: usize,
}

#[derive(Clone, Debug)]
enum Stage {
    Blank,
    Filling(Box<Exhaustive>),
    Loosening(Attempt),
    Done(Result<Puzzle, GenerateError>),
}

impl Generator {
    /// Starts on `recipe`.
    pub fn new(recipe: &Recipe) -> Self {
        let cost = recipe.shape.cell_count().max(81).pow(2) / 81;
        let cost = cost * if recipe.killer { 8 } else { 1 };
        let refusal = recipe.refusal();
        Self {
            recipe: recipe.clone(),
            random: Random::seed_from_u64(recipe.seed),
            stage: refusal.map_or(Stage::Blank, |error| Stage::Done(Err(error))),
            nearest: None,
            moves_left: MOVES * 81 / cost,
        }
    }

    /// Works for a few milliseconds at most, and gives the result once there is one. There always
    /// is in the end.
    pub fn advance(&mut self) -> Option<Result<Puzzle, GenerateError>> {
        self.stage = match core::mem::replace(&mut self.stage, Stage::Blank) {
            Stage::Blank => {
                let blank = Draft::new(Grid::blank(self.recipe.shape));
                Stage::Filling(Box::new(Exhaustive::new(&blank, self.random.random())))
            }
            Stage::Filling(search) => self.fill(search),
            Stage::Loosening(attempt) => self.loosen(attempt),
            done @ Stage::Done(_) => done,
        };
        match &self.stage {
            Stage::Done(result) => Some(result.clone()),
            _ => None,
        }
    }

    fn fill(&mut self, mut search: Box<Exhaustive>) -> Stage {
        for _ in 0..FILL_STEPS {
            if let Finding::Solution(grid) = search.step() {
                return Stage::Loosening(Attempt::new(&self.recipe, grid, &mut self.random));
            }
        }
        Stage::Filling(search)
    }

    fn loosen(&mut self, mut attempt: Attempt) -> Stage {
        self.moves_left = self.moves_left.saturating_sub(1);
        let is_loose_enough = match self.recipe.clues_to_leave() {
            Some(clues) => attempt.clue_count() == clues,
            None => {
                self.shortfall(&attempt) == 0
                    && attempt.clue_count() <= self.recipe.enough()
                    && !attempt.can_lose_a_single_cell()
            }
        };
        if !is_loose_enough && attempt.loosen(self.recipe.ceiling()) {
            return Stage::Loosening(attempt);
        }
        let nearest = match self.nearest.take() {
            Some(earlier) if self.shortfall(&earlier) <= self.shortfall(&attempt) => earlier,
            _ => attempt,
        };
        if self.shortfall(&nearest) == 0 || self.moves_left == 0 {
            return Stage::Done(self.finish(nearest));
        }
        self.nearest = Some(nearest);
        Stage::Blank
    }

    /// The clues too many, or the levels too few.
    fn shortfall(&self, attempt: &Attempt) -> usize {
        match self.recipe.clues_to_leave() {
            Some(clues) => attempt.clue_count() - clues,
            None => self.recipe.ceiling() as usize - attempt.level as usize,
        }
    }

    fn finish(&mut self, mut attempt: Attempt) -> Result<Puzzle, GenerateError> {
        let Recipe { killer, seed, .. } = self.recipe;
        let (size, reached) = (self.recipe.shape.size(), attempt.clue_count());
        let grade = match self.recipe.clues {
            Some(clues) if !killer && reached != usize::from(clues) => {
                return Err(GenerateError::OutOfReach { clues, reached });
            }
            Some(clues) => {
                if killer {
                    attempt.reveal(clues.into(), &mut self.random);
                }
                format!("{clues} {}", if clues == 1 { "clue" } else { "clues" })
            }
            None => format!("{}", attempt.level),
        };
        let kind = if killer { "Killer" } else { "Classic" };
        attempt.draft.name = Some(format!("{kind} {size}×{size}, {grade}, seed {seed}"));
        Ok(Puzzle::new(attempt.draft).expect("clues taken from a solution have no fault"))
    }
}
