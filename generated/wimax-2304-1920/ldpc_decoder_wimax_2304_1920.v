// ldpc_decoder_wimax_2304_1920: min-sum decoder of the (2304, 1920) LDPC code
// Made by chipwright 0.1.0 with `chipwright gen ldpc-decoder --code wimax-2304-1920`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `failed`: on every beat: the decoder found no codeword.
// m_axis_tuser[5:1] is `iterations`: on every beat: how many it took.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// A layered min-sum decoder. It loads a frame, decodes it and sends the message, one after the
// other.
module ldpc_decoder_wimax_2304_1920 (
  input  wire clk,
  input  wire rst,
  input  wire [239:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [47:0] m_axis_tdata,
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [5:0] LAST_BLOCK = 6'd46;
  localparam [5:0] LAST_SENT = 6'd47;
  localparam [5:0] LAST_WORD = 6'd47;

  reg  loading;           // It is loading what was sent, or zeros for what was not.
  reg  [5:0] loaded;
  wire [4:0] soft_0;
  wire [4:0] soft_1;
  wire [4:0] soft_2;
  wire [4:0] soft_3;
  wire [4:0] soft_4;
  wire [4:0] soft_5;
  wire [4:0] soft_6;
  wire [4:0] soft_7;
  wire [4:0] soft_8;
  wire [4:0] soft_9;
  wire [4:0] soft_10;
  wire [4:0] soft_11;
  wire [4:0] soft_12;
  wire [4:0] soft_13;
  wire [4:0] soft_14;
  wire [4:0] soft_15;
  wire [4:0] soft_16;
  wire [4:0] soft_17;
  wire [4:0] soft_18;
  wire [4:0] soft_19;
  wire [4:0] soft_20;
  wire [4:0] soft_21;
  wire [4:0] soft_22;
  wire [4:0] soft_23;
  wire [4:0] soft_24;
  wire [4:0] soft_25;
  wire [4:0] soft_26;
  wire [4:0] soft_27;
  wire [4:0] soft_28;
  wire [4:0] soft_29;
  wire [4:0] soft_30;
  wire [4:0] soft_31;
  wire [4:0] soft_32;
  wire [4:0] soft_33;
  wire [4:0] soft_34;
  wire [4:0] soft_35;
  wire [4:0] soft_36;
  wire [4:0] soft_37;
  wire [4:0] soft_38;
  wire [4:0] soft_39;
  wire [4:0] soft_40;
  wire [4:0] soft_41;
  wire [4:0] soft_42;
  wire [4:0] soft_43;
  wire [4:0] soft_44;
  wire [4:0] soft_45;
  wire [4:0] soft_46;
  wire [4:0] soft_47;
  wire signs_0;
  wire signs_1;
  wire signs_2;
  wire signs_3;
  wire signs_4;
  wire signs_5;
  wire signs_6;
  wire signs_7;
  wire signs_8;
  wire signs_9;
  wire signs_10;
  wire signs_11;
  wire signs_12;
  wire signs_13;
  wire signs_14;
  wire signs_15;
  wire signs_16;
  wire signs_17;
  wire signs_18;
  wire signs_19;
  wire signs_20;
  wire signs_21;
  wire signs_22;
  wire signs_23;
  wire signs_24;
  wire signs_25;
  wire signs_26;
  wire signs_27;
  wire signs_28;
  wire signs_29;
  wire signs_30;
  wire signs_31;
  wire signs_32;
  wire signs_33;
  wire signs_34;
  wire signs_35;
  wire signs_36;
  wire signs_37;
  wire signs_38;
  wire signs_39;
  wire signs_40;
  wire signs_41;
  wire signs_42;
  wire signs_43;
  wire signs_44;
  wire signs_45;
  wire signs_46;
  wire signs_47;
  wire new_signs_0;
  wire new_signs_1;
  wire new_signs_2;
  wire new_signs_3;
  wire new_signs_4;
  wire new_signs_5;
  wire new_signs_6;
  wire new_signs_7;
  wire new_signs_8;
  wire new_signs_9;
  wire new_signs_10;
  wire new_signs_11;
  wire new_signs_12;
  wire new_signs_13;
  wire new_signs_14;
  wire new_signs_15;
  wire new_signs_16;
  wire new_signs_17;
  wire new_signs_18;
  wire new_signs_19;
  wire new_signs_20;
  wire new_signs_21;
  wire new_signs_22;
  wire new_signs_23;
  wire new_signs_24;
  wire new_signs_25;
  wire new_signs_26;
  wire new_signs_27;
  wire new_signs_28;
  wire new_signs_29;
  wire new_signs_30;
  wire new_signs_31;
  wire new_signs_32;
  wire new_signs_33;
  wire new_signs_34;
  wire new_signs_35;
  wire new_signs_36;
  wire new_signs_37;
  wire new_signs_38;
  wire new_signs_39;
  wire new_signs_40;
  wire new_signs_41;
  wire new_signs_42;
  wire new_signs_43;
  wire new_signs_44;
  wire new_signs_45;
  wire new_signs_46;
  wire new_signs_47;
  reg  [7:0] written_0;
  reg  [7:0] written_1;
  reg  [7:0] written_2;
  reg  [7:0] written_3;
  reg  [7:0] written_4;
  reg  [7:0] written_5;
  reg  [7:0] written_6;
  reg  [7:0] written_7;
  reg  [7:0] written_8;
  reg  [7:0] written_9;
  reg  [7:0] written_10;
  reg  [7:0] written_11;
  reg  [7:0] written_12;
  reg  [7:0] written_13;
  reg  [7:0] written_14;
  reg  [7:0] written_15;
  reg  [7:0] written_16;
  reg  [7:0] written_17;
  reg  [7:0] written_18;
  reg  [7:0] written_19;
  reg  [7:0] written_20;
  reg  [7:0] written_21;
  reg  [7:0] written_22;
  reg  [7:0] written_23;
  reg  [7:0] written_24;
  reg  [7:0] written_25;
  reg  [7:0] written_26;
  reg  [7:0] written_27;
  reg  [7:0] written_28;
  reg  [7:0] written_29;
  reg  [7:0] written_30;
  reg  [7:0] written_31;
  reg  [7:0] written_32;
  reg  [7:0] written_33;
  reg  [7:0] written_34;
  reg  [7:0] written_35;
  reg  [7:0] written_36;
  reg  [7:0] written_37;
  reg  [7:0] written_38;
  reg  [7:0] written_39;
  reg  [7:0] written_40;
  reg  [7:0] written_41;
  reg  [7:0] written_42;
  reg  [7:0] written_43;
  reg  [7:0] written_44;
  reg  [7:0] written_45;
  reg  [7:0] written_46;
  reg  [7:0] written_47;
  reg  [5:0] write_address;
  reg  write;
  reg  rewrite;
  reg  changed;
  reg  [383:0] fetched;
  reg  [2:0] reads;       // Bit or element `i` belongs to age `i + 3`.
  reg  [2:0] closes;      // Bit or element `i` belongs to age `i + 3`.
  reg  [2:0] first_pass;  // Bit or element `i` belongs to age `i + 3`.
  reg  [2:0] checking;    // Bit or element `i` belongs to age `i + 3`.
  reg  [4:0] unloads;
  reg  [5:0] words_0;
  reg  [5:0] words_1;
  reg  [5:0] words_2;
  reg  [5:0] words_3;
  reg  [5:0] words_4;
  reg  [5:0] words_5;
  reg  [5:0] turns_0;
  reg  [5:0] turns_1;
  wire slice_s_axis_tready;
  wire padder_taken;
  wire [239:0] padder_data;
  wire regroup_ready;
  wire regroup_completes;
  wire loads;
  wire [239:0] regroup_row;
  wire program_reads;
  wire program_closes;
  wire program_unloads;
  wire program_first_pass;
  wire program_checking;
  wire [5:0] program_word;
  wire [5:0] program_turn;
  wire program_failed;
  wire [4:0] program_iterations;
  wire [383:0] totals_read_data;
  wire [383:0] turner_turned;
  wire checks_failed;
  wire checks_write;
  wire [5:0] checks_written_word;
  wire [383:0] checks_sums;
  wire [47:0] checks_were_negative;
  wire outbox_valid;
  wire outbox_last;
  wire [47:0] outbox_beat;

  assign soft_0 = regroup_row[4:0];
  assign new_signs_0 = written_0[7];
  assign signs_0 = turner_turned[7];
  assign soft_1 = regroup_row[9:5];
  assign new_signs_1 = written_1[7];
  assign signs_1 = turner_turned[15];
  assign soft_2 = regroup_row[14:10];
  assign new_signs_2 = written_2[7];
  assign signs_2 = turner_turned[23];
  assign soft_3 = regroup_row[19:15];
  assign new_signs_3 = written_3[7];
  assign signs_3 = turner_turned[31];
  assign soft_4 = regroup_row[24:20];
  assign new_signs_4 = written_4[7];
  assign signs_4 = turner_turned[39];
  assign soft_5 = regroup_row[29:25];
  assign new_signs_5 = written_5[7];
  assign signs_5 = turner_turned[47];
  assign soft_6 = regroup_row[34:30];
  assign new_signs_6 = written_6[7];
  assign signs_6 = turner_turned[55];
  assign soft_7 = regroup_row[39:35];
  assign new_signs_7 = written_7[7];
  assign signs_7 = turner_turned[63];
  assign soft_8 = regroup_row[44:40];
  assign new_signs_8 = written_8[7];
  assign signs_8 = turner_turned[71];
  assign soft_9 = regroup_row[49:45];
  assign new_signs_9 = written_9[7];
  assign signs_9 = turner_turned[79];
  assign soft_10 = regroup_row[54:50];
  assign new_signs_10 = written_10[7];
  assign signs_10 = turner_turned[87];
  assign soft_11 = regroup_row[59:55];
  assign new_signs_11 = written_11[7];
  assign signs_11 = turner_turned[95];
  assign soft_12 = regroup_row[64:60];
  assign new_signs_12 = written_12[7];
  assign signs_12 = turner_turned[103];
  assign soft_13 = regroup_row[69:65];
  assign new_signs_13 = written_13[7];
  assign signs_13 = turner_turned[111];
  assign soft_14 = regroup_row[74:70];
  assign new_signs_14 = written_14[7];
  assign signs_14 = turner_turned[119];
  assign soft_15 = regroup_row[79:75];
  assign new_signs_15 = written_15[7];
  assign signs_15 = turner_turned[127];
  assign soft_16 = regroup_row[84:80];
  assign new_signs_16 = written_16[7];
  assign signs_16 = turner_turned[135];
  assign soft_17 = regroup_row[89:85];
  assign new_signs_17 = written_17[7];
  assign signs_17 = turner_turned[143];
  assign soft_18 = regroup_row[94:90];
  assign new_signs_18 = written_18[7];
  assign signs_18 = turner_turned[151];
  assign soft_19 = regroup_row[99:95];
  assign new_signs_19 = written_19[7];
  assign signs_19 = turner_turned[159];
  assign soft_20 = regroup_row[104:100];
  assign new_signs_20 = written_20[7];
  assign signs_20 = turner_turned[167];
  assign soft_21 = regroup_row[109:105];
  assign new_signs_21 = written_21[7];
  assign signs_21 = turner_turned[175];
  assign soft_22 = regroup_row[114:110];
  assign new_signs_22 = written_22[7];
  assign signs_22 = turner_turned[183];
  assign soft_23 = regroup_row[119:115];
  assign new_signs_23 = written_23[7];
  assign signs_23 = turner_turned[191];
  assign soft_24 = regroup_row[124:120];
  assign new_signs_24 = written_24[7];
  assign signs_24 = turner_turned[199];
  assign soft_25 = regroup_row[129:125];
  assign new_signs_25 = written_25[7];
  assign signs_25 = turner_turned[207];
  assign soft_26 = regroup_row[134:130];
  assign new_signs_26 = written_26[7];
  assign signs_26 = turner_turned[215];
  assign soft_27 = regroup_row[139:135];
  assign new_signs_27 = written_27[7];
  assign signs_27 = turner_turned[223];
  assign soft_28 = regroup_row[144:140];
  assign new_signs_28 = written_28[7];
  assign signs_28 = turner_turned[231];
  assign soft_29 = regroup_row[149:145];
  assign new_signs_29 = written_29[7];
  assign signs_29 = turner_turned[239];
  assign soft_30 = regroup_row[154:150];
  assign new_signs_30 = written_30[7];
  assign signs_30 = turner_turned[247];
  assign soft_31 = regroup_row[159:155];
  assign new_signs_31 = written_31[7];
  assign signs_31 = turner_turned[255];
  assign soft_32 = regroup_row[164:160];
  assign new_signs_32 = written_32[7];
  assign signs_32 = turner_turned[263];
  assign soft_33 = regroup_row[169:165];
  assign new_signs_33 = written_33[7];
  assign signs_33 = turner_turned[271];
  assign soft_34 = regroup_row[174:170];
  assign new_signs_34 = written_34[7];
  assign signs_34 = turner_turned[279];
  assign soft_35 = regroup_row[179:175];
  assign new_signs_35 = written_35[7];
  assign signs_35 = turner_turned[287];
  assign soft_36 = regroup_row[184:180];
  assign new_signs_36 = written_36[7];
  assign signs_36 = turner_turned[295];
  assign soft_37 = regroup_row[189:185];
  assign new_signs_37 = written_37[7];
  assign signs_37 = turner_turned[303];
  assign soft_38 = regroup_row[194:190];
  assign new_signs_38 = written_38[7];
  assign signs_38 = turner_turned[311];
  assign soft_39 = regroup_row[199:195];
  assign new_signs_39 = written_39[7];
  assign signs_39 = turner_turned[319];
  assign soft_40 = regroup_row[204:200];
  assign new_signs_40 = written_40[7];
  assign signs_40 = turner_turned[327];
  assign soft_41 = regroup_row[209:205];
  assign new_signs_41 = written_41[7];
  assign signs_41 = turner_turned[335];
  assign soft_42 = regroup_row[214:210];
  assign new_signs_42 = written_42[7];
  assign signs_42 = turner_turned[343];
  assign soft_43 = regroup_row[219:215];
  assign new_signs_43 = written_43[7];
  assign signs_43 = turner_turned[351];
  assign soft_44 = regroup_row[224:220];
  assign new_signs_44 = written_44[7];
  assign signs_44 = turner_turned[359];
  assign soft_45 = regroup_row[229:225];
  assign new_signs_45 = written_45[7];
  assign signs_45 = turner_turned[367];
  assign soft_46 = regroup_row[234:230];
  assign new_signs_46 = written_46[7];
  assign signs_46 = turner_turned[375];
  assign soft_47 = regroup_row[239:235];
  assign new_signs_47 = written_47[7];
  assign signs_47 = turner_turned[383];

  wire [47:0] changed_fields = {new_signs_47, new_signs_46, new_signs_45, new_signs_44,
      new_signs_43, new_signs_42, new_signs_41, new_signs_40, new_signs_39, new_signs_38,
      new_signs_37, new_signs_36, new_signs_35, new_signs_34, new_signs_33, new_signs_32,
      new_signs_31, new_signs_30, new_signs_29, new_signs_28, new_signs_27, new_signs_26,
      new_signs_25, new_signs_24, new_signs_23, new_signs_22, new_signs_21, new_signs_20,
      new_signs_19, new_signs_18, new_signs_17, new_signs_16, new_signs_15, new_signs_14,
      new_signs_13, new_signs_12, new_signs_11, new_signs_10, new_signs_9, new_signs_8, new_signs_7,
      new_signs_6, new_signs_5, new_signs_4, new_signs_3, new_signs_2, new_signs_1, new_signs_0};

  always @(posedge clk) begin
    if (loads) begin
      loaded <= loaded + 6'd1;
      if (loaded == LAST_SENT) begin
        loading <= 1'b0;
      end
      if (loaded == LAST_WORD) begin
        loaded <= 6'd0;
      end
    end
    fetched <= totals_read_data;
    reads <= {reads[1:0], program_reads};
    closes <= {closes[1:0], program_closes};
    first_pass <= {first_pass[1:0], program_first_pass};
    checking <= {checking[1:0], program_checking};
    unloads <= {unloads[3:0], program_unloads};
    turns_0 <= program_turn;
    turns_1 <= turns_0;
    words_0 <= program_word;
    words_1 <= words_0;
    words_2 <= words_1;
    words_3 <= words_2;
    words_4 <= words_3;
    words_5 <= words_4;
    if (!loading) begin
      written_0 <= checks_sums[7:0];
      written_1 <= checks_sums[15:8];
      written_2 <= checks_sums[23:16];
      written_3 <= checks_sums[31:24];
      written_4 <= checks_sums[39:32];
      written_5 <= checks_sums[47:40];
      written_6 <= checks_sums[55:48];
      written_7 <= checks_sums[63:56];
      written_8 <= checks_sums[71:64];
      written_9 <= checks_sums[79:72];
      written_10 <= checks_sums[87:80];
      written_11 <= checks_sums[95:88];
      written_12 <= checks_sums[103:96];
      written_13 <= checks_sums[111:104];
      written_14 <= checks_sums[119:112];
      written_15 <= checks_sums[127:120];
      written_16 <= checks_sums[135:128];
      written_17 <= checks_sums[143:136];
      written_18 <= checks_sums[151:144];
      written_19 <= checks_sums[159:152];
      written_20 <= checks_sums[167:160];
      written_21 <= checks_sums[175:168];
      written_22 <= checks_sums[183:176];
      written_23 <= checks_sums[191:184];
      written_24 <= checks_sums[199:192];
      written_25 <= checks_sums[207:200];
      written_26 <= checks_sums[215:208];
      written_27 <= checks_sums[223:216];
      written_28 <= checks_sums[231:224];
      written_29 <= checks_sums[239:232];
      written_30 <= checks_sums[247:240];
      written_31 <= checks_sums[255:248];
      written_32 <= checks_sums[263:256];
      written_33 <= checks_sums[271:264];
      written_34 <= checks_sums[279:272];
      written_35 <= checks_sums[287:280];
      written_36 <= checks_sums[295:288];
      written_37 <= checks_sums[303:296];
      written_38 <= checks_sums[311:304];
      written_39 <= checks_sums[319:312];
      written_40 <= checks_sums[327:320];
      written_41 <= checks_sums[335:328];
      written_42 <= checks_sums[343:336];
      written_43 <= checks_sums[351:344];
      written_44 <= checks_sums[359:352];
      written_45 <= checks_sums[367:360];
      written_46 <= checks_sums[375:368];
      written_47 <= checks_sums[383:376];
    end else begin
      written_0 <= {{3{soft_0[4]}}, soft_0};
      written_1 <= {{3{soft_1[4]}}, soft_1};
      written_2 <= {{3{soft_2[4]}}, soft_2};
      written_3 <= {{3{soft_3[4]}}, soft_3};
      written_4 <= {{3{soft_4[4]}}, soft_4};
      written_5 <= {{3{soft_5[4]}}, soft_5};
      written_6 <= {{3{soft_6[4]}}, soft_6};
      written_7 <= {{3{soft_7[4]}}, soft_7};
      written_8 <= {{3{soft_8[4]}}, soft_8};
      written_9 <= {{3{soft_9[4]}}, soft_9};
      written_10 <= {{3{soft_10[4]}}, soft_10};
      written_11 <= {{3{soft_11[4]}}, soft_11};
      written_12 <= {{3{soft_12[4]}}, soft_12};
      written_13 <= {{3{soft_13[4]}}, soft_13};
      written_14 <= {{3{soft_14[4]}}, soft_14};
      written_15 <= {{3{soft_15[4]}}, soft_15};
      written_16 <= {{3{soft_16[4]}}, soft_16};
      written_17 <= {{3{soft_17[4]}}, soft_17};
      written_18 <= {{3{soft_18[4]}}, soft_18};
      written_19 <= {{3{soft_19[4]}}, soft_19};
      written_20 <= {{3{soft_20[4]}}, soft_20};
      written_21 <= {{3{soft_21[4]}}, soft_21};
      written_22 <= {{3{soft_22[4]}}, soft_22};
      written_23 <= {{3{soft_23[4]}}, soft_23};
      written_24 <= {{3{soft_24[4]}}, soft_24};
      written_25 <= {{3{soft_25[4]}}, soft_25};
      written_26 <= {{3{soft_26[4]}}, soft_26};
      written_27 <= {{3{soft_27[4]}}, soft_27};
      written_28 <= {{3{soft_28[4]}}, soft_28};
      written_29 <= {{3{soft_29[4]}}, soft_29};
      written_30 <= {{3{soft_30[4]}}, soft_30};
      written_31 <= {{3{soft_31[4]}}, soft_31};
      written_32 <= {{3{soft_32[4]}}, soft_32};
      written_33 <= {{3{soft_33[4]}}, soft_33};
      written_34 <= {{3{soft_34[4]}}, soft_34};
      written_35 <= {{3{soft_35[4]}}, soft_35};
      written_36 <= {{3{soft_36[4]}}, soft_36};
      written_37 <= {{3{soft_37[4]}}, soft_37};
      written_38 <= {{3{soft_38[4]}}, soft_38};
      written_39 <= {{3{soft_39[4]}}, soft_39};
      written_40 <= {{3{soft_40[4]}}, soft_40};
      written_41 <= {{3{soft_41[4]}}, soft_41};
      written_42 <= {{3{soft_42[4]}}, soft_42};
      written_43 <= {{3{soft_43[4]}}, soft_43};
      written_44 <= {{3{soft_44[4]}}, soft_44};
      written_45 <= {{3{soft_45[4]}}, soft_45};
      written_46 <= {{3{soft_46[4]}}, soft_46};
      written_47 <= {{3{soft_47[4]}}, soft_47};
    end
    write <= loads | checks_write;
    rewrite <= checks_write;
    write_address <= loaded;
    if (checks_write) begin
      write_address <= checks_written_word;
    end
    changed <= rewrite & (changed_fields != checks_were_negative);
    if (slice_s_axis_tready & outbox_valid & outbox_last) begin
      loading <= 1'b1;
    end
    if (rst) begin
      loading <= 1'b1;
      loaded <= 6'd0;
      reads <= 3'd0;
      closes <= 3'd0;
      unloads <= 5'd0;
    end
  end

  ldpc_decoder_wimax_2304_1920_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(outbox_beat),
    .s_axis_tuser({program_iterations, program_failed}),
    .s_axis_tlast(outbox_last),
    .s_axis_tvalid(outbox_valid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  ldpc_decoder_wimax_2304_1920_padder u_padder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),

    // Only a result can fill the slice, so once a frame has begun to load, nothing stalls it.
    .ready(slice_s_axis_tready & loading & regroup_ready),
    .last((loaded == LAST_BLOCK) & regroup_completes),
    .taken(padder_taken),
    .data(padder_data)
  );

  ldpc_decoder_wimax_2304_1920_regroup u_regroup (
    .clk(clk),
    .rst(rst),
    .advance(1'b1),
    .give(padder_taken),
    .given(padder_data),
    .ready(regroup_ready),
    .completes(regroup_completes),
    .valid(loads),
    .row(regroup_row)
  );

  ldpc_decoder_wimax_2304_1920_program u_program (
    .clk(clk),
    .rst(rst),
    .start(loads & (loaded == LAST_WORD)),
    .unrest(checks_failed | changed),
    .reads(program_reads),
    .closes(program_closes),
    .unloads(program_unloads),
    .first_pass(program_first_pass),
    .checking(program_checking),
    .word(program_word),
    .turn(program_turn),
    .failed(program_failed),
    .iterations(program_iterations)
  );

  ldpc_decoder_wimax_2304_1920_totals u_totals (
    .clk(clk),
    .write(write),
    .write_address(write_address),
    .write_data({written_47, written_46, written_45, written_44, written_43, written_42, written_41,
        written_40, written_39, written_38, written_37, written_36, written_35, written_34,
        written_33, written_32, written_31, written_30, written_29, written_28, written_27,
        written_26, written_25, written_24, written_23, written_22, written_21, written_20,
        written_19, written_18, written_17, written_16, written_15, written_14, written_13,
        written_12, written_11, written_10, written_9, written_8, written_7, written_6, written_5,
        written_4, written_3, written_2, written_1, written_0}),
    .read(1'b1),
    .read_address(program_word),
    .read_data(totals_read_data)
  );

  ldpc_decoder_wimax_2304_1920_turner u_turner (
    .clk(clk),
    .word(fetched),
    .turn(turns_1),
    .turned(turner_turned)
  );

  ldpc_decoder_wimax_2304_1920_checks u_checks (
    .clk(clk),
    .rst(rst),
    .coming(reads[2]),
    .closes(closes[2]),
    .first_pass(first_pass[2]),
    .checking(checking[2]),
    .totals(turner_turned),
    .word(words_5),
    .failed(checks_failed),
    .write(checks_write),
    .written_word(checks_written_word),
    .sums(checks_sums),
    .were_negative(checks_were_negative)
  );

  ldpc_decoder_wimax_2304_1920_outbox u_outbox (
    .clk(clk),
    .rst(rst),
    .advance(slice_s_axis_tready),
    .store(unloads[4]),
    .stored({signs_47, signs_46, signs_45, signs_44, signs_43, signs_42, signs_41, signs_40,
        signs_39, signs_38, signs_37, signs_36, signs_35, signs_34, signs_33, signs_32, signs_31,
        signs_30, signs_29, signs_28, signs_27, signs_26, signs_25, signs_24, signs_23, signs_22,
        signs_21, signs_20, signs_19, signs_18, signs_17, signs_16, signs_15, signs_14, signs_13,
        signs_12, signs_11, signs_10, signs_9, signs_8, signs_7, signs_6, signs_5, signs_4, signs_3,
        signs_2, signs_1, signs_0}),
    .valid(outbox_valid),
    .last(outbox_last),
    .beat(outbox_beat)
  );
endmodule

// Stores the message's words as they come, and then sends them as the sink allows. So nothing
// before it needs a clock enable.
module ldpc_decoder_wimax_2304_1920_outbox (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,
  input  wire [47:0] stored,
  output wire valid,
  output wire last,
  output wire [47:0] beat
);
  localparam [5:0] LAST_WORD = 6'd39;

  reg  [5:0] word;
  reg  sending;
  reg  holding;
  wire fetches;
  wire [47:0] memory_read_data;
  wire regroup_ready;
  wire regroup_completes;

  assign fetches = advance & (regroup_ready | !holding);
  assign last = regroup_completes & !sending & !holding;

  always @(posedge clk) begin
    if (fetches) begin
      holding <= sending;
    end
    if (store | (fetches & sending)) begin
      word <= word + 6'd1;
      if (word == LAST_WORD) begin
        word <= 6'd0;
        sending <= !sending;
      end
    end
    if (rst) begin
      word <= 6'd0;
      sending <= 1'b0;
      holding <= 1'b0;
    end
  end

  ldpc_decoder_wimax_2304_1920_memory u_memory (
    .clk(clk),
    .write(store),
    .write_address(word),
    .write_data(stored),
    .read(fetches & sending),
    .read_address(word),
    .read_data(memory_read_data)
  );

  ldpc_decoder_wimax_2304_1920_regroup_1 u_regroup (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .give(holding & regroup_ready),
    .given(memory_read_data),
    .ready(regroup_ready),
    .completes(regroup_completes),
    .valid(valid),
    .row(beat)
  );
endmodule

// Takes a block's rows, and then gives them with their items regrouped. A block of one row passes
// straight through.
module ldpc_decoder_wimax_2304_1920_regroup_1 (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire give,
  input  wire [47:0] given,
  output wire ready,      // It can be given a row, and that row completes a block.
  output wire completes,  // It can be given a row, and that row completes a block.
  output wire valid,
  output wire [47:0] row
);
  localparam [0:0] LAST = 1'b1;

  reg  [95:0] block;
  wire items_0;
  wire items_1;
  wire items_2;
  wire items_3;
  wire items_4;
  wire items_5;
  wire items_6;
  wire items_7;
  wire items_8;
  wire items_9;
  wire items_10;
  wire items_11;
  wire items_12;
  wire items_13;
  wire items_14;
  wire items_15;
  wire items_16;
  wire items_17;
  wire items_18;
  wire items_19;
  wire items_20;
  wire items_21;
  wire items_22;
  wire items_23;
  wire items_24;
  wire items_25;
  wire items_26;
  wire items_27;
  wire items_28;
  wire items_29;
  wire items_30;
  wire items_31;
  wire items_32;
  wire items_33;
  wire items_34;
  wire items_35;
  wire items_36;
  wire items_37;
  wire items_38;
  wire items_39;
  wire items_40;
  wire items_41;
  wire items_42;
  wire items_43;
  wire items_44;
  wire items_45;
  wire items_46;
  wire items_47;
  wire items_48;
  wire items_49;
  wire items_50;
  wire items_51;
  wire items_52;
  wire items_53;
  wire items_54;
  wire items_55;
  wire items_56;
  wire items_57;
  wire items_58;
  wire items_59;
  wire items_60;
  wire items_61;
  wire items_62;
  wire items_63;
  wire items_64;
  wire items_65;
  wire items_66;
  wire items_67;
  wire items_68;
  wire items_69;
  wire items_70;
  wire items_71;
  wire items_72;
  wire items_73;
  wire items_74;
  wire items_75;
  wire items_76;
  wire items_77;
  wire items_78;
  wire items_79;
  wire items_80;
  wire items_81;
  wire items_82;
  wire items_83;
  wire items_84;
  wire items_85;
  wire items_86;
  wire items_87;
  wire items_88;
  wire items_89;
  wire items_90;
  wire items_91;
  wire items_92;
  wire items_93;
  wire items_94;
  wire items_95;
  wire [47:0] rows_0;
  wire [47:0] rows_1;
  reg  count;
  reg  giving_0;

  assign completes = count == LAST;
  assign items_0 = block[0];
  assign items_1 = block[48];
  assign items_2 = block[1];
  assign items_3 = block[49];
  assign items_4 = block[2];
  assign items_5 = block[50];
  assign items_6 = block[3];
  assign items_7 = block[51];
  assign items_8 = block[4];
  assign items_9 = block[52];
  assign items_10 = block[5];
  assign items_11 = block[53];
  assign items_12 = block[6];
  assign items_13 = block[54];
  assign items_14 = block[7];
  assign items_15 = block[55];
  assign items_16 = block[8];
  assign items_17 = block[56];
  assign items_18 = block[9];
  assign items_19 = block[57];
  assign items_20 = block[10];
  assign items_21 = block[58];
  assign items_22 = block[11];
  assign items_23 = block[59];
  assign items_24 = block[12];
  assign items_25 = block[60];
  assign items_26 = block[13];
  assign items_27 = block[61];
  assign items_28 = block[14];
  assign items_29 = block[62];
  assign items_30 = block[15];
  assign items_31 = block[63];
  assign items_32 = block[16];
  assign items_33 = block[64];
  assign items_34 = block[17];
  assign items_35 = block[65];
  assign items_36 = block[18];
  assign items_37 = block[66];
  assign items_38 = block[19];
  assign items_39 = block[67];
  assign items_40 = block[20];
  assign items_41 = block[68];
  assign items_42 = block[21];
  assign items_43 = block[69];
  assign items_44 = block[22];
  assign items_45 = block[70];
  assign items_46 = block[23];
  assign items_47 = block[71];
  assign items_48 = block[24];
  assign items_49 = block[72];
  assign items_50 = block[25];
  assign items_51 = block[73];
  assign items_52 = block[26];
  assign items_53 = block[74];
  assign items_54 = block[27];
  assign items_55 = block[75];
  assign items_56 = block[28];
  assign items_57 = block[76];
  assign items_58 = block[29];
  assign items_59 = block[77];
  assign items_60 = block[30];
  assign items_61 = block[78];
  assign items_62 = block[31];
  assign items_63 = block[79];
  assign items_64 = block[32];
  assign items_65 = block[80];
  assign items_66 = block[33];
  assign items_67 = block[81];
  assign items_68 = block[34];
  assign items_69 = block[82];
  assign items_70 = block[35];
  assign items_71 = block[83];
  assign items_72 = block[36];
  assign items_73 = block[84];
  assign items_74 = block[37];
  assign items_75 = block[85];
  assign items_76 = block[38];
  assign items_77 = block[86];
  assign items_78 = block[39];
  assign items_79 = block[87];
  assign items_80 = block[40];
  assign items_81 = block[88];
  assign items_82 = block[41];
  assign items_83 = block[89];
  assign items_84 = block[42];
  assign items_85 = block[90];
  assign items_86 = block[43];
  assign items_87 = block[91];
  assign items_88 = block[44];
  assign items_89 = block[92];
  assign items_90 = block[45];
  assign items_91 = block[93];
  assign items_92 = block[46];
  assign items_93 = block[94];
  assign items_94 = block[47];
  assign items_95 = block[95];
  assign rows_0 = {items_47, items_46, items_45, items_44, items_43, items_42, items_41, items_40,
      items_39, items_38, items_37, items_36, items_35, items_34, items_33, items_32, items_31,
      items_30, items_29, items_28, items_27, items_26, items_25, items_24, items_23, items_22,
      items_21, items_20, items_19, items_18, items_17, items_16, items_15, items_14, items_13,
      items_12, items_11, items_10, items_9, items_8, items_7, items_6, items_5, items_4, items_3,
      items_2, items_1, items_0};
  assign rows_1 = {items_95, items_94, items_93, items_92, items_91, items_90, items_89, items_88,
      items_87, items_86, items_85, items_84, items_83, items_82, items_81, items_80, items_79,
      items_78, items_77, items_76, items_75, items_74, items_73, items_72, items_71, items_70,
      items_69, items_68, items_67, items_66, items_65, items_64, items_63, items_62, items_61,
      items_60, items_59, items_58, items_57, items_56, items_55, items_54, items_53, items_52,
      items_51, items_50, items_49, items_48};
  assign ready = !giving_0;
  assign valid = giving_0;
  assign row = count ? rows_1 : rows_0;

  always @(posedge clk) begin
    if (advance & give) begin
      block <= {given, block[95:48]};
    end
    if (advance & (give | giving_0)) begin
      count <= count + 1'b1;
      if (completes) begin
        count <= 1'b0;
        giving_0 <= !giving_0;
      end
    end
    if (rst) begin
      count <= 1'b0;
      giving_0 <= 1'b0;
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_wimax_2304_1920_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [47:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [47:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [47:0] memory_words [0:63];
  reg [47:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {48{1'bx}};
`endif
  end
endmodule

// Steps are those of a lane.
module ldpc_decoder_wimax_2304_1920_checks (
  input  wire clk,
  input  wire rst,
  input  wire coming,               // Two clocks before step 0: a word is coming, it is its layer's
                                    // last, the pass is the first, and the pass only checks.
  input  wire closes,               // Two clocks before step 0: a word is coming, it is its layer's
                                    // last, the pass is the first, and the pass only checks.
  input  wire first_pass,           // Two clocks before step 0: a word is coming, it is its layer's
                                    // last, the pass is the first, and the pass only checks.
  input  wire checking,             // Two clocks before step 0: a word is coming, it is its layer's
                                    // last, the pass is the first, and the pass only checks.
  input  wire [383:0] totals,       // Step 0.
  input  wire [5:0] word,           // Step 1.
  output wire failed,               // Step 4: a check failed in a pass whose verdict counts.
  output wire write,                // Step 5: a word to write back.
  output wire [5:0] written_word,
  output wire [383:0] sums,
  output wire [47:0] were_negative  // Step 6.
);
  localparam [7:0] LAST_ADDRESS = 8'd159;

  reg  [7:0] old_address;
  reg  [7:0] new_address;
  reg  [4:0] tail;
  reg  [4:0] head;
  reg  [4:0] limit;
  reg  [4:0] place;
  reg  [4:0] queued_places_0;
  reg  [4:0] queued_places_1;
  reg  [5:0] words_0;
  reg  [5:0] words_1;
  reg  [3:0] valid;    // Bit `i` belongs to step `i - 1`.
  reg  [4:0] closing;
  reg  [4:0] mute;
  reg  [2:0] writing;  // Bit `i` belongs to step `i + 3`.
  reg  forget;
  reg  first;
  reg  failure;
  wire [8:0] opinions_0;
  wire odd_0;
  wire [4:0] new_messages_0;
  wire [7:0] new_totals_0;
  wire old_signs_0;
  wire [8:0] opinions_1;
  wire odd_1;
  wire [4:0] new_messages_1;
  wire [7:0] new_totals_1;
  wire old_signs_1;
  wire [8:0] opinions_2;
  wire odd_2;
  wire [4:0] new_messages_2;
  wire [7:0] new_totals_2;
  wire old_signs_2;
  wire [8:0] opinions_3;
  wire odd_3;
  wire [4:0] new_messages_3;
  wire [7:0] new_totals_3;
  wire old_signs_3;
  wire [8:0] opinions_4;
  wire odd_4;
  wire [4:0] new_messages_4;
  wire [7:0] new_totals_4;
  wire old_signs_4;
  wire [8:0] opinions_5;
  wire odd_5;
  wire [4:0] new_messages_5;
  wire [7:0] new_totals_5;
  wire old_signs_5;
  wire [8:0] opinions_6;
  wire odd_6;
  wire [4:0] new_messages_6;
  wire [7:0] new_totals_6;
  wire old_signs_6;
  wire [8:0] opinions_7;
  wire odd_7;
  wire [4:0] new_messages_7;
  wire [7:0] new_totals_7;
  wire old_signs_7;
  wire [8:0] opinions_8;
  wire odd_8;
  wire [4:0] new_messages_8;
  wire [7:0] new_totals_8;
  wire old_signs_8;
  wire [8:0] opinions_9;
  wire odd_9;
  wire [4:0] new_messages_9;
  wire [7:0] new_totals_9;
  wire old_signs_9;
  wire [8:0] opinions_10;
  wire odd_10;
  wire [4:0] new_messages_10;
  wire [7:0] new_totals_10;
  wire old_signs_10;
  wire [8:0] opinions_11;
  wire odd_11;
  wire [4:0] new_messages_11;
  wire [7:0] new_totals_11;
  wire old_signs_11;
  wire [8:0] opinions_12;
  wire odd_12;
  wire [4:0] new_messages_12;
  wire [7:0] new_totals_12;
  wire old_signs_12;
  wire [8:0] opinions_13;
  wire odd_13;
  wire [4:0] new_messages_13;
  wire [7:0] new_totals_13;
  wire old_signs_13;
  wire [8:0] opinions_14;
  wire odd_14;
  wire [4:0] new_messages_14;
  wire [7:0] new_totals_14;
  wire old_signs_14;
  wire [8:0] opinions_15;
  wire odd_15;
  wire [4:0] new_messages_15;
  wire [7:0] new_totals_15;
  wire old_signs_15;
  wire [8:0] opinions_16;
  wire odd_16;
  wire [4:0] new_messages_16;
  wire [7:0] new_totals_16;
  wire old_signs_16;
  wire [8:0] opinions_17;
  wire odd_17;
  wire [4:0] new_messages_17;
  wire [7:0] new_totals_17;
  wire old_signs_17;
  wire [8:0] opinions_18;
  wire odd_18;
  wire [4:0] new_messages_18;
  wire [7:0] new_totals_18;
  wire old_signs_18;
  wire [8:0] opinions_19;
  wire odd_19;
  wire [4:0] new_messages_19;
  wire [7:0] new_totals_19;
  wire old_signs_19;
  wire [8:0] opinions_20;
  wire odd_20;
  wire [4:0] new_messages_20;
  wire [7:0] new_totals_20;
  wire old_signs_20;
  wire [8:0] opinions_21;
  wire odd_21;
  wire [4:0] new_messages_21;
  wire [7:0] new_totals_21;
  wire old_signs_21;
  wire [8:0] opinions_22;
  wire odd_22;
  wire [4:0] new_messages_22;
  wire [7:0] new_totals_22;
  wire old_signs_22;
  wire [8:0] opinions_23;
  wire odd_23;
  wire [4:0] new_messages_23;
  wire [7:0] new_totals_23;
  wire old_signs_23;
  wire [8:0] opinions_24;
  wire odd_24;
  wire [4:0] new_messages_24;
  wire [7:0] new_totals_24;
  wire old_signs_24;
  wire [8:0] opinions_25;
  wire odd_25;
  wire [4:0] new_messages_25;
  wire [7:0] new_totals_25;
  wire old_signs_25;
  wire [8:0] opinions_26;
  wire odd_26;
  wire [4:0] new_messages_26;
  wire [7:0] new_totals_26;
  wire old_signs_26;
  wire [8:0] opinions_27;
  wire odd_27;
  wire [4:0] new_messages_27;
  wire [7:0] new_totals_27;
  wire old_signs_27;
  wire [8:0] opinions_28;
  wire odd_28;
  wire [4:0] new_messages_28;
  wire [7:0] new_totals_28;
  wire old_signs_28;
  wire [8:0] opinions_29;
  wire odd_29;
  wire [4:0] new_messages_29;
  wire [7:0] new_totals_29;
  wire old_signs_29;
  wire [8:0] opinions_30;
  wire odd_30;
  wire [4:0] new_messages_30;
  wire [7:0] new_totals_30;
  wire old_signs_30;
  wire [8:0] opinions_31;
  wire odd_31;
  wire [4:0] new_messages_31;
  wire [7:0] new_totals_31;
  wire old_signs_31;
  wire [8:0] opinions_32;
  wire odd_32;
  wire [4:0] new_messages_32;
  wire [7:0] new_totals_32;
  wire old_signs_32;
  wire [8:0] opinions_33;
  wire odd_33;
  wire [4:0] new_messages_33;
  wire [7:0] new_totals_33;
  wire old_signs_33;
  wire [8:0] opinions_34;
  wire odd_34;
  wire [4:0] new_messages_34;
  wire [7:0] new_totals_34;
  wire old_signs_34;
  wire [8:0] opinions_35;
  wire odd_35;
  wire [4:0] new_messages_35;
  wire [7:0] new_totals_35;
  wire old_signs_35;
  wire [8:0] opinions_36;
  wire odd_36;
  wire [4:0] new_messages_36;
  wire [7:0] new_totals_36;
  wire old_signs_36;
  wire [8:0] opinions_37;
  wire odd_37;
  wire [4:0] new_messages_37;
  wire [7:0] new_totals_37;
  wire old_signs_37;
  wire [8:0] opinions_38;
  wire odd_38;
  wire [4:0] new_messages_38;
  wire [7:0] new_totals_38;
  wire old_signs_38;
  wire [8:0] opinions_39;
  wire odd_39;
  wire [4:0] new_messages_39;
  wire [7:0] new_totals_39;
  wire old_signs_39;
  wire [8:0] opinions_40;
  wire odd_40;
  wire [4:0] new_messages_40;
  wire [7:0] new_totals_40;
  wire old_signs_40;
  wire [8:0] opinions_41;
  wire odd_41;
  wire [4:0] new_messages_41;
  wire [7:0] new_totals_41;
  wire old_signs_41;
  wire [8:0] opinions_42;
  wire odd_42;
  wire [4:0] new_messages_42;
  wire [7:0] new_totals_42;
  wire old_signs_42;
  wire [8:0] opinions_43;
  wire odd_43;
  wire [4:0] new_messages_43;
  wire [7:0] new_totals_43;
  wire old_signs_43;
  wire [8:0] opinions_44;
  wire odd_44;
  wire [4:0] new_messages_44;
  wire [7:0] new_totals_44;
  wire old_signs_44;
  wire [8:0] opinions_45;
  wire odd_45;
  wire [4:0] new_messages_45;
  wire [7:0] new_totals_45;
  wire old_signs_45;
  wire [8:0] opinions_46;
  wire odd_46;
  wire [4:0] new_messages_46;
  wire [7:0] new_totals_46;
  wire old_signs_46;
  wire [8:0] opinions_47;
  wire odd_47;
  wire [4:0] new_messages_47;
  wire [7:0] new_totals_47;
  wire old_signs_47;
  wire [239:0] messages_read_data;
  wire [437:0] queue_read_data;

  assign failed = failure;
  assign write = writing[2];
  assign written_word = words_1;
  assign sums = {new_totals_47, new_totals_46, new_totals_45, new_totals_44, new_totals_43,
      new_totals_42, new_totals_41, new_totals_40, new_totals_39, new_totals_38, new_totals_37,
      new_totals_36, new_totals_35, new_totals_34, new_totals_33, new_totals_32, new_totals_31,
      new_totals_30, new_totals_29, new_totals_28, new_totals_27, new_totals_26, new_totals_25,
      new_totals_24, new_totals_23, new_totals_22, new_totals_21, new_totals_20, new_totals_19,
      new_totals_18, new_totals_17, new_totals_16, new_totals_15, new_totals_14, new_totals_13,
      new_totals_12, new_totals_11, new_totals_10, new_totals_9, new_totals_8, new_totals_7,
      new_totals_6, new_totals_5, new_totals_4, new_totals_3, new_totals_2, new_totals_1,
      new_totals_0};
  assign were_negative = {old_signs_47, old_signs_46, old_signs_45, old_signs_44, old_signs_43,
      old_signs_42, old_signs_41, old_signs_40, old_signs_39, old_signs_38, old_signs_37,
      old_signs_36, old_signs_35, old_signs_34, old_signs_33, old_signs_32, old_signs_31,
      old_signs_30, old_signs_29, old_signs_28, old_signs_27, old_signs_26, old_signs_25,
      old_signs_24, old_signs_23, old_signs_22, old_signs_21, old_signs_20, old_signs_19,
      old_signs_18, old_signs_17, old_signs_16, old_signs_15, old_signs_14, old_signs_13,
      old_signs_12, old_signs_11, old_signs_10, old_signs_9, old_signs_8, old_signs_7, old_signs_6,
      old_signs_5, old_signs_4, old_signs_3, old_signs_2, old_signs_1, old_signs_0};

  wire [47:0] failure_fields = {odd_47, odd_46, odd_45, odd_44, odd_43, odd_42, odd_41, odd_40,
      odd_39, odd_38, odd_37, odd_36, odd_35, odd_34, odd_33, odd_32, odd_31, odd_30, odd_29,
      odd_28, odd_27, odd_26, odd_25, odd_24, odd_23, odd_22, odd_21, odd_20, odd_19, odd_18,
      odd_17, odd_16, odd_15, odd_14, odd_13, odd_12, odd_11, odd_10, odd_9, odd_8, odd_7, odd_6,
      odd_5, odd_4, odd_3, odd_2, odd_1, odd_0};

  always @(posedge clk) begin
    valid <= {valid[2:0], coming};
    closing <= {closing[3:0], closes};
    mute <= {mute[3:0], checking};
    forget <= first_pass | checking;
    if (coming) begin
      old_address <= old_address + 8'd1;
      if (old_address == LAST_ADDRESS) begin
        old_address <= 8'd0;
      end
    end
    tail <= tail + {4'd0, valid[2]};
    place <= tail;
    if (closing[2]) begin
      limit <= tail + 5'd1;
    end
    if (valid[3]) begin
      first <= closing[3];
    end
    failure <= closing[4] & (|failure_fields);
    head <= head + {4'd0, (head != limit)};
    writing <= {writing[1:0], (head != limit)};
    queued_places_0 <= head;
    queued_places_1 <= queued_places_0;
    words_0 <= queue_read_data[5:0];
    words_1 <= words_0;
    if (writing[2]) begin
      new_address <= new_address + 8'd1;
      if (new_address == LAST_ADDRESS) begin
        new_address <= 8'd0;
      end
    end
    if (rst) begin
      valid <= 4'd0;
      closing <= 5'd0;
      writing <= 3'd0;
      old_address <= 8'd0;
      new_address <= 8'd0;
      tail <= 5'd0;
      head <= 5'd0;
      limit <= 5'd0;
      first <= 1'b1;
    end
  end

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_0 (
    .clk(clk),
    .old(messages_read_data[4:0]),
    .forget(forget),
    .total(totals[7:0]),
    .opinion(opinions_0),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_0),
    .queued(queue_read_data[14:6]),
    .queued_place(queued_places_1),
    .message(new_messages_0),
    .sum(new_totals_0),
    .was_negative(old_signs_0)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_1 (
    .clk(clk),
    .old(messages_read_data[9:5]),
    .forget(forget),
    .total(totals[15:8]),
    .opinion(opinions_1),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_1),
    .queued(queue_read_data[23:15]),
    .queued_place(queued_places_1),
    .message(new_messages_1),
    .sum(new_totals_1),
    .was_negative(old_signs_1)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_2 (
    .clk(clk),
    .old(messages_read_data[14:10]),
    .forget(forget),
    .total(totals[23:16]),
    .opinion(opinions_2),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_2),
    .queued(queue_read_data[32:24]),
    .queued_place(queued_places_1),
    .message(new_messages_2),
    .sum(new_totals_2),
    .was_negative(old_signs_2)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_3 (
    .clk(clk),
    .old(messages_read_data[19:15]),
    .forget(forget),
    .total(totals[31:24]),
    .opinion(opinions_3),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_3),
    .queued(queue_read_data[41:33]),
    .queued_place(queued_places_1),
    .message(new_messages_3),
    .sum(new_totals_3),
    .was_negative(old_signs_3)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_4 (
    .clk(clk),
    .old(messages_read_data[24:20]),
    .forget(forget),
    .total(totals[39:32]),
    .opinion(opinions_4),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_4),
    .queued(queue_read_data[50:42]),
    .queued_place(queued_places_1),
    .message(new_messages_4),
    .sum(new_totals_4),
    .was_negative(old_signs_4)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_5 (
    .clk(clk),
    .old(messages_read_data[29:25]),
    .forget(forget),
    .total(totals[47:40]),
    .opinion(opinions_5),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_5),
    .queued(queue_read_data[59:51]),
    .queued_place(queued_places_1),
    .message(new_messages_5),
    .sum(new_totals_5),
    .was_negative(old_signs_5)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_6 (
    .clk(clk),
    .old(messages_read_data[34:30]),
    .forget(forget),
    .total(totals[55:48]),
    .opinion(opinions_6),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_6),
    .queued(queue_read_data[68:60]),
    .queued_place(queued_places_1),
    .message(new_messages_6),
    .sum(new_totals_6),
    .was_negative(old_signs_6)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_7 (
    .clk(clk),
    .old(messages_read_data[39:35]),
    .forget(forget),
    .total(totals[63:56]),
    .opinion(opinions_7),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_7),
    .queued(queue_read_data[77:69]),
    .queued_place(queued_places_1),
    .message(new_messages_7),
    .sum(new_totals_7),
    .was_negative(old_signs_7)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_8 (
    .clk(clk),
    .old(messages_read_data[44:40]),
    .forget(forget),
    .total(totals[71:64]),
    .opinion(opinions_8),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_8),
    .queued(queue_read_data[86:78]),
    .queued_place(queued_places_1),
    .message(new_messages_8),
    .sum(new_totals_8),
    .was_negative(old_signs_8)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_9 (
    .clk(clk),
    .old(messages_read_data[49:45]),
    .forget(forget),
    .total(totals[79:72]),
    .opinion(opinions_9),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_9),
    .queued(queue_read_data[95:87]),
    .queued_place(queued_places_1),
    .message(new_messages_9),
    .sum(new_totals_9),
    .was_negative(old_signs_9)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_10 (
    .clk(clk),
    .old(messages_read_data[54:50]),
    .forget(forget),
    .total(totals[87:80]),
    .opinion(opinions_10),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_10),
    .queued(queue_read_data[104:96]),
    .queued_place(queued_places_1),
    .message(new_messages_10),
    .sum(new_totals_10),
    .was_negative(old_signs_10)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_11 (
    .clk(clk),
    .old(messages_read_data[59:55]),
    .forget(forget),
    .total(totals[95:88]),
    .opinion(opinions_11),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_11),
    .queued(queue_read_data[113:105]),
    .queued_place(queued_places_1),
    .message(new_messages_11),
    .sum(new_totals_11),
    .was_negative(old_signs_11)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_12 (
    .clk(clk),
    .old(messages_read_data[64:60]),
    .forget(forget),
    .total(totals[103:96]),
    .opinion(opinions_12),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_12),
    .queued(queue_read_data[122:114]),
    .queued_place(queued_places_1),
    .message(new_messages_12),
    .sum(new_totals_12),
    .was_negative(old_signs_12)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_13 (
    .clk(clk),
    .old(messages_read_data[69:65]),
    .forget(forget),
    .total(totals[111:104]),
    .opinion(opinions_13),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_13),
    .queued(queue_read_data[131:123]),
    .queued_place(queued_places_1),
    .message(new_messages_13),
    .sum(new_totals_13),
    .was_negative(old_signs_13)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_14 (
    .clk(clk),
    .old(messages_read_data[74:70]),
    .forget(forget),
    .total(totals[119:112]),
    .opinion(opinions_14),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_14),
    .queued(queue_read_data[140:132]),
    .queued_place(queued_places_1),
    .message(new_messages_14),
    .sum(new_totals_14),
    .was_negative(old_signs_14)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_15 (
    .clk(clk),
    .old(messages_read_data[79:75]),
    .forget(forget),
    .total(totals[127:120]),
    .opinion(opinions_15),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_15),
    .queued(queue_read_data[149:141]),
    .queued_place(queued_places_1),
    .message(new_messages_15),
    .sum(new_totals_15),
    .was_negative(old_signs_15)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_16 (
    .clk(clk),
    .old(messages_read_data[84:80]),
    .forget(forget),
    .total(totals[135:128]),
    .opinion(opinions_16),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_16),
    .queued(queue_read_data[158:150]),
    .queued_place(queued_places_1),
    .message(new_messages_16),
    .sum(new_totals_16),
    .was_negative(old_signs_16)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_17 (
    .clk(clk),
    .old(messages_read_data[89:85]),
    .forget(forget),
    .total(totals[143:136]),
    .opinion(opinions_17),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_17),
    .queued(queue_read_data[167:159]),
    .queued_place(queued_places_1),
    .message(new_messages_17),
    .sum(new_totals_17),
    .was_negative(old_signs_17)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_18 (
    .clk(clk),
    .old(messages_read_data[94:90]),
    .forget(forget),
    .total(totals[151:144]),
    .opinion(opinions_18),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_18),
    .queued(queue_read_data[176:168]),
    .queued_place(queued_places_1),
    .message(new_messages_18),
    .sum(new_totals_18),
    .was_negative(old_signs_18)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_19 (
    .clk(clk),
    .old(messages_read_data[99:95]),
    .forget(forget),
    .total(totals[159:152]),
    .opinion(opinions_19),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_19),
    .queued(queue_read_data[185:177]),
    .queued_place(queued_places_1),
    .message(new_messages_19),
    .sum(new_totals_19),
    .was_negative(old_signs_19)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_20 (
    .clk(clk),
    .old(messages_read_data[104:100]),
    .forget(forget),
    .total(totals[167:160]),
    .opinion(opinions_20),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_20),
    .queued(queue_read_data[194:186]),
    .queued_place(queued_places_1),
    .message(new_messages_20),
    .sum(new_totals_20),
    .was_negative(old_signs_20)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_21 (
    .clk(clk),
    .old(messages_read_data[109:105]),
    .forget(forget),
    .total(totals[175:168]),
    .opinion(opinions_21),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_21),
    .queued(queue_read_data[203:195]),
    .queued_place(queued_places_1),
    .message(new_messages_21),
    .sum(new_totals_21),
    .was_negative(old_signs_21)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_22 (
    .clk(clk),
    .old(messages_read_data[114:110]),
    .forget(forget),
    .total(totals[183:176]),
    .opinion(opinions_22),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_22),
    .queued(queue_read_data[212:204]),
    .queued_place(queued_places_1),
    .message(new_messages_22),
    .sum(new_totals_22),
    .was_negative(old_signs_22)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_23 (
    .clk(clk),
    .old(messages_read_data[119:115]),
    .forget(forget),
    .total(totals[191:184]),
    .opinion(opinions_23),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_23),
    .queued(queue_read_data[221:213]),
    .queued_place(queued_places_1),
    .message(new_messages_23),
    .sum(new_totals_23),
    .was_negative(old_signs_23)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_24 (
    .clk(clk),
    .old(messages_read_data[124:120]),
    .forget(forget),
    .total(totals[199:192]),
    .opinion(opinions_24),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_24),
    .queued(queue_read_data[230:222]),
    .queued_place(queued_places_1),
    .message(new_messages_24),
    .sum(new_totals_24),
    .was_negative(old_signs_24)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_25 (
    .clk(clk),
    .old(messages_read_data[129:125]),
    .forget(forget),
    .total(totals[207:200]),
    .opinion(opinions_25),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_25),
    .queued(queue_read_data[239:231]),
    .queued_place(queued_places_1),
    .message(new_messages_25),
    .sum(new_totals_25),
    .was_negative(old_signs_25)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_26 (
    .clk(clk),
    .old(messages_read_data[134:130]),
    .forget(forget),
    .total(totals[215:208]),
    .opinion(opinions_26),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_26),
    .queued(queue_read_data[248:240]),
    .queued_place(queued_places_1),
    .message(new_messages_26),
    .sum(new_totals_26),
    .was_negative(old_signs_26)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_27 (
    .clk(clk),
    .old(messages_read_data[139:135]),
    .forget(forget),
    .total(totals[223:216]),
    .opinion(opinions_27),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_27),
    .queued(queue_read_data[257:249]),
    .queued_place(queued_places_1),
    .message(new_messages_27),
    .sum(new_totals_27),
    .was_negative(old_signs_27)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_28 (
    .clk(clk),
    .old(messages_read_data[144:140]),
    .forget(forget),
    .total(totals[231:224]),
    .opinion(opinions_28),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_28),
    .queued(queue_read_data[266:258]),
    .queued_place(queued_places_1),
    .message(new_messages_28),
    .sum(new_totals_28),
    .was_negative(old_signs_28)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_29 (
    .clk(clk),
    .old(messages_read_data[149:145]),
    .forget(forget),
    .total(totals[239:232]),
    .opinion(opinions_29),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_29),
    .queued(queue_read_data[275:267]),
    .queued_place(queued_places_1),
    .message(new_messages_29),
    .sum(new_totals_29),
    .was_negative(old_signs_29)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_30 (
    .clk(clk),
    .old(messages_read_data[154:150]),
    .forget(forget),
    .total(totals[247:240]),
    .opinion(opinions_30),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_30),
    .queued(queue_read_data[284:276]),
    .queued_place(queued_places_1),
    .message(new_messages_30),
    .sum(new_totals_30),
    .was_negative(old_signs_30)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_31 (
    .clk(clk),
    .old(messages_read_data[159:155]),
    .forget(forget),
    .total(totals[255:248]),
    .opinion(opinions_31),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_31),
    .queued(queue_read_data[293:285]),
    .queued_place(queued_places_1),
    .message(new_messages_31),
    .sum(new_totals_31),
    .was_negative(old_signs_31)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_32 (
    .clk(clk),
    .old(messages_read_data[164:160]),
    .forget(forget),
    .total(totals[263:256]),
    .opinion(opinions_32),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_32),
    .queued(queue_read_data[302:294]),
    .queued_place(queued_places_1),
    .message(new_messages_32),
    .sum(new_totals_32),
    .was_negative(old_signs_32)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_33 (
    .clk(clk),
    .old(messages_read_data[169:165]),
    .forget(forget),
    .total(totals[271:264]),
    .opinion(opinions_33),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_33),
    .queued(queue_read_data[311:303]),
    .queued_place(queued_places_1),
    .message(new_messages_33),
    .sum(new_totals_33),
    .was_negative(old_signs_33)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_34 (
    .clk(clk),
    .old(messages_read_data[174:170]),
    .forget(forget),
    .total(totals[279:272]),
    .opinion(opinions_34),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_34),
    .queued(queue_read_data[320:312]),
    .queued_place(queued_places_1),
    .message(new_messages_34),
    .sum(new_totals_34),
    .was_negative(old_signs_34)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_35 (
    .clk(clk),
    .old(messages_read_data[179:175]),
    .forget(forget),
    .total(totals[287:280]),
    .opinion(opinions_35),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_35),
    .queued(queue_read_data[329:321]),
    .queued_place(queued_places_1),
    .message(new_messages_35),
    .sum(new_totals_35),
    .was_negative(old_signs_35)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_36 (
    .clk(clk),
    .old(messages_read_data[184:180]),
    .forget(forget),
    .total(totals[295:288]),
    .opinion(opinions_36),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_36),
    .queued(queue_read_data[338:330]),
    .queued_place(queued_places_1),
    .message(new_messages_36),
    .sum(new_totals_36),
    .was_negative(old_signs_36)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_37 (
    .clk(clk),
    .old(messages_read_data[189:185]),
    .forget(forget),
    .total(totals[303:296]),
    .opinion(opinions_37),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_37),
    .queued(queue_read_data[347:339]),
    .queued_place(queued_places_1),
    .message(new_messages_37),
    .sum(new_totals_37),
    .was_negative(old_signs_37)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_38 (
    .clk(clk),
    .old(messages_read_data[194:190]),
    .forget(forget),
    .total(totals[311:304]),
    .opinion(opinions_38),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_38),
    .queued(queue_read_data[356:348]),
    .queued_place(queued_places_1),
    .message(new_messages_38),
    .sum(new_totals_38),
    .was_negative(old_signs_38)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_39 (
    .clk(clk),
    .old(messages_read_data[199:195]),
    .forget(forget),
    .total(totals[319:312]),
    .opinion(opinions_39),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_39),
    .queued(queue_read_data[365:357]),
    .queued_place(queued_places_1),
    .message(new_messages_39),
    .sum(new_totals_39),
    .was_negative(old_signs_39)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_40 (
    .clk(clk),
    .old(messages_read_data[204:200]),
    .forget(forget),
    .total(totals[327:320]),
    .opinion(opinions_40),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_40),
    .queued(queue_read_data[374:366]),
    .queued_place(queued_places_1),
    .message(new_messages_40),
    .sum(new_totals_40),
    .was_negative(old_signs_40)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_41 (
    .clk(clk),
    .old(messages_read_data[209:205]),
    .forget(forget),
    .total(totals[335:328]),
    .opinion(opinions_41),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_41),
    .queued(queue_read_data[383:375]),
    .queued_place(queued_places_1),
    .message(new_messages_41),
    .sum(new_totals_41),
    .was_negative(old_signs_41)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_42 (
    .clk(clk),
    .old(messages_read_data[214:210]),
    .forget(forget),
    .total(totals[343:336]),
    .opinion(opinions_42),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_42),
    .queued(queue_read_data[392:384]),
    .queued_place(queued_places_1),
    .message(new_messages_42),
    .sum(new_totals_42),
    .was_negative(old_signs_42)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_43 (
    .clk(clk),
    .old(messages_read_data[219:215]),
    .forget(forget),
    .total(totals[351:344]),
    .opinion(opinions_43),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_43),
    .queued(queue_read_data[401:393]),
    .queued_place(queued_places_1),
    .message(new_messages_43),
    .sum(new_totals_43),
    .was_negative(old_signs_43)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_44 (
    .clk(clk),
    .old(messages_read_data[224:220]),
    .forget(forget),
    .total(totals[359:352]),
    .opinion(opinions_44),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_44),
    .queued(queue_read_data[410:402]),
    .queued_place(queued_places_1),
    .message(new_messages_44),
    .sum(new_totals_44),
    .was_negative(old_signs_44)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_45 (
    .clk(clk),
    .old(messages_read_data[229:225]),
    .forget(forget),
    .total(totals[367:360]),
    .opinion(opinions_45),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_45),
    .queued(queue_read_data[419:411]),
    .queued_place(queued_places_1),
    .message(new_messages_45),
    .sum(new_totals_45),
    .was_negative(old_signs_45)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_46 (
    .clk(clk),
    .old(messages_read_data[234:230]),
    .forget(forget),
    .total(totals[375:368]),
    .opinion(opinions_46),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_46),
    .queued(queue_read_data[428:420]),
    .queued_place(queued_places_1),
    .message(new_messages_46),
    .sum(new_totals_46),
    .was_negative(old_signs_46)
  );

  ldpc_decoder_wimax_2304_1920_lanes u_lanes_47 (
    .clk(clk),
    .old(messages_read_data[239:235]),
    .forget(forget),
    .total(totals[383:376]),
    .opinion(opinions_47),
    .mute(mute[2]),
    .gather(valid[3]),
    .first(first),
    .place(place),
    .close(closing[4]),
    .odd(odd_47),
    .queued(queue_read_data[437:429]),
    .queued_place(queued_places_1),
    .message(new_messages_47),
    .sum(new_totals_47),
    .was_negative(old_signs_47)
  );

  ldpc_decoder_wimax_2304_1920_messages u_messages (
    .clk(clk),
    .write(writing[2]),
    .write_address(new_address),
    .write_data({new_messages_47, new_messages_46, new_messages_45, new_messages_44,
        new_messages_43, new_messages_42, new_messages_41, new_messages_40, new_messages_39,
        new_messages_38, new_messages_37, new_messages_36, new_messages_35, new_messages_34,
        new_messages_33, new_messages_32, new_messages_31, new_messages_30, new_messages_29,
        new_messages_28, new_messages_27, new_messages_26, new_messages_25, new_messages_24,
        new_messages_23, new_messages_22, new_messages_21, new_messages_20, new_messages_19,
        new_messages_18, new_messages_17, new_messages_16, new_messages_15, new_messages_14,
        new_messages_13, new_messages_12, new_messages_11, new_messages_10, new_messages_9,
        new_messages_8, new_messages_7, new_messages_6, new_messages_5, new_messages_4,
        new_messages_3, new_messages_2, new_messages_1, new_messages_0}),
    .read(coming),
    .read_address(old_address),
    .read_data(messages_read_data)
  );

  ldpc_decoder_wimax_2304_1920_queue u_queue (
    .clk(clk),
    .write(valid[2]),
    .write_address(tail),
    .write_data({opinions_47, opinions_46, opinions_45, opinions_44, opinions_43, opinions_42,
        opinions_41, opinions_40, opinions_39, opinions_38, opinions_37, opinions_36, opinions_35,
        opinions_34, opinions_33, opinions_32, opinions_31, opinions_30, opinions_29, opinions_28,
        opinions_27, opinions_26, opinions_25, opinions_24, opinions_23, opinions_22, opinions_21,
        opinions_20, opinions_19, opinions_18, opinions_17, opinions_16, opinions_15, opinions_14,
        opinions_13, opinions_12, opinions_11, opinions_10, opinions_9, opinions_8, opinions_7,
        opinions_6, opinions_5, opinions_4, opinions_3, opinions_2, opinions_1, opinions_0, word}),
    .read(head != limit),
    .read_address(head),
    .read_data(queue_read_data)
  );

  wire unused = &{1'b0, mute[4]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_wimax_2304_1920_queue (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [4:0] write_address,  // Where to store.
  input  wire [437:0] write_data,   // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,   // Where to load from.
  output wire [437:0] read_data     // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [437:0] memory_words [0:31];
  reg [437:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {438{1'bx}};
`endif
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_wimax_2304_1920_messages (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [239:0] write_data,   // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [239:0] read_data     // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [239:0] memory_words [0:255];
  reg [239:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {240{1'bx}};
`endif
  end
endmodule

// A check's arithmetic. A message is kept in ones' complement, so its sign is an adder's carry.
// Steps are clocks: the check reads its bits in steps 0 to 3, and later writes them in steps 4 to
// 6.
module ldpc_decoder_wimax_2304_1920_lanes (
  input  wire clk,
  input  wire [4:0] old,           // A clock before step 0: the old message, and whether there is
                                   // none.
  input  wire forget,
  input  wire [7:0] total,         // Step 0.
  output wire [8:0] opinion,       // Step 1: the bit's own opinion, above the sign of its total.
  input  wire mute,                // Step 1: the check is to send nothing.
  input  wire gather,              // Step 2: a bit is here, it is the check's first, and its place
                                   // in the queue.
  input  wire first,               // Step 2: a bit is here, it is the check's first, and its place
                                   // in the queue.
  input  wire [4:0] place,
  input  wire close,               // Step 3: the check has all its bits, and whether their totals'
                                   // signs are odd.
  output wire odd,
  input  wire [8:0] queued,        // A clock before step 4: an opinion from the queue.
  input  wire [4:0] queued_place,  // Step 4: the place that it had.
  output wire [4:0] message,       // Step 5: the new message and total.
  output wire [7:0] sum,
  output wire was_negative         // Step 6: the sign of the old total.
);
  localparam [3:0] LARGEST = 4'd14;

  reg  [4:0] undo;
  reg  [4:0] new_1;
  reg  [7:0] own;
  reg  [7:0] waiting;
  reg  [7:0] ready;
  reg  [3:0] size;
  reg  [3:0] least;
  reg  [3:0] second;
  reg  [3:0] usual;
  reg  [3:0] other;
  reg  [4:0] weakest;
  reg  [4:0] favoured;
  reg  negative;
  reg  signs;
  reg  all_signs;
  reg  parity;
  reg  [1:0] early;  // The total's sign at steps 1 and 2, and at steps 4 to 6.
  reg  [2:0] late;
  wire [3:0] chosen;
  wire [4:0] low;

  // The magnitude less the offset, for each opinion that is as narrow as a message.
  function [3:0] sizes_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd2: sizes_table = 4'd1;
      5'd3: sizes_table = 4'd2;
      5'd4: sizes_table = 4'd3;
      5'd5: sizes_table = 4'd4;
      5'd6: sizes_table = 4'd5;
      5'd7: sizes_table = 4'd6;
      5'd8: sizes_table = 4'd7;
      5'd9: sizes_table = 4'd8;
      5'd10: sizes_table = 4'd9;
      5'd11: sizes_table = 4'd10;
      5'd12: sizes_table = 4'd11;
      5'd13: sizes_table = 4'd12;
      5'd14: sizes_table = 4'd13;
      5'd15: sizes_table = 4'd14;
      5'd16: sizes_table = 4'd14;
      5'd17: sizes_table = 4'd14;
      5'd18: sizes_table = 4'd13;
      5'd19: sizes_table = 4'd12;
      5'd20: sizes_table = 4'd11;
      5'd21: sizes_table = 4'd10;
      5'd22: sizes_table = 4'd9;
      5'd23: sizes_table = 4'd8;
      5'd24: sizes_table = 4'd7;
      5'd25: sizes_table = 4'd6;
      5'd26: sizes_table = 4'd5;
      5'd27: sizes_table = 4'd4;
      5'd28: sizes_table = 4'd3;
      5'd29: sizes_table = 4'd2;
      5'd30: sizes_table = 4'd1;
      default: sizes_table = 4'd0;
    endcase
  endfunction

  assign opinion = {own, early[0]};
  assign low = own[4:0];
  assign odd = parity;
  assign chosen = (favoured == queued_place) ? other : usual;
  assign message = new_1;
  wire [8:0] ready_plus_new_1 = {ready, 1'b1} + {{3{new_1[4]}}, new_1, new_1[4]};
  assign sum = ready_plus_new_1[8:1];
  assign was_negative = late[2];

  wire [8:0] total_plus_undo = {total, 1'b1} + {{3{undo[4]}}, undo, undo[4]};
  wire [4:0] size_minus_least = {1'b0, size} - {1'b0, least};
  wire [4:0] size_minus_second = {1'b0, size} - {1'b0, second};

  always @(posedge clk) begin
    undo <= ~old;
    if (forget) begin
      undo <= 5'd0;
    end
    own <= total_plus_undo[8:1];
    early <= {early[0], total[7]};
    negative <= own[7];
    size <= LARGEST;
    if ((own[7:4] == 4'd0) | (own[7:4] == 4'd15)) begin
      size <= sizes_table(low);
    end
    if (mute) begin
      size <= 4'd0;
    end
    if (gather) begin
      signs <= negative ^ (signs & !first);
      parity <= early[1] ^ (parity & !first);
      if (first | size_minus_least[4]) begin
        least <= size;
        weakest <= place;
        second <= least;
      end else if (size_minus_second[4]) begin
        second <= size;
      end
      if (first) begin
        second <= LARGEST;
      end
    end
    if (close) begin
      usual <= least;
      other <= second;
      favoured <= weakest;
      all_signs <= signs;
    end
    waiting <= queued[8:1];
    late <= {late[1:0], queued[0]};
    ready <= waiting;
    new_1 <= {1'b0, chosen};
    if (all_signs ^ waiting[7]) begin
      new_1 <= 5'd31 - {1'b0, chosen};
    end
  end

  wire unused = &{1'b0, ready_plus_new_1[0], size_minus_least[3:0], size_minus_second[3:0],
      total_plus_undo[0]};
endmodule

// Brings lane `turn` to lane 0, and the others along. Each stage takes two bits of `turn`, and a
// clock.
module ldpc_decoder_wimax_2304_1920_turner (
  input  wire clk,
  input  wire [383:0] word,
  input  wire [5:0] turn,
  output wire [383:0] turned
);
  wire [383:0] halfway_0;
  wire [383:0] halfway_1;
  wire [383:0] halfway_2;
  reg  [383:0] held_words_0;
  reg  [383:0] held_words_1;
  reg  [383:0] held_words_2;
  reg  [3:0] held_turns_0;
  reg  [1:0] held_turns_1;

  assign halfway_0 = turn[0] ? {word[7:0], word[383:8]} : word;
  assign halfway_1 = held_turns_0[0] ? {held_words_0[31:0], held_words_0[383:32]} : held_words_0;
  assign halfway_2 = held_turns_1[0] ? {held_words_1[127:0], held_words_1[383:128]} : held_words_1;
  assign turned = held_words_2;

  always @(posedge clk) begin
    held_words_0 <= halfway_0;
    if (turn[1]) begin
      held_words_0 <= {halfway_0[15:0], halfway_0[383:16]};
    end
    held_turns_0 <= turn[5:2];
    held_words_1 <= halfway_1;
    if (held_turns_0[1]) begin
      held_words_1 <= {halfway_1[63:0], halfway_1[383:64]};
    end
    held_turns_1 <= held_turns_0[3:2];
    held_words_2 <= halfway_2;
    if (held_turns_1[1]) begin
      held_words_2 <= {halfway_2[255:0], halfway_2[383:256]};
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module ldpc_decoder_wimax_2304_1920_totals (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [383:0] write_data,   // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [383:0] read_data     // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [383:0] memory_words [0:63];
  reg [383:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {384{1'bx}};
`endif
  end
endmodule

// Runs passes over the matrix until one finds nothing to change, or they run out and one more
// checks the result. Then it reads out the message.
module ldpc_decoder_wimax_2304_1920_program (
  input  wire clk,
  input  wire rst,
  input  wire start,       // The first step comes on the next clock.
  input  wire unrest,      // A check failed or a bit changed.
  output wire reads,       // Age 2.
  output wire closes,      // Age 2.
  output wire unloads,     // Age 2.
  output wire first_pass,  // Age 2.
  output wire checking,    // Age 2.
  output wire [5:0] word,
  output wire [5:0] turn,
  output wire failed,      // The frame's result, until the next start.
  output wire [4:0] iterations
);
  localparam [7:0] FIRST_STEP = 8'd22;
  localparam [4:0] MOST = 5'd20;
  localparam [7:0] NEARLY_A_PASS = 8'd214;
  localparam [1:0] READ = 2'd1;
  localparam [1:0] READ_LAST = 2'd2;
  localparam [1:0] UNLOAD = 2'd3;

  reg  [7:0] step;
  reg  [4:0] count;
  reg  running;
  reg  fetched;
  reg  pass_ends;
  reg  unsettled;
  reg  in_first;
  reg  in_final;
  reg  [1:0] first;       // Bit `i` belongs to age `i + 1`.
  reg  [1:0] final_pass;  // Bit `i` belongs to age `i + 1`.
  reg  [1:0] action;
  reg  [5:0] held_word;
  reg  [5:0] held_turn;
  wire [19:0] rom_read_data;

  assign closes = action == READ_LAST;
  assign reads = (action == READ) | closes;
  assign unloads = action == UNLOAD;
  assign first_pass = first[1];
  assign checking = final_pass[1];
  assign word = held_word;
  assign turn = held_turn;
  assign failed = unsettled;
  assign iterations = count;

  always @(posedge clk) begin
    fetched <= running;
    action <= 2'd0;
    if (fetched) begin
      action <= rom_read_data[1:0];
    end
    held_word <= rom_read_data[7:2];
    held_turn <= rom_read_data[13:8];
    if (first[0]) begin
      held_turn <= rom_read_data[19:14];
    end
    first <= {first[0], in_first};
    final_pass <= {final_pass[0], in_final};
    unsettled <= unsettled | unrest;
    pass_ends <= running & (step == NEARLY_A_PASS);
    step <= step + 8'd1;
    if (&step) begin
      running <= 1'b0;
    end
    if (pass_ends & !in_final & unsettled) begin
      step <= FIRST_STEP;
      unsettled <= 1'b0;
      in_first <= 1'b0;
      if (count == MOST) begin
        in_final <= 1'b1;
      end else begin
        count <= count + 5'd1;
      end
    end
    if (start) begin
      running <= 1'b1;
      step <= FIRST_STEP;
      count <= 5'd1;
      unsettled <= 1'b0;
      in_first <= 1'b1;
      in_final <= 1'b0;
    end
    if (rst) begin
      running <= 1'b0;
      fetched <= 1'b0;
      pass_ends <= 1'b0;
      action <= 2'd0;
    end
  end

  ldpc_decoder_wimax_2304_1920_rom u_rom (
    .clk(clk),
    .read(1'b1),
    .read_address(step),
    .read_data(rom_read_data)
  );
endmodule

// A table in memory.
module ldpc_decoder_wimax_2304_1920_rom (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,  // Where to load from.
  output wire [19:0] read_data     // The word last loaded.
);
  (* no_rw_check *) reg [19:0] memory_words [0:255];
  reg [19:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[22] = 20'h2179;
    memory_words[23] = 20'h49881;
    memory_words[24] = 20'h28c89;
    memory_words[25] = 20'ha00a1;
    memory_words[26] = 20'ha9;
    memory_words[27] = 20'h69d59;
    memory_words[28] = 20'h3140d;
    memory_words[29] = 20'h9675;
    memory_words[30] = 20'h5e625;
    memory_words[31] = 20'ha029;
    memory_words[32] = 20'h12a49;
    memory_words[33] = 20'he05;
    memory_words[34] = 20'h6c215;
    memory_words[35] = 20'hb683d;
    memory_words[36] = 20'had051;
    memory_words[37] = 20'ha5a61;
    memory_words[38] = 20'h4126d;
    memory_words[39] = 20'haa441;
    memory_words[40] = 20'hac91;
    memory_words[41] = 20'h9859e;
    memory_words[42] = 20'h35409;
    memory_words[43] = 20'h62621;
    memory_words[44] = 20'haa545;
    memory_words[45] = 20'had155;
    memory_words[46] = 20'h69d5d;
    memory_words[47] = 20'hd671;
    memory_words[48] = 20'ha02d;
    memory_words[49] = 20'had95;
    memory_words[50] = 20'h9c699;
    memory_words[51] = 20'hba939;
    memory_words[52] = 20'ha5b65;
    memory_words[53] = 20'h45369;
    memory_words[54] = 20'h217d;
    memory_words[55] = 20'h49885;
    memory_words[56] = 20'h28c8d;
    memory_words[57] = 20'ha00a5;
    memory_words[58] = 20'had;
    memory_words[59] = 20'h70311;
    memory_words[60] = 20'h4f01;
    memory_words[61] = 20'h12a4e;
    memory_words[62] = 20'h48a19;
    memory_words[63] = 20'h92479;
    memory_words[64] = 20'h79e81;
    memory_words[65] = 20'h30c89;
    memory_words[66] = 20'hb1;
    memory_words[67] = 20'h1af31;
    memory_words[68] = 20'h34d61;
    memory_words[69] = 20'h4d36d;
    memory_words[70] = 20'h208a1;
    memory_words[71] = 20'haaa3d;
    memory_words[72] = 20'ha9;
    memory_words[73] = 20'h9a609;
    memory_words[74] = 20'hb2c21;
    memory_words[75] = 20'h75d45;
    memory_words[76] = 20'h65955;
    memory_words[77] = 20'h8205d;
    memory_words[78] = 20'h10471;
    memory_words[79] = 20'h5552d;
    memory_words[80] = 20'h59695;
    memory_words[81] = 20'h2499a;
    memory_words[82] = 20'h9e70d;
    memory_words[83] = 20'hb6d25;
    memory_words[84] = 20'h18035;
    memory_words[85] = 20'h34d65;
    memory_words[86] = 20'h28a9d;
    memory_words[87] = 20'h79e41;
    memory_words[88] = 20'h69a51;
    memory_words[89] = 20'h86159;
    memory_words[90] = 20'h4d369;
    memory_words[91] = 20'h14575;
    memory_words[92] = 20'h9247d;
    memory_words[93] = 20'h79e85;
    memory_words[94] = 20'h30c8d;
    memory_words[95] = 20'h5d791;
    memory_words[96] = 20'h48b1d;
    memory_words[97] = 20'hb5;
    memory_words[98] = 20'haaa39;
    memory_words[99] = 20'h59629;
    memory_words[100] = 20'h208a5;
    memory_words[101] = 20'hae;
    memory_words[102] = 20'h20849;
    memory_words[103] = 20'hc379;
    memory_words[104] = 20'h79e81;
    memory_words[105] = 20'h59689;
    memory_words[106] = 20'hb9;
    memory_words[107] = 20'ha2845;
    memory_words[108] = 20'h65955;
    memory_words[109] = 20'h65905;
    memory_words[110] = 20'h5145d;
    memory_words[111] = 20'h24995;
    memory_words[112] = 20'h4516d;
    memory_words[113] = 20'h92471;
    memory_words[114] = 20'h38e15;
    memory_words[115] = 20'h10435;
    memory_words[116] = 20'h8a265;
    memory_words[117] = 20'h82019;
    memory_words[118] = 20'h1c79d;
    memory_words[119] = 20'h9650d;
    memory_words[120] = 20'h34d25;
    memory_words[121] = 20'hb2;
    memory_words[122] = 20'h65901;
    memory_words[123] = 20'h38e11;
    memory_words[124] = 20'h51459;
    memory_words[125] = 20'h45169;
    memory_words[126] = 20'h92475;
    memory_words[127] = 20'h8201d;
    memory_words[128] = 20'h20899;
    memory_words[129] = 20'h2084d;
    memory_words[130] = 20'h65951;
    memory_words[131] = 20'h8e361;
    memory_words[132] = 20'h14531;
    memory_words[133] = 20'hc37d;
    memory_words[134] = 20'h79e85;
    memory_words[135] = 20'h5968d;
    memory_words[136] = 20'h24991;
    memory_words[137] = 20'ha2841;
    memory_words[138] = 20'hbd;
    memory_words[139] = 20'h9a609;
    memory_words[140] = 20'h38e21;
    memory_words[141] = 20'hb6;
    memory_words[142] = 20'haaa29;
    memory_words[143] = 20'hbae49;
    memory_words[144] = 20'h61879;
    memory_words[145] = 20'h30c81;
    memory_words[146] = 20'h8289;
    memory_words[147] = 20'ha28a1;
    memory_words[148] = 20'h9a645;
    memory_words[149] = 20'h75d55;
    memory_words[150] = 20'h59665;
    memory_words[151] = 20'h51495;
    memory_words[152] = 20'h34d39;
    memory_words[153] = 20'h20801;
    memory_words[154] = 20'h7df11;
    memory_words[155] = 20'h38e59;
    memory_words[156] = 20'ha6969;
    memory_words[157] = 20'h86175;
    memory_words[158] = 20'h1451d;
    memory_words[159] = 20'h65999;
    memory_words[160] = 20'hb2c35;
    memory_words[161] = 20'hba;
    memory_words[162] = 20'h24905;
    memory_words[163] = 20'h82015;
    memory_words[164] = 20'h38e3d;
    memory_words[165] = 20'h75d51;
    memory_words[166] = 20'h59661;
    memory_words[167] = 20'haaa6d;
    memory_words[168] = 20'h9a641;
    memory_words[169] = 20'h51491;
    memory_words[170] = 20'h69a9d;
    memory_words[171] = 20'h3cf5d;
    memory_words[172] = 20'h8a271;
    memory_words[173] = 20'h6187d;
    memory_words[174] = 20'h30c85;
    memory_words[175] = 20'h828d;
    memory_words[176] = 20'hbae4d;
    memory_words[177] = 20'haeb2d;
    memory_words[178] = 20'ha28a5;
    memory_words[179] = 20'h18619;
    memory_words[180] = 20'hb2c31;
    memory_words[181] = 20'hbe;
    memory_words[182] = 20'h0;
    memory_words[183] = 20'h0;
    memory_words[184] = 20'h0;
    memory_words[185] = 20'h0;
    memory_words[186] = 20'h0;
    memory_words[187] = 20'h0;
    memory_words[188] = 20'h0;
    memory_words[189] = 20'h0;
    memory_words[190] = 20'h0;
    memory_words[191] = 20'h0;
    memory_words[192] = 20'h0;
    memory_words[193] = 20'h0;
    memory_words[194] = 20'h0;
    memory_words[195] = 20'h0;
    memory_words[196] = 20'h0;
    memory_words[197] = 20'h0;
    memory_words[198] = 20'h0;
    memory_words[199] = 20'h0;
    memory_words[200] = 20'h0;
    memory_words[201] = 20'h0;
    memory_words[202] = 20'h0;
    memory_words[203] = 20'h0;
    memory_words[204] = 20'h0;
    memory_words[205] = 20'h0;
    memory_words[206] = 20'h0;
    memory_words[207] = 20'h0;
    memory_words[208] = 20'h0;
    memory_words[209] = 20'h0;
    memory_words[210] = 20'h0;
    memory_words[211] = 20'h0;
    memory_words[212] = 20'h0;
    memory_words[213] = 20'h0;
    memory_words[214] = 20'h0;
    memory_words[215] = 20'h0;
    memory_words[216] = 20'h38e03;
    memory_words[217] = 20'h38e07;
    memory_words[218] = 20'h1c70b;
    memory_words[219] = 20'h2080f;
    memory_words[220] = 20'h5d713;
    memory_words[221] = 20'h5d717;
    memory_words[222] = 20'ha281b;
    memory_words[223] = 20'ha691f;
    memory_words[224] = 20'h38e23;
    memory_words[225] = 20'h3cf27;
    memory_words[226] = 20'h79e2b;
    memory_words[227] = 20'h79e2f;
    memory_words[228] = 20'ha6933;
    memory_words[229] = 20'haaa37;
    memory_words[230] = 20'haeb3b;
    memory_words[231] = 20'haeb3f;
    memory_words[232] = 20'haaa43;
    memory_words[233] = 20'haeb47;
    memory_words[234] = 20'h9a64b;
    memory_words[235] = 20'h9a64f;
    memory_words[236] = 20'h55553;
    memory_words[237] = 20'h59657;
    memory_words[238] = 20'hc35b;
    memory_words[239] = 20'hc35f;
    memory_words[240] = 20'h86163;
    memory_words[241] = 20'h8a267;
    memory_words[242] = 20'h826b;
    memory_words[243] = 20'h826f;
    memory_words[244] = 20'h4d373;
    memory_words[245] = 20'h51477;
    memory_words[246] = 20'h8617b;
    memory_words[247] = 20'h8617f;
    memory_words[248] = 20'h18683;
    memory_words[249] = 20'h18687;
    memory_words[250] = 20'h828b;
    memory_words[251] = 20'h828f;
    memory_words[252] = 20'haaa93;
    memory_words[253] = 20'haeb97;
    memory_words[254] = 20'h3cf9b;
    memory_words[255] = 20'h3cf9f;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Takes a block's rows, and then gives them with their items regrouped. A block of one row passes
// straight through.
module ldpc_decoder_wimax_2304_1920_regroup (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire give,
  input  wire [239:0] given,
  output wire ready,      // It can be given a row, and that row completes a block.
  output wire completes,  // It can be given a row, and that row completes a block.
  output wire valid,
  output wire [239:0] row
);
  localparam [0:0] LAST = 1'b1;

  reg  [479:0] block;
  wire [4:0] items_0;
  wire [4:0] items_1;
  wire [4:0] items_2;
  wire [4:0] items_3;
  wire [4:0] items_4;
  wire [4:0] items_5;
  wire [4:0] items_6;
  wire [4:0] items_7;
  wire [4:0] items_8;
  wire [4:0] items_9;
  wire [4:0] items_10;
  wire [4:0] items_11;
  wire [4:0] items_12;
  wire [4:0] items_13;
  wire [4:0] items_14;
  wire [4:0] items_15;
  wire [4:0] items_16;
  wire [4:0] items_17;
  wire [4:0] items_18;
  wire [4:0] items_19;
  wire [4:0] items_20;
  wire [4:0] items_21;
  wire [4:0] items_22;
  wire [4:0] items_23;
  wire [4:0] items_24;
  wire [4:0] items_25;
  wire [4:0] items_26;
  wire [4:0] items_27;
  wire [4:0] items_28;
  wire [4:0] items_29;
  wire [4:0] items_30;
  wire [4:0] items_31;
  wire [4:0] items_32;
  wire [4:0] items_33;
  wire [4:0] items_34;
  wire [4:0] items_35;
  wire [4:0] items_36;
  wire [4:0] items_37;
  wire [4:0] items_38;
  wire [4:0] items_39;
  wire [4:0] items_40;
  wire [4:0] items_41;
  wire [4:0] items_42;
  wire [4:0] items_43;
  wire [4:0] items_44;
  wire [4:0] items_45;
  wire [4:0] items_46;
  wire [4:0] items_47;
  wire [4:0] items_48;
  wire [4:0] items_49;
  wire [4:0] items_50;
  wire [4:0] items_51;
  wire [4:0] items_52;
  wire [4:0] items_53;
  wire [4:0] items_54;
  wire [4:0] items_55;
  wire [4:0] items_56;
  wire [4:0] items_57;
  wire [4:0] items_58;
  wire [4:0] items_59;
  wire [4:0] items_60;
  wire [4:0] items_61;
  wire [4:0] items_62;
  wire [4:0] items_63;
  wire [4:0] items_64;
  wire [4:0] items_65;
  wire [4:0] items_66;
  wire [4:0] items_67;
  wire [4:0] items_68;
  wire [4:0] items_69;
  wire [4:0] items_70;
  wire [4:0] items_71;
  wire [4:0] items_72;
  wire [4:0] items_73;
  wire [4:0] items_74;
  wire [4:0] items_75;
  wire [4:0] items_76;
  wire [4:0] items_77;
  wire [4:0] items_78;
  wire [4:0] items_79;
  wire [4:0] items_80;
  wire [4:0] items_81;
  wire [4:0] items_82;
  wire [4:0] items_83;
  wire [4:0] items_84;
  wire [4:0] items_85;
  wire [4:0] items_86;
  wire [4:0] items_87;
  wire [4:0] items_88;
  wire [4:0] items_89;
  wire [4:0] items_90;
  wire [4:0] items_91;
  wire [4:0] items_92;
  wire [4:0] items_93;
  wire [4:0] items_94;
  wire [4:0] items_95;
  wire [239:0] rows_0;
  wire [239:0] rows_1;
  reg  count;
  reg  giving_0;

  assign completes = count == LAST;
  assign items_0 = block[4:0];
  assign items_1 = block[14:10];
  assign items_2 = block[24:20];
  assign items_3 = block[34:30];
  assign items_4 = block[44:40];
  assign items_5 = block[54:50];
  assign items_6 = block[64:60];
  assign items_7 = block[74:70];
  assign items_8 = block[84:80];
  assign items_9 = block[94:90];
  assign items_10 = block[104:100];
  assign items_11 = block[114:110];
  assign items_12 = block[124:120];
  assign items_13 = block[134:130];
  assign items_14 = block[144:140];
  assign items_15 = block[154:150];
  assign items_16 = block[164:160];
  assign items_17 = block[174:170];
  assign items_18 = block[184:180];
  assign items_19 = block[194:190];
  assign items_20 = block[204:200];
  assign items_21 = block[214:210];
  assign items_22 = block[224:220];
  assign items_23 = block[234:230];
  assign items_24 = block[244:240];
  assign items_25 = block[254:250];
  assign items_26 = block[264:260];
  assign items_27 = block[274:270];
  assign items_28 = block[284:280];
  assign items_29 = block[294:290];
  assign items_30 = block[304:300];
  assign items_31 = block[314:310];
  assign items_32 = block[324:320];
  assign items_33 = block[334:330];
  assign items_34 = block[344:340];
  assign items_35 = block[354:350];
  assign items_36 = block[364:360];
  assign items_37 = block[374:370];
  assign items_38 = block[384:380];
  assign items_39 = block[394:390];
  assign items_40 = block[404:400];
  assign items_41 = block[414:410];
  assign items_42 = block[424:420];
  assign items_43 = block[434:430];
  assign items_44 = block[444:440];
  assign items_45 = block[454:450];
  assign items_46 = block[464:460];
  assign items_47 = block[474:470];
  assign items_48 = block[9:5];
  assign items_49 = block[19:15];
  assign items_50 = block[29:25];
  assign items_51 = block[39:35];
  assign items_52 = block[49:45];
  assign items_53 = block[59:55];
  assign items_54 = block[69:65];
  assign items_55 = block[79:75];
  assign items_56 = block[89:85];
  assign items_57 = block[99:95];
  assign items_58 = block[109:105];
  assign items_59 = block[119:115];
  assign items_60 = block[129:125];
  assign items_61 = block[139:135];
  assign items_62 = block[149:145];
  assign items_63 = block[159:155];
  assign items_64 = block[169:165];
  assign items_65 = block[179:175];
  assign items_66 = block[189:185];
  assign items_67 = block[199:195];
  assign items_68 = block[209:205];
  assign items_69 = block[219:215];
  assign items_70 = block[229:225];
  assign items_71 = block[239:235];
  assign items_72 = block[249:245];
  assign items_73 = block[259:255];
  assign items_74 = block[269:265];
  assign items_75 = block[279:275];
  assign items_76 = block[289:285];
  assign items_77 = block[299:295];
  assign items_78 = block[309:305];
  assign items_79 = block[319:315];
  assign items_80 = block[329:325];
  assign items_81 = block[339:335];
  assign items_82 = block[349:345];
  assign items_83 = block[359:355];
  assign items_84 = block[369:365];
  assign items_85 = block[379:375];
  assign items_86 = block[389:385];
  assign items_87 = block[399:395];
  assign items_88 = block[409:405];
  assign items_89 = block[419:415];
  assign items_90 = block[429:425];
  assign items_91 = block[439:435];
  assign items_92 = block[449:445];
  assign items_93 = block[459:455];
  assign items_94 = block[469:465];
  assign items_95 = block[479:475];
  assign rows_0 = {items_47, items_46, items_45, items_44, items_43, items_42, items_41, items_40,
      items_39, items_38, items_37, items_36, items_35, items_34, items_33, items_32, items_31,
      items_30, items_29, items_28, items_27, items_26, items_25, items_24, items_23, items_22,
      items_21, items_20, items_19, items_18, items_17, items_16, items_15, items_14, items_13,
      items_12, items_11, items_10, items_9, items_8, items_7, items_6, items_5, items_4, items_3,
      items_2, items_1, items_0};
  assign rows_1 = {items_95, items_94, items_93, items_92, items_91, items_90, items_89, items_88,
      items_87, items_86, items_85, items_84, items_83, items_82, items_81, items_80, items_79,
      items_78, items_77, items_76, items_75, items_74, items_73, items_72, items_71, items_70,
      items_69, items_68, items_67, items_66, items_65, items_64, items_63, items_62, items_61,
      items_60, items_59, items_58, items_57, items_56, items_55, items_54, items_53, items_52,
      items_51, items_50, items_49, items_48};
  assign ready = !giving_0;
  assign valid = giving_0;
  assign row = count ? rows_1 : rows_0;

  always @(posedge clk) begin
    if (advance & give) begin
      block <= {given, block[479:240]};
    end
    if (advance & (give | giving_0)) begin
      count <= count + 1'b1;
      if (completes) begin
        count <= 1'b0;
        giving_0 <= !giving_0;
      end
    end
    if (rst) begin
      count <= 1'b0;
      giving_0 <= 1'b0;
    end
  end
endmodule

// Makes up a frame that `tlast` ends early with zero beats, so that a lost beat costs one frame.
module ldpc_decoder_wimax_2304_1920_padder (
  input  wire clk,
  input  wire rst,
  input  wire [239:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire ready,  // The core can take a beat.
  input  wire last,   // That beat completes a frame.
  output wire taken,  // The core takes `data` at this edge.
  output wire [239:0] data
);
  reg  filling;

  assign s_axis_tready = ready & !filling;
  assign taken = ready & (filling | s_axis_tvalid);
  assign data = filling ? 240'd0 : s_axis_tdata;

  always @(posedge clk) begin
    if (taken) begin
      filling <= !last & (filling | s_axis_tlast);
    end
    if (rst) begin
      filling <= 1'b0;
    end
  end
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module ldpc_decoder_wimax_2304_1920_slice (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire [47:0] s_axis_tdata,  // Beats in.
  input  wire [5:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [47:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [5:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [54:0] incoming;
  reg  [54:0] shown;
  reg  [54:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[48:1];
  assign m_axis_tuser = shown[54:49];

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
      shown <= 55'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
