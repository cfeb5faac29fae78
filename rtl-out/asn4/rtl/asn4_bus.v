// asn4_bus: the AXI4-Lite slave. It serves one access at a time, between iterations.
// A weight or a trace is read and written bit by bit, as its shift register turns once.

`default_nettype none

module asn4_bus (
  input  wire        clk,
  input  wire        rst,
  input  wire [9:0]  s_axi_awaddr,    // AXI4-Lite: a byte address in the register map
  input  wire        s_axi_awvalid,
  output wire        s_axi_awready,
  input  wire [31:0] s_axi_wdata,
  input  wire [3:0]  s_axi_wstrb,
  input  wire        s_axi_wvalid,
  output wire        s_axi_wready,
  output wire [1:0]  s_axi_bresp,     // SLVERR where nothing is mapped
  output wire        s_axi_bvalid,
  input  wire        s_axi_bready,
  input  wire [9:0]  s_axi_araddr,
  input  wire        s_axi_arvalid,
  output wire        s_axi_arready,
  output wire [31:0] s_axi_rdata,
  output wire [1:0]  s_axi_rresp,     // SLVERR where nothing is mapped
  output wire        s_axi_rvalid,
  input  wire        s_axi_rready,
  output reg  [9:0]  address,         // of a whole word
  input  wire        is_mapped,
  input  wire        is_status,       // the one register that does not wait
  input  wire        is_serial,       // a weight or a trace
  input  wire [31:0] register_value,
  output wire        store,           // the addressed register takes bus_data
  output reg  [31:0] bus_data,
  input  wire        idle,
  output wire        bus_waits,
  output wire        begin_turn,
  input  wire        turning,
  input  wire [4:0]  place,
  output wire        write_now,       // the bit at place is replaced by write_bit
  output wire        write_bit,
  input  wire        read_bit         // the bit that was at place a cycle ago
);
  localparam [2:0] LISTEN = 3'd0;
  localparam [2:0] TAKE = 3'd1;     // the address, and a write's data, are accepted
  localparam [2:0] FETCH = 3'd2;    // waits for the network, then reads the register
  localparam [2:0] STORE = 3'd3;
  localparam [2:0] TURN = 3'd4;     // a weight or a trace passes, bit by bit
  localparam [2:0] RESPOND = 3'd5;
  localparam [1:0] OKAY = 2'b00, SLVERR = 2'b10;

  reg  [2:0] state_q;
  reg  is_write_q;
  wire write_offered = s_axi_awvalid && s_axi_wvalid;
  wire fetch = state_q == FETCH && (idle || is_status);
  always @(posedge clk) begin
    if (rst) begin
      state_q <= LISTEN;
      is_write_q <= 1'b0;
    end else begin
      case (state_q)
        LISTEN: if (write_offered || s_axi_arvalid) begin
          // When both are offered, reads and writes take turns.
          is_write_q <= write_offered && !(s_axi_arvalid && is_write_q);
          state_q <= TAKE;
        end
        TAKE: state_q <= FETCH;
        FETCH: if (fetch) state_q <= is_serial ? TURN : is_write_q ? STORE : RESPOND;
        STORE: state_q <= RESPOND;
        TURN: if (!turning) state_q <= RESPOND;
        default: if (is_write_q ? s_axi_bready : s_axi_rready) state_q <= LISTEN;
      endcase
    end
  end

  assign s_axi_awready = state_q == TAKE && is_write_q;
  assign s_axi_wready = s_axi_awready;
  assign s_axi_arready = state_q == TAKE && !is_write_q;
  assign s_axi_bvalid = state_q == RESPOND && is_write_q;
  assign s_axi_rvalid = state_q == RESPOND && !is_write_q;
  assign s_axi_bresp = is_mapped ? OKAY : SLVERR;
  assign s_axi_rresp = s_axi_bresp;
  assign s_axi_rdata = bus_data;
  assign bus_waits = (state_q == FETCH || state_q == STORE || state_q == TURN) && !is_status;
  assign begin_turn = fetch && is_serial;
  assign store = state_q == STORE;

  reg  [3:0] strobes_q;
  reg  [4:0] read_place_q;
  reg  reading_q;
  wire in_word = turning;
  assign write_now = in_word && strobes_q[place[4:3]];
  assign write_bit = bus_data[place];

  // The register fills the bytes that a write leaves alone, and a read leaves all four alone.
  integer k;
  always @(posedge clk) begin
    reading_q <= in_word;
    read_place_q <= place;
    if (state_q == TAKE) begin
      address <= {is_write_q ? s_axi_awaddr[9:2] : s_axi_araddr[9:2], 2'b00};
      strobes_q <= is_write_q ? s_axi_wstrb : 4'b0000;
    end
    for (k = 0; k < 32; k = k + 1) begin
      if (state_q == TAKE) bus_data[k] <= s_axi_wdata[k];
      else if (fetch && !strobes_q[k >> 3]) bus_data[k] <= register_value[k];
      else if (reading_q && read_place_q == k[4:0]) bus_data[k] <= read_bit;
    end
  end

  wire unused = &{1'b0, s_axi_awaddr[1:0], s_axi_araddr[1:0]};
endmodule

`default_nettype wire
