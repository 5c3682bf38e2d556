// oqpsk_subghz_mac_oqpsk_16_4: IEEE 802.15.4 lower MAC
// Made by chipwright 0.1.0 with `chipwright gen oqpsk-subghz-mac --code oqpsk-16-4`.
// Use this file as you like: it comes with no conditions and no warranty.

// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */

// The lower MAC. Time passes with the beats of s_axis_air.
module oqpsk_subghz_mac_oqpsk_16_4 (
  input  wire clk,
  input  wire rst,                     // Drops every frame inside, and forgets the settings.
  input  wire [7:0] s_axis_tdata,      // The bytes of requests.
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [15:0] m_axis_tdata,     // A result for each.
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  input  wire [8:0] s_axis_air_tdata,  // The level in dBm, and above it a bit that forbids
                                       // acknowledgements: a beat for each sample.
  input  wire s_axis_air_tlast,
  input  wire s_axis_air_tvalid,
  output wire s_axis_air_tready,
  output wire m_axis_air_tdata,        // Lets the frame in the transmitter go. It is 1 for an
                                       // acknowledgement.
  output wire m_axis_air_tlast,
  output wire m_axis_air_tvalid,
  input  wire m_axis_air_tready,
  input  wire [7:0] s_axis_rx_tdata,   // The receiver's records.
  input  wire s_axis_rx_tuser,
  input  wire s_axis_rx_tlast,
  input  wire s_axis_rx_tvalid,
  output wire s_axis_rx_tready,
  output wire [7:0] m_axis_rx_tdata,   // The same, each with a verdict.
  output wire [3:0] m_axis_rx_tuser,
  output wire m_axis_rx_tlast,
  output wire m_axis_rx_tvalid,
  input  wire m_axis_rx_tready,
  input  wire [1:0] s_axis_tx_tdata,   // What came of the frame that was let go.
  input  wire s_axis_tx_tlast,
  input  wire s_axis_tx_tvalid,
  output wire s_axis_tx_tready,
  output wire [7:0] m_axis_tx_tdata,   // Frames for the transmitter.
  output wire [2:0] m_axis_tx_tuser,
  output wire m_axis_tx_tlast,
  output wire m_axis_tx_tvalid,
  input  wire m_axis_tx_tready
);
  localparam [4:0] LAST_SAMPLE = 5'd31;
  localparam [7:0] NO_LEVEL = 8'd127;
  localparam [15:0] TAPS = 16'hb400;

  reg  [7:0] samples;
  reg  [7:0] newer;  // The levels at the last two ends of eight symbols.
  reg  [7:0] older;  // The levels at the last two ends of eight symbols.
  reg  [15:0] random;
  reg  mute;
  wire symbol_ends;
  wire [3:0] intake_loads;
  wire intake_stores;
  wire intake_configures;
  wire intake_seeds;
  wire [7:0] intake_place;
  wire intake_starts;
  wire intake_closes;
  wire intake_accepted;
  wire intake_loading;
  wire intake_configured;
  wire intake_any_pan;
  wire [5:0] intake_flags;
  wire [7:0] intake_threshold;
  wire [7:0] intake_exponents;
  wire [7:0] intake_sequence_number;
  wire [2:0] intake_user;
  wire filter_passing;
  wire filter_acknowledged;
  wire filter_told_pending;
  wire filter_answers;
  wire [23:0] filter_ack;
  wire filter_coded;
  wire filter_long;
  wire filter_overdue;
  wire access_idle;
  wire access_awaiting;
  wire access_sends;
  wire sender_idle;
  wire sender_answering;
  wire sender_spaced;
  wire sender_ended;

  assign s_axis_air_tready = 1'b1;
  assign symbol_ends = s_axis_air_tvalid & (samples[4:0] == LAST_SAMPLE);
  assign m_axis_tlast = 1'b1;
  assign m_axis_air_tlast = 1'b1;

  always @(posedge clk) begin
    if (s_axis_air_tvalid) begin
      samples <= samples + 8'd1;
      mute <= s_axis_air_tdata[8];
      if (&samples) begin
        newer <= s_axis_air_tdata[7:0];
        older <= newer;
      end
    end
    random <= {random[14:0], (^(random & TAPS))};
    if (intake_seeds) begin
      random <= {s_axis_tdata, 8'd1};
    end
    if (rst) begin
      samples <= 8'd0;
      newer <= NO_LEVEL;
      older <= NO_LEVEL;
      random <= 16'd1;
      mute <= 1'b0;
    end
  end

  oqpsk_subghz_mac_oqpsk_16_4_intake u_intake (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .idle(access_idle),
    .passing(filter_passing),
    .loads(intake_loads),
    .stores(intake_stores),
    .configures(intake_configures),
    .seeds(intake_seeds),
    .place(intake_place),
    .starts(intake_starts),
    .closes(intake_closes),
    .accepted(intake_accepted),
    .loading(intake_loading),
    .configured(intake_configured),
    .any_pan(intake_any_pan),
    .flags(intake_flags),
    .threshold(intake_threshold),
    .exponents(intake_exponents),
    .sequence_number(intake_sequence_number),
    .user(intake_user)
  );

  oqpsk_subghz_mac_oqpsk_16_4_filter u_filter (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_rx_tdata),
    .s_axis_tuser(s_axis_rx_tuser),
    .s_axis_tlast(s_axis_rx_tlast),
    .s_axis_tvalid(s_axis_rx_tvalid),
    .s_axis_tready(s_axis_rx_tready),
    .m_axis_tdata(m_axis_rx_tdata),
    .m_axis_tuser(m_axis_rx_tuser),
    .m_axis_tlast(m_axis_rx_tlast),
    .m_axis_tvalid(m_axis_rx_tvalid),
    .m_axis_tready(m_axis_rx_tready),
    .tick(s_axis_air_tvalid),
    .level(older),
    .loading(intake_loading),
    .write(intake_configures),
    .write_address(intake_place),
    .write_data(s_axis_tdata),
    .configured(intake_configured),
    .any_pan(intake_any_pan),
    .flags(intake_flags[3:0]),
    .awaiting(access_awaiting),
    .awaited(intake_sequence_number),
    .may_answer(sender_idle & !mute),
    .answering(sender_answering),
    .passing(filter_passing),
    .acknowledged(filter_acknowledged),
    .told_pending(filter_told_pending),
    .answers(filter_answers),
    .ack(filter_ack),
    .coded(filter_coded),
    .long(filter_long),
    .overdue(filter_overdue)
  );

  oqpsk_subghz_mac_oqpsk_16_4_access u_access (
    .clk(clk),
    .rst(rst),
    .octet(s_axis_tdata),
    .loads(intake_loads),
    .starts(intake_starts),
    .closes(intake_closes),
    .accepted(intake_accepted),
    .threshold(intake_threshold),
    .exponents(intake_exponents),
    .random(random[7:0]),
    .tick(s_axis_air_tvalid),
    .level(s_axis_air_tdata[7:0]),
    .symbol_ends(symbol_ends),
    .spaced(sender_spaced),
    .passing(filter_passing),
    .ended(sender_ended),
    .fault(s_axis_tx_tdata),
    .acknowledged(filter_acknowledged),
    .pending(filter_told_pending),
    .idle(access_idle),
    .awaiting(access_awaiting),
    .sends(access_sends),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  oqpsk_subghz_mac_oqpsk_16_4_sender u_sender (
    .clk(clk),
    .rst(rst),
    .write(intake_stores),
    .place(intake_place[6:0]),
    .write_data(s_axis_tdata),
    .sends(access_sends),
    .answers(filter_answers),
    .ack(filter_ack),
    .due(filter_overdue),
    .answers_long(filter_long),
    .frame_user(intake_user),
    .ack_user({filter_coded, intake_flags[5:4]}),
    .acknowledged(filter_acknowledged),
    .symbol_ends(symbol_ends),
    .idle(sender_idle),
    .answering(sender_answering),
    .spaced(sender_spaced),
    .ended(sender_ended),
    .m_axis_tdata(m_axis_tx_tdata),
    .m_axis_tuser(m_axis_tx_tuser),
    .m_axis_tlast(m_axis_tx_tlast),
    .m_axis_tvalid(m_axis_tx_tvalid),
    .m_axis_tready(m_axis_tx_tready),
    .go_tdata(m_axis_air_tdata),
    .go_tvalid(m_axis_air_tvalid),
    .go_tready(m_axis_air_tready),
    .s_axis_tvalid(s_axis_tx_tvalid),
    .s_axis_tready(s_axis_tx_tready)
  );

  wire unused = &{1'b0, s_axis_air_tlast, s_axis_tx_tlast};
endmodule

// Feeds the transmitter, lets the frame go, and waits for the front end's word.
module oqpsk_subghz_mac_oqpsk_16_4_sender (
  input  wire clk,
  input  wire rst,
  input  wire write,          // Stores a byte of the frame at `place`, which stays at the last.
  input  wire [6:0] place,
  input  wire [7:0] write_data,
  input  wire sends,          // Sends that frame.
  input  wire answers,        // Sends the three bytes of `ack` instead, once it is `due`.
  input  wire [23:0] ack,
  input  wire due,
  input  wire answers_long,   // The frame to acknowledge is a long one.
  input  wire [2:0] frame_user,
  input  wire [2:0] ack_user,
  input  wire acknowledged,   // The host's frame has been acknowledged, so the spacing starts
                              // again.
  input  wire symbol_ends,
  output wire idle,
  output wire answering,
  output wire spaced,         // It is idle, and the spacing is over.
  output wire ended,          // The front end tells of the host's frame.
  output wire [7:0] m_axis_tdata,
  output wire [2:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  output wire go_tdata,
  output wire go_tvalid,
  input  wire go_tready,
  input  wire s_axis_tvalid,  // The front end's word.
  output wire s_axis_tready
);
  localparam [2:0] Step_Idle = 3'd0;
  localparam [2:0] Step_Fetching = 3'd1;
  localparam [2:0] Step_Loading = 3'd2;
  localparam [2:0] Step_Showing = 3'd3;
  localparam [2:0] Step_Holding = 3'd4;
  localparam [2:0] Step_Releasing = 3'd5;
  localparam [2:0] Step_Waiting = 3'd6;
  localparam [6:0] LONG_PLACE = 7'd16;  // A frame whose last byte has this place or a later one is
                                        // long, with its FCS.
  localparam [5:0] SPACINGS_0 = 6'd13;
  localparam [5:0] SPACINGS_1 = 6'd41;

  reg  [2:0] step;
  reg  [6:0] index;
  reg  [7:0] octet;
  reg  [2:0] user;
  reg  is_ack;
  reg  is_last;
  reg  [5:0] spacing;
  wire long;
  wire [7:0] store_read_data;

  assign idle = step == Step_Idle;
  assign answering = is_ack;
  assign spaced = idle & (spacing == 6'd0);
  assign m_axis_tvalid = step == Step_Showing;
  assign m_axis_tdata = octet;
  assign m_axis_tuser = user;
  assign m_axis_tlast = is_last;
  assign go_tvalid = step == Step_Releasing;
  assign go_tdata = is_ack;
  assign s_axis_tready = step == Step_Waiting;
  assign ended = s_axis_tready & s_axis_tvalid & !is_ack;
  assign long = is_ack ? answers_long : (place >= LONG_PLACE);

  wire [23:0] ack_down_by_index = ack >> {index[1:0], 3'd0};

  always @(posedge clk) begin
    if (acknowledged | (s_axis_tready & s_axis_tvalid)) begin
      spacing <= SPACINGS_0;
      if (long) begin
        spacing <= SPACINGS_1;
      end
    end else if (symbol_ends & (spacing != 6'd0)) begin
      spacing <= spacing - 6'd1;
    end
    if (idle) begin
      index <= 7'd0;
      is_ack <= answers;
      if (answers | sends) begin
        step <= Step_Fetching;
      end
    end else if (step == Step_Fetching) begin
      step <= Step_Loading;
    end else if (step == Step_Loading) begin
      if (is_ack) begin
        octet <= ack_down_by_index[7:0];
        is_last <= index[1];
      end else begin
        octet <= store_read_data;
        is_last <= index == place;
      end
      index <= index + 7'd1;
      step <= Step_Showing;
    end else if (m_axis_tvalid) begin
      if (m_axis_tready & is_last) begin
        step <= Step_Holding;
      end else if (m_axis_tready) begin
        step <= Step_Fetching;
      end
    end else if (step == Step_Holding) begin
      if (due | !is_ack) begin
        step <= Step_Releasing;
      end
    end else if (go_tvalid) begin
      if (go_tready) begin
        step <= Step_Waiting;
      end
    end else if (s_axis_tvalid) begin
      is_ack <= 1'b0;
      step <= Step_Idle;
    end

    // The settings cannot change until the record that is answered has left.
    if ((step == Step_Fetching) & (index == 7'd0)) begin
      user <= frame_user;
      if (is_ack) begin
        user <= ack_user;
      end
    end
    if (rst) begin
      step <= Step_Idle;
      is_ack <= 1'b0;
      is_last <= 1'b0;
      spacing <= 6'd0;
      octet <= 8'd0;
      user <= 3'd0;
    end
  end

  oqpsk_subghz_mac_oqpsk_16_4_store u_store (
    .clk(clk),
    .write(write),
    .write_address(place),
    .write_data(write_data),
    .read(step == Step_Fetching),
    .read_address(index),
    .read_data(store_read_data)
  );

  wire unused = &{1'b0, ack_down_by_index[23:8]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_subghz_mac_oqpsk_16_4_store (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [6:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [6:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:127];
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

// CSMA-CA and retries. A measurement is a back-off of a given length that listens.
module oqpsk_subghz_mac_oqpsk_16_4_access (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] octet,   // A byte of a request. The next four ports are the intake's.
  input  wire [3:0] loads,
  input  wire starts,
  input  wire closes,
  input  wire accepted,
  input  wire [7:0] threshold,
  input  wire [7:0] exponents,
  input  wire [7:0] random,
  input  wire tick,          // A sample's time passes, at this level.
  input  wire [7:0] level,
  input  wire symbol_ends,
  input  wire spaced,        // Nothing is being sent, and the spacing is over.
  input  wire passing,       // A record is passing, which may need an acknowledgement.
  input  wire ended,         // The front end tells of the frame: 0 if it was sent.
  input  wire [1:0] fault,
  input  wire acknowledged,  // The awaited acknowledgement has come, with this pending bit.
  input  wire pending,       // The awaited acknowledgement has come, with this pending bit.
  output wire idle,
  output wire awaiting,
  output wire sends,
  output wire [15:0] m_axis_tdata,
  output wire m_axis_tvalid,
  input  wire m_axis_tready
);
  localparam [2:0] Step_Idle = 3'd0;
  localparam [2:0] Step_Spacing = 3'd1;
  localparam [2:0] Step_Drawing = 3'd2;
  localparam [2:0] Step_BackingOff = 3'd3;
  localparam [2:0] Step_Assessing = 3'd4;
  localparam [2:0] Step_Sending = 3'd5;
  localparam [2:0] Step_Awaiting = 3'd6;
  localparam [2:0] Step_Reporting = 3'd7;
  localparam [2:0] ACKED = 3'd5;
  localparam [2:0] ACKED_PENDING = 3'd6;
  localparam [8:0] ASSESSMENT = 9'd8;
  localparam [2:0] CHANNEL_BUSY = 3'd4;
  localparam [2:0] DONE = 3'd0;
  localparam [2:0] FAILED = 3'd2;
  localparam [7:0] LOWEST = -8'd128;
  localparam [2:0] NO_ACK = 3'd3;
  localparam [7:0] NO_LEVEL = 8'd127;
  localparam [8:0] PERIOD = 9'd20;
  localparam [2:0] REFUSED = 3'd1;

  reg  [2:0] step;
  reg  measures;
  reg  contends;
  reg  deaf;
  reg  [3:0] retries;
  reg  [3:0] exponent;
  reg  [2:0] backoffs;
  reg  [2:0] most_backoffs;
  reg  [2:0] outcome;
  reg  [7:0] patience;  // The wait for an acknowledgement, in pairs of symbols.
  reg  [7:0] periods;
  reg  [8:0] symbols;
  reg  [7:0] peak;
  wire expired;
  wire free;

  function [7:0] masks_table(input [3:0] index);
    (* rom_style = "logic" *) case (index)
      4'd0: masks_table = 8'd0;
      4'd1: masks_table = 8'd1;
      4'd2: masks_table = 8'd3;
      4'd3: masks_table = 8'd7;
      4'd4: masks_table = 8'd15;
      4'd5: masks_table = 8'd31;
      4'd6: masks_table = 8'd63;
      4'd7: masks_table = 8'd127;
      default: masks_table = 8'd255;
    endcase
  endfunction

  assign idle = step == Step_Idle;
  assign awaiting = step == Step_Awaiting;
  assign m_axis_tvalid = step == Step_Reporting;
  assign m_axis_tdata = {peak, retries, 1'b0, outcome};
  assign expired = symbols == 9'd0;
  assign free = spaced & !passing;
  wire [8:0] peak_minus_threshold = {peak[7], peak} - {threshold[7], threshold};
  wire sends_choice = (step == Step_Spacing) ? (symbol_ends & free & !(measures | contends)) :
      (!(step == Step_Drawing) & (!(step == Step_BackingOff) & ((step == Step_Assessing) & (expired
      & (!measures & (free & !deaf & peak_minus_threshold[8]))))));
  assign sends = !idle & sends_choice;

  wire [8:0] peak_minus_level = {peak[7], peak} - {level[7], level};
  wire [4:0] exponent_minus_exponents = {1'b0, exponent} - {1'b0, exponents[7:4]};

  always @(posedge clk) begin
    if (symbol_ends & !expired) begin
      symbols <= symbols - 9'd1;
    end
    if (tick & ((step == Step_Assessing) | ((step == Step_BackingOff) & measures))) begin
      if (level == NO_LEVEL) begin
        deaf <= 1'b1;
      end else if (peak_minus_level[8]) begin
        peak <= level;
      end
    end
    if (loads[0]) begin
      retries <= 4'd0;
      contends <= 1'b0;
      measures <= 1'b0;
      patience <= 8'd0;
    end
    if (loads[1]) begin
      retries <= octet[3:0];
      most_backoffs <= octet[6:4];
      contends <= octet[7];
    end
    if (loads[2]) begin
      patience <= octet;
    end
    if (loads[3]) begin
      periods <= octet;
      measures <= 1'b1;
    end
    if (idle) begin
      peak <= LOWEST;
      outcome <= REFUSED;
      if (starts | accepted) begin
        outcome <= DONE;
      end
      if (closes & starts) begin
        step <= Step_Spacing;
      end else if (closes) begin
        step <= Step_Reporting;
      end
    end else if (step == Step_Spacing) begin
      backoffs <= 3'd0;
      exponent <= exponents[3:0];
      if (symbol_ends & free) begin
        if (measures | contends) begin
          step <= Step_Drawing;
        end else begin
          step <= Step_Sending;
        end
      end
    end else if (step == Step_Drawing) begin
      symbols <= 9'd0;
      if (!measures) begin
        periods <= random & masks_table(exponent);
      end
      step <= Step_BackingOff;
    end else if (step == Step_BackingOff) begin
      if (expired & (periods != 8'd0)) begin
        periods <= periods - 8'd1;
        symbols <= PERIOD;
      end else if (expired & spaced) begin
        symbols <= ASSESSMENT;
        deaf <= 1'b0;
        if (!measures) begin
          peak <= LOWEST;
        end
        step <= Step_Assessing;
      end
    end else if (step == Step_Assessing) begin
      if (expired) begin
        if (measures) begin
          step <= Step_Reporting;
        end else if (free & !deaf & peak_minus_threshold[8]) begin
          step <= Step_Sending;
        end else if (backoffs == most_backoffs) begin
          outcome <= CHANNEL_BUSY;
          step <= Step_Reporting;
        end else begin
          step <= Step_Drawing;
        end
        backoffs <= backoffs + 3'd1;
        if (exponent_minus_exponents[4]) begin
          exponent <= exponent + 4'd1;
        end
      end
    end else if (step == Step_Sending) begin
      symbols <= {patience, 1'b0};
      if (ended) begin
        step <= Step_Reporting;
        if (fault[1]) begin
          outcome <= FAILED;
        end else if (fault[0]) begin
          outcome <= REFUSED;
        end else if (patience != 8'd0) begin
          step <= Step_Awaiting;
        end
      end
    end else if (awaiting) begin
      if (acknowledged) begin
        outcome <= ACKED;
        if (pending) begin
          outcome <= ACKED_PENDING;
        end
        step <= Step_Reporting;
      end else if (expired & (retries == 4'd0)) begin
        outcome <= NO_ACK;
        step <= Step_Reporting;
      end else if (expired) begin
        retries <= retries - 4'd1;
        step <= Step_Spacing;
      end
    end else if (m_axis_tready) begin
      step <= Step_Idle;
    end
    if (rst) begin
      step <= Step_Idle;
      peak <= LOWEST;
      retries <= 4'd0;
      outcome <= 3'd0;
    end
  end

  wire unused = &{1'b0, exponent_minus_exponents[3:0], peak_minus_level[7:0],
      peak_minus_threshold[7:0]};
endmodule

// Takes a byte, judges it and shows it. The last carries the verdict.
module oqpsk_subghz_mac_oqpsk_16_4_filter (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tuser,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire [3:0] m_axis_tuser,
  output wire m_axis_tlast,
  output wire m_axis_tvalid,
  input  wire m_axis_tready,
  input  wire tick,          // A sample's time passes.
  input  wire [7:0] level,   // The level while the frame was on the air.
  input  wire loading,       // Settings are on their way, so no record may begin.
  input  wire write,
  input  wire [7:0] write_address,
  input  wire [7:0] write_data,
  input  wire configured,
  input  wire any_pan,
  input  wire [3:0] flags,
  input  wire awaiting,      // An acknowledgement with the sequence number `awaited` is awaited.
  input  wire [7:0] awaited,
  input  wire may_answer,
  input  wire answering,
  output wire passing,       // A record has begun, and has not left.
  output wire acknowledged,  // The awaited acknowledgement has come, with this pending bit.
  output wire told_pending,  // The awaited acknowledgement has come, with this pending bit.
  output wire answers,       // The frame is to be acknowledged with the bytes of `ack`, which hold
                             // while `answering`.
  output wire [23:0] ack,
  output wire coded,
  output wire long,
  output wire overdue        // The moment for that has come or gone.
);
  localparam [1:0] Phase_Empty = 2'd0;
  localparam [1:0] Phase_Judging = 2'd1;
  localparam [1:0] Phase_Shown = 2'd2;
  localparam [6:0] LAST_AGE = 7'd105;
  localparam [7:0] NO_LEVEL = 8'd127;

  reg  [1:0] phase;
  reg  [7:0] octet;
  reg  [1:0] handling;
  reg  is_last;
  reg  bad_fcs;
  reg  rejected;
  reg  begun;
  reg  sound;       // What the header says, a clock late. The FCS leaves time for that.
  reg  is_awaited;  // What the header says, a clock late. The FCS leaves time for that.
  reg  asks;        // What the header says, a clock late. The FCS leaves time for that.
  reg  pends;       // What the header says, a clock late. The FCS leaves time for that.
  reg  [6:0] age;   // Samples since the record was first offered.
  reg  rested;      // A sample has passed in this spell of quiet. Records that follow closer were
                    // queued.
  reg  late;
  wire takes;
  wire judges;
  wire concludes;
  wire good;
  wire is_ack;
  wire quiet;
  wire header_leaves;
  wire header_searching;
  wire header_is_level;
  wire header_admitted;
  wire header_has_destination;
  wire header_has_number;
  wire header_is_broadcast;
  wire header_listed;
  wire [15:0] header_control;
  wire [7:0] header_number;

  assign s_axis_tready = (phase == Phase_Empty) & (begun | !(loading | answering));
  assign takes = s_axis_tready & s_axis_tvalid;
  assign judges = (phase == Phase_Judging) & !header_searching;
  assign concludes = judges & is_last;
  assign m_axis_tvalid = phase == Phase_Shown;
  assign m_axis_tdata = octet;
  assign m_axis_tlast = is_last;
  assign m_axis_tuser = {rejected, handling, bad_fcs};
  assign passing = begun;
  assign header_leaves = m_axis_tvalid & m_axis_tready;

  // Data and commands have odd types. Without a destination they are the coordinator's.
  assign is_ack = header_control[1:0] == 2'd2;
  assign good = sound & !bad_fcs & is_last;
  assign acknowledged = (phase == Phase_Judging) & good & is_awaited & awaiting;
  assign answers = (phase == Phase_Judging) & good & asks & may_answer & (coded | !late);
  assign told_pending = header_control[4];
  assign ack = {header_number, 2'd0, (header_control[13:5] & 9'd256), handling[0], 4'd2};
  assign overdue = late;

  // The age stays at zero until a record is offered.
  assign quiet = !begun & !answering & !s_axis_tvalid;

  always @(posedge clk) begin
    sound <= header_admitted & (header_has_destination | !header_control[0] | !configured |
        flags[2]);
    is_awaited <= is_ack & header_has_number & (header_number == awaited);
    asks <= configured & flags[1] & header_control[0] & header_control[5] & header_has_number &
        !header_is_broadcast;
    pends <= flags[3] | header_listed;
    if (takes) begin
      phase <= Phase_Judging;
      begun <= 1'b1;
      octet <= s_axis_tdata;
      is_last <= s_axis_tlast;
      bad_fcs <= s_axis_tlast & s_axis_tuser;
      handling <= 2'd0;
      rejected <= 1'b0;
    end
    if (judges) begin
      phase <= Phase_Shown;
    end
    if ((phase == Phase_Judging) & header_is_level & configured) begin
      octet <= level;
      if (late) begin
        octet <= NO_LEVEL;
      end
    end
    if (concludes & configured) begin
      handling <= {answers, (!answers | pends)};
      rejected <= !(flags[0] | acknowledged | (good & !is_ack));
    end
    if (header_leaves) begin
      phase <= Phase_Empty;
      begun <= !is_last;
    end
    rested <= quiet & (rested | tick);
    if (tick & quiet & rested) begin
      age <= 7'd0;
      late <= 1'b0;
    end else if (tick) begin
      age <= age + 7'd1;
      late <= late | (age == LAST_AGE);
    end
    if (concludes & !answers) begin
      late <= 1'b1;
    end
    if (rst) begin
      phase <= Phase_Empty;
      octet <= 8'd0;
      handling <= 2'd0;
      is_last <= 1'b0;
      bad_fcs <= 1'b0;
      rejected <= 1'b0;
      begun <= 1'b0;
      rested <= 1'b0;
      late <= 1'b1;
    end
  end

  oqpsk_subghz_mac_oqpsk_16_4_header u_header (
    .clk(clk),
    .rst(rst),
    .write(write),
    .write_address(write_address),
    .write_data(write_data),
    .configured(configured),
    .any_pan(any_pan),
    .takes(takes),
    .compares(phase == Phase_Judging),
    .leaves(header_leaves),
    .octet(octet),
    .is_last(is_last),
    .searching(header_searching),
    .is_level(header_is_level),
    .admitted(header_admitted),
    .has_destination(header_has_destination),
    .has_number(header_has_number),
    .is_broadcast(header_is_broadcast),
    .coded(coded),
    .long(long),
    .listed(header_listed),
    .control(header_control),
    .number(header_number)
  );

  wire unused = &{1'b0, header_control[3:2], header_control[15:14]};
endmodule

// Compares each byte of an address with ours, or with every entry of the table.
module oqpsk_subghz_mac_oqpsk_16_4_header (
  input  wire clk,
  input  wire rst,
  input  wire write,       // Stores a byte of the settings.
  input  wire [7:0] write_address,
  input  wire [7:0] write_data,
  input  wire configured,  // Without settings, every address is ours.
  input  wire any_pan,     // Without settings, every address is ours.
  input  wire takes,       // A byte comes; then it is compared, while it is `octet`; then it
                           // leaves.
  input  wire compares,    // A byte comes; then it is compared, while it is `octet`; then it
                           // leaves.
  input  wire leaves,      // A byte comes; then it is compared, while it is `octet`; then it
                           // leaves.
  input  wire [7:0] octet,
  input  wire is_last,
  output wire searching,   // The byte has more entries of the pending table to meet.
  output wire is_level,
  output wire admitted,    // The header is whole, of a known kind, and names no other radio or PAN.
  output wire has_destination,
  output wire has_number,
  output wire is_broadcast,
  output wire coded,
  output wire long,
  output wire listed,      // Its source is in the pending table.
  output wire [15:0] control,
  output wire [7:0] number
);
  localparam [2:0] Field_Head = 3'd0;
  localparam [2:0] Field_DestinationPan = 3'd1;
  localparam [2:0] Field_Destination = 3'd2;
  localparam [2:0] Field_SourcePan = 3'd3;
  localparam [2:0] Field_Source = 3'd4;
  localparam [2:0] Field_Payload = 3'd5;
  localparam [3:0] AFTER_LEVEL = 4'd8;
  localparam [3:0] AFTER_REPORT = 4'd8;
  localparam [7:0] EXTENDED = 8'd8;
  localparam [7:0] EXTENDED_TABLE = 8'd48;
  localparam [7:0] PAN = 8'd0;
  localparam [7:0] SHORT = 8'd2;
  localparam [6:0] SHORT_BYTES = 7'd18;
  localparam [7:0] SHORT_TABLE = 8'd16;

  reg  [2:0] field;
  reg  [7:0] cursor;    // The place after the one that was last read.
  reg  [7:0] control_low;
  reg  [7:0] control_high;
  reg  [7:0] kept_number;
  reg  [15:0] entries;  // A bit for each entry of the table that equals the source so far. They
                        // turn with the cursor.
  reg  ours;            // The field so far is our PAN or address, or all ones.
  reg  everyone;        // The field so far is our PAN or address, or all ones.
  reg  wanted;
  reg  broadcast;
  reg  beyond;
  reg  is_coded;
  reg  is_long;
  wire same;
  wire ends;
  wire [7:0] memory_read_data;
  wire layout_known;
  wire layout_has_destination_pan;
  wire layout_has_source_pan;

  assign control = {control_high, control_low};
  assign number = kept_number;
  assign has_destination = control[11];
  assign is_broadcast = broadcast;
  assign coded = is_coded;
  assign long = is_long;
  assign listed = control[15] & (|entries);
  assign admitted = beyond & wanted & layout_known;
  assign is_level = (field == Field_Head) & (cursor[3:0] == AFTER_LEVEL);
  assign searching = (field == Field_Source) & (cursor[3:0] != 4'd0);
  assign same = !configured | (octet == memory_read_data);
  wire ends_choice = (field == Field_Destination) ? ((cursor[4:0] == (SHORT[4:0] + 5'd2)) |
      (cursor[4:0] == (EXTENDED[4:0] + 5'd8))) : ((field == Field_Source) ? ((cursor[7:4] == 4'd3) |
      (cursor[7:4] == 4'd11)) : ((field != Field_Payload) & (cursor[1:0] == (PAN[1:0] + 2'd2))));
  assign ends = (field == Field_Head) ? ((cursor[3:0] == (AFTER_REPORT + 4'd3)) | ((cursor[3:0] ==
      (AFTER_REPORT + 4'd2)) & !has_number)) : ends_choice;

  always @(posedge clk) begin
    if (takes | (compares & searching)) begin
      cursor <= cursor + 8'd1;
    end
    if (compares) begin
      ours <= ours & same;
      everyone <= everyone & (&octet);
      if (field == Field_Source) begin
        entries <= {(entries[0] & same), entries[15:1]};
      end
    end
    if (field == Field_Head) begin
      entries <= 16'hffff;
      wanted <= 1'b1;
      broadcast <= 1'b0;
    end
    if ((field == Field_Head) & compares) begin
      if (cursor[3:0] == 4'd1) begin
        is_coded <= octet[7];
        is_long <= octet[6:0] > SHORT_BYTES;
      end
      if (cursor[3:0] == (AFTER_REPORT + 4'd1)) begin
        control_low <= octet;
      end
      if (cursor[3:0] == (AFTER_REPORT + 4'd2)) begin
        control_high <= octet;
      end
      if (cursor[3:0] == (AFTER_REPORT + 4'd3)) begin
        kept_number <= octet;
      end
    end
    if (leaves & ends) begin
      ours <= 1'b1;
      everyone <= 1'b1;
      if (field == Field_DestinationPan) begin
        wanted <= ours | everyone;
      end else if (field == Field_Destination) begin
        broadcast <= everyone & !control[10];
        wanted <= wanted & (ours | (everyone & !control[10]));
      end else if ((field == Field_SourcePan) & !control[11]) begin
        // A radio that is in no PAN takes the beacons of all.
        wanted <= ours | ((control_low[1:0] == 2'd0) & any_pan);
      end
      cursor <= PAN;
      if ((field == Field_Head) & layout_has_destination_pan) begin
        field <= Field_DestinationPan;
      end else if (((field == Field_Head) | (field == Field_DestinationPan)) & control[11]) begin
        field <= Field_Destination;
        cursor <= SHORT;
        if (control[10]) begin
          cursor <= EXTENDED;
        end
      end else if ((field == Field_Source) | !control[15]) begin
        field <= Field_Payload;
      end else if ((field != Field_SourcePan) & layout_has_source_pan) begin
        field <= Field_SourcePan;
      end else begin
        field <= Field_Source;
        cursor <= SHORT_TABLE;
        if (control[14]) begin
          cursor <= EXTENDED_TABLE;
        end
      end
    end

    // A header is whole only if both bytes of the FCS lie beyond it.
    if (leaves) begin
      beyond <= field == Field_Payload;
    end
    if (rst | (leaves & is_last)) begin
      field <= Field_Head;
      cursor <= 8'd0;
      beyond <= 1'b0;
    end
  end

  oqpsk_subghz_mac_oqpsk_16_4_memory u_memory (
    .clk(clk),
    .write(write),
    .write_address(write_address),
    .write_data(write_data),
    .read(!write),
    .read_address(cursor),
    .read_data(memory_read_data)
  );

  oqpsk_subghz_mac_oqpsk_16_4_layout u_layout (
    .control(control),
    .known(layout_known),
    .has_number(has_number),
    .has_destination_pan(layout_has_destination_pan),
    .has_source_pan(layout_has_source_pan)
  );
endmodule

// From 2015 on, the PANs follow table 7-2 of IEEE 802.15.4.
module oqpsk_subghz_mac_oqpsk_16_4_layout (
  input  wire [15:0] control,
  output wire known,  // The frame's type, its version and its addressing modes are ones that we
                      // know.
  output wire has_number,
  output wire has_destination_pan,
  output wire has_source_pan
);
  wire has_destination;
  wire has_source;
  wire is_2015;
  wire compressed;
  wire both_long;

  assign compressed = control[6];
  assign has_destination = control[11];
  assign is_2015 = control[13];
  assign has_source = control[15];
  assign has_number = !(is_2015 & control[8]);
  assign known = !control[2] & (control[11:10] != 2'd1) & (control[13:12] != 2'd3) & (control[15:14]
      != 2'd1);
  assign both_long = (control[11:10] == 2'd3) & (control[15:14] == 2'd3);
  assign has_destination_pan = !is_2015 ? has_destination : (!has_destination ? (!has_source &
      compressed) : (!compressed | (has_source & !both_long)));
  assign has_source_pan = !is_2015 ? (has_source & !(has_destination & compressed)) : (has_source &
      !compressed & !both_long);

  wire unused = &{1'b0, control[1:0], control[5:3], control[7], control[9]};
endmodule

// A memory with a write port and a read port. It holds anything at power-up.
module oqpsk_subghz_mac_oqpsk_16_4_memory (
  input  wire clk,
  input  wire write,                // Stores `write_data` at the next edge.
  input  wire [7:0] write_address,  // Where to store.
  input  wire [7:0] write_data,     // What to store.
  input  wire read,                 // Loads `read_data` at the next edge.
  input  wire [7:0] read_address,   // Where to load from.
  output wire [7:0] read_data       // The word last loaded.
);
  (* no_rw_check, ram_style = "block" *) reg [7:0] memory_words [0:255];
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

// Reads a request. Settings wait for the record that is passing.
module oqpsk_subghz_mac_oqpsk_16_4_intake (
  input  wire clk,
  input  wire rst,
  input  wire [7:0] s_axis_tdata,
  input  wire s_axis_tlast,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire idle,         // No request is under way.
  input  wire passing,      // A record is passing, so the settings must not change.
  output wire [3:0] loads,  // The byte is, from bit 0: a request's first, the tries, the wait, or a
                            // measurement's length.
  output wire stores,       // The byte is a frame's, a setting, or the seed.
  output wire configures,   // The byte is a frame's, a setting, or the seed.
  output wire seeds,        // The byte is a frame's, a setting, or the seed.
  output wire [7:0] place,  // Its number in the frame or the settings. After a frame, it is that of
                            // the last.
  output wire starts,       // The byte ends a request that takes time, or any request, or whole
                            // settings.
  output wire closes,       // The byte ends a request that takes time, or any request, or whole
                            // settings.
  output wire accepted,     // The byte ends a request that takes time, or any request, or whole
                            // settings.
  output wire loading,      // Settings are on their way.
  output wire configured,
  output wire any_pan,
  output wire [5:0] flags,
  output wire [7:0] threshold,
  output wire [7:0] exponents,
  output wire [7:0] sequence_number,
  output wire [2:0] user
);
  localparam [2:0] Part_First = 3'd0;
  localparam [2:0] Part_Tries = 3'd1;
  localparam [2:0] Part_Wait = 3'd2;
  localparam [2:0] Part_Frame = 3'd3;
  localparam [2:0] Part_Periods = 3'd4;
  localparam [2:0] Part_Settings = 3'd5;
  localparam [2:0] Part_Surplus = 3'd6;
  localparam [4:0] CONFIGURE = 5'd2;
  localparam [7:0] EXPONENTS_PLACE = 8'd6;
  localparam [7:0] FLAGS_PLACE = 8'd4;
  localparam [7:0] LAST_SETTING = 8'd175;
  localparam [4:0] MEASURE = 5'd3;
  localparam [7:0] MOST_BYTES = 8'd125;
  localparam [7:0] SEED_PLACE = 8'd7;
  localparam [4:0] SEND = 5'd0;
  localparam [7:0] THRESHOLD_PLACE = 8'd5;
  localparam [4:0] TRANSMIT = 5'd1;
  localparam [7:0] USUAL_EXPONENTS = 8'd83;
  localparam [7:0] USUAL_THRESHOLD = 8'd181;

  reg  [2:0] part;
  reg  [7:0] count;
  reg  awake;
  reg  whole;
  reg  no_pan;
  reg  [5:0] kept_flags;
  reg  [7:0] kept_threshold;
  reg  [7:0] kept_exponents;
  reg  [7:0] kept_number;
  reg  [2:0] kept_user;
  wire takes;
  wire [4:0] operation;

  assign loading = part == Part_Settings;
  assign s_axis_tready = awake & idle & !(loading & passing);
  assign takes = s_axis_tvalid & s_axis_tready;
  assign operation = s_axis_tdata[7:3];
  assign loads = {(takes & (part == Part_Periods)), (takes & (part == Part_Wait)), (takes & (part ==
      Part_Tries)), (takes & (part == Part_First))};
  assign stores = takes & (part == Part_Frame);
  assign configures = takes & loading;
  assign seeds = configures & (count == SEED_PLACE);
  assign closes = takes & s_axis_tlast;
  assign starts = (part == Part_Periods) | ((part == Part_Frame) & (count < MOST_BYTES));
  assign accepted = loading & (count == LAST_SETTING);
  assign place = count;
  assign configured = whole;
  assign any_pan = no_pan;
  assign flags = kept_flags;
  assign threshold = kept_threshold;
  assign exponents = kept_exponents;
  assign sequence_number = kept_number;
  assign user = kept_user;

  always @(posedge clk) begin
    awake <= !rst;
    if ((stores | configures) & !s_axis_tlast & !(&count)) begin
      count <= count + 8'd1;
    end
    if (stores & (count == 8'd2)) begin
      kept_number <= s_axis_tdata;
    end
    if (configures) begin
      whole <= s_axis_tlast & accepted;
      if (count < 8'd2) begin
        no_pan <= (&s_axis_tdata) & ((count == 8'd0) | no_pan);
      end
      if (count == FLAGS_PLACE) begin
        kept_flags <= s_axis_tdata[5:0];
      end
      if (count == THRESHOLD_PLACE) begin
        kept_threshold <= s_axis_tdata;
      end
      if (count == EXPONENTS_PLACE) begin
        kept_exponents <= s_axis_tdata;
      end
    end
    if (takes) begin
      if (part == Part_First) begin
        count <= 8'd0;
        kept_number <= 8'd0;
        kept_user <= s_axis_tdata[2:0];
        if (operation == SEND) begin
          part <= Part_Frame;
        end else if (operation == TRANSMIT) begin
          part <= Part_Tries;
        end else if (operation == CONFIGURE) begin
          part <= Part_Settings;
        end else if (operation == MEASURE) begin
          part <= Part_Periods;
        end else begin
          part <= Part_Surplus;
        end
      end else if (part == Part_Tries) begin
        part <= Part_Wait;
      end else if (part == Part_Wait) begin
        part <= Part_Frame;
      end else if (part == Part_Periods) begin
        part <= Part_Surplus;
      end
    end
    if (closes | rst) begin
      part <= Part_First;
    end
    if (rst) begin
      whole <= 1'b0;
      kept_threshold <= USUAL_THRESHOLD;
      kept_exponents <= USUAL_EXPONENTS;
    end
  end
endmodule

/* verilator lint_restore */
