//! Picking a study's groups apart, and drawing them over what it varies.

use crate::Results;
use crate::plot::{Point, Series};
use crate::results::Group;

/// The groups of a study whose arms go level by level, as one list for each of `count` series.
pub(super) fn split(results: &Results, count: usize) -> Vec<Vec<&Group>> {
    let series = |first| results.groups().iter().skip(first).step_by(count).collect();
    (0..count).map(series).collect()
}

/// One figure of a series' groups over their blanks or clues.
pub(super) fn over_levels(groups: &[&Group], figure: fn(&Group) -> Option<f64>) -> Series {
    let point = |group: &&Group| Some(Point::new(group.level().into(), figure(group)?));
    let points = groups.iter().filter_map(point).collect();
    Series::new(groups[0].arm.label.clone(), points)
}
