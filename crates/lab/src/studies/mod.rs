//! The published experiments, each declared as its settings and its report.

mod blanks;
mod blanks_classic;
mod blanks_killer;
mod claims;
mod clues;
mod factors;
mod operators;
mod population;
mod retention;
mod selection;
mod series;

use std::fmt;

use evodoku_solver::Settings;

use crate::experiment::Arm;
use crate::{PlotOptions, Report, Results};

static ALL: &[&Study] = &[
    &blanks_classic::STUDY,
    &blanks_killer::STUDY,
    &retention::STUDY,
    &population::STUDY,
    &selection::STUDY,
    &operators::STUDY,
    &clues::STUDY,
];

/// An experiment with a question of its own, most often one that a paper asked.
#[non_exhaustive]
pub struct Study {
    /// The name in flags and links.
    pub name: &'static str,
    /// The name to show.
    pub title: &'static str,
    /// What it asks.
    pub question: &'static str,
    /// How it finds out, in a short paragraph.
    pub protocol: &'static str,
    /// The trials of each setting unless others are asked for.
    pub default_trials: u32,
    /// Whether it runs any algorithms in place of its own.
    pub takes_algorithms: bool,
    /// The parameters that differ between its settings, which get columns in the exports.
    pub(crate) varies: &'static [&'static str],
    /// The settings of one round, given the algorithms that were chosen.
    pub(crate) arms: fn(&[Settings]) -> Vec<Arm>,
    pub(crate) report: fn(&Results, PlotOptions) -> Report,
}

impl Study {
    /// Every study, in the order to show them.
    pub fn all() -> &'static [&'static Self] {
        ALL
    }

    /// The study with this name, in either letter case.
    pub fn find(name: &str) -> Option<&'static Self> {
        let mut studies = ALL.iter().copied();
        studies.find(|study| study.name.eq_ignore_ascii_case(name))
    }
}

impl PartialEq for Study {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Study {}

impl fmt::Debug for Study {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

/// Settings that a study spells out. The tests run every study.
fn settings(text: &str) -> Settings {
    text.parse().expect("a study's own settings are valid")
}
