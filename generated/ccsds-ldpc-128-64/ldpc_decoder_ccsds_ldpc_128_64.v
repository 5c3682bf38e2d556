// ldpc_decoder_ccsds_ldpc_128_64: min-sum decoder of the (128, 64) LDPC code
// Made by chipwright 0.1.0 with `chipwright gen ldpc-decoder --code ccsds-ldpc-128-64`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `failed`: on every beat: the decoder found no codeword.
// m_axis_tuser[5:1] is `iterations`: on every beat: how many it took.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// A layered min-sum decoder. It loads a frame, decodes it and sends the message, one after the
// other.
module ldpc_decoder_ccsds_ldpc_128_64 (
  input  wire clk,
  input  wire rst,
  input  wire [4:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [6:0] LAST_BLOCK = 7'd127;
  localparam [6:0] LAST_SENT = 7'd127;
  localparam [6:0] LAST_WORD = 7'd127;

  reg  loading;  // It is loading what was sent, or zeros for what was not.
  reg  [6:0] loaded;
  wire signs_0;
  wire new_signs_0;
  reg  [7:0] written_0;
  reg  [6:0] write_address;
  reg  write;
  reg  rewrite;
  reg  changed;
  reg  [7:0] fetched;
  reg  [1:0] unloads;
  reg  [6:0] words_0;
  reg  [6:0] words_1;
  reg  [6:0] words_2;
  wire slice_s_axis_tready;
  wire loads;
  wire [4:0] soft_0;
  wire program_reads;
  wire program_closes;
  wire program_unloads;
  wire program_first_pass;
  wire program_checking;
  wire [6:0] program_word;
  wire program_failed;
  wire [4:0] program_iterations;
  wire [7:0] totals_read_data;
  wire checks_failed;
  wire checks_write;
  wire [6:0] checks_written_word;
  wire [7:0] checks_sums;
  wire checks_were_negative;
  wire outbox_valid;
  wire outbox_last;
  wire outbox_beat;

  assign new_signs_0 = written_0[7];
  assign signs_0 = fetched[7];

  always @(posedge clk) begin
    if (loads) begin
      loaded <= loaded + 7'd1;
      if (loaded == LAST_SENT) begin
        loading <= 1'b0;
      end
      if (loaded == LAST_WORD) begin
        loaded <= 7'd0;
      end
    end
    fetched <= totals_read_data;
    unloads <= {unloads[0], program_unloads};
    words_0 <= program_word;
    words_1 <= words_0;
    words_2 <= words_1;
    if (!loading) begin
      written_0 <= checks_sums;
    end else begin
      written_0 <= {{3{soft_0[4]}}, soft_0};
    end
    write <= loads | checks_write;
    rewrite <= checks_write;
    write_address <= loaded;
    if (checks_write) begin
      write_address <= checks_written_word;
    end
    changed <= rewrite & (new_signs_0 != checks_were_negative);
    if (slice_s_axis_tready & outbox_valid & outbox_last) begin
      loading <= 1'b1;
    end
    if (rst) begin
      loading <= 1'b1;
      loaded <= 7'd0;
      unloads <= 2'd0;
    end
  end

  ldpc_decoder_ccsds_ldpc_128_64_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(outbox_beat),
    .s_axis_tuser({program_iterations, program_failed}),
    .s_axis_tlast(outbox_last),
    .s_axis_tvalid(outbox_valid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  ldpc_decoder_ccsds_ldpc_128_64_padder u_padder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),

    // Only a result can fill the slice, so once a frame has begun to load, nothing stalls it.
    .ready(slice_s_axis_tready & loading),
    .last(loaded == LAST_BLOCK),
    .taken(loads),
    .data(soft_0)
  );

  ldpc_decoder_ccsds_ldpc_128_64_program u_program (
    .clk(clk),
    .rst(rst),
    .start(loads & (loaded == LAST_WORD)),
    .unrest(checks_failed | changed),
    .reads(program_reads),
    .closes(program_closes),
    .unloads(program_unloads),
    .first_pass(program_first_pass),
    .checking(program_checking),
    .word(program_word),
    .failed(program_failed),
    .iterations(program_iterations)
  );

  ldpc_decoder_ccsds_ldpc_128_64_totals u_totals (
    .clk(clk),
    .write(write),
    .write_address(write_address),
    .write_data(written_0),
    .read(1'b1),
    .read_address(program_word),
    .read_data(totals_read_data)
  );

  ldpc_decoder_ccsds_ldpc_128_64_checks u_checks (
    .clk(clk),
    .rst(rst),
    .coming(program_reads),
    .closes(program_closes),
    .first_pass(program_first_pass),
    .checking(program_checking),
    .totals(fetched),
    .word(words_2),
    .failed(checks_failed),
    .write(checks_write),
    .written_word(checks_written_word),
    .sums(checks_sums),
    .were_negative(checks_were_negative)
  );

  ldpc_decoder_ccsds_ldpc_128_64_outbox u_outbox (
    .clk(clk),
    .rst(rst),
    .advance(slice_s_axis_tready),
    .store(unloads[1]),
    .stored(signs_0),
    .valid(outbox_valid),
    .last(outbox_last),
    .beat(outbox_beat)
  );
endmodule

// Stores the message's words as they come, and then sends them as the sink allows. So nothing
// before it needs a clock enable.
module ldpc_decoder_ccsds_ldpc_128_64_outbox (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,
  input  wire stored,
  output wire valid,
  output wire last,
  output wire beat
);
  localparam [5:0] LAST_WORD = 6'd63;

  reg  [5:0] word;
  reg  sending;
  reg  holding;

  assign valid = holding;
  assign last = !sending;

  always @(posedge clk) begin
    if (advance) begin
      holding <= sending;
    end
    if (store | (advance & sending)) begin
      word <= word + 6'd1;
      if (word == LAST_WORD) begin
        word <= 6'd0;
        sending <= !sending;
      end
    end
    if (rst) begin
      word <= 6'd0;
      sending <= 1'b0;
      holding <= 1'b0;
    end
  end

  ldpc_decoder_ccsds_ldpc_128_64_memory u_memory (
    .clk(clk),
    .write(store),
    .write_address(word),
    .write_data(stored),
    .read(advance & sending),
    .read_address(word),
    .read_data(beat)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_ccsds_ldpc_128_64_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check *) reg [0:0] memory_words [0:63];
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

// Steps are those of a lane.
module ldpc_decoder_ccsds_ldpc_128_64_checks (
  input  wire clk,
  input  wire rst,
  input  wire coming,        // Two clocks before step 0: a word is coming, it is its layer's last,
                             // the pass is the first, and the pass only checks.
  input  wire closes,        // Two clocks before step 0: a word is coming, it is its layer's last,
                             // the pass is the first, and the pass only checks.
  input  wire first_pass,    // Two clocks before step 0: a word is coming, it is its layer's last,
                             // the pass is the first, and the pass only checks.
  input  wire checking,      // Two clocks before step 0: a word is coming, it is its layer's last,
                             // the pass is the first, and the pass only checks.
  input  wire [7:0] totals,  // Step 0.
  input  wire [6:0] word,    // Step 1.
  output wire failed,        // Step 4: a check failed in a pass whose verdict counts.
  output wire write,         // Step 5: a word to write back.
  output wire [6:0] written_word,
  output wire [7:0] sums,
  output wire were_negative  // Step 6.
);
  localparam [8:0] LAST_ADDRESS = 9'd511;

  reg  [8:0] old_address;
  reg  [8:0] new_address;
  reg  [3:0] tail;
  reg  [3:0] head;
  reg  [3:0] limit;
  reg  [3:0] place;
  reg  [3:0] queued_places_0;
  reg  [3:0] queued_places_1;
  reg  [6:0] words_0;
  reg  [6:0] words_1;
  reg  [3:0] valid;    // Bit `i` belongs to step `i - 1`.
  reg  [4:0] closing;
  reg  [4:0] mute;
  reg  [2:0] writing;  // Bit `i` belongs to step `i + 3`.
  reg  forget;
  reg  first;
  reg  failure;
  wire [8:0] opinions_0;
  wire odd_0;
  wire [4:0] new_messages_0;
  wire [4:0] messages_read_data;
  wire [15:0] queue_read_data;

  assign failed = failure;
  assign write = writing[2];
  assign written_word = words_1;

  always @(posedge clk) begin
    valid <= {valid[2:0], coming};
    closing <= {closing[3:0], closes};
    mute <= {mute[3:0], checking};
    forget <= first_pass | checking;
    if (coming) begin
      old_address <= old_address + 9'd1;
      if (old_address == LAST_ADDRESS) begin
        old_address <= 9'd0;
      end
    end
    tail <= tail + {3'd0, valid[2]};
    place <= tail;
    if (closing[2]) begin
      limit <= tail + 4'd1;
    end
    if (valid[3]) begin
      first <= closing[3];
    end
    failure <= closing[4] & odd_0;
    head <= head + {3'd0, (head != limit)};
    writing <= {writing[1:0], (head != limit)};
    queued_places_0 <= head;
    queued_places_1 <= queued_places_0;
    words_0 <= queue_read_data[6:0];
    words_1 <= words_0;
    if (writing[2]) begin
      new_address <= new_address + 9'd1;
      if (new_address == LAST_ADDRESS) begin
        new_address <= 9'd0;
      end
    end
    if (rst) begin
      valid <= 4'd0;
      closing <= 5'd0;
      writing <= 3'd0;
      old_address <= 9'd0;
      new_address <= 9'd0;
      tail <= 4'd0;
      head <= 4'd0;
      limit <= 4'd0;
      first <= 1'b1;
    end
  end

  ldpc_decoder_ccsds_ldpc_128_64_lanes u_lanes_0 (
    .clk(clk),
    .old(messages_read_data),
    .forget(forget),
    .total(totals),
    .opinion(opinions_0),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_0),
    .queued(queue_read_data[15:7]),
    .queued_place(queued_places_1),
    .message(new_messages_0),
    .sum(sums),
    .was_negative(were_negative)
  );

  ldpc_decoder_ccsds_ldpc_128_64_messages u_messages (
    .clk(clk),
    .write(writing[2]),
    .write_address(new_address),
    .write_data(new_messages_0),
    .read(coming),
    .read_address(old_address),
    .read_data(messages_read_data)
  );

  ldpc_decoder_ccsds_ldpc_128_64_queue u_queue (
    .clk(clk),
    .write(valid[2]),
    .write_address(tail),
    .write_data({opinions_0, word}),
    .read(head != limit),
    .read_address(head),
    .read_data(queue_read_data)
  );

  wire unused = &{1'b0, mute[4]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_ccsds_ldpc_128_64_queue (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [3:0] write_address,  // Where to store.
  input  wire [15:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [3:0] read_address,   // Where to load from.
  output wire [15:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [15:0] memory_words [0:15];
  reg [15:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {16{1'bx}};
`endif
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_ccsds_ldpc_128_64_messages (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [8:0] write_address,  // Where to store.
  input  wire [4:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [8:0] read_address,   // Where to load from.
  output wire [4:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [4:0] memory_words [0:511];
  reg [4:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {5{1'bx}};
`endif
  end
endmodule

// A check's arithmetic. A message is kept in ones' complement, so its sign is an adder's carry.
// Steps are clocks: the check reads its bits in steps 0 to 3, and later writes them in steps 4 to
// 6.
module ldpc_decoder_ccsds_ldpc_128_64_lanes (
  input  wire clk,
  input  wire [4:0] old,           // A clock before step 0: the old message, and whether there is
                                   // none.
  input  wire forget,
  input  wire [7:0] total,         // Step 0.
  output wire [8:0] opinion,       // Step 1: the bit's own opinion, above the sign of its total.
  input  wire mute,                // Step 1: the check is to send nothing.
  input  wire gather,              // Step 2: a bit is here, it is the check's first, and its place
                                   // in the queue.
  input  wire first,               // Step 2: a bit is here, it is the check's first, and its place
                                   // in the queue.
  input  wire [3:0] place,
  input  wire close,               // Step 3: the check has all its bits, and whether their totals'
                                   // signs are odd.
  output wire odd,
  input  wire [8:0] queued,        // A clock before step 4: an opinion from the queue.
  input  wire [3:0] queued_place,  // Step 4: the place that it had.
  output wire [4:0] message,       // Step 5: the new message and total.
  output wire [7:0] sum,
  output wire was_negative         // Step 6: the sign of the old total.
);
  localparam [3:0] LARGEST = 4'd14;

  reg  [4:0] undo;
  reg  [4:0] new_1;
  reg  [7:0] own;
  reg  [7:0] waiting;
  reg  [7:0] ready;
  reg  [3:0] size;
  reg  [3:0] least;
  reg  [3:0] second;
  reg  [3:0] usual;
  reg  [3:0] other;
  reg  [3:0] weakest;
  reg  [3:0] favoured;
  reg  negative;
  reg  signs;
  reg  all_signs;
  reg  parity;
  reg  [1:0] early;  // The total's sign at steps 1 and 2, and at steps 4 to 6.
  reg  [2:0] late;
  wire [3:0] chosen;
  wire [4:0] low;

  // The magnitude less the offset, for each opinion that is as narrow as a message.
  function [3:0] sizes_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd2: sizes_table = 4'd1;
      5'd3: sizes_table = 4'd2;
      5'd4: sizes_table = 4'd3;
      5'd5: sizes_table = 4'd4;
      5'd6: sizes_table = 4'd5;
      5'd7: sizes_table = 4'd6;
      5'd8: sizes_table = 4'd7;
      5'd9: sizes_table = 4'd8;
      5'd10: sizes_table = 4'd9;
      5'd11: sizes_table = 4'd10;
      5'd12: sizes_table = 4'd11;
      5'd13: sizes_table = 4'd12;
      5'd14: sizes_table = 4'd13;
      5'd15: sizes_table = 4'd14;
      5'd16: sizes_table = 4'd14;
      5'd17: sizes_table = 4'd14;
      5'd18: sizes_table = 4'd13;
      5'd19: sizes_table = 4'd12;
      5'd20: sizes_table = 4'd11;
      5'd21: sizes_table = 4'd10;
      5'd22: sizes_table = 4'd9;
      5'd23: sizes_table = 4'd8;
      5'd24: sizes_table = 4'd7;
      5'd25: sizes_table = 4'd6;
      5'd26: sizes_table = 4'd5;
      5'd27: sizes_table = 4'd4;
      5'd28: sizes_table = 4'd3;
      5'd29: sizes_table = 4'd2;
      5'd30: sizes_table = 4'd1;
      default: sizes_table = 4'd0;
    endcase
  endfunction

  assign opinion = {own, early[0]};
  assign low = own[4:0];
  assign odd = parity;
  assign chosen = (favoured == queued_place) ? other : usual;
  assign message = new_1;
  wire [8:0] ready_plus_new_1 = {ready, 1'b1} + {{3{new_1[4]}}, new_1, new_1[4]};
  assign sum = ready_plus_new_1[8:1];
  assign was_negative = late[2];

  wire [8:0] total_plus_undo = {total, 1'b1} + {{3{undo[4]}}, undo, undo[4]};
  wire [4:0] size_minus_least = {1'b0, size} - {1'b0, least};
  wire [4:0] size_minus_second = {1'b0, size} - {1'b0, second};

  always @(posedge clk) begin
    undo <= ~old;
    if (forget) begin
      undo <= 5'd0;
    end
    own <= total_plus_undo[8:1];
    early <= {early[0], total[7]};
    negative <= own[7];
    size <= LARGEST;
    if ((own[7:4] == 4'd0) | (own[7:4] == 4'd15)) begin
      size <= sizes_table(low);
    end
    if (mute) begin
      size <= 4'd0;
    end
    if (gather) begin
      signs <= negative ^ (signs & !first);
      parity <= early[1] ^ (parity & !first);
      if (first | size_minus_least[4]) begin
        least <= size;
        weakest <= place;
        second <= least;
      end else if (size_minus_second[4]) begin
        second <= size;
      end
      if (first) begin
        second <= LARGEST;
      end
    end
    if (close) begin
      usual <= least;
      other <= second;
      favoured <= weakest;
      all_signs <= signs;
    end
    waiting <= queued[8:1];
    late <= {late[1:0], queued[0]};
    ready <= waiting;
    new_1 <= {1'b0, chosen};
    if (all_signs ^ waiting[7]) begin
      new_1 <= 5'd31 - {1'b0, chosen};
    end
  end

  wire unused = &{1'b0, ready_plus_new_1[0], size_minus_least[3:0], size_minus_second[3:0],
      total_plus_undo[0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_ccsds_ldpc_128_64_totals (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [7:0] memory_words [0:127];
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

// Runs passes over the matrix until one finds nothing to change, or they run out and one more
// checks the result. Then it reads out the message.
module ldpc_decoder_ccsds_ldpc_128_64_program (
  input  wire clk,
  input  wire rst,
  input  wire start,       // The first step comes on the next clock.
  input  wire unrest,      // A check failed or a bit changed.
  output wire reads,       // Age 2.
  output wire closes,      // Age 2.
  output wire unloads,     // Age 2.
  output wire first_pass,  // Age 2.
  output wire checking,    // Age 2.
  output wire [6:0] word,
  output wire failed,      // The frame's result, until the next start.
  output wire [4:0] iterations
);
  localparam [9:0] FIRST_STEP = 10'd395;
  localparam [4:0] MOST = 5'd20;
  localparam [9:0] NEARLY_A_PASS = 10'd958;
  localparam [1:0] READ = 2'd1;
  localparam [1:0] READ_LAST = 2'd2;
  localparam [1:0] UNLOAD = 2'd3;

  reg  [9:0] step;
  reg  [4:0] count;
  reg  running;
  reg  fetched;
  reg  pass_ends;
  reg  unsettled;
  reg  in_first;
  reg  in_final;
  reg  [1:0] first;       // Bit `i` belongs to age `i + 1`.
  reg  [1:0] final_pass;  // Bit `i` belongs to age `i + 1`.
  reg  [1:0] action;
  reg  [6:0] held_word;
  wire [8:0] rom_read_data;

  assign closes = action == READ_LAST;
  assign reads = (action == READ) | closes;
  assign unloads = action == UNLOAD;
  assign first_pass = first[1];
  assign checking = final_pass[1];
  assign word = held_word;
  assign failed = unsettled;
  assign iterations = count;

  always @(posedge clk) begin
    fetched <= running;
    action <= 2'd0;
    if (fetched) begin
      action <= rom_read_data[1:0];
    end
    held_word <= rom_read_data[8:2];
    first <= {first[0], in_first};
    final_pass <= {final_pass[0], in_final};
    unsettled <= unsettled | unrest;
    pass_ends <= running & (step == NEARLY_A_PASS);
    step <= step + 10'd1;
    if (&step) begin
      running <= 1'b0;
    end
    if (pass_ends & !in_final & unsettled) begin
      step <= FIRST_STEP;
      unsettled <= 1'b0;
      in_first <= 1'b0;
      if (count == MOST) begin
        in_final <= 1'b1;
      end else begin
        count <= count + 5'd1;
      end
    end
    if (start) begin
      running <= 1'b1;
      step <= FIRST_STEP;
      count <= 5'd1;
      unsettled <= 1'b0;
      in_first <= 1'b1;
      in_final <= 1'b0;
    end
    if (rst) begin
      running <= 1'b0;
      fetched <= 1'b0;
      pass_ends <= 1'b0;
      action <= 2'd0;
    end
  end

  ldpc_decoder_ccsds_ldpc_128_64_rom u_rom (
    .clk(clk),
    .read(1'b1),
    .read_address(step),
    .read_data(rom_read_data)
  );
endmodule

// A table in memory.
module ldpc_decoder_ccsds_ldpc_128_64_rom (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,  // Where to load from.
  output wire [8:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [8:0] memory_words [0:1023];
  reg [8:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[395] = 9'h1d;
    memory_words[396] = 9'h1;
    memory_words[397] = 9'h49;
    memory_words[398] = 9'hd9;
    memory_words[399] = 9'h1c1;
    memory_words[400] = 9'h1b5;
    memory_words[401] = 9'hb9;
    memory_words[402] = 9'h0;
    memory_words[403] = 9'h142;
    memory_words[404] = 9'h21;
    memory_words[405] = 9'h5;
    memory_words[406] = 9'h4d;
    memory_words[407] = 9'hdd;
    memory_words[408] = 9'h1c5;
    memory_words[409] = 9'h1b9;
    memory_words[410] = 9'hbd;
    memory_words[411] = 9'h146;
    memory_words[412] = 9'h25;
    memory_words[413] = 9'h9;
    memory_words[414] = 9'h81;
    memory_words[415] = 9'h51;
    memory_words[416] = 9'he1;
    memory_words[417] = 9'h1c9;
    memory_words[418] = 9'h1bd;
    memory_words[419] = 9'h14a;
    memory_words[420] = 9'h29;
    memory_words[421] = 9'hd;
    memory_words[422] = 9'h181;
    memory_words[423] = 9'h85;
    memory_words[424] = 9'h55;
    memory_words[425] = 9'he5;
    memory_words[426] = 9'h1cd;
    memory_words[427] = 9'h14e;
    memory_words[428] = 9'h2d;
    memory_words[429] = 9'h11;
    memory_words[430] = 9'h185;
    memory_words[431] = 9'h89;
    memory_words[432] = 9'h59;
    memory_words[433] = 9'he9;
    memory_words[434] = 9'h1d1;
    memory_words[435] = 9'h152;
    memory_words[436] = 9'h31;
    memory_words[437] = 9'h15;
    memory_words[438] = 9'h189;
    memory_words[439] = 9'h8d;
    memory_words[440] = 9'h5d;
    memory_words[441] = 9'hed;
    memory_words[442] = 9'h1d5;
    memory_words[443] = 9'h156;
    memory_words[444] = 9'h35;
    memory_words[445] = 9'h19;
    memory_words[446] = 9'h18d;
    memory_words[447] = 9'h91;
    memory_words[448] = 9'h61;
    memory_words[449] = 9'hf1;
    memory_words[450] = 9'h1d9;
    memory_words[451] = 9'h15a;
    memory_words[452] = 9'h39;
    memory_words[453] = 9'h1dd;
    memory_words[454] = 9'h1d;
    memory_words[455] = 9'h191;
    memory_words[456] = 9'h95;
    memory_words[457] = 9'h65;
    memory_words[458] = 9'hf5;
    memory_words[459] = 9'h15e;
    memory_words[460] = 9'h3d;
    memory_words[461] = 9'h1e1;
    memory_words[462] = 9'h21;
    memory_words[463] = 9'h195;
    memory_words[464] = 9'h99;
    memory_words[465] = 9'h69;
    memory_words[466] = 9'hf9;
    memory_words[467] = 9'h162;
    memory_words[468] = 9'h1e5;
    memory_words[469] = 9'h25;
    memory_words[470] = 9'h199;
    memory_words[471] = 9'h9d;
    memory_words[472] = 9'h1;
    memory_words[473] = 9'h6d;
    memory_words[474] = 9'hfd;
    memory_words[475] = 9'h166;
    memory_words[476] = 9'h1e9;
    memory_words[477] = 9'h29;
    memory_words[478] = 9'h19d;
    memory_words[479] = 9'ha1;
    memory_words[480] = 9'h5;
    memory_words[481] = 9'h71;
    memory_words[482] = 9'hc1;
    memory_words[483] = 9'h16a;
    memory_words[484] = 9'hc5;
    memory_words[485] = 9'h1ed;
    memory_words[486] = 9'h2d;
    memory_words[487] = 9'h1a1;
    memory_words[488] = 9'ha5;
    memory_words[489] = 9'h9;
    memory_words[490] = 9'h75;
    memory_words[491] = 9'h16e;
    memory_words[492] = 9'hc9;
    memory_words[493] = 9'h1f1;
    memory_words[494] = 9'h31;
    memory_words[495] = 9'h1a5;
    memory_words[496] = 9'ha9;
    memory_words[497] = 9'hd;
    memory_words[498] = 9'h79;
    memory_words[499] = 9'h172;
    memory_words[500] = 9'h7d;
    memory_words[501] = 9'hcd;
    memory_words[502] = 9'h1f5;
    memory_words[503] = 9'h35;
    memory_words[504] = 9'h1a9;
    memory_words[505] = 9'had;
    memory_words[506] = 9'h11;
    memory_words[507] = 9'h176;
    memory_words[508] = 9'h41;
    memory_words[509] = 9'hd1;
    memory_words[510] = 9'h1f9;
    memory_words[511] = 9'h39;
    memory_words[512] = 9'h1ad;
    memory_words[513] = 9'hb1;
    memory_words[514] = 9'h15;
    memory_words[515] = 9'h17a;
    memory_words[516] = 9'h19;
    memory_words[517] = 9'h45;
    memory_words[518] = 9'hd5;
    memory_words[519] = 9'h1fd;
    memory_words[520] = 9'h3d;
    memory_words[521] = 9'h1b1;
    memory_words[522] = 9'hb5;
    memory_words[523] = 9'h17e;
    memory_words[524] = 9'h41;
    memory_words[525] = 9'h7d;
    memory_words[526] = 9'h81;
    memory_words[527] = 9'hc5;
    memory_words[528] = 9'h1dd;
    memory_words[529] = 9'h101;
    memory_words[530] = 9'h181;
    memory_words[531] = 9'h0;
    memory_words[532] = 9'h1a;
    memory_words[533] = 9'h45;
    memory_words[534] = 9'h85;
    memory_words[535] = 9'h1d;
    memory_words[536] = 9'hc9;
    memory_words[537] = 9'h1e1;
    memory_words[538] = 9'h105;
    memory_words[539] = 9'h185;
    memory_words[540] = 9'h0;
    memory_words[541] = 9'h42;
    memory_words[542] = 9'h49;
    memory_words[543] = 9'h89;
    memory_words[544] = 9'h21;
    memory_words[545] = 9'hcd;
    memory_words[546] = 9'h1e5;
    memory_words[547] = 9'h109;
    memory_words[548] = 9'h189;
    memory_words[549] = 9'h0;
    memory_words[550] = 9'h46;
    memory_words[551] = 9'h4d;
    memory_words[552] = 9'h8d;
    memory_words[553] = 9'h25;
    memory_words[554] = 9'hd1;
    memory_words[555] = 9'h1e9;
    memory_words[556] = 9'h10d;
    memory_words[557] = 9'h18d;
    memory_words[558] = 9'h0;
    memory_words[559] = 9'h4a;
    memory_words[560] = 9'h51;
    memory_words[561] = 9'h91;
    memory_words[562] = 9'h29;
    memory_words[563] = 9'hd5;
    memory_words[564] = 9'h1ed;
    memory_words[565] = 9'h111;
    memory_words[566] = 9'h191;
    memory_words[567] = 9'h0;
    memory_words[568] = 9'h4e;
    memory_words[569] = 9'h55;
    memory_words[570] = 9'h95;
    memory_words[571] = 9'h2d;
    memory_words[572] = 9'hd9;
    memory_words[573] = 9'h1f1;
    memory_words[574] = 9'h115;
    memory_words[575] = 9'h195;
    memory_words[576] = 9'h0;
    memory_words[577] = 9'h52;
    memory_words[578] = 9'h59;
    memory_words[579] = 9'h99;
    memory_words[580] = 9'h31;
    memory_words[581] = 9'hdd;
    memory_words[582] = 9'h1f5;
    memory_words[583] = 9'h119;
    memory_words[584] = 9'h199;
    memory_words[585] = 9'h0;
    memory_words[586] = 9'h56;
    memory_words[587] = 9'h5d;
    memory_words[588] = 9'h9d;
    memory_words[589] = 9'h35;
    memory_words[590] = 9'he1;
    memory_words[591] = 9'h1f9;
    memory_words[592] = 9'h11d;
    memory_words[593] = 9'h19d;
    memory_words[594] = 9'h0;
    memory_words[595] = 9'h5a;
    memory_words[596] = 9'h61;
    memory_words[597] = 9'ha1;
    memory_words[598] = 9'h39;
    memory_words[599] = 9'he5;
    memory_words[600] = 9'h1fd;
    memory_words[601] = 9'h121;
    memory_words[602] = 9'h1a1;
    memory_words[603] = 9'h0;
    memory_words[604] = 9'h5e;
    memory_words[605] = 9'h65;
    memory_words[606] = 9'ha5;
    memory_words[607] = 9'h3d;
    memory_words[608] = 9'he9;
    memory_words[609] = 9'h1c1;
    memory_words[610] = 9'h125;
    memory_words[611] = 9'h1a5;
    memory_words[612] = 9'h0;
    memory_words[613] = 9'h62;
    memory_words[614] = 9'h69;
    memory_words[615] = 9'ha9;
    memory_words[616] = 9'h1;
    memory_words[617] = 9'hed;
    memory_words[618] = 9'h1c5;
    memory_words[619] = 9'h129;
    memory_words[620] = 9'h1a9;
    memory_words[621] = 9'h0;
    memory_words[622] = 9'h66;
    memory_words[623] = 9'h6d;
    memory_words[624] = 9'h12d;
    memory_words[625] = 9'had;
    memory_words[626] = 9'h5;
    memory_words[627] = 9'hf1;
    memory_words[628] = 9'h1c9;
    memory_words[629] = 9'h1ad;
    memory_words[630] = 9'h0;
    memory_words[631] = 9'h6a;
    memory_words[632] = 9'h71;
    memory_words[633] = 9'h1cd;
    memory_words[634] = 9'h131;
    memory_words[635] = 9'hb1;
    memory_words[636] = 9'h9;
    memory_words[637] = 9'hf5;
    memory_words[638] = 9'h1b1;
    memory_words[639] = 9'h0;
    memory_words[640] = 9'h6e;
    memory_words[641] = 9'h75;
    memory_words[642] = 9'hf9;
    memory_words[643] = 9'h1d1;
    memory_words[644] = 9'h135;
    memory_words[645] = 9'hb5;
    memory_words[646] = 9'hd;
    memory_words[647] = 9'h1b5;
    memory_words[648] = 9'h0;
    memory_words[649] = 9'h72;
    memory_words[650] = 9'h79;
    memory_words[651] = 9'h11;
    memory_words[652] = 9'hfd;
    memory_words[653] = 9'h1d5;
    memory_words[654] = 9'h139;
    memory_words[655] = 9'hb9;
    memory_words[656] = 9'h1b9;
    memory_words[657] = 9'h0;
    memory_words[658] = 9'h76;
    memory_words[659] = 9'hbd;
    memory_words[660] = 9'h15;
    memory_words[661] = 9'hc1;
    memory_words[662] = 9'h1d9;
    memory_words[663] = 9'h13d;
    memory_words[664] = 9'h7d;
    memory_words[665] = 9'h1bd;
    memory_words[666] = 9'h0;
    memory_words[667] = 9'h7a;
    memory_words[668] = 9'h81;
    memory_words[669] = 9'h45;
    memory_words[670] = 9'hf9;
    memory_words[671] = 9'h11;
    memory_words[672] = 9'h12d;
    memory_words[673] = 9'h141;
    memory_words[674] = 9'h1cd;
    memory_words[675] = 9'h0;
    memory_words[676] = 9'hbe;
    memory_words[677] = 9'h85;
    memory_words[678] = 9'h145;
    memory_words[679] = 9'h49;
    memory_words[680] = 9'hfd;
    memory_words[681] = 9'h15;
    memory_words[682] = 9'h131;
    memory_words[683] = 9'h1d1;
    memory_words[684] = 9'h0;
    memory_words[685] = 9'h82;
    memory_words[686] = 9'h89;
    memory_words[687] = 9'hc1;
    memory_words[688] = 9'h149;
    memory_words[689] = 9'h4d;
    memory_words[690] = 9'h19;
    memory_words[691] = 9'h135;
    memory_words[692] = 9'h1d5;
    memory_words[693] = 9'h0;
    memory_words[694] = 9'h86;
    memory_words[695] = 9'h8d;
    memory_words[696] = 9'h139;
    memory_words[697] = 9'hc5;
    memory_words[698] = 9'h14d;
    memory_words[699] = 9'h51;
    memory_words[700] = 9'h1d;
    memory_words[701] = 9'h1d9;
    memory_words[702] = 9'h0;
    memory_words[703] = 9'h8a;
    memory_words[704] = 9'h91;
    memory_words[705] = 9'h13d;
    memory_words[706] = 9'hc9;
    memory_words[707] = 9'h151;
    memory_words[708] = 9'h55;
    memory_words[709] = 9'h21;
    memory_words[710] = 9'h1dd;
    memory_words[711] = 9'h0;
    memory_words[712] = 9'h8e;
    memory_words[713] = 9'h95;
    memory_words[714] = 9'h101;
    memory_words[715] = 9'hcd;
    memory_words[716] = 9'h155;
    memory_words[717] = 9'h59;
    memory_words[718] = 9'h25;
    memory_words[719] = 9'h1e1;
    memory_words[720] = 9'h0;
    memory_words[721] = 9'h92;
    memory_words[722] = 9'h99;
    memory_words[723] = 9'h105;
    memory_words[724] = 9'hd1;
    memory_words[725] = 9'h159;
    memory_words[726] = 9'h5d;
    memory_words[727] = 9'h29;
    memory_words[728] = 9'h1e5;
    memory_words[729] = 9'h0;
    memory_words[730] = 9'h96;
    memory_words[731] = 9'h9d;
    memory_words[732] = 9'h109;
    memory_words[733] = 9'hd5;
    memory_words[734] = 9'h15d;
    memory_words[735] = 9'h61;
    memory_words[736] = 9'h2d;
    memory_words[737] = 9'h1e9;
    memory_words[738] = 9'h0;
    memory_words[739] = 9'h9a;
    memory_words[740] = 9'ha1;
    memory_words[741] = 9'h10d;
    memory_words[742] = 9'hd9;
    memory_words[743] = 9'h161;
    memory_words[744] = 9'h65;
    memory_words[745] = 9'h31;
    memory_words[746] = 9'h1ed;
    memory_words[747] = 9'h0;
    memory_words[748] = 9'h9e;
    memory_words[749] = 9'ha5;
    memory_words[750] = 9'h111;
    memory_words[751] = 9'hdd;
    memory_words[752] = 9'h165;
    memory_words[753] = 9'h69;
    memory_words[754] = 9'h35;
    memory_words[755] = 9'h1f1;
    memory_words[756] = 9'h0;
    memory_words[757] = 9'ha2;
    memory_words[758] = 9'ha9;
    memory_words[759] = 9'h115;
    memory_words[760] = 9'he1;
    memory_words[761] = 9'h169;
    memory_words[762] = 9'h6d;
    memory_words[763] = 9'h39;
    memory_words[764] = 9'h1f5;
    memory_words[765] = 9'h0;
    memory_words[766] = 9'ha6;
    memory_words[767] = 9'had;
    memory_words[768] = 9'h119;
    memory_words[769] = 9'he5;
    memory_words[770] = 9'h16d;
    memory_words[771] = 9'h71;
    memory_words[772] = 9'h3d;
    memory_words[773] = 9'h1f9;
    memory_words[774] = 9'h0;
    memory_words[775] = 9'haa;
    memory_words[776] = 9'hb1;
    memory_words[777] = 9'h1;
    memory_words[778] = 9'h11d;
    memory_words[779] = 9'he9;
    memory_words[780] = 9'h171;
    memory_words[781] = 9'h75;
    memory_words[782] = 9'h1fd;
    memory_words[783] = 9'h0;
    memory_words[784] = 9'hae;
    memory_words[785] = 9'hb5;
    memory_words[786] = 9'h5;
    memory_words[787] = 9'h121;
    memory_words[788] = 9'hed;
    memory_words[789] = 9'h175;
    memory_words[790] = 9'h79;
    memory_words[791] = 9'h1c1;
    memory_words[792] = 9'h0;
    memory_words[793] = 9'hb2;
    memory_words[794] = 9'hb9;
    memory_words[795] = 9'h9;
    memory_words[796] = 9'h125;
    memory_words[797] = 9'hf1;
    memory_words[798] = 9'h179;
    memory_words[799] = 9'h7d;
    memory_words[800] = 9'h1c5;
    memory_words[801] = 9'h0;
    memory_words[802] = 9'hb6;
    memory_words[803] = 9'hf5;
    memory_words[804] = 9'hd;
    memory_words[805] = 9'hbd;
    memory_words[806] = 9'h129;
    memory_words[807] = 9'h17d;
    memory_words[808] = 9'h41;
    memory_words[809] = 9'h1c9;
    memory_words[810] = 9'h0;
    memory_words[811] = 9'hba;
    memory_words[812] = 9'hc1;
    memory_words[813] = 9'h1;
    memory_words[814] = 9'h145;
    memory_words[815] = 9'h181;
    memory_words[816] = 9'ha5;
    memory_words[817] = 9'h45;
    memory_words[818] = 9'h139;
    memory_words[819] = 9'h0;
    memory_words[820] = 9'hf6;
    memory_words[821] = 9'hc5;
    memory_words[822] = 9'hf9;
    memory_words[823] = 9'h49;
    memory_words[824] = 9'h5;
    memory_words[825] = 9'h149;
    memory_words[826] = 9'h185;
    memory_words[827] = 9'ha9;
    memory_words[828] = 9'h13e;
    memory_words[829] = 9'hc9;
    memory_words[830] = 9'hfd;
    memory_words[831] = 9'h4d;
    memory_words[832] = 9'h9;
    memory_words[833] = 9'h14d;
    memory_words[834] = 9'h189;
    memory_words[835] = 9'had;
    memory_words[836] = 9'h102;
    memory_words[837] = 9'hcd;
    memory_words[838] = 9'h51;
    memory_words[839] = 9'hd;
    memory_words[840] = 9'h151;
    memory_words[841] = 9'h18d;
    memory_words[842] = 9'hc1;
    memory_words[843] = 9'hb1;
    memory_words[844] = 9'h106;
    memory_words[845] = 9'hd1;
    memory_words[846] = 9'h55;
    memory_words[847] = 9'h11;
    memory_words[848] = 9'h155;
    memory_words[849] = 9'h191;
    memory_words[850] = 9'hc5;
    memory_words[851] = 9'hb5;
    memory_words[852] = 9'h10a;
    memory_words[853] = 9'hd5;
    memory_words[854] = 9'hb9;
    memory_words[855] = 9'h59;
    memory_words[856] = 9'h15;
    memory_words[857] = 9'h159;
    memory_words[858] = 9'h195;
    memory_words[859] = 9'hc9;
    memory_words[860] = 9'h10e;
    memory_words[861] = 9'hd9;
    memory_words[862] = 9'hbd;
    memory_words[863] = 9'h5d;
    memory_words[864] = 9'h19;
    memory_words[865] = 9'h15d;
    memory_words[866] = 9'h199;
    memory_words[867] = 9'hcd;
    memory_words[868] = 9'h112;
    memory_words[869] = 9'hdd;
    memory_words[870] = 9'h1d;
    memory_words[871] = 9'h81;
    memory_words[872] = 9'h61;
    memory_words[873] = 9'h161;
    memory_words[874] = 9'h19d;
    memory_words[875] = 9'hd1;
    memory_words[876] = 9'h116;
    memory_words[877] = 9'he1;
    memory_words[878] = 9'h21;
    memory_words[879] = 9'h85;
    memory_words[880] = 9'h65;
    memory_words[881] = 9'h165;
    memory_words[882] = 9'h1a1;
    memory_words[883] = 9'hd5;
    memory_words[884] = 9'h11a;
    memory_words[885] = 9'he5;
    memory_words[886] = 9'hd9;
    memory_words[887] = 9'h25;
    memory_words[888] = 9'h89;
    memory_words[889] = 9'h69;
    memory_words[890] = 9'h169;
    memory_words[891] = 9'h1a5;
    memory_words[892] = 9'h11e;
    memory_words[893] = 9'he9;
    memory_words[894] = 9'hdd;
    memory_words[895] = 9'h29;
    memory_words[896] = 9'h8d;
    memory_words[897] = 9'h6d;
    memory_words[898] = 9'h16d;
    memory_words[899] = 9'h1a9;
    memory_words[900] = 9'h122;
    memory_words[901] = 9'hed;
    memory_words[902] = 9'he1;
    memory_words[903] = 9'h2d;
    memory_words[904] = 9'h91;
    memory_words[905] = 9'h71;
    memory_words[906] = 9'h171;
    memory_words[907] = 9'h1ad;
    memory_words[908] = 9'h126;
    memory_words[909] = 9'hf1;
    memory_words[910] = 9'he5;
    memory_words[911] = 9'h31;
    memory_words[912] = 9'h95;
    memory_words[913] = 9'h75;
    memory_words[914] = 9'h175;
    memory_words[915] = 9'h1b1;
    memory_words[916] = 9'h12a;
    memory_words[917] = 9'h1b5;
    memory_words[918] = 9'he9;
    memory_words[919] = 9'h35;
    memory_words[920] = 9'hf5;
    memory_words[921] = 9'h99;
    memory_words[922] = 9'h79;
    memory_words[923] = 9'h179;
    memory_words[924] = 9'h12e;
    memory_words[925] = 9'h1b9;
    memory_words[926] = 9'hed;
    memory_words[927] = 9'h39;
    memory_words[928] = 9'hf9;
    memory_words[929] = 9'h9d;
    memory_words[930] = 9'h7d;
    memory_words[931] = 9'h17d;
    memory_words[932] = 9'h132;
    memory_words[933] = 9'h141;
    memory_words[934] = 9'h1bd;
    memory_words[935] = 9'hf1;
    memory_words[936] = 9'h3d;
    memory_words[937] = 9'hfd;
    memory_words[938] = 9'ha1;
    memory_words[939] = 9'h41;
    memory_words[940] = 9'h136;
    memory_words[941] = 9'h0;
    memory_words[942] = 9'h0;
    memory_words[943] = 9'h0;
    memory_words[944] = 9'h0;
    memory_words[945] = 9'h0;
    memory_words[946] = 9'h0;
    memory_words[947] = 9'h0;
    memory_words[948] = 9'h0;
    memory_words[949] = 9'h0;
    memory_words[950] = 9'h0;
    memory_words[951] = 9'h0;
    memory_words[952] = 9'h0;
    memory_words[953] = 9'h0;
    memory_words[954] = 9'h0;
    memory_words[955] = 9'h0;
    memory_words[956] = 9'h0;
    memory_words[957] = 9'h0;
    memory_words[958] = 9'h0;
    memory_words[959] = 9'h0;
    memory_words[960] = 9'h3;
    memory_words[961] = 9'h7;
    memory_words[962] = 9'hb;
    memory_words[963] = 9'hf;
    memory_words[964] = 9'h13;
    memory_words[965] = 9'h17;
    memory_words[966] = 9'h1b;
    memory_words[967] = 9'h1f;
    memory_words[968] = 9'h23;
    memory_words[969] = 9'h27;
    memory_words[970] = 9'h2b;
    memory_words[971] = 9'h2f;
    memory_words[972] = 9'h33;
    memory_words[973] = 9'h37;
    memory_words[974] = 9'h3b;
    memory_words[975] = 9'h3f;
    memory_words[976] = 9'h43;
    memory_words[977] = 9'h47;
    memory_words[978] = 9'h4b;
    memory_words[979] = 9'h4f;
    memory_words[980] = 9'h53;
    memory_words[981] = 9'h57;
    memory_words[982] = 9'h5b;
    memory_words[983] = 9'h5f;
    memory_words[984] = 9'h63;
    memory_words[985] = 9'h67;
    memory_words[986] = 9'h6b;
    memory_words[987] = 9'h6f;
    memory_words[988] = 9'h73;
    memory_words[989] = 9'h77;
    memory_words[990] = 9'h7b;
    memory_words[991] = 9'h7f;
    memory_words[992] = 9'h83;
    memory_words[993] = 9'h87;
    memory_words[994] = 9'h8b;
    memory_words[995] = 9'h8f;
    memory_words[996] = 9'h93;
    memory_words[997] = 9'h97;
    memory_words[998] = 9'h9b;
    memory_words[999] = 9'h9f;
    memory_words[1000] = 9'ha3;
    memory_words[1001] = 9'ha7;
    memory_words[1002] = 9'hab;
    memory_words[1003] = 9'haf;
    memory_words[1004] = 9'hb3;
    memory_words[1005] = 9'hb7;
    memory_words[1006] = 9'hbb;
    memory_words[1007] = 9'hbf;
    memory_words[1008] = 9'hc3;
    memory_words[1009] = 9'hc7;
    memory_words[1010] = 9'hcb;
    memory_words[1011] = 9'hcf;
    memory_words[1012] = 9'hd3;
    memory_words[1013] = 9'hd7;
    memory_words[1014] = 9'hdb;
    memory_words[1015] = 9'hdf;
    memory_words[1016] = 9'he3;
    memory_words[1017] = 9'he7;
    memory_words[1018] = 9'heb;
    memory_words[1019] = 9'hef;
    memory_words[1020] = 9'hf3;
    memory_words[1021] = 9'hf7;
    memory_words[1022] = 9'hfb;
    memory_words[1023] = 9'hff;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Makes up a frame that `tlast` ends early with zero beats, so that a lost beat costs one frame.
module ldpc_decoder_ccsds_ldpc_128_64_padder (
  input  wire clk,
  input  wire rst,
  input  wire [4:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire ready,  // The core can take a beat.
  input  wire last,   // That beat completes a frame.
  output wire taken,  // The core takes `data` at this edge.
  output wire [4:0] data
);
  reg  filling;

  assign s_axis_tready = ready & !filling;
  assign taken = ready & (filling | s_axis_tvalid);
  assign data = filling ? 5'd0 : s_axis_tdata;

  always @(posedge clk) begin
    if (taken) begin
      filling <= !last & (filling | s_axis_tlast);
    end
    if (rst) begin
      filling <= 1'b0;
    end
  end
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module ldpc_decoder_ccsds_ldpc_128_64_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire s_axis_tdata,        // Beats in.
  input  wire [5:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // Beats out, one clock later at the earliest.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [7:0] incoming;
  reg  [7:0] shown;
  reg  [7:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[7:2];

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
      shown <= 8'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
