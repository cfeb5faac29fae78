// ring_product_butterflies: butterfly i works on words i and 1 + i of two rows.
// Latency 8.

`default_nettype none

module ring_product_butterflies (
  input  wire        clk,
  input  wire        inverse,
  input  wire        multiplies,  // x is the product of the two words
  input  wire [13:0] operands,
  input  wire [6:0]  twiddles,
  output reg  [13:0] results
);
  localparam integer LANES = 1;
  localparam integer WIDTH = 7;

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire [WIDTH-1:0] first = operands[lane*WIDTH +: WIDTH];
      wire [WIDTH-1:0] second = operands[(LANES+lane)*WIDTH +: WIDTH];
      wire [WIDTH-1:0] twiddle = twiddles[lane*WIDTH +: WIDTH];
      wire [WIDTH-1:0] x, y;
      ring_product_butterfly u_butterfly (
        .clk(clk),
        .a(multiplies ? 7'd0 : first),
        .b(second),
        .w(multiplies ? first : twiddle),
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
