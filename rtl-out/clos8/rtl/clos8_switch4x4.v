// clos8_switch4x4: 4 x 4 crossbar switch, with a 4-row cache of connection patterns.
// Edits go to the cache alone. A row that is made live steers the next cycle's data_in.
// The data path has latency 1.

`default_nettype none

module clos8_switch4x4 (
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
  localparam [2:0] SELECT_ROW = 3'd4;
  localparam [2:0] MAKE_LIVE = 3'd5;

  wire make_live = wr_en && wr_addr == MAKE_LIVE;

  reg [1:0] edit_row_q;
  always @(posedge clk) begin
    if (rst) edit_row_q <= 2'd0;
    else if (wr_en && wr_addr == SELECT_ROW) edit_row_q <= wr_data;
  end

  wire [3:0] switched;
  reg  [3:0] switched_q;
  always @(posedge clk) switched_q <= switched;
  assign data_out = switched_q;

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : g_output
      localparam integer OUTPUT = o;
      localparam integer RESET_SOURCE = o;

      // This output's column of the cache. Every column is read at once when a row goes live.
      wire [1:0] cached;
      clos8_register_file #(.WIDTH(2), .DEPTH(4), .ADDR_WIDTH(2)) u_cache (
        .clk(clk),
        .wr_en(wr_en && wr_addr == OUTPUT[2:0]),
        .wr_addr(edit_row_q),
        .wr_data(wr_data),
        .rd_addr(wr_data),
        .rd_data(cached)
      );

      reg [1:0] source_q;
      always @(posedge clk) begin
        if (rst) source_q <= RESET_SOURCE[1:0];
        else if (make_live) source_q <= cached;
      end

      assign switched[OUTPUT*WIDTH +: WIDTH] = data_in[source_q*WIDTH +: WIDTH];
    end
  endgenerate
endmodule

`default_nettype wire
