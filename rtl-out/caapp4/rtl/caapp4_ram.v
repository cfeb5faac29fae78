// caapp4_ram: RAM with a write port and a read port;
// rd_data follows an edge after rd_en, and holds.
// The design never uses a word that it reads while writing it.
// A module of its own, so that a memory macro can take its place.

`default_nettype none

module caapp4_ram #(
  parameter integer WIDTH = 8,
  parameter integer DEPTH = 16,
  parameter integer ADDR_WIDTH = 4
) (
  input  wire                  clk,
  input  wire                  wr_en,
  input  wire [ADDR_WIDTH-1:0] wr_addr,
  input  wire [WIDTH-1:0]      wr_data,
  input  wire                  rd_en,
  input  wire [ADDR_WIDTH-1:0] rd_addr,
  output reg  [WIDTH-1:0]      rd_data
);
  (* no_rw_check *)
  reg [WIDTH-1:0] words [0:DEPTH-1];

  always @(posedge clk) begin
    if (wr_en) words[wr_addr] <= wr_data;
    if (rd_en) rd_data <= words[rd_addr];
  end
endmodule

`default_nettype wire
