// ring_product_lane_exchange: Lane l takes lane l ^ select.
// Combinational.

`default_nettype none

module ring_product_lane_exchange (
  input  wire [0:0]  select,
  input  wire [13:0] d,
  output reg  [13:0] q
);
  localparam integer LANES = 2;
  localparam integer WIDTH = 7;

  function [LANES*WIDTH-1:0] wiring1(input [LANES*WIDTH-1:0] lanes);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      wiring1[lane*WIDTH +: WIDTH] = lanes[(lane ^ 1)*WIDTH +: WIDTH];
  endfunction

  always @* begin
    case (select)
      1'b0: q = d;
      default: q = wiring1(d);
    endcase
  end
endmodule

`default_nettype wire
