// caapp4_concentrator: some/none and the count of 16 responders.
// The flags follow x in every cycle, with latency 1. The count follows start with latency 1.

`default_nettype none

module caapp4_concentrator (
  input  wire        clk,
  input  wire        rst,
  input  wire        start,        // begins a count of x; ignored unless ready
  output wire        ready,        // no count is under way
  input  wire [15:0] x,            // the responders
  output wire        some,         // the OR of x
  output reg         count_valid,  // high for one cycle, as count is complete
  output wire [4:0]  count         // holds until the next start
);
  // One node holds every responder, so nothing is serial.
  assign ready = 1'b1;

  always @(posedge clk) begin
    if (rst) count_valid <= 1'b0;
    else count_valid <= start;
  end

  caapp4_node16 u_node (.clk(clk), .start(start), .x(x), .some(some), .count(count));
endmodule

`default_nettype wire
