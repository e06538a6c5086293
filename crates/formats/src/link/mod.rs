//! Share links: all that the page shows, written into a URL's fragment.

mod envelope;
mod escape;
mod puzzle;

use core::fmt::Display;

use evodoku_solver::{Algorithm, Puzzle, Settings};

use crate::limits::MAX_TRIALS;

/// A tab of the page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tab {
    /// One puzzle on the board.
    #[default]
    Solve,
    /// Many trials of several algorithms.
    Compare,
    /// The papers' experiments.
    Studies,
}

/// What runs when a link is opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Activity {
    /// The first algorithm, flat out.
    Solve,
    /// The first algorithm, at a pace to follow.
    Watch,
    /// The algorithms side by side.
    Race,
    /// The comparison or the study.
    Experiment,
}

/// Something drawn in the board's empty cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Overlay {
    /// The digits that the givens allow.
    Candidates,
    /// What the algorithm remembers of each digit.
    Memory,
}

const OVERLAYS: [(Overlay, &str); 2] = [
    (Overlay::Candidates, "candidates"),
    (Overlay::Memory, "memory"),
];

const TABS: [(Tab, &str); 3] = [
    (Tab::Solve, "solve"),
    (Tab::Compare, "compare"),
    (Tab::Studies, "studies"),
];

const ACTIVITIES: [(Activity, &str); 4] = [
    (Activity::Solve, "solve"),
    (Activity::Watch, "watch"),
    (Activity::Race, "race"),
    (Activity::Experiment, "experiment"),
];

/// Why a link cannot be made or opened. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum LinkError {
    #[error("The link is longer than the limit of 64 kB.")]
    TooLong,
    #[error("The link asks for {trials} trials, but the limit is 1 to 10,000.")]
    TrialsOutOfRange { trials: u32 },
    #[error("The link is damaged at its start: the part after # should begin with “v1”.")]
    NoVersion,
    #[error("The link has format version {version}, which this release of Evodoku cannot open.")]
    UnknownVersion { version: u32 },
    #[error(
        "The link is cut short: it ends in its “{part}” part, {length} characters after the #. \
         Copy the whole link again."
    )]
    CutShort { part: String, length: usize },
    #[error(
        "The link is damaged in its “{part}” part, {first} to {last} characters after the #. \
         Copy the whole link again."
    )]
    Damaged {
        part: String,
        first: usize,
        last: usize,
    },
    #[error("The link cannot be opened because of its “{part}” part: {reason}.")]
    Unusable { part: String, reason: String },
}

/// What a share link holds. Start from [`Link::default`] and fill in the fields.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Link {
    /// The tab to show.
    pub tab: Tab,
    /// What to run.
    pub activity: Option<Activity>,
    /// The first is on the board; several are a set to compare on.
    pub puzzles: Vec<Puzzle>,
    /// The algorithms with their settings.
    pub algorithms: Vec<Settings>,
    /// The seed of the run or the experiment.
    pub seed: Option<u64>,
    /// The evaluations that a run may make.
    pub budget: Option<u64>,
    /// The trials for each setting of an experiment.
    pub trials: Option<u32>,
    /// What to draw on the board.
    pub overlays: Vec<Overlay>,
    /// The id of a study.
    pub study: Option<String>,
    /// The algorithms that run differently now than when the link was made. Opening a link fills
    /// this in; it is never written.
    pub changed: Vec<&'static Algorithm>,
}

impl Link {
    /// The link as a URL's fragment, without the `#`.
    ///
    /// # Errors
    /// If it would be longer than 64 kB, or its trials are not from 1 to 10,000.
    pub fn to_fragment(&self) -> Result<String, LinkError> {
        self.check_trials()?;
        let mut parts = Vec::new();
        let mut add = |key: &str, value: &dyn Display| parts.push(format!("{key}={value}"));
        add("tab", &word_for(&TABS, &self.tab));
        if let Some(activity) = &self.activity {
            add("run", &word_for(&ACTIVITIES, activity));
        }
        for overlay in &self.overlays {
            add("show", &word_for(&OVERLAYS, overlay));
        }
        if let Some(study) = &self.study {
            add("study", &escape::encode(study));
        }
        for settings in &self.algorithms {
            let Algorithm { id, revision, .. } = settings.algorithm();
            let values = &settings.to_string()[id.len()..];
            add("algorithm", &format_args!("{id}.r{revision}{values}"));
        }
        let trials = self.trials.map(u64::from);
        for (key, number) in [
            ("seed", self.seed),
            ("budget", self.budget),
            ("trials", trials),
        ] {
            if let Some(number) = number {
                add(key, &number);
            }
        }
        for puzzle in &self.puzzles {
            add("puzzle", &puzzle::encode(puzzle));
        }
        envelope::seal(&parts)
    }

    /// Opens a URL's fragment, with or without the `#`. An empty one gives the default link.
    ///
    /// # Errors
    /// If it is cut short, damaged, too long, or made by a later release.
    pub fn from_fragment(fragment: &str) -> Result<Self, LinkError> {
        let mut link = Self::default();
        for part in envelope::open(fragment)? {
            let (key, value) = part.split_once('=').unwrap_or((&part, ""));
            link.set(key, value).map_err(|reason| LinkError::Unusable {
                part: envelope::name_of(&part),
                reason,
            })?;
        }
        link.check_trials()?;
        Ok(link)
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), String> {
        let unknown = || format!("{value:?} means nothing to this release of Evodoku");
        match key {
            "tab" => self.tab = meaning_of(&TABS, value).ok_or_else(unknown)?,
            "run" => self.activity = Some(meaning_of(&ACTIVITIES, value).ok_or_else(unknown)?),
            "show" => self
                .overlays
                .push(meaning_of(&OVERLAYS, value).ok_or_else(unknown)?),
            "study" => self.study = Some(escape::decode(value).ok_or_else(unknown)?),
            "algorithm" => self.add_algorithm(value)?,
            "seed" => self.seed = Some(value.parse().map_err(|_| unknown())?),
            "budget" => self.budget = Some(value.parse().map_err(|_| unknown())?),
            "trials" => self.trials = Some(value.parse().map_err(|_| unknown())?),
            "puzzle" => {
                let draft = puzzle::decode(value).ok_or_else(unknown)?;
                let puzzle = Puzzle::new(draft).map_err(|fault| fault.to_string())?;
                self.puzzles.push(puzzle);
            }
            _ => return Err("this release of Evodoku has no such part".into()),
        }
        Ok(())
    }

    fn add_algorithm(&mut self, text: &str) -> Result<(), String> {
        let (head, values) = text.split_at(text.find(':').unwrap_or(text.len()));
        let (id, revision) = head
            .rsplit_once(".r")
            .and_then(|(id, revision)| Some((id, revision.parse::<u32>().ok()?)))
            .ok_or("the algorithm's revision is missing")?;
        let settings = format!("{id}{values}").parse::<Settings>();
        let settings = settings.map_err(|error| error.to_string())?;
        let algorithm = settings.algorithm();
        if algorithm.revision != revision && !self.changed.contains(&algorithm) {
            self.changed.push(algorithm);
        }
        self.algorithms.push(settings);
        Ok(())
    }

    fn check_trials(&self) -> Result<(), LinkError> {
        match self.trials {
            Some(trials) if !(1..=MAX_TRIALS).contains(&trials) => {
                Err(LinkError::TrialsOutOfRange { trials })
            }
            _ => Ok(()),
        }
    }
}

fn word_for<T: PartialEq>(words: &[(T, &'static str)], meaning: &T) -> &'static str {
    let entry = words.iter().find(|(known, _)| known == meaning);
    entry.map_or("", |(_, word)| word)
}

fn meaning_of<T: Copy>(words: &[(T, &str)], word: &str) -> Option<T> {
    let entry = words.iter().find(|(_, known)| *known == word);
    entry.map(|&(meaning, _)| meaning)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn opened(parts: &[&str]) -> Result<Link, LinkError> {
        let parts: Vec<String> = parts.iter().map(|&part| part.into()).collect();
        Link::from_fragment(&envelope::seal(&parts).unwrap())
    }

    #[test]
    fn an_algorithm_of_another_revision_opens_and_is_named_once() {
        let link = opened(&["algorithm=ea.r0", "algorithm=ea.r0"]).unwrap();
        assert_eq!(link.algorithms.len(), 2);
        assert_eq!(link.changed, [Algorithm::find("ea").unwrap()]);
    }

    #[test]
    fn overlays_survive() {
        let link = opened(&["show=memory", "show=candidates"]).unwrap();
        assert_eq!(link.overlays, [Overlay::Memory, Overlay::Candidates]);
        assert_eq!(Link::from_fragment(&link.to_fragment().unwrap()), Ok(link));
    }

    #[test]
    fn an_intact_link_with_a_bad_part_names_it() {
        for (part, expected) in [
            ("colour=red", "“colour” part: this release"),
            ("algorithm=bees.r1", "there is no algorithm \"bees\""),
            ("algorithm=ea", "revision is missing"),
            ("puzzle=2x2,givens:11n", "r1c1 and r1c2 both hold 1"),
            ("puzzle=2x2,givens:1zz", "“puzzle” part"),
            ("puzzle=5x5", "“puzzle” part"),
            ("seed=-1", "“seed” part"),
            ("trials=10001", "1 to 10,000"),
        ] {
            let message = opened(&[part]).unwrap_err().to_string();
            assert!(message.contains(expected), "{message}");
        }
    }
}
