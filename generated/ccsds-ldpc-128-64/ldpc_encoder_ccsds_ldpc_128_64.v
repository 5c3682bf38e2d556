// ldpc_encoder_ccsds_ldpc_128_64: encoder of the (128, 64) LDPC code
// Made by chipwright 0.1.0 with `chipwright gen ldpc-encoder --code ccsds-ldpc-128-64`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// A systematic encoder. The generator is made of circulants, so the sums turn by a place for each
// message bit, and a row of the table serves a whole block.
module ldpc_encoder_ccsds_ldpc_128_64 (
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
  localparam [3:0] FINAL_PLACE = 4'd15;
  localparam [2:0] LAST_BLOCK = 3'd7;
  localparam [3:0] LAST_PLACE = 4'd15;
  localparam [1:0] LAST_ROW = 2'd3;
  localparam [62:0] OTHERS = 63'h7fff7fff7fff7fff;
  localparam [63:0] TOPS = 64'h8000800080008000;

  wire moves;
  wire block_ends;
  wire word_ends;
  reg  [3:0] place;
  reg  [2:0] block;
  reg  [1:0] row;
  reg  in_message;
  reg  [1:0] valid;  // A position's way through the two stages.
  reg  [1:0] last;   // A position's way through the two stages.
  reg  message;
  reg  bit_1;
  reg  [63:0] sums;  // The parity bits that are still to come, the next one lowest.
  wire [63:0] added;
  reg  sent;         // The second stage's bit.
  wire advance;
  wire padder_taken;
  wire padder_data;
  wire [63:0] table_read_data;

  function in_message_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd3: in_message_table = 1'b0;
      3'd4: in_message_table = 1'b0;
      3'd5: in_message_table = 1'b0;
      3'd6: in_message_table = 1'b0;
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
        place <= place + 4'd1;
        if (block_ends | word_ends) begin
          place <= 4'd0;
          block <= block + 3'd1;
          in_message <= in_message_table(block);
          row <= row + {1'b0, in_message};
        end
        if (word_ends) begin
          block <= 3'd0;
          row <= 2'd0;
        end
      end
      if (valid[0]) begin
        if (message) begin
          sent <= bit_1;
          sums <= {1'b0, (added[63:1] & OTHERS)} | ({added[48:0], 15'd0} & TOPS);
        end else begin
          sent <= sums[0];
          sums <= {1'b0, sums[63:1]};
        end
      end
    end
    if (rst) begin
      place <= 4'd0;
      block <= 3'd0;
      row <= 2'd0;
      in_message <= 1'b1;
      valid <= 2'd0;
      sums <= 64'd0;
    end
  end

  ldpc_encoder_ccsds_ldpc_128_64_slice u_slice (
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

  ldpc_encoder_ccsds_ldpc_128_64_padder u_padder (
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

  ldpc_encoder_ccsds_ldpc_128_64_table u_table (
    .clk(clk),
    .read(advance),
    .read_address(row),
    .read_data(table_read_data)
  );
endmodule

// A table in memory.
module ldpc_encoder_ccsds_ldpc_128_64_table (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [1:0] read_address,  // Where to load from.
  output wire [63:0] read_data     // The word last loaded.
);
  (* no_rw_check *) reg [63:0] memory_words [0:3];
  reg [63:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 64'h43d032f7d6689670;
    memory_words[1] = 64'h182124dd7ec866ee;
    memory_words[2] = 64'hc8e5cab39d7f0123;
    memory_words[3] = 64'h88577a625f445572;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Makes up a frame that `tlast` ends early with zero beats, so that a lost beat costs one frame.
module ldpc_encoder_ccsds_ldpc_128_64_padder (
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
module ldpc_encoder_ccsds_ldpc_128_64_slice (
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
