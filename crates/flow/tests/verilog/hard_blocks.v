// A block RAM of each width, with first contents, and both kinds of product. It has the
// accumulator's ports, so that one test bench serves both.
module accumulator (
    input  wire         aclk,
    input  wire         rst,
    input  wire [  7:0] address,
    input  wire [ 15:0] addend,
    output reg  [ 15:0] sum,
    output wire [ 15:0] recalled,
    input  wire [199:0] wide_in,
    output wire [199:0] wide_out
);
    wire [31:0] plain = addend * {address, 8'd201};
    wire [31:0] signs = $signed(~addend) * $signed({address[3:0], 12'd77});
    wire [15:0] read[0:5];

    assign wide_out = wide_in;
    assign recalled = read[0] ^ read[1] << 1 ^ read[2] << 3 ^ read[3] << 7 ^ read[4] ^ read[5];
    always @(posedge aclk) sum <= plain[31:16] + signs[31:16];

    genvar i;
    for (i = 0; i < 6; i = i + 1) begin : ram
        localparam BITS = i < 3 ? 1 << i : 9 << i - 3, TOP = 13 - i;
        (* no_rw_check, ram_style = "block" *) reg [BITS-1:0] words[0:(2<<TOP)-1];
        reg [BITS-1:0] word;
        integer at;
        // Scattered addresses, of which only the even ones are written.
        wire [TOP:0] place = {address[5:0], {TOP - 5{address[1]}}} ^ wide_in[TOP:0];
        wire [TOP:0] earlier = {address[5:0] - 6'd1, {TOP - 5{address[1] == address[0]}}} ^ wide_in[TOP:0];
        wire [47:0] wide = word;
        assign read[i] = wide[15:0] + wide[31:16] + wide[47:32];
        initial
            for (at = 0; at < 32; at = at + 1)
                words[(at << TOP - 5) + (at / 2 % 2 << TOP - 5) - at / 2 % 2] = 36'h9e3779b97 * at >> 3;
        always @(posedge aclk) begin
            if (!address[0]) words[place] <= {plain, signs} >> 20;
            word <= words[earlier];
        end
    end
endmodule
