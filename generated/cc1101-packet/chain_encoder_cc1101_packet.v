// chain_encoder_cc1101_packet: transmitter through length, crc, scrambler, conv, marker
// Made by chipwright 0.1.0 with `chipwright gen chain-encoder --code cc1101-packet`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// transmitter through length, crc, scrambler, conv, marker
module chain_encoder_cc1101_packet (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,  // a byte of the message, whose top bit is sent first
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // a channel bit
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [0:0] USERS_0 = 1'b0;

  wire [7:0] length_m_axis_tdata;
  wire length_m_axis_tlast;
  wire length_m_axis_tvalid;
  wire crc_s_axis_tready;
  wire [7:0] crc_m_axis_tdata;
  wire crc_m_axis_tlast;
  wire crc_m_axis_tvalid;
  wire to_scrambler_s_axis_tready;
  wire to_scrambler_m_axis_tdata;
  wire to_scrambler_m_axis_tlast;
  wire to_scrambler_m_axis_tvalid;
  wire scrambler_s_axis_tready;
  wire scrambler_m_axis_tdata;
  wire scrambler_m_axis_tlast;
  wire scrambler_m_axis_tvalid;
  wire to_conv_s_axis_tready;
  wire to_conv_m_axis_tdata;
  wire to_conv_m_axis_tlast;
  wire to_conv_m_axis_tvalid;
  wire conv_s_axis_tready;
  wire [1:0] conv_m_axis_tdata;
  wire [1:0] conv_m_axis_tuser;
  wire conv_m_axis_tlast;
  wire conv_m_axis_tvalid;
  wire to_marker_s_axis_tready;
  wire to_marker_m_axis_tdata;
  wire to_marker_m_axis_tlast;
  wire to_marker_m_axis_tvalid;
  wire marker_s_axis_tready;

  chain_encoder_cc1101_packet_length u_length (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(length_m_axis_tdata),
    .m_axis_tlast(length_m_axis_tlast),
    .m_axis_tvalid(length_m_axis_tvalid),
    .m_axis_tready(crc_s_axis_tready)
  );

  chain_encoder_cc1101_packet_crc u_crc (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(length_m_axis_tdata),
    .s_axis_tlast(length_m_axis_tlast),
    .s_axis_tvalid(length_m_axis_tvalid),
    .s_axis_tready(crc_s_axis_tready),
    .m_axis_tdata(crc_m_axis_tdata),
    .m_axis_tlast(crc_m_axis_tlast),
    .m_axis_tvalid(crc_m_axis_tvalid),
    .m_axis_tready(to_scrambler_s_axis_tready)
  );

  chain_encoder_cc1101_packet_to_scrambler u_to_scrambler (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(crc_m_axis_tdata),
    .s_axis_tlast(crc_m_axis_tlast),
    .s_axis_tvalid(crc_m_axis_tvalid),
    .s_axis_tready(to_scrambler_s_axis_tready),
    .m_axis_tdata(to_scrambler_m_axis_tdata),
    .m_axis_tlast(to_scrambler_m_axis_tlast),
    .m_axis_tvalid(to_scrambler_m_axis_tvalid),
    .m_axis_tready(scrambler_s_axis_tready)
  );

  chain_encoder_cc1101_packet_scrambler u_scrambler (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_scrambler_m_axis_tdata),
    .s_axis_tlast(to_scrambler_m_axis_tlast),
    .s_axis_tvalid(to_scrambler_m_axis_tvalid),
    .s_axis_tready(scrambler_s_axis_tready),
    .m_axis_tdata(scrambler_m_axis_tdata),
    .m_axis_tlast(scrambler_m_axis_tlast),
    .m_axis_tvalid(scrambler_m_axis_tvalid),
    .m_axis_tready(to_conv_s_axis_tready)
  );

  chain_encoder_cc1101_packet_to_conv u_to_conv (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(scrambler_m_axis_tdata),
    .s_axis_tlast(scrambler_m_axis_tlast),
    .s_axis_tvalid(scrambler_m_axis_tvalid),
    .s_axis_tready(to_conv_s_axis_tready),
    .m_axis_tdata(to_conv_m_axis_tdata),
    .m_axis_tlast(to_conv_m_axis_tlast),
    .m_axis_tvalid(to_conv_m_axis_tvalid),
    .m_axis_tready(conv_s_axis_tready)
  );

  chain_encoder_cc1101_packet_conv u_conv (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_conv_m_axis_tdata),
    .s_axis_tuser(USERS_0),
    .s_axis_tlast(to_conv_m_axis_tlast),
    .s_axis_tvalid(to_conv_m_axis_tvalid),
    .s_axis_tready(conv_s_axis_tready),
    .m_axis_tdata(conv_m_axis_tdata),
    .m_axis_tuser(conv_m_axis_tuser),
    .m_axis_tlast(conv_m_axis_tlast),
    .m_axis_tvalid(conv_m_axis_tvalid),
    .m_axis_tready(to_marker_s_axis_tready)
  );

  chain_encoder_cc1101_packet_to_marker u_to_marker (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(conv_m_axis_tdata),
    .s_axis_tlast(conv_m_axis_tlast),
    .s_axis_tvalid(conv_m_axis_tvalid),
    .s_axis_tready(to_marker_s_axis_tready),
    .m_axis_tdata(to_marker_m_axis_tdata),
    .m_axis_tlast(to_marker_m_axis_tlast),
    .m_axis_tvalid(to_marker_m_axis_tvalid),
    .m_axis_tready(marker_s_axis_tready)
  );

  chain_encoder_cc1101_packet_marker u_marker (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(to_marker_m_axis_tdata),
    .s_axis_tlast(to_marker_m_axis_tlast),
    .s_axis_tvalid(to_marker_m_axis_tvalid),
    .s_axis_tready(marker_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, conv_m_axis_tuser};
endmodule

// Marker inserter. A frame's first bit waits while the lead is sent.
module chain_encoder_cc1101_packet_marker (
  input  wire clk,
  input  wire rst,            // Drops the frame in hand.
  input  wire s_axis_tdata,   // A frame's bits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // The preamble, the marker and those bits.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [5:0] FIRST = 6'd63;
  localparam [31:0] WORD = 32'hd391d391;
  localparam [5:0] WORD_BITS = 6'd32;

  reg  held;        // The latest bit, which waits while the lead is sent.
  reg  held_valid;
  reg  held_last;
  reg  in_frame;
  reg  leading;
  reg  [5:0] left;  // Bits of the lead that follow the present one.
  wire [4:0] place;
  wire slice_s_axis_tready;

  assign s_axis_tready = slice_s_axis_tready & !leading;
  assign place = left[4:0];

  always @(posedge clk) begin
    if (slice_s_axis_tready) begin
      if (leading) begin
        left <= left - 6'd1;
        leading <= left != 6'd0;
      end else begin
        left <= FIRST;
        held <= s_axis_tdata;
        held_last <= s_axis_tlast;
        held_valid <= s_axis_tvalid;
        if (s_axis_tvalid) begin
          leading <= !in_frame;
          in_frame <= !s_axis_tlast;
        end
      end
    end
    if (rst) begin
      held_valid <= 1'b0;
      in_frame <= 1'b0;
      leading <= 1'b0;
    end
  end

  wire [31:0] word_down_by_place = WORD >> place;

  chain_encoder_cc1101_packet_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(!leading ? held : ((left >= WORD_BITS) ? left[0] : word_down_by_place[0])),
    .s_axis_tlast(held_last & !leading),
    .s_axis_tvalid(held_valid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, word_down_by_place[31:1]};
endmodule

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_encoder_cc1101_packet_to_marker (
  input  wire clk,
  input  wire rst,                 // Drops what it holds.
  input  wire [1:0] s_axis_tdata,  // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // Beats as the next takes them.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [1:0] PARTS_IN = 2'd2;

  wire items_0;     // The input's items, first lowest.
  wire items_1;
  reg  [1:0] held;
  reg  [1:0] left;  // The parts that are still in `held`.
  reg  held_last;
  reg  filling;     // Zeros move, and the input waits.
  wire uses;
  wire input_ends;
  wire gathers;
  wire closes;
  wire part;
  wire advance;

  assign items_0 = s_axis_tdata[0];
  assign items_1 = s_axis_tdata[1];
  assign uses = (|left) & !filling;
  assign input_ends = uses & (left == 2'd1) & held_last;
  assign gathers = filling | uses;
  assign closes = filling | input_ends;
  assign s_axis_tready = advance & ((left == 2'd0) | ((left == 2'd1) & !filling));
  assign part = !filling & held[0];

  always @(posedge clk) begin
    if (advance) begin
      if (uses) begin
        held <= {1'b0, held[1]};
        left <= left - 2'd1;
      end
      if (s_axis_tready) begin
        held <= {items_1, items_0};
        held_last <= s_axis_tlast;
        if (s_axis_tvalid) begin
          left <= PARTS_IN;
        end
      end
      if (gathers) begin
        filling <= !closes & closes;
      end
    end
    if (rst) begin
      left <= 2'd0;
      filling <= 1'b0;
    end
  end

  chain_encoder_cc1101_packet_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(part),
    .s_axis_tlast(closes),
    .s_axis_tvalid(gathers),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Convolutional encoder. Everything before the slice waits while that is full.
module chain_encoder_cc1101_packet_conv (
  input  wire clk,
  input  wire rst,                 // Drops every frame inside.
  input  wire s_axis_tdata,        // Message bits.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Channel bits.
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire closed_tuser;
  wire closed_tready;
  wire [1:0] shifter_m_axis_tdata;
  wire [1:0] shifter_m_axis_tuser;
  wire shifter_m_axis_tlast;
  wire shifter_m_axis_tvalid;
  wire interleaver_0_s_axis_tready;
  wire [1:0] interleaver_0_m_axis_tdata;
  wire [1:0] interleaver_0_m_axis_tuser;
  wire interleaver_0_m_axis_tlast;
  wire interleaver_0_m_axis_tvalid;
  wire advance;

  assign s_axis_tready = advance & closed_tready;

  chain_encoder_cc1101_packet_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .m_axis_tuser(closed_tuser),
    .m_axis_tready(closed_tready)
  );

  chain_encoder_cc1101_packet_shifter u_shifter (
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

  chain_encoder_cc1101_packet_interleaver u_interleaver_0 (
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

  chain_encoder_cc1101_packet_slice_3 u_slice (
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
module chain_encoder_cc1101_packet_slice_3 (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [1:0] s_axis_tdata,  // Beats in.
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [4:0] incoming;
  reg  [4:0] shown;
  reg  [4:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[2:1];
  assign m_axis_tuser = shown[4:3];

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
      shown <= 5'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// The interleaver of IEEE 802.15.4g, which is its own inverse.
module chain_encoder_cc1101_packet_interleaver (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [1:0] s_axis_tdata,
  input  wire [1:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [1:0] m_axis_tuser,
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
  reg  [1:0] stored_user;
  wire available;
  reg  sending;
  reg  [1:0] read_bank;
  reg  [3:0] read_place;
  reg  block_permutes;
  reg  block_last;
  reg  [3:0] top;
  reg  [1:0] user;
  wire moves;
  reg  shown;
  reg  shown_last;
  reg  [1:0] shown_user;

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
  assign permutes = (&place) & !s_axis_tuser[0];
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
          if (s_axis_tuser[1]) begin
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

  chain_encoder_cc1101_packet_memory_1 u_memory (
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
module chain_encoder_cc1101_packet_memory_1 (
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
module chain_encoder_cc1101_packet_shifter (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tdata,
  input  wire [3:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [1:0] m_axis_tdata,
  output wire [1:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] GENERATORS_0 = 4'd11;
  localparam [15:0] PAD = 16'hd0d0;  // A pad bit for each place.

  reg  [2:0] state;
  reg  [2:0] tail;   // A one walks through it during the tail.
  reg  padding;
  reg  [3:0] place;  // The step's place in its interleaver block.
  reg  long_pad;
  wire flushing;
  wire settings;
  wire pads;
  wire newest;
  wire [3:0] register;
  wire label_0;
  wire label_1;
  wire ends;
  wire moves;
  reg  shown;
  reg  [1:0] shown_label;
  reg  [1:0] shown_user;
  reg  shown_last;

  assign moves = m_axis_tready | !shown;
  assign flushing = (|tail) | padding;
  assign s_axis_tready = moves & !flushing;
  assign settings = flushing ? shown_user[0] : s_axis_tuser[3];
  assign pads = !settings;
  wire [15:0] pad_down_by_place = PAD >> place;
  assign newest = !(|tail) & (flushing ? (pad_down_by_place[0] != 1'b0) : (s_axis_tdata != 1'b0));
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
      shown_label <= {label_1, label_0};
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
module chain_encoder_cc1101_packet_settings (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire m_axis_tuser,
  input  wire m_axis_tready
);
  reg  in_frame;
  reg  held;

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

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_encoder_cc1101_packet_to_conv (
  input  wire clk,
  input  wire rst,            // Drops what it holds.
  input  wire s_axis_tdata,   // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Beats as the next takes them.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [0:0] PARTS_IN = 1'b1;

  reg  held;
  reg  left;     // The parts that are still in `held`.
  reg  held_last;
  reg  filling;  // Zeros move, and the input waits.
  wire uses;
  wire input_ends;
  wire gathers;
  wire closes;
  wire part;
  wire advance;
  wire slice_m_axis_tuser;

  assign uses = left & !filling;
  assign input_ends = uses & (left == 1'b1) & held_last;
  assign gathers = filling | uses;
  assign closes = filling | input_ends;
  assign s_axis_tready = advance & ((left == 1'b0) | ((left == 1'b1) & !filling));
  assign part = !filling & held;

  always @(posedge clk) begin
    if (advance) begin
      if (uses) begin
        held <= 1'b0;
        left <= left - 1'b1;
      end
      if (s_axis_tready) begin
        held <= s_axis_tdata;
        held_last <= s_axis_tlast;
        if (s_axis_tvalid) begin
          left <= PARTS_IN;
        end
      end
      if (gathers) begin
        filling <= !closes & closes;
      end
    end
    if (rst) begin
      left <= 1'b0;
      filling <= 1'b0;
    end
  end

  chain_encoder_cc1101_packet_slice_2 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(part),
    .s_axis_tuser(1'b0),
    .s_axis_tlast(closes),
    .s_axis_tvalid(gathers),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(slice_m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, slice_m_axis_tuser};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_encoder_cc1101_packet_slice_2 (
  input  wire clk,
  input  wire rst,            // Empties the slice.
  input  wire s_axis_tdata,   // Beats in.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // Beats out, one clock later at the earliest.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [2:0] incoming;
  reg  [2:0] shown;
  reg  [2:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[2];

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
      shown <= 3'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Additive scrambler. Its sequence restarts with each frame.
module chain_encoder_cc1101_packet_scrambler (
  input  wire clk,
  input  wire rst,            // Drops the frame.
  input  wire s_axis_tdata,   // Bits or soft values.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,   // The same, with some inverted.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] FINAL_PHASE = 3'd7;
  localparam [5:0] ROWS_0 = 6'd35;
  localparam [6:0] ROWS_1 = 7'd70;
  localparam [7:0] ROWS_2 = 8'd140;
  localparam [8:0] ROWS_3 = 9'd280;
  localparam [5:0] ROWS_4 = 6'd33;
  localparam [6:0] ROWS_5 = 7'd66;
  localparam [7:0] ROWS_6 = 8'd132;
  localparam [8:0] ROWS_7 = 9'd264;
  localparam [8:0] SEED = 9'd480;  // The register before a frame.

  reg  [8:0] history;  // The sequence so far, with the newest bit in bit 0.
  reg  [2:0] phase;    // Which beat of a byte this is, where the register moves by whole bytes.
  wire fresh_0;
  wire fresh_1;
  wire fresh_2;
  wire fresh_3;
  wire fresh_4;
  wire fresh_5;
  wire fresh_6;
  wire fresh_7;
  wire flips;
  wire results_0;
  wire taken;

  assign fresh_0 = ^(history[5:0] & ROWS_0);
  assign fresh_1 = ^(history[6:0] & ROWS_1);
  assign fresh_2 = ^(history[7:0] & ROWS_2);
  assign fresh_3 = ^(history & ROWS_3);
  assign fresh_4 = ^(history[5:0] & ROWS_4);
  assign fresh_5 = ^(history[6:0] & ROWS_5);
  assign fresh_6 = ^(history[7:0] & ROWS_6);
  assign fresh_7 = ^(history & ROWS_7);
  wire [7:0] flips_shifted = {fresh_7, fresh_6, fresh_5, fresh_4, fresh_3, fresh_2, fresh_1,
      fresh_0} >> phase;
  assign flips = flips_shifted[0];
  assign results_0 = s_axis_tdata ^ flips;
  assign taken = s_axis_tvalid & s_axis_tready;

  always @(posedge clk) begin
    if (taken) begin
      phase <= phase + 3'd1;
      if (phase == FINAL_PHASE) begin
        history <= {history[0], fresh_7, fresh_6, fresh_5, fresh_4, fresh_3, fresh_2, fresh_1,
            fresh_0};
      end
    end
    if (rst | (taken & s_axis_tlast)) begin
      history <= SEED;
      phase <= 3'd0;
    end
  end

  chain_encoder_cc1101_packet_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(results_0),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, flips_shifted[7:1]};
endmodule

// Regroups a frame's items, a part on each clock, and brings the frame to its length.
module chain_encoder_cc1101_packet_to_scrambler (
  input  wire clk,
  input  wire rst,                 // Drops what it holds.
  input  wire [7:0] s_axis_tdata,  // Beats as one stage gives them.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,        // Beats as the next takes them.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] PARTS_IN = 4'd8;

  wire items_0;     // The input's items, first lowest.
  wire items_1;
  wire items_2;
  wire items_3;
  wire items_4;
  wire items_5;
  wire items_6;
  wire items_7;
  reg  [7:0] held;
  reg  [3:0] left;  // The parts that are still in `held`.
  reg  held_last;
  reg  filling;     // Zeros move, and the input waits.
  wire uses;
  wire input_ends;
  wire gathers;
  wire closes;
  wire part;
  wire advance;

  assign items_0 = s_axis_tdata[7];
  assign items_1 = s_axis_tdata[6];
  assign items_2 = s_axis_tdata[5];
  assign items_3 = s_axis_tdata[4];
  assign items_4 = s_axis_tdata[3];
  assign items_5 = s_axis_tdata[2];
  assign items_6 = s_axis_tdata[1];
  assign items_7 = s_axis_tdata[0];
  assign uses = (|left) & !filling;
  assign input_ends = uses & (left == 4'd1) & held_last;
  assign gathers = filling | uses;
  assign closes = filling | input_ends;
  assign s_axis_tready = advance & ((left == 4'd0) | ((left == 4'd1) & !filling));
  assign part = !filling & held[0];

  always @(posedge clk) begin
    if (advance) begin
      if (uses) begin
        held <= {1'b0, held[7:1]};
        left <= left - 4'd1;
      end
      if (s_axis_tready) begin
        held <= {items_7, items_6, items_5, items_4, items_3, items_2, items_1, items_0};
        held_last <= s_axis_tlast;
        if (s_axis_tvalid) begin
          left <= PARTS_IN;
        end
      end
      if (gathers) begin
        filling <= !closes & closes;
      end
    end
    if (rst) begin
      left <= 4'd0;
      filling <= 1'b0;
    end
  end

  chain_encoder_cc1101_packet_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(part),
    .s_axis_tlast(closes),
    .s_axis_tvalid(gathers),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_encoder_cc1101_packet_slice_1 (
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

// Appends a CRC.
module chain_encoder_cc1101_packet_crc (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The message.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The message and its CRC.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [15:0] EMPTY = 16'hffff;
  localparam [0:0] FINAL_ITEM = 1'b1;

  reg  [15:0] sum;  // The CRC so far, with the item that is sent first in the low bits.
  reg  appending;
  reg  sent;
  wire ending;
  wire slice_s_axis_tready;
  wire [15:0] step_after;

  assign ending = appending & (sent == FINAL_ITEM);
  assign s_axis_tready = !appending & slice_s_axis_tready;

  always @(posedge clk) begin
    if (appending) begin
      if (slice_s_axis_tready) begin
        sent <= sent + 1'b1;
        sum <= {8'd0, sum[15:8]};
      end
    end else if (s_axis_tvalid & slice_s_axis_tready) begin
      sum <= step_after;
      appending <= s_axis_tlast;
    end
    if (rst | (ending & slice_s_axis_tready)) begin
      sum <= EMPTY;
      appending <= 1'b0;
      sent <= 1'b0;
    end
  end

  chain_encoder_cc1101_packet_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(appending ? sum[7:0] : s_axis_tdata),
    .s_axis_tlast(ending),
    .s_axis_tvalid(appending | s_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  chain_encoder_cc1101_packet_step u_step (
    .before_1(sum),
    .item(s_axis_tdata),
    .after(step_after)
  );
endmodule

// Divides by the polynomial, for every bit of an item at once.
module chain_encoder_cc1101_packet_step (
  input  wire [15:0] before_1,  // The sequence before, as it is sent.
  input  wire [7:0] item,       // The item.
  output wire [15:0] after      // The sequence after.
);
  localparam [2:0] TAPS_8 = 3'd6;
  localparam [3:0] TAPS_9 = 4'd12;
  localparam [4:0] TAPS_10 = 5'd24;
  localparam [5:0] TAPS_11 = 6'd48;
  localparam [6:0] TAPS_12 = 7'd96;
  localparam [7:0] TAPS_13 = 8'd192;

  wire [15:0] remainder;  // The remainder, with its highest power in bit 0.
  wire [15:0] divided;    // The remainder, with its highest power in bit 0.
  wire [7:0] feedback;
  wire entering_0;
  wire entering_1;
  wire entering_2;
  wire entering_3;
  wire entering_4;
  wire entering_5;
  wire entering_6;
  wire entering_7;
  wire gathered_0;
  wire gathered_1;
  wire gathered_2;
  wire gathered_3;
  wire gathered_4;
  wire gathered_5;
  wire gathered_6;
  wire gathered_7;
  wire gathered_8;
  wire gathered_9;
  wire gathered_10;
  wire gathered_11;
  wire gathered_12;
  wire gathered_13;
  wire gathered_14;
  wire gathered_15;
  wire flips_0;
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
  wire placed_0;
  wire placed_1;
  wire placed_2;
  wire placed_3;
  wire placed_4;
  wire placed_5;
  wire placed_6;
  wire placed_7;
  wire placed_8;
  wire placed_9;
  wire placed_10;
  wire placed_11;
  wire placed_12;
  wire placed_13;
  wire placed_14;
  wire placed_15;

  assign gathered_0 = before_1[15];
  assign gathered_1 = before_1[14];
  assign gathered_2 = before_1[13];
  assign gathered_3 = before_1[12];
  assign gathered_4 = before_1[11];
  assign gathered_5 = before_1[10];
  assign gathered_6 = before_1[9];
  assign gathered_7 = before_1[8];
  assign gathered_8 = before_1[7];
  assign gathered_9 = before_1[6];
  assign gathered_10 = before_1[5];
  assign gathered_11 = before_1[4];
  assign gathered_12 = before_1[3];
  assign gathered_13 = before_1[2];
  assign gathered_14 = before_1[1];
  assign gathered_15 = before_1[0];
  assign remainder = {gathered_15, gathered_14, gathered_13, gathered_12, gathered_11, gathered_10,
      gathered_9, gathered_8, gathered_7, gathered_6, gathered_5, gathered_4, gathered_3,
      gathered_2, gathered_1, gathered_0};
  assign entering_0 = item[7];
  assign entering_1 = item[6];
  assign entering_2 = item[5];
  assign entering_3 = item[4];
  assign entering_4 = item[3];
  assign entering_5 = item[2];
  assign entering_6 = item[1];
  assign entering_7 = item[0];
  assign feedback = remainder[7:0] ^ {entering_7, entering_6, entering_5, entering_4, entering_3,
      entering_2, entering_1, entering_0};
  assign flips_0 = ^feedback;
  assign flips_6 = feedback[0];
  assign flips_7 = ^feedback[1:0];
  assign flips_8 = ^(feedback[2:0] & TAPS_8);
  assign flips_9 = ^(feedback[3:0] & TAPS_9);
  assign flips_10 = ^(feedback[4:0] & TAPS_10);
  assign flips_11 = ^(feedback[5:0] & TAPS_11);
  assign flips_12 = ^(feedback[6:0] & TAPS_12);
  assign flips_13 = ^(feedback & TAPS_13);
  assign flips_14 = ^feedback[6:0];
  assign flips_15 = flips_0;
  assign divided = {8'd0, remainder[15:8]} ^ {flips_15, flips_14, flips_13, flips_12, flips_11,
      flips_10, flips_9, flips_8, flips_7, flips_6, 5'd0, flips_0};
  assign placed_0 = divided[15];
  assign placed_1 = divided[14];
  assign placed_2 = divided[13];
  assign placed_3 = divided[12];
  assign placed_4 = divided[11];
  assign placed_5 = divided[10];
  assign placed_6 = divided[9];
  assign placed_7 = divided[8];
  assign placed_8 = divided[7];
  assign placed_9 = divided[6];
  assign placed_10 = divided[5];
  assign placed_11 = divided[4];
  assign placed_12 = divided[3];
  assign placed_13 = divided[2];
  assign placed_14 = divided[1];
  assign placed_15 = divided[0];
  assign after = {placed_15, placed_14, placed_13, placed_12, placed_11, placed_10, placed_9,
      placed_8, placed_7, placed_6, placed_5, placed_4, placed_3, placed_2, placed_1, placed_0};
endmodule

// Stores a frame, and sends it behind its length. One that is too long claims none.
module chain_encoder_cc1101_packet_length (
  input  wire clk,
  input  wire rst,                 // Drops the frame.
  input  wire [7:0] s_axis_tdata,  // The payload.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // The header and the payload.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [7:0] LONGEST = 8'd253;
  localparam [7:0] OFFSET = 8'd2;  // What the header counts beyond the payload.

  reg  [7:0] stored;
  reg  [7:0] fetched;
  reg  too_long;
  reg  low_due;      // The header's high byte is due, or its low one, or the payload.
  reg  payload_due;  // The header's high byte is due, or its low one, or the payload.
  wire [7:0] header;
  wire sending;
  wire taken;
  wire room;
  wire ending;
  wire [7:0] memory_read_data;
  wire advance;

  assign sending = low_due | payload_due;
  assign s_axis_tready = advance & !sending;
  assign taken = s_axis_tready & s_axis_tvalid;
  assign room = stored != LONGEST;
  assign ending = payload_due & (fetched == stored);
  assign header = too_long ? OFFSET : (stored + OFFSET);

  always @(posedge clk) begin
    if (taken) begin
      too_long <= !room;
      if (room) begin
        stored <= stored + 8'd1;
      end
    end
    if (advance) begin
      low_due <= taken & s_axis_tlast;
      if (sending) begin
        payload_due <= 1'b1;
        fetched <= fetched + 8'd1;
      end
    end
    if (rst | (advance & ending)) begin
      stored <= 8'd0;
      fetched <= 8'd0;
      payload_due <= 1'b0;
    end
    if (rst) begin
      low_due <= 1'b0;
    end
  end

  chain_encoder_cc1101_packet_memory u_memory (
    .clk(clk),
    .write(taken & room),
    .write_address(stored),
    .write_data(s_axis_tdata),
    .read(advance),
    .read_address(fetched),
    .read_data(memory_read_data)
  );

  chain_encoder_cc1101_packet_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(payload_due ? memory_read_data : header),
    .s_axis_tlast(ending),
    .s_axis_tvalid(sending),
    .s_axis_tready(advance),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module chain_encoder_cc1101_packet_slice (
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
module chain_encoder_cc1101_packet_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [7:0] memory_words [0:255];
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
