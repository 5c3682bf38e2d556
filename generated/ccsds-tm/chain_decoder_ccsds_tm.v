// chain_decoder_ccsds_tm: receiver through gain, conv, marker, scrambler, rs
// Made by chipwright 0.1.0 with `chipwright gen chain-decoder --code ccsds-tm`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `failed`: with the last byte: a stage found the frame wrong.
// m_axis_tuser[8:1] is `corrected`: with the last byte: the sum of the stages' corrections.
// m_axis_tuser[9] is `inverted`: 1 if the frame came inverted.
// m_axis_tuser[14:10] is `marker_errors`: its marker's wrong bits.
// m_axis_tuser[15] is `blind`: 1 if the flywheel alone placed it.
// m_axis_tuser[39:16] is `position`: the stream's values before its marker.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// receiver through gain, conv, marker, scrambler, rs
module chain_decoder_ccsds_tm (
  input  wire clk,
  input  wire rst,
  input  wire [15:0] s_axis_tdata,  // 2 values, the first in the low lane; 8-bit two's complement:
                                    // +127 is a sure 0, 0 is erased, -128 is a sure 1
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // a byte of the message, whose top bit is sent first
  output wire [39:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [7:0] gain_m_axis_tdata;
  wire gain_m_axis_tlast;
  wire gain_m_axis_tvalid;
  wire conv_s_axis_tready;
  wire conv_m_axis_tdata;
  wire [16:0] conv_m_axis_tuser;
  wire conv_m_axis_tlast;
  wire conv_m_axis_tvalid;
  wire marker_s_axis_tready;
  wire marker_m_axis_tdata;
  wire [31:0] marker_m_axis_tuser;
  wire marker_m_axis_tlast;
  wire marker_m_axis_tvalid;
  wire after_marker_s_axis_tready;

  chain_decoder_ccsds_tm_gain u_gain (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(gain_m_axis_tdata),
    .m_axis_tlast(gain_m_axis_tlast),
    .m_axis_tvalid(gain_m_axis_tvalid),
    .m_axis_tready(conv_s_axis_tready)
  );

  chain_decoder_ccsds_tm_conv u_conv (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(gain_m_axis_tdata),
    .s_axis_tlast(gain_m_axis_tlast),
    .s_axis_tvalid(gain_m_axis_tvalid),
    .s_axis_tready(conv_s_axis_tready),
    .m_axis_tdata(conv_m_axis_tdata),
    .m_axis_tuser(conv_m_axis_tuser),
    .m_axis_tlast(conv_m_axis_tlast),
    .m_axis_tvalid(conv_m_axis_tvalid),
    .m_axis_tready(marker_s_axis_tready)
  );

  chain_decoder_ccsds_tm_marker u_marker (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(conv_m_axis_tdata),
    .s_axis_tlast(conv_m_axis_tlast),
    .s_axis_tvalid(conv_m_axis_tvalid),
    .s_axis_tready(marker_s_axis_tready),
    .m_axis_tdata(marker_m_axis_tdata),
    .m_axis_tuser(marker_m_axis_tuser),
    .m_axis_tlast(marker_m_axis_tlast),
    .m_axis_tvalid(marker_m_axis_tvalid),
    .m_axis_tready(after_marker_s_axis_tready)
  );

  chain_decoder_ccsds_tm_after_marker u_after_marker (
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

  wire unused = &{1'b0, conv_m_axis_tuser};
endmodule

// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
// with the core's own.
module chain_decoder_ccsds_tm_after_marker (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire s_axis_tdata,         // The core's input, with what is to be carried.
  input  wire [31:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // The core's output. `tuser` is zero but on a frame's last
                                    // beat.
  output wire [39:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [9:0] FAILURES = 10'd513;

  wire ends;
  wire passes;
  wire [40:0] status;  // The core's tuser, and the carried one above it.
  wire failed;
  wire [7:0] first_count;
  wire [30:0] copied;
  wire core_s_axis_tready;
  wire [8:0] core_m_axis_tuser;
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
  assign failed = |(status[9:0] & FAILURES);
  assign first_count = status[8:1];
  assign copied = status[40:10];
  assign m_axis_tuser = (ends & known) ? {copied, first_count, failed} : 40'd0;

  chain_decoder_ccsds_tm_core_1 u_core (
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

  chain_decoder_ccsds_tm_queue u_queue_0 (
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
module chain_decoder_ccsds_tm_queue (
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

  chain_decoder_ccsds_tm_ring u_ring (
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
module chain_decoder_ccsds_tm_ring (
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

  chain_decoder_ccsds_tm_memory_4 u_memory (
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
module chain_decoder_ccsds_tm_memory_4 (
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

module chain_decoder_ccsds_tm_core_1 (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [8:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire to_scrambler_m_axis_tdata;
  wire to_scrambler_m_axis_tlast;
  wire to_scrambler_m_axis_tvalid;
  wire scrambler_s_axis_tready;
  wire scrambler_m_axis_tdata;
  wire scrambler_m_axis_tlast;
  wire scrambler_m_axis_tvalid;
  wire to_rs_s_axis_tready;
  wire [7:0] to_rs_m_axis_tdata;
  wire to_rs_m_axis_tlast;
  wire to_rs_m_axis_tvalid;
  wire rs_s_axis_tready;

  chain_decoder_ccsds_tm_to_scrambler u_to_scrambler (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(to_scrambler_m_axis_tdata),
    .m_axis_tlast(to_scrambler_m_axis_tlast),
    .m_axis_tvalid(to_scrambler_m_axis_tvalid),
    .m_axis_tready(scrambler_s_axis_tready)
  );

  chain_decoder_ccsds_tm_scrambler u_scrambler (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_scrambler_m_axis_tdata),
    .s_axis_tlast(to_scrambler_m_axis_tlast),
    .s_axis_tvalid(to_scrambler_m_axis_tvalid),
    .s_axis_tready(scrambler_s_axis_tready),
    .m_axis_tdata(scrambler_m_axis_tdata),
    .m_axis_tlast(scrambler_m_axis_tlast),
    .m_axis_tvalid(scrambler_m_axis_tvalid),
    .m_axis_tready(to_rs_s_axis_tready)
  );

  chain_decoder_ccsds_tm_to_rs u_to_rs (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(scrambler_m_axis_tdata),
    .s_axis_tlast(scrambler_m_axis_tlast),
    .s_axis_tvalid(scrambler_m_axis_tvalid),
    .s_axis_tready(to_rs_s_axis_tready),
    .m_axis_tdata(to_rs_m_axis_tdata),
    .m_axis_tlast(to_rs_m_axis_tlast),
    .m_axis_tvalid(to_rs_m_axis_tvalid),
    .m_axis_tready(rs_s_axis_tready)
  );

  chain_decoder_ccsds_tm_rs u_rs (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_rs_m_axis_tdata),
    .s_axis_tlast(to_rs_m_axis_tlast),
    .s_axis_tvalid(to_rs_m_axis_tvalid),
    .s_axis_tready(rs_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
// with the core's own.
module chain_decoder_ccsds_tm_rs (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,  // The core's input, with what is to be carried.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The core's output. `tuser` is zero but on a frame's last beat.
  output wire [8:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire ends;
  wire failed;
  wire [7:0] first_count;
  wire [8:0] status;  // The core's tuser, and the carried one above it.

  assign ends = m_axis_tvalid & m_axis_tlast;
  assign failed = status[0];
  assign first_count = status[8:1];
  assign m_axis_tuser = ends ? {first_count, failed} : 9'd0;

  chain_decoder_ccsds_tm_core u_core (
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

// Reed-Solomon decoder. A message leaves once its whole codeword is judged.
module chain_decoder_ccsds_tm_core (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,  // Received symbols. Any `tuser` marks an erased one.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Message symbols.
  output wire [8:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [7:0] blocks_m_axis_tdata;
  wire blocks_m_axis_tlast;
  wire blocks_m_axis_tvalid;
  wire [7:0] blocks_position;
  wire [7:0] words_m_axis_tdata;
  wire [8:0] words_m_axis_tuser;
  wire words_m_axis_tlast;
  wire words_m_axis_tvalid;
  wire advance;

  chain_decoder_ccsds_tm_blocks u_blocks (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(blocks_m_axis_tdata),
    .m_axis_tlast(blocks_m_axis_tlast),
    .m_axis_tvalid(blocks_m_axis_tvalid),
    .m_axis_tready(advance),
    .position(blocks_position)
  );

  chain_decoder_ccsds_tm_words u_words (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(blocks_m_axis_tdata),
    .s_axis_tlast(blocks_m_axis_tlast),
    .s_axis_tvalid(blocks_m_axis_tvalid),
    .m_axis_tdata(words_m_axis_tdata),
    .m_axis_tuser(words_m_axis_tuser),
    .m_axis_tlast(words_m_axis_tlast),
    .m_axis_tvalid(words_m_axis_tvalid)
  );

  chain_decoder_ccsds_tm_slice_6 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(words_m_axis_tdata),
    .s_axis_tuser(words_m_axis_tuser),
    .s_axis_tlast(words_m_axis_tlast),
    .s_axis_tvalid(words_m_axis_tvalid),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, blocks_position};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_ccsds_tm_slice_6 (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire [8:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [8:0] m_axis_tuser,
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
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[17:9];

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

// Takes codewords and gives their messages, each with its failure flag and its count.
module chain_decoder_ccsds_tm_words (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,  // Whole codewords, with any erasure flag above the symbol.
                                   // `tready` leaves out `advance`.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire [7:0] m_axis_tdata,  // Messages. `tready` is ignored: `advance` stands for it.
  output wire [8:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  reg  [7:0] received;
  reg  [7:0] element;
  reg  taken;
  reg  first;
  reg  last;
  wire [7:0] to_element_result;
  wire deciding;
  wire fast_0_summed;
  wire fast_0_final_sum;
  wire [7:0] fast_0_even;
  wire [7:0] fast_0_odd;
  wire [7:0] fast_0_evaluator;
  wire [4:0] fast_0_length;
  wire fast_0_hopeless;
  wire valuer_tested;
  wire valuer_final_test;
  wire valuer_root;
  wire [7:0] valuer_error;

  always @(posedge clk) begin
    if (advance) begin
      taken <= s_axis_tvalid;
      if (s_axis_tvalid) begin
        received <= s_axis_tdata;
        element <= to_element_result;
        first <= last;
        last <= s_axis_tlast;
      end
    end
    if (rst) begin
      taken <= 1'b0;
      last <= 1'b1;
    end
  end

  chain_decoder_ccsds_tm_to_element u_to_element (
    .operand(s_axis_tdata),
    .result(to_element_result)
  );

  chain_decoder_ccsds_tm_fast u_fast_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .take(taken),
    .element(element),
    .at_start(first),
    .at_end(last),
    .deciding(deciding),
    .summed(fast_0_summed),
    .final_sum(fast_0_final_sum),
    .even(fast_0_even),
    .odd(fast_0_odd),
    .evaluator(fast_0_evaluator),
    .length(fast_0_length),
    .hopeless(fast_0_hopeless)
  );

  chain_decoder_ccsds_tm_valuer u_valuer (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .summed(fast_0_summed),
    .final_sum(fast_0_final_sum),
    .even(fast_0_even),
    .odd(fast_0_odd),
    .evaluator(fast_0_evaluator),
    .tested(valuer_tested),
    .final_test(valuer_final_test),
    .root(valuer_root),
    .error(valuer_error)
  );

  chain_decoder_ccsds_tm_corrector u_corrector (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .take(taken),
    .received(received),
    .at_end(last),
    .tested(valuer_tested),
    .final_test(valuer_final_test),
    .error(valuer_error),
    .root(valuer_root),
    .length(fast_0_length),
    .hopeless(fast_0_hopeless),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid)
  );

  wire unused = &{1'b0, deciding};
endmodule

// Holds messages, and counts the locator's roots. If they are as many as its length, it adds the
// errors. Otherwise it flags the message and sends it as it came.
module chain_decoder_ccsds_tm_corrector (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire take,                // `received` is the next beat.
  input  wire [7:0] received,
  input  wire at_end,              // That beat is a codeword's last.
  input  wire tested,              // `error` is known for the next beat, from the codeword's last
                                   // one back.
  input  wire final_test,          // That is the codeword's first beat. Its message begins to leave
                                   // four clocks later.
  input  wire [7:0] error,
  input  wire root,                // The locator has a root at this beat.
  input  wire [4:0] length,        // How many roots there should be. It is read two clocks after a
                                   // codeword's first test.
  input  wire hopeless,            // No count of roots will do. It is read with `length`.
  output wire [7:0] m_axis_tdata,  // Messages. `tready` is ignored: `advance` stands for it.
  output wire [8:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [7:0] FIRST_PLACE = 8'd224;
  localparam [7:0] MESSAGE = 8'd223;

  reg  [9:0] head;
  reg  [9:0] tail;
  reg  [7:0] stored;
  reg  storing;
  reg  bank;
  reg  read_bank;
  reg  [7:0] place;  // How many beats of the message follow the one tested.
  wire [3:0] nibbles_0;
  wire [3:0] nibbles_1;
  reg  [2:0] nibble_weights_0;
  reg  [2:0] nibble_weights_1;
  wire [3:0] weight_chain_0;
  wire [3:0] weight_chain_1;
  reg  [3:0] weight;
  reg  [1:0] tests;  // The inputs of these names, with the latest in bit 0.
  reg  [1:0] roots;  // The inputs of these names, with the latest in bit 0.
  reg  [2:0] final_tests;
  reg  first;
  reg  doomed;
  reg  failed;
  reg  [4:0] expected;
  reg  [4:0] found;
  reg  [7:0] flipped;
  reg  [7:0] corrected;
  reg  fetched;
  reg  fetched_last;
  reg  showing;
  reg  showing_last;
  reg  [7:0] shown;
  reg  [7:0] shown_error;
  wire messages_read;
  wire [7:0] messages_read_data;
  wire [7:0] errors_read_data;
  wire reading_busy;
  wire reading_last;
  wire [7:0] reading_left;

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

  assign messages_read = advance & reading_busy;
  assign nibbles_0 = error[3:0];
  assign weight_chain_0 = {1'b0, nibble_weights_0};
  assign nibbles_1 = error[7:4];
  assign weight_chain_1 = weight_chain_0 + {1'b0, nibble_weights_1};
  assign m_axis_tvalid = showing;
  assign m_axis_tlast = showing_last;
  assign m_axis_tdata = failed ? shown : (shown ^ shown_error);
  assign m_axis_tuser = failed ? 9'd1 : {corrected, 1'b0};

  always @(posedge clk) begin
    if (advance) begin
      if (take) begin
        if (storing) begin
          tail <= tail + 10'd1;
          stored <= stored + 8'd1;
          storing <= stored != (MESSAGE - 8'd1);
        end
        if (at_end) begin
          stored <= 8'd0;
          storing <= 1'b1;
        end
      end
      if (final_test) begin
        place <= FIRST_PLACE;
        bank <= !bank;
      end else if (tested) begin
        place <= place + 8'd1;
      end
      read_bank <= !bank;
      nibble_weights_0 <= ones_table(nibbles_0);
      nibble_weights_1 <= ones_table(nibbles_1);
      weight <= weight_chain_1;
      tests <= {tests[0], tested};
      roots <= {roots[0], root};
      final_tests <= {final_tests[1:0], final_test};
      if (tests[1]) begin
        first <= final_tests[1];
        if (first) begin
          expected <= length;
          doomed <= hopeless;
          found <= {4'd0, roots[1]};
          flipped <= {4'd0, weight};
        end else begin
          found <= found + {4'd0, roots[1]};
          flipped <= flipped + {4'd0, weight};
        end
      end
      if (final_tests[2]) begin
        corrected <= flipped;
        failed <= doomed | (found != expected);
      end
      if (reading_busy) begin
        head <= head + 10'd1;
      end
      fetched <= reading_busy;
      fetched_last <= reading_last;
      showing <= fetched;
      showing_last <= fetched_last;
      shown <= messages_read_data;
      shown_error <= errors_read_data;
    end
    if (rst) begin
      head <= 10'd0;
      tail <= 10'd0;
      stored <= 8'd0;
      storing <= 1'b1;
      bank <= 1'b0;
      place <= FIRST_PLACE;
      tests <= 2'd0;
      final_tests <= 3'd0;
      first <= 1'b1;
      fetched <= 1'b0;
      showing <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_messages u_messages (
    .clk(clk),
    .write(advance & take & storing),
    .write_address(tail),
    .write_data(received),
    .read(messages_read),
    .read_address(head),
    .read_data(messages_read_data)
  );

  chain_decoder_ccsds_tm_errors u_errors (
    .clk(clk),
    .write(advance & tested),
    .write_address({bank, place}),
    .write_data(error),
    .read(messages_read),
    .read_address({read_bank, reading_left}),
    .read_data(errors_read_data)
  );

  chain_decoder_ccsds_tm_reading u_reading (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(final_tests[0]),
    .busy(reading_busy),
    .last(reading_last),
    .left(reading_left)
  );
endmodule

// Is busy for a fixed number of advancing clocks after each start.
module chain_decoder_ccsds_tm_reading (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [7:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [7:0] HIGHEST = 8'd222;

  reg  [7:0] count;
  reg  running;
  reg  ending;

  assign busy = running;
  assign last = ending;
  assign left = count;

  always @(posedge clk) begin
    if (advance) begin
      running <= start | (running & !ending);
      if (running & !ending) begin
        count <= count - 8'd1;
        ending <= count == 8'd1;
      end else begin
        count <= HIGHEST;
        ending <= 1'b0;
      end
    end
    if (rst) begin
      running <= 1'b0;
      ending <= 1'b0;
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_ccsds_tm_errors (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [8:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [8:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:511];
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

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_ccsds_tm_messages (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:1023];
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

// At a root, the error is the evaluator divided by the locator's odd terms.
module chain_decoder_ccsds_tm_valuer (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire summed,      // The sums are those of the next position.
  input  wire final_sum,   // That is the codeword's first symbol.
  input  wire [7:0] even,  // The sums of the locator's even terms, and of its odd ones.
  input  wire [7:0] odd,   // The sums of the locator's even terms, and of its odd ones.
  input  wire [7:0] evaluator,
  output wire tested,      // `summed` and `final_sum`, in step with the results.
  output wire final_test,  // `summed` and `final_sum`, in step with the results.
  output wire root,
  output wire [7:0] error  // What to add to the symbol. It is 0 where there is no root.
);
  reg  [7:0] inverse;
  reg  [7:0] dividends_0;
  reg  [7:0] dividends_1;
  reg  [7:0] held_error;
  reg  [3:0] tests;        // A bit for each stage, the first lowest.
  reg  [3:0] final_tests;  // A bit for each stage, the first lowest.
  reg  [3:0] roots;        // A bit for each stage, the first lowest.
  wire [7:0] inverses_read_data;
  wire [7:0] quotient_sum;
  wire [7:0] to_symbol_result;

  assign tested = tests[3];
  assign final_test = final_tests[3];
  assign root = roots[3];
  assign error = held_error;

  always @(posedge clk) begin
    if (advance) begin
      tests <= {tests[2:0], summed};
      final_tests <= {final_tests[2:0], final_sum};
      roots <= {roots[2:0], (even == odd)};
      dividends_0 <= evaluator;
      dividends_1 <= dividends_0;
      inverse <= inverses_read_data;
      held_error <= to_symbol_result;
    end
    if (rst) begin
      tests <= 4'd0;
      final_tests <= 4'd0;
    end
  end

  chain_decoder_ccsds_tm_inverses u_inverses (
    .clk(clk),
    .read(advance),
    .read_address(odd),
    .read_data(inverses_read_data)
  );

  chain_decoder_ccsds_tm_quotient u_quotient (
    .clk(clk),
    .advance(advance),
    .clear(!roots[1]),
    .left_0(dividends_1),
    .right_0(inverse),
    .sum(quotient_sum)
  );

  chain_decoder_ccsds_tm_to_symbol u_to_symbol (
    .operand(quotient_sum),
    .result(to_symbol_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_to_symbol (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd199;
  localparam [6:0] ROWS_1 = 7'd91;
  localparam [7:0] ROWS_2 = 8'd242;
  localparam [7:0] ROWS_3 = 8'd239;
  localparam [3:0] ROWS_4 = 4'd13;
  localparam [6:0] ROWS_5 = 7'd107;
  localparam [6:0] ROWS_6 = 7'd105;
  localparam [7:0] ROWS_7 = 8'd254;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Products of polynomials, which share one register and one reduction.
module chain_decoder_ccsds_tm_quotient (
  input  wire clk,
  input  wire advance,
  input  wire clear,  // Makes the sum zero.
  input  wire [7:0] left_0,
  input  wire [7:0] right_0,
  output wire [7:0] sum
);
  wire reversed_0;   // The bits of the left elements, each element's in reverse.
  wire reversed_1;
  wire reversed_2;
  wire reversed_3;
  wire reversed_4;
  wire reversed_5;
  wire reversed_6;
  wire reversed_7;
  wire [7:0] mirrored_0;
  wire parities_0;   // For each power of x and each pair, its coefficient in the products so far.
  wire parities_1;
  wire parities_2;
  wire parities_3;
  wire parities_4;
  wire parities_5;
  wire parities_6;
  wire parities_7;
  wire parities_8;
  wire parities_9;
  wire parities_10;
  wire parities_11;
  wire parities_12;
  wire parities_13;
  wire parities_14;
  reg  [14:0] unreduced;

  assign reversed_0 = left_0[7];
  assign reversed_1 = left_0[6];
  assign reversed_2 = left_0[5];
  assign reversed_3 = left_0[4];
  assign reversed_4 = left_0[3];
  assign reversed_5 = left_0[2];
  assign reversed_6 = left_0[1];
  assign reversed_7 = left_0[0];
  assign mirrored_0 = {reversed_7, reversed_6, reversed_5, reversed_4, reversed_3, reversed_2,
      reversed_1, reversed_0};
  assign parities_0 = mirrored_0[7] & right_0[0];
  assign parities_1 = ^(mirrored_0[7:6] & right_0[1:0]);
  assign parities_2 = ^(mirrored_0[7:5] & right_0[2:0]);
  assign parities_3 = ^(mirrored_0[7:4] & right_0[3:0]);
  assign parities_4 = ^(mirrored_0[7:3] & right_0[4:0]);
  assign parities_5 = ^(mirrored_0[7:2] & right_0[5:0]);
  assign parities_6 = ^(mirrored_0[7:1] & right_0[6:0]);
  assign parities_7 = ^(mirrored_0 & right_0);
  assign parities_8 = ^({mirrored_0[6:0], 1'b0} & right_0);
  assign parities_9 = ^({mirrored_0[5:0], 2'd0} & right_0);
  assign parities_10 = ^({mirrored_0[4:0], 3'd0} & right_0);
  assign parities_11 = ^({mirrored_0[3:0], 4'd0} & right_0);
  assign parities_12 = ^({mirrored_0[2:0], 5'd0} & right_0);
  assign parities_13 = ^({mirrored_0[1:0], 6'd0} & right_0);
  assign parities_14 = ^({mirrored_0[0], 7'd0} & right_0);

  always @(posedge clk) begin
    if (advance) begin
      if (clear) begin
        unreduced <= 15'd0;
      end else begin
        unreduced <= {parities_14, parities_13, parities_12, parities_11, parities_10, parities_9,
            parities_8, parities_7, parities_6, parities_5, parities_4, parities_3, parities_2,
            parities_1, parities_0};
      end
    end
  end

  chain_decoder_ccsds_tm_reduction u_reduction (
    .operand(unreduced),
    .result(sum)
  );
endmodule

// A table in memory.
module chain_decoder_ccsds_tm_inverses (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,  // Where to load from.
  output wire [7:0] read_data      // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:255];
  reg [7:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 8'h0;
    memory_words[1] = 8'h1;
    memory_words[2] = 8'hc3;
    memory_words[3] = 8'h82;
    memory_words[4] = 8'ha2;
    memory_words[5] = 8'h7e;
    memory_words[6] = 8'h41;
    memory_words[7] = 8'h5a;
    memory_words[8] = 8'h51;
    memory_words[9] = 8'h36;
    memory_words[10] = 8'h3f;
    memory_words[11] = 8'hac;
    memory_words[12] = 8'he3;
    memory_words[13] = 8'h68;
    memory_words[14] = 8'h2d;
    memory_words[15] = 8'h2a;
    memory_words[16] = 8'heb;
    memory_words[17] = 8'h9b;
    memory_words[18] = 8'h1b;
    memory_words[19] = 8'h35;
    memory_words[20] = 8'hdc;
    memory_words[21] = 8'h1e;
    memory_words[22] = 8'h56;
    memory_words[23] = 8'ha5;
    memory_words[24] = 8'hb2;
    memory_words[25] = 8'h74;
    memory_words[26] = 8'h34;
    memory_words[27] = 8'h12;
    memory_words[28] = 8'hd5;
    memory_words[29] = 8'h64;
    memory_words[30] = 8'h15;
    memory_words[31] = 8'hdd;
    memory_words[32] = 8'hb6;
    memory_words[33] = 8'h4b;
    memory_words[34] = 8'h8e;
    memory_words[35] = 8'hfb;
    memory_words[36] = 8'hce;
    memory_words[37] = 8'he9;
    memory_words[38] = 8'hd9;
    memory_words[39] = 8'ha1;
    memory_words[40] = 8'h6e;
    memory_words[41] = 8'hdb;
    memory_words[42] = 8'hf;
    memory_words[43] = 8'h2c;
    memory_words[44] = 8'h2b;
    memory_words[45] = 8'he;
    memory_words[46] = 8'h91;
    memory_words[47] = 8'hf1;
    memory_words[48] = 8'h59;
    memory_words[49] = 8'hd7;
    memory_words[50] = 8'h3a;
    memory_words[51] = 8'hf4;
    memory_words[52] = 8'h1a;
    memory_words[53] = 8'h13;
    memory_words[54] = 8'h9;
    memory_words[55] = 8'h50;
    memory_words[56] = 8'ha9;
    memory_words[57] = 8'h63;
    memory_words[58] = 8'h32;
    memory_words[59] = 8'hf5;
    memory_words[60] = 8'hc9;
    memory_words[61] = 8'hcc;
    memory_words[62] = 8'had;
    memory_words[63] = 8'ha;
    memory_words[64] = 8'h5b;
    memory_words[65] = 8'h6;
    memory_words[66] = 8'he6;
    memory_words[67] = 8'hf7;
    memory_words[68] = 8'h47;
    memory_words[69] = 8'hbf;
    memory_words[70] = 8'hbe;
    memory_words[71] = 8'h44;
    memory_words[72] = 8'h67;
    memory_words[73] = 8'h7b;
    memory_words[74] = 8'hb7;
    memory_words[75] = 8'h21;
    memory_words[76] = 8'haf;
    memory_words[77] = 8'h53;
    memory_words[78] = 8'h93;
    memory_words[79] = 8'hff;
    memory_words[80] = 8'h37;
    memory_words[81] = 8'h8;
    memory_words[82] = 8'hae;
    memory_words[83] = 8'h4d;
    memory_words[84] = 8'hc4;
    memory_words[85] = 8'hd1;
    memory_words[86] = 8'h16;
    memory_words[87] = 8'ha4;
    memory_words[88] = 8'hd6;
    memory_words[89] = 8'h30;
    memory_words[90] = 8'h7;
    memory_words[91] = 8'h40;
    memory_words[92] = 8'h8b;
    memory_words[93] = 8'h9d;
    memory_words[94] = 8'hbb;
    memory_words[95] = 8'h8c;
    memory_words[96] = 8'hef;
    memory_words[97] = 8'h81;
    memory_words[98] = 8'ha8;
    memory_words[99] = 8'h39;
    memory_words[100] = 8'h1d;
    memory_words[101] = 8'hd4;
    memory_words[102] = 8'h7a;
    memory_words[103] = 8'h48;
    memory_words[104] = 8'hd;
    memory_words[105] = 8'he2;
    memory_words[106] = 8'hca;
    memory_words[107] = 8'hb0;
    memory_words[108] = 8'hc7;
    memory_words[109] = 8'hde;
    memory_words[110] = 8'h28;
    memory_words[111] = 8'hda;
    memory_words[112] = 8'h97;
    memory_words[113] = 8'hd2;
    memory_words[114] = 8'hf2;
    memory_words[115] = 8'h84;
    memory_words[116] = 8'h19;
    memory_words[117] = 8'hb3;
    memory_words[118] = 8'hb9;
    memory_words[119] = 8'h87;
    memory_words[120] = 8'ha7;
    memory_words[121] = 8'he4;
    memory_words[122] = 8'h66;
    memory_words[123] = 8'h49;
    memory_words[124] = 8'h95;
    memory_words[125] = 8'h99;
    memory_words[126] = 8'h5;
    memory_words[127] = 8'ha3;
    memory_words[128] = 8'hee;
    memory_words[129] = 8'h61;
    memory_words[130] = 8'h3;
    memory_words[131] = 8'hc2;
    memory_words[132] = 8'h73;
    memory_words[133] = 8'hf3;
    memory_words[134] = 8'hb8;
    memory_words[135] = 8'h77;
    memory_words[136] = 8'he0;
    memory_words[137] = 8'hf8;
    memory_words[138] = 8'h9c;
    memory_words[139] = 8'h5c;
    memory_words[140] = 8'h5f;
    memory_words[141] = 8'hba;
    memory_words[142] = 8'h22;
    memory_words[143] = 8'hfa;
    memory_words[144] = 8'hf0;
    memory_words[145] = 8'h2e;
    memory_words[146] = 8'hfe;
    memory_words[147] = 8'h4e;
    memory_words[148] = 8'h98;
    memory_words[149] = 8'h7c;
    memory_words[150] = 8'hd3;
    memory_words[151] = 8'h70;
    memory_words[152] = 8'h94;
    memory_words[153] = 8'h7d;
    memory_words[154] = 8'hea;
    memory_words[155] = 8'h11;
    memory_words[156] = 8'h8a;
    memory_words[157] = 8'h5d;
    memory_words[158] = 8'hbc;
    memory_words[159] = 8'hec;
    memory_words[160] = 8'hd8;
    memory_words[161] = 8'h27;
    memory_words[162] = 8'h4;
    memory_words[163] = 8'h7f;
    memory_words[164] = 8'h57;
    memory_words[165] = 8'h17;
    memory_words[166] = 8'he5;
    memory_words[167] = 8'h78;
    memory_words[168] = 8'h62;
    memory_words[169] = 8'h38;
    memory_words[170] = 8'hab;
    memory_words[171] = 8'haa;
    memory_words[172] = 8'hb;
    memory_words[173] = 8'h3e;
    memory_words[174] = 8'h52;
    memory_words[175] = 8'h4c;
    memory_words[176] = 8'h6b;
    memory_words[177] = 8'hcb;
    memory_words[178] = 8'h18;
    memory_words[179] = 8'h75;
    memory_words[180] = 8'hc0;
    memory_words[181] = 8'hfd;
    memory_words[182] = 8'h20;
    memory_words[183] = 8'h4a;
    memory_words[184] = 8'h86;
    memory_words[185] = 8'h76;
    memory_words[186] = 8'h8d;
    memory_words[187] = 8'h5e;
    memory_words[188] = 8'h9e;
    memory_words[189] = 8'hed;
    memory_words[190] = 8'h46;
    memory_words[191] = 8'h45;
    memory_words[192] = 8'hb4;
    memory_words[193] = 8'hfc;
    memory_words[194] = 8'h83;
    memory_words[195] = 8'h2;
    memory_words[196] = 8'h54;
    memory_words[197] = 8'hd0;
    memory_words[198] = 8'hdf;
    memory_words[199] = 8'h6c;
    memory_words[200] = 8'hcd;
    memory_words[201] = 8'h3c;
    memory_words[202] = 8'h6a;
    memory_words[203] = 8'hb1;
    memory_words[204] = 8'h3d;
    memory_words[205] = 8'hc8;
    memory_words[206] = 8'h24;
    memory_words[207] = 8'he8;
    memory_words[208] = 8'hc5;
    memory_words[209] = 8'h55;
    memory_words[210] = 8'h71;
    memory_words[211] = 8'h96;
    memory_words[212] = 8'h65;
    memory_words[213] = 8'h1c;
    memory_words[214] = 8'h58;
    memory_words[215] = 8'h31;
    memory_words[216] = 8'ha0;
    memory_words[217] = 8'h26;
    memory_words[218] = 8'h6f;
    memory_words[219] = 8'h29;
    memory_words[220] = 8'h14;
    memory_words[221] = 8'h1f;
    memory_words[222] = 8'h6d;
    memory_words[223] = 8'hc6;
    memory_words[224] = 8'h88;
    memory_words[225] = 8'hf9;
    memory_words[226] = 8'h69;
    memory_words[227] = 8'hc;
    memory_words[228] = 8'h79;
    memory_words[229] = 8'ha6;
    memory_words[230] = 8'h42;
    memory_words[231] = 8'hf6;
    memory_words[232] = 8'hcf;
    memory_words[233] = 8'h25;
    memory_words[234] = 8'h9a;
    memory_words[235] = 8'h10;
    memory_words[236] = 8'h9f;
    memory_words[237] = 8'hbd;
    memory_words[238] = 8'h80;
    memory_words[239] = 8'h60;
    memory_words[240] = 8'h90;
    memory_words[241] = 8'h2f;
    memory_words[242] = 8'h72;
    memory_words[243] = 8'h85;
    memory_words[244] = 8'h33;
    memory_words[245] = 8'h3b;
    memory_words[246] = 8'he7;
    memory_words[247] = 8'h43;
    memory_words[248] = 8'h89;
    memory_words[249] = 8'he1;
    memory_words[250] = 8'h8f;
    memory_words[251] = 8'h23;
    memory_words[252] = 8'hc1;
    memory_words[253] = 8'hb5;
    memory_words[254] = 8'h92;
    memory_words[255] = 8'h4f;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Three stages of fixed duration: syndromes, the key equation, and the search.
module chain_decoder_ccsds_tm_fast (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire take,          // `element` is the next symbol.
  input  wire [7:0] element,
  input  wire at_start,      // It is a codeword's first, or its last.
  input  wire at_end,        // It is a codeword's first, or its last.
  output wire deciding,      // Takes that erasure.
  output wire summed,        // The sums are those of the next position, from the last symbol back.
  output wire final_sum,     // That is the codeword's first symbol.
  output wire [7:0] even,    // The sums of the locator's even terms, and of its odd ones.
  output wire [7:0] odd,     // The sums of the locator's even terms, and of its odd ones.
  output wire [7:0] evaluator,
  output wire [4:0] length,  // How many roots the locator should have.
  output wire hopeless       // No codeword is near.
);
  reg  [7:0] syndromes_0;
  reg  [7:0] syndromes_1;
  reg  [7:0] syndromes_2;
  reg  [7:0] syndromes_3;
  reg  [7:0] syndromes_4;
  reg  [7:0] syndromes_5;
  reg  [7:0] syndromes_6;
  reg  [7:0] syndromes_7;
  reg  [7:0] syndromes_8;
  reg  [7:0] syndromes_9;
  reg  [7:0] syndromes_10;
  reg  [7:0] syndromes_11;
  reg  [7:0] syndromes_12;
  reg  [7:0] syndromes_13;
  reg  [7:0] syndromes_14;
  reg  [7:0] syndromes_15;
  reg  [7:0] syndromes_16;
  reg  [7:0] syndromes_17;
  reg  [7:0] syndromes_18;
  reg  [7:0] syndromes_19;
  reg  [7:0] syndromes_20;
  reg  [7:0] syndromes_21;
  reg  [7:0] syndromes_22;
  reg  [7:0] syndromes_23;
  reg  [7:0] syndromes_24;
  reg  [7:0] syndromes_25;
  reg  [7:0] syndromes_26;
  reg  [7:0] syndromes_27;
  reg  [7:0] syndromes_28;
  reg  [7:0] syndromes_29;
  reg  [7:0] syndromes_30;
  reg  [7:0] syndromes_31;
  reg  complete;
  reg  [1:0] loaded;  // `solved`, with the latest in bit 0.
  reg  [4:0] held_length;
  reg  held_hopeless;
  wire [7:0] roots_0_result;
  wire [7:0] roots_1_result;
  wire [7:0] roots_2_result;
  wire [7:0] roots_3_result;
  wire [7:0] roots_4_result;
  wire [7:0] roots_5_result;
  wire [7:0] roots_6_result;
  wire [7:0] roots_7_result;
  wire [7:0] roots_8_result;
  wire [7:0] roots_9_result;
  wire [7:0] roots_10_result;
  wire [7:0] roots_11_result;
  wire [7:0] roots_12_result;
  wire [7:0] roots_13_result;
  wire [7:0] roots_14_result;
  wire [7:0] roots_15_result;
  wire [7:0] roots_16_result;
  wire [7:0] roots_17_result;
  wire [7:0] roots_18_result;
  wire [7:0] roots_19_result;
  wire [7:0] roots_20_result;
  wire [7:0] roots_21_result;
  wire [7:0] roots_22_result;
  wire [7:0] roots_23_result;
  wire [7:0] roots_24_result;
  wire [7:0] roots_25_result;
  wire [7:0] roots_26_result;
  wire [7:0] roots_27_result;
  wire [7:0] roots_28_result;
  wire [7:0] roots_29_result;
  wire [7:0] roots_30_result;
  wire [7:0] roots_31_result;
  wire solver_solved;
  wire [7:0] solver_locator_0;
  wire [7:0] solver_locator_1;
  wire [7:0] solver_locator_2;
  wire [7:0] solver_locator_3;
  wire [7:0] solver_locator_4;
  wire [7:0] solver_locator_5;
  wire [7:0] solver_locator_6;
  wire [7:0] solver_locator_7;
  wire [7:0] solver_locator_8;
  wire [7:0] solver_locator_9;
  wire [7:0] solver_locator_10;
  wire [7:0] solver_locator_11;
  wire [7:0] solver_locator_12;
  wire [7:0] solver_locator_13;
  wire [7:0] solver_locator_14;
  wire [7:0] solver_locator_15;
  wire [7:0] solver_locator_16;
  wire [7:0] solver_evaluator_0;
  wire [7:0] solver_evaluator_1;
  wire [7:0] solver_evaluator_2;
  wire [7:0] solver_evaluator_3;
  wire [7:0] solver_evaluator_4;
  wire [7:0] solver_evaluator_5;
  wire [7:0] solver_evaluator_6;
  wire [7:0] solver_evaluator_7;
  wire [7:0] solver_evaluator_8;
  wire [7:0] solver_evaluator_9;
  wire [7:0] solver_evaluator_10;
  wire [7:0] solver_evaluator_11;
  wire [7:0] solver_evaluator_12;
  wire [7:0] solver_evaluator_13;
  wire [7:0] solver_evaluator_14;
  wire [7:0] solver_evaluator_15;
  wire [4:0] solver_length;
  wire solver_too_long;
  wire [7:0] locator_terms_values_0;
  wire [7:0] locator_terms_values_1;
  wire [7:0] locator_terms_values_2;
  wire [7:0] locator_terms_values_3;
  wire [7:0] locator_terms_values_4;
  wire [7:0] locator_terms_values_5;
  wire [7:0] locator_terms_values_6;
  wire [7:0] locator_terms_values_7;
  wire [7:0] locator_terms_values_8;
  wire [7:0] locator_terms_values_9;
  wire [7:0] locator_terms_values_10;
  wire [7:0] locator_terms_values_11;
  wire [7:0] locator_terms_values_12;
  wire [7:0] locator_terms_values_13;
  wire [7:0] locator_terms_values_14;
  wire [7:0] locator_terms_values_15;
  wire [7:0] locator_terms_values_16;
  wire [7:0] evaluator_terms_values_0;
  wire [7:0] evaluator_terms_values_1;
  wire [7:0] evaluator_terms_values_2;
  wire [7:0] evaluator_terms_values_3;
  wire [7:0] evaluator_terms_values_4;
  wire [7:0] evaluator_terms_values_5;
  wire [7:0] evaluator_terms_values_6;
  wire [7:0] evaluator_terms_values_7;
  wire [7:0] evaluator_terms_values_8;
  wire [7:0] evaluator_terms_values_9;
  wire [7:0] evaluator_terms_values_10;
  wire [7:0] evaluator_terms_values_11;
  wire [7:0] evaluator_terms_values_12;
  wire [7:0] evaluator_terms_values_13;
  wire [7:0] evaluator_terms_values_14;
  wire [7:0] evaluator_terms_values_15;
  wire [7:0] search_left;

  assign length = held_length;
  assign hopeless = held_hopeless;

  always @(posedge clk) begin
    if (advance & take) begin
      if (at_start) begin
        syndromes_0 <= element;
        syndromes_1 <= element;
        syndromes_2 <= element;
        syndromes_3 <= element;
        syndromes_4 <= element;
        syndromes_5 <= element;
        syndromes_6 <= element;
        syndromes_7 <= element;
        syndromes_8 <= element;
        syndromes_9 <= element;
        syndromes_10 <= element;
        syndromes_11 <= element;
        syndromes_12 <= element;
        syndromes_13 <= element;
        syndromes_14 <= element;
        syndromes_15 <= element;
        syndromes_16 <= element;
        syndromes_17 <= element;
        syndromes_18 <= element;
        syndromes_19 <= element;
        syndromes_20 <= element;
        syndromes_21 <= element;
        syndromes_22 <= element;
        syndromes_23 <= element;
        syndromes_24 <= element;
        syndromes_25 <= element;
        syndromes_26 <= element;
        syndromes_27 <= element;
        syndromes_28 <= element;
        syndromes_29 <= element;
        syndromes_30 <= element;
        syndromes_31 <= element;
      end else begin
        syndromes_0 <= roots_0_result ^ element;
        syndromes_1 <= roots_1_result ^ element;
        syndromes_2 <= roots_2_result ^ element;
        syndromes_3 <= roots_3_result ^ element;
        syndromes_4 <= roots_4_result ^ element;
        syndromes_5 <= roots_5_result ^ element;
        syndromes_6 <= roots_6_result ^ element;
        syndromes_7 <= roots_7_result ^ element;
        syndromes_8 <= roots_8_result ^ element;
        syndromes_9 <= roots_9_result ^ element;
        syndromes_10 <= roots_10_result ^ element;
        syndromes_11 <= roots_11_result ^ element;
        syndromes_12 <= roots_12_result ^ element;
        syndromes_13 <= roots_13_result ^ element;
        syndromes_14 <= roots_14_result ^ element;
        syndromes_15 <= roots_15_result ^ element;
        syndromes_16 <= roots_16_result ^ element;
        syndromes_17 <= roots_17_result ^ element;
        syndromes_18 <= roots_18_result ^ element;
        syndromes_19 <= roots_19_result ^ element;
        syndromes_20 <= roots_20_result ^ element;
        syndromes_21 <= roots_21_result ^ element;
        syndromes_22 <= roots_22_result ^ element;
        syndromes_23 <= roots_23_result ^ element;
        syndromes_24 <= roots_24_result ^ element;
        syndromes_25 <= roots_25_result ^ element;
        syndromes_26 <= roots_26_result ^ element;
        syndromes_27 <= roots_27_result ^ element;
        syndromes_28 <= roots_28_result ^ element;
        syndromes_29 <= roots_29_result ^ element;
        syndromes_30 <= roots_30_result ^ element;
        syndromes_31 <= roots_31_result ^ element;
      end
    end
    if (advance) begin
      complete <= take & at_end;
      loaded <= {loaded[0], solver_solved};
      if (solver_solved) begin
        held_length <= solver_length;
        held_hopeless <= solver_too_long;
      end
    end
    if (rst) begin
      complete <= 1'b0;
      loaded <= 2'd0;
    end
  end

  chain_decoder_ccsds_tm_roots u_roots_0 (
    .operand(syndromes_0),
    .result(roots_0_result)
  );

  chain_decoder_ccsds_tm_roots_1 u_roots_1 (
    .operand(syndromes_1),
    .result(roots_1_result)
  );

  chain_decoder_ccsds_tm_roots_2 u_roots_2 (
    .operand(syndromes_2),
    .result(roots_2_result)
  );

  chain_decoder_ccsds_tm_roots_3 u_roots_3 (
    .operand(syndromes_3),
    .result(roots_3_result)
  );

  chain_decoder_ccsds_tm_roots_4 u_roots_4 (
    .operand(syndromes_4),
    .result(roots_4_result)
  );

  chain_decoder_ccsds_tm_roots_5 u_roots_5 (
    .operand(syndromes_5),
    .result(roots_5_result)
  );

  chain_decoder_ccsds_tm_roots_6 u_roots_6 (
    .operand(syndromes_6),
    .result(roots_6_result)
  );

  chain_decoder_ccsds_tm_roots_7 u_roots_7 (
    .operand(syndromes_7),
    .result(roots_7_result)
  );

  chain_decoder_ccsds_tm_roots_8 u_roots_8 (
    .operand(syndromes_8),
    .result(roots_8_result)
  );

  chain_decoder_ccsds_tm_roots_9 u_roots_9 (
    .operand(syndromes_9),
    .result(roots_9_result)
  );

  chain_decoder_ccsds_tm_roots_10 u_roots_10 (
    .operand(syndromes_10),
    .result(roots_10_result)
  );

  chain_decoder_ccsds_tm_roots_11 u_roots_11 (
    .operand(syndromes_11),
    .result(roots_11_result)
  );

  chain_decoder_ccsds_tm_roots_12 u_roots_12 (
    .operand(syndromes_12),
    .result(roots_12_result)
  );

  chain_decoder_ccsds_tm_roots_13 u_roots_13 (
    .operand(syndromes_13),
    .result(roots_13_result)
  );

  chain_decoder_ccsds_tm_roots_14 u_roots_14 (
    .operand(syndromes_14),
    .result(roots_14_result)
  );

  chain_decoder_ccsds_tm_roots_15 u_roots_15 (
    .operand(syndromes_15),
    .result(roots_15_result)
  );

  chain_decoder_ccsds_tm_roots_16 u_roots_16 (
    .operand(syndromes_16),
    .result(roots_16_result)
  );

  chain_decoder_ccsds_tm_roots_17 u_roots_17 (
    .operand(syndromes_17),
    .result(roots_17_result)
  );

  chain_decoder_ccsds_tm_roots_18 u_roots_18 (
    .operand(syndromes_18),
    .result(roots_18_result)
  );

  chain_decoder_ccsds_tm_roots_19 u_roots_19 (
    .operand(syndromes_19),
    .result(roots_19_result)
  );

  chain_decoder_ccsds_tm_roots_20 u_roots_20 (
    .operand(syndromes_20),
    .result(roots_20_result)
  );

  chain_decoder_ccsds_tm_roots_21 u_roots_21 (
    .operand(syndromes_21),
    .result(roots_21_result)
  );

  chain_decoder_ccsds_tm_roots_22 u_roots_22 (
    .operand(syndromes_22),
    .result(roots_22_result)
  );

  chain_decoder_ccsds_tm_roots_23 u_roots_23 (
    .operand(syndromes_23),
    .result(roots_23_result)
  );

  chain_decoder_ccsds_tm_roots_24 u_roots_24 (
    .operand(syndromes_24),
    .result(roots_24_result)
  );

  chain_decoder_ccsds_tm_roots_25 u_roots_25 (
    .operand(syndromes_25),
    .result(roots_25_result)
  );

  chain_decoder_ccsds_tm_roots_26 u_roots_26 (
    .operand(syndromes_26),
    .result(roots_26_result)
  );

  chain_decoder_ccsds_tm_roots_27 u_roots_27 (
    .operand(syndromes_27),
    .result(roots_27_result)
  );

  chain_decoder_ccsds_tm_roots_28 u_roots_28 (
    .operand(syndromes_28),
    .result(roots_28_result)
  );

  chain_decoder_ccsds_tm_roots_29 u_roots_29 (
    .operand(syndromes_29),
    .result(roots_29_result)
  );

  chain_decoder_ccsds_tm_roots_30 u_roots_30 (
    .operand(syndromes_30),
    .result(roots_30_result)
  );

  chain_decoder_ccsds_tm_roots_31 u_roots_31 (
    .operand(syndromes_31),
    .result(roots_31_result)
  );

  chain_decoder_ccsds_tm_solver u_solver (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(complete),
    .syndromes_0(syndromes_0),
    .syndromes_1(syndromes_1),
    .syndromes_2(syndromes_2),
    .syndromes_3(syndromes_3),
    .syndromes_4(syndromes_4),
    .syndromes_5(syndromes_5),
    .syndromes_6(syndromes_6),
    .syndromes_7(syndromes_7),
    .syndromes_8(syndromes_8),
    .syndromes_9(syndromes_9),
    .syndromes_10(syndromes_10),
    .syndromes_11(syndromes_11),
    .syndromes_12(syndromes_12),
    .syndromes_13(syndromes_13),
    .syndromes_14(syndromes_14),
    .syndromes_15(syndromes_15),
    .syndromes_16(syndromes_16),
    .syndromes_17(syndromes_17),
    .syndromes_18(syndromes_18),
    .syndromes_19(syndromes_19),
    .syndromes_20(syndromes_20),
    .syndromes_21(syndromes_21),
    .syndromes_22(syndromes_22),
    .syndromes_23(syndromes_23),
    .syndromes_24(syndromes_24),
    .syndromes_25(syndromes_25),
    .syndromes_26(syndromes_26),
    .syndromes_27(syndromes_27),
    .syndromes_28(syndromes_28),
    .syndromes_29(syndromes_29),
    .syndromes_30(syndromes_30),
    .syndromes_31(syndromes_31),
    .deciding(deciding),
    .solved(solver_solved),
    .locator_0(solver_locator_0),
    .locator_1(solver_locator_1),
    .locator_2(solver_locator_2),
    .locator_3(solver_locator_3),
    .locator_4(solver_locator_4),
    .locator_5(solver_locator_5),
    .locator_6(solver_locator_6),
    .locator_7(solver_locator_7),
    .locator_8(solver_locator_8),
    .locator_9(solver_locator_9),
    .locator_10(solver_locator_10),
    .locator_11(solver_locator_11),
    .locator_12(solver_locator_12),
    .locator_13(solver_locator_13),
    .locator_14(solver_locator_14),
    .locator_15(solver_locator_15),
    .locator_16(solver_locator_16),
    .evaluator_0(solver_evaluator_0),
    .evaluator_1(solver_evaluator_1),
    .evaluator_2(solver_evaluator_2),
    .evaluator_3(solver_evaluator_3),
    .evaluator_4(solver_evaluator_4),
    .evaluator_5(solver_evaluator_5),
    .evaluator_6(solver_evaluator_6),
    .evaluator_7(solver_evaluator_7),
    .evaluator_8(solver_evaluator_8),
    .evaluator_9(solver_evaluator_9),
    .evaluator_10(solver_evaluator_10),
    .evaluator_11(solver_evaluator_11),
    .evaluator_12(solver_evaluator_12),
    .evaluator_13(solver_evaluator_13),
    .evaluator_14(solver_evaluator_14),
    .evaluator_15(solver_evaluator_15),
    .length(solver_length),
    .too_long(solver_too_long)
  );

  chain_decoder_ccsds_tm_locator_terms u_locator_terms (
    .clk(clk),
    .advance(advance),
    .load(solver_solved),
    .coefficients_0(solver_locator_0),
    .coefficients_1(solver_locator_1),
    .coefficients_2(solver_locator_2),
    .coefficients_3(solver_locator_3),
    .coefficients_4(solver_locator_4),
    .coefficients_5(solver_locator_5),
    .coefficients_6(solver_locator_6),
    .coefficients_7(solver_locator_7),
    .coefficients_8(solver_locator_8),
    .coefficients_9(solver_locator_9),
    .coefficients_10(solver_locator_10),
    .coefficients_11(solver_locator_11),
    .coefficients_12(solver_locator_12),
    .coefficients_13(solver_locator_13),
    .coefficients_14(solver_locator_14),
    .coefficients_15(solver_locator_15),
    .coefficients_16(solver_locator_16),
    .values_0(locator_terms_values_0),
    .values_1(locator_terms_values_1),
    .values_2(locator_terms_values_2),
    .values_3(locator_terms_values_3),
    .values_4(locator_terms_values_4),
    .values_5(locator_terms_values_5),
    .values_6(locator_terms_values_6),
    .values_7(locator_terms_values_7),
    .values_8(locator_terms_values_8),
    .values_9(locator_terms_values_9),
    .values_10(locator_terms_values_10),
    .values_11(locator_terms_values_11),
    .values_12(locator_terms_values_12),
    .values_13(locator_terms_values_13),
    .values_14(locator_terms_values_14),
    .values_15(locator_terms_values_15),
    .values_16(locator_terms_values_16)
  );

  chain_decoder_ccsds_tm_evaluator_terms u_evaluator_terms (
    .clk(clk),
    .advance(advance),
    .load(solver_solved),
    .coefficients_0(solver_evaluator_0),
    .coefficients_1(solver_evaluator_1),
    .coefficients_2(solver_evaluator_2),
    .coefficients_3(solver_evaluator_3),
    .coefficients_4(solver_evaluator_4),
    .coefficients_5(solver_evaluator_5),
    .coefficients_6(solver_evaluator_6),
    .coefficients_7(solver_evaluator_7),
    .coefficients_8(solver_evaluator_8),
    .coefficients_9(solver_evaluator_9),
    .coefficients_10(solver_evaluator_10),
    .coefficients_11(solver_evaluator_11),
    .coefficients_12(solver_evaluator_12),
    .coefficients_13(solver_evaluator_13),
    .coefficients_14(solver_evaluator_14),
    .coefficients_15(solver_evaluator_15),
    .values_0(evaluator_terms_values_0),
    .values_1(evaluator_terms_values_1),
    .values_2(evaluator_terms_values_2),
    .values_3(evaluator_terms_values_3),
    .values_4(evaluator_terms_values_4),
    .values_5(evaluator_terms_values_5),
    .values_6(evaluator_terms_values_6),
    .values_7(evaluator_terms_values_7),
    .values_8(evaluator_terms_values_8),
    .values_9(evaluator_terms_values_9),
    .values_10(evaluator_terms_values_10),
    .values_11(evaluator_terms_values_11),
    .values_12(evaluator_terms_values_12),
    .values_13(evaluator_terms_values_13),
    .values_14(evaluator_terms_values_14),
    .values_15(evaluator_terms_values_15)
  );

  chain_decoder_ccsds_tm_evens u_evens (
    .clk(clk),
    .advance(advance),
    .terms_0(locator_terms_values_0),
    .terms_1(locator_terms_values_2),
    .terms_2(locator_terms_values_4),
    .terms_3(locator_terms_values_6),
    .terms_4(locator_terms_values_8),
    .terms_5(locator_terms_values_10),
    .terms_6(locator_terms_values_12),
    .terms_7(locator_terms_values_14),
    .terms_8(locator_terms_values_16),
    .sum(even)
  );

  chain_decoder_ccsds_tm_odds u_odds (
    .clk(clk),
    .advance(advance),
    .terms_0(locator_terms_values_1),
    .terms_1(locator_terms_values_3),
    .terms_2(locator_terms_values_5),
    .terms_3(locator_terms_values_7),
    .terms_4(locator_terms_values_9),
    .terms_5(locator_terms_values_11),
    .terms_6(locator_terms_values_13),
    .terms_7(locator_terms_values_15),
    .sum(odd)
  );

  chain_decoder_ccsds_tm_evaluated u_evaluated (
    .clk(clk),
    .advance(advance),
    .terms_0(evaluator_terms_values_0),
    .terms_1(evaluator_terms_values_1),
    .terms_2(evaluator_terms_values_2),
    .terms_3(evaluator_terms_values_3),
    .terms_4(evaluator_terms_values_4),
    .terms_5(evaluator_terms_values_5),
    .terms_6(evaluator_terms_values_6),
    .terms_7(evaluator_terms_values_7),
    .terms_8(evaluator_terms_values_8),
    .terms_9(evaluator_terms_values_9),
    .terms_10(evaluator_terms_values_10),
    .terms_11(evaluator_terms_values_11),
    .terms_12(evaluator_terms_values_12),
    .terms_13(evaluator_terms_values_13),
    .terms_14(evaluator_terms_values_14),
    .terms_15(evaluator_terms_values_15),
    .sum(evaluator)
  );

  chain_decoder_ccsds_tm_search u_search (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(loaded[1]),
    .busy(summed),
    .last(final_sum),
    .left(search_left)
  );

  wire unused = &{1'b0, search_left};
endmodule

// Is busy for a fixed number of advancing clocks after each start.
module chain_decoder_ccsds_tm_search (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [7:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [7:0] HIGHEST = 8'd254;

  reg  [7:0] count;
  reg  running;
  reg  ending;

  assign busy = running;
  assign last = ending;
  assign left = count;

  always @(posedge clk) begin
    if (advance) begin
      running <= start | (running & !ending);
      if (running & !ending) begin
        count <= count - 8'd1;
        ending <= count == 8'd1;
      end else begin
        count <= HIGHEST;
        ending <= 1'b0;
      end
    end
    if (rst) begin
      running <= 1'b0;
      ending <= 1'b0;
    end
  end
endmodule

// Adds elements, two clocks later.
module chain_decoder_ccsds_tm_evaluated (
  input  wire clk,
  input  wire advance,
  input  wire [7:0] terms_0,
  input  wire [7:0] terms_1,
  input  wire [7:0] terms_2,
  input  wire [7:0] terms_3,
  input  wire [7:0] terms_4,
  input  wire [7:0] terms_5,
  input  wire [7:0] terms_6,
  input  wire [7:0] terms_7,
  input  wire [7:0] terms_8,
  input  wire [7:0] terms_9,
  input  wire [7:0] terms_10,
  input  wire [7:0] terms_11,
  input  wire [7:0] terms_12,
  input  wire [7:0] terms_13,
  input  wire [7:0] terms_14,
  input  wire [7:0] terms_15,
  output wire [7:0] sum
);
  wire [7:0] chain_1;   // Running sums within each group of four terms.
  wire [7:0] chain_2;
  wire [7:0] chain_3;
  wire [7:0] chain_5;
  wire [7:0] chain_6;
  wire [7:0] chain_7;
  wire [7:0] chain_9;
  wire [7:0] chain_10;
  wire [7:0] chain_11;
  wire [7:0] chain_13;
  wire [7:0] chain_14;
  wire [7:0] chain_15;
  reg  [7:0] groups_0;
  reg  [7:0] groups_1;
  reg  [7:0] groups_2;
  reg  [7:0] groups_3;
  wire [7:0] group_chain_1;
  wire [7:0] group_chain_2;
  wire [7:0] group_chain_3;
  reg  [7:0] held;

  assign sum = held;
  assign chain_1 = terms_0 ^ terms_1;
  assign chain_2 = chain_1 ^ terms_2;
  assign chain_3 = chain_2 ^ terms_3;
  assign chain_5 = terms_4 ^ terms_5;
  assign chain_6 = chain_5 ^ terms_6;
  assign chain_7 = chain_6 ^ terms_7;
  assign chain_9 = terms_8 ^ terms_9;
  assign chain_10 = chain_9 ^ terms_10;
  assign chain_11 = chain_10 ^ terms_11;
  assign chain_13 = terms_12 ^ terms_13;
  assign chain_14 = chain_13 ^ terms_14;
  assign chain_15 = chain_14 ^ terms_15;
  assign group_chain_1 = groups_0 ^ groups_1;
  assign group_chain_2 = group_chain_1 ^ groups_2;
  assign group_chain_3 = group_chain_2 ^ groups_3;

  always @(posedge clk) begin
    if (advance) begin
      groups_0 <= chain_3;
      groups_1 <= chain_7;
      groups_2 <= chain_11;
      groups_3 <= chain_15;
      held <= group_chain_3;
    end
  end
endmodule

// Adds elements, two clocks later.
module chain_decoder_ccsds_tm_odds (
  input  wire clk,
  input  wire advance,
  input  wire [7:0] terms_0,
  input  wire [7:0] terms_1,
  input  wire [7:0] terms_2,
  input  wire [7:0] terms_3,
  input  wire [7:0] terms_4,
  input  wire [7:0] terms_5,
  input  wire [7:0] terms_6,
  input  wire [7:0] terms_7,
  output wire [7:0] sum
);
  wire [7:0] chain_1;  // Running sums within each group of four terms.
  wire [7:0] chain_2;
  wire [7:0] chain_3;
  wire [7:0] chain_5;
  wire [7:0] chain_6;
  wire [7:0] chain_7;
  reg  [7:0] groups_0;
  reg  [7:0] groups_1;
  wire [7:0] group_chain_1;
  reg  [7:0] held;

  assign sum = held;
  assign chain_1 = terms_0 ^ terms_1;
  assign chain_2 = chain_1 ^ terms_2;
  assign chain_3 = chain_2 ^ terms_3;
  assign chain_5 = terms_4 ^ terms_5;
  assign chain_6 = chain_5 ^ terms_6;
  assign chain_7 = chain_6 ^ terms_7;
  assign group_chain_1 = groups_0 ^ groups_1;

  always @(posedge clk) begin
    if (advance) begin
      groups_0 <= chain_3;
      groups_1 <= chain_7;
      held <= group_chain_1;
    end
  end
endmodule

// Adds elements, two clocks later.
module chain_decoder_ccsds_tm_evens (
  input  wire clk,
  input  wire advance,
  input  wire [7:0] terms_0,
  input  wire [7:0] terms_1,
  input  wire [7:0] terms_2,
  input  wire [7:0] terms_3,
  input  wire [7:0] terms_4,
  input  wire [7:0] terms_5,
  input  wire [7:0] terms_6,
  input  wire [7:0] terms_7,
  input  wire [7:0] terms_8,
  output wire [7:0] sum
);
  wire [7:0] chain_1;  // Running sums within each group of four terms.
  wire [7:0] chain_2;
  wire [7:0] chain_3;
  wire [7:0] chain_5;
  wire [7:0] chain_6;
  wire [7:0] chain_7;
  reg  [7:0] groups_0;
  reg  [7:0] groups_1;
  reg  [7:0] groups_2;
  wire [7:0] group_chain_1;
  wire [7:0] group_chain_2;
  reg  [7:0] held;

  assign sum = held;
  assign chain_1 = terms_0 ^ terms_1;
  assign chain_2 = chain_1 ^ terms_2;
  assign chain_3 = chain_2 ^ terms_3;
  assign chain_5 = terms_4 ^ terms_5;
  assign chain_6 = chain_5 ^ terms_6;
  assign chain_7 = chain_6 ^ terms_7;
  assign group_chain_1 = groups_0 ^ groups_1;
  assign group_chain_2 = group_chain_1 ^ groups_2;

  always @(posedge clk) begin
    if (advance) begin
      groups_0 <= chain_3;
      groups_1 <= chain_7;
      groups_2 <= terms_8;
      held <= group_chain_2;
    end
  end
endmodule

// The terms of a polynomial, at a point that moves on with every clock.
module chain_decoder_ccsds_tm_evaluator_terms (
  input  wire clk,
  input  wire advance,
  input  wire load,  // Begins at the point 1.
  input  wire [7:0] coefficients_0,
  input  wire [7:0] coefficients_1,
  input  wire [7:0] coefficients_2,
  input  wire [7:0] coefficients_3,
  input  wire [7:0] coefficients_4,
  input  wire [7:0] coefficients_5,
  input  wire [7:0] coefficients_6,
  input  wire [7:0] coefficients_7,
  input  wire [7:0] coefficients_8,
  input  wire [7:0] coefficients_9,
  input  wire [7:0] coefficients_10,
  input  wire [7:0] coefficients_11,
  input  wire [7:0] coefficients_12,
  input  wire [7:0] coefficients_13,
  input  wire [7:0] coefficients_14,
  input  wire [7:0] coefficients_15,
  output wire [7:0] values_0,
  output wire [7:0] values_1,
  output wire [7:0] values_2,
  output wire [7:0] values_3,
  output wire [7:0] values_4,
  output wire [7:0] values_5,
  output wire [7:0] values_6,
  output wire [7:0] values_7,
  output wire [7:0] values_8,
  output wire [7:0] values_9,
  output wire [7:0] values_10,
  output wire [7:0] values_11,
  output wire [7:0] values_12,
  output wire [7:0] values_13,
  output wire [7:0] values_14,
  output wire [7:0] values_15
);
  reg  [7:0] held_0;
  reg  [7:0] held_1;
  reg  [7:0] held_2;
  reg  [7:0] held_3;
  reg  [7:0] held_4;
  reg  [7:0] held_5;
  reg  [7:0] held_6;
  reg  [7:0] held_7;
  reg  [7:0] held_8;
  reg  [7:0] held_9;
  reg  [7:0] held_10;
  reg  [7:0] held_11;
  reg  [7:0] held_12;
  reg  [7:0] held_13;
  reg  [7:0] held_14;
  reg  [7:0] held_15;
  wire [7:0] factors_0_result;
  wire [7:0] factors_1_result;
  wire [7:0] factors_2_result;
  wire [7:0] factors_3_result;
  wire [7:0] factors_4_result;
  wire [7:0] factors_5_result;
  wire [7:0] factors_6_result;
  wire [7:0] factors_7_result;
  wire [7:0] factors_8_result;
  wire [7:0] factors_9_result;
  wire [7:0] factors_10_result;
  wire [7:0] factors_11_result;
  wire [7:0] factors_12_result;
  wire [7:0] factors_13_result;
  wire [7:0] factors_14_result;
  wire [7:0] factors_15_result;

  assign values_0 = held_0;
  assign values_1 = held_1;
  assign values_2 = held_2;
  assign values_3 = held_3;
  assign values_4 = held_4;
  assign values_5 = held_5;
  assign values_6 = held_6;
  assign values_7 = held_7;
  assign values_8 = held_8;
  assign values_9 = held_9;
  assign values_10 = held_10;
  assign values_11 = held_11;
  assign values_12 = held_12;
  assign values_13 = held_13;
  assign values_14 = held_14;
  assign values_15 = held_15;

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        held_0 <= coefficients_0;
        held_1 <= coefficients_1;
        held_2 <= coefficients_2;
        held_3 <= coefficients_3;
        held_4 <= coefficients_4;
        held_5 <= coefficients_5;
        held_6 <= coefficients_6;
        held_7 <= coefficients_7;
        held_8 <= coefficients_8;
        held_9 <= coefficients_9;
        held_10 <= coefficients_10;
        held_11 <= coefficients_11;
        held_12 <= coefficients_12;
        held_13 <= coefficients_13;
        held_14 <= coefficients_14;
        held_15 <= coefficients_15;
      end else begin
        held_0 <= factors_0_result;
        held_1 <= factors_1_result;
        held_2 <= factors_2_result;
        held_3 <= factors_3_result;
        held_4 <= factors_4_result;
        held_5 <= factors_5_result;
        held_6 <= factors_6_result;
        held_7 <= factors_7_result;
        held_8 <= factors_8_result;
        held_9 <= factors_9_result;
        held_10 <= factors_10_result;
        held_11 <= factors_11_result;
        held_12 <= factors_12_result;
        held_13 <= factors_13_result;
        held_14 <= factors_14_result;
        held_15 <= factors_15_result;
      end
    end
  end

  chain_decoder_ccsds_tm_factors_17 u_factors_0 (
    .operand(held_0),
    .result(factors_0_result)
  );

  chain_decoder_ccsds_tm_factors_18 u_factors_1 (
    .operand(held_1),
    .result(factors_1_result)
  );

  chain_decoder_ccsds_tm_factors_19 u_factors_2 (
    .operand(held_2),
    .result(factors_2_result)
  );

  chain_decoder_ccsds_tm_factors_20 u_factors_3 (
    .operand(held_3),
    .result(factors_3_result)
  );

  chain_decoder_ccsds_tm_factors_21 u_factors_4 (
    .operand(held_4),
    .result(factors_4_result)
  );

  chain_decoder_ccsds_tm_factors_22 u_factors_5 (
    .operand(held_5),
    .result(factors_5_result)
  );

  chain_decoder_ccsds_tm_factors_23 u_factors_6 (
    .operand(held_6),
    .result(factors_6_result)
  );

  chain_decoder_ccsds_tm_factors_24 u_factors_7 (
    .operand(held_7),
    .result(factors_7_result)
  );

  chain_decoder_ccsds_tm_factors_25 u_factors_8 (
    .operand(held_8),
    .result(factors_8_result)
  );

  chain_decoder_ccsds_tm_factors_26 u_factors_9 (
    .operand(held_9),
    .result(factors_9_result)
  );

  chain_decoder_ccsds_tm_factors_27 u_factors_10 (
    .operand(held_10),
    .result(factors_10_result)
  );

  chain_decoder_ccsds_tm_factors_28 u_factors_11 (
    .operand(held_11),
    .result(factors_11_result)
  );

  chain_decoder_ccsds_tm_factors_29 u_factors_12 (
    .operand(held_12),
    .result(factors_12_result)
  );

  chain_decoder_ccsds_tm_factors_30 u_factors_13 (
    .operand(held_13),
    .result(factors_13_result)
  );

  chain_decoder_ccsds_tm_factors_31 u_factors_14 (
    .operand(held_14),
    .result(factors_14_result)
  );

  chain_decoder_ccsds_tm_factors_32 u_factors_15 (
    .operand(held_15),
    .result(factors_15_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_32 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd77;
  localparam [7:0] ROWS_1 = 8'd215;
  localparam [7:0] ROWS_2 = 8'd227;
  localparam [7:0] ROWS_3 = 8'd198;
  localparam [7:0] ROWS_4 = 8'd141;
  localparam [4:0] ROWS_5 = 5'd26;
  localparam [5:0] ROWS_6 = 6'd53;
  localparam [5:0] ROWS_7 = 6'd38;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_31 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd69;
  localparam [7:0] ROWS_1 = 8'd207;
  localparam [7:0] ROWS_2 = 8'd219;
  localparam [7:0] ROWS_3 = 8'd182;
  localparam [6:0] ROWS_4 = 7'd108;
  localparam [7:0] ROWS_5 = 8'd217;
  localparam [7:0] ROWS_6 = 8'd179;
  localparam [5:0] ROWS_7 = 6'd34;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_30 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd170;
  localparam [7:0] ROWS_1 = 8'd254;
  localparam [6:0] ROWS_2 = 7'd87;
  localparam [7:0] ROWS_3 = 8'd175;
  localparam [6:0] ROWS_4 = 7'd95;
  localparam [7:0] ROWS_5 = 8'd191;
  localparam [6:0] ROWS_7 = 7'd85;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^operand[6:0];
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_29 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd233;
  localparam [5:0] ROWS_1 = 6'd58;
  localparam [7:0] ROWS_2 = 8'd156;
  localparam [5:0] ROWS_3 = 6'd57;
  localparam [6:0] ROWS_4 = 7'd115;
  localparam [7:0] ROWS_5 = 8'd231;
  localparam [7:0] ROWS_6 = 8'd206;
  localparam [6:0] ROWS_7 = 7'd116;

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
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_28 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd220;
  localparam [6:0] ROWS_1 = 7'd100;
  localparam [4:0] ROWS_2 = 5'd21;
  localparam [5:0] ROWS_3 = 6'd43;
  localparam [6:0] ROWS_4 = 7'd86;
  localparam [7:0] ROWS_5 = 8'd172;
  localparam [6:0] ROWS_6 = 7'd89;
  localparam [6:0] ROWS_7 = 7'd110;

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
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_27 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd111;
  localparam [7:0] ROWS_1 = 8'd176;
  localparam [3:0] ROWS_2 = 4'd14;
  localparam [4:0] ROWS_3 = 5'd29;
  localparam [5:0] ROWS_4 = 6'd59;
  localparam [6:0] ROWS_5 = 7'd118;
  localparam [7:0] ROWS_6 = 8'd236;
  localparam [7:0] ROWS_7 = 8'd183;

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
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_26 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd16;
  localparam [5:0] ROWS_1 = 6'd48;
  localparam [6:0] ROWS_2 = 7'd112;
  localparam [7:0] ROWS_3 = 8'd225;
  localparam [7:0] ROWS_4 = 8'd195;
  localparam [7:0] ROWS_5 = 8'd134;
  localparam [3:0] ROWS_6 = 4'd12;
  localparam [3:0] ROWS_7 = 4'd8;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[3:0] & ROWS_6);
  assign sums_7 = ^(operand[3:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_25 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd222;
  localparam [6:0] ROWS_1 = 7'd99;
  localparam [4:0] ROWS_2 = 5'd25;
  localparam [5:0] ROWS_3 = 6'd51;
  localparam [6:0] ROWS_4 = 7'd102;
  localparam [7:0] ROWS_5 = 8'd204;
  localparam [7:0] ROWS_6 = 8'd152;
  localparam [7:0] ROWS_7 = 8'd239;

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
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_24 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd135;
  localparam [7:0] ROWS_1 = 8'd136;
  localparam [7:0] ROWS_2 = 8'd150;
  localparam [5:0] ROWS_3 = 6'd44;
  localparam [6:0] ROWS_4 = 7'd88;
  localparam [7:0] ROWS_5 = 8'd177;
  localparam [6:0] ROWS_6 = 7'd98;
  localparam [6:0] ROWS_7 = 7'd67;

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
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_23 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd107;
  localparam [7:0] ROWS_1 = 8'd188;
  localparam [4:0] ROWS_2 = 5'd18;
  localparam [5:0] ROWS_3 = 6'd37;
  localparam [6:0] ROWS_4 = 7'd75;
  localparam [7:0] ROWS_5 = 8'd151;
  localparam [5:0] ROWS_6 = 6'd47;
  localparam [5:0] ROWS_7 = 6'd53;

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
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_22 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd103;
  localparam [7:0] ROWS_1 = 8'd168;
  localparam [5:0] ROWS_2 = 6'd54;
  localparam [6:0] ROWS_3 = 7'd109;
  localparam [7:0] ROWS_4 = 8'd218;
  localparam [7:0] ROWS_5 = 8'd181;
  localparam [6:0] ROWS_6 = 7'd106;
  localparam [7:0] ROWS_7 = 8'd179;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_21 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_2 = 8'd252;
  localparam [7:0] ROWS_3 = 8'd248;
  localparam [7:0] ROWS_4 = 8'd240;
  localparam [7:0] ROWS_5 = 8'd224;
  localparam [7:0] ROWS_6 = 8'd192;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand;
  assign sums_1 = operand[0];
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^operand[6:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_20 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd157;
  localparam [7:0] ROWS_1 = 8'd167;
  localparam [7:0] ROWS_2 = 8'd210;
  localparam [7:0] ROWS_3 = 8'd165;
  localparam [6:0] ROWS_4 = 7'd74;
  localparam [7:0] ROWS_5 = 8'd148;
  localparam [5:0] ROWS_6 = 6'd41;
  localparam [7:0] ROWS_7 = 8'd206;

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
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_19 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd178;
  localparam [7:0] ROWS_1 = 8'd214;
  localparam [5:0] ROWS_3 = 6'd62;
  localparam [6:0] ROWS_4 = 7'd125;
  localparam [7:0] ROWS_5 = 8'd250;
  localparam [7:0] ROWS_6 = 8'd245;
  localparam [6:0] ROWS_7 = 7'd89;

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
  assign sums_2 = ^operand[4:0];
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_18 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd216;
  localparam [6:0] ROWS_1 = 7'd104;
  localparam [3:0] ROWS_2 = 4'd9;
  localparam [4:0] ROWS_3 = 5'd19;
  localparam [5:0] ROWS_4 = 6'd38;
  localparam [6:0] ROWS_5 = 7'd77;
  localparam [7:0] ROWS_6 = 8'd154;
  localparam [7:0] ROWS_7 = 8'd236;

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
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_17 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd24;
  localparam [5:0] ROWS_1 = 6'd40;
  localparam [6:0] ROWS_2 = 7'd72;
  localparam [7:0] ROWS_3 = 8'd145;
  localparam [5:0] ROWS_4 = 6'd34;
  localparam [6:0] ROWS_5 = 7'd69;
  localparam [7:0] ROWS_6 = 8'd138;
  localparam [3:0] ROWS_7 = 4'd12;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[3:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// The terms of a polynomial, at a point that moves on with every clock.
module chain_decoder_ccsds_tm_locator_terms (
  input  wire clk,
  input  wire advance,
  input  wire load,  // Begins at the point 1.
  input  wire [7:0] coefficients_0,
  input  wire [7:0] coefficients_1,
  input  wire [7:0] coefficients_2,
  input  wire [7:0] coefficients_3,
  input  wire [7:0] coefficients_4,
  input  wire [7:0] coefficients_5,
  input  wire [7:0] coefficients_6,
  input  wire [7:0] coefficients_7,
  input  wire [7:0] coefficients_8,
  input  wire [7:0] coefficients_9,
  input  wire [7:0] coefficients_10,
  input  wire [7:0] coefficients_11,
  input  wire [7:0] coefficients_12,
  input  wire [7:0] coefficients_13,
  input  wire [7:0] coefficients_14,
  input  wire [7:0] coefficients_15,
  input  wire [7:0] coefficients_16,
  output wire [7:0] values_0,
  output wire [7:0] values_1,
  output wire [7:0] values_2,
  output wire [7:0] values_3,
  output wire [7:0] values_4,
  output wire [7:0] values_5,
  output wire [7:0] values_6,
  output wire [7:0] values_7,
  output wire [7:0] values_8,
  output wire [7:0] values_9,
  output wire [7:0] values_10,
  output wire [7:0] values_11,
  output wire [7:0] values_12,
  output wire [7:0] values_13,
  output wire [7:0] values_14,
  output wire [7:0] values_15,
  output wire [7:0] values_16
);
  reg  [7:0] held_0;
  reg  [7:0] held_1;
  reg  [7:0] held_2;
  reg  [7:0] held_3;
  reg  [7:0] held_4;
  reg  [7:0] held_5;
  reg  [7:0] held_6;
  reg  [7:0] held_7;
  reg  [7:0] held_8;
  reg  [7:0] held_9;
  reg  [7:0] held_10;
  reg  [7:0] held_11;
  reg  [7:0] held_12;
  reg  [7:0] held_13;
  reg  [7:0] held_14;
  reg  [7:0] held_15;
  reg  [7:0] held_16;
  wire [7:0] factors_0_result;
  wire [7:0] factors_1_result;
  wire [7:0] factors_2_result;
  wire [7:0] factors_3_result;
  wire [7:0] factors_4_result;
  wire [7:0] factors_5_result;
  wire [7:0] factors_6_result;
  wire [7:0] factors_7_result;
  wire [7:0] factors_8_result;
  wire [7:0] factors_9_result;
  wire [7:0] factors_10_result;
  wire [7:0] factors_11_result;
  wire [7:0] factors_12_result;
  wire [7:0] factors_13_result;
  wire [7:0] factors_14_result;
  wire [7:0] factors_15_result;
  wire [7:0] factors_16_result;

  assign values_0 = held_0;
  assign values_1 = held_1;
  assign values_2 = held_2;
  assign values_3 = held_3;
  assign values_4 = held_4;
  assign values_5 = held_5;
  assign values_6 = held_6;
  assign values_7 = held_7;
  assign values_8 = held_8;
  assign values_9 = held_9;
  assign values_10 = held_10;
  assign values_11 = held_11;
  assign values_12 = held_12;
  assign values_13 = held_13;
  assign values_14 = held_14;
  assign values_15 = held_15;
  assign values_16 = held_16;

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        held_0 <= coefficients_0;
        held_1 <= coefficients_1;
        held_2 <= coefficients_2;
        held_3 <= coefficients_3;
        held_4 <= coefficients_4;
        held_5 <= coefficients_5;
        held_6 <= coefficients_6;
        held_7 <= coefficients_7;
        held_8 <= coefficients_8;
        held_9 <= coefficients_9;
        held_10 <= coefficients_10;
        held_11 <= coefficients_11;
        held_12 <= coefficients_12;
        held_13 <= coefficients_13;
        held_14 <= coefficients_14;
        held_15 <= coefficients_15;
        held_16 <= coefficients_16;
      end else begin
        held_0 <= factors_0_result;
        held_1 <= factors_1_result;
        held_2 <= factors_2_result;
        held_3 <= factors_3_result;
        held_4 <= factors_4_result;
        held_5 <= factors_5_result;
        held_6 <= factors_6_result;
        held_7 <= factors_7_result;
        held_8 <= factors_8_result;
        held_9 <= factors_9_result;
        held_10 <= factors_10_result;
        held_11 <= factors_11_result;
        held_12 <= factors_12_result;
        held_13 <= factors_13_result;
        held_14 <= factors_14_result;
        held_15 <= factors_15_result;
        held_16 <= factors_16_result;
      end
    end
  end

  chain_decoder_ccsds_tm_factors u_factors_0 (
    .operand(held_0),
    .result(factors_0_result)
  );

  chain_decoder_ccsds_tm_factors_1 u_factors_1 (
    .operand(held_1),
    .result(factors_1_result)
  );

  chain_decoder_ccsds_tm_factors_2 u_factors_2 (
    .operand(held_2),
    .result(factors_2_result)
  );

  chain_decoder_ccsds_tm_factors_3 u_factors_3 (
    .operand(held_3),
    .result(factors_3_result)
  );

  chain_decoder_ccsds_tm_factors_4 u_factors_4 (
    .operand(held_4),
    .result(factors_4_result)
  );

  chain_decoder_ccsds_tm_factors_5 u_factors_5 (
    .operand(held_5),
    .result(factors_5_result)
  );

  chain_decoder_ccsds_tm_factors_6 u_factors_6 (
    .operand(held_6),
    .result(factors_6_result)
  );

  chain_decoder_ccsds_tm_factors_7 u_factors_7 (
    .operand(held_7),
    .result(factors_7_result)
  );

  chain_decoder_ccsds_tm_factors_8 u_factors_8 (
    .operand(held_8),
    .result(factors_8_result)
  );

  chain_decoder_ccsds_tm_factors_9 u_factors_9 (
    .operand(held_9),
    .result(factors_9_result)
  );

  chain_decoder_ccsds_tm_factors_10 u_factors_10 (
    .operand(held_10),
    .result(factors_10_result)
  );

  chain_decoder_ccsds_tm_factors_11 u_factors_11 (
    .operand(held_11),
    .result(factors_11_result)
  );

  chain_decoder_ccsds_tm_factors_12 u_factors_12 (
    .operand(held_12),
    .result(factors_12_result)
  );

  chain_decoder_ccsds_tm_factors_13 u_factors_13 (
    .operand(held_13),
    .result(factors_13_result)
  );

  chain_decoder_ccsds_tm_factors_14 u_factors_14 (
    .operand(held_14),
    .result(factors_14_result)
  );

  chain_decoder_ccsds_tm_factors_15 u_factors_15 (
    .operand(held_15),
    .result(factors_15_result)
  );

  chain_decoder_ccsds_tm_factors_16 u_factors_16 (
    .operand(held_16),
    .result(factors_16_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_16 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd184;
  localparam [7:0] ROWS_1 = 8'd201;
  localparam [5:0] ROWS_2 = 6'd43;
  localparam [6:0] ROWS_3 = 7'd86;
  localparam [7:0] ROWS_4 = 8'd172;
  localparam [6:0] ROWS_5 = 7'd89;
  localparam [7:0] ROWS_6 = 8'd178;
  localparam [7:0] ROWS_7 = 8'd220;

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
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_15 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd223;
  localparam [6:0] ROWS_1 = 7'd97;
  localparam [4:0] ROWS_2 = 5'd29;
  localparam [5:0] ROWS_3 = 6'd59;
  localparam [6:0] ROWS_4 = 7'd118;
  localparam [7:0] ROWS_5 = 8'd236;
  localparam [7:0] ROWS_6 = 8'd216;
  localparam [6:0] ROWS_7 = 7'd111;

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
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_14 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd32;
  localparam [6:0] ROWS_1 = 7'd96;
  localparam [7:0] ROWS_2 = 8'd225;
  localparam [7:0] ROWS_3 = 8'd195;
  localparam [7:0] ROWS_4 = 8'd134;
  localparam [3:0] ROWS_5 = 4'd12;
  localparam [4:0] ROWS_6 = 5'd24;
  localparam [4:0] ROWS_7 = 5'd16;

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
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_13 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd189;
  localparam [7:0] ROWS_1 = 8'd199;
  localparam [5:0] ROWS_2 = 6'd51;
  localparam [6:0] ROWS_3 = 7'd102;
  localparam [7:0] ROWS_4 = 8'd204;
  localparam [7:0] ROWS_5 = 8'd152;
  localparam [5:0] ROWS_6 = 6'd49;
  localparam [7:0] ROWS_7 = 8'd222;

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
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_12 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_1 = 5'd17;
  localparam [5:0] ROWS_2 = 6'd44;
  localparam [6:0] ROWS_3 = 7'd88;
  localparam [7:0] ROWS_4 = 8'd177;
  localparam [6:0] ROWS_5 = 7'd98;
  localparam [7:0] ROWS_6 = 8'd196;
  localparam [7:0] ROWS_7 = 8'd135;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[3:0];
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_11 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd215;
  localparam [6:0] ROWS_1 = 7'd121;
  localparam [5:0] ROWS_2 = 6'd37;
  localparam [6:0] ROWS_3 = 7'd75;
  localparam [7:0] ROWS_4 = 8'd151;
  localparam [5:0] ROWS_5 = 6'd47;
  localparam [6:0] ROWS_6 = 7'd94;
  localparam [6:0] ROWS_7 = 7'd107;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_10 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd207;
  localparam [6:0] ROWS_1 = 7'd81;
  localparam [6:0] ROWS_2 = 7'd109;
  localparam [7:0] ROWS_3 = 8'd218;
  localparam [7:0] ROWS_4 = 8'd181;
  localparam [6:0] ROWS_5 = 7'd106;
  localparam [7:0] ROWS_6 = 8'd212;
  localparam [6:0] ROWS_7 = 7'd103;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_9 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd254;
  localparam [7:0] ROWS_2 = 8'd248;
  localparam [7:0] ROWS_3 = 8'd240;
  localparam [7:0] ROWS_4 = 8'd224;
  localparam [7:0] ROWS_5 = 8'd192;
  localparam [7:0] ROWS_6 = 8'd128;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^operand[1:0];
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^operand;
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_8 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd58;
  localparam [6:0] ROWS_1 = 7'd79;
  localparam [7:0] ROWS_2 = 8'd165;
  localparam [6:0] ROWS_3 = 7'd74;
  localparam [7:0] ROWS_4 = 8'd148;
  localparam [5:0] ROWS_5 = 6'd41;
  localparam [6:0] ROWS_6 = 7'd83;
  localparam [7:0] ROWS_7 = 8'd157;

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
module chain_decoder_ccsds_tm_factors_7 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd100;
  localparam [7:0] ROWS_1 = 8'd173;
  localparam [5:0] ROWS_2 = 6'd62;
  localparam [6:0] ROWS_3 = 7'd125;
  localparam [7:0] ROWS_4 = 8'd250;
  localparam [7:0] ROWS_5 = 8'd245;
  localparam [7:0] ROWS_6 = 8'd235;
  localparam [7:0] ROWS_7 = 8'd178;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_6 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd176;
  localparam [7:0] ROWS_1 = 8'd209;
  localparam [4:0] ROWS_2 = 5'd19;
  localparam [5:0] ROWS_3 = 6'd38;
  localparam [6:0] ROWS_4 = 7'd77;
  localparam [7:0] ROWS_5 = 8'd154;
  localparam [5:0] ROWS_6 = 6'd52;
  localparam [7:0] ROWS_7 = 8'd216;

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
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_5 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd48;
  localparam [6:0] ROWS_1 = 7'd80;
  localparam [7:0] ROWS_2 = 8'd145;
  localparam [5:0] ROWS_3 = 6'd34;
  localparam [6:0] ROWS_4 = 7'd69;
  localparam [7:0] ROWS_5 = 8'd138;
  localparam [4:0] ROWS_6 = 5'd20;
  localparam [4:0] ROWS_7 = 5'd24;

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
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_4 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd99;
  localparam [7:0] ROWS_1 = 8'd164;
  localparam [5:0] ROWS_2 = 6'd42;
  localparam [6:0] ROWS_3 = 7'd85;
  localparam [7:0] ROWS_4 = 8'd170;
  localparam [6:0] ROWS_5 = 7'd84;
  localparam [7:0] ROWS_6 = 8'd169;
  localparam [5:0] ROWS_7 = 6'd49;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_3 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd136;
  localparam [7:0] ROWS_1 = 8'd153;
  localparam [7:0] ROWS_2 = 8'd186;
  localparam [6:0] ROWS_3 = 7'd116;
  localparam [7:0] ROWS_4 = 8'd233;
  localparam [7:0] ROWS_5 = 8'd211;
  localparam [7:0] ROWS_6 = 8'd166;
  localparam [7:0] ROWS_7 = 8'd196;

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
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_2 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd188;
  localparam [7:0] ROWS_1 = 8'd197;
  localparam [5:0] ROWS_2 = 6'd55;
  localparam [6:0] ROWS_3 = 7'd110;
  localparam [7:0] ROWS_4 = 8'd220;
  localparam [7:0] ROWS_5 = 8'd184;
  localparam [6:0] ROWS_6 = 7'd113;
  localparam [6:0] ROWS_7 = 7'd94;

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
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors_1 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd168;
  localparam [7:0] ROWS_1 = 8'd249;
  localparam [6:0] ROWS_2 = 7'd91;
  localparam [7:0] ROWS_3 = 8'd183;
  localparam [6:0] ROWS_4 = 7'd111;
  localparam [7:0] ROWS_5 = 8'd223;
  localparam [7:0] ROWS_6 = 8'd190;
  localparam [7:0] ROWS_7 = 8'd212;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_factors (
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

// Berlekamp-Massey without division. The coefficients circle once in each step.
module chain_decoder_ccsds_tm_solver (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,               // Takes the syndromes.
  input  wire [7:0] syndromes_0,
  input  wire [7:0] syndromes_1,
  input  wire [7:0] syndromes_2,
  input  wire [7:0] syndromes_3,
  input  wire [7:0] syndromes_4,
  input  wire [7:0] syndromes_5,
  input  wire [7:0] syndromes_6,
  input  wire [7:0] syndromes_7,
  input  wire [7:0] syndromes_8,
  input  wire [7:0] syndromes_9,
  input  wire [7:0] syndromes_10,
  input  wire [7:0] syndromes_11,
  input  wire [7:0] syndromes_12,
  input  wire [7:0] syndromes_13,
  input  wire [7:0] syndromes_14,
  input  wire [7:0] syndromes_15,
  input  wire [7:0] syndromes_16,
  input  wire [7:0] syndromes_17,
  input  wire [7:0] syndromes_18,
  input  wire [7:0] syndromes_19,
  input  wire [7:0] syndromes_20,
  input  wire [7:0] syndromes_21,
  input  wire [7:0] syndromes_22,
  input  wire [7:0] syndromes_23,
  input  wire [7:0] syndromes_24,
  input  wire [7:0] syndromes_25,
  input  wire [7:0] syndromes_26,
  input  wire [7:0] syndromes_27,
  input  wire [7:0] syndromes_28,
  input  wire [7:0] syndromes_29,
  input  wire [7:0] syndromes_30,
  input  wire [7:0] syndromes_31,
  output wire deciding,            // Takes that erasure.
  output wire solved,              // The results are ready, for this clock.
  output wire [7:0] locator_0,     // Lowest power first.
  output wire [7:0] locator_1,
  output wire [7:0] locator_2,
  output wire [7:0] locator_3,
  output wire [7:0] locator_4,
  output wire [7:0] locator_5,
  output wire [7:0] locator_6,
  output wire [7:0] locator_7,
  output wire [7:0] locator_8,
  output wire [7:0] locator_9,
  output wire [7:0] locator_10,
  output wire [7:0] locator_11,
  output wire [7:0] locator_12,
  output wire [7:0] locator_13,
  output wire [7:0] locator_14,
  output wire [7:0] locator_15,
  output wire [7:0] locator_16,
  output wire [7:0] evaluator_0,   // The terms of locator * S(x) above the syndromes' own powers.
  output wire [7:0] evaluator_1,
  output wire [7:0] evaluator_2,
  output wire [7:0] evaluator_3,
  output wire [7:0] evaluator_4,
  output wire [7:0] evaluator_5,
  output wire [7:0] evaluator_6,
  output wire [7:0] evaluator_7,
  output wire [7:0] evaluator_8,
  output wire [7:0] evaluator_9,
  output wire [7:0] evaluator_10,
  output wire [7:0] evaluator_11,
  output wire [7:0] evaluator_12,
  output wire [7:0] evaluator_13,
  output wire [7:0] evaluator_14,
  output wire [7:0] evaluator_15,
  output wire [4:0] length,        // How many positions the locator stands for.
  output wire too_long             // Those are more than the code can correct.
);
  localparam [2:0] WORDS = 3'd7;

  reg  [7:0] values_0;
  reg  [7:0] values_1;
  reg  [7:0] values_2;
  reg  [7:0] values_3;
  reg  [7:0] values_4;
  reg  [7:0] values_5;
  reg  [7:0] values_6;
  reg  [7:0] values_7;
  reg  [7:0] values_8;
  reg  [7:0] values_9;
  reg  [7:0] values_10;
  reg  [7:0] values_11;
  reg  [7:0] values_12;
  reg  [7:0] values_13;
  reg  [7:0] values_14;
  reg  [7:0] values_15;
  reg  [7:0] values_16;
  reg  [7:0] values_17;
  reg  [7:0] values_18;
  reg  [7:0] values_19;
  reg  [7:0] values_20;
  reg  [7:0] values_21;
  reg  [7:0] values_22;
  reg  [7:0] values_23;
  reg  [7:0] values_24;
  reg  [7:0] values_25;
  reg  [7:0] values_26;
  reg  [7:0] values_27;
  reg  [7:0] values_28;
  reg  [7:0] values_29;
  reg  [7:0] values_30;
  reg  [7:0] values_31;
  reg  [7:0] values_32;
  reg  [7:0] values_33;
  reg  [7:0] values_34;
  reg  [7:0] values_35;
  reg  [7:0] values_36;
  reg  [7:0] values_37;
  reg  [7:0] values_38;
  reg  [7:0] values_39;
  reg  [7:0] values_40;
  reg  [7:0] values_41;
  reg  [7:0] helpers_0;
  reg  [7:0] helpers_1;
  reg  [7:0] helpers_2;
  reg  [7:0] helpers_3;
  reg  [7:0] helpers_4;
  reg  [7:0] helpers_5;
  reg  [7:0] helpers_6;
  reg  [7:0] helpers_7;
  reg  [7:0] helpers_8;
  reg  [7:0] helpers_9;
  reg  [7:0] helpers_10;
  reg  [7:0] helpers_11;
  reg  [7:0] helpers_12;
  reg  [7:0] helpers_13;
  reg  [7:0] helpers_14;
  reg  [7:0] helpers_15;
  reg  [7:0] helpers_16;
  reg  [7:0] helpers_17;
  reg  [7:0] helpers_18;
  reg  [7:0] helpers_19;
  reg  [7:0] helpers_20;
  reg  [7:0] helpers_21;
  reg  [7:0] helpers_22;
  reg  [7:0] helpers_23;
  reg  [7:0] helpers_24;
  reg  [7:0] helpers_25;
  reg  [7:0] helpers_26;
  reg  [7:0] helpers_27;
  reg  [7:0] helpers_28;
  reg  [7:0] helpers_29;
  reg  [7:0] helpers_30;
  reg  [7:0] helpers_31;
  reg  [7:0] helpers_32;
  reg  [7:0] helpers_33;
  reg  [7:0] helpers_34;
  reg  [7:0] helpers_35;
  reg  [7:0] helpers_36;
  reg  [7:0] helpers_37;
  reg  [7:0] helpers_38;
  reg  [7:0] helpers_39;
  reg  [7:0] helpers_40;
  reg  [7:0] helpers_41;
  reg  [7:0] helpers_42;
  reg  [7:0] helpers_43;
  reg  [7:0] helpers_44;
  reg  [7:0] helpers_45;
  reg  [7:0] helpers_46;
  reg  [7:0] helpers_47;
  reg  [7:0] helpers_48;
  reg  [7:0] beyond;   // The coefficient above those in the lowest stage.
  reg  [2:0] word;
  reg  step_ends;
  reg  first_step;
  reg  copied;
  reg  done;
  wire [7:0] pivot_scale;
  wire [7:0] pivot_miss;
  wire pivot_grows;
  wire pivot_copies;
  wire steps_busy;
  wire steps_last;
  wire [5:0] steps_left;
  wire [7:0] ring_42;  // Every coefficient in the ring.
  wire [7:0] ring_43;
  wire [7:0] ring_44;
  wire [7:0] ring_45;
  wire [7:0] ring_46;
  wire [7:0] ring_47;
  wire [7:0] ring_48;

  assign deciding = step_ends & steps_busy & !steps_last;
  assign locator_0 = values_16;
  assign locator_1 = values_17;
  assign locator_2 = values_18;
  assign locator_3 = values_19;
  assign locator_4 = values_20;
  assign locator_5 = values_21;
  assign locator_6 = values_22;
  assign locator_7 = values_23;
  assign locator_8 = values_24;
  assign locator_9 = values_25;
  assign locator_10 = values_26;
  assign locator_11 = values_27;
  assign locator_12 = values_28;
  assign locator_13 = values_29;
  assign locator_14 = values_30;
  assign locator_15 = values_31;
  assign locator_16 = values_32;
  assign evaluator_0 = values_0;
  assign evaluator_1 = values_1;
  assign evaluator_2 = values_2;
  assign evaluator_3 = values_3;
  assign evaluator_4 = values_4;
  assign evaluator_5 = values_5;
  assign evaluator_6 = values_6;
  assign evaluator_7 = values_7;
  assign evaluator_8 = values_8;
  assign evaluator_9 = values_9;
  assign evaluator_10 = values_10;
  assign evaluator_11 = values_11;
  assign evaluator_12 = values_12;
  assign evaluator_13 = values_13;
  assign evaluator_14 = values_14;
  assign evaluator_15 = values_15;
  assign solved = done;

  always @(posedge clk) begin
    if (advance) begin
      if (!start) begin
        values_0 <= values_7;
      end else begin
        values_0 <= 8'd0;
      end
      helpers_0 <= helpers_7;
      if (!start) begin
        values_1 <= values_8;
      end else begin
        values_1 <= syndromes_0;
      end
      helpers_1 <= helpers_8;
      if (!start) begin
        values_2 <= values_9;
      end else begin
        values_2 <= syndromes_1;
      end
      helpers_2 <= helpers_9;
      if (!start) begin
        values_3 <= values_10;
      end else begin
        values_3 <= syndromes_2;
      end
      helpers_3 <= helpers_10;
      if (!start) begin
        values_4 <= values_11;
      end else begin
        values_4 <= syndromes_3;
      end
      helpers_4 <= helpers_11;
      if (!start) begin
        values_5 <= values_12;
      end else begin
        values_5 <= syndromes_4;
      end
      helpers_5 <= helpers_12;
      if (!start) begin
        values_6 <= values_13;
      end else begin
        values_6 <= syndromes_5;
      end
      helpers_6 <= helpers_13;
      if (!start) begin
        values_7 <= values_14;
      end else begin
        values_7 <= syndromes_6;
      end
      helpers_7 <= helpers_14;
      if (!start) begin
        values_8 <= values_15;
      end else begin
        values_8 <= syndromes_7;
      end
      helpers_8 <= helpers_15;
      if (!start) begin
        values_9 <= values_16;
      end else begin
        values_9 <= syndromes_8;
      end
      helpers_9 <= helpers_16;
      if (!start) begin
        values_10 <= values_17;
      end else begin
        values_10 <= syndromes_9;
      end
      helpers_10 <= helpers_17;
      if (!start) begin
        values_11 <= values_18;
      end else begin
        values_11 <= syndromes_10;
      end
      helpers_11 <= helpers_18;
      if (!start) begin
        values_12 <= values_19;
      end else begin
        values_12 <= syndromes_11;
      end
      helpers_12 <= helpers_19;
      if (!start) begin
        values_13 <= values_20;
      end else begin
        values_13 <= syndromes_12;
      end
      helpers_13 <= helpers_20;
      if (!start) begin
        values_14 <= values_21;
      end else begin
        values_14 <= syndromes_13;
      end
      helpers_14 <= helpers_21;
      if (!start) begin
        values_15 <= values_22;
      end else begin
        values_15 <= syndromes_14;
      end
      helpers_15 <= helpers_22;
      if (!start) begin
        values_16 <= values_23;
      end else begin
        values_16 <= syndromes_15;
      end
      helpers_16 <= helpers_23;
      if (!start) begin
        values_17 <= values_24;
      end else begin
        values_17 <= syndromes_16;
      end
      helpers_17 <= helpers_24;
      if (!start) begin
        values_18 <= values_25;
      end else begin
        values_18 <= syndromes_17;
      end
      helpers_18 <= helpers_25;
      if (!start) begin
        values_19 <= values_26;
      end else begin
        values_19 <= syndromes_18;
      end
      helpers_19 <= helpers_26;
      if (!start) begin
        values_20 <= values_27;
      end else begin
        values_20 <= syndromes_19;
      end
      helpers_20 <= helpers_27;
      if (!start) begin
        values_21 <= values_28;
      end else begin
        values_21 <= syndromes_20;
      end
      helpers_21 <= helpers_28;
      if (!start) begin
        values_22 <= values_29;
      end else begin
        values_22 <= syndromes_21;
      end
      helpers_22 <= helpers_29;
      if (!start) begin
        values_23 <= values_30;
      end else begin
        values_23 <= syndromes_22;
      end
      helpers_23 <= helpers_30;
      if (!start) begin
        values_24 <= values_31;
      end else begin
        values_24 <= syndromes_23;
      end
      helpers_24 <= helpers_31;
      if (!start) begin
        values_25 <= values_32;
      end else begin
        values_25 <= syndromes_24;
      end
      helpers_25 <= helpers_32;
      if (!start) begin
        values_26 <= values_33;
      end else begin
        values_26 <= syndromes_25;
      end
      helpers_26 <= helpers_33;
      if (!start) begin
        values_27 <= values_34;
      end else begin
        values_27 <= syndromes_26;
      end
      helpers_27 <= helpers_34;
      if (!start) begin
        values_28 <= values_35;
      end else begin
        values_28 <= syndromes_27;
      end
      helpers_28 <= helpers_35;
      if (!start) begin
        values_29 <= values_36;
      end else begin
        values_29 <= syndromes_28;
      end
      helpers_29 <= helpers_36;
      if (!start) begin
        values_30 <= values_37;
      end else begin
        values_30 <= syndromes_29;
      end
      helpers_30 <= helpers_37;
      if (!start) begin
        values_31 <= values_38;
      end else begin
        values_31 <= syndromes_30;
      end
      helpers_31 <= helpers_38;
      if (!start) begin
        values_32 <= values_39;
      end else begin
        values_32 <= syndromes_31;
      end
      helpers_32 <= helpers_39;
      if (!start) begin
        values_33 <= values_40;
      end else begin
        values_33 <= 8'd0;
      end
      helpers_33 <= helpers_40;
      if (!start) begin
        values_34 <= values_41;
      end else begin
        values_34 <= 8'd0;
      end
      helpers_34 <= helpers_41;
      if (!start) begin
        values_35 <= ring_42;
      end else begin
        values_35 <= 8'd0;
      end
      if (copied) begin
        helpers_35 <= ring_42;
      end else begin
        helpers_35 <= helpers_42;
      end
      if (!start) begin
        values_36 <= ring_43;
      end else begin
        values_36 <= 8'd0;
      end
      if (copied) begin
        helpers_36 <= ring_43;
      end else begin
        helpers_36 <= helpers_43;
      end
      if (!start) begin
        values_37 <= ring_44;
      end else begin
        values_37 <= 8'd0;
      end
      if (copied) begin
        helpers_37 <= ring_44;
      end else begin
        helpers_37 <= helpers_44;
      end
      if (!start) begin
        values_38 <= ring_45;
      end else begin
        values_38 <= 8'd0;
      end
      if (copied) begin
        helpers_38 <= ring_45;
      end else begin
        helpers_38 <= helpers_45;
      end
      if (!start) begin
        values_39 <= ring_46;
      end else begin
        values_39 <= 8'd0;
      end
      if (copied) begin
        helpers_39 <= ring_46;
      end else begin
        helpers_39 <= helpers_46;
      end
      if (!start) begin
        values_40 <= ring_47;
      end else begin
        values_40 <= 8'd0;
      end
      if (copied) begin
        helpers_40 <= ring_47;
      end else begin
        helpers_40 <= helpers_47;
      end
      if (!start) begin
        values_41 <= ring_48;
      end else begin
        values_41 <= 8'd0;
      end
      if (copied) begin
        helpers_41 <= ring_48;
      end else begin
        helpers_41 <= helpers_48;
      end
      if (pivot_grows) begin
        helpers_42 <= values_1;
        helpers_43 <= values_2;
        helpers_44 <= values_3;
        helpers_45 <= values_4;
        helpers_46 <= values_5;
        helpers_47 <= values_6;
        helpers_48 <= beyond;
      end else begin
        helpers_42 <= helpers_0;
        helpers_43 <= helpers_1;
        helpers_44 <= helpers_2;
        helpers_45 <= helpers_3;
        helpers_46 <= helpers_4;
        helpers_47 <= helpers_5;
        helpers_48 <= helpers_6;
      end
      copied <= pivot_copies;
      done <= step_ends & steps_last;
      step_ends <= word == (WORDS - 3'd2);
      if (word == (WORDS - 3'd2)) begin
        beyond <= {7'd0, first_step};
      end else begin
        beyond <= values_14;
      end
      if (step_ends) begin
        word <= 3'd0;
        first_step <= 1'b0;
      end else begin
        word <= word + 3'd1;
      end
      if (start) begin
        beyond <= syndromes_6;
        word <= 3'd0;
        step_ends <= 1'b0;
        first_step <= 1'b1;
      end
    end
    if (rst) begin
      done <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_pivot u_pivot (
    .clk(clk),
    .advance(advance),
    .start(start),
    .decide(deciding),
    .discrepancy(values_7),
    .scale(pivot_scale),
    .miss(pivot_miss),
    .grows(pivot_grows),
    .copies(pivot_copies),
    .length(length),
    .too_long(too_long)
  );

  chain_decoder_ccsds_tm_steps u_steps (
    .clk(clk),
    .rst(rst),
    .advance(advance & (start | step_ends)),
    .start(start),
    .busy(steps_busy),
    .last(steps_last),
    .left(steps_left)
  );

  chain_decoder_ccsds_tm_multipliers u_multipliers_0 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_1),
    .right_1(helpers_0),
    .sum(ring_42)
  );

  chain_decoder_ccsds_tm_multipliers u_multipliers_1 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_2),
    .right_1(helpers_1),
    .sum(ring_43)
  );

  chain_decoder_ccsds_tm_multipliers u_multipliers_2 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_3),
    .right_1(helpers_2),
    .sum(ring_44)
  );

  chain_decoder_ccsds_tm_multipliers u_multipliers_3 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_4),
    .right_1(helpers_3),
    .sum(ring_45)
  );

  chain_decoder_ccsds_tm_multipliers u_multipliers_4 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_5),
    .right_1(helpers_4),
    .sum(ring_46)
  );

  chain_decoder_ccsds_tm_multipliers u_multipliers_5 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_6),
    .right_1(helpers_5),
    .sum(ring_47)
  );

  chain_decoder_ccsds_tm_multipliers u_multipliers_6 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(beyond),
    .right_1(helpers_6),
    .sum(ring_48)
  );

  wire unused = &{1'b0, steps_left};
endmodule

// Products of polynomials, which share one register and one reduction.
module chain_decoder_ccsds_tm_multipliers (
  input  wire clk,
  input  wire advance,
  input  wire clear,  // Makes the sum zero.
  input  wire [7:0] left_0,
  input  wire [7:0] left_1,
  input  wire [7:0] right_0,
  input  wire [7:0] right_1,
  output wire [7:0] sum
);
  wire reversed_0;   // The bits of the left elements, each element's in reverse.
  wire reversed_1;
  wire reversed_2;
  wire reversed_3;
  wire reversed_4;
  wire reversed_5;
  wire reversed_6;
  wire reversed_7;
  wire reversed_8;
  wire reversed_9;
  wire reversed_10;
  wire reversed_11;
  wire reversed_12;
  wire reversed_13;
  wire reversed_14;
  wire reversed_15;
  wire [7:0] mirrored_0;
  wire [7:0] mirrored_1;
  wire parities_0;   // For each power of x and each pair, its coefficient in the products so far.
  wire parities_1;
  wire parities_2;
  wire parities_3;
  wire parities_4;
  wire parities_5;
  wire parities_6;
  wire parities_7;
  wire parities_8;
  wire parities_9;
  wire parities_10;
  wire parities_11;
  wire parities_12;
  wire parities_13;
  wire parities_14;
  wire parities_15;
  wire parities_16;
  wire parities_17;
  wire parities_18;
  wire parities_19;
  wire parities_20;
  wire parities_21;
  wire parities_22;
  wire parities_23;
  wire parities_24;
  wire parities_25;
  wire parities_26;
  wire parities_27;
  wire parities_28;
  wire parities_29;
  reg  [14:0] unreduced;

  assign reversed_0 = left_0[7];
  assign reversed_1 = left_0[6];
  assign reversed_2 = left_0[5];
  assign reversed_3 = left_0[4];
  assign reversed_4 = left_0[3];
  assign reversed_5 = left_0[2];
  assign reversed_6 = left_0[1];
  assign reversed_7 = left_0[0];
  assign mirrored_0 = {reversed_7, reversed_6, reversed_5, reversed_4, reversed_3, reversed_2,
      reversed_1, reversed_0};
  assign reversed_8 = left_1[7];
  assign reversed_9 = left_1[6];
  assign reversed_10 = left_1[5];
  assign reversed_11 = left_1[4];
  assign reversed_12 = left_1[3];
  assign reversed_13 = left_1[2];
  assign reversed_14 = left_1[1];
  assign reversed_15 = left_1[0];
  assign mirrored_1 = {reversed_15, reversed_14, reversed_13, reversed_12, reversed_11, reversed_10,
      reversed_9, reversed_8};
  assign parities_0 = mirrored_0[7] & right_0[0];
  assign parities_1 = parities_0 != (mirrored_1[7] & right_1[0]);
  assign parities_2 = ^(mirrored_0[7:6] & right_0[1:0]);
  assign parities_3 = parities_2 != (^(mirrored_1[7:6] & right_1[1:0]));
  assign parities_4 = ^(mirrored_0[7:5] & right_0[2:0]);
  assign parities_5 = parities_4 != (^(mirrored_1[7:5] & right_1[2:0]));
  assign parities_6 = ^(mirrored_0[7:4] & right_0[3:0]);
  assign parities_7 = parities_6 != (^(mirrored_1[7:4] & right_1[3:0]));
  assign parities_8 = ^(mirrored_0[7:3] & right_0[4:0]);
  assign parities_9 = parities_8 != (^(mirrored_1[7:3] & right_1[4:0]));
  assign parities_10 = ^(mirrored_0[7:2] & right_0[5:0]);
  assign parities_11 = parities_10 != (^(mirrored_1[7:2] & right_1[5:0]));
  assign parities_12 = ^(mirrored_0[7:1] & right_0[6:0]);
  assign parities_13 = parities_12 != (^(mirrored_1[7:1] & right_1[6:0]));
  assign parities_14 = ^(mirrored_0 & right_0);
  assign parities_15 = parities_14 != (^(mirrored_1 & right_1));
  assign parities_16 = ^({mirrored_0[6:0], 1'b0} & right_0);
  assign parities_17 = parities_16 != (^({mirrored_1[6:0], 1'b0} & right_1));
  assign parities_18 = ^({mirrored_0[5:0], 2'd0} & right_0);
  assign parities_19 = parities_18 != (^({mirrored_1[5:0], 2'd0} & right_1));
  assign parities_20 = ^({mirrored_0[4:0], 3'd0} & right_0);
  assign parities_21 = parities_20 != (^({mirrored_1[4:0], 3'd0} & right_1));
  assign parities_22 = ^({mirrored_0[3:0], 4'd0} & right_0);
  assign parities_23 = parities_22 != (^({mirrored_1[3:0], 4'd0} & right_1));
  assign parities_24 = ^({mirrored_0[2:0], 5'd0} & right_0);
  assign parities_25 = parities_24 != (^({mirrored_1[2:0], 5'd0} & right_1));
  assign parities_26 = ^({mirrored_0[1:0], 6'd0} & right_0);
  assign parities_27 = parities_26 != (^({mirrored_1[1:0], 6'd0} & right_1));
  assign parities_28 = ^({mirrored_0[0], 7'd0} & right_0);
  assign parities_29 = parities_28 != (^({mirrored_1[0], 7'd0} & right_1));

  always @(posedge clk) begin
    if (advance) begin
      if (clear) begin
        unreduced <= 15'd0;
      end else begin
        unreduced <= {parities_29, parities_27, parities_25, parities_23, parities_21, parities_19,
            parities_17, parities_15, parities_13, parities_11, parities_9, parities_7, parities_5,
            parities_3, parities_1};
      end
    end
  end

  chain_decoder_ccsds_tm_reduction u_reduction (
    .operand(unreduced),
    .result(sum)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_reduction (
  input  wire [14:0] operand,
  output wire [7:0] result
);
  localparam [13:0] ROWS_0 = 14'h3f01;
  localparam [14:0] ROWS_1 = 15'h4102;
  localparam [13:0] ROWS_2 = 14'h3d04;
  localparam [14:0] ROWS_3 = 15'h7a08;
  localparam [14:0] ROWS_4 = 15'h7410;
  localparam [14:0] ROWS_5 = 15'h6820;
  localparam [14:0] ROWS_6 = 15'h5040;
  localparam [12:0] ROWS_7 = 13'h1f80;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[13:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[13:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[12:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Is busy for a fixed number of advancing clocks after each start.
module chain_decoder_ccsds_tm_steps (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [5:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [5:0] HIGHEST = 6'd32;

  reg  [5:0] count;
  reg  running;
  reg  ending;

  assign busy = running;
  assign last = ending;
  assign left = count;

  always @(posedge clk) begin
    if (advance) begin
      running <= start | (running & !ending);
      if (running & !ending) begin
        count <= count - 6'd1;
        ending <= count == 6'd1;
      end else begin
        count <= HIGHEST;
        ending <= 1'b0;
      end
    end
    if (rst) begin
      running <= 1'b0;
      ending <= 1'b0;
    end
  end
endmodule

// Chooses each step's two factors, and follows the locator's length.
module chain_decoder_ccsds_tm_pivot (
  input  wire clk,
  input  wire advance,
  input  wire start,         // Begins a word, with a step that only copies the locator into the
                             // helper.
  input  wire decide,        // Chooses the next step. At least a clock lies between two.
  input  wire [7:0] discrepancy,
  output wire [7:0] scale,   // The factors of the locator and of the helper.
  output wire [7:0] miss,    // The factors of the locator and of the helper.
  output wire grows,         // The helper becomes the old locator.
  output wire copies,        // The helper becomes the new locator.
  output wire [4:0] length,  // How many positions the locator stands for, two clocks after the last
                             // decision.
  output wire too_long       // Those are more than the code can correct, and `length` means
                             // nothing.
);
  reg  [7:0] held_scale;
  reg  [7:0] held_miss;
  reg  growing;
  reg  copying;
  reg  decided;
  reg  [4:0] held_length;
  reg  [6:0] slack;  // The steps and the erasures so far, less twice the length.

  assign scale = held_scale;
  assign miss = held_miss;
  assign grows = growing;
  assign copies = copying;
  assign length = held_length;
  assign too_long = slack[6];

  always @(posedge clk) begin
    if (advance) begin
      decided <= decide;
      if (decide) begin
        if (growing) begin
          held_scale <= held_miss;
        end
        copying <= 1'b0;
        held_miss <= discrepancy;
        growing <= (|discrepancy) & !slack[6];
      end
      if (decided) begin
        if (growing | copying) begin
          held_length <= held_length + slack[4:0] + 5'd1;
        end
        if (growing) begin
          slack <= ~slack;
        end else if (!copying) begin
          slack <= slack + 7'd1;
        end
      end
      if (start) begin
        held_scale <= 8'd1;
        held_miss <= 8'd0;
        growing <= 1'b0;
        copying <= 1'b1;
        held_length <= 5'd0;
        slack <= 7'd0;
      end
    end
  end
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_31 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd80;
  localparam [7:0] ROWS_1 = 8'd241;
  localparam [7:0] ROWS_2 = 8'd179;
  localparam [6:0] ROWS_3 = 7'd103;
  localparam [7:0] ROWS_4 = 8'd207;
  localparam [7:0] ROWS_5 = 8'd158;
  localparam [5:0] ROWS_6 = 6'd60;
  localparam [5:0] ROWS_7 = 6'd40;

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
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_30 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd209;
  localparam [6:0] ROWS_1 = 7'd114;
  localparam [5:0] ROWS_2 = 6'd53;
  localparam [6:0] ROWS_3 = 7'd107;
  localparam [7:0] ROWS_4 = 8'd215;
  localparam [7:0] ROWS_5 = 8'd174;
  localparam [6:0] ROWS_6 = 7'd92;
  localparam [6:0] ROWS_7 = 7'd104;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_29 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd173;
  localparam [7:0] ROWS_1 = 8'd247;
  localparam [6:0] ROWS_2 = 7'd67;
  localparam [7:0] ROWS_3 = 8'd135;
  localparam [4:0] ROWS_5 = 5'd30;
  localparam [5:0] ROWS_6 = 6'd61;
  localparam [7:0] ROWS_7 = 8'd214;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^operand[3:0];
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_28 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd79;
  localparam [7:0] ROWS_1 = 8'd208;
  localparam [7:0] ROWS_2 = 8'd239;
  localparam [7:0] ROWS_3 = 8'd222;
  localparam [7:0] ROWS_4 = 8'd189;
  localparam [6:0] ROWS_5 = 7'd122;
  localparam [7:0] ROWS_6 = 8'd244;
  localparam [7:0] ROWS_7 = 8'd167;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_27 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [2:0] ROWS_1 = 3'd5;
  localparam [3:0] ROWS_2 = 4'd8;
  localparam [4:0] ROWS_3 = 5'd16;
  localparam [5:0] ROWS_4 = 6'd32;
  localparam [6:0] ROWS_5 = 7'd64;
  localparam [7:0] ROWS_6 = 8'd129;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[1:0];
  assign sums_1 = ^(operand[2:0] & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = operand[0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_26 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd81;
  localparam [7:0] ROWS_1 = 8'd243;
  localparam [7:0] ROWS_2 = 8'd183;
  localparam [6:0] ROWS_3 = 7'd111;
  localparam [7:0] ROWS_4 = 8'd223;
  localparam [7:0] ROWS_5 = 8'd190;
  localparam [6:0] ROWS_6 = 7'd124;
  localparam [7:0] ROWS_7 = 8'd168;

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
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_25 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd121;
  localparam [7:0] ROWS_1 = 8'd139;
  localparam [6:0] ROWS_2 = 7'd110;
  localparam [7:0] ROWS_3 = 8'd220;
  localparam [7:0] ROWS_4 = 8'd184;
  localparam [6:0] ROWS_5 = 7'd113;
  localparam [7:0] ROWS_6 = 8'd226;
  localparam [7:0] ROWS_7 = 8'd188;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_24 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd17;
  localparam [5:0] ROWS_1 = 6'd50;
  localparam [6:0] ROWS_2 = 7'd116;
  localparam [7:0] ROWS_3 = 8'd233;
  localparam [7:0] ROWS_4 = 8'd211;
  localparam [7:0] ROWS_5 = 8'd166;
  localparam [6:0] ROWS_6 = 7'd76;
  localparam [7:0] ROWS_7 = 8'd136;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_23 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd199;
  localparam [6:0] ROWS_1 = 7'd73;
  localparam [6:0] ROWS_2 = 7'd85;
  localparam [7:0] ROWS_3 = 8'd170;
  localparam [6:0] ROWS_4 = 7'd84;
  localparam [7:0] ROWS_5 = 8'd169;
  localparam [6:0] ROWS_6 = 7'd82;
  localparam [6:0] ROWS_7 = 7'd99;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_22 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd96;
  localparam [7:0] ROWS_1 = 8'd161;
  localparam [5:0] ROWS_2 = 6'd34;
  localparam [6:0] ROWS_3 = 7'd69;
  localparam [7:0] ROWS_4 = 8'd138;
  localparam [4:0] ROWS_5 = 5'd20;
  localparam [5:0] ROWS_6 = 6'd40;
  localparam [5:0] ROWS_7 = 6'd48;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_21 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd97;
  localparam [7:0] ROWS_1 = 8'd163;
  localparam [5:0] ROWS_2 = 6'd38;
  localparam [6:0] ROWS_3 = 7'd77;
  localparam [7:0] ROWS_4 = 8'd154;
  localparam [5:0] ROWS_5 = 6'd52;
  localparam [6:0] ROWS_6 = 7'd104;
  localparam [7:0] ROWS_7 = 8'd176;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_20 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd201;
  localparam [6:0] ROWS_1 = 7'd90;
  localparam [6:0] ROWS_2 = 7'd125;
  localparam [7:0] ROWS_3 = 8'd250;
  localparam [7:0] ROWS_4 = 8'd245;
  localparam [7:0] ROWS_5 = 8'd235;
  localparam [7:0] ROWS_6 = 8'd214;
  localparam [6:0] ROWS_7 = 7'd100;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_19 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd117;
  localparam [7:0] ROWS_1 = 8'd159;
  localparam [6:0] ROWS_2 = 7'd74;
  localparam [7:0] ROWS_3 = 8'd148;
  localparam [5:0] ROWS_4 = 6'd41;
  localparam [6:0] ROWS_5 = 7'd83;
  localparam [7:0] ROWS_6 = 8'd167;
  localparam [5:0] ROWS_7 = 6'd58;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_18 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd253;
  localparam [2:0] ROWS_1 = 3'd6;
  localparam [7:0] ROWS_2 = 8'd240;
  localparam [7:0] ROWS_3 = 8'd224;
  localparam [7:0] ROWS_4 = 8'd192;
  localparam [7:0] ROWS_5 = 8'd128;
  localparam [7:0] ROWS_7 = 8'd254;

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
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = operand[0];
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_17 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd158;
  localparam [7:0] ROWS_1 = 8'd162;
  localparam [7:0] ROWS_2 = 8'd218;
  localparam [7:0] ROWS_3 = 8'd181;
  localparam [6:0] ROWS_4 = 7'd106;
  localparam [7:0] ROWS_5 = 8'd212;
  localparam [7:0] ROWS_6 = 8'd168;
  localparam [7:0] ROWS_7 = 8'd207;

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
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_16 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd174;
  localparam [7:0] ROWS_1 = 8'd242;
  localparam [6:0] ROWS_2 = 7'd75;
  localparam [7:0] ROWS_3 = 8'd151;
  localparam [5:0] ROWS_4 = 6'd47;
  localparam [6:0] ROWS_5 = 7'd94;
  localparam [7:0] ROWS_6 = 8'd188;
  localparam [7:0] ROWS_7 = 8'd215;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_15 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd30;
  localparam [5:0] ROWS_1 = 6'd35;
  localparam [6:0] ROWS_2 = 7'd88;
  localparam [7:0] ROWS_3 = 8'd177;
  localparam [6:0] ROWS_4 = 7'd98;
  localparam [7:0] ROWS_5 = 8'd196;
  localparam [7:0] ROWS_6 = 8'd136;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^operand[3:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_14 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd122;
  localparam [7:0] ROWS_1 = 8'd142;
  localparam [6:0] ROWS_2 = 7'd102;
  localparam [7:0] ROWS_3 = 8'd204;
  localparam [7:0] ROWS_4 = 8'd152;
  localparam [5:0] ROWS_5 = 6'd49;
  localparam [6:0] ROWS_6 = 7'd99;
  localparam [7:0] ROWS_7 = 8'd189;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_13 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd64;
  localparam [7:0] ROWS_1 = 8'd193;
  localparam [7:0] ROWS_2 = 8'd195;
  localparam [7:0] ROWS_3 = 8'd134;
  localparam [3:0] ROWS_4 = 4'd12;
  localparam [4:0] ROWS_5 = 5'd24;
  localparam [5:0] ROWS_6 = 6'd48;
  localparam [5:0] ROWS_7 = 6'd32;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_12 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd190;
  localparam [7:0] ROWS_1 = 8'd194;
  localparam [5:0] ROWS_2 = 6'd59;
  localparam [6:0] ROWS_3 = 7'd118;
  localparam [7:0] ROWS_4 = 8'd236;
  localparam [7:0] ROWS_5 = 8'd216;
  localparam [7:0] ROWS_6 = 8'd176;
  localparam [7:0] ROWS_7 = 8'd223;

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
module chain_decoder_ccsds_tm_roots_11 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd113;
  localparam [7:0] ROWS_1 = 8'd147;
  localparam [6:0] ROWS_2 = 7'd86;
  localparam [7:0] ROWS_3 = 8'd172;
  localparam [6:0] ROWS_4 = 7'd89;
  localparam [7:0] ROWS_5 = 8'd178;
  localparam [6:0] ROWS_6 = 7'd100;
  localparam [7:0] ROWS_7 = 8'd184;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_10 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd166;
  localparam [7:0] ROWS_1 = 8'd234;
  localparam [6:0] ROWS_2 = 7'd115;
  localparam [7:0] ROWS_3 = 8'd231;
  localparam [7:0] ROWS_4 = 8'd206;
  localparam [7:0] ROWS_5 = 8'd157;
  localparam [5:0] ROWS_6 = 6'd58;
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
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_9 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd169;
  localparam [7:0] ROWS_1 = 8'd251;
  localparam [6:0] ROWS_2 = 7'd95;
  localparam [7:0] ROWS_3 = 8'd191;
  localparam [7:0] ROWS_6 = 8'd254;
  localparam [6:0] ROWS_7 = 7'd84;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^operand[6:0];
  assign sums_5 = ^operand;
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_8 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd20;
  localparam [5:0] ROWS_1 = 6'd60;
  localparam [6:0] ROWS_2 = 7'd108;
  localparam [7:0] ROWS_3 = 8'd217;
  localparam [7:0] ROWS_4 = 8'd179;
  localparam [6:0] ROWS_5 = 7'd103;
  localparam [7:0] ROWS_6 = 8'd207;
  localparam [7:0] ROWS_7 = 8'd138;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_7 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd52;
  localparam [6:0] ROWS_1 = 7'd92;
  localparam [7:0] ROWS_2 = 8'd141;
  localparam [4:0] ROWS_3 = 5'd26;
  localparam [5:0] ROWS_4 = 6'd53;
  localparam [6:0] ROWS_5 = 7'd107;
  localparam [7:0] ROWS_6 = 8'd215;
  localparam [7:0] ROWS_7 = 8'd154;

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
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_6 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd235;
  localparam [5:0] ROWS_1 = 6'd61;
  localparam [7:0] ROWS_2 = 8'd144;
  localparam [5:0] ROWS_3 = 6'd33;
  localparam [6:0] ROWS_4 = 7'd67;
  localparam [7:0] ROWS_5 = 8'd135;
  localparam [7:0] ROWS_7 = 8'd245;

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
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^operand[3:0];
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_5 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd83;
  localparam [7:0] ROWS_1 = 8'd244;
  localparam [7:0] ROWS_2 = 8'd187;
  localparam [6:0] ROWS_3 = 7'd119;
  localparam [7:0] ROWS_4 = 8'd239;
  localparam [7:0] ROWS_5 = 8'd222;
  localparam [7:0] ROWS_6 = 8'd189;
  localparam [5:0] ROWS_7 = 6'd41;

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
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_4 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd128;
  localparam [7:0] ROWS_1 = 8'd129;
  localparam [7:0] ROWS_2 = 8'd130;
  localparam [2:0] ROWS_3 = 3'd4;
  localparam [3:0] ROWS_4 = 4'd8;
  localparam [4:0] ROWS_5 = 5'd16;
  localparam [5:0] ROWS_6 = 6'd32;
  localparam [7:0] ROWS_7 = 8'd192;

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
  assign sums_3 = ^(operand[2:0] & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_3 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd212;
  localparam [6:0] ROWS_1 = 7'd124;
  localparam [5:0] ROWS_2 = 6'd45;
  localparam [6:0] ROWS_3 = 7'd91;
  localparam [7:0] ROWS_4 = 8'd183;
  localparam [6:0] ROWS_5 = 7'd111;
  localparam [7:0] ROWS_6 = 8'd223;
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
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_2 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd94;
  localparam [7:0] ROWS_1 = 8'd226;
  localparam [7:0] ROWS_2 = 8'd155;
  localparam [5:0] ROWS_3 = 6'd55;
  localparam [6:0] ROWS_4 = 7'd110;
  localparam [7:0] ROWS_5 = 8'd220;
  localparam [7:0] ROWS_6 = 8'd184;
  localparam [5:0] ROWS_7 = 6'd47;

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
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots_1 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd196;
  localparam [6:0] ROWS_1 = 7'd76;
  localparam [6:0] ROWS_2 = 7'd93;
  localparam [7:0] ROWS_3 = 8'd186;
  localparam [6:0] ROWS_4 = 7'd116;
  localparam [7:0] ROWS_5 = 8'd233;
  localparam [7:0] ROWS_6 = 8'd211;
  localparam [6:0] ROWS_7 = 7'd98;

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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_roots (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd49;
  localparam [6:0] ROWS_1 = 7'd82;
  localparam [7:0] ROWS_2 = 8'd149;
  localparam [5:0] ROWS_3 = 6'd42;
  localparam [6:0] ROWS_4 = 7'd85;
  localparam [7:0] ROWS_5 = 8'd170;
  localparam [6:0] ROWS_6 = 7'd84;
  localparam [7:0] ROWS_7 = 8'd152;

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
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module chain_decoder_ccsds_tm_to_element (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd148;
  localparam [6:0] ROWS_1 = 7'd96;
  localparam [7:0] ROWS_2 = 8'd179;
  localparam [5:0] ROWS_3 = 6'd55;
  localparam [4:0] ROWS_4 = 5'd28;
  localparam [5:0] ROWS_5 = 6'd62;
  localparam [7:0] ROWS_6 = 8'd221;
  localparam [7:0] ROWS_7 = 8'd155;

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
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Sets `tlast` on every block's final beat, and fills a frame that ends within a block with zeros.
module chain_decoder_ccsds_tm_blocks (
  input  wire clk,
  input  wire rst,                 // Starts a new block.
  input  wire [7:0] s_axis_tdata,  // Frames of any length.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Whole blocks. `tlast` is right even while `tvalid` is low.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [7:0] position       // The place in its block of the next beat out.
);
  localparam [7:0] LENGTH = 8'd255;

  reg  [7:0] count;
  reg  at_end;
  reg  filling;

  assign m_axis_tlast = at_end;
  assign position = count;
  assign m_axis_tdata = filling ? 8'd0 : s_axis_tdata;
  assign m_axis_tvalid = filling | s_axis_tvalid;
  assign s_axis_tready = !filling & m_axis_tready;

  always @(posedge clk) begin
    if (m_axis_tvalid & m_axis_tready) begin
      at_end <= count == (LENGTH - 8'd2);
      filling <= !at_end & (filling | s_axis_tlast);
      if (at_end) begin
        count <= 8'd0;
      end else begin
        count <= count + 8'd1;
      end
    end
    if (rst) begin
      count <= 8'd0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end
endmodule

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_decoder_ccsds_tm_to_rs (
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
  localparam [10:0] FRAME_PARTS = 11'h7f8;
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
          due <= FRAME_PARTS - 11'd1;
          at_end <= 1'b0;
        end
      end
    end
    if (rst) begin
      left <= 1'b0;
      place <= 3'd0;
      due <= FRAME_PARTS - 11'd1;
      at_end <= 1'b0;
      filling <= 1'b0;
      dropping <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_slice u_slice (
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

// Additive scrambler. Its sequence restarts with each frame.
module chain_decoder_ccsds_tm_scrambler (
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

  chain_decoder_ccsds_tm_slice_5 u_slice (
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
module chain_decoder_ccsds_tm_to_scrambler (
  input  wire clk,
  input  wire rst,            // Drops what it holds.
  input  wire s_axis_tdata,   // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Beats as the next takes them.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [10:0] FRAME_PARTS = 11'h7f8;
  localparam [0:0] PARTS_IN = 1'b1;

  reg  held;
  reg  left;        // The parts that are still in `held`.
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

  assign uses = left & !filling;
  assign input_ends = uses & (left == 1'b1) & held_last;
  assign gathers = filling | (uses & !dropping);
  assign s_axis_tready = advance & ((left == 1'b0) | ((left == 1'b1) & !filling));
  assign part = !filling & held;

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
      left <= 1'b0;
      due <= FRAME_PARTS - 11'd1;
      at_end <= 1'b0;
      filling <= 1'b0;
      dropping <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_slice_5 u_slice (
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
module chain_decoder_ccsds_tm_slice_5 (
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

// Marker search. Everything before the slice waits while that is full.
module chain_decoder_ccsds_tm_marker (
  input  wire clk,
  input  wire rst,                  // Forgets the stream, and drops the open frame.
  input  wire s_axis_tdata,         // Soft values. `tlast` ends the stream.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // The frames' values, with their polarity put right.
  output wire [31:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire take;
  reg  values_0;             // The beats that are in the correlator.
  reg  values_1;
  reg  values_2;
  reg  values_3;
  reg  values_4;
  reg  values_5;
  reg  [5:0] valid;
  reg  [5:0] last;
  reg  [4:0] errors_before;  // What the correlator said of the value before.
  reg  inverted_before;
  reg  value;                // The beat for the slice, before its polarity is put right.
  reg  framed;
  reg  ends;
  reg  cut;
  reg  inverted;
  reg  blind;
  reg  [4:0] errors;
  reg  [23:0] position;
  wire [4:0] correlator_errors;
  wire correlator_inverted;
  wire correlator_good;
  wire correlator_fair;
  wire framer_last;
  wire framer_framed;
  wire framer_ends;
  wire framer_cut;
  wire framer_first;
  wire framer_blind;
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
      cut <= framer_cut;
    end
    if (take) begin
      errors_before <= correlator_errors;
      inverted_before <= correlator_inverted;
      if (framer_first) begin
        position <= framer_position;
        errors <= errors_before;
        blind <= framer_blind;
        if (!framer_blind) begin
          inverted <= inverted_before;
        end
      end
    end
    if (rst) begin
      valid <= 6'd0;
      framed <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_slice_4 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(!inverted ? value : !value),
    .s_axis_tuser({position, blind, errors, inverted, cut}),
    .s_axis_tlast(ends),
    .s_axis_tvalid(framed),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  chain_decoder_ccsds_tm_correlator u_correlator (
    .clk(clk),
    .advance(s_axis_tready),
    .take(s_axis_tvalid),
    .negative(s_axis_tdata),
    .errors(correlator_errors),
    .inverted(correlator_inverted),
    .good(correlator_good),
    .fair(correlator_fair)
  );

  chain_decoder_ccsds_tm_framer u_framer (
    .clk(clk),
    .rst(rst | (take & framer_last)),
    .advance(take),
    .negative(values_5),
    .last(framer_last),
    .errors(correlator_errors),
    .good(correlator_good),
    .fair(correlator_fair),
    .framed(framer_framed),
    .ends(framer_ends),
    .cut(framer_cut),
    .first(framer_first),
    .blind(framer_blind),
    .position(framer_position)
  );
endmodule

// Starts a frame after each marker, holds lock, and cuts frames that were false.
module chain_decoder_ccsds_tm_framer (
  input  wire clk,
  input  wire rst,             // Forgets the stream.
  input  wire advance,         // A value is taken.
  input  wire negative,
  input  wire last,
  input  wire [4:0] errors,
  input  wire good,
  input  wire fair,
  output wire framed,          // The value belongs to a frame, ends it, and ends it early.
  output wire ends,            // The value belongs to a frame, ends it, and ends it early.
  output wire cut,             // The value belongs to a frame, ends it, and ends it early.
  output wire first,           // The value is a frame's first, and the flywheel alone placed that
                               // frame.
  output wire blind,           // The value is a frame's first, and the flywheel alone placed that
                               // frame.
  output wire [23:0] position  // The stream's values before the marker that ended with the value
                               // before.
);
  localparam [1:0] ALL_CREDIT = 2'd3;
  localparam [23:0] FIRST_COUNT = -24'd32;
  localparam [11:0] PERIOD = 12'h818;
  localparam [11:0] SLIP = 12'd8;
  localparam [11:0] SPAN = 12'h7f8;
  localparam [2:0] WEAK_BAR = 3'd3;

  reg  [23:0] count;
  reg  full;           // The stream has had enough values for a marker.
  reg  open;
  reg  fresh;
  reg  is_blind;
  reg  [11:0] age;     // Values since the marker, but for the first of them.
  reg  closing;        // The value is the last of a span. A marker will be due, and is due now.
  reg  expecting;      // The value is the last of a span. A marker will be due, and is due now.
  reg  due;            // The value is the last of a span. A marker will be due, and is due now.
  reg  [2:0] bar;      // A marker cuts the open frame if it has fewer errors than the bar, or the
                       // frame is doubted.
  reg  doubted;
  wire [2:0] few_errors;
  reg  [1:0] credit;   // A one for each frame that the flywheel may still place.
  reg  [7:0] recent;
  reg  [6:0] repeats;  // Values in a row of a blind frame that have the sign of the eighth before.
  wire found;
  wire idle;
  wire starts;

  assign few_errors = errors[2:0];
  wire [3:0] few_errors_minus_bar = {1'b0, few_errors} - {1'b0, bar};
  assign found = good & full & (!open | doubted | few_errors_minus_bar[3]);
  assign idle = repeats[6] & open & is_blind;
  assign starts = found | (due & (fair | credit[0]));
  assign cut = !closing & (found | idle | last);
  assign framed = open;
  assign ends = closing | found | idle | last;
  assign first = fresh;
  assign blind = is_blind;
  assign position = count;

  always @(posedge clk) begin
    if (advance) begin
      count <= count + 24'd1;
      full <= full | (count[5:0] == 6'd62);
      fresh <= starts;
      open <= starts | (open & !closing & !idle);
      if (fresh) begin
        age <= 12'd2;
      end else begin
        age <= age + 12'd1;
      end
      closing <= !starts & !fresh & (age == (SPAN - 12'd1));
      due <= expecting & !starts & !fresh & (age == (PERIOD - 12'd1));
      expecting <= starts | (expecting & !due & !idle);
      if (!fresh & (age == SLIP) & credit[0]) begin
        doubted <= 1'b0;
      end
      if (due) begin
        doubted <= !good;
        is_blind <= !fair;
        bar <= WEAK_BAR;
        if (good) begin
          bar <= {1'b0, few_errors[2:1]};
          credit <= ALL_CREDIT;
        end else if (!fair) begin
          credit <= {1'b0, credit[1]};
        end
      end else if (found) begin
        doubted <= 1'b0;
        is_blind <= 1'b0;
        bar <= few_errors;
        credit <= 2'd0;
      end
      recent <= {recent[6:0], negative};
      if (open & is_blind & (recent[7] == negative)) begin
        repeats <= repeats + 7'd1;
      end else begin
        repeats <= 7'd0;
      end
    end
    if (rst) begin
      count <= FIRST_COUNT;
      full <= 1'b0;
      open <= 1'b0;
      expecting <= 1'b0;
      due <= 1'b0;
    end
  end

  wire unused = &{1'b0, errors[4:3], few_errors_minus_bar[2:0]};
endmodule

// Counts the signs that differ from the marker, four at a time and then in pairs.
module chain_decoder_ccsds_tm_correlator (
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
  localparam [28:0] WORD = 29'h1acffc1d;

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

  function [4:0] distances_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd1: distances_table = 5'd1;
      6'd2: distances_table = 5'd2;
      6'd3: distances_table = 5'd3;
      6'd4: distances_table = 5'd4;
      6'd5: distances_table = 5'd5;
      6'd6: distances_table = 5'd6;
      6'd7: distances_table = 5'd7;
      6'd8: distances_table = 5'd8;
      6'd9: distances_table = 5'd9;
      6'd10: distances_table = 5'd10;
      6'd11: distances_table = 5'd11;
      6'd12: distances_table = 5'd12;
      6'd13: distances_table = 5'd13;
      6'd14: distances_table = 5'd14;
      6'd15: distances_table = 5'd15;
      6'd16: distances_table = 5'd16;
      6'd17: distances_table = 5'd15;
      6'd18: distances_table = 5'd14;
      6'd19: distances_table = 5'd13;
      6'd20: distances_table = 5'd12;
      6'd21: distances_table = 5'd11;
      6'd22: distances_table = 5'd10;
      6'd23: distances_table = 5'd9;
      6'd24: distances_table = 5'd8;
      6'd25: distances_table = 5'd7;
      6'd26: distances_table = 5'd6;
      6'd27: distances_table = 5'd5;
      6'd28: distances_table = 5'd4;
      6'd29: distances_table = 5'd3;
      6'd30: distances_table = 5'd2;
      6'd31: distances_table = 5'd1;
      default: distances_table = 5'd0;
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
  assign wrong_1 = signs[7:4] ^ 4'd1;
  assign wrong_2 = signs[11:8] ^ 4'd12;
  assign wrong_3 = ~signs[15:12];
  assign wrong_4 = ~signs[19:16];
  assign wrong_5 = signs[23:20] ^ 4'd12;
  assign wrong_6 = signs[27:24] ^ 4'd10;
  assign wrong_7 = signs[31:28] ^ 4'd1;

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
      distance <= distances_table(sums_0);
      is_inverted <= verdicts_table(sums_0);
      is_good <= is_good_entry[1];
      is_fair <= is_good_entry[2];
    end
  end

  wire unused = &{1'b0, is_good_entry[0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_ccsds_tm_slice_4 (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire s_axis_tdata,         // Beats in.
  input  wire [31:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Beats out, one clock later at the earliest.
  output wire [31:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [33:0] incoming;
  reg  [33:0] shown;
  reg  [33:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[33:2];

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
      shown <= 34'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Phase search and Viterbi decoder.
module chain_decoder_ccsds_tm_conv (
  input  wire clk,
  input  wire rst,                  // Drops the stream, and goes back to phase 0.
  input  wire [7:0] s_axis_tdata,   // Soft values.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Message bits.
  output wire [16:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] LEAD_STEPS = 3'd6;

  reg  locked;         // The search was locked when the decoder's latest beat came.
  reg  [2:0] dropped;  // Bits of the erased steps before the stream that have been dropped.
  wire [7:0] line_m_axis_tdata;
  wire line_m_axis_tuser;
  wire line_m_axis_tlast;
  wire line_m_axis_tvalid;
  wire decoder_s_axis_tready;
  wire decoder_m_axis_tdata;
  wire [15:0] decoder_m_axis_tuser;
  wire decoder_m_axis_tlast;
  wire decoder_m_axis_tvalid;
  wire slice_s_axis_tready;

  always @(posedge clk) begin
    if (line_m_axis_tvalid & decoder_s_axis_tready) begin
      locked <= line_m_axis_tuser;
    end
    if (decoder_m_axis_tvalid & slice_s_axis_tready) begin
      if (decoder_m_axis_tlast) begin
        dropped <= 3'd0;
      end else if (dropped != LEAD_STEPS) begin
        dropped <= dropped + 3'd1;
      end
    end
    if (rst) begin
      dropped <= 3'd0;
    end
  end

  chain_decoder_ccsds_tm_line u_line (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(line_m_axis_tdata),
    .m_axis_tuser(line_m_axis_tuser),
    .m_axis_tlast(line_m_axis_tlast),
    .m_axis_tvalid(line_m_axis_tvalid),
    .m_axis_tready(decoder_s_axis_tready)
  );

  chain_decoder_ccsds_tm_decoder u_decoder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(line_m_axis_tdata),
    .s_axis_tlast(line_m_axis_tlast),
    .s_axis_tvalid(line_m_axis_tvalid),
    .s_axis_tready(decoder_s_axis_tready),
    .m_axis_tdata(decoder_m_axis_tdata),
    .m_axis_tuser(decoder_m_axis_tuser),
    .m_axis_tlast(decoder_m_axis_tlast),
    .m_axis_tvalid(decoder_m_axis_tvalid),
    .m_axis_tready(slice_s_axis_tready)
  );

  chain_decoder_ccsds_tm_slice_3 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(decoder_m_axis_tdata),
    .s_axis_tuser({locked, decoder_m_axis_tuser}),
    .s_axis_tlast(decoder_m_axis_tlast),
    .s_axis_tvalid(decoder_m_axis_tvalid & (dropped == LEAD_STEPS)),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_ccsds_tm_slice_3 (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire s_axis_tdata,         // Beats in.
  input  wire [16:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Beats out, one clock later at the earliest.
  output wire [16:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [18:0] incoming;
  reg  [18:0] shown;
  reg  [18:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[18:2];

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
      shown <= 19'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Viterbi decoder. Everything before the slice waits while that is full.
module chain_decoder_ccsds_tm_decoder (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,   // Soft values.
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
  wire [7:0] steps_tdata;
  wire steps_tready;
  wire [7:0] tail_0_m_axis_tdata;
  wire [2:0] tail_0_m_axis_tuser;
  wire tail_0_m_axis_tlast;
  wire tail_0_m_axis_tvalid;
  wire viterbi_m_axis_tdata;
  wire [15:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire advance;

  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign s_axis_tready = advance & steps_tready;
  assign steps_tdata = {values_1, values_0};

  chain_decoder_ccsds_tm_tail u_tail_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(steps_tready),
    .m_axis_tdata(tail_0_m_axis_tdata),
    .m_axis_tuser(tail_0_m_axis_tuser),
    .m_axis_tlast(tail_0_m_axis_tlast),
    .m_axis_tvalid(tail_0_m_axis_tvalid),
    .m_axis_tready(1'b1)
  );

  chain_decoder_ccsds_tm_viterbi u_viterbi (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(tail_0_m_axis_tdata),
    .s_axis_tuser(tail_0_m_axis_tuser),
    .s_axis_tlast(tail_0_m_axis_tlast),
    .s_axis_tvalid(tail_0_m_axis_tvalid),
    .m_axis_tdata(viterbi_m_axis_tdata),
    .m_axis_tuser(viterbi_m_axis_tuser),
    .m_axis_tlast(viterbi_m_axis_tlast),
    .m_axis_tvalid(viterbi_m_axis_tvalid)
  );

  chain_decoder_ccsds_tm_slice_2 u_slice (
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
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_ccsds_tm_slice_2 (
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
module chain_decoder_ccsds_tm_viterbi (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  reg  taken;
  reg  [7:0] values;
  reg  [2:0] user;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire parallel_0_found;
  wire [8:0] parallel_0_found_step;
  wire parallel_0_found_bit;
  wire [8:0] parallel_0_settled;

  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];

  always @(posedge clk) begin
    if (advance) begin
      taken <= s_axis_tvalid;
      values <= s_axis_tdata;
      user <= s_axis_tuser;
    end
    if (rst) begin
      taken <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_parallel u_parallel_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .take(s_axis_tvalid),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({lanes_1, lanes_0}),
    .found(parallel_0_found),
    .found_step(parallel_0_found_step),
    .found_bit(parallel_0_found_bit),
    .settled(parallel_0_settled)
  );

  chain_decoder_ccsds_tm_readout u_readout (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(taken),
    .user(user),
    .values(values),
    .found(parallel_0_found),
    .found_step(parallel_0_found_step),
    .found_bit(parallel_0_found_bit),
    .settled(parallel_0_settled),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid)
  );
endmodule

// Sends the settled bits in order, and counts the signs that contradict them.
module chain_decoder_ccsds_tm_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,                // Keeps `user` and `values` as the next step's.
  input  wire [2:0] user,           // The step's marks, below its mode.
  input  wire [7:0] values,
  input  wire found,                // `found_bit` is the path's bit at `found_step`.
  input  wire [8:0] found_step,
  input  wire found_bit,
  input  wire [8:0] settled,        // The bits of all steps before this one are final.
  output wire m_axis_tdata,         // `tready` is not read: `advance` stands for it.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [6:0] GENERATORS_0 = 7'd121;
  localparam [6:0] GENERATORS_1 = 7'd91;

  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire negative_0;
  wire negative_1;
  wire heard_0;
  wire heard_1;
  reg  [8:0] stored;
  reg  [8:0] step;
  wire reading;
  reg  [1:0] flight;   // Bit `i`: a step was read `i + 1` clocks ago.
  reg  [5:0] record;
  reg  [6:0] register;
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
  assign label_1 = ^(register & GENERATORS_1);
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign m_axis_tvalid = emits[2];
  assign m_axis_tlast = closes[2];
  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        stored <= stored + 9'd1;
      end
      if (reading) begin
        step <= step + 9'd1;
      end
      flight <= {flight[0], reading};
      record <= records_read_data;
      if (flight[0]) begin
        register <= {path_read_data, register[6:1]};
      end
      wrong <= 2'd0;
      if (flight[1]) begin
        wrong <= ({!label_1, label_0} ^ record[3:2]) & record[5:4];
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
      stored <= 9'd0;
      step <= 9'd0;
      flight <= 2'd0;
      register <= 7'd0;
      wrong <= 2'd0;
      emits <= 3'd0;
      closes <= 3'd6;
    end
  end

  chain_decoder_ccsds_tm_records u_records (
    .clk(clk),
    .write(advance & store),
    .write_address(stored),
    .write_data({heard_1, heard_0, negative_1, negative_0, user[2:1]}),
    .read(advance),
    .read_address(step),
    .read_data(records_read_data)
  );

  chain_decoder_ccsds_tm_path u_path (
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
module chain_decoder_ccsds_tm_path (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [8:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [8:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:511];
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
module chain_decoder_ccsds_tm_records (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [8:0] write_address,  // Where to store.
  input  wire [5:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [8:0] read_address,   // Where to load from.
  output wire [5:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [5:0] memory_words [0:511];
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

// The trellis, with every state updated at once.
module chain_decoder_ccsds_tm_parallel (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire take,          // A step comes in. Its `values` follow on the next clock.
  input  wire free,          // The step is past the first K-1 of its run.
  input  wire ends,          // It is the last of its run.
  input  wire [7:0] values,
  output wire found,         // `found_bit` is the path's bit at `found_step`.
  output wire [8:0] found_step,
  output wire found_bit,
  output wire [8:0] settled  // The bits of all steps before this one are final.
);
  localparam [1:0] LABELS_0 = 2'd1;
  localparam [1:0] LABELS_1 = 2'd2;
  localparam [1:0] LABELS_2 = 2'd3;

  reg  [2:0] flight;  // Bit `i`: a step was taken `i + 1` clocks ago.
  wire free_line_late;
  wire ends_line_late;
  wire [4:0] label_costs_1;
  wire [4:0] label_costs_2;
  wire [4:0] label_costs_3;
  wire [7:0] acs_0_metric;
  wire decisions_0;
  wire [7:0] acs_1_metric;
  wire decisions_1;
  wire [7:0] acs_2_metric;
  wire decisions_2;
  wire [7:0] acs_3_metric;
  wire decisions_3;
  wire [7:0] acs_4_metric;
  wire decisions_4;
  wire [7:0] acs_5_metric;
  wire decisions_5;
  wire [7:0] acs_6_metric;
  wire decisions_6;
  wire [7:0] acs_7_metric;
  wire decisions_7;
  wire [7:0] acs_8_metric;
  wire decisions_8;
  wire [7:0] acs_9_metric;
  wire decisions_9;
  wire [7:0] acs_10_metric;
  wire decisions_10;
  wire [7:0] acs_11_metric;
  wire decisions_11;
  wire [7:0] acs_12_metric;
  wire decisions_12;
  wire [7:0] acs_13_metric;
  wire decisions_13;
  wire [7:0] acs_14_metric;
  wire decisions_14;
  wire [7:0] acs_15_metric;
  wire decisions_15;
  wire [7:0] acs_16_metric;
  wire decisions_16;
  wire [7:0] acs_17_metric;
  wire decisions_17;
  wire [7:0] acs_18_metric;
  wire decisions_18;
  wire [7:0] acs_19_metric;
  wire decisions_19;
  wire [7:0] acs_20_metric;
  wire decisions_20;
  wire [7:0] acs_21_metric;
  wire decisions_21;
  wire [7:0] acs_22_metric;
  wire decisions_22;
  wire [7:0] acs_23_metric;
  wire decisions_23;
  wire [7:0] acs_24_metric;
  wire decisions_24;
  wire [7:0] acs_25_metric;
  wire decisions_25;
  wire [7:0] acs_26_metric;
  wire decisions_26;
  wire [7:0] acs_27_metric;
  wire decisions_27;
  wire [7:0] acs_28_metric;
  wire decisions_28;
  wire [7:0] acs_29_metric;
  wire decisions_29;
  wire [7:0] acs_30_metric;
  wire decisions_30;
  wire [7:0] acs_31_metric;
  wire decisions_31;
  wire [7:0] acs_32_metric;
  wire decisions_32;
  wire [7:0] acs_33_metric;
  wire decisions_33;
  wire [7:0] acs_34_metric;
  wire decisions_34;
  wire [7:0] acs_35_metric;
  wire decisions_35;
  wire [7:0] acs_36_metric;
  wire decisions_36;
  wire [7:0] acs_37_metric;
  wire decisions_37;
  wire [7:0] acs_38_metric;
  wire decisions_38;
  wire [7:0] acs_39_metric;
  wire decisions_39;
  wire [7:0] acs_40_metric;
  wire decisions_40;
  wire [7:0] acs_41_metric;
  wire decisions_41;
  wire [7:0] acs_42_metric;
  wire decisions_42;
  wire [7:0] acs_43_metric;
  wire decisions_43;
  wire [7:0] acs_44_metric;
  wire decisions_44;
  wire [7:0] acs_45_metric;
  wire decisions_45;
  wire [7:0] acs_46_metric;
  wire decisions_46;
  wire [7:0] acs_47_metric;
  wire decisions_47;
  wire [7:0] acs_48_metric;
  wire decisions_48;
  wire [7:0] acs_49_metric;
  wire decisions_49;
  wire [7:0] acs_50_metric;
  wire decisions_50;
  wire [7:0] acs_51_metric;
  wire decisions_51;
  wire [7:0] acs_52_metric;
  wire decisions_52;
  wire [7:0] acs_53_metric;
  wire decisions_53;
  wire [7:0] acs_54_metric;
  wire decisions_54;
  wire [7:0] acs_55_metric;
  wire decisions_55;
  wire [7:0] acs_56_metric;
  wire decisions_56;
  wire [7:0] acs_57_metric;
  wire decisions_57;
  wire [7:0] acs_58_metric;
  wire decisions_58;
  wire [7:0] acs_59_metric;
  wire decisions_59;
  wire [7:0] acs_60_metric;
  wire decisions_60;
  wire [7:0] acs_61_metric;
  wire decisions_61;
  wire [7:0] acs_62_metric;
  wire decisions_62;
  wire [7:0] acs_63_metric;
  wire decisions_63;

  always @(posedge clk) begin
    if (advance) begin
      flight <= {flight[1:0], take};
    end
    if (rst) begin
      flight <= 3'd0;
    end
  end

  chain_decoder_ccsds_tm_free_line u_free_line (
    .clk(clk),
    .advance(advance),
    .early(free),
    .late(free_line_late)
  );

  chain_decoder_ccsds_tm_ends_line u_ends_line (
    .clk(clk),
    .advance(advance),
    .early(ends),
    .late(ends_line_late)
  );

  chain_decoder_ccsds_tm_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(LABELS_0),
    .total(label_costs_1)
  );

  chain_decoder_ccsds_tm_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(LABELS_1),
    .total(label_costs_2)
  );

  chain_decoder_ccsds_tm_costs u_costs_2 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(LABELS_2),
    .total(label_costs_3)
  );

  chain_decoder_ccsds_tm_acs u_acs_0 (
    .clk(clk),
    .clear(rst),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_0_metric),
    .odd(acs_1_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_0_metric),
    .decision(decisions_0)
  );

  chain_decoder_ccsds_tm_acs u_acs_1 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_2_metric),
    .odd(acs_3_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_1_metric),
    .decision(decisions_1)
  );

  chain_decoder_ccsds_tm_acs u_acs_2 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_4_metric),
    .odd(acs_5_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_2_metric),
    .decision(decisions_2)
  );

  chain_decoder_ccsds_tm_acs u_acs_3 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_6_metric),
    .odd(acs_7_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_3_metric),
    .decision(decisions_3)
  );

  chain_decoder_ccsds_tm_acs u_acs_4 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_8_metric),
    .odd(acs_9_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_4_metric),
    .decision(decisions_4)
  );

  chain_decoder_ccsds_tm_acs u_acs_5 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_10_metric),
    .odd(acs_11_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_5_metric),
    .decision(decisions_5)
  );

  chain_decoder_ccsds_tm_acs u_acs_6 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_12_metric),
    .odd(acs_13_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_6_metric),
    .decision(decisions_6)
  );

  chain_decoder_ccsds_tm_acs u_acs_7 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_14_metric),
    .odd(acs_15_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_7_metric),
    .decision(decisions_7)
  );

  chain_decoder_ccsds_tm_acs u_acs_8 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_16_metric),
    .odd(acs_17_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_8_metric),
    .decision(decisions_8)
  );

  chain_decoder_ccsds_tm_acs u_acs_9 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_18_metric),
    .odd(acs_19_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_9_metric),
    .decision(decisions_9)
  );

  chain_decoder_ccsds_tm_acs u_acs_10 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_20_metric),
    .odd(acs_21_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_10_metric),
    .decision(decisions_10)
  );

  chain_decoder_ccsds_tm_acs u_acs_11 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_22_metric),
    .odd(acs_23_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_11_metric),
    .decision(decisions_11)
  );

  chain_decoder_ccsds_tm_acs u_acs_12 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_24_metric),
    .odd(acs_25_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_12_metric),
    .decision(decisions_12)
  );

  chain_decoder_ccsds_tm_acs u_acs_13 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_26_metric),
    .odd(acs_27_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_13_metric),
    .decision(decisions_13)
  );

  chain_decoder_ccsds_tm_acs u_acs_14 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_28_metric),
    .odd(acs_29_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_14_metric),
    .decision(decisions_14)
  );

  chain_decoder_ccsds_tm_acs u_acs_15 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_30_metric),
    .odd(acs_31_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_15_metric),
    .decision(decisions_15)
  );

  chain_decoder_ccsds_tm_acs u_acs_16 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_32_metric),
    .odd(acs_33_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_16_metric),
    .decision(decisions_16)
  );

  chain_decoder_ccsds_tm_acs u_acs_17 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_34_metric),
    .odd(acs_35_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_17_metric),
    .decision(decisions_17)
  );

  chain_decoder_ccsds_tm_acs u_acs_18 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_36_metric),
    .odd(acs_37_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_18_metric),
    .decision(decisions_18)
  );

  chain_decoder_ccsds_tm_acs u_acs_19 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_38_metric),
    .odd(acs_39_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_19_metric),
    .decision(decisions_19)
  );

  chain_decoder_ccsds_tm_acs u_acs_20 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_40_metric),
    .odd(acs_41_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_20_metric),
    .decision(decisions_20)
  );

  chain_decoder_ccsds_tm_acs u_acs_21 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_42_metric),
    .odd(acs_43_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_21_metric),
    .decision(decisions_21)
  );

  chain_decoder_ccsds_tm_acs u_acs_22 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_44_metric),
    .odd(acs_45_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_22_metric),
    .decision(decisions_22)
  );

  chain_decoder_ccsds_tm_acs u_acs_23 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_46_metric),
    .odd(acs_47_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_23_metric),
    .decision(decisions_23)
  );

  chain_decoder_ccsds_tm_acs u_acs_24 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_48_metric),
    .odd(acs_49_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_24_metric),
    .decision(decisions_24)
  );

  chain_decoder_ccsds_tm_acs u_acs_25 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_50_metric),
    .odd(acs_51_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_25_metric),
    .decision(decisions_25)
  );

  chain_decoder_ccsds_tm_acs u_acs_26 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_52_metric),
    .odd(acs_53_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_26_metric),
    .decision(decisions_26)
  );

  chain_decoder_ccsds_tm_acs u_acs_27 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_54_metric),
    .odd(acs_55_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_27_metric),
    .decision(decisions_27)
  );

  chain_decoder_ccsds_tm_acs u_acs_28 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_56_metric),
    .odd(acs_57_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_28_metric),
    .decision(decisions_28)
  );

  chain_decoder_ccsds_tm_acs u_acs_29 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_58_metric),
    .odd(acs_59_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_29_metric),
    .decision(decisions_29)
  );

  chain_decoder_ccsds_tm_acs u_acs_30 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_60_metric),
    .odd(acs_61_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_30_metric),
    .decision(decisions_30)
  );

  chain_decoder_ccsds_tm_acs u_acs_31 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_62_metric),
    .odd(acs_63_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_31_metric),
    .decision(decisions_31)
  );

  chain_decoder_ccsds_tm_acs u_acs_32 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_0_metric),
    .odd(acs_1_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_32_metric),
    .decision(decisions_32)
  );

  chain_decoder_ccsds_tm_acs u_acs_33 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_2_metric),
    .odd(acs_3_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_33_metric),
    .decision(decisions_33)
  );

  chain_decoder_ccsds_tm_acs u_acs_34 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_4_metric),
    .odd(acs_5_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_34_metric),
    .decision(decisions_34)
  );

  chain_decoder_ccsds_tm_acs u_acs_35 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_6_metric),
    .odd(acs_7_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_35_metric),
    .decision(decisions_35)
  );

  chain_decoder_ccsds_tm_acs u_acs_36 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_8_metric),
    .odd(acs_9_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_36_metric),
    .decision(decisions_36)
  );

  chain_decoder_ccsds_tm_acs u_acs_37 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_10_metric),
    .odd(acs_11_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_37_metric),
    .decision(decisions_37)
  );

  chain_decoder_ccsds_tm_acs u_acs_38 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_12_metric),
    .odd(acs_13_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_38_metric),
    .decision(decisions_38)
  );

  chain_decoder_ccsds_tm_acs u_acs_39 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_14_metric),
    .odd(acs_15_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_39_metric),
    .decision(decisions_39)
  );

  chain_decoder_ccsds_tm_acs u_acs_40 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_16_metric),
    .odd(acs_17_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_40_metric),
    .decision(decisions_40)
  );

  chain_decoder_ccsds_tm_acs u_acs_41 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_18_metric),
    .odd(acs_19_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_41_metric),
    .decision(decisions_41)
  );

  chain_decoder_ccsds_tm_acs u_acs_42 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_20_metric),
    .odd(acs_21_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_42_metric),
    .decision(decisions_42)
  );

  chain_decoder_ccsds_tm_acs u_acs_43 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_22_metric),
    .odd(acs_23_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_43_metric),
    .decision(decisions_43)
  );

  chain_decoder_ccsds_tm_acs u_acs_44 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_24_metric),
    .odd(acs_25_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_44_metric),
    .decision(decisions_44)
  );

  chain_decoder_ccsds_tm_acs u_acs_45 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_26_metric),
    .odd(acs_27_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_45_metric),
    .decision(decisions_45)
  );

  chain_decoder_ccsds_tm_acs u_acs_46 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_28_metric),
    .odd(acs_29_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_46_metric),
    .decision(decisions_46)
  );

  chain_decoder_ccsds_tm_acs u_acs_47 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_30_metric),
    .odd(acs_31_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_47_metric),
    .decision(decisions_47)
  );

  chain_decoder_ccsds_tm_acs u_acs_48 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_32_metric),
    .odd(acs_33_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_48_metric),
    .decision(decisions_48)
  );

  chain_decoder_ccsds_tm_acs u_acs_49 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_34_metric),
    .odd(acs_35_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_49_metric),
    .decision(decisions_49)
  );

  chain_decoder_ccsds_tm_acs u_acs_50 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_36_metric),
    .odd(acs_37_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_50_metric),
    .decision(decisions_50)
  );

  chain_decoder_ccsds_tm_acs u_acs_51 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_38_metric),
    .odd(acs_39_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_51_metric),
    .decision(decisions_51)
  );

  chain_decoder_ccsds_tm_acs u_acs_52 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_40_metric),
    .odd(acs_41_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_52_metric),
    .decision(decisions_52)
  );

  chain_decoder_ccsds_tm_acs u_acs_53 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_42_metric),
    .odd(acs_43_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_53_metric),
    .decision(decisions_53)
  );

  chain_decoder_ccsds_tm_acs u_acs_54 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_44_metric),
    .odd(acs_45_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_54_metric),
    .decision(decisions_54)
  );

  chain_decoder_ccsds_tm_acs u_acs_55 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_46_metric),
    .odd(acs_47_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_55_metric),
    .decision(decisions_55)
  );

  chain_decoder_ccsds_tm_acs u_acs_56 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_48_metric),
    .odd(acs_49_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_56_metric),
    .decision(decisions_56)
  );

  chain_decoder_ccsds_tm_acs u_acs_57 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_50_metric),
    .odd(acs_51_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_57_metric),
    .decision(decisions_57)
  );

  chain_decoder_ccsds_tm_acs u_acs_58 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_52_metric),
    .odd(acs_53_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_58_metric),
    .decision(decisions_58)
  );

  chain_decoder_ccsds_tm_acs u_acs_59 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_54_metric),
    .odd(acs_55_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_59_metric),
    .decision(decisions_59)
  );

  chain_decoder_ccsds_tm_acs u_acs_60 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_56_metric),
    .odd(acs_57_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_60_metric),
    .decision(decisions_60)
  );

  chain_decoder_ccsds_tm_acs u_acs_61 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_58_metric),
    .odd(acs_59_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_61_metric),
    .decision(decisions_61)
  );

  chain_decoder_ccsds_tm_acs u_acs_62 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_60_metric),
    .odd(acs_61_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_62_metric),
    .decision(decisions_62)
  );

  chain_decoder_ccsds_tm_acs u_acs_63 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_62_metric),
    .odd(acs_63_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_63_metric),
    .decision(decisions_63)
  );

  chain_decoder_ccsds_tm_survivors u_survivors (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(flight[2]),
    .ends(ends_line_late),
    .decisions({decisions_63, decisions_62, decisions_61, decisions_60, decisions_59, decisions_58,
        decisions_57, decisions_56, decisions_55, decisions_54, decisions_53, decisions_52,
        decisions_51, decisions_50, decisions_49, decisions_48, decisions_47, decisions_46,
        decisions_45, decisions_44, decisions_43, decisions_42, decisions_41, decisions_40,
        decisions_39, decisions_38, decisions_37, decisions_36, decisions_35, decisions_34,
        decisions_33, decisions_32, decisions_31, decisions_30, decisions_29, decisions_28,
        decisions_27, decisions_26, decisions_25, decisions_24, decisions_23, decisions_22,
        decisions_21, decisions_20, decisions_19, decisions_18, decisions_17, decisions_16,
        decisions_15, decisions_14, decisions_13, decisions_12, decisions_11, decisions_10,
        decisions_9, decisions_8, decisions_7, decisions_6, decisions_5, decisions_4, decisions_3,
        decisions_2, decisions_1, decisions_0}),
    .found(found),
    .found_step(found_step),
    .found_bit(found_bit),
    .settled(settled)
  );
endmodule

// Trace-back. The scout finds a state, from which the settler finds the bits.
module chain_decoder_ccsds_tm_survivors (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,         // `decisions` are the next step's.
  input  wire ends,          // That step is the last of its run.
  input  wire [63:0] decisions,
  output wire found,         // `found_bit` is the path's bit at `found_step`.
  output wire [8:0] found_step,
  output wire found_bit,
  output wire [8:0] settled  // The bits of all steps before this one are final.
);
  localparam [8:0] DEPTH = 9'd60;

  reg  [8:0] step;
  wire storing;
  wire scout_starts;
  reg  scouting;
  reg  [6:0] scout_left;  // Counts the scout's steps down to -1.
  wire scout_arrives;
  wire [8:0] job_step;
  reg  [2:0] scouted;     // Bit `i`: the scout arrived `i + 1` clocks ago.
  wire begins;
  reg  [3:0] walking;     // Bit `i`: the settler read a step `i` clocks ago.
  reg  [3:0] closing;     // Bit `i`: that step was the last of a job.
  reg  [8:0] above;       // The step after the present job.
  reg  [8:0] second;      // The step after that job's oldest.
  reg  [8:0] finished;
  reg  [8:0] limit;
  wire segments_due;
  wire [6:0] scout_step;
  wire [5:0] scout_state;
  wire [5:0] scout_earlier;
  wire [3:0] scout_ahead;
  wire jobs_waiting;
  wire [9:0] jobs_front;
  wire [8:0] settler_step;
  wire [5:0] settler_state;
  wire [5:0] settler_earlier;
  wire [3:0] settler_ahead;

  assign storing = advance & store;
  assign scout_starts = store & segments_due & !ends;
  assign scout_arrives = scouting & scout_left[6];
  assign job_step = jobs_front[9:1];
  assign begins = scout_arrives | (jobs_waiting & !jobs_front[0] & (closing[0] | !walking[0]));
  assign found = walking[3];
  assign found_bit = settler_state[5];
  assign settled = limit;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        step <= step + 9'd1;
      end
      scouted <= {scouted[1:0], scout_arrives};
      scouting <= scout_starts | (scouting & !scout_arrives);
      if (scout_starts) begin
        scout_left <= DEPTH[6:0] - 7'd2;
      end else begin
        scout_left <= scout_left - 7'd1;
      end
      walking <= {walking[2:0], (begins | (walking[0] & !closing[0]))};
      closing <= {closing[2:0], (walking[0] & (settler_step == second))};
      if (begins) begin
        above <= job_step + 9'd1;
        second <= above + 9'd1;
      end
      if (closing[0]) begin
        finished <= above;
      end
      if (closing[3]) begin
        limit <= finished;
      end
    end
    if (rst) begin
      step <= 9'd0;
      scouting <= 1'b0;
      walking <= 4'd0;
      closing <= 4'd0;
      above <= 9'd0;
      limit <= 9'd0;
    end
  end

  chain_decoder_ccsds_tm_segments u_segments (
    .clk(clk),
    .rst(rst),
    .step(storing),
    .ends(ends),
    .due(segments_due)
  );

  chain_decoder_ccsds_tm_scout u_scout (
    .clk(clk),
    .advance(advance),
    .store(storing),
    .store_step(step[6:0]),
    .decisions(decisions),
    .start(scout_starts),
    .start_step(step[6:0]),
    .origin(6'd0),
    .origin_ahead(4'd0),
    .walking(scouting),
    .step(scout_step),
    .state(scout_state),
    .earlier(scout_earlier),
    .ahead(scout_ahead)
  );

  chain_decoder_ccsds_tm_jobs u_jobs (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .push(store & (segments_due | ends)),
    .pushed(ends ? {step, 1'b0} : {(step - DEPTH), 1'b1}),
    .pop(begins),
    .waiting(jobs_waiting),
    .front(jobs_front)
  );

  chain_decoder_ccsds_tm_settler u_settler (
    .clk(clk),
    .advance(advance),
    .store(storing),
    .store_step(step),
    .decisions(decisions),
    .start(begins),
    .start_step(job_step),
    .origin(scouted[2] ? scout_earlier : 6'd0),
    .origin_ahead(scouted[1] ? scout_ahead : 4'd0),
    .walking(walking[0]),
    .step(settler_step),
    .state(settler_state),
    .earlier(settler_earlier),
    .ahead(settler_ahead)
  );

  chain_decoder_ccsds_tm_read_step u_read_step (
    .clk(clk),
    .advance(advance),
    .early(settler_step),
    .late(found_step)
  );

  wire unused = &{1'b0, scout_step, scout_state, settler_state[4:0], settler_earlier,
      settler_ahead};
endmodule

// Delays a word by some advancing clocks, or by none.
module chain_decoder_ccsds_tm_read_step (
  input  wire clk,
  input  wire advance,
  input  wire [8:0] early,
  output wire [8:0] late
);
  reg  [26:0] line;

  assign late = line[26:18];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[17:0], early};
    end
  end
endmodule

// Walks back through stored decisions, a step per clock. A walk that `start`s on clock 0 reads on
// clock 1, takes its state from `origin` on clock 3, and shows that on clock 4.
module chain_decoder_ccsds_tm_settler (
  input  wire clk,
  input  wire advance,
  input  wire store,
  input  wire [8:0] store_step,
  input  wire [63:0] decisions,
  input  wire start,
  input  wire [8:0] start_step,
  input  wire [5:0] origin,        // The state from which a walk starts.
  input  wire [3:0] origin_ahead,  // The high bits of `origin`, a clock before it.
  input  wire walking,             // Reads the decisions of `step`.
  output wire [8:0] step,          // The step being read.
  output wire [5:0] state,         // The state after the step that was read three clocks ago.
  output wire [5:0] earlier,       // The state before that step.
  output wire [3:0] ahead          // The high bits of the state a step earlier still.
);
  reg  [8:0] address;
  reg  [2:0] started;
  reg  [63:0] word;
  reg  [3:0] high;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  wire [3:0] fours_4;
  wire [3:0] fours_5;
  wire [3:0] fours_6;
  wire [3:0] fours_7;
  wire [3:0] fours_8;
  wire [3:0] fours_9;
  wire [3:0] fours_10;
  wire [3:0] fours_11;
  wire [3:0] fours_12;
  wire [3:0] fours_13;
  wire [3:0] fours_14;
  wire [3:0] fours_15;
  reg  [3:0] four;
  reg  [5:0] reached;
  wire [63:0] memory_read_data;

  assign step = address;
  assign state = reached;
  wire [3:0] four_down_by_reached = four >> reached[1:0];
  assign earlier = {reached[4:0], four_down_by_reached[0]};
  assign ahead = reached[3:0];
  assign fours_0 = word[3:0];
  assign fours_1 = word[7:4];
  assign fours_2 = word[11:8];
  assign fours_3 = word[15:12];
  assign fours_4 = word[19:16];
  assign fours_5 = word[23:20];
  assign fours_6 = word[27:24];
  assign fours_7 = word[31:28];
  assign fours_8 = word[35:32];
  assign fours_9 = word[39:36];
  assign fours_10 = word[43:40];
  assign fours_11 = word[47:44];
  assign fours_12 = word[51:48];
  assign fours_13 = word[55:52];
  assign fours_14 = word[59:56];
  assign fours_15 = word[63:60];

  wire [3:0] four_choice = high[2] ? (high[1] ? (high[0] ? fours_15 : fours_14) : (high[0] ?
      fours_13 : fours_12)) : (high[1] ? (high[0] ? fours_11 : fours_10) : (high[0] ? fours_9 :
      fours_8));

  always @(posedge clk) begin
    if (advance) begin
      started <= {started[1:0], start};
      word <= memory_read_data;
      if (start) begin
        address <= start_step;
      end else begin
        address <= address - 9'd1;
      end
      four <= high[3] ? four_choice : (high[2] ? (high[1] ? (high[0] ? fours_7 : fours_6) : (high[0]
          ? fours_5 : fours_4)) : (high[1] ? (high[0] ? fours_3 : fours_2) : (high[0] ? fours_1 :
          fours_0)));
      high <= ahead;
      reached <= earlier;
      if (started[1]) begin
        high <= origin_ahead;
      end
      if (started[2]) begin
        high <= origin[4:1];
        reached <= origin;
      end
    end
  end

  chain_decoder_ccsds_tm_memory_3 u_memory (
    .clk(clk),
    .write(store),
    .write_address(store_step),
    .write_data(decisions),
    .read(advance & walking),
    .read_address(address),
    .read_data(memory_read_data)
  );

  wire unused = &{1'b0, four_down_by_reached[3:1]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_ccsds_tm_memory_3 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [8:0] write_address,  // Where to store.
  input  wire [63:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [8:0] read_address,   // Where to load from.
  output wire [63:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [63:0] memory_words [0:511];
  reg [63:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {64{1'bx}};
`endif
  end
endmodule

// The trace-backs that are due.
module chain_decoder_ccsds_tm_jobs (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire push,
  input  wire [9:0] pushed,
  input  wire pop,
  output wire waiting,  // `front` is valid.
  output wire [9:0] front
);
  reg  [4:0] head;
  reg  [4:0] tail;
  wire fetch;
  reg  fetched;
  reg  shown;
  reg  [9:0] oldest;
  wire [9:0] memory_read_data;

  assign fetch = !fetched & (head != tail);
  assign waiting = shown;
  assign front = oldest;

  always @(posedge clk) begin
    if (advance) begin
      if (push) begin
        tail <= tail + 5'd1;
      end
      if (fetch) begin
        head <= head + 5'd1;
      end
      fetched <= fetch | (fetched & shown);
      if (shown) begin
        shown <= !pop;
      end else begin
        shown <= fetched;
        oldest <= memory_read_data;
      end
    end
    if (rst) begin
      head <= 5'd0;
      tail <= 5'd0;
      fetched <= 1'b0;
      shown <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_memory_2 u_memory (
    .clk(clk),
    .write(advance & push),
    .write_address(tail),
    .write_data(pushed),
    .read(advance & fetch),
    .read_address(head),
    .read_data(memory_read_data)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_ccsds_tm_memory_2 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [4:0] write_address,  // Where to store.
  input  wire [9:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,   // Where to load from.
  output wire [9:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [9:0] memory_words [0:31];
  reg [9:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {10{1'bx}};
`endif
  end
endmodule

// Walks back through stored decisions, a step per clock. A walk that `start`s on clock 0 reads on
// clock 1, takes its state from `origin` on clock 3, and shows that on clock 4.
module chain_decoder_ccsds_tm_scout (
  input  wire clk,
  input  wire advance,
  input  wire store,
  input  wire [6:0] store_step,
  input  wire [63:0] decisions,
  input  wire start,
  input  wire [6:0] start_step,
  input  wire [5:0] origin,        // The state from which a walk starts.
  input  wire [3:0] origin_ahead,  // The high bits of `origin`, a clock before it.
  input  wire walking,             // Reads the decisions of `step`.
  output wire [6:0] step,          // The step being read.
  output wire [5:0] state,         // The state after the step that was read three clocks ago.
  output wire [5:0] earlier,       // The state before that step.
  output wire [3:0] ahead          // The high bits of the state a step earlier still.
);
  reg  [6:0] address;
  reg  [2:0] started;
  reg  [63:0] word;
  reg  [3:0] high;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  wire [3:0] fours_4;
  wire [3:0] fours_5;
  wire [3:0] fours_6;
  wire [3:0] fours_7;
  wire [3:0] fours_8;
  wire [3:0] fours_9;
  wire [3:0] fours_10;
  wire [3:0] fours_11;
  wire [3:0] fours_12;
  wire [3:0] fours_13;
  wire [3:0] fours_14;
  wire [3:0] fours_15;
  reg  [3:0] four;
  reg  [5:0] reached;
  wire [63:0] memory_read_data;

  assign step = address;
  assign state = reached;
  wire [3:0] four_down_by_reached = four >> reached[1:0];
  assign earlier = {reached[4:0], four_down_by_reached[0]};
  assign ahead = reached[3:0];
  assign fours_0 = word[3:0];
  assign fours_1 = word[7:4];
  assign fours_2 = word[11:8];
  assign fours_3 = word[15:12];
  assign fours_4 = word[19:16];
  assign fours_5 = word[23:20];
  assign fours_6 = word[27:24];
  assign fours_7 = word[31:28];
  assign fours_8 = word[35:32];
  assign fours_9 = word[39:36];
  assign fours_10 = word[43:40];
  assign fours_11 = word[47:44];
  assign fours_12 = word[51:48];
  assign fours_13 = word[55:52];
  assign fours_14 = word[59:56];
  assign fours_15 = word[63:60];

  wire [3:0] four_choice = high[2] ? (high[1] ? (high[0] ? fours_15 : fours_14) : (high[0] ?
      fours_13 : fours_12)) : (high[1] ? (high[0] ? fours_11 : fours_10) : (high[0] ? fours_9 :
      fours_8));

  always @(posedge clk) begin
    if (advance) begin
      started <= {started[1:0], start};
      word <= memory_read_data;
      if (start) begin
        address <= start_step;
      end else begin
        address <= address - 7'd1;
      end
      four <= high[3] ? four_choice : (high[2] ? (high[1] ? (high[0] ? fours_7 : fours_6) : (high[0]
          ? fours_5 : fours_4)) : (high[1] ? (high[0] ? fours_3 : fours_2) : (high[0] ? fours_1 :
          fours_0)));
      high <= ahead;
      reached <= earlier;
      if (started[1]) begin
        high <= origin_ahead;
      end
      if (started[2]) begin
        high <= origin[4:1];
        reached <= origin;
      end
    end
  end

  chain_decoder_ccsds_tm_memory_1 u_memory (
    .clk(clk),
    .write(store),
    .write_address(store_step),
    .write_data(decisions),
    .read(advance & walking),
    .read_address(address),
    .read_data(memory_read_data)
  );

  wire unused = &{1'b0, four_down_by_reached[3:1]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_ccsds_tm_memory_1 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire [63:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire [63:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [63:0] memory_words [0:127];
  reg [63:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {64{1'bx}};
`endif
  end
endmodule

// Counts the steps to the next trace-back, down to -1.
module chain_decoder_ccsds_tm_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,  // A step passes.
  input  wire ends,  // It is the last of its run.
  output wire due    // A trace-back is due after the next step to pass.
);
  localparam [7:0] DEPTH = 8'd60;

  reg  [7:0] left;

  assign due = left[7];

  always @(posedge clk) begin
    if (step) begin
      if (left[7]) begin
        left <= DEPTH - 8'd2;
      end else begin
        left <= left - 8'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 8'd118;
    end
  end
endmodule

// Add, compare, select. Metrics wrap, and a tie keeps the even predecessor.
module chain_decoder_ccsds_tm_acs (
  input  wire clk,
  input  wire clear,
  input  wire step,
  input  wire free,        // The odd predecessor may win.
  input  wire [7:0] even,  // A predecessor's metric.
  input  wire [7:0] odd,   // A predecessor's metric.
  input  wire [4:0] even_cost,
  input  wire [4:0] odd_cost,
  output wire [7:0] metric,
  output wire decision
);
  wire [7:0] via_even;
  wire [7:0] via_odd;
  wire [7:0] gap;
  reg  [7:0] best;
  reg  chosen;

  assign via_even = even + {{3{even_cost[4]}}, even_cost};
  assign via_odd = odd + {{3{odd_cost[4]}}, odd_cost};
  assign gap = via_odd - via_even;
  assign metric = best;
  assign decision = chosen;

  always @(posedge clk) begin
    if (step) begin
      chosen <= gap[7];
      if (!free) begin
        chosen <= 1'b0;
      end
      if (free & gap[7]) begin
        best <= via_odd;
      end else begin
        best <= via_even;
      end
    end
    if (clear) begin
      best <= 8'd0;
    end
  end

  wire unused = &{1'b0, gap[6:0]};
endmodule

// The cost of a branch: the sum of the soft values at the ones of its label. It is a tree of adders
// with a register after each.
module chain_decoder_ccsds_tm_costs (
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

// Delays a word by some advancing clocks, or by none.
module chain_decoder_ccsds_tm_ends_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  [2:0] line;

  assign late = line[2];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[1:0], early};
    end
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module chain_decoder_ccsds_tm_free_line (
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

// Marks the steps of a frame that starts in state zero, and adds erased ones: K-1 to a stream, and
// as many as make K to a terminated frame that is too short to hold a bit.
module chain_decoder_ccsds_tm_tail (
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

  reg  [5:0] begun;  // Each fills with ones: with the run's steps, and with the erased ones.
  reg  [4:0] added;
  reg  adding;
  wire free;
  wire [2:0] marks;

  assign free = begun[5];
  assign s_axis_tready = m_axis_tready & !adding;
  assign m_axis_tvalid = s_axis_tvalid | adding;
  assign m_axis_tlast = added[4];
  assign marks = m_axis_tlast ? FINAL_MARKS : (free ? USUAL_MARKS : 3'd0);
  assign m_axis_tdata = adding ? 8'd0 : s_axis_tdata;
  assign m_axis_tuser = marks;

  always @(posedge clk) begin
    if (advance & m_axis_tvalid & m_axis_tready) begin
      begun <= {begun[4:0], 1'b1};
      added <= {added[3:0], adding};
      adding <= adding | s_axis_tlast;
      if (m_axis_tlast) begin
        begun <= 6'd0;
        added <= 5'd0;
        adding <= 1'b0;
      end
    end
    if (rst) begin
      begun <= 6'd0;
      added <= 5'd0;
      adding <= 1'b0;
    end
  end
endmodule

// Delays the values until their phase is known.
module chain_decoder_ccsds_tm_line (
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
  localparam [9:0] BEATS = 10'd2;
  localparam [9:0] LEAD_ADDRESS = 10'd1017;

  reg  resting;         // It rests for a clock, is open for a stream's beats, and then flushes
                        // them.
  reg  open;            // It rests for a clock, is open for a stream's beats, and then flushes
                        // them.
  reg  flushing;        // It rests for a clock, is open for a stream's beats, and then flushes
                        // them.
  wire step;
  wire ends;
  reg  [10:0] flushed;  // The number of the flush's step, from 1.
  wire [3:0] values_0;  // A hard decision becomes +1 or -1, so that zero can stand for an erasure.
  wire [3:0] values_1;
  reg  [9:0] address;
  reg  [8:0] fetched;
  wire [3:0] swapped_0;
  wire [3:0] swapped_1;
  reg  [15:0] window;   // The beats that the tap can reach, oldest lowest, and their lock flags.
  reg  [1:0] locks;
  wire [7:0] taps_0;
  wire [7:0] taps_1;
  reg  leading;         // The erased beats have begun to leave, and so have the stream's.
  reg  flowing;         // The erased beats have begun to leave, and so have the stream's.
  wire slice_s_axis_tready;
  wire tracker_phase;
  wire tracker_locked;
  wire [8:0] memory_read_data;

  assign s_axis_tready = slice_s_axis_tready & open;
  assign step = slice_s_axis_tready & (flushing | (open & s_axis_tvalid));
  assign ends = flushed[10];
  assign values_0 = flushing ? 4'd0 : s_axis_tdata[3:0];
  assign values_1 = flushing ? 4'd0 : s_axis_tdata[7:4];
  assign swapped_0 = fetched[3:0];
  assign swapped_1 = fetched[7:4];
  assign taps_0 = window[7:0];
  assign taps_1 = window[11:4];

  always @(posedge clk) begin
    if (step) begin
      address <= address + 10'd1;
      fetched <= memory_read_data;
      window <= {swapped_1, swapped_0, window[15:8]};
      locks <= {fetched[8], locks[1]};
      leading <= leading | (address == LEAD_ADDRESS);
      flowing <= flowing | (&address);
      if (flushing) begin
        flushed <= flushed + 11'd1;
        flushing <= !ends;
        resting <= ends;
      end else begin
        flushing <= s_axis_tlast;
        open <= !s_axis_tlast;
      end
    end
    if (resting) begin
      resting <= !slice_s_axis_tready;
      open <= slice_s_axis_tready;
      flushed <= 11'd1;
      address <= 10'd0;
      leading <= 1'b0;
      flowing <= 1'b0;
    end
    if (rst) begin
      resting <= 1'b1;
      flushing <= 1'b0;
    end
  end

  chain_decoder_ccsds_tm_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(flowing ? (tracker_phase ? taps_1 : taps_0) : 8'd0),
    .s_axis_tuser(flowing & locks[0]),
    .s_axis_tlast(ends),
    .s_axis_tvalid(step & leading),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  chain_decoder_ccsds_tm_tracker u_tracker (
    .clk(clk),
    .rst(resting),
    .advance(step),
    .beat({values_1, values_0}),
    .phase(tracker_phase),
    .locked(tracker_locked)
  );

  chain_decoder_ccsds_tm_memory u_memory (
    .clk(clk),
    .write(step),
    .write_address(address),
    .write_data({tracker_locked, values_1, values_0}),
    .read(step),
    .read_address(address + (BEATS + 10'd2)),
    .read_data(memory_read_data)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module chain_decoder_ccsds_tm_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire [8:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire [8:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [8:0] memory_words [0:1023];
  reg [8:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {9{1'bx}};
`endif
  end
endmodule

// A hypothesis that wins takes effect where its score began to rise.
module chain_decoder_ccsds_tm_tracker (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] beat,
  output wire phase,  // What is in effect at the end of the delay line.
  output wire locked
);
  localparam [10:0] BEAT_UNITS = 11'd1;
  localparam [1:0] FIRST_RING = 2'd2;
  localparam [0:0] FIRST_TURN = 1'b1;
  localparam [4:0] PHASES_0 = 5'd16;  // For each lane, the phase that it scores at each turn, and
                                      // its ring after it has won.
  localparam [0:0] PHASES_1 = 1'b1;
  localparam [1:0] RINGS_0 = 2'd1;
  localparam [1:0] RINGS_1 = 2'd2;

  wire [2:0] worths_0;
  wire [2:0] worths_1;
  reg  [2:0] reference;   // The worth of the present hypothesis's latest check, and by how much
                          // each exceeds it.
  reg  fresh;
  reg  [3:0] excesses_0;
  reg  [3:0] excesses_1;
  reg  turn;              // The phase of the rivals' first entries.
  reg  present_phase;     // The present hypothesis, and a ring whose one shows the lane that checks
                          // it.
  reg  [1:0] present_lane;
  reg  [10:0] countdown;  // It takes effect once this is negative. Until then, a lock proves it.
  reg  proven;
  reg  phase_in_effect;
  wire changes;
  wire [5:0] checks_worths;
  wire [1:0] winners_0;
  wire [10:0] rivals_0_first_slacks_0;
  wire [10:0] rivals_0_first_slacks_1;
  wire lock_rst;

  assign phase = phase_in_effect;
  assign worths_0 = checks_worths[2:0];
  assign worths_1 = checks_worths[5:3];
  assign changes = (|winners_0) & !proven;
  assign lock_rst = rst | (advance & changes);

  wire [4:0] phases_0_down_by_turn = PHASES_0 >> {turn, 2'd0};

  always @(posedge clk) begin
    if (advance) begin
      turn <= turn;
      present_lane <= present_lane;
      fresh <= |present_lane;
      excesses_0 <= {worths_0[2], worths_0} - {reference[2], reference};
      if (present_lane[0]) begin
        reference <= worths_0;
      end
      excesses_1 <= {worths_1[2], worths_1} - {reference[2], reference};
      if (present_lane[1]) begin
        reference <= worths_1;
      end
      if (countdown[10]) begin
        phase_in_effect <= present_phase;
        proven <= 1'b0;
      end else begin
        countdown <= countdown - BEAT_UNITS;
        proven <= proven | (locked & !changes);
      end
      if (!proven & winners_0[1]) begin
        present_phase <= PHASES_1 >> {turn, 2'd0};
        present_lane <= RINGS_1;
        countdown <= rivals_0_first_slacks_1;
      end
      if (!proven & winners_0[0]) begin
        present_phase <= phases_0_down_by_turn[0];
        present_lane <= RINGS_0;
        countdown <= rivals_0_first_slacks_0;
      end
    end
    if (rst) begin
      turn <= FIRST_TURN;
      present_phase <= 1'b0;
      present_lane <= FIRST_RING;
      countdown <= 11'h7ff;
      proven <= 1'b0;
      reference <= 3'd0;
      excesses_0 <= 4'd0;
      excesses_1 <= 4'd0;
    end
  end

  chain_decoder_ccsds_tm_checks u_checks (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .beat(beat),
    .worths(checks_worths)
  );

  chain_decoder_ccsds_tm_rivals u_rivals_0 (
    .clk(clk),
    .rst(lock_rst),
    .advance(advance),
    .excesses_0(excesses_0),
    .excesses_1(excesses_1),
    .winners(winners_0),
    .first_slacks_0(rivals_0_first_slacks_0),
    .first_slacks_1(rivals_0_first_slacks_1)
  );

  chain_decoder_ccsds_tm_lock u_lock (
    .clk(clk),
    .rst(lock_rst),
    .advance(advance),
    .worth(reference),
    .fresh(fresh),
    .locked(locked)
  );

  wire unused = &{1'b0, phases_0_down_by_turn[4:1]};
endmodule

// Says whether the present hypothesis's checks hold clearly more often than they fail.
module chain_decoder_ccsds_tm_lock (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [2:0] worth,  // A check's worth, and whether it is a new one.
  input  wire fresh,
  output wire locked
);
  localparam [7:0] TOP = 8'd104;

  reg  [9:0] meter;
  wire full;
  wire empty;
  wire blocked;
  reg  is_locked;

  function [5:0] steps_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd0: steps_table = 6'd0;
      3'd1: steps_table = 6'd4;
      3'd2: steps_table = 6'd8;
      3'd3: steps_table = 6'd12;
      3'd4: steps_table = 6'd44;
      3'd5: steps_table = 6'd49;
      3'd6: steps_table = 6'd54;
      default: steps_table = 6'd59;
    endcase
  endfunction

  assign locked = is_locked;
  assign full = $signed(meter[9:2]) >= $signed(TOP);
  assign empty = meter[9];
  assign blocked = worth[2] ? empty : full;

  wire [5:0] meter_entry = steps_table(worth);

  always @(posedge clk) begin
    if (advance) begin
      is_locked <= full | (is_locked & !empty);
      if (fresh & !blocked) begin
        meter <= meter + {{4{meter_entry[5]}}, meter_entry};
      end
    end
    if (rst) begin
      meter <= 10'd0;
      is_locked <= 1'b0;
    end
  end
endmodule

// Adds up by how much each phase beats the present one, and never falls below zero.
module chain_decoder_ccsds_tm_rivals (
  input  wire clk,
  input  wire rst,            // Clears the scores.
  input  wire advance,
  input  wire [3:0] excesses_0,
  input  wire [3:0] excesses_1,
  output wire [1:0] winners,  // Which of the first entries have won, and their slack.
  output wire [10:0] first_slacks_0,
  output wire [10:0] first_slacks_1
);
  localparam [10:0] FULL_SLACK = 11'd991;
  localparam [6:0] THRESHOLD = 7'd104;

  reg  [6:0] scores_0;
  reg  [6:0] scores_1;
  reg  won_0;
  reg  won_1;
  reg  [10:0] slacks_0;  // How long the phase would wait to take effect. It runs down while the
                         // score is not zero.
  reg  [10:0] slacks_1;
  wire [7:0] sums_0;
  wire [7:0] sums_1;

  assign winners = {won_1, won_0};
  assign first_slacks_0 = slacks_0;
  assign sums_0 = {1'b0, scores_0} + {{4{excesses_0[3]}}, excesses_0};
  assign first_slacks_1 = slacks_1;
  assign sums_1 = {1'b0, scores_1} + {{4{excesses_1[3]}}, excesses_1};

  always @(posedge clk) begin
    if (advance) begin
      if (sums_0[7]) begin
        scores_0 <= 7'd0;
      end else begin
        scores_0 <= sums_0[6:0];
      end
      won_0 <= won_0 | (scores_0 >= THRESHOLD);
      if ((scores_0 == 7'd0) & !won_0) begin
        slacks_0 <= FULL_SLACK;
      end else begin
        slacks_0 <= slacks_0 - {10'd0, !slacks_0[10]};
      end
      if (sums_1[7]) begin
        scores_1 <= 7'd0;
      end else begin
        scores_1 <= sums_1[6:0];
      end
      won_1 <= won_1 | (scores_1 >= THRESHOLD);
      if ((scores_1 == 7'd0) & !won_1) begin
        slacks_1 <= FULL_SLACK;
      end else begin
        slacks_1 <= slacks_1 - {10'd0, !slacks_1[10]};
      end
    end
    if (rst) begin
      scores_0 <= 7'd0;
      won_0 <= 1'b0;
      scores_1 <= 7'd0;
      won_1 <= 1'b0;
    end
  end
endmodule

// A check is worth as much as its least sure value, and less than 0 if it fails.
module chain_decoder_ccsds_tm_checks (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] beat,
  output wire [5:0] worths
);
  localparam [15:0] LEVELS_0 = 16'hfffe;  // For each level, bit v is set if the value whose wire
                                          // holds v reaches it.
  localparam [14:0] LEVELS_1 = 15'h7ffc;
  localparam [13:0] LEVELS_2 = 14'h3ff8;
  localparam [14:0] TAPS_0 = 15'h71ee;
  localparam [13:0] TAPS_1 = 14'h38f7;

  wire [3:0] values_0;   // The beat's values, last first, with their signs and the levels that they
                         // reach.
  wire [3:0] values_1;
  wire signs_0;
  wire signs_1;
  wire reaches_0;
  wire reaches_1;
  wire reaches_2;
  wire reaches_3;
  wire reaches_4;
  wire reaches_5;
  reg  [14:0] negative;  // The same of the latest values, with the newest lowest.
  reg  [14:0] reaching_0;
  reg  [14:0] reaching_1;
  reg  [14:0] reaching_2;
  wire [14:0] taken_0;
  wire [14:0] taken_1;
  reg  fails_0;          // For each check: whether it fails, and for each level whether all its
                         // values reach that.
  reg  fails_1;
  reg  reached_0;
  reg  reached_1;
  reg  reached_2;
  reg  reached_3;
  reg  reached_4;
  reg  reached_5;
  wire [3:0] verdicts_0;
  wire [3:0] verdicts_1;
  reg  [2:0] results_0;
  reg  [2:0] results_1;

  function [2:0] worth_of_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd2: worth_of_table = 3'd1;
      4'd3: worth_of_table = 3'd7;
      4'd6: worth_of_table = 3'd2;
      4'd7: worth_of_table = 3'd6;
      4'd14: worth_of_table = 3'd3;
      4'd15: worth_of_table = 3'd5;
      default: worth_of_table = 3'd0;
    endcase
  endfunction

  assign worths = {results_1, results_0};
  assign values_0 = beat[7:4];
  assign signs_0 = values_0[3];
  wire [15:0] levels_0_down_by_values_0 = LEVELS_0 >> values_0;
  assign reaches_0 = levels_0_down_by_values_0[0];
  wire [14:0] levels_1_down_by_values_0 = LEVELS_1 >> values_0;
  assign reaches_2 = levels_1_down_by_values_0[0];
  wire [13:0] levels_2_down_by_values_0 = LEVELS_2 >> values_0;
  assign reaches_4 = levels_2_down_by_values_0[0];
  assign values_1 = beat[3:0];
  assign signs_1 = values_1[3];
  wire [15:0] levels_0_down_by_values_1 = LEVELS_0 >> values_1;
  assign reaches_1 = levels_0_down_by_values_1[0];
  wire [14:0] levels_1_down_by_values_1 = LEVELS_1 >> values_1;
  assign reaches_3 = levels_1_down_by_values_1[0];
  wire [13:0] levels_2_down_by_values_1 = LEVELS_2 >> values_1;
  assign reaches_5 = levels_2_down_by_values_1[0];
  assign taken_0 = negative & TAPS_0;
  assign verdicts_0 = {reached_2, reached_1, reached_0, fails_0};
  assign taken_1 = {1'b0, (negative[13:0] & TAPS_1)};
  assign verdicts_1 = {reached_5, reached_4, reached_3, fails_1};

  always @(posedge clk) begin
    if (advance) begin
      negative <= {negative[12:0], signs_1, signs_0};
      reaching_0 <= {reaching_0[12:0], reaches_1, reaches_0};
      reaching_1 <= {reaching_1[12:0], reaches_3, reaches_2};
      reaching_2 <= {reaching_2[12:0], reaches_5, reaches_4};
      fails_0 <= (^taken_0) != 1'b1;
      reached_0 <= (~reaching_0 & TAPS_0) == 15'd0;
      reached_1 <= (~reaching_1 & TAPS_0) == 15'd0;
      reached_2 <= (~reaching_2 & TAPS_0) == 15'd0;
      results_0 <= worth_of_table(verdicts_0);
      fails_1 <= (^taken_1) != 1'b1;
      reached_3 <= (~reaching_0[13:0] & TAPS_1) == 14'd0;
      reached_4 <= (~reaching_1[13:0] & TAPS_1) == 14'd0;
      reached_5 <= (~reaching_2[13:0] & TAPS_1) == 14'd0;
      results_1 <= worth_of_table(verdicts_1);
    end
    if (rst) begin
      negative <= 15'd0;
      reaching_0 <= 15'd0;
      reaching_1 <= 15'd0;
      reaching_2 <= 15'd0;
      reached_0 <= 1'b0;
      reached_1 <= 1'b0;
      reached_2 <= 1'b0;
      reached_3 <= 1'b0;
      reached_4 <= 1'b0;
      reached_5 <= 1'b0;
      fails_0 <= 1'b0;
      results_0 <= 3'd0;
      fails_1 <= 1'b0;
      results_1 <= 3'd0;
    end
  end

  wire unused = &{1'b0, levels_0_down_by_values_0[15:1], levels_0_down_by_values_1[15:1],
      levels_1_down_by_values_0[14:1], levels_1_down_by_values_1[14:1],
      levels_2_down_by_values_0[13:1], levels_2_down_by_values_1[13:1]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_ccsds_tm_slice_1 (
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

// Gain control. Hard decisions need none, and are the signs of the values.
module chain_decoder_ccsds_tm_gain (
  input  wire clk,
  input  wire rst,                  // Forgets the level, and drops the beats inside.
  input  wire [15:0] s_axis_tdata,  // Soft values of any level. `tlast` ends the stream.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // The same values, scaled.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [7:0] valid;  // A bit for each stage of the pipeline.
  reg  [7:0] last;   // A bit for each stage of the pipeline.
  wire [1:0] meter_0_mantissa;
  wire [2:0] meter_0_shift;
  wire [7:0] sizes_0;
  wire [3:0] results_0;
  wire [7:0] sizes_1;
  wire [3:0] results_1;

  always @(posedge clk) begin
    if (s_axis_tready) begin
      valid <= {valid[6:0], s_axis_tvalid};
      last <= {last[6:0], s_axis_tlast};
    end
    if (rst) begin
      valid <= 8'd0;
    end
  end

  chain_decoder_ccsds_tm_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({results_1, results_0}),
    .s_axis_tlast(last[7]),
    .s_axis_tvalid(valid[7]),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  chain_decoder_ccsds_tm_meter u_meter_0 (
    .clk(clk),
    .rst(rst),
    .advance(s_axis_tready),
    .sizes({sizes_1, sizes_0}),
    .valid(valid[0]),
    .last(last[0]),
    .mantissa(meter_0_mantissa),
    .shift(meter_0_shift)
  );

  chain_decoder_ccsds_tm_scalers u_scalers_0 (
    .clk(clk),
    .advance(s_axis_tready),
    .value(s_axis_tdata[7:0]),
    .size(sizes_0),
    .mantissa(meter_0_mantissa),
    .shift(meter_0_shift),
    .scaled(results_0)
  );

  chain_decoder_ccsds_tm_scalers u_scalers_1 (
    .clk(clk),
    .advance(s_axis_tready),
    .value(s_axis_tdata[15:8]),
    .size(sizes_1),
    .mantissa(meter_0_mantissa),
    .shift(meter_0_shift),
    .scaled(results_1)
  );
endmodule

// Scales a value's size, so that rounding and saturation are symmetric.
module chain_decoder_ccsds_tm_scalers (
  input  wire clk,
  input  wire advance,
  input  wire [7:0] value,
  output wire [7:0] size,
  input  wire [1:0] mantissa,
  input  wire [2:0] shift,
  output wire [3:0] scaled
);
  localparam [2:0] TOP = 3'd7;

  reg  [7:0] sizes_0;  // The size and the sign, clock by clock.
  reg  [7:0] sizes_1;
  reg  [7:0] sizes_2;
  reg  [7:0] sizes_3;
  reg  [6:0] negative;
  reg  [9:0] most;     // The size times 4 or 5, and times 0 or 1.
  reg  [7:0] rest;
  reg  [9:0] product;
  reg  [2:0] shifts_0;
  reg  [2:0] shifts_1;
  wire [10:0] halves;  // The result's size in halves, and then its saturated whole part and its
                       // half.
  reg  [2:0] whole;
  reg  half;
  wire rounds_up;
  reg  [3:0] result;

  assign size = sizes_0;
  assign scaled = result;
  assign halves = {product, 1'b0} >> shifts_1;
  assign rounds_up = half & !(&whole);

  always @(posedge clk) begin
    if (advance) begin
      negative <= {negative[5:0], value[7]};
      sizes_0 <= (value ^ {8{value[7]}}) + {7'd0, value[7]};
      sizes_1 <= sizes_0;
      sizes_2 <= sizes_1;
      sizes_3 <= sizes_2;
      most <= {sizes_3, 2'd0} + {2'd0, (sizes_3 & {8{(1'b0 - mantissa[0])}})};
      rest <= sizes_3 & {8{(1'b0 - mantissa[1])}};
      product <= most + {1'b0, rest, 1'b0};
      shifts_0 <= shift;
      shifts_1 <= shifts_0;
      whole <= halves[3:1];
      if (halves[10:4] != 7'd0) begin
        whole <= TOP;
      end
      half <= halves[0];
      result <= ({1'b0, whole} ^ {4{(1'b0 - negative[6])}}) + {3'd0, (rounds_up != negative[6])};
    end
  end
endmodule

// A leaky mean of one value from each beat. It is quick after a start or a fall.
module chain_decoder_ccsds_tm_meter (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [15:0] sizes,
  input  wire valid,
  input  wire last,
  output wire [1:0] mantissa,  // The gain is 4 more than the mantissa, over 2 to the shift, times a
                               // constant power of two.
  output wire [2:0] shift
);
  reg  [7:0] sample;   // The beat's first size that is not zero.
  reg  sampled;
  reg  ended;
  reg  [11:0] mean;
  reg  [13:0] excess;  // By how much the sample before exceeded the mean, and the part of that
                       // which moves it.
  wire [11:0] nudge;
  reg  [4:0] settled;  // Samples since the start or the latest fall.
  reg  [5:0] low;      // Whether each of the latest samples was under a quarter of the mean.
  reg  [6:0] whole;
  reg  [4:0] gain;

  function [4:0] gains_table(input [6:0] index);
    (* rom_style = "logic" *) case (index)
      7'd0: gains_table = 5'd0;
      7'd1: gains_table = 5'd4;
      7'd2: gains_table = 5'd9;
      7'd3: gains_table = 5'd8;
      7'd4: gains_table = 5'd14;
      7'd5: gains_table = 5'd13;
      7'd6: gains_table = 5'd12;
      7'd7: gains_table = 5'd12;
      7'd8: gains_table = 5'd19;
      7'd9: gains_table = 5'd18;
      7'd10: gains_table = 5'd18;
      7'd11: gains_table = 5'd17;
      7'd12: gains_table = 5'd17;
      7'd13: gains_table = 5'd16;
      7'd14: gains_table = 5'd16;
      7'd15: gains_table = 5'd16;
      7'd16: gains_table = 5'd23;
      7'd17: gains_table = 5'd23;
      7'd18: gains_table = 5'd22;
      7'd19: gains_table = 5'd22;
      7'd20: gains_table = 5'd22;
      7'd21: gains_table = 5'd22;
      7'd22: gains_table = 5'd21;
      7'd23: gains_table = 5'd21;
      7'd24: gains_table = 5'd21;
      7'd25: gains_table = 5'd21;
      7'd26: gains_table = 5'd21;
      7'd27: gains_table = 5'd20;
      7'd28: gains_table = 5'd20;
      7'd29: gains_table = 5'd20;
      7'd30: gains_table = 5'd20;
      7'd31: gains_table = 5'd20;
      7'd32: gains_table = 5'd27;
      7'd33: gains_table = 5'd27;
      7'd34: gains_table = 5'd27;
      7'd35: gains_table = 5'd27;
      7'd36: gains_table = 5'd27;
      7'd37: gains_table = 5'd26;
      7'd38: gains_table = 5'd26;
      7'd39: gains_table = 5'd26;
      7'd40: gains_table = 5'd26;
      7'd41: gains_table = 5'd26;
      7'd42: gains_table = 5'd26;
      7'd43: gains_table = 5'd26;
      7'd44: gains_table = 5'd25;
      7'd45: gains_table = 5'd25;
      7'd46: gains_table = 5'd25;
      7'd47: gains_table = 5'd25;
      7'd48: gains_table = 5'd25;
      7'd49: gains_table = 5'd25;
      7'd50: gains_table = 5'd25;
      7'd51: gains_table = 5'd25;
      7'd52: gains_table = 5'd25;
      7'd53: gains_table = 5'd25;
      7'd54: gains_table = 5'd24;
      7'd55: gains_table = 5'd24;
      7'd56: gains_table = 5'd24;
      7'd57: gains_table = 5'd24;
      7'd58: gains_table = 5'd24;
      7'd59: gains_table = 5'd24;
      7'd60: gains_table = 5'd24;
      7'd61: gains_table = 5'd24;
      7'd62: gains_table = 5'd24;
      7'd63: gains_table = 5'd24;
      7'd64: gains_table = 5'd31;
      7'd65: gains_table = 5'd31;
      7'd66: gains_table = 5'd31;
      7'd67: gains_table = 5'd31;
      7'd68: gains_table = 5'd31;
      7'd69: gains_table = 5'd31;
      7'd70: gains_table = 5'd31;
      7'd71: gains_table = 5'd31;
      7'd72: gains_table = 5'd31;
      7'd73: gains_table = 5'd31;
      7'd74: gains_table = 5'd30;
      7'd75: gains_table = 5'd30;
      7'd76: gains_table = 5'd30;
      7'd77: gains_table = 5'd30;
      7'd78: gains_table = 5'd30;
      7'd79: gains_table = 5'd30;
      7'd80: gains_table = 5'd30;
      7'd81: gains_table = 5'd30;
      7'd82: gains_table = 5'd30;
      7'd83: gains_table = 5'd30;
      7'd84: gains_table = 5'd30;
      7'd85: gains_table = 5'd30;
      7'd86: gains_table = 5'd30;
      7'd87: gains_table = 5'd30;
      7'd88: gains_table = 5'd29;
      7'd89: gains_table = 5'd29;
      7'd90: gains_table = 5'd29;
      7'd91: gains_table = 5'd29;
      7'd92: gains_table = 5'd29;
      7'd93: gains_table = 5'd29;
      7'd94: gains_table = 5'd29;
      7'd95: gains_table = 5'd29;
      7'd96: gains_table = 5'd29;
      7'd97: gains_table = 5'd29;
      7'd98: gains_table = 5'd29;
      7'd99: gains_table = 5'd29;
      7'd100: gains_table = 5'd29;
      7'd101: gains_table = 5'd29;
      7'd102: gains_table = 5'd29;
      7'd103: gains_table = 5'd29;
      7'd104: gains_table = 5'd29;
      7'd105: gains_table = 5'd29;
      7'd106: gains_table = 5'd29;
      7'd107: gains_table = 5'd29;
      default: gains_table = 5'd28;
    endcase
  endfunction

  assign mantissa = gain[1:0];
  assign shift = gain[4:2];
  assign nudge = settled[4] ? {{3{excess[13]}}, excess[13:5]} : excess[13:2];

  wire [8:0] sample_minus_mean = {1'b0, sample} - {4'd0, mean[11:7]};

  always @(posedge clk) begin
    if (advance) begin
      sample <= sizes[15:8];
      if (sizes[7:0] != 8'd0) begin
        sample <= sizes[7:0];
      end
      sampled <= valid & (|sizes);
      ended <= valid & last;
      whole <= mean[11:5];
      gain <= gains_table(whole);
      if (sampled) begin
        mean <= mean + nudge;
        excess <= {1'b0, sample, 5'd0} - {2'd0, mean};
        low <= {low[4:0], sample_minus_mean[8]};
        if (&low) begin
          settled <= 5'd0;
        end else if (!settled[4]) begin
          settled <= settled + 5'd1;
        end
      end
      if (ended) begin
        mean <= 12'd0;
        excess <= 14'd0;
        settled <= 5'd0;
        low <= 6'd0;
      end
    end
    if (rst) begin
      ended <= 1'b1;
    end
  end

  wire unused = &{1'b0, excess[1:0], sample_minus_mean[7:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_decoder_ccsds_tm_slice (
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
