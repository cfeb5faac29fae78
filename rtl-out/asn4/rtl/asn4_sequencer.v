// asn4_sequencer: times an iteration: 20 cycles to sum, 8 + rate to drop bits, 16 to update.

`default_nettype none

module asn4_sequencer (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  output wire        in_ready,
  output reg         out_valid,
  input  wire        pause,
  input  wire [7:0]  rate,
  input  wire        decay_due,      // this iteration halves the traces
  input  wire [19:0] threshold_low,
  input  wire        bus_waits,      // a bus access goes before the next iteration
  input  wire        begin_turn,     // turn the weights or the traces once, for the bus
  input  wire        is_trace,
  output wire        idle,
  output wire        turning,
  output wire [4:0]  place,          // the bit that is passing in that turn
  output wire        start,          // an iteration's inputs are taken
  output wire        clearing,       // follows reset
  output reg         summing,        // the shift-adder makes weight * x
  output reg         flush,          // empties the shift-adder
  output reg         learning,       // the shift-adder makes trace * change
  output reg         weight_shift,
  output reg         trace_shift,
  output wire        weight_top,     // the weight's top bit is being added
  output reg         trace_top,      // the trace's top bit is being added
  output reg         sum_last,       // the products' last bit
  output reg         zeroing,        // every register that shifts takes a zero
  output reg         trace_add,      // the inputs of the iteration before join the traces
  output reg         z_subtract,     // a bit of the payoff's change is made
  output reg         z_top,          // its top bit
  output wire        noise_step,     // this and the next two keep pace with the trees' outputs
  output wire        threshold_bit,
  output wire        decide          // the sums' last bit
);
  localparam [2:0] CLEAR = 3'd0;   // after reset, zeros fill the weights and the traces
  localparam [2:0] IDLE = 3'd1;
  localparam [2:0] SUM = 3'd2;     // weight * x leaves the shift-adders, and the traces are updated
  localparam [2:0] DROP = 3'd3;    // the low bits of trace * change leave them
  localparam [2:0] UPDATE = 3'd4;  // its other bits join the weights
  localparam [2:0] TURN = 3'd5;    // the weights or the traces turn once, for the bus

  // Cycles of a phase, counted from 0.
  localparam [8:0] CLEAR_LAST = 9'd16;
  localparam [8:0] SUM_LAST = 9'd19;
  localparam [8:0] WEIGHT_LAST = 9'd15;
  localparam [8:0] TRACE_LAST = 9'd15;
  localparam [8:0] Z_LAST = 9'd7;
  localparam [8:0] NOISE_LAST = 9'd15;
  localparam [8:0] BEFORE_CREDIT = 9'd7;
  localparam [8:0] CREDIT_LAST = 9'd11;

  reg [2:0] phase_q, phase_d;
  reg [8:0] count_q, drop_last_q;
  reg update_last_q;
  reg deciding_q;  // from the start until the sums have left the trees
  reg noise_due_q;
  always @(posedge clk) drop_last_q <= {1'b0, rate} + 9'd7;

  // The next iteration may start in the last cycle of this one.
  assign idle = phase_q == IDLE && !deciding_q;
  assign in_ready = (phase_q == IDLE || update_last_q) && !deciding_q && !pause && !bus_waits;
  assign start = in_valid && in_ready;
  assign turning = phase_q == TURN;
  assign place = count_q[4:0];
  assign clearing = phase_q == CLEAR;

  reg ends;
  always @* begin
    case (phase_q)
      CLEAR: ends = count_q == CLEAR_LAST;
      SUM: ends = sum_last;
      DROP: ends = count_q == drop_last_q;
      UPDATE: ends = update_last_q;
      TURN: ends = count_q == WEIGHT_LAST;
      default: ends = 1'b1;
    endcase
    if (!ends) phase_d = phase_q;
    else if (phase_q == SUM) phase_d = DROP;
    else if (phase_q == DROP) phase_d = UPDATE;
    else if (start) phase_d = SUM;
    else phase_d = begin_turn ? TURN : IDLE;
  end

  // The strobes fan out to every intersection, so each is worked out a cycle ahead and registered.
  wire clears = phase_d == CLEAR;
  wire turns = phase_d == TURN;
  wire halves = summing && count_q == TRACE_LAST;
  wire sum_ends = summing && count_q == SUM_LAST - 9'd1;
  wire update_ends = phase_q == UPDATE && count_q == WEIGHT_LAST - 9'd1;
  wire trace_turns = start || (summing && trace_shift && !zeroing && (!halves || decay_due));
  always @(posedge clk) begin
    if (rst) begin
      phase_q <= CLEAR;
      count_q <= 9'd0;
      {update_last_q, deciding_q, noise_due_q, out_valid} <= 4'd0;
      {summing, sum_last, flush, learning, weight_shift, trace_shift, zeroing} <= 7'd0;
      {trace_add, z_subtract, z_top, trace_top} <= 4'd0;
    end else begin
      phase_q <= phase_d;
      count_q <= ends ? 9'd0 : count_q + 9'd1;
      update_last_q <= update_ends;
      deciding_q <= start || (deciding_q && !decide);
      noise_due_q <= start || (noise_due_q && count_q != NOISE_LAST);
      out_valid <= decide;
      summing <= phase_d == SUM;
      sum_last <= sum_ends;
      flush <= clears || sum_ends;
      learning <= phase_d == DROP || phase_d == UPDATE;
      weight_shift <= clears || phase_d == UPDATE || (turns && !is_trace);
      // One more shift, with a zero coming in, halves a trace.
      trace_shift <= clears || trace_turns || (turns && is_trace);
      zeroing <= clears || halves;
      trace_add <= (summing && count_q == BEFORE_CREDIT) || (trace_add && count_q != CREDIT_LAST);
      z_subtract <= start || (z_subtract && !z_top);
      z_top <= summing && count_q == Z_LAST - 9'd1;
      trace_top <= summing && count_q == TRACE_LAST - 9'd1;
    end
  end
  assign weight_top = update_last_q;

  // These wait as long as the sums take to cross the trees.
  asn4_valid_delay #(.DEPTH(2)) u_noise_step (
    .clk(clk), .rst(rst), .d(noise_due_q), .q(noise_step)
  );
  asn4_valid_delay #(.DEPTH(2)) u_decide (.clk(clk), .rst(rst), .d(sum_last), .q(decide));
  asn4_delay #(.WIDTH(1), .DEPTH(2)) u_threshold_bit (
    .clk(clk), .d(threshold_low[count_q[4:0]]), .q(threshold_bit)
  );
endmodule

`default_nettype wire
