// polar_encoder_polar_256_64: encoder of the (256, 64) polar code
// Made by chipwright 0.1.0 with `chipwright gen polar-encoder --code polar-256-64`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Polar encoder. Everything advances while the output slice has room.
module polar_encoder_polar_256_64 (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,   // A message bit.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // A codeword bit.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire placer_data;
  wire placer_valid;
  wire passes_0_result;
  wire passes_0_result_valid;
  wire [7:0] passes_0_position;
  wire advance;

  polar_encoder_polar_256_64_placer u_placer (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .data(placer_data),
    .valid(placer_valid)
  );

  polar_encoder_polar_256_64_passes u_passes_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .data(placer_data),
    .valid(placer_valid),
    .result(passes_0_result),
    .result_valid(passes_0_result_valid),
    .position(passes_0_position)
  );

  polar_encoder_polar_256_64_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(passes_0_result),
    .s_axis_tlast(&passes_0_position),
    .s_axis_tvalid(passes_0_result_valid),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module polar_encoder_polar_256_64_slice (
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

// The polar transform of a stream: rows are summed from memory, then transformed.
module polar_encoder_polar_256_64_passes (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire data,
  input  wire valid,
  output wire result,
  output wire result_valid,
  output wire [7:0] position  // Where `result` stands in its frame.
);
  reg  [8:0] written;  // A bank above a position.
  reg  [14:0] gathered;
  reg  [8:0] scanned;
  reg  scanning;
  wire [3:0] source_row;
  reg  counts;
  reg  row_begins;
  reg  [1:0] row_ends;
  reg  [15:0] sum;
  reg  [15:0] leaving;
  reg  leaving_valid;
  reg  [7:0] left;
  wire [15:0] memory_write_data;
  wire [15:0] memory_read_data;
  wire [15:0] butterflies_transformed;

  assign memory_write_data = {data, gathered};
  assign source_row = scanned[3:0];
  assign result = leaving[0];
  assign result_valid = leaving_valid;
  assign position = left;

  always @(posedge clk) begin
    if (advance) begin
      if (scanning) begin
        scanned <= scanned + 9'd1;
        scanning <= !(&scanned[7:0]);
      end
      if (valid) begin
        gathered <= memory_write_data[15:1];
        written <= written + 9'd1;
        if (&written[7:0]) begin
          scanning <= 1'b1;
        end
      end
      counts <= (scanned[3:0] == source_row) & !(|(scanned[7:4] & ~source_row));
      row_begins <= !(|scanned[3:0]);
      row_ends <= {row_ends[0], (&scanned[3:0])};
      if (row_begins) begin
        sum <= 16'd0;
        if (counts) begin
          sum <= memory_read_data;
        end
      end else if (counts) begin
        sum <= sum ^ memory_read_data;
      end
      leaving <= {1'b0, leaving[15:1]};
      if (leaving_valid) begin
        left <= left + 8'd1;
        leaving_valid <= !(&left);
      end
      if (row_ends[1]) begin
        leaving <= butterflies_transformed;
        leaving_valid <= 1'b1;
      end
    end
    if (rst) begin
      written <= 9'd0;
      scanned <= 9'd0;
      scanning <= 1'b0;
      row_ends <= 2'd0;
      leaving_valid <= 1'b0;
      left <= 8'd0;
    end
  end

  polar_encoder_polar_256_64_memory_1 u_memory (
    .clk(clk),
    .write(advance & valid & (&written[3:0])),
    .write_address(written[8:4]),
    .write_data(memory_write_data),
    .read(advance & scanning),
    .read_address({scanned[8], source_row}),
    .read_data(memory_read_data)
  );

  polar_encoder_polar_256_64_butterflies u_butterflies (
    .word(sum),
    .transformed(butterflies_transformed)
  );
endmodule

// The polar transform. Each stage adds every node's second half to its first.
module polar_encoder_polar_256_64_butterflies (
  input  wire [15:0] word,
  output wire [15:0] transformed
);
  localparam [14:0] FIRST_HALVES_0 = 15'h5555;
  localparam [13:0] FIRST_HALVES_1 = 14'h3333;
  localparam [11:0] FIRST_HALVES_2 = 12'hf0f;

  wire [15:0] stages_1;
  wire [15:0] stages_2;
  wire [15:0] stages_3;
  wire [15:0] stages_4;

  assign stages_1 = word ^ {1'b0, (word[15:1] & FIRST_HALVES_0)};
  assign stages_2 = stages_1 ^ {2'd0, (stages_1[15:2] & FIRST_HALVES_1)};
  assign stages_3 = stages_2 ^ {4'd0, (stages_2[15:4] & FIRST_HALVES_2)};
  assign stages_4 = stages_3 ^ {8'd0, stages_3[15:8]};
  assign transformed = stages_4;
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module polar_encoder_polar_256_64_memory_1 (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [4:0] write_address,  // Where to store.
  input  wire [15:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,   // Where to load from.
  output wire [15:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [15:0] memory_words [0:31];
  reg [15:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {16{1'bx}};
`endif
  end
endmodule

// Puts the message and its CRC in the free positions, and zeros in the others.
module polar_encoder_polar_256_64_placer (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire data,
  output wire valid
);
  localparam [5:0] LAST_BIT = 6'd63;

  wire takes_message;
  wire ends_walk;
  reg  [5:0] taken;
  reg  held;
  reg  walking;
  reg  placed;
  reg  placed_valid;
  wire padder_last;
  wire padder_taken;
  wire padder_data;
  wire positions_step;
  wire positions_fetch;
  wire [2:0] positions_word;

  assign positions_step = advance & walking;
  assign takes_message = positions_word[0];
  assign ends_walk = positions_word[2];
  assign padder_last = taken == LAST_BIT;
  assign data = placed;
  assign valid = placed_valid;

  always @(posedge clk) begin
    if (advance) begin
      placed <= takes_message & held;
      placed_valid <= walking;
    end
    if (positions_step) begin
      walking <= !ends_walk;
    end
    if (padder_taken) begin
      held <= padder_data;
      walking <= 1'b1;
      taken <= taken + 6'd1;
      if (padder_last) begin
        taken <= 6'd0;
      end
    end
    if (rst) begin
      taken <= 6'd0;
      walking <= 1'b0;
      placed_valid <= 1'b0;
    end
  end

  polar_encoder_polar_256_64_padder u_padder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .ready(advance & (!walking | ends_walk)),
    .last(padder_last),
    .taken(padder_taken),
    .data(padder_data)
  );

  polar_encoder_polar_256_64_positions u_positions (
    .clk(clk),
    .rst(rst),
    .step(positions_step),
    .fetch(positions_fetch),
    .word(positions_word)
  );

  wire unused = &{1'b0, positions_fetch, positions_word[1]};
endmodule

// The decoder's steps, worked out for its frozen set.
module polar_encoder_polar_256_64_positions (
  input  wire clk,
  input  wire rst,    // The first word shows two clocks later, without a `step`.
  input  wire step,   // Shows the following word after this edge.
  output wire fetch,  // A word appears after this edge.
  output wire [2:0] word
);
  localparam [7:0] LAST_ADDRESS = 8'd255;

  reg  [7:0] address;
  reg  fresh;

  assign fetch = step | fresh;

  always @(posedge clk) begin
    fresh <= rst;
    if (fetch) begin
      address <= address + 8'd1;
      if (address == LAST_ADDRESS) begin
        address <= 8'd0;
      end
    end
    if (rst) begin
      address <= 8'd0;
    end
  end

  polar_encoder_polar_256_64_memory u_memory (
    .clk(clk),
    .read(fetch),
    .read_address(address),
    .read_data(word)
  );
endmodule

// A table in memory.
module polar_encoder_polar_256_64_memory (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,  // Where to load from.
  output wire [2:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [2:0] memory_words [0:255];
  reg [2:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 3'h0;
    memory_words[1] = 3'h0;
    memory_words[2] = 3'h0;
    memory_words[3] = 3'h0;
    memory_words[4] = 3'h0;
    memory_words[5] = 3'h0;
    memory_words[6] = 3'h0;
    memory_words[7] = 3'h0;
    memory_words[8] = 3'h0;
    memory_words[9] = 3'h0;
    memory_words[10] = 3'h0;
    memory_words[11] = 3'h0;
    memory_words[12] = 3'h0;
    memory_words[13] = 3'h0;
    memory_words[14] = 3'h0;
    memory_words[15] = 3'h0;
    memory_words[16] = 3'h0;
    memory_words[17] = 3'h0;
    memory_words[18] = 3'h0;
    memory_words[19] = 3'h0;
    memory_words[20] = 3'h0;
    memory_words[21] = 3'h0;
    memory_words[22] = 3'h0;
    memory_words[23] = 3'h0;
    memory_words[24] = 3'h0;
    memory_words[25] = 3'h0;
    memory_words[26] = 3'h0;
    memory_words[27] = 3'h0;
    memory_words[28] = 3'h0;
    memory_words[29] = 3'h0;
    memory_words[30] = 3'h0;
    memory_words[31] = 3'h0;
    memory_words[32] = 3'h0;
    memory_words[33] = 3'h0;
    memory_words[34] = 3'h0;
    memory_words[35] = 3'h0;
    memory_words[36] = 3'h0;
    memory_words[37] = 3'h0;
    memory_words[38] = 3'h0;
    memory_words[39] = 3'h0;
    memory_words[40] = 3'h0;
    memory_words[41] = 3'h0;
    memory_words[42] = 3'h0;
    memory_words[43] = 3'h0;
    memory_words[44] = 3'h0;
    memory_words[45] = 3'h0;
    memory_words[46] = 3'h0;
    memory_words[47] = 3'h0;
    memory_words[48] = 3'h0;
    memory_words[49] = 3'h0;
    memory_words[50] = 3'h0;
    memory_words[51] = 3'h0;
    memory_words[52] = 3'h0;
    memory_words[53] = 3'h0;
    memory_words[54] = 3'h0;
    memory_words[55] = 3'h0;
    memory_words[56] = 3'h0;
    memory_words[57] = 3'h0;
    memory_words[58] = 3'h0;
    memory_words[59] = 3'h0;
    memory_words[60] = 3'h0;
    memory_words[61] = 3'h0;
    memory_words[62] = 3'h0;
    memory_words[63] = 3'h5;
    memory_words[64] = 3'h0;
    memory_words[65] = 3'h0;
    memory_words[66] = 3'h0;
    memory_words[67] = 3'h0;
    memory_words[68] = 3'h0;
    memory_words[69] = 3'h0;
    memory_words[70] = 3'h0;
    memory_words[71] = 3'h0;
    memory_words[72] = 3'h0;
    memory_words[73] = 3'h0;
    memory_words[74] = 3'h0;
    memory_words[75] = 3'h0;
    memory_words[76] = 3'h0;
    memory_words[77] = 3'h0;
    memory_words[78] = 3'h0;
    memory_words[79] = 3'h0;
    memory_words[80] = 3'h0;
    memory_words[81] = 3'h0;
    memory_words[82] = 3'h0;
    memory_words[83] = 3'h0;
    memory_words[84] = 3'h0;
    memory_words[85] = 3'h0;
    memory_words[86] = 3'h0;
    memory_words[87] = 3'h0;
    memory_words[88] = 3'h0;
    memory_words[89] = 3'h0;
    memory_words[90] = 3'h0;
    memory_words[91] = 3'h0;
    memory_words[92] = 3'h0;
    memory_words[93] = 3'h0;
    memory_words[94] = 3'h0;
    memory_words[95] = 3'h5;
    memory_words[96] = 3'h0;
    memory_words[97] = 3'h0;
    memory_words[98] = 3'h0;
    memory_words[99] = 3'h0;
    memory_words[100] = 3'h0;
    memory_words[101] = 3'h0;
    memory_words[102] = 3'h0;
    memory_words[103] = 3'h0;
    memory_words[104] = 3'h0;
    memory_words[105] = 3'h0;
    memory_words[106] = 3'h0;
    memory_words[107] = 3'h0;
    memory_words[108] = 3'h0;
    memory_words[109] = 3'h0;
    memory_words[110] = 3'h0;
    memory_words[111] = 3'h5;
    memory_words[112] = 3'h0;
    memory_words[113] = 3'h0;
    memory_words[114] = 3'h0;
    memory_words[115] = 3'h0;
    memory_words[116] = 3'h0;
    memory_words[117] = 3'h0;
    memory_words[118] = 3'h0;
    memory_words[119] = 3'h5;
    memory_words[120] = 3'h0;
    memory_words[121] = 3'h0;
    memory_words[122] = 3'h0;
    memory_words[123] = 3'h5;
    memory_words[124] = 3'h5;
    memory_words[125] = 3'h5;
    memory_words[126] = 3'h5;
    memory_words[127] = 3'h5;
    memory_words[128] = 3'h0;
    memory_words[129] = 3'h0;
    memory_words[130] = 3'h0;
    memory_words[131] = 3'h0;
    memory_words[132] = 3'h0;
    memory_words[133] = 3'h0;
    memory_words[134] = 3'h0;
    memory_words[135] = 3'h0;
    memory_words[136] = 3'h0;
    memory_words[137] = 3'h0;
    memory_words[138] = 3'h0;
    memory_words[139] = 3'h0;
    memory_words[140] = 3'h0;
    memory_words[141] = 3'h0;
    memory_words[142] = 3'h0;
    memory_words[143] = 3'h0;
    memory_words[144] = 3'h0;
    memory_words[145] = 3'h0;
    memory_words[146] = 3'h0;
    memory_words[147] = 3'h0;
    memory_words[148] = 3'h0;
    memory_words[149] = 3'h0;
    memory_words[150] = 3'h0;
    memory_words[151] = 3'h0;
    memory_words[152] = 3'h0;
    memory_words[153] = 3'h0;
    memory_words[154] = 3'h0;
    memory_words[155] = 3'h0;
    memory_words[156] = 3'h0;
    memory_words[157] = 3'h0;
    memory_words[158] = 3'h0;
    memory_words[159] = 3'h5;
    memory_words[160] = 3'h0;
    memory_words[161] = 3'h0;
    memory_words[162] = 3'h0;
    memory_words[163] = 3'h0;
    memory_words[164] = 3'h0;
    memory_words[165] = 3'h0;
    memory_words[166] = 3'h0;
    memory_words[167] = 3'h0;
    memory_words[168] = 3'h0;
    memory_words[169] = 3'h0;
    memory_words[170] = 3'h0;
    memory_words[171] = 3'h0;
    memory_words[172] = 3'h0;
    memory_words[173] = 3'h0;
    memory_words[174] = 3'h0;
    memory_words[175] = 3'h5;
    memory_words[176] = 3'h0;
    memory_words[177] = 3'h0;
    memory_words[178] = 3'h0;
    memory_words[179] = 3'h0;
    memory_words[180] = 3'h0;
    memory_words[181] = 3'h5;
    memory_words[182] = 3'h5;
    memory_words[183] = 3'h5;
    memory_words[184] = 3'h0;
    memory_words[185] = 3'h5;
    memory_words[186] = 3'h5;
    memory_words[187] = 3'h5;
    memory_words[188] = 3'h5;
    memory_words[189] = 3'h5;
    memory_words[190] = 3'h5;
    memory_words[191] = 3'h5;
    memory_words[192] = 3'h0;
    memory_words[193] = 3'h0;
    memory_words[194] = 3'h0;
    memory_words[195] = 3'h0;
    memory_words[196] = 3'h0;
    memory_words[197] = 3'h0;
    memory_words[198] = 3'h0;
    memory_words[199] = 3'h0;
    memory_words[200] = 3'h0;
    memory_words[201] = 3'h0;
    memory_words[202] = 3'h0;
    memory_words[203] = 3'h5;
    memory_words[204] = 3'h0;
    memory_words[205] = 3'h5;
    memory_words[206] = 3'h5;
    memory_words[207] = 3'h5;
    memory_words[208] = 3'h0;
    memory_words[209] = 3'h0;
    memory_words[210] = 3'h0;
    memory_words[211] = 3'h5;
    memory_words[212] = 3'h0;
    memory_words[213] = 3'h5;
    memory_words[214] = 3'h5;
    memory_words[215] = 3'h5;
    memory_words[216] = 3'h0;
    memory_words[217] = 3'h5;
    memory_words[218] = 3'h5;
    memory_words[219] = 3'h5;
    memory_words[220] = 3'h5;
    memory_words[221] = 3'h5;
    memory_words[222] = 3'h5;
    memory_words[223] = 3'h5;
    memory_words[224] = 3'h0;
    memory_words[225] = 3'h0;
    memory_words[226] = 3'h0;
    memory_words[227] = 3'h5;
    memory_words[228] = 3'h0;
    memory_words[229] = 3'h5;
    memory_words[230] = 3'h5;
    memory_words[231] = 3'h5;
    memory_words[232] = 3'h5;
    memory_words[233] = 3'h5;
    memory_words[234] = 3'h5;
    memory_words[235] = 3'h5;
    memory_words[236] = 3'h5;
    memory_words[237] = 3'h5;
    memory_words[238] = 3'h5;
    memory_words[239] = 3'h5;
    memory_words[240] = 3'h5;
    memory_words[241] = 3'h5;
    memory_words[242] = 3'h5;
    memory_words[243] = 3'h5;
    memory_words[244] = 3'h5;
    memory_words[245] = 3'h5;
    memory_words[246] = 3'h5;
    memory_words[247] = 3'h5;
    memory_words[248] = 3'h5;
    memory_words[249] = 3'h5;
    memory_words[250] = 3'h5;
    memory_words[251] = 3'h5;
    memory_words[252] = 3'h5;
    memory_words[253] = 3'h5;
    memory_words[254] = 3'h5;
    memory_words[255] = 3'h5;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Makes up a frame that `tlast` ends early with zero beats, so that a lost beat costs one frame.
module polar_encoder_polar_256_64_padder (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire ready,  // The core can take a beat.
  input  wire last,   // That beat completes a frame.
  output wire taken,  // The core takes `data` at this edge.
  output wire data
);
  reg  filling;

  assign s_axis_tready = ready & !filling;
  assign taken = ready & (filling | s_axis_tvalid);
  assign data = !filling & s_axis_tdata;

  always @(posedge clk) begin
    if (taken) begin
      filling <= !last & (filling | s_axis_tlast);
    end
    if (rst) begin
      filling <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
