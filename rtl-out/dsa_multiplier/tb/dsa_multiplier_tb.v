// dsa_multiplier_tb: passes 48 record(s) through dsa_multiplier,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module dsa_multiplier_tb;
  localparam integer SENDS = 48;
  localparam integer WANTS = 48;

  // Each send is a, b.
  reg [45:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [23:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [22:0] a;
  wire [22:0] b;
  wire [0:0] in_valid;
  wire [22:0] y;
  wire [0:0] out_valid;

  dsa_multiplier dut (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .a(a),
    .b(b),
    .out_valid(out_valid),
    .y(y)
  );

  wire check_y;
  wire [22:0] want_y;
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
  assign {a, b} = tb_sends[tb_sent];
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
    tb_sends[0] = {23'd6777257, 23'd3932160};
    tb_sends[1] = {23'd663836, 23'd8323074};
    tb_sends[2] = {23'd8380416, 23'd8380416};
    tb_sends[3] = {23'd3115745, 23'd1826954};
    tb_sends[4] = {23'd524287, 23'd2};
    tb_sends[5] = {23'd8380416, 23'd0};
    tb_sends[6] = {23'd0, 23'd2};
    tb_sends[7] = {23'd1835008, 23'd5490666};
    tb_sends[8] = {23'd8380416, 23'd1};
    tb_sends[9] = {23'd4187136, 23'd2033656};
    tb_sends[10] = {23'd5651816, 23'd4927041};
    tb_sends[11] = {23'd8380416, 23'd8380415};
    tb_sends[12] = {23'd0, 23'd983040};
    tb_sends[13] = {23'd262112, 23'd3494991};
    tb_sends[14] = {23'd8380416, 23'd4190208};
    tb_sends[15] = {23'd701105, 23'd7980666};
    tb_sends[16] = {23'd4750494, 23'd1543664};
    tb_sends[17] = {23'd0, 23'd8380416};
    tb_sends[18] = {23'd128680, 23'd8380399};
    tb_sends[19] = {23'd7867684, 23'd1952363};
    tb_sends[20] = {23'd0, 23'd0};
    tb_sends[21] = {23'd7262289, 23'd2};
    tb_sends[22] = {23'd6520612, 23'd6283776};
    tb_sends[23] = {23'd0, 23'd1};
    tb_sends[24] = {23'd2834432, 23'd5078265};
    tb_sends[25] = {23'd4750494, 23'd385916};
    tb_sends[26] = {23'd0, 23'd8380415};
    tb_sends[27] = {23'd3115745, 23'd6977018};
    tb_sends[28] = {23'd2, 23'd5325271};
    tb_sends[29] = {23'd0, 23'd4190208};
    tb_sends[30] = {23'd5105767, 23'd8380413};
    tb_sends[31] = {23'd4724562, 23'd6660464};
    tb_sends[32] = {23'd1, 23'd8380416};
    tb_sends[33] = {23'd5478581, 23'd0};
    tb_sends[34] = {23'd1705406, 23'd5225937};
    tb_sends[35] = {23'd1, 23'd0};
    tb_sends[36] = {23'd8361168, 23'd7635293};
    tb_sends[37] = {23'd2089837, 23'd5841978};
    tb_sends[38] = {23'd1, 23'd1};
    tb_sends[39] = {23'd7159994, 23'd4186112};
    tb_sends[40] = {23'd3533189, 23'd3738624};
    tb_sends[41] = {23'd1, 23'd8380415};
    tb_sends[42] = {23'd3115745, 23'd1095498};
    tb_sends[43] = {23'd2198226, 23'd7852749};
    tb_sends[44] = {23'd1, 23'd4190208};
    tb_sends[45] = {23'd2102970, 23'd2};
    tb_sends[46] = {23'd1455680, 23'd65504};
    tb_sends[47] = {23'd8380415, 23'd8380416};

    tb_wants[0] = {1'b1, 23'd2128472};
    tb_wants[1] = {1'b1, 23'd5886683};
    tb_wants[2] = {1'b1, 23'd1};
    tb_wants[3] = {1'b1, 23'd8347650};
    tb_wants[4] = {1'b1, 23'd1048574};
    tb_wants[5] = {1'b1, 23'd0};
    tb_wants[6] = {1'b1, 23'd0};
    tb_wants[7] = {1'b1, 23'd1034159};
    tb_wants[8] = {1'b1, 23'd8380416};
    tb_wants[9] = {1'b1, 23'd3383022};
    tb_wants[10] = {1'b1, 23'd2995095};
    tb_wants[11] = {1'b1, 23'd2};
    tb_wants[12] = {1'b1, 23'd0};
    tb_wants[13] = {1'b1, 23'd7318305};
    tb_wants[14] = {1'b1, 23'd4190209};
    tb_wants[15] = {1'b1, 23'd7241293};
    tb_wants[16] = {1'b1, 23'd4};
    tb_wants[17] = {1'b1, 23'd0};
    tb_wants[18] = {1'b1, 23'd6064177};
    tb_wants[19] = {1'b1, 23'd8252988};
    tb_wants[20] = {1'b1, 23'd0};
    tb_wants[21] = {1'b1, 23'd6144161};
    tb_wants[22] = {1'b1, 23'd2428241};
    tb_wants[23] = {1'b1, 23'd0};
    tb_wants[24] = {1'b1, 23'd2091705};
    tb_wants[25] = {1'b1, 23'd1};
    tb_wants[26] = {1'b1, 23'd0};
    tb_wants[27] = {1'b1, 23'd1};
    tb_wants[28] = {1'b1, 23'd2270125};
    tb_wants[29] = {1'b1, 23'd0};
    tb_wants[30] = {1'b1, 23'd4718183};
    tb_wants[31] = {1'b1, 23'd4856379};
    tb_wants[32] = {1'b1, 23'd8380416};
    tb_wants[33] = {1'b1, 23'd0};
    tb_wants[34] = {1'b1, 23'd5487598};
    tb_wants[35] = {1'b1, 23'd0};
    tb_wants[36] = {1'b1, 23'd3998389};
    tb_wants[37] = {1'b1, 23'd5922812};
    tb_wants[38] = {1'b1, 23'd1};
    tb_wants[39] = {1'b1, 23'd544079};
    tb_wants[40] = {1'b1, 23'd1634034};
    tb_wants[41] = {1'b1, 23'd8380415};
    tb_wants[42] = {1'b1, 23'd7234829};
    tb_wants[43] = {1'b1, 23'd2};
    tb_wants[44] = {1'b1, 23'd4190208};
    tb_wants[45] = {1'b1, 23'd4205940};
    tb_wants[46] = {1'b1, 23'd478094};
    tb_wants[47] = {1'b1, 23'd2};
  end
endmodule

`default_nettype wire
