// spreader_uncoded: spreader for 2 words of 1 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen spreader --code uncoded`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Spreader: a chip per clock.
module spreader_uncoded (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,   // A symbol.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // A chip.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  symbol;
  reg  ended;
  reg  busy;
  reg  final_chip;
  reg  group;  // A clock later: the group of four chips that holds the chip, and its place there.
  reg  sending;
  reg  closing;
  wire slice_s_axis_tready;

  assign s_axis_tready = slice_s_axis_tready & (final_chip | !busy);

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      group <= symbol;
      sending <= busy;
      closing <= ended & final_chip;
    end
    if (s_axis_tready) begin
      busy <= s_axis_tvalid;
      symbol <= s_axis_tdata;
      ended <= s_axis_tlast;
      final_chip <= 1'b1;
    end else if (slice_s_axis_tready) begin
      final_chip <= 1'b1;
    end
    if (rst) begin
      busy <= 1'b0;
      sending <= 1'b0;
    end
  end

  spreader_uncoded_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(group),
    .s_axis_tlast(closing),
    .s_axis_tvalid(sending),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module spreader_uncoded_slice (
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
