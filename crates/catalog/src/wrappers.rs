//! Cores with the ports that another project expects, in the place of the usual ones.

use crate::Request;
use chipwright_base::{Result, design::Design, text};
use chipwright_hdl::{Style, codes::conv::OpenOfdm};

/// A core that stands in for one module of another project.
#[non_exhaustive]
pub struct Wrapper {
    /// What `gen` calls it.
    pub name: &'static str,
    /// What it is for, in one line.
    pub summary: &'static str,
    /// The name by which that project instantiates it.
    pub top: &'static str,
    sheet: &'static str,
    emit: fn(&str) -> Result<Design>,
}

/// Every wrapper.
pub static WRAPPERS: &[Wrapper] = &[Wrapper {
    name: "openofdm-viterbi",
    summary: "A Viterbi decoder for openofdm and openwifi, in the place of the vendor's",
    top: "viterbi_v7_0",
    sheet: include_str!("wrappers/openofdm.md"),
    emit: openofdm,
}];

fn openofdm(top: &str) -> Result<Design> {
    // Rate 5/6 needs a deep trace-back, since ours starts from state zero and not from the best.
    let code = Request::named("wifi-k7").with("traceback", 120).select()?;
    let mut style = Style::default();
    style.reset_low = true;
    Ok(chipwright_hdl::emit_styled(&OpenOfdm::new(code.spec()), top, style)?.0)
}

impl Wrapper {
    /// The wrapper called `name`, if there is one.
    pub fn named(name: &str) -> Option<&'static Self> {
        WRAPPERS.iter().find(|it| it.name == text::dashed(name))
    }

    /// Its Verilog, with its top module called `top`.
    pub fn design(&self, top: &str) -> Result<Design> {
        let design = (self.emit)(top)?;
        let heading =
            crate::cores::heading(top, self.summary, &format!("chipwright gen {}", self.name));
        Ok(Design { verilog: heading + &design.verilog, ..design })
    }

    /// The data sheet of `design`, which is this wrapper's, in Markdown.
    pub fn data_sheet(&self, design: &Design) -> String {
        format!("# {}: {}\n\n{}", design.top, self.summary, self.sheet)
    }
}
