// The queue between two clocks, whose edges come in any order. After the reset that its manual
// asks for, every beat comes out once, unchanged and in order. Each pointer that crosses changes by
// one bit at a time, so a synchroniser that catches it changing reads its old or its new value.
//
// It holds 2 ** TOP beats. From 4 up the solver needs two runs: with POINTERS it proves only the
// lemmas at the end, and with LEMMAS it assumes them.
module proof (input s_clk, m_clk, s_go, m_go, s_offer, m_take, input [1:0] s_next);
  // Both resets hold until each clock has ticked three times, and then end in either order.
  reg [1:0] s_ticks = 0, m_ticks = 0;
  reg s_rst = 1, m_rst = 1, s_valid = 0, m_ready = 0;
  reg [1:0] s_beat;
  wire s_ready, m_valid;
  wire [1:0] m_beat;
  wire push = s_valid && s_ready && !s_rst, pop = m_valid && m_ready && !m_rst;
  wire both_reset = s_ticks == 3 && m_ticks == 3;
  part dut (
    .s_clk(s_clk), .s_rst(s_rst), .m_clk(m_clk), .m_rst(m_rst),
    .s_axis_tdata(s_beat[0]), .s_axis_tlast(s_beat[1]), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
    .m_axis_tdata(m_beat[0]), .m_axis_tlast(m_beat[1]), .m_axis_tvalid(m_valid), .m_axis_tready(m_ready)
  );
  (* hierconn *) wire [`TOP:0] \dut.u_writer.coded , \dut.u_reader.coded ;
  wire [`TOP:0] s_gray = \dut.u_writer.coded , m_gray = \dut.u_reader.coded ;

  // The solver picks the beats to follow: every eighth, from any one.
  (* anyconst *) wire [2:0] chosen;
  reg [2:0] sent = 0, received = 0;
  reg [`TOP:0] s_was, m_was;
  reg [1:0] followed, s_waited = 0, m_waited = 0;
  reg was_full = 0, m_late = 0;
  wire [2:0] held = sent - received;
  always @(posedge s_clk) begin
    if (s_ticks != 3 && (s_ticks == 0 || m_ticks != 0)) s_ticks <= s_ticks + 1;
    if (both_reset && s_go) s_rst <= 0;
    if (!s_rst && (push || !s_valid)) {s_valid, s_beat} <= {s_offer, s_next};
    if (push && sent == chosen) followed <= s_beat;
    sent <= sent + push;
    s_was <= s_gray;
    s_waited <= !s_rst && held == 0 && !s_ready ? s_waited + 1 : 0;
    was_full <= was_full || held == 2 ** `TOP + 1;
`ifndef POINTERS
    if (s_waited == 3) assert (s_ready);
`endif
  end
  always @(posedge m_clk) begin
    if (m_ticks != 3 && (m_ticks == 0 || s_ticks != 0)) m_ticks <= m_ticks + 1;
    if (both_reset && m_go) m_rst <= 0;
    m_ready <= m_take;
    received <= received + pop;
    m_was <= m_gray;
    m_waited <= !m_rst && held != 0 && !m_valid && m_waited != 3 ? m_waited + 1 : 0;
    m_late <= m_waited == 3 && !m_valid;
  end
  always @* cover (was_full && received == 1);
`ifndef POINTERS
  rules #(2, 1) sink (m_clk, m_rst, m_valid, m_ready, m_beat);
  always @* begin
    assert (held <= 2 ** `TOP + 1);
    if (m_late) assert (m_valid);
    if (!s_rst) assert ($onehot0(s_gray ^ s_was));
    if (!m_rst) assert ($onehot0(m_gray ^ m_was));
    if (!m_rst && m_valid) assert (held != 0 && (received != chosen || m_beat == followed));
  end
`endif

`ifdef POINTERS
`define LEMMA assert
`elsif LEMMAS
`define LEMMA assume
`endif
`ifdef LEMMA
  // For a queue of 4: each pointer counts its beats, and the copies that have
  // crossed follow in order, within one lap.
  (* hierconn *) wire [2:0] \dut.u_writer.count , \dut.u_reader.count ;
  (* hierconn *) wire [2:0] \dut.u_writer.u_other.settled , \dut.u_writer.u_other.unsettled ;
  (* hierconn *) wire [2:0] \dut.u_reader.u_other.settled , \dut.u_reader.u_other.unsettled ;
  function [2:0] binary(input [2:0] gray);
    binary = gray ^ gray >> 1 ^ gray >> 2;
  endfunction
  wire [2:0] fetched = received + m_valid, oldest = binary(\dut.u_writer.u_other.settled );
  wire [2:0] s_next_place = sent + 3'd1, m_next_place = fetched + 3'd1;
  wire [2:0] a = binary(\dut.u_writer.u_other.unsettled ) - oldest, b = fetched - oldest;
  wire [2:0] c = binary(\dut.u_reader.u_other.settled ) - oldest;
  wire [2:0] d = binary(\dut.u_reader.u_other.unsettled ) - oldest, e = sent - oldest;
  always @* begin
    if (s_ticks != 0) `LEMMA (binary(s_gray) == sent && \dut.u_writer.count == s_next_place);
    if (m_ticks != 0) `LEMMA (binary(m_gray) == fetched && \dut.u_reader.count == m_next_place);
    if (both_reset) `LEMMA (a <= b && b <= c && c <= d && d <= e && e <= 4);
  end
`endif
endmodule
