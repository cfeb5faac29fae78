// carry_resolver4_group_sum: sum = the words, each 12 bits above the last.
// Combinational.

`default_nettype none

module carry_resolver4_group_sum (
  input  wire [19:0] words,
  output wire [20:0] sum
);
  assign sum = {1'b0, words};
endmodule

`default_nettype wire
