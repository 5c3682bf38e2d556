// crc_append_fcs_16: appends a 16-bit frame check sequence
// Made by chipwright 0.1.0 with `chipwright gen crc-append --code fcs-16`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Appends a frame check sequence.
module crc_append_fcs_16 (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The message.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The message and its check sequence.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [15:0] INVERSION = 16'd0;

  reg  [15:0] sum;
  reg  appending;
  reg  sent;
  wire slice_s_axis_tready;
  wire [15:0] step_after;

  assign s_axis_tready = !appending & slice_s_axis_tready;

  always @(posedge clk) begin
    if (appending) begin
      if (slice_s_axis_tready) begin
        sent <= sent + 1'b1;
        if (sent) begin
          appending <= 1'b0;
          sum <= INVERSION;
        end
      end
    end else if (s_axis_tvalid & slice_s_axis_tready) begin
      sum <= step_after;
      appending <= s_axis_tlast;
    end
    if (rst) begin
      sum <= INVERSION;
      appending <= 1'b0;
      sent <= 1'b0;
    end
  end

  wire [15:0] sum_down_by_sent = sum >> {sent, 3'd0};

  crc_append_fcs_16_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(appending ? sum_down_by_sent[7:0] : s_axis_tdata),
    .s_axis_tlast(sent),
    .s_axis_tvalid(appending | s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  crc_append_fcs_16_step u_step (
    .before_1(sum),
    .octet(s_axis_tdata),
    .after(step_after)
  );

  wire unused = &{1'b0, sum_down_by_sent[15:8]};
endmodule

// Eight shifts of the CRC register at once.
module crc_append_fcs_16_step (
  input  wire [15:0] before_1,  // The register before.
  input  wire [7:0] octet,      // The byte.
  output wire [15:0] after      // The register after.
);
  localparam [4:0] TAPS_0 = 5'd17;
  localparam [5:0] TAPS_1 = 6'd34;
  localparam [6:0] TAPS_2 = 7'd68;
  localparam [7:0] TAPS_3 = 8'd137;
  localparam [1:0] TAPS_4 = 2'd2;
  localparam [2:0] TAPS_5 = 3'd4;
  localparam [3:0] TAPS_6 = 4'd8;
  localparam [4:0] TAPS_7 = 5'd17;
  localparam [5:0] TAPS_8 = 6'd35;
  localparam [6:0] TAPS_9 = 7'd70;
  localparam [7:0] TAPS_10 = 8'd140;
  localparam [3:0] TAPS_11 = 4'd8;
  localparam [4:0] TAPS_12 = 5'd17;
  localparam [5:0] TAPS_13 = 6'd34;
  localparam [6:0] TAPS_14 = 7'd68;
  localparam [7:0] TAPS_15 = 8'd136;

  wire [7:0] feedback;
  wire flips_0;
  wire flips_1;
  wire flips_2;
  wire flips_3;
  wire flips_4;
  wire flips_5;
  wire flips_6;
  wire flips_7;
  wire flips_8;
  wire flips_9;
  wire flips_10;
  wire flips_11;
  wire flips_12;
  wire flips_13;
  wire flips_14;
  wire flips_15;

  assign feedback = before_1[7:0] ^ octet;
  assign flips_0 = ^(feedback[4:0] & TAPS_0);
  assign flips_1 = ^(feedback[5:0] & TAPS_1);
  assign flips_2 = ^(feedback[6:0] & TAPS_2);
  assign flips_3 = ^(feedback & TAPS_3);
  assign flips_4 = ^(feedback[1:0] & TAPS_4);
  assign flips_5 = ^(feedback[2:0] & TAPS_5);
  assign flips_6 = ^(feedback[3:0] & TAPS_6);
  assign flips_7 = ^(feedback[4:0] & TAPS_7);
  assign flips_8 = ^(feedback[5:0] & TAPS_8);
  assign flips_9 = ^(feedback[6:0] & TAPS_9);
  assign flips_10 = ^(feedback & TAPS_10);
  assign flips_11 = ^(feedback[3:0] & TAPS_11);
  assign flips_12 = ^(feedback[4:0] & TAPS_12);
  assign flips_13 = ^(feedback[5:0] & TAPS_13);
  assign flips_14 = ^(feedback[6:0] & TAPS_14);
  assign flips_15 = ^(feedback & TAPS_15);
  assign after = {8'd0, before_1[15:8]} ^ {flips_15, flips_14, flips_13, flips_12, flips_11,
      flips_10, flips_9, flips_8, flips_7, flips_6, flips_5, flips_4, flips_3, flips_2, flips_1,
      flips_0};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module crc_append_fcs_16_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [8:0] incoming;
  reg  [8:0] shown;
  reg  [8:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];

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
      shown <= 9'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
