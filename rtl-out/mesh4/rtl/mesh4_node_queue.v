// mesh4_node_queue: a queue of 2 packets whose head is a register. Never pushed while full.

`default_nettype none

module mesh4_node_queue (
  input  wire        clk,
  input  wire        rst,
  input  wire        push,
  input  wire [11:0] incoming,
  input  wire        pop,
  output wire        valid,
  output wire        full,
  output wire [11:0] head
);
  localparam integer PLACES = 2;
  localparam integer WIDTH = 12;

  // The packets fill the places from 0 up, and a pop moves them all down.
  reg  [PLACES-1:0] filled_q;
  wire [PLACES-1:0] kept = pop ? filled_q >> 1 : filled_q;
  always @(posedge clk) begin
    if (rst) filled_q <= 2'd0;
    else filled_q <= push ? {kept[PLACES-2:0], 1'b1} : kept;
  end

  wire [WIDTH-1:0] packets [0:PLACES-1];
  genvar p;
  generate
    for (p = 0; p < PLACES; p = p + 1) begin : g_place
      reg [WIDTH-1:0] packet_q;
      assign packets[p] = packet_q;
      if (p == PLACES - 1) begin : g_tail
        always @(posedge clk) if (!full) packet_q <= incoming;
      end else begin : g_ahead
        always @(posedge clk) begin
          if (pop || !filled_q[p]) packet_q <= filled_q[p+1] ? packets[p+1] : incoming;
        end
      end
    end
  endgenerate

  assign valid = filled_q[0];
  assign full = filled_q[PLACES-1];
  assign head = packets[0];
endmodule

`default_nettype wire
