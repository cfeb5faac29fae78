// modexp32_montgomery: y = a * b / R mod m, for odd m and a, b < m, where R = 2^32.
// A chain of 1 cells; 26 cycles from the last beat in to the first beat out.

`default_nettype none

module modexp32_montgomery (
  input  wire        clk,
  input  wire        rst,
  input  wire [31:0] s_axis_tdata,   // 16 bits of b above a, or of -1/m mod R above m
  input  wire [0:0]  s_axis_tuser,   // 1 throughout a modulus frame
  input  wire        s_axis_tlast,   // not needed: beats are counted
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [15:0] m_axis_tdata,   // 16 bits of y
  output wire        m_axis_tlast,   // y's last beat
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready
);
  localparam [1:0] LOAD = 2'd0, RUN = 2'd1, DRAIN = 2'd2, SEND = 2'd3;
  localparam integer CELLS = 1;

  // The partial sum s goes through the chain in 2 rounds of 11 cycles.
  reg [1:0] state_q;
  reg [3:0] slot_q;  // the word that is taken, fed to the chain, or sent
  reg [0:0] round_q;
  reg [1:0] landed_q;  // the word of s that leaves the chain
  reg sending_q, sends_last_q;
  wire lands_first;

  assign s_axis_tready = state_q == LOAD && !sending_q;
  assign m_axis_tvalid = sending_q;
  assign m_axis_tlast = sends_last_q;
  wire accept = s_axis_tvalid && s_axis_tready;
  wire runs = state_q == RUN;
  wire send = state_q == SEND && (!sending_q || m_axis_tready);
  wire lands = lands_first || landed_q != 2'd0;
  wire lands_top = landed_q == 2'd2;
  wire is_last_slot = slot_q == (runs ? 4'd10 : 4'd1);
  wire is_first_round = round_q == 1'b0;
  wire is_last_round = round_q == 1'b1;

  always @(posedge clk) begin
    if (rst) begin
      state_q <= LOAD;
      slot_q <= 4'd0;
      landed_q <= 2'd0;
      sending_q <= 1'b0;
    end else begin
      if (accept || runs || send) slot_q <= is_last_slot ? 4'd0 : slot_q + 1'b1;
      if (lands) landed_q <= lands_top ? 2'd0 : landed_q + 1'b1;
      sending_q <= send || (sending_q && !m_axis_tready);
      case (state_q)
        LOAD: if (accept && is_last_slot && !s_axis_tuser[0]) state_q <= RUN;
        RUN: if (is_last_slot && is_last_round) state_q <= DRAIN;
        DRAIN: if (lands_top) state_q <= SEND;
        SEND: if (send && is_last_slot) state_q <= LOAD;
      endcase
    end
  end

  // ---- Feed the chain: each number's words, and then zeros.
  wire feeds_a = runs && slot_q < 4'd1;
  wire feeds_word = runs && slot_q < 4'd2;
  wire feeds_s = runs && slot_q <= 4'd2 && !is_first_round;
  wire [0:0] word = slot_q[0:0];
  wire takes_modulus = accept && s_axis_tuser[0];
  wire takes_operands = accept && !s_axis_tuser[0];

  reg [0:0] a_word_q;
  reg [15:0] inverse_q, b_q;
  reg has_a_q, has_word_q, has_s_q;
  wire [15:0] a_word, b_word, m_word, s_word, difference_word;
  always @(posedge clk) begin
    if (accept) round_q <= 1'b0;
    else if (runs && is_last_slot) round_q <= round_q + 1'b1;
    if (accept) a_word_q <= 1'b0;
    else if (feeds_a) a_word_q <= a_word_q + 1'b1;
    if (takes_modulus && slot_q == 4'd0) inverse_q <= s_axis_tdata[31:16];
    if (send) sends_last_q <= is_last_slot;
    has_a_q <= feeds_a;
    has_word_q <= feeds_word;
    has_s_q <= feeds_s;
    b_q <= has_word_q ? b_word : 16'd0;
  end

  modexp32_ram #(.WIDTH(16), .DEPTH(2), .ADDR_WIDTH(1)) u_a (
    .clk(clk),
    .wr_en(takes_operands),
    .wr_addr(word),
    .wr_data(s_axis_tdata[15:0]),
    .rd_en(feeds_a),
    .rd_addr(a_word_q),
    .rd_data(a_word)
  );
  modexp32_ram #(.WIDTH(16), .DEPTH(2), .ADDR_WIDTH(1)) u_b (
    .clk(clk),
    .wr_en(takes_operands),
    .wr_addr(word),
    .wr_data(s_axis_tdata[31:16]),
    .rd_en(feeds_word),
    .rd_addr(word),
    .rd_data(b_word)
  );
  modexp32_ram #(.WIDTH(16), .DEPTH(2), .ADDR_WIDTH(1)) u_m (
    .clk(clk),
    .wr_en(takes_modulus),
    .wr_addr(word),
    .wr_data(s_axis_tdata[15:0]),
    .rd_en(feeds_word),
    .rd_addr(word),
    .rd_data(m_word)
  );

  // ---- The chain. Link c enters cell c.
  wire [CELLS:0] first;
  wire [15:0] a [0:CELLS], b [0:CELLS], m [0:CELLS], s [0:CELLS];
  assign a[0] = has_a_q ? a_word : 16'd0;
  assign b[0] = b_q;
  modexp32_valid_delay #(.DEPTH(1)) u_first (
    .clk(clk), .rst(rst), .d(runs && slot_q == 4'd0), .q(first[0])
  );
  modexp32_delay #(.WIDTH(32), .DEPTH(2)) u_skew (
    .clk(clk), .d({has_word_q ? m_word : 16'd0, has_s_q ? s_word : 16'd0}), .q({m[0], s[0]})
  );

  genvar c;
  generate
    for (c = 0; c < CELLS; c = c + 1) begin : g_cell
      modexp32_cell u_cell (
        .clk(clk),
        .rst(rst),
        .inverse(inverse_q),
        .first_in(first[c]),
        .a_in(a[c]),
        .b_in(b[c]),
        .m_in(m[c]),
        .s_in(s[c]),
        .first_out(first[c+1]),
        .a_out(a[c+1]),
        .b_out(b[c+1]),
        .m_out(m[c+1]),
        .s_out(s[c+1])
      );
    end
  endgenerate

  // ---- s < 2m lands beside s - m. After the last round, the borrow says which is the result.
  modexp32_valid_delay #(.DEPTH(2)) u_lands_first (
    .clk(clk), .rst(rst), .d(first[CELLS]), .q(lands_first)
  );
  reg borrow_q;
  wire borrow = borrow_q && !lands_first;
  wire [16:0] difference = {1'b0, s[CELLS]} - {1'b0, m[CELLS]} - {16'd0, borrow};
  always @(posedge clk) if (lands) borrow_q <= difference[16];

  modexp32_ram #(.WIDTH(16), .DEPTH(3), .ADDR_WIDTH(2)) u_s (
    .clk(clk),
    .wr_en(lands),
    .wr_addr(landed_q),
    .wr_data(s[CELLS]),
    .rd_en(feeds_s || send),
    .rd_addr(slot_q[1:0]),
    .rd_data(s_word)
  );
  modexp32_ram #(.WIDTH(16), .DEPTH(2), .ADDR_WIDTH(1)) u_difference (
    .clk(clk),
    .wr_en(lands && !lands_top),
    .wr_addr(landed_q[0:0]),
    .wr_data(difference[15:0]),
    .rd_en(send),
    .rd_addr(word),
    .rd_data(difference_word)
  );
  wire [15:0] result = borrow_q ? s_word : difference_word;
  assign m_axis_tdata = result;

  wire unused = &{1'b0, a[CELLS], b[CELLS], s_axis_tlast};
endmodule

`default_nettype wire
