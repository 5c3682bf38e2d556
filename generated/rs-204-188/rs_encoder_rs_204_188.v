// rs_encoder_rs_204_188: Reed-Solomon (204,188) encoder
// Made by chipwright 0.1.0 with `chipwright gen rs-encoder --code rs-204-188`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Reed-Solomon encoder. Divides by the generator, and appends the remainder.
module rs_encoder_rs_204_188 (
  input  wire clk,
  input  wire rst,                 // Drops the frame in progress.
  input  wire [7:0] s_axis_tdata,  // Message symbols.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The frame's symbols.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] LENGTH = 8'd204;
  localparam [7:0] MESSAGE = 8'd188;

  reg  [7:0] remainders_0;   // The codewords' remainders, interleaved, lowest power first.
  reg  [7:0] remainders_1;
  reg  [7:0] remainders_2;
  reg  [7:0] remainders_3;
  reg  [7:0] remainders_4;
  reg  [7:0] remainders_5;
  reg  [7:0] remainders_6;
  reg  [7:0] remainders_7;
  reg  [7:0] remainders_8;
  reg  [7:0] remainders_9;
  reg  [7:0] remainders_10;
  reg  [7:0] remainders_11;
  reg  [7:0] remainders_12;
  reg  [7:0] remainders_13;
  reg  [7:0] remainders_14;
  reg  [7:0] remainders_15;
  reg  [7:0] position;
  reg  in_parity;
  reg  at_end;
  reg  filling;
  wire [7:0] quotient;
  wire [7:0] slice_s_axis_tdata;
  wire slice_s_axis_tvalid;
  wire slice_s_axis_tready;
  wire [7:0] taps_0_result;
  wire [7:0] taps_1_result;
  wire [7:0] taps_2_result;
  wire [7:0] taps_3_result;
  wire [7:0] taps_4_result;
  wire [7:0] taps_5_result;
  wire [7:0] taps_6_result;
  wire [7:0] taps_7_result;
  wire [7:0] taps_8_result;
  wire [7:0] taps_9_result;
  wire [7:0] taps_10_result;
  wire [7:0] taps_11_result;
  wire [7:0] taps_12_result;
  wire [7:0] taps_13_result;
  wire [7:0] taps_14_result;
  wire [7:0] taps_15_result;

  assign s_axis_tready = slice_s_axis_tready & !in_parity & !filling;
  assign slice_s_axis_tvalid = in_parity | filling | s_axis_tvalid;
  assign slice_s_axis_tdata = in_parity ? remainders_15 : (filling ? 8'd0 : s_axis_tdata);
  assign quotient = slice_s_axis_tdata ^ remainders_15;

  always @(posedge clk) begin
    if (slice_s_axis_tready & slice_s_axis_tvalid) begin
      remainders_1 <= remainders_0;
      remainders_2 <= remainders_1;
      remainders_3 <= remainders_2;
      remainders_4 <= remainders_3;
      remainders_5 <= remainders_4;
      remainders_6 <= remainders_5;
      remainders_7 <= remainders_6;
      remainders_8 <= remainders_7;
      remainders_9 <= remainders_8;
      remainders_10 <= remainders_9;
      remainders_11 <= remainders_10;
      remainders_12 <= remainders_11;
      remainders_13 <= remainders_12;
      remainders_14 <= remainders_13;
      remainders_15 <= remainders_14;
      remainders_0 <= taps_0_result;
      remainders_1 <= remainders_0 ^ taps_1_result;
      remainders_2 <= remainders_1 ^ taps_2_result;
      remainders_3 <= remainders_2 ^ taps_3_result;
      remainders_4 <= remainders_3 ^ taps_4_result;
      remainders_5 <= remainders_4 ^ taps_5_result;
      remainders_6 <= remainders_5 ^ taps_6_result;
      remainders_7 <= remainders_6 ^ taps_7_result;
      remainders_8 <= remainders_7 ^ taps_8_result;
      remainders_9 <= remainders_8 ^ taps_9_result;
      remainders_10 <= remainders_9 ^ taps_10_result;
      remainders_11 <= remainders_10 ^ taps_11_result;
      remainders_12 <= remainders_11 ^ taps_12_result;
      remainders_13 <= remainders_12 ^ taps_13_result;
      remainders_14 <= remainders_13 ^ taps_14_result;
      remainders_15 <= remainders_14 ^ taps_15_result;
      position <= position + 8'd1;
      at_end <= position == (LENGTH - 8'd2);
      if (s_axis_tlast) begin
        filling <= 1'b1;
      end
      if (position == (MESSAGE - 8'd1)) begin
        in_parity <= 1'b1;
      end
      if (at_end) begin
        position <= 8'd0;
        in_parity <= 1'b0;
        filling <= 1'b0;
      end
    end
    if (rst) begin
      remainders_0 <= 8'd0;
      remainders_1 <= 8'd0;
      remainders_2 <= 8'd0;
      remainders_3 <= 8'd0;
      remainders_4 <= 8'd0;
      remainders_5 <= 8'd0;
      remainders_6 <= 8'd0;
      remainders_7 <= 8'd0;
      remainders_8 <= 8'd0;
      remainders_9 <= 8'd0;
      remainders_10 <= 8'd0;
      remainders_11 <= 8'd0;
      remainders_12 <= 8'd0;
      remainders_13 <= 8'd0;
      remainders_14 <= 8'd0;
      remainders_15 <= 8'd0;
      position <= 8'd0;
      in_parity <= 1'b0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end

  rs_encoder_rs_204_188_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(slice_s_axis_tdata),
    .s_axis_tlast(at_end),
    .s_axis_tvalid(slice_s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  rs_encoder_rs_204_188_taps u_taps_0 (
    .operand(quotient),
    .result(taps_0_result)
  );

  rs_encoder_rs_204_188_taps_1 u_taps_1 (
    .operand(quotient),
    .result(taps_1_result)
  );

  rs_encoder_rs_204_188_taps_2 u_taps_2 (
    .operand(quotient),
    .result(taps_2_result)
  );

  rs_encoder_rs_204_188_taps_3 u_taps_3 (
    .operand(quotient),
    .result(taps_3_result)
  );

  rs_encoder_rs_204_188_taps_4 u_taps_4 (
    .operand(quotient),
    .result(taps_4_result)
  );

  rs_encoder_rs_204_188_taps_5 u_taps_5 (
    .operand(quotient),
    .result(taps_5_result)
  );

  rs_encoder_rs_204_188_taps_6 u_taps_6 (
    .operand(quotient),
    .result(taps_6_result)
  );

  rs_encoder_rs_204_188_taps_7 u_taps_7 (
    .operand(quotient),
    .result(taps_7_result)
  );

  rs_encoder_rs_204_188_taps_8 u_taps_8 (
    .operand(quotient),
    .result(taps_8_result)
  );

  rs_encoder_rs_204_188_taps_9 u_taps_9 (
    .operand(quotient),
    .result(taps_9_result)
  );

  rs_encoder_rs_204_188_taps_10 u_taps_10 (
    .operand(quotient),
    .result(taps_10_result)
  );

  rs_encoder_rs_204_188_taps_11 u_taps_11 (
    .operand(quotient),
    .result(taps_11_result)
  );

  rs_encoder_rs_204_188_taps_12 u_taps_12 (
    .operand(quotient),
    .result(taps_12_result)
  );

  rs_encoder_rs_204_188_taps_13 u_taps_13 (
    .operand(quotient),
    .result(taps_13_result)
  );

  rs_encoder_rs_204_188_taps_14 u_taps_14 (
    .operand(quotient),
    .result(taps_14_result)
  );

  rs_encoder_rs_204_188_taps u_taps_15 (
    .operand(quotient),
    .result(taps_15_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_14 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd97;
  localparam [7:0] ROWS_1 = 8'd194;
  localparam [7:0] ROWS_2 = 8'd229;
  localparam [7:0] ROWS_3 = 8'd171;
  localparam [5:0] ROWS_4 = 6'd54;
  localparam [6:0] ROWS_5 = 7'd108;
  localparam [7:0] ROWS_6 = 8'd216;
  localparam [7:0] ROWS_7 = 8'd176;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[6:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_13 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [6:0] ROWS_0 = 7'd108;
  localparam [7:0] ROWS_1 = 8'd216;
  localparam [7:0] ROWS_2 = 8'd220;
  localparam [7:0] ROWS_3 = 8'd213;
  localparam [7:0] ROWS_4 = 8'd198;
  localparam [7:0] ROWS_5 = 8'd141;
  localparam [4:0] ROWS_6 = 5'd27;
  localparam [5:0] ROWS_7 = 6'd54;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[6:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[4:0] & ROWS_6);
  assign sums_7 = ^(operand[5:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_12 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd27;
  localparam [5:0] ROWS_1 = 6'd54;
  localparam [6:0] ROWS_2 = 7'd119;
  localparam [7:0] ROWS_3 = 8'd245;
  localparam [7:0] ROWS_4 = 8'd241;
  localparam [7:0] ROWS_5 = 8'd227;
  localparam [7:0] ROWS_6 = 8'd198;
  localparam [7:0] ROWS_7 = 8'd141;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_11 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd132;
  localparam [3:0] ROWS_1 = 4'd8;
  localparam [7:0] ROWS_2 = 8'd149;
  localparam [7:0] ROWS_3 = 8'd174;
  localparam [7:0] ROWS_4 = 8'd216;
  localparam [7:0] ROWS_5 = 8'd176;
  localparam [6:0] ROWS_6 = 7'd97;
  localparam [7:0] ROWS_7 = 8'd194;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_10 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd55;
  localparam [6:0] ROWS_1 = 7'd110;
  localparam [7:0] ROWS_2 = 8'd234;
  localparam [7:0] ROWS_3 = 8'd226;
  localparam [7:0] ROWS_4 = 8'd243;
  localparam [7:0] ROWS_5 = 8'd230;
  localparam [7:0] ROWS_6 = 8'd205;
  localparam [7:0] ROWS_7 = 8'd155;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_9 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd240;
  localparam [7:0] ROWS_1 = 8'd225;
  localparam [5:0] ROWS_2 = 6'd51;
  localparam [7:0] ROWS_3 = 8'd151;
  localparam [7:0] ROWS_4 = 8'd223;
  localparam [7:0] ROWS_5 = 8'd190;
  localparam [6:0] ROWS_6 = 7'd124;
  localparam [7:0] ROWS_7 = 8'd248;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[5:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_8 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd32;
  localparam [6:0] ROWS_1 = 7'd64;
  localparam [7:0] ROWS_2 = 8'd160;
  localparam [6:0] ROWS_3 = 7'd97;
  localparam [7:0] ROWS_4 = 8'd226;
  localparam [7:0] ROWS_5 = 8'd196;
  localparam [7:0] ROWS_6 = 8'd136;
  localparam [4:0] ROWS_7 = 5'd16;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[4:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_7 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd235;
  localparam [7:0] ROWS_1 = 8'd215;
  localparam [6:0] ROWS_2 = 7'd68;
  localparam [6:0] ROWS_3 = 7'd98;
  localparam [5:0] ROWS_4 = 6'd46;
  localparam [6:0] ROWS_5 = 7'd93;
  localparam [7:0] ROWS_6 = 8'd186;
  localparam [6:0] ROWS_7 = 7'd117;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_6 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd197;
  localparam [7:0] ROWS_1 = 8'd138;
  localparam [7:0] ROWS_2 = 8'd208;
  localparam [6:0] ROWS_3 = 7'd100;
  localparam [3:0] ROWS_4 = 4'd12;
  localparam [4:0] ROWS_5 = 5'd24;
  localparam [5:0] ROWS_6 = 6'd49;
  localparam [6:0] ROWS_7 = 7'd98;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_5 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd169;
  localparam [6:0] ROWS_1 = 7'd82;
  localparam [3:0] ROWS_2 = 4'd12;
  localparam [7:0] ROWS_3 = 8'd177;
  localparam [7:0] ROWS_4 = 8'd202;
  localparam [7:0] ROWS_5 = 8'd149;
  localparam [5:0] ROWS_6 = 6'd42;
  localparam [6:0] ROWS_7 = 7'd84;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand[3:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[5:0] & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_4 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd239;
  localparam [7:0] ROWS_1 = 8'd222;
  localparam [6:0] ROWS_2 = 7'd83;
  localparam [6:0] ROWS_3 = 7'd72;
  localparam [6:0] ROWS_4 = 7'd126;
  localparam [7:0] ROWS_5 = 8'd253;
  localparam [7:0] ROWS_6 = 8'd251;
  localparam [7:0] ROWS_7 = 8'd247;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand[6:0] & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_3 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd204;
  localparam [7:0] ROWS_1 = 8'd153;
  localparam [7:0] ROWS_2 = 8'd254;
  localparam [5:0] ROWS_3 = 6'd48;
  localparam [7:0] ROWS_4 = 8'd172;
  localparam [6:0] ROWS_5 = 7'd89;
  localparam [7:0] ROWS_6 = 8'd179;
  localparam [6:0] ROWS_7 = 7'd102;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[5:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand[6:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_2 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [4:0] ROWS_0 = 5'd24;
  localparam [5:0] ROWS_1 = 6'd49;
  localparam [6:0] ROWS_2 = 7'd122;
  localparam [7:0] ROWS_3 = 8'd236;
  localparam [7:0] ROWS_4 = 8'd193;
  localparam [7:0] ROWS_5 = 8'd131;
  localparam [2:0] ROWS_6 = 3'd6;
  localparam [3:0] ROWS_7 = 4'd12;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[2:0] & ROWS_6);
  assign sums_7 = ^(operand[3:0] & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps_1 (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [7:0] ROWS_0 = 8'd200;
  localparam [7:0] ROWS_1 = 8'd144;
  localparam [7:0] ROWS_2 = 8'd233;
  localparam [4:0] ROWS_3 = 5'd26;
  localparam [7:0] ROWS_4 = 8'd252;
  localparam [7:0] ROWS_5 = 8'd249;
  localparam [7:0] ROWS_6 = 8'd242;
  localparam [7:0] ROWS_7 = 8'd228;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_204_188_taps (
  input  wire [7:0] operand,
  output wire [7:0] result
);
  localparam [5:0] ROWS_0 = 6'd57;
  localparam [6:0] ROWS_1 = 7'd115;
  localparam [7:0] ROWS_2 = 8'd222;
  localparam [7:0] ROWS_3 = 8'd133;
  localparam [5:0] ROWS_4 = 6'd51;
  localparam [6:0] ROWS_5 = 7'd103;
  localparam [7:0] ROWS_6 = 8'd206;
  localparam [7:0] ROWS_7 = 8'd156;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;

  assign sums_0 = ^(operand[5:0] & ROWS_0);
  assign sums_1 = ^(operand[6:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[5:0] & ROWS_4);
  assign sums_5 = ^(operand[6:0] & ROWS_5);
  assign sums_6 = ^(operand & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign result = {sums_7, sums_6, sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module rs_encoder_rs_204_188_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [8:0] incoming;
  reg  [8:0] shown;
  reg  [8:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];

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
      shown <= 9'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
