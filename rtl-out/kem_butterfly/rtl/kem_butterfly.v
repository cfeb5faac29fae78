// kem_butterfly: x = a + b*w, y = a - b*w; all modulo q = 3329, and in [0, q).
// One operation a cycle; latency 7.
// Regenerate: gatewright generate ntt-butterfly --modulus ml-kem --name kem_butterfly

`default_nettype none

module kem_butterfly (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [11:0] a,
  input  wire [11:0] b,
  input  wire [11:0] w,          // the twiddle factor
  output wire        out_valid,
  output wire [11:0] x,
  output wire [11:0] y
);
  localparam [11:0] MODULUS = 12'd3329;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // The product with the twiddle factor.
  wire [11:0] product;
  kem_butterfly_mod_mul u_product (.clk(clk), .a(b), .b(w), .y(product));

  // ---- Stage 5
  wire [11:0] a_d4;
  kem_butterfly_delay #(.WIDTH(12), .DEPTH(4)) u_a_d4 (.clk(clk), .d(a), .q(a_d4));

  // Taking q off beforehand puts a sum of residues in [-q, q).
  reg [12:0] sum_lowered_q;
  always @(posedge clk) sum_lowered_q <= {1'b0, a_d4} - {1'b0, MODULUS};

  // ---- Stage 6
  reg [11:0] a_d5;
  always @(posedge clk) a_d5 <= a_d4;

  reg [12:0] sum_signed_q;
  always @(posedge clk) sum_signed_q <= {1'b0, product} + sum_lowered_q;

  // A difference of residues lies in (-q, q).
  reg [12:0] difference_signed_q;
  always @(posedge clk) difference_signed_q <= {1'b0, a_d5} - {1'b0, product};

  // ---- Stage 7
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [11:0] sum_q;
  reg [11:0] difference_q;
  always @(posedge clk) begin
    sum_q <= sum_signed_q[11:0] + (sum_signed_q[12] ? MODULUS : 12'd0);
    difference_q <= difference_signed_q[11:0] + (difference_signed_q[12] ? MODULUS : 12'd0);
  end

  assign x = sum_q;
  assign y = difference_q;

  kem_butterfly_valid_delay #(.DEPTH(7)) u_valid (
    .clk(clk), .rst(rst), .d(in_valid), .q(out_valid)
  );
endmodule

`default_nettype wire
