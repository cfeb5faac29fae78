// kem_ntt_unshuffle: with select, even words, then odd ones.
// Combinational.

`default_nettype none

module kem_ntt_unshuffle (
  input  wire [0:0]  select,
  input  wire [47:0] d,
  output reg  [47:0] q
);
  localparam integer LANES = 4;
  localparam integer WIDTH = 12;

  function [LANES*WIDTH-1:0] separated(input [LANES*WIDTH-1:0] lanes);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      separated[lane*WIDTH +: WIDTH] =
          lanes[(((lane << 1) & (LANES - 1)) | (lane >> 1))*WIDTH +: WIDTH];
  endfunction

  always @* begin
    case (select)
      1'b0: q = d;
      default: q = separated(d);
    endcase
  end
endmodule

`default_nettype wire
