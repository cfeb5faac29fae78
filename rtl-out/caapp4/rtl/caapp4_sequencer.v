// caapp4_sequencer: holds the instruction that executes,
// until what it needs is ready and its steps are done.
// The memory is read a cycle ahead, at next_address.

`default_nettype none

module caapp4_sequencer (
  input  wire        clk,
  input  wire        rst,
  input  wire [31:0] s_axis_tdata,
  input  wire [1:0]  s_axis_tuser,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire        settled,
  input  wire        can_report,     // a result sent now has a place, and overtakes none
  output reg         clearing,       // high for one pass over the memory, after reset
  output wire        execute,        // the cells carry out operation in this cycle
  output reg  [20:0] operation,      // bits 30 to 10 of the instruction
  output reg         comparand,
  output reg  [0:0]  icap,
  output reg  [3:0]  address,
  output wire [3:0]  next_address,
  output reg  [2:0]  step,           // address, less the instruction's own
  output reg  [2:0]  last_step,
  output reg         loading,
  output reg         unloading,
  output wire        pixel_moves,    // a pixel enters or leaves the corner turn
  output wire        count_start,
  output wire        report,         // sends any result but a count
  output reg  [2:0]  report_kind,
  output wire        report_last
);
  localparam [3:0] SOME = 4'd0, COUNT = 4'd1, LOAD = 4'd2, UNLOAD = 4'd3, SYNC = 4'd4;
  localparam [3:0] BUS = 4'd0, SET_Z = 4'd8, LOAD_MR_SB = 4'd10, STORE_MR_SB = 4'd12;
  localparam [3:0] A_AND_X_FROM_J = 4'd3, X = 4'd5, M = 4'd8;
  localparam [2:0] PIXEL_BEAT = 3'd0, SOME_BEAT = 3'd1, COUNT_BEAT = 3'd2, SYNC_BEAT = 3'd3,
      REFUSED_BEAT = 3'd4;
  localparam [20:0] CLEAR = 21'h4008;  // m = 0
  localparam [20:0] SHIFT = 21'h4408;  // m = south: a transfer moves each plane up a row at a time

  // ---- Decoding the word that is on offer
  wire [31:0] word = s_axis_tdata;
  wire       is_command = word[31];
  wire [3:0] opcode = word[27:24];
  wire [3:0] destination = word[13:10];
  wire       moves_switches = opcode > SET_Z;
  wire [4:0] switch_steps = opcode == LOAD_MR_SB || opcode == STORE_MR_SB ? 5'd7 : 5'd3;
  wire [4:0] more_steps = is_command ? word[14:10] : moves_switches ? switch_steps : 5'd0;

  wire fits = {1'b0, word[9:0]} + {6'd0, more_steps} < 11'd16;
  wire is_good_command = fits && is_command && opcode <= SYNC && {word[30:28], word[23:15]} == 12'd0
      && more_steps < 5'd8;
  wire is_for_cells = fits && !is_command && opcode <= STORE_MR_SB && word[22:19] <= M
      && word[17:14] <= M && destination <= M;
  wire is_load = is_good_command && opcode == LOAD;
  wire is_unload = is_good_command && opcode == UNLOAD;
  wire is_transfer = is_load || is_unload;
  wire is_sync = is_good_command && opcode == SYNC;

  reg [2:0] kind;
  always @* begin
    if (!is_good_command) kind = REFUSED_BEAT;
    else if (opcode == SOME) kind = SOME_BEAT;
    else if (opcode == COUNT) kind = COUNT_BEAT;
    else if (opcode == SYNC) kind = SYNC_BEAT;
    else kind = PIXEL_BEAT;
  end

  // ---- The instruction that executes
  reg valid_q;
  reg reports_q;    // it sends one result, and leaves the cells alone
  reg needs_flag_q, needs_bus_q, writes_x_q;
  reg streaming_q;  // a transfer moves pixels now, and not planes
  reg [0:0] x_written_q;  // some/none has yet to catch up with X
  reg [3:0] first_address_q;
  reg [1:0] row_q;
  reg [1:0] col_q;

  wire may_go = valid_q && !(needs_flag_q && |x_written_q) && !(needs_bus_q && !settled);
  wire sends = may_go && reports_q && can_report;
  wire is_last_step = clearing ? address == 4'd15 : step == last_step;
  wire is_last_col = col_q == 2'd3;
  wire is_last_row = row_q == 2'd3;
  wire is_transferring = loading || unloading;
  assign execute = may_go && !reports_q && !streaming_q;
  assign pixel_moves = streaming_q && (loading ? s_axis_tvalid : can_report);

  // A row of a load is its pixels and then its planes; a row of an unload is the reverse.
  wire steps_done = execute && is_last_step;
  wire row_done = unloading ? streaming_q && can_report && is_last_col : steps_done;
  wire done = is_transferring ? row_done && is_last_row : steps_done || sends;
  wire is_free = !valid_q || done;
  wire takes = is_free && s_axis_tvalid;
  assign s_axis_tready = is_free || (loading && streaming_q);

  assign next_address =
      takes ? word[3:0] : steps_done ? first_address_q : execute ? address + 4'd1 : address;
  assign count_start = sends && report_kind == COUNT_BEAT;
  assign report = (sends && report_kind != COUNT_BEAT) || (unloading && pixel_moves);
  assign report_last = unloading ? is_last_col && is_last_row : report_kind != SOME_BEAT;

  // Reset leaves an instruction in place that clears the whole memory.
  always @(posedge clk) begin
    if (rst) begin
      valid_q <= 1'b1;
      clearing <= 1'b1;
      operation <= CLEAR;
      {reports_q, needs_flag_q, needs_bus_q, writes_x_q} <= 4'd0;
      {loading, unloading, streaming_q} <= 3'd0;
      address <= 4'd0;
      first_address_q <= 4'd0;
      x_written_q <= 1'b0;
    end else begin
      address <= next_address;
      x_written_q <= execute && writes_x_q;
      if (is_free) begin
        valid_q <= s_axis_tvalid;
        clearing <= 1'b0;
        loading <= s_axis_tvalid && is_load;
        unloading <= s_axis_tvalid && is_unload;
        streaming_q <= s_axis_tvalid && is_load;
      end else if (is_transferring && (steps_done || (pixel_moves && is_last_col))) begin
        streaming_q <= !streaming_q;
      end
      if (takes) begin
        operation <= is_command ? SHIFT : word[30:10];
        first_address_q <= word[3:0];
        reports_q <= !is_for_cells && !is_transfer;
        needs_flag_q <= is_for_cells && word[30];
        needs_bus_q <= is_sync || (is_for_cells && (opcode == BUS || moves_switches));
        writes_x_q <=
            is_for_cells && opcode < SET_Z && (destination <= A_AND_X_FROM_J || destination == X);
      end
    end
  end

  always @(posedge clk) begin
    if (takes) begin
      {icap, comparand} <= s_axis_tuser;
      report_kind <= kind;
      last_step <= more_steps[2:0];
    end
    if (is_free || steps_done) step <= 3'd0;
    else if (execute) step <= step + 3'd1;
    if (is_free || (pixel_moves && is_last_col)) col_q <= 2'd0;
    else if (pixel_moves) col_q <= col_q + 2'd1;
    if (is_free) row_q <= 2'd0;
    else if (row_done) row_q <= row_q + 2'd1;
  end
endmodule

`default_nettype wire
