//! Replacing the hash that ends each import's name, which is noise that gzip cannot shorten.

use std::collections::HashMap;

use anyhow::Result;
use wasmparser::{Parser, Payload};

const HASH_LENGTH: usize = 16;

/// Renames the imports of `wasm` and of the `bindings` that provide them. No name changes its length.
pub fn number(wasm: &mut [u8], bindings: &mut [u8]) -> Result<()> {
    let mut names: Vec<String> = Vec::new();
    let mut section = 0..0;
    for payload in Parser::new(0).parse_all(wasm) {
        if let Payload::ImportSection(imports) = payload? {
            section = imports.range();
            for import in imports.into_imports() {
                names.push(import?.name.into());
            }
        }
    }
    for (name, numbered) in numbered(&names) {
        overwrite(&mut wasm[section.clone()], name, &numbered);
        overwrite(bindings, name, &numbered);
    }
    Ok(())
}

/// Each of wasm-bindgen's hashed names, and the same with a count of its stem in place of the hash.
fn numbered(names: &[String]) -> Vec<(&str, String)> {
    let mut counts: HashMap<&str, usize> = HashMap::new();
    let mut renamed = Vec::new();
    for name in names {
        if let Some((stem, hash)) = name.rsplit_once('_')
            && stem.starts_with("__wbg_")
            && hash.len() == HASH_LENGTH
        {
            let count = counts.entry(stem).or_default();
            renamed.push((name.as_str(), format!("{stem}_{count:0HASH_LENGTH$}")));
            *count += 1;
        }
    }
    renamed
}

fn overwrite(bytes: &mut [u8], old: &str, new: &str) {
    for start in 0..bytes.len() {
        if bytes[start..].starts_with(old.as_bytes()) {
            bytes[start..start + old.len()].copy_from_slice(new.as_bytes());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_with_one_stem_stay_apart_and_others_stay_as_they_are() {
        let names = [
            "__wbg_get_0123456789abcdef",
            "__wbindgen_cast_0000000000000001",
            "__wbg_get_fedcba9876543210",
        ]
        .map(String::from);
        let (_, new): (Vec<_>, Vec<_>) = numbered(&names).into_iter().unzip();
        assert_eq!(
            new,
            ["__wbg_get_0000000000000000", "__wbg_get_0000000000000001"]
        );
    }
}
