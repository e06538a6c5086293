//! OpenSudoku's XML: `<game data="…"/>`.

use evodoku_solver::{Draft, Grid, Shape};
use xmlparser::{ElementEnd, Token, Tokenizer};

use super::cursor::Cursor;
use super::entries::{Entries, Parsed};
use super::{Place, ReadError, error};

pub(super) fn find(cursor: Cursor<'_>, length: usize) -> Option<usize> {
    let line = &cursor.rest[..length];
    line.contains('<')
        .then(|| line.find("<opensudoku").or_else(|| line.find("<game ")))?
}

pub(super) fn read(cursor: &mut Cursor<'_>, entries: &mut Entries) {
    let Cursor { rest: text, place } = *cursor;
    let mut advance_to = |offset: usize| {
        cursor.take(offset - (text.len() - cursor.rest.len()));
        Place::line(cursor.place.line)
    };
    let mut element = "";
    for token in Tokenizer::from_fragment(text, 0..text.len()) {
        match token {
            Ok(Token::ElementStart { local, .. }) => element = local.as_str(),
            Ok(Token::Attribute { local, value, .. }) if element == "game" && local == "data" => {
                entries.push(advance_to(value.start()), game(&value));
            }
            Ok(Token::ElementEnd {
                end: ElementEnd::Close(_, name),
                ..
            }) if name == "opensudoku" => {
                advance_to(name.end());
                return;
            }
            Ok(_) => {}
            Err(damage) => {
                let line = Place::line(place.line + damage.pos().row - 1);
                entries.push(line, Err(error!("the XML is damaged or cut short here")));
                break;
            }
        }
    }
    advance_to(text.len());
}

fn game(data: &str) -> Parsed {
    let data = data.replace("&#10;", "\n").replace("&#xA;", "\n");
    let mut cells = match data.trim_start().strip_prefix("version:") {
        Some(saved) => givens_of_saved_game(saved)?,
        None => data,
    };
    cells.retain(|c| !c.is_whitespace());
    let givens = Grid::parse(Shape::CLASSIC, &cells).map_err(ReadError::new)?;
    Ok(Draft::new(givens))
}

/// A game in play has its version, then `value|notes|editable|` for each cell. A cell that can be
/// edited is the player's.
fn givens_of_saved_game(saved: &str) -> Result<String, ReadError> {
    let cells = saved
        .trim()
        .trim_start_matches(|c: char| c.is_ascii_digit());
    let fields: Vec<&str> = cells.trim().split_terminator('|').take(1000).collect();
    let cell_count = Shape::CLASSIC.cell_count();
    let per_cell = fields.len() / cell_count;
    if per_cell < 3 || !fields.len().is_multiple_of(cell_count) {
        return Err(error!(
            "this saved game does not describe {cell_count} cells"
        ));
    }
    let givens = fields.chunks(per_cell).map(|cell| match cell {
        [value, .., "0"] if value.len() == 1 => Ok(*value),
        [.., "1"] => Ok("."),
        _ => Err(error!("this saved game has a damaged cell")),
    });
    givens.collect()
}
