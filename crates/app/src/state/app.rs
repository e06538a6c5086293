//! Everything that the page knows, and the actions that touch several parts of it.

use evodoku_formats::{Activity, Tab};
use evodoku_lab::Study;
use evodoku_solver::{Cell, Draft, Puzzle, Verdict};
use evodoku_worker::RunSpec;
use leptos::prelude::*;

use super::batch::Batch;
use super::checker::verdict_on;
use super::forms::{ExperimentForm, RunForm};
use super::notices::Notices;
use super::opening::Paste;
use super::playback::Playback;
use super::shelf::Shelf;
use super::trials::Trials;
use crate::model::collection::Collection;
use crate::model::editor::Editor;
use crate::model::fields::Choice;
use crate::model::gallery;
use crate::model::plan::{EMA_PLUS, Plan};
use crate::model::session::Session;

/// How much work a link may start before the user is asked whether to go on.
pub const UNASKED_MS: f64 = 4000.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Gallery,
    Paste,
    New,
    Export,
    List,
    Share,
    HowItWorks,
}

/// What is drawn over the board.
#[derive(Clone, Copy)]
pub struct Overlays {
    pub clashes: RwSignal<bool>,
    pub candidates: RwSignal<bool>,
    pub memory: RwSignal<bool>,
    /// In the editor, where two solutions differ; most drafts have many, so it must be asked for.
    pub differences: RwSignal<bool>,
}

pub struct App {
    pub tab: RwSignal<Tab>,
    pub dialog: RwSignal<Option<Dialog>>,
    pub notices: Notices,
    pub shelf: Shelf,
    pub paste: Paste,

    /// The puzzle that the tabs share.
    pub puzzle: RwSignal<Puzzle>,
    pub editor: RwSignal<Option<Editor>>,
    /// What is on the board: the editor's draft, or else the puzzle.
    pub draft: Memo<Draft>,
    /// The same, if it has no fault.
    pub subject: Memo<Option<Puzzle>>,
    pub verdict: Memo<Option<Verdict>>,
    pub batch: Batch,

    pub selected: RwSignal<Option<Cell>>,
    pub revealed: RwSignal<Vec<Cell>>,
    pub overlays: Overlays,
    pub run_form: RunForm,
    pub playback: Playback,

    /// Whether to compare on every puzzle of the opened file.
    pub compares_batch: RwSignal<bool>,
    pub compare_form: ExperimentForm,
    pub comparison: Trials,
    pub study_form: ExperimentForm,
    /// One for each study, so that looking at another loses no results.
    studies: Vec<Trials>,
}

impl App {
    /// Makes the state, which lasts as long as the page, and offers it through [`App::get`].
    pub fn provide() -> &'static Self {
        let notices = Notices::default();
        let (puzzle, editor) = (
            RwSignal::new(gallery::front_page()),
            RwSignal::new(None::<Editor>),
        );
        let draft = Memo::new(move |_| {
            editor.read().as_ref().map_or_else(
                || puzzle.read().draft().clone(),
                |open| open.draft().clone(),
            )
        });
        let subject = Memo::new(move |_| Puzzle::new(draft.get()).ok());
        let playback = Playback::new(notices);
        let is_solving = Memo::new(move |_| playback.with(Session::is_solving) == Some(true));
        let verdict = verdict_on(subject, is_solving, notices);
        Effect::new(move || {
            if is_solving.get() && matches!(*verdict.read(), Some(Verdict::None(_))) {
                playback.stop();
            }
        });
        let app = Self {
            tab: RwSignal::default(),
            dialog: RwSignal::new(None),
            notices,
            shelf: Shelf::open(notices),
            paste: Paste::default(),
            puzzle,
            editor,
            draft,
            subject,
            verdict,
            batch: Batch::default(),
            selected: RwSignal::new(None),
            revealed: RwSignal::default(),
            overlays: Overlays {
                clashes: RwSignal::new(true),
                candidates: RwSignal::new(false),
                memory: RwSignal::new(false),
                differences: RwSignal::new(false),
            },
            run_form: RunForm::new(),
            playback,
            compares_batch: RwSignal::new(false),
            compare_form: ExperimentForm::for_comparisons(),
            comparison: Trials::new(notices),
            study_form: ExperimentForm::for_studies(),
            studies: Study::all().iter().map(|_| Trials::new(notices)).collect(),
        };
        // Most of what tells algorithms apart happens early.
        app.comparison.options.write_untracked().log_axis = true;
        let app: &Self = Box::leak(Box::new(app));
        provide_context(app);
        app
    }

    pub fn get() -> &'static Self {
        expect_context()
    }

    /// Puts `puzzle` on the board. A draft in the editor stays on the shelf.
    pub fn show(&self, puzzle: Puzzle) {
        self.close_editor();
        if *self.puzzle.read_untracked() != puzzle {
            self.playback.clear();
            self.selected.set(None);
            self.revealed.set(Vec::new());
            self.puzzle.set(puzzle);
        }
    }

    /// Shows a puzzle that the user picked, as a step that Back undoes.
    pub fn pick(&self, puzzle: Puzzle) {
        self.show(puzzle);
        self.playback.clear();
        self.comparison.clear();
        self.compares_batch.set(false);
        self.dialog.set(None);
        if self.tab.get_untracked() == Tab::Studies {
            self.tab.set(Tab::Solve);
        }
        self.remember();
    }

    /// Picks a puzzle that is the user's own, and so worth finding again.
    pub fn pick_and_keep(&self, puzzle: Puzzle) {
        self.shelf.update(|saved| saved.keep_recent(puzzle.draft()));
        self.pick(puzzle);
    }

    pub fn pick_from_batch(&self, index: usize) {
        if let Some(puzzle) = self
            .batch
            .with(|open| open.puzzle(index).cloned())
            .flatten()
        {
            self.batch.index.set(index);
            self.pick(puzzle);
        }
    }

    pub fn go_to(&self, tab: Tab) {
        if self.tab.get_untracked() != tab {
            self.finish_editing();
            self.tab.set(tab);
            self.remember();
        }
    }

    /// Solves, watches or races, unless a setting is wrong, which is then unfolded.
    pub fn run(&self, activity: Activity) {
        match self.run_form.plan(activity, self.puzzle.get_untracked()) {
            Some(plan) => {
                self.playback.start(plan);
                self.remember();
            }
            None => self.run_form.is_unfolded.set(true),
        }
    }

    pub fn solve_with_ema_plus(&self) {
        self.run_form
            .lineup(Activity::Solve)
            .set(Choice::of_each(&[EMA_PLUS]));
        self.run(Activity::Solve);
    }

    /// The form and the trials of the Compare or Studies tab.
    pub fn experiment_of(&self, tab: Tab) -> (ExperimentForm, Trials) {
        if tab != Tab::Studies {
            return (self.compare_form, self.comparison);
        }
        let chosen = self.study_form.study.get();
        let index = Study::all().iter().position(|&study| Some(study) == chosen);
        (self.study_form, self.studies[index.unwrap_or(0)])
    }

    pub fn choose_study(&self, study: &'static Study) {
        self.study_form.choose(study);
        if let Some(link) = self.experiment_of(Tab::Studies).1.link.get() {
            self.study_form.show(&link);
        }
        self.remember();
    }

    /// Whether the form of `tab` no longer says what its results are of.
    pub fn is_out_of_date(&self, tab: Tab) -> bool {
        let (form, trials) = self.experiment_of(tab);
        trials
            .link
            .read()
            .as_ref()
            .is_some_and(|ran| !form.still_asks_for(ran))
    }

    /// The puzzles that a link to `tab` holds.
    pub(super) fn puzzles_of(&self, tab: Tab) -> Vec<Puzzle> {
        let whole_batch = |open: &Collection| open.puzzles().cloned().collect();
        let is_batch = tab == Tab::Compare && self.compares_batch.get();
        is_batch
            .then(|| self.batch.with(whole_batch))
            .flatten()
            .unwrap_or_else(|| vec![self.puzzle.get()])
    }

    pub fn run_experiment(&self, tab: Tab) {
        self.start_experiment(tab, false);
        self.remember();
    }

    pub(super) fn start_experiment(&self, tab: Tab, is_unasked: bool) {
        let (form, trials) = self.experiment_of(tab);
        if let Some((experiment, link)) = form.experiment(self.puzzles_of(tab)) {
            trials.start(experiment, link, is_unasked);
        }
    }

    /// Watches one trial of an experiment on the Solve tab.
    pub fn replay_trial(&'static self, trials: Trials, index: u32) {
        leptos::task::spawn_local(async move {
            if let Some(RunSpec {
                puzzle,
                settings,
                seed,
                budget,
            }) = trials.describe(index).await
            {
                let plan = Plan {
                    activity: Activity::Watch,
                    puzzle,
                    algorithms: vec![settings],
                    seed,
                    budget,
                };
                untrack(|| self.watch(plan));
            }
        });
    }

    fn watch(&self, plan: Plan) {
        self.show(plan.puzzle.clone());
        self.run_form.show(&plan);
        self.playback.start(plan);
        self.go_to(Tab::Solve);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}
