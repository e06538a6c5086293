//! Series of points over two axes.

use super::canvas::{Anchor, Canvas, HOLLOW, LEADER, SOLID, THREAD, WASH};
use super::frame::{Frame, LEADER_LENGTH};
use super::{Axis, Label, path, typeset};

/// How a series gets from one point to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Joint {
    /// It holds its value until the next point.
    Steps,
    /// In a straight line.
    Straight,
    /// In a straight line, with a dot at each point, since nothing between them was measured.
    Dots,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
    /// The lower and upper quartile, where `y` is a median.
    pub(crate) band: Option<(f64, f64)>,
}

impl Point {
    pub(crate) const fn new(x: f64, y: f64) -> Self {
        Self { x, y, band: None }
    }
}

/// One line with all that belongs to it. Points ascend in `x`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Series {
    pub(super) label: Label,
    pub(super) points: Vec<Point>,
    pub(super) published: Vec<Point>,
    /// Single trials, each with its index.
    pub(super) threads: Vec<(u32, Vec<Point>)>,
}

impl Series {
    pub(crate) const fn new(label: Label, points: Vec<Point>) -> Self {
        Self {
            label,
            points,
            published: Vec::new(),
            threads: Vec::new(),
        }
    }

    pub(crate) fn beside_published(self, published: Vec<Point>) -> Self {
        Self { published, ..self }
    }

    fn all_points(&self) -> impl Iterator<Item = &Point> {
        let threads = self.threads.iter().flat_map(|(_, points)| points);
        self.points.iter().chain(&self.published).chain(threads)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Lines {
    pub(super) y: Axis,
    pub(super) joint: Joint,
    pub(super) series: Vec<Series>,
}

impl Lines {
    pub(super) fn new(y: Axis, joint: Joint, series: Vec<Series>) -> Self {
        let points = series.iter().flat_map(Series::all_points);
        Self {
            y: y.covering(points.map(|point| point.band.map_or(point.y, |(_, high)| high))),
            joint,
            series,
        }
    }

    pub(super) fn x_values(&self) -> impl Iterator<Item = f64> {
        self.series
            .iter()
            .flat_map(Series::all_points)
            .map(|point| point.x)
    }

    pub(super) fn key(&self) -> &'static str {
        let any = |has: fn(&Series) -> bool| self.series.iter().any(has);
        if any(|series| !series.published.is_empty()) {
            "lines: ours · hollow marks: published"
        } else if any(|series| !series.threads.is_empty()) {
            "bold: median · fine: single trials"
        } else if any(|series| series.points.iter().any(|point| point.band.is_some())) {
            "line: median · band: middle half"
        } else {
            ""
        }
    }

    pub(super) fn draw(&self, frame: &Frame, canvas: &mut Canvas) {
        // Every backdrop goes first, so that none veils another series' line.
        for series in &self.series {
            canvas.series(&series.label, |canvas| {
                self.draw_backdrop(series, frame, canvas);
            });
        }
        let end = |series: &Series| {
            let last = series.points.last().or(series.published.last());
            last.map_or((frame.x.to, frame.y.from), |point| place(frame, point))
        };
        let wanted: Vec<(f64, f64)> = (self.series.iter().enumerate())
            .map(|(nth, series)| (end(series).1, frame.name_height(nth)))
            .collect();
        let middles = typeset::spread(&wanted, frame.y.to - 7.0, frame.y.from + 7.0);
        for (nth, (series, middle)) in self.series.iter().zip(middles).enumerate() {
            canvas.series(&series.label, |canvas| {
                self.draw_marks(series, frame, canvas);
                let ((x, y), edge) = (end(series), frame.x.to);
                if !series.points.is_empty() {
                    let leader = [
                        (x, y),
                        (edge + 4.0, y),
                        (edge + LEADER_LENGTH - 3.0, middle),
                    ];
                    canvas.path(LEADER, &path::line(&leader));
                }
                frame.name(canvas, nth, Anchor::Start, (edge + LEADER_LENGTH, middle));
            });
        }
    }

    fn draw_backdrop(&self, series: &Series, frame: &Frame, canvas: &mut Canvas) {
        for (_, points) in &series.threads {
            canvas.path(THREAD, &path::line(&self.corners(frame, points)));
        }
        if series.threads.is_empty() {
            let edge = |pick: fn((f64, f64)) -> f64| {
                let on_edge = |point: &Point| Some(Point::new(point.x, pick(point.band?)));
                self.corners(
                    frame,
                    &series.points.iter().filter_map(on_edge).collect::<Vec<_>>(),
                )
            };
            let mut outline = edge(|(_, high)| high);
            outline.extend(edge(|(low, _)| low).into_iter().rev());
            canvas.path(WASH, &path::polygon(&outline));
        }
    }

    fn draw_marks(&self, series: &Series, frame: &Frame, canvas: &mut Canvas) {
        let Series { label, points, .. } = series;
        canvas.stroke(label, &path::line(&self.corners(frame, points)));
        let markers = |points: &[Point], radius| -> String {
            let shape = label.style + label.twin;
            let marker = |point| path::marker(shape, place(frame, point), radius);
            points.iter().map(marker).collect()
        };
        if self.joint == Joint::Dots {
            canvas.path(SOLID, &markers(points, 2.6));
        } else if let Some(last) = points.last() {
            canvas.path(SOLID, &path::circle(place(frame, last), 2.6));
        }
        canvas.path(HOLLOW, &markers(&series.published, 4.4));
    }

    /// The pixels at which a line through `points` turns.
    pub(super) fn corners(&self, frame: &Frame, points: &[Point]) -> Vec<(f64, f64)> {
        let placed: Vec<(f64, f64)> = points.iter().map(|point| place(frame, point)).collect();
        match self.joint {
            Joint::Steps => path::steps(&placed),
            Joint::Straight | Joint::Dots => placed,
        }
    }
}

fn place(frame: &Frame, point: &Point) -> (f64, f64) {
    (frame.x.pixel(point.x), frame.y.pixel(point.y))
}
