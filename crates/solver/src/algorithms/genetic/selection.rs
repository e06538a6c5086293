//! How parents are chosen. Every kind of selection is a weight for each rank, so one wheel serves
//! them all, and even a tournament of half the population costs one binary search.

use alloc::vec::Vec;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Selection {
    BetterHalf,
    /// The best of this many different members.
    Tournament(usize),
    Roulette,
    /// The worst member has this weight, and each better one has one more.
    Rank(usize),
    Best,
}

pub(super) struct Wheel {
    selection: Selection,
    population: usize,
    /// The members that have a chance, best first.
    members: Vec<u32>,
    /// For each of them, the total of the weights up to its own.
    totals: Vec<f64>,
    last_weight: f64,
}

impl Wheel {
    pub(super) fn new(selection: Selection, population: usize) -> Self {
        Self {
            selection,
            population,
            members: Vec::with_capacity(population),
            totals: Vec::with_capacity(population),
            last_weight: 0.0,
        }
    }

    /// Adds the `member` of this `rank`, from 0 for the best, which starts the wheel afresh.
    pub(super) fn add(&mut self, rank: usize, member: usize, merit: f32) {
        if rank == 0 {
            self.members.clear();
            self.totals.clear();
        }
        let worse = self.population - 1 - rank;
        self.last_weight = match self.selection {
            Selection::BetterHalf => f64::from(rank <= worse),
            Selection::Tournament(_) if rank == 0 => 1.0,
            // It wins the C(worse, size − 1) tournaments in which all the others are worse.
            Selection::Tournament(size) => {
                self.last_weight * (worse + 2).saturating_sub(size) as f64 / (worse + 1) as f64
            }
            Selection::Roulette => merit.into(),
            Selection::Rank(least) => (worse + least) as f64,
            Selection::Best => f64::from(rank == 0),
        };
        // A weight too small to tell is dropped before it can become subnormal, which is slow.
        let total = self.total();
        if total + self.last_weight > total {
            self.members.push(member as u32);
            self.totals.push(total + self.last_weight);
        } else {
            self.last_weight = 0.0;
        }
    }

    /// The member at `fraction`, from 0 to 1, of the way round.
    pub(super) fn spin(&self, fraction: f64) -> usize {
        let mark = fraction * self.total();
        let place = self.totals.partition_point(|&total| total <= mark);
        self.members[place.min(self.members.len() - 1)] as usize
    }

    fn total(&self) -> f64 {
        self.totals.last().copied().unwrap_or(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many of 60 evenly spaced spins each of five members wins, best first.
    fn wins(selection: Selection) -> [u32; 5] {
        let mut wheel = Wheel::new(selection, 5);
        for (rank, merit) in [6.0, 3.0, 1.0, 1.0, 1.0].into_iter().enumerate() {
            wheel.add(rank, rank, merit);
        }
        let mut wins = [0; 5];
        (0..60).for_each(|nth| wins[wheel.spin((f64::from(nth) + 0.5) / 60.0)] += 1);
        wins
    }

    #[test]
    fn the_better_half_includes_the_middle_member() {
        assert_eq!(wins(Selection::BetterHalf), [20, 20, 20, 0, 0]);
    }

    #[test]
    fn a_tournament_goes_to_the_best_of_its_different_members() {
        assert_eq!(wins(Selection::Tournament(1)), [12; 5]);
        // Of the ten pairs the best is in four; of the ten triples it is in six.
        assert_eq!(wins(Selection::Tournament(2)), [24, 18, 12, 6, 0]);
        assert_eq!(wins(Selection::Tournament(3)), [36, 18, 6, 0, 0]);
        assert_eq!(wins(Selection::Tournament(5)), wins(Selection::Best));
    }

    #[test]
    fn the_roulette_is_in_proportion_to_merit() {
        assert_eq!(wins(Selection::Roulette), [30, 15, 5, 5, 5]);
    }

    #[test]
    fn rank_leaves_out_the_worst_unless_it_counts_from_one() {
        assert_eq!(wins(Selection::Rank(0)), [24, 18, 12, 6, 0]);
        assert_eq!(wins(Selection::Rank(1)), [20, 16, 12, 8, 4]);
        assert_eq!(wins(Selection::Best), [60, 0, 0, 0, 0]);
    }
}
