//! Flags that several commands share.

use std::num::NonZero;
use std::thread::available_parallelism;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::exit::Failure;

#[derive(clap::Args)]
pub struct Threads {
    /// How many threads to use, which never changes the results [default: one a core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    /// A pool with no more threads than there are `jobs`.
    pub fn pool(&self, jobs: usize) -> Result<ThreadPool, Failure> {
        let cores = || available_parallelism().map_or(1, NonZero::get);
        let threads = self
            .threads
            .map_or_else(cores, usize::from)
            .min(jobs.max(1));
        Ok(ThreadPoolBuilder::new().num_threads(threads).build()?)
    }
}

/// `seed`, or else a fresh one that is short enough to type and safe in any JSON reader.
pub fn seed_or_fresh(seed: Option<u64>) -> Result<u64, Failure> {
    let fresh = || getrandom::u32().map(u64::from);
    seed.map_or_else(fresh, Ok).map_err(|error| {
        Failure::Message(format!("no fresh seed can be had ({error}); give --seed"))
    })
}
