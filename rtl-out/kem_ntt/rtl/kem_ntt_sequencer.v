// kem_ntt_sequencer: runs a loaded frame's passes, naming two rows a cycle.
// Pauses are planned so that no row is read while its last result is in flight.

`default_nettype none

module kem_ntt_sequencer (
  input  wire       clk,
  input  wire       rst,
  input  wire       start,
  input  wire       load_inverse,  // with start, the frame's direction
  input  wire       has_room,      // the output queue can take a beat
  output reg  [2:0] layout_low,    // the row bit that tells a pair apart
  output reg  [3:0] pass,
  output reg  [5:0] count,
  output wire       compute,       // two rows go to the butterflies
  output wire       store,         // and their results are written back
  output wire       unload,        // two rows go to the output
  output wire       last,          // they are the pass's last
  output wire [6:0] base,          // the first row
  output wire [2:0] low,           // the bit that is set in the second
  output reg        inverse,       // the butterflies' direction
  output reg        shuffles,      // results are shuffled
  output reg        unshuffles,    // operands are unshuffled
  output reg        reorders       // a transform leaves
);
  // What each pass does, and how the layout moves after it.
  reg unloads;
  reg turns;
  reg backward;
  reg [6:0] control;
  always @* begin
    case (pass)
      4'd0: control = 7'b0_0_1_0_0_1_0;  // forward stage 0
      4'd1: control = 7'b0_0_1_0_0_1_0;  // forward stage 1
      4'd2: control = 7'b0_0_1_0_0_1_0;  // forward stage 2
      4'd3: control = 7'b0_0_1_0_0_1_0;  // forward stage 3
      4'd4: control = 7'b0_0_1_0_0_1_0;  // forward stage 4
      4'd5: control = 7'b0_0_1_0_0_1_0;  // forward stage 5
      4'd6: control = 7'b0_0_1_0_0_1_0;  // forward stage 6
      4'd7: control = 7'b1_0_0_0_1_0_0;  // unload
      4'd8: control = 7'b0_1_0_1_0_1_1;  // inverse stage 6
      4'd9: control = 7'b0_1_0_1_0_1_1;  // inverse stage 5
      4'd10: control = 7'b0_1_0_1_0_1_1;  // inverse stage 4
      4'd11: control = 7'b0_1_0_1_0_1_1;  // inverse stage 3
      4'd12: control = 7'b0_1_0_1_0_1_1;  // inverse stage 2
      4'd13: control = 7'b0_1_0_1_0_1_1;  // inverse stage 1
      4'd14: control = 7'b0_1_0_1_0_1_1;  // inverse stage 0
      default: control = 7'b1_0_0_0_0_0_0;  // unload
    endcase
    {unloads, inverse, shuffles, unshuffles, reorders, turns, backward} = control;
  end

  reg running_q;

  assign compute = running_q && !unloads;
  assign unload = running_q && unloads && has_room;
  assign last = count == 6'd63;
  wire count_ends = compute || unload;
  wire pass_ends = count_ends && last;

  always @(posedge clk) begin
    if (rst) begin
      running_q <= 1'b0;
      count <= 6'd0;
    end else begin
      running_q <= start || (running_q && !(unload && last));
      if (count_ends) count <= count + 1'b1;
    end
  end

  always @(posedge clk) begin
    if (start) pass <= load_inverse ? 4'd8 : 4'd0;
    else if (pass_ends) pass <= pass + 1'b1;
  end

  // Turning the layout rotates every index by a bit while no row moves. Loading ends in a move too.
  wire move_turns = running_q ? turns : 1'b1;
  wire move_backward = running_q ? backward : load_inverse;
  wire [2:0] higher = layout_low == 3'd6 ? 3'd0 : layout_low + 1'b1;
  wire [2:0] lower = layout_low == 3'd0 ? 3'd6 : layout_low - 1'b1;
  always @(posedge clk) begin
    if (rst) begin
      layout_low <= 3'd0;
    end else if (start || pass_ends) begin
      if (move_turns) layout_low <= move_backward ? higher : lower;
    end
  end

  assign store = compute;
  wire [6:0] row;
  kem_ntt_row_map u_row (.layout_low(layout_low), .count(count), .side(1'b0), .row(row));
  assign base = row;
  assign low = layout_low;
endmodule

`default_nettype wire
