//! A line of HoDoKu's library: `:technique:digits:grid:…`.

use evodoku_solver::{Draft, Grid, Shape};

use super::{Code, Found};
use crate::read::ReadError;

pub(super) static CODE: Code = Code {
    find: |word| {
        let mut fields = word.strip_prefix(':')?.splitn(3, ':');
        let is_technique = fields.next()?.starts_with(|c: char| c.is_ascii_digit());
        fields
            .nth(1)
            .filter(|grid| is_technique && grid.starts_with(is_in_grid))
    },
    continues: |code, next| !code.contains(':') && next.starts_with(is_in_grid),
    read: |code, _| {
        let mut symbols = code.chars().take_while(|&c| c != ':').filter(|&c| c != ' ');
        let mut line = String::new();
        while let Some(symbol) = symbols.next() {
            // A digit after a plus is the player's.
            line.extend(if symbol == '+' {
                symbols.next().map(|_| '.')
            } else {
                Some(symbol)
            });
        }
        let givens = Grid::parse(Shape::CLASSIC, &line).map_err(ReadError::new)?;
        Ok(Found::Puzzle(Draft::new(givens)))
    },
};

fn is_in_grid(symbol: char) -> bool {
    matches!(symbol, '0'..='9' | '.' | '+')
}
