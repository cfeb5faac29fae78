// ring_product_banks: 32 rows in two banks, by the parity of their numbers.
// Each port takes two rows a cycle; rd_data follows an edge after rd_en, and holds.

`default_nettype none

module ring_product_banks (
  input  wire        clk,
  input  wire        wr_en,
  input  wire [4:0]  wr_base,  // the first row; its bit low is 0
  input  wire [2:0]  wr_low,   // the second row is base | 1 << low
  input  wire [13:0] wr_data,
  input  wire        rd_en,
  input  wire [4:0]  rd_base,  // the first row; its bit low is 0
  input  wire [2:0]  rd_low,   // the second row is base | 1 << low
  output wire [13:0] rd_data
);
  localparam integer WIDTH = 7;

  // Where the first row is odd, the two rows cross over to reach their banks.
  wire wr_odd = ^wr_base;
  wire rd_odd = ^rd_base;
  reg  rd_odd_q;
  always @(posedge clk) if (rd_en) rd_odd_q <= rd_odd;

  wire [2*WIDTH-1:0] banks_in, banks_out;
  assign banks_in = wr_odd ? {wr_data[0 +: WIDTH], wr_data[WIDTH +: WIDTH]} : wr_data;
  assign rd_data = rd_odd_q ? {banks_out[0 +: WIDTH], banks_out[WIDTH +: WIDTH]} : banks_out;

  // A row's address is its number less bit 0, which its bank implies.
  wire [4:0] wr_step = 5'd1 << wr_low;
  wire [4:0] rd_step = 5'd1 << rd_low;
  wire unused = &{1'b0, wr_step[0], rd_step[0]};

  genvar bank;
  generate
    for (bank = 0; bank < 2; bank = bank + 1) begin : g_bank
      wire wr_second = wr_odd != bank[0];
      wire rd_second = rd_odd != bank[0];
      ring_product_ram #(.WIDTH(7), .DEPTH(16), .ADDR_WIDTH(4)) u_ram (
        .clk(clk),
        .wr_en(wr_en),
        .wr_addr(wr_base[4:1] | (wr_step[4:1] & {4{wr_second}})),
        .wr_data(banks_in[bank*WIDTH +: WIDTH]),
        .rd_en(rd_en),
        .rd_addr(rd_base[4:1] | (rd_step[4:1] & {4{rd_second}})),
        .rd_data(banks_out[bank*WIDTH +: WIDTH])
      );
    end
  endgenerate
endmodule

`default_nettype wire
