// multiplier384_write_addresses: where the points of one access lie:
// lane l is in bank l ^ skew, at that bank's row.
// skew has latency 1, and rows 2.

`default_nettype none

module multiplier384_write_addresses (
  input  wire        clk,
  input  wire [4:0]  origin,  // lane 0's index
  input  wire [2:0]  window,  // the row bits that differ between lanes
  output reg  [1:0]  skew,
  output reg  [11:0] rows
);
  // Each index bit is XORed into one bank bit, and a window holds each bank bit once.
  wire [1:0] first_bank;
  assign first_bank[0] = ^(origin & 5'b00101);
  assign first_bank[1] = ^(origin & 5'b11010);
  always @(posedge clk) skew <= first_bank;

  // Bank b holds lane b ^ skew, whose bits fill the window. The row drops the lowest index digit.
  wire [2:0] first_row = origin[4:2] ^ (window & {first_bank[1], first_bank[1], first_bank[0]});
  wire [2:0] late_row, late_window;
  multiplier384_delay #(.WIDTH(6), .DEPTH(1)) u_wait (
    .clk(clk), .d({first_row, window}), .q({late_row, late_window})
  );

  genvar b;
  generate
    for (b = 0; b < 4; b = b + 1) begin : g_bank
      localparam [1:0] BANK = b;
      always @(posedge clk)
          rows[3*b +: 3] <= late_row ^ (late_window & {BANK[1], BANK[1], BANK[0]});
    end
  endgenerate
endmodule

`default_nettype wire
