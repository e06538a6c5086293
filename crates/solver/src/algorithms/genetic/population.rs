//! Scored grids, and their order. Both reserve their room at once but touch it only as they fill,
//! so that a huge population needs no long pause to set up or to grow.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;

use super::objective::Score;
use crate::Digit;

pub(super) struct Population {
    cell_count: usize,
    /// The members' grids, end to end.
    digits: Vec<Digit>,
    scores: Vec<Score>,
}

impl Population {
    pub(super) fn with_capacity(members: usize, cell_count: usize) -> Self {
        Self {
            cell_count,
            digits: Vec::with_capacity(members * cell_count),
            scores: Vec::with_capacity(members),
        }
    }

    pub(super) const fn len(&self) -> usize {
        self.scores.len()
    }

    pub(super) fn grid(&self, member: usize) -> &[Digit] {
        &self.digits[member * self.cell_count..][..self.cell_count]
    }

    pub(super) fn score(&self, member: usize) -> Score {
        self.scores[member]
    }

    pub(super) fn push(&mut self, grid: &[Digit], score: Score) {
        self.digits.extend_from_slice(grid);
        self.scores.push(score);
    }

    pub(super) fn replace(&mut self, member: usize, grid: &[Digit], score: Score) {
        self.digits[member * self.cell_count..][..self.cell_count].copy_from_slice(grid);
        self.scores[member] = score;
    }

    pub(super) fn clear(&mut self) {
        self.digits.clear();
        self.scores.clear();
    }
}

/// A sort that can be done one member at a time: the lowest key first, and of equals the earlier.
pub(super) struct Queue(BinaryHeap<Reverse<u64>>);

impl Queue {
    pub(super) fn with_capacity(members: usize) -> Self {
        Self(BinaryHeap::with_capacity(members))
    }

    pub(super) fn push(&mut self, key: u32, member: usize) {
        self.0.push(Reverse(u64::from(key) << 32 | member as u64));
    }

    /// The next key and member. There must be one.
    pub(super) fn pop(&mut self) -> (u32, usize) {
        let Reverse(entry) = self.0.pop().expect("no more are popped than were pushed");
        ((entry >> 32) as u32, entry as u32 as usize)
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }
}
