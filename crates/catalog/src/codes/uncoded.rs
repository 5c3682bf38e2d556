//! What the cores of the stages that correct nothing share.

use crate::cores::{Codec, Sheet};
use chipwright_golden::{
    Decoded,
    stream::{Beat, Port, UserField},
};

/// The signs of the values of `bits` in the output `beats` of `core`, in time order.
pub fn signs(core: &dyn Codec, beats: &[Beat], bits: usize) -> Vec<u8> {
    let port = Port::new(bits, core.lanes().output, core.top_lane_first());
    beats
        .iter()
        .flat_map(|beat| port.unpack(beat.data))
        .map(|it| (it >> (bits - 1)) as u8)
        .collect()
}

/// The result `bits`, which has failed if the last of `beats` sets the field `failed`.
pub fn checked(bits: Vec<u8>, beats: &[Beat], failed: UserField) -> Decoded {
    let failed = beats.last().is_some_and(|beat| failed.is_set(beat.user));
    Decoded { bits, corrected: 0, failed }
}

/// The same, with the count of corrections in a second field.
pub fn counted(bits: Vec<u8>, beats: &[Beat], [failed, corrected]: [UserField; 2]) -> Decoded {
    let user = beats.last().map_or(failed.put(1), |beat| beat.user);
    Decoded { bits, corrected: corrected.get(user) as usize, failed: failed.is_set(user) }
}

/// A data sheet's words for a beat of `core`, whose items have `bits`.
pub fn beat(core: &dyn Codec, bits: usize) -> String {
    let lanes = core.lanes().input;
    let end = if core.top_lane_first() { "top" } else { "low" };
    match (lanes, bits) {
        (1, 1) => "a bit".to_owned(),
        (8, 1) => format!("a byte; its {end} bit is first on the air"),
        (_, 1) => format!("{lanes} bits; the {end} one is first on the air"),
        (1, _) => format!("a soft value, {}", Sheet::soft_values(bits)),
        _ => format!(
            "{lanes} soft values, the first in the {end} bits; {}",
            Sheet::soft_values(bits)
        ),
    }
}
