// caapp4: a 4 x 4 torus of bit-serial cells, each with 16 bits of memory.
// Instructions and images come in on s_axis, and results leave on m_axis in program order.
// Regenerate: gatewright generate caapp --rows 4 --cols 4
// --depth 16 --reach 2 --pixel-width 8 --name caapp4

`default_nettype none

module caapp4 (
  input  wire        clk,
  input  wire        rst,
  input  wire [31:0] s_axis_tdata,   // an instruction; after a load, its pixels
  input  wire [1:0]  s_axis_tuser,   // with an instruction: {ICAP bits, comparand}
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [7:0]  m_axis_tdata,   // a pixel, some/none or a count
  output wire [2:0]  m_axis_tuser,   // 0 pixel, 1 some, 2 count, 3 sync, 4 refused
  output wire        m_axis_tlast,   // an image's last pixel, a sync or a refusal
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire        settled         // the Coterie network is at rest
);
  localparam [2:0] PIXEL_BEAT = 3'd0, SOME_BEAT = 3'd1, COUNT_BEAT = 3'd2;

  wire clearing, execute, comparand, loading, unloading, pixel_moves;
  wire count_start, count_ready, has_room, report, report_last;
  wire [2:0] report_kind;
  wire [20:0] operation;
  wire [0:0] icap;
  wire [3:0] address, next_address;
  wire [2:0] step, last_step;
  caapp4_sequencer u_sequencer (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .settled(settled),
    .can_report(has_room && count_ready),
    .clearing(clearing),
    .execute(execute),
    .operation(operation),
    .comparand(comparand),
    .icap(icap),
    .address(address),
    .next_address(next_address),
    .step(step),
    .last_step(last_step),
    .loading(loading),
    .unloading(unloading),
    .pixel_moves(pixel_moves),
    .count_start(count_start),
    .report(report),
    .report_kind(report_kind),
    .report_last(report_last)
  );

  // ---- Memory: a word is a plane, one bit of every cell
  wire m_write;
  wire [15:0] m_read, m_next;
  caapp4_ram #(.WIDTH(16), .DEPTH(16), .ADDR_WIDTH(4)) u_memory (
    .clk(clk),
    .wr_en(m_write),
    .wr_addr(address),
    .wr_data(m_next),
    .rd_en(1'b1),
    .rd_addr(next_address),
    .rd_data(m_read)
  );

  // A plane that was read as it was written comes from this copy.
  reg bypass_q;
  reg [15:0] written_q;
  always @(posedge clk) begin
    bypass_q <= m_write && next_address == address;
    written_q <= m_next;
  end
  wire [15:0] m = bypass_q ? written_q : m_read;

  // ---- Images enter below the last row, and leave from the first
  wire [3:0] first_row = m[3:0];
  wire [3:0] loaded_row;
  wire [7:0] pixel_out;
  caapp4_corner_turn u_corner_turn (
    .clk(clk),
    .pixel_moves(pixel_moves),
    .pixel_in(s_axis_tdata[7:0]),
    .pixel_out(pixel_out),
    .step(step),
    .last_step(last_step),
    .capture(unloading && execute),
    .row_in(first_row),
    .row_out(loaded_row)
  );

  // An unload rotates each plane once round, which leaves it as it was.
  wire [3:0] below = loading ? loaded_row : first_row;

  // ---- Cells and their networks
  wire some, drive, count_valid;
  wire [4:0] count;
  wire [15:0] x, bus, driven, north_closed, east_closed, south_closed, west_closed;
  caapp4_cells u_cells (
    .clk(clk),
    .clearing(clearing),
    .execute(execute),
    .operation(operation),
    .comparand(comparand),
    .icap(icap),
    .some(some),
    .in_sb(step[2]),
    .m(m),
    .below(below),
    .bus(bus),
    .m_write(m_write),
    .m_next(m_next),
    .drive(drive),
    .driven(driven),
    .x(x),
    .north_closed(north_closed),
    .east_closed(east_closed),
    .south_closed(south_closed),
    .west_closed(west_closed)
  );
  caapp4_coterie u_coterie (
    .clk(clk),
    .rst(rst),
    .clearing(clearing),
    .north_closed(north_closed),
    .east_closed(east_closed),
    .south_closed(south_closed),
    .west_closed(west_closed),
    .drive(drive),
    .driven(driven),
    .bus(bus),
    .settled(settled)
  );
  caapp4_concentrator u_feedback (
    .clk(clk),
    .rst(rst),
    .start(count_start),
    .ready(count_ready),
    .x(x),
    .some(some),
    .count_valid(count_valid),
    .count(count)
  );

  // ---- Results. All but counts take as long as some/none, which keeps them in order.
  wire late_report, late_last;
  wire [2:0] late_kind;
  wire [7:0] late_pixel;
  caapp4_valid_delay #(.DEPTH(1)) u_report_valid (
    .clk(clk), .rst(rst), .d(report), .q(late_report)
  );
  caapp4_delay #(.WIDTH(12), .DEPTH(1)) u_report (
    .clk(clk), .d({report_last, report_kind, pixel_out}), .q({late_last, late_kind, late_pixel})
  );

  wire late_some = late_kind == SOME_BEAT && some;
  wire [7:0] late_data = late_kind == PIXEL_BEAT ? late_pixel : {7'd0, late_some};
  wire [11:0] beat =
      count_valid ? {1'b0, COUNT_BEAT, {3'd0, count}} : {late_last, late_kind, late_data};
  wire [7:0] out_data;
  caapp4_queue u_results (
    .clk(clk),
    .rst(rst),
    .has_room(has_room),
    .reserve(report || count_start),
    .push(late_report || count_valid),
    .push_data(beat),
    .out_valid(m_axis_tvalid),
    .out_ready(m_axis_tready),
    .out_data({m_axis_tlast, m_axis_tuser, out_data})
  );
  assign m_axis_tdata = out_data;
endmodule

`default_nettype wire
