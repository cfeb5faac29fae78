// serial_tree4: the exact sum of 4 signed bit-serial words, lowest bit first.
// One bit of every word a cycle, words back to back; latency 2.
// Regenerate: gatewright generate adder-tree --operands 4
// --width 8 --signed --style serial --name serial_tree4

`default_nettype none

module serial_tree4 (
  input  wire       clk,
  input  wire       rst,
  input  wire       in_valid,
  input  wire       in_last,    // the words' top bit
  input  wire [3:0] x,          // one bit of each word
  input  wire [3:0] enable,     // a word whose bit is low counts as zero
  output wire       out_valid,
  output wire       out_last,
  output wire       y,          // one bit of the sum
  output wire [1:0] y_high      // with out_last, the sum's bits above y
);
  // The framing travels beside the data, a register for each level.
  reg  [1:0] valid_q, last_q;
  wire [2:0] valid = {valid_q, in_valid};
  wire [2:0] last = {last_q, in_last};
  always @(posedge clk) begin
    if (rst) valid_q <= 2'd0;
    else valid_q <= valid[1:0];
  end
  always @(posedge clk) last_q <= last[1:0];
  assign out_valid = valid[2];
  assign out_last = last[2];

  // Inverting a word's sign bit adds that bit's weight, and makes the word unsigned.
  wire [3:0] addends = in_last ? ~(x & enable) : x & enable;
  wire [2:0] biased;
  serial_tree4_sum4 u_adders (
    .clk(clk),
    .rst(rst),
    .valid(valid[1:0]),
    .last(last[1:0]),
    .x(addends),
    .y(biased[0]),
    .y_high(biased[2:1])
  );

  // That weight, added once for each word, comes off again.
  wire [2:0] top_bits = biased - 3'd4;
  assign y = out_last ? top_bits[0] : biased[0];
  assign y_high = top_bits[2:1];
endmodule

`default_nettype wire
