// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

module top (
  input  wire clk,
  input  wire [15:0] seen,
  output wire quiet,
  output wire [3:0] low
);
  wire peak;

  assign low = seen[11:8];

  // Nothing has been found.
  assign quiet = !peak;

  top_matcher u_peak (
    .clk(clk),
    .seen(seen[15:8]),
    .peak(peak)
  );

  wire unused = &{1'b0, seen[7:0]};
endmodule

// Watches for a `Word`.
module top_matcher (
  input  wire clk,
  input  wire [7:0] seen,  // ... Verilator would obey a comment that began so.
  output wire peak
);
  localparam [7:0] OFFSET = -8'd3;
  localparam [7:0] SYNC = 8'd167;  // What a frame begins with.

  wire [7:0] moved;
  reg  found;

  // Takes off the bias.
  assign moved = seen + OFFSET;
  assign peak = found;

  always @(posedge clk) begin
    // One below will do.
    found <= moved == (SYNC - 8'd1);
  end
endmodule

/* verilator lint_restore */
