// matmul4_cell: sums a * b over a tile, then drains the sum while it starts on the next tile.

`default_nettype none

module matmul4_cell (
  input  wire        clk,
  input  wire [7:0]  a_in,       // from the west
  input  wire        done_in,    // from the west, two edges behind a tile's last operands
  input  wire        hold_in,    // from the west: the drain stands still
  input  wire [7:0]  b_in,       // from the south
  input  wire [31:0] drain_in,   // from the south
  output reg  [7:0]  a_out,
  output reg         done_out,
  output reg         hold_out,
  output reg  [7:0]  b_out,
  output reg  [31:0] drain_out
);
  reg [15:0] product_q;
  reg [31:0] sum_q;

  // While done_out is high, sum_q is complete and product_q belongs to the next tile.
  wire signed [31:0] earlier = done_out ? 32'd0 : sum_q;
  wire signed [31:0] term = {{16{product_q[15]}}, product_q};

  always @(posedge clk) begin
    a_out <= a_in;
    b_out <= b_in;
    done_out <= done_in;
    hold_out <= hold_in;
    product_q <= $signed(a_out) * $signed(b_out);
    sum_q <= term + earlier;
    if (!hold_out) drain_out <= done_out ? sum_q : drain_in;
  end
endmodule

`default_nettype wire
