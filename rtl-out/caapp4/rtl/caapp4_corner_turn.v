// caapp4_corner_turn: one row of an image:
// pixel by pixel towards the stream, bit by bit towards the cells.

`default_nettype none

module caapp4_corner_turn (
  input  wire       clk,
  input  wire       pixel_moves,  // pixel_out leaves at the west, and pixel_in enters at the east
  input  wire [7:0] pixel_in,
  output wire [7:0] pixel_out,
  input  wire [2:0] step,         // the bit of each pixel that row_in and row_out carry
  input  wire [2:0] last_step,    // bits of pixel_out above this one are 0
  input  wire       capture,      // takes row_in
  input  wire [3:0] row_in,
  output wire [3:0] row_out
);
  wire [3:0] planes [0:7];
  wire [7:0] first_pixel;

  genvar k;
  generate
    for (k = 0; k < 8; k = k + 1) begin : g_plane
      localparam [2:0] STEP = k;
      reg  [3:0] plane_q;
      wire [4:0] chain = {pixel_in[k], plane_q};
      always @(posedge clk) begin
        if (pixel_moves) plane_q <= chain[4:1];
        else if (capture && step == STEP) plane_q <= row_in;
      end
      assign planes[k] = plane_q;
      assign first_pixel[k] = chain[0];
    end
  endgenerate

  assign row_out = planes[step];
  assign pixel_out = first_pixel & ~(~8'd1 << last_step);
endmodule

`default_nettype wire
