//! Keeping the address and the page in step.

use evodoku_formats::{Activity, Link, Overlay, Tab};
use evodoku_lab::Study;
use evodoku_solver::Puzzle;
use leptos::prelude::*;

use super::App;
use crate::browser::address;
use crate::model::collection::Collection;
use crate::model::fields::MOST_ALGORITHMS;
use crate::model::gallery;
use crate::model::plan::Plan;
use crate::model::words::{listed, sentence};

impl App {
    /// The link to what is showing.
    pub fn link(&self) -> Link {
        let tab = self.tab.get();
        let known = if tab == Tab::Solve {
            self.playback.with(|session| session.plan.link())
        } else {
            let (form, trials) = self.experiment_of(tab);
            trials
                .link
                .get()
                .or_else(|| form.link(self.puzzles_of(tab)))
        };
        let mut link = known.unwrap_or_else(|| self.bare_link());
        let shown = self
            .linked_overlays()
            .into_iter()
            .filter(|(_, is_on)| tab == Tab::Solve && is_on.get());
        link.overlays = shown.map(|(overlay, _)| overlay).collect();
        link
    }

    const fn linked_overlays(&self) -> [(Overlay, RwSignal<bool>); 2] {
        [
            (Overlay::Candidates, self.overlays.candidates),
            (Overlay::Memory, self.overlays.memory),
        ]
    }

    fn bare_link(&self) -> Link {
        let mut link = Link::default();
        link.tab = self.tab.get();
        link.puzzles = vec![self.subject.get().unwrap_or_else(|| self.puzzle.get())];
        link
    }

    /// Writes what is showing into the address. A draft is too changeable for that: it has the bare
    /// address, and a reload finds it on the shelf.
    pub fn remember(&self) {
        if untrack(|| self.is_editing()) {
            if self.shelf.saved.read_untracked().editing {
                address::push("");
            }
            return;
        }
        address::push(&self.fragment());
    }

    /// Brings the address up to date without making a step for Back.
    pub fn remember_in_place(&self) {
        if !untrack(|| self.is_editing()) {
            address::replace(&self.fragment());
        }
    }

    fn fragment(&self) -> String {
        // A large set of puzzles does not fit a link.
        let fragment = untrack(|| {
            self.link()
                .to_fragment()
                .or_else(|_| self.bare_link().to_fragment())
        });
        fragment.unwrap_or_default()
    }

    /// Shows what the address says: at the start, and after Back, Forward or a change by hand.
    pub fn follow_address(&self) {
        let fragment = address::fragment();
        if fragment.is_empty() {
            return self.show_front_page();
        }
        match Link::from_fragment(&fragment) {
            Ok(link) => untrack(|| self.follow(link)),
            Err(error) => self
                .notices
                .alarm(format!("This link cannot be opened. {}", sentence(&error))),
        }
    }

    fn show_front_page(&self) {
        let saved = self.shelf.saved.get_untracked();
        if let Some(draft) = saved.draft.filter(|_| saved.editing) {
            return self.open_editor(draft);
        }
        self.tab.set(Tab::Solve);
        self.show(gallery::front_page());
        self.playback.clear();
    }

    pub(super) fn follow(&self, link: Link) {
        self.dialog.set(None);
        self.tab.set(link.tab);
        if !link.changed.is_empty() {
            let names: Vec<String> = link
                .changed
                .iter()
                .map(|algorithm| algorithm.name.into())
                .collect();
            self.notices.warn(format!(
                "This link was made with another version of {}, so the run may differ from the one that was shared.",
                listed(&names)
            ));
        }
        self.show(
            link.puzzles
                .first()
                .cloned()
                .unwrap_or_else(|| self.puzzle.get()),
        );
        if link.tab != Tab::Studies {
            self.follow_set(&link.puzzles);
        }
        if link.tab == Tab::Solve {
            self.follow_run(link);
        } else {
            self.follow_experiment(&link);
        }
    }

    fn follow_set(&self, puzzles: &[Puzzle]) {
        let is_set = puzzles.len() > 1;
        if is_set
            && self
                .batch
                .with(|open| open.puzzles().take(puzzles.len()).eq(puzzles))
                != Some(true)
        {
            self.batch.replace(Some(Collection::new(
                puzzles.iter().cloned().map(Ok).collect(),
            )));
        }
        self.compares_batch.set(is_set);
    }

    fn follow_run(&self, link: Link) {
        for (overlay, is_on) in self.linked_overlays() {
            is_on.set(link.overlays.contains(&overlay));
        }
        let activity = link
            .activity
            .filter(|&activity| activity != Activity::Experiment);
        let Some(activity) = activity else {
            return self.playback.clear();
        };
        let most = if activity == Activity::Race {
            MOST_ALGORITHMS
        } else {
            1
        };
        if !(1..=most).contains(&link.algorithms.len()) {
            let count = link.algorithms.len();
            return self.notices.alarm(format!(
                "This link lists {count} algorithms, but needs at least 1 and at most {most}."
            ));
        }
        let budget = link
            .budget
            .unwrap_or_else(|| Plan::usual_budget(&link.algorithms));
        let seed = link.seed.unwrap_or_default();
        let plan = Plan {
            activity,
            puzzle: self.puzzle.get(),
            algorithms: link.algorithms,
            seed,
            budget,
        };
        if self.playback.with(|session| session.plan == plan) != Some(true) {
            self.run_form.show(&plan);
            self.playback.start_unasked(plan);
        }
    }

    fn follow_experiment(&self, link: &Link) {
        if let Some(name) = link.study.as_ref().filter(|_| link.tab == Tab::Studies) {
            let Some(study) = Study::find(name) else {
                return self.notices.alarm(format!(
                    "This link asks for the study “{name}”, which this Evodoku does not have."
                ));
            };
            self.study_form.choose(study);
        }
        let (form, trials) = self.experiment_of(link.tab);
        form.show(link);
        if trials.link.read().as_ref() == Some(link) {
            return;
        }
        trials.clear();
        if link.activity == Some(Activity::Experiment) {
            self.start_experiment(link.tab, true);
        }
    }
}
