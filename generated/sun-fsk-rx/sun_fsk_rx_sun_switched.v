// sun_fsk_rx_sun_switched: IEEE 802.15.4g SUN FSK receiver
// Made by chipwright 0.1.0 with `chipwright gen sun-fsk-rx --code sun-switched`.
// Use this file as you like: it comes with no conditions and no warranty.

// SUN FSK receiver. It sums samples into ticks of an eighth of a symbol, and pauses after each.
module sun_fsk_rx_sun_switched (
  input  wire clk,
  input  wire rst,
  input  wire [25:0] s_axis_tdata,
  input  wire [23:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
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
  wire [7:0] report_1;
  wire [7:0] report_2;
  wire [7:0] report_3;
  wire [7:0] report_4;
  wire [7:0] report_5;
  wire [7:0] report_6;
  wire [7:0] report_7;
  wire [12:0] front_swing;
  wire [7:0] front_log;
  wire meter_rough;
  wire meter_lost;
  wire [7:0] meter_level;
  wire [7:0] meter_quality;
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
  wire [7:0] queue_dropped;
  wire slice_s_axis_tready;
  wire [7:0] slice_m_axis_tdata;
  wire slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  wire s_axis_tready_t = |pause;
  wire [7:0] queue_entry_t = place[2] ? (place[1] ? (place[0] ? report_7 : report_6) : (place[0] ?
      report_5 : report_4)) : (place[1] ? (place[0] ? report_3 : report_2) : (place[0] ? report_1 :
      report_0));
  wire when_t = tick | rst;
  wire when_t_1 = s_axis_tvalid & s_axis_tready;

  assign s_axis_tready = !s_axis_tready_t;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tuser = slice_m_axis_tuser;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign step = s_axis_tuser[20:0];
  assign later = {1'b0, timer} + {1'b0, step};
  assign parts_0 = s_axis_tdata[12:0];
  assign parts_1 = s_axis_tdata[25:13];
  // The report is queued in the pause after the tick that accepts the PHR.
  assign report_0 = {4'd0, framer_flags};
  assign report_1 = meter_level;
  assign report_2 = meter_quality;
  assign report_3 = slicer_frequency[13:6];
  assign report_4 = taken[7:0];
  assign report_5 = taken[15:8];
  assign report_6 = taken[23:16];
  assign report_7 = queue_dropped;

  always @(posedge clk) begin
    tick <= 1'b0;
    if (when_t) begin
      sums_0 <= 18'd0;
    end else if (when_t_1) begin
      sums_0 <= sums_0 + {{5{parts_0[12]}}, parts_0};
    end
    if (when_t) begin
      sums_1 <= 18'd0;
    end else if (when_t_1) begin
      sums_1 <= sums_1 + {{5{parts_1[12]}}, parts_1};
    end
    if (s_axis_tready_t) begin
      pause <= pause - 4'd1;
    end else if (s_axis_tvalid) begin
      timer <= later[20:0];
      taken <= taken + 24'd1;
      settings <= s_axis_tuser[23:21];
      if (later[21]) begin
        tick <= 1'b1;
        pause <= 4'd11;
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
      pause <= 4'd11;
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
    .level(meter_level),
    .quality(meter_quality)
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

  sun_fsk_rx_sun_switched_queue u_queue (
    .clk(clk),
    .rst(rst),
    .opens(framer_opens),
    .length({1'b0, framer_length} + 12'd8),
    .append(reporting | framer_append),
    .commits(framer_commits),
    .entry(reporting ? {2'd0, queue_entry_t} : framer_entry),
    .m_axis_tdata(queue_m_axis_tdata),
    .m_axis_tuser(queue_m_axis_tuser),
    .m_axis_tlast(queue_m_axis_tlast),
    .m_axis_tvalid(queue_m_axis_tvalid),
    .m_axis_tready(slice_s_axis_tready),
    .dropped(queue_dropped)
  );

  sun_fsk_rx_sun_switched_slice_1 u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(queue_m_axis_tdata),
    .s_axis_tuser(queue_m_axis_tuser),
    .s_axis_tlast(queue_m_axis_tlast),
    .s_axis_tvalid(queue_m_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tuser(slice_m_axis_tuser),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, s_axis_tlast};
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module sun_fsk_rx_sun_switched_slice_1 (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [9:0] incoming;
  reg  [9:0] shown;
  reg  shown_valid;
  reg  [9:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[8:1];
  assign m_axis_tuser = shown[9];
  assign m_axis_tlast = shown[0];
  assign m_axis_tvalid = shown_valid;
  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};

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
      shown <= 10'd0;
      shown_valid <= 1'b0;
      spare_valid <= 1'b0;
      room <= 1'b0;
    end
  end
endmodule

// The reader stops at the end of the last whole record, and the writer starts from there.
module sun_fsk_rx_sun_switched_queue (
  input  wire clk,
  input  wire rst,
  input  wire opens,
  input  wire [11:0] length,
  input  wire append,
  input  wire commits,
  input  wire [9:0] entry,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire [7:0] dropped
);
  reg  [11:0] whole;
  reg  [11:0] tail;
  wire [11:0] room;
  reg  admitted;
  reg  [7:0] drops;
  wire ring_s_axis_tready;
  wire [11:0] ring_head;
  wire [7:0] ring_m_axis_tdata;
  wire ring_m_axis_tuser;
  wire ring_m_axis_tlast;
  wire ring_m_axis_tvalid;

  wire [12:0] admitted_t = {1'b0, room} - {1'b0, length};

  assign m_axis_tdata = ring_m_axis_tdata;
  assign m_axis_tuser = ring_m_axis_tuser;
  assign m_axis_tlast = ring_m_axis_tlast;
  assign m_axis_tvalid = ring_m_axis_tvalid;
  assign dropped = drops;
  assign room = (ring_head - whole) - 12'd1;

  always @(posedge clk) begin
    if (append) begin
      tail <= tail + 12'd1;
    end
    if (opens) begin
      tail <= whole;
      admitted <= !admitted_t[12];
    end
    if (commits & admitted) begin
      whole <= tail;
    end else if (commits) begin
      drops <= drops + 8'd1;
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
    .s_axis_tready(ring_s_axis_tready),
    .tail(tail),
    .end_1(whole),
    .head(ring_head),
    .m_axis_tdata(ring_m_axis_tdata),
    .m_axis_tuser(ring_m_axis_tuser),
    .m_axis_tlast(ring_m_axis_tlast),
    .m_axis_tvalid(ring_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire unused = &{1'b0, ring_s_axis_tready, admitted_t[11:0]};
endmodule

// A ring of beats. The memory's read register is the output register.
module sun_fsk_rx_sun_switched_ring (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire [11:0] tail,
  input  wire [11:0] end_1,
  output wire [11:0] head,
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

  assign s_axis_tready = 1'b1;
  assign head = oldest;
  assign m_axis_tdata = memory_read_data[8:1];
  assign m_axis_tuser = memory_read_data[9];
  assign m_axis_tlast = memory_read_data[0];
  assign m_axis_tvalid = shown;
  assign fetch = (oldest != end_1) & (m_axis_tready | !shown);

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

module sun_fsk_rx_sun_switched_memory_1 (
  input  wire clk,
  input  wire write,
  input  wire [11:0] write_address,
  input  wire [9:0] write_data,
  input  wire read,
  input  wire [11:0] read_address,
  output wire [9:0] read_data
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
  input  wire strobe,
  input  wire hard,
  input  wire found,
  input  wire lost,
  input  wire [3:0] soft_value,
  input  wire [1:0] sfd,
  input  wire [1:0] coding,
  output wire framing,
  output wire opens,
  output wire [10:0] length,
  output wire [3:0] flags,
  output wire append,
  output wire [9:0] entry,
  output wire commits
);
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
  wire gatherer_append;
  wire [9:0] gatherer_entry;

  wire commits_t = strobe & settling;

  assign framing = open;
  assign opens = ((takes & !lost) & at_verdict) & is_valid;
  assign length = gatherer_header[10:0];
  assign flags = {gatherer_header[12:11], kind};
  assign append = gatherer_append;
  assign entry = gatherer_entry;
  assign commits = commits_t & (&waited);
  assign begins = (((strobe & !open) & !settling) & found) & !lost;
  assign takes = strobe & open;
  assign coded = kind[0];
  assign whitened = gatherer_header[11];

  always @(posedge clk) begin
    message_bits <= {({1'b0, length} + 12'd2), 3'd0};
    if (!coded) begin
      total <= {1'b0, message_bits} - 16'd1;
      at_verdict <= count == 16'd16;
    end else begin
      if (codes[1]) begin
        total <= {message_bits, 1'b0} + 16'd5;
      end else begin
        total <= {message_bits, 1'b0} | 16'd31;
      end
      at_verdict <= count == 16'd68;
    end
    at_end <= accepted & (count == total);
    is_valid <= !gatherer_header[15] & ((length >= 11'd4) | ((length >= 11'd2) &
        gatherer_header[12]));
    restarts <= coded & (opens | (takes & ((count == 16'd31) | (count == 16'd63))));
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
    if (commits_t) begin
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
    .append(gatherer_append),
    .entry(gatherer_entry)
  );

  wire unused = &{1'b0, gatherer_header[14:13]};
endmodule

// Gathers the PHR, top bit first, and the PSDU, low bit first.
module sun_fsk_rx_sun_switched_gatherer (
  input  wire clk,
  input  wire start,
  input  wire opens,
  input  wire accepted,
  input  wire valid,
  input  wire newest,
  output wire [15:0] header,
  output wire append,
  output wire [9:0] entry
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

  wire entry_t = left == 11'd1;

  assign header = phr;
  assign append = full & accepted;
  assign entry = {(entry_t & wrong), entry_t, octet};
  assign wrong = spoilt | (checksum_in_fcs & (octet != checksum_expected));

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
  input  wire short,
  input  wire [10:0] left,
  input  wire pass,
  input  wire [7:0] octet,
  output wire in_fcs,
  output wire [7:0] expected
);
  reg  [31:0] sum;
  reg  [2:0] owed;
  wire [31:0] steps_0_after;
  wire [15:0] steps_1_after;

  wire [7:0] steps_0_octet_t = in_fcs ? 8'd0 : octet;
  wire when_t = |owed;

  assign in_fcs = (11'd2 >= left) | (!short & (11'd4 >= left));
  assign expected = short ? sum[7:0] : ~sum[7:0];

  always @(posedge clk) begin
    if (pass & in_fcs) begin
      sum <= {8'd0, sum[31:8]};
    end else if (pass | (in_fcs & when_t)) begin
      owed <= owed - {2'd0, when_t};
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
      owed <= 3'd4;
    end
  end

  sun_fsk_rx_sun_switched_steps u_steps_0 (
    .before_1(sum),
    .octet(steps_0_octet_t),
    .after(steps_0_after)
  );

  sun_fsk_rx_sun_switched_steps_1 u_steps_1 (
    .before_1(sum[15:0]),
    .octet(steps_0_octet_t),
    .after(steps_1_after)
  );
endmodule

// Eight shifts of the CRC register at once.
module sun_fsk_rx_sun_switched_steps_1 (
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

// Eight shifts of the CRC register at once.
module sun_fsk_rx_sun_switched_steps (
  input  wire [31:0] before_1,
  input  wire [7:0] octet,
  output wire [31:0] after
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
  wire bit_16;
  wire bit_17;
  wire bit_18;
  wire bit_19;
  wire bit_20;
  wire bit_21;
  wire bit_22;
  wire bit_23;
  wire bit_24;
  wire bit_25;
  wire bit_26;
  wire bit_27;
  wire bit_28;
  wire bit_29;
  wire bit_30;
  wire bit_31;

  wire [31:0] after_t = {bit_31, bit_30, bit_29, bit_28, bit_27, bit_26, bit_25, bit_24, bit_23,
      bit_22, bit_21, bit_20, bit_19, bit_18, bit_17, bit_16, bit_15, bit_14, bit_13, bit_12,
      bit_11, bit_10, bit_9, bit_8, bit_7, bit_6, bit_5, bit_4, bit_3, bit_2, bit_1, bit_0};
  wire bit_0_t = ^(feedback[2:0] & 3'd4);
  wire bit_20_t = ^(feedback & 8'd216);

  assign after = {8'd0, before_1[31:8]} ^ after_t;
  assign feedback = before_1[7:0] ^ octet;
  assign bit_0 = bit_0_t;
  assign bit_1 = ^(feedback[3:0] & 4'd9);
  assign bit_2 = ^(feedback[4:0] & 5'd19);
  assign bit_3 = ^(feedback[5:0] & 6'd38);
  assign bit_4 = ^(feedback[6:0] & 7'd77);
  assign bit_5 = ^(feedback & 8'd154);
  assign bit_6 = ^(feedback[5:0] & 6'd48);
  assign bit_7 = ^(feedback[6:0] & 7'd97);
  assign bit_8 = ^(feedback & 8'd194);
  assign bit_9 = ^(feedback & 8'd128);
  assign bit_10 = bit_0_t;
  assign bit_11 = ^(feedback[3:0] & 4'd8);
  assign bit_12 = ^(feedback[4:0] & 5'd17);
  assign bit_13 = ^(feedback[5:0] & 6'd35);
  assign bit_14 = ^(feedback[6:0] & 7'd70);
  assign bit_15 = ^(feedback & 8'd140);
  assign bit_16 = ^(feedback[4:0] & 5'd29);
  assign bit_17 = ^(feedback[5:0] & 6'd59);
  assign bit_18 = ^(feedback[6:0] & 7'd119);
  assign bit_19 = ^(feedback & 8'd238);
  assign bit_20 = bit_20_t;
  assign bit_21 = ^(feedback & 8'd180);
  assign bit_22 = ^(feedback[6:0] & 7'd108);
  assign bit_23 = bit_20_t;
  assign bit_24 = ^(feedback & 8'd181);
  assign bit_25 = ^(feedback[6:0] & 7'd111);
  assign bit_26 = ^(feedback & 8'd223);
  assign bit_27 = ^(feedback & 8'd186);
  assign bit_28 = ^(feedback[6:0] & 7'd113);
  assign bit_29 = ^(feedback & 8'd227);
  assign bit_30 = ^(feedback & 8'd195);
  assign bit_31 = ^(feedback & 8'd130);
endmodule

// Feeds the decoder from a ring of pairs, without their whitening and interleaving.
module sun_fsk_rx_sun_switched_passes (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire recursive,
  input  wire plain,
  input  wire whitened,
  input  wire [14:0] message_bits,
  input  wire terminated,
  input  wire write,
  input  wire [4:0] symbol,
  input  wire [15:0] count,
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
  wire decoder_m_axis_tdata;
  wire [15:0] decoder_m_axis_tuser;
  wire decoder_m_axis_tlast;
  wire decoder_m_axis_tvalid;

  wire [15:0] in_tail_t = {1'b0, step} - {1'b0, tail};
  wire [15:0] fetch_t = {1'b0, step} - {1'b0, available};
  wire fetch_t_1 = in_tail & !keeps_tail;
  function [3:0] memory_read_address_table(input [3:0] memory_read_address_table_index);
    (* rom_style = "logic" *) case (memory_read_address_table_index)
      4'd0: memory_read_address_table = 4'd15;
      4'd1: memory_read_address_table = 4'd11;
      4'd2: memory_read_address_table = 4'd7;
      4'd3: memory_read_address_table = 4'd3;
      4'd4: memory_read_address_table = 4'd14;
      4'd5: memory_read_address_table = 4'd10;
      4'd6: memory_read_address_table = 4'd6;
      4'd7: memory_read_address_table = 4'd2;
      4'd8: memory_read_address_table = 4'd13;
      4'd9: memory_read_address_table = 4'd9;
      4'd10: memory_read_address_table = 4'd5;
      4'd11: memory_read_address_table = 4'd1;
      4'd12: memory_read_address_table = 4'd12;
      4'd13: memory_read_address_table = 4'd8;
      4'd14: memory_read_address_table = 4'd4;
      default: memory_read_address_table = 4'd0;
    endcase
  endfunction
  wire closes_t = in_tail & step[1];

  assign valid = decoder_m_axis_tvalid;
  assign decoded = decoder_m_axis_tdata;
  assign in_tail = !in_tail_t[15];
  assign fetch = ((running & !fetched) & !shown) & (fetch_t[15] | fetch_t_1);
  assign place = step[3:0];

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
      erased <= fetch_t_1;
      closes <= closes_t;
      running <= !closes_t;
    end
    if (erased) begin
      values_0 <= 4'd0;
    end else if (unmasks & memory_read_data[4]) begin
      values_0 <= 4'd0 - memory_read_data[3:0];
    end else begin
      values_0 <= memory_read_data[3:0];
    end
    if (erased) begin
      values_1 <= 4'd0;
    end else if (unmasks & memory_read_data[9]) begin
      values_1 <= 4'd0 - memory_read_data[8:5];
    end else begin
      values_1 <= memory_read_data[8:5];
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
    .read_address(plain ? step[5:0] : {step[5:4], memory_read_address_table(place)}),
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
    .m_axis_tdata(decoder_m_axis_tdata),
    .m_axis_tuser(decoder_m_axis_tuser),
    .m_axis_tlast(decoder_m_axis_tlast),
    .m_axis_tvalid(decoder_m_axis_tvalid),
    .m_axis_tready(1'b1)
  );

  wire unused = &{1'b0, decoder_m_axis_tuser, decoder_m_axis_tlast, fetch_t[14:0], in_tail_t[14:0]};
endmodule

// Viterbi decoder. Everything before the slice waits while that is full.
module sun_fsk_rx_sun_switched_decoder (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire advance;
  wire [3:0] values_0;
  wire [3:0] values_1;
  wire [7:0] steps_tdata;
  wire steps_tuser;
  wire steps_tlast;
  wire steps_tvalid;
  wire steps_tready;
  wire settings_s_axis_tready;
  wire [7:0] settings_m_axis_tdata;
  wire settings_m_axis_tuser;
  wire settings_m_axis_tlast;
  wire settings_m_axis_tvalid;
  wire tail_0_s_axis_tready;
  wire [7:0] tail_0_m_axis_tdata;
  wire [3:0] tail_0_m_axis_tuser;
  wire tail_0_m_axis_tlast;
  wire tail_0_m_axis_tvalid;
  wire viterbi_s_axis_tready;
  wire viterbi_m_axis_tdata;
  wire [15:0] viterbi_m_axis_tuser;
  wire viterbi_m_axis_tlast;
  wire viterbi_m_axis_tvalid;
  wire slice_s_axis_tready;
  wire slice_m_axis_tdata;
  wire [15:0] slice_m_axis_tuser;
  wire slice_m_axis_tlast;
  wire slice_m_axis_tvalid;

  assign s_axis_tready = advance & settings_s_axis_tready;
  assign m_axis_tdata = slice_m_axis_tdata;
  assign m_axis_tuser = slice_m_axis_tuser;
  assign m_axis_tlast = slice_m_axis_tlast;
  assign m_axis_tvalid = slice_m_axis_tvalid;
  assign advance = slice_s_axis_tready;
  assign values_0 = s_axis_tdata[3:0];
  assign values_1 = s_axis_tdata[7:4];
  assign steps_tdata = settings_m_axis_tdata;
  assign steps_tuser = settings_m_axis_tuser;
  assign steps_tlast = settings_m_axis_tlast;
  assign steps_tvalid = settings_m_axis_tvalid;
  assign steps_tready = tail_0_s_axis_tready;

  sun_fsk_rx_sun_switched_settings u_settings (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata({values_1, values_0}),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(settings_s_axis_tready),
    .m_axis_tdata(settings_m_axis_tdata),
    .m_axis_tuser(settings_m_axis_tuser),
    .m_axis_tlast(settings_m_axis_tlast),
    .m_axis_tvalid(settings_m_axis_tvalid),
    .m_axis_tready(steps_tready)
  );

  sun_fsk_rx_sun_switched_tail u_tail_0 (
    .clk(clk),
    .rst(rst),
    .advance(advance),
    .s_axis_tdata(steps_tdata),
    .s_axis_tuser(steps_tuser),
    .s_axis_tlast(steps_tlast),
    .s_axis_tvalid(steps_tvalid),
    .s_axis_tready(tail_0_s_axis_tready),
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
    .m_axis_tvalid(viterbi_m_axis_tvalid),
    .m_axis_tready(slice_s_axis_tready)
  );

  sun_fsk_rx_sun_switched_slice u_slice (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(viterbi_m_axis_tdata),
    .s_axis_tuser(viterbi_m_axis_tuser),
    .s_axis_tlast(viterbi_m_axis_tlast),
    .s_axis_tvalid(viterbi_m_axis_tvalid),
    .s_axis_tready(slice_s_axis_tready),
    .m_axis_tdata(slice_m_axis_tdata),
    .m_axis_tuser(slice_m_axis_tuser),
    .m_axis_tlast(slice_m_axis_tlast),
    .m_axis_tvalid(slice_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Register slice. tready falls a clock after a stall, so a spare register catches the beat in
// flight.
module sun_fsk_rx_sun_switched_slice (
  input  wire clk,
  input  wire rst,
  input  wire s_axis_tdata,
  input  wire [15:0] s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  room;
  wire [17:0] incoming;
  reg  [17:0] shown;
  reg  shown_valid;
  reg  [17:0] spare;
  reg  spare_valid;

  wire when_t = room & s_axis_tvalid;

  assign s_axis_tready = room;
  assign m_axis_tdata = shown[1];
  assign m_axis_tuser = shown[17:2];
  assign m_axis_tlast = shown[0];
  assign m_axis_tvalid = shown_valid;
  assign incoming = {s_axis_tuser, s_axis_tdata, s_axis_tlast};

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
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire take;
  reg  taken;
  reg  [7:0] values;
  reg  [3:0] user;
  wire mode;
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire [4:0] upright_0;
  wire [4:0] upright_1;
  wire folded_0_ready;
  wire folded_0_found;
  wire [5:0] folded_0_found_step;
  wire folded_0_found_bit;
  wire [5:0] folded_0_settled;
  wire readout_m_axis_tdata;
  wire [15:0] readout_m_axis_tuser;
  wire readout_m_axis_tlast;
  wire readout_m_axis_tvalid;

  assign s_axis_tready = folded_0_ready;
  assign m_axis_tdata = readout_m_axis_tdata;
  assign m_axis_tuser = readout_m_axis_tuser;
  assign m_axis_tlast = readout_m_axis_tlast;
  assign m_axis_tvalid = readout_m_axis_tvalid;
  assign take = s_axis_tvalid & s_axis_tready;
  assign mode = user[3];
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];
  assign upright_0 = mode ? (5'd0 - {lanes_0[3], lanes_0}) : {lanes_0[3], lanes_0};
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
    .ready(folded_0_ready),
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
    .m_axis_tdata(readout_m_axis_tdata),
    .m_axis_tuser(readout_m_axis_tuser),
    .m_axis_tlast(readout_m_axis_tlast),
    .m_axis_tvalid(readout_m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );
endmodule

// Sends the settled bits in time order, and counts the signs that contradict them.
module sun_fsk_rx_sun_switched_readout (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire store,
  input  wire [3:0] user,
  input  wire [7:0] values,
  input  wire found,
  input  wire [5:0] found_step,
  input  wire found_bit,
  input  wire [5:0] settled,
  output wire m_axis_tdata,
  output wire [15:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  wire [3:0] lanes_0;
  wire [3:0] lanes_1;
  wire negative_0;
  wire negative_1;
  wire heard_0;
  wire heard_1;
  reg  [5:0] stored;
  reg  [5:0] step;
  wire reading;
  reg  [1:0] flight;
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
  reg  [2:0] emits;
  reg  [2:0] closes;
  reg  [2:0] decoded;
  wire [6:0] records_read_data;
  wire path_read_data;

  assign m_axis_tdata = decoded[2];
  assign m_axis_tuser = count;
  assign m_axis_tlast = closes[2];
  assign m_axis_tvalid = emits[2];
  assign lanes_0 = values[3:0];
  assign lanes_1 = values[7:4];
  assign negative_0 = lanes_0[3];
  assign negative_1 = lanes_1[3];
  assign heard_0 = |lanes_0;
  assign heard_1 = |lanes_1;
  assign reading = step != settled;
  assign mode = record[2];
  assign label_0 = ^(register & 4'd11);
  assign label_1 = ^register;
  assign partial_1 = wrong[0];
  assign partial_2 = {1'b0, partial_1} + {1'b0, wrong[1]};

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
        message <= {message[1:0], (^(register & (mode ? 4'd15 : 4'd8)))};
        wrong <= (({label_1, label_0} ^ (mode ? 2'd0 : 2'd3)) ^ record[4:3]) & record[6:5];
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

  wire unused = &{1'b0, user[0], m_axis_tready};
endmodule

module sun_fsk_rx_sun_switched_path (
  input  wire clk,
  input  wire write,
  input  wire [5:0] write_address,
  input  wire write_data,
  input  wire read,
  input  wire [5:0] read_address,
  output wire read_data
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

module sun_fsk_rx_sun_switched_records (
  input  wire clk,
  input  wire write,
  input  wire [5:0] write_address,
  input  wire [6:0] write_data,
  input  wire read,
  input  wire [5:0] read_address,
  output wire [6:0] read_data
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
  input  wire take,
  input  wire free,
  input  wire ends,
  input  wire [9:0] values,
  output wire found,
  output wire [5:0] found_step,
  output wire found_bit,
  output wire [5:0] settled
);
  reg  idle;
  reg  [4:0] flight;
  reg  [2:0] turn;
  reg  last_turn;
  wire [2:0] resting;
  reg  [1:0] rested;
  reg  step_free;
  reg  fresh;
  reg  [7:0] stored;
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

  wire [1:0] earlier_t = decisions_read_data >> column;

  assign ready = idle;
  assign found = tracing;
  assign found_step = step;
  assign found_bit = earlier[2];
  assign settled = limit;
  assign resting = {rested, (flight[0] & (turn[1:0] == 2'd2))};
  assign column = state[2];
  assign earlier = reading ? {state[1:0], earlier_t[0]} : 3'd0;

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
            limit <= limit + 6'd30;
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

  wire unused = &{1'b0, earlier_t[1]};
endmodule

// Counts the steps to the next trace-back, down to -1.
module sun_fsk_rx_sun_switched_segments (
  input  wire clk,
  input  wire rst,
  input  wire step,
  input  wire ends,
  output wire due
);
  reg  [6:0] left;

  assign due = left[6];

  always @(posedge clk) begin
    if (step) begin
      if (left[6]) begin
        left <= 7'd28;
      end else begin
        left <= left - 7'd1;
      end
    end
    if (rst | (step & ends)) begin
      left <= 7'd58;
    end
  end
endmodule

module sun_fsk_rx_sun_switched_decisions (
  input  wire clk,
  input  wire write,
  input  wire [7:0] write_address,
  input  wire [1:0] write_data,
  input  wire read,
  input  wire [7:0] read_address,
  output wire [1:0] read_data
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
  input  wire [2:0] turn,
  input  wire [9:0] values,
  input  wire free,
  input  wire fresh,
  input  wire store,
  input  wire [2:0] stored_turn,
  output wire [1:0] decisions
);
  wire turn_label_0;
  wire turn_label_1;
  wire [6:0] results_0;
  wire [6:0] results_1;
  wire choices_0;
  wire choices_1;
  reg  [1:0] chosen;
  wire lower_due;
  wire [6:0] lower;
  reg  [6:0] upper;
  reg  [6:0] first_half;
  wire [5:0] costs_0_cost;
  wire [5:0] costs_1_cost;
  wire [2:0] read_turn_late;
  wire fresh_line_late;
  wire free_line_late;
  wire [13:0] metrics_read_data;
  wire [6:0] acs_0_metric;
  wire acs_0_decision;
  wire [6:0] acs_1_metric;
  wire acs_1_decision;

  wire [6:0] acs_0_even_t = fresh_line_late ? 7'd0 : metrics_read_data[6:0];

  assign decisions = chosen;
  assign turn_label_0 = turn[0];
  assign turn_label_1 = ^turn[1:0];
  assign results_0 = acs_0_metric;
  assign results_1 = acs_1_metric;
  assign choices_0 = acs_0_decision;
  assign choices_1 = acs_1_decision;
  assign lower_due = store & !stored_turn[0];
  assign lower = results_0;

  always @(posedge clk) begin
    if (advance) begin
      chosen <= {choices_1, choices_0};
      upper <= results_1;
      if (lower_due) begin
        first_half <= upper;
      end else begin
        first_half <= lower;
      end
    end
  end

  sun_fsk_rx_sun_switched_costs u_costs_0 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({turn_label_1, turn_label_0}),
    .cost(costs_0_cost)
  );

  sun_fsk_rx_sun_switched_costs u_costs_1 (
    .clk(clk),
    .advance(advance),
    .values(values),
    .label({!turn_label_1, !turn_label_0}),
    .cost(costs_1_cost)
  );

  sun_fsk_rx_sun_switched_read_turn u_read_turn (
    .advance(advance),
    .early(turn),
    .late(read_turn_late)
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
    .write_data(lower_due ? {lower, first_half} : {upper, first_half}),
    .read(advance),
    .read_address(read_turn_late),
    .read_data(metrics_read_data)
  );

  sun_fsk_rx_sun_switched_acs u_acs_0 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(acs_0_even_t),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_1_cost),
    .odd_cost(costs_0_cost),
    .metric(acs_0_metric),
    .decision(acs_0_decision)
  );

  sun_fsk_rx_sun_switched_acs u_acs_1 (
    .clk(clk),
    .advance(advance),
    .free(free_line_late),
    .even(acs_0_even_t),
    .odd(metrics_read_data[13:7]),
    .even_cost(costs_0_cost),
    .odd_cost(costs_1_cost),
    .metric(acs_1_metric),
    .decision(acs_1_decision)
  );
endmodule

// Add, then compare and select. Metrics wrap, and a tie keeps the even predecessor.
module sun_fsk_rx_sun_switched_acs (
  input  wire clk,
  input  wire advance,
  input  wire free,
  input  wire [6:0] even,
  input  wire [6:0] odd,
  input  wire [5:0] even_cost,
  input  wire [5:0] odd_cost,
  output wire [6:0] metric,
  output wire decision
);
  reg  [6:0] not_via_even;
  reg  [6:0] via_odd;
  wire [6:0] gap;
  wire odd_wins;
  reg  [6:0] best;
  reg  chosen;

  assign metric = best;
  assign decision = chosen;
  assign gap = (via_odd + not_via_even) + 7'd1;
  assign odd_wins = free & gap[6];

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

module sun_fsk_rx_sun_switched_metrics (
  input  wire clk,
  input  wire write,
  input  wire [2:0] write_address,
  input  wire [13:0] write_data,
  input  wire read,
  input  wire [2:0] read_address,
  output wire [13:0] read_data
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

// A delay line.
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

// A delay line.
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

// A delay line.
module sun_fsk_rx_sun_switched_read_turn (
  input  wire advance,
  input  wire [2:0] early,
  output wire [2:0] late
);
  assign late = early;

  wire unused = &{1'b0, advance};
endmodule

// A branch costs the sum of the soft values at the ones of its label.
module sun_fsk_rx_sun_switched_costs (
  input  wire clk,
  input  wire advance,
  input  wire [9:0] values,
  input  wire [1:0] label,
  output wire [5:0] cost
);
  wire [4:0] terms_0;
  wire [4:0] terms_1;
  reg  [5:0] sums_0;

  assign cost = sums_0;
  assign terms_0 = label[0] ? values[4:0] : 5'd0;
  assign terms_1 = label[1] ? values[9:5] : 5'd0;

  always @(posedge clk) begin
    if (advance) begin
      sums_0 <= {terms_0[4], terms_0} + {terms_1[4], terms_1};
    end
  end
endmodule

// Marks a frame's steps, and adds erased ones where it needs them.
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
  reg  [2:0] begun;
  reg  adding;
  wire free;
  wire [2:0] marks;

  wire m_axis_tlast_t = adding | s_axis_tlast;

  assign s_axis_tready = m_axis_tready & !adding;
  assign m_axis_tdata = adding ? 8'd0 : s_axis_tdata;
  assign m_axis_tuser = adding ? {1'b0, marks} : {s_axis_tuser, marks};
  assign m_axis_tlast = free & m_axis_tlast_t;
  assign m_axis_tvalid = s_axis_tvalid | adding;
  assign free = begun[2];
  assign marks = m_axis_tlast ? 3'd7 : (free ? 3'd3 : 3'd0);

  always @(posedge clk) begin
    if ((advance & m_axis_tvalid) & m_axis_tready) begin
      begun <= {begun[1:0], 1'b1};
      adding <= m_axis_tlast_t;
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

// Holds a frame's settings from its first beat to its last.
module sun_fsk_rx_sun_switched_settings (
  input  wire clk,
  input  wire rst,
  input  wire advance,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  reg  inside_1;
  reg  held;

  assign s_axis_tready = m_axis_tready;
  assign m_axis_tdata = s_axis_tdata;
  assign m_axis_tuser = inside_1 ? held : s_axis_tuser;
  assign m_axis_tlast = s_axis_tlast;
  assign m_axis_tvalid = s_axis_tvalid;

  always @(posedge clk) begin
    if (inside_1) begin
    end else begin
      held <= s_axis_tuser;
    end
    if ((advance & s_axis_tvalid) & m_axis_tready) begin
      inside_1 <= !s_axis_tlast;
    end
    if (rst) begin
      inside_1 <= 1'b0;
    end
  end
endmodule

module sun_fsk_rx_sun_switched_memory (
  input  wire clk,
  input  wire write,
  input  wire [5:0] write_address,
  input  wire [9:0] write_data,
  input  wire read,
  input  wire [5:0] read_address,
  output wire [9:0] read_data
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
  input  wire step,
  output wire mask
);
  reg  [5:0] passed;
  reg  [8:0] pn9;
  wire begun;

  assign mask = begun & (pn9[0] != pn9[5]);
  assign begun = coded ? (passed == 6'd32) : (passed == 6'd16);

  always @(posedge clk) begin
    if (step & begun) begin
      pn9 <= {mask, pn9[8:1]};
    end else if (step) begin
      passed <= passed + 6'd1;
    end
    if (start) begin
      passed <= 6'd0;
      pn9 <= 9'd511;
    end
  end
endmodule

// Samples the symbols, follows their timing and carrier, and looks for an SFD.
module sun_fsk_rx_sun_switched_slicer (
  input  wire clk,
  input  wire rst,
  input  wire tick,
  input  wire rough,
  input  wire framing,
  input  wire narrow,
  input  wire [12:0] swing,
  output wire [13:0] frequency,
  output wire strobe,
  output wire hard,
  output wire [3:0] soft_value,
  output wire found,
  output wire [1:0] sfd
);
  reg  [2:0] place;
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

  wire [13:0] scaled_t = 14'd0 - {latest[12], latest};
  wire [13:0] scaled_t_1 = scaled_t + 14'd16;
  wire [13:0] scaled_t_2 = scaled_t + 14'd32;
  wire [14:0] pull_t = {pair[13], pair} - {{4{tuning[13]}}, tuning[13:3]};
  wire [14:0] slips_t = {drift[13], drift} - {4'd0, limit};
  wire [11:0] slips_t_1 = 12'd0 - {1'b0, limit};
  wire [14:0] slips_t_2 = {{3{slips_t_1[11]}}, slips_t_1} - {drift[13], drift};

  assign frequency = tuning;
  assign strobe = tick & (place == 3'd1);
  assign hard = window[0];
  assign soft_value = ($signed(9'd7) < $signed(scaled)) ? 4'd7 : (($signed(scaled) <
      $signed(9'd505)) ? 4'd9 : scaled[3:0]);
  assign found = preamble_near & (((sfds_0_near | sfds_1_near) | sfds_2_near) | sfds_3_near);
  assign sfd = {(sfds_2_near | sfds_3_near), (sfds_1_near | sfds_3_near)};
  // Outside a preamble every pair pulls the carrier, and noise lets it sink back to the centre.
  assign differ = window[0] != window[1];
  assign locked = score >= 5'd8;
  assign scaled = narrow ? scaled_t_1[13:5] : {scaled_t_2[13], scaled_t_2[13:6]};

  always @(posedge clk) begin
    if (framing) begin
      limit <= 11'h400;
      pull <= {{6{pair[13]}}, pair[13:4]};
    end else if (locked) begin
      limit <= 11'd384;
      pull <= {{4{pair[13]}}, pair[13:2]};
    end else begin
      limit <= 11'd96;
      if (rough) begin
        pull <= {pull_t[14], pull_t};
      end else begin
        pull <= {{2{pair[13]}}, pair};
      end
    end
    if ((framing | locked) & !differ) begin
      pull <= 16'd0;
    end
    pulled <= {{2{tuning[13]}}, tuning} + pull;
    slips <= !slips_t[14] | !slips_t_2[14];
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
      if (($signed(16'h1fff) >= $signed(pulled)) & ($signed(pulled) >= $signed(16'he000))) begin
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

  wire unused = &{1'b0, scaled_t_1[4:0], scaled_t_2[5:0], slips_t[13:0], slips_t_2[13:0]};
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_3 (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near
);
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

  assign near = agrees;
  assign wrong = symbols ^ 16'h632d;
  assign fours_0 = {1'b0, (({1'b0, wrong[0]} + {1'b0, wrong[1]}) + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, (({1'b0, wrong[4]} + {1'b0, wrong[5]}) + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, (({1'b0, wrong[8]} + {1'b0, wrong[9]}) + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, (({1'b0, wrong[12]} + {1'b0, wrong[13]}) + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= 5'd2 >= counts_3;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_2 (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near
);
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

  assign near = agrees;
  assign wrong = symbols ^ 16'h7a0e;
  assign fours_0 = {1'b0, (({1'b0, wrong[0]} + {1'b0, wrong[1]}) + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, (({1'b0, wrong[4]} + {1'b0, wrong[5]}) + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, (({1'b0, wrong[8]} + {1'b0, wrong[9]}) + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, (({1'b0, wrong[12]} + {1'b0, wrong[13]}) + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= 5'd1 >= counts_3;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds_1 (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near
);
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

  assign near = agrees;
  assign wrong = symbols ^ 16'h6f4e;
  assign fours_0 = {1'b0, (({1'b0, wrong[0]} + {1'b0, wrong[1]}) + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, (({1'b0, wrong[4]} + {1'b0, wrong[5]}) + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, (({1'b0, wrong[8]} + {1'b0, wrong[9]}) + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, (({1'b0, wrong[12]} + {1'b0, wrong[13]}) + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= 5'd2 >= counts_3;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_sfds (
  input  wire clk,
  input  wire [15:0] symbols,
  output wire near
);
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

  assign near = agrees;
  assign wrong = symbols ^ 16'h904e;
  assign fours_0 = {1'b0, (({1'b0, wrong[0]} + {1'b0, wrong[1]}) + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, (({1'b0, wrong[4]} + {1'b0, wrong[5]}) + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, (({1'b0, wrong[8]} + {1'b0, wrong[9]}) + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, (({1'b0, wrong[12]} + {1'b0, wrong[13]}) + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    agrees <= 5'd1 >= counts_3;
  end
endmodule

// Counts the symbols that differ from a pattern.
module sun_fsk_rx_sun_switched_preamble (
  input  wire clk,
  input  wire [23:0] symbols,
  output wire near
);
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

  assign near = agrees;
  assign wrong = symbols ^ 24'h555555;
  assign fours_0 = {1'b0, (({1'b0, wrong[0]} + {1'b0, wrong[1]}) + {1'b0, wrong[2]})} + {2'd0,
      wrong[3]};
  assign fours_1 = {1'b0, (({1'b0, wrong[4]} + {1'b0, wrong[5]}) + {1'b0, wrong[6]})} + {2'd0,
      wrong[7]};
  assign fours_2 = {1'b0, (({1'b0, wrong[8]} + {1'b0, wrong[9]}) + {1'b0, wrong[10]})} + {2'd0,
      wrong[11]};
  assign fours_3 = {1'b0, (({1'b0, wrong[12]} + {1'b0, wrong[13]}) + {1'b0, wrong[14]})} + {2'd0,
      wrong[15]};
  assign fours_4 = {1'b0, (({1'b0, wrong[16]} + {1'b0, wrong[17]}) + {1'b0, wrong[18]})} + {2'd0,
      wrong[19]};
  assign fours_5 = {1'b0, (({1'b0, wrong[20]} + {1'b0, wrong[21]}) + {1'b0, wrong[22]})} + {2'd0,
      wrong[23]};

  always @(posedge clk) begin
    counts_0 <= {2'd0, fours_0};
    counts_1 <= counts_0 + {2'd0, fours_1};
    counts_2 <= counts_1 + {2'd0, fours_2};
    counts_3 <= counts_2 + {2'd0, fours_3};
    counts_4 <= counts_3 + {2'd0, fours_4};
    counts_5 <= counts_4 + {2'd0, fours_5};
    agrees <= 5'd3 >= counts_5;
  end
endmodule

// Means of the level, and of its change from one symbol to the next.
module sun_fsk_rx_sun_switched_meter (
  input  wire clk,
  input  wire rst,
  input  wire tick,
  input  wire [7:0] log,
  output wire rough,
  output wire lost,
  output wire [7:0] level,
  output wire [7:0] quality
);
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

  assign rough = change >= 4'd8;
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
      change <= 4'd8;
    end else if (8'd15 < size) begin
      change <= 4'd15;
    end else begin
      change <= size[3:0];
    end
    gap <= {1'b0, quick[11:4]} - {1'b0, slow[13:6]};
    absent <= ((ripple >= 12'h6e0) | ($signed(gap) >= $signed(9'd9))) | ($signed(9'd503) >=
        $signed(gap));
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

// Mixes the carrier to zero, filters, and sums the turns of the phase over a symbol.
module sun_fsk_rx_sun_switched_front (
  input  wire clk,
  input  wire rst,
  input  wire tick,
  input  wire [35:0] sums,
  input  wire [13:0] frequency,
  output wire [12:0] swing,
  output wire [7:0] log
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

  function [6:0] cosine_table(input [5:0] cosine_table_index);
    (* rom_style = "logic" *) case (cosine_table_index)
      6'd2: cosine_table = 7'd62;
      6'd3: cosine_table = 7'd60;
      6'd4: cosine_table = 7'd58;
      6'd5: cosine_table = 7'd56;
      6'd6: cosine_table = 7'd52;
      6'd7: cosine_table = 7'd49;
      6'd8: cosine_table = 7'd45;
      6'd9: cosine_table = 7'd40;
      6'd10: cosine_table = 7'd35;
      6'd11: cosine_table = 7'd30;
      6'd12: cosine_table = 7'd24;
      6'd13: cosine_table = 7'd18;
      6'd14: cosine_table = 7'd12;
      6'd15: cosine_table = 7'd6;
      6'd16: cosine_table = 7'd0;
      6'd17: cosine_table = 7'd122;
      6'd18: cosine_table = 7'd116;
      6'd19: cosine_table = 7'd110;
      6'd20: cosine_table = 7'd104;
      6'd21: cosine_table = 7'd98;
      6'd22: cosine_table = 7'd93;
      6'd23: cosine_table = 7'd88;
      6'd24: cosine_table = 7'd83;
      6'd25: cosine_table = 7'd79;
      6'd26: cosine_table = 7'd76;
      6'd27: cosine_table = 7'd72;
      6'd28: cosine_table = 7'd70;
      6'd29: cosine_table = 7'd68;
      6'd30: cosine_table = 7'd66;
      6'd31: cosine_table = 7'd65;
      6'd32: cosine_table = 7'd65;
      6'd33: cosine_table = 7'd65;
      6'd34: cosine_table = 7'd66;
      6'd35: cosine_table = 7'd68;
      6'd36: cosine_table = 7'd70;
      6'd37: cosine_table = 7'd72;
      6'd38: cosine_table = 7'd76;
      6'd39: cosine_table = 7'd79;
      6'd40: cosine_table = 7'd83;
      6'd41: cosine_table = 7'd88;
      6'd42: cosine_table = 7'd93;
      6'd43: cosine_table = 7'd98;
      6'd44: cosine_table = 7'd104;
      6'd45: cosine_table = 7'd110;
      6'd46: cosine_table = 7'd116;
      6'd47: cosine_table = 7'd122;
      6'd48: cosine_table = 7'd0;
      6'd49: cosine_table = 7'd6;
      6'd50: cosine_table = 7'd12;
      6'd51: cosine_table = 7'd18;
      6'd52: cosine_table = 7'd24;
      6'd53: cosine_table = 7'd30;
      6'd54: cosine_table = 7'd35;
      6'd55: cosine_table = 7'd40;
      6'd56: cosine_table = 7'd45;
      6'd57: cosine_table = 7'd49;
      6'd58: cosine_table = 7'd52;
      6'd59: cosine_table = 7'd56;
      6'd60: cosine_table = 7'd58;
      6'd61: cosine_table = 7'd60;
      6'd62: cosine_table = 7'd62;
      default: cosine_table = 7'd63;
    endcase
  endfunction
  function [6:0] sine_table(input [5:0] sine_table_index);
    (* rom_style = "logic" *) case (sine_table_index)
      6'd0: sine_table = 7'd0;
      6'd1: sine_table = 7'd6;
      6'd2: sine_table = 7'd12;
      6'd3: sine_table = 7'd18;
      6'd4: sine_table = 7'd24;
      6'd5: sine_table = 7'd30;
      6'd6: sine_table = 7'd35;
      6'd7: sine_table = 7'd40;
      6'd8: sine_table = 7'd45;
      6'd9: sine_table = 7'd49;
      6'd10: sine_table = 7'd52;
      6'd11: sine_table = 7'd56;
      6'd12: sine_table = 7'd58;
      6'd13: sine_table = 7'd60;
      6'd14: sine_table = 7'd62;
      6'd15: sine_table = 7'd63;
      6'd16: sine_table = 7'd63;
      6'd17: sine_table = 7'd63;
      6'd18: sine_table = 7'd62;
      6'd19: sine_table = 7'd60;
      6'd20: sine_table = 7'd58;
      6'd21: sine_table = 7'd56;
      6'd22: sine_table = 7'd52;
      6'd23: sine_table = 7'd49;
      6'd24: sine_table = 7'd45;
      6'd25: sine_table = 7'd40;
      6'd26: sine_table = 7'd35;
      6'd27: sine_table = 7'd30;
      6'd28: sine_table = 7'd24;
      6'd29: sine_table = 7'd18;
      6'd30: sine_table = 7'd12;
      6'd31: sine_table = 7'd6;
      6'd32: sine_table = 7'd0;
      6'd33: sine_table = 7'd122;
      6'd34: sine_table = 7'd116;
      6'd35: sine_table = 7'd110;
      6'd36: sine_table = 7'd104;
      6'd37: sine_table = 7'd98;
      6'd38: sine_table = 7'd93;
      6'd39: sine_table = 7'd88;
      6'd40: sine_table = 7'd83;
      6'd41: sine_table = 7'd79;
      6'd42: sine_table = 7'd76;
      6'd43: sine_table = 7'd72;
      6'd44: sine_table = 7'd70;
      6'd45: sine_table = 7'd68;
      6'd46: sine_table = 7'd66;
      6'd50: sine_table = 7'd66;
      6'd51: sine_table = 7'd68;
      6'd52: sine_table = 7'd70;
      6'd53: sine_table = 7'd72;
      6'd54: sine_table = 7'd76;
      6'd55: sine_table = 7'd79;
      6'd56: sine_table = 7'd83;
      6'd57: sine_table = 7'd88;
      6'd58: sine_table = 7'd93;
      6'd59: sine_table = 7'd98;
      6'd60: sine_table = 7'd104;
      6'd61: sine_table = 7'd110;
      6'd62: sine_table = 7'd116;
      6'd63: sine_table = 7'd122;
      default: sine_table = 7'd65;
    endcase
  endfunction
  wire [24:0] products_0_t = $signed(held_0) * $signed(cosine);
  wire [24:0] products_2_t = $signed(held_0) * $signed(sine);
  wire [24:0] products_1_t = $signed(held_1) * $signed(cosine);
  wire [24:0] products_3_t = $signed(held_1) * $signed(sine);
  wire [24:0] mixed_0_t = products_0 + products_3;
  wire [24:0] mixed_1_t = products_1 - products_2;

  assign swing = total;
  assign log = level;
  assign sector = carrier[15:10];

  always @(posedge clk) begin
    cosine <= cosine_table(sector);
    sine <= sine_table(sector);
    products_0 <= products_0_t;
    products_2 <= products_2_t;
    products_1 <= products_1_t;
    products_3 <= products_3_t;
    mixed_0 <= mixed_0_t[24:6];
    mixed_1 <= mixed_1_t[24:6];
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

  wire unused = &{1'b0, mixed_0_t[5:0], mixed_1_t[5:0]};
endmodule

// Turns a sample on to the positive real axis, and sums the turns.
module sun_fsk_rx_sun_switched_polar (
  input  wire clk,
  input  wire [22:0] re,
  input  wire [22:0] im,
  output wire [9:0] angle,
  output wire [7:0] log
);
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
  reg  [4:0] top;
  reg  [7:0] found;

  wire [26:0] found_t = $signed({x_7, 3'd0}) >>> top;

  assign angle = angles_7;
  assign log = found;

  always @(posedge clk) begin
    if (re[22]) begin
      x_0 <= 24'd0 - {re[22], re};
      y_0 <= 24'd0 - {im[22], im};
      angles_0 <= 10'd512;
    end else begin
      x_0 <= {re[22], re};
      y_0 <= {im[22], im};
      angles_0 <= 10'd0;
    end
    if (y_0[23]) begin
      x_1 <= x_0 - y_0;
      y_1 <= y_0 + x_0;
      angles_1 <= angles_0 - 10'd128;
    end else begin
      x_1 <= x_0 + y_0;
      y_1 <= y_0 - x_0;
      angles_1 <= angles_0 + 10'd128;
    end
    if (y_1[23]) begin
      x_2 <= x_1 - {y_1[23], y_1[23:1]};
      y_2 <= y_1 + {x_1[23], x_1[23:1]};
      angles_2 <= angles_1 - 10'd76;
    end else begin
      x_2 <= x_1 + {y_1[23], y_1[23:1]};
      y_2 <= y_1 - {x_1[23], x_1[23:1]};
      angles_2 <= angles_1 + 10'd76;
    end
    if (y_2[23]) begin
      x_3 <= x_2 - {{2{y_2[23]}}, y_2[23:2]};
      y_3 <= y_2 + {{2{x_2[23]}}, x_2[23:2]};
      angles_3 <= angles_2 - 10'd40;
    end else begin
      x_3 <= x_2 + {{2{y_2[23]}}, y_2[23:2]};
      y_3 <= y_2 - {{2{x_2[23]}}, x_2[23:2]};
      angles_3 <= angles_2 + 10'd40;
    end
    if (y_3[23]) begin
      x_4 <= x_3 - {{3{y_3[23]}}, y_3[23:3]};
      y_4 <= y_3 + {{3{x_3[23]}}, x_3[23:3]};
      angles_4 <= angles_3 - 10'd20;
    end else begin
      x_4 <= x_3 + {{3{y_3[23]}}, y_3[23:3]};
      y_4 <= y_3 - {{3{x_3[23]}}, x_3[23:3]};
      angles_4 <= angles_3 + 10'd20;
    end
    if (y_4[23]) begin
      x_5 <= x_4 - {{4{y_4[23]}}, y_4[23:4]};
      y_5 <= y_4 + {{4{x_4[23]}}, x_4[23:4]};
      angles_5 <= angles_4 - 10'd10;
    end else begin
      x_5 <= x_4 + {{4{y_4[23]}}, y_4[23:4]};
      y_5 <= y_4 - {{4{x_4[23]}}, x_4[23:4]};
      angles_5 <= angles_4 + 10'd10;
    end
    if (y_5[23]) begin
      x_6 <= x_5 - {{5{y_5[23]}}, y_5[23:5]};
      y_6 <= y_5 + {{5{x_5[23]}}, x_5[23:5]};
      angles_6 <= angles_5 - 10'd5;
    end else begin
      x_6 <= x_5 + {{5{y_5[23]}}, y_5[23:5]};
      y_6 <= y_5 - {{5{x_5[23]}}, x_5[23:5]};
      angles_6 <= angles_5 + 10'd5;
    end
    if (y_6[23]) begin
      x_7 <= x_6 - {{6{y_6[23]}}, y_6[23:6]};
      angles_7 <= angles_6 - 10'd3;
    end else begin
      x_7 <= x_6 + {{6{y_6[23]}}, y_6[23:6]};
      angles_7 <= angles_6 + 10'd3;
    end
    top <= 5'd0;
    if (x_7[3]) begin
      top <= 5'd3;
    end
    if (x_7[4]) begin
      top <= 5'd4;
    end
    if (x_7[5]) begin
      top <= 5'd5;
    end
    if (x_7[6]) begin
      top <= 5'd6;
    end
    if (x_7[7]) begin
      top <= 5'd7;
    end
    if (x_7[8]) begin
      top <= 5'd8;
    end
    if (x_7[9]) begin
      top <= 5'd9;
    end
    if (x_7[10]) begin
      top <= 5'd10;
    end
    if (x_7[11]) begin
      top <= 5'd11;
    end
    if (x_7[12]) begin
      top <= 5'd12;
    end
    if (x_7[13]) begin
      top <= 5'd13;
    end
    if (x_7[14]) begin
      top <= 5'd14;
    end
    if (x_7[15]) begin
      top <= 5'd15;
    end
    if (x_7[16]) begin
      top <= 5'd16;
    end
    if (x_7[17]) begin
      top <= 5'd17;
    end
    if (x_7[18]) begin
      top <= 5'd18;
    end
    if (x_7[19]) begin
      top <= 5'd19;
    end
    if (x_7[20]) begin
      top <= 5'd20;
    end
    if (x_7[21]) begin
      top <= 5'd21;
    end
    if (x_7[22]) begin
      top <= 5'd22;
    end
    if (|top) begin
      found <= {top, found_t[2:0]};
    end else begin
      found <= 8'd0;
    end
  end

  wire unused = &{1'b0, y_6[5:0], found_t[26:3]};
endmodule

// A stage of the channel filter.
module sun_fsk_rx_sun_switched_combs_3 (
  input  wire clk,
  input  wire rst,
  input  wire tick,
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
  input  wire tick,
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
  input  wire tick,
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
  input  wire tick,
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
