//! A script as a self-checking Verilog test bench, for any simulator.

use crate::device::port;
use crate::sides::Side;
use crate::{Script, Subject};
use chipwright_base::{
    Result,
    design::{Design, Direction},
};
use chipwright_golden::stream::{Beat, Payload};
use std::fmt::Write;

/// Writes the module `TOP_tb`, which plays `script` to `design` and prints PASS or FAIL.
pub fn testbench(design: &Design, subject: &dyn Subject, script: Script) -> Result<String> {
    let top = &design.top;
    let main = Pair::of(design, None);
    let names = subject.sides().map_or(&[][..], |sides| sides.names());
    let sides: Vec<Pair> = names.iter().map(|name| Pair::of(design, Some(name))).collect();
    let mut rows: Vec<(usize, String, &str)> = Vec::new();
    script.play_with_sides(subject, |step, further| {
        let mut row = main.row((step.inputs, step.expected.unwrap_or_default()));
        row.extend(sides.iter().zip(further).map(|(pair, &side)| format!(", {}", pair.row(side))));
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
            _ if name == "aclk" => writeln!(nets, "  reg clk = 0;\n  wire aclk = clk;"),
            _ if name == "aresetn" => writeln!(nets, "  reg rst = 0;\n  wire aresetn = !rst;"),
            Direction::In => writeln!(nets, "  reg [{top_bit}:0] {name} = 0;"),
            Direction::Out => writeln!(nets, "  wire [{top_bit}:0] {name};"),
        };
    }
    let pins: Vec<String> = design.ports.iter().map(|p| format!("    .{0}({0})", p.name)).collect();
    let (pins, pairs) = (pins.join(",\n"), || [&main].into_iter().chain(&sides));
    let shown_top = pairs().map(|pair| pair.source.bits()).max().unwrap_or(1) - 1;
    let name_top = 8 * design.ports.iter().map(|port| port.name.len()).max().unwrap_or(1) - 1;
    let arguments = pairs().map(Pair::arguments).collect::<Vec<_>>().join(",\n");
    let [drives, checks] =
        [Pair::drives, Pair::checks].map(|of| pairs().map(of).collect::<String>());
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
  task check(input [{name_top}:0] port, input counts, input [{shown_top}:0] actual, expected);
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
{arguments}
  );
    repeat (count) if (!failed) begin
{drives}      #4;
      if (clocks > 0) begin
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

/// A stream in and a stream out, and the arguments of `step` that serve them.
struct Pair {
    name: Option<&'static str>,
    /// What ends the name of each argument.
    suffix: String,
    sink: Fields,
    source: Fields,
}

impl Pair {
    fn of(design: &Design, name: Option<&'static str>) -> Self {
        let [sink, source] = ["s", "m"].map(|side| Fields::of(design, port(side, name, "")));
        Self { name, suffix: name.map(|name| format!("_{name}")).unwrap_or_default(), sink, source }
    }

    /// The inputs that are no payload. The reset goes with the first pair.
    fn controls(&self) -> String {
        let reset = if self.name.is_none() { "rst, " } else { "" };
        format!("{reset}{}tvalid, {}tready", self.sink.prefix, self.source.prefix)
    }

    fn arguments(&self) -> String {
        let Self { suffix, sink, source, .. } = self;
        let (controls, controls_top) = (self.controls(), 1 + usize::from(self.name.is_none()));
        let (given_top, shown_top) = (sink.bits() - 1, source.bits() - 1);
        format!(
            "    input [{controls_top}:0] controls{suffix},  // {controls}
    input [{given_top}:0] given{suffix},
    input [1:0] handshake{suffix},  // {}tready, {}tvalid
    input [{shown_top}:0] expected{suffix}",
            sink.prefix, source.prefix
        )
    }

    fn drives(&self) -> String {
        let (controls, payload, suffix) =
            (self.controls(), self.sink.concatenation(), &self.suffix);
        format!("      {{{controls}}} = controls{suffix};\n      {payload} = given{suffix};\n")
    }

    /// Holds each output to its part of `handshake` or `expected`.
    fn checks(&self) -> String {
        let Self { suffix, sink, source, .. } = self;
        let check = |port: String, counts: &str, value: String| {
            format!("        check(\"{port}\", {counts}, {port}, {value});\n")
        };
        let valid = format!("handshake{suffix}[0]");
        let mut text =
            check(format!("{}tready", sink.prefix), "1", format!("handshake{suffix}[1]"))
                + &check(format!("{}tvalid", source.prefix), "1", valid.clone());
        let mut low = 0;
        for (name, bits) in
            [("tdata", source.data), ("tkeep", source.keep), ("tuser", source.user), ("tlast", 1)]
        {
            if bits > 0 {
                let value = format!("expected{suffix}[{}:{low}]", low + bits - 1);
                text += &check(format!("{}{name}", source.prefix), &valid, value);
            }
            low += bits;
        }
        text
    }

    fn row(&self, (inputs, outputs): Side) -> String {
        let [reset, valid, sink_ready, ready, shown] =
            [inputs.reset, inputs.valid, inputs.sink_ready, outputs.ready, outputs.beat.is_some()]
                .map(u8::from);
        let lead = if self.name.is_none() { format!("3'b{reset}") } else { "2'b".to_owned() };
        let given = self.sink.literal(inputs.beat);
        let expected = outputs.beat.map_or("0".to_owned(), |beat| self.source.literal(beat));
        format!("{lead}{valid}{sink_ready}, {given}, 2'b{ready}{shown}, {expected}")
    }
}

/// The payload ports of one stream.
struct Fields {
    prefix: String,
    data: usize,
    keep: usize,
    user: usize,
}

impl Fields {
    fn of(design: &Design, prefix: String) -> Self {
        let bits = |name| design.bits(&format!("{prefix}{name}"));
        Self { data: bits("tdata"), keep: bits("tkeep"), user: bits("tuser"), prefix }
    }

    fn bits(&self) -> usize {
        1 + self.user + self.keep + self.data
    }

    fn concatenation(&self) -> String {
        let ports =
            [("tlast", 1), ("tuser", self.user), ("tkeep", self.keep), ("tdata", self.data)];
        let present =
            ports.iter().filter(|it| it.1 > 0).map(|it| format!("{}{}", self.prefix, it.0));
        format!("{{{}}}", Vec::from_iter(present).join(", "))
    }

    fn literal(&self, beat: Beat) -> String {
        let field = |bits: usize, value: Payload| format!("{bits}'h{:x}", value.truncated(bits));
        let user = (self.user > 0).then(|| field(self.user, beat.user.into()) + ", ");
        let (last, data) = (u8::from(beat.last), field(self.keep + self.data, beat.data));
        format!("{{1'b{last}, {}{data}}}", user.unwrap_or_default())
    }
}
