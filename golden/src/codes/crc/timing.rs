//! The cycle models of every CRC's cores. `sequence` gives the items that follow a message's.

use crate::stream::{Beat, CycleModel, Timetable, UserField, scheduled};

/// The checker's `m_axis_tuser`.
pub const FAILED: UserField =
    UserField::new("failed", 1, "1 on the final byte of a frame whose sequence is wrong");

/// The core that appends the sequence.
pub fn appender(sequence: impl Fn(&[u8]) -> Vec<u8> + Send + 'static) -> Box<dyn CycleModel> {
    let mut message = Vec::new();
    scheduled(move |beat: Beat, timetable: &mut Timetable| {
        message.push(beat.data.low() as u8);
        timetable.emit(0, Beat::new(beat.data, false));
        if beat.last {
            let items = sequence(&std::mem::take(&mut message));
            timetable.pause(items.len());
            let beats = Beat::frame(items.into_iter().map(u64::from));
            (1..).zip(beats).for_each(|(delay, beat)| timetable.emit(delay, beat));
        }
    })
}

/// The core that checks and strips a sequence of `items`.
pub fn checker(
    items: usize,
    sequence: impl Fn(&[u8]) -> Vec<u8> + Send + 'static,
) -> Box<dyn CycleModel> {
    let mut frame = Vec::new();
    scheduled(move |beat: Beat, timetable: &mut Timetable| {
        frame.push(beat.data.low() as u8);
        let (message, received) = frame.split_at(frame.len().saturating_sub(items));
        if !message.is_empty() || beat.last {
            let bad = beat.last && (message.is_empty() || sequence(message) != received);
            let result = Beat::new(u64::from(message.last().copied().unwrap_or(0)), beat.last);
            timetable.emit(1, Beat { user: FAILED.put(bad.into()), ..result });
        }
        if beat.last {
            frame.clear();
        }
    })
}
