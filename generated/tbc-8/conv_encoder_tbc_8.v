// conv_encoder_tbc_8: convolutional encoder, K=7, rate 1/8, tail-biting
// Made by chipwright 0.1.0 with `chipwright gen conv-encoder --code tbc-8`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Convolutional encoder. Everything before the slice waits while that is full.
module conv_encoder_tbc_8 (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire s_axis_tdata,        // Message bits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Channel bits.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire closed_tready;
  wire replay_0_m_axis_tdata;
  wire [2:0] replay_0_m_axis_tuser;
  wire replay_0_m_axis_tlast;
  wire replay_0_m_axis_tvalid;
  wire shifter_s_axis_tready;
  wire [7:0] shifter_m_axis_tdata;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire advance;

  assign s_axis_tready = advance & closed_tready;

  conv_encoder_tbc_8_replay u_replay_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(closed_tready),
    .m_axis_tdata(replay_0_m_axis_tdata),
    .m_axis_tuser(replay_0_m_axis_tuser),
    .m_axis_tlast(replay_0_m_axis_tlast),
    .m_axis_tvalid(replay_0_m_axis_tvalid),
    .m_axis_tready(shifter_s_axis_tready)
  );

  conv_encoder_tbc_8_shifter u_shifter (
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

  conv_encoder_tbc_8_slice u_slice (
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
module conv_encoder_tbc_8_slice (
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

// The encoder's shift register, with the newest bit on top.
module conv_encoder_tbc_8_shifter (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [6:0] GENERATORS_0 = 7'd79;
  localparam [6:0] GENERATORS_1 = 7'd87;
  localparam [6:0] GENERATORS_2 = 7'd93;
  localparam [6:0] GENERATORS_3 = 7'd93;
  localparam [6:0] GENERATORS_4 = 7'd101;
  localparam [6:0] GENERATORS_5 = 7'd109;
  localparam [6:0] GENERATORS_6 = 7'd121;
  localparam [6:0] GENERATORS_7 = 7'd123;

  reg  [5:0] state;
  wire newest;
  wire [6:0] register;
  wire label_0;
  wire label_1;
  wire label_2;
  wire label_3;
  wire label_4;
  wire label_5;
  wire label_6;
  wire label_7;
  wire moves;
  reg  shown;
  reg  [7:0] shown_label;
  reg  shown_last;

  assign moves = m_axis_tready | !shown;
  assign s_axis_tready = moves;
  assign newest = s_axis_tdata != 1'b0;
  assign register = {newest, state};
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^(register & GENERATORS_1);
  assign label_2 = ^(register & GENERATORS_2);
  assign label_3 = ^(register & GENERATORS_3);
  assign label_4 = ^(register & GENERATORS_4);
  assign label_5 = ^(register & GENERATORS_5);
  assign label_6 = ^(register & GENERATORS_6);
  assign label_7 = ^(register & GENERATORS_7);
  assign m_axis_tvalid = shown;
  assign m_axis_tdata = shown_label;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= s_axis_tvalid & s_axis_tuser[1];
      shown_label <= {label_7, label_6, label_5, label_4, label_3, label_2, label_1, label_0};
      shown_last <= s_axis_tlast;
      if (s_axis_tvalid) begin
        state <= register[6:1];
        if (s_axis_tlast) begin
          state <= 6'd0;
        end
      end
    end
    if (rst) begin
      state <= 6'd0;
      shown <= 1'b0;
    end
  end

  wire unused = &{1'b0, s_axis_tuser[0], s_axis_tuser[2]};
endmodule

// Stores a frame, then sends it round in a circle: some steps that lead up to its start, the frame
// itself, and some more. Steps beyond the longest frame are dropped. `tuser` is that of the frame's
// last beat, above the marks.
module conv_encoder_tbc_8_replay (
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
  localparam [0:0] BODY = 1'b1;
  localparam [10:0] FIRST_LENGTH = 11'd4;
  localparam [0:0] LAST_PHASE = 1'b1;
  localparam [9:0] LAST_PLACE = 10'd1023;
  localparam [1:0] MARKS_0 = 2'd0;  // Of each phase. The length of phase `body` is the frame's.
  localparam [1:0] MARKS_1 = 2'd2;
  localparam [3:0] NEXT_LENGTHS_0 = -4'd2;
  localparam [3:0] NEXT_LENGTHS_1 = 4'd4;

  wire take;
  reg  [9:0] place;   // Where the next step goes, and after a frame's end, where its last step
                      // went.
  reg  overrun;
  reg  stored;
  reg  [11:0] start;  // Rises from `-lead` by the frame's length, until it is a place in the frame.
  wire hand_over;
  reg  sending;
  reg  [9:0] address;
  reg  [9:0] last_address;
  reg  phase;
  reg  [10:0] left;   // Counts a phase's steps down to -1.
  wire phase_ends;
  wire run_ends;
  wire moves;
  reg  shown;
  reg  shown_last;
  reg  [2:0] shown_user;

  assign s_axis_tready = !stored & !sending;
  assign take = s_axis_tvalid & s_axis_tready;
  assign moves = m_axis_tready | !shown;
  assign phase_ends = left[10];
  assign run_ends = phase_ends & (phase == LAST_PHASE);
  assign hand_over = stored & !start[11] & (!sending | (moves & run_ends));
  assign m_axis_tvalid = shown;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance) begin
      if (!stored) begin
        start <= 12'hffa;
      end else if (start[11]) begin
        start <= start + {2'd0, place} + 12'd1;
      end
      if (take) begin
        if (s_axis_tlast) begin
          stored <= 1'b1;
        end else if (place == LAST_PLACE) begin
          overrun <= 1'b1;
        end else begin
          place <= place + 10'd1;
        end
      end
      if (moves) begin
        shown <= sending;
        shown_last <= run_ends;
        shown_user <= {(phase_ends & (phase == BODY)), (phase ? MARKS_1 : MARKS_0)};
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
            left <= {{7{!phase}}, (phase ? NEXT_LENGTHS_1 : NEXT_LENGTHS_0)};
          end
        end
        if (run_ends) begin
          sending <= 1'b0;
        end
      end
      if (!sending | (moves & run_ends)) begin
        address <= start[9:0];
        last_address <= place;
        phase <= 1'b0;
        left <= FIRST_LENGTH;
      end
      if (hand_over) begin
        sending <= 1'b1;
        stored <= 1'b0;
        overrun <= 1'b0;
        place <= 10'd0;
      end
    end
    if (rst) begin
      place <= 10'd0;
      overrun <= 1'b0;
      stored <= 1'b0;
      sending <= 1'b0;
      shown <= 1'b0;
    end
  end

  conv_encoder_tbc_8_memory u_memory (
    .clk(clk),
    .write(advance & take & !overrun),
    .write_address(place),
    .write_data(s_axis_tdata),
    .read(advance & moves & sending),
    .read_address(address),
    .read_data(m_axis_tdata)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module conv_encoder_tbc_8_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check *) reg [0:0] memory_words [0:1023];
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

/* verilator lint_restore */
