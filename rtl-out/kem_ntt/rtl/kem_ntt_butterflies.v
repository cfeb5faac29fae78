// kem_ntt_butterflies: butterfly i works on words i and 2 + i of two rows.
// Latency 9.

`default_nettype none

module kem_ntt_butterflies (
  input  wire        clk,
  input  wire        inverse,
  input  wire [47:0] operands,
  input  wire [23:0] twiddles,
  output reg  [47:0] results
);
  localparam integer LANES = 2;
  localparam integer WIDTH = 12;

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire [WIDTH-1:0] first = operands[lane*WIDTH +: WIDTH];
      wire [WIDTH-1:0] second = operands[(LANES+lane)*WIDTH +: WIDTH];
      wire [WIDTH-1:0] twiddle = twiddles[lane*WIDTH +: WIDTH];
      wire [WIDTH-1:0] x, y;
      kem_ntt_butterfly u_butterfly (
        .clk(clk),
        .a(first),
        .b(second),
        .w(twiddle),
        .inverse(inverse),
        .x(x),
        .y(y)
      );
      always @* begin
        results[lane*WIDTH +: WIDTH] = x;
        results[(LANES+lane)*WIDTH +: WIDTH] = y;
      end
    end
  endgenerate
endmodule

`default_nettype wire
