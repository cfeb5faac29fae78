// multiplier384_passes: the points of each cycle of each pass, and their twiddles' exponents.
// Combinational.
// The last pass's base, with the twiddle table's own factor, divides by the number of points.

`default_nettype none

module multiplier384_passes (
  input  wire [1:0] step,
  input  wire       negacyclic,  // the half
  input  wire [1:0] count,       // the cycle within the half
  output reg  [3:0] origin,      // lane 0's index
  output reg  [2:0] window,      // the row bits that differ between lanes
  output reg  [6:0] base,        // lane 0's exponent
  output reg  [6:0] stride       // from one lane's exponent to the next
);
  // Each order of origins gives every bank even and odd rows in turn.
  always @* begin
    case (step)
      2'd0: begin  // Forward, across index bits 2 to 3
        origin = {2'd0, count};
        window = 3'b011;
        base = negacyclic ? {3'd0, count, 2'd0} : 7'd0;
        stride = {2'd0, count, 3'd0};
      end
      2'd1: begin  // Forward, across index bits 0 to 1
        origin = {count, 2'd0};
        window = 3'b000;
        base = 7'd0;
        stride = 7'd0;
      end
      2'd2: begin  // Inverse, across index bits 0 to 1
        origin = {count, 2'd0};
        window = 3'b000;
        base = 7'd0;
        stride = {2'd0, count, negacyclic, 2'd0};
      end
      default: begin  // Inverse, across index bits 2 to 3
        origin = {2'd0, count};
        window = 3'b011;
        base = 7'd118;
        stride = {2'd0, negacyclic, 4'd0};
      end
    endcase
  end
endmodule

`default_nettype wire
