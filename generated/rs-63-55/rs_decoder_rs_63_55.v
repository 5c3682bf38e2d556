// rs_decoder_rs_63_55: Reed-Solomon (63,55) decoder that corrects 4 symbols
// Made by chipwright 0.1.0 with `chipwright gen rs-decoder --code rs-63-55`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `failed`: a codeword of the frame could not be corrected.
// m_axis_tuser[5:1] is `corrected`: how many of the frame's bits were corrected.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Reed-Solomon decoder. A message leaves once its whole codeword is judged.
module rs_decoder_rs_63_55 (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire [5:0] s_axis_tdata,  // Received symbols. Any `tuser` marks an erased one.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,  // Message symbols.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [5:0] blocks_m_axis_tdata;
  wire blocks_m_axis_tlast;
  wire blocks_m_axis_tvalid;
  wire [5:0] blocks_position;
  wire [5:0] words_m_axis_tdata;
  wire [5:0] words_m_axis_tuser;
  wire words_m_axis_tlast;
  wire words_m_axis_tvalid;
  wire advance;

  rs_decoder_rs_63_55_blocks u_blocks (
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

  rs_decoder_rs_63_55_words u_words (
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

  rs_decoder_rs_63_55_slice u_slice (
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
module rs_decoder_rs_63_55_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [5:0] s_axis_tdata,  // Beats in.
  input  wire [5:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [12:0] incoming;
  reg  [12:0] shown;
  reg  [12:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[6:1];
  assign m_axis_tuser = shown[12:7];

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
      shown <= 13'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Takes codewords and gives their messages, each with its failure flag and its count.
module rs_decoder_rs_63_55_words (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [5:0] s_axis_tdata,  // Whole codewords, with any erasure flag above the symbol.
                                   // `tready` leaves out `advance`.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire [5:0] m_axis_tdata,  // Messages. `tready` is ignored: `advance` stands for it.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  reg  [5:0] received;
  reg  [5:0] element;
  reg  taken;
  reg  first;
  reg  last;
  wire [5:0] to_element_result;
  wire deciding;
  wire fast_0_summed;
  wire fast_0_final_sum;
  wire [5:0] fast_0_even;
  wire [5:0] fast_0_odd;
  wire [5:0] fast_0_evaluator;
  wire [2:0] fast_0_length;
  wire fast_0_hopeless;
  wire valuer_tested;
  wire valuer_final_test;
  wire valuer_root;
  wire [5:0] valuer_error;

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

  rs_decoder_rs_63_55_to_element u_to_element (
    .operand(s_axis_tdata),
    .result(to_element_result)
  );

  rs_decoder_rs_63_55_fast u_fast_0 (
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

  rs_decoder_rs_63_55_valuer u_valuer (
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

  rs_decoder_rs_63_55_corrector u_corrector (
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
module rs_decoder_rs_63_55_corrector (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire take,                // `received` is the next beat.
  input  wire [5:0] received,
  input  wire at_end,              // That beat is a codeword's last.
  input  wire tested,              // `error` is known for the next beat, from the codeword's last
                                   // one back.
  input  wire final_test,          // That is the codeword's first beat. Its message begins to leave
                                   // four clocks later.
  input  wire [5:0] error,
  input  wire root,                // The locator has a root at this beat.
  input  wire [2:0] length,        // How many roots there should be. It is read two clocks after a
                                   // codeword's first test.
  input  wire hopeless,            // No count of roots will do. It is read with `length`.
  output wire [5:0] m_axis_tdata,  // Messages. `tready` is ignored: `advance` stands for it.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [5:0] FIRST_PLACE = 6'd56;
  localparam [5:0] MESSAGE = 6'd55;

  reg  [7:0] head;
  reg  [7:0] tail;
  reg  [5:0] stored;
  reg  storing;
  reg  bank;
  reg  read_bank;
  reg  [5:0] place;  // How many beats of the message follow the one tested.
  wire [3:0] nibbles_0;
  wire [3:0] nibbles_1;
  reg  [2:0] nibble_weights_0;
  reg  [2:0] nibble_weights_1;
  wire [2:0] weight_chain_1;
  reg  [2:0] weight;
  reg  [1:0] tests;  // The inputs of these names, with the latest in bit 0.
  reg  [1:0] roots;  // The inputs of these names, with the latest in bit 0.
  reg  [2:0] final_tests;
  reg  first;
  reg  doomed;
  reg  failed;
  reg  [2:0] expected;
  reg  [2:0] found;
  reg  [4:0] flipped;
  reg  [4:0] corrected;
  reg  fetched;
  reg  fetched_last;
  reg  showing;
  reg  showing_last;
  reg  [5:0] shown;
  reg  [5:0] shown_error;
  wire messages_read;
  wire [5:0] messages_read_data;
  wire [5:0] errors_read_data;
  wire reading_busy;
  wire reading_last;
  wire [5:0] reading_left;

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
  assign nibbles_1 = {2'd0, error[5:4]};
  assign weight_chain_1 = nibble_weights_0 + nibble_weights_1;
  assign m_axis_tvalid = showing;
  assign m_axis_tlast = showing_last;
  assign m_axis_tdata = failed ? shown : (shown ^ shown_error);
  assign m_axis_tuser = failed ? 6'd1 : {corrected, 1'b0};

  always @(posedge clk) begin
    if (advance) begin
      if (take) begin
        if (storing) begin
          tail <= tail + 8'd1;
          stored <= stored + 6'd1;
          storing <= stored != (MESSAGE - 6'd1);
        end
        if (at_end) begin
          stored <= 6'd0;
          storing <= 1'b1;
        end
      end
      if (final_test) begin
        place <= FIRST_PLACE;
        bank <= !bank;
      end else if (tested) begin
        place <= place + 6'd1;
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
          found <= {2'd0, roots[1]};
          flipped <= {2'd0, weight};
        end else begin
          found <= found + {2'd0, roots[1]};
          flipped <= flipped + {2'd0, weight};
        end
      end
      if (final_tests[2]) begin
        corrected <= flipped;
        failed <= doomed | (found != expected);
      end
      if (reading_busy) begin
        head <= head + 8'd1;
      end
      fetched <= reading_busy;
      fetched_last <= reading_last;
      showing <= fetched;
      showing_last <= fetched_last;
      shown <= messages_read_data;
      shown_error <= errors_read_data;
    end
    if (rst) begin
      head <= 8'd0;
      tail <= 8'd0;
      stored <= 6'd0;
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

  rs_decoder_rs_63_55_messages u_messages (
    .clk(clk),
    .write(advance & take & storing),
    .write_address(tail),
    .write_data(received),
    .read(messages_read),
    .read_address(head),
    .read_data(messages_read_data)
  );

  rs_decoder_rs_63_55_errors u_errors (
    .clk(clk),
    .write(advance & tested),
    .write_address({bank, place}),
    .write_data(error),
    .read(messages_read),
    .read_address({read_bank, reading_left}),
    .read_data(errors_read_data)
  );

  rs_decoder_rs_63_55_reading u_reading (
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
module rs_decoder_rs_63_55_reading (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [5:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [5:0] HIGHEST = 6'd54;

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

// A memory with a write port and a read port. It holds anything at power-up.
module rs_decoder_rs_63_55_errors (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire [5:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire [5:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [5:0] memory_words [0:127];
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

// A memory with a write port and a read port. It holds anything at power-up.
module rs_decoder_rs_63_55_messages (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [5:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [5:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [5:0] memory_words [0:255];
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

// At a root, the error is the evaluator divided by the locator's odd terms.
module rs_decoder_rs_63_55_valuer (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire summed,      // The sums are those of the next position.
  input  wire final_sum,   // That is the codeword's first symbol.
  input  wire [5:0] even,  // The sums of the locator's even terms, and of its odd ones.
  input  wire [5:0] odd,   // The sums of the locator's even terms, and of its odd ones.
  input  wire [5:0] evaluator,
  output wire tested,      // `summed` and `final_sum`, in step with the results.
  output wire final_test,  // `summed` and `final_sum`, in step with the results.
  output wire root,
  output wire [5:0] error  // What to add to the symbol. It is 0 where there is no root.
);
  reg  [5:0] inverse;
  reg  [5:0] dividends_0;
  reg  [5:0] dividends_1;
  reg  [5:0] held_error;
  reg  [3:0] tests;        // A bit for each stage, the first lowest.
  reg  [3:0] final_tests;  // A bit for each stage, the first lowest.
  reg  [3:0] roots;        // A bit for each stage, the first lowest.
  wire [5:0] inverses_read_data;
  wire [5:0] quotient_sum;
  wire [5:0] to_symbol_result;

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

  rs_decoder_rs_63_55_inverses u_inverses (
    .clk(clk),
    .read(advance),
    .read_address(odd),
    .read_data(inverses_read_data)
  );

  rs_decoder_rs_63_55_quotient u_quotient (
    .clk(clk),
    .advance(advance),
    .clear(!roots[1]),
    .left_0(dividends_1),
    .right_0(inverse),
    .sum(quotient_sum)
  );

  rs_decoder_rs_63_55_to_element u_to_symbol (
    .operand(quotient_sum),
    .result(to_symbol_result)
  );
endmodule

// Products of polynomials, which share one register and one reduction.
module rs_decoder_rs_63_55_quotient (
  input  wire clk,
  input  wire advance,
  input  wire clear,  // Makes the sum zero.
  input  wire [5:0] left_0,
  input  wire [5:0] right_0,
  output wire [5:0] sum
);
  wire reversed_0;   // The bits of the left elements, each element's in reverse.
  wire reversed_1;
  wire reversed_2;
  wire reversed_3;
  wire reversed_4;
  wire reversed_5;
  wire [5:0] mirrored_0;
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
  reg  [10:0] unreduced;

  assign reversed_0 = left_0[5];
  assign reversed_1 = left_0[4];
  assign reversed_2 = left_0[3];
  assign reversed_3 = left_0[2];
  assign reversed_4 = left_0[1];
  assign reversed_5 = left_0[0];
  assign mirrored_0 = {reversed_5, reversed_4, reversed_3, reversed_2, reversed_1, reversed_0};
  assign parities_0 = mirrored_0[5] & right_0[0];
  assign parities_1 = ^(mirrored_0[5:4] & right_0[1:0]);
  assign parities_2 = ^(mirrored_0[5:3] & right_0[2:0]);
  assign parities_3 = ^(mirrored_0[5:2] & right_0[3:0]);
  assign parities_4 = ^(mirrored_0[5:1] & right_0[4:0]);
  assign parities_5 = ^(mirrored_0 & right_0);
  assign parities_6 = ^({mirrored_0[4:0], 1'b0} & right_0);
  assign parities_7 = ^({mirrored_0[3:0], 2'd0} & right_0);
  assign parities_8 = ^({mirrored_0[2:0], 3'd0} & right_0);
  assign parities_9 = ^({mirrored_0[1:0], 4'd0} & right_0);
  assign parities_10 = ^({mirrored_0[0], 5'd0} & right_0);

  always @(posedge clk) begin
    if (advance) begin
      if (clear) begin
        unreduced <= 11'd0;
      end else begin
        unreduced <= {parities_10, parities_9, parities_8, parities_7, parities_6, parities_5,
            parities_4, parities_3, parities_2, parities_1, parities_0};
      end
    end
  end

  rs_decoder_rs_63_55_reduction u_reduction (
    .operand(unreduced),
    .result(sum)
  );
endmodule

// A table in memory.
module rs_decoder_rs_63_55_inverses (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,  // Where to load from.
  output wire [5:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [5:0] memory_words [0:63];
  reg [5:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 6'h0;
    memory_words[1] = 6'h1;
    memory_words[2] = 6'h21;
    memory_words[3] = 6'h3e;
    memory_words[4] = 6'h31;
    memory_words[5] = 6'h2b;
    memory_words[6] = 6'h1f;
    memory_words[7] = 6'h2c;
    memory_words[8] = 6'h39;
    memory_words[9] = 6'h25;
    memory_words[10] = 6'h34;
    memory_words[11] = 6'h1c;
    memory_words[12] = 6'h2e;
    memory_words[13] = 6'h28;
    memory_words[14] = 6'h16;
    memory_words[15] = 6'h19;
    memory_words[16] = 6'h3d;
    memory_words[17] = 6'h36;
    memory_words[18] = 6'h33;
    memory_words[19] = 6'h27;
    memory_words[20] = 6'h1a;
    memory_words[21] = 6'h23;
    memory_words[22] = 6'he;
    memory_words[23] = 6'h18;
    memory_words[24] = 6'h17;
    memory_words[25] = 6'hf;
    memory_words[26] = 6'h14;
    memory_words[27] = 6'h22;
    memory_words[28] = 6'hb;
    memory_words[29] = 6'h35;
    memory_words[30] = 6'h2d;
    memory_words[31] = 6'h6;
    memory_words[32] = 6'h3f;
    memory_words[33] = 6'h2;
    memory_words[34] = 6'h1b;
    memory_words[35] = 6'h15;
    memory_words[36] = 6'h38;
    memory_words[37] = 6'h9;
    memory_words[38] = 6'h32;
    memory_words[39] = 6'h13;
    memory_words[40] = 6'hd;
    memory_words[41] = 6'h2f;
    memory_words[42] = 6'h30;
    memory_words[43] = 6'h5;
    memory_words[44] = 6'h7;
    memory_words[45] = 6'h1e;
    memory_words[46] = 6'hc;
    memory_words[47] = 6'h29;
    memory_words[48] = 6'h2a;
    memory_words[49] = 6'h4;
    memory_words[50] = 6'h26;
    memory_words[51] = 6'h12;
    memory_words[52] = 6'ha;
    memory_words[53] = 6'h1d;
    memory_words[54] = 6'h11;
    memory_words[55] = 6'h3c;
    memory_words[56] = 6'h24;
    memory_words[57] = 6'h8;
    memory_words[58] = 6'h3b;
    memory_words[59] = 6'h3a;
    memory_words[60] = 6'h37;
    memory_words[61] = 6'h10;
    memory_words[62] = 6'h3;
    memory_words[63] = 6'h20;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Three stages of fixed duration: syndromes, the key equation, and the search.
module rs_decoder_rs_63_55_fast (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire take,          // `element` is the next symbol.
  input  wire [5:0] element,
  input  wire at_start,      // It is a codeword's first, or its last.
  input  wire at_end,        // It is a codeword's first, or its last.
  output wire deciding,      // Takes that erasure.
  output wire summed,        // The sums are those of the next position, from the last symbol back.
  output wire final_sum,     // That is the codeword's first symbol.
  output wire [5:0] even,    // The sums of the locator's even terms, and of its odd ones.
  output wire [5:0] odd,     // The sums of the locator's even terms, and of its odd ones.
  output wire [5:0] evaluator,
  output wire [2:0] length,  // How many roots the locator should have.
  output wire hopeless       // No codeword is near.
);
  reg  [5:0] syndromes_0;
  reg  [5:0] syndromes_1;
  reg  [5:0] syndromes_2;
  reg  [5:0] syndromes_3;
  reg  [5:0] syndromes_4;
  reg  [5:0] syndromes_5;
  reg  [5:0] syndromes_6;
  reg  [5:0] syndromes_7;
  reg  complete;
  reg  [1:0] loaded;  // `solved`, with the latest in bit 0.
  reg  [2:0] held_length;
  reg  held_hopeless;
  wire [5:0] roots_0_result;
  wire [5:0] roots_1_result;
  wire [5:0] roots_2_result;
  wire [5:0] roots_3_result;
  wire [5:0] roots_4_result;
  wire [5:0] roots_5_result;
  wire [5:0] roots_6_result;
  wire [5:0] roots_7_result;
  wire solver_solved;
  wire [5:0] solver_locator_0;
  wire [5:0] solver_locator_1;
  wire [5:0] solver_locator_2;
  wire [5:0] solver_locator_3;
  wire [5:0] solver_locator_4;
  wire [5:0] solver_evaluator_0;
  wire [5:0] solver_evaluator_1;
  wire [5:0] solver_evaluator_2;
  wire [5:0] solver_evaluator_3;
  wire [2:0] solver_length;
  wire solver_too_long;
  wire [5:0] locator_terms_values_0;
  wire [5:0] locator_terms_values_1;
  wire [5:0] locator_terms_values_2;
  wire [5:0] locator_terms_values_3;
  wire [5:0] locator_terms_values_4;
  wire [5:0] evaluator_terms_values_0;
  wire [5:0] evaluator_terms_values_1;
  wire [5:0] evaluator_terms_values_2;
  wire [5:0] evaluator_terms_values_3;
  wire [5:0] search_left;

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
      end else begin
        syndromes_0 <= roots_0_result ^ element;
        syndromes_1 <= roots_1_result ^ element;
        syndromes_2 <= roots_2_result ^ element;
        syndromes_3 <= roots_3_result ^ element;
        syndromes_4 <= roots_4_result ^ element;
        syndromes_5 <= roots_5_result ^ element;
        syndromes_6 <= roots_6_result ^ element;
        syndromes_7 <= roots_7_result ^ element;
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

  rs_decoder_rs_63_55_roots u_roots_0 (
    .operand(syndromes_0),
    .result(roots_0_result)
  );

  rs_decoder_rs_63_55_roots_1 u_roots_1 (
    .operand(syndromes_1),
    .result(roots_1_result)
  );

  rs_decoder_rs_63_55_roots_2 u_roots_2 (
    .operand(syndromes_2),
    .result(roots_2_result)
  );

  rs_decoder_rs_63_55_roots_3 u_roots_3 (
    .operand(syndromes_3),
    .result(roots_3_result)
  );

  rs_decoder_rs_63_55_roots_4 u_roots_4 (
    .operand(syndromes_4),
    .result(roots_4_result)
  );

  rs_decoder_rs_63_55_roots_5 u_roots_5 (
    .operand(syndromes_5),
    .result(roots_5_result)
  );

  rs_decoder_rs_63_55_roots_6 u_roots_6 (
    .operand(syndromes_6),
    .result(roots_6_result)
  );

  rs_decoder_rs_63_55_roots_7 u_roots_7 (
    .operand(syndromes_7),
    .result(roots_7_result)
  );

  rs_decoder_rs_63_55_solver u_solver (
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
    .deciding(deciding),
    .solved(solver_solved),
    .locator_0(solver_locator_0),
    .locator_1(solver_locator_1),
    .locator_2(solver_locator_2),
    .locator_3(solver_locator_3),
    .locator_4(solver_locator_4),
    .evaluator_0(solver_evaluator_0),
    .evaluator_1(solver_evaluator_1),
    .evaluator_2(solver_evaluator_2),
    .evaluator_3(solver_evaluator_3),
    .length(solver_length),
    .too_long(solver_too_long)
  );

  rs_decoder_rs_63_55_locator_terms u_locator_terms (
    .clk(clk),
    .advance(advance),
    .load(solver_solved),
    .coefficients_0(solver_locator_0),
    .coefficients_1(solver_locator_1),
    .coefficients_2(solver_locator_2),
    .coefficients_3(solver_locator_3),
    .coefficients_4(solver_locator_4),
    .values_0(locator_terms_values_0),
    .values_1(locator_terms_values_1),
    .values_2(locator_terms_values_2),
    .values_3(locator_terms_values_3),
    .values_4(locator_terms_values_4)
  );

  rs_decoder_rs_63_55_evaluator_terms u_evaluator_terms (
    .clk(clk),
    .advance(advance),
    .load(solver_solved),
    .coefficients_0(solver_evaluator_0),
    .coefficients_1(solver_evaluator_1),
    .coefficients_2(solver_evaluator_2),
    .coefficients_3(solver_evaluator_3),
    .values_0(evaluator_terms_values_0),
    .values_1(evaluator_terms_values_1),
    .values_2(evaluator_terms_values_2),
    .values_3(evaluator_terms_values_3)
  );

  rs_decoder_rs_63_55_evens u_evens (
    .clk(clk),
    .advance(advance),
    .terms_0(locator_terms_values_0),
    .terms_1(locator_terms_values_2),
    .terms_2(locator_terms_values_4),
    .sum(even)
  );

  rs_decoder_rs_63_55_odds u_odds (
    .clk(clk),
    .advance(advance),
    .terms_0(locator_terms_values_1),
    .terms_1(locator_terms_values_3),
    .sum(odd)
  );

  rs_decoder_rs_63_55_evaluated u_evaluated (
    .clk(clk),
    .advance(advance),
    .terms_0(evaluator_terms_values_0),
    .terms_1(evaluator_terms_values_1),
    .terms_2(evaluator_terms_values_2),
    .terms_3(evaluator_terms_values_3),
    .sum(evaluator)
  );

  rs_decoder_rs_63_55_search u_search (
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
module rs_decoder_rs_63_55_search (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [5:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [5:0] HIGHEST = 6'd62;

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

// Adds elements, two clocks later.
module rs_decoder_rs_63_55_evaluated (
  input  wire clk,
  input  wire advance,
  input  wire [5:0] terms_0,
  input  wire [5:0] terms_1,
  input  wire [5:0] terms_2,
  input  wire [5:0] terms_3,
  output wire [5:0] sum
);
  wire [5:0] chain_1;  // Running sums within each group of four terms.
  wire [5:0] chain_2;
  wire [5:0] chain_3;
  reg  [5:0] groups_0;
  reg  [5:0] held;

  assign sum = held;
  assign chain_1 = terms_0 ^ terms_1;
  assign chain_2 = chain_1 ^ terms_2;
  assign chain_3 = chain_2 ^ terms_3;

  always @(posedge clk) begin
    if (advance) begin
      groups_0 <= chain_3;
      held <= groups_0;
    end
  end
endmodule

// Adds elements, two clocks later.
module rs_decoder_rs_63_55_odds (
  input  wire clk,
  input  wire advance,
  input  wire [5:0] terms_0,
  input  wire [5:0] terms_1,
  output wire [5:0] sum
);
  wire [5:0] chain_1;  // Running sums within each group of four terms.
  reg  [5:0] groups_0;
  reg  [5:0] held;

  assign sum = held;
  assign chain_1 = terms_0 ^ terms_1;

  always @(posedge clk) begin
    if (advance) begin
      groups_0 <= chain_1;
      held <= groups_0;
    end
  end
endmodule

// Adds elements, two clocks later.
module rs_decoder_rs_63_55_evens (
  input  wire clk,
  input  wire advance,
  input  wire [5:0] terms_0,
  input  wire [5:0] terms_1,
  input  wire [5:0] terms_2,
  output wire [5:0] sum
);
  wire [5:0] chain_1;  // Running sums within each group of four terms.
  wire [5:0] chain_2;
  reg  [5:0] groups_0;
  reg  [5:0] held;

  assign sum = held;
  assign chain_1 = terms_0 ^ terms_1;
  assign chain_2 = chain_1 ^ terms_2;

  always @(posedge clk) begin
    if (advance) begin
      groups_0 <= chain_2;
      held <= groups_0;
    end
  end
endmodule

// The terms of a polynomial, at a point that moves on with every clock.
module rs_decoder_rs_63_55_evaluator_terms (
  input  wire clk,
  input  wire advance,
  input  wire load,  // Begins at the point 1.
  input  wire [5:0] coefficients_0,
  input  wire [5:0] coefficients_1,
  input  wire [5:0] coefficients_2,
  input  wire [5:0] coefficients_3,
  output wire [5:0] values_0,
  output wire [5:0] values_1,
  output wire [5:0] values_2,
  output wire [5:0] values_3
);
  reg  [5:0] held_0;
  reg  [5:0] held_1;
  reg  [5:0] held_2;
  reg  [5:0] held_3;
  wire [5:0] factors_0_result;
  wire [5:0] factors_1_result;
  wire [5:0] factors_2_result;
  wire [5:0] factors_3_result;

  assign values_0 = held_0;
  assign values_1 = held_1;
  assign values_2 = held_2;
  assign values_3 = held_3;

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        held_0 <= coefficients_0;
        held_1 <= coefficients_1;
        held_2 <= coefficients_2;
        held_3 <= coefficients_3;
      end else begin
        held_0 <= factors_0_result;
        held_1 <= factors_1_result;
        held_2 <= factors_2_result;
        held_3 <= factors_3_result;
      end
    end
  end

  rs_decoder_rs_63_55_factors_4 u_factors_0 (
    .operand(held_0),
    .result(factors_0_result)
  );

  rs_decoder_rs_63_55_factors_5 u_factors_1 (
    .operand(held_1),
    .result(factors_1_result)
  );

  rs_decoder_rs_63_55_factors_6 u_factors_2 (
    .operand(held_2),
    .result(factors_2_result)
  );

  rs_decoder_rs_63_55_factors_7 u_factors_3 (
    .operand(held_3),
    .result(factors_3_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors_7 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd43;
  localparam [5:0] ROWS_1 = 6'd61;
  localparam [5:0] ROWS_2 = 6'd58;
  localparam [5:0] ROWS_3 = 6'd53;
  localparam [5:0] ROWS_4 = 6'd42;
  localparam [4:0] ROWS_5 = 5'd21;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors_6 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [4:0] ROWS_0 = 5'd21;
  localparam [5:0] ROWS_1 = 6'd62;
  localparam [5:0] ROWS_2 = 6'd61;
  localparam [5:0] ROWS_3 = 6'd58;
  localparam [5:0] ROWS_4 = 6'd53;
  localparam [5:0] ROWS_5 = 6'd42;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors_5 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd42;
  localparam [5:0] ROWS_2 = 6'd62;
  localparam [5:0] ROWS_3 = 6'd61;
  localparam [5:0] ROWS_4 = 6'd58;
  localparam [5:0] ROWS_5 = 6'd53;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^operand;
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors_4 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd53;
  localparam [5:0] ROWS_3 = 6'd62;
  localparam [5:0] ROWS_4 = 6'd61;
  localparam [5:0] ROWS_5 = 6'd58;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^operand[4:0];
  assign sums_2 = ^operand;
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// The terms of a polynomial, at a point that moves on with every clock.
module rs_decoder_rs_63_55_locator_terms (
  input  wire clk,
  input  wire advance,
  input  wire load,  // Begins at the point 1.
  input  wire [5:0] coefficients_0,
  input  wire [5:0] coefficients_1,
  input  wire [5:0] coefficients_2,
  input  wire [5:0] coefficients_3,
  input  wire [5:0] coefficients_4,
  output wire [5:0] values_0,
  output wire [5:0] values_1,
  output wire [5:0] values_2,
  output wire [5:0] values_3,
  output wire [5:0] values_4
);
  reg  [5:0] held_0;
  reg  [5:0] held_1;
  reg  [5:0] held_2;
  reg  [5:0] held_3;
  reg  [5:0] held_4;
  wire [5:0] factors_0_result;
  wire [5:0] factors_1_result;
  wire [5:0] factors_2_result;
  wire [5:0] factors_3_result;
  wire [5:0] factors_4_result;

  assign values_0 = held_0;
  assign values_1 = held_1;
  assign values_2 = held_2;
  assign values_3 = held_3;
  assign values_4 = held_4;

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        held_0 <= coefficients_0;
        held_1 <= coefficients_1;
        held_2 <= coefficients_2;
        held_3 <= coefficients_3;
        held_4 <= coefficients_4;
      end else begin
        held_0 <= factors_0_result;
        held_1 <= factors_1_result;
        held_2 <= factors_2_result;
        held_3 <= factors_3_result;
        held_4 <= factors_4_result;
      end
    end
  end

  rs_decoder_rs_63_55_to_element u_factors_0 (
    .operand(held_0),
    .result(factors_0_result)
  );

  rs_decoder_rs_63_55_factors u_factors_1 (
    .operand(held_1),
    .result(factors_1_result)
  );

  rs_decoder_rs_63_55_factors_1 u_factors_2 (
    .operand(held_2),
    .result(factors_2_result)
  );

  rs_decoder_rs_63_55_factors_2 u_factors_3 (
    .operand(held_3),
    .result(factors_3_result)
  );

  rs_decoder_rs_63_55_factors_3 u_factors_4 (
    .operand(held_4),
    .result(factors_4_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors_3 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_1 = 6'd32;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^operand[4:0];
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = operand[0];
  assign sums_3 = ^operand[1:0];
  assign sums_4 = ^operand[2:0];
  assign sums_5 = ^operand[3:0];
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors_2 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [4:0] ROWS_1 = 5'd16;
  localparam [5:0] ROWS_2 = 6'd32;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^operand[3:0];
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = operand[0];
  assign sums_4 = ^operand[1:0];
  assign sums_5 = ^operand[2:0];
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors_1 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [3:0] ROWS_1 = 4'd8;
  localparam [4:0] ROWS_2 = 5'd16;
  localparam [5:0] ROWS_3 = 6'd32;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^operand[2:0];
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = operand[0];
  assign sums_5 = ^operand[1:0];
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_factors (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [2:0] ROWS_1 = 3'd4;
  localparam [3:0] ROWS_2 = 4'd8;
  localparam [4:0] ROWS_3 = 5'd16;
  localparam [5:0] ROWS_4 = 6'd32;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^operand[1:0];
  assign sums_1 = ^(operand[2:0] & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = operand[0];
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Berlekamp-Massey without division. The coefficients circle once in each step.
module rs_decoder_rs_63_55_solver (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,              // Takes the syndromes.
  input  wire [5:0] syndromes_0,
  input  wire [5:0] syndromes_1,
  input  wire [5:0] syndromes_2,
  input  wire [5:0] syndromes_3,
  input  wire [5:0] syndromes_4,
  input  wire [5:0] syndromes_5,
  input  wire [5:0] syndromes_6,
  input  wire [5:0] syndromes_7,
  output wire deciding,           // Takes that erasure.
  output wire solved,             // The results are ready, for this clock.
  output wire [5:0] locator_0,    // Lowest power first.
  output wire [5:0] locator_1,
  output wire [5:0] locator_2,
  output wire [5:0] locator_3,
  output wire [5:0] locator_4,
  output wire [5:0] evaluator_0,  // The terms of locator * S(x) above the syndromes' own powers.
  output wire [5:0] evaluator_1,
  output wire [5:0] evaluator_2,
  output wire [5:0] evaluator_3,
  output wire [2:0] length,       // How many positions the locator stands for.
  output wire too_long            // Those are more than the code can correct.
);
  localparam [2:0] WORDS = 3'd5;

  reg  [5:0] values_0;
  reg  [5:0] values_1;
  reg  [5:0] values_2;
  reg  [5:0] values_3;
  reg  [5:0] values_4;
  reg  [5:0] values_5;
  reg  [5:0] values_6;
  reg  [5:0] values_7;
  reg  [5:0] values_8;
  reg  [5:0] values_9;
  reg  [5:0] values_10;
  reg  [5:0] values_11;
  reg  [5:0] helpers_0;
  reg  [5:0] helpers_1;
  reg  [5:0] helpers_2;
  reg  [5:0] helpers_3;
  reg  [5:0] helpers_4;
  reg  [5:0] helpers_5;
  reg  [5:0] helpers_6;
  reg  [5:0] helpers_7;
  reg  [5:0] helpers_8;
  reg  [5:0] helpers_9;
  reg  [5:0] helpers_10;
  reg  [5:0] helpers_11;
  reg  [5:0] helpers_12;
  reg  [5:0] helpers_13;
  reg  [5:0] helpers_14;
  reg  [5:0] beyond;   // The coefficient above those in the lowest stage.
  reg  [2:0] word;
  reg  step_ends;
  reg  first_step;
  reg  copied;
  reg  done;
  wire [5:0] pivot_scale;
  wire [5:0] pivot_miss;
  wire pivot_grows;
  wire pivot_copies;
  wire steps_busy;
  wire steps_last;
  wire [3:0] steps_left;
  wire [5:0] ring_12;  // Every coefficient in the ring.
  wire [5:0] ring_13;
  wire [5:0] ring_14;

  assign deciding = step_ends & steps_busy & !steps_last;
  assign locator_0 = values_6;
  assign locator_1 = values_7;
  assign locator_2 = values_8;
  assign locator_3 = values_9;
  assign locator_4 = values_10;
  assign evaluator_0 = values_0;
  assign evaluator_1 = values_1;
  assign evaluator_2 = values_2;
  assign evaluator_3 = values_3;
  assign solved = done;

  always @(posedge clk) begin
    if (advance) begin
      if (!start) begin
        values_0 <= values_3;
      end else begin
        values_0 <= 6'd0;
      end
      helpers_0 <= helpers_3;
      if (!start) begin
        values_1 <= values_4;
      end else begin
        values_1 <= syndromes_0;
      end
      helpers_1 <= helpers_4;
      if (!start) begin
        values_2 <= values_5;
      end else begin
        values_2 <= syndromes_1;
      end
      helpers_2 <= helpers_5;
      if (!start) begin
        values_3 <= values_6;
      end else begin
        values_3 <= syndromes_2;
      end
      helpers_3 <= helpers_6;
      if (!start) begin
        values_4 <= values_7;
      end else begin
        values_4 <= syndromes_3;
      end
      helpers_4 <= helpers_7;
      if (!start) begin
        values_5 <= values_8;
      end else begin
        values_5 <= syndromes_4;
      end
      helpers_5 <= helpers_8;
      if (!start) begin
        values_6 <= values_9;
      end else begin
        values_6 <= syndromes_5;
      end
      helpers_6 <= helpers_9;
      if (!start) begin
        values_7 <= values_10;
      end else begin
        values_7 <= syndromes_6;
      end
      helpers_7 <= helpers_10;
      if (!start) begin
        values_8 <= values_11;
      end else begin
        values_8 <= syndromes_7;
      end
      helpers_8 <= helpers_11;
      if (!start) begin
        values_9 <= ring_12;
      end else begin
        values_9 <= 6'd0;
      end
      if (copied) begin
        helpers_9 <= ring_12;
      end else begin
        helpers_9 <= helpers_12;
      end
      if (!start) begin
        values_10 <= ring_13;
      end else begin
        values_10 <= 6'd0;
      end
      if (copied) begin
        helpers_10 <= ring_13;
      end else begin
        helpers_10 <= helpers_13;
      end
      if (!start) begin
        values_11 <= ring_14;
      end else begin
        values_11 <= 6'd0;
      end
      if (copied) begin
        helpers_11 <= ring_14;
      end else begin
        helpers_11 <= helpers_14;
      end
      if (pivot_grows) begin
        helpers_12 <= values_1;
        helpers_13 <= values_2;
        helpers_14 <= beyond;
      end else begin
        helpers_12 <= helpers_0;
        helpers_13 <= helpers_1;
        helpers_14 <= helpers_2;
      end
      copied <= pivot_copies;
      done <= step_ends & steps_last;
      step_ends <= word == (WORDS - 3'd2);
      if (word == (WORDS - 3'd2)) begin
        beyond <= {5'd0, first_step};
      end else begin
        beyond <= values_6;
      end
      if (step_ends) begin
        word <= 3'd0;
        first_step <= 1'b0;
      end else begin
        word <= word + 3'd1;
      end
      if (start) begin
        beyond <= syndromes_2;
        word <= 3'd0;
        step_ends <= 1'b0;
        first_step <= 1'b1;
      end
    end
    if (rst) begin
      done <= 1'b0;
    end
  end

  rs_decoder_rs_63_55_pivot u_pivot (
    .clk(clk),
    .advance(advance),
    .start(start),
    .decide(deciding),
    .discrepancy(values_3),
    .scale(pivot_scale),
    .miss(pivot_miss),
    .grows(pivot_grows),
    .copies(pivot_copies),
    .length(length),
    .too_long(too_long)
  );

  rs_decoder_rs_63_55_steps u_steps (
    .clk(clk),
    .rst(rst),
    .advance(advance & (start | step_ends)),
    .start(start),
    .busy(steps_busy),
    .last(steps_last),
    .left(steps_left)
  );

  rs_decoder_rs_63_55_multipliers u_multipliers_0 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_1),
    .right_1(helpers_0),
    .sum(ring_12)
  );

  rs_decoder_rs_63_55_multipliers u_multipliers_1 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_2),
    .right_1(helpers_1),
    .sum(ring_13)
  );

  rs_decoder_rs_63_55_multipliers u_multipliers_2 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(beyond),
    .right_1(helpers_2),
    .sum(ring_14)
  );

  wire unused = &{1'b0, steps_left};
endmodule

// Products of polynomials, which share one register and one reduction.
module rs_decoder_rs_63_55_multipliers (
  input  wire clk,
  input  wire advance,
  input  wire clear,  // Makes the sum zero.
  input  wire [5:0] left_0,
  input  wire [5:0] left_1,
  input  wire [5:0] right_0,
  input  wire [5:0] right_1,
  output wire [5:0] sum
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
  wire [5:0] mirrored_0;
  wire [5:0] mirrored_1;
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
  reg  [10:0] unreduced;

  assign reversed_0 = left_0[5];
  assign reversed_1 = left_0[4];
  assign reversed_2 = left_0[3];
  assign reversed_3 = left_0[2];
  assign reversed_4 = left_0[1];
  assign reversed_5 = left_0[0];
  assign mirrored_0 = {reversed_5, reversed_4, reversed_3, reversed_2, reversed_1, reversed_0};
  assign reversed_6 = left_1[5];
  assign reversed_7 = left_1[4];
  assign reversed_8 = left_1[3];
  assign reversed_9 = left_1[2];
  assign reversed_10 = left_1[1];
  assign reversed_11 = left_1[0];
  assign mirrored_1 = {reversed_11, reversed_10, reversed_9, reversed_8, reversed_7, reversed_6};
  assign parities_0 = mirrored_0[5] & right_0[0];
  assign parities_1 = parities_0 != (mirrored_1[5] & right_1[0]);
  assign parities_2 = ^(mirrored_0[5:4] & right_0[1:0]);
  assign parities_3 = parities_2 != (^(mirrored_1[5:4] & right_1[1:0]));
  assign parities_4 = ^(mirrored_0[5:3] & right_0[2:0]);
  assign parities_5 = parities_4 != (^(mirrored_1[5:3] & right_1[2:0]));
  assign parities_6 = ^(mirrored_0[5:2] & right_0[3:0]);
  assign parities_7 = parities_6 != (^(mirrored_1[5:2] & right_1[3:0]));
  assign parities_8 = ^(mirrored_0[5:1] & right_0[4:0]);
  assign parities_9 = parities_8 != (^(mirrored_1[5:1] & right_1[4:0]));
  assign parities_10 = ^(mirrored_0 & right_0);
  assign parities_11 = parities_10 != (^(mirrored_1 & right_1));
  assign parities_12 = ^({mirrored_0[4:0], 1'b0} & right_0);
  assign parities_13 = parities_12 != (^({mirrored_1[4:0], 1'b0} & right_1));
  assign parities_14 = ^({mirrored_0[3:0], 2'd0} & right_0);
  assign parities_15 = parities_14 != (^({mirrored_1[3:0], 2'd0} & right_1));
  assign parities_16 = ^({mirrored_0[2:0], 3'd0} & right_0);
  assign parities_17 = parities_16 != (^({mirrored_1[2:0], 3'd0} & right_1));
  assign parities_18 = ^({mirrored_0[1:0], 4'd0} & right_0);
  assign parities_19 = parities_18 != (^({mirrored_1[1:0], 4'd0} & right_1));
  assign parities_20 = ^({mirrored_0[0], 5'd0} & right_0);
  assign parities_21 = parities_20 != (^({mirrored_1[0], 5'd0} & right_1));

  always @(posedge clk) begin
    if (advance) begin
      if (clear) begin
        unreduced <= 11'd0;
      end else begin
        unreduced <= {parities_21, parities_19, parities_17, parities_15, parities_13, parities_11,
            parities_9, parities_7, parities_5, parities_3, parities_1};
      end
    end
  end

  rs_decoder_rs_63_55_reduction u_reduction (
    .operand(unreduced),
    .result(sum)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_reduction (
  input  wire [10:0] operand,
  output wire [5:0] result
);
  localparam [6:0] ROWS_0 = 7'd65;
  localparam [7:0] ROWS_1 = 8'd194;
  localparam [8:0] ROWS_2 = 9'd388;
  localparam [9:0] ROWS_3 = 10'd776;
  localparam [10:0] ROWS_4 = 11'h610;
  localparam [10:0] ROWS_5 = 11'h420;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[6:0] & ROWS_0);
  assign sums_1 = ^(operand[7:0] & ROWS_1);
  assign sums_2 = ^(operand[8:0] & ROWS_2);
  assign sums_3 = ^(operand[9:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Is busy for a fixed number of advancing clocks after each start.
module rs_decoder_rs_63_55_steps (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [3:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [3:0] HIGHEST = 4'd8;

  reg  [3:0] count;
  reg  running;
  reg  ending;

  assign busy = running;
  assign last = ending;
  assign left = count;

  always @(posedge clk) begin
    if (advance) begin
      running <= start | (running & !ending);
      if (running & !ending) begin
        count <= count - 4'd1;
        ending <= count == 4'd1;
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
module rs_decoder_rs_63_55_pivot (
  input  wire clk,
  input  wire advance,
  input  wire start,         // Begins a word, with a step that only copies the locator into the
                             // helper.
  input  wire decide,        // Chooses the next step. At least a clock lies between two.
  input  wire [5:0] discrepancy,
  output wire [5:0] scale,   // The factors of the locator and of the helper.
  output wire [5:0] miss,    // The factors of the locator and of the helper.
  output wire grows,         // The helper becomes the old locator.
  output wire copies,        // The helper becomes the new locator.
  output wire [2:0] length,  // How many positions the locator stands for, two clocks after the last
                             // decision.
  output wire too_long       // Those are more than the code can correct, and `length` means
                             // nothing.
);
  reg  [5:0] held_scale;
  reg  [5:0] held_miss;
  reg  growing;
  reg  copying;
  reg  decided;
  reg  [2:0] held_length;
  reg  [4:0] slack;  // The steps and the erasures so far, less twice the length.

  assign scale = held_scale;
  assign miss = held_miss;
  assign grows = growing;
  assign copies = copying;
  assign length = held_length;
  assign too_long = slack[4];

  always @(posedge clk) begin
    if (advance) begin
      decided <= decide;
      if (decide) begin
        if (growing) begin
          held_scale <= held_miss;
        end
        copying <= 1'b0;
        held_miss <= discrepancy;
        growing <= (|discrepancy) & !slack[4];
      end
      if (decided) begin
        if (growing | copying) begin
          held_length <= held_length + slack[2:0] + 3'd1;
        end
        if (growing) begin
          slack <= ~slack;
        end else if (!copying) begin
          slack <= slack + 5'd1;
        end
      end
      if (start) begin
        held_scale <= 6'd1;
        held_miss <= 6'd0;
        growing <= 1'b0;
        copying <= 1'b1;
        held_length <= 3'd0;
        slack <= 5'd0;
      end
    end
  end
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots_7 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [4:0] ROWS_0 = 5'd24;
  localparam [5:0] ROWS_1 = 6'd40;
  localparam [4:0] ROWS_2 = 5'd17;
  localparam [5:0] ROWS_3 = 6'd35;
  localparam [2:0] ROWS_4 = 3'd6;
  localparam [3:0] ROWS_5 = 4'd12;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[2:0] & ROWS_4);
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots_6 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd48;
  localparam [4:0] ROWS_1 = 5'd17;
  localparam [5:0] ROWS_2 = 6'd35;
  localparam [2:0] ROWS_3 = 3'd6;
  localparam [3:0] ROWS_4 = 4'd12;
  localparam [4:0] ROWS_5 = 5'd24;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[2:0] & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots_5 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd33;
  localparam [5:0] ROWS_1 = 6'd35;
  localparam [2:0] ROWS_2 = 3'd6;
  localparam [3:0] ROWS_3 = 4'd12;
  localparam [4:0] ROWS_4 = 5'd24;
  localparam [5:0] ROWS_5 = 6'd48;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[2:0] & ROWS_2);
  assign sums_3 = ^(operand[3:0] & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots_4 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [1:0] ROWS_0 = 2'd2;
  localparam [2:0] ROWS_1 = 3'd6;
  localparam [3:0] ROWS_2 = 4'd12;
  localparam [4:0] ROWS_3 = 5'd24;
  localparam [5:0] ROWS_4 = 6'd48;
  localparam [5:0] ROWS_5 = 6'd33;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[1:0] & ROWS_0);
  assign sums_1 = ^(operand[2:0] & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots_3 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [2:0] ROWS_0 = 3'd4;
  localparam [3:0] ROWS_1 = 4'd12;
  localparam [4:0] ROWS_2 = 5'd24;
  localparam [5:0] ROWS_3 = 6'd48;
  localparam [5:0] ROWS_4 = 6'd33;
  localparam [1:0] ROWS_5 = 2'd2;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[2:0] & ROWS_0);
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[1:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots_2 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [3:0] ROWS_0 = 4'd8;
  localparam [4:0] ROWS_1 = 5'd24;
  localparam [5:0] ROWS_2 = 6'd48;
  localparam [5:0] ROWS_3 = 6'd33;
  localparam [1:0] ROWS_4 = 2'd2;
  localparam [2:0] ROWS_5 = 3'd4;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[3:0] & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[1:0] & ROWS_4);
  assign sums_5 = ^(operand[2:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots_1 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [4:0] ROWS_0 = 5'd16;
  localparam [5:0] ROWS_1 = 6'd48;
  localparam [5:0] ROWS_2 = 6'd33;
  localparam [1:0] ROWS_3 = 2'd2;
  localparam [2:0] ROWS_4 = 3'd4;
  localparam [3:0] ROWS_5 = 4'd8;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[1:0] & ROWS_3);
  assign sums_4 = ^(operand[2:0] & ROWS_4);
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_roots (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd32;
  localparam [5:0] ROWS_1 = 6'd33;
  localparam [1:0] ROWS_2 = 2'd2;
  localparam [2:0] ROWS_3 = 3'd4;
  localparam [3:0] ROWS_4 = 4'd8;
  localparam [4:0] ROWS_5 = 5'd16;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[1:0] & ROWS_2);
  assign sums_3 = ^(operand[2:0] & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_63_55_to_element (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [1:0] ROWS_1 = 2'd2;
  localparam [2:0] ROWS_2 = 3'd4;
  localparam [3:0] ROWS_3 = 4'd8;
  localparam [4:0] ROWS_4 = 5'd16;
  localparam [5:0] ROWS_5 = 6'd32;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = operand[0];
  assign sums_1 = ^(operand[1:0] & ROWS_1);
  assign sums_2 = ^(operand[2:0] & ROWS_2);
  assign sums_3 = ^(operand[3:0] & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Sets `tlast` on every block's final beat, and fills a frame that ends within a block with zeros.
module rs_decoder_rs_63_55_blocks (
  input  wire clk,
  input  wire rst,                 // Starts a new block.
  input  wire [5:0] s_axis_tdata,  // Frames of any length.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,  // Whole blocks. `tlast` is right even while `tvalid` is low.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [5:0] position       // The place in its block of the next beat out.
);
  localparam [5:0] LENGTH = 6'd63;

  reg  [5:0] count;
  reg  at_end;
  reg  filling;

  assign m_axis_tlast = at_end;
  assign position = count;
  assign m_axis_tdata = filling ? 6'd0 : s_axis_tdata;
  assign m_axis_tvalid = filling | s_axis_tvalid;
  assign s_axis_tready = !filling & m_axis_tready;

  always @(posedge clk) begin
    if (m_axis_tvalid & m_axis_tready) begin
      at_end <= count == (LENGTH - 6'd2);
      filling <= !at_end & (filling | s_axis_tlast);
      if (at_end) begin
        count <= 6'd0;
      end else begin
        count <= count + 6'd1;
      end
    end
    if (rst) begin
      count <= 6'd0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
