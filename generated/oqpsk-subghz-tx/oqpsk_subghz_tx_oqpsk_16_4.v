// oqpsk_subghz_tx_oqpsk_16_4: IEEE 802.15.4 O-QPSK transmitter for 780, 868 and 915 MHz
// Made by chipwright 0.1.0 with `chipwright gen oqpsk-subghz-tx --code oqpsk-16-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// s_axis_tuser[1:0] is `band`: with the last byte: 1 for 780 MHz, 2 for 868 MHz, or else 915 MHz.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Stores a frame and its FCS, spreads it, and gives each chip its pulse.
module oqpsk_subghz_tx_oqpsk_16_4 (
  input  wire clk,
  input  wire rst,                  // Drops the frame.
  input  wire [7:0] s_axis_tdata,   // The PSDU without its FCS. `tuser` on the last byte names any
                                    // band, and above that asks for the payload code.
  input  wire [1:0] s_axis_tuser,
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
  localparam [15:0] PREAMBLE = 16'ha47c;
  localparam [3:0] SFD_FIRST = 4'd7;
  localparam [3:0] SFD_SECOND = 4'd10;

  reg  [1:0] band;
  reg  [2:0] stage;
  reg  [15:0] sum;
  reg  [7:0] length;  // It stops at 128, which is too long.
  reg  [9:0] place;   // The next bit of the store.
  wire [9:0] next_place;
  reg  [3:0] header;  // The number of the next symbol, up to the payload's first.
  reg  [3:0] symbol;
  reg  [3:0] chip;    // The number of the next chip within `symbol`.
  reg  last_symbol;
  reg  spent;
  reg  rising;
  reg  rising_on;
  reg  diagonal;      // This is the second sample of the two chips under way.
  wire writes;
  wire sends;
  wire loads;
  wire fits;
  wire next_chip;
  wire chip_ends;
  wire at_end;
  wire [7:0] store_read_data;
  wire [7:0] step_octet;
  wire [15:0] step_after;
  wire slice_s_axis_tlast;
  wire slice_s_axis_tready;
  wire [3:0] slice_m_axis_tdata;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;
  wire shaper_0_s_axis_tready;

  assign s_axis_tready = slice_s_axis_tready & (stage == Stage_Load);
  assign writes = (s_axis_tready & s_axis_tvalid) | (slice_s_axis_tready & ((stage == Stage_FcsLow)
      | (stage == Stage_FcsHigh)));
  assign step_octet = (stage == Stage_Load) ? s_axis_tdata : sum[7:0];
  assign fits = !length[7] & (|length);

  // The next chip comes from a standard word, or from the encoder.
  wire [15:0] next_chip_shifted = PREAMBLE >> (chip - {symbol[2:0], 1'b0});
  assign next_chip = next_chip_shifted[0] != ((symbol[3] & chip[0]) != 1'b0);
  assign chip_ends = last_symbol & (&chip);
  assign at_end = ({1'b0, place[9:3]} + 8'd1) == length;
  assign sends = stage == Stage_Send;
  assign loads = slice_s_axis_tready & ((sends & diagonal) | (stage == Stage_Start));
  assign next_place = loads ? ((&chip) ? ((header >= 4'd12) ? (place + 10'd4) : place) : place) :
      place;
  assign slice_s_axis_tlast = diagonal & !rising_on;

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
        band <= s_axis_tuser;
      end
    end
    if (slice_s_axis_tready & sends) begin
      diagonal <= !diagonal;
    end
    if (loads) begin
      rising <= next_chip & !spent;
      rising_on <= !spent;
      spent <= spent | chip_ends;
      chip <= chip + 4'd1;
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
      chip <= 4'd0;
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

  oqpsk_subghz_tx_oqpsk_16_4_store u_store (
    .clk(clk),
    .write(writes),
    .write_address(length[6:0]),
    .write_data(step_octet),
    .read((stage == Stage_Start) | sends),
    .read_address(next_place[9:3]),
    .read_data(store_read_data)
  );

  oqpsk_subghz_tx_oqpsk_16_4_step u_step (
    .before_1(sum),
    .octet(step_octet),
    .after(step_after)
  );

  oqpsk_subghz_tx_oqpsk_16_4_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({band, rising_on, rising}),
    .s_axis_tlast(slice_s_axis_tlast),

    // Even chips rise on I. The count is already that of the next chip.
    .s_axis_tvalid(sends),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(shaper_0_s_axis_tready)
  );

  oqpsk_subghz_tx_oqpsk_16_4_shaper u_shaper_0 (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(slice_m_axis_tdata),
    .s_axis_tlast(slice_m_axis_tlast),
    .s_axis_tvalid(slice_m_axis_tvalid),
    .s_axis_tready(shaper_0_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, length_down_by_header[7:4], next_chip_shifted[15:1], symbol_shifted[7:4]};
endmodule

// Even chips go to I and odd ones to Q, each as a pulse of several chips.
module oqpsk_subghz_tx_oqpsk_16_4_shaper (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,  // A beat for each sample that the frame would have in half
                                   // sines.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [25:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] FIRST_STEP = 4'd2;

  reg  [3:0] step;  // 0 while it is idle, then from the first step on, and 9 while it shows a
                    // sample.
  reg  [1:0] phase;
  reg  [1:0] band;
  reg  [4:0] left;  // Samples that are still to follow the frame's last beat.
  reg  flushing;
  wire starts;
  wire ends;
  wire [12:0] parts_0;
  wire [12:0] parts_1;

  function [4:0] tails_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd1: tails_table = 5'd8;
      2'd2: tails_table = 5'd20;
      default: tails_table = 5'd0;
    endcase
  endfunction

  assign s_axis_tready = !(|step) & !flushing;
  assign starts = !(|step) & (flushing | s_axis_tvalid);
  assign m_axis_tvalid = step[3] & step[0];
  assign m_axis_tlast = flushing & !(|left);
  assign ends = rst | (m_axis_tvalid & m_axis_tready & m_axis_tlast);
  assign m_axis_tdata = {parts_1, parts_0};

  always @(posedge clk) begin
    if (m_axis_tvalid) begin
      if (m_axis_tready) begin
        step <= 4'd0;
        phase <= phase + 2'd1;
      end
    end else if (starts) begin
      step <= FIRST_STEP;
    end else if (|step) begin
      step <= step + 4'd1;
    end
    if (starts & flushing) begin
      left <= left - 5'd1;
    end else if (starts) begin
      band <= s_axis_tdata[3:2];
      flushing <= s_axis_tlast;
      left <= tails_table(s_axis_tdata[3:2]);
    end
    if (ends) begin
      step <= 4'd0;
      phase <= 2'd0;
      flushing <= 1'b0;
    end
  end

  oqpsk_subghz_tx_oqpsk_16_4_rails u_rails_0 (
    .clk(clk),
    .clear(ends),
    .start(starts),
    .chip(s_axis_tdata[1:0] & {2{(1'b0 - !flushing)}}),
    .step(step[2:0]),
    .band(band),
    .phase(phase),
    .total(parts_0)
  );

  oqpsk_subghz_tx_oqpsk_16_4_rails_1 u_rails_1 (
    .clk(clk),
    .clear(ends),
    .start(starts),
    .chip(s_axis_tdata[1:0] & {2{(1'b0 - !flushing)}}),
    .step(step[2:0]),
    .band(band),
    .phase(phase),
    .total(parts_1)
  );
endmodule

// Each recent chip adds or subtracts its pulse's tap for this sample.
module oqpsk_subghz_tx_oqpsk_16_4_rails_1 (
  input  wire clk,
  input  wire clear,        // Forgets the chips and their sum.
  input  wire start,        // A sample begins.
  input  wire [1:0] chip,   // The chip that may rise with it, and above that whether one does.
  input  wire [2:0] step,
  input  wire [1:0] band,
  input  wire [1:0] phase,  // The sample's number, counted in fours.
  output wire [12:0] total
);
  localparam [2:0] FIRST_STEP = 3'd2;
  localparam [1:0] OWN_PHASE = 2'd2;

  reg  [5:0] ones;     // Newest lowest.
  reg  [5:0] present;  // Newest lowest.
  reg  adds;
  reg  subtracts;
  reg  [12:0] sum;
  wire [12:0] taps_read_data;

  assign total = sum;

  wire [7:0] present_down_by_step = {present, 2'd0} >> step;
  wire [7:0] ones_down_by_step = {ones, 2'd0} >> step;

  always @(posedge clk) begin
    adds <= present_down_by_step[0];
    subtracts <= !ones_down_by_step[0];
    if (start) begin
      sum <= 13'd0;
      if (phase == OWN_PHASE) begin
        ones <= {ones[4:0], chip[0]};
        present <= {present[4:0], chip[1]};
      end
    end else if (adds) begin
      sum <= sum + (taps_read_data ^ {13{(1'b0 - subtracts)}}) + {12'd0, subtracts};
    end
    if (clear) begin
      present <= 6'd0;
      adds <= 1'b0;
      sum <= 13'd0;
    end
  end

  oqpsk_subghz_tx_oqpsk_16_4_taps_1 u_taps (
    .clk(clk),
    .read(step >= FIRST_STEP),
    .read_address({step, band, phase}),
    .read_data(taps_read_data)
  );

  wire unused = &{1'b0, ones_down_by_step[7:1], present_down_by_step[7:1]};
endmodule

// A table in memory.
module oqpsk_subghz_tx_oqpsk_16_4_taps_1 (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,  // Where to load from.
  output wire [12:0] read_data     // The word last loaded.
);
  (* no_rw_check *) reg [12:0] memory_words [0:127];
  reg [12:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[32] = 13'he00;
    memory_words[33] = 13'h9e6;
    memory_words[34] = 13'h0;
    memory_words[35] = 13'h9e6;
    memory_words[36] = 13'h0;
    memory_words[37] = 13'h1f6f;
    memory_words[38] = 13'h0;
    memory_words[39] = 13'h1fde;
    memory_words[40] = 13'h15;
    memory_words[41] = 13'h2d;
    memory_words[42] = 13'h1ff4;
    memory_words[43] = 13'h1feb;
    memory_words[44] = 13'he00;
    memory_words[45] = 13'h9e6;
    memory_words[46] = 13'h0;
    memory_words[47] = 13'h9e6;
    memory_words[48] = 13'h0;
    memory_words[49] = 13'h0;
    memory_words[50] = 13'h0;
    memory_words[51] = 13'h0;
    memory_words[52] = 13'hfa7;
    memory_words[53] = 13'h88e;
    memory_words[54] = 13'h0;
    memory_words[55] = 13'h88e;
    memory_words[56] = 13'h3b;
    memory_words[57] = 13'h95;
    memory_words[58] = 13'h1fde;
    memory_words[59] = 13'h1fac;
    memory_words[60] = 13'h0;
    memory_words[61] = 13'h0;
    memory_words[62] = 13'h0;
    memory_words[63] = 13'h0;
    memory_words[64] = 13'h0;
    memory_words[65] = 13'h0;
    memory_words[66] = 13'h0;
    memory_words[67] = 13'h0;
    memory_words[68] = 13'h0;
    memory_words[69] = 13'h1fde;
    memory_words[70] = 13'h0;
    memory_words[71] = 13'h1f6f;
    memory_words[72] = 13'h2b5;
    memory_words[73] = 13'h9c6;
    memory_words[74] = 13'h1f81;
    memory_words[75] = 13'h1ef8;
    memory_words[76] = 13'h0;
    memory_words[77] = 13'h0;
    memory_words[78] = 13'h0;
    memory_words[79] = 13'h0;
    memory_words[80] = 13'h0;
    memory_words[81] = 13'h0;
    memory_words[82] = 13'h0;
    memory_words[83] = 13'h0;
    memory_words[84] = 13'h0;
    memory_words[85] = 13'h0;
    memory_words[86] = 13'h0;
    memory_words[87] = 13'h0;
    memory_words[88] = 13'h2b5;
    memory_words[89] = 13'h1ef8;
    memory_words[90] = 13'hd82;
    memory_words[91] = 13'h9c6;
    memory_words[92] = 13'h0;
    memory_words[93] = 13'h0;
    memory_words[94] = 13'h0;
    memory_words[95] = 13'h0;
    memory_words[96] = 13'h0;
    memory_words[97] = 13'h0;
    memory_words[98] = 13'h0;
    memory_words[99] = 13'h0;
    memory_words[100] = 13'h0;
    memory_words[101] = 13'h0;
    memory_words[102] = 13'h0;
    memory_words[103] = 13'h0;
    memory_words[104] = 13'h3b;
    memory_words[105] = 13'h1fac;
    memory_words[106] = 13'h1f81;
    memory_words[107] = 13'h95;
    memory_words[108] = 13'h0;
    memory_words[109] = 13'h0;
    memory_words[110] = 13'h0;
    memory_words[111] = 13'h0;
    memory_words[112] = 13'h0;
    memory_words[113] = 13'h0;
    memory_words[114] = 13'h0;
    memory_words[115] = 13'h0;
    memory_words[116] = 13'h0;
    memory_words[117] = 13'h0;
    memory_words[118] = 13'h0;
    memory_words[119] = 13'h0;
    memory_words[120] = 13'h15;
    memory_words[121] = 13'h1feb;
    memory_words[122] = 13'h1fde;
    memory_words[123] = 13'h2d;
    memory_words[124] = 13'h0;
    memory_words[125] = 13'h0;
    memory_words[126] = 13'h0;
    memory_words[127] = 13'h0;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Each recent chip adds or subtracts its pulse's tap for this sample.
module oqpsk_subghz_tx_oqpsk_16_4_rails (
  input  wire clk,
  input  wire clear,        // Forgets the chips and their sum.
  input  wire start,        // A sample begins.
  input  wire [1:0] chip,   // The chip that may rise with it, and above that whether one does.
  input  wire [2:0] step,
  input  wire [1:0] band,
  input  wire [1:0] phase,  // The sample's number, counted in fours.
  output wire [12:0] total
);
  localparam [2:0] FIRST_STEP = 3'd2;
  localparam [1:0] OWN_PHASE = 2'd0;

  reg  [5:0] ones;     // Newest lowest.
  reg  [5:0] present;  // Newest lowest.
  reg  adds;
  reg  subtracts;
  reg  [12:0] sum;
  wire [12:0] taps_read_data;

  assign total = sum;

  wire [7:0] present_down_by_step = {present, 2'd0} >> step;
  wire [7:0] ones_down_by_step = {ones, 2'd0} >> step;

  always @(posedge clk) begin
    adds <= present_down_by_step[0];
    subtracts <= !ones_down_by_step[0];
    if (start) begin
      sum <= 13'd0;
      if (phase == OWN_PHASE) begin
        ones <= {ones[4:0], chip[0]};
        present <= {present[4:0], chip[1]};
      end
    end else if (adds) begin
      sum <= sum + (taps_read_data ^ {13{(1'b0 - subtracts)}}) + {12'd0, subtracts};
    end
    if (clear) begin
      present <= 6'd0;
      adds <= 1'b0;
      sum <= 13'd0;
    end
  end

  oqpsk_subghz_tx_oqpsk_16_4_taps u_taps (
    .clk(clk),
    .read(step >= FIRST_STEP),
    .read_address({step, band, phase}),
    .read_data(taps_read_data)
  );

  wire unused = &{1'b0, ones_down_by_step[7:1], present_down_by_step[7:1]};
endmodule

// A table in memory.
module oqpsk_subghz_tx_oqpsk_16_4_taps (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,  // Where to load from.
  output wire [12:0] read_data     // The word last loaded.
);
  (* no_rw_check *) reg [12:0] memory_words [0:127];
  reg [12:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[32] = 13'h0;
    memory_words[33] = 13'h9e6;
    memory_words[34] = 13'he00;
    memory_words[35] = 13'h9e6;
    memory_words[36] = 13'h0;
    memory_words[37] = 13'h1fde;
    memory_words[38] = 13'h0;
    memory_words[39] = 13'h1f6f;
    memory_words[40] = 13'h1ff4;
    memory_words[41] = 13'h1feb;
    memory_words[42] = 13'h15;
    memory_words[43] = 13'h2d;
    memory_words[44] = 13'h0;
    memory_words[45] = 13'h9e6;
    memory_words[46] = 13'he00;
    memory_words[47] = 13'h9e6;
    memory_words[48] = 13'h0;
    memory_words[49] = 13'h0;
    memory_words[50] = 13'h0;
    memory_words[51] = 13'h0;
    memory_words[52] = 13'h0;
    memory_words[53] = 13'h88e;
    memory_words[54] = 13'hfa7;
    memory_words[55] = 13'h88e;
    memory_words[56] = 13'h1fde;
    memory_words[57] = 13'h1fac;
    memory_words[58] = 13'h3b;
    memory_words[59] = 13'h95;
    memory_words[60] = 13'h0;
    memory_words[61] = 13'h0;
    memory_words[62] = 13'h0;
    memory_words[63] = 13'h0;
    memory_words[64] = 13'h0;
    memory_words[65] = 13'h0;
    memory_words[66] = 13'h0;
    memory_words[67] = 13'h0;
    memory_words[68] = 13'h0;
    memory_words[69] = 13'h1f6f;
    memory_words[70] = 13'h0;
    memory_words[71] = 13'h1fde;
    memory_words[72] = 13'h1f81;
    memory_words[73] = 13'h1ef8;
    memory_words[74] = 13'h2b5;
    memory_words[75] = 13'h9c6;
    memory_words[76] = 13'h0;
    memory_words[77] = 13'h0;
    memory_words[78] = 13'h0;
    memory_words[79] = 13'h0;
    memory_words[80] = 13'h0;
    memory_words[81] = 13'h0;
    memory_words[82] = 13'h0;
    memory_words[83] = 13'h0;
    memory_words[84] = 13'h0;
    memory_words[85] = 13'h0;
    memory_words[86] = 13'h0;
    memory_words[87] = 13'h0;
    memory_words[88] = 13'hd82;
    memory_words[89] = 13'h9c6;
    memory_words[90] = 13'h2b5;
    memory_words[91] = 13'h1ef8;
    memory_words[92] = 13'h0;
    memory_words[93] = 13'h0;
    memory_words[94] = 13'h0;
    memory_words[95] = 13'h0;
    memory_words[96] = 13'h0;
    memory_words[97] = 13'h0;
    memory_words[98] = 13'h0;
    memory_words[99] = 13'h0;
    memory_words[100] = 13'h0;
    memory_words[101] = 13'h0;
    memory_words[102] = 13'h0;
    memory_words[103] = 13'h0;
    memory_words[104] = 13'h1f81;
    memory_words[105] = 13'h95;
    memory_words[106] = 13'h3b;
    memory_words[107] = 13'h1fac;
    memory_words[108] = 13'h0;
    memory_words[109] = 13'h0;
    memory_words[110] = 13'h0;
    memory_words[111] = 13'h0;
    memory_words[112] = 13'h0;
    memory_words[113] = 13'h0;
    memory_words[114] = 13'h0;
    memory_words[115] = 13'h0;
    memory_words[116] = 13'h0;
    memory_words[117] = 13'h0;
    memory_words[118] = 13'h0;
    memory_words[119] = 13'h0;
    memory_words[120] = 13'h1fde;
    memory_words[121] = 13'h2d;
    memory_words[122] = 13'h15;
    memory_words[123] = 13'h1feb;
    memory_words[124] = 13'h0;
    memory_words[125] = 13'h0;
    memory_words[126] = 13'h0;
    memory_words[127] = 13'h0;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module oqpsk_subghz_tx_oqpsk_16_4_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [3:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [3:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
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

  assign incoming = {s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[4:1];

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

// Eight shifts of the CRC register at once.
module oqpsk_subghz_tx_oqpsk_16_4_step (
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
module oqpsk_subghz_tx_oqpsk_16_4_store (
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
