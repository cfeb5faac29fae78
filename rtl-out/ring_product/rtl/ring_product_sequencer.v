// ring_product_sequencer: runs a loaded frame's passes, naming two rows a cycle.
// Pauses are planned so that no row is read while its last result is in flight.

`default_nettype none

module ring_product_sequencer (
  input  wire       clk,
  input  wire       rst,
  input  wire       start,
  input  wire       has_room,    // the output queue can take a beat
  output reg  [1:0] layout_low,  // the row bit that tells a pair apart
  output reg  [3:0] pass,
  output reg  [2:0] count,
  output wire       compute,     // two rows go to the butterflies
  output wire       store,       // and their results are written back
  output wire       unload,      // two rows go to the output
  output wire       last,        // they are the pass's last
  output wire [4:0] base,        // the first row
  output wire [2:0] low,         // the bit that is set in the second
  output reg        inverse,     // the butterflies' direction
  output reg        multiplies   // the butterflies only multiply
);
  // What each pass does, and how the layout moves after it.
  reg unloads;
  reg last_phase;
  reg turns;
  reg backward;
  reg [3:0] pause;
  reg [9:0] control;
  always @* begin
    case (pass)
      4'd0: control = 10'b0_0_0_1_1_0_0100;  // forward stage 0
      4'd1: control = 10'b0_0_0_1_1_0_0100;  // forward stage 1
      4'd2: control = 10'b0_0_0_1_1_0_0100;  // forward stage 2
      4'd3: control = 10'b0_0_0_1_0_0_0000;  // forward stage 3
      4'd4: control = 10'b0_0_1_1_0_0_0100;  // products
      4'd5: control = 10'b0_1_0_0_1_1_1000;  // inverse stage 3
      4'd6: control = 10'b0_1_0_0_1_1_1000;  // inverse stage 2
      4'd7: control = 10'b0_1_0_0_1_1_1000;  // inverse stage 1
      4'd8: control = 10'b0_1_0_0_1_1_1000;  // inverse stage 0
      default: control = 10'b1_0_0_0_0_0_0000;  // unload
    endcase
    {unloads, inverse, multiplies, last_phase, turns, backward, pause} = control;
  end

  reg running_q;
  reg [0:0] phase_q;  // the cycle within one count
  reg [3:0] pause_q;

  wire active = running_q && pause_q == 4'd0;
  assign compute = active && !unloads;
  assign unload = active && unloads && has_room;
  assign last = count == 3'd7;
  wire count_ends = (compute && phase_q == last_phase) || unload;
  wire pass_ends = count_ends && last;

  always @(posedge clk) begin
    if (rst) begin
      running_q <= 1'b0;
      count <= 3'd0;
      phase_q <= 1'b0;
      pause_q <= 4'd0;
    end else begin
      running_q <= start || (running_q && !(unload && last));
      if (count_ends) count <= count + 1'b1;
      if (compute) phase_q <= count_ends ? 1'b0 : phase_q + 1'b1;
      if (pass_ends) pause_q <= pause;
      else if (pause_q != 4'd0) pause_q <= pause_q - 1'b1;
    end
  end

  always @(posedge clk) begin
    if (start) pass <= 4'd0;
    else if (pass_ends) pass <= pass + 1'b1;
  end

  // Turning the layout rotates every index by a bit while no row moves. Loading ends in a move too.
  wire move_turns = running_q ? turns : 1'b1;
  wire move_backward = running_q ? backward : 1'b0;
  wire [1:0] higher = layout_low == 2'd3 ? 2'd0 : layout_low + 1'b1;
  wire [1:0] lower = layout_low == 2'd0 ? 2'd3 : layout_low - 1'b1;
  always @(posedge clk) begin
    if (rst) begin
      layout_low <= 2'd0;
    end else if (start || pass_ends) begin
      if (move_turns) layout_low <= move_backward ? higher : lower;
    end
  end

  // Forward passes take a and b in turn. The products take a row of each, across the two.
  wire across = multiplies;
  wire side = across && phase_q[0];
  assign store = compute;
  wire [3:0] row;
  ring_product_row_map u_row (.layout_low(layout_low), .count(count), .side(side), .row(row));
  assign base = {phase_q[0] && !across, row};
  assign low = across ? 3'd4 : {1'b0, layout_low};
endmodule

`default_nettype wire
