//! SumoCue: for each cell, `=n` starts a cage of sum n, and `+n` joins the one that starts at cell n.

use evodoku_solver::Shape;

use super::{Code, Found, after, cleaned, killer, unwrapped, wrong_count};
use crate::read::entries::Parsed;
use crate::read::{ReadError, error};

const SHAPE: Shape = Shape::CLASSIC;
const SIGNS: [char; 2] = ['=', '+'];

pub(super) static CODE: Code = Code {
    find: |word| after(word, "SumoCueV1"),
    continues: |code, next| {
        let next = unwrapped(next).to_ascii_uppercase();
        let is_unfinished = code.matches(SIGNS).count() < SHAPE.cell_count();
        (is_unfinished && next.contains(SIGNS) || (1..=2).contains(&next.len()))
            && next
                .chars()
                .all(|c| c.is_ascii_digit() || "=+JD".contains(c))
    },
    read: |code, _| read(&cleaned(code).to_ascii_uppercase()).map(Found::Puzzle),
};

fn read(code: &str) -> Parsed {
    for (flag, rule) in [('J', "jigsaw regions"), ('D', "diagonals")] {
        if code.contains(flag) {
            return Err(ReadError::unsupported(rule));
        }
    }
    let numbers = code.trim_end_matches(['.', ',']).split(SIGNS).skip(1);
    let entries: Vec<(&str, &str)> = code.matches(SIGNS).zip(numbers).collect();
    if entries.len() != SHAPE.cell_count() {
        return Err(wrong_count(
            "SumoCue code",
            "cells",
            entries.len(),
            SHAPE.cell_count(),
        ));
    }
    let starts_cage = |at: u16| {
        entries
            .get(usize::from(at))
            .is_some_and(|&(sign, _)| sign == "=")
    };
    let (mut groups, mut sums) = (Vec::new(), Vec::new());
    for (cell, &(sign, number)) in SHAPE.cells().zip(&entries) {
        let (group, sum) = match (sign, number.parse()) {
            ("=", Ok(sum)) => (cell.index(), sum),
            (_, Ok(start)) if starts_cage(start) => (start.into(), 0),
            _ => {
                let position = SHAPE.position(cell);
                return Err(error!(
                    "{position} has “{sign}{number:.20}”, which neither starts nor joins a cage"
                ));
            }
        };
        groups.push(group);
        sums.push(sum);
    }
    killer(SHAPE, &groups, &sums)
}
