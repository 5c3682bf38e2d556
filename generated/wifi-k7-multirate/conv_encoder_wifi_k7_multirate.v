// conv_encoder_wifi_k7_multirate: convolutional encoder, K=7, rate 1/2 or 2/3 or 3/4, zero-terminated
// Made by chipwright 0.1.0 with `chipwright gen conv-encoder --code wifi-k7-multirate`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Convolutional encoder. Everything before the slice waits while that is full.
module conv_encoder_wifi_k7_multirate (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire s_axis_tdata,        // Message bits.
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Channel bits.
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [1:0] closed_tuser;
  wire closed_tready;
  wire [1:0] shifter_m_axis_tdata;
  wire [1:0] shifter_m_axis_tuser;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire puncturer_0_s_axis_tready;
  wire [1:0] puncturer_0_m_axis_tdata;
  wire [2:0] puncturer_0_m_axis_tuser;
  wire puncturer_0_m_axis_tlast;
  wire puncturer_0_m_axis_tvalid;
  wire advance;

  assign s_axis_tready = advance & closed_tready;

  conv_encoder_wifi_k7_multirate_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .m_axis_tuser(closed_tuser),
    .m_axis_tready(closed_tready)
  );

  conv_encoder_wifi_k7_multirate_shifter u_shifter (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser({closed_tuser, 3'd2}),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(closed_tready),
    .m_axis_tdata(shifter_m_axis_tdata),
    .m_axis_tuser(shifter_m_axis_tuser),
    .m_axis_tlast(shifter_m_axis_tlast),
    .m_axis_tvalid(shifter_m_axis_tvalid),
    .m_axis_tready(puncturer_0_s_axis_tready)
  );

  conv_encoder_wifi_k7_multirate_puncturer u_puncturer_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(shifter_m_axis_tdata),
    .s_axis_tuser(shifter_m_axis_tuser),
    .s_axis_tlast(shifter_m_axis_tlast),
    .s_axis_tvalid(shifter_m_axis_tvalid),
    .s_axis_tready(puncturer_0_s_axis_tready),
    .m_axis_tdata(puncturer_0_m_axis_tdata),
    .m_axis_tuser(puncturer_0_m_axis_tuser),
    .m_axis_tlast(puncturer_0_m_axis_tlast),
    .m_axis_tvalid(puncturer_0_m_axis_tvalid)
  );

  conv_encoder_wifi_k7_multirate_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(puncturer_0_m_axis_tdata),
    .s_axis_tuser(puncturer_0_m_axis_tuser),
    .s_axis_tlast(puncturer_0_m_axis_tlast),
    .s_axis_tvalid(puncturer_0_m_axis_tvalid),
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
module conv_encoder_wifi_k7_multirate_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [1:0] s_axis_tdata,  // Beats in.
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [5:0] incoming;
  reg  [5:0] shown;
  reg  [5:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[2:1];
  assign m_axis_tuser = shown[5:3];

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
      shown <= 6'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Packs the bits that are sent into beats with no holes.
module conv_encoder_wifi_k7_multirate_puncturer (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [1:0] s_axis_tdata,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [1:0] LANES = 2'd2;

  reg  in_frame;
  reg  [2:0] later_phase;
  wire [2:0] phase;
  reg  held;
  reg  spilled;
  reg  [2:0] spilled_user;
  wire [1:0] pick_0;
  wire [1:0] pick_1;
  wire [1:0] pick_2;
  wire placed_0;  // The step's bits in their lanes of this beat and the next.
  wire placed_1;
  wire placed_2;
  wire [1:0] end_lane;
  wire [2:0] final_user;

  function [2:0] starts_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd1: starts_table = 3'd1;
      2'd2: starts_table = 3'd5;
      default: starts_table = 3'd0;
    endcase
  endfunction

  function [1:0] picks_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd3: picks_table = 2'd0;
      3'd4: picks_table = 2'd0;
      3'd7: picks_table = 2'd0;
      default: picks_table = 2'd1;
    endcase
  endfunction

  function [9:0] picks_table_1(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd2: picks_table_1 = 10'd1;
      3'd3: picks_table_1 = 10'd528;
      3'd4: picks_table_1 = 10'd16;
      3'd6: picks_table_1 = 10'd1;
      3'd7: picks_table_1 = 10'd32;
      default: picks_table_1 = 10'd33;
    endcase
  endfunction

  function [1:0] ends_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd2: ends_table = 2'd1;
      3'd3: ends_table = 2'd3;
      3'd6: ends_table = 2'd1;
      default: ends_table = 2'd2;
    endcase
  endfunction

  function unused_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd2: unused_table = 1'b1;
      3'd3: unused_table = 1'b1;
      3'd6: unused_table = 1'b1;
      default: unused_table = 1'b0;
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

  assign s_axis_tready = !spilled;
  assign phase = in_frame ? later_phase : starts_table(s_axis_tuser);
  assign pick_0 = picks_table(phase);
  wire [2:0] s_axis_tdata_down_by_pick_0 = {s_axis_tdata, 1'b0} >> pick_0;
  assign placed_0 = s_axis_tdata_down_by_pick_0[0];
  wire [9:0] pick_1_entry = picks_table_1(phase);
  assign pick_1 = pick_1_entry[5:4];
  wire [2:0] s_axis_tdata_down_by_pick_1 = {s_axis_tdata, 1'b0} >> pick_1;
  assign placed_1 = s_axis_tdata_down_by_pick_1[0];
  assign pick_2 = pick_1_entry[9:8];
  wire [2:0] s_axis_tdata_down_by_pick_2 = {s_axis_tdata, 1'b0} >> pick_2;
  assign placed_2 = s_axis_tdata_down_by_pick_2[0];
  assign end_lane = ends_table(phase);
  assign final_user = {unused_table(phase), s_axis_tuser};
  assign m_axis_tvalid = spilled | (s_axis_tvalid & (s_axis_tlast | (end_lane >= LANES)));
  assign m_axis_tdata = spilled ? {1'b0, held} : ({placed_1, placed_0} | {1'b0, held});
  assign m_axis_tuser = spilled ? spilled_user : ((s_axis_tlast & (end_lane <= LANES)) ? final_user
      : {1'b0, s_axis_tuser});
  assign m_axis_tlast = spilled | (s_axis_tlast & (end_lane <= LANES));

  always @(posedge clk) begin
    if (advance) begin
      spilled_user <= final_user;
      if (spilled) begin
        spilled <= 1'b0;
        held <= 1'b0;
      end else if (s_axis_tvalid) begin
        in_frame <= !s_axis_tlast;
        later_phase <= nexts_table(phase);
        spilled <= s_axis_tlast & (end_lane > LANES);
        if (m_axis_tvalid) begin
          held <= placed_2;
        end else begin
          held <= placed_0 | held;
        end
      end
    end
    if (rst) begin
      in_frame <= 1'b0;
      spilled <= 1'b0;
      held <= 1'b0;
    end
  end

  wire unused = &{1'b0, pick_1_entry[3:0], pick_1_entry[7:6], s_axis_tdata_down_by_pick_0[2:1],
      s_axis_tdata_down_by_pick_1[2:1], s_axis_tdata_down_by_pick_2[2:1]};
endmodule

// The encoder's shift register, with the newest bit on top.
module conv_encoder_wifi_k7_multirate_shifter (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire [4:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [6:0] GENERATORS_0 = 7'd91;
  localparam [6:0] GENERATORS_1 = 7'd121;
  localparam [15:0] PAD = 16'hd0d0;  // A pad bit for each place.

  reg  [5:0] state;
  reg  [5:0] tail;   // A one walks through it during the tail.
  reg  [3:0] place;  // The step's place in its interleaver block.
  wire flushing;
  wire [1:0] settings;
  wire newest;
  wire [6:0] register;
  wire label_0;
  wire label_1;
  wire ends;
  wire moves;
  reg  shown;
  reg  [1:0] shown_label;
  reg  [1:0] shown_user;
  reg  shown_last;

  assign moves = m_axis_tready | !shown;
  assign flushing = |tail;
  assign s_axis_tready = moves & !flushing;
  assign settings = flushing ? shown_user : s_axis_tuser[4:3];
  wire [15:0] pad_down_by_place = PAD >> place;
  assign newest = !flushing & (flushing ? (pad_down_by_place[0] != 1'b0) : (s_axis_tdata != 1'b0));
  assign ends = flushing ? tail[5] : (flushing & (&place));
  assign register = {newest, state};
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^(register & GENERATORS_1);
  assign m_axis_tvalid = shown;
  assign m_axis_tdata = shown_label;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= flushing | (s_axis_tvalid & s_axis_tuser[1]);
      shown_label <= {label_1, label_0};
      shown_user <= settings;
      shown_last <= ends;
      if (flushing | s_axis_tvalid) begin
        state <= register[6:1];
        place <= place + 4'd1;
        tail <= {tail[4:0], (!flushing & s_axis_tlast)};
        if (ends) begin
          state <= 6'd0;
          place <= 4'd0;
        end
      end
    end
    if (rst) begin
      state <= 6'd0;
      tail <= 6'd0;
      place <= 4'd0;
      shown <= 1'b0;
    end
  end

  wire unused = &{1'b0, s_axis_tuser[0], s_axis_tuser[2], pad_down_by_place[15:1]};
endmodule

// Holds the low bits of `tuser` from a frame's first beat to its last.
module conv_encoder_wifi_k7_multirate_settings (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire [1:0] m_axis_tuser,
  input  wire m_axis_tready
);
  reg  in_frame;
  reg  [1:0] held;

  assign m_axis_tuser = in_frame ? held : s_axis_tuser;

  always @(posedge clk) begin
    if (in_frame) begin
    end else begin
      held <= s_axis_tuser;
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
