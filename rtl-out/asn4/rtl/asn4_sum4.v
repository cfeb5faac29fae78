// asn4_sum4: adds 4 unsigned bit-serial words; latency 2.

`default_nettype none

module asn4_sum4 (
  input  wire       clk,
  input  wire       rst,
  input  wire [1:0] valid,   // bit l: a beat enters level l of the tree
  input  wire [1:0] last,    // bit l: that beat ends its word
  input  wire [3:0] x,
  output reg        y,
  output reg  [1:0] y_high   // with the last bit of y, the bits above it
);
  // Each half's sum: the serial bit, and above it the high bits.
  wire [1:0] lower;
  asn4_sum2 u_lower (
    .clk(clk),
    .rst(rst),
    .valid(valid[0]),
    .last(last[0]),
    .x(x[1:0]),
    .y(lower[0]),
    .y_high(lower[1])
  );
  wire [1:0] upper;
  asn4_sum2 u_upper (
    .clk(clk),
    .rst(rst),
    .valid(valid[0]),
    .last(last[0]),
    .x(x[3:2]),
    .y(upper[0]),
    .y_high(upper[1])
  );

  // The adder carries to itself, one beat later, but never into the next word.
  reg  carry_q;
  wire carry = (lower[0] & upper[0]) | (carry_q & (lower[0] ^ upper[0]));
  always @(posedge clk) begin
    if (rst) carry_q <= 1'b0;
    else if (valid[1]) carry_q <= carry & !last[1];
  end

  // The carry out of a word's last bit joins the high bits.
  always @(posedge clk) begin
    y <= lower[0] ^ upper[0] ^ carry_q;
    y_high <= {1'b0, lower[1]} + {1'b0, upper[1]} + {1'b0, carry};
  end
endmodule

`default_nettype wire
