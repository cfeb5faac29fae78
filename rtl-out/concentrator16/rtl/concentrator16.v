// concentrator16: some/none and the count of 16 responders.
// The flags follow x in every cycle, with latency 1. The count follows start with latency 5.
// Regenerate: gatewright generate feedback-concentrator
// --inputs 16 --fan-in 4 --value-width 4 --name concentrator16

`default_nettype none

module concentrator16 (
  input  wire        clk,
  input  wire        rst,
  input  wire        start,        // begins a count of x; ignored unless ready
  output wire        ready,        // no count is under way
  input  wire [15:0] x,            // the responders
  input  wire        use_values,   // with start: sums the values instead
  input  wire [15:0] values,       // 4 bits from each node
  output wire        some,         // the OR of x
  output wire        all,          // the AND of x
  output wire        parity,       // the XOR of x
  output reg         count_valid,  // high for one cycle, as count is complete
  output wire [5:0]  count         // holds until the next start
);
  // The edges left until the last serial bit has reached the root.
  reg  [2:0] timer_q;
  wire busy = timer_q != 3'd0;
  assign ready = !busy;

  always @(posedge clk) begin
    if (rst) begin
      timer_q <= 3'd0;
      count_valid <= 1'b0;
    end else begin
      if (busy) timer_q <= timer_q - 3'd1;
      else if (start) timer_q <= 3'd4;
      count_valid <= timer_q == 3'd1;
    end
  end

  concentrator16_level1_of16 u_tree (
    .clk(clk),
    .start(start && ready),
    .busy(busy),
    .x(x),
    .use_values(use_values),
    .values(values),
    .some(some),
    .all(all),
    .parity(parity),
    .count(count)
  );
endmodule

`default_nettype wire
