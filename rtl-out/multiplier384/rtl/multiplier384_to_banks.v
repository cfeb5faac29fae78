// multiplier384_to_banks: Moves each word from its lane to its bank.
// Latency 1.

`default_nettype none

module multiplier384_to_banks (
  input  wire         clk,
  input  wire [0:0]   low,
  input  wire [1:0]   skew,
  input  wire [255:0] d,
  output wire [255:0] q
);
  // No window needs the lanes' numbers rotated.
  wire unused = &{1'b0, low};

  multiplier384_lane_exchange u_step0 (.clk(clk), .select(skew[1:0]), .d(d), .q(q));
endmodule

`default_nettype wire
