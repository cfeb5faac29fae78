// mesh4_x_ring: the nodes that share a y. Packets travel down to their x, and wait there to turn.

`default_nettype none

module mesh4_x_ring (
  input  wire        clk,
  input  wire        rst,
  input  wire        shift,        // loading: every packet moves down a node
  input  wire        entry_valid,  // and this one enters at the top
  input  wire [11:0] entry,
  input  wire        route,        // an iteration
  output wire [3:0]  offer,        // the node's packet asks to turn
  output wire [39:0] offered,
  input  wire [3:0]  taken,        // it turns
  output reg         busy          // the ring held a packet an edge ago
);
  localparam integer SIZE = 4;
  localparam integer TURN_WIDTH = 10;

  wire [SIZE-1:0] valid, full, forward;
  wire [11:0] head [0:SIZE-1];

  always @(posedge clk) busy <= |valid;

  genvar i;
  generate
    for (i = 0; i < SIZE; i = i + 1) begin : g_node
      localparam integer HERE = i;
      localparam integer ABOVE = i == SIZE - 1 ? 0 : i + 1;
      localparam integer BELOW = i == 0 ? SIZE - 1 : i - 1;

      wire at_x = head[i][11:TURN_WIDTH] == HERE[1:0];
      assign offer[i] = route && valid[i] && at_x;
      assign offered[i*TURN_WIDTH +: TURN_WIDTH] = head[i][TURN_WIDTH-1:0];
      // Room is judged before the next queue pops, so back-pressure travels a node a cycle.
      assign forward[i] = valid[i] && (shift || (route && !at_x && !full[BELOW]));

      wire is_entry = shift && i == SIZE - 1;
      wire push = is_entry ? entry_valid : forward[ABOVE];
      wire [11:0] incoming = is_entry ? entry : head[ABOVE];
      mesh4_node_queue u_queue (
        .clk(clk),
        .rst(rst),
        .push(push),
        .incoming(incoming),
        .pop(forward[i] || taken[i]),
        .valid(valid[i]),
        .full(full[i]),
        .head(head[i])
      );
    end
  endgenerate
endmodule

`default_nettype wire
