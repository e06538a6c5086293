//! A puzzle's rules, laid out for repair.

use alloc::vec;
use alloc::vec::Vec;

use super::cell_set::CellSet;
use super::combinations::Combinations;
use super::pass::{Agenda, Pass};
use super::sums::Sum;
use super::units::Overlap;
use super::{Board, Broken, MAX_SUMS, Outcome, PLACES, Place, Rules, regions};
use crate::{Cell, DigitSet, Draft, Shape};

/// The most cells that one cell can see: its row, column, box and cage.
pub(super) const MAX_PEERS: usize = 64;

/// What a cell is tied to.
#[derive(Clone, Debug)]
pub(super) struct Ties {
    /// The cells that cannot hold this cell's digit.
    pub(super) sees: CellSet,
    /// The same cells, listed.
    peers: [Place; MAX_PEERS],
    peer_count: u8,
    /// The rules to look at again when this cell loses a candidate.
    pub(super) wakes: Agenda,
}

impl Ties {
    pub(super) fn peers(&self) -> &[Place] {
        &self.peers[..self.peer_count.into()]
    }
}

/// Repairs boards of one puzzle. The edge word rule is not its concern: see `Puzzle::starts`.
#[derive(Clone, Debug)]
pub(crate) struct Repair {
    pub(super) shape: Shape,
    pub(super) rules: Rules,
    pub(super) ties: Vec<Ties>,
    /// The cells of every row, column and box, `size` at a time.
    unit_cells: Vec<Place>,
    /// For each unit, the sums of different digits that share two cells or more with it.
    pub(super) overlaps: Vec<Vec<Overlap>>,
    /// The cages that have a sum, then what the rule of 45 adds.
    pub(super) sums: Vec<Sum>,
    pub(super) combinations: Combinations,
    /// The givens and the cages of one cell.
    known: Vec<(Place, DigitSet)>,
}

impl Repair {
    /// Lays out `draft`, which has no fault.
    pub(crate) fn new(draft: &Draft, rules: Rules) -> Self {
        let shape = draft.shape();
        let no_ties = Ties {
            sees: CellSet::EMPTY,
            peers: [0; MAX_PEERS],
            peer_count: 0,
            wakes: Agenda::default(),
        };
        let unit_cells = shape.units().flat_map(|unit| shape.cells_of(unit));
        let givens = draft.givens.filled();
        let mut repair = Self {
            shape,
            rules,
            ties: vec![no_ties; shape.cell_count()],
            unit_cells: unit_cells.map(place).collect(),
            overlaps: vec![Vec::new(); 3 * shape.size()],
            sums: Vec::new(),
            combinations: Combinations::default(),
            known: givens
                .map(|(cell, digit)| (place(cell), DigitSet::only(digit)))
                .collect(),
        };
        let units: Vec<CellSet> = (repair.unit_cells.chunks_exact(shape.size()))
            .map(|cells| cells.iter().copied().collect())
            .collect();
        let cages: Vec<(CellSet, Option<u16>)> = (draft.cages.iter())
            .map(|cage| {
                (
                    cage.cells().iter().copied().map(place).collect(),
                    cage.sum(),
                )
            })
            .collect();
        repair.tie_peers(&units, if draft.cage_repeats { &[] } else { &cages });
        let summed: Vec<(CellSet, i32)> = (cages.iter())
            .filter_map(|&(cells, sum)| Some((cells, sum?.into())))
            .collect();
        if !summed.is_empty() {
            repair.tie_sums(&units, &summed);
        }
        repair
    }

    /// The repaired board of the givens.
    pub(crate) fn start(&self) -> Result<Board, Broken> {
        let mut board = Board {
            candidates: [DigitSet::EMPTY; PLACES],
            required: [DigitSet::EMPTY; MAX_SUMS],
        };
        board.candidates[..self.shape.cell_count()].fill(self.shape.digits());
        let mut pass = Pass::new(self, &mut board);
        for &(place, digit) in &self.known {
            pass.keep(place, digit, Broken::Pair([place; 2]))?;
        }
        (0..self.sums.len()).for_each(|sum| pass.agenda.add_sum(sum as u8));
        pass.finish()?;
        Ok(board)
    }

    /// Leaves only `digits` in a cell of a repaired board, and repairs it again.
    pub(crate) fn narrow(&self, board: &mut Board, place: Place, digits: DigitSet) -> Outcome {
        let mut pass = Pass::new(self, board);
        pass.keep(place, digits, Broken::Pair([place; 2]))?;
        pass.finish()
    }

    pub(crate) const fn shape(&self) -> Shape {
        self.shape
    }

    /// The cells of the rule that broke.
    pub(crate) fn cells_of<'a>(&'a self, broken: &'a Broken) -> &'a [Place] {
        match broken {
            Broken::Pair(places) => places,
            Broken::Unit(unit) => self.unit(*unit),
            Broken::Sum(sum) => &self.sums[usize::from(*sum)].cells,
        }
    }

    pub(super) fn unit(&self, unit: u8) -> &[Place] {
        let size = self.shape.size();
        &self.unit_cells[usize::from(unit) * size..][..size]
    }

    fn tie_peers(&mut self, units: &[CellSet], cages: &[(CellSet, Option<u16>)]) {
        for (unit, cells) in (0..).zip(units) {
            for place in cells.iter() {
                self.ties[usize::from(place)].wakes.add_unit(unit);
            }
        }
        for &group in units.iter().chain(cages.iter().map(|(cells, _)| cells)) {
            for place in group.iter() {
                let sees = &mut self.ties[usize::from(place)].sees;
                *sees = *sees | group;
                sees.remove(place);
            }
        }
        for ties in &mut self.ties {
            for (slot, peer) in ties.peers.iter_mut().zip(ties.sees.iter()) {
                *slot = peer;
            }
            ties.peer_count = ties.sees.len() as u8;
        }
    }

    fn tie_sums(&mut self, units: &[CellSet], cages: &[(CellSet, i32)]) {
        self.combinations = Combinations::new(self.shape.size());
        for &(cells, total) in cages {
            if cells.len() == 1 {
                let digit = DigitSet::between(total, total);
                self.known.extend(cells.iter().map(|place| (place, digit)));
                continue;
            }
            self.add_sum(units, cells, CellSet::EMPTY, total);
        }
        if self.rules.rule_of_45 {
            let room = MAX_SUMS - self.sums.len();
            for equation in regions::equations(self.shape, units, cages)
                .iter()
                .take(room)
            {
                self.add_sum(units, equation.added, equation.subtracted, equation.total);
            }
        }
    }

    fn add_sum(&mut self, units: &[CellSet], added: CellSet, subtracted: CellSet, total: i32) {
        let index = self.sums.len() as u8;
        let sum = Sum::new(added, subtracted, total, &self.ties);
        for &place in &sum.cells {
            self.ties[usize::from(place)].wakes.add_sum(index);
        }
        if self.rules.overlaps && sum.is_distinct() {
            for (overlaps, &unit) in self.overlaps.iter_mut().zip(units) {
                overlaps.extend(Overlap::new(unit, index, added | subtracted));
            }
        }
        self.sums.push(sum);
    }
}

fn place(cell: Cell) -> Place {
    cell.index() as Place
}
