// multiplier384_mod_mul: y = a * b mod q, for a and b in [0, q), where q = 18446744069414584321.
// Latency 9.

`default_nettype none

module multiplier384_mod_mul (
  input  wire        clk,
  input  wire [63:0] a,
  input  wire [63:0] b,
  output wire [63:0] y
);
  localparam [63:0] MODULUS = 64'hffffffff_00000001;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // Partial products, each the size of one DSP.
  reg [42:0] product_tile0_0_q;
  reg [42:0] product_tile0_1_q;
  reg [42:0] product_tile0_2_q;
  reg [38:0] product_tile0_3_q;
  reg [42:0] product_tile1_0_q;
  reg [42:0] product_tile1_1_q;
  reg [42:0] product_tile1_2_q;
  reg [38:0] product_tile1_3_q;
  reg [28:0] product_tile2_0_q;
  reg [28:0] product_tile2_1_q;
  reg [28:0] product_tile2_2_q;
  reg [24:0] product_tile2_3_q;
  always @(posedge clk) begin
    product_tile0_0_q <= a[25:0] * b[16:0];
    product_tile0_1_q <= a[25:0] * b[33:17];
    product_tile0_2_q <= a[25:0] * b[50:34];
    product_tile0_3_q <= a[25:0] * b[63:51];
    product_tile1_0_q <= a[51:26] * b[16:0];
    product_tile1_1_q <= a[51:26] * b[33:17];
    product_tile1_2_q <= a[51:26] * b[50:34];
    product_tile1_3_q <= a[51:26] * b[63:51];
    product_tile2_0_q <= a[63:52] * b[16:0];
    product_tile2_1_q <= a[63:52] * b[33:17];
    product_tile2_2_q <= a[63:52] * b[50:34];
    product_tile2_3_q <= a[63:52] * b[63:51];
  end

  // ---- Stage 2
  // Partial products add up, neighbours first, so that carry chains stay short.
  reg [42:0] product_sum1_0_q;
  reg [43:0] product_sum1_1_q;
  reg [39:0] product_sum1_2_q;
  reg [42:0] product_sum1_3_q;
  reg [38:0] product_sum1_4_q;
  reg [24:0] product_sum1_5_q;
  always @(posedge clk) begin
    product_sum1_0_q <= {17'd0, product_tile0_0_q[42:17]} + product_tile0_1_q;
    product_sum1_1_q <= {9'd0, product_tile1_0_q[42:8]} + {1'b0, product_tile0_2_q};
    product_sum1_2_q <= {5'd0, product_tile1_1_q[42:8]} + {1'b0, product_tile0_3_q};
    product_sum1_3_q <= {22'd0, product_tile2_0_q[28:8]} + product_tile1_2_q;
    product_sum1_4_q <= {18'd0, product_tile2_1_q[28:8]} + product_tile1_3_q;
    product_sum1_5_q <= {13'd0, product_tile2_2_q[28:17]} + product_tile2_3_q;
  end

  // ---- Stage 3
  reg [7:0] product_tile1_0_d1;
  reg [7:0] product_tile2_0_d1;
  reg [16:0] product_tile2_2_d1;
  always @(posedge clk) begin
    product_tile1_0_d1 <= product_tile1_0_q[7:0];
    product_tile2_0_d1 <= product_tile2_0_q[7:0];
    product_tile2_2_d1 <= product_tile2_2_q[16:0];
  end

  reg [51:0] product_sum2_0_q;
  reg [51:0] product_sum2_1_q;
  reg [41:0] product_sum2_2_q;
  always @(posedge clk) begin
    product_sum2_0_q <= {18'd0, product_sum1_0_q[42:9]} + {product_sum1_1_q, product_tile1_0_d1};
    product_sum2_1_q <=
        {13'd0, product_sum1_2_q[39:1]} + {1'b0, product_sum1_3_q, product_tile2_0_d1};
    product_sum2_2_q <= {12'd0, product_sum1_4_q[38:9]} + {product_sum1_5_q, product_tile2_2_d1};
  end

  // ---- Stage 4
  reg [0:0] product_sum1_2_d1;
  always @(posedge clk) product_sum1_2_d1 <= product_sum1_2_q[0];
  wire [7:0] product_tile1_1_d2;
  multiplier384_delay #(.WIDTH(8), .DEPTH(2)) u_product_tile1_1_d2 (
    .clk(clk), .d(product_tile1_1_q[7:0]), .q(product_tile1_1_d2)
  );

  reg [60:0] product_sum3_0_q;
  always @(posedge clk) product_sum3_0_q <=
      {26'd0, product_sum2_0_q[51:17]} + {product_sum2_1_q, product_sum1_2_d1, product_tile1_1_d2};

  // ---- Stage 5
  reg [41:0] product_sum2_2_d1;
  always @(posedge clk) product_sum2_2_d1 <= product_sum2_2_q;
  wire [7:0] product_tile2_1_d3;
  multiplier384_delay #(.WIDTH(8), .DEPTH(3)) u_product_tile2_1_d3 (
    .clk(clk), .d(product_tile2_1_q[7:0]), .q(product_tile2_1_d3)
  );
  wire [8:0] product_sum1_4_d2;
  multiplier384_delay #(.WIDTH(9), .DEPTH(2)) u_product_sum1_4_d2 (
    .clk(clk), .d(product_sum1_4_q[8:0]), .q(product_sum1_4_d2)
  );

  reg [58:0] product_q;
  always @(posedge clk) product_q <=
      {24'd0, product_sum3_0_q[60:26]} + {product_sum2_2_d1, product_sum1_4_d2, product_tile2_1_d3};

  // ---- Stage 6
  reg [25:0] product_sum3_0_d1;
  always @(posedge clk) product_sum3_0_d1 <= product_sum3_0_q[25:0];
  wire [16:0] product_sum2_0_d2;
  multiplier384_delay #(.WIDTH(17), .DEPTH(2)) u_product_sum2_0_d2 (
    .clk(clk), .d(product_sum2_0_q[16:0]), .q(product_sum2_0_d2)
  );

  // High bits fold down, since modulo q 2^64 = 2^32 - 1, 2^96 = -1.
  reg [32:0] result_folded_sum1_0_q;
  reg [32:0] result_folded_sum1_1_q;
  always @(posedge clk) begin
    result_folded_sum1_0_q <= {1'b0, product_sum3_0_d1[20:0], product_sum2_0_d2[16:6]}
        + {1'b0, product_q[26:0], product_sum3_0_d1[25:21]};
    result_folded_sum1_1_q <=
        {1'b0, product_q[26:0], product_sum3_0_d1[25:21]} + {1'b0, product_q[58:27]};
  end

  // ---- Stage 7
  reg [5:0] product_sum2_0_d3;
  always @(posedge clk) product_sum2_0_d3 <= product_sum2_0_d2[5:0];
  wire [16:0] product_tile0_0_d5;
  multiplier384_delay #(.WIDTH(17), .DEPTH(5)) u_product_tile0_0_d5 (
    .clk(clk), .d(product_tile0_0_q[16:0]), .q(product_tile0_0_d5)
  );
  wire [8:0] product_sum1_0_d4;
  multiplier384_delay #(.WIDTH(9), .DEPTH(4)) u_product_sum1_0_d4 (
    .clk(clk), .d(product_sum1_0_q[8:0]), .q(product_sum1_0_d4)
  );

  reg [65:0] result_folded_q;
  always @(posedge clk) result_folded_q <= {1'b0, result_folded_sum1_0_q, product_sum2_0_d3,
      product_sum1_0_d4, product_tile0_0_d5} - {33'd0, result_folded_sum1_1_q};

  // ---- Stage 8
  // The bits from 64 up give way to their residue less q, which leaves [-q, q).
  function [64:0] result_top_of(input [1:0] index);
    case (index)
      -2'd1: result_top_of = -65'hffffffff;
      2'd0: result_top_of = -65'hffffffff_00000001;
      2'd1: result_top_of = -65'hfffffffe_00000002;
      default: result_top_of = 65'd0;
    endcase
  endfunction
  wire [64:0] result_top = result_top_of(result_folded_q[65:64]);
  reg [64:0] result_signed_q;
  always @(posedge clk) result_signed_q <= {1'b0, result_folded_q[63:0]} + result_top;

  // ---- Stage 9
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [63:0] result_q;
  always @(posedge clk) result_q <= result_signed_q[63:0] + (result_signed_q[64] ? MODULUS : 64'd0);

  assign y = result_q;
endmodule

`default_nettype wire
