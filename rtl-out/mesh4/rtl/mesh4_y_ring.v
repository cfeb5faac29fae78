// mesh4_y_ring: the nodes that share an x. Packets travel down to their y, and never wait.

`default_nettype none

module mesh4_y_ring (
  input  wire        clk,
  input  wire        rst,
  input  wire [3:0]  offer,    // a packet asks to turn in
  input  wire [39:0] offered,
  output wire [3:0]  taken,    // it does
  output wire [3:0]  home,     // the node's packet is delivered
  output wire [31:0] data,
  output reg         busy      // the ring held a packet an edge ago
);
  localparam integer SIZE = 4;
  localparam integer WIDTH = 10;
  localparam integer DATA_WIDTH = 8;

  wire [SIZE-1:0] valid;
  wire [SIZE*WIDTH-1:0] packets;
  wire [SIZE-1:0] travelling = valid & ~home;

  always @(posedge clk) busy <= |valid;

  genvar i;
  generate
    for (i = 0; i < SIZE; i = i + 1) begin : g_node
      localparam integer HERE = i;
      localparam integer FROM = i == SIZE - 1 ? 0 : i + 1;
      wire passes = travelling[FROM];
      wire [WIDTH-1:0] passing = packets[FROM*WIDTH +: WIDTH];
      wire [WIDTH-1:0] turning = offered[i*WIDTH +: WIDTH];

      // A packet that is already in the ring has the right of way.
      assign taken[i] = offer[i] && !passes;

      reg valid_q;
      reg [WIDTH-1:0] packet_q;
      always @(posedge clk) begin
        if (rst) valid_q <= 1'b0;
        else valid_q <= passes || offer[i];
      end
      always @(posedge clk) packet_q <= passes ? passing : turning;

      assign valid[i] = valid_q;
      assign packets[i*WIDTH +: WIDTH] = packet_q;
      assign home[i] = valid_q && packet_q[WIDTH-1:DATA_WIDTH] == HERE[1:0];
      assign data[i*DATA_WIDTH +: DATA_WIDTH] = packet_q[DATA_WIDTH-1:0];
    end
  endgenerate
endmodule

`default_nettype wire
