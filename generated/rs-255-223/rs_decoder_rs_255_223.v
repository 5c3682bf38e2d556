// rs_decoder_rs_255_223: Reed-Solomon (255,223) decoder that corrects 16 symbols
// Made by chipwright 0.1.0 with `chipwright gen rs-decoder --code rs-255-223`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `failed`: a codeword of the frame could not be corrected.
// m_axis_tuser[8:1] is `corrected`: how many of the frame's bits were corrected.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Reed-Solomon decoder. A message leaves once its whole codeword is judged.
module rs_decoder_rs_255_223 (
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

  rs_decoder_rs_255_223_blocks u_blocks (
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

  rs_decoder_rs_255_223_words u_words (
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

  rs_decoder_rs_255_223_slice u_slice (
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
module rs_decoder_rs_255_223_slice (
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
module rs_decoder_rs_255_223_words (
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

  rs_decoder_rs_255_223_to_element u_to_element (
    .operand(s_axis_tdata),
    .result(to_element_result)
  );

  rs_decoder_rs_255_223_fast u_fast_0 (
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

  rs_decoder_rs_255_223_valuer u_valuer (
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

  rs_decoder_rs_255_223_corrector u_corrector (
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
module rs_decoder_rs_255_223_corrector (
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

  rs_decoder_rs_255_223_messages u_messages (
    .clk(clk),
    .write(advance & take & storing),
    .write_address(tail),
    .write_data(received),
    .read(messages_read),
    .read_address(head),
    .read_data(messages_read_data)
  );

  rs_decoder_rs_255_223_errors u_errors (
    .clk(clk),
    .write(advance & tested),
    .write_address({bank, place}),
    .write_data(error),
    .read(messages_read),
    .read_address({read_bank, reading_left}),
    .read_data(errors_read_data)
  );

  rs_decoder_rs_255_223_reading u_reading (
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
module rs_decoder_rs_255_223_reading (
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
module rs_decoder_rs_255_223_errors (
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
module rs_decoder_rs_255_223_messages (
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
module rs_decoder_rs_255_223_valuer (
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

  rs_decoder_rs_255_223_inverses u_inverses (
    .clk(clk),
    .read(advance),
    .read_address(odd),
    .read_data(inverses_read_data)
  );

  rs_decoder_rs_255_223_quotient u_quotient (
    .clk(clk),
    .advance(advance),
    .clear(!roots[1]),
    .left_0(dividends_1),
    .right_0(inverse),
    .sum(quotient_sum)
  );

  rs_decoder_rs_255_223_to_element u_to_symbol (
    .operand(quotient_sum),
    .result(to_symbol_result)
  );
endmodule

// Products of polynomials, which share one register and one reduction.
module rs_decoder_rs_255_223_quotient (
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

  rs_decoder_rs_255_223_reduction u_reduction (
    .operand(unreduced),
    .result(sum)
  );
endmodule

// A table in memory.
module rs_decoder_rs_255_223_inverses (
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
    memory_words[2] = 8'h8e;
    memory_words[3] = 8'hf4;
    memory_words[4] = 8'h47;
    memory_words[5] = 8'ha7;
    memory_words[6] = 8'h7a;
    memory_words[7] = 8'hba;
    memory_words[8] = 8'had;
    memory_words[9] = 8'h9d;
    memory_words[10] = 8'hdd;
    memory_words[11] = 8'h98;
    memory_words[12] = 8'h3d;
    memory_words[13] = 8'haa;
    memory_words[14] = 8'h5d;
    memory_words[15] = 8'h96;
    memory_words[16] = 8'hd8;
    memory_words[17] = 8'h72;
    memory_words[18] = 8'hc0;
    memory_words[19] = 8'h58;
    memory_words[20] = 8'he0;
    memory_words[21] = 8'h3e;
    memory_words[22] = 8'h4c;
    memory_words[23] = 8'h66;
    memory_words[24] = 8'h90;
    memory_words[25] = 8'hde;
    memory_words[26] = 8'h55;
    memory_words[27] = 8'h80;
    memory_words[28] = 8'ha0;
    memory_words[29] = 8'h83;
    memory_words[30] = 8'h4b;
    memory_words[31] = 8'h2a;
    memory_words[32] = 8'h6c;
    memory_words[33] = 8'hed;
    memory_words[34] = 8'h39;
    memory_words[35] = 8'h51;
    memory_words[36] = 8'h60;
    memory_words[37] = 8'h56;
    memory_words[38] = 8'h2c;
    memory_words[39] = 8'h8a;
    memory_words[40] = 8'h70;
    memory_words[41] = 8'hd0;
    memory_words[42] = 8'h1f;
    memory_words[43] = 8'h4a;
    memory_words[44] = 8'h26;
    memory_words[45] = 8'h8b;
    memory_words[46] = 8'h33;
    memory_words[47] = 8'h6e;
    memory_words[48] = 8'h48;
    memory_words[49] = 8'h89;
    memory_words[50] = 8'h6f;
    memory_words[51] = 8'h2e;
    memory_words[52] = 8'ha4;
    memory_words[53] = 8'hc3;
    memory_words[54] = 8'h40;
    memory_words[55] = 8'h5e;
    memory_words[56] = 8'h50;
    memory_words[57] = 8'h22;
    memory_words[58] = 8'hcf;
    memory_words[59] = 8'ha9;
    memory_words[60] = 8'hab;
    memory_words[61] = 8'hc;
    memory_words[62] = 8'h15;
    memory_words[63] = 8'he1;
    memory_words[64] = 8'h36;
    memory_words[65] = 8'h5f;
    memory_words[66] = 8'hf8;
    memory_words[67] = 8'hd5;
    memory_words[68] = 8'h92;
    memory_words[69] = 8'h4e;
    memory_words[70] = 8'ha6;
    memory_words[71] = 8'h4;
    memory_words[72] = 8'h30;
    memory_words[73] = 8'h88;
    memory_words[74] = 8'h2b;
    memory_words[75] = 8'h1e;
    memory_words[76] = 8'h16;
    memory_words[77] = 8'h67;
    memory_words[78] = 8'h45;
    memory_words[79] = 8'h93;
    memory_words[80] = 8'h38;
    memory_words[81] = 8'h23;
    memory_words[82] = 8'h68;
    memory_words[83] = 8'h8c;
    memory_words[84] = 8'h81;
    memory_words[85] = 8'h1a;
    memory_words[86] = 8'h25;
    memory_words[87] = 8'h61;
    memory_words[88] = 8'h13;
    memory_words[89] = 8'hc1;
    memory_words[90] = 8'hcb;
    memory_words[91] = 8'h63;
    memory_words[92] = 8'h97;
    memory_words[93] = 8'he;
    memory_words[94] = 8'h37;
    memory_words[95] = 8'h41;
    memory_words[96] = 8'h24;
    memory_words[97] = 8'h57;
    memory_words[98] = 8'hca;
    memory_words[99] = 8'h5b;
    memory_words[100] = 8'hb9;
    memory_words[101] = 8'hc4;
    memory_words[102] = 8'h17;
    memory_words[103] = 8'h4d;
    memory_words[104] = 8'h52;
    memory_words[105] = 8'h8d;
    memory_words[106] = 8'hef;
    memory_words[107] = 8'hb3;
    memory_words[108] = 8'h20;
    memory_words[109] = 8'hec;
    memory_words[110] = 8'h2f;
    memory_words[111] = 8'h32;
    memory_words[112] = 8'h28;
    memory_words[113] = 8'hd1;
    memory_words[114] = 8'h11;
    memory_words[115] = 8'hd9;
    memory_words[116] = 8'he9;
    memory_words[117] = 8'hfb;
    memory_words[118] = 8'hda;
    memory_words[119] = 8'h79;
    memory_words[120] = 8'hdb;
    memory_words[121] = 8'h77;
    memory_words[122] = 8'h6;
    memory_words[123] = 8'hbb;
    memory_words[124] = 8'h84;
    memory_words[125] = 8'hcd;
    memory_words[126] = 8'hfe;
    memory_words[127] = 8'hfc;
    memory_words[128] = 8'h1b;
    memory_words[129] = 8'h54;
    memory_words[130] = 8'ha1;
    memory_words[131] = 8'h1d;
    memory_words[132] = 8'h7c;
    memory_words[133] = 8'hcc;
    memory_words[134] = 8'he4;
    memory_words[135] = 8'hb0;
    memory_words[136] = 8'h49;
    memory_words[137] = 8'h31;
    memory_words[138] = 8'h27;
    memory_words[139] = 8'h2d;
    memory_words[140] = 8'h53;
    memory_words[141] = 8'h69;
    memory_words[142] = 8'h2;
    memory_words[143] = 8'hf5;
    memory_words[144] = 8'h18;
    memory_words[145] = 8'hdf;
    memory_words[146] = 8'h44;
    memory_words[147] = 8'h4f;
    memory_words[148] = 8'h9b;
    memory_words[149] = 8'hbc;
    memory_words[150] = 8'hf;
    memory_words[151] = 8'h5c;
    memory_words[152] = 8'hb;
    memory_words[153] = 8'hdc;
    memory_words[154] = 8'hbd;
    memory_words[155] = 8'h94;
    memory_words[156] = 8'hac;
    memory_words[157] = 8'h9;
    memory_words[158] = 8'hc7;
    memory_words[159] = 8'ha2;
    memory_words[160] = 8'h1c;
    memory_words[161] = 8'h82;
    memory_words[162] = 8'h9f;
    memory_words[163] = 8'hc6;
    memory_words[164] = 8'h34;
    memory_words[165] = 8'hc2;
    memory_words[166] = 8'h46;
    memory_words[167] = 8'h5;
    memory_words[168] = 8'hce;
    memory_words[169] = 8'h3b;
    memory_words[170] = 8'hd;
    memory_words[171] = 8'h3c;
    memory_words[172] = 8'h9c;
    memory_words[173] = 8'h8;
    memory_words[174] = 8'hbe;
    memory_words[175] = 8'hb7;
    memory_words[176] = 8'h87;
    memory_words[177] = 8'he5;
    memory_words[178] = 8'hee;
    memory_words[179] = 8'h6b;
    memory_words[180] = 8'heb;
    memory_words[181] = 8'hf2;
    memory_words[182] = 8'hbf;
    memory_words[183] = 8'haf;
    memory_words[184] = 8'hc5;
    memory_words[185] = 8'h64;
    memory_words[186] = 8'h7;
    memory_words[187] = 8'h7b;
    memory_words[188] = 8'h95;
    memory_words[189] = 8'h9a;
    memory_words[190] = 8'hae;
    memory_words[191] = 8'hb6;
    memory_words[192] = 8'h12;
    memory_words[193] = 8'h59;
    memory_words[194] = 8'ha5;
    memory_words[195] = 8'h35;
    memory_words[196] = 8'h65;
    memory_words[197] = 8'hb8;
    memory_words[198] = 8'ha3;
    memory_words[199] = 8'h9e;
    memory_words[200] = 8'hd2;
    memory_words[201] = 8'hf7;
    memory_words[202] = 8'h62;
    memory_words[203] = 8'h5a;
    memory_words[204] = 8'h85;
    memory_words[205] = 8'h7d;
    memory_words[206] = 8'ha8;
    memory_words[207] = 8'h3a;
    memory_words[208] = 8'h29;
    memory_words[209] = 8'h71;
    memory_words[210] = 8'hc8;
    memory_words[211] = 8'hf6;
    memory_words[212] = 8'hf9;
    memory_words[213] = 8'h43;
    memory_words[214] = 8'hd7;
    memory_words[215] = 8'hd6;
    memory_words[216] = 8'h10;
    memory_words[217] = 8'h73;
    memory_words[218] = 8'h76;
    memory_words[219] = 8'h78;
    memory_words[220] = 8'h99;
    memory_words[221] = 8'ha;
    memory_words[222] = 8'h19;
    memory_words[223] = 8'h91;
    memory_words[224] = 8'h14;
    memory_words[225] = 8'h3f;
    memory_words[226] = 8'he6;
    memory_words[227] = 8'hf0;
    memory_words[228] = 8'h86;
    memory_words[229] = 8'hb1;
    memory_words[230] = 8'he2;
    memory_words[231] = 8'hf1;
    memory_words[232] = 8'hfa;
    memory_words[233] = 8'h74;
    memory_words[234] = 8'hf3;
    memory_words[235] = 8'hb4;
    memory_words[236] = 8'h6d;
    memory_words[237] = 8'h21;
    memory_words[238] = 8'hb2;
    memory_words[239] = 8'h6a;
    memory_words[240] = 8'he3;
    memory_words[241] = 8'he7;
    memory_words[242] = 8'hb5;
    memory_words[243] = 8'hea;
    memory_words[244] = 8'h3;
    memory_words[245] = 8'h8f;
    memory_words[246] = 8'hd3;
    memory_words[247] = 8'hc9;
    memory_words[248] = 8'h42;
    memory_words[249] = 8'hd4;
    memory_words[250] = 8'he8;
    memory_words[251] = 8'h75;
    memory_words[252] = 8'h7f;
    memory_words[253] = 8'hff;
    memory_words[254] = 8'h7e;
    memory_words[255] = 8'hfd;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Three stages of fixed duration: syndromes, the key equation, and the search.
module rs_decoder_rs_255_223_fast (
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

  rs_decoder_rs_255_223_to_element u_roots_0 (
    .operand(syndromes_0),
    .result(roots_0_result)
  );

  rs_decoder_rs_255_223_roots u_roots_1 (
    .operand(syndromes_1),
    .result(roots_1_result)
  );

  rs_decoder_rs_255_223_roots_1 u_roots_2 (
    .operand(syndromes_2),
    .result(roots_2_result)
  );

  rs_decoder_rs_255_223_roots_2 u_roots_3 (
    .operand(syndromes_3),
    .result(roots_3_result)
  );

  rs_decoder_rs_255_223_roots_3 u_roots_4 (
    .operand(syndromes_4),
    .result(roots_4_result)
  );

  rs_decoder_rs_255_223_roots_4 u_roots_5 (
    .operand(syndromes_5),
    .result(roots_5_result)
  );

  rs_decoder_rs_255_223_roots_5 u_roots_6 (
    .operand(syndromes_6),
    .result(roots_6_result)
  );

  rs_decoder_rs_255_223_roots_6 u_roots_7 (
    .operand(syndromes_7),
    .result(roots_7_result)
  );

  rs_decoder_rs_255_223_roots_7 u_roots_8 (
    .operand(syndromes_8),
    .result(roots_8_result)
  );

  rs_decoder_rs_255_223_roots_8 u_roots_9 (
    .operand(syndromes_9),
    .result(roots_9_result)
  );

  rs_decoder_rs_255_223_roots_9 u_roots_10 (
    .operand(syndromes_10),
    .result(roots_10_result)
  );

  rs_decoder_rs_255_223_roots_10 u_roots_11 (
    .operand(syndromes_11),
    .result(roots_11_result)
  );

  rs_decoder_rs_255_223_roots_11 u_roots_12 (
    .operand(syndromes_12),
    .result(roots_12_result)
  );

  rs_decoder_rs_255_223_roots_12 u_roots_13 (
    .operand(syndromes_13),
    .result(roots_13_result)
  );

  rs_decoder_rs_255_223_roots_13 u_roots_14 (
    .operand(syndromes_14),
    .result(roots_14_result)
  );

  rs_decoder_rs_255_223_roots_14 u_roots_15 (
    .operand(syndromes_15),
    .result(roots_15_result)
  );

  rs_decoder_rs_255_223_roots_15 u_roots_16 (
    .operand(syndromes_16),
    .result(roots_16_result)
  );

  rs_decoder_rs_255_223_roots_16 u_roots_17 (
    .operand(syndromes_17),
    .result(roots_17_result)
  );

  rs_decoder_rs_255_223_roots_17 u_roots_18 (
    .operand(syndromes_18),
    .result(roots_18_result)
  );

  rs_decoder_rs_255_223_roots_18 u_roots_19 (
    .operand(syndromes_19),
    .result(roots_19_result)
  );

  rs_decoder_rs_255_223_roots_19 u_roots_20 (
    .operand(syndromes_20),
    .result(roots_20_result)
  );

  rs_decoder_rs_255_223_roots_20 u_roots_21 (
    .operand(syndromes_21),
    .result(roots_21_result)
  );

  rs_decoder_rs_255_223_roots_21 u_roots_22 (
    .operand(syndromes_22),
    .result(roots_22_result)
  );

  rs_decoder_rs_255_223_roots_22 u_roots_23 (
    .operand(syndromes_23),
    .result(roots_23_result)
  );

  rs_decoder_rs_255_223_roots_23 u_roots_24 (
    .operand(syndromes_24),
    .result(roots_24_result)
  );

  rs_decoder_rs_255_223_roots_24 u_roots_25 (
    .operand(syndromes_25),
    .result(roots_25_result)
  );

  rs_decoder_rs_255_223_roots_25 u_roots_26 (
    .operand(syndromes_26),
    .result(roots_26_result)
  );

  rs_decoder_rs_255_223_roots_26 u_roots_27 (
    .operand(syndromes_27),
    .result(roots_27_result)
  );

  rs_decoder_rs_255_223_roots_27 u_roots_28 (
    .operand(syndromes_28),
    .result(roots_28_result)
  );

  rs_decoder_rs_255_223_roots_28 u_roots_29 (
    .operand(syndromes_29),
    .result(roots_29_result)
  );

  rs_decoder_rs_255_223_roots_29 u_roots_30 (
    .operand(syndromes_30),
    .result(roots_30_result)
  );

  rs_decoder_rs_255_223_roots_30 u_roots_31 (
    .operand(syndromes_31),
    .result(roots_31_result)
  );

  rs_decoder_rs_255_223_solver u_solver (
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

  rs_decoder_rs_255_223_locator_terms u_locator_terms (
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

  rs_decoder_rs_255_223_evaluator_terms u_evaluator_terms (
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

  rs_decoder_rs_255_223_evens u_evens (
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

  rs_decoder_rs_255_223_odds u_odds (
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

  rs_decoder_rs_255_223_evaluated u_evaluated (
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

  rs_decoder_rs_255_223_search u_search (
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
module rs_decoder_rs_255_223_search (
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
module rs_decoder_rs_255_223_evaluated (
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
module rs_decoder_rs_255_223_odds (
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
module rs_decoder_rs_255_223_evens (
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
module rs_decoder_rs_255_223_evaluator_terms (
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

  rs_decoder_rs_255_223_factors_16 u_factors_0 (
    .operand(held_0),
    .result(factors_0_result)
  );

  rs_decoder_rs_255_223_factors_17 u_factors_1 (
    .operand(held_1),
    .result(factors_1_result)
  );

  rs_decoder_rs_255_223_factors_18 u_factors_2 (
    .operand(held_2),
    .result(factors_2_result)
  );

  rs_decoder_rs_255_223_factors_19 u_factors_3 (
    .operand(held_3),
    .result(factors_3_result)
  );

  rs_decoder_rs_255_223_factors_20 u_factors_4 (
    .operand(held_4),
    .result(factors_4_result)
  );

  rs_decoder_rs_255_223_factors_21 u_factors_5 (
    .operand(held_5),
    .result(factors_5_result)
  );

  rs_decoder_rs_255_223_factors_22 u_factors_6 (
    .operand(held_6),
    .result(factors_6_result)
  );

  rs_decoder_rs_255_223_factors_23 u_factors_7 (
    .operand(held_7),
    .result(factors_7_result)
  );

  rs_decoder_rs_255_223_factors_24 u_factors_8 (
    .operand(held_8),
    .result(factors_8_result)
  );

  rs_decoder_rs_255_223_factors_25 u_factors_9 (
    .operand(held_9),
    .result(factors_9_result)
  );

  rs_decoder_rs_255_223_factors_26 u_factors_10 (
    .operand(held_10),
    .result(factors_10_result)
  );

  rs_decoder_rs_255_223_factors_27 u_factors_11 (
    .operand(held_11),
    .result(factors_11_result)
  );

  rs_decoder_rs_255_223_factors_28 u_factors_12 (
    .operand(held_12),
    .result(factors_12_result)
  );

  rs_decoder_rs_255_223_factors_29 u_factors_13 (
    .operand(held_13),
    .result(factors_13_result)
  );

  rs_decoder_rs_255_223_factors_30 u_factors_14 (
    .operand(held_14),
    .result(factors_14_result)
  );

  rs_decoder_rs_255_223_factors_31 u_factors_15 (
    .operand(held_15),
    .result(factors_15_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_31 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd213;
  localparam [7:0] ROWS_1 = 8'd170;
  localparam [7:0] ROWS_2 = 8'd128;
  localparam [7:0] ROWS_3 = 8'd212;
  localparam [6:0] ROWS_4 = 7'd125;
  localparam [7:0] ROWS_5 = 8'd250;
  localparam [7:0] ROWS_6 = 8'd245;
  localparam [7:0] ROWS_7 = 8'd234;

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
module rs_decoder_rs_255_223_factors_30 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd234;
  localparam [7:0] ROWS_1 = 8'd213;
  localparam [6:0] ROWS_2 = 7'd64;
  localparam [6:0] ROWS_3 = 7'd106;
  localparam [5:0] ROWS_4 = 6'd62;
  localparam [6:0] ROWS_5 = 7'd125;
  localparam [7:0] ROWS_6 = 8'd250;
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
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_29 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd245;
  localparam [7:0] ROWS_1 = 8'd234;
  localparam [5:0] ROWS_2 = 6'd32;
  localparam [7:0] ROWS_3 = 8'd181;
  localparam [7:0] ROWS_4 = 8'd159;
  localparam [5:0] ROWS_5 = 6'd62;
  localparam [6:0] ROWS_6 = 7'd125;
  localparam [7:0] ROWS_7 = 8'd250;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_28 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd250;
  localparam [7:0] ROWS_1 = 8'd245;
  localparam [4:0] ROWS_2 = 5'd16;
  localparam [7:0] ROWS_3 = 8'd218;
  localparam [6:0] ROWS_4 = 7'd79;
  localparam [7:0] ROWS_5 = 8'd159;
  localparam [5:0] ROWS_6 = 6'd62;
  localparam [6:0] ROWS_7 = 7'd125;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_27 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd125;
  localparam [7:0] ROWS_1 = 8'd250;
  localparam [7:0] ROWS_2 = 8'd136;
  localparam [6:0] ROWS_3 = 7'd109;
  localparam [7:0] ROWS_4 = 8'd167;
  localparam [6:0] ROWS_5 = 7'd79;
  localparam [7:0] ROWS_6 = 8'd159;
  localparam [5:0] ROWS_7 = 6'd62;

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
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_26 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd62;
  localparam [6:0] ROWS_1 = 7'd125;
  localparam [7:0] ROWS_2 = 8'd196;
  localparam [7:0] ROWS_3 = 8'd182;
  localparam [6:0] ROWS_4 = 7'd83;
  localparam [7:0] ROWS_5 = 8'd167;
  localparam [6:0] ROWS_6 = 7'd79;
  localparam [7:0] ROWS_7 = 8'd159;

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
module rs_decoder_rs_255_223_factors_25 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd159;
  localparam [5:0] ROWS_1 = 6'd62;
  localparam [7:0] ROWS_2 = 8'd226;
  localparam [6:0] ROWS_3 = 7'd91;
  localparam [5:0] ROWS_4 = 6'd41;
  localparam [6:0] ROWS_5 = 7'd83;
  localparam [7:0] ROWS_6 = 8'd167;
  localparam [6:0] ROWS_7 = 7'd79;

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
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_24 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd79;
  localparam [7:0] ROWS_1 = 8'd159;
  localparam [6:0] ROWS_2 = 7'd113;
  localparam [7:0] ROWS_3 = 8'd173;
  localparam [4:0] ROWS_4 = 5'd20;
  localparam [5:0] ROWS_5 = 6'd41;
  localparam [6:0] ROWS_6 = 7'd83;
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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_23 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd167;
  localparam [6:0] ROWS_1 = 7'd79;
  localparam [5:0] ROWS_2 = 6'd56;
  localparam [7:0] ROWS_3 = 8'd214;
  localparam [3:0] ROWS_4 = 4'd10;
  localparam [4:0] ROWS_5 = 5'd20;
  localparam [5:0] ROWS_6 = 6'd41;
  localparam [6:0] ROWS_7 = 7'd83;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_22 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd83;
  localparam [7:0] ROWS_1 = 8'd167;
  localparam [4:0] ROWS_2 = 5'd28;
  localparam [6:0] ROWS_3 = 7'd107;
  localparam [7:0] ROWS_4 = 8'd133;
  localparam [3:0] ROWS_5 = 4'd10;
  localparam [4:0] ROWS_6 = 5'd20;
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
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_21 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd41;
  localparam [6:0] ROWS_1 = 7'd83;
  localparam [7:0] ROWS_2 = 8'd142;
  localparam [5:0] ROWS_3 = 6'd53;
  localparam [6:0] ROWS_4 = 7'd66;
  localparam [7:0] ROWS_5 = 8'd133;
  localparam [3:0] ROWS_6 = 4'd10;
  localparam [4:0] ROWS_7 = 5'd20;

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
  assign sums_6 = ^(operand[3:0] & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_20 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd20;
  localparam [5:0] ROWS_1 = 6'd41;
  localparam [6:0] ROWS_2 = 7'd71;
  localparam [7:0] ROWS_3 = 8'd154;
  localparam [5:0] ROWS_4 = 6'd33;
  localparam [6:0] ROWS_5 = 7'd66;
  localparam [7:0] ROWS_6 = 8'd133;
  localparam [3:0] ROWS_7 = 4'd10;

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

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_19 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [3:0] ROWS_0 = 4'd10;
  localparam [4:0] ROWS_1 = 5'd20;
  localparam [5:0] ROWS_2 = 6'd35;
  localparam [6:0] ROWS_3 = 7'd77;
  localparam [7:0] ROWS_4 = 8'd144;
  localparam [5:0] ROWS_5 = 6'd33;
  localparam [6:0] ROWS_6 = 7'd66;
  localparam [7:0] ROWS_7 = 8'd133;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[3:0] & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_18 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd133;
  localparam [3:0] ROWS_1 = 4'd10;
  localparam [7:0] ROWS_2 = 8'd145;
  localparam [7:0] ROWS_3 = 8'd166;
  localparam [7:0] ROWS_4 = 8'd200;
  localparam [7:0] ROWS_5 = 8'd144;
  localparam [5:0] ROWS_6 = 6'd33;
  localparam [6:0] ROWS_7 = 7'd66;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_17 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd66;
  localparam [7:0] ROWS_1 = 8'd133;
  localparam [6:0] ROWS_2 = 7'd72;
  localparam [7:0] ROWS_3 = 8'd211;
  localparam [7:0] ROWS_4 = 8'd228;
  localparam [7:0] ROWS_5 = 8'd200;
  localparam [7:0] ROWS_6 = 8'd144;
  localparam [5:0] ROWS_7 = 6'd33;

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
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_16 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd33;
  localparam [6:0] ROWS_1 = 7'd66;
  localparam [7:0] ROWS_2 = 8'd164;
  localparam [6:0] ROWS_3 = 7'd105;
  localparam [7:0] ROWS_4 = 8'd242;
  localparam [7:0] ROWS_5 = 8'd228;
  localparam [7:0] ROWS_6 = 8'd200;
  localparam [7:0] ROWS_7 = 8'd144;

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
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// The terms of a polynomial, at a point that moves on with every clock.
module rs_decoder_rs_255_223_locator_terms (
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

  rs_decoder_rs_255_223_to_element u_factors_0 (
    .operand(held_0),
    .result(factors_0_result)
  );

  rs_decoder_rs_255_223_factors u_factors_1 (
    .operand(held_1),
    .result(factors_1_result)
  );

  rs_decoder_rs_255_223_factors_1 u_factors_2 (
    .operand(held_2),
    .result(factors_2_result)
  );

  rs_decoder_rs_255_223_factors_2 u_factors_3 (
    .operand(held_3),
    .result(factors_3_result)
  );

  rs_decoder_rs_255_223_factors_3 u_factors_4 (
    .operand(held_4),
    .result(factors_4_result)
  );

  rs_decoder_rs_255_223_factors_4 u_factors_5 (
    .operand(held_5),
    .result(factors_5_result)
  );

  rs_decoder_rs_255_223_factors_5 u_factors_6 (
    .operand(held_6),
    .result(factors_6_result)
  );

  rs_decoder_rs_255_223_factors_6 u_factors_7 (
    .operand(held_7),
    .result(factors_7_result)
  );

  rs_decoder_rs_255_223_factors_7 u_factors_8 (
    .operand(held_8),
    .result(factors_8_result)
  );

  rs_decoder_rs_255_223_factors_8 u_factors_9 (
    .operand(held_9),
    .result(factors_9_result)
  );

  rs_decoder_rs_255_223_factors_9 u_factors_10 (
    .operand(held_10),
    .result(factors_10_result)
  );

  rs_decoder_rs_255_223_factors_10 u_factors_11 (
    .operand(held_11),
    .result(factors_11_result)
  );

  rs_decoder_rs_255_223_factors_11 u_factors_12 (
    .operand(held_12),
    .result(factors_12_result)
  );

  rs_decoder_rs_255_223_factors_12 u_factors_13 (
    .operand(held_13),
    .result(factors_13_result)
  );

  rs_decoder_rs_255_223_factors_13 u_factors_14 (
    .operand(held_14),
    .result(factors_14_result)
  );

  rs_decoder_rs_255_223_factors_14 u_factors_15 (
    .operand(held_15),
    .result(factors_15_result)
  );

  rs_decoder_rs_255_223_factors_15 u_factors_16 (
    .operand(held_16),
    .result(factors_16_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_15 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd208;
  localparam [7:0] ROWS_1 = 8'd161;
  localparam [7:0] ROWS_2 = 8'd147;
  localparam [7:0] ROWS_3 = 8'd246;
  localparam [5:0] ROWS_4 = 6'd61;
  localparam [6:0] ROWS_5 = 7'd122;
  localparam [7:0] ROWS_6 = 8'd244;
  localparam [7:0] ROWS_7 = 8'd232;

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
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_14 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd232;
  localparam [7:0] ROWS_1 = 8'd208;
  localparam [6:0] ROWS_2 = 7'd73;
  localparam [6:0] ROWS_3 = 7'd123;
  localparam [4:0] ROWS_4 = 5'd30;
  localparam [5:0] ROWS_5 = 6'd61;
  localparam [6:0] ROWS_6 = 7'd122;
  localparam [7:0] ROWS_7 = 8'd244;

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
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_13 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd244;
  localparam [7:0] ROWS_1 = 8'd232;
  localparam [5:0] ROWS_2 = 6'd36;
  localparam [7:0] ROWS_3 = 8'd189;
  localparam [7:0] ROWS_4 = 8'd143;
  localparam [4:0] ROWS_5 = 5'd30;
  localparam [5:0] ROWS_6 = 6'd61;
  localparam [6:0] ROWS_7 = 7'd122;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_12 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd122;
  localparam [7:0] ROWS_1 = 8'd244;
  localparam [7:0] ROWS_2 = 8'd146;
  localparam [6:0] ROWS_3 = 7'd94;
  localparam [7:0] ROWS_4 = 8'd199;
  localparam [7:0] ROWS_5 = 8'd143;
  localparam [4:0] ROWS_6 = 5'd30;
  localparam [5:0] ROWS_7 = 6'd61;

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
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_11 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd61;
  localparam [6:0] ROWS_1 = 7'd122;
  localparam [7:0] ROWS_2 = 8'd201;
  localparam [7:0] ROWS_3 = 8'd175;
  localparam [6:0] ROWS_4 = 7'd99;
  localparam [7:0] ROWS_5 = 8'd199;
  localparam [7:0] ROWS_6 = 8'd143;
  localparam [4:0] ROWS_7 = 5'd30;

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
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_10 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd30;
  localparam [5:0] ROWS_1 = 6'd61;
  localparam [6:0] ROWS_2 = 7'd100;
  localparam [7:0] ROWS_3 = 8'd215;
  localparam [7:0] ROWS_4 = 8'd177;
  localparam [6:0] ROWS_5 = 7'd99;
  localparam [7:0] ROWS_6 = 8'd199;
  localparam [7:0] ROWS_7 = 8'd143;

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
module rs_decoder_rs_255_223_factors_9 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd143;
  localparam [4:0] ROWS_1 = 5'd30;
  localparam [7:0] ROWS_2 = 8'd178;
  localparam [7:0] ROWS_3 = 8'd235;
  localparam [6:0] ROWS_4 = 7'd88;
  localparam [7:0] ROWS_5 = 8'd177;
  localparam [6:0] ROWS_6 = 7'd99;
  localparam [7:0] ROWS_7 = 8'd199;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_8 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd199;
  localparam [7:0] ROWS_1 = 8'd143;
  localparam [7:0] ROWS_2 = 8'd217;
  localparam [6:0] ROWS_3 = 7'd117;
  localparam [5:0] ROWS_4 = 6'd44;
  localparam [6:0] ROWS_5 = 7'd88;
  localparam [7:0] ROWS_6 = 8'd177;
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
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_7 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd99;
  localparam [7:0] ROWS_1 = 8'd199;
  localparam [7:0] ROWS_2 = 8'd236;
  localparam [7:0] ROWS_3 = 8'd186;
  localparam [4:0] ROWS_4 = 5'd22;
  localparam [5:0] ROWS_5 = 6'd44;
  localparam [6:0] ROWS_6 = 7'd88;
  localparam [7:0] ROWS_7 = 8'd177;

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
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_6 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd177;
  localparam [6:0] ROWS_1 = 7'd99;
  localparam [6:0] ROWS_2 = 7'd118;
  localparam [6:0] ROWS_3 = 7'd93;
  localparam [3:0] ROWS_4 = 4'd11;
  localparam [4:0] ROWS_5 = 5'd22;
  localparam [5:0] ROWS_6 = 6'd44;
  localparam [6:0] ROWS_7 = 7'd88;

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
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_5 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd88;
  localparam [7:0] ROWS_1 = 8'd177;
  localparam [5:0] ROWS_2 = 6'd59;
  localparam [5:0] ROWS_3 = 6'd46;
  localparam [2:0] ROWS_4 = 3'd5;
  localparam [3:0] ROWS_5 = 4'd11;
  localparam [4:0] ROWS_6 = 5'd22;
  localparam [5:0] ROWS_7 = 6'd44;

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
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[2:0] & ROWS_4);
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_4 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd44;
  localparam [6:0] ROWS_1 = 7'd88;
  localparam [7:0] ROWS_2 = 8'd157;
  localparam [4:0] ROWS_3 = 5'd23;
  localparam [1:0] ROWS_4 = 2'd2;
  localparam [2:0] ROWS_5 = 3'd5;
  localparam [3:0] ROWS_6 = 4'd11;
  localparam [4:0] ROWS_7 = 5'd22;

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
  assign sums_4 = ^(operand[1:0] & ROWS_4);
  assign sums_5 = ^(operand[2:0] & ROWS_5);
  assign sums_6 = ^(operand[3:0] & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_3 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd22;
  localparam [5:0] ROWS_1 = 6'd44;
  localparam [6:0] ROWS_2 = 7'd78;
  localparam [7:0] ROWS_3 = 8'd139;
  localparam [1:0] ROWS_5 = 2'd2;
  localparam [2:0] ROWS_6 = 3'd5;
  localparam [3:0] ROWS_7 = 4'd11;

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
  assign sums_4 = operand[0];
  assign sums_5 = ^(operand[1:0] & ROWS_5);
  assign sums_6 = ^(operand[2:0] & ROWS_6);
  assign sums_7 = ^(operand[3:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_2 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [3:0] ROWS_0 = 4'd11;
  localparam [4:0] ROWS_1 = 5'd22;
  localparam [5:0] ROWS_2 = 6'd39;
  localparam [6:0] ROWS_3 = 7'd69;
  localparam [7:0] ROWS_4 = 8'd128;
  localparam [1:0] ROWS_6 = 2'd2;
  localparam [2:0] ROWS_7 = 3'd5;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[3:0] & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = operand[0];
  assign sums_6 = ^(operand[1:0] & ROWS_6);
  assign sums_7 = ^(operand[2:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors_1 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [2:0] ROWS_0 = 3'd5;
  localparam [3:0] ROWS_1 = 4'd11;
  localparam [4:0] ROWS_2 = 5'd19;
  localparam [5:0] ROWS_3 = 6'd34;
  localparam [6:0] ROWS_4 = 7'd64;
  localparam [7:0] ROWS_5 = 8'd128;
  localparam [1:0] ROWS_7 = 2'd2;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[2:0] & ROWS_0);
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = operand[0];
  assign sums_7 = ^(operand[1:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_factors (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [1:0] ROWS_0 = 2'd2;
  localparam [2:0] ROWS_1 = 3'd5;
  localparam [3:0] ROWS_2 = 4'd9;
  localparam [4:0] ROWS_3 = 5'd17;
  localparam [5:0] ROWS_4 = 6'd32;
  localparam [6:0] ROWS_5 = 7'd64;
  localparam [7:0] ROWS_6 = 8'd128;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[1:0] & ROWS_0);
  assign sums_1 = ^(operand[2:0] & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = operand[0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Berlekamp-Massey without division. The coefficients circle once in each step.
module rs_decoder_rs_255_223_solver (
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

  rs_decoder_rs_255_223_pivot u_pivot (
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

  rs_decoder_rs_255_223_steps u_steps (
    .clk(clk),
    .rst(rst),
    .advance(advance & (start | step_ends)),
    .start(start),
    .busy(steps_busy),
    .last(steps_last),
    .left(steps_left)
  );

  rs_decoder_rs_255_223_multipliers u_multipliers_0 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_1),
    .right_1(helpers_0),
    .sum(ring_42)
  );

  rs_decoder_rs_255_223_multipliers u_multipliers_1 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_2),
    .right_1(helpers_1),
    .sum(ring_43)
  );

  rs_decoder_rs_255_223_multipliers u_multipliers_2 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_3),
    .right_1(helpers_2),
    .sum(ring_44)
  );

  rs_decoder_rs_255_223_multipliers u_multipliers_3 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_4),
    .right_1(helpers_3),
    .sum(ring_45)
  );

  rs_decoder_rs_255_223_multipliers u_multipliers_4 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_5),
    .right_1(helpers_4),
    .sum(ring_46)
  );

  rs_decoder_rs_255_223_multipliers u_multipliers_5 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(values_6),
    .right_1(helpers_5),
    .sum(ring_47)
  );

  rs_decoder_rs_255_223_multipliers u_multipliers_6 (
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
module rs_decoder_rs_255_223_multipliers (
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

  rs_decoder_rs_255_223_reduction u_reduction (
    .operand(unreduced),
    .result(sum)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_reduction (
  input  wire [14:0] operand,
  output wire [7:0] result
);
  localparam [14:0] ROWS_0 = 15'h7101;
  localparam [14:0] ROWS_1 = 15'h6202;
  localparam [13:0] ROWS_2 = 14'h3504;
  localparam [12:0] ROWS_3 = 13'h1b08;
  localparam [14:0] ROWS_4 = 15'h4710;
  localparam [11:0] ROWS_5 = 12'he20;
  localparam [12:0] ROWS_6 = 13'h1c40;
  localparam [13:0] ROWS_7 = 14'h3880;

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
  assign sums_2 = ^(operand[13:0] & ROWS_2);
  assign sums_3 = ^(operand[12:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[11:0] & ROWS_5);
  assign sums_6 = ^(operand[12:0] & ROWS_6);
  assign sums_7 = ^(operand[13:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Is busy for a fixed number of advancing clocks after each start.
module rs_decoder_rs_255_223_steps (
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
module rs_decoder_rs_255_223_pivot (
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
module rs_decoder_rs_255_223_roots_30 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd38;
  localparam [6:0] ROWS_1 = 7'd76;
  localparam [7:0] ROWS_2 = 8'd190;
  localparam [6:0] ROWS_3 = 7'd90;
  localparam [7:0] ROWS_4 = 8'd146;
  localparam [5:0] ROWS_5 = 6'd36;
  localparam [6:0] ROWS_6 = 7'd73;
  localparam [7:0] ROWS_7 = 8'd147;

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
module rs_decoder_rs_255_223_roots_29 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd76;
  localparam [7:0] ROWS_1 = 8'd152;
  localparam [6:0] ROWS_2 = 7'd124;
  localparam [7:0] ROWS_3 = 8'd180;
  localparam [5:0] ROWS_4 = 6'd36;
  localparam [6:0] ROWS_5 = 7'd73;
  localparam [7:0] ROWS_6 = 8'd147;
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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_28 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd152;
  localparam [5:0] ROWS_1 = 6'd48;
  localparam [7:0] ROWS_2 = 8'd248;
  localparam [6:0] ROWS_3 = 7'd104;
  localparam [6:0] ROWS_4 = 7'd73;
  localparam [7:0] ROWS_5 = 8'd147;
  localparam [5:0] ROWS_6 = 6'd38;
  localparam [6:0] ROWS_7 = 7'd76;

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
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_27 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd48;
  localparam [6:0] ROWS_1 = 7'd96;
  localparam [7:0] ROWS_2 = 8'd240;
  localparam [7:0] ROWS_3 = 8'd209;
  localparam [7:0] ROWS_4 = 8'd147;
  localparam [5:0] ROWS_5 = 6'd38;
  localparam [6:0] ROWS_6 = 7'd76;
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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_26 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd96;
  localparam [7:0] ROWS_1 = 8'd192;
  localparam [7:0] ROWS_2 = 8'd225;
  localparam [7:0] ROWS_3 = 8'd163;
  localparam [5:0] ROWS_4 = 6'd38;
  localparam [6:0] ROWS_5 = 7'd76;
  localparam [7:0] ROWS_6 = 8'd152;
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
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_25 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd192;
  localparam [7:0] ROWS_1 = 8'd129;
  localparam [7:0] ROWS_2 = 8'd195;
  localparam [6:0] ROWS_3 = 7'd70;
  localparam [6:0] ROWS_4 = 7'd76;
  localparam [7:0] ROWS_5 = 8'd152;
  localparam [5:0] ROWS_6 = 6'd48;
  localparam [6:0] ROWS_7 = 7'd96;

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
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_24 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd129;
  localparam [7:0] ROWS_2 = 8'd134;
  localparam [7:0] ROWS_3 = 8'd140;
  localparam [7:0] ROWS_4 = 8'd152;
  localparam [5:0] ROWS_5 = 6'd48;
  localparam [6:0] ROWS_6 = 7'd96;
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
  assign sums_1 = ^operand[1:0];
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_23 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [3:0] ROWS_2 = 4'd13;
  localparam [4:0] ROWS_3 = 5'd25;
  localparam [5:0] ROWS_4 = 6'd48;
  localparam [6:0] ROWS_5 = 7'd96;
  localparam [7:0] ROWS_6 = 8'd192;
  localparam [7:0] ROWS_7 = 8'd129;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[1:0];
  assign sums_1 = ^operand[2:0];
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_22 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [3:0] ROWS_1 = 4'd14;
  localparam [4:0] ROWS_2 = 5'd26;
  localparam [5:0] ROWS_3 = 6'd51;
  localparam [6:0] ROWS_4 = 7'd96;
  localparam [7:0] ROWS_5 = 8'd192;
  localparam [7:0] ROWS_6 = 8'd129;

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
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^operand[1:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_21 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [3:0] ROWS_0 = 4'd14;
  localparam [4:0] ROWS_1 = 5'd29;
  localparam [5:0] ROWS_2 = 6'd52;
  localparam [6:0] ROWS_3 = 7'd103;
  localparam [7:0] ROWS_4 = 8'd192;
  localparam [7:0] ROWS_5 = 8'd129;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[3:0] & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^operand[1:0];
  assign sums_7 = ^operand[2:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_20 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd29;
  localparam [5:0] ROWS_1 = 6'd58;
  localparam [6:0] ROWS_2 = 7'd105;
  localparam [7:0] ROWS_3 = 8'd206;
  localparam [7:0] ROWS_4 = 8'd129;
  localparam [3:0] ROWS_7 = 4'd14;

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
  assign sums_5 = ^operand[1:0];
  assign sums_6 = ^operand[2:0];
  assign sums_7 = ^(operand[3:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_19 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd58;
  localparam [6:0] ROWS_1 = 7'd116;
  localparam [7:0] ROWS_2 = 8'd211;
  localparam [7:0] ROWS_3 = 8'd156;
  localparam [3:0] ROWS_6 = 4'd14;
  localparam [4:0] ROWS_7 = 5'd29;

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
  assign sums_4 = ^operand[1:0];
  assign sums_5 = ^operand[2:0];
  assign sums_6 = ^(operand[3:0] & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_18 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd116;
  localparam [7:0] ROWS_1 = 8'd233;
  localparam [7:0] ROWS_2 = 8'd166;
  localparam [5:0] ROWS_3 = 6'd57;
  localparam [3:0] ROWS_5 = 4'd14;
  localparam [4:0] ROWS_6 = 5'd29;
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
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^operand[2:0];
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_17 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd233;
  localparam [7:0] ROWS_1 = 8'd210;
  localparam [6:0] ROWS_2 = 7'd77;
  localparam [6:0] ROWS_3 = 7'd115;
  localparam [3:0] ROWS_4 = 4'd14;
  localparam [4:0] ROWS_5 = 5'd29;
  localparam [5:0] ROWS_6 = 6'd58;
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
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_16 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd210;
  localparam [7:0] ROWS_1 = 8'd164;
  localparam [7:0] ROWS_2 = 8'd154;
  localparam [7:0] ROWS_3 = 8'd231;
  localparam [4:0] ROWS_4 = 5'd29;
  localparam [5:0] ROWS_5 = 6'd58;
  localparam [6:0] ROWS_6 = 7'd116;
  localparam [7:0] ROWS_7 = 8'd233;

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
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_15 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd164;
  localparam [6:0] ROWS_1 = 7'd72;
  localparam [5:0] ROWS_2 = 6'd53;
  localparam [7:0] ROWS_3 = 8'd207;
  localparam [5:0] ROWS_4 = 6'd58;
  localparam [6:0] ROWS_5 = 7'd116;
  localparam [7:0] ROWS_6 = 8'd233;
  localparam [7:0] ROWS_7 = 8'd210;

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
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_14 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd72;
  localparam [7:0] ROWS_1 = 8'd145;
  localparam [6:0] ROWS_2 = 7'd107;
  localparam [7:0] ROWS_3 = 8'd158;
  localparam [6:0] ROWS_4 = 7'd116;
  localparam [7:0] ROWS_5 = 8'd233;
  localparam [7:0] ROWS_6 = 8'd210;
  localparam [7:0] ROWS_7 = 8'd164;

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
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_13 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd145;
  localparam [5:0] ROWS_1 = 6'd35;
  localparam [7:0] ROWS_2 = 8'd214;
  localparam [5:0] ROWS_3 = 6'd60;
  localparam [7:0] ROWS_4 = 8'd233;
  localparam [7:0] ROWS_5 = 8'd210;
  localparam [7:0] ROWS_6 = 8'd164;
  localparam [6:0] ROWS_7 = 7'd72;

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
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_12 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd35;
  localparam [6:0] ROWS_1 = 7'd71;
  localparam [7:0] ROWS_2 = 8'd173;
  localparam [6:0] ROWS_3 = 7'd120;
  localparam [7:0] ROWS_4 = 8'd210;
  localparam [7:0] ROWS_5 = 8'd164;
  localparam [6:0] ROWS_6 = 7'd72;
  localparam [7:0] ROWS_7 = 8'd145;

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
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_11 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd71;
  localparam [7:0] ROWS_1 = 8'd142;
  localparam [6:0] ROWS_2 = 7'd91;
  localparam [7:0] ROWS_3 = 8'd241;
  localparam [7:0] ROWS_4 = 8'd164;
  localparam [6:0] ROWS_5 = 7'd72;
  localparam [7:0] ROWS_6 = 8'd145;
  localparam [5:0] ROWS_7 = 6'd35;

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
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_10 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd142;
  localparam [4:0] ROWS_1 = 5'd28;
  localparam [7:0] ROWS_2 = 8'd182;
  localparam [7:0] ROWS_3 = 8'd227;
  localparam [6:0] ROWS_4 = 7'd72;
  localparam [7:0] ROWS_5 = 8'd145;
  localparam [5:0] ROWS_6 = 6'd35;
  localparam [6:0] ROWS_7 = 7'd71;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_9 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd28;
  localparam [5:0] ROWS_1 = 6'd56;
  localparam [6:0] ROWS_2 = 7'd109;
  localparam [7:0] ROWS_3 = 8'd198;
  localparam [7:0] ROWS_4 = 8'd145;
  localparam [5:0] ROWS_5 = 6'd35;
  localparam [6:0] ROWS_6 = 7'd71;
  localparam [7:0] ROWS_7 = 8'd142;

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
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_8 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd56;
  localparam [6:0] ROWS_1 = 7'd113;
  localparam [7:0] ROWS_2 = 8'd218;
  localparam [7:0] ROWS_3 = 8'd141;
  localparam [5:0] ROWS_4 = 6'd35;
  localparam [6:0] ROWS_5 = 7'd71;
  localparam [7:0] ROWS_6 = 8'd142;
  localparam [4:0] ROWS_7 = 5'd28;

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
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_7 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd113;
  localparam [7:0] ROWS_1 = 8'd226;
  localparam [7:0] ROWS_2 = 8'd181;
  localparam [4:0] ROWS_3 = 5'd27;
  localparam [6:0] ROWS_4 = 7'd71;
  localparam [7:0] ROWS_5 = 8'd142;
  localparam [4:0] ROWS_6 = 5'd28;
  localparam [5:0] ROWS_7 = 6'd56;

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
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_6 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd226;
  localparam [7:0] ROWS_1 = 8'd196;
  localparam [6:0] ROWS_2 = 7'd106;
  localparam [5:0] ROWS_3 = 6'd54;
  localparam [7:0] ROWS_4 = 8'd142;
  localparam [4:0] ROWS_5 = 5'd28;
  localparam [5:0] ROWS_6 = 6'd56;
  localparam [6:0] ROWS_7 = 7'd113;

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
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_5 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd196;
  localparam [7:0] ROWS_1 = 8'd136;
  localparam [7:0] ROWS_2 = 8'd212;
  localparam [6:0] ROWS_3 = 7'd108;
  localparam [4:0] ROWS_4 = 5'd28;
  localparam [5:0] ROWS_5 = 6'd56;
  localparam [6:0] ROWS_6 = 7'd113;
  localparam [7:0] ROWS_7 = 8'd226;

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
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_4 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd136;
  localparam [4:0] ROWS_1 = 5'd16;
  localparam [7:0] ROWS_2 = 8'd168;
  localparam [7:0] ROWS_3 = 8'd216;
  localparam [5:0] ROWS_4 = 6'd56;
  localparam [6:0] ROWS_5 = 7'd113;
  localparam [7:0] ROWS_6 = 8'd226;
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
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_3 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd16;
  localparam [5:0] ROWS_1 = 6'd32;
  localparam [6:0] ROWS_2 = 7'd80;
  localparam [7:0] ROWS_3 = 8'd176;
  localparam [6:0] ROWS_4 = 7'd113;
  localparam [7:0] ROWS_5 = 8'd226;
  localparam [7:0] ROWS_6 = 8'd196;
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
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_2 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd32;
  localparam [6:0] ROWS_1 = 7'd64;
  localparam [7:0] ROWS_2 = 8'd160;
  localparam [6:0] ROWS_3 = 7'd97;
  localparam [7:0] ROWS_4 = 8'd226;
  localparam [7:0] ROWS_5 = 8'd196;
  localparam [7:0] ROWS_6 = 8'd136;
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
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots_1 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd64;
  localparam [7:0] ROWS_1 = 8'd128;
  localparam [6:0] ROWS_2 = 7'd65;
  localparam [7:0] ROWS_3 = 8'd194;
  localparam [7:0] ROWS_4 = 8'd196;
  localparam [7:0] ROWS_5 = 8'd136;
  localparam [4:0] ROWS_6 = 5'd16;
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
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_roots (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd128;
  localparam [7:0] ROWS_2 = 8'd130;
  localparam [7:0] ROWS_3 = 8'd132;
  localparam [7:0] ROWS_4 = 8'd136;
  localparam [4:0] ROWS_5 = 5'd16;
  localparam [5:0] ROWS_6 = 6'd32;
  localparam [6:0] ROWS_7 = 7'd64;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = operand[0];
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_decoder_rs_255_223_to_element (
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

// Sets `tlast` on every block's final beat, and fills a frame that ends within a block with zeros.
module rs_decoder_rs_255_223_blocks (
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

/* verilator lint_restore */
