// kem_ntt_shuffle: with select, the two rows' words interleaved.
// Combinational.

`default_nettype none

module kem_ntt_shuffle (
  input  wire [0:0]  select,
  input  wire [47:0] d,
  output reg  [47:0] q
);
  localparam integer LANES = 4;
  localparam integer WIDTH = 12;

  function [LANES*WIDTH-1:0] interleaved(input [LANES*WIDTH-1:0] lanes);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      interleaved[lane*WIDTH +: WIDTH] = lanes[(((lane & 1) << 1) | (lane >> 1))*WIDTH +: WIDTH];
  endfunction

  always @* begin
    case (select)
      1'b0: q = d;
      default: q = interleaved(d);
    endcase
  end
endmodule

`default_nettype wire
