// multiplier384_sequencer: counts through a job:
// each pass on the negacyclic half, and then on the cyclic one.

`default_nettype none

module multiplier384_sequencer (
  input  wire       clk,
  input  wire       rst,
  input  wire       start,
  input  wire       multiplying,  // the job goes on through the inverse passes
  input  wire       load,
  output wire       idle,
  output wire       issue,        // the points that step, negacyclic and count name are read now
  output reg  [1:0] step,
  output reg        negacyclic,
  output reg  [1:0] count
);
  localparam [4:0] ROUND_TRIP = 5'd23;
  localparam [4:0] LOAD_TRIP = 5'd2;

  reg active_q;
  reg [4:0] drain_q;  // edges until everything in flight is written
  assign idle = !active_q && drain_q == 5'd0;

  // After 10 idle cycles before each half, its points from the pass before are written.
  assign issue = active_q && (count != 2'd0 || drain_q <= ROUND_TRIP - 5'd10);

  wire ends_half = issue && &count;
  wire ends_pass = ends_half && !negacyclic;
  wire is_last_pass = step == (multiplying ? 2'd3 : 2'd1);

  always @(posedge clk) begin
    if (rst) begin
      active_q <= 1'b0;
      drain_q <= 5'd0;
    end else begin
      if (start) active_q <= 1'b1;
      else if (ends_pass && is_last_pass) active_q <= 1'b0;
      if (issue) drain_q <= ROUND_TRIP;
      else if (load) drain_q <= LOAD_TRIP;
      else if (drain_q != 5'd0) drain_q <= drain_q - 1'b1;
    end
  end

  always @(posedge clk) begin
    if (start) begin
      step <= 2'd0;
      negacyclic <= 1'b1;
      count <= 2'd0;
    end else begin
      if (ends_pass) step <= step + 1'b1;
      if (ends_half) negacyclic <= !negacyclic;
      if (issue) count <= count + 1'b1;
    end
  end
endmodule

`default_nettype wire
