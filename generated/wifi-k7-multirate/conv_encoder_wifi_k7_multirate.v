// conv_encoder_wifi_k7_multirate: convolutional encoder, K=7, rate 1/2 or 2/3 or 3/4, zero-terminated
// Made by chipwright 0.1.0 with `chipwright gen conv-encoder --code wifi-k7-multirate`.
// Use this file as you like: it comes with no conditions and no warranty.

// Convolutional encoder. Everything before the slice waits while that is full.
module conv_encoder_wifi_k7_multirate (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire advance;
  wire closed_tdata;
  wire [1:0] closed_tuser;
  wire closed_tlast;
  wire closed_tvalid;
  wire closed_tready;
  wire settings_s_axis_tready;
  wire settings_m_axis_tdata;
  wire [1:0] settings_m_axis_tuser;
  wire settings_m_axis_tlast;
  wire settings_m_axis_tvalid;
  wire shifter_s_axis_tready;
  wire [1:0] shifter_m_axis_tdata;
  wire [1:0] shifter_m_axis_tuser;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire puncturer_0_s_axis_tready;
  wire [1:0] puncturer_0_m_axis_tdata;
  wire [2:0] puncturer_0_m_axis_tuser;
  wire puncturer_0_m_axis_tlast;
  wire puncturer_0_m_axis_tvalid;
  wire slice_s_axis_tready;
  wire [1:0] slice_m_axis_tdata;
  wire [2:0] slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  assign s_axis_tready = advance & settings_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tuser = slice_m_axis_tuser;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign advance = slice_s_axis_tready;
  assign closed_tdata = settings_m_axis_tdata;
  assign closed_tuser = settings_m_axis_tuser;
  assign closed_tlast = settings_m_axis_tlast;
  assign closed_tvalid = settings_m_axis_tvalid;
  assign closed_tready = shifter_s_axis_tready;

  conv_encoder_wifi_k7_multirate_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(settings_s_axis_tready),
    .m_axis_tdata(settings_m_axis_tdata),
    .m_axis_tuser(settings_m_axis_tuser),
    .m_axis_tlast(settings_m_axis_tlast),
    .m_axis_tvalid(settings_m_axis_tvalid),
    .m_axis_tready(closed_tready)
  );

  conv_encoder_wifi_k7_multirate_shifter u_shifter (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(closed_tdata),
    .s_axis_tuser({closed_tuser, 3'd2}),
    .s_axis_tlast(closed_tlast),
    .s_axis_tvalid(closed_tvalid),
    .s_axis_tready(shifter_s_axis_tready),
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
    .m_axis_tvalid(puncturer_0_m_axis_tvalid),
    .m_axis_tready(slice_s_axis_tready)
  );

  conv_encoder_wifi_k7_multirate_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(puncturer_0_m_axis_tdata),
    .s_axis_tuser(puncturer_0_m_axis_tuser),
    .s_axis_tlast(puncturer_0_m_axis_tlast),
    .s_axis_tvalid(puncturer_0_m_axis_tvalid),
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
module conv_encoder_wifi_k7_multirate_slice (
  input  wire clk,
  input  wire rst,
  input  wire [1:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [5:0] incoming;
  reg  [5:0] shown;
  reg  shown_valid;
  reg  [5:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[2:1];
  assign m_axis_tuser = shown[5:3];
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
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  inside_1;
  reg  [2:0] later_phase;
  wire [2:0] phase;
  reg  held;
  reg  spilled;
  reg  [2:0] spilled_user;
  wire [1:0] pick_0;
  wire [1:0] pick_1;
  wire [1:0] pick_2;
  wire placed_0;
  wire placed_1;
  wire placed_2;
  wire [1:0] end_1;
  wire [2:0] final_user;

  wire m_axis_tuser_t = s_axis_tlast & (2'd2 >= end_1);
  function [2:0] phase_table(input [1:0] phase_table_index);
    (* rom_style = "logic" *) case (phase_table_index)
      2'd1: phase_table = 3'd1;
      2'd2: phase_table = 3'd5;
      default: phase_table = 3'd0;
    endcase
  endfunction
  function [1:0] pick_0_table(input [2:0] pick_0_table_index);
    (* rom_style = "logic" *) case (pick_0_table_index)
      3'd3: pick_0_table = 2'd0;
      3'd4: pick_0_table = 2'd0;
      3'd7: pick_0_table = 2'd0;
      default: pick_0_table = 2'd1;
    endcase
  endfunction
  function [1:0] pick_1_table(input [2:0] pick_1_table_index);
    (* rom_style = "logic" *) case (pick_1_table_index)
      3'd2: pick_1_table = 2'd0;
      3'd3: pick_1_table = 2'd1;
      3'd4: pick_1_table = 2'd1;
      3'd6: pick_1_table = 2'd0;
      default: pick_1_table = 2'd2;
    endcase
  endfunction
  function [1:0] pick_2_table(input [2:0] pick_2_table_index);
    (* rom_style = "logic" *) case (pick_2_table_index)
      3'd3: pick_2_table = 2'd2;
      default: pick_2_table = 2'd0;
    endcase
  endfunction
  wire [2:0] placed_0_t = {s_axis_tdata, 1'b0} >> pick_0;
  wire [2:0] placed_1_t = {s_axis_tdata, 1'b0} >> pick_1;
  wire [2:0] placed_2_t = {s_axis_tdata, 1'b0} >> pick_2;
  function [1:0] end_1_table(input [2:0] end_1_table_index);
    (* rom_style = "logic" *) case (end_1_table_index)
      3'd2: end_1_table = 2'd1;
      3'd3: end_1_table = 2'd3;
      3'd6: end_1_table = 2'd1;
      default: end_1_table = 2'd2;
    endcase
  endfunction
  function final_user_table(input [2:0] final_user_table_index);
    (* rom_style = "logic" *) case (final_user_table_index)
      3'd2: final_user_table = 1'b1;
      3'd3: final_user_table = 1'b1;
      3'd6: final_user_table = 1'b1;
      default: final_user_table = 1'b0;
    endcase
  endfunction
  function [2:0] later_phase_table(input [2:0] later_phase_table_index);
    (* rom_style = "logic" *) case (later_phase_table_index)
      3'd0: later_phase_table = 3'd0;
      3'd1: later_phase_table = 3'd2;
      3'd2: later_phase_table = 3'd3;
      3'd3: later_phase_table = 3'd4;
      3'd4: later_phase_table = 3'd1;
      3'd5: later_phase_table = 3'd6;
      3'd6: later_phase_table = 3'd7;
      default: later_phase_table = 3'd5;
    endcase
  endfunction

  assign s_axis_tready = !spilled;
  assign m_axis_tdata = spilled ? {1'b0, held} : ({placed_1, placed_0} | {1'b0, held});
  assign m_axis_tuser = spilled ? spilled_user : (m_axis_tuser_t ? final_user : {1'b0,
      s_axis_tuser});
  assign m_axis_tlast = spilled | m_axis_tuser_t;
  assign m_axis_tvalid = spilled | (s_axis_tvalid & (s_axis_tlast | (end_1 >= 2'd2)));
  assign phase = inside_1 ? later_phase : phase_table(s_axis_tuser);
  assign pick_0 = pick_0_table(phase);
  assign pick_1 = pick_1_table(phase);
  assign pick_2 = pick_2_table(phase);
  assign placed_0 = placed_0_t[0];
  assign placed_1 = placed_1_t[0];
  assign placed_2 = placed_2_t[0];
  assign end_1 = end_1_table(phase);
  assign final_user = {final_user_table(phase), s_axis_tuser};

  always @(posedge clk) begin
    if (advance) begin
      spilled_user <= final_user;
      if (spilled) begin
        spilled <= 1'b0;
        held <= 1'b0;
      end else if (s_axis_tvalid) begin
        inside_1 <= !s_axis_tlast;
        later_phase <= later_phase_table(phase);
        spilled <= s_axis_tlast & (2'd2 < end_1);
        if (m_axis_tvalid) begin
          held <= placed_2;
        end else begin
          held <= placed_0 | held;
        end
      end
    end
    if (rst) begin
      inside_1 <= 1'b0;
      spilled <= 1'b0;
      held <= 1'b0;
    end
  end

  wire unused = &{1'b0, m_axis_tready, placed_0_t[2:1], placed_1_t[2:1], placed_2_t[2:1]};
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
  reg  [5:0] state;
  reg  [5:0] tail;
  reg  [3:0] place;
  wire flushing;
  wire [1:0] settings;
  wire pads;
  wire fed_back;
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

  wire flushing_t = |tail;
  wire [15:0] newest_t = 16'hd0d0 >> place;

  assign s_axis_tready = moves & !flushing;
  assign m_axis_tdata = shown_label;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;
  assign m_axis_tvalid = shown;
  assign flushing = flushing_t;
  assign settings = flushing ? shown_user : s_axis_tuser[4:3];
  assign pads = 1'b0;
  assign fed_back = 1'b0;
  assign newest = !flushing_t & (flushing ? (newest_t[0] != fed_back) : (s_axis_tdata != fed_back));
  assign register = {newest, state};
  assign label_0 = ^(register & 7'd91);
  assign label_1 = ^(register & 7'd121);
  assign ends = flushing_t ? (tail[5] & !pads) : (flushing & (&place));
  assign moves = m_axis_tready | !shown;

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

  wire unused = &{1'b0, s_axis_tuser[0], s_axis_tuser[2], newest_t[15:1]};
endmodule

// Holds a frame's settings from its first beat to its last.
module conv_encoder_wifi_k7_multirate_settings (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  inside_1;
  reg  [1:0] held;

  assign s_axis_tready = m_axis_tready;
  assign m_axis_tdata = s_axis_tdata;
  assign m_axis_tuser = inside_1 ? held : s_axis_tuser;
  assign m_axis_tlast = s_axis_tlast;
  assign m_axis_tvalid = s_axis_tvalid;

  always @(posedge clk) begin
    if (inside_1) begin
    end else begin
      held <= s_axis_tuser;
    end
    if ((advance & s_axis_tvalid) & m_axis_tready) begin
      inside_1 <= !s_axis_tlast;
    end
    if (rst) begin
      inside_1 <= 1'b0;
    end
  end
endmodule
