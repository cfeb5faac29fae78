// asn4_tb: passes 10 record(s) through asn4,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module asn4_tb;
  localparam integer SENDS = 137;
  localparam integer WANTS = 137;

  // Each send is tb_until, tb_cycles, in_valid, x, z, s_axi_awaddr, s_axi_awvalid, s_axi_wdata,
  // s_axi_wstrb, s_axi_wvalid, s_axi_bready, s_axi_araddr, s_axi_arvalid, s_axi_rready.
  reg [125:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [102:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [0:0] in_valid;
  wire [15:0] x;
  wire [7:0] z;
  wire [9:0] s_axi_awaddr;
  wire [0:0] s_axi_awvalid;
  wire [31:0] s_axi_wdata;
  wire [3:0] s_axi_wstrb;
  wire [0:0] s_axi_wvalid;
  wire [0:0] s_axi_bready;
  wire [9:0] s_axi_araddr;
  wire [0:0] s_axi_arvalid;
  wire [0:0] s_axi_rready;
  wire [0:0] in_ready;
  wire [0:0] out_valid;
  wire [1:0] y;
  wire [45:0] sum;
  wire [0:0] s_axi_awready;
  wire [0:0] s_axi_wready;
  wire [1:0] s_axi_bresp;
  wire [0:0] s_axi_bvalid;
  wire [0:0] s_axi_arready;
  wire [31:0] s_axi_rdata;
  wire [1:0] s_axi_rresp;
  wire [0:0] s_axi_rvalid;

  asn4 dut (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .in_ready(in_ready),
    .x(x),
    .z(z),
    .out_valid(out_valid),
    .y(y),
    .sum(sum),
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
    .s_axi_rready(s_axi_rready)
  );

  wire check_in_ready;
  wire [0:0] want_in_ready;
  wire check_out_valid;
  wire [0:0] want_out_valid;
  wire check_y;
  wire [1:0] want_y;
  wire check_sum;
  wire [45:0] want_sum;
  wire check_s_axi_awready;
  wire [0:0] want_s_axi_awready;
  wire check_s_axi_wready;
  wire [0:0] want_s_axi_wready;
  wire check_s_axi_bresp;
  wire [1:0] want_s_axi_bresp;
  wire check_s_axi_bvalid;
  wire [0:0] want_s_axi_bvalid;
  wire check_s_axi_arready;
  wire [0:0] want_s_axi_arready;
  wire check_s_axi_rdata;
  wire [31:0] want_s_axi_rdata;
  wire check_s_axi_rresp;
  wire [1:0] want_s_axi_rresp;
  wire check_s_axi_rvalid;
  wire [0:0] want_s_axi_rvalid;
  assign {check_in_ready, check_out_valid, check_y, check_sum, check_s_axi_awready,
      check_s_axi_wready, check_s_axi_bresp, check_s_axi_bvalid, check_s_axi_arready,
      check_s_axi_rdata, check_s_axi_rresp, check_s_axi_rvalid, want_in_ready, want_out_valid,
      want_y, want_sum, want_s_axi_awready, want_s_axi_wready, want_s_axi_bresp, want_s_axi_bvalid,
      want_s_axi_arready, want_s_axi_rdata, want_s_axi_rresp, want_s_axi_rvalid} =
      tb_wants[tb_seen];

  task compare;
    begin
      if (check_in_ready && in_ready !== want_in_ready) begin
        $fatal(1, "FAIL: cycle %0d: in_ready is %h, not %h",
               tb_cycle, in_ready, want_in_ready);
      end
      if (check_out_valid && out_valid !== want_out_valid) begin
        $fatal(1, "FAIL: cycle %0d: out_valid is %h, not %h",
               tb_cycle, out_valid, want_out_valid);
      end
      if (check_y && y !== want_y) begin
        $fatal(1, "FAIL: cycle %0d: y is %h, not %h",
               tb_cycle, y, want_y);
      end
      if (check_sum && sum !== want_sum) begin
        $fatal(1, "FAIL: cycle %0d: sum is %h, not %h",
               tb_cycle, sum, want_sum);
      end
      if (check_s_axi_awready && s_axi_awready !== want_s_axi_awready) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_awready is %h, not %h",
               tb_cycle, s_axi_awready, want_s_axi_awready);
      end
      if (check_s_axi_wready && s_axi_wready !== want_s_axi_wready) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_wready is %h, not %h",
               tb_cycle, s_axi_wready, want_s_axi_wready);
      end
      if (check_s_axi_bresp && s_axi_bresp !== want_s_axi_bresp) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_bresp is %h, not %h",
               tb_cycle, s_axi_bresp, want_s_axi_bresp);
      end
      if (check_s_axi_bvalid && s_axi_bvalid !== want_s_axi_bvalid) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_bvalid is %h, not %h",
               tb_cycle, s_axi_bvalid, want_s_axi_bvalid);
      end
      if (check_s_axi_arready && s_axi_arready !== want_s_axi_arready) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_arready is %h, not %h",
               tb_cycle, s_axi_arready, want_s_axi_arready);
      end
      if (check_s_axi_rdata && s_axi_rdata !== want_s_axi_rdata) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_rdata is %h, not %h",
               tb_cycle, s_axi_rdata, want_s_axi_rdata);
      end
      if (check_s_axi_rresp && s_axi_rresp !== want_s_axi_rresp) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_rresp is %h, not %h",
               tb_cycle, s_axi_rresp, want_s_axi_rresp);
      end
      if (check_s_axi_rvalid && s_axi_rvalid !== want_s_axi_rvalid) begin
        $fatal(1, "FAIL: cycle %0d: s_axi_rvalid is %h, not %h",
               tb_cycle, s_axi_rvalid, want_s_axi_rvalid);
      end
      tb_seen <= tb_seen + 1;
    end
  endtask

  // A send holds the pins for tb_cycles, or at most that long until the output that tb_until picks.
  wire [7:0] tb_until;
  wire [31:0] tb_cycles;
  assign {tb_until, tb_cycles, in_valid, x, z, s_axi_awaddr, s_axi_awvalid, s_axi_wdata,
      s_axi_wstrb, s_axi_wvalid, s_axi_bready, s_axi_araddr, s_axi_arvalid, s_axi_rready} =
      in_reset ? 126'd0 : tb_sends[tb_sent];
  wire tb_time_is_up = tb_waited + 1 >= tb_cycles;
  wire tb_done = tb_until == 8'd1 ? in_ready === 1'b1 : tb_until == 8'd2 ? s_axi_arready === 1'b1
      : tb_until == 8'd3 ? s_axi_rvalid === 1'b1 : tb_until == 8'd4 ? s_axi_awready === 1'b1
      : tb_until == 8'd5 ? s_axi_bvalid === 1'b1 : tb_time_is_up;

  always @(posedge clk) begin
    tb_cycle <= tb_cycle + 1;
    if (tb_sent == SENDS) begin
      $display("PASS");
      $finish(0);
    end else if (!in_reset) begin
      tb_waited <= tb_done ? 0 : tb_waited + 1;
      if (tb_done) begin
        compare;
        tb_sent <= tb_sent + 1;
      end else if (tb_time_is_up) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
    end
  end

  initial begin
    tb_sends[0] =
        {8'd1, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[1] = {8'd0, 32'd1, 1'b1, 16'd45196, 8'd2, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0,
        1'b0, 1'b0};
    tb_sends[2] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[3] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[4] = {8'd0, 32'd20, 1'b1, 16'd15112, 8'd127, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[5] = {8'd0, 32'd1, 1'b1, 16'd15112, 8'd127, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[6] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[7] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[8] = {8'd0, 32'd20, 1'b1, 16'd65535, 8'd127, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[9] = {8'd0, 32'd1, 1'b1, 16'd65535, 8'd127, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[10] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[11] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[12] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b1, 1'b0};
    tb_sends[13] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[14] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd8, 1'b1, 1'b0};
    tb_sends[15] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[16] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd12, 1'b1, 1'b0};
    tb_sends[17] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[18] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd16, 1'b1, 1'b0};
    tb_sends[19] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[20] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd20, 1'b1, 1'b0};
    tb_sends[21] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[22] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd24, 1'b1, 1'b0};
    tb_sends[23] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[24] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd32, 1'b1, 1'b0};
    tb_sends[25] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[26] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd128, 1'b1, 1'b0};
    tb_sends[27] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[28] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd256, 1'b1, 1'b0};
    tb_sends[29] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[30] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd512, 1'b1, 1'b0};
    tb_sends[31] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[32] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd516, 1'b1, 1'b0};
    tb_sends[33] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[34] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd520, 1'b1, 1'b0};
    tb_sends[35] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[36] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd524, 1'b1, 1'b0};
    tb_sends[37] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[38] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd528, 1'b1, 1'b0};
    tb_sends[39] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[40] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd532, 1'b1, 1'b0};
    tb_sends[41] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[42] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd544, 1'b1, 1'b0};
    tb_sends[43] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[44] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd548, 1'b1, 1'b0};
    tb_sends[45] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[46] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd552, 1'b1, 1'b0};
    tb_sends[47] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[48] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd556, 1'b1, 1'b0};
    tb_sends[49] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[50] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd560, 1'b1, 1'b0};
    tb_sends[51] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[52] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd564, 1'b1, 1'b0};
    tb_sends[53] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[54] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd568, 1'b1, 1'b0};
    tb_sends[55] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[56] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd572, 1'b1, 1'b0};
    tb_sends[57] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[58] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd576, 1'b1, 1'b0};
    tb_sends[59] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[60] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd580, 1'b1, 1'b0};
    tb_sends[61] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[62] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd584, 1'b1, 1'b0};
    tb_sends[63] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[64] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd588, 1'b1, 1'b0};
    tb_sends[65] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[66] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd592, 1'b1, 1'b0};
    tb_sends[67] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[68] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd596, 1'b1, 1'b0};
    tb_sends[69] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[70] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd600, 1'b1, 1'b0};
    tb_sends[71] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[72] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd604, 1'b1, 1'b0};
    tb_sends[73] =
        {8'd3, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[74] =
        {8'd0, 32'd11, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[75] = {8'd0, 32'd1, 1'b1, 16'd58547, 8'd128, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[76] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[77] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[78] = {8'd0, 32'd20, 1'b1, 16'd61799, 8'd127, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[79] = {8'd0, 32'd1, 1'b1, 16'd61799, 8'd127, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[80] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[81] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[82] =
        {8'd0, 32'd3, 1'b0, 16'd0, 8'd0, 10'd0, 1'b1, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[83] =
        {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b1, 32'd14, 4'd15, 1'b1, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[84] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[85] = {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd1966020, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[86] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd32, 1'b1, 32'd1966020, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[87] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[88] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[89] =
        {8'd0, 32'd2, 1'b0, 16'd0, 8'd0, 10'd544, 1'b1, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[90] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd544, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[91] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[92] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[93] = {8'd0, 32'd3, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[94] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd548, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[95] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[96] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd552, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[97] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[98] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd556, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[99] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[100] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd560, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[101] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[102] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd564, 1'b1, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[103] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd564, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[104] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[105] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[106] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd568, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[107] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[108] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd572, 1'b1, 32'd32767, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[109] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[110] = {8'd0, 32'd1, 1'b1, 16'd65535, 8'd128, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[111] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[112] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[113] =
        {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b1, 32'd14, 4'd15, 1'b1, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[114] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[115] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd32, 1'b1, 32'd127166, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[116] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[117] = {8'd0, 32'd1, 1'b1, 16'd6027, 8'd27, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[118] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[119] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[120] =
        {8'd2, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd4, 1'b1, 1'b0};
    tb_sends[121] =
        {8'd3, 32'd2, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b1};
    tb_sends[122] = {8'd0, 32'd16, 1'b1, 16'd30387, 8'd235, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[123] = {8'd0, 32'd1, 1'b1, 16'd30387, 8'd235, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[124] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[125] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[126] =
        {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd12, 1'b1, 32'd2, 4'd15, 1'b1, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[127] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[128] = {8'd4, 32'd2, 1'b0, 16'd0, 8'd0, 10'd32, 1'b1, 32'd1966019, 4'd15, 1'b1, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[129] =
        {8'd5, 32'd389, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b1, 10'd0, 1'b0, 1'b0};
    tb_sends[130] = {8'd0, 32'd1, 1'b1, 16'd65535, 8'd128, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[131] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[132] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[133] = {8'd0, 32'd20, 1'b1, 16'd3295, 8'd226, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[134] = {8'd0, 32'd1, 1'b1, 16'd3295, 8'd226, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0,
        10'd0, 1'b0, 1'b0};
    tb_sends[135] =
        {8'd0, 32'd22, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};
    tb_sends[136] =
        {8'd0, 32'd1, 1'b0, 16'd0, 8'd0, 10'd0, 1'b0, 32'd0, 4'd0, 1'b0, 1'b0, 10'd0, 1'b0, 1'b0};

    tb_wants[0] = {12'b001000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[1] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[2] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[3] = {12'b111100000000, 1'b0, 1'b1, 2'd2, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[4] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[5] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[6] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[7] = {12'b111100000000, 1'b0, 1'b1, 2'd3, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[8] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[9] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[10] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[11] = {12'b111100000000, 1'b0, 1'b1, 2'd3, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[12] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[13] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[14] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[15] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[16] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[17] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[18] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[19] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[20] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[21] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd3,
        2'd0, 1'b1};
    tb_wants[22] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[23] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd127, 2'd0, 1'b1};
    tb_wants[24] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[25] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[26] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[27] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd15,
        2'd0, 1'b1};
    tb_wants[28] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[29] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd3,
        2'd0, 1'b1};
    tb_wants[30] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[31] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd15,
        2'd0, 1'b1};
    tb_wants[32] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[33] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd15,
        2'd0, 1'b1};
    tb_wants[34] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[35] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd15,
        2'd0, 1'b1};
    tb_wants[36] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[37] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd15,
        2'd0, 1'b1};
    tb_wants[38] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[39] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'h365df590, 2'd0, 1'b1};
    tb_wants[40] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[41] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'hc0d265d6, 2'd0, 1'b1};
    tb_wants[42] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[43] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[44] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[45] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[46] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[47] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[48] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[49] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[50] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[51] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd750, 2'd0, 1'b1};
    tb_wants[52] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[53] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd500, 2'd0, 1'b1};
    tb_wants[54] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[55] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[56] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[57] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd687, 2'd0, 1'b1};
    tb_wants[58] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[59] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd1024, 2'd0, 1'b1};
    tb_wants[60] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[61] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b1};
    tb_wants[62] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[63] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd1408, 2'd0, 1'b1};
    tb_wants[64] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[65] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd384, 2'd0, 1'b1};
    tb_wants[66] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[67] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd1792, 2'd0, 1'b1};
    tb_wants[68] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[69] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd512, 2'd0, 1'b1};
    tb_wants[70] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[71] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd1408, 2'd0, 1'b1};
    tb_wants[72] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[73] = {12'b000011011111, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0,
        32'd1088, 2'd0, 1'b1};
    tb_wants[74] = {12'b010000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[75] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[76] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[77] = {12'b111100000000, 1'b0, 1'b1, 2'd3, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[78] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[79] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[80] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[81] = {12'b111100000000, 1'b0, 1'b1, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[82] = {12'b000011010001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[83] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[84] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[85] = {12'b000011010001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[86] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[87] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[88] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[89] = {12'b000011010001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[90] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[91] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[92] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[93] = {12'b000011010001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[94] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[95] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[96] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[97] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[98] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[99] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[100] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[101] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[102] = {12'b000011010001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[103] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[104] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[105] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[106] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[107] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[108] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[109] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[110] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[111] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[112] = {12'b111100000000, 1'b0, 1'b1, 2'd0, 46'heff_e21dffc4, 1'b0, 1'b0, 2'd0, 1'b0,
        1'b0, 32'd0, 2'd0, 1'b0};
    tb_wants[113] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[114] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[115] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[116] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[117] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[118] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[119] = {12'b111100000000, 1'b0, 1'b1, 2'd3, 46'h6bf_f28d7fe5, 1'b0, 1'b0, 2'd0, 1'b0,
        1'b0, 32'd0, 2'd0, 1'b0};
    tb_wants[120] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b1, 32'd0,
        2'd0, 1'b0};
    tb_wants[121] = {12'b000011011101, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd2,
        2'd0, 1'b1};
    tb_wants[122] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[123] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[124] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[125] = {12'b111100000000, 1'b0, 1'b1, 2'd3, 46'h6bf_f28d7fe5, 1'b0, 1'b0, 2'd0, 1'b0,
        1'b0, 32'd0, 2'd0, 1'b0};
    tb_wants[126] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[127] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[128] = {12'b000011011001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b1, 1'b1, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[129] = {12'b000011111001, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b1, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[130] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[131] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[132] = {12'b111100000000, 1'b0, 1'b1, 2'd3, 46'heff_e21dffc4, 1'b0, 1'b0, 2'd0, 1'b0,
        1'b0, 32'd0, 2'd0, 1'b0};
    tb_wants[133] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[134] = {12'b110000000000, 1'b1, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[135] = {12'b110000000000, 1'b0, 1'b0, 2'd0, 46'd0, 1'b0, 1'b0, 2'd0, 1'b0, 1'b0, 32'd0,
        2'd0, 1'b0};
    tb_wants[136] = {12'b111100000000, 1'b0, 1'b1, 2'd0, 46'h9ff_ec13ffd8, 1'b0, 1'b0, 2'd0, 1'b0,
        1'b0, 32'd0, 2'd0, 1'b0};
  end
endmodule

`default_nettype wire
