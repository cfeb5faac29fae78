// kem_ntt_twiddle_table: powers of the root: for each pass, a row of twiddles for each count.
// Latency 3.

`default_nettype none

module kem_ntt_twiddle_table (
  input  wire        clk,
  input  wire [3:0]  pass,
  input  wire [4:0]  index,
  output reg  [23:0] data
);
  // Each pass has an aligned block of words; passes that begin alike share one.
  // Passes without twiddles read any.
  reg [5:0] address_q;
  always @(posedge clk) begin
    case (pass)
      4'd0: address_q <= 6'd62;
      4'd1: address_q <= 6'd63;
      4'd2: address_q <= {5'd30, index[0]};
      4'd3: address_q <= {4'd14, index[1:0]};
      4'd4: address_q <= {3'd6, index[2:0]};
      4'd5: address_q <= {2'd2, index[3:0]};
      4'd6: address_q <= {1'b0, index};
      4'd8: address_q <= {1'b0, index};
      4'd9: address_q <= {2'd2, index[3:0]};
      4'd10: address_q <= {3'd6, index[2:0]};
      4'd11: address_q <= {4'd14, index[1:0]};
      4'd12: address_q <= {5'd30, index[0]};
      4'd13: address_q <= 6'd63;
      default: address_q <= 6'd62;
    endcase
  end

  wire [23:0] main_word;
  kem_ntt_twiddle_table_rom u_main (.clk(clk), .en(1'b1), .addr(address_q), .data(main_word));

  always @(posedge clk) data <= main_word;
endmodule

`default_nettype wire
