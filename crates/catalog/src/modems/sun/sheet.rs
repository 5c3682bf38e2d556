//! The words of the SUN FSK cores' data sheets.

use crate::cores::Sheet;
use chipwright_golden::modems::sun::design::*;

const SAMPLE: &str = "a sample: [12:0] I, [25:13] Q, two's complement";

const SETTINGS: &str = "\
| `s_axis_tuser` | Setting |
|---|---|
| [20:0] | The step: 2^24 times the symbol rate over the sample rate. 209,715 is 50 kBd at 4 MS/s |
| [21] | Coded frames have the recursive code (RSC), not NRNSC |
| [22] | Coded frames are not interleaved |";

const SENDING: &str = "\
| [23] | The frame is coded |
| [24] | The SFD is from set 1 |
| [25] | The PSDU is whitened |
| [26] | The FCS has 16 bits, not 32 |
| [27] | GFSK with BT = 0.5, not plain FSK |
| [37:28] | The preamble's bytes |
| [52:38] | The deviation: 2^18 times its share of the sample rate. 1,638 is 25 kHz at 4 MS/s |";

const RATES: &str = "A symbol lasts from 8 to 256 samples: 15.6 to 500 kBd at 4 MS/s.";
const LEVELS: &str = "It has two levels only, and no mode-switch frames.";

pub(super) fn transmitter() -> Sheet {
    let what = format!(
        "The core stores a frame, appends the FCS, and sends preamble, SFD, PHR and PSDU with an \
         envelope of {ENVELOPE}. A 1 is the higher frequency. A frame is dropped whole if its PSDU \
         would pass 2,047 bytes, its step is under {LEAST_STEP}, or it has no preamble. Pace the \
         output with `m_axis_tready`, and send zeros while `m_axis_tvalid` is low."
    );
    Sheet {
        title: "IEEE 802.15.4g SUN FSK transmitter".into(),
        input: "a byte of the PSDU, without the FCS".into(),
        input_user: "with the last byte: the frame's settings, as below".into(),
        output: SAMPLE.into(),
        behaviour: vec![what, format!("{SETTINGS}\n{SENDING}")],
        timing: format!(
            "The first sample enters the output slice {TRANSMITTER_LEAD} clocks after the last byte \
             goes in, and another on every clock from then. The next frame is taken after the last \
             sample, or after one idle clock if this frame is dropped."
        ),
        limits: [
            RATES,
            LEVELS,
            "The envelope starts and stops at once: the front end must ramp it.",
        ]
        .map(String::from)
        .into(),
        ..Sheet::default()
    }
}

const REPORT: &str = "\
| Byte | Meaning |
|---|---|
| 0 | [0] coded; [1] the SFD is from set 1; [2] whitened; [3] the FCS has 16 bits |
| 1 | RSSI: 8 log2(envelope times samples in a symbol) + 12.6, so a step is 0.753 dB |
| 2 | Link quality: under 35 for noise, and over 200 when clean |
| 3 | The carrier's offset, signed, in steps of 1/128 of the symbol rate |
| 4 to 6 | Samples since reset, modulo 2^24, low byte first. The SFD ended 18.4 symbols before that, or 70.4 if coded |
| 7 | Frames dropped since reset because the queue was full, modulo 256 |";

pub(super) fn receiver() -> Sheet {
    let what = "The core takes an endless stream, and ignores `s_axis_tlast`. It follows carrier \
                offsets to 0.8 times the symbol rate, and finds all four SFDs. Each frame leaves as \
                a report of 8 bytes, then the PSDU with its FCS, good or bad. A frame whose signal \
                is lost gives nothing. The code and the interleaving are read at the SFD.";
    let drops = format!(
        "Frames wait in a queue of {} bytes, and leave only once they are whole. A frame that has \
         no room when its PHR arrives is dropped, and counted at its end.",
        QUEUE_BYTES - 1
    );
    let settings = format!("{SETTINGS}\n| [23] | The modulation index is under 0.75 |");
    Sheet {
        title: "IEEE 802.15.4g SUN FSK receiver".into(),
        input: SAMPLE.into(),
        input_user: "with every sample: the settings, as below".into(),
        output: "a byte of the report or of the PSDU".into(),
        output_user: "with the last byte: 1 if the FCS is wrong".into(),
        behaviour: vec![what.into(), settings, REPORT.into(), drops],
        timing: format!(
            "It takes a sample on every clock, but pauses for {} after a reset and after each sample \
             that ends an eighth of a symbol. So {} MHz takes 4 MS/s at any symbol rate with no \
             buffer. A frame is whole at most {FLUSH} symbols after its end, so samples must keep \
             coming. Its first byte enters the output slice 3 clocks after the sample that settles \
             it, and another on every clock from then.",
            ROUND - 1,
            4 * ROUND
        ),
        limits: [
            RATES,
            LEVELS,
            "It removes no DC offset, and its filter is gentle: the front end must select the channel.",
            "A frame that starts within another, or just as one is cut off, is lost unless the \
             level steps by 15 dB or more.",
        ]
        .map(String::from)
        .into(),
    }
}
