//! The Solve tab.

mod actions;
mod editor;
mod overlays;
mod progress;
mod race;
mod transport;

use evodoku_formats::Activity;
use evodoku_solver::Cell;
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

pub use editor::SizeSelect;

use super::board::Board;
use super::controls::When;
use super::page::is_for_a_field;
use super::puzzle_header::PuzzleHeader;
use crate::browser::reveal_if_stacked;
use crate::model::board::picture;
use crate::model::editor::{Action, step};
use crate::model::words;
use crate::state::App;

#[component]
pub fn SolveTab() -> impl IntoView {
    let app = App::get();
    let grid = NodeRef::<Div>::new();
    let is_editing = Memo::new(move |_| app.is_editing());
    let is_racing = Memo::new(move |_| {
        app.playback.with(|session| session.plan.activity) == Some(Activity::Race)
    });
    // The button that opens or closes the editor goes away, so the board takes the focus.
    Effect::new(move |was_editing: Option<bool>| {
        let (grid, is_editing) = (grid.get(), is_editing.get());
        if is_editing || was_editing == Some(true) {
            let _ = grid.map(|grid| grid.focus());
        }
        is_editing
    });

    // On a phone the controls are below the board, so a new run brings both into view.
    let arena = NodeRef::<Div>::new();
    let plan = Memo::new(move |_| app.playback.with(|session| session.plan.clone()));
    Effect::new(move || {
        if let Some(arena) = arena.get().filter(|_| plan.read().is_some()) {
            reveal_if_stacked(&arena);
        }
    });

    let act = move |action: Action| {
        if is_editing.get_untracked() {
            app.apply_edit(action);
        } else {
            select(app, &action);
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let is_on_board = grid
            .get_untracked()
            .is_some_and(|grid| event.target() == Some(grid.into()));
        let action = Action::for_key(
            &event.key(),
            event.shift_key(),
            event.ctrl_key() || event.meta_key(),
        );
        // Typing still reaches the editor after a press on its pad, but Space and Enter are the button's.
        let is_editors = |action: &Action| {
            is_editing.get_untracked()
                && !is_for_a_field(&event)
                && !matches!(action, Action::Toggle | Action::Confirm)
        };
        if let Some(action) =
            action.filter(|action| !event.alt_key() && (is_on_board || is_editors(action)))
        {
            event.prevent_default();
            act(action);
        }
    };

    view! {
        <div class="stage" class:editing=is_editing class:racing=is_racing on:keydown=on_key>
            {move || if is_editing.get() { editor::EditorHeader().into_any() } else { PuzzleHeader().into_any() }}
            <div class="arena" node_ref=arena>
                <When when=move || !is_racing.get()>
                    <Board
                        scene=Signal::derive(move || app.scene())
                        label="Sudoku board"
                        cursor=Signal::derive(move || app.cursor())
                        on_pointer=act
                        node=grid
                    />
                </When>
                <When when=move || is_racing.get()><race::RaceBoards /><progress::FitnessPlot /></When>
            </div>
            <div class="panel">
                <When when=move || is_editing.get()><editor::EditorPanel /></When>
                <When when=move || !is_editing.get()>
                    <actions::Actions />
                    <transport::Transport />
                </When>
            </div>
            <div class="under-board">
                <overlays::Overlays />
                <p class="help">{move || words::rules(&app.draft.read())}</p>
            </div>
            <When when=move || !is_editing.get()>
                <div class="details">
                    <When when=move || !is_racing.get()><progress::RunProgress /></When>
                    <actions::Primer />
                    <actions::Settings />
                </div>
            </When>
        </div>
        <div class="printed" aria-hidden="true">
            <p>{move || words::title(&app.draft.read())}</p>
            <div inner_html=move || picture(&app.draft.read(), None)></div>
            <p>{move || words::rules(&app.draft.read())}</p>
        </div>
    }
}

/// Outside the editor, the pointer and the keys only choose a cell to hear or reveal.
fn select(app: &App, action: &Action) {
    let (shape, selected) = (
        app.puzzle.read_untracked().shape(),
        app.selected.get_untracked(),
    );
    match *action {
        Action::Press(cell) => app.selected.set((selected != Some(cell)).then_some(cell)),
        Action::Move(direction) => app.selected.set(Some(
            selected.map_or(Cell::new(0), |cell| step(shape, cell, direction)),
        )),
        Action::Deselect => app.selected.set(None),
        _ => {}
    }
}
