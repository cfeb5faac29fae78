// caapp4_cells: the registers and the one-bit ALUs of all 4 x 4 cells.
// Each wide signal is a plane: bit 4*r + c belongs to row r, column c.

`default_nettype none

module caapp4_cells (
  input  wire        clk,
  input  wire        clearing,
  input  wire        execute,
  input  wire [20:0] operation,     // bits 30 to 10 of the instruction
  input  wire        comparand,
  input  wire [0:0]  icap,          // a bit for each 8 x 8 tile
  input  wire        some,
  // this step of a switch instruction moves a bit of SB, not of MR
  input  wire        in_sb,
  input  wire [15:0] m,             // the memory at the instruction's address
  input  wire [3:0]  below,         // what the last row reads to its south
  input  wire [15:0] bus,
  output wire        m_write,
  output wire [15:0] m_next,
  output wire        drive,         // starts the Coterie network on driven
  output wire [15:0] driven,
  output reg  [15:0] x,             // the responders
  output reg  [15:0] north_closed,
  output reg  [15:0] east_closed,
  output reg  [15:0] south_closed,
  output reg  [15:0] west_closed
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

  // A cell takes its new bit where the mask is set, and keeps its old one elsewhere.
  function [CELLS-1:0] masked(input [CELLS-1:0] mask, fresh, old);
    masked = (mask & fresh) | (~mask & old);
  endfunction

  // Sources and destinations share the codes 4 to 8.
  localparam [3:0] C = 4'd1, SOUTH = 4'd2, NORTH = 4'd3, EAST = 4'd2, WEST = 4'd3;
  localparam [3:0] TO_BUS = 4'd0, A_AND_X = 4'd1, A_AND_X_FROM_I = 4'd2, A_AND_X_FROM_J = 4'd3;
  localparam [3:0] Y = 4'd4, X = 4'd5, B = 4'd6, A = 4'd7, M = 4'd8;
  localparam [3:0] BUS = 4'd0, I = 4'd1, J = 4'd2, NAND = 4'd3, NOR = 4'd4, XNOR = 4'd5, SUM = 4'd6;
  localparam [3:0] ICAP = 4'd7, SET_Z = 4'd8, STORE_MR = 4'd11;
  localparam [1:0] ALWAYS = 2'd0, IF_NONE = 2'd2, IF_SOME = 2'd3;

  wire [1:0] condition;
  wire [3:0] opcode, source_i, source_j, destination;
  wire invert_result, invert_i, invert_j;
  assign {condition, invert_result, opcode, invert_i, source_i, invert_j, source_j, destination} =
      operation;

  reg [CELLS-1:0] a, b, y, z;

  // ---- Operands
  wire [CELLS-1:0] north = from_north(m);
  wire [CELLS-1:0] south = {below, m[CELLS-1:COLS]};
  wire [CELLS-1:0] east = from_east(m);
  wire [CELLS-1:0] west = from_west(m);

  // The comparand is the same in every cell, so it is a zero that may be inverted.
  reg [CELLS-1:0] i, j;
  always @* begin
    case (source_i)
      SOUTH: i = south;
      NORTH: i = north;
      Y: i = y;
      X: i = x;
      B: i = b;
      A: i = a;
      M: i = m;
      default: i = NONE;
    endcase
    if (invert_i ^ (source_i == C && comparand)) i = ~i;
  end
  always @* begin
    case (source_j)
      EAST: j = east;
      WEST: j = west;
      Y: j = y;
      X: j = x;
      B: j = b;
      A: j = a;
      M: j = m;
      default: j = NONE;
    endcase
    if (invert_j ^ (source_j == C && comparand)) j = ~j;
  end

  // Each ICAP bit fills its tile of 8 x 8 cells. The last tiles may be smaller.
  wire [CELLS-1:0] icap_plane;
  genvar r, c;
  generate
    for (r = 0; r < 1; r = r + 1) begin : g_tile_row
      localparam integer HEIGHT = 4;
      wire [COLS-1:0] row;
      for (c = 0; c < 1; c = c + 1) begin : g_tile
        localparam integer WIDTH = 4;
        assign row[8*c +: WIDTH] = {WIDTH{icap[1*r + c]}};
      end
      assign icap_plane[8*COLS*r +: HEIGHT*COLS] = {HEIGHT{row}};
    end
  endgenerate

  // ---- The ALU
  // MR and SB each rotate a place a step, so one bit of them at a time meets the memory.
  reg  [CELLS-1:0] sb0, sb1, sb2, sb3;
  wire [CELLS-1:0] switch_out = in_sb ? sb0 : north_closed;
  wire computes = opcode < SET_Z;
  wire moves_switches = opcode > SET_Z;
  wire stores_switches = opcode >= STORE_MR;

  reg [CELLS-1:0] result;
  always @* begin
    case (opcode)
      BUS: result = bus;
      I: result = i;
      J: result = j;
      NAND: result = ~(i & j);
      NOR: result = ~(i | j);
      XNOR: result = ~(i ^ j);
      SUM: result = i ^ j ^ z;
      ICAP: result = icap_plane;
      default: result = switch_out;
    endcase
    if (invert_result && computes) result = ~result;
  end
  wire [CELLS-1:0] carry = opcode == SET_Z ? i : (i & j) | (z & (i | j));

  // ---- Writes, in the cells that the condition enables
  wire is_skipped = (condition == IF_NONE && some) || (condition == IF_SOME && !some);
  wire [CELLS-1:0] enabled = condition == ALWAYS ? ~NONE : is_skipped ? NONE : a;
  wire writes = execute && computes;
  wire writes_both =
      destination == A_AND_X || destination == A_AND_X_FROM_I || destination == A_AND_X_FROM_J;
  wire [CELLS-1:0] x_result =
      destination == A_AND_X_FROM_I ? i : destination == A_AND_X_FROM_J ? j : result;

  assign m_write = (writes && destination == M) || (execute && stores_switches);
  assign m_next = masked(enabled, result, m);
  assign drive = writes && destination == TO_BUS;
  assign driven = enabled & result;

  always @(posedge clk) begin
    if (clearing) begin
      a <= ~NONE;
      b <= NONE;
      x <= NONE;
      y <= NONE;
      z <= NONE;
    end else begin
      if (writes && (destination == A || writes_both)) a <= masked(enabled, result, a);
      if (writes && destination == B) b <= masked(enabled, result, b);
      if (drive || (writes && (destination == X || writes_both))) x <= masked(enabled, x_result, x);
      if (writes && destination == Y) y <= masked(enabled, result, y);
      if (execute && (opcode == SUM || opcode == SET_Z)) z <= masked(enabled, carry, z);
    end
  end

  // Clearing lasts at least four cycles, in which zeros rotate into both.
  wire [CELLS-1:0] switch_in =
      clearing ? NONE : stores_switches ? switch_out : masked(enabled, m, switch_out);
  always @(posedge clk) begin
    if (clearing || (execute && moves_switches && !in_sb)) begin
      north_closed <= east_closed;
      east_closed <= south_closed;
      south_closed <= west_closed;
      west_closed <= switch_in;
    end
    if (clearing || (execute && moves_switches && in_sb)) begin
      sb0 <= sb1;
      sb1 <= sb2;
      sb2 <= sb3;
      sb3 <= switch_in;
    end
  end
endmodule

`default_nettype wire
