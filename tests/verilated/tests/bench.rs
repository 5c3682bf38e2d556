//! The shared suite, and a test of one's own, through the compile-time driver.

use chipwright_catalog::Request;
use chipwright_cosim::{Script, Stream, compare};
use chipwright_golden::stream::Beat;
use chipwright_verilated_bench::Correlator;

#[test]
fn the_committed_correlator_matches_its_model_and_the_standard() {
    let wave = tempfile::NamedTempFile::new().unwrap();
    let mut device = Correlator::new(wave.path()).unwrap();
    let model = Request::named("oqpsk-32-4").core("correlator").unwrap();
    let report = compare(&mut device, &model, Script { frames: Script::ROUND, seed: 7 }).unwrap();
    assert_eq!(report.mismatch, None);
    assert!(report.beats > 100);

    // Symbol 5 in the table of IEEE 802.15.4, as soft values of +1 and -1.
    let chips = "00110101001000101110110110011100".bytes();
    let frame = Beat::frame(chips.map(|chip| if chip == b'0' { 1u64 } else { 0xF }));
    let results = Stream::new(device, 100).unwrap().exchange(&[frame]).unwrap();
    assert_eq!(results, [[Beat { data: 5.into(), user: 12, last: true }]]);
    assert!(std::fs::read_to_string(wave.path()).unwrap().contains("s_axis_tready"));
}
