// matmul4_reverse_skew: lane i of q is lane i of d, LANES - 1 - i clock edges later.

`default_nettype none

module matmul4_reverse_skew #(
  parameter integer LANES = 2,
  parameter integer WIDTH = 1
) (
  input  wire                   clk,
  input  wire [LANES*WIDTH-1:0] d,
  output wire [LANES*WIDTH-1:0] q
);
  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      localparam integer DEPTH = LANES - 1 - i;
      wire [WIDTH-1:0] lane = d[i*WIDTH +: WIDTH];
      if (DEPTH == 0) begin : g_wire
        wire unused = &{1'b0, clk};
        assign q[i*WIDTH +: WIDTH] = lane;
      end else begin : g_line
        reg  [DEPTH*WIDTH-1:0]     line_q;
        wire [(DEPTH+1)*WIDTH-1:0] taps = {line_q, lane};
        always @(posedge clk) line_q <= taps[DEPTH*WIDTH-1:0];
        assign q[i*WIDTH +: WIDTH] = taps[DEPTH*WIDTH +: WIDTH];
      end
    end
  endgenerate
endmodule

`default_nettype wire
