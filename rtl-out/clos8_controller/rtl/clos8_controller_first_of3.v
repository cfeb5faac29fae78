// clos8_controller_first_of3: finds the lowest of the candidates that is set.

`default_nettype none

module clos8_controller_first_of3 (
  input  wire [2:0] candidates,
  output wire [2:0] first,       // that bit alone
  output wire [1:0] index        // its place
);
  // The borrow of the subtraction stops at the first bit that is set.
  assign first = candidates & ~(candidates - 3'd1);

  assign index[0] = |(first & 3'h2);
  assign index[1] = |(first & 3'h4);
endmodule

`default_nettype wire
