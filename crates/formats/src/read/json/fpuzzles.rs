//! The JSON of f-puzzles.

use evodoku_solver::{Cage, Cell, Draft, Shape, Unit};
use serde_json::Value;

use super::{elements, number, rules};
use crate::read::entries::Parsed;
use crate::read::{ReadError, error};

/// Keys that we read, and keys that do not change the puzzle. `cage` is decoration.
const KNOWN_KEYS: [&str; 7] = [
    "grid",
    "killercage",
    "cage",
    "solution",
    "disabledlogic",
    "truecandidatesoptions",
    "highlightConflicts",
];

pub(super) fn read(record: &Value) -> Parsed {
    let rows = elements(&record["grid"]);
    let size = number(&record["size"]).map_or(rows.len(), usize::from);
    let usual = Shape::for_size(size).map_err(ReadError::new)?;
    if rows.len() != size || rows.iter().any(|row| elements(row).len() != size) {
        return Err(error!(
            "the “grid” does not have {size} rows of {size} cells"
        ));
    }
    rules::check_unknown(record, &KNOWN_KEYS)?;
    rules::check_wording(record["ruleset"].as_str().unwrap_or_default())?;
    let cells: Vec<&Value> = rows.iter().flat_map(elements).collect();
    if (cells.iter()).any(|cell| !elements(&cell["givenPencilMarks"]).is_empty()) {
        return Err(ReadError::unsupported("given pencil marks"));
    }
    let regions: Vec<_> = (usual.cells().zip(&cells))
        .map(
            |(cell, record)| match (record.get("region"), usual.units_of(cell)) {
                (None, [_, _, Unit::Box(index)]) => Some(index),
                (region, _) => region.and_then(number).map(usize::from),
            },
        )
        .collect();
    let shape = rules::shape_of_regions(usual, &regions)?;

    // A value that is not marked as given is the player's.
    let values = cells.iter().map(|cell| match cell["given"] {
        Value::Bool(true) => &cell["value"],
        _ => &Value::Null,
    });
    let mut draft = Draft::new(rules::givens(shape, values)?);
    for cage in elements(&record["killercage"]) {
        let cells = elements(&cage["cells"]).iter().map(|name| {
            let error = || error!("a cage lists {:.20}, which is no cell", name.to_string());
            cell_named(shape, name).ok_or_else(error)
        });
        let cells: Vec<Cell> = cells.collect::<Result<_, _>>()?;
        draft
            .cages
            .push(Cage::new(rules::sum(&cage["value"])?, cells));
    }
    draft.name = record["title"].as_str().map(String::from);
    Ok(draft)
}

fn cell_named(shape: Shape, name: &Value) -> Option<Cell> {
    let (row, column) = (name.as_str()?.strip_prefix(['R', 'r'])?).split_once(['C', 'c'])?;
    let index = |text: &str| text.parse::<usize>().ok()?.checked_sub(1);
    shape.cell(index(row)?, index(column)?)
}
