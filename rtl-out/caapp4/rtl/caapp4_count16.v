// caapp4_count16: y is the number of set bits among the 16 of x.
// Combinational.

`default_nettype none

module caapp4_count16 (
  input  wire [15:0] x,
  output wire [4:0]  y
);
  // Six bits of one weight become three: of that weight, twice it and four times it.
  wire [1:0] round1_weight1_ones;
  wire [1:0] round1_weight1_twos;
  wire [1:0] round1_weight1_fours;
  caapp4_counters #(.COUNT(2)) u_round1_weight1 (
    .x(x[11:0]),
    .ones(round1_weight1_ones),
    .twos(round1_weight1_twos),
    .fours(round1_weight1_fours)
  );
  wire [0:0] round2_weight1_ones;
  wire [0:0] round2_weight1_twos;
  wire [0:0] round2_weight1_fours;
  caapp4_counters #(.COUNT(1)) u_round2_weight1 (
    .x({round1_weight1_ones, x[15:12]}),
    .ones(round2_weight1_ones),
    .twos(round2_weight1_twos),
    .fours(round2_weight1_fours)
  );

  // Bits of like weight are added as rows.
  wire [2:0] count_sum1_0 = {1'b0, round1_weight1_fours[0], round1_weight1_twos[0]}
      + {1'b0, round1_weight1_fours[1], round1_weight1_twos[1]};
  wire [3:0] count = {2'd0, round2_weight1_fours, round2_weight1_twos} + {1'b0, count_sum1_0};

  assign y = {count, round2_weight1_ones};
endmodule

`default_nettype wire
