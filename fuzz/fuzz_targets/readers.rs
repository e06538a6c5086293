//! No input makes a reader panic, and whatever is read can be written and read again.

#![no_main]

use evodoku_formats::{Format, read, read_bytes, write};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let entries = match read_bytes(bytes) {
        Ok(reading) => reading.entries,
        Err(error) => return assert!(error.to_string().ends_with('.')),
    };
    let puzzle = entries
        .iter()
        .flatten()
        .next()
        .expect("a reading has a puzzle");
    let format = Format::ALL[bytes.len() % Format::ALL.len()];
    let Ok(text) = write(puzzle, format) else {
        return;
    };
    let [Ok(again)] = &read(&text).expect("what was written is read").entries[..] else {
        panic!("{text} is not one puzzle");
    };
    assert_eq!(
        (again.shape(), again.cages()),
        (puzzle.shape(), puzzle.cages())
    );
    // A word's letters may come back in another order, but show the same.
    if puzzle.draft().word.is_some() {
        assert_eq!(write(again, format), Ok(text));
    } else {
        assert_eq!(again.givens(), puzzle.givens());
    }
    if format == Format::Json {
        assert_eq!(again, puzzle);
    }
});
