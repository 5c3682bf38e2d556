// interleaver_interleave_4_256: interleaver over 4 codewords of 256 bits
// Made by chipwright 0.1.0 with `chipwright gen interleaver --code interleave-4-256`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Writes a block by rows, and reads it by columns while the next is written.
module interleaver_interleave_4_256 (
  input  wire clk,
  input  wire rst,            // Drops the blocks inside.
  input  wire s_axis_tdata,   // Items, row by row.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Items, column by column, with `tlast` on a block's last.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [9:0] COLUMNS = 10'd256;

  reg  bank;
  reg  [9:0] address;
  reg  [8:0] next_top;  // Where the next column starts.
  reg  reading;
  reg  showing;
  reg  showing_last;
  wire final_item;
  wire blocks_m_axis_tdata;
  wire blocks_m_axis_tlast;
  wire blocks_m_axis_tvalid;
  wire [9:0] blocks_position;
  wire memory_read_data;
  wire advance;

  assign final_item = address == 10'd1023;

  always @(posedge clk) begin
    if (advance) begin
      showing <= reading;
      showing_last <= final_item;
      if (!reading | final_item) begin
        reading <= 1'b0;
        address <= 10'd0;
        next_top <= 9'd1;
      end else if (address >= 10'd768) begin
        address <= {1'b0, next_top};
        next_top <= next_top + 9'd1;
      end else begin
        address <= address + COLUMNS;
      end
      if (blocks_m_axis_tvalid & blocks_m_axis_tlast) begin
        bank <= !bank;
        reading <= 1'b1;
      end
    end
    if (rst) begin
      bank <= 1'b0;
      reading <= 1'b0;
      showing <= 1'b0;
    end
  end

  interleaver_interleave_4_256_blocks u_blocks (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(blocks_m_axis_tdata),
    .m_axis_tlast(blocks_m_axis_tlast),
    .m_axis_tvalid(blocks_m_axis_tvalid),
    .m_axis_tready(advance),
    .position(blocks_position)
  );

  interleaver_interleave_4_256_memory u_memory (
    .clk(clk),
    .write(advance & blocks_m_axis_tvalid),
    .write_address({bank, blocks_position}),
    .write_data(blocks_m_axis_tdata),
    .read(advance),
    .read_address({!bank, address}),
    .read_data(memory_read_data)
  );

  interleaver_interleave_4_256_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(memory_read_data),
    .s_axis_tlast(showing_last),
    .s_axis_tvalid(showing),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module interleaver_interleave_4_256_slice (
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

// A memory with a write port and a read port. It holds anything at power-up.
module interleaver_interleave_4_256_memory (
  input  wire clk,
  input  wire write,                 // Stores `write_data` at the next edge.
  input  wire [10:0] write_address,  // Where to store.
  input  wire write_data,            // What to store.
  input  wire read,                  // Loads `read_data` at the next edge.
  input  wire [10:0] read_address,   // Where to load from.
  output wire read_data              // The word last loaded.
);
  (* no_rw_check *) reg [0:0] memory_words [0:2047];
  reg [0:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {1{1'bx}};
`endif
  end
endmodule

// Sets `tlast` on every block's final beat, and fills a frame that ends within a block with zeros.
module interleaver_interleave_4_256_blocks (
  input  wire clk,
  input  wire rst,            // Starts a new block.
  input  wire s_axis_tdata,   // Frames of any length.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Whole blocks. `tlast` is right even while `tvalid` is low.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [9:0] position  // The place in its block of the next beat out.
);
  localparam [10:0] LENGTH = 11'h400;

  reg  [9:0] count;
  reg  at_end;
  reg  filling;

  assign m_axis_tlast = at_end;
  assign position = count;
  assign m_axis_tdata = !filling & s_axis_tdata;
  assign m_axis_tvalid = filling | s_axis_tvalid;
  assign s_axis_tready = !filling & m_axis_tready;

  always @(posedge clk) begin
    if (m_axis_tvalid & m_axis_tready) begin
      at_end <= count == (LENGTH[9:0] - 10'd2);
      filling <= !at_end & (filling | s_axis_tlast);
      if (at_end) begin
        count <= 10'd0;
      end else begin
        count <= count + 10'd1;
      end
    end
    if (rst) begin
      count <= 10'd0;
      at_end <= 1'b0;
      filling <= 1'b0;
    end
  end
endmodule

/* verilator lint_restore */
