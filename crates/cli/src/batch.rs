//! Work on all cores whose results come out in order, each as soon as it can.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

use crate::exit::{Exit, Failure};
use crate::options::Threads;
use crate::output::Output;

/// Does `work` for each number below `count`, and has `report` print the results in that order.
/// Gives the worst exit code.
///
/// The workers own what they use, so that a failure to print need not wait for them.
pub fn run<T: Send + 'static>(
    count: usize,
    threads: &Threads,
    output: &mut Output,
    work: impl Fn(usize) -> T + Send + Sync + 'static,
    mut report: impl FnMut(usize, T, &mut Output) -> Result<Exit, Failure>,
) -> Result<Exit, Failure> {
    let (sender, receiver) = mpsc::channel();
    let taken = AtomicUsize::new(0);
    let pool = threads.pool(count)?;
    let progress = output.start_progress(count as u64);
    pool.spawn_broadcast(move |_| {
        loop {
            let index = taken.fetch_add(1, Ordering::Relaxed);
            if index >= count || sender.send((index, work(index))).is_err() {
                break;
            }
        }
    });

    let (mut early, mut exit) = (BTreeMap::new(), Exit::Success);
    for index in 0..count {
        let result = loop {
            if let Some(result) = early.remove(&index) {
                break result;
            }
            let (finished, result) = if let Ok(ready) = receiver.try_recv() {
                ready
            } else {
                output.flush()?;
                receiver.recv()?
            };
            early.insert(finished, result);
            progress.inc(1);
        };
        exit = exit.max(report(index, result, output)?);
    }
    progress.finish_and_clear();
    Ok(exit)
}
