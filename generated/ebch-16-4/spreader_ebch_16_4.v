// spreader_ebch_16_4: spreader for 16 words of 16 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen spreader --code ebch-16-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Spreader: a chip per clock.
module spreader_ebch_16_4 (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [3:0] symbol;
  reg  ended;
  reg  busy;
  reg  [3:0] chip;
  wire final_chip;
  wire [15:0] word;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  function [15:0] word_table(input [3:0] word_table_index);
    (* rom_style = "logic" *) case (word_table_index)
      4'd0: word_table = 16'hf650;
      4'd1: word_table = 16'h1af1;
      4'd2: word_table = 16'hc3b2;
      4'd3: word_table = 16'h2f13;
      4'd4: word_table = 16'h9d94;
      4'd5: word_table = 16'h7135;
      4'd6: word_table = 16'ha876;
      4'd7: word_table = 16'h44d7;
      4'd8: word_table = 16'h9af;
      4'd9: word_table = 16'he50e;
      4'd10: word_table = 16'h3c4d;
      4'd11: word_table = 16'hd0ec;
      4'd12: word_table = 16'h626b;
      4'd13: word_table = 16'h8eca;
      4'd14: word_table = 16'h5789;
      default: word_table = 16'hbb28;
    endcase
  endfunction
  wire [15:0] slice_s_axis_tdata_t = word >> chip;

  assign s_axis_tready = slice_s_axis_tready & (final_chip | !busy);
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign final_chip = chip == 4'd15;
  assign word = word_table(symbol);

  always @(posedge clk) begin
    if (s_axis_tready) begin
      busy <= s_axis_tvalid;
      symbol <= s_axis_tdata;
      ended <= s_axis_tlast;
      chip <= 4'd0;
    end else if (slice_s_axis_tready) begin
      chip <= chip + 4'd1;
    end
    if (rst) begin
      busy <= 1'b0;
    end
  end

  spreader_ebch_16_4_slice u_slice (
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

  wire unused = &{1'b0, slice_s_axis_tdata_t[15:1]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module spreader_ebch_16_4_slice (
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
