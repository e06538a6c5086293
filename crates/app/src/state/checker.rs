//! Counting the solutions of whatever is on the board.

use evodoku_solver::{Check, Puzzle, Verdict};
use evodoku_worker::{Reply, Request};
use leptos::prelude::*;

use super::notices::Notices;
use super::task::Task;
use crate::browser::workers::{Lease, WorkerFailure};

pub async fn check(
    worker: &mut Lease,
    puzzle: &Puzzle,
    budget: u64,
) -> Result<Verdict, WorkerFailure> {
    match worker
        .see_through(Request::StartCheck(puzzle.clone(), budget))
        .await?
    {
        Reply::Checked(verdict) => Ok(verdict),
        other => Err(WorkerFailure::unexpected(other)),
    }
}

/// The verdict on `subject`, which is `None` while it is being worked out.
///
/// The check gives up after a few seconds, but goes on without limit while `is_solving` holds,
/// because a search for a solution would never end on a puzzle that has none.
pub fn verdict_on(
    subject: Memo<Option<Puzzle>>,
    is_solving: Memo<bool>,
    notices: Notices,
) -> Memo<Option<Verdict>> {
    let (task, checked) = (Task::default(), RwSignal::new(None::<(Puzzle, Verdict)>));
    // A verdict is kept with its puzzle, so that not even one frame shows it beside another.
    let verdict = Memo::new(move |_| {
        let (puzzle, verdict) = checked.get()?;
        (subject.read().as_ref() == Some(&puzzle)).then_some(verdict)
    });
    Effect::new(move || {
        let budget = match verdict.get() {
            None => Some(Check::DEFAULT_BUDGET),
            Some(Verdict::Unknown) if is_solving.get() => Some(u64::MAX),
            Some(_) => None,
        };
        let Some((puzzle, budget)) = subject.get().zip(budget) else {
            return task.stop();
        };
        task.start(async move {
            let verdict = notices
                .with_workers(async || check(&mut Lease::default(), &puzzle, budget).await)
                .await;
            checked.set(Some((puzzle, verdict.unwrap_or(Verdict::Unknown))));
        });
    });
    verdict
}
