// A carry chain, a block RAM, more port bits than any package has pins, and a clock not named clk.
module accumulator (
    input  wire         aclk,
    input  wire         rst,
    input  wire [  7:0] address,
    input  wire [ 15:0] addend,
    output reg  [ 15:0] sum,
    output reg  [ 15:0] recalled,
    input  wire [199:0] wide_in,
    output wire [199:0] wide_out
);
    (* no_rw_check *) reg [15:0] history[0:255];

    assign wide_out = wide_in;

    always @(posedge aclk) begin
        sum <= rst ? 16'd0 : sum + addend;
        history[address] <= sum;
        recalled <= history[address-8'd1];
    end
endmodule
