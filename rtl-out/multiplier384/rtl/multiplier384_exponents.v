// multiplier384_exponents: each lane's power of the root, modulo the root's order.
// Latency 3.

`default_nettype none

module multiplier384_exponents (
  input  wire        clk,
  input  wire [6:0]  base,
  input  wire [6:0]  stride,
  input  wire        inverse,
  output wire [27:0] exponents
);
  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // The inverse transform turns the other way.
  reg [6:0] signed_stride_q;
  always @(posedge clk) signed_stride_q <= inverse ? -stride : stride;

  // ---- Stage 2
  reg [6:0] base_d1;
  always @(posedge clk) base_d1 <= base;

  // base + lane * stride.
  reg [6:0] multiple1_q;
  reg [6:0] multiple2_q;
  always @(posedge clk) begin
    multiple1_q <= base_d1 + signed_stride_q;
    multiple2_q <= base_d1 + {signed_stride_q[5:0], 1'b0};
  end

  // ---- Stage 3
  reg [5:0] signed_stride_d1;
  always @(posedge clk) signed_stride_d1 <= signed_stride_q[5:0];

  reg [6:0] multiple3_q;
  always @(posedge clk) multiple3_q <= multiple1_q + {signed_stride_d1, 1'b0};

  // ---- Outputs
  reg [6:0] multiple1_d1;
  reg [6:0] multiple2_d1;
  always @(posedge clk) begin
    multiple1_d1 <= multiple1_q;
    multiple2_d1 <= multiple2_q;
  end
  wire [6:0] base_d3;
  multiplier384_delay #(.WIDTH(7), .DEPTH(2)) u_base_d3 (.clk(clk), .d(base_d1), .q(base_d3));

  assign exponents = {multiple3_q, multiple2_d1, multiple1_d1, base_d3};
endmodule

`default_nettype wire
