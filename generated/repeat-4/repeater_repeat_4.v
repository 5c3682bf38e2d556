// repeater_repeat_4: repetition encoder, 4 copies
// Made by chipwright 0.1.0 with `chipwright gen repeater --code repeat-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Repetition encoder. The first copy passes through, and the rest are held.
module repeater_repeat_4 (
  input  wire clk,
  input  wire rst,            // Drops the bit in hand.
  input  wire s_axis_tdata,   // Message bits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Channel bits.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] COPIES = 3'd4;

  reg  [1:0] copy;
  reg  held;
  reg  held_last;
  wire slice_s_axis_tvalid;
  wire slice_s_axis_tready;

  assign s_axis_tready = (copy == 2'd0) & slice_s_axis_tready;
  assign slice_s_axis_tvalid = (copy == 2'd0) ? s_axis_tvalid : 1'b1;

  always @(posedge clk) begin
    if (copy == 2'd0) begin
      held <= s_axis_tdata;
      held_last <= s_axis_tlast;
    end
    if (slice_s_axis_tvalid & slice_s_axis_tready) begin
      if (copy == (COPIES[1:0] - 2'd1)) begin
        copy <= 2'd0;
      end else begin
        copy <= copy + 2'd1;
      end
    end
    if (rst) begin
      copy <= 2'd0;
    end
  end

  repeater_repeat_4_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata((copy == 2'd0) ? s_axis_tdata : held),
    .s_axis_tlast(held_last & (copy == (COPIES[1:0] - 2'd1))),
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
module repeater_repeat_4_slice (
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
