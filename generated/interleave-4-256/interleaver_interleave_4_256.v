// interleaver_interleave_4_256: interleaver over 4 codewords of 256 bits
// Made by chipwright 0.1.0 with `chipwright gen interleaver --code interleave-4-256`.
// Use this file as you like: it comes with no conditions and no warranty.

// Writes a block by rows, and reads it by columns while the next is written.
module interleaver_interleave_4_256 (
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
  reg  bank;
  reg  [9:0] address;
  reg  [8:0] next_top;
  reg  reading;
  reg  showing;
  reg  showing_last;
  wire enable;
  wire final_item;
  wire blocks_s_axis_tready;
  wire blocks_m_axis_tdata;
  wire blocks_m_axis_tlast;
  wire blocks_m_axis_tvalid;
  wire [9:0] blocks_position;
  wire memory_read_data;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  assign s_axis_tready = blocks_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign enable = slice_s_axis_tready;
  assign final_item = address == 10'd1023;

  always @(posedge clk) begin
    if (enable) begin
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
        address <= address + 10'd256;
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
    .s_axis_tready(blocks_s_axis_tready),
    .m_axis_tdata(blocks_m_axis_tdata),
    .m_axis_tlast(blocks_m_axis_tlast),
    .m_axis_tvalid(blocks_m_axis_tvalid),
    .m_axis_tready(enable),
    .position(blocks_position)
  );

  interleaver_interleave_4_256_memory u_memory (
    .clk(clk),
    .write(enable & blocks_m_axis_tvalid),
    .write_address({bank, blocks_position}),
    .write_data(blocks_m_axis_tdata),
    .read(enable),
    .read_address({!bank, address}),
    .read_data(memory_read_data)
  );

  interleaver_interleave_4_256_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(memory_read_data),
    .s_axis_tlast(showing_last),
    .s_axis_tvalid(showing),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module interleaver_interleave_4_256_slice (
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

module interleaver_interleave_4_256_memory (
  input  wire clk,
  input  wire write,
  input  wire [10:0] write_address,
  input  wire write_data,
  input  wire read,
  input  wire [10:0] read_address,
  output wire read_data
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

// Counts out blocks. Zeros fill one that tlast cuts short.
module interleaver_interleave_4_256_blocks (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [9:0] position
);
  reg  [9:0] count;
  reg  at_end;
  reg  filling;

  assign s_axis_tready = !filling & m_axis_tready;
  assign m_axis_tdata = !filling & s_axis_tdata;
  assign m_axis_tlast = at_end;
  assign m_axis_tvalid = filling | s_axis_tvalid;
  assign position = count;

  always @(posedge clk) begin
    if (m_axis_tvalid & m_axis_tready) begin
      at_end <= count == 10'd1022;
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
