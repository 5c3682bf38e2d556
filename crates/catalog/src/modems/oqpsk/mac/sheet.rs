//! The words of the MAC's data sheet.

use crate::cores::Sheet;
use chipwright_golden::board::mac::{Design, SPACING_SYMBOLS};

/// What a port of the further streams holds.
pub fn meaning(design: Design, port: &str) -> Option<String> {
    Some(match port {
        "s_axis_air_tdata" => format!(
            "a beat for each sample at {} MS/s, while sending too: [7:0] the level in dBm, or 127 \
             while the front end does not listen; [8] 1 to acknowledge nothing",
            design.band.sample_rate() / 1e6
        ),
        "m_axis_air_tdata" => {
            "the go for the frame in the transmitter: 1 for an acknowledgement".into()
        }
        "s_axis_rx_tdata" => "a byte of one of the receiver's records".into(),
        "m_axis_rx_tdata" => {
            "that byte; with settings, byte 7 of the report is the frame's level".into()
        }
        "s_axis_tx_tdata" => {
            "what came of a go: 0 sent, 1 dropped by the transmitter, or else failed".into()
        }
        "m_axis_tx_tdata" => "a byte for the transmitter, which adds the FCS".into(),
        "m_axis_tx_tuser" => {
            "the transmitter's `s_axis_tuser`; its top bit asks for the payload code".into()
        }
        "s_axis_air_tlast" | "s_axis_tx_tlast" => "ignored".into(),
        _ => return None,
    })
}

const REQUESTS: &str = "Each request gets one result. Its first byte has the transmitter's `tuser` in \
[2:0], and the operation in [7:3]. A request of another operation or length is refused.

| Operation | Bytes that follow | What it does |
|---|---|---|
| 0 | A frame of 1 to 125 bytes | Sends it once |
| 1 | The tries, the wait, and a frame | The tries hold the retries in [3:0], the back-offs in [6:4], and 1 in [7] for CSMA-CA. The wait for an acknowledgement is in pairs of symbols; with 0 none is awaited |
| 2 | 176 bytes of settings | Takes them. From its first byte until a whole set has come, it has no settings: it rejects nothing and acknowledges nothing |
| 3 | A number n | Finds the highest level in 20n + 8 symbols |

| Bytes of the settings | Meaning, low byte first |
|---|---|
| 0 and 1; 2 and 3 | The PAN; the short address |
| 4 | From bit 0: reject nothing; acknowledge; be the PAN's coordinator; always set the pending bit; and two bits that name the band of acknowledgements below 1 GHz |
| 5 | The level from which the channel is busy, which is -75 dBm after a reset |
| 6 | The least back-off exponent, and in [7:4] the greatest. They are 3 and 5 after a reset, and count as 8 at most |
| 7 | A seed |
| 8 to 15 | The extended address |
| 16 to 47; 48 to 175 | The pending table: 16 short addresses; 16 extended ones. The first bytes of all 16 come first |";

const FILTER: &str = "Every record passes, with the verdict on its last byte. A frame is admitted if \
its FCS is right, its header is whole and of type 0 to 3 and version 0 to 2, and its destination PAN and \
address are ours or the broadcast ones. Without a destination address, any source PAN must be ours, \
except in a beacon while ours is 0xFFFF, and only a coordinator takes data and commands. An \
acknowledgement is admitted only while one with its sequence number is awaited.";

const ANSWERS: &str = "An admitted data or command frame that asks for it, has a sequence number and is no \
broadcast is acknowledged, unless a frame is being sent. The acknowledgement has no addresses, is of \
version 2 if the frame is, and is coded if the frame was. Its pending bit is set if the frame's source is \
in the table. A standard frame whose verdict comes after the moment for the go is not acknowledged. A \
coded one, which takes longer to decode, is acknowledged as soon as it can be.";

const ACCESS: &str = "A try with CSMA-CA backs off for a random number of periods of 20 symbols, below 2 to \
the exponent, and then assesses the channel for 8. It is busy if a level reaches the threshold or is 127, \
or if a record is passing or a spacing runs at the end. The exponent then grows by one, up to the greatest, \
and after one more busy channel than the back-offs the request fails.";

pub fn sheet(design: Design) -> Sheet {
    let (symbol, delay, [short, long]) =
        (design.band.symbol_samples(), design.ack_delay(), SPACING_SYMBOLS);
    let timing = format!(
        "Time passes with the beats of `s_axis_air`, which are always taken. Every {symbol}th since the \
         reset ends a symbol.

A record's byte shows 2 clocks after it was taken, or 17 if it is part of the source address, and is judged \
on the clock before. The next is taken after it has left. No record begins while settings are coming or an \
acknowledgement is under way, and settings wait for a record that has begun. A record is on time if two \
samples passed, with no record on offer and no acknowledgement under way, since the one before. It is then \
overdue from the {delay}th sample after it was first offered. Its level is that of the last but one sample \
to end a run of 8 symbols, or 127 if it is overdue.

A frame's first byte shows 3 clocks after the decision to send it, and each other 3 clocks after the one \
before was taken. The go shows 2 clocks after the last was taken, but for an acknowledgement only on the \
clock after its record is first seen to be overdue. The word on `s_axis_tx` is taken after the go. From that \
word, or from an awaited acknowledgement, the spacing lasts for {short} ends of symbols, or {long} after a \
PSDU of over 18 bytes.

A try or a measurement starts at the end of a symbol with no spacing and no record passing. It draws its \
back-off on the next clock, from the low bits of a 16-bit register. That is 1 after a reset and 256 times \
the seed plus 1 after a seed, and shifts left on any other clock, taking in the parity of its bits 15, 13, \
12 and 10. Each period, the assessment and the wait count ends of symbols, and what follows them takes the \
clock after. An assessment also waits for the spacing. A result shows on the clock after it is settled, and \
the next request is taken after it has left."
    );
    let (lag, lead) = (design.record_lag(), design.lead);
    Sheet {
        title: "IEEE 802.15.4 lower MAC".into(),
        input: "a byte of a request".into(),
        output: "a result: [2:0] 0 done, 1 refused, 2 the front end failed, 3 no acknowledgement, 4 channel \
                 busy, 5 acknowledged, 6 acknowledged with the pending bit; [7:4] the retries left; [15:8] \
                 the highest level in the measurement or the last assessment, or -128"
            .into(),
        behaviour: [REQUESTS, FILTER, ANSWERS, ACCESS].map(String::from).into(),
        timing,
        limits: vec![
            format!(
                "An acknowledgement is on the air 12 symbols after the frame's end if the receiver's records \
                 go straight in, {lag} samples after that end, and if the frame in the transmitter is on the \
                 air {lead} samples after the go. Delay the go for a quicker front end."
            ),
            "It has no frame security, no beacon-enabled mode, and no information elements in acknowledgements."
                .into(),
        ],
        ..Sheet::default()
    }
}
