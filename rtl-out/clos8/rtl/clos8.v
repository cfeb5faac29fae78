// clos8: 8-port strictly non-blocking Clos network of PARCOS switches, with a 4-row pattern cache.
// `gatewright route` gives the writes for a pattern.
// A row that is made live steers the next cycle's data_in.
// The data path has latency 2.
// Regenerate: gatewright generate switch-network --ports 8 --radix 4
// --topology clos --patterns 4 --registers between --name clos8

`default_nettype none

module clos8 (
  input  wire       clk,
  input  wire       rst,
  input  wire [7:0] data_in,   // input i is bit i
  output wire [7:0] data_out,  // output i is bit i
  input  wire       wr_en,
  input  wire [5:0] wr_addr,   // a switch's output, SELECT_ROW or MAKE_LIVE
  input  wire [1:0] wr_data    // that output's source, or the row
);
  // An address is {stage, switch, output}, of 2, 2 and 2 bits.
  localparam [5:0] SELECT_ROW = 6'd48;
  localparam [5:0] MAKE_LIVE = 6'd49;

  // Writes move through the stages beside the data, so every word is steered by one whole pattern.
  reg wr_en1_q;
  reg [5:0] wr_addr1_q;
  reg [1:0] wr_data1_q;
  reg wr_en2_q;
  reg [5:0] wr_addr2_q;
  reg [1:0] wr_data2_q;
  always @(posedge clk) begin
    wr_addr1_q <= wr_addr;
    wr_data1_q <= wr_data;
    wr_addr2_q <= wr_addr1_q;
    wr_data2_q <= wr_data1_q;
  end
  always @(posedge clk) begin
    if (rst) begin
      wr_en1_q <= 1'b0;
      wr_en2_q <= 1'b0;
    end else begin
      wr_en1_q <= wr_en;
      wr_en2_q <= wr_en1_q;
    end
  end

  // Stage 0: 4 of 2 x 4.
  wire [15:0] stage0_out;
  clos8_stage0 u_stage0 (
    .clk(clk),
    .rst(rst),
    .data_in(data_in),
    .data_out(stage0_out),
    .edit(wr_en && wr_addr[5:4] == 2'd0),
    .edit_switch(wr_addr[3:2]),
    .edit_output(wr_addr[1:0]),
    .select_row(wr_en && wr_addr == SELECT_ROW),
    .make_live(wr_en && wr_addr == MAKE_LIVE),
    .wr_data(wr_data)
  );

  // Stage 1: 4 of 4 x 4.
  wire [15:0] stage1_in;
  clos8_transpose u_wires1 (.data_in(stage0_out), .data_out(stage1_in));
  wire [15:0] stage1_out;
  clos8_stage1 u_stage1 (
    .clk(clk),
    .rst(rst),
    .data_in(stage1_in),
    .data_out(stage1_out),
    .edit(wr_en1_q && wr_addr1_q[5:4] == 2'd1),
    .edit_switch(wr_addr1_q[3:2]),
    .edit_output(wr_addr1_q[1:0]),
    .select_row(wr_en1_q && wr_addr1_q == SELECT_ROW),
    .make_live(wr_en1_q && wr_addr1_q == MAKE_LIVE),
    .wr_data(wr_data1_q)
  );

  // Stage 2: 4 of 4 x 2.
  wire [15:0] stage2_in;
  clos8_transpose u_wires2 (.data_in(stage1_out), .data_out(stage2_in));
  wire [7:0] stage2_out;
  clos8_stage2 u_stage2 (
    .clk(clk),
    .rst(rst),
    .data_in(stage2_in),
    .data_out(stage2_out),
    .edit(wr_en2_q && wr_addr2_q[5:4] == 2'd2),
    .edit_switch(wr_addr2_q[3:2]),
    .edit_output(wr_addr2_q[1:0]),
    .select_row(wr_en2_q && wr_addr2_q == SELECT_ROW),
    .make_live(wr_en2_q && wr_addr2_q == MAKE_LIVE),
    .wr_data(wr_data2_q)
  );

  assign data_out = stage2_out;
endmodule

`default_nettype wire
