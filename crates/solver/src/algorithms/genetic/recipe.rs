//! The parts that some settings name, and whether they fit together.

use alloc::format;
use alloc::string::String;

use super::crossover::Crossover;
use super::layout::Encoding;
use super::mutation::Mutator;
use super::objective::Objective;
use super::parameters as knob;
use super::selection::Selection;
use super::target::Target;
use crate::{Parameter, Settings, SettingsError};

/// One genetic algorithm. The fields are explained by the parameters of the same names.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub(super) population: usize,
    pub(super) generations: u32,
    pub(super) encoding: Encoding,
    pub(super) objective: Objective,
    pub(super) selection: Selection,
    pub(super) sharing: bool,
    pub(super) parents: usize,
    pub(super) crossover: Crossover,
    pub(super) crossover_rate: f32,
    pub(super) mutator: Mutator,
    pub(super) mutation: f32,
    pub(super) target: Target,
    pub(super) tries: u32,
    pub(super) adaptive: bool,
    pub(super) patience: u32,
    /// How many of the best members outlive a generation. The best children take the other places.
    pub(super) survivors: usize,
    /// How many children a generation has.
    pub(super) brood: usize,
}

impl Recipe {
    pub(super) fn new(settings: &Settings) -> Self {
        use {Crossover as C, Mutator as M, Objective as O, Selection as S, Target as T};
        let count = |parameter| settings.integer(parameter) as usize;
        let (population, elites) = (count(&knob::POPULATION), count(&knob::ELITES));
        let tournament = match count(&knob::TOURNAMENT) {
            0 => S::Tournament(population / 2),
            size => S::Tournament(size),
        };
        let rank = S::Rank(settings.switch(&knob::RANK_FROM_ONE).into());
        let selections = [S::BetterHalf, tournament, S::Roulette, rank, S::Best];
        let selection = settings.choice(&knob::SELECTION, &selections);
        let objectives = [O::Repeats, O::Distinct, O::Simple, O::Strict];
        let exchange = C::Exchange(count(&knob::EXCHANGES));
        let redraw = M::Redraw(count(&knob::REDRAWS));
        let halves = (elites.max(population / 2), population);
        let children = (elites, population.saturating_sub(elites));
        let (survivors, brood) = settings.choice(&knob::REPLACEMENT, &[halves, children]);
        Self {
            population,
            generations: settings.integer(&knob::GENERATIONS),
            encoding: settings.choice(&knob::ENCODING, &[Encoding::Boxes, Encoding::Grid]),
            objective: settings.choice(&knob::OBJECTIVE, &objectives),
            selection,
            sharing: settings.switch(&knob::SHARING) && selection != S::Best,
            parents: count(&knob::PARENTS),
            crossover: settings.choice(&knob::CROSSOVER, &[C::Boxes, C::Bands, C::Rows, exchange]),
            crossover_rate: settings.real(&knob::CROSSOVER_RATE) as f32,
            mutator: settings.choice(&knob::MUTATOR, &[M::SwapEachBox, M::SwapOneBox, redraw]),
            mutation: settings.real(&knob::MUTATION) as f32,
            target: settings.choice(&knob::TARGET, &[T::Any, T::Wrong, T::WrongAndImpossible]),
            tries: settings.integer(&knob::TRIES),
            adaptive: settings.switch(&knob::ADAPTIVE),
            patience: settings.integer(&knob::PATIENCE),
            survivors,
            brood,
        }
    }
}

pub(super) fn check(settings: &Settings) -> Result<(), SettingsError> {
    let recipe = Recipe::new(settings);
    let population = recipe.population;
    let refuse = |parameter: &Parameter, why: String| {
        let (name, value) = (parameter.name, settings.value(parameter));
        let reason = format!("{name}={value} {why}");
        Err(SettingsError::Contradiction { name, reason })
    };
    let too_many = || format!("is more than the population of {population}");
    let breaks_boxes = || "would repeat digits within a box, so it needs encoding=grid".into();
    let keeps_boxes = recipe.encoding == Encoding::Boxes;
    if recipe.parents > population {
        refuse(&knob::PARENTS, too_many())
    } else if recipe.parents == 1 {
        refuse(&knob::PARENTS, "is too few: a child needs two".into())
    } else if matches!(recipe.selection, Selection::Tournament(size) if size > population) {
        refuse(&knob::TOURNAMENT, too_many())
    } else if recipe.survivors >= population {
        let why = format!("leaves no room for a child in a population of {population}");
        refuse(&knob::ELITES, why)
    } else if keeps_boxes && matches!(recipe.crossover, Crossover::Rows | Crossover::Exchange(_)) {
        refuse(&knob::CROSSOVER, breaks_boxes())
    } else if keeps_boxes && matches!(recipe.mutator, Mutator::Redraw(_)) {
        refuse(&knob::MUTATOR, breaks_boxes())
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::string::ToString;

    #[test]
    fn contradictions_are_refused_beside_their_parameter() {
        for (preset, reason) in [
            ("block-ga", "parents=9 is more than the population of 8"),
            ("block-ga", "parents=1 is too few: a child needs two"),
            (
                "sharing-ga",
                "tournament=126 is more than the population of 125",
            ),
            (
                "block-ga",
                "elites=8 leaves no room for a child in a population of 8",
            ),
            (
                "box-ga",
                "crossover=rows would repeat digits within a box, so it needs encoding=grid",
            ),
            (
                "box-ga",
                "mutator=redraw would repeat digits within a box, so it needs encoding=grid",
            ),
        ] {
            let change = reason.split(' ').next().unwrap();
            let error = format!("{preset}:{change}")
                .parse::<Settings>()
                .unwrap_err();
            assert_eq!(error.to_string(), reason);
            assert_eq!(error.parameter(), change.split('=').next());
        }
    }

    #[test]
    fn replacement_sets_the_survivors_and_the_brood() {
        let sizes = |text: &str| {
            let recipe = Recipe::new(&text.parse().unwrap());
            (recipe.survivors, recipe.brood)
        };
        assert_eq!(sizes("box-ga"), (500, 1000));
        assert_eq!(sizes("box-ga:elites=600"), (600, 1000));
        assert_eq!(sizes("block-ga"), (0, 8));
        assert_eq!(sizes("sharing-ga"), (1, 124));
    }
}
