// ring_product_row_map: the row that holds one side of a pair:
// {count, side}, rotated left by layout_low.

`default_nettype none

module ring_product_row_map (
  input  wire [1:0] layout_low,  // the row bit that tells a pair apart
  input  wire [2:0] count,
  input  wire       side,
  output wire [3:0] row
);
  wire [3:0] plain = {count, side};
  wire [7:0] rotated = {plain, plain} << layout_low;
  wire unused = &{1'b0, rotated[3:0]};
  assign row = rotated[7:4];
endmodule

`default_nettype wire
