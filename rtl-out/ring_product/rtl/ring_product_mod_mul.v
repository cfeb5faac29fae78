// ring_product_mod_mul: y = a * b mod q, for a and b in [0, q), where q = 97.
// Latency 4.

`default_nettype none

module ring_product_mod_mul (
  input  wire       clk,
  input  wire [6:0] a,
  input  wire [6:0] b,
  output wire [6:0] y
);
  localparam [6:0] MODULUS = 7'd97;

  // ---- Stage 1
  // The product fits one DSP.
  reg [13:0] product_q;
  always @(posedge clk) product_q <= a * b;

  // ---- Stage 2
  // High bits give way to their residue modulo q, from a table.
  function [6:0] result_residue9_of(input [4:0] index);
    case (index)
      5'd0: result_residue9_of = 7'd0;
      5'd1: result_residue9_of = 7'd27;
      5'd2: result_residue9_of = 7'd54;
      5'd3: result_residue9_of = 7'd81;
      5'd4: result_residue9_of = 7'd11;
      5'd5: result_residue9_of = 7'd38;
      5'd6: result_residue9_of = 7'd65;
      5'd7: result_residue9_of = 7'd92;
      5'd8: result_residue9_of = 7'd22;
      5'd9: result_residue9_of = 7'd49;
      5'd10: result_residue9_of = 7'd76;
      5'd11: result_residue9_of = 7'd6;
      5'd12: result_residue9_of = 7'd33;
      5'd13: result_residue9_of = 7'd60;
      5'd14: result_residue9_of = 7'd87;
      5'd15: result_residue9_of = 7'd17;
      5'd16: result_residue9_of = 7'd44;
      5'd17: result_residue9_of = 7'd71;
      5'd18: result_residue9_of = 7'd1;
      default: result_residue9_of = 7'd0;
    endcase
  endfunction
  wire [6:0] result_residue9 = result_residue9_of(product_q[13:9]);
  reg [9:0] result_chain0_1_q;
  always @(posedge clk) result_chain0_1_q <= {3'd0, result_residue9} + {1'b0, product_q[8:0]};

  // ---- Stage 3
  // The bits from 6 up give way to their residue less q, which leaves [-q, q).
  function [7:0] result_top_of(input [3:0] index);
    case (index)
      4'd0: result_top_of = -8'd97;
      4'd1: result_top_of = -8'd33;
      4'd2: result_top_of = -8'd66;
      4'd3: result_top_of = -8'd2;
      4'd4: result_top_of = -8'd35;
      4'd5: result_top_of = -8'd68;
      4'd6: result_top_of = -8'd4;
      4'd7: result_top_of = -8'd37;
      4'd8: result_top_of = -8'd70;
      4'd9: result_top_of = -8'd6;
      default: result_top_of = 8'd0;
    endcase
  endfunction
  wire [7:0] result_top = result_top_of(result_chain0_1_q[9:6]);
  reg [7:0] result_signed_q;
  always @(posedge clk) result_signed_q <= {2'd0, result_chain0_1_q[5:0]} + result_top;

  // ---- Stage 4
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [6:0] result_q;
  always @(posedge clk) result_q <= result_signed_q[6:0] + (result_signed_q[7] ? MODULUS : 7'd0);

  assign y = result_q;
endmodule

`default_nettype wire
