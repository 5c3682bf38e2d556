//! What is written to the chip and read from it, and in what order.

use super::config::{Mode, Wiring};
use crate::board::front_end::bridge::DEPTH;

/// The time that the sequencer spends on one try of one step.
pub const SLOT_MICROSECONDS: f64 = 12.75;

/// The sample that tests the link. It has lone ones and zeros, runs of each, and nothing like the marks.
pub const PROBE: u32 = 0x1506 << 13 | 0x155F;

/// What a step does. Those up to `SEND` make an SPI access in each slot.
pub mod action {
    /// Writes the value, ORed with a byte of the tuning.
    pub const WRITE: usize = 0;
    /// Reads until it finds the value.
    pub const POLL: usize = 1;
    /// Reads once, and notes whether any bit of the value is set.
    pub const READ: usize = 2;
    /// Lets the frame go, once the link has had time to wake, and reads until it has been sent.
    pub const SEND: usize = 3;
    /// Holds the reset pin low.
    pub const RESET: usize = 4;
    /// Lets as many slots pass as the value says, and one more.
    pub const WAIT: usize = 5;
    /// Waits likewise, and notes whether every word that came was right.
    pub const WATCH: usize = 6;
    /// Stays until there is a frame to send. For a MAC, it reads the level meanwhile.
    pub const LISTEN: usize = 7;
}

/// Where a step notes what it finds. The four skews come first. All but the last are the low bits of
/// the protocol's findings.
pub mod note {
    pub const SYNCHRONISED: usize = 4;
    pub const LOOPED: usize = 5;
    pub const UNDRIVEN: usize = 6;
    /// The chip lost step during the last frame.
    pub const BROKEN: usize = 7;
}

/// The byte of the tuning, counted from 1, that holds the skew.
pub const SKEW_BYTE: usize = 4;

// Registers of the whole chip.
const CLKO: usize = 0x007;
const IQIFC0: usize = 0x00A;
const IQIFC1: usize = 0x00B;
const IQIFC2: usize = 0x00C;
// IQIFC0: a drive of 4 mA at 1.2 V common mode, and the bits that may join it.
const LEVELS: usize = 0x36;
const EEC: usize = 0x01;
const SF: usize = 0x40;
const EXTLB: usize = 0x80;
// IQIFC1: both radios give I/Q.
const IQ_MODE: usize = 0x10;
const FAILSF: usize = 0x80;
// IQIFC2.
const SYNC: usize = 0x80;
// Registers of one radio, from its base.
const STATE: usize = 0x02;
const CMD: usize = 0x03;
const CCF0L: usize = 0x05;
const CCF0H: usize = 0x06;
const CNM: usize = 0x08;
const RXBWC: usize = 0x09;
const RXDFE: usize = 0x0A;
const RSSI: usize = 0x0D;
const TXCUTC: usize = 0x12;
const TXDFE: usize = 0x13;
const PAC: usize = 0x14;
// States, and the commands that lead to them.
const TRXOFF: usize = 2;
const TXPREP: usize = 3;
const RX: usize = 5;

/// The digital filters' cut-offs, as parts of half the sample rate.
const CUT_OFFS: [f64; 5] = [0.25, 0.375, 0.5, 0.75, 1.0];

/// A step: the value, then 10 bits of address, 3 that pick a note or a byte of the tuning from 1, 3 of
/// action, and one that sends the [`PROBE`] meanwhile.
fn step(action: usize, address: usize, value: usize, operand: usize) -> usize {
    value | address << 8 | operand << 18 | action << 21
}

fn probing(step: usize) -> usize {
    step | 1 << 24
}

fn tuned(address: usize, value: usize, byte: usize) -> usize {
    step(action::WRITE, address, value, byte)
}

fn write(address: usize, value: usize) -> usize {
    tuned(address, value, 0)
}

fn wait(microseconds: usize) -> usize {
    step(action::WAIT, 0, (microseconds as f64 / SLOT_MICROSECONDS) as usize, 0)
}

/// Eight slots, which is 400 words.
fn watch(note: usize) -> usize {
    step(action::WATCH, 0, 7, note)
}

/// Of the skews whose bits are set in `good`, the furthest from any other. The chip's default of 2
/// settles a tie, and serves if none is good.
pub fn best_skew(good: usize) -> usize {
    let room =
        |skew: usize| (0..4).filter(|it| good >> it & 1 == 0).map(|it| skew.abs_diff(it)).min();
    [0, 3, 1, 2].into_iter().max_by_key(|&skew| room(skew)).unwrap_or(2)
}

/// The steps, and the number of the one that follows the last.
pub fn steps(mode: Mode, wiring: Wiring) -> (Vec<usize>, usize) {
    let radio = if mode.high_band { 0x200 } else { 0x100 };
    let reach = |state| step(action::POLL, radio + STATE, state, 0);
    let enter = |state| [write(radio + CMD, state), reach(state)];
    // The link's clock is trusted after 32 µs at most, and then each of four guesses has its turn.
    let settle = wait(32 + 5 * 8 * mode.divider.next_power_of_two());
    // The crossing, the chip's filters and its ramp all hold the end of a burst.
    let drain = wait((DEPTH + 2) * mode.divider / 4 + 2 * mode.divider + 4);

    let khz = mode.bandwidth_hz / 1e3;
    let rate_khz = 4000.0 / mode.divider as f64;
    let cut_off = CUT_OFFS.iter().position(|part| part * rate_khz >= khz).unwrap_or(4);
    let mut steps = vec![
        step(action::RESET, 0, 0, 0),
        reach(TRXOFF),
        write(CLKO, 0),
        // Without EEC, no word can start the transmitter, however it is misread.
        write(IQIFC0, LEVELS),
        tuned(radio + CCF0L, 0, 1),
        tuned(radio + CCF0H, 0, 2),
        write(radio + CNM, 0),
        tuned(radio + RXBWC, 0, 5),
        write(radio + RXDFE, cut_off << 5 | mode.divider),
        // The same code cuts off at half the receiver's bandwidth. The amplifier ramps in 4 µs.
        tuned(radio + TXCUTC, 0, 5),
        write(radio + TXDFE, 4 << 5 | mode.divider),
        tuned(radio + PAC, 0x60, 3),
    ];
    // The link's settings may change only while it is off (4.5.3).
    let mut trial = |setting: usize, state: usize, body: &[usize]| {
        steps.extend([&[setting], &enter(state)[..], body, &enter(TRXOFF)].concat());
    };
    for skew in (0..4).filter(|_| wiring.receive.is_some()) {
        trial(write(IQIFC1, IQ_MODE | skew), RX, &[settle, watch(skew)]);
    }
    let chosen_skew = tuned(IQIFC1, IQ_MODE, SKEW_BYTE);
    if wiring.send.is_some() {
        // The chip synchronises after zeros (4.5.6). Each failure moves on to the next polarities.
        let synchronised = step(action::READ, IQIFC2, SYNC, note::SYNCHRONISED);
        let polarities = [drain, probing(synchronised)].repeat(4);
        let undriven = step(action::READ, IQIFC1, FAILSF, note::UNDRIVEN);
        trial(chosen_skew, TXPREP, &[&[wait(32), undriven], &polarities[..]].concat());
        if wiring.receive.is_some() {
            let looped = [wait(32), probing(settle), probing(watch(note::LOOPED)), drain];
            trial(write(IQIFC0, LEVELS | EXTLB), TXPREP, &looped);
        }
    }
    steps.extend([chosen_skew, write(IQIFC0, LEVELS | EEC)]);
    steps.extend(enter(RX));
    steps.push(settle);

    let again = steps.len();
    steps.push(step(action::LISTEN, radio + RSSI, 0, 0));
    if wiring.send.is_some() {
        steps.extend([
            // This takes 200 ns (table 10-7), and an acknowledgement has no time for a poll.
            write(radio + CMD, TXPREP),
            step(action::SEND, IQIFC2, SYNC, 0),
            drain,
            step(action::READ, IQIFC0, SF, note::BROKEN),
            reach(TXPREP),
        ]);
        steps.extend(enter(RX));
    }
    (steps, again)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_skew_furthest_from_a_failure_is_chosen() {
        let masks = [0b1111, 0b0000, 0b0111, 0b1110, 0b0011, 0b1100, 0b1001, 0b0110, 0b0010];
        assert_eq!(masks.map(best_skew), [2, 2, 0, 3, 0, 3, 3, 2, 1]);
    }

    #[test]
    fn the_probe_shows_its_marks_in_one_place_and_one_polarity() {
        let word = 0x8000_4000 | (PROBE & 0x1FFF) << 17 | PROBE >> 13 << 1;
        let views = (0..32).flat_map(|turn| [word.rotate_left(turn), !word.rotate_left(turn)]);
        assert_eq!(views.filter(|view| view & 0xC001_C001 == 0x8000_4000).count(), 1);
    }
}
