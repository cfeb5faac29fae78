// ring_product_loader: counts a frame's beats in,
// each as soon as the frame before has left its rows.

`default_nettype none

module ring_product_loader (
  input  wire       clk,
  input  wire       rst,
  input  wire       s_axis_tvalid,
  output wire       s_axis_tready,
  input  wire       freed,          // a pair of rows has been unloaded
  input  wire [1:0] layout_low,     // the row bit that tells a pair apart
  output wire       load,           // a beat is taken
  output wire [4:0] load_base,      // its first row
  output wire       start           // it is the frame's last
);
  reg [3:0] beat_q;
  reg [3:0] free_q;  // pairs of rows that are unloaded and not yet refilled

  // The product leaves from a's rows. Once a is in, all of b's are free.
  wire is_b = beat_q[3];
  wire fills = load && !is_b;
  assign s_axis_tready = is_b || free_q != 4'd0;
  assign load = s_axis_tvalid && s_axis_tready;
  assign start = load && &beat_q;

  always @(posedge clk) begin
    if (rst) begin
      beat_q <= 4'd0;
      free_q <= 4'd8;
    end else begin
      if (load) beat_q <= beat_q + 1'b1;
      if (fills != freed) free_q <= freed ? free_q + 1'b1 : free_q - 1'b1;
    end
  end

  // A frame loads in the layout in which the last one left, so the rows come free in order.
  wire [3:0] row;
  ring_product_row_map u_row (.layout_low(layout_low), .count(beat_q[2:0]), .side(1'b0), .row(row));
  assign load_base = {is_b, row};
endmodule

`default_nettype wire
