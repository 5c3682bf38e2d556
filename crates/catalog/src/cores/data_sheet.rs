//! The one outline of every data sheet.

use super::{Instance, Role, frames};
use crate::figures::{Figures, Row};
use chipwright_base::{Result, design::Design};
use chipwright_cosim::{Modelled, Stream, Subject};
use chipwright_golden::{
    Rng,
    stream::{Beat, UserField},
};
use rand::SeedableRng;
use std::fmt::Write;

/// The most beats that the worked example lists on each side.
const EXAMPLE_BEATS: usize = 64;

fn listed(beats: &[Beat], design: &Design, prefix: &str) -> String {
    let more = if beats.len() > EXAMPLE_BEATS { " ..." } else { "" };
    let row = |name: &str, value: &dyn Fn(&Beat) -> String| {
        let values: Vec<String> = beats.iter().take(EXAMPLE_BEATS).map(value).collect();
        format!("{prefix}_{name}  {}{more}\n", values.join(" "))
    };
    let has_user = design.bits(&format!("{prefix}_tuser")) > 0;
    let user = has_user.then(|| row("tuser", &|beat| format!("{:x}", beat.user)));
    row("tdata", &|beat| format!("{:x}", beat.data)) + &user.unwrap_or_default()
}

impl Instance {
    /// The shortest of a few clean frames, and its result.
    fn example(&self) -> Result<(Vec<Beat>, Vec<Beat>)> {
        let rng = &mut Rng::seed_from_u64(1);
        let mut frame = self.nominal(rng)?.0;
        if let Some((core, role)) = self.codec() {
            let code = self.selection().code.as_ref();
            let bits = code.padded_bits(8);
            let short = frames::items(code, role, super::Stimulus::Clean, bits, rng)
                .and_then(|items| core.pack(&items, frames::item_bits(code, role)));
            if let (Ok(_), Ok(short)) = (code.coded_bits(bits), short) {
                frame = short;
            }
        }
        let mut stream = Stream::new(Modelled::new(|| self.model()), self.quiet_clocks())?;
        let (results, _) = stream.timed(std::slice::from_ref(&frame))?;
        Ok((frame, results.concat()))
    }

    /// The section of measured figures, if there are any for exactly this core.
    fn measured(&self) -> Result<String> {
        let rows = Figures::built_in().of(self)?;
        if rows.is_empty() {
            return Ok(String::new());
        }
        let cells: String = rows.iter().map(|row| row.cells() + "\n").collect();
        let mut tools: Vec<&str> = rows.iter().map(|row| &*row.tools).collect();
        tools.dedup();
        let loss = match rows[0].loss_db {
            Some(_) => {
                " Loss is against floating point, at 1% frame errors with BPSK in white noise."
            }
            None => "",
        };
        Ok(format!(
            "## Area and speed\n\n{}\n{cells}\nPlaced and routed alone, with its ports registered and \
             seed 1, by {}. Mb/s counts the information in the frame above.{loss}\n\n",
            Row::HEADINGS.join("\n"),
            tools.join("; "),
        ))
    }

    /// The data sheet of `design`, which is this core's, in Markdown.
    pub fn data_sheet(&self, design: &Design) -> Result<String> {
        let (sheet, timing) = (self.core().sheet(), self.timing()?);
        let mut text = format!(
            "# {}: {}\n\nMade by chipwright {}. To make it again:\n\n    {}\n\n## Ports\n\n\
             | Port | Dir | Bits | Meaning |\n|---|---|---|---|\n",
            design.top,
            sheet.title,
            env!("CARGO_PKG_VERSION"),
            self.regenerate(),
        );
        for port in &design.ports {
            let fields = self.core().side_fields(&port.name);
            let described = (!fields.is_empty()).then(|| UserField::describe(&fields));
            let own = self.core().side_meaning(&port.name).or(described);
            let meaning = own.as_deref().unwrap_or(match port.name.as_str() {
                "clk" => "rising edge",
                "rst" => "synchronous, active high; one clock of it drops every frame inside",
                "s_axis_tdata" => &sheet.input,
                "s_axis_tuser" => &sheet.input_user,
                "m_axis_tdata" => &sheet.output,
                "m_axis_tuser" => &sheet.output_user,
                name if name.ends_with("tlast") => "marks a frame's final beat",
                _ => "AXI4-Stream handshake",
            });
            let _ =
                writeln!(text, "| `{}` | {} | {} | {meaning} |", port.name, port.dir, port.bits);
        }
        text += "\nThe first item of a beat is in its low bits. No output depends on an input of the \
                 same clock, and none is ever unknown after a reset.\n\n## Behaviour\n\n";
        sheet.behaviour.iter().for_each(|paragraph| text += &format!("{paragraph}\n\n"));
        if let Some((_, Role::Decoder)) = self.codec() {
            let quantiser = self.selection().code.quantiser();
            if quantiser.bits() > 1 {
                let scale = quantiser.scale();
                let _ = writeln!(
                    text,
                    "chipwright's error rates are measured with a clean symbol scaled to ±{scale:.2}.\n"
                );
            }
        }
        let (given, result) = self.example()?;
        let _ = write!(
            text,
            "To check your wiring, send this frame of {} beats; {} come back (hexadecimal).\n\n\
             ```text\n{}{}```\n\n## Timing\n\n{}\n\n\
             With a source and a sink that never wait, a frame of {} information bits takes {} \
             clocks, and the first result leaves {} clocks after the first beat goes in. {} \
             `s_axis_tready` is low for the first clock after a reset.\n\n",
            given.len(),
            result.len(),
            listed(&given, design, "s_axis"),
            listed(&result, design, "m_axis"),
            sheet.timing,
            timing.info_bits_per_frame,
            timing.cycles_per_frame,
            timing.latency,
            self.core().when_stalled(),
        );
        text += &self.measured()?;
        text += "## Limits\n\n";
        sheet.limits.iter().for_each(|limit| text += &format!("- {limit}\n"));
        text += "- It has not run on a physical board. `chipwright cosim` checks it against the \
                 golden model, and `chipwright synth` measures it, with the same arguments.\n";
        Ok(text)
    }
}
