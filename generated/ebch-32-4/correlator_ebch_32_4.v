// correlator_ebch_32_4: soft correlator for 16 words of 32 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen correlator --code ebch-32-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Soft maximum-likelihood correlator: a chip per clock.
module correlator_ebch_32_4 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,  // A soft chip.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [3:0] m_axis_tdata,  // The likeliest symbol. `tuser` is its margin over the
                                   // runner-up.
  output wire [7:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [5:0] CHIPS = 6'd32;
  localparam [3:0] LENGTH = 4'd8;

  wire moves;
  wire final_chip;
  reg  [4:0] chip;
  reg  padding;     // Erasures are filling a symbol that `tlast` cut short.
  reg  [3:0] soft_value;
  reg  [7:0] ones;  // Which words have a 1 at the chip in `soft_value`.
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
  reg  [8:0] total;
  reg  load;
  reg  load_ended;
  reg  [8:0] held_total;
  reg  scanning;
  reg  scan_ended;
  reg  [2:0] slot;
  wire final_slot;
  reg  [1:0] result_valid;
  reg  [1:0] result_ended;
  wire advance;
  wire [7:0] scanner_0_best;
  wire [7:0] scanner_0_second;
  wire [3:0] scanner_0_symbol;
  wire [7:0] tournament_lead;

  function [7:0] column_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd0: column_table = 8'd170;
      5'd1: column_table = 8'd204;
      5'd2: column_table = 8'd240;
      5'd3: column_table = 8'd0;
      5'd4: column_table = 8'd0;
      5'd5: column_table = 8'd255;
      5'd6: column_table = 8'd153;
      5'd7: column_table = 8'd90;
      5'd8: column_table = 8'd204;
      5'd9: column_table = 8'd15;
      5'd10: column_table = 8'd102;
      5'd11: column_table = 8'd195;
      5'd12: column_table = 8'd105;
      5'd13: column_table = 8'd90;
      5'd14: column_table = 8'd51;
      5'd15: column_table = 8'd105;
      5'd16: column_table = 8'd165;
      5'd18: column_table = 8'd170;
      5'd19: column_table = 8'd51;
      5'd20: column_table = 8'd150;
      5'd21: column_table = 8'd195;
      5'd22: column_table = 8'd150;
      5'd23: column_table = 8'd60;
      5'd24: column_table = 8'd240;
      5'd25: column_table = 8'd255;
      5'd26: column_table = 8'd102;
      5'd27: column_table = 8'd60;
      5'd28: column_table = 8'd15;
      5'd29: column_table = 8'd153;
      5'd30: column_table = 8'd165;
      default: column_table = 8'd85;
    endcase
  endfunction

  assign s_axis_tready = advance & !padding;
  assign moves = s_axis_tvalid | padding;
  assign final_chip = chip == (CHIPS[4:0] - 5'd1);
  assign final_slot = slot == (LENGTH[2:0] - 3'd1);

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
        total <= {{5{soft_value[3]}}, soft_value};
      end else begin
        total <= total + {{5{soft_value[3]}}, soft_value};
      end
      load <= finishes;
      load_ended <= ended;
      slot <= slot + 3'd1;
      if (load) begin
        held_total <= total;
        scan_ended <= load_ended;
        slot <= 3'd0;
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

  correlator_ebch_32_4_slice u_slice (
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

  correlator_ebch_32_4_scanner u_scanner_0 (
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
    .total(held_total),
    .slot(slot),
    .best(scanner_0_best),
    .second(scanner_0_second),
    .symbol(scanner_0_symbol)
  );

  correlator_ebch_32_4_tournament u_tournament (
    .best_0(scanner_0_best),
    .second_0(scanner_0_second),
    .lead(tournament_lead)
  );
endmodule

// Finds the least cost and its lead over the next.
module correlator_ebch_32_4_tournament (
  input  wire [7:0] best_0,
  input  wire [7:0] second_0,
  output wire [7:0] lead  // The runner-up's cost less the winner's.
);
  assign lead = second_0 - best_0;
endmodule

// Keeps the two least costs, as they shift past one per clock.
module correlator_ebch_32_4_scanner (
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
  input  wire [8:0] total,   // The sum of all soft values, from the clock after `load`.
  input  wire [2:0] slot,    // Counts from 0 on the clock after `load`.
  output wire [7:0] best,    // The least cost, which is that of `symbol`.
  output wire [7:0] second,  // The next least.
  output wire [3:0] symbol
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
  wire [7:0] head;
  wire swap;
  reg  [7:0] not_staged;  // With pairs, the better and the worse of a word and its complement wait
                          // here for a clock.
  reg  [3:0] staged_symbol;
  reg  staged_first;
  wire [7:0] candidate;
  wire wins;
  reg  [7:0] least;
  reg  [7:0] next_least;
  reg  [3:0] winner;

  function [3:0] other_symbol_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd0: other_symbol_table = 4'd8;
      3'd1: other_symbol_table = 4'd9;
      3'd2: other_symbol_table = 4'd10;
      3'd3: other_symbol_table = 4'd11;
      3'd4: other_symbol_table = 4'd12;
      3'd5: other_symbol_table = 4'd13;
      3'd6: other_symbol_table = 4'd14;
      default: other_symbol_table = 4'd15;
    endcase
  endfunction

  function [2:0] own_symbol_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd0: own_symbol_table = 3'd0;
      3'd1: own_symbol_table = 3'd1;
      3'd2: own_symbol_table = 3'd2;
      3'd3: own_symbol_table = 3'd3;
      3'd4: own_symbol_table = 3'd4;
      3'd5: own_symbol_table = 3'd5;
      3'd6: own_symbol_table = 3'd6;
      default: own_symbol_table = 3'd7;
    endcase
  endfunction

  assign best = least;
  assign second = next_least;
  assign symbol = winner;
  assign head = ~queue_0;
  wire [9:0] total_minus_head = {total[8], total} - {head[7], head, 1'b0};
  assign swap = total_minus_head[9];
  assign candidate = ~not_staged;
  wire [12:0] wins_sum = {least[7], least, winner} + {!candidate[7], ~candidate, ~staged_symbol};
  assign wins = !wins_sum[12];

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
      end else begin
        queue_0 <= queue_1;
        queue_1 <= queue_2;
        queue_2 <= queue_3;
        queue_3 <= queue_4;
        queue_4 <= queue_5;
        queue_5 <= queue_6;
        queue_6 <= queue_7;
      end
      staged_first <= slot == 3'd0;
      if (swap) begin
        not_staged <= ~(total[7:0] - head);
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

  wire unused = &{1'b0, next_least_minus_candidate[7:0], total_minus_head[8:0], wins_sum[11:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module correlator_ebch_32_4_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [3:0] s_axis_tdata,  // Beats in.
  input  wire [7:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [3:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [7:0] m_axis_tuser,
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
  assign m_axis_tdata = shown[4:1];
  assign m_axis_tuser = shown[12:5];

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
