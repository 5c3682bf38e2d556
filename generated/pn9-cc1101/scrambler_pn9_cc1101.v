// scrambler_pn9_cc1101: additive scrambler
// Made by chipwright 0.1.0 with `chipwright gen scrambler --code pn9-cc1101`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Additive scrambler. Its sequence restarts with each frame.
module scrambler_pn9_cc1101 (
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
  localparam [2:0] FINAL_PHASE = 3'd7;
  localparam [5:0] ROWS_0 = 6'd35;
  localparam [6:0] ROWS_1 = 7'd70;
  localparam [7:0] ROWS_2 = 8'd140;
  localparam [8:0] ROWS_3 = 9'd280;
  localparam [5:0] ROWS_4 = 6'd33;
  localparam [6:0] ROWS_5 = 7'd66;
  localparam [7:0] ROWS_6 = 8'd132;
  localparam [8:0] ROWS_7 = 9'd264;
  localparam [8:0] SEED = 9'd480;  // The register before a frame.

  reg  [8:0] history;  // The sequence so far, with the newest bit in bit 0.
  reg  [2:0] phase;    // Which beat of a byte this is, where the register moves by whole bytes.
  wire fresh_0;
  wire fresh_1;
  wire fresh_2;
  wire fresh_3;
  wire fresh_4;
  wire fresh_5;
  wire fresh_6;
  wire fresh_7;
  wire flips;
  wire results_0;
  wire taken;

  assign fresh_0 = ^(history[5:0] & ROWS_0);
  assign fresh_1 = ^(history[6:0] & ROWS_1);
  assign fresh_2 = ^(history[7:0] & ROWS_2);
  assign fresh_3 = ^(history & ROWS_3);
  assign fresh_4 = ^(history[5:0] & ROWS_4);
  assign fresh_5 = ^(history[6:0] & ROWS_5);
  assign fresh_6 = ^(history[7:0] & ROWS_6);
  assign fresh_7 = ^(history & ROWS_7);
  wire [7:0] flips_shifted = {fresh_7, fresh_6, fresh_5, fresh_4, fresh_3, fresh_2, fresh_1,
      fresh_0} >> phase;
  assign flips = flips_shifted[0];
  assign results_0 = s_axis_tdata ^ flips;
  assign taken = s_axis_tvalid & s_axis_tready;

  always @(posedge clk) begin
    if (taken) begin
      phase <= phase + 3'd1;
      if (phase == FINAL_PHASE) begin
        history <= {history[0], fresh_7, fresh_6, fresh_5, fresh_4, fresh_3, fresh_2, fresh_1,
            fresh_0};
      end
    end
    if (rst | (taken & s_axis_tlast)) begin
      history <= SEED;
      phase <= 3'd0;
    end
  end

  scrambler_pn9_cc1101_slice u_slice (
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

  wire unused = &{1'b0, flips_shifted[7:1]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module scrambler_pn9_cc1101_slice (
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
