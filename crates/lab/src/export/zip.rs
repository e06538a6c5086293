//! A zip archive of uncompressed files: a few hundred bytes of the page, where a zip crate would
//! take tens of thousands.

const LOCAL_HEADER: u64 = 0x0403_4b50;
const DIRECTORY_HEADER: u64 = 0x0201_4b50;
const END: u64 = 0x0605_4b50;
const END_64: u64 = 0x0606_4b50;
const END_64_LOCATOR: u64 = 0x0706_4b50;
const VERSION: u64 = 20;
const VERSION_64: u64 = 45;
/// 1 January 1980, the first day that the format knows, so that an archive depends on no clock.
const DATE: u64 = 0x21;

/// An archive being written.
#[derive(Debug, Default)]
pub(super) struct Zip {
    files: Vec<u8>,
    directory: Vec<u8>,
    count: u64,
}

impl Zip {
    /// Adds a file whose `path` is ASCII.
    pub(super) fn add(&mut self, path: &str, data: &[u8]) {
        let (offset, size) = (self.files.len() as u64, data.len() as u64);
        let mut entry = Vec::new();
        // No flags, no compression, midnight.
        put(
            &mut entry,
            &[(2, VERSION), (2, 0), (2, 0), (2, 0), (2, DATE)],
        );
        put(&mut entry, &[(4, crc32(data).into()), (4, size), (4, size)]);
        put(&mut entry, &[(2, path.len() as u64), (2, 0)]);

        put(&mut self.files, &[(4, LOCAL_HEADER)]);
        self.files.extend([&entry, path.as_bytes(), data].concat());

        put(&mut self.directory, &[(4, DIRECTORY_HEADER), (2, VERSION)]);
        self.directory.extend(entry);
        // No comment, the first disk, no attributes.
        put(
            &mut self.directory,
            &[(2, 0), (2, 0), (2, 0), (4, 0), (4, offset)],
        );
        self.directory.extend(path.as_bytes());
        self.count += 1;
    }

    pub(super) fn finish(self) -> Vec<u8> {
        let Self {
            files: mut bytes,
            directory,
            count,
        } = self;
        let (offset, size) = (bytes.len() as u64, directory.len() as u64);
        bytes.extend(directory);
        let short_count = count.min(u16::MAX.into());
        if count >= u16::MAX.into() {
            put(
                &mut bytes,
                &[(4, END_64), (8, 44), (2, VERSION_64), (2, VERSION_64)],
            );
            put(
                &mut bytes,
                &[
                    (4, 0),
                    (4, 0),
                    (8, count),
                    (8, count),
                    (8, size),
                    (8, offset),
                ],
            );
            put(
                &mut bytes,
                &[(4, END_64_LOCATOR), (4, 0), (8, offset + size), (4, 1)],
            );
        }
        put(
            &mut bytes,
            &[(4, END), (2, 0), (2, 0), (2, short_count), (2, short_count)],
        );
        put(&mut bytes, &[(4, size), (4, offset), (2, 0)]);
        bytes
    }
}

/// Appends little-endian fields, each given as its width in bytes and its value.
fn put(bytes: &mut Vec<u8>, fields: &[(usize, u64)]) {
    for &(width, value) in fields {
        bytes.extend(&value.to_le_bytes()[..width]);
    }
}

fn crc32(data: &[u8]) -> u32 {
    const POLYNOMIAL: u32 = 0xedb8_8320;
    let shift = |crc: u32, _| (crc >> 1) ^ (POLYNOMIAL * (crc & 1));
    !data
        .iter()
        .fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

#[cfg(test)]
mod tests {
    use std::io::{Cursor, read_to_string};

    use super::*;

    #[test]
    fn another_reader_finds_every_file_also_past_the_sixteen_bit_count() {
        for count in [2, 65_536] {
            let mut zip = Zip::default();
            (0..count).for_each(|nth| zip.add(&format!("a/{nth}"), nth.to_string().as_bytes()));
            let mut archive = ::zip::ZipArchive::new(Cursor::new(zip.finish())).unwrap();
            assert_eq!(archive.len(), count);
            assert_eq!(
                read_to_string(archive.by_name("a/1").unwrap()).unwrap(),
                "1"
            );
        }
    }
}
