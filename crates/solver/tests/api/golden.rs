//! Pins the runs in `tests/golden.json`, which the browser tests replay too. A changed run breaks
//! people's links: raise the algorithm's `revision`, then run this test with `EVODOKU_BLESS=1`.

use std::{env, fs};

use evodoku_solver::{Algorithm, Puzzle, Settings};
use serde::Serialize;

use crate::finished;

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/golden.json");

/// A classic and a Killer of 9×9, a 6×6 Killer, a 4×4, a 16×16 and a Word Sudoku; then, for
/// a search that finds those easy, an extreme classic, an extreme Killer and a blank 12×12.
const PUZZLES: &str = include_str!("puzzles.jsonl");

/// The options that no algorithm has by default. They run on the 9×9 Killer.
const VARIANTS: [&str; 8] = [
    "ea:children=4:accept-equal=on:position=off",
    "mvo:archive=7:fs=2.5:af=0.4:any-digit=on",
    "ema:r=0.35:c-min=0.2:c-max=0.2:whole-units=on",
    "box-ga:population=3000:selection=tournament:sharing=on",
    "box-ga:population=31:selection=rank:rank-from-one=on:target=wrong:adaptive=on",
    "block-ga:selection=tournament:tries=3:elites=1:patience=2",
    "sharing-ga:selection=roulette:objective=strict:crossover=rows:redraws=3",
    "sharing-ga:selection=best:target=any:generations=20",
];

/// They run on the extreme Killer, where what EMA+ learns steers it.
const EMA_PLUS_VARIANTS: [&str; 3] = [
    "ema-plus:overlaps=off:region-sums=off",
    "ema-plus:retries=0:failed-sets=8:loyalty=0.7:cell-r=0.9:digit-r=0.5",
    "ema-plus:few-first=off:cell-average=off:digit-average=off:inherit=off",
];

const BUDGET: u64 = 10_000;

const ADVICE: &str = "the runs changed; if on purpose, set EVODOKU_BLESS=1";

#[derive(Serialize)]
struct Golden<'a> {
    puzzle: &'a Puzzle,
    settings: Settings,
    seed: u64,
    budget: u64,
    evaluations: u64,
    fitness: u32,
    grid: String,
}

fn record(puzzle: &Puzzle, settings: &str, seed: u64) -> String {
    let run = finished(puzzle, settings, seed, BUDGET);
    let golden = Golden {
        puzzle,
        settings: settings.parse().unwrap(),
        seed,
        budget: BUDGET,
        evaluations: run.evaluations(),
        fitness: run.best_fitness(),
        grid: run.best_grid().to_string(),
    };
    serde_json::to_string(&golden).unwrap()
}

#[test]
fn runs_are_as_they_were_recorded() {
    let read = |line| serde_json::from_str(line).unwrap();
    let puzzles: Vec<Puzzle> = PUZZLES.lines().map(read).collect();
    let mut records = Vec::new();
    for algorithm in Algorithm::all() {
        let seeded = puzzles.iter().zip(1..);
        records.extend(seeded.map(|(puzzle, seed)| record(puzzle, algorithm.id, seed)));
    }
    // The largest seed that JavaScript holds exactly.
    records.extend(VARIANTS.map(|settings| record(&puzzles[1], settings, (1 << 53) - 1)));
    for settings in EMA_PLUS_VARIANTS {
        let evaluations = finished(&puzzles[7], settings, 1, BUDGET).evaluations();
        assert!(evaluations > 2, "{settings} ends before it learns anything");
        records.push(record(&puzzles[7], settings, 1));
    }

    let text = format!("[\n{}\n]\n", records.join(",\n"));
    if env::var_os("EVODOKU_BLESS").is_some_and(|value| value == "1") {
        fs::write(FILE, &text).unwrap();
    }
    let recorded = fs::read_to_string(FILE).unwrap();
    assert_eq!(text.lines().count(), recorded.lines().count(), "{ADVICE}");
    for (now, then) in text.lines().zip(recorded.lines()) {
        assert_eq!(now, then, "{ADVICE}");
    }
}
