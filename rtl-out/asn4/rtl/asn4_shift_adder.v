// asn4_shift_adder: a row of one-bit adders that adds an operand and shifts right each cycle.
// Gating the operand with a multiplier's bits gives the product, lowest bit first.

`default_nettype none

module asn4_shift_adder (
  input  wire        clk,
  input  wire        flush,        // empties it after this cycle
  input  wire        sign_extend,  // the operand is signed
  input  wire [15:0] operand,
  output wire        product
);
  // Each adder keeps its own carry, and passes its sum to the adder on its right.
  reg  [15:0] partial_q, carry_q;
  wire [15:0] sum = operand ^ partial_q ^ carry_q;
  always @(posedge clk) begin
    if (flush) begin
      partial_q <= 16'd0;
      carry_q <= 16'd0;
    end else begin
      partial_q <= {sign_extend & sum[15], sum[15:1]};
      carry_q <= (operand & partial_q) | (carry_q & (operand ^ partial_q));
    end
  end
  assign product = sum[0];
endmodule

`default_nettype wire
