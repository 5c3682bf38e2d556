//! The one outline of every data sheet.

use super::{Instance, Make, Sheet, diagrams, wiring};
use crate::figures::{Figures, Row};
use chipwright_base::{Result, design::Design};
use chipwright_cosim::{Modelled, Stream, Subject};
use chipwright_golden::stream::UserField;
use std::fmt::Write;

impl Instance {
    /// The section on its ports.
    fn ports(&self, design: &Design, sheet: &Sheet) -> String {
        let parts = chipwright_hdl::parts_of(&self.core().circuit());
        let mut text = format!(
            "## Ports\n\n```text\n{}```\n\n| Port | Dir | Bits | Meaning |\n|---|---|---|---|\n",
            diagrams::block(design, &parts)
        );
        for port in &design.ports {
            let fields = self.core().side_fields(&port.name);
            let described = (!fields.is_empty()).then(|| UserField::describe(&fields));
            let own = self.core().side_meaning(&port.name).or(described);
            let meaning = own.as_deref().unwrap_or(match port.name.as_str() {
                "clk" | "aclk" => "rising edge",
                "rst" => "synchronous, active high; one clock of it drops every frame inside",
                "aresetn" => "synchronous, active low; one clock of it drops every frame inside",
                "s_axis_tdata" => &sheet.input,
                "s_axis_tuser" => &sheet.input_user,
                "m_axis_tdata" => &sheet.output,
                "m_axis_tuser" => &sheet.output_user,
                name if name.ends_with("tkeep") => "high for each byte of `tdata` that counts",
                name if name.ends_with("tlast") => "marks a frame's final beat",
                _ => "AXI4-Stream handshake",
            });
            let _ =
                writeln!(text, "| `{}` | {} | {} | {meaning} |", port.name, port.dir, port.bits);
        }
        let _ = write!(
            text,
            "\nA beat moves at a clock edge with `tvalid` and `tready` both high. Unless the table says otherwise, \
             the first item of a beat is in its low bits. No output depends on an input of the same clock, and none is ever unknown \
             after a reset.\n\n## Instantiation\n\n```verilog\n{}```\n\n",
            wiring::template(design)
        );
        text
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
        let (sheet, timing, given) = (self.core().sheet(), self.timing()?, self.example()?);
        let mut stream = Stream::new(Modelled::new(|| self.model()), self.quiet_clocks())?;
        let results = stream.timed(std::slice::from_ref(&given))?.0.concat();
        let mut text = format!(
            "# {}: {}\n\nMade by chipwright {}. To make it again:\n\n    {}\n\n{}## Behaviour\n\n",
            design.top,
            sheet.title,
            env!("CARGO_PKG_VERSION"),
            self.regenerate(),
            self.ports(design, &sheet),
        );
        sheet.behaviour.iter().for_each(|paragraph| text += &format!("{paragraph}\n\n"));
        if let Some((_, code)) =
            self.origin().filter(|(kind, _)| matches!(kind.make, Make::Decoder(_)))
            && code.code.quantiser().bits() > 1
        {
            let scale = code.code.quantiser().scale();
            text += &format!(
                "chipwright's error rates are measured with a clean symbol scaled to ±{scale:.2}.\n\n"
            );
        }
        let _ = write!(
            text,
            "## Timing\n\n\
             With a source and a sink that never wait, a frame of {} information bits takes {} \
             clocks, and the first result leaves {} clocks after the first beat goes in. {} \
             `s_axis_tready` is low for the first clock after a reset.\n\n\
             The diagram shows the frame of the [wiring check](#wiring-check), from the end of a reset. `~` \
             stands for clocks that are left out, and a wide value is shown as `#` and the number of its beat.\
             \n\n```text\n{}```\n\n{}## Limits\n\n",
            timing.info_bits_per_frame,
            timing.cycles_per_frame,
            timing.latency,
            self.core().when_stalled(),
            diagrams::waves(design, self.model(), &given, results.len()),
            self.measured()?,
        );
        sheet.limits.iter().for_each(|limit| text += &format!("- {limit}\n"));
        let _ = write!(
            text,
            "- It has not run on a physical board. `chipwright cosim` checks it against the \
             golden model, and `chipwright synth` measures it, with the same arguments.\n\n\
             ## Inside the core\n\nYou need this section only to predict every clock, as the cycle model \
             does.\n\n{}\n\n## Wiring check\n\n\
             To check your wiring, send this frame of {} beats; {} come back (hexadecimal).\n\n\
             ```text\n{}{}```\n",
            sheet.timing,
            given.len(),
            results.len(),
            wiring::listing(design, "s_axis", &given),
            wiring::listing(design, "m_axis", &results),
        );
        Ok(text)
    }
}
