//! The Mann-Whitney test, the A12 effect size and Holm's correction.

use std::cmp::Ordering;
use std::f64::consts::SQRT_2;

use super::Sample;

/// The chance of a false alarm that is accepted for a whole family of tests.
const SIGNIFICANCE: f64 = 0.05;
const LARGE_EFFECT: f64 = 0.71;

/// How two samples compare, where lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RankTest {
    /// The two-sided p-value.
    pub(crate) p: f64,
    /// Vargha and Delaney's A12: the chance that a value of the first sample is lower than one of
    /// the second, counting a tie as half.
    pub(crate) a12: f64,
}

impl RankTest {
    /// Tests each pair, and raises the p-values by Holm's correction for the whole family.
    pub(crate) fn family(pairs: &[(&Sample, &Sample)]) -> Vec<Self> {
        let mut tests: Vec<Self> = pairs.iter().map(|(a, b)| Self::new(a, b)).collect();
        let corrected = holm(&tests.iter().map(|test| test.p).collect::<Vec<_>>());
        for (test, p) in tests.iter_mut().zip(corrected) {
            test.p = p;
        }
        tests
    }

    /// `Less` if the first sample is clearly lower, and `Equal` if chance could explain the gap.
    pub(crate) fn order(self) -> Ordering {
        if self.p < SIGNIFICANCE {
            0.5_f64.total_cmp(&self.a12)
        } else {
            Ordering::Equal
        }
    }

    /// A12 of whichever sample is the lower.
    pub(crate) fn strength(self) -> f64 {
        self.a12.max(1.0 - self.a12)
    }

    pub(crate) fn is_large(self) -> bool {
        self.strength() >= LARGE_EFFECT
    }

    /// Vargha and Delaney's word for the size of the effect.
    pub(crate) fn effect(self) -> &'static str {
        match self.strength() {
            ..0.56 => "negligible",
            ..0.64 => "small",
            ..LARGE_EFFECT => "medium",
            _ => "large",
        }
    }

    /// `p = 0.012, A12 = 0.71`.
    pub(crate) fn figures(self) -> String {
        let Self { p, a12 } = self;
        if p < 0.001 {
            format!("p < 0.001, A12 = {a12:.2}")
        } else {
            format!("p = {p:.3}, A12 = {a12:.2}")
        }
    }

    /// The normal approximation, corrected for ties and for continuity.
    fn new(first: &Sample, second: &Sample) -> Self {
        let (m, n) = (f64::from(first.len()), f64::from(second.len()));
        let (mut wins, mut ties, mut second_above) = (0.0, 0.0, n);
        for (ours, theirs) in joint_counts(first, second) {
            second_above -= theirs;
            wins += ours * (second_above + theirs / 2.0);
            let both = ours + theirs;
            ties += both * both * both - both;
        }
        let total = m + n;
        let variance = m * n / 12.0 * (total + 1.0 - ties / (total * (total - 1.0)));
        let gap = (wins - m * n / 2.0).abs() - 0.5;
        if gap < 0.0 {
            return Self { p: 1.0, a12: 0.5 };
        }
        Self {
            p: libm::erfc(gap / variance.sqrt() / SQRT_2),
            a12: wins / (m * n),
        }
    }
}

/// For each value of either sample in ascending order, its count in both.
fn joint_counts<'a>(first: &'a Sample, second: &'a Sample) -> impl Iterator<Item = (f64, f64)> {
    let mut sides = [first, second].map(|sample| sample.counts().peekable());
    std::iter::from_fn(move || {
        let heads = sides.iter_mut().filter_map(|side| side.peek());
        let lowest = heads.map(|&(value, _)| value).min()?;
        let counts = sides.each_mut().map(|side| {
            let entry = side.next_if(|&(value, _)| value == lowest);
            entry.map_or(0.0, |(_, count)| count.into())
        });
        Some(counts.into())
    })
}

/// Each p-value times the number that are no smaller, and never below that of a smaller one.
fn holm(p_values: &[f64]) -> Vec<f64> {
    let scaled = |p: f64| p * p_values.iter().filter(|&&other| other >= p).count() as f64;
    let corrected = |&p: &f64| {
        let no_larger = p_values.iter().copied().filter(|&other| other <= p);
        no_larger.map(scaled).fold(0.0, f64::max).min(1.0)
    };
    p_values.iter().map(corrected).collect()
}

#[cfg(test)]
mod tests {
    use super::super::assert_close;
    use super::*;

    /// From `scipy.stats.mannwhitneyu(second, first, method="asymptotic")`; A12 is its U ÷ mn.
    #[test]
    fn tests_are_scipys() {
        let check = |first: &[u64], second: &[u64], p, a12| {
            let [first, second] = [first, second].map(|values| values.iter().copied().collect());
            let test = RankTest::new(&first, &second);
            assert_close(test.p, p);
            assert_close(test.a12, a12);
        };
        check(
            &[1, 2, 3, 4, 5],
            &[6, 7, 8, 9, 10],
            0.012_185_780_355_344_813,
            1.0,
        );
        check(
            &[19, 22, 16, 29, 24],
            &[20, 11, 17, 12],
            0.111_346_886_533_140_41,
            0.15,
        );
        check(
            &[3; 6],
            &[3, 3, 3, 3, 3, 4],
            0.404_656_761_927_286_17,
            7.0 / 12.0,
        );
        let tied = [0, 2, 2, 2, 3, 5, 5, 7, 9];
        check(
            &[0, 0, 0, 2, 2, 4, 7],
            &tied,
            0.193_189_971_999_908_06,
            44.0 / 63.0,
        );
        let squares: Vec<u64> = (0..200).map(|n| n * n % 17).collect();
        let sevens: Vec<u64> = (0..150).map(|n| n * 7 % 23).collect();
        check(&squares, &sevens, 6.117_302_571_763_561e-5, 0.624_85);
        check(&[4; 9], &[4; 9], 1.0, 0.5);
        check(&[], &[], 1.0, 0.5);
    }

    #[test]
    fn holm_steps_down_and_never_reorders() {
        // In ascending order: 0.005 × 5, 0.01 × 4, 0.03 × 3, 0.04 × 2 raised to 0.09, and 0.9 × 1.
        let corrected = holm(&[0.04, 0.01, 0.9, 0.03, 0.005]);
        for (ours, by_hand) in corrected.into_iter().zip([0.09, 0.04, 0.9, 0.09, 0.025]) {
            assert_close(ours, by_hand);
        }
        assert_eq!(holm(&[0.6, 0.6]), [1.0, 1.0]);
    }

    #[test]
    fn a_gap_that_is_clear_alone_is_not_clear_among_many_pairs() {
        let (low, high) = ((1..6).collect(), (6..11).collect());
        assert_eq!(
            RankTest::family(&[(&high, &low)])[0].order(),
            Ordering::Greater
        );
        assert_eq!(
            RankTest::family(&[(&high, &low); 5])[0].order(),
            Ordering::Equal
        );
    }
}
