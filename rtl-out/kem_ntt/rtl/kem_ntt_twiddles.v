// kem_ntt_twiddles: the twiddle of each butterfly, from a ROM.
// Latency 3.

`default_nettype none

module kem_ntt_twiddles (
  input  wire        clk,
  input  wire [3:0]  pass,
  input  wire [5:0]  count,
  input  wire        inverse,
  output wire [23:0] twiddles
);
  wire unused = &{1'b0, count[5]};

  // The inverse takes -1/w, which is the forward twiddle of the complementary count and lane.
  wire [23:0] row;
  kem_ntt_twiddle_table u_table (
    .clk(clk), .pass(pass), .index(count[4:0] ^ {5{inverse}}), .data(row)
  );

  wire row_inverse;
  kem_ntt_delay #(.WIDTH(1), .DEPTH(3)) u_row_inverse (.clk(clk), .d(inverse), .q(row_inverse));
  kem_ntt_twiddle_reflection u_reflection (.select(row_inverse), .d(row), .q(twiddles));
endmodule

`default_nettype wire
