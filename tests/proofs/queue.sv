// The slice and the FIFO: every beat comes out once, unchanged and in order, within LATENCY clocks
// of the one before. The solver picks one beat to follow, so this holds for each.
module proof (input clk);
  `PART(2, 2, )
  (* anyseq *) wire pick;
  reg [3:0] held = 0, ahead = 0;
  reg following = 0, was_full = 0;
  reg [2:0] followed;
  always @(posedge clk) begin
    held <= rst ? 0 : held + push - pop;
    was_full <= !rst && (was_full || held == `CAPACITY);
    if (rst || following && pop && ahead == 0) following <= 0;
    else if (following) ahead <= ahead - pop;
    else if (push && pick) {following, followed, ahead} <= {1'b1, s_beat, held - {3'd0, pop}};
  end
  patience #(`LATENCY - 1) gives (clk, rst, held != 0 && !m_valid);
  patience #(1) takes (clk, rst, held < `CAPACITY && !s_ready);
  always @* if (started) begin
    assert (held <= `CAPACITY);
    if (m_valid) assert (held != 0);
    if (m_valid && following && ahead == 0) assert (m_beat == followed);
    cover (was_full && pop && following && ahead == 0 && held == 1);
  end
endmodule
