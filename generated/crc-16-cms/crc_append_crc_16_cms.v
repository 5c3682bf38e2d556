// crc_append_crc_16_cms: appends a CRC of 16 bits
// Made by chipwright 0.1.0 with `chipwright gen crc-append --code crc-16-cms`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Appends a CRC.
module crc_append_crc_16_cms (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The message.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The message and its CRC.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [15:0] EMPTY = 16'hffff;
  localparam [0:0] FINAL_ITEM = 1'b1;

  reg  [15:0] sum;  // The CRC so far, with the item that is sent first in the low bits.
  reg  appending;
  reg  sent;
  wire ending;
  wire slice_s_axis_tready;
  wire [15:0] step_after;

  assign ending = appending & (sent == FINAL_ITEM);
  assign s_axis_tready = !appending & slice_s_axis_tready;

  always @(posedge clk) begin
    if (appending) begin
      if (slice_s_axis_tready) begin
        sent <= sent + 1'b1;
        sum <= {8'd0, sum[15:8]};
      end
    end else if (s_axis_tvalid & slice_s_axis_tready) begin
      sum <= step_after;
      appending <= s_axis_tlast;
    end
    if (rst | (ending & slice_s_axis_tready)) begin
      sum <= EMPTY;
      appending <= 1'b0;
      sent <= 1'b0;
    end
  end

  crc_append_crc_16_cms_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(appending ? sum[7:0] : s_axis_tdata),
    .s_axis_tlast(ending),
    .s_axis_tvalid(appending | s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  crc_append_crc_16_cms_step u_step (
    .before_1(sum),
    .item(s_axis_tdata),
    .after(step_after)
  );
endmodule

// Divides by the polynomial, for every bit of an item at once.
module crc_append_crc_16_cms_step (
  input  wire [15:0] before_1,  // The sequence before, as it is sent.
  input  wire [7:0] item,       // The item.
  output wire [15:0] after      // The sequence after.
);
  localparam [2:0] TAPS_8 = 3'd6;
  localparam [3:0] TAPS_9 = 4'd12;
  localparam [4:0] TAPS_10 = 5'd24;
  localparam [5:0] TAPS_11 = 6'd48;
  localparam [6:0] TAPS_12 = 7'd96;
  localparam [7:0] TAPS_13 = 8'd192;

  wire [15:0] remainder;  // The remainder, with its highest power in bit 0.
  wire [15:0] divided;    // The remainder, with its highest power in bit 0.
  wire [7:0] feedback;
  wire entering_0;
  wire entering_1;
  wire entering_2;
  wire entering_3;
  wire entering_4;
  wire entering_5;
  wire entering_6;
  wire entering_7;
  wire gathered_0;
  wire gathered_1;
  wire gathered_2;
  wire gathered_3;
  wire gathered_4;
  wire gathered_5;
  wire gathered_6;
  wire gathered_7;
  wire gathered_8;
  wire gathered_9;
  wire gathered_10;
  wire gathered_11;
  wire gathered_12;
  wire gathered_13;
  wire gathered_14;
  wire gathered_15;
  wire flips_0;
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
  wire placed_0;
  wire placed_1;
  wire placed_2;
  wire placed_3;
  wire placed_4;
  wire placed_5;
  wire placed_6;
  wire placed_7;
  wire placed_8;
  wire placed_9;
  wire placed_10;
  wire placed_11;
  wire placed_12;
  wire placed_13;
  wire placed_14;
  wire placed_15;

  assign gathered_0 = before_1[7];
  assign gathered_1 = before_1[6];
  assign gathered_2 = before_1[5];
  assign gathered_3 = before_1[4];
  assign gathered_4 = before_1[3];
  assign gathered_5 = before_1[2];
  assign gathered_6 = before_1[1];
  assign gathered_7 = before_1[0];
  assign gathered_8 = before_1[15];
  assign gathered_9 = before_1[14];
  assign gathered_10 = before_1[13];
  assign gathered_11 = before_1[12];
  assign gathered_12 = before_1[11];
  assign gathered_13 = before_1[10];
  assign gathered_14 = before_1[9];
  assign gathered_15 = before_1[8];
  assign remainder = {gathered_15, gathered_14, gathered_13, gathered_12, gathered_11, gathered_10,
      gathered_9, gathered_8, gathered_7, gathered_6, gathered_5, gathered_4, gathered_3,
      gathered_2, gathered_1, gathered_0};
  assign entering_0 = item[7];
  assign entering_1 = item[6];
  assign entering_2 = item[5];
  assign entering_3 = item[4];
  assign entering_4 = item[3];
  assign entering_5 = item[2];
  assign entering_6 = item[1];
  assign entering_7 = item[0];
  assign feedback = remainder[7:0] ^ {entering_7, entering_6, entering_5, entering_4, entering_3,
      entering_2, entering_1, entering_0};
  assign flips_0 = ^feedback;
  assign flips_6 = feedback[0];
  assign flips_7 = ^feedback[1:0];
  assign flips_8 = ^(feedback[2:0] & TAPS_8);
  assign flips_9 = ^(feedback[3:0] & TAPS_9);
  assign flips_10 = ^(feedback[4:0] & TAPS_10);
  assign flips_11 = ^(feedback[5:0] & TAPS_11);
  assign flips_12 = ^(feedback[6:0] & TAPS_12);
  assign flips_13 = ^(feedback & TAPS_13);
  assign flips_14 = ^feedback[6:0];
  assign flips_15 = flips_0;
  assign divided = {8'd0, remainder[15:8]} ^ {flips_15, flips_14, flips_13, flips_12, flips_11,
      flips_10, flips_9, flips_8, flips_7, flips_6, 5'd0, flips_0};
  assign placed_0 = divided[7];
  assign placed_1 = divided[6];
  assign placed_2 = divided[5];
  assign placed_3 = divided[4];
  assign placed_4 = divided[3];
  assign placed_5 = divided[2];
  assign placed_6 = divided[1];
  assign placed_7 = divided[0];
  assign placed_8 = divided[15];
  assign placed_9 = divided[14];
  assign placed_10 = divided[13];
  assign placed_11 = divided[12];
  assign placed_12 = divided[11];
  assign placed_13 = divided[10];
  assign placed_14 = divided[9];
  assign placed_15 = divided[8];
  assign after = {placed_15, placed_14, placed_13, placed_12, placed_11, placed_10, placed_9,
      placed_8, placed_7, placed_6, placed_5, placed_4, placed_3, placed_2, placed_1, placed_0};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module crc_append_crc_16_cms_slice (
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
