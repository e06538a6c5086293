//! The compressed JSON in a link to f-puzzles or SudokuPad.

use evodoku_solver::{Cage, Cell, Position, Puzzle, Shape, Unit};
use serde_json::{Value, json};

pub(super) fn payload(puzzle: &Puzzle) -> String {
    let shape = puzzle.shape();
    let row = |row| -> Value {
        let cells = shape.cells_of(Unit::Row(row));
        cells.map(|cell| cell_record(puzzle, cell)).collect()
    };
    let grid: Value = (0..shape.size()).map(row).collect();
    let mut record = json!({ "size": shape.size(), "grid": grid });
    if let Some(name) = &puzzle.draft().name {
        record["title"] = name.as_str().into();
    }
    if !puzzle.cages().is_empty() {
        let cages = puzzle.cages().iter();
        record["killercage"] = cages.map(|cage| cage_record(shape, cage)).collect();
    }
    // The padding carries nothing, and chats leave it out of the link.
    let compressed = lz_str::compress_to_base64(&record.to_string());
    (compressed.trim_end_matches('=').replace('+', "%2B")).replace('/', "%2F")
}

fn cell_record(puzzle: &Puzzle, cell: Cell) -> Value {
    let shape = puzzle.shape();
    let mut record = match puzzle.givens().get(cell) {
        Some(digit) => json!({ "value": digit.get(), "given": true }),
        None => json!({}),
    };
    if let [_, _, Unit::Box(region)] = shape.units_of(cell)
        && Shape::for_size(shape.size()) != Ok(shape)
    {
        record["region"] = region.into();
    }
    record
}

fn cage_record(shape: Shape, cage: &Cage) -> Value {
    let name = |&cell: &Cell| {
        let Position { row, column } = shape.position(cell);
        format!("R{}C{}", row + 1, column + 1)
    };
    let mut record = json!({ "cells": cage.cells().iter().map(name).collect::<Value>() });
    if let Some(sum) = cage.sum() {
        record["value"] = sum.to_string().into();
    }
    record
}
