// viterbi_sun_rsc: Viterbi decoder, K=4, rate 1/2, zero-terminated
// Made by chipwright 0.1.0 with `chipwright gen viterbi --code sun-rsc`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Viterbi decoder. Everything before the slice waits while that is full.
module viterbi_sun_rsc (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,   // Soft values.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Message bits.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [3:0] values_0;  // A hard decision becomes +1 or -1, so that zero can stand for an erasure.
  wire [3:0] values_1;
  wire [7:0] steps_tdata;
  wire steps_tready;
  wire [7:0] tail_0_m_axis_tdata;
  wire [2:0] tail_0_m_axis_tuser;
  wire tail_0_m_axis_tlast;
  wire tail_0_m_axis_tvalid;
  wire viterbi_s_axis_tready;
  wire viterbi_m_axis_tdata;
  wire [15:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire advance;

  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign s_axis_tready = advance & steps_tready;
  assign steps_tdata = {values_1, values_0};

  viterbi_sun_rsc_tail u_tail_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(steps_tready),
    .m_axis_tdata(tail_0_m_axis_tdata),
    .m_axis_tuser(tail_0_m_axis_tuser),
    .m_axis_tlast(tail_0_m_axis_tlast),
    .m_axis_tvalid(tail_0_m_axis_tvalid),
    .m_axis_tready(viterbi_s_axis_tready)
  );

  viterbi_sun_rsc_viterbi u_viterbi (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(tail_0_m_axis_tdata),
    .s_axis_tuser(tail_0_m_axis_tuser),
    .s_axis_tlast(tail_0_m_axis_tlast),
    .s_axis_tvalid(tail_0_m_axis_tvalid),
    .s_axis_tready(viterbi_s_axis_tready),
    .m_axis_tdata(viterbi_m_axis_tdata),
    .m_axis_tuser(viterbi_m_axis_tuser),
    .m_axis_tlast(viterbi_m_axis_tlast),
    .m_axis_tvalid(viterbi_m_axis_tvalid)
  );

  viterbi_sun_rsc_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(viterbi_m_axis_tdata),
    .s_axis_tuser(viterbi_m_axis_tuser),
    .s_axis_tlast(viterbi_m_axis_tlast),
    .s_axis_tvalid(viterbi_m_axis_tvalid),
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
module viterbi_sun_rsc_slice (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire s_axis_tdata,         // Beats in.
  input  wire [15:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Beats out, one clock later at the earliest.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [17:0] incoming;
  reg  [17:0] shown;
  reg  [17:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[17:2];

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
      shown <= 18'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Decodes runs of steps from state zero to state zero.
module viterbi_sun_rsc_viterbi (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  wire take;
  reg  taken;
  reg  [7:0] values;
  reg  [2:0] user;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire folded_0_found;
  wire [5:0] folded_0_found_step;
  wire folded_0_found_bit;
  wire [5:0] folded_0_settled;

  assign take = s_axis_tvalid & s_axis_tready;
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];

  always @(posedge clk) begin
    if (advance) begin
      taken <= take;
      if (s_axis_tready) begin
        values <= s_axis_tdata;
        user <= s_axis_tuser;
      end
    end
    if (rst) begin
      taken <= 1'b0;
    end
  end

  viterbi_sun_rsc_folded u_folded_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .ready(s_axis_tready),
    .take(take),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({lanes_1, lanes_0}),
    .found(folded_0_found),
    .found_step(folded_0_found_step),
    .found_bit(folded_0_found_bit),
    .settled(folded_0_settled)
  );

  viterbi_sun_rsc_readout u_readout (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(taken),
    .user(user),
    .values(values),
    .found(folded_0_found),
    .found_step(folded_0_found_step),
    .found_bit(folded_0_found_bit),
    .settled(folded_0_settled),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid)
  );
endmodule

// Sends the settled bits in order, and counts the signs that contradict them.
module viterbi_sun_rsc_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,                // Keeps `user` and `values` as the next step's.
  input  wire [2:0] user,           // The step's marks, below its mode.
  input  wire [7:0] values,
  input  wire found,                // `found_bit` is the path's bit at `found_step`.
  input  wire [5:0] found_step,
  input  wire found_bit,
  input  wire [5:0] settled,        // The bits of all steps before this one are final.
  output wire m_axis_tdata,         // `tready` is not read: `advance` stands for it.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [3:0] GENERATORS_0 = 4'd11;

  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire negative_0;
  wire negative_1;
  wire heard_0;
  wire heard_1;
  reg  [5:0] stored;
  reg  [5:0] step;
  wire reading;
  reg  [1:0] flight;   // Bit `i`: a step was read `i + 1` clocks ago.
  reg  [5:0] record;
  reg  [3:0] register;
  wire label_0;
  wire label_1;
  reg  [2:0] message;
  reg  [1:0] wrong;
  wire partial_1;
  wire [1:0] partial_2;
  reg  [1:0] errors;
  reg  [15:0] count;
  reg  [2:0] emits;    // Three clocks of an output signal.
  reg  [2:0] closes;   // Three clocks of an output signal.
  reg  [2:0] decoded;  // Three clocks of an output signal.
  wire [5:0] records_read_data;
  wire path_read_data;

  assign lanes_0 = values[3:0];
  assign negative_0 = lanes_0[3];
  assign heard_0 = |lanes_0;
  assign lanes_1 = values[7:4];
  assign negative_1 = lanes_1[3];
  assign heard_1 = |lanes_1;
  assign reading = step != settled;
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^register;
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign m_axis_tvalid = emits[2];
  assign m_axis_tlast = closes[2];
  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        stored <= stored + 6'd1;
      end
      if (reading) begin
        step <= step + 6'd1;
      end
      flight <= {flight[0], reading};
      record <= records_read_data;
      if (flight[0]) begin
        register <= {path_read_data, register[3:1]};
      end
      wrong <= 2'd0;
      if (flight[1]) begin
        message <= {message[1:0], label_1};
        wrong <= ({label_1, label_0} ^ record[3:2]) & record[5:4];
      end
      emits <= {emits[1:0], (flight[1] & record[0])};
      closes <= {closes[1:0], (flight[1] & record[1])};
      decoded <= {decoded[1:0], message[2]};
      errors <= partial_2;
      if (closes[2]) begin
        count <= {14'd0, errors};
      end else begin
        count <= count + {14'd0, errors};
      end
    end
    if (rst) begin
      stored <= 6'd0;
      step <= 6'd0;
      flight <= 2'd0;
      register <= 4'd0;
      wrong <= 2'd0;
      emits <= 3'd0;
      closes <= 3'd6;
    end
  end

  viterbi_sun_rsc_records u_records (
    .clk(clk),
    .write(advance & store),
    .write_address(stored),
    .write_data({heard_1, heard_0, negative_1, negative_0, user[2:1]}),
    .read(advance),
    .read_address(step),
    .read_data(records_read_data)
  );

  viterbi_sun_rsc_path u_path (
    .clk(clk),
    .write(advance & found),
    .write_address(found_step),
    .write_data(found_bit),
    .read(advance),
    .read_address(step),
    .read_data(path_read_data)
  );

  wire unused = &{1'b0, user[0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_sun_rsc_path (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:63];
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
module viterbi_sun_rsc_records (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [5:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [5:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [5:0] memory_words [0:63];
  reg [5:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {6{1'bx}};
`endif
  end
endmodule

// The trellis, folded onto a few butterflies, and its trace-back.
module viterbi_sun_rsc_folded (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  output wire ready,
  input  wire take,          // A step comes in, with `free` and `ends`. Its `values` follow on the
                             // next clock, and hold.
  input  wire free,          // The step is past the first K-1 of its run.
  input  wire ends,          // It is the last of its run.
  input  wire [7:0] values,
  output wire found,         // A step's bit of the path. Steps count from reset, and wrap. A later
                             // bit replaces an earlier.
  output wire [5:0] found_step,
  output wire found_bit,
  output wire [5:0] settled  // The bits of all steps before this one are final.
);
  localparam [5:0] DEPTH = 6'd30;

  reg  idle;
  reg  [4:0] flight;   // Bit `i`: a turn began `i` clocks ago.
  reg  [2:0] turn;
  reg  last_turn;
  wire [2:0] resting;  // Bit `i`: the step's last turn but one began `i` clocks ago.
  reg  [1:0] rested;
  reg  step_free;
  reg  fresh;
  reg  [7:0] stored;   // The step and the turn whose decisions are stored next.
  reg  trace_due;
  reg  run_ended;
  reg  tracing;
  reg  reading;
  reg  [5:0] step;
  reg  [2:0] state;
  wire column;
  wire [2:0] earlier;
  reg  [5:0] limit;
  wire [1:0] butterflies_decisions;
  wire [1:0] decisions_read_data;
  wire segments_due;

  assign ready = idle;
  assign resting = {rested, (flight[0] & (turn[1:0] == 2'd2))};
  assign column = state[2];
  wire [1:0] decisions_read_data_down_by_column = decisions_read_data >> column;
  assign earlier = reading ? {state[1:0], decisions_read_data_down_by_column[0]} : 3'd0;
  assign found = tracing;
  assign found_step = step;
  assign found_bit = earlier[2];
  assign settled = limit;

  always @(posedge clk) begin
    if (advance) begin
      flight <= {flight[3:0], (take | (flight[0] & !last_turn))};
      last_turn <= resting[0];
      rested <= resting[1:0];
      if (flight[0]) begin
        turn <= turn + 3'd1;
      end
      if (last_turn) begin
        fresh <= 1'b0;
      end
      if (flight[4]) begin
        stored <= stored + 8'd1;
      end
      if (resting[2]) begin
        idle <= !trace_due;
      end
      if (take) begin
        idle <= 1'b0;
        step_free <= free;
        run_ended <= ends;
        trace_due <= ends | segments_due;
      end
      state <= earlier;
      reading <= tracing;
      if (!tracing) begin
        step <= stored[7:2] - 6'd1;
        tracing <= trace_due & !(|flight);
      end else begin
        step <= step - 6'd1;
        if (step == limit) begin
          tracing <= 1'b0;
          trace_due <= 1'b0;
          idle <= 1'b1;
          if (run_ended) begin
            limit <= stored[7:2];
          end else begin
            limit <= limit + DEPTH;
          end
        end
      end
    end
    if (rst) begin
      idle <= 1'b1;
      flight <= 5'd0;
      turn <= 3'd0;
      last_turn <= 1'b0;
      rested <= 2'd0;
      fresh <= 1'b1;
      stored <= 8'd0;
      trace_due <= 1'b0;
      tracing <= 1'b0;
      limit <= 6'd0;
    end
  end

  viterbi_sun_rsc_butterflies u_butterflies (
    .clk(clk),
    .advance(advance),
    .turn(turn),
    .values(values),
    .free(step_free),
    .fresh(fresh),
    .store(flight[4]),
    .stored_turn(stored[2:0]),
    .decisions(butterflies_decisions)
  );

  viterbi_sun_rsc_decisions u_decisions (
    .clk(clk),
    .write(advance & flight[4]),
    .write_address(stored),
    .write_data(butterflies_decisions),
    .read(advance & tracing),
    .read_address({step, earlier[1:0]}),
    .read_data(decisions_read_data)
  );

  viterbi_sun_rsc_segments u_segments (
    .clk(clk),
    .rst(rst),
    .step(advance & take),
    .ends(ends),
    .due(segments_due)
  );

  wire unused = &{1'b0, decisions_read_data_down_by_column[1]};
endmodule

// Counts the steps to the next trace-back, down to -1.
module viterbi_sun_rsc_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,  // A step passes.
  input  wire ends,  // It is the last of its run.
  output wire due    // A trace-back is due after the next step to pass.
);
  localparam [6:0] DEPTH = 7'd30;

  reg  [6:0] left;

  assign due = left[6];

  always @(posedge clk) begin
    if (step) begin
      if (left[6]) begin
        left <= DEPTH - 7'd2;
      end else begin
        left <= left - 7'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 7'd58;
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_sun_rsc_decisions (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [1:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [1:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [1:0] memory_words [0:255];
  reg [1:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {2{1'bx}};
`endif
  end
endmodule

// The butterflies on which the states take turns, and the states' metrics.
module viterbi_sun_rsc_butterflies (
  input  wire clk,
  input  wire advance,
  input  wire [2:0] turn,      // The turn's number, below the low bit of the step's.
  input  wire [7:0] values,
  input  wire free,            // The step is past the first K-1 of its run, so odd predecessors may
                               // win.
  input  wire fresh,           // The step is the first since reset.
  input  wire store,           // A turn's decisions are out, and `stored_turn` is what `turn` was.
  input  wire [2:0] stored_turn,
  output wire [1:0] decisions  // Those of the lower states, then those of the upper.
);
  wire turn_label_0;
  wire turn_label_1;
  reg  [1:0] chosen;
  wire lower_due;
  reg  [6:0] upper;
  reg  [6:0] first_half;
  wire [4:0] costs_0_total;
  wire [4:0] costs_1_total;
  wire fresh_line_late;
  wire free_line_late;
  wire [13:0] metrics_read_data;
  wire [6:0] results_0;
  wire choices_0;
  wire [6:0] results_1;
  wire choices_1;

  assign turn_label_0 = turn[0];
  assign turn_label_1 = ^turn[1:0];
  assign lower_due = store & !stored_turn[0];
  assign decisions = chosen;

  always @(posedge clk) begin
    if (advance) begin
      chosen <= {choices_1, choices_0};
      upper <= results_1;
      if (lower_due) begin
        first_half <= upper;
      end else begin
        first_half <= results_0;
      end
    end
  end

  viterbi_sun_rsc_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({turn_label_1, turn_label_0}),
    .total(costs_0_total)
  );

  viterbi_sun_rsc_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({!turn_label_1, !turn_label_0}),
    .total(costs_1_total)
  );

  viterbi_sun_rsc_fresh_line u_fresh_line (
    .clk(clk),
    .advance(advance),
    .early(fresh),
    .late(fresh_line_late)
  );

  viterbi_sun_rsc_free_line u_free_line (
    .clk(clk),
    .advance(advance),
    .early(free),
    .late(free_line_late)
  );

  viterbi_sun_rsc_metrics u_metrics (
    .clk(clk),
    .write(advance & store),
    .write_address({!stored_turn[2], stored_turn[0], stored_turn[1]}),
    .write_data(lower_due ? {results_0, first_half} : {upper, first_half}),
    .read(advance),
    .read_address(turn),
    .read_data(metrics_read_data)
  );

  viterbi_sun_rsc_acs u_acs_0 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 7'd0 : metrics_read_data[6:0]),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_0_total),
    .odd_cost(costs_1_total),
    .metric(results_0),
    .decision(choices_0)
  );

  viterbi_sun_rsc_acs u_acs_1 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 7'd0 : metrics_read_data[6:0]),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_1_total),
    .odd_cost(costs_0_total),
    .metric(results_1),
    .decision(choices_1)
  );
endmodule

// Add, then compare and select. Metrics wrap; a tie keeps the even predecessor.
module viterbi_sun_rsc_acs (
  input  wire clk,
  input  wire advance,
  input  wire free,        // The odd predecessor may win. It comes a clock after the other inputs.
  input  wire [6:0] even,  // A predecessor's metric.
  input  wire [6:0] odd,   // A predecessor's metric.
  input  wire [4:0] even_cost,
  input  wire [4:0] odd_cost,
  output wire [6:0] metric,
  output wire decision
);
  reg  [6:0] not_via_even;  // Inverted, because iCE40's carry chain cannot subtract.
  reg  [6:0] via_odd;
  wire [6:0] gap;
  wire odd_wins;
  reg  [6:0] best;
  reg  chosen;

  assign gap = via_odd + not_via_even + 7'd1;
  assign odd_wins = free & gap[6];
  assign metric = best;
  assign decision = chosen;

  always @(posedge clk) begin
    if (advance) begin
      not_via_even <= ~(even + {{2{even_cost[4]}}, even_cost});
      via_odd <= odd + {{2{odd_cost[4]}}, odd_cost};
      chosen <= odd_wins;
      if (odd_wins) begin
        best <= via_odd;
      end else begin
        best <= ~not_via_even;
      end
    end
  end

  wire unused = &{1'b0, gap[5:0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_sun_rsc_metrics (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [2:0] write_address,  // Where to store.
  input  wire [13:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [2:0] read_address,   // Where to load from.
  output wire [13:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [13:0] memory_words [0:7];
  reg [13:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {14{1'bx}};
`endif
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module viterbi_sun_rsc_free_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  [1:0] line;

  assign late = line[1];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[0], early};
    end
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module viterbi_sun_rsc_fresh_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  line;

  assign late = line;

  always @(posedge clk) begin
    if (advance) begin
      line <= early;
    end
  end
endmodule

// The cost of a branch: the sum of the soft values at the ones of its label. It is a tree of adders
// with a register after each.
module viterbi_sun_rsc_costs (
  input  wire clk,
  input  wire advance,
  input  wire [7:0] values,
  input  wire [1:0] label,
  output wire [4:0] total
);
  wire [3:0] terms_0;
  wire [3:0] terms_1;
  reg  [4:0] sums_0;  // A heap: node `i` adds nodes `2i + 1` and `2i + 2`, and the terms follow the
                      // last node.

  assign terms_0 = label[0] ? values[3:0] : 4'd0;
  assign terms_1 = label[1] ? values[7:4] : 4'd0;
  assign total = sums_0;

  always @(posedge clk) begin
    if (advance) begin
      sums_0 <= {terms_0[3], terms_0} + {terms_1[3], terms_1};
    end
  end
endmodule

// Marks the steps of a frame that starts in state zero, and adds erased ones: K-1 to a stream, and
// as many as make K to a terminated frame that is too short to hold a bit.
module viterbi_sun_rsc_tail (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] FINAL_MARKS = 3'd7;
  localparam [2:0] USUAL_MARKS = 3'd3;

  reg  [2:0] begun;  // Each fills with ones: with the run's steps, and with the erased ones.
  reg  adding;
  wire free;
  wire [2:0] marks;

  assign free = begun[2];
  assign s_axis_tready = m_axis_tready & !adding;
  assign m_axis_tvalid = s_axis_tvalid | adding;
  assign m_axis_tlast = free & (adding | s_axis_tlast);
  assign marks = m_axis_tlast ? FINAL_MARKS : (free ? USUAL_MARKS : 3'd0);
  assign m_axis_tdata = adding ? 8'd0 : s_axis_tdata;
  assign m_axis_tuser = marks;

  always @(posedge clk) begin
    if (advance & m_axis_tvalid & m_axis_tready) begin
      begun <= {begun[1:0], 1'b1};
      adding <= adding | s_axis_tlast;
      if (m_axis_tlast) begin
        begun <= 3'd0;
        adding <= 1'b0;
      end
    end
    if (rst) begin
      begun <= 3'd0;
      adding <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
