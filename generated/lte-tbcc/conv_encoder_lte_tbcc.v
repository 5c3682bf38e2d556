// conv_encoder_lte_tbcc: convolutional encoder, K=7, rate 1/3, tail-biting
// Made by chipwright 0.1.0 with `chipwright gen conv-encoder --code lte-tbcc`.
// Use this file as you like: it comes with no conditions and no warranty.

// Convolutional encoder. Everything before the slice waits while that is full.
module conv_encoder_lte_tbcc (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [2:0] m_axis_tdata,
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
  wire replay_0_s_axis_tready;
  wire replay_0_m_axis_tdata;
  wire [2:0] replay_0_m_axis_tuser;
  wire replay_0_m_axis_tlast;
  wire replay_0_m_axis_tvalid;
  wire shifter_s_axis_tready;
  wire [2:0] shifter_m_axis_tdata;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire slice_s_axis_tready;
  wire [2:0] slice_m_axis_tdata;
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
  assign closed_tready = replay_0_s_axis_tready;

  conv_encoder_lte_tbcc_settings u_settings (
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

  conv_encoder_lte_tbcc_replay u_replay_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(closed_tdata),
    .s_axis_tlast(closed_tlast),
    .s_axis_tvalid(closed_tvalid),
    .s_axis_tready(replay_0_s_axis_tready),
    .m_axis_tdata(replay_0_m_axis_tdata),
    .m_axis_tuser(replay_0_m_axis_tuser),
    .m_axis_tlast(replay_0_m_axis_tlast),
    .m_axis_tvalid(replay_0_m_axis_tvalid),
    .m_axis_tready(shifter_s_axis_tready)
  );

  conv_encoder_lte_tbcc_shifter u_shifter (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(replay_0_m_axis_tdata),
    .s_axis_tuser(replay_0_m_axis_tuser),
    .s_axis_tlast(replay_0_m_axis_tlast),
    .s_axis_tvalid(replay_0_m_axis_tvalid),
    .s_axis_tready(shifter_s_axis_tready),
    .m_axis_tdata(shifter_m_axis_tdata),
    .m_axis_tlast(shifter_m_axis_tlast),
    .m_axis_tvalid(shifter_m_axis_tvalid),
    .m_axis_tready(1'b1)
  );

  conv_encoder_lte_tbcc_slice u_slice (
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
module conv_encoder_lte_tbcc_slice (
  input  wire clk,
  input  wire rst,
  input  wire [2:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [2:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [3:0] incoming;
  reg  [3:0] shown;
  reg  shown_valid;
  reg  [3:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[3:1];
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
      shown <= 4'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// The encoder's shift register, with the newest bit on top.
module conv_encoder_lte_tbcc_shifter (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [2:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [5:0] state;
  reg  [3:0] place;
  wire flushing;
  wire fed_back;
  wire newest;
  wire [6:0] register;
  wire label_0;
  wire label_1;
  wire label_2;
  wire ends;
  wire moves;
  reg  shown;
  reg  [2:0] shown_label;
  reg  shown_last;

  wire [15:0] newest_t = 16'hd0d0 >> place;

  assign s_axis_tready = moves & !flushing;
  assign m_axis_tdata = shown_label;
  assign m_axis_tlast = shown_last;
  assign m_axis_tvalid = shown;
  assign flushing = 1'b0;
  assign fed_back = 1'b0;
  assign newest = flushing ? (newest_t[0] != fed_back) : (s_axis_tdata != fed_back);
  assign register = {newest, state};
  assign label_0 = ^(register & 7'd91);
  assign label_1 = ^(register & 7'd121);
  assign label_2 = ^(register & 7'd117);
  assign ends = flushing ? (&place) : s_axis_tlast;
  assign moves = m_axis_tready | !shown;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= flushing | (s_axis_tvalid & s_axis_tuser[1]);
      shown_label <= {label_2, label_1, label_0};
      shown_last <= ends;
      if (flushing | s_axis_tvalid) begin
        state <= register[6:1];
        place <= place + 4'd1;
        if (ends) begin
          state <= 6'd0;
          place <= 4'd0;
        end
      end
    end
    if (rst) begin
      state <= 6'd0;
      place <= 4'd0;
      shown <= 1'b0;
    end
  end

  wire unused = &{1'b0, s_axis_tuser[0], s_axis_tuser[2], newest_t[15:1]};
endmodule

// Stores a tail-biting frame, then sends it round in a circle.
module conv_encoder_lte_tbcc_replay (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire take;
  reg  bank;
  reg  [9:0] place;
  reg  overrun;
  reg  stored;
  reg  [11:0] start;
  wire hand_over;
  reg  sending;
  reg  read_bank;
  reg  [9:0] address;
  reg  [9:0] last_address;
  reg  phase;
  reg  [10:0] left;
  wire phase_ends;
  wire run_ends;
  wire moves;
  reg  shown;
  reg  shown_last;
  reg  [2:0] shown_user;
  wire memory_read_data;

  wire hand_over_t = !sending | (moves & run_ends);
  wire run_ends_t = phase_ends & (phase == 1'b1);

  assign s_axis_tready = !stored;
  assign m_axis_tdata = memory_read_data;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;
  assign m_axis_tvalid = shown;
  assign take = s_axis_tvalid & s_axis_tready;
  assign hand_over = (stored & !start[11]) & hand_over_t;
  assign phase_ends = left[10];
  assign run_ends = run_ends_t;
  assign moves = m_axis_tready | !shown;

  always @(posedge clk) begin
    if (advance) begin
      if (!stored) begin
        start <= 12'hffa;
      end else if (start[11]) begin
        start <= (start + {2'd0, place}) + 12'd1;
      end
      if (take) begin
        if (s_axis_tlast) begin
          stored <= 1'b1;
        end else if (place == 10'd1023) begin
          overrun <= 1'b1;
        end else begin
          place <= place + 10'd1;
        end
      end
      if (moves) begin
        shown <= sending;
        shown_last <= run_ends;
        shown_user <= {run_ends_t, (phase ? 2'd2 : 2'd0)};
        if (address == last_address) begin
          address <= 10'd0;
        end else begin
          address <= address + 10'd1;
        end
        if (!phase_ends) begin
          left <= left - 11'd1;
        end else begin
          phase <= phase + 1'b1;
          if (phase == 1'b0) begin
            left <= {1'b0, last_address} - 11'd1;
          end else begin
            left <= {{7{!phase}}, (phase ? 4'd4 : 4'd14)};
          end
        end
        if (run_ends) begin
          sending <= 1'b0;
        end
      end
      if (hand_over_t) begin
        read_bank <= bank;
        address <= start[9:0];
        last_address <= place;
        phase <= 1'b0;
        left <= 11'd4;
      end
      if (hand_over) begin
        sending <= 1'b1;
        stored <= 1'b0;
        overrun <= 1'b0;
        place <= 10'd0;
        bank <= bank + 1'b1;
      end
    end
    if (rst) begin
      bank <= 1'b0;
      place <= 10'd0;
      overrun <= 1'b0;
      stored <= 1'b0;
      sending <= 1'b0;
      shown <= 1'b0;
    end
  end

  conv_encoder_lte_tbcc_memory u_memory (
    .clk(clk),
    .write((advance & take) & !overrun),
    .write_address({bank, place}),
    .write_data(s_axis_tdata),
    .read((advance & moves) & sending),
    .read_address({read_bank, address}),
    .read_data(memory_read_data)
  );
endmodule

module conv_encoder_lte_tbcc_memory (
  input  wire clk,
  input  wire write,
  input  wire [10:0] write_address,
  input  wire write_data,
  input  wire read,
  input  wire [10:0] read_address,
  output wire read_data
);
  (* no_rw_check *) reg [0:0] memory_words [0:2047];
  reg [0:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {1{1'bx}};
`endif
  end
endmodule

// Holds a frame's settings from its first beat to its last.
module conv_encoder_lte_tbcc_settings (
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
