// fir8: y[n] = the sum of h[k] * x[n - k] over 8 taps,
// for signed 12-bit samples and 12-bit coefficients.
// A sample a cycle; its result leaves 12 edges later.
// Regenerate: gatewright generate systolic-fir --taps 8 --width 12 --signed --name fir8

`default_nettype none

module fir8 (
  input  wire        clk,
  input  wire        rst,
  input  wire [15:0] s_axis_tdata,   // a sample or a coefficient, in the low bits
  input  wire [0:0]  s_axis_tuser,   // the beat is a coefficient; send h[7] first
  input  wire        s_axis_tlast,   // a signal's last sample: the next starts from silence
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  output wire [31:0] m_axis_tdata,   // y[n], sign-extended from 27 bits
  output wire        m_axis_tlast,   // its sample's s_axis_tlast
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready
);
  localparam integer TAPS = 8;

  // ---- Input
  wire accepted = s_axis_tvalid && s_axis_tready;
  wire is_sample = accepted && !s_axis_tuser[0];

  reg silent_q;
  always @(posedge clk) begin
    if (rst) silent_q <= 1'b1;
    else if (is_sample) silent_q <= s_axis_tlast;
  end

  reg sample_q, first_q, load_q;
  reg [11:0] data_q;
  always @(posedge clk) begin
    sample_q <= is_sample;
    first_q <= silent_q;
    load_q <= accepted && s_axis_tuser[0];
    data_q <= s_axis_tdata[11:0];
  end

  // ---- Taps. Link k joins tap k - 1 to tap k.
  wire sample [0:TAPS];
  wire first [0:TAPS];
  wire load [0:TAPS];
  wire [11:0] x [0:TAPS];
  wire [11:0] h [0:TAPS];
  wire [26:0] sum [0:TAPS];

  assign sample[0] = sample_q;
  assign first[0] = first_q;
  assign load[0] = load_q;
  assign x[0] = data_q;
  assign h[0] = data_q;
  assign sum[0] = 27'd0;

  genvar k;
  generate
    for (k = 0; k < TAPS; k = k + 1) begin : g_tap
      fir8_tap u_tap (
        .clk(clk),
        .sample_in(sample[k]),
        .first_in(first[k]),
        .load_in(load[k]),
        .x_in(x[k]),
        .h_in(h[k]),
        .sum_in(sum[k]),
        .sample_out(sample[k+1]),
        .first_out(first[k+1]),
        .load_out(load[k+1]),
        .x_out(x[k+1]),
        .h_out(h[k+1]),
        .sum_out(sum[k+1])
      );
    end
  endgenerate

  // ---- Output. A sample enters only when the queue has a place for its result.
  wire push, push_last;
  wire [26:0] y;
  fir8_valid_delay #(.DEPTH(11)) u_push (.clk(clk), .rst(rst), .d(is_sample), .q(push));
  fir8_delay #(.WIDTH(1), .DEPTH(11)) u_last (.clk(clk), .d(s_axis_tlast), .q(push_last));
  fir8_queue u_queue (
    .clk(clk),
    .rst(rst),
    .has_room(s_axis_tready),
    .reserve(is_sample),
    .push(push),
    .push_data({push_last, sum[TAPS]}),
    .out_valid(m_axis_tvalid),
    .out_ready(m_axis_tready),
    .out_data({m_axis_tlast, y})
  );
  assign m_axis_tdata = {{5{y[26]}}, y};

  wire unused = &{1'b0, s_axis_tdata[15:12]};
endmodule

`default_nettype wire
