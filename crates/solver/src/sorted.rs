//! Sorting in little code.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;

/// `items` in ascending order. Each use of `slice::sort` would add 2 kB to the page's download.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}
