//! Verilog identifiers.

use chipwright_base::{Error, Result};
use std::collections::HashSet;

/// The longest name of a top module. Verilator shortens names of 128 characters and more.
const LONGEST: usize = 80;

/// The keywords of SystemVerilog (IEEE 1800-2017, annex B), which hold Verilog's, and the words
/// that Verilator or Icarus Verilog reserves besides.
const KEYWORDS: &str = "accept_on alias always always_comb always_ff always_latch and assert assign \
    assume automatic before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez \
    cell chandle checker class clocking cmos config const constraint context continue cover \
    covergroup coverpoint cross deassign default defparam design disable dist do edge else end \
    endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface \
    endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask \
    enum event eventually expect export extends extern final first_match for force foreach forever \
    fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins \
    illegal_bins implements implies import incdir include initial inout input inside instance int \
    integer interconnect interface intersect join join_any join_none large let liblist library local \
    localparam logic longint macromodule matches medium modport module nand negedge nettype new \
    nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed parameter pmos \
    posedge primitive priority program property protected pull0 pull1 pulldown pullup \
    pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime \
    ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always \
    s_eventually s_nexttime s_until s_until_with scalared sequence shortint shortreal showcancelled \
    signed small soft solve specify specparam static string strong strong0 strong1 struct super \
    supply0 supply1 sync_accept_on sync_reject_on table tagged task this throughout time \
    timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union \
    unique unique0 unsigned until until_with untyped use uwire var vectored virtual void wait \
    wait_order wand weak weak0 weak1 while wildcard wire with within wor xnor xor \
    bool mailbox process semaphore std wone wreal";

/// Checks that `name` can name a top module in every tool.
pub fn check_module_name(name: &str) -> Result<()> {
    let plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let fault = if !plain || !name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
        "is not a Verilog identifier".to_owned()
    } else if KEYWORDS.split(' ').any(|keyword| keyword == name) {
        "is a keyword of Verilog or SystemVerilog".to_owned()
    } else if name.len() > LONGEST {
        format!("is longer than {LONGEST} characters")
    } else {
        return Ok(());
    };
    Err(Error::input(format!("the module name {name:?} {fault}"))
        .help("use letters, digits and `_`, and begin with a letter"))
}

/// The names in use in one scope.
pub struct Names(HashSet<String>);

impl Names {
    /// A scope in which only the keywords are taken.
    pub fn new() -> Self {
        Self(KEYWORDS.split(' ').map(str::to_owned).collect())
    }

    /// As [`take`](Self::take), but a port that repeats its block's name says it once.
    pub fn take_joined(&mut self, path: &str) -> String {
        let mut words: Vec<&str> = path.split(['$', '_']).collect();
        words.dedup_by(|a, b| a == b && a.starts_with(char::is_alphabetic));
        self.take(&words.join("_"))
    }

    /// Takes a name as like `path` as is free.
    pub fn take(&mut self, path: &str) -> String {
        let wish = path.replace('$', "_");
        let mut names = [wish.clone()].into_iter().chain((1..).map(|n| format!("{wish}_{n}")));
        names.find(|name| self.0.insert(name.clone())).unwrap_or(wish)
    }
}
