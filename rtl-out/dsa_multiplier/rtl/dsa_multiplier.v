// dsa_multiplier: y = a * b mod q, for a and b in [0, q), where q = 8380417.
// One operation a cycle; latency 7.
// Regenerate: gatewright generate mod-multiplier --modulus ml-dsa --name dsa_multiplier

`default_nettype none

module dsa_multiplier (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [22:0] a,
  input  wire [22:0] b,
  output wire        out_valid,
  output wire [22:0] y
);
  localparam [22:0] MODULUS = 23'd8380417;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // Partial products, each the size of one DSP.
  reg [39:0] product_tile0_0_q;
  reg [28:0] product_tile0_1_q;
  always @(posedge clk) begin
    product_tile0_0_q <= a * b[16:0];
    product_tile0_1_q <= a * b[22:17];
  end

  // ---- Stage 2
  // Partial products add up, neighbours first, so that carry chains stay short.
  reg [28:0] product_q;
  always @(posedge clk) product_q <= {6'd0, product_tile0_0_q[39:17]} + product_tile0_1_q;

  // ---- Stage 3
  reg [16:0] product_tile0_0_d1;
  always @(posedge clk) product_tile0_0_d1 <= product_tile0_0_q[16:0];

  // High bits fold down, since modulo q 2^23 = 2^13 - 1,
  // 2^33 = 2^13 - 2^10 - 1, 2^43 = 2^23 - 2^20 - 2^10, and so on.
  reg [11:0] result_folded_sum1_0_q;
  reg [9:0] result_folded_sum1_1_q;
  reg [23:0] result_folded_sum1_2_q;
  always @(posedge clk) begin
    result_folded_sum1_0_q <=
        {1'b0, product_q[26], product_q[5:0], product_tile0_0_d1[16:13]} + {2'd0, product_q[15:6]};
    result_folded_sum1_1_q <= {1'b0, product_q[25:17]} + {8'd0, product_q[28:27]};
    result_folded_sum1_2_q <= {11'd0, product_q[28:16]} + {1'b0, product_q[28:6]};
  end

  // ---- Stage 4
  reg [28:16] product_d1;
  always @(posedge clk) product_d1 <= product_q[28:16];

  reg [12:0] result_folded_sum2_0_q;
  reg [22:0] result_folded_sum2_1_q;
  always @(posedge clk) begin
    result_folded_sum2_0_q <=
        {1'b0, result_folded_sum1_0_q} + {2'd0, result_folded_sum1_1_q, product_d1[16]};
    result_folded_sum2_1_q <= result_folded_sum1_2_q[23:1] + {21'd0, product_d1[28:27]};
  end

  // ---- Stage 5
  reg [0:0] result_folded_sum1_2_d1;
  always @(posedge clk) result_folded_sum1_2_d1 <= result_folded_sum1_2_q[0];
  wire [12:0] product_tile0_0_d3;
  dsa_multiplier_delay #(.WIDTH(13), .DEPTH(2)) u_product_tile0_0_d3 (
    .clk(clk), .d(product_tile0_0_d1[12:0]), .q(product_tile0_0_d3)
  );

  reg [26:0] result_folded_q;
  always @(posedge clk) result_folded_q <= {1'b0, result_folded_sum2_0_q, product_tile0_0_d3}
      - {3'd0, result_folded_sum2_1_q, result_folded_sum1_2_d1};

  // ---- Stage 6
  // The bits from 23 up give way to their residue less q, which leaves [-q, q).
  function [23:0] result_top_of(input [3:0] index);
    case (index)
      -4'd2: result_top_of = -24'd16382;
      -4'd1: result_top_of = -24'd8191;
      4'd0: result_top_of = -24'd8380417;
      4'd1: result_top_of = -24'd8372226;
      4'd2: result_top_of = -24'd8364035;
      4'd3: result_top_of = -24'd8355844;
      4'd4: result_top_of = -24'd8347653;
      default: result_top_of = 24'd0;
    endcase
  endfunction
  wire [23:0] result_top = result_top_of(result_folded_q[26:23]);
  reg [23:0] result_signed_q;
  always @(posedge clk) result_signed_q <= {1'b0, result_folded_q[22:0]} + result_top;

  // ---- Stage 7
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [22:0] result_q;
  always @(posedge clk) result_q <= result_signed_q[22:0] + (result_signed_q[23] ? MODULUS : 23'd0);

  assign y = result_q;

  dsa_multiplier_valid_delay #(.DEPTH(7)) u_valid (
    .clk(clk), .rst(rst), .d(in_valid), .q(out_valid)
  );

  // Bits that no result needs.
  wire unused = &{1'b0, product_d1[26:17]};
endmodule

`default_nettype wire
