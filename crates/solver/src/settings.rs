//! An algorithm together with a valid value for each of its parameters.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

use crate::{Algorithm, Domain, Parameter, Value};

/// Why some text is not a valid [`Settings`].
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum SettingsError {
    #[error("there is no algorithm {id:?}; choose from {}", listed(Algorithm::all().iter().map(|known| known.id)))]
    UnknownAlgorithm { id: String },
    #[error("{} has no setting {name:?}; it has {}", algorithm.id, listed(algorithm.parameters.iter().map(|known| known.name)))]
    UnknownParameter {
        algorithm: &'static Algorithm,
        name: String,
    },
    #[error("{name} must be {domain}, not {text:?}")]
    OutOfRange {
        name: &'static str,
        domain: Domain,
        text: String,
    },
    #[error("{reason}")]
    Contradiction { name: &'static str, reason: String },
}

impl SettingsError {
    /// The name of the parameter beside which to show the error.
    pub const fn parameter(&self) -> Option<&'static str> {
        match *self {
            Self::OutOfRange { name, .. } | Self::Contradiction { name, .. } => Some(name),
            Self::UnknownAlgorithm { .. } | Self::UnknownParameter { .. } => None,
        }
    }
}

fn listed(names: impl Iterator<Item = &'static str>) -> String {
    names.collect::<Vec<_>>().join(", ")
}

/// An algorithm with values that are in range and agree with each other.
///
/// It parses from `id:name=value:name=value`, where values left out take their defaults, and
/// displays in the same form with every value written out.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    algorithm: &'static Algorithm,
    values: Vec<Value>,
}

impl Settings {
    /// `algorithm` with its defaults.
    pub fn new(algorithm: &'static Algorithm) -> Self {
        let values = algorithm
            .parameters
            .iter()
            .map(|parameter| parameter.default)
            .collect();
        Self { algorithm, values }
    }

    /// These settings with some values replaced, each given as a name and its text.
    ///
    /// # Errors
    /// If a name is unknown, a value is out of range, or the values contradict each other.
    pub fn with<'a>(
        mut self,
        changes: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, SettingsError> {
        let algorithm = self.algorithm;
        for (name, text) in changes {
            let (name, text) = (name.trim(), text.trim());
            let unknown = || SettingsError::UnknownParameter {
                algorithm,
                name: name.into(),
            };
            let index = self.index_of(name).ok_or_else(unknown)?;
            let Parameter { name, domain, .. } = algorithm.parameters[index];
            let out_of_range = || SettingsError::OutOfRange {
                name,
                domain,
                text: text.into(),
            };
            self.values[index] = domain.parse(text).ok_or_else(out_of_range)?;
        }
        (algorithm.check)(&self)?;
        Ok(self)
    }

    /// The algorithm that the values are for.
    pub const fn algorithm(&self) -> &'static Algorithm {
        self.algorithm
    }

    /// Each parameter with its value.
    pub fn values(&self) -> impl Iterator<Item = (&'static Parameter, Value)> {
        self.algorithm
            .parameters
            .iter()
            .zip(self.values.iter().copied())
    }

    /// The algorithm's name, and the values that are not its defaults: `EMA (r=0.5)`.
    pub fn label(&self) -> String {
        let changed = self
            .values()
            .filter(|(parameter, value)| parameter.default != *value);
        let changed: Vec<String> = changed
            .map(|(parameter, value)| format!("{}={value}", parameter.name))
            .collect();
        let name = self.algorithm.name;
        if changed.is_empty() {
            name.into()
        } else {
            format!("{name} ({})", changed.join(", "))
        }
    }

    /// The value of `parameter`, which is its default if the algorithm does not offer it.
    pub(crate) fn value(&self, parameter: &Parameter) -> Value {
        self.index_of(parameter.name)
            .map_or(parameter.default, |index| self.values[index])
    }

    pub(crate) fn switch(&self, parameter: &Parameter) -> bool {
        self.value(parameter) == Value::Switch(true)
    }

    pub(crate) fn integer(&self, parameter: &Parameter) -> u32 {
        let Value::Integer(number) = self.value(parameter) else {
            unreachable!("{} is not declared as an integer", parameter.name)
        };
        number
    }

    pub(crate) fn real(&self, parameter: &Parameter) -> f64 {
        let Value::Real(number) = self.value(parameter) else {
            unreachable!("{} is not declared as a real", parameter.name)
        };
        number
    }

    /// What the chosen word means, given the `meanings` of the domain's words in their order.
    pub(crate) fn choice<T: Copy>(&self, parameter: &Parameter, meanings: &[T]) -> T {
        let (Domain::Choice(words), Value::Choice(word)) =
            (parameter.domain, self.value(parameter))
        else {
            unreachable!("{} is not declared as a choice", parameter.name)
        };
        debug_assert_eq!(words.len(), meanings.len());
        meanings[words.iter().take_while(|&&other| other != word).count()]
    }

    fn index_of(&self, name: &str) -> Option<usize> {
        self.algorithm
            .parameters
            .iter()
            .position(|known| known.name.eq_ignore_ascii_case(name))
    }
}

impl FromStr for Settings {
    type Err = SettingsError;

    fn from_str(text: &str) -> Result<Self, SettingsError> {
        let mut parts = text.split(':');
        let id = parts.next().unwrap_or_default().trim();
        let algorithm =
            Algorithm::find(id).ok_or_else(|| SettingsError::UnknownAlgorithm { id: id.into() })?;
        Self::new(algorithm).with(parts.map(|part| part.split_once('=').unwrap_or((part, ""))))
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.algorithm.id)?;
        self.values()
            .try_for_each(|(parameter, value)| write!(f, ":{}={value}", parameter.name))
    }
}
