// multiplier384_exchange: lane l takes lane l ^ select.
// Latency 1.

`default_nettype none

module multiplier384_exchange (
  input  wire         clk,
  input  wire [1:0]   select,
  input  wire [255:0] d,
  output reg  [255:0] q
);
  localparam integer LANES = 4;
  localparam integer WIDTH = 64;

  function [LANES*WIDTH-1:0] xor1(input [LANES*WIDTH-1:0] lanes);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      xor1[lane*WIDTH +: WIDTH] = lanes[(lane ^ 1)*WIDTH +: WIDTH];
  endfunction

  function [LANES*WIDTH-1:0] xor2(input [LANES*WIDTH-1:0] lanes);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      xor2[lane*WIDTH +: WIDTH] = lanes[(lane ^ 2)*WIDTH +: WIDTH];
  endfunction

  function [LANES*WIDTH-1:0] xor3(input [LANES*WIDTH-1:0] lanes);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      xor3[lane*WIDTH +: WIDTH] = lanes[(lane ^ 3)*WIDTH +: WIDTH];
  endfunction

  always @(posedge clk) begin
    case (select)
      2'd0: q <= d;
      2'd1: q <= xor1(d);
      2'd2: q <= xor2(d);
      default: q <= xor3(d);
    endcase
  end
endmodule

`default_nettype wire
