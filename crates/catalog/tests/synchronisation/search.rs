//! The search for the symbol phase.

use crate::{noise, passes, received, refused, request, select};
use chipwright_catalog::Selection;
use chipwright_cosim::{Modelled, Stream, Subject};
use chipwright_golden::{
    Rng, bits,
    codes::conv::Spec,
    engine::{Engine, dequantised},
};
use rand::SeedableRng;

const K7: &str = "conv poly=0o171,0o133 termination=stream";
/// The rates of CCSDS 131.0-B.
const RATES: [&str; 5] = [
    "invert=01",
    "puncture=10,11",
    "puncture=101,110",
    "puncture=10101,11010",
    "puncture=1000101,1111010",
];

fn decode(code: &Selection, engine: Engine, soft: &[f32]) -> Vec<u8> {
    let mut decoder = code.code.endless_decoder(engine).unwrap();
    let push = |piece| decoder.push(piece, false).unwrap().bits;
    let mut bits: Vec<u8> = soft.chunks(333).flat_map(push).collect();
    bits.extend(decoder.push(&[], true).unwrap().bits);
    assert_eq!(decoder.info_bits(soft.len()), Some(bits.len()));
    bits
}

fn holds(bits: &[u8], part: &[u8]) -> bool {
    bits.windows(part.len()).any(|window| window == part)
}

fn inverse(bits: &[u8]) -> Vec<u8> {
    bits.iter().map(|bit| bit ^ 1).collect()
}

#[test]
fn a_stream_decodes_from_any_phase_and_state() {
    let rng = &mut Rng::seed_from_u64(1);
    let others = ["lte-tbcc termination=stream", "sun-rsc termination=stream soft-bits=1"];
    for flags in
        RATES.map(|rate| format!("{K7} {rate}")).into_iter().chain(others.map(String::from))
    {
        let code = select(&format!("{flags} search=phase"));
        let (steps, period) = code.spec::<Spec>().puncture().rate();
        let message = bits::random(200 * steps, rng);
        let soft = received(&code.code.encode(&message).unwrap(), 0.0, rng);
        for (engine, skipped) in
            [Engine::Float, Engine::Model].into_iter().cycle().zip(0..2 * period)
        {
            let bits = decode(&code, engine, &soft[10 * period + skipped..]);
            let first = (10 + skipped.div_ceil(period)) * steps;
            let count = message.len() - first - 16;
            assert_eq!(bits[..count], message[first..][..count], "{flags}, {skipped} skipped");
        }
    }
}

#[test]
fn a_slip_costs_only_the_bits_near_it() {
    let rng = &mut Rng::seed_from_u64(2);
    for rate in RATES {
        let code = select(&format!("{K7} {rate} search=phase"));
        let message = bits::random(6300, rng);
        let mut soft = received(&code.code.encode(&message).unwrap(), 0.3, rng);
        let third = soft.len() / 3;
        soft.insert(2 * third, 1.0);
        soft.remove(third);
        let bits = decode(&code, Engine::Model, &soft);
        for part in [0..1880, 2180..3980, 4280..6280] {
            assert!(holds(&bits, &message[part.clone()]), "{rate}: {part:?}");
        }
    }
}

#[test]
fn short_bursts_in_noise_decode_from_their_start() {
    let (code, rng) = (select(&format!("{K7} invert=01 search=phase")), &mut Rng::seed_from_u64(3));
    let (mut soft, mut messages) = (Vec::new(), Vec::new());
    for burst in 0..60 {
        messages.push(bits::random(332, rng));
        soft.extend(noise(1500 + 37 * burst, rng));
        soft.extend(received(&code.code.encode(&messages[burst]).unwrap(), 0.45, rng));
    }
    let bits = decode(&code, Engine::Model, &soft);
    assert_eq!(messages.iter().filter(|it| !holds(&bits, &it[16..316])).count(), 0);
}

#[test]
fn every_rotation_and_swap_decodes() {
    let rng = &mut Rng::seed_from_u64(4);
    let codes = RATES.map(|rate| format!("{K7} {rate}"));
    for flags in codes.into_iter().chain(["cc1101 termination=stream".to_owned()]) {
        let code = select(&format!("{flags} search=qpsk"));
        assert_eq!(code.code.warnings().len(), usize::from(flags.contains("10101")), "{flags}");
        let message = bits::random(840, rng);
        let sent = code.code.encode(&message).unwrap();
        for turn in (0..16).filter(|_| code.code.warnings().is_empty()) {
            let mut soft = received(&sent[turn / 8..], 0.2, rng);
            for pair in soft.chunks_exact_mut(2) {
                (0..turn % 4).for_each(|_| (pair[0], pair[1]) = (-pair[1], pair[0]));
                pair.swap(0, turn / 4 % 2);
            }
            let (bits, part) = (decode(&code, Engine::Model, &soft), &message[16..820]);
            assert!(holds(&bits, part) || holds(&bits, &inverse(part)), "{flags}: {turn}");
        }
    }
}

#[test]
fn it_locks_on_a_weak_signal_and_not_on_noise() {
    let (code, rng) = (select(&format!("{K7} invert=01 search=phase")), &mut Rng::seed_from_u64(5));
    let (spec, core) = (code.spec::<Spec>(), code.core("decoder").unwrap());
    let sent = code.code.encode(&bits::random(40_000, rng)).unwrap();
    let soft = [noise(80_001, rng), received(&sent, 0.83, rng), noise(39_999, rng)].concat();
    let quantiser = code.code.quantiser();
    let wires: Vec<u64> =
        soft.iter().map(|&it| quantiser.to_wire(quantiser.quantise(it))).collect();
    let mut stream = Stream::new(Modelled::new(|| core.model()), core.quiet_clocks()).unwrap();
    let beats = stream.exchange(&[spec.channel_beats(&wires, 0, 0)]).unwrap().remove(0);
    let locked: Vec<bool> = beats.iter().map(|it| spec.locked_field().is_set(it.user)).collect();
    assert!(!locked[..39_500].contains(&true) && !locked[88_000..].contains(&true));
    assert!(!locked[48_000..79_500].contains(&false));
}

#[test]
fn the_cores_pass_and_agree_with_the_stream_decoders() {
    let rng = &mut Rng::seed_from_u64(6);
    for flags in [
        "conv poly=5,7 invert=01 search=phase",
        "conv poly=0o13,0o17 puncture=110,101 search=qpsk soft-bits=3 arch=small",
        "conv poly=5,7,6 puncture=11,10,01 search=phase soft-bits=1",
        "conv poly=5,7 puncture=10,11",
    ] {
        let flags = format!("{flags} termination=stream");
        passes(&flags, "decoder", 2);
        let (code, core) = (select(&flags), request(&flags).core("decoder").unwrap());
        let (quantiser, codec) = (code.code.quantiser(), core.codec().unwrap().0);
        let mut stream = core.stream().unwrap();
        for length in [1, 2, 3, 2999, 3000, 3001] {
            let sent = code.code.encode(&bits::random(3000, rng)).unwrap();
            let soft = quantiser.quantise_all(&received(&sent[1..=length], 0.5, rng));
            let wires: Vec<u64> = soft.iter().map(|&value| quantiser.to_wire(value)).collect();
            let mut beats = codec.pack(&wires, quantiser.bits()).unwrap();
            beats.iter_mut().for_each(|beat| beat.user = 0);
            let bits = codec.unpack(&stream.exchange(&[beats]).unwrap()[0]);
            let soft = dequantised(code.code.as_ref(), &soft);
            assert_eq!(decode(&code, Engine::Model, &soft), bits, "{flags}: {length}");
            if code.spec::<Spec>().search().is_some() && length > 3 {
                let run = |engine| code.stream_decoder(engine).unwrap().unwrap().push(&soft, true);
                assert_eq!(run(Engine::Model).unwrap(), run(Engine::Rtl).unwrap(), "{flags}");
            }
        }
    }
}

#[test]
#[ignore = "compiles ten decoders of K=7"]
fn sweep_the_cores_pass_at_every_rate_of_ccsds() {
    for rate in RATES {
        passes(&format!("{K7} {rate} search=phase"), "decoder", 4);
        passes(&format!("{K7} {rate} search=qpsk arch=small"), "decoder", 2);
    }
}

#[test]
fn bad_flags_are_refused() {
    refused("ccsds-k7 search=phase", "--search needs --termination stream");
    refused("wifi-k7-multirate termination=stream search=phase", "a single code");
    refused("lte-tbcc termination=stream search=qpsk", "2 generators");
    refused("wifi-k7 termination=stream search=phase puncture=111111111,111111110", "2 to 16");
}
