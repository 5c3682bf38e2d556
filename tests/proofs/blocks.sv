// Blocks of three beats: every beat passes once, and only a frame's last block is filled with zeros.
`define MORE , .position(position)
module proof (input clk);
  wire [1:0] position;
  `PART(2, 2, `MORE)
  reg [1:0] sent = 0;
  reg ended = 0;
  always @(posedge clk)
    if (rst || pop && sent == 2) {sent, ended} <= 0;
    else if (pop) {sent, ended} <= {sent + 2'd1, ended || s_last};
  always @* if (started) begin
    assert (position == sent && m_last == (sent == 2));
    assert (m_valid == (ended || s_valid) && push == (pop && !ended));
    if (m_valid) assert (m_beat[1:0] == (ended ? 0 : s_beat[1:0]));
    cover (pop && ended && m_last);
  end
endmodule
