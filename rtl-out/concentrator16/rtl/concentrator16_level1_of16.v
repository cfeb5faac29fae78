// concentrator16_level1_of16: adds the bit-serial counts of 4 branches, and merges their flags.

`default_nettype none

module concentrator16_level1_of16 (
  input  wire        clk,
  input  wire        start,
  input  wire        busy,        // the count holds while this is low
  input  wire [15:0] x,           // the responders
  input  wire        use_values,  // with start: sums the values instead
  input  wire [15:0] values,      // 4 bits from each node
  output reg         some,
  output reg         all,
  output reg         parity,
  output wire [5:0]  count
);
  wire [3:0] branch_serial, branch_some, branch_all, branch_parity;

  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : g_branch
      concentrator16_node4 u_branch (
        .clk(clk),
        .start(start),
        .x(x[4*i +: 4]),
        .use_values(use_values),
        .values(values[4*i +: 4]),
        .some(branch_some[i]),
        .all(branch_all[i]),
        .parity(branch_parity[i]),
        .serial(branch_serial[i])
      );
    end
  endgenerate

  always @(posedge clk) begin
    some <= |branch_some;
    all <= &branch_all;
    parity <= ^branch_parity;
  end

  // Each cycle brings one column of the addition: a bit of the same weight from every branch.
  wire [2:0] column;
  concentrator16_count4 u_count (.x(branch_serial), .y(column));

  // The low bit is final, and the rest carries. The carry is below 4, so the sum is below 8.
  reg [2:0] sum_q;
  always @(posedge clk) begin
    if (start) sum_q <= 3'd0;
    else if (busy) sum_q <= (sum_q >> 1) + column;
  end

  // After the last column, sum_q is the high part of the count.
  reg [2:0] low_q;
  always @(posedge clk) if (busy) low_q <= {sum_q[0], low_q[2:1]};
  assign count = {sum_q, low_q};
endmodule

`default_nettype wire
