//! The words of the O-QPSK cores' data sheets.

use super::Radio;
use crate::cores::Sheet;
use chipwright_golden::modems::oqpsk::design::*;

const SAMPLE: &str = "a sample at 4 MS/s: [12:0] I, [25:13] Q, two's complement";

fn title(radio: &Radio, core: &str) -> String {
    let code = radio.payload.as_ref().map(|(_, code)| format!(", with {} payloads", code.name));
    let code = code.filter(|text| text.chars().all(|c| c == ' ' || c.is_ascii_graphic()));
    format!("IEEE 802.15.4 O-QPSK {core}{}", code.unwrap_or_default())
}

fn coded_frames(radio: &Radio) -> Option<String> {
    let number = radio.payload.as_ref()?.0.number;
    Some(format!(
        "A coded frame has the standard preamble, SFD and PHR, with its time on the air as the \
         length. Then come the low and high nibbles of the PSDU's length and the code's number, \
         {number}, each as two standard symbols with every chip inverted. The PSDU follows in the \
         payload code, XORed with PN9."
    ))
}

fn coded_limit(radio: &Radio) -> Option<String> {
    let lengths = PayloadLengths::of(&radio.payload.as_ref()?.0);
    let longest = lengths.chips.iter().rposition(|&chips| chips > 0)?;
    Some(format!("A coded PSDU holds at most {longest} bytes, with its FCS."))
}

pub(super) fn transmitter(radio: &Radio) -> Sheet {
    let what = format!(
        "The core stores a frame, appends the FCS, and sends preamble, SFD, PHR and PSDU as half \
         sines with an envelope of {ENVELOPE}. A frame of n chips gives 2n + 2 samples. One of more \
         than 125 bytes is dropped whole. Pace the output with `m_axis_tready`, and send zeros \
         while `m_axis_tvalid` is low."
    );
    let mut timing = "After the last byte the core works for 3 clocks. Then a sample enters the \
                      output slice on every clock, and the next frame is taken after the last."
        .to_owned();
    if radio.payload.is_some() {
        timing += " The payload's encoder is offered a bit on every clock from the first sample's, \
                   stalled sink or not. It has the whole header to fill, and then gives a chip on \
                   the clock of the sample before that chip's first.";
    }
    let boost = radio.boosts().then(|| {
        let first = 2 * chipwright_golden::modems::oqpsk::frame::BOOSTED_CHIPS;
        format!(
            "A coded frame's header is boosted: from sample {first} on, counted from 0, the envelope \
             is 3 dB lower. A coded PSDU of fewer than 10 bytes, with its FCS, is dropped whole."
        )
    });
    let filter =
        "The samples span ±2 MHz. The DAC must filter their images to meet the spectral mask.";
    Sheet {
        title: title(radio, "transmitter"),
        input: "a byte of the PSDU, without the FCS".into(),
        input_user: CODED.meaning.into(),
        output: SAMPLE.into(),
        behaviour: [what].into_iter().chain(coded_frames(radio)).chain(boost).collect(),
        timing,
        limits: [filter.into()].into_iter().chain(coded_limit(radio)).collect(),
        ..Sheet::default()
    }
}

const REPORT: &str = "\
| Byte | Meaning |
|---|---|
| 0 | [6:0] the PSDU's length; [7] it came as a coded frame |
| 1 | RSSI: 16 log2(envelope) + 35, so a step is 0.376 dB |
| 2 | Link quality: about 200 at the standard code's limit of sensitivity, and 255 when clean |
| 3 | The carrier's offset, signed, in steps of 3,906 Hz |
| 4 to 6 | Samples since reset, modulo 2^24, low byte first. The frame began 1,639 before that |
| 7 | Frames dropped since reset because the queue was full, modulo 256 |";

pub(super) fn receiver(radio: &Radio, bank: Bank) -> Sheet {
    let (clocks, queue) = (bank.bins, bank.queue(radio.payload.is_some()) - 1);
    let what = "The core takes an endless stream, and ignores `s_axis_tlast`. It removes the DC \
                offset, follows the level, finds preambles at carrier offsets to ±200 kHz, and \
                demodulates coherently. Each frame leaves as a report of 8 bytes, then the PSDU \
                with its FCS, good or bad. A frame whose signal is lost gives nothing.";
    let drops = format!(
        "Frames wait in a queue of {queue} nibbles, and leave only once they are whole. A report \
         takes 16, a byte 2, and a chip of a coded payload 1. A frame that does not fit is dropped \
         and counted."
    );
    let coded = coded_frames(radio).map(|text| text + " Standard frames are received too.");
    let deaf = format!("It hears nothing in the first {WARM_UP} samples after a reset.");
    let busy = "A frame that starts during a standard frame is lost, even if it is stronger.";
    Sheet {
        title: title(radio, "receiver"),
        input: SAMPLE.into(),
        output: "a byte of the report or of the PSDU".into(),
        output_user: BAD_FCS.meaning.into(),
        behaviour: [what.into(), REPORT.into(), drops].into_iter().chain(coded).collect(),
        timing: format!(
            "It takes a sample every {clocks} clocks, so 4 MS/s needs {} MHz or more. A frame is \
             whole at most {FLUSH} samples after its end, so samples must keep coming. Its last \
             nibble is queued 9 clocks after the sample that settles it, and can be read 2 clocks \
             later. A byte then takes a clock for each nibble, or for each bit from the payload's \
             decoder, and one more to enter the output slice.",
            4 * clocks
        ),
        limits: [deaf, busy.into()].into_iter().chain(coded_limit(radio)).collect(),
        ..Sheet::default()
    }
}
