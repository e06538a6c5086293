//! SudokuPad's own JSON, with its keys in full or shortened.

use evodoku_solver::{Cage, Cell, Draft, Shape};
use serde_json::Value;

use super::{elements, number, rules};
use crate::read::entries::Parsed;
use crate::read::{ReadError, error};

const CELLS: [&str; 2] = ["cells", "ce"];
const CAGES: [&str; 2] = ["cages", "ca"];
const REGIONS: [&str; 2] = ["regions", "re"];
const VALUE: [&str; 2] = ["value", "v"];
const TITLE: [&str; 2] = ["title", "t"];
const VIDEOS: [&str; 2] = ["videos", "vd"];

pub(super) fn read(record: &Value) -> Parsed {
    let rows = elements(member(record, CELLS));
    let size = rows.len();
    let usual = Shape::for_size(size).map_err(ReadError::new)?;
    // A hole at the end of a row cannot be told from a trailing comma.
    if (rows.iter()).any(|row| !(size - 1..=size).contains(&elements(row).len())) {
        return Err(error!("the grid does not have {size} rows of {size} cells"));
    }
    let metadata = &record["metadata"];
    rules::check_unknown(record, [CELLS, CAGES, REGIONS, VIDEOS].as_flattened())?;
    rules::check_unknown(metadata, &["rules", "solution"])?;
    rules::check_wording(&metadata["rules"].to_string())?;

    let shape = shape(usual, elements(member(record, REGIONS)))?;
    let values = (0..size * size).map(|at| member(&rows[at / size][at % size], VALUE));
    let mut draft = Draft::new(rules::givens(shape, values)?);
    draft.name = member(metadata, TITLE).as_str().map(String::from);
    for cage in elements(member(record, CAGES)) {
        add_cage(&mut draft, cage)?;
    }
    Ok(draft)
}

fn member<'a>(record: &'a Value, [full, short]: [&str; 2]) -> &'a Value {
    record.get(full).unwrap_or(&record[short])
}

fn shape(usual: Shape, regions: &[Value]) -> Result<Shape, ReadError> {
    if regions.is_empty() {
        return Ok(usual);
    }
    let mut labels = vec![None; usual.cell_count()];
    for (label, region) in regions.iter().enumerate() {
        for cell in cells(usual, region)? {
            labels[cell.index()] = Some(label);
        }
    }
    rules::shape_of_regions(usual, &labels)
}

fn add_cage(draft: &mut Draft, cage: &Value) -> Result<(), ReadError> {
    let cells = cells(draft.shape(), member(cage, CELLS))?;
    let label = member(cage, VALUE);
    if cells.is_empty() {
        // A cage without cells holds a note, such as `title: Easy one`.
        match label.as_str().and_then(|note| note.split_once(':')) {
            Some(("title", title)) => draft.name = Some(title.trim().into()),
            Some(("rules", wording)) => rules::check_wording(wording)?,
            Some((key, value)) if value.trim() == "true" => {
                rules::check_unknown(&Value::from_iter([(key, true)]), &[])?;
            }
            _ => {}
        }
    } else if cage["unique"] == false {
        return Err(ReadError::unsupported("digits that repeat in a cage"));
    } else if cage["type"] != "rowcol" {
        let sum = rules::sum(label)?.or_else(|| number(&cage["sum"]));
        draft.cages.push(Cage::new(sum, cells));
    }
    Ok(())
}

/// Reads a list of `[row, column]`, each from 0.
fn cells(shape: Shape, list: &Value) -> Result<Vec<Cell>, ReadError> {
    let cell = |pair: &Value| {
        let index = |nth| number(&pair[nth]).map(usize::from);
        (index(0).zip(index(1)))
            .and_then(|(row, column)| shape.cell(row, column))
            .ok_or_else(|| error!("{:.20} is not a cell of the grid", pair.to_string()))
    };
    elements(list).iter().map(cell).collect()
}
