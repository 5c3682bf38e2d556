// crc_check_fcs_32: checks a 32-bit frame check sequence
// Made by chipwright 0.1.0 with `chipwright gen crc-check --code fcs-32`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Checks and strips a check sequence. Bytes wait until they cannot be part of it.
module crc_check_fcs_32 (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The message and its check sequence.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The message.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [31:0] GOOD = 32'hdebb20e3;
  localparam [31:0] INVERSION = 32'hffffffff;

  reg  [31:0] sum;
  reg  [31:0] held;
  reg  [3:0] filled;  // A one for each byte of this frame in `held`.
  reg  [7:0] octet;
  reg  real_octet;
  reg  valid;
  reg  ended;
  wire [31:0] step_after;

  always @(posedge clk) begin
    if (s_axis_tready) begin
      valid <= s_axis_tvalid & ((&filled) | s_axis_tlast);
      ended <= s_axis_tlast;
      real_octet <= &filled;
      if (&filled) begin
        octet <= held[7:0];
      end else begin
        octet <= 8'd0;
      end
      if (s_axis_tvalid) begin
        sum <= step_after;
        held <= {s_axis_tdata, held[31:8]};
        filled <= {filled[2:0], 1'b1};
        if (s_axis_tlast) begin
          filled <= 4'd0;
        end
      end
    end
    if (rst) begin
      filled <= 4'd0;
      valid <= 1'b0;
    end
  end

  crc_check_fcs_32_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(octet),
    .s_axis_tuser(ended & ((sum != GOOD) | !real_octet)),
    .s_axis_tlast(ended),
    .s_axis_tvalid(valid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  crc_check_fcs_32_step u_step (
    .before_1(filled[0] ? sum : INVERSION),
    .octet(s_axis_tdata),
    .after(step_after)
  );
endmodule

// Eight shifts of the CRC register at once.
module crc_check_fcs_32_step (
  input  wire [31:0] before_1,  // The register before.
  input  wire [7:0] octet,      // The byte.
  output wire [31:0] after      // The register after.
);
  localparam [2:0] TAPS_0 = 3'd4;
  localparam [3:0] TAPS_1 = 4'd9;
  localparam [4:0] TAPS_2 = 5'd19;
  localparam [5:0] TAPS_3 = 6'd38;
  localparam [6:0] TAPS_4 = 7'd77;
  localparam [7:0] TAPS_5 = 8'd154;
  localparam [5:0] TAPS_6 = 6'd48;
  localparam [6:0] TAPS_7 = 7'd97;
  localparam [7:0] TAPS_8 = 8'd194;
  localparam [7:0] TAPS_9 = 8'd128;
  localparam [2:0] TAPS_10 = 3'd4;
  localparam [3:0] TAPS_11 = 4'd8;
  localparam [4:0] TAPS_12 = 5'd17;
  localparam [5:0] TAPS_13 = 6'd35;
  localparam [6:0] TAPS_14 = 7'd70;
  localparam [7:0] TAPS_15 = 8'd140;
  localparam [4:0] TAPS_16 = 5'd29;
  localparam [5:0] TAPS_17 = 6'd59;
  localparam [6:0] TAPS_18 = 7'd119;
  localparam [7:0] TAPS_19 = 8'd238;
  localparam [7:0] TAPS_20 = 8'd216;
  localparam [7:0] TAPS_21 = 8'd180;
  localparam [6:0] TAPS_22 = 7'd108;
  localparam [7:0] TAPS_23 = 8'd216;
  localparam [7:0] TAPS_24 = 8'd181;
  localparam [6:0] TAPS_25 = 7'd111;
  localparam [7:0] TAPS_26 = 8'd223;
  localparam [7:0] TAPS_27 = 8'd186;
  localparam [6:0] TAPS_28 = 7'd113;
  localparam [7:0] TAPS_29 = 8'd227;
  localparam [7:0] TAPS_30 = 8'd195;
  localparam [7:0] TAPS_31 = 8'd130;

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
  wire flips_16;
  wire flips_17;
  wire flips_18;
  wire flips_19;
  wire flips_20;
  wire flips_21;
  wire flips_22;
  wire flips_23;
  wire flips_24;
  wire flips_25;
  wire flips_26;
  wire flips_27;
  wire flips_28;
  wire flips_29;
  wire flips_30;
  wire flips_31;

  assign feedback = before_1[7:0] ^ octet;
  assign flips_0 = ^(feedback[2:0] & TAPS_0);
  assign flips_1 = ^(feedback[3:0] & TAPS_1);
  assign flips_2 = ^(feedback[4:0] & TAPS_2);
  assign flips_3 = ^(feedback[5:0] & TAPS_3);
  assign flips_4 = ^(feedback[6:0] & TAPS_4);
  assign flips_5 = ^(feedback & TAPS_5);
  assign flips_6 = ^(feedback[5:0] & TAPS_6);
  assign flips_7 = ^(feedback[6:0] & TAPS_7);
  assign flips_8 = ^(feedback & TAPS_8);
  assign flips_9 = ^(feedback & TAPS_9);
  assign flips_10 = ^(feedback[2:0] & TAPS_10);
  assign flips_11 = ^(feedback[3:0] & TAPS_11);
  assign flips_12 = ^(feedback[4:0] & TAPS_12);
  assign flips_13 = ^(feedback[5:0] & TAPS_13);
  assign flips_14 = ^(feedback[6:0] & TAPS_14);
  assign flips_15 = ^(feedback & TAPS_15);
  assign flips_16 = ^(feedback[4:0] & TAPS_16);
  assign flips_17 = ^(feedback[5:0] & TAPS_17);
  assign flips_18 = ^(feedback[6:0] & TAPS_18);
  assign flips_19 = ^(feedback & TAPS_19);
  assign flips_20 = ^(feedback & TAPS_20);
  assign flips_21 = ^(feedback & TAPS_21);
  assign flips_22 = ^(feedback[6:0] & TAPS_22);
  assign flips_23 = ^(feedback & TAPS_23);
  assign flips_24 = ^(feedback & TAPS_24);
  assign flips_25 = ^(feedback[6:0] & TAPS_25);
  assign flips_26 = ^(feedback & TAPS_26);
  assign flips_27 = ^(feedback & TAPS_27);
  assign flips_28 = ^(feedback[6:0] & TAPS_28);
  assign flips_29 = ^(feedback & TAPS_29);
  assign flips_30 = ^(feedback & TAPS_30);
  assign flips_31 = ^(feedback & TAPS_31);
  wire [31:0] after_fields = {flips_31, flips_30, flips_29, flips_28, flips_27, flips_26, flips_25,
      flips_24, flips_23, flips_22, flips_21, flips_20, flips_19, flips_18, flips_17, flips_16,
      flips_15, flips_14, flips_13, flips_12, flips_11, flips_10, flips_9, flips_8, flips_7,
      flips_6, flips_5, flips_4, flips_3, flips_2, flips_1, flips_0};
  assign after = {8'd0, before_1[31:8]} ^ after_fields;
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module crc_check_fcs_32_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [9:0] incoming;
  reg  [9:0] shown;
  reg  [9:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[9];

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
      shown <= 10'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
