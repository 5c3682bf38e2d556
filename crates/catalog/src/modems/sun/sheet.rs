//! The words of the SUN FSK cores' data sheets.

use crate::cores::Sheet;
use chipwright_golden::modems::sun::{design::*, settings};
use chipwright_golden::stream::UserField;

const SAMPLE: &str = "a sample: [12:0] I, [25:13] Q, two's complement";

/// The table of a core's settings.
fn table(fields: &[UserField]) -> String {
    let row = |field: &UserField| format!("\n| {} | {} |", field.select(), field.meaning);
    "| `s_axis_tuser` | Setting |\n|---|---|".to_owned()
        + &fields.iter().map(row).collect::<String>()
}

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
        behaviour: vec![what, table(&settings::TRANSMITTER)],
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
    let what = "The core takes an endless stream, and ignores `s_axis_tlast`. It filters the \
                channel, removes a DC offset, and detects the symbols coherently, as a sequence. It \
                follows carrier offsets to 0.8 times the symbol rate and steps in the level, and \
                finds all four SFDs. Each frame leaves as a report of 8 bytes, then the PSDU with its \
                FCS, good or bad. A frame whose signal is lost gives nothing. The code and the \
                interleaving are read at the SFD.";
    let drops = format!(
        "Frames wait in a queue of {} bytes, and leave only once they are whole. A frame that has \
         no room when its PHR arrives is dropped, and counted at its end.",
        QUEUE_BYTES - 1
    );
    Sheet {
        title: "IEEE 802.15.4g SUN FSK receiver".into(),
        input: SAMPLE.into(),
        input_user: "with every sample: the settings, as below".into(),
        output: "a byte of the report or of the PSDU".into(),
        output_user: BAD_FCS.meaning.into(),
        behaviour: vec![what.into(), table(&settings::RECEIVER), REPORT.into(), drops],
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
            "It learns the DC offset only between frames. Allow 96 quiet symbols after a reset, and 128 \
             after the offset changes.",
            "A frame that starts within another, or just as one is cut off, is lost unless the \
             level steps by 15 dB or more. If it steps down, the frame needs 8 bytes of preamble.",
            "A frame is given up if 22 of its symbols alternate, as a preamble's do, just after a \
             step in the level or a fade.",
        ]
        .map(String::from)
        .into(),
    }
}
