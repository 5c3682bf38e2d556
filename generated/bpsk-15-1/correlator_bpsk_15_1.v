// correlator_bpsk_15_1: soft correlator for 2 words of 15 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen correlator --code bpsk-15-1`.
// Use this file as you like: it comes with no conditions and no warranty.

// Soft maximum-likelihood correlator: a chip per clock.
module correlator_bpsk_15_1 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [6:0] m_axis_tuser,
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
  reg  ones;
  reg  begins;
  reg  finishes;
  reg  ended;
  reg  [6:0] cost_0;
  reg  [7:0] total;
  reg  load;
  reg  load_ended;
  reg  [7:0] held_total;
  reg  scanning;
  reg  scan_ended;
  wire final_slot;
  reg  [1:0] result_valid;
  reg  [1:0] result_ended;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire [6:0] slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;
  wire [6:0] scanner_0_best;
  wire [6:0] scanner_0_second;
  wire scanner_0_symbol;
  wire tournament_winner;
  wire [6:0] tournament_lead;

  function ones_table(input [3:0] ones_table_index);
    (* rom_style = "logic" *) case (ones_table_index)
      4'd4: ones_table = 1'b0;
      4'd6: ones_table = 1'b0;
      4'd9: ones_table = 1'b0;
      4'd10: ones_table = 1'b0;
      4'd12: ones_table = 1'b0;
      4'd13: ones_table = 1'b0;
      4'd14: ones_table = 1'b0;
      default: ones_table = 1'b1;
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
  assign final_chip = chip == 4'd14;
  assign final_slot = 1'b1;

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
      if (ones) begin
        if (begins) begin
          cost_0 <= {{3{soft_value[3]}}, soft_value};
        end else begin
          cost_0 <= cost_0 + {{3{soft_value[3]}}, soft_value};
        end
      end
      if (begins) begin
        total <= {{4{soft_value[3]}}, soft_value};
      end else begin
        total <= total + {{4{soft_value[3]}}, soft_value};
      end
      load <= finishes;
      load_ended <= ended;
      if (load) begin
        held_total <= total;
        scan_ended <= load_ended;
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

  correlator_bpsk_15_1_slice u_slice (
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

  correlator_bpsk_15_1_scanner u_scanner_0 (
    .clk(clk),
    .advance(advance),
    .load(load),
    .cost_0(cost_0),
    .total(held_total),
    .best(scanner_0_best),
    .second(scanner_0_second),
    .symbol(scanner_0_symbol)
  );

  correlator_bpsk_15_1_tournament u_tournament (
    .advance(advance),
    .best_0(scanner_0_best),
    .second_0(scanner_0_second),
    .symbol_0(scanner_0_symbol),
    .winner(tournament_winner),
    .lead(tournament_lead)
  );
endmodule

// Finds the least cost and its lead over the next.
module correlator_bpsk_15_1_tournament (
  input  wire advance,
  input  wire [6:0] best_0,
  input  wire [6:0] second_0,
  input  wire symbol_0,
  output wire winner,
  output wire [6:0] lead
);
  wire [6:0] node_best_0;
  wire [6:0] node_second_0;
  wire node_symbol_0;

  assign winner = node_symbol_0;
  assign lead = node_second_0 - node_best_0;
  assign node_best_0 = best_0;
  assign node_second_0 = second_0;
  assign node_symbol_0 = symbol_0;

  wire unused = &{1'b0, advance};
endmodule

// Keeps the two least costs, as they shift past one per clock.
module correlator_bpsk_15_1_scanner (
  input  wire clk,
  input  wire advance,
  input  wire load,
  input  wire [6:0] cost_0,
  input  wire [7:0] total,
  output wire [6:0] best,
  output wire [6:0] second,
  output wire symbol
);
  reg  [6:0] queue_0;
  wire [6:0] head;
  wire swap;
  reg  [6:0] not_staged;
  reg  [6:0] staged_other;
  reg  staged_symbol;
  reg  staged_first;
  wire [6:0] candidate;
  wire candidate_symbol;
  wire candidate_tie;
  wire first;
  wire valid;
  wire wins;
  reg  [6:0] least;
  reg  [6:0] next_least;
  reg  winner;
  wire winner_tie;

  wire [8:0] swap_t = {total[7], total} - {head[6], head, 1'b0};
  wire [8:0] wins_t = {least[6], least, winner_tie} + {!candidate[6], ~candidate, !candidate_tie};
  wire [6:0] not_staged_t = total[6:0] - head;
  wire [7:0] when_t = {next_least[6], next_least} - {candidate[6], candidate};

  assign best = least;
  assign second = next_least;
  assign symbol = winner;
  assign head = ~queue_0;
  assign swap = swap_t[8];
  assign candidate = ~not_staged;
  assign candidate_symbol = staged_symbol;
  assign candidate_tie = candidate_symbol;
  assign first = staged_first;
  assign valid = 1'b1;
  assign wins = !wins_t[8];
  assign winner_tie = winner;

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        queue_0 <= ~cost_0;
      end
      staged_first <= 1'b1;
      if (swap) begin
        not_staged <= ~not_staged_t;
        staged_other <= head;
        staged_symbol <= 1'b1;
      end else begin
        not_staged <= queue_0;
        staged_other <= not_staged_t;
        staged_symbol <= 1'b0;
      end
      if (valid & (first | wins)) begin
        least <= candidate;
        winner <= candidate_symbol;
      end
      if (first) begin
        next_least <= staged_other;
      end else if (first) begin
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

  wire unused = &{1'b0, swap_t[7:0], when_t[6:0], wins_t[7:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module correlator_bpsk_15_1_slice (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire [6:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [6:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [8:0] incoming;
  reg  [8:0] shown;
  reg  shown_valid;
  reg  [8:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[8:2];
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
      shown <= 9'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule
