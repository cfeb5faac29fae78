// asn4_intersection: one weight and its trace, in shift registers that share a multiplier.

`default_nettype none

module asn4_intersection (
  input  wire clk,
  input  wire summing,       // the shift-adder makes weight * x
  input  wire flush,         // empties the shift-adder
  input  wire learning,      // the shift-adder makes trace * change
  input  wire weight_shift,
  input  wire trace_shift,
  input  wire weight_top,    // the weight's top bit is being added
  input  wire trace_top,     // the trace's top bit is being added
  input  wire change,        // the size of the payoff's change, lowest bit first
  input  wire worse,         // the payoff fell
  input  wire x,             // the input, lowest bit first
  input  wire credit,        // added to the trace as it turns
  input  wire load,          // the register that shifts takes load_bit
  input  wire load_bit,
  output wire product,
  output wire weight_bit,
  output wire trace_bit
);
  reg [15:0] weight_q;
  reg [15:0] trace_q;
  assign weight_bit = weight_q[0];
  assign trace_bit = trace_q[0];

  // x and change take turns, and each is zero outside its own.
  wire [15:0] weight_term = x ? weight_q : 16'd0;
  wire [15:0] trace_term = change ? trace_q : 16'd0;
  asn4_shift_adder u_shift_adder (
    .clk(clk),
    .flush(flush),
    .sign_extend(summing),
    .operand(weight_term | trace_term),
    .product(product)
  );

  // The trace turns once through a one-bit adder. A carry out of its top bit is an overflow.
  reg  trace_carry_q;
  wire trace_carry = (trace_bit & credit) | (trace_carry_q & (trace_bit ^ credit));
  wire trace_in = load ? load_bit : trace_bit ^ credit ^ trace_carry_q;
  always @(posedge clk) begin
    trace_carry_q <= trace_shift & trace_carry;
    if (trace_top && trace_carry) trace_q <= {16{1'b1}};
    else if (trace_shift) trace_q <= {trace_in, trace_q[15:1]};
  end

  // The weight gains trace * change, or loses it if the payoff fell. It stands still while the
  // product's low bits pass, but they do borrow, so the step is rounded down.
  // With the sign bit inverted, a carry or a borrow out of the top is an overflow.
  reg  weight_carry_q;
  wire augend = (weight_bit & weight_shift) ^ worse ^ weight_top;
  wire weight_carry = (augend & product) | (weight_carry_q & (augend ^ product));
  wire weight_in = load ? load_bit : weight_bit ^ product ^ weight_carry_q;
  always @(posedge clk) begin
    weight_carry_q <= learning & weight_carry;
    if (weight_top && weight_carry) weight_q <= {worse, {15{!worse}}};
    else if (weight_shift) weight_q <= {weight_in, weight_q[15:1]};
  end
endmodule

`default_nettype wire
