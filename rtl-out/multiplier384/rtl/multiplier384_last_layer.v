// multiplier384_last_layer: a product's lower coefficients are the
// sums of its two halves, and its upper ones their differences.
// Latency 3.

`default_nettype none

module multiplier384_last_layer (
  input  wire         clk,
  input  wire [255:0] x,      // 4 residues
  input  wire         upper,
  output wire [127:0] y
);
  localparam [63:0] MODULUS = 64'hffffffff_00000001;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // To add a residue, take off q less it: either way the result lies in [-q, q).
  reg [63:0] taken0_q;
  reg [63:0] taken1_q;
  always @(posedge clk) begin
    taken0_q <= upper ? x[191:128] : MODULUS - x[191:128];
    taken1_q <= upper ? x[255:192] : MODULUS - x[255:192];
  end

  // ---- Stage 2
  reg [127:0] x_d1;
  always @(posedge clk) x_d1 <= x[127:0];

  reg [64:0] signed0_q;
  reg [64:0] signed1_q;
  always @(posedge clk) begin
    signed0_q <= {1'b0, x_d1[63:0]} - {1'b0, taken0_q};
    signed1_q <= {1'b0, x_d1[127:64]} - {1'b0, taken1_q};
  end

  // ---- Stage 3
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [63:0] coefficient0_q;
  reg [63:0] coefficient1_q;
  always @(posedge clk) begin
    coefficient0_q <= signed0_q[63:0] + (signed0_q[64] ? MODULUS : 64'd0);
    coefficient1_q <= signed1_q[63:0] + (signed1_q[64] ? MODULUS : 64'd0);
  end

  assign y = {coefficient1_q, coefficient0_q};
endmodule

`default_nettype wire
