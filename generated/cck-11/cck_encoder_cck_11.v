// cck_encoder_cck_11: CCK encoder, 8 bits in 8 chips
// Made by chipwright 0.1.0 with `chipwright gen cck-encoder --code cck-11`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// CCK encoder. A second word's last label bit makes the labels' parity even.
module cck_encoder_cck_11 (
  input  wire clk,
  input  wire rst,                 // Drops the symbol in hand.
  input  wire [7:0] s_axis_tdata,  // Symbols.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Chips: I, then Q.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] CHIPS = 4'd8;

  reg  [7:0] symbol;
  reg  ends;
  reg  busy;
  reg  odd;
  reg  [2:0] place;
  reg  [1:0] reference;
  wire [1:0] dibit;
  wire [5:0] first_label;
  wire [1:0] phase;
  wire closes;
  reg  [7:0] word;     // A clock later: the chip's word and place. After another: the chip.
  reg  [2:0] place_in_word;
  reg  [1:0] quadrant;
  reg  [1:0] sending;  // Bit `i` is of the chip of `i + 1` clocks ago.
  reg  [1:0] closing;  // Bit `i` is of the chip of `i + 1` clocks ago.
  wire slice_s_axis_tready;
  wire [1:0] chip_phase;

  function [1:0] steps_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd0: steps_table = 2'd0;
      2'd1: steps_table = 2'd3;
      2'd2: steps_table = 2'd1;
      default: steps_table = 2'd2;
    endcase
  endfunction

  function [5:0] bases_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd0: bases_table = 6'd0;
      6'd1: bases_table = 6'd32;
      6'd2: bases_table = 6'd16;
      6'd3: bases_table = 6'd48;
      6'd4: bases_table = 6'd8;
      6'd5: bases_table = 6'd40;
      6'd6: bases_table = 6'd24;
      6'd7: bases_table = 6'd56;
      6'd8: bases_table = 6'd4;
      6'd9: bases_table = 6'd36;
      6'd10: bases_table = 6'd20;
      6'd11: bases_table = 6'd52;
      6'd12: bases_table = 6'd12;
      6'd13: bases_table = 6'd44;
      6'd14: bases_table = 6'd28;
      6'd15: bases_table = 6'd60;
      6'd16: bases_table = 6'd2;
      6'd17: bases_table = 6'd34;
      6'd18: bases_table = 6'd18;
      6'd19: bases_table = 6'd50;
      6'd20: bases_table = 6'd10;
      6'd21: bases_table = 6'd42;
      6'd22: bases_table = 6'd26;
      6'd23: bases_table = 6'd58;
      6'd24: bases_table = 6'd6;
      6'd25: bases_table = 6'd38;
      6'd26: bases_table = 6'd22;
      6'd27: bases_table = 6'd54;
      6'd28: bases_table = 6'd14;
      6'd29: bases_table = 6'd46;
      6'd30: bases_table = 6'd30;
      6'd31: bases_table = 6'd62;
      6'd32: bases_table = 6'd1;
      6'd33: bases_table = 6'd33;
      6'd34: bases_table = 6'd17;
      6'd35: bases_table = 6'd49;
      6'd36: bases_table = 6'd9;
      6'd37: bases_table = 6'd41;
      6'd38: bases_table = 6'd25;
      6'd39: bases_table = 6'd57;
      6'd40: bases_table = 6'd5;
      6'd41: bases_table = 6'd37;
      6'd42: bases_table = 6'd21;
      6'd43: bases_table = 6'd53;
      6'd44: bases_table = 6'd13;
      6'd45: bases_table = 6'd45;
      6'd46: bases_table = 6'd29;
      6'd47: bases_table = 6'd61;
      6'd48: bases_table = 6'd3;
      6'd49: bases_table = 6'd35;
      6'd50: bases_table = 6'd19;
      6'd51: bases_table = 6'd51;
      6'd52: bases_table = 6'd11;
      6'd53: bases_table = 6'd43;
      6'd54: bases_table = 6'd27;
      6'd55: bases_table = 6'd59;
      6'd56: bases_table = 6'd7;
      6'd57: bases_table = 6'd39;
      6'd58: bases_table = 6'd23;
      6'd59: bases_table = 6'd55;
      6'd60: bases_table = 6'd15;
      6'd61: bases_table = 6'd47;
      6'd62: bases_table = 6'd31;
      default: bases_table = 6'd63;
    endcase
  endfunction

  function [1:0] quadrants_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd0: quadrants_table = 2'd0;
      2'd1: quadrants_table = 2'd1;
      2'd2: quadrants_table = 2'd3;
      default: quadrants_table = 2'd2;
    endcase
  endfunction

  assign first_label = symbol[7:2];
  assign dibit = symbol[1:0];
  assign phase = reference + steps_table(dibit);
  assign closes = place == (CHIPS[2:0] - 3'd1);
  assign s_axis_tready = slice_s_axis_tready & (!busy | closes);

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      word <= {bases_table(first_label), phase};
      place_in_word <= place;
      quadrant <= quadrants_table(chip_phase);
      sending <= {sending[0], busy};
      closing <= {closing[0], (ends & closes)};
    end
    if (slice_s_axis_tready & busy) begin
      place <= place + 3'd1;
      if (place == 3'd7) begin
        odd <= !odd;
        reference <= phase;
        if (!odd) begin
          reference <= phase ^ 2'd2;
        end
      end
      if (ends & closes) begin
        odd <= 1'b0;
        reference <= 2'd0;
      end
    end
    if (s_axis_tready) begin
      busy <= s_axis_tvalid;
      symbol <= s_axis_tdata;
      ends <= s_axis_tlast;
    end
    if (rst) begin
      sending <= 2'd0;
      busy <= 1'b0;
      odd <= 1'b0;
      place <= 3'd0;
      reference <= 2'd0;
    end
  end

  cck_encoder_cck_11_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(quadrant),
    .s_axis_tlast(closing[1]),
    .s_axis_tvalid(sending[1]),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  cck_encoder_cck_11_chip u_chip (
    .word(word),
    .place(place_in_word),
    .phase(chip_phase)
  );
endmodule

// Each bit of the place that is 0 brings in a phase. Chips 3 and 6 are negated.
module cck_encoder_cck_11_chip (
  input  wire [7:0] word,  // The base, above the two bits of the common phase.
  input  wire [2:0] place,
  output wire [1:0] phase
);
  wire [1:0] terms_0;
  wire [1:0] terms_1;
  wire [1:0] terms_2;
  wire [1:0] terms_3;

  assign terms_0 = !place[0] ? word[7:6] : 2'd0;
  assign terms_1 = !place[1] ? word[5:4] : 2'd0;
  assign terms_2 = !place[2] ? word[3:2] : 2'd0;
  assign terms_3 = ((place == 3'd3) | (place == 3'd6)) ? 2'd2 : 2'd0;
  assign phase = word[1:0] + terms_0 + terms_1 + terms_2 + terms_3;
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module cck_encoder_cck_11_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [1:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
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

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[2:1];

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
