// multiplier384_last_layer: A product's lower coefficients are the sums of its two halves, and its
// upper ones their differences.
// Latency 3.

`default_nettype none

module multiplier384_last_layer (
  input  wire         clk,
  input  wire [255:0] x,      // 4 residues
  input  wire         upper,
  output wire [127:0] y
);
  // ---- Stage 1
  // To add a residue, take off q less it: either way the result lies in [-q, q).
  reg [63:0] taken0_q;
  reg [63:0] taken1_q;
  always @(posedge clk) begin
    taken0_q <= upper ? x[191:128] : 64'hffffffff00000001 - x[191:128];
    taken1_q <= upper ? x[255:192] : 64'hffffffff00000001 - x[255:192];
  end

  // ---- Stage 2
  // Operands from earlier stages.
  reg [127:0] x_d1;
  always @(posedge clk) x_d1 <= x[127:0];

  // To add a residue, take off q less it: either way the result lies in [-q, q).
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
    coefficient0_q <= signed0_q[63:0] + (signed0_q[64] ? 64'hffffffff00000001 : 64'd0);
    coefficient1_q <= signed1_q[63:0] + (signed1_q[64] ? 64'hffffffff00000001 : 64'd0);
  end

  assign y = {coefficient1_q, coefficient0_q};
endmodule

`default_nettype wire
