// modexp32: y = base^exponent mod m, for odd m of up to 32 bits and base < m. R = 2^32.
// It takes 89 cycles and 360 for each byte of the exponent, whatever the data.
// It is not hardened against power analysis or fault attacks.
// Regenerate: gatewright generate modexp --bits 32 --word-width 16 --window 2 --name modexp32

`default_nettype none

module modexp32 (
  input  wire        clk,
  input  wire        rst,
  // -1/m mod R above m; R^2 mod m above base; or an exponent byte
  input  wire [31:0] s_axis_tdata,
  input  wire [0:0]  s_axis_tuser,   // 1 throughout a modulus frame
  input  wire        s_axis_tlast,   // the exponent's last byte
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [15:0] m_axis_tdata,   // 16 bits of y
  output wire        m_axis_tlast,   // y's last beat
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready
);
  localparam [2:0] BASE = 3'd0;  // takes a frame: x = base and table[0] = R^2, or the modulus
  localparam [2:0] EXPONENT = 3'd1;  // takes the exponent's bytes
  // Each other state is made of Montgomery products, whose result becomes x.
  localparam [2:0] TABULATE = 3'd2;  // table[1] = x * R^2, and then table[i] = x * table[1]
  localparam [2:0] START = 3'd3;  // table[0] = 1 * R^2
  localparam [2:0] MULTIPLY = 3'd4;  // x * table[digit], even where the digit is 0
  localparam [2:0] SQUARE = 3'd5;  // x * x, once for each bit of the next digit
  localparam [2:0] FINISH = 3'd6;  // y = x * 1

  reg [2:0] state_q;
  reg [0:0] beat_q;  // of the frame, of a product's operands, or of its result
  reg awaiting_q;  // the product's operands are all fetched
  reg offering_q, offers_first_q;  // the RAMs show a beat of them
  reg [1:0] turn_q;  // the table's entry, or the squaring
  reg [3:0] place_q;  // of the exponent's digit
  wire product_ready, result_valid, result_last;
  wire [15:0] result;

  wire takes_input = state_q == BASE || state_q == EXPONENT;
  assign s_axis_tready = state_q == EXPONENT || (state_q == BASE && product_ready);
  wire accept = s_axis_tvalid && s_axis_tready;
  wire takes_beat = accept && state_q == BASE;
  wire takes_byte = accept && state_q == EXPONENT;
  wire fetch = !takes_input && !awaiting_q && (!offering_q || product_ready);
  wire result_ready = state_q != FINISH || m_axis_tready;
  wire lands = result_valid && result_ready;
  wire ends_product = lands && result_last;
  wire is_last_beat = beat_q == 1'b1;
  wire ends_turns = state_q == TABULATE ? &turn_q : turn_q == 2'd1;

  always @(posedge clk) begin
    if (rst) begin
      state_q <= BASE;
      beat_q <= 1'b0;
      awaiting_q <= 1'b0;
      offering_q <= 1'b0;
    end else begin
      if (takes_beat || fetch || lands) beat_q <= is_last_beat ? 1'b0 : beat_q + 1'b1;
      if (fetch) awaiting_q <= is_last_beat;
      else if (ends_product) awaiting_q <= 1'b0;
      offering_q <= fetch || (offering_q && !product_ready);
      case (state_q)
        BASE: if (accept && is_last_beat && !s_axis_tuser[0]) state_q <= EXPONENT;
        EXPONENT: if (accept && s_axis_tlast) state_q <= TABULATE;
        TABULATE: if (ends_product && ends_turns) state_q <= START;
        START: if (ends_product) state_q <= MULTIPLY;
        MULTIPLY: if (ends_product) state_q <= |place_q ? SQUARE : FINISH;
        SQUARE: if (ends_product && ends_turns) state_q <= MULTIPLY;
        default: if (ends_product) state_q <= BASE;
      endcase
    end
  end

  // ---- The exponent. The place climbs as its bytes come in, and then goes down a digit at a time.
  wire [1:0] byte_place = place_q[3:2];
  wire [7:0] exponent_byte;
  wire [1:0] digit = exponent_byte[2*place_q[1:0] +: 2];
  always @(posedge clk) begin
    if (state_q == BASE) place_q <= 4'd3;
    else if (takes_byte && !s_axis_tlast) place_q <= place_q + 4'd4;
    else if (ends_product && state_q == MULTIPLY) place_q <= place_q - 1'b1;

    if (state_q == BASE || state_q == MULTIPLY) turn_q <= 2'd0;
    else if ((takes_byte && s_axis_tlast) || ends_product) turn_q <= turn_q + 1'b1;
    if (fetch) offers_first_q <= beat_q == 1'b0;
  end
  modexp32_ram #(.WIDTH(8), .DEPTH(4), .ADDR_WIDTH(2)) u_exponent (
    .clk(clk),
    .wr_en(takes_byte),
    .wr_addr(byte_place),
    .wr_data(s_axis_tdata[7:0]),
    .rd_en(state_q == START || state_q == SQUARE),
    .rd_addr(byte_place),
    .rd_data(exponent_byte)
  );

  // ---- x, and the table of the base's powers.
  // Outside TABULATE, turn_q is 0 when the table is written.
  wire [15:0] x, power;
  wire [1:0] entry = state_q == MULTIPLY ? digit : {1'b0, turn_q > 2'd1};
  modexp32_ram #(.WIDTH(16), .DEPTH(2), .ADDR_WIDTH(1)) u_x (
    .clk(clk),
    .wr_en(takes_beat || lands),
    .wr_addr(beat_q),
    .wr_data(takes_input ? s_axis_tdata[15:0] : result),
    .rd_en(fetch),
    .rd_addr(beat_q),
    .rd_data(x)
  );
  modexp32_ram #(.WIDTH(16), .DEPTH(8), .ADDR_WIDTH(3)) u_table (
    .clk(clk),
    .wr_en(takes_beat || (lands && (state_q == TABULATE || state_q == START))),
    .wr_addr({beat_q, takes_input ? 2'd0 : turn_q}),
    .wr_data(takes_input ? s_axis_tdata[31:16] : result),
    .rd_en(fetch),
    .rd_addr({beat_q, entry}),
    .rd_data(power)
  );

  // ---- The multiplier. A modulus frame passes straight through to it.
  wire [15:0] one = {15'd0, offers_first_q};
  wire [15:0] a = state_q == START ? one : x;
  wire [15:0] b = state_q == FINISH ? one : state_q == SQUARE ? x : power;
  modexp32_montgomery u_multiplier (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(takes_input ? s_axis_tdata : {b, a}),
    .s_axis_tuser(takes_input),
    .s_axis_tlast(1'b0),
    .s_axis_tvalid(offering_q || (state_q == BASE && s_axis_tvalid && s_axis_tuser[0])),
    .s_axis_tready(product_ready),
    .m_axis_tdata(result),
    .m_axis_tlast(result_last),
    .m_axis_tvalid(result_valid),
    .m_axis_tready(result_ready)
  );

  // Nothing but the final result ever shows on the pins.
  assign m_axis_tvalid = state_q == FINISH && result_valid;
  assign m_axis_tdata = state_q == FINISH ? result : 16'd0;
  assign m_axis_tlast = result_last;
endmodule

`default_nettype wire
