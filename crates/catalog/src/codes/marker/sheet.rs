//! The words of the marker cores' data sheets.

use crate::cores::Sheet;
use chipwright_golden::{
    Code,
    codes::marker::{FLYWHEEL_FRAMES, IDLE_VALUES, Proof, SLIP_VALUES, Spec},
    stream::UserField,
};

fn word(spec: &Spec) -> String {
    format!("{:01$X}", spec.word(), spec.word_bits() / 4)
}

pub(super) fn inserter(spec: &Spec) -> Sheet {
    let preamble = match spec.preamble() {
        0 => String::new(),
        bits => format!("{bits} alternating bits, starting with a 1, and "),
    };
    Sheet {
        title: format!("inserter of the marker {}", word(spec)),
        input: "a frame's bit".to_owned(),
        output: "a channel bit".to_owned(),
        behaviour: vec![format!(
            "Before each frame it sends {preamble}the marker {}, top bit first. A frame has any length.",
            word(spec)
        )],
        timing: format!(
            "A bit enters the output slice one clock after it came. A frame's first bit waits {} \
             clocks more for what is sent before it, and the core takes nothing meanwhile.",
            spec.lead().len()
        ),
        ..Sheet::default()
    }
}

fn fixed_frames(spec: &Spec) -> Vec<String> {
    let (period, wide, weak_bar) = (spec.period(), spec.due_tolerance(), spec.tolerance() / 2 + 1);
    vec![
        format!(
            "The next marker is due {period} values after the last, and may have {wide} wrong bits. \
             If it is within the search's tolerance, the core locks. If a due marker fails in lock, \
             a flywheel starts a blind frame in the old polarity. The lock ends with the last of \
             {FLYWHEEL_FRAMES} blind frames, or with a marker that is taken where none was due."
        ),
        format!(
            "Inside a frame, a marker within the tolerance cuts that frame and starts another, if it \
             has fewer wrong bits than a bar. The bar is the wrong bits of the frame's own marker, \
             or half of them, rounded down, if that was due. If that marker was beyond the \
             tolerance, the bar is {weak_bar}, and there is none out of lock or in the frame's first \
             {SLIP_VALUES} values. A frame that is cut ends with the new marker's values."
        ),
        format!(
            "A blind frame is also cut, and the lock ends, once {IDLE_VALUES} values in a row have \
             had the sign of the eighth before, as on an idle line. A frame that is open at the end \
             of the stream is cut there."
        ),
    ]
}

pub(super) fn searcher(spec: &Spec) -> Sheet {
    let (values, span) = (Sheet::soft_values(spec.quantiser().bits()), spec.span());
    let mut behaviour = vec![format!(
        "It looks for {}, top bit first, in the signs of the values, in either polarity and with up \
         to {} wrong bits. The {span} values after a marker leave as a frame, negated if the marker \
         was inverted; the most negative value then saturates. So a stream gives any number of \
         frames. It need never end; `tlast` ends it, and the core then forgets everything.",
        word(spec),
        spec.tolerance()
    )];
    if let Some(proof) = spec.proof() {
        let proof = match proof {
            Proof::Preamble { values, wrong } => {
                format!("if the {values} signs before it alternate, but for at most {wrong}")
            }
            Proof::Clean(wrong) => {
                format!("if it has at most {wrong}, and lies wholly after the frame's first value")
            }
            _ => unreachable!("the core knows no other proof"),
        };
        behaviour.push(format!(
            "A frame may be shorter: the next marker ends it, and so does the end of the stream. It \
             then ends with that marker's values, and does not count as cut. There is no lock. Inside \
             a frame, a marker counts only if it has fewer wrong bits than the frame's own, or {proof}."
        ));
    } else {
        behaviour.extend(fixed_frames(spec));
    }
    Sheet {
        title: format!("search for the marker {}", word(spec)),
        input: values.clone(),
        output: values,
        output_user: UserField::describe(&spec.fields().all()),
        behaviour,
        timing: format!(
            "It takes a value on every clock. One that belongs to a frame enters the output slice \
             {} clocks later.",
            spec.search_latency()
        ),
        limits: vec![
            "Noise passes for a marker now and then, so check each frame with a code or a CRC."
                .to_owned(),
            format!("The position wraps after 2^{} values.", spec.fields().position.bits),
        ],
        ..Sheet::default()
    }
}
