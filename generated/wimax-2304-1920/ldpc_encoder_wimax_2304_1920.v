// ldpc_encoder_wimax_2304_1920: encoder of the (2304, 1920) LDPC code
// Made by chipwright 0.1.0 with `chipwright gen ldpc-encoder --code wimax-2304-1920`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// A systematic encoder. The generator is made of circulants, so the sums turn by a place for each
// message bit, and a row of the table serves a whole block.
module ldpc_encoder_wimax_2304_1920 (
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
  localparam [6:0] FINAL_PLACE = 7'd95;
  localparam [4:0] LAST_BLOCK = 5'd23;
  localparam [6:0] LAST_PLACE = 7'd95;
  localparam [4:0] LAST_ROW = 5'd19;
  localparam [382:0] OTHERS =
      383'h7fffffffffffffffffffffff7fffffffffffffffffffffff7fffffffffffffffffffffff7fffffffffffffffffffffff;
  localparam [383:0] TOPS =
      384'h800000000000000000000000800000000000000000000000800000000000000000000000800000000000000000000000;

  wire moves;
  wire block_ends;
  wire word_ends;
  reg  [6:0] place;
  reg  [4:0] block;
  reg  [4:0] row;
  reg  in_message;
  reg  [1:0] valid;   // A position's way through the two stages.
  reg  [1:0] last;    // A position's way through the two stages.
  reg  message;
  reg  bit_1;
  reg  [383:0] sums;  // The parity bits that are still to come, the next one lowest.
  wire [383:0] added;
  reg  sent;          // The second stage's bit.
  wire advance;
  wire padder_taken;
  wire padder_data;
  wire [383:0] table_read_data;

  function in_message_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd19: in_message_table = 1'b0;
      5'd20: in_message_table = 1'b0;
      5'd21: in_message_table = 1'b0;
      5'd22: in_message_table = 1'b0;
      default: in_message_table = 1'b1;
    endcase
  endfunction

  assign block_ends = place == LAST_PLACE;
  assign word_ends = (block == LAST_BLOCK) & (place == FINAL_PLACE);
  assign moves = padder_taken | !in_message;
  assign added = bit_1 ? (sums ^ table_read_data) : sums;

  always @(posedge clk) begin
    if (advance) begin
      valid <= {valid[0], moves};
      last <= {last[0], word_ends};
      message <= in_message;
      bit_1 <= padder_data;
      if (moves) begin
        place <= place + 7'd1;
        if (block_ends | word_ends) begin
          place <= 7'd0;
          block <= block + 5'd1;
          in_message <= in_message_table(block);
          row <= row + {4'd0, in_message};
        end
        if (word_ends) begin
          block <= 5'd0;
          row <= 5'd0;
        end
      end
      if (valid[0]) begin
        if (message) begin
          sent <= bit_1;
          sums <= {1'b0, (added[383:1] & OTHERS)} | ({added[288:0], 95'd0} & TOPS);
        end else begin
          sent <= sums[0];
          sums <= {1'b0, sums[383:1]};
        end
      end
    end
    if (rst) begin
      place <= 7'd0;
      block <= 5'd0;
      row <= 5'd0;
      in_message <= 1'b1;
      valid <= 2'd0;
      sums <= 384'd0;
    end
  end

  ldpc_encoder_wimax_2304_1920_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(sent),
    .s_axis_tlast(last[1]),
    .s_axis_tvalid(valid[1]),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  ldpc_encoder_wimax_2304_1920_padder u_padder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .ready(advance & in_message),
    .last(block_ends & (row == LAST_ROW)),
    .taken(padder_taken),
    .data(padder_data)
  );

  ldpc_encoder_wimax_2304_1920_table u_table (
    .clk(clk),
    .read(advance),
    .read_address(row),
    .read_data(table_read_data)
  );
endmodule

// A table in memory.
module ldpc_encoder_wimax_2304_1920_table (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,  // Where to load from.
  output wire [383:0] read_data    // The word last loaded.
);
  (* no_rw_check *) reg [383:0] memory_words [0:31];
  reg [383:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 384'h2000100010008000000000002000300010008000800000002000100000008000800000000000200010000000;
    memory_words[1] = 384'h8000000000000080000400008000000000000080008400008000800000000080000400040000800000000000008000;
    memory_words[2] = 384'h4200400020000000000000004200400020002000000000004200020020000000000000000000420000002000;
    memory_words[3] = 384'h210000000000000001002100210000000000000001002000010000000000000001002100200001000000000000000;
    memory_words[4] = 384'h1020000200000000000000001020000200020000000000001020002200000000000000000000102000020000000;
    memory_words[5] = 384'h10021000000000001000000010021000000000001000100010020000000000001000100000001002000000000000;
    memory_words[6] = 384'h80800000000000000000018080808000000000000000018080000000000000000000018001808000000000000000000;
    memory_words[7] = 384'h4000000000000200200040004000000000000200200040000000000000000200200060004000000000000000020020;
    memory_words[8] = 384'h2200020000000010000020002200000000000010000020000200020000000010001020002000020002000000001000;
    memory_words[9] = 384'h110010000000000000000100110011000000000000000100100000000000000000000100010011000000000000000000;
    memory_words[10] = 384'h800800080004200000000000800800080004200020000000800800000004200400000000000080080000000420;
    memory_words[11] = 384'h80000001008000000400040080000001008000800400040080000001008100000400000000008000000100800000040;
    memory_words[12] = 384'h8000800000000c00000100008000800000000c00080100008000000000000c000401000100008000000000000c000;
    memory_words[13] = 384'h80000000020000100090008080000000020000100090000080008000020000100080008000008000000002000010;
    memory_words[14] = 384'h80008004000804000000000080008004000c04080000000080000004000804080400000000008000000400;
    memory_words[15] = 384'h400040000010400010000000400040000010400050000000400000000010400010001000000040000000001040001;
    memory_words[16] = 384'h10000010000010011000000010000010001010011000000010001010000010010000000000001000001000001001;
    memory_words[17] = 384'h100000100000000001100010100000100000000001100110100010100000000001100000000010000010000000000110;
    memory_words[18] = 384'h2000008000200000001020002000008000200020001020100000008000200000001020102000000000800020000000;
    memory_words[19] = 384'h400840010002000200000000400840010002000000000000400800090002000200000000000040080001;
    memory_words[20] = 384'h0;
    memory_words[21] = 384'h0;
    memory_words[22] = 384'h0;
    memory_words[23] = 384'h0;
    memory_words[24] = 384'h0;
    memory_words[25] = 384'h0;
    memory_words[26] = 384'h0;
    memory_words[27] = 384'h0;
    memory_words[28] = 384'h0;
    memory_words[29] = 384'h0;
    memory_words[30] = 384'h0;
    memory_words[31] = 384'h0;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Makes up a frame that `tlast` ends early with zero beats, so that a lost beat costs one frame.
module ldpc_encoder_wimax_2304_1920_padder (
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

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module ldpc_encoder_wimax_2304_1920_slice (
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
