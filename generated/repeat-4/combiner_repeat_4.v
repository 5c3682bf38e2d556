// combiner_repeat_4: repetition decoder, 4 copies
// Made by chipwright 0.1.0 with `chipwright gen combiner --code repeat-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Repetition decoder. The sum is wide enough never to overflow.
module combiner_repeat_4 (
  input  wire clk,
  input  wire rst,
  input  wire [4:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [4:0] value;
  wire [6:0] earlier;
  reg  [6:0] sum;
  reg  [1:0] copy;
  reg  fresh;
  reg  whole;
  reg  ended;
  wire closes;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  assign s_axis_tready = slice_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign value = s_axis_tdata;
  assign earlier = fresh ? 7'd0 : sum;
  assign closes = s_axis_tlast | (copy == 2'd3);

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      whole <= s_axis_tvalid & closes;
      ended <= s_axis_tlast;
      if (s_axis_tvalid) begin
        sum <= earlier + {{2{value[4]}}, value};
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
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module combiner_repeat_4_slice (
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
