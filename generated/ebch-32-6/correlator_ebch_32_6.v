// correlator_ebch_32_6: soft correlator for 64 words of 32 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen correlator --code ebch-32-6`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Soft maximum-likelihood correlator: a chip per clock.
module correlator_ebch_32_6 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,  // A soft chip.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,  // The likeliest symbol. `tuser` is its margin over the
                                   // runner-up.
  output wire [7:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [5:0] CHIPS = 6'd32;
  localparam [5:0] LENGTH = 6'd32;

  wire moves;
  wire final_chip;
  reg  [4:0] chip;
  reg  padding;      // Erasures are filling a symbol that `tlast` cut short.
  reg  [3:0] soft_value;
  reg  [31:0] ones;  // Which words have a 1 at the chip in `soft_value`.
  reg  begins;
  reg  finishes;
  reg  ended;
  reg  [8:0] cost_0;
  reg  [8:0] cost_1;
  reg  [8:0] cost_2;
  reg  [8:0] cost_3;
  reg  [8:0] cost_4;
  reg  [8:0] cost_5;
  reg  [8:0] cost_6;
  reg  [8:0] cost_7;
  reg  [8:0] cost_8;
  reg  [8:0] cost_9;
  reg  [8:0] cost_10;
  reg  [8:0] cost_11;
  reg  [8:0] cost_12;
  reg  [8:0] cost_13;
  reg  [8:0] cost_14;
  reg  [8:0] cost_15;
  reg  [8:0] cost_16;
  reg  [8:0] cost_17;
  reg  [8:0] cost_18;
  reg  [8:0] cost_19;
  reg  [8:0] cost_20;
  reg  [8:0] cost_21;
  reg  [8:0] cost_22;
  reg  [8:0] cost_23;
  reg  [8:0] cost_24;
  reg  [8:0] cost_25;
  reg  [8:0] cost_26;
  reg  [8:0] cost_27;
  reg  [8:0] cost_28;
  reg  [8:0] cost_29;
  reg  [8:0] cost_30;
  reg  [8:0] cost_31;
  reg  [8:0] total;
  reg  load;
  reg  load_ended;
  reg  [8:0] held_total;
  reg  scanning;
  reg  scan_ended;
  reg  [4:0] slot;
  wire final_slot;
  reg  [1:0] result_valid;
  reg  [1:0] result_ended;
  wire advance;
  wire [8:0] scanner_0_best;
  wire [8:0] scanner_0_second;
  wire [5:0] scanner_0_symbol;
  wire [7:0] tournament_lead;

  function [31:0] column_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd0: column_table = 32'haaaaaaaa;
      5'd1: column_table = 32'hcccccccc;
      5'd2: column_table = 32'hf0f0f0f0;
      5'd3: column_table = 32'hff00ff00;
      5'd4: column_table = 32'hffff;
      5'd5: column_table = 32'hffffffff;
      5'd6: column_table = 32'h99666699;
      5'd7: column_table = 32'h5aa55aa5;
      5'd8: column_table = 32'hcc3333cc;
      5'd9: column_table = 32'hf0f00f0f;
      5'd10: column_table = 32'h66669999;
      5'd11: column_table = 32'hc3c3c3c3;
      5'd12: column_table = 32'h69699696;
      5'd13: column_table = 32'ha5a55a5a;
      5'd14: column_table = 32'h33cc33cc;
      5'd15: column_table = 32'h69966996;
      5'd16: column_table = 32'ha5a5a5a5;
      5'd17: column_table = 32'h5555aaaa;
      5'd18: column_table = 32'h55aaaa55;
      5'd19: column_table = 32'hcccc3333;
      5'd20: column_table = 32'h96696996;
      5'd21: column_table = 32'h3cc3c33c;
      5'd22: column_table = 32'h69696969;
      5'd23: column_table = 32'h3cc33cc3;
      5'd24: column_table = 32'hf00f0ff0;
      5'd25: column_table = 32'hff0000ff;
      5'd26: column_table = 32'h66996699;
      5'd27: column_table = 32'hc3c33c3c;
      5'd28: column_table = 32'hf00ff00f;
      5'd29: column_table = 32'h99999999;
      5'd30: column_table = 32'ha55a5aa5;
      default: column_table = 32'haa55aa55;
    endcase
  endfunction

  assign s_axis_tready = advance & !padding;
  assign moves = s_axis_tvalid | padding;
  assign final_chip = chip == (CHIPS[4:0] - 5'd1);
  assign final_slot = slot == (LENGTH[4:0] - 5'd1);

  always @(posedge clk) begin
    if (advance) begin
      // A gap in the input adds zero to the costs.
      if (!s_axis_tvalid | padding) begin
        soft_value <= 4'd0;
      end else begin
        soft_value <= s_axis_tdata;
      end
      ones <= column_table(chip);
      begins <= chip == 5'd0;
      finishes <= moves & final_chip;
      ended <= padding | s_axis_tlast;
      if (moves & final_chip) begin
        chip <= 5'd0;
        padding <= 1'b0;
      end else if (moves) begin
        chip <= chip + 5'd1;
        padding <= padding | s_axis_tlast;
      end
      if (begins) begin
        cost_0 <= 9'd0;
      end else if (ones[0]) begin
        cost_0 <= cost_0 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[1]) begin
        if (begins) begin
          cost_1 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_1 <= cost_1 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_2 <= 9'd0;
      end else if (ones[2]) begin
        cost_2 <= cost_2 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[3]) begin
        if (begins) begin
          cost_3 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_3 <= cost_3 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_4 <= 9'd0;
      end else if (ones[4]) begin
        cost_4 <= cost_4 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[5]) begin
        if (begins) begin
          cost_5 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_5 <= cost_5 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_6 <= 9'd0;
      end else if (ones[6]) begin
        cost_6 <= cost_6 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[7]) begin
        if (begins) begin
          cost_7 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_7 <= cost_7 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_8 <= 9'd0;
      end else if (ones[8]) begin
        cost_8 <= cost_8 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[9]) begin
        if (begins) begin
          cost_9 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_9 <= cost_9 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_10 <= 9'd0;
      end else if (ones[10]) begin
        cost_10 <= cost_10 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[11]) begin
        if (begins) begin
          cost_11 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_11 <= cost_11 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_12 <= 9'd0;
      end else if (ones[12]) begin
        cost_12 <= cost_12 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[13]) begin
        if (begins) begin
          cost_13 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_13 <= cost_13 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_14 <= 9'd0;
      end else if (ones[14]) begin
        cost_14 <= cost_14 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[15]) begin
        if (begins) begin
          cost_15 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_15 <= cost_15 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_16 <= 9'd0;
      end else if (ones[16]) begin
        cost_16 <= cost_16 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[17]) begin
        if (begins) begin
          cost_17 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_17 <= cost_17 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_18 <= 9'd0;
      end else if (ones[18]) begin
        cost_18 <= cost_18 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[19]) begin
        if (begins) begin
          cost_19 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_19 <= cost_19 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_20 <= 9'd0;
      end else if (ones[20]) begin
        cost_20 <= cost_20 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[21]) begin
        if (begins) begin
          cost_21 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_21 <= cost_21 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_22 <= 9'd0;
      end else if (ones[22]) begin
        cost_22 <= cost_22 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[23]) begin
        if (begins) begin
          cost_23 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_23 <= cost_23 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_24 <= 9'd0;
      end else if (ones[24]) begin
        cost_24 <= cost_24 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[25]) begin
        if (begins) begin
          cost_25 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_25 <= cost_25 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_26 <= 9'd0;
      end else if (ones[26]) begin
        cost_26 <= cost_26 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[27]) begin
        if (begins) begin
          cost_27 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_27 <= cost_27 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_28 <= 9'd0;
      end else if (ones[28]) begin
        cost_28 <= cost_28 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[29]) begin
        if (begins) begin
          cost_29 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_29 <= cost_29 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_30 <= 9'd0;
      end else if (ones[30]) begin
        cost_30 <= cost_30 + {{5{soft_value[3]}}, soft_value};
      end
      if (ones[31]) begin
        if (begins) begin
          cost_31 <= {{5{soft_value[3]}}, soft_value};
        end else begin
          cost_31 <= cost_31 + {{5{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        total <= {{5{soft_value[3]}}, soft_value};
      end else begin
        total <= total + {{5{soft_value[3]}}, soft_value};
      end
      load <= finishes;
      load_ended <= ended;
      slot <= slot + 5'd1;
      if (load) begin
        held_total <= total;
        scan_ended <= load_ended;
        slot <= 5'd0;
      end
      scanning <= load | (scanning & !final_slot);
      result_valid <= {result_valid[0], (scanning & final_slot)};
      result_ended <= {result_ended[0], scan_ended};
    end
    if (rst) begin
      chip <= 5'd0;
      padding <= 1'b0;
      finishes <= 1'b0;
      load <= 1'b0;
      scanning <= 1'b0;
      result_valid <= 2'd0;
    end
  end

  correlator_ebch_32_6_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(scanner_0_symbol),
    .s_axis_tuser(tournament_lead),
    .s_axis_tlast(result_ended[1]),
    .s_axis_tvalid(result_valid[1]),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  correlator_ebch_32_6_scanner u_scanner_0 (
    .clk(clk),
    .advance(advance),
    .load(load),
    .cost_0(cost_0),
    .cost_1(cost_1),
    .cost_2(cost_2),
    .cost_3(cost_3),
    .cost_4(cost_4),
    .cost_5(cost_5),
    .cost_6(cost_6),
    .cost_7(cost_7),
    .cost_8(cost_8),
    .cost_9(cost_9),
    .cost_10(cost_10),
    .cost_11(cost_11),
    .cost_12(cost_12),
    .cost_13(cost_13),
    .cost_14(cost_14),
    .cost_15(cost_15),
    .cost_16(cost_16),
    .cost_17(cost_17),
    .cost_18(cost_18),
    .cost_19(cost_19),
    .cost_20(cost_20),
    .cost_21(cost_21),
    .cost_22(cost_22),
    .cost_23(cost_23),
    .cost_24(cost_24),
    .cost_25(cost_25),
    .cost_26(cost_26),
    .cost_27(cost_27),
    .cost_28(cost_28),
    .cost_29(cost_29),
    .cost_30(cost_30),
    .cost_31(cost_31),
    .total(held_total),
    .slot(slot),
    .best(scanner_0_best),
    .second(scanner_0_second),
    .symbol(scanner_0_symbol)
  );

  correlator_ebch_32_6_tournament u_tournament (
    .best_0(scanner_0_best),
    .second_0(scanner_0_second),
    .lead(tournament_lead)
  );
endmodule

// Finds the least cost and its lead over the next.
module correlator_ebch_32_6_tournament (
  input  wire [8:0] best_0,
  input  wire [8:0] second_0,
  output wire [7:0] lead  // The runner-up's cost less the winner's.
);
  assign lead = second_0[7:0] - best_0[7:0];

  wire unused = &{1'b0, best_0[8], second_0[8]};
endmodule

// Keeps the two least costs, as they shift past one per clock.
module correlator_ebch_32_6_scanner (
  input  wire clk,
  input  wire advance,
  input  wire load,
  input  wire [8:0] cost_0,
  input  wire [8:0] cost_1,
  input  wire [8:0] cost_2,
  input  wire [8:0] cost_3,
  input  wire [8:0] cost_4,
  input  wire [8:0] cost_5,
  input  wire [8:0] cost_6,
  input  wire [8:0] cost_7,
  input  wire [8:0] cost_8,
  input  wire [8:0] cost_9,
  input  wire [8:0] cost_10,
  input  wire [8:0] cost_11,
  input  wire [8:0] cost_12,
  input  wire [8:0] cost_13,
  input  wire [8:0] cost_14,
  input  wire [8:0] cost_15,
  input  wire [8:0] cost_16,
  input  wire [8:0] cost_17,
  input  wire [8:0] cost_18,
  input  wire [8:0] cost_19,
  input  wire [8:0] cost_20,
  input  wire [8:0] cost_21,
  input  wire [8:0] cost_22,
  input  wire [8:0] cost_23,
  input  wire [8:0] cost_24,
  input  wire [8:0] cost_25,
  input  wire [8:0] cost_26,
  input  wire [8:0] cost_27,
  input  wire [8:0] cost_28,
  input  wire [8:0] cost_29,
  input  wire [8:0] cost_30,
  input  wire [8:0] cost_31,
  input  wire [8:0] total,   // The sum of all soft values, from the clock after `load`.
  input  wire [4:0] slot,    // Counts from 0 on the clock after `load`.
  output wire [8:0] best,    // The least cost, which is that of `symbol`.
  output wire [8:0] second,  // The next least.
  output wire [5:0] symbol
);
  localparam [8:0] HIGHEST = 9'd255;

  reg  [8:0] queue_0;     // The costs wait inverted, as does `not_staged`, because iCE40's carry
                          // chain cannot subtract.
  reg  [8:0] queue_1;
  reg  [8:0] queue_2;
  reg  [8:0] queue_3;
  reg  [8:0] queue_4;
  reg  [8:0] queue_5;
  reg  [8:0] queue_6;
  reg  [8:0] queue_7;
  reg  [8:0] queue_8;
  reg  [8:0] queue_9;
  reg  [8:0] queue_10;
  reg  [8:0] queue_11;
  reg  [8:0] queue_12;
  reg  [8:0] queue_13;
  reg  [8:0] queue_14;
  reg  [8:0] queue_15;
  reg  [8:0] queue_16;
  reg  [8:0] queue_17;
  reg  [8:0] queue_18;
  reg  [8:0] queue_19;
  reg  [8:0] queue_20;
  reg  [8:0] queue_21;
  reg  [8:0] queue_22;
  reg  [8:0] queue_23;
  reg  [8:0] queue_24;
  reg  [8:0] queue_25;
  reg  [8:0] queue_26;
  reg  [8:0] queue_27;
  reg  [8:0] queue_28;
  reg  [8:0] queue_29;
  reg  [8:0] queue_30;
  reg  [8:0] queue_31;
  wire [8:0] head;
  wire swap;
  reg  [8:0] not_staged;  // With pairs, the better and the worse of a word and its complement wait
                          // here for a clock.
  reg  [5:0] staged_symbol;
  reg  staged_first;
  wire [8:0] candidate;
  wire wins;
  reg  [8:0] least;
  reg  [8:0] next_least;
  reg  [5:0] winner;

  function [5:0] other_symbol_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd0: other_symbol_table = 6'd63;
      5'd1: other_symbol_table = 6'd62;
      5'd2: other_symbol_table = 6'd61;
      5'd3: other_symbol_table = 6'd60;
      5'd4: other_symbol_table = 6'd59;
      5'd5: other_symbol_table = 6'd58;
      5'd6: other_symbol_table = 6'd57;
      5'd7: other_symbol_table = 6'd56;
      5'd8: other_symbol_table = 6'd55;
      5'd9: other_symbol_table = 6'd54;
      5'd10: other_symbol_table = 6'd53;
      5'd11: other_symbol_table = 6'd52;
      5'd12: other_symbol_table = 6'd51;
      5'd13: other_symbol_table = 6'd50;
      5'd14: other_symbol_table = 6'd49;
      5'd15: other_symbol_table = 6'd48;
      5'd16: other_symbol_table = 6'd47;
      5'd17: other_symbol_table = 6'd46;
      5'd18: other_symbol_table = 6'd45;
      5'd19: other_symbol_table = 6'd44;
      5'd20: other_symbol_table = 6'd43;
      5'd21: other_symbol_table = 6'd42;
      5'd22: other_symbol_table = 6'd41;
      5'd23: other_symbol_table = 6'd40;
      5'd24: other_symbol_table = 6'd39;
      5'd25: other_symbol_table = 6'd38;
      5'd26: other_symbol_table = 6'd37;
      5'd27: other_symbol_table = 6'd36;
      5'd28: other_symbol_table = 6'd35;
      5'd29: other_symbol_table = 6'd34;
      5'd30: other_symbol_table = 6'd33;
      default: other_symbol_table = 6'd32;
    endcase
  endfunction

  function [4:0] own_symbol_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd0: own_symbol_table = 5'd0;
      5'd1: own_symbol_table = 5'd1;
      5'd2: own_symbol_table = 5'd2;
      5'd3: own_symbol_table = 5'd3;
      5'd4: own_symbol_table = 5'd4;
      5'd5: own_symbol_table = 5'd5;
      5'd6: own_symbol_table = 5'd6;
      5'd7: own_symbol_table = 5'd7;
      5'd8: own_symbol_table = 5'd8;
      5'd9: own_symbol_table = 5'd9;
      5'd10: own_symbol_table = 5'd10;
      5'd11: own_symbol_table = 5'd11;
      5'd12: own_symbol_table = 5'd12;
      5'd13: own_symbol_table = 5'd13;
      5'd14: own_symbol_table = 5'd14;
      5'd15: own_symbol_table = 5'd15;
      5'd16: own_symbol_table = 5'd16;
      5'd17: own_symbol_table = 5'd17;
      5'd18: own_symbol_table = 5'd18;
      5'd19: own_symbol_table = 5'd19;
      5'd20: own_symbol_table = 5'd20;
      5'd21: own_symbol_table = 5'd21;
      5'd22: own_symbol_table = 5'd22;
      5'd23: own_symbol_table = 5'd23;
      5'd24: own_symbol_table = 5'd24;
      5'd25: own_symbol_table = 5'd25;
      5'd26: own_symbol_table = 5'd26;
      5'd27: own_symbol_table = 5'd27;
      5'd28: own_symbol_table = 5'd28;
      5'd29: own_symbol_table = 5'd29;
      5'd30: own_symbol_table = 5'd30;
      default: own_symbol_table = 5'd31;
    endcase
  endfunction

  assign best = least;
  assign second = next_least;
  assign symbol = winner;
  assign head = ~queue_0;
  wire [10:0] total_minus_head = {{2{total[8]}}, total} - {head[8], head, 1'b0};
  assign swap = total_minus_head[10];
  assign candidate = ~not_staged;
  wire [15:0] wins_sum = {least[8], least, winner} + {!candidate[8], ~candidate, ~staged_symbol};
  assign wins = !wins_sum[15];

  wire [9:0] next_least_minus_candidate = {next_least[8], next_least} - {candidate[8], candidate};

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        queue_0 <= ~cost_0;
        queue_1 <= ~cost_1;
        queue_2 <= ~cost_2;
        queue_3 <= ~cost_3;
        queue_4 <= ~cost_4;
        queue_5 <= ~cost_5;
        queue_6 <= ~cost_6;
        queue_7 <= ~cost_7;
        queue_8 <= ~cost_8;
        queue_9 <= ~cost_9;
        queue_10 <= ~cost_10;
        queue_11 <= ~cost_11;
        queue_12 <= ~cost_12;
        queue_13 <= ~cost_13;
        queue_14 <= ~cost_14;
        queue_15 <= ~cost_15;
        queue_16 <= ~cost_16;
        queue_17 <= ~cost_17;
        queue_18 <= ~cost_18;
        queue_19 <= ~cost_19;
        queue_20 <= ~cost_20;
        queue_21 <= ~cost_21;
        queue_22 <= ~cost_22;
        queue_23 <= ~cost_23;
        queue_24 <= ~cost_24;
        queue_25 <= ~cost_25;
        queue_26 <= ~cost_26;
        queue_27 <= ~cost_27;
        queue_28 <= ~cost_28;
        queue_29 <= ~cost_29;
        queue_30 <= ~cost_30;
        queue_31 <= ~cost_31;
      end else begin
        queue_0 <= queue_1;
        queue_1 <= queue_2;
        queue_2 <= queue_3;
        queue_3 <= queue_4;
        queue_4 <= queue_5;
        queue_5 <= queue_6;
        queue_6 <= queue_7;
        queue_7 <= queue_8;
        queue_8 <= queue_9;
        queue_9 <= queue_10;
        queue_10 <= queue_11;
        queue_11 <= queue_12;
        queue_12 <= queue_13;
        queue_13 <= queue_14;
        queue_14 <= queue_15;
        queue_15 <= queue_16;
        queue_16 <= queue_17;
        queue_17 <= queue_18;
        queue_18 <= queue_19;
        queue_19 <= queue_20;
        queue_20 <= queue_21;
        queue_21 <= queue_22;
        queue_22 <= queue_23;
        queue_23 <= queue_24;
        queue_24 <= queue_25;
        queue_25 <= queue_26;
        queue_26 <= queue_27;
        queue_27 <= queue_28;
        queue_28 <= queue_29;
        queue_29 <= queue_30;
        queue_30 <= queue_31;
      end
      staged_first <= slot == 5'd0;
      if (swap) begin
        not_staged <= ~(total - head);
        staged_symbol <= other_symbol_table(slot);
      end else begin
        not_staged <= queue_0;
        staged_symbol <= {1'b0, own_symbol_table(slot)};
      end
      if (staged_first | wins) begin
        least <= candidate;
        winner <= staged_symbol;
      end
      if (staged_first) begin
        next_least <= HIGHEST;
      end else if (!next_least_minus_candidate[9]) begin
        if (wins) begin
          next_least <= least;
        end else begin
          next_least <= candidate;
        end
      end
    end
  end

  wire unused = &{1'b0, next_least_minus_candidate[8:0], total_minus_head[9:0], wins_sum[14:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module correlator_ebch_32_6_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [5:0] s_axis_tdata,  // Beats in.
  input  wire [7:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [7:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [14:0] incoming;
  reg  [14:0] shown;
  reg  [14:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[6:1];
  assign m_axis_tuser = shown[14:7];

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
      shown <= 15'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
