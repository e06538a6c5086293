//! Solving the sets natively, in Chromium and with QQWing.

use std::fs::{self, File};
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, ensure};
use serde_json::json;

use super::sets::Set;
use super::summary::{Attempt, Summary, milliseconds};
use super::{Options, evodoku, records};
use crate::shell::{Execute, command};
use crate::tools::{browsers, system};

pub fn measure(sets: &[Set], options: &Options, natively: bool, in_chromium: bool) -> Result<()> {
    let qqwing = system::program("qqwing")
        .inspect_err(|cause| eprintln!("Leaving QQWing out: {cause}"))
        .ok();
    println!(
        "\n{}, {} seeds a puzzle, one thread\n",
        options.algorithm, options.seeds
    );
    println!(
        "| Set | Where | {} | Beside it |\n|---|---|--:|--:|--:|--:|--:|--:|---|",
        Summary::HEADINGS
    );
    for set in sets {
        let mut native_mean_ms = None;
        if natively {
            let (summary, process_ms) = solve_natively(set, options)?;
            let rival_ms = qqwing
                .as_deref()
                .map(|qqwing| qqwing_ms(qqwing, set))
                .transpose()?
                .flatten();
            let beside = rival_ms.map(|ms| {
                format!(
                    "QQWing: mean {}; {:.1}× its throughput",
                    milliseconds(ms),
                    ms / process_ms
                )
            });
            println!(
                "| {} | native | {summary} | {} |",
                set.name,
                beside.unwrap_or_default()
            );
            native_mean_ms = Some(summary.mean_ms);
        }
        if in_chromium {
            let summary = solve_in_chromium(set, options)?;
            let beside =
                native_mean_ms.map(|ms| format!("{:.1}× the native mean", summary.mean_ms / ms));
            println!(
                "| {} | Chromium | {summary} | {} |",
                set.name,
                beside.unwrap_or_default()
            );
        }
    }
    Ok(())
}

/// The summary, and the whole process's time for a puzzle, which is what compares with QQWing's.
fn solve_natively(set: &Set, options: &Options) -> Result<(Summary, f64)> {
    let (start, mut attempts) = (Instant::now(), Vec::<Attempt>::new());
    for seed in 1..=options.seeds {
        let Options {
            algorithm,
            time_limit,
            ..
        } = options;
        let mut solve = evodoku(&format!(
            "solve --json --threads 1 --seed {seed} --algorithm {algorithm} --time-limit {time_limit}"
        ));
        attempts.extend(records::<Attempt>(solve.arg(&set.file))?);
    }
    let process_ms = start.elapsed().as_secs_f64() * 1000.0 / attempts.len() as f64;
    Ok((Summary::of(&attempts), process_ms))
}

fn solve_in_chromium(set: &Set, options: &Options) -> Result<Summary> {
    let job = json!({ "file": set.file, "settings": options.algorithm, "seeds": options.seeds, "limitMs": options.time_limit * 1000.0 });
    Ok(Summary::of(&records(
        browsers::node("bench/solve.js")?.arg(job.to_string()),
    )?))
}

/// QQWing's mean time for a puzzle, if the set is of the classic 9×9 puzzles that it takes.
fn qqwing_ms(qqwing: &Path, set: &Set) -> Result<Option<f64>> {
    let is_classic =
        |puzzle: &serde_json::Value| puzzle["size"] == 9 && puzzle["cages"] == json!([]);
    if !set.puzzles.iter().all(is_classic) {
        return Ok(None);
    }
    let lines = set.file.with_extension("txt");
    fs::write(&lines, evodoku("convert --to line").arg(&set.file).read()?)?;
    let start = Instant::now();
    let printed = command(qqwing, "--solve --one-line")
        .stdin(File::open(lines)?)
        .read()?;
    let mean_ms = start.elapsed().as_secs_f64() * 1000.0 / set.puzzles.len() as f64;
    let solutions = printed
        .lines()
        .filter(|line| line.len() == 81 && line.bytes().all(|digit| digit.is_ascii_digit()));
    ensure!(
        solutions.count() == set.puzzles.len(),
        "QQWing did not solve all of {}",
        set.name
    );
    Ok(Some(mean_ms))
}
