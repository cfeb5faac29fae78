// kem_ntt_butterfly: x = a + b*w, y = a - b*w;
// or with inverse, x = (a + b)/2, y = w*(b - a)/2; all modulo q = 3329.
// Latency 9.

`default_nettype none

module kem_ntt_butterfly (
  input  wire        clk,
  input  wire [11:0] a,
  input  wire [11:0] b,
  input  wire [11:0] w,
  input  wire        inverse,
  output wire [11:0] x,
  output wire [11:0] y
);
  localparam [11:0] MODULUS = 12'd3329;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // b - a lies in (-q, q).
  reg [12:0] gap_q;
  always @(posedge clk) gap_q <= {1'b0, b} - {1'b0, a};

  // ---- Stage 2
  reg [11:0] b_d1;
  reg inverse_d1;
  always @(posedge clk) begin
    b_d1 <= b;
    inverse_d1 <= inverse;
  end

  // The factor is b, or half the gap: an odd gap is halved with q added,
  // and an even negative one with 2q.
  wire [11:0] unfixed = inverse_d1 ? gap_q[12:1] : b_d1;
  wire [11:0] fix = !inverse_d1 ? 12'd0 : gap_q[0] ? 12'd1665 : gap_q[12] ? MODULUS : 12'd0;
  reg [11:0] factor_q;
  always @(posedge clk) factor_q <= fix + unfixed;

  // ---- Stage 3
  wire [11:0] w_d2;
  kem_ntt_delay #(.WIDTH(12), .DEPTH(2)) u_w_d2 (.clk(clk), .d(w), .q(w_d2));

  // The twiddle's product.
  wire [11:0] product;
  kem_ntt_mod_mul u_product (.clk(clk), .a(factor_q), .b(w_d2), .y(product));

  // ---- Stage 7
  wire [11:0] a_d6;
  kem_ntt_delay #(.WIDTH(12), .DEPTH(6)) u_a_d6 (.clk(clk), .d(a), .q(a_d6));

  // Taking q off beforehand puts a sum of residues in [-q, q).
  reg [12:0] sum_lowered_q;
  always @(posedge clk) sum_lowered_q <= {1'b0, a_d6} - {1'b0, MODULUS};

  // ---- Stage 8
  reg [11:0] a_d7;
  always @(posedge clk) a_d7 <= a_d6;
  wire inverse_d7;
  kem_ntt_delay #(.WIDTH(1), .DEPTH(6)) u_inverse_d7 (.clk(clk), .d(inverse_d1), .q(inverse_d7));
  wire [11:0] factor_d5;
  kem_ntt_delay #(.WIDTH(12), .DEPTH(5)) u_factor_d5 (.clk(clk), .d(factor_q), .q(factor_d5));

  // (a + b)/2 is a plus half the gap.
  wire [11:0] addend = inverse_d7 ? factor_d5 : product;

  // Taking q off beforehand puts a sum of residues in [-q, q).
  reg [12:0] sum_signed_q;
  always @(posedge clk) sum_signed_q <= {1'b0, addend} + sum_lowered_q;

  // A difference of residues lies in (-q, q).
  reg [12:0] difference_q;
  always @(posedge clk) difference_q <= {1'b0, a_d7} - {1'b0, product};

  // ---- Stage 9
  reg inverse_d8;
  reg [11:0] product_d1;
  always @(posedge clk) begin
    inverse_d8 <= inverse_d7;
    product_d1 <= product;
  end

  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [11:0] sum_q;
  always @(posedge clk) sum_q <= sum_signed_q[11:0] + (sum_signed_q[12] ? MODULUS : 12'd0);

  // The inverse's y is the product itself.
  wire [12:0] y_signed = inverse_d8 ? {1'b0, product_d1} : difference_q;

  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [11:0] y_reduced_q;
  always @(posedge clk) y_reduced_q <= y_signed[11:0] + (y_signed[12] ? MODULUS : 12'd0);

  assign x = sum_q;
  assign y = y_reduced_q;
endmodule

`default_nettype wire
