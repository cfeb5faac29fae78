// asn4_z_difference: the payoff's change, z - last_z, as a sign and a bit-serial size.

`default_nettype none

module asn4_z_difference (
  input  wire       clk,
  input  wire       start,       // an iteration's inputs are taken
  input  wire [7:0] z,
  input  wire [7:0] last_z,
  input  wire       z_subtract,
  input  wire       z_top,
  input  wire       send,        // the next bit of the size is due
  output reg        change,
  output reg        worse        // the change is negative
);
  // As z leaves the bottom of z_q, the difference enters at the top. When that leaves in its turn,
  // its sign follows it.
  reg  [7:0] z_q, last_z_q;
  reg  borrow_q;
  wire differs = z_q[0] ^ last_z_q[0];
  wire z_in = z_subtract ? differs ^ borrow_q : worse;
  always @(posedge clk) begin
    if (start) z_q <= z;
    else if (z_subtract || send) z_q <= {z_in, z_q[7:1]};
    last_z_q <= start ? last_z : last_z_q >> 1;
    borrow_q <= z_subtract & (differs ? last_z_q[0] : borrow_q);
    // Where the signs differ, the negative payoff is the lesser.
    if (z_top) worse <= differs ? z_q[0] : borrow_q;
  end

  // To negate, invert every bit above the lowest one.
  reg seen_one_q;
  always @(posedge clk) begin
    seen_one_q <= send & (seen_one_q | z_q[0]);
    change <= send & (z_q[0] ^ (worse & seen_one_q));
  end
endmodule

`default_nettype wire
