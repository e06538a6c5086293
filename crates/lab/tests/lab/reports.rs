use evodoku_lab::{Experiment, Export, Judgement, Results, format_count};

use crate::{FORTY_BLANKS, algorithms, comparison, json, outcomes, puzzle, report, run};

#[test]
fn the_order_of_arrival_does_not_matter_and_strays_are_ignored() {
    let experiment = comparison("ea,ema", 6, 300);
    let outcomes = outcomes(&experiment);
    let mut backwards = Results::new(experiment.clone());
    for (index, outcome) in outcomes.iter().enumerate().rev() {
        backwards.record(index as u32, outcome.clone());
        backwards.record(index as u32, outcomes[0].clone());
        backwards.record(u32::MAX, outcome.clone());
    }
    assert_eq!(backwards.finished(), 12);
    assert_eq!(report(&backwards), report(&run(&experiment)));
}

#[test]
fn a_stopped_experiment_counts_only_the_rounds_before_its_first_gap() {
    let experiment = comparison("ea,ema", 8, 300);
    let mut stopped = Results::new(experiment.clone());
    for (index, outcome) in (0..).zip(outcomes(&experiment)) {
        if index != 11 {
            stopped.record(index, outcome);
        }
    }
    let shorter = run(&comparison("ea,ema", 5, 300));
    assert_eq!((stopped.finished(), report(&stopped).rounds), (15, 5));
    assert_eq!(report(&stopped), report(&shorter));
    for &kind in Export::ALL {
        assert_eq!(stopped.export(kind), shorter.export(kind));
    }
}

#[test]
fn a_verdict_names_the_winner_first() {
    let finding = &report(&run(&comparison("ea-domain,ema", 20, 1000))).findings[0];
    assert_eq!(finding.outcome, Judgement::Difference);
    assert!(finding.text.starts_with("EMA beats EA, any digit"));
    assert_eq!(finding.detail, "p < 0.001, A12 = 1.00 (a large effect)");
}

#[test]
fn an_algorithm_beats_itself_about_once_in_twenty_comparisons() {
    let is_false_alarm = |&seed: &u64| {
        let (puzzles, twins) = (vec![puzzle(9, FORTY_BLANKS)], algorithms("ea,ea"));
        let experiment = Experiment::comparison(puzzles, twins, 10, 10, seed).unwrap();
        report(&run(&experiment)).findings[0].outcome != Judgement::NoClearDifference
    };
    let false_alarms = (0..400).filter(is_false_alarm).count();
    assert!((5..=35).contains(&false_alarms), "{false_alarms} of 400");
}

#[test]
fn four_trials_decide_nothing() {
    let finding = &report(&run(&comparison("ea-domain,ema", 4, 1000))).findings[0];
    assert_eq!(finding.outcome, Judgement::Undecided);
    assert!(!finding.text.contains("beats"));
}

#[test]
fn each_row_and_the_summary_agree_with_the_replayed_runs() {
    let experiment = comparison("ema", 12, 400);
    let results = run(&experiment);
    let (mut solved, mut spent) = (0, 0);
    for (index, text) in results.trial_rows(usize::MAX) {
        let mut run = experiment.replay(index).unwrap().start();
        run.advance(u64::MAX);
        let (number, evaluations) = (index + 1, format_count(run.evaluations()));
        let ending = match run.best_fitness() {
            0 => "solved in".into(),
            fitness => format!("fitness {fitness} after"),
        };
        assert_eq!(
            text,
            format!("EMA, trial {number}: {ending} {evaluations} evaluations")
        );
        solved += u32::from(run.best_fitness() == 0);
        spent += run.evaluations();
    }
    assert!(
        (1..12).contains(&solved),
        "the budget must cut some trials short"
    );
    let summary = json(results.summary_lines()[0].as_bytes());
    assert_eq!(summary["solved"], solved);
    assert_eq!(
        summary["expected_running_time"],
        spent as f64 / f64::from(solved)
    );
    assert_eq!(
        summary["evaluations_per_second"],
        spent as f64 * 1000.0 / 12.0
    );
}

#[test]
fn a_mixed_field_is_warned_about_the_cost_of_repair() {
    let warns = |list| {
        let notes = report(&Results::new(comparison(list, 1, 1))).notes;
        notes.iter().any(|note| note.contains("far more work"))
    };
    assert_eq!(
        ["ema,ema-plus", "ema-plus", "ea,ema"].map(warns),
        [true, false, false]
    );
}
