// spreader_ebch_32_6: spreader for 64 words of 32 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen spreader --code ebch-32-6`.
// Use this file as you like: it comes with no conditions and no warranty.

// Spreader: a chip per clock.
module spreader_ebch_32_6 (
  input  wire clk,
  input  wire rst,
  input  wire [5:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [5:0] symbol;
  reg  ended;
  reg  busy;
  reg  [4:0] chip;
  wire final_chip;
  wire [31:0] word;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  function [31:0] word_table(input [5:0] word_table_index);
    (* rom_style = "logic" *) case (word_table_index)
      6'd0: word_table = 32'hf6cd0ef0;
      6'd1: word_table = 32'h129aba31;
      6'd2: word_table = 32'hda35d3b2;
      6'd3: word_table = 32'h3e626773;
      6'd4: word_table = 32'haf3cb474;
      6'd5: word_table = 32'h4b6b00b5;
      6'd6: word_table = 32'h83c46936;
      6'd7: word_table = 32'h6793ddf7;
      6'd8: word_table = 32'h2179cf38;
      6'd9: word_table = 32'hc52e7bf9;
      6'd10: word_table = 32'hd81127a;
      6'd11: word_table = 32'he9d6a6bb;
      6'd12: word_table = 32'h788875bc;
      6'd13: word_table = 32'h9cdfc17d;
      6'd14: word_table = 32'h5470a8fe;
      6'd15: word_table = 32'hb0271c3f;
      6'd16: word_table = 32'hbdf339a0;
      6'd17: word_table = 32'h59a48d61;
      6'd18: word_table = 32'h910be4e2;
      6'd19: word_table = 32'h755c5023;
      6'd20: word_table = 32'he4028324;
      6'd21: word_table = 32'h5537e5;
      6'd22: word_table = 32'hc8fa5e66;
      6'd23: word_table = 32'h2cadeaa7;
      6'd24: word_table = 32'h6a47f868;
      6'd25: word_table = 32'h8e104ca9;
      6'd26: word_table = 32'h46bf252a;
      6'd27: word_table = 32'ha2e891eb;
      6'd28: word_table = 32'h33b642ec;
      6'd29: word_table = 32'hd7e1f62d;
      6'd30: word_table = 32'h1f4e9fae;
      6'd31: word_table = 32'hfb192b6f;
      6'd32: word_table = 32'h4e6d490;
      6'd33: word_table = 32'he0b16051;
      6'd34: word_table = 32'h281e09d2;
      6'd35: word_table = 32'hcc49bd13;
      6'd36: word_table = 32'h5d176e14;
      6'd37: word_table = 32'hb940dad5;
      6'd38: word_table = 32'h71efb356;
      6'd39: word_table = 32'h95b80797;
      6'd40: word_table = 32'hd3521558;
      6'd41: word_table = 32'h3705a199;
      6'd42: word_table = 32'hffaac81a;
      6'd43: word_table = 32'h1bfd7cdb;
      6'd44: word_table = 32'h8aa3afdc;
      6'd45: word_table = 32'h6ef41b1d;
      6'd46: word_table = 32'ha65b729e;
      6'd47: word_table = 32'h420cc65f;
      6'd48: word_table = 32'h4fd8e3c0;
      6'd49: word_table = 32'hab8f5701;
      6'd50: word_table = 32'h63203e82;
      6'd51: word_table = 32'h87778a43;
      6'd52: word_table = 32'h16295944;
      6'd53: word_table = 32'hf27eed85;
      6'd54: word_table = 32'h3ad18406;
      6'd55: word_table = 32'hde8630c7;
      6'd56: word_table = 32'h986c2208;
      6'd57: word_table = 32'h7c3b96c9;
      6'd58: word_table = 32'hb494ff4a;
      6'd59: word_table = 32'h50c34b8b;
      6'd60: word_table = 32'hc19d988c;
      6'd61: word_table = 32'h25ca2c4d;
      6'd62: word_table = 32'hed6545ce;
      default: word_table = 32'h932f10f;
    endcase
  endfunction
  wire [31:0] slice_s_axis_tdata_t = word >> chip;

  assign s_axis_tready = slice_s_axis_tready & (final_chip | !busy);
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign final_chip = chip == 5'd31;
  assign word = word_table(symbol);

  always @(posedge clk) begin
    if (s_axis_tready) begin
      busy <= s_axis_tvalid;
      symbol <= s_axis_tdata;
      ended <= s_axis_tlast;
      chip <= 5'd0;
    end else if (slice_s_axis_tready) begin
      chip <= chip + 5'd1;
    end
    if (rst) begin
      busy <= 1'b0;
    end
  end

  spreader_ebch_32_6_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(slice_s_axis_tdata_t[0]),
    .s_axis_tlast(ended & final_chip),
    .s_axis_tvalid(busy),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, slice_s_axis_tdata_t[31:1]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module spreader_ebch_32_6_slice (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [1:0] incoming;
  reg  [1:0] shown;
  reg  shown_valid;
  reg  [1:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[1];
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
      shown <= 2'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule
