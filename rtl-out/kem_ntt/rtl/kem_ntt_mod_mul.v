// kem_ntt_mod_mul: y = a * b mod q, for a and b in [0, q), where q = 3329.
// Latency 5.

`default_nettype none

module kem_ntt_mod_mul (
  input  wire        clk,
  input  wire [11:0] a,
  input  wire [11:0] b,
  output wire [11:0] y
);
  localparam [11:0] MODULUS = 12'd3329;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // The product fits one DSP.
  reg [23:0] product_q;
  always @(posedge clk) product_q <= a * b;

  // ---- Stage 2
  // High bits give way to their residue modulo q, from a table.
  function [11:0] result_residue14_of(input [4:0] index);
    case (index)
      5'd0: result_residue14_of = 12'd0;
      5'd1: result_residue14_of = 12'd3068;
      5'd2: result_residue14_of = 12'd2807;
      5'd3: result_residue14_of = 12'd2546;
      5'd4: result_residue14_of = 12'd2285;
      5'd5: result_residue14_of = 12'd2024;
      5'd6: result_residue14_of = 12'd1763;
      5'd7: result_residue14_of = 12'd1502;
      5'd8: result_residue14_of = 12'd1241;
      5'd9: result_residue14_of = 12'd980;
      5'd10: result_residue14_of = 12'd719;
      5'd11: result_residue14_of = 12'd458;
      5'd12: result_residue14_of = 12'd197;
      5'd13: result_residue14_of = 12'd3265;
      5'd14: result_residue14_of = 12'd3004;
      5'd15: result_residue14_of = 12'd2743;
      5'd16: result_residue14_of = 12'd2482;
      5'd17: result_residue14_of = 12'd2221;
      5'd18: result_residue14_of = 12'd1960;
      5'd19: result_residue14_of = 12'd1699;
      5'd20: result_residue14_of = 12'd1438;
      5'd21: result_residue14_of = 12'd1177;
      5'd22: result_residue14_of = 12'd916;
      5'd23: result_residue14_of = 12'd655;
      5'd24: result_residue14_of = 12'd394;
      5'd25: result_residue14_of = 12'd133;
      5'd26: result_residue14_of = 12'd3201;
      5'd27: result_residue14_of = 12'd2940;
      5'd28: result_residue14_of = 12'd2679;
      5'd29: result_residue14_of = 12'd2418;
      5'd30: result_residue14_of = 12'd2157;
      5'd31: result_residue14_of = 12'd1896;
    endcase
  endfunction
  wire [11:0] result_residue14 = result_residue14_of(product_q[18:14]);
  reg [14:0] result_chain0_1_q;
  always @(posedge clk) result_chain0_1_q <= {3'd0, result_residue14} + {1'b0, product_q[13:0]};

  // ---- Stage 3
  reg [23:19] product_d1;
  always @(posedge clk) product_d1 <= product_q[23:19];

  function [11:0] result_residue19_of(input [4:0] index);
    case (index)
      5'd0: result_residue19_of = 12'd0;
      5'd1: result_residue19_of = 12'd1635;
      5'd2: result_residue19_of = 12'd3270;
      5'd3: result_residue19_of = 12'd1576;
      5'd4: result_residue19_of = 12'd3211;
      5'd5: result_residue19_of = 12'd1517;
      5'd6: result_residue19_of = 12'd3152;
      5'd7: result_residue19_of = 12'd1458;
      5'd8: result_residue19_of = 12'd3093;
      5'd9: result_residue19_of = 12'd1399;
      5'd10: result_residue19_of = 12'd3034;
      5'd11: result_residue19_of = 12'd1340;
      5'd12: result_residue19_of = 12'd2975;
      5'd13: result_residue19_of = 12'd1281;
      5'd14: result_residue19_of = 12'd2916;
      5'd15: result_residue19_of = 12'd1222;
      5'd16: result_residue19_of = 12'd2857;
      5'd17: result_residue19_of = 12'd1163;
      5'd18: result_residue19_of = 12'd2798;
      5'd19: result_residue19_of = 12'd1104;
      5'd20: result_residue19_of = 12'd2739;
      5'd21: result_residue19_of = 12'd1045;
      default: result_residue19_of = 12'd0;
    endcase
  endfunction
  wire [11:0] result_residue19 = result_residue19_of(product_d1);
  reg [14:0] result_chain0_2_q;
  always @(posedge clk) result_chain0_2_q <= {3'd0, result_residue19} + result_chain0_1_q;

  // ---- Stage 4
  // The bits from 11 up give way to their residue less q, which leaves [-q, q).
  function [12:0] result_top_of(input [3:0] index);
    case (index)
      4'd0: result_top_of = -13'd3329;
      4'd1: result_top_of = -13'd1281;
      4'd2: result_top_of = -13'd2562;
      4'd3: result_top_of = -13'd514;
      4'd4: result_top_of = -13'd1795;
      4'd5: result_top_of = -13'd3076;
      4'd6: result_top_of = -13'd1028;
      4'd7: result_top_of = -13'd2309;
      4'd8: result_top_of = -13'd261;
      4'd9: result_top_of = -13'd1542;
      4'd10: result_top_of = -13'd2823;
      4'd11: result_top_of = -13'd775;
      default: result_top_of = 13'd0;
    endcase
  endfunction
  wire [12:0] result_top = result_top_of(result_chain0_2_q[14:11]);
  reg [12:0] result_signed_q;
  always @(posedge clk) result_signed_q <= {2'd0, result_chain0_2_q[10:0]} + result_top;

  // ---- Stage 5
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [11:0] result_q;
  always @(posedge clk) result_q <= result_signed_q[11:0] + (result_signed_q[12] ? MODULUS : 12'd0);

  assign y = result_q;
endmodule

`default_nettype wire
