// mesh4_torus: 4 x 4 nodes: an X ring for each y, crossed by a line for each x.

`default_nettype none

module mesh4_torus (
  input  wire        clk,
  input  wire        rst,
  input  wire        shift,        // loading: every packet moves down a node in x
  input  wire [3:0]  entry_valid,
  input  wire [47:0] entry,        // the packets that enter at the top
  input  wire        route,        // an iteration
  input  wire        clear,        // empties the results
  input  wire        unload,       // every result moves down a node in x
  output wire [39:0] bottom,       // the results at x = 0
  output wire        x_busy,       // an X ring held a packet an edge ago
  output wire        y_busy        // a Y ring did
);
  localparam integer SIZE = 4;
  localparam integer X_WIDTH = 12;
  localparam integer TURN_WIDTH = 10;

  // What X ring y offers to each line, and what line x takes from each ring.
  wire [SIZE-1:0]            ring_offer   [0:SIZE-1];
  wire [SIZE*TURN_WIDTH-1:0] ring_offered [0:SIZE-1];
  wire [SIZE-1:0]            line_taken   [0:SIZE-1];
  wire [SIZE-1:0] ring_busy, line_busy;
  wire [39:0] outcomes [0:SIZE];

  assign x_busy = (|ring_busy);
  assign y_busy = |line_busy;
  assign outcomes[SIZE] = 40'd0;
  assign bottom = outcomes[0];

  genvar x, y;
  generate
    for (y = 0; y < SIZE; y = y + 1) begin : g_ring
      wire [SIZE-1:0] taken;
      for (x = 0; x < SIZE; x = x + 1) begin : g_node
        assign taken[x] = line_taken[x][y];
      end
      mesh4_x_ring u_ring (
        .clk(clk),
        .rst(rst),
        .shift(shift),
        .entry_valid(entry_valid[y]),
        .entry(entry[y*X_WIDTH +: X_WIDTH]),
        .route(route),
        .offer(ring_offer[y]),
        .offered(ring_offered[y]),
        .taken(taken),
        .busy(ring_busy[y])
      );
    end

    for (x = 0; x < SIZE; x = x + 1) begin : g_line
      wire [SIZE-1:0] offer;
      wire [SIZE*TURN_WIDTH-1:0] offered;
      for (y = 0; y < SIZE; y = y + 1) begin : g_node
        assign offer[y] = ring_offer[y][x];
        assign offered[y*TURN_WIDTH +: TURN_WIDTH] = ring_offered[y][x*TURN_WIDTH +: TURN_WIDTH];
      end
      mesh4_line u_line (
        .clk(clk),
        .rst(rst),
        .clear(clear),
        .unload(unload),
        .offer(offer),
        .offered(offered),
        .taken(line_taken[x]),
        .above(outcomes[x+1]),
        .outcomes(outcomes[x]),
        .busy(line_busy[x])
      );
    end
  endgenerate
endmodule

`default_nettype wire
