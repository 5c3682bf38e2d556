// cck_encoder_cck16_13: CCK encoder, 13 bits in 16 chips
// Made by chipwright 0.1.0 with `chipwright gen cck-encoder --code cck16-13`.
// Use this file as you like: it comes with no conditions and no warranty.

// CCK encoder. A second word's last label bit makes the labels' parity even.
module cck_encoder_cck16_13 (
  input  wire clk,
  input  wire rst,
  input  wire [12:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [12:0] symbol;
  reg  ends;
  reg  busy;
  reg  [3:0] place;
  reg  [1:0] reference;
  wire [1:0] dibit;
  wire [4:0] label;
  wire [4:0] first_label;
  wire parity;
  wire [1:0] phase;
  wire closes;
  wire slice_s_axis_tready;
  wire [1:0] slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;
  wire [1:0] chip_phase;

  wire dibit_t = place[3] == 1'b1;
  function [1:0] phase_table(input [1:0] phase_table_index);
    (* rom_style = "logic" *) case (phase_table_index)
      2'd0: phase_table = 2'd0;
      2'd1: phase_table = 2'd3;
      2'd2: phase_table = 2'd1;
      default: phase_table = 2'd2;
    endcase
  endfunction
  function [1:0] slice_s_axis_tdata_table(input [1:0] slice_s_axis_tdata_table_index);
    (* rom_style = "logic" *) case (slice_s_axis_tdata_table_index)
      2'd0: slice_s_axis_tdata_table = 2'd0;
      2'd1: slice_s_axis_tdata_table = 2'd1;
      2'd2: slice_s_axis_tdata_table = 2'd3;
      default: slice_s_axis_tdata_table = 2'd2;
    endcase
  endfunction
  wire slice_s_axis_tlast_t = ends & closes;
  function [5:0] chip_word_table(input [4:0] chip_word_table_index);
    (* rom_style = "logic" *) case (chip_word_table_index)
      5'd0: chip_word_table = 6'd0;
      5'd1: chip_word_table = 6'd18;
      5'd2: chip_word_table = 6'd24;
      5'd3: chip_word_table = 6'd10;
      5'd4: chip_word_table = 6'd48;
      5'd5: chip_word_table = 6'd34;
      5'd6: chip_word_table = 6'd40;
      5'd7: chip_word_table = 6'd58;
      5'd8: chip_word_table = 6'd37;
      5'd9: chip_word_table = 6'd23;
      5'd10: chip_word_table = 6'd29;
      5'd11: chip_word_table = 6'd47;
      5'd12: chip_word_table = 6'd53;
      5'd13: chip_word_table = 6'd7;
      5'd14: chip_word_table = 6'd13;
      5'd15: chip_word_table = 6'd63;
      5'd16: chip_word_table = 6'd16;
      5'd17: chip_word_table = 6'd2;
      5'd18: chip_word_table = 6'd8;
      5'd19: chip_word_table = 6'd26;
      5'd20: chip_word_table = 6'd32;
      5'd21: chip_word_table = 6'd50;
      5'd22: chip_word_table = 6'd56;
      5'd23: chip_word_table = 6'd42;
      5'd24: chip_word_table = 6'd21;
      5'd25: chip_word_table = 6'd39;
      5'd26: chip_word_table = 6'd45;
      5'd27: chip_word_table = 6'd31;
      5'd28: chip_word_table = 6'd5;
      5'd29: chip_word_table = 6'd55;
      5'd30: chip_word_table = 6'd61;
      default: chip_word_table = 6'd15;
    endcase
  endfunction

  assign s_axis_tready = slice_s_axis_tready & (!busy | closes);
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign dibit = dibit_t ? symbol[8:7] : symbol[1:0];
  assign label = dibit_t ? {parity, symbol[12:9]} : first_label;
  assign first_label = symbol[6:2];
  assign parity = ^(first_label ^ {1'b0, symbol[12:9]});
  assign phase = reference + phase_table(dibit);
  assign closes = place == 4'd15;

  always @(posedge clk) begin
    if (slice_s_axis_tready & busy) begin
      place <= place + 4'd1;
      if (place[2:0] == 3'd7) begin
        reference <= phase;
      end
      if (slice_s_axis_tlast_t) begin
        reference <= 2'd0;
      end
    end
    if (s_axis_tready) begin
      busy <= s_axis_tvalid;
      symbol <= s_axis_tdata;
      ends <= s_axis_tlast;
    end
    if (rst) begin
      busy <= 1'b0;
      place <= 4'd0;
      reference <= 2'd0;
    end
  end

  cck_encoder_cck16_13_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(slice_s_axis_tdata_table(chip_phase)),
    .s_axis_tlast(slice_s_axis_tlast_t),
    .s_axis_tvalid(busy),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  cck_encoder_cck16_13_chip u_chip (
    .word({chip_word_table(label), phase}),
    .place(place[2:0]),
    .phase(chip_phase)
  );
endmodule

// Each bit of the place that is 0 brings in a phase. Chips 3 and 6 are negated.
module cck_encoder_cck16_13_chip (
  input  wire [7:0] word,
  input  wire [2:0] place,
  output wire [1:0] phase
);
  wire [1:0] terms_0;
  wire [1:0] terms_1;
  wire [1:0] terms_2;
  wire [1:0] terms_3;

  assign phase = (((word[1:0] + terms_0) + terms_1) + terms_2) + terms_3;
  assign terms_0 = !place[0] ? word[7:6] : 2'd0;
  assign terms_1 = !place[1] ? word[5:4] : 2'd0;
  assign terms_2 = !place[2] ? word[3:2] : 2'd0;
  assign terms_3 = ((place == 3'd3) | (place == 3'd6)) ? 2'd2 : 2'd0;
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module cck_encoder_cck16_13_slice (
  input  wire clk,
  input  wire rst,
  input  wire [1:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [2:0] incoming;
  reg  [2:0] shown;
  reg  shown_valid;
  reg  [2:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[2:1];
  assign m_axis_tlast = shown[0];
  assign m_axis_tvalid = shown_valid;
  assign incoming = {s_axis_tdata, s_axis_tlast};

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
      shown <= 3'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule
