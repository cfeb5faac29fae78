// multiplier384_convolver: convolves digits by a
// 32-point transform modulo 2^64 - 2^32 + 1, in place.
// Load two numbers; start a job that prepares one as a factor; start a job that multiplies the
// first by a factor; read the coefficients. Start a job, or the first read, only when idle.

`default_nettype none

module multiplier384_convolver (
  input  wire         clk,
  input  wire         rst,
  output wire         idle,
  input  wire         load,
  input  wire [2:0]   load_beat,
  input  wire [95:0]  load_digits,     // a beat of the second number, above one of the first
  input  wire         start,
  input  wire         start_multiply,  // multiply; otherwise prepare a factor
  input  wire         start_second,    // prepare the second number, not the first
  input  wire         read,
  input  wire [3:0]   read_beat,
  output wire [127:0] coefficients     // 7 edges after read
);
  // A beat is neighbouring points of both halves: two numbers on the way in, one on the way out.
  localparam [2:0] BEAT_WINDOW = 3'b100;

  // ---- The job, and the points of this cycle
  reg multiplying_q, second_q;
  always @(posedge clk) begin
    if (start) begin
      multiplying_q <= start_multiply;
      second_q <= start_second;
    end
  end

  wire issue, negacyclic;
  wire [1:0] step;
  wire [1:0] count;
  multiplier384_sequencer u_sequencer (
    .clk(clk),
    .rst(rst),
    .start(start),
    .multiplying(multiplying_q),
    .load(load),
    .idle(idle),
    .issue(issue),
    .step(step),
    .negacyclic(negacyclic),
    .count(count)
  );

  wire [3:0] origin;
  wire [2:0] window;
  wire [6:0] base, stride;
  multiplier384_passes u_passes (
    .step(step),
    .negacyclic(negacyclic),
    .count(count),
    .origin(origin),
    .window(window),
    .base(base),
    .stride(stride)
  );

  wire first = step == 2'd0;
  wire last_forward = step == 2'd1;
  wire inverse = step >= 2'd2;

  // ---- Read. In the first pass both halves start from the same digits, in the work memory.
  wire [3:0] read_index = read_beat;
  wire rd_en;
  reg  rd_factor_q;
  reg  [4:0] rd_origin_q;
  reg  [2:0] rd_window_q;
  always @(posedge clk) begin
    rd_factor_q <= !read && !multiplying_q && !first;
    rd_origin_q <= read ? {1'b0, read_index[2:0], 1'b0} : {first ? second_q : negacyclic, origin};
    rd_window_q <= read ? BEAT_WINDOW : window;
  end
  multiplier384_valid_delay #(.DEPTH(1)) u_rd_en (
    .clk(clk), .rst(rst), .d(issue || read), .q(rd_en)
  );

  wire [255:0] points;
  wire upper;
  multiplier384_delay #(.WIDTH(1), .DEPTH(4)) u_upper (.clk(clk), .d(read_index[3]), .q(upper));
  multiplier384_last_layer u_last_layer (.clk(clk), .x(points), .upper(upper), .y(coefficients));

  // ---- Butterflies
  wire x_first, x_negacyclic, x_inverse;
  wire [255:0] transformed;
  multiplier384_delay #(.WIDTH(3), .DEPTH(4)) u_to_butterflies (
    .clk(clk), .d({first, negacyclic, inverse}), .q({x_first, x_negacyclic, x_inverse})
  );
  multiplier384_butterflies u_butterflies (
    .clk(clk),
    .x(points),
    .first(x_first),
    .negacyclic(x_negacyclic),
    .inverse(x_inverse),
    .y(transformed)
  );

  // ---- Multipliers. The last forward pass needs no twiddles, so the factor takes their place.
  wire twiddle_inverse;
  wire [6:0] twiddle_base, twiddle_stride;
  wire [255:0] twiddles, factor_data, results;
  multiplier384_delay #(.WIDTH(15), .DEPTH(9)) u_to_twiddles (
    .clk(clk), .d({base, stride, inverse}), .q({twiddle_base, twiddle_stride, twiddle_inverse})
  );
  multiplier384_twiddles u_twiddles (
    .clk(clk),
    .base(twiddle_base),
    .stride(twiddle_stride),
    .inverse(twiddle_inverse),
    .twiddles(twiddles)
  );

  wire factor_en;
  wire [2:0] factor_row;
  multiplier384_valid_delay #(.DEPTH(13)) u_factor_en (
    .clk(clk), .rst(rst), .d(issue && multiplying_q && last_forward), .q(factor_en)
  );
  multiplier384_delay #(.WIDTH(3), .DEPTH(13)) u_factor_row (
    .clk(clk), .d({negacyclic, origin[3:2]}), .q(factor_row)
  );

  reg pointwise_q, loading_q;
  reg [95:0] digits_q;
  always @(posedge clk) begin
    pointwise_q <= factor_en;
    loading_q <= load;
    digits_q <= load_digits;
  end

  genvar l;
  generate
    for (l = 0; l < 4; l = l + 1) begin : g_lane
      reg  [63:0] factor_q;
      wire [63:0] product;
      always @(posedge clk)
          factor_q <= pointwise_q ? factor_data[64*l +: 64] : twiddles[64*l +: 64];
      multiplier384_mod_mul u_multiplier (
        .clk(clk), .a(transformed[64*l +: 64]), .b(factor_q), .y(product)
      );

      // A load takes the product's place. The first pass reads no bit above the digit.
      wire [23:0] digit = digits_q[24*l +: 24];
      assign results[64*l +: 64] = {product[63:24], loading_q ? digit : product[23:0]};
    end
  endgenerate

  // ---- Write back, to the places that were read
  wire returning, back_last_forward;
  wire [4:0] back_origin;
  wire [2:0] back_window;
  multiplier384_valid_delay #(.DEPTH(23)) u_returning (
    .clk(clk), .rst(rst), .d(issue), .q(returning)
  );
  multiplier384_delay #(.WIDTH(9), .DEPTH(23)) u_to_write (
    .clk(clk),
    .d({last_forward, negacyclic, origin, window}),
    .q({back_last_forward, back_origin, back_window})
  );

  wire wr_factor = !load && !multiplying_q;
  multiplier384_store u_store (
    .clk(clk),
    .rst(rst),
    .rd_en(rd_en),
    .rd_factor(rd_factor_q),
    .rd_origin(rd_origin_q),
    .rd_window(rd_window_q),
    .rd_data(points),
    .wr_en(returning || load),
    .wr_factor(wr_factor),
    .wr_origin(load ? {1'b0, load_beat, 1'b0} : back_origin),
    .wr_window(load ? BEAT_WINDOW : back_window),
    .wr_straight(wr_factor && back_last_forward),
    .wr_data(results),
    .factor_en(factor_en),
    .factor_row(factor_row),
    .factor_data(factor_data)
  );
endmodule

`default_nettype wire
