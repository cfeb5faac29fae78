// clos8_controller: 8-port Clos network whose ports connect and disconnect at any time.
// A lone request is answered in 7 cycles, and each further one 2 cycles later.
// Regenerate: gatewright generate network-controller --ports 8
// --radix 4 --topology clos --mode asynchronous --name clos8_controller

`default_nettype none

module clos8_controller (
  input  wire       clk,
  input  wire       rst,
  input  wire [7:0] data_in,    // input i is bit i
  output wire [7:0] data_out,   // output i is bit i
  input  wire [7:0] request,    // connects; high for the 3 address bits
  input  wire [7:0] clear,      // disconnects; high for the 3 address bits
  output reg  [7:0] ready,      // a pulse: the link is made, or broken
  output reg  [7:0] refused,    // a pulse: the request failed or timed out
  output reg  [7:0] connected   // the output has a link; without one it is 0
);
  localparam integer PORTS = 8;
  localparam integer WIDTH = 1;
  localparam integer ADDR_BITS = 3;
  localparam [PORTS-1:0] NONE = 8'd0;
  localparam [PORTS-1:0] PORT_0 = 8'd1;

  // The front end. A request is pending from the fall of its line until it is answered. It is
  // parked while its output is busy, and aged once the watchdog has seen it.
  reg  [PORTS-1:0] received_q, pending_q, parked_q, aged_q;
  wire [PORTS-1:0] receiving = (request | clear) & ~pending_q;
  wire [PORTS-1:0] is_clear;
  wire [PORTS*ADDR_BITS-1:0] addresses;
  wire [PORTS*WIDTH-1:0] switched;
  genvar p;
  generate
    for (p = 0; p < PORTS; p = p + 1) begin : g_port
      // The address comes in on the port's lowest data bit, least significant bit first.
      reg [ADDR_BITS-1:0] address_q;
      always @(posedge clk) begin
        if (receiving[p]) address_q <= {data_in[p*WIDTH], address_q[ADDR_BITS-1:1]};
      end
      assign addresses[p*ADDR_BITS +: ADDR_BITS] = address_q;

      reg is_clear_q;
      always @(posedge clk) if (receiving[p]) is_clear_q <= clear[p];
      assign is_clear[p] = is_clear_q;

      assign data_out[p*WIDTH +: WIDTH] = connected[p] ? switched[p*WIDTH +: WIDTH] : 1'b0;
    end
  endgenerate

  // Step 1: pick the lowest port that asks to disconnect, or else the lowest that asks to connect.
  reg serving_q;
  wire [PORTS-1:0] clears = pending_q & is_clear;
  wire [PORTS-1:0] candidates = |clears ? clears : pending_q & ~parked_q;
  wire picking = !serving_q && |(pending_q & ~parked_q);
  wire [PORTS-1:0] unused_first;
  wire [ADDR_BITS-1:0] picked_port;
  clos8_controller_first_of8 u_picker (
    .candidates(candidates), .first(unused_first), .index(picked_port)
  );

  reg [ADDR_BITS-1:0] link_input_q, link_output_q;
  reg link_is_clear_q;
  always @(posedge clk) begin
    if (picking) begin
      link_input_q <= picked_port;
      link_output_q <= addresses[picked_port*ADDR_BITS +: ADDR_BITS];
      link_is_clear_q <= |clears;
    end
  end
  wire [PORTS-1:0] served = PORT_0 << link_input_q;

  // Step 2: look up the output, and make, break, park or refuse the link.
  wire [ADDR_BITS-1:0] owner;
  wire [1:0] middle, owned_middle;
  reg  [PORTS-1:0] sending_q;  // three stages cannot promise a multicast, so an input has one link
  wire is_busy = connected[link_output_q];
  wire is_own = is_busy && owner == link_input_q;
  wire may_link = serving_q && !link_is_clear_q && !sending_q[link_input_q];
  wire link_en = may_link && !is_busy;
  wire parks = may_link && is_busy;
  wire unlinks = serving_q && link_is_clear_q && is_own;
  wire answers = serving_q && !parks;
  wire [PORTS-1:0] unanswered = answers ? pending_q & ~served : pending_q;

  clos8_controller_register_file #(.WIDTH(5), .DEPTH(8), .ADDR_WIDTH(3)) u_owners (
    .clk(clk),
    .wr_en(link_en),
    .wr_addr(link_output_q),
    .wr_data({middle, link_input_q}),
    .rd_addr(link_output_q),
    .rd_data({owned_middle, owner})
  );
  clos8_controller_middle_search u_search (
    .clk(clk),
    .rst(rst),
    .ingress(link_input_q[2:1]),
    .egress(link_output_q[2:1]),
    .middle(middle),
    .claim(link_en),
    .free(unlinks),
    .free_middle(owned_middle)
  );

  // The watchdog: one timer for all ports. A connect request that sees two ticks is refused. A
  // tick waits for a cycle without a pick, so that a request is never served after it expired.
  reg [6:0] timer_q;
  wire is_due = timer_q == 7'd127;
  wire ticks = is_due && !picking;
  wire [PORTS-1:0] expired = ticks ? unanswered & aged_q & ~is_clear : NONE;

  // Step 3: make the link live, and answer. The next pick shares this cycle.
  reg linked_q, unlinked_q, denied_q;
  always @(posedge clk) begin
    if (rst) begin
      received_q <= NONE;
      pending_q <= NONE;
      parked_q <= NONE;
      timer_q <= 7'd0;
      serving_q <= 1'b0;
      linked_q <= 1'b0;
      unlinked_q <= 1'b0;
      denied_q <= 1'b0;
      ready <= NONE;
      refused <= NONE;
      connected <= NONE;
      sending_q <= NONE;
    end else begin
      received_q <= receiving;
      pending_q <= (unanswered & ~expired) | (received_q & ~receiving);
      parked_q <= unlinks ? NONE : (parked_q | (parks ? served : NONE)) & ~expired;
      if (ticks || pending_q == NONE) timer_q <= 7'd0;
      else if (!is_due) timer_q <= timer_q + 1'b1;
      serving_q <= picking;
      linked_q <= link_en;
      unlinked_q <= unlinks;
      denied_q <= answers && !link_en && !unlinks;
      ready <= linked_q || unlinked_q ? served : NONE;
      refused <= expired | (denied_q ? served : NONE);
      if (linked_q || unlinked_q) begin
        connected <= connected ^ (PORT_0 << link_output_q);
        sending_q <= sending_q ^ served;
      end
    end
  end
  always @(posedge clk) aged_q <= ticks ? pending_q : pending_q & aged_q;

  clos8_controller_network u_network (
    .clk(clk),
    .rst(rst),
    .data_in(data_in),
    .data_out(switched),
    .link_en(link_en),
    .link_input(link_input_q),
    .link_output(link_output_q),
    .link_path(middle),
    .make_live(linked_q)
  );
endmodule

`default_nettype wire
