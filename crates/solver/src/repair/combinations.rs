//! The sets of different digits that make a sum, and which of them fit some cells.

use alloc::vec;
use alloc::vec::Vec;

use crate::{DigitSet, Shape};

/// How many combinations are tried side by side: one 128-bit vector.
const LANES: usize = 8;
type Lanes = [u16; LANES];

/// Every set of digits, grouped by count and sum. No group is larger than 526, even at 16×16.
#[derive(Clone, Debug, Default)]
pub(super) struct Combinations {
    /// One more than the largest sum.
    sums: usize,
    /// Where each group starts in `sets`, and then where the last ends.
    starts: Vec<u32>,
    sets: Vec<DigitSet>,
}

/// What the combinations that fit some cells have in common.
pub(super) struct Fit {
    /// For each cell, the digits that it takes in one of them; none if none fits.
    pub(super) allowed: [DigitSet; Shape::MAX_SIZE],
    /// The digits that all of them hold.
    pub(super) required: DigitSet,
}

impl Combinations {
    pub(super) fn new(size: usize) -> Self {
        let sums = size * (size + 1) / 2 + 1;
        let mut groups = vec![0_u16; 1 << size];
        let mut starts = vec![0_u32; (size + 1) * sums + 1];
        starts[0] = 1;
        for bits in 1..groups.len() {
            let lowest = bits.trailing_zeros() as usize + 1;
            groups[bits] = groups[bits & (bits - 1)] + (sums + lowest) as u16;
            starts[usize::from(groups[bits])] += 1;
        }
        for group in 1..starts.len() {
            starts[group] += starts[group - 1];
        }
        let mut sets = vec![DigitSet::EMPTY; groups.len()];
        for (bits, &group) in groups.iter().enumerate() {
            let start = &mut starts[usize::from(group)];
            *start -= 1;
            sets[*start as usize] = DigitSet::from_bits(bits as u16);
        }
        Self { sums, starts, sets }
    }

    /// Fits different digits that add up to `total` and include `required` into `cells`.
    pub(super) fn fit(&self, cells: &[DigitSet], total: i32, required: DigitSet) -> Fit {
        let mut fit = Fit {
            allowed: [DigitSet::EMPTY; Shape::MAX_SIZE],
            required: DigitSet::up_to(Shape::MAX_SIZE),
        };
        let available = cells.iter().fold(DigitSet::EMPTY, |all, &own| all | own);
        let (mut batch, mut count) = ([0; LANES], 0);
        for &set in self.making(cells.len(), total) {
            batch[count] = set.bits();
            count += usize::from(((set - available) | (required - set)).is_empty());
            if count == LANES {
                fit.widen(cells, batch);
                count = 0;
            }
        }
        if count > 0 {
            let filled =
                core::array::from_fn(|lane| batch[lane] & all_if((lane as u16) < count as u16));
            fit.widen(cells, filled);
        }
        fit
    }

    fn making(&self, count: usize, total: i32) -> &[DigitSet] {
        match usize::try_from(total) {
            Ok(total) if total < self.sums => {
                let group = count * self.sums + total;
                &self.sets[self.starts[group] as usize..self.starts[group + 1] as usize]
            }
            _ => &[],
        }
    }
}

impl Fit {
    /// Tries each combination as a tiny Sudoku unit, with one round of naked and hidden singles.
    /// The loops over lanes have no branch, so that they compile to vector instructions.
    fn widen(&mut self, cells: &[DigitSet], sets: Lanes) {
        let [mut once, mut twice, mut taken, mut faults] = [[0; LANES]; 4];
        for cell in cells {
            for lane in 0..LANES {
                let own = cell.bits() & sets[lane];
                let single = own & all_if(without_lowest(own) == 0);
                faults[lane] |= taken[lane] & single;
                taken[lane] |= single;
                twice[lane] |= once[lane] & own;
                once[lane] |= own;
            }
        }
        let mut options = [[0; LANES]; Shape::MAX_SIZE];
        for (cell, options) in cells.iter().zip(&mut options) {
            for lane in 0..LANES {
                let own = cell.bits() & sets[lane];
                let left = own & !(taken[lane] & all_if(without_lowest(own) != 0));
                let hidden = own & !twice[lane];
                options[lane] = hidden | left & all_if(hidden == 0);
                faults[lane] |= without_lowest(hidden) | all_if(options[lane] == 0);
            }
        }
        let fits = faults.map(|faults| all_if(faults == 0));
        for (allowed, options) in self.allowed.iter_mut().zip(&options[..cells.len()]) {
            let digits = (0..LANES).fold(0, |all, lane| all | options[lane] & fits[lane]);
            *allowed |= DigitSet::from_bits(digits);
        }
        let missed = (0..LANES).fold(0, |all, lane| all | !sets[lane] & fits[lane]);
        self.required -= DigitSet::from_bits(missed);
    }
}

const fn all_if(condition: bool) -> u16 {
    (condition as u16).wrapping_neg()
}

const fn without_lowest(bits: u16) -> u16 {
    bits & bits.wrapping_sub(1)
}
