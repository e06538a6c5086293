//! Trunk and the helpers that it would otherwise download.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use super::compiler::{BROWSER, Compiler};
use crate::shell::{Execute, command, root};

/// The last release that builds with the oldest Rust that Evodoku supports.
const TRUNK_VERSION: &str = "0.21.14";
const BINARYEN_VERSION: &str = "132.0.0";
const WASM_FEATURES: &str =
    "--enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext --enable-simd";

/// `trunk` with `arguments`, ready to run with every tool that it needs.
pub fn trunk(arguments: &str) -> Result<Command> {
    let compiler = Compiler::for_target(BROWSER)?;
    // Both are built with little optimisation, which takes minutes off the first run.
    let trunk = cargo_install("trunk", "trunk", TRUNK_VERSION, "--locked", "0")?;
    let version = locked_version(
        &fs::read_to_string(root().join("Cargo.lock"))?,
        "wasm-bindgen",
    )?;
    let wasm_bindgen = cargo_install("wasm-bindgen-cli", "wasm-bindgen", &version, "", "1")?;
    // Trunk's offline mode, which keeps it from downloading helpers, also holds for cargo.
    compiler.cargo("fetch --locked")?.run()?;

    let mut command = command(trunk.join("trunk"), arguments);
    command.arg("--offline").env_remove("NO_COLOR");
    compiler.configure(&mut command, vec![wasm_bindgen])?;
    Ok(command)
}

/// The folder that holds `program`.
fn cargo_install(
    package: &str,
    program: &str,
    version: &str,
    flags: &str,
    opt_level: &str,
) -> Result<PathBuf> {
    let home = super::cache()?.join(format!("{program}-{version}"));
    let folder = home.join("bin");
    if which::which(folder.join(program)).is_err() {
        eprintln!("Building {program}, once. This takes a few minutes.");
        command(
            "cargo",
            &format!("install {package} --version {version} --bin {program} {flags} --root"),
        )
        .arg(home)
        .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", opt_level)
        .env("CARGO_PROFILE_RELEASE_LTO", "off")
        .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16")
        .run()?;
    }
    Ok(folder)
}

/// `wasm-opt` with `passes`.
pub fn wasm_opt(passes: &str) -> Result<Command> {
    let home = super::cache()?.join(format!("binaryen-{BINARYEN_VERSION}"));
    let program = home.join("node_modules/.bin/wasm-opt");
    if !program.exists() {
        fs::create_dir_all(&home)?;
        let install = format!("install binaryen@{BINARYEN_VERSION} --no-audit --no-fund --prefix");
        command("npm", &install)
            .arg(home)
            .run()
            .context("building the page needs Node.js")?;
    }
    Ok(command(program, &format!("{WASM_FEATURES} {passes}")))
}

fn locked_version(lock_file: &str, package: &str) -> Result<String> {
    let name_line = format!("name = \"{package}\"");
    let version_line = lock_file
        .lines()
        .skip_while(|line| *line != name_line)
        .nth(1);
    let version = version_line.and_then(|line| line.split('"').nth(1));
    version
        .map(str::to_owned)
        .with_context(|| format!("Cargo.lock does not list {package}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_version_comes_from_the_package_with_exactly_that_name() {
        let lock =
            "name = \"bind-macro\"\nversion = \"9.0\"\n\nname = \"bind\"\nversion = \"0.2.1\"\n";
        assert_eq!(locked_version(lock, "bind").unwrap(), "0.2.1");
        assert!(locked_version(lock, "absent").is_err());
    }
}
