// clos8_controller_network: 8-port Clos network of PARCOS switches,
// which takes a whole link in one write.

`default_nettype none

module clos8_controller_network (
  input  wire       clk,
  input  wire       rst,
  input  wire [7:0] data_in,      // input i is bit i
  output wire [7:0] data_out,     // output i is bit i
  input  wire       link_en,      // stores a link; never with make_live
  input  wire [2:0] link_input,
  input  wire [2:0] link_output,
  input  wire [1:0] link_path,    // the middle switch
  input  wire       make_live     // the stored links steer the next cycle's data
);
  // The output line that the link takes from each stage.
  wire [3:0] stage0_line = {link_input[2:1], link_path};
  wire [3:0] stage1_line = {link_path, link_output[2:1]};
  wire [2:0] stage2_line = link_output;

  // Stage 0: 4 of 2 x 3.
  wire [11:0] stage0_out;
  clos8_controller_stage0 u_stage0 (
    .clk(clk),
    .rst(rst),
    .data_in(data_in),
    .data_out(stage0_out),
    .edit(link_en),
    .edit_switch(stage0_line[3:2]),
    .edit_output(stage0_line[1:0]),
    .select_row(1'b0),
    .make_live(make_live),
    .wr_data(link_input[0])
  );

  // Stage 1: 3 of 4 x 4.
  wire [11:0] stage1_in;
  clos8_controller_transpose u_wires1 (.data_in(stage0_out), .data_out(stage1_in));
  wire [11:0] stage1_out;
  clos8_controller_stage1 u_stage1 (
    .clk(clk),
    .rst(rst),
    .data_in(stage1_in),
    .data_out(stage1_out),
    .edit(link_en),
    .edit_switch(stage1_line[3:2]),
    .edit_output(stage1_line[1:0]),
    .select_row(1'b0),
    .make_live(make_live),
    .wr_data(link_input[2:1])
  );

  // Stage 2: 4 of 3 x 2.
  wire [11:0] stage2_in;
  clos8_controller_transpose_2 u_wires2 (.data_in(stage1_out), .data_out(stage2_in));
  wire [7:0] stage2_out;
  clos8_controller_stage2 u_stage2 (
    .clk(clk),
    .rst(rst),
    .data_in(stage2_in),
    .data_out(stage2_out),
    .edit(link_en),
    .edit_switch(stage2_line[2:1]),
    .edit_output(stage2_line[0]),
    .select_row(1'b0),
    .make_live(make_live),
    .wr_data(link_path)
  );

  assign data_out = stage2_out;
endmodule

`default_nettype wire
