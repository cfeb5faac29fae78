// clos8_controller_switch4x4: 4 x 4 crossbar switch, with a 1-row cache of connection patterns.
// Edits go to the cache alone. A row that is made live steers the next cycle's data_in.
// The data path is combinational.

`default_nettype none

module clos8_controller_switch4x4 (
  input  wire       clk,
  input  wire       rst,
  input  wire [3:0] data_in,   // input i is bit i
  output wire [3:0] data_out,  // output i is bit i
  input  wire       wr_en,
  input  wire [2:0] wr_addr,   // an output; 4 selects a row to edit; 5 makes a row live
  input  wire [1:0] wr_data    // that output's source, or the row
);
  localparam integer OUTPUTS = 4;
  localparam integer WIDTH = 1;
  localparam [2:0] MAKE_LIVE = 3'd5;

  wire make_live = wr_en && wr_addr == MAKE_LIVE;

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : g_output
      localparam integer OUTPUT = o;
      localparam integer RESET_SOURCE = o;

      // This output's column of the cache. Every column is read at once when a row goes live.
      wire [1:0] cached;
      clos8_controller_register_file #(.WIDTH(2), .DEPTH(1), .ADDR_WIDTH(1)) u_cache (
        .clk(clk),
        .wr_en(wr_en && wr_addr == OUTPUT[2:0]),
        .wr_addr(1'b0),
        .wr_data(wr_data),
        .rd_addr(1'b0),
        .rd_data(cached)
      );

      reg [1:0] source_q;
      always @(posedge clk) begin
        if (rst) source_q <= RESET_SOURCE[1:0];
        else if (make_live) source_q <= cached;
      end

      assign data_out[OUTPUT*WIDTH +: WIDTH] = data_in[source_q*WIDTH +: WIDTH];
    end
  endgenerate
endmodule

`default_nettype wire
