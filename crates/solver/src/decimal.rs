//! Reading the real values of settings. `str::parse::<f64>` would bring a table of 10 kB with it.

/// The decimal places that are kept. With so few, a value prints as it was read.
const PLACES: i32 = 12;

/// A number that is not negative, such as `0.8`, `.5` or `1e-3`, rounded to [`PLACES`] places.
pub(crate) fn parse(text: &str) -> Option<f64> {
    match text.strip_prefix('-') {
        // Other programs print a zero as `-0.0`.
        Some(rest) if !rest.starts_with('+') => unsigned(rest).filter(|&number| number == 0.0),
        _ => unsigned(text),
    }
}

fn unsigned(text: &str) -> Option<f64> {
    let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let digits: u128 = [whole, fraction]
        .concat()
        .parse()
        .ok()
        .filter(|_| !fraction.starts_with('+'))?;
    let shift =
        i32::from(exponent.parse::<i16>().ok()?) + PLACES - i32::try_from(fraction.len()).ok()?;
    let scale = 10_u128.checked_pow(shift.unsigned_abs());
    let units = match shift {
        0.. => digits.checked_mul(scale?)?,
        _ => scale.map_or(0, |scale| digits.saturating_add(scale / 2) / scale),
    };
    Some(u64::try_from(units).ok()? as f64 / 10_u64.pow(PLACES as u32) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::string::ToString;

    #[test]
    fn it_agrees_with_the_standard_parser_and_reads_what_it_prints() {
        for text in [
            "0",
            "1",
            "0.8",
            ".5",
            "10.",
            "+0.998",
            "1e-3",
            "2.5E1",
            "0.000000000001",
            "99.123456789012",
        ] {
            let number = parse(text).unwrap();
            assert_eq!(
                [text.parse().ok(), parse(&number.to_string())],
                [Some(number); 2],
                "{text}"
            );
        }
    }

    #[test]
    fn places_beyond_the_twelfth_are_rounded() {
        let texts = ["0.30000000000000004", "0.7999999999999999", "1e-300"];
        assert_eq!(texts.map(parse), [0.3, 0.8, 0.0].map(Some));
    }

    #[test]
    fn anything_else_is_refused() {
        for text in [
            "", ".", "-1", "--0", "-+0", ".+5", "1.2.3", "0,5", "1e", "1e99", "inf", "NaN",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
