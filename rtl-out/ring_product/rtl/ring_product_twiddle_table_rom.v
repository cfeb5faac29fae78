// ring_product_twiddle_table_rom: powers of the root:
// for each pass, a row of twiddles for each count.
// 15 words of 7 bits; data follows an edge after en, and holds.

`default_nettype none

module ring_product_twiddle_table_rom (
  input  wire       clk,
  input  wire       en,
  input  wire [3:0] addr,
  output reg  [6:0] data
);
  always @(posedge clk) begin
    if (en) begin
      case (addr)
        4'd0: data <= 7'd28;
        4'd1: data <= 7'd34;
        4'd2: data <= 7'd46;
        4'd3: data <= 7'd42;
        4'd4: data <= 7'd30;
        4'd5: data <= 7'd78;
        4'd6: data <= 7'd77;
        4'd7: data <= 7'd45;
        4'd8: data <= 7'd8;
        4'd9: data <= 7'd79;
        4'd10: data <= 7'd27;
        4'd11: data <= 7'd12;
        4'd12: data <= 7'd64;
        4'd13: data <= 7'd50;
        4'd14: data <= 7'd22;
        default: data <= 7'd0;
      endcase
    end
  end
endmodule

`default_nettype wire
