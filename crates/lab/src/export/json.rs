//! JSON that holds an experiment with its results, and the way back to the experiment.

use evodoku_solver::{Puzzle, Settings};
use serde::{Deserialize, Serialize};

use super::FORMAT_VERSION;
use super::record::{self, Datum};
use crate::{Experiment, PlotOptions, Results, SetupError};

const FORMAT: &str = "evodoku-results";
/// How an export begins, unless another tool has rewritten it.
const OPENING: &[u8] = br#"{"format":"evodoku-results""#;

/// What marks a file as an export, whatever its version.
#[derive(Deserialize)]
struct Stamp {
    format: String,
    version: u32,
}

/// The top of an export: all that is needed to rerun it.
#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u32,
    study: Option<String>,
    algorithms: Vec<Settings>,
    /// The counted rounds, so that a stopped experiment reruns as far as it came.
    trials: u32,
    budget: Option<u64>,
    seed: u64,
    /// The id and revision of each algorithm that ran.
    revisions: Vec<(String, u32)>,
    puzzles: Vec<Puzzle>,
}

/// Why a JSON export cannot be rerun.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum ImportError {
    #[error("this export has format version {version}; this Evodoku reads up to {FORMAT_VERSION}")]
    TooNew { version: u32 },
    #[error("this export is damaged: {reason}")]
    Damaged { reason: String },
    #[error("this export cannot be rerun: {0}")]
    Setup(#[from] SetupError),
}

/// An experiment read back from a JSON export.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rerun {
    /// The experiment, with as many trials as the export counted.
    pub experiment: Experiment,
    /// The ids of the algorithms whose behaviour has changed since, and whose results will differ.
    pub changed: Vec<String>,
}

impl Rerun {
    /// Reads a JSON export. If `json` is something else, there is none.
    ///
    /// # Errors
    /// If it is an export, but damaged or of a later version.
    pub fn read(json: &[u8]) -> Result<Option<Self>, ImportError> {
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        let own_header = header_line(json);
        let json = own_header.as_deref().unwrap_or(json);
        let stamp = serde_json::from_slice::<Stamp>(json).ok();
        match stamp.filter(|stamp| stamp.format == FORMAT) {
            Some(Stamp { version, .. }) if version > FORMAT_VERSION => {
                return Err(ImportError::TooNew { version });
            }
            None if !json.starts_with(OPENING) => return Ok(None),
            _ => {}
        }
        let header: Header = serde_json::from_slice(json).map_err(|error| {
            let reason = error.to_string();
            ImportError::Damaged { reason }
        })?;
        let experiment = Experiment::from_parts(
            header.study,
            header.puzzles,
            header.algorithms,
            header.trials,
            header.budget.unwrap_or_default(),
            header.seed,
        )?;
        let current = revisions(&experiment);
        let changed = header
            .revisions
            .into_iter()
            .filter(|old| !current.contains(old));
        Ok(Some(Self {
            changed: changed.map(|(id, _)| id).collect(),
            experiment,
        }))
    }
}

/// The header of an export that is laid out as we write it, as an object of its own. The rest is
/// not needed, so an export of any size reruns from its beginning.
fn header_line(json: &[u8]) -> Option<Vec<u8>> {
    let line = json.split(|&byte| byte == b'\n').next()?.trim_ascii_end();
    let fields = line.strip_suffix(b",")?;
    line.starts_with(OPENING).then(|| [fields, b"}"].concat())
}

/// One object, with each row of its results on a line of its own.
pub(super) fn document(results: &Results, with_trials: bool) -> String {
    let experiment = results.experiment();
    let mut json = text(&Header {
        format: FORMAT.into(),
        version: FORMAT_VERSION,
        study: experiment.as_study().map(|study| study.name.into()),
        algorithms: experiment.algorithms().to_vec(),
        trials: results.rounds(),
        budget: experiment.budget(),
        seed: experiment.seed(),
        revisions: revisions(experiment),
        puzzles: experiment.puzzles().to_vec(),
    });
    // The object is reopened so that the rows, which may be very many, are made one at a time.
    json.pop();
    let findings = results.report(&PlotOptions::default()).findings;
    append_array(
        &mut json,
        "findings",
        &mut findings
            .iter()
            .map(|finding| text(&record::finding(finding))),
    );
    append_array(
        &mut json,
        "summary",
        &mut results.summary_lines().into_iter(),
    );
    if with_trials {
        let mut rows = results.trials().map(|(round, group, outcome)| {
            let mut row = record::trial(results, round, group, outcome);
            let curve = outcome
                .improvements()
                .map(|step| (step.evaluation, step.fitness));
            row.0.push(("improvements", Datum::Curve(curve.collect())));
            text(&row)
        });
        append_array(&mut json, "runs", &mut rows);
    }
    json + "}\n"
}

pub(super) fn text(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("our types have only strings for keys")
}

fn append_array(json: &mut String, name: &str, rows: &mut dyn Iterator<Item = String>) {
    json.extend([",\n\"", name, "\":["]);
    for (nth, row) in rows.enumerate() {
        json.extend([if nth == 0 { "\n" } else { ",\n" }, &row]);
    }
    json.push_str("\n]");
}

fn revisions(experiment: &Experiment) -> Vec<(String, u32)> {
    let mut revisions = Vec::new();
    for arm in experiment.arms() {
        let algorithm = arm.settings.algorithm();
        let entry = (algorithm.id.into(), algorithm.revision);
        if !revisions.contains(&entry) {
            revisions.push(entry);
        }
    }
    revisions
}
