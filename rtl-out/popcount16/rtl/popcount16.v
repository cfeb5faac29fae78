// popcount16: y is the number of set bits among the 16 of x.
// One operation a cycle; latency 3.
// Regenerate: gatewright generate popcount --width 16 --name popcount16

`default_nettype none

module popcount16 (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire [15:0] x,
  output wire        out_valid,
  output wire [4:0]  y
);
  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // Six bits of one weight become three: of that weight, twice it and four times it.
  wire [1:0] round1_weight1_ones;
  wire [1:0] round1_weight1_twos;
  wire [1:0] round1_weight1_fours;
  popcount16_counters #(.COUNT(2)) u_round1_weight1 (
    .x(x[11:0]),
    .ones(round1_weight1_ones),
    .twos(round1_weight1_twos),
    .fours(round1_weight1_fours)
  );

  // ---- Stage 2
  reg [15:12] x_d1;
  reg [1:0] round1_weight1_ones_d1;
  reg [1:0] round1_weight1_twos_d1;
  reg [1:0] round1_weight1_fours_d1;
  always @(posedge clk) begin
    x_d1 <= x[15:12];
    round1_weight1_ones_d1 <= round1_weight1_ones;
    round1_weight1_twos_d1 <= round1_weight1_twos;
    round1_weight1_fours_d1 <= round1_weight1_fours;
  end

  wire [0:0] round2_weight1_ones;
  wire [0:0] round2_weight1_twos;
  wire [0:0] round2_weight1_fours;
  popcount16_counters #(.COUNT(1)) u_round2_weight1 (
    .x({round1_weight1_ones_d1, x_d1}),
    .ones(round2_weight1_ones),
    .twos(round2_weight1_twos),
    .fours(round2_weight1_fours)
  );

  // Bits of like weight are added as rows.
  reg [2:0] count_sum1_0_q;
  always @(posedge clk) count_sum1_0_q <= {1'b0, round1_weight1_fours_d1[0],
      round1_weight1_twos_d1[0]} + {1'b0, round1_weight1_fours_d1[1], round1_weight1_twos_d1[1]};

  // ---- Stage 3
  reg [0:0] round2_weight1_twos_d1;
  reg [0:0] round2_weight1_fours_d1;
  always @(posedge clk) begin
    round2_weight1_twos_d1 <= round2_weight1_twos;
    round2_weight1_fours_d1 <= round2_weight1_fours;
  end

  reg [3:0] count_q;
  always @(posedge clk)
      count_q <= {2'd0, round2_weight1_fours_d1, round2_weight1_twos_d1} + {1'b0, count_sum1_0_q};

  // ---- Outputs
  wire [0:0] round2_weight1_ones_d2;
  popcount16_delay #(.WIDTH(1), .DEPTH(2)) u_round2_weight1_ones_d2 (
    .clk(clk), .d(round2_weight1_ones), .q(round2_weight1_ones_d2)
  );

  assign y = {count_q, round2_weight1_ones_d2};

  popcount16_valid_delay #(.DEPTH(3)) u_valid (.clk(clk), .rst(rst), .d(in_valid), .q(out_valid));
endmodule

`default_nettype wire
