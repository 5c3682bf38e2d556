// correlator_ebch_32_6: soft correlator for 64 words of 32 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen correlator --code ebch-32-6`.
// Use this file as you like: it comes with no conditions and no warranty.

// Soft maximum-likelihood correlator: a chip per clock.
module correlator_ebch_32_6 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,
  output wire [7:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire advance;
  wire moves;
  wire final_chip;
  reg  [4:0] chip;
  reg  padding;
  reg  [3:0] soft_value;
  reg  [31:0] ones;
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
  wire slice_s_axis_tready;
  wire [5:0] slice_m_axis_tdata;
  wire [7:0] slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;
  wire [8:0] scanner_0_best;
  wire [8:0] scanner_0_second;
  wire [5:0] scanner_0_symbol;
  wire [5:0] tournament_winner;
  wire [7:0] tournament_lead;

  function [31:0] ones_table(input [4:0] ones_table_index);
    (* rom_style = "logic" *) case (ones_table_index)
      5'd0: ones_table = 32'haaaaaaaa;
      5'd1: ones_table = 32'hcccccccc;
      5'd2: ones_table = 32'hf0f0f0f0;
      5'd3: ones_table = 32'hff00ff00;
      5'd4: ones_table = 32'hffff;
      5'd5: ones_table = 32'hffffffff;
      5'd6: ones_table = 32'h99666699;
      5'd7: ones_table = 32'h5aa55aa5;
      5'd8: ones_table = 32'hcc3333cc;
      5'd9: ones_table = 32'hf0f00f0f;
      5'd10: ones_table = 32'h66669999;
      5'd11: ones_table = 32'hc3c3c3c3;
      5'd12: ones_table = 32'h69699696;
      5'd13: ones_table = 32'ha5a55a5a;
      5'd14: ones_table = 32'h33cc33cc;
      5'd15: ones_table = 32'h69966996;
      5'd16: ones_table = 32'ha5a5a5a5;
      5'd17: ones_table = 32'h5555aaaa;
      5'd18: ones_table = 32'h55aaaa55;
      5'd19: ones_table = 32'hcccc3333;
      5'd20: ones_table = 32'h96696996;
      5'd21: ones_table = 32'h3cc3c33c;
      5'd22: ones_table = 32'h69696969;
      5'd23: ones_table = 32'h3cc33cc3;
      5'd24: ones_table = 32'hf00f0ff0;
      5'd25: ones_table = 32'hff0000ff;
      5'd26: ones_table = 32'h66996699;
      5'd27: ones_table = 32'hc3c33c3c;
      5'd28: ones_table = 32'hf00ff00f;
      5'd29: ones_table = 32'h99999999;
      5'd30: ones_table = 32'ha55a5aa5;
      default: ones_table = 32'haa55aa55;
    endcase
  endfunction
  wire finishes_t = moves & final_chip;
  wire ended_t = padding | s_axis_tlast;

  assign s_axis_tready = advance & !padding;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tuser = slice_m_axis_tuser;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign advance = slice_s_axis_tready;
  assign moves = s_axis_tvalid | padding;
  assign final_chip = chip == 5'd31;
  assign final_slot = slot == 5'd31;

  always @(posedge clk) begin
    if (advance) begin
      // A gap in the input adds zero to the costs.
      if (!s_axis_tvalid | padding) begin
        soft_value <= 4'd0;
      end else begin
        soft_value <= s_axis_tdata;
      end
      ones <= ones_table(chip);
      begins <= chip == 5'd0;
      finishes <= finishes_t;
      ended <= ended_t;
      if (finishes_t) begin
        chip <= 5'd0;
        padding <= 1'b0;
      end else if (moves) begin
        chip <= chip + 5'd1;
        padding <= ended_t;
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
    .s_axis_tdata(tournament_winner),
    .s_axis_tuser(tournament_lead),
    .s_axis_tlast(result_ended[1]),
    .s_axis_tvalid(result_valid[1]),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tuser(slice_m_axis_tuser),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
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
    .advance(advance),
    .best_0(scanner_0_best),
    .second_0(scanner_0_second),
    .symbol_0(scanner_0_symbol),
    .winner(tournament_winner),
    .lead(tournament_lead)
  );
endmodule

// Finds the least cost and its lead over the next.
module correlator_ebch_32_6_tournament (
  input  wire advance,
  input  wire [8:0] best_0,
  input  wire [8:0] second_0,
  input  wire [5:0] symbol_0,
  output wire [5:0] winner,
  output wire [7:0] lead
);
  wire [8:0] node_best_0;
  wire [8:0] node_second_0;
  wire [5:0] node_symbol_0;

  assign winner = node_symbol_0;
  assign lead = node_second_0[7:0] - node_best_0[7:0];
  assign node_best_0 = best_0;
  assign node_second_0 = second_0;
  assign node_symbol_0 = symbol_0;

  wire unused = &{1'b0, advance, node_best_0[8], node_second_0[8]};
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
  input  wire [8:0] total,
  input  wire [4:0] slot,
  output wire [8:0] best,
  output wire [8:0] second,
  output wire [5:0] symbol
);
  reg  [8:0] queue_0;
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
  reg  [8:0] not_staged;
  reg  [5:0] staged_symbol;
  reg  staged_first;
  wire [8:0] candidate;
  wire [5:0] candidate_symbol;
  wire [5:0] candidate_tie;
  wire first;
  wire valid;
  wire wins;
  reg  [8:0] least;
  reg  [8:0] next_least;
  reg  [5:0] winner;
  wire [5:0] winner_tie;

  wire [10:0] swap_t = {{2{total[8]}}, total} - {head[8], head, 1'b0};
  wire [15:0] wins_t = {least[8], least, winner_tie} + {!candidate[8], ~candidate, ~candidate_tie};
  function [5:0] staged_symbol_table(input [4:0] staged_symbol_table_index);
    (* rom_style = "logic" *) case (staged_symbol_table_index)
      5'd0: staged_symbol_table = 6'd63;
      5'd1: staged_symbol_table = 6'd62;
      5'd2: staged_symbol_table = 6'd61;
      5'd3: staged_symbol_table = 6'd60;
      5'd4: staged_symbol_table = 6'd59;
      5'd5: staged_symbol_table = 6'd58;
      5'd6: staged_symbol_table = 6'd57;
      5'd7: staged_symbol_table = 6'd56;
      5'd8: staged_symbol_table = 6'd55;
      5'd9: staged_symbol_table = 6'd54;
      5'd10: staged_symbol_table = 6'd53;
      5'd11: staged_symbol_table = 6'd52;
      5'd12: staged_symbol_table = 6'd51;
      5'd13: staged_symbol_table = 6'd50;
      5'd14: staged_symbol_table = 6'd49;
      5'd15: staged_symbol_table = 6'd48;
      5'd16: staged_symbol_table = 6'd47;
      5'd17: staged_symbol_table = 6'd46;
      5'd18: staged_symbol_table = 6'd45;
      5'd19: staged_symbol_table = 6'd44;
      5'd20: staged_symbol_table = 6'd43;
      5'd21: staged_symbol_table = 6'd42;
      5'd22: staged_symbol_table = 6'd41;
      5'd23: staged_symbol_table = 6'd40;
      5'd24: staged_symbol_table = 6'd39;
      5'd25: staged_symbol_table = 6'd38;
      5'd26: staged_symbol_table = 6'd37;
      5'd27: staged_symbol_table = 6'd36;
      5'd28: staged_symbol_table = 6'd35;
      5'd29: staged_symbol_table = 6'd34;
      5'd30: staged_symbol_table = 6'd33;
      default: staged_symbol_table = 6'd32;
    endcase
  endfunction
  function [4:0] staged_symbol_table_1(input [4:0] staged_symbol_table_1_index);
    (* rom_style = "logic" *) case (staged_symbol_table_1_index)
      5'd0: staged_symbol_table_1 = 5'd0;
      5'd1: staged_symbol_table_1 = 5'd1;
      5'd2: staged_symbol_table_1 = 5'd2;
      5'd3: staged_symbol_table_1 = 5'd3;
      5'd4: staged_symbol_table_1 = 5'd4;
      5'd5: staged_symbol_table_1 = 5'd5;
      5'd6: staged_symbol_table_1 = 5'd6;
      5'd7: staged_symbol_table_1 = 5'd7;
      5'd8: staged_symbol_table_1 = 5'd8;
      5'd9: staged_symbol_table_1 = 5'd9;
      5'd10: staged_symbol_table_1 = 5'd10;
      5'd11: staged_symbol_table_1 = 5'd11;
      5'd12: staged_symbol_table_1 = 5'd12;
      5'd13: staged_symbol_table_1 = 5'd13;
      5'd14: staged_symbol_table_1 = 5'd14;
      5'd15: staged_symbol_table_1 = 5'd15;
      5'd16: staged_symbol_table_1 = 5'd16;
      5'd17: staged_symbol_table_1 = 5'd17;
      5'd18: staged_symbol_table_1 = 5'd18;
      5'd19: staged_symbol_table_1 = 5'd19;
      5'd20: staged_symbol_table_1 = 5'd20;
      5'd21: staged_symbol_table_1 = 5'd21;
      5'd22: staged_symbol_table_1 = 5'd22;
      5'd23: staged_symbol_table_1 = 5'd23;
      5'd24: staged_symbol_table_1 = 5'd24;
      5'd25: staged_symbol_table_1 = 5'd25;
      5'd26: staged_symbol_table_1 = 5'd26;
      5'd27: staged_symbol_table_1 = 5'd27;
      5'd28: staged_symbol_table_1 = 5'd28;
      5'd29: staged_symbol_table_1 = 5'd29;
      5'd30: staged_symbol_table_1 = 5'd30;
      default: staged_symbol_table_1 = 5'd31;
    endcase
  endfunction
  wire [9:0] when_t = {next_least[8], next_least} - {candidate[8], candidate};

  assign best = least;
  assign second = next_least;
  assign symbol = winner;
  assign head = ~queue_0;
  assign swap = swap_t[10];
  assign candidate = ~not_staged;
  assign candidate_symbol = staged_symbol;
  assign candidate_tie = candidate_symbol;
  assign first = staged_first;
  assign valid = 1'b1;
  assign wins = !wins_t[15];
  assign winner_tie = winner;

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        queue_0 <= ~cost_0;
      end else begin
        queue_0 <= queue_1;
      end
      if (load) begin
        queue_1 <= ~cost_1;
      end else begin
        queue_1 <= queue_2;
      end
      if (load) begin
        queue_2 <= ~cost_2;
      end else begin
        queue_2 <= queue_3;
      end
      if (load) begin
        queue_3 <= ~cost_3;
      end else begin
        queue_3 <= queue_4;
      end
      if (load) begin
        queue_4 <= ~cost_4;
      end else begin
        queue_4 <= queue_5;
      end
      if (load) begin
        queue_5 <= ~cost_5;
      end else begin
        queue_5 <= queue_6;
      end
      if (load) begin
        queue_6 <= ~cost_6;
      end else begin
        queue_6 <= queue_7;
      end
      if (load) begin
        queue_7 <= ~cost_7;
      end else begin
        queue_7 <= queue_8;
      end
      if (load) begin
        queue_8 <= ~cost_8;
      end else begin
        queue_8 <= queue_9;
      end
      if (load) begin
        queue_9 <= ~cost_9;
      end else begin
        queue_9 <= queue_10;
      end
      if (load) begin
        queue_10 <= ~cost_10;
      end else begin
        queue_10 <= queue_11;
      end
      if (load) begin
        queue_11 <= ~cost_11;
      end else begin
        queue_11 <= queue_12;
      end
      if (load) begin
        queue_12 <= ~cost_12;
      end else begin
        queue_12 <= queue_13;
      end
      if (load) begin
        queue_13 <= ~cost_13;
      end else begin
        queue_13 <= queue_14;
      end
      if (load) begin
        queue_14 <= ~cost_14;
      end else begin
        queue_14 <= queue_15;
      end
      if (load) begin
        queue_15 <= ~cost_15;
      end else begin
        queue_15 <= queue_16;
      end
      if (load) begin
        queue_16 <= ~cost_16;
      end else begin
        queue_16 <= queue_17;
      end
      if (load) begin
        queue_17 <= ~cost_17;
      end else begin
        queue_17 <= queue_18;
      end
      if (load) begin
        queue_18 <= ~cost_18;
      end else begin
        queue_18 <= queue_19;
      end
      if (load) begin
        queue_19 <= ~cost_19;
      end else begin
        queue_19 <= queue_20;
      end
      if (load) begin
        queue_20 <= ~cost_20;
      end else begin
        queue_20 <= queue_21;
      end
      if (load) begin
        queue_21 <= ~cost_21;
      end else begin
        queue_21 <= queue_22;
      end
      if (load) begin
        queue_22 <= ~cost_22;
      end else begin
        queue_22 <= queue_23;
      end
      if (load) begin
        queue_23 <= ~cost_23;
      end else begin
        queue_23 <= queue_24;
      end
      if (load) begin
        queue_24 <= ~cost_24;
      end else begin
        queue_24 <= queue_25;
      end
      if (load) begin
        queue_25 <= ~cost_25;
      end else begin
        queue_25 <= queue_26;
      end
      if (load) begin
        queue_26 <= ~cost_26;
      end else begin
        queue_26 <= queue_27;
      end
      if (load) begin
        queue_27 <= ~cost_27;
      end else begin
        queue_27 <= queue_28;
      end
      if (load) begin
        queue_28 <= ~cost_28;
      end else begin
        queue_28 <= queue_29;
      end
      if (load) begin
        queue_29 <= ~cost_29;
      end else begin
        queue_29 <= queue_30;
      end
      if (load) begin
        queue_30 <= ~cost_30;
      end else begin
        queue_30 <= queue_31;
      end
      if (load) begin
        queue_31 <= ~cost_31;
      end
      staged_first <= slot == 5'd0;
      if (swap) begin
        not_staged <= ~(total - head);
        staged_symbol <= staged_symbol_table(slot);
      end else begin
        not_staged <= queue_0;
        staged_symbol <= {1'b0, staged_symbol_table_1(slot)};
      end
      if (valid & (first | wins)) begin
        least <= candidate;
        winner <= candidate_symbol;
      end
      if (first) begin
        next_least <= 9'd255;
      end else if (valid & !when_t[9]) begin
        if (wins) begin
          next_least <= least;
        end else begin
          next_least <= candidate;
        end
      end
    end
  end

  wire unused = &{1'b0, swap_t[9:0], when_t[8:0], wins_t[14:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module correlator_ebch_32_6_slice (
  input  wire clk,
  input  wire rst,
  input  wire [5:0] s_axis_tdata,
  input  wire [7:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,
  output wire [7:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [14:0] incoming;
  reg  [14:0] shown;
  reg  shown_valid;
  reg  [14:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[6:1];
  assign m_axis_tuser = shown[14:7];
  assign m_axis_tlast = shown[0];
  assign m_axis_tvalid = shown_valid;
  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};

  always @(posedge clk) begin
    if (room) begin
      spare <= incoming;
    end
    if (m_axis_tready | !shown_valid) begin
      if (spare_valid) begin
        shown <= spare;
      end else if (when_t) begin
        shown <= incoming;
      end
      shown_valid <= spare_valid | when_t;
      spare_valid <= 1'b0;
      room <= 1'b1;
    end else if (when_t) begin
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
