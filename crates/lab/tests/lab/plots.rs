use evodoku_lab::{Plot, PlotOptions, Progress, Results};
use evodoku_solver::{Improvement, Settings};

use crate::{comparison, report, run};

/// Checks that `plot` is well-formed, unstyled and finite at any size, and can be read anywhere.
pub fn assert_sound(plot: &Plot) {
    for (width, height) in [
        (300.0, 220.0),
        (720.0, 360.0),
        (0.0, f64::NAN),
        (1e300, -1.0),
    ] {
        for svg in [plot.svg(width, height), plot.document(width, height)] {
            assert!(xmlparser::Tokenizer::from(&*svg).all(|token| token.is_ok()));
            for forbidden in ["NaN", "inf", "style"] {
                assert!(!svg.contains(forbidden), "{forbidden} in {}", plot.title());
            }
        }
        for at in [-5.0, 150.0, 1e9, f64::NAN] {
            let readout = plot.readout(width, height, at, at);
            assert!(readout.is_none_or(|found| found.x.is_finite() && found.value.is_finite()));
        }
    }
    let table = plot.table();
    assert!(table.rows.len() <= 60);
    assert!(
        table
            .rows
            .iter()
            .all(|row| row.len() == table.columns.len())
    );
}

fn every_option() -> impl Iterator<Item = PlotOptions> {
    (0..8).map(|bits| {
        let mut options = PlotOptions::default();
        [
            options.log_axis,
            options.against_time,
            options.single_trials,
        ] = [1, 2, 4].map(|bit| bits & bit != 0);
        options
    })
}

#[test]
fn comparisons_draw_under_every_option_with_and_without_trials() {
    let experiment = comparison("ea,ema,ema:r=0.5,ema-plus", 6, 500);
    for results in [
        run(&experiment),
        Results::new(experiment),
        run(&comparison("ea", 1, 1)),
    ] {
        for options in every_option() {
            results.report(&options).plots.iter().for_each(assert_sound);
        }
    }
}

#[test]
fn live_plots_draw_from_the_first_evaluation() {
    let settings: Settings = "ema".parse().unwrap();
    let first = [Improvement {
        evaluation: 1,
        fitness: 0,
    }];
    for options in every_option() {
        assert_sound(&Plot::progress(&[], &options));
        for ms in [0.0, 0.3, f64::INFINITY] {
            let runs = [
                Progress::new(&settings, &first, 1, ms),
                Progress::new(&settings, &[], 0, ms),
            ];
            assert_sound(&Plot::progress(&runs, &options));
        }
    }
    assert_sound(&Plot::population(&[]));
    assert_sound(&Plot::diversity(&[]));
}

#[test]
fn a_pointer_reads_the_step_that_it_is_over() {
    let settings: Settings = "ema".parse().unwrap();
    let steps = [(1, 40), (50, 12), (900, 3)];
    let steps = steps.map(|(evaluation, fitness)| Improvement {
        evaluation,
        fitness,
    });
    let plot = Plot::progress(
        &[Progress::new(&settings, &steps, 2000, 1.0)],
        &PlotOptions::default(),
    );
    let read = |value| {
        let readout = plot
            .readout(600.0, 300.0, plot.x_pixel(600.0, 300.0, value), 0.0)
            .unwrap();
        format!("{}; {}", readout.heading, readout.lines[0].1)
    };
    assert_eq!(
        [0.0, 899.0, 900.0, 5000.0].map(read),
        [
            "Evaluations: 1; 40",
            "Evaluations: 899; 12",
            "Evaluations: 900; 3",
            "Evaluations: 2,000; 3"
        ]
    );
    assert!(
        plot.svg(600.0, 300.0)
            .contains(r##"<g class="series series-3" color="#087f5b">"##)
    );
}

#[test]
fn the_band_is_the_quartiles_of_the_replayed_runs_with_solved_ones_carried_forward() {
    let experiment = comparison("ema", 9, 600);
    let plot = &report(&run(&experiment)).plots[0];
    for evaluations in [1, 37, 205, 600] {
        let fitness = |index| {
            let mut run = experiment.replay(index).unwrap().start();
            run.advance(evaluations - 1);
            run.best_fitness()
        };
        let mut sorted: Vec<u32> = (0..9).map(fitness).collect();
        sorted.sort_unstable();
        let expected = match [sorted[2], sorted[4], sorted[6]] {
            [low, median, high] if low < high => format!("{median} ({low}–{high})"),
            [_, median, _] => median.to_string(),
        };
        let x = plot.x_pixel(720.0, 360.0, evaluations as f64);
        assert_eq!(
            plot.readout(720.0, 360.0, x, 0.0).unwrap().lines[0].1,
            expected
        );
    }
}

#[test]
fn a_pointer_picks_a_trial_of_the_algorithm_under_it() {
    let results = run(&comparison("ea-domain,ema", 5, 500));
    let mut options = PlotOptions::default();
    options.single_trials = true;
    let plots = results.report(&options).plots;
    for plot in [&plots[0], &plots[2]] {
        let place_in_round = |y| plot.readout(720.0, 360.0, 500.0, y).unwrap().trial.unwrap() % 2;
        assert_eq!(
            [40.0, 310.0].map(place_in_round),
            [0, 1],
            "{}",
            plot.title()
        );
    }
    assert_eq!(
        report(&results).plots[0]
            .readout(720.0, 360.0, 500.0, 40.0)
            .unwrap()
            .trial,
        None
    );
}
