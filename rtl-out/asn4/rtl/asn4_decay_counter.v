// asn4_decay_counter: marks one iteration in every decay + 1 for halving the traces.

`default_nettype none

module asn4_decay_counter (
  input  wire        clk,
  input  wire        rst,
  input  wire        step,              // an iteration has done with decay_due
  input  wire [15:0] decay,
  input  wire        load_decay_count,
  input  wire [15:0] value,
  output reg  [15:0] decay_count,
  output wire        decay_due
);
  assign decay_due = decay_count == 16'd0;
  always @(posedge clk) begin
    if (rst) decay_count <= 16'd0;
    else if (load_decay_count) decay_count <= value;
    else if (step) decay_count <= decay_due ? decay : decay_count - 16'd1;
  end
endmodule

`default_nettype wire
