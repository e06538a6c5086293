//! Results as files for other tools.

mod csv;
mod ioh;
mod json;
mod record;
mod zip;

pub use json::{ImportError, Rerun};

use crate::Results;

/// Rises only when a field changes its meaning or goes away. Every older version stays readable.
const FORMAT_VERSION: u32 = 1;

/// A kind of file that [`Results::export`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Export {
    /// A row for each trial.
    TrialsCsv,
    /// A row for each setting.
    SummaryCsv,
    /// The experiment, its summary, and each trial with its improvements.
    TrialsJson,
    /// The experiment and its summary.
    SummaryJson,
    /// A zip in the format of IOHprofiler, for IOHanalyzer and `iohinspector`.
    IohProfiler,
}

impl Export {
    /// Every kind, in the order to offer them.
    pub const ALL: &'static [Self] = &[
        Self::TrialsCsv,
        Self::SummaryCsv,
        Self::TrialsJson,
        Self::SummaryJson,
        Self::IohProfiler,
    ];

    /// The name to show.
    pub const fn name(self) -> &'static str {
        match self {
            Self::TrialsCsv => "Trials (CSV)",
            Self::SummaryCsv => "Summary (CSV)",
            Self::TrialsJson => "Trials (JSON)",
            Self::SummaryJson => "Summary (JSON)",
            Self::IohProfiler => "IOHprofiler (zip)",
        }
    }

    /// A name to save it under.
    pub const fn file_name(self) -> &'static str {
        match self {
            Self::TrialsCsv => "evodoku-trials.csv",
            Self::SummaryCsv => "evodoku-summary.csv",
            Self::TrialsJson => "evodoku-trials.json",
            Self::SummaryJson => "evodoku-summary.json",
            Self::IohProfiler => "evodoku-iohprofiler.zip",
        }
    }

    /// Its media type.
    pub const fn media_type(self) -> &'static str {
        match self {
            Self::TrialsCsv | Self::SummaryCsv => "text/csv",
            Self::TrialsJson | Self::SummaryJson => "application/json",
            Self::IohProfiler => "application/zip",
        }
    }
}

impl Results {
    /// The counted rounds as a file.
    pub fn export(&self, kind: Export) -> Vec<u8> {
        match kind {
            Export::TrialsCsv => csv::trials(self).into(),
            Export::SummaryCsv => csv::summary(self).into(),
            Export::TrialsJson => json::document(self, true).into(),
            Export::SummaryJson => json::document(self, false).into(),
            Export::IohProfiler => ioh::archive(self),
        }
    }

    /// The summary of each setting as one line of JSON, as it stands in the JSON exports.
    pub fn summary_lines(&self) -> Vec<String> {
        let line = |group| json::text(&record::summary(self, group));
        self.groups().iter().map(line).collect()
    }
}
