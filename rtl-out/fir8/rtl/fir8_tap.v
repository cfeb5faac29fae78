// fir8_tap: adds h * x to the passing sum. Every output follows its input by an edge.

`default_nettype none

module fir8_tap (
  input  wire        clk,
  input  wire        sample_in,   // x_in is a sample
  input  wire        first_in,    // and no sample came before it
  input  wire        load_in,     // h_in is a coefficient
  input  wire [11:0] x_in,
  input  wire [11:0] h_in,
  input  wire [26:0] sum_in,      // two edges behind x_in
  output reg         sample_out,
  output reg         first_out,
  output reg         load_out,
  output reg  [11:0] x_out,       // the sample before
  output reg  [11:0] h_out,       // the coefficient that was pushed out
  output reg  [26:0] sum_out
);
  reg [11:0] x_q;
  reg [11:0] h_q;
  reg [23:0] product_q;

  // A beat's flags move a tap a cycle, and shift their line as they pass. So gaps need no stall.
  always @(posedge clk) begin
    sample_out <= sample_in;
    first_out <= first_in;
    load_out <= load_in;
    if (sample_in) begin
      x_q <= x_in;
      x_out <= first_in ? 12'd0 : x_q;
    end
    if (load_in) begin
      h_q <= h_in;
      h_out <= h_q;
    end
    product_q <= $signed(x_q) * $signed(h_q);
    sum_out <= sum_in + {{3{product_q[23]}}, product_q};
  end
endmodule

`default_nettype wire
