//! Text as puzzles.

mod error;

use evodoku_solver::{Draft, Grid, Puzzle, Shape};

pub use error::ReadError;
use error::{Place, error};

use crate::Link;
use crate::limits::{MAX_INPUT_BYTES, MAX_PUZZLES};

/// What an input holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// Each puzzle, or why it could not be read, in the input's order. At least one is a puzzle.
    pub entries: Vec<Result<Puzzle, ReadError>>,
    /// All that the link holds, if the input was one of Evodoku's links.
    pub link: Option<Link>,
}

/// Reads every puzzle in `text`.
///
/// # Errors
/// If the text holds no usable puzzle or is over a limit.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(error!("the input is larger than the limit of 16 MB"));
    }
    if let Some(at) = text.find("#v1") {
        let link = Link::from_fragment(&text[at..]).map_err(ReadError::new)?;
        let entries = link.puzzles.iter().cloned().map(Ok).collect();
        return Ok(Reading {
            entries,
            link: Some(link),
        });
    }
    let entry = |(number, line): (u32, &str)| {
        let draft = if line.starts_with('{') {
            serde_json::from_str(line).map_err(ReadError::new)?
        } else {
            let shape =
                Shape::for_size(line.len().isqrt()).map_err(|_| ReadError::unsupported("size"))?;
            Draft::new(Grid::parse(shape, line).map_err(ReadError::new)?)
        };
        Puzzle::new(draft.clone()).map_err(|fault| {
            ReadError::new(fault)
                .with_draft(draft)
                .at(Place::line(number))
        })
    };
    let entries: Vec<_> = (1..)
        .zip(text.lines())
        .take(MAX_PUZZLES)
        .map(entry)
        .collect();
    if entries.iter().any(Result::is_ok) {
        return Ok(Reading {
            entries,
            link: None,
        });
    }
    Err(entries
        .into_iter()
        .find_map(Result::err)
        .unwrap_or_else(|| error!("the input is empty")))
}

/// Reads every puzzle in a file.
///
/// # Errors
/// As for [`read`].
pub fn read_bytes(bytes: &[u8]) -> Result<Reading, ReadError> {
    read(&String::from_utf8_lossy(bytes))
}
