//! Messages that belong to no one field.

use leptos::prelude::*;

use crate::browser::workers::WorkerFailure;
use crate::model::narration::{Line, Tone};

#[derive(Clone, Copy, Default)]
pub struct Notices(pub RwSignal<Option<Line>>);

impl Notices {
    pub fn warn(self, text: String) {
        self.0.set(Some(Line::new(Tone::Warning, text)));
    }

    pub fn alarm(self, text: String) {
        self.0.set(Some(Line::new(Tone::Bad, text)));
    }

    pub fn report_download(self, outcome: Result<(), String>) {
        if let Err(reason) = outcome {
            self.alarm(format!("The file could not be saved: {reason}."));
        }
    }

    /// Does `work`. If a worker fails, says so and does it once more, with another.
    pub async fn with_workers<T>(
        self,
        work: impl AsyncFn() -> Result<T, WorkerFailure>,
    ) -> Option<T> {
        for is_last_try in [false, true] {
            match work().await {
                Ok(result) => return Some(result),
                Err(failure) if is_last_try => self.alarm(format!(
                    "A worker failed, and so did its replacement ({failure}). Try again, or reload the page."
                )),
                Err(failure) => self.alarm(format!("A worker failed ({failure}) and was replaced.")),
            }
        }
        None
    }
}
