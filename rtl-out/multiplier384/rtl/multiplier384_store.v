// multiplier384_store: the work memory and the factor's, 4 points a cycle each way.
// rd_data has latency 3, and factor_data 1. wr_data comes an edge after wr_en.

`default_nettype none

module multiplier384_store (
  input  wire         clk,
  input  wire         rst,
  input  wire         rd_en,
  input  wire         rd_factor,    // the factor's memory, not the work memory
  input  wire [4:0]   rd_origin,
  input  wire [2:0]   rd_window,
  output wire [255:0] rd_data,
  input  wire         wr_en,
  input  wire         wr_factor,    // the factor's memory, not the work memory
  input  wire [4:0]   wr_origin,
  input  wire [2:0]   wr_window,
  input  wire         wr_straight,  // lane l goes to bank l, as factor_data wants it
  input  wire [255:0] wr_data,
  input  wire         factor_en,    // reads one row of a finished factor
  input  wire [2:0]   factor_row,
  output wire [255:0] factor_data
);
  // Reads: rows, then the RAMs, then from banks to lanes.
  wire reading;
  wire [1:0] rd_skew;
  wire [11:0] rd_rows;
  wire [255:0] work_data;
  reg  [1:0] rd_skew_q;
  reg  reads_factor_q, has_factor_q;
  always @(posedge clk) begin
    reads_factor_q <= rd_factor;
    has_factor_q <= reads_factor_q;
    rd_skew_q <= rd_skew;
  end
  multiplier384_valid_delay #(.DEPTH(1)) u_reading (.clk(clk), .rst(rst), .d(rd_en), .q(reading));
  multiplier384_read_addresses u_rd_addresses (
    .clk(clk),
    .origin(rd_origin),
    .window(rd_window),
    .skew(rd_skew),
    .rows(rd_rows)
  );
  multiplier384_exchange u_from_banks (
    .clk(clk), .select(rd_skew_q), .d(has_factor_q ? factor_data : work_data), .q(rd_data)
  );

  // Writes: from lanes to banks, then the RAMs.
  wire writing, writes_factor;
  wire [1:0] wr_skew;
  wire [11:0] wr_rows;
  wire [255:0] banked;
  reg  straight_q;
  always @(posedge clk) straight_q <= wr_straight;
  multiplier384_valid_delay #(.DEPTH(2)) u_writing (.clk(clk), .rst(rst), .d(wr_en), .q(writing));
  multiplier384_delay #(.WIDTH(1), .DEPTH(2)) u_writes_factor (
    .clk(clk), .d(wr_factor), .q(writes_factor)
  );
  multiplier384_write_addresses u_wr_addresses (
    .clk(clk),
    .origin(wr_origin),
    .window(wr_window),
    .skew(wr_skew),
    .rows(wr_rows)
  );
  multiplier384_exchange u_to_banks (
    .clk(clk), .select(straight_q ? 2'd0 : wr_skew), .d(wr_data), .q(banked)
  );

  genvar b;
  generate
    for (b = 0; b < 4; b = b + 1) begin : g_bank
      wire [2:0] wr_row = wr_rows[3*b +: 3];
      wire [2:0] rd_row = rd_rows[3*b +: 3];
      multiplier384_ram #(.WIDTH(64), .DEPTH(8), .ADDR_WIDTH(3)) u_work (
        .clk(clk),
        .wr_en(writing && !writes_factor),
        .wr_addr(wr_row),
        .wr_data(banked[64*b +: 64]),
        .rd_en(reading && !reads_factor_q),
        .rd_addr(rd_row),
        .rd_data(work_data[64*b +: 64])
      );
      multiplier384_ram #(.WIDTH(64), .DEPTH(8), .ADDR_WIDTH(3)) u_factor (
        .clk(clk),
        .wr_en(writing && writes_factor),
        .wr_addr(wr_row),
        .wr_data(banked[64*b +: 64]),
        .rd_en((reading && reads_factor_q) || factor_en),
        .rd_addr(factor_en ? factor_row : rd_row),
        .rd_data(factor_data[64*b +: 64])
      );
    end
  endgenerate
endmodule

`default_nettype wire
