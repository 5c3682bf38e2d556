//! Proves that a change to a core can never show on its ports.
//!
//! The claim is for any state at power-up, then a clock of reset, then any inputs at all. A change that
//! never reaches a register is the easiest to prove so. For the others ABC, which comes with yosys,
//! merges the signals that are equal by induction, and gives the rest to property-directed
//! reachability. Neither can follow a schedule of thousands of clocks; [a walk](walk) can.

mod blif;
mod gates;
mod miter;

pub use gates::Gates;

use crate::{Flow, step, yosys::checked_top};
use chipwright_base::{Error, Result, design::Design};
use chipwright_walk::{self as walk, Scope};
use miter::Claim;
use std::path::PathBuf;

/// yosys starts ABC only for a design with a gate in it, and wants that design back.
const PRETEXT: &str = "module pretext(input a, b, output c); assign c = a & b; endmodule\n";

/// Loads a miter, folds its constants, merges its equal gates, and drops what its output does not need.
const READ_MITER: &str = "read_blif -c given\nstrash\n&get\n&scl";

/// Whether ABC has left an AIGER file with no latch and no gate, and its one output at zero.
fn is_never_high(aiger: &[u8]) -> bool {
    let mut lines = aiger.split(|&byte| byte == b'\n');
    lines.next().is_some_and(|header| header.ends_with(b" 0 1 0")) && lines.next() == Some(b"0")
}

/// What is known of two versions of a core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// No inputs tell them apart.
    Equivalent,
    /// Some inputs do.
    Different,
    /// The time ran out.
    Unknown,
}

impl Flow {
    /// Reduces `design`, which has a core's ports, to what [`equivalence`](Self::equivalence) takes.
    pub fn gates(&self, design: &Design) -> Result<Gates> {
        let top = checked_top(&design.top)?;
        let script =
            format!("read_verilog -nosynthesis design.v\nhierarchy -top {top}\n{}", gates::SCRIPT);
        let files = [("design.v", design.verilog.as_bytes())];
        Gates::read(&self.yosys(format!("Reducing {top} to gates"), &script, &files)?, top)
    }

    /// Compares the core whose input `switch` is zero with the one where it is `value`. Each kind of
    /// proof may search for about `seconds`.
    pub fn equivalence(
        &self,
        core: &Gates,
        switch: &str,
        value: u64,
        seconds: u32,
    ) -> Result<Verdict> {
        let miter = |claim| miter::blif(&core.flat, switch, value, claim);
        if self.search(READ_MITER, miter(Claim::State).as_bytes(), seconds)? == Verdict::Equivalent
        {
            return Ok(Verdict::Equivalent);
        }
        let merge = format!("{READ_MITER}\n&scorr -C 200\n&w result");
        let rest = step::read(&self.abc(&merge, miter(Claim::Ports).as_bytes())?)?;
        let walks = |value, scope| walk::proves(&core.flat, switch, value, scope, seconds);
        let walkable = || *core.walkable.get_or_init(|| walks(0, Scope::Core));
        if is_never_high(&rest)
            || walk::dies_out(&core.flat, switch, value, seconds)
            || walks(value, Scope::Stage)
            || (walkable() && walks(value, Scope::Core))
        {
            return Ok(Verdict::Equivalent);
        }
        let has_ram = core.flat.memories.iter().any(|memory| memory.ram_bits() > 0);
        Ok(match self.search("&r given", &rest, seconds)? {
            // The difference may need a word that the RAM never holds.
            Verdict::Different if has_ram => Verdict::Unknown,
            verdict => verdict,
        })
    }

    /// What property-directed reachability makes of a miter, which the commands `read` load.
    fn search(&self, read: &str, miter: &[u8], seconds: u32) -> Result<Verdict> {
        let search = format!("{read}\n&put\npdr -T {}\nwrite_status result", seconds.max(1));
        let status = step::read_text(&self.abc(&search, miter)?)?;
        match status.split_whitespace().next() {
            Some("snl_UNSAT") => Ok(Verdict::Equivalent),
            Some("snl_SAT") => Ok(Verdict::Different),
            Some("snl_UNK" | "snl_ABORT") => Ok(Verdict::Unknown),
            _ => Err(Error::tool(format!("ABC gave the unknown status {status:?}"))),
        }
    }

    /// Has ABC run `commands`, which read `given` and write the file `result`.
    fn abc(&self, commands: &str, given: &[u8]) -> Result<PathBuf> {
        let commands = format!("write_blif pretext.blif\n{commands}\nread_blif pretext.blif\n");
        let files = [
            ("given", given),
            ("proof.abc", commands.as_bytes()),
            ("pretext.v", PRETEXT.as_bytes()),
        ];
        let script = "read_verilog pretext.v\nsimplemap\nabc -script proof.abc\n";
        Ok(self.yosys(String::new(), script, &files)?.join("result"))
    }
}
