// kem_ntt_bank_addresses: Where the words at base | lane << low lie. A word's bank is the XOR of
// its index's 1-bit digits, and its row is the index less its lowest digit.

`default_nettype none

module kem_ntt_bank_addresses (
  input  wire [6:0]  base,
  input  wire [2:0]  low,
  output wire [0:0]  skew,  // the bank of lane 0
  output wire [11:0] rows   // the row in each bank
);
  assign skew = ^base;

  wire [6:0] window = 7'd1 << low;
  wire unused = &{1'b0, window[0]};

  // Within the window, the index bits are those that turn lane 0's bank into this one.
  genvar bank;
  generate
    for (bank = 0; bank < 2; bank = bank + 1) begin : g_bank
      wire [0:0] turn = skew[0] ^ bank[0];
      assign rows[bank*6 +: 6] = base[6:1] | (window[6:1] & {6{turn}});
    end
  endgenerate
endmodule

`default_nettype wire
