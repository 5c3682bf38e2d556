// chain_decoder_cc1101_packet: receiver through marker, conv, scrambler, length, crc, length
// Made by chipwright 0.1.0 with `chipwright gen chain-decoder --code cc1101-packet`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `failed`: with the last byte: a stage found the frame wrong.
// m_axis_tuser[1] is `inverted`: 1 if the frame came inverted.
// m_axis_tuser[6:2] is `marker_errors`: its marker's wrong bits.
// m_axis_tuser[7] is `blind`: 1 if the flywheel alone placed it.
// m_axis_tuser[31:8] is `position`: the stream's values before its marker.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// receiver through marker, conv, scrambler, length, crc, length
module chain_decoder_cc1101_packet (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,   // a value; 4-bit two's complement: +7 is a sure 0, 0 is erased,
                                    // -8 is a sure 1
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // a byte of the message, whose top bit is sent first
  output wire [31:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [3:0] marker_m_axis_tdata;
  wire [31:0] marker_m_axis_tuser;
  wire marker_m_axis_tlast;
  wire marker_m_axis_tvalid;
  wire after_marker_s_axis_tready;

  chain_decoder_cc1101_packet_marker u_marker (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(marker_m_axis_tdata),
    .m_axis_tuser(marker_m_axis_tuser),
    .m_axis_tlast(marker_m_axis_tlast),
    .m_axis_tvalid(marker_m_axis_tvalid),
    .m_axis_tready(after_marker_s_axis_tready)
  );

  chain_decoder_cc1101_packet_after_marker u_after_marker (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(marker_m_axis_tdata),
    .s_axis_tuser(marker_m_axis_tuser),
    .s_axis_tlast(marker_m_axis_tlast),
    .s_axis_tvalid(marker_m_axis_tvalid),
    .s_axis_tready(after_marker_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
// with the core's own.
module chain_decoder_cc1101_packet_after_marker (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [3:0] s_axis_tdata,   // The core's input, with what is to be carried.
  input  wire [31:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // The core's output. `tuser` is zero but on a frame's last
                                    // beat.
  output wire [31:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire ends;
  wire passes;
  wire [32:0] status;  // The core's tuser, and the carried one above it.
  wire failed;
  wire [30:0] copied;
  wire core_s_axis_tready;
  wire core_m_axis_tuser;
  wire core_m_axis_tvalid;
  wire room;
  wire [31:0] queue_0_m_axis_tdata;
  wire queue_0_m_axis_tlast;
  wire known;

  assign ends = core_m_axis_tvalid & m_axis_tlast;
  assign status = {queue_0_m_axis_tdata, core_m_axis_tuser};
  assign s_axis_tready = core_s_axis_tready & room;

  // A frame's last beat waits for its entry in the queue.
  assign passes = known | !m_axis_tlast;
  assign m_axis_tvalid = core_m_axis_tvalid & passes;
  assign failed = |status[1:0];
  assign copied = status[32:2];
  assign m_axis_tuser = (ends & known) ? {copied, failed} : 32'd0;

  chain_decoder_cc1101_packet_core_2 u_core (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid & room),
    .s_axis_tready(core_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(core_m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(core_m_axis_tvalid),
    .m_axis_tready(m_axis_tready & passes)
  );

  chain_decoder_cc1101_packet_queue_1 u_queue_0 (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tuser),
    .s_axis_tlast(1'b0),
    .s_axis_tvalid(s_axis_tvalid & s_axis_tlast & core_s_axis_tready),
    .s_axis_tready(room),
    .m_axis_tdata(queue_0_m_axis_tdata),
    .m_axis_tlast(queue_0_m_axis_tlast),
    .m_axis_tvalid(known),
    .m_axis_tready(ends & m_axis_tready)
  );

  wire unused = &{1'b0, queue_0_m_axis_tlast};
endmodule

// First-in first-out queue.
module chain_decoder_cc1101_packet_queue_1 (
  input  wire clk,
  input  wire rst,                  // Empties the queue.
  input  wire [31:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [31:0] m_axis_tdata,  // Beats out.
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

  chain_decoder_cc1101_packet_ring_1 u_ring (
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
module chain_decoder_cc1101_packet_ring_1 (
  input  wire clk,
  input  wire rst,
  input  wire [31:0] s_axis_tdata,  // A beat to store at `tail`. It never waits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  input  wire [2:0] tail,
  input  wire [2:0] limit,          // The first word that may not be read.
  output wire [2:0] head,           // The next word to be read. Those before it are free.
  output wire [31:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [2:0] oldest;
  wire fetch;
  reg  shown;
  wire [32:0] memory_read_data;

  assign fetch = (oldest != limit) & (m_axis_tready | !shown);
  assign head = oldest;
  assign m_axis_tvalid = shown;
  assign m_axis_tlast = memory_read_data[0];
  assign m_axis_tdata = memory_read_data[32:1];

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

  chain_decoder_cc1101_packet_memory_2 u_memory (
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
module chain_decoder_cc1101_packet_memory_2 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [2:0] write_address,  // Where to store.
  input  wire [32:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [2:0] read_address,   // Where to load from.
  output wire [32:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [32:0] memory_words [0:7];
  reg [32:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {33{1'bx}};
`endif
  end
endmodule

module chain_decoder_cc1101_packet_core_2 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [7:0] to_conv_m_axis_tdata;
  wire [1:0] to_conv_m_axis_tuser;
  wire to_conv_m_axis_tlast;
  wire to_conv_m_axis_tvalid;
  wire conv_s_axis_tready;
  wire conv_m_axis_tdata;
  wire [15:0] conv_m_axis_tuser;
  wire conv_m_axis_tlast;
  wire conv_m_axis_tvalid;
  wire scrambler_s_axis_tready;
  wire scrambler_m_axis_tdata;
  wire scrambler_m_axis_tlast;
  wire scrambler_m_axis_tvalid;
  wire to_length_s_axis_tready;
  wire [7:0] to_length_m_axis_tdata;
  wire to_length_m_axis_tlast;
  wire to_length_m_axis_tvalid;
  wire length_s_axis_tready;
  wire [7:0] length_m_axis_tdata;
  wire length_m_axis_tuser;
  wire length_m_axis_tlast;
  wire length_m_axis_tvalid;
  wire after_length_s_axis_tready;

  chain_decoder_cc1101_packet_to_conv u_to_conv (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(to_conv_m_axis_tdata),
    .m_axis_tuser(to_conv_m_axis_tuser),
    .m_axis_tlast(to_conv_m_axis_tlast),
    .m_axis_tvalid(to_conv_m_axis_tvalid),
    .m_axis_tready(conv_s_axis_tready)
  );

  chain_decoder_cc1101_packet_conv u_conv (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_conv_m_axis_tdata),
    .s_axis_tuser(to_conv_m_axis_tuser),
    .s_axis_tlast(to_conv_m_axis_tlast),
    .s_axis_tvalid(to_conv_m_axis_tvalid),
    .s_axis_tready(conv_s_axis_tready),
    .m_axis_tdata(conv_m_axis_tdata),
    .m_axis_tuser(conv_m_axis_tuser),
    .m_axis_tlast(conv_m_axis_tlast),
    .m_axis_tvalid(conv_m_axis_tvalid),
    .m_axis_tready(scrambler_s_axis_tready)
  );

  chain_decoder_cc1101_packet_scrambler u_scrambler (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(conv_m_axis_tdata),
    .s_axis_tlast(conv_m_axis_tlast),
    .s_axis_tvalid(conv_m_axis_tvalid),
    .s_axis_tready(scrambler_s_axis_tready),
    .m_axis_tdata(scrambler_m_axis_tdata),
    .m_axis_tlast(scrambler_m_axis_tlast),
    .m_axis_tvalid(scrambler_m_axis_tvalid),
    .m_axis_tready(to_length_s_axis_tready)
  );

  chain_decoder_cc1101_packet_to_length u_to_length (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(scrambler_m_axis_tdata),
    .s_axis_tlast(scrambler_m_axis_tlast),
    .s_axis_tvalid(scrambler_m_axis_tvalid),
    .s_axis_tready(to_length_s_axis_tready),
    .m_axis_tdata(to_length_m_axis_tdata),
    .m_axis_tlast(to_length_m_axis_tlast),
    .m_axis_tvalid(to_length_m_axis_tvalid),
    .m_axis_tready(length_s_axis_tready)
  );

  chain_decoder_cc1101_packet_length u_length (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_length_m_axis_tdata),
    .s_axis_tlast(to_length_m_axis_tlast),
    .s_axis_tvalid(to_length_m_axis_tvalid),
    .s_axis_tready(length_s_axis_tready),
    .m_axis_tdata(length_m_axis_tdata),
    .m_axis_tuser(length_m_axis_tuser),
    .m_axis_tlast(length_m_axis_tlast),
    .m_axis_tvalid(length_m_axis_tvalid),
    .m_axis_tready(after_length_s_axis_tready)
  );

  chain_decoder_cc1101_packet_after_length u_after_length (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(length_m_axis_tdata),
    .s_axis_tuser(length_m_axis_tuser),
    .s_axis_tlast(length_m_axis_tlast),
    .s_axis_tvalid(length_m_axis_tvalid),
    .s_axis_tready(after_length_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, conv_m_axis_tuser};
endmodule

// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
// with the core's own.
module chain_decoder_cc1101_packet_after_length (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,  // The core's input, with what is to be carried.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The core's output. `tuser` is zero but on a frame's last beat.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire ends;
  wire passes;
  wire [1:0] status;  // The core's tuser, and the carried one above it.
  wire failed;
  wire core_s_axis_tready;
  wire core_m_axis_tuser;
  wire core_m_axis_tvalid;
  wire room;
  wire queue_0_m_axis_tdata;
  wire queue_0_m_axis_tlast;
  wire known;

  assign ends = core_m_axis_tvalid & m_axis_tlast;
  assign status = {queue_0_m_axis_tdata, core_m_axis_tuser};
  assign s_axis_tready = core_s_axis_tready & room;

  // A frame's last beat waits for its entry in the queue.
  assign passes = known | !m_axis_tlast;
  assign m_axis_tvalid = core_m_axis_tvalid & passes;
  assign failed = |status;
  assign m_axis_tuser = ends & known & failed;

  chain_decoder_cc1101_packet_core_1 u_core (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid & room),
    .s_axis_tready(core_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(core_m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(core_m_axis_tvalid),
    .m_axis_tready(m_axis_tready & passes)
  );

  chain_decoder_cc1101_packet_queue u_queue_0 (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tuser),
    .s_axis_tlast(1'b0),
    .s_axis_tvalid(s_axis_tvalid & s_axis_tlast & core_s_axis_tready),
    .s_axis_tready(room),
    .m_axis_tdata(queue_0_m_axis_tdata),
    .m_axis_tlast(queue_0_m_axis_tlast),
    .m_axis_tvalid(known),
    .m_axis_tready(ends & m_axis_tready)
  );

  wire unused = &{1'b0, queue_0_m_axis_tlast};
endmodule

module chain_decoder_cc1101_packet_core_1 (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [7:0] crc_m_axis_tdata;
  wire crc_m_axis_tuser;
  wire crc_m_axis_tlast;
  wire crc_m_axis_tvalid;
  wire after_crc_s_axis_tready;

  chain_decoder_cc1101_packet_crc u_crc (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(crc_m_axis_tdata),
    .m_axis_tuser(crc_m_axis_tuser),
    .m_axis_tlast(crc_m_axis_tlast),
    .m_axis_tvalid(crc_m_axis_tvalid),
    .m_axis_tready(after_crc_s_axis_tready)
  );

  chain_decoder_cc1101_packet_after_crc u_after_crc (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(crc_m_axis_tdata),
    .s_axis_tuser(crc_m_axis_tuser),
    .s_axis_tlast(crc_m_axis_tlast),
    .s_axis_tvalid(crc_m_axis_tvalid),
    .s_axis_tready(after_crc_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
// with the core's own.
module chain_decoder_cc1101_packet_after_crc (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,  // The core's input, with what is to be carried.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The core's output. `tuser` is zero but on a frame's last beat.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire ends;
  wire passes;
  wire [1:0] status;  // The core's tuser, and the carried one above it.
  wire failed;
  wire core_s_axis_tvalid;
  wire core_m_axis_tready;
  wire room;
  wire queue_0_m_axis_tdata;
  wire queue_0_m_axis_tlast;
  wire known;
  wire core_s_axis_tready;
  wire core_m_axis_tuser;
  wire core_m_axis_tvalid;

  assign ends = core_m_axis_tvalid & m_axis_tlast;
  assign status = {queue_0_m_axis_tdata, core_m_axis_tuser};
  assign core_s_axis_tvalid = s_axis_tvalid & room;
  assign s_axis_tready = core_s_axis_tready & room;

  // A frame's last beat waits for its entry in the queue.
  assign passes = known | !m_axis_tlast;
  assign m_axis_tvalid = core_m_axis_tvalid & passes;
  assign core_m_axis_tready = m_axis_tready & passes;
  assign failed = |status;
  assign m_axis_tuser = ends & known & failed;

  chain_decoder_cc1101_packet_length_1 u_core (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(core_s_axis_tvalid),
    .s_axis_tready(core_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(core_m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(core_m_axis_tvalid),
    .m_axis_tready(core_m_axis_tready)
  );

  chain_decoder_cc1101_packet_queue u_queue_0 (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tuser),
    .s_axis_tlast(1'b0),
    .s_axis_tvalid(s_axis_tvalid & s_axis_tlast & core_s_axis_tready),
    .s_axis_tready(room),
    .m_axis_tdata(queue_0_m_axis_tdata),
    .m_axis_tlast(queue_0_m_axis_tlast),
    .m_axis_tvalid(known),
    .m_axis_tready(ends & m_axis_tready)
  );

  wire unused = &{1'b0, queue_0_m_axis_tlast};
endmodule

// First-in first-out queue.
module chain_decoder_cc1101_packet_queue (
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

  chain_decoder_cc1101_packet_ring u_ring (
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
module chain_decoder_cc1101_packet_ring (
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

  chain_decoder_cc1101_packet_memory_1 u_memory (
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
module chain_decoder_cc1101_packet_memory_1 (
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

// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
// with the core's own.
module chain_decoder_cc1101_packet_length_1 (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,  // The core's input, with what is to be carried.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The core's output. `tuser` is zero but on a frame's last beat.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire ends;
  wire status;  // The core's tuser, and the carried one above it.

  assign ends = m_axis_tvalid & m_axis_tlast;
  assign m_axis_tuser = ends & status;

  chain_decoder_cc1101_packet_core u_core (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(status),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Ends a frame where its header says, and discards the rest.
module chain_decoder_cc1101_packet_core (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The header, the payload, and anything more.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The frame.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] FINAL_COUNT = 8'd3;  // The count at the frame's final byte.
  localparam [7:0] OFFSET = 8'd2;       // What the header counts beyond the payload.

  reg  [7:0] count;  // Counts down from the header's value.
  reg  in_payload;
  reg  discarding;
  wire refused;
  wire complete;
  wire ending;

  assign refused = !in_payload & (s_axis_tdata <= OFFSET);
  assign complete = in_payload & (count == FINAL_COUNT);
  assign ending = s_axis_tlast | refused | complete;

  always @(posedge clk) begin
    if (s_axis_tvalid & s_axis_tready) begin
      if (in_payload) begin
        count <= count - 8'd1;
      end else begin
        count <= s_axis_tdata;
      end
      in_payload <= !s_axis_tlast;
      discarding <= (discarding | ending) & !s_axis_tlast;
    end
    if (rst) begin
      in_payload <= 1'b0;
      discarding <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_slice_5 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(!in_payload ? 8'd0 : s_axis_tdata),
    .s_axis_tuser(ending & !complete),
    .s_axis_tlast(ending),
    .s_axis_tvalid(!in_payload ? (s_axis_tvalid & ending) : (s_axis_tvalid & !discarding)),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Checks and strips a CRC. Items wait until they cannot be part of it.
module chain_decoder_cc1101_packet_crc (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The message and its CRC.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The message.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [15:0] EMPTY = 16'hffff;
  localparam [1:0] ITEMS = 2'd2;

  reg  [15:0] held;   // The latest items, which may yet be the CRC.
  reg  [15:0] sum;    // The CRC of the items before those.
  reg  [1:0] filled;  // How many items of this frame are held.
  wire full;
  reg  [7:0] leaving;
  reg  is_message;
  reg  valid;
  reg  ended;
  wire [15:0] step_after;

  assign full = filled == ITEMS;

  always @(posedge clk) begin
    if (s_axis_tready) begin
      valid <= s_axis_tvalid & (full | s_axis_tlast);
      ended <= s_axis_tlast;
      is_message <= full;
      if (s_axis_tvalid) begin
        held <= {s_axis_tdata, held[15:8]};
        if (full) begin
          leaving <= held[7:0];
          sum <= step_after;
        end else begin
          leaving <= 8'd0;
          sum <= EMPTY;
          filled <= filled + 2'd1;
        end
        if (s_axis_tlast) begin
          filled <= 2'd0;
        end
      end
    end
    if (rst) begin
      filled <= 2'd0;
      valid <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_slice_5 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(leaving),
    .s_axis_tuser(ended & ((sum != held) | !is_message)),
    .s_axis_tlast(ended),
    .s_axis_tvalid(valid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  chain_decoder_cc1101_packet_step u_step (
    .before_1(sum),
    .item(held[7:0]),
    .after(step_after)
  );
endmodule

// Divides by the polynomial, for every bit of an item at once.
module chain_decoder_cc1101_packet_step (
  input  wire [15:0] before_1,  // The sequence before, as it is sent.
  input  wire [7:0] item,       // The item.
  output wire [15:0] after      // The sequence after.
);
  localparam [2:0] TAPS_8 = 3'd6;
  localparam [3:0] TAPS_9 = 4'd12;
  localparam [4:0] TAPS_10 = 5'd24;
  localparam [5:0] TAPS_11 = 6'd48;
  localparam [6:0] TAPS_12 = 7'd96;
  localparam [7:0] TAPS_13 = 8'd192;

  wire [15:0] remainder;  // The remainder, with its highest power in bit 0.
  wire [15:0] divided;    // The remainder, with its highest power in bit 0.
  wire [7:0] feedback;
  wire entering_0;
  wire entering_1;
  wire entering_2;
  wire entering_3;
  wire entering_4;
  wire entering_5;
  wire entering_6;
  wire entering_7;
  wire gathered_0;
  wire gathered_1;
  wire gathered_2;
  wire gathered_3;
  wire gathered_4;
  wire gathered_5;
  wire gathered_6;
  wire gathered_7;
  wire gathered_8;
  wire gathered_9;
  wire gathered_10;
  wire gathered_11;
  wire gathered_12;
  wire gathered_13;
  wire gathered_14;
  wire gathered_15;
  wire flips_0;
  wire flips_6;
  wire flips_7;
  wire flips_8;
  wire flips_9;
  wire flips_10;
  wire flips_11;
  wire flips_12;
  wire flips_13;
  wire flips_14;
  wire flips_15;
  wire placed_0;
  wire placed_1;
  wire placed_2;
  wire placed_3;
  wire placed_4;
  wire placed_5;
  wire placed_6;
  wire placed_7;
  wire placed_8;
  wire placed_9;
  wire placed_10;
  wire placed_11;
  wire placed_12;
  wire placed_13;
  wire placed_14;
  wire placed_15;

  assign gathered_0 = before_1[15];
  assign gathered_1 = before_1[14];
  assign gathered_2 = before_1[13];
  assign gathered_3 = before_1[12];
  assign gathered_4 = before_1[11];
  assign gathered_5 = before_1[10];
  assign gathered_6 = before_1[9];
  assign gathered_7 = before_1[8];
  assign gathered_8 = before_1[7];
  assign gathered_9 = before_1[6];
  assign gathered_10 = before_1[5];
  assign gathered_11 = before_1[4];
  assign gathered_12 = before_1[3];
  assign gathered_13 = before_1[2];
  assign gathered_14 = before_1[1];
  assign gathered_15 = before_1[0];
  assign remainder = {gathered_15, gathered_14, gathered_13, gathered_12, gathered_11, gathered_10,
      gathered_9, gathered_8, gathered_7, gathered_6, gathered_5, gathered_4, gathered_3,
      gathered_2, gathered_1, gathered_0};
  assign entering_0 = item[7];
  assign entering_1 = item[6];
  assign entering_2 = item[5];
  assign entering_3 = item[4];
  assign entering_4 = item[3];
  assign entering_5 = item[2];
  assign entering_6 = item[1];
  assign entering_7 = item[0];
  assign feedback = remainder[7:0] ^ {entering_7, entering_6, entering_5, entering_4, entering_3,
      entering_2, entering_1, entering_0};
  assign flips_0 = ^feedback;
  assign flips_6 = feedback[0];
  assign flips_7 = ^feedback[1:0];
  assign flips_8 = ^(feedback[2:0] & TAPS_8);
  assign flips_9 = ^(feedback[3:0] & TAPS_9);
  assign flips_10 = ^(feedback[4:0] & TAPS_10);
  assign flips_11 = ^(feedback[5:0] & TAPS_11);
  assign flips_12 = ^(feedback[6:0] & TAPS_12);
  assign flips_13 = ^(feedback & TAPS_13);
  assign flips_14 = ^feedback[6:0];
  assign flips_15 = flips_0;
  assign divided = {8'd0, remainder[15:8]} ^ {flips_15, flips_14, flips_13, flips_12, flips_11,
      flips_10, flips_9, flips_8, flips_7, flips_6, 5'd0, flips_0};
  assign placed_0 = divided[15];
  assign placed_1 = divided[14];
  assign placed_2 = divided[13];
  assign placed_3 = divided[12];
  assign placed_4 = divided[11];
  assign placed_5 = divided[10];
  assign placed_6 = divided[9];
  assign placed_7 = divided[8];
  assign placed_8 = divided[7];
  assign placed_9 = divided[6];
  assign placed_10 = divided[5];
  assign placed_11 = divided[4];
  assign placed_12 = divided[3];
  assign placed_13 = divided[2];
  assign placed_14 = divided[1];
  assign placed_15 = divided[0];
  assign after = {placed_15, placed_14, placed_13, placed_12, placed_11, placed_10, placed_9,
      placed_8, placed_7, placed_6, placed_5, placed_4, placed_3, placed_2, placed_1, placed_0};
endmodule

// Ends a frame where its header says, and discards the rest.
module chain_decoder_cc1101_packet_length (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The header, the payload, and anything more.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The frame.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] FINAL_COUNT = 8'd1;  // The count at the frame's final byte.
  localparam [7:0] OFFSET = 8'd2;       // What the header counts beyond the payload.

  reg  [7:0] count;  // Counts down from the header's value.
  reg  in_payload;
  reg  discarding;
  wire refused;
  wire complete;
  wire ending;

  assign refused = !in_payload & (s_axis_tdata <= OFFSET);
  assign complete = in_payload & (count == FINAL_COUNT);
  assign ending = s_axis_tlast | refused | complete;

  always @(posedge clk) begin
    if (s_axis_tvalid & s_axis_tready) begin
      if (in_payload) begin
        count <= count - 8'd1;
      end else begin
        count <= s_axis_tdata;
      end
      in_payload <= !s_axis_tlast;
      discarding <= (discarding | ending) & !s_axis_tlast;
    end
    if (rst) begin
      in_payload <= 1'b0;
      discarding <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_slice_5 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser(ending & !complete),
    .s_axis_tlast(ending),
    .s_axis_tvalid(s_axis_tvalid & !discarding),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_cc1101_packet_slice_5 (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [9:0] incoming;
  reg  [9:0] shown;
  reg  [9:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[9];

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
      shown <= 10'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_decoder_cc1101_packet_to_length (
  input  wire clk,
  input  wire rst,                 // Drops what it holds.
  input  wire s_axis_tdata,        // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats as the next takes them.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [11:0] FRAME_PARTS = 12'h800;
  localparam [0:0] PARTS_IN = 1'b1;
  localparam [3:0] PARTS_OUT = 4'd8;

  reg  held;
  reg  left;         // The parts that are still in `held`.
  reg  held_last;
  reg  [6:0] gathered;
  reg  [2:0] place;  // The parts that are in `gathered`.
  reg  [10:0] due;   // The parts of the frame that are still to come, less one.
  reg  at_end;       // The part that moves next is the frame's last, or lies beyond it.
  reg  filling;      // Zeros move, and the input waits.
  reg  dropping;     // The input is beyond the frame's length.
  wire uses;
  wire input_ends;
  wire gathers;
  wire completes;
  wire closes;
  wire part;
  wire [7:0] beat;
  wire lanes_0;
  wire lanes_1;
  wire lanes_2;
  wire lanes_3;
  wire lanes_4;
  wire lanes_5;
  wire lanes_6;
  wire lanes_7;
  wire advance;

  assign uses = left & !filling;
  assign input_ends = uses & (left == 1'b1) & held_last;
  assign gathers = filling | (uses & !dropping);
  assign completes = place == (PARTS_OUT[2:0] - 3'd1);
  assign closes = completes & at_end;
  assign s_axis_tready = advance & ((left == 1'b0) | ((left == 1'b1) & !filling));
  assign part = !filling & held;
  assign beat = {part, gathered};
  assign lanes_0 = beat[7];
  assign lanes_1 = beat[6];
  assign lanes_2 = beat[5];
  assign lanes_3 = beat[4];
  assign lanes_4 = beat[3];
  assign lanes_5 = beat[2];
  assign lanes_6 = beat[1];
  assign lanes_7 = beat[0];

  always @(posedge clk) begin
    if (advance) begin
      if (uses) begin
        held <= 1'b0;
        left <= left - 1'b1;
        dropping <= (dropping | at_end) & !input_ends;
      end
      if (s_axis_tready) begin
        held <= s_axis_tdata;
        held_last <= s_axis_tlast;
        if (s_axis_tvalid) begin
          left <= PARTS_IN;
        end
      end
      if (gathers) begin
        gathered <= beat[7:1];
        place <= place + 3'd1;
        if (completes) begin
          place <= 3'd0;
        end
        filling <= !closes & (filling | input_ends | at_end);
        due <= due - 11'd1;
        at_end <= at_end | (due == 11'd1);
        if (closes) begin
          due <= FRAME_PARTS[10:0] - 11'd1;
          at_end <= 1'b0;
        end
      end
    end
    if (rst) begin
      left <= 1'b0;
      place <= 3'd0;
      due <= FRAME_PARTS[10:0] - 11'd1;
      at_end <= 1'b0;
      filling <= 1'b0;
      dropping <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_slice_4 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({lanes_7, lanes_6, lanes_5, lanes_4, lanes_3, lanes_2, lanes_1, lanes_0}),
    .s_axis_tlast(closes),
    .s_axis_tvalid(gathers & completes),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_cc1101_packet_slice_4 (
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

// Additive scrambler. Its sequence restarts with each frame.
module chain_decoder_cc1101_packet_scrambler (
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
  localparam [2:0] FINAL_PHASE = 3'd7;
  localparam [5:0] ROWS_0 = 6'd35;
  localparam [6:0] ROWS_1 = 7'd70;
  localparam [7:0] ROWS_2 = 8'd140;
  localparam [8:0] ROWS_3 = 9'd280;
  localparam [5:0] ROWS_4 = 6'd33;
  localparam [6:0] ROWS_5 = 7'd66;
  localparam [7:0] ROWS_6 = 8'd132;
  localparam [8:0] ROWS_7 = 9'd264;
  localparam [8:0] SEED = 9'd480;  // The register before a frame.

  reg  [8:0] history;  // The sequence so far, with the newest bit in bit 0.
  reg  [2:0] phase;    // Which beat of a byte this is, where the register moves by whole bytes.
  wire fresh_0;
  wire fresh_1;
  wire fresh_2;
  wire fresh_3;
  wire fresh_4;
  wire fresh_5;
  wire fresh_6;
  wire fresh_7;
  wire flips;
  wire results_0;
  wire taken;

  assign fresh_0 = ^(history[5:0] & ROWS_0);
  assign fresh_1 = ^(history[6:0] & ROWS_1);
  assign fresh_2 = ^(history[7:0] & ROWS_2);
  assign fresh_3 = ^(history & ROWS_3);
  assign fresh_4 = ^(history[5:0] & ROWS_4);
  assign fresh_5 = ^(history[6:0] & ROWS_5);
  assign fresh_6 = ^(history[7:0] & ROWS_6);
  assign fresh_7 = ^(history & ROWS_7);
  wire [7:0] flips_shifted = {fresh_7, fresh_6, fresh_5, fresh_4, fresh_3, fresh_2, fresh_1,
      fresh_0} >> phase;
  assign flips = flips_shifted[0];
  assign results_0 = s_axis_tdata ^ flips;
  assign taken = s_axis_tvalid & s_axis_tready;

  always @(posedge clk) begin
    if (taken) begin
      phase <= phase + 3'd1;
      if (phase == FINAL_PHASE) begin
        history <= {history[0], fresh_7, fresh_6, fresh_5, fresh_4, fresh_3, fresh_2, fresh_1,
            fresh_0};
      end
    end
    if (rst | (taken & s_axis_tlast)) begin
      history <= SEED;
      phase <= 3'd0;
    end
  end

  chain_decoder_cc1101_packet_slice_3 u_slice (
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

  wire unused = &{1'b0, flips_shifted[7:1]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_cc1101_packet_slice_3 (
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

// Viterbi decoder. Everything before the slice waits while that is full.
module chain_decoder_cc1101_packet_conv (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,   // Soft values.
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Message bits.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [3:0] values_0;  // A hard decision becomes +1 or -1, so that zero can stand for an erasure.
  wire [3:0] values_1;
  wire [1:0] settings_m_axis_tuser;
  wire interleaver_0_s_axis_tready;
  wire [7:0] steps_tdata;
  wire [1:0] interleaver_0_m_axis_tuser;
  wire steps_tlast;
  wire steps_tvalid;
  wire steps_tready;
  wire [7:0] tail_0_m_axis_tdata;
  wire [2:0] tail_0_m_axis_tuser;
  wire tail_0_m_axis_tlast;
  wire tail_0_m_axis_tvalid;
  wire viterbi_s_axis_tready;
  wire viterbi_m_axis_tdata;
  wire [15:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire advance;

  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign s_axis_tready = advance & interleaver_0_s_axis_tready;

  chain_decoder_cc1101_packet_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .m_axis_tuser(settings_m_axis_tuser),
    .m_axis_tready(interleaver_0_s_axis_tready)
  );

  chain_decoder_cc1101_packet_interleaver u_interleaver_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata({values_1, values_0}),
    .s_axis_tuser(settings_m_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(interleaver_0_s_axis_tready),
    .m_axis_tdata(steps_tdata),
    .m_axis_tuser(interleaver_0_m_axis_tuser),
    .m_axis_tlast(steps_tlast),
    .m_axis_tvalid(steps_tvalid),
    .m_axis_tready(steps_tready)
  );

  chain_decoder_cc1101_packet_tail u_tail_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tlast(steps_tlast),
    .s_axis_tvalid(steps_tvalid),
    .s_axis_tready(steps_tready),
    .m_axis_tdata(tail_0_m_axis_tdata),
    .m_axis_tuser(tail_0_m_axis_tuser),
    .m_axis_tlast(tail_0_m_axis_tlast),
    .m_axis_tvalid(tail_0_m_axis_tvalid),
    .m_axis_tready(viterbi_s_axis_tready)
  );

  chain_decoder_cc1101_packet_viterbi u_viterbi (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(tail_0_m_axis_tdata),
    .s_axis_tuser(tail_0_m_axis_tuser),
    .s_axis_tlast(tail_0_m_axis_tlast),
    .s_axis_tvalid(tail_0_m_axis_tvalid),
    .s_axis_tready(viterbi_s_axis_tready),
    .m_axis_tdata(viterbi_m_axis_tdata),
    .m_axis_tuser(viterbi_m_axis_tuser),
    .m_axis_tlast(viterbi_m_axis_tlast),
    .m_axis_tvalid(viterbi_m_axis_tvalid)
  );

  chain_decoder_cc1101_packet_slice_2 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(viterbi_m_axis_tdata),
    .s_axis_tuser(viterbi_m_axis_tuser),
    .s_axis_tlast(viterbi_m_axis_tlast),
    .s_axis_tvalid(viterbi_m_axis_tvalid),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, interleaver_0_m_axis_tuser};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_cc1101_packet_slice_2 (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire s_axis_tdata,         // Beats in.
  input  wire [15:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Beats out, one clock later at the earliest.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [17:0] incoming;
  reg  [17:0] shown;
  reg  [17:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[17:2];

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
      shown <= 18'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Decodes runs of steps from state zero to state zero.
module chain_decoder_cc1101_packet_viterbi (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  wire take;
  reg  taken;
  reg  [7:0] values;
  reg  [2:0] user;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire folded_0_found;
  wire [5:0] folded_0_found_step;
  wire folded_0_found_bit;
  wire [5:0] folded_0_settled;

  assign take = s_axis_tvalid & s_axis_tready;
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];

  always @(posedge clk) begin
    if (advance) begin
      taken <= take;
      if (s_axis_tready) begin
        values <= s_axis_tdata;
        user <= s_axis_tuser;
      end
    end
    if (rst) begin
      taken <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_folded u_folded_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .ready(s_axis_tready),
    .take(take),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({lanes_1, lanes_0}),
    .found(folded_0_found),
    .found_step(folded_0_found_step),
    .found_bit(folded_0_found_bit),
    .settled(folded_0_settled)
  );

  chain_decoder_cc1101_packet_readout u_readout (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(taken),
    .user(user),
    .values(values),
    .found(folded_0_found),
    .found_step(folded_0_found_step),
    .found_bit(folded_0_found_bit),
    .settled(folded_0_settled),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid)
  );
endmodule

// Sends the settled bits in order, and counts the signs that contradict them.
module chain_decoder_cc1101_packet_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,                // Keeps `user` and `values` as the next step's.
  input  wire [2:0] user,           // The step's marks, below its mode.
  input  wire [7:0] values,
  input  wire found,                // `found_bit` is the path's bit at `found_step`.
  input  wire [5:0] found_step,
  input  wire found_bit,
  input  wire [5:0] settled,        // The bits of all steps before this one are final.
  output wire m_axis_tdata,         // `tready` is not read: `advance` stands for it.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [3:0] GENERATORS_0 = 4'd11;

  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire negative_0;
  wire negative_1;
  wire heard_0;
  wire heard_1;
  reg  [5:0] stored;
  reg  [5:0] step;
  wire reading;
  reg  [1:0] flight;   // Bit `i`: a step was read `i + 1` clocks ago.
  reg  [5:0] record;
  reg  [3:0] register;
  wire label_0;
  wire label_1;
  reg  [1:0] wrong;
  wire partial_1;
  wire [1:0] partial_2;
  reg  [1:0] errors;
  reg  [15:0] count;
  reg  [2:0] emits;    // Three clocks of an output signal.
  reg  [2:0] closes;   // Three clocks of an output signal.
  reg  [2:0] decoded;  // Three clocks of an output signal.
  wire [5:0] records_read_data;
  wire path_read_data;

  assign lanes_0 = values[3:0];
  assign negative_0 = lanes_0[3];
  assign heard_0 = |lanes_0;
  assign lanes_1 = values[7:4];
  assign negative_1 = lanes_1[3];
  assign heard_1 = |lanes_1;
  assign reading = step != settled;
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^register;
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign m_axis_tvalid = emits[2];
  assign m_axis_tlast = closes[2];
  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        stored <= stored + 6'd1;
      end
      if (reading) begin
        step <= step + 6'd1;
      end
      flight <= {flight[0], reading};
      record <= records_read_data;
      if (flight[0]) begin
        register <= {path_read_data, register[3:1]};
      end
      wrong <= 2'd0;
      if (flight[1]) begin
        wrong <= ({label_1, label_0} ^ record[3:2]) & record[5:4];
      end
      emits <= {emits[1:0], (flight[1] & record[0])};
      closes <= {closes[1:0], (flight[1] & record[1])};
      decoded <= {decoded[1:0], register[0]};
      errors <= partial_2;
      if (closes[2]) begin
        count <= {14'd0, errors};
      end else begin
        count <= count + {14'd0, errors};
      end
    end
    if (rst) begin
      stored <= 6'd0;
      step <= 6'd0;
      flight <= 2'd0;
      register <= 4'd0;
      wrong <= 2'd0;
      emits <= 3'd0;
      closes <= 3'd6;
    end
  end

  chain_decoder_cc1101_packet_records u_records (
    .clk(clk),
    .write(advance & store),
    .write_address(stored),
    .write_data({heard_1, heard_0, negative_1, negative_0, user[2:1]}),
    .read(advance),
    .read_address(step),
    .read_data(records_read_data)
  );

  chain_decoder_cc1101_packet_path u_path (
    .clk(clk),
    .write(advance & found),
    .write_address(found_step),
    .write_data(found_bit),
    .read(advance),
    .read_address(step),
    .read_data(path_read_data)
  );

  wire unused = &{1'b0, user[0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_cc1101_packet_path (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:63];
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

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_cc1101_packet_records (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [5:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [5:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [5:0] memory_words [0:63];
  reg [5:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {6{1'bx}};
`endif
  end
endmodule

// The trellis, folded onto a few butterflies, and its trace-back.
module chain_decoder_cc1101_packet_folded (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  output wire ready,
  input  wire take,          // A step comes in, with `free` and `ends`. Its `values` follow on the
                             // next clock, and hold.
  input  wire free,          // The step is past the first K-1 of its run.
  input  wire ends,          // It is the last of its run.
  input  wire [7:0] values,
  output wire found,         // A step's bit of the path. Steps count from reset, and wrap. A later
                             // bit replaces an earlier.
  output wire [5:0] found_step,
  output wire found_bit,
  output wire [5:0] settled  // The bits of all steps before this one are final.
);
  localparam [5:0] DEPTH = 6'd30;

  reg  idle;
  reg  [4:0] flight;   // Bit `i`: a turn began `i` clocks ago.
  reg  [2:0] turn;
  reg  last_turn;
  wire [2:0] resting;  // Bit `i`: the step's last turn but one began `i` clocks ago.
  reg  [1:0] rested;
  reg  step_free;
  reg  fresh;
  reg  [7:0] stored;   // The step and the turn whose decisions are stored next.
  reg  trace_due;
  reg  run_ended;
  reg  tracing;
  reg  reading;
  reg  [5:0] step;
  reg  [2:0] state;
  wire column;
  wire [2:0] earlier;
  reg  [5:0] limit;
  wire [1:0] butterflies_decisions;
  wire [1:0] decisions_read_data;
  wire segments_due;

  assign ready = idle;
  assign resting = {rested, (flight[0] & (turn[1:0] == 2'd2))};
  assign column = state[2];
  wire [1:0] decisions_read_data_down_by_column = decisions_read_data >> column;
  assign earlier = reading ? {state[1:0], decisions_read_data_down_by_column[0]} : 3'd0;
  assign found = tracing;
  assign found_step = step;
  assign found_bit = earlier[2];
  assign settled = limit;

  always @(posedge clk) begin
    if (advance) begin
      flight <= {flight[3:0], (take | (flight[0] & !last_turn))};
      last_turn <= resting[0];
      rested <= resting[1:0];
      if (flight[0]) begin
        turn <= turn + 3'd1;
      end
      if (last_turn) begin
        fresh <= 1'b0;
      end
      if (flight[4]) begin
        stored <= stored + 8'd1;
      end
      if (resting[2]) begin
        idle <= !trace_due;
      end
      if (take) begin
        idle <= 1'b0;
        step_free <= free;
        run_ended <= ends;
        trace_due <= ends | segments_due;
      end
      state <= earlier;
      reading <= tracing;
      if (!tracing) begin
        step <= stored[7:2] - 6'd1;
        tracing <= trace_due & !(|flight);
      end else begin
        step <= step - 6'd1;
        if (step == limit) begin
          tracing <= 1'b0;
          trace_due <= 1'b0;
          idle <= 1'b1;
          if (run_ended) begin
            limit <= stored[7:2];
          end else begin
            limit <= limit + DEPTH;
          end
        end
      end
    end
    if (rst) begin
      idle <= 1'b1;
      flight <= 5'd0;
      turn <= 3'd0;
      last_turn <= 1'b0;
      rested <= 2'd0;
      fresh <= 1'b1;
      stored <= 8'd0;
      trace_due <= 1'b0;
      tracing <= 1'b0;
      limit <= 6'd0;
    end
  end

  chain_decoder_cc1101_packet_butterflies u_butterflies (
    .clk(clk),
    .advance(advance),
    .turn(turn),
    .values(values),
    .free(step_free),
    .fresh(fresh),
    .store(flight[4]),
    .stored_turn(stored[2:0]),
    .decisions(butterflies_decisions)
  );

  chain_decoder_cc1101_packet_decisions u_decisions (
    .clk(clk),
    .write(advance & flight[4]),
    .write_address(stored),
    .write_data(butterflies_decisions),
    .read(advance & tracing),
    .read_address({step, earlier[1:0]}),
    .read_data(decisions_read_data)
  );

  chain_decoder_cc1101_packet_segments u_segments (
    .clk(clk),
    .rst(rst),
    .step(advance & take),
    .ends(ends),
    .due(segments_due)
  );

  wire unused = &{1'b0, decisions_read_data_down_by_column[1]};
endmodule

// Counts the steps to the next trace-back, down to -1.
module chain_decoder_cc1101_packet_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,  // A step passes.
  input  wire ends,  // It is the last of its run.
  output wire due    // A trace-back is due after the next step to pass.
);
  localparam [6:0] DEPTH = 7'd30;

  reg  [6:0] left;

  assign due = left[6];

  always @(posedge clk) begin
    if (step) begin
      if (left[6]) begin
        left <= DEPTH - 7'd2;
      end else begin
        left <= left - 7'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 7'd58;
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_cc1101_packet_decisions (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [1:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [1:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [1:0] memory_words [0:255];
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

// The butterflies on which the states take turns, and the states' metrics.
module chain_decoder_cc1101_packet_butterflies (
  input  wire clk,
  input  wire advance,
  input  wire [2:0] turn,      // The turn's number, below the low bit of the step's.
  input  wire [7:0] values,
  input  wire free,            // The step is past the first K-1 of its run, so odd predecessors may
                               // win.
  input  wire fresh,           // The step is the first since reset.
  input  wire store,           // A turn's decisions are out, and `stored_turn` is what `turn` was.
  input  wire [2:0] stored_turn,
  output wire [1:0] decisions  // Those of the lower states, then those of the upper.
);
  wire turn_label_0;
  wire turn_label_1;
  reg  [1:0] chosen;
  wire lower_due;
  reg  [6:0] upper;
  reg  [6:0] first_half;
  wire [4:0] costs_0_total;
  wire [4:0] costs_1_total;
  wire fresh_line_late;
  wire free_line_late;
  wire [13:0] metrics_read_data;
  wire [6:0] results_0;
  wire choices_0;
  wire [6:0] results_1;
  wire choices_1;

  assign turn_label_0 = turn[0];
  assign turn_label_1 = ^turn[1:0];
  assign lower_due = store & !stored_turn[0];
  assign decisions = chosen;

  always @(posedge clk) begin
    if (advance) begin
      chosen <= {choices_1, choices_0};
      upper <= results_1;
      if (lower_due) begin
        first_half <= upper;
      end else begin
        first_half <= results_0;
      end
    end
  end

  chain_decoder_cc1101_packet_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({turn_label_1, turn_label_0}),
    .total(costs_0_total)
  );

  chain_decoder_cc1101_packet_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({!turn_label_1, !turn_label_0}),
    .total(costs_1_total)
  );

  chain_decoder_cc1101_packet_fresh_line u_fresh_line (
    .clk(clk),
    .advance(advance),
    .early(fresh),
    .late(fresh_line_late)
  );

  chain_decoder_cc1101_packet_free_line u_free_line (
    .clk(clk),
    .advance(advance),
    .early(free),
    .late(free_line_late)
  );

  chain_decoder_cc1101_packet_metrics u_metrics (
    .clk(clk),
    .write(advance & store),
    .write_address({!stored_turn[2], stored_turn[0], stored_turn[1]}),
    .write_data(lower_due ? {results_0, first_half} : {upper, first_half}),
    .read(advance),
    .read_address(turn),
    .read_data(metrics_read_data)
  );

  chain_decoder_cc1101_packet_acs u_acs_0 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 7'd0 : metrics_read_data[6:0]),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_0_total),
    .odd_cost(costs_1_total),
    .metric(results_0),
    .decision(choices_0)
  );

  chain_decoder_cc1101_packet_acs u_acs_1 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 7'd0 : metrics_read_data[6:0]),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_1_total),
    .odd_cost(costs_0_total),
    .metric(results_1),
    .decision(choices_1)
  );
endmodule

// Add, then compare and select. Metrics wrap; a tie keeps the even predecessor.
module chain_decoder_cc1101_packet_acs (
  input  wire clk,
  input  wire advance,
  input  wire free,        // The odd predecessor may win. It comes a clock after the other inputs.
  input  wire [6:0] even,  // A predecessor's metric.
  input  wire [6:0] odd,   // A predecessor's metric.
  input  wire [4:0] even_cost,
  input  wire [4:0] odd_cost,
  output wire [6:0] metric,
  output wire decision
);
  reg  [6:0] not_via_even;  // Inverted, because iCE40's carry chain cannot subtract.
  reg  [6:0] via_odd;
  wire [6:0] gap;
  wire odd_wins;
  reg  [6:0] best;
  reg  chosen;

  assign gap = via_odd + not_via_even + 7'd1;
  assign odd_wins = free & gap[6];
  assign metric = best;
  assign decision = chosen;

  always @(posedge clk) begin
    if (advance) begin
      not_via_even <= ~(even + {{2{even_cost[4]}}, even_cost});
      via_odd <= odd + {{2{odd_cost[4]}}, odd_cost};
      chosen <= odd_wins;
      if (odd_wins) begin
        best <= via_odd;
      end else begin
        best <= ~not_via_even;
      end
    end
  end

  wire unused = &{1'b0, gap[5:0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_cc1101_packet_metrics (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [2:0] write_address,  // Where to store.
  input  wire [13:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [2:0] read_address,   // Where to load from.
  output wire [13:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [13:0] memory_words [0:7];
  reg [13:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {14{1'bx}};
`endif
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module chain_decoder_cc1101_packet_free_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  [1:0] line;

  assign late = line[1];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[0], early};
    end
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module chain_decoder_cc1101_packet_fresh_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  line;

  assign late = line;

  always @(posedge clk) begin
    if (advance) begin
      line <= early;
    end
  end
endmodule

// The cost of a branch: the sum of the soft values at the ones of its label. It is a tree of adders
// with a register after each.
module chain_decoder_cc1101_packet_costs (
  input  wire clk,
  input  wire advance,
  input  wire [7:0] values,
  input  wire [1:0] label,
  output wire [4:0] total
);
  wire [3:0] terms_0;
  wire [3:0] terms_1;
  reg  [4:0] sums_0;  // A heap: node `i` adds nodes `2i + 1` and `2i + 2`, and the terms follow the
                      // last node.

  assign terms_0 = label[0] ? values[3:0] : 4'd0;
  assign terms_1 = label[1] ? values[7:4] : 4'd0;
  assign total = sums_0;

  always @(posedge clk) begin
    if (advance) begin
      sums_0 <= {terms_0[3], terms_0} + {terms_1[3], terms_1};
    end
  end
endmodule

// Marks the steps of a frame that starts in state zero, and adds erased ones: K-1 to a stream, and
// as many as make K to a terminated frame that is too short to hold a bit.
module chain_decoder_cc1101_packet_tail (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] FINAL_MARKS = 3'd7;
  localparam [2:0] USUAL_MARKS = 3'd3;

  reg  [2:0] begun;  // Each fills with ones: with the run's steps, and with the erased ones.
  reg  adding;
  wire free;
  wire [2:0] marks;

  assign free = begun[2];
  assign s_axis_tready = m_axis_tready & !adding;
  assign m_axis_tvalid = s_axis_tvalid | adding;
  assign m_axis_tlast = free & (adding | s_axis_tlast);
  assign marks = m_axis_tlast ? FINAL_MARKS : (free ? USUAL_MARKS : 3'd0);
  assign m_axis_tdata = adding ? 8'd0 : s_axis_tdata;
  assign m_axis_tuser = marks;

  always @(posedge clk) begin
    if (advance & m_axis_tvalid & m_axis_tready) begin
      begun <= {begun[1:0], 1'b1};
      adding <= adding | s_axis_tlast;
      if (m_axis_tlast) begin
        begun <= 3'd0;
        adding <= 1'b0;
      end
    end
    if (rst) begin
      begun <= 3'd0;
      adding <= 1'b0;
    end
  end
endmodule

// The interleaver of IEEE 802.15.4g, which is its own inverse.
module chain_decoder_cc1101_packet_interleaver (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] TOPS_0 = 4'd10;  // The last place that is sent of a frame's last block, by the
                                    // ending bit.
  localparam [3:0] TOPS_1 = 4'd2;

  wire take;
  wire permutes;
  reg  [1:0] bank;
  reg  [3:0] place;
  reg  stored;
  reg  stored_permutes;
  reg  stored_last;
  reg  [3:0] stored_top;
  reg  [1:0] stored_user;
  wire available;
  reg  sending;
  reg  [1:0] read_bank;
  reg  [3:0] read_place;
  reg  block_permutes;
  reg  block_last;
  reg  [3:0] top;
  reg  [1:0] user;
  wire moves;
  reg  shown;
  reg  shown_last;
  reg  [1:0] shown_user;

  function [3:0] sources_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: sources_table = 4'd15;
      4'd1: sources_table = 4'd11;
      4'd2: sources_table = 4'd7;
      4'd3: sources_table = 4'd3;
      4'd4: sources_table = 4'd14;
      4'd5: sources_table = 4'd10;
      4'd6: sources_table = 4'd6;
      4'd7: sources_table = 4'd2;
      4'd8: sources_table = 4'd13;
      4'd9: sources_table = 4'd9;
      4'd10: sources_table = 4'd5;
      4'd11: sources_table = 4'd1;
      4'd12: sources_table = 4'd12;
      4'd13: sources_table = 4'd8;
      4'd14: sources_table = 4'd4;
      default: sources_table = 4'd0;
    endcase
  endfunction

  assign moves = m_axis_tready | !shown;
  assign available = !sending | (moves & (read_place == top));
  assign s_axis_tready = !stored | available;
  assign take = s_axis_tvalid & s_axis_tready;
  assign permutes = (&place) & !s_axis_tuser[0];
  assign m_axis_tvalid = shown;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance) begin
      if (moves) begin
        shown <= sending;
        shown_last <= block_last & (read_place == top);
        shown_user <= user;
        read_place <= read_place + 4'd1;
      end
      if (available) begin
        sending <= stored;
        stored <= 1'b0;
        read_bank <= bank - 2'd1;
        read_place <= 4'd0;
        block_permutes <= stored_permutes;
        block_last <= stored_last;
        top <= stored_top;
        user <= stored_user;
      end
      if (take) begin
        place <= place + 4'd1;
        stored_permutes <= permutes;
        stored_last <= s_axis_tlast;
        stored_user <= s_axis_tuser;
        stored_top <= place;
        if (permutes & s_axis_tlast) begin
          if (s_axis_tuser[1]) begin
            stored_top <= TOPS_1;
          end else begin
            stored_top <= TOPS_0;
          end
        end
        if ((&place) | s_axis_tlast) begin
          stored <= 1'b1;
          place <= 4'd0;
          bank <= bank + 2'd1;
        end
      end
    end
    if (rst) begin
      bank <= 2'd0;
      place <= 4'd0;
      stored <= 1'b0;
      sending <= 1'b0;
      shown <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_memory u_memory (
    .clk(clk),
    .write(advance & take),
    .write_address({bank, place}),
    .write_data(s_axis_tdata),
    .read(advance & moves & sending),
    .read_address(block_permutes ? {read_bank, sources_table(read_place)} : {read_bank,
        read_place}),
    .read_data(m_axis_tdata)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_cc1101_packet_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [7:0] memory_words [0:63];
  reg [7:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {8{1'bx}};
`endif
  end
endmodule

// Holds the low bits of `tuser` from a frame's first beat to its last.
module chain_decoder_cc1101_packet_settings (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire [1:0] m_axis_tuser,
  input  wire m_axis_tready
);
  reg  in_frame;
  reg  held;

  assign m_axis_tuser = in_frame ? {s_axis_tuser[1], held} : s_axis_tuser;

  always @(posedge clk) begin
    if (in_frame) begin
    end else begin
      held <= s_axis_tuser[0];
    end
    if (advance & s_axis_tvalid & m_axis_tready) begin
      in_frame <= !s_axis_tlast;
    end
    if (rst) begin
      in_frame <= 1'b0;
    end
  end
endmodule

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_decoder_cc1101_packet_to_conv (
  input  wire clk,
  input  wire rst,                 // Drops what it holds.
  input  wire [3:0] s_axis_tdata,  // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats as the next takes them.
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [12:0] FRAME_PARTS = 13'h1020;
  localparam [0:0] PARTS_IN = 1'b1;
  localparam [1:0] PARTS_OUT = 2'd2;
  localparam [1:0] USERS_0 = 2'd0;
  localparam [1:0] USERS_1 = 2'd2;

  reg  [3:0] held;
  reg  left;        // The parts that are still in `held`.
  reg  held_last;
  reg  [3:0] gathered;
  reg  place;       // The parts that are in `gathered`.
  reg  [12:0] due;  // The parts of the frame that are still to come, less one.
  reg  at_end;      // The part that moves next is the frame's last, or lies beyond it.
  reg  filling;     // Zeros move, and the input waits.
  reg  dropping;    // The input is beyond the frame's length.
  wire uses;
  wire input_ends;
  wire gathers;
  wire completes;
  wire closes;
  wire [3:0] part;
  wire [7:0] beat;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire advance;

  assign uses = left & !filling;
  assign input_ends = uses & (left == 1'b1) & held_last;
  assign gathers = filling | (uses & !dropping);
  assign completes = place == (PARTS_OUT[0] - 1'b1);
  assign closes = completes & at_end;
  assign s_axis_tready = advance & ((left == 1'b0) | ((left == 1'b1) & !filling));
  assign part = filling ? 4'd0 : held;
  assign beat = {part, gathered};
  assign lanes_0 = beat[3:0];
  assign lanes_1 = beat[7:4];

  always @(posedge clk) begin
    if (advance) begin
      if (uses) begin
        held <= 4'd0;
        left <= left - 1'b1;
        dropping <= (dropping | at_end) & !input_ends;
      end
      if (s_axis_tready) begin
        held <= s_axis_tdata;
        held_last <= s_axis_tlast;
        if (s_axis_tvalid) begin
          left <= PARTS_IN;
        end
      end
      if (gathers) begin
        gathered <= beat[7:4];
        place <= place + 1'b1;
        if (completes) begin
          place <= 1'b0;
        end
        filling <= !closes & (filling | input_ends | at_end);
        due <= due - 13'd1;
        at_end <= at_end | (due == 13'd1);
        if (closes) begin
          due <= FRAME_PARTS - 13'd1;
          at_end <= 1'b0;
        end
      end
    end
    if (rst) begin
      left <= 1'b0;
      place <= 1'b0;
      due <= FRAME_PARTS - 13'd1;
      at_end <= 1'b0;
      filling <= 1'b0;
      dropping <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({lanes_1, lanes_0}),
    .s_axis_tuser(closes ? USERS_1 : USERS_0),
    .s_axis_tlast(closes),
    .s_axis_tvalid(gathers & completes),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_cc1101_packet_slice_1 (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [10:0] incoming;
  reg  [10:0] shown;
  reg  [10:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[10:9];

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
      shown <= 11'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Marker search. Everything before the slice waits while that is full.
module chain_decoder_cc1101_packet_marker (
  input  wire clk,
  input  wire rst,                  // Forgets the stream, and drops the open frame.
  input  wire [3:0] s_axis_tdata,   // Soft values. `tlast` ends the stream.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [3:0] m_axis_tdata,   // The frames' values, with their polarity put right.
  output wire [31:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] LEAST = 4'd8;

  wire take;
  reg  [3:0] values_0;       // The beats that are in the correlator.
  reg  [3:0] values_1;
  reg  [3:0] values_2;
  reg  [3:0] values_3;
  reg  [3:0] values_4;
  reg  [3:0] values_5;
  reg  [5:0] valid;
  reg  [5:0] last;
  reg  [4:0] errors_before;  // What the correlator said of the value before.
  reg  inverted_before;
  reg  [3:0] value;          // The beat for the slice, before its polarity is put right.
  reg  framed;
  reg  ends;
  reg  inverted;
  reg  [4:0] errors;
  reg  [23:0] position;
  wire [4:0] correlator_errors;
  wire correlator_inverted;
  wire correlator_good;
  wire correlator_fair;
  wire framer_last;
  wire framer_framed;
  wire framer_ends;
  wire framer_first;
  wire [23:0] framer_position;

  assign take = s_axis_tready & valid[5];
  assign framer_last = last[5];

  always @(posedge clk) begin
    if (s_axis_tready) begin
      valid <= {valid[4:0], s_axis_tvalid};
      last <= {last[4:0], s_axis_tlast};
      values_0 <= s_axis_tdata;
      values_1 <= values_0;
      values_2 <= values_1;
      values_3 <= values_2;
      values_4 <= values_3;
      values_5 <= values_4;
      framed <= take & framer_framed;
      value <= values_5;
      ends <= framer_ends;
    end
    if (take) begin
      errors_before <= correlator_errors;
      inverted_before <= correlator_inverted;
      if (framer_first) begin
        position <= framer_position;
        errors <= errors_before;
        inverted <= inverted_before;
      end
    end
    if (rst) begin
      valid <= 6'd0;
      framed <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(!inverted ? value : ((value == LEAST) ? ~value : (4'd0 - value))),
    .s_axis_tuser({position, 1'b0, errors, inverted, 1'b0}),
    .s_axis_tlast(ends),
    .s_axis_tvalid(framed),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  chain_decoder_cc1101_packet_correlator u_correlator (
    .clk(clk),
    .advance(s_axis_tready),
    .take(s_axis_tvalid),
    .negative(s_axis_tdata[3]),
    .errors(correlator_errors),
    .inverted(correlator_inverted),
    .good(correlator_good),
    .fair(correlator_fair)
  );

  chain_decoder_cc1101_packet_framer u_framer (
    .clk(clk),
    .rst(rst | (take & framer_last)),
    .advance(take),
    .negative(values_5[3]),
    .last(framer_last),
    .errors(correlator_errors),
    .good(correlator_good),
    .framed(framer_framed),
    .ends(framer_ends),
    .first(framer_first),
    .position(framer_position)
  );

  wire unused = &{1'b0, correlator_fair};
endmodule

// Starts a frame after each marker, holds lock, and cuts frames that were false.
module chain_decoder_cc1101_packet_framer (
  input  wire clk,
  input  wire rst,             // Forgets the stream.
  input  wire advance,         // A value is taken.
  input  wire negative,
  input  wire last,
  input  wire [4:0] errors,
  input  wire good,
  output wire framed,          // The value belongs to a frame, ends it, and ends it early.
  output wire ends,            // The value belongs to a frame, ends it, and ends it early.
  output wire first,           // The value is a frame's first, and the flywheel alone placed that
                               // frame.
  output wire [23:0] position  // The stream's values before the marker that ended with the value
                               // before.
);
  localparam [23:0] FIRST_COUNT = -24'd32;
  localparam [12:0] SPAN = 13'h1020;

  reg  [23:0] count;
  reg  full;        // The stream has had enough values for a marker.
  reg  open;
  reg  fresh;
  reg  [12:0] age;  // Values since the marker, but for the first of them.
  reg  closing;     // The value is the last of a span. A marker will be due, and is due now.
  reg  [2:0] bar;   // A marker cuts the open frame if it has fewer errors than the bar, or the
                    // frame is doubted.
  wire [2:0] few_errors;
  wire found;
  wire yields;

  assign few_errors = errors[2:0];
  wire [3:0] few_errors_minus_bar = {1'b0, few_errors} - {1'b0, bar};
  assign found = good & full & (!open | yields | few_errors_minus_bar[3]);
  assign framed = open;
  assign ends = closing | found | last;
  assign first = fresh;
  assign position = count;

  always @(posedge clk) begin
    if (advance) begin
      count <= count + 24'd1;
      full <= full | (count[5:0] == 6'd62);
      fresh <= found;
      open <= found | (open & !closing);
      if (fresh) begin
        age <= 13'd2;
      end else begin
        age <= age + 13'd1;
      end
      closing <= !found & !fresh & (age == (SPAN - 13'd1));
      if (found) begin
        bar <= few_errors;
      end
    end
    if (rst) begin
      count <= FIRST_COUNT;
      full <= 1'b0;
      open <= 1'b0;
    end
  end

  chain_decoder_cc1101_packet_preamble u_preamble_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .negative(negative),
    .seen(yields)
  );

  wire unused = &{1'b0, errors[4:3], few_errors_minus_bar[2:0]};
endmodule

// A shift turns each sign that differed into one that agrees, and the reverse.
module chain_decoder_cc1101_packet_preamble (
  input  wire clk,
  input  wire rst,      // Forgets the stream.
  input  wire advance,  // A value is taken.
  input  wire negative,
  output wire seen
);
  localparam [4:0] FEW = 5'd5;
  localparam [4:0] HALF = 5'd12;
  localparam [4:0] MANY = 5'd19;
  localparam [4:0] VALUES = 5'd24;

  reg  [23:0] signs;     // The latest signs before this value's, with the newest lowest.
  reg  [4:0] differing;  // How many of them differ from 1010...10.
  wire alternates;
  reg  [30:0] verdicts;  // The same for earlier values, until a marker's length has passed.

  assign alternates = (differing <= FEW) | (differing >= MANY);
  assign seen = verdicts[30];

  always @(posedge clk) begin
    if (advance) begin
      signs <= {signs[22:0], negative};
      differing <= ((VALUES - differing) + {4'd0, negative}) - {4'd0, signs[23]};
      verdicts <= {verdicts[29:0], alternates};
    end
    if (rst) begin
      signs <= 24'd0;
      differing <= HALF;
    end
  end
endmodule

// Counts the signs that differ from the marker, four at a time and then in pairs.
module chain_decoder_cc1101_packet_correlator (
  input  wire clk,
  input  wire advance,
  input  wire take,      // Whether a sign comes, and whether it is negative.
  input  wire negative,  // Whether a sign comes, and whether it is negative.
  output wire [4:0] errors,
  output wire inverted,
  output wire good,      // The errors are within the search's tolerance, and within that of a
                         // marker that is due.
  output wire fair       // The errors are within the search's tolerance, and within that of a
                         // marker that is due.
);
  localparam [31:0] WORD = 32'hd391d391;

  reg  [31:0] signs;
  wire [3:0] wrong_0;
  wire [3:0] wrong_1;
  wire [3:0] wrong_2;
  wire [3:0] wrong_3;
  wire [3:0] wrong_4;
  wire [3:0] wrong_5;
  wire [3:0] wrong_6;
  wire [3:0] wrong_7;
  reg  [5:0] sums_0;
  reg  [4:0] sums_1;
  reg  [4:0] sums_2;
  reg  [3:0] sums_3;
  reg  [3:0] sums_4;
  reg  [3:0] sums_5;
  reg  [3:0] sums_6;
  reg  [2:0] sums_7;
  reg  [2:0] sums_8;
  reg  [2:0] sums_9;
  reg  [2:0] sums_10;
  reg  [2:0] sums_11;
  reg  [2:0] sums_12;
  reg  [2:0] sums_13;
  reg  [2:0] sums_14;
  reg  [4:0] distance;
  reg  is_inverted;
  reg  is_good;
  reg  is_fair;

  function [2:0] ones_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: ones_table = 3'd0;
      4'd1: ones_table = 3'd1;
      4'd2: ones_table = 3'd1;
      4'd4: ones_table = 3'd1;
      4'd7: ones_table = 3'd3;
      4'd8: ones_table = 3'd1;
      4'd11: ones_table = 3'd3;
      4'd13: ones_table = 3'd3;
      4'd14: ones_table = 3'd3;
      4'd15: ones_table = 3'd4;
      default: ones_table = 3'd2;
    endcase
  endfunction

  function [2:0] distances_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd1: distances_table = 3'd1;
      6'd2: distances_table = 3'd2;
      6'd3: distances_table = 3'd3;
      6'd4: distances_table = 3'd4;
      6'd28: distances_table = 3'd4;
      6'd29: distances_table = 3'd3;
      6'd30: distances_table = 3'd2;
      6'd31: distances_table = 3'd1;
      default: distances_table = 3'd0;
    endcase
  endfunction

  // For each count of wrong bits, from bit 0: inverted, good and fair.
  function verdicts_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd0: verdicts_table = 1'b0;
      6'd1: verdicts_table = 1'b0;
      6'd2: verdicts_table = 1'b0;
      6'd3: verdicts_table = 1'b0;
      6'd4: verdicts_table = 1'b0;
      6'd5: verdicts_table = 1'b0;
      6'd6: verdicts_table = 1'b0;
      6'd7: verdicts_table = 1'b0;
      6'd8: verdicts_table = 1'b0;
      6'd9: verdicts_table = 1'b0;
      6'd10: verdicts_table = 1'b0;
      6'd11: verdicts_table = 1'b0;
      6'd12: verdicts_table = 1'b0;
      6'd13: verdicts_table = 1'b0;
      6'd14: verdicts_table = 1'b0;
      6'd15: verdicts_table = 1'b0;
      6'd16: verdicts_table = 1'b0;
      default: verdicts_table = 1'b1;
    endcase
  endfunction

  // For each count of wrong bits, from bit 0: inverted, good and fair.
  function [2:0] verdicts_table_1(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd0: verdicts_table_1 = 3'd6;
      6'd1: verdicts_table_1 = 3'd6;
      6'd2: verdicts_table_1 = 3'd6;
      6'd3: verdicts_table_1 = 3'd6;
      6'd4: verdicts_table_1 = 3'd6;
      6'd5: verdicts_table_1 = 3'd4;
      6'd6: verdicts_table_1 = 3'd4;
      6'd7: verdicts_table_1 = 3'd4;
      6'd8: verdicts_table_1 = 3'd4;
      6'd9: verdicts_table_1 = 3'd0;
      6'd10: verdicts_table_1 = 3'd0;
      6'd11: verdicts_table_1 = 3'd0;
      6'd12: verdicts_table_1 = 3'd0;
      6'd13: verdicts_table_1 = 3'd0;
      6'd14: verdicts_table_1 = 3'd0;
      6'd15: verdicts_table_1 = 3'd0;
      6'd16: verdicts_table_1 = 3'd0;
      6'd17: verdicts_table_1 = 3'd1;
      6'd18: verdicts_table_1 = 3'd1;
      6'd19: verdicts_table_1 = 3'd1;
      6'd20: verdicts_table_1 = 3'd1;
      6'd21: verdicts_table_1 = 3'd1;
      6'd22: verdicts_table_1 = 3'd1;
      6'd23: verdicts_table_1 = 3'd1;
      6'd24: verdicts_table_1 = 3'd5;
      6'd25: verdicts_table_1 = 3'd5;
      6'd26: verdicts_table_1 = 3'd5;
      6'd27: verdicts_table_1 = 3'd5;
      default: verdicts_table_1 = 3'd7;
    endcase
  endfunction

  assign errors = distance;
  assign inverted = is_inverted;
  assign good = is_good;
  assign fair = is_fair;
  assign wrong_0 = signs[3:0] ^ WORD[3:0];
  assign wrong_1 = signs[7:4] ^ 4'd9;
  assign wrong_2 = signs[11:8] ^ 4'd3;
  assign wrong_3 = signs[15:12] ^ 4'd13;
  assign wrong_4 = signs[19:16] ^ 4'd1;
  assign wrong_5 = signs[23:20] ^ 4'd9;
  assign wrong_6 = signs[27:24] ^ 4'd3;
  assign wrong_7 = signs[31:28] ^ 4'd13;

  wire [2:0] is_good_entry = verdicts_table_1(sums_0);

  always @(posedge clk) begin
    if (advance) begin
      if (take) begin
        signs <= {signs[30:0], negative};
      end
      sums_7 <= ones_table(wrong_0);
      sums_8 <= ones_table(wrong_1);
      sums_9 <= ones_table(wrong_2);
      sums_10 <= ones_table(wrong_3);
      sums_11 <= ones_table(wrong_4);
      sums_12 <= ones_table(wrong_5);
      sums_13 <= ones_table(wrong_6);
      sums_14 <= ones_table(wrong_7);
      sums_0 <= {1'b0, sums_1} + {1'b0, sums_2};
      sums_1 <= {1'b0, sums_3} + {1'b0, sums_4};
      sums_2 <= {1'b0, sums_5} + {1'b0, sums_6};
      sums_3 <= {1'b0, sums_7} + {1'b0, sums_8};
      sums_4 <= {1'b0, sums_9} + {1'b0, sums_10};
      sums_5 <= {1'b0, sums_11} + {1'b0, sums_12};
      sums_6 <= {1'b0, sums_13} + {1'b0, sums_14};
      distance <= {2'd0, distances_table(sums_0)};
      is_inverted <= verdicts_table(sums_0);
      is_good <= is_good_entry[1];
      is_fair <= is_good_entry[2];
    end
  end

  wire unused = &{1'b0, is_good_entry[0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_cc1101_packet_slice (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire [3:0] s_axis_tdata,   // Beats in.
  input  wire [31:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [3:0] m_axis_tdata,   // Beats out, one clock later at the earliest.
  output wire [31:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [36:0] incoming;
  reg  [36:0] shown;
  reg  [36:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[4:1];
  assign m_axis_tuser = shown[36:5];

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
      shown <= 37'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
