// cck_decoder_cck_11: CCK decoder, 8 bits in 8 chips
// Made by chipwright 0.1.0 with `chipwright gen cck-decoder --code cck-11`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// CCK decoder. One word gathers while the one before it is searched.
module cck_decoder_cck_11 (
  input  wire clk,
  input  wire rst,                 // Drops the frame in hand.
  input  wire [9:0] s_axis_tdata,  // Soft chips: I, then Q.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Symbols.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [4:0] line_re_0;
  reg  [4:0] line_re_1;
  reg  [4:0] line_re_2;
  reg  [4:0] line_re_3;
  reg  [4:0] line_re_4;
  reg  [4:0] line_re_5;
  reg  [4:0] line_re_6;
  reg  [4:0] line_re_7;
  reg  [4:0] line_im_0;
  reg  [4:0] line_im_1;
  reg  [4:0] line_im_2;
  reg  [4:0] line_im_3;
  reg  [4:0] line_im_4;
  reg  [4:0] line_im_5;
  reg  [4:0] line_im_6;
  reg  [4:0] line_im_7;
  reg  [2:0] place;
  reg  resting;
  reg  ending;
  reg  [7:0] chosen_0;
  reg  whole;
  reg  ends;
  wire advance;
  wire [3:0] search_row;
  wire search_done;
  wire [1:0] search_noted;
  wire [8:0] search_scores_0;
  wire [7:0] search_words_0;
  wire [7:0] demapper_symbol;

  assign s_axis_tready = advance & !resting & !ending;

  always @(posedge clk) begin
    if (advance) begin
      if (resting) begin
        resting <= 1'b0;
        if (place == 3'd0) begin
          ending <= 1'b0;
        end
      end else if (ending | s_axis_tvalid) begin
        resting <= 1'b1;
        place <= place + 3'd1;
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
        line_re_5 <= line_re_6;
        line_im_5 <= line_im_6;
        line_re_6 <= line_re_7;
        line_im_6 <= line_im_7;
        if (ending) begin
          line_re_7 <= 5'd0;
          line_im_7 <= 5'd0;
        end else begin
          line_re_7 <= s_axis_tdata[4:0];
          line_im_7 <= s_axis_tdata[9:5];
          ending <= s_axis_tlast;
        end
      end
      whole <= search_done & search_noted[0];
      ends <= search_noted[1];
      chosen_0 <= search_words_0;
    end
    if (rst) begin
      place <= 3'd0;
      resting <= 1'b0;
      ending <= 1'b0;
      whole <= 1'b0;
    end
  end

  cck_decoder_cck_11_slice u_slice (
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

  cck_decoder_cck_11_search u_search (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(resting & (place == 3'd0)),
    .chip_re_0(line_re_0),
    .chip_re_1(line_re_1),
    .chip_re_2(line_re_2),
    .chip_re_3(line_re_3),
    .chip_re_4(line_re_4),
    .chip_re_5(line_re_5),
    .chip_re_6(line_re_6),
    .chip_re_7(line_re_7),
    .chip_im_0(line_im_0),
    .chip_im_1(line_im_1),
    .chip_im_2(line_im_2),
    .chip_im_3(line_im_3),
    .chip_im_4(line_im_4),
    .chip_im_5(line_im_5),
    .chip_im_6(line_im_6),
    .chip_im_7(line_im_7),

    // The note says whether the word ends a symbol, and whether it ends a frame.
    .note((place == 3'd0) ? (ending ? 2'd3 : 2'd1) : 2'd0),
    .row(search_row),
    .bonuses_0(1'b0),
    .bonuses_1(1'b0),
    .bonuses_2(1'b0),
    .bonuses_3(1'b0),
    .done(search_done),
    .noted(search_noted),
    .scores_0(search_scores_0),
    .words_0(search_words_0)
  );

  cck_decoder_cck_11_demapper u_demapper (
    .clk(clk),
    .rst(rst),
    .pass(whole & advance),
    .ends(ends),
    .words_0(chosen_0),
    .symbol(demapper_symbol)
  );

  wire unused = &{1'b0, search_row, search_scores_0};
endmodule

// A word's bits are its phase step, then its label. A top parity bit falls off.
module cck_decoder_cck_11_demapper (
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
module cck_decoder_cck_11_search (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,
  input  wire [4:0] chip_re_0,
  input  wire [4:0] chip_re_1,
  input  wire [4:0] chip_re_2,
  input  wire [4:0] chip_re_3,
  input  wire [4:0] chip_re_4,
  input  wire [4:0] chip_re_5,
  input  wire [4:0] chip_re_6,
  input  wire [4:0] chip_re_7,
  input  wire [4:0] chip_im_0,
  input  wire [4:0] chip_im_1,
  input  wire [4:0] chip_im_2,
  input  wire [4:0] chip_im_3,
  input  wire [4:0] chip_im_4,
  input  wire [4:0] chip_im_5,
  input  wire [4:0] chip_im_6,
  input  wire [4:0] chip_im_7,
  input  wire [1:0] note,  // Comes back as `noted` with `done`.
  output wire [3:0] row,   // The bases that `bonuses` are for, divided by 4.
  input  wire bonuses_0,   // What is added to the score of each base of `row`.
  input  wire bonuses_1,
  input  wire bonuses_2,
  input  wire bonuses_3,
  output wire done,
  output wire [1:0] noted,
  output wire [8:0] scores_0,
  output wire [7:0] words_0
);
  localparam [1:0] TURNS_1 = 2'd2;
  localparam [1:0] TURNS_3 = 2'd2;
  localparam [1:0] TURNS_4 = 2'd2;
  localparam [1:0] TURNS_6 = 2'd2;
  localparam [1:0] TURNS_7 = 2'd3;
  localparam [1:0] TURNS_8 = 2'd0;
  localparam [1:0] TURNS_9 = 2'd1;

  reg  [4:0] held_re_0;
  reg  [4:0] held_re_1;
  reg  [4:0] held_re_2;
  reg  [4:0] held_re_3;
  reg  [4:0] held_re_4;
  reg  [4:0] held_re_5;
  reg  [4:0] held_re_6;
  reg  [4:0] held_re_7;
  reg  [4:0] held_im_0;
  reg  [4:0] held_im_1;
  reg  [4:0] held_im_2;
  reg  [4:0] held_im_3;
  reg  [4:0] held_im_4;
  reg  [4:0] held_im_5;
  reg  [4:0] held_im_6;
  reg  [4:0] held_im_7;
  reg  [6:0] sum_re_0;
  reg  [6:0] sum_re_1;
  reg  [6:0] sum_re_2;
  reg  [6:0] sum_re_3;
  reg  [7:0] sum_re_4;
  reg  [7:0] sum_re_5;
  reg  [8:0] sum_re_6;
  reg  [8:0] sum_re_7;
  reg  [8:0] sum_re_8;
  reg  [8:0] sum_re_9;
  reg  [6:0] sum_im_0;
  reg  [6:0] sum_im_1;
  reg  [6:0] sum_im_2;
  reg  [6:0] sum_im_3;
  reg  [7:0] sum_im_4;
  reg  [7:0] sum_im_5;
  reg  [8:0] sum_im_6;
  reg  [8:0] sum_im_7;
  reg  [8:0] sum_im_8;
  reg  [8:0] sum_im_9;
  wire [7:0] size_re_0;
  wire [7:0] size_re_1;
  wire [7:0] size_re_2;
  wire [7:0] size_re_3;
  wire [7:0] size_im_0;
  wire [7:0] size_im_1;
  wire [7:0] size_im_2;
  wire [7:0] size_im_3;
  reg  [9:0] keys_0;  // A tournament: four lanes, two winners and theirs.
  reg  [9:0] keys_1;
  reg  [9:0] keys_2;
  reg  [9:0] keys_3;
  reg  [9:0] keys_4;
  reg  [9:0] keys_5;
  reg  [9:0] keys_6;
  reg  [3:0] tags_0;
  reg  [3:0] tags_1;
  reg  [3:0] tags_2;
  reg  [3:0] tags_3;
  reg  [3:0] tags_4;
  reg  [3:0] tags_5;
  reg  [3:0] tags_6;
  reg  [9:0] best_keys_0;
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
  wire [6:0] adders_0_re;
  wire [6:0] adders_0_im;
  wire [6:0] adders_1_re;
  wire [6:0] adders_1_im;
  wire [6:0] adders_2_re;
  wire [6:0] adders_2_im;
  wire [6:0] adders_3_re;
  wire [6:0] adders_3_im;
  wire [7:0] adders_4_re;
  wire [7:0] adders_4_im;
  wire [7:0] adders_5_re;
  wire [7:0] adders_5_im;
  wire [8:0] adders_6_re;
  wire [8:0] adders_6_im;
  wire [8:0] adders_7_re;
  wire [8:0] adders_7_im;
  wire [8:0] adders_8_re;
  wire [8:0] adders_8_im;
  wire [8:0] adders_9_re;
  wire [8:0] adders_9_im;

  assign size_re_0 = sum_re_6[8] ? (8'd0 - sum_re_6[7:0]) : sum_re_6[7:0];
  assign size_im_0 = sum_im_6[8] ? (8'd0 - sum_im_6[7:0]) : sum_im_6[7:0];
  assign size_re_1 = sum_re_7[8] ? (8'd0 - sum_re_7[7:0]) : sum_re_7[7:0];
  assign size_im_1 = sum_im_7[8] ? (8'd0 - sum_im_7[7:0]) : sum_im_7[7:0];
  assign size_re_2 = sum_re_8[8] ? (8'd0 - sum_re_8[7:0]) : sum_re_8[7:0];
  assign size_im_2 = sum_im_8[8] ? (8'd0 - sum_im_8[7:0]) : sum_im_8[7:0];
  assign size_re_3 = sum_re_9[8] ? (8'd0 - sum_re_9[7:0]) : sum_re_9[7:0];
  assign size_im_3 = sum_im_9[8] ? (8'd0 - sum_im_9[7:0]) : sum_im_9[7:0];
  assign row = rows_3;
  assign done = finished;
  assign noted = notes_1;
  assign scores_0 = best_keys_0[8:0];
  assign words_0 = best_words_0;

  wire [10:0] keys_0_minus_keys_1 = {1'b0, keys_0} - {1'b0, keys_1};
  wire [10:0] keys_2_minus_keys_3 = {1'b0, keys_2} - {1'b0, keys_3};
  wire [10:0] keys_4_minus_keys_5 = {1'b0, keys_4} - {1'b0, keys_5};
  wire [10:0] best_keys_0_minus_keys_6 = {1'b0, best_keys_0} - {1'b0, keys_6};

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
      keys_0 <= {1'b1, ({1'b0, size_re_0} + {1'b0, size_im_0} + {8'd0, bonuses_0})};
      tags_0 <= {2'd0, ({2{sum_im_6[8]}} ^ {1'b0, sum_re_6[8]})};
      keys_1 <= {1'b1, ({1'b0, size_re_1} + {1'b0, size_im_1} + {8'd0, bonuses_1})};
      tags_1 <= {2'd1, ({2{sum_im_7[8]}} ^ {1'b0, sum_re_7[8]})};
      keys_2 <= {1'b1, ({1'b0, size_re_2} + {1'b0, size_im_2} + {8'd0, bonuses_2})};
      tags_2 <= {2'd2, ({2{sum_im_8[8]}} ^ {1'b0, sum_re_8[8]})};
      keys_3 <= {1'b1, ({1'b0, size_re_3} + {1'b0, size_im_3} + {8'd0, bonuses_3})};
      tags_3 <= {2'd3, ({2{sum_im_9[8]}} ^ {1'b0, sum_re_9[8]})};
      if (keys_0_minus_keys_1[10]) begin
        keys_4 <= keys_1;
        tags_4 <= tags_1;
      end else begin
        keys_4 <= keys_0;
        tags_4 <= tags_0;
      end
      if (keys_2_minus_keys_3[10]) begin
        keys_5 <= keys_3;
        tags_5 <= tags_3;
      end else begin
        keys_5 <= keys_2;
        tags_5 <= tags_2;
      end
      if (keys_4_minus_keys_5[10]) begin
        keys_6 <= keys_5;
        tags_6 <= tags_5;
      end else begin
        keys_6 <= keys_4;
        tags_6 <= tags_4;
      end
      if (rows_6 == 4'd0) begin
        best_keys_0 <= 10'd0;
      end
      if ((rows_6 == 4'd0) | best_keys_0_minus_keys_6[10]) begin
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

  cck_decoder_cck_11_adders u_adders_0 (
    .turn(rows_0[3:2]),
    .turned_re(held_re_0),
    .turned_im(held_im_0),
    .plain_re(held_re_1),
    .plain_im(held_im_1),
    .re(adders_0_re),
    .im(adders_0_im)
  );

  cck_decoder_cck_11_adders u_adders_1 (
    .turn(rows_0[3:2] ^ TURNS_1),
    .turned_re(held_re_2),
    .turned_im(held_im_2),
    .plain_re(held_re_3),
    .plain_im(held_im_3),
    .re(adders_1_re),
    .im(adders_1_im)
  );

  cck_decoder_cck_11_adders u_adders_2 (
    .turn(rows_0[3:2]),
    .turned_re(held_re_4),
    .turned_im(held_im_4),
    .plain_re(held_re_5),
    .plain_im(held_im_5),
    .re(adders_2_re),
    .im(adders_2_im)
  );

  cck_decoder_cck_11_adders u_adders_3 (
    .turn(rows_0[3:2] ^ TURNS_3),
    .turned_re(held_re_6),
    .turned_im(held_im_6),
    .plain_re(held_re_7),
    .plain_im(held_im_7),
    .re(adders_3_re),
    .im(adders_3_im)
  );

  cck_decoder_cck_11_adders_1 u_adders_4 (
    .turn(rows_1[1:0] ^ TURNS_4),
    .turned_re(sum_re_0),
    .turned_im(sum_im_0),
    .plain_re(sum_re_1),
    .plain_im(sum_im_1),
    .re(adders_4_re),
    .im(adders_4_im)
  );

  cck_decoder_cck_11_adders_1 u_adders_5 (
    .turn(rows_1[1:0]),
    .turned_re(sum_re_2),
    .turned_im(sum_im_2),
    .plain_re(sum_re_3),
    .plain_im(sum_im_3),
    .re(adders_5_re),
    .im(adders_5_im)
  );

  cck_decoder_cck_11_adders_2 u_adders_6 (
    .turn(TURNS_6),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_6_re),
    .im(adders_6_im)
  );

  cck_decoder_cck_11_adders_2 u_adders_7 (
    .turn(TURNS_7),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_7_re),
    .im(adders_7_im)
  );

  cck_decoder_cck_11_adders_2 u_adders_8 (
    .turn(TURNS_8),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_8_re),
    .im(adders_8_im)
  );

  cck_decoder_cck_11_adders_2 u_adders_9 (
    .turn(TURNS_9),
    .turned_re(sum_re_4),
    .turned_im(sum_im_4),
    .plain_re(sum_re_5),
    .plain_im(sum_im_5),
    .re(adders_9_re),
    .im(adders_9_im)
  );

  wire unused = &{1'b0, best_keys_0_minus_keys_6[9:0], keys_0_minus_keys_1[9:0],
      keys_2_minus_keys_3[9:0], keys_4_minus_keys_5[9:0]};
endmodule

// A quarter turn swaps the parts. To negate a part, invert it and carry in.
module cck_decoder_cck_11_adders_2 (
  input  wire [1:0] turn,  // The quarters by which the turned value turns.
  input  wire [7:0] turned_re,
  input  wire [7:0] turned_im,
  input  wire [7:0] plain_re,
  input  wire [7:0] plain_im,
  output wire [8:0] re,
  output wire [8:0] im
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
  assign re = {plain_re[7], plain_re} + {(parts_0[7] ^ masks_0[1]), (parts_0 ^ {{6{masks_0[1]}},
      masks_0})} + {8'd0, carries_0};
  assign im = {plain_im[7], plain_im} + {(parts_1[7] ^ masks_1[1]), (parts_1 ^ {{6{masks_1[1]}},
      masks_1})} + {8'd0, carries_1};
endmodule

// A quarter turn swaps the parts. To negate a part, invert it and carry in.
module cck_decoder_cck_11_adders_1 (
  input  wire [1:0] turn,  // The quarters by which the turned value turns.
  input  wire [6:0] turned_re,
  input  wire [6:0] turned_im,
  input  wire [6:0] plain_re,
  input  wire [6:0] plain_im,
  output wire [7:0] re,
  output wire [7:0] im
);
  wire [6:0] parts_0;
  wire [6:0] parts_1;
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
  assign re = {plain_re[6], plain_re} + {(parts_0[6] ^ masks_0[1]), (parts_0 ^ {{5{masks_0[1]}},
      masks_0})} + {7'd0, carries_0};
  assign im = {plain_im[6], plain_im} + {(parts_1[6] ^ masks_1[1]), (parts_1 ^ {{5{masks_1[1]}},
      masks_1})} + {7'd0, carries_1};
endmodule

// A quarter turn swaps the parts. To negate a part, invert it and carry in.
module cck_decoder_cck_11_adders (
  input  wire [1:0] turn,  // The quarters by which the turned value turns.
  input  wire [4:0] turned_re,
  input  wire [4:0] turned_im,
  input  wire [4:0] plain_re,
  input  wire [4:0] plain_im,
  output wire [6:0] re,
  output wire [6:0] im
);
  wire [4:0] parts_0;
  wire [4:0] parts_1;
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
  wire [5:0] re_sum = {plain_re[4], plain_re} + {(parts_0[4] ^ masks_0[1]), (parts_0 ^
      {{3{masks_0[1]}}, masks_0})} + {5'd0, carries_0};
  assign re = {re_sum[5], re_sum};
  wire [5:0] im_sum = {plain_im[4], plain_im} + {(parts_1[4] ^ masks_1[1]), (parts_1 ^
      {{3{masks_1[1]}}, masks_1})} + {5'd0, carries_1};
  assign im = {im_sum[5], im_sum};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module cck_decoder_cck_11_slice (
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
