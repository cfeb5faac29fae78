// ring_product_twiddles: the twiddle of each butterfly, from a ROM.
// Latency 3.

`default_nettype none

module ring_product_twiddles (
  input  wire       clk,
  input  wire [3:0] pass,
  input  wire [2:0] count,
  input  wire       inverse,
  output wire [6:0] twiddles
);
  // The inverse takes -1/w, which is the forward twiddle of the complementary count and lane.
  ring_product_twiddle_table u_table (
    .clk(clk), .pass(pass), .index(count ^ {3{inverse}}), .data(twiddles)
  );
endmodule

`default_nettype wire
