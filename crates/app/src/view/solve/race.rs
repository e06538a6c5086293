//! The small boards of a race.

use evodoku_solver::Settings;
use leptos::prelude::*;

use crate::model::narration::{self, Line, Tone};
use crate::state::App;
use crate::view::board::Board;
use crate::view::lineup::colour_class;

#[component]
pub fn RaceBoards() -> impl IntoView {
    let app = App::get();
    let racers = Memo::new(move |_| {
        app.playback
            .with(|session| session.plan.algorithms.clone())
            .unwrap_or_default()
    });
    let lane = move |(index, settings): (usize, Settings)| {
        let line = Memo::new(move |_| {
            app.playback
                .with(|session| narration::of_lane(session, index))
                .unwrap_or(Line::new(Tone::Quiet, ""))
        });
        let scene = Signal::derive(move || {
            app.scene_of_lane(index)
                .unwrap_or_else(|| app.still_scene())
        });
        view! {
            <div class="lane">
                <h3 class=colour_class(settings.algorithm())><span class="swatch"></span>{settings.label()}</h3>
                <Board scene label=format!("Board of {}", settings.label()) />
                <p class=move || line.read().tone.class()>{move || line.read().text.clone()}</p>
            </div>
        }
    };
    view! { <div class="lanes">{move || racers.get().into_iter().enumerate().map(lane).collect_view()}</div> }
}
