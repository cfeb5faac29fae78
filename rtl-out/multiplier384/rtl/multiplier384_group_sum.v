// multiplier384_group_sum: sum = the words, each 24 bits above the last.
// Latency 1.

`default_nettype none

module multiplier384_group_sum (
  input  wire         clk,
  input  wire [127:0] words,
  output wire [88:0]  sum
);
  // NAME_dN is NAME, delayed N edges for a later stage.

  // ---- Stage 1
  // Neighbouring words overlap, and add up.
  reg [64:0] total_q;
  always @(posedge clk) total_q <= {25'd0, words[63:24]} + {1'b0, words[127:64]};

  // ---- Outputs
  reg [23:0] words_d1;
  always @(posedge clk) words_d1 <= words[23:0];

  assign sum = {total_q, words_d1};
endmodule

`default_nettype wire
