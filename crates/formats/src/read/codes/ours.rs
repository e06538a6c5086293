//! Evodoku's own links.

use super::{Code, Found, code_in, unwrapped};
use crate::Link;
use crate::read::{ReadError, error};

pub(super) static CODE: Code = Code {
    find,
    continues: |code, next| {
        let is_unfinished = || Link::from_fragment(unwrapped(code)).is_err();
        let has_check = code.contains("check=") || code.contains("check%3D");
        code_in(next).is_none_or(|_| !next.contains(['#', '/']) && !is_fragment(next))
            && (!has_check || next.starts_with(char::is_alphanumeric) && is_unfinished())
    },
    read: |code, _| {
        let link = Link::from_fragment(unwrapped(code)).map_err(ReadError::new)?;
        if link.puzzles.is_empty() {
            return Err(error!(
                "this link holds no puzzle; open it in the browser's address bar"
            ));
        }
        Ok(Found::Link(link))
    },
};

/// Whether `text` starts with a format version and a part, as `v1&` does.
pub(in crate::read) fn is_fragment(text: &str) -> bool {
    let version = text.strip_prefix('#').unwrap_or(text).strip_prefix('v');
    version.is_some_and(|version| {
        let rest = version.trim_start_matches(|c: char| c.is_ascii_digit());
        rest.len() < version.len() && (rest.starts_with('&') || rest.starts_with("%26"))
    })
}

fn find(word: &str) -> Option<&str> {
    match word.split_once('#').or_else(|| word.split_once("%23")) {
        // The second case is a link whose very start is damaged.
        Some((_, fragment)) => {
            (is_fragment(fragment) || fragment.contains("&check=")).then_some(fragment)
        }
        None => Some(word.trim_start_matches(['"', '\'', '`'])).filter(|word| is_fragment(word)),
    }
}
