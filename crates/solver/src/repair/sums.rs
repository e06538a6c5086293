//! What follows from some cells having to make a sum.

use alloc::vec::Vec;

use super::cell_set::CellSet;
use super::network::Ties;
use super::pass::Pass;
use super::{Broken, Outcome, Place};
use crate::{DigitSet, Shape};

/// Some cells' digits, less those of some others, make a total.
#[derive(Clone, Debug)]
pub(super) struct Sum {
    /// The cells to add, then those to subtract.
    pub(super) cells: Vec<Place>,
    added: usize,
    total: i32,
    /// For each cell, a bit for each other one that has the opposite sign or may hold the same
    /// digit. Empty for a sum of more than [`MAX_TRACKED`] cells.
    strangers: Vec<u16>,
}

/// The most cells for which more than the bounds of the sum are worked out.
const MAX_TRACKED: usize = Shape::MAX_SIZE;

impl Sum {
    pub(super) fn new(added: CellSet, subtracted: CellSet, total: i32, ties: &[Ties]) -> Self {
        let cells: Vec<Place> = added.iter().chain(subtracted.iter()).collect();
        let strangers_of = |&place: &Place| {
            let own_side = if added.contains(place) {
                added
            } else {
                subtracted
            };
            let mut kin = ties[usize::from(place)].sees & own_side;
            kin.insert(place);
            (cells.iter().rev()).fold(0, |bits, &other| {
                bits << 1 | u16::from(!kin.contains(other))
            })
        };
        let tracked = if cells.len() <= MAX_TRACKED {
            &cells[..]
        } else {
            &[]
        };
        Self {
            strangers: tracked.iter().map(strangers_of).collect(),
            added: added.len() as usize,
            cells,
            total,
        }
    }

    /// Whether all its cells must differ.
    pub(super) fn is_distinct(&self) -> bool {
        !self.strangers.is_empty() && self.strangers.iter().all(|&bits| bits == 0)
    }

    fn sign(&self, nth: usize) -> i32 {
        if nth < self.added { 1 } else { -1 }
    }
}

/// The cells of a sum that are still open.
struct Rest {
    count: usize,
    places: [Place; MAX_TRACKED],
    candidates: [DigitSet; MAX_TRACKED],
    /// A bit for each of the sum's cells that is open.
    members: u16,
    /// What they must make, with their signs.
    total: i32,
    /// The digits of the other cells.
    placed: DigitSet,
    /// Whether they have one sign and must all differ.
    is_distinct: bool,
}

impl Pass<'_> {
    pub(super) fn repair_sum(&mut self, index: u8) -> Outcome {
        let (sum, rule) = (&self.repair.sums[usize::from(index)], Broken::Sum(index));
        if sum.strangers.is_empty() {
            return self.repair_bounds(sum, rule);
        }
        let rest = self.rest_of(sum);
        let first_sign = sum.sign(rest.members.trailing_zeros() as usize);
        let total = rest.total * first_sign;
        let required = self.board.required[usize::from(index)] - rest.placed;
        let held = match rest.count {
            0 if total == 0 => return Ok(()),
            0 => return Err(rule),
            1 => {
                self.keep(rest.places[0], DigitSet::between(total, total), rule)?;
                DigitSet::EMPTY
            }
            2 if sum.sign(rest.members.ilog2() as usize) != first_sign => {
                let [one, other, ..] = rest.candidates;
                self.keep(rest.places[0], other.plus(total), rule)?;
                self.keep(rest.places[1], one.plus(-total), rule)?;
                DigitSet::EMPTY
            }
            2 => self.repair_pair(&rest, total, required, rule)?,
            count if rest.is_distinct => {
                let combinations = &self.repair.combinations;
                let fit = combinations.fit(&rest.candidates[..count], total, required);
                for (&place, &allowed) in rest.places[..count].iter().zip(&fit.allowed) {
                    self.keep(place, allowed, rule)?;
                }
                fit.required
            }
            _ => return self.repair_bounds(sum, rule),
        };
        // What a sum has just crossed out rarely teaches it more, and never breaks it unseen.
        self.agenda.remove_sum(index);
        if self.repair.rules.overlaps {
            self.clear_onlookers(&rest.places[..rest.count], held, rule)?;
        }
        Ok(())
    }

    fn rest_of(&self, sum: &Sum) -> Rest {
        let mut rest = Rest {
            count: 0,
            places: [0; MAX_TRACKED],
            candidates: [DigitSet::EMPTY; MAX_TRACKED],
            members: 0,
            total: sum.total,
            placed: DigitSet::EMPTY,
            is_distinct: false,
        };
        let mut strangers = 0;
        for (nth, (&place, &own_strangers)) in sum.cells.iter().zip(&sum.strangers).enumerate() {
            let digits = self.board[place];
            // All ones or all zeros, since a branch here is a coin toss.
            let open = u16::from(digits.is_open()).wrapping_neg();
            rest.places[rest.count % MAX_TRACKED] = place;
            rest.candidates[rest.count % MAX_TRACKED] = digits;
            rest.count += usize::from(open & 1);
            rest.members |= (open & 1) << nth;
            strangers |= own_strangers & open;
            rest.placed |= DigitSet::from_bits(digits.bits() & !open);
            rest.total -= sum.sign(nth) * (digits.least() & i32::from(!open));
        }
        rest.is_distinct = strangers & rest.members == 0;
        rest
    }

    /// Makes two cells add up to `total`, and returns the digits that they are sure to hold.
    fn repair_pair(
        &mut self,
        rest: &Rest,
        total: i32,
        required: DigitSet,
        rule: Broken,
    ) -> Result<DigitSet, Broken> {
        let mut first = rest.candidates[0] & rest.candidates[1].taken_from(total);
        if rest.is_distinct && total % 2 == 0 {
            first -= DigitSet::between(total / 2, total / 2);
        }
        if !required.is_empty() {
            first &= required | required.taken_from(total);
        }
        let second = first.taken_from(total);
        self.keep(rest.places[0], first, rule)?;
        self.keep(rest.places[1], second, rule)?;
        let is_sure = first == second && first.len() == 2;
        Ok(if is_sure { first } else { DigitSet::EMPTY })
    }

    /// Each digit that `places` must hold leaves the cells that see all of its places.
    fn clear_onlookers(&mut self, places: &[Place], held: DigitSet, rule: Broken) -> Outcome {
        for digit in held.iter() {
            let holders = places.iter().filter(|&&at| self.board[at].contains(digit));
            let see_all = holders.fold(CellSet::ALL, |cells, &place| {
                cells & self.repair.ties[usize::from(place)].sees
            });
            if see_all == CellSet::ALL {
                return Err(rule);
            }
            for place in see_all.iter() {
                self.cross_out(place, DigitSet::only(digit), rule)?;
            }
        }
        Ok(())
    }

    /// Keeps the digits that the other cells' least and most can make up for.
    fn repair_bounds(&mut self, sum: &Sum, rule: Broken) -> Outcome {
        let (added, subtracted) = sum.cells.split_at(sum.added);
        let bounds = |places: &[Place]| {
            places.iter().fold((0, 0), |(least, most), &place| {
                let digits = self.board[place];
                (least + digits.least(), most + digits.most())
            })
        };
        let (plus, minus) = (bounds(added), bounds(subtracted));
        let above_least = sum.total - (plus.0 - minus.1);
        let below_most = (plus.1 - minus.0) - sum.total;
        let slack = above_least.min(below_most);
        if slack < 0 {
            return Err(rule);
        } else if slack >= self.repair.shape.size() as i32 - 1 {
            return Ok(());
        }
        for (places, rise, fall) in [
            (added, above_least, below_most),
            (subtracted, below_most, above_least),
        ] {
            for &place in places {
                let digits = self.board[place];
                let reach = DigitSet::between(digits.most() - fall, digits.least() + rise);
                self.keep(place, reach, rule)?;
            }
        }
        Ok(())
    }
}
