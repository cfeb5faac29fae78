// kem_butterfly_tb: passes 48 record(s) through kem_butterfly,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module kem_butterfly_tb;
  localparam integer SENDS = 48;
  localparam integer WANTS = 48;

  // Each send is a, b, w.
  reg [35:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [25:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [11:0] a;
  wire [11:0] b;
  wire [11:0] w;
  wire [0:0] in_valid;
  wire [11:0] x;
  wire [11:0] y;
  wire [0:0] out_valid;

  kem_butterfly dut (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .a(a),
    .b(b),
    .w(w),
    .out_valid(out_valid),
    .x(x),
    .y(y)
  );

  wire check_x;
  wire [11:0] want_x;
  wire check_y;
  wire [11:0] want_y;
  assign {check_x, check_y, want_x, want_y} = tb_wants[tb_seen];

  task compare;
    begin
      if (check_x && x !== want_x) begin
        $fatal(1, "FAIL: cycle %0d: x is %h, not %h",
               tb_cycle, x, want_x);
      end
      if (check_y && y !== want_y) begin
        $fatal(1, "FAIL: cycle %0d: y is %h, not %h",
               tb_cycle, y, want_y);
      end
      tb_seen <= tb_seen + 1;
    end
  endtask

  // The second half of each stream meets pseudo-random gaps and stalls.
  reg [15:0] tb_noise = 16'hace1;
  reg tb_offer = 1'b0;
  integer tb_sent_at [0:SENDS-1];
  assign {a, b, w} = tb_sends[tb_sent];
  assign in_valid = tb_offer && tb_sent < SENDS;
  wire tb_taken = in_valid;

  always @(posedge clk) begin
    tb_cycle <= tb_cycle + 1;
    tb_noise <= {tb_noise[14:0], ^(tb_noise & 16'hb400)};
    tb_waited <= tb_waited + 1;
    if (!tb_offer || tb_taken) tb_offer <= tb_sent < SENDS / 2 || tb_noise[0];
    if (tb_taken) begin
      tb_sent_at[tb_sent] = tb_cycle;
      tb_sent <= tb_sent + 1;
      tb_waited <= 0;
    end
    if (!in_reset && out_valid !== 1'b0) begin
      if (out_valid !== 1'b1 || tb_seen == WANTS) begin
        $fatal(1, "FAIL: cycle %0d: out_valid is unknown, or no output is due", tb_cycle);
      end
      if (tb_cycle !== tb_sent_at[tb_seen] + 7) begin
        $fatal(1, "FAIL: cycle %0d: the latency is not 7", tb_cycle);
      end
      compare;
      tb_waited <= 0;
    end
    if (tb_seen == WANTS && tb_sent == SENDS && tb_waited > 32) begin
      $display("PASS");
      $finish(0);
    end
    if (tb_waited > 87) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {12'd1414, 12'd1536, 12'd1373};
    tb_sends[1] = {12'd2921, 12'd2, 12'd2561};
    tb_sends[2] = {12'd3328, 12'd3328, 12'd3328};
    tb_sends[3] = {12'd3327, 12'd1032, 12'd3034};
    tb_sends[4] = {12'd2, 12'd2, 12'd2789};
    tb_sends[5] = {12'd3328, 12'd3328, 12'd0};
    tb_sends[6] = {12'd3088, 12'd2593, 12'd1854};
    tb_sends[7] = {12'd2759, 12'd2405, 12'd2771};
    tb_sends[8] = {12'd3328, 12'd3328, 12'd1};
    tb_sends[9] = {12'd600, 12'd1792, 12'd2590};
    tb_sends[10] = {12'd3130, 12'd1911, 12'd1749};
    tb_sends[11] = {12'd3328, 12'd3328, 12'd3327};
    tb_sends[12] = {12'd632, 12'd96, 12'd2289};
    tb_sends[13] = {12'd31, 12'd953, 12'd2};
    tb_sends[14] = {12'd3328, 12'd3328, 12'd1664};
    tb_sends[15] = {12'd96, 12'd1312, 12'd387};
    tb_sends[16] = {12'd2479, 12'd639, 12'd2};
    tb_sends[17] = {12'd3328, 12'd0, 12'd3328};
    tb_sends[18] = {12'd1, 12'd2717, 12'd3280};
    tb_sends[19] = {12'd2600, 12'd1095, 12'd6};
    tb_sends[20] = {12'd3328, 12'd0, 12'd0};
    tb_sends[21] = {12'd1129, 12'd2, 12'd2624};
    tb_sends[22] = {12'd1325, 12'd0, 12'd2551};
    tb_sends[23] = {12'd3328, 12'd0, 12'd1};
    tb_sends[24] = {12'd1975, 12'd1559, 12'd1215};
    tb_sends[25] = {12'd1825, 12'd2812, 12'd1215};
    tb_sends[26] = {12'd3328, 12'd0, 12'd3327};
    tb_sends[27] = {12'd2, 12'd0, 12'd252};
    tb_sends[28] = {12'd8, 12'd1606, 12'd2};
    tb_sends[29] = {12'd3328, 12'd0, 12'd1664};
    tb_sends[30] = {12'd3232, 12'd0, 12'd688};
    tb_sends[31] = {12'd3328, 12'd3313, 12'd1160};
    tb_sends[32] = {12'd3328, 12'd1, 12'd3328};
    tb_sends[33] = {12'd1203, 12'd56, 12'd2047};
    tb_sends[34] = {12'd4, 12'd128, 12'd64};
    tb_sends[35] = {12'd3328, 12'd1, 12'd0};
    tb_sends[36] = {12'd145, 12'd2231, 12'd30};
    tb_sends[37] = {12'd1079, 12'd35, 12'd2598};
    tb_sends[38] = {12'd3328, 12'd1, 12'd1};
    tb_sends[39] = {12'd2870, 12'd592, 12'd1327};
    tb_sends[40] = {12'd1, 12'd0, 12'd2816};
    tb_sends[41] = {12'd3328, 12'd1, 12'd3327};
    tb_sends[42] = {12'd208, 12'd534, 12'd1855};
    tb_sends[43] = {12'd3088, 12'd2909, 12'd994};
    tb_sends[44] = {12'd3328, 12'd1, 12'd1664};
    tb_sends[45] = {12'd2791, 12'd1882, 12'd165};
    tb_sends[46] = {12'd2028, 12'd2316, 12'd1181};
    tb_sends[47] = {12'd3328, 12'd3327, 12'd3328};

    tb_wants[0] = {2'b11, 12'd3085, 12'd3072};
    tb_wants[1] = {2'b11, 12'd1385, 12'd1128};
    tb_wants[2] = {2'b11, 12'd0, 12'd3327};
    tb_wants[3] = {2'b11, 12'd1826, 12'd1499};
    tb_wants[4] = {2'b11, 12'd2251, 12'd1082};
    tb_wants[5] = {2'b11, 12'd3328, 12'd3328};
    tb_wants[6] = {2'b11, 12'd105, 12'd2742};
    tb_wants[7] = {2'b11, 12'd2356, 12'd3162};
    tb_wants[8] = {2'b11, 12'd3327, 12'd0};
    tb_wants[9] = {2'b11, 12'd1254, 12'd3275};
    tb_wants[10] = {2'b11, 12'd3153, 12'd3107};
    tb_wants[11] = {2'b11, 12'd1, 12'd3326};
    tb_wants[12] = {2'b11, 12'd662, 12'd602};
    tb_wants[13] = {2'b11, 12'd1937, 12'd1454};
    tb_wants[14] = {2'b11, 12'd1664, 12'd1663};
    tb_wants[15] = {2'b11, 12'd1832, 12'd1689};
    tb_wants[16] = {2'b11, 12'd428, 12'd1201};
    tb_wants[17] = {2'b11, 12'd3328, 12'd3328};
    tb_wants[18] = {2'b11, 12'd28, 12'd3303};
    tb_wants[19] = {2'b11, 12'd2512, 12'd2688};
    tb_wants[20] = {2'b11, 12'd3328, 12'd3328};
    tb_wants[21] = {2'b11, 12'd3048, 12'd2539};
    tb_wants[22] = {2'b11, 12'd1325, 12'd1325};
    tb_wants[23] = {2'b11, 12'd3328, 12'd3328};
    tb_wants[24] = {2'b11, 12'd1959, 12'd1991};
    tb_wants[25] = {2'b11, 12'd2851, 12'd799};
    tb_wants[26] = {2'b11, 12'd3328, 12'd3328};
    tb_wants[27] = {2'b11, 12'd2, 12'd2};
    tb_wants[28] = {2'b11, 12'd3220, 12'd125};
    tb_wants[29] = {2'b11, 12'd3328, 12'd3328};
    tb_wants[30] = {2'b11, 12'd3232, 12'd3232};
    tb_wants[31] = {2'b11, 12'd1413, 12'd1914};
    tb_wants[32] = {2'b11, 12'd3327, 12'd0};
    tb_wants[33] = {2'b11, 12'd2649, 12'd3086};
    tb_wants[34] = {2'b11, 12'd1538, 12'd1799};
    tb_wants[35] = {2'b11, 12'd3328, 12'd3328};
    tb_wants[36] = {2'b11, 12'd495, 12'd3124};
    tb_wants[37] = {2'b11, 12'd2126, 12'd32};
    tb_wants[38] = {2'b11, 12'd0, 12'd3327};
    tb_wants[39] = {2'b11, 12'd2810, 12'd2930};
    tb_wants[40] = {2'b11, 12'd1, 12'd1};
    tb_wants[41] = {2'b11, 12'd3326, 12'd1};
    tb_wants[42] = {2'b11, 12'd2065, 12'd1680};
    tb_wants[43] = {2'b11, 12'd1733, 12'd1114};
    tb_wants[44] = {2'b11, 12'd1663, 12'd1664};
    tb_wants[45] = {2'b11, 12'd395, 12'd1858};
    tb_wants[46] = {2'b11, 12'd786, 12'd3270};
    tb_wants[47] = {2'b11, 12'd1, 12'd3326};
  end
endmodule

`default_nettype wire
