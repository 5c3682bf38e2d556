// viterbi_lte_tbcc: Viterbi decoder, K=7, rate 1/3, tail-biting
// Made by chipwright 0.1.0 with `chipwright gen viterbi --code lte-tbcc`.
// Use this file as you like: it comes with no conditions and no warranty.

// Viterbi decoder. Everything before the slice waits while that is full.
module viterbi_lte_tbcc (
  input  wire clk,
  input  wire rst,
  input  wire [11:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [11:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire advance;
  wire [3:0] values_0;
  wire [3:0] values_1;
  wire [3:0] values_2;
  wire [11:0] steps_tdata;
  wire steps_tlast;
  wire steps_tvalid;
  wire steps_tready;
  wire settings_s_axis_tready;
  wire [11:0] settings_m_axis_tdata;
  wire settings_m_axis_tlast;
  wire settings_m_axis_tvalid;
  wire replay_0_s_axis_tready;
  wire [11:0] replay_0_m_axis_tdata;
  wire [2:0] replay_0_m_axis_tuser;
  wire replay_0_m_axis_tlast;
  wire replay_0_m_axis_tvalid;
  wire viterbi_s_axis_tready;
  wire viterbi_m_axis_tdata;
  wire [11:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire [11:0] slice_m_axis_tuser;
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
  assign steps_tdata = settings_m_axis_tdata;
  assign steps_tlast = settings_m_axis_tlast;
  assign steps_tvalid = settings_m_axis_tvalid;
  assign steps_tready = replay_0_s_axis_tready;

  viterbi_lte_tbcc_settings u_settings (
    .rst(rst),
    .advance(advance),
    .s_axis_tdata({values_2, values_1, values_0}),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(settings_s_axis_tready),
    .m_axis_tdata(settings_m_axis_tdata),
    .m_axis_tlast(settings_m_axis_tlast),
    .m_axis_tvalid(settings_m_axis_tvalid),
    .m_axis_tready(steps_tready)
  );

  viterbi_lte_tbcc_replay u_replay_0 (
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

  viterbi_lte_tbcc_viterbi u_viterbi (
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

  viterbi_lte_tbcc_slice u_slice (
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
module viterbi_lte_tbcc_slice (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire [11:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [11:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [13:0] incoming;
  reg  [13:0] shown;
  reg  shown_valid;
  reg  [13:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[13:2];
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
      shown <= 14'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Decodes runs of steps from state zero to state zero.
module viterbi_lte_tbcc_viterbi (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [11:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [11:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire take;
  reg  taken;
  reg  [11:0] values;
  reg  [2:0] user;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire [3:0] lanes_2;
  wire [3:0] upright_0;
  wire [3:0] upright_1;
  wire [3:0] upright_2;
  wire parallel_0_found;
  wire [7:0] parallel_0_found_step;
  wire parallel_0_found_bit;
  wire [7:0] parallel_0_settled;
  wire readout_m_axis_tdata;
  wire [11:0] readout_m_axis_tuser;
  wire readout_m_axis_tlast;
  wire readout_m_axis_tvalid;

  assign s_axis_tready = 1'b1;
  assign m_axis_tdata = readout_m_axis_tdata;
  assign m_axis_tuser = readout_m_axis_tuser;
  assign m_axis_tlast = readout_m_axis_tlast;
  assign m_axis_tvalid = readout_m_axis_tvalid;
  assign take = s_axis_tvalid & s_axis_tready;
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];
  assign lanes_2 = values[11:8];
  assign upright_0 = lanes_0;
  assign upright_1 = lanes_1;
  assign upright_2 = lanes_2;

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

  viterbi_lte_tbcc_parallel u_parallel_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .take(take),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({upright_2, upright_1, upright_0}),
    .found(parallel_0_found),
    .found_step(parallel_0_found_step),
    .found_bit(parallel_0_found_bit),
    .settled(parallel_0_settled)
  );

  viterbi_lte_tbcc_readout u_readout (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(taken),
    .user(user),
    .values(values),
    .found(parallel_0_found),
    .found_step(parallel_0_found_step),
    .found_bit(parallel_0_found_bit),
    .settled(parallel_0_settled),
    .m_axis_tdata(readout_m_axis_tdata),
    .m_axis_tuser(readout_m_axis_tuser),
    .m_axis_tlast(readout_m_axis_tlast),
    .m_axis_tvalid(readout_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Sends the settled bits in time order, and counts the signs that contradict them.
module viterbi_lte_tbcc_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,
  input  wire [2:0] user,
  input  wire [11:0] values,
  input  wire found,
  input  wire [7:0] found_step,
  input  wire found_bit,
  input  wire [7:0] settled,
  output wire m_axis_tdata,
  output wire [11:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire [3:0] lanes_2;
  wire negative_0;
  wire negative_1;
  wire negative_2;
  wire heard_0;
  wire heard_1;
  wire heard_2;
  reg  [7:0] stored;
  reg  [7:0] step;
  wire reading;
  reg  [1:0] flight;
  reg  [7:0] record;
  reg  [6:0] register;
  wire label_0;
  wire label_1;
  wire label_2;
  reg  [2:0] wrong;
  wire partial_1;
  wire [1:0] partial_2;
  wire [1:0] partial_3;
  reg  [1:0] errors;
  reg  [11:0] count;
  reg  [2:0] emits;
  reg  [2:0] closes;
  reg  [2:0] decoded;
  wire [7:0] records_read_data;
  wire path_read_data;

  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;
  assign m_axis_tlast = closes[2];
  assign m_axis_tvalid = emits[2];
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];
  assign lanes_2 = values[11:8];
  assign negative_0 = lanes_0[3];
  assign negative_1 = lanes_1[3];
  assign negative_2 = lanes_2[3];
  assign heard_0 = |lanes_0;
  assign heard_1 = |lanes_1;
  assign heard_2 = |lanes_2;
  assign reading = step != settled;
  assign label_0 = ^(register & 7'd91);
  assign label_1 = ^(register & 7'd121);
  assign label_2 = ^(register & 7'd117);
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign partial_3 = partial_2 + {1'b0, wrong[2]};

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        stored <= stored + 8'd1;
      end
      if (reading) begin
        step <= step + 8'd1;
      end
      flight <= {flight[0], reading};
      record <= records_read_data;
      if (flight[0]) begin
        register <= {path_read_data, register[6:1]};
      end
      wrong <= 3'd0;
      if (flight[1]) begin
        if (record[0]) begin
          wrong <= ({label_2, label_1, label_0} ^ record[4:2]) & record[7:5];
        end
      end
      emits <= {emits[1:0], (flight[1] & record[0])};
      closes <= {closes[1:0], (flight[1] & record[1])};
      decoded <= {decoded[1:0], register[0]};
      errors <= partial_3;
      if (closes[2]) begin
        count <= {10'd0, errors};
      end else begin
        count <= count + {10'd0, errors};
      end
    end
    if (rst) begin
      stored <= 8'd0;
      step <= 8'd0;
      flight <= 2'd0;
      register <= 7'd0;
      wrong <= 3'd0;
      emits <= 3'd0;
      closes <= 3'd6;
    end
  end

  viterbi_lte_tbcc_records u_records (
    .clk(clk),
    .write(advance & store),
    .write_address(stored),
    .write_data({heard_2, heard_1, heard_0, negative_2, negative_1, negative_0, user[2:1]}),
    .read(advance),
    .read_address(step),
    .read_data(records_read_data)
  );

  viterbi_lte_tbcc_path u_path (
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

module viterbi_lte_tbcc_path (
  input  wire clk,
  input  wire write,
  input  wire [7:0] write_address,
  input  wire write_data,
  input  wire read,
  input  wire [7:0] read_address,
  output wire read_data
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:255];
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

module viterbi_lte_tbcc_records (
  input  wire clk,
  input  wire write,
  input  wire [7:0] write_address,
  input  wire [7:0] write_data,
  input  wire read,
  input  wire [7:0] read_address,
  output wire [7:0] read_data
);
  (* no_rw_check *) reg [7:0] memory_words [0:255];
  reg [7:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {8{1'bx}};
`endif
  end
endmodule

// The trellis, with every state updated at once.
module viterbi_lte_tbcc_parallel (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire take,
  input  wire free,
  input  wire ends,
  input  wire [11:0] values,
  output wire found,
  output wire [7:0] found_step,
  output wire found_bit,
  output wire [7:0] settled
);
  reg  [3:0] flight;
  wire [5:0] label_costs_0;
  wire [5:0] label_costs_1;
  wire [5:0] label_costs_2;
  wire [5:0] label_costs_3;
  wire [5:0] label_costs_4;
  wire [5:0] label_costs_5;
  wire [5:0] label_costs_6;
  wire [5:0] label_costs_7;
  wire decisions_0;
  wire decisions_1;
  wire decisions_2;
  wire decisions_3;
  wire decisions_4;
  wire decisions_5;
  wire decisions_6;
  wire decisions_7;
  wire decisions_8;
  wire decisions_9;
  wire decisions_10;
  wire decisions_11;
  wire decisions_12;
  wire decisions_13;
  wire decisions_14;
  wire decisions_15;
  wire decisions_16;
  wire decisions_17;
  wire decisions_18;
  wire decisions_19;
  wire decisions_20;
  wire decisions_21;
  wire decisions_22;
  wire decisions_23;
  wire decisions_24;
  wire decisions_25;
  wire decisions_26;
  wire decisions_27;
  wire decisions_28;
  wire decisions_29;
  wire decisions_30;
  wire decisions_31;
  wire decisions_32;
  wire decisions_33;
  wire decisions_34;
  wire decisions_35;
  wire decisions_36;
  wire decisions_37;
  wire decisions_38;
  wire decisions_39;
  wire decisions_40;
  wire decisions_41;
  wire decisions_42;
  wire decisions_43;
  wire decisions_44;
  wire decisions_45;
  wire decisions_46;
  wire decisions_47;
  wire decisions_48;
  wire decisions_49;
  wire decisions_50;
  wire decisions_51;
  wire decisions_52;
  wire decisions_53;
  wire decisions_54;
  wire decisions_55;
  wire decisions_56;
  wire decisions_57;
  wire decisions_58;
  wire decisions_59;
  wire decisions_60;
  wire decisions_61;
  wire decisions_62;
  wire decisions_63;
  wire free_line_late;
  wire ends_line_late;
  wire [5:0] costs_0_cost;
  wire [5:0] costs_1_cost;
  wire [5:0] costs_2_cost;
  wire [5:0] costs_3_cost;
  wire [5:0] costs_4_cost;
  wire [5:0] costs_5_cost;
  wire [5:0] costs_6_cost;
  wire [7:0] acs_0_metric;
  wire acs_0_decision;
  wire [7:0] acs_1_metric;
  wire acs_1_decision;
  wire [7:0] acs_2_metric;
  wire acs_2_decision;
  wire [7:0] acs_3_metric;
  wire acs_3_decision;
  wire [7:0] acs_4_metric;
  wire acs_4_decision;
  wire [7:0] acs_5_metric;
  wire acs_5_decision;
  wire [7:0] acs_6_metric;
  wire acs_6_decision;
  wire [7:0] acs_7_metric;
  wire acs_7_decision;
  wire [7:0] acs_8_metric;
  wire acs_8_decision;
  wire [7:0] acs_9_metric;
  wire acs_9_decision;
  wire [7:0] acs_10_metric;
  wire acs_10_decision;
  wire [7:0] acs_11_metric;
  wire acs_11_decision;
  wire [7:0] acs_12_metric;
  wire acs_12_decision;
  wire [7:0] acs_13_metric;
  wire acs_13_decision;
  wire [7:0] acs_14_metric;
  wire acs_14_decision;
  wire [7:0] acs_15_metric;
  wire acs_15_decision;
  wire [7:0] acs_16_metric;
  wire acs_16_decision;
  wire [7:0] acs_17_metric;
  wire acs_17_decision;
  wire [7:0] acs_18_metric;
  wire acs_18_decision;
  wire [7:0] acs_19_metric;
  wire acs_19_decision;
  wire [7:0] acs_20_metric;
  wire acs_20_decision;
  wire [7:0] acs_21_metric;
  wire acs_21_decision;
  wire [7:0] acs_22_metric;
  wire acs_22_decision;
  wire [7:0] acs_23_metric;
  wire acs_23_decision;
  wire [7:0] acs_24_metric;
  wire acs_24_decision;
  wire [7:0] acs_25_metric;
  wire acs_25_decision;
  wire [7:0] acs_26_metric;
  wire acs_26_decision;
  wire [7:0] acs_27_metric;
  wire acs_27_decision;
  wire [7:0] acs_28_metric;
  wire acs_28_decision;
  wire [7:0] acs_29_metric;
  wire acs_29_decision;
  wire [7:0] acs_30_metric;
  wire acs_30_decision;
  wire [7:0] acs_31_metric;
  wire acs_31_decision;
  wire [7:0] acs_32_metric;
  wire acs_32_decision;
  wire [7:0] acs_33_metric;
  wire acs_33_decision;
  wire [7:0] acs_34_metric;
  wire acs_34_decision;
  wire [7:0] acs_35_metric;
  wire acs_35_decision;
  wire [7:0] acs_36_metric;
  wire acs_36_decision;
  wire [7:0] acs_37_metric;
  wire acs_37_decision;
  wire [7:0] acs_38_metric;
  wire acs_38_decision;
  wire [7:0] acs_39_metric;
  wire acs_39_decision;
  wire [7:0] acs_40_metric;
  wire acs_40_decision;
  wire [7:0] acs_41_metric;
  wire acs_41_decision;
  wire [7:0] acs_42_metric;
  wire acs_42_decision;
  wire [7:0] acs_43_metric;
  wire acs_43_decision;
  wire [7:0] acs_44_metric;
  wire acs_44_decision;
  wire [7:0] acs_45_metric;
  wire acs_45_decision;
  wire [7:0] acs_46_metric;
  wire acs_46_decision;
  wire [7:0] acs_47_metric;
  wire acs_47_decision;
  wire [7:0] acs_48_metric;
  wire acs_48_decision;
  wire [7:0] acs_49_metric;
  wire acs_49_decision;
  wire [7:0] acs_50_metric;
  wire acs_50_decision;
  wire [7:0] acs_51_metric;
  wire acs_51_decision;
  wire [7:0] acs_52_metric;
  wire acs_52_decision;
  wire [7:0] acs_53_metric;
  wire acs_53_decision;
  wire [7:0] acs_54_metric;
  wire acs_54_decision;
  wire [7:0] acs_55_metric;
  wire acs_55_decision;
  wire [7:0] acs_56_metric;
  wire acs_56_decision;
  wire [7:0] acs_57_metric;
  wire acs_57_decision;
  wire [7:0] acs_58_metric;
  wire acs_58_decision;
  wire [7:0] acs_59_metric;
  wire acs_59_decision;
  wire [7:0] acs_60_metric;
  wire acs_60_decision;
  wire [7:0] acs_61_metric;
  wire acs_61_decision;
  wire [7:0] acs_62_metric;
  wire acs_62_decision;
  wire [7:0] acs_63_metric;
  wire acs_63_decision;
  wire survivors_found;
  wire [7:0] survivors_found_step;
  wire survivors_found_bit;
  wire [7:0] survivors_settled;

  wire acs_0_step_t = advance & flight[2];

  assign found = survivors_found;
  assign found_step = survivors_found_step;
  assign found_bit = survivors_found_bit;
  assign settled = survivors_settled;
  assign label_costs_0 = 6'd0;
  assign label_costs_1 = costs_0_cost;
  assign label_costs_2 = costs_1_cost;
  assign label_costs_3 = costs_2_cost;
  assign label_costs_4 = costs_3_cost;
  assign label_costs_5 = costs_4_cost;
  assign label_costs_6 = costs_5_cost;
  assign label_costs_7 = costs_6_cost;
  assign decisions_0 = acs_0_decision;
  assign decisions_1 = acs_1_decision;
  assign decisions_2 = acs_2_decision;
  assign decisions_3 = acs_3_decision;
  assign decisions_4 = acs_4_decision;
  assign decisions_5 = acs_5_decision;
  assign decisions_6 = acs_6_decision;
  assign decisions_7 = acs_7_decision;
  assign decisions_8 = acs_8_decision;
  assign decisions_9 = acs_9_decision;
  assign decisions_10 = acs_10_decision;
  assign decisions_11 = acs_11_decision;
  assign decisions_12 = acs_12_decision;
  assign decisions_13 = acs_13_decision;
  assign decisions_14 = acs_14_decision;
  assign decisions_15 = acs_15_decision;
  assign decisions_16 = acs_16_decision;
  assign decisions_17 = acs_17_decision;
  assign decisions_18 = acs_18_decision;
  assign decisions_19 = acs_19_decision;
  assign decisions_20 = acs_20_decision;
  assign decisions_21 = acs_21_decision;
  assign decisions_22 = acs_22_decision;
  assign decisions_23 = acs_23_decision;
  assign decisions_24 = acs_24_decision;
  assign decisions_25 = acs_25_decision;
  assign decisions_26 = acs_26_decision;
  assign decisions_27 = acs_27_decision;
  assign decisions_28 = acs_28_decision;
  assign decisions_29 = acs_29_decision;
  assign decisions_30 = acs_30_decision;
  assign decisions_31 = acs_31_decision;
  assign decisions_32 = acs_32_decision;
  assign decisions_33 = acs_33_decision;
  assign decisions_34 = acs_34_decision;
  assign decisions_35 = acs_35_decision;
  assign decisions_36 = acs_36_decision;
  assign decisions_37 = acs_37_decision;
  assign decisions_38 = acs_38_decision;
  assign decisions_39 = acs_39_decision;
  assign decisions_40 = acs_40_decision;
  assign decisions_41 = acs_41_decision;
  assign decisions_42 = acs_42_decision;
  assign decisions_43 = acs_43_decision;
  assign decisions_44 = acs_44_decision;
  assign decisions_45 = acs_45_decision;
  assign decisions_46 = acs_46_decision;
  assign decisions_47 = acs_47_decision;
  assign decisions_48 = acs_48_decision;
  assign decisions_49 = acs_49_decision;
  assign decisions_50 = acs_50_decision;
  assign decisions_51 = acs_51_decision;
  assign decisions_52 = acs_52_decision;
  assign decisions_53 = acs_53_decision;
  assign decisions_54 = acs_54_decision;
  assign decisions_55 = acs_55_decision;
  assign decisions_56 = acs_56_decision;
  assign decisions_57 = acs_57_decision;
  assign decisions_58 = acs_58_decision;
  assign decisions_59 = acs_59_decision;
  assign decisions_60 = acs_60_decision;
  assign decisions_61 = acs_61_decision;
  assign decisions_62 = acs_62_decision;
  assign decisions_63 = acs_63_decision;

  always @(posedge clk) begin
    if (advance) begin
      flight <= {flight[2:0], take};
    end
    if (rst) begin
      flight <= 4'd0;
    end
  end

  viterbi_lte_tbcc_free_line u_free_line (
    .clk(clk),
    .advance(advance),
    .early(free),
    .late(free_line_late)
  );

  viterbi_lte_tbcc_ends_line u_ends_line (
    .clk(clk),
    .advance(advance),
    .early(ends),
    .late(ends_line_late)
  );

  viterbi_lte_tbcc_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(3'd1),
    .cost(costs_0_cost)
  );

  viterbi_lte_tbcc_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(3'd2),
    .cost(costs_1_cost)
  );

  viterbi_lte_tbcc_costs u_costs_2 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(3'd3),
    .cost(costs_2_cost)
  );

  viterbi_lte_tbcc_costs u_costs_3 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(3'd4),
    .cost(costs_3_cost)
  );

  viterbi_lte_tbcc_costs u_costs_4 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(3'd5),
    .cost(costs_4_cost)
  );

  viterbi_lte_tbcc_costs u_costs_5 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(3'd6),
    .cost(costs_5_cost)
  );

  viterbi_lte_tbcc_costs u_costs_6 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(3'd7),
    .cost(costs_6_cost)
  );

  viterbi_lte_tbcc_acs u_acs_0 (
    .clk(clk),
    .clear(rst),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_0_metric),
    .odd(acs_1_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_0_metric),
    .decision(acs_0_decision)
  );

  viterbi_lte_tbcc_acs u_acs_1 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_2_metric),
    .odd(acs_3_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_1_metric),
    .decision(acs_1_decision)
  );

  viterbi_lte_tbcc_acs u_acs_2 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_4_metric),
    .odd(acs_5_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_2_metric),
    .decision(acs_2_decision)
  );

  viterbi_lte_tbcc_acs u_acs_3 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_6_metric),
    .odd(acs_7_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_3_metric),
    .decision(acs_3_decision)
  );

  viterbi_lte_tbcc_acs u_acs_4 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_8_metric),
    .odd(acs_9_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_4_metric),
    .decision(acs_4_decision)
  );

  viterbi_lte_tbcc_acs u_acs_5 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_10_metric),
    .odd(acs_11_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_5_metric),
    .decision(acs_5_decision)
  );

  viterbi_lte_tbcc_acs u_acs_6 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_12_metric),
    .odd(acs_13_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_6_metric),
    .decision(acs_6_decision)
  );

  viterbi_lte_tbcc_acs u_acs_7 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_14_metric),
    .odd(acs_15_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_7_metric),
    .decision(acs_7_decision)
  );

  viterbi_lte_tbcc_acs u_acs_8 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_16_metric),
    .odd(acs_17_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_8_metric),
    .decision(acs_8_decision)
  );

  viterbi_lte_tbcc_acs u_acs_9 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_18_metric),
    .odd(acs_19_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_9_metric),
    .decision(acs_9_decision)
  );

  viterbi_lte_tbcc_acs u_acs_10 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_20_metric),
    .odd(acs_21_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_10_metric),
    .decision(acs_10_decision)
  );

  viterbi_lte_tbcc_acs u_acs_11 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_22_metric),
    .odd(acs_23_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_11_metric),
    .decision(acs_11_decision)
  );

  viterbi_lte_tbcc_acs u_acs_12 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_24_metric),
    .odd(acs_25_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_12_metric),
    .decision(acs_12_decision)
  );

  viterbi_lte_tbcc_acs u_acs_13 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_26_metric),
    .odd(acs_27_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_13_metric),
    .decision(acs_13_decision)
  );

  viterbi_lte_tbcc_acs u_acs_14 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_28_metric),
    .odd(acs_29_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_14_metric),
    .decision(acs_14_decision)
  );

  viterbi_lte_tbcc_acs u_acs_15 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_30_metric),
    .odd(acs_31_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_15_metric),
    .decision(acs_15_decision)
  );

  viterbi_lte_tbcc_acs u_acs_16 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_32_metric),
    .odd(acs_33_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_16_metric),
    .decision(acs_16_decision)
  );

  viterbi_lte_tbcc_acs u_acs_17 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_34_metric),
    .odd(acs_35_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_17_metric),
    .decision(acs_17_decision)
  );

  viterbi_lte_tbcc_acs u_acs_18 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_36_metric),
    .odd(acs_37_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_18_metric),
    .decision(acs_18_decision)
  );

  viterbi_lte_tbcc_acs u_acs_19 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_38_metric),
    .odd(acs_39_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_19_metric),
    .decision(acs_19_decision)
  );

  viterbi_lte_tbcc_acs u_acs_20 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_40_metric),
    .odd(acs_41_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_20_metric),
    .decision(acs_20_decision)
  );

  viterbi_lte_tbcc_acs u_acs_21 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_42_metric),
    .odd(acs_43_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_21_metric),
    .decision(acs_21_decision)
  );

  viterbi_lte_tbcc_acs u_acs_22 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_44_metric),
    .odd(acs_45_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_22_metric),
    .decision(acs_22_decision)
  );

  viterbi_lte_tbcc_acs u_acs_23 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_46_metric),
    .odd(acs_47_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_23_metric),
    .decision(acs_23_decision)
  );

  viterbi_lte_tbcc_acs u_acs_24 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_48_metric),
    .odd(acs_49_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_24_metric),
    .decision(acs_24_decision)
  );

  viterbi_lte_tbcc_acs u_acs_25 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_50_metric),
    .odd(acs_51_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_25_metric),
    .decision(acs_25_decision)
  );

  viterbi_lte_tbcc_acs u_acs_26 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_52_metric),
    .odd(acs_53_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_26_metric),
    .decision(acs_26_decision)
  );

  viterbi_lte_tbcc_acs u_acs_27 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_54_metric),
    .odd(acs_55_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_27_metric),
    .decision(acs_27_decision)
  );

  viterbi_lte_tbcc_acs u_acs_28 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_56_metric),
    .odd(acs_57_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_28_metric),
    .decision(acs_28_decision)
  );

  viterbi_lte_tbcc_acs u_acs_29 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_58_metric),
    .odd(acs_59_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_29_metric),
    .decision(acs_29_decision)
  );

  viterbi_lte_tbcc_acs u_acs_30 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_60_metric),
    .odd(acs_61_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_30_metric),
    .decision(acs_30_decision)
  );

  viterbi_lte_tbcc_acs u_acs_31 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_62_metric),
    .odd(acs_63_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_31_metric),
    .decision(acs_31_decision)
  );

  viterbi_lte_tbcc_acs u_acs_32 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_0_metric),
    .odd(acs_1_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_32_metric),
    .decision(acs_32_decision)
  );

  viterbi_lte_tbcc_acs u_acs_33 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_2_metric),
    .odd(acs_3_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_33_metric),
    .decision(acs_33_decision)
  );

  viterbi_lte_tbcc_acs u_acs_34 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_4_metric),
    .odd(acs_5_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_34_metric),
    .decision(acs_34_decision)
  );

  viterbi_lte_tbcc_acs u_acs_35 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_6_metric),
    .odd(acs_7_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_35_metric),
    .decision(acs_35_decision)
  );

  viterbi_lte_tbcc_acs u_acs_36 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_8_metric),
    .odd(acs_9_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_36_metric),
    .decision(acs_36_decision)
  );

  viterbi_lte_tbcc_acs u_acs_37 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_10_metric),
    .odd(acs_11_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_37_metric),
    .decision(acs_37_decision)
  );

  viterbi_lte_tbcc_acs u_acs_38 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_12_metric),
    .odd(acs_13_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_38_metric),
    .decision(acs_38_decision)
  );

  viterbi_lte_tbcc_acs u_acs_39 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_14_metric),
    .odd(acs_15_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_39_metric),
    .decision(acs_39_decision)
  );

  viterbi_lte_tbcc_acs u_acs_40 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_16_metric),
    .odd(acs_17_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_40_metric),
    .decision(acs_40_decision)
  );

  viterbi_lte_tbcc_acs u_acs_41 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_18_metric),
    .odd(acs_19_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_41_metric),
    .decision(acs_41_decision)
  );

  viterbi_lte_tbcc_acs u_acs_42 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_20_metric),
    .odd(acs_21_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_42_metric),
    .decision(acs_42_decision)
  );

  viterbi_lte_tbcc_acs u_acs_43 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_22_metric),
    .odd(acs_23_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_43_metric),
    .decision(acs_43_decision)
  );

  viterbi_lte_tbcc_acs u_acs_44 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_24_metric),
    .odd(acs_25_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_44_metric),
    .decision(acs_44_decision)
  );

  viterbi_lte_tbcc_acs u_acs_45 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_26_metric),
    .odd(acs_27_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_45_metric),
    .decision(acs_45_decision)
  );

  viterbi_lte_tbcc_acs u_acs_46 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_28_metric),
    .odd(acs_29_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_46_metric),
    .decision(acs_46_decision)
  );

  viterbi_lte_tbcc_acs u_acs_47 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_30_metric),
    .odd(acs_31_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_47_metric),
    .decision(acs_47_decision)
  );

  viterbi_lte_tbcc_acs u_acs_48 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_32_metric),
    .odd(acs_33_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_48_metric),
    .decision(acs_48_decision)
  );

  viterbi_lte_tbcc_acs u_acs_49 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_34_metric),
    .odd(acs_35_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_49_metric),
    .decision(acs_49_decision)
  );

  viterbi_lte_tbcc_acs u_acs_50 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_36_metric),
    .odd(acs_37_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_50_metric),
    .decision(acs_50_decision)
  );

  viterbi_lte_tbcc_acs u_acs_51 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_38_metric),
    .odd(acs_39_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_51_metric),
    .decision(acs_51_decision)
  );

  viterbi_lte_tbcc_acs u_acs_52 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_40_metric),
    .odd(acs_41_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_52_metric),
    .decision(acs_52_decision)
  );

  viterbi_lte_tbcc_acs u_acs_53 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_42_metric),
    .odd(acs_43_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_53_metric),
    .decision(acs_53_decision)
  );

  viterbi_lte_tbcc_acs u_acs_54 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_44_metric),
    .odd(acs_45_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_54_metric),
    .decision(acs_54_decision)
  );

  viterbi_lte_tbcc_acs u_acs_55 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_46_metric),
    .odd(acs_47_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_55_metric),
    .decision(acs_55_decision)
  );

  viterbi_lte_tbcc_acs u_acs_56 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_48_metric),
    .odd(acs_49_metric),
    .even_cost(label_costs_6),
    .odd_cost(label_costs_1),
    .metric(acs_56_metric),
    .decision(acs_56_decision)
  );

  viterbi_lte_tbcc_acs u_acs_57 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_50_metric),
    .odd(acs_51_metric),
    .even_cost(label_costs_7),
    .odd_cost(label_costs_0),
    .metric(acs_57_metric),
    .decision(acs_57_decision)
  );

  viterbi_lte_tbcc_acs u_acs_58 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_52_metric),
    .odd(acs_53_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_5),
    .metric(acs_58_metric),
    .decision(acs_58_decision)
  );

  viterbi_lte_tbcc_acs u_acs_59 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_54_metric),
    .odd(acs_55_metric),
    .even_cost(label_costs_3),
    .odd_cost(label_costs_4),
    .metric(acs_59_metric),
    .decision(acs_59_decision)
  );

  viterbi_lte_tbcc_acs u_acs_60 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_56_metric),
    .odd(acs_57_metric),
    .even_cost(label_costs_5),
    .odd_cost(label_costs_2),
    .metric(acs_60_metric),
    .decision(acs_60_decision)
  );

  viterbi_lte_tbcc_acs u_acs_61 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_58_metric),
    .odd(acs_59_metric),
    .even_cost(label_costs_4),
    .odd_cost(label_costs_3),
    .metric(acs_61_metric),
    .decision(acs_61_decision)
  );

  viterbi_lte_tbcc_acs u_acs_62 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_60_metric),
    .odd(acs_61_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_6),
    .metric(acs_62_metric),
    .decision(acs_62_decision)
  );

  viterbi_lte_tbcc_acs u_acs_63 (
    .clk(clk),
    .clear(1'b0),
    .step(acs_0_step_t),
    .free(free_line_late),
    .even(acs_62_metric),
    .odd(acs_63_metric),
    .even_cost(label_costs_0),
    .odd_cost(label_costs_7),
    .metric(acs_63_metric),
    .decision(acs_63_decision)
  );

  viterbi_lte_tbcc_survivors u_survivors (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(flight[3]),
    .ends(ends_line_late),
    .decisions({decisions_63, decisions_62, decisions_61, decisions_60, decisions_59, decisions_58,
        decisions_57, decisions_56, decisions_55, decisions_54, decisions_53, decisions_52,
        decisions_51, decisions_50, decisions_49, decisions_48, decisions_47, decisions_46,
        decisions_45, decisions_44, decisions_43, decisions_42, decisions_41, decisions_40,
        decisions_39, decisions_38, decisions_37, decisions_36, decisions_35, decisions_34,
        decisions_33, decisions_32, decisions_31, decisions_30, decisions_29, decisions_28,
        decisions_27, decisions_26, decisions_25, decisions_24, decisions_23, decisions_22,
        decisions_21, decisions_20, decisions_19, decisions_18, decisions_17, decisions_16,
        decisions_15, decisions_14, decisions_13, decisions_12, decisions_11, decisions_10,
        decisions_9, decisions_8, decisions_7, decisions_6, decisions_5, decisions_4, decisions_3,
        decisions_2, decisions_1, decisions_0}),
    .found(survivors_found),
    .found_step(survivors_found_step),
    .found_bit(survivors_found_bit),
    .settled(survivors_settled)
  );
endmodule

// Trace-back. The scout finds a state, from which the settler finds the bits.
module viterbi_lte_tbcc_survivors (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,
  input  wire ends,
  input  wire [63:0] decisions,
  output wire found,
  output wire [7:0] found_step,
  output wire found_bit,
  output wire [7:0] settled
);
  reg  [7:0] step;
  wire storing;
  wire scout_starts;
  reg  scouting;
  reg  [6:0] scout_left;
  wire scout_arrives;
  wire [7:0] job_step;
  reg  [2:0] scouted;
  wire begins;
  reg  [3:0] walking;
  reg  [3:0] closing;
  reg  [7:0] above;
  reg  [7:0] second;
  reg  [7:0] finished;
  reg  [7:0] limit;
  wire segments_due;
  wire [6:0] scout_step;
  wire [5:0] scout_state;
  wire [5:0] scout_earlier;
  wire [3:0] scout_ahead;
  wire jobs_waiting;
  wire [8:0] jobs_job;
  wire [7:0] settler_step;
  wire [5:0] settler_state;
  wire [5:0] settler_earlier;
  wire [3:0] settler_ahead;
  wire [7:0] read_step_late;

  assign found = walking[3];
  assign found_step = read_step_late;
  assign found_bit = settler_state[5];
  assign settled = limit;
  assign storing = advance & store;
  assign scout_starts = (store & segments_due) & !ends;
  assign scout_arrives = scouting & scout_left[6];
  assign job_step = jobs_job[8:1];
  assign begins = scout_arrives | ((jobs_waiting & !jobs_job[0]) & (closing[0] | !walking[0]));

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        step <= step + 8'd1;
      end
      scouted <= {scouted[1:0], scout_arrives};
      scouting <= scout_starts | (scouting & !scout_arrives);
      if (scout_starts) begin
        scout_left <= 7'd43;
      end else begin
        scout_left <= scout_left - 7'd1;
      end
      walking <= {walking[2:0], (begins | (walking[0] & !closing[0]))};
      closing <= {closing[2:0], (walking[0] & (settler_step == second))};
      if (begins) begin
        above <= job_step + 8'd1;
        second <= above + 8'd1;
      end
      if (closing[0]) begin
        finished <= above;
      end
      if (closing[3]) begin
        limit <= finished;
      end
    end
    if (rst) begin
      step <= 8'd0;
      scouting <= 1'b0;
      walking <= 4'd0;
      closing <= 4'd0;
      above <= 8'd0;
      limit <= 8'd0;
    end
  end

  viterbi_lte_tbcc_segments u_segments (
    .clk(clk),
    .rst(rst),
    .step(storing),
    .ends(ends),
    .due(segments_due)
  );

  viterbi_lte_tbcc_scout u_scout (
    .clk(clk),
    .advance(advance),
    .store(storing),
    .store_step(step[6:0]),
    .decisions(decisions),
    .start(scout_starts),
    .start_step(step[6:0]),
    .origin(6'd0),
    .origin_ahead(4'd0),
    .walking(scouting),
    .step(scout_step),
    .state(scout_state),
    .earlier(scout_earlier),
    .ahead(scout_ahead)
  );

  viterbi_lte_tbcc_jobs u_jobs (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .push(store & (segments_due | ends)),
    .pushed(ends ? {step, 1'b0} : {(step - 8'd45), 1'b1}),
    .pop(begins),
    .waiting(jobs_waiting),
    .job(jobs_job)
  );

  viterbi_lte_tbcc_settler u_settler (
    .clk(clk),
    .advance(advance),
    .store(storing),
    .store_step(step),
    .decisions(decisions),
    .start(begins),
    .start_step(job_step),
    .origin(scouted[2] ? scout_earlier : 6'd0),
    .origin_ahead(scouted[1] ? scout_ahead : 4'd0),
    .walking(walking[0]),
    .step(settler_step),
    .state(settler_state),
    .earlier(settler_earlier),
    .ahead(settler_ahead)
  );

  viterbi_lte_tbcc_read_step u_read_step (
    .clk(clk),
    .advance(advance),
    .early(settler_step),
    .late(read_step_late)
  );

  wire unused = &{1'b0, scout_step, scout_state, settler_state[4:0], settler_earlier,
      settler_ahead};
endmodule

// A delay line.
module viterbi_lte_tbcc_read_step (
  input  wire clk,
  input  wire advance,
  input  wire [7:0] early,
  output wire [7:0] late
);
  reg  [23:0] line;

  assign late = line[23:16];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[15:0], early};
    end
  end
endmodule

// Walks back through the decisions, a step per clock.
module viterbi_lte_tbcc_settler (
  input  wire clk,
  input  wire advance,
  input  wire store,
  input  wire [7:0] store_step,
  input  wire [63:0] decisions,
  input  wire start,
  input  wire [7:0] start_step,
  input  wire [5:0] origin,
  input  wire [3:0] origin_ahead,
  input  wire walking,
  output wire [7:0] step,
  output wire [5:0] state,
  output wire [5:0] earlier,
  output wire [3:0] ahead
);
  reg  [7:0] address;
  reg  [2:0] started;
  reg  [63:0] word;
  reg  [3:0] high;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  wire [3:0] fours_4;
  wire [3:0] fours_5;
  wire [3:0] fours_6;
  wire [3:0] fours_7;
  wire [3:0] fours_8;
  wire [3:0] fours_9;
  wire [3:0] fours_10;
  wire [3:0] fours_11;
  wire [3:0] fours_12;
  wire [3:0] fours_13;
  wire [3:0] fours_14;
  wire [3:0] fours_15;
  reg  [3:0] four;
  reg  [5:0] reached;
  wire [63:0] memory_read_data;

  wire [3:0] earlier_t = four >> reached[1:0];
  wire [3:0] four_t = high[2] ? (high[1] ? (high[0] ? fours_15 : fours_14) : (high[0] ? fours_13 :
      fours_12)) : (high[1] ? (high[0] ? fours_11 : fours_10) : (high[0] ? fours_9 : fours_8));

  assign step = address;
  assign state = reached;
  assign earlier = {reached[4:0], earlier_t[0]};
  assign ahead = reached[3:0];
  assign fours_0 = word[3:0];
  assign fours_1 = word[7:4];
  assign fours_2 = word[11:8];
  assign fours_3 = word[15:12];
  assign fours_4 = word[19:16];
  assign fours_5 = word[23:20];
  assign fours_6 = word[27:24];
  assign fours_7 = word[31:28];
  assign fours_8 = word[35:32];
  assign fours_9 = word[39:36];
  assign fours_10 = word[43:40];
  assign fours_11 = word[47:44];
  assign fours_12 = word[51:48];
  assign fours_13 = word[55:52];
  assign fours_14 = word[59:56];
  assign fours_15 = word[63:60];

  always @(posedge clk) begin
    if (advance) begin
      started <= {started[1:0], start};
      word <= memory_read_data;
      if (start) begin
        address <= start_step;
      end else begin
        address <= address - 8'd1;
      end
      four <= high[3] ? four_t : (high[2] ? (high[1] ? (high[0] ? fours_7 : fours_6) : (high[0] ?
          fours_5 : fours_4)) : (high[1] ? (high[0] ? fours_3 : fours_2) : (high[0] ? fours_1 :
          fours_0)));
      high <= ahead;
      reached <= earlier;
      if (started[1]) begin
        high <= origin_ahead;
      end
      if (started[2]) begin
        high <= origin[4:1];
        reached <= origin;
      end
    end
  end

  viterbi_lte_tbcc_memory_3 u_memory (
    .clk(clk),
    .write(store),
    .write_address(store_step),
    .write_data(decisions),
    .read(advance & walking),
    .read_address(address),
    .read_data(memory_read_data)
  );

  wire unused = &{1'b0, earlier_t[3:1]};
endmodule

module viterbi_lte_tbcc_memory_3 (
  input  wire clk,
  input  wire write,
  input  wire [7:0] write_address,
  input  wire [63:0] write_data,
  input  wire read,
  input  wire [7:0] read_address,
  output wire [63:0] read_data
);
  (* no_rw_check *) reg [63:0] memory_words [0:255];
  reg [63:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {64{1'bx}};
`endif
  end
endmodule

// The trace-backs that are due.
module viterbi_lte_tbcc_jobs (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire push,
  input  wire [8:0] pushed,
  input  wire pop,
  output wire waiting,
  output wire [8:0] job
);
  reg  [4:0] head;
  reg  [4:0] tail;
  wire fetch;
  reg  fetched;
  reg  shown;
  reg  [8:0] oldest;
  wire [8:0] memory_read_data;

  assign waiting = shown;
  assign job = oldest;
  assign fetch = !fetched & (head != tail);

  always @(posedge clk) begin
    if (advance) begin
      if (push) begin
        tail <= tail + 5'd1;
      end
      if (fetch) begin
        head <= head + 5'd1;
      end
      fetched <= fetch | (fetched & shown);
      if (shown) begin
        shown <= !pop;
      end else begin
        shown <= fetched;
        oldest <= memory_read_data;
      end
    end
    if (rst) begin
      head <= 5'd0;
      tail <= 5'd0;
      fetched <= 1'b0;
      shown <= 1'b0;
    end
  end

  viterbi_lte_tbcc_memory_2 u_memory (
    .clk(clk),
    .write(advance & push),
    .write_address(tail),
    .write_data(pushed),
    .read(advance & fetch),
    .read_address(head),
    .read_data(memory_read_data)
  );
endmodule

module viterbi_lte_tbcc_memory_2 (
  input  wire clk,
  input  wire write,
  input  wire [4:0] write_address,
  input  wire [8:0] write_data,
  input  wire read,
  input  wire [4:0] read_address,
  output wire [8:0] read_data
);
  (* no_rw_check *) reg [8:0] memory_words [0:31];
  reg [8:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {9{1'bx}};
`endif
  end
endmodule

// Walks back through the decisions, a step per clock.
module viterbi_lte_tbcc_scout (
  input  wire clk,
  input  wire advance,
  input  wire store,
  input  wire [6:0] store_step,
  input  wire [63:0] decisions,
  input  wire start,
  input  wire [6:0] start_step,
  input  wire [5:0] origin,
  input  wire [3:0] origin_ahead,
  input  wire walking,
  output wire [6:0] step,
  output wire [5:0] state,
  output wire [5:0] earlier,
  output wire [3:0] ahead
);
  reg  [6:0] address;
  reg  [2:0] started;
  reg  [63:0] word;
  reg  [3:0] high;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  wire [3:0] fours_4;
  wire [3:0] fours_5;
  wire [3:0] fours_6;
  wire [3:0] fours_7;
  wire [3:0] fours_8;
  wire [3:0] fours_9;
  wire [3:0] fours_10;
  wire [3:0] fours_11;
  wire [3:0] fours_12;
  wire [3:0] fours_13;
  wire [3:0] fours_14;
  wire [3:0] fours_15;
  reg  [3:0] four;
  reg  [5:0] reached;
  wire [63:0] memory_read_data;

  wire [3:0] earlier_t = four >> reached[1:0];
  wire [3:0] four_t = high[2] ? (high[1] ? (high[0] ? fours_15 : fours_14) : (high[0] ? fours_13 :
      fours_12)) : (high[1] ? (high[0] ? fours_11 : fours_10) : (high[0] ? fours_9 : fours_8));

  assign step = address;
  assign state = reached;
  assign earlier = {reached[4:0], earlier_t[0]};
  assign ahead = reached[3:0];
  assign fours_0 = word[3:0];
  assign fours_1 = word[7:4];
  assign fours_2 = word[11:8];
  assign fours_3 = word[15:12];
  assign fours_4 = word[19:16];
  assign fours_5 = word[23:20];
  assign fours_6 = word[27:24];
  assign fours_7 = word[31:28];
  assign fours_8 = word[35:32];
  assign fours_9 = word[39:36];
  assign fours_10 = word[43:40];
  assign fours_11 = word[47:44];
  assign fours_12 = word[51:48];
  assign fours_13 = word[55:52];
  assign fours_14 = word[59:56];
  assign fours_15 = word[63:60];

  always @(posedge clk) begin
    if (advance) begin
      started <= {started[1:0], start};
      word <= memory_read_data;
      if (start) begin
        address <= start_step;
      end else begin
        address <= address - 7'd1;
      end
      four <= high[3] ? four_t : (high[2] ? (high[1] ? (high[0] ? fours_7 : fours_6) : (high[0] ?
          fours_5 : fours_4)) : (high[1] ? (high[0] ? fours_3 : fours_2) : (high[0] ? fours_1 :
          fours_0)));
      high <= ahead;
      reached <= earlier;
      if (started[1]) begin
        high <= origin_ahead;
      end
      if (started[2]) begin
        high <= origin[4:1];
        reached <= origin;
      end
    end
  end

  viterbi_lte_tbcc_memory_1 u_memory (
    .clk(clk),
    .write(store),
    .write_address(store_step),
    .write_data(decisions),
    .read(advance & walking),
    .read_address(address),
    .read_data(memory_read_data)
  );

  wire unused = &{1'b0, earlier_t[3:1]};
endmodule

module viterbi_lte_tbcc_memory_1 (
  input  wire clk,
  input  wire write,
  input  wire [6:0] write_address,
  input  wire [63:0] write_data,
  input  wire read,
  input  wire [6:0] read_address,
  output wire [63:0] read_data
);
  (* no_rw_check *) reg [63:0] memory_words [0:127];
  reg [63:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {64{1'bx}};
`endif
  end
endmodule

// Counts the steps to the next trace-back, down to -1.
module viterbi_lte_tbcc_segments (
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
        left <= 8'd43;
      end else begin
        left <= left - 8'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 8'd88;
    end
  end
endmodule

// Add, compare, select. Metrics wrap, and a tie keeps the even predecessor.
module viterbi_lte_tbcc_acs (
  input  wire clk,
  input  wire clear,
  input  wire step,
  input  wire free,
  input  wire [7:0] even,
  input  wire [7:0] odd,
  input  wire [5:0] even_cost,
  input  wire [5:0] odd_cost,
  output wire [7:0] metric,
  output wire decision
);
  wire [7:0] via_even;
  wire [7:0] via_odd;
  wire [7:0] gap;
  reg  [7:0] best;
  reg  chosen;

  assign metric = best;
  assign decision = chosen;
  assign via_even = even + {{2{even_cost[5]}}, even_cost};
  assign via_odd = odd + {{2{odd_cost[5]}}, odd_cost};
  assign gap = via_odd - via_even;

  always @(posedge clk) begin
    if (step) begin
      chosen <= gap[7];
      if (!free) begin
        chosen <= 1'b0;
      end
      if (free & gap[7]) begin
        best <= via_odd;
      end else begin
        best <= via_even;
      end
    end
    if (clear) begin
      best <= 8'd0;
    end
  end

  wire unused = &{1'b0, gap[6:0]};
endmodule

// A branch costs the sum of the soft values at the ones of its label.
module viterbi_lte_tbcc_costs (
  input  wire clk,
  input  wire advance,
  input  wire [11:0] values,
  input  wire [2:0] label,
  output wire [5:0] cost
);
  wire [3:0] terms_0;
  wire [3:0] terms_1;
  wire [3:0] terms_2;
  wire [3:0] terms_3;
  reg  [5:0] sums_0;
  reg  [4:0] sums_1;
  reg  [4:0] sums_2;

  assign cost = sums_0;
  assign terms_0 = label[0] ? values[3:0] : 4'd0;
  assign terms_1 = label[1] ? values[7:4] : 4'd0;
  assign terms_2 = label[2] ? values[11:8] : 4'd0;
  assign terms_3 = 4'd0;

  always @(posedge clk) begin
    if (advance) begin
      sums_0 <= {sums_1[4], sums_1} + {sums_2[4], sums_2};
    end
    if (advance) begin
      sums_1 <= {terms_0[3], terms_0} + {terms_1[3], terms_1};
    end
    if (advance) begin
      sums_2 <= {terms_2[3], terms_2} + {terms_3[3], terms_3};
    end
  end
endmodule

// A delay line.
module viterbi_lte_tbcc_ends_line (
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
module viterbi_lte_tbcc_free_line (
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

// Stores a tail-biting frame, then sends it round in a circle.
module viterbi_lte_tbcc_replay (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [11:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [11:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire take;
  reg  bank;
  reg  [9:0] place;
  reg  overrun;
  reg  stored;
  reg  [11:0] start;
  wire hand_over;
  reg  sending;
  reg  read_bank;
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
  wire [11:0] memory_read_data;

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
      2'd0: left_table_1 = 7'd43;
      2'd1: left_table_1 = 7'd126;
      2'd2: left_table_1 = 7'd37;
      default: left_table_1 = 7'd4;
    endcase
  endfunction

  assign s_axis_tready = !stored;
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
        start <= 12'hfd3;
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
        read_bank <= bank;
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
        bank <= bank + 1'b1;
      end
    end
    if (rst) begin
      bank <= 1'b0;
      place <= 10'd0;
      overrun <= 1'b0;
      stored <= 1'b0;
      sending <= 1'b0;
      shown <= 1'b0;
    end
  end

  viterbi_lte_tbcc_memory u_memory (
    .clk(clk),
    .write((advance & take) & !overrun),
    .write_address({bank, place}),
    .write_data(s_axis_tdata),
    .read((advance & moves) & sending),
    .read_address({read_bank, address}),
    .read_data(memory_read_data)
  );
endmodule

module viterbi_lte_tbcc_memory (
  input  wire clk,
  input  wire write,
  input  wire [10:0] write_address,
  input  wire [11:0] write_data,
  input  wire read,
  input  wire [10:0] read_address,
  output wire [11:0] read_data
);
  (* no_rw_check *) reg [11:0] memory_words [0:2047];
  reg [11:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {12{1'bx}};
`endif
  end
endmodule

// Holds a frame's settings from its first beat to its last.
module viterbi_lte_tbcc_settings (
  input  wire rst,
  input  wire advance,
  input  wire [11:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [11:0] m_axis_tdata,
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
