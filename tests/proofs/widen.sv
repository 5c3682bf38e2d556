// Joining three beats of a bit: each comes out once, in its place, and zeros fill a frame's end.
module proof (input clk);
  `PART(1, 3, )
  reg [3:0] expected = 0;
  reg [1:0] taken = 0;
  wire complete = taken == 3 || expected[3];
  wire [1:0] place = pop ? 0 : taken;
  wire [3:0] kept = pop ? 0 : expected;
  always @(posedge clk) begin
    expected <= push ? kept | {s_last, 3'd0} | {3'd0, s_beat[0]} << place : kept;
    taken <= place + push;
    if (rst) {expected, taken} <= 0;
  end
  patience #(2) gives (clk, rst, complete && !m_valid);
  always @* if (started) begin
    if (complete) assert (!push || pop); else assert (s_ready);
    if (m_valid) assert (complete && m_beat == expected);
    cover (pop && push && taken == 1);
  end
endmodule
