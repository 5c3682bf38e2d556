// sun_fsk_rx_sun_switched: IEEE 802.15.4g SUN FSK receiver
// Made by chipwright 0.1.0 with `chipwright gen sun-fsk-rx --code sun-switched`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// SUN FSK receiver. It sums samples into ticks of an eighth of a symbol, and pauses after each.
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
  localparam [11:0] REPORT_BYTES = 12'd8;

  reg  [20:0] timer;
  wire [20:0] step;
  wire [21:0] later;
  wire [12:0] parts_0;
  wire [12:0] parts_1;
  reg  [17:0] sums_0;
  reg  [17:0] sums_1;
  reg  [2:0] settings;
  reg  [23:0] taken;
  reg  [3:0] pause;
  reg  tick;
  reg  reporting;
  reg  [2:0] place;
  wire [7:0] report_0;
  wire [7:0] report_3;
  wire [7:0] report_4;
  wire [7:0] report_5;
  wire [7:0] report_6;
  wire [12:0] front_swing;
  wire [7:0] front_log;
  wire meter_rough;
  wire meter_lost;
  wire [7:0] report_1;
  wire [7:0] report_2;
  wire [13:0] slicer_frequency;
  wire slicer_strobe;
  wire slicer_hard;
  wire [3:0] slicer_soft_value;
  wire slicer_found;
  wire [1:0] slicer_sfd;
  wire framer_framing;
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
  assign parts_0 = s_axis_tdata[12:0];
  assign parts_1 = s_axis_tdata[25:13];

  // The report is queued in the pause after the tick that accepts the PHR.
  assign report_0 = {4'd0, framer_flags};
  assign report_3 = slicer_frequency[13:6];
  assign report_4 = taken[7:0];
  assign report_5 = taken[15:8];
  assign report_6 = taken[23:16];

  always @(posedge clk) begin
    tick <= 1'b0;
    if (tick | rst) begin
      sums_0 <= 18'd0;
      sums_1 <= 18'd0;
    end else if (s_axis_tvalid & s_axis_tready) begin
      sums_0 <= sums_0 + {{5{parts_0[12]}}, parts_0};
      sums_1 <= sums_1 + {{5{parts_1[12]}}, parts_1};
    end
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
      reporting <= 1'b0;
    end
  end

  sun_fsk_rx_sun_switched_front u_front (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .sums({sums_1, sums_0}),
    .frequency(slicer_frequency),
    .swing(front_swing),
    .log(front_log)
  );

  sun_fsk_rx_sun_switched_meter u_meter (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .log(front_log),
    .rough(meter_rough),
    .lost(meter_lost),
    .level(report_1),
    .quality(report_2)
  );

  sun_fsk_rx_sun_switched_slicer u_slicer (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .rough(meter_rough),
    .framing(framer_framing),
    .narrow(settings[2]),
    .swing(front_swing),
    .frequency(slicer_frequency),
    .strobe(slicer_strobe),
    .hard(slicer_hard),
    .soft_value(slicer_soft_value),
    .found(slicer_found),
    .sfd(slicer_sfd)
  );

  sun_fsk_rx_sun_switched_framer u_framer (
    .clk(clk),
    .rst(rst),
    .strobe(slicer_strobe),
    .hard(slicer_hard),
    .found(slicer_found),
    .lost(meter_lost),
    .soft_value(slicer_soft_value),
    .sfd(slicer_sfd),
    .coding(settings[1:0]),
    .framing(framer_framing),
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

  wire unused = &{1'b0, s_axis_tlast};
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
  input  wire strobe,        // A symbol has been sampled.
  input  wire hard,
  input  wire found,         // A preamble and an SFD end with it.
  input  wire lost,          // The signal is absent, or its level has jumped.
  input  wire [3:0] soft_value,
  input  wire [1:0] sfd,     // The number of that SFD. Bit 0 marks a coded frame.
  input  wire [1:0] coding,  // Whether coded frames are recursive, and above that, not interleaved.
  output wire framing,       // A frame's symbols are coming in.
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
  localparam [15:0] VERDICTS_0 = 16'd16;
  localparam [15:0] VERDICTS_1 = 16'd68;

  reg  open;
  reg  settling;
  reg  accepted;
  reg  restarts;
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
  assign begins = strobe & !open & !settling & found & !lost;
  assign takes = strobe & open;
  assign opens = takes & !lost & at_verdict & is_valid;
  assign commits = strobe & settling & (&waited);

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

  wire unused = &{1'b0, gatherer_header[14:13]};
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

// Samples the symbols, follows their timing and carrier, and looks for an SFD.
module sun_fsk_rx_sun_switched_slicer (
  input  wire clk,
  input  wire rst,
  input  wire tick,          // High eight times in a symbol.
  input  wire rough,         // The envelope is unsteady, as that of noise is.
  input  wire framing,       // A frame's symbols are coming in.
  input  wire narrow,        // Doubles the soft values, for a small deviation.
  input  wire [12:0] swing,  // The phase's turn over the last symbol's time.
  output wire [13:0] frequency,
  output wire strobe,        // The outputs after it hold a symbol.
  output wire hard,
  output wire [3:0] soft_value,
  output wire found,         // A preamble and SFD number `sfd` end with this symbol.
  output wire [1:0] sfd
);
  localparam [15:0] HIGHEST = 16'h1fff;
  localparam [10:0] LIMITS_0 = 11'd96;
  localparam [10:0] LIMITS_1 = 11'd384;
  localparam [10:0] LIMITS_2 = 11'h400;
  localparam [4:0] LOCKED_SCORE = 5'd8;

  reg  [2:0] place;  // The tick of the symbol: 0 samples it, 1 steers, 2 moves the timing, and 4 is
                     // halfway on.
  reg  [12:0] latest;
  reg  [12:0] middle;
  reg  [13:0] pair;
  reg  [39:0] window;
  reg  [4:0] score;
  reg  [13:0] drift;
  reg  [13:0] tuning;
  wire differ;
  wire locked;
  reg  [15:0] pull;
  reg  [15:0] pulled;
  reg  [10:0] limit;
  reg  slips;
  wire [8:0] scaled;
  wire preamble_near;
  wire sfds_0_near;
  wire sfds_1_near;
  wire sfds_2_near;
  wire sfds_3_near;

  assign found = preamble_near & (sfds_0_near | sfds_1_near | sfds_2_near | sfds_3_near);
  assign sfd = {(sfds_2_near | sfds_3_near), (sfds_1_near | sfds_3_near)};
  assign strobe = tick & (place == 3'd1);
  assign hard = window[0];
  assign frequency = tuning;
  wire [13:0] scaled_sum = (14'd0 - {latest[12], latest}) + 14'd16;
  wire [13:0] scaled_sum_1 = (14'd0 - {latest[12], latest}) + 14'd32;
  assign scaled = narrow ? scaled_sum[13:5] : {scaled_sum_1[13], scaled_sum_1[13:6]};
  assign soft_value = ($signed(scaled) > $signed(9'd7)) ? 4'd7 : (($signed(scaled) <
      $signed(9'd505)) ? 4'd9 : scaled[3:0]);

  // Outside a preamble every pair pulls the carrier, and noise lets it sink back to the centre.
  assign differ = window[0] != window[1];
  assign locked = score >= LOCKED_SCORE;

  wire [14:0] pair_minus_tuning = {pair[13], pair} - {{4{tuning[13]}}, tuning[13:3]};
  wire [14:0] drift_minus_limit = {drift[13], drift} - {4'd0, limit};
  wire [11:0] minus_limit = 12'd0 - {1'b0, limit};
  wire [14:0] minus_limit_minus_drift = {{3{minus_limit[11]}}, minus_limit} - {drift[13], drift};

  always @(posedge clk) begin
    if (framing) begin
      limit <= LIMITS_2;
      pull <= {{6{pair[13]}}, pair[13:4]};
    end else if (locked) begin
      limit <= LIMITS_1;
      pull <= {{4{pair[13]}}, pair[13:2]};
    end else begin
      limit <= LIMITS_0;
      if (rough) begin
        pull <= {pair_minus_tuning[14], pair_minus_tuning};
      end else begin
        pull <= {{2{pair[13]}}, pair};
      end
    end
    if ((framing | locked) & !differ) begin
      pull <= 16'd0;
    end
    pulled <= {{2{tuning[13]}}, tuning} + pull;
    slips <= !drift_minus_limit[14] | !minus_limit_minus_drift[14];
    if (tick) begin
      place <= place + 3'd1;
      if (place == 3'd0) begin
        pair <= {latest[12], latest} + {swing[12], swing};
        latest <= swing;
        window <= {window[38:0], !swing[12]};
      end
      if ((place == 3'd2) & slips) begin
        drift <= 14'd0;
        if (drift[13]) begin
          place <= 3'd2;
        end else begin
          place <= 3'd4;
        end
      end
      if (place == 3'd4) begin
        middle <= swing;
      end
    end
    if (strobe) begin
      if (($signed(pulled) <= $signed(HIGHEST)) & ($signed(pulled) >= $signed(16'he000))) begin
        tuning <= pulled[13:0];
      end
      if (differ & hard) begin
        drift <= drift + {middle[12], middle};
      end else if (differ) begin
        drift <= drift - {middle[12], middle};
      end
      if (framing | (!differ & (score < 5'd2))) begin
        score <= 5'd0;
      end else if (differ) begin
        score <= score + {4'd0, !(&score)};
      end else begin
        score <= score - 5'd2;
      end
    end
    if (rst) begin
      place <= 3'd0;
      latest <= 13'd0;
      middle <= 13'd0;
      window <= 40'd0;
      score <= 5'd0;
      drift <= 14'd0;
      tuning <= 14'd0;
    end
  end

  sun_fsk_rx_sun_switched_preamble u_preamble (
    .clk(clk),
    .symbols(window[39:16]),
    .near(preamble_near)
  );

  sun_fsk_rx_sun_switched_sfds u_sfds_0 (
    .clk(clk),
    .symbols(window[15:0]),
    .near(sfds_0_near)
  );

  sun_fsk_rx_sun_switched_sfds_1 u_sfds_1 (
    .clk(clk),
    .symbols(window[15:0]),
    .near(sfds_1_near)
  );

  sun_fsk_rx_sun_switched_sfds_2 u_sfds_2 (
    .clk(clk),
    .symbols(window[15:0]),
    .near(sfds_2_near)
  );

  sun_fsk_rx_sun_switched_sfds_3 u_sfds_3 (
    .clk(clk),
    .symbols(window[15:0]),
    .near(sfds_3_near)
  );

  wire unused = &{1'b0, drift_minus_limit[13:0], minus_limit_minus_drift[13:0], scaled_sum[4:0],
      scaled_sum_1[5:0]};
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_3 (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near  // At most `most` of them differ from the pattern.
);
  localparam [4:0] MOST = 5'd2;
  localparam [15:0] PATTERN = 16'h632d;

  wire [15:0] wrong;
  reg  [4:0] counts_0;
  reg  [4:0] counts_1;
  reg  [4:0] counts_2;
  reg  [4:0] counts_3;
  wire [2:0] fours_0;
  wire [2:0] fours_1;
  wire [2:0] fours_2;
  wire [2:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign fours_0 = {1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};
  assign near = agrees;

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= counts_3 <= MOST;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_2 (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near  // At most `most` of them differ from the pattern.
);
  localparam [4:0] MOST = 5'd1;
  localparam [15:0] PATTERN = 16'h7a0e;

  wire [15:0] wrong;
  reg  [4:0] counts_0;
  reg  [4:0] counts_1;
  reg  [4:0] counts_2;
  reg  [4:0] counts_3;
  wire [2:0] fours_0;
  wire [2:0] fours_1;
  wire [2:0] fours_2;
  wire [2:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign fours_0 = {1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};
  assign near = agrees;

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= counts_3 <= MOST;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_1 (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near  // At most `most` of them differ from the pattern.
);
  localparam [4:0] MOST = 5'd2;
  localparam [15:0] PATTERN = 16'h6f4e;

  wire [15:0] wrong;
  reg  [4:0] counts_0;
  reg  [4:0] counts_1;
  reg  [4:0] counts_2;
  reg  [4:0] counts_3;
  wire [2:0] fours_0;
  wire [2:0] fours_1;
  wire [2:0] fours_2;
  wire [2:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign fours_0 = {1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};
  assign near = agrees;

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= counts_3 <= MOST;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near  // At most `most` of them differ from the pattern.
);
  localparam [4:0] MOST = 5'd1;
  localparam [15:0] PATTERN = 16'h904e;

  wire [15:0] wrong;
  reg  [4:0] counts_0;
  reg  [4:0] counts_1;
  reg  [4:0] counts_2;
  reg  [4:0] counts_3;
  wire [2:0] fours_0;
  wire [2:0] fours_1;
  wire [2:0] fours_2;
  wire [2:0] fours_3;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign fours_0 = {1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};
  assign near = agrees;

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= counts_3 <= MOST;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_preamble (
  input  wire clk,
  input  wire [23:0] symbols,
  output wire near  // At most `most` of them differ from the pattern.
);
  localparam [4:0] MOST = 5'd3;
  localparam [23:0] PATTERN = 24'h555555;

  wire [23:0] wrong;
  reg  [4:0] counts_0;
  reg  [4:0] counts_1;
  reg  [4:0] counts_2;
  reg  [4:0] counts_3;
  reg  [4:0] counts_4;
  reg  [4:0] counts_5;
  wire [2:0] fours_0;
  wire [2:0] fours_1;
  wire [2:0] fours_2;
  wire [2:0] fours_3;
  wire [2:0] fours_4;
  wire [2:0] fours_5;
  reg  agrees;

  assign wrong = symbols ^ PATTERN;
  assign fours_0 = {1'b0, ({1'b0, wrong[0]} + {1'b0, wrong[1]} + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, ({1'b0, wrong[4]} + {1'b0, wrong[5]} + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, ({1'b0, wrong[8]} + {1'b0, wrong[9]} + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, ({1'b0, wrong[12]} + {1'b0, wrong[13]} + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};
  assign fours_4 = {1'b0, ({1'b0, wrong[16]} + {1'b0, wrong[17]} + {1'b0, wrong[18]})} + {2'd0,
      wrong[19]};
  assign fours_5 = {1'b0, ({1'b0, wrong[20]} + {1'b0, wrong[21]} + {1'b0, wrong[22]})} + {2'd0,
      wrong[23]};
  assign near = agrees;

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    counts_4 <= counts_3 + {2'd0, fours_4};
    counts_5 <= counts_4 + {2'd0, fours_5};
    agrees <= counts_5 <= MOST;
  end
endmodule

// Means of the level, and of its change from one symbol to the next.
module sun_fsk_rx_sun_switched_meter (
  input  wire clk,
  input  wire rst,
  input  wire tick,          // High eight times in a symbol.
  input  wire [7:0] log,     // The level, in eighths of an octave.
  output wire rough,         // The level differs much from that of a symbol ago.
  output wire lost,          // The envelope is as unsteady as noise, or the level has jumped.
  output wire [7:0] level,
  output wire [7:0] quality  // The higher, the steadier the envelope.
);
  localparam [8:0] LEVEL_STEP = 9'd9;
  localparam [7:0] MOST_CHANGE = 8'd15;
  localparam [11:0] NOISY_RIPPLE = 12'h6e0;
  localparam [3:0] ROUGH_CHANGE = 4'd8;
  localparam [3:0] SILENT_CHANGE = 4'd8;

  reg  [7:0] logs_0;
  reg  [7:0] logs_1;
  reg  [7:0] logs_2;
  reg  [7:0] logs_3;
  reg  [7:0] logs_4;
  reg  [7:0] logs_5;
  reg  [7:0] logs_6;
  reg  [7:0] logs_7;
  reg  [11:0] quick;
  reg  [13:0] slow;
  reg  [11:0] ripple;
  reg  [8:0] rise;
  reg  [8:0] gap;
  reg  [7:0] size;
  reg  [3:0] change;
  reg  absent;

  assign rough = change >= ROUGH_CHANGE;
  assign lost = absent;
  assign level = slow[13:6];
  assign quality = ripple[11] ? 8'd0 : ~ripple[10:3];

  always @(posedge clk) begin
    rise <= {1'b0, log} - {1'b0, logs_7};
    if (rise[8]) begin
      size <= 8'd0 - rise[7:0];
    end else begin
      size <= rise[7:0];
    end
    if (!(|log)) begin
      change <= SILENT_CHANGE;
    end else if (size > MOST_CHANGE) begin
      change <= MOST_CHANGE[3:0];
    end else begin
      change <= size[3:0];
    end
    gap <= {1'b0, quick[11:4]} - {1'b0, slow[13:6]};
    absent <= (ripple >= NOISY_RIPPLE) | ($signed(gap) >= $signed(LEVEL_STEP)) | ($signed(gap) <=
        $signed(9'd503));
    if (tick) begin
      ripple <= (ripple + {8'd0, change}) - {8'd0, ripple[11:8]};
      quick <= (quick + {4'd0, log}) - {4'd0, quick[11:4]};
      slow <= (slow + {6'd0, log}) - {6'd0, slow[13:6]};
      logs_0 <= log;
      logs_1 <= logs_0;
      logs_2 <= logs_1;
      logs_3 <= logs_2;
      logs_4 <= logs_3;
      logs_5 <= logs_4;
      logs_6 <= logs_5;
      logs_7 <= logs_6;
    end
    if (rst) begin
      ripple <= 12'd0;
      quick <= 12'd0;
      slow <= 14'd0;
      logs_0 <= 8'd0;
      logs_1 <= 8'd0;
      logs_2 <= 8'd0;
      logs_3 <= 8'd0;
      logs_4 <= 8'd0;
      logs_5 <= 8'd0;
      logs_6 <= 8'd0;
      logs_7 <= 8'd0;
    end
  end
endmodule

// Mixes the carrier to zero, filters, and sums the phase's turns over a symbol.
module sun_fsk_rx_sun_switched_front (
  input  wire clk,
  input  wire rst,
  input  wire tick,          // High eight times in a symbol.
  input  wire [35:0] sums,   // I and Q, each summed since the tick before.
  input  wire [13:0] frequency,
  output wire [12:0] swing,  // The phase's turn over the last symbol's time.
  output wire [7:0] log      // The level, in eighths of an octave.
);
  reg  [17:0] held_0;
  reg  [17:0] held_1;
  reg  [15:0] carrier;
  wire [5:0] sector;
  reg  [6:0] cosine;
  reg  [6:0] sine;
  reg  [24:0] products_0;
  reg  [24:0] products_1;
  reg  [24:0] products_2;
  reg  [24:0] products_3;
  reg  [18:0] mixed_0;
  reg  [18:0] mixed_1;
  reg  [9:0] angle;
  reg  [9:0] turns_0;
  reg  [9:0] turns_1;
  reg  [9:0] turns_2;
  reg  [9:0] turns_3;
  reg  [9:0] turns_4;
  reg  [9:0] turns_5;
  reg  [9:0] turns_6;
  reg  [9:0] turns_7;
  reg  [9:0] turns_8;
  reg  [12:0] total;
  reg  [7:0] level;
  wire [19:0] combs_0_total;
  wire [19:0] combs_1_total;
  wire [20:0] combs_2_total;
  wire [20:0] combs_3_total;
  wire [21:0] combs_4_total;
  wire [21:0] combs_5_total;
  wire [22:0] combs_6_total;
  wire [22:0] combs_7_total;
  wire [9:0] polar_angle;
  wire [7:0] polar_log;

  function [6:0] cosines_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd2: cosines_table = 7'd62;
      6'd3: cosines_table = 7'd60;
      6'd4: cosines_table = 7'd58;
      6'd5: cosines_table = 7'd56;
      6'd6: cosines_table = 7'd52;
      6'd7: cosines_table = 7'd49;
      6'd8: cosines_table = 7'd45;
      6'd9: cosines_table = 7'd40;
      6'd10: cosines_table = 7'd35;
      6'd11: cosines_table = 7'd30;
      6'd12: cosines_table = 7'd24;
      6'd13: cosines_table = 7'd18;
      6'd14: cosines_table = 7'd12;
      6'd15: cosines_table = 7'd6;
      6'd16: cosines_table = 7'd0;
      6'd17: cosines_table = 7'd122;
      6'd18: cosines_table = 7'd116;
      6'd19: cosines_table = 7'd110;
      6'd20: cosines_table = 7'd104;
      6'd21: cosines_table = 7'd98;
      6'd22: cosines_table = 7'd93;
      6'd23: cosines_table = 7'd88;
      6'd24: cosines_table = 7'd83;
      6'd25: cosines_table = 7'd79;
      6'd26: cosines_table = 7'd76;
      6'd27: cosines_table = 7'd72;
      6'd28: cosines_table = 7'd70;
      6'd29: cosines_table = 7'd68;
      6'd30: cosines_table = 7'd66;
      6'd31: cosines_table = 7'd65;
      6'd32: cosines_table = 7'd65;
      6'd33: cosines_table = 7'd65;
      6'd34: cosines_table = 7'd66;
      6'd35: cosines_table = 7'd68;
      6'd36: cosines_table = 7'd70;
      6'd37: cosines_table = 7'd72;
      6'd38: cosines_table = 7'd76;
      6'd39: cosines_table = 7'd79;
      6'd40: cosines_table = 7'd83;
      6'd41: cosines_table = 7'd88;
      6'd42: cosines_table = 7'd93;
      6'd43: cosines_table = 7'd98;
      6'd44: cosines_table = 7'd104;
      6'd45: cosines_table = 7'd110;
      6'd46: cosines_table = 7'd116;
      6'd47: cosines_table = 7'd122;
      6'd48: cosines_table = 7'd0;
      6'd49: cosines_table = 7'd6;
      6'd50: cosines_table = 7'd12;
      6'd51: cosines_table = 7'd18;
      6'd52: cosines_table = 7'd24;
      6'd53: cosines_table = 7'd30;
      6'd54: cosines_table = 7'd35;
      6'd55: cosines_table = 7'd40;
      6'd56: cosines_table = 7'd45;
      6'd57: cosines_table = 7'd49;
      6'd58: cosines_table = 7'd52;
      6'd59: cosines_table = 7'd56;
      6'd60: cosines_table = 7'd58;
      6'd61: cosines_table = 7'd60;
      6'd62: cosines_table = 7'd62;
      default: cosines_table = 7'd63;
    endcase
  endfunction

  function [6:0] sines_table(input [5:0] index);
    (* rom_style = "logic" *) case (index)
      6'd0: sines_table = 7'd0;
      6'd1: sines_table = 7'd6;
      6'd2: sines_table = 7'd12;
      6'd3: sines_table = 7'd18;
      6'd4: sines_table = 7'd24;
      6'd5: sines_table = 7'd30;
      6'd6: sines_table = 7'd35;
      6'd7: sines_table = 7'd40;
      6'd8: sines_table = 7'd45;
      6'd9: sines_table = 7'd49;
      6'd10: sines_table = 7'd52;
      6'd11: sines_table = 7'd56;
      6'd12: sines_table = 7'd58;
      6'd13: sines_table = 7'd60;
      6'd14: sines_table = 7'd62;
      6'd15: sines_table = 7'd63;
      6'd16: sines_table = 7'd63;
      6'd17: sines_table = 7'd63;
      6'd18: sines_table = 7'd62;
      6'd19: sines_table = 7'd60;
      6'd20: sines_table = 7'd58;
      6'd21: sines_table = 7'd56;
      6'd22: sines_table = 7'd52;
      6'd23: sines_table = 7'd49;
      6'd24: sines_table = 7'd45;
      6'd25: sines_table = 7'd40;
      6'd26: sines_table = 7'd35;
      6'd27: sines_table = 7'd30;
      6'd28: sines_table = 7'd24;
      6'd29: sines_table = 7'd18;
      6'd30: sines_table = 7'd12;
      6'd31: sines_table = 7'd6;
      6'd32: sines_table = 7'd0;
      6'd33: sines_table = 7'd122;
      6'd34: sines_table = 7'd116;
      6'd35: sines_table = 7'd110;
      6'd36: sines_table = 7'd104;
      6'd37: sines_table = 7'd98;
      6'd38: sines_table = 7'd93;
      6'd39: sines_table = 7'd88;
      6'd40: sines_table = 7'd83;
      6'd41: sines_table = 7'd79;
      6'd42: sines_table = 7'd76;
      6'd43: sines_table = 7'd72;
      6'd44: sines_table = 7'd70;
      6'd45: sines_table = 7'd68;
      6'd46: sines_table = 7'd66;
      6'd50: sines_table = 7'd66;
      6'd51: sines_table = 7'd68;
      6'd52: sines_table = 7'd70;
      6'd53: sines_table = 7'd72;
      6'd54: sines_table = 7'd76;
      6'd55: sines_table = 7'd79;
      6'd56: sines_table = 7'd83;
      6'd57: sines_table = 7'd88;
      6'd58: sines_table = 7'd93;
      6'd59: sines_table = 7'd98;
      6'd60: sines_table = 7'd104;
      6'd61: sines_table = 7'd110;
      6'd62: sines_table = 7'd116;
      6'd63: sines_table = 7'd122;
      default: sines_table = 7'd65;
    endcase
  endfunction

  assign sector = carrier[15:10];
  assign swing = total;
  assign log = level;

  wire [24:0] held_0_times_cosine = $signed(held_0) * $signed(cosine);
  wire [24:0] held_0_times_sine = $signed(held_0) * $signed(sine);
  wire [24:0] held_1_times_cosine = $signed(held_1) * $signed(cosine);
  wire [24:0] held_1_times_sine = $signed(held_1) * $signed(sine);
  wire [24:0] products_0_plus_products_3 = products_0 + products_3;
  wire [24:0] products_1_minus_products_2 = products_1 - products_2;

  always @(posedge clk) begin
    cosine <= cosines_table(sector);
    sine <= sines_table(sector);
    products_0 <= held_0_times_cosine;
    products_2 <= held_0_times_sine;
    products_1 <= held_1_times_cosine;
    products_3 <= held_1_times_sine;
    mixed_0 <= products_0_plus_products_3[24:6];
    mixed_1 <= products_1_minus_products_2[24:6];
    if (tick) begin
      held_0 <= sums[17:0];
      held_1 <= sums[35:18];
      carrier <= carrier + {{2{frequency[13]}}, frequency};
      angle <= polar_angle;
      level <= polar_log;
      turns_0 <= polar_angle - angle;
      turns_1 <= turns_0;
      turns_2 <= turns_1;
      turns_3 <= turns_2;
      turns_4 <= turns_3;
      turns_5 <= turns_4;
      turns_6 <= turns_5;
      turns_7 <= turns_6;
      turns_8 <= turns_7;
      total <= (total + {{3{turns_0[9]}}, turns_0}) - {{3{turns_8[9]}}, turns_8};
    end
    if (rst) begin
      held_0 <= 18'd0;
      held_1 <= 18'd0;
      turns_0 <= 10'd0;
      turns_1 <= 10'd0;
      turns_2 <= 10'd0;
      turns_3 <= 10'd0;
      turns_4 <= 10'd0;
      turns_5 <= 10'd0;
      turns_6 <= 10'd0;
      turns_7 <= 10'd0;
      turns_8 <= 10'd0;
      carrier <= 16'd0;
      angle <= 10'd0;
      level <= 8'd0;
      total <= 13'd0;
    end
  end

  sun_fsk_rx_sun_switched_combs u_combs_0 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(mixed_0),
    .total(combs_0_total)
  );

  sun_fsk_rx_sun_switched_combs u_combs_1 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(mixed_1),
    .total(combs_1_total)
  );

  sun_fsk_rx_sun_switched_combs_1 u_combs_2 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(combs_0_total),
    .total(combs_2_total)
  );

  sun_fsk_rx_sun_switched_combs_1 u_combs_3 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(combs_1_total),
    .total(combs_3_total)
  );

  sun_fsk_rx_sun_switched_combs_2 u_combs_4 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(combs_2_total),
    .total(combs_4_total)
  );

  sun_fsk_rx_sun_switched_combs_2 u_combs_5 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(combs_3_total),
    .total(combs_5_total)
  );

  sun_fsk_rx_sun_switched_combs_3 u_combs_6 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(combs_4_total),
    .total(combs_6_total)
  );

  sun_fsk_rx_sun_switched_combs_3 u_combs_7 (
    .clk(clk),
    .rst(rst),
    .tick(tick),
    .value(combs_5_total),
    .total(combs_7_total)
  );

  sun_fsk_rx_sun_switched_polar u_polar (
    .clk(clk),
    .re(combs_6_total),
    .im(combs_7_total),
    .angle(polar_angle),
    .log(polar_log)
  );

  wire unused = &{1'b0, products_0_plus_products_3[5:0], products_1_minus_products_2[5:0]};
endmodule

// Turns a sample on to the positive real axis, and sums the turns.
module sun_fsk_rx_sun_switched_polar (
  input  wire clk,
  input  wire [22:0] re,
  input  wire [22:0] im,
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

  reg  [23:0] x_0;
  reg  [23:0] x_1;
  reg  [23:0] x_2;
  reg  [23:0] x_3;
  reg  [23:0] x_4;
  reg  [23:0] x_5;
  reg  [23:0] x_6;
  reg  [23:0] x_7;
  reg  [23:0] y_0;
  reg  [23:0] y_1;
  reg  [23:0] y_2;
  reg  [23:0] y_3;
  reg  [23:0] y_4;
  reg  [23:0] y_5;
  reg  [23:0] y_6;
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

  wire [26:0] x_7_down_by_top = $signed({x_7, 3'd0}) >>> top;

  always @(posedge clk) begin
    if (re[22]) begin
      x_0 <= 24'd0 - {re[22], re};
      y_0 <= 24'd0 - {im[22], im};
      angles_0 <= HALF_TURN;
    end else begin
      x_0 <= {re[22], re};
      y_0 <= {im[22], im};
      angles_0 <= 10'd0;
    end
    if (y_0[23]) begin
      x_1 <= x_0 - y_0;
      y_1 <= y_0 + x_0;
      angles_1 <= angles_0 - ARCTANGENTS_0;
    end else begin
      x_1 <= x_0 + y_0;
      y_1 <= y_0 - x_0;
      angles_1 <= angles_0 + ARCTANGENTS_0;
    end
    if (y_1[23]) begin
      x_2 <= x_1 - {y_1[23], y_1[23:1]};
      y_2 <= y_1 + {x_1[23], x_1[23:1]};
      angles_2 <= angles_1 - ARCTANGENTS_1;
    end else begin
      x_2 <= x_1 + {y_1[23], y_1[23:1]};
      y_2 <= y_1 - {x_1[23], x_1[23:1]};
      angles_2 <= angles_1 + ARCTANGENTS_1;
    end
    if (y_2[23]) begin
      x_3 <= x_2 - {{2{y_2[23]}}, y_2[23:2]};
      y_3 <= y_2 + {{2{x_2[23]}}, x_2[23:2]};
      angles_3 <= angles_2 - ARCTANGENTS_2;
    end else begin
      x_3 <= x_2 + {{2{y_2[23]}}, y_2[23:2]};
      y_3 <= y_2 - {{2{x_2[23]}}, x_2[23:2]};
      angles_3 <= angles_2 + ARCTANGENTS_2;
    end
    if (y_3[23]) begin
      x_4 <= x_3 - {{3{y_3[23]}}, y_3[23:3]};
      y_4 <= y_3 + {{3{x_3[23]}}, x_3[23:3]};
      angles_4 <= angles_3 - ARCTANGENTS_3;
    end else begin
      x_4 <= x_3 + {{3{y_3[23]}}, y_3[23:3]};
      y_4 <= y_3 - {{3{x_3[23]}}, x_3[23:3]};
      angles_4 <= angles_3 + ARCTANGENTS_3;
    end
    if (y_4[23]) begin
      x_5 <= x_4 - {{4{y_4[23]}}, y_4[23:4]};
      y_5 <= y_4 + {{4{x_4[23]}}, x_4[23:4]};
      angles_5 <= angles_4 - ARCTANGENTS_4;
    end else begin
      x_5 <= x_4 + {{4{y_4[23]}}, y_4[23:4]};
      y_5 <= y_4 - {{4{x_4[23]}}, x_4[23:4]};
      angles_5 <= angles_4 + ARCTANGENTS_4;
    end
    if (y_5[23]) begin
      x_6 <= x_5 - {{5{y_5[23]}}, y_5[23:5]};
      y_6 <= y_5 + {{5{x_5[23]}}, x_5[23:5]};
      angles_6 <= angles_5 - ARCTANGENTS_5;
    end else begin
      x_6 <= x_5 + {{5{y_5[23]}}, y_5[23:5]};
      y_6 <= y_5 - {{5{x_5[23]}}, x_5[23:5]};
      angles_6 <= angles_5 + ARCTANGENTS_5;
    end
    if (y_6[23]) begin
      x_7 <= x_6 - {{6{y_6[23]}}, y_6[23:6]};
      angles_7 <= angles_6 - ARCTANGENTS_6;
    end else begin
      x_7 <= x_6 + {{6{y_6[23]}}, y_6[23:6]};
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
    if (|top) begin
      found <= {top, x_7_down_by_top[2:0]};
    end else begin
      found <= 8'd0;
    end
  end

  wire unused = &{1'b0, y_6[5:0], x_7_down_by_top[26:3]};
endmodule

// A stage of the channel filter.
module sun_fsk_rx_sun_switched_combs_3 (
  input  wire clk,
  input  wire rst,
  input  wire tick,  // Takes `value`.
  input  wire [21:0] value,
  output wire [22:0] total
);
  reg  [21:0] history_0;
  reg  [21:0] history_1;
  reg  [22:0] sum;

  assign total = sum;

  always @(posedge clk) begin
    if (tick) begin
      sum <= {value[21], value} + {history_1[21], history_1};
      history_0 <= value;
      history_1 <= history_0;
    end
    if (rst) begin
      sum <= 23'd0;
      history_0 <= 22'd0;
      history_1 <= 22'd0;
    end
  end
endmodule

// A stage of the channel filter.
module sun_fsk_rx_sun_switched_combs_2 (
  input  wire clk,
  input  wire rst,
  input  wire tick,  // Takes `value`.
  input  wire [20:0] value,
  output wire [21:0] total
);
  reg  [20:0] history_0;
  reg  [21:0] sum;

  assign total = sum;

  always @(posedge clk) begin
    if (tick) begin
      sum <= {value[20], value} + {history_0[20], history_0};
      history_0 <= value;
    end
    if (rst) begin
      sum <= 22'd0;
      history_0 <= 21'd0;
    end
  end
endmodule

// A stage of the channel filter.
module sun_fsk_rx_sun_switched_combs_1 (
  input  wire clk,
  input  wire rst,
  input  wire tick,  // Takes `value`.
  input  wire [19:0] value,
  output wire [20:0] total
);
  reg  [19:0] history_0;
  reg  [19:0] history_1;
  reg  [20:0] sum;

  assign total = sum;

  always @(posedge clk) begin
    if (tick) begin
      sum <= {value[19], value} + {history_1[19], history_1};
      history_0 <= value;
      history_1 <= history_0;
    end
    if (rst) begin
      sum <= 21'd0;
      history_0 <= 20'd0;
      history_1 <= 20'd0;
    end
  end
endmodule

// A stage of the channel filter.
module sun_fsk_rx_sun_switched_combs (
  input  wire clk,
  input  wire rst,
  input  wire tick,  // Takes `value`.
  input  wire [18:0] value,
  output wire [19:0] total
);
  reg  [18:0] history_0;
  reg  [19:0] sum;

  assign total = sum;

  always @(posedge clk) begin
    if (tick) begin
      sum <= {value[18], value} + {history_0[18], history_0};
      history_0 <= value;
    end
    if (rst) begin
      sum <= 20'd0;
      history_0 <= 19'd0;
    end
  end
endmodule

/* verilator lint_restore */
