// ring_product_banks: 32 words in 2 banks. Each port takes 2 words a cycle, whose indices differ in
// any one bit.
// Read latency 1.

`default_nettype none

module ring_product_banks (
  input  wire        clk,
  input  wire        wr_en,
  input  wire [4:0]  wr_base,  // lane 0's index; zero within the window
  input  wire [2:0]  wr_low,   // lane l has index base | l << low
  input  wire [13:0] wr_data,
  input  wire        rd_en,
  input  wire [4:0]  rd_base,  // lane 0's index; zero within the window
  input  wire [2:0]  rd_low,   // lane l has index base | l << low
  output wire [13:0] rd_data
);
  wire [0:0] wr_skew, rd_skew;
  wire [7:0] wr_rows, rd_rows;
  ring_product_bank_addresses u_wr_addresses (
    .base(wr_base),
    .low(wr_low),
    .skew(wr_skew),
    .rows(wr_rows)
  );
  ring_product_bank_addresses u_rd_addresses (
    .base(rd_base),
    .low(rd_low),
    .skew(rd_skew),
    .rows(rd_rows)
  );

  wire [13:0] banks_in, banks_out;
  ring_product_to_banks u_to_banks (.low(wr_low), .skew(wr_skew), .d(wr_data), .q(banks_in));

  genvar bank;
  generate
    for (bank = 0; bank < 2; bank = bank + 1) begin : g_bank
      ring_product_ram #(.WIDTH(7), .DEPTH(16), .ADDR_WIDTH(4)) u_ram (
        .clk(clk),
        .wr_en(wr_en),
        .wr_addr(wr_rows[bank*4 +: 4]),
        .wr_data(banks_in[bank*7 +: 7]),
        .rd_en(rd_en),
        .rd_addr(rd_rows[bank*4 +: 4]),
        .rd_data(banks_out[bank*7 +: 7])
      );
    end
  endgenerate

  // How the words that the banks now show were asked for.
  reg [2:0] shown_low_q;
  reg [0:0] shown_skew_q;
  always @(posedge clk) begin
    if (rd_en) {shown_low_q, shown_skew_q} <= {rd_low, rd_skew};
  end

  ring_product_from_banks u_from_banks (
    .low(shown_low_q),
    .skew(shown_skew_q),
    .d(banks_out),
    .q(rd_data)
  );
endmodule

`default_nettype wire
