// correlator_ebch_16_5: soft correlator for 32 words of 16 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen correlator --code ebch-16-5`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Soft maximum-likelihood correlator: a chip per clock.
module correlator_ebch_16_5 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,  // A soft chip.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [4:0] m_axis_tdata,  // The likeliest symbol. `tuser` is its margin over the
                                   // runner-up.
  output wire [6:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [4:0] CHIPS = 5'd16;
  localparam [4:0] LENGTH = 5'd16;

  wire moves;
  wire final_chip;
  reg  [3:0] chip;
  reg  padding;      // Erasures are filling a symbol that `tlast` cut short.
  reg  [3:0] soft_value;
  reg  [15:0] ones;  // Which words have a 1 at the chip in `soft_value`.
  reg  begins;
  reg  finishes;
  reg  ended;
  reg  [7:0] cost_0;
  reg  [7:0] cost_1;
  reg  [7:0] cost_2;
  reg  [7:0] cost_3;
  reg  [7:0] cost_4;
  reg  [7:0] cost_5;
  reg  [7:0] cost_6;
  reg  [7:0] cost_7;
  reg  [7:0] cost_8;
  reg  [7:0] cost_9;
  reg  [7:0] cost_10;
  reg  [7:0] cost_11;
  reg  [7:0] cost_12;
  reg  [7:0] cost_13;
  reg  [7:0] cost_14;
  reg  [7:0] cost_15;
  reg  [7:0] total;
  reg  load;
  reg  load_ended;
  reg  [7:0] held_total;
  reg  scanning;
  reg  scan_ended;
  reg  [3:0] slot;
  wire final_slot;
  reg  [1:0] result_valid;
  reg  [1:0] result_ended;
  wire advance;
  wire [7:0] scanner_0_best;
  wire [7:0] scanner_0_second;
  wire [4:0] scanner_0_symbol;
  wire [6:0] tournament_lead;

  function [15:0] column_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: column_table = 16'haaaa;
      4'd1: column_table = 16'hcccc;
      4'd2: column_table = 16'hf0f0;
      4'd3: column_table = 16'hff00;
      4'd4: column_table = 16'd0;
      4'd5: column_table = 16'h9966;
      4'd6: column_table = 16'h3c3c;
      4'd7: column_table = 16'h9696;
      4'd8: column_table = 16'hc33c;
      4'd9: column_table = 16'hff0;
      4'd10: column_table = 16'h6666;
      4'd11: column_table = 16'ha55a;
      4'd12: column_table = 16'h33cc;
      4'd13: column_table = 16'h6996;
      4'd14: column_table = 16'h5a5a;
      default: column_table = 16'h55aa;
    endcase
  endfunction

  assign s_axis_tready = advance & !padding;
  assign moves = s_axis_tvalid | padding;
  assign final_chip = chip == (CHIPS[3:0] - 4'd1);
  assign final_slot = slot == (LENGTH[3:0] - 4'd1);

  always @(posedge clk) begin
    if (advance) begin
      // A gap in the input adds zero to the costs.
      if (!s_axis_tvalid | padding) begin
        soft_value <= 4'd0;
      end else begin
        soft_value <= s_axis_tdata;
      end
      ones <= column_table(chip);
      begins <= chip == 4'd0;
      finishes <= moves & final_chip;
      ended <= padding | s_axis_tlast;
      if (moves & final_chip) begin
        chip <= 4'd0;
        padding <= 1'b0;
      end else if (moves) begin
        chip <= chip + 4'd1;
        padding <= padding | s_axis_tlast;
      end
      if (begins) begin
        cost_0 <= 8'd0;
      end else if (ones[0]) begin
        cost_0 <= cost_0 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[1]) begin
        if (begins) begin
          cost_1 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_1 <= cost_1 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_2 <= 8'd0;
      end else if (ones[2]) begin
        cost_2 <= cost_2 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[3]) begin
        if (begins) begin
          cost_3 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_3 <= cost_3 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_4 <= 8'd0;
      end else if (ones[4]) begin
        cost_4 <= cost_4 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[5]) begin
        if (begins) begin
          cost_5 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_5 <= cost_5 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_6 <= 8'd0;
      end else if (ones[6]) begin
        cost_6 <= cost_6 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[7]) begin
        if (begins) begin
          cost_7 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_7 <= cost_7 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_8 <= 8'd0;
      end else if (ones[8]) begin
        cost_8 <= cost_8 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[9]) begin
        if (begins) begin
          cost_9 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_9 <= cost_9 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_10 <= 8'd0;
      end else if (ones[10]) begin
        cost_10 <= cost_10 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[11]) begin
        if (begins) begin
          cost_11 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_11 <= cost_11 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_12 <= 8'd0;
      end else if (ones[12]) begin
        cost_12 <= cost_12 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[13]) begin
        if (begins) begin
          cost_13 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_13 <= cost_13 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_14 <= 8'd0;
      end else if (ones[14]) begin
        cost_14 <= cost_14 + {{4{soft_value[3]}}, soft_value};
      end
      if (ones[15]) begin
        if (begins) begin
          cost_15 <= {{4{soft_value[3]}}, soft_value};
        end else begin
          cost_15 <= cost_15 + {{4{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        total <= {{4{soft_value[3]}}, soft_value};
      end else begin
        total <= total + {{4{soft_value[3]}}, soft_value};
      end
      load <= finishes;
      load_ended <= ended;
      slot <= slot + 4'd1;
      if (load) begin
        held_total <= total;
        scan_ended <= load_ended;
        slot <= 4'd0;
      end
      scanning <= load | (scanning & !final_slot);
      result_valid <= {result_valid[0], (scanning & final_slot)};
      result_ended <= {result_ended[0], scan_ended};
    end
    if (rst) begin
      chip <= 4'd0;
      padding <= 1'b0;
      finishes <= 1'b0;
      load <= 1'b0;
      scanning <= 1'b0;
      result_valid <= 2'd0;
    end
  end

  correlator_ebch_16_5_slice u_slice (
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

  correlator_ebch_16_5_scanner u_scanner_0 (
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
    .total(held_total),
    .slot(slot),
    .best(scanner_0_best),
    .second(scanner_0_second),
    .symbol(scanner_0_symbol)
  );

  correlator_ebch_16_5_tournament u_tournament (
    .best_0(scanner_0_best),
    .second_0(scanner_0_second),
    .lead(tournament_lead)
  );
endmodule

// Finds the least cost and its lead over the next.
module correlator_ebch_16_5_tournament (
  input  wire [7:0] best_0,
  input  wire [7:0] second_0,
  output wire [6:0] lead  // The runner-up's cost less the winner's.
);
  assign lead = second_0[6:0] - best_0[6:0];

  wire unused = &{1'b0, best_0[7], second_0[7]};
endmodule

// Keeps the two least costs, as they shift past one per clock.
module correlator_ebch_16_5_scanner (
  input  wire clk,
  input  wire advance,
  input  wire load,
  input  wire [7:0] cost_0,
  input  wire [7:0] cost_1,
  input  wire [7:0] cost_2,
  input  wire [7:0] cost_3,
  input  wire [7:0] cost_4,
  input  wire [7:0] cost_5,
  input  wire [7:0] cost_6,
  input  wire [7:0] cost_7,
  input  wire [7:0] cost_8,
  input  wire [7:0] cost_9,
  input  wire [7:0] cost_10,
  input  wire [7:0] cost_11,
  input  wire [7:0] cost_12,
  input  wire [7:0] cost_13,
  input  wire [7:0] cost_14,
  input  wire [7:0] cost_15,
  input  wire [7:0] total,   // The sum of all soft values, from the clock after `load`.
  input  wire [3:0] slot,    // Counts from 0 on the clock after `load`.
  output wire [7:0] best,    // The least cost, which is that of `symbol`.
  output wire [7:0] second,  // The next least.
  output wire [4:0] symbol
);
  localparam [7:0] HIGHEST = 8'd127;

  reg  [7:0] queue_0;     // The costs wait inverted, as does `not_staged`, because iCE40's carry
                          // chain cannot subtract.
  reg  [7:0] queue_1;
  reg  [7:0] queue_2;
  reg  [7:0] queue_3;
  reg  [7:0] queue_4;
  reg  [7:0] queue_5;
  reg  [7:0] queue_6;
  reg  [7:0] queue_7;
  reg  [7:0] queue_8;
  reg  [7:0] queue_9;
  reg  [7:0] queue_10;
  reg  [7:0] queue_11;
  reg  [7:0] queue_12;
  reg  [7:0] queue_13;
  reg  [7:0] queue_14;
  reg  [7:0] queue_15;
  wire [7:0] head;
  wire swap;
  reg  [7:0] not_staged;  // With pairs, the better and the worse of a word and its complement wait
                          // here for a clock.
  reg  [4:0] staged_symbol;
  reg  staged_first;
  wire [7:0] candidate;
  wire wins;
  reg  [7:0] least;
  reg  [7:0] next_least;
  reg  [4:0] winner;

  function [4:0] other_symbol_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: other_symbol_table = 5'd31;
      4'd1: other_symbol_table = 5'd30;
      4'd2: other_symbol_table = 5'd29;
      4'd3: other_symbol_table = 5'd28;
      4'd4: other_symbol_table = 5'd27;
      4'd5: other_symbol_table = 5'd26;
      4'd6: other_symbol_table = 5'd25;
      4'd7: other_symbol_table = 5'd24;
      4'd8: other_symbol_table = 5'd23;
      4'd9: other_symbol_table = 5'd22;
      4'd10: other_symbol_table = 5'd21;
      4'd11: other_symbol_table = 5'd20;
      4'd12: other_symbol_table = 5'd19;
      4'd13: other_symbol_table = 5'd18;
      4'd14: other_symbol_table = 5'd17;
      default: other_symbol_table = 5'd16;
    endcase
  endfunction

  function [3:0] own_symbol_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: own_symbol_table = 4'd0;
      4'd1: own_symbol_table = 4'd1;
      4'd2: own_symbol_table = 4'd2;
      4'd3: own_symbol_table = 4'd3;
      4'd4: own_symbol_table = 4'd4;
      4'd5: own_symbol_table = 4'd5;
      4'd6: own_symbol_table = 4'd6;
      4'd7: own_symbol_table = 4'd7;
      4'd8: own_symbol_table = 4'd8;
      4'd9: own_symbol_table = 4'd9;
      4'd10: own_symbol_table = 4'd10;
      4'd11: own_symbol_table = 4'd11;
      4'd12: own_symbol_table = 4'd12;
      4'd13: own_symbol_table = 4'd13;
      4'd14: own_symbol_table = 4'd14;
      default: own_symbol_table = 4'd15;
    endcase
  endfunction

  assign best = least;
  assign second = next_least;
  assign symbol = winner;
  assign head = ~queue_0;
  wire [9:0] total_minus_head = {{2{total[7]}}, total} - {head[7], head, 1'b0};
  assign swap = total_minus_head[9];
  assign candidate = ~not_staged;
  wire [13:0] wins_sum = {least[7], least, winner} + {!candidate[7], ~candidate, ~staged_symbol};
  assign wins = !wins_sum[13];

  wire [8:0] next_least_minus_candidate = {next_least[7], next_least} - {candidate[7], candidate};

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
      end
      staged_first <= slot == 4'd0;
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
      end else if (!next_least_minus_candidate[8]) begin
        if (wins) begin
          next_least <= least;
        end else begin
          next_least <= candidate;
        end
      end
    end
  end

  wire unused = &{1'b0, next_least_minus_candidate[7:0], total_minus_head[8:0], wins_sum[12:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module correlator_ebch_16_5_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [4:0] s_axis_tdata,  // Beats in.
  input  wire [6:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [4:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [6:0] m_axis_tuser,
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
  assign m_axis_tdata = shown[5:1];
  assign m_axis_tuser = shown[12:6];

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

/* verilator lint_restore */
