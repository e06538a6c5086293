//! The frame around the tabs, and what the whole window listens for.

use evodoku_formats::Tab;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use super::controls::Button;
use super::dialogs::Dialogs;
use super::experiments::{CompareTab, StudiesTab};
use super::icons::Icon;
use super::solve::SolveTab;
use crate::model::narration::{Line, Tone};
use crate::state::{App, Dialog};

const TABS: [(Tab, &str); 3] = [
    (Tab::Solve, "Solve"),
    (Tab::Compare, "Compare"),
    (Tab::Studies, "Studies"),
];

#[component]
pub fn Page() -> impl IntoView {
    let app = App::provide();
    listen_to_window(app);
    app.follow_address();
    let tab = Memo::new(move |_| app.tab.get());
    let panel = move || match tab.get() {
        Tab::Compare => untrack(|| CompareTab().into_any()),
        Tab::Studies => untrack(|| StudiesTab().into_any()),
        _ => untrack(|| SolveTab().into_any()),
    };
    view! {
        <header class="masthead">
            <h1><img src="icon.svg" alt="" width="28" height="28" />"Evodoku"</h1>
            <Tabs />
            <div class="masthead-actions">
                <Button label="How it works" class="quiet" icon=Icon::HELP on_press=move || app.dialog.set(Some(Dialog::HowItWorks)) />
                <Button label="Share" icon=Icon::SHARE on_press=move || app.dialog.set(Some(Dialog::Share)) />
            </div>
        </header>
        <main>
            {move || app.notices.0.get().map(|line| notice(app, line))}
            <div id="panel" role="tabpanel" aria-labelledby=move || format!("tab-{}", position_of(tab.get()))>{panel}</div>
        </main>
        <Dialogs />
    }
}

fn position_of(tab: Tab) -> usize {
    TABS.iter()
        .position(|&(listed, _)| listed == tab)
        .unwrap_or(0)
}

#[component]
fn Tabs() -> impl IntoView {
    let app = App::get();
    let on_key = move |event: KeyboardEvent| {
        let turns = match event.key().as_str() {
            "ArrowRight" => 1,
            "ArrowLeft" => TABS.len() - 1,
            _ => return,
        };
        let next = (position_of(app.tab.get_untracked()) + turns) % TABS.len();
        app.go_to(TABS[next].0);
        let button = document().get_element_by_id(&format!("tab-{next}"));
        let _ = button
            .and_then(|button| button.dyn_into::<HtmlElement>().ok())
            .map(|button| button.focus());
    };
    let button = move |(tab, name): (Tab, &'static str)| {
        let is_current = move || app.tab.get() == tab;
        view! {
            <button
                type="button"
                role="tab"
                id=format!("tab-{}", position_of(tab))
                aria-controls="panel"
                aria-selected=move || is_current().to_string()
                on:click=move |_| app.go_to(tab)
            >
                {name}
            </button>
        }
    };
    view! { <div role="tablist" aria-label="Sections" on:keydown=on_key>{TABS.map(button)}</div> }
}

fn notice(app: &'static App, line: Line) -> impl IntoView {
    view! {
        <div class="notice" class:bad=line.tone == Tone::Bad>
            <p role="alert">{line.text}</p>
            <Button label="Dismiss" class="bare" icon=Icon::CLOSE on_press=move || app.notices.0.set(None) />
        </div>
    }
}

/// Whether `event` is on its way to a control that takes typing.
pub fn is_for_a_field(event: &web_sys::Event) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.matches("input[type=text], textarea, select") == Ok(true))
}

fn listen_to_window(app: &'static App) {
    window_event_listener(ev::popstate, move |_| app.follow_address());
    window_event_listener(ev::dragover, |event| event.prevent_default());
    let take = move |event: &web_sys::Event, transfer: Option<web_sys::DataTransfer>| {
        let Some(transfer) = transfer else { return };
        let text = transfer.get_data("text/plain").unwrap_or_default();
        // A spreadsheet puts a picture of the cells beside their text.
        let file = transfer
            .files()
            .and_then(|files| files.get(0))
            .filter(|file| text.is_empty() || !file.type_().starts_with("image/"));
        match file {
            Some(file) => app.open_file(file),
            None if !text.trim().is_empty() && !is_for_a_field(event) => {
                untrack(|| app.open_text(text));
            }
            None => return,
        }
        event.prevent_default();
    };
    window_event_listener(ev::drop, move |event| take(&event, event.data_transfer()));
    window_event_listener(ev::paste, move |event| take(&event, event.clipboard_data()));
}
