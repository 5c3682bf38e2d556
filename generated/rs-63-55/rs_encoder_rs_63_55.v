// rs_encoder_rs_63_55: Reed-Solomon (63,55) encoder
// Made by chipwright 0.1.0 with `chipwright gen rs-encoder --code rs-63-55`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Reed-Solomon encoder. Divides by the generator, and appends the remainder.
module rs_encoder_rs_63_55 (
  input  wire clk,
  input  wire rst,                 // Drops the frame in progress.
  input  wire [5:0] s_axis_tdata,  // Message symbols.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,  // The frame's symbols.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [5:0] LENGTH = 6'd63;
  localparam [5:0] MESSAGE = 6'd55;

  reg  [5:0] remainders_0;  // The codewords' remainders, interleaved, lowest power first.
  reg  [5:0] remainders_1;
  reg  [5:0] remainders_2;
  reg  [5:0] remainders_3;
  reg  [5:0] remainders_4;
  reg  [5:0] remainders_5;
  reg  [5:0] remainders_6;
  reg  [5:0] remainders_7;
  reg  [5:0] position;
  reg  in_parity;
  reg  at_end;
  reg  filling;
  wire [5:0] quotient;
  wire [5:0] slice_s_axis_tdata;
  wire slice_s_axis_tvalid;
  wire slice_s_axis_tready;
  wire [5:0] taps_0_result;
  wire [5:0] taps_1_result;
  wire [5:0] taps_2_result;
  wire [5:0] taps_3_result;
  wire [5:0] taps_4_result;
  wire [5:0] taps_5_result;
  wire [5:0] taps_6_result;
  wire [5:0] taps_7_result;

  assign s_axis_tready = slice_s_axis_tready & !in_parity & !filling;
  assign slice_s_axis_tvalid = in_parity | filling | s_axis_tvalid;
  assign slice_s_axis_tdata = in_parity ? remainders_7 : (filling ? 6'd0 : s_axis_tdata);
  assign quotient = slice_s_axis_tdata ^ remainders_7;

  always @(posedge clk) begin
    if (slice_s_axis_tready & slice_s_axis_tvalid) begin
      remainders_1 <= remainders_0;
      remainders_2 <= remainders_1;
      remainders_3 <= remainders_2;
      remainders_4 <= remainders_3;
      remainders_5 <= remainders_4;
      remainders_6 <= remainders_5;
      remainders_7 <= remainders_6;
      remainders_0 <= taps_0_result;
      remainders_1 <= remainders_0 ^ taps_1_result;
      remainders_2 <= remainders_1 ^ taps_2_result;
      remainders_3 <= remainders_2 ^ taps_3_result;
      remainders_4 <= remainders_3 ^ taps_4_result;
      remainders_5 <= remainders_4 ^ taps_5_result;
      remainders_6 <= remainders_5 ^ taps_6_result;
      remainders_7 <= remainders_6 ^ taps_7_result;
      position <= position + 6'd1;
      at_end <= position == (LENGTH - 6'd2);
      if (s_axis_tlast) begin
        filling <= 1'b1;
      end
      if (position == (MESSAGE - 6'd1)) begin
        in_parity <= 1'b1;
      end
      if (at_end) begin
        position <= 6'd0;
        in_parity <= 1'b0;
        filling <= 1'b0;
      end
    end
    if (rst) begin
      remainders_0 <= 6'd0;
      remainders_1 <= 6'd0;
      remainders_2 <= 6'd0;
      remainders_3 <= 6'd0;
      remainders_4 <= 6'd0;
      remainders_5 <= 6'd0;
      remainders_6 <= 6'd0;
      remainders_7 <= 6'd0;
      position <= 6'd0;
      in_parity <= 1'b0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end

  rs_encoder_rs_63_55_slice u_slice (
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

  rs_encoder_rs_63_55_taps u_taps_0 (
    .operand(quotient),
    .result(taps_0_result)
  );

  rs_encoder_rs_63_55_taps_1 u_taps_1 (
    .operand(quotient),
    .result(taps_1_result)
  );

  rs_encoder_rs_63_55_taps_2 u_taps_2 (
    .operand(quotient),
    .result(taps_2_result)
  );

  rs_encoder_rs_63_55_taps_3 u_taps_3 (
    .operand(quotient),
    .result(taps_3_result)
  );

  rs_encoder_rs_63_55_taps_4 u_taps_4 (
    .operand(quotient),
    .result(taps_4_result)
  );

  rs_encoder_rs_63_55_taps_5 u_taps_5 (
    .operand(quotient),
    .result(taps_5_result)
  );

  rs_encoder_rs_63_55_taps_6 u_taps_6 (
    .operand(quotient),
    .result(taps_6_result)
  );

  rs_encoder_rs_63_55_taps_7 u_taps_7 (
    .operand(quotient),
    .result(taps_7_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps_7 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd55;
  localparam [4:0] ROWS_1 = 5'd25;
  localparam [5:0] ROWS_2 = 6'd51;
  localparam [5:0] ROWS_3 = 6'd38;
  localparam [3:0] ROWS_4 = 4'd13;
  localparam [4:0] ROWS_5 = 5'd27;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps_6 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_1 = 6'd32;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^operand[4:0];
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = operand[0];
  assign sums_3 = ^operand[1:0];
  assign sums_4 = ^operand[2:0];
  assign sums_5 = ^operand[3:0];
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps_5 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [4:0] ROWS_0 = 5'd19;
  localparam [5:0] ROWS_1 = 6'd52;
  localparam [5:0] ROWS_2 = 6'd41;
  localparam [4:0] ROWS_3 = 5'd18;
  localparam [5:0] ROWS_4 = 6'd36;
  localparam [3:0] ROWS_5 = 4'd9;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[4:0] & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps_4 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [2:0] ROWS_0 = 3'd6;
  localparam [3:0] ROWS_1 = 4'd10;
  localparam [4:0] ROWS_2 = 5'd20;
  localparam [5:0] ROWS_3 = 6'd40;
  localparam [4:0] ROWS_4 = 5'd17;
  localparam [5:0] ROWS_5 = 6'd35;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[2:0] & ROWS_0);
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[4:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps_3 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd59;
  localparam [3:0] ROWS_1 = 4'd13;
  localparam [4:0] ROWS_2 = 5'd27;
  localparam [5:0] ROWS_3 = 6'd55;
  localparam [5:0] ROWS_4 = 6'd46;
  localparam [4:0] ROWS_5 = 5'd29;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[3:0] & ROWS_1);
  assign sums_2 = ^(operand[4:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps_2 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [4:0] ROWS_0 = 5'd20;
  localparam [5:0] ROWS_1 = 6'd60;
  localparam [5:0] ROWS_2 = 6'd57;
  localparam [5:0] ROWS_3 = 6'd50;
  localparam [5:0] ROWS_4 = 6'd37;
  localparam [3:0] ROWS_5 = 4'd10;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[3:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps_1 (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd48;
  localparam [4:0] ROWS_1 = 5'd17;
  localparam [5:0] ROWS_2 = 6'd35;
  localparam [2:0] ROWS_3 = 3'd6;
  localparam [3:0] ROWS_4 = 4'd12;
  localparam [4:0] ROWS_5 = 5'd24;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand[2:0] & ROWS_3);
  assign sums_4 = ^(operand[3:0] & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module rs_encoder_rs_63_55_taps (
  input  wire [5:0] operand,
  output wire [5:0] result
);
  localparam [5:0] ROWS_0 = 6'd52;
  localparam [4:0] ROWS_1 = 5'd29;
  localparam [5:0] ROWS_2 = 6'd59;
  localparam [5:0] ROWS_3 = 6'd54;
  localparam [5:0] ROWS_4 = 6'd45;
  localparam [4:0] ROWS_5 = 5'd26;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;

  assign sums_0 = ^(operand & ROWS_0);
  assign sums_1 = ^(operand[4:0] & ROWS_1);
  assign sums_2 = ^(operand & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand & ROWS_4);
  assign sums_5 = ^(operand[4:0] & ROWS_5);
  assign result = {sums_5, sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module rs_encoder_rs_63_55_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [5:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [5:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [6:0] incoming;
  reg  [6:0] shown;
  reg  [6:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[6:1];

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
      shown <= 7'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
