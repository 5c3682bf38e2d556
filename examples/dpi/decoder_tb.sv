// Sends noisy frames through a generated decoder, with gaps and stalls. Through DPI-C, it holds each
// message to the bit-exact model, and every output on every clock to the cycle model.
module decoder_tb;
  import chipwright_pkg::*;

  localparam int FRAMES = 20, MESSAGE_BITS = 100;

  bit clk, rst = 1, s_axis_tlast, s_axis_tvalid, m_axis_tready;
  bit [7:0] s_axis_tdata;
  wire s_axis_tready, m_axis_tdata, m_axis_tlast, m_axis_tvalid;
  wire [15:0] m_axis_tuser;

  decoder dut (.*);

  chandle code, core;
  bit [8:0] beats[$];  // tlast above tdata
  bit expected[$];
  int corrections;

  task automatic queue_a_frame();
    bit message[$], coded[$], decoded[$];
    byte soft_values[$];
    int corrected;
    bit failed;
    message.delete();
    soft_values.delete();
    repeat (MESSAGE_BITS) message.push_back(1'($urandom));
    encode(code, message, coded);
    for (int i = 0; i < coded.size(); i++)
      soft_values.push_back(byte'((coded[i] ? -3 : 3) + $urandom_range(8) - 4));
    decode(code, soft_values, decoded, corrected, failed);
    corrections += corrected;
    for (int i = 0; i < decoded.size(); i++) expected.push_back(decoded[i]);
    for (int i = 0; i < coded.size(); i += 2)
      beats.push_back({i + 2 == coded.size(), soft_values[i+1][3:0], soft_values[i][3:0]});
  endtask

  // Checks the outputs before an edge, and then gives the model that edge.
  task automatic check_a_clock();
    data_t data;
    longint unsigned user;
    int last, valid;
    valid = checked(chipwright_core_output(core, data, user, last));
    if (s_axis_tready != 1'(chipwright_core_ready(core)) || m_axis_tvalid != valid[0])
      $fatal(1, "FAIL: a handshake differs from the cycle model");
    if (m_axis_tvalid && {m_axis_tdata, m_axis_tuser, m_axis_tlast} != {data[0], user[15:0], last[0]})
      $fatal(1, "FAIL: a beat differs from the cycle model");
    void'(checked(chipwright_core_clock(
      core, int'(s_axis_tvalid), data_t'(s_axis_tdata), 0, int'(s_axis_tlast), int'(m_axis_tready))));
  endtask

  initial begin
    string flags;
    bit [8:0] beat;
    bit taken, wanted;
    if (!$value$plusargs("code=%s", flags)) $fatal(1, "give +code= with the code's flags");
    code = open_code(flags);
    core = open_core({"decoder ", flags});
    repeat (FRAMES) queue_a_frame();
    #5 clk = 1;
    #5 {clk, rst} = 0;
    while (expected.size() > 0) begin
      if (!s_axis_tvalid && beats.size() > 0 && $urandom_range(3) > 0) begin
        beat = beats.pop_front();
        {s_axis_tvalid, s_axis_tlast, s_axis_tdata} = {1'b1, beat};
      end
      m_axis_tready = $urandom_range(3) > 0;
      #5 check_a_clock();
      taken = s_axis_tvalid && s_axis_tready;
      if (m_axis_tvalid && m_axis_tready) begin
        wanted = expected.pop_front();
        if (m_axis_tdata != wanted) $fatal(1, "FAIL: a bit differs from the model");
      end
      clk = 1;
      #5 clk = 0;
      if (taken) s_axis_tvalid = 0;
    end
    $display("PASS: %0d frames, with %0d values corrected", FRAMES, corrections);
    chipwright_core_close(core);
    chipwright_code_close(code);
    $finish;
  end
endmodule
