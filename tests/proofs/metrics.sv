// A whole Viterbi decoder with K=3 and 2 soft bits, under any input. Its 5-bit metrics wrap, yet
// every decision is the one that exact arithmetic makes.
//
// The reference keeps each state's exact metric less that of state 0, and is shown never to
// overflow. After a reset only state 0 has a metric, and the others get theirs from it.
module proof (input clk);
  `PART(4, 1, )
  // The test brings these out of the four add-compare-select units.
  wire step, free;
  wire [4:0] best [0:3];
  wire signed [2:0] even_cost [0:3], odd_cost [0:3];
  wire [3:0] odd_wins;
  `include "probes.sv"
  reg signed [5:0] exact [0:3];
  reg [3:0] known = 1;
  wire signed [7:0] after [0:3];
  genvar s, t;
  for (s = 0; s < 4; s = s + 1) begin : state
    localparam EVEN = 2 * s % 4, ODD = EVEN + 1;
    wire signed [7:0] via_even = exact[EVEN] + even_cost[s], via_odd = exact[ODD] + odd_cost[s];
    wire signed [7:0] relative = after[s] - after[0];
    wire [4:0] wrapped = best[s] - best[0];
    assign after[s] = free && via_odd < via_even ? via_odd : via_even;
    always @(posedge clk)
      if (rst) {known[s], exact[s]} <= {s == 0, 6'd0};
      else if (step && known[EVEN]) {known[s], exact[s]} <= {1'b1, relative[5:0]};
    // What makes the proof inductive: two paths from one state differ in two or three coded bits.
    for (t = 0; t < 4; t = t + 1)
      always @* if (started && known[s] && known[t]) assert (exact[s] - exact[t] <= ((s ^ t) == 2 ? 4 : 6));
    always @* if (started) begin
      if (known[s]) assert (wrapped == exact[s][4:0]);
      if (step && known[EVEN]) assert (relative >= -32 && relative < 32);
      if (step && free) assert (known[ODD] && odd_wins[s] == (via_odd < via_even));
    end
  end
  always @* if (started) assert (exact[0] == 0 && (known == 1 || known == 5 || known == 15));
  // The candidates do come as far apart as the data sheet allows, which 4 bits could not order.
  always @* cover (started && step && free && state[0].via_even - state[0].via_odd == 10);
endmodule
