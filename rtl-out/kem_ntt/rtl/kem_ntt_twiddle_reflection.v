// kem_ntt_twiddle_reflection: with select, the lanes in reverse.
// Combinational.

`default_nettype none

module kem_ntt_twiddle_reflection (
  input  wire [0:0]  select,
  input  wire [23:0] d,
  output reg  [23:0] q
);
  localparam integer LANES = 2;
  localparam integer WIDTH = 12;

  function [LANES*WIDTH-1:0] reversed(input [LANES*WIDTH-1:0] lanes);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      reversed[lane*WIDTH +: WIDTH] = lanes[(LANES - 1 - lane)*WIDTH +: WIDTH];
  endfunction

  always @* begin
    case (select)
      1'b0: q = d;
      default: q = reversed(d);
    endcase
  end
endmodule

`default_nettype wire
