// combiner_repeat_4: repetition decoder, 4 copies
// Made by chipwright 0.1.0 with `chipwright gen combiner --code repeat-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Repetition decoder. The sum is wide enough never to overflow.
module combiner_repeat_4 (
  input  wire clk,
  input  wire rst,                 // Drops the sum in hand.
  input  wire [4:0] s_axis_tdata,  // Soft values.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // Message bits.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] COPIES = 3'd4;

  wire [6:0] earlier;
  reg  [6:0] sum;
  reg  [1:0] copy;
  reg  fresh;
  reg  whole;
  reg  ended;
  wire closes;

  assign earlier = fresh ? 7'd0 : sum;
  assign closes = s_axis_tlast | (copy == (COPIES[1:0] - 2'd1));

  always @(posedge clk) begin
    if (s_axis_tready) begin
      whole <= s_axis_tvalid & closes;
      ended <= s_axis_tlast;
      if (s_axis_tvalid) begin
        sum <= earlier + {{2{s_axis_tdata[4]}}, s_axis_tdata};
        fresh <= closes;
        if (closes) begin
          copy <= 2'd0;
        end else begin
          copy <= copy + 2'd1;
        end
      end
    end
    if (rst) begin
      copy <= 2'd0;
      fresh <= 1'b1;
      whole <= 1'b0;
    end
  end

  combiner_repeat_4_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(sum[6]),
    .s_axis_tlast(ended),
    .s_axis_tvalid(whole),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module combiner_repeat_4_slice (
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
