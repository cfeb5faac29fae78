// asn4_registers: the register map: settings, and what one iteration leaves for the next.

`default_nettype none

module asn4_registers (
  input  wire        clk,
  input  wire        rst,
  input  wire [9:0]  address,
  input  wire        store,
  input  wire [31:0] bus_data,
  output reg  [31:0] register_value,
  output reg         is_mapped,
  output wire        is_status,
  output wire        is_serial,
  output wire        is_trace,
  output wire [0:0]  element_index,     // of the addressed weight or trace
  output wire [1:0]  input_index,
  output wire        pause,
  output wire        raw_sum,
  output wire        noise_off,
  output wire        learning_off,
  output reg  [7:0]  rate,
  output reg  [15:0] decay,
  output reg  [22:0] threshold,
  output reg  [3:0]  enable,
  input  wire        idle,
  input  wire        start,
  input  wire [15:0] x,
  input  wire [7:0]  z,
  input  wire        decide,
  input  wire [1:0]  above,
  output wire [15:0] last_x,
  output reg  [7:0]  last_z,
  output reg  [1:0]  last_y,
  input  wire [15:0] decay_count,
  output wire        load_decay_count,
  input  wire [63:0] noise_states,
  output wire [1:0]  load_noise
);
  localparam [9:0] CONTROL = 10'h0;
  localparam [9:0] STATUS = 10'h4;
  localparam [9:0] RATE = 10'h8;
  localparam [9:0] DECAY = 10'hc;
  localparam [9:0] DECAY_COUNT = 10'h10;
  localparam [9:0] ITERATIONS = 10'h14;
  localparam [9:0] LAST_Z = 10'h18;
  localparam [9:0] THRESHOLD = 10'h20;
  localparam [9:0] ENABLE = 10'h80;
  localparam [9:0] LAST_Y = 10'h100;

  // Each array is aligned, so its indices are slices of the address.
  wire is_last_x = address[9:4] == 6'd32;
  wire is_noise_state = address[9:3] == 7'd66;
  wire is_weight = address[9:5] == 5'd17;
  assign is_trace = address[9:5] == 5'd18;
  assign is_serial = is_weight || is_trace;
  assign is_status = address == STATUS;
  assign element_index = address[4];
  assign input_index = address[3:2];

  reg  [3:0] control;
  reg  [31:0] iterations;
  wire [1:0] status = {!idle, pause};
  assign {learning_off, noise_off, raw_sum, pause} = control;
  assign load_decay_count = store && (address == DECAY || address == DECAY_COUNT);

  always @(posedge clk) begin
    if (rst) begin
      control <= 4'd0;
      rate <= 8'd0;
      decay <= 16'd0;
      iterations <= 32'd0;
      last_z <= 8'd0;
      threshold <= 23'd0;
      enable <= {4{1'b1}};
      last_y <= 2'd0;
    end else begin
      if (start) begin
        iterations <= iterations + 32'd1;
        last_z <= z;
      end
      if (decide) last_y <= above;
      if (store && address == CONTROL) control <= bus_data[3:0];
      if (store && address == RATE) rate <= bus_data[7:0];
      if (store && address == DECAY) decay <= bus_data[15:0];
      if (store && address == ITERATIONS) iterations <= bus_data;
      if (store && address == LAST_Z) last_z <= bus_data[7:0];
      if (store && address == THRESHOLD) threshold <= bus_data[22:0];
      if (store && address == ENABLE) enable <= bus_data[3:0];
      if (store && address == LAST_Y) last_y <= bus_data[1:0];
    end
  end

  wire [1:0] x_index = address[3:2];
  wire [3:0] x_values [0:3];
  wire [0:0] noise_index = address[2];
  wire [31:0] noise_values [0:1];
  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : g_last_x
      reg [3:0] value_q;
      always @(posedge clk) begin
        if (rst) value_q <= 4'd0;
        else if (start) value_q <= x[i*4 +: 4];
        else if (store && is_last_x && x_index == i) value_q <= bus_data[3:0];
      end
      assign x_values[i] = value_q;
      assign last_x[i*4 +: 4] = value_q;
    end
    for (i = 0; i < 2; i = i + 1) begin : g_noise
      assign noise_values[i] = noise_states[i*32 +: 32];
      assign load_noise[i] = store && is_noise_state && noise_index == i;
    end
  endgenerate

  // Weights and traces read as zero here: the bus gathers their bits itself.
  wire [3:0] x_value = x_values[x_index];
  wire [31:0] noise_value = noise_values[noise_index];
  always @* begin
    is_mapped = 1'b1;
    register_value = 32'd0;
    case (address)
      CONTROL: register_value = {28'd0, control};
      STATUS: register_value = {30'd0, status};
      RATE: register_value = {24'd0, rate};
      DECAY: register_value = {16'd0, decay};
      DECAY_COUNT: register_value = {16'd0, decay_count};
      ITERATIONS: register_value = iterations;
      LAST_Z: register_value = {24'd0, last_z};
      THRESHOLD: register_value = {9'd0, threshold};
      ENABLE: register_value = {28'd0, enable};
      LAST_Y: register_value = {30'd0, last_y};
      default: begin
        if (is_last_x) register_value = {28'd0, x_value};
        else if (is_noise_state) register_value = noise_value;
        else is_mapped = is_serial;
      end
    endcase
  end
endmodule

`default_nettype wire
