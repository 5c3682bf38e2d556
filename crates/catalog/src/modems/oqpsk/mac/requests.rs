//! The requests that the shared suite makes of a MAC.

use crate::cores::Stimulus;
use chipwright_base::Result;
use chipwright_golden::{
    Rng,
    board::mac::{Access, Address, PENDING_ENTRIES, Request, Settings, operation, setting},
};
use rand::{Rng as _, seq::IndexedRandom};

fn bytes(count: usize, rng: &mut Rng) -> Vec<u8> {
    (0..count).map(|_| rng.random()).collect()
}

fn one_of<T: Copy>(values: &[T], rng: &mut Rng) -> T {
    *values.choose(rng).expect("something to choose from")
}

fn configure(exponents: [u8; 2], rng: &mut Rng) -> Result<Vec<u8>> {
    let mut settings = Settings::default();
    settings.pan = one_of(
        &[0xFFFF, 0xFF00 | rng.random::<u16>(), 0xFF | rng.random::<u16>(), rng.random()],
        rng,
    );
    (settings.short, settings.extended) = (rng.random(), rng.random());
    (settings.promiscuous, settings.auto_ack) = (rng.random_bool(0.25), rng.random_bool(0.85));
    (settings.coordinator, settings.always_pending) = (rng.random(), rng.random_bool(0.2));
    (settings.threshold_dbm, settings.exponents) = (rng.random_range(-110..20), exponents);
    for _ in 0..PENDING_ENTRIES {
        settings.pending.extend([Address::Short(rng.random()), Address::Extended(rng.random())]);
    }
    Request::Configure(&settings, rng.random(), rng.random()).to_bytes()
}

fn transmit(length: usize, rng: &mut Rng) -> Result<Vec<u8>> {
    let mut access = Access::default();
    access.backoffs = rng.random_bool(0.7).then(|| rng.random_range(0..4));
    access.wait_symbols = if rng.random_bool(0.7) { rng.random_range(1..24) } else { 0 };
    access.retries = rng.random_range(0..3);
    Request::Transmit(&bytes(length, rng), rng.random(), access).to_bytes()
}

/// The suite starts with a clean frame, so that is a request for settings.
pub fn request(kind: Stimulus, rng: &mut Rng) -> Result<Vec<u8>> {
    let small = [rng.random_range(0..2), rng.random_range(1..3)];
    match (kind, rng.random_range(0..8)) {
        (Stimulus::Clean, _) | (Stimulus::Noisy, 0 | 1) => configure(small, rng),
        (Stimulus::Noisy, 2) => Request::Measure(rng.random_range(0..4)).to_bytes(),
        (Stimulus::Noisy, _) => transmit(rng.random_range(3..24), rng),
        (Stimulus::Extreme, 0 | 1) => {
            Ok([vec![rng.random_range(0..8)], bytes(one_of(&[1, 16, 17, 125], rng), rng)].concat())
        }
        (Stimulus::Extreme, _) => transmit(one_of(&[1, 2, 15, 16, 17, 32, 64, 125], rng), rng),
        (Stimulus::WrongLength, _) => Ok(malformed(rng.random_range(0..MALFORMED.len()), rng)),
    }
}

/// The operation of each kind of malformed request, and the bytes that follow its first.
const MALFORMED: [(u8, usize); 17] = [
    (operation::SEND, 0),
    (operation::SEND, 126),
    (operation::SEND, 128),
    (operation::SEND, 260),
    (operation::TRANSMIT, 0),
    (operation::TRANSMIT, 1),
    (operation::TRANSMIT, 2),
    (operation::TRANSMIT, 128),
    (operation::CONFIGURE, 0),
    (operation::CONFIGURE, setting::THRESHOLD),
    (operation::CONFIGURE, setting::BYTES - 1),
    (operation::CONFIGURE, setting::BYTES + 1),
    (operation::CONFIGURE, setting::BYTES + 256),
    (operation::MEASURE, 0),
    (operation::MEASURE, 2),
    (4, 3),
    (19, 1),
];

fn malformed(number: usize, rng: &mut Rng) -> Vec<u8> {
    let (operation, length) = MALFORMED[number];
    let mut rest = bytes(length, rng);
    if let Some(exponents) = rest.get_mut(setting::EXPONENTS) {
        // They count even so, and large ones would make the suite slow.
        *exponents &= 0x31;
    }
    [vec![operation << 3], rest].concat()
}

/// Every malformed request, and then the longest back-offs, waits and measurements.
pub fn corners(rng: &mut Rng) -> Result<Vec<Vec<u8>>> {
    let mut all: Vec<_> = (0..MALFORMED.len()).map(|number| malformed(number, rng)).collect();
    for (exponents, backoffs, retries, wait_symbols) in [
        ([0, 0], None, 15, 2),
        ([0, 0], Some(7), 8, 2),
        ([0, 6], Some(7), 0, 130),
        ([3, 5], Some(4), 3, 54),
        ([7, 8], Some(2), 0, Access::LONGEST_WAIT),
    ] {
        let mut access = Access::default();
        (access.backoffs, access.retries, access.wait_symbols) = (backoffs, retries, wait_symbols);
        // Under the lowest threshold the channel is always busy.
        for jammed in [false, true] {
            let mut settings = configure(exponents, rng)?;
            if jammed {
                settings[1 + setting::THRESHOLD] = i8::MIN as u8;
            }
            all.extend([settings, Request::Transmit(&bytes(5, rng), 0, access).to_bytes()?]);
        }
    }
    all.push(Request::Measure(0x85).to_bytes()?);
    Ok(all)
}
