// montgomery64_low_product: y = a * b mod 2^16.
// Latency 1.

`default_nettype none

module montgomery64_low_product (
  input  wire        clk,
  input  wire [15:0] a,
  input  wire [15:0] b,
  output wire [15:0] y
);
  // ---- Stage 1
  // The product fits one DSP.
  reg [31:0] product_q;
  always @(posedge clk) product_q <= a * b;

  assign y = product_q[15:0];

  // Bits that no result needs.
  wire unused = &{1'b0, product_q[31:16]};
endmodule

`default_nettype wire
