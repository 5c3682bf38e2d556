// bch_decoder_bch_255_63: BCH(255,63) decoder that corrects 30 errors
// Made by chipwright 0.1.0 with `chipwright gen bch-decoder --code bch-255-63`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// BCH decoder. A locator finds the wrong positions, and the corrector flips them.
module bch_decoder_bch_255_63 (
  input  wire clk,
  input  wire rst,                 // Drops every codeword inside.
  input  wire s_axis_tdata,        // Received bits, or soft values of which only the sign counts.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // Message bits.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] INFO = 8'd63;

  reg  in_message;
  wire offered;
  wire received;
  wire blocks_m_axis_tlast;
  wire blocks_m_axis_tvalid;
  wire [7:0] blocks_position;
  wire ready;
  wire fast_0_tested;
  wire fast_0_root;
  wire [5:0] fast_0_slack;
  wire corrector_final_test;
  wire corrector_m_axis_tdata;
  wire [5:0] corrector_m_axis_tuser;
  wire corrector_m_axis_tlast;
  wire corrector_m_axis_tvalid;
  wire advance;

  assign offered = blocks_m_axis_tvalid & ready;

  always @(posedge clk) begin
    if (advance & offered) begin
      if (blocks_position == (INFO - 8'd1)) begin
        in_message <= 1'b0;
      end
      if (blocks_m_axis_tlast) begin
        in_message <= 1'b1;
      end
    end
    if (rst) begin
      in_message <= 1'b1;
    end
  end

  bch_decoder_bch_255_63_blocks u_blocks (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(received),
    .m_axis_tlast(blocks_m_axis_tlast),
    .m_axis_tvalid(blocks_m_axis_tvalid),
    .m_axis_tready(advance & ready),
    .position(blocks_position)
  );

  bch_decoder_bch_255_63_fast u_fast_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .ready(ready),
    .take(offered),
    .received(received),
    .at_end(blocks_m_axis_tlast),
    .tested(fast_0_tested),
    .root(fast_0_root),
    .slack(fast_0_slack),
    .final_test(corrector_final_test)
  );

  bch_decoder_bch_255_63_corrector u_corrector (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(offered & in_message),
    .received(received),
    .tested(fast_0_tested),
    .root(fast_0_root),
    .slack(fast_0_slack),
    .final_test(corrector_final_test),
    .m_axis_tdata(corrector_m_axis_tdata),
    .m_axis_tuser(corrector_m_axis_tuser),
    .m_axis_tlast(corrector_m_axis_tlast),
    .m_axis_tvalid(corrector_m_axis_tvalid)
  );

  bch_decoder_bch_255_63_slice u_slice (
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
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module bch_decoder_bch_255_63_slice (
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

// Holds messages, and counts the locator's roots. If they are as many as its length, it flips those
// bits. Otherwise it flags the message and sends it as it came.
module bch_decoder_bch_255_63_corrector (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,               // `received` is a message bit.
  input  wire received,
  input  wire tested,              // `root` is known for the next position, from the codeword's
                                   // last bit back.
  input  wire root,
  input  wire [5:0] slack,         // t less the locator's length. It is read at a codeword's first
                                   // test.
  output wire final_test,          // The next test is the codeword's last.
  output wire m_axis_tdata,        // Message bits. `tready` is ignored: `advance` stands for it.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [5:0] INFO = 6'd63;
  localparam [7:0] N = 8'd255;
  localparam [5:0] T = 6'd30;

  reg  [7:0] head;
  reg  [7:0] tail;
  reg  bank;
  reg  [7:0] position;
  reg  first;
  reg  last;
  reg  [5:0] expected;
  reg  [4:0] found;
  reg  searched;
  reg  failed;
  reg  [4:0] corrected;
  reg  reading;
  reg  [5:0] index;
  reg  showing;
  reg  showing_last;
  wire messages_read;
  wire messages_read_data;
  wire flips_read_data;

  assign messages_read = advance & reading;
  assign final_test = last;
  assign m_axis_tvalid = showing;
  assign m_axis_tlast = showing_last;
  assign m_axis_tuser = {corrected, failed};
  assign m_axis_tdata = failed ? messages_read_data : (messages_read_data ^ flips_read_data);

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        tail <= tail + 8'd1;
      end
      searched <= tested & last;
      if (tested) begin
        first <= last;
        last <= position == 8'd1;
        position <= position - 8'd1;
        if (first) begin
          expected <= T - slack;
          found <= {4'd0, root};
        end else if (root) begin
          found <= found + 5'd1;
        end
        if (last) begin
          position <= N - 8'd1;
          bank <= !bank;
        end
      end
      showing <= reading;
      showing_last <= index == (INFO - 6'd1);
      if (reading) begin
        head <= head + 8'd1;
        index <= index + 6'd1;
        reading <= index != (INFO - 6'd1);
      end
      if (searched) begin
        reading <= 1'b1;
        index <= 6'd0;
        failed <= {1'b0, found} != expected;
        if ({1'b0, found} == expected) begin
          corrected <= found;
        end else begin
          corrected <= 5'd0;
        end
      end
    end
    if (rst) begin
      head <= 8'd0;
      tail <= 8'd0;
      bank <= 1'b0;
      position <= N - 8'd1;
      first <= 1'b1;
      last <= 1'b0;
      searched <= 1'b0;
      reading <= 1'b0;
      showing <= 1'b0;
    end
  end

  bch_decoder_bch_255_63_messages u_messages (
    .clk(clk),
    .write(advance & store),
    .write_address(tail),
    .write_data(received),
    .read(messages_read),
    .read_address(head),
    .read_data(messages_read_data)
  );

  bch_decoder_bch_255_63_flips u_flips (
    .clk(clk),
    .write(advance & tested),
    .write_address({bank, position}),
    .write_data(root),
    .read(messages_read),
    .read_address({!bank, 2'd0, index}),
    .read_data(flips_read_data)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module bch_decoder_bch_255_63_flips (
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
module bch_decoder_bch_255_63_messages (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:255];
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

// Three stages of fixed duration: syndromes, the key equation, and the search.
module bch_decoder_bch_255_63_fast (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  output wire ready,
  input  wire take,         // `received` is the next bit.
  input  wire received,
  input  wire at_end,       // The next bit is a codeword's last.
  output wire tested,       // `root` says whether the next position is wrong, from the last bit
                            // back.
  output wire root,
  output wire [5:0] slack,  // t less the locator's length.
  input  wire final_test    // The next test is the codeword's last.
);
  localparam [4:0] REST = 5'd16;

  reg  taken;
  reg  taken_bit;
  reg  taken_last;
  reg  complete;
  reg  clearing;
  reg  resting;
  reg  [4:0] rest_left;
  reg  [2:0] loaded;
  reg  testing;
  reg  [5:0] final_slack;
  wire [7:0] syndromes_values_0;
  wire [7:0] syndromes_values_1;
  wire [7:0] syndromes_values_2;
  wire [7:0] syndromes_values_3;
  wire [7:0] syndromes_values_4;
  wire [7:0] syndromes_values_5;
  wire [7:0] syndromes_values_6;
  wire [7:0] syndromes_values_7;
  wire [7:0] syndromes_values_8;
  wire [7:0] syndromes_values_9;
  wire [7:0] syndromes_values_10;
  wire [7:0] syndromes_values_11;
  wire [7:0] syndromes_values_12;
  wire [7:0] syndromes_values_13;
  wire [7:0] syndromes_values_14;
  wire [7:0] syndromes_values_15;
  wire [7:0] syndromes_values_16;
  wire [7:0] syndromes_values_17;
  wire [7:0] syndromes_values_18;
  wire [7:0] syndromes_values_19;
  wire [7:0] syndromes_values_20;
  wire [7:0] syndromes_values_21;
  wire [7:0] syndromes_values_22;
  wire [7:0] syndromes_values_23;
  wire [7:0] syndromes_values_24;
  wire [7:0] syndromes_values_25;
  wire [7:0] syndromes_values_26;
  wire [7:0] syndromes_values_27;
  wire [7:0] syndromes_values_28;
  wire [7:0] syndromes_values_29;
  wire [7:0] syndromes_values_30;
  wire [7:0] syndromes_values_31;
  wire [7:0] syndromes_values_32;
  wire [7:0] syndromes_values_33;
  wire [7:0] syndromes_values_34;
  wire [7:0] syndromes_values_35;
  wire [7:0] syndromes_values_36;
  wire [7:0] syndromes_values_37;
  wire [7:0] syndromes_values_38;
  wire [7:0] syndromes_values_39;
  wire [7:0] syndromes_values_40;
  wire [7:0] syndromes_values_41;
  wire [7:0] syndromes_values_42;
  wire [7:0] syndromes_values_43;
  wire [7:0] syndromes_values_44;
  wire [7:0] syndromes_values_45;
  wire [7:0] syndromes_values_46;
  wire [7:0] syndromes_values_47;
  wire [7:0] syndromes_values_48;
  wire [7:0] syndromes_values_49;
  wire [7:0] syndromes_values_50;
  wire [7:0] syndromes_values_51;
  wire [7:0] syndromes_values_52;
  wire [7:0] syndromes_values_53;
  wire [7:0] syndromes_values_54;
  wire [7:0] syndromes_values_55;
  wire [7:0] syndromes_values_56;
  wire [7:0] syndromes_values_57;
  wire [7:0] syndromes_values_58;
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
  wire [7:0] solver_locator_17;
  wire [7:0] solver_locator_18;
  wire [7:0] solver_locator_19;
  wire [7:0] solver_locator_20;
  wire [7:0] solver_locator_21;
  wire [7:0] solver_locator_22;
  wire [7:0] solver_locator_23;
  wire [7:0] solver_locator_24;
  wire [7:0] solver_locator_25;
  wire [7:0] solver_locator_26;
  wire [7:0] solver_locator_27;
  wire [7:0] solver_locator_28;
  wire [7:0] solver_locator_29;
  wire [7:0] solver_locator_30;
  wire [5:0] solver_slack;

  assign ready = !resting;
  assign tested = testing;
  assign slack = final_slack;

  always @(posedge clk) begin
    if (advance) begin
      taken <= take;
      taken_bit <= take & received;
      taken_last <= take & at_end;
      complete <= taken_last;
      clearing <= taken_last;
      if (resting) begin
        rest_left <= rest_left - 5'd1;
        resting <= rest_left != 5'd1;
      end else begin
        rest_left <= REST;
        resting <= take & at_end;
      end
      loaded <= {loaded[1:0], solver_solved};
      testing <= loaded[2] | (testing & !final_test);
      if (solver_solved) begin
        final_slack <= solver_slack;
      end
    end
    if (rst) begin
      taken <= 1'b0;
      taken_bit <= 1'b0;
      taken_last <= 1'b0;
      complete <= 1'b0;
      clearing <= 1'b1;
      resting <= 1'b0;
      loaded <= 3'd0;
      testing <= 1'b0;
    end
  end

  bch_decoder_bch_255_63_syndromes u_syndromes (
    .clk(clk),
    .advance(advance),
    .clear(clearing),
    .take(taken),
    .received(taken_bit),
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
    .values_15(syndromes_values_15),
    .values_16(syndromes_values_16),
    .values_17(syndromes_values_17),
    .values_18(syndromes_values_18),
    .values_19(syndromes_values_19),
    .values_20(syndromes_values_20),
    .values_21(syndromes_values_21),
    .values_22(syndromes_values_22),
    .values_23(syndromes_values_23),
    .values_24(syndromes_values_24),
    .values_25(syndromes_values_25),
    .values_26(syndromes_values_26),
    .values_27(syndromes_values_27),
    .values_28(syndromes_values_28),
    .values_29(syndromes_values_29),
    .values_30(syndromes_values_30),
    .values_31(syndromes_values_31),
    .values_32(syndromes_values_32),
    .values_33(syndromes_values_33),
    .values_34(syndromes_values_34),
    .values_35(syndromes_values_35),
    .values_36(syndromes_values_36),
    .values_37(syndromes_values_37),
    .values_38(syndromes_values_38),
    .values_39(syndromes_values_39),
    .values_40(syndromes_values_40),
    .values_41(syndromes_values_41),
    .values_42(syndromes_values_42),
    .values_43(syndromes_values_43),
    .values_44(syndromes_values_44),
    .values_45(syndromes_values_45),
    .values_46(syndromes_values_46),
    .values_47(syndromes_values_47),
    .values_48(syndromes_values_48),
    .values_49(syndromes_values_49),
    .values_50(syndromes_values_50),
    .values_51(syndromes_values_51),
    .values_52(syndromes_values_52),
    .values_53(syndromes_values_53),
    .values_54(syndromes_values_54),
    .values_55(syndromes_values_55),
    .values_56(syndromes_values_56),
    .values_57(syndromes_values_57),
    .values_58(syndromes_values_58)
  );

  bch_decoder_bch_255_63_solver u_solver (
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
    .syndromes_16(syndromes_values_16),
    .syndromes_17(syndromes_values_17),
    .syndromes_18(syndromes_values_18),
    .syndromes_19(syndromes_values_19),
    .syndromes_20(syndromes_values_20),
    .syndromes_21(syndromes_values_21),
    .syndromes_22(syndromes_values_22),
    .syndromes_23(syndromes_values_23),
    .syndromes_24(syndromes_values_24),
    .syndromes_25(syndromes_values_25),
    .syndromes_26(syndromes_values_26),
    .syndromes_27(syndromes_values_27),
    .syndromes_28(syndromes_values_28),
    .syndromes_29(syndromes_values_29),
    .syndromes_30(syndromes_values_30),
    .syndromes_31(syndromes_values_31),
    .syndromes_32(syndromes_values_32),
    .syndromes_33(syndromes_values_33),
    .syndromes_34(syndromes_values_34),
    .syndromes_35(syndromes_values_35),
    .syndromes_36(syndromes_values_36),
    .syndromes_37(syndromes_values_37),
    .syndromes_38(syndromes_values_38),
    .syndromes_39(syndromes_values_39),
    .syndromes_40(syndromes_values_40),
    .syndromes_41(syndromes_values_41),
    .syndromes_42(syndromes_values_42),
    .syndromes_43(syndromes_values_43),
    .syndromes_44(syndromes_values_44),
    .syndromes_45(syndromes_values_45),
    .syndromes_46(syndromes_values_46),
    .syndromes_47(syndromes_values_47),
    .syndromes_48(syndromes_values_48),
    .syndromes_49(syndromes_values_49),
    .syndromes_50(syndromes_values_50),
    .syndromes_51(syndromes_values_51),
    .syndromes_52(syndromes_values_52),
    .syndromes_53(syndromes_values_53),
    .syndromes_54(syndromes_values_54),
    .syndromes_55(syndromes_values_55),
    .syndromes_56(syndromes_values_56),
    .syndromes_57(syndromes_values_57),
    .syndromes_58(syndromes_values_58),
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
    .locator_17(solver_locator_17),
    .locator_18(solver_locator_18),
    .locator_19(solver_locator_19),
    .locator_20(solver_locator_20),
    .locator_21(solver_locator_21),
    .locator_22(solver_locator_22),
    .locator_23(solver_locator_23),
    .locator_24(solver_locator_24),
    .locator_25(solver_locator_25),
    .locator_26(solver_locator_26),
    .locator_27(solver_locator_27),
    .locator_28(solver_locator_28),
    .locator_29(solver_locator_29),
    .locator_30(solver_locator_30),
    .slack(solver_slack)
  );

  bch_decoder_bch_255_63_search u_search (
    .clk(clk),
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
    .locator_9(solver_locator_9),
    .locator_10(solver_locator_10),
    .locator_11(solver_locator_11),
    .locator_12(solver_locator_12),
    .locator_13(solver_locator_13),
    .locator_14(solver_locator_14),
    .locator_15(solver_locator_15),
    .locator_16(solver_locator_16),
    .locator_17(solver_locator_17),
    .locator_18(solver_locator_18),
    .locator_19(solver_locator_19),
    .locator_20(solver_locator_20),
    .locator_21(solver_locator_21),
    .locator_22(solver_locator_22),
    .locator_23(solver_locator_23),
    .locator_24(solver_locator_24),
    .locator_25(solver_locator_25),
    .locator_26(solver_locator_26),
    .locator_27(solver_locator_27),
    .locator_28(solver_locator_28),
    .locator_29(solver_locator_29),
    .locator_30(solver_locator_30),
    .root(root)
  );
endmodule

// Chien search, from the last bit back, so that shortening costs nothing.
module bch_decoder_bch_255_63_search (
  input  wire clk,
  input  wire advance,
  input  wire load,
  input  wire [7:0] locator_0,
  input  wire [7:0] locator_1,
  input  wire [7:0] locator_2,
  input  wire [7:0] locator_3,
  input  wire [7:0] locator_4,
  input  wire [7:0] locator_5,
  input  wire [7:0] locator_6,
  input  wire [7:0] locator_7,
  input  wire [7:0] locator_8,
  input  wire [7:0] locator_9,
  input  wire [7:0] locator_10,
  input  wire [7:0] locator_11,
  input  wire [7:0] locator_12,
  input  wire [7:0] locator_13,
  input  wire [7:0] locator_14,
  input  wire [7:0] locator_15,
  input  wire [7:0] locator_16,
  input  wire [7:0] locator_17,
  input  wire [7:0] locator_18,
  input  wire [7:0] locator_19,
  input  wire [7:0] locator_20,
  input  wire [7:0] locator_21,
  input  wire [7:0] locator_22,
  input  wire [7:0] locator_23,
  input  wire [7:0] locator_24,
  input  wire [7:0] locator_25,
  input  wire [7:0] locator_26,
  input  wire [7:0] locator_27,
  input  wire [7:0] locator_28,
  input  wire [7:0] locator_29,
  input  wire [7:0] locator_30,
  output wire root  // The locator is zero at this position.
);
  reg  [7:0] terms_0;
  reg  [7:0] terms_1;
  reg  [7:0] terms_2;
  reg  [7:0] terms_3;
  reg  [7:0] terms_4;
  reg  [7:0] terms_5;
  reg  [7:0] terms_6;
  reg  [7:0] terms_7;
  reg  [7:0] terms_8;
  reg  [7:0] terms_9;
  reg  [7:0] terms_10;
  reg  [7:0] terms_11;
  reg  [7:0] terms_12;
  reg  [7:0] terms_13;
  reg  [7:0] terms_14;
  reg  [7:0] terms_15;
  reg  [7:0] terms_16;
  reg  [7:0] terms_17;
  reg  [7:0] terms_18;
  reg  [7:0] terms_19;
  reg  [7:0] terms_20;
  reg  [7:0] terms_21;
  reg  [7:0] terms_22;
  reg  [7:0] terms_23;
  reg  [7:0] terms_24;
  reg  [7:0] terms_25;
  reg  [7:0] terms_26;
  reg  [7:0] terms_27;
  reg  [7:0] terms_28;
  reg  [7:0] terms_29;
  reg  [7:0] terms_30;
  wire [7:0] chain_1;   // Running sums within each group of terms.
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
  wire [7:0] chain_17;
  wire [7:0] chain_18;
  wire [7:0] chain_19;
  wire [7:0] chain_21;
  wire [7:0] chain_22;
  wire [7:0] chain_23;
  wire [7:0] chain_25;
  wire [7:0] chain_26;
  wire [7:0] chain_27;
  wire [7:0] chain_29;
  wire [7:0] chain_30;
  reg  [7:0] groups_0;
  reg  [7:0] groups_1;
  reg  [7:0] groups_2;
  reg  [7:0] groups_3;
  reg  [7:0] groups_4;
  reg  [7:0] groups_5;
  reg  [7:0] groups_6;
  reg  [7:0] groups_7;
  wire [7:0] group_chain_1;
  wire [7:0] group_chain_2;
  wire [7:0] group_chain_3;
  wire [7:0] group_chain_4;
  wire [7:0] group_chain_5;
  wire [7:0] group_chain_6;
  wire [7:0] group_chain_7;
  reg  [7:0] total;
  reg  vanishes;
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
  wire [7:0] factors_17_result;
  wire [7:0] factors_18_result;
  wire [7:0] factors_19_result;
  wire [7:0] factors_20_result;
  wire [7:0] factors_21_result;
  wire [7:0] factors_22_result;
  wire [7:0] factors_23_result;
  wire [7:0] factors_24_result;
  wire [7:0] factors_25_result;
  wire [7:0] factors_26_result;
  wire [7:0] factors_27_result;
  wire [7:0] factors_28_result;
  wire [7:0] factors_29_result;
  wire [7:0] factors_30_result;

  assign root = vanishes;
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
  assign chain_17 = terms_16 ^ terms_17;
  assign chain_18 = chain_17 ^ terms_18;
  assign chain_19 = chain_18 ^ terms_19;
  assign chain_21 = terms_20 ^ terms_21;
  assign chain_22 = chain_21 ^ terms_22;
  assign chain_23 = chain_22 ^ terms_23;
  assign chain_25 = terms_24 ^ terms_25;
  assign chain_26 = chain_25 ^ terms_26;
  assign chain_27 = chain_26 ^ terms_27;
  assign chain_29 = terms_28 ^ terms_29;
  assign chain_30 = chain_29 ^ terms_30;
  assign group_chain_1 = groups_0 ^ groups_1;
  assign group_chain_2 = group_chain_1 ^ groups_2;
  assign group_chain_3 = group_chain_2 ^ groups_3;
  assign group_chain_4 = group_chain_3 ^ groups_4;
  assign group_chain_5 = group_chain_4 ^ groups_5;
  assign group_chain_6 = group_chain_5 ^ groups_6;
  assign group_chain_7 = group_chain_6 ^ groups_7;

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        terms_0 <= locator_0;
        terms_1 <= locator_1;
        terms_2 <= locator_2;
        terms_3 <= locator_3;
      end else begin
        terms_0 <= factors_0_result;
        terms_1 <= factors_1_result;
        terms_2 <= factors_2_result;
        terms_3 <= factors_3_result;
      end
      groups_0 <= chain_3;
      if (load) begin
        terms_4 <= locator_4;
        terms_5 <= locator_5;
        terms_6 <= locator_6;
        terms_7 <= locator_7;
      end else begin
        terms_4 <= factors_4_result;
        terms_5 <= factors_5_result;
        terms_6 <= factors_6_result;
        terms_7 <= factors_7_result;
      end
      groups_1 <= chain_7;
      if (load) begin
        terms_8 <= locator_8;
        terms_9 <= locator_9;
        terms_10 <= locator_10;
        terms_11 <= locator_11;
      end else begin
        terms_8 <= factors_8_result;
        terms_9 <= factors_9_result;
        terms_10 <= factors_10_result;
        terms_11 <= factors_11_result;
      end
      groups_2 <= chain_11;
      if (load) begin
        terms_12 <= locator_12;
        terms_13 <= locator_13;
        terms_14 <= locator_14;
        terms_15 <= locator_15;
      end else begin
        terms_12 <= factors_12_result;
        terms_13 <= factors_13_result;
        terms_14 <= factors_14_result;
        terms_15 <= factors_15_result;
      end
      groups_3 <= chain_15;
      if (load) begin
        terms_16 <= locator_16;
        terms_17 <= locator_17;
        terms_18 <= locator_18;
        terms_19 <= locator_19;
      end else begin
        terms_16 <= factors_16_result;
        terms_17 <= factors_17_result;
        terms_18 <= factors_18_result;
        terms_19 <= factors_19_result;
      end
      groups_4 <= chain_19;
      if (load) begin
        terms_20 <= locator_20;
        terms_21 <= locator_21;
        terms_22 <= locator_22;
        terms_23 <= locator_23;
      end else begin
        terms_20 <= factors_20_result;
        terms_21 <= factors_21_result;
        terms_22 <= factors_22_result;
        terms_23 <= factors_23_result;
      end
      groups_5 <= chain_23;
      if (load) begin
        terms_24 <= locator_24;
        terms_25 <= locator_25;
        terms_26 <= locator_26;
        terms_27 <= locator_27;
      end else begin
        terms_24 <= factors_24_result;
        terms_25 <= factors_25_result;
        terms_26 <= factors_26_result;
        terms_27 <= factors_27_result;
      end
      groups_6 <= chain_27;
      if (load) begin
        terms_28 <= locator_28;
        terms_29 <= locator_29;
        terms_30 <= locator_30;
      end else begin
        terms_28 <= factors_28_result;
        terms_29 <= factors_29_result;
        terms_30 <= factors_30_result;
      end
      groups_7 <= chain_30;
      total <= group_chain_7;
      vanishes <= !(|total);
    end
  end

  bch_decoder_bch_255_63_factors_30 u_factors_0 (
    .operand(terms_0),
    .result(factors_0_result)
  );

  bch_decoder_bch_255_63_factors_31 u_factors_1 (
    .operand(terms_1),
    .result(factors_1_result)
  );

  bch_decoder_bch_255_63_factors_32 u_factors_2 (
    .operand(terms_2),
    .result(factors_2_result)
  );

  bch_decoder_bch_255_63_factors_33 u_factors_3 (
    .operand(terms_3),
    .result(factors_3_result)
  );

  bch_decoder_bch_255_63_factors_34 u_factors_4 (
    .operand(terms_4),
    .result(factors_4_result)
  );

  bch_decoder_bch_255_63_factors_35 u_factors_5 (
    .operand(terms_5),
    .result(factors_5_result)
  );

  bch_decoder_bch_255_63_factors_36 u_factors_6 (
    .operand(terms_6),
    .result(factors_6_result)
  );

  bch_decoder_bch_255_63_factors_37 u_factors_7 (
    .operand(terms_7),
    .result(factors_7_result)
  );

  bch_decoder_bch_255_63_factors_38 u_factors_8 (
    .operand(terms_8),
    .result(factors_8_result)
  );

  bch_decoder_bch_255_63_factors_39 u_factors_9 (
    .operand(terms_9),
    .result(factors_9_result)
  );

  bch_decoder_bch_255_63_factors_40 u_factors_10 (
    .operand(terms_10),
    .result(factors_10_result)
  );

  bch_decoder_bch_255_63_factors_41 u_factors_11 (
    .operand(terms_11),
    .result(factors_11_result)
  );

  bch_decoder_bch_255_63_factors_42 u_factors_12 (
    .operand(terms_12),
    .result(factors_12_result)
  );

  bch_decoder_bch_255_63_factors_43 u_factors_13 (
    .operand(terms_13),
    .result(factors_13_result)
  );

  bch_decoder_bch_255_63_factors_44 u_factors_14 (
    .operand(terms_14),
    .result(factors_14_result)
  );

  bch_decoder_bch_255_63_factors_45 u_factors_15 (
    .operand(terms_15),
    .result(factors_15_result)
  );

  bch_decoder_bch_255_63_factors_46 u_factors_16 (
    .operand(terms_16),
    .result(factors_16_result)
  );

  bch_decoder_bch_255_63_factors_47 u_factors_17 (
    .operand(terms_17),
    .result(factors_17_result)
  );

  bch_decoder_bch_255_63_factors_48 u_factors_18 (
    .operand(terms_18),
    .result(factors_18_result)
  );

  bch_decoder_bch_255_63_factors_49 u_factors_19 (
    .operand(terms_19),
    .result(factors_19_result)
  );

  bch_decoder_bch_255_63_factors_50 u_factors_20 (
    .operand(terms_20),
    .result(factors_20_result)
  );

  bch_decoder_bch_255_63_factors_51 u_factors_21 (
    .operand(terms_21),
    .result(factors_21_result)
  );

  bch_decoder_bch_255_63_factors_52 u_factors_22 (
    .operand(terms_22),
    .result(factors_22_result)
  );

  bch_decoder_bch_255_63_factors_53 u_factors_23 (
    .operand(terms_23),
    .result(factors_23_result)
  );

  bch_decoder_bch_255_63_factors_54 u_factors_24 (
    .operand(terms_24),
    .result(factors_24_result)
  );

  bch_decoder_bch_255_63_factors_55 u_factors_25 (
    .operand(terms_25),
    .result(factors_25_result)
  );

  bch_decoder_bch_255_63_factors_56 u_factors_26 (
    .operand(terms_26),
    .result(factors_26_result)
  );

  bch_decoder_bch_255_63_factors_57 u_factors_27 (
    .operand(terms_27),
    .result(factors_27_result)
  );

  bch_decoder_bch_255_63_factors_58 u_factors_28 (
    .operand(terms_28),
    .result(factors_28_result)
  );

  bch_decoder_bch_255_63_factors_59 u_factors_29 (
    .operand(terms_29),
    .result(factors_29_result)
  );

  bch_decoder_bch_255_63_factors_60 u_factors_30 (
    .operand(terms_30),
    .result(factors_30_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_60 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd200;
  localparam [7:0] ROWS_1 = 8'd144;
  localparam [7:0] ROWS_2 = 8'd233;
  localparam [4:0] ROWS_3 = 5'd26;
  localparam [7:0] ROWS_4 = 8'd252;
  localparam [7:0] ROWS_5 = 8'd249;
  localparam [7:0] ROWS_6 = 8'd242;
  localparam [7:0] ROWS_7 = 8'd228;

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
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_59 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd228;
  localparam [7:0] ROWS_1 = 8'd200;
  localparam [6:0] ROWS_2 = 7'd116;
  localparam [3:0] ROWS_3 = 4'd13;
  localparam [7:0] ROWS_4 = 8'd254;
  localparam [7:0] ROWS_5 = 8'd252;
  localparam [7:0] ROWS_6 = 8'd249;
  localparam [7:0] ROWS_7 = 8'd242;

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
  assign sums_3 = ^(operand[3:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_58 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd242;
  localparam [7:0] ROWS_1 = 8'd228;
  localparam [5:0] ROWS_2 = 6'd58;
  localparam [7:0] ROWS_3 = 8'd134;
  localparam [7:0] ROWS_5 = 8'd254;
  localparam [7:0] ROWS_6 = 8'd252;
  localparam [7:0] ROWS_7 = 8'd249;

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
  assign sums_4 = ^operand;
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_57 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd249;
  localparam [7:0] ROWS_1 = 8'd242;
  localparam [4:0] ROWS_2 = 5'd29;
  localparam [7:0] ROWS_3 = 8'd195;
  localparam [7:0] ROWS_6 = 8'd254;
  localparam [7:0] ROWS_7 = 8'd252;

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
  assign sums_4 = ^operand[6:0];
  assign sums_5 = ^operand;
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_56 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd252;
  localparam [7:0] ROWS_1 = 8'd249;
  localparam [3:0] ROWS_2 = 4'd14;
  localparam [7:0] ROWS_3 = 8'd225;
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
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^operand[5:0];
  assign sums_5 = ^operand[6:0];
  assign sums_6 = ^operand;
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_55 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd254;
  localparam [7:0] ROWS_1 = 8'd252;
  localparam [7:0] ROWS_3 = 8'd240;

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
  assign sums_2 = ^operand[2:0];
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^operand[4:0];
  assign sums_5 = ^operand[5:0];
  assign sums_6 = ^operand[6:0];
  assign sums_7 = ^operand;
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_54 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_1 = 8'd254;
  localparam [7:0] ROWS_3 = 8'd248;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand;
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^operand[1:0];
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^operand[3:0];
  assign sums_5 = ^operand[4:0];
  assign sums_6 = ^operand[5:0];
  assign sums_7 = ^operand[6:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_53 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_2 = 8'd129;
  localparam [6:0] ROWS_3 = 7'd124;
  localparam [7:0] ROWS_4 = 8'd135;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[6:0];
  assign sums_1 = ^operand;
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^operand[3:0];
  assign sums_6 = ^operand[4:0];
  assign sums_7 = ^operand[5:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_52 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_2 = 8'd192;
  localparam [7:0] ROWS_3 = 8'd190;
  localparam [6:0] ROWS_4 = 7'd67;
  localparam [7:0] ROWS_5 = 8'd135;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[5:0];
  assign sums_1 = ^operand[6:0];
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^operand[3:0];
  assign sums_7 = ^operand[4:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_51 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_2 = 7'd96;
  localparam [7:0] ROWS_3 = 8'd223;
  localparam [7:0] ROWS_4 = 8'd161;
  localparam [6:0] ROWS_5 = 7'd67;
  localparam [7:0] ROWS_6 = 8'd135;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[4:0];
  assign sums_1 = ^operand[5:0];
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^operand[3:0];
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_50 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_2 = 6'd48;
  localparam [6:0] ROWS_3 = 7'd111;
  localparam [7:0] ROWS_4 = 8'd208;
  localparam [7:0] ROWS_5 = 8'd161;
  localparam [6:0] ROWS_6 = 7'd67;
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
  assign sums_1 = ^operand[4:0];
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_49 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd135;
  localparam [7:0] ROWS_2 = 8'd152;
  localparam [7:0] ROWS_3 = 8'd183;
  localparam [7:0] ROWS_4 = 8'd232;
  localparam [7:0] ROWS_5 = 8'd208;
  localparam [7:0] ROWS_6 = 8'd161;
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
  assign sums_1 = ^operand[3:0];
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_48 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd67;
  localparam [7:0] ROWS_1 = 8'd135;
  localparam [6:0] ROWS_2 = 7'd76;
  localparam [7:0] ROWS_3 = 8'd219;
  localparam [7:0] ROWS_4 = 8'd244;
  localparam [7:0] ROWS_5 = 8'd232;
  localparam [7:0] ROWS_6 = 8'd208;
  localparam [7:0] ROWS_7 = 8'd161;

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
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_47 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd161;
  localparam [6:0] ROWS_1 = 7'd67;
  localparam [5:0] ROWS_2 = 6'd38;
  localparam [7:0] ROWS_3 = 8'd237;
  localparam [6:0] ROWS_4 = 7'd122;
  localparam [7:0] ROWS_5 = 8'd244;
  localparam [7:0] ROWS_6 = 8'd232;
  localparam [7:0] ROWS_7 = 8'd208;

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
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_46 (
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
module bch_decoder_bch_255_63_factors_45 (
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
module bch_decoder_bch_255_63_factors_44 (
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
module bch_decoder_bch_255_63_factors_43 (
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
module bch_decoder_bch_255_63_factors_42 (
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
module bch_decoder_bch_255_63_factors_41 (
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
module bch_decoder_bch_255_63_factors_40 (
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
module bch_decoder_bch_255_63_factors_39 (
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
module bch_decoder_bch_255_63_factors_38 (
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
module bch_decoder_bch_255_63_factors_37 (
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
module bch_decoder_bch_255_63_factors_36 (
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
module bch_decoder_bch_255_63_factors_35 (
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
module bch_decoder_bch_255_63_factors_34 (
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
module bch_decoder_bch_255_63_factors_33 (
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
module bch_decoder_bch_255_63_factors_32 (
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
module bch_decoder_bch_255_63_factors_31 (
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

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_30 (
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

// Berlekamp-Massey without division. The main chain moves down a cell in each step, and ends with
// the locator's even half.
module bch_decoder_bch_255_63_solver (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,               // Takes the syndromes. It may come with `solved`, but no sooner.
  input  wire [7:0] syndromes_0,   // S1 to S(2t - 1).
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
  input  wire [7:0] syndromes_32,
  input  wire [7:0] syndromes_33,
  input  wire [7:0] syndromes_34,
  input  wire [7:0] syndromes_35,
  input  wire [7:0] syndromes_36,
  input  wire [7:0] syndromes_37,
  input  wire [7:0] syndromes_38,
  input  wire [7:0] syndromes_39,
  input  wire [7:0] syndromes_40,
  input  wire [7:0] syndromes_41,
  input  wire [7:0] syndromes_42,
  input  wire [7:0] syndromes_43,
  input  wire [7:0] syndromes_44,
  input  wire [7:0] syndromes_45,
  input  wire [7:0] syndromes_46,
  input  wire [7:0] syndromes_47,
  input  wire [7:0] syndromes_48,
  input  wire [7:0] syndromes_49,
  input  wire [7:0] syndromes_50,
  input  wire [7:0] syndromes_51,
  input  wire [7:0] syndromes_52,
  input  wire [7:0] syndromes_53,
  input  wire [7:0] syndromes_54,
  input  wire [7:0] syndromes_55,
  input  wire [7:0] syndromes_56,
  input  wire [7:0] syndromes_57,
  input  wire [7:0] syndromes_58,
  output wire solved,              // `locator` and `slack` are ready, for this clock.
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
  output wire [7:0] locator_17,
  output wire [7:0] locator_18,
  output wire [7:0] locator_19,
  output wire [7:0] locator_20,
  output wire [7:0] locator_21,
  output wire [7:0] locator_22,
  output wire [7:0] locator_23,
  output wire [7:0] locator_24,
  output wire [7:0] locator_25,
  output wire [7:0] locator_26,
  output wire [7:0] locator_27,
  output wire [7:0] locator_28,
  output wire [7:0] locator_29,
  output wire [7:0] locator_30,
  output wire [5:0] slack          // t less the locator's length.
);
  reg  [7:0] scale;
  reg  [7:0] miss;
  reg  [5:0] held_slack;
  reg  grows;
  reg  [7:0] digit;    // One-hot: the digit in hand.
  reg  stepping;
  reg  [29:0] border;  // One-hot: the highest cell that holds a part of the product.
  reg  done;
  wire restart;
  wire [7:0] main_0_new_value;
  wire [7:0] main_0_helper;
  wire [7:0] main_0_sum;
  wire [7:0] main_1_helper;
  wire [7:0] main_1_sum;
  wire [7:0] main_2_helper;
  wire [7:0] main_2_sum;
  wire [7:0] main_3_helper;
  wire [7:0] main_3_sum;
  wire [7:0] main_4_helper;
  wire [7:0] main_4_sum;
  wire [7:0] main_5_helper;
  wire [7:0] main_5_sum;
  wire [7:0] main_6_helper;
  wire [7:0] main_6_sum;
  wire [7:0] main_7_helper;
  wire [7:0] main_7_sum;
  wire [7:0] main_8_helper;
  wire [7:0] main_8_sum;
  wire [7:0] main_9_helper;
  wire [7:0] main_9_sum;
  wire [7:0] main_10_helper;
  wire [7:0] main_10_sum;
  wire [7:0] main_11_helper;
  wire [7:0] main_11_sum;
  wire [7:0] main_12_helper;
  wire [7:0] main_12_sum;
  wire [7:0] main_13_helper;
  wire [7:0] main_13_sum;
  wire [7:0] main_14_helper;
  wire [7:0] main_14_sum;
  wire [7:0] main_15_helper;
  wire [7:0] main_15_sum;
  wire [7:0] main_16_value;
  wire [7:0] main_16_helper;
  wire [7:0] main_16_sum;
  wire [7:0] main_17_value;
  wire [7:0] main_17_helper;
  wire [7:0] main_17_sum;
  wire [7:0] main_18_value;
  wire [7:0] main_18_helper;
  wire [7:0] main_18_sum;
  wire [7:0] main_19_value;
  wire [7:0] main_19_helper;
  wire [7:0] main_19_sum;
  wire [7:0] main_20_value;
  wire [7:0] main_20_helper;
  wire [7:0] main_20_sum;
  wire [7:0] main_21_value;
  wire [7:0] main_21_helper;
  wire [7:0] main_21_sum;
  wire [7:0] main_22_value;
  wire [7:0] main_22_helper;
  wire [7:0] main_22_sum;
  wire [7:0] main_23_value;
  wire [7:0] main_23_helper;
  wire [7:0] main_23_sum;
  wire [7:0] main_24_value;
  wire [7:0] main_24_helper;
  wire [7:0] main_24_sum;
  wire [7:0] main_25_value;
  wire [7:0] main_25_helper;
  wire [7:0] main_25_sum;
  wire [7:0] main_26_value;
  wire [7:0] main_26_helper;
  wire [7:0] main_26_sum;
  wire [7:0] main_27_value;
  wire [7:0] main_27_helper;
  wire [7:0] main_27_sum;
  wire [7:0] main_28_value;
  wire [7:0] main_28_helper;
  wire [7:0] main_28_sum;
  wire [7:0] main_29_value;
  wire [7:0] main_29_helper;
  wire [7:0] main_29_sum;
  wire [7:0] main_30_value;
  wire [7:0] main_30_helper;
  wire [7:0] main_30_sum;
  wire [7:0] odd_0_helper;
  wire [7:0] odd_0_sum;
  wire [7:0] odd_1_helper;
  wire [7:0] odd_1_sum;
  wire [7:0] odd_2_helper;
  wire [7:0] odd_2_sum;
  wire [7:0] odd_3_helper;
  wire [7:0] odd_3_sum;
  wire [7:0] odd_4_helper;
  wire [7:0] odd_4_sum;
  wire [7:0] odd_5_helper;
  wire [7:0] odd_5_sum;
  wire [7:0] odd_6_helper;
  wire [7:0] odd_6_sum;
  wire [7:0] odd_7_helper;
  wire [7:0] odd_7_sum;
  wire [7:0] odd_8_helper;
  wire [7:0] odd_8_sum;
  wire [7:0] odd_9_helper;
  wire [7:0] odd_9_sum;
  wire [7:0] odd_10_helper;
  wire [7:0] odd_10_sum;
  wire [7:0] odd_11_helper;
  wire [7:0] odd_11_sum;
  wire [7:0] odd_12_helper;
  wire [7:0] odd_12_sum;
  wire [7:0] odd_13_helper;
  wire [7:0] odd_13_sum;
  wire [7:0] odd_14_helper;
  wire [7:0] odd_14_sum;

  assign restart = start | stepping;
  assign main_0_new_value = start ? syndromes_0 : main_1_sum;
  assign solved = done;
  assign slack = held_slack;

  always @(posedge clk) begin
    if (advance) begin
      grows <= (|locator_0) & !held_slack[5];
      digit <= {digit[6:0], (start | (stepping & !border[0]))};
      stepping <= digit[7];
      done <= stepping & border[0];
      if (restart) begin
        miss <= main_0_new_value;
      end else begin
        miss <= {miss[6:0], 1'b0};
      end
      if (start) begin
        scale <= 8'd1;
        held_slack <= 6'd0;
        border <= 30'h20000000;
      end else if (stepping) begin
        border <= {1'b0, border[29:1]};
        if (grows) begin
          scale <= locator_0;
          held_slack <= 6'd0 - held_slack;
        end else begin
          held_slack <= held_slack + 6'd1;
        end
      end else begin
        scale <= {scale[6:0], scale[7]};
      end
    end
    if (rst) begin
      digit <= 8'd0;
      stepping <= 1'b0;
      done <= 1'b0;
    end
  end

  bch_decoder_bch_255_63_main u_main_0 (
    .clk(clk),
    .restart(restart),
    .new_value(main_0_new_value),
    .replace_helper(start | (stepping & (grows | border[0]))),
    .new_helper((stepping & border[0]) ? 8'd0 : (start ? 8'd0 : locator_0)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_0),
    .helper(main_0_helper),
    .sum(main_0_sum)
  );

  bch_decoder_bch_255_63_main u_main_1 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_2 : main_2_sum),
    .replace_helper(start | (stepping & (grows | border[1]))),
    .new_helper((stepping & border[1]) ? 8'd0 : (start ? syndromes_1 : locator_2)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_2),
    .helper(main_1_helper),
    .sum(main_1_sum)
  );

  bch_decoder_bch_255_63_main u_main_2 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_4 : main_3_sum),
    .replace_helper(start | (stepping & (grows | border[2]))),
    .new_helper((stepping & border[2]) ? 8'd0 : (start ? syndromes_3 : locator_4)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_4),
    .helper(main_2_helper),
    .sum(main_2_sum)
  );

  bch_decoder_bch_255_63_main u_main_3 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_6 : main_4_sum),
    .replace_helper(start | (stepping & (grows | border[3]))),
    .new_helper((stepping & border[3]) ? 8'd0 : (start ? syndromes_5 : locator_6)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_6),
    .helper(main_3_helper),
    .sum(main_3_sum)
  );

  bch_decoder_bch_255_63_main u_main_4 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_8 : main_5_sum),
    .replace_helper(start | (stepping & (grows | border[4]))),
    .new_helper((stepping & border[4]) ? 8'd0 : (start ? syndromes_7 : locator_8)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_8),
    .helper(main_4_helper),
    .sum(main_4_sum)
  );

  bch_decoder_bch_255_63_main u_main_5 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_10 : main_6_sum),
    .replace_helper(start | (stepping & (grows | border[5]))),
    .new_helper((stepping & border[5]) ? 8'd0 : (start ? syndromes_9 : locator_10)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_10),
    .helper(main_5_helper),
    .sum(main_5_sum)
  );

  bch_decoder_bch_255_63_main u_main_6 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_12 : main_7_sum),
    .replace_helper(start | (stepping & (grows | border[6]))),
    .new_helper((stepping & border[6]) ? 8'd0 : (start ? syndromes_11 : locator_12)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_12),
    .helper(main_6_helper),
    .sum(main_6_sum)
  );

  bch_decoder_bch_255_63_main u_main_7 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_14 : main_8_sum),
    .replace_helper(start | (stepping & (grows | border[7]))),
    .new_helper((stepping & border[7]) ? 8'd0 : (start ? syndromes_13 : locator_14)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_14),
    .helper(main_7_helper),
    .sum(main_7_sum)
  );

  bch_decoder_bch_255_63_main u_main_8 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_16 : main_9_sum),
    .replace_helper(start | (stepping & (grows | border[8]))),
    .new_helper((stepping & border[8]) ? 8'd0 : (start ? syndromes_15 : locator_16)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_16),
    .helper(main_8_helper),
    .sum(main_8_sum)
  );

  bch_decoder_bch_255_63_main u_main_9 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_18 : main_10_sum),
    .replace_helper(start | (stepping & (grows | border[9]))),
    .new_helper((stepping & border[9]) ? 8'd0 : (start ? syndromes_17 : locator_18)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_18),
    .helper(main_9_helper),
    .sum(main_9_sum)
  );

  bch_decoder_bch_255_63_main u_main_10 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_20 : main_11_sum),
    .replace_helper(start | (stepping & (grows | border[10]))),
    .new_helper((stepping & border[10]) ? 8'd0 : (start ? syndromes_19 : locator_20)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_20),
    .helper(main_10_helper),
    .sum(main_10_sum)
  );

  bch_decoder_bch_255_63_main u_main_11 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_22 : main_12_sum),
    .replace_helper(start | (stepping & (grows | border[11]))),
    .new_helper((stepping & border[11]) ? 8'd0 : (start ? syndromes_21 : locator_22)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_22),
    .helper(main_11_helper),
    .sum(main_11_sum)
  );

  bch_decoder_bch_255_63_main u_main_12 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_24 : main_13_sum),
    .replace_helper(start | (stepping & (grows | border[12]))),
    .new_helper((stepping & border[12]) ? 8'd0 : (start ? syndromes_23 : locator_24)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_24),
    .helper(main_12_helper),
    .sum(main_12_sum)
  );

  bch_decoder_bch_255_63_main u_main_13 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_26 : main_14_sum),
    .replace_helper(start | (stepping & (grows | border[13]))),
    .new_helper((stepping & border[13]) ? 8'd0 : (start ? syndromes_25 : locator_26)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_26),
    .helper(main_13_helper),
    .sum(main_13_sum)
  );

  bch_decoder_bch_255_63_main u_main_14 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_28 : main_15_sum),
    .replace_helper(start | (stepping & (grows | border[14]))),
    .new_helper((stepping & border[14]) ? 8'd0 : (start ? syndromes_27 : locator_28)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_28),
    .helper(main_14_helper),
    .sum(main_14_sum)
  );

  bch_decoder_bch_255_63_main u_main_15 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_30 : main_16_sum),
    .replace_helper(start | (stepping & (grows | border[15]))),
    .new_helper((stepping & border[15]) ? 8'd0 : (start ? syndromes_29 : locator_30)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_30),
    .helper(main_15_helper),
    .sum(main_15_sum)
  );

  bch_decoder_bch_255_63_main u_main_16 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_32 : main_17_sum),
    .replace_helper(start | (stepping & (grows | border[16]))),
    .new_helper((stepping & border[16]) ? 8'd0 : (start ? syndromes_31 : main_16_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_16_value),
    .helper(main_16_helper),
    .sum(main_16_sum)
  );

  bch_decoder_bch_255_63_main u_main_17 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_34 : main_18_sum),
    .replace_helper(start | (stepping & (grows | border[17]))),
    .new_helper((stepping & border[17]) ? 8'd0 : (start ? syndromes_33 : main_17_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_17_value),
    .helper(main_17_helper),
    .sum(main_17_sum)
  );

  bch_decoder_bch_255_63_main u_main_18 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_36 : main_19_sum),
    .replace_helper(start | (stepping & (grows | border[18]))),
    .new_helper((stepping & border[18]) ? 8'd0 : (start ? syndromes_35 : main_18_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_18_value),
    .helper(main_18_helper),
    .sum(main_18_sum)
  );

  bch_decoder_bch_255_63_main u_main_19 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_38 : main_20_sum),
    .replace_helper(start | (stepping & (grows | border[19]))),
    .new_helper((stepping & border[19]) ? 8'd0 : (start ? syndromes_37 : main_19_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_19_value),
    .helper(main_19_helper),
    .sum(main_19_sum)
  );

  bch_decoder_bch_255_63_main u_main_20 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_40 : main_21_sum),
    .replace_helper(start | (stepping & (grows | border[20]))),
    .new_helper((stepping & border[20]) ? 8'd0 : (start ? syndromes_39 : main_20_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_20_value),
    .helper(main_20_helper),
    .sum(main_20_sum)
  );

  bch_decoder_bch_255_63_main u_main_21 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_42 : main_22_sum),
    .replace_helper(start | (stepping & (grows | border[21]))),
    .new_helper((stepping & border[21]) ? 8'd0 : (start ? syndromes_41 : main_21_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_21_value),
    .helper(main_21_helper),
    .sum(main_21_sum)
  );

  bch_decoder_bch_255_63_main u_main_22 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_44 : main_23_sum),
    .replace_helper(start | (stepping & (grows | border[22]))),
    .new_helper((stepping & border[22]) ? 8'd0 : (start ? syndromes_43 : main_22_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_22_value),
    .helper(main_22_helper),
    .sum(main_22_sum)
  );

  bch_decoder_bch_255_63_main u_main_23 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_46 : main_24_sum),
    .replace_helper(start | (stepping & (grows | border[23]))),
    .new_helper((stepping & border[23]) ? 8'd0 : (start ? syndromes_45 : main_23_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_23_value),
    .helper(main_23_helper),
    .sum(main_23_sum)
  );

  bch_decoder_bch_255_63_main u_main_24 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_48 : main_25_sum),
    .replace_helper(start | (stepping & (grows | border[24]))),
    .new_helper((stepping & border[24]) ? 8'd0 : (start ? syndromes_47 : main_24_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_24_value),
    .helper(main_24_helper),
    .sum(main_24_sum)
  );

  bch_decoder_bch_255_63_main u_main_25 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_50 : main_26_sum),
    .replace_helper(start | (stepping & (grows | border[25]))),
    .new_helper((stepping & border[25]) ? 8'd0 : (start ? syndromes_49 : main_25_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_25_value),
    .helper(main_25_helper),
    .sum(main_25_sum)
  );

  bch_decoder_bch_255_63_main u_main_26 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_52 : main_27_sum),
    .replace_helper(start | (stepping & (grows | border[26]))),
    .new_helper((stepping & border[26]) ? 8'd0 : (start ? syndromes_51 : main_26_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_26_value),
    .helper(main_26_helper),
    .sum(main_26_sum)
  );

  bch_decoder_bch_255_63_main u_main_27 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_54 : main_28_sum),
    .replace_helper(start | (stepping & (grows | border[27]))),
    .new_helper((stepping & border[27]) ? 8'd0 : (start ? syndromes_53 : main_27_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_27_value),
    .helper(main_27_helper),
    .sum(main_27_sum)
  );

  bch_decoder_bch_255_63_main u_main_28 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_56 : main_29_sum),
    .replace_helper(start | (stepping & (grows | border[28]))),
    .new_helper((stepping & border[28]) ? 8'd0 : (start ? syndromes_55 : main_28_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_28_value),
    .helper(main_28_helper),
    .sum(main_28_sum)
  );

  bch_decoder_bch_255_63_main u_main_29 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? syndromes_58 : main_30_sum),
    .replace_helper(start | (stepping & (grows | border[29]))),
    .new_helper((stepping & border[29]) ? 8'd0 : (start ? syndromes_57 : main_29_value)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_29_value),
    .helper(main_29_helper),
    .sum(main_29_sum)
  );

  bch_decoder_bch_255_63_main u_main_30 (
    .clk(clk),
    .restart(restart),
    .new_value({7'd0, start}),
    .replace_helper(start | (stepping & grows)),
    .new_helper(start ? 8'd0 : main_30_value),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(main_30_value),
    .helper(main_30_helper),
    .sum(main_30_sum)
  );

  bch_decoder_bch_255_63_main u_odd_0 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_0_sum),
    .replace_helper(restart),
    .new_helper({7'd0, start}),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_1),
    .helper(odd_0_helper),
    .sum(odd_0_sum)
  );

  bch_decoder_bch_255_63_main u_odd_1 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_1_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_1 : odd_0_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_3),
    .helper(odd_1_helper),
    .sum(odd_1_sum)
  );

  bch_decoder_bch_255_63_main u_odd_2 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_2_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_3 : odd_1_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_5),
    .helper(odd_2_helper),
    .sum(odd_2_sum)
  );

  bch_decoder_bch_255_63_main u_odd_3 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_3_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_5 : odd_2_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_7),
    .helper(odd_3_helper),
    .sum(odd_3_sum)
  );

  bch_decoder_bch_255_63_main u_odd_4 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_4_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_7 : odd_3_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_9),
    .helper(odd_4_helper),
    .sum(odd_4_sum)
  );

  bch_decoder_bch_255_63_main u_odd_5 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_5_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_9 : odd_4_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_11),
    .helper(odd_5_helper),
    .sum(odd_5_sum)
  );

  bch_decoder_bch_255_63_main u_odd_6 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_6_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_11 : odd_5_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_13),
    .helper(odd_6_helper),
    .sum(odd_6_sum)
  );

  bch_decoder_bch_255_63_main u_odd_7 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_7_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_13 : odd_6_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_15),
    .helper(odd_7_helper),
    .sum(odd_7_sum)
  );

  bch_decoder_bch_255_63_main u_odd_8 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_8_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_15 : odd_7_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_17),
    .helper(odd_8_helper),
    .sum(odd_8_sum)
  );

  bch_decoder_bch_255_63_main u_odd_9 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_9_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_17 : odd_8_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_19),
    .helper(odd_9_helper),
    .sum(odd_9_sum)
  );

  bch_decoder_bch_255_63_main u_odd_10 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_10_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_19 : odd_9_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_21),
    .helper(odd_10_helper),
    .sum(odd_10_sum)
  );

  bch_decoder_bch_255_63_main u_odd_11 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_11_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_21 : odd_10_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_23),
    .helper(odd_11_helper),
    .sum(odd_11_sum)
  );

  bch_decoder_bch_255_63_main u_odd_12 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_12_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_23 : odd_11_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_25),
    .helper(odd_12_helper),
    .sum(odd_12_sum)
  );

  bch_decoder_bch_255_63_main u_odd_13 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_13_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_25 : odd_12_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_27),
    .helper(odd_13_helper),
    .sum(odd_13_sum)
  );

  bch_decoder_bch_255_63_main u_odd_14 (
    .clk(clk),
    .restart(restart),
    .new_value(start ? 8'd0 : odd_14_sum),
    .replace_helper(restart),
    .new_helper(start ? 8'd0 : (grows ? locator_27 : odd_13_helper)),
    .advance(advance),
    .scale_digit(scale[7]),
    .miss_digit(miss[7]),
    .value(locator_29),
    .helper(odd_14_helper),
    .sum(odd_14_sum)
  );

  wire unused = &{1'b0, main_0_helper, main_0_sum, main_1_helper, main_2_helper, main_3_helper,
      main_4_helper, main_5_helper, main_6_helper, main_7_helper, main_8_helper, main_9_helper,
      main_10_helper, main_11_helper, main_12_helper, main_13_helper, main_14_helper,
      main_15_helper, main_16_helper, main_17_helper, main_18_helper, main_19_helper,
      main_20_helper, main_21_helper, main_22_helper, main_23_helper, main_24_helper,
      main_25_helper, main_26_helper, main_27_helper, main_28_helper, main_29_helper,
      main_30_helper, odd_14_helper};
endmodule

// Works out scale * value + miss * helper by Horner's rule, highest digit first.
module bch_decoder_bch_255_63_main (
  input  wire clk,
  input  wire restart,  // Starts a new `sum`, and replaces `value`.
  input  wire [7:0] new_value,
  input  wire replace_helper,
  input  wire [7:0] new_helper,
  input  wire advance,  // Adds the next digit's terms to `sum`.
  input  wire scale_digit,
  input  wire miss_digit,
  output wire [7:0] value,
  output wire [7:0] helper,
  output wire [7:0] sum
);
  localparam [8:0] POLYNOMIAL = 9'd285;

  reg  [7:0] held_value;
  reg  [7:0] held_helper;
  reg  [7:0] partial;
  wire [7:0] terms_0;
  wire [7:0] terms_1;
  wire [7:0] terms_2;

  assign value = held_value;
  assign helper = held_helper;
  assign sum = partial;
  assign terms_0 = partial[7] ? POLYNOMIAL[7:0] : 8'd0;
  assign terms_1 = scale_digit ? held_value : 8'd0;
  assign terms_2 = miss_digit ? held_helper : 8'd0;

  always @(posedge clk) begin
    if (advance) begin
      if (restart) begin
        held_value <= new_value;
        partial <= 8'd0;
      end else begin
        partial <= {partial[6:0], 1'b0} ^ terms_0 ^ terms_1 ^ terms_2;
      end
      if (replace_helper) begin
        held_helper <= new_helper;
      end
    end
  end
endmodule

// Odd syndromes by Horner's rule. In a binary code, even ones are their squares.
module bch_decoder_bch_255_63_syndromes (
  input  wire clk,
  input  wire advance,
  input  wire clear,     // Forgets the word so far. A bit taken on the same clock begins the next.
  input  wire take,
  input  wire received,  // The bit taken, and otherwise 0.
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
  output wire [7:0] values_16,
  output wire [7:0] values_17,
  output wire [7:0] values_18,
  output wire [7:0] values_19,
  output wire [7:0] values_20,
  output wire [7:0] values_21,
  output wire [7:0] values_22,
  output wire [7:0] values_23,
  output wire [7:0] values_24,
  output wire [7:0] values_25,
  output wire [7:0] values_26,
  output wire [7:0] values_27,
  output wire [7:0] values_28,
  output wire [7:0] values_29,
  output wire [7:0] values_30,
  output wire [7:0] values_31,
  output wire [7:0] values_32,
  output wire [7:0] values_33,
  output wire [7:0] values_34,
  output wire [7:0] values_35,
  output wire [7:0] values_36,
  output wire [7:0] values_37,
  output wire [7:0] values_38,
  output wire [7:0] values_39,
  output wire [7:0] values_40,
  output wire [7:0] values_41,
  output wire [7:0] values_42,
  output wire [7:0] values_43,
  output wire [7:0] values_44,
  output wire [7:0] values_45,
  output wire [7:0] values_46,
  output wire [7:0] values_47,
  output wire [7:0] values_48,
  output wire [7:0] values_49,
  output wire [7:0] values_50,
  output wire [7:0] values_51,
  output wire [7:0] values_52,
  output wire [7:0] values_53,
  output wire [7:0] values_54,
  output wire [7:0] values_55,
  output wire [7:0] values_56,
  output wire [7:0] values_57,
  output wire [7:0] values_58
);
  reg  [7:0] odd_0;
  reg  [7:0] odd_1;
  reg  [7:0] odd_2;
  reg  [7:0] odd_3;
  reg  [7:0] odd_4;
  reg  [7:0] odd_5;
  reg  [7:0] odd_6;
  reg  [7:0] odd_7;
  reg  [7:0] odd_8;
  reg  [7:0] odd_9;
  reg  [7:0] odd_10;
  reg  [7:0] odd_11;
  reg  [7:0] odd_12;
  reg  [7:0] odd_13;
  reg  [7:0] odd_14;
  reg  [7:0] odd_15;
  reg  [7:0] odd_16;
  reg  [7:0] odd_17;
  reg  [7:0] odd_18;
  reg  [7:0] odd_19;
  reg  [7:0] odd_20;
  reg  [7:0] odd_21;
  reg  [7:0] odd_22;
  reg  [7:0] odd_23;
  reg  [7:0] odd_24;
  reg  [7:0] odd_25;
  reg  [7:0] odd_26;
  reg  [7:0] odd_27;
  reg  [7:0] odd_28;
  reg  [7:0] odd_29;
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
  wire [7:0] factors_17_result;
  wire [7:0] factors_18_result;
  wire [7:0] factors_19_result;
  wire [7:0] factors_20_result;
  wire [7:0] factors_21_result;
  wire [7:0] factors_22_result;
  wire [7:0] factors_23_result;
  wire [7:0] factors_24_result;
  wire [7:0] factors_25_result;
  wire [7:0] factors_26_result;
  wire [7:0] factors_27_result;
  wire [7:0] factors_28_result;
  wire [7:0] factors_29_result;

  assign values_0 = odd_0;
  assign values_2 = odd_1;
  assign values_4 = odd_2;
  assign values_6 = odd_3;
  assign values_8 = odd_4;
  assign values_10 = odd_5;
  assign values_12 = odd_6;
  assign values_14 = odd_7;
  assign values_16 = odd_8;
  assign values_18 = odd_9;
  assign values_20 = odd_10;
  assign values_22 = odd_11;
  assign values_24 = odd_12;
  assign values_26 = odd_13;
  assign values_28 = odd_14;
  assign values_30 = odd_15;
  assign values_32 = odd_16;
  assign values_34 = odd_17;
  assign values_36 = odd_18;
  assign values_38 = odd_19;
  assign values_40 = odd_20;
  assign values_42 = odd_21;
  assign values_44 = odd_22;
  assign values_46 = odd_23;
  assign values_48 = odd_24;
  assign values_50 = odd_25;
  assign values_52 = odd_26;
  assign values_54 = odd_27;
  assign values_56 = odd_28;
  assign values_58 = odd_29;

  always @(posedge clk) begin
    if (advance & (clear | take)) begin
      if (clear) begin
        odd_0 <= {7'd0, received};
        odd_1 <= {7'd0, received};
        odd_2 <= {7'd0, received};
        odd_3 <= {7'd0, received};
        odd_4 <= {7'd0, received};
        odd_5 <= {7'd0, received};
        odd_6 <= {7'd0, received};
        odd_7 <= {7'd0, received};
        odd_8 <= {7'd0, received};
        odd_9 <= {7'd0, received};
        odd_10 <= {7'd0, received};
        odd_11 <= {7'd0, received};
        odd_12 <= {7'd0, received};
        odd_13 <= {7'd0, received};
        odd_14 <= {7'd0, received};
        odd_15 <= {7'd0, received};
        odd_16 <= {7'd0, received};
        odd_17 <= {7'd0, received};
        odd_18 <= {7'd0, received};
        odd_19 <= {7'd0, received};
        odd_20 <= {7'd0, received};
        odd_21 <= {7'd0, received};
        odd_22 <= {7'd0, received};
        odd_23 <= {7'd0, received};
        odd_24 <= {7'd0, received};
        odd_25 <= {7'd0, received};
        odd_26 <= {7'd0, received};
        odd_27 <= {7'd0, received};
        odd_28 <= {7'd0, received};
        odd_29 <= {7'd0, received};
      end else begin
        odd_0 <= factors_0_result ^ {7'd0, received};
        odd_1 <= factors_1_result ^ {7'd0, received};
        odd_2 <= factors_2_result ^ {7'd0, received};
        odd_3 <= factors_3_result ^ {7'd0, received};
        odd_4 <= factors_4_result ^ {7'd0, received};
        odd_5 <= factors_5_result ^ {7'd0, received};
        odd_6 <= factors_6_result ^ {7'd0, received};
        odd_7 <= factors_7_result ^ {7'd0, received};
        odd_8 <= factors_8_result ^ {7'd0, received};
        odd_9 <= factors_9_result ^ {7'd0, received};
        odd_10 <= factors_10_result ^ {7'd0, received};
        odd_11 <= factors_11_result ^ {7'd0, received};
        odd_12 <= factors_12_result ^ {7'd0, received};
        odd_13 <= factors_13_result ^ {7'd0, received};
        odd_14 <= factors_14_result ^ {7'd0, received};
        odd_15 <= factors_15_result ^ {7'd0, received};
        odd_16 <= factors_16_result ^ {7'd0, received};
        odd_17 <= factors_17_result ^ {7'd0, received};
        odd_18 <= factors_18_result ^ {7'd0, received};
        odd_19 <= factors_19_result ^ {7'd0, received};
        odd_20 <= factors_20_result ^ {7'd0, received};
        odd_21 <= factors_21_result ^ {7'd0, received};
        odd_22 <= factors_22_result ^ {7'd0, received};
        odd_23 <= factors_23_result ^ {7'd0, received};
        odd_24 <= factors_24_result ^ {7'd0, received};
        odd_25 <= factors_25_result ^ {7'd0, received};
        odd_26 <= factors_26_result ^ {7'd0, received};
        odd_27 <= factors_27_result ^ {7'd0, received};
        odd_28 <= factors_28_result ^ {7'd0, received};
        odd_29 <= factors_29_result ^ {7'd0, received};
      end
    end
  end

  bch_decoder_bch_255_63_factors u_factors_0 (
    .operand(odd_0),
    .result(factors_0_result)
  );

  bch_decoder_bch_255_63_factors_1 u_factors_1 (
    .operand(odd_1),
    .result(factors_1_result)
  );

  bch_decoder_bch_255_63_factors_2 u_factors_2 (
    .operand(odd_2),
    .result(factors_2_result)
  );

  bch_decoder_bch_255_63_factors_3 u_factors_3 (
    .operand(odd_3),
    .result(factors_3_result)
  );

  bch_decoder_bch_255_63_factors_4 u_factors_4 (
    .operand(odd_4),
    .result(factors_4_result)
  );

  bch_decoder_bch_255_63_factors_5 u_factors_5 (
    .operand(odd_5),
    .result(factors_5_result)
  );

  bch_decoder_bch_255_63_factors_6 u_factors_6 (
    .operand(odd_6),
    .result(factors_6_result)
  );

  bch_decoder_bch_255_63_factors_7 u_factors_7 (
    .operand(odd_7),
    .result(factors_7_result)
  );

  bch_decoder_bch_255_63_factors_8 u_factors_8 (
    .operand(odd_8),
    .result(factors_8_result)
  );

  bch_decoder_bch_255_63_factors_9 u_factors_9 (
    .operand(odd_9),
    .result(factors_9_result)
  );

  bch_decoder_bch_255_63_factors_10 u_factors_10 (
    .operand(odd_10),
    .result(factors_10_result)
  );

  bch_decoder_bch_255_63_factors_11 u_factors_11 (
    .operand(odd_11),
    .result(factors_11_result)
  );

  bch_decoder_bch_255_63_factors_12 u_factors_12 (
    .operand(odd_12),
    .result(factors_12_result)
  );

  bch_decoder_bch_255_63_factors_13 u_factors_13 (
    .operand(odd_13),
    .result(factors_13_result)
  );

  bch_decoder_bch_255_63_factors_14 u_factors_14 (
    .operand(odd_14),
    .result(factors_14_result)
  );

  bch_decoder_bch_255_63_factors_15 u_factors_15 (
    .operand(odd_15),
    .result(factors_15_result)
  );

  bch_decoder_bch_255_63_factors_16 u_factors_16 (
    .operand(odd_16),
    .result(factors_16_result)
  );

  bch_decoder_bch_255_63_factors_17 u_factors_17 (
    .operand(odd_17),
    .result(factors_17_result)
  );

  bch_decoder_bch_255_63_factors_18 u_factors_18 (
    .operand(odd_18),
    .result(factors_18_result)
  );

  bch_decoder_bch_255_63_factors_19 u_factors_19 (
    .operand(odd_19),
    .result(factors_19_result)
  );

  bch_decoder_bch_255_63_factors_20 u_factors_20 (
    .operand(odd_20),
    .result(factors_20_result)
  );

  bch_decoder_bch_255_63_factors_21 u_factors_21 (
    .operand(odd_21),
    .result(factors_21_result)
  );

  bch_decoder_bch_255_63_factors_22 u_factors_22 (
    .operand(odd_22),
    .result(factors_22_result)
  );

  bch_decoder_bch_255_63_factors_23 u_factors_23 (
    .operand(odd_23),
    .result(factors_23_result)
  );

  bch_decoder_bch_255_63_factors_24 u_factors_24 (
    .operand(odd_24),
    .result(factors_24_result)
  );

  bch_decoder_bch_255_63_factors_25 u_factors_25 (
    .operand(odd_25),
    .result(factors_25_result)
  );

  bch_decoder_bch_255_63_factors_26 u_factors_26 (
    .operand(odd_26),
    .result(factors_26_result)
  );

  bch_decoder_bch_255_63_factors_27 u_factors_27 (
    .operand(odd_27),
    .result(factors_27_result)
  );

  bch_decoder_bch_255_63_factors_28 u_factors_28 (
    .operand(odd_28),
    .result(factors_28_result)
  );

  bch_decoder_bch_255_63_factors_29 u_factors_29 (
    .operand(odd_29),
    .result(factors_29_result)
  );

  bch_decoder_bch_255_63_squares u_squares_0 (
    .operand(odd_0),
    .result(values_1)
  );

  bch_decoder_bch_255_63_squares_1 u_squares_1 (
    .operand(odd_0),
    .result(values_3)
  );

  bch_decoder_bch_255_63_squares u_squares_2 (
    .operand(odd_1),
    .result(values_5)
  );

  bch_decoder_bch_255_63_squares_2 u_squares_3 (
    .operand(odd_0),
    .result(values_7)
  );

  bch_decoder_bch_255_63_squares u_squares_4 (
    .operand(odd_2),
    .result(values_9)
  );

  bch_decoder_bch_255_63_squares_1 u_squares_5 (
    .operand(odd_1),
    .result(values_11)
  );

  bch_decoder_bch_255_63_squares u_squares_6 (
    .operand(odd_3),
    .result(values_13)
  );

  bch_decoder_bch_255_63_squares_3 u_squares_7 (
    .operand(odd_0),
    .result(values_15)
  );

  bch_decoder_bch_255_63_squares u_squares_8 (
    .operand(odd_4),
    .result(values_17)
  );

  bch_decoder_bch_255_63_squares_1 u_squares_9 (
    .operand(odd_2),
    .result(values_19)
  );

  bch_decoder_bch_255_63_squares u_squares_10 (
    .operand(odd_5),
    .result(values_21)
  );

  bch_decoder_bch_255_63_squares_2 u_squares_11 (
    .operand(odd_1),
    .result(values_23)
  );

  bch_decoder_bch_255_63_squares u_squares_12 (
    .operand(odd_6),
    .result(values_25)
  );

  bch_decoder_bch_255_63_squares_1 u_squares_13 (
    .operand(odd_3),
    .result(values_27)
  );

  bch_decoder_bch_255_63_squares u_squares_14 (
    .operand(odd_7),
    .result(values_29)
  );

  bch_decoder_bch_255_63_squares_4 u_squares_15 (
    .operand(odd_0),
    .result(values_31)
  );

  bch_decoder_bch_255_63_squares u_squares_16 (
    .operand(odd_8),
    .result(values_33)
  );

  bch_decoder_bch_255_63_squares_1 u_squares_17 (
    .operand(odd_4),
    .result(values_35)
  );

  bch_decoder_bch_255_63_squares u_squares_18 (
    .operand(odd_9),
    .result(values_37)
  );

  bch_decoder_bch_255_63_squares_2 u_squares_19 (
    .operand(odd_2),
    .result(values_39)
  );

  bch_decoder_bch_255_63_squares u_squares_20 (
    .operand(odd_10),
    .result(values_41)
  );

  bch_decoder_bch_255_63_squares_1 u_squares_21 (
    .operand(odd_5),
    .result(values_43)
  );

  bch_decoder_bch_255_63_squares u_squares_22 (
    .operand(odd_11),
    .result(values_45)
  );

  bch_decoder_bch_255_63_squares_3 u_squares_23 (
    .operand(odd_1),
    .result(values_47)
  );

  bch_decoder_bch_255_63_squares u_squares_24 (
    .operand(odd_12),
    .result(values_49)
  );

  bch_decoder_bch_255_63_squares_1 u_squares_25 (
    .operand(odd_6),
    .result(values_51)
  );

  bch_decoder_bch_255_63_squares u_squares_26 (
    .operand(odd_13),
    .result(values_53)
  );

  bch_decoder_bch_255_63_squares_2 u_squares_27 (
    .operand(odd_3),
    .result(values_55)
  );

  bch_decoder_bch_255_63_squares u_squares_28 (
    .operand(odd_14),
    .result(values_57)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_squares_4 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_1 = 8'd228;
  localparam [5:0] ROWS_2 = 6'd54;
  localparam [3:0] ROWS_3 = 4'd14;
  localparam [7:0] ROWS_4 = 8'd142;
  localparam [5:0] ROWS_5 = 6'd32;
  localparam [5:0] ROWS_6 = 6'd44;
  localparam [6:0] ROWS_7 = 7'd122;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^operand[4:0];
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[3:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_squares_3 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd245;
  localparam [4:0] ROWS_1 = 5'd24;
  localparam [5:0] ROWS_2 = 6'd62;
  localparam [6:0] ROWS_3 = 7'd118;
  localparam [6:0] ROWS_4 = 7'd116;
  localparam [5:0] ROWS_5 = 6'd32;
  localparam [6:0] ROWS_6 = 7'd122;
  localparam [7:0] ROWS_7 = 8'd228;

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
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_squares_2 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd155;
  localparam [6:0] ROWS_1 = 7'd104;
  localparam [7:0] ROWS_2 = 8'd222;
  localparam [7:0] ROWS_3 = 8'd190;
  localparam [7:0] ROWS_4 = 8'd146;
  localparam [5:0] ROWS_5 = 6'd32;
  localparam [7:0] ROWS_6 = 8'd228;
  localparam [4:0] ROWS_7 = 5'd24;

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
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_squares_1 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd77;
  localparam [6:0] ROWS_1 = 7'd64;
  localparam [6:0] ROWS_2 = 7'd124;
  localparam [7:0] ROWS_3 = 8'd220;
  localparam [7:0] ROWS_4 = 8'd166;
  localparam [5:0] ROWS_5 = 6'd32;
  localparam [4:0] ROWS_6 = 5'd24;
  localparam [6:0] ROWS_7 = 7'd104;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[6:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_squares (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd209;
  localparam [7:0] ROWS_1 = 8'd128;
  localparam [6:0] ROWS_2 = 7'd114;
  localparam [6:0] ROWS_3 = 7'd80;
  localparam [7:0] ROWS_4 = 8'd180;
  localparam [5:0] ROWS_5 = 6'd32;
  localparam [6:0] ROWS_6 = 7'd104;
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
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_29 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd182;
  localparam [6:0] ROWS_1 = 7'd109;
  localparam [6:0] ROWS_2 = 7'd108;
  localparam [6:0] ROWS_3 = 7'd110;
  localparam [6:0] ROWS_4 = 7'd107;
  localparam [7:0] ROWS_5 = 8'd214;
  localparam [7:0] ROWS_6 = 8'd173;
  localparam [6:0] ROWS_7 = 7'd91;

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
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_28 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd218;
  localparam [7:0] ROWS_1 = 8'd181;
  localparam [7:0] ROWS_2 = 8'd176;
  localparam [7:0] ROWS_3 = 8'd187;
  localparam [7:0] ROWS_4 = 8'd173;
  localparam [6:0] ROWS_5 = 7'd91;
  localparam [7:0] ROWS_6 = 8'd182;
  localparam [6:0] ROWS_7 = 7'd109;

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
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_27 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd106;
  localparam [7:0] ROWS_1 = 8'd212;
  localparam [7:0] ROWS_2 = 8'd194;
  localparam [7:0] ROWS_3 = 8'd238;
  localparam [7:0] ROWS_4 = 8'd182;
  localparam [6:0] ROWS_5 = 7'd109;
  localparam [7:0] ROWS_6 = 8'd218;
  localparam [7:0] ROWS_7 = 8'd181;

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
module bch_decoder_bch_255_63_factors_26 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd168;
  localparam [6:0] ROWS_1 = 7'd80;
  localparam [3:0] ROWS_2 = 4'd8;
  localparam [7:0] ROWS_3 = 8'd185;
  localparam [7:0] ROWS_4 = 8'd218;
  localparam [7:0] ROWS_5 = 8'd181;
  localparam [6:0] ROWS_6 = 7'd106;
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
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_25 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd160;
  localparam [6:0] ROWS_1 = 7'd65;
  localparam [5:0] ROWS_2 = 6'd34;
  localparam [7:0] ROWS_3 = 8'd229;
  localparam [6:0] ROWS_4 = 7'd106;
  localparam [7:0] ROWS_5 = 8'd212;
  localparam [7:0] ROWS_6 = 8'd168;
  localparam [6:0] ROWS_7 = 7'd80;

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
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_24 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd130;
  localparam [2:0] ROWS_1 = 3'd4;
  localparam [7:0] ROWS_2 = 8'd139;
  localparam [7:0] ROWS_3 = 8'd149;
  localparam [7:0] ROWS_4 = 8'd168;
  localparam [6:0] ROWS_5 = 7'd80;
  localparam [7:0] ROWS_6 = 8'd160;
  localparam [6:0] ROWS_7 = 7'd65;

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
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_23 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [3:0] ROWS_0 = 4'd9;
  localparam [4:0] ROWS_1 = 5'd19;
  localparam [5:0] ROWS_2 = 6'd46;
  localparam [6:0] ROWS_3 = 7'd84;
  localparam [7:0] ROWS_4 = 8'd160;
  localparam [6:0] ROWS_5 = 7'd65;
  localparam [7:0] ROWS_6 = 8'd130;
  localparam [2:0] ROWS_7 = 3'd4;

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
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[2:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_22 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd39;
  localparam [6:0] ROWS_1 = 7'd78;
  localparam [7:0] ROWS_2 = 8'd186;
  localparam [6:0] ROWS_3 = 7'd82;
  localparam [7:0] ROWS_4 = 8'd130;
  localparam [2:0] ROWS_5 = 3'd4;
  localparam [3:0] ROWS_6 = 4'd9;
  localparam [4:0] ROWS_7 = 5'd19;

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
  assign sums_5 = ^(operand[2:0] & ROWS_5);
  assign sums_6 = ^(operand[3:0] & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_21 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd157;
  localparam [5:0] ROWS_1 = 6'd59;
  localparam [7:0] ROWS_2 = 8'd235;
  localparam [6:0] ROWS_3 = 7'd74;
  localparam [3:0] ROWS_4 = 4'd9;
  localparam [4:0] ROWS_5 = 5'd19;
  localparam [5:0] ROWS_6 = 6'd39;
  localparam [6:0] ROWS_7 = 7'd78;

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
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_20 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd118;
  localparam [7:0] ROWS_1 = 8'd236;
  localparam [7:0] ROWS_2 = 8'd175;
  localparam [5:0] ROWS_3 = 6'd40;
  localparam [5:0] ROWS_4 = 6'd39;
  localparam [6:0] ROWS_5 = 7'd78;
  localparam [7:0] ROWS_6 = 8'd157;
  localparam [5:0] ROWS_7 = 6'd59;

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
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_19 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd217;
  localparam [7:0] ROWS_1 = 8'd178;
  localparam [7:0] ROWS_2 = 8'd189;
  localparam [7:0] ROWS_3 = 8'd162;
  localparam [7:0] ROWS_4 = 8'd157;
  localparam [5:0] ROWS_5 = 6'd59;
  localparam [6:0] ROWS_6 = 7'd118;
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
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[5:0] & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_18 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd100;
  localparam [7:0] ROWS_1 = 8'd201;
  localparam [7:0] ROWS_2 = 8'd246;
  localparam [7:0] ROWS_3 = 8'd137;
  localparam [6:0] ROWS_4 = 7'd118;
  localparam [7:0] ROWS_5 = 8'd236;
  localparam [7:0] ROWS_6 = 8'd217;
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
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_17 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd146;
  localparam [5:0] ROWS_1 = 6'd36;
  localparam [7:0] ROWS_2 = 8'd219;
  localparam [5:0] ROWS_3 = 6'd37;
  localparam [7:0] ROWS_4 = 8'd217;
  localparam [7:0] ROWS_5 = 8'd178;
  localparam [6:0] ROWS_6 = 7'd100;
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
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_16 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd73;
  localparam [7:0] ROWS_1 = 8'd147;
  localparam [6:0] ROWS_2 = 7'd111;
  localparam [7:0] ROWS_3 = 8'd150;
  localparam [6:0] ROWS_4 = 7'd100;
  localparam [7:0] ROWS_5 = 8'd201;
  localparam [7:0] ROWS_6 = 8'd146;
  localparam [5:0] ROWS_7 = 6'd36;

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
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_decoder_bch_255_63_factors_15 (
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
module bch_decoder_bch_255_63_factors_14 (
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
module bch_decoder_bch_255_63_factors_13 (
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
module bch_decoder_bch_255_63_factors_12 (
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
module bch_decoder_bch_255_63_factors_11 (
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
module bch_decoder_bch_255_63_factors_10 (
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
module bch_decoder_bch_255_63_factors_9 (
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
module bch_decoder_bch_255_63_factors_8 (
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
module bch_decoder_bch_255_63_factors_7 (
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
module bch_decoder_bch_255_63_factors_6 (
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
module bch_decoder_bch_255_63_factors_5 (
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
module bch_decoder_bch_255_63_factors_4 (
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
module bch_decoder_bch_255_63_factors_3 (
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
module bch_decoder_bch_255_63_factors_2 (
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
module bch_decoder_bch_255_63_factors_1 (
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
module bch_decoder_bch_255_63_factors (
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

// Sets `tlast` on every block's final beat, and fills a frame that ends within a block with zeros.
module bch_decoder_bch_255_63_blocks (
  input  wire clk,
  input  wire rst,            // Starts a new block.
  input  wire s_axis_tdata,   // Frames of any length.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Whole blocks. `tlast` is right even while `tvalid` is low.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [7:0] position  // The place in its block of the next beat out.
);
  localparam [7:0] LENGTH = 8'd255;

  reg  [7:0] count;
  reg  at_end;
  reg  filling;

  assign m_axis_tlast = at_end;
  assign position = count;
  assign m_axis_tdata = !filling & s_axis_tdata;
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
