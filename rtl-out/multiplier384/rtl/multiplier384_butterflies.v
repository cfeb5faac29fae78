// multiplier384_butterflies: one cycle of a pass:
// the 4-point transform of x modulo q = 2^64 - 2^32 + 1, unscaled.
// Latency 11.

`default_nettype none

module multiplier384_butterflies (
  input  wire         clk,
  input  wire [255:0] x,           // 4 residues
  input  wire         first,       // x holds digits
  input  wire         negacyclic,
  input  wire         inverse,
  output wire [255:0] y
);
  localparam [63:0] MODULUS = 64'hffffffff_00000001;

  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // The first pass takes digits, lane l times 2^(24*l) in the negacyclic half.
  reg [63:0] point0_q;
  reg [63:0] point1_q;
  always @(posedge clk) begin
    point0_q <= first ? {40'd0, x[23:0]} : x[63:0];
    point1_q <= first ? (negacyclic ? {16'd0, x[87:64], 24'd0} : {40'd0, x[87:64]}) : x[127:64];
  end

  // High bits fold down, since modulo q 2^64 = 2^32 - 1, 2^96 = -1, 2^160 = -2^32 + 1.
  reg [64:0] weighted2_shifted_q;
  reg [56:0] weighted3_shifted_q;
  always @(posedge clk) begin
    weighted2_shifted_q <= {1'b0, x[143:128], 8'd0, x[151:144], 32'd0} - {57'd0, x[151:144]};
    weighted3_shifted_q <= {1'b0, x[215:192], 32'd0} - {33'd0, x[215:192]};
  end

  // ---- Stage 2
  // The value is in [-q, q), so adding q to a negative one makes it canonical.
  reg [63:0] weighted2_q;
  reg [63:0] weighted3_q;
  always @(posedge clk) begin
    weighted2_q <= weighted2_shifted_q[63:0] + (weighted2_shifted_q[64] ? MODULUS : 64'd0);
    weighted3_q <= {weighted3_shifted_q[55:0], 8'd0} + (weighted3_shifted_q[56] ? MODULUS : 64'd0);
  end

  // ---- Stage 3
  wire [255:128] x_d2;
  multiplier384_delay #(.WIDTH(128), .DEPTH(2)) u_x_d2 (.clk(clk), .d(x[255:128]), .q(x_d2));
  wire first_d2;
  multiplier384_delay #(.WIDTH(1), .DEPTH(2)) u_first_d2 (.clk(clk), .d(first), .q(first_d2));
  wire negacyclic_d2;
  multiplier384_delay #(.WIDTH(1), .DEPTH(2)) u_negacyclic_d2 (
    .clk(clk), .d(negacyclic), .q(negacyclic_d2)
  );

  // The first pass takes digits, lane l times 2^(24*l) in the negacyclic half.
  reg [63:0] point2_q;
  reg [63:0] point3_q;
  always @(posedge clk) begin
    point2_q <= first_d2 ? (negacyclic_d2 ? weighted2_q : {40'd0, x_d2[151:128]}) : x_d2[191:128];
    point3_q <= first_d2 ? (negacyclic_d2 ? weighted3_q : {40'd0, x_d2[215:192]}) : x_d2[255:192];
  end

  // ---- Stage 4
  wire [63:0] point0_d2;
  multiplier384_delay #(.WIDTH(64), .DEPTH(2)) u_point0_d2 (.clk(clk), .d(point0_q), .q(point0_d2));
  wire [63:0] point1_d2;
  multiplier384_delay #(.WIDTH(64), .DEPTH(2)) u_point1_d2 (.clk(clk), .d(point1_q), .q(point1_d2));

  // Shifts and adds alone.
  wire [255:0] spectrum;
  multiplier384_radix4 u_spectrum (
    .clk(clk), .x({point3_q, point2_q, point1_d2, point0_d2}), .y(spectrum)
  );

  // ---- Stage 10
  wire inverse_d9;
  multiplier384_delay #(.WIDTH(1), .DEPTH(9)) u_inverse_d9 (.clk(clk), .d(inverse), .q(inverse_d9));

  // The inverse transform is the forward one with its outputs in negated order.
  reg [63:0] y1_q;
  reg [63:0] y3_q;
  always @(posedge clk) begin
    y1_q <= inverse_d9 ? spectrum[255:192] : spectrum[127:64];
    y3_q <= inverse_d9 ? spectrum[127:64] : spectrum[255:192];
  end

  // ---- Outputs
  reg [63:0] y1_d1;
  reg [63:0] y3_d1;
  always @(posedge clk) begin
    y1_d1 <= y1_q;
    y3_d1 <= y3_q;
  end
  wire [191:0] spectrum_d2;
  multiplier384_delay #(.WIDTH(192), .DEPTH(2)) u_spectrum_d2 (
    .clk(clk), .d(spectrum[191:0]), .q(spectrum_d2)
  );

  assign y = {y3_d1, spectrum_d2[191:128], y1_d1, spectrum_d2[63:0]};

  // Bits that no result needs.
  wire unused = &{1'b0, spectrum_d2[127:64]};
endmodule

`default_nettype wire
