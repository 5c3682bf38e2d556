//! The named fields of `tuser`.

use std::fmt;

/// Adjacent bits of a `tuser` port. A field that a core's configuration does not need has no bits:
/// it reads as zero, and holds nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct UserField {
    /// What programs call it.
    pub name: &'static str,
    /// Its lowest bit.
    pub low: usize,
    /// Its width.
    pub bits: usize,
    /// What it holds, and on which beats.
    pub meaning: &'static str,
}

impl UserField {
    /// The field in the lowest `bits` of a port.
    ///
    /// # Panics
    /// If it has more than 64 bits.
    pub const fn new(name: &'static str, bits: usize, meaning: &'static str) -> Self {
        Self { name, low: 0, bits: 0, meaning }.then(name, bits, meaning)
    }

    /// The field just above this one.
    ///
    /// # Panics
    /// If it ends beyond 64 bits.
    pub const fn then(self, name: &'static str, bits: usize, meaning: &'static str) -> Self {
        let low = self.low + self.bits;
        assert!(low + bits <= 64, "tuser has at most 64 bits");
        Self { name, low, bits, meaning }
    }

    /// Its value in `user`.
    #[inline]
    pub fn get(self, user: u64) -> u64 {
        if self.bits == 0 { 0 } else { user >> self.low & self.largest() }
    }

    /// Whether any of its bits in `user` is high.
    pub fn is_set(self, user: u64) -> bool {
        self.get(user) != 0
    }

    /// The `tuser` that has the low bits of `value` in this field, and zeros elsewhere.
    pub fn put(self, value: u64) -> u64 {
        if self.bits == 0 { 0 } else { (value & self.largest()) << self.low }
    }

    /// The largest value that it holds.
    #[inline]
    pub fn largest(self) -> u64 {
        if self.bits == 0 { 0 } else { u64::MAX >> (64 - self.bits) }
    }

    /// Its bits as Verilog selects them.
    pub fn select(self) -> String {
        let Self { low, bits, .. } = self;
        if bits <= 1 { format!("[{low}]") } else { format!("[{}:{low}]", low + bits - 1) }
    }

    /// A data sheet's words for a port with `fields`.
    pub fn describe(fields: &[Self]) -> String {
        let present = fields.iter().filter(|field| field.bits > 0);
        present.map(Self::to_string).collect::<Vec<_>>().join("; ")
    }
}

impl fmt::Display for UserField {
    /// Its bits as Verilog selects them, and its meaning.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.select(), self.meaning)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_lie_side_by_side_and_keep_to_their_bits() {
        let flag = UserField::new("flag", 1, "a flag");
        let absent = flag.then("absent", 0, "nothing");
        let count = absent.then("count", 3, "a count");
        let user = flag.put(1) | absent.put(1) | count.put(14);
        assert_eq!(user, 0b1101);
        assert_eq!([flag, absent, count].map(|field| field.get(user | 0x10)), [1, 0, 6]);
        assert_eq!(UserField::describe(&[flag, absent, count]), "[0] a flag; [3:1] a count");
        assert_eq!(UserField::new("all", 64, "").get(u64::MAX), u64::MAX);
    }
}
