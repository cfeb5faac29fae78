// multiplier384_twiddles: lane l gets 4 * root^(base + l * stride),
// or base - l * stride if inverse.
// Latency 5.

`default_nettype none

module multiplier384_twiddles (
  input  wire         clk,
  input  wire [6:0]   base,
  input  wire [6:0]   stride,
  input  wire         inverse,
  output wire [255:0] twiddles
);
  wire [27:0] exponents;
  multiplier384_exponents u_exponents (
    .clk(clk),
    .base(base),
    .stride(stride),
    .inverse(inverse),
    .exponents(exponents)
  );

  // An exponent's low bits address the table. Its high bits name a power that takes no multiplier.
  genvar l;
  generate
    for (l = 0; l < 4; l = l + 1) begin : g_lane
      wire [6:0] exponent = exponents[7*l +: 7];
      wire [63:0] tabled;
      wire [0:0] turn;
      multiplier384_twiddle_rom u_table (.clk(clk), .en(1'b1), .addr(exponent[5:0]), .data(tabled));
      multiplier384_delay #(.WIDTH(1), .DEPTH(1)) u_wait (.clk(clk), .d(exponent[6]), .q(turn));
      multiplier384_half_turn u_turn (.clk(clk), .x(tabled), .turn(turn), .y(twiddles[64*l +: 64]));
    end
  endgenerate
endmodule

`default_nettype wire
