//! Making the program a smaller download than the compiler and wasm-opt alone can.

mod imports;
mod order;
mod panics;

use std::fs;
use std::ops::Range;
use std::path::Path;

use anyhow::Result;
use wasmparser::{Parser, Payload, TypeRef};

use crate::shell::Execute;
use crate::tools::bundler::wasm_opt;

/// Inlining and merging make the file shorter but less repetitive, so that it compresses worse. The
/// low addresses are the far end of the stack, which is as good as unused.
const OPTIMISE: &str = "--one-caller-inline-max-function-size 40 \
    --skip-pass=merge-similar-functions --low-memory-unused -Oz --flatten --rereloop -Oz -Oz";
const REORDER: &str = "--reorder-functions-by-name --strip-producers";

/// Rewrites `program`, which must still have its functions' names, and its JavaScript `bindings`.
pub fn shrink(program: &Path, bindings: &Path) -> Result<()> {
    let (mut wasm, mut script) = (fs::read(program)?, fs::read(bindings)?);
    imports::number(&mut wasm, &mut script)?;
    fs::write(bindings, script)?;

    let write_through = |passes: &str, wasm: Vec<u8>| {
        fs::write(program, wasm)?;
        wasm_opt(passes)?
            .arg(program)
            .arg("--output")
            .arg(program)
            .run()
    };
    write_through(OPTIMISE, panics::trim(wasm)?)?;
    write_through(REORDER, order::name_by_likeness(fs::read(program)?)?)
}

/// The index of each function that `wasm` defines, and where its body lies.
fn function_bodies(wasm: &[u8]) -> Result<Vec<(u32, Range<usize>)>> {
    let (mut imported, mut bodies) = (0, Vec::new());
    for payload in Parser::new(0).parse_all(wasm) {
        match payload? {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    imported += u32::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::CodeSectionEntry(body) => bodies.push(body.range()),
            _ => {}
        }
    }
    Ok((imported..).zip(bodies).collect())
}
