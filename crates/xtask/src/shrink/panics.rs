//! Turning each panic into a bare trap, as nightly's `-Cpanic=immediate-abort` does.
//!
//! A panic in the browser ends in a trap anyway, and its message is shown to nobody. Once the
//! functions that panic ignore their arguments, wasm-opt drops the code that prepares them.

use std::collections::HashSet;
use std::ops::Range;

use anyhow::{Result, ensure};
use wasmparser::{DataKind, KnownCustom, Name, Operator, Parser, Payload};

/// Parts of the names of the standard library's functions that do nothing but panic.
const PANICKING: [&str; 9] = [
    "::panicking::panic",
    "::panicking::assert_failed",
    "::option::unwrap_failed",
    "::option::expect_failed",
    "::result::unwrap_failed",
    "::cell::panic_already",
    "::slice_index_fail",
    "::slice_error_fail",
    "::len_mismatch_fail",
];

const NO_LOCALS: u8 = 0x00;
const UNREACHABLE: u8 = 0x00;

/// A `core::panic::Location`: the address and length of a path, a line and a column.
const LOCATION_SIZE: usize = 16;

pub fn trim(mut wasm: Vec<u8>) -> Result<Vec<u8>> {
    let panicking = panicking_functions(&wasm)?;
    ensure!(
        !panicking.is_empty(),
        "the program names no function that panics"
    );
    for (index, body) in super::function_bodies(&wasm)? {
        if let (true, [locals, code @ .., _end]) = (panicking.contains(&index), &mut wasm[body]) {
            *locals = NO_LOCALS;
            code.fill(UNREACHABLE);
        }
    }
    for (address, segment) in data_segments(&wasm)? {
        blank_locations(address, &mut wasm[segment]);
    }
    Ok(wasm)
}

fn panicking_functions(wasm: &[u8]) -> Result<HashSet<u32>> {
    let mut indices = HashSet::new();
    for payload in Parser::new(0).parse_all(wasm) {
        let Payload::CustomSection(section) = payload? else {
            continue;
        };
        let KnownCustom::Name(subsections) = section.as_known() else {
            continue;
        };
        for subsection in subsections {
            let Name::Function(functions) = subsection? else {
                continue;
            };
            for function in functions {
                let function = function?;
                let path = function.name.split('<').next().unwrap_or_default();
                if path.starts_with("core") && PANICKING.iter().any(|part| path.contains(part)) {
                    indices.insert(function.index);
                }
            }
        }
    }
    Ok(indices)
}

/// The address in memory of each data segment, and where it lies in the file.
fn data_segments(wasm: &[u8]) -> Result<Vec<(usize, Range<usize>)>> {
    let mut segments = Vec::new();
    for payload in Parser::new(0).parse_all(wasm) {
        let Payload::DataSection(section) = payload? else {
            continue;
        };
        for segment in section {
            let segment = segment?;
            if let DataKind::Active { offset_expr, .. } = segment.kind
                && let Operator::I32Const { value } = offset_expr.get_operators_reader().read()?
            {
                segments.push((
                    value as usize,
                    segment.range.end - segment.data.len()..segment.range.end,
                ));
            }
        }
    }
    Ok(segments)
}

/// Zeroes the source locations that the panics would have named, and their paths.
fn blank_locations(address: usize, data: &mut [u8]) {
    let word = |at: usize| Some(u32::from_le_bytes(*data.get(at..)?.first_chunk()?) as usize);
    let location_at = |at: usize| {
        let start = word(at)?.checked_sub(address)?;
        let path = start..start + word(at + 4)?;
        let text = data.get(path.start..=path.end)?.strip_suffix(b".rs\0")?;
        let is_path = text.iter().all(|&byte| byte >= b' ');
        (is_path && at + LOCATION_SIZE <= data.len()).then_some([at..at + LOCATION_SIZE, path])
    };
    let found: Vec<Range<usize>> = (0..data.len())
        .step_by(4)
        .filter_map(location_at)
        .flatten()
        .collect();
    for range in found {
        data[range].fill(0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_location_is_blanked_and_an_ordinary_string_is_not() {
        let words = |words: &[u32]| {
            words
                .iter()
                .flat_map(|word| word.to_le_bytes())
                .collect::<Vec<_>>()
        };
        let (text, pointer) = (b"see a.rs".to_vec(), words(&[1008, 8]));
        let mut data = [
            b"ab/c.rs\0".to_vec(),
            text.clone(),
            words(&[1000, 7, 12, 5]),
            pointer.clone(),
        ]
        .concat();
        blank_locations(1000, &mut data);
        assert_eq!(data, [vec![0; 8], text, vec![0; 16], pointer].concat());
    }
}
