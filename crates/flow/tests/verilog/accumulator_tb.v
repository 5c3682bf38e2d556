// Prints the accumulator's outputs, once its memory holds known values.
module accumulator_tb;
    reg clk = 1'b0;
    reg [7:0] step = 8'd0;
    wire [15:0] sum, recalled;

    accumulator dut (
        .aclk(clk),
        .rst(step < 8'd2),
        .address(step),
        .addend({step, step} * 16'd77),
        .sum(sum),
        .recalled(recalled),
        .wide_in(200'd0),
        .wide_out()
    );

    initial begin
        repeat (20) begin
            #1 clk = 1'b1;
            #1 clk = 1'b0;
            if (step >= 8'd4) $display("%h %h", sum, recalled);
            step = step + 8'd1;
        end
    end
endmodule
