// viterbi_tbc_8: Viterbi decoder, K=7, rate 1/8, tail-biting
// Made by chipwright 0.1.0 with `chipwright gen viterbi --code tbc-8`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Viterbi decoder. Everything before the slice waits while that is full.
module viterbi_tbc_8 (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [31:0] s_axis_tdata,  // Soft values.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Message bits.
  output wire [13:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [3:0] values_0;  // A hard decision becomes +1 or -1, so that zero can stand for an erasure.
  wire [3:0] values_1;
  wire [3:0] values_2;
  wire [3:0] values_3;
  wire [3:0] values_4;
  wire [3:0] values_5;
  wire [3:0] values_6;
  wire [3:0] values_7;
  wire [31:0] steps_tdata;
  wire steps_tready;
  wire [31:0] replay_0_m_axis_tdata;
  wire [2:0] replay_0_m_axis_tuser;
  wire replay_0_m_axis_tlast;
  wire replay_0_m_axis_tvalid;
  wire viterbi_s_axis_tready;
  wire viterbi_m_axis_tdata;
  wire [13:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire advance;

  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign values_2 = s_axis_tdata[11:8];
  assign values_3 = s_axis_tdata[15:12];
  assign values_4 = s_axis_tdata[19:16];
  assign values_5 = s_axis_tdata[23:20];
  assign values_6 = s_axis_tdata[27:24];
  assign values_7 = s_axis_tdata[31:28];
  assign s_axis_tready = advance & steps_tready;
  assign steps_tdata = {values_7, values_6, values_5, values_4, values_3, values_2, values_1,
      values_0};

  viterbi_tbc_8_replay u_replay_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(steps_tready),
    .m_axis_tdata(replay_0_m_axis_tdata),
    .m_axis_tuser(replay_0_m_axis_tuser),
    .m_axis_tlast(replay_0_m_axis_tlast),
    .m_axis_tvalid(replay_0_m_axis_tvalid),
    .m_axis_tready(viterbi_s_axis_tready)
  );

  viterbi_tbc_8_viterbi u_viterbi (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(replay_0_m_axis_tdata),
    .s_axis_tuser(replay_0_m_axis_tuser),
    .s_axis_tlast(replay_0_m_axis_tlast),
    .s_axis_tvalid(replay_0_m_axis_tvalid),
    .s_axis_tready(viterbi_s_axis_tready),
    .m_axis_tdata(viterbi_m_axis_tdata),
    .m_axis_tuser(viterbi_m_axis_tuser),
    .m_axis_tlast(viterbi_m_axis_tlast),
    .m_axis_tvalid(viterbi_m_axis_tvalid)
  );

  viterbi_tbc_8_slice u_slice (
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
module viterbi_tbc_8_slice (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire s_axis_tdata,         // Beats in.
  input  wire [13:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Beats out, one clock later at the earliest.
  output wire [13:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [15:0] incoming;
  reg  [15:0] shown;
  reg  [15:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[15:2];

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
      shown <= 16'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Decodes runs of steps from state zero to state zero.
module viterbi_tbc_8_viterbi (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [31:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [13:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  wire take;
  reg  taken;
  reg  [31:0] values;
  reg  [2:0] user;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire [3:0] lanes_2;
  wire [3:0] lanes_3;
  wire [3:0] lanes_4;
  wire [3:0] lanes_5;
  wire [3:0] lanes_6;
  wire [3:0] lanes_7;
  wire folded_0_found;
  wire [6:0] folded_0_found_step;
  wire folded_0_found_bit;
  wire [6:0] folded_0_settled;

  assign take = s_axis_tvalid & s_axis_tready;
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];
  assign lanes_2 = values[11:8];
  assign lanes_3 = values[15:12];
  assign lanes_4 = values[19:16];
  assign lanes_5 = values[23:20];
  assign lanes_6 = values[27:24];
  assign lanes_7 = values[31:28];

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

  viterbi_tbc_8_folded u_folded_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .ready(s_axis_tready),
    .take(take),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({lanes_7, lanes_6, lanes_5, lanes_4, lanes_3, lanes_2, lanes_1, lanes_0}),
    .found(folded_0_found),
    .found_step(folded_0_found_step),
    .found_bit(folded_0_found_bit),
    .settled(folded_0_settled)
  );

  viterbi_tbc_8_readout u_readout (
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
module viterbi_tbc_8_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,                // Keeps `user` and `values` as the next step's.
  input  wire [2:0] user,           // The step's marks, below its mode.
  input  wire [31:0] values,
  input  wire found,                // `found_bit` is the path's bit at `found_step`.
  input  wire [6:0] found_step,
  input  wire found_bit,
  input  wire [6:0] settled,        // The bits of all steps before this one are final.
  output wire m_axis_tdata,         // `tready` is not read: `advance` stands for it.
  output wire [13:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [6:0] GENERATORS_0 = 7'd79;
  localparam [6:0] GENERATORS_1 = 7'd87;
  localparam [6:0] GENERATORS_2 = 7'd93;
  localparam [6:0] GENERATORS_3 = 7'd93;
  localparam [6:0] GENERATORS_4 = 7'd101;
  localparam [6:0] GENERATORS_5 = 7'd109;
  localparam [6:0] GENERATORS_6 = 7'd121;
  localparam [6:0] GENERATORS_7 = 7'd123;

  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire [3:0] lanes_2;
  wire [3:0] lanes_3;
  wire [3:0] lanes_4;
  wire [3:0] lanes_5;
  wire [3:0] lanes_6;
  wire [3:0] lanes_7;
  wire negative_0;
  wire negative_1;
  wire negative_2;
  wire negative_3;
  wire negative_4;
  wire negative_5;
  wire negative_6;
  wire negative_7;
  wire heard_0;
  wire heard_1;
  wire heard_2;
  wire heard_3;
  wire heard_4;
  wire heard_5;
  wire heard_6;
  wire heard_7;
  reg  [6:0] stored;
  reg  [6:0] step;
  wire reading;
  reg  [1:0] flight;   // Bit `i`: a step was read `i + 1` clocks ago.
  reg  [17:0] record;
  reg  [6:0] register;
  wire label_0;
  wire label_1;
  wire label_2;
  wire label_3;
  wire label_4;
  wire label_5;
  wire label_6;
  wire label_7;
  reg  [7:0] wrong;
  wire partial_1;
  wire [1:0] partial_2;
  wire [1:0] partial_3;
  wire [2:0] partial_4;
  wire [2:0] partial_5;
  wire [2:0] partial_6;
  wire [2:0] partial_7;
  wire [3:0] partial_8;
  reg  [3:0] errors;
  reg  [13:0] count;
  reg  [2:0] emits;    // Three clocks of an output signal.
  reg  [2:0] closes;   // Three clocks of an output signal.
  reg  [2:0] decoded;  // Three clocks of an output signal.
  wire [17:0] records_read_data;
  wire path_read_data;

  assign lanes_0 = values[3:0];
  assign negative_0 = lanes_0[3];
  assign heard_0 = |lanes_0;
  assign lanes_1 = values[7:4];
  assign negative_1 = lanes_1[3];
  assign heard_1 = |lanes_1;
  assign lanes_2 = values[11:8];
  assign negative_2 = lanes_2[3];
  assign heard_2 = |lanes_2;
  assign lanes_3 = values[15:12];
  assign negative_3 = lanes_3[3];
  assign heard_3 = |lanes_3;
  assign lanes_4 = values[19:16];
  assign negative_4 = lanes_4[3];
  assign heard_4 = |lanes_4;
  assign lanes_5 = values[23:20];
  assign negative_5 = lanes_5[3];
  assign heard_5 = |lanes_5;
  assign lanes_6 = values[27:24];
  assign negative_6 = lanes_6[3];
  assign heard_6 = |lanes_6;
  assign lanes_7 = values[31:28];
  assign negative_7 = lanes_7[3];
  assign heard_7 = |lanes_7;
  assign reading = step != settled;
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^(register & GENERATORS_1);
  assign label_2 = ^(register & GENERATORS_2);
  assign label_3 = ^(register & GENERATORS_3);
  assign label_4 = ^(register & GENERATORS_4);
  assign label_5 = ^(register & GENERATORS_5);
  assign label_6 = ^(register & GENERATORS_6);
  assign label_7 = ^(register & GENERATORS_7);
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign partial_3 = partial_2 + {1'b0, wrong[2]};
  assign partial_4 = {1'b0, partial_3} + {2'd0, wrong[3]};
  assign partial_5 = partial_4 + {2'd0, wrong[4]};
  assign partial_6 = partial_5 + {2'd0, wrong[5]};
  assign partial_7 = partial_6 + {2'd0, wrong[6]};
  assign partial_8 = {1'b0, partial_7} + {3'd0, wrong[7]};
  assign m_axis_tvalid = emits[2];
  assign m_axis_tlast = closes[2];
  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        stored <= stored + 7'd1;
      end
      if (reading) begin
        step <= step + 7'd1;
      end
      flight <= {flight[0], reading};
      record <= records_read_data;
      if (flight[0]) begin
        register <= {path_read_data, register[6:1]};
      end
      wrong <= 8'd0;
      if (flight[1]) begin
        if (record[0]) begin
          wrong <= ({label_7, label_6, label_5, label_4, label_3, label_2, label_1, label_0} ^
              record[9:2]) & record[17:10];
        end
      end
      emits <= {emits[1:0], (flight[1] & record[0])};
      closes <= {closes[1:0], (flight[1] & record[1])};
      decoded <= {decoded[1:0], register[0]};
      errors <= partial_8;
      if (closes[2]) begin
        count <= {10'd0, errors};
      end else begin
        count <= count + {10'd0, errors};
      end
    end
    if (rst) begin
      stored <= 7'd0;
      step <= 7'd0;
      flight <= 2'd0;
      register <= 7'd0;
      wrong <= 8'd0;
      emits <= 3'd0;
      closes <= 3'd6;
    end
  end

  viterbi_tbc_8_records u_records (
    .clk(clk),
    .write(advance & store),
    .write_address(stored),
    .write_data({heard_7, heard_6, heard_5, heard_4, heard_3, heard_2, heard_1, heard_0, negative_7,
        negative_6, negative_5, negative_4, negative_3, negative_2, negative_1, negative_0,
        user[2:1]}),
    .read(advance),
    .read_address(step),
    .read_data(records_read_data)
  );

  viterbi_tbc_8_path u_path (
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
module viterbi_tbc_8_path (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:127];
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
module viterbi_tbc_8_records (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire [17:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire [17:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [17:0] memory_words [0:127];
  reg [17:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {18{1'bx}};
`endif
  end
endmodule

// The trellis, folded onto a few butterflies, and its trace-back.
module viterbi_tbc_8_folded (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  output wire ready,
  input  wire take,          // A step comes in, with `free` and `ends`. Its `values` follow on the
                             // next clock, and hold.
  input  wire free,          // The step is past the first K-1 of its run.
  input  wire ends,          // It is the last of its run.
  input  wire [31:0] values,
  output wire found,         // A step's bit of the path. Steps count from reset, and wrap. A later
                             // bit replaces an earlier.
  output wire [6:0] found_step,
  output wire found_bit,
  output wire [6:0] settled  // The bits of all steps before this one are final.
);
  localparam [6:0] DEPTH = 7'd35;

  reg  idle;
  reg  [6:0] flight;   // Bit `i`: a turn began `i` clocks ago.
  reg  [5:0] turn;
  reg  last_turn;
  wire resting;        // Bit `i`: the step's last turn but one began `i` clocks ago.
  reg  step_free;
  reg  fresh;
  reg  [11:0] stored;  // The step and the turn whose decisions are stored next.
  reg  trace_due;
  reg  run_ended;
  reg  tracing;
  reg  reading;
  reg  [6:0] step;
  reg  [5:0] state;
  wire column;
  wire [5:0] earlier;
  reg  [6:0] limit;
  wire [1:0] butterflies_decisions;
  wire [1:0] decisions_read_data;
  wire segments_due;

  assign ready = idle;
  assign resting = flight[0] & (turn[4:0] == 5'd30);
  assign column = state[5];
  wire [1:0] decisions_read_data_down_by_column = decisions_read_data >> column;
  assign earlier = reading ? {state[4:0], decisions_read_data_down_by_column[0]} : 6'd0;
  assign found = tracing;
  assign found_step = step;
  assign found_bit = earlier[5];
  assign settled = limit;

  always @(posedge clk) begin
    if (advance) begin
      flight <= {flight[5:0], (take | (flight[0] & !last_turn))};
      last_turn <= resting;
      if (flight[0]) begin
        turn <= turn + 6'd1;
      end
      if (last_turn) begin
        fresh <= 1'b0;
      end
      if (flight[6]) begin
        stored <= stored + 12'd1;
      end
      if (resting) begin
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
        step <= stored[11:5] - 7'd1;
        tracing <= trace_due & !(|flight);
      end else begin
        step <= step - 7'd1;
        if (step == limit) begin
          tracing <= 1'b0;
          trace_due <= 1'b0;
          idle <= 1'b1;
          if (run_ended) begin
            limit <= stored[11:5];
          end else begin
            limit <= limit + DEPTH;
          end
        end
      end
    end
    if (rst) begin
      idle <= 1'b1;
      flight <= 7'd0;
      turn <= 6'd0;
      last_turn <= 1'b0;
      fresh <= 1'b1;
      stored <= 12'd0;
      trace_due <= 1'b0;
      tracing <= 1'b0;
      limit <= 7'd0;
    end
  end

  viterbi_tbc_8_butterflies u_butterflies (
    .clk(clk),
    .advance(advance),
    .turn(turn),
    .values(values),
    .free(step_free),
    .fresh(fresh),
    .store(flight[6]),
    .stored_turn(stored[5:0]),
    .decisions(butterflies_decisions)
  );

  viterbi_tbc_8_decisions u_decisions (
    .clk(clk),
    .write(advance & flight[6]),
    .write_address(stored),
    .write_data(butterflies_decisions),
    .read(advance & tracing),
    .read_address({step, earlier[4:0]}),
    .read_data(decisions_read_data)
  );

  viterbi_tbc_8_segments u_segments (
    .clk(clk),
    .rst(rst),
    .step(advance & take),
    .ends(ends),
    .due(segments_due)
  );

  wire unused = &{1'b0, decisions_read_data_down_by_column[1]};
endmodule

// Counts the steps to the next trace-back, down to -1.
module viterbi_tbc_8_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,  // A step passes.
  input  wire ends,  // It is the last of its run.
  output wire due    // A trace-back is due after the next step to pass.
);
  localparam [7:0] DEPTH = 8'd35;

  reg  [7:0] left;

  assign due = left[7];

  always @(posedge clk) begin
    if (step) begin
      if (left[7]) begin
        left <= DEPTH - 8'd2;
      end else begin
        left <= left - 8'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 8'd68;
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_tbc_8_decisions (
  input  wire clk,
  input  wire write,                 // Stores `write_data` at the next edge.
  input  wire [11:0] write_address,  // Where to store.
  input  wire [1:0] write_data,      // What to store.
  input  wire read,                  // Loads `read_data` at the next edge.
  input  wire [11:0] read_address,   // Where to load from.
  output wire [1:0] read_data        // The word last loaded.
);
  (* no_rw_check *) reg [1:0] memory_words [0:4095];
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
module viterbi_tbc_8_butterflies (
  input  wire clk,
  input  wire advance,
  input  wire [5:0] turn,      // The turn's number, below the low bit of the step's.
  input  wire [31:0] values,
  input  wire free,            // The step is past the first K-1 of its run, so odd predecessors may
                               // win.
  input  wire fresh,           // The step is the first since reset.
  input  wire store,           // A turn's decisions are out, and `stored_turn` is what `turn` was.
  input  wire [5:0] stored_turn,
  output wire [1:0] decisions  // Those of the lower states, then those of the upper.
);
  localparam [3:0] TAPS_1 = 4'd11;  // The label of a branch is the XOR of one that depends on the
                                    // turn alone and a constant.
  localparam [3:0] TAPS_2 = 4'd14;
  localparam [3:0] TAPS_3 = 4'd14;
  localparam [4:0] TAPS_4 = 5'd18;
  localparam [4:0] TAPS_5 = 5'd22;
  localparam [4:0] TAPS_6 = 5'd28;
  localparam [4:0] TAPS_7 = 5'd29;

  wire turn_label_0;
  wire turn_label_1;
  wire turn_label_2;
  wire turn_label_3;
  wire turn_label_4;
  wire turn_label_5;
  wire turn_label_6;
  wire turn_label_7;
  reg  [1:0] chosen;
  wire lower_due;
  reg  [9:0] upper;
  reg  [9:0] first_half;
  wire [6:0] costs_0_total;
  wire [6:0] costs_1_total;
  wire [5:0] read_turn_late;
  wire fresh_line_late;
  wire free_line_late;
  wire [19:0] metrics_read_data;
  wire [9:0] results_0;
  wire choices_0;
  wire [9:0] results_1;
  wire choices_1;

  assign turn_label_0 = ^turn[2:0];
  assign turn_label_1 = ^(turn[3:0] & TAPS_1);
  assign turn_label_2 = ^(turn[3:0] & TAPS_2);
  assign turn_label_3 = ^(turn[3:0] & TAPS_3);
  assign turn_label_4 = ^(turn[4:0] & TAPS_4);
  assign turn_label_5 = ^(turn[4:0] & TAPS_5);
  assign turn_label_6 = ^(turn[4:0] & TAPS_6);
  assign turn_label_7 = ^(turn[4:0] & TAPS_7);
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

  viterbi_tbc_8_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({turn_label_7, turn_label_6, turn_label_5, turn_label_4, turn_label_3, turn_label_2,
        turn_label_1, turn_label_0}),
    .total(costs_0_total)
  );

  viterbi_tbc_8_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({!turn_label_7, !turn_label_6, !turn_label_5, !turn_label_4, !turn_label_3,
        !turn_label_2, !turn_label_1, !turn_label_0}),
    .total(costs_1_total)
  );

  viterbi_tbc_8_read_turn u_read_turn (
    .clk(clk),
    .advance(advance),
    .early(turn),
    .late(read_turn_late)
  );

  viterbi_tbc_8_fresh_line u_fresh_line (
    .clk(clk),
    .advance(advance),
    .early(fresh),
    .late(fresh_line_late)
  );

  viterbi_tbc_8_free_line u_free_line (
    .clk(clk),
    .advance(advance),
    .early(free),
    .late(free_line_late)
  );

  viterbi_tbc_8_metrics u_metrics (
    .clk(clk),
    .write(advance & store),
    .write_address({!stored_turn[5], stored_turn[0], stored_turn[4:1]}),
    .write_data(lower_due ? {results_0, first_half} : {upper, first_half}),
    .read(advance),
    .read_address(read_turn_late),
    .read_data(metrics_read_data)
  );

  viterbi_tbc_8_acs u_acs_0 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 10'd0 : metrics_read_data[9:0]),
    .odd(metrics_read_data[19:10]),
    .even_cost(costs_0_total),
    .odd_cost(costs_1_total),
    .metric(results_0),
    .decision(choices_0)
  );

  viterbi_tbc_8_acs u_acs_1 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 10'd0 : metrics_read_data[9:0]),
    .odd(metrics_read_data[19:10]),
    .even_cost(costs_1_total),
    .odd_cost(costs_0_total),
    .metric(results_1),
    .decision(choices_1)
  );
endmodule

// Add, then compare and select. Metrics wrap; a tie keeps the even predecessor.
module viterbi_tbc_8_acs (
  input  wire clk,
  input  wire advance,
  input  wire free,        // The odd predecessor may win. It comes a clock after the other inputs.
  input  wire [9:0] even,  // A predecessor's metric.
  input  wire [9:0] odd,   // A predecessor's metric.
  input  wire [6:0] even_cost,
  input  wire [6:0] odd_cost,
  output wire [9:0] metric,
  output wire decision
);
  reg  [9:0] not_via_even;  // Inverted, because iCE40's carry chain cannot subtract.
  reg  [9:0] via_odd;
  wire [9:0] gap;
  wire odd_wins;
  reg  [9:0] best;
  reg  chosen;

  assign gap = via_odd + not_via_even + 10'd1;
  assign odd_wins = free & gap[9];
  assign metric = best;
  assign decision = chosen;

  always @(posedge clk) begin
    if (advance) begin
      not_via_even <= ~(even + {{3{even_cost[6]}}, even_cost});
      via_odd <= odd + {{3{odd_cost[6]}}, odd_cost};
      chosen <= odd_wins;
      if (odd_wins) begin
        best <= via_odd;
      end else begin
        best <= ~not_via_even;
      end
    end
  end

  wire unused = &{1'b0, gap[8:0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_tbc_8_metrics (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [19:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [19:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [19:0] memory_words [0:63];
  reg [19:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {20{1'bx}};
`endif
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module viterbi_tbc_8_free_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  [3:0] line;

  assign late = line[3];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[2:0], early};
    end
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module viterbi_tbc_8_fresh_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  [2:0] line;

  assign late = line[2];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[1:0], early};
    end
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module viterbi_tbc_8_read_turn (
  input  wire clk,
  input  wire advance,
  input  wire [5:0] early,
  output wire [5:0] late
);
  reg  [11:0] line;

  assign late = line[11:6];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[5:0], early};
    end
  end
endmodule

// The cost of a branch: the sum of the soft values at the ones of its label. It is a tree of adders
// with a register after each.
module viterbi_tbc_8_costs (
  input  wire clk,
  input  wire advance,
  input  wire [31:0] values,
  input  wire [7:0] label,
  output wire [6:0] total
);
  wire [3:0] terms_0;
  wire [3:0] terms_1;
  wire [3:0] terms_2;
  wire [3:0] terms_3;
  wire [3:0] terms_4;
  wire [3:0] terms_5;
  wire [3:0] terms_6;
  wire [3:0] terms_7;
  reg  [6:0] sums_0;  // A heap: node `i` adds nodes `2i + 1` and `2i + 2`, and the terms follow the
                      // last node.
  reg  [5:0] sums_1;
  reg  [5:0] sums_2;
  reg  [4:0] sums_3;
  reg  [4:0] sums_4;
  reg  [4:0] sums_5;
  reg  [4:0] sums_6;

  assign terms_0 = label[0] ? values[3:0] : 4'd0;
  assign terms_1 = label[1] ? values[7:4] : 4'd0;
  assign terms_2 = label[2] ? values[11:8] : 4'd0;
  assign terms_3 = label[3] ? values[15:12] : 4'd0;
  assign terms_4 = label[4] ? values[19:16] : 4'd0;
  assign terms_5 = label[5] ? values[23:20] : 4'd0;
  assign terms_6 = label[6] ? values[27:24] : 4'd0;
  assign terms_7 = label[7] ? values[31:28] : 4'd0;
  assign total = sums_0;

  always @(posedge clk) begin
    if (advance) begin
      sums_0 <= {sums_1[5], sums_1} + {sums_2[5], sums_2};
      sums_1 <= {sums_3[4], sums_3} + {sums_4[4], sums_4};
      sums_2 <= {sums_5[4], sums_5} + {sums_6[4], sums_6};
      sums_3 <= {terms_0[3], terms_0} + {terms_1[3], terms_1};
      sums_4 <= {terms_2[3], terms_2} + {terms_3[3], terms_3};
      sums_5 <= {terms_4[3], terms_4} + {terms_5[3], terms_5};
      sums_6 <= {terms_6[3], terms_6} + {terms_7[3], terms_7};
    end
  end
endmodule

// Stores a frame, then sends it round in a circle: some steps that lead up to its start, the frame
// itself, and some more. Steps beyond the longest frame are dropped. `tuser` is that of the frame's
// last beat, above the marks.
module viterbi_tbc_8_replay (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [31:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [31:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [1:0] BODY = 2'd2;
  localparam [10:0] FIRST_LENGTH = 11'd4;
  localparam [1:0] LAST_PHASE = 2'd3;
  localparam [9:0] LAST_PLACE = 10'd1023;

  wire take;
  reg  [9:0] place;   // Where the next step goes, and after a frame's end, where its last step
                      // went.
  reg  overrun;
  reg  stored;
  reg  [11:0] start;  // Rises from `-lead` by the frame's length, until it is a place in the frame.
  wire hand_over;
  reg  sending;
  reg  [9:0] address;
  reg  [9:0] last_address;
  reg  [1:0] phase;
  reg  [10:0] left;   // Counts a phase's steps down to -1.
  wire phase_ends;
  wire run_ends;
  wire moves;
  reg  shown;
  reg  shown_last;
  reg  [2:0] shown_user;

  // Of each phase. The length of phase `body` is the frame's.
  function [1:0] marks_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd0: marks_table = 2'd0;
      2'd2: marks_table = 2'd3;
      default: marks_table = 2'd1;
    endcase
  endfunction

  function [6:0] next_lengths_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd0: next_lengths_table = 7'd33;
      2'd1: next_lengths_table = 7'd126;
      2'd2: next_lengths_table = 7'd27;
      default: next_lengths_table = 7'd4;
    endcase
  endfunction

  assign s_axis_tready = !stored & !sending;
  assign take = s_axis_tvalid & s_axis_tready;
  assign moves = m_axis_tready | !shown;
  assign phase_ends = left[10];
  assign run_ends = phase_ends & (phase == LAST_PHASE);
  assign hand_over = stored & !start[11] & (!sending | (moves & run_ends));
  assign m_axis_tvalid = shown;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;

  wire [6:0] left_entry = next_lengths_table(phase);

  always @(posedge clk) begin
    if (advance) begin
      if (!stored) begin
        start <= 12'hfdd;
      end else if (start[11]) begin
        start <= start + {2'd0, place} + 12'd1;
      end
      if (take) begin
        if (s_axis_tlast) begin
          stored <= 1'b1;
        end else if (place == LAST_PLACE) begin
          overrun <= 1'b1;
        end else begin
          place <= place + 10'd1;
        end
      end
      if (moves) begin
        shown <= sending;
        shown_last <= run_ends;
        shown_user <= {(phase_ends & (phase == BODY)), marks_table(phase)};
        if (address == last_address) begin
          address <= 10'd0;
        end else begin
          address <= address + 10'd1;
        end
        if (!phase_ends) begin
          left <= left - 11'd1;
        end else begin
          phase <= phase + 2'd1;
          if (phase == (BODY - 2'd1)) begin
            left <= {1'b0, last_address} - 11'd1;
          end else begin
            left <= {{4{left_entry[6]}}, left_entry};
          end
        end
        if (run_ends) begin
          sending <= 1'b0;
        end
      end
      if (!sending | (moves & run_ends)) begin
        address <= start[9:0];
        last_address <= place;
        phase <= 2'd0;
        left <= FIRST_LENGTH;
      end
      if (hand_over) begin
        sending <= 1'b1;
        stored <= 1'b0;
        overrun <= 1'b0;
        place <= 10'd0;
      end
    end
    if (rst) begin
      place <= 10'd0;
      overrun <= 1'b0;
      stored <= 1'b0;
      sending <= 1'b0;
      shown <= 1'b0;
    end
  end

  viterbi_tbc_8_memory u_memory (
    .clk(clk),
    .write(advance & take & !overrun),
    .write_address(place),
    .write_data(s_axis_tdata),
    .read(advance & moves & sending),
    .read_address(address),
    .read_data(m_axis_tdata)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_tbc_8_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire [31:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire [31:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [31:0] memory_words [0:1023];
  reg [31:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {32{1'bx}};
`endif
  end
endmodule

/* verilator lint_restore */
