// ring_product_butterfly: x = a + b*w, y = a - b*w;
// or with inverse, x = (a + b)/2, y = w*(b - a)/2; all modulo q = 97.
// Latency 8.

`default_nettype none

module ring_product_butterfly (
  input  wire       clk,
  input  wire [6:0] a,
  input  wire [6:0] b,
  input  wire [6:0] w,
  input  wire       inverse,
  output wire [6:0] x,
  output wire [6:0] y
);
  localparam [6:0] MODULUS = 7'd97;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // b - a lies in (-q, q).
  reg [7:0] gap_q;
  always @(posedge clk) gap_q <= {1'b0, b} - {1'b0, a};

  // ---- Stage 2
  reg [6:0] b_d1;
  reg inverse_d1;
  always @(posedge clk) begin
    b_d1 <= b;
    inverse_d1 <= inverse;
  end

  // The factor is b, or half the gap: an odd gap is halved with q added,
  // and an even negative one with 2q.
  wire [6:0] unfixed = inverse_d1 ? gap_q[7:1] : b_d1;
  wire [6:0] fix = !inverse_d1 ? 7'd0 : gap_q[0] ? 7'd49 : gap_q[7] ? MODULUS : 7'd0;
  reg [6:0] factor_q;
  always @(posedge clk) factor_q <= fix + unfixed;

  // ---- Stage 3
  wire [6:0] w_d2;
  ring_product_delay #(.WIDTH(7), .DEPTH(2)) u_w_d2 (.clk(clk), .d(w), .q(w_d2));

  // The twiddle's product.
  wire [6:0] product;
  ring_product_mod_mul u_product (.clk(clk), .a(factor_q), .b(w_d2), .y(product));

  // ---- Stage 6
  wire [6:0] a_d5;
  ring_product_delay #(.WIDTH(7), .DEPTH(5)) u_a_d5 (.clk(clk), .d(a), .q(a_d5));

  // Taking q off beforehand puts a sum of residues in [-q, q).
  reg [7:0] sum_lowered_q;
  always @(posedge clk) sum_lowered_q <= {1'b0, a_d5} - {1'b0, MODULUS};

  // ---- Stage 7
  reg [6:0] a_d6;
  always @(posedge clk) a_d6 <= a_d5;
  wire inverse_d6;
  ring_product_delay #(.WIDTH(1), .DEPTH(5)) u_inverse_d6 (
    .clk(clk), .d(inverse_d1), .q(inverse_d6)
  );
  wire [6:0] factor_d4;
  ring_product_delay #(.WIDTH(7), .DEPTH(4)) u_factor_d4 (.clk(clk), .d(factor_q), .q(factor_d4));

  // (a + b)/2 is a plus half the gap.
  wire [6:0] addend = inverse_d6 ? factor_d4 : product;

  // Taking q off beforehand puts a sum of residues in [-q, q).
  reg [7:0] sum_signed_q;
  always @(posedge clk) sum_signed_q <= {1'b0, addend} + sum_lowered_q;

  // A difference of residues lies in (-q, q).
  reg [7:0] difference_q;
  always @(posedge clk) difference_q <= {1'b0, a_d6} - {1'b0, product};

  // ---- Stage 8
  reg inverse_d7;
  reg [6:0] product_d1;
  always @(posedge clk) begin
    inverse_d7 <= inverse_d6;
    product_d1 <= product;
  end

  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [6:0] sum_q;
  always @(posedge clk) sum_q <= sum_signed_q[6:0] + (sum_signed_q[7] ? MODULUS : 7'd0);

  // The inverse's y is the product itself.
  wire [7:0] y_signed = inverse_d7 ? {1'b0, product_d1} : difference_q;

  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [6:0] y_reduced_q;
  always @(posedge clk) y_reduced_q <= y_signed[6:0] + (y_signed[7] ? MODULUS : 7'd0);

  assign x = sum_q;
  assign y = y_reduced_q;
endmodule

`default_nettype wire
