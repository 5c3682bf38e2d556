// chain_encoder_ccsds_tm: transmitter through rs, scrambler, marker, conv
// Made by chipwright 0.1.0 with `chipwright gen chain-encoder --code ccsds-tm`.
// Use this file as you like: it comes with no conditions and no warranty.

// s_axis_tuser[0] is `ends`: with the last byte: 1 ends the stream after this frame, and 0 lets it go on.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// transmitter through rs, scrambler, marker, conv
module chain_encoder_ccsds_tm (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,  // a byte of the message, whose top bit is sent first
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // 2 channel bits, the first in the low lane
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire frames_m_axis_tdata;
  wire frames_m_axis_tlast;
  wire frames_m_axis_tvalid;
  wire conv_s_axis_tready;

  chain_encoder_ccsds_tm_frames u_frames (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(frames_m_axis_tdata),
    .m_axis_tlast(frames_m_axis_tlast),
    .m_axis_tvalid(frames_m_axis_tvalid),
    .m_axis_tready(conv_s_axis_tready)
  );

  chain_encoder_ccsds_tm_conv u_conv (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(frames_m_axis_tdata),
    .s_axis_tlast(frames_m_axis_tlast),
    .s_axis_tvalid(frames_m_axis_tvalid),
    .s_axis_tready(conv_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Convolutional encoder. Everything before the slice waits while that is full.
module chain_encoder_ccsds_tm_conv (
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

  chain_encoder_ccsds_tm_shifter u_shifter (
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

  chain_encoder_ccsds_tm_slice_2 u_slice (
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
module chain_encoder_ccsds_tm_slice_2 (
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
module chain_encoder_ccsds_tm_shifter (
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
  localparam [6:0] GENERATORS_0 = 7'd121;
  localparam [6:0] GENERATORS_1 = 7'd91;

  reg  [5:0] state;
  wire newest;
  wire [6:0] register;
  wire label_0;
  wire label_1;
  wire moves;
  reg  shown;
  reg  [1:0] shown_label;
  reg  shown_last;

  assign moves = m_axis_tready | !shown;
  assign s_axis_tready = moves;
  assign newest = s_axis_tdata != 1'b0;
  assign register = {newest, state};
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^(register & GENERATORS_1);
  assign m_axis_tvalid = shown;
  assign m_axis_tdata = shown_label;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= s_axis_tvalid & s_axis_tuser[1];
      shown_label <= {!label_1, label_0};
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

// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
// with the core's own.
module chain_encoder_ccsds_tm_frames (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,  // The core's input, with what is to be carried.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // The core's output. `tuser` is zero but on a frame's last beat.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire ends;
  wire passes;
  wire core_s_axis_tready;
  wire core_m_axis_tlast;
  wire core_m_axis_tvalid;
  wire room;
  wire status;  // The core's tuser, and the carried one above it.
  wire queue_0_m_axis_tlast;
  wire known;

  assign ends = core_m_axis_tvalid & core_m_axis_tlast;
  assign s_axis_tready = core_s_axis_tready & room;

  // A frame's last beat waits for its entry in the queue.
  assign passes = known | !core_m_axis_tlast;
  assign m_axis_tvalid = core_m_axis_tvalid & passes;
  assign m_axis_tlast = ends & known & status;

  chain_encoder_ccsds_tm_core u_core (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid & room),
    .s_axis_tready(core_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(core_m_axis_tlast),
    .m_axis_tvalid(core_m_axis_tvalid),
    .m_axis_tready(m_axis_tready & passes)
  );

  chain_encoder_ccsds_tm_queue u_queue_0 (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tuser),
    .s_axis_tlast(1'b0),
    .s_axis_tvalid(s_axis_tvalid & s_axis_tlast & core_s_axis_tready),
    .s_axis_tready(room),
    .m_axis_tdata(status),
    .m_axis_tlast(queue_0_m_axis_tlast),
    .m_axis_tvalid(known),
    .m_axis_tready(ends & m_axis_tready)
  );

  wire unused = &{1'b0, queue_0_m_axis_tlast};
endmodule

// First-in first-out queue.
module chain_encoder_ccsds_tm_queue (
  input  wire clk,
  input  wire rst,            // Empties the queue.
  input  wire s_axis_tdata,   // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Beats out.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] CAPACITY = 4'd8;

  reg  [2:0] tail;
  reg  [3:0] held;
  reg  room;
  wire push;
  wire pop;
  wire [2:0] ring_head;

  assign push = s_axis_tvalid & room;
  assign pop = m_axis_tvalid & m_axis_tready;
  assign s_axis_tready = room;

  always @(posedge clk) begin
    if (push) begin
      tail <= tail + 3'd1;
    end
    if (push != pop) begin
      held <= held + {{2{(1'b0 - pop)}}, ({2{(1'b0 - pop)}} | 2'd1)};
    end
    if (pop) begin
      room <= 1'b1;
    end else if (push) begin
      room <= held != (CAPACITY - 4'd1);
    end else begin
      room <= held != CAPACITY;
    end
    if (rst) begin
      tail <= 3'd0;
      held <= 4'd0;
      room <= 1'b0;
    end
  end

  chain_encoder_ccsds_tm_ring u_ring (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(push),
    .tail(tail),
    .limit(tail),
    .head(ring_head),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, ring_head};
endmodule

// A ring of beats. The memory's read register is the output register.
module chain_encoder_ccsds_tm_ring (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,   // A beat to store at `tail`. It never waits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  input  wire [2:0] tail,
  input  wire [2:0] limit,    // The first word that may not be read.
  output wire [2:0] head,     // The next word to be read. Those before it are free.
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [2:0] oldest;
  wire fetch;
  reg  shown;
  wire [1:0] memory_read_data;

  assign fetch = (oldest != limit) & (m_axis_tready | !shown);
  assign head = oldest;
  assign m_axis_tvalid = shown;
  assign m_axis_tlast = memory_read_data[0];
  assign m_axis_tdata = memory_read_data[1];

  always @(posedge clk) begin
    shown <= fetch | (shown & !m_axis_tready);
    if (fetch) begin
      oldest <= oldest + 3'd1;
    end
    if (rst) begin
      oldest <= 3'd0;
      shown <= 1'b0;
    end
  end

  chain_encoder_ccsds_tm_memory u_memory (
    .clk(clk),
    .write(s_axis_tvalid),
    .write_address(tail),
    .write_data({s_axis_tdata, s_axis_tlast}),
    .read(fetch),
    .read_address(oldest),
    .read_data(memory_read_data)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_encoder_ccsds_tm_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [2:0] write_address,  // Where to store.
  input  wire [1:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [2:0] read_address,   // Where to load from.
  output wire [1:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [1:0] memory_words [0:7];
  reg [1:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {2{1'bx}};
`endif
  end
endmodule

module chain_encoder_ccsds_tm_core (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [7:0] to_rs_m_axis_tdata;
  wire to_rs_m_axis_tlast;
  wire to_rs_m_axis_tvalid;
  wire rs_s_axis_tready;
  wire [7:0] rs_m_axis_tdata;
  wire rs_m_axis_tlast;
  wire rs_m_axis_tvalid;
  wire to_scrambler_s_axis_tready;
  wire to_scrambler_m_axis_tdata;
  wire to_scrambler_m_axis_tlast;
  wire to_scrambler_m_axis_tvalid;
  wire scrambler_s_axis_tready;
  wire scrambler_m_axis_tdata;
  wire scrambler_m_axis_tlast;
  wire scrambler_m_axis_tvalid;
  wire marker_s_axis_tready;

  chain_encoder_ccsds_tm_to_rs u_to_rs (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(to_rs_m_axis_tdata),
    .m_axis_tlast(to_rs_m_axis_tlast),
    .m_axis_tvalid(to_rs_m_axis_tvalid),
    .m_axis_tready(rs_s_axis_tready)
  );

  chain_encoder_ccsds_tm_rs u_rs (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_rs_m_axis_tdata),
    .s_axis_tlast(to_rs_m_axis_tlast),
    .s_axis_tvalid(to_rs_m_axis_tvalid),
    .s_axis_tready(rs_s_axis_tready),
    .m_axis_tdata(rs_m_axis_tdata),
    .m_axis_tlast(rs_m_axis_tlast),
    .m_axis_tvalid(rs_m_axis_tvalid),
    .m_axis_tready(to_scrambler_s_axis_tready)
  );

  chain_encoder_ccsds_tm_to_scrambler u_to_scrambler (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(rs_m_axis_tdata),
    .s_axis_tlast(rs_m_axis_tlast),
    .s_axis_tvalid(rs_m_axis_tvalid),
    .s_axis_tready(to_scrambler_s_axis_tready),
    .m_axis_tdata(to_scrambler_m_axis_tdata),
    .m_axis_tlast(to_scrambler_m_axis_tlast),
    .m_axis_tvalid(to_scrambler_m_axis_tvalid),
    .m_axis_tready(scrambler_s_axis_tready)
  );

  chain_encoder_ccsds_tm_scrambler u_scrambler (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_scrambler_m_axis_tdata),
    .s_axis_tlast(to_scrambler_m_axis_tlast),
    .s_axis_tvalid(to_scrambler_m_axis_tvalid),
    .s_axis_tready(scrambler_s_axis_tready),
    .m_axis_tdata(scrambler_m_axis_tdata),
    .m_axis_tlast(scrambler_m_axis_tlast),
    .m_axis_tvalid(scrambler_m_axis_tvalid),
    .m_axis_tready(marker_s_axis_tready)
  );

  chain_encoder_ccsds_tm_marker u_marker (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(scrambler_m_axis_tdata),
    .s_axis_tlast(scrambler_m_axis_tlast),
    .s_axis_tvalid(scrambler_m_axis_tvalid),
    .s_axis_tready(marker_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Marker inserter. A frame's first bit waits while the lead is sent.
module chain_encoder_ccsds_tm_marker (
  input  wire clk,
  input  wire rst,            // Drops the frame in hand.
  input  wire s_axis_tdata,   // A frame's bits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // The preamble, the marker and those bits.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [4:0] FIRST = 5'd31;
  localparam [28:0] WORD = 29'h1acffc1d;

  reg  held;        // The latest bit, which waits while the lead is sent.
  reg  held_valid;
  reg  held_last;
  reg  in_frame;
  reg  leading;
  reg  [4:0] left;  // Bits of the lead that follow the present one.
  wire slice_s_axis_tready;

  assign s_axis_tready = slice_s_axis_tready & !leading;

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      if (leading) begin
        left <= left - 5'd1;
        leading <= left != 5'd0;
      end else begin
        left <= FIRST;
        held <= s_axis_tdata;
        held_last <= s_axis_tlast;
        held_valid <= s_axis_tvalid;
        if (s_axis_tvalid) begin
          leading <= !in_frame;
          in_frame <= !s_axis_tlast;
        end
      end
    end
    if (rst) begin
      held_valid <= 1'b0;
      in_frame <= 1'b0;
      leading <= 1'b0;
    end
  end

  wire [28:0] word_down_by_left = WORD >> left;

  chain_encoder_ccsds_tm_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(!leading ? held : word_down_by_left[0]),
    .s_axis_tlast(held_last & !leading),
    .s_axis_tvalid(held_valid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, word_down_by_left[28:1]};
endmodule

// Additive scrambler. Its sequence restarts with each frame.
module chain_encoder_ccsds_tm_scrambler (
  input  wire clk,
  input  wire rst,            // Drops the frame.
  input  wire s_axis_tdata,   // Bits or soft values.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // The same, with some inverted.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] ROWS_0 = 8'd149;
  localparam [7:0] SEED = 8'd88;  // The register before a frame.

  reg  [7:0] history;  // The sequence so far, with the newest bit in bit 0.
  wire fresh_0;
  wire results_0;
  wire taken;

  assign fresh_0 = ^(history & ROWS_0);
  assign results_0 = s_axis_tdata ^ fresh_0;
  assign taken = s_axis_tvalid & s_axis_tready;

  always @(posedge clk) begin
    if (taken) begin
      history <= {history[6:0], fresh_0};
    end
    if (rst | (taken & s_axis_tlast)) begin
      history <= SEED;
    end
  end

  chain_encoder_ccsds_tm_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(results_0),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_encoder_ccsds_tm_to_scrambler (
  input  wire clk,
  input  wire rst,                 // Drops what it holds.
  input  wire [7:0] s_axis_tdata,  // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // Beats as the next takes them.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [10:0] FRAME_PARTS = 11'h7f8;
  localparam [3:0] PARTS_IN = 4'd8;

  wire items_0;     // The input's items, first lowest.
  wire items_1;
  wire items_2;
  wire items_3;
  wire items_4;
  wire items_5;
  wire items_6;
  wire items_7;
  reg  [7:0] held;
  reg  [3:0] left;  // The parts that are still in `held`.
  reg  held_last;
  reg  [10:0] due;  // The parts of the frame that are still to come, less one.
  reg  at_end;      // The part that moves next is the frame's last, or lies beyond it.
  reg  filling;     // Zeros move, and the input waits.
  reg  dropping;    // The input is beyond the frame's length.
  wire uses;
  wire input_ends;
  wire gathers;
  wire part;
  wire advance;

  assign items_0 = s_axis_tdata[7];
  assign items_1 = s_axis_tdata[6];
  assign items_2 = s_axis_tdata[5];
  assign items_3 = s_axis_tdata[4];
  assign items_4 = s_axis_tdata[3];
  assign items_5 = s_axis_tdata[2];
  assign items_6 = s_axis_tdata[1];
  assign items_7 = s_axis_tdata[0];
  assign uses = (|left) & !filling;
  assign input_ends = uses & (left == 4'd1) & held_last;
  assign gathers = filling | (uses & !dropping);
  assign s_axis_tready = advance & ((left == 4'd0) | ((left == 4'd1) & !filling));
  assign part = !filling & held[0];

  always @(posedge clk) begin
    if (advance) begin
      if (uses) begin
        held <= {1'b0, held[7:1]};
        left <= left - 4'd1;
        dropping <= (dropping | at_end) & !input_ends;
      end
      if (s_axis_tready) begin
        held <= {items_7, items_6, items_5, items_4, items_3, items_2, items_1, items_0};
        held_last <= s_axis_tlast;
        if (s_axis_tvalid) begin
          left <= PARTS_IN;
        end
      end
      if (gathers) begin
        filling <= !at_end & (filling | input_ends | at_end);
        due <= due - 11'd1;
        at_end <= at_end | (due == 11'd1);
        if (at_end) begin
          due <= FRAME_PARTS - 11'd1;
          at_end <= 1'b0;
        end
      end
    end
    if (rst) begin
      left <= 4'd0;
      due <= FRAME_PARTS - 11'd1;
      at_end <= 1'b0;
      filling <= 1'b0;
      dropping <= 1'b0;
    end
  end

  chain_encoder_ccsds_tm_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(part),
    .s_axis_tlast(at_end),
    .s_axis_tvalid(gathers),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_encoder_ccsds_tm_slice_1 (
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

// Reed-Solomon encoder. Divides by the generator, and appends the remainder.
module chain_encoder_ccsds_tm_rs (
  input  wire clk,
  input  wire rst,                 // Drops the frame in progress.
  input  wire [7:0] s_axis_tdata,  // Message symbols.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The frame's symbols.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] LENGTH = 8'd255;
  localparam [7:0] MESSAGE = 8'd223;

  reg  [7:0] remainders_0;   // The codewords' remainders, interleaved, lowest power first.
  reg  [7:0] remainders_1;
  reg  [7:0] remainders_2;
  reg  [7:0] remainders_3;
  reg  [7:0] remainders_4;
  reg  [7:0] remainders_5;
  reg  [7:0] remainders_6;
  reg  [7:0] remainders_7;
  reg  [7:0] remainders_8;
  reg  [7:0] remainders_9;
  reg  [7:0] remainders_10;
  reg  [7:0] remainders_11;
  reg  [7:0] remainders_12;
  reg  [7:0] remainders_13;
  reg  [7:0] remainders_14;
  reg  [7:0] remainders_15;
  reg  [7:0] remainders_16;
  reg  [7:0] remainders_17;
  reg  [7:0] remainders_18;
  reg  [7:0] remainders_19;
  reg  [7:0] remainders_20;
  reg  [7:0] remainders_21;
  reg  [7:0] remainders_22;
  reg  [7:0] remainders_23;
  reg  [7:0] remainders_24;
  reg  [7:0] remainders_25;
  reg  [7:0] remainders_26;
  reg  [7:0] remainders_27;
  reg  [7:0] remainders_28;
  reg  [7:0] remainders_29;
  reg  [7:0] remainders_30;
  reg  [7:0] remainders_31;
  reg  [7:0] position;
  reg  in_parity;
  reg  at_end;
  reg  filling;
  wire [7:0] quotient;
  wire [7:0] slice_s_axis_tdata;
  wire slice_s_axis_tvalid;
  wire slice_s_axis_tready;
  wire [7:0] taps_0_result;
  wire [7:0] taps_1_result;
  wire [7:0] taps_2_result;
  wire [7:0] taps_3_result;
  wire [7:0] taps_4_result;
  wire [7:0] taps_5_result;
  wire [7:0] taps_6_result;
  wire [7:0] taps_7_result;
  wire [7:0] taps_8_result;
  wire [7:0] taps_9_result;
  wire [7:0] taps_10_result;
  wire [7:0] taps_11_result;
  wire [7:0] taps_12_result;
  wire [7:0] taps_13_result;
  wire [7:0] taps_14_result;
  wire [7:0] taps_15_result;
  wire [7:0] taps_16_result;
  wire [7:0] taps_17_result;
  wire [7:0] taps_18_result;
  wire [7:0] taps_19_result;
  wire [7:0] taps_20_result;
  wire [7:0] taps_21_result;
  wire [7:0] taps_22_result;
  wire [7:0] taps_23_result;
  wire [7:0] taps_24_result;
  wire [7:0] taps_25_result;
  wire [7:0] taps_26_result;
  wire [7:0] taps_27_result;
  wire [7:0] taps_28_result;
  wire [7:0] taps_29_result;
  wire [7:0] taps_30_result;
  wire [7:0] taps_31_result;

  assign s_axis_tready = slice_s_axis_tready & !in_parity & !filling;
  assign slice_s_axis_tvalid = in_parity | filling | s_axis_tvalid;
  assign slice_s_axis_tdata = in_parity ? remainders_31 : (filling ? 8'd0 : s_axis_tdata);
  assign quotient = slice_s_axis_tdata ^ remainders_31;

  always @(posedge clk) begin
    if (slice_s_axis_tready & slice_s_axis_tvalid) begin
      remainders_1 <= remainders_0;
      remainders_2 <= remainders_1;
      remainders_3 <= remainders_2;
      remainders_4 <= remainders_3;
      remainders_5 <= remainders_4;
      remainders_6 <= remainders_5;
      remainders_7 <= remainders_6;
      remainders_8 <= remainders_7;
      remainders_9 <= remainders_8;
      remainders_10 <= remainders_9;
      remainders_11 <= remainders_10;
      remainders_12 <= remainders_11;
      remainders_13 <= remainders_12;
      remainders_14 <= remainders_13;
      remainders_15 <= remainders_14;
      remainders_16 <= remainders_15;
      remainders_17 <= remainders_16;
      remainders_18 <= remainders_17;
      remainders_19 <= remainders_18;
      remainders_20 <= remainders_19;
      remainders_21 <= remainders_20;
      remainders_22 <= remainders_21;
      remainders_23 <= remainders_22;
      remainders_24 <= remainders_23;
      remainders_25 <= remainders_24;
      remainders_26 <= remainders_25;
      remainders_27 <= remainders_26;
      remainders_28 <= remainders_27;
      remainders_29 <= remainders_28;
      remainders_30 <= remainders_29;
      remainders_31 <= remainders_30;
      remainders_0 <= taps_0_result;
      remainders_1 <= remainders_0 ^ taps_1_result;
      remainders_2 <= remainders_1 ^ taps_2_result;
      remainders_3 <= remainders_2 ^ taps_3_result;
      remainders_4 <= remainders_3 ^ taps_4_result;
      remainders_5 <= remainders_4 ^ taps_5_result;
      remainders_6 <= remainders_5 ^ taps_6_result;
      remainders_7 <= remainders_6 ^ taps_7_result;
      remainders_8 <= remainders_7 ^ taps_8_result;
      remainders_9 <= remainders_8 ^ taps_9_result;
      remainders_10 <= remainders_9 ^ taps_10_result;
      remainders_11 <= remainders_10 ^ taps_11_result;
      remainders_12 <= remainders_11 ^ taps_12_result;
      remainders_13 <= remainders_12 ^ taps_13_result;
      remainders_14 <= remainders_13 ^ taps_14_result;
      remainders_15 <= remainders_14 ^ taps_15_result;
      remainders_16 <= remainders_15 ^ taps_16_result;
      remainders_17 <= remainders_16 ^ taps_17_result;
      remainders_18 <= remainders_17 ^ taps_18_result;
      remainders_19 <= remainders_18 ^ taps_19_result;
      remainders_20 <= remainders_19 ^ taps_20_result;
      remainders_21 <= remainders_20 ^ taps_21_result;
      remainders_22 <= remainders_21 ^ taps_22_result;
      remainders_23 <= remainders_22 ^ taps_23_result;
      remainders_24 <= remainders_23 ^ taps_24_result;
      remainders_25 <= remainders_24 ^ taps_25_result;
      remainders_26 <= remainders_25 ^ taps_26_result;
      remainders_27 <= remainders_26 ^ taps_27_result;
      remainders_28 <= remainders_27 ^ taps_28_result;
      remainders_29 <= remainders_28 ^ taps_29_result;
      remainders_30 <= remainders_29 ^ taps_30_result;
      remainders_31 <= remainders_30 ^ taps_31_result;
      position <= position + 8'd1;
      at_end <= position == (LENGTH - 8'd2);
      if (s_axis_tlast) begin
        filling <= 1'b1;
      end
      if (position == (MESSAGE - 8'd1)) begin
        in_parity <= 1'b1;
      end
      if (at_end) begin
        position <= 8'd0;
        in_parity <= 1'b0;
        filling <= 1'b0;
      end
    end
    if (rst) begin
      remainders_0 <= 8'd0;
      remainders_1 <= 8'd0;
      remainders_2 <= 8'd0;
      remainders_3 <= 8'd0;
      remainders_4 <= 8'd0;
      remainders_5 <= 8'd0;
      remainders_6 <= 8'd0;
      remainders_7 <= 8'd0;
      remainders_8 <= 8'd0;
      remainders_9 <= 8'd0;
      remainders_10 <= 8'd0;
      remainders_11 <= 8'd0;
      remainders_12 <= 8'd0;
      remainders_13 <= 8'd0;
      remainders_14 <= 8'd0;
      remainders_15 <= 8'd0;
      remainders_16 <= 8'd0;
      remainders_17 <= 8'd0;
      remainders_18 <= 8'd0;
      remainders_19 <= 8'd0;
      remainders_20 <= 8'd0;
      remainders_21 <= 8'd0;
      remainders_22 <= 8'd0;
      remainders_23 <= 8'd0;
      remainders_24 <= 8'd0;
      remainders_25 <= 8'd0;
      remainders_26 <= 8'd0;
      remainders_27 <= 8'd0;
      remainders_28 <= 8'd0;
      remainders_29 <= 8'd0;
      remainders_30 <= 8'd0;
      remainders_31 <= 8'd0;
      position <= 8'd0;
      in_parity <= 1'b0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end

  chain_encoder_ccsds_tm_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(slice_s_axis_tdata),
    .s_axis_tlast(at_end),
    .s_axis_tvalid(slice_s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  chain_encoder_ccsds_tm_taps u_taps_0 (
    .operand(quotient),
    .result(taps_0_result)
  );

  chain_encoder_ccsds_tm_taps_1 u_taps_1 (
    .operand(quotient),
    .result(taps_1_result)
  );

  chain_encoder_ccsds_tm_taps_2 u_taps_2 (
    .operand(quotient),
    .result(taps_2_result)
  );

  chain_encoder_ccsds_tm_taps_3 u_taps_3 (
    .operand(quotient),
    .result(taps_3_result)
  );

  chain_encoder_ccsds_tm_taps_4 u_taps_4 (
    .operand(quotient),
    .result(taps_4_result)
  );

  chain_encoder_ccsds_tm_taps_5 u_taps_5 (
    .operand(quotient),
    .result(taps_5_result)
  );

  chain_encoder_ccsds_tm_taps_6 u_taps_6 (
    .operand(quotient),
    .result(taps_6_result)
  );

  chain_encoder_ccsds_tm_taps_7 u_taps_7 (
    .operand(quotient),
    .result(taps_7_result)
  );

  chain_encoder_ccsds_tm_taps_8 u_taps_8 (
    .operand(quotient),
    .result(taps_8_result)
  );

  chain_encoder_ccsds_tm_taps_9 u_taps_9 (
    .operand(quotient),
    .result(taps_9_result)
  );

  chain_encoder_ccsds_tm_taps_10 u_taps_10 (
    .operand(quotient),
    .result(taps_10_result)
  );

  chain_encoder_ccsds_tm_taps_11 u_taps_11 (
    .operand(quotient),
    .result(taps_11_result)
  );

  chain_encoder_ccsds_tm_taps_12 u_taps_12 (
    .operand(quotient),
    .result(taps_12_result)
  );

  chain_encoder_ccsds_tm_taps_3 u_taps_13 (
    .operand(quotient),
    .result(taps_13_result)
  );

  chain_encoder_ccsds_tm_taps_13 u_taps_14 (
    .operand(quotient),
    .result(taps_14_result)
  );

  chain_encoder_ccsds_tm_taps_14 u_taps_15 (
    .operand(quotient),
    .result(taps_15_result)
  );

  chain_encoder_ccsds_tm_taps_15 u_taps_16 (
    .operand(quotient),
    .result(taps_16_result)
  );

  chain_encoder_ccsds_tm_taps_14 u_taps_17 (
    .operand(quotient),
    .result(taps_17_result)
  );

  chain_encoder_ccsds_tm_taps_13 u_taps_18 (
    .operand(quotient),
    .result(taps_18_result)
  );

  chain_encoder_ccsds_tm_taps_3 u_taps_19 (
    .operand(quotient),
    .result(taps_19_result)
  );

  chain_encoder_ccsds_tm_taps_12 u_taps_20 (
    .operand(quotient),
    .result(taps_20_result)
  );

  chain_encoder_ccsds_tm_taps_11 u_taps_21 (
    .operand(quotient),
    .result(taps_21_result)
  );

  chain_encoder_ccsds_tm_taps_10 u_taps_22 (
    .operand(quotient),
    .result(taps_22_result)
  );

  chain_encoder_ccsds_tm_taps_9 u_taps_23 (
    .operand(quotient),
    .result(taps_23_result)
  );

  chain_encoder_ccsds_tm_taps_8 u_taps_24 (
    .operand(quotient),
    .result(taps_24_result)
  );

  chain_encoder_ccsds_tm_taps_7 u_taps_25 (
    .operand(quotient),
    .result(taps_25_result)
  );

  chain_encoder_ccsds_tm_taps_6 u_taps_26 (
    .operand(quotient),
    .result(taps_26_result)
  );

  chain_encoder_ccsds_tm_taps_5 u_taps_27 (
    .operand(quotient),
    .result(taps_27_result)
  );

  chain_encoder_ccsds_tm_taps_4 u_taps_28 (
    .operand(quotient),
    .result(taps_28_result)
  );

  chain_encoder_ccsds_tm_taps_3 u_taps_29 (
    .operand(quotient),
    .result(taps_29_result)
  );

  chain_encoder_ccsds_tm_taps_2 u_taps_30 (
    .operand(quotient),
    .result(taps_30_result)
  );

  chain_encoder_ccsds_tm_taps_1 u_taps_31 (
    .operand(quotient),
    .result(taps_31_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_15 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd37;
  localparam [6:0] ROWS_1 = 7'd74;
  localparam [7:0] ROWS_2 = 8'd148;
  localparam [7:0] ROWS_3 = 8'd139;
  localparam [7:0] ROWS_4 = 8'd181;
  localparam [7:0] ROWS_5 = 8'd201;
  localparam [5:0] ROWS_6 = 6'd49;
  localparam [6:0] ROWS_7 = 7'd98;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_14 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd48;
  localparam [6:0] ROWS_1 = 7'd96;
  localparam [7:0] ROWS_2 = 8'd192;
  localparam [5:0] ROWS_3 = 6'd35;
  localparam [6:0] ROWS_4 = 7'd70;
  localparam [7:0] ROWS_5 = 8'd140;
  localparam [7:0] ROWS_6 = 8'd187;
  localparam [7:0] ROWS_7 = 8'd213;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_13 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd41;
  localparam [6:0] ROWS_1 = 7'd82;
  localparam [7:0] ROWS_2 = 8'd164;
  localparam [7:0] ROWS_3 = 8'd235;
  localparam [6:0] ROWS_4 = 7'd117;
  localparam [7:0] ROWS_5 = 8'd234;
  localparam [6:0] ROWS_6 = 7'd119;
  localparam [7:0] ROWS_7 = 8'd238;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_12 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd83;
  localparam [7:0] ROWS_1 = 8'd166;
  localparam [7:0] ROWS_2 = 8'd239;
  localparam [6:0] ROWS_3 = 7'd125;
  localparam [7:0] ROWS_4 = 8'd250;
  localparam [6:0] ROWS_5 = 7'd87;
  localparam [7:0] ROWS_6 = 8'd174;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[6:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^operand;
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_11 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd151;
  localparam [7:0] ROWS_1 = 8'd141;
  localparam [7:0] ROWS_2 = 8'd185;
  localparam [7:0] ROWS_3 = 8'd209;
  localparam [1:0] ROWS_5 = 2'd2;
  localparam [2:0] ROWS_6 = 3'd4;
  localparam [3:0] ROWS_7 = 4'd8;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = operand[0];
  assign sums_5 = ^(operand[1:0] & ROWS_5);
  assign sums_6 = ^(operand[2:0] & ROWS_6);
  assign sums_7 = ^(operand[3:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_10 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd176;
  localparam [7:0] ROWS_1 = 8'd195;
  localparam [5:0] ROWS_2 = 6'd37;
  localparam [6:0] ROWS_3 = 7'd74;
  localparam [7:0] ROWS_4 = 8'd148;
  localparam [7:0] ROWS_5 = 8'd139;
  localparam [7:0] ROWS_6 = 8'd181;
  localparam [7:0] ROWS_7 = 8'd201;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_9 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd56;
  localparam [6:0] ROWS_1 = 7'd112;
  localparam [7:0] ROWS_2 = 8'd224;
  localparam [6:0] ROWS_3 = 7'd99;
  localparam [7:0] ROWS_4 = 8'd198;
  localparam [5:0] ROWS_5 = 6'd47;
  localparam [6:0] ROWS_6 = 7'd94;
  localparam [7:0] ROWS_7 = 8'd188;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_8 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd231;
  localparam [6:0] ROWS_1 = 7'd109;
  localparam [7:0] ROWS_2 = 8'd218;
  localparam [4:0] ROWS_3 = 5'd23;
  localparam [5:0] ROWS_4 = 6'd46;
  localparam [6:0] ROWS_5 = 7'd92;
  localparam [7:0] ROWS_6 = 8'd184;
  localparam [7:0] ROWS_7 = 8'd211;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_7 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_1 = 7'd93;
  localparam [7:0] ROWS_2 = 8'd186;
  localparam [7:0] ROWS_3 = 8'd215;
  localparam [3:0] ROWS_4 = 4'd13;
  localparam [4:0] ROWS_5 = 5'd26;
  localparam [5:0] ROWS_6 = 6'd52;
  localparam [6:0] ROWS_7 = 7'd104;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand;
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_6 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [3:0] ROWS_1 = 4'd14;
  localparam [4:0] ROWS_2 = 5'd28;
  localparam [5:0] ROWS_3 = 6'd56;
  localparam [6:0] ROWS_4 = 7'd112;
  localparam [7:0] ROWS_5 = 8'd224;
  localparam [6:0] ROWS_6 = 7'd99;
  localparam [7:0] ROWS_7 = 8'd198;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[2:0];
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_5 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd211;
  localparam [2:0] ROWS_1 = 3'd5;
  localparam [3:0] ROWS_2 = 4'd10;
  localparam [4:0] ROWS_3 = 5'd20;
  localparam [5:0] ROWS_4 = 6'd40;
  localparam [6:0] ROWS_5 = 7'd80;
  localparam [7:0] ROWS_6 = 8'd160;
  localparam [7:0] ROWS_7 = 8'd227;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[2:0] & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_4 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd194;
  localparam [5:0] ROWS_1 = 6'd39;
  localparam [6:0] ROWS_2 = 7'd78;
  localparam [7:0] ROWS_3 = 8'd156;
  localparam [7:0] ROWS_4 = 8'd155;
  localparam [7:0] ROWS_5 = 8'd149;
  localparam [7:0] ROWS_6 = 8'd137;
  localparam [7:0] ROWS_7 = 8'd177;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_3 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd181;
  localparam [7:0] ROWS_1 = 8'd201;
  localparam [5:0] ROWS_2 = 6'd49;
  localparam [6:0] ROWS_3 = 7'd98;
  localparam [7:0] ROWS_4 = 8'd196;
  localparam [5:0] ROWS_5 = 6'd43;
  localparam [6:0] ROWS_6 = 7'd86;
  localparam [7:0] ROWS_7 = 8'd172;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_2 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd52;
  localparam [6:0] ROWS_1 = 7'd104;
  localparam [7:0] ROWS_2 = 8'd208;
  localparam [2:0] ROWS_4 = 3'd6;
  localparam [3:0] ROWS_5 = 4'd12;
  localparam [4:0] ROWS_6 = 5'd24;
  localparam [5:0] ROWS_7 = 6'd48;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^operand[1:0];
  assign sums_4 = ^(operand[2:0] & ROWS_4);
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps_1 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd178;
  localparam [7:0] ROWS_1 = 8'd199;
  localparam [5:0] ROWS_2 = 6'd45;
  localparam [6:0] ROWS_3 = 7'd90;
  localparam [7:0] ROWS_4 = 8'd180;
  localparam [7:0] ROWS_5 = 8'd203;
  localparam [5:0] ROWS_6 = 6'd53;
  localparam [6:0] ROWS_7 = 7'd106;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_encoder_ccsds_tm_taps (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [1:0] ROWS_1 = 2'd2;
  localparam [2:0] ROWS_2 = 3'd4;
  localparam [3:0] ROWS_3 = 4'd8;
  localparam [4:0] ROWS_4 = 5'd16;
  localparam [5:0] ROWS_5 = 6'd32;
  localparam [6:0] ROWS_6 = 7'd64;
  localparam [7:0] ROWS_7 = 8'd128;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = operand[0];
  assign sums_1 = ^(operand[1:0] & ROWS_1);
  assign sums_2 = ^(operand[2:0] & ROWS_2);
  assign sums_3 = ^(operand[3:0] & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_encoder_ccsds_tm_to_rs (
  input  wire clk,
  input  wire rst,                 // Drops what it holds.
  input  wire [7:0] s_axis_tdata,  // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats as the next takes them.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] FRAME_PARTS = 8'd223;
  localparam [0:0] PARTS_IN = 1'b1;

  wire items_0;    // The input's items, first lowest.
  wire items_1;
  wire items_2;
  wire items_3;
  wire items_4;
  wire items_5;
  wire items_6;
  wire items_7;
  reg  [7:0] held;
  reg  left;       // The parts that are still in `held`.
  reg  held_last;
  reg  [7:0] due;  // The parts of the frame that are still to come, less one.
  reg  at_end;     // The part that moves next is the frame's last, or lies beyond it.
  reg  filling;    // Zeros move, and the input waits.
  reg  dropping;   // The input is beyond the frame's length.
  wire uses;
  wire input_ends;
  wire gathers;
  wire [7:0] part;
  wire lanes_0;
  wire lanes_1;
  wire lanes_2;
  wire lanes_3;
  wire lanes_4;
  wire lanes_5;
  wire lanes_6;
  wire lanes_7;
  wire advance;

  assign items_0 = s_axis_tdata[7];
  assign items_1 = s_axis_tdata[6];
  assign items_2 = s_axis_tdata[5];
  assign items_3 = s_axis_tdata[4];
  assign items_4 = s_axis_tdata[3];
  assign items_5 = s_axis_tdata[2];
  assign items_6 = s_axis_tdata[1];
  assign items_7 = s_axis_tdata[0];
  assign uses = left & !filling;
  assign input_ends = uses & (left == 1'b1) & held_last;
  assign gathers = filling | (uses & !dropping);
  assign s_axis_tready = advance & ((left == 1'b0) | ((left == 1'b1) & !filling));
  assign part = filling ? 8'd0 : held;
  assign lanes_0 = part[7];
  assign lanes_1 = part[6];
  assign lanes_2 = part[5];
  assign lanes_3 = part[4];
  assign lanes_4 = part[3];
  assign lanes_5 = part[2];
  assign lanes_6 = part[1];
  assign lanes_7 = part[0];

  always @(posedge clk) begin
    if (advance) begin
      if (uses) begin
        held <= 8'd0;
        left <= left - 1'b1;
        dropping <= (dropping | at_end) & !input_ends;
      end
      if (s_axis_tready) begin
        held <= {items_7, items_6, items_5, items_4, items_3, items_2, items_1, items_0};
        held_last <= s_axis_tlast;
        if (s_axis_tvalid) begin
          left <= PARTS_IN;
        end
      end
      if (gathers) begin
        filling <= !at_end & (filling | input_ends | at_end);
        due <= due - 8'd1;
        at_end <= at_end | (due == 8'd1);
        if (at_end) begin
          due <= FRAME_PARTS - 8'd1;
          at_end <= 1'b0;
        end
      end
    end
    if (rst) begin
      left <= 1'b0;
      due <= FRAME_PARTS - 8'd1;
      at_end <= 1'b0;
      filling <= 1'b0;
      dropping <= 1'b0;
    end
  end

  chain_encoder_ccsds_tm_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({lanes_7, lanes_6, lanes_5, lanes_4, lanes_3, lanes_2, lanes_1, lanes_0}),
    .s_axis_tlast(at_end),
    .s_axis_tvalid(gathers),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_encoder_ccsds_tm_slice (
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
