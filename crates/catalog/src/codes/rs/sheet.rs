//! The words of the Reed-Solomon cores' data sheets.

use crate::cores::Sheet;
use chipwright_golden::{
    codes::{
        gf::Pace,
        rs::{Basis, Config, Spec, timing},
    },
    params::Arch,
    stream::UserField,
};

fn name(spec: &Spec) -> String {
    format!("Reed-Solomon ({},{})", spec.config().n, spec.config().info)
}

fn symbol(spec: &Spec, what: &str) -> String {
    let basis = if spec.config().basis == Basis::Dual { " in CCSDS's dual basis" } else { "" };
    format!("a {what} symbol{basis}; its top bit is the first on the channel")
}

fn definition(spec: &Spec) -> String {
    let (&Config { n, info, first_root, root_step, depth, .. }, field) =
        (spec.config(), spec.field());
    let shortened = match field.order() - n {
        0 => String::new(),
        symbols => format!(", shortened by {symbols} symbols"),
    };
    let root = if root_step == 1 { "α^j".to_owned() } else { format!("α^({root_step} j)") };
    let frame = match depth {
        1 => "A frame is one codeword.".to_owned(),
        _ => {
            format!("A frame is {depth} codewords, and its symbol j is in codeword j mod {depth}.")
        }
    };
    format!(
        "The code has length {} over the field of polynomial `{:#x}`{shortened}. Its generator's \
         roots are {root} for j from {first_root} to {}. A codeword is the {info} message symbols \
         and then the parity, highest power of x first. {frame}",
        field.order(),
        field.polynomial(),
        first_root + spec.parity() - 1,
    )
}

fn framing(block: &str, length: usize) -> String {
    format!(
        "Every {length} beats are a {block}, whose result ends with `m_axis_tlast`, so \
         `s_axis_tlast` may be tied low. If it comes within a {block}, the core fills that with \
         zeros as fast as it would take symbols, and takes none meanwhile."
    )
}

pub(super) fn encoder(spec: &Spec) -> Sheet {
    Sheet {
        title: format!("{} encoder", name(spec)),
        input: symbol(spec, "message"),
        output: symbol(spec, "coded"),
        behaviour: vec![definition(spec), framing("message", spec.message_symbols())],
        timing: format!(
            "A message symbol enters the output slice on the clock that takes it. The parity \
             follows on the next {} clocks, on which the core takes nothing.",
            spec.frame_symbols() - spec.message_symbols()
        ),
        ..Sheet::default()
    }
}

fn intake(spec: &Spec) -> String {
    let Pace { gap, rest, .. } = timing::frame_pace(spec);
    match (spec.config().arch, gap, rest) {
        (_, 0, 0) => "It takes a symbol on every clock, with no gap between frames.".to_owned(),
        (Arch::Fast, ..) => format!(
            "It takes a symbol on every clock, but nothing for {rest} clocks after a frame: the \
             key equation takes {} clocks, which is longer than a codeword.",
            timing::folding(spec).period()
        ),
        (Arch::Small, 0, _) => {
            format!(
                "It takes a symbol on every clock, but nothing for {rest} clocks after a frame."
            )
        }
        (Arch::Small, ..) => format!(
            "It takes nothing for {rest} clocks after a frame's last symbol, and {gap} after any \
             other."
        ),
    }
}

pub(super) fn decoder(spec: &Spec) -> Sheet {
    let (parity, t) = (spec.parity(), spec.parity() / 2);
    let (near, counted) = if spec.config().erasures {
        (format!("2 × errors + erasures ≤ {parity}"), ", those of erased symbols too")
    } else {
        (format!("{t} symbols"), "")
    };
    Sheet {
        title: format!("{} decoder that corrects {t} symbols", name(spec)),
        input: symbol(spec, "received"),
        input_user: UserField::describe(&[timing::erased(spec)]),
        output: symbol(spec, "message"),
        output_user: UserField::describe(&timing::status(spec))
            + ". The same on every beat of a frame",
        behaviour: vec![
            definition(spec),
            format!(
                "If a codeword lies within {near} of the received word, the core gives its \
                 message, and counts the bits that differ in the message and the parity{counted}. \
                 Otherwise it sets the flag, gives that word's message as it came, and counts \
                 nothing for it."
            ),
            framing("frame", spec.frame_symbols()),
        ],
        timing: format!(
            "{} The message enters the output slice a symbol per clock, from {} clocks after the \
             frame's last symbol, whatever the errors.",
            intake(spec),
            timing::frame_pace(spec).delay
        ),
        limits: vec![
            "More damage may bring a word near another codeword, which no decoder can tell. The \
             fewer errors a code has room to correct, the likelier that is."
                .to_owned(),
        ],
    }
}
