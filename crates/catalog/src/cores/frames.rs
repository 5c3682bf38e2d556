//! Test frames for encoders, decoders and receivers.

pub use super::traits::usual;

use super::{Role, Stimulus};
use chipwright_base::Result;
use chipwright_golden::{
    Code, Rng, bits,
    modems::iq::SAMPLE_BITS,
    modems::oqpsk::fixed::{Sample, to_beat},
    stream::{Beat, Port},
};
use rand::{Rng as _, seq::IndexedRandom};
use rand_distr::StandardNormal;

/// The length of the message that timing is quoted for.
pub fn nominal_bits(code: &dyn Code) -> usize {
    code.padded_bits(code.default_frame_bits())
}

/// A legal length of message: often the nominal one, and often very short.
pub fn message_bits(code: &dyn Code, rng: &mut Rng) -> usize {
    let nominal = nominal_bits(code);
    let longest = [4, nominal / 4, nominal / 2, nominal + nominal / 2][rng.random_range(0..4)];
    let drawn = code.padded_bits(rng.random_range(1..=longest.max(1)));
    if code.coded_bits(drawn).is_ok() { drawn } else { nominal }
}

/// The width of a core's input items.
pub fn item_bits(code: &dyn Code, role: Role) -> usize {
    match role {
        Role::Encoder => 1,
        Role::Decoder => code.quantiser().bits(),
    }
}

/// The input items of a frame whose message has `info_bits`.
pub fn items(
    code: &dyn Code,
    role: Role,
    kind: Stimulus,
    info_bits: usize,
    rng: &mut Rng,
) -> Result<Vec<u64>> {
    let message = code.random_message(info_bits, rng);
    if role == Role::Encoder {
        let message = match (kind, rng.random_range(0..3)) {
            (Stimulus::Extreme, constant @ 0..2) => vec![constant; info_bits],
            (Stimulus::Extreme, _) => bits::random(info_bits, rng),
            _ => message,
        };
        return Ok(message.into_iter().map(u64::from).collect());
    }
    let (quantiser, sent) = (code.quantiser(), code.encode(&message)?);
    let (least, most) = quantiser.range().into_inner();
    // Half the noisy frames have an Eb/N0 from 0 to 5 dB, where a code of any rate starts to fail.
    let at_0_db = (sent.len() as f32 / (2 * info_bits) as f32).sqrt();
    let sigma = match kind {
        Stimulus::Clean => 0.0,
        _ if rng.random() => at_0_db * rng.random_range(0.55f32..1.0),
        _ => rng.random_range(0.2f32..1.3),
    };
    let (style, flips) = (rng.random_range(0..8), rng.random_range(0.0..0.2));
    let value = |bit: u8| match (kind, style) {
        (Stimulus::Extreme, 0) => least,
        (Stimulus::Extreme, 1) => *[0, 0, 0, 0, 1, -1].choose(rng).unwrap_or(&0),
        (Stimulus::Extreme, 2) => [least, most][rng.random_range(0..2)],
        (Stimulus::Extreme, 3) => [most, least][usize::from(bit)],
        (Stimulus::Extreme, 4 | 5) => {
            [most, least][usize::from(bit ^ u8::from(rng.random_bool(flips)))]
        }
        (Stimulus::Extreme, _) => rng.random_range(least..=most),
        _ => {
            quantiser.quantise(bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal))
        }
    };
    Ok(sent.into_iter().map(value).map(|value| quantiser.to_wire(value)).collect())
}

/// `beats`, cut short or run on.
pub fn wrong_length(beats: &[Beat], rng: &mut Rng) -> Vec<Beat> {
    let right = beats.len();
    let length = match rng.random_range(0..6) {
        0 => 1,
        1 => right - 1,
        2 => right + 1,
        3 => right + rng.random_range(1..=2 * right),
        _ => rng.random_range(1..=right),
    };
    let length = if length == 0 || length == right { right + 1 } else { length };
    let beat = |index| Beat { last: index + 1 == length, ..beats[index % right] };
    (0..length).map(beat).collect()
}

/// A receiver's samples as one frame, with `user` on every beat.
pub(crate) fn of_samples(samples: Vec<Sample>, user: u64) -> Vec<Beat> {
    let beats = Beat::frame(samples.into_iter().map(|sample| to_beat(sample, false).data));
    beats.into_iter().map(|beat| Beat { user, ..beat }).collect()
}

/// How a sample lies in a radio's `tdata`: I, then Q.
pub(crate) fn sample_port() -> Port {
    Port::new(SAMPLE_BITS, 2, false)
}
