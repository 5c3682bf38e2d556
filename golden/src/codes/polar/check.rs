//! The CRCs that pick a path from the list.

use std::ops::BitXorAssign;

/// A CRC as 3GPP defines it: the register starts at zero, and the highest power goes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crc {
    /// What `--crc` takes.
    pub name: &'static str,
    /// Its length in bits.
    pub width: usize,
    /// The generator without its top term, with x^0 in bit 0.
    pub polynomial: u32,
}

impl Crc {
    /// No check at all.
    pub const NONE: Self = Self { name: "none", width: 0, polynomial: 0 };

    /// The CRCs of TS 38.212, and LTE's of 8 bits.
    pub const ALL: [Self; 8] = [
        Self::NONE,
        Self { name: "crc6", width: 6, polynomial: 0x21 },
        Self { name: "crc8", width: 8, polynomial: 0x9B },
        Self { name: "crc11", width: 11, polynomial: 0x621 },
        Self { name: "crc16", width: 16, polynomial: 0x1021 },
        Self { name: "crc24a", width: 24, polynomial: 0x86_4CFB },
        Self { name: "crc24b", width: 24, polynomial: 0x80_0063 },
        Self { name: "crc24c", width: 24, polynomial: 0xB2_B117 },
    ];

    /// The CRC whose generator is `polynomial`, with its top term: `0x11021` is that of `crc16`.
    pub fn of_polynomial(polynomial: u64) -> Option<Self> {
        let width = polynomial.checked_ilog2()? as usize;
        let crc = Self { name: "crc", width, polynomial: (polynomial ^ 1 << width) as u32 };
        let named =
            Self::ALL.into_iter().find(|it| (it.width, it.polynomial) == (width, crc.polynomial));
        crc.is_valid().then(|| named.unwrap_or(crc))
    }

    pub(super) fn is_valid(&self) -> bool {
        (1..=32).contains(&self.width)
            && self.polynomial & 1 == 1
            && u64::from(self.polynomial) >> self.width == 0
    }

    /// Its name if it is one of [`ALL`](Self::ALL), and otherwise its whole polynomial.
    pub fn label(&self) -> String {
        match Self::ALL.contains(self) {
            true => self.name.to_owned(),
            false => format!("{:#x}", 1 << self.width.min(63) | u64::from(self.polynomial)),
        }
    }

    /// The register after `bits`. It is zero after a message and its CRC.
    pub fn remainder(&self, bits: &[u8]) -> u32 {
        let Some(top) = self.width.checked_sub(1) else { return 0 };
        bits.iter().fold(0, |register, &bit| {
            let feedback = register >> top ^ u32::from(bit);
            ((register & !(1 << top)) << 1) ^ (feedback * self.polynomial)
        })
    }

    /// `message`, then its CRC. Each bit of a `T` belongs to a message of its own.
    pub fn append<T: Copy + Default + BitXorAssign>(&self, message: &[T]) -> Vec<T> {
        let mut rest = message.to_vec();
        rest.resize(message.len() + self.width, T::default());
        for place in 0..message.len() {
            let lead = rest[place];
            for power in (0..self.width).filter(|power| self.polynomial >> power & 1 == 1) {
                rest[place + self.width - power] ^= lead;
            }
        }
        rest[..message.len()].copy_from_slice(message);
        rest
    }

    /// What each of `length` bits adds to the remainder when it is 1.
    pub fn columns(&self, length: usize) -> Vec<u32> {
        let mut unit = vec![0; length];
        unit[0] = 1;
        (0..length).map(|place| self.remainder(&unit[..length - place])).collect()
    }
}
