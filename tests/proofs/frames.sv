// The queue of frames: a frame comes out whole, once and in order, unless it is discarded or
// reported as dropped. One is dropped only if it does not fit.
`define MORE , .discard(discard), .dropped(dropped)
module proof (input clk);
  (* anyseq *) wire discard, pick;
  wire dropped;
  `PART(1, 1, `MORE)
  // A frame's fate shows a clock after its last beat. Until then its beats count as `open`.
  reg [3:0] whole = 0, open = 0, ahead = 0;
  reg closed = 0, crowded = 0, following = 0, settled = 0, was_dropped = 0;
  reg [1:0] followed;
  wire stores = push && !discard;
  wire [3:0] held = whole + (closed && !dropped ? open : 4'd0);
  wire [3:0] coming = closed ? 4'd0 : open;
  wire is_whole = following && (settled || closed && !dropped);
  always @(posedge clk) begin
    whole <= held - pop;
    open <= discard ? 0 : coming + (stores && coming < 8);
    closed <= stores && s_last;
    crowded <= crowded && !closed && !discard || stores && held + coming >= `BEATS;
    was_dropped <= was_dropped || started && dropped;
    settled <= is_whole;
    if (!following) begin
      {following, followed} <= {stores && pick, s_beat};
      ahead <= held + coming - pop;
    end else begin
      ahead <= ahead - pop;
      if (is_whole ? pop && ahead == 0 : closed || discard) {following, settled} <= 0;
    end
    if (rst) {whole, open, closed, crowded, following, settled} <= 0;
  end
  patience #(1) gives (clk, rst, held != 0 && !m_valid);
  always @* if (started) begin
    assert (s_ready);
    if (dropped) assert (closed && crowded);
    if (m_valid) assert (held != 0);
    if (m_valid && is_whole && ahead == 0) assert (m_beat == followed);
    cover (was_dropped && pop && is_whole && ahead == 0 && !m_last);
  end
endmodule
