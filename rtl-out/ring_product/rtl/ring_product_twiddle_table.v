// ring_product_twiddle_table: powers of the root: for each pass, a row of twiddles for each count.
// Latency 3.

`default_nettype none

module ring_product_twiddle_table (
  input  wire       clk,
  input  wire [3:0] pass,
  input  wire [2:0] index,
  output reg  [6:0] data
);
  // Each pass has an aligned block of words; passes that begin alike share one.
  // Passes without twiddles read any.
  reg [3:0] address_q;
  always @(posedge clk) begin
    case (pass)
      4'd0: address_q <= 4'd14;
      4'd1: address_q <= {3'd6, index[0]};
      4'd2: address_q <= {2'd2, index[1:0]};
      4'd3: address_q <= {1'b0, index};
      4'd5: address_q <= {1'b0, index};
      4'd6: address_q <= {2'd2, index[1:0]};
      4'd7: address_q <= {3'd6, index[0]};
      default: address_q <= 4'd14;
    endcase
  end

  wire [6:0] main_word;
  ring_product_twiddle_table_rom u_main (.clk(clk), .en(1'b1), .addr(address_q), .data(main_word));

  always @(posedge clk) data <= main_word;
endmodule

`default_nettype wire
