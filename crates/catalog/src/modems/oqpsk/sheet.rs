//! The words of the O-QPSK cores' data sheets.

use super::Radio;
use crate::cores::Sheet;
use chipwright_golden::modems::oqpsk::{Band, design::*};

fn sample(rate: &str) -> String {
    format!("a sample at {rate}: [12:0] I, [25:13] Q, two's complement")
}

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
    let lengths = PayloadLengths::in_band(radio.band(), &radio.payload.as_ref()?.0);
    let longest = lengths.chips.iter().rposition(|&chips| chips > 0)?;
    Some(format!("A coded PSDU holds at most {longest} bytes, with its FCS."))
}

pub(super) fn transmitter(radio: &Radio) -> Sheet {
    let shaped = radio.band().is_sub_ghz();
    let (pulses, samples) = match shaped {
        true => (
            "in the pulses of the band that the last byte names, with an RMS envelope",
            "2n + 2 samples at 915 MHz, 2n + 10 at 780 MHz and 2n + 22 at 868 MHz",
        ),
        false => ("as half sines with an envelope", "2n + 2 samples"),
    };
    let what = format!(
        "The core stores a frame, appends the FCS, and sends preamble, SFD, PHR and PSDU {pulses} \
         of {ENVELOPE}. A frame of n chips gives {samples}. One of more than 125 bytes is dropped \
         whole. Pace the output with `m_axis_tready`, and send zeros while `m_axis_tvalid` is low."
    );
    let mut timing = "After the last byte the core works for 3 clocks. Then a sample enters the \
                      output slice on every clock, and the next frame is taken after the last."
        .to_owned();
    if shaped {
        timing += &format!(
            " A pulse shaper follows that slice. It takes one of the first 2n + 2 samples from it \
             when it is idle, or starts a later one by itself, and shows the result {} clocks \
             later. It is idle on the clock after the result is taken, so 2 MS/s needs {} MHz or more.",
            SHAPER_CLOCKS - 1,
            2 * SHAPER_CLOCKS
        );
    }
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
    let span = if shaped { "the chip rate on each side" } else { "±2 MHz" };
    let filter = format!(
        "The samples span {span}. The DAC must filter their images to meet the spectral mask."
    );
    let user = match (shaped, &radio.payload) {
        (true, Some(_)) => format!("[1:0] {}; [2] {}", BAND.meaning, CODED.meaning),
        (true, None) => BAND.meaning.into(),
        (false, _) => CODED.meaning.into(),
    };
    Sheet {
        title: title(
            radio,
            if shaped { "transmitter for 780, 868 and 915 MHz" } else { "transmitter" },
        ),
        input: "a byte of the PSDU, without the FCS".into(),
        input_user: user,
        output: sample(if shaped { "2 MS/s, or 800 kS/s at 868 MHz" } else { "4 MS/s" }),
        behaviour: [what].into_iter().chain(coded_frames(radio)).chain(boost).collect(),
        timing,
        limits: [filter].into_iter().chain(coded_limit(radio)).collect(),
        ..Sheet::default()
    }
}

fn report(design: Design) -> String {
    let (step, longer) = match design.band {
        Band::Mhz2450 => ("3,906 Hz", ""),
        Band::Mhz868 => ("781 Hz", ", and its pulse 10 sooner"),
        _ => ("1,953 Hz", ", and at 780 MHz its pulse 4 sooner"),
    };
    let lag = design.stamp_lag();
    let lag =
        if lag < 1000 { lag.to_string() } else { format!("{},{:03}", lag / 1000, lag % 1000) };
    format!(
        "\
| Byte | Meaning |
|---|---|
| 0 | [6:0] the PSDU's length; [7] it came as a coded frame |
| 1 | RSSI: 16 log2(envelope) + 35, so a step is 0.376 dB |
| 2 | Link quality: about 200 at the standard code's limit of sensitivity, and 255 when clean |
| 3 | The carrier's offset, signed, in steps of {step} |
| 4 to 6 | Samples since reset, modulo 2^24, low byte first. The frame began {lag} before that{longer} |
| 7 | Frames dropped since reset because the queue was full, modulo 256 |"
    )
}

pub(super) fn receiver(radio: &Radio, design: Design) -> Sheet {
    let (clocks, queue) = (design.bank.bins, design.bank.queue(radio.payload.is_some()) - 1);
    let (megasamples, flush) = (design.band.sample_rate() / 1e6, design.flush());
    let (core, reach) = match design.band {
        Band::Mhz2450 => ("receiver", "±200 kHz"),
        Band::Mhz868 => ("receiver for 868 MHz", "±75 kHz"),
        _ => ("receiver for 780 and 915 MHz", "±75 kHz"),
    };
    let rate = format!("{megasamples} MS/s");
    let what = format!(
        "The core takes an endless stream, and ignores `s_axis_tlast`. It removes the DC offset, \
         follows the level, finds preambles at carrier offsets to {reach}, and demodulates \
         coherently. Each frame leaves as a report of 8 bytes, then the PSDU with its FCS, good or \
         bad. A frame whose signal is lost gives nothing, and so does one that a stronger frame \
         cuts into."
    );
    let drops = format!(
        "Frames wait in a queue of {queue} nibbles, and leave only once they are whole. A report \
         takes 16, a byte 2, and a chip of a coded payload 1. A frame that does not fit is dropped \
         and counted."
    );
    let coded = coded_frames(radio).map(|text| text + " Standard frames are received too.");
    let deaf = format!(
        "It hears nothing in the first {WARM_UP} samples after a reset. A DC offset fades with a time \
         constant of {} samples.",
        1 << design.dc_shift
    );
    let busy = "A frame that starts during another is lost, unless it is several dB stronger.";
    Sheet {
        title: title(radio, core),
        input: sample(&rate),
        output: "a byte of the report or of the PSDU".into(),
        output_user: BAD_FCS.meaning.into(),
        behaviour: [what, report(design), drops].into_iter().chain(coded).collect(),
        timing: format!(
            "It takes a sample every {clocks} clocks, so {rate} needs {} MHz or more. A frame is \
             whole at most {flush} samples after its end, so samples must keep coming. Its last \
             nibble is queued 9 clocks after the sample that settles it, and can be read 2 clocks \
             later. A byte then takes a clock for each nibble, or for each bit from the payload's \
             decoder, and one more to enter the output slice.",
            megasamples * clocks as f64
        ),
        limits: [deaf, busy.into()].into_iter().chain(coded_limit(radio)).collect(),
        ..Sheet::default()
    }
}
