//! Markers.

use crate::{passes, refused, select};
use chipwright_golden::{
    Rng, bits,
    codes::marker::{Found, Spec},
};
use rand::SeedableRng;

const SPAN: usize = 400;
const PERIOD: u64 = 432;

fn spec(flags: &str) -> Spec {
    *select(&format!("marker word=1ACFFC1D span={SPAN}{flags}")).spec::<Spec>()
}

/// The marker with `errors` wrong bits.
fn marker(errors: usize) -> Vec<u8> {
    let wrong = |at: usize| at % 2 == 1 && at / 2 < errors;
    spec("").lead().iter().enumerate().map(|(at, bit)| bit ^ u8::from(wrong(at))).collect()
}

fn frames(errors: &[usize]) -> Vec<u8> {
    let rng = &mut Rng::seed_from_u64(1);
    errors.iter().flat_map(|&errors| [marker(errors), bits::random(SPAN, rng)].concat()).collect()
}

fn search(flags: &str, stream: &[u8]) -> Vec<Found> {
    let soft: Vec<f32> = stream.iter().map(|&bit| bits::antipodal(bit)).collect();
    let found = spec(flags).searcher().push(&soft, true);
    let mut searcher = spec(flags).searcher();
    let mut pieces: Vec<Found> = soft.chunks(7).flat_map(|it| searcher.push(it, false)).collect();
    pieces.extend(searcher.push(&[], true));
    assert_eq!(pieces, found);
    found
}

/// The positions of the frames that are not cut.
fn whole(stream: &[u8]) -> Vec<u64> {
    search("", stream).iter().filter(|it| !it.cut).map(|it| it.position).collect()
}

#[test]
fn the_lead_is_the_preamble_and_then_the_word_from_its_top_bit() {
    let code = select("marker word=0x0d3 preamble-bits=3").code;
    let sent = code.encode(&[1, 0]).unwrap();
    assert_eq!(sent, [1, 0, 1, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 0]);
    let inverted: Vec<f32> = sent.iter().map(|&bit| -bits::antipodal(bit)).collect();
    assert_eq!(code.decode_float(&inverted).unwrap().bits, [1, 0]);
    assert_eq!((spec("").tolerance(), spec("").due_tolerance()), (4, 8));
}

#[test]
fn an_inverted_frame_is_put_right_and_saturates() {
    let mut soft: Vec<f32> = marker(3).iter().map(|&bit| -bits::antipodal(bit)).collect();
    soft.splice(0..0, [1.0; 5]);
    soft.extend([-8.0, 7.0, -1.0]);
    let found = spec(" soft-bits=4").searcher().push(&soft, true).remove(0);
    assert_eq!(found.values, [7.0, -7.0, 1.0]);
    assert!(found.inverted && found.cut && (found.position, found.marker_errors) == (5, 3));
}

#[test]
fn the_flywheel_carries_two_bad_markers_and_no_more() {
    let found = search("", &frames(&[5, 0, 1, 8, 14, 12, 0, 14, 14, 14, 0]));
    let seen: Vec<_> = found.iter().map(|it| (it.position / PERIOD, it.blind)).collect();
    let blind = |frame| (frame, [4, 5, 7, 8].contains(&frame));
    assert_eq!(seen, [1, 2, 3, 4, 5, 6, 7, 8, 10].map(blind));
}

#[test]
fn no_frame_after_a_slip_is_lost() {
    for slip in -8..=8_isize {
        let mut stream = frames(&[0, 0, 0, 4, 0]);
        let at = 2 * PERIOD as usize + 100;
        stream.splice(at..at + (-slip).max(0) as usize, vec![0; slip.max(0) as usize]);
        let shift = |frame: u64| if frame > 2 { slip as i64 } else { 0 };
        assert_eq!(
            whole(&stream),
            [0, 1, 2, 3, 4].map(|it| (it * PERIOD).wrapping_add_signed(shift(it)))
        );
    }
}

#[test]
fn a_false_marker_gives_no_whole_frame() {
    let with_false = |errors: &[usize], frame: usize, wrong: usize| {
        let mut stream = frames(errors);
        stream[frame * PERIOD as usize + 200..][..32].copy_from_slice(&marker(wrong));
        whole(&stream).into_iter().map(|it| it as f32 / PERIOD as f32).collect::<Vec<_>>()
    };
    assert_eq!(with_false(&[16, 2, 0], 0, 3), [1.0, 2.0], "before a burst");
    assert_eq!(with_false(&[3, 0], 0, 3), [0.0, 1.0], "in a first frame");
    assert_eq!(with_false(&[0, 1, 0], 1, 0), [0.0, 1.0, 2.0], "in lock");
    assert_eq!(with_false(&[0, 0, 14, 0], 2, 3), [0.0, 1.0, 2.0, 3.0], "in a blind frame");
}

#[test]
fn an_idle_line_gives_no_whole_frame() {
    for idle in [[0, 0], [1, 1], [0, 1]] {
        assert_eq!(whole(&[frames(&[0, 0]), idle.repeat(1000)].concat()), [0, PERIOD]);
    }
}

#[test]
fn the_next_marker_ends_a_variable_frame() {
    let stream = [&frames(&[0])[..100], &frames(&[2, 14]), &frames(&[0])[..50]].concat();
    let found = search(" variable=true", &stream);
    assert_eq!(found.iter().map(|it| it.values.len()).collect::<Vec<_>>(), [100, SPAN, 18]);
    assert!(found.iter().all(|it| !it.cut));
}

#[test]
fn data_that_looks_like_a_marker_ends_no_variable_frame() {
    let lengths = |flags: &str, before: &[u8], wrong: usize| {
        let stream = [&frames(&[0])[..100], before, &marker(wrong), &[0; 10]].concat();
        Vec::from_iter(
            search(&format!(" variable=true{flags}"), &stream).iter().map(|it| it.values.len()),
        )
    };
    assert_eq!(lengths("", &[], 3), [110]);
    assert_eq!(lengths(" preamble-bits=32", &[0; 24], 0), [134]);
    assert_eq!(lengths(" preamble-bits=32", &[1, 0].repeat(12), 4), [124, 10]);
}

#[test]
fn the_cores_pass() {
    passes("marker word=1ACFFC1D", "marker-insert", 2);
    passes("marker word=D39 preamble-bits=5", "marker-insert", 2);
    for flags in [
        "word=1ACFFC1D",
        "word=034776C7272895B0 soft-bits=8 preamble-bits=7 span=90",
        "word=D391D variable=true soft-bits=2 tolerance=2 span=40",
        "word=D391D391 variable=true preamble-bits=19 span=90",
        "word=7E span=4 soft-bits=3 tolerance=1",
    ] {
        passes(&format!("marker {flags}"), "marker-search", 8);
    }
}

#[test]
fn bad_flags_are_refused() {
    refused("marker", "needs --word");
    for word in ["1", "+1A", "0x", "1ACFFC1G", "11112222333344445"] {
        refused(&format!("marker word={word}"), "2 to 16 hexadecimal digits");
    }
    refused("marker word=1ACF tolerance=5", "--tolerance must be a whole number from 0 to 4");
    refused("marker word=1ACF span=3", "--span must be");
}
