// cck_encoder_cck16_11: CCK encoder, 11 bits in 16 chips
// Made by chipwright 0.1.0 with `chipwright gen cck-encoder --code cck16-11`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// CCK encoder. A second word's last label bit makes the labels' parity even.
module cck_encoder_cck16_11 (
  input  wire clk,
  input  wire rst,                  // Drops the symbol in hand.
  input  wire [10:0] s_axis_tdata,  // Symbols.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,   // Chips: I, then Q.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [4:0] CHIPS = 5'd16;

  reg  [10:0] symbol;
  reg  ends;
  reg  busy;
  reg  [3:0] place;
  reg  [1:0] reference;
  wire [1:0] dibit;
  wire [3:0] label;
  wire [3:0] first_label;
  wire parity;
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

  function [5:0] bases_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: bases_table = 6'd0;
      4'd1: bases_table = 6'd23;
      4'd2: bases_table = 6'd29;
      4'd3: bases_table = 6'd10;
      4'd4: bases_table = 6'd53;
      4'd5: bases_table = 6'd34;
      4'd6: bases_table = 6'd40;
      4'd7: bases_table = 6'd63;
      4'd8: bases_table = 6'd21;
      4'd9: bases_table = 6'd2;
      4'd10: bases_table = 6'd8;
      4'd11: bases_table = 6'd31;
      4'd12: bases_table = 6'd32;
      4'd13: bases_table = 6'd55;
      4'd14: bases_table = 6'd61;
      default: bases_table = 6'd42;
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

  assign first_label = symbol[5:2];
  assign parity = ^(first_label ^ {1'b0, symbol[10:8]});
  assign dibit = (place[3] == 1'b1) ? symbol[7:6] : symbol[1:0];
  assign label = (place[3] == 1'b1) ? {parity, symbol[10:8]} : first_label;
  assign phase = reference + steps_table(dibit);
  assign closes = place == (CHIPS[3:0] - 4'd1);
  assign s_axis_tready = slice_s_axis_tready & (!busy | closes);

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      word <= {bases_table(label), phase};
      place_in_word <= place[2:0];
      quadrant <= quadrants_table(chip_phase);
      sending <= {sending[0], busy};
      closing <= {closing[0], (ends & closes)};
    end
    if (slice_s_axis_tready & busy) begin
      place <= place + 4'd1;
      if (place[2:0] == 3'd7) begin
        reference <= phase;
      end
      if (ends & closes) begin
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
      place <= 4'd0;
      reference <= 2'd0;
    end
  end

  cck_encoder_cck16_11_slice u_slice (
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

  cck_encoder_cck16_11_chip u_chip (
    .word(word),
    .place(place_in_word),
    .phase(chip_phase)
  );
endmodule

// Each bit of the place that is 0 brings in a phase. Chips 3 and 6 are negated.
module cck_encoder_cck16_11_chip (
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
module cck_encoder_cck16_11_slice (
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
