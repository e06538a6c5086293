//! The one yardstick by which every algorithm is measured.

use alloc::vec::Vec;

use crate::{Cage, Digit, DigitSet, Puzzle, Shape};

/// How far a full grid is from a solution: the repeats in all rows, columns, boxes and cages, plus
/// each cage's distance from its sum. Zero means solved.
pub type Fitness = u32;

/// Something for each row, then each column, then each box.
type ByUnit<T> = [[T; Shape::MAX_SIZE]; 3];

/// Scores full grids of one puzzle without allocating.
#[derive(Clone, Debug)]
pub(crate) struct Scorer {
    shape: Shape,
    /// The row, column and box of each cell.
    units: Vec<[u8; 3]>,
    cages: Vec<Cage>,
    cage_repeats: bool,
}

impl Scorer {
    pub(crate) fn new(puzzle: &Puzzle) -> Self {
        let shape = puzzle.shape();
        let units = |cell| shape.units_of(cell).map(|unit| unit.index() as u8);
        Self {
            shape,
            units: shape.cells().map(units).collect(),
            cages: puzzle.cages().to_vec(),
            cage_repeats: puzzle.draft().cage_repeats,
        }
    }

    pub(crate) fn fitness(&self, digits: &[Digit]) -> Fitness {
        let in_units: u16 = self.unit_repeats(digits).as_flattened().iter().sum();
        let cages = self.cage_faults(digits);
        Fitness::from(in_units)
            + cages
                .map(|(repeats, error)| repeats + error)
                .sum::<Fitness>()
    }

    /// The repeats of each unit; 0 for those that the grid is too small to have.
    pub(crate) fn unit_repeats(&self, digits: &[Digit]) -> ByUnit<u16> {
        let size = self.shape.size();
        let mut held: ByUnit<DigitSet> = Default::default();
        let [rows, columns, boxes] = &mut held;
        let (mut rows, mut boxes) = (rows.iter_mut(), boxes.iter_mut());
        for band in digits.chunks(size * self.shape.box_rows()) {
            // The band's part of each column, from which both columns and boxes are made.
            let mut strips = [DigitSet::EMPTY; Shape::MAX_SIZE];
            for (digits, row) in band.chunks(size).zip(&mut rows) {
                for (&digit, strip) in digits.iter().zip(&mut strips) {
                    row.insert(digit);
                    strip.insert(digit);
                }
            }
            for (column, strip) in columns.iter_mut().zip(strips) {
                *column |= strip;
            }
            for (strips, held) in strips[..size]
                .chunks(self.shape.box_columns())
                .zip(&mut boxes)
            {
                *held = strips
                    .iter()
                    .fold(DigitSet::EMPTY, |all, &strip| all | strip);
            }
        }
        let mut repeats = ByUnit::default();
        for (repeats, held) in repeats
            .as_flattened_mut()
            .iter_mut()
            .zip(held.as_flattened())
        {
            *repeats = if held.is_empty() {
                0
            } else {
                (size - held.len()) as u16
            };
        }
        repeats
    }

    /// For each cage, its forbidden repeats and its distance from its sum.
    pub(crate) fn cage_faults(&self, digits: &[Digit]) -> impl Iterator<Item = (Fitness, Fitness)> {
        self.cages.iter().map(|cage| {
            let (held, _, error) = survey(cage, digits);
            let repeats = (cage.cells().len() - held.len()) as Fitness;
            (if self.cage_repeats { 0 } else { repeats }, error)
        })
    }

    /// For each cell, whether it repeats a digit or lies in a cage with the wrong sum.
    pub(crate) fn clashes(&self, digits: &[Digit]) -> [bool; Shape::MAX_CELLS] {
        let (mut held, mut repeated): (ByUnit<DigitSet>, ByUnit<DigitSet>) = Default::default();
        for (units, &digit) in self.units.iter().zip(digits) {
            for (kind, unit) in units.map(usize::from).into_iter().enumerate() {
                repeated[kind][unit] |= held[kind][unit] & DigitSet::only(digit);
                held[kind][unit].insert(digit);
            }
        }
        let mut clashes = [false; Shape::MAX_CELLS];
        for ((clash, units), &digit) in clashes.iter_mut().zip(&self.units).zip(digits) {
            let [row, column, box_index] = units.map(usize::from);
            *clash =
                (repeated[0][row] | repeated[1][column] | repeated[2][box_index]).contains(digit);
        }
        for cage in &self.cages {
            let (_, repeated, error) = survey(cage, digits);
            for cell in cage.cells() {
                let repeats = !self.cage_repeats && repeated.contains(digits[cell.index()]);
                clashes[cell.index()] |= error > 0 || repeats;
            }
        }
        clashes
    }
}

/// The digits that `cage` holds, those that it holds more than once, and its distance from its sum.
#[inline]
fn survey(cage: &Cage, digits: &[Digit]) -> (DigitSet, DigitSet, Fitness) {
    let (mut held, mut repeated, mut total) = (DigitSet::EMPTY, DigitSet::EMPTY, 0);
    for digit in cage.cells().iter().map(|cell| digits[cell.index()]) {
        repeated |= held & DigitSet::only(digit);
        held.insert(digit);
        total += u32::from(digit.get());
    }
    let error = cage.sum().map_or(0, |sum| total.abs_diff(sum.into()));
    (held, repeated, error)
}
