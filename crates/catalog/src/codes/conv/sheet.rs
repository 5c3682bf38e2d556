//! The words of the convolutional cores' data sheets.

use crate::cores::{Role, Sheet};
use chipwright_golden::{
    Code,
    codes::conv::{Mode, Spec, Termination, octal},
    params::Arch,
    stream::UserField,
};

pub(super) const COUNT: &str = "A value counts as corrected if its sign contradicts the decoded \
    codeword; an erasure never does. The count on a frame's last beat is the whole frame's. Past \
    65,535 it wraps, so in a long stream take differences.";

pub(super) fn title(spec: &Spec, core: &str) -> String {
    let ending = match spec.termination() {
        Termination::Zero => "zero-terminated",
        Termination::TailBiting => "tail-biting",
        Termination::Stream => "unterminated",
    };
    let mut rates: Vec<String> = spec.modes().iter().map(rate).collect();
    rates.dedup();
    format!("{core}, K={}, rate {}, {ending}", spec.trellis().k(), rates.join(" or "))
}

fn rate(mode: &Mode) -> String {
    let (message, channel) = mode.puncture.rate();
    format!("{message}/{channel}")
}

fn field(low: usize, bits: usize) -> String {
    if bits == 1 { format!("[{low}]") } else { format!("[{}:{low}]", low + bits - 1) }
}

/// The channel side's `tdata`, whose items have `bits`.
fn channel_data(spec: &Spec, bits: usize) -> String {
    let lane =
        |(lane, &taps): (usize, &usize)| format!("{} {}", field(lane * bits, bits), octal(&[taps]));
    match spec.is_punctured() {
        true => format!("{} channel values in the order sent, with no holes", spec.layout().lanes),
        false => {
            let lanes = spec.trellis().generators().iter().enumerate().map(lane);
            lanes.collect::<Vec<_>>().join(", ")
        }
    }
}

pub(super) fn code(spec: &Spec) -> String {
    let generators = octal(spec.trellis().generators());
    let mut text = format!(
        "The generators are {generators}, sent in that order; the top bit taps the newest input.\n\n\
         | Mode | Rate | Feedback | Inverted outputs | Puncturing | Free distance |\n\
         |---|---|---|---|---|---|"
    );
    for (number, mode @ Mode { trellis, puncture }) in spec.modes().iter().enumerate() {
        let or_none = |present: bool, text: String| if present { text } else { "none".to_owned() };
        let inverted = (0..trellis.outputs()).map(|j| (trellis.inverted() >> j & 1).to_string());
        text += &format!(
            "\n| {number} | {} | {} | {} | {} | {} |",
            rate(mode),
            or_none(trellis.is_recursive(), octal(&[trellis.feedback()])),
            or_none(trellis.inverted() != 0, inverted.collect()),
            or_none(!puncture.is_none(), puncture.to_string()),
            mode.free_distance(),
        );
    }
    if !spec.modes().len().is_power_of_two() {
        text += "\n\nA mode past the last means mode 0.";
    }
    text
}

fn frames(spec: &Spec, role: Role) -> String {
    let (memory, most, wrap) = (spec.trellis().memory(), spec.max_frame_bits(), spec.wrap());
    let mut text = match (spec.termination(), role) {
        (Termination::Zero, Role::Encoder) => {
            format!("A frame starts in state zero, and the core adds its {memory} tail steps.")
        }
        (Termination::Zero, Role::Decoder) => format!(
            "A frame includes its {memory} tail steps, which give no output. One too short to hold \
             a bit is filled with erasures, and gives one."
        ),
        (Termination::Stream, Role::Encoder) => {
            "A stream starts in state zero. It need never end; `tlast` starts another.".to_owned()
        }
        (Termination::Stream, Role::Decoder) if spec.search().is_some() => format!(
            "A stream need never end. On `tlast` the core adds {memory} erased steps, which bring \
             out the last bits from the best state."
        ),
        (Termination::Stream, Role::Decoder) => format!(
            "A stream starts in state zero; one that is joined later is right after a few \
             constraint lengths. It need never end. On `tlast` the core adds {memory} erased steps, \
             which bring out the last bits from the best state."
        ),
        (Termination::TailBiting, Role::Encoder) => {
            "The core stores a frame, and starts in the state in which it will end.".to_owned()
        }
        (Termination::TailBiting, Role::Decoder) => format!(
            "The core stores a frame, and decodes it with {wrap} steps wrapped round on either side."
        ),
    };
    if spec.is_tail_biting() {
        text += &format!(" Of a frame longer than {most} steps, the rest is dropped.");
    }
    if spec.is_punctured() && role == Role::Decoder {
        text += " The pattern starts anew with each frame. Values at its end that do not fill a \
                 step are dropped.";
    }
    if spec.interleave() {
        text += match role {
            Role::Encoder => {
                " Pad bits fill the last block of 16 steps, and each block is interleaved as in \
                 IEEE 802.15.4g. The standard's messages are whole bytes."
            }
            Role::Decoder => {
                " Each block of 16 steps is put back in order, and the pad is dropped unread: 5 \
                 bits after an odd number of bytes, 13 after an even one. A block that `tlast` cuts \
                 short is taken as it is."
            }
        };
    }
    text
}

/// What stands before or after the trellis, and the clocks that it adds.
fn buffers(spec: &Spec, lead: usize) -> String {
    let mut text = String::new();
    if spec.interleave() {
        text += " The interleaver sends a block from 3 clocks after its last step came, or right \
                 after the block before, and takes a new block once the stored one has begun.";
    }
    if spec.is_tail_biting() {
        let next = match spec.arch() {
            Arch::Fast => "The next frame comes in meanwhile.",
            Arch::Small => "The next frame comes in once it has all been sent.",
        };
        text += &format!(
            " A stored frame of L steps is sent round from 3 + ceil({lead}/L) clocks after its last \
             step came, or right after the frame before. {next}"
        );
    }
    text
}

fn limits(spec: &Spec) -> Vec<String> {
    let most = spec.max_frame_bits();
    let length = format!("A frame holds at most {most} message bits (`--max-frame-bits`).");
    let cycles = spec.trellis().idle_cycles();
    let cycles: Vec<String> = cycles.iter().map(usize::to_string).collect();
    let idle = format!("No frame can be a multiple of {} bits long.", cycles.join(" or "));
    let circular = spec.is_tail_biting();
    let limits = [circular.then_some(length), (circular && !cycles.is_empty()).then_some(idle)];
    limits.into_iter().flatten().collect()
}

pub(super) fn encoder(spec: &Spec) -> Sheet {
    let searches = spec.is_tail_biting() && spec.is_recursive();
    let lead = if searches { 1 } else { spec.trellis().memory() };
    let mut timing = "A step takes a clock, and reaches the output slice on the next.".to_owned();
    if searches {
        let states = spec.trellis().states();
        timing += &format!(
            " A bit takes a clock to reach the frame store, and a frame's last bit {states} more, \
             in which the core finds the circular state."
        );
    }
    timing += &buffers(spec, lead);
    if spec.is_tail_biting() {
        timing += &format!(" Its first {lead} steps set the state, and give no output.");
    }
    if spec.is_punctured() {
        timing += " A last step that spills into another beat takes one clock more.";
    }
    Sheet {
        title: title(spec, "convolutional encoder"),
        input: "a message bit".to_owned(),
        input_user: UserField::describe(&spec.layout().message_fields()),
        output: channel_data(spec, 1),
        output_user: UserField::describe(&spec.layout().channel_fields()),
        behaviour: vec![code(spec), frames(spec, Role::Encoder)],
        timing,
        limits: limits(spec),
    }
}

pub(super) fn metrics(spec: &Spec) -> String {
    format!(
        "Path metrics have {} bits and wrap: two candidates for a state never differ by more than \
         {}, so no input can overflow them.",
        spec.metric_bits(),
        spec.metric_spread()
    )
}

pub(super) fn decoder(spec: &Spec) -> Sheet {
    let (soft_bits, depth, clocks) = (spec.quantiser().bits(), spec.depth(), spec.timing());
    let mut timing = match spec.arch() {
        Arch::Fast => format!(
            "The trellis takes a step on every clock, with no gap between frames. A trace-back \
             takes a clock for each step that it settles. It starts {} clocks after the step that \
             makes it due, or {} after a frame's last step, or when the one before has ended.",
            clocks.to_scouted_trace, clocks.to_trace
        ),
        Arch::Small => format!(
            "The trellis takes a step every {} clocks, on {} of its {} butterflies. It pauses for \
             each trace-back, which starts {} clocks after the step that makes it due, and takes a \
             clock for each open step.",
            clocks.step,
            spec.butterflies(),
            spec.trellis().states() / 2,
            clocks.to_trace
        ),
    };
    timing += &format!(
        " The settled steps reach the output slice from {} clocks after that ends, one per clock. \
         A step carries the message bit of {} steps before.",
        clocks.to_result,
        spec.trellis().memory()
    );
    if spec.is_punctured() {
        timing += " Filling the holes adds a clock; a beat is taken only when a step needs it.";
    }
    timing += &buffers(spec, spec.wrap());
    let trellis = if spec.search().is_some() { &spec.after_search() } else { spec };
    let method = format!(
        "Whenever {} steps are open, a trace-back from state zero settles the older {depth}; at a \
         frame's end it settles all. {}",
        2 * depth,
        metrics(trellis)
    );
    Sheet {
        title: title(spec, "Viterbi decoder"),
        input: format!("{}; {}", channel_data(spec, soft_bits), Sheet::soft_values(soft_bits)),
        input_user: UserField::describe(&spec.layout().channel_fields()),
        output: "a decoded bit, oldest first".to_owned(),
        output_user: spec.layout().corrected().meaning.to_owned(),
        behaviour: vec![code(spec), frames(spec, Role::Decoder), method, COUNT.to_owned()],
        timing,
        limits: limits(spec),
    }
}
