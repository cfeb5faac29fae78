// montgomery64_valid_delay: q is d, DEPTH clock edges later.
// Reset drops what is in flight. DEPTH may be 0.

`default_nettype none

module montgomery64_valid_delay #(
  parameter integer DEPTH = 1
) (
  input  wire clk,
  input  wire rst,
  input  wire d,
  output wire q
);
  generate
    if (DEPTH == 0) begin : g_wire
      wire unused = &{1'b0, clk, rst};
      assign q = d;
    end else begin : g_line
      reg  [DEPTH-1:0] line_q;
      wire [DEPTH:0]   taps = {line_q, d};
      always @(posedge clk) begin
        if (rst) line_q <= 0;
        else line_q <= taps[DEPTH-1:0];
      end
      assign q = taps[DEPTH];
    end
  endgenerate
endmodule

`default_nettype wire
