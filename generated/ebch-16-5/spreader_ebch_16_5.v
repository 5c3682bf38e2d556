// spreader_ebch_16_5: spreader for 32 words of 16 chips, a chip per clock
// Made by chipwright 0.1.0 with `chipwright gen spreader --code ebch-16-5`.
// Use this file as you like: it comes with no conditions and no warranty.

// Spreader: a chip per clock.
module spreader_ebch_16_5 (
  input  wire clk,
  input  wire rst,
  input  wire [4:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [4:0] symbol;
  reg  ended;
  reg  busy;
  reg  [3:0] chip;
  wire final_chip;
  wire [15:0] word;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  function [15:0] word_table(input [4:0] word_table_index);
    (* rom_style = "logic" *) case (word_table_index)
      5'd0: word_table = 16'd0;
      5'd1: word_table = 16'heca1;
      5'd2: word_table = 16'h35e2;
      5'd3: word_table = 16'hd943;
      5'd4: word_table = 16'h6bc4;
      5'd5: word_table = 16'h8765;
      5'd6: word_table = 16'h5e26;
      5'd7: word_table = 16'hb287;
      5'd8: word_table = 16'hbb28;
      5'd9: word_table = 16'h5789;
      5'd10: word_table = 16'h8eca;
      5'd11: word_table = 16'h626b;
      5'd12: word_table = 16'hd0ec;
      5'd13: word_table = 16'h3c4d;
      5'd14: word_table = 16'he50e;
      5'd15: word_table = 16'h9af;
      5'd16: word_table = 16'hf650;
      5'd17: word_table = 16'h1af1;
      5'd18: word_table = 16'hc3b2;
      5'd19: word_table = 16'h2f13;
      5'd20: word_table = 16'h9d94;
      5'd21: word_table = 16'h7135;
      5'd22: word_table = 16'ha876;
      5'd23: word_table = 16'h44d7;
      5'd24: word_table = 16'h4d78;
      5'd25: word_table = 16'ha1d9;
      5'd26: word_table = 16'h789a;
      5'd27: word_table = 16'h943b;
      5'd28: word_table = 16'h26bc;
      5'd29: word_table = 16'hca1d;
      5'd30: word_table = 16'h135e;
      default: word_table = 16'hffff;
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

  spreader_ebch_16_5_slice u_slice (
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
module spreader_ebch_16_5_slice (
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
