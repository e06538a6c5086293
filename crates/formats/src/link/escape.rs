//! Free text in a link. It does without `%`, so that a link means the same however often it has
//! been percent-encoded or decoded on its way.

/// Keeps letters, digits and lone hyphens, writes a space as `+`, and any other byte as `.` and two
/// hexadecimal digits.
pub(super) fn encode(text: &str) -> String {
    let mut escaped = String::new();
    for byte in text.bytes() {
        match byte {
            b' ' => escaped.push('+'),
            // Editors turn two hyphens into a dash.
            b'-' if !escaped.ends_with('-') => escaped.push('-'),
            _ if byte.is_ascii_alphanumeric() => escaped.push(byte.into()),
            _ => escaped.extend([".", &format!("{byte:02X}")]),
        }
    }
    escaped
}

pub(super) fn decode(escaped: &str) -> Option<String> {
    let percent_encoded = escaped.replace('+', " ").replace('.', "%");
    let text = percent_encoding::percent_decode_str(&percent_encoded).decode_utf8();
    text.ok().map(String::from)
}
