// mesh4_result: what has been delivered to one node: {clashed, arrived, data}.

`default_nettype none

module mesh4_result (
  input  wire       clk,
  input  wire       clear,    // empties the results
  input  wire       unload,   // every result moves down a node in x
  input  wire       home,
  input  wire [7:0] data,
  input  wire [9:0] above,
  output reg  [9:0] outcome
);
  wire [7:0] held = outcome[7:0];
  wire held_arrived = outcome[8];
  wire held_clashed = outcome[9];

  wire [7:0] value = data;
  wire [7:0] combined = held | value;
  wire [7:0] next = home ? combined : held;
  wire next_arrived = held_arrived || home;
  wire next_clashed = held_clashed || (held_arrived && home);

  always @(posedge clk) begin
    if (clear) outcome <= 10'd0;
    else outcome <= unload ? above : {next_clashed, next_arrived, next};
  end
endmodule

`default_nettype wire
