//! The fitness of a grid and of its cells, kept in a form that compiles to SIMD.
//!
//! Every unit (row, column, box, or cage without repeats) is a lane of a table, with its digits one
//! below the other. Comparing two lines of the table then compares two cells of 16 units at once.

use alloc::vec;
use alloc::vec::Vec;
use core::array;

use crate::{Cell, Digit, Fitness, Puzzle};

const LANES: usize = 16;
type Line = [u8; LANES];

/// Pads a lane. With the line's number added, it equals neither a digit nor other padding.
const PADDING: u8 = 128;

/// Where one cell is counted.
#[derive(Clone, Copy)]
pub(super) struct Place {
    /// Its slots in the flattened table, for its row, column, box and cage.
    slots: [u16; 4],
    /// Its cage among those with a sum.
    sum: u16,
    /// One over that cage's size; 0 if it has none.
    share: f32,
}

/// The digits of one grid, unit by unit. Both lists end in a spare entry, never counted, where
/// cells without a cage are written.
#[derive(Clone)]
pub(super) struct Tally {
    size: usize,
    /// Blocks of `size` lines.
    table: Vec<Line>,
    /// For each cage with a sum, the total of its digits less that sum.
    excesses: Vec<i16>,
}

/// For each slot of a [`Tally`], the repeats that its cell is blamed for.
#[derive(Clone)]
pub(super) struct Blame(Vec<Line>);

impl Tally {
    /// The tally of `digits`, and the place of each cell in it.
    pub(super) fn new(puzzle: &Puzzle, digits: &[Digit]) -> (Self, Vec<Place>) {
        let (shape, size) = (puzzle.shape(), puzzle.shape().size());
        let strict_cages = if puzzle.draft().cage_repeats {
            &[]
        } else {
            puzzle.cages()
        };
        let summed_cages = || {
            let cages = puzzle.cages().iter();
            cages.filter_map(|cage| Some((cage.sum()?, cage.cells())))
        };
        let lines = (3 * size + strict_cages.len()).div_ceil(LANES) * size;
        let nowhere = Place {
            slots: [(lines * LANES) as u16; 4],
            sum: summed_cages().count() as u16,
            share: 0.0,
        };
        let mut places = vec![nowhere; digits.len()];
        let mut table: Vec<Line> = (0..=lines)
            .map(|line| [PADDING + (line % size) as u8; LANES])
            .collect();
        let mut fill_lane = |unit: usize, cells: &mut dyn Iterator<Item = Cell>| {
            for (nth, cell) in cells.enumerate() {
                let slot = (unit / LANES * size + nth) * LANES + unit % LANES;
                table.as_flattened_mut()[slot] = digits[cell.index()].get();
                places[cell.index()].slots[(unit / size).min(3)] = slot as u16;
            }
        };
        for (number, unit) in shape.units().enumerate() {
            fill_lane(number, &mut shape.cells_of(unit));
        }
        for (number, cage) in (3 * size..).zip(strict_cages) {
            fill_lane(number, &mut cage.cells().iter().copied());
        }

        let mut excesses = Vec::new();
        for (sum, cells) in summed_cages() {
            let mut excess = -(sum as i16);
            for cell in cells {
                excess += i16::from(digits[cell.index()].get());
                places[cell.index()].sum = excesses.len() as u16;
                places[cell.index()].share = 1.0 / cells.len() as f32;
            }
            excesses.push(excess);
        }
        excesses.push(0);
        let tally = Self {
            size,
            table,
            excesses,
        };
        (tally, places)
    }

    pub(super) fn copy_from(&mut self, other: &Self) {
        self.table.copy_from_slice(&other.table);
        self.excesses.copy_from_slice(&other.excesses);
    }

    /// Replaces the `old` digit at `place`.
    #[inline]
    pub(super) fn replace(&mut self, place: &Place, old: Digit, new: Digit) {
        let slots = self.table.as_flattened_mut();
        for slot in place.slots {
            slots[usize::from(slot)] = new.get();
        }
        if place.share > 0.0 {
            self.excesses[usize::from(place.sum)] += i16::from(new.get()) - i16::from(old.get());
        }
    }

    pub(super) fn fitness(&self) -> Fitness {
        let repeats = self.table.chunks_exact(self.size).flat_map(repeats);
        let errors = self.excesses.iter().map(|excess| excess.unsigned_abs());
        repeats.map(Fitness::from).sum::<Fitness>() + errors.map(Fitness::from).sum::<Fitness>()
    }

    /// A blame of the right size, for [`Self::apportion`] to fill.
    pub(super) fn blank_blame(&self) -> Blame {
        Blame(vec![[0; LANES]; self.table.len()])
    }

    /// Blames each cell for the others in a unit that hold its digit, or with `whole_units` for all
    /// the repeats of that unit.
    pub(super) fn apportion(&self, blame: &mut Blame, whole_units: bool) {
        let blocks = self.table.chunks_exact(self.size);
        for (block, blame) in blocks.zip(blame.0.chunks_exact_mut(self.size)) {
            if whole_units {
                blame.fill(repeats(block));
                continue;
            }
            for (line, blame) in block.iter().zip(blame) {
                // Starting from −1 leaves out the cell itself.
                *blame = block.iter().fold([u8::MAX; LANES], |twins, other| {
                    array::from_fn(|lane| {
                        twins[lane].wrapping_add(u8::from(line[lane] == other[lane]))
                    })
                });
            }
        }
    }

    /// The repeats that the cell at `place` is blamed for, plus its share of its cage's error.
    #[inline]
    pub(super) fn cell_fitness(&self, blame: &Blame, place: &Place) -> f32 {
        let blame = blame.0.as_flattened();
        let repeats = place.slots.iter().map(|&slot| blame[usize::from(slot)]);
        let error = self.excesses[usize::from(place.sum)].unsigned_abs();
        f32::from(repeats.fold(0, u8::wrapping_add)) + f32::from(error) * place.share
    }
}

/// For each lane, how many of its digits also stand higher up.
fn repeats(block: &[Line]) -> Line {
    let mut repeats = [0_u8; LANES];
    for (nth, line) in block.iter().enumerate() {
        let seen = block[..nth].iter().fold([0; LANES], |seen: Line, above| {
            array::from_fn(|lane| seen[lane] | u8::from(line[lane] == above[lane]))
        });
        repeats = array::from_fn(|lane| repeats[lane].wrapping_add(seen[lane]));
    }
    repeats
}
