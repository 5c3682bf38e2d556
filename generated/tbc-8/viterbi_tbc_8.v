// viterbi_tbc_8: Viterbi decoder, K=7, rate 1/8, tail-biting
// Made by chipwright 0.1.0 with `chipwright gen viterbi --code tbc-8`.
// Use this file as you like: it comes with no conditions and no warranty.

// Viterbi decoder. Everything before the slice waits while that is full.
module viterbi_tbc_8 (
  input  wire clk,
  input  wire rst,
  input  wire [31:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [13:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire advance;
  wire [3:0] values_0;
  wire [3:0] values_1;
  wire [3:0] values_2;
  wire [3:0] values_3;
  wire [3:0] values_4;
  wire [3:0] values_5;
  wire [3:0] values_6;
  wire [3:0] values_7;
  wire [31:0] steps_tdata;
  wire steps_tlast;
  wire steps_tvalid;
  wire steps_tready;
  wire settings_s_axis_tready;
  wire [31:0] settings_m_axis_tdata;
  wire settings_m_axis_tlast;
  wire settings_m_axis_tvalid;
  wire replay_0_s_axis_tready;
  wire [31:0] replay_0_m_axis_tdata;
  wire [2:0] replay_0_m_axis_tuser;
  wire replay_0_m_axis_tlast;
  wire replay_0_m_axis_tvalid;
  wire viterbi_s_axis_tready;
  wire viterbi_m_axis_tdata;
  wire [13:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire [13:0] slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  assign s_axis_tready = advance & settings_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tuser = slice_m_axis_tuser;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign advance = slice_s_axis_tready;
  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign values_2 = s_axis_tdata[11:8];
  assign values_3 = s_axis_tdata[15:12];
  assign values_4 = s_axis_tdata[19:16];
  assign values_5 = s_axis_tdata[23:20];
  assign values_6 = s_axis_tdata[27:24];
  assign values_7 = s_axis_tdata[31:28];
  assign steps_tdata = settings_m_axis_tdata;
  assign steps_tlast = settings_m_axis_tlast;
  assign steps_tvalid = settings_m_axis_tvalid;
  assign steps_tready = replay_0_s_axis_tready;

  viterbi_tbc_8_settings u_settings (
    .rst(rst),
    .advance(advance),
    .s_axis_tdata({values_7, values_6, values_5, values_4, values_3, values_2, values_1, values_0}),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(settings_s_axis_tready),
    .m_axis_tdata(settings_m_axis_tdata),
    .m_axis_tlast(settings_m_axis_tlast),
    .m_axis_tvalid(settings_m_axis_tvalid),
    .m_axis_tready(steps_tready)
  );

  viterbi_tbc_8_replay u_replay_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tlast(steps_tlast),
    .s_axis_tvalid(steps_tvalid),
    .s_axis_tready(replay_0_s_axis_tready),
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
    .m_axis_tvalid(viterbi_m_axis_tvalid),
    .m_axis_tready(slice_s_axis_tready)
  );

  viterbi_tbc_8_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(viterbi_m_axis_tdata),
    .s_axis_tuser(viterbi_m_axis_tuser),
    .s_axis_tlast(viterbi_m_axis_tlast),
    .s_axis_tvalid(viterbi_m_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tuser(slice_m_axis_tuser),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module viterbi_tbc_8_slice (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire [13:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [13:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [15:0] incoming;
  reg  [15:0] shown;
  reg  shown_valid;
  reg  [15:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[15:2];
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
  output wire m_axis_tvalid,
  input  wire m_axis_tready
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
  wire [3:0] upright_0;
  wire [3:0] upright_1;
  wire [3:0] upright_2;
  wire [3:0] upright_3;
  wire [3:0] upright_4;
  wire [3:0] upright_5;
  wire [3:0] upright_6;
  wire [3:0] upright_7;
  wire folded_0_ready;
  wire folded_0_found;
  wire [6:0] folded_0_found_step;
  wire folded_0_found_bit;
  wire [6:0] folded_0_settled;
  wire readout_m_axis_tdata;
  wire [13:0] readout_m_axis_tuser;
  wire readout_m_axis_tlast;
  wire readout_m_axis_tvalid;

  assign s_axis_tready = folded_0_ready;
  assign m_axis_tdata = readout_m_axis_tdata;
  assign m_axis_tuser = readout_m_axis_tuser;
  assign m_axis_tlast = readout_m_axis_tlast;
  assign m_axis_tvalid = readout_m_axis_tvalid;
  assign take = s_axis_tvalid & s_axis_tready;
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];
  assign lanes_2 = values[11:8];
  assign lanes_3 = values[15:12];
  assign lanes_4 = values[19:16];
  assign lanes_5 = values[23:20];
  assign lanes_6 = values[27:24];
  assign lanes_7 = values[31:28];
  assign upright_0 = lanes_0;
  assign upright_1 = lanes_1;
  assign upright_2 = lanes_2;
  assign upright_3 = lanes_3;
  assign upright_4 = lanes_4;
  assign upright_5 = lanes_5;
  assign upright_6 = lanes_6;
  assign upright_7 = lanes_7;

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
    .ready(folded_0_ready),
    .take(take),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({upright_7, upright_6, upright_5, upright_4, upright_3, upright_2, upright_1,
        upright_0}),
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
    .m_axis_tdata(readout_m_axis_tdata),
    .m_axis_tuser(readout_m_axis_tuser),
    .m_axis_tlast(readout_m_axis_tlast),
    .m_axis_tvalid(readout_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Sends the settled bits in time order, and counts the signs that contradict them.
module viterbi_tbc_8_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,
  input  wire [2:0] user,
  input  wire [31:0] values,
  input  wire found,
  input  wire [6:0] found_step,
  input  wire found_bit,
  input  wire [6:0] settled,
  output wire m_axis_tdata,
  output wire [13:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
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
  reg  [1:0] flight;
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
  reg  [2:0] emits;
  reg  [2:0] closes;
  reg  [2:0] decoded;
  wire [17:0] records_read_data;
  wire path_read_data;

  wire label_2_t = ^(register & 7'd93);

  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;
  assign m_axis_tlast = closes[2];
  assign m_axis_tvalid = emits[2];
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];
  assign lanes_2 = values[11:8];
  assign lanes_3 = values[15:12];
  assign lanes_4 = values[19:16];
  assign lanes_5 = values[23:20];
  assign lanes_6 = values[27:24];
  assign lanes_7 = values[31:28];
  assign negative_0 = lanes_0[3];
  assign negative_1 = lanes_1[3];
  assign negative_2 = lanes_2[3];
  assign negative_3 = lanes_3[3];
  assign negative_4 = lanes_4[3];
  assign negative_5 = lanes_5[3];
  assign negative_6 = lanes_6[3];
  assign negative_7 = lanes_7[3];
  assign heard_0 = |lanes_0;
  assign heard_1 = |lanes_1;
  assign heard_2 = |lanes_2;
  assign heard_3 = |lanes_3;
  assign heard_4 = |lanes_4;
  assign heard_5 = |lanes_5;
  assign heard_6 = |lanes_6;
  assign heard_7 = |lanes_7;
  assign reading = step != settled;
  assign label_0 = ^(register & 7'd79);
  assign label_1 = ^(register & 7'd87);
  assign label_2 = label_2_t;
  assign label_3 = label_2_t;
  assign label_4 = ^(register & 7'd101);
  assign label_5 = ^(register & 7'd109);
  assign label_6 = ^(register & 7'd121);
  assign label_7 = ^(register & 7'd123);
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign partial_3 = partial_2 + {1'b0, wrong[2]};
  assign partial_4 = {1'b0, partial_3} + {2'd0, wrong[3]};
  assign partial_5 = partial_4 + {2'd0, wrong[4]};
  assign partial_6 = partial_5 + {2'd0, wrong[5]};
  assign partial_7 = partial_6 + {2'd0, wrong[6]};
  assign partial_8 = {1'b0, partial_7} + {3'd0, wrong[7]};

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

  wire unused = &{1'b0, user[0], m_axis_tready};
endmodule

module viterbi_tbc_8_path (
  input  wire clk,
  input  wire write,
  input  wire [6:0] write_address,
  input  wire write_data,
  input  wire read,
  input  wire [6:0] read_address,
  output wire read_data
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

module viterbi_tbc_8_records (
  input  wire clk,
  input  wire write,
  input  wire [6:0] write_address,
  input  wire [17:0] write_data,
  input  wire read,
  input  wire [6:0] read_address,
  output wire [17:0] read_data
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
  input  wire take,
  input  wire free,
  input  wire ends,
  input  wire [31:0] values,
  output wire found,
  output wire [6:0] found_step,
  output wire found_bit,
  output wire [6:0] settled
);
  reg  idle;
  reg  [6:0] flight;
  reg  [5:0] turn;
  reg  last_turn;
  wire resting;
  reg  step_free;
  reg  fresh;
  reg  [11:0] stored;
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

  wire [1:0] earlier_t = decisions_read_data >> column;

  assign ready = idle;
  assign found = tracing;
  assign found_step = step;
  assign found_bit = earlier[5];
  assign settled = limit;
  assign resting = flight[0] & (turn[4:0] == 5'd30);
  assign column = state[5];
  assign earlier = reading ? {state[4:0], earlier_t[0]} : 6'd0;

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
            limit <= limit + 7'd35;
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

  wire unused = &{1'b0, earlier_t[1]};
endmodule

// Counts the steps to the next trace-back, down to -1.
module viterbi_tbc_8_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,
  input  wire ends,
  output wire due
);
  reg  [7:0] left;

  assign due = left[7];

  always @(posedge clk) begin
    if (step) begin
      if (left[7]) begin
        left <= 8'd33;
      end else begin
        left <= left - 8'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 8'd68;
    end
  end
endmodule

module viterbi_tbc_8_decisions (
  input  wire clk,
  input  wire write,
  input  wire [11:0] write_address,
  input  wire [1:0] write_data,
  input  wire read,
  input  wire [11:0] read_address,
  output wire [1:0] read_data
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
  input  wire [5:0] turn,
  input  wire [31:0] values,
  input  wire free,
  input  wire fresh,
  input  wire store,
  input  wire [5:0] stored_turn,
  output wire [1:0] decisions
);
  wire turn_label_0;
  wire turn_label_1;
  wire turn_label_2;
  wire turn_label_3;
  wire turn_label_4;
  wire turn_label_5;
  wire turn_label_6;
  wire turn_label_7;
  wire [9:0] results_0;
  wire [9:0] results_1;
  wire choices_0;
  wire choices_1;
  reg  [1:0] chosen;
  wire lower_due;
  wire [9:0] lower;
  reg  [9:0] upper;
  reg  [9:0] first_half;
  wire [6:0] costs_0_cost;
  wire [6:0] costs_1_cost;
  wire [5:0] read_turn_late;
  wire fresh_line_late;
  wire free_line_late;
  wire [19:0] metrics_read_data;
  wire [9:0] acs_0_metric;
  wire acs_0_decision;
  wire [9:0] acs_1_metric;
  wire acs_1_decision;

  wire turn_label_2_t = ^(turn[3:0] & 4'd14);
  wire [9:0] acs_0_even_t = fresh_line_late ? 10'd0 : metrics_read_data[9:0];

  assign decisions = chosen;
  assign turn_label_0 = ^turn[2:0];
  assign turn_label_1 = ^(turn[3:0] & 4'd11);
  assign turn_label_2 = turn_label_2_t;
  assign turn_label_3 = turn_label_2_t;
  assign turn_label_4 = ^(turn[4:0] & 5'd18);
  assign turn_label_5 = ^(turn[4:0] & 5'd22);
  assign turn_label_6 = ^(turn[4:0] & 5'd28);
  assign turn_label_7 = ^(turn[4:0] & 5'd29);
  assign results_0 = acs_0_metric;
  assign results_1 = acs_1_metric;
  assign choices_0 = acs_0_decision;
  assign choices_1 = acs_1_decision;
  assign lower_due = store & !stored_turn[0];
  assign lower = results_0;

  always @(posedge clk) begin
    if (advance) begin
      chosen <= {choices_1, choices_0};
      upper <= results_1;
      if (lower_due) begin
        first_half <= upper;
      end else begin
        first_half <= lower;
      end
    end
  end

  viterbi_tbc_8_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({turn_label_7, turn_label_6, turn_label_5, turn_label_4, turn_label_3, turn_label_2,
        turn_label_1, turn_label_0}),
    .cost(costs_0_cost)
  );

  viterbi_tbc_8_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({!turn_label_7, !turn_label_6, !turn_label_5, !turn_label_4, !turn_label_3,
        !turn_label_2, !turn_label_1, !turn_label_0}),
    .cost(costs_1_cost)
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
    .write_data(lower_due ? {lower, first_half} : {upper, first_half}),
    .read(advance),
    .read_address(read_turn_late),
    .read_data(metrics_read_data)
  );

  viterbi_tbc_8_acs u_acs_0 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(acs_0_even_t),
    .odd(metrics_read_data[19:10]),
    .even_cost(costs_0_cost),
    .odd_cost(costs_1_cost),
    .metric(acs_0_metric),
    .decision(acs_0_decision)
  );

  viterbi_tbc_8_acs u_acs_1 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(acs_0_even_t),
    .odd(metrics_read_data[19:10]),
    .even_cost(costs_1_cost),
    .odd_cost(costs_0_cost),
    .metric(acs_1_metric),
    .decision(acs_1_decision)
  );
endmodule

// Add, then compare and select. Metrics wrap, and a tie keeps the even predecessor.
module viterbi_tbc_8_acs (
  input  wire clk,
  input  wire advance,
  input  wire free,
  input  wire [9:0] even,
  input  wire [9:0] odd,
  input  wire [6:0] even_cost,
  input  wire [6:0] odd_cost,
  output wire [9:0] metric,
  output wire decision
);
  reg  [9:0] not_via_even;
  reg  [9:0] via_odd;
  wire [9:0] gap;
  wire odd_wins;
  reg  [9:0] best;
  reg  chosen;

  assign metric = best;
  assign decision = chosen;
  assign gap = (via_odd + not_via_even) + 10'd1;
  assign odd_wins = free & gap[9];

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

module viterbi_tbc_8_metrics (
  input  wire clk,
  input  wire write,
  input  wire [5:0] write_address,
  input  wire [19:0] write_data,
  input  wire read,
  input  wire [5:0] read_address,
  output wire [19:0] read_data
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

// A delay line.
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

// A delay line.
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

// A delay line.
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

// A branch costs the sum of the soft values at the ones of its label.
module viterbi_tbc_8_costs (
  input  wire clk,
  input  wire advance,
  input  wire [31:0] values,
  input  wire [7:0] label,
  output wire [6:0] cost
);
  wire [3:0] terms_0;
  wire [3:0] terms_1;
  wire [3:0] terms_2;
  wire [3:0] terms_3;
  wire [3:0] terms_4;
  wire [3:0] terms_5;
  wire [3:0] terms_6;
  wire [3:0] terms_7;
  reg  [6:0] sums_0;
  reg  [5:0] sums_1;
  reg  [5:0] sums_2;
  reg  [4:0] sums_3;
  reg  [4:0] sums_4;
  reg  [4:0] sums_5;
  reg  [4:0] sums_6;

  assign cost = sums_0;
  assign terms_0 = label[0] ? values[3:0] : 4'd0;
  assign terms_1 = label[1] ? values[7:4] : 4'd0;
  assign terms_2 = label[2] ? values[11:8] : 4'd0;
  assign terms_3 = label[3] ? values[15:12] : 4'd0;
  assign terms_4 = label[4] ? values[19:16] : 4'd0;
  assign terms_5 = label[5] ? values[23:20] : 4'd0;
  assign terms_6 = label[6] ? values[27:24] : 4'd0;
  assign terms_7 = label[7] ? values[31:28] : 4'd0;

  always @(posedge clk) begin
    if (advance) begin
      sums_0 <= {sums_1[5], sums_1} + {sums_2[5], sums_2};
    end
    if (advance) begin
      sums_1 <= {sums_3[4], sums_3} + {sums_4[4], sums_4};
    end
    if (advance) begin
      sums_2 <= {sums_5[4], sums_5} + {sums_6[4], sums_6};
    end
    if (advance) begin
      sums_3 <= {terms_0[3], terms_0} + {terms_1[3], terms_1};
    end
    if (advance) begin
      sums_4 <= {terms_2[3], terms_2} + {terms_3[3], terms_3};
    end
    if (advance) begin
      sums_5 <= {terms_4[3], terms_4} + {terms_5[3], terms_5};
    end
    if (advance) begin
      sums_6 <= {terms_6[3], terms_6} + {terms_7[3], terms_7};
    end
  end
endmodule

// Stores a tail-biting frame, then sends it round in a circle.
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
  wire take;
  reg  [9:0] place;
  reg  overrun;
  reg  stored;
  reg  [11:0] start;
  wire hand_over;
  reg  sending;
  reg  [9:0] address;
  reg  [9:0] last_address;
  reg  [1:0] phase;
  reg  [10:0] left;
  wire phase_ends;
  wire run_ends;
  wire moves;
  reg  shown;
  reg  shown_last;
  reg  [2:0] shown_user;
  wire [31:0] memory_read_data;

  wire hand_over_t = !sending | (moves & run_ends);
  function [1:0] shown_user_table(input [1:0] shown_user_table_index);
    (* rom_style = "logic" *) case (shown_user_table_index)
      2'd0: shown_user_table = 2'd0;
      2'd2: shown_user_table = 2'd3;
      default: shown_user_table = 2'd1;
    endcase
  endfunction
  function left_table(input [1:0] left_table_index);
    (* rom_style = "logic" *) case (left_table_index)
      2'd1: left_table = 1'b1;
      default: left_table = 1'b0;
    endcase
  endfunction
  function [6:0] left_table_1(input [1:0] left_table_1_index);
    (* rom_style = "logic" *) case (left_table_1_index)
      2'd0: left_table_1 = 7'd33;
      2'd1: left_table_1 = 7'd126;
      2'd2: left_table_1 = 7'd27;
      default: left_table_1 = 7'd4;
    endcase
  endfunction

  assign s_axis_tready = !stored & !sending;
  assign m_axis_tdata = memory_read_data;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;
  assign m_axis_tvalid = shown;
  assign take = s_axis_tvalid & s_axis_tready;
  assign hand_over = (stored & !start[11]) & hand_over_t;
  assign phase_ends = left[10];
  assign run_ends = phase_ends & (phase == 2'd3);
  assign moves = m_axis_tready | !shown;

  always @(posedge clk) begin
    if (advance) begin
      if (!stored) begin
        start <= 12'hfdd;
      end else if (start[11]) begin
        start <= (start + {2'd0, place}) + 12'd1;
      end
      if (take) begin
        if (s_axis_tlast) begin
          stored <= 1'b1;
        end else if (place == 10'd1023) begin
          overrun <= 1'b1;
        end else begin
          place <= place + 10'd1;
        end
      end
      if (moves) begin
        shown <= sending;
        shown_last <= run_ends;
        shown_user <= {(phase_ends & (phase == 2'd2)), shown_user_table(phase)};
        if (address == last_address) begin
          address <= 10'd0;
        end else begin
          address <= address + 10'd1;
        end
        if (!phase_ends) begin
          left <= left - 11'd1;
        end else begin
          phase <= phase + 2'd1;
          if (phase == 2'd1) begin
            left <= {1'b0, last_address} - 11'd1;
          end else begin
            left <= {{4{left_table(phase)}}, left_table_1(phase)};
          end
        end
        if (run_ends) begin
          sending <= 1'b0;
        end
      end
      if (hand_over_t) begin
        address <= start[9:0];
        last_address <= place;
        phase <= 2'd0;
        left <= 11'd4;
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
    .write((advance & take) & !overrun),
    .write_address(place),
    .write_data(s_axis_tdata),
    .read((advance & moves) & sending),
    .read_address(address),
    .read_data(memory_read_data)
  );
endmodule

module viterbi_tbc_8_memory (
  input  wire clk,
  input  wire write,
  input  wire [9:0] write_address,
  input  wire [31:0] write_data,
  input  wire read,
  input  wire [9:0] read_address,
  output wire [31:0] read_data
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

// Holds a frame's settings from its first beat to its last.
module viterbi_tbc_8_settings (
  input  wire rst,
  input  wire advance,
  input  wire [31:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [31:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  assign s_axis_tready = m_axis_tready;
  assign m_axis_tdata = s_axis_tdata;
  assign m_axis_tlast = s_axis_tlast;
  assign m_axis_tvalid = s_axis_tvalid;

  wire unused = &{1'b0, rst, advance};
endmodule
