// carry_resolver4: the 12-bit digits of the sum of words[i] * 2^(12*i) over a frame.
// 4 words a cycle, frames back to back; latency 3.
// Regenerate: gatewright generate carry-resolver --lanes 4
// --word-width 20 --digit-width 12 --name carry_resolver4

`default_nettype none

module carry_resolver4 (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  input  wire        in_last,    // the frame's last beat
  input  wire [79:0] words,      // 20 bits each, least significant first
  output wire        out_valid,
  output wire        out_last,
  output reg  [47:0] digits,
  output reg  [8:0]  carry       // what lies above the frame's digits so far
);
  // The flags that go with the sums of the words, and then with the digits.
  wire sum_valid, sum_last;
  carry_resolver4_valid_delay #(.DEPTH(0)) u_sum_valid (
    .clk(clk), .rst(rst), .d(in_valid), .q(sum_valid)
  );
  carry_resolver4_delay #(.WIDTH(1), .DEPTH(0)) u_sum_last (.clk(clk), .d(in_last), .q(sum_last));
  carry_resolver4_valid_delay #(.DEPTH(3)) u_out_valid (
    .clk(clk), .rst(rst), .d(sum_valid), .q(out_valid)
  );
  carry_resolver4_delay #(.WIDTH(1), .DEPTH(3)) u_out_last (.clk(clk), .d(sum_last), .q(out_last));

  // The next sum opens a frame, so nothing carries into it.
  reg opening_q;
  always @(posedge clk) begin
    if (rst) opening_q <= 1'b1;
    else if (sum_valid) opening_q <= sum_last;
  end

  // overflow[g] is what the words below group g reach into it; group 0 has the last beat's.
  wire [8:0] overflow [0:4];
  reg  [8:0] spill_q, top_q;
  reg  total_valid_q, total_opens_q;
  assign overflow[0] = opening_q ? 9'd0 : spill_q;
  always @(posedge clk) begin
    if (sum_valid) spill_q <= overflow[4];
    total_valid_q <= sum_valid;
    total_opens_q <= opening_q;
  end

  // Look-ahead: a group generates a carry, or is critical (all ones) and passes one on, never both.
  // Adding the two masks runs every carry through the critical groups above it.
  wire [3:0] generates, critical;
  reg  [4:0] carries_q;
  wire carry_in = !total_opens_q && carries_q[4];
  always @(posedge clk) begin
    if (total_valid_q) carries_q <= ({generates, carry_in} + {1'b0, critical}) ^ {1'b0, critical};
    top_q <= spill_q;
    carry <= top_q + {8'd0, carries_q[4]};
  end

  genvar g;
  generate
    for (g = 0; g < 4; g = g + 1) begin : g_group
      wire [20:0] sum;
      carry_resolver4_group_sum u_sum (.words(words[20*g +: 20]), .sum(sum));
      assign overflow[g+1] = sum[20:12];

      // The overflow is no wider than the group, so the total carries at most 1.
      reg [12:0] total_q;
      reg [11:0] partial_q;
      assign generates[g] = total_q[12];
      assign critical[g] = &total_q[11:0];
      always @(posedge clk) begin
        total_q <= {1'b0, sum[11:0]} + {4'd0, overflow[g]};
        partial_q <= total_q[11:0];
        digits[12*g +: 12] <= partial_q + {11'd0, carries_q[g]};
      end
    end
  endgenerate
endmodule

`default_nettype wire
