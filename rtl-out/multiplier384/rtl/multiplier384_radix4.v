// multiplier384_radix4: y[k] = the sum of x[n] * 2^(48*n*k)
// modulo q = 2^64 - 2^32 + 1, for n and k below 4.
// Latency 6.

`default_nettype none

module multiplier384_radix4 (
  input  wire         clk,
  input  wire [255:0] x,    // 4 residues
  output wire [255:0] y     // 4 residues
);
  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // The even points and the odd points are transformed apart.
  wire [64:0] even_y0;
  wire [64:0] even_y1;
  multiplier384_layers2 u_even (.clk(clk), .x({x[191:128], x[63:0]}), .y0(even_y0), .y1(even_y1));
  wire [64:0] odd_y0;
  wire [64:0] odd_y1;
  multiplier384_layers2 u_odd (.clk(clk), .x({x[255:192], x[127:64]}), .y0(odd_y0), .y1(odd_y1));

  // ---- Stage 2
  // Butterflies: even[k] plus and minus odd[k] * root^k, where 2^96 = -1 gives a shift its sign.
  reg [65:0] point0_q;
  reg [65:0] point2_q;
  always @(posedge clk) begin
    point0_q <= {1'b0, even_y0} + {1'b0, odd_y0};
    point2_q <= {1'b0, even_y0} - {1'b0, odd_y0};
  end

  // High bits fold down, since modulo q 2^64 = 2^32 - 1, 2^96 = -1, 2^160 = -2^32 + 1.
  reg [16:0] odd1_shl48_sum1_0_q;
  reg [33:0] odd1_shl48_sum1_1_q;
  always @(posedge clk) begin
    odd1_shl48_sum1_0_q <= {1'b0, odd_y1[47:32]} + {1'b0, odd_y1[15:0]};
    odd1_shl48_sum1_1_q <= {{17{odd_y1[64]}}, odd_y1[64:48]} + {2'd0, odd_y1[47:16]};
  end

  // ---- Stage 3
  reg [31:16] odd_y1_d1;
  always @(posedge clk) odd_y1_d1 <= odd_y1[31:16];

  reg [65:0] odd1_shl48_q;
  always @(posedge clk) odd1_shl48_q <= {1'b0, odd1_shl48_sum1_0_q, odd_y1_d1, 32'd0}
      - {{32{odd1_shl48_sum1_1_q[33]}}, odd1_shl48_sum1_1_q};

  // Each point is reduced once.
  wire [63:0] result0;
  multiplier384_canonical u_result0 (.clk(clk), .x({1'b0, point0_q}), .y(result0));
  wire [63:0] result2;
  multiplier384_canonical u_result2 (.clk(clk), .x({point2_q[65], point2_q}), .y(result2));

  // ---- Stage 4
  wire [64:0] even_y1_d2;
  multiplier384_delay #(.WIDTH(65), .DEPTH(2)) u_even_y1_d2 (
    .clk(clk), .d(even_y1), .q(even_y1_d2)
  );

  // Butterflies: even[k] plus and minus odd[k] * root^k, where 2^96 = -1 gives a shift its sign.
  reg [66:0] point1_q;
  reg [66:0] point3_q;
  always @(posedge clk) begin
    point1_q <= {{2{even_y1_d2[64]}}, even_y1_d2} + {odd1_shl48_q[65], odd1_shl48_q};
    point3_q <= {{2{even_y1_d2[64]}}, even_y1_d2} - {odd1_shl48_q[65], odd1_shl48_q};
  end

  // ---- Stage 5
  // Each point is reduced once.
  wire [63:0] result1;
  multiplier384_canonical u_result1 (.clk(clk), .x(point1_q), .y(result1));
  wire [63:0] result3;
  multiplier384_canonical u_result3 (.clk(clk), .x(point3_q), .y(result3));

  // ---- Outputs
  wire [63:0] result0_d2;
  multiplier384_delay #(.WIDTH(64), .DEPTH(2)) u_result0_d2 (
    .clk(clk), .d(result0), .q(result0_d2)
  );
  wire [63:0] result2_d2;
  multiplier384_delay #(.WIDTH(64), .DEPTH(2)) u_result2_d2 (
    .clk(clk), .d(result2), .q(result2_d2)
  );

  assign y = {result3, result2_d2, result1, result0_d2};
endmodule

`default_nettype wire
