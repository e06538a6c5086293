//! The name, colour and dash by which a series is known.

use evodoku_solver::{Algorithm, Settings};

/// A colour and a dash for each algorithm in the solver's order. Every colour has a contrast of at
/// least 4.5:1 on white, since names are written in it.
const STYLES: [(&str, &str); 8] = [
    ("#6b6f76", "2 3"),
    ("#0b66b3", "7 3"),
    ("#b45309", "9 3 2 3"),
    ("#087f5b", "none"),
    ("#a23b8f", "13 3"),
    ("#7a6a00", "4 2"),
    ("#c0283c", "7 2 2 2 2 2"),
    ("#5b3fd1", "none"),
];

/// The styles that are easiest to tell apart, in the order to use them.
const VARIANT_STYLES: [usize; 5] = [3, 1, 2, 7, 0];

/// The dashes of an algorithm's second and later appearances in one plot.
const TWIN_DASHES: [&str; 5] = ["3 4", "14 6", "1.5 2", "10 4 3 4", "6 7"];

/// The most characters that fit beside a line, in two rows, on a phone.
const LONGEST_NAME: usize = 26;

/// How a series is told from the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub(crate) name: String,
    /// Its place among the styles, which is the `N` of the class `series-N`.
    pub(super) style: usize,
    /// How many series before it have the same style.
    pub(super) twin: usize,
}

impl Label {
    /// A label for the `nth` of some series that are not algorithms, such as puzzles or selections.
    pub(crate) fn of_variant(name: &str, nth: usize) -> Self {
        Self::new(name, VARIANT_STYLES[nth % VARIANT_STYLES.len()])
    }

    fn new(name: &str, style: usize) -> Self {
        Self {
            name: name.into(),
            style,
            twin: 0,
        }
    }

    /// A label in the style of an algorithm.
    pub(crate) fn like(name: &str, algorithm: &Algorithm) -> Self {
        let place = Algorithm::all()
            .iter()
            .position(|&known| known == algorithm);
        Self::new(name, place.unwrap_or_default())
    }

    /// The same colour with another dash, for the `twin`th repeat of a style.
    pub(crate) fn twin(self, twin: usize) -> Self {
        Self { twin, ..self }
    }

    /// A distinct label for each algorithm. A name that is too long or not unique gives way to a
    /// number: `EMA #2`.
    pub(crate) fn for_each(algorithms: &[&Settings]) -> Vec<Self> {
        let label = |(at, settings): (usize, &&Settings)| {
            let algorithm = settings.algorithm();
            let is_twin = |other: &&&Settings| other.algorithm() == algorithm;
            let twin = algorithms[..at].iter().filter(is_twin).count();
            let mut name = settings.label();
            let copies = algorithms.iter().filter(|&other| other == settings).count();
            if copies > 1 || name.chars().count() > LONGEST_NAME {
                name = format!("{} #{}", algorithm.name, twin + 1);
            }
            Self::like(&name, algorithm).twin(twin)
        };
        algorithms.iter().enumerate().map(label).collect()
    }

    pub(super) const fn colour(&self) -> &'static str {
        STYLES[self.style].0
    }

    pub(super) const fn dash(&self) -> &'static str {
        match self.twin {
            0 => STYLES[self.style].1,
            twin => TWIN_DASHES[(twin - 1) % TWIN_DASHES.len()],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_algorithm_has_a_style_of_its_own() {
        assert!(Algorithm::all().len() <= STYLES.len());
    }

    #[test]
    fn one_algorithm_twice_keeps_its_colour_but_not_its_name_or_dash() {
        let settings: Settings = "ea".parse().unwrap();
        let labels = Label::for_each(&[&settings, &settings]);
        assert_eq!([&labels[0].name, &labels[1].name], ["EA #1", "EA #2"]);
        assert_eq!(labels[0].colour(), labels[1].colour());
        assert_ne!(labels[0].dash(), labels[1].dash());
    }
}
