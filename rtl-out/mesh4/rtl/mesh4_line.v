// mesh4_line: the nodes that share an x:
// the turns out of the X rings, the way along y, and the results.

`default_nettype none

module mesh4_line (
  input  wire        clk,
  input  wire        rst,
  input  wire        clear,     // empties the results
  input  wire        unload,    // every result moves down a node in x
  input  wire [3:0]  offer,
  input  wire [39:0] offered,
  output wire [3:0]  taken,
  input  wire [39:0] above,
  output wire [39:0] outcomes,
  output wire        busy       // the line held a packet an edge ago
);
  localparam integer SIZE = 4;
  localparam integer DATA_WIDTH = 8;
  localparam integer OUTCOME_WIDTH = 10;

  wire [SIZE-1:0] home;
  wire [SIZE*DATA_WIDTH-1:0] data;
  mesh4_y_ring u_ring (
    .clk(clk),
    .rst(rst),
    .offer(offer),
    .offered(offered),
    .taken(taken),
    .home(home),
    .data(data),
    .busy(busy)
  );

  genvar y;
  generate
    for (y = 0; y < SIZE; y = y + 1) begin : g_node
      mesh4_result u_result (
        .clk(clk),
        .clear(clear),
        .unload(unload),
        .home(home[y]),
        .data(data[y*DATA_WIDTH +: DATA_WIDTH]),
        .above(above[y*OUTCOME_WIDTH +: OUTCOME_WIDTH]),
        .outcome(outcomes[y*OUTCOME_WIDTH +: OUTCOME_WIDTH])
      );
    end
  endgenerate
endmodule

`default_nettype wire
