// asn4_comparator: compares a signed bit-serial sum with the threshold.

`default_nettype none

module asn4_comparator (
  input  wire       clk,
  input  wire       valid,           // a bit of the sum is here
  input  wire       total_bit,
  input  wire [2:0] total_high,
  input  wire       threshold_bit,
  input  wire [2:0] threshold_high,
  output wire       above            // with the last bit: the sum exceeds the threshold
);
  // The highest bit in which the two differ decides, and that is the latest.
  reg  greater_q;
  wire greater = total_bit == threshold_bit ? greater_q : total_bit;
  always @(posedge clk) greater_q <= valid & greater;

  // The signed high bits outrank all those, which only break a tie.
  assign above = $signed({total_high, greater}) > $signed({threshold_high, 1'b0});
endmodule

`default_nettype wire
