//! What to draw over the board, and the nudge of one revealed cell.

use evodoku_solver::Verdict;
use leptos::prelude::*;

use crate::state::App;
use crate::view::controls::{Button, Switch, When};

#[component]
pub fn Overlays() -> impl IntoView {
    let app = App::get();
    let has_many = move || matches!(*app.verdict.read(), Some(Verdict::Many(..)));
    let is_still = move || app.playback.session.read().is_none();
    view! {
        <div class="checks" role="group" aria-label="Show on the board" on:change=move |_| app.remember_in_place()>
            <When when=move || !app.is_editing()><Switch label="Clashes" signal=app.overlays.clashes /></When>
            <Switch label="Candidates" signal=app.overlays.candidates />
            <When when=move || !app.is_editing()><Switch label="EMA’s memory" signal=app.overlays.memory /></When>
            <When when=move || app.is_editing() && has_many()>
                <Switch label="Where solutions differ" signal=app.overlays.differences />
            </When>
            <When when=move || is_still() && matches!(*app.verdict.read(), Some(Verdict::One(_)))><Reveal /></When>
        </div>
        <When when=move || app.overlays.memory.get() && !app.is_editing()>
            <p class="help">
                {move || if app.has_memory() {
                    "The deeper the green, the fewer clashes a digit has caused lately, and the likelier it is to be tried next. The ringed digit is in use."
                } else {
                    "Watch EMA or EMA+ to see what it remembers of each digit in each cell."
                }}
            </p>
        </When>
    }
}

#[component]
fn Reveal() -> impl IntoView {
    let app = App::get();
    let hidden = Memo::new(move |_| {
        app.cursor().filter(|&cell| {
            app.draft.read().givens.get(cell).is_none() && !app.revealed.read().contains(&cell)
        })
    });
    let label = Signal::derive(move || match hidden.get() {
        Some(cell) => format!("Reveal {}", app.draft.read().shape().position(cell)),
        None => "Pick a cell to reveal".into(),
    });
    view! {
        <Button
            label
            class="small reveal"
            disabled=Signal::derive(move || hidden.get().is_none())
            on_press=move || {
                let cell = hidden.get();
                app.revealed.write().extend(cell);
            }
        />
    }
}
