//! Frames to the air and from it, and scans for energy.

use super::security::Layout;
use super::spinel::{Reader, Refusal, command, counted, packed, prop, status};
use super::{Bridge, since_1970};
use crate::board::{Connection, Heard};
use chipwright_base::ErrorKind;
use chipwright_golden::board::mac::{Access, Control, Header, NO_LEVEL, Outcome};
use chipwright_golden::modems::oqpsk::frame::SHR_SYMBOLS;
use std::{thread, time::Duration};

/// Marks a frame whose acknowledgement had the pending bit set.
const ACKED_WITH_PENDING: u16 = 0x10;
/// The scan states that a co-processor has.
const IDLE: u8 = 0;
const ENERGY_SCAN: u8 = 2;
/// Stands for no wish about a frame's power.
const ANY_POWER: i8 = 127;
/// A time to send that is more microseconds ahead has gone by. The board must hear from us sooner.
const LONGEST_DELAY: u32 = 2_000_000;

impl Bridge {
    /// A frame with what is known of it, or the mark for none.
    fn describe(&self, heard: Option<&Heard>) -> Vec<u8> {
        let shr = Duration::from_secs_f64(SHR_SYMBOLS as f64 / self.board.symbol_rate());
        let (psdu, level, flags, channel, lqi, time) = heard.map_or_else(Default::default, |it| {
            let channel = it.channel.map_or(0, |channel| channel.number as u8);
            let (level, flags) =
                (it.dbm.unwrap_or(NO_LEVEL), u16::from(it.pending) * ACKED_WITH_PENDING);
            (
                &it.frame.psdu[..],
                level,
                flags,
                channel,
                it.frame.lqi.unwrap_or(0),
                self.microseconds(it.time + shr),
            )
        });
        // Then come the noise floor, which is not known; no error; and no key or counter of an acknowledgement.
        let parts = [
            counted(psdu),
            [[level as u8, i8::MIN as u8], flags.to_le_bytes()].concat(),
            counted(&[&[channel, lqi][..], &time.to_le_bytes()].concat()),
            counted(&[0]),
            counted(&[0; 5]),
        ];
        parts.concat()
    }

    /// Gives the stack a frame. One that was acknowledged goes up even if the stack has since gone to sleep.
    pub(super) fn pass_up(&mut self, heard: &Heard) {
        let wanted = self.properties.enabled && self.properties.receiving;
        if heard.frame.fcs_ok && (wanted || heard.acknowledged) {
            let coded = self.board.is_coded(Some(&heard.frame.code)) == Ok(true);
            Header::parse(&heard.frame.psdu).inspect(|header| self.coding.learn(header, coded));
            self.tell(0, command::IS, prop::STREAM_RAW, &self.describe(Some(heard)));
        }
    }

    /// Secures `frame`, and first gives it the present key's number and the next counter if it `is_new`.
    /// Returns those two.
    fn secure(&mut self, frame: &mut [u8], is_new: bool) -> Result<Vec<u8>, u32> {
        let layout = Layout::of(frame).ok_or(status::INVALID_ARGUMENT)?;
        let place = layout.key_index.ok_or(status::INVALID_ARGUMENT)?;
        let it = &mut self.properties;
        let (present, keys) = it.keys.ok_or(status::INVALID_STATE)?;
        if is_new {
            // A nonce must never come twice.
            let next = it.frame_counter.checked_add(1).ok_or(status::INVALID_STATE)?;
            frame[place] = present;
            layout.set_counter(frame, std::mem::replace(&mut it.frame_counter, next));
        }
        // The keys' numbers run from 1 to 128, and round again.
        let key = keys.get(usize::from(frame[place].wrapping_sub(present).wrapping_add(1) % 128));
        layout.seal(frame, key.ok_or(status::INVALID_ARGUMENT)?, it.mac.extended);
        Ok([&[frame[place]][..], &layout.counter(frame).to_le_bytes()].concat())
    }

    pub(super) fn transmit(&mut self, tid: u8, mut body: Reader) -> Result<(), Refusal> {
        let (psdu, channel) = (body.counted()?, body.byte()?);
        let mut frame = psdu[..psdu.len().saturating_sub(2)].to_vec();
        // A stack may leave out the fields from any one on.
        let usual = [Access::USUAL_BACKOFFS, Access::USUAL_RETRIES, 1, 0, 0, 0];
        let [backoffs, retries, contends, is_updated, _, is_secured] =
            usual.map(|it| body.byte().unwrap_or(it));
        let [delay, base] = [(); 2].map(|()| body.bytes().map_or(0, u32::from_le_bytes));
        let [after, power] = [channel, ANY_POWER as u8].map(|it| body.byte().unwrap_or(it));
        if !self.properties.enabled {
            return Err(status::INVALID_STATE.into());
        }
        self.board.check(&frame).map_err(|_| status::INVALID_ARGUMENT)?;
        let power =
            Some(power as i8).filter(|&it| it != ANY_POWER).unwrap_or(self.properties.power_dbm);
        self.tune(channel, power)?;
        let needs_security =
            is_secured == 0 && Control::of(&frame).is_some_and(Control::is_secured);
        let security =
            needs_security.then(|| self.secure(&mut frame, is_updated == 0)).transpose()?;
        // A radio listens once it has sent, since the answer may come at once.
        self.properties.receiving = true;
        self.configure()?;

        let header = Header::parse(&frame);
        let coded = self.coding.is_coded(header.and_then(|header| header.destination));
        let mut access = Access::default();
        access.backoffs = (contends != 0).then_some(backoffs.min(7));
        let awaited = header.filter(Header::needs_ack).and_then(|header| header.sequence);
        if awaited.is_some() {
            (access.wait_symbols, access.retries) =
                (Connection::ack_wait(&frame, coded), retries.min(15));
        }
        let ahead = base.wrapping_add(delay).wrapping_sub(self.microseconds(since_1970()) as u32);
        if (delay, base) != (0, 0) && ahead < LONGEST_DELAY {
            thread::sleep(Duration::from_micros(ahead.into()));
        }
        let outcome = match self.board.transmit(&frame, coded, access) {
            // The code has no frame of this length.
            Err(error) if coded && error.kind() == ErrorKind::Input => {
                self.board.transmit(&frame, false, access)
            }
            other => other,
        }?
        .outcome;

        let mut answer = packed(&[match outcome {
            Outcome::NoAck => status::NO_ACK,
            Outcome::ChannelBusy => status::CCA_FAILURE,
            _ => status::OK,
        }]);
        answer.extend(
            [outcome == Outcome::Pending, is_updated != 0 || security.is_some()].map(u8::from),
        );
        if !matches!(outcome, Outcome::NoAck | Outcome::ChannelBusy) {
            let ack = awaited
                .map(|number| self.board.take_ack(number, outcome == Outcome::Pending))
                .transpose()?;
            answer.extend(self.describe(ack.as_ref()));
        }
        answer.extend(security.into_iter().flatten());
        self.tell(tid, command::IS, prop::LAST_STATUS, &answer);
        if self.tune(after, power).is_ok() {
            self.properties.channel = after;
        }
        Ok(())
    }

    pub(super) fn scan(&mut self, tid: u8, mut body: Reader) -> Result<(), Refusal> {
        let (state, it) = (body.byte()?, &self.properties);
        let (channels, home, power) = (it.scan_channels.clone(), it.channel, it.power_dbm);
        let time = Duration::from_millis(it.scan_millis.into());
        match (state, &channels[..]) {
            (IDLE, _) => {}
            (ENERGY_SCAN, &[channel]) => {
                self.tune(channel, power)?;
                self.tell(tid, command::IS, prop::SCAN_STATE, &[ENERGY_SCAN]);
                let level = self.board.measure(time)?.unwrap_or(NO_LEVEL);
                self.tune(home, power)?;
                self.tell(0, command::IS, prop::ENERGY_SCAN_RESULT, &[channel, level as u8]);
            }
            _ => return Err(status::INVALID_ARGUMENT.into()),
        }
        self.tell(if state == IDLE { tid } else { 0 }, command::IS, prop::SCAN_STATE, &[IDLE]);
        Ok(())
    }
}
