// caapp4_counters: COUNT 6:3 counters:
// {fours[i], twos[i], ones[i]} counts the ones among x[6*i +: 6].
// Kept whole, so that each output stays one six-input LUT.

`default_nettype none

(* keep_hierarchy *)
module caapp4_counters #(
  parameter integer COUNT = 1
) (
  input  wire [6*COUNT-1:0] x,
  output wire [COUNT-1:0]   ones,
  output wire [COUNT-1:0]   twos,
  output wire [COUNT-1:0]   fours
);
  // Bit n of each table is one digit of the number of ones in n.
  localparam [63:0] ONES = 64'h6996966996696996;
  localparam [63:0] TWOS = 64'h8117177e177e7ee8;
  localparam [63:0] FOURS = 64'hfee8e880e8808000;

  genvar i;
  generate
    for (i = 0; i < COUNT; i = i + 1) begin : g_counter
      assign ones[i] = ONES[x[6*i +: 6]];
      assign twos[i] = TWOS[x[6*i +: 6]];
      assign fours[i] = FOURS[x[6*i +: 6]];
    end
  endgenerate
endmodule

`default_nettype wire
