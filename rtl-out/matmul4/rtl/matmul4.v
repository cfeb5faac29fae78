// matmul4: y = a * b on 4 x 4 output-stationary cells, for signed 8-bit operands.
// A beat a cycle. The 4 rows of a tile start to leave 13 edges after its last beat.
// Regenerate: gatewright generate systolic-matmul --rows 4 --cols 4 --signed --name matmul4

`default_nettype none

module matmul4 (
  input  wire         clk,
  input  wire         rst,
  input  wire [63:0]  s_axis_tdata,   // column k of a (4 operands), and above it row k of b (4)
  input  wire         s_axis_tlast,   // the tile's last k
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  output wire [127:0] m_axis_tdata,   // a row of y: 4 sums of 32 bits
  output wire [0:0]   m_axis_tuser,   // the sums are partial: add the rest, which follows
  output wire         m_axis_tlast,   // the tile's last row
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready
);
  localparam integer ROWS = 4;
  localparam integer COLS = 4;
  localparam integer WIDTH = 8;
  localparam integer SUM_WIDTH = 32;
  localparam [2:0] TILE_ROWS = 3'd4;
  localparam [15:0] LAST_TERM = 16'd65535;

  // ---- Input. A beat that ends a tile waits here until the queue has a place for each row.
  // Places are booked one a cycle, which also keeps two tiles' drains apart.
  reg valid_q, last_q;
  reg [63:0] beat_q;
  reg [15:0] term_q;
  reg [2:0] booked_q, rows_left_q;
  // Bit n: a tile ended n + 1 edges ago.
  reg [ROWS+1:0] ended_q;

  wire has_room;
  wire is_booked = booked_q == TILE_ROWS;
  wire is_final = last_q || term_q == LAST_TERM;
  wire issue = valid_q && (is_booked || !is_final);
  wire tile_ends = issue && is_final;
  wire reserve = has_room && (tile_ends || !is_booked);
  wire row_valid = rows_left_q != 3'd0;
  wire row_last = rows_left_q == 3'd1;
  assign s_axis_tready = issue || !valid_q;

  always @(posedge clk) begin
    if (rst) begin
      valid_q <= 1'b0;
      term_q <= 16'd0;
      booked_q <= 3'd0;
      rows_left_q <= 3'd0;
      // The end of a tile that nobody collects clears the cells, which have no reset.
      ended_q <= 6'd1;
    end else begin
      if (s_axis_tready) valid_q <= s_axis_tvalid;
      if (issue) term_q <= is_final ? 16'd0 : term_q + 1'b1;
      if (tile_ends) booked_q <= {2'd0, reserve};
      else if (reserve) booked_q <= booked_q + 1'b1;
      if (tile_ends) rows_left_q <= TILE_ROWS;
      else if (row_valid) rows_left_q <= rows_left_q - 1'b1;
      ended_q <= {ended_q[ROWS:0], tile_ends};
    end
  end

  reg row_partial;
  reg [63:0] operands_q;
  always @(posedge clk) begin
    if (s_axis_tready) {last_q, beat_q} <= {s_axis_tlast, s_axis_tdata};
    if (tile_ends) row_partial <= !last_q;
    // In a gap the cells add zeros.
    operands_q <= issue ? beat_q : 64'd0;
  end

  // ---- Edges. The wavefront starts at the south-west corner, so it reaches row 0 last.
  wire [31:0] west_a;
  wire [31:0] south_b;
  matmul4_reverse_skew #(.LANES(4), .WIDTH(8)) u_skew_a (
    .clk(clk), .d(operands_q[31:0]), .q(west_a)
  );
  matmul4_skew #(.LANES(4), .WIDTH(8)) u_skew_b (.clk(clk), .d(operands_q[63:32]), .q(south_b));

  // Counted from the south. Each row holds its sums until row 0 has its own; then all move north.
  wire [ROWS-1:0] west_done = ended_q[ROWS+1:2];
  reg  [ROWS-1:0] west_hold_q;
  always @(posedge clk) west_hold_q <= west_done[ROWS-1] ? 4'd0 : west_hold_q | west_done;

  // ---- Cells. Each link joins two neighbours, or a cell and an edge.
  wire [WIDTH-1:0]     a     [0:ROWS*(COLS+1)-1];
  wire                 done  [0:ROWS*(COLS+1)-1];
  wire                 hold  [0:ROWS*(COLS+1)-1];
  wire [WIDTH-1:0]     b     [0:(ROWS+1)*COLS-1];
  wire [SUM_WIDTH-1:0] drain [0:(ROWS+1)*COLS-1];
  wire [127:0] north_sums, result_row;

  genvar r, c;
  generate
    for (c = 0; c < COLS; c = c + 1) begin : g_column_ends
      assign b[ROWS*COLS + c] = south_b[c*WIDTH +: WIDTH];
      assign drain[ROWS*COLS + c] = 32'd0;
      assign north_sums[c*SUM_WIDTH +: SUM_WIDTH] = drain[c];
    end
    for (r = 0; r < ROWS; r = r + 1) begin : g_row
      assign a[r*(COLS+1)] = west_a[r*WIDTH +: WIDTH];
      assign done[r*(COLS+1)] = west_done[ROWS-1-r];
      assign hold[r*(COLS+1)] = west_hold_q[ROWS-1-r];
      for (c = 0; c < COLS; c = c + 1) begin : g_column
        localparam integer WEST = r*(COLS+1) + c;
        localparam integer NORTH = r*COLS + c;
        matmul4_cell u_cell (
          .clk(clk),
          .a_in(a[WEST]),
          .done_in(done[WEST]),
          .hold_in(hold[WEST]),
          .b_in(b[NORTH + COLS]),
          .drain_in(drain[NORTH + COLS]),
          .a_out(a[WEST + 1]),
          .done_out(done[WEST + 1]),
          .hold_out(hold[WEST + 1]),
          .b_out(b[NORTH]),
          .drain_out(drain[NORTH])
        );
      end
    end
  endgenerate

  // ---- Output
  matmul4_reverse_skew #(.LANES(4), .WIDTH(32)) u_deskew (
    .clk(clk), .d(north_sums), .q(result_row)
  );

  // The flags wait for their row. Its place in the queue is booked, so the cells never stall.
  wire push, push_last, push_partial;
  wire [127:0] queued_row;
  matmul4_valid_delay #(.DEPTH(10)) u_push (.clk(clk), .rst(rst), .d(row_valid), .q(push));
  matmul4_delay #(.WIDTH(2), .DEPTH(10)) u_flags (
    .clk(clk), .d({row_partial, row_last}), .q({push_partial, push_last})
  );
  matmul4_queue u_queue (
    .clk(clk),
    .rst(rst),
    .has_room(has_room),
    .reserve(reserve),
    .push(push),
    .push_data({push_partial, push_last, result_row}),
    .out_valid(m_axis_tvalid),
    .out_ready(m_axis_tready),
    .out_data({m_axis_tuser, m_axis_tlast, queued_row})
  );
  assign m_axis_tdata = queued_row;
endmodule

`default_nettype wire
