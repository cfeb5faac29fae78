// multiplier384: y = a * b, for unsigned a and b of 384 bits.
// 8 beats in and 16 out, least significant first; 231 cycles from first to last.
// Regenerate: gatewright generate big-multiplier --bits 384 --lanes 2 --name multiplier384

`default_nettype none

module multiplier384 (
  input  wire        clk,
  input  wire        rst,
  input  wire [95:0] s_axis_tdata,   // 48 bits of b, above as many of a
  input  wire        s_axis_tlast,   // not needed: beats are counted
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [47:0] m_axis_tdata,   // 48 bits of y
  output wire        m_axis_tlast,   // y's last beat
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready
);
  localparam [1:0] LOAD = 2'd0, PREPARE_B = 2'd1, MULTIPLY = 2'd2, SEND = 2'd3;

  reg [1:0] state_q;
  reg [3:0] beat_q;
  wire idle, has_room;

  assign s_axis_tready = state_q == LOAD;
  wire load = s_axis_tvalid && s_axis_tready;
  wire start = (state_q == PREPARE_B || state_q == MULTIPLY) && idle;
  wire read = state_q == SEND && idle && has_room;
  wire is_last = beat_q == (state_q == LOAD ? 4'd7 : 4'd15);

  always @(posedge clk) begin
    if (rst) begin
      state_q <= LOAD;
      beat_q <= 4'd0;
    end else begin
      if (load || read) beat_q <= is_last ? 4'd0 : beat_q + 1'b1;
      if (start || ((load || read) && is_last)) state_q <= state_q + 1'b1;
    end
  end

  wire [127:0] coefficients;
  multiplier384_convolver u_convolver (
    .clk(clk),
    .rst(rst),
    .idle(idle),
    .load(load),
    .load_beat(beat_q[2:0]),
    .load_digits({s_axis_tdata[95:48], s_axis_tdata[47:0]}),
    .start(start),
    .start_multiply(state_q == MULTIPLY),
    .start_second(state_q == PREPARE_B),
    .read(read),
    .read_beat(beat_q),
    .coefficients(coefficients)
  );

  wire in_valid, in_last, out_valid, out_last;
  wire [47:0] digits, queued;
  wire [40:0] carry;
  multiplier384_valid_delay #(.DEPTH(7)) u_in_valid (.clk(clk), .rst(rst), .d(read), .q(in_valid));
  multiplier384_delay #(.WIDTH(1), .DEPTH(7)) u_in_last (.clk(clk), .d(is_last), .q(in_last));
  multiplier384_carry_resolver u_resolver (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .in_last(in_last),
    .words(coefficients),
    .out_valid(out_valid),
    .out_last(out_last),
    .digits(digits),
    .carry(carry)
  );

  // A beat is read only when the queue has a place for it.
  multiplier384_queue u_queue (
    .clk(clk),
    .rst(rst),
    .has_room(has_room),
    .reserve(read),
    .push(out_valid),
    .push_data({out_last, digits}),
    .out_valid(m_axis_tvalid),
    .out_ready(m_axis_tready),
    .out_data({m_axis_tlast, queued})
  );
  assign m_axis_tdata = queued;

  // The product fits its beats, so nothing carries out of them.
  wire unused = &{1'b0, carry, s_axis_tlast};
endmodule

`default_nettype wire
