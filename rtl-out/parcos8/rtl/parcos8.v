// parcos8: 8 x 8 crossbar switch, with a 4-row cache of connection patterns.
// Edits go to the cache alone. A row that is made live steers the next cycle's data_in.
// The data path is combinational.
// Regenerate: gatewright generate parcos --ports 8 --patterns 4 --width 4 --name parcos8

`default_nettype none

module parcos8 (
  input  wire        clk,
  input  wire        rst,
  input  wire [31:0] data_in,   // input i is bits [i*4 +: 4]
  output wire [31:0] data_out,  // output i is bits [i*4 +: 4]
  input  wire        wr_en,
  input  wire [3:0]  wr_addr,   // an output; 8 selects a row to edit; 9 makes a row live
  input  wire [2:0]  wr_data    // that output's source, or the row
);
  localparam integer OUTPUTS = 8;
  localparam integer WIDTH = 4;
  localparam [3:0] SELECT_ROW = 4'd8;
  localparam [3:0] MAKE_LIVE = 4'd9;

  wire make_live = wr_en && wr_addr == MAKE_LIVE;

  reg [1:0] edit_row_q;
  always @(posedge clk) begin
    if (rst) edit_row_q <= 2'd0;
    else if (wr_en && wr_addr == SELECT_ROW) edit_row_q <= wr_data[1:0];
  end

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : g_output
      localparam integer OUTPUT = o;
      localparam integer RESET_SOURCE = o;

      // This output's column of the cache. Every column is read at once when a row goes live.
      wire [2:0] cached;
      parcos8_register_file #(.WIDTH(3), .DEPTH(4), .ADDR_WIDTH(2)) u_cache (
        .clk(clk),
        .wr_en(wr_en && wr_addr == OUTPUT[3:0]),
        .wr_addr(edit_row_q),
        .wr_data(wr_data),
        .rd_addr(wr_data[1:0]),
        .rd_data(cached)
      );

      reg [2:0] source_q;
      always @(posedge clk) begin
        if (rst) source_q <= RESET_SOURCE[2:0];
        else if (make_live) source_q <= cached;
      end

      assign data_out[OUTPUT*WIDTH +: WIDTH] = data_in[source_q*WIDTH +: WIDTH];
    end
  endgenerate
endmodule

`default_nettype wire
