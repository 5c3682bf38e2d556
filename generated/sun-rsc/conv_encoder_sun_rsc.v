// conv_encoder_sun_rsc: convolutional encoder, K=4, rate 1/2, zero-terminated
// Made by chipwright 0.1.0 with `chipwright gen conv-encoder --code sun-rsc`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Convolutional encoder. Everything before the slice waits while that is full.
module conv_encoder_sun_rsc (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire s_axis_tdata,        // Message bits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Channel bits.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire closed_tready;
  wire [1:0] shifter_m_axis_tdata;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire advance;

  assign s_axis_tready = advance & closed_tready;

  conv_encoder_sun_rsc_shifter u_shifter (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser(3'd2),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(closed_tready),
    .m_axis_tdata(shifter_m_axis_tdata),
    .m_axis_tlast(shifter_m_axis_tlast),
    .m_axis_tvalid(shifter_m_axis_tvalid),
    .m_axis_tready(1'b1)
  );

  conv_encoder_sun_rsc_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(shifter_m_axis_tdata),
    .s_axis_tlast(shifter_m_axis_tlast),
    .s_axis_tvalid(shifter_m_axis_tvalid),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module conv_encoder_sun_rsc_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [1:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [2:0] incoming;
  reg  [2:0] shown;
  reg  [2:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[2:1];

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
      shown <= 3'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// The encoder's shift register, with the newest bit on top.
module conv_encoder_sun_rsc_shifter (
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
  localparam [3:0] GENERATORS_0 = 4'd11;
  localparam [15:0] PAD = 16'hd0d0;  // A pad bit for each place.

  reg  [2:0] state;
  reg  [2:0] tail;   // A one walks through it during the tail.
  reg  [3:0] place;  // The step's place in its interleaver block.
  wire flushing;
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

  assign moves = m_axis_tready | !shown;
  assign flushing = |tail;
  assign s_axis_tready = moves & !flushing;
  assign fed_back = ^state;
  wire [15:0] pad_down_by_place = PAD >> place;
  assign newest = !flushing & (flushing ? (pad_down_by_place[0] != fed_back) : (s_axis_tdata !=
      fed_back));
  assign ends = flushing ? tail[2] : (flushing & (&place));
  assign register = {newest, state};
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^register;
  assign m_axis_tvalid = shown;
  assign m_axis_tdata = shown_label;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= flushing | (s_axis_tvalid & s_axis_tuser[1]);
      shown_label <= {label_1, label_0};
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

  wire unused = &{1'b0, s_axis_tuser[0], s_axis_tuser[2], pad_down_by_place[15:1]};
endmodule

/* verilator lint_restore */
