// viterbi_wifi_k7_multirate: Viterbi decoder, K=7, rate 1/2 or 2/3 or 3/4, zero-terminated
// Made by chipwright 0.1.0 with `chipwright gen viterbi --code wifi-k7-multirate`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Viterbi decoder. Everything before the slice waits while that is full.
module viterbi_wifi_k7_multirate (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,   // Soft values.
  input  wire [2:0] s_axis_tuser,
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
  wire [2:0] settings_m_axis_tuser;
  wire depuncturer_0_s_axis_tready;
  wire [7:0] steps_tdata;
  wire [1:0] steps_tuser;
  wire steps_tlast;
  wire steps_tvalid;
  wire steps_tready;
  wire [7:0] tail_0_m_axis_tdata;
  wire [4:0] tail_0_m_axis_tuser;
  wire tail_0_m_axis_tlast;
  wire tail_0_m_axis_tvalid;
  wire viterbi_m_axis_tdata;
  wire [15:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire advance;

  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign s_axis_tready = advance & depuncturer_0_s_axis_tready;

  viterbi_wifi_k7_multirate_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .m_axis_tuser(settings_m_axis_tuser),
    .m_axis_tready(depuncturer_0_s_axis_tready)
  );

  viterbi_wifi_k7_multirate_depuncturer u_depuncturer_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata({values_1, values_0}),
    .s_axis_tuser(settings_m_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(depuncturer_0_s_axis_tready),
    .m_axis_tdata(steps_tdata),
    .m_axis_tuser(steps_tuser),
    .m_axis_tlast(steps_tlast),
    .m_axis_tvalid(steps_tvalid),
    .m_axis_tready(steps_tready)
  );

  viterbi_wifi_k7_multirate_tail u_tail_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tuser(steps_tuser),
    .s_axis_tlast(steps_tlast),
    .s_axis_tvalid(steps_tvalid),
    .s_axis_tready(steps_tready),
    .m_axis_tdata(tail_0_m_axis_tdata),
    .m_axis_tuser(tail_0_m_axis_tuser),
    .m_axis_tlast(tail_0_m_axis_tlast),
    .m_axis_tvalid(tail_0_m_axis_tvalid),
    .m_axis_tready(1'b1)
  );

  viterbi_wifi_k7_multirate_viterbi u_viterbi (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(tail_0_m_axis_tdata),
    .s_axis_tuser(tail_0_m_axis_tuser),
    .s_axis_tlast(tail_0_m_axis_tlast),
    .s_axis_tvalid(tail_0_m_axis_tvalid),
    .m_axis_tdata(viterbi_m_axis_tdata),
    .m_axis_tuser(viterbi_m_axis_tuser),
    .m_axis_tlast(viterbi_m_axis_tlast),
    .m_axis_tvalid(viterbi_m_axis_tvalid)
  );

  viterbi_wifi_k7_multirate_slice u_slice (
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
module viterbi_wifi_k7_multirate_slice (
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
module viterbi_wifi_k7_multirate_viterbi (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [4:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  reg  taken;
  reg  [7:0] values;
  reg  [4:0] user;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire parallel_0_found;
  wire [9:0] parallel_0_found_step;
  wire parallel_0_found_bit;
  wire [9:0] parallel_0_settled;

  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];

  always @(posedge clk) begin
    if (advance) begin
      taken <= s_axis_tvalid;
      values <= s_axis_tdata;
      user <= s_axis_tuser;
    end
    if (rst) begin
      taken <= 1'b0;
    end
  end

  viterbi_wifi_k7_multirate_parallel u_parallel_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .take(s_axis_tvalid),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({lanes_1, lanes_0}),
    .found(parallel_0_found),
    .found_step(parallel_0_found_step),
    .found_bit(parallel_0_found_bit),
    .settled(parallel_0_settled)
  );

  viterbi_wifi_k7_multirate_readout u_readout (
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
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid)
  );
endmodule

// Sends the settled bits in order, and counts the signs that contradict them.
module viterbi_wifi_k7_multirate_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,                // Keeps `user` and `values` as the next step's.
  input  wire [4:0] user,           // The step's marks, below its mode.
  input  wire [7:0] values,
  input  wire found,                // `found_bit` is the path's bit at `found_step`.
  input  wire [9:0] found_step,
  input  wire found_bit,
  input  wire [9:0] settled,        // The bits of all steps before this one are final.
  output wire m_axis_tdata,         // `tready` is not read: `advance` stands for it.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [6:0] GENERATORS_0 = 7'd91;
  localparam [6:0] GENERATORS_1 = 7'd121;

  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire negative_0;
  wire negative_1;
  wire heard_0;
  wire heard_1;
  reg  [9:0] stored;
  reg  [9:0] step;
  wire reading;
  reg  [1:0] flight;   // Bit `i`: a step was read `i + 1` clocks ago.
  reg  [7:0] record;
  reg  [6:0] register;
  wire label_0;
  wire label_1;
  reg  [1:0] wrong;
  wire partial_1;
  wire [1:0] partial_2;
  reg  [1:0] errors;
  reg  [15:0] count;
  reg  [2:0] emits;    // Three clocks of an output signal.
  reg  [2:0] closes;   // Three clocks of an output signal.
  reg  [2:0] decoded;  // Three clocks of an output signal.
  wire [7:0] records_read_data;
  wire path_read_data;

  assign lanes_0 = values[3:0];
  assign negative_0 = lanes_0[3];
  assign heard_0 = |lanes_0;
  assign lanes_1 = values[7:4];
  assign negative_1 = lanes_1[3];
  assign heard_1 = |lanes_1;
  assign reading = step != settled;
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^(register & GENERATORS_1);
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign m_axis_tvalid = emits[2];
  assign m_axis_tlast = closes[2];
  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        stored <= stored + 10'd1;
      end
      if (reading) begin
        step <= step + 10'd1;
      end
      flight <= {flight[0], reading};
      record <= records_read_data;
      if (flight[0]) begin
        register <= {path_read_data, register[6:1]};
      end
      wrong <= 2'd0;
      if (flight[1]) begin
        wrong <= ({label_1, label_0} ^ record[5:4]) & record[7:6];
      end
      emits <= {emits[1:0], (flight[1] & record[0])};
      closes <= {closes[1:0], (flight[1] & record[1])};
      decoded <= {decoded[1:0], register[0]};
      errors <= partial_2;
      if (closes[2]) begin
        count <= {14'd0, errors};
      end else begin
        count <= count + {14'd0, errors};
      end
    end
    if (rst) begin
      stored <= 10'd0;
      step <= 10'd0;
      flight <= 2'd0;
      register <= 7'd0;
      wrong <= 2'd0;
      emits <= 3'd0;
      closes <= 3'd6;
    end
  end

  viterbi_wifi_k7_multirate_records u_records (
    .clk(clk),
    .write(advance & store),
    .write_address(stored),
    .write_data({heard_1, heard_0, negative_1, negative_0, user[4:1]}),
    .read(advance),
    .read_address(step),
    .read_data(records_read_data)
  );

  viterbi_wifi_k7_multirate_path u_path (
    .clk(clk),
    .write(advance & found),
    .write_address(found_step),
    .write_data(found_bit),
    .read(advance),
    .read_address(step),
    .read_data(path_read_data)
  );

  wire unused = &{1'b0, user[0], record[3:2]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_wifi_k7_multirate_path (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:1023];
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
module viterbi_wifi_k7_multirate_records (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [7:0] memory_words [0:1023];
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
module viterbi_wifi_k7_multirate_parallel (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire take,          // A step comes in. Its `values` follow on the next clock.
  input  wire free,          // The step is past the first K-1 of its run.
  input  wire ends,          // It is the last of its run.
  input  wire [7:0] values,
  output wire found,         // `found_bit` is the path's bit at `found_step`.
  output wire [9:0] found_step,
  output wire found_bit,
  output wire [9:0] settled  // The bits of all steps before this one are final.
);
  localparam [1:0] LABELS_0 = 2'd1;
  localparam [1:0] LABELS_1 = 2'd2;
  localparam [1:0] LABELS_2 = 2'd3;

  reg  [2:0] flight;  // Bit `i`: a step was taken `i + 1` clocks ago.
  wire free_line_late;
  wire ends_line_late;
  wire [4:0] label_costs_1;
  wire [4:0] label_costs_2;
  wire [4:0] label_costs_3;
  wire [7:0] acs_0_metric;
  wire decisions_0;
  wire [7:0] acs_1_metric;
  wire decisions_1;
  wire [7:0] acs_2_metric;
  wire decisions_2;
  wire [7:0] acs_3_metric;
  wire decisions_3;
  wire [7:0] acs_4_metric;
  wire decisions_4;
  wire [7:0] acs_5_metric;
  wire decisions_5;
  wire [7:0] acs_6_metric;
  wire decisions_6;
  wire [7:0] acs_7_metric;
  wire decisions_7;
  wire [7:0] acs_8_metric;
  wire decisions_8;
  wire [7:0] acs_9_metric;
  wire decisions_9;
  wire [7:0] acs_10_metric;
  wire decisions_10;
  wire [7:0] acs_11_metric;
  wire decisions_11;
  wire [7:0] acs_12_metric;
  wire decisions_12;
  wire [7:0] acs_13_metric;
  wire decisions_13;
  wire [7:0] acs_14_metric;
  wire decisions_14;
  wire [7:0] acs_15_metric;
  wire decisions_15;
  wire [7:0] acs_16_metric;
  wire decisions_16;
  wire [7:0] acs_17_metric;
  wire decisions_17;
  wire [7:0] acs_18_metric;
  wire decisions_18;
  wire [7:0] acs_19_metric;
  wire decisions_19;
  wire [7:0] acs_20_metric;
  wire decisions_20;
  wire [7:0] acs_21_metric;
  wire decisions_21;
  wire [7:0] acs_22_metric;
  wire decisions_22;
  wire [7:0] acs_23_metric;
  wire decisions_23;
  wire [7:0] acs_24_metric;
  wire decisions_24;
  wire [7:0] acs_25_metric;
  wire decisions_25;
  wire [7:0] acs_26_metric;
  wire decisions_26;
  wire [7:0] acs_27_metric;
  wire decisions_27;
  wire [7:0] acs_28_metric;
  wire decisions_28;
  wire [7:0] acs_29_metric;
  wire decisions_29;
  wire [7:0] acs_30_metric;
  wire decisions_30;
  wire [7:0] acs_31_metric;
  wire decisions_31;
  wire [7:0] acs_32_metric;
  wire decisions_32;
  wire [7:0] acs_33_metric;
  wire decisions_33;
  wire [7:0] acs_34_metric;
  wire decisions_34;
  wire [7:0] acs_35_metric;
  wire decisions_35;
  wire [7:0] acs_36_metric;
  wire decisions_36;
  wire [7:0] acs_37_metric;
  wire decisions_37;
  wire [7:0] acs_38_metric;
  wire decisions_38;
  wire [7:0] acs_39_metric;
  wire decisions_39;
  wire [7:0] acs_40_metric;
  wire decisions_40;
  wire [7:0] acs_41_metric;
  wire decisions_41;
  wire [7:0] acs_42_metric;
  wire decisions_42;
  wire [7:0] acs_43_metric;
  wire decisions_43;
  wire [7:0] acs_44_metric;
  wire decisions_44;
  wire [7:0] acs_45_metric;
  wire decisions_45;
  wire [7:0] acs_46_metric;
  wire decisions_46;
  wire [7:0] acs_47_metric;
  wire decisions_47;
  wire [7:0] acs_48_metric;
  wire decisions_48;
  wire [7:0] acs_49_metric;
  wire decisions_49;
  wire [7:0] acs_50_metric;
  wire decisions_50;
  wire [7:0] acs_51_metric;
  wire decisions_51;
  wire [7:0] acs_52_metric;
  wire decisions_52;
  wire [7:0] acs_53_metric;
  wire decisions_53;
  wire [7:0] acs_54_metric;
  wire decisions_54;
  wire [7:0] acs_55_metric;
  wire decisions_55;
  wire [7:0] acs_56_metric;
  wire decisions_56;
  wire [7:0] acs_57_metric;
  wire decisions_57;
  wire [7:0] acs_58_metric;
  wire decisions_58;
  wire [7:0] acs_59_metric;
  wire decisions_59;
  wire [7:0] acs_60_metric;
  wire decisions_60;
  wire [7:0] acs_61_metric;
  wire decisions_61;
  wire [7:0] acs_62_metric;
  wire decisions_62;
  wire [7:0] acs_63_metric;
  wire decisions_63;

  always @(posedge clk) begin
    if (advance) begin
      flight <= {flight[1:0], take};
    end
    if (rst) begin
      flight <= 3'd0;
    end
  end

  viterbi_wifi_k7_multirate_free_line u_free_line (
    .clk(clk),
    .advance(advance),
    .early(free),
    .late(free_line_late)
  );

  viterbi_wifi_k7_multirate_ends_line u_ends_line (
    .clk(clk),
    .advance(advance),
    .early(ends),
    .late(ends_line_late)
  );

  viterbi_wifi_k7_multirate_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(LABELS_0),
    .total(label_costs_1)
  );

  viterbi_wifi_k7_multirate_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(LABELS_1),
    .total(label_costs_2)
  );

  viterbi_wifi_k7_multirate_costs u_costs_2 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label(LABELS_2),
    .total(label_costs_3)
  );

  viterbi_wifi_k7_multirate_acs u_acs_0 (
    .clk(clk),
    .clear(rst),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_0_metric),
    .odd(acs_1_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_0_metric),
    .decision(decisions_0)
  );

  viterbi_wifi_k7_multirate_acs u_acs_1 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_2_metric),
    .odd(acs_3_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_1_metric),
    .decision(decisions_1)
  );

  viterbi_wifi_k7_multirate_acs u_acs_2 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_4_metric),
    .odd(acs_5_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_2_metric),
    .decision(decisions_2)
  );

  viterbi_wifi_k7_multirate_acs u_acs_3 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_6_metric),
    .odd(acs_7_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_3_metric),
    .decision(decisions_3)
  );

  viterbi_wifi_k7_multirate_acs u_acs_4 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_8_metric),
    .odd(acs_9_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_4_metric),
    .decision(decisions_4)
  );

  viterbi_wifi_k7_multirate_acs u_acs_5 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_10_metric),
    .odd(acs_11_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_5_metric),
    .decision(decisions_5)
  );

  viterbi_wifi_k7_multirate_acs u_acs_6 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_12_metric),
    .odd(acs_13_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_6_metric),
    .decision(decisions_6)
  );

  viterbi_wifi_k7_multirate_acs u_acs_7 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_14_metric),
    .odd(acs_15_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_7_metric),
    .decision(decisions_7)
  );

  viterbi_wifi_k7_multirate_acs u_acs_8 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_16_metric),
    .odd(acs_17_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_8_metric),
    .decision(decisions_8)
  );

  viterbi_wifi_k7_multirate_acs u_acs_9 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_18_metric),
    .odd(acs_19_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_9_metric),
    .decision(decisions_9)
  );

  viterbi_wifi_k7_multirate_acs u_acs_10 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_20_metric),
    .odd(acs_21_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_10_metric),
    .decision(decisions_10)
  );

  viterbi_wifi_k7_multirate_acs u_acs_11 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_22_metric),
    .odd(acs_23_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_11_metric),
    .decision(decisions_11)
  );

  viterbi_wifi_k7_multirate_acs u_acs_12 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_24_metric),
    .odd(acs_25_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_12_metric),
    .decision(decisions_12)
  );

  viterbi_wifi_k7_multirate_acs u_acs_13 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_26_metric),
    .odd(acs_27_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_13_metric),
    .decision(decisions_13)
  );

  viterbi_wifi_k7_multirate_acs u_acs_14 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_28_metric),
    .odd(acs_29_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_14_metric),
    .decision(decisions_14)
  );

  viterbi_wifi_k7_multirate_acs u_acs_15 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_30_metric),
    .odd(acs_31_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_15_metric),
    .decision(decisions_15)
  );

  viterbi_wifi_k7_multirate_acs u_acs_16 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_32_metric),
    .odd(acs_33_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_16_metric),
    .decision(decisions_16)
  );

  viterbi_wifi_k7_multirate_acs u_acs_17 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_34_metric),
    .odd(acs_35_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_17_metric),
    .decision(decisions_17)
  );

  viterbi_wifi_k7_multirate_acs u_acs_18 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_36_metric),
    .odd(acs_37_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_18_metric),
    .decision(decisions_18)
  );

  viterbi_wifi_k7_multirate_acs u_acs_19 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_38_metric),
    .odd(acs_39_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_19_metric),
    .decision(decisions_19)
  );

  viterbi_wifi_k7_multirate_acs u_acs_20 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_40_metric),
    .odd(acs_41_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_20_metric),
    .decision(decisions_20)
  );

  viterbi_wifi_k7_multirate_acs u_acs_21 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_42_metric),
    .odd(acs_43_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_21_metric),
    .decision(decisions_21)
  );

  viterbi_wifi_k7_multirate_acs u_acs_22 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_44_metric),
    .odd(acs_45_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_22_metric),
    .decision(decisions_22)
  );

  viterbi_wifi_k7_multirate_acs u_acs_23 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_46_metric),
    .odd(acs_47_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_23_metric),
    .decision(decisions_23)
  );

  viterbi_wifi_k7_multirate_acs u_acs_24 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_48_metric),
    .odd(acs_49_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_24_metric),
    .decision(decisions_24)
  );

  viterbi_wifi_k7_multirate_acs u_acs_25 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_50_metric),
    .odd(acs_51_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_25_metric),
    .decision(decisions_25)
  );

  viterbi_wifi_k7_multirate_acs u_acs_26 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_52_metric),
    .odd(acs_53_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_26_metric),
    .decision(decisions_26)
  );

  viterbi_wifi_k7_multirate_acs u_acs_27 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_54_metric),
    .odd(acs_55_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_27_metric),
    .decision(decisions_27)
  );

  viterbi_wifi_k7_multirate_acs u_acs_28 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_56_metric),
    .odd(acs_57_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_28_metric),
    .decision(decisions_28)
  );

  viterbi_wifi_k7_multirate_acs u_acs_29 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_58_metric),
    .odd(acs_59_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_29_metric),
    .decision(decisions_29)
  );

  viterbi_wifi_k7_multirate_acs u_acs_30 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_60_metric),
    .odd(acs_61_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_30_metric),
    .decision(decisions_30)
  );

  viterbi_wifi_k7_multirate_acs u_acs_31 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_62_metric),
    .odd(acs_63_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_31_metric),
    .decision(decisions_31)
  );

  viterbi_wifi_k7_multirate_acs u_acs_32 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_0_metric),
    .odd(acs_1_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_32_metric),
    .decision(decisions_32)
  );

  viterbi_wifi_k7_multirate_acs u_acs_33 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_2_metric),
    .odd(acs_3_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_33_metric),
    .decision(decisions_33)
  );

  viterbi_wifi_k7_multirate_acs u_acs_34 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_4_metric),
    .odd(acs_5_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_34_metric),
    .decision(decisions_34)
  );

  viterbi_wifi_k7_multirate_acs u_acs_35 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_6_metric),
    .odd(acs_7_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_35_metric),
    .decision(decisions_35)
  );

  viterbi_wifi_k7_multirate_acs u_acs_36 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_8_metric),
    .odd(acs_9_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_36_metric),
    .decision(decisions_36)
  );

  viterbi_wifi_k7_multirate_acs u_acs_37 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_10_metric),
    .odd(acs_11_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_37_metric),
    .decision(decisions_37)
  );

  viterbi_wifi_k7_multirate_acs u_acs_38 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_12_metric),
    .odd(acs_13_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_38_metric),
    .decision(decisions_38)
  );

  viterbi_wifi_k7_multirate_acs u_acs_39 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_14_metric),
    .odd(acs_15_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_39_metric),
    .decision(decisions_39)
  );

  viterbi_wifi_k7_multirate_acs u_acs_40 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_16_metric),
    .odd(acs_17_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_40_metric),
    .decision(decisions_40)
  );

  viterbi_wifi_k7_multirate_acs u_acs_41 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_18_metric),
    .odd(acs_19_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_41_metric),
    .decision(decisions_41)
  );

  viterbi_wifi_k7_multirate_acs u_acs_42 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_20_metric),
    .odd(acs_21_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_42_metric),
    .decision(decisions_42)
  );

  viterbi_wifi_k7_multirate_acs u_acs_43 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_22_metric),
    .odd(acs_23_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_43_metric),
    .decision(decisions_43)
  );

  viterbi_wifi_k7_multirate_acs u_acs_44 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_24_metric),
    .odd(acs_25_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_44_metric),
    .decision(decisions_44)
  );

  viterbi_wifi_k7_multirate_acs u_acs_45 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_26_metric),
    .odd(acs_27_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_45_metric),
    .decision(decisions_45)
  );

  viterbi_wifi_k7_multirate_acs u_acs_46 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_28_metric),
    .odd(acs_29_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_46_metric),
    .decision(decisions_46)
  );

  viterbi_wifi_k7_multirate_acs u_acs_47 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_30_metric),
    .odd(acs_31_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_47_metric),
    .decision(decisions_47)
  );

  viterbi_wifi_k7_multirate_acs u_acs_48 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_32_metric),
    .odd(acs_33_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_48_metric),
    .decision(decisions_48)
  );

  viterbi_wifi_k7_multirate_acs u_acs_49 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_34_metric),
    .odd(acs_35_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_49_metric),
    .decision(decisions_49)
  );

  viterbi_wifi_k7_multirate_acs u_acs_50 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_36_metric),
    .odd(acs_37_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_50_metric),
    .decision(decisions_50)
  );

  viterbi_wifi_k7_multirate_acs u_acs_51 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_38_metric),
    .odd(acs_39_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_51_metric),
    .decision(decisions_51)
  );

  viterbi_wifi_k7_multirate_acs u_acs_52 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_40_metric),
    .odd(acs_41_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_52_metric),
    .decision(decisions_52)
  );

  viterbi_wifi_k7_multirate_acs u_acs_53 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_42_metric),
    .odd(acs_43_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_53_metric),
    .decision(decisions_53)
  );

  viterbi_wifi_k7_multirate_acs u_acs_54 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_44_metric),
    .odd(acs_45_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_54_metric),
    .decision(decisions_54)
  );

  viterbi_wifi_k7_multirate_acs u_acs_55 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_46_metric),
    .odd(acs_47_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_55_metric),
    .decision(decisions_55)
  );

  viterbi_wifi_k7_multirate_acs u_acs_56 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_48_metric),
    .odd(acs_49_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_56_metric),
    .decision(decisions_56)
  );

  viterbi_wifi_k7_multirate_acs u_acs_57 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_50_metric),
    .odd(acs_51_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_57_metric),
    .decision(decisions_57)
  );

  viterbi_wifi_k7_multirate_acs u_acs_58 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_52_metric),
    .odd(acs_53_metric),
    .even_cost(label_costs_2),
    .odd_cost(label_costs_1),
    .metric(acs_58_metric),
    .decision(decisions_58)
  );

  viterbi_wifi_k7_multirate_acs u_acs_59 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_54_metric),
    .odd(acs_55_metric),
    .even_cost(label_costs_3),
    .odd_cost(5'd0),
    .metric(acs_59_metric),
    .decision(decisions_59)
  );

  viterbi_wifi_k7_multirate_acs u_acs_60 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_56_metric),
    .odd(acs_57_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_60_metric),
    .decision(decisions_60)
  );

  viterbi_wifi_k7_multirate_acs u_acs_61 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_58_metric),
    .odd(acs_59_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_61_metric),
    .decision(decisions_61)
  );

  viterbi_wifi_k7_multirate_acs u_acs_62 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_60_metric),
    .odd(acs_61_metric),
    .even_cost(label_costs_1),
    .odd_cost(label_costs_2),
    .metric(acs_62_metric),
    .decision(decisions_62)
  );

  viterbi_wifi_k7_multirate_acs u_acs_63 (
    .clk(clk),
    .clear(1'b0),
    .step(advance & flight[1]),
    .free(free_line_late),
    .even(acs_62_metric),
    .odd(acs_63_metric),
    .even_cost(5'd0),
    .odd_cost(label_costs_3),
    .metric(acs_63_metric),
    .decision(decisions_63)
  );

  viterbi_wifi_k7_multirate_survivors u_survivors (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(flight[2]),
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
    .found(found),
    .found_step(found_step),
    .found_bit(found_bit),
    .settled(settled)
  );
endmodule

// Trace-back. The scout finds a state, from which the settler finds the bits.
module viterbi_wifi_k7_multirate_survivors (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,         // `decisions` are the next step's.
  input  wire ends,          // That step is the last of its run.
  input  wire [63:0] decisions,
  output wire found,         // `found_bit` is the path's bit at `found_step`.
  output wire [9:0] found_step,
  output wire found_bit,
  output wire [9:0] settled  // The bits of all steps before this one are final.
);
  localparam [9:0] DEPTH = 10'd120;

  reg  [9:0] step;
  wire storing;
  wire scout_starts;
  reg  scouting;
  reg  [7:0] scout_left;  // Counts the scout's steps down to -1.
  wire scout_arrives;
  wire [9:0] job_step;
  reg  [2:0] scouted;     // Bit `i`: the scout arrived `i + 1` clocks ago.
  wire begins;
  reg  [3:0] walking;     // Bit `i`: the settler read a step `i` clocks ago.
  reg  [3:0] closing;     // Bit `i`: that step was the last of a job.
  reg  [9:0] above;       // The step after the present job.
  reg  [9:0] second;      // The step after that job's oldest.
  reg  [9:0] finished;
  reg  [9:0] limit;
  wire segments_due;
  wire [7:0] scout_step;
  wire [5:0] scout_state;
  wire [5:0] scout_earlier;
  wire [3:0] scout_ahead;
  wire jobs_waiting;
  wire [10:0] jobs_front;
  wire [9:0] settler_step;
  wire [5:0] settler_state;
  wire [5:0] settler_earlier;
  wire [3:0] settler_ahead;

  assign storing = advance & store;
  assign scout_starts = store & segments_due & !ends;
  assign scout_arrives = scouting & scout_left[7];
  assign job_step = jobs_front[10:1];
  assign begins = scout_arrives | (jobs_waiting & !jobs_front[0] & (closing[0] | !walking[0]));
  assign found = walking[3];
  assign found_bit = settler_state[5];
  assign settled = limit;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        step <= step + 10'd1;
      end
      scouted <= {scouted[1:0], scout_arrives};
      scouting <= scout_starts | (scouting & !scout_arrives);
      if (scout_starts) begin
        scout_left <= DEPTH[7:0] - 8'd2;
      end else begin
        scout_left <= scout_left - 8'd1;
      end
      walking <= {walking[2:0], (begins | (walking[0] & !closing[0]))};
      closing <= {closing[2:0], (walking[0] & (settler_step == second))};
      if (begins) begin
        above <= job_step + 10'd1;
        second <= above + 10'd1;
      end
      if (closing[0]) begin
        finished <= above;
      end
      if (closing[3]) begin
        limit <= finished;
      end
    end
    if (rst) begin
      step <= 10'd0;
      scouting <= 1'b0;
      walking <= 4'd0;
      closing <= 4'd0;
      above <= 10'd0;
      limit <= 10'd0;
    end
  end

  viterbi_wifi_k7_multirate_segments u_segments (
    .clk(clk),
    .rst(rst),
    .step(storing),
    .ends(ends),
    .due(segments_due)
  );

  viterbi_wifi_k7_multirate_scout u_scout (
    .clk(clk),
    .advance(advance),
    .store(storing),
    .store_step(step[7:0]),
    .decisions(decisions),
    .start(scout_starts),
    .start_step(step[7:0]),
    .origin(6'd0),
    .origin_ahead(4'd0),
    .walking(scouting),
    .step(scout_step),
    .state(scout_state),
    .earlier(scout_earlier),
    .ahead(scout_ahead)
  );

  viterbi_wifi_k7_multirate_jobs u_jobs (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .push(store & (segments_due | ends)),
    .pushed(ends ? {step, 1'b0} : {(step - DEPTH), 1'b1}),
    .pop(begins),
    .waiting(jobs_waiting),
    .front(jobs_front)
  );

  viterbi_wifi_k7_multirate_settler u_settler (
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

  viterbi_wifi_k7_multirate_read_step u_read_step (
    .clk(clk),
    .advance(advance),
    .early(settler_step),
    .late(found_step)
  );

  wire unused = &{1'b0, scout_step, scout_state, settler_state[4:0], settler_earlier,
      settler_ahead};
endmodule

// Delays a word by some advancing clocks, or by none.
module viterbi_wifi_k7_multirate_read_step (
  input  wire clk,
  input  wire advance,
  input  wire [9:0] early,
  output wire [9:0] late
);
  reg  [29:0] line;

  assign late = line[29:20];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[19:0], early};
    end
  end
endmodule

// Walks back through stored decisions, a step per clock. A walk that `start`s on clock 0 reads on
// clock 1, takes its state from `origin` on clock 3, and shows that on clock 4.
module viterbi_wifi_k7_multirate_settler (
  input  wire clk,
  input  wire advance,
  input  wire store,
  input  wire [9:0] store_step,
  input  wire [63:0] decisions,
  input  wire start,
  input  wire [9:0] start_step,
  input  wire [5:0] origin,        // The state from which a walk starts.
  input  wire [3:0] origin_ahead,  // The high bits of `origin`, a clock before it.
  input  wire walking,             // Reads the decisions of `step`.
  output wire [9:0] step,          // The step being read.
  output wire [5:0] state,         // The state after the step that was read three clocks ago.
  output wire [5:0] earlier,       // The state before that step.
  output wire [3:0] ahead          // The high bits of the state a step earlier still.
);
  reg  [9:0] address;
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

  assign step = address;
  assign state = reached;
  wire [3:0] four_down_by_reached = four >> reached[1:0];
  assign earlier = {reached[4:0], four_down_by_reached[0]};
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

  wire [3:0] four_choice = high[2] ? (high[1] ? (high[0] ? fours_15 : fours_14) : (high[0] ?
      fours_13 : fours_12)) : (high[1] ? (high[0] ? fours_11 : fours_10) : (high[0] ? fours_9 :
      fours_8));

  always @(posedge clk) begin
    if (advance) begin
      started <= {started[1:0], start};
      word <= memory_read_data;
      if (start) begin
        address <= start_step;
      end else begin
        address <= address - 10'd1;
      end
      four <= high[3] ? four_choice : (high[2] ? (high[1] ? (high[0] ? fours_7 : fours_6) : (high[0]
          ? fours_5 : fours_4)) : (high[1] ? (high[0] ? fours_3 : fours_2) : (high[0] ? fours_1 :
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

  viterbi_wifi_k7_multirate_memory_2 u_memory (
    .clk(clk),
    .write(store),
    .write_address(store_step),
    .write_data(decisions),
    .read(advance & walking),
    .read_address(address),
    .read_data(memory_read_data)
  );

  wire unused = &{1'b0, four_down_by_reached[3:1]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_wifi_k7_multirate_memory_2 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire [63:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire [63:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [63:0] memory_words [0:1023];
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
module viterbi_wifi_k7_multirate_jobs (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire push,
  input  wire [10:0] pushed,
  input  wire pop,
  output wire waiting,  // `front` is valid.
  output wire [10:0] front
);
  reg  [5:0] head;
  reg  [5:0] tail;
  wire fetch;
  reg  fetched;
  reg  shown;
  reg  [10:0] oldest;
  wire [10:0] memory_read_data;

  assign fetch = !fetched & (head != tail);
  assign waiting = shown;
  assign front = oldest;

  always @(posedge clk) begin
    if (advance) begin
      if (push) begin
        tail <= tail + 6'd1;
      end
      if (fetch) begin
        head <= head + 6'd1;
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
      head <= 6'd0;
      tail <= 6'd0;
      fetched <= 1'b0;
      shown <= 1'b0;
    end
  end

  viterbi_wifi_k7_multirate_memory_1 u_memory (
    .clk(clk),
    .write(advance & push),
    .write_address(tail),
    .write_data(pushed),
    .read(advance & fetch),
    .read_address(head),
    .read_data(memory_read_data)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_wifi_k7_multirate_memory_1 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [10:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [10:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [10:0] memory_words [0:63];
  reg [10:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {11{1'bx}};
`endif
  end
endmodule

// Walks back through stored decisions, a step per clock. A walk that `start`s on clock 0 reads on
// clock 1, takes its state from `origin` on clock 3, and shows that on clock 4.
module viterbi_wifi_k7_multirate_scout (
  input  wire clk,
  input  wire advance,
  input  wire store,
  input  wire [7:0] store_step,
  input  wire [63:0] decisions,
  input  wire start,
  input  wire [7:0] start_step,
  input  wire [5:0] origin,        // The state from which a walk starts.
  input  wire [3:0] origin_ahead,  // The high bits of `origin`, a clock before it.
  input  wire walking,             // Reads the decisions of `step`.
  output wire [7:0] step,          // The step being read.
  output wire [5:0] state,         // The state after the step that was read three clocks ago.
  output wire [5:0] earlier,       // The state before that step.
  output wire [3:0] ahead          // The high bits of the state a step earlier still.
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

  assign step = address;
  assign state = reached;
  wire [3:0] four_down_by_reached = four >> reached[1:0];
  assign earlier = {reached[4:0], four_down_by_reached[0]};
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

  wire [3:0] four_choice = high[2] ? (high[1] ? (high[0] ? fours_15 : fours_14) : (high[0] ?
      fours_13 : fours_12)) : (high[1] ? (high[0] ? fours_11 : fours_10) : (high[0] ? fours_9 :
      fours_8));

  always @(posedge clk) begin
    if (advance) begin
      started <= {started[1:0], start};
      word <= memory_read_data;
      if (start) begin
        address <= start_step;
      end else begin
        address <= address - 8'd1;
      end
      four <= high[3] ? four_choice : (high[2] ? (high[1] ? (high[0] ? fours_7 : fours_6) : (high[0]
          ? fours_5 : fours_4)) : (high[1] ? (high[0] ? fours_3 : fours_2) : (high[0] ? fours_1 :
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

  viterbi_wifi_k7_multirate_memory u_memory (
    .clk(clk),
    .write(store),
    .write_address(store_step),
    .write_data(decisions),
    .read(advance & walking),
    .read_address(address),
    .read_data(memory_read_data)
  );

  wire unused = &{1'b0, four_down_by_reached[3:1]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module viterbi_wifi_k7_multirate_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [63:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [63:0] read_data      // The word last loaded.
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

// Counts the steps to the next trace-back, down to -1.
module viterbi_wifi_k7_multirate_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,  // A step passes.
  input  wire ends,  // It is the last of its run.
  output wire due    // A trace-back is due after the next step to pass.
);
  localparam [8:0] DEPTH = 9'd120;

  reg  [8:0] left;

  assign due = left[8];

  always @(posedge clk) begin
    if (step) begin
      if (left[8]) begin
        left <= DEPTH - 9'd2;
      end else begin
        left <= left - 9'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 9'd238;
    end
  end
endmodule

// Add, compare, select. Metrics wrap, and a tie keeps the even predecessor.
module viterbi_wifi_k7_multirate_acs (
  input  wire clk,
  input  wire clear,
  input  wire step,
  input  wire free,        // The odd predecessor may win.
  input  wire [7:0] even,  // A predecessor's metric.
  input  wire [7:0] odd,   // A predecessor's metric.
  input  wire [4:0] even_cost,
  input  wire [4:0] odd_cost,
  output wire [7:0] metric,
  output wire decision
);
  wire [7:0] via_even;
  wire [7:0] via_odd;
  wire [7:0] gap;
  reg  [7:0] best;
  reg  chosen;

  assign via_even = even + {{3{even_cost[4]}}, even_cost};
  assign via_odd = odd + {{3{odd_cost[4]}}, odd_cost};
  assign gap = via_odd - via_even;
  assign metric = best;
  assign decision = chosen;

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

// The cost of a branch: the sum of the soft values at the ones of its label. It is a tree of adders
// with a register after each.
module viterbi_wifi_k7_multirate_costs (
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

// Delays a word by some advancing clocks, or by none.
module viterbi_wifi_k7_multirate_ends_line (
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
module viterbi_wifi_k7_multirate_free_line (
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

// Marks the steps of a frame that starts in state zero, and adds erased ones: K-1 to a stream, and
// as many as make K to a terminated frame that is too short to hold a bit.
module viterbi_wifi_k7_multirate_tail (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [4:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] FINAL_MARKS = 3'd7;
  localparam [2:0] USUAL_MARKS = 3'd3;

  reg  [5:0] begun;  // Each fills with ones: with the run's steps, and with the erased ones.
  reg  adding;
  wire free;
  wire [2:0] marks;

  assign free = begun[5];
  assign s_axis_tready = m_axis_tready & !adding;
  assign m_axis_tvalid = s_axis_tvalid | adding;
  assign m_axis_tlast = free & (adding | s_axis_tlast);
  assign marks = m_axis_tlast ? FINAL_MARKS : (free ? USUAL_MARKS : 3'd0);
  assign m_axis_tdata = adding ? 8'd0 : s_axis_tdata;
  assign m_axis_tuser = adding ? {2'd0, marks} : {s_axis_tuser, marks};

  always @(posedge clk) begin
    if (advance & m_axis_tvalid & m_axis_tready) begin
      begun <= {begun[4:0], 1'b1};
      adding <= adding | s_axis_tlast;
      if (m_axis_tlast) begin
        begun <= 6'd0;
        adding <= 1'b0;
      end
    end
    if (rst) begin
      begun <= 6'd0;
      adding <= 1'b0;
    end
  end
endmodule

// Spreads the channel values over trellis steps, with erasures between them.
module viterbi_wifi_k7_multirate_depuncturer (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  in_frame;
  reg  needs_beat;      // The step needs values beyond the held beat.
  reg  [2:0] later_phase;
  wire [2:0] phase;
  reg  [7:0] held;
  reg  [2:0] held_user;
  reg  held_last;
  wire [2:0] user;      // Of the beat that holds the step's last value.
  wire last;
  wire [1:0] mode;
  wire [3:0] window_1;  // An erasure, the held beat but for its first lane, and the beat on offer.
  wire [3:0] window_2;
  wire [3:0] window_3;
  wire [1:0] pick_0;
  wire [1:0] pick_1;
  wire [3:0] values_0;
  wire [3:0] values_1;
  wire ends;
  wire moves;
  reg  shown;
  reg  [7:0] shown_values;
  reg  [1:0] shown_mode;
  reg  shown_last;

  function [2:0] starts_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd1: starts_table = 3'd1;
      2'd2: starts_table = 3'd5;
      default: starts_table = 3'd0;
    endcase
  endfunction

  // So many unused lanes in the last beat leave too few values for another step.
  function exhausting_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd3: exhausting_table = 1'b1;
      3'd6: exhausting_table = 1'b1;
      default: exhausting_table = 1'b0;
    endcase
  endfunction

  function [1:0] picks_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd3: picks_table = 2'd1;
      3'd4: picks_table = 2'd1;
      3'd7: picks_table = 2'd0;
      default: picks_table = 2'd2;
    endcase
  endfunction

  function [5:0] picks_table_1(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd2: picks_table_1 = 6'd2;
      3'd3: picks_table_1 = 6'd33;
      3'd4: picks_table_1 = 6'd1;
      3'd6: picks_table_1 = 6'd2;
      3'd7: picks_table_1 = 6'd16;
      default: picks_table_1 = 6'd50;
    endcase
  endfunction

  function [2:0] nexts_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd0: nexts_table = 3'd0;
      3'd1: nexts_table = 3'd2;
      3'd2: nexts_table = 3'd3;
      3'd3: nexts_table = 3'd4;
      3'd4: nexts_table = 3'd1;
      3'd5: nexts_table = 3'd6;
      3'd6: nexts_table = 3'd7;
      default: nexts_table = 3'd5;
    endcase
  endfunction

  function next_needs_beat_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd3: next_needs_beat_table = 1'b0;
      3'd6: next_needs_beat_table = 1'b0;
      default: next_needs_beat_table = 1'b1;
    endcase
  endfunction

  assign moves = m_axis_tready | !shown;
  assign s_axis_tready = moves & needs_beat;
  assign mode = s_axis_tuser[1:0];
  assign phase = in_frame ? later_phase : starts_table(mode);
  assign user = needs_beat ? s_axis_tuser : held_user;
  assign last = needs_beat ? s_axis_tlast : held_last;
  wire [1:0] ends_difference = {1'b0, user[2]} - {1'b0, exhausting_table(phase)};
  assign ends = last & !ends_difference[1];
  assign window_1 = held[7:4];
  assign window_2 = s_axis_tdata[3:0];
  assign window_3 = s_axis_tdata[7:4];
  assign pick_0 = picks_table(phase);
  assign values_0 = pick_0[1] ? (pick_0[0] ? window_3 : window_2) : (pick_0[0] ? window_1 : 4'd0);
  wire [5:0] pick_1_entry = picks_table_1(phase);
  assign pick_1 = pick_1_entry[5:4];
  assign values_1 = pick_1[1] ? (pick_1[0] ? window_3 : window_2) : (pick_1[0] ? window_1 : 4'd0);
  assign m_axis_tvalid = shown;
  assign m_axis_tdata = shown_values;
  assign m_axis_tuser = shown_mode;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= s_axis_tvalid | !needs_beat;
      shown_values <= {values_1, values_0};
      shown_mode <= user[1:0];
      shown_last <= ends;
      if (s_axis_tvalid | !needs_beat) begin
        in_frame <= !ends;
        later_phase <= nexts_table(phase);
        needs_beat <= ends | next_needs_beat_table(phase);
        held_user <= user;
        held_last <= last;
        if (needs_beat) begin
          held <= s_axis_tdata;
        end
      end
    end
    if (rst) begin
      in_frame <= 1'b0;
      needs_beat <= 1'b1;
      shown <= 1'b0;
    end
  end

  wire unused = &{1'b0, held[3:0], ends_difference[0], pick_1_entry[3:0]};
endmodule

// Holds the low bits of `tuser` from a frame's first beat to its last.
module viterbi_wifi_k7_multirate_settings (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire [2:0] m_axis_tuser,
  input  wire m_axis_tready
);
  reg  in_frame;
  reg  [1:0] held;

  assign m_axis_tuser = in_frame ? {s_axis_tuser[2], held} : s_axis_tuser;

  always @(posedge clk) begin
    if (in_frame) begin
    end else begin
      held <= s_axis_tuser[1:0];
    end
    if (advance & s_axis_tvalid & m_axis_tready) begin
      in_frame <= !s_axis_tlast;
    end
    if (rst) begin
      in_frame <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
