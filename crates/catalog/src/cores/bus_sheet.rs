//! The words that bus ports add to a core's data sheet.

use super::Sheet;
use chipwright_golden::stream::{UserField, bus::Packing};

fn contents(packing: &Packing, is_input: bool) -> String {
    let bits = packing.port.item_bits;
    let (least, most) = (-1_i32 << (bits - 1), (1 << (bits - 1)) - 1);
    let items = match bits {
        1 if packing.top_bit_first => "bits, eight to a byte, with the first in bit 7".to_owned(),
        1 => "bits, eight to a byte, with the first in bit 0".to_owned(),
        2..=8 => format!("values from {least} to {most}, each a signed byte"),
        _ => format!("values from {least} to {most}, each 16 signed bits with the low byte first"),
    };
    let clipping = match is_input && ![1, 8, 16].contains(&bits) {
        true => ". A value beyond that range is clipped",
        false => "",
    };
    format!("{items}; the first byte is in the low lane{clipping}")
}

fn length(packing: &Packing, frame: &str, filling: &str) -> Option<String> {
    let cells = packing.length? * packing.cells_per_item();
    let bytes = cells.div_ceil(packing.cells_per_byte());
    Some(match packing.fixed_filling() {
        0 => format!("{frame} has {bytes} bytes."),
        bits => format!("{frame} has {bytes} bytes, and its last {bits} bit(s) are {filling}."),
    })
}

/// The sheet of the core `inner`, behind ports with `packings` and the `fields` of each `tuser`.
pub(super) fn sheet(
    inner: Sheet,
    [takes, gives]: &[Packing; 2],
    fields: [Vec<UserField>; 2],
) -> Sheet {
    let user = |packing: &Packing, fields: &[UserField], own: String| {
        let is_own =
            packing.unused_bits().bits + packing.unused_lanes.bits + packing.erased.bits == 0;
        if is_own { own } else { UserField::describe(fields) }
    };
    let mut ports = vec![
        "Input bytes whose `tkeep` is low are left out, wherever they stand, and a frame with no bytes \
         is ignored. Every output beat is full, except a frame's last, whose unused bytes are zero."
            .to_owned(),
    ];
    ports.extend(length(takes, "An input frame", "ignored"));
    ports.extend(length(gives, "An output frame", "zero"));
    ports.extend(
        (takes.passed_bits > 0).then(|| "Hold `s_axis_tuser` steady through a frame.".into()),
    );
    ports.extend((gives.passed_bits > 0).then(|| {
        "On a frame's last beat, `m_axis_tuser` has the status of the whole frame. On other beats it has \
         the core's latest."
            .into()
    }));
    ports.extend((takes.erased.bits > 0).then(|| {
        "A value's sign gives its bit, and a value of zero erases the symbol that it belongs to.".into()
    }));
    let inside = format!(
        "The rest of this section describes the core behind the bus ports. Its input beat holds {}. Its \
         output beat holds {}.",
        inner.input, inner.output
    );
    let mut limits = inner.limits;
    limits.push(
        "If a frame pauses, up to a beat waits on each side until more comes, or `tlast`.".into(),
    );
    if takes.unused_bits().bits + takes.fixed_filling() > 0 {
        limits.push(
            "If a frame ends within a byte, that byte must be in the beat with `tlast`.".into(),
        );
    }
    let timing = format!(
        "A register holds each input beat, and gives up {} byte(s) on a clock, or one if a kept byte follows \
         an unkept one among them. It takes the next beat as its last kept byte leaves. A regrouper on either side \
         of the core offers a beat from the clock on which it holds more than that beat, or a frame's end. It takes \
         more whenever at most a beat would stay, and none of an ended frame.\n\n{}",
        takes.part_bytes(),
        inner.timing
    );
    Sheet {
        title: format!("{}, on a bus of {} bits", inner.title, 8 * takes.bytes),
        input: contents(takes, true),
        input_user: user(takes, &fields[0], inner.input_user),
        output: contents(gives, false),
        output_user: user(gives, &fields[1], inner.output_user),
        behaviour: [ports.join(" "), inside].into_iter().chain(inner.behaviour).collect(),
        timing,
        limits,
    }
}
