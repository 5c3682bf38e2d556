// crc_check_fcs_16: checks a 16-bit frame check sequence
// Made by chipwright 0.1.0 with `chipwright gen crc-check --code fcs-16`.
// Use this file as you like: it comes with no conditions and no warranty.

// Checks and strips a frame check sequence. Bytes wait until they cannot be part of it.
module crc_check_fcs_16 (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [15:0] sum;
  reg  [15:0] held;
  reg  [1:0] filled;
  reg  [7:0] octet;
  reg  real_octet;
  reg  valid;
  reg  ended;
  wire slice_s_axis_tready;
  wire [7:0] slice_m_axis_tdata;
  wire slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;
  wire [15:0] step_after;

  wire valid_t = &filled;

  assign s_axis_tready = slice_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tuser = slice_m_axis_tuser;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      valid <= s_axis_tvalid & (valid_t | s_axis_tlast);
      ended <= s_axis_tlast;
      real_octet <= valid_t;
      if (valid_t) begin
        octet <= held[7:0];
      end else begin
        octet <= 8'd0;
      end
      if (s_axis_tvalid) begin
        sum <= step_after;
        held <= {s_axis_tdata, held[15:8]};
        filled <= {filled[0], 1'b1};
        if (s_axis_tlast) begin
          filled <= 2'd0;
        end
      end
    end
    if (rst) begin
      filled <= 2'd0;
      valid <= 1'b0;
    end
  end

  crc_check_fcs_16_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(octet),
    .s_axis_tuser(ended & ((sum != 16'd0) | !real_octet)),
    .s_axis_tlast(ended),
    .s_axis_tvalid(valid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tuser(slice_m_axis_tuser),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  crc_check_fcs_16_step u_step (
    .before_1(filled[0] ? sum : 16'd0),
    .octet(s_axis_tdata),
    .after(step_after)
  );
endmodule

// Eight shifts of the CRC register at once.
module crc_check_fcs_16_step (
  input  wire [15:0] before_1,
  input  wire [7:0] octet,
  output wire [15:0] after
);
  wire [7:0] feedback;
  wire bit_0;
  wire bit_1;
  wire bit_2;
  wire bit_3;
  wire bit_4;
  wire bit_5;
  wire bit_6;
  wire bit_7;
  wire bit_8;
  wire bit_9;
  wire bit_10;
  wire bit_11;
  wire bit_12;
  wire bit_13;
  wire bit_14;
  wire bit_15;

  wire bit_0_t = ^(feedback[4:0] & 5'd17);
  wire bit_1_t = ^(feedback[5:0] & 6'd34);
  wire bit_2_t = ^(feedback[6:0] & 7'd68);
  wire bit_6_t = ^(feedback[3:0] & 4'd8);

  assign after = {8'd0, before_1[15:8]} ^ {bit_15, bit_14, bit_13, bit_12, bit_11, bit_10, bit_9,
      bit_8, bit_7, bit_6, bit_5, bit_4, bit_3, bit_2, bit_1, bit_0};
  assign feedback = before_1[7:0] ^ octet;
  assign bit_0 = bit_0_t;
  assign bit_1 = bit_1_t;
  assign bit_2 = bit_2_t;
  assign bit_3 = ^(feedback & 8'd137);
  assign bit_4 = ^(feedback[1:0] & 2'd2);
  assign bit_5 = ^(feedback[2:0] & 3'd4);
  assign bit_6 = bit_6_t;
  assign bit_7 = bit_0_t;
  assign bit_8 = ^(feedback[5:0] & 6'd35);
  assign bit_9 = ^(feedback[6:0] & 7'd70);
  assign bit_10 = ^(feedback & 8'd140);
  assign bit_11 = bit_6_t;
  assign bit_12 = bit_0_t;
  assign bit_13 = bit_1_t;
  assign bit_14 = bit_2_t;
  assign bit_15 = ^(feedback & 8'd136);
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module crc_check_fcs_16_slice (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [9:0] incoming;
  reg  [9:0] shown;
  reg  shown_valid;
  reg  [9:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[9];
  assign m_axis_tlast = shown[0];
  assign m_axis_tvalid = shown_valid;
  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};

  always @(posedge clk) begin
    if (room) begin
      spare <= incoming;
    end
    if (m_axis_tready | !shown_valid) begin
      if (spare_valid) begin
        shown <= spare;
      end else if (when_t) begin
        shown <= incoming;
      end
      shown_valid <= spare_valid | when_t;
      spare_valid <= 1'b0;
      room <= 1'b1;
    end else if (when_t) begin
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
