// clos8_controller_first_of8: finds the lowest of the candidates that is set.

`default_nettype none

module clos8_controller_first_of8 (
  input  wire [7:0] candidates,
  output wire [7:0] first,       // that bit alone
  output wire [2:0] index        // its place
);
  // The borrow of the subtraction stops at the first bit that is set.
  assign first = candidates & ~(candidates - 8'd1);

  assign index[0] = |(first & 8'haa);
  assign index[1] = |(first & 8'hcc);
  assign index[2] = |(first & 8'hf0);
endmodule

`default_nettype wire
