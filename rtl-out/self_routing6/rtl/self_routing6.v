// self_routing6: 6 x 6 self-routing crossbar switch, with a combinational data path.
// A free output is acknowledged 5 cycles after the first address bit.
// Requests for a busy output wait, and are served in the order of their arrival.
// Regenerate: gatewright generate self-routing-switch --arbitration queue --name self_routing6

`default_nettype none

module self_routing6 (
  input  wire       clk,
  input  wire       rst,
  input  wire [5:0] data_in,      // input i is bit i
  output wire [5:0] data_out,     // output i is bit i
  input  wire [5:0] request,      // high for the 3 address bits
  input  wire [5:0] clear,        // a pulse: ends the link, or cancels the request
  output reg  [5:0] acknowledge,  // high while the input has its link
  output wire [5:0] waiting,      // the request is held, and needs no retry
  output wire [5:0] connected     // the output has a link; without one it is 0
);
  localparam integer PORTS = 6;
  localparam integer WIDTH = 1;
  localparam integer ADDR_BITS = 3;

  // A port holds its request from the fall of its line until it clears, and is deaf meanwhile.
  reg  [PORTS-1:0] received_q, holds_q;
  wire [PORTS-1:0] receiving = request & ~holds_q;
  wire [PORTS*ADDR_BITS-1:0] addresses;
  wire [PORTS-1:0] behind [0:PORTS-1];  // bit q of word p: q asks for p's output, and asked first
  wire [PORTS-1:0] arrives, must_wait;

  genvar p, q;
  generate
    for (p = 0; p < PORTS; p = p + 1) begin : g_input
      // The address comes in on the port's lowest data bit, least significant bit first.
      reg [ADDR_BITS-1:0] address_q;
      always @(posedge clk) begin
        if (receiving[p]) address_q <= {data_in[p*WIDTH], address_q[ADDR_BITS-1:1]};
      end
      assign addresses[p*ADDR_BITS +: ADDR_BITS] = address_q;

      for (q = 0; q < p; q = q + 1) begin : g_pair
        wire same_output = address_q == addresses[q*ADDR_BITS +: ADDR_BITS];
        // One bit for each pair orders all the queues. Of two that arrive together, q is first.
        reg q_first_q;
        always @(posedge clk) begin
          if (!holds_q[p]) q_first_q <= 1'b1;
          else if (!holds_q[q]) q_first_q <= 1'b0;
        end
        assign behind[p][q] = same_output && q_first_q;
        assign behind[q][p] = same_output && !q_first_q;
      end
      assign behind[p][p] = 1'b0;

      assign arrives[p] = received_q[p] && !request[p] && address_q < 3'd6;
      assign must_wait[p] = |(behind[p] & holds_q);
    end
  endgenerate

  always @(posedge clk) begin
    if (rst) begin
      received_q <= 6'd0;
      holds_q <= 6'd0;
      acknowledge <= 6'd0;
    end else begin
      received_q <= receiving & ~clear;
      holds_q <= (holds_q | arrives) & ~clear;
      acknowledge <= holds_q & ~must_wait & ~clear;
    end
  end
  assign waiting = holds_q & ~acknowledge;

  // At most one input is acknowledged for an output,
  // so an OR of the gated inputs is the multiplexer.
  genvar o;
  generate
    for (o = 0; o < PORTS; o = o + 1) begin : g_output
      localparam integer OUTPUT = o;

      reg [PORTS-1:0] owners;
      reg [WIDTH-1:0] word;
      integer i;
      always @* begin
        word = 1'b0;
        for (i = 0; i < PORTS; i = i + 1) begin
          owners[i] = acknowledge[i]
              && addresses[i*ADDR_BITS +: ADDR_BITS] == OUTPUT[ADDR_BITS-1:0];
          word = word | (data_in[i*WIDTH +: WIDTH] & {WIDTH{owners[i]}});
        end
      end
      assign connected[o] = |owners;
      assign data_out[o*WIDTH +: WIDTH] = word;
    end
  endgenerate
endmodule

`default_nettype wire
