//! Any CRC of 3 to 64 bits, as a code that detects errors.

use super::{
    catalogue::ENTRIES,
    config::{ByteOrder, Config},
    timing,
};
use crate::{
    Code, Decoded, Error, Quantiser, Result,
    codes::{bit_order::BitOrder, uncoded},
    config::within,
    stream::CycleModel,
};

/// A validated CRC. Its check value follows the message.
///
/// It works on *items*: bytes if its width is a multiple of 8, and bits otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct General {
    width: usize,
    poly: u64,
    init: u64,
    reflect: bool,
    reflect_out: bool,
    xor_out: u64,
    byte_order: ByteOrder,
    sent_first: BitOrder,
}

/// The order in which a byte's bits enter the register.
fn entering(reflect: bool) -> BitOrder {
    if reflect { BitOrder::LowFirst } else { BitOrder::TopFirst }
}

impl General {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let Config { crc_poly: poly, init, reflect, xor_out, .. } = config;
        let width = within("width", config.width, 3..=64)?;
        for (field, value) in [("crc_poly", poly), ("init", init), ("xor_out", xor_out)] {
            if value > u64::MAX >> (64 - width) {
                let error =
                    Error::input(format!("`{field}` {value:#x} has more than {width} bits"));
                let top_term = format!("leave out the polynomial's top term, x^{width}");
                return Err(if field == "crc_poly" { error.help(top_term) } else { error });
            }
        }
        if poly.is_multiple_of(2) {
            return Err(Error::input(format!("`crc_poly` {poly:#x} lacks the term 1"))
                .note("bit 0 is that term, even with `reflect`: write 0x1021, not 0x8408"));
        }
        let sent_first = config.sent_first.unwrap_or(entering(reflect));
        if sent_first != entering(reflect) && !width.is_multiple_of(8) {
            return Err(Error::input(format!(
                "a CRC of {width} bits cannot have that `sent_first`"
            ))
            .note("it takes bits in the order of sending, which `reflect` settles"));
        }
        let usual = if reflect { ByteOrder::Little } else { ByteOrder::Big };
        let byte_order = config.byte_order.unwrap_or(usual);
        let reflect_out = config.reflect_out.unwrap_or(reflect);
        Ok(Self { width, poly, init, reflect, reflect_out, xor_out, byte_order, sent_first })
    }

    /// Its configuration, with nothing left out.
    pub fn config(&self) -> Config {
        let mut config = Config::new(self.width, self.poly);
        (config.init, config.xor_out) = (self.init, self.xor_out);
        (config.reflect, config.reflect_out) = (self.reflect, Some(self.reflect_out));
        (config.byte_order, config.sent_first) = (Some(self.byte_order), Some(self.sent_first));
        config
    }

    /// Its name in the catalogue, if it has one.
    pub fn name(&self) -> Option<String> {
        let own = (self.width, self.poly, self.init, self.reflect, self.reflect_out, self.xor_out);
        (ENTRIES.iter())
            .find(|it| (it.width, it.poly, it.init, it.reflect, it.reflect_out, it.xor_out) == own)
            .map(|entry| entry.name())
    }

    /// The length of the check value in bits.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The bits in an item: 8 or 1.
    pub fn item_bits(&self) -> usize {
        if self.width.is_multiple_of(8) { 8 } else { 1 }
    }

    /// The check value of `bytes`.
    pub fn checksum(&self, bytes: &[u8]) -> u64 {
        self.value_of(bytes, 8)
    }

    fn value_of(&self, items: &[u8], item_bits: usize) -> u64 {
        let spare = 64 - self.width;
        let divide = |sum: u64, bit: u8| {
            (sum << 1) ^ (((sum >> 63) ^ u64::from(bit)) * (self.poly << spare))
        };
        let bits = entering(self.reflect).spread(items, item_bits);
        let sum = bits.into_iter().fold(self.init << spare, divide);
        self.xor_out ^ if self.reflect_out { sum.reverse_bits() } else { sum >> spare }
    }

    /// A check `value` with its items in the order of sending, the first in the low bits.
    pub fn as_sent(&self, value: u64) -> u64 {
        match (self.byte_order, self.item_bits()) {
            (ByteOrder::Little, _) => value,
            (ByteOrder::Big, 8) => value.swap_bytes() >> (64 - self.width),
            (ByteOrder::Big, _) => value.reverse_bits() >> (64 - self.width),
        }
    }

    /// The items that follow those of `message`.
    fn sequence(&self, message: &[u8]) -> Vec<u8> {
        let bits = self.item_bits();
        let sent = self.as_sent(self.value_of(message, bits));
        (0..self.width)
            .step_by(bits)
            .map(|low| (sent >> low) as u8 & (0xFF >> (8 - bits)))
            .collect()
    }

    /// The cycle model of the core that appends the check value.
    pub fn appender_model(self) -> Box<dyn CycleModel> {
        timing::appender(move |message| self.sequence(message))
    }

    /// The cycle model of the core that checks and strips it.
    pub fn checker_model(self) -> Box<dyn CycleModel> {
        timing::checker(self.width / self.item_bits(), move |message| self.sequence(message))
    }

    fn check(&self, mut received: Vec<u8>) -> Result<Decoded> {
        let info_bits = self.info_bits(received.len())?;
        let failed = self.encode(&received[..info_bits])? != received;
        received.truncate(info_bits);
        Ok(Decoded { bits: received, corrected: 0, failed })
    }
}

impl Code for General {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        Ok(uncoded::whole(info_bits, self.item_bits())? + self.width)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let note = || format!("{} of the frame's {coded_bits} bits are its CRC", self.width);
        uncoded::whole(coded_bits.saturating_sub(self.width), self.item_bits())
            .map_err(|error| error.note(note()))
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.next_multiple_of(self.item_bits())
    }

    fn top_bit_first(&self) -> bool {
        self.sent_first == BitOrder::TopFirst
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        let (order, bits) = (self.sent_first, self.item_bits());
        let sequence = order.spread(&self.sequence(&order.gather(message, bits)), bits);
        Ok([message, &sequence].concat())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.check(uncoded::signs(soft))
    }

    fn quantiser(&self) -> Quantiser {
        Quantiser::new(1, 1.0)
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.check(uncoded::signs(soft))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{CodeConfig, bits};

    const TEXT: &[u8] = b"123456789";

    #[test]
    fn every_crc_of_the_catalogue_gives_its_check_value() {
        for entry in ENTRIES {
            let name = entry.name();
            let spec = Config::named(&name.to_lowercase()).unwrap().spec().unwrap();
            assert_eq!(spec.checksum(TEXT), entry.check, "{name}");
            assert_eq!(spec.name().as_ref(), Some(&name));
            assert_eq!(General::from_params(&spec.config().params()).unwrap(), spec);

            // By default the value leaves from the same end as a byte does.
            let order = entering(entry.reflect);
            let sent = spec.encode(&order.spread(TEXT, 8)).unwrap();
            let value: Vec<u8> = (0..entry.width)
                .map(|time| (entry.check >> order.lane(time, entry.width) & 1) as u8)
                .collect();
            assert_eq!(sent[8 * TEXT.len()..], value, "{name}");

            let mut soft: Vec<f32> = sent.into_iter().map(bits::antipodal).collect();
            assert!(!spec.decode_float(&soft).unwrap().failed, "{name}");
            for place in 0..soft.len() {
                soft[place] *= -1.0;
                assert!(spec.decode_float(&soft).unwrap().failed, "{name}");
                soft[place] *= -1.0;
            }
        }
    }

    #[test]
    fn the_orders_move_the_value_and_do_not_change_it() {
        let mut config = Config::named("CRC-16/CMS").unwrap();
        config.byte_order = Some(ByteOrder::Little);
        for order in [BitOrder::TopFirst, BitOrder::LowFirst] {
            config.sent_first = Some(order);
            let sent = config.spec().unwrap().encode(&order.spread(TEXT, 8)).unwrap();
            assert_eq!(order.gather(&sent, 8)[TEXT.len()..], [0xE7, 0xAE]);
        }
    }
}
