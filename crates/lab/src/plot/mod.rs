//! Plots as data, which draw themselves as SVG at any size.

mod axis;
mod canvas;
mod frame;
mod label;
mod lines;
mod live;
mod path;
mod readout;
mod rows;
mod ticks;
mod trials;
mod typeset;

pub(crate) use axis::{Axis, Unit};
pub(crate) use label::Label;
pub(crate) use lines::{Joint, Point, Series};
pub use live::Progress;
pub use readout::Readout;
pub(crate) use rows::{Bin, Mark, Row};

use canvas::Canvas;
use frame::Frame;
use lines::Lines;

/// How to draw fitness over the course of runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlotOptions {
    /// Whether evaluations or time run along a logarithmic axis.
    pub log_axis: bool,
    /// Whether to plot against time instead of evaluations.
    pub against_time: bool,
    /// Whether to draw single trials behind the median.
    pub single_trials: bool,
}

/// A chart that can be drawn, read under a pointer, or listed as a table.
///
/// Its SVG has no styles, only presentation attributes, and a page may recolour it by the classes
/// `plot-paper` and `plot-text` (fills), `plot-grid` and `plot-axis` (strokes), and `series-0` to
/// `series-7` (`color`), which follow the order of the solver's algorithms.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    title: String,
    /// How to read the marks, in a few words.
    key: &'static str,
    x: Axis,
    body: Body,
}

#[derive(Clone, Debug, PartialEq)]
enum Body {
    Lines(Lines),
    Rows(Vec<Row>),
}

impl Plot {
    /// Lines over two axes, each named at its end.
    pub(crate) fn lines(title: &str, x: Axis, y: Axis, joint: Joint, series: Vec<Series>) -> Self {
        let lines = Lines::new(y, joint, series);
        Self {
            title: title.into(),
            key: lines.key(),
            x: x.covering(lines.x_values()),
            body: Body::Lines(lines),
        }
    }

    /// Named rows along one axis.
    pub(crate) fn rows(title: &str, x: Axis, rows: Vec<Row>) -> Self {
        Self {
            title: title.into(),
            key: rows::key(&rows),
            x: x.covering(rows.iter().flat_map(Row::extent)),
            body: Body::Rows(rows),
        }
    }

    /// What the plot shows.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Whether it draws published figures beside ours.
    pub fn has_published_figures(&self) -> bool {
        matches!(&self.body, Body::Lines(lines) if lines.series.iter().any(|series| !series.published.is_empty()))
    }

    /// The plot as a self-contained SVG element of this size in pixels, without its title.
    pub fn svg(&self, width: f64, height: f64) -> String {
        self.draw(&Frame::new(self, width, height, false))
    }

    /// The plot with its title drawn, to be saved as a file.
    pub fn document(&self, width: f64, height: f64) -> String {
        self.draw(&Frame::new(self, width, height, true))
    }

    /// Where `value` lies along the x axis of [`svg`](Self::svg) at this size.
    pub fn x_pixel(&self, width: f64, height: f64, value: f64) -> f64 {
        Frame::new(self, width, height, false).x.pixel(value)
    }

    fn draw(&self, frame: &Frame) -> String {
        let mut canvas = Canvas::new(frame.width, frame.height, &self.description());
        frame.draw(self, &mut canvas);
        match &self.body {
            Body::Lines(lines) => lines.draw(frame, &mut canvas),
            Body::Rows(rows) => rows::draw(rows, self.x.unit, frame, &mut canvas),
        }
        canvas.finish()
    }

    fn labels(&self) -> Vec<&Label> {
        match &self.body {
            Body::Lines(lines) => lines.series.iter().map(|series| &series.label).collect(),
            Body::Rows(rows) => rows.iter().map(|row| &row.label).collect(),
        }
    }

    fn description(&self) -> String {
        let names: Vec<&str> = self.labels().iter().map(|label| &*label.name).collect();
        let axis = self.x.title.to_ascii_lowercase();
        format!("{}, by {axis}: {}", self.title, names.join("; "))
    }
}
