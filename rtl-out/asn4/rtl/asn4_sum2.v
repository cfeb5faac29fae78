// asn4_sum2: adds 2 unsigned bit-serial words; latency 1.

`default_nettype none

module asn4_sum2 (
  input  wire       clk,
  input  wire       rst,
  input  wire [0:0] valid,   // bit l: a beat enters level l of the tree
  input  wire [0:0] last,    // bit l: that beat ends its word
  input  wire [1:0] x,
  output reg        y,
  output reg  [0:0] y_high   // with the last bit of y, the bits above it
);
  // Each half's sum: the serial bit, and above it the high bits.
  wire [0:0] lower = x[0];
  wire [0:0] upper = x[1];

  // The adder carries to itself, one beat later, but never into the next word.
  reg  carry_q;
  wire carry = (lower[0] & upper[0]) | (carry_q & (lower[0] ^ upper[0]));
  always @(posedge clk) begin
    if (rst) carry_q <= 1'b0;
    else if (valid[0]) carry_q <= carry & !last[0];
  end

  // The carry out of a word's last bit joins the high bits.
  always @(posedge clk) begin
    y <= lower[0] ^ upper[0] ^ carry_q;
    y_high <= carry;
  end
endmodule

`default_nettype wire
