// correlator_oqpsk_16_4: soft correlator for 16 words of 16 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen correlator --code oqpsk-16-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Soft maximum-likelihood correlator: a chip per clock.
module correlator_oqpsk_16_4 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [3:0] m_axis_tdata,
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire advance;
  wire moves;
  wire final_chip;
  reg  [3:0] chip;
  reg  padding;
  reg  [3:0] soft_value;
  reg  [15:0] ones;
  reg  begins;
  reg  finishes;
  reg  ended;
  reg  [6:0] cost_0;
  reg  [6:0] cost_1;
  reg  [6:0] cost_2;
  reg  [6:0] cost_3;
  reg  [6:0] cost_4;
  reg  [6:0] cost_5;
  reg  [6:0] cost_6;
  reg  [6:0] cost_7;
  reg  [6:0] cost_8;
  reg  [6:0] cost_9;
  reg  [6:0] cost_10;
  reg  [6:0] cost_11;
  reg  [6:0] cost_12;
  reg  [6:0] cost_13;
  reg  [6:0] cost_14;
  reg  [6:0] cost_15;
  reg  load;
  reg  load_ended;
  reg  scanning;
  reg  scan_ended;
  reg  [3:0] slot;
  wire final_slot;
  reg  result_valid;
  reg  result_ended;
  wire slice_s_axis_tready;
  wire [3:0] slice_m_axis_tdata;
  wire [5:0] slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;
  wire [6:0] scanner_0_best;
  wire [6:0] scanner_0_second;
  wire [3:0] scanner_0_symbol;
  wire [3:0] tournament_winner;
  wire [5:0] tournament_lead;

  function [15:0] ones_table(input [3:0] ones_table_index);
    (* rom_style = "logic" *) case (ones_table_index)
      4'd0: ones_table = 16'he8e8;
      4'd1: ones_table = 16'h39c6;
      4'd2: ones_table = 16'hd1d1;
      4'd3: ones_table = 16'h728d;
      4'd4: ones_table = 16'ha3a3;
      4'd5: ones_table = 16'he41b;
      4'd6: ones_table = 16'h4747;
      4'd7: ones_table = 16'hc936;
      4'd8: ones_table = 16'h8e8e;
      4'd9: ones_table = 16'h936c;
      4'd10: ones_table = 16'h1d1d;
      4'd11: ones_table = 16'h27d8;
      4'd12: ones_table = 16'h3a3a;
      4'd13: ones_table = 16'h4eb1;
      4'd14: ones_table = 16'h7474;
      default: ones_table = 16'h9c63;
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
  assign final_chip = chip == 4'd15;
  assign final_slot = slot == 4'd15;

  always @(posedge clk) begin
    if (advance) begin
      // A gap in the input adds zero to the costs.
      if (!s_axis_tvalid | padding) begin
        soft_value <= 4'd0;
      end else begin
        soft_value <= s_axis_tdata;
      end
      ones <= ones_table(chip);
      begins <= chip == 4'd0;
      finishes <= finishes_t;
      ended <= ended_t;
      if (finishes_t) begin
        chip <= 4'd0;
        padding <= 1'b0;
      end else if (moves) begin
        chip <= chip + 4'd1;
        padding <= ended_t;
      end
      if (begins) begin
        cost_0 <= 7'd0;
      end else if (ones[0]) begin
        cost_0 <= cost_0 + {{3{soft_value[3]}}, soft_value};
      end
      if (begins) begin
        cost_1 <= 7'd0;
      end else if (ones[1]) begin
        cost_1 <= cost_1 + {{3{soft_value[3]}}, soft_value};
      end
      if (begins) begin
        cost_2 <= 7'd0;
      end else if (ones[2]) begin
        cost_2 <= cost_2 + {{3{soft_value[3]}}, soft_value};
      end
      if (ones[3]) begin
        if (begins) begin
          cost_3 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_3 <= cost_3 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_4 <= 7'd0;
      end else if (ones[4]) begin
        cost_4 <= cost_4 + {{3{soft_value[3]}}, soft_value};
      end
      if (ones[5]) begin
        if (begins) begin
          cost_5 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_5 <= cost_5 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (ones[6]) begin
        if (begins) begin
          cost_6 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_6 <= cost_6 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (ones[7]) begin
        if (begins) begin
          cost_7 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_7 <= cost_7 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_8 <= 7'd0;
      end else if (ones[8]) begin
        cost_8 <= cost_8 + {{3{soft_value[3]}}, soft_value};
      end
      if (begins) begin
        cost_9 <= 7'd0;
      end else if (ones[9]) begin
        cost_9 <= cost_9 + {{3{soft_value[3]}}, soft_value};
      end
      if (begins) begin
        cost_10 <= 7'd0;
      end else if (ones[10]) begin
        cost_10 <= cost_10 + {{3{soft_value[3]}}, soft_value};
      end
      if (ones[11]) begin
        if (begins) begin
          cost_11 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_11 <= cost_11 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        cost_12 <= 7'd0;
      end else if (ones[12]) begin
        cost_12 <= cost_12 + {{3{soft_value[3]}}, soft_value};
      end
      if (ones[13]) begin
        if (begins) begin
          cost_13 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_13 <= cost_13 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (ones[14]) begin
        if (begins) begin
          cost_14 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_14 <= cost_14 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (ones[15]) begin
        if (begins) begin
          cost_15 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_15 <= cost_15 + {{3{soft_value[3]}}, soft_value};
        end
      end
      load <= finishes;
      load_ended <= ended;
      slot <= slot + 4'd1;
      if (load) begin
        scan_ended <= load_ended;
        slot <= 4'd0;
      end
      scanning <= load | (scanning & !final_slot);
      result_valid <= scanning & final_slot;
      result_ended <= scan_ended;
    end
    if (rst) begin
      chip <= 4'd0;
      padding <= 1'b0;
      finishes <= 1'b0;
      load <= 1'b0;
      scanning <= 1'b0;
      result_valid <= 1'b0;
    end
  end

  correlator_oqpsk_16_4_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(tournament_winner),
    .s_axis_tuser(tournament_lead),
    .s_axis_tlast(result_ended),
    .s_axis_tvalid(result_valid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tuser(slice_m_axis_tuser),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  correlator_oqpsk_16_4_scanner u_scanner_0 (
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
    .slot(slot),
    .best(scanner_0_best),
    .second(scanner_0_second),
    .symbol(scanner_0_symbol)
  );

  correlator_oqpsk_16_4_tournament u_tournament (
    .advance(advance),
    .best_0(scanner_0_best),
    .second_0(scanner_0_second),
    .symbol_0(scanner_0_symbol),
    .winner(tournament_winner),
    .lead(tournament_lead)
  );
endmodule

// Finds the least cost and its lead over the next.
module correlator_oqpsk_16_4_tournament (
  input  wire advance,
  input  wire [6:0] best_0,
  input  wire [6:0] second_0,
  input  wire [3:0] symbol_0,
  output wire [3:0] winner,
  output wire [5:0] lead
);
  wire [6:0] node_best_0;
  wire [6:0] node_second_0;
  wire [3:0] node_symbol_0;

  assign winner = node_symbol_0;
  assign lead = node_second_0[5:0] - node_best_0[5:0];
  assign node_best_0 = best_0;
  assign node_second_0 = second_0;
  assign node_symbol_0 = symbol_0;

  wire unused = &{1'b0, advance, node_best_0[6], node_second_0[6]};
endmodule

// Keeps the two least costs, as they shift past one per clock.
module correlator_oqpsk_16_4_scanner (
  input  wire clk,
  input  wire advance,
  input  wire load,
  input  wire [6:0] cost_0,
  input  wire [6:0] cost_1,
  input  wire [6:0] cost_2,
  input  wire [6:0] cost_3,
  input  wire [6:0] cost_4,
  input  wire [6:0] cost_5,
  input  wire [6:0] cost_6,
  input  wire [6:0] cost_7,
  input  wire [6:0] cost_8,
  input  wire [6:0] cost_9,
  input  wire [6:0] cost_10,
  input  wire [6:0] cost_11,
  input  wire [6:0] cost_12,
  input  wire [6:0] cost_13,
  input  wire [6:0] cost_14,
  input  wire [6:0] cost_15,
  input  wire [3:0] slot,
  output wire [6:0] best,
  output wire [6:0] second,
  output wire [3:0] symbol
);
  reg  [6:0] queue_0;
  reg  [6:0] queue_1;
  reg  [6:0] queue_2;
  reg  [6:0] queue_3;
  reg  [6:0] queue_4;
  reg  [6:0] queue_5;
  reg  [6:0] queue_6;
  reg  [6:0] queue_7;
  reg  [6:0] queue_8;
  reg  [6:0] queue_9;
  reg  [6:0] queue_10;
  reg  [6:0] queue_11;
  reg  [6:0] queue_12;
  reg  [6:0] queue_13;
  reg  [6:0] queue_14;
  reg  [6:0] queue_15;
  wire [6:0] head;
  wire [6:0] candidate;
  wire [3:0] candidate_symbol;
  wire first;
  wire valid;
  wire wins;
  reg  [6:0] least;
  reg  [6:0] next_least;
  reg  [3:0] winner;

  wire [7:0] wins_t = {least[6], least} + {!candidate[6], ~candidate};
  wire [7:0] when_t = {next_least[6], next_least} - {candidate[6], candidate};

  assign best = least;
  assign second = next_least;
  assign symbol = winner;
  assign head = ~queue_0;
  assign candidate = head;
  assign candidate_symbol = slot;
  assign first = slot == 4'd0;
  assign valid = 1'b1;
  assign wins = !wins_t[7];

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
      end
      if (valid & (first | wins)) begin
        least <= candidate;
        winner <= candidate_symbol;
      end
      if (first) begin
        next_least <= 7'd63;
      end else if (valid & !when_t[7]) begin
        if (wins) begin
          next_least <= least;
        end else begin
          next_least <= candidate;
        end
      end
    end
  end

  wire unused = &{1'b0, when_t[6:0], wins_t[6:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module correlator_oqpsk_16_4_slice (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,
  input  wire [5:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [3:0] m_axis_tdata,
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [10:0] incoming;
  reg  [10:0] shown;
  reg  shown_valid;
  reg  [10:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[4:1];
  assign m_axis_tuser = shown[10:5];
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
      shown <= 11'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule
