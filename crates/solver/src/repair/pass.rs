//! One repair of one board: the work queues, and the loop that empties them.

use super::cell_set::ones;
use super::network::MAX_PEERS;
use super::{Board, Broken, MAX_SUMS, Outcome, PLACES, Place, Repair};
use crate::DigitSet;

/// A set of units and sums to look at.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Agenda {
    units: u64,
    sums: [u64; MAX_SUMS / 64],
}

impl Agenda {
    pub(super) const fn add_unit(&mut self, unit: u8) {
        self.units |= 1 << unit;
    }

    pub(super) const fn add_sum(&mut self, sum: u8) {
        self.sums[sum as usize / 64] |= 1 << (sum % 64);
    }

    pub(super) const fn remove_sum(&mut self, sum: u8) {
        self.sums[sum as usize / 64] &= !(1 << (sum % 64));
    }

    fn add(&mut self, other: &Self) {
        self.units |= other.units;
        for (own, other) in self.sums.iter_mut().zip(other.sums) {
            *own |= other;
        }
    }

    fn is_empty(&self) -> bool {
        self.sums.iter().fold(self.units, |all, word| all | word) == 0
    }
}

/// A board under repair.
pub(super) struct Pass<'a> {
    pub(super) repair: &'a Repair,
    pub(super) board: &'a mut Board,
    pub(super) agenda: Agenda,
    /// A stack of the cells that are down to one digit, which their peers have yet to lose.
    singles: [Place; PLACES + 1],
    single_count: usize,
}

impl<'a> Pass<'a> {
    pub(super) fn new(repair: &'a Repair, board: &'a mut Board) -> Self {
        Self {
            repair,
            board,
            agenda: Agenda::default(),
            singles: [0; PLACES + 1],
            single_count: 0,
        }
    }

    /// Applies the rules until none has more to say. It goes in rounds, so that a rule is looked
    /// at once for all the changes that one round made to its cells.
    pub(super) fn finish(&mut self) -> Outcome {
        loop {
            self.clear_singles()?;
            if self.agenda.is_empty() && self.repair.rules.overlaps {
                self.repair_box_lines()?;
                self.clear_singles()?;
            }
            if self.agenda.is_empty() {
                return Ok(());
            }
            let round = self.agenda;
            for sum in ones(round.sums) {
                self.agenda.remove_sum(sum);
                self.repair_sum(sum)?;
                self.clear_singles()?;
            }
            for unit in ones([round.units]) {
                self.agenda.units &= !(1 << unit);
                self.repair_unit(unit)?;
                self.clear_singles()?;
            }
        }
    }

    /// Leaves only `digits` in a cell, on behalf of `rule`.
    #[inline]
    pub(super) fn keep(&mut self, place: Place, digits: DigitSet, rule: Broken) -> Outcome {
        let kept = self.board[place] & digits;
        if kept == self.board[place] {
            return Ok(());
        }
        self.shrink(place, kept, rule)
    }

    /// Takes `digits` out of a cell, on behalf of `rule`.
    #[inline]
    pub(super) fn cross_out(&mut self, place: Place, digits: DigitSet, rule: Broken) -> Outcome {
        self.keep(place, self.board[place] - digits, rule)
    }

    /// The candidates of all these cells together.
    pub(super) fn union(&self, places: &[Place]) -> DigitSet {
        (places.iter()).fold(DigitSet::EMPTY, |all, &place| all | self.board[place])
    }

    #[inline]
    fn shrink(&mut self, place: Place, kept: DigitSet, rule: Broken) -> Outcome {
        if kept.is_empty() {
            return Err(rule);
        }
        self.board.candidates[usize::from(place)] = kept;
        self.agenda.add(&self.repair.ties[usize::from(place)].wakes);
        // Always written and sometimes counted, since a branch here is a coin toss.
        self.singles[self.single_count] = place;
        self.single_count += usize::from(!kept.is_open());
        Ok(())
    }

    /// The other rules count on this: no peer of a finished cell still has its digit.
    #[inline]
    fn clear_singles(&mut self) -> Outcome {
        while let Some(top) = self.single_count.checked_sub(1) {
            self.single_count = top;
            self.clear_peers(self.singles[top])?;
        }
        Ok(())
    }

    fn clear_peers(&mut self, place: Place) -> Outcome {
        let digit = self.board[place];
        let (mut holders, mut count) = ([0; MAX_PEERS], 0);
        for &peer in self.repair.ties[usize::from(place)].peers() {
            holders[count % MAX_PEERS] = peer;
            count += usize::from(!(self.board[peer] & digit).is_empty());
        }
        holders[..count].iter().try_for_each(|&peer| {
            self.shrink(peer, self.board[peer] - digit, Broken::Pair([place, peer]))
        })
    }
}
