// concentrator16_node4: counts 4 responders at start, and shifts the count out, low bit first.

`default_nettype none

module concentrator16_node4 (
  input  wire       clk,
  input  wire       start,
  input  wire [3:0] x,           // the responders
  input  wire       use_values,  // with start: sums the values instead
  input  wire [3:0] values,      // 4 bits from each node
  output wire       some,
  output wire       all,
  output wire       parity,
  output wire       serial
);
  assign some = |x;
  assign all = &x;
  assign parity = ^x;

  wire [2:0] responders;
  concentrator16_count4 u_count (.x(x), .y(responders));

  reg [3:0] count_q;
  always @(posedge clk) begin
    if (start) count_q <= use_values ? values : {1'b0, responders};
    else count_q <= count_q >> 1;
  end
  assign serial = count_q[0];
endmodule

`default_nettype wire
