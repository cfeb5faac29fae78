// asn4_input_buffer: turns one input, and its value in the iteration before, into bit streams.

`default_nettype none

module asn4_input_buffer (
  input  wire       clk,
  input  wire       start,       // an iteration's inputs are taken
  input  wire       trace_add,
  input  wire [3:0] x,
  input  wire [3:0] last_x,
  output wire       x_bit,       // from the cycle after start; then zeros
  output wire       last_x_bit   // while trace_add is high
);
  reg [3:0] x_q, last_x_q;
  always @(posedge clk) begin
    x_q <= start ? x : x_q >> 1;
    if (start) last_x_q <= last_x;
    else if (trace_add) last_x_q <= last_x_q >> 1;
  end
  assign x_bit = x_q[0];
  assign last_x_bit = last_x_q[0];
endmodule

`default_nettype wire
