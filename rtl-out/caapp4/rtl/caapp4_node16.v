// caapp4_node16: counts 16 responders at start.

`default_nettype none

module caapp4_node16 (
  input  wire        clk,
  input  wire        start,
  input  wire [15:0] x,      // the responders
  output reg         some,
  output wire [4:0]  count
);
  always @(posedge clk) some <= |x;

  wire [4:0] responders;
  caapp4_count16 u_count (.x(x), .y(responders));

  reg [4:0] count_q;
  always @(posedge clk) begin
    if (start) count_q <= responders;
  end
  assign count = count_q;
endmodule

`default_nettype wire
