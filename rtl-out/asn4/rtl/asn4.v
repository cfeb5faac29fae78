// asn4: a bit-serial associative search network of 4 inputs and 2 elements.
// An iteration takes 44 + RATE cycles; y comes after 23.
// Regenerate: gatewright generate asn --inputs 4 --name asn4

`default_nettype none

module asn4 (
  input  wire        clk,
  input  wire        rst,
  input  wire        in_valid,
  output wire        in_ready,       // with in_valid, starts an iteration
  input  wire [15:0] x,              // 4 unsigned bits for each input
  input  wire [7:0]  z,              // the payoff for the action before, signed
  output wire        out_valid,      // high for one cycle
  output wire [1:0]  y,              // the action; it holds until the next
  output wire [45:0] sum,            // under RAW_SUM, 23 signed bits for each element
  input  wire [9:0]  s_axi_awaddr,   // AXI4-Lite: a byte address in the register map
  input  wire        s_axi_awvalid,
  output wire        s_axi_awready,
  input  wire [31:0] s_axi_wdata,
  input  wire [3:0]  s_axi_wstrb,
  input  wire        s_axi_wvalid,
  output wire        s_axi_wready,
  output wire [1:0]  s_axi_bresp,    // SLVERR where nothing is mapped
  output wire        s_axi_bvalid,
  input  wire        s_axi_bready,
  input  wire [9:0]  s_axi_araddr,
  input  wire        s_axi_arvalid,
  output wire        s_axi_arready,
  output wire [31:0] s_axi_rdata,
  output wire [1:0]  s_axi_rresp,    // SLVERR where nothing is mapped
  output wire        s_axi_rvalid,
  input  wire        s_axi_rready
);
  // ---- The processor interface
  wire [9:0] address;
  wire [31:0] bus_data, register_value;
  wire is_mapped, is_status, is_serial, is_trace, store;
  wire idle, bus_waits, begin_turn, turning, write_now, write_bit;
  wire [4:0] place;
  wire [0:0] element_index;
  wire [1:0] input_index;
  wire [1:0] read_bits;
  asn4_bus u_bus (
    .clk(clk),
    .rst(rst),
    .s_axi_awaddr(s_axi_awaddr),
    .s_axi_awvalid(s_axi_awvalid),
    .s_axi_awready(s_axi_awready),
    .s_axi_wdata(s_axi_wdata),
    .s_axi_wstrb(s_axi_wstrb),
    .s_axi_wvalid(s_axi_wvalid),
    .s_axi_wready(s_axi_wready),
    .s_axi_bresp(s_axi_bresp),
    .s_axi_bvalid(s_axi_bvalid),
    .s_axi_bready(s_axi_bready),
    .s_axi_araddr(s_axi_araddr),
    .s_axi_arvalid(s_axi_arvalid),
    .s_axi_arready(s_axi_arready),
    .s_axi_rdata(s_axi_rdata),
    .s_axi_rresp(s_axi_rresp),
    .s_axi_rvalid(s_axi_rvalid),
    .s_axi_rready(s_axi_rready),
    .address(address),
    .is_mapped(is_mapped),
    .is_status(is_status),
    .is_serial(is_serial),
    .register_value(register_value),
    .store(store),
    .bus_data(bus_data),
    .idle(idle),
    .bus_waits(bus_waits),
    .begin_turn(begin_turn),
    .turning(turning),
    .place(place),
    .write_now(write_now),
    .write_bit(write_bit),
    .read_bit(read_bits[element_index])
  );

  wire pause, raw_sum, noise_off, learning_off, start, decide, load_decay_count;
  wire [7:0] rate;
  wire [15:0] decay, decay_count;
  wire [22:0] threshold;
  wire [3:0] enable;
  wire [15:0] last_x;
  wire [7:0] last_z;
  wire [1:0] above;
  wire [63:0] noise_states;
  wire [1:0] load_noise;
  asn4_registers u_registers (
    .clk(clk),
    .rst(rst),
    .address(address),
    .store(store),
    .bus_data(bus_data),
    .register_value(register_value),
    .is_mapped(is_mapped),
    .is_status(is_status),
    .is_serial(is_serial),
    .is_trace(is_trace),
    .element_index(element_index),
    .input_index(input_index),
    .pause(pause),
    .raw_sum(raw_sum),
    .noise_off(noise_off),
    .learning_off(learning_off),
    .rate(rate),
    .decay(decay),
    .threshold(threshold),
    .enable(enable),
    .idle(idle),
    .start(start),
    .x(x),
    .z(z),
    .decide(decide),
    .above(above),
    .last_x(last_x),
    .last_z(last_z),
    .last_y(y),
    .decay_count(decay_count),
    .load_decay_count(load_decay_count),
    .noise_states(noise_states),
    .load_noise(load_noise)
  );

  // ---- Timing
  wire summing, flush, learning, weight_shift, trace_shift, weight_top, trace_top;
  wire clearing, sum_last, zeroing, trace_add, z_subtract, z_top;
  wire noise_step, threshold_bit, decay_due;
  asn4_sequencer u_sequencer (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .in_ready(in_ready),
    .out_valid(out_valid),
    .pause(pause),
    .rate(rate),
    .decay_due(decay_due),
    .threshold_low(threshold[19:0]),
    .bus_waits(bus_waits),
    .begin_turn(begin_turn),
    .is_trace(is_trace),
    .idle(idle),
    .turning(turning),
    .place(place),
    .start(start),
    .clearing(clearing),
    .summing(summing),
    .flush(flush),
    .learning(learning),
    .weight_shift(weight_shift),
    .trace_shift(trace_shift),
    .weight_top(weight_top),
    .trace_top(trace_top),
    .sum_last(sum_last),
    .zeroing(zeroing),
    .trace_add(trace_add),
    .z_subtract(z_subtract),
    .z_top(z_top),
    .noise_step(noise_step),
    .threshold_bit(threshold_bit),
    .decide(decide)
  );
  asn4_decay_counter u_decay_counter (
    .clk(clk),
    .rst(rst),
    .step(sum_last),
    .decay(decay),
    .load_decay_count(load_decay_count),
    .value(bus_data[15:0]),
    .decay_count(decay_count),
    .decay_due(decay_due)
  );

  // ---- The payoff and the inputs, as bit streams that all elements share
  wire change, worse;
  asn4_z_difference u_z_difference (
    .clk(clk),
    .start(start),
    .z(z),
    .last_z(last_z),
    .z_subtract(z_subtract),
    .z_top(z_top),
    .send((sum_last || learning) && !learning_off),
    .change(change),
    .worse(worse)
  );

  wire [3:0] x_bits, last_x_bits, selected_inputs;
  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : g_input
      asn4_input_buffer u_buffer (
        .clk(clk),
        .start(start),
        .trace_add(trace_add),
        .x(x[i*4 +: 4]),
        .last_x(last_x[i*4 +: 4]),
        .x_bit(x_bits[i]),
        .last_x_bit(last_x_bits[i])
      );
      assign selected_inputs[i] = zeroing || input_index == i;
    end
  endgenerate

  // ---- The elements
  // One data line serves the bus, which writes one intersection,
  // and zeroing, which writes them all.
  wire load_bit = write_bit && !zeroing;
  localparam [31:0] NOISE_SEED = 32'd1;
  generate
    for (i = 0; i < 2; i = i + 1) begin : g_element
      // Scattered, so that the elements' noise differs, and odd, so that it is never zero.
      localparam [31:0] SEED = ((NOISE_SEED + (i + 1) * 32'h9e3779b9) * 32'h85ebca6b) | 32'd1;
      wire selected = zeroing || (write_now && element_index == i);
      asn4_element u_element (
        .clk(clk),
        .rst(rst),
        .summing(summing),
        .flush(flush),
        .learning(learning),
        .weight_shift(weight_shift),
        .trace_shift(trace_shift),
        .weight_top(weight_top),
        .trace_top(trace_top),
        .sum_last(sum_last),
        .change(change),
        .worse(worse),
        .x_bits(x_bits),
        .last_x_bits(last_x_bits),
        .eligible(trace_add && y[i]),
        .enable(enable),
        .noise_off(noise_off),
        .raw_sum(raw_sum),
        .noise_step(noise_step),
        .clearing(clearing),
        .seed(SEED),
        .load_noise(load_noise[i]),
        .bus_data(bus_data),
        .noise_state(noise_states[i*32 +: 32]),
        .threshold_bit(threshold_bit),
        .threshold_high(threshold[22:20]),
        .above(above[i]),
        .sum(sum[i*23 +: 23]),
        .load(selected ? selected_inputs : 4'd0),
        .load_bit(load_bit),
        .input_index(input_index),
        .is_trace(is_trace),
        .read_bit(read_bits[i])
      );
    end
  endgenerate
endmodule

`default_nettype wire
