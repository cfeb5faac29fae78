// asn4_noise_adder: adds signed noise to a bit-serial sum whose high bits come with its last.

`default_nettype none

module asn4_noise_adder (
  input  wire       clk,
  input  wire       valid,       // a bit of the sum is here
  input  wire       noise_off,
  input  wire       noise_step,  // a bit of noise is used
  input  wire       noise_bit,
  input  wire       sum_bit,
  input  wire [2:0] sum_high,
  output wire       total_bit,
  output wire [2:0] total_high
);
  // Once the noise's own bits have run out, its sign repeats.
  reg  sign_q, carry_q;
  wire addend = noise_step ? noise_bit & !noise_off : sign_q;
  wire carry = (sum_bit & addend) | (carry_q & (sum_bit ^ addend));
  always @(posedge clk) begin
    sign_q <= addend;
    carry_q <= valid & carry;
  end
  assign total_bit = sum_bit ^ addend ^ carry_q;

  // Above the last bit the noise is 0 or -1, and with the carry that makes -1, 0 or 1.
  assign total_high = sum_high + {{2{addend & !carry}}, addend ^ carry};
endmodule

`default_nettype wire
