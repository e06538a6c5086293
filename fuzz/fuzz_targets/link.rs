//! No fragment makes the link decoder panic, and a link that opens can be shared again.

#![no_main]

use evodoku_formats::{Link, LinkError};

/// Adds the check as `docs/links.md` describes it, or no made-up input would get past it.
fn sealed(body: &str) -> String {
    let symbol = |bits: u32| char::from(b"0123456789abcdefghjkmnpqrstvwxyz"[bits as usize % 32]);
    let crc = |text: &str| crc32fast::hash(text.as_bytes());
    let parts = body.split('&').skip(1).map(|part| symbol(crc(part)));
    let whole = (0..6).map(|nth| symbol(crc(body) >> (5 * nth)));
    format!("{body}&check={}", parts.chain(whole).collect::<String>())
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for mut link in [text, &sealed(text)]
        .into_iter()
        .flat_map(Link::from_fragment)
    {
        link.changed.clear();
        match link.to_fragment() {
            Ok(fragment) => assert_eq!(Link::from_fragment(&fragment), Ok(link)),
            Err(error) => assert_eq!(error, LinkError::TooLong),
        }
    }
});
