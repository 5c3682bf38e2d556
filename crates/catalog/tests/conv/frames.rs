//! The Verilog against the frame-level model and published vectors, with no cycle model between.

use crate::request;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::conv::{Readout, Spec, Viterbi},
    engine::Engine,
    stream::{Beat, Payload},
};
use rand::{Rng as _, SeedableRng};

fn hex(digits: &str) -> Vec<u8> {
    let nibbles = digits.chars().map(|digit| digit.to_digit(16).unwrap());
    nibbles.flat_map(|nibble| (0..4).rev().map(move |bit| (nibble >> bit & 1) as u8)).collect()
}

#[test]
fn the_encoders_give_the_published_vectors() {
    let encode = |words, message: &[u8]| {
        request(words).select().unwrap().encoder(Engine::Rtl).unwrap().encode(message).unwrap()
    };
    let nrnsc = encode("sun-switched interleave=true", &hex("00074000565D29FA28"));
    assert_eq!(nrnsc, hex("BF7F3FFFFCFDFCF237AABCB75E13A45DB2F0B43C"));
    let mut rsc = encode("sun-switched interleave=true mode=1", &hex("08074000565D29FA28"));
    chipwright_golden::codes::conv::interleaver::permute(&mut rsc);
    assert_eq!(rsc, hex("00E8281F3A0A0A0A339411530E69D5ECAECA30E5"));
    let cc1101 = encode("cc1101 interleave=true", &hex("03010203303A"));
    assert_eq!(cc1101, hex("C83C002084CF3331A2FC404A443047EF"));
    assert_eq!(encode("wifi-k7", &hex("B13000")[..18]), hex("D1A1023E7000"));
}

/// Decodes messages of `lengths` back to back: a third noisy, a third erased, a third at random.
/// Returns the clocks that the source waited.
fn agrees_with_the_model(words: &str, lengths: impl IntoIterator<Item = usize>) -> u64 {
    let instance = request(words).core("decoder").unwrap();
    let (spec, rng) = (instance.selection().spec::<Spec>(), &mut Rng::seed_from_u64(1));
    let (quantiser, (least, most)) = (spec.quantiser(), spec.quantiser().range().into_inner());
    let (mut frames, mut expected) = (Vec::new(), Vec::new());
    for (index, length) in lengths.into_iter().enumerate() {
        let sent = spec.encode(&bits::random(length, rng)).unwrap();
        let value = |bit: u8| match index % 3 {
            0 => quantiser.quantise(bits::antipodal(bit) + rng.random_range(-1.2..1.2)),
            1 => 0,
            _ => rng.random_range(least..=most),
        };
        let soft: Vec<i8> = sent.into_iter().map(value).collect();
        let wires: Vec<u64> = soft.iter().map(|&value| quantiser.to_wire(value)).collect();
        frames.push(spec.channel_beats(&wires, length, spec.mode() as u64));
        expected.push(spec.decode_model(&soft).unwrap());
    }
    let (results, times) = instance.stream().unwrap().timed(&frames).unwrap();
    assert_eq!(results.len(), expected.len(), "{words}");
    for (beats, expected) in results.iter().zip(expected) {
        let bits = beats.iter().map(|beat| beat.data.low() as u8).collect();
        let corrected = beats.last().unwrap().user as usize;
        assert_eq!(Decoded { bits, corrected, failed: false }, expected, "{words}");
    }
    let beats: usize = frames[..frames.len() - 1].iter().map(Vec::len).sum();
    times.started[frames.len() - 1] - times.started[0] - beats as u64
}

/// Every length up to `most`, each followed by enough one-bit frames to fill the queue of
/// trace-backs, and then the lengths again with nothing between them.
fn awkward_lengths(most: usize, fill: usize) -> impl Iterator<Item = usize> {
    let bursts = (1..=most).flat_map(move |length| [vec![length], vec![1; length % fill]].concat());
    bursts.chain((1..=most).flat_map(move |length| [length, most + 1 - length]))
}

#[test]
fn fast_takes_frames_of_any_lengths_with_no_gap() {
    assert_eq!(agrees_with_the_model("wifi-k7", awkward_lengths(250, 41)), 0);
    // At these depths the memories have the least to spare.
    for depth in [3, 4, 10, 15, 23] {
        let words = format!("conv poly=5,7 traceback={depth}");
        assert_eq!(agrees_with_the_model(&words, awkward_lengths(12 * depth, depth + 4)), 0);
    }
}

#[test]
fn short_erased_and_hopeless_frames_agree_with_the_model() {
    for words in [
        "wifi-k7 arch=small",
        "wifi-k7-multirate mode=1",
        "wifi-k7-multirate mode=2 arch=small",
        "sun-switched mode=1",
        "lte-tbcc",
        "tbc-8",
    ] {
        agrees_with_the_model(words, [1, 1, 1].into_iter().chain(awkward_lengths(130, 2)));
    }
}

#[test]
fn the_longest_frames_pass() {
    // A SUN frame is a header of 2 bytes, and up to 2,047 more.
    for words in [
        "sun-switched interleave=true pad-bits=5",
        "sun-switched interleave=true pad-bits=5 mode=1",
        "sun-nrnsc",
        "sun-rsc arch=fast",
        "wifi-k7",
    ] {
        agrees_with_the_model(words, [8 * 2049; 3]);
    }
    agrees_with_the_model("tbc-8", [1024; 3]);
}

#[test]
fn tbc_8_keeps_up_with_250_kbps_at_12_mhz() {
    const BITS: usize = 8 * 127;
    let clocks = agrees_with_the_model("tbc-8", [BITS; 3]) as usize / 2 + BITS;
    println!("{clocks} clocks a frame");
    assert!(clocks * 250_000 <= BITS * 12_000_000, "{clocks} clocks");
}

/// One frame of full-scale values, in spells of every kind, against metrics that do not wrap.
fn survives_saturation(words: &str, steps: usize) {
    let instance = request(words).core("decoder").unwrap();
    let (spec, rng) = (instance.selection().spec::<Spec>(), &mut Rng::seed_from_u64(2));
    let (trellis, quantiser) = (spec.trellis(), spec.quantiser());
    let (least, most) = quantiser.range().into_inner();
    let (mut stream, mut viterbi) =
        (instance.stream().unwrap(), Viterbi::new(trellis, spec.depth()));
    let (mut path, mut values, mut results, mut state) = (vec![], vec![], vec![], 0);
    for step in 0..steps {
        let register = trellis.register(state, rng.random_range(0..2));
        state = register >> 1;
        let signs = [trellis.labels()[register], 0xFF, rng.random(), 0][step / 5000 % 4];
        let from = values.len();
        values.extend((0..trellis.outputs()).map(|j| [most, least][usize::from(signs >> j & 1)]));
        viterbi.step(&values[from..], step + 1 == steps, &mut path);
        let wires = values[from..].iter().map(|&value| quantiser.to_wire(value));
        let beat = Beat::new(Payload::from_lanes(quantiser.bits(), wires), step + 1 == steps);
        stream
            .send(beat, &mut |beat| results.push((beat.data.low() as u8, beat.user as u32)))
            .unwrap();
    }
    while let Some(beat) = stream.receive().unwrap() {
        results.push((beat.data.low() as u8, beat.user as u32));
    }
    let mut readout = Readout::default();
    // The count of corrected bits wraps at 16 bits.
    let expected = path.iter().zip(values.chunks(trellis.outputs())).map(|(&bit, values)| {
        (readout.step(trellis, bit, values), readout.corrected as u32 & 0xFFFF)
    });
    assert!(expected.skip(trellis.memory()).eq(results), "{words}");
}

#[test]
fn ten_million_saturated_steps_cause_no_metric_fault() {
    survives_saturation("wifi-k7", 10_000_000);
    survives_saturation("wifi-k7 arch=small", 200_000);
}

#[test]
#[ignore = "half a billion clocks"]
fn sweep_ten_million_saturated_steps_in_small() {
    survives_saturation("wifi-k7 arch=small", 10_000_000);
    survives_saturation("sun-rsc", 10_000_000);
}
