// oqpsk_868_rx_oqpsk_16_4: IEEE 802.15.4 O-QPSK receiver for 868 MHz
// Made by chipwright 0.1.0 with `chipwright gen oqpsk-868-rx --code oqpsk-16-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// m_axis_tuser[0] is `bad_fcs`: with the last byte: 1 if the FCS is wrong.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// Unloads the queue: gathers bytes from it or from the payload's decoder, and checks the FCS.
module oqpsk_868_rx_oqpsk_16_4 (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [25:0] s_axis_tdata,  // I and Q.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // Bytes. `tuser` is high with the last if the FCS is wrong.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [7:0] octet;
  reg  [3:0] filled;  // Bits in `octet`.
  reg  [3:0] place;   // Bytes of the report that have left.
  reg  [6:0] left;    // Bytes of the PSDU that have not.
  reg  [15:0] sum;
  wire collects;
  wire in_psdu;
  wire demodulator_append;
  wire demodulator_closes;
  wire demodulator_discard;
  wire [3:0] demodulator_nibble;
  wire [3:0] queue_m_axis_tdata;
  wire queue_m_axis_tlast;
  wire queue_m_axis_tvalid;
  wire [7:0] queue_dropped;
  wire [15:0] step_after;
  wire slice_s_axis_tlast;
  wire slice_s_axis_tready;

  assign in_psdu = place[3];
  assign collects = slice_s_axis_tready & !filled[3];
  assign slice_s_axis_tlast = in_psdu & (left == 7'd1);

  always @(posedge clk) begin
    if (collects & queue_m_axis_tvalid) begin
      octet <= {queue_m_axis_tdata, octet[7:4]};
      filled <= filled + 4'd4;
    end
    if (slice_s_axis_tready & filled[3]) begin
      filled <= 4'd0;
      if (in_psdu) begin
        sum <= step_after;
        left <= left - 7'd1;
        if (slice_s_axis_tlast) begin
          place <= 4'd0;
        end
      end else begin
        sum <= 16'd0;
        place <= place + 4'd1;
        if (place == 4'd0) begin
          left <= octet[6:0];
        end
      end
    end
    if (rst) begin
      filled <= 4'd0;
      place <= 4'd0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_demodulator u_demodulator (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .append(demodulator_append),
    .closes(demodulator_closes),
    .discard(demodulator_discard),
    .nibble(demodulator_nibble)
  );

  oqpsk_868_rx_oqpsk_16_4_queue u_queue (
    .clk(clk),
    .rst(rst),
    .opens(demodulator_discard),
    .append(demodulator_append),
    .commits(demodulator_closes),
    .entry({demodulator_closes, demodulator_nibble}),
    .m_axis_tdata(queue_m_axis_tdata),
    .m_axis_tlast(queue_m_axis_tlast),
    .m_axis_tvalid(queue_m_axis_tvalid),
    .m_axis_tready(collects),
    .dropped(queue_dropped)
  );

  oqpsk_868_rx_oqpsk_16_4_step u_step (
    .before_1(sum),
    .octet(octet),
    .after(step_after)
  );

  oqpsk_868_rx_oqpsk_16_4_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata((place == 4'd7) ? queue_dropped : octet),

    // The last byte brings the register to zero only if it equals it.
    .s_axis_tuser(slice_s_axis_tlast & (sum != {8'd0, octet})),
    .s_axis_tlast(slice_s_axis_tlast),
    .s_axis_tvalid(filled[3]),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, s_axis_tlast, queue_m_axis_tlast};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module oqpsk_868_rx_oqpsk_16_4_slice (
  input  wire clk,
  input  wire rst,                 // Empties the slice.
  input  wire [7:0] s_axis_tdata,  // Beats in.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,  // Beats out, one clock later at the earliest.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [9:0] incoming;
  reg  [9:0] shown;
  reg  [9:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[9];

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
      shown <= 10'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Eight shifts of the CRC register at once.
module oqpsk_868_rx_oqpsk_16_4_step (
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

// The reader stops after the last whole record, and the writer starts from there.
module oqpsk_868_rx_oqpsk_16_4_queue (
  input  wire clk,
  input  wire rst,
  input  wire opens,         // Comes before each record. One that was not committed is forgotten.
  input  wire append,
  input  wire commits,       // Ends the record: after its last entry if it was reserved, and
                             // otherwise with it.
  input  wire [4:0] entry,   // From the low end: tdata, tlast and tuser.
  output wire [3:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [7:0] dropped  // Counts the records that did not fit.
);
  reg  [9:0] whole;
  reg  [9:0] tail;
  wire [9:0] following;
  reg  admitted;
  reg  [7:0] drops;
  wire [9:0] ring_head;

  assign following = tail + 10'd1;
  assign dropped = drops;

  always @(posedge clk) begin
    if (append) begin
      if (!admitted | (following == ring_head)) begin
        admitted <= 1'b0;
        drops <= drops + {7'd0, commits};
      end else begin
        tail <= following;
        if (commits) begin
          whole <= following;
        end
      end
    end
    if (opens) begin
      tail <= whole;
      admitted <= 1'b1;
    end
    if (rst) begin
      whole <= 10'd0;
      drops <= 8'd0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_ring u_ring (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(entry[3:0]),
    .s_axis_tlast(entry[4]),
    .s_axis_tvalid(append),
    .tail(tail),
    .limit(whole),
    .head(ring_head),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// A ring of beats. The memory's read register is the output register.
module oqpsk_868_rx_oqpsk_16_4_ring (
  input  wire clk,
  input  wire rst,
  input  wire [3:0] s_axis_tdata,  // A beat to store at `tail`. It never waits.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  input  wire [9:0] tail,
  input  wire [9:0] limit,         // The first word that may not be read.
  output wire [9:0] head,          // The next word to be read. Those before it are free.
  output wire [3:0] m_axis_tdata,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [9:0] oldest;
  wire fetch;
  reg  shown;
  wire [4:0] memory_read_data;

  assign fetch = (oldest != limit) & (m_axis_tready | !shown);
  assign head = oldest;
  assign m_axis_tvalid = shown;
  assign m_axis_tlast = memory_read_data[0];
  assign m_axis_tdata = memory_read_data[4:1];

  always @(posedge clk) begin
    shown <= fetch | (shown & !m_axis_tready);
    if (fetch) begin
      oldest <= oldest + 10'd1;
    end
    if (rst) begin
      oldest <= 10'd0;
      shown <= 1'b0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_memory u_memory (
    .clk(clk),
    .write(s_axis_tvalid),
    .write_address(tail),
    .write_data({s_axis_tdata, s_axis_tlast}),
    .read(fetch),
    .read_address(oldest),
    .read_data(memory_read_data)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_868_rx_oqpsk_16_4_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [9:0] write_address,  // Where to store.
  input  wire [4:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [9:0] read_address,   // Where to load from.
  output wire [4:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [4:0] memory_words [0:1023];
  reg [4:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {5{1'bx}};
`endif
  end
endmodule

// Each sample starts a round of clocks. The detector sees it at once, and the tracker some symbols
// later.
module oqpsk_868_rx_oqpsk_16_4_demodulator (
  input  wire clk,
  input  wire rst,
  input  wire [25:0] s_axis_tdata,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire append,   // Adds `nibble` to the record.
  output wire closes,   // That nibble is the record's last.
  output wire discard,  // Forgets the open record, and begins another.
  output wire [3:0] nibble
);
  localparam [12:0] INTRUDER = 13'd240;
  localparam [7:0] LAG = 8'd226;
  localparam [8:0] LAST_COLD = 9'd511;
  localparam [7:0] LEAST_EXCESS = -8'd2;
  localparam [12:0] STRONG_SCORE = 13'd240;
  localparam [12:0] THRESHOLD = 13'd112;
  localparam [7:0] USUAL_ROW = 8'd9;

  reg  [15:0] tick;
  reg  [23:0] stamp;
  wire takes;
  reg  room;
  reg  run;
  reg  levelling;
  reg  warm;
  reg  restart;
  reg  appended;
  reg  closed;
  reg  discarded;
  reg  [3:0] written;
  reg  [11:0] level;
  reg  [7:0] excess;
  wire [7:0] raised;       // The row of the projections, before and after it is held to their
                           // range.
  wire [3:0] row;
  reg  [11:0] best;        // The score that last restarted the tracker.
  reg  strong_signal;      // It was that of a strong signal.
  reg  [1:0] wanted_tilt;  // The filter's tilt for that peak, and for this round's sample.
  reg  [1:0] tilt;         // The filter's tilt for that peak, and for this round's sample.
  wire [5:0] front_phase;
  wire [6:0] front_log;
  wire [12:0] detector_peak;
  wire [3:0] detector_peak_bin;
  wire [9:0] delay_read_data;
  wire tracker_chip_ready;
  wire [3:0] tracker_chip_number;
  wire [11:0] tracker_chip_parts;
  wire tracker_symbol_ends;
  wire tracker_young;
  wire tracker_fresh;
  wire [7:0] tracker_cfo;
  wire framer_idle;
  wire framer_unsettled;
  wire framer_gives_way;
  wire framer_retry;
  wire framer_confident;
  wire framer_steer;
  wire framer_append;
  wire framer_closes;
  wire [3:0] framer_nibble;

  function [1:0] tilts_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: tilts_table = 2'd3;
      4'd1: tilts_table = 2'd3;
      4'd2: tilts_table = 2'd3;
      4'd3: tilts_table = 2'd3;
      4'd12: tilts_table = 2'd1;
      4'd13: tilts_table = 2'd1;
      4'd14: tilts_table = 2'd1;
      4'd15: tilts_table = 2'd1;
      default: tilts_table = 2'd0;
    endcase
  endfunction

  assign s_axis_tready = room;
  assign takes = s_axis_tvalid & room;
  assign raised = excess + USUAL_ROW;
  assign row = raised[7] ? 4'd0 : ((|raised[7:4]) ? 4'd15 : raised[3:0]);
  assign append = appended;
  assign closes = closed;
  assign nibble = written;
  assign discard = discarded;

  wire [13:0] best_minus_detector_peak = {2'd0, best} - {detector_peak[12], detector_peak};
  wire restart_condition = (framer_idle & ($signed(detector_peak) > $signed(THRESHOLD))) |
      (framer_unsettled & best_minus_detector_peak[13]) | (framer_gives_way &
      ($signed(detector_peak) > $signed(INTRUDER)));

  always @(posedge clk) begin
    tick <= {tick[14:0], takes};
    run <= takes | (run & !tick[15]);
    room <= !takes & (room | !run | tick[14]);
    if (tick[15]) begin
      stamp <= stamp + 24'd1;
      warm <= warm | (stamp[8:0] == LAST_COLD);
    end
    if (tick[0]) begin
      tilt <= wanted_tilt & {2{(1'b0 - !framer_idle)}};

      // Gain control: the tracker is given each sample's size over the recent level.
      excess <= {1'b0, front_log} - {1'b0, level[11:5]};
      levelling <= levelling | stamp[5];
    end
    if (tick[2] & levelling) begin
      level <= level + {{4{excess[7]}}, excess};
    end
    restart <= tick[6] & warm & restart_condition;
    if (restart) begin
      best <= detector_peak[11:0];
      wanted_tilt <= tilts_table(detector_peak_bin);
      strong_signal <= $signed(detector_peak) > $signed(STRONG_SCORE);
    end
    appended <= framer_append & !restart;
    closed <= framer_closes;
    written <= framer_nibble;
    discarded <= restart;
    if (rst) begin
      tick <= 16'd0;
      run <= 1'b0;
      room <= 1'b0;
      stamp <= 24'd0;
      levelling <= 1'b0;
      warm <= 1'b0;
      level <= 12'd0;
      restart <= 1'b0;
      appended <= 1'b0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_front u_front (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .room(room),
    .sample(s_axis_tdata),
    .tilt(tilt),
    .phase(front_phase),
    .log(front_log)
  );

  oqpsk_868_rx_oqpsk_16_4_detector u_detector (
    .clk(clk),
    .rst(rst),
    .run(run),
    .tick(tick),
    .warm(warm),
    .phase(front_phase),
    .faint($signed(excess) < $signed(LEAST_EXCESS)),
    .peak(detector_peak),
    .peak_bin(detector_peak_bin)
  );

  oqpsk_868_rx_oqpsk_16_4_delay u_delay (
    .clk(clk),
    .write(tick[1]),
    .write_address(stamp[7:0]),
    .write_data({row, front_phase}),
    .read(tick[0]),
    .read_address(stamp[7:0] - LAG),
    .read_data(delay_read_data)
  );

  oqpsk_868_rx_oqpsk_16_4_tracker u_tracker (
    .clk(clk),
    .tick(tick[7:0]),
    .phase(delay_read_data[5:0]),
    .row(delay_read_data[9:6]),
    .restart(restart),
    .peak_bin(detector_peak_bin),
    .retry(framer_retry),
    .confident(framer_confident),
    .chip_ready(tracker_chip_ready),
    .chip_number(tracker_chip_number),
    .chip_parts(tracker_chip_parts),
    .symbol_ends(tracker_symbol_ends),
    .young(tracker_young),
    .fresh(tracker_fresh),
    .cfo(tracker_cfo)
  );

  oqpsk_868_rx_oqpsk_16_4_framer u_framer (
    .clk(clk),
    .rst(rst),
    .restart(restart),
    .tick(tick[7:0]),
    .young(tracker_young),
    .fresh(tracker_fresh),
    .strong_signal(strong_signal),
    .chip_ready(tracker_chip_ready),
    .symbol_ends(tracker_symbol_ends),
    .chip_number(tracker_chip_number),
    .chip_parts(tracker_chip_parts[5:0]),
    .rssi(level[10:3]),
    .cfo(tracker_cfo),
    .stamp(stamp),
    .idle(framer_idle),
    .unsettled(framer_unsettled),
    .gives_way(framer_gives_way),
    .retry(framer_retry),
    .confident(framer_confident),
    .steer(framer_steer),
    .append(framer_append),
    .closes(framer_closes),
    .nibble(framer_nibble)
  );

  wire unused = &{1'b0, tracker_chip_parts[11:6], framer_steer, best_minus_detector_peak[12:0]};
endmodule

// Finds the SFD, reads the header, and writes report and payload as nibbles.
module oqpsk_868_rx_oqpsk_16_4_framer (
  input  wire clk,
  input  wire rst,
  input  wire restart,           // A preamble has been detected.
  input  wire [7:0] tick,        // Bit n marks the round's clock n.
  input  wire young,             // The tracker restarted too few symbols ago to accept an SFD.
  input  wire fresh,             // It restarted so lately that it may try again.
  input  wire strong_signal,     // The detector's score was that of a strong signal.
  input  wire chip_ready,
  input  wire symbol_ends,
  input  wire [3:0] chip_number,
  input  wire [5:0] chip_parts,  // The soft chip, then any part that lay across it.
  input  wire [7:0] rssi,
  input  wire [7:0] cfo,
  input  wire [23:0] stamp,      // The count of samples.
  output wire idle,
  output wire unsettled,         // It is in a preamble that a better detection may replace.
  output wire gives_way,         // A strong preamble may cut in: the frame has been shaken, or many
                                 // coded chips remain.
  output wire retry,             // The tracker's inputs of the same names.
  output wire confident,         // The tracker's inputs of the same names.
  output wire steer,             // The tracker is to apply `phase_error`.
  output wire append,            // Adds `nibble` to the record.
  output wire closes,            // That nibble is the record's last.
  output wire [3:0] nibble
);
  localparam [2:0] Stage_Idle = 3'd0;
  localparam [2:0] Stage_Preamble = 3'd1;
  localparam [2:0] Stage_Header = 3'd2;
  localparam [2:0] Stage_Symbols = 3'd3;
  localparam [2:0] Stage_Chips = 3'd4;
  localparam [4:0] LAG = 5'd18;
  localparam [2:0] LAST_DOUBT = 3'd2;
  localparam [2:0] LAST_PREAMBLE_DOUBT = 3'd5;
  localparam [13:0] LEAST_HEADER = 14'd576;
  localparam [6:0] LEAST_PREAMBLE_0 = 7'd5;  // In sixteens.
  localparam [6:0] LEAST_PREAMBLE_1 = 7'd7;
  localparam [11:0] LEAST_SFD = 12'd144;
  localparam [4:0] RECORD_NIBBLES = 5'd22;
  localparam [3:0] REPLAY_LAG = 4'd2;
  localparam [8:0] REPORT_NIBBLES = 9'd16;
  localparam [3:0] SFD_FIRST = 4'd7;
  localparam [3:0] SFD_SECOND = 4'd10;
  localparam [2:0] SHAKEN_SYMBOLS = 3'd4;

  reg  [2:0] stage;
  reg  [4:0] rounds;   // Rounds since a symbol's end, less one.
  reg  due;
  reg  has_sfd;
  reg  has_judged;
  reg  locked;
  reg  marred;
  reg  [2:0] shaken;   // Symbols for which the frame still gives way.
  reg  [7:0] level;    // The level when the SFD was found.
  reg  weak_symbol;    // The symbol correlates too poorly, which adds to `doubt`.
  reg  accepted;
  reg  opening;
  reg  symbol_waits;
  reg  [10:0] fit_0;
  reg  [10:0] fit_7;
  reg  [10:0] fit_a;
  reg  [10:0] fit_0_or_7;
  reg  [10:0] previous_0;
  reg  [10:0] previous_7;
  reg  [11:0] as_sfd;
  reg  [11:0] as_preamble;
  reg  [2:0] doubt;
  reg  [2:0] place;    // Symbols since the SFD.
  reg  [13:0] total;
  wire [13:0] margin;
  reg  [8:0] least;
  reg  [87:0] record;  // The report, then six symbols. Until the report is known, the PHR is its
                       // last byte.
  wire [6:0] bytes;
  wire [7:0] lqi;
  wire [7:0] nibbles;
  reg  [8:0] remaining;
  reg  [4:0] pending;  // Nibbles of `record` to write.
  wire in_preamble;
  wire judges;
  wire [5:0] despreader_replayed;
  wire despreader_valid;
  wire [3:0] despreader_word;
  wire [10:0] despreader_fits;
  wire purity_clean;
  wire purity_was_clean;
  wire [10:0] purity_marred_fit;
  wire [10:0] judged;
  wire [3:0] best_peak_label;

  assign idle = stage == Stage_Idle;
  assign in_preamble = stage == Stage_Preamble;

  // A strong score that has stopped rising is a preamble's end.
  assign unsettled = in_preamble & !gives_way & !(strong_signal & has_judged) & (young | (|doubt));
  assign gives_way = |shaken;
  assign retry = judges & in_preamble & weak_symbol & strong_signal & fresh;
  assign confident = locked;
  assign steer = (rounds == (LAG - 5'd2)) & (stage != Stage_Chips);
  assign judges = tick[0] & due;
  assign bytes = record[62:56];
  assign nibbles = {bytes, 1'b0};
  assign margin = total - LEAST_HEADER;
  assign lqi = (|margin[13:9]) ? 8'd255 : margin[8:1];

  // At most one nibble for each sample.
  assign nibble = (|pending) ? record[3:0] : best_peak_label;
  assign append = tick[7] & ((|pending) | symbol_waits);
  assign closes = remaining == 9'd1;

  wire [11:0] fit_7_minus_fit_0 = {fit_7[10], fit_7} - {fit_0[10], fit_0};
  wire [12:0] as_preamble_minus_as_sfd = {as_preamble[11], as_preamble} - {as_sfd[11], as_sfd};
  wire [11:0] judged_minus_least = {judged[10], judged} - {3'd0, least};
  wire [11:0] purity_marred_fit_minus_judged = {purity_marred_fit[10], purity_marred_fit} -
      {judged[10], judged};

  always @(posedge clk) begin
    // The SFD must beat two more symbols of preamble, and its own first half.
    if (despreader_valid) begin
      if (despreader_word == 4'd0) begin
        fit_0 <= despreader_fits;
      end
      if (despreader_word == SFD_FIRST) begin
        fit_7 <= despreader_fits;
      end
      if (despreader_word == SFD_SECOND) begin
        fit_a <= despreader_fits;
      end
    end
    if (fit_7_minus_fit_0[11]) begin
      fit_0_or_7 <= fit_0;
    end else begin
      fit_0_or_7 <= fit_7;
    end
    as_sfd <= {previous_7[10], previous_7} + {fit_a[10], fit_a};
    as_preamble <= {previous_0[10], previous_0} + {fit_0_or_7[10], fit_0_or_7};
    has_sfd <= !young & ($signed(as_sfd) >= $signed(LEAST_SFD)) & as_preamble_minus_as_sfd[12];
    if (!in_preamble) begin
      weak_symbol <= judged_minus_least[11];
    end else if (strong_signal) begin
      weak_symbol <= $signed(fit_0_or_7[10:4]) < $signed(LEAST_PREAMBLE_1);
    end else begin
      weak_symbol <= $signed(fit_0_or_7[10:4]) < $signed(LEAST_PREAMBLE_0);
    end
    marred <= purity_was_clean & !purity_marred_fit_minus_judged[11];
    if (judges & in_preamble) begin
      level <= rssi;
    end
    if (judges & !idle & (stage != Stage_Chips)) begin
      previous_0 <= fit_0;
      previous_7 <= fit_7;
      symbol_waits <= stage == Stage_Symbols;
      has_judged <= 1'b1;
      if (gives_way) begin
        shaken <= shaken - 3'd1;
      end
      if (!in_preamble) begin
        if (weak_symbol | marred) begin
          shaken <= SHAKEN_SYMBOLS;
        end
      end else if (has_sfd) begin
        locked <= 1'b1;
      end else if (weak_symbol) begin
        locked <= 1'b0;
        if (locked) begin
          shaken <= SHAKEN_SYMBOLS;
        end
      end else if (purity_clean & !fresh) begin
        locked <= 1'b1;
      end
      if (in_preamble & has_sfd) begin
        stage <= Stage_Header;
        doubt <= 3'd0;
        least <= as_sfd[10:2];
      end else if (weak_symbol) begin
        doubt <= doubt + 3'd1;
        if ((doubt == LAST_PREAMBLE_DOUBT) | (!in_preamble & (doubt == LAST_DOUBT))) begin
          stage <= Stage_Idle;
          symbol_waits <= 1'b0;
        end
      end else if (|doubt) begin
        doubt <= doubt - 3'd1;
      end
    end

    // The header: the PHR and six symbols, which are the PSDU's or an extension.
    if (judges & (stage == Stage_Header)) begin
      place <= place + 3'd1;
      opening <= &place;
      if (place >= 3'd2) begin
        total <= total + {{3{judged[10]}}, judged};
      end
    end
    accepted <= !margin[13] & (bytes >= 7'd3);
    if ((judges & (stage == Stage_Header)) | (tick[7] & (|pending))) begin
      record <= {best_peak_label, record[87:4]};
    end
    if (tick[5] & opening) begin
      opening <= 1'b0;
      record <= {record[87:56], stamp, cfo, lqi, level, 1'b0, bytes};
      remaining <= {1'b0, nibbles} + REPORT_NIBBLES;
      if (!accepted | idle) begin
        stage <= Stage_Idle;
      end else begin
        stage <= Stage_Symbols;
        pending <= RECORD_NIBBLES;
      end
    end
    if (append) begin
      remaining <= remaining - 9'd1;
      if (closes) begin
        stage <= Stage_Idle;
      end
    end
    if (tick[7]) begin
      symbol_waits <= 1'b0;
      due <= rounds == (LAG - 5'd2);
      if (|pending) begin
        pending <= pending - 5'd1;
      end
      if (symbol_ends) begin
        rounds <= 5'd0;
      end else if (rounds != LAG) begin
        rounds <= rounds + 5'd1;
      end
    end
    if (restart) begin
      stage <= Stage_Preamble;
      rounds <= LAG;
      due <= 1'b0;
      has_judged <= 1'b0;
      locked <= 1'b0;
      shaken <= 3'd0;
      doubt <= 3'd0;
      place <= 3'd0;
      total <= 14'd0;
      pending <= 5'd0;
    end
    if (rst) begin
      stage <= Stage_Idle;
      pending <= 5'd0;
      symbol_waits <= 1'b0;
      opening <= 1'b0;
      shaken <= 3'd0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_despreader u_despreader (
    .clk(clk),
    .restart(restart),
    .chip_ready(chip_ready),
    .symbol_ends(symbol_ends),
    .chip_number(chip_number),
    .chip_parts(chip_parts),
    .replay(1'b0),
    .replay_number(rounds[3:0] - REPLAY_LAG),
    .replayed(despreader_replayed),
    .valid(despreader_valid),
    .word(despreader_word),
    .fits(despreader_fits)
  );

  oqpsk_868_rx_oqpsk_16_4_purity u_purity (
    .clk(clk),
    .restart(restart),
    .chip_ready(chip_ready),
    .symbol_ends(symbol_ends),
    .chip(chip_parts),
    .judges(judges),
    .clean(purity_clean),
    .was_clean(purity_was_clean),
    .marred_fit(purity_marred_fit)
  );

  oqpsk_868_rx_oqpsk_16_4_best u_best (
    .clk(clk),
    .start(symbol_ends),
    .valid(despreader_valid),
    .value(despreader_fits),
    .label(despreader_word),
    .peak(judged),
    .peak_label(best_peak_label)
  );

  wire unused = &{1'b0, tick[4:1], tick[6], margin[0], despreader_replayed,
      as_preamble_minus_as_sfd[11:0], fit_7_minus_fit_0[10:0], judged_minus_least[10:0],
      purity_marred_fit_minus_judged[10:0]};
endmodule

// Keeps the first of the largest values since `start`, with its tag.
module oqpsk_868_rx_oqpsk_16_4_best (
  input  wire clk,
  input  wire start,
  input  wire valid,
  input  wire [10:0] value,
  input  wire [3:0] label,
  output wire [10:0] peak,
  output wire [3:0] peak_label
);
  reg  [10:0] kept;
  reg  [3:0] kept_label;
  reg  empty;

  assign peak = kept;
  assign peak_label = kept_label;

  wire [11:0] kept_minus_value = {kept[10], kept} - {value[10], value};

  always @(posedge clk) begin
    if (valid & (empty | kept_minus_value[11])) begin
      kept <= value;
      kept_label <= label;
    end
    empty <= start | (empty & !valid);
  end

  wire unused = &{1'b0, kept_minus_value[10:0]};
endmodule

// A word with no wrong chip correlates as well as the sum of the chips' sizes.
module oqpsk_868_rx_oqpsk_16_4_purity (
  input  wire clk,
  input  wire restart,
  input  wire chip_ready,
  input  wire symbol_ends,
  input  wire [5:0] chip,
  input  wire judges,            // The framer gives its verdict on the latest symbol.
  output wire clean,             // That symbol had no doubtful chip.
  output wire was_clean,         // Nor had those before it.
  output wire [10:0] marred_fit  // If its best word correlates no better than this, the wrong chips
                                 // are no noise's work.
);
  localparam [10:0] ALLOWANCE = -11'd16;
  localparam [2:0] CLEAN_RUN = 3'd7;
  localparam [4:0] TRUST = 5'd6;

  wire [4:0] size;
  reg  [10:0] sum;
  reg  [10:0] whole;
  reg  doubtful;
  reg  pure_1;
  reg  [2:0] run;

  assign size = chip[5] ? ~chip[4:0] : chip[4:0];
  assign clean = pure_1;
  assign was_clean = run == CLEAN_RUN;
  assign marred_fit = whole;

  always @(posedge clk) begin
    if (chip_ready) begin
      sum <= sum + {6'd0, size} + {10'd0, chip[5]};
      doubtful <= doubtful | (size < TRUST);
    end
    if (symbol_ends) begin
      whole <= sum;
      pure_1 <= !doubtful;
    end
    if (symbol_ends | restart) begin
      sum <= ALLOWANCE;
      doubtful <= 1'b0;
    end
    if (restart | (judges & !pure_1)) begin
      run <= 3'd0;
    end else if (judges & !was_clean) begin
      run <= run + 3'd1;
    end
  end
endmodule

// One page of the store fills while the other is read eight times.
module oqpsk_868_rx_oqpsk_16_4_despreader (
  input  wire clk,
  input  wire restart,
  input  wire chip_ready,
  input  wire symbol_ends,
  input  wire [3:0] chip_number,
  input  wire [5:0] chip_parts,  // The soft chip, then any part that lay across it.
  input  wire replay,            // Shows chip `replay_number` of the last symbol in place of the
                                 // correlations.
  input  wire [3:0] replay_number,
  output wire [5:0] replayed,
  output wire valid,
  output wire [3:0] word,        // The word that `fits` is for.
  output wire [10:0] fits        // The correlation of each part of the chips.
);
  localparam [15:0] PREAMBLE = 16'ha47c;

  reg  [7:0] count;
  reg  page;
  reg  plus;
  reg  fresh;
  reg  finish;
  reg  first;
  reg  second;

  assign valid = first | second;
  assign word = {second, (count[6:4] - 3'd1)};

  wire [15:0] plus_shifted = PREAMBLE >> (count[3:0] - {count[6:4], 1'b0});

  always @(posedge clk) begin
    plus <= plus_shifted[0];
    fresh <= !(|count[3:1]);
    finish <= !(|count[3:0]) & (|count);
    first <= finish;
    second <= first;
    if (!(count[7] & count[2])) begin
      count <= count + 8'd1;
    end
    if (symbol_ends) begin
      count <= 8'd0;
      page <= !page;
    end
    if (restart) begin
      page <= 1'b0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_store u_store (
    .clk(clk),
    .write(chip_ready),
    .write_address({page, chip_number}),
    .write_data(chip_parts),
    .read(1'b1),
    .read_address(replay ? {!page, replay_number} : {!page, count[3:0]}),
    .read_data(replayed)
  );

  oqpsk_868_rx_oqpsk_16_4_sums u_sums_0 (
    .clk(clk),
    .chip(replayed),
    .plus(plus),
    .fresh(fresh),
    .finish(finish),
    .fit(fits)
  );

  wire unused = &{1'b0, plus_shifted[15:1]};
endmodule

// Two accumulators take turns, one for the even chips and one for the odd.
module oqpsk_868_rx_oqpsk_16_4_sums (
  input  wire clk,
  input  wire [5:0] chip,
  input  wire plus,       // Adds the chip. Otherwise it is subtracted.
  input  wire fresh,      // The chip is the first of its accumulator's sum.
  input  wire finish,     // The pass is complete.
  output wire [10:0] fit  // A word's correlation.
);
  wire [9:0] base;
  reg  [9:0] older;
  reg  [9:0] newer;
  reg  [10:0] shown;
  reg  [10:0] waiting;

  assign base = fresh ? 10'd0 : older;
  assign fit = shown;

  always @(posedge clk) begin
    older <= newer;
    newer <= base + {{4{(chip[5] ^ (1'b0 - !plus))}}, (chip ^ {6{(1'b0 - !plus)}})} + {9'd0, !plus};
    waiting <= {older[9], older} - {newer[9], newer};
    if (finish) begin
      shown <= {older[9], older} + {newer[9], newer};
    end else begin
      shown <= waiting;
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_868_rx_oqpsk_16_4_store (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [4:0] write_address,  // Where to store.
  input  wire [5:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,   // Where to load from.
  output wire [5:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [5:0] memory_words [0:31];
  reg [5:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {6{1'bx}};
`endif
  end
endmodule

// Turns each sample back by the carrier, picks the chips, and steers phase, frequency and timing by
// decisions on them.
module oqpsk_868_rx_oqpsk_16_4_tracker (
  input  wire clk,
  input  wire [7:0] tick,         // Bit n marks the round's clock n.
  input  wire [5:0] phase,        // On clock 1.
  input  wire [3:0] row,          // The row of the projections, on clock 2.
  input  wire restart,            // On clock 7.
  input  wire [3:0] peak_bin,     // Read with `restart`.
  input  wire retry,              // On clock 0: the preamble has not begun, so it is to forget the
                                  // carrier that it has learnt.
  input  wire confident,          // Its own decisions are better than the preamble's word, which
                                  // may have ended.
  output wire chip_ready,         // On clock 5.
  output wire [3:0] chip_number,
  output wire [11:0] chip_parts,  // The soft chip, then what lay across it.
  output wire symbol_ends,        // On clock 7.
  output wire young,              // Whether it restarted less than `OPEN_SYMBOLS` ago.
  output wire fresh,              // Whether that was at most the design's `fresh_symbols` ago.
  output wire [7:0] cfo
);
  localparam [2:0] AIDED_SYMBOLS = 3'd6;
  localparam [2:0] FRESH_SYMBOLS = 3'd2;
  localparam [7:0] LIMITS_0 = 8'd7;
  localparam [7:0] LIMITS_1 = 8'd12;
  localparam [2:0] OLDEST = 3'd7;
  localparam [2:0] OPEN_SYMBOLS = 3'd4;
  localparam [15:0] PREAMBLE = 16'ha47c;
  localparam [4:0] TRUST_0 = 5'd6;
  localparam [4:0] TRUST_1 = 5'd16;

  reg  [21:0] carrier;
  reg  [21:0] phase_step;
  reg  [19:0] frequency;
  reg  [14:0] frequency_step;
  wire [21:0] addend;
  reg  [5:0] angle;
  wire [3:0] folded;
  reg  [4:0] recent_i_0;  // Newest first.
  reg  [4:0] recent_i_1;
  reg  [4:0] recent_i_2;
  reg  [4:0] recent_q_0;  // Newest first.
  reg  [4:0] recent_q_1;
  reg  [4:0] recent_q_2;
  wire [4:0] on_axis_0;
  wire [4:0] on_axis_1;
  wire [4:0] on_axis_2;
  wire [4:0] off_axis_1;
  wire [4:0] off_axis_2;
  wire [4:0] partner_on;
  wire [4:0] partner_off;
  wire [4:0] leading;
  reg  [5:0] along;
  reg  [5:0] across;
  reg  [5:0] slope;
  wire [4:0] size;
  wire aided;
  wire due;
  wire trusted;
  wire doubled;
  wire negative;
  wire moves;
  wire [7:0] weighed_turn;
  wire [7:0] weighed_slope;
  reg  [7:0] turn;
  reg  [7:0] drift;
  reg  [13:0] lateness;
  wire [7:0] distance;    // Its size, without the bits that are zero in both limits.
  reg  between;
  reg  restarted;
  reg  [3:0] bin;
  reg  [1:0] pause;
  reg  [3:0] chip;
  reg  [2:0] age;
  reg  [2:0] gear;
  wire [7:0] projections_read_data;

  function [2:0] gears_table(input [2:0] index);
    (* rom_style = "logic" *) case (index)
      3'd0: gears_table = 3'd0;
      3'd1: gears_table = 3'd1;
      3'd2: gears_table = 3'd2;
      3'd3: gears_table = 3'd3;
      3'd7: gears_table = 3'd5;
      default: gears_table = 3'd4;
    endcase
  endfunction

  function [19:0] starts_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: starts_table = 20'ha6000;
      4'd1: starts_table = 20'hb2000;
      4'd2: starts_table = 20'hbe000;
      4'd3: starts_table = 20'hca000;
      4'd4: starts_table = 20'hd6000;
      4'd5: starts_table = 20'he2000;
      4'd6: starts_table = 20'hee000;
      4'd7: starts_table = 20'hfa000;
      4'd8: starts_table = 20'h6000;
      4'd9: starts_table = 20'h12000;
      4'd10: starts_table = 20'h1e000;
      4'd11: starts_table = 20'h2a000;
      4'd12: starts_table = 20'h36000;
      4'd13: starts_table = 20'h42000;
      4'd14: starts_table = 20'h4e000;
      default: starts_table = 20'h5a000;
    endcase
  endfunction

  assign aided = (age < AIDED_SYMBOLS) & !confident;
  assign due = !(|pause);
  assign young = age < OPEN_SYMBOLS;
  assign fresh = age <= FRESH_SYMBOLS;
  assign cfo = frequency[19:12];
  assign folded = angle[4] ? ~angle[3:0] : angle[3:0];

  // Clock 4: the chip, what lies across it, and its slope.
  assign on_axis_0 = chip[0] ? recent_q_0 : recent_i_0;
  assign on_axis_1 = chip[0] ? recent_q_1 : recent_i_1;
  assign off_axis_1 = chip[0] ? ~recent_i_1 : recent_q_1;
  assign on_axis_2 = chip[0] ? recent_q_2 : recent_i_2;
  assign off_axis_2 = chip[0] ? ~recent_i_2 : recent_q_2;
  assign partner_on = between ? on_axis_2 : on_axis_1;
  assign partner_off = between ? off_axis_2 : off_axis_1;
  assign leading = between ? on_axis_1 : on_axis_0;

  // Clock 5: both errors, weighed by the decision.
  assign chip_ready = tick[5] & due;
  assign chip_number = chip;
  assign chip_parts = {across, along};
  assign size = along[5] ? ~along[4:0] : along[4:0];
  assign trusted = due & (aided | (size >= TRUST_0));
  assign doubled = aided | (size >= TRUST_1);
  wire [15:0] preamble_down_by_chip = PREAMBLE >> chip;
  assign negative = aided ? !preamble_down_by_chip[0] : along[5];
  wire [6:0] across_up_by_doubled = {across[5], across} << doubled;
  assign weighed_turn = {across_up_by_doubled[6], across_up_by_doubled};
  wire [6:0] slope_up_by_between = {slope[5], slope} << between;
  assign weighed_slope = {slope_up_by_between[6], slope_up_by_between} << doubled;
  assign addend = tick[1] ? {{2{frequency[19]}}, frequency} : phase_step;
  assign distance = lateness[13] ? ~lateness[12:5] : lateness[12:5];
  assign moves = (age < AIDED_SYMBOLS) ? (distance >= LIMITS_0) : (distance >= LIMITS_1);
  assign symbol_ends = tick[7] & due & (&chip);

  always @(posedge clk) begin
    gear <= gears_table(age);

    // Clocks 1 to 3: from polar form to I and Q, each standing for itself plus 1/2.
    if (tick[1]) begin
      angle <= phase - carrier[21:16];
    end
    if (tick[3]) begin
      recent_i_0 <= {1'b0, projections_read_data[3:0]} ^ {5{(1'b0 - (angle[5] != angle[4]))}};
      recent_q_0 <= {1'b0, projections_read_data[7:4]} ^ {5{(1'b0 - angle[5])}};
      recent_i_1 <= recent_i_0;
      recent_q_1 <= recent_q_0;
      recent_i_2 <= recent_i_1;
      recent_q_2 <= recent_q_1;
    end
    along <= {on_axis_1[4], on_axis_1} + {partner_on[4], partner_on} + 6'd1;
    across <= {off_axis_1[4], off_axis_1} + {partner_off[4], partner_off} + 6'd1;
    slope <= {leading[4], leading} - {on_axis_2[4], on_axis_2};
    if (!trusted) begin
      turn <= 8'd0;
      drift <= 8'd0;
    end else if (negative) begin
      turn <= 8'd0 - weighed_turn;
      drift <= 8'd0 - weighed_slope;
    end else begin
      turn <= weighed_turn;
      drift <= weighed_slope;
    end

    // Clocks 6 and 7: the loops.
    if (tick[6]) begin
      if (gear == 3'd0) begin
        phase_step <= {turn[7], turn, 13'd0};
        frequency_step <= {turn[7], turn, 6'd0};
      end
      if (gear == 3'd1) begin
        phase_step <= {turn[7], turn, 13'd0};
        frequency_step <= {turn, 7'd0};
      end
      if (gear == 3'd2) begin
        phase_step <= {{2{turn[7]}}, turn, 12'd0};
        frequency_step <= {turn, 7'd0};
      end
      if (gear == 3'd3) begin
        phase_step <= {{2{turn[7]}}, turn, 12'd0};
        frequency_step <= {turn[7], turn, 6'd0};
      end
      if (gear == 3'd4) begin
        phase_step <= {{3{turn[7]}}, turn, 11'd0};
        frequency_step <= {{2{turn[7]}}, turn, 5'd0};
      end
      if (gear == 3'd5) begin
        phase_step <= {{3{turn[7]}}, turn, 11'd0};
        frequency_step <= {{4{turn[7]}}, turn, 3'd0};
      end
      lateness <= lateness + {{6{drift[7]}}, drift};
    end
    if (tick[1] | tick[7]) begin
      carrier <= carrier + addend;
    end
    if (tick[7]) begin
      frequency <= frequency + {{5{frequency_step[14]}}, frequency_step};
      if (due) begin
        pause <= 2'd1;
        chip <= chip + 4'd1;
      end else begin
        pause <= pause - 2'd1;
      end
    end
    if (symbol_ends) begin
      if (age != OLDEST) begin
        age <= age + 3'd1;
      end
      if (moves) begin
        between <= !between;
        lateness <= 14'd0;
        if (between & lateness[13]) begin
          pause <= 2'd0;
        end else if (!between & !lateness[13]) begin
          pause <= 2'd2;
        end
      end
    end
    restarted <= restart;
    if (restarted | retry) begin
      frequency <= starts_table(bin);
      age <= 3'd0;
    end
    if (restart) begin
      carrier <= 22'd0;
      lateness <= 14'd0;
      bin <= peak_bin;
      pause <= 2'd2;
      chip <= 4'd0;
      between <= 1'b0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_projections u_projections (
    .clk(clk),
    .read(tick[2]),
    .read_address({row, folded}),
    .read_data(projections_read_data)
  );

  wire unused = &{1'b0, tick[0], tick[4], preamble_down_by_chip[15:1]};
endmodule

// A table in memory.
module oqpsk_868_rx_oqpsk_16_4_projections (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,  // Where to load from.
  output wire [7:0] read_data      // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:255];
  reg [7:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 8'h1;
    memory_words[1] = 8'h1;
    memory_words[2] = 8'h1;
    memory_words[3] = 8'h1;
    memory_words[4] = 8'h1;
    memory_words[5] = 8'h1;
    memory_words[6] = 8'h1;
    memory_words[7] = 8'h1;
    memory_words[8] = 8'h10;
    memory_words[9] = 8'h10;
    memory_words[10] = 8'h10;
    memory_words[11] = 8'h10;
    memory_words[12] = 8'h10;
    memory_words[13] = 8'h10;
    memory_words[14] = 8'h10;
    memory_words[15] = 8'h10;
    memory_words[16] = 8'h1;
    memory_words[17] = 8'h1;
    memory_words[18] = 8'h1;
    memory_words[19] = 8'h1;
    memory_words[20] = 8'h1;
    memory_words[21] = 8'h1;
    memory_words[22] = 8'h1;
    memory_words[23] = 8'h11;
    memory_words[24] = 8'h11;
    memory_words[25] = 8'h10;
    memory_words[26] = 8'h10;
    memory_words[27] = 8'h10;
    memory_words[28] = 8'h10;
    memory_words[29] = 8'h10;
    memory_words[30] = 8'h10;
    memory_words[31] = 8'h10;
    memory_words[32] = 8'h1;
    memory_words[33] = 8'h1;
    memory_words[34] = 8'h1;
    memory_words[35] = 8'h1;
    memory_words[36] = 8'h1;
    memory_words[37] = 8'h1;
    memory_words[38] = 8'h11;
    memory_words[39] = 8'h11;
    memory_words[40] = 8'h11;
    memory_words[41] = 8'h11;
    memory_words[42] = 8'h10;
    memory_words[43] = 8'h10;
    memory_words[44] = 8'h10;
    memory_words[45] = 8'h10;
    memory_words[46] = 8'h10;
    memory_words[47] = 8'h10;
    memory_words[48] = 8'h2;
    memory_words[49] = 8'h2;
    memory_words[50] = 8'h2;
    memory_words[51] = 8'h2;
    memory_words[52] = 8'h2;
    memory_words[53] = 8'h11;
    memory_words[54] = 8'h11;
    memory_words[55] = 8'h11;
    memory_words[56] = 8'h11;
    memory_words[57] = 8'h11;
    memory_words[58] = 8'h11;
    memory_words[59] = 8'h20;
    memory_words[60] = 8'h20;
    memory_words[61] = 8'h20;
    memory_words[62] = 8'h20;
    memory_words[63] = 8'h20;
    memory_words[64] = 8'h2;
    memory_words[65] = 8'h2;
    memory_words[66] = 8'h2;
    memory_words[67] = 8'h2;
    memory_words[68] = 8'h12;
    memory_words[69] = 8'h12;
    memory_words[70] = 8'h12;
    memory_words[71] = 8'h12;
    memory_words[72] = 8'h21;
    memory_words[73] = 8'h21;
    memory_words[74] = 8'h21;
    memory_words[75] = 8'h21;
    memory_words[76] = 8'h20;
    memory_words[77] = 8'h20;
    memory_words[78] = 8'h20;
    memory_words[79] = 8'h20;
    memory_words[80] = 8'h3;
    memory_words[81] = 8'h3;
    memory_words[82] = 8'h3;
    memory_words[83] = 8'h13;
    memory_words[84] = 8'h12;
    memory_words[85] = 8'h12;
    memory_words[86] = 8'h12;
    memory_words[87] = 8'h22;
    memory_words[88] = 8'h22;
    memory_words[89] = 8'h21;
    memory_words[90] = 8'h21;
    memory_words[91] = 8'h21;
    memory_words[92] = 8'h31;
    memory_words[93] = 8'h30;
    memory_words[94] = 8'h30;
    memory_words[95] = 8'h30;
    memory_words[96] = 8'h3;
    memory_words[97] = 8'h3;
    memory_words[98] = 8'h3;
    memory_words[99] = 8'h13;
    memory_words[100] = 8'h13;
    memory_words[101] = 8'h13;
    memory_words[102] = 8'h23;
    memory_words[103] = 8'h22;
    memory_words[104] = 8'h22;
    memory_words[105] = 8'h32;
    memory_words[106] = 8'h31;
    memory_words[107] = 8'h31;
    memory_words[108] = 8'h31;
    memory_words[109] = 8'h30;
    memory_words[110] = 8'h30;
    memory_words[111] = 8'h30;
    memory_words[112] = 8'h4;
    memory_words[113] = 8'h4;
    memory_words[114] = 8'h14;
    memory_words[115] = 8'h14;
    memory_words[116] = 8'h14;
    memory_words[117] = 8'h23;
    memory_words[118] = 8'h23;
    memory_words[119] = 8'h33;
    memory_words[120] = 8'h33;
    memory_words[121] = 8'h32;
    memory_words[122] = 8'h32;
    memory_words[123] = 8'h41;
    memory_words[124] = 8'h41;
    memory_words[125] = 8'h41;
    memory_words[126] = 8'h40;
    memory_words[127] = 8'h40;
    memory_words[128] = 8'h5;
    memory_words[129] = 8'h5;
    memory_words[130] = 8'h15;
    memory_words[131] = 8'h15;
    memory_words[132] = 8'h24;
    memory_words[133] = 8'h24;
    memory_words[134] = 8'h34;
    memory_words[135] = 8'h34;
    memory_words[136] = 8'h43;
    memory_words[137] = 8'h43;
    memory_words[138] = 8'h42;
    memory_words[139] = 8'h42;
    memory_words[140] = 8'h51;
    memory_words[141] = 8'h51;
    memory_words[142] = 8'h50;
    memory_words[143] = 8'h50;
    memory_words[144] = 8'h6;
    memory_words[145] = 8'h6;
    memory_words[146] = 8'h16;
    memory_words[147] = 8'h26;
    memory_words[148] = 8'h25;
    memory_words[149] = 8'h35;
    memory_words[150] = 8'h35;
    memory_words[151] = 8'h44;
    memory_words[152] = 8'h44;
    memory_words[153] = 8'h53;
    memory_words[154] = 8'h53;
    memory_words[155] = 8'h52;
    memory_words[156] = 8'h62;
    memory_words[157] = 8'h61;
    memory_words[158] = 8'h60;
    memory_words[159] = 8'h60;
    memory_words[160] = 8'h7;
    memory_words[161] = 8'h17;
    memory_words[162] = 8'h17;
    memory_words[163] = 8'h27;
    memory_words[164] = 8'h36;
    memory_words[165] = 8'h36;
    memory_words[166] = 8'h46;
    memory_words[167] = 8'h55;
    memory_words[168] = 8'h55;
    memory_words[169] = 8'h64;
    memory_words[170] = 8'h63;
    memory_words[171] = 8'h63;
    memory_words[172] = 8'h72;
    memory_words[173] = 8'h71;
    memory_words[174] = 8'h71;
    memory_words[175] = 8'h70;
    memory_words[176] = 8'h9;
    memory_words[177] = 8'h19;
    memory_words[178] = 8'h28;
    memory_words[179] = 8'h38;
    memory_words[180] = 8'h38;
    memory_words[181] = 8'h47;
    memory_words[182] = 8'h57;
    memory_words[183] = 8'h66;
    memory_words[184] = 8'h66;
    memory_words[185] = 8'h75;
    memory_words[186] = 8'h74;
    memory_words[187] = 8'h83;
    memory_words[188] = 8'h83;
    memory_words[189] = 8'h82;
    memory_words[190] = 8'h91;
    memory_words[191] = 8'h90;
    memory_words[192] = 8'ha;
    memory_words[193] = 8'h1a;
    memory_words[194] = 8'h2a;
    memory_words[195] = 8'h3a;
    memory_words[196] = 8'h49;
    memory_words[197] = 8'h59;
    memory_words[198] = 8'h68;
    memory_words[199] = 8'h78;
    memory_words[200] = 8'h87;
    memory_words[201] = 8'h86;
    memory_words[202] = 8'h95;
    memory_words[203] = 8'h94;
    memory_words[204] = 8'ha3;
    memory_words[205] = 8'ha2;
    memory_words[206] = 8'ha1;
    memory_words[207] = 8'ha0;
    memory_words[208] = 8'hc;
    memory_words[209] = 8'h1c;
    memory_words[210] = 8'h3c;
    memory_words[211] = 8'h4c;
    memory_words[212] = 8'h5b;
    memory_words[213] = 8'h6b;
    memory_words[214] = 8'h7a;
    memory_words[215] = 8'h89;
    memory_words[216] = 8'h98;
    memory_words[217] = 8'ha7;
    memory_words[218] = 8'hb6;
    memory_words[219] = 8'hb5;
    memory_words[220] = 8'hc4;
    memory_words[221] = 8'hc3;
    memory_words[222] = 8'hc1;
    memory_words[223] = 8'hc0;
    memory_words[224] = 8'hf;
    memory_words[225] = 8'h2f;
    memory_words[226] = 8'h3e;
    memory_words[227] = 8'h5e;
    memory_words[228] = 8'h6d;
    memory_words[229] = 8'h7d;
    memory_words[230] = 8'h9c;
    memory_words[231] = 8'hab;
    memory_words[232] = 8'hba;
    memory_words[233] = 8'hc9;
    memory_words[234] = 8'hd7;
    memory_words[235] = 8'hd6;
    memory_words[236] = 8'he5;
    memory_words[237] = 8'he3;
    memory_words[238] = 8'hf2;
    memory_words[239] = 8'hf0;
    memory_words[240] = 8'hf;
    memory_words[241] = 8'h2f;
    memory_words[242] = 8'h4f;
    memory_words[243] = 8'h6f;
    memory_words[244] = 8'h7f;
    memory_words[245] = 8'h9f;
    memory_words[246] = 8'hae;
    memory_words[247] = 8'hcd;
    memory_words[248] = 8'hdc;
    memory_words[249] = 8'hea;
    memory_words[250] = 8'hf9;
    memory_words[251] = 8'hf7;
    memory_words[252] = 8'hf6;
    memory_words[253] = 8'hf4;
    memory_words[254] = 8'hf2;
    memory_words[255] = 8'hf0;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_868_rx_oqpsk_16_4_delay (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [9:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [9:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [9:0] memory_words [0:255];
  reg [9:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {10{1'bx}};
`endif
  end
endmodule

// Correlates the phases of the last symbol with the preamble's, and keeps a leaky score for each
// timing and carrier offset.
module oqpsk_868_rx_oqpsk_16_4_detector (
  input  wire clk,
  input  wire rst,
  input  wire run,            // High on every clock of a round.
  input  wire [15:0] tick,    // Bit n marks the round's clock n.
  input  wire warm,           // Enough samples have come since reset to fill the memories.
  input  wire [5:0] phase,
  input  wire faint,          // From clock 1 to the next round's clock 0: the sample is too weak to
                              // count.
  output wire [12:0] peak,    // The score over its floor.
  output wire [3:0] peak_bin  // If even and odd samples try different offsets, the sample's parity
                              // is above the bin.
);
  localparam [10:0] BIN_SPACING = 11'd24;
  localparam [10:0] SECOND_ORIGIN = 11'd180;

  reg  [10:0] origin;       // The lowest bin's oscillator for this sample, and for the next.
  reg  [10:0] next_origin;  // The lowest bin's oscillator for this sample, and for the next.
  reg  [10:0] spacing;
  reg  [10:0] angle;
  reg  [8:0] cell_now;
  reg  [8:0] cell_before;
  reg  [8:0] cell_earlier;
  reg  listening;
  reg  scoring;
  reg  [11:0] score;
  wire [12:0] excess;
  reg  [12:0] lead;
  reg  [12:0] leader;
  reg  [12:0] winner;
  reg  [3:0] leader_bin;
  reg  [3:0] winner_bin;
  wire [8:0] usual_loss;
  wire [8:0] correlator_power;
  wire [11:0] scores_read_data;
  wire [15:0] floors_read_data;

  assign usual_loss = scores_read_data[11:3];

  // A tone raises an offset's scores at every timing, and so its floor too.
  assign excess = {1'b0, score} - {1'b0, floors_read_data[15:4]};
  assign peak = winner;
  assign peak_bin = winner_bin;

  wire [13:0] leader_minus_lead = {leader[12], leader} - {lead[12], lead};

  always @(posedge clk) begin
    if (run) begin
      cell_now <= cell_now + 9'd1;
      cell_before <= cell_now;
      cell_earlier <= cell_before;
      if (tick[0]) begin
        angle <= {phase, 5'd0} + origin;
      end else begin
        angle <= angle - spacing;
      end
      if (scoring) begin
        score <= (scores_read_data - {3'd0, usual_loss}) + {3'd0, correlator_power};
      end else begin
        score <= 12'd0;
      end
      lead <= excess;
      if (tick[9] | leader_minus_lead[13]) begin
        leader <= lead;
        leader_bin <= cell_before[3:0] ^ 4'd8;
      end
    end
    if (tick[9]) begin
      winner <= leader;
      winner_bin <= leader_bin;
    end
    if (tick[0]) begin
      listening <= warm;
    end
    if (tick[6]) begin
      scoring <= warm;
    end
    if (tick[15]) begin
      origin <= next_origin;
      next_origin <= origin + 11'd360;
      spacing <= spacing + BIN_SPACING;
    end
    if (rst) begin
      origin <= 11'd0;
      next_origin <= SECOND_ORIGIN;
      spacing <= 11'd0;
      cell_now <= 9'd0;
      scoring <= 1'b0;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_correlator u_correlator (
    .clk(clk),
    .run(run),
    .counts(tick[2]),
    .listening(listening),
    .present(listening & !faint),
    .octant(angle[10:8]),
    .next_cell(cell_now[4:0]),
    .cell_1(cell_before[4:0]),
    .power(correlator_power)
  );

  oqpsk_868_rx_oqpsk_16_4_scores u_scores (
    .clk(clk),
    .write(run),
    .write_address(cell_earlier),
    .write_data(score),
    .read(run),
    .read_address(cell_now),
    .read_data(scores_read_data)
  );

  oqpsk_868_rx_oqpsk_16_4_floors u_floors (
    .clk(clk),
    .write(run),
    .write_address(cell_before[3:0]),
    .write_data(scoring ? (floors_read_data + {{3{excess[12]}}, excess}) : 16'd0),
    .read(run),
    .read_address(cell_now[3:0]),
    .read_data(floors_read_data)
  );

  wire unused = &{1'b0, tick[1], tick[5:3], tick[8:7], tick[14:10], leader_minus_lead[12:0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_868_rx_oqpsk_16_4_floors (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [3:0] write_address,  // Where to store.
  input  wire [15:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [3:0] read_address,   // Where to load from.
  output wire [15:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [15:0] memory_words [0:15];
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

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_868_rx_oqpsk_16_4_scores (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [8:0] write_address,  // Where to store.
  input  wire [11:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [8:0] read_address,   // Where to load from.
  output wire [11:0] read_data      // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [11:0] memory_words [0:511];
  reg [11:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {12{1'bx}};
`endif
  end
endmodule

// Each sample counts by its phase alone, and a faint one not at all.
module oqpsk_868_rx_oqpsk_16_4_correlator (
  input  wire clk,
  input  wire run,              // High on every clock of a round.
  input  wire counts,           // The round's clock 0, and its clock 2.
  input  wire listening,        // The receiver is warm. Until then, `present` is low.
  input  wire present,          // The sample is not faint.
  input  wire [2:0] octant,     // The top three bits of its angle at a bin's offset.
  input  wire [4:0] next_cell,  // The sample's parity above the bin: for the next angle, and for
                                // this one.
  input  wire [4:0] cell_1,     // The sample's parity above the bin: for the next angle, and for
                                // this one.
  output wire [8:0] power
);
  wire left;
  wire below;
  wire steep;
  wire [1:0] code_0;
  wire [1:0] code_1;
  wire [63:0] window;
  wire [15:0] presence;   // Which chips count: in this window, and in the one two samples ago.
  reg  [4:0] count;       // The chips that count in this sample's window, and in the last one's.
  reg  [4:0] last_count;  // The chips that count in this sample's window, and in the last one's.
  reg  [8:0] sum;
  wire [59:0] history_read_data;
  wire [15:0] earlier;    // Which chips count: in this window, and in the one two samples ago.
  wire [7:0] tallies_0_power;
  wire [7:0] tallies_1_power;

  assign below = octant[2];
  assign left = below != octant[1];
  assign steep = octant[1] != octant[0];
  assign code_0 = {!left, (steep == left)};
  assign code_1 = {!below, (steep != below)};
  assign window = {({code_1, code_0} & {4{(1'b0 - present)}}), history_read_data};
  assign presence = {present, earlier[15:1]};
  assign power = sum;

  always @(posedge clk) begin
    if (!listening) begin
      count <= 5'd0;
      last_count <= 5'd0;
    end else if (counts) begin
      count <= (last_count + {4'd0, present}) - {4'd0, earlier[0]};
      last_count <= count;
    end
    if (run) begin
      sum <= {1'b0, tallies_0_power} + {1'b0, tallies_1_power};
    end
  end

  oqpsk_868_rx_oqpsk_16_4_history u_history (
    .clk(clk),
    .write(run),
    .write_address(cell_1),
    .write_data(window[63:4]),
    .read(run),
    .read_address(next_cell),
    .read_data(history_read_data)
  );

  oqpsk_868_rx_oqpsk_16_4_masks u_masks_0 (
    .clk(clk),
    .write(run),
    .write_address(cell_1),
    .write_data(presence),
    .read(run),
    .read_address(next_cell),
    .read_data(earlier)
  );

  oqpsk_868_rx_oqpsk_16_4_tallies u_tallies_0 (
    .clk(clk),
    .run(run),
    .window(window),
    .presence(presence),
    .middle(count + {1'b0, count[4:1]}),
    .power(tallies_0_power)
  );

  oqpsk_868_rx_oqpsk_16_4_tallies_1 u_tallies_1 (
    .clk(clk),
    .run(run),
    .window(window),
    .presence(presence),
    .middle(count + {1'b0, count[4:1]}),
    .power(tallies_1_power)
  );
endmodule

// The square of the sum of a symbol's chips, each signed by the preamble's word.
module oqpsk_868_rx_oqpsk_16_4_tallies_1 (
  input  wire clk,
  input  wire run,              // High on every clock of a round.
  input  wire [63:0] window,    // Each chip's I and Q in offset binary, oldest first. One that does
                                // not count is all zeros.
  input  wire [15:0] presence,  // Whether each counts.
  input  wire [4:0] middle,     // Two clocks later: the sum of chips that match the word no better
                                // than they miss it.
  output wire [7:0] power       // Five clocks later.
);
  wire [1:0] term_0;
  wire [1:0] term_1;
  wire [1:0] term_2;
  wire [1:0] term_3;
  wire [1:0] term_4;
  wire [1:0] term_5;
  wire [1:0] term_6;
  wire [1:0] term_7;
  wire [1:0] term_8;
  wire [1:0] term_9;
  wire [1:0] term_10;
  wire [1:0] term_11;
  wire [1:0] term_12;
  wire [1:0] term_13;
  wire [1:0] term_14;
  wire [1:0] term_15;
  reg  [3:0] fours_0;
  reg  [3:0] fours_1;
  reg  [3:0] fours_2;
  reg  [3:0] fours_3;
  reg  [5:0] sixteens_0;
  reg  [5:0] total;
  reg  [4:0] absolute;
  reg  [7:0] squared;

  function [7:0] squares_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd2: squares_table = 8'd1;
      5'd3: squares_table = 8'd2;
      5'd4: squares_table = 8'd4;
      5'd5: squares_table = 8'd6;
      5'd6: squares_table = 8'd9;
      5'd7: squares_table = 8'd12;
      5'd8: squares_table = 8'd16;
      5'd9: squares_table = 8'd20;
      5'd10: squares_table = 8'd25;
      5'd11: squares_table = 8'd30;
      5'd12: squares_table = 8'd36;
      5'd13: squares_table = 8'd42;
      5'd14: squares_table = 8'd49;
      5'd15: squares_table = 8'd56;
      5'd16: squares_table = 8'd64;
      5'd17: squares_table = 8'd72;
      5'd18: squares_table = 8'd81;
      5'd19: squares_table = 8'd90;
      5'd20: squares_table = 8'd100;
      5'd21: squares_table = 8'd110;
      5'd22: squares_table = 8'd121;
      5'd23: squares_table = 8'd132;
      5'd24: squares_table = 8'd144;
      default: squares_table = 8'd0;
    endcase
  endfunction

  assign term_0 = window[3:2] ^ {2{(1'b0 - presence[0])}};
  assign term_1 = window[5:4];
  assign term_2 = window[11:10];
  assign term_3 = window[13:12] ^ {2{(1'b0 - presence[3])}};
  assign term_4 = window[19:18];
  assign term_5 = window[21:20] ^ {2{(1'b0 - presence[5])}};
  assign term_6 = window[27:26];
  assign term_7 = window[29:28];
  assign term_8 = window[35:34] ^ {2{(1'b0 - presence[8])}};
  assign term_9 = window[37:36];
  assign term_10 = window[43:42];
  assign term_11 = window[45:44];
  assign term_12 = window[51:50] ^ {2{(1'b0 - presence[12])}};
  assign term_13 = window[53:52] ^ {2{(1'b0 - presence[13])}};
  assign term_14 = window[59:58] ^ {2{(1'b0 - presence[14])}};
  assign term_15 = window[61:60] ^ {2{(1'b0 - presence[15])}};
  assign power = squared;

  always @(posedge clk) begin
    if (run) begin
      fours_0 <= {1'b0, ({1'b0, term_0} + {1'b0, term_1})} + {1'b0, ({1'b0, term_2} + {1'b0,
          term_3})};
      fours_1 <= {1'b0, ({1'b0, term_4} + {1'b0, term_5})} + {1'b0, ({1'b0, term_6} + {1'b0,
          term_7})};
      fours_2 <= {1'b0, ({1'b0, term_8} + {1'b0, term_9})} + {1'b0, ({1'b0, term_10} + {1'b0,
          term_11})};
      fours_3 <= {1'b0, ({1'b0, term_12} + {1'b0, term_13})} + {1'b0, ({1'b0, term_14} + {1'b0,
          term_15})};
      sixteens_0 <= {1'b0, ({1'b0, fours_0} + {1'b0, fours_1})} + {1'b0, ({1'b0, fours_2} + {1'b0,
          fours_3})};
      total <= sixteens_0 - {1'b0, middle};
      if (total[5]) begin
        absolute <= 5'd0 - total[4:0];
      end else begin
        absolute <= total[4:0];
      end
      squared <= squares_table(absolute);
    end
  end

  wire unused = &{1'b0, window[1:0], window[9:6], window[17:14], window[25:22], window[33:30],
      window[41:38], window[49:46], window[57:54], window[63:62], presence[2:1], presence[4],
      presence[7:6], presence[11:9]};
endmodule

// The square of the sum of a symbol's chips, each signed by the preamble's word.
module oqpsk_868_rx_oqpsk_16_4_tallies (
  input  wire clk,
  input  wire run,              // High on every clock of a round.
  input  wire [63:0] window,    // Each chip's I and Q in offset binary, oldest first. One that does
                                // not count is all zeros.
  input  wire [15:0] presence,  // Whether each counts.
  input  wire [4:0] middle,     // Two clocks later: the sum of chips that match the word no better
                                // than they miss it.
  output wire [7:0] power       // Five clocks later.
);
  wire [1:0] term_0;
  wire [1:0] term_1;
  wire [1:0] term_2;
  wire [1:0] term_3;
  wire [1:0] term_4;
  wire [1:0] term_5;
  wire [1:0] term_6;
  wire [1:0] term_7;
  wire [1:0] term_8;
  wire [1:0] term_9;
  wire [1:0] term_10;
  wire [1:0] term_11;
  wire [1:0] term_12;
  wire [1:0] term_13;
  wire [1:0] term_14;
  wire [1:0] term_15;
  reg  [3:0] fours_0;
  reg  [3:0] fours_1;
  reg  [3:0] fours_2;
  reg  [3:0] fours_3;
  reg  [5:0] sixteens_0;
  reg  [5:0] total;
  reg  [4:0] absolute;
  reg  [7:0] squared;

  function [7:0] squares_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd2: squares_table = 8'd1;
      5'd3: squares_table = 8'd2;
      5'd4: squares_table = 8'd4;
      5'd5: squares_table = 8'd6;
      5'd6: squares_table = 8'd9;
      5'd7: squares_table = 8'd12;
      5'd8: squares_table = 8'd16;
      5'd9: squares_table = 8'd20;
      5'd10: squares_table = 8'd25;
      5'd11: squares_table = 8'd30;
      5'd12: squares_table = 8'd36;
      5'd13: squares_table = 8'd42;
      5'd14: squares_table = 8'd49;
      5'd15: squares_table = 8'd56;
      5'd16: squares_table = 8'd64;
      5'd17: squares_table = 8'd72;
      5'd18: squares_table = 8'd81;
      5'd19: squares_table = 8'd90;
      5'd20: squares_table = 8'd100;
      5'd21: squares_table = 8'd110;
      5'd22: squares_table = 8'd121;
      5'd23: squares_table = 8'd132;
      5'd24: squares_table = 8'd144;
      default: squares_table = 8'd0;
    endcase
  endfunction

  assign term_0 = window[1:0] ^ {2{(1'b0 - presence[0])}};
  assign term_1 = window[7:6] ^ {2{(1'b0 - presence[1])}};
  assign term_2 = window[9:8];
  assign term_3 = window[15:14];
  assign term_4 = window[17:16];
  assign term_5 = window[23:22];
  assign term_6 = window[25:24];
  assign term_7 = window[31:30] ^ {2{(1'b0 - presence[7])}};
  assign term_8 = window[33:32] ^ {2{(1'b0 - presence[8])}};
  assign term_9 = window[39:38] ^ {2{(1'b0 - presence[9])}};
  assign term_10 = window[41:40];
  assign term_11 = window[47:46] ^ {2{(1'b0 - presence[11])}};
  assign term_12 = window[49:48] ^ {2{(1'b0 - presence[12])}};
  assign term_13 = window[55:54];
  assign term_14 = window[57:56] ^ {2{(1'b0 - presence[14])}};
  assign term_15 = window[63:62];
  assign power = squared;

  always @(posedge clk) begin
    if (run) begin
      fours_0 <= {1'b0, ({1'b0, term_0} + {1'b0, term_1})} + {1'b0, ({1'b0, term_2} + {1'b0,
          term_3})};
      fours_1 <= {1'b0, ({1'b0, term_4} + {1'b0, term_5})} + {1'b0, ({1'b0, term_6} + {1'b0,
          term_7})};
      fours_2 <= {1'b0, ({1'b0, term_8} + {1'b0, term_9})} + {1'b0, ({1'b0, term_10} + {1'b0,
          term_11})};
      fours_3 <= {1'b0, ({1'b0, term_12} + {1'b0, term_13})} + {1'b0, ({1'b0, term_14} + {1'b0,
          term_15})};
      sixteens_0 <= {1'b0, ({1'b0, fours_0} + {1'b0, fours_1})} + {1'b0, ({1'b0, fours_2} + {1'b0,
          fours_3})};
      total <= sixteens_0 - {1'b0, middle};
      if (total[5]) begin
        absolute <= 5'd0 - total[4:0];
      end else begin
        absolute <= total[4:0];
      end
      squared <= squares_table(absolute);
    end
  end

  wire unused = &{1'b0, window[5:2], window[13:10], window[21:18], window[29:26], window[37:34],
      window[45:42], window[53:50], window[61:58], presence[6:2], presence[10], presence[13],
      presence[15]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_868_rx_oqpsk_16_4_masks (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [4:0] write_address,  // Where to store.
  input  wire [15:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,   // Where to load from.
  output wire [15:0] read_data      // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [15:0] memory_words [0:31];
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

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_868_rx_oqpsk_16_4_history (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [4:0] write_address,  // Where to store.
  input  wire [59:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [4:0] read_address,   // Where to load from.
  output wire [59:0] read_data      // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [59:0] memory_words [0:31];
  reg [59:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {60{1'bx}};
`endif
  end
endmodule

// Scales I and Q together to four bits, and looks up their angle and logarithm.
module oqpsk_868_rx_oqpsk_16_4_front (
  input  wire clk,
  input  wire rst,
  input  wire [15:0] tick,  // Bit n marks the round's clock n.
  input  wire room,         // A round may begin with `sample`.
  input  wire [25:0] sample,
  input  wire [1:0] tilt,   // From clock 1: the imaginary part of the outer taps, which is -1, 0 or
                            // 1.
  output wire [5:0] phase,
  output wire [6:0] log     // The logarithm of the magnitude.
);
  reg  [10:0] coarse_0;  // The top bits of both sizes, as leading zeros go in eights, fours, twos
                         // and ones.
  reg  [10:0] coarse_1;
  reg  [6:0] middling_0;
  reg  [6:0] middling_1;
  reg  [4:0] fine_0;
  reg  [4:0] fine_1;
  wire [3:0] mantissa_0;
  wire [3:0] mantissa_1;
  wire filled_0;         // Whether each of those shifts would lose a one.
  wire filled_1;
  wire filled_2;
  wire filled_3;
  reg  exponent_0;
  reg  exponent_1;
  reg  exponent_2;
  reg  [3:0] octave;
  reg  left;
  reg  below;
  wire [14:0] rails_0_slope;
  wire rails_0_negative;
  wire [15:0] rails_0_size;
  wire [14:0] rails_1_slope;
  wire rails_1_negative;
  wire [15:0] rails_1_size;
  wire [6:0] polars_read_data;

  assign filled_3 = |(rails_0_size[15:8] | rails_1_size[15:8]);
  assign filled_2 = |(coarse_0[10:7] | coarse_1[10:7]);
  assign filled_1 = |(middling_0[6:5] | middling_1[6:5]);
  assign filled_0 = fine_0[4] | fine_1[4];
  assign mantissa_0 = filled_0 ? fine_0[4:1] : fine_0[3:0];
  assign mantissa_1 = filled_0 ? fine_1[4:1] : fine_1[3:0];
  assign log = {1'b0, octave, 2'd0} + {4'd0, polars_read_data[6:4]};
  assign phase = {1'b0, ({1'b0, polars_read_data[3:0]} ^ {5{(1'b0 - left)}})} ^ {6{(1'b0 - below)}};

  always @(posedge clk) begin
    if (filled_3) begin
      coarse_0 <= rails_0_size[15:5];
    end else begin
      coarse_0 <= {rails_0_size[7:0], 3'd0};
    end
    if (filled_2) begin
      middling_0 <= coarse_0[10:4];
    end else begin
      middling_0 <= coarse_0[6:0];
    end
    if (filled_1) begin
      fine_0 <= middling_0[6:2];
    end else begin
      fine_0 <= middling_0[4:0];
    end
    if (filled_3) begin
      coarse_1 <= rails_1_size[15:5];
    end else begin
      coarse_1 <= {rails_1_size[7:0], 3'd0};
    end
    if (filled_2) begin
      middling_1 <= coarse_1[10:4];
    end else begin
      middling_1 <= coarse_1[6:0];
    end
    if (filled_1) begin
      fine_1 <= middling_1[6:2];
    end else begin
      fine_1 <= middling_1[4:0];
    end
    exponent_0 <= filled_1;
    exponent_1 <= filled_2;
    exponent_2 <= filled_3;
    if (tick[15]) begin
      octave <= {exponent_2, exponent_1, exponent_0, filled_0};
      left <= rails_0_negative;
      below <= rails_1_negative;
    end
  end

  oqpsk_868_rx_oqpsk_16_4_rails u_rails_0 (
    .clk(clk),
    .rst(rst),
    .begun(tick[1]),
    .ends(tick[15]),
    .room(room),
    .sample(sample[12:0]),
    .slope(rails_0_slope),
    .crossed(!(|tilt) ? 15'd0 : ((tilt[1] == 1'b1) ? (15'd0 - rails_1_slope) : rails_1_slope)),
    .negative(rails_0_negative),
    .size(rails_0_size)
  );

  oqpsk_868_rx_oqpsk_16_4_rails u_rails_1 (
    .clk(clk),
    .rst(rst),
    .begun(tick[1]),
    .ends(tick[15]),
    .room(room),
    .sample(sample[25:13]),
    .slope(rails_1_slope),
    .crossed(!(|tilt) ? 15'd0 : ((tilt[1] == 1'b0) ? (15'd0 - rails_0_slope) : rails_0_slope)),
    .negative(rails_1_negative),
    .size(rails_1_size)
  );

  oqpsk_868_rx_oqpsk_16_4_polars u_polars (
    .clk(clk),
    .read(tick[15] & !rst),
    .read_address({mantissa_1, mantissa_0}),
    .read_data(polars_read_data)
  );

  wire unused = &{1'b0, tick[0], tick[14:2]};
endmodule

// A table in memory.
module oqpsk_868_rx_oqpsk_16_4_polars (
  input  wire clk,
  input  wire read,                // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,  // Where to load from.
  output wire [6:0] read_data      // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [6:0] memory_words [0:255];
  reg [6:0] memory_read;
  assign read_data = memory_read;

  initial begin
    memory_words[0] = 7'h8;
    memory_words[1] = 7'h3;
    memory_words[2] = 7'h2;
    memory_words[3] = 7'h1;
    memory_words[4] = 7'h1;
    memory_words[5] = 7'h0;
    memory_words[6] = 7'h0;
    memory_words[7] = 7'h0;
    memory_words[8] = 7'h0;
    memory_words[9] = 7'h10;
    memory_words[10] = 7'h20;
    memory_words[11] = 7'h20;
    memory_words[12] = 7'h30;
    memory_words[13] = 7'h30;
    memory_words[14] = 7'h30;
    memory_words[15] = 7'h40;
    memory_words[16] = 7'hc;
    memory_words[17] = 7'h8;
    memory_words[18] = 7'h5;
    memory_words[19] = 7'h4;
    memory_words[20] = 7'h3;
    memory_words[21] = 7'h2;
    memory_words[22] = 7'h2;
    memory_words[23] = 7'h2;
    memory_words[24] = 7'h1;
    memory_words[25] = 7'h11;
    memory_words[26] = 7'h21;
    memory_words[27] = 7'h21;
    memory_words[28] = 7'h31;
    memory_words[29] = 7'h31;
    memory_words[30] = 7'h31;
    memory_words[31] = 7'h40;
    memory_words[32] = 7'hd;
    memory_words[33] = 7'ha;
    memory_words[34] = 7'h8;
    memory_words[35] = 7'h6;
    memory_words[36] = 7'h5;
    memory_words[37] = 7'h4;
    memory_words[38] = 7'h3;
    memory_words[39] = 7'h3;
    memory_words[40] = 7'h12;
    memory_words[41] = 7'h12;
    memory_words[42] = 7'h22;
    memory_words[43] = 7'h22;
    memory_words[44] = 7'h32;
    memory_words[45] = 7'h31;
    memory_words[46] = 7'h41;
    memory_words[47] = 7'h41;
    memory_words[48] = 7'he;
    memory_words[49] = 7'hb;
    memory_words[50] = 7'h9;
    memory_words[51] = 7'h8;
    memory_words[52] = 7'h6;
    memory_words[53] = 7'h5;
    memory_words[54] = 7'h5;
    memory_words[55] = 7'h4;
    memory_words[56] = 7'h13;
    memory_words[57] = 7'h13;
    memory_words[58] = 7'h23;
    memory_words[59] = 7'h23;
    memory_words[60] = 7'h32;
    memory_words[61] = 7'h32;
    memory_words[62] = 7'h42;
    memory_words[63] = 7'h42;
    memory_words[64] = 7'he;
    memory_words[65] = 7'hc;
    memory_words[66] = 7'ha;
    memory_words[67] = 7'h9;
    memory_words[68] = 7'h8;
    memory_words[69] = 7'h6;
    memory_words[70] = 7'h6;
    memory_words[71] = 7'h15;
    memory_words[72] = 7'h14;
    memory_words[73] = 7'h24;
    memory_words[74] = 7'h24;
    memory_words[75] = 7'h33;
    memory_words[76] = 7'h33;
    memory_words[77] = 7'h33;
    memory_words[78] = 7'h43;
    memory_words[79] = 7'h42;
    memory_words[80] = 7'hf;
    memory_words[81] = 7'hd;
    memory_words[82] = 7'hb;
    memory_words[83] = 7'ha;
    memory_words[84] = 7'h9;
    memory_words[85] = 7'h8;
    memory_words[86] = 7'h7;
    memory_words[87] = 7'h16;
    memory_words[88] = 7'h15;
    memory_words[89] = 7'h25;
    memory_words[90] = 7'h24;
    memory_words[91] = 7'h34;
    memory_words[92] = 7'h34;
    memory_words[93] = 7'h33;
    memory_words[94] = 7'h43;
    memory_words[95] = 7'h43;
    memory_words[96] = 7'hf;
    memory_words[97] = 7'hd;
    memory_words[98] = 7'hc;
    memory_words[99] = 7'ha;
    memory_words[100] = 7'h9;
    memory_words[101] = 7'h8;
    memory_words[102] = 7'h18;
    memory_words[103] = 7'h17;
    memory_words[104] = 7'h26;
    memory_words[105] = 7'h26;
    memory_words[106] = 7'h35;
    memory_words[107] = 7'h35;
    memory_words[108] = 7'h34;
    memory_words[109] = 7'h44;
    memory_words[110] = 7'h44;
    memory_words[111] = 7'h44;
    memory_words[112] = 7'hf;
    memory_words[113] = 7'hd;
    memory_words[114] = 7'hc;
    memory_words[115] = 7'hb;
    memory_words[116] = 7'h1a;
    memory_words[117] = 7'h19;
    memory_words[118] = 7'h18;
    memory_words[119] = 7'h28;
    memory_words[120] = 7'h27;
    memory_words[121] = 7'h26;
    memory_words[122] = 7'h36;
    memory_words[123] = 7'h35;
    memory_words[124] = 7'h35;
    memory_words[125] = 7'h45;
    memory_words[126] = 7'h44;
    memory_words[127] = 7'h44;
    memory_words[128] = 7'hf;
    memory_words[129] = 7'he;
    memory_words[130] = 7'h1d;
    memory_words[131] = 7'h1c;
    memory_words[132] = 7'h1b;
    memory_words[133] = 7'h1a;
    memory_words[134] = 7'h29;
    memory_words[135] = 7'h28;
    memory_words[136] = 7'h28;
    memory_words[137] = 7'h37;
    memory_words[138] = 7'h36;
    memory_words[139] = 7'h36;
    memory_words[140] = 7'h46;
    memory_words[141] = 7'h45;
    memory_words[142] = 7'h45;
    memory_words[143] = 7'h55;
    memory_words[144] = 7'h1f;
    memory_words[145] = 7'h1e;
    memory_words[146] = 7'h1d;
    memory_words[147] = 7'h1c;
    memory_words[148] = 7'h2b;
    memory_words[149] = 7'h2a;
    memory_words[150] = 7'h29;
    memory_words[151] = 7'h29;
    memory_words[152] = 7'h38;
    memory_words[153] = 7'h38;
    memory_words[154] = 7'h37;
    memory_words[155] = 7'h47;
    memory_words[156] = 7'h46;
    memory_words[157] = 7'h46;
    memory_words[158] = 7'h45;
    memory_words[159] = 7'h55;
    memory_words[160] = 7'h2f;
    memory_words[161] = 7'h2e;
    memory_words[162] = 7'h2d;
    memory_words[163] = 7'h2c;
    memory_words[164] = 7'h2b;
    memory_words[165] = 7'h2b;
    memory_words[166] = 7'h3a;
    memory_words[167] = 7'h39;
    memory_words[168] = 7'h39;
    memory_words[169] = 7'h38;
    memory_words[170] = 7'h48;
    memory_words[171] = 7'h47;
    memory_words[172] = 7'h47;
    memory_words[173] = 7'h46;
    memory_words[174] = 7'h56;
    memory_words[175] = 7'h56;
    memory_words[176] = 7'h2f;
    memory_words[177] = 7'h2e;
    memory_words[178] = 7'h2d;
    memory_words[179] = 7'h2c;
    memory_words[180] = 7'h3c;
    memory_words[181] = 7'h3b;
    memory_words[182] = 7'h3a;
    memory_words[183] = 7'h3a;
    memory_words[184] = 7'h39;
    memory_words[185] = 7'h48;
    memory_words[186] = 7'h48;
    memory_words[187] = 7'h48;
    memory_words[188] = 7'h47;
    memory_words[189] = 7'h57;
    memory_words[190] = 7'h56;
    memory_words[191] = 7'h56;
    memory_words[192] = 7'h3f;
    memory_words[193] = 7'h3e;
    memory_words[194] = 7'h3d;
    memory_words[195] = 7'h3d;
    memory_words[196] = 7'h3c;
    memory_words[197] = 7'h3b;
    memory_words[198] = 7'h3b;
    memory_words[199] = 7'h3a;
    memory_words[200] = 7'h49;
    memory_words[201] = 7'h49;
    memory_words[202] = 7'h48;
    memory_words[203] = 7'h48;
    memory_words[204] = 7'h58;
    memory_words[205] = 7'h57;
    memory_words[206] = 7'h57;
    memory_words[207] = 7'h56;
    memory_words[208] = 7'h3f;
    memory_words[209] = 7'h3e;
    memory_words[210] = 7'h3e;
    memory_words[211] = 7'h3d;
    memory_words[212] = 7'h3c;
    memory_words[213] = 7'h3c;
    memory_words[214] = 7'h4b;
    memory_words[215] = 7'h4a;
    memory_words[216] = 7'h4a;
    memory_words[217] = 7'h49;
    memory_words[218] = 7'h49;
    memory_words[219] = 7'h58;
    memory_words[220] = 7'h58;
    memory_words[221] = 7'h58;
    memory_words[222] = 7'h57;
    memory_words[223] = 7'h57;
    memory_words[224] = 7'h3f;
    memory_words[225] = 7'h3e;
    memory_words[226] = 7'h4e;
    memory_words[227] = 7'h4d;
    memory_words[228] = 7'h4c;
    memory_words[229] = 7'h4c;
    memory_words[230] = 7'h4b;
    memory_words[231] = 7'h4b;
    memory_words[232] = 7'h4a;
    memory_words[233] = 7'h4a;
    memory_words[234] = 7'h59;
    memory_words[235] = 7'h59;
    memory_words[236] = 7'h58;
    memory_words[237] = 7'h58;
    memory_words[238] = 7'h58;
    memory_words[239] = 7'h67;
    memory_words[240] = 7'h4f;
    memory_words[241] = 7'h4f;
    memory_words[242] = 7'h4e;
    memory_words[243] = 7'h4d;
    memory_words[244] = 7'h4d;
    memory_words[245] = 7'h4c;
    memory_words[246] = 7'h4b;
    memory_words[247] = 7'h4b;
    memory_words[248] = 7'h5a;
    memory_words[249] = 7'h5a;
    memory_words[250] = 7'h59;
    memory_words[251] = 7'h59;
    memory_words[252] = 7'h59;
    memory_words[253] = 7'h58;
    memory_words[254] = 7'h68;
    memory_words[255] = 7'h68;
  end

  always @(posedge clk) if (read) memory_read <= memory_words[read_address];
endmodule

// Removes the DC offset, and applies the half sine's matched filter, 3 4 3.
module oqpsk_868_rx_oqpsk_16_4_rails (
  input  wire clk,
  input  wire rst,
  input  wire begun,           // The round's clock 1, and its last.
  input  wire ends,            // The round's clock 1, and its last.
  input  wire room,            // A round may begin with `sample`.
  input  wire [12:0] sample,
  output wire [14:0] slope,    // The difference of the samples under the outer taps, from clock 1.
  input  wire [14:0] crossed,  // What the other rail adds to a filter that tilts, from clock 1.
  output wire negative,        // From the round's clock 3.
  output wire [15:0] size      // The magnitude, less one if it is negative.
);
  reg  [21:0] offset;
  reg  [13:0] newest;
  reg  [13:0] middle;
  reg  [13:0] oldest;
  reg  [14:0] outer;
  reg  [14:0] difference;
  reg  [15:0] total;
  reg  [15:0] turned;
  reg  [16:0] filtered;

  assign slope = difference;
  assign negative = filtered[16];
  assign size = negative ? ~filtered[15:0] : filtered[15:0];

  wire [17:0] total_minus_turned = {total, 2'd0} - {{2{turned[15]}}, turned};

  always @(posedge clk) begin
    if (room) begin
      newest <= {sample[12], sample} - {offset[21], offset[21:9]};
    end
    if (ends) begin
      middle <= newest;
      oldest <= middle;
    end
    if (begun) begin
      offset <= offset + {{8{newest[13]}}, newest};
    end
    outer <= {newest[13], newest} + {oldest[13], oldest};
    total <= {outer[14], outer} + {{2{middle[13]}}, middle};
    difference <= {newest[13], newest} - {oldest[13], oldest};
    turned <= {outer[14], outer} - {crossed[14], crossed};
    filtered <= total_minus_turned[17:1];
    if (rst) begin
      offset <= 22'd0;
    end
  end

  wire unused = &{1'b0, total_minus_turned[0]};
endmodule

/* verilator lint_restore */
