//! The address bar.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

fn split() -> (String, String) {
    let address = window().location().href().unwrap_or_default();
    let (page, fragment) = address.split_once('#').unwrap_or((&address, ""));
    (page.into(), fragment.into())
}

/// What follows the `#`.
pub fn fragment() -> String {
    split().1
}

/// This page's address with `fragment`.
pub fn with(fragment: &str) -> String {
    if fragment.is_empty() {
        split().0
    } else {
        format!("{}#{fragment}", split().0)
    }
}

/// Changes the present step to `fragment`.
pub fn replace(fragment: &str) {
    if let Ok(history) = window().history() {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&with(fragment)));
    }
}

/// Makes `fragment` a new step for Back to return from, unless it is there already.
pub fn push(fragment: &str) {
    if let Ok(history) = window().history()
        && fragment != self::fragment()
    {
        // Browsers refuse changes that come too fast. The next one makes up for it.
        let _ = history.push_state_with_url(&JsValue::NULL, "", Some(&with(fragment)));
    }
}
