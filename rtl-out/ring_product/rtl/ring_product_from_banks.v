// ring_product_from_banks: Moves each word from its bank to its lane.
// Latency 0.

`default_nettype none

module ring_product_from_banks (
  input  wire [2:0]  low,
  input  wire [0:0]  skew,
  input  wire [13:0] d,
  output wire [13:0] q
);
  // No window needs the lanes' numbers rotated.
  wire unused = &{1'b0, low};

  ring_product_lane_exchange u_step0 (.select(skew[0]), .d(d), .q(q));
endmodule

`default_nettype wire
