// The ports that every board has pins for.
module blink (
    input  wire clk,
    input  wire uart_rx,
    output wire uart_tx,
    output wire led_pass,
    output wire led_fail
);
    reg [23:0] count = 24'd0;

    always @(posedge clk) count <= count + 24'd1;

    assign {led_pass, led_fail} = count[23:22];
    assign uart_tx = uart_rx;
endmodule
