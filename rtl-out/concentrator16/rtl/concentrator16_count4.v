// concentrator16_count4: y is the number of set bits among the 4 of x.
// Combinational.

`default_nettype none

module concentrator16_count4 (
  input  wire [3:0] x,
  output wire [2:0] y
);
  // Bits of like weight are added as rows.
  wire [1:0] count_sum1_0 = {1'b0, x[0]} + {1'b0, x[1]};
  wire [1:0] count_sum1_1 = {1'b0, x[2]} + {1'b0, x[3]};
  wire [2:0] count = {1'b0, count_sum1_0} + {1'b0, count_sum1_1};

  assign y = count;
endmodule

`default_nettype wire
