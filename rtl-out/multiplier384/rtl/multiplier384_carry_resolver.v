// multiplier384_carry_resolver: the 24-bit digits of the sum of words[i] * 2^(24*i) over a frame.
// 2 words a cycle, frames back to back; latency 2.

`default_nettype none

module multiplier384_carry_resolver (
  input  wire         clk,
  input  wire         rst,
  input  wire         in_valid,
  input  wire         in_last,    // the frame's last beat
  input  wire [127:0] words,      // 64 bits each, least significant first
  output wire         out_valid,
  output wire         out_last,
  output reg  [47:0]  digits,
  output reg  [40:0]  carry       // what lies above the frame's digits so far
);
  // The flags that go with the sums of the words, and then with the digits.
  wire sum_valid, sum_last;
  multiplier384_valid_delay #(.DEPTH(1)) u_sum_valid (
    .clk(clk), .rst(rst), .d(in_valid), .q(sum_valid)
  );
  multiplier384_delay #(.WIDTH(1), .DEPTH(1)) u_sum_last (.clk(clk), .d(in_last), .q(sum_last));
  multiplier384_valid_delay #(.DEPTH(1)) u_out_valid (
    .clk(clk), .rst(rst), .d(sum_valid), .q(out_valid)
  );
  multiplier384_delay #(.WIDTH(1), .DEPTH(1)) u_out_last (.clk(clk), .d(sum_last), .q(out_last));

  // The next sum opens a frame, so nothing carries into it.
  reg opening_q;
  always @(posedge clk) begin
    if (rst) opening_q <= 1'b1;
    else if (sum_valid) opening_q <= sum_last;
  end

  wire [88:0] sum;
  multiplier384_group_sum u_sum (.clk(clk), .words(words), .sum(sum));

  // A beat is hardly wider than its carry, so one adder resolves it.
  wire [40:0] carry_in = opening_q ? 41'd0 : carry;
  always @(posedge clk) begin
    if (sum_valid) {carry, digits} <= sum + {48'd0, carry_in};
  end
endmodule

`default_nettype wire
