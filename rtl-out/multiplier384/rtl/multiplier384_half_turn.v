// multiplier384_half_turn: y = x, or q - x if turn is set, for x in [1, q).
// Latency 1.

`default_nettype none

module multiplier384_half_turn (
  input  wire        clk,
  input  wire [63:0] x,
  input  wire [0:0]  turn,
  output wire [63:0] y
);
  // ---- Stage 1
  // q - x = ~x + q + 1.
  reg [63:0] turned_q;
  always @(posedge clk) turned_q <= (x ^ {64{turn}}) + (turn ? 64'hffffffff_00000002 : 64'd0);

  assign y = turned_q;
endmodule

`default_nettype wire
