// kem_ntt_to_banks: Moves each word from its lane to its bank.
// Latency 0.

`default_nettype none

module kem_ntt_to_banks (
  input  wire [2:0]  low,
  input  wire [0:0]  skew,
  input  wire [47:0] d,
  output wire [47:0] q
);
  // No window needs the lanes' numbers rotated.
  wire unused = &{1'b0, low};

  kem_ntt_lane_exchange u_step0 (.select(skew[0]), .d(d), .q(q));
endmodule

`default_nettype wire
