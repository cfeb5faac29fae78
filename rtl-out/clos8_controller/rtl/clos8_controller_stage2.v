// clos8_controller_stage2: a stage of 4 switches side by side, each 3 x 2.

`default_nettype none

module clos8_controller_stage2 (
  input  wire        clk,
  input  wire        rst,
  input  wire [11:0] data_in,      // input i is bit i
  output wire [7:0]  data_out,     // output i is bit i
  input  wire        edit,         // sets one output's source in the selected row
  input  wire [1:0]  edit_switch,
  input  wire [0:0]  edit_output,
  input  wire        select_row,   // goes to every switch
  input  wire        make_live,    // goes to every switch
  input  wire [1:0]  wr_data       // the source, or the row
);
  localparam integer SWITCHES = 4;
  localparam integer IN_BITS = 3;
  localparam integer OUT_BITS = 2;
  localparam [1:0] SELECT_ROW = 2'd2;
  localparam [1:0] MAKE_LIVE = 2'd3;

  wire to_all = select_row || make_live;
  wire [1:0] wr_addr = make_live ? MAKE_LIVE : select_row ? SELECT_ROW : {1'b0, edit_output[0]};

  genvar s;
  generate
    for (s = 0; s < SWITCHES; s = s + 1) begin : g_switch
      localparam integer SWITCH = s;
      clos8_controller_switch3x2 u_switch (
        .clk(clk),
        .rst(rst),
        .data_in(data_in[s*IN_BITS +: IN_BITS]),
        .data_out(data_out[s*OUT_BITS +: OUT_BITS]),
        .wr_en(to_all || (edit && edit_switch == SWITCH[1:0])),
        .wr_addr(wr_addr),
        .wr_data(wr_data)
      );
    end
  endgenerate
endmodule

`default_nettype wire
