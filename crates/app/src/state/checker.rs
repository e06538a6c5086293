//! Counting the solutions of whatever is on the board.

use evodoku_solver::{Puzzle, Verdict};
use evodoku_worker::{Reply, Request};
use leptos::prelude::*;

use super::notices::Notices;
use super::task::Task;
use crate::browser::workers::{Lease, WorkerFailure};

pub async fn check(worker: &mut Lease, puzzle: &Puzzle) -> Result<Verdict, WorkerFailure> {
    match worker
        .see_through(Request::StartCheck(puzzle.clone()))
        .await?
    {
        Reply::Checked(verdict) => Ok(verdict),
        other => Err(WorkerFailure::unexpected(other)),
    }
}

/// The verdict on `subject`, which is `None` while it is being worked out.
pub fn verdict_on(subject: Memo<Option<Puzzle>>, notices: Notices) -> Memo<Option<Verdict>> {
    let (task, checked) = (Task::default(), RwSignal::new(None::<(Puzzle, Verdict)>));
    Effect::new(move || {
        let Some(puzzle) = subject.get() else {
            return task.stop();
        };
        task.start(async move {
            let verdict = notices
                .with_workers(async || check(&mut Lease::default(), &puzzle).await)
                .await;
            checked.set(Some((puzzle, verdict.unwrap_or(Verdict::Unknown))));
        });
    });
    // A verdict is kept with its puzzle, so that not even one frame shows it beside another.
    Memo::new(move |_| {
        let (puzzle, verdict) = checked.get()?;
        (subject.read().as_ref() == Some(&puzzle)).then_some(verdict)
    })
}
