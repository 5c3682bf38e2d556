// bch_encoder_bch_255_63: BCH(255,63) encoder
// Made by chipwright 0.1.0 with `chipwright gen bch-encoder --code bch-255-63`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// BCH encoder. Divides the message by the generator, and appends the remainder.
module bch_encoder_bch_255_63 (
  input  wire clk,
  input  wire rst,            // Drops the codeword in progress.
  input  wire s_axis_tdata,   // Message bits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Codeword bits.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] INFO = 8'd63;
  localparam [7:0] N = 8'd255;
  localparam [191:0] TAPS = 192'h1ec9e8b4e7646ab351eefe380f6c49eb4b56f8bd770ac6c1;

  reg  [191:0] remainder;
  reg  [7:0] position;
  reg  in_parity;
  reg  filling;
  wire message_bit;
  wire moves;
  wire leading;
  wire slice_s_axis_tlast;
  wire slice_s_axis_tvalid;
  wire slice_s_axis_tready;

  assign s_axis_tready = slice_s_axis_tready & !in_parity & !filling;
  assign message_bit = s_axis_tdata & !filling;
  assign leading = remainder[191];
  assign slice_s_axis_tvalid = in_parity | filling | s_axis_tvalid;
  assign slice_s_axis_tlast = position == (N - 8'd1);
  assign moves = slice_s_axis_tready & slice_s_axis_tvalid;

  always @(posedge clk) begin
    if (moves) begin
      if (!in_parity & (leading != message_bit)) begin
        remainder <= {remainder[190:0], 1'b0} ^ TAPS;
      end else begin
        remainder <= {remainder[190:0], 1'b0};
      end
      position <= position + 8'd1;
      if (s_axis_tlast) begin
        filling <= 1'b1;
      end
      if (position == (INFO - 8'd1)) begin
        in_parity <= 1'b1;
      end
      if (slice_s_axis_tlast) begin
        position <= 8'd0;
        in_parity <= 1'b0;
        filling <= 1'b0;
      end
    end
    if (rst) begin
      remainder <= 192'd0;
      position <= 8'd0;
      in_parity <= 1'b0;
      filling <= 1'b0;
    end
  end

  bch_encoder_bch_255_63_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(in_parity ? leading : message_bit),
    .s_axis_tlast(slice_s_axis_tlast),
    .s_axis_tvalid(slice_s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module bch_encoder_bch_255_63_slice (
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
