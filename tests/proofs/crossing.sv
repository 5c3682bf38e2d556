// The queue between two clocks, whose edges come in any order. After the reset that its manual
// asks for, every beat comes out once, unchanged and in order. Each pointer that crosses changes by
// one bit at a time, so a synchroniser that catches it changing reads its old or its new value.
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
  (* hierconn *) wire [2:0] \dut.u_writer.coded , \dut.u_reader.coded ;
  wire [2:0] s_gray = \dut.u_writer.coded , m_gray = \dut.u_reader.coded ;

  // The solver picks the beats to follow: every eighth, from any one.
  (* anyconst *) wire [2:0] chosen;
  reg [2:0] sent = 0, received = 0, s_was, m_was;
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
    was_full <= was_full || held == 5;
    if (s_waited == 3) assert (s_ready);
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
  rules #(2, 1) sink (m_clk, m_rst, m_valid, m_ready, m_beat);
  always @* begin
    assert (held <= 5);
    if (m_late) assert (m_valid);
    if (!s_rst) assert ($onehot0(s_gray ^ s_was));
    if (!m_rst) assert ($onehot0(m_gray ^ m_was));
    if (!m_rst && m_valid) assert (held != 0 && (received != chosen || m_beat == followed));
    cover (was_full && received == 1);
  end
endmodule
