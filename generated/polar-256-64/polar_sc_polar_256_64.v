// polar_sc_polar_256_64: semi-parallel successive-cancellation decoder of the (256, 64) polar code
// Made by chipwright 0.1.0 with `chipwright gen polar-sc --code polar-256-64`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Semi-parallel polar decoder. It advances while the output slice has room.
module polar_sc_polar_256_64 (
  input  wire clk,
  input  wire rst,
  input  wire [9:0] s_axis_tdata,  // Soft values, the first lowest.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // A message bit. With a CRC, `tuser` on the last says that the
                                   // check failed.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire decided;
  wire padder_taken;
  wire [9:0] padder_data;
  wire [11:0] converter_row;
  wire step_load;
  wire step_store;
  wire step_combine;
  wire step_emit;
  wire step_descend;
  wire step_computes;
  wire step_penalise;
  wire step_choose;
  wire step_flag;
  wire [3:0] step_stage;
  wire [7:0] step_first;
  wire [7:0] step_span;
  wire step_begins;
  wire step_issuing;
  wire step_last;
  wire [7:0] step_offset;
  wire step_issuing_right;
  wire step_fetched_left;
  wire step_staged;
  wire step_commit;
  wire step_commit_last;
  wire [7:0] step_commit_offset;
  wire step_settle;
  wire [11:0] values_results;
  wire [1:0] words_sums;
  wire words_message_bit;
  wire advance;

  assign decided = values_results[0];

  polar_sc_polar_256_64_padder u_padder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .ready(advance & step_issuing & step_load),
    .last(step_last),
    .taken(padder_taken),
    .data(padder_data)
  );

  polar_sc_polar_256_64_converter u_converter (
    .beat(padder_data),
    .row(converter_row)
  );

  polar_sc_polar_256_64_step u_step (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .taken(padder_taken),
    .load(step_load),
    .store(step_store),
    .combine(step_combine),
    .emit(step_emit),
    .descend(step_descend),
    .computes(step_computes),
    .penalise(step_penalise),
    .choose(step_choose),
    .flag(step_flag),
    .stage(step_stage),
    .first(step_first),
    .span(step_span),
    .begins(step_begins),
    .issuing(step_issuing),
    .last(step_last),
    .offset(step_offset),
    .issuing_right(step_issuing_right),
    .fetched_left(step_fetched_left),
    .staged(step_staged),
    .commit(step_commit),
    .commit_last(step_commit_last),
    .commit_offset(step_commit_offset),
    .settle(step_settle)
  );

  polar_sc_polar_256_64_values u_values (
    .clk(clk),
    .advance(advance),
    .read(step_issuing & step_computes),
    .staged(step_staged),
    .write(step_commit & (step_load | step_descend)),
    .g(step_flag),
    .load(step_load),
    .channel(converter_row),
    .stage(step_stage),
    .span(step_span),
    .read_offset(step_offset),
    .write_offset(step_commit_offset),
    .sums(words_sums),
    .results(values_results)
  );

  polar_sc_polar_256_64_words u_words (
    .clk(clk),
    .advance(advance),
    .load(step_load),
    .store(step_store),
    .combine(step_combine),
    .read(step_issuing),
    .read_right(step_issuing_right),
    .fetched_left(step_fetched_left),
    .commit(step_commit),
    .span(step_span),
    .read_position(step_first | step_offset),
    .commit_position(step_first | step_commit_offset),
    .settle(step_settle),
    .leaf(step_first[2:0] | {2'd0, step_flag}),
    .decided(decided),
    .sums(words_sums),
    .message_bit(words_message_bit)
  );

  polar_sc_polar_256_64_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(words_message_bit),
    .s_axis_tlast(step_flag & step_commit_last),
    .s_axis_tvalid(step_emit & step_commit),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, step_penalise, step_choose, step_begins, values_results[11:1]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module polar_sc_polar_256_64_slice (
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

// Decided bits: the open block in a register, and finished blocks in memory.
module polar_sc_polar_256_64_words (
  input  wire clk,
  input  wire advance,
  input  wire load,
  input  wire store,       // The step puts the open block in memory.
  input  wire combine,     // The step adds a node's right codeword to its left one.
  input  wire read,
  input  wire read_right,
  input  wire fetched_left,
  input  wire commit,      // The row for `commit_position` is ready.
  input  wire [7:0] span,  // One less than the positions that the step covers.
  input  wire [7:0] read_position,
  input  wire [7:0] commit_position,
  input  wire settle,      // Each path takes its parent's block, and its bit at `leaf`.
  input  wire [2:0] leaf,
  input  wire decided,
  output wire [1:0] sums,  // A row for each path, two clocks after the read.
  output wire message_bit  // What the first path's origin carries at `commit_position`.
);
  reg  [7:0] block_0;
  reg  [15:0] row_0;
  wire [7:0] source_0;
  reg  sum_0;
  reg  sum_1;
  reg  [2:0] place;
  wire [4:0] read_address;
  wire [15:0] memory_0_read_data;
  wire [7:0] butterflies_0_transformed;

  function [7:0] generator_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd0: generator_table = 8'd1;
      3'd1: generator_table = 8'd3;
      3'd2: generator_table = 8'd5;
      3'd3: generator_table = 8'd15;
      3'd4: generator_table = 8'd17;
      3'd5: generator_table = 8'd51;
      3'd6: generator_table = 8'd85;
      default: generator_table = 8'd255;
    endcase
  endfunction

  assign read_address = read_right ? (read_position[7:3] | (span[7:3] ^ span[6:2])) :
      read_position[7:3];
  assign source_0 = span[2] ? memory_0_read_data[7:0] : block_0;
  assign sums = {sum_1, sum_0};
  wire [7:0] row_0_down_by_commit_position = row_0[15:8] >> commit_position[2:0];
  assign message_bit = row_0_down_by_commit_position[0];

  wire [7:0] source_0_down_by_place = source_0 >> place;
  wire [7:0] sum_1_shifted = source_0 >> (place | 3'd1);

  always @(posedge clk) begin
    if (advance) begin
      place <= read_position[2:0];
      sum_0 <= source_0_down_by_place[0];
      sum_1 <= sum_1_shifted[0];
      if (store) begin
        row_0 <= {butterflies_0_transformed, block_0};
      end else if (fetched_left) begin
        row_0 <= memory_0_read_data ^ {8'd0, row_0[7:0]};
      end else begin
        row_0 <= memory_0_read_data;
      end
    end
    if (settle) begin
      block_0 <= block_0;
      if (decided) begin
        block_0 <= block_0 ^ generator_table(leaf);
      end
    end
    if (advance & (load | (store & commit))) begin
      block_0 <= 8'd0;
    end
  end

  polar_sc_polar_256_64_memory_1 u_memory_0 (
    .clk(clk),
    .write(advance & commit & (store | combine)),
    .write_address(commit_position[7:3]),
    .write_data(row_0),
    .read(advance & read & !store),
    .read_address(read_address),
    .read_data(memory_0_read_data)
  );

  polar_sc_polar_256_64_butterflies u_butterflies_0 (
    .word(block_0),
    .transformed(butterflies_0_transformed)
  );

  wire unused = &{1'b0, span[1:0], row_0_down_by_commit_position[7:1], source_0_down_by_place[7:1],
      sum_1_shifted[7:1]};
endmodule

// The polar transform. Each stage adds every node's second half to its first.
module polar_sc_polar_256_64_butterflies (
  input  wire [7:0] word,
  output wire [7:0] transformed
);
  localparam [6:0] FIRST_HALVES_0 = 7'd85;
  localparam [5:0] FIRST_HALVES_1 = 6'd51;

  wire [7:0] stages_1;
  wire [7:0] stages_2;
  wire [7:0] stages_3;

  assign stages_1 = word ^ {1'b0, (word[7:1] & FIRST_HALVES_0)};
  assign stages_2 = stages_1 ^ {2'd0, (stages_1[7:2] & FIRST_HALVES_1)};
  assign stages_3 = stages_2 ^ {4'd0, stages_2[7:4]};
  assign transformed = stages_3;
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module polar_sc_polar_256_64_memory_1 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [4:0] write_address,  // Where to store.
  input  wire [15:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,   // Where to load from.
  output wire [15:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [15:0] memory_words [0:31];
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

// Soft values: read a row, stage it, work out F or G, and write the child's row.
module polar_sc_polar_256_64_values (
  input  wire clk,
  input  wire advance,
  input  wire read,
  input  wire staged,          // The row that was read is at the elements.
  input  wire write,
  input  wire g,               // G rather than F.
  input  wire load,            // Takes `channel` as every path's result.
  input  wire [11:0] channel,  // A row of the frame's soft values.
  input  wire [3:0] stage,
  input  wire [7:0] span,      // One less than the positions that the step covers.
  input  wire [7:0] read_offset,
  input  wire [7:0] write_offset,
  input  wire [1:0] sums,      // A row for each path, when its values are staged.
  output wire [11:0] results   // A row for each path, a clock later.
);
  reg  [11:0] a_0;
  reg  [11:0] b_0;
  reg  [11:0] result_0;
  wire [6:0] read_address;
  wire [6:0] write_address;
  wire second_half;
  wire narrow;
  wire [11:0] a_memory_0_read_data;
  wire [11:0] b_memory_0_read_data;
  wire [11:0] elements_0_result;
  wire [1:0] elements_0_a_greater;

  function [6:0] bases_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd0: bases_table = 7'd0;
      3'd1: bases_table = 7'd1;
      3'd2: bases_table = 7'd2;
      3'd3: bases_table = 7'd4;
      3'd4: bases_table = 7'd8;
      3'd5: bases_table = 7'd16;
      3'd6: bases_table = 7'd32;
      default: bases_table = 7'd64;
    endcase
  endfunction

  function [6:0] child_bases_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd2: child_bases_table = 7'd1;
      4'd3: child_bases_table = 7'd2;
      4'd4: child_bases_table = 7'd4;
      4'd5: child_bases_table = 7'd8;
      4'd6: child_bases_table = 7'd16;
      4'd7: child_bases_table = 7'd32;
      4'd8: child_bases_table = 7'd64;
      default: child_bases_table = 7'd0;
    endcase
  endfunction

  assign read_address = bases_table(stage[2:0]) | read_offset[7:1];
  assign write_address = child_bases_table(stage) | {1'b0, (write_offset[6:1] & span[7:2])};
  assign second_half = (write_offset | {1'b0, span[7:1]}) != {1'b0, span[7:1]};
  assign narrow = !span[1];
  assign results = result_0;

  always @(posedge clk) begin
    if (advance) begin
      a_0 <= a_memory_0_read_data;
      b_0 <= b_memory_0_read_data;
      if (load) begin
        result_0 <= channel;
      end else if (staged) begin
        result_0 <= elements_0_result;
      end
    end
  end

  polar_sc_polar_256_64_a_memory u_a_memory_0 (
    .clk(clk),
    .write(advance & write & !second_half),
    .write_address(write_address),
    .write_data(result_0),
    .read(advance & read),
    .read_address(read_address),
    .read_data(a_memory_0_read_data)
  );

  polar_sc_polar_256_64_a_memory u_b_memory_0 (
    .clk(clk),
    .write(advance & write & (second_half | narrow)),
    .write_address(write_address),
    .write_data((stage == 4'd1) ? {result_0[11:6], result_0[11:6]} : result_0),
    .read(advance & read),
    .read_address(read_address),
    .read_data(b_memory_0_read_data)
  );

  polar_sc_polar_256_64_elements u_elements_0 (
    .g(g),
    .a(a_0),
    .b(b_0),
    .sums(sums),
    .result(elements_0_result),
    .a_greater(elements_0_a_greater)
  );

  wire unused = &{1'b0, span[0], read_offset[0], elements_0_a_greater};
endmodule

// F or G of a row of pairs.
module polar_sc_polar_256_64_elements (
  input  wire g,               // G rather than F.
  input  wire [11:0] a,
  input  wire [11:0] b,
  input  wire [1:0] sums,      // The left child's codeword bits, for G.
  output wire [11:0] result,
  output wire [1:0] a_greater  // A bit for each lane.
);
  wire [5:0] results_0;
  wire greater_0;
  wire [5:0] results_1;
  wire greater_1;

  assign result = {results_1, results_0};
  assign a_greater = {greater_1, greater_0};

  polar_sc_polar_256_64_lanes_1 u_lanes_0 (
    .g(g),
    .a(a[5:0]),
    .b(b[5:0]),
    .sum(sums[0]),
    .result(results_0),
    .a_greater(greater_0)
  );

  polar_sc_polar_256_64_lanes_1 u_lanes_1 (
    .g(g),
    .a(a[11:6]),
    .b(b[11:6]),
    .sum(sums[1]),
    .result(results_1),
    .a_greater(greater_1)
  );
endmodule

// Min-sum F or G. Two carry chains run side by side. On a tie G takes b's sign, so zero keeps one.
module polar_sc_polar_256_64_lanes_1 (
  input  wire g,    // G rather than F.
  input  wire [5:0] a,
  input  wire [5:0] b,
  input  wire sum,  // The left child's codeword bit, for G.
  output wire [5:0] result,
  output wire a_greater
);
  wire opposed;
  wire [5:0] total;  // The sum of the magnitudes, or a's less b's if the signs are opposed.
  wire [5:0] b_less_a;
  wire [4:0] magnitude;
  wire a_sign;
  wire sign;

  assign opposed = a_sign != b[0];
  assign total = {1'b0, a[5:1]} + {1'b0, (b[5:1] ^ {5{(1'b0 - opposed)}})} + {5'd0, opposed};
  assign b_less_a = {1'b0, b[5:1]} - {1'b0, a[5:1]};
  assign a_greater = b_less_a[5];
  assign a_sign = a[0] != sum;
  assign sign = !g ? (a[0] != b[0]) : (!opposed ? a_sign : (a_greater ? a_sign : b[0]));
  assign magnitude = !g ? (a_greater ? b[5:1] : a[5:1]) : (!opposed ? (total[5] ? 5'd31 :
      total[4:0]) : (a_greater ? total[4:0] : b_less_a[4:0]));
  assign result = {magnitude, sign};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module polar_sc_polar_256_64_a_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire [11:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire [11:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [11:0] memory_words [0:127];
  reg [11:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {12{1'bx}};
`endif
  end
endmodule

// Issues a step's rows, and holds the step until the last of them is through the pipeline.
module polar_sc_polar_256_64_step (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire taken,          // During a `load`, a beat goes in at this edge.
  output wire load,           // The step takes the frame.
  output wire store,          // It puts the block of sums in memory.
  output wire combine,        // It adds a node's right codeword to its left one.
  output wire emit,           // It sends a run of message bits.
  output wire descend,        // It works out a child's soft values.
  output wire computes,       // Any step that works out soft values.
  output wire penalise,       // It charges the paths for a frozen child.
  output wire choose,         // It finds the best path.
  output wire flag,           // G rather than F, or the final run of the message.
  output wire [3:0] stage,
  output wire [7:0] first,    // The step's first position.
  output wire [7:0] span,     // One less than the positions that it covers.
  output wire begins,         // The step's first clock.
  output wire issuing,
  output wire last,           // The row being issued is the step's last.
  output wire [7:0] offset,   // Where that row stands in the step.
  output wire issuing_right,  // Combining reads the right row and then the left one.
  output wire fetched_left,   // Combining reads the right row and then the left one.
  output wire staged,         // A row's soft values are at the elements.
  output wire commit,         // A row's result is there to be used, the step's last or not.
  output wire commit_last,
  output wire [7:0] commit_offset,
  output wire settle          // The paths take their decided bits at this edge.
);
  localparam [2:0] BLOCK_SPAN = 3'd7;
  localparam [2:0] LANE_SPAN = 3'd1;

  wire [2:0] action;
  wire [2:0] row_span;  // One less than the positions in a row.
  wire issue;
  wire forks;
  reg  is_first;
  reg  is_issuing;
  reg  second_read;
  reg  was_second_read;
  reg  [7:0] issued;
  reg  [7:0] committed;
  reg  [2:0] rows;
  reg  [2:0] last_row;
  wire schedule_step;
  wire schedule_fetch;
  wire [15:0] schedule_word;

  function [7:0] spans_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: spans_table = 8'd0;
      4'd1: spans_table = 8'd1;
      4'd2: spans_table = 8'd3;
      4'd3: spans_table = 8'd7;
      4'd4: spans_table = 8'd15;
      4'd5: spans_table = 8'd31;
      4'd6: spans_table = 8'd63;
      4'd7: spans_table = 8'd127;
      default: spans_table = 8'd255;
    endcase
  endfunction

  assign action = schedule_word[2:0];
  assign flag = schedule_word[3];
  assign stage = schedule_word[7:4];
  assign first = schedule_word[15:8];
  assign load = action == 3'd0;
  assign store = action == 3'd1;
  assign combine = action == 3'd2;
  assign emit = action == 3'd3;
  assign descend = action == 3'd4;
  assign penalise = action == 3'd5;
  assign choose = action == 3'd7;
  assign computes = action[2];
  assign forks = action[2] & action[1];
  assign span = spans_table(stage);
  assign row_span = load ? LANE_SPAN : (emit ? 3'd0 : (!computes ? BLOCK_SPAN : LANE_SPAN));
  assign commit = load ? rows[0] : (emit ? rows[1] : (!computes ? rows[1] : rows[2]));
  assign begins = is_first;
  assign issuing = is_issuing;
  assign offset = issued;
  assign issuing_right = combine & !second_read;
  assign fetched_left = was_second_read;
  assign last = (&(issued | {5'd0, row_span} | ~span)) & !issuing_right;
  assign issue = is_issuing & (taken | !load);
  assign staged = rows[1];
  assign commit_last = last_row[1];
  assign commit_offset = committed;
  assign schedule_step = advance & last_row[2];
  assign settle = schedule_step & forks;

  always @(posedge clk) begin
    if (advance) begin
      is_first <= 1'b0;
      second_read <= issue & issuing_right;
      was_second_read <= second_read;
      rows <= {rows[1:0], (issue & !issuing_right)};
      last_row <= {last_row[1:0], (issue & last)};
      if (issue & !issuing_right) begin
        issued <= (issued | {5'd0, row_span}) + 8'd1;
        is_issuing <= !last;
      end
      if (commit) begin
        committed <= (committed | {5'd0, row_span}) + 8'd1;
      end
    end
    if (schedule_fetch) begin
      is_first <= 1'b1;
      is_issuing <= 1'b1;
      issued <= 8'd0;
      committed <= 8'd0;
    end
    if (rst) begin
      is_issuing <= 1'b0;
      second_read <= 1'b0;
      rows <= 3'd0;
      last_row <= 3'd0;
    end
  end

  polar_sc_polar_256_64_schedule u_schedule (
    .clk(clk),
    .rst(rst),
    .step(schedule_step),
    .fetch(schedule_fetch),
    .word(schedule_word)
  );
endmodule

// The decoder's steps, worked out for its frozen set.
module polar_sc_polar_256_64_schedule (
  input  wire clk,
  input  wire rst,    // The first word shows two clocks later, without a `step`.
  input  wire step,   // Shows the following word after this edge.
  output wire fetch,  // A word appears after this edge.
  output wire [15:0] word
);
  localparam [7:0] LAST_ADDRESS = 8'd242;

  reg  [7:0] address;
  reg  fresh;

  assign fetch = step | fresh;

  always @(posedge clk) begin
    fresh <= rst;
    if (fetch) begin
      address <= address + 8'd1;
      if (address == LAST_ADDRESS) begin
        address <= 8'd0;
      end
    end
    if (rst) begin
      address <= 8'd0;
    end
  end

  polar_sc_polar_256_64_memory u_memory (
    .clk(clk),
    .read(fetch),
    .read_address(address),
    .read_data(word)
  );
endmodule

// A table in memory.
module polar_sc_polar_256_64_memory (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,  // Where to load from.
  output wire [15:0] read_data     // The word last loaded.
);
  (* no_rw_check *) reg [15:0] memory_words [0:255];
  reg [15:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 16'h80;
    memory_words[1] = 16'h74;
    memory_words[2] = 16'h64;
    memory_words[3] = 16'h51;
    memory_words[4] = 16'h5c;
    memory_words[5] = 16'h2041;
    memory_words[6] = 16'h204c;
    memory_words[7] = 16'h3031;
    memory_words[8] = 16'h303c;
    memory_words[9] = 16'h382c;
    memory_words[10] = 16'h3c1c;
    memory_words[11] = 16'h3e0e;
    memory_words[12] = 16'h3831;
    memory_words[13] = 16'h303a;
    memory_words[14] = 16'h204a;
    memory_words[15] = 16'h5a;
    memory_words[16] = 16'h6c;
    memory_words[17] = 16'h4054;
    memory_words[18] = 16'h4041;
    memory_words[19] = 16'h404c;
    memory_words[20] = 16'h5031;
    memory_words[21] = 16'h503c;
    memory_words[22] = 16'h582c;
    memory_words[23] = 16'h5c1c;
    memory_words[24] = 16'h5e0e;
    memory_words[25] = 16'h5831;
    memory_words[26] = 16'h503a;
    memory_words[27] = 16'h404a;
    memory_words[28] = 16'h405c;
    memory_words[29] = 16'h6044;
    memory_words[30] = 16'h6031;
    memory_words[31] = 16'h603c;
    memory_words[32] = 16'h682c;
    memory_words[33] = 16'h6c1c;
    memory_words[34] = 16'h6e0e;
    memory_words[35] = 16'h6831;
    memory_words[36] = 16'h603a;
    memory_words[37] = 16'h604c;
    memory_words[38] = 16'h7034;
    memory_words[39] = 16'h702c;
    memory_words[40] = 16'h741c;
    memory_words[41] = 16'h760e;
    memory_words[42] = 16'h7031;
    memory_words[43] = 16'h703c;
    memory_words[44] = 16'h7824;
    memory_words[45] = 16'h781c;
    memory_words[46] = 16'h7a0e;
    memory_words[47] = 16'h782c;
    memory_words[48] = 16'h7c14;
    memory_words[49] = 16'h7c06;
    memory_words[50] = 16'h7c0e;
    memory_words[51] = 16'h7c1c;
    memory_words[52] = 16'h7e06;
    memory_words[53] = 16'h7e0e;
    memory_words[54] = 16'h7831;
    memory_words[55] = 16'h703a;
    memory_words[56] = 16'h604a;
    memory_words[57] = 16'h405a;
    memory_words[58] = 16'h6a;
    memory_words[59] = 16'h7c;
    memory_words[60] = 16'h8064;
    memory_words[61] = 16'h8054;
    memory_words[62] = 16'h8041;
    memory_words[63] = 16'h804c;
    memory_words[64] = 16'h9031;
    memory_words[65] = 16'h903c;
    memory_words[66] = 16'h982c;
    memory_words[67] = 16'h9c1c;
    memory_words[68] = 16'h9e0e;
    memory_words[69] = 16'h9831;
    memory_words[70] = 16'h903a;
    memory_words[71] = 16'h804a;
    memory_words[72] = 16'h805c;
    memory_words[73] = 16'ha044;
    memory_words[74] = 16'ha031;
    memory_words[75] = 16'ha03c;
    memory_words[76] = 16'ha82c;
    memory_words[77] = 16'hac1c;
    memory_words[78] = 16'hae0e;
    memory_words[79] = 16'ha831;
    memory_words[80] = 16'ha03a;
    memory_words[81] = 16'ha04c;
    memory_words[82] = 16'hb034;
    memory_words[83] = 16'hb02c;
    memory_words[84] = 16'hb414;
    memory_words[85] = 16'hb40e;
    memory_words[86] = 16'hb41c;
    memory_words[87] = 16'hb606;
    memory_words[88] = 16'hb60e;
    memory_words[89] = 16'hb031;
    memory_words[90] = 16'hb03c;
    memory_words[91] = 16'hb824;
    memory_words[92] = 16'hb814;
    memory_words[93] = 16'hb80e;
    memory_words[94] = 16'hb81c;
    memory_words[95] = 16'hba06;
    memory_words[96] = 16'hba0e;
    memory_words[97] = 16'hb82c;
    memory_words[98] = 16'hbc14;
    memory_words[99] = 16'hbc06;
    memory_words[100] = 16'hbc0e;
    memory_words[101] = 16'hbc1c;
    memory_words[102] = 16'hbe06;
    memory_words[103] = 16'hbe0e;
    memory_words[104] = 16'hb831;
    memory_words[105] = 16'hb03a;
    memory_words[106] = 16'ha04a;
    memory_words[107] = 16'h805a;
    memory_words[108] = 16'h806c;
    memory_words[109] = 16'hc054;
    memory_words[110] = 16'hc044;
    memory_words[111] = 16'hc031;
    memory_words[112] = 16'hc03c;
    memory_words[113] = 16'hc824;
    memory_words[114] = 16'hc81c;
    memory_words[115] = 16'hca0e;
    memory_words[116] = 16'hc82c;
    memory_words[117] = 16'hcc14;
    memory_words[118] = 16'hcc0e;
    memory_words[119] = 16'hcc1c;
    memory_words[120] = 16'hce06;
    memory_words[121] = 16'hce0e;
    memory_words[122] = 16'hc831;
    memory_words[123] = 16'hc03a;
    memory_words[124] = 16'hc04c;
    memory_words[125] = 16'hd034;
    memory_words[126] = 16'hd024;
    memory_words[127] = 16'hd01c;
    memory_words[128] = 16'hd20e;
    memory_words[129] = 16'hd02c;
    memory_words[130] = 16'hd414;
    memory_words[131] = 16'hd40e;
    memory_words[132] = 16'hd41c;
    memory_words[133] = 16'hd606;
    memory_words[134] = 16'hd60e;
    memory_words[135] = 16'hd031;
    memory_words[136] = 16'hd03c;
    memory_words[137] = 16'hd824;
    memory_words[138] = 16'hd814;
    memory_words[139] = 16'hd80e;
    memory_words[140] = 16'hd81c;
    memory_words[141] = 16'hda06;
    memory_words[142] = 16'hda0e;
    memory_words[143] = 16'hd82c;
    memory_words[144] = 16'hdc14;
    memory_words[145] = 16'hdc06;
    memory_words[146] = 16'hdc0e;
    memory_words[147] = 16'hdc1c;
    memory_words[148] = 16'hde06;
    memory_words[149] = 16'hde0e;
    memory_words[150] = 16'hd831;
    memory_words[151] = 16'hd03a;
    memory_words[152] = 16'hc04a;
    memory_words[153] = 16'hc05c;
    memory_words[154] = 16'he044;
    memory_words[155] = 16'he034;
    memory_words[156] = 16'he024;
    memory_words[157] = 16'he01c;
    memory_words[158] = 16'he20e;
    memory_words[159] = 16'he02c;
    memory_words[160] = 16'he414;
    memory_words[161] = 16'he40e;
    memory_words[162] = 16'he41c;
    memory_words[163] = 16'he606;
    memory_words[164] = 16'he60e;
    memory_words[165] = 16'he031;
    memory_words[166] = 16'he03c;
    memory_words[167] = 16'he824;
    memory_words[168] = 16'he814;
    memory_words[169] = 16'he806;
    memory_words[170] = 16'he80e;
    memory_words[171] = 16'he81c;
    memory_words[172] = 16'hea06;
    memory_words[173] = 16'hea0e;
    memory_words[174] = 16'he82c;
    memory_words[175] = 16'hec14;
    memory_words[176] = 16'hec06;
    memory_words[177] = 16'hec0e;
    memory_words[178] = 16'hec1c;
    memory_words[179] = 16'hee06;
    memory_words[180] = 16'hee0e;
    memory_words[181] = 16'he831;
    memory_words[182] = 16'he03a;
    memory_words[183] = 16'he04c;
    memory_words[184] = 16'hf034;
    memory_words[185] = 16'hf024;
    memory_words[186] = 16'hf014;
    memory_words[187] = 16'hf006;
    memory_words[188] = 16'hf00e;
    memory_words[189] = 16'hf01c;
    memory_words[190] = 16'hf206;
    memory_words[191] = 16'hf20e;
    memory_words[192] = 16'hf02c;
    memory_words[193] = 16'hf414;
    memory_words[194] = 16'hf406;
    memory_words[195] = 16'hf40e;
    memory_words[196] = 16'hf41c;
    memory_words[197] = 16'hf606;
    memory_words[198] = 16'hf60e;
    memory_words[199] = 16'hf031;
    memory_words[200] = 16'hf03c;
    memory_words[201] = 16'hf824;
    memory_words[202] = 16'hf814;
    memory_words[203] = 16'hf806;
    memory_words[204] = 16'hf80e;
    memory_words[205] = 16'hf81c;
    memory_words[206] = 16'hfa06;
    memory_words[207] = 16'hfa0e;
    memory_words[208] = 16'hf82c;
    memory_words[209] = 16'hfc14;
    memory_words[210] = 16'hfc06;
    memory_words[211] = 16'hfc0e;
    memory_words[212] = 16'hfc1c;
    memory_words[213] = 16'hfe06;
    memory_words[214] = 16'hfe0e;
    memory_words[215] = 16'hf831;
    memory_words[216] = 16'h3f03;
    memory_words[217] = 16'h5f03;
    memory_words[218] = 16'h6f03;
    memory_words[219] = 16'h7703;
    memory_words[220] = 16'h7b03;
    memory_words[221] = 16'h7c23;
    memory_words[222] = 16'h9f03;
    memory_words[223] = 16'haf03;
    memory_words[224] = 16'hb503;
    memory_words[225] = 16'hb613;
    memory_words[226] = 16'hb903;
    memory_words[227] = 16'hba13;
    memory_words[228] = 16'hbc23;
    memory_words[229] = 16'hcb03;
    memory_words[230] = 16'hcd03;
    memory_words[231] = 16'hce13;
    memory_words[232] = 16'hd303;
    memory_words[233] = 16'hd503;
    memory_words[234] = 16'hd613;
    memory_words[235] = 16'hd903;
    memory_words[236] = 16'hda13;
    memory_words[237] = 16'hdc23;
    memory_words[238] = 16'he303;
    memory_words[239] = 16'he503;
    memory_words[240] = 16'he613;
    memory_words[241] = 16'he833;
    memory_words[242] = 16'hf04b;
    memory_words[243] = 16'h0;
    memory_words[244] = 16'h0;
    memory_words[245] = 16'h0;
    memory_words[246] = 16'h0;
    memory_words[247] = 16'h0;
    memory_words[248] = 16'h0;
    memory_words[249] = 16'h0;
    memory_words[250] = 16'h0;
    memory_words[251] = 16'h0;
    memory_words[252] = 16'h0;
    memory_words[253] = 16'h0;
    memory_words[254] = 16'h0;
    memory_words[255] = 16'h0;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Turns a beat into a row of the decoder's soft values.
module polar_sc_polar_256_64_converter (
  input  wire [9:0] beat,
  output wire [11:0] row
);
  wire [5:0] values_0;
  wire [5:0] values_1;

  assign row = {values_1, values_0};

  polar_sc_polar_256_64_lanes u_lanes_0 (
    .received(beat[4:0]),
    .value(values_0)
  );

  polar_sc_polar_256_64_lanes u_lanes_1 (
    .received(beat[9:5]),
    .value(values_1)
  );
endmodule

// Two's complement to sign and magnitude. The most negative value is cut to fit.
module polar_sc_polar_256_64_lanes (
  input  wire [4:0] received,
  output wire [5:0] value
);
  wire lower_1;  // Bit `i` says that a lower bit than `i` is set.
  wire lower_2;
  wire lower_3;
  wire lower_4;
  wire magnitude_0;
  wire magnitude_1;
  wire magnitude_2;
  wire magnitude_3;
  wire negative;

  assign negative = received[4];
  assign lower_1 = received[0];
  assign magnitude_0 = (received[0] != 1'b0) | (negative & !lower_4);
  assign lower_2 = lower_1 | received[1];
  assign magnitude_1 = (received[1] != (negative & lower_1)) | (negative & !lower_4);
  assign lower_3 = lower_2 | received[2];
  assign magnitude_2 = (received[2] != (negative & lower_2)) | (negative & !lower_4);
  assign lower_4 = lower_3 | received[3];
  assign magnitude_3 = (received[3] != (negative & lower_3)) | (negative & !lower_4);
  assign value = {1'b0, magnitude_3, magnitude_2, magnitude_1, magnitude_0, negative};
endmodule

// Makes up a frame that `tlast` ends early with zero beats, so that a lost beat costs one frame.
module polar_sc_polar_256_64_padder (
  input  wire clk,
  input  wire rst,
  input  wire [9:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire ready,  // The core can take a beat.
  input  wire last,   // That beat completes a frame.
  output wire taken,  // The core takes `data` at this edge.
  output wire [9:0] data
);
  reg  filling;

  assign s_axis_tready = ready & !filling;
  assign taken = ready & (filling | s_axis_tvalid);
  assign data = filling ? 10'd0 : s_axis_tdata;

  always @(posedge clk) begin
    if (taken) begin
      filling <= !last & (filling | s_axis_tlast);
    end
    if (rst) begin
      filling <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
