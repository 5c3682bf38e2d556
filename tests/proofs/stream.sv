// What the proofs of the stream parts share. Every part powers up in any state, and gets a reset
// on its first clock and on any other.

// The rules of one stream: assumed of a source that feeds the part, or proved of the part's output.
module rules #(parameter BITS = 1, PROVED = 1) (
  input clk, rst, valid, ready,
  input [BITS-1:0] payload
);
  reg was_reset = 0, was_stalled = 0;
  reg [BITS-1:0] was;
  always @(posedge clk) {was_reset, was_stalled, was} <= {rst, valid && !ready && !rst, payload};
  wire kept = (!was_reset || !valid) && (!was_stalled || valid && payload == was);
  always @* if (PROVED) assert (kept); else assume (kept);
endmodule

// Nothing waits for ever: `waiting` never holds on more than CLOCKS clocks in a row.
module patience #(parameter CLOCKS = 1) (input clk, rst, waiting);
  reg [3:0] waited = 0;
  always @(posedge clk) waited <= waiting && !rst ? waited + 1 : 0;
  always @* assert (waited <= CLOCKS);
endmodule

// The clock, the reset and the two streams of a part, with their rules. A beat is {tlast,
// tdata}. The part is `dut`; list any further ports of it in MORE.
`define PART(IN, OUT, MORE) \
  reg started = 0; \
  always @(posedge clk) started <= 1; \
  (* anyseq *) wire asked, s_valid, m_ready; \
  (* anyseq *) wire [IN:0] s_beat; \
  wire rst = asked || !started; \
  wire s_ready, m_valid; \
  wire [OUT:0] m_beat; \
  wire push = s_valid && s_ready && !rst, pop = m_valid && m_ready && !rst; \
  wire s_last = s_beat[IN], m_last = m_beat[OUT]; \
  part dut (.clk(clk), .rst(rst), \
    .s_axis_tdata(s_beat[IN-1:0]), .s_axis_tlast(s_last), \
    .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), \
    .m_axis_tdata(m_beat[OUT-1:0]), .m_axis_tlast(m_beat[OUT]), \
    .m_axis_tvalid(m_valid), .m_axis_tready(m_ready) MORE); \
  rules #(IN + 1, 0) source (clk, rst, s_valid, s_ready, s_beat); \
  rules #(OUT + 1, 1) sink (clk, rst, m_valid, m_ready, m_beat);
