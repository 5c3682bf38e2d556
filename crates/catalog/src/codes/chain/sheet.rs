//! The words of a chain's data sheets.

use super::assembly::{Assembly, Step};
use crate::cores::{Role, Sheet};
use chipwright_golden::{
    codes::chain::{Escort, Port, Spec},
    stream::UserField,
};

fn describe(port: Port, role: Role, is_message: bool) -> String {
    let order = if port.top_first { "top" } else { "low" };
    match (is_message, port.lanes) {
        (true, _) => format!("a byte of the message, whose {order} bit is sent first"),
        (_, 1) if role == Role::Encoder => "a channel bit".to_owned(),
        (_, 1) => format!("a value; {}", Sheet::soft_values(port.item_bits)),
        (_, lanes) if role == Role::Encoder => {
            format!("{lanes} channel bits, the first in the {order} lane")
        }
        (_, lanes) => format!(
            "{lanes} values, the first in the {order} lane; {}",
            Sheet::soft_values(port.item_bits)
        ),
    }
}

/// What the core is, what it takes and what it gives.
pub fn summaries(assembly: &Assembly, role: Role) -> [String; 3] {
    let names: Vec<&str> =
        assembly.steps.iter().map(|step| step.core.selection().family.name).collect();
    let sends = role == Role::Encoder;
    [
        format!("{} through {}", if sends { "transmitter" } else { "receiver" }, names.join(", ")),
        describe(assembly.takes, role, sends),
        describe(assembly.gives, role, !sends),
    ]
}

/// The clocks that `step` needs for the longest frame, from the pace of its own data sheet.
fn clocks(spec: &Spec, step: &Step) -> Option<u64> {
    let before = spec.stages().iter().take_while(|stage| stage.name != step.label);
    let bits =
        chipwright_golden::codes::chain::Stage::bits_after(before, spec.frame_bits()).ok()?;
    Some((bits as f64 / step.core.timing().ok()?.bits_per_clock()).round() as u64)
}

fn stages(spec: &Spec, assembly: &Assembly) -> (String, String) {
    let paces: Vec<u64> =
        assembly.steps.iter().map(|step| clocks(spec, step).unwrap_or(0)).collect();
    let mut table = "| Stage | Core | Clocks for a frame |\n|---|---|---|".to_owned();
    for (step, clocks) in assembly.steps.iter().zip(&paces) {
        table += &format!(
            "\n| {} | {} | {clocks} |",
            step.label,
            step.core.core().sheet().title.replace('|', "/")
        );
    }
    let most = paces.iter().max();
    let slowest = assembly.steps.iter().zip(&paces).filter(|(_, clocks)| Some(*clocks) == most);
    (table, slowest.map(|(step, _)| &*step.label).collect::<Vec<_>>().join(", level with "))
}

fn framing(spec: &Spec, role: Role) -> Vec<String> {
    let bytes = spec.frame_bits() / 8;
    let has_stream = spec.stream_stages().iter().any(|stage| !stage.is_gain());
    let frames = match (role, spec.marker(), spec.is_variable()) {
        (Role::Encoder, _, true) => format!("A message has 1 to {bytes} bytes, and `s_axis_tlast` ends it."),
        (Role::Encoder, ..) => format!(
            "A message has {bytes} bytes, and `s_axis_tlast` must end it. Zeros fill a short one, and the \
             rest of a long one is dropped."
        ),
        (Role::Decoder, None, _) => format!(
            "The longest frame has {} values, and `s_axis_tlast` must end each. Erasures fill a short one, and \
             the rest of a long one is dropped.",
            spec.lengths()[spec.lengths().len() - 1]
        ),
        (Role::Decoder, Some(_), _) => "The input is a stream that may begin anywhere and need never end. \
             `s_axis_tlast` ends it: what is inside comes out, and the next beat begins another stream. Each \
             frame that the marker's search finds leaves whole, good or bad, so drop those that have `failed` set. \
             Noise gives such frames too."
            .to_owned(),
    };
    let stream = "The stages after the marker run on from frame to frame, and `m_axis_tlast` comes only at \
                  the end of the stream. For a continuous link, tie `s_axis_tuser` low.";
    [frames]
        .into_iter()
        .chain((role == Role::Encoder && has_stream).then(|| stream.to_owned()))
        .collect()
}

pub fn sheet(
    spec: &Spec,
    assembly: &Assembly,
    role: Role,
    [inputs, outputs]: [Vec<UserField>; 2],
) -> Sheet {
    let ([title, input, output], (table, slowest)) =
        (summaries(assembly, role), stages(spec, assembly));
    let order = "The data passes through these stages, from the top. `gen` with a stage's own code gives its data sheet.";
    let mut limits = Vec::new();
    if role == Role::Decoder && spec.marker().is_some() {
        limits.push(
            "The input pauses while a frame that was cut short is filled. A source that cannot wait needs a queue \
             of up to a frame before the core."
                .to_owned(),
        );
        limits.extend(
            (!spec.checks()).then(|| {
                "No stage checks a frame, so noise gives frames that seem good.".to_owned()
            }),
        );
    }
    Sheet {
        title,
        input,
        input_user: UserField::describe(&inputs),
        output,
        output_user: UserField::describe(&outputs) + ". It is zero on other beats",
        behaviour: [order.to_owned(), table].into_iter().chain(framing(spec, role)).collect(),
        timing: format!(
            "The slowest is {slowest}. Each stage keeps the timing of its own data sheet. Where two stages' beats \
             differ, or a frame's length needs guarding, a gearbox stands between. On each clock it moves the \
             most items that divide both beats and the frame, and the first reaches its slice a clock after its \
             beat went in. What is known of a frame waits for its last beat in a queue of {} frames.",
            Escort::FRAMES
        ),
        limits,
    }
}
