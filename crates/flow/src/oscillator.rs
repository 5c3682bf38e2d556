//! Feeds a design's clock from the FPGA's own oscillator.

use chipwright_base::design::{Design, Direction, Port};
use chipwright_boards::{Board, CLOCK};

/// `design` inside a top module that has no clock port, if `board` has no clock pin and it needs one.
pub(crate) fn clocked(design: &Design, board: &Board) -> Option<Design> {
    if !board.internal_clock || design.bits(CLOCK) == 0 {
        return None;
    }
    let ports = Vec::from_iter(design.ports.iter().filter(|port| port.name != CLOCK).cloned());
    let declare = |Port { name, dir, bits }: &Port| {
        let direction = if *dir == Direction::In { "input" } else { "output" };
        let range = if *bits > 1 { format!("[{}:0] ", bits - 1) } else { String::new() };
        format!("  {direction} wire {range}{name}")
    };
    let declared = Vec::from_iter(ports.iter().map(declare)).join(",\n");
    let joined =
        Vec::from_iter(design.ports.iter().map(|port| format!(".{0}({0})", port.name))).join(", ");
    let (inner, mhz, halvings) =
        (&design.top, board.clock_mhz, (48.0 / board.clock_mhz).log2() as u8);
    let top = format!("{inner}_with_oscillator");
    let verilog = format!(
        "{}
// The top level: {inner}, on {mhz} MHz from the FPGA's own oscillator.
module {top} (
{declared}
);
  wire {CLOCK};
  SB_HFOSC #(.CLKHF_DIV(\"0b{halvings:02b}\")) u_oscillator (.CLKHFPU(1'b1), .CLKHFEN(1'b1), .CLKHF({CLOCK}));
  {inner} u_design ({joined});
endmodule
",
        design.verilog
    );
    Some(Design { top, verilog, ports })
}
