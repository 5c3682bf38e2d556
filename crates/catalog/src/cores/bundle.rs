//! The files that `gen` writes.

use super::Instance;
use chipwright_base::Result;
use chipwright_base::design::{Design, SourceMap};
use chipwright_cosim::{Script, testbench};

/// The first lines of a Verilog file, which `command` makes.
pub fn heading(top: &str, title: &str, command: &str) -> String {
    format!(
        "// {top}: {title}\n// Made by chipwright {} with `{command}`.\n\
         // Use this file as you like: it comes with no conditions and no warranty.\n\n",
        env!("CARGO_PKG_VERSION"),
    )
}

impl Instance {
    /// What makes this core, as one line of ASCII that is safe in any comment.
    pub(super) fn regenerate(&self) -> String {
        let line = match self.origin() {
            Some((kind, _)) if kind.is_registered() => {
                format!("chipwright gen {}", self.command_line())
            }
            Some((kind, _)) => format!("the program that defines {}", kind.name),
            None => format!("the program that defines {}", self.top()),
        };
        line.chars().map(|c| if c == ' ' || c.is_ascii_graphic() { c } else { '?' }).collect()
    }

    fn heading(&self) -> String {
        heading(&self.top(), &self.core().sheet().title, &self.regenerate())
    }

    /// The heading of the core's own file, which lists the fields of `tuser`.
    fn heading_with_fields(&self) -> String {
        let mut text = String::new();
        for port in ["s_axis_tuser", "m_axis_tuser"] {
            for field in self.fields(port) {
                let meaning = field.meaning.split_whitespace().collect::<Vec<_>>().join(" ");
                text += &format!("// {port}{} is `{}`: {meaning}.\n", field.select(), field.name);
            }
        }
        self.heading() + &text + if text.is_empty() { "" } else { "\n" }
    }

    /// The text of `TOP.v` for `design`, which is this core's.
    pub fn verilog_file(&self, design: &Design) -> String {
        self.heading_with_fields() + &design.verilog
    }

    /// The design whose text is that file, with the place of each value in it.
    pub fn mapped_file(&self) -> Result<(Design, SourceMap)> {
        let (design, bare) = self.mapped_design()?;
        let mut map = SourceMap::default();
        map.include(bare, self.heading_with_fields().len());
        Ok((Design { verilog: self.verilog_file(&design), ..design }, map))
    }

    /// The names and texts of the Verilog, the data sheet, the test bench and the FuseSoC core.
    pub fn files(&self, design: &Design) -> Result<[(String, String); 4]> {
        let (top, script) = (&design.top, Script { frames: self.core().bench_frames(), seed: 1 });
        Ok([
            (format!("{top}.v"), self.verilog_file(design)),
            (format!("{top}.md"), self.data_sheet(design)?),
            (format!("{top}_tb.v"), self.heading() + &testbench(design, self, script)?),
            (format!("{top}.core"), self.fusesoc()),
        ])
    }

    fn fusesoc(&self) -> String {
        let (top, version) = (self.top(), env!("CARGO_PKG_VERSION"));
        let title = self.core().sheet().title.replace('\'', "''");
        format!(
            "CAPI=2:
name: chipwright:cores:{top}:{version}
description: '{title}'

filesets:
  rtl:
    files: ['{top}.v']
    file_type: verilogSource-2005
  tb:
    files: ['{top}_tb.v']
    file_type: verilogSource-2005

targets:
  default:
    filesets: [rtl]
    toplevel: '{top}'
  sim:
    default_tool: icarus
    filesets: [rtl, tb]
    toplevel: '{top}_tb'
"
        )
    }
}
