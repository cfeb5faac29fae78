// popcount16_tb: passes 48 record(s) through popcount16,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module popcount16_tb;
  localparam integer SENDS = 48;
  localparam integer WANTS = 48;

  // Each send is x.
  reg [15:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [5:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [15:0] x;
  wire [0:0] in_valid;
  wire [4:0] y;
  wire [0:0] out_valid;

  popcount16 dut (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .x(x),
    .out_valid(out_valid),
    .y(y)
  );

  wire check_y;
  wire [4:0] want_y;
  assign {check_y, want_y} = tb_wants[tb_seen];

  task compare;
    begin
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
  assign {x} = tb_sends[tb_sent];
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
      if (tb_cycle !== tb_sent_at[tb_seen] + 3) begin
        $fatal(1, "FAIL: cycle %0d: the latency is not 3", tb_cycle);
      end
      compare;
      tb_waited <= 0;
    end
    if (tb_seen == WANTS && tb_sent == SENDS && tb_waited > 32) begin
      $display("PASS");
      $finish(0);
    end
    if (tb_waited > 83) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = 16'd22638;
    tb_sends[1] = 16'd30720;
    tb_sends[2] = 16'd65535;
    tb_sends[3] = 16'd21977;
    tb_sends[4] = 16'd5186;
    tb_sends[5] = 16'd0;
    tb_sends[6] = 16'd64001;
    tb_sends[7] = 16'd17;
    tb_sends[8] = 16'd1;
    tb_sends[9] = 16'd42286;
    tb_sends[10] = 16'd45995;
    tb_sends[11] = 16'd65534;
    tb_sends[12] = 16'd16383;
    tb_sends[13] = 16'd2;
    tb_sends[14] = 16'd32768;
    tb_sends[15] = 16'd6;
    tb_sends[16] = 16'd2;
    tb_sends[17] = 16'd65318;
    tb_sends[18] = 16'd33823;
    tb_sends[19] = 16'd127;
    tb_sends[20] = 16'd30972;
    tb_sends[21] = 16'd19261;
    tb_sends[22] = 16'd65534;
    tb_sends[23] = 16'd0;
    tb_sends[24] = 16'd14336;
    tb_sends[25] = 16'd41447;
    tb_sends[26] = 16'd2;
    tb_sends[27] = 16'd27304;
    tb_sends[28] = 16'd17880;
    tb_sends[29] = 16'd10118;
    tb_sends[30] = 16'd384;
    tb_sends[31] = 16'd40928;
    tb_sends[32] = 16'd54167;
    tb_sends[33] = 16'd25620;
    tb_sends[34] = 16'd61466;
    tb_sends[35] = 16'd15252;
    tb_sends[36] = 16'd2;
    tb_sends[37] = 16'd52819;
    tb_sends[38] = 16'd8064;
    tb_sends[39] = 16'd32768;
    tb_sends[40] = 16'd22144;
    tb_sends[41] = 16'd39673;
    tb_sends[42] = 16'd31744;
    tb_sends[43] = 16'd2;
    tb_sends[44] = 16'd45683;
    tb_sends[45] = 16'd35012;
    tb_sends[46] = 16'd2047;
    tb_sends[47] = 16'd1;

    tb_wants[0] = {1'b1, 5'd8};
    tb_wants[1] = {1'b1, 5'd4};
    tb_wants[2] = {1'b1, 5'd16};
    tb_wants[3] = {1'b1, 5'd9};
    tb_wants[4] = {1'b1, 5'd4};
    tb_wants[5] = {1'b1, 5'd0};
    tb_wants[6] = {1'b1, 5'd7};
    tb_wants[7] = {1'b1, 5'd2};
    tb_wants[8] = {1'b1, 5'd1};
    tb_wants[9] = {1'b1, 5'd8};
    tb_wants[10] = {1'b1, 5'd10};
    tb_wants[11] = {1'b1, 5'd15};
    tb_wants[12] = {1'b1, 5'd14};
    tb_wants[13] = {1'b1, 5'd1};
    tb_wants[14] = {1'b1, 5'd1};
    tb_wants[15] = {1'b1, 5'd2};
    tb_wants[16] = {1'b1, 5'd1};
    tb_wants[17] = {1'b1, 5'd11};
    tb_wants[18] = {1'b1, 5'd7};
    tb_wants[19] = {1'b1, 5'd7};
    tb_wants[20] = {1'b1, 5'd10};
    tb_wants[21] = {1'b1, 5'd9};
    tb_wants[22] = {1'b1, 5'd15};
    tb_wants[23] = {1'b1, 5'd0};
    tb_wants[24] = {1'b1, 5'd3};
    tb_wants[25] = {1'b1, 5'd9};
    tb_wants[26] = {1'b1, 5'd1};
    tb_wants[27] = {1'b1, 5'd7};
    tb_wants[28] = {1'b1, 5'd7};
    tb_wants[29] = {1'b1, 5'd7};
    tb_wants[30] = {1'b1, 5'd2};
    tb_wants[31] = {1'b1, 5'd9};
    tb_wants[32] = {1'b1, 5'd10};
    tb_wants[33] = {1'b1, 5'd5};
    tb_wants[34] = {1'b1, 5'd7};
    tb_wants[35] = {1'b1, 5'd8};
    tb_wants[36] = {1'b1, 5'd1};
    tb_wants[37] = {1'b1, 5'd9};
    tb_wants[38] = {1'b1, 5'd6};
    tb_wants[39] = {1'b1, 5'd1};
    tb_wants[40] = {1'b1, 5'd5};
    tb_wants[41] = {1'b1, 5'd10};
    tb_wants[42] = {1'b1, 5'd5};
    tb_wants[43] = {1'b1, 5'd1};
    tb_wants[44] = {1'b1, 5'd9};
    tb_wants[45] = {1'b1, 5'd5};
    tb_wants[46] = {1'b1, 5'd11};
    tb_wants[47] = {1'b1, 5'd1};
  end
endmodule

`default_nettype wire
