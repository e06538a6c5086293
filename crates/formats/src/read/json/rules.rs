//! What f-puzzles and SudokuPad have in common: givens, sums, regions, and rules that we lack.

use evodoku_solver::{Cell, Digit, Grid, Shape};
use serde_json::Value;

use super::number;
use crate::read::{ReadError, error};

/// Keys that bring a rule, with its name. Any other is named by its key.
const RULE_KEYS: [(&[&str], &str); 11] = [
    (&["diagonal+", "diagonal-"], "diagonals"),
    (&["antiknight"], "anti-knight"),
    (&["antiking"], "anti-king"),
    (&["nonconsecutive"], "non-consecutive"),
    (&["disjointgroups"], "disjoint groups"),
    (&["thermometer", "thermos"], "thermometers"),
    (&["arrow", "arrows", "a"], "arrows"),
    (&["line", "lines", "l"], "drawn lines"),
    (&["difference", "ratio"], "Kropki dots"),
    (&["circle", "rectangle", "text"], "drawn clues"),
    (&["overlays", "underlays", "o", "u"], "drawn clues"),
];

/// Rules that need no drawing, so that a setter may state them in words alone.
const RULE_PHRASES: [(&[&str], &str); 6] = [
    (&["knight"], "anti-knight"),
    (
        &["king's move", "king’s move", "anti-king", "antiking"],
        "anti-king",
    ),
    (&["consecutive"], "non-consecutive"),
    (&["disjoint"], "disjoint groups"),
    (&["diagonals", "main diagonal"], "diagonals"),
    (
        &["may repeat", "can repeat"],
        "digits that repeat in a cage",
    ),
];

/// Refuses any switch that is on and any list that is not empty, unless its key is `known`.
pub(super) fn check_unknown(object: &Value, known: &[&str]) -> Result<(), ReadError> {
    let is_rule = |value: &Value| *value == true || !super::elements(value).is_empty();
    let members = object.as_object().into_iter().flatten();
    let mut rules: Vec<String> = members
        .filter(|(key, value)| is_rule(value) && !known.contains(&key.as_str()))
        .take(8)
        .map(|(key, _)| {
            let named = RULE_KEYS
                .iter()
                .find(|(keys, _)| keys.contains(&key.as_str()));
            named.map_or_else(|| format!("“{key:.40}”"), |&(_, name)| name.into())
        })
        .collect();
    rules.dedup();
    if rules.is_empty() {
        Ok(())
    } else {
        Err(ReadError::unsupported(&rules.join(", ")))
    }
}

pub(super) fn check_wording(rules: &str) -> Result<(), ReadError> {
    let rules = rules.to_ascii_lowercase();
    let is_stated = |phrases: &[&str]| phrases.iter().any(|phrase| rules.contains(phrase));
    match RULE_PHRASES.iter().find(|(phrases, _)| is_stated(phrases)) {
        Some((_, name)) => Err(ReadError::unsupported(name)),
        None => Ok(()),
    }
}

/// The shape whose boxes are the regions, given as a label for each cell of a grid like `usual`.
pub(super) fn shape_of_regions(
    usual: Shape,
    regions: &[Option<usize>],
) -> Result<Shape, ReadError> {
    let region = |cell: Cell| regions[cell.index()];
    let has_these_boxes = |&shape: &Shape| {
        let mut seen = vec![None];
        (0..shape.size())
            .map(evodoku_solver::Unit::Box)
            .all(|unit| {
                let label = shape.cells_of(unit).next().and_then(region);
                let is_new = !seen.contains(&label);
                seen.push(label);
                is_new && shape.cells_of(unit).all(|cell| region(cell) == label)
            })
    };
    (1..=usual.size())
        .filter(|&rows| usual.size().is_multiple_of(rows))
        .filter_map(|rows| Shape::new(rows, usual.size() / rows).ok())
        .find(has_these_boxes)
        .ok_or_else(|| ReadError::unsupported("jigsaw regions"))
}

/// The grid of these values, row by row.
pub(super) fn givens<'a>(
    shape: Shape,
    values: impl Iterator<Item = &'a Value>,
) -> Result<Grid, ReadError> {
    let digit = |(cell, value): (Cell, &Value)| {
        if is_absent(value) {
            return Ok(None);
        }
        let digit = number(value).and_then(|value| Digit::new(value.try_into().ok()?));
        let position = shape.position(cell);
        let error = || {
            error!(
                "{position} holds {:.20}, which is not a digit",
                value.to_string()
            )
        };
        digit.map(Some).ok_or_else(error)
    };
    let cells = shape
        .cells()
        .zip(values)
        .map(digit)
        .collect::<Result<_, _>>()?;
    Grid::from_cells(shape, cells).map_err(ReadError::new)
}

/// A cage's sum. A label such as `<10` is a rule of its own.
pub(super) fn sum(label: &Value) -> Result<Option<u16>, ReadError> {
    match number(label) {
        None if !is_absent(label) && label != "?" => Err(ReadError::unsupported(&format!(
            "a cage labelled {:.20}",
            label.to_string()
        ))),
        sum => Ok(sum),
    }
}

fn is_absent(value: &Value) -> bool {
    value.is_null() || value == ""
}
