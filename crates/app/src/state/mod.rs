//! The page's signals, and the tasks that keep them up to date from the workers.

mod app;
mod batch;
mod checker;
mod editing;
mod forms;
mod generating;
mod notices;
mod opening;
mod playback;
mod routing;
mod scene;
mod shelf;
mod task;
mod trials;

pub use app::{App, Dialog};
pub use forms::{ExperimentForm, NumberField};
pub use generating::Generation;
pub use trials::Trials;
