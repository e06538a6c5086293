//! Taking in pasted text and files.

use evodoku_formats::{ReadError, Reading};
use evodoku_solver::Draft;
use leptos::prelude::*;
use web_sys::File;

use super::{App, Dialog};
use crate::browser::files;
use crate::model::collection::Collection;
use crate::model::words::sentence;

/// The contents of the Paste dialog.
#[derive(Clone, Copy, Default)]
pub struct Paste {
    pub text: RwSignal<String>,
    pub error: RwSignal<Option<String>>,
    /// What was read, when it is a grid but a faulty one.
    pub faulty: RwSignal<Option<Draft>>,
}

impl App {
    pub fn open_text(&self, text: String) {
        let reading = evodoku_formats::read(&text);
        self.paste
            .text
            .set(if reading.is_ok() { String::new() } else { text });
        self.open(reading);
    }

    pub fn open_file(&'static self, file: File) {
        leptos::task::spawn_local(async move {
            match files::read(&file).await {
                Ok(bytes) => untrack(|| self.open(evodoku_formats::read_bytes(&bytes))),
                Err(reason) => self.refuse(sentence(&reason), None),
            }
        });
    }

    fn open(&self, reading: Result<Reading, ReadError>) {
        let reading = match reading {
            Ok(reading) => reading,
            Err(error) => return self.refuse(sentence(&error), error.draft().cloned()),
        };
        self.paste.error.set(None);
        self.paste.faulty.set(None);
        self.notices.0.set(None);
        if let Some(link) = reading.link {
            self.follow(link);
            return self.remember();
        }
        let entries = reading
            .entries
            .into_iter()
            .map(|entry| entry.map_err(|error| sentence(&error)));
        let collection = Collection::new(entries.collect());
        let is_list = collection.entries().len() > 1;
        let first = collection.puzzles().next().cloned();
        self.batch.replace(is_list.then_some(collection));
        if let Some(puzzle) = first {
            self.pick_and_keep(puzzle);
        }
        self.dialog.set(is_list.then_some(Dialog::List));
    }

    fn refuse(&self, reason: String, faulty: Option<Draft>) {
        self.paste.error.set(Some(reason));
        self.paste.faulty.set(faulty);
        self.dialog.set(Some(Dialog::Paste));
    }
}
