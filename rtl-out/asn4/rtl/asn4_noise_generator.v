// asn4_noise_generator: a linear-feedback shift register of period 2^32 - 1.

`default_nettype none

module asn4_noise_generator (
  input  wire        clk,
  input  wire        noise_step,   // a bit of noise is used
  input  wire        clearing,     // the generator takes its seed
  input  wire [31:0] seed,
  input  wire        load_noise,   // the generator takes bus_data
  input  wire [31:0] bus_data,
  output wire [31:0] noise_state,
  output wire        noise_bit
);
  // x^32 + x^22 + x^2 + x + 1, in Galois form.
  localparam [31:0] TAPS = 32'h80200003;
  reg [31:0] state_q;
  always @(posedge clk) begin
    if (clearing) state_q <= seed;
    else if (load_noise) state_q <= bus_data;
    else if (noise_step) state_q <= (state_q >> 1) ^ (state_q[0] ? TAPS : 32'd0);
  end
  assign noise_state = state_q;
  assign noise_bit = state_q[0];
endmodule

`default_nettype wire
