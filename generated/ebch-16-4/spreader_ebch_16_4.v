// spreader_ebch_16_4: spreader for 16 words of 16 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen spreader --code ebch-16-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Spreader: a chip per clock.
module spreader_ebch_16_4 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,  // A symbol.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // A chip.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] BEFORE_FINAL = 4'd14;

  reg  [3:0] symbol;
  reg  ended;
  reg  busy;
  reg  [3:0] chip;
  reg  final_chip;
  wire [15:0] word;
  reg  [3:0] group;  // A clock later: the group of four chips that holds the chip, and its place
                     // there.
  reg  [1:0] place;
  reg  sending;
  reg  closing;
  wire slice_s_axis_tready;

  function [15:0] words_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: words_table = 16'hf650;
      4'd1: words_table = 16'h1af1;
      4'd2: words_table = 16'hc3b2;
      4'd3: words_table = 16'h2f13;
      4'd4: words_table = 16'h9d94;
      4'd5: words_table = 16'h7135;
      4'd6: words_table = 16'ha876;
      4'd7: words_table = 16'h44d7;
      4'd8: words_table = 16'h9af;
      4'd9: words_table = 16'he50e;
      4'd10: words_table = 16'h3c4d;
      4'd11: words_table = 16'hd0ec;
      4'd12: words_table = 16'h626b;
      4'd13: words_table = 16'h8eca;
      4'd14: words_table = 16'h5789;
      default: words_table = 16'hbb28;
    endcase
  endfunction

  assign word = words_table(symbol);
  assign s_axis_tready = slice_s_axis_tready & (final_chip | !busy);

  wire [15:0] word_down_by_chip = word >> {chip[3:2], 2'd0};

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
      chip <= 4'd0;
      final_chip <= 1'b0;
    end else if (slice_s_axis_tready) begin
      chip <= chip + 4'd1;
      final_chip <= chip == BEFORE_FINAL;
    end
    if (rst) begin
      busy <= 1'b0;
      sending <= 1'b0;
    end
  end

  wire [3:0] group_down_by_place = group >> place;

  spreader_ebch_16_4_slice u_slice (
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

  wire unused = &{1'b0, group_down_by_place[3:1], word_down_by_chip[15:4]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module spreader_ebch_16_4_slice (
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
