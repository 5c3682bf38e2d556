// sun_fsk_rx_sun_switched: IEEE 802.15.4g SUN FSK receiver
// Made by chipwright 0.1.0 with `chipwright gen sun-fsk-rx --code sun-switched`.
// Use this file as you like: it comes with no conditions and no warranty.

// s_axis_tuser[20:0] is `step`: The step: 2^24 times the symbol rate over the sample rate. 209,715 is 50 kBd at 4 MS/s.
// s_axis_tuser[21] is `recursive`: Coded frames have the recursive code (RSC), not NRNSC.
// s_axis_tuser[22] is `plain`: Coded frames are not interleaved.
// s_axis_tuser[23] is `narrow`: The modulation index is under 0.75.
// m_axis_tuser[0] is `bad_fcs`: with the last byte: 1 if the FCS is wrong.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// SUN FSK receiver. It gathers samples into ticks of an eighth of a symbol, and pauses after each.
module sun_fsk_rx_sun_switched (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [25:0] s_axis_tdata,  // I and Q, with the settings.
  input  wire [23:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,   // Bytes. `tuser` is high with the last if the FCS is wrong.
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [3:0] LONGEST_PAUSE = 4'd11;
  localparam [2:0] PASS_PLACE = 3'd1;
  localparam [11:0] REPORT_BYTES = 12'd8;
  localparam [2:0] STAMP_PLACE = 3'd6;

  reg  [20:0] timer;
  wire [20:0] step;
  wire [21:0] later;
  reg  [2:0] settings;
  reg  [23:0] taken;
  reg  [23:0] stamp;
  reg  [3:0] pause;
  reg  tick;
  reg  narrow;
  reg  reporting;
  reg  [2:0] place;
  wire [7:0] report_0;
  wire [7:0] report_3;
  wire [7:0] report_4;
  wire [7:0] report_5;
  wire [7:0] report_6;
  wire [18:0] decimator_finished_0;
  wire [18:0] decimator_finished_1;
  wire [22:0] filters_0_filtered;
  wire [22:0] filters_1_filtered;
  wire [23:0] centring_centred_0;
  wire [23:0] centring_centred_1;
  wire [9:0] level_angle;
  wire [3:0] level_weight;
  wire [7:0] report_1;
  wire level_has_stepped;
  wire [8:0] preamble_score;
  wire preamble_possible;
  wire preamble_present;
  wire preamble_clear;
  wire [13:0] preamble_frequency;
  wire [12:0] preamble_drift;
  wire [2:0] loops_place;
  wire [9:0] loops_carrier;
  wire [13:0] loops_frequency;
  wire [12:0] loops_mod_index;
  wire loops_learning;
  wire trellis_hard;
  wire [2:0] trellis_margin;
  wire trellis_changes;
  wire [9:0] trellis_error;
  wire [9:0] trellis_excess;
  wire [9:0] trellis_lateness;
  wire [10:0] trellis_gain;
  wire sync_found;
  wire [1:0] sync_sfd;
  wire sync_lost;
  wire [7:0] report_2;
  wire framer_framing;
  wire framer_ending;
  wire framer_at_stamp;
  wire framer_opens;
  wire [10:0] framer_length;
  wire [3:0] framer_flags;
  wire framer_append;
  wire [9:0] framer_entry;
  wire framer_commits;
  wire [7:0] queue_m_axis_tdata;
  wire queue_m_axis_tuser;
  wire queue_m_axis_tlast;
  wire queue_m_axis_tvalid;
  wire [7:0] report_7;
  wire slice_s_axis_tready;

  assign s_axis_tready = !(|pause);
  assign step = s_axis_tuser[20:0];
  assign later = {1'b0, timer} + {1'b0, step};
  assign report_0 = {4'd0, framer_flags};
  assign report_3 = loops_frequency[13:6];
  assign report_4 = stamp[7:0];
  assign report_5 = stamp[15:8];
  assign report_6 = stamp[23:16];

  always @(posedge clk) begin
    tick <= 1'b0;
    if (|pause) begin
      pause <= pause - 4'd1;
    end else if (s_axis_tvalid) begin
      timer <= later[20:0];
      taken <= taken + 24'd1;
      settings <= s_axis_tuser[23:21];
      if (later[21]) begin
        tick <= 1'b1;
        pause <= LONGEST_PAUSE;
      end
    end
    if (tick) begin
      narrow <= settings[2];
    end

    // The report is queued in the pause after the tick that accepts the PHR.
    if (tick & (loops_place == STAMP_PLACE) & framer_at_stamp) begin
      stamp <= taken;
    end
    reporting <= framer_opens | (reporting & !(&place));
    if (reporting) begin
      place <= place + 3'd1;
    end else begin
      place <= 3'd0;
    end
    if (rst) begin
      timer <= 21'd0;
      taken <= 24'd0;
      pause <= LONGEST_PAUSE;
      tick <= 1'b0;
      narrow <= 1'b0;
      reporting <= 1'b0;
    end
  end

  sun_fsk_rx_sun_switched_decimator u_decimator (
    .clk(clk),
    .rst(rst),

    // From samples to an angle and a weight for each tick.
    .take(s_axis_tvalid & s_axis_tready),
    .sample(s_axis_tdata),
    .moment(timer[20:13]),
    .tick(tick),
    .finished_0(decimator_finished_0),
    .finished_1(decimator_finished_1)
  );

  sun_fsk_rx_sun_switched_filters u_filters_0 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .narrow(narrow),
    .newest(decimator_finished_0),
    .filtered(filters_0_filtered)
  );

  sun_fsk_rx_sun_switched_filters u_filters_1 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .narrow(narrow),
    .newest(decimator_finished_1),
    .filtered(filters_1_filtered)
  );

  sun_fsk_rx_sun_switched_centring u_centring (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .may_be_preamble(preamble_possible),
    .framing(framer_framing),
    .filtered_0(filters_0_filtered),
    .filtered_1(filters_1_filtered),
    .centred_0(centring_centred_0),
    .centred_1(centring_centred_1)
  );

  sun_fsk_rx_sun_switched_level u_level (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .centred_0(centring_centred_0),
    .centred_1(centring_centred_1),
    .angle(level_angle),
    .weight(level_weight),
    .mean(report_1),
    .has_stepped(level_has_stepped)
  );

  sun_fsk_rx_sun_switched_preamble u_preamble (
    .clk(clk),
    .rst(rst),

    // From there to symbols.
    .tick(tick),
    .narrow(narrow),
    .angle(level_angle),
    .weight(level_weight),
    .score(preamble_score),
    .possible(preamble_possible),
    .present(preamble_present),
    .clear(preamble_clear),
    .frequency(preamble_frequency),
    .drift(preamble_drift)
  );

  sun_fsk_rx_sun_switched_loops u_loops (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .narrow(narrow),
    .framing(framer_framing),
    .score(preamble_score),
    .seen_clear(preamble_clear),
    .seen_frequency(preamble_frequency),
    .seen_drift(preamble_drift),
    .changes(trellis_changes),
    .error(trellis_error),
    .excess(trellis_excess),
    .lateness(trellis_lateness),
    .place(loops_place),
    .carrier(loops_carrier),
    .frequency(loops_frequency),
    .mod_index(loops_mod_index),
    .learning(loops_learning)
  );

  sun_fsk_rx_sun_switched_trellis u_trellis (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .narrow(narrow),
    .framing(framer_framing),
    .ending(framer_ending),
    .learning(loops_learning),
    .angle(level_angle - loops_carrier),
    .weight(level_weight),
    .place(loops_place),
    .mod_index(loops_mod_index),
    .hard(trellis_hard),
    .margin(trellis_margin),
    .changes(trellis_changes),
    .error(trellis_error),
    .excess(trellis_excess),
    .lateness(trellis_lateness),
    .gain(trellis_gain)
  );

  sun_fsk_rx_sun_switched_sync u_sync (
    .clk(clk),
    .rst(rst),

    // From there to frames.
    .tick(tick),
    .place(loops_place),
    .framing(framer_framing),
    .is_preamble(preamble_present),
    .has_stepped(level_has_stepped),
    .hard(trellis_hard),
    .margin(trellis_margin),
    .gain(trellis_gain),
    .found(sync_found),
    .sfd(sync_sfd),
    .lost(sync_lost),
    .quality(report_2)
  );

  sun_fsk_rx_sun_switched_framer u_framer (
    .clk(clk),
    .rst(rst),
    .strobe(tick & (loops_place == PASS_PLACE)),
    .hard(trellis_hard),
    .found(sync_found),
    .lost(sync_lost),
    .soft_value(trellis_hard ? (4'd0 - {1'b0, trellis_margin}) : {1'b0, trellis_margin}),
    .sfd(sync_sfd),
    .coding(settings[1:0]),
    .framing(framer_framing),
    .ending(framer_ending),
    .at_stamp(framer_at_stamp),
    .opens(framer_opens),
    .length(framer_length),
    .flags(framer_flags),
    .append(framer_append),
    .entry(framer_entry),
    .commits(framer_commits)
  );

  wire [7:0] queue_entry_choice = place[2] ? (place[1] ? (place[0] ? report_7 : report_6) :
      (place[0] ? report_5 : report_4)) : (place[1] ? (place[0] ? report_3 : report_2) : (place[0] ?
      report_1 : report_0));

  sun_fsk_rx_sun_switched_queue u_queue (
    .clk(clk),
    .rst(rst),
    .opens(framer_opens),
    .length({1'b0, framer_length} + REPORT_BYTES),
    .append(reporting | framer_append),
    .commits(framer_commits),
    .entry(reporting ? {2'd0, queue_entry_choice} : framer_entry),
    .m_axis_tdata(queue_m_axis_tdata),
    .m_axis_tuser(queue_m_axis_tuser),
    .m_axis_tlast(queue_m_axis_tlast),
    .m_axis_tvalid(queue_m_axis_tvalid),
    .m_axis_tready(slice_s_axis_tready),
    .dropped(report_7)
  );

  sun_fsk_rx_sun_switched_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(queue_m_axis_tdata),
    .s_axis_tuser(queue_m_axis_tuser),
    .s_axis_tlast(queue_m_axis_tlast),
    .s_axis_tvalid(queue_m_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, s_axis_tlast, loops_frequency[5:0]};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module sun_fsk_rx_sun_switched_slice_1 (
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

// The reader stops after the last whole record, and the writer starts from there.
module sun_fsk_rx_sun_switched_queue (
  input  wire clk,
  input  wire rst,
  input  wire opens,          // Comes before each record. One that was not committed is forgotten.
  input  wire [11:0] length,  // The entries to reserve as it opens.
  input  wire append,
  input  wire commits,        // Ends the record: after its last entry if it was reserved, and
                              // otherwise with it.
  input  wire [9:0] entry,    // From the low end: tdata, tlast and tuser.
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [7:0] dropped   // Counts the records that did not fit.
);
  reg  [11:0] whole;
  reg  [11:0] tail;
  wire [11:0] following;
  wire [11:0] room;
  reg  admitted;
  reg  [7:0] drops;
  wire [11:0] ring_head;

  assign following = tail + 12'd1;
  assign room = (ring_head - whole) - 12'd1;
  assign dropped = drops;

  wire [12:0] room_minus_length = {1'b0, room} - {1'b0, length};

  always @(posedge clk) begin
    if (append) begin
      tail <= following;
    end
    if (commits & admitted) begin
      whole <= tail;
    end else if (commits) begin
      drops <= drops + 8'd1;
    end
    if (opens) begin
      tail <= whole;
      admitted <= !room_minus_length[12];
    end
    if (rst) begin
      whole <= 12'd0;
      drops <= 8'd0;
    end
  end

  sun_fsk_rx_sun_switched_ring u_ring (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(entry[7:0]),
    .s_axis_tuser(entry[9]),
    .s_axis_tlast(entry[8]),
    .s_axis_tvalid(append & admitted),
    .tail(tail),
    .limit(whole),
    .head(ring_head),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, room_minus_length[11:0]};
endmodule

// A ring of beats. The memory's read register is the output register.
module sun_fsk_rx_sun_switched_ring (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,  // A beat to store at `tail`. It never waits.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  input  wire [11:0] tail,
  input  wire [11:0] limit,        // The first word that may not be read.
  output wire [11:0] head,         // The next word to be read. Those before it are free.
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  [11:0] oldest;
  wire fetch;
  reg  shown;
  wire [9:0] memory_read_data;

  assign fetch = (oldest != limit) & (m_axis_tready | !shown);
  assign head = oldest;
  assign m_axis_tvalid = shown;
  assign m_axis_tlast = memory_read_data[0];
  assign m_axis_tdata = memory_read_data[8:1];
  assign m_axis_tuser = memory_read_data[9];

  always @(posedge clk) begin
    shown <= fetch | (shown & !m_axis_tready);
    if (fetch) begin
      oldest <= oldest + 12'd1;
    end
    if (rst) begin
      oldest <= 12'd0;
      shown <= 1'b0;
    end
  end

  sun_fsk_rx_sun_switched_memory_1 u_memory (
    .clk(clk),
    .write(s_axis_tvalid),
    .write_address(tail),
    .write_data({s_axis_tuser, s_axis_tdata, s_axis_tlast}),
    .read(fetch),
    .read_address(oldest),
    .read_data(memory_read_data)
  );
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_rx_sun_switched_memory_1 (
  input  wire clk,
  input  wire write,                 // Stores `write_data` at the next edge.
  input  wire [11:0] write_address,  // Where to store.
  input  wire [9:0] write_data,      // What to store.
  input  wire read,                  // Loads `read_data` at the next edge.
  input  wire [11:0] read_address,   // Where to load from.
  output wire [9:0] read_data        // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [9:0] memory_words [0:4095];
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

// Follows a frame from its SFD to its end.
module sun_fsk_rx_sun_switched_framer (
  input  wire clk,
  input  wire rst,
  input  wire strobe,        // A symbol has been decided.
  input  wire hard,
  input  wire found,         // A preamble and an SFD end with it.
  input  wire lost,          // The signal is absent, or is another frame's.
  input  wire [3:0] soft_value,
  input  wire [1:0] sfd,     // The number of that SFD. Bit 0 marks a coded frame.
  input  wire [1:0] coding,  // Whether coded frames are recursive, and above that, not interleaved.
  output wire framing,       // A frame's symbols are coming in.
  output wire ending,        // The trellis has had the last symbol of an uncoded frame, but has not
                             // yet decided it.
  output wire at_stamp,      // The next symbol is the one whose time goes into the report.
  output wire opens,         // The PHR is valid. `length` and `flags` tell of it.
  output wire [10:0] length,
  output wire [3:0] flags,   // The SFD's number, below the PHR's whitening and FCS bits.
  output wire append,
  output wire [9:0] entry,   // A byte to append; above it, whether it is the last, and whether the
                             // FCS is wrong.
  output wire commits        // The record is whole.
);
  localparam [15:0] BLOCK_ENDS_0 = 16'd31;
  localparam [15:0] BLOCK_ENDS_1 = 16'd63;
  localparam [15:0] STAMPS_0 = 16'd14;
  localparam [15:0] STAMPS_1 = 16'd66;
  localparam [16:0] UNDECIDED = 17'd1;
  localparam [15:0] VERDICTS_0 = 16'd16;
  localparam [15:0] VERDICTS_1 = 16'd68;

  reg  open;
  reg  settling;
  reg  accepted;
  reg  restarts;
  reg  near_end;
  reg  at_end;
  reg  at_verdict;
  reg  is_valid;
  reg  [1:0] kind;
  reg  [1:0] codes;
  reg  [15:0] count;
  reg  [15:0] total;
  reg  [14:0] message_bits;
  reg  [2:0] waited;
  wire begins;
  wire takes;
  wire coded;
  wire whitened;
  wire whitener_mask;
  wire passes_valid;
  wire passes_decoded;
  wire [15:0] gatherer_header;

  assign framing = open;
  assign coded = kind[0];
  assign length = gatherer_header[10:0];
  assign whitened = gatherer_header[11];
  assign flags = {gatherer_header[12:11], kind};
  assign at_stamp = !coded ? (open & (count == STAMPS_0)) : (open & (count == STAMPS_1));
  assign ending = open & accepted & !coded & near_end;
  assign begins = strobe & !open & !settling & found & !lost;
  assign takes = strobe & open;
  assign opens = takes & !lost & at_verdict & is_valid;
  assign commits = strobe & settling & (&waited);

  wire [17:0] near_end_difference = {1'b0, ({1'b0, count} + UNDECIDED)} - {2'd0, total};

  always @(posedge clk) begin
    message_bits <= {({1'b0, length} + 12'd2), 3'd0};
    if (!coded) begin
      total <= {1'b0, message_bits} - 16'd1;
      at_verdict <= count == VERDICTS_0;
    end else begin
      if (codes[1]) begin
        total <= {message_bits, 1'b0} + 16'd5;
      end else begin
        total <= {message_bits, 1'b0} | 16'd31;
      end
      at_verdict <= count == VERDICTS_1;
    end
    near_end <= !near_end_difference[17];
    at_end <= accepted & (count == total);
    is_valid <= !gatherer_header[15] & ((length >= 11'd4) | ((length >= 11'd2) &
        gatherer_header[12]));
    restarts <= coded & (opens | (takes & ((count == BLOCK_ENDS_0) | (count == BLOCK_ENDS_1))));
    if (begins) begin
      open <= 1'b1;
      count <= 16'd0;
      waited <= 3'd0;
      kind <= sfd;
      codes <= coding;
    end
    if (takes) begin
      count <= count + 16'd1;
      if (at_end) begin
        open <= 1'b0;
        settling <= 1'b1;
      end else if (lost | (at_verdict & !is_valid)) begin
        open <= 1'b0;
        accepted <= 1'b0;
      end else if (at_verdict) begin
        accepted <= 1'b1;
      end
    end
    if (strobe & settling) begin
      waited <= waited + 3'd1;
    end
    if (commits | rst) begin
      open <= 1'b0;
      settling <= 1'b0;
      accepted <= 1'b0;
    end
  end

  sun_fsk_rx_sun_switched_whitener u_whitener (
    .clk(clk),
    .start(begins),
    .coded(coded),
    .step(takes),
    .mask(whitener_mask)
  );

  sun_fsk_rx_sun_switched_passes u_passes (
    .clk(clk),
    .rst(rst | !(open | settling)),
    .start(restarts),
    .recursive(codes[0]),
    .plain(codes[1]),
    .whitened(whitened & !count[5]),
    .message_bits(accepted ? message_bits : count[15:1]),
    .terminated(accepted),
    .write(takes),
    .symbol({whitener_mask, soft_value}),
    .count(count),
    .valid(passes_valid),
    .decoded(passes_decoded)
  );

  sun_fsk_rx_sun_switched_gatherer u_gatherer (
    .clk(clk),
    .start(begins | restarts),
    .opens(opens),
    .accepted(accepted),
    .valid(coded ? passes_valid : takes),
    .newest(coded ? passes_decoded : (hard != (whitener_mask & whitened))),
    .header(gatherer_header),
    .append(append),
    .entry(entry)
  );

  wire unused = &{1'b0, gatherer_header[14:13], near_end_difference[16:0]};
endmodule

// Gathers the PHR, top bit first, and the PSDU, low bit first.
module sun_fsk_rx_sun_switched_gatherer (
  input  wire clk,
  input  wire start,       // The next bit is the PHR's first.
  input  wire opens,       // The PHR is accepted at this edge.
  input  wire accepted,    // The PHR has been accepted.
  input  wire valid,
  input  wire newest,      // The next bit, if `valid`.
  output wire [15:0] header,
  output wire append,
  output wire [9:0] entry  // A byte; above it, whether it is the last, and whether the FCS is
                           // wrong.
);
  reg  [15:0] phr;
  reg  [4:0] seen;
  reg  [2:0] place;
  reg  [7:0] octet;
  reg  [10:0] left;
  reg  full;
  reg  spoilt;
  wire wrong;
  wire checksum_in_fcs;
  wire [7:0] checksum_expected;

  assign header = phr;
  assign append = full & accepted;
  assign wrong = spoilt | (checksum_in_fcs & (octet != checksum_expected));
  assign entry = {((left == 11'd1) & wrong), (left == 11'd1), octet};

  always @(posedge clk) begin
    full <= valid & (&place);
    if (valid & seen[4]) begin
      octet <= {newest, octet[7:1]};
      place <= place + 3'd1;
    end else if (valid) begin
      seen <= seen + 5'd1;
      if (!accepted) begin
        phr <= {phr[14:0], newest};
      end
    end
    if (append) begin
      left <= left - 11'd1;
      spoilt <= wrong;
    end
    if (opens) begin
      left <= phr[10:0];
      spoilt <= 1'b0;
    end
    if (start) begin
      seen <= 5'd0;
      place <= 3'd0;
    end
  end

  sun_fsk_rx_sun_switched_checksum u_checksum (
    .clk(clk),
    .start(opens),
    .short(phr[12]),
    .left(left),
    .pass(append),
    .octet(octet),
    .in_fcs(checksum_in_fcs),
    .expected(checksum_expected)
  );
endmodule

// The FCS of 16 or 32 bits. The longer one covers at least four bytes.
module sun_fsk_rx_sun_switched_checksum (
  input  wire clk,
  input  wire start,
  input  wire short,        // The FCS has 16 bits.
  input  wire [10:0] left,  // The PSDU's bytes that have not passed.
  input  wire pass,         // `octet` passes. Bytes come at least 5 clocks apart.
  input  wire [7:0] octet,
  output wire in_fcs,       // The next byte belongs to the FCS, and is `expected`.
  output wire [7:0] expected
);
  localparam [2:0] LEAST = 3'd4;

  reg  [31:0] sum;
  reg  [2:0] owed;
  wire [31:0] steps_0_after;
  wire [15:0] steps_1_after;

  assign in_fcs = (left <= 11'd2) | (!short & (left <= 11'd4));
  assign expected = short ? sum[7:0] : ~sum[7:0];

  always @(posedge clk) begin
    if (pass & in_fcs) begin
      sum <= {8'd0, sum[31:8]};
    end else if (pass | (in_fcs & (|owed))) begin
      owed <= owed - {2'd0, (|owed)};
      if (short) begin
        sum <= {16'd0, steps_1_after};
      end else begin
        sum <= steps_0_after;
      end
    end
    if (start & short) begin
      sum <= 32'd0;
      owed <= 3'd0;
    end else if (start) begin
      sum <= 32'hffffffff;
      owed <= LEAST;
    end
  end

  sun_fsk_rx_sun_switched_steps u_steps_0 (
    .before_1(sum),
    .octet(in_fcs ? 8'd0 : octet),
    .after(steps_0_after)
  );

  sun_fsk_rx_sun_switched_steps_1 u_steps_1 (
    .before_1(sum[15:0]),
    .octet(in_fcs ? 8'd0 : octet),
    .after(steps_1_after)
  );
endmodule

// Eight shifts of the CRC register at once.
module sun_fsk_rx_sun_switched_steps_1 (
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

// Eight shifts of the CRC register at once.
module sun_fsk_rx_sun_switched_steps (
  input  wire [31:0] before_1,  // The register before.
  input  wire [7:0] octet,      // The byte.
  output wire [31:0] after      // The register after.
);
  localparam [2:0] TAPS_0 = 3'd4;
  localparam [3:0] TAPS_1 = 4'd9;
  localparam [4:0] TAPS_2 = 5'd19;
  localparam [5:0] TAPS_3 = 6'd38;
  localparam [6:0] TAPS_4 = 7'd77;
  localparam [7:0] TAPS_5 = 8'd154;
  localparam [5:0] TAPS_6 = 6'd48;
  localparam [6:0] TAPS_7 = 7'd97;
  localparam [7:0] TAPS_8 = 8'd194;
  localparam [7:0] TAPS_9 = 8'd128;
  localparam [2:0] TAPS_10 = 3'd4;
  localparam [3:0] TAPS_11 = 4'd8;
  localparam [4:0] TAPS_12 = 5'd17;
  localparam [5:0] TAPS_13 = 6'd35;
  localparam [6:0] TAPS_14 = 7'd70;
  localparam [7:0] TAPS_15 = 8'd140;
  localparam [4:0] TAPS_16 = 5'd29;
  localparam [5:0] TAPS_17 = 6'd59;
  localparam [6:0] TAPS_18 = 7'd119;
  localparam [7:0] TAPS_19 = 8'd238;
  localparam [7:0] TAPS_20 = 8'd216;
  localparam [7:0] TAPS_21 = 8'd180;
  localparam [6:0] TAPS_22 = 7'd108;
  localparam [7:0] TAPS_23 = 8'd216;
  localparam [7:0] TAPS_24 = 8'd181;
  localparam [6:0] TAPS_25 = 7'd111;
  localparam [7:0] TAPS_26 = 8'd223;
  localparam [7:0] TAPS_27 = 8'd186;
  localparam [6:0] TAPS_28 = 7'd113;
  localparam [7:0] TAPS_29 = 8'd227;
  localparam [7:0] TAPS_30 = 8'd195;
  localparam [7:0] TAPS_31 = 8'd130;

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
  wire flips_16;
  wire flips_17;
  wire flips_18;
  wire flips_19;
  wire flips_20;
  wire flips_21;
  wire flips_22;
  wire flips_23;
  wire flips_24;
  wire flips_25;
  wire flips_26;
  wire flips_27;
  wire flips_28;
  wire flips_29;
  wire flips_30;
  wire flips_31;

  assign feedback = before_1[7:0] ^ octet;
  assign flips_0 = ^(feedback[2:0] & TAPS_0);
  assign flips_1 = ^(feedback[3:0] & TAPS_1);
  assign flips_2 = ^(feedback[4:0] & TAPS_2);
  assign flips_3 = ^(feedback[5:0] & TAPS_3);
  assign flips_4 = ^(feedback[6:0] & TAPS_4);
  assign flips_5 = ^(feedback & TAPS_5);
  assign flips_6 = ^(feedback[5:0] & TAPS_6);
  assign flips_7 = ^(feedback[6:0] & TAPS_7);
  assign flips_8 = ^(feedback & TAPS_8);
  assign flips_9 = ^(feedback & TAPS_9);
  assign flips_10 = ^(feedback[2:0] & TAPS_10);
  assign flips_11 = ^(feedback[3:0] & TAPS_11);
  assign flips_12 = ^(feedback[4:0] & TAPS_12);
  assign flips_13 = ^(feedback[5:0] & TAPS_13);
  assign flips_14 = ^(feedback[6:0] & TAPS_14);
  assign flips_15 = ^(feedback & TAPS_15);
  assign flips_16 = ^(feedback[4:0] & TAPS_16);
  assign flips_17 = ^(feedback[5:0] & TAPS_17);
  assign flips_18 = ^(feedback[6:0] & TAPS_18);
  assign flips_19 = ^(feedback & TAPS_19);
  assign flips_20 = ^(feedback & TAPS_20);
  assign flips_21 = ^(feedback & TAPS_21);
  assign flips_22 = ^(feedback[6:0] & TAPS_22);
  assign flips_23 = ^(feedback & TAPS_23);
  assign flips_24 = ^(feedback & TAPS_24);
  assign flips_25 = ^(feedback[6:0] & TAPS_25);
  assign flips_26 = ^(feedback & TAPS_26);
  assign flips_27 = ^(feedback & TAPS_27);
  assign flips_28 = ^(feedback[6:0] & TAPS_28);
  assign flips_29 = ^(feedback & TAPS_29);
  assign flips_30 = ^(feedback & TAPS_30);
  assign flips_31 = ^(feedback & TAPS_31);
  wire [31:0] after_fields = {flips_31, flips_30, flips_29, flips_28, flips_27, flips_26, flips_25,
      flips_24, flips_23, flips_22, flips_21, flips_20, flips_19, flips_18, flips_17, flips_16,
      flips_15, flips_14, flips_13, flips_12, flips_11, flips_10, flips_9, flips_8, flips_7,
      flips_6, flips_5, flips_4, flips_3, flips_2, flips_1, flips_0};
  assign after = {8'd0, before_1[31:8]} ^ after_fields;
endmodule

// Feeds the decoder from a ring of pairs, undoing whitening and interleaving.
module sun_fsk_rx_sun_switched_passes (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire recursive,
  input  wire plain,         // The frame is not interleaved.
  input  wire whitened,      // Read at the start, as are the next two.
  input  wire [14:0] message_bits,
  input  wire terminated,    // Otherwise the tail is erased.
  input  wire write,
  input  wire [4:0] symbol,  // Its whitening mask above its soft value.
  input  wire [15:0] count,  // The symbols before it.
  output wire valid,
  output wire decoded
);
  reg  [4:0] earlier;
  reg  [14:0] step;
  reg  [14:0] tail;
  reg  [14:0] available;
  reg  running;
  reg  unmasks;
  reg  keeps_tail;
  reg  fetched;
  reg  erased;
  reg  closes;
  reg  shown;
  wire in_tail;
  wire fetch;
  wire [3:0] place;
  reg  [3:0] values_0;
  reg  [3:0] values_1;
  wire [9:0] memory_read_data;
  wire decoder_s_axis_tready;
  wire [15:0] decoder_m_axis_tuser;
  wire decoder_m_axis_tlast;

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

  assign place = step[3:0];
  wire [15:0] step_minus_tail = {1'b0, step} - {1'b0, tail};
  assign in_tail = !step_minus_tail[15];
  wire [15:0] step_minus_available = {1'b0, step} - {1'b0, available};
  assign fetch = running & !fetched & !shown & (step_minus_available[15] | (in_tail & !keeps_tail));

  always @(posedge clk) begin
    if (write) begin
      earlier <= symbol;
    end
    if (plain) begin
      available <= count[15:1];
    end else begin
      available <= {count[15:5], 4'd0};
    end
    fetched <= fetch;
    if (fetch) begin
      step <= step + 15'd1;
      erased <= in_tail & !keeps_tail;
      closes <= in_tail & step[1];
      running <= !(in_tail & step[1]);
    end
    if (erased) begin
      values_0 <= 4'd0;
      values_1 <= 4'd0;
    end else begin
      if (unmasks & memory_read_data[4]) begin
        values_0 <= 4'd0 - memory_read_data[3:0];
      end else begin
        values_0 <= memory_read_data[3:0];
      end
      if (unmasks & memory_read_data[9]) begin
        values_1 <= 4'd0 - memory_read_data[8:5];
      end else begin
        values_1 <= memory_read_data[8:5];
      end
    end
    shown <= fetched | (shown & !decoder_s_axis_tready);
    if (start) begin
      running <= 1'b1;
      step <= 15'd0;
      tail <= message_bits;
      unmasks <= whitened;
      keeps_tail <= terminated;
    end
    if (rst) begin
      running <= 1'b0;
      fetched <= 1'b0;
      shown <= 1'b0;
    end
  end

  sun_fsk_rx_sun_switched_memory u_memory (
    .clk(clk),
    .write(write & count[0]),
    .write_address(count[6:1]),
    .write_data({symbol, earlier}),
    .read(fetch),
    .read_address(plain ? step[5:0] : {step[5:4], sources_table(place)}),
    .read_data(memory_read_data)
  );

  sun_fsk_rx_sun_switched_decoder u_decoder (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({values_1, values_0}),
    .s_axis_tuser(recursive),
    .s_axis_tlast(closes),
    .s_axis_tvalid(shown),
    .s_axis_tready(decoder_s_axis_tready),
    .m_axis_tdata(decoded),
    .m_axis_tuser(decoder_m_axis_tuser),
    .m_axis_tlast(decoder_m_axis_tlast),
    .m_axis_tvalid(valid),
    .m_axis_tready(1'b1)
  );

  wire unused = &{1'b0, decoder_m_axis_tuser, decoder_m_axis_tlast, step_minus_available[14:0],
      step_minus_tail[14:0]};
endmodule

// Viterbi decoder. Everything before the slice waits while that is full.
module sun_fsk_rx_sun_switched_decoder (
  input  wire clk,
  input  wire rst,                  // Drops every frame inside.
  input  wire [7:0] s_axis_tdata,   // Soft values.
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Message bits.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [3:0] values_0;  // A hard decision becomes +1 or -1, so that zero can stand for an erasure.
  wire [3:0] values_1;
  wire [7:0] steps_tdata;
  wire steps_tuser;
  wire steps_tready;
  wire [7:0] tail_0_m_axis_tdata;
  wire [3:0] tail_0_m_axis_tuser;
  wire tail_0_m_axis_tlast;
  wire tail_0_m_axis_tvalid;
  wire viterbi_s_axis_tready;
  wire viterbi_m_axis_tdata;
  wire [15:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire advance;

  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign s_axis_tready = advance & steps_tready;
  assign steps_tdata = {values_1, values_0};

  sun_fsk_rx_sun_switched_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .m_axis_tuser(steps_tuser),
    .m_axis_tready(steps_tready)
  );

  sun_fsk_rx_sun_switched_tail u_tail_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tuser(steps_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(steps_tready),
    .m_axis_tdata(tail_0_m_axis_tdata),
    .m_axis_tuser(tail_0_m_axis_tuser),
    .m_axis_tlast(tail_0_m_axis_tlast),
    .m_axis_tvalid(tail_0_m_axis_tvalid),
    .m_axis_tready(viterbi_s_axis_tready)
  );

  sun_fsk_rx_sun_switched_viterbi u_viterbi (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(tail_0_m_axis_tdata),
    .s_axis_tuser(tail_0_m_axis_tuser),
    .s_axis_tlast(tail_0_m_axis_tlast),
    .s_axis_tvalid(tail_0_m_axis_tvalid),
    .s_axis_tready(viterbi_s_axis_tready),
    .m_axis_tdata(viterbi_m_axis_tdata),
    .m_axis_tuser(viterbi_m_axis_tuser),
    .m_axis_tlast(viterbi_m_axis_tlast),
    .m_axis_tvalid(viterbi_m_axis_tvalid)
  );

  sun_fsk_rx_sun_switched_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(viterbi_m_axis_tdata),
    .s_axis_tuser(viterbi_m_axis_tuser),
    .s_axis_tlast(viterbi_m_axis_tlast),
    .s_axis_tvalid(viterbi_m_axis_tvalid),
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
module sun_fsk_rx_sun_switched_slice (
  input  wire clk,
  input  wire rst,                  // Empties the slice.
  input  wire s_axis_tdata,         // Beats in.
  input  wire [15:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,         // Beats out, one clock later at the earliest.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [17:0] incoming;
  reg  [17:0] shown;
  reg  [17:0] spare;
  reg  shown_valid;
  reg  spare_valid;

  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};
  assign s_axis_tready = room;
  assign m_axis_tvalid = shown_valid;
  assign m_axis_tlast = shown[0];
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[17:2];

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
      shown <= 18'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// Decodes runs of steps from state zero to state zero.
module sun_fsk_rx_sun_switched_viterbi (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire [3:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  wire take;
  reg  taken;
  reg  [7:0] values;
  reg  [3:0] user;
  wire mode;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire [4:0] upright_0;  // The values as mode 0 would have received them.
  wire [4:0] upright_1;
  wire folded_0_found;
  wire [5:0] folded_0_found_step;
  wire folded_0_found_bit;
  wire [5:0] folded_0_settled;

  assign take = s_axis_tvalid & s_axis_tready;
  assign mode = user[3];
  assign lanes_0 = values[3:0];
  assign upright_0 = mode ? (5'd0 - {lanes_0[3], lanes_0}) : {lanes_0[3], lanes_0};
  assign lanes_1 = values[7:4];
  assign upright_1 = mode ? (5'd0 - {lanes_1[3], lanes_1}) : {lanes_1[3], lanes_1};

  always @(posedge clk) begin
    if (advance) begin
      taken <= take;
      if (s_axis_tready) begin
        values <= s_axis_tdata;
        user <= s_axis_tuser;
      end
    end
    if (rst) begin
      taken <= 1'b0;
    end
  end

  sun_fsk_rx_sun_switched_folded u_folded_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .ready(s_axis_tready),
    .take(take),
    .free(s_axis_tuser[0]),
    .ends(s_axis_tlast),
    .values({upright_1, upright_0}),
    .found(folded_0_found),
    .found_step(folded_0_found_step),
    .found_bit(folded_0_found_bit),
    .settled(folded_0_settled)
  );

  sun_fsk_rx_sun_switched_readout u_readout (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .store(taken),
    .user(user),
    .values(values),
    .found(folded_0_found),
    .found_step(folded_0_found_step),
    .found_bit(folded_0_found_bit),
    .settled(folded_0_settled),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid)
  );
endmodule

// Sends the settled bits in order, and counts the signs that contradict them.
module sun_fsk_rx_sun_switched_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,                // Keeps `user` and `values` as the next step's.
  input  wire [3:0] user,           // The step's marks, below its mode.
  input  wire [7:0] values,
  input  wire found,                // `found_bit` is the path's bit at `found_step`.
  input  wire [5:0] found_step,
  input  wire found_bit,
  input  wire [5:0] settled,        // The bits of all steps before this one are final.
  output wire m_axis_tdata,         // `tready` is not read: `advance` stands for it.
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid
);
  localparam [3:0] FEEDBACK_0 = 4'd8;
  localparam [3:0] FEEDBACK_1 = 4'd15;
  localparam [3:0] GENERATORS_0 = 4'd11;
  localparam [1:0] INVERTED_0 = 2'd3;
  localparam [1:0] INVERTED_1 = 2'd0;

  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire negative_0;
  wire negative_1;
  wire heard_0;
  wire heard_1;
  reg  [5:0] stored;
  reg  [5:0] step;
  wire reading;
  reg  [1:0] flight;   // Bit `i`: a step was read `i + 1` clocks ago.
  reg  [6:0] record;
  reg  [3:0] register;
  wire mode;
  wire label_0;
  wire label_1;
  reg  [2:0] message;
  reg  [1:0] wrong;
  wire partial_1;
  wire [1:0] partial_2;
  reg  [1:0] errors;
  reg  [15:0] count;
  reg  [2:0] emits;    // Three clocks of an output signal.
  reg  [2:0] closes;   // Three clocks of an output signal.
  reg  [2:0] decoded;  // Three clocks of an output signal.
  wire [6:0] records_read_data;
  wire path_read_data;

  assign lanes_0 = values[3:0];
  assign negative_0 = lanes_0[3];
  assign heard_0 = |lanes_0;
  assign lanes_1 = values[7:4];
  assign negative_1 = lanes_1[3];
  assign heard_1 = |lanes_1;
  assign reading = step != settled;
  assign mode = record[2];
  assign label_0 = ^(register & GENERATORS_0);
  assign label_1 = ^register;
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};
  assign m_axis_tvalid = emits[2];
  assign m_axis_tlast = closes[2];
  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;

  always @(posedge clk) begin
    if (advance) begin
      if (store) begin
        stored <= stored + 6'd1;
      end
      if (reading) begin
        step <= step + 6'd1;
      end
      flight <= {flight[0], reading};
      record <= records_read_data;
      if (flight[0]) begin
        register <= {path_read_data, register[3:1]};
      end
      wrong <= 2'd0;
      if (flight[1]) begin
        message <= {message[1:0], (^(register & (mode ? FEEDBACK_1 : FEEDBACK_0)))};
        wrong <= ({label_1, label_0} ^ (mode ? INVERTED_1 : INVERTED_0) ^ record[4:3]) &
            record[6:5];
      end
      emits <= {emits[1:0], (flight[1] & record[0])};
      closes <= {closes[1:0], (flight[1] & record[1])};
      decoded <= {decoded[1:0], message[2]};
      errors <= partial_2;
      if (closes[2]) begin
        count <= {14'd0, errors};
      end else begin
        count <= count + {14'd0, errors};
      end
    end
    if (rst) begin
      stored <= 6'd0;
      step <= 6'd0;
      flight <= 2'd0;
      register <= 4'd0;
      wrong <= 2'd0;
      emits <= 3'd0;
      closes <= 3'd6;
    end
  end

  sun_fsk_rx_sun_switched_records u_records (
    .clk(clk),
    .write(advance & store),
    .write_address(stored),
    .write_data({heard_1, heard_0, negative_1, negative_0, user[3:1]}),
    .read(advance),
    .read_address(step),
    .read_data(records_read_data)
  );

  sun_fsk_rx_sun_switched_path u_path (
    .clk(clk),
    .write(advance & found),
    .write_address(found_step),
    .write_data(found_bit),
    .read(advance),
    .read_address(step),
    .read_data(path_read_data)
  );

  wire unused = &{1'b0, user[0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_rx_sun_switched_path (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire write_data,           // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire read_data             // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [0:0] memory_words [0:63];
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

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_rx_sun_switched_records (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [6:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [6:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [6:0] memory_words [0:63];
  reg [6:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {7{1'bx}};
`endif
  end
endmodule

// The trellis, folded onto a few butterflies, and its trace-back.
module sun_fsk_rx_sun_switched_folded (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  output wire ready,
  input  wire take,          // A step comes in, with `free` and `ends`. Its `values` follow on the
                             // next clock, and hold.
  input  wire free,          // The step is past the first K-1 of its run.
  input  wire ends,          // It is the last of its run.
  input  wire [9:0] values,
  output wire found,         // A step's bit of the path. Steps count from reset, and wrap. A later
                             // bit replaces an earlier.
  output wire [5:0] found_step,
  output wire found_bit,
  output wire [5:0] settled  // The bits of all steps before this one are final.
);
  localparam [5:0] DEPTH = 6'd30;

  reg  idle;
  reg  [4:0] flight;   // Bit `i`: a turn began `i` clocks ago.
  reg  [2:0] turn;
  reg  last_turn;
  wire [2:0] resting;  // Bit `i`: the step's last turn but one began `i` clocks ago.
  reg  [1:0] rested;
  reg  step_free;
  reg  fresh;
  reg  [7:0] stored;   // The step and the turn whose decisions are stored next.
  reg  trace_due;
  reg  run_ended;
  reg  tracing;
  reg  reading;
  reg  [5:0] step;
  reg  [2:0] state;
  wire column;
  wire [2:0] earlier;
  reg  [5:0] limit;
  wire [1:0] butterflies_decisions;
  wire [1:0] decisions_read_data;
  wire segments_due;

  assign ready = idle;
  assign resting = {rested, (flight[0] & (turn[1:0] == 2'd2))};
  assign column = state[2];
  wire [1:0] decisions_read_data_down_by_column = decisions_read_data >> column;
  assign earlier = reading ? {state[1:0], decisions_read_data_down_by_column[0]} : 3'd0;
  assign found = tracing;
  assign found_step = step;
  assign found_bit = earlier[2];
  assign settled = limit;

  always @(posedge clk) begin
    if (advance) begin
      flight <= {flight[3:0], (take | (flight[0] & !last_turn))};
      last_turn <= resting[0];
      rested <= resting[1:0];
      if (flight[0]) begin
        turn <= turn + 3'd1;
      end
      if (last_turn) begin
        fresh <= 1'b0;
      end
      if (flight[4]) begin
        stored <= stored + 8'd1;
      end
      if (resting[2]) begin
        idle <= !trace_due;
      end
      if (take) begin
        idle <= 1'b0;
        step_free <= free;
        run_ended <= ends;
        trace_due <= ends | segments_due;
      end
      state <= earlier;
      reading <= tracing;
      if (!tracing) begin
        step <= stored[7:2] - 6'd1;
        tracing <= trace_due & !(|flight);
      end else begin
        step <= step - 6'd1;
        if (step == limit) begin
          tracing <= 1'b0;
          trace_due <= 1'b0;
          idle <= 1'b1;
          if (run_ended) begin
            limit <= stored[7:2];
          end else begin
            limit <= limit + DEPTH;
          end
        end
      end
    end
    if (rst) begin
      idle <= 1'b1;
      flight <= 5'd0;
      turn <= 3'd0;
      last_turn <= 1'b0;
      rested <= 2'd0;
      fresh <= 1'b1;
      stored <= 8'd0;
      trace_due <= 1'b0;
      tracing <= 1'b0;
      limit <= 6'd0;
    end
  end

  sun_fsk_rx_sun_switched_butterflies u_butterflies (
    .clk(clk),
    .advance(advance),
    .turn(turn),
    .values(values),
    .free(step_free),
    .fresh(fresh),
    .store(flight[4]),
    .stored_turn(stored[2:0]),
    .decisions(butterflies_decisions)
  );

  sun_fsk_rx_sun_switched_decisions u_decisions (
    .clk(clk),
    .write(advance & flight[4]),
    .write_address(stored),
    .write_data(butterflies_decisions),
    .read(advance & tracing),
    .read_address({step, earlier[1:0]}),
    .read_data(decisions_read_data)
  );

  sun_fsk_rx_sun_switched_segments u_segments (
    .clk(clk),
    .rst(rst),
    .step(advance & take),
    .ends(ends),
    .due(segments_due)
  );

  wire unused = &{1'b0, decisions_read_data_down_by_column[1]};
endmodule

// Counts the steps to the next trace-back, down to -1.
module sun_fsk_rx_sun_switched_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,  // A step passes.
  input  wire ends,  // It is the last of its run.
  output wire due    // A trace-back is due after the next step to pass.
);
  localparam [6:0] DEPTH = 7'd30;

  reg  [6:0] left;

  assign due = left[6];

  always @(posedge clk) begin
    if (step) begin
      if (left[6]) begin
        left <= DEPTH - 7'd2;
      end else begin
        left <= left - 7'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 7'd58;
    end
  end
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_rx_sun_switched_decisions (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [1:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [1:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [1:0] memory_words [0:255];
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

// The butterflies on which the states take turns, and the states' metrics.
module sun_fsk_rx_sun_switched_butterflies (
  input  wire clk,
  input  wire advance,
  input  wire [2:0] turn,      // The turn's number, below the low bit of the step's.
  input  wire [9:0] values,
  input  wire free,            // The step is past the first K-1 of its run, so odd predecessors may
                               // win.
  input  wire fresh,           // The step is the first since reset.
  input  wire store,           // A turn's decisions are out, and `stored_turn` is what `turn` was.
  input  wire [2:0] stored_turn,
  output wire [1:0] decisions  // Those of the lower states, then those of the upper.
);
  wire turn_label_0;
  wire turn_label_1;
  reg  [1:0] chosen;
  wire lower_due;
  reg  [6:0] upper;
  reg  [6:0] first_half;
  wire [5:0] costs_0_total;
  wire [5:0] costs_1_total;
  wire fresh_line_late;
  wire free_line_late;
  wire [13:0] metrics_read_data;
  wire [6:0] results_0;
  wire choices_0;
  wire [6:0] results_1;
  wire choices_1;

  assign turn_label_0 = turn[0];
  assign turn_label_1 = ^turn[1:0];
  assign lower_due = store & !stored_turn[0];
  assign decisions = chosen;

  always @(posedge clk) begin
    if (advance) begin
      chosen <= {choices_1, choices_0};
      upper <= results_1;
      if (lower_due) begin
        first_half <= upper;
      end else begin
        first_half <= results_0;
      end
    end
  end

  sun_fsk_rx_sun_switched_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({turn_label_1, turn_label_0}),
    .total(costs_0_total)
  );

  sun_fsk_rx_sun_switched_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({!turn_label_1, !turn_label_0}),
    .total(costs_1_total)
  );

  sun_fsk_rx_sun_switched_fresh_line u_fresh_line (
    .clk(clk),
    .advance(advance),
    .early(fresh),
    .late(fresh_line_late)
  );

  sun_fsk_rx_sun_switched_free_line u_free_line (
    .clk(clk),
    .advance(advance),
    .early(free),
    .late(free_line_late)
  );

  sun_fsk_rx_sun_switched_metrics u_metrics (
    .clk(clk),
    .write(advance & store),
    .write_address({!stored_turn[2], stored_turn[0], stored_turn[1]}),
    .write_data(lower_due ? {results_0, first_half} : {upper, first_half}),
    .read(advance),
    .read_address(turn),
    .read_data(metrics_read_data)
  );

  sun_fsk_rx_sun_switched_acs u_acs_0 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 7'd0 : metrics_read_data[6:0]),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_1_total),
    .odd_cost(costs_0_total),
    .metric(results_0),
    .decision(choices_0)
  );

  sun_fsk_rx_sun_switched_acs u_acs_1 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(fresh_line_late ? 7'd0 : metrics_read_data[6:0]),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_0_total),
    .odd_cost(costs_1_total),
    .metric(results_1),
    .decision(choices_1)
  );
endmodule

// Add, then compare and select. Metrics wrap; a tie keeps the even predecessor.
module sun_fsk_rx_sun_switched_acs (
  input  wire clk,
  input  wire advance,
  input  wire free,        // The odd predecessor may win. It comes a clock after the other inputs.
  input  wire [6:0] even,  // A predecessor's metric.
  input  wire [6:0] odd,   // A predecessor's metric.
  input  wire [5:0] even_cost,
  input  wire [5:0] odd_cost,
  output wire [6:0] metric,
  output wire decision
);
  reg  [6:0] not_via_even;  // Inverted, because iCE40's carry chain cannot subtract.
  reg  [6:0] via_odd;
  wire [6:0] gap;
  wire odd_wins;
  reg  [6:0] best;
  reg  chosen;

  assign gap = via_odd + not_via_even + 7'd1;
  assign odd_wins = free & gap[6];
  assign metric = best;
  assign decision = chosen;

  always @(posedge clk) begin
    if (advance) begin
      not_via_even <= ~(even + {even_cost[5], even_cost});
      via_odd <= odd + {odd_cost[5], odd_cost};
      chosen <= odd_wins;
      if (odd_wins) begin
        best <= via_odd;
      end else begin
        best <= ~not_via_even;
      end
    end
  end

  wire unused = &{1'b0, gap[5:0]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_rx_sun_switched_metrics (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [2:0] write_address,  // Where to store.
  input  wire [13:0] write_data,    // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [2:0] read_address,   // Where to load from.
  output wire [13:0] read_data      // The word last loaded.
);
  (* no_rw_check *) reg [13:0] memory_words [0:7];
  reg [13:0] memory_read;
  assign read_data = memory_read;

  always @(posedge clk) begin
    if (write) memory_words[write_address] <= write_data;
    if (read) memory_read <= memory_words[read_address];
`ifndef SYNTHESIS
    // Block RAM does not promise what a word reads as while it is being written.
    if (read && write && read_address == write_address) memory_read <= {14{1'bx}};
`endif
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module sun_fsk_rx_sun_switched_free_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  [1:0] line;

  assign late = line[1];

  always @(posedge clk) begin
    if (advance) begin
      line <= {line[0], early};
    end
  end
endmodule

// Delays a word by some advancing clocks, or by none.
module sun_fsk_rx_sun_switched_fresh_line (
  input  wire clk,
  input  wire advance,
  input  wire early,
  output wire late
);
  reg  line;

  assign late = line;

  always @(posedge clk) begin
    if (advance) begin
      line <= early;
    end
  end
endmodule

// The cost of a branch: the sum of the soft values at the ones of its label. It is a tree of adders
// with a register after each.
module sun_fsk_rx_sun_switched_costs (
  input  wire clk,
  input  wire advance,
  input  wire [9:0] values,
  input  wire [1:0] label,
  output wire [5:0] total
);
  wire [4:0] terms_0;
  wire [4:0] terms_1;
  reg  [5:0] sums_0;  // A heap: node `i` adds nodes `2i + 1` and `2i + 2`, and the terms follow the
                      // last node.

  assign terms_0 = label[0] ? values[4:0] : 5'd0;
  assign terms_1 = label[1] ? values[9:5] : 5'd0;
  assign total = sums_0;

  always @(posedge clk) begin
    if (advance) begin
      sums_0 <= {terms_0[4], terms_0} + {terms_1[4], terms_1};
    end
  end
endmodule

// Marks the steps of a frame that starts in state zero, and adds erased ones: K-1 to a stream, and
// as many as make K to a terminated frame that is too short to hold a bit.
module sun_fsk_rx_sun_switched_tail (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [3:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] FINAL_MARKS = 3'd7;
  localparam [2:0] USUAL_MARKS = 3'd3;

  reg  [2:0] begun;  // Each fills with ones: with the run's steps, and with the erased ones.
  reg  adding;
  wire free;
  wire [2:0] marks;

  assign free = begun[2];
  assign s_axis_tready = m_axis_tready & !adding;
  assign m_axis_tvalid = s_axis_tvalid | adding;
  assign m_axis_tlast = free & (adding | s_axis_tlast);
  assign marks = m_axis_tlast ? FINAL_MARKS : (free ? USUAL_MARKS : 3'd0);
  assign m_axis_tdata = adding ? 8'd0 : s_axis_tdata;
  assign m_axis_tuser = adding ? {1'b0, marks} : {s_axis_tuser, marks};

  always @(posedge clk) begin
    if (advance & m_axis_tvalid & m_axis_tready) begin
      begun <= {begun[1:0], 1'b1};
      adding <= adding | s_axis_tlast;
      if (m_axis_tlast) begin
        begun <= 3'd0;
        adding <= 1'b0;
      end
    end
    if (rst) begin
      begun <= 3'd0;
      adding <= 1'b0;
    end
  end
endmodule

// Holds the low bits of `tuser` from a frame's first beat to its last.
module sun_fsk_rx_sun_switched_settings (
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

// A memory with a write port and a read port. It holds anything at power-up.
module sun_fsk_rx_sun_switched_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [5:0] write_address,  // Where to store.
  input  wire [9:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [5:0] read_address,   // Where to load from.
  output wire [9:0] read_data       // The word last loaded.
);
  (* no_rw_check *) reg [9:0] memory_words [0:63];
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

// PN9, from the first symbol after the PHR.
module sun_fsk_rx_sun_switched_whitener (
  input  wire clk,
  input  wire start,
  input  wire coded,
  input  wire step,  // A symbol passes.
  output wire mask
);
  localparam [5:0] CLEAR_0 = 6'd16;
  localparam [5:0] CLEAR_1 = 6'd32;
  localparam [8:0] SEED = 9'd511;

  reg  [5:0] passed;
  reg  [8:0] pn9;
  wire begun;

  assign begun = coded ? (passed == CLEAR_1) : (passed == CLEAR_0);
  assign mask = begun & (pn9[0] != pn9[5]);

  always @(posedge clk) begin
    if (step & begun) begin
      pn9 <= {mask, pn9[8:1]};
    end else if (step) begin
      passed <= passed + 6'd1;
    end
    if (start) begin
      passed <= 6'd0;
      pn9 <= SEED;
    end
  end
endmodule

// If an uncoded and a coded SFD both fit, the frame is uncoded.
module sun_fsk_rx_sun_switched_sync (
  input  wire clk,
  input  wire rst,
  input  wire tick,          // High eight times in a symbol.
  input  wire [2:0] place,   // The tick of the span.
  input  wire framing,       // A frame's symbols are coming in.
  input  wire is_preamble,
  input  wire has_stepped,   // The level has just risen or fallen.
  input  wire hard,          // The latest symbol that has been decided.
  input  wire [2:0] margin,
  input  wire [10:0] gain,   // The best branch's fit, less what its weights would give in deep
                             // noise.
  output wire found,         // A preamble and SFD number `sfd` end with this symbol.
  output wire [1:0] sfd,
  output wire lost,          // The signal has gone, or has been disturbed and become a preamble.
  output wire [7:0] quality  // The higher, the better the symbols fit.
);
  localparam [4:0] ARMED_SYMBOLS = 5'd31;
  localparam [2:0] PASS_PLACE = 3'd1;
  localparam [14:0] POOR_MERIT = 15'd512;
  localparam [3:0] STEADY_SYMBOLS = 4'd15;
  localparam [2:0] SURE_MARGIN = 3'd3;
  localparam [5:0] WARY_SYMBOLS = 6'd63;

  reg  [31:0] window;  // The latest symbols, newest lowest, and which of them are sure.
  reg  [31:0] sure;    // The latest symbols, newest lowest, and which of them are sure.
  wire [19:0] breaks;
  reg  [4:0] armed;    // Symbols for which an SFD may still come.
  reg  [3:0] steady;   // Symbols since the merit was last negative.
  reg  [5:0] wary;     // Symbols for which a preamble would be another frame's.
  reg  [14:0] merit;   // A fading sum of the gains. It is negative in noise.
  reg  [12:0] scaled;
  wire is_uncoded;
  wire is_coded;
  wire passes;
  reg  begins;
  reg  is_poor;
  reg  is_lost;
  wire lead_near;
  wire sfds_0_near;
  wire sfds_1_near;
  wire sfds_2_near;
  wire sfds_3_near;

  assign is_uncoded = sfds_0_near | sfds_2_near;
  assign is_coded = sfds_1_near | sfds_3_near;
  assign found = begins;
  assign sfd = is_uncoded ? {sfds_2_near, 1'b0} : {!sfds_1_near, 1'b1};
  assign breaks = window[19:0] ^ window[21:2];
  assign lost = is_lost;
  assign quality = scaled[12] ? 8'd0 : (($signed(scaled) > $signed(13'd255)) ? 8'd255 :
      scaled[7:0]);
  assign passes = tick & (place == PASS_PLACE);

  wire [16:0] scaled_sum = {merit[14], merit, 1'b0} + {{2{merit[14]}}, merit};

  always @(posedge clk) begin
    begins <= (|armed) & (steady == STEADY_SYMBOLS) & lead_near & (is_uncoded | is_coded);

    // After a step in the level or a poor merit, a preamble is taken for another frame's.
    is_poor <= $signed(merit) < $signed(POOR_MERIT);
    is_lost <= merit[14] | ((|wary) & is_preamble & !(|breaks));
    scaled <= scaled_sum[16:4];
    if (tick & !(|place)) begin
      window <= {window[30:0], hard};
      sure <= {sure[30:0], (margin >= SURE_MARGIN)};
    end
    if (passes) begin
      merit <= (merit + {{4{gain[10]}}, gain}) - {{4{merit[14]}}, merit[14:4]};
      if (merit[14]) begin
        steady <= 4'd0;
      end else if (steady != STEADY_SYMBOLS) begin
        steady <= steady + 4'd1;
      end
      if (is_preamble & !framing) begin
        armed <= ARMED_SYMBOLS;
      end else if (|armed) begin
        armed <= armed - 5'd1;
      end
    end
    if (tick & !framing) begin
      wary <= 6'd0;
    end else if (tick & (has_stepped | is_poor)) begin
      wary <= WARY_SYMBOLS;
    end else if (passes & (|wary)) begin
      wary <= wary - 6'd1;
    end
    if (rst) begin
      window <= 32'd0;
      sure <= 32'd0;
      armed <= 5'd0;
      steady <= 4'd0;
      merit <= 15'd0;
    end
  end

  sun_fsk_rx_sun_switched_lead u_lead (
    .clk(clk),
    .symbols(window[31:16]),
    .sure(sure[31:16]),
    .near(lead_near)
  );

  sun_fsk_rx_sun_switched_sfds u_sfds_0 (
    .clk(clk),
    .symbols(window[15:0]),
    .sure(sure[15:0]),
    .near(sfds_0_near)
  );

  sun_fsk_rx_sun_switched_sfds_1 u_sfds_1 (
    .clk(clk),
    .symbols(window[15:0]),
    .sure(sure[15:0]),
    .near(sfds_1_near)
  );

  sun_fsk_rx_sun_switched_sfds_2 u_sfds_2 (
    .clk(clk),
    .symbols(window[15:0]),
    .sure(sure[15:0]),
    .near(sfds_2_near)
  );

  sun_fsk_rx_sun_switched_sfds_3 u_sfds_3 (
    .clk(clk),
    .symbols(window[15:0]),
    .sure(sure[15:0]),
    .near(sfds_3_near)
  );

  wire unused = &{1'b0, scaled_sum[3:0]};
endmodule

// Sums the costs of the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_3 (
  input  wire clk,
  input  wire [15:0] symbols,
  input  wire [15:0] sure,  // Those that cost 2 if they are wrong. The others cost 1.
  output wire near          // They cost no more than is forgiven.
);
  localparam [5:0] MOST = 6'd4;
  localparam [15:0] PATTERN = 16'h632d;

  wire [15:0] wrong;
  wire [15:0] glaring;
  reg  [5:0] costs_0;
  reg  [5:0] costs_1;
  reg  [5:0] costs_2;
  reg  [5:0] costs_3;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign glaring = wrong & sure;
  assign fours_0 = {1'b0, ({1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]} + {2'd0, glaring[0]} + {2'd0, glaring[1]} + {2'd0, glaring[2]})} + {3'd0,
      glaring[3]};
  assign fours_1 = {1'b0, ({1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]} + {2'd0, glaring[4]} + {2'd0, glaring[5]} + {2'd0, glaring[6]})} + {3'd0,
      glaring[7]};
  assign fours_2 = {1'b0, ({1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} +
      {2'd0, wrong[11]} + {2'd0, glaring[8]} + {2'd0, glaring[9]} + {2'd0, glaring[10]})} + {3'd0,
      glaring[11]};
  wire [3:0] fours_3_fields = {1'b0, ({1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0,
      wrong[14]})} + {2'd0, wrong[15]} + {2'd0, glaring[12]} + {2'd0, glaring[13]} + {2'd0,
      glaring[14]})};
  assign fours_3 = fours_3_fields + {3'd0, glaring[15]};
  assign near = agrees;

  always @(posedge clk) begin
    costs_0 <= {2'd0, fours_0};
    costs_1 <= costs_0 + {2'd0, fours_1};
    costs_2 <= costs_1 + {2'd0, fours_2};
    costs_3 <= costs_2 + {2'd0, fours_3};
    agrees <= costs_3 <= MOST;
  end
endmodule

// Sums the costs of the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_2 (
  input  wire clk,
  input  wire [15:0] symbols,
  input  wire [15:0] sure,  // Those that cost 2 if they are wrong. The others cost 1.
  output wire near          // They cost no more than is forgiven.
);
  localparam [5:0] MOST = 6'd2;
  localparam [15:0] PATTERN = 16'h7a0e;

  wire [15:0] wrong;
  wire [15:0] glaring;
  reg  [5:0] costs_0;
  reg  [5:0] costs_1;
  reg  [5:0] costs_2;
  reg  [5:0] costs_3;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign glaring = wrong & sure;
  assign fours_0 = {1'b0, ({1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]} + {2'd0, glaring[0]} + {2'd0, glaring[1]} + {2'd0, glaring[2]})} + {3'd0,
      glaring[3]};
  assign fours_1 = {1'b0, ({1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]} + {2'd0, glaring[4]} + {2'd0, glaring[5]} + {2'd0, glaring[6]})} + {3'd0,
      glaring[7]};
  assign fours_2 = {1'b0, ({1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} +
      {2'd0, wrong[11]} + {2'd0, glaring[8]} + {2'd0, glaring[9]} + {2'd0, glaring[10]})} + {3'd0,
      glaring[11]};
  wire [3:0] fours_3_fields = {1'b0, ({1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0,
      wrong[14]})} + {2'd0, wrong[15]} + {2'd0, glaring[12]} + {2'd0, glaring[13]} + {2'd0,
      glaring[14]})};
  assign fours_3 = fours_3_fields + {3'd0, glaring[15]};
  assign near = agrees;

  always @(posedge clk) begin
    costs_0 <= {2'd0, fours_0};
    costs_1 <= costs_0 + {2'd0, fours_1};
    costs_2 <= costs_1 + {2'd0, fours_2};
    costs_3 <= costs_2 + {2'd0, fours_3};
    agrees <= costs_3 <= MOST;
  end
endmodule

// Sums the costs of the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_1 (
  input  wire clk,
  input  wire [15:0] symbols,
  input  wire [15:0] sure,  // Those that cost 2 if they are wrong. The others cost 1.
  output wire near          // They cost no more than is forgiven.
);
  localparam [5:0] MOST = 6'd4;
  localparam [15:0] PATTERN = 16'h6f4e;

  wire [15:0] wrong;
  wire [15:0] glaring;
  reg  [5:0] costs_0;
  reg  [5:0] costs_1;
  reg  [5:0] costs_2;
  reg  [5:0] costs_3;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign glaring = wrong & sure;
  assign fours_0 = {1'b0, ({1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]} + {2'd0, glaring[0]} + {2'd0, glaring[1]} + {2'd0, glaring[2]})} + {3'd0,
      glaring[3]};
  assign fours_1 = {1'b0, ({1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]} + {2'd0, glaring[4]} + {2'd0, glaring[5]} + {2'd0, glaring[6]})} + {3'd0,
      glaring[7]};
  assign fours_2 = {1'b0, ({1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} +
      {2'd0, wrong[11]} + {2'd0, glaring[8]} + {2'd0, glaring[9]} + {2'd0, glaring[10]})} + {3'd0,
      glaring[11]};
  wire [3:0] fours_3_fields = {1'b0, ({1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0,
      wrong[14]})} + {2'd0, wrong[15]} + {2'd0, glaring[12]} + {2'd0, glaring[13]} + {2'd0,
      glaring[14]})};
  assign fours_3 = fours_3_fields + {3'd0, glaring[15]};
  assign near = agrees;

  always @(posedge clk) begin
    costs_0 <= {2'd0, fours_0};
    costs_1 <= costs_0 + {2'd0, fours_1};
    costs_2 <= costs_1 + {2'd0, fours_2};
    costs_3 <= costs_2 + {2'd0, fours_3};
    agrees <= costs_3 <= MOST;
  end
endmodule

// Sums the costs of the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds (
  input  wire clk,
  input  wire [15:0] symbols,
  input  wire [15:0] sure,  // Those that cost 2 if they are wrong. The others cost 1.
  output wire near          // They cost no more than is forgiven.
);
  localparam [5:0] MOST = 6'd2;
  localparam [15:0] PATTERN = 16'h904e;

  wire [15:0] wrong;
  wire [15:0] glaring;
  reg  [5:0] costs_0;
  reg  [5:0] costs_1;
  reg  [5:0] costs_2;
  reg  [5:0] costs_3;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign glaring = wrong & sure;
  assign fours_0 = {1'b0, ({1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]} + {2'd0, glaring[0]} + {2'd0, glaring[1]} + {2'd0, glaring[2]})} + {3'd0,
      glaring[3]};
  assign fours_1 = {1'b0, ({1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]} + {2'd0, glaring[4]} + {2'd0, glaring[5]} + {2'd0, glaring[6]})} + {3'd0,
      glaring[7]};
  assign fours_2 = {1'b0, ({1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} +
      {2'd0, wrong[11]} + {2'd0, glaring[8]} + {2'd0, glaring[9]} + {2'd0, glaring[10]})} + {3'd0,
      glaring[11]};
  wire [3:0] fours_3_fields = {1'b0, ({1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0,
      wrong[14]})} + {2'd0, wrong[15]} + {2'd0, glaring[12]} + {2'd0, glaring[13]} + {2'd0,
      glaring[14]})};
  assign fours_3 = fours_3_fields + {3'd0, glaring[15]};
  assign near = agrees;

  always @(posedge clk) begin
    costs_0 <= {2'd0, fours_0};
    costs_1 <= costs_0 + {2'd0, fours_1};
    costs_2 <= costs_1 + {2'd0, fours_2};
    costs_3 <= costs_2 + {2'd0, fours_3};
    agrees <= costs_3 <= MOST;
  end
endmodule

// Sums the costs of the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_lead (
  input  wire clk,
  input  wire [15:0] symbols,
  input  wire [15:0] sure,  // Those that cost 2 if they are wrong. The others cost 1.
  output wire near          // They cost no more than is forgiven.
);
  localparam [5:0] MOST = 6'd5;
  localparam [15:0] PATTERN = 16'h5555;

  wire [15:0] wrong;
  wire [15:0] glaring;
  reg  [5:0] costs_0;
  reg  [5:0] costs_1;
  reg  [5:0] costs_2;
  reg  [5:0] costs_3;
  wire [3:0] fours_0;
  wire [3:0] fours_1;
  wire [3:0] fours_2;
  wire [3:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign glaring = wrong & sure;
  assign fours_0 = {1'b0, ({1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]} + {2'd0, glaring[0]} + {2'd0, glaring[1]} + {2'd0, glaring[2]})} + {3'd0,
      glaring[3]};
  assign fours_1 = {1'b0, ({1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]} + {2'd0, glaring[4]} + {2'd0, glaring[5]} + {2'd0, glaring[6]})} + {3'd0,
      glaring[7]};
  assign fours_2 = {1'b0, ({1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} +
      {2'd0, wrong[11]} + {2'd0, glaring[8]} + {2'd0, glaring[9]} + {2'd0, glaring[10]})} + {3'd0,
      glaring[11]};
  wire [3:0] fours_3_fields = {1'b0, ({1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0,
      wrong[14]})} + {2'd0, wrong[15]} + {2'd0, glaring[12]} + {2'd0, glaring[13]} + {2'd0,
      glaring[14]})};
  assign fours_3 = fours_3_fields + {3'd0, glaring[15]};
  assign near = agrees;

  always @(posedge clk) begin
    costs_0 <= {2'd0, fours_0};
    costs_1 <= costs_0 + {2'd0, fours_1};
    costs_2 <= costs_1 + {2'd0, fours_2};
    costs_3 <= costs_2 + {2'd0, fours_3};
    agrees <= costs_3 <= MOST;
  end
endmodule

// The even ticks go to the branches.
module sun_fsk_rx_sun_switched_trellis (
  input  wire clk,
  input  wire rst,
  input  wire tick,            // High eight times in a symbol.
  input  wire narrow,          // The deviation is small.
  input  wire framing,         // A frame's symbols are coming in.
  input  wire ending,          // The last of them has come, so what follows is left out.
  input  wire learning,        // A clear preamble is teaching the index.
  input  wire [9:0] angle,     // Without the carrier's phase.
  input  wire [3:0] weight,
  input  wire [2:0] place,     // The tick of the span.
  input  wire [12:0] mod_index,
  output wire hard,            // The latest symbol that has been decided.
  output wire [2:0] margin,
  output wire changes,         // The best branch joins two symbols that differ.
  output wire [9:0] error,     // Its errors in the phase, the deviation and, if they differ, the
                               // timing.
  output wire [9:0] excess,    // Its errors in the phase, the deviation and, if they differ, the
                               // timing.
  output wire [9:0] lateness,  // Its errors in the phase, the deviation and, if they differ, the
                               // timing.
  output wire [10:0] gain      // Its fit, less what its weights would give in deep noise.
);
  localparam [2:0] DECIDE_PLACE = 3'd7;
  localparam [12:0] LEAST_ALIGNED = -13'd640;
  localparam [13:0] LEAST_UPRIGHT = -14'd768;
  localparam [2:0] MUTE_PLACE = 3'd2;
  localparam [2:0] PASS_PLACE = 3'd1;
  localparam [3:0] SILENT_WEIGHT = 4'd8;

  reg  [9:0] phases_0;    // Of each path: its phase, and the symbol before its state's own.
  reg  [9:0] phases_1;
  reg  symbols_0;
  reg  symbols_1;
  reg  [2:0] margins_0;
  reg  [2:0] margins_1;
  reg  [10:0] lead;       // By how much the path to 1 fits better than that to 0: now, and after
                          // this span.
  reg  [10:0] next_lead;  // By how much the path to 1 fits better than that to 0: now, and after
                          // this span.
  reg  [5:0] weights;
  wire [3:0] charge;
  wire winner;            // The state that the best branch of this span leads to, and the one that
                          // it comes from.
  wire origin;            // The state that the best branch of this span leads to, and the one that
                          // it comes from.
  reg  [9:0] fit;
  reg  [9:0] phase_error;
  reg  [8:0] toll;
  reg  [2:0] own_margin;
  reg  [2:0] new_margin;
  reg  [9:0] best_error;
  reg  [9:0] best_excess;
  reg  [9:0] best_lateness;
  reg  [10:0] best_gain;
  reg  [2:0] decided_margin;
  reg  [13:0] upright;    // Fading sums of all the branches' fits, and of the excess in the best
                          // one's swing.
  reg  [12:0] aligned;
  reg  [11:0] all_fits;
  reg  muted;
  reg  best_changes;
  reg  decided;
  reg  inverted;
  reg  crossed;
  wire branches_take;
  wire [9:0] branches_fits_0;
  wire [9:0] branches_fits_1;
  wire [9:0] branches_fits_2;
  wire [9:0] branches_fits_3;
  wire [9:0] branches_errors_0;
  wire [9:0] branches_errors_1;
  wire [9:0] branches_errors_2;
  wire [9:0] branches_errors_3;
  wire [9:0] branches_tilts_0;
  wire [9:0] branches_tilts_1;
  wire survivors_0_origin;
  wire [9:0] survivors_0_fit;
  wire [9:0] survivors_0_error;
  wire [11:0] survivors_0_total;
  wire [9:0] survivors_0_phase;
  wire [2:0] survivors_0_margin;
  wire survivors_1_origin;
  wire [9:0] survivors_1_fit;
  wire [9:0] survivors_1_error;
  wire [11:0] survivors_1_total;
  wire [9:0] survivors_1_phase;
  wire [2:0] survivors_1_margin;

  assign branches_take = tick & !place[0];
  assign charge = muted ? 4'd0 : (!(|weight) ? SILENT_WEIGHT : weight);
  assign winner = !next_lead[10];
  assign origin = winner ? survivors_1_origin : survivors_0_origin;
  assign hard = decided;
  assign margin = decided_margin;
  assign changes = best_changes;
  assign error = best_error;
  assign excess = best_excess;
  assign lateness = best_lateness;
  assign gain = best_gain;

  wire [10:0] branches_fits_0_plus_branches_fits_1 = {branches_fits_0[9], branches_fits_0} +
      {branches_fits_1[9], branches_fits_1};
  wire [10:0] branches_fits_2_plus_branches_fits_3 = {branches_fits_2[9], branches_fits_2} +
      {branches_fits_3[9], branches_fits_3};
  wire [3:0] new_margin_minus_own_margin = {1'b0, new_margin} - {1'b0, own_margin};

  always @(posedge clk) begin
    if (tick & !(|place)) begin
      weights <= {2'd0, charge};
    end else if (branches_take) begin
      weights <= weights + {2'd0, charge};
    end
    if (tick & (place == MUTE_PLACE)) begin
      muted <= ending;
    end
    next_lead <= survivors_1_total[10:0] - survivors_0_total[10:0];
    fit <= winner ? survivors_1_fit : survivors_0_fit;
    phase_error <= winner ? survivors_1_error : survivors_0_error;
    new_margin <= winner ? survivors_1_margin : survivors_0_margin;
    own_margin <= origin ? margins_1 : margins_0;
    toll <= {1'b0, weights, 2'd0} + {4'd0, weights[5:1]};

    // A preamble can hold both paths half a turn out, or with a small deviation a symbol out.
    all_fits <= {branches_fits_0_plus_branches_fits_1[10], branches_fits_0_plus_branches_fits_1} +
        {branches_fits_2_plus_branches_fits_3[10], branches_fits_2_plus_branches_fits_3};
    inverted <= ($signed(upright) < $signed(LEAST_UPRIGHT)) & !framing;
    crossed <= ($signed(aligned) < $signed(LEAST_ALIGNED)) & narrow & !framing;
    if (tick & (place == PASS_PLACE)) begin
      if (best_changes) begin
        aligned <= (aligned + {{3{best_excess[9]}}, best_excess}) - {{3{aligned[12]}},
            aligned[12:3]};
      end else begin
        aligned <= aligned - {{3{aligned[12]}}, aligned[12:3]};
      end
    end
    if (tick & (place == DECIDE_PLACE)) begin
      symbols_0 <= survivors_0_origin;
      margins_0 <= survivors_0_margin;
      if (crossed) begin
        phases_0 <= survivors_1_phase ^ {inverted, 9'd0};
      end else begin
        phases_0 <= survivors_0_phase ^ {inverted, 9'd0};
      end
      symbols_1 <= survivors_1_origin;
      margins_1 <= survivors_1_margin;
      if (crossed) begin
        phases_1 <= survivors_0_phase ^ {inverted, 9'd0};
        lead <= 11'd0 - next_lead;
        aligned <= 13'd0;
      end else begin
        phases_1 <= survivors_1_phase ^ {inverted, 9'd0};
        lead <= next_lead;
      end
      if (inverted) begin
        upright <= 14'd0;
      end else begin
        upright <= (upright + {{2{all_fits[11]}}, all_fits}) - {{2{upright[13]}}, upright[13:2]};
      end
      decided <= origin ? symbols_1 : symbols_0;
      if ((symbols_0 != symbols_1) & new_margin_minus_own_margin[3]) begin
        decided_margin <= new_margin;
      end else begin
        decided_margin <= own_margin;
      end
      best_changes <= origin != winner;
      best_gain <= {fit[9], fit} - {2'd0, toll};
      best_error <= phase_error;
      if (origin) begin
        best_excess <= phase_error;
        best_lateness <= branches_tilts_1;
      end else begin
        best_excess <= 10'd0 - phase_error;
        best_lateness <= 10'd0 - branches_tilts_0;
      end
    end
    if (rst) begin
      phases_0 <= 10'd0;
      symbols_0 <= 1'b0;
      margins_0 <= 3'd0;
      phases_1 <= 10'd0;
      symbols_1 <= 1'b0;
      margins_1 <= 3'd0;
      lead <= 11'd0;
      upright <= 14'd0;
      aligned <= 13'd0;
      muted <= 1'b0;
      decided <= 1'b0;
      decided_margin <= 3'd0;
      best_changes <= 1'b0;
      best_gain <= 11'd0;
      best_error <= 10'd0;
      best_excess <= 10'd0;
    end
  end

  sun_fsk_rx_sun_switched_branches u_branches (
    .clk(clk),
    .rst(rst),
    .take(branches_take),
    .part(place[2:1]),
    .angle(angle),
    .weight(muted ? 4'd0 : weight),
    .mod_index(mod_index),

    // Each state keeps the better of its two ways, and the better state decides.
    .phases_0(phases_0),
    .phases_1(phases_1),
    .fits_0(branches_fits_0),
    .fits_1(branches_fits_1),
    .fits_2(branches_fits_2),
    .fits_3(branches_fits_3),
    .errors_0(branches_errors_0),
    .errors_1(branches_errors_1),
    .errors_2(branches_errors_2),
    .errors_3(branches_errors_3),
    .tilts_0(branches_tilts_0),
    .tilts_1(branches_tilts_1)
  );

  sun_fsk_rx_sun_switched_survivors u_survivors_0 (
    .clk(clk),

    // Each state keeps the better of its two ways, and the better state decides.
    .fits_0(branches_fits_0),
    .fits_1(branches_fits_2),
    .errors_0(branches_errors_0),
    .errors_1(branches_errors_2),
    .phases_0(phases_0),
    .phases_1(phases_1),
    .lead(lead),
    .turn(mod_index[11:2]),
    .learning(learning),
    .origin(survivors_0_origin),
    .fit(survivors_0_fit),
    .error(survivors_0_error),
    .total(survivors_0_total),
    .phase(survivors_0_phase),
    .margin(survivors_0_margin)
  );

  sun_fsk_rx_sun_switched_survivors_1 u_survivors_1 (
    .clk(clk),

    // Each state keeps the better of its two ways, and the better state decides.
    .fits_0(branches_fits_1),
    .fits_1(branches_fits_3),
    .errors_0(branches_errors_1),
    .errors_1(branches_errors_3),
    .phases_0(phases_0),
    .phases_1(phases_1),
    .lead(lead),
    .turn(mod_index[11:2]),
    .learning(learning),
    .origin(survivors_1_origin),
    .fit(survivors_1_fit),
    .error(survivors_1_error),
    .total(survivors_1_total),
    .phase(survivors_1_phase),
    .margin(survivors_1_margin)
  );

  wire unused = &{1'b0, survivors_0_total[11], survivors_1_total[11],
      new_margin_minus_own_margin[2:0]};
endmodule

// The better of two branches. Between equal symbols the phase turns on.
module sun_fsk_rx_sun_switched_survivors_1 (
  input  wire clk,
  input  wire [9:0] fits_0,    // Of the branches from 0 and from 1.
  input  wire [9:0] fits_1,
  input  wire [9:0] errors_0,  // Of the branches from 0 and from 1.
  input  wire [9:0] errors_1,
  input  wire [9:0] phases_0,  // Of the paths to 0 and to 1.
  input  wire [9:0] phases_1,
  input  wire [10:0] lead,     // By how much the path to 1 fits better than that to 0.
  input  wire [9:0] turn,      // The phase's turn over a symbol.
  input  wire learning,        // Doubles the pull on the phase.
  output wire origin,          // The state that the winner comes from.
  output wire [9:0] fit,
  output wire [9:0] error,
  output wire [11:0] total,    // The fit of its whole path.
  output wire [9:0] phase,
  output wire [2:0] margin
);
  reg  [11:0] rival;
  reg  [11:0] gap;
  reg  [4:0] steps;
  reg  [11:0] tripled;
  reg  [9:0] turned;
  reg  [9:0] pull;
  reg  [9:0] steered;

  assign origin = !gap[11];
  assign fit = origin ? fits_1 : fits_0;
  assign error = origin ? errors_1 : errors_0;
  assign total = origin ? rival : {{2{fits_0[9]}}, fits_0};
  assign margin = (steps > 5'd7) ? 3'd7 : steps[2:0];
  assign phase = steered;

  wire [10:0] gap_plus_32 = gap[10:0] + 11'd32;
  wire [10:0] steps_sum = (11'd0 - gap[10:0]) + 11'd32;
  wire [11:0] tripled_plus_2 = tripled + 12'd2;
  wire [12:0] tripled_plus_4 = {tripled[11], tripled} + 13'd4;

  always @(posedge clk) begin
    rival <= {{2{fits_1[9]}}, fits_1} + {lead[10], lead};
    gap <= rival - {{2{fits_0[9]}}, fits_0};
    if (origin) begin
      steps <= gap_plus_32[10:6];
      turned <= phases_1 + turn;
    end else begin
      steps <= steps_sum[10:6];
      turned <= phases_0;
    end
    tripled <= {error[9], error, 1'b0} + {{2{error[9]}}, error};
    if (learning) begin
      pull <= tripled_plus_2[11:2];
    end else begin
      pull <= tripled_plus_4[12:3];
    end
    steered <= turned + pull;
  end

  wire unused = &{1'b0, gap_plus_32[5:0], steps_sum[5:0], tripled_plus_2[1:0], tripled_plus_4[2:0]};
endmodule

// The better of two branches. Between equal symbols the phase turns on.
module sun_fsk_rx_sun_switched_survivors (
  input  wire clk,
  input  wire [9:0] fits_0,    // Of the branches from 0 and from 1.
  input  wire [9:0] fits_1,
  input  wire [9:0] errors_0,  // Of the branches from 0 and from 1.
  input  wire [9:0] errors_1,
  input  wire [9:0] phases_0,  // Of the paths to 0 and to 1.
  input  wire [9:0] phases_1,
  input  wire [10:0] lead,     // By how much the path to 1 fits better than that to 0.
  input  wire [9:0] turn,      // The phase's turn over a symbol.
  input  wire learning,        // Doubles the pull on the phase.
  output wire origin,          // The state that the winner comes from.
  output wire [9:0] fit,
  output wire [9:0] error,
  output wire [11:0] total,    // The fit of its whole path.
  output wire [9:0] phase,
  output wire [2:0] margin
);
  reg  [11:0] rival;
  reg  [11:0] gap;
  reg  [4:0] steps;
  reg  [11:0] tripled;
  reg  [9:0] turned;
  reg  [9:0] pull;
  reg  [9:0] steered;

  assign origin = !gap[11];
  assign fit = origin ? fits_1 : fits_0;
  assign error = origin ? errors_1 : errors_0;
  assign total = origin ? rival : {{2{fits_0[9]}}, fits_0};
  assign margin = (steps > 5'd7) ? 3'd7 : steps[2:0];
  assign phase = steered;

  wire [10:0] gap_plus_32 = gap[10:0] + 11'd32;
  wire [10:0] steps_sum = (11'd0 - gap[10:0]) + 11'd32;
  wire [11:0] tripled_plus_2 = tripled + 12'd2;
  wire [12:0] tripled_plus_4 = {tripled[11], tripled} + 13'd4;

  always @(posedge clk) begin
    rival <= {{2{fits_1[9]}}, fits_1} + {lead[10], lead};
    gap <= rival - {{2{fits_0[9]}}, fits_0};
    if (origin) begin
      steps <= gap_plus_32[10:6];
      turned <= phases_1;
    end else begin
      steps <= steps_sum[10:6];
      turned <= phases_0 - turn;
    end
    tripled <= {error[9], error, 1'b0} + {{2{error[9]}}, error};
    if (learning) begin
      pull <= tripled_plus_2[11:2];
    end else begin
      pull <= tripled_plus_4[12:3];
    end
    steered <= turned + pull;
  end

  wire unused = &{1'b0, gap_plus_32[5:0], steps_sum[5:0], tripled_plus_2[1:0], tripled_plus_4[2:0]};
endmodule

// Turns each tick back by what each branch expects, and sums the results.
module sun_fsk_rx_sun_switched_branches (
  input  wire clk,
  input  wire rst,
  input  wire take,            // Takes `angle` and `weight`.
  input  wire [1:0] part,      // The quarter of the span.
  input  wire [9:0] angle,
  input  wire [3:0] weight,
  input  wire [12:0] mod_index,
  input  wire [9:0] phases_0,  // Of the paths to 0 and to 1.
  input  wire [9:0] phases_1,
  output wire [9:0] fits_0,    // The real part, and the imaginary part.
  output wire [9:0] fits_1,
  output wire [9:0] fits_2,
  output wire [9:0] fits_3,
  output wire [9:0] errors_0,  // The real part, and the imaginary part.
  output wire [9:0] errors_1,
  output wire [9:0] errors_2,
  output wire [9:0] errors_3,
  output wire [9:0] tilts_0,   // Of branches 1 and 2: the error in the span's first half, less that
                               // in its second.
  output wire [9:0] tilts_1
);
  reg  [5:0] shapes_0;  // Between equal symbols, and between two that differ.
  reg  [5:0] shapes_1;
  reg  [9:0] swings_0;
  reg  [9:0] swings_1;
  reg  [9:0] relative_0;
  reg  [9:0] relative_1;
  reg  [9:0] angles_0;
  reg  [9:0] angles_1;
  reg  [9:0] angles_2;
  reg  [9:0] angles_3;
  reg  [9:0] reals_0;
  reg  [9:0] reals_1;
  reg  [9:0] reals_2;
  reg  [9:0] reals_3;
  reg  [9:0] imaginaries_0;
  reg  [9:0] imaginaries_1;
  reg  [9:0] imaginaries_2;
  reg  [9:0] imaginaries_3;
  reg  [8:0] halves_0;
  reg  [8:0] halves_1;
  wire [7:0] phasors_re_0;
  wire [7:0] phasors_re_1;
  wire [7:0] phasors_re_2;
  wire [7:0] phasors_re_3;
  wire [7:0] phasors_im_0;
  wire [7:0] phasors_im_1;
  wire [7:0] phasors_im_2;
  wire [7:0] phasors_im_3;

  function [5:0] straight_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd0: straight_table = 6'd8;
      2'd1: straight_table = 6'd24;
      2'd2: straight_table = 6'd40;
      default: straight_table = 6'd56;
    endcase
  endfunction

  function [4:0] bent_table(input [1:0] index);
    (* rom_style = "logic" *) case (index)
      2'd1: bent_table = 5'd19;
      2'd2: bent_table = 5'd19;
      default: bent_table = 5'd7;
    endcase
  endfunction

  assign fits_0 = reals_0;
  assign errors_0 = imaginaries_0;
  assign fits_1 = reals_1;
  assign errors_1 = imaginaries_1;
  assign fits_2 = reals_2;
  assign errors_2 = imaginaries_2;
  assign fits_3 = reals_3;
  assign errors_3 = imaginaries_3;
  assign tilts_0 = {halves_0, 1'b0} - imaginaries_1;
  assign tilts_1 = {halves_1, 1'b0} - imaginaries_2;

  wire [18:0] mod_index_times_shapes_0 = mod_index * shapes_0;
  wire [18:0] mod_index_times_shapes_1 = mod_index * shapes_1;

  always @(posedge clk) begin
    shapes_0 <= straight_table(part);
    shapes_1 <= {1'b0, bent_table(part)};
    swings_0 <= mod_index_times_shapes_0[17:8];
    relative_0 <= angle - phases_0;
    angles_0 <= relative_0 + swings_0;
    angles_3 <= relative_1 - swings_0;
    swings_1 <= mod_index_times_shapes_1[17:8];
    relative_1 <= angle - phases_1;
    angles_1 <= relative_0 + swings_1;
    angles_2 <= relative_1 - swings_1;
    if (take & !(|part)) begin
      reals_0 <= {{2{phasors_re_0[7]}}, phasors_re_0};
      imaginaries_0 <= {{2{phasors_im_0[7]}}, phasors_im_0};
      reals_1 <= {{2{phasors_re_1[7]}}, phasors_re_1};
      imaginaries_1 <= {{2{phasors_im_1[7]}}, phasors_im_1};
      reals_2 <= {{2{phasors_re_2[7]}}, phasors_re_2};
      imaginaries_2 <= {{2{phasors_im_2[7]}}, phasors_im_2};
      reals_3 <= {{2{phasors_re_3[7]}}, phasors_re_3};
      imaginaries_3 <= {{2{phasors_im_3[7]}}, phasors_im_3};
    end else if (take) begin
      reals_0 <= reals_0 + {{2{phasors_re_0[7]}}, phasors_re_0};
      imaginaries_0 <= imaginaries_0 + {{2{phasors_im_0[7]}}, phasors_im_0};
      reals_1 <= reals_1 + {{2{phasors_re_1[7]}}, phasors_re_1};
      imaginaries_1 <= imaginaries_1 + {{2{phasors_im_1[7]}}, phasors_im_1};
      reals_2 <= reals_2 + {{2{phasors_re_2[7]}}, phasors_re_2};
      imaginaries_2 <= imaginaries_2 + {{2{phasors_im_2[7]}}, phasors_im_2};
      reals_3 <= reals_3 + {{2{phasors_re_3[7]}}, phasors_re_3};
      imaginaries_3 <= imaginaries_3 + {{2{phasors_im_3[7]}}, phasors_im_3};
    end
    if (take & (part == 2'd2)) begin
      halves_0 <= imaginaries_1[8:0];
      halves_1 <= imaginaries_2[8:0];
    end
  end

  sun_fsk_rx_sun_switched_phasors u_phasors (
    .clk(clk),
    .rst(rst),
    .angles_0(angles_0),
    .angles_1(angles_1),
    .angles_2(angles_2),
    .angles_3(angles_3),
    .weights_0(weight),
    .weights_1(weight),
    .weights_2(weight),
    .weights_3(weight),
    .re_0(phasors_re_0),
    .re_1(phasors_re_1),
    .re_2(phasors_re_2),
    .re_3(phasors_re_3),
    .im_0(phasors_im_0),
    .im_1(phasors_im_1),
    .im_2(phasors_im_2),
    .im_3(phasors_im_3)
  );

  wire unused = &{1'b0, mod_index_times_shapes_0[7:0], mod_index_times_shapes_0[18],
      mod_index_times_shapes_1[7:0], mod_index_times_shapes_1[18]};
endmodule

// Outside a frame, the loops take the preamble's estimates whenever its score is at a peak. The
// errors of the trellis's best branch steer them from there.
module sun_fsk_rx_sun_switched_loops (
  input  wire clk,
  input  wire rst,
  input  wire tick,            // High eight times in a symbol.
  input  wire narrow,          // The deviation is small.
  input  wire framing,         // A frame's symbols are coming in.
  input  wire [8:0] score,     // How like a preamble the signal is.
  input  wire seen_clear,
  input  wire [13:0] seen_frequency,
  input  wire [12:0] seen_drift,
  input  wire changes,         // The best branch joins two symbols that differ.
  input  wire [9:0] error,     // Its errors in the phase, the deviation and the timing.
  input  wire [9:0] excess,    // Its errors in the phase, the deviation and the timing.
  input  wire [9:0] lateness,  // Its errors in the phase, the deviation and the timing.
  output wire [2:0] place,     // The tick of the span.
  output wire [9:0] carrier,   // The carrier's phase.
  output wire [13:0] frequency,
  output wire [12:0] mod_index,
  output wire learning         // A clear preamble is teaching the index.
);
  localparam [13:0] HALF_TICK = 14'd512;
  localparam [2:0] HURRY_PLACE = 3'd4;
  localparam [13:0] INDEX_RANGE_0 = 14'd512;
  localparam [13:0] INDEX_RANGE_1 = 14'h11ff;
  localparam [2:0] LOAD_PLACE = 3'd3;
  localparam [3:0] LONG_RUN = 4'd15;
  localparam [2:0] PASS_PLACE = 3'd1;
  localparam [12:0] USUAL_INDICES_0 = 13'h800;
  localparam [12:0] USUAL_INDICES_1 = 13'h400;
  localparam [2:0] WAIT_PLACE = 3'd5;
  localparam [13:0] WHOLE_TICK = 14'h400;

  reg  [2:0] position;
  reg  [15:0] phase;
  reg  [13:0] tuning;
  reg  [12:0] deviation;
  reg  [8:0] pull;
  reg  [13:0] pulled;
  reg  [13:0] drift;  // How early the span is.
  reg  [11:0] correction;
  reg  [10:0] peak;
  reg  [3:0] run;     // Equal symbols in a row, up to a long run.
  reg  clear;
  reg  in_range;
  reg  at_peak;
  reg  is_late;
  reg  is_early;

  assign place = position;
  assign carrier = phase[15:6];
  assign frequency = tuning;
  assign mod_index = deviation;
  assign learning = clear & !framing;

  wire [10:0] excess_plus_2 = {excess[9], excess} + 11'd2;
  wire [9:0] excess_plus_1 = excess + 10'd1;
  wire [10:0] excess_plus_8 = {excess[9], excess} + 11'd8;
  wire [10:0] excess_plus_32 = {excess[9], excess} + 11'd32;
  wire [9:0] score_minus_peak = {1'b0, score} - {1'b0, peak[10:2]};
  wire [10:0] error_plus_4 = {error[9], error} + 11'd4;

  always @(posedge clk) begin
    // A clear preamble shows its index by its swing. Otherwise only equal symbols do.
    if (learning & narrow) begin
      pull <= excess_plus_2[10:2];
    end else if (learning) begin
      pull <= excess_plus_1[9:1];
    end else if (changes | (run == LONG_RUN)) begin
      pull <= 9'd0;
    end else if (clear) begin
      pull <= {{2{excess_plus_8[10]}}, excess_plus_8[10:4]};
    end else begin
      pull <= {{4{excess_plus_32[10]}}, excess_plus_32[10:6]};
    end
    pulled <= {1'b0, deviation} + {{5{pull[8]}}, pull};
    in_range <= ($signed(pulled) >= $signed(INDEX_RANGE_0)) & ($signed(pulled) <=
        $signed(INDEX_RANGE_1));

    // Only symbols that differ show the timing.
    if (changes) begin
      correction <= {lateness[9], lateness, 1'b0} + {{4{drift[13]}}, drift[13:6]};
    end else begin
      correction <= {{4{drift[13]}}, drift[13:6]};
    end
    is_late <= $signed(drift) < $signed(14'h3e00);
    is_early <= $signed(drift) >= $signed(HALF_TICK);
    at_peak <= !score_minus_peak[9];
    if (tick) begin
      phase <= phase + {{2{tuning[13]}}, tuning};
      position <= position + 3'd1;
      if (position == PASS_PLACE) begin
        tuning <= tuning + {{6{error_plus_4[10]}}, error_plus_4[10:3]};
        drift <= drift - {{2{correction[11]}}, correction};
        if (changes) begin
          run <= 4'd0;
        end else if (run != LONG_RUN) begin
          run <= run + 4'd1;
        end
        if (in_range) begin
          deviation <= pulled[12:0];
        end
      end
      if (position == LOAD_PLACE) begin
        if (framing) begin
          peak <= 11'd0;
        end else if (at_peak) begin
          peak <= {(score + 9'd1), 2'd0} - 11'd1;
          tuning <= seen_frequency;
          drift <= {seen_drift[12], seen_drift};
          clear <= seen_clear;
          if (!seen_clear & narrow) begin
            deviation <= USUAL_INDICES_1;
          end else if (!seen_clear) begin
            deviation <= USUAL_INDICES_0;
          end
        end else begin
          peak <= peak - 11'd1;
        end
      end
      if ((position == HURRY_PLACE) & is_late) begin
        position <= HURRY_PLACE + 3'd2;
        drift <= drift + WHOLE_TICK;
      end
      if ((position == WAIT_PLACE) & is_early) begin
        position <= WAIT_PLACE;
        drift <= drift - WHOLE_TICK;
      end
    end
    if (rst) begin
      position <= 3'd0;
      phase <= 16'd0;
      tuning <= 14'd0;
      deviation <= 13'd0;
      drift <= 14'd0;
      peak <= 11'd0;
      run <= 4'd0;
      clear <= 1'b0;
    end
  end

  wire unused = &{1'b0, error_plus_4[2:0], excess_plus_1[0], excess_plus_2[1:0],
      excess_plus_32[5:0], excess_plus_8[3:0], score_minus_peak[8:0]};
endmodule

// The correlations take turns at one CORDIC.
module sun_fsk_rx_sun_switched_preamble (
  input  wire clk,
  input  wire rst,
  input  wire tick,         // Takes `angle` and `weight`.
  input  wire narrow,       // The deviation is small.
  input  wire [9:0] angle,
  input  wire [3:0] weight,
  output wire [8:0] score,  // The sum of the logarithms of the repetition and the two lines.
  output wire possible,     // There may be a preamble; there is one; it is far above the noise.
  output wire present,      // There may be a preamble; there is one; it is far above the noise.
  output wire clear,        // There may be a preamble; there is one; it is far above the noise.
  output wire [13:0] frequency,
  output wire [12:0] drift  // How early the span is, if the next tick loads the loops.
);
  localparam [6:0] CLEAR_LOGS_0 = 7'd100;
  localparam [6:0] CLEAR_LOGS_1 = 7'd102;
  localparam [9:0] HALF_TURN = 10'd512;
  localparam [2:0] LEADS_0 = 3'd2;  // The ticks from the middle of the swing's lag to the loading.
  localparam [7:0] LEAST_LINES = 8'd166;
  localparam [8:0] LEAST_TOTAL = 9'd265;

  reg  [3:0] beat;
  wire [1:0] lane;    // The correlation that this tick renews.
  reg  [13:0] re;
  reg  [13:0] im;
  reg  [9:0] angles_0;
  reg  [9:0] angles_1;
  reg  [9:0] angles_2;
  reg  [9:0] angles_3;
  reg  [6:0] logs_0;
  reg  [6:0] logs_2;
  reg  [6:0] logs_3;
  reg  [7:0] lines;
  reg  [8:0] total;
  reg  [10:0] rough;  // The carrier's turn over a symbol: roughly, and then better.
  reg  [10:0] turn;   // The carrier's turn over a symbol: roughly, and then better.
  reg  [9:0] first_correction;
  reg  [9:0] second_correction;
  reg  [9:0] early;
  reg  [11:0] fine;   // Its turn over two.
  wire [13:0] correlations_re_0;
  wire [13:0] correlations_re_1;
  wire [13:0] correlations_re_2;
  wire [13:0] correlations_re_3;
  wire [13:0] correlations_im_0;
  wire [13:0] correlations_im_1;
  wire [13:0] correlations_im_2;
  wire [13:0] correlations_im_3;
  wire [9:0] polar_angle;
  wire [7:0] polar_log;

  assign lane = beat[1:0];
  assign score = total;
  assign possible = lines >= LEAST_LINES;
  assign present = total >= LEAST_TOTAL;
  assign clear = narrow ? (logs_0 >= CLEAR_LOGS_1) : (logs_0 >= CLEAR_LOGS_0);
  assign frequency = {fine, 2'd0};
  assign drift = {early, 3'd0};

  always @(posedge clk) begin
    re <= lane[1] ? (lane[0] ? correlations_re_3 : correlations_re_2) : (lane[0] ? correlations_re_1
        : correlations_re_0);
    im <= lane[1] ? (lane[0] ? correlations_im_3 : correlations_im_2) : (lane[0] ? correlations_im_1
        : correlations_im_0);
    if (tick) begin
      beat <= beat + 4'd1;
      if (lane == 2'd0) begin
        angles_0 <= polar_angle;
      end
      if (lane == 2'd1) begin
        angles_1 <= polar_angle;
      end
      if (lane == 2'd2) begin
        angles_2 <= polar_angle;
      end
      if (lane == 2'd3) begin
        angles_3 <= polar_angle;
      end
      if (lane == 2'd0) begin
        logs_0 <= polar_log[6:0];
      end
      if (lane == 2'd2) begin
        logs_2 <= polar_log[6:0];
      end
      if (lane == 2'd3) begin
        logs_3 <= polar_log[6:0];
      end
    end

    // Their sizes tell whether there is a preamble.
    lines <= {1'b0, logs_2} + {1'b0, logs_3};
    total <= {1'b0, lines} + {2'd0, logs_0};

    // Their angles give its carrier and its timing.
    rough <= {angles_1[8:0], 2'd0};
    first_correction <= (angles_2 + angles_3 + HALF_TURN) - rough[9:0];
    if (narrow) begin
      turn <= {angles_1, 1'b0};
      early <= (angles_3 - angles_2) - {beat[2:0], 7'd0};
    end else begin
      turn <= rough + {first_correction[9], first_correction};
      early <= (angles_3 - angles_2) - {(beat[2:0] - LEADS_0), 7'd0};
    end
    second_correction <= angles_0 - {turn[8:0], 1'b0};
    fine <= {turn, 1'b0} + {{2{second_correction[9]}}, second_correction};
    if (rst) begin
      beat <= 4'd0;
      angles_0 <= 10'd0;
      logs_0 <= 7'd0;
      angles_1 <= 10'd0;
      angles_2 <= 10'd0;
      logs_2 <= 7'd0;
      angles_3 <= 10'd0;
      logs_3 <= 7'd0;
    end
  end

  sun_fsk_rx_sun_switched_correlations u_correlations (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .narrow(narrow),
    .angle(angle),
    .weight(weight),
    .beat(beat),
    .re_0(correlations_re_0),
    .re_1(correlations_re_1),
    .re_2(correlations_re_2),
    .re_3(correlations_re_3),
    .im_0(correlations_im_0),
    .im_1(correlations_im_1),
    .im_2(correlations_im_2),
    .im_3(correlations_im_3)
  );

  sun_fsk_rx_sun_switched_polar_1 u_polar (
    .clk(clk),
    .re(re),
    .im(im),
    .angle(polar_angle),
    .log(polar_log)
  );

  wire unused = &{1'b0, polar_log[7]};
endmodule

// Turns a sample on to the positive real axis, and sums the turns.
module sun_fsk_rx_sun_switched_polar_1 (
  input  wire clk,
  input  wire [13:0] re,
  input  wire [13:0] im,
  output wire [9:0] angle,
  output wire [7:0] log  // In eighths of an octave.
);
  localparam [9:0] ARCTANGENTS_0 = 10'd128;
  localparam [9:0] ARCTANGENTS_1 = 10'd76;
  localparam [9:0] ARCTANGENTS_2 = 10'd40;
  localparam [9:0] ARCTANGENTS_3 = 10'd20;
  localparam [9:0] ARCTANGENTS_4 = 10'd10;
  localparam [9:0] ARCTANGENTS_5 = 10'd5;
  localparam [9:0] ARCTANGENTS_6 = 10'd3;
  localparam [9:0] HALF_TURN = 10'd512;
  localparam [4:0] PLACES_3 = 5'd3;
  localparam [4:0] PLACES_4 = 5'd4;
  localparam [4:0] PLACES_5 = 5'd5;
  localparam [4:0] PLACES_6 = 5'd6;
  localparam [4:0] PLACES_7 = 5'd7;
  localparam [4:0] PLACES_8 = 5'd8;
  localparam [4:0] PLACES_9 = 5'd9;
  localparam [4:0] PLACES_10 = 5'd10;
  localparam [4:0] PLACES_11 = 5'd11;
  localparam [4:0] PLACES_12 = 5'd12;
  localparam [4:0] PLACES_13 = 5'd13;

  reg  [14:0] x_0;
  reg  [14:0] x_1;
  reg  [14:0] x_2;
  reg  [14:0] x_3;
  reg  [14:0] x_4;
  reg  [14:0] x_5;
  reg  [14:0] x_6;
  reg  [14:0] x_7;
  reg  [14:0] y_0;
  reg  [14:0] y_1;
  reg  [14:0] y_2;
  reg  [14:0] y_3;
  reg  [14:0] y_4;
  reg  [14:0] y_5;
  reg  [14:0] y_6;
  reg  [9:0] angles_0;
  reg  [9:0] angles_1;
  reg  [9:0] angles_2;
  reg  [9:0] angles_3;
  reg  [9:0] angles_4;
  reg  [9:0] angles_5;
  reg  [9:0] angles_6;
  reg  [9:0] angles_7;
  reg  [4:0] top;  // The place of the size's highest one.
  reg  [7:0] found;

  assign angle = angles_7;
  assign log = found;

  wire [17:0] x_7_down_by_top = $signed({x_7, 3'd0}) >>> top;

  always @(posedge clk) begin
    if (re[13]) begin
      x_0 <= 15'd0 - {re[13], re};
      y_0 <= 15'd0 - {im[13], im};
      angles_0 <= HALF_TURN;
    end else begin
      x_0 <= {re[13], re};
      y_0 <= {im[13], im};
      angles_0 <= 10'd0;
    end
    if (y_0[14]) begin
      x_1 <= x_0 - y_0;
      y_1 <= y_0 + x_0;
      angles_1 <= angles_0 - ARCTANGENTS_0;
    end else begin
      x_1 <= x_0 + y_0;
      y_1 <= y_0 - x_0;
      angles_1 <= angles_0 + ARCTANGENTS_0;
    end
    if (y_1[14]) begin
      x_2 <= x_1 - {y_1[14], y_1[14:1]};
      y_2 <= y_1 + {x_1[14], x_1[14:1]};
      angles_2 <= angles_1 - ARCTANGENTS_1;
    end else begin
      x_2 <= x_1 + {y_1[14], y_1[14:1]};
      y_2 <= y_1 - {x_1[14], x_1[14:1]};
      angles_2 <= angles_1 + ARCTANGENTS_1;
    end
    if (y_2[14]) begin
      x_3 <= x_2 - {{2{y_2[14]}}, y_2[14:2]};
      y_3 <= y_2 + {{2{x_2[14]}}, x_2[14:2]};
      angles_3 <= angles_2 - ARCTANGENTS_2;
    end else begin
      x_3 <= x_2 + {{2{y_2[14]}}, y_2[14:2]};
      y_3 <= y_2 - {{2{x_2[14]}}, x_2[14:2]};
      angles_3 <= angles_2 + ARCTANGENTS_2;
    end
    if (y_3[14]) begin
      x_4 <= x_3 - {{3{y_3[14]}}, y_3[14:3]};
      y_4 <= y_3 + {{3{x_3[14]}}, x_3[14:3]};
      angles_4 <= angles_3 - ARCTANGENTS_3;
    end else begin
      x_4 <= x_3 + {{3{y_3[14]}}, y_3[14:3]};
      y_4 <= y_3 - {{3{x_3[14]}}, x_3[14:3]};
      angles_4 <= angles_3 + ARCTANGENTS_3;
    end
    if (y_4[14]) begin
      x_5 <= x_4 - {{4{y_4[14]}}, y_4[14:4]};
      y_5 <= y_4 + {{4{x_4[14]}}, x_4[14:4]};
      angles_5 <= angles_4 - ARCTANGENTS_4;
    end else begin
      x_5 <= x_4 + {{4{y_4[14]}}, y_4[14:4]};
      y_5 <= y_4 - {{4{x_4[14]}}, x_4[14:4]};
      angles_5 <= angles_4 + ARCTANGENTS_4;
    end
    if (y_5[14]) begin
      x_6 <= x_5 - {{5{y_5[14]}}, y_5[14:5]};
      y_6 <= y_5 + {{5{x_5[14]}}, x_5[14:5]};
      angles_6 <= angles_5 - ARCTANGENTS_5;
    end else begin
      x_6 <= x_5 + {{5{y_5[14]}}, y_5[14:5]};
      y_6 <= y_5 - {{5{x_5[14]}}, x_5[14:5]};
      angles_6 <= angles_5 + ARCTANGENTS_5;
    end
    if (y_6[14]) begin
      x_7 <= x_6 - {{6{y_6[14]}}, y_6[14:6]};
      angles_7 <= angles_6 - ARCTANGENTS_6;
    end else begin
      x_7 <= x_6 + {{6{y_6[14]}}, y_6[14:6]};
      angles_7 <= angles_6 + ARCTANGENTS_6;
    end
    top <= 5'd0;
    if (x_7[3]) begin
      top <= PLACES_3;
    end
    if (x_7[4]) begin
      top <= PLACES_4;
    end
    if (x_7[5]) begin
      top <= PLACES_5;
    end
    if (x_7[6]) begin
      top <= PLACES_6;
    end
    if (x_7[7]) begin
      top <= PLACES_7;
    end
    if (x_7[8]) begin
      top <= PLACES_8;
    end
    if (x_7[9]) begin
      top <= PLACES_9;
    end
    if (x_7[10]) begin
      top <= PLACES_10;
    end
    if (x_7[11]) begin
      top <= PLACES_11;
    end
    if (x_7[12]) begin
      top <= PLACES_12;
    end
    if (x_7[13]) begin
      top <= PLACES_13;
    end
    if (|top) begin
      found <= {top, x_7_down_by_top[2:0]};
    end else begin
      found <= 8'd0;
    end
  end

  wire unused = &{1'b0, y_6[5:0], x_7_down_by_top[17:3]};
endmodule

// Fading sums of the phase's turn over three lags.
module sun_fsk_rx_sun_switched_correlations (
  input  wire clk,
  input  wire rst,
  input  wire tick,        // Takes `angle` and `weight`.
  input  wire narrow,      // Doubles the two shorter lags.
  input  wire [9:0] angle,
  input  wire [3:0] weight,
  input  wire [3:0] beat,  // The tick of the preamble's period.
  output wire [13:0] re_0,
  output wire [13:0] re_1,
  output wire [13:0] re_2,
  output wire [13:0] re_3,
  output wire [13:0] im_0,
  output wire [13:0] im_1,
  output wire [13:0] im_2,
  output wire [13:0] im_3
);
  localparam [4:0] MOST_WEIGHT = 5'd7;

  reg  [9:0] angles_0;   // The latest ticks, newest first.
  reg  [9:0] angles_1;
  reg  [9:0] angles_2;
  reg  [9:0] angles_3;
  reg  [9:0] angles_4;
  reg  [9:0] angles_5;
  reg  [9:0] angles_6;
  reg  [9:0] angles_7;
  reg  [9:0] angles_8;
  reg  [9:0] angles_9;
  reg  [9:0] angles_10;
  reg  [9:0] angles_11;
  reg  [9:0] angles_12;
  reg  [9:0] angles_13;
  reg  [9:0] angles_14;
  reg  [9:0] angles_15;
  reg  [3:0] weights_0;
  reg  [3:0] weights_1;
  reg  [3:0] weights_2;
  reg  [3:0] weights_3;
  reg  [3:0] weights_4;
  reg  [3:0] weights_5;
  reg  [3:0] weights_6;
  reg  [3:0] weights_7;
  reg  [3:0] weights_8;
  reg  [3:0] weights_9;
  reg  [3:0] weights_10;
  reg  [3:0] weights_11;
  reg  [3:0] weights_12;
  reg  [3:0] weights_13;
  reg  [3:0] weights_14;
  reg  [3:0] weights_15;
  reg  [9:0] turns_0;    // For each lag.
  reg  [9:0] turns_1;
  reg  [9:0] turns_2;
  reg  [3:0] partners_0;
  reg  [3:0] partners_1;
  reg  [3:0] partners_2;
  reg  [4:0] products_0;
  reg  [4:0] products_1;
  reg  [4:0] products_2;
  wire [2:0] joint_0;
  wire [2:0] joint_1;
  wire [2:0] joint_2;
  reg  [13:0] reals_0;
  reg  [13:0] reals_1;
  reg  [13:0] reals_2;
  reg  [13:0] reals_3;
  reg  [13:0] imaginaries_0;
  reg  [13:0] imaginaries_1;
  reg  [13:0] imaginaries_2;
  reg  [13:0] imaginaries_3;
  wire [7:0] phasors_re_0;
  wire [7:0] phasors_re_1;
  wire [7:0] phasors_re_2;
  wire [7:0] phasors_re_3;
  wire [7:0] phasors_im_0;
  wire [7:0] phasors_im_1;
  wire [7:0] phasors_im_2;
  wire [7:0] phasors_im_3;

  assign joint_0 = (products_0 > MOST_WEIGHT) ? MOST_WEIGHT[2:0] : products_0[2:0];
  assign joint_1 = (products_1 > MOST_WEIGHT) ? MOST_WEIGHT[2:0] : products_1[2:0];
  assign joint_2 = (products_2 > MOST_WEIGHT) ? MOST_WEIGHT[2:0] : products_2[2:0];
  assign re_0 = reals_0;
  assign im_0 = imaginaries_0;
  assign re_1 = reals_1;
  assign im_1 = imaginaries_1;
  assign re_2 = reals_2;
  assign im_2 = imaginaries_2;
  assign re_3 = reals_3;
  assign im_3 = imaginaries_3;

  wire [7:0] weight_times_partners_0 = weight * partners_0;
  wire [7:0] weight_times_partners_0_plus_4 = weight_times_partners_0 + 8'd4;
  wire [7:0] weight_times_partners_1 = weight * partners_1;
  wire [7:0] weight_times_partners_1_plus_4 = weight_times_partners_1 + 8'd4;
  wire [7:0] weight_times_partners_2 = weight * partners_2;
  wire [7:0] weight_times_partners_2_plus_4 = weight_times_partners_2 + 8'd4;

  always @(posedge clk) begin
    if (narrow) begin
      turns_0 <= angle - angles_15;
      partners_0 <= weights_15;
    end else begin
      turns_0 <= angle - angles_15;
      partners_0 <= weights_15;
    end
    products_0 <= weight_times_partners_0_plus_4[7:3];
    if (narrow) begin
      turns_1 <= angle - angles_3;
      partners_1 <= weights_3;
    end else begin
      turns_1 <= angle - angles_1;
      partners_1 <= weights_1;
    end
    products_1 <= weight_times_partners_1_plus_4[7:3];
    if (narrow) begin
      turns_2 <= angle - angles_7;
      partners_2 <= weights_7;
    end else begin
      turns_2 <= angle - angles_3;
      partners_2 <= weights_3;
    end
    products_2 <= weight_times_partners_2_plus_4[7:3];
    if (rst) begin
      reals_0 <= 14'd0;
      imaginaries_0 <= 14'd0;
      reals_1 <= 14'd0;
      imaginaries_1 <= 14'd0;
      reals_2 <= 14'd0;
      imaginaries_2 <= 14'd0;
      reals_3 <= 14'd0;
      imaginaries_3 <= 14'd0;
    end else if (tick) begin
      reals_0 <= (reals_0 + {{6{phasors_re_0[7]}}, phasors_re_0}) - {{7{reals_0[13]}},
          reals_0[13:7]};
      imaginaries_0 <= (imaginaries_0 + {{6{phasors_im_0[7]}}, phasors_im_0}) -
          {{7{imaginaries_0[13]}}, imaginaries_0[13:7]};
      reals_1 <= (reals_1 + {{6{phasors_re_1[7]}}, phasors_re_1}) - {{7{reals_1[13]}},
          reals_1[13:7]};
      imaginaries_1 <= (imaginaries_1 + {{6{phasors_im_1[7]}}, phasors_im_1}) -
          {{7{imaginaries_1[13]}}, imaginaries_1[13:7]};
      reals_2 <= (reals_2 + {{6{phasors_re_2[7]}}, phasors_re_2}) - {{7{reals_2[13]}},
          reals_2[13:7]};
      imaginaries_2 <= (imaginaries_2 + {{6{phasors_im_2[7]}}, phasors_im_2}) -
          {{7{imaginaries_2[13]}}, imaginaries_2[13:7]};
      reals_3 <= (reals_3 + {{6{phasors_re_3[7]}}, phasors_re_3}) - {{7{reals_3[13]}},
          reals_3[13:7]};
      imaginaries_3 <= (imaginaries_3 + {{6{phasors_im_3[7]}}, phasors_im_3}) -
          {{7{imaginaries_3[13]}}, imaginaries_3[13:7]};
    end
    if (tick) begin
      angles_0 <= angle;
      weights_0 <= weight;
      angles_1 <= angles_0;
      weights_1 <= weights_0;
      angles_2 <= angles_1;
      weights_2 <= weights_1;
      angles_3 <= angles_2;
      weights_3 <= weights_2;
      angles_4 <= angles_3;
      weights_4 <= weights_3;
      angles_5 <= angles_4;
      weights_5 <= weights_4;
      angles_6 <= angles_5;
      weights_6 <= weights_5;
      angles_7 <= angles_6;
      weights_7 <= weights_6;
      angles_8 <= angles_7;
      weights_8 <= weights_7;
      angles_9 <= angles_8;
      weights_9 <= weights_8;
      angles_10 <= angles_9;
      weights_10 <= weights_9;
      angles_11 <= angles_10;
      weights_11 <= weights_10;
      angles_12 <= angles_11;
      weights_12 <= weights_11;
      angles_13 <= angles_12;
      weights_13 <= weights_12;
      angles_14 <= angles_13;
      weights_14 <= weights_13;
      angles_15 <= angles_14;
      weights_15 <= weights_14;
    end
    if (rst) begin
      weights_0 <= 4'd0;
      weights_1 <= 4'd0;
      weights_2 <= 4'd0;
      weights_3 <= 4'd0;
      weights_4 <= 4'd0;
      weights_5 <= 4'd0;
      weights_6 <= 4'd0;
      weights_7 <= 4'd0;
      weights_8 <= 4'd0;
      weights_9 <= 4'd0;
      weights_10 <= 4'd0;
      weights_11 <= 4'd0;
      weights_12 <= 4'd0;
      weights_13 <= 4'd0;
      weights_14 <= 4'd0;
      weights_15 <= 4'd0;
    end
  end

  sun_fsk_rx_sun_switched_phasors u_phasors (
    .clk(clk),
    .rst(rst),
    .angles_0(turns_0),
    .angles_1(turns_1),
    .angles_2(turns_2 - {beat, 6'd0}),
    .angles_3(turns_2 + {beat, 6'd0}),
    .weights_0({1'b0, joint_0}),
    .weights_1({1'b0, joint_1}),
    .weights_2({1'b0, joint_2}),
    .weights_3({1'b0, joint_2}),
    .re_0(phasors_re_0),
    .re_1(phasors_re_1),
    .re_2(phasors_re_2),
    .re_3(phasors_re_3),
    .im_0(phasors_im_0),
    .im_1(phasors_im_1),
    .im_2(phasors_im_2),
    .im_3(phasors_im_3)
  );

  wire unused = &{1'b0, weight_times_partners_0_plus_4[2:0], weight_times_partners_1_plus_4[2:0],
      weight_times_partners_2_plus_4[2:0]};
endmodule

// Each lane's cosine and sine, times its weight.
module sun_fsk_rx_sun_switched_phasors (
  input  wire clk,
  input  wire rst,
  input  wire [9:0] angles_0,
  input  wire [9:0] angles_1,
  input  wire [9:0] angles_2,
  input  wire [9:0] angles_3,
  input  wire [3:0] weights_0,
  input  wire [3:0] weights_1,
  input  wire [3:0] weights_2,
  input  wire [3:0] weights_3,
  output wire [7:0] re_0,
  output wire [7:0] re_1,
  output wire [7:0] re_2,
  output wire [7:0] re_3,
  output wire [7:0] im_0,
  output wire [7:0] im_1,
  output wire [7:0] im_2,
  output wire [7:0] im_3
);
  reg  [1:0] lane;  // The lane that enters, and the one that leaves.
  wire [1:0] done;
  reg  [5:0] sector;
  reg  [3:0] early_weight;
  reg  [3:0] late_weight;
  reg  [5:0] cosine;
  reg  [5:0] sine;
  reg  [7:0] reals_0;
  reg  [7:0] reals_1;
  reg  [7:0] reals_2;
  reg  [7:0] reals_3;
  reg  [7:0] imaginaries_0;
  reg  [7:0] imaginaries_1;
  reg  [7:0] imaginaries_2;
  reg  [7:0] imaginaries_3;

  function [5:0] cosines_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd2: cosines_table = 6'd30;
      6'd3: cosines_table = 6'd29;
      6'd4: cosines_table = 6'd28;
      6'd5: cosines_table = 6'd27;
      6'd6: cosines_table = 6'd25;
      6'd7: cosines_table = 6'd23;
      6'd8: cosines_table = 6'd21;
      6'd9: cosines_table = 6'd18;
      6'd10: cosines_table = 6'd16;
      6'd11: cosines_table = 6'd13;
      6'd12: cosines_table = 6'd10;
      6'd13: cosines_table = 6'd8;
      6'd14: cosines_table = 6'd5;
      6'd15: cosines_table = 6'd2;
      6'd16: cosines_table = 6'd62;
      6'd17: cosines_table = 6'd59;
      6'd18: cosines_table = 6'd56;
      6'd19: cosines_table = 6'd54;
      6'd20: cosines_table = 6'd51;
      6'd21: cosines_table = 6'd48;
      6'd22: cosines_table = 6'd46;
      6'd23: cosines_table = 6'd43;
      6'd24: cosines_table = 6'd41;
      6'd25: cosines_table = 6'd39;
      6'd26: cosines_table = 6'd37;
      6'd27: cosines_table = 6'd36;
      6'd28: cosines_table = 6'd35;
      6'd29: cosines_table = 6'd34;
      6'd30: cosines_table = 6'd33;
      6'd31: cosines_table = 6'd33;
      6'd32: cosines_table = 6'd33;
      6'd33: cosines_table = 6'd33;
      6'd34: cosines_table = 6'd34;
      6'd35: cosines_table = 6'd35;
      6'd36: cosines_table = 6'd36;
      6'd37: cosines_table = 6'd37;
      6'd38: cosines_table = 6'd39;
      6'd39: cosines_table = 6'd41;
      6'd40: cosines_table = 6'd43;
      6'd41: cosines_table = 6'd46;
      6'd42: cosines_table = 6'd48;
      6'd43: cosines_table = 6'd51;
      6'd44: cosines_table = 6'd54;
      6'd45: cosines_table = 6'd56;
      6'd46: cosines_table = 6'd59;
      6'd47: cosines_table = 6'd62;
      6'd48: cosines_table = 6'd2;
      6'd49: cosines_table = 6'd5;
      6'd50: cosines_table = 6'd8;
      6'd51: cosines_table = 6'd10;
      6'd52: cosines_table = 6'd13;
      6'd53: cosines_table = 6'd16;
      6'd54: cosines_table = 6'd18;
      6'd55: cosines_table = 6'd21;
      6'd56: cosines_table = 6'd23;
      6'd57: cosines_table = 6'd25;
      6'd58: cosines_table = 6'd27;
      6'd59: cosines_table = 6'd28;
      6'd60: cosines_table = 6'd29;
      6'd61: cosines_table = 6'd30;
      default: cosines_table = 6'd31;
    endcase
  endfunction

  function [5:0] sines_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd0: sines_table = 6'd2;
      6'd1: sines_table = 6'd5;
      6'd2: sines_table = 6'd8;
      6'd3: sines_table = 6'd10;
      6'd4: sines_table = 6'd13;
      6'd5: sines_table = 6'd16;
      6'd6: sines_table = 6'd18;
      6'd7: sines_table = 6'd21;
      6'd8: sines_table = 6'd23;
      6'd9: sines_table = 6'd25;
      6'd10: sines_table = 6'd27;
      6'd11: sines_table = 6'd28;
      6'd12: sines_table = 6'd29;
      6'd13: sines_table = 6'd30;
      6'd14: sines_table = 6'd31;
      6'd15: sines_table = 6'd31;
      6'd16: sines_table = 6'd31;
      6'd17: sines_table = 6'd31;
      6'd18: sines_table = 6'd30;
      6'd19: sines_table = 6'd29;
      6'd20: sines_table = 6'd28;
      6'd21: sines_table = 6'd27;
      6'd22: sines_table = 6'd25;
      6'd23: sines_table = 6'd23;
      6'd24: sines_table = 6'd21;
      6'd25: sines_table = 6'd18;
      6'd26: sines_table = 6'd16;
      6'd27: sines_table = 6'd13;
      6'd28: sines_table = 6'd10;
      6'd29: sines_table = 6'd8;
      6'd30: sines_table = 6'd5;
      6'd31: sines_table = 6'd2;
      6'd32: sines_table = 6'd62;
      6'd33: sines_table = 6'd59;
      6'd34: sines_table = 6'd56;
      6'd35: sines_table = 6'd54;
      6'd36: sines_table = 6'd51;
      6'd37: sines_table = 6'd48;
      6'd38: sines_table = 6'd46;
      6'd39: sines_table = 6'd43;
      6'd40: sines_table = 6'd41;
      6'd41: sines_table = 6'd39;
      6'd42: sines_table = 6'd37;
      6'd43: sines_table = 6'd36;
      6'd44: sines_table = 6'd35;
      6'd45: sines_table = 6'd34;
      6'd50: sines_table = 6'd34;
      6'd51: sines_table = 6'd35;
      6'd52: sines_table = 6'd36;
      6'd53: sines_table = 6'd37;
      6'd54: sines_table = 6'd39;
      6'd55: sines_table = 6'd41;
      6'd56: sines_table = 6'd43;
      6'd57: sines_table = 6'd46;
      6'd58: sines_table = 6'd48;
      6'd59: sines_table = 6'd51;
      6'd60: sines_table = 6'd54;
      6'd61: sines_table = 6'd56;
      6'd62: sines_table = 6'd59;
      6'd63: sines_table = 6'd62;
      default: sines_table = 6'd33;
    endcase
  endfunction

  assign done = lane ^ 2'd2;
  assign re_0 = reals_0;
  assign im_0 = imaginaries_0;
  assign re_1 = reals_1;
  assign im_1 = imaginaries_1;
  assign re_2 = reals_2;
  assign im_2 = imaginaries_2;
  assign re_3 = reals_3;
  assign im_3 = imaginaries_3;

  wire [10:0] cosine_times_late_weight = $signed(cosine) * $signed({1'b0, late_weight});
  wire [10:0] sine_times_late_weight = $signed(sine) * $signed({1'b0, late_weight});

  always @(posedge clk) begin
    lane <= lane + 2'd1;
    sector <= lane[1] ? (lane[0] ? angles_3[9:4] : angles_2[9:4]) : (lane[0] ? angles_1[9:4] :
        angles_0[9:4]);
    early_weight <= lane[1] ? (lane[0] ? weights_3 : weights_2) : (lane[0] ? weights_1 : weights_0);
    cosine <= cosines_table(sector);
    sine <= sines_table(sector);
    late_weight <= early_weight;

    // Angles have no reset, so one without a weight may be unknown.
    if (|late_weight) begin
      if (done == 2'd0) begin
        reals_0 <= cosine_times_late_weight[9:2];
      end
      if (done == 2'd1) begin
        reals_1 <= cosine_times_late_weight[9:2];
      end
      if (done == 2'd2) begin
        reals_2 <= cosine_times_late_weight[9:2];
      end
      if (done == 2'd3) begin
        reals_3 <= cosine_times_late_weight[9:2];
      end
      if (done == 2'd0) begin
        imaginaries_0 <= sine_times_late_weight[9:2];
      end
      if (done == 2'd1) begin
        imaginaries_1 <= sine_times_late_weight[9:2];
      end
      if (done == 2'd2) begin
        imaginaries_2 <= sine_times_late_weight[9:2];
      end
      if (done == 2'd3) begin
        imaginaries_3 <= sine_times_late_weight[9:2];
      end
    end else begin
      if (done == 2'd0) begin
        reals_0 <= 8'd0;
      end
      if (done == 2'd1) begin
        reals_1 <= 8'd0;
      end
      if (done == 2'd2) begin
        reals_2 <= 8'd0;
      end
      if (done == 2'd3) begin
        reals_3 <= 8'd0;
      end
      if (done == 2'd0) begin
        imaginaries_0 <= 8'd0;
      end
      if (done == 2'd1) begin
        imaginaries_1 <= 8'd0;
      end
      if (done == 2'd2) begin
        imaginaries_2 <= 8'd0;
      end
      if (done == 2'd3) begin
        imaginaries_3 <= 8'd0;
      end
    end
    if (rst) begin
      lane <= 2'd0;
    end
  end

  wire unused = &{1'b0, angles_0[3:0], angles_1[3:0], angles_2[3:0], angles_3[3:0],
      cosine_times_late_weight[1:0], cosine_times_late_weight[10], sine_times_late_weight[1:0],
      sine_times_late_weight[10]};
endmodule

// Weighs each tick against a slow mean of the level. A quick one shows steps.
module sun_fsk_rx_sun_switched_level (
  input  wire clk,
  input  wire rst,
  input  wire tick,              // High eight times in a symbol.
  input  wire [23:0] centred_0,  // I and Q.
  input  wire [23:0] centred_1,
  output wire [9:0] angle,
  output wire [3:0] weight,      // 6 at the mean level, and 0 in silence.
  output wire [7:0] mean,        // In eighths of an octave.
  output wire has_stepped        // The level has just risen or fallen.
);
  localparam [8:0] FAINTEST = -9'd20;
  localparam [8:0] LEVEL_STEP = 9'd9;
  localparam [8:0] TOP_RANK = 9'd31;

  reg  [9:0] early_angle;  // The tick before its weight is known, and after.
  reg  [9:0] late_angle;   // The tick before its weight is known, and after.
  reg  [7:0] log;
  reg  [3:0] late_weight;
  reg  [11:0] quick;
  reg  [13:0] slow;
  reg  [8:0] rise;
  reg  [8:0] gap;
  reg  [4:0] rank;
  reg  stepped;
  wire [9:0] polar_angle;
  wire [7:0] polar_log;

  function [3:0] weights_table(input [4:0] index);
    (* rom_style = "logic" *) case (index)
      5'd0: weights_table = 4'd1;
      5'd1: weights_table = 4'd1;
      5'd2: weights_table = 4'd1;
      5'd3: weights_table = 4'd1;
      5'd10: weights_table = 4'd3;
      5'd11: weights_table = 4'd3;
      5'd12: weights_table = 4'd3;
      5'd13: weights_table = 4'd3;
      5'd14: weights_table = 4'd4;
      5'd15: weights_table = 4'd4;
      5'd16: weights_table = 4'd4;
      5'd17: weights_table = 4'd5;
      5'd18: weights_table = 4'd5;
      5'd19: weights_table = 4'd6;
      5'd20: weights_table = 4'd6;
      5'd21: weights_table = 4'd7;
      5'd22: weights_table = 4'd7;
      5'd23: weights_table = 4'd8;
      5'd24: weights_table = 4'd8;
      5'd25: weights_table = 4'd9;
      5'd26: weights_table = 4'd10;
      5'd27: weights_table = 4'd11;
      5'd28: weights_table = 4'd12;
      5'd29: weights_table = 4'd13;
      5'd30: weights_table = 4'd14;
      5'd31: weights_table = 4'd15;
      default: weights_table = 4'd2;
    endcase
  endfunction

  assign mean = slow[13:6];
  assign has_stepped = stepped;
  assign angle = late_angle;
  assign weight = late_weight;

  always @(posedge clk) begin
    rise <= ({1'b0, log} - {1'b0, mean}) - FAINTEST;
    if (rise[8]) begin
      rank <= 5'd0;
    end else if ($signed(rise) > $signed(TOP_RANK)) begin
      rank <= TOP_RANK[4:0];
    end else begin
      rank <= rise[4:0];
    end
    gap <= {1'b0, quick[11:4]} - {1'b0, mean};
    stepped <= ($signed(gap) >= $signed(LEVEL_STEP)) | ($signed(gap) <= $signed(9'd503));
    if (tick) begin
      early_angle <= polar_angle;
      log <= polar_log;
      late_angle <= early_angle;
      if (|log) begin
        late_weight <= weights_table(rank);
      end else begin
        late_weight <= 4'd0;
      end
      quick <= (quick + {4'd0, log}) - {4'd0, quick[11:4]};
      slow <= (slow + {6'd0, log}) - {6'd0, mean};
    end
    if (rst) begin
      log <= 8'd0;
      late_weight <= 4'd0;
      quick <= 12'd0;
      slow <= 14'd0;
    end
  end

  sun_fsk_rx_sun_switched_polar u_polar (
    .clk(clk),
    .re(centred_0),
    .im(centred_1),
    .angle(polar_angle),
    .log(polar_log)
  );
endmodule

// Turns a sample on to the positive real axis, and sums the turns.
module sun_fsk_rx_sun_switched_polar (
  input  wire clk,
  input  wire [23:0] re,
  input  wire [23:0] im,
  output wire [9:0] angle,
  output wire [7:0] log  // In eighths of an octave.
);
  localparam [9:0] ARCTANGENTS_0 = 10'd128;
  localparam [9:0] ARCTANGENTS_1 = 10'd76;
  localparam [9:0] ARCTANGENTS_2 = 10'd40;
  localparam [9:0] ARCTANGENTS_3 = 10'd20;
  localparam [9:0] ARCTANGENTS_4 = 10'd10;
  localparam [9:0] ARCTANGENTS_5 = 10'd5;
  localparam [9:0] ARCTANGENTS_6 = 10'd3;
  localparam [9:0] HALF_TURN = 10'd512;
  localparam [4:0] PLACES_3 = 5'd3;
  localparam [4:0] PLACES_4 = 5'd4;
  localparam [4:0] PLACES_5 = 5'd5;
  localparam [4:0] PLACES_6 = 5'd6;
  localparam [4:0] PLACES_7 = 5'd7;
  localparam [4:0] PLACES_8 = 5'd8;
  localparam [4:0] PLACES_9 = 5'd9;
  localparam [4:0] PLACES_10 = 5'd10;
  localparam [4:0] PLACES_11 = 5'd11;
  localparam [4:0] PLACES_12 = 5'd12;
  localparam [4:0] PLACES_13 = 5'd13;
  localparam [4:0] PLACES_14 = 5'd14;
  localparam [4:0] PLACES_15 = 5'd15;
  localparam [4:0] PLACES_16 = 5'd16;
  localparam [4:0] PLACES_17 = 5'd17;
  localparam [4:0] PLACES_18 = 5'd18;
  localparam [4:0] PLACES_19 = 5'd19;
  localparam [4:0] PLACES_20 = 5'd20;
  localparam [4:0] PLACES_21 = 5'd21;
  localparam [4:0] PLACES_22 = 5'd22;
  localparam [4:0] PLACES_23 = 5'd23;

  reg  [24:0] x_0;
  reg  [24:0] x_1;
  reg  [24:0] x_2;
  reg  [24:0] x_3;
  reg  [24:0] x_4;
  reg  [24:0] x_5;
  reg  [24:0] x_6;
  reg  [24:0] x_7;
  reg  [24:0] y_0;
  reg  [24:0] y_1;
  reg  [24:0] y_2;
  reg  [24:0] y_3;
  reg  [24:0] y_4;
  reg  [24:0] y_5;
  reg  [24:0] y_6;
  reg  [9:0] angles_0;
  reg  [9:0] angles_1;
  reg  [9:0] angles_2;
  reg  [9:0] angles_3;
  reg  [9:0] angles_4;
  reg  [9:0] angles_5;
  reg  [9:0] angles_6;
  reg  [9:0] angles_7;
  reg  [4:0] top;  // The place of the size's highest one.
  reg  [7:0] found;

  assign angle = angles_7;
  assign log = found;

  wire [27:0] x_7_down_by_top = $signed({x_7, 3'd0}) >>> top;

  always @(posedge clk) begin
    if (re[23]) begin
      x_0 <= 25'd0 - {re[23], re};
      y_0 <= 25'd0 - {im[23], im};
      angles_0 <= HALF_TURN;
    end else begin
      x_0 <= {re[23], re};
      y_0 <= {im[23], im};
      angles_0 <= 10'd0;
    end
    if (y_0[24]) begin
      x_1 <= x_0 - y_0;
      y_1 <= y_0 + x_0;
      angles_1 <= angles_0 - ARCTANGENTS_0;
    end else begin
      x_1 <= x_0 + y_0;
      y_1 <= y_0 - x_0;
      angles_1 <= angles_0 + ARCTANGENTS_0;
    end
    if (y_1[24]) begin
      x_2 <= x_1 - {y_1[24], y_1[24:1]};
      y_2 <= y_1 + {x_1[24], x_1[24:1]};
      angles_2 <= angles_1 - ARCTANGENTS_1;
    end else begin
      x_2 <= x_1 + {y_1[24], y_1[24:1]};
      y_2 <= y_1 - {x_1[24], x_1[24:1]};
      angles_2 <= angles_1 + ARCTANGENTS_1;
    end
    if (y_2[24]) begin
      x_3 <= x_2 - {{2{y_2[24]}}, y_2[24:2]};
      y_3 <= y_2 + {{2{x_2[24]}}, x_2[24:2]};
      angles_3 <= angles_2 - ARCTANGENTS_2;
    end else begin
      x_3 <= x_2 + {{2{y_2[24]}}, y_2[24:2]};
      y_3 <= y_2 - {{2{x_2[24]}}, x_2[24:2]};
      angles_3 <= angles_2 + ARCTANGENTS_2;
    end
    if (y_3[24]) begin
      x_4 <= x_3 - {{3{y_3[24]}}, y_3[24:3]};
      y_4 <= y_3 + {{3{x_3[24]}}, x_3[24:3]};
      angles_4 <= angles_3 - ARCTANGENTS_3;
    end else begin
      x_4 <= x_3 + {{3{y_3[24]}}, y_3[24:3]};
      y_4 <= y_3 - {{3{x_3[24]}}, x_3[24:3]};
      angles_4 <= angles_3 + ARCTANGENTS_3;
    end
    if (y_4[24]) begin
      x_5 <= x_4 - {{4{y_4[24]}}, y_4[24:4]};
      y_5 <= y_4 + {{4{x_4[24]}}, x_4[24:4]};
      angles_5 <= angles_4 - ARCTANGENTS_4;
    end else begin
      x_5 <= x_4 + {{4{y_4[24]}}, y_4[24:4]};
      y_5 <= y_4 - {{4{x_4[24]}}, x_4[24:4]};
      angles_5 <= angles_4 + ARCTANGENTS_4;
    end
    if (y_5[24]) begin
      x_6 <= x_5 - {{5{y_5[24]}}, y_5[24:5]};
      y_6 <= y_5 + {{5{x_5[24]}}, x_5[24:5]};
      angles_6 <= angles_5 - ARCTANGENTS_5;
    end else begin
      x_6 <= x_5 + {{5{y_5[24]}}, y_5[24:5]};
      y_6 <= y_5 - {{5{x_5[24]}}, x_5[24:5]};
      angles_6 <= angles_5 + ARCTANGENTS_5;
    end
    if (y_6[24]) begin
      x_7 <= x_6 - {{6{y_6[24]}}, y_6[24:6]};
      angles_7 <= angles_6 - ARCTANGENTS_6;
    end else begin
      x_7 <= x_6 + {{6{y_6[24]}}, y_6[24:6]};
      angles_7 <= angles_6 + ARCTANGENTS_6;
    end
    top <= 5'd0;
    if (x_7[3]) begin
      top <= PLACES_3;
    end
    if (x_7[4]) begin
      top <= PLACES_4;
    end
    if (x_7[5]) begin
      top <= PLACES_5;
    end
    if (x_7[6]) begin
      top <= PLACES_6;
    end
    if (x_7[7]) begin
      top <= PLACES_7;
    end
    if (x_7[8]) begin
      top <= PLACES_8;
    end
    if (x_7[9]) begin
      top <= PLACES_9;
    end
    if (x_7[10]) begin
      top <= PLACES_10;
    end
    if (x_7[11]) begin
      top <= PLACES_11;
    end
    if (x_7[12]) begin
      top <= PLACES_12;
    end
    if (x_7[13]) begin
      top <= PLACES_13;
    end
    if (x_7[14]) begin
      top <= PLACES_14;
    end
    if (x_7[15]) begin
      top <= PLACES_15;
    end
    if (x_7[16]) begin
      top <= PLACES_16;
    end
    if (x_7[17]) begin
      top <= PLACES_17;
    end
    if (x_7[18]) begin
      top <= PLACES_18;
    end
    if (x_7[19]) begin
      top <= PLACES_19;
    end
    if (x_7[20]) begin
      top <= PLACES_20;
    end
    if (x_7[21]) begin
      top <= PLACES_21;
    end
    if (x_7[22]) begin
      top <= PLACES_22;
    end
    if (x_7[23]) begin
      top <= PLACES_23;
    end
    if (|top) begin
      found <= {top, x_7_down_by_top[2:0]};
    end else begin
      found <= 8'd0;
    end
  end

  wire unused = &{1'b0, y_6[5:0], x_7_down_by_top[27:3]};
endmodule

// A lopsided block replaces the offset, unless that had settled. Others nudge it.
module sun_fsk_rx_sun_switched_centring (
  input  wire clk,
  input  wire rst,
  input  wire tick,               // High eight times in a symbol.
  input  wire may_be_preamble,
  input  wire framing,            // A frame's symbols are coming in.
  input  wire [22:0] filtered_0,  // I and Q.
  input  wire [22:0] filtered_1,
  output wire [23:0] centred_0,
  output wire [23:0] centred_1
);
  localparam [7:0] FEW = 8'd40;
  localparam [7:0] MANY = 8'd88;

  reg  [6:0] ticks;
  reg  [29:0] sums_0;
  reg  [29:0] sums_1;
  reg  [7:0] negatives_0;  // The ticks of this block at which I and Q were negative.
  reg  [7:0] negatives_1;
  wire leans_0;
  wire leans_1;
  reg  [22:0] means_0;     // Of the block before.
  reg  [22:0] means_1;
  reg  [22:0] offsets_0;
  reg  [22:0] offsets_1;
  reg  [21:0] nudges_0;    // A quarter of the way from the offset to the mean.
  reg  [21:0] nudges_1;
  reg  [23:0] results_0;
  reg  [23:0] results_1;
  reg  was_quiet;          // The block before was quiet, and it was lopsided.
  reg  was_lopsided;       // The block before was quiet, and it was lopsided.
  reg  settled;            // The last block that counted was not lopsided.
  reg  had_frame;          // A frame has spoilt this block, or the reset has.
  wire turns_over;
  wire quiet;
  wire learns;

  assign turns_over = tick & !(|ticks);
  assign quiet = !had_frame & !may_be_preamble;
  assign learns = turns_over & quiet & was_quiet;
  assign centred_0 = results_0;
  assign leans_0 = (negatives_0 >= MANY) | (negatives_0 <= FEW);
  assign centred_1 = results_1;
  assign leans_1 = (negatives_1 >= MANY) | (negatives_1 <= FEW);

  wire [23:0] means_0_minus_offsets_0 = {means_0[22], means_0} - {offsets_0[22], offsets_0};
  wire [23:0] means_1_minus_offsets_1 = {means_1[22], means_1} - {offsets_1[22], offsets_1};

  always @(posedge clk) begin
    nudges_0 <= means_0_minus_offsets_0[23:2];
    if (tick) begin
      results_0 <= {filtered_0[22], filtered_0} - {offsets_0[22], offsets_0};
      sums_0 <= sums_0 + {{7{filtered_0[22]}}, filtered_0};
      negatives_0 <= negatives_0 + {7'd0, results_0[23]};
    end
    if (turns_over) begin
      means_0 <= sums_0[29:7];
      sums_0 <= {{7{filtered_0[22]}}, filtered_0};
      negatives_0 <= {7'd0, results_0[23]};
    end
    if (learns & !was_lopsided) begin
      offsets_0 <= offsets_0 + {nudges_0[21], nudges_0};
    end else if (learns & !settled) begin
      offsets_0 <= means_0;
    end
    if (rst) begin
      offsets_0 <= 23'd0;
      results_0 <= 24'd0;
    end
    nudges_1 <= means_1_minus_offsets_1[23:2];
    if (tick) begin
      results_1 <= {filtered_1[22], filtered_1} - {offsets_1[22], offsets_1};
      sums_1 <= sums_1 + {{7{filtered_1[22]}}, filtered_1};
      negatives_1 <= negatives_1 + {7'd0, results_1[23]};
    end
    if (turns_over) begin
      means_1 <= sums_1[29:7];
      sums_1 <= {{7{filtered_1[22]}}, filtered_1};
      negatives_1 <= {7'd0, results_1[23]};
    end
    if (learns & !was_lopsided) begin
      offsets_1 <= offsets_1 + {nudges_1[21], nudges_1};
    end else if (learns & !settled) begin
      offsets_1 <= means_1;
    end
    if (rst) begin
      offsets_1 <= 23'd0;
      results_1 <= 24'd0;
    end
    if (tick) begin
      ticks <= ticks + 7'd1;
      had_frame <= framing | (had_frame & (|ticks));
    end
    if (turns_over) begin
      was_quiet <= quiet;
      was_lopsided <= leans_0 | leans_1;
    end
    if (learns) begin
      settled <= !was_lopsided;
    end
    if (rst) begin
      ticks <= 7'd0;
      had_frame <= 1'b1;
      settled <= 1'b0;
    end
  end

  wire unused = &{1'b0, means_0_minus_offsets_0[1:0], means_1_minus_offsets_1[1:0]};
endmodule

// The channel filter. Its sum is whole just in time for the next tick.
module sun_fsk_rx_sun_switched_filters (
  input  wire clk,
  input  wire rst,
  input  wire tick,    // Takes `newest`.
  input  wire narrow,  // Chooses the narrower filter.
  input  wire [18:0] newest,
  output wire [22:0] filtered
);
  localparam [3:0] PAIRS = 4'd9;

  reg  [18:0] history_0;
  reg  [18:0] history_1;
  reg  [18:0] history_2;
  reg  [18:0] history_3;
  reg  [18:0] history_4;
  reg  [18:0] history_5;
  reg  [18:0] history_6;
  reg  [18:0] history_7;
  reg  [18:0] history_8;
  reg  [18:0] history_9;
  reg  [18:0] history_10;
  reg  [18:0] history_11;
  reg  [18:0] history_12;
  reg  [18:0] history_13;
  reg  [18:0] history_14;
  reg  [18:0] history_15;
  reg  [18:0] history_16;
  reg  [18:0] history_17;
  reg  [3:0] slot;  // The pair in turn. It rests after the last, at a tap of zero.
  reg  [19:0] pair;
  reg  [8:0] tap;
  reg  [27:0] product;
  reg  [28:0] sum;
  reg  [22:0] result;

  function [8:0] narrow_taps_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: narrow_taps_table = 9'd1;
      4'd1: narrow_taps_table = 9'd3;
      4'd2: narrow_taps_table = 9'd2;
      4'd3: narrow_taps_table = 9'd504;
      4'd4: narrow_taps_table = 9'd491;
      4'd5: narrow_taps_table = 9'd498;
      4'd6: narrow_taps_table = 9'd31;
      4'd7: narrow_taps_table = 9'd101;
      4'd8: narrow_taps_table = 9'd156;
      default: narrow_taps_table = 9'd0;
    endcase
  endfunction

  function [8:0] wide_taps_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: wide_taps_table = 9'd511;
      4'd1: wide_taps_table = 9'd510;
      4'd2: wide_taps_table = 9'd5;
      4'd3: wide_taps_table = 9'd11;
      4'd4: wide_taps_table = 9'd506;
      4'd5: wide_taps_table = 9'd479;
      4'd6: wide_taps_table = 9'd501;
      4'd7: wide_taps_table = 9'd92;
      4'd8: wide_taps_table = 9'd197;
      default: wide_taps_table = 9'd0;
    endcase
  endfunction

  assign filtered = result;

  wire pair_choice = slot[2] ? (slot[1] ? (slot[0] ? history_7[18] : history_6[18]) : (slot[0] ?
      history_5[18] : history_4[18])) : (slot[1] ? (slot[0] ? history_3[18] : history_2[18]) :
      (slot[0] ? history_1[18] : history_0[18]));
  wire [18:0] pair_choice_1 = slot[2] ? (slot[1] ? (slot[0] ? history_7 : history_6) : (slot[0] ?
      history_5 : history_4)) : (slot[1] ? (slot[0] ? history_3 : history_2) : (slot[0] ? history_1
      : history_0));
  wire pair_choice_2 = slot[2] ? (slot[1] ? (slot[0] ? history_10[18] : history_11[18]) : (slot[0] ?
      history_12[18] : history_13[18])) : (slot[1] ? (slot[0] ? history_14[18] : history_15[18]) :
      (slot[0] ? history_16[18] : history_17[18]));
  wire [18:0] pair_choice_3 = slot[2] ? (slot[1] ? (slot[0] ? history_10 : history_11) : (slot[0] ?
      history_12 : history_13)) : (slot[1] ? (slot[0] ? history_14 : history_15) : (slot[0] ?
      history_16 : history_17));
  wire [28:0] pair_times_tap = $signed(pair) * $signed(tap);

  always @(posedge clk) begin
    pair <= {(slot[3] ? (slot[0] ? history_9[18] : history_8[18]) : pair_choice), (slot[3] ?
        (slot[0] ? history_9 : history_8) : pair_choice_1)} + {(slot[3] ? (slot[0] ? history_8[18] :
        history_9[18]) : pair_choice_2), (slot[3] ? (slot[0] ? history_8 : history_9) :
        pair_choice_3)};
    if (narrow) begin
      tap <= narrow_taps_table(slot);
    end else begin
      tap <= wide_taps_table(slot);
    end
    product <= pair_times_tap[27:0];
    if (slot < 4'd2) begin
      sum <= 29'd0;
    end else begin
      sum <= sum + {product[27], product};
    end
    if (slot != PAIRS) begin
      slot <= slot + 4'd1;
    end
    if (tick) begin
      slot <= 4'd0;
      result <= sum[28:6];
      history_0 <= newest;
      history_1 <= history_0;
      history_2 <= history_1;
      history_3 <= history_2;
      history_4 <= history_3;
      history_5 <= history_4;
      history_6 <= history_5;
      history_7 <= history_6;
      history_8 <= history_7;
      history_9 <= history_8;
      history_10 <= history_9;
      history_11 <= history_10;
      history_12 <= history_11;
      history_13 <= history_12;
      history_14 <= history_13;
      history_15 <= history_14;
      history_16 <= history_15;
      history_17 <= history_16;
    end
    if (rst) begin
      slot <= 4'd0;
      result <= 23'd0;
      history_0 <= 19'd0;
      history_1 <= 19'd0;
      history_2 <= 19'd0;
      history_3 <= 19'd0;
      history_4 <= 19'd0;
      history_5 <= 19'd0;
      history_6 <= 19'd0;
      history_7 <= 19'd0;
      history_8 <= 19'd0;
      history_9 <= 19'd0;
      history_10 <= 19'd0;
      history_11 <= 19'd0;
      history_12 <= 19'd0;
      history_13 <= 19'd0;
      history_14 <= 19'd0;
      history_15 <= 19'd0;
      history_16 <= 19'd0;
      history_17 <= 19'd0;
    end
  end

  wire unused = &{1'b0, pair_times_tap[28]};
endmodule

// Sums samples into ticks, with weights that depend on their times.
module sun_fsk_rx_sun_switched_decimator (
  input  wire clk,
  input  wire rst,
  input  wire take,               // Takes `sample`.
  input  wire [25:0] sample,      // I and Q.
  input  wire [7:0] moment,       // The sample's time within its tick.
  input  wire tick,               // The sample of the clock before ended a tick.
  output wire [18:0] finished_0,  // I and Q of that tick, from four clocks later.
  output wire [18:0] finished_1
);
  localparam [8:0] WHOLE = 9'd256;

  reg  [2:0] takes;       // `take` and `tick` on their way through the three stages.
  reg  [2:0] ticks;       // `take` and `tick` on their way through the three stages.
  reg  [7:0] fraction;
  reg  [7:0] rising;
  wire [7:0] square;
  reg  [8:0] falling;
  reg  [12:0] arrived_0;  // The sample in each stage.
  reg  [12:0] arrived_1;
  reg  [12:0] weighed_0;  // The sample in each stage.
  reg  [12:0] weighed_1;
  reg  [12:0] shared_0;   // The sample in each stage.
  reg  [12:0] shared_1;
  reg  [12:0] first_shares_0;
  reg  [12:0] first_shares_1;
  reg  [12:0] last_shares_0;
  reg  [12:0] last_shares_1;
  reg  [18:0] ended_0;    // The tick that has ended, the one that ends next, and the two after it.
  reg  [18:0] ended_1;
  reg  [18:0] first_0;    // The tick that has ended, the one that ends next, and the two after it.
  reg  [18:0] first_1;
  reg  [18:0] second_0;   // The tick that has ended, the one that ends next, and the two after it.
  reg  [18:0] second_1;
  reg  [18:0] third_0;    // The tick that has ended, the one that ends next, and the two after it.
  reg  [18:0] third_1;

  wire [15:0] square_product = fraction * fraction;
  assign square = square_product[15:8];
  assign finished_0 = ended_0;
  assign finished_1 = ended_1;

  wire [22:0] weighed_0_times_falling = $signed(weighed_0) * $signed({1'b0, falling});
  wire [21:0] weighed_0_times_rising = $signed(weighed_0) * $signed({1'b0, rising});
  wire [22:0] weighed_1_times_falling = $signed(weighed_1) * $signed({1'b0, falling});
  wire [21:0] weighed_1_times_rising = $signed(weighed_1) * $signed({1'b0, rising});

  always @(posedge clk) begin
    takes <= {takes[1:0], take};
    ticks <= {ticks[1:0], tick};
    fraction <= moment;
    rising <= square;
    falling <= (WHOLE - {fraction, 1'b0}) + {1'b0, square};
    arrived_0 <= sample[12:0];
    weighed_0 <= arrived_0;
    shared_0 <= weighed_0;
    first_shares_0 <= weighed_0_times_falling[20:8];
    last_shares_0 <= weighed_0_times_rising[20:8];
    if (takes[2]) begin
      first_0 <= first_0 + {{6{first_shares_0[12]}}, first_shares_0};
      second_0 <= ((second_0 + {{5{shared_0[12]}}, shared_0, 1'b0}) - {{6{first_shares_0[12]}},
          first_shares_0}) - {{6{last_shares_0[12]}}, last_shares_0};
      third_0 <= third_0 + {{6{last_shares_0[12]}}, last_shares_0};
    end
    if (ticks[2]) begin
      ended_0 <= first_0;
      first_0 <= second_0;
      second_0 <= third_0;
      third_0 <= 19'd0;
    end
    if (rst) begin
      ended_0 <= 19'd0;
      first_0 <= 19'd0;
      second_0 <= 19'd0;
      third_0 <= 19'd0;
    end
    arrived_1 <= sample[25:13];
    weighed_1 <= arrived_1;
    shared_1 <= weighed_1;
    first_shares_1 <= weighed_1_times_falling[20:8];
    last_shares_1 <= weighed_1_times_rising[20:8];
    if (takes[2]) begin
      first_1 <= first_1 + {{6{first_shares_1[12]}}, first_shares_1};
      second_1 <= ((second_1 + {{5{shared_1[12]}}, shared_1, 1'b0}) - {{6{first_shares_1[12]}},
          first_shares_1}) - {{6{last_shares_1[12]}}, last_shares_1};
      third_1 <= third_1 + {{6{last_shares_1[12]}}, last_shares_1};
    end
    if (ticks[2]) begin
      ended_1 <= first_1;
      first_1 <= second_1;
      second_1 <= third_1;
      third_1 <= 19'd0;
    end
    if (rst) begin
      ended_1 <= 19'd0;
      first_1 <= 19'd0;
      second_1 <= 19'd0;
      third_1 <= 19'd0;
      takes <= 3'd0;
      ticks <= 3'd0;
    end
  end

  wire unused = &{1'b0, square_product[7:0], weighed_0_times_falling[7:0],
      weighed_0_times_falling[22:21], weighed_0_times_rising[7:0], weighed_0_times_rising[21],
      weighed_1_times_falling[7:0], weighed_1_times_falling[22:21], weighed_1_times_rising[7:0],
      weighed_1_times_rising[21]};
endmodule

/* verilator lint_restore */
