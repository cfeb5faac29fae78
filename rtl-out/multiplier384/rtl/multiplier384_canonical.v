// multiplier384_canonical: y = x mod q, in [0, q), for a signed x a few bits wider than q.
// Latency 2.

`default_nettype none

module multiplier384_canonical (
  input  wire        clk,
  input  wire [66:0] x,
  output wire [63:0] y
);
  localparam [63:0] MODULUS = 64'hffffffff_00000001;

  // ---- Stage 1
  // The bits from 64 up give way to their residue less q, which leaves [-q, q).
  function [64:0] result_top_of(input [2:0] index);
    case (index)
      -3'd3: result_top_of = -65'h2_fffffffd;
      -3'd2: result_top_of = -65'h1_fffffffe;
      -3'd1: result_top_of = -65'hffffffff;
      3'd0: result_top_of = -65'hffffffff_00000001;
      3'd1: result_top_of = -65'hfffffffe_00000002;
      3'd2: result_top_of = -65'hfffffffd_00000003;
      3'd3: result_top_of = -65'hfffffffc_00000004;
      default: result_top_of = 65'd0;
    endcase
  endfunction
  wire [64:0] result_top = result_top_of(x[66:64]);
  reg [64:0] result_signed_q;
  always @(posedge clk) result_signed_q <= {1'b0, x[63:0]} + result_top;

  // ---- Stage 2
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [63:0] result_q;
  always @(posedge clk) result_q <= result_signed_q[63:0] + (result_signed_q[64] ? MODULUS : 64'd0);

  assign y = result_q;
endmodule

`default_nettype wire
