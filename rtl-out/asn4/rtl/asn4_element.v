// asn4_element: one output: 4 intersections, their adder tree, noise and the threshold.

`default_nettype none

module asn4_element (
  input  wire        clk,
  input  wire        rst,
  input  wire        summing,         // the shift-adder makes weight * x
  input  wire        flush,           // empties the shift-adder
  input  wire        learning,        // the shift-adder makes trace * change
  input  wire        weight_shift,
  input  wire        trace_shift,
  input  wire        weight_top,      // the weight's top bit is being added
  input  wire        trace_top,       // the trace's top bit is being added
  input  wire        sum_last,        // the products' last bit
  input  wire        change,          // the size of the payoff's change, lowest bit first
  input  wire        worse,           // the payoff fell
  input  wire [3:0]  x_bits,          // one bit of each input
  input  wire [3:0]  last_x_bits,     // one bit of each input of the iteration before
  input  wire        eligible,        // last_x_bits are added to the traces
  input  wire [3:0]  enable,
  input  wire        noise_off,
  input  wire        raw_sum,
  input  wire        noise_step,      // a bit of noise is used
  input  wire        clearing,        // the generator takes its seed
  input  wire [31:0] seed,
  input  wire        load_noise,      // the generator takes bus_data
  input  wire [31:0] bus_data,
  output wire [31:0] noise_state,
  input  wire        threshold_bit,
  input  wire [2:0]  threshold_high,
  output wire        above,           // the decision, in the cycle of the sum's last bit
  output reg  [22:0] sum,
  input  wire [3:0]  load,            // the intersections that take load_bit
  input  wire        load_bit,
  input  wire [1:0]  input_index,     // the intersection to read
  input  wire        is_trace,        // its trace, not its weight
  output reg         read_bit         // that register's lowest bit, a cycle later
);
  wire [3:0] products, weight_bits, trace_bits;
  genvar j;
  generate
    for (j = 0; j < 4; j = j + 1) begin : g_input
      asn4_intersection u_intersection (
        .clk(clk),
        .summing(summing),
        .flush(flush),
        .learning(learning),
        .weight_shift(weight_shift),
        .trace_shift(trace_shift),
        .weight_top(weight_top),
        .trace_top(trace_top),
        .change(change),
        .worse(worse),
        .x(x_bits[j]),
        .credit(eligible & last_x_bits[j]),
        .load(load[j]),
        .load_bit(load_bit),
        .product(products[j]),
        .weight_bit(weight_bits[j]),
        .trace_bit(trace_bits[j])
      );
    end
  endgenerate
  always @(posedge clk) read_bit <= is_trace ? trace_bits[input_index] : weight_bits[input_index];

  // The sum's low 20 bits come one a cycle, and its high bits with the last of them.
  wire valid, last, sum_bit;
  wire [1:0] tree_high;
  asn4_tree u_tree (
    .clk(clk),
    .rst(rst),
    .in_valid(summing),
    .in_last(sum_last),
    .x(products),
    .enable(enable),
    .out_valid(valid),
    .out_last(last),
    .y(sum_bit),
    .y_high(tree_high)
  );

  wire noise_bit, total_bit;
  wire [2:0] sum_high = {tree_high[1], tree_high};
  wire [2:0] total_high;
  asn4_noise_generator u_noise (
    .clk(clk),
    .noise_step(noise_step),
    .clearing(clearing),
    .seed(seed),
    .load_noise(load_noise),
    .bus_data(bus_data),
    .noise_state(noise_state),
    .noise_bit(noise_bit)
  );
  asn4_noise_adder u_noise_adder (
    .clk(clk),
    .valid(valid),
    .noise_off(noise_off),
    .noise_step(noise_step),
    .noise_bit(noise_bit),
    .sum_bit(sum_bit),
    .sum_high(sum_high),
    .total_bit(total_bit),
    .total_high(total_high)
  );
  asn4_comparator u_comparator (
    .clk(clk),
    .valid(valid),
    .total_bit(total_bit),
    .total_high(total_high),
    .threshold_bit(threshold_bit),
    .threshold_high(threshold_high),
    .above(above)
  );

  // The sum pins rest at zero unless they are asked for.
  always @(posedge clk) begin
    if (!raw_sum) begin
      sum <= 23'd0;
    end else if (valid) begin
      sum[19:0] <= {total_bit, sum[19:1]};
      if (last) sum[22:20] <= total_high;
    end
  end
endmodule

`default_nettype wire
