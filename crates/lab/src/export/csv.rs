//! CSV as in RFC 4180, in which no cell can become a spreadsheet's formula.

use evodoku_solver::Puzzle;

use super::record::{self, Datum, Record};
use super::{FORMAT_VERSION, json};
use crate::Results;

/// Each puzzle is written out in the round that first meets it.
pub(super) fn trials(results: &Results) -> String {
    let puzzles = results.experiment().puzzles();
    let mut rows = results.trials().map(|(round, group, outcome)| {
        let row = record::trial(results, round, group, outcome);
        with_origin(row, results, puzzles.get(round as usize))
    });
    table(&mut rows)
}

/// The puzzle is written out if there is only one.
pub(super) fn summary(results: &Results) -> String {
    let puzzles = results.experiment().puzzles();
    let only = puzzles.first().filter(|_| puzzles.len() == 1);
    let groups = results.groups().iter();
    table(&mut groups.map(|group| with_origin(record::summary(results, group), results, only)))
}

/// Adds what a JSON export says once, at its top.
fn with_origin(mut row: Record, results: &Results, puzzle: Option<&Puzzle>) -> Record {
    let experiment = results.experiment();
    row.0.push(("format_version", Datum::whole(FORMAT_VERSION)));
    row.0
        .push(("experiment_seed", Datum::whole(experiment.seed())));
    if let Some(study) = experiment.as_study() {
        row.0.push(("study", Datum::Text(study.name.into())));
    } else {
        let name = puzzle.and_then(|puzzle| puzzle.draft().name.clone());
        row.0
            .push(("puzzle_name", Datum::Text(name.unwrap_or_default())));
        row.0.push((
            "puzzle",
            Datum::Text(puzzle.map(json::text).unwrap_or_default()),
        ));
    }
    row
}

fn table(rows: &mut dyn Iterator<Item = Record>) -> String {
    let mut text = String::new();
    for Record(cells) in rows {
        if text.is_empty() {
            let names: Vec<&str> = cells.iter().map(|&(name, _)| name).collect();
            text = names.join(",") + "\r\n";
        }
        let fields: Vec<String> = cells.iter().map(|(_, datum)| field(datum)).collect();
        text += &fields.join(",");
        text += "\r\n";
    }
    text
}

fn field(datum: &Datum) -> String {
    match datum {
        Datum::Whole(None) | Datum::Real(None) => String::new(),
        Datum::Text(text) => quoted(text),
        other => json::text(other),
    }
}

/// An apostrophe goes before whatever could start a formula: at the start of the text, and after a
/// semicolon, tab or line break, where a spreadsheet that expects another separator starts a cell.
fn quoted(text: &str) -> String {
    let mut field = String::from('"');
    let mut could_start_a_cell = true;
    for letter in text.chars() {
        if letter == '"' {
            field.push('"');
        } else if could_start_a_cell && matches!(letter, '=' | '+' | '-' | '@') {
            field.push('\'');
        }
        field.push(letter);
        could_start_a_cell = matches!(letter, ';' | '\t' | '\r' | '\n')
            || could_start_a_cell && (letter.is_whitespace() || letter == '"');
    }
    field + "\""
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_quoted_and_never_a_formula() {
        for (text, field) in [
            ("EMA+ (r=0.5, a-b)", r#""EMA+ (r=0.5, a-b)""#),
            (r#"say "hi""#, r#""say ""hi""""#),
            ("=1+1", r#""'=1+1""#),
            (" @SUM(A1)", r#"" '@SUM(A1)""#),
            ("a;-2\n+3", "\"a;'-2\n'+3\""),
        ] {
            assert_eq!(quoted(text), field);
        }
    }
}
