// kem_ntt_banks: 128 words in 2 banks. Each port takes 2 words a cycle, whose indices differ in any
// one bit.
// Read latency 1.

`default_nettype none

module kem_ntt_banks (
  input  wire        clk,
  input  wire        wr_en,
  input  wire [6:0]  wr_base,  // lane 0's index; zero within the window
  input  wire [2:0]  wr_low,   // lane l has index base | l << low
  input  wire [47:0] wr_data,
  input  wire        rd_en,
  input  wire [6:0]  rd_base,  // lane 0's index; zero within the window
  input  wire [2:0]  rd_low,   // lane l has index base | l << low
  output wire [47:0] rd_data
);
  wire [0:0] wr_skew, rd_skew;
  wire [11:0] wr_rows, rd_rows;
  kem_ntt_bank_addresses u_wr_addresses (
    .base(wr_base),
    .low(wr_low),
    .skew(wr_skew),
    .rows(wr_rows)
  );
  kem_ntt_bank_addresses u_rd_addresses (
    .base(rd_base),
    .low(rd_low),
    .skew(rd_skew),
    .rows(rd_rows)
  );

  wire [47:0] banks_in, banks_out;
  kem_ntt_to_banks u_to_banks (.low(wr_low), .skew(wr_skew), .d(wr_data), .q(banks_in));

  genvar bank;
  generate
    for (bank = 0; bank < 2; bank = bank + 1) begin : g_bank
      kem_ntt_ram #(.WIDTH(24), .DEPTH(64), .ADDR_WIDTH(6)) u_ram (
        .clk(clk),
        .wr_en(wr_en),
        .wr_addr(wr_rows[bank*6 +: 6]),
        .wr_data(banks_in[bank*24 +: 24]),
        .rd_en(rd_en),
        .rd_addr(rd_rows[bank*6 +: 6]),
        .rd_data(banks_out[bank*24 +: 24])
      );
    end
  endgenerate

  // How the words that the banks now show were asked for.
  reg [2:0] shown_low_q;
  reg [0:0] shown_skew_q;
  always @(posedge clk) begin
    if (rd_en) {shown_low_q, shown_skew_q} <= {rd_low, rd_skew};
  end

  kem_ntt_from_banks u_from_banks (
    .low(shown_low_q),
    .skew(shown_skew_q),
    .d(banks_out),
    .q(rd_data)
  );
endmodule

`default_nettype wire
