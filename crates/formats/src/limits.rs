//! How much is read before an input is refused.

/// The largest input that is read: 16 MB.
pub const MAX_INPUT_BYTES: usize = 16 << 20;

pub(crate) const MAX_PUZZLES: usize = 100_000;
pub(crate) const MAX_LINK_BYTES: usize = 64 << 10;
pub(crate) const MAX_TRIALS: u32 = 10_000;

/// What one compressed link may expand to.
pub(crate) const MAX_EXPANDED_BYTES: usize = 1 << 20;
/// What all the links of an input may expand to, so that a file of small bombs is refused too.
pub(crate) const MAX_TOTAL_EXPANDED_BYTES: usize = 64 << 20;
