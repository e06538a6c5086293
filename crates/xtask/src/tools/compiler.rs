//! A compiler that can build for a target other than this machine.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result};

use super::system;
use crate::shell::{Execute, command};

const DEBIAN_BIN: &str = "/usr/bin";
const DEBIAN_PACKAGES: &str = "rustc-web cargo-web rust-web-src rust-web-llvm lld-22";
const RUSTUP_PATIENCE: Duration = Duration::from_secs(90);

/// A target, with the standard crates that it has.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub triple: &'static str,
    standard_crates: &'static str,
}

pub const BROWSER: Target = Target {
    triple: "wasm32-unknown-unknown",
    standard_crates: "std,panic_abort",
};
pub const WITHOUT_STD: Target = Target {
    triple: "wasm32v1-none",
    standard_crates: "core,alloc",
};

/// How a target's standard library is come by.
#[derive(Clone, Copy, Debug)]
pub enum Compiler {
    /// The usual compiler has it.
    Usual,
    /// Debian's compiler builds it from source, for machines on which rustup cannot download.
    Debian(Target),
}

impl Compiler {
    /// Finds or installs a compiler for `target`.
    pub fn for_target(target: Target) -> Result<Self> {
        let libraries = command("rustc", "--print target-libdir --target")
            .arg(target.triple)
            .read()?;
        if Path::new(libraries.trim()).exists() {
            return Ok(Self::Usual);
        }
        if debian_is_ready() {
            return Ok(Self::Debian(target));
        }
        if command("rustup", "target add")
            .arg(target.triple)
            .succeeds_within(RUSTUP_PATIENCE)
        {
            return Ok(Self::Usual);
        }
        system::install(DEBIAN_PACKAGES).with_context(|| {
            format!(
                "`rustup target add {}` failed, and so did the fallback",
                target.triple
            )
        })?;
        Ok(Self::Debian(target))
    }

    /// `cargo` of this compiler.
    pub fn cargo(self, arguments: &str) -> Result<Command> {
        let program = match self {
            Self::Usual => PathBuf::from("cargo"),
            Self::Debian(_) => Path::new(DEBIAN_BIN).join("cargo"),
        };
        let mut cargo = command(program, arguments);
        self.configure(&mut cargo, Vec::new())?;
        Ok(cargo)
    }

    /// Makes `command` find this compiler, and the tools in `tool_folders`.
    pub fn configure(self, command: &mut Command, mut tool_folders: Vec<PathBuf>) -> Result<()> {
        if let Self::Debian(target) = self {
            tool_folders.push(DEBIAN_BIN.into());
            command.env_remove("CARGO").env("RUSTC_BOOTSTRAP", "1");
            command.env("CARGO_UNSTABLE_BUILD_STD", target.standard_crates);
        }
        command.env("PATH", super::path_with(tool_folders)?);
        Ok(())
    }
}

fn debian_is_ready() -> bool {
    let statuses = command("dpkg-query", "--show --showformat=${db:Status-Status}\\n")
        .args(DEBIAN_PACKAGES.split_whitespace())
        .read();
    statuses.is_ok_and(|statuses| statuses.lines().all(|status| status == "installed"))
}
