// sun_fsk_tx_sun_switched: IEEE 802.15.4g SUN FSK transmitter
// Made by chipwright 0.1.0 with `chipwright gen sun-fsk-tx --code sun-switched`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// SUN FSK transmitter. The encoder fills during the preamble, so the modulator never waits.
module sun_fsk_tx_sun_switched (
  input  wire clk,
  input  wire rst,                  // Drops the frame.
  input  wire [7:0] s_axis_tdata,   // A payload, with its settings beside the last byte.
  input  wire [52:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [25:0] m_axis_tdata,  // I and Q.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [20:0] LEAST_STEP = 21'h10000;

  reg  [52:0] settings;
  wire start;
  wire coded;
  wire in_body;
  wire takes;
  wire body_bit;
  reg  busy;
  reg  starting;
  reg  second;        // The second bit of the encoder's pair is next.
  wire [9:0] preamble;
  reg  [14:0] place;  // The preamble and SFD's symbols after the next.
  wire [1:0] sfd_number;
  wire [15:0] sfd;
  wire serialiser_write;
  wire serialiser_whitened;
  wire serialiser_fits;
  wire serialiser_m_axis_tdata;
  wire serialiser_m_axis_tlast;
  wire serialiser_m_axis_tvalid;
  wire encoder_s_axis_tready;
  wire [1:0] encoder_m_axis_tdata;
  wire [2:0] encoder_m_axis_tuser;
  wire encoder_m_axis_tlast;
  wire encoder_m_axis_tvalid;
  wire whitener_mask;
  wire [20:0] modulator_step;
  wire modulator_take;
  wire [25:0] modulator_m_axis_tdata;
  wire modulator_m_axis_tlast;
  wire modulator_m_axis_tvalid;
  wire advance;

  function [15:0] sfds_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd0: sfds_table = 16'h904e;
      2'd1: sfds_table = 16'h6f4e;
      2'd2: sfds_table = 16'h7a0e;
      default: sfds_table = 16'h632d;
    endcase
  endfunction

  assign s_axis_tready = advance & !busy;
  assign coded = settings[23];
  assign preamble = settings[37:28];
  assign modulator_step = settings[20:0];
  assign start = advance & starting & serialiser_fits & (|preamble) & (modulator_step >=
      LEAST_STEP);
  assign serialiser_write = s_axis_tvalid & s_axis_tready;
  assign serialiser_whitened = settings[25];
  assign in_body = place[14];
  assign takes = modulator_take & in_body;
  wire [1:0] encoder_m_axis_tdata_down_by_second = encoder_m_axis_tdata >> second;
  assign body_bit = coded ? encoder_m_axis_tdata_down_by_second[0] : serialiser_m_axis_tdata;
  assign sfd_number = settings[24:23];
  assign sfd = sfds_table(sfd_number);

  always @(posedge clk) begin
    if (takes) begin
      second <= coded & !second;
    end else if (modulator_take) begin
      place <= place - 15'd1;
    end
    if (advance) begin
      starting <= serialiser_write & s_axis_tlast;
      if (starting) begin
        busy <= start;
        place <= {1'b0, ({1'b0, preamble, 3'd0} + 14'd13)};
        second <= 1'b0;
      end else if (!busy) begin
        settings <= s_axis_tuser;
        busy <= s_axis_tvalid & s_axis_tlast;
      end else if (modulator_m_axis_tvalid & modulator_m_axis_tlast) begin
        busy <= 1'b0;
      end
    end
    if (rst) begin
      busy <= 1'b0;
      starting <= 1'b0;
    end
  end

  sun_fsk_tx_sun_switched_serialiser u_serialiser (
    .clk(clk),
    .rst(rst),
    .write(serialiser_write),
    .octet(s_axis_tdata),
    .empty(advance & starting),
    .start(start),
    .short(settings[26]),
    .whitened(serialiser_whitened),
    .fits(serialiser_fits),
    .m_axis_tdata(serialiser_m_axis_tdata),
    .m_axis_tlast(serialiser_m_axis_tlast),
    .m_axis_tvalid(serialiser_m_axis_tvalid),
    .m_axis_tready(coded ? encoder_s_axis_tready : takes)
  );

  sun_fsk_tx_sun_switched_encoder u_encoder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(serialiser_m_axis_tdata),
    .s_axis_tuser(settings[22:21]),
    .s_axis_tlast(serialiser_m_axis_tlast),
    .s_axis_tvalid(coded & serialiser_m_axis_tvalid),
    .s_axis_tready(encoder_s_axis_tready),
    .m_axis_tdata(encoder_m_axis_tdata),
    .m_axis_tuser(encoder_m_axis_tuser),
    .m_axis_tlast(encoder_m_axis_tlast),
    .m_axis_tvalid(encoder_m_axis_tvalid),
    .m_axis_tready(takes & second)
  );

  sun_fsk_tx_sun_switched_whitener u_whitener (
    .clk(clk),
    .start(start),
    .coded(coded),
    .step(takes),
    .mask(whitener_mask)
  );

  wire [15:0] sfd_down_by_place = sfd >> place[3:0];

  sun_fsk_tx_sun_switched_modulator u_modulator (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .start(start),
    .gaussian(settings[27]),
    .step(modulator_step),
    .deviation(settings[52:38]),
    .symbol(in_body ? (body_bit != (whitener_mask & serialiser_whitened)) : (($signed(place) <
        $signed(15'd16)) ? sfd_down_by_place[0] : !place[0])),
    .closing(coded ? (second & encoder_m_axis_tlast) : (in_body & serialiser_m_axis_tlast)),
    .take(modulator_take),
    .m_axis_tdata(modulator_m_axis_tdata),
    .m_axis_tlast(modulator_m_axis_tlast),
    .m_axis_tvalid(modulator_m_axis_tvalid)
  );

  sun_fsk_tx_sun_switched_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(modulator_m_axis_tdata),
    .s_axis_tlast(modulator_m_axis_tlast),
    .s_axis_tvalid(modulator_m_axis_tvalid),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, encoder_m_axis_tuser, encoder_m_axis_tvalid,
      encoder_m_axis_tdata_down_by_second[1], sfd_down_by_place[15:1]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module sun_fsk_tx_sun_switched_slice_1 (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire [25:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [25:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [26:0] incoming;
  reg  [26:0] shown;
  reg  [26:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[26:1];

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
      shown <= 27'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Shapes the frequency, sums it to a phase, and looks up I and Q.
module sun_fsk_tx_sun_switched_modulator (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire start,
  input  wire gaussian,
  input  wire [20:0] step,  // The part of a symbol that passes with each sample.
  input  wire [14:0] deviation,
  input  wire symbol,       // The symbol after next.
  input  wire closing,      // It is the last.
  output wire take,         // Both are read at this edge.
  output wire [25:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  reg  running;
  reg  [23:0] timer;
  wire [24:0] later;
  wire ends;
  reg  [2:0] window;  // The symbol before, the symbol itself and the one after, from the top.
  reg  [1:0] closes;  // Whether the one after is the last, and above that the symbol itself.
  wire [6:0] address;
  reg  [8:0] pulse;
  reg  [24:0] frequency;
  reg  [24:0] phase;
  reg  [3:0] valid;
  reg  [3:0] last;

  function [8:0] pulses_table(input [6:0] index);
    (* rom_style = "logic" *) case (index)
      7'd0: pulses_table = 9'd384;
      7'd1: pulses_table = 9'd384;
      7'd2: pulses_table = 9'd384;
      7'd3: pulses_table = 9'd384;
      7'd4: pulses_table = 9'd384;
      7'd5: pulses_table = 9'd384;
      7'd6: pulses_table = 9'd384;
      7'd7: pulses_table = 9'd384;
      7'd8: pulses_table = 9'd384;
      7'd9: pulses_table = 9'd384;
      7'd10: pulses_table = 9'd384;
      7'd11: pulses_table = 9'd384;
      7'd12: pulses_table = 9'd384;
      7'd13: pulses_table = 9'd384;
      7'd14: pulses_table = 9'd384;
      7'd15: pulses_table = 9'd384;
      7'd16: pulses_table = 9'd384;
      7'd17: pulses_table = 9'd384;
      7'd18: pulses_table = 9'd384;
      7'd19: pulses_table = 9'd384;
      7'd20: pulses_table = 9'd385;
      7'd21: pulses_table = 9'd386;
      7'd22: pulses_table = 9'd387;
      7'd23: pulses_table = 9'd390;
      7'd24: pulses_table = 9'd394;
      7'd25: pulses_table = 9'd400;
      7'd26: pulses_table = 9'd409;
      7'd27: pulses_table = 9'd421;
      7'd28: pulses_table = 9'd437;
      7'd29: pulses_table = 9'd455;
      7'd30: pulses_table = 9'd477;
      7'd31: pulses_table = 9'd500;
      7'd32: pulses_table = 9'd12;
      7'd33: pulses_table = 9'd35;
      7'd34: pulses_table = 9'd57;
      7'd35: pulses_table = 9'd75;
      7'd36: pulses_table = 9'd90;
      7'd37: pulses_table = 9'd101;
      7'd38: pulses_table = 9'd109;
      7'd39: pulses_table = 9'd112;
      7'd40: pulses_table = 9'd112;
      7'd41: pulses_table = 9'd109;
      7'd42: pulses_table = 9'd101;
      7'd43: pulses_table = 9'd90;
      7'd44: pulses_table = 9'd75;
      7'd45: pulses_table = 9'd57;
      7'd46: pulses_table = 9'd35;
      7'd47: pulses_table = 9'd12;
      7'd48: pulses_table = 9'd12;
      7'd49: pulses_table = 9'd35;
      7'd50: pulses_table = 9'd57;
      7'd51: pulses_table = 9'd75;
      7'd52: pulses_table = 9'd91;
      7'd53: pulses_table = 9'd103;
      7'd54: pulses_table = 9'd112;
      7'd55: pulses_table = 9'd118;
      7'd56: pulses_table = 9'd122;
      7'd57: pulses_table = 9'd125;
      7'd58: pulses_table = 9'd126;
      7'd59: pulses_table = 9'd127;
      7'd64: pulses_table = 9'd500;
      7'd65: pulses_table = 9'd477;
      7'd66: pulses_table = 9'd455;
      7'd67: pulses_table = 9'd437;
      7'd68: pulses_table = 9'd421;
      7'd69: pulses_table = 9'd409;
      7'd70: pulses_table = 9'd400;
      7'd71: pulses_table = 9'd394;
      7'd72: pulses_table = 9'd390;
      7'd73: pulses_table = 9'd387;
      7'd74: pulses_table = 9'd386;
      7'd75: pulses_table = 9'd385;
      7'd76: pulses_table = 9'd384;
      7'd77: pulses_table = 9'd384;
      7'd78: pulses_table = 9'd384;
      7'd79: pulses_table = 9'd384;
      7'd80: pulses_table = 9'd500;
      7'd81: pulses_table = 9'd477;
      7'd82: pulses_table = 9'd455;
      7'd83: pulses_table = 9'd437;
      7'd84: pulses_table = 9'd422;
      7'd85: pulses_table = 9'd411;
      7'd86: pulses_table = 9'd403;
      7'd87: pulses_table = 9'd400;
      7'd88: pulses_table = 9'd400;
      7'd89: pulses_table = 9'd403;
      7'd90: pulses_table = 9'd411;
      7'd91: pulses_table = 9'd422;
      7'd92: pulses_table = 9'd437;
      7'd93: pulses_table = 9'd455;
      7'd94: pulses_table = 9'd477;
      7'd95: pulses_table = 9'd500;
      7'd100: pulses_table = 9'd127;
      7'd101: pulses_table = 9'd126;
      7'd102: pulses_table = 9'd125;
      7'd103: pulses_table = 9'd122;
      7'd104: pulses_table = 9'd118;
      7'd105: pulses_table = 9'd112;
      7'd106: pulses_table = 9'd103;
      7'd107: pulses_table = 9'd91;
      7'd108: pulses_table = 9'd75;
      7'd109: pulses_table = 9'd57;
      7'd110: pulses_table = 9'd35;
      7'd111: pulses_table = 9'd12;
      default: pulses_table = 9'd128;
    endcase
  endfunction

  assign later = {1'b0, timer} + {4'd0, step};
  assign ends = running & later[24];
  assign take = advance & ends & !closes[0];
  assign address = gaussian ? {window, timer[23:20]} : {7{(1'b0 - window[1])}};
  assign m_axis_tvalid = valid[3];
  assign m_axis_tlast = last[3];

  wire [24:0] pulse_times_deviation = $signed(pulse) * $signed({1'b0, deviation});

  always @(posedge clk) begin
    if (advance) begin
      timer <= later[23:0];
      pulse <= pulses_table(address);
      frequency <= {pulse_times_deviation[23], pulse_times_deviation[23:0]};
      valid <= {valid[2:0], running};
      last <= {last[2:0], (ends & closes[1])};
      if (valid[1]) begin
        phase <= phase + frequency;
      end else begin
        phase <= 25'd0;
      end
      if (take) begin
        window <= {window[1:0], symbol};
        closes <= {1'b0, closing};
      end else if (ends) begin
        window <= {window[1:0], window[0]};
        closes <= 2'd3;
        running <= !closes[1];
      end
      if (start) begin
        running <= 1'b1;
        timer <= 24'd0;
        window <= 3'd1;
        closes <= 2'd0;
      end
    end
    if (rst) begin
      running <= 1'b0;
      valid <= 4'd0;
    end
  end

  sun_fsk_tx_sun_switched_sines u_sines (
    .clk(clk),
    .read(advance),
    .read_address(phase[24:15]),
    .read_data(m_axis_tdata)
  );

  wire unused = &{1'b0, pulse_times_deviation[24]};
endmodule

// A table in memory.
module sun_fsk_tx_sun_switched_sines (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,  // Where to load from.
  output wire [25:0] read_data     // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [25:0] memory_words [0:1023];
  reg [25:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 26'he00;
    memory_words[1] = 26'h2ce00;
    memory_words[2] = 26'h58e00;
    memory_words[3] = 26'h84dff;
    memory_words[4] = 26'hb0dff;
    memory_words[5] = 26'hdcdfe;
    memory_words[6] = 26'h108dfe;
    memory_words[7] = 26'h134dfd;
    memory_words[8] = 26'h160dfc;
    memory_words[9] = 26'h18cdfb;
    memory_words[10] = 26'h1b8df9;
    memory_words[11] = 26'h1e4df8;
    memory_words[12] = 26'h210df6;
    memory_words[13] = 26'h23cdf5;
    memory_words[14] = 26'h266df3;
    memory_words[15] = 26'h292df1;
    memory_words[16] = 26'h2bedef;
    memory_words[17] = 26'h2eaded;
    memory_words[18] = 26'h316dea;
    memory_words[19] = 26'h342de8;
    memory_words[20] = 26'h36ede5;
    memory_words[21] = 26'h39ade2;
    memory_words[22] = 26'h3c4ddf;
    memory_words[23] = 26'h3f0ddc;
    memory_words[24] = 26'h41cdd9;
    memory_words[25] = 26'h448dd6;
    memory_words[26] = 26'h472dd2;
    memory_words[27] = 26'h49edcf;
    memory_words[28] = 26'h4cadcb;
    memory_words[29] = 26'h4f4dc7;
    memory_words[30] = 26'h520dc3;
    memory_words[31] = 26'h54cdbf;
    memory_words[32] = 26'h576dbb;
    memory_words[33] = 26'h5a2db7;
    memory_words[34] = 26'h5ccdb2;
    memory_words[35] = 26'h5f8dae;
    memory_words[36] = 26'h622da9;
    memory_words[37] = 26'h64eda4;
    memory_words[38] = 26'h678d9f;
    memory_words[39] = 26'h6a2d9a;
    memory_words[40] = 26'h6ced95;
    memory_words[41] = 26'h6f8d8f;
    memory_words[42] = 26'h722d8a;
    memory_words[43] = 26'h74ed84;
    memory_words[44] = 26'h778d7e;
    memory_words[45] = 26'h7a2d78;
    memory_words[46] = 26'h7ccd72;
    memory_words[47] = 26'h7f6d6c;
    memory_words[48] = 26'h820d66;
    memory_words[49] = 26'h84ad5f;
    memory_words[50] = 26'h874d59;
    memory_words[51] = 26'h89ed52;
    memory_words[52] = 26'h8c8d4b;
    memory_words[53] = 26'h8f2d44;
    memory_words[54] = 26'h91cd3d;
    memory_words[55] = 26'h946d36;
    memory_words[56] = 26'h96ed2e;
    memory_words[57] = 26'h998d27;
    memory_words[58] = 26'h9c2d1f;
    memory_words[59] = 26'h9ead18;
    memory_words[60] = 26'ha14d10;
    memory_words[61] = 26'ha3cd08;
    memory_words[62] = 26'ha66d00;
    memory_words[63] = 26'ha8ecf8;
    memory_words[64] = 26'hab8cef;
    memory_words[65] = 26'hae0ce7;
    memory_words[66] = 26'hb08cde;
    memory_words[67] = 26'hb30cd5;
    memory_words[68] = 26'hb58ccd;
    memory_words[69] = 26'hb80cc4;
    memory_words[70] = 26'hba8cba;
    memory_words[71] = 26'hbd0cb1;
    memory_words[72] = 26'hbf8ca8;
    memory_words[73] = 26'hc20c9e;
    memory_words[74] = 26'hc48c95;
    memory_words[75] = 26'hc70c8b;
    memory_words[76] = 26'hc96c81;
    memory_words[77] = 26'hcbec77;
    memory_words[78] = 26'hce6c6d;
    memory_words[79] = 26'hd0cc63;
    memory_words[80] = 26'hd32c59;
    memory_words[81] = 26'hd5ac4e;
    memory_words[82] = 26'hd80c44;
    memory_words[83] = 26'hda6c39;
    memory_words[84] = 26'hdcec2e;
    memory_words[85] = 26'hdf4c23;
    memory_words[86] = 26'he1ac18;
    memory_words[87] = 26'he40c0d;
    memory_words[88] = 26'he66c02;
    memory_words[89] = 26'he8abf7;
    memory_words[90] = 26'heb0beb;
    memory_words[91] = 26'hed6be0;
    memory_words[92] = 26'hefabd4;
    memory_words[93] = 26'hf20bc8;
    memory_words[94] = 26'hf44bbc;
    memory_words[95] = 26'hf6abb0;
    memory_words[96] = 26'hf8eba4;
    memory_words[97] = 26'hfb2b98;
    memory_words[98] = 26'hfd8b8b;
    memory_words[99] = 26'hffcb7f;
    memory_words[100] = 26'h1020b72;
    memory_words[101] = 26'h1044b66;
    memory_words[102] = 26'h1066b59;
    memory_words[103] = 26'h108ab4c;
    memory_words[104] = 26'h10aeb3f;
    memory_words[105] = 26'h10d2b32;
    memory_words[106] = 26'h10f4b24;
    memory_words[107] = 26'h1118b17;
    memory_words[108] = 26'h113ab09;
    memory_words[109] = 26'h115cafc;
    memory_words[110] = 26'h117eaee;
    memory_words[111] = 26'h11a2ae0;
    memory_words[112] = 26'h11c4ad2;
    memory_words[113] = 26'h11e6ac4;
    memory_words[114] = 26'h1206ab6;
    memory_words[115] = 26'h1228aa8;
    memory_words[116] = 26'h124aa9a;
    memory_words[117] = 26'h126ca8b;
    memory_words[118] = 26'h128ca7d;
    memory_words[119] = 26'h12aea6e;
    memory_words[120] = 26'h12cea60;
    memory_words[121] = 26'h12eea51;
    memory_words[122] = 26'h130ea42;
    memory_words[123] = 26'h132ea33;
    memory_words[124] = 26'h134ea24;
    memory_words[125] = 26'h136ea14;
    memory_words[126] = 26'h138ea05;
    memory_words[127] = 26'h13ae9f6;
    memory_words[128] = 26'h13cc9e6;
    memory_words[129] = 26'h13ec9d7;
    memory_words[130] = 26'h140a9c7;
    memory_words[131] = 26'h14289b7;
    memory_words[132] = 26'h14489a7;
    memory_words[133] = 26'h1466997;
    memory_words[134] = 26'h1484987;
    memory_words[135] = 26'h14a2977;
    memory_words[136] = 26'h14c0967;
    memory_words[137] = 26'h14dc957;
    memory_words[138] = 26'h14fa946;
    memory_words[139] = 26'h1516936;
    memory_words[140] = 26'h1534925;
    memory_words[141] = 26'h1550914;
    memory_words[142] = 26'h156c903;
    memory_words[143] = 26'h15888f3;
    memory_words[144] = 26'h15a48e2;
    memory_words[145] = 26'h15c08d1;
    memory_words[146] = 26'h15dc8bf;
    memory_words[147] = 26'h15f88ae;
    memory_words[148] = 26'h161289d;
    memory_words[149] = 26'h162e88c;
    memory_words[150] = 26'h164887a;
    memory_words[151] = 26'h1664869;
    memory_words[152] = 26'h167e857;
    memory_words[153] = 26'h1698845;
    memory_words[154] = 26'h16b2833;
    memory_words[155] = 26'h16cc822;
    memory_words[156] = 26'h16e4810;
    memory_words[157] = 26'h16fe7fe;
    memory_words[158] = 26'h17167ec;
    memory_words[159] = 26'h17307d9;
    memory_words[160] = 26'h17487c7;
    memory_words[161] = 26'h17607b5;
    memory_words[162] = 26'h17787a2;
    memory_words[163] = 26'h1790790;
    memory_words[164] = 26'h17a877d;
    memory_words[165] = 26'h17c076b;
    memory_words[166] = 26'h17d6758;
    memory_words[167] = 26'h17ee745;
    memory_words[168] = 26'h1804733;
    memory_words[169] = 26'h181a720;
    memory_words[170] = 26'h183070d;
    memory_words[171] = 26'h18466fa;
    memory_words[172] = 26'h185c6e7;
    memory_words[173] = 26'h18726d3;
    memory_words[174] = 26'h18886c0;
    memory_words[175] = 26'h189c6ad;
    memory_words[176] = 26'h18b2699;
    memory_words[177] = 26'h18c6686;
    memory_words[178] = 26'h18da673;
    memory_words[179] = 26'h18ee65f;
    memory_words[180] = 26'h190264b;
    memory_words[181] = 26'h1916638;
    memory_words[182] = 26'h192a624;
    memory_words[183] = 26'h193c610;
    memory_words[184] = 26'h19505fc;
    memory_words[185] = 26'h19625e8;
    memory_words[186] = 26'h19745d4;
    memory_words[187] = 26'h19885c0;
    memory_words[188] = 26'h199a5ac;
    memory_words[189] = 26'h19aa598;
    memory_words[190] = 26'h19bc584;
    memory_words[191] = 26'h19ce570;
    memory_words[192] = 26'h19de55c;
    memory_words[193] = 26'h19f0547;
    memory_words[194] = 26'h1a00533;
    memory_words[195] = 26'h1a1051e;
    memory_words[196] = 26'h1a2050a;
    memory_words[197] = 26'h1a304f5;
    memory_words[198] = 26'h1a3e4e1;
    memory_words[199] = 26'h1a4e4cc;
    memory_words[200] = 26'h1a5c4b7;
    memory_words[201] = 26'h1a6c4a3;
    memory_words[202] = 26'h1a7a48e;
    memory_words[203] = 26'h1a88479;
    memory_words[204] = 26'h1a96464;
    memory_words[205] = 26'h1aa444f;
    memory_words[206] = 26'h1ab243a;
    memory_words[207] = 26'h1abe425;
    memory_words[208] = 26'h1acc410;
    memory_words[209] = 26'h1ad83fb;
    memory_words[210] = 26'h1ae43e6;
    memory_words[211] = 26'h1af03d1;
    memory_words[212] = 26'h1afc3bc;
    memory_words[213] = 26'h1b083a7;
    memory_words[214] = 26'h1b14391;
    memory_words[215] = 26'h1b1e37c;
    memory_words[216] = 26'h1b2a367;
    memory_words[217] = 26'h1b34351;
    memory_words[218] = 26'h1b3e33c;
    memory_words[219] = 26'h1b48327;
    memory_words[220] = 26'h1b52311;
    memory_words[221] = 26'h1b5c2fc;
    memory_words[222] = 26'h1b642e6;
    memory_words[223] = 26'h1b6e2d1;
    memory_words[224] = 26'h1b762bb;
    memory_words[225] = 26'h1b7e2a6;
    memory_words[226] = 26'h1b86290;
    memory_words[227] = 26'h1b8e27a;
    memory_words[228] = 26'h1b96265;
    memory_words[229] = 26'h1b9e24f;
    memory_words[230] = 26'h1ba4239;
    memory_words[231] = 26'h1bac224;
    memory_words[232] = 26'h1bb220e;
    memory_words[233] = 26'h1bb81f8;
    memory_words[234] = 26'h1bbe1e2;
    memory_words[235] = 26'h1bc41cd;
    memory_words[236] = 26'h1bca1b7;
    memory_words[237] = 26'h1bd01a1;
    memory_words[238] = 26'h1bd418b;
    memory_words[239] = 26'h1bda175;
    memory_words[240] = 26'h1bde15f;
    memory_words[241] = 26'h1be2149;
    memory_words[242] = 26'h1be6133;
    memory_words[243] = 26'h1bea11e;
    memory_words[244] = 26'h1bec108;
    memory_words[245] = 26'h1bf00f2;
    memory_words[246] = 26'h1bf20dc;
    memory_words[247] = 26'h1bf60c6;
    memory_words[248] = 26'h1bf80b0;
    memory_words[249] = 26'h1bfa09a;
    memory_words[250] = 26'h1bfc084;
    memory_words[251] = 26'h1bfc06e;
    memory_words[252] = 26'h1bfe058;
    memory_words[253] = 26'h1bfe042;
    memory_words[254] = 26'h1c0002c;
    memory_words[255] = 26'h1c00016;
    memory_words[256] = 26'h1c00000;
    memory_words[257] = 26'h1c01fea;
    memory_words[258] = 26'h1c01fd4;
    memory_words[259] = 26'h1bfffbe;
    memory_words[260] = 26'h1bfffa8;
    memory_words[261] = 26'h1bfdf92;
    memory_words[262] = 26'h1bfdf7c;
    memory_words[263] = 26'h1bfbf66;
    memory_words[264] = 26'h1bf9f50;
    memory_words[265] = 26'h1bf7f3a;
    memory_words[266] = 26'h1bf3f24;
    memory_words[267] = 26'h1bf1f0e;
    memory_words[268] = 26'h1bedef8;
    memory_words[269] = 26'h1bebee2;
    memory_words[270] = 26'h1be7ecd;
    memory_words[271] = 26'h1be3eb7;
    memory_words[272] = 26'h1bdfea1;
    memory_words[273] = 26'h1bdbe8b;
    memory_words[274] = 26'h1bd5e75;
    memory_words[275] = 26'h1bd1e5f;
    memory_words[276] = 26'h1bcbe49;
    memory_words[277] = 26'h1bc5e33;
    memory_words[278] = 26'h1bbfe1e;
    memory_words[279] = 26'h1bb9e08;
    memory_words[280] = 26'h1bb3df2;
    memory_words[281] = 26'h1badddc;
    memory_words[282] = 26'h1ba5dc7;
    memory_words[283] = 26'h1b9fdb1;
    memory_words[284] = 26'h1b97d9b;
    memory_words[285] = 26'h1b8fd86;
    memory_words[286] = 26'h1b87d70;
    memory_words[287] = 26'h1b7fd5a;
    memory_words[288] = 26'h1b77d45;
    memory_words[289] = 26'h1b6fd2f;
    memory_words[290] = 26'h1b65d1a;
    memory_words[291] = 26'h1b5dd04;
    memory_words[292] = 26'h1b53cef;
    memory_words[293] = 26'h1b49cd9;
    memory_words[294] = 26'h1b3fcc4;
    memory_words[295] = 26'h1b35caf;
    memory_words[296] = 26'h1b2bc99;
    memory_words[297] = 26'h1b1fc84;
    memory_words[298] = 26'h1b15c6f;
    memory_words[299] = 26'h1b09c59;
    memory_words[300] = 26'h1afdc44;
    memory_words[301] = 26'h1af1c2f;
    memory_words[302] = 26'h1ae5c1a;
    memory_words[303] = 26'h1ad9c05;
    memory_words[304] = 26'h1acdbf0;
    memory_words[305] = 26'h1abfbdb;
    memory_words[306] = 26'h1ab3bc6;
    memory_words[307] = 26'h1aa5bb1;
    memory_words[308] = 26'h1a97b9c;
    memory_words[309] = 26'h1a89b87;
    memory_words[310] = 26'h1a7bb72;
    memory_words[311] = 26'h1a6db5d;
    memory_words[312] = 26'h1a5db49;
    memory_words[313] = 26'h1a4fb34;
    memory_words[314] = 26'h1a3fb1f;
    memory_words[315] = 26'h1a31b0b;
    memory_words[316] = 26'h1a21af6;
    memory_words[317] = 26'h1a11ae2;
    memory_words[318] = 26'h1a01acd;
    memory_words[319] = 26'h19f1ab9;
    memory_words[320] = 26'h19dfaa4;
    memory_words[321] = 26'h19cfa90;
    memory_words[322] = 26'h19bda7c;
    memory_words[323] = 26'h19aba68;
    memory_words[324] = 26'h199ba54;
    memory_words[325] = 26'h1989a40;
    memory_words[326] = 26'h1975a2c;
    memory_words[327] = 26'h1963a18;
    memory_words[328] = 26'h1951a04;
    memory_words[329] = 26'h193d9f0;
    memory_words[330] = 26'h192b9dc;
    memory_words[331] = 26'h19179c8;
    memory_words[332] = 26'h19039b5;
    memory_words[333] = 26'h18ef9a1;
    memory_words[334] = 26'h18db98d;
    memory_words[335] = 26'h18c797a;
    memory_words[336] = 26'h18b3967;
    memory_words[337] = 26'h189d953;
    memory_words[338] = 26'h1889940;
    memory_words[339] = 26'h187392d;
    memory_words[340] = 26'h185d919;
    memory_words[341] = 26'h1847906;
    memory_words[342] = 26'h18318f3;
    memory_words[343] = 26'h181b8e0;
    memory_words[344] = 26'h18058cd;
    memory_words[345] = 26'h17ef8bb;
    memory_words[346] = 26'h17d78a8;
    memory_words[347] = 26'h17c1895;
    memory_words[348] = 26'h17a9883;
    memory_words[349] = 26'h1791870;
    memory_words[350] = 26'h177985e;
    memory_words[351] = 26'h176184b;
    memory_words[352] = 26'h1749839;
    memory_words[353] = 26'h1731827;
    memory_words[354] = 26'h1717814;
    memory_words[355] = 26'h16ff802;
    memory_words[356] = 26'h16e57f0;
    memory_words[357] = 26'h16cd7de;
    memory_words[358] = 26'h16b37cd;
    memory_words[359] = 26'h16997bb;
    memory_words[360] = 26'h167f7a9;
    memory_words[361] = 26'h1665797;
    memory_words[362] = 26'h1649786;
    memory_words[363] = 26'h162f774;
    memory_words[364] = 26'h1613763;
    memory_words[365] = 26'h15f9752;
    memory_words[366] = 26'h15dd741;
    memory_words[367] = 26'h15c172f;
    memory_words[368] = 26'h15a571e;
    memory_words[369] = 26'h158970d;
    memory_words[370] = 26'h156d6fd;
    memory_words[371] = 26'h15516ec;
    memory_words[372] = 26'h15356db;
    memory_words[373] = 26'h15176ca;
    memory_words[374] = 26'h14fb6ba;
    memory_words[375] = 26'h14dd6a9;
    memory_words[376] = 26'h14c1699;
    memory_words[377] = 26'h14a3689;
    memory_words[378] = 26'h1485679;
    memory_words[379] = 26'h1467669;
    memory_words[380] = 26'h1449659;
    memory_words[381] = 26'h1429649;
    memory_words[382] = 26'h140b639;
    memory_words[383] = 26'h13ed629;
    memory_words[384] = 26'h13cd61a;
    memory_words[385] = 26'h13af60a;
    memory_words[386] = 26'h138f5fb;
    memory_words[387] = 26'h136f5ec;
    memory_words[388] = 26'h134f5dc;
    memory_words[389] = 26'h132f5cd;
    memory_words[390] = 26'h130f5be;
    memory_words[391] = 26'h12ef5af;
    memory_words[392] = 26'h12cf5a0;
    memory_words[393] = 26'h12af592;
    memory_words[394] = 26'h128d583;
    memory_words[395] = 26'h126d575;
    memory_words[396] = 26'h124b566;
    memory_words[397] = 26'h1229558;
    memory_words[398] = 26'h120754a;
    memory_words[399] = 26'h11e753c;
    memory_words[400] = 26'h11c552e;
    memory_words[401] = 26'h11a3520;
    memory_words[402] = 26'h117f512;
    memory_words[403] = 26'h115d504;
    memory_words[404] = 26'h113b4f7;
    memory_words[405] = 26'h11194e9;
    memory_words[406] = 26'h10f54dc;
    memory_words[407] = 26'h10d34ce;
    memory_words[408] = 26'h10af4c1;
    memory_words[409] = 26'h108b4b4;
    memory_words[410] = 26'h10674a7;
    memory_words[411] = 26'h104549a;
    memory_words[412] = 26'h102148e;
    memory_words[413] = 26'hffd481;
    memory_words[414] = 26'hfd9475;
    memory_words[415] = 26'hfb3468;
    memory_words[416] = 26'hf8f45c;
    memory_words[417] = 26'hf6b450;
    memory_words[418] = 26'hf45444;
    memory_words[419] = 26'hf21438;
    memory_words[420] = 26'hefb42c;
    memory_words[421] = 26'hed7420;
    memory_words[422] = 26'heb1415;
    memory_words[423] = 26'he8b409;
    memory_words[424] = 26'he673fe;
    memory_words[425] = 26'he413f3;
    memory_words[426] = 26'he1b3e8;
    memory_words[427] = 26'hdf53dd;
    memory_words[428] = 26'hdcf3d2;
    memory_words[429] = 26'hda73c7;
    memory_words[430] = 26'hd813bc;
    memory_words[431] = 26'hd5b3b2;
    memory_words[432] = 26'hd333a7;
    memory_words[433] = 26'hd0d39d;
    memory_words[434] = 26'hce7393;
    memory_words[435] = 26'hcbf389;
    memory_words[436] = 26'hc9737f;
    memory_words[437] = 26'hc71375;
    memory_words[438] = 26'hc4936b;
    memory_words[439] = 26'hc21362;
    memory_words[440] = 26'hbf9358;
    memory_words[441] = 26'hbd134f;
    memory_words[442] = 26'hba9346;
    memory_words[443] = 26'hb8133c;
    memory_words[444] = 26'hb59333;
    memory_words[445] = 26'hb3132b;
    memory_words[446] = 26'hb09322;
    memory_words[447] = 26'hae1319;
    memory_words[448] = 26'hab9311;
    memory_words[449] = 26'ha8f308;
    memory_words[450] = 26'ha67300;
    memory_words[451] = 26'ha3d2f8;
    memory_words[452] = 26'ha152f0;
    memory_words[453] = 26'h9eb2e8;
    memory_words[454] = 26'h9c32e1;
    memory_words[455] = 26'h9992d9;
    memory_words[456] = 26'h96f2d2;
    memory_words[457] = 26'h9472ca;
    memory_words[458] = 26'h91d2c3;
    memory_words[459] = 26'h8f32bc;
    memory_words[460] = 26'h8c92b5;
    memory_words[461] = 26'h89f2ae;
    memory_words[462] = 26'h8752a7;
    memory_words[463] = 26'h84b2a1;
    memory_words[464] = 26'h82129a;
    memory_words[465] = 26'h7f7294;
    memory_words[466] = 26'h7cd28e;
    memory_words[467] = 26'h7a3288;
    memory_words[468] = 26'h779282;
    memory_words[469] = 26'h74f27c;
    memory_words[470] = 26'h723276;
    memory_words[471] = 26'h6f9271;
    memory_words[472] = 26'h6cf26b;
    memory_words[473] = 26'h6a3266;
    memory_words[474] = 26'h679261;
    memory_words[475] = 26'h64f25c;
    memory_words[476] = 26'h623257;
    memory_words[477] = 26'h5f9252;
    memory_words[478] = 26'h5cd24e;
    memory_words[479] = 26'h5a3249;
    memory_words[480] = 26'h577245;
    memory_words[481] = 26'h54d241;
    memory_words[482] = 26'h52123d;
    memory_words[483] = 26'h4f5239;
    memory_words[484] = 26'h4cb235;
    memory_words[485] = 26'h49f231;
    memory_words[486] = 26'h47322e;
    memory_words[487] = 26'h44922a;
    memory_words[488] = 26'h41d227;
    memory_words[489] = 26'h3f1224;
    memory_words[490] = 26'h3c5221;
    memory_words[491] = 26'h39b21e;
    memory_words[492] = 26'h36f21b;
    memory_words[493] = 26'h343218;
    memory_words[494] = 26'h317216;
    memory_words[495] = 26'h2eb213;
    memory_words[496] = 26'h2bf211;
    memory_words[497] = 26'h29320f;
    memory_words[498] = 26'h26720d;
    memory_words[499] = 26'h23d20b;
    memory_words[500] = 26'h21120a;
    memory_words[501] = 26'h1e5208;
    memory_words[502] = 26'h1b9207;
    memory_words[503] = 26'h18d205;
    memory_words[504] = 26'h161204;
    memory_words[505] = 26'h135203;
    memory_words[506] = 26'h109202;
    memory_words[507] = 26'hdd202;
    memory_words[508] = 26'hb1201;
    memory_words[509] = 26'h85201;
    memory_words[510] = 26'h59200;
    memory_words[511] = 26'h2d200;
    memory_words[512] = 26'h1200;
    memory_words[513] = 26'h3fd5200;
    memory_words[514] = 26'h3fa9200;
    memory_words[515] = 26'h3f7d201;
    memory_words[516] = 26'h3f51201;
    memory_words[517] = 26'h3f25202;
    memory_words[518] = 26'h3ef9202;
    memory_words[519] = 26'h3ecd203;
    memory_words[520] = 26'h3ea1204;
    memory_words[521] = 26'h3e75205;
    memory_words[522] = 26'h3e49207;
    memory_words[523] = 26'h3e1d208;
    memory_words[524] = 26'h3df120a;
    memory_words[525] = 26'h3dc520b;
    memory_words[526] = 26'h3d9b20d;
    memory_words[527] = 26'h3d6f20f;
    memory_words[528] = 26'h3d43211;
    memory_words[529] = 26'h3d17213;
    memory_words[530] = 26'h3ceb216;
    memory_words[531] = 26'h3cbf218;
    memory_words[532] = 26'h3c9321b;
    memory_words[533] = 26'h3c6721e;
    memory_words[534] = 26'h3c3d221;
    memory_words[535] = 26'h3c11224;
    memory_words[536] = 26'h3be5227;
    memory_words[537] = 26'h3bb922a;
    memory_words[538] = 26'h3b8f22e;
    memory_words[539] = 26'h3b63231;
    memory_words[540] = 26'h3b37235;
    memory_words[541] = 26'h3b0d239;
    memory_words[542] = 26'h3ae123d;
    memory_words[543] = 26'h3ab5241;
    memory_words[544] = 26'h3a8b245;
    memory_words[545] = 26'h3a5f249;
    memory_words[546] = 26'h3a3524e;
    memory_words[547] = 26'h3a09252;
    memory_words[548] = 26'h39df257;
    memory_words[549] = 26'h39b325c;
    memory_words[550] = 26'h3989261;
    memory_words[551] = 26'h395f266;
    memory_words[552] = 26'h393326b;
    memory_words[553] = 26'h3909271;
    memory_words[554] = 26'h38df276;
    memory_words[555] = 26'h38b327c;
    memory_words[556] = 26'h3889282;
    memory_words[557] = 26'h385f288;
    memory_words[558] = 26'h383528e;
    memory_words[559] = 26'h380b294;
    memory_words[560] = 26'h37e129a;
    memory_words[561] = 26'h37b72a1;
    memory_words[562] = 26'h378d2a7;
    memory_words[563] = 26'h37632ae;
    memory_words[564] = 26'h37392b5;
    memory_words[565] = 26'h370f2bc;
    memory_words[566] = 26'h36e52c3;
    memory_words[567] = 26'h36bb2ca;
    memory_words[568] = 26'h36932d2;
    memory_words[569] = 26'h36692d9;
    memory_words[570] = 26'h363f2e1;
    memory_words[571] = 26'h36172e8;
    memory_words[572] = 26'h35ed2f0;
    memory_words[573] = 26'h35c52f8;
    memory_words[574] = 26'h359b300;
    memory_words[575] = 26'h3573308;
    memory_words[576] = 26'h3549311;
    memory_words[577] = 26'h3521319;
    memory_words[578] = 26'h34f9322;
    memory_words[579] = 26'h34d132b;
    memory_words[580] = 26'h34a9333;
    memory_words[581] = 26'h348133c;
    memory_words[582] = 26'h3459346;
    memory_words[583] = 26'h343134f;
    memory_words[584] = 26'h3409358;
    memory_words[585] = 26'h33e1362;
    memory_words[586] = 26'h33b936b;
    memory_words[587] = 26'h3391375;
    memory_words[588] = 26'h336b37f;
    memory_words[589] = 26'h3343389;
    memory_words[590] = 26'h331b393;
    memory_words[591] = 26'h32f539d;
    memory_words[592] = 26'h32cf3a7;
    memory_words[593] = 26'h32a73b2;
    memory_words[594] = 26'h32813bc;
    memory_words[595] = 26'h325b3c7;
    memory_words[596] = 26'h32333d2;
    memory_words[597] = 26'h320d3dd;
    memory_words[598] = 26'h31e73e8;
    memory_words[599] = 26'h31c13f3;
    memory_words[600] = 26'h319b3fe;
    memory_words[601] = 26'h3177409;
    memory_words[602] = 26'h3151415;
    memory_words[603] = 26'h312b420;
    memory_words[604] = 26'h310742c;
    memory_words[605] = 26'h30e1438;
    memory_words[606] = 26'h30bd444;
    memory_words[607] = 26'h3097450;
    memory_words[608] = 26'h307345c;
    memory_words[609] = 26'h304f468;
    memory_words[610] = 26'h3029475;
    memory_words[611] = 26'h3005481;
    memory_words[612] = 26'h2fe148e;
    memory_words[613] = 26'h2fbd49a;
    memory_words[614] = 26'h2f9b4a7;
    memory_words[615] = 26'h2f774b4;
    memory_words[616] = 26'h2f534c1;
    memory_words[617] = 26'h2f2f4ce;
    memory_words[618] = 26'h2f0d4dc;
    memory_words[619] = 26'h2ee94e9;
    memory_words[620] = 26'h2ec74f7;
    memory_words[621] = 26'h2ea5504;
    memory_words[622] = 26'h2e83512;
    memory_words[623] = 26'h2e5f520;
    memory_words[624] = 26'h2e3d52e;
    memory_words[625] = 26'h2e1b53c;
    memory_words[626] = 26'h2dfb54a;
    memory_words[627] = 26'h2dd9558;
    memory_words[628] = 26'h2db7566;
    memory_words[629] = 26'h2d95575;
    memory_words[630] = 26'h2d75583;
    memory_words[631] = 26'h2d53592;
    memory_words[632] = 26'h2d335a0;
    memory_words[633] = 26'h2d135af;
    memory_words[634] = 26'h2cf35be;
    memory_words[635] = 26'h2cd35cd;
    memory_words[636] = 26'h2cb35dc;
    memory_words[637] = 26'h2c935ec;
    memory_words[638] = 26'h2c735fb;
    memory_words[639] = 26'h2c5360a;
    memory_words[640] = 26'h2c3561a;
    memory_words[641] = 26'h2c15629;
    memory_words[642] = 26'h2bf7639;
    memory_words[643] = 26'h2bd9649;
    memory_words[644] = 26'h2bb9659;
    memory_words[645] = 26'h2b9b669;
    memory_words[646] = 26'h2b7d679;
    memory_words[647] = 26'h2b5f689;
    memory_words[648] = 26'h2b41699;
    memory_words[649] = 26'h2b256a9;
    memory_words[650] = 26'h2b076ba;
    memory_words[651] = 26'h2aeb6ca;
    memory_words[652] = 26'h2acd6db;
    memory_words[653] = 26'h2ab16ec;
    memory_words[654] = 26'h2a956fd;
    memory_words[655] = 26'h2a7970d;
    memory_words[656] = 26'h2a5d71e;
    memory_words[657] = 26'h2a4172f;
    memory_words[658] = 26'h2a25741;
    memory_words[659] = 26'h2a09752;
    memory_words[660] = 26'h29ef763;
    memory_words[661] = 26'h29d3774;
    memory_words[662] = 26'h29b9786;
    memory_words[663] = 26'h299d797;
    memory_words[664] = 26'h29837a9;
    memory_words[665] = 26'h29697bb;
    memory_words[666] = 26'h294f7cd;
    memory_words[667] = 26'h29357de;
    memory_words[668] = 26'h291d7f0;
    memory_words[669] = 26'h2903802;
    memory_words[670] = 26'h28eb814;
    memory_words[671] = 26'h28d1827;
    memory_words[672] = 26'h28b9839;
    memory_words[673] = 26'h28a184b;
    memory_words[674] = 26'h288985e;
    memory_words[675] = 26'h2871870;
    memory_words[676] = 26'h2859883;
    memory_words[677] = 26'h2841895;
    memory_words[678] = 26'h282b8a8;
    memory_words[679] = 26'h28138bb;
    memory_words[680] = 26'h27fd8cd;
    memory_words[681] = 26'h27e78e0;
    memory_words[682] = 26'h27d18f3;
    memory_words[683] = 26'h27bb906;
    memory_words[684] = 26'h27a5919;
    memory_words[685] = 26'h278f92d;
    memory_words[686] = 26'h2779940;
    memory_words[687] = 26'h2765953;
    memory_words[688] = 26'h274f967;
    memory_words[689] = 26'h273b97a;
    memory_words[690] = 26'h272798d;
    memory_words[691] = 26'h27139a1;
    memory_words[692] = 26'h26ff9b5;
    memory_words[693] = 26'h26eb9c8;
    memory_words[694] = 26'h26d79dc;
    memory_words[695] = 26'h26c59f0;
    memory_words[696] = 26'h26b1a04;
    memory_words[697] = 26'h269fa18;
    memory_words[698] = 26'h268da2c;
    memory_words[699] = 26'h2679a40;
    memory_words[700] = 26'h2667a54;
    memory_words[701] = 26'h2657a68;
    memory_words[702] = 26'h2645a7c;
    memory_words[703] = 26'h2633a90;
    memory_words[704] = 26'h2623aa4;
    memory_words[705] = 26'h2611ab9;
    memory_words[706] = 26'h2601acd;
    memory_words[707] = 26'h25f1ae2;
    memory_words[708] = 26'h25e1af6;
    memory_words[709] = 26'h25d1b0b;
    memory_words[710] = 26'h25c3b1f;
    memory_words[711] = 26'h25b3b34;
    memory_words[712] = 26'h25a5b49;
    memory_words[713] = 26'h2595b5d;
    memory_words[714] = 26'h2587b72;
    memory_words[715] = 26'h2579b87;
    memory_words[716] = 26'h256bb9c;
    memory_words[717] = 26'h255dbb1;
    memory_words[718] = 26'h254fbc6;
    memory_words[719] = 26'h2543bdb;
    memory_words[720] = 26'h2535bf0;
    memory_words[721] = 26'h2529c05;
    memory_words[722] = 26'h251dc1a;
    memory_words[723] = 26'h2511c2f;
    memory_words[724] = 26'h2505c44;
    memory_words[725] = 26'h24f9c59;
    memory_words[726] = 26'h24edc6f;
    memory_words[727] = 26'h24e3c84;
    memory_words[728] = 26'h24d7c99;
    memory_words[729] = 26'h24cdcaf;
    memory_words[730] = 26'h24c3cc4;
    memory_words[731] = 26'h24b9cd9;
    memory_words[732] = 26'h24afcef;
    memory_words[733] = 26'h24a5d04;
    memory_words[734] = 26'h249dd1a;
    memory_words[735] = 26'h2493d2f;
    memory_words[736] = 26'h248bd45;
    memory_words[737] = 26'h2483d5a;
    memory_words[738] = 26'h247bd70;
    memory_words[739] = 26'h2473d86;
    memory_words[740] = 26'h246bd9b;
    memory_words[741] = 26'h2463db1;
    memory_words[742] = 26'h245ddc7;
    memory_words[743] = 26'h2455ddc;
    memory_words[744] = 26'h244fdf2;
    memory_words[745] = 26'h2449e08;
    memory_words[746] = 26'h2443e1e;
    memory_words[747] = 26'h243de33;
    memory_words[748] = 26'h2437e49;
    memory_words[749] = 26'h2431e5f;
    memory_words[750] = 26'h242de75;
    memory_words[751] = 26'h2427e8b;
    memory_words[752] = 26'h2423ea1;
    memory_words[753] = 26'h241feb7;
    memory_words[754] = 26'h241becd;
    memory_words[755] = 26'h2417ee2;
    memory_words[756] = 26'h2415ef8;
    memory_words[757] = 26'h2411f0e;
    memory_words[758] = 26'h240ff24;
    memory_words[759] = 26'h240bf3a;
    memory_words[760] = 26'h2409f50;
    memory_words[761] = 26'h2407f66;
    memory_words[762] = 26'h2405f7c;
    memory_words[763] = 26'h2405f92;
    memory_words[764] = 26'h2403fa8;
    memory_words[765] = 26'h2403fbe;
    memory_words[766] = 26'h2401fd4;
    memory_words[767] = 26'h2401fea;
    memory_words[768] = 26'h2400000;
    memory_words[769] = 26'h2400016;
    memory_words[770] = 26'h240002c;
    memory_words[771] = 26'h2402042;
    memory_words[772] = 26'h2402058;
    memory_words[773] = 26'h240406e;
    memory_words[774] = 26'h2404084;
    memory_words[775] = 26'h240609a;
    memory_words[776] = 26'h24080b0;
    memory_words[777] = 26'h240a0c6;
    memory_words[778] = 26'h240e0dc;
    memory_words[779] = 26'h24100f2;
    memory_words[780] = 26'h2414108;
    memory_words[781] = 26'h241611e;
    memory_words[782] = 26'h241a133;
    memory_words[783] = 26'h241e149;
    memory_words[784] = 26'h242215f;
    memory_words[785] = 26'h2426175;
    memory_words[786] = 26'h242c18b;
    memory_words[787] = 26'h24301a1;
    memory_words[788] = 26'h24361b7;
    memory_words[789] = 26'h243c1cd;
    memory_words[790] = 26'h24421e2;
    memory_words[791] = 26'h24481f8;
    memory_words[792] = 26'h244e20e;
    memory_words[793] = 26'h2454224;
    memory_words[794] = 26'h245c239;
    memory_words[795] = 26'h246224f;
    memory_words[796] = 26'h246a265;
    memory_words[797] = 26'h247227a;
    memory_words[798] = 26'h247a290;
    memory_words[799] = 26'h24822a6;
    memory_words[800] = 26'h248a2bb;
    memory_words[801] = 26'h24922d1;
    memory_words[802] = 26'h249c2e6;
    memory_words[803] = 26'h24a42fc;
    memory_words[804] = 26'h24ae311;
    memory_words[805] = 26'h24b8327;
    memory_words[806] = 26'h24c233c;
    memory_words[807] = 26'h24cc351;
    memory_words[808] = 26'h24d6367;
    memory_words[809] = 26'h24e237c;
    memory_words[810] = 26'h24ec391;
    memory_words[811] = 26'h24f83a7;
    memory_words[812] = 26'h25043bc;
    memory_words[813] = 26'h25103d1;
    memory_words[814] = 26'h251c3e6;
    memory_words[815] = 26'h25283fb;
    memory_words[816] = 26'h2534410;
    memory_words[817] = 26'h2542425;
    memory_words[818] = 26'h254e43a;
    memory_words[819] = 26'h255c44f;
    memory_words[820] = 26'h256a464;
    memory_words[821] = 26'h2578479;
    memory_words[822] = 26'h258648e;
    memory_words[823] = 26'h25944a3;
    memory_words[824] = 26'h25a44b7;
    memory_words[825] = 26'h25b24cc;
    memory_words[826] = 26'h25c24e1;
    memory_words[827] = 26'h25d04f5;
    memory_words[828] = 26'h25e050a;
    memory_words[829] = 26'h25f051e;
    memory_words[830] = 26'h2600533;
    memory_words[831] = 26'h2610547;
    memory_words[832] = 26'h262255c;
    memory_words[833] = 26'h2632570;
    memory_words[834] = 26'h2644584;
    memory_words[835] = 26'h2656598;
    memory_words[836] = 26'h26665ac;
    memory_words[837] = 26'h26785c0;
    memory_words[838] = 26'h268c5d4;
    memory_words[839] = 26'h269e5e8;
    memory_words[840] = 26'h26b05fc;
    memory_words[841] = 26'h26c4610;
    memory_words[842] = 26'h26d6624;
    memory_words[843] = 26'h26ea638;
    memory_words[844] = 26'h26fe64b;
    memory_words[845] = 26'h271265f;
    memory_words[846] = 26'h2726673;
    memory_words[847] = 26'h273a686;
    memory_words[848] = 26'h274e699;
    memory_words[849] = 26'h27646ad;
    memory_words[850] = 26'h27786c0;
    memory_words[851] = 26'h278e6d3;
    memory_words[852] = 26'h27a46e7;
    memory_words[853] = 26'h27ba6fa;
    memory_words[854] = 26'h27d070d;
    memory_words[855] = 26'h27e6720;
    memory_words[856] = 26'h27fc733;
    memory_words[857] = 26'h2812745;
    memory_words[858] = 26'h282a758;
    memory_words[859] = 26'h284076b;
    memory_words[860] = 26'h285877d;
    memory_words[861] = 26'h2870790;
    memory_words[862] = 26'h28887a2;
    memory_words[863] = 26'h28a07b5;
    memory_words[864] = 26'h28b87c7;
    memory_words[865] = 26'h28d07d9;
    memory_words[866] = 26'h28ea7ec;
    memory_words[867] = 26'h29027fe;
    memory_words[868] = 26'h291c810;
    memory_words[869] = 26'h2934822;
    memory_words[870] = 26'h294e833;
    memory_words[871] = 26'h2968845;
    memory_words[872] = 26'h2982857;
    memory_words[873] = 26'h299c869;
    memory_words[874] = 26'h29b887a;
    memory_words[875] = 26'h29d288c;
    memory_words[876] = 26'h29ee89d;
    memory_words[877] = 26'h2a088ae;
    memory_words[878] = 26'h2a248bf;
    memory_words[879] = 26'h2a408d1;
    memory_words[880] = 26'h2a5c8e2;
    memory_words[881] = 26'h2a788f3;
    memory_words[882] = 26'h2a94903;
    memory_words[883] = 26'h2ab0914;
    memory_words[884] = 26'h2acc925;
    memory_words[885] = 26'h2aea936;
    memory_words[886] = 26'h2b06946;
    memory_words[887] = 26'h2b24957;
    memory_words[888] = 26'h2b40967;
    memory_words[889] = 26'h2b5e977;
    memory_words[890] = 26'h2b7c987;
    memory_words[891] = 26'h2b9a997;
    memory_words[892] = 26'h2bb89a7;
    memory_words[893] = 26'h2bd89b7;
    memory_words[894] = 26'h2bf69c7;
    memory_words[895] = 26'h2c149d7;
    memory_words[896] = 26'h2c349e6;
    memory_words[897] = 26'h2c529f6;
    memory_words[898] = 26'h2c72a05;
    memory_words[899] = 26'h2c92a14;
    memory_words[900] = 26'h2cb2a24;
    memory_words[901] = 26'h2cd2a33;
    memory_words[902] = 26'h2cf2a42;
    memory_words[903] = 26'h2d12a51;
    memory_words[904] = 26'h2d32a60;
    memory_words[905] = 26'h2d52a6e;
    memory_words[906] = 26'h2d74a7d;
    memory_words[907] = 26'h2d94a8b;
    memory_words[908] = 26'h2db6a9a;
    memory_words[909] = 26'h2dd8aa8;
    memory_words[910] = 26'h2dfaab6;
    memory_words[911] = 26'h2e1aac4;
    memory_words[912] = 26'h2e3cad2;
    memory_words[913] = 26'h2e5eae0;
    memory_words[914] = 26'h2e82aee;
    memory_words[915] = 26'h2ea4afc;
    memory_words[916] = 26'h2ec6b09;
    memory_words[917] = 26'h2ee8b17;
    memory_words[918] = 26'h2f0cb24;
    memory_words[919] = 26'h2f2eb32;
    memory_words[920] = 26'h2f52b3f;
    memory_words[921] = 26'h2f76b4c;
    memory_words[922] = 26'h2f9ab59;
    memory_words[923] = 26'h2fbcb66;
    memory_words[924] = 26'h2fe0b72;
    memory_words[925] = 26'h3004b7f;
    memory_words[926] = 26'h3028b8b;
    memory_words[927] = 26'h304eb98;
    memory_words[928] = 26'h3072ba4;
    memory_words[929] = 26'h3096bb0;
    memory_words[930] = 26'h30bcbbc;
    memory_words[931] = 26'h30e0bc8;
    memory_words[932] = 26'h3106bd4;
    memory_words[933] = 26'h312abe0;
    memory_words[934] = 26'h3150beb;
    memory_words[935] = 26'h3176bf7;
    memory_words[936] = 26'h319ac02;
    memory_words[937] = 26'h31c0c0d;
    memory_words[938] = 26'h31e6c18;
    memory_words[939] = 26'h320cc23;
    memory_words[940] = 26'h3232c2e;
    memory_words[941] = 26'h325ac39;
    memory_words[942] = 26'h3280c44;
    memory_words[943] = 26'h32a6c4e;
    memory_words[944] = 26'h32cec59;
    memory_words[945] = 26'h32f4c63;
    memory_words[946] = 26'h331ac6d;
    memory_words[947] = 26'h3342c77;
    memory_words[948] = 26'h336ac81;
    memory_words[949] = 26'h3390c8b;
    memory_words[950] = 26'h33b8c95;
    memory_words[951] = 26'h33e0c9e;
    memory_words[952] = 26'h3408ca8;
    memory_words[953] = 26'h3430cb1;
    memory_words[954] = 26'h3458cba;
    memory_words[955] = 26'h3480cc4;
    memory_words[956] = 26'h34a8ccd;
    memory_words[957] = 26'h34d0cd5;
    memory_words[958] = 26'h34f8cde;
    memory_words[959] = 26'h3520ce7;
    memory_words[960] = 26'h3548cef;
    memory_words[961] = 26'h3572cf8;
    memory_words[962] = 26'h359ad00;
    memory_words[963] = 26'h35c4d08;
    memory_words[964] = 26'h35ecd10;
    memory_words[965] = 26'h3616d18;
    memory_words[966] = 26'h363ed1f;
    memory_words[967] = 26'h3668d27;
    memory_words[968] = 26'h3692d2e;
    memory_words[969] = 26'h36bad36;
    memory_words[970] = 26'h36e4d3d;
    memory_words[971] = 26'h370ed44;
    memory_words[972] = 26'h3738d4b;
    memory_words[973] = 26'h3762d52;
    memory_words[974] = 26'h378cd59;
    memory_words[975] = 26'h37b6d5f;
    memory_words[976] = 26'h37e0d66;
    memory_words[977] = 26'h380ad6c;
    memory_words[978] = 26'h3834d72;
    memory_words[979] = 26'h385ed78;
    memory_words[980] = 26'h3888d7e;
    memory_words[981] = 26'h38b2d84;
    memory_words[982] = 26'h38ded8a;
    memory_words[983] = 26'h3908d8f;
    memory_words[984] = 26'h3932d95;
    memory_words[985] = 26'h395ed9a;
    memory_words[986] = 26'h3988d9f;
    memory_words[987] = 26'h39b2da4;
    memory_words[988] = 26'h39deda9;
    memory_words[989] = 26'h3a08dae;
    memory_words[990] = 26'h3a34db2;
    memory_words[991] = 26'h3a5edb7;
    memory_words[992] = 26'h3a8adbb;
    memory_words[993] = 26'h3ab4dbf;
    memory_words[994] = 26'h3ae0dc3;
    memory_words[995] = 26'h3b0cdc7;
    memory_words[996] = 26'h3b36dcb;
    memory_words[997] = 26'h3b62dcf;
    memory_words[998] = 26'h3b8edd2;
    memory_words[999] = 26'h3bb8dd6;
    memory_words[1000] = 26'h3be4dd9;
    memory_words[1001] = 26'h3c10ddc;
    memory_words[1002] = 26'h3c3cddf;
    memory_words[1003] = 26'h3c66de2;
    memory_words[1004] = 26'h3c92de5;
    memory_words[1005] = 26'h3cbede8;
    memory_words[1006] = 26'h3ceadea;
    memory_words[1007] = 26'h3d16ded;
    memory_words[1008] = 26'h3d42def;
    memory_words[1009] = 26'h3d6edf1;
    memory_words[1010] = 26'h3d9adf3;
    memory_words[1011] = 26'h3dc4df5;
    memory_words[1012] = 26'h3df0df6;
    memory_words[1013] = 26'h3e1cdf8;
    memory_words[1014] = 26'h3e48df9;
    memory_words[1015] = 26'h3e74dfb;
    memory_words[1016] = 26'h3ea0dfc;
    memory_words[1017] = 26'h3eccdfd;
    memory_words[1018] = 26'h3ef8dfe;
    memory_words[1019] = 26'h3f24dfe;
    memory_words[1020] = 26'h3f50dff;
    memory_words[1021] = 26'h3f7cdff;
    memory_words[1022] = 26'h3fa8e00;
    memory_words[1023] = 26'h3fd4e00;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// PN9, from the first symbol after the PHR.
module sun_fsk_tx_sun_switched_whitener (
  input  wire clk,
  input  wire start,
  input  wire coded,
  input  wire step,  // A symbol passes.
  output wire mask
);
  localparam [5:0] CLEAR_0 = 6'd16;
  localparam [5:0] CLEAR_1 = 6'd32;
  localparam [8:0] SEED = 9'd511;

  reg  [5:0] passed;
  reg  [8:0] pn9;
  wire begun;

  assign begun = coded ? (passed == CLEAR_1) : (passed == CLEAR_0);
  assign mask = begun & (pn9[0] != pn9[5]);

  always @(posedge clk) begin
    if (step & begun) begin
      pn9 <= {mask, pn9[8:1]};
    end else if (step) begin
      passed <= passed + 6'd1;
    end
    if (start) begin
      passed <= 6'd0;
      pn9 <= SEED;
    end
  end
endmodule

// Convolutional encoder. Everything before the slice waits while that is full.
module sun_fsk_tx_sun_switched_encoder (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire s_axis_tdata,        // Message bits.
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Channel bits.
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [1:0] closed_tuser;
  wire closed_tready;
  wire [1:0] shifter_m_axis_tdata;
  wire [2:0] shifter_m_axis_tuser;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire interleaver_0_s_axis_tready;
  wire [1:0] interleaver_0_m_axis_tdata;
  wire [2:0] interleaver_0_m_axis_tuser;
  wire interleaver_0_m_axis_tlast;
  wire interleaver_0_m_axis_tvalid;
  wire advance;

  assign s_axis_tready = advance & closed_tready;

  sun_fsk_tx_sun_switched_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .m_axis_tuser(closed_tuser),
    .m_axis_tready(closed_tready)
  );

  sun_fsk_tx_sun_switched_shifter u_shifter (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser({closed_tuser, 3'd2}),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(closed_tready),
    .m_axis_tdata(shifter_m_axis_tdata),
    .m_axis_tuser(shifter_m_axis_tuser),
    .m_axis_tlast(shifter_m_axis_tlast),
    .m_axis_tvalid(shifter_m_axis_tvalid),
    .m_axis_tready(interleaver_0_s_axis_tready)
  );

  sun_fsk_tx_sun_switched_interleaver u_interleaver_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(shifter_m_axis_tdata),
    .s_axis_tuser(shifter_m_axis_tuser),
    .s_axis_tlast(shifter_m_axis_tlast),
    .s_axis_tvalid(shifter_m_axis_tvalid),
    .s_axis_tready(interleaver_0_s_axis_tready),
    .m_axis_tdata(interleaver_0_m_axis_tdata),
    .m_axis_tuser(interleaver_0_m_axis_tuser),
    .m_axis_tlast(interleaver_0_m_axis_tlast),
    .m_axis_tvalid(interleaver_0_m_axis_tvalid),
    .m_axis_tready(1'b1)
  );

  sun_fsk_tx_sun_switched_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(interleaver_0_m_axis_tdata),
    .s_axis_tuser(interleaver_0_m_axis_tuser),
    .s_axis_tlast(interleaver_0_m_axis_tlast),
    .s_axis_tvalid(interleaver_0_m_axis_tvalid),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module sun_fsk_tx_sun_switched_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [1:0] s_axis_tdata,  // Beats in.
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [5:0] incoming;
  reg  [5:0] shown;
  reg  [5:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[2:1];
  assign m_axis_tuser = shown[5:3];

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
      shown <= 6'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// The interleaver of IEEE 802.15.4g, which is its own inverse.
module sun_fsk_tx_sun_switched_interleaver (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [1:0] s_axis_tdata,
  input  wire [2:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] TOPS_0 = 4'd15;  // The last place that is sent of a frame's last block, by the
                                    // ending bit.
  localparam [3:0] TOPS_1 = 4'd15;

  wire take;
  wire permutes;
  reg  [1:0] bank;
  reg  [3:0] place;
  reg  stored;
  reg  stored_permutes;
  reg  stored_last;
  reg  [3:0] stored_top;
  reg  [2:0] stored_user;
  wire available;
  reg  sending;
  reg  [1:0] read_bank;
  reg  [3:0] read_place;
  reg  block_permutes;
  reg  block_last;
  reg  [3:0] top;
  reg  [2:0] user;
  wire moves;
  reg  shown;
  reg  shown_last;
  reg  [2:0] shown_user;

  function [3:0] sources_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: sources_table = 4'd15;
      4'd1: sources_table = 4'd11;
      4'd2: sources_table = 4'd7;
      4'd3: sources_table = 4'd3;
      4'd4: sources_table = 4'd14;
      4'd5: sources_table = 4'd10;
      4'd6: sources_table = 4'd6;
      4'd7: sources_table = 4'd2;
      4'd8: sources_table = 4'd13;
      4'd9: sources_table = 4'd9;
      4'd10: sources_table = 4'd5;
      4'd11: sources_table = 4'd1;
      4'd12: sources_table = 4'd12;
      4'd13: sources_table = 4'd8;
      4'd14: sources_table = 4'd4;
      default: sources_table = 4'd0;
    endcase
  endfunction

  assign moves = m_axis_tready | !shown;
  assign available = !sending | (moves & (read_place == top));
  assign s_axis_tready = !stored | available;
  assign take = s_axis_tvalid & s_axis_tready;
  assign permutes = (&place) & !s_axis_tuser[1];
  assign m_axis_tvalid = shown;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance) begin
      if (moves) begin
        shown <= sending;
        shown_last <= block_last & (read_place == top);
        shown_user <= user;
        read_place <= read_place + 4'd1;
      end
      if (available) begin
        sending <= stored;
        stored <= 1'b0;
        read_bank <= bank - 2'd1;
        read_place <= 4'd0;
        block_permutes <= stored_permutes;
        block_last <= stored_last;
        top <= stored_top;
        user <= stored_user;
      end
      if (take) begin
        place <= place + 4'd1;
        stored_permutes <= permutes;
        stored_last <= s_axis_tlast;
        stored_user <= s_axis_tuser;
        stored_top <= place;
        if (permutes & s_axis_tlast) begin
          if (s_axis_tuser[2]) begin
            stored_top <= TOPS_1;
          end else begin
            stored_top <= TOPS_0;
          end
        end
        if ((&place) | s_axis_tlast) begin
          stored <= 1'b1;
          place <= 4'd0;
          bank <= bank + 2'd1;
        end
      end
    end
    if (rst) begin
      bank <= 2'd0;
      place <= 4'd0;
      stored <= 1'b0;
      sending <= 1'b0;
      shown <= 1'b0;
    end
  end

  sun_fsk_tx_sun_switched_memory_1 u_memory (
    .clk(clk),
    .write(advance & take),
    .write_address({bank, place}),
    .write_data(s_axis_tdata),
    .read(advance & moves & sending),
    .read_address(block_permutes ? {read_bank, sources_table(read_place)} : {read_bank,
        read_place}),
    .read_data(m_axis_tdata)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_tx_sun_switched_memory_1 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [1:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [1:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [1:0] memory_words [0:63];
  reg [1:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {2{1'bx}};
`endif
  end
endmodule

// The encoder's shift register, with the newest bit on top.
module sun_fsk_tx_sun_switched_shifter (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire [4:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] FEEDBACK_0 = 4'd8;
  localparam [3:0] FEEDBACK_1 = 4'd15;
  localparam [3:0] GENERATORS_0 = 4'd11;
  localparam [1:0] INVERTED_0 = 2'd3;
  localparam [1:0] INVERTED_1 = 2'd0;
  localparam [15:0] PAD = 16'hd0d0;  // A pad bit for each place.

  reg  [2:0] state;
  reg  [2:0] tail;   // A one walks through it during the tail.
  reg  padding;
  reg  [3:0] place;  // The step's place in its interleaver block.
  reg  long_pad;
  wire flushing;
  wire [1:0] settings;
  wire mode;
  wire pads;
  wire fed_back;
  wire newest;
  wire [3:0] register;
  wire label_0;
  wire label_1;
  wire ends;
  wire moves;
  reg  shown;
  reg  [1:0] shown_label;
  reg  [2:0] shown_user;
  reg  shown_last;

  assign moves = m_axis_tready | !shown;
  assign flushing = (|tail) | padding;
  assign s_axis_tready = moves & !flushing;
  assign settings = flushing ? shown_user[1:0] : s_axis_tuser[4:3];
  assign mode = settings[0];
  assign pads = !settings[1];
  assign fed_back = ^(state & (mode ? FEEDBACK_1[2:0] : FEEDBACK_0[2:0]));
  wire [15:0] pad_down_by_place = PAD >> place;
  assign newest = !(|tail) & (flushing ? (pad_down_by_place[0] != fed_back) : (s_axis_tdata !=
      fed_back));
  assign ends = (|tail) ? (tail[2] & !pads) : (flushing & (&place));
  assign register = {newest, state};
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^register;
  assign m_axis_tvalid = shown;
  assign m_axis_tdata = shown_label;
  assign m_axis_tuser = shown_user;
  assign m_axis_tlast = shown_last;

  always @(posedge clk) begin
    if (advance & moves) begin
      shown <= flushing | (s_axis_tvalid & s_axis_tuser[1]);
      shown_label <= {label_1, label_0} ^ (mode ? INVERTED_1 : INVERTED_0);
      shown_user <= {(padding & long_pad), settings};
      shown_last <= ends;
      if (flushing | s_axis_tvalid) begin
        state <= register[3:1];
        place <= place + 4'd1;
        tail <= {tail[1:0], (!flushing & s_axis_tlast)};
        if (tail[2]) begin
          padding <= pads;
          long_pad <= !place[3];
        end
        if (ends) begin
          state <= 3'd0;
          place <= 4'd0;
          padding <= 1'b0;
        end
      end
    end
    if (rst) begin
      state <= 3'd0;
      tail <= 3'd0;
      place <= 4'd0;
      padding <= 1'b0;
      shown <= 1'b0;
    end
  end

  wire unused = &{1'b0, s_axis_tuser[0], s_axis_tuser[2], pad_down_by_place[15:1]};
endmodule

// Holds the low bits of `tuser` from a frame's first beat to its last.
module sun_fsk_tx_sun_switched_settings (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire [1:0] m_axis_tuser,
  input  wire m_axis_tready
);
  reg  in_frame;
  reg  [1:0] held;

  assign m_axis_tuser = in_frame ? held : s_axis_tuser;

  always @(posedge clk) begin
    if (in_frame) begin
    end else begin
      held <= s_axis_tuser;
    end
    if (advance & s_axis_tvalid & m_axis_tready) begin
      in_frame <= !s_axis_tlast;
    end
    if (rst) begin
      in_frame <= 1'b0;
    end
  end
endmodule

// Stores a payload, and gives the PHR, the payload and the FCS a bit at a time.
module sun_fsk_tx_sun_switched_serialiser (
  input  wire clk,
  input  wire rst,
  input  wire write,
  input  wire [7:0] octet,
  input  wire empty,  // Forgets the payload, which may still be read.
  input  wire start,
  input  wire short,  // The FCS has 16 bits.
  input  wire whitened,
  output wire fits,   // The payload and its FCS are not too long for the PHR.
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [11:0] stored;    // It stops one past the longest PSDU.
  wire [11:0] length;
  wire [15:0] header;
  wire reversed_0;
  wire reversed_1;
  wire reversed_2;
  wire reversed_3;
  wire reversed_4;
  wire reversed_5;
  wire reversed_6;
  wire reversed_7;
  wire reversed_8;
  wire reversed_9;
  wire reversed_10;
  wire reversed_11;
  wire reversed_12;
  wire reversed_13;
  wire reversed_14;
  wire reversed_15;
  reg  [10:0] address;
  reg  [10:0] left;
  reg  [15:0] shifter;
  reg  [3:0] bits_left;  // Bits in `shifter` after the one on offer.
  reg  sending;
  wire loads;
  wire [7:0] memory_read_data;
  wire checksum_in_fcs;
  wire [7:0] checksum_expected;

  assign length = short ? (stored + 12'd2) : (stored + 12'd4);
  assign fits = !length[11];
  assign header = {3'd0, short, whitened, length[10:0]};
  assign reversed_0 = header[15];
  assign reversed_1 = header[14];
  assign reversed_2 = header[13];
  assign reversed_3 = header[12];
  assign reversed_4 = header[11];
  assign reversed_5 = header[10];
  assign reversed_6 = header[9];
  assign reversed_7 = header[8];
  assign reversed_8 = header[7];
  assign reversed_9 = header[6];
  assign reversed_10 = header[5];
  assign reversed_11 = header[4];
  assign reversed_12 = header[3];
  assign reversed_13 = header[2];
  assign reversed_14 = header[1];
  assign reversed_15 = header[0];
  assign loads = sending & m_axis_tready & !(|bits_left);
  assign m_axis_tvalid = sending;
  assign m_axis_tdata = shifter[0];
  assign m_axis_tlast = !(|bits_left) & !(|left);

  always @(posedge clk) begin
    if (write & !stored[11]) begin
      stored <= stored + 12'd1;
    end
    if (loads) begin
      if (checksum_in_fcs) begin
        shifter <= {8'd0, checksum_expected};
      end else begin
        shifter <= {8'd0, memory_read_data};
      end
      bits_left <= 4'd7;
      left <= left - 11'd1;
      address <= address + 11'd1;
      sending <= |left;
    end else if (m_axis_tready) begin
      shifter <= {1'b0, shifter[15:1]};
      bits_left <= bits_left - 4'd1;
    end
    if (start) begin
      shifter <= {reversed_15, reversed_14, reversed_13, reversed_12, reversed_11, reversed_10,
          reversed_9, reversed_8, reversed_7, reversed_6, reversed_5, reversed_4, reversed_3,
          reversed_2, reversed_1, reversed_0};
      bits_left <= 4'd15;
      left <= length[10:0];
      address <= 11'd0;
      sending <= 1'b1;
    end
    if (empty | rst) begin
      stored <= 12'd0;
    end
    if (rst) begin
      sending <= 1'b0;
    end
  end

  sun_fsk_tx_sun_switched_memory u_memory (
    .clk(clk),
    .write(write),
    .write_address(stored[10:0]),
    .write_data(octet),
    .read(sending),
    .read_address(address),
    .read_data(memory_read_data)
  );

  sun_fsk_tx_sun_switched_checksum u_checksum (
    .clk(clk),
    .start(start),
    .short(short),
    .left(left),
    .pass(loads),
    .octet(memory_read_data),
    .in_fcs(checksum_in_fcs),
    .expected(checksum_expected)
  );
endmodule

// The FCS of 16 or 32 bits. The longer one covers at least four bytes.
module sun_fsk_tx_sun_switched_checksum (
  input  wire clk,
  input  wire start,
  input  wire short,        // The FCS has 16 bits.
  input  wire [10:0] left,  // The PSDU's bytes that have not passed.
  input  wire pass,         // `octet` passes. Bytes come at least 5 clocks apart.
  input  wire [7:0] octet,
  output wire in_fcs,       // The next byte belongs to the FCS, and is `expected`.
  output wire [7:0] expected
);
  localparam [2:0] LEAST = 3'd4;

  reg  [31:0] sum;
  reg  [2:0] owed;
  wire [31:0] steps_0_after;
  wire [15:0] steps_1_after;

  assign in_fcs = (left <= 11'd2) | (!short & (left <= 11'd4));
  assign expected = short ? sum[7:0] : ~sum[7:0];

  always @(posedge clk) begin
    if (pass & in_fcs) begin
      sum <= {8'd0, sum[31:8]};
    end else if (pass | (in_fcs & (|owed))) begin
      owed <= owed - {2'd0, (|owed)};
      if (short) begin
        sum <= {16'd0, steps_1_after};
      end else begin
        sum <= steps_0_after;
      end
    end
    if (start & short) begin
      sum <= 32'd0;
      owed <= 3'd0;
    end else if (start) begin
      sum <= 32'hffffffff;
      owed <= LEAST;
    end
  end

  sun_fsk_tx_sun_switched_steps u_steps_0 (
    .before_1(sum),
    .octet(in_fcs ? 8'd0 : octet),
    .after(steps_0_after)
  );

  sun_fsk_tx_sun_switched_steps_1 u_steps_1 (
    .before_1(sum[15:0]),
    .octet(in_fcs ? 8'd0 : octet),
    .after(steps_1_after)
  );
endmodule

// Eight shifts of the CRC register at once.
module sun_fsk_tx_sun_switched_steps_1 (
  input  wire [15:0] before_1,  // The register before.
  input  wire [7:0] octet,      // The byte.
  output wire [15:0] after      // The register after.
);
  localparam [4:0] TAPS_0 = 5'd17;
  localparam [5:0] TAPS_1 = 6'd34;
  localparam [6:0] TAPS_2 = 7'd68;
  localparam [7:0] TAPS_3 = 8'd137;
  localparam [1:0] TAPS_4 = 2'd2;
  localparam [2:0] TAPS_5 = 3'd4;
  localparam [3:0] TAPS_6 = 4'd8;
  localparam [4:0] TAPS_7 = 5'd17;
  localparam [5:0] TAPS_8 = 6'd35;
  localparam [6:0] TAPS_9 = 7'd70;
  localparam [7:0] TAPS_10 = 8'd140;
  localparam [3:0] TAPS_11 = 4'd8;
  localparam [4:0] TAPS_12 = 5'd17;
  localparam [5:0] TAPS_13 = 6'd34;
  localparam [6:0] TAPS_14 = 7'd68;
  localparam [7:0] TAPS_15 = 8'd136;

  wire [7:0] feedback;
  wire flips_0;
  wire flips_1;
  wire flips_2;
  wire flips_3;
  wire flips_4;
  wire flips_5;
  wire flips_6;
  wire flips_7;
  wire flips_8;
  wire flips_9;
  wire flips_10;
  wire flips_11;
  wire flips_12;
  wire flips_13;
  wire flips_14;
  wire flips_15;

  assign feedback = before_1[7:0] ^ octet;
  assign flips_0 = ^(feedback[4:0] & TAPS_0);
  assign flips_1 = ^(feedback[5:0] & TAPS_1);
  assign flips_2 = ^(feedback[6:0] & TAPS_2);
  assign flips_3 = ^(feedback & TAPS_3);
  assign flips_4 = ^(feedback[1:0] & TAPS_4);
  assign flips_5 = ^(feedback[2:0] & TAPS_5);
  assign flips_6 = ^(feedback[3:0] & TAPS_6);
  assign flips_7 = ^(feedback[4:0] & TAPS_7);
  assign flips_8 = ^(feedback[5:0] & TAPS_8);
  assign flips_9 = ^(feedback[6:0] & TAPS_9);
  assign flips_10 = ^(feedback & TAPS_10);
  assign flips_11 = ^(feedback[3:0] & TAPS_11);
  assign flips_12 = ^(feedback[4:0] & TAPS_12);
  assign flips_13 = ^(feedback[5:0] & TAPS_13);
  assign flips_14 = ^(feedback[6:0] & TAPS_14);
  assign flips_15 = ^(feedback & TAPS_15);
  assign after = {8'd0, before_1[15:8]} ^ {flips_15, flips_14, flips_13, flips_12, flips_11,
      flips_10, flips_9, flips_8, flips_7, flips_6, flips_5, flips_4, flips_3, flips_2, flips_1,
      flips_0};
endmodule

// Eight shifts of the CRC register at once.
module sun_fsk_tx_sun_switched_steps (
  input  wire [31:0] before_1,  // The register before.
  input  wire [7:0] octet,      // The byte.
  output wire [31:0] after      // The register after.
);
  localparam [2:0] TAPS_0 = 3'd4;
  localparam [3:0] TAPS_1 = 4'd9;
  localparam [4:0] TAPS_2 = 5'd19;
  localparam [5:0] TAPS_3 = 6'd38;
  localparam [6:0] TAPS_4 = 7'd77;
  localparam [7:0] TAPS_5 = 8'd154;
  localparam [5:0] TAPS_6 = 6'd48;
  localparam [6:0] TAPS_7 = 7'd97;
  localparam [7:0] TAPS_8 = 8'd194;
  localparam [7:0] TAPS_9 = 8'd128;
  localparam [2:0] TAPS_10 = 3'd4;
  localparam [3:0] TAPS_11 = 4'd8;
  localparam [4:0] TAPS_12 = 5'd17;
  localparam [5:0] TAPS_13 = 6'd35;
  localparam [6:0] TAPS_14 = 7'd70;
  localparam [7:0] TAPS_15 = 8'd140;
  localparam [4:0] TAPS_16 = 5'd29;
  localparam [5:0] TAPS_17 = 6'd59;
  localparam [6:0] TAPS_18 = 7'd119;
  localparam [7:0] TAPS_19 = 8'd238;
  localparam [7:0] TAPS_20 = 8'd216;
  localparam [7:0] TAPS_21 = 8'd180;
  localparam [6:0] TAPS_22 = 7'd108;
  localparam [7:0] TAPS_23 = 8'd216;
  localparam [7:0] TAPS_24 = 8'd181;
  localparam [6:0] TAPS_25 = 7'd111;
  localparam [7:0] TAPS_26 = 8'd223;
  localparam [7:0] TAPS_27 = 8'd186;
  localparam [6:0] TAPS_28 = 7'd113;
  localparam [7:0] TAPS_29 = 8'd227;
  localparam [7:0] TAPS_30 = 8'd195;
  localparam [7:0] TAPS_31 = 8'd130;

  wire [7:0] feedback;
  wire flips_0;
  wire flips_1;
  wire flips_2;
  wire flips_3;
  wire flips_4;
  wire flips_5;
  wire flips_6;
  wire flips_7;
  wire flips_8;
  wire flips_9;
  wire flips_10;
  wire flips_11;
  wire flips_12;
  wire flips_13;
  wire flips_14;
  wire flips_15;
  wire flips_16;
  wire flips_17;
  wire flips_18;
  wire flips_19;
  wire flips_20;
  wire flips_21;
  wire flips_22;
  wire flips_23;
  wire flips_24;
  wire flips_25;
  wire flips_26;
  wire flips_27;
  wire flips_28;
  wire flips_29;
  wire flips_30;
  wire flips_31;

  assign feedback = before_1[7:0] ^ octet;
  assign flips_0 = ^(feedback[2:0] & TAPS_0);
  assign flips_1 = ^(feedback[3:0] & TAPS_1);
  assign flips_2 = ^(feedback[4:0] & TAPS_2);
  assign flips_3 = ^(feedback[5:0] & TAPS_3);
  assign flips_4 = ^(feedback[6:0] & TAPS_4);
  assign flips_5 = ^(feedback & TAPS_5);
  assign flips_6 = ^(feedback[5:0] & TAPS_6);
  assign flips_7 = ^(feedback[6:0] & TAPS_7);
  assign flips_8 = ^(feedback & TAPS_8);
  assign flips_9 = ^(feedback & TAPS_9);
  assign flips_10 = ^(feedback[2:0] & TAPS_10);
  assign flips_11 = ^(feedback[3:0] & TAPS_11);
  assign flips_12 = ^(feedback[4:0] & TAPS_12);
  assign flips_13 = ^(feedback[5:0] & TAPS_13);
  assign flips_14 = ^(feedback[6:0] & TAPS_14);
  assign flips_15 = ^(feedback & TAPS_15);
  assign flips_16 = ^(feedback[4:0] & TAPS_16);
  assign flips_17 = ^(feedback[5:0] & TAPS_17);
  assign flips_18 = ^(feedback[6:0] & TAPS_18);
  assign flips_19 = ^(feedback & TAPS_19);
  assign flips_20 = ^(feedback & TAPS_20);
  assign flips_21 = ^(feedback & TAPS_21);
  assign flips_22 = ^(feedback[6:0] & TAPS_22);
  assign flips_23 = ^(feedback & TAPS_23);
  assign flips_24 = ^(feedback & TAPS_24);
  assign flips_25 = ^(feedback[6:0] & TAPS_25);
  assign flips_26 = ^(feedback & TAPS_26);
  assign flips_27 = ^(feedback & TAPS_27);
  assign flips_28 = ^(feedback[6:0] & TAPS_28);
  assign flips_29 = ^(feedback & TAPS_29);
  assign flips_30 = ^(feedback & TAPS_30);
  assign flips_31 = ^(feedback & TAPS_31);
  wire [31:0] after_fields = {flips_31, flips_30, flips_29, flips_28, flips_27, flips_26, flips_25,
      flips_24, flips_23, flips_22, flips_21, flips_20, flips_19, flips_18, flips_17, flips_16,
      flips_15, flips_14, flips_13, flips_12, flips_11, flips_10, flips_9, flips_8, flips_7,
      flips_6, flips_5, flips_4, flips_3, flips_2, flips_1, flips_0};
  assign after = {8'd0, before_1[31:8]} ^ after_fields;
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_tx_sun_switched_memory (
  input  wire clk,
  input  wire write,                 // Stores `write_data` at the next edge.
  input  wire [10:0] write_address,  // Where to store.
  input  wire [7:0] write_data,      // What to store.
  input  wire read,                  // Loads `read_data` at the next edge.
  input  wire [10:0] read_address,   // Where to load from.
  output wire [7:0] read_data        // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:2047];
  reg [7:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {8{1'bx}};
`endif
  end
endmodule

/* verilator lint_restore */
