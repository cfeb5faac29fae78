// clos8_controller_transpose_2: wires alone: output c of crossbar r goes to input r of crossbar c.

`default_nettype none

module clos8_controller_transpose_2 (
  input  wire [11:0] data_in,
  output reg  [11:0] data_out
);
  localparam integer GROUPS = 1;
  localparam integer ROWS = 3;
  localparam integer COLUMNS = 4;
  localparam integer WIDTH = 1;

  integer g, r, c;
  always @* begin
    for (g = 0; g < GROUPS; g = g + 1)
      for (c = 0; c < COLUMNS; c = c + 1)
        for (r = 0; r < ROWS; r = r + 1)
          data_out[((g*COLUMNS + c)*ROWS + r)*WIDTH +: WIDTH] =
              data_in[((g*ROWS + r)*COLUMNS + c)*WIDTH +: WIDTH];
  end
endmodule

`default_nettype wire
