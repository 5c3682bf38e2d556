//! Requests, as their bytes come.

use super::{access::Job, configuration::Configuration};
use crate::board::mac::{Access, Outcome, Settings, operation, setting};
use crate::{modems::oqpsk::frame::MAX_PSDU_BYTES, stream::Beat};

/// The request that is coming in.
#[derive(Default)]
pub struct Intake {
    bytes: Vec<u8>,
}

impl Intake {
    pub fn is_configuring(&self) -> bool {
        self.bytes.first().is_some_and(|first| first >> 3 == operation::CONFIGURE)
    }

    /// Takes a byte, and returns the job that it completes.
    pub fn take(
        &mut self,
        beat: Beat,
        user_mask: u8,
        configuration: &mut Configuration,
        random: &mut u16,
    ) -> Option<Job> {
        let byte = beat.data.low() as u8;
        if self.is_configuring() {
            let place = self.bytes.len() - 1;
            configuration.whole = None;
            configuration.bytes.get_mut(place).into_iter().for_each(|kept| *kept = byte);
            if place == setting::SEED {
                *random = u16::from_le_bytes([1, byte]);
            }
        }
        // Beyond this, a request is just too long.
        self.bytes.truncate(2 * setting::BYTES);
        self.bytes.push(byte);
        if !beat.last {
            return None;
        }
        let bytes = std::mem::take(&mut self.bytes);
        let send = |frame: &[u8], access| match frame.len() {
            1..=MOST_BYTES => Job::sending(frame, bytes[0] & user_mask, access),
            _ => Job::ended(Outcome::Refused, access.retries),
        };
        Some(match (bytes[0] >> 3, &bytes[1..]) {
            (operation::SEND, frame) => send(frame, Access::default()),
            (operation::TRANSMIT, &[tries, wait, ref frame @ ..]) => {
                let backoffs = (tries >> 7 == 1).then_some(tries >> 4 & 7);
                send(
                    frame,
                    Access { backoffs, wait_symbols: 2 * u16::from(wait), retries: tries & 15 },
                )
            }
            (operation::TRANSMIT, &[tries]) => Job::ended(Outcome::Refused, tries & 15),
            (operation::CONFIGURE, settings) if settings.len() == setting::BYTES => {
                configuration.whole = Some(Settings::from_bytes(&configuration.bytes));
                Job::ended(Outcome::Done, 0)
            }
            (operation::MEASURE, &[periods]) => Job::measuring(periods),
            _ => Job::ended(Outcome::Refused, 0),
        })
    }
}

/// The longest frame without its FCS.
const MOST_BYTES: usize = MAX_PSDU_BYTES - 2;
