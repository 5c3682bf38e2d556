// crc_append_fcs_32: appends a 32-bit frame check sequence
// Made by chipwright 0.1.0 with `chipwright gen crc-append --code fcs-32`.
// Use this file as you like: it comes with no conditions and no warranty.

// Appends a frame check sequence.
module crc_append_fcs_32 (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [31:0] sum;
  reg  appending;
  reg  [1:0] sent;
  wire slice_s_axis_tready;
  wire [7:0] slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;
  wire [31:0] step_after;

  wire [31:0] slice_s_axis_tdata_t = sum >> {sent, 3'd0};
  wire slice_s_axis_tlast_t = &sent;

  assign s_axis_tready = !appending & slice_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;

  always @(posedge clk) begin
    if (appending) begin
      if (slice_s_axis_tready) begin
        sent <= sent + 2'd1;
        if (slice_s_axis_tlast_t) begin
          appending <= 1'b0;
          sum <= 32'hffffffff;
        end
      end
    end else if (s_axis_tvalid & slice_s_axis_tready) begin
      sum <= step_after;
      appending <= s_axis_tlast;
    end
    if (rst) begin
      sum <= 32'hffffffff;
      appending <= 1'b0;
      sent <= 2'd0;
    end
  end

  crc_append_fcs_32_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(appending ? ~slice_s_axis_tdata_t[7:0] : s_axis_tdata),
    .s_axis_tlast(slice_s_axis_tlast_t),
    .s_axis_tvalid(appending | s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  crc_append_fcs_32_step u_step (
    .before_1(sum),
    .octet(s_axis_tdata),
    .after(step_after)
  );

  wire unused = &{1'b0, slice_s_axis_tdata_t[31:8]};
endmodule

// Eight shifts of the CRC register at once.
module crc_append_fcs_32_step (
  input  wire [31:0] before_1,
  input  wire [7:0] octet,
  output wire [31:0] after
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
  wire bit_16;
  wire bit_17;
  wire bit_18;
  wire bit_19;
  wire bit_20;
  wire bit_21;
  wire bit_22;
  wire bit_23;
  wire bit_24;
  wire bit_25;
  wire bit_26;
  wire bit_27;
  wire bit_28;
  wire bit_29;
  wire bit_30;
  wire bit_31;

  wire [31:0] after_t = {bit_31, bit_30, bit_29, bit_28, bit_27, bit_26, bit_25, bit_24, bit_23,
      bit_22, bit_21, bit_20, bit_19, bit_18, bit_17, bit_16, bit_15, bit_14, bit_13, bit_12,
      bit_11, bit_10, bit_9, bit_8, bit_7, bit_6, bit_5, bit_4, bit_3, bit_2, bit_1, bit_0};
  wire bit_0_t = ^(feedback[2:0] & 3'd4);
  wire bit_20_t = ^(feedback & 8'd216);

  assign after = {8'd0, before_1[31:8]} ^ after_t;
  assign feedback = before_1[7:0] ^ octet;
  assign bit_0 = bit_0_t;
  assign bit_1 = ^(feedback[3:0] & 4'd9);
  assign bit_2 = ^(feedback[4:0] & 5'd19);
  assign bit_3 = ^(feedback[5:0] & 6'd38);
  assign bit_4 = ^(feedback[6:0] & 7'd77);
  assign bit_5 = ^(feedback & 8'd154);
  assign bit_6 = ^(feedback[5:0] & 6'd48);
  assign bit_7 = ^(feedback[6:0] & 7'd97);
  assign bit_8 = ^(feedback & 8'd194);
  assign bit_9 = ^(feedback & 8'd128);
  assign bit_10 = bit_0_t;
  assign bit_11 = ^(feedback[3:0] & 4'd8);
  assign bit_12 = ^(feedback[4:0] & 5'd17);
  assign bit_13 = ^(feedback[5:0] & 6'd35);
  assign bit_14 = ^(feedback[6:0] & 7'd70);
  assign bit_15 = ^(feedback & 8'd140);
  assign bit_16 = ^(feedback[4:0] & 5'd29);
  assign bit_17 = ^(feedback[5:0] & 6'd59);
  assign bit_18 = ^(feedback[6:0] & 7'd119);
  assign bit_19 = ^(feedback & 8'd238);
  assign bit_20 = bit_20_t;
  assign bit_21 = ^(feedback & 8'd180);
  assign bit_22 = ^(feedback[6:0] & 7'd108);
  assign bit_23 = bit_20_t;
  assign bit_24 = ^(feedback & 8'd181);
  assign bit_25 = ^(feedback[6:0] & 7'd111);
  assign bit_26 = ^(feedback & 8'd223);
  assign bit_27 = ^(feedback & 8'd186);
  assign bit_28 = ^(feedback[6:0] & 7'd113);
  assign bit_29 = ^(feedback & 8'd227);
  assign bit_30 = ^(feedback & 8'd195);
  assign bit_31 = ^(feedback & 8'd130);
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module crc_append_fcs_32_slice (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [8:0] incoming;
  reg  [8:0] shown;
  reg  shown_valid;
  reg  [8:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tlast = shown[0];
  assign m_axis_tvalid = shown_valid;
  assign incoming = {s_axis_tdata, s_axis_tlast};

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
      shown <= 9'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule
