// clos8_stage1: a stage of 4 switches side by side, each 4 x 4.

`default_nettype none

module clos8_stage1 (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] data_in,      // input i is bit i
  output wire [15:0] data_out,     // output i is bit i
  input  wire        edit,         // sets one output's source in the selected row
  input  wire [1:0]  edit_switch,
  input  wire [1:0]  edit_output,
  input  wire        select_row,   // goes to every switch
  input  wire        make_live,    // goes to every switch
  input  wire [1:0]  wr_data       // the source, or the row
);
  localparam integer SWITCHES = 4;
  localparam integer IN_BITS = 4;
  localparam integer OUT_BITS = 4;
  localparam [2:0] SELECT_ROW = 3'd4;
  localparam [2:0] MAKE_LIVE = 3'd5;

  wire to_all = select_row || make_live;
  wire [2:0] wr_addr = make_live ? MAKE_LIVE : select_row ? SELECT_ROW : {1'b0, edit_output};

  genvar s;
  generate
    for (s = 0; s < SWITCHES; s = s + 1) begin : g_switch
      localparam integer SWITCH = s;
      clos8_switch4x4 u_switch (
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
