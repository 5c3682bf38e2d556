// oqpsk_tx_oqpsk_32_4: IEEE 802.15.4 O-QPSK transmitter
// Made by chipwright 0.1.0 with `chipwright gen oqpsk-tx --code oqpsk-32-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Stores a frame and its FCS, then spreads it and shapes each chip as a half sine.
module oqpsk_tx_oqpsk_32_4 (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [25:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [2:0] stage;
  reg  [15:0] sum;
  reg  [7:0] length;
  wire [7:0] phr;
  reg  [9:0] place;
  wire [9:0] next_place;
  reg  [3:0] header;
  reg  [3:0] symbol;
  reg  [4:0] chip;
  reg  inverted;
  reg  last_symbol;
  reg  spent;
  reg  rising;
  reg  rising_on;
  reg  falling;
  reg  falling_on;
  reg  diagonal;
  wire writes;
  wire sends;
  wire loads;
  wire starved;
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
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  localparam [2:0] Stage_Load = 3'd0;
  wire s_axis_tready_t = stage == Stage_Load;
  wire next_place_t = &chip;
  wire next_place_t_1 = header >= 4'd12;
  localparam [2:0] Stage_FcsLow = 3'd1;
  wire writes_t = stage == Stage_FcsLow;
  localparam [2:0] Stage_FcsHigh = 3'd2;
  wire writes_t_1 = stage == Stage_FcsHigh;
  localparam [2:0] Stage_Send = 3'd4;
  wire sends_t = stage == Stage_Send;
  localparam [2:0] Stage_Start = 3'd3;
  wire loads_t = stage == Stage_Start;
  wire [30:0] next_chip_t = 31'h744ac39b >> (chip - {symbol[2:0], 2'd0});
  function [12:0] parts_0_table(input [2:0] parts_0_table_index);
    (* rom_style = "logic" *) case (parts_0_table_index)
      3'd2: parts_0_table = 13'h1200;
      3'd3: parts_0_table = 13'he00;
      3'd6: parts_0_table = 13'h161a;
      3'd7: parts_0_table = 13'h9e6;
      default: parts_0_table = 13'd0;
    endcase
  endfunction
  function [12:0] parts_1_table(input [2:0] parts_1_table_index);
    (* rom_style = "logic" *) case (parts_1_table_index)
      3'd2: parts_1_table = 13'h1200;
      3'd3: parts_1_table = 13'he00;
      3'd6: parts_1_table = 13'h161a;
      3'd7: parts_1_table = 13'h9e6;
      default: parts_1_table = 13'd0;
    endcase
  endfunction
  wire shape_t = rising_on & diagonal;
  wire [7:0] symbol_t = store_read_data >> (place[2:0] & 3'd4);
  wire [7:0] symbol_t_1 = phr >> {header[0], 2'd0};

  assign s_axis_tready = slice_s_axis_tready & s_axis_tready_t;
  assign m_axis_tdata = {parts_1, parts_0};
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign phr = length;
  assign next_place = loads ? (next_place_t ? (next_place_t_1 ? (place + 10'd4) : place) : place) :
      place;
  assign writes = (s_axis_tready & s_axis_tvalid) | (slice_s_axis_tready & (writes_t | writes_t_1));
  assign sends = sends_t & !starved;
  assign loads = slice_s_axis_tready & ((sends & diagonal) | loads_t);
  assign starved = 1'b0;
  assign fits = !length[7] & (|phr);
  // The next chip comes from a standard word, or from the encoder.
  assign next_chip = next_chip_t[0] != ((symbol[3] & chip[0]) != inverted);
  assign chip_ends = last_symbol & next_place_t;
  assign at_end = ({1'b0, place[9:3]} + 8'd1) == length;
  assign parts_0 = parts_0_table({slice_m_axis_tdata[4], slice_m_axis_tdata[1:0]});
  assign parts_1 = parts_1_table(slice_m_axis_tdata[4:2]);
  assign shape = chip[0] ? {diagonal, falling_on, falling, shape_t, rising} : {diagonal, shape_t,
      rising, falling_on, falling};
  assign step_octet = s_axis_tready_t ? s_axis_tdata : sum[7:0];
  assign slice_s_axis_tlast = diagonal & !rising_on;

  always @(posedge clk) begin
    if (writes) begin
      sum <= step_after;
      if (!length[7]) begin
        length <= length + 8'd1;
      end
      if (writes_t) begin
        stage <= Stage_FcsHigh;
      end else if (writes_t_1) begin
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
      if (next_place_t) begin
        if (next_place_t_1) begin
          symbol <= symbol_t[3:0];
          last_symbol <= at_end & place[2];
        end else begin
          header <= header + 4'd1;
          inverted <= 1'b0;
          if (header >= 4'd10) begin
            symbol <= symbol_t_1[3:0];
          end else if (header == 4'd9) begin
            symbol <= 4'd10;
          end else if (header == 4'd8) begin
            symbol <= 4'd7;
          end
        end
      end
    end
    place <= next_place;
    if (s_axis_tready_t) begin
      place <= 10'd0;
      header <= 4'd1;
      symbol <= 4'd0;
      chip <= 5'd0;
      inverted <= 1'b0;
      last_symbol <= 1'b0;
      spent <= 1'b0;
      rising <= 1'b0;
      rising_on <= 1'b0;
      diagonal <= 1'b0;
    end
    if (loads & loads_t) begin
      stage <= Stage_Send;
    end
    if (rst | (loads & ((loads_t & !fits) | slice_s_axis_tlast))) begin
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
    .read(loads_t | sends_t),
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
    .s_axis_tvalid(sends),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, next_chip_t[30:1], symbol_t[7:4], symbol_t_1[7:4]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module oqpsk_tx_oqpsk_32_4_slice (
  input  wire clk,
  input  wire rst,
  input  wire [4:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [4:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [5:0] incoming;
  reg  [5:0] shown;
  reg  shown_valid;
  reg  [5:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[5:1];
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
      shown <= 6'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Eight shifts of the CRC register at once.
module oqpsk_tx_oqpsk_32_4_step (
  input  wire [15:0] before_1,
  input  wire [7:0] octet,
  output wire [15:0] after
);
  wire [7:0] feedback;
  wire bit_0;
  wire bit_1;
  wire bit_2;
  wire bit_3;
  wire bit_4;
  wire bit_5;
  wire bit_6;
  wire bit_7;
  wire bit_8;
  wire bit_9;
  wire bit_10;
  wire bit_11;
  wire bit_12;
  wire bit_13;
  wire bit_14;
  wire bit_15;

  wire bit_0_t = ^(feedback[4:0] & 5'd17);
  wire bit_1_t = ^(feedback[5:0] & 6'd34);
  wire bit_2_t = ^(feedback[6:0] & 7'd68);
  wire bit_6_t = ^(feedback[3:0] & 4'd8);

  assign after = {8'd0, before_1[15:8]} ^ {bit_15, bit_14, bit_13, bit_12, bit_11, bit_10, bit_9,
      bit_8, bit_7, bit_6, bit_5, bit_4, bit_3, bit_2, bit_1, bit_0};
  assign feedback = before_1[7:0] ^ octet;
  assign bit_0 = bit_0_t;
  assign bit_1 = bit_1_t;
  assign bit_2 = bit_2_t;
  assign bit_3 = ^(feedback & 8'd137);
  assign bit_4 = ^(feedback[1:0] & 2'd2);
  assign bit_5 = ^(feedback[2:0] & 3'd4);
  assign bit_6 = bit_6_t;
  assign bit_7 = bit_0_t;
  assign bit_8 = ^(feedback[5:0] & 6'd35);
  assign bit_9 = ^(feedback[6:0] & 7'd70);
  assign bit_10 = ^(feedback & 8'd140);
  assign bit_11 = bit_6_t;
  assign bit_12 = bit_0_t;
  assign bit_13 = bit_1_t;
  assign bit_14 = bit_2_t;
  assign bit_15 = ^(feedback & 8'd136);
endmodule

module oqpsk_tx_oqpsk_32_4_store (
  input  wire clk,
  input  wire write,
  input  wire [6:0] write_address,
  input  wire [7:0] write_data,
  input  wire read,
  input  wire [6:0] read_address,
  output wire [7:0] read_data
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
