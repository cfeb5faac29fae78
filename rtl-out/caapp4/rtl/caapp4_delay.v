// caapp4_delay: q is d, DEPTH clock edges later. DEPTH may be 0.

`default_nettype none

module caapp4_delay #(
  parameter integer WIDTH = 1,
  parameter integer DEPTH = 1
) (
  input  wire             clk,
  input  wire [WIDTH-1:0] d,
  output wire [WIDTH-1:0] q
);
  generate
    if (DEPTH == 0) begin : g_wire
      wire unused = &{1'b0, clk};
      assign q = d;
    end else if (DEPTH == 1) begin : g_register
      reg [WIDTH-1:0] line_q;
      always @(posedge clk) line_q <= d;
      assign q = line_q;
    end else begin : g_line
      reg [DEPTH*WIDTH-1:0] line_q;
      always @(posedge clk) line_q <= {line_q[(DEPTH-1)*WIDTH-1:0], d};
      assign q = line_q[(DEPTH-1)*WIDTH +: WIDTH];
    end
  endgenerate
endmodule

`default_nettype wire
