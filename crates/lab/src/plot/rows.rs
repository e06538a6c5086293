//! Named rows along one axis: distributions and bars.

use super::canvas::{Anchor, Canvas, HOLLOW, LEADER, SOLID, TEXT, TINT};
use super::frame::{Frame, GAP};
use super::{Label, Unit, path};

/// The trials whose value lies from `first` to `last`, which are whole numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bin {
    pub(crate) first: f64,
    pub(crate) last: f64,
    pub(crate) count: u32,
    /// The index of one of them.
    pub(crate) trial: Option<u32>,
}

impl Bin {
    pub(super) fn edges(&self) -> [f64; 2] {
        [self.first - 0.5, self.last + 0.5]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Mark {
    /// One value, drawn from zero.
    Bar(f64),
    /// A histogram over its quartiles. Every row of a plot has the same bins.
    Spread {
        bins: Vec<Bin>,
        quartiles: Option<[f64; 3]>,
        published_median: Option<f64>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    pub(crate) label: Label,
    pub(crate) mark: Mark,
}

impl Row {
    /// The values that the axis must reach.
    pub(super) fn extent(&self) -> Vec<f64> {
        match &self.mark {
            Mark::Bar(value) => vec![*value],
            Mark::Spread { bins, .. } => bins.iter().flat_map(Bin::edges).collect(),
        }
    }
}

pub(super) fn key(rows: &[Row]) -> &'static str {
    match rows.first().map(|row| &row.mark) {
        Some(Mark::Spread {
            published_median: Some(_),
            ..
        }) => "dot: median · rule: middle half · ring: published",
        Some(Mark::Spread { .. }) => "dot: median · rule: middle half",
        Some(Mark::Bar(_)) | None => "",
    }
}

/// The height of each of `count` rows.
pub(super) fn pitch(frame: &Frame, count: usize) -> f64 {
    frame.y.length() / count.max(1) as f64
}

pub(super) fn draw(rows: &[Row], unit: Unit, frame: &Frame, canvas: &mut Canvas) {
    let pitch = pitch(frame, rows.len());
    for (nth, row) in rows.iter().enumerate() {
        let top = frame.y.to + nth as f64 * pitch;
        let middle = top + pitch / 2.0;
        canvas.series(&row.label, |canvas| {
            frame.name(canvas, nth, Anchor::End, (frame.x.from - GAP - 2.0, middle));
            match &row.mark {
                Mark::Bar(value) => {
                    let (end, half) = (frame.x.pixel(*value), (0.3 * pitch).min(9.0));
                    let bar = path::rectangle(frame.x.from, middle - half, end, middle + half);
                    canvas.path(TINT, &bar);
                    let (at, size) = ((end + 5.0, middle), 11.0 * frame.name_scale);
                    canvas.sized_text(TEXT, Anchor::Start, at, size, &unit.show(*value));
                }
                Mark::Spread {
                    bins,
                    quartiles,
                    published_median,
                } => {
                    let below = (0.22 * pitch).min(9.0);
                    let baseline = top + pitch - 2.0 * below;
                    draw_histogram(bins, frame, (top + 2.0, baseline), canvas);
                    let at = |value: f64| (frame.x.pixel(value), baseline + below);
                    if let Some([low, median, high]) = *quartiles {
                        canvas.path(HOLLOW, &path::line(&[at(low), at(high)]));
                        canvas.path(SOLID, &path::circle(at(median), (0.7 * below).min(3.2)));
                    }
                    if let Some(median) = *published_median {
                        canvas.path(HOLLOW, &path::circle(at(median), 5.0));
                    }
                }
            }
        });
    }
}

/// Each row has its own scale, so that one tall bar does not flatten the other rows.
fn draw_histogram(bins: &[Bin], frame: &Frame, (top, baseline): (f64, f64), canvas: &mut Canvas) {
    let tallest = bins.iter().map(|bin| bin.count).max().unwrap_or_default();
    let bar = |bin: &Bin| {
        let [left, right] = bin.edges().map(|edge| frame.x.pixel(edge));
        let middle = f64::midpoint(left, right);
        let half = ((right - left) / 2.0 - 0.5).clamp(0.5, 24.0);
        let height = (baseline - top) * f64::from(bin.count) / f64::from(tallest);
        path::rectangle(
            middle - half,
            baseline - height.max(1.5),
            middle + half,
            baseline,
        )
    };
    let bars: String = bins.iter().filter(|bin| bin.count > 0).map(bar).collect();
    canvas.path(TINT, &bars);
    canvas.path(
        LEADER,
        &path::line(&[(frame.x.from, baseline), (frame.x.to, baseline)]),
    );
}
