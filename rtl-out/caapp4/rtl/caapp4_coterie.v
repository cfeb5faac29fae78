// caapp4_coterie: the Coterie network:
// bus becomes the OR of driven over each connected group of cells.
// Ones spread 2 links a cycle from a register, so there is no combinational loop.

`default_nettype none

module caapp4_coterie (
  input  wire        clk,
  input  wire        rst,
  input  wire        clearing,
  input  wire [15:0] north_closed,
  input  wire [15:0] east_closed,
  input  wire [15:0] south_closed,
  input  wire [15:0] west_closed,
  input  wire        drive,
  input  wire [15:0] driven,
  output reg  [15:0] bus,
  output reg         settled        // bus is final, and holds until the next drive
);
  localparam integer COLS = 4;
  localparam integer CELLS = 16;
  localparam [CELLS-1:0] NONE = 16'd0;
  localparam [CELLS-1:0] FIRST_COLUMN = {4{4'd1}};
  localparam [CELLS-1:0] LAST_COLUMN = {4{4'd8}};

  // What each cell sees of a plane in its neighbour. The edges wrap round.
  function [CELLS-1:0] from_north(input [CELLS-1:0] plane);
    from_north = (plane << COLS) | (plane >> (CELLS - COLS));
  endfunction
  function [CELLS-1:0] from_east(input [CELLS-1:0] plane);
    from_east = ((plane >> 1) & ~LAST_COLUMN) | ((plane << (COLS - 1)) & LAST_COLUMN);
  endfunction
  function [CELLS-1:0] from_west(input [CELLS-1:0] plane);
    from_west = ((plane << 1) & ~FIRST_COLUMN) | ((plane >> (COLS - 1)) & FIRST_COLUMN);
  endfunction
  function [CELLS-1:0] from_south(input [CELLS-1:0] plane);
    from_south = (plane >> COLS) | (plane << (CELLS - COLS));
  endfunction

  // A link conducts if both ends close it. It belongs to the cell at its south or east end.
  wire [CELLS-1:0] north_link = north_closed & from_north(south_closed);
  wire [CELLS-1:0] west_link = west_closed & from_west(east_closed);

  // The ones of a plane cross one link in each direction.
  function [CELLS-1:0] spread(input [CELLS-1:0] ones, vertical, horizontal);
    spread = ones | (vertical & from_north(ones)) | from_south(vertical & ones)
        | (horizontal & from_west(ones)) | from_east(horizontal & ones);
  endfunction

  wire [CELLS-1:0] one_link_on = spread(bus, north_link, west_link);
  reg  [CELLS-1:0] bus_d;
  integer link;
  always @* begin
    bus_d = one_link_on;
    for (link = 1; link < 2; link = link + 1) bus_d = spread(bus_d, north_link, west_link);
  end

  always @(posedge clk) begin
    if (clearing) bus <= NONE;
    else if (drive) bus <= driven;
    else if (!settled) bus <= bus_d;
  end

  // When one more link adds no cell, every coterie is full, whatever its shape.
  always @(posedge clk) begin
    if (rst) settled <= 1'b1;
    else if (drive) settled <= 1'b0;
    else if (one_link_on == bus) settled <= 1'b1;
  end
endmodule

`default_nettype wire
