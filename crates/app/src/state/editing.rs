//! Opening, using and leaving the editor.

use evodoku_formats::Tab;
use evodoku_solver::{Draft, Puzzle};
use leptos::prelude::*;

use super::App;
use crate::model::editor::{Action, Editor};

impl App {
    pub fn is_editing(&self) -> bool {
        self.editor.read().is_some()
    }

    pub fn edit(&self, draft: Draft) {
        // The bare address is about to mean the draft, and Back must find what is showing now.
        self.remember_in_place();
        self.notices.0.set(None);
        self.open_editor(draft);
        self.remember();
    }

    /// Opens a draft from the shelf: on the board if it is a puzzle, or else in the editor.
    pub fn reopen(&self, draft: Draft) {
        match Puzzle::new(draft.clone()) {
            Ok(puzzle) => self.pick_and_keep(puzzle),
            Err(_) => self.edit(draft),
        }
    }

    /// Opens the editor on a draft that exists nowhere else, so it is kept at once.
    pub fn edit_and_keep(&self, draft: Draft) {
        self.shelf.update(|saved| saved.keep_draft(&draft, &draft));
        self.edit(draft);
    }

    pub(super) fn open_editor(&self, draft: Draft) {
        self.playback.clear();
        self.revealed.set(Vec::new());
        self.dialog.set(None);
        self.tab.set(Tab::Solve);
        self.shelf
            .update(|saved| saved.editing = saved.draft.as_ref() == Some(&draft));
        self.editor.set(Some(Editor::new(draft)));
    }

    pub fn apply_edit(&self, action: Action) {
        let before = self.draft.get_untracked();
        if let Some(editor) = self.editor.write().as_mut() {
            editor.apply(action);
        }
        let after = self.draft.get_untracked();
        if after != before {
            self.revealed.set(Vec::new());
            self.shelf.update(|saved| saved.keep_draft(&before, &after));
            self.remember();
        }
    }

    /// Leaves the editor. A draft without faults becomes the puzzle; any other waits on the shelf.
    pub fn finish_editing(&self) {
        if !untrack(|| self.is_editing()) {
            return;
        }
        if let Some(puzzle) = self.subject.get_untracked() {
            self.pick_and_keep(puzzle);
        } else {
            self.close_editor();
            self.remember();
            self.notices.warn("Your draft still has a fault, so the board shows the puzzle from before. The draft is kept.".into());
        }
    }

    pub(super) fn close_editor(&self) {
        if untrack(|| self.is_editing()) {
            self.editor.set(None);
            self.shelf.update(|saved| saved.editing = false);
        }
    }
}
