// conv_encoder_sun_nrnsc: convolutional encoder, K=4, rate 1/2, zero-terminated
// Made by chipwright 0.1.0 with `chipwright gen conv-encoder --code sun-nrnsc`.
// Use this file as you like: it comes with no conditions and no warranty.

// Convolutional encoder. Everything before the slice waits while that is full.
module conv_encoder_sun_nrnsc (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire advance;
  wire closed_tdata;
  wire closed_tlast;
  wire closed_tvalid;
  wire closed_tready;
  wire settings_s_axis_tready;
  wire settings_m_axis_tdata;
  wire settings_m_axis_tlast;
  wire settings_m_axis_tvalid;
  wire shifter_s_axis_tready;
  wire [1:0] shifter_m_axis_tdata;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire slice_s_axis_tready;
  wire [1:0] slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  assign s_axis_tready = advance & settings_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign advance = slice_s_axis_tready;
  assign closed_tdata = settings_m_axis_tdata;
  assign closed_tlast = settings_m_axis_tlast;
  assign closed_tvalid = settings_m_axis_tvalid;
  assign closed_tready = shifter_s_axis_tready;

  conv_encoder_sun_nrnsc_settings u_settings (
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(settings_s_axis_tready),
    .m_axis_tdata(settings_m_axis_tdata),
    .m_axis_tlast(settings_m_axis_tlast),
    .m_axis_tvalid(settings_m_axis_tvalid),
    .m_axis_tready(closed_tready)
  );

  conv_encoder_sun_nrnsc_shifter u_shifter (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(closed_tdata),
    .s_axis_tuser(3'd2),
    .s_axis_tlast(closed_tlast),
    .s_axis_tvalid(closed_tvalid),
    .s_axis_tready(shifter_s_axis_tready),
    .m_axis_tdata(shifter_m_axis_tdata),
    .m_axis_tlast(shifter_m_axis_tlast),
    .m_axis_tvalid(shifter_m_axis_tvalid),
    .m_axis_tready(1'b1)
  );

  conv_encoder_sun_nrnsc_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(shifter_m_axis_tdata),
    .s_axis_tlast(shifter_m_axis_tlast),
    .s_axis_tvalid(shifter_m_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module conv_encoder_sun_nrnsc_slice (
  input  wire clk,
  input  wire rst,
  input  wire [1:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [2:0] incoming;
  reg  [2:0] shown;
  reg  shown_valid;
  reg  [2:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[2:1];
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
      shown <= 3'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// The encoder's shift register, with the newest bit on top.
module conv_encoder_sun_nrnsc_shifter (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [2:0] state;
  reg  [2:0] tail;
  reg  [3:0] place;
  wire flushing;
  wire pads;
  wire fed_back;
  wire newest;
  wire [3:0] register;
  wire label_0;
  wire label_1;
  wire ends;
  wire moves;
  reg  shown;
  reg  [1:0] shown_label;
  reg  shown_last;

  wire flushing_t = |tail;
  wire [15:0] newest_t = 16'hd0d0 >> place;

  assign s_axis_tready = moves & !flushing;
  assign m_axis_tdata = shown_label;
  assign m_axis_tlast = shown_last;
  assign m_axis_tvalid = shown;
  assign flushing = flushing_t;
  assign pads = 1'b0;
  assign fed_back = 1'b0;
  assign newest = !flushing_t & (flushing ? (newest_t[0] != fed_back) : (s_axis_tdata != fed_back));
  assign register = {newest, state};
  assign label_0 = ^(register & 4'd11);
  assign label_1 = ^register;
  assign ends = flushing_t ? (tail[2] & !pads) : (flushing & (&place));
  assign moves = m_axis_tready | !shown;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= flushing | (s_axis_tvalid & s_axis_tuser[1]);
      shown_label <= {!label_1, !label_0};
      shown_last <= ends;
      if (flushing | s_axis_tvalid) begin
        state <= register[3:1];
        place <= place + 4'd1;
        tail <= {tail[1:0], (!flushing & s_axis_tlast)};
        if (ends) begin
          state <= 3'd0;
          place <= 4'd0;
        end
      end
    end
    if (rst) begin
      state <= 3'd0;
      tail <= 3'd0;
      place <= 4'd0;
      shown <= 1'b0;
    end
  end

  wire unused = &{1'b0, s_axis_tuser[0], s_axis_tuser[2], newest_t[15:1]};
endmodule

// Holds a frame's settings from its first beat to its last.
module conv_encoder_sun_nrnsc_settings (
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  assign s_axis_tready = m_axis_tready;
  assign m_axis_tdata = s_axis_tdata;
  assign m_axis_tlast = s_axis_tlast;
  assign m_axis_tvalid = s_axis_tvalid;

  wire unused = &{1'b0, rst, advance};
endmodule
