//! A puzzle as genes: each free cell is a gene, and its candidates are that gene's choices.

use alloc::vec;
use alloc::vec::Vec;

use super::tally::{Blame, Place, Tally};
use crate::algorithms::Random;
use crate::algorithms::draws::Draw;
use crate::{Cell, Digit, DigitSet, Fitness, Puzzle, Shape};

pub(super) const MAX_GENES: usize = Shape::MAX_SIZE * Shape::MAX_SIZE;

/// A cell with more than one candidate.
struct Gene {
    cell: Cell,
    place: Place,
    count: u8,
    /// The first `count` are its candidates, in ascending order.
    candidates: [Digit; Shape::MAX_SIZE],
}

pub(super) struct Genome {
    genes: Vec<Gene>,
    /// The grid in which every gene takes its first choice.
    template: Individual,
    has_hopeless_cell: bool,
    whole_units: bool,
}

/// A full grid with its fitness.
#[derive(Clone)]
pub(super) struct Individual {
    /// For each gene, the index of its digit among its candidates.
    choices: Vec<u8>,
    digits: Vec<Digit>,
    tally: Tally,
    fitness: Fitness,
    blame: Blame,
    cell_fitness: Vec<f32>,
}

impl Genome {
    pub(super) fn new(puzzle: &Puzzle, any_digit: bool, whole_units: bool) -> Self {
        let shape = puzzle.shape();
        let mut candidates = puzzle.candidates();
        if any_digit {
            let is_empty = |&cell: &Cell| puzzle.givens().get(cell).is_none();
            for cell in shape.cells().filter(is_empty) {
                candidates[cell.index()] = shape.digits();
            }
        }
        let nth = |set: DigitSet, nth| set.iter().nth(nth).unwrap_or(Digit::from_index(0));
        let digits: Vec<Digit> = candidates.iter().map(|&set| nth(set, 0)).collect();
        let (tally, places) = Tally::new(puzzle, &digits);
        let genes: Vec<Gene> = (shape.cells().zip(places).zip(&candidates))
            .filter(|(_, set)| set.len() > 1)
            .map(|((cell, place), &set)| Gene {
                cell,
                place,
                count: set.len() as u8,
                candidates: core::array::from_fn(|choice| nth(set, choice)),
            })
            .collect();
        Self {
            template: Individual {
                choices: vec![0; genes.len()],
                digits,
                fitness: tally.fitness(),
                blame: tally.blank_blame(),
                tally,
                cell_fitness: vec![0.0; genes.len()],
            },
            genes,
            has_hopeless_cell: candidates.contains(&DigitSet::EMPTY),
            whole_units,
        }
    }

    /// The number of genes.
    pub(super) const fn len(&self) -> usize {
        self.genes.len()
    }

    /// Whether mutation is of no use: no cell is free, or one has no candidate at all.
    pub(super) const fn is_stuck(&self) -> bool {
        self.genes.is_empty() || self.has_hopeless_cell
    }

    pub(super) fn cell(&self, gene: usize) -> Cell {
        self.genes[gene].cell
    }

    pub(super) fn candidates(&self, gene: usize) -> &[Digit] {
        let gene = &self.genes[gene];
        &gene.candidates[..gene.count.into()]
    }

    /// For each gene, how many choices it has.
    pub(super) fn choice_counts(&self) -> impl Iterator<Item = u8> + Clone {
        self.genes.iter().map(|gene| gene.count)
    }

    pub(super) fn random_individual(&self, random: &mut Random) -> Individual {
        let genes: Vec<u16> = (0..self.len() as u16).collect();
        let choose = |count: u8| Draw::one(random).below(count.into()) as u8;
        let choices: Vec<u8> = self.choice_counts().map(choose).collect();
        let mut individual = self.template.clone();
        self.rewrite(&mut individual, &genes, &choices);
        individual
    }

    /// Gives each of `genes` its new choice, and scores the result.
    pub(super) fn rewrite(&self, individual: &mut Individual, genes: &[u16], choices: &[u8]) {
        for (&index, &choice) in genes.iter().zip(choices) {
            let gene = &self.genes[usize::from(index)];
            let new = gene.candidates[usize::from(choice)];
            let old = core::mem::replace(&mut individual.digits[gene.cell.index()], new);
            individual.tally.replace(&gene.place, old, new);
            individual.choices[usize::from(index)] = choice;
        }
        individual.fitness = individual.tally.fitness();
    }

    /// Works out [`Individual::cell_fitness`], which most children never need.
    pub(super) fn assess_cells(&self, individual: &mut Individual) {
        let Individual { tally, blame, .. } = individual;
        tally.apportion(blame, self.whole_units);
        for (cell_fitness, gene) in individual.cell_fitness.iter_mut().zip(&self.genes) {
            *cell_fitness = tally.cell_fitness(blame, &gene.place);
        }
    }
}

impl Individual {
    /// Becomes the same grid as `other`, without allocating. Its cells are yet to be assessed.
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.choices.copy_from_slice(&other.choices);
        self.digits.copy_from_slice(&other.digits);
        self.tally.copy_from(&other.tally);
        self.fitness = other.fitness;
    }

    pub(super) fn choices(&self) -> &[u8] {
        &self.choices
    }

    pub(super) fn digits(&self) -> &[Digit] {
        &self.digits
    }

    pub(super) const fn fitness(&self) -> Fitness {
        self.fitness
    }

    /// For each gene, how badly its cell fits, as of [`Genome::assess_cells`].
    pub(super) fn cell_fitness(&self) -> &[f32] {
        &self.cell_fitness
    }
}

/// The largest of `values`, none of which is negative; 0 if there are none.
pub(super) fn largest(values: &[f32]) -> f32 {
    // Such floats are ordered as their bits are, and a maximum of integers vectorises.
    f32::from_bits(
        values
            .iter()
            .fold(0, |most, value| value.to_bits().max(most)),
    )
}
