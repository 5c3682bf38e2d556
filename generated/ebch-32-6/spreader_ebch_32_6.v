// spreader_ebch_32_6: spreader for 64 words of 32 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen spreader --code ebch-32-6`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Spreader: a chip per clock.
module spreader_ebch_32_6 (
  input  wire clk,
  input  wire rst,
  input  wire [5:0] s_axis_tdata,  // A symbol.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // A chip.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [4:0] BEFORE_FINAL = 5'd30;

  reg  [5:0] symbol;
  reg  ended;
  reg  busy;
  reg  [4:0] chip;
  reg  final_chip;
  wire [31:0] word;
  reg  [3:0] group;  // A clock later: the group of four chips that holds the chip, and its place
                     // there.
  reg  [1:0] place;
  reg  sending;
  reg  closing;
  wire slice_s_axis_tready;

  function [31:0] words_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd0: words_table = 32'hf6cd0ef0;
      6'd1: words_table = 32'h129aba31;
      6'd2: words_table = 32'hda35d3b2;
      6'd3: words_table = 32'h3e626773;
      6'd4: words_table = 32'haf3cb474;
      6'd5: words_table = 32'h4b6b00b5;
      6'd6: words_table = 32'h83c46936;
      6'd7: words_table = 32'h6793ddf7;
      6'd8: words_table = 32'h2179cf38;
      6'd9: words_table = 32'hc52e7bf9;
      6'd10: words_table = 32'hd81127a;
      6'd11: words_table = 32'he9d6a6bb;
      6'd12: words_table = 32'h788875bc;
      6'd13: words_table = 32'h9cdfc17d;
      6'd14: words_table = 32'h5470a8fe;
      6'd15: words_table = 32'hb0271c3f;
      6'd16: words_table = 32'hbdf339a0;
      6'd17: words_table = 32'h59a48d61;
      6'd18: words_table = 32'h910be4e2;
      6'd19: words_table = 32'h755c5023;
      6'd20: words_table = 32'he4028324;
      6'd21: words_table = 32'h5537e5;
      6'd22: words_table = 32'hc8fa5e66;
      6'd23: words_table = 32'h2cadeaa7;
      6'd24: words_table = 32'h6a47f868;
      6'd25: words_table = 32'h8e104ca9;
      6'd26: words_table = 32'h46bf252a;
      6'd27: words_table = 32'ha2e891eb;
      6'd28: words_table = 32'h33b642ec;
      6'd29: words_table = 32'hd7e1f62d;
      6'd30: words_table = 32'h1f4e9fae;
      6'd31: words_table = 32'hfb192b6f;
      6'd32: words_table = 32'h4e6d490;
      6'd33: words_table = 32'he0b16051;
      6'd34: words_table = 32'h281e09d2;
      6'd35: words_table = 32'hcc49bd13;
      6'd36: words_table = 32'h5d176e14;
      6'd37: words_table = 32'hb940dad5;
      6'd38: words_table = 32'h71efb356;
      6'd39: words_table = 32'h95b80797;
      6'd40: words_table = 32'hd3521558;
      6'd41: words_table = 32'h3705a199;
      6'd42: words_table = 32'hffaac81a;
      6'd43: words_table = 32'h1bfd7cdb;
      6'd44: words_table = 32'h8aa3afdc;
      6'd45: words_table = 32'h6ef41b1d;
      6'd46: words_table = 32'ha65b729e;
      6'd47: words_table = 32'h420cc65f;
      6'd48: words_table = 32'h4fd8e3c0;
      6'd49: words_table = 32'hab8f5701;
      6'd50: words_table = 32'h63203e82;
      6'd51: words_table = 32'h87778a43;
      6'd52: words_table = 32'h16295944;
      6'd53: words_table = 32'hf27eed85;
      6'd54: words_table = 32'h3ad18406;
      6'd55: words_table = 32'hde8630c7;
      6'd56: words_table = 32'h986c2208;
      6'd57: words_table = 32'h7c3b96c9;
      6'd58: words_table = 32'hb494ff4a;
      6'd59: words_table = 32'h50c34b8b;
      6'd60: words_table = 32'hc19d988c;
      6'd61: words_table = 32'h25ca2c4d;
      6'd62: words_table = 32'hed6545ce;
      default: words_table = 32'h932f10f;
    endcase
  endfunction

  assign word = words_table(symbol);
  assign s_axis_tready = slice_s_axis_tready & (final_chip | !busy);

  wire [31:0] word_down_by_chip = word >> {chip[4:2], 2'd0};

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      group <= word_down_by_chip[3:0];
      place <= chip[1:0];
      sending <= busy;
      closing <= ended & final_chip;
    end
    if (s_axis_tready) begin
      busy <= s_axis_tvalid;
      symbol <= s_axis_tdata;
      ended <= s_axis_tlast;
      chip <= 5'd0;
      final_chip <= 1'b0;
    end else if (slice_s_axis_tready) begin
      chip <= chip + 5'd1;
      final_chip <= chip == BEFORE_FINAL;
    end
    if (rst) begin
      busy <= 1'b0;
      sending <= 1'b0;
    end
  end

  wire [3:0] group_down_by_place = group >> place;

  spreader_ebch_32_6_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(group_down_by_place[0]),
    .s_axis_tlast(closing),
    .s_axis_tvalid(sending),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, group_down_by_place[3:1], word_down_by_chip[31:4]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module spreader_ebch_32_6_slice (
  input  wire clk,
  input  wire rst,            // Empties the slice.
  input  wire s_axis_tdata,   // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [1:0] incoming;
  reg  [1:0] shown;
  reg  [1:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];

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
      shown <= 2'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
