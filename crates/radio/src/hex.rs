//! Bytes as hexadecimal text.

use chipwright_base::{Error, Result};

/// Two lower-case digits for each byte.
pub fn format(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Bytes in either case. Spaces, colons, commas or dashes may part them, and `0x` may lead a group.
pub fn parse(text: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for group in text.split(|c: char| c.is_whitespace() || ":,-_".contains(c)) {
        let digits = group.strip_prefix("0x").or(group.strip_prefix("0X")).unwrap_or(group);
        let digit = |c: char| {
            c.to_digit(16).ok_or_else(|| Error::input(format!("{c:?} is no hexadecimal digit")))
        };
        let values = digits.chars().map(digit).collect::<Result<Vec<u32>>>()?;
        if values.len() % 2 != 0 {
            return Err(Error::input(format!("{group:?} has an odd number of digits"))
                .help("write each byte as two hexadecimal digits"));
        }
        bytes.extend(values.chunks(2).map(|pair| (pair[0] << 4 | pair[1]) as u8));
    }
    Ok(bytes)
}

pub(crate) fn serialize<S: serde::Serializer>(
    bytes: &[u8],
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    serializer.serialize_str(&format(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_are_read_as_people_paste_them() {
        for text in ["02006a", "0x02006A", "02:00:6a\r\n", "0x02, 0x00, 0x6A", " 0200 6a"] {
            assert_eq!(format(&parse(text).unwrap()), "02006a");
        }
        assert!(["2 0 6a", "02006", "0g", "é0"].iter().all(|text| parse(text).is_err()));
    }
}
