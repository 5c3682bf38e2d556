// correlator_uncoded: soft correlator for 2 words of 1 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen correlator --code uncoded`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Soft maximum-likelihood correlator: a chip per clock.
module correlator_uncoded (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,   // A soft chip.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // The likeliest symbol. `tuser` is its margin over the runner-up.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire moves;
  reg  padding;  // Erasures are filling a symbol that `tlast` cut short.
  reg  [1:0] soft_value;
  reg  begins;
  reg  finishes;
  reg  ended;
  reg  [1:0] total;
  reg  load;
  reg  load_ended;
  reg  [1:0] held_total;
  reg  scanning;
  reg  scan_ended;
  reg  [1:0] result_valid;
  reg  [1:0] result_ended;
  wire advance;
  wire [1:0] scanner_0_best;
  wire [1:0] scanner_0_second;
  wire scanner_0_symbol;
  wire tournament_lead;

  assign s_axis_tready = advance & !padding;
  assign moves = s_axis_tvalid | padding;

  always @(posedge clk) begin
    if (advance) begin
      // A gap in the input adds zero to the costs.
      if (!s_axis_tvalid | padding) begin
        soft_value <= 2'd0;
      end else begin
        soft_value <= {s_axis_tdata, 1'b1};
      end
      begins <= 1'b1;
      finishes <= moves;
      ended <= padding | s_axis_tlast;
      if (moves) begin
        padding <= 1'b0;
      end else if (moves) begin
        padding <= padding | s_axis_tlast;
      end
      if (begins) begin
        total <= soft_value;
      end else begin
        total <= total + soft_value;
      end
      load <= finishes;
      load_ended <= ended;
      if (load) begin
        held_total <= total;
        scan_ended <= load_ended;
      end
      scanning <= load;
      result_valid <= {result_valid[0], scanning};
      result_ended <= {result_ended[0], scan_ended};
    end
    if (rst) begin
      padding <= 1'b0;
      finishes <= 1'b0;
      load <= 1'b0;
      scanning <= 1'b0;
      result_valid <= 2'd0;
    end
  end

  correlator_uncoded_slice u_slice (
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

  correlator_uncoded_scanner u_scanner_0 (
    .clk(clk),
    .advance(advance),
    .load(load),
    .cost_0(2'd0),
    .total(held_total),
    .best(scanner_0_best),
    .second(scanner_0_second),
    .symbol(scanner_0_symbol)
  );

  correlator_uncoded_tournament u_tournament (
    .best_0(scanner_0_best),
    .second_0(scanner_0_second),
    .lead(tournament_lead)
  );
endmodule

// Finds the least cost and its lead over the next.
module correlator_uncoded_tournament (
  input  wire [1:0] best_0,
  input  wire [1:0] second_0,
  output wire lead  // The runner-up's cost less the winner's.
);
  assign lead = second_0[0] - best_0[0];

  wire unused = &{1'b0, best_0[1], second_0[1]};
endmodule

// Keeps the two least costs, as they shift past one per clock.
module correlator_uncoded_scanner (
  input  wire clk,
  input  wire advance,
  input  wire load,
  input  wire [1:0] cost_0,
  input  wire [1:0] total,   // The sum of all soft values, from the clock after `load`.
  output wire [1:0] best,    // The least cost, which is that of `symbol`.
  output wire [1:0] second,  // The next least.
  output wire symbol
);
  localparam [1:0] HIGHEST = 2'd1;
  localparam [0:0] OTHER_SYMBOL_0 = 1'b1;
  localparam [0:0] OWN_SYMBOL_0 = 1'b0;

  reg  [1:0] queue_0;       // The costs wait inverted, as does `not_staged`, because iCE40's carry
                            // chain cannot subtract.
  wire [1:0] head;
  wire swap;
  reg  [1:0] not_staged;    // With pairs, the better and the worse of a word and its complement
                            // wait here for a clock.
  reg  [1:0] staged_other;  // With pairs, the better and the worse of a word and its complement
                            // wait here for a clock.
  reg  staged_symbol;
  reg  staged_first;
  wire [1:0] candidate;
  wire wins;
  reg  [1:0] least;
  reg  [1:0] next_least;
  reg  winner;

  assign best = least;
  assign second = next_least;
  assign symbol = winner;
  assign head = ~queue_0;
  wire [3:0] total_minus_head = {{2{total[1]}}, total} - {head[1], head, 1'b0};
  assign swap = total_minus_head[3];
  assign candidate = ~not_staged;
  wire [3:0] wins_sum = {least[1], least, winner} + {!candidate[1], ~candidate, !staged_symbol};
  assign wins = !wins_sum[3];

  wire [2:0] next_least_minus_candidate = {next_least[1], next_least} - {candidate[1], candidate};

  always @(posedge clk) begin
    if (advance) begin
      if (load) begin
        queue_0 <= ~cost_0;
      end
      staged_first <= 1'b1;
      if (swap) begin
        not_staged <= ~(total - head);
        staged_other <= head;
        staged_symbol <= OTHER_SYMBOL_0;
      end else begin
        not_staged <= queue_0;
        staged_other <= total - head;
        staged_symbol <= OWN_SYMBOL_0;
      end
      if (staged_first | wins) begin
        least <= candidate;
        winner <= staged_symbol;
      end
      if (staged_first) begin
        next_least <= staged_other;
      end else if (staged_first) begin
        next_least <= HIGHEST;
      end else if (!next_least_minus_candidate[2]) begin
        if (wins) begin
          next_least <= least;
        end else begin
          next_least <= candidate;
        end
      end
    end
  end

  wire unused = &{1'b0, next_least_minus_candidate[1:0], total_minus_head[2:0], wins_sum[2:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module correlator_uncoded_slice (
  input  wire clk,
  input  wire rst,            // Empties the slice.
  input  wire s_axis_tdata,   // Beats in.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Beats out, one clock later at the earliest.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [2:0] incoming;
  reg  [2:0] shown;
  reg  [2:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[2];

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
      shown <= 3'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
