// kem_ntt_row_map: the row that holds one side of a pair:
// {count, side}, rotated left by layout_low.

`default_nettype none

module kem_ntt_row_map (
  input  wire [2:0] layout_low,  // the row bit that tells a pair apart
  input  wire [5:0] count,
  input  wire       side,
  output wire [6:0] row
);
  wire [6:0] plain = {count, side};
  wire [13:0] rotated = {plain, plain} << layout_low;
  wire unused = &{1'b0, rotated[6:0]};
  assign row = rotated[13:7];
endmodule

`default_nettype wire
