//! A plot's data as text: under a pointer, or all of it as a table.

use std::collections::BinaryHeap;

use super::frame::Frame;
use super::lines::Lines;
use super::{Axis, Bin, Body, Joint, Mark, Plot, Point, Row, Unit, rows};
use crate::Table;
use crate::text::{MISSING, counted, format_count, number};

const MOST_TABLE_ROWS: usize = 60;

/// What a [`Plot`] shows under a pointer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Readout {
    /// The pixel at which to draw a cursor line.
    pub x: f64,
    /// The value on the x axis there.
    pub value: f64,
    /// That value in words.
    pub heading: String,
    /// Each series' name with its value there.
    pub lines: Vec<(String, String)>,
    /// The index of the trial nearest the pointer, if the plot shows single trials.
    pub trial: Option<u32>,
}

impl Plot {
    /// What lies under the pixel `x`, `y` of [`svg`](Self::svg) at this size. A pointer beside the
    /// plot reads its nearer end; a plot without data has no read-out.
    pub fn readout(&self, width: f64, height: f64, x: f64, y: f64) -> Option<Readout> {
        let frame = Frame::new(self, width, height, false);
        match &self.body {
            Body::Lines(lines) => lines.readout(&self.x, &frame, (x, y)),
            Body::Rows(rows) => rows_readout(rows, &self.x, &frame, (x, y)),
        }
    }

    /// The same data as a table. Long series are sampled at round values.
    pub fn table(&self) -> Table {
        let (columns, rows) = match &self.body {
            Body::Lines(lines) => lines.table(&self.x),
            Body::Rows(rows) => rows_table(rows, &self.x),
        };
        Table {
            title: self.title.clone(),
            columns,
            rows,
        }
    }
}

/// The headings and the rows of a table.
type Cells = (Vec<String>, Vec<Vec<String>>);

impl Lines {
    fn readout(&self, axis: &Axis, frame: &Frame, pointer: (f64, f64)) -> Option<Readout> {
        let stops = self.stops();
        let value = if self.joint == Joint::Steps {
            let value = frame.x.value(pointer.0);
            let value = if axis.unit == Unit::Count {
                value.round()
            } else {
                value
            };
            value.max(*stops.first()?).min(*stops.last()?)
        } else {
            nearest(
                stops
                    .into_iter()
                    .map(|x| ((frame.x.pixel(x) - pointer.0).abs(), x)),
            )?
        };
        let threads = self.series.iter().flat_map(|series| &series.threads);
        let distance = |points| distance_to_steps(&self.corners(frame, points), pointer);
        let cells = self.cells_at(value).into_iter();
        Some(Readout {
            x: frame.x.pixel(value),
            value,
            heading: format!("{}: {}", axis.title, axis.unit.show(value)),
            lines: cells
                .filter_map(|(name, cell)| Some((name, cell?)))
                .collect(),
            trial: nearest(threads.map(|(index, points)| (distance(points), *index))),
        })
    }

    fn table(&self, axis: &Axis) -> Cells {
        let mut stops = self.stops();
        if let [first, .., last] = stops[..]
            && stops.len() > MOST_TABLE_ROWS
        {
            stops = axis.ticks(MOST_TABLE_ROWS as u32 - 10);
            stops.retain(|&tick| first < tick && tick < last);
            stops.insert(0, first);
            stops.push(last);
        }
        let row = |x: f64| {
            let cells = self.cells_at(x).into_iter();
            let cells = cells.map(|(_, cell)| cell.unwrap_or_else(|| MISSING.into()));
            [axis.unit.show(x)].into_iter().chain(cells).collect()
        };
        let names = self.cells_at(0.0).into_iter().map(|(name, _)| name);
        let columns = [axis.title.into()].into_iter().chain(names).collect();
        (columns, stops.into_iter().map(row).collect())
    }

    /// Every x at which a series has a point, in ascending order.
    fn stops(&self) -> Vec<f64> {
        let points = self
            .series
            .iter()
            .flat_map(|series| series.points.iter().chain(&series.published));
        // No x is negative, and such floats are ordered as their bits are.
        let stops: BinaryHeap<u64> = points.map(|point| point.x.to_bits()).collect();
        let mut stops = stops.into_sorted_vec();
        stops.dedup();
        stops.into_iter().map(f64::from_bits).collect()
    }

    /// The name of each series, and of its published figures, with its value at `x`.
    fn cells_at(&self, x: f64) -> Vec<(String, Option<String>)> {
        let cell = |points: &[Point]| {
            let point = points[..points.partition_point(|point| point.x <= x)].last();
            let point = point.filter(|point| self.joint != Joint::Dots || point.x >= x)?;
            let show = |value| self.y.unit.show(value);
            Some(match point.band {
                Some((low, high)) if low < high => {
                    format!("{} ({}–{})", show(point.y), show(low), show(high))
                }
                _ => show(point.y),
            })
        };
        let mut cells = Vec::new();
        for series in &self.series {
            let name = &series.label.name;
            cells.push((name.clone(), cell(&series.points)));
            if !series.published.is_empty() {
                cells.push((format!("{name}, published"), cell(&series.published)));
            }
        }
        cells
    }
}

fn rows_readout(rows: &[Row], axis: &Axis, frame: &Frame, (x, y): (f64, f64)) -> Option<Readout> {
    let nth = ((y - frame.y.to) / rows::pitch(frame, rows.len())) as usize;
    let row = rows.get(nth).or(rows.last())?;
    let (value, heading, lines, trial) = match &row.mark {
        Mark::Bar(value) => {
            let line = (axis.title.into(), axis.unit.show(*value));
            (*value, row.label.name.clone(), vec![line], None)
        }
        Mark::Spread { bins, .. } => {
            let middle = |bin: &Bin| {
                let [left, right] = bin.edges().map(|edge| frame.x.pixel(edge));
                f64::midpoint(left, right)
            };
            let filled = bins.iter().enumerate().filter(|(_, bin)| bin.count > 0);
            let at = nearest(filled.map(|(at, bin)| ((middle(bin) - x).abs(), at)))?;
            let line = |row: &Row| (row.label.name.clone(), counted(count_in(row, at), "trial"));
            let heading = format!("{}: {}", axis.title, bin_name(&bins[at]));
            let value = frame.x.value(middle(&bins[at]));
            (
                value,
                heading,
                rows.iter().map(line).collect(),
                bins[at].trial,
            )
        }
    };
    Some(Readout {
        x: frame.x.pixel(value),
        value,
        heading,
        lines,
        trial,
    })
}

fn rows_table(rows: &[Row], axis: &Axis) -> Cells {
    let names = rows.iter().map(|row| row.label.name.clone());
    if let Some(Mark::Spread { bins, .. }) = rows.first().map(|row| &row.mark) {
        let is_used = |&(at, _): &(usize, &Bin)| rows.iter().any(|row| count_in(row, at) > 0);
        let line = |(at, bin)| {
            let counts = rows.iter().map(|row| format_count(count_in(row, at)));
            [bin_name(bin)].into_iter().chain(counts).collect()
        };
        let columns = [axis.title.into()].into_iter().chain(names).collect();
        return (
            columns,
            bins.iter().enumerate().filter(is_used).map(line).collect(),
        );
    }
    let values = rows.iter().flat_map(Row::extent);
    let lines = names
        .zip(values)
        .map(|(name, value)| vec![name, axis.unit.show(value)]);
    (vec!["Setting".into(), axis.title.into()], lines.collect())
}

fn count_in(row: &Row, bin: usize) -> u64 {
    match &row.mark {
        Mark::Spread { bins, .. } => bins[bin].count.into(),
        Mark::Bar(_) => 0,
    }
}

fn bin_name(bin: &Bin) -> String {
    if bin.first < bin.last {
        format!("{}–{}", number(bin.first), number(bin.last))
    } else {
        number(bin.first)
    }
}

/// The item with the least distance.
fn nearest<T>(items: impl Iterator<Item = (f64, T)>) -> Option<T> {
    items
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, item)| item)
}

/// How far `x`, `y` is from a line whose every piece is level or upright.
fn distance_to_steps(corners: &[(f64, f64)], (x, y): (f64, f64)) -> f64 {
    let outside = |value: f64, a: f64, b: f64| (a.min(b) - value).max(value - a.max(b)).max(0.0);
    let pieces = corners
        .iter()
        .zip(corners.iter().skip(1).chain(corners.last()));
    pieces
        .map(|(from, to)| libm::hypot(outside(x, from.0, to.0), outside(y, from.1, to.1)))
        .fold(f64::INFINITY, f64::min)
}
