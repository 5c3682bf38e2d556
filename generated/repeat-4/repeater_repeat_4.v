// repeater_repeat_4: repetition encoder, 4 copies
// Made by chipwright 0.1.0 with `chipwright gen repeater --code repeat-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Repetition encoder. The first copy passes through, and the rest are held.
module repeater_repeat_4 (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [1:0] copy;
  reg  held;
  reg  held_last;
  wire slice_s_axis_tvalid;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  wire s_axis_tready_t = copy == 2'd0;
  wire slice_s_axis_tlast_t = copy == 2'd3;

  assign s_axis_tready = s_axis_tready_t & slice_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign slice_s_axis_tvalid = s_axis_tready_t ? s_axis_tvalid : 1'b1;

  always @(posedge clk) begin
    if (s_axis_tready_t) begin
      held <= s_axis_tdata;
      held_last <= s_axis_tlast;
    end
    if (slice_s_axis_tvalid & slice_s_axis_tready) begin
      if (slice_s_axis_tlast_t) begin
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
    .s_axis_tdata(s_axis_tready_t ? s_axis_tdata : held),
    .s_axis_tlast(held_last & slice_s_axis_tlast_t),
    .s_axis_tvalid(slice_s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module repeater_repeat_4_slice (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [1:0] incoming;
  reg  [1:0] shown;
  reg  shown_valid;
  reg  [1:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[1];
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
      shown <= 2'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule
