//! Playwright, Chromium and Firefox.

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result};

use super::system;
use crate::shell::{Execute, command, root};

const PLAYWRIGHT: &str = "node_modules/@playwright/test/cli.js";
const DOWNLOAD_PATIENCE: Duration = Duration::from_mins(5);

/// `node` in `tests/`, with its packages installed and the browsers named in its environment.
pub fn node(arguments: &str) -> Result<Command> {
    install_packages()?;
    let mut node = in_tests("node", arguments);
    node.envs(chromium()?.map(|path| ("CHROMIUM", path)));
    Ok(node)
}

/// Playwright's test runner, which also drives Firefox if that can be had.
pub fn playwright_test() -> Result<Command> {
    let mut runner = node(&format!("{PLAYWRIGHT} test"))?;
    let installed = named_or_found("FIREFOX", &["firefox-esr", "firefox"]);
    match installed.map_or_else(|| system::program("firefox-esr"), Ok) {
        Ok(firefox) => _ = runner.env("FIREFOX", firefox),
        Err(cause) => eprintln!("Skipping the Firefox test: {cause}"),
    }
    Ok(runner)
}

fn in_tests(program: &str, arguments: &str) -> Command {
    let mut command = command(program, arguments);
    command.current_dir(root().join("tests"));
    command
}

fn install_packages() -> Result<()> {
    let wanted = fs::read(root().join("tests/package-lock.json"))?;
    let installed = root().join("tests/node_modules/.installed-lock.json");
    if fs::read(&installed).ok().as_ref() != Some(&wanted) {
        in_tests("npm", "ci --no-audit --no-fund")
            .run()
            .context("the browser tests need Node.js")?;
        fs::write(installed, wanted)?;
    }
    Ok(())
}

/// The system's Chromium, or `None` for the one that Playwright keeps.
fn chromium() -> Result<Option<PathBuf>> {
    let installed = named_or_found(
        "CHROMIUM",
        &["chromium", "google-chrome", "chromium-browser"],
    );
    match installed.map_or_else(|| system::program("chromium"), Ok) {
        Ok(path) => Ok(Some(path)),
        Err(cause) => {
            let mut download = in_tests("node", &format!("{PLAYWRIGHT} install chromium"));
            if download.succeeds_within(DOWNLOAD_PATIENCE) {
                Ok(None)
            } else {
                Err(cause)
            }
        }
    }
}

fn named_or_found(variable: &str, programs: &[&str]) -> Option<PathBuf> {
    env::var_os(variable)
        .map(PathBuf::from)
        .or_else(|| system::find(programs))
}
