//! The cycle models of a length header's cores.

use super::spec::Spec;
use crate::stream::{Beat, CycleModel, Timetable, UserField, scheduled};

/// The decoder's `m_axis_tuser`.
pub const FAILED: UserField = UserField::new(
    "failed",
    1,
    "1 on the final byte if the header is not legal, or the frame is shorter than it says",
);

impl Spec {
    /// The cycle model of the core that writes the header.
    pub fn encoder_model(self) -> Box<dyn CycleModel> {
        if self.trailer().is_some() {
            return scheduled(|beat: Beat, timetable: &mut Timetable| timetable.emit(0, beat));
        }
        let mut payload = Vec::new();
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            if payload.len() <= self.frame_bytes() {
                payload.push(beat.data.low() as u8);
            }
            if beat.last {
                let fits = payload.len() <= self.frame_bytes();
                let mut frame = self.header(if fits { payload.len() } else { 0 });
                frame.extend(payload.drain(..).take(self.frame_bytes()));
                timetable.pause(frame.len());
                let beats = Beat::frame(frame.into_iter().map(u64::from));
                (1..).zip(beats).for_each(|(delay, beat)| timetable.emit(delay, beat));
            }
        })
    }

    /// The cycle model of the core that reads it.
    pub fn decoder_model(self) -> Box<dyn CycleModel> {
        let (mut frame, mut ended) = (Vec::new(), false);
        scheduled(move |beat: Beat, timetable: &mut Timetable| {
            if !ended {
                frame.push(beat.data.low() as u8);
                let end = self.end(&frame);
                ended = beat.last || frame.len() == end.unwrap_or(self.header_bytes());
                let passes = self.trailer().is_some() || frame.len() > self.header_bytes();
                if passes || ended {
                    let result = Beat::new(if passes { beat.data.low() } else { 0 }, ended);
                    let failed = ended && end != Some(frame.len());
                    timetable.emit(0, Beat { user: FAILED.put(failed.into()), ..result });
                }
            }
            if beat.last {
                (frame, ended) = (Vec::new(), false);
            }
        })
    }
}
