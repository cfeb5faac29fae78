// montgomery64_cell: s_out = (s_in + a * b + q * m) / 2^16,
// where q makes the division exact; a word a cycle.
// a is the word on a_in at first_in. b_in starts 1 edge after it, and s_in and m_in 2.
// Latency 7. a_out is a word ahead of it, so that the next cell takes the next word.

`default_nettype none

module montgomery64_cell (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] inverse,    // -1/m mod 2^16
  input  wire        first_in,
  input  wire [15:0] a_in,
  input  wire [15:0] b_in,
  input  wire [15:0] m_in,
  input  wire [15:0] s_in,
  output wire        first_out,
  output wire [15:0] a_out,
  output wire [15:0] b_out,
  output wire [15:0] m_out,
  output wire [15:0] s_out
);
  // ---- u = s + a * b, a word at a time and with its carries unresolved
  reg  [15:0] a_q;
  wire [31:0] ab;
  reg  [31:0] u_q;
  always @(posedge clk) begin
    if (first_in) a_q <= a_in;
    u_q <= ab + {16'd0, s_in};
  end
  montgomery64_word_product u_ab (.clk(clk), .a(a_q), .b(b_in), .y(ab));

  // ---- q, from the first word of u alone
  wire has_quotient;
  wire [15:0] quotient, m;
  reg  [15:0] q_q;
  montgomery64_valid_delay #(.DEPTH(4)) u_has_quotient (
    .clk(clk), .rst(rst), .d(first_in), .q(has_quotient)
  );
  montgomery64_low_product u_quotient (.clk(clk), .a(u_q[15:0]), .b(inverse), .y(quotient));
  always @(posedge clk) if (has_quotient) q_q <= quotient;

  // ---- u + q * m. Its first word is zero, and dropping that is the division.
  wire opens;
  wire [31:0] qm, late_u;
  reg  [32:0] column_q, sum_q;
  montgomery64_delay #(.WIDTH(16), .DEPTH(3)) u_m (.clk(clk), .d(m_in), .q(m));
  montgomery64_word_product u_qm (.clk(clk), .a(q_q), .b(m), .y(qm));
  montgomery64_delay #(.WIDTH(32), .DEPTH(3)) u_late_u (.clk(clk), .d(u_q), .q(late_u));
  montgomery64_valid_delay #(.DEPTH(3)) u_opens (.clk(clk), .rst(rst), .d(has_quotient), .q(opens));
  wire [16:0] carry = opens ? 17'd0 : sum_q[32:16];
  always @(posedge clk) begin
    column_q <= {1'b0, late_u} + {1'b0, qm};
    sum_q <= column_q + {16'd0, carry};
  end
  assign s_out = sum_q[15:0];

  // ---- To the next cell
  montgomery64_valid_delay #(.DEPTH(3)) u_first_out (
    .clk(clk), .rst(rst), .d(has_quotient), .q(first_out)
  );
  montgomery64_delay #(.WIDTH(16), .DEPTH(6)) u_a_out (.clk(clk), .d(a_in), .q(a_out));
  montgomery64_delay #(.WIDTH(16), .DEPTH(7)) u_b_out (.clk(clk), .d(b_in), .q(b_out));
  montgomery64_delay #(.WIDTH(16), .DEPTH(4)) u_m_out (.clk(clk), .d(m), .q(m_out));
endmodule

`default_nettype wire
