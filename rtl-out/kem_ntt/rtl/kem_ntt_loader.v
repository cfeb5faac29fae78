// kem_ntt_loader: counts a frame's beats in, each as soon as the frame before has left its rows.

`default_nettype none

module kem_ntt_loader (
  input  wire       clk,
  input  wire       rst,
  input  wire       s_axis_tvalid,
  output wire       s_axis_tready,
  input  wire       s_axis_tuser,
  input  wire       freed,          // a pair of rows has been unloaded
  input  wire [2:0] layout_low,     // the row bit that tells a pair apart
  output wire       load,           // a beat is taken
  output wire [6:0] load_base,      // its first row
  output wire       load_inverse,   // its frame's direction
  output wire       start           // it is the frame's last
);
  reg [5:0] beat_q;
  reg [6:0] free_q;  // pairs of rows that are unloaded and not yet refilled

  assign s_axis_tready = free_q != 7'd0;
  assign load = s_axis_tvalid && s_axis_tready;
  assign start = load && &beat_q;

  always @(posedge clk) begin
    if (rst) begin
      beat_q <= 6'd0;
      free_q <= 7'd64;
    end else begin
      if (load) beat_q <= beat_q + 1'b1;
      if (load != freed) free_q <= freed ? free_q + 1'b1 : free_q - 1'b1;
    end
  end

  reg inverse_q;
  assign load_inverse = beat_q == 6'd0 ? s_axis_tuser : inverse_q;
  always @(posedge clk) inverse_q <= load_inverse;

  // A frame loads in the layout in which the last one left, so the rows come free in order.
  wire [6:0] row;
  kem_ntt_row_map u_row (.layout_low(layout_low), .count(beat_q), .side(1'b0), .row(row));
  assign load_base = row;
endmodule

`default_nettype wire
