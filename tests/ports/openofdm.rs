//! `gen openofdm-viterbi`, fed as `ofdm_decoder.v` of <https://github.com/open-sdr/openofdm> feeds its decoder.

use crate::common::Folder;
use chipwright_catalog::Request;
use chipwright_cosim::{Build, PowerUp, Simulation};
use chipwright_golden::{Rng, bits};
use chipwright_radio::hex;
use rand::{Rng as _, SeedableRng};
use serde_json::Value;
use std::fs;

/// A step: both values, and their erasure flags.
type Step = ([u64; 2], u64);

const SURE_ZEROS: Step = ([3, 3], 0);
/// An OFDM symbol lasts 4 µs, which is 400 clocks at openwifi's 100 MHz.
const SYMBOL_CLOCKS: usize = 400;

/// Which of each step's two values a rate sends, and the steps in a symbol of 64-QAM or BPSK.
fn pattern(rate: &str) -> (&'static [[bool; 2]], usize) {
    const BOTH: [bool; 2] = [true, true];
    const FIRST: [bool; 2] = [true, false];
    const SECOND: [bool; 2] = [false, true];
    match rate {
        "1/2" => (&[BOTH], 24),
        "2/3" => (&[BOTH, FIRST], 192),
        "3/4" => (&[BOTH, FIRST, SECOND], 216),
        "5/6" => (&[BOTH, FIRST, SECOND, FIRST, SECOND], 260),
        _ => panic!("{rate} is no rate of IEEE 802.11"),
    }
}

/// Punctured soft values, of which a clean one is 1, as steps. An erased value holds a sure 1.
fn steps(soft: &[f32], rate: &str) -> Vec<Step> {
    let mut values =
        soft.iter().map(|value| u64::from(*value < 0.0) << 2 | ((4.0 * value.abs()) as u64).min(3));
    let mut step = |sent: &[bool; 2]| {
        let [first, second] = sent.map(|is_sent| if is_sent { values.next() } else { Some(7) });
        Some(([first?, second?], u64::from(!sent[0]) | u64::from(!sent[1]) << 1))
    };
    pattern(rate).0.iter().cycle().map_while(&mut step).collect()
}

struct Decoder(Simulation);

impl Decoder {
    fn new() -> Self {
        let folder = Folder::new();
        assert_eq!(folder.json("gen openofdm-viterbi --out .", 0)["top"], "viterbi_v7_0");
        let lint = ["--lint-only", "-Wall", "-Wno-DECLFILENAME", "viterbi_v7_0.v"];
        assert!(folder.run_here("verilator").args(lint).status().unwrap().success());
        let build = Build { verilog: &folder.read("viterbi_v7_0.v"), ..Build::default() };
        Self(build.load(|| ()).unwrap().start(PowerUp::Random(1)).unwrap())
    }

    fn clock(&mut self, reset: bool, step: Option<Step>) -> Option<u8> {
        let (chip, ([first, second], erased)) = (&mut self.0, step.unwrap_or(([5, 6], 1)));
        let read = |port| chip.get(chip.pin(port).unwrap());
        let given = (read("m_axis_data_tvalid") == 1).then(|| read("m_axis_data_tdata") as u8);
        assert!(step.is_none() || read("s_axis_data_tready") == 1);
        for (port, value) in [
            ("aresetn", u64::from(!reset)),
            ("aclken", 1),
            ("s_axis_data_tdata", second << 8 | first),
            ("s_axis_data_tuser", erased),
            ("s_axis_data_tvalid", step.is_some().into()),
        ] {
            chip.set(chip.pin(port).unwrap(), value);
        }
        chip.tick(chip.pin("aclk").unwrap()).unwrap();
        given
    }

    /// After a reset, a symbol's steps come in a burst. Sure zeros follow the last, on every clock. Returns
    /// a bit for each step, and the clocks from the last step to the last bit.
    fn field(&mut self, steps: &[Step], rate: &str) -> (Vec<u8>, usize) {
        self.clock(true, None);
        self.clock(false, None);
        let (mut bits, symbols) = (Vec::new(), steps.chunks(pattern(rate).1));
        for (number, symbol) in symbols.enumerate() {
            let gap = if number == 0 { 0 } else { SYMBOL_CLOCKS - pattern(rate).1 };
            for step in std::iter::repeat_n(None, gap).chain(symbol.iter().copied().map(Some)) {
                bits.extend(self.clock(false, step));
            }
        }
        let mut wait = 0;
        while bits.len() < steps.len() {
            bits.extend(self.clock(false, Some(SURE_ZEROS)));
            wait += 1;
            assert!(wait <= 650, "only {} of {} bits came", bits.len(), steps.len());
        }
        (bits, wait)
    }
}

#[test]
fn every_step_gives_its_bit_soon_even_among_long_runs_of_zeros() {
    let (mut decoder, rng) = (Decoder::new(), &mut Rng::seed_from_u64(1));
    for (rate, sigma) in [("1/2", 0.4), ("2/3", 0.3), ("3/4", 0.25), ("5/6", 0.2)] {
        let code =
            Request::named("wifi-k7").with("puncture", if rate == "1/2" { "none" } else { rate });
        let code = code.select().unwrap().code;
        for length in [18].into_iter().chain((0..40).map(|run| 234 + 30 * run)) {
            let mut message = bits::random(length, rng);
            let quiet = rng.random_range(0..length.min(100));
            message[rng.random_range(0..length - quiet)..][..quiet].fill(0);
            // Half the fields have no noise, so that their runs of zeros are sure ones.
            let spread: f32 = if rng.random() { 0.0 } else { 2.5 * sigma };
            let noisy =
                |bit| bits::antipodal(bit) + spread * (rng.random::<f32>() - rng.random::<f32>());
            let soft = Vec::from_iter(code.encode(&message).unwrap().into_iter().map(noisy));
            let (decoded, wait) = decoder.field(&steps(&soft, rate), rate);
            assert_eq!(decoded, [&message[..], &[0; 6]].concat(), "rate {rate}, {length} bits");
            assert!(length > 18 || 24 + wait <= 130, "a SIGNAL field takes {wait} clocks");
        }
    }
}

/// The values were demodulated from the captures of <https://github.com/jhshi/openofdm>, under Apache-2.0.
#[test]
#[ignore = "needs the recordings"]
fn shared_wifi_frames_come_out_of_the_openofdm_wrapper() {
    let lines = fs::read_to_string(crate::common::shared("captures/wifi/frames.jsonl")).unwrap();
    assert_eq!(lines.lines().count(), 16);
    let mut decoder = Decoder::new();
    for frame in lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let (soft, rate) = (
            serde_json::from_value::<Vec<f32>>(frame["soft"].clone()).unwrap(),
            frame["rate"].as_str().unwrap(),
        );
        let (field, _) = decoder.field(&steps(&soft, rate), rate);
        let mpdu = hex::parse(frame["mpdu"].as_str().unwrap()).unwrap();
        assert!(crate::common::wifi_field_holds(&field, &mpdu), "{}", frame["capture"]);
    }
}
