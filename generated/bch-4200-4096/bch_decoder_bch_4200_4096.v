// bch_decoder_bch_4200_4096: BCH(4200,4096) decoder that corrects 8 errors
// Made by chipwright 0.1.0 with `chipwright gen bch-decoder --code bch-4200-4096`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `failed`: the word could not be corrected.
// m_axis_tuser[4:1] is `corrected`: how many of the word's bits were corrected.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// BCH decoder. Syndromes, the key equation and the search each take a fixed time.
module bch_decoder_bch_4200_4096 (
  input  wire clk,
  input  wire rst,                 // Drops every codeword inside.
  input  wire [7:0] s_axis_tdata,  // Received bits, or soft values of which only the sign counts;
                                   // the first lowest.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Message bits, the first lowest.
  output wire [4:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire signs_0;
  wire signs_1;
  wire signs_2;
  wire signs_3;
  wire signs_4;
  wire signs_5;
  wire signs_6;
  wire signs_7;
  reg  [7:0] received;
  reg  taken;
  reg  first;
  reg  last;
  reg  complete;
  reg  [3:0] length;
  reg  too_long;
  wire [7:0] blocks_m_axis_tdata;
  wire blocks_m_axis_tlast;
  wire take;
  wire [9:0] blocks_position;
  wire [12:0] syndromes_values_0;
  wire [12:0] syndromes_values_1;
  wire [12:0] syndromes_values_2;
  wire [12:0] syndromes_values_3;
  wire [12:0] syndromes_values_4;
  wire [12:0] syndromes_values_5;
  wire [12:0] syndromes_values_6;
  wire [12:0] syndromes_values_7;
  wire [12:0] syndromes_values_8;
  wire [12:0] syndromes_values_9;
  wire [12:0] syndromes_values_10;
  wire [12:0] syndromes_values_11;
  wire [12:0] syndromes_values_12;
  wire [12:0] syndromes_values_13;
  wire [12:0] syndromes_values_14;
  wire [12:0] syndromes_values_15;
  wire solver_deciding;
  wire solver_solved;
  wire [12:0] solver_locator_0;
  wire [12:0] solver_locator_1;
  wire [12:0] solver_locator_2;
  wire [12:0] solver_locator_3;
  wire [12:0] solver_locator_4;
  wire [12:0] solver_locator_5;
  wire [12:0] solver_locator_6;
  wire [12:0] solver_locator_7;
  wire [12:0] solver_locator_8;
  wire [3:0] solver_length;
  wire solver_too_long;
  wire search_tested;
  wire search_final_test;
  wire [7:0] search_roots;
  wire [7:0] corrector_m_axis_tdata;
  wire [4:0] corrector_m_axis_tuser;
  wire corrector_m_axis_tlast;
  wire corrector_m_axis_tvalid;
  wire advance;

  assign signs_0 = s_axis_tdata[0];
  assign signs_1 = s_axis_tdata[1];
  assign signs_2 = s_axis_tdata[2];
  assign signs_3 = s_axis_tdata[3];
  assign signs_4 = s_axis_tdata[4];
  assign signs_5 = s_axis_tdata[5];
  assign signs_6 = s_axis_tdata[6];
  assign signs_7 = s_axis_tdata[7];

  always @(posedge clk) begin
    if (advance) begin
      taken <= take;
      received <= blocks_m_axis_tdata;
      if (blocks_m_axis_tlast) begin
        received <= blocks_m_axis_tdata;
      end
      last <= blocks_m_axis_tlast;
      complete <= taken & last;
      if (taken) begin
        first <= last;
      end
      if (solver_solved) begin
        length <= solver_length;
        too_long <= solver_too_long;
      end
    end
    if (rst) begin
      taken <= 1'b0;
      first <= 1'b1;
      complete <= 1'b0;
    end
  end

  bch_decoder_bch_4200_4096_blocks u_blocks (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({signs_7, signs_6, signs_5, signs_4, signs_3, signs_2, signs_1, signs_0}),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(blocks_m_axis_tdata),
    .m_axis_tlast(blocks_m_axis_tlast),
    .m_axis_tvalid(take),
    .m_axis_tready(advance),
    .position(blocks_position)
  );

  bch_decoder_bch_4200_4096_syndromes u_syndromes (
    .clk(clk),
    .advance(advance),
    .take(taken),
    .received(received),
    .at_start(first),
    .values_0(syndromes_values_0),
    .values_1(syndromes_values_1),
    .values_2(syndromes_values_2),
    .values_3(syndromes_values_3),
    .values_4(syndromes_values_4),
    .values_5(syndromes_values_5),
    .values_6(syndromes_values_6),
    .values_7(syndromes_values_7),
    .values_8(syndromes_values_8),
    .values_9(syndromes_values_9),
    .values_10(syndromes_values_10),
    .values_11(syndromes_values_11),
    .values_12(syndromes_values_12),
    .values_13(syndromes_values_13),
    .values_14(syndromes_values_14),
    .values_15(syndromes_values_15)
  );

  bch_decoder_bch_4200_4096_solver u_solver (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(complete),
    .syndromes_0(syndromes_values_0),
    .syndromes_1(syndromes_values_1),
    .syndromes_2(syndromes_values_2),
    .syndromes_3(syndromes_values_3),
    .syndromes_4(syndromes_values_4),
    .syndromes_5(syndromes_values_5),
    .syndromes_6(syndromes_values_6),
    .syndromes_7(syndromes_values_7),
    .syndromes_8(syndromes_values_8),
    .syndromes_9(syndromes_values_9),
    .syndromes_10(syndromes_values_10),
    .syndromes_11(syndromes_values_11),
    .syndromes_12(syndromes_values_12),
    .syndromes_13(syndromes_values_13),
    .syndromes_14(syndromes_values_14),
    .syndromes_15(syndromes_values_15),
    .deciding(solver_deciding),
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
    .length(solver_length),
    .too_long(solver_too_long)
  );

  bch_decoder_bch_4200_4096_search u_search (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .load(solver_solved),
    .locator_0(solver_locator_0),
    .locator_1(solver_locator_1),
    .locator_2(solver_locator_2),
    .locator_3(solver_locator_3),
    .locator_4(solver_locator_4),
    .locator_5(solver_locator_5),
    .locator_6(solver_locator_6),
    .locator_7(solver_locator_7),
    .locator_8(solver_locator_8),
    .tested(search_tested),
    .final_test(search_final_test),
    .roots(search_roots)
  );

  bch_decoder_bch_4200_4096_corrector u_corrector (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .take(taken),
    .received(received),
    .at_end(last),
    .tested(search_tested),
    .final_test(search_final_test),
    .error(search_roots),
    .length(length),
    .hopeless(too_long),
    .m_axis_tdata(corrector_m_axis_tdata),
    .m_axis_tuser(corrector_m_axis_tuser),
    .m_axis_tlast(corrector_m_axis_tlast),
    .m_axis_tvalid(corrector_m_axis_tvalid)
  );

  bch_decoder_bch_4200_4096_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(corrector_m_axis_tdata),
    .s_axis_tuser(corrector_m_axis_tuser),
    .s_axis_tlast(corrector_m_axis_tlast),
    .s_axis_tvalid(corrector_m_axis_tvalid),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, blocks_position, solver_deciding};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module bch_decoder_bch_4200_4096_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire [4:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [4:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [13:0] incoming;
  reg  [13:0] shown;
  reg  [13:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[13:9];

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
      shown <= 14'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Holds messages, and counts the locator's roots. If they are as many as its length, it adds the
// errors. Otherwise it flags the message and sends it as it came.
module bch_decoder_bch_4200_4096_corrector (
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
  input  wire [3:0] length,        // How many roots there should be. It is read two clocks after a
                                   // codeword's first test.
  input  wire hopeless,            // No count of roots will do. It is read with `length`.
  output wire [7:0] m_axis_tdata,  // Messages. `tready` is ignored: `advance` stands for it.
  output wire [4:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [9:0] FIRST_PLACE = 10'd1011;
  localparam [9:0] MESSAGE = 10'd512;

  reg  [10:0] head;
  reg  [10:0] tail;
  reg  [8:0] stored;
  reg  storing;
  reg  bank;
  reg  read_bank;
  reg  [9:0] place;  // How many beats of the message follow the one tested.
  wire [3:0] nibbles_0;
  wire [3:0] nibbles_1;
  reg  [2:0] nibble_weights_0;
  reg  [2:0] nibble_weights_1;
  wire [3:0] weight_chain_0;
  wire [3:0] weight_chain_1;
  reg  [3:0] weight;
  reg  [1:0] tests;  // The inputs of these names, with the latest in bit 0.
  reg  [2:0] final_tests;
  reg  first;
  reg  doomed;
  reg  failed;
  reg  [3:0] expected;
  reg  [3:0] flipped;
  reg  [3:0] corrected;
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
  wire [8:0] reading_left;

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
  assign m_axis_tuser = failed ? 5'd1 : {corrected, 1'b0};

  always @(posedge clk) begin
    if (advance) begin
      if (take) begin
        if (storing) begin
          tail <= tail + 11'd1;
          stored <= stored + 9'd1;
          storing <= stored != (MESSAGE[8:0] - 9'd1);
        end
        if (at_end) begin
          stored <= 9'd0;
          storing <= 1'b1;
        end
      end
      if (final_test) begin
        place <= FIRST_PLACE;
        bank <= !bank;
      end else if (tested) begin
        place <= place + 10'd1;
      end
      read_bank <= !bank;
      nibble_weights_0 <= ones_table(nibbles_0);
      nibble_weights_1 <= ones_table(nibbles_1);
      weight <= weight_chain_1;
      tests <= {tests[0], tested};
      final_tests <= {final_tests[1:0], final_test};
      if (tests[1]) begin
        first <= final_tests[1];
        if (first) begin
          expected <= length;
          doomed <= hopeless;
          flipped <= weight;
        end else begin
          flipped <= flipped + weight;
        end
      end
      if (final_tests[2]) begin
        corrected <= flipped;
        failed <= doomed | (flipped != expected);
      end
      if (reading_busy) begin
        head <= head + 11'd1;
      end
      fetched <= reading_busy;
      fetched_last <= reading_last;
      showing <= fetched;
      showing_last <= fetched_last;
      shown <= messages_read_data;
      shown_error <= errors_read_data;
    end
    if (rst) begin
      head <= 11'd0;
      tail <= 11'd0;
      stored <= 9'd0;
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

  bch_decoder_bch_4200_4096_messages u_messages (
    .clk(clk),
    .write(advance & take & storing),
    .write_address(tail),
    .write_data(received),
    .read(messages_read),
    .read_address(head),
    .read_data(messages_read_data)
  );

  bch_decoder_bch_4200_4096_messages u_errors (
    .clk(clk),
    .write(advance & tested),
    .write_address({bank, place}),
    .write_data(error),
    .read(messages_read),
    .read_address({read_bank, 1'b0, reading_left}),
    .read_data(errors_read_data)
  );

  bch_decoder_bch_4200_4096_reading u_reading (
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
module bch_decoder_bch_4200_4096_reading (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [8:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [8:0] HIGHEST = 9'd511;

  reg  [8:0] count;
  reg  running;
  reg  ending;

  assign busy = running;
  assign last = ending;
  assign left = count;

  always @(posedge clk) begin
    if (advance) begin
      running <= start | (running & !ending);
      if (running & !ending) begin
        count <= count - 9'd1;
        ending <= count == 9'd1;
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
module bch_decoder_bch_4200_4096_messages (
  input  wire clk,
  input  wire write,                 // Stores `write_data` at the next edge.
  input  wire [10:0] write_address,  // Where to store.
  input  wire [7:0] write_data,      // What to store.
  input  wire read,                  // Loads `read_data` at the next edge.
  input  wire [10:0] read_address,   // Where to load from.
  output wire [7:0] read_data        // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:2047];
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

// Finds the wrong bits of each beat, from the codeword's last back, beginning four clocks after
// `load`.
module bch_decoder_bch_4200_4096_search (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire load,
  input  wire [12:0] locator_0,
  input  wire [12:0] locator_1,
  input  wire [12:0] locator_2,
  input  wire [12:0] locator_3,
  input  wire [12:0] locator_4,
  input  wire [12:0] locator_5,
  input  wire [12:0] locator_6,
  input  wire [12:0] locator_7,
  input  wire [12:0] locator_8,
  output wire tested,      // `roots` are those of the next beat.
  output wire final_test,  // That is the codeword's first.
  output wire [7:0] roots
);
  reg  found_0;
  reg  found_1;
  reg  found_2;
  reg  found_3;
  reg  found_4;
  reg  found_5;
  reg  found_6;
  reg  found_7;
  reg  [2:0] loaded;  // `load`, with the latest in bit 0.
  wire [12:0] terms_values_0;
  wire [12:0] terms_values_1;
  wire [12:0] terms_values_2;
  wire [12:0] terms_values_3;
  wire [12:0] terms_values_4;
  wire [12:0] terms_values_5;
  wire [12:0] terms_values_6;
  wire [12:0] terms_values_7;
  wire [12:0] terms_values_8;
  wire lanes_0_root;
  wire lanes_1_root;
  wire lanes_2_root;
  wire lanes_3_root;
  wire lanes_4_root;
  wire lanes_5_root;
  wire lanes_6_root;
  wire lanes_7_root;
  wire [9:0] beats_left;

  assign roots = {found_7, found_6, found_5, found_4, found_3, found_2, found_1, found_0};

  always @(posedge clk) begin
    if (advance) begin
      loaded <= {loaded[1:0], load};
      found_0 <= lanes_0_root;
      found_1 <= lanes_1_root;
      found_2 <= lanes_2_root;
      found_3 <= lanes_3_root;
      found_4 <= lanes_4_root;
      found_5 <= lanes_5_root;
      found_6 <= lanes_6_root;
      found_7 <= lanes_7_root;
    end
    if (rst) begin
      loaded <= 3'd0;
    end
  end

  bch_decoder_bch_4200_4096_terms u_terms (
    .clk(clk),
    .advance(advance),
    .load(load),
    .coefficients_0(locator_0),
    .coefficients_1(locator_1),
    .coefficients_2(locator_2),
    .coefficients_3(locator_3),
    .coefficients_4(locator_4),
    .coefficients_5(locator_5),
    .coefficients_6(locator_6),
    .coefficients_7(locator_7),
    .coefficients_8(locator_8),
    .values_0(terms_values_0),
    .values_1(terms_values_1),
    .values_2(terms_values_2),
    .values_3(terms_values_3),
    .values_4(terms_values_4),
    .values_5(terms_values_5),
    .values_6(terms_values_6),
    .values_7(terms_values_7),
    .values_8(terms_values_8)
  );

  bch_decoder_bch_4200_4096_lanes u_lanes_0 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_0_root)
  );

  bch_decoder_bch_4200_4096_lanes_1 u_lanes_1 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_1_root)
  );

  bch_decoder_bch_4200_4096_lanes_2 u_lanes_2 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_2_root)
  );

  bch_decoder_bch_4200_4096_lanes_3 u_lanes_3 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_3_root)
  );

  bch_decoder_bch_4200_4096_lanes_4 u_lanes_4 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_4_root)
  );

  bch_decoder_bch_4200_4096_lanes_5 u_lanes_5 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_5_root)
  );

  bch_decoder_bch_4200_4096_lanes_6 u_lanes_6 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_6_root)
  );

  bch_decoder_bch_4200_4096_lanes_7 u_lanes_7 (
    .clk(clk),
    .advance(advance),
    .terms_0(terms_values_0),
    .terms_1(terms_values_1),
    .terms_2(terms_values_2),
    .terms_3(terms_values_3),
    .terms_4(terms_values_4),
    .terms_5(terms_values_5),
    .terms_6(terms_values_6),
    .terms_7(terms_values_7),
    .terms_8(terms_values_8),
    .root(lanes_7_root)
  );

  bch_decoder_bch_4200_4096_beats u_beats (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(loaded[2]),
    .busy(tested),
    .last(final_test),
    .left(beats_left)
  );

  wire unused = &{1'b0, beats_left};
endmodule

// Is busy for a fixed number of advancing clocks after each start.
module bch_decoder_bch_4200_4096_beats (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [9:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [9:0] HIGHEST = 10'd524;

  reg  [9:0] count;
  reg  running;
  reg  ending;

  assign busy = running;
  assign last = ending;
  assign left = count;

  always @(posedge clk) begin
    if (advance) begin
      running <= start | (running & !ending);
      if (running & !ending) begin
        count <= count - 10'd1;
        ending <= count == 10'd1;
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

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes_7 (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [44:0] chain_0;
  wire [44:0] chain_1;
  wire [44:0] chain_2;
  wire [44:0] chain_3;
  wire [44:0] chain_4;
  wire [44:0] chain_5;
  wire [44:0] chain_6;
  wire [44:0] chain_7;
  wire [44:0] chain_8;
  reg  [44:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_0 = {32'd0, terms_0};
  assign chain_1 = chain_0 ^ {28'd0, terms_1, 4'd0};
  assign chain_2 = chain_1 ^ {24'd0, terms_2, 8'd0};
  assign chain_3 = chain_2 ^ {20'd0, terms_3, 12'd0};
  assign chain_4 = chain_3 ^ {16'd0, terms_4, 16'd0};
  assign chain_5 = chain_4 ^ {12'd0, terms_5, 20'd0};
  assign chain_6 = chain_5 ^ {8'd0, terms_6, 24'd0};
  assign chain_7 = chain_6 ^ {4'd0, terms_7, 28'd0};
  assign chain_8 = chain_7 ^ {terms_8, 32'd0};
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_reduction_4 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_reduction_4 (
  input  wire [44:0] operand,
  output wire [12:0] result
);
  localparam [42:0] ROWS_0 = 43'h6c02001c716;
  localparam [43:0] ROWS_1 = 44'hb406002493b;
  localparam [44:0] ROWS_2 = 45'h1680c0049276;
  localparam [43:0] ROWS_3 = 44'hbc1a008e3fa;
  localparam [44:0] ROWS_4 = 45'h1143601000e3;
  localparam [41:0] ROWS_5 = 42'h286c02001c7;
  localparam [42:0] ROWS_6 = 43'h50d8040038e;
  localparam [43:0] ROWS_7 = 44'ha1b0080071c;
  localparam [44:0] ROWS_8 = 45'h143601000e38;
  localparam [43:0] ROWS_9 = 44'h86c02001c71;
  localparam [44:0] ROWS_10 = 45'h10d8040038e2;
  localparam [40:0] ROWS_11 = 41'h1b0080071c5;
  localparam [41:0] ROWS_12 = 42'h3601000e38b;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[42:0] & ROWS_0);
  assign sums_1 = ^(operand[43:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[43:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[41:0] & ROWS_5);
  assign sums_6 = ^(operand[42:0] & ROWS_6);
  assign sums_7 = ^(operand[43:0] & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[43:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[40:0] & ROWS_11);
  assign sums_12 = ^(operand[41:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes_6 (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [36:0] chain_0;
  wire [36:0] chain_1;
  wire [36:0] chain_2;
  wire [36:0] chain_3;
  wire [36:0] chain_4;
  wire [36:0] chain_5;
  wire [36:0] chain_6;
  wire [36:0] chain_7;
  wire [36:0] chain_8;
  reg  [36:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_0 = {24'd0, terms_0};
  assign chain_1 = chain_0 ^ {21'd0, terms_1, 3'd0};
  assign chain_2 = chain_1 ^ {18'd0, terms_2, 6'd0};
  assign chain_3 = chain_2 ^ {15'd0, terms_3, 9'd0};
  assign chain_4 = chain_3 ^ {12'd0, terms_4, 12'd0};
  assign chain_5 = chain_4 ^ {9'd0, terms_5, 15'd0};
  assign chain_6 = chain_5 ^ {6'd0, terms_6, 18'd0};
  assign chain_7 = chain_6 ^ {3'd0, terms_7, 21'd0};
  assign chain_8 = chain_7 ^ {terms_8, 24'd0};
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_reduction_1 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes_5 (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [28:0] chain_0;
  wire [28:0] chain_1;
  wire [28:0] chain_2;
  wire [28:0] chain_3;
  wire [28:0] chain_4;
  wire [28:0] chain_5;
  wire [28:0] chain_6;
  wire [28:0] chain_7;
  wire [28:0] chain_8;
  reg  [28:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_0 = {16'd0, terms_0};
  assign chain_1 = chain_0 ^ {14'd0, terms_1, 2'd0};
  assign chain_2 = chain_1 ^ {12'd0, terms_2, 4'd0};
  assign chain_3 = chain_2 ^ {10'd0, terms_3, 6'd0};
  assign chain_4 = chain_3 ^ {8'd0, terms_4, 8'd0};
  assign chain_5 = chain_4 ^ {6'd0, terms_5, 10'd0};
  assign chain_6 = chain_5 ^ {4'd0, terms_6, 12'd0};
  assign chain_7 = chain_6 ^ {2'd0, terms_7, 14'd0};
  assign chain_8 = chain_7 ^ {terms_8, 16'd0};
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_reduction_2 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes_4 (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [20:0] chain_0;
  wire [20:0] chain_1;
  wire [20:0] chain_2;
  wire [20:0] chain_3;
  wire [20:0] chain_4;
  wire [20:0] chain_5;
  wire [20:0] chain_6;
  wire [20:0] chain_7;
  wire [20:0] chain_8;
  reg  [20:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_0 = {8'd0, terms_0};
  assign chain_1 = chain_0 ^ {7'd0, terms_1, 1'b0};
  assign chain_2 = chain_1 ^ {6'd0, terms_2, 2'd0};
  assign chain_3 = chain_2 ^ {5'd0, terms_3, 3'd0};
  assign chain_4 = chain_3 ^ {4'd0, terms_4, 4'd0};
  assign chain_5 = chain_4 ^ {3'd0, terms_5, 5'd0};
  assign chain_6 = chain_5 ^ {2'd0, terms_6, 6'd0};
  assign chain_7 = chain_6 ^ {1'b0, terms_7, 7'd0};
  assign chain_8 = chain_7 ^ {terms_8, 8'd0};
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_reduction_3 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes_3 (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [12:0] chain_1;
  wire [12:0] chain_2;
  wire [12:0] chain_3;
  wire [12:0] chain_4;
  wire [12:0] chain_5;
  wire [12:0] chain_6;
  wire [12:0] chain_7;
  wire [12:0] chain_8;
  reg  [12:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_1 = terms_0 ^ terms_1;
  assign chain_2 = chain_1 ^ terms_2;
  assign chain_3 = chain_2 ^ terms_3;
  assign chain_4 = chain_3 ^ terms_4;
  assign chain_5 = chain_4 ^ terms_5;
  assign chain_6 = chain_5 ^ terms_6;
  assign chain_7 = chain_6 ^ terms_7;
  assign chain_8 = chain_7 ^ terms_8;
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_factors_10 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes_2 (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [20:0] chain_0;
  wire [20:0] chain_1;
  wire [20:0] chain_2;
  wire [20:0] chain_3;
  wire [20:0] chain_4;
  wire [20:0] chain_5;
  wire [20:0] chain_6;
  wire [20:0] chain_7;
  wire [20:0] chain_8;
  reg  [20:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_0 = {terms_0, 8'd0};
  assign chain_1 = chain_0 ^ {1'b0, terms_1, 7'd0};
  assign chain_2 = chain_1 ^ {2'd0, terms_2, 6'd0};
  assign chain_3 = chain_2 ^ {3'd0, terms_3, 5'd0};
  assign chain_4 = chain_3 ^ {4'd0, terms_4, 4'd0};
  assign chain_5 = chain_4 ^ {5'd0, terms_5, 3'd0};
  assign chain_6 = chain_5 ^ {6'd0, terms_6, 2'd0};
  assign chain_7 = chain_6 ^ {7'd0, terms_7, 1'b0};
  assign chain_8 = chain_7 ^ {8'd0, terms_8};
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_reduction_3 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_reduction_3 (
  input  wire [20:0] operand,
  output wire [12:0] result
);
  localparam [17:0] ROWS_0 = 18'h2001c;
  localparam [18:0] ROWS_1 = 19'h60024;
  localparam [19:0] ROWS_2 = 20'hc0049;
  localparam [20:0] ROWS_3 = 21'h1a008e;
  localparam [20:0] ROWS_4 = 21'h160100;
  localparam [19:0] ROWS_5 = 20'hc0200;
  localparam [20:0] ROWS_6 = 21'h180400;
  localparam [20:0] ROWS_7 = 21'h100800;
  localparam [12:0] ROWS_8 = 13'h1000;
  localparam [13:0] ROWS_9 = 14'h2001;
  localparam [14:0] ROWS_10 = 15'h4003;
  localparam [15:0] ROWS_11 = 16'h8007;
  localparam [16:0] ROWS_12 = 17'h1000e;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[17:0] & ROWS_0);
  assign sums_1 = ^(operand[18:0] & ROWS_1);
  assign sums_2 = ^(operand[19:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[19:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand[12:0] & ROWS_8);
  assign sums_9 = ^(operand[13:0] & ROWS_9);
  assign sums_10 = ^(operand[14:0] & ROWS_10);
  assign sums_11 = ^(operand[15:0] & ROWS_11);
  assign sums_12 = ^(operand[16:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes_1 (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [28:0] chain_0;
  wire [28:0] chain_1;
  wire [28:0] chain_2;
  wire [28:0] chain_3;
  wire [28:0] chain_4;
  wire [28:0] chain_5;
  wire [28:0] chain_6;
  wire [28:0] chain_7;
  wire [28:0] chain_8;
  reg  [28:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_0 = {terms_0, 16'd0};
  assign chain_1 = chain_0 ^ {2'd0, terms_1, 14'd0};
  assign chain_2 = chain_1 ^ {4'd0, terms_2, 12'd0};
  assign chain_3 = chain_2 ^ {6'd0, terms_3, 10'd0};
  assign chain_4 = chain_3 ^ {8'd0, terms_4, 8'd0};
  assign chain_5 = chain_4 ^ {10'd0, terms_5, 6'd0};
  assign chain_6 = chain_5 ^ {12'd0, terms_6, 4'd0};
  assign chain_7 = chain_6 ^ {14'd0, terms_7, 2'd0};
  assign chain_8 = chain_7 ^ {16'd0, terms_8};
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_reduction_2 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_reduction_2 (
  input  wire [28:0] operand,
  output wire [12:0] result
);
  localparam [21:0] ROWS_0 = 22'h2001c7;
  localparam [22:0] ROWS_1 = 23'h600249;
  localparam [23:0] ROWS_2 = 24'hc00492;
  localparam [24:0] ROWS_3 = 25'h1a008e3;
  localparam [25:0] ROWS_4 = 26'h3601000;
  localparam [26:0] ROWS_5 = 27'h6c02001;
  localparam [27:0] ROWS_6 = 28'hd804003;
  localparam [28:0] ROWS_7 = 29'h1b008007;
  localparam [28:0] ROWS_8 = 29'h1601000e;
  localparam [27:0] ROWS_9 = 28'hc02001c;
  localparam [28:0] ROWS_10 = 29'h18040038;
  localparam [28:0] ROWS_11 = 29'h10080071;
  localparam [20:0] ROWS_12 = 21'h1000e3;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[21:0] & ROWS_0);
  assign sums_1 = ^(operand[22:0] & ROWS_1);
  assign sums_2 = ^(operand[23:0] & ROWS_2);
  assign sums_3 = ^(operand[24:0] & ROWS_3);
  assign sums_4 = ^(operand[25:0] & ROWS_4);
  assign sums_5 = ^(operand[26:0] & ROWS_5);
  assign sums_6 = ^(operand[27:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[27:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand[20:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A power of alpha is a shift, so the terms can share one reduction.
module bch_decoder_bch_4200_4096_lanes (
  input  wire clk,
  input  wire advance,
  input  wire [12:0] terms_0,
  input  wire [12:0] terms_1,
  input  wire [12:0] terms_2,
  input  wire [12:0] terms_3,
  input  wire [12:0] terms_4,
  input  wire [12:0] terms_5,
  input  wire [12:0] terms_6,
  input  wire [12:0] terms_7,
  input  wire [12:0] terms_8,
  output wire root
);
  wire [36:0] chain_0;
  wire [36:0] chain_1;
  wire [36:0] chain_2;
  wire [36:0] chain_3;
  wire [36:0] chain_4;
  wire [36:0] chain_5;
  wire [36:0] chain_6;
  wire [36:0] chain_7;
  wire [36:0] chain_8;
  reg  [36:0] unreduced;
  reg  [12:0] value;
  wire [12:0] reduction_result;

  assign chain_0 = {terms_0, 24'd0};
  assign chain_1 = chain_0 ^ {3'd0, terms_1, 21'd0};
  assign chain_2 = chain_1 ^ {6'd0, terms_2, 18'd0};
  assign chain_3 = chain_2 ^ {9'd0, terms_3, 15'd0};
  assign chain_4 = chain_3 ^ {12'd0, terms_4, 12'd0};
  assign chain_5 = chain_4 ^ {15'd0, terms_5, 9'd0};
  assign chain_6 = chain_5 ^ {18'd0, terms_6, 6'd0};
  assign chain_7 = chain_6 ^ {21'd0, terms_7, 3'd0};
  assign chain_8 = chain_7 ^ {24'd0, terms_8};
  assign root = !(|value);

  always @(posedge clk) begin
    if (advance) begin
      unreduced <= chain_8;
      value <= reduction_result;
    end
  end

  bch_decoder_bch_4200_4096_reduction_1 u_reduction (
    .operand(unreduced),
    .result(reduction_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_reduction_1 (
  input  wire [36:0] operand,
  output wire [12:0] result
);
  localparam [35:0] ROWS_0 = 36'hc02001c71;
  localparam [36:0] ROWS_1 = 37'h1406002493;
  localparam [35:0] ROWS_2 = 36'h80c004927;
  localparam [36:0] ROWS_3 = 37'h1c1a008e3f;
  localparam [36:0] ROWS_4 = 37'h143601000e;
  localparam [35:0] ROWS_5 = 36'h86c02001c;
  localparam [36:0] ROWS_6 = 37'h10d8040038;
  localparam [32:0] ROWS_7 = 33'h1b0080071;
  localparam [33:0] ROWS_8 = 34'h3601000e3;
  localparam [34:0] ROWS_9 = 35'h6c02001c7;
  localparam [35:0] ROWS_10 = 36'hd8040038e;
  localparam [36:0] ROWS_11 = 37'h1b0080071c;
  localparam [36:0] ROWS_12 = 37'h1601000e38;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[35:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[35:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[35:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[32:0] & ROWS_7);
  assign sums_8 = ^(operand[33:0] & ROWS_8);
  assign sums_9 = ^(operand[34:0] & ROWS_9);
  assign sums_10 = ^(operand[35:0] & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// The terms of a polynomial, at a point that moves on with every clock.
module bch_decoder_bch_4200_4096_terms (
  input  wire clk,
  input  wire advance,
  input  wire load,  // Begins at the point 1.
  input  wire [12:0] coefficients_0,
  input  wire [12:0] coefficients_1,
  input  wire [12:0] coefficients_2,
  input  wire [12:0] coefficients_3,
  input  wire [12:0] coefficients_4,
  input  wire [12:0] coefficients_5,
  input  wire [12:0] coefficients_6,
  input  wire [12:0] coefficients_7,
  input  wire [12:0] coefficients_8,
  output wire [12:0] values_0,
  output wire [12:0] values_1,
  output wire [12:0] values_2,
  output wire [12:0] values_3,
  output wire [12:0] values_4,
  output wire [12:0] values_5,
  output wire [12:0] values_6,
  output wire [12:0] values_7,
  output wire [12:0] values_8
);
  reg  [12:0] held_0;
  reg  [12:0] held_1;
  reg  [12:0] held_2;
  reg  [12:0] held_3;
  reg  [12:0] held_4;
  reg  [12:0] held_5;
  reg  [12:0] held_6;
  reg  [12:0] held_7;
  reg  [12:0] held_8;
  wire [12:0] factors_0_result;
  wire [12:0] factors_1_result;
  wire [12:0] factors_2_result;
  wire [12:0] factors_3_result;
  wire [12:0] factors_4_result;
  wire [12:0] factors_5_result;
  wire [12:0] factors_6_result;
  wire [12:0] factors_7_result;
  wire [12:0] factors_8_result;

  assign values_0 = held_0;
  assign values_1 = held_1;
  assign values_2 = held_2;
  assign values_3 = held_3;
  assign values_4 = held_4;
  assign values_5 = held_5;
  assign values_6 = held_6;
  assign values_7 = held_7;
  assign values_8 = held_8;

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
      end
    end
  end

  bch_decoder_bch_4200_4096_factors_8 u_factors_0 (
    .operand(held_0),
    .result(factors_0_result)
  );

  bch_decoder_bch_4200_4096_factors_1 u_factors_1 (
    .operand(held_1),
    .result(factors_1_result)
  );

  bch_decoder_bch_4200_4096_factors_9 u_factors_2 (
    .operand(held_2),
    .result(factors_2_result)
  );

  bch_decoder_bch_4200_4096_factors u_factors_3 (
    .operand(held_3),
    .result(factors_3_result)
  );

  bch_decoder_bch_4200_4096_factors_10 u_factors_4 (
    .operand(held_4),
    .result(factors_4_result)
  );

  bch_decoder_bch_4200_4096_factors_11 u_factors_5 (
    .operand(held_5),
    .result(factors_5_result)
  );

  bch_decoder_bch_4200_4096_factors_12 u_factors_6 (
    .operand(held_6),
    .result(factors_6_result)
  );

  bch_decoder_bch_4200_4096_factors_13 u_factors_7 (
    .operand(held_7),
    .result(factors_7_result)
  );

  bch_decoder_bch_4200_4096_factors_14 u_factors_8 (
    .operand(held_8),
    .result(factors_8_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_14 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [12:0] ROWS_0 = 13'h1105;
  localparam [12:0] ROWS_1 = 13'h130e;
  localparam [10:0] ROWS_2 = 11'h61d;
  localparam [12:0] ROWS_3 = 13'h1d3e;
  localparam [11:0] ROWS_4 = 12'hb78;
  localparam [12:0] ROWS_5 = 13'h16f1;
  localparam [11:0] ROWS_6 = 12'hde2;
  localparam [12:0] ROWS_7 = 13'h1bc4;
  localparam [12:0] ROWS_8 = 13'h1788;
  localparam [11:0] ROWS_9 = 12'hf10;
  localparam [12:0] ROWS_10 = 13'h1e20;
  localparam [12:0] ROWS_11 = 13'h1c41;
  localparam [12:0] ROWS_12 = 13'h1882;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[10:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[11:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[11:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[11:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_13 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [12:0] ROWS_0 = 13'h16f1;
  localparam [12:0] ROWS_1 = 13'h1b13;
  localparam [12:0] ROWS_2 = 13'h1626;
  localparam [12:0] ROWS_3 = 13'h1abd;
  localparam [9:0] ROWS_4 = 10'd907;
  localparam [10:0] ROWS_5 = 11'h716;
  localparam [11:0] ROWS_6 = 12'he2d;
  localparam [12:0] ROWS_7 = 13'h1c5b;
  localparam [12:0] ROWS_8 = 13'h18b7;
  localparam [12:0] ROWS_9 = 13'h116f;
  localparam [9:0] ROWS_10 = 10'd734;
  localparam [10:0] ROWS_11 = 11'h5bc;
  localparam [11:0] ROWS_12 = 12'hb78;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[9:0] & ROWS_4);
  assign sums_5 = ^(operand[10:0] & ROWS_5);
  assign sums_6 = ^(operand[11:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand[9:0] & ROWS_10);
  assign sums_11 = ^(operand[10:0] & ROWS_11);
  assign sums_12 = ^(operand[11:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_12 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [10:0] ROWS_0 = 11'h716;
  localparam [11:0] ROWS_1 = 12'h93b;
  localparam [12:0] ROWS_2 = 13'h1276;
  localparam [9:0] ROWS_3 = 10'd1018;
  localparam [7:0] ROWS_4 = 8'd227;
  localparam [8:0] ROWS_5 = 9'd455;
  localparam [9:0] ROWS_6 = 10'd910;
  localparam [10:0] ROWS_7 = 11'h71c;
  localparam [11:0] ROWS_8 = 12'he38;
  localparam [12:0] ROWS_9 = 13'h1c71;
  localparam [12:0] ROWS_10 = 13'h18e2;
  localparam [12:0] ROWS_11 = 13'h11c5;
  localparam [9:0] ROWS_12 = 10'd907;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[10:0] & ROWS_0);
  assign sums_1 = ^(operand[11:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[9:0] & ROWS_3);
  assign sums_4 = ^(operand[7:0] & ROWS_4);
  assign sums_5 = ^(operand[8:0] & ROWS_5);
  assign sums_6 = ^(operand[9:0] & ROWS_6);
  assign sums_7 = ^(operand[10:0] & ROWS_7);
  assign sums_8 = ^(operand[11:0] & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand[9:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_11 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [8:0] ROWS_0 = 9'd455;
  localparam [9:0] ROWS_1 = 10'd585;
  localparam [10:0] ROWS_2 = 11'h492;
  localparam [11:0] ROWS_3 = 12'h8e3;
  localparam [12:0] ROWS_4 = 13'h1000;
  localparam [3:0] ROWS_8 = 4'd14;
  localparam [4:0] ROWS_9 = 5'd28;
  localparam [5:0] ROWS_10 = 6'd56;
  localparam [6:0] ROWS_11 = 7'd113;
  localparam [7:0] ROWS_12 = 8'd227;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[8:0] & ROWS_0);
  assign sums_1 = ^(operand[9:0] & ROWS_1);
  assign sums_2 = ^(operand[10:0] & ROWS_2);
  assign sums_3 = ^(operand[11:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = operand[0];
  assign sums_6 = ^operand[1:0];
  assign sums_7 = ^operand[2:0];
  assign sums_8 = ^(operand[3:0] & ROWS_8);
  assign sums_9 = ^(operand[4:0] & ROWS_9);
  assign sums_10 = ^(operand[5:0] & ROWS_10);
  assign sums_11 = ^(operand[6:0] & ROWS_11);
  assign sums_12 = ^(operand[7:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_10 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [1:0] ROWS_1 = 2'd2;
  localparam [2:0] ROWS_2 = 3'd4;
  localparam [3:0] ROWS_3 = 4'd8;
  localparam [4:0] ROWS_4 = 5'd16;
  localparam [5:0] ROWS_5 = 6'd32;
  localparam [6:0] ROWS_6 = 7'd64;
  localparam [7:0] ROWS_7 = 8'd128;
  localparam [8:0] ROWS_8 = 9'd256;
  localparam [9:0] ROWS_9 = 10'd512;
  localparam [10:0] ROWS_10 = 11'h400;
  localparam [11:0] ROWS_11 = 12'h800;
  localparam [12:0] ROWS_12 = 13'h1000;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = operand[0];
  assign sums_1 = ^(operand[1:0] & ROWS_1);
  assign sums_2 = ^(operand[2:0] & ROWS_2);
  assign sums_3 = ^(operand[3:0] & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[7:0] & ROWS_7);
  assign sums_8 = ^(operand[8:0] & ROWS_8);
  assign sums_9 = ^(operand[9:0] & ROWS_9);
  assign sums_10 = ^(operand[10:0] & ROWS_10);
  assign sums_11 = ^(operand[11:0] & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_9 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [10:0] ROWS_0 = 11'h6c0;
  localparam [11:0] ROWS_1 = 12'hb40;
  localparam [12:0] ROWS_2 = 13'h1680;
  localparam [11:0] ROWS_3 = 12'hbc1;
  localparam [12:0] ROWS_4 = 13'h1143;
  localparam [9:0] ROWS_5 = 10'd646;
  localparam [10:0] ROWS_6 = 11'h50d;
  localparam [11:0] ROWS_7 = 12'ha1b;
  localparam [12:0] ROWS_8 = 13'h1436;
  localparam [11:0] ROWS_9 = 12'h86c;
  localparam [12:0] ROWS_10 = 13'h10d8;
  localparam [8:0] ROWS_11 = 9'd432;
  localparam [9:0] ROWS_12 = 10'd864;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[10:0] & ROWS_0);
  assign sums_1 = ^(operand[11:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[11:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[9:0] & ROWS_5);
  assign sums_6 = ^(operand[10:0] & ROWS_6);
  assign sums_7 = ^(operand[11:0] & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[11:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[8:0] & ROWS_11);
  assign sums_12 = ^(operand[9:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_8 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [12:0] ROWS_0 = 13'h17a2;
  localparam [12:0] ROWS_1 = 13'h18e7;
  localparam [12:0] ROWS_2 = 13'h11cf;
  localparam [12:0] ROWS_3 = 13'h143c;
  localparam [12:0] ROWS_4 = 13'h1fdb;
  localparam [12:0] ROWS_5 = 13'h1fb7;
  localparam [12:0] ROWS_6 = 13'h1f6f;
  localparam [12:0] ROWS_7 = 13'h1ede;
  localparam [12:0] ROWS_8 = 13'h1dbd;
  localparam [12:0] ROWS_9 = 13'h1b7a;
  localparam [12:0] ROWS_10 = 13'h16f4;
  localparam [11:0] ROWS_11 = 12'hde8;
  localparam [12:0] ROWS_12 = 13'h1bd1;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[11:0] & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// Berlekamp-Massey without division. The coefficients circle once in each step.
module bch_decoder_bch_4200_4096_solver (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,             // Takes the syndromes.
  input  wire [12:0] syndromes_0,
  input  wire [12:0] syndromes_1,
  input  wire [12:0] syndromes_2,
  input  wire [12:0] syndromes_3,
  input  wire [12:0] syndromes_4,
  input  wire [12:0] syndromes_5,
  input  wire [12:0] syndromes_6,
  input  wire [12:0] syndromes_7,
  input  wire [12:0] syndromes_8,
  input  wire [12:0] syndromes_9,
  input  wire [12:0] syndromes_10,
  input  wire [12:0] syndromes_11,
  input  wire [12:0] syndromes_12,
  input  wire [12:0] syndromes_13,
  input  wire [12:0] syndromes_14,
  input  wire [12:0] syndromes_15,
  output wire deciding,          // Takes that erasure.
  output wire solved,            // The results are ready, for this clock.
  output wire [12:0] locator_0,  // Lowest power first.
  output wire [12:0] locator_1,
  output wire [12:0] locator_2,
  output wire [12:0] locator_3,
  output wire [12:0] locator_4,
  output wire [12:0] locator_5,
  output wire [12:0] locator_6,
  output wire [12:0] locator_7,
  output wire [12:0] locator_8,
  output wire [3:0] length,      // How many positions the locator stands for.
  output wire too_long           // Those are more than the code can correct.
);
  localparam [4:0] WORDS = 5'd25;

  reg  [12:0] values_1;
  reg  [12:0] values_2;
  reg  [12:0] values_3;
  reg  [12:0] values_4;
  reg  [12:0] values_5;
  reg  [12:0] values_6;
  reg  [12:0] values_7;
  reg  [12:0] values_8;
  reg  [12:0] values_9;
  reg  [12:0] values_10;
  reg  [12:0] values_11;
  reg  [12:0] values_12;
  reg  [12:0] values_13;
  reg  [12:0] values_14;
  reg  [12:0] values_15;
  reg  [12:0] values_16;
  reg  [12:0] values_17;
  reg  [12:0] values_18;
  reg  [12:0] values_19;
  reg  [12:0] values_20;
  reg  [12:0] values_21;
  reg  [12:0] values_22;
  reg  [12:0] values_23;
  reg  [12:0] helpers_0;
  reg  [12:0] helpers_1;
  reg  [12:0] helpers_2;
  reg  [12:0] helpers_3;
  reg  [12:0] helpers_4;
  reg  [12:0] helpers_5;
  reg  [12:0] helpers_6;
  reg  [12:0] helpers_7;
  reg  [12:0] helpers_8;
  reg  [12:0] helpers_9;
  reg  [12:0] helpers_10;
  reg  [12:0] helpers_11;
  reg  [12:0] helpers_12;
  reg  [12:0] helpers_13;
  reg  [12:0] helpers_14;
  reg  [12:0] helpers_15;
  reg  [12:0] helpers_16;
  reg  [12:0] helpers_17;
  reg  [12:0] helpers_18;
  reg  [12:0] helpers_19;
  reg  [12:0] helpers_20;
  reg  [12:0] helpers_21;
  reg  [12:0] helpers_22;
  reg  [12:0] helpers_23;
  reg  [12:0] helpers_24;
  reg  [12:0] beyond;   // The coefficient above those in the lowest stage.
  reg  [4:0] word;
  reg  step_ends;
  reg  first_step;
  reg  copied;
  reg  done;
  wire [12:0] pivot_scale;
  wire [12:0] pivot_miss;
  wire pivot_grows;
  wire pivot_copies;
  wire steps_busy;
  wire steps_last;
  wire [4:0] steps_left;
  wire [12:0] ring_24;  // Every coefficient in the ring.

  assign deciding = step_ends & steps_busy & !steps_last;
  assign locator_0 = values_8;
  assign locator_1 = values_9;
  assign locator_2 = values_10;
  assign locator_3 = values_11;
  assign locator_4 = values_12;
  assign locator_5 = values_13;
  assign locator_6 = values_14;
  assign locator_7 = values_15;
  assign locator_8 = values_16;
  assign solved = done;

  always @(posedge clk) begin
    if (advance) begin
      helpers_0 <= helpers_1;
      if (!start) begin
        values_1 <= values_2;
      end else begin
        values_1 <= syndromes_0;
      end
      helpers_1 <= helpers_2;
      if (!start) begin
        values_2 <= values_3;
      end else begin
        values_2 <= syndromes_1;
      end
      helpers_2 <= helpers_3;
      if (!start) begin
        values_3 <= values_4;
      end else begin
        values_3 <= syndromes_2;
      end
      helpers_3 <= helpers_4;
      if (!start) begin
        values_4 <= values_5;
      end else begin
        values_4 <= syndromes_3;
      end
      helpers_4 <= helpers_5;
      if (!start) begin
        values_5 <= values_6;
      end else begin
        values_5 <= syndromes_4;
      end
      helpers_5 <= helpers_6;
      if (!start) begin
        values_6 <= values_7;
      end else begin
        values_6 <= syndromes_5;
      end
      helpers_6 <= helpers_7;
      if (!start) begin
        values_7 <= values_8;
      end else begin
        values_7 <= syndromes_6;
      end
      helpers_7 <= helpers_8;
      if (!start) begin
        values_8 <= values_9;
      end else begin
        values_8 <= syndromes_7;
      end
      helpers_8 <= helpers_9;
      if (!start) begin
        values_9 <= values_10;
      end else begin
        values_9 <= syndromes_8;
      end
      helpers_9 <= helpers_10;
      if (!start) begin
        values_10 <= values_11;
      end else begin
        values_10 <= syndromes_9;
      end
      helpers_10 <= helpers_11;
      if (!start) begin
        values_11 <= values_12;
      end else begin
        values_11 <= syndromes_10;
      end
      helpers_11 <= helpers_12;
      if (!start) begin
        values_12 <= values_13;
      end else begin
        values_12 <= syndromes_11;
      end
      helpers_12 <= helpers_13;
      if (!start) begin
        values_13 <= values_14;
      end else begin
        values_13 <= syndromes_12;
      end
      helpers_13 <= helpers_14;
      if (!start) begin
        values_14 <= values_15;
      end else begin
        values_14 <= syndromes_13;
      end
      helpers_14 <= helpers_15;
      if (!start) begin
        values_15 <= values_16;
      end else begin
        values_15 <= syndromes_14;
      end
      helpers_15 <= helpers_16;
      if (!start) begin
        values_16 <= values_17;
      end else begin
        values_16 <= syndromes_15;
      end
      helpers_16 <= helpers_17;
      if (!start) begin
        values_17 <= values_18;
      end else begin
        values_17 <= 13'd0;
      end
      helpers_17 <= helpers_18;
      if (!start) begin
        values_18 <= values_19;
      end else begin
        values_18 <= 13'd0;
      end
      helpers_18 <= helpers_19;
      if (!start) begin
        values_19 <= values_20;
      end else begin
        values_19 <= 13'd0;
      end
      helpers_19 <= helpers_20;
      if (!start) begin
        values_20 <= values_21;
      end else begin
        values_20 <= 13'd0;
      end
      helpers_20 <= helpers_21;
      if (!start) begin
        values_21 <= values_22;
      end else begin
        values_21 <= 13'd0;
      end
      helpers_21 <= helpers_22;
      if (!start) begin
        values_22 <= values_23;
      end else begin
        values_22 <= 13'd0;
      end
      helpers_22 <= helpers_23;
      if (!start) begin
        values_23 <= ring_24;
      end else begin
        values_23 <= 13'd0;
      end
      if (copied) begin
        helpers_23 <= ring_24;
      end else begin
        helpers_23 <= helpers_24;
      end
      if (pivot_grows) begin
        helpers_24 <= beyond;
      end else begin
        helpers_24 <= helpers_0;
      end
      copied <= pivot_copies;
      done <= step_ends & steps_last;
      step_ends <= word == (WORDS - 5'd2);
      if (word == (WORDS - 5'd2)) begin
        beyond <= {12'd0, first_step};
      end else begin
        beyond <= values_2;
      end
      if (step_ends) begin
        word <= 5'd0;
        first_step <= 1'b0;
      end else begin
        word <= word + 5'd1;
      end
      if (start) begin
        beyond <= syndromes_0;
        word <= 5'd0;
        step_ends <= 1'b0;
        first_step <= 1'b1;
      end
    end
    if (rst) begin
      done <= 1'b0;
    end
  end

  bch_decoder_bch_4200_4096_pivot u_pivot (
    .clk(clk),
    .advance(advance),
    .start(start),
    .decide(deciding),
    .discrepancy(values_1),
    .scale(pivot_scale),
    .miss(pivot_miss),
    .grows(pivot_grows),
    .copies(pivot_copies),
    .length(length),
    .too_long(too_long)
  );

  bch_decoder_bch_4200_4096_steps u_steps (
    .clk(clk),
    .rst(rst),
    .advance(advance & (start | step_ends)),
    .start(start),
    .busy(steps_busy),
    .last(steps_last),
    .left(steps_left)
  );

  bch_decoder_bch_4200_4096_multipliers u_multipliers_0 (
    .clk(clk),
    .advance(advance),
    .clear(start),
    .left_0(pivot_scale),
    .left_1(pivot_miss),
    .right_0(beyond),
    .right_1(helpers_0),
    .sum(ring_24)
  );

  wire unused = &{1'b0, steps_left};
endmodule

// Products of polynomials, which share one register and one reduction.
module bch_decoder_bch_4200_4096_multipliers (
  input  wire clk,
  input  wire advance,
  input  wire clear,  // Makes the sum zero.
  input  wire [12:0] left_0,
  input  wire [12:0] left_1,
  input  wire [12:0] right_0,
  input  wire [12:0] right_1,
  output wire [12:0] sum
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
  wire reversed_16;
  wire reversed_17;
  wire reversed_18;
  wire reversed_19;
  wire reversed_20;
  wire reversed_21;
  wire reversed_22;
  wire reversed_23;
  wire reversed_24;
  wire reversed_25;
  wire [12:0] mirrored_0;
  wire [12:0] mirrored_1;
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
  wire parities_30;
  wire parities_31;
  wire parities_32;
  wire parities_33;
  wire parities_34;
  wire parities_35;
  wire parities_36;
  wire parities_37;
  wire parities_38;
  wire parities_39;
  wire parities_40;
  wire parities_41;
  wire parities_42;
  wire parities_43;
  wire parities_44;
  wire parities_45;
  wire parities_46;
  wire parities_47;
  wire parities_48;
  wire parities_49;
  reg  [24:0] unreduced;

  assign reversed_0 = left_0[12];
  assign reversed_1 = left_0[11];
  assign reversed_2 = left_0[10];
  assign reversed_3 = left_0[9];
  assign reversed_4 = left_0[8];
  assign reversed_5 = left_0[7];
  assign reversed_6 = left_0[6];
  assign reversed_7 = left_0[5];
  assign reversed_8 = left_0[4];
  assign reversed_9 = left_0[3];
  assign reversed_10 = left_0[2];
  assign reversed_11 = left_0[1];
  assign reversed_12 = left_0[0];
  assign mirrored_0 = {reversed_12, reversed_11, reversed_10, reversed_9, reversed_8, reversed_7,
      reversed_6, reversed_5, reversed_4, reversed_3, reversed_2, reversed_1, reversed_0};
  assign reversed_13 = left_1[12];
  assign reversed_14 = left_1[11];
  assign reversed_15 = left_1[10];
  assign reversed_16 = left_1[9];
  assign reversed_17 = left_1[8];
  assign reversed_18 = left_1[7];
  assign reversed_19 = left_1[6];
  assign reversed_20 = left_1[5];
  assign reversed_21 = left_1[4];
  assign reversed_22 = left_1[3];
  assign reversed_23 = left_1[2];
  assign reversed_24 = left_1[1];
  assign reversed_25 = left_1[0];
  assign mirrored_1 = {reversed_25, reversed_24, reversed_23, reversed_22, reversed_21, reversed_20,
      reversed_19, reversed_18, reversed_17, reversed_16, reversed_15, reversed_14, reversed_13};
  assign parities_0 = mirrored_0[12] & right_0[0];
  assign parities_1 = parities_0 != (mirrored_1[12] & right_1[0]);
  assign parities_2 = ^(mirrored_0[12:11] & right_0[1:0]);
  assign parities_3 = parities_2 != (^(mirrored_1[12:11] & right_1[1:0]));
  assign parities_4 = ^(mirrored_0[12:10] & right_0[2:0]);
  assign parities_5 = parities_4 != (^(mirrored_1[12:10] & right_1[2:0]));
  assign parities_6 = ^(mirrored_0[12:9] & right_0[3:0]);
  assign parities_7 = parities_6 != (^(mirrored_1[12:9] & right_1[3:0]));
  assign parities_8 = ^(mirrored_0[12:8] & right_0[4:0]);
  assign parities_9 = parities_8 != (^(mirrored_1[12:8] & right_1[4:0]));
  assign parities_10 = ^(mirrored_0[12:7] & right_0[5:0]);
  assign parities_11 = parities_10 != (^(mirrored_1[12:7] & right_1[5:0]));
  assign parities_12 = ^(mirrored_0[12:6] & right_0[6:0]);
  assign parities_13 = parities_12 != (^(mirrored_1[12:6] & right_1[6:0]));
  assign parities_14 = ^(mirrored_0[12:5] & right_0[7:0]);
  assign parities_15 = parities_14 != (^(mirrored_1[12:5] & right_1[7:0]));
  assign parities_16 = ^(mirrored_0[12:4] & right_0[8:0]);
  assign parities_17 = parities_16 != (^(mirrored_1[12:4] & right_1[8:0]));
  assign parities_18 = ^(mirrored_0[12:3] & right_0[9:0]);
  assign parities_19 = parities_18 != (^(mirrored_1[12:3] & right_1[9:0]));
  assign parities_20 = ^(mirrored_0[12:2] & right_0[10:0]);
  assign parities_21 = parities_20 != (^(mirrored_1[12:2] & right_1[10:0]));
  assign parities_22 = ^(mirrored_0[12:1] & right_0[11:0]);
  assign parities_23 = parities_22 != (^(mirrored_1[12:1] & right_1[11:0]));
  assign parities_24 = ^(mirrored_0 & right_0);
  assign parities_25 = parities_24 != (^(mirrored_1 & right_1));
  assign parities_26 = ^({mirrored_0[11:0], 1'b0} & right_0);
  assign parities_27 = parities_26 != (^({mirrored_1[11:0], 1'b0} & right_1));
  assign parities_28 = ^({mirrored_0[10:0], 2'd0} & right_0);
  assign parities_29 = parities_28 != (^({mirrored_1[10:0], 2'd0} & right_1));
  assign parities_30 = ^({mirrored_0[9:0], 3'd0} & right_0);
  assign parities_31 = parities_30 != (^({mirrored_1[9:0], 3'd0} & right_1));
  assign parities_32 = ^({mirrored_0[8:0], 4'd0} & right_0);
  assign parities_33 = parities_32 != (^({mirrored_1[8:0], 4'd0} & right_1));
  assign parities_34 = ^({mirrored_0[7:0], 5'd0} & right_0);
  assign parities_35 = parities_34 != (^({mirrored_1[7:0], 5'd0} & right_1));
  assign parities_36 = ^({mirrored_0[6:0], 6'd0} & right_0);
  assign parities_37 = parities_36 != (^({mirrored_1[6:0], 6'd0} & right_1));
  assign parities_38 = ^({mirrored_0[5:0], 7'd0} & right_0);
  assign parities_39 = parities_38 != (^({mirrored_1[5:0], 7'd0} & right_1));
  assign parities_40 = ^({mirrored_0[4:0], 8'd0} & right_0);
  assign parities_41 = parities_40 != (^({mirrored_1[4:0], 8'd0} & right_1));
  assign parities_42 = ^({mirrored_0[3:0], 9'd0} & right_0);
  assign parities_43 = parities_42 != (^({mirrored_1[3:0], 9'd0} & right_1));
  assign parities_44 = ^({mirrored_0[2:0], 10'd0} & right_0);
  assign parities_45 = parities_44 != (^({mirrored_1[2:0], 10'd0} & right_1));
  assign parities_46 = ^({mirrored_0[1:0], 11'd0} & right_0);
  assign parities_47 = parities_46 != (^({mirrored_1[1:0], 11'd0} & right_1));
  assign parities_48 = ^({mirrored_0[0], 12'd0} & right_0);
  assign parities_49 = parities_48 != (^({mirrored_1[0], 12'd0} & right_1));

  always @(posedge clk) begin
    if (advance) begin
      if (clear) begin
        unreduced <= 25'd0;
      end else begin
        unreduced <= {parities_49, parities_47, parities_45, parities_43, parities_41, parities_39,
            parities_37, parities_35, parities_33, parities_31, parities_29, parities_27,
            parities_25, parities_23, parities_21, parities_19, parities_17, parities_15,
            parities_13, parities_11, parities_9, parities_7, parities_5, parities_3, parities_1};
      end
    end
  end

  bch_decoder_bch_4200_4096_reduction u_reduction (
    .operand(unreduced),
    .result(sum)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_reduction (
  input  wire [24:0] operand,
  output wire [12:0] result
);
  localparam [23:0] ROWS_0 = 24'hc02001;
  localparam [24:0] ROWS_1 = 25'h1406002;
  localparam [23:0] ROWS_2 = 24'h80c004;
  localparam [24:0] ROWS_3 = 25'h1c1a008;
  localparam [24:0] ROWS_4 = 25'h1436010;
  localparam [23:0] ROWS_5 = 24'h86c020;
  localparam [24:0] ROWS_6 = 25'h10d8040;
  localparam [20:0] ROWS_7 = 21'h1b0080;
  localparam [21:0] ROWS_8 = 22'h360100;
  localparam [22:0] ROWS_9 = 23'h6c0200;
  localparam [23:0] ROWS_10 = 24'hd80400;
  localparam [24:0] ROWS_11 = 25'h1b00800;
  localparam [24:0] ROWS_12 = 25'h1601000;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[23:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[23:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[23:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[20:0] & ROWS_7);
  assign sums_8 = ^(operand[21:0] & ROWS_8);
  assign sums_9 = ^(operand[22:0] & ROWS_9);
  assign sums_10 = ^(operand[23:0] & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// Is busy for a fixed number of advancing clocks after each start.
module bch_decoder_bch_4200_4096_steps (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,      // It may come with `last`, but no sooner.
  output wire busy,
  output wire last,       // This is the final busy clock.
  output wire [4:0] left  // While it is busy, how many busy clocks follow this one.
);
  localparam [4:0] HIGHEST = 5'd16;

  reg  [4:0] count;
  reg  running;
  reg  ending;

  assign busy = running;
  assign last = ending;
  assign left = count;

  always @(posedge clk) begin
    if (advance) begin
      running <= start | (running & !ending);
      if (running & !ending) begin
        count <= count - 5'd1;
        ending <= count == 5'd1;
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
module bch_decoder_bch_4200_4096_pivot (
  input  wire clk,
  input  wire advance,
  input  wire start,         // Begins a word, with a step that only copies the locator into the
                             // helper.
  input  wire decide,        // Chooses the next step. At least a clock lies between two.
  input  wire [12:0] discrepancy,
  output wire [12:0] scale,  // The factors of the locator and of the helper.
  output wire [12:0] miss,   // The factors of the locator and of the helper.
  output wire grows,         // The helper becomes the old locator.
  output wire copies,        // The helper becomes the new locator.
  output wire [3:0] length,  // How many positions the locator stands for, two clocks after the last
                             // decision.
  output wire too_long       // Those are more than the code can correct, and `length` means
                             // nothing.
);
  reg  [12:0] held_scale;
  reg  [12:0] held_miss;
  reg  growing;
  reg  copying;
  reg  decided;
  reg  [3:0] held_length;
  reg  [5:0] slack;  // The steps and the erasures so far, less twice the length.

  assign scale = held_scale;
  assign miss = held_miss;
  assign grows = growing;
  assign copies = copying;
  assign length = held_length;
  assign too_long = slack[5];

  always @(posedge clk) begin
    if (advance) begin
      decided <= decide;
      if (decide) begin
        if (growing) begin
          held_scale <= held_miss;
        end
        copying <= 1'b0;
        held_miss <= discrepancy;
        growing <= (|discrepancy) & !slack[5];
      end
      if (decided) begin
        if (growing | copying) begin
          held_length <= held_length + slack[3:0] + 4'd1;
        end
        if (growing) begin
          slack <= ~slack;
        end else if (!copying) begin
          slack <= slack + 6'd1;
        end
      end
      if (start) begin
        held_scale <= 13'd1;
        held_miss <= 13'd0;
        growing <= 1'b0;
        copying <= 1'b1;
        held_length <= 4'd0;
        slack <= 6'd0;
      end
    end
  end
endmodule

// Odd syndromes by Horner's rule. In a binary code, even ones are their squares.
module bch_decoder_bch_4200_4096_syndromes (
  input  wire clk,
  input  wire advance,
  input  wire take,      // `received` is the next beat.
  input  wire [7:0] received,
  input  wire at_start,  // It is a codeword's first.
  output wire [12:0] values_0,
  output wire [12:0] values_1,
  output wire [12:0] values_2,
  output wire [12:0] values_3,
  output wire [12:0] values_4,
  output wire [12:0] values_5,
  output wire [12:0] values_6,
  output wire [12:0] values_7,
  output wire [12:0] values_8,
  output wire [12:0] values_9,
  output wire [12:0] values_10,
  output wire [12:0] values_11,
  output wire [12:0] values_12,
  output wire [12:0] values_13,
  output wire [12:0] values_14,
  output wire [12:0] values_15
);
  reg  [12:0] odd_0;
  reg  [12:0] odd_1;
  reg  [12:0] odd_2;
  reg  [12:0] odd_3;
  reg  [12:0] odd_4;
  reg  [12:0] odd_5;
  reg  [12:0] odd_6;
  reg  [12:0] odd_7;
  wire [12:0] factors_0_result;
  wire [12:0] factors_1_result;
  wire [12:0] factors_2_result;
  wire [12:0] factors_3_result;
  wire [12:0] factors_4_result;
  wire [12:0] factors_5_result;
  wire [12:0] factors_6_result;
  wire [12:0] factors_7_result;
  wire [12:0] beat_values_0_result;
  wire [12:0] beat_values_1_result;
  wire [12:0] beat_values_2_result;
  wire [12:0] beat_values_3_result;
  wire [12:0] beat_values_4_result;
  wire [12:0] beat_values_5_result;
  wire [12:0] beat_values_6_result;
  wire [12:0] beat_values_7_result;

  assign values_0 = odd_0;
  assign values_2 = odd_1;
  assign values_4 = odd_2;
  assign values_6 = odd_3;
  assign values_8 = odd_4;
  assign values_10 = odd_5;
  assign values_12 = odd_6;
  assign values_14 = odd_7;

  always @(posedge clk) begin
    if (advance & take) begin
      if (at_start) begin
        odd_0 <= beat_values_0_result;
        odd_1 <= beat_values_1_result;
        odd_2 <= beat_values_2_result;
        odd_3 <= beat_values_3_result;
        odd_4 <= beat_values_4_result;
        odd_5 <= beat_values_5_result;
        odd_6 <= beat_values_6_result;
        odd_7 <= beat_values_7_result;
      end else begin
        odd_0 <= factors_0_result ^ beat_values_0_result;
        odd_1 <= factors_1_result ^ beat_values_1_result;
        odd_2 <= factors_2_result ^ beat_values_2_result;
        odd_3 <= factors_3_result ^ beat_values_3_result;
        odd_4 <= factors_4_result ^ beat_values_4_result;
        odd_5 <= factors_5_result ^ beat_values_5_result;
        odd_6 <= factors_6_result ^ beat_values_6_result;
        odd_7 <= factors_7_result ^ beat_values_7_result;
      end
    end
  end

  bch_decoder_bch_4200_4096_factors u_factors_0 (
    .operand(odd_0),
    .result(factors_0_result)
  );

  bch_decoder_bch_4200_4096_factors_1 u_factors_1 (
    .operand(odd_1),
    .result(factors_1_result)
  );

  bch_decoder_bch_4200_4096_factors_2 u_factors_2 (
    .operand(odd_2),
    .result(factors_2_result)
  );

  bch_decoder_bch_4200_4096_factors_3 u_factors_3 (
    .operand(odd_3),
    .result(factors_3_result)
  );

  bch_decoder_bch_4200_4096_factors_4 u_factors_4 (
    .operand(odd_4),
    .result(factors_4_result)
  );

  bch_decoder_bch_4200_4096_factors_5 u_factors_5 (
    .operand(odd_5),
    .result(factors_5_result)
  );

  bch_decoder_bch_4200_4096_factors_6 u_factors_6 (
    .operand(odd_6),
    .result(factors_6_result)
  );

  bch_decoder_bch_4200_4096_factors_7 u_factors_7 (
    .operand(odd_7),
    .result(factors_7_result)
  );

  bch_decoder_bch_4200_4096_beat_values u_beat_values_0 (
    .operand(received),
    .result(beat_values_0_result)
  );

  bch_decoder_bch_4200_4096_beat_values_1 u_beat_values_1 (
    .operand(received),
    .result(beat_values_1_result)
  );

  bch_decoder_bch_4200_4096_beat_values_2 u_beat_values_2 (
    .operand(received),
    .result(beat_values_2_result)
  );

  bch_decoder_bch_4200_4096_beat_values_3 u_beat_values_3 (
    .operand(received),
    .result(beat_values_3_result)
  );

  bch_decoder_bch_4200_4096_beat_values_4 u_beat_values_4 (
    .operand(received),
    .result(beat_values_4_result)
  );

  bch_decoder_bch_4200_4096_beat_values_5 u_beat_values_5 (
    .operand(received),
    .result(beat_values_5_result)
  );

  bch_decoder_bch_4200_4096_beat_values_6 u_beat_values_6 (
    .operand(received),
    .result(beat_values_6_result)
  );

  bch_decoder_bch_4200_4096_beat_values_7 u_beat_values_7 (
    .operand(received),
    .result(beat_values_7_result)
  );

  bch_decoder_bch_4200_4096_squares u_squares_0 (
    .operand(odd_0),
    .result(values_1)
  );

  bch_decoder_bch_4200_4096_squares_1 u_squares_1 (
    .operand(odd_0),
    .result(values_3)
  );

  bch_decoder_bch_4200_4096_squares u_squares_2 (
    .operand(odd_1),
    .result(values_5)
  );

  bch_decoder_bch_4200_4096_squares_2 u_squares_3 (
    .operand(odd_0),
    .result(values_7)
  );

  bch_decoder_bch_4200_4096_squares u_squares_4 (
    .operand(odd_2),
    .result(values_9)
  );

  bch_decoder_bch_4200_4096_squares_1 u_squares_5 (
    .operand(odd_1),
    .result(values_11)
  );

  bch_decoder_bch_4200_4096_squares u_squares_6 (
    .operand(odd_3),
    .result(values_13)
  );

  bch_decoder_bch_4200_4096_squares_3 u_squares_7 (
    .operand(odd_0),
    .result(values_15)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_squares_3 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [11:0] ROWS_0 = 12'hd89;
  localparam [10:0] ROWS_1 = 11'h694;
  localparam [10:0] ROWS_2 = 11'h41c;
  localparam [11:0] ROWS_3 = 12'h8e2;
  localparam [11:0] ROWS_4 = 12'he96;
  localparam [11:0] ROWS_5 = 12'hf64;
  localparam [12:0] ROWS_6 = 13'h13e6;
  localparam [11:0] ROWS_7 = 12'hab2;
  localparam [11:0] ROWS_8 = 12'h89c;
  localparam [11:0] ROWS_9 = 12'hf88;
  localparam [12:0] ROWS_10 = 13'h1018;
  localparam [10:0] ROWS_11 = 11'h7b8;
  localparam [12:0] ROWS_12 = 13'h172c;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[11:0] & ROWS_0);
  assign sums_1 = ^(operand[10:0] & ROWS_1);
  assign sums_2 = ^(operand[10:0] & ROWS_2);
  assign sums_3 = ^(operand[11:0] & ROWS_3);
  assign sums_4 = ^(operand[11:0] & ROWS_4);
  assign sums_5 = ^(operand[11:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[11:0] & ROWS_7);
  assign sums_8 = ^(operand[11:0] & ROWS_8);
  assign sums_9 = ^(operand[11:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[10:0] & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_squares_2 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [11:0] ROWS_0 = 12'h861;
  localparam [8:0] ROWS_1 = 9'd280;
  localparam [9:0] ROWS_2 = 10'd880;
  localparam [12:0] ROWS_3 = 13'h148c;
  localparam [9:0] ROWS_4 = 10'd828;
  localparam [12:0] ROWS_5 = 13'h1430;
  localparam [12:0] ROWS_6 = 13'h14bc;
  localparam [10:0] ROWS_7 = 11'h504;
  localparam [11:0] ROWS_8 = 12'hb72;
  localparam [11:0] ROWS_9 = 12'ha60;
  localparam [8:0] ROWS_10 = 9'd448;
  localparam [10:0] ROWS_11 = 11'h5e8;
  localparam [10:0] ROWS_12 = 11'h678;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[11:0] & ROWS_0);
  assign sums_1 = ^(operand[8:0] & ROWS_1);
  assign sums_2 = ^(operand[9:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[9:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[10:0] & ROWS_7);
  assign sums_8 = ^(operand[11:0] & ROWS_8);
  assign sums_9 = ^(operand[11:0] & ROWS_9);
  assign sums_10 = ^(operand[8:0] & ROWS_10);
  assign sums_11 = ^(operand[10:0] & ROWS_11);
  assign sums_12 = ^(operand[10:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_squares_1 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [12:0] ROWS_0 = 13'h1c01;
  localparam [11:0] ROWS_1 = 12'h940;
  localparam [12:0] ROWS_2 = 13'h1d80;
  localparam [11:0] ROWS_3 = 12'ha50;
  localparam [11:0] ROWS_4 = 12'hfd2;
  localparam [11:0] ROWS_5 = 12'hf00;
  localparam [11:0] ROWS_6 = 12'hd50;
  localparam [11:0] ROWS_7 = 12'ha30;
  localparam [12:0] ROWS_8 = 13'h1fa4;
  localparam [12:0] ROWS_9 = 13'h1e00;
  localparam [12:0] ROWS_10 = 13'h1aa0;
  localparam [12:0] ROWS_11 = 13'h1460;
  localparam [12:0] ROWS_12 = 13'h1f48;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[11:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[11:0] & ROWS_3);
  assign sums_4 = ^(operand[11:0] & ROWS_4);
  assign sums_5 = ^(operand[11:0] & ROWS_5);
  assign sums_6 = ^(operand[11:0] & ROWS_6);
  assign sums_7 = ^(operand[11:0] & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_squares (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [11:0] ROWS_0 = 12'h801;
  localparam [12:0] ROWS_1 = 13'h1880;
  localparam [7:0] ROWS_2 = 8'd130;
  localparam [12:0] ROWS_3 = 13'h1900;
  localparam [12:0] ROWS_4 = 13'h1984;
  localparam [9:0] ROWS_5 = 10'd640;
  localparam [12:0] ROWS_6 = 13'h1308;
  localparam [10:0] ROWS_7 = 11'h500;
  localparam [10:0] ROWS_8 = 11'h610;
  localparam [11:0] ROWS_9 = 12'ha00;
  localparam [11:0] ROWS_10 = 12'hc20;
  localparam [12:0] ROWS_11 = 13'h1400;
  localparam [12:0] ROWS_12 = 13'h1840;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[11:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[7:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[9:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[10:0] & ROWS_7);
  assign sums_8 = ^(operand[10:0] & ROWS_8);
  assign sums_9 = ^(operand[11:0] & ROWS_9);
  assign sums_10 = ^(operand[11:0] & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values_7 (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [7:0] ROWS_0 = 8'd185;
  localparam [7:0] ROWS_1 = 8'd176;
  localparam [6:0] ROWS_2 = 7'd117;
  localparam [5:0] ROWS_3 = 6'd52;
  localparam [6:0] ROWS_4 = 7'd82;
  localparam [7:0] ROWS_5 = 8'd213;
  localparam [7:0] ROWS_6 = 8'd151;
  localparam [5:0] ROWS_7 = 6'd33;
  localparam [6:0] ROWS_9 = 7'd65;
  localparam [6:0] ROWS_10 = 7'd83;
  localparam [6:0] ROWS_12 = 7'd82;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign sums_8 = operand[0];
  assign sums_9 = ^(operand[6:0] & ROWS_9);
  assign sums_10 = ^(operand[6:0] & ROWS_10);
  assign sums_11 = operand[0];
  assign sums_12 = ^(operand[6:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values_6 (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [7:0] ROWS_0 = 8'd143;
  localparam [4:0] ROWS_1 = 5'd21;
  localparam [7:0] ROWS_2 = 8'd195;
  localparam [7:0] ROWS_3 = 8'd148;
  localparam [6:0] ROWS_4 = 7'd101;
  localparam [7:0] ROWS_5 = 8'd161;
  localparam [6:0] ROWS_6 = 7'd114;
  localparam [6:0] ROWS_7 = 7'd113;
  localparam [7:0] ROWS_8 = 8'd147;
  localparam [7:0] ROWS_9 = 8'd192;
  localparam [6:0] ROWS_10 = 7'd65;
  localparam [6:0] ROWS_11 = 7'd97;
  localparam [4:0] ROWS_12 = 5'd17;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand[6:0] & ROWS_10);
  assign sums_11 = ^(operand[6:0] & ROWS_11);
  assign sums_12 = ^(operand[4:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values_5 (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [7:0] ROWS_0 = 8'd203;
  localparam [7:0] ROWS_1 = 8'd211;
  localparam [6:0] ROWS_2 = 7'd113;
  localparam [6:0] ROWS_3 = 7'd114;
  localparam [7:0] ROWS_4 = 8'd211;
  localparam [7:0] ROWS_5 = 8'd161;
  localparam [7:0] ROWS_6 = 8'd161;
  localparam [5:0] ROWS_8 = 6'd48;
  localparam [5:0] ROWS_9 = 6'd51;
  localparam [7:0] ROWS_10 = 8'd242;
  localparam [7:0] ROWS_11 = 8'd164;
  localparam [6:0] ROWS_12 = 7'd66;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = operand[0];
  assign sums_8 = ^(operand[5:0] & ROWS_8);
  assign sums_9 = ^(operand[5:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand[6:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values_4 (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [7:0] ROWS_0 = 8'd168;
  localparam [7:0] ROWS_2 = 8'd128;
  localparam [7:0] ROWS_3 = 8'd209;
  localparam [6:0] ROWS_4 = 7'd80;
  localparam [6:0] ROWS_5 = 7'd82;
  localparam [6:0] ROWS_6 = 7'd82;
  localparam [7:0] ROWS_7 = 8'd161;
  localparam [1:0] ROWS_8 = 2'd2;
  localparam [7:0] ROWS_9 = 8'd167;
  localparam [7:0] ROWS_10 = 8'd240;
  localparam [4:0] ROWS_11 = 5'd16;
  localparam [7:0] ROWS_12 = 8'd176;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = operand[0];
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand[1:0] & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[4:0] & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values_3 (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [5:0] ROWS_0 = 6'd56;
  localparam [1:0] ROWS_1 = 2'd2;
  localparam [7:0] ROWS_2 = 8'd178;
  localparam [7:0] ROWS_3 = 8'd208;
  localparam [7:0] ROWS_4 = 8'd194;
  localparam [7:0] ROWS_5 = 8'd162;
  localparam [6:0] ROWS_6 = 7'd112;
  localparam [6:0] ROWS_7 = 7'd116;
  localparam [4:0] ROWS_8 = 5'd17;
  localparam [7:0] ROWS_9 = 8'd193;
  localparam [6:0] ROWS_10 = 7'd64;
  localparam [6:0] ROWS_11 = 7'd97;
  localparam [6:0] ROWS_12 = 7'd81;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[1:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign sums_8 = ^(operand[4:0] & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand[6:0] & ROWS_10);
  assign sums_11 = ^(operand[6:0] & ROWS_11);
  assign sums_12 = ^(operand[6:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values_2 (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [7:0] ROWS_0 = 8'd200;
  localparam [7:0] ROWS_1 = 8'd208;
  localparam [6:0] ROWS_2 = 7'd97;
  localparam [7:0] ROWS_3 = 8'd225;
  localparam [6:0] ROWS_4 = 7'd96;
  localparam [7:0] ROWS_5 = 8'd229;
  localparam [6:0] ROWS_6 = 7'd65;
  localparam [7:0] ROWS_7 = 8'd128;
  localparam [7:0] ROWS_8 = 8'd144;
  localparam [5:0] ROWS_9 = 6'd48;
  localparam [7:0] ROWS_10 = 8'd242;
  localparam [7:0] ROWS_11 = 8'd160;
  localparam [7:0] ROWS_12 = 8'd192;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[5:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values_1 (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [7:0] ROWS_0 = 8'd168;
  localparam [7:0] ROWS_1 = 8'd128;
  localparam [7:0] ROWS_2 = 8'd128;
  localparam [7:0] ROWS_3 = 8'd212;
  localparam [6:0] ROWS_4 = 7'd64;
  localparam [6:0] ROWS_5 = 7'd64;
  localparam [6:0] ROWS_6 = 7'd66;
  localparam [7:0] ROWS_7 = 8'd160;
  localparam [7:0] ROWS_8 = 8'd160;
  localparam [7:0] ROWS_9 = 8'd161;
  localparam [6:0] ROWS_10 = 7'd80;
  localparam [6:0] ROWS_11 = 7'd80;
  localparam [6:0] ROWS_12 = 7'd80;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand[6:0] & ROWS_10);
  assign sums_11 = ^(operand[6:0] & ROWS_11);
  assign sums_12 = ^(operand[6:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_beat_values (
  input  wire [7:0] operand,
  output wire [12:0] result
);
  localparam [5:0] ROWS_0 = 6'd56;
  localparam [5:0] ROWS_1 = 6'd36;
  localparam [7:0] ROWS_2 = 8'd146;
  localparam [6:0] ROWS_3 = 7'd113;
  localparam [7:0] ROWS_9 = 8'd128;
  localparam [7:0] ROWS_10 = 8'd192;
  localparam [7:0] ROWS_11 = 8'd224;
  localparam [6:0] ROWS_12 = 7'd112;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand[6:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, 5'd0, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_7 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [12:0] ROWS_0 = 13'h17ce;
  localparam [12:0] ROWS_1 = 13'h1853;
  localparam [12:0] ROWS_2 = 13'h10a6;
  localparam [12:0] ROWS_3 = 13'h1682;
  localparam [12:0] ROWS_4 = 13'h1acb;
  localparam [12:0] ROWS_5 = 13'h1597;
  localparam [11:0] ROWS_6 = 12'hb2f;
  localparam [12:0] ROWS_7 = 13'h165f;
  localparam [11:0] ROWS_8 = 12'hcbe;
  localparam [12:0] ROWS_9 = 13'h197c;
  localparam [12:0] ROWS_10 = 13'h12f9;
  localparam [10:0] ROWS_11 = 11'h5f3;
  localparam [11:0] ROWS_12 = 12'hbe7;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[11:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand[11:0] & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[10:0] & ROWS_11);
  assign sums_12 = ^(operand[11:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_6 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [12:0] ROWS_0 = 13'h1505;
  localparam [12:0] ROWS_1 = 13'h1f0e;
  localparam [12:0] ROWS_2 = 13'h1e1d;
  localparam [11:0] ROWS_3 = 12'h93f;
  localparam [10:0] ROWS_4 = 11'h77a;
  localparam [11:0] ROWS_5 = 12'hef5;
  localparam [12:0] ROWS_6 = 13'h1dea;
  localparam [12:0] ROWS_7 = 13'h1bd4;
  localparam [12:0] ROWS_8 = 13'h17a8;
  localparam [11:0] ROWS_9 = 12'hf50;
  localparam [12:0] ROWS_10 = 13'h1ea0;
  localparam [12:0] ROWS_11 = 13'h1d41;
  localparam [12:0] ROWS_12 = 13'h1a82;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[11:0] & ROWS_3);
  assign sums_4 = ^(operand[10:0] & ROWS_4);
  assign sums_5 = ^(operand[11:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[11:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_5 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [5:0] ROWS_0 = 6'd49;
  localparam [6:0] ROWS_1 = 7'd82;
  localparam [7:0] ROWS_2 = 8'd164;
  localparam [8:0] ROWS_3 = 9'd376;
  localparam [9:0] ROWS_4 = 10'd704;
  localparam [10:0] ROWS_5 = 11'h580;
  localparam [11:0] ROWS_6 = 12'hb00;
  localparam [12:0] ROWS_7 = 13'h1600;
  localparam [11:0] ROWS_8 = 12'hc01;
  localparam [12:0] ROWS_9 = 13'h1803;
  localparam [12:0] ROWS_10 = 13'h1006;
  localparam [3:0] ROWS_11 = 4'd12;
  localparam [4:0] ROWS_12 = 5'd24;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand[7:0] & ROWS_2);
  assign sums_3 = ^(operand[8:0] & ROWS_3);
  assign sums_4 = ^(operand[9:0] & ROWS_4);
  assign sums_5 = ^(operand[10:0] & ROWS_5);
  assign sums_6 = ^(operand[11:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand[11:0] & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[3:0] & ROWS_11);
  assign sums_12 = ^(operand[4:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_4 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [10:0] ROWS_0 = 11'h632;
  localparam [11:0] ROWS_1 = 12'ha56;
  localparam [12:0] ROWS_2 = 13'h14ad;
  localparam [11:0] ROWS_3 = 12'hf68;
  localparam [12:0] ROWS_4 = 13'h18e3;
  localparam [12:0] ROWS_5 = 13'h11c6;
  localparam [9:0] ROWS_6 = 10'd908;
  localparam [10:0] ROWS_7 = 11'h718;
  localparam [11:0] ROWS_8 = 12'he31;
  localparam [12:0] ROWS_9 = 13'h1c63;
  localparam [12:0] ROWS_10 = 13'h18c6;
  localparam [12:0] ROWS_11 = 13'h118c;
  localparam [9:0] ROWS_12 = 10'd793;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[10:0] & ROWS_0);
  assign sums_1 = ^(operand[11:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[11:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[9:0] & ROWS_6);
  assign sums_7 = ^(operand[10:0] & ROWS_7);
  assign sums_8 = ^(operand[11:0] & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand[9:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_3 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [11:0] ROWS_0 = 12'hc8c;
  localparam [12:0] ROWS_1 = 13'h1594;
  localparam [11:0] ROWS_2 = 12'hb28;
  localparam [12:0] ROWS_3 = 13'h1add;
  localparam [12:0] ROWS_4 = 13'h1936;
  localparam [12:0] ROWS_5 = 13'h126c;
  localparam [10:0] ROWS_6 = 11'h4d9;
  localparam [11:0] ROWS_7 = 12'h9b2;
  localparam [12:0] ROWS_8 = 13'h1364;
  localparam [10:0] ROWS_9 = 11'h6c8;
  localparam [11:0] ROWS_10 = 12'hd91;
  localparam [12:0] ROWS_11 = 13'h1b23;
  localparam [12:0] ROWS_12 = 13'h1646;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[11:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[11:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[10:0] & ROWS_6);
  assign sums_7 = ^(operand[11:0] & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[10:0] & ROWS_9);
  assign sums_10 = ^(operand[11:0] & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_2 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [12:0] ROWS_0 = 13'h1fb7;
  localparam [7:0] ROWS_1 = 8'd216;
  localparam [8:0] ROWS_2 = 9'd433;
  localparam [12:0] ROWS_3 = 13'h1cd4;
  localparam [10:0] ROWS_4 = 11'h61f;
  localparam [11:0] ROWS_5 = 12'hc3f;
  localparam [12:0] ROWS_6 = 13'h187f;
  localparam [12:0] ROWS_7 = 13'h10fe;
  localparam [8:0] ROWS_8 = 9'd509;
  localparam [9:0] ROWS_9 = 10'd1019;
  localparam [10:0] ROWS_10 = 11'h7f6;
  localparam [11:0] ROWS_11 = 12'hfed;
  localparam [12:0] ROWS_12 = 13'h1fdb;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[7:0] & ROWS_1);
  assign sums_2 = ^(operand[8:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[10:0] & ROWS_4);
  assign sums_5 = ^(operand[11:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand[8:0] & ROWS_8);
  assign sums_9 = ^(operand[9:0] & ROWS_9);
  assign sums_10 = ^(operand[10:0] & ROWS_10);
  assign sums_11 = ^(operand[11:0] & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors_1 (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [9:0] ROWS_0 = 10'd646;
  localparam [10:0] ROWS_1 = 11'h78b;
  localparam [11:0] ROWS_2 = 12'hf16;
  localparam [12:0] ROWS_3 = 13'h1cab;
  localparam [12:0] ROWS_4 = 13'h1bd1;
  localparam [12:0] ROWS_5 = 13'h17a2;
  localparam [11:0] ROWS_6 = 12'hf45;
  localparam [12:0] ROWS_7 = 13'h1e8a;
  localparam [12:0] ROWS_8 = 13'h1d14;
  localparam [12:0] ROWS_9 = 13'h1a28;
  localparam [12:0] ROWS_10 = 13'h1450;
  localparam [11:0] ROWS_11 = 12'h8a1;
  localparam [12:0] ROWS_12 = 13'h1143;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[9:0] & ROWS_0);
  assign sums_1 = ^(operand[10:0] & ROWS_1);
  assign sums_2 = ^(operand[11:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[11:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand[11:0] & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_4200_4096_factors (
  input  wire [12:0] operand,
  output wire [12:0] result
);
  localparam [5:0] ROWS_0 = 6'd32;
  localparam [6:0] ROWS_1 = 7'd96;
  localparam [7:0] ROWS_2 = 8'd192;
  localparam [8:0] ROWS_3 = 9'd416;
  localparam [9:0] ROWS_4 = 10'd864;
  localparam [10:0] ROWS_5 = 11'h6c0;
  localparam [11:0] ROWS_6 = 12'hd80;
  localparam [12:0] ROWS_7 = 13'h1b00;
  localparam [12:0] ROWS_8 = 13'h1601;
  localparam [11:0] ROWS_9 = 12'hc02;
  localparam [12:0] ROWS_10 = 13'h1804;
  localparam [12:0] ROWS_11 = 13'h1008;
  localparam [4:0] ROWS_12 = 5'd16;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand[7:0] & ROWS_2);
  assign sums_3 = ^(operand[8:0] & ROWS_3);
  assign sums_4 = ^(operand[9:0] & ROWS_4);
  assign sums_5 = ^(operand[10:0] & ROWS_5);
  assign sums_6 = ^(operand[11:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand[11:0] & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand[4:0] & ROWS_12);
  assign result = {sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5, sums_4,
      sums_3, sums_2, sums_1, sums_0};
endmodule

// Sets `tlast` on every block's final beat, and fills a frame that ends within a block with zeros.
module bch_decoder_bch_4200_4096_blocks (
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
  output wire [9:0] position       // The place in its block of the next beat out.
);
  localparam [9:0] LENGTH = 10'd525;

  reg  [9:0] count;
  reg  at_end;
  reg  filling;

  assign m_axis_tlast = at_end;
  assign position = count;
  assign m_axis_tdata = filling ? 8'd0 : s_axis_tdata;
  assign m_axis_tvalid = filling | s_axis_tvalid;
  assign s_axis_tready = !filling & m_axis_tready;

  always @(posedge clk) begin
    if (m_axis_tvalid & m_axis_tready) begin
      at_end <= count == (LENGTH - 10'd2);
      filling <= !at_end & (filling | s_axis_tlast);
      if (at_end) begin
        count <= 10'd0;
      end else begin
        count <= count + 10'd1;
      end
    end
    if (rst) begin
      count <= 10'd0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
