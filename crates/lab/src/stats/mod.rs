//! Statistics over whole numbers, held to SciPy's values by the tests.

mod rank;
mod sample;

pub(crate) use rank::RankTest;
pub(crate) use sample::{Sample, quantile};

/// The 95% Wilson score interval of a success rate.
pub(crate) fn wilson_interval(successes: u32, trials: u32) -> Option<(f64, f64)> {
    const Z: f64 = 1.959_963_984_540_054;
    let lower_end = |successes: u32| {
        let (s, n) = (f64::from(successes), f64::from(trials));
        let margin = Z * (s * (n - s) / n + Z * Z / 4.0).sqrt();
        let end = (s + Z * Z / 2.0 - margin) / (n + Z * Z);
        if successes == 0 { 0.0 } else { end }
    };
    (trials > 0).then(|| (lower_end(successes), 1.0 - lower_end(trials - successes)))
}

#[cfg(test)]
#[track_caller]
fn assert_close(ours: f64, reference: f64) {
    assert!(
        (ours - reference).abs() <= 1e-10 * reference.abs(),
        "{ours} is not {reference}"
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From `scipy.stats.binomtest(k, n).proportion_ci(method="wilson")`.
    #[test]
    fn wilson_intervals_are_scipys() {
        for (successes, trials, low, high) in [
            (0, 50, 0.0, 0.071_347_599_133_358_72),
            (1, 10, 0.017_876_213_095_072_896, 0.404_150_026_795_238_5),
            (47, 50, 0.837_829_083_111_618_2, 0.979_385_029_651_026),
            (5, 5, 0.565_517_535_216_825_1, 1.0),
            (
                4321,
                10_000,
                0.422_418_865_725_658_23,
                0.441_833_281_253_079_63,
            ),
        ] {
            let ours = wilson_interval(successes, trials).unwrap();
            assert_close(ours.0, low);
            assert_close(ours.1, high);
        }
        assert_eq!(wilson_interval(0, 0), None);
    }
}
