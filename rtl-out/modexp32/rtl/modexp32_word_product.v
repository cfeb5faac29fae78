// modexp32_word_product: y = a * b.
// Latency 1.

`default_nettype none

module modexp32_word_product (
  input  wire        clk,
  input  wire [15:0] a,
  input  wire [15:0] b,
  output wire [31:0] y
);
  // ---- Stage 1
  // The product fits one DSP.
  reg [31:0] product_q;
  always @(posedge clk) product_q <= a * b;

  assign y = product_q;
endmodule

`default_nettype wire
