// clos8_register_file: RAM with a write port and a combinational read port.
// A module of its own, so that a memory macro can take its place.

`default_nettype none

module clos8_register_file #(
  parameter integer WIDTH = 8,
  parameter integer DEPTH = 16,
  parameter integer ADDR_WIDTH = 4
) (
  input  wire                  clk,
  input  wire                  wr_en,
  input  wire [ADDR_WIDTH-1:0] wr_addr,
  input  wire [WIDTH-1:0]      wr_data,
  input  wire [ADDR_WIDTH-1:0] rd_addr,
  output wire [WIDTH-1:0]      rd_data
);
  reg [WIDTH-1:0] words [0:DEPTH-1];

  always @(posedge clk) if (wr_en) words[wr_addr] <= wr_data;
  assign rd_data = words[rd_addr];
endmodule

`default_nettype wire
