//! The forms' contents, which outlive the tabs that show them.

use std::ops::RangeInclusive;

use evodoku_formats::{Activity, Link, Tab};
use evodoku_lab::{Experiment, SetupError, Study, format_count};
use evodoku_solver::Puzzle;
use leptos::prelude::*;

use crate::browser::fresh_seed;
use crate::model::fields::{Choice, SEEDS, all_settings, whole_number};
use crate::model::plan::{EMA_PLUS, ENDLESS_BUDGET, Plan};

const PAPERS_THREE: [&str; 3] = ["ea", "mvo", "ema"];
const BUDGETS: RangeInclusive<u64> = 1..=ENDLESS_BUDGET;
const TRIALS: RangeInclusive<u64> = 1..=Experiment::MAX_TRIALS as u64;
const TRIAL_BUDGETS: RangeInclusive<u64> = 1..=Experiment::MAX_BUDGET;

/// A whole number as it is typed.
#[derive(Clone, Copy)]
pub struct NumberField {
    pub text: RwSignal<String>,
    range: &'static RangeInclusive<u64>,
    /// Whether it may be left empty.
    is_optional: bool,
}

impl NumberField {
    fn new(range: &'static RangeInclusive<u64>, value: u64) -> Self {
        let field = Self {
            is_optional: false,
            ..Self::optional(range)
        };
        field.set(value);
        field
    }

    pub fn optional(range: &'static RangeInclusive<u64>) -> Self {
        Self {
            text: RwSignal::default(),
            range,
            is_optional: true,
        }
    }

    pub fn set(self, value: u64) {
        self.text.set(if *self.range == SEEDS {
            value.to_string()
        } else {
            format_count(value)
        });
    }

    /// The number, unless the field is empty or wrong.
    pub fn value(self) -> Option<u64> {
        whole_number(&self.text.read(), self.range).ok()
    }

    pub fn error(self) -> Option<String> {
        let text = self.text.read();
        whole_number(&text, self.range)
            .err()
            .filter(|_| !(self.is_optional && text.trim().is_empty()))
    }
}

/// The settings of the Solve tab.
#[derive(Clone, Copy)]
pub struct RunForm {
    solver: RwSignal<Vec<Choice>>,
    watched: RwSignal<Vec<Choice>>,
    racers: RwSignal<Vec<Choice>>,
    pub seed: NumberField,
    pub budget: NumberField,
    pub is_unfolded: RwSignal<bool>,
}

impl RunForm {
    pub fn new() -> Self {
        Self {
            solver: RwSignal::new(Choice::of_each(&[EMA_PLUS])),
            watched: RwSignal::new(Choice::of_each(&["ema"])),
            racers: RwSignal::new(Choice::of_each(&PAPERS_THREE)),
            seed: NumberField::new(&SEEDS, fresh_seed()),
            budget: NumberField::optional(&BUDGETS),
            is_unfolded: RwSignal::new(false),
        }
    }

    pub const fn lineup(self, activity: Activity) -> RwSignal<Vec<Choice>> {
        match activity {
            Activity::Watch => self.watched,
            Activity::Race => self.racers,
            _ => self.solver,
        }
    }

    /// What the form asks for, unless a field is wrong.
    pub fn plan(self, activity: Activity, puzzle: Puzzle) -> Option<Plan> {
        let algorithms = all_settings(&self.lineup(activity).read())?;
        // Solve must give the answer, whatever budget was left from watching something else.
        let must_finish = activity == Activity::Solve
            && algorithms
                .iter()
                .all(|settings| settings.algorithm().id == EMA_PLUS);
        let budget = self
            .budget
            .value()
            .filter(|_| !must_finish)
            .unwrap_or_else(|| Plan::usual_budget(&algorithms));
        let plan = Plan {
            activity,
            puzzle,
            algorithms,
            seed: self.seed.value()?,
            budget,
        };
        self.budget.error().is_none().then_some(plan)
    }

    pub fn show(self, plan: &Plan) {
        self.lineup(plan.activity)
            .set(plan.algorithms.iter().map(Choice::from).collect());
        self.seed.set(plan.seed);
        if plan.budget == Plan::usual_budget(&plan.algorithms) {
            self.budget.text.set(String::new());
        } else {
            self.budget.set(plan.budget);
        }
    }
}

/// The settings of a comparison or a study.
#[derive(Clone, Copy)]
pub struct ExperimentForm {
    /// `None` for a comparison.
    pub study: RwSignal<Option<&'static Study>>,
    pub lineup: RwSignal<Vec<Choice>>,
    pub trials: NumberField,
    pub budget: NumberField,
    pub seed: NumberField,
    /// Why the last attempt to start was refused.
    pub refusal: RwSignal<Option<SetupError>>,
}

impl ExperimentForm {
    pub fn for_comparisons() -> Self {
        Self {
            study: RwSignal::new(None),
            lineup: RwSignal::new(Choice::of_each(&PAPERS_THREE)),
            trials: NumberField::new(&TRIALS, 30),
            budget: NumberField::new(&TRIAL_BUDGETS, 10_000),
            seed: NumberField::new(&SEEDS, 1),
            refusal: RwSignal::new(None),
        }
    }

    pub fn for_studies() -> Self {
        let form = Self::for_comparisons();
        Study::all()
            .iter()
            .take(1)
            .for_each(|first| form.choose(first));
        form
    }

    pub fn choose(self, study: &'static Study) {
        self.study.set(Some(study));
        self.trials.set(study.default_trials.into());
        self.refusal.set(None);
    }

    /// The link to what the form asks for, unless a field is wrong.
    pub fn link(self, puzzles: Vec<Puzzle>) -> Option<Link> {
        let (study, mut link) = (self.study.get(), Link::default());
        link.tab = if study.is_some() {
            Tab::Studies
        } else {
            Tab::Compare
        };
        link.study = study.map(|study| study.name.into());
        link.trials = Some(self.trials.value()? as u32);
        link.seed = Some(self.seed.value()?);
        // Each trial takes the next puzzle, so the rest would never be met.
        link.puzzles = puzzles.into_iter().take(link.trials? as usize).collect();
        if study.is_none_or(|study| study.takes_algorithms) {
            link.algorithms = all_settings(&self.lineup.read())?;
        }
        if study.is_none() {
            link.budget = Some(self.budget.value()?);
        }
        Some(link)
    }

    /// The experiment that the form asks for, with its link. If there is none, a field says why.
    pub fn experiment(self, puzzles: Vec<Puzzle>) -> Option<(Experiment, Link)> {
        let mut link = self.link(puzzles)?;
        link.activity = Some(Activity::Experiment);
        let (algorithms, trials, seed) = (link.algorithms.clone(), link.trials?, link.seed?);
        let experiment = match self.study.get() {
            Some(study) => Experiment::study(study, trials, seed, algorithms),
            None => {
                Experiment::comparison(link.puzzles.clone(), algorithms, trials, link.budget?, seed)
            }
        };
        self.refusal.set(experiment.as_ref().err().cloned());
        Some((experiment.ok()?, link))
    }

    pub fn still_asks_for(self, ran: &Link) -> bool {
        let settings = |link: &Link| (link.trials, link.budget, link.seed);
        self.link(Vec::new()).is_some_and(|asked| {
            settings(&asked) == settings(ran) && asked.algorithms == ran.algorithms
        })
    }

    pub fn show(self, link: &Link) {
        if !link.algorithms.is_empty() {
            self.lineup
                .set(link.algorithms.iter().map(Choice::from).collect());
        }
        for (field, value) in [
            (self.trials, link.trials.map(u64::from)),
            (self.budget, link.budget),
            (self.seed, link.seed),
        ] {
            if let Some(value) = value {
                field.set(value);
            }
        }
    }
}
