// descrambler_ccsds_randomiser: additive descrambler
// Made by chipwright 0.1.0 with `chipwright gen descrambler --code ccsds-randomiser`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Additive scrambler. Its sequence restarts with each frame.
module descrambler_ccsds_randomiser (
  input  wire clk,
  input  wire rst,            // Drops the frame.
  input  wire s_axis_tdata,   // Bits or soft values.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // The same, with some inverted.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] ROWS_0 = 8'd149;
  localparam [7:0] SEED = 8'd88;  // The register before a frame.

  reg  [7:0] history;  // The sequence so far, with the newest bit in bit 0.
  wire fresh_0;
  wire results_0;
  wire taken;

  assign fresh_0 = ^(history & ROWS_0);
  assign results_0 = s_axis_tdata ^ fresh_0;
  assign taken = s_axis_tvalid & s_axis_tready;

  always @(posedge clk) begin
    if (taken) begin
      history <= {history[6:0], fresh_0};
    end
    if (rst | (taken & s_axis_tlast)) begin
      history <= SEED;
    end
  end

  descrambler_ccsds_randomiser_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(results_0),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module descrambler_ccsds_randomiser_slice (
  input  wire clk,
  input  wire rst,            // Empties the slice.
  input  wire s_axis_tdata,   // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [1:0] incoming;
  reg  [1:0] shown;
  reg  [1:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];

  always @(posedge clk) begin
    if (room) begin
      spare <= incoming;
    end
    if (m_axis_tready | !shown_valid) begin
      if (spare_valid) begin
        shown <= spare;
      end else if (room & s_axis_tvalid) begin
        shown <= incoming;
      end
      shown_valid <= spare_valid | (room & s_axis_tvalid);
      spare_valid <= 1'b0;
      room <= 1'b1;
    end else if (room & s_axis_tvalid) begin
      spare_valid <= 1'b1;
      room <= 1'b0;
    end
    if (rst) begin
      shown <= 2'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
