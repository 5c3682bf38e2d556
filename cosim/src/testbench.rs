//! A script as a self-checking Verilog test bench, for any simulator.

use crate::{Script, Step, Subject};
use chipwright_base::{
    Result,
    design::{Design, Direction},
};
use chipwright_golden::stream::{Beat, Payload};
use std::fmt::Write;

/// Writes the module `TOP_tb`, which plays `script` to `design` and prints PASS or FAIL.
pub fn testbench(design: &Design, subject: &dyn Subject, script: Script) -> Result<String> {
    let top = &design.top;
    let sink = Fields::of(design, "s_axis");
    let source = Fields::of(design, "m_axis");
    let mut rows: Vec<(usize, String, &str)> = Vec::new();
    script.play(subject, |step| {
        let row = row(step, &sink, &source);
        match rows.last_mut() {
            Some((count, last, _)) if *last == row => *count += 1,
            _ => rows.push((1, row, step.scenario)),
        }
        Ok(true)
    })?;
    let (mut steps, mut previous) = (String::new(), "");
    for (count, row, scenario) in rows {
        if std::mem::replace(&mut previous, scenario) != scenario {
            let _ = writeln!(steps, "    // {scenario}");
        }
        let _ = writeln!(steps, "    step({count}, {row});");
    }
    let mut nets = String::new();
    for port in &design.ports {
        let (name, top_bit) = (&port.name, port.bits - 1);
        let _ = match port.dir {
            Direction::In => writeln!(nets, "  reg [{top_bit}:0] {name} = 0;"),
            Direction::Out => writeln!(nets, "  wire [{top_bit}:0] {name};"),
        };
    }
    let pins: Vec<String> = design.ports.iter().map(|p| format!("    .{0}({0})", p.name)).collect();
    let (pins, given, checks) = (pins.join(",\n"), sink.concatenation(), source.checks());
    let (given_top, shown_top) = (sink.bits() - 1, source.bits() - 1);
    Ok(format!(
        r#"// Plays vectors from the golden model to {top}, checks every output on every clock,
// and prints PASS or FAIL. With Icarus: iverilog -o tb {top}.v {top}_tb.v && vvp tb
module {top}_tb;
{nets}  integer clocks = 0;
  reg failed = 0;

  {top} core (
{pins}
  );

  // An output must never be x or z, even while its value does not count.
  task check(input [103:0] port, input counts, input [{shown_top}:0] actual, expected);
    if (!failed && (counts ? actual !== expected : ^actual === 1'bx)) begin
      $write("FAIL at clock %0d: %0s is 0x%0h, expected ", clocks, port, actual);
      if (counts) $display("0x%0h", expected);
      else $display("no unknown bit");
      failed = 1;
    end
  endtask

  // Applies the inputs for `count` clocks. Nothing is expected before the first edge.
  task step(
    input integer count,
    input [2:0] controls,  // rst, s_axis_tvalid, m_axis_tready
    input [{given_top}:0] given,
    input [1:0] handshake,  // s_axis_tready, m_axis_tvalid
    input [{shown_top}:0] expected
  );
    repeat (count) if (!failed) begin
      {{rst, s_axis_tvalid, m_axis_tready}} = controls;
      {given} = given;
      #4;
      if (clocks > 0) begin
        check("s_axis_tready", 1, s_axis_tready, handshake[1]);
        check("m_axis_tvalid", 1, m_axis_tvalid, handshake[0]);
{checks}      end
      #1 clk = 1;
      #5 clk = 0;
      clocks = clocks + 1;
    end
  endtask

  initial begin
{steps}    if (!failed) $display("PASS: %0d clocks", clocks);
`ifdef __ICARUS__
    if (failed) $finish_and_return(1);
`endif
    $finish;
  end
endmodule
"#
    ))
}

/// The payload ports of one stream.
struct Fields {
    prefix: &'static str,
    data: usize,
    user: usize,
}

impl Fields {
    fn of(design: &Design, prefix: &'static str) -> Self {
        let bits = |name| design.bits(&format!("{prefix}_{name}"));
        Self { prefix, data: bits("tdata"), user: bits("tuser") }
    }

    fn bits(&self) -> usize {
        1 + self.user + self.data
    }

    fn concatenation(&self) -> String {
        let user = if self.user > 0 { format!(" {}_tuser,", self.prefix) } else { String::new() };
        format!("{{{0}_tlast,{user} {0}_tdata}}", self.prefix)
    }

    /// Holds each port to its part of `expected`.
    fn checks(&self) -> String {
        let ports = [
            ("tdata", 0, self.data),
            ("tuser", self.data, self.user),
            ("tlast", self.bits() - 1, 1),
        ];
        let check = |(name, low, bits): (&str, usize, usize)| {
            let (port, high) = (format!("{}_{name}", self.prefix), low + bits - 1);
            format!("        check(\"{port}\", handshake[0], {port}, expected[{high}:{low}]);\n")
        };
        ports.into_iter().filter(|&(.., bits)| bits > 0).map(check).collect()
    }

    fn literal(&self, beat: Beat) -> String {
        let field = |bits: usize, value: Payload| format!("{bits}'h{:x}", value.truncated(bits));
        let user = (self.user > 0).then(|| field(self.user, beat.user.into()) + ", ");
        let (last, data) = (u8::from(beat.last), field(self.data, beat.data));
        format!("{{1'b{last}, {}{data}}}", user.unwrap_or_default())
    }
}

fn row(step: &Step, sink: &Fields, source: &Fields) -> String {
    let (inputs, outputs) = (step.inputs, step.expected.unwrap_or_default());
    let [reset, valid, sink_ready, ready, shown] =
        [inputs.reset, inputs.valid, inputs.sink_ready, outputs.ready, outputs.beat.is_some()]
            .map(u8::from);
    let given = sink.literal(inputs.beat);
    let expected = outputs.beat.map_or("0".to_owned(), |beat| source.literal(beat));
    format!("3'b{reset}{valid}{sink_ready}, {given}, 2'b{ready}{shown}, {expected}")
}
