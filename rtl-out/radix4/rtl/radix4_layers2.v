// radix4_layers2: the 2-point transform of x.
// Each y is only congruent to its result, and signed where it may be negative.
// Latency 1.

`default_nettype none

module radix4_layers2 (
  input  wire         clk,
  input  wire [127:0] x,    // 2 residues
  output wire [64:0]  y0,
  output wire [64:0]  y1
);
  // ---- Stage 1
  // Butterflies: even[k] plus and minus odd[k] * root^k, where 2^96 = -1 gives a shift its sign.
  reg [64:0] point0_q;
  reg [64:0] point1_q;
  always @(posedge clk) begin
    point0_q <= {1'b0, x[63:0]} + {1'b0, x[127:64]};
    point1_q <= {1'b0, x[63:0]} - {1'b0, x[127:64]};
  end

  assign y0 = point0_q;
  assign y1 = point1_q;
endmodule

`default_nettype wire
