// mesh4: routes 8-bit packets, one from each node of a 4 x 4 torus (basic; combining: none).
// Loads in 4 beats, routes at an iteration a cycle, and unloads in 4 beats.
// Regenerate: gatewright generate mesh-router --size 4 --width 8 --name mesh4

`default_nettype none

module mesh4 (
  input  wire        clk,
  input  wire        rst,
  // beat x, lane y: the packet of node (x, y), as {to_x, to_y, data} in 12 bits
  input  wire [47:0] s_axis_tdata,
  input  wire [3:0]  s_axis_tuser,   // the lanes that hold a packet
  input  wire        s_axis_tlast,   // the nodes still to come send nothing
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [31:0] m_axis_tdata,   // beat x, lane y: the 8-bit result of node (x, y)
  // {clashed lanes, misaddressed, steps, iterations, arrived lanes}
  output wire [72:0] m_axis_tuser,
  output wire        m_axis_tlast,   // beat 3
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready
);
  localparam integer SIZE = 4;
  localparam integer LANE_WIDTH = 12;
  localparam integer X_WIDTH = 12;
  localparam integer RESULT_WIDTH = 8;
  localparam integer OUTCOME_WIDTH = 10;
  localparam [1:0] LAST = 2'd3;

  // ---- Control. The torus reports an edge late, so counting trails routing by an edge.
  reg padding_q, shift_q, loaded_q, route_q, counting_q, unloading_q, unload_q;
  reg [1:0] in_line_q, out_line_q;
  wire x_busy, y_busy, has_room;

  assign s_axis_tready = !loaded_q && !padding_q;
  wire accepted = s_axis_tvalid && s_axis_tready;
  wire line_enters = accepted || padding_q;
  wire start = loaded_q && !route_q && !unloading_q;
  wire finish = counting_q && !x_busy && !y_busy;
  wire reserve = unloading_q && has_room;

  always @(posedge clk) begin
    if (rst) begin
      {padding_q, shift_q, loaded_q, route_q, counting_q, unloading_q, unload_q} <= 7'd0;
      in_line_q <= 2'd0;
      out_line_q <= 2'd0;
    end else begin
      shift_q <= line_enters;
      if (line_enters) begin
        in_line_q <= in_line_q == LAST ? 2'd0 : in_line_q + 1'b1;
        // After an early tlast, empty lines push the others into place.
        padding_q <= in_line_q != LAST && (padding_q || s_axis_tlast);
        loaded_q <= in_line_q == LAST;
      end
      if (start) route_q <= 1'b1;
      counting_q <= route_q && !finish;
      if (finish) begin
        loaded_q <= 1'b0;
        route_q <= 1'b0;
        unloading_q <= 1'b1;
      end
      unload_q <= reserve;
      if (reserve) begin
        out_line_q <= out_line_q == LAST ? 2'd0 : out_line_q + 1'b1;
        unloading_q <= out_line_q != LAST;
      end
    end
  end

  // An iteration moves every channel once, or only those along y once the X rings are empty.
  reg [31:0] iterations_q, steps_q;
  always @(posedge clk) begin
    if (start) begin
      iterations_q <= 32'd0;
      steps_q <= 32'd0;
    end else if (counting_q && !finish) begin
      iterations_q <= iterations_q + 1'b1;
      steps_q <= steps_q + (x_busy ? 32'd2 : 32'd1);
    end
  end

  // ---- Input
  wire [SIZE-1:0] sent = accepted ? s_axis_tuser : 4'd0;
  wire [SIZE*X_WIDTH-1:0] entry_d;

  genvar y;
  generate
    for (y = 0; y < SIZE; y = y + 1) begin : g_entry
      wire [1:0] to_x, to_y;
      wire [7:0] data;
      assign {to_x, to_y, data} = s_axis_tdata[y*LANE_WIDTH +: LANE_WIDTH];
      assign entry_d[y*X_WIDTH +: X_WIDTH] = {to_x, to_y, data};
    end
  endgenerate

  reg [SIZE-1:0] entry_valid_q;
  reg [SIZE*X_WIDTH-1:0] entry_q;
  always @(posedge clk) begin
    entry_valid_q <= sent;
    entry_q <= entry_d;
  end

  // ---- Torus
  wire [SIZE*OUTCOME_WIDTH-1:0] bottom;
  mesh4_torus u_torus (
    .clk(clk),
    .rst(rst),
    .shift(shift_q),
    .entry_valid(entry_valid_q),
    .entry(entry_q),
    .route(route_q),
    .clear(start),
    .unload(unload_q),
    .bottom(bottom),
    .x_busy(x_busy),
    .y_busy(y_busy)
  );

  // ---- Output. The queue keeps m_axis_tready away from the nodes.
  wire [SIZE*OUTCOME_WIDTH-1:0] outcomes;
  wire [63:0] counts;
  wire misaddressed = 1'b0;
  mesh4_queue u_queue (
    .clk(clk),
    .rst(rst),
    .has_room(has_room),
    .reserve(reserve),
    .push(unload_q),
    .push_data({!unloading_q, steps_q, iterations_q, bottom}),
    .out_valid(m_axis_tvalid),
    .out_ready(m_axis_tready),
    .out_data({m_axis_tlast, counts, outcomes})
  );

  wire [SIZE*RESULT_WIDTH-1:0] results;
  wire [SIZE-1:0] arrived, clashed;
  generate
    for (y = 0; y < SIZE; y = y + 1) begin : g_exit
      assign {clashed[y], arrived[y], results[y*RESULT_WIDTH +: RESULT_WIDTH]} =
          outcomes[y*OUTCOME_WIDTH +: OUTCOME_WIDTH];
    end
  endgenerate
  assign m_axis_tdata = results;
  assign m_axis_tuser = {clashed, misaddressed, counts, arrived};
endmodule

`default_nettype wire
