// forney_interleaver_dvb_interleaver: convolutional interleaver of 12 branches, in steps of 17
// Made by chipwright 0.1.0 with `chipwright gen forney-interleaver --code dvb-interleaver`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Delay lines of graded lengths, end to end in a ring that turns by a word each round.
module forney_interleaver_dvb_interleaver (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // Symbols in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Symbols out.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] DELAY = 8'd17;
  localparam [11:0] FINAL_FLUSH = 12'h8c3;
  localparam [7:0] FIRST_LENGTH = 8'd0;
  localparam [7:0] LAST_LENGTH = 8'd187;
  localparam [7:0] LONGEST = 8'd187;
  localparam [10:0] REWIND = 11'd947;  // From the last branch's start to the first one's, a word
                                       // further back.

  reg  [10:0] start;    // The start of the present branch, and the far end of the one before.
  reg  [10:0] far_end;  // The start of the present branch, and the far end of the one before.
  reg  [7:0] length;    // The length of the present branch.
  reg  [7:0] turns;     // Turns of the commutator in this frame, until every branch is full.
  reg  flushing;
  reg  [11:0] flushed;
  reg  reading;
  reg  reading_blank;
  reg  reading_last;
  reg  showing;
  reg  showing_blank;
  reg  showing_last;
  wire moves;
  wire ends;
  wire full;
  wire [7:0] memory_read_data;
  wire advance;

  assign full = turns == LONGEST;
  assign ends = flushed == FINAL_FLUSH;
  assign s_axis_tready = advance & !flushing;
  assign moves = advance & (s_axis_tvalid | flushing);

  wire [8:0] turns_minus_length = {1'b0, turns} - {1'b0, length};

  always @(posedge clk) begin
    if (advance) begin
      far_end <= start + {3'd0, length};
      reading <= moves;
      reading_blank <= turns_minus_length[8];
      reading_last <= ends;
      showing <= reading;
      showing_blank <= reading_blank;
      showing_last <= reading_last;
    end
    if (moves) begin
      if (length == LAST_LENGTH) begin
        start <= start - REWIND;
        length <= FIRST_LENGTH;
        if (!full) begin
          turns <= turns + 8'd1;
        end
      end else begin
        start <= start + {3'd0, length} + 11'd1;
        length <= length + DELAY;
      end
      if (flushing) begin
        flushed <= flushed + 12'd1;
      end else begin
        flushing <= s_axis_tlast;
      end
    end
    if (rst | (moves & ends)) begin
      length <= FIRST_LENGTH;
      turns <= 8'd0;
      flushing <= 1'b0;
      flushed <= 12'd0;
    end
    if (rst) begin
      start <= 11'd0;
      reading <= 1'b0;
      showing <= 1'b0;
    end
  end

  forney_interleaver_dvb_interleaver_memory u_memory (
    .clk(clk),
    .write(moves),
    .write_address(start),
    .write_data(flushing ? 8'd0 : s_axis_tdata),
    .read(advance),
    .read_address(far_end),
    .read_data(memory_read_data)
  );

  forney_interleaver_dvb_interleaver_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(showing_blank ? 8'd0 : memory_read_data),
    .s_axis_tlast(showing_last),
    .s_axis_tvalid(showing),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, turns_minus_length[7:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module forney_interleaver_dvb_interleaver_slice (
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

// A memory with a write port and a read port. It holds anything at power-up.
module forney_interleaver_dvb_interleaver_memory (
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
