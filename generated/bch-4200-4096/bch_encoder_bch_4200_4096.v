// bch_encoder_bch_4200_4096: BCH(4200,4096) encoder
// Made by chipwright 0.1.0 with `chipwright gen bch-encoder --code bch-4200-4096`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// BCH encoder. Divides the message by the generator, and appends the remainder.
module bch_encoder_bch_4200_4096 (
  input  wire clk,
  input  wire rst,                 // Drops the codeword in progress.
  input  wire [7:0] s_axis_tdata,  // Message bits, the first lowest.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Codeword bits, the first lowest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [9:0] BEATS = 10'd525;
  localparam [10:0] MESSAGE_BEATS = 11'd512;

  reg  [103:0] remainder;  // Its highest power is in bit 0.
  reg  [9:0] position;
  reg  closing;            // The beat is the message's last.
  reg  in_parity;
  reg  at_end;
  reg  filling;
  wire [7:0] message;
  wire slice_s_axis_tvalid;
  wire slice_s_axis_tready;
  wire [103:0] feedback_result;

  assign s_axis_tready = slice_s_axis_tready & !in_parity & !filling;
  assign slice_s_axis_tvalid = in_parity | filling | s_axis_tvalid;
  assign message = in_parity ? remainder[7:0] : (filling ? 8'd0 : s_axis_tdata);

  always @(posedge clk) begin
    if (slice_s_axis_tready & slice_s_axis_tvalid) begin
      remainder <= {8'd0, remainder[103:8]} ^ feedback_result;
      position <= position + 10'd1;
      closing <= ({1'b0, position} + 11'd2) == MESSAGE_BEATS;
      at_end <= position == (BEATS - 10'd2);
      if (s_axis_tlast) begin
        filling <= 1'b1;
      end
      if (closing) begin
        in_parity <= 1'b1;
      end
      if (at_end) begin
        position <= 10'd0;
        closing <= 1'b0;
        in_parity <= 1'b0;
        filling <= 1'b0;
      end
    end
    if (rst) begin
      remainder <= 104'd0;
      position <= 10'd0;
      closing <= 1'b0;
      in_parity <= 1'b0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end

  bch_encoder_bch_4200_4096_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(message),
    .s_axis_tlast(at_end),
    .s_axis_tvalid(slice_s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  bch_encoder_bch_4200_4096_feedback u_feedback (
    .operand(message ^ remainder[7:0]),
    .result(feedback_result)
  );
endmodule

// A fixed linear map of the field: a constant factor, a power or a reduction.
module bch_encoder_bch_4200_4096_feedback (
  input  wire [7:0] operand,
  output wire [103:0] result
);
  localparam [4:0] ROWS_0 = 5'd20;
  localparam [5:0] ROWS_1 = 6'd41;
  localparam [6:0] ROWS_2 = 7'd83;
  localparam [7:0] ROWS_3 = 8'd167;
  localparam [6:0] ROWS_4 = 7'd91;
  localparam [7:0] ROWS_5 = 8'd182;
  localparam [6:0] ROWS_6 = 7'd120;
  localparam [7:0] ROWS_7 = 8'd240;
  localparam [7:0] ROWS_8 = 8'd245;
  localparam [7:0] ROWS_9 = 8'd254;
  localparam [7:0] ROWS_10 = 8'd233;
  localparam [7:0] ROWS_11 = 8'd199;
  localparam [7:0] ROWS_12 = 8'd154;
  localparam [5:0] ROWS_13 = 6'd32;
  localparam [6:0] ROWS_14 = 7'd64;
  localparam [7:0] ROWS_15 = 8'd128;
  localparam [4:0] ROWS_16 = 5'd21;
  localparam [5:0] ROWS_17 = 6'd43;
  localparam [6:0] ROWS_18 = 7'd87;
  localparam [7:0] ROWS_19 = 8'd175;
  localparam [6:0] ROWS_20 = 7'd75;
  localparam [7:0] ROWS_21 = 8'd151;
  localparam [5:0] ROWS_22 = 6'd59;
  localparam [6:0] ROWS_23 = 7'd118;
  localparam [7:0] ROWS_24 = 8'd237;
  localparam [7:0] ROWS_25 = 8'd207;
  localparam [7:0] ROWS_26 = 8'd139;
  localparam [5:0] ROWS_31 = 6'd62;
  localparam [6:0] ROWS_32 = 7'd125;
  localparam [7:0] ROWS_33 = 8'd250;
  localparam [7:0] ROWS_34 = 8'd225;
  localparam [7:0] ROWS_35 = 8'd214;
  localparam [7:0] ROWS_36 = 8'd185;
  localparam [6:0] ROWS_37 = 7'd102;
  localparam [7:0] ROWS_38 = 8'd204;
  localparam [7:0] ROWS_39 = 8'd140;
  localparam [3:0] ROWS_40 = 4'd12;
  localparam [4:0] ROWS_41 = 5'd25;
  localparam [5:0] ROWS_42 = 6'd51;
  localparam [6:0] ROWS_43 = 7'd103;
  localparam [7:0] ROWS_44 = 8'd206;
  localparam [7:0] ROWS_45 = 8'd136;
  localparam [2:0] ROWS_46 = 3'd4;
  localparam [3:0] ROWS_47 = 4'd9;
  localparam [4:0] ROWS_48 = 5'd18;
  localparam [5:0] ROWS_49 = 6'd37;
  localparam [6:0] ROWS_50 = 7'd75;
  localparam [7:0] ROWS_51 = 8'd151;
  localparam [5:0] ROWS_52 = 6'd59;
  localparam [6:0] ROWS_53 = 7'd118;
  localparam [7:0] ROWS_54 = 8'd236;
  localparam [7:0] ROWS_55 = 8'd204;
  localparam [7:0] ROWS_56 = 8'd141;
  localparam [3:0] ROWS_57 = 4'd14;
  localparam [4:0] ROWS_58 = 5'd28;
  localparam [5:0] ROWS_59 = 6'd57;
  localparam [6:0] ROWS_60 = 7'd114;
  localparam [7:0] ROWS_61 = 8'd229;
  localparam [7:0] ROWS_62 = 8'd222;
  localparam [7:0] ROWS_63 = 8'd168;
  localparam [6:0] ROWS_64 = 7'd68;
  localparam [7:0] ROWS_65 = 8'd137;
  localparam [3:0] ROWS_67 = 4'd14;
  localparam [4:0] ROWS_68 = 5'd29;
  localparam [5:0] ROWS_69 = 6'd59;
  localparam [6:0] ROWS_70 = 7'd119;
  localparam [7:0] ROWS_71 = 8'd239;
  localparam [7:0] ROWS_72 = 8'd202;
  localparam [7:0] ROWS_73 = 8'd129;
  localparam [4:0] ROWS_74 = 5'd22;
  localparam [5:0] ROWS_75 = 6'd44;
  localparam [6:0] ROWS_76 = 7'd88;
  localparam [7:0] ROWS_77 = 8'd177;
  localparam [6:0] ROWS_78 = 7'd119;
  localparam [7:0] ROWS_79 = 8'd239;
  localparam [7:0] ROWS_80 = 8'd203;
  localparam [7:0] ROWS_81 = 8'd131;
  localparam [4:0] ROWS_82 = 5'd18;
  localparam [5:0] ROWS_83 = 6'd37;
  localparam [6:0] ROWS_84 = 7'd74;
  localparam [7:0] ROWS_85 = 8'd148;
  localparam [5:0] ROWS_86 = 6'd61;
  localparam [6:0] ROWS_87 = 7'd123;
  localparam [7:0] ROWS_88 = 8'd247;
  localparam [7:0] ROWS_89 = 8'd250;
  localparam [7:0] ROWS_90 = 8'd225;
  localparam [7:0] ROWS_91 = 8'd215;
  localparam [7:0] ROWS_92 = 8'd187;
  localparam [6:0] ROWS_93 = 7'd99;
  localparam [7:0] ROWS_94 = 8'd199;
  localparam [7:0] ROWS_95 = 8'd154;
  localparam [5:0] ROWS_96 = 6'd33;
  localparam [6:0] ROWS_97 = 7'd67;
  localparam [7:0] ROWS_98 = 8'd134;
  localparam [4:0] ROWS_99 = 5'd25;
  localparam [5:0] ROWS_100 = 6'd51;
  localparam [6:0] ROWS_101 = 7'd103;
  localparam [7:0] ROWS_102 = 8'd207;
  localparam [7:0] ROWS_103 = 8'd138;

  wire sums_0;
  wire sums_1;
  wire sums_2;
  wire sums_3;
  wire sums_4;
  wire sums_5;
  wire sums_6;
  wire sums_7;
  wire sums_8;
  wire sums_9;
  wire sums_10;
  wire sums_11;
  wire sums_12;
  wire sums_13;
  wire sums_14;
  wire sums_15;
  wire sums_16;
  wire sums_17;
  wire sums_18;
  wire sums_19;
  wire sums_20;
  wire sums_21;
  wire sums_22;
  wire sums_23;
  wire sums_24;
  wire sums_25;
  wire sums_26;
  wire sums_27;
  wire sums_28;
  wire sums_29;
  wire sums_30;
  wire sums_31;
  wire sums_32;
  wire sums_33;
  wire sums_34;
  wire sums_35;
  wire sums_36;
  wire sums_37;
  wire sums_38;
  wire sums_39;
  wire sums_40;
  wire sums_41;
  wire sums_42;
  wire sums_43;
  wire sums_44;
  wire sums_45;
  wire sums_46;
  wire sums_47;
  wire sums_48;
  wire sums_49;
  wire sums_50;
  wire sums_51;
  wire sums_52;
  wire sums_53;
  wire sums_54;
  wire sums_55;
  wire sums_56;
  wire sums_57;
  wire sums_58;
  wire sums_59;
  wire sums_60;
  wire sums_61;
  wire sums_62;
  wire sums_63;
  wire sums_64;
  wire sums_65;
  wire sums_66;
  wire sums_67;
  wire sums_68;
  wire sums_69;
  wire sums_70;
  wire sums_71;
  wire sums_72;
  wire sums_73;
  wire sums_74;
  wire sums_75;
  wire sums_76;
  wire sums_77;
  wire sums_78;
  wire sums_79;
  wire sums_80;
  wire sums_81;
  wire sums_82;
  wire sums_83;
  wire sums_84;
  wire sums_85;
  wire sums_86;
  wire sums_87;
  wire sums_88;
  wire sums_89;
  wire sums_90;
  wire sums_91;
  wire sums_92;
  wire sums_93;
  wire sums_94;
  wire sums_95;
  wire sums_96;
  wire sums_97;
  wire sums_98;
  wire sums_99;
  wire sums_100;
  wire sums_101;
  wire sums_102;
  wire sums_103;

  assign sums_0 = ^(operand[4:0] & ROWS_0);
  assign sums_1 = ^(operand[5:0] & ROWS_1);
  assign sums_2 = ^(operand[6:0] & ROWS_2);
  assign sums_3 = ^(operand & ROWS_3);
  assign sums_4 = ^(operand[6:0] & ROWS_4);
  assign sums_5 = ^(operand & ROWS_5);
  assign sums_6 = ^(operand[6:0] & ROWS_6);
  assign sums_7 = ^(operand & ROWS_7);
  assign sums_8 = ^(operand & ROWS_8);
  assign sums_9 = ^(operand & ROWS_9);
  assign sums_10 = ^(operand & ROWS_10);
  assign sums_11 = ^(operand & ROWS_11);
  assign sums_12 = ^(operand & ROWS_12);
  assign sums_13 = ^(operand[5:0] & ROWS_13);
  assign sums_14 = ^(operand[6:0] & ROWS_14);
  assign sums_15 = ^(operand & ROWS_15);
  assign sums_16 = ^(operand[4:0] & ROWS_16);
  assign sums_17 = ^(operand[5:0] & ROWS_17);
  assign sums_18 = ^(operand[6:0] & ROWS_18);
  assign sums_19 = ^(operand & ROWS_19);
  assign sums_20 = ^(operand[6:0] & ROWS_20);
  assign sums_21 = ^(operand & ROWS_21);
  assign sums_22 = ^(operand[5:0] & ROWS_22);
  assign sums_23 = ^(operand[6:0] & ROWS_23);
  assign sums_24 = ^(operand & ROWS_24);
  assign sums_25 = ^(operand & ROWS_25);
  assign sums_26 = ^(operand & ROWS_26);
  assign sums_27 = ^operand[1:0];
  assign sums_28 = ^operand[2:0];
  assign sums_29 = ^operand[3:0];
  assign sums_30 = ^operand[4:0];
  assign sums_31 = ^(operand[5:0] & ROWS_31);
  assign sums_32 = ^(operand[6:0] & ROWS_32);
  assign sums_33 = ^(operand & ROWS_33);
  assign sums_34 = ^(operand & ROWS_34);
  assign sums_35 = ^(operand & ROWS_35);
  assign sums_36 = ^(operand & ROWS_36);
  assign sums_37 = ^(operand[6:0] & ROWS_37);
  assign sums_38 = ^(operand & ROWS_38);
  assign sums_39 = ^(operand & ROWS_39);
  assign sums_40 = ^(operand[3:0] & ROWS_40);
  assign sums_41 = ^(operand[4:0] & ROWS_41);
  assign sums_42 = ^(operand[5:0] & ROWS_42);
  assign sums_43 = ^(operand[6:0] & ROWS_43);
  assign sums_44 = ^(operand & ROWS_44);
  assign sums_45 = ^(operand & ROWS_45);
  assign sums_46 = ^(operand[2:0] & ROWS_46);
  assign sums_47 = ^(operand[3:0] & ROWS_47);
  assign sums_48 = ^(operand[4:0] & ROWS_48);
  assign sums_49 = ^(operand[5:0] & ROWS_49);
  assign sums_50 = ^(operand[6:0] & ROWS_50);
  assign sums_51 = ^(operand & ROWS_51);
  assign sums_52 = ^(operand[5:0] & ROWS_52);
  assign sums_53 = ^(operand[6:0] & ROWS_53);
  assign sums_54 = ^(operand & ROWS_54);
  assign sums_55 = ^(operand & ROWS_55);
  assign sums_56 = ^(operand & ROWS_56);
  assign sums_57 = ^(operand[3:0] & ROWS_57);
  assign sums_58 = ^(operand[4:0] & ROWS_58);
  assign sums_59 = ^(operand[5:0] & ROWS_59);
  assign sums_60 = ^(operand[6:0] & ROWS_60);
  assign sums_61 = ^(operand & ROWS_61);
  assign sums_62 = ^(operand & ROWS_62);
  assign sums_63 = ^(operand & ROWS_63);
  assign sums_64 = ^(operand[6:0] & ROWS_64);
  assign sums_65 = ^(operand & ROWS_65);
  assign sums_66 = sums_28;
  assign sums_67 = ^(operand[3:0] & ROWS_67);
  assign sums_68 = ^(operand[4:0] & ROWS_68);
  assign sums_69 = ^(operand[5:0] & ROWS_69);
  assign sums_70 = ^(operand[6:0] & ROWS_70);
  assign sums_71 = ^(operand & ROWS_71);
  assign sums_72 = ^(operand & ROWS_72);
  assign sums_73 = ^(operand & ROWS_73);
  assign sums_74 = ^(operand[4:0] & ROWS_74);
  assign sums_75 = ^(operand[5:0] & ROWS_75);
  assign sums_76 = ^(operand[6:0] & ROWS_76);
  assign sums_77 = ^(operand & ROWS_77);
  assign sums_78 = ^(operand[6:0] & ROWS_78);
  assign sums_79 = ^(operand & ROWS_79);
  assign sums_80 = ^(operand & ROWS_80);
  assign sums_81 = ^(operand & ROWS_81);
  assign sums_82 = ^(operand[4:0] & ROWS_82);
  assign sums_83 = ^(operand[5:0] & ROWS_83);
  assign sums_84 = ^(operand[6:0] & ROWS_84);
  assign sums_85 = ^(operand & ROWS_85);
  assign sums_86 = ^(operand[5:0] & ROWS_86);
  assign sums_87 = ^(operand[6:0] & ROWS_87);
  assign sums_88 = ^(operand & ROWS_88);
  assign sums_89 = ^(operand & ROWS_89);
  assign sums_90 = ^(operand & ROWS_90);
  assign sums_91 = ^(operand & ROWS_91);
  assign sums_92 = ^(operand & ROWS_92);
  assign sums_93 = ^(operand[6:0] & ROWS_93);
  assign sums_94 = ^(operand & ROWS_94);
  assign sums_95 = ^(operand & ROWS_95);
  assign sums_96 = ^(operand[5:0] & ROWS_96);
  assign sums_97 = ^(operand[6:0] & ROWS_97);
  assign sums_98 = ^(operand & ROWS_98);
  assign sums_99 = ^(operand[4:0] & ROWS_99);
  assign sums_100 = ^(operand[5:0] & ROWS_100);
  assign sums_101 = ^(operand[6:0] & ROWS_101);
  assign sums_102 = ^(operand & ROWS_102);
  assign sums_103 = ^(operand & ROWS_103);
  assign result = {sums_103, sums_102, sums_101, sums_100, sums_99, sums_98, sums_97, sums_96,
      sums_95, sums_94, sums_93, sums_92, sums_91, sums_90, sums_89, sums_88, sums_87, sums_86,
      sums_85, sums_84, sums_83, sums_82, sums_81, sums_80, sums_79, sums_78, sums_77, sums_76,
      sums_75, sums_74, sums_73, sums_72, sums_71, sums_70, sums_69, sums_68, sums_67, sums_66,
      sums_65, sums_64, sums_63, sums_62, sums_61, sums_60, sums_59, sums_58, sums_57, sums_56,
      sums_55, sums_54, sums_53, sums_52, sums_51, sums_50, sums_49, sums_48, sums_47, sums_46,
      sums_45, sums_44, sums_43, sums_42, sums_41, sums_40, sums_39, sums_38, sums_37, sums_36,
      sums_35, sums_34, sums_33, sums_32, sums_31, sums_30, sums_29, sums_28, sums_27, sums_26,
      sums_25, sums_24, sums_23, sums_22, sums_21, sums_20, sums_19, sums_18, sums_17, sums_16,
      sums_15, sums_14, sums_13, sums_12, sums_11, sums_10, sums_9, sums_8, sums_7, sums_6, sums_5,
      sums_4, sums_3, sums_2, sums_1, sums_0};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module bch_encoder_bch_4200_4096_slice (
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
