// Splitting a beat of three bits: each part goes once, in order, and the beat is taken with the last.
module proof (input clk);
  `PART(3, 1, )
  reg [1:0] sent = 0;
  always @(posedge clk) sent <= rst || push ? 0 : sent + pop;
  always @* if (started) begin
    assert (m_valid == s_valid);
    assert (push == (pop && sent == 2));
    if (m_valid) assert (m_beat == {s_last && sent == 2, s_beat[sent]});
    cover (pop && m_last);
  end
endmodule
