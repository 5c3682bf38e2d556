// oqpsk_tx_oqpsk_32_4: IEEE 802.15.4 O-QPSK transmitter
// Made by chipwright 0.1.0 with `chipwright gen oqpsk-tx --code oqpsk-32-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Stores a frame and its FCS, spreads it, and gives each chip its pulse.
module oqpsk_tx_oqpsk_32_4 (
  input  wire clk,
  input  wire rst,                  // Drops the frame.
  input  wire [7:0] s_axis_tdata,   // The PSDU without its FCS. `tuser` on the last byte names any
                                    // band, and above that asks for the payload code.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [25:0] m_axis_tdata,  // I and Q.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] Stage_Load = 3'd0;
  localparam [2:0] Stage_FcsLow = 3'd1;
  localparam [2:0] Stage_FcsHigh = 3'd2;
  localparam [2:0] Stage_Start = 3'd3;
  localparam [2:0] Stage_Send = 3'd4;
  localparam [30:0] PREAMBLE = 31'h744ac39b;
  localparam [3:0] SFD_FIRST = 4'd7;
  localparam [3:0] SFD_SECOND = 4'd10;

  reg  [2:0] stage;
  reg  [15:0] sum;
  reg  [7:0] length;  // It stops at 128, which is too long.
  reg  [9:0] place;   // The next bit of the store.
  wire [9:0] next_place;
  reg  [3:0] header;  // The number of the next symbol, up to the payload's first.
  reg  [3:0] symbol;
  reg  [4:0] chip;    // The number of the next chip within `symbol`.
  reg  last_symbol;
  reg  spent;
  reg  rising;
  reg  rising_on;
  reg  falling;
  reg  falling_on;
  reg  diagonal;      // This is the second sample of the two chips under way.
  wire writes;
  wire sends;
  wire loads;
  wire fits;
  wire next_chip;
  wire chip_ends;
  wire at_end;
  wire [12:0] parts_0;
  wire [12:0] parts_1;
  wire [4:0] shape;
  wire [7:0] store_read_data;
  wire [7:0] step_octet;
  wire [15:0] step_after;
  wire slice_s_axis_tlast;
  wire slice_s_axis_tready;
  wire [4:0] slice_m_axis_tdata;

  function [12:0] levels_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd2: levels_table = 13'h1200;
      3'd3: levels_table = 13'he00;
      3'd6: levels_table = 13'h161a;
      3'd7: levels_table = 13'h9e6;
      default: levels_table = 13'd0;
    endcase
  endfunction

  assign s_axis_tready = slice_s_axis_tready & (stage == Stage_Load);
  assign writes = (s_axis_tready & s_axis_tvalid) | (slice_s_axis_tready & ((stage == Stage_FcsLow)
      | (stage == Stage_FcsHigh)));
  assign step_octet = (stage == Stage_Load) ? s_axis_tdata : sum[7:0];
  assign fits = !length[7] & (|length);

  // The next chip comes from a standard word, or from the encoder.
  wire [30:0] next_chip_shifted = PREAMBLE >> (chip - {symbol[2:0], 2'd0});
  assign next_chip = next_chip_shifted[0] != ((symbol[3] & chip[0]) != 1'b0);
  assign chip_ends = last_symbol & (&chip);
  assign at_end = ({1'b0, place[9:3]} + 8'd1) == length;
  assign sends = stage == Stage_Send;
  assign loads = slice_s_axis_tready & ((sends & diagonal) | (stage == Stage_Start));
  assign next_place = loads ? ((&chip) ? ((header >= 4'd12) ? (place + 10'd4) : place) : place) :
      place;
  assign slice_s_axis_tlast = diagonal & !rising_on;
  assign shape = chip[0] ? {diagonal, falling_on, falling, (rising_on & diagonal), rising} :
      {diagonal, (rising_on & diagonal), rising, falling_on, falling};
  assign parts_0 = levels_table({slice_m_axis_tdata[4], slice_m_axis_tdata[1:0]});
  assign parts_1 = levels_table(slice_m_axis_tdata[4:2]);
  assign m_axis_tdata = {parts_1, parts_0};

  wire [7:0] symbol_shifted = store_read_data >> (place[2:0] & 3'd4);
  wire [7:0] length_down_by_header = length >> {header[0], 2'd0};

  always @(posedge clk) begin
    if (writes) begin
      sum <= step_after;
      if (!length[7]) begin
        length <= length + 8'd1;
      end
      if (stage == Stage_FcsLow) begin
        stage <= Stage_FcsHigh;
      end else if (stage == Stage_FcsHigh) begin
        stage <= Stage_Start;
      end else if (s_axis_tlast) begin
        stage <= Stage_FcsLow;
      end
    end
    if (slice_s_axis_tready & sends) begin
      diagonal <= !diagonal;
    end
    if (loads) begin
      falling <= rising;
      falling_on <= rising_on;
      rising <= next_chip & !spent;
      rising_on <= !spent;
      spent <= spent | chip_ends;
      chip <= chip + 5'd1;
      if (&chip) begin
        if (header >= 4'd12) begin
          symbol <= symbol_shifted[3:0];
          last_symbol <= at_end & place[2];
        end else begin
          header <= header + 4'd1;
          if (header >= 4'd10) begin
            symbol <= length_down_by_header[3:0];
          end else if (header == 4'd9) begin
            symbol <= SFD_SECOND;
          end else if (header == 4'd8) begin
            symbol <= SFD_FIRST;
          end
        end
      end
    end
    place <= next_place;
    if (stage == Stage_Load) begin
      place <= 10'd0;
      header <= 4'd1;
      symbol <= 4'd0;
      chip <= 5'd0;
      last_symbol <= 1'b0;
      spent <= 1'b0;
      rising <= 1'b0;
      rising_on <= 1'b0;
      diagonal <= 1'b0;
    end
    if (loads & (stage == Stage_Start)) begin
      stage <= Stage_Send;
    end
    if (rst | (loads & (((stage == Stage_Start) & !fits) | slice_s_axis_tlast))) begin
      stage <= Stage_Load;
      length <= 8'd0;
      sum <= 16'd0;
    end
  end

  oqpsk_tx_oqpsk_32_4_store u_store (
    .clk(clk),
    .write(writes),
    .write_address(length[6:0]),
    .write_data(step_octet),
    .read((stage == Stage_Start) | sends),
    .read_address(next_place[9:3]),
    .read_data(store_read_data)
  );

  oqpsk_tx_oqpsk_32_4_step u_step (
    .before_1(sum),
    .octet(step_octet),
    .after(step_after)
  );

  oqpsk_tx_oqpsk_32_4_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(shape),
    .s_axis_tlast(slice_s_axis_tlast),

    // Even chips rise on I. The count is already that of the next chip.
    .s_axis_tvalid(sends),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, length_down_by_header[7:4], next_chip_shifted[30:1], symbol_shifted[7:4]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module oqpsk_tx_oqpsk_32_4_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [4:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [4:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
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

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[5:1];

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

// Eight shifts of the CRC register at once.
module oqpsk_tx_oqpsk_32_4_step (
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

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_tx_oqpsk_32_4_store (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [7:0] memory_words [0:127];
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
