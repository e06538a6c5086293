//! The three published genetic algorithms: the same parameters with different defaults.

use super::parameters::{CONDITIONS, with_defaults};
use super::{recipe, start};
use crate::Algorithm;
use crate::Value::{Choice, Integer, Real, Switch};

pub(crate) static BOX_GA: Algorithm = Algorithm {
    id: "box-ga",
    name: "Box GA",
    description: "A genetic algorithm with a large population of grids. Each box starts with its \
        missing digits in random order, so only rows, columns and cages can clash. Two parents \
        from the better half make a child by giving it whole boxes, and mutation swaps two cells \
        within a box. The better halves of the parents and of the children live on.",
    source: "An unsigned coursework report",
    revision: 1,
    parameters: &with_defaults(&[]),
    conditions: CONDITIONS,
    check: recipe::check,
    start,
};

pub(crate) static BLOCK_GA: Algorithm = Algorithm {
    id: "block-ga",
    name: "Block GA",
    description: "A genetic algorithm with a tiny population and a choosy crossover, made for 4×4 \
        Word Sudoku. Each box always holds every digit once. One child takes each band of boxes \
        from the parent whose rows are better there, and the other does the same with stacks and \
        columns. Mutation swaps two cells in one box, and the children replace their parents.",
    source: "Schlup, Grant and Ali, \"Almedius\", after Sato and Inoue (2010)",
    revision: 1,
    parameters: &with_defaults(&[
        ("population", Integer(8)),
        ("generations", Integer(10_000)),
        ("objective", Choice("distinct")),
        ("selection", Choice("roulette")),
        ("parents", Integer(4)),
        ("crossover", Choice("bands")),
        ("mutator", Choice("swap-one-box")),
        ("mutation", Real(1.0)),
        ("replacement", Choice("children")),
    ]),
    conditions: CONDITIONS,
    check: recipe::check,
    start,
};

pub(crate) static SHARING_GA: Algorithm = Algorithm {
    id: "sharing-ga",
    name: "Sharing GA",
    description: "A genetic algorithm that guards its variety. The missing digits are shuffled \
        over the whole grid, and a grid that is much like the others counts as worse when parents \
        are chosen. Crossover and mutation aim at the cells that clash. The best grid always \
        survives, and when progress stalls one generation is shaken up hard.",
    source: "Fonseca and Carvalho, \"Sudoku Solver\", NOVA IMS (2022)",
    revision: 1,
    parameters: &with_defaults(&[
        ("population", Integer(125)),
        ("generations", Integer(125)),
        ("encoding", Choice("grid")),
        ("objective", Choice("simple")),
        ("selection", Choice("tournament")),
        ("tournament", Integer(4)),
        ("sharing", Switch(true)),
        ("crossover", Choice("exchange")),
        ("crossover-rate", Real(0.8)),
        ("mutator", Choice("redraw")),
        ("mutation", Real(0.5)),
        ("target", Choice("wrong-and-impossible")),
        ("replacement", Choice("children")),
        ("elites", Integer(1)),
        ("patience", Integer(5)),
    ]),
    conditions: CONDITIONS,
    check: recipe::check,
    start,
};
