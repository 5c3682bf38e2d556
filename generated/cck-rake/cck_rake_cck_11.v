// cck_rake_cck_11: CCK RAKE, 8 bits in 8 chips
// Made by chipwright 0.1.0 with `chipwright gen cck-rake --code cck-11`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// CCK receiver. Of a symbol's 32 clocks, the search takes 24 and the feedback 8.
module cck_rake_cck_11 (
  input  wire clk,
  input  wire rst,                  // Drops the frame in hand.
  input  wire [15:0] s_axis_tdata,  // Coefficients, then samples.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // Symbols.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [4:0] FIRST_TAP = 5'd6;
  localparam [4:0] LAST_PLACE = 5'd18;
  localparam [12:0] LEAST = -13'd127;
  localparam [12:0] MOST = 13'd127;

  wire takes;
  wire [15:0] value;
  reg  [11:0] line_0;   // The real parts of a word's chips, then the imaginary ones.
  reg  [11:0] line_1;
  reg  [11:0] line_2;
  reg  [11:0] line_3;
  reg  [11:0] line_4;
  reg  [11:0] line_5;
  reg  [11:0] line_6;
  reg  [11:0] line_7;
  reg  [11:0] line_8;
  reg  [11:0] line_9;
  reg  [11:0] line_10;
  reg  [11:0] line_11;
  reg  [11:0] line_12;
  reg  [11:0] line_13;
  reg  [11:0] line_14;
  reg  [11:0] line_15;
  wire [12:0] clean_0;
  wire [12:0] clean_1;
  wire [12:0] clean_2;
  wire [12:0] clean_3;
  wire [12:0] clean_4;
  wire [12:0] clean_5;
  wire [12:0] clean_6;
  wire [12:0] clean_7;
  wire [12:0] clean_8;
  wire [12:0] clean_9;
  wire [12:0] clean_10;
  wire [12:0] clean_11;
  wire [12:0] clean_12;
  wire [12:0] clean_13;
  wire [12:0] clean_14;
  wire [12:0] clean_15;
  wire [7:0] limited_0;
  wire [7:0] limited_1;
  wire [7:0] limited_2;
  wire [7:0] limited_3;
  wire [7:0] limited_4;
  wire [7:0] limited_5;
  wire [7:0] limited_6;
  wire [7:0] limited_7;
  wire [7:0] limited_8;
  wire [7:0] limited_9;
  wire [7:0] limited_10;
  wire [7:0] limited_11;
  wire [7:0] limited_12;
  wire [7:0] limited_13;
  wire [7:0] limited_14;
  wire [7:0] limited_15;
  reg  [4:0] place;
  reg  [1:0] rest;
  reg  ending;
  reg  closing;
  reg  closing_frame;
  reg  start;
  reg  [7:0] chosen;
  reg  whole;
  reg  ends;
  wire advance;
  wire [11:0] rake_re;
  wire [11:0] rake_im;
  wire [3:0] search_row;
  wire search_done;
  wire [1:0] search_noted;
  wire [11:0] search_scores_0;
  wire [7:0] search_words_0;
  wire [7:0] demapper_symbol;

  assign s_axis_tready = advance & (rest == 2'd0) & !ending;
  assign takes = advance & (rest == 2'd0) & (ending | s_axis_tvalid);
  assign value = ending ? 16'd0 : s_axis_tdata;
  assign clean_0 = {line_0[11], line_0};
  assign clean_1 = {line_1[11], line_1};
  assign clean_2 = {line_2[11], line_2};
  assign clean_3 = {line_3[11], line_3};
  assign clean_4 = {line_4[11], line_4};
  assign clean_5 = {line_5[11], line_5};
  assign clean_6 = {line_6[11], line_6};
  assign clean_7 = {line_7[11], line_7};
  assign clean_8 = {line_8[11], line_8};
  assign clean_9 = {line_9[11], line_9};
  assign clean_10 = {line_10[11], line_10};
  assign clean_11 = {line_11[11], line_11};
  assign clean_12 = {line_12[11], line_12};
  assign clean_13 = {line_13[11], line_13};
  assign clean_14 = {line_14[11], line_14};
  assign clean_15 = {line_15[11], line_15};
  assign limited_0 = ($signed(clean_0) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_0) <
      $signed(LEAST)) ? LEAST[7:0] : clean_0[7:0]);
  assign limited_1 = ($signed(clean_1) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_1) <
      $signed(LEAST)) ? LEAST[7:0] : clean_1[7:0]);
  assign limited_2 = ($signed(clean_2) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_2) <
      $signed(LEAST)) ? LEAST[7:0] : clean_2[7:0]);
  assign limited_3 = ($signed(clean_3) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_3) <
      $signed(LEAST)) ? LEAST[7:0] : clean_3[7:0]);
  assign limited_4 = ($signed(clean_4) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_4) <
      $signed(LEAST)) ? LEAST[7:0] : clean_4[7:0]);
  assign limited_5 = ($signed(clean_5) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_5) <
      $signed(LEAST)) ? LEAST[7:0] : clean_5[7:0]);
  assign limited_6 = ($signed(clean_6) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_6) <
      $signed(LEAST)) ? LEAST[7:0] : clean_6[7:0]);
  assign limited_7 = ($signed(clean_7) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_7) <
      $signed(LEAST)) ? LEAST[7:0] : clean_7[7:0]);
  assign limited_8 = ($signed(clean_8) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_8) <
      $signed(LEAST)) ? LEAST[7:0] : clean_8[7:0]);
  assign limited_9 = ($signed(clean_9) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_9) <
      $signed(LEAST)) ? LEAST[7:0] : clean_9[7:0]);
  assign limited_10 = ($signed(clean_10) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_10) <
      $signed(LEAST)) ? LEAST[7:0] : clean_10[7:0]);
  assign limited_11 = ($signed(clean_11) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_11) <
      $signed(LEAST)) ? LEAST[7:0] : clean_11[7:0]);
  assign limited_12 = ($signed(clean_12) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_12) <
      $signed(LEAST)) ? LEAST[7:0] : clean_12[7:0]);
  assign limited_13 = ($signed(clean_13) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_13) <
      $signed(LEAST)) ? LEAST[7:0] : clean_13[7:0]);
  assign limited_14 = ($signed(clean_14) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_14) <
      $signed(LEAST)) ? LEAST[7:0] : clean_14[7:0]);
  assign limited_15 = ($signed(clean_15) > $signed(MOST)) ? MOST[7:0] : (($signed(clean_15) <
      $signed(LEAST)) ? LEAST[7:0] : clean_15[7:0]);

  always @(posedge clk) begin
    if (advance) begin
      if ((rest != 2'd0) | takes) begin
        rest <= rest + 2'd1;
      end
      if (rest == 2'd3) begin
        line_0 <= line_1;
        line_8 <= line_9;
        line_1 <= line_2;
        line_9 <= line_10;
        line_2 <= line_3;
        line_10 <= line_11;
        line_3 <= line_4;
        line_11 <= line_12;
        line_4 <= line_5;
        line_12 <= line_13;
        line_5 <= line_6;
        line_13 <= line_14;
        line_6 <= line_7;
        line_14 <= line_15;
        line_7 <= rake_re;
        line_15 <= rake_im;
      end
      start <= (rest == 2'd3) & closing;
      whole <= search_done;
      if (search_done) begin
        chosen <= search_words_0;
        ends <= search_noted[0];
      end
    end
    if (takes) begin
      place <= place + 5'd1;
      ending <= ending | s_axis_tlast;
      closing <= place == LAST_PLACE;
      closing_frame <= ending | s_axis_tlast;
      if (place == LAST_PLACE) begin
        ending <= 1'b0;
        place <= place - 5'd7;
        if (ending | s_axis_tlast) begin
          place <= 5'd0;
        end
      end
    end
    if (rst) begin
      place <= 5'd0;
      rest <= 2'd0;
      ending <= 1'b0;
      start <= 1'b0;
      whole <= 1'b0;
    end
  end

  cck_rake_cck_11_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(demapper_symbol),
    .s_axis_tlast(ends),
    .s_axis_tvalid(whole),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  cck_rake_cck_11_rake u_rake (
    .clk(clk),
    .advance(advance),
    .shift(takes),
    .load(takes & (place < FIRST_TAP)),
    .value(value),
    .re(rake_re),
    .im(rake_im)
  );

  cck_rake_cck_11_search u_search (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(start),
    .chip_re_0(limited_0),
    .chip_re_1(limited_1),
    .chip_re_2(limited_2),
    .chip_re_3(limited_3),
    .chip_re_4(limited_4),
    .chip_re_5(limited_5),
    .chip_re_6(limited_6),
    .chip_re_7(limited_7),
    .chip_im_0(limited_8),
    .chip_im_1(limited_9),
    .chip_im_2(limited_10),
    .chip_im_3(limited_11),
    .chip_im_4(limited_12),
    .chip_im_5(limited_13),
    .chip_im_6(limited_14),
    .chip_im_7(limited_15),
    .note({1'b0, closing_frame}),
    .row(search_row),
    .bonuses_0(10'd0),
    .bonuses_1(10'd0),
    .bonuses_2(10'd0),
    .bonuses_3(10'd0),
    .done(search_done),
    .noted(search_noted),
    .scores_0(search_scores_0),
    .words_0(search_words_0)
  );

  cck_rake_cck_11_demapper u_demapper (
    .clk(clk),
    .rst(rst),
    .pass(whole & advance),
    .ends(ends),
    .words_0(chosen),
    .symbol(demapper_symbol)
  );

  wire unused = &{1'b0, search_row, search_noted[1], search_scores_0};
endmodule

// A word's bits are its phase step, then its label. A top parity bit falls off.
module cck_rake_cck_11_demapper (
  input  wire clk,
  input  wire rst,
  input  wire pass,  // The symbol leaves on this clock.
  input  wire ends,  // It is the frame's last.
  input  wire [7:0] words_0,
  output wire [7:0] symbol
);
  reg  [1:0] reference;
  reg  odd;
  wire [1:0] phases_1;
  wire [1:0] steps_0;
  wire [5:0] bases_0;
  wire [7:0] fields_0;

  function [5:0] labels_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd0: labels_table = 6'd0;
      6'd1: labels_table = 6'd32;
      6'd2: labels_table = 6'd16;
      6'd3: labels_table = 6'd48;
      6'd4: labels_table = 6'd8;
      6'd5: labels_table = 6'd40;
      6'd6: labels_table = 6'd24;
      6'd7: labels_table = 6'd56;
      6'd8: labels_table = 6'd4;
      6'd9: labels_table = 6'd36;
      6'd10: labels_table = 6'd20;
      6'd11: labels_table = 6'd52;
      6'd12: labels_table = 6'd12;
      6'd13: labels_table = 6'd44;
      6'd14: labels_table = 6'd28;
      6'd15: labels_table = 6'd60;
      6'd16: labels_table = 6'd2;
      6'd17: labels_table = 6'd34;
      6'd18: labels_table = 6'd18;
      6'd19: labels_table = 6'd50;
      6'd20: labels_table = 6'd10;
      6'd21: labels_table = 6'd42;
      6'd22: labels_table = 6'd26;
      6'd23: labels_table = 6'd58;
      6'd24: labels_table = 6'd6;
      6'd25: labels_table = 6'd38;
      6'd26: labels_table = 6'd22;
      6'd27: labels_table = 6'd54;
      6'd28: labels_table = 6'd14;
      6'd29: labels_table = 6'd46;
      6'd30: labels_table = 6'd30;
      6'd31: labels_table = 6'd62;
      6'd32: labels_table = 6'd1;
      6'd33: labels_table = 6'd33;
      6'd34: labels_table = 6'd17;
      6'd35: labels_table = 6'd49;
      6'd36: labels_table = 6'd9;
      6'd37: labels_table = 6'd41;
      6'd38: labels_table = 6'd25;
      6'd39: labels_table = 6'd57;
      6'd40: labels_table = 6'd5;
      6'd41: labels_table = 6'd37;
      6'd42: labels_table = 6'd21;
      6'd43: labels_table = 6'd53;
      6'd44: labels_table = 6'd13;
      6'd45: labels_table = 6'd45;
      6'd46: labels_table = 6'd29;
      6'd47: labels_table = 6'd61;
      6'd48: labels_table = 6'd3;
      6'd49: labels_table = 6'd35;
      6'd50: labels_table = 6'd19;
      6'd51: labels_table = 6'd51;
      6'd52: labels_table = 6'd11;
      6'd53: labels_table = 6'd43;
      6'd54: labels_table = 6'd27;
      6'd55: labels_table = 6'd59;
      6'd56: labels_table = 6'd7;
      6'd57: labels_table = 6'd39;
      6'd58: labels_table = 6'd23;
      6'd59: labels_table = 6'd55;
      6'd60: labels_table = 6'd15;
      6'd61: labels_table = 6'd47;
      6'd62: labels_table = 6'd31;
      default: labels_table = 6'd63;
    endcase
  endfunction

  function [1:0] dibits_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd0: dibits_table = 2'd0;
      2'd1: dibits_table = 2'd2;
      2'd2: dibits_table = 2'd3;
      default: dibits_table = 2'd1;
    endcase
  endfunction

  assign phases_1 = words_0[1:0];
  assign steps_0 = words_0[1:0] - reference;
  assign bases_0 = words_0[7:2];
  assign fields_0 = {labels_table(bases_0), dibits_table(steps_0)};
  assign symbol = fields_0;

  always @(posedge clk) begin
    if (pass) begin
      odd <= !odd;
      reference <= phases_1;
      if (!odd) begin
        reference <= phases_1 ^ 2'd2;
      end
    end
    if (rst | (pass & ends)) begin
      odd <= 1'b0;
      reference <= 2'd0;
    end
  end
endmodule

// Three ranks of butterflies undo phases 2, 3 and 4. Half turns stand for the negated chips.
module cck_rake_cck_11_search (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,
  input  wire [7:0] chip_re_0,
  input  wire [7:0] chip_re_1,
  input  wire [7:0] chip_re_2,
  input  wire [7:0] chip_re_3,
  input  wire [7:0] chip_re_4,
  input  wire [7:0] chip_re_5,
  input  wire [7:0] chip_re_6,
  input  wire [7:0] chip_re_7,
  input  wire [7:0] chip_im_0,
  input  wire [7:0] chip_im_1,
  input  wire [7:0] chip_im_2,
  input  wire [7:0] chip_im_3,
  input  wire [7:0] chip_im_4,
  input  wire [7:0] chip_im_5,
  input  wire [7:0] chip_im_6,
  input  wire [7:0] chip_im_7,
  input  wire [1:0] note,       // Comes back as `noted` with `done`.
  output wire [3:0] row,        // The bases that `bonuses` are for, divided by 4.
  input  wire [9:0] bonuses_0,  // What is added to the score of each base of `row`.
  input  wire [9:0] bonuses_1,
  input  wire [9:0] bonuses_2,
  input  wire [9:0] bonuses_3,
  output wire done,
  output wire [1:0] noted,
  output wire [11:0] scores_0,
  output wire [7:0] words_0
);
  localparam [1:0] TURNS_1 = 2'd2;
  localparam [1:0] TURNS_3 = 2'd2;
  localparam [1:0] TURNS_4 = 2'd2;
  localparam [1:0] TURNS_6 = 2'd2;
  localparam [1:0] TURNS_7 = 2'd3;
  localparam [1:0] TURNS_8 = 2'd0;
  localparam [1:0] TURNS_9 = 2'd1;

  reg  [7:0] held_re_0;
  reg  [7:0] held_re_1;
  reg  [7:0] held_re_2;
  reg  [7:0] held_re_3;
  reg  [7:0] held_re_4;
  reg  [7:0] held_re_5;
  reg  [7:0] held_re_6;
  reg  [7:0] held_re_7;
  reg  [7:0] held_im_0;
  reg  [7:0] held_im_1;
  reg  [7:0] held_im_2;
  reg  [7:0] held_im_3;
  reg  [7:0] held_im_4;
  reg  [7:0] held_im_5;
  reg  [7:0] held_im_6;
  reg  [7:0] held_im_7;
  reg  [9:0] sum_re_0;
  reg  [9:0] sum_re_1;
  reg  [9:0] sum_re_2;
  reg  [9:0] sum_re_3;
  reg  [10:0] sum_re_4;
  reg  [10:0] sum_re_5;
  reg  [11:0] sum_re_6;
  reg  [11:0] sum_re_7;
  reg  [11:0] sum_re_8;
  reg  [11:0] sum_re_9;
  reg  [9:0] sum_im_0;
  reg  [9:0] sum_im_1;
  reg  [9:0] sum_im_2;
  reg  [9:0] sum_im_3;
  reg  [10:0] sum_im_4;
  reg  [10:0] sum_im_5;
  reg  [11:0] sum_im_6;
  reg  [11:0] sum_im_7;
  reg  [11:0] sum_im_8;
  reg  [11:0] sum_im_9;
  wire [10:0] size_re_0;
  wire [10:0] size_re_1;
  wire [10:0] size_re_2;
  wire [10:0] size_re_3;
  wire [10:0] size_im_0;
  wire [10:0] size_im_1;
  wire [10:0] size_im_2;
  wire [10:0] size_im_3;
  reg  [12:0] keys_0;  // A tournament: four lanes, two winners and theirs.
  reg  [12:0] keys_1;
  reg  [12:0] keys_2;
  reg  [12:0] keys_3;
  reg  [12:0] keys_4;
  reg  [12:0] keys_5;
  reg  [12:0] keys_6;
  reg  [3:0] tags_0;
  reg  [3:0] tags_1;
  reg  [3:0] tags_2;
  reg  [3:0] tags_3;
  reg  [3:0] tags_4;
  reg  [3:0] tags_5;
  reg  [3:0] tags_6;
  reg  [12:0] best_keys_0;
  reg  [7:0] best_words_0;
  reg  [3:0] rows_0;
  reg  [3:0] rows_1;
  reg  [3:0] rows_2;
  reg  [3:0] rows_3;
  reg  [3:0] rows_4;
  reg  [3:0] rows_5;
  reg  [3:0] rows_6;
  reg  live_0;
  reg  live_1;
  reg  live_2;
  reg  live_3;
  reg  live_4;
  reg  live_5;
  reg  live_6;
  reg  [1:0] notes_0;
  reg  [1:0] notes_1;
  reg  finished;
  wire [9:0] adders_0_re;
  wire [9:0] adders_0_im;
  wire [9:0] adders_1_re;
  wire [9:0] adders_1_im;
  wire [9:0] adders_2_re;
  wire [9:0] adders_2_im;
  wire [9:0] adders_3_re;
  wire [9:0] adders_3_im;
  wire [10:0] adders_4_re;
  wire [10:0] adders_4_im;
  wire [10:0] adders_5_re;
  wire [10:0] adders_5_im;
  wire [11:0] adders_6_re;
  wire [11:0] adders_6_im;
  wire [11:0] adders_7_re;
  wire [11:0] adders_7_im;
  wire [11:0] adders_8_re;
  wire [11:0] adders_8_im;
  wire [11:0] adders_9_re;
  wire [11:0] adders_9_im;

  assign size_re_0 = sum_re_6[11] ? (11'd0 - sum_re_6[10:0]) : sum_re_6[10:0];
  assign size_im_0 = sum_im_6[11] ? (11'd0 - sum_im_6[10:0]) : sum_im_6[10:0];
  assign size_re_1 = sum_re_7[11] ? (11'd0 - sum_re_7[10:0]) : sum_re_7[10:0];
  assign size_im_1 = sum_im_7[11] ? (11'd0 - sum_im_7[10:0]) : sum_im_7[10:0];
  assign size_re_2 = sum_re_8[11] ? (11'd0 - sum_re_8[10:0]) : sum_re_8[10:0];
  assign size_im_2 = sum_im_8[11] ? (11'd0 - sum_im_8[10:0]) : sum_im_8[10:0];
  assign size_re_3 = sum_re_9[11] ? (11'd0 - sum_re_9[10:0]) : sum_re_9[10:0];
  assign size_im_3 = sum_im_9[11] ? (11'd0 - sum_im_9[10:0]) : sum_im_9[10:0];
  assign row = rows_3;
  assign done = finished;
  assign noted = notes_1;
  assign scores_0 = best_keys_0[11:0];
  assign words_0 = best_words_0;

  wire [13:0] keys_0_minus_keys_1 = {1'b0, keys_0} - {1'b0, keys_1};
  wire [13:0] keys_2_minus_keys_3 = {1'b0, keys_2} - {1'b0, keys_3};
  wire [13:0] keys_4_minus_keys_5 = {1'b0, keys_4} - {1'b0, keys_5};
  wire [13:0] best_keys_0_minus_keys_6 = {1'b0, best_keys_0} - {1'b0, keys_6};

  always @(posedge clk) begin
    if (advance) begin
      rows_0 <= rows_0 + 4'd1;
      if (live_0 & (rows_0 == 4'd15)) begin
        live_0 <= 1'b0;
        notes_1 <= notes_0;
      end
      if (start) begin
        rows_0 <= 4'd0;
        live_0 <= 1'b1;
        notes_0 <= note;
        held_re_0 <= chip_re_0;
        held_im_0 <= chip_im_0;
        held_re_1 <= chip_re_1;
        held_im_1 <= chip_im_1;
        held_re_2 <= chip_re_2;
        held_im_2 <= chip_im_2;
        held_re_3 <= chip_re_3;
        held_im_3 <= chip_im_3;
        held_re_4 <= chip_re_4;
        held_im_4 <= chip_im_4;
        held_re_5 <= chip_re_5;
        held_im_5 <= chip_im_5;
        held_re_6 <= chip_re_6;
        held_im_6 <= chip_im_6;
        held_re_7 <= chip_re_7;
        held_im_7 <= chip_im_7;
      end
      rows_1 <= rows_0;
      live_1 <= live_0;
      rows_2 <= rows_1;
      live_2 <= live_1;
      rows_3 <= rows_2;
      live_3 <= live_2;
      rows_4 <= rows_3;
      live_4 <= live_3;
      rows_5 <= rows_4;
      live_5 <= live_4;
      rows_6 <= rows_5;
      live_6 <= live_5;
      sum_re_0 <= adders_0_re;
      sum_im_0 <= adders_0_im;
      sum_re_1 <= adders_1_re;
      sum_im_1 <= adders_1_im;
      sum_re_2 <= adders_2_re;
      sum_im_2 <= adders_2_im;
      sum_re_3 <= adders_3_re;
      sum_im_3 <= adders_3_im;
      sum_re_4 <= adders_4_re;
      sum_im_4 <= adders_4_im;
      sum_re_5 <= adders_5_re;
      sum_im_5 <= adders_5_im;
      sum_re_6 <= adders_6_re;
      sum_im_6 <= adders_6_im;
      sum_re_7 <= adders_7_re;
      sum_im_7 <= adders_7_im;
      sum_re_8 <= adders_8_re;
      sum_im_8 <= adders_8_im;
      sum_re_9 <= adders_9_re;
      sum_im_9 <= adders_9_im;

      // The best phase is the quadrant. A key's top bit marks a base of the code.
      keys_0 <= 13'h1000 | ({1'b0, ({1'b0, size_re_0} + {1'b0, size_im_0})} + {3'd0, bonuses_0});
      tags_0 <= {2'd0, ({2{sum_im_6[11]}} ^ {1'b0, sum_re_6[11]})};
      keys_1 <= 13'h1000 | ({1'b0, ({1'b0, size_re_1} + {1'b0, size_im_1})} + {3'd0, bonuses_1});
      tags_1 <= {2'd1, ({2{sum_im_7[11]}} ^ {1'b0, sum_re_7[11]})};
      keys_2 <= 13'h1000 | ({1'b0, ({1'b0, size_re_2} + {1'b0, size_im_2})} + {3'd0, bonuses_2});
      tags_2 <= {2'd2, ({2{sum_im_8[11]}} ^ {1'b0, sum_re_8[11]})};
      keys_3 <= 13'h1000 | ({1'b0, ({1'b0, size_re_3} + {1'b0, size_im_3})} + {3'd0, bonuses_3});
      tags_3 <= {2'd3, ({2{sum_im_9[11]}} ^ {1'b0, sum_re_9[11]})};
      if (keys_0_minus_keys_1[13]) begin
        keys_4 <= keys_1;
        tags_4 <= tags_1;
      end else begin
        keys_4 <= keys_0;
        tags_4 <= tags_0;
      end
      if (keys_2_minus_keys_3[13]) begin
        keys_5 <= keys_3;
        tags_5 <= tags_3;
      end else begin
        keys_5 <= keys_2;
        tags_5 <= tags_2;
      end
      if (keys_4_minus_keys_5[13]) begin
        keys_6 <= keys_5;
        tags_6 <= tags_5;
      end else begin
        keys_6 <= keys_4;
        tags_6 <= tags_4;
      end
      if (rows_6 == 4'd0) begin
        best_keys_0 <= 13'd0;
      end
      if ((rows_6 == 4'd0) | best_keys_0_minus_keys_6[13]) begin
        best_keys_0 <= keys_6;
        best_words_0 <= {rows_6, tags_6};
      end
      finished <= live_6 & (rows_6 == 4'd15);
    end
    if (rst) begin
      finished <= 1'b0;
      live_0 <= 1'b0;
      live_1 <= 1'b0;
      live_2 <= 1'b0;
      live_3 <= 1'b0;
      live_4 <= 1'b0;
      live_5 <= 1'b0;
      live_6 <= 1'b0;
    end
  end

  cck_rake_cck_11_adders u_adders_0 (
    .turn(rows_0[3:2]),
    .turned_re(held_re_0),
    .turned_im(held_im_0),
    .plain_re(held_re_1),
    .plain_im(held_im_1),
    .re(adders_0_re),
    .im(adders_0_im)
  );

  cck_rake_cck_11_adders u_adders_1 (
    .turn(rows_0[3:2] ^ TURNS_1),
    .turned_re(held_re_2),
    .turned_im(held_im_2),
    .plain_re(held_re_3),
    .plain_im(held_im_3),
    .re(adders_1_re),
    .im(adders_1_im)
  );

  cck_rake_cck_11_adders u_adders_2 (
    .turn(rows_0[3:2]),
    .turned_re(held_re_4),
    .turned_im(held_im_4),
    .plain_re(held_re_5),
    .plain_im(held_im_5),
    .re(adders_2_re),
    .im(adders_2_im)
  );

  cck_rake_cck_11_adders u_adders_3 (
    .turn(rows_0[3:2] ^ TURNS_3),
    .turned_re(held_re_6),
    .turned_im(held_im_6),
    .plain_re(held_re_7),
    .plain_im(held_im_7),
    .re(adders_3_re),
    .im(adders_3_im)
  );

  cck_rake_cck_11_adders_1 u_adders_4 (
    .turn(rows_1[1:0] ^ TURNS_4),
    .turned_re(sum_re_0),
    .turned_im(sum_im_0),
    .plain_re(sum_re_1),
    .plain_im(sum_im_1),
    .re(adders_4_re),
    .im(adders_4_im)
  );

  cck_rake_cck_11_adders_1 u_adders_5 (
    .turn(rows_1[1:0]),
    .turned_re(sum_re_2),
    .turned_im(sum_im_2),
    .plain_re(sum_re_3),
    .plain_im(sum_im_3),
    .re(adders_5_re),
    .im(adders_5_im)
  );

  cck_rake_cck_11_adders_2 u_adders_6 (
    .turn(TURNS_6),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_6_re),
    .im(adders_6_im)
  );

  cck_rake_cck_11_adders_2 u_adders_7 (
    .turn(TURNS_7),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_7_re),
    .im(adders_7_im)
  );

  cck_rake_cck_11_adders_2 u_adders_8 (
    .turn(TURNS_8),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_8_re),
    .im(adders_8_im)
  );

  cck_rake_cck_11_adders_2 u_adders_9 (
    .turn(TURNS_9),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_9_re),
    .im(adders_9_im)
  );

  wire unused = &{1'b0, best_keys_0_minus_keys_6[12:0], keys_0_minus_keys_1[12:0],
      keys_2_minus_keys_3[12:0], keys_4_minus_keys_5[12:0]};
endmodule

// A quarter turn swaps the parts. To negate a part, invert it and carry in.
module cck_rake_cck_11_adders_2 (
  input  wire [1:0] turn,  // The quarters by which the turned value turns.
  input  wire [10:0] turned_re,
  input  wire [10:0] turned_im,
  input  wire [10:0] plain_re,
  input  wire [10:0] plain_im,
  output wire [11:0] re,
  output wire [11:0] im
);
  wire [10:0] parts_0;
  wire [10:0] parts_1;
  wire carries_0;
  wire carries_1;
  wire [1:0] masks_0;
  wire [1:0] masks_1;

  assign parts_0 = turn[0] ? turned_im : turned_re;
  assign parts_1 = turn[0] ? turned_re : turned_im;
  assign carries_0 = turn[1];
  assign carries_1 = turn[1] ^ turn[0];
  assign masks_0 = {2{carries_0}};
  assign masks_1 = {2{carries_1}};
  assign re = {plain_re[10], plain_re} + {(parts_0[10] ^ masks_0[1]), (parts_0 ^ {{9{masks_0[1]}},
      masks_0})} + {11'd0, carries_0};
  assign im = {plain_im[10], plain_im} + {(parts_1[10] ^ masks_1[1]), (parts_1 ^ {{9{masks_1[1]}},
      masks_1})} + {11'd0, carries_1};
endmodule

// A quarter turn swaps the parts. To negate a part, invert it and carry in.
module cck_rake_cck_11_adders_1 (
  input  wire [1:0] turn,  // The quarters by which the turned value turns.
  input  wire [9:0] turned_re,
  input  wire [9:0] turned_im,
  input  wire [9:0] plain_re,
  input  wire [9:0] plain_im,
  output wire [10:0] re,
  output wire [10:0] im
);
  wire [9:0] parts_0;
  wire [9:0] parts_1;
  wire carries_0;
  wire carries_1;
  wire [1:0] masks_0;
  wire [1:0] masks_1;

  assign parts_0 = turn[0] ? turned_im : turned_re;
  assign parts_1 = turn[0] ? turned_re : turned_im;
  assign carries_0 = turn[1];
  assign carries_1 = turn[1] ^ turn[0];
  assign masks_0 = {2{carries_0}};
  assign masks_1 = {2{carries_1}};
  assign re = {plain_re[9], plain_re} + {(parts_0[9] ^ masks_0[1]), (parts_0 ^ {{8{masks_0[1]}},
      masks_0})} + {10'd0, carries_0};
  assign im = {plain_im[9], plain_im} + {(parts_1[9] ^ masks_1[1]), (parts_1 ^ {{8{masks_1[1]}},
      masks_1})} + {10'd0, carries_1};
endmodule

// A quarter turn swaps the parts. To negate a part, invert it and carry in.
module cck_rake_cck_11_adders (
  input  wire [1:0] turn,  // The quarters by which the turned value turns.
  input  wire [7:0] turned_re,
  input  wire [7:0] turned_im,
  input  wire [7:0] plain_re,
  input  wire [7:0] plain_im,
  output wire [9:0] re,
  output wire [9:0] im
);
  wire [7:0] parts_0;
  wire [7:0] parts_1;
  wire carries_0;
  wire carries_1;
  wire [1:0] masks_0;
  wire [1:0] masks_1;

  assign parts_0 = turn[0] ? turned_im : turned_re;
  assign parts_1 = turn[0] ? turned_re : turned_im;
  assign carries_0 = turn[1];
  assign carries_1 = turn[1] ^ turn[0];
  assign masks_0 = {2{carries_0}};
  assign masks_1 = {2{carries_1}};
  wire [8:0] re_sum = {plain_re[7], plain_re} + {(parts_0[7] ^ masks_0[1]), (parts_0 ^
      {{6{masks_0[1]}}, masks_0})} + {8'd0, carries_0};
  assign re = {re_sum[8], re_sum};
  wire [8:0] im_sum = {plain_im[7], plain_im} + {(parts_1[7] ^ masks_1[1]), (parts_1 ^
      {{6{masks_1[1]}}, masks_1})} + {8'd0, carries_1};
  assign im = {im_sum[8], im_sum};
endmodule

// A complex FIR filter, rounded half up. Samples and fingers enter at the top.
module cck_rake_cck_11_rake (
  input  wire clk,
  input  wire advance,
  input  wire shift,  // Takes `value` as a sample.
  input  wire load,   // Takes `value` as a finger's weight.
  input  wire [15:0] value,
  output wire [11:0] re,
  output wire [11:0] im
);
  localparam [18:0] HALF = 19'd64;

  reg  [7:0] line_re_0;
  reg  [7:0] line_re_1;
  reg  [7:0] line_re_2;
  reg  [7:0] line_re_3;
  reg  [7:0] line_re_4;
  reg  [7:0] line_re_5;
  reg  [7:0] line_im_0;
  reg  [7:0] line_im_1;
  reg  [7:0] line_im_2;
  reg  [7:0] line_im_3;
  reg  [7:0] line_im_4;
  reg  [7:0] line_im_5;
  reg  [7:0] finger_re_0;
  reg  [7:0] finger_re_1;
  reg  [7:0] finger_re_2;
  reg  [7:0] finger_re_3;
  reg  [7:0] finger_re_4;
  reg  [7:0] finger_re_5;
  reg  [7:0] finger_im_0;
  reg  [7:0] finger_im_1;
  reg  [7:0] finger_im_2;
  reg  [7:0] finger_im_3;
  reg  [7:0] finger_im_4;
  reg  [7:0] finger_im_5;
  reg  [15:0] products_0;
  reg  [15:0] products_1;
  reg  [15:0] products_2;
  reg  [15:0] products_3;
  reg  [15:0] products_4;
  reg  [15:0] products_5;
  reg  [15:0] products_6;
  reg  [15:0] products_7;
  reg  [15:0] products_8;
  reg  [15:0] products_9;
  reg  [15:0] products_10;
  reg  [15:0] products_11;
  reg  [15:0] products_12;
  reg  [15:0] products_13;
  reg  [15:0] products_14;
  reg  [15:0] products_15;
  reg  [15:0] products_16;
  reg  [15:0] products_17;
  reg  [15:0] products_18;
  reg  [15:0] products_19;
  reg  [15:0] products_20;
  reg  [15:0] products_21;
  reg  [15:0] products_22;
  reg  [15:0] products_23;
  wire [18:0] partial_re_1;
  wire [18:0] partial_re_2;
  wire [18:0] partial_re_3;
  wire [18:0] partial_re_4;
  wire [18:0] partial_re_5;
  wire [18:0] partial_re_6;
  wire [18:0] partial_im_1;
  wire [18:0] partial_im_2;
  wire [18:0] partial_im_3;
  wire [18:0] partial_im_4;
  wire [18:0] partial_im_5;
  wire [18:0] partial_im_6;
  reg  [11:0] sum_re;
  reg  [11:0] sum_im;

  assign re = sum_re;
  assign im = sum_im;
  wire [16:0] products_0_minus_products_1 = {products_0[15], products_0} - {products_1[15],
      products_1};
  assign partial_re_1 = HALF + {{2{products_0_minus_products_1[16]}}, products_0_minus_products_1};
  wire [16:0] products_2_plus_products_3 = {products_2[15], products_2} + {products_3[15],
      products_3};
  assign partial_im_1 = HALF + {{2{products_2_plus_products_3[16]}}, products_2_plus_products_3};
  wire [16:0] products_4_minus_products_5 = {products_4[15], products_4} - {products_5[15],
      products_5};
  assign partial_re_2 = partial_re_1 + {{2{products_4_minus_products_5[16]}},
      products_4_minus_products_5};
  wire [16:0] products_6_plus_products_7 = {products_6[15], products_6} + {products_7[15],
      products_7};
  assign partial_im_2 = partial_im_1 + {{2{products_6_plus_products_7[16]}},
      products_6_plus_products_7};
  wire [16:0] products_8_minus_products_9 = {products_8[15], products_8} - {products_9[15],
      products_9};
  assign partial_re_3 = partial_re_2 + {{2{products_8_minus_products_9[16]}},
      products_8_minus_products_9};
  wire [16:0] products_10_plus_products_11 = {products_10[15], products_10} + {products_11[15],
      products_11};
  assign partial_im_3 = partial_im_2 + {{2{products_10_plus_products_11[16]}},
      products_10_plus_products_11};
  wire [16:0] products_12_minus_products_13 = {products_12[15], products_12} - {products_13[15],
      products_13};
  assign partial_re_4 = partial_re_3 + {{2{products_12_minus_products_13[16]}},
      products_12_minus_products_13};
  wire [16:0] products_14_plus_products_15 = {products_14[15], products_14} + {products_15[15],
      products_15};
  assign partial_im_4 = partial_im_3 + {{2{products_14_plus_products_15[16]}},
      products_14_plus_products_15};
  wire [16:0] products_16_minus_products_17 = {products_16[15], products_16} - {products_17[15],
      products_17};
  assign partial_re_5 = partial_re_4 + {{2{products_16_minus_products_17[16]}},
      products_16_minus_products_17};
  wire [16:0] products_18_plus_products_19 = {products_18[15], products_18} + {products_19[15],
      products_19};
  assign partial_im_5 = partial_im_4 + {{2{products_18_plus_products_19[16]}},
      products_18_plus_products_19};
  wire [16:0] products_20_minus_products_21 = {products_20[15], products_20} - {products_21[15],
      products_21};
  assign partial_re_6 = partial_re_5 + {{2{products_20_minus_products_21[16]}},
      products_20_minus_products_21};
  wire [16:0] products_22_plus_products_23 = {products_22[15], products_22} + {products_23[15],
      products_23};
  assign partial_im_6 = partial_im_5 + {{2{products_22_plus_products_23[16]}},
      products_22_plus_products_23};

  wire [15:0] line_re_0_times_finger_re_0 = $signed(line_re_0) * $signed(finger_re_0);
  wire [15:0] line_im_0_times_finger_im_0 = $signed(line_im_0) * $signed(finger_im_0);
  wire [15:0] line_re_0_times_finger_im_0 = $signed(line_re_0) * $signed(finger_im_0);
  wire [15:0] line_im_0_times_finger_re_0 = $signed(line_im_0) * $signed(finger_re_0);
  wire [15:0] line_re_1_times_finger_re_1 = $signed(line_re_1) * $signed(finger_re_1);
  wire [15:0] line_im_1_times_finger_im_1 = $signed(line_im_1) * $signed(finger_im_1);
  wire [15:0] line_re_1_times_finger_im_1 = $signed(line_re_1) * $signed(finger_im_1);
  wire [15:0] line_im_1_times_finger_re_1 = $signed(line_im_1) * $signed(finger_re_1);
  wire [15:0] line_re_2_times_finger_re_2 = $signed(line_re_2) * $signed(finger_re_2);
  wire [15:0] line_im_2_times_finger_im_2 = $signed(line_im_2) * $signed(finger_im_2);
  wire [15:0] line_re_2_times_finger_im_2 = $signed(line_re_2) * $signed(finger_im_2);
  wire [15:0] line_im_2_times_finger_re_2 = $signed(line_im_2) * $signed(finger_re_2);
  wire [15:0] line_re_3_times_finger_re_3 = $signed(line_re_3) * $signed(finger_re_3);
  wire [15:0] line_im_3_times_finger_im_3 = $signed(line_im_3) * $signed(finger_im_3);
  wire [15:0] line_re_3_times_finger_im_3 = $signed(line_re_3) * $signed(finger_im_3);
  wire [15:0] line_im_3_times_finger_re_3 = $signed(line_im_3) * $signed(finger_re_3);
  wire [15:0] line_re_4_times_finger_re_4 = $signed(line_re_4) * $signed(finger_re_4);
  wire [15:0] line_im_4_times_finger_im_4 = $signed(line_im_4) * $signed(finger_im_4);
  wire [15:0] line_re_4_times_finger_im_4 = $signed(line_re_4) * $signed(finger_im_4);
  wire [15:0] line_im_4_times_finger_re_4 = $signed(line_im_4) * $signed(finger_re_4);
  wire [15:0] line_re_5_times_finger_re_5 = $signed(line_re_5) * $signed(finger_re_5);
  wire [15:0] line_im_5_times_finger_im_5 = $signed(line_im_5) * $signed(finger_im_5);
  wire [15:0] line_re_5_times_finger_im_5 = $signed(line_re_5) * $signed(finger_im_5);
  wire [15:0] line_im_5_times_finger_re_5 = $signed(line_im_5) * $signed(finger_re_5);

  always @(posedge clk) begin
    if (advance) begin
      products_0 <= line_re_0_times_finger_re_0;
      products_1 <= line_im_0_times_finger_im_0;
      products_2 <= line_re_0_times_finger_im_0;
      products_3 <= line_im_0_times_finger_re_0;
      products_4 <= line_re_1_times_finger_re_1;
      products_5 <= line_im_1_times_finger_im_1;
      products_6 <= line_re_1_times_finger_im_1;
      products_7 <= line_im_1_times_finger_re_1;
      products_8 <= line_re_2_times_finger_re_2;
      products_9 <= line_im_2_times_finger_im_2;
      products_10 <= line_re_2_times_finger_im_2;
      products_11 <= line_im_2_times_finger_re_2;
      products_12 <= line_re_3_times_finger_re_3;
      products_13 <= line_im_3_times_finger_im_3;
      products_14 <= line_re_3_times_finger_im_3;
      products_15 <= line_im_3_times_finger_re_3;
      products_16 <= line_re_4_times_finger_re_4;
      products_17 <= line_im_4_times_finger_im_4;
      products_18 <= line_re_4_times_finger_im_4;
      products_19 <= line_im_4_times_finger_re_4;
      products_20 <= line_re_5_times_finger_re_5;
      products_21 <= line_im_5_times_finger_im_5;
      products_22 <= line_re_5_times_finger_im_5;
      products_23 <= line_im_5_times_finger_re_5;
      sum_re <= partial_re_6[18:7];
      sum_im <= partial_im_6[18:7];
    end
    if (shift) begin
      line_re_0 <= line_re_1;
      line_im_0 <= line_im_1;
      line_re_1 <= line_re_2;
      line_im_1 <= line_im_2;
      line_re_2 <= line_re_3;
      line_im_2 <= line_im_3;
      line_re_3 <= line_re_4;
      line_im_3 <= line_im_4;
      line_re_4 <= line_re_5;
      line_im_4 <= line_im_5;
      line_re_5 <= value[7:0];
      line_im_5 <= value[15:8];
    end
    if (load) begin
      finger_re_0 <= finger_re_1;
      finger_im_0 <= finger_im_1;
      finger_re_1 <= finger_re_2;
      finger_im_1 <= finger_im_2;
      finger_re_2 <= finger_re_3;
      finger_im_2 <= finger_im_3;
      finger_re_3 <= finger_re_4;
      finger_im_3 <= finger_im_4;
      finger_re_4 <= finger_re_5;
      finger_im_4 <= finger_im_5;
      finger_re_5 <= value[7:0];
      finger_im_5 <= value[15:8];
    end
  end

  wire unused = &{1'b0, partial_re_6[6:0], partial_im_6[6:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module cck_rake_cck_11_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [8:0] incoming;
  reg  [8:0] shown;
  reg  [8:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];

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
      shown <= 9'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
