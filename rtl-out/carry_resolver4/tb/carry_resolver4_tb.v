// carry_resolver4_tb: passes 48 record(s) through carry_resolver4, and compares what comes out with
// the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module carry_resolver4_tb;
  localparam integer SENDS = 135;
  localparam integer WANTS = 135;

  // Each send is in_last, words.
  reg [80:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [60:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [0:0] in_last;
  wire [79:0] words;
  wire [0:0] in_valid;
  wire [0:0] out_last;
  wire [47:0] digits;
  wire [8:0] carry;
  wire [0:0] out_valid;

  carry_resolver4 dut (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .in_last(in_last),
    .words(words),
    .out_valid(out_valid),
    .out_last(out_last),
    .digits(digits),
    .carry(carry)
  );

  wire check_out_last;
  wire [0:0] want_out_last;
  wire check_digits;
  wire [47:0] want_digits;
  wire check_carry;
  wire [8:0] want_carry;
  assign {check_out_last, check_digits, check_carry, want_out_last, want_digits,
      want_carry} = tb_wants[tb_seen];

  task compare;
    begin
      if (check_out_last && out_last !== want_out_last) begin
        $fatal(1, "FAIL: cycle %0d: out_last is %h, not %h",
               tb_cycle, out_last, want_out_last);
      end
      if (check_digits && digits !== want_digits) begin
        $fatal(1, "FAIL: cycle %0d: digits is %h, not %h",
               tb_cycle, digits, want_digits);
      end
      if (check_carry && carry !== want_carry) begin
        $fatal(1, "FAIL: cycle %0d: carry is %h, not %h",
               tb_cycle, carry, want_carry);
      end
      tb_seen <= tb_seen + 1;
    end
  endtask

  // The second half of each stream meets pseudo-random gaps and stalls.
  reg [15:0] tb_noise = 16'hace1;
  reg tb_offer = 1'b0;
  integer tb_sent_at [0:SENDS-1];
  assign {in_last, words} = tb_sends[tb_sent];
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
      $finish;
    end
    if (tb_waited > 83) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {1'b0, 80'hfc8011442355d9c7c000};
    tb_sends[1] = {1'b1, 80'hb3abba52e600041};
    tb_sends[2] = {1'b0, 80'hff26300000007c440001};
    tb_sends[3] = {1'b1, 80'h80f3dc1f01};
    tb_sends[4] = {1'b1, 80'd1048575};
    tb_sends[5] = {1'b0, 80'h35f52adf6996f54acfff};
    tb_sends[6] = {1'b1, 80'hc3ffd02f52adfc9};
    tb_sends[7] = {1'b0, 80'h64f2bd3f00fff817ffff};
    tb_sends[8] = {1'b0, 80'hcefff00fc53b85df0f9b};
    tb_sends[9] = {1'b0, 80'h9afaa56f7e80ff10ff30};
    tb_sends[10] = {1'b0, 80'h88f4eb200000f7f7ff65};
    tb_sends[11] = {1'b1, 80'hffe01f76};
    tb_sends[12] = {1'b1, 80'd0};
    tb_sends[13] = {1'b1, 80'h80fec12f619ffcb34fff};
    tb_sends[14] = {1'b0, 80'hfa6d5475eb2cbe0fffff};
    tb_sends[15] = {1'b0, 80'hd939c000010e00000001};
    tb_sends[16] = {1'b0, 80'h100001ff000000c36b1};
    tb_sends[17] = {1'b1, 80'h755f601000c1b0284de4};
    tb_sends[18] = {1'b1, 80'd4095};
    tb_sends[19] = {1'b1, 80'h4f6799fd32bfe51b000};
    tb_sends[20] = {1'b0, 80'h7a89b00041488a3};
    tb_sends[21] = {1'b1, 80'h6aec6ffffee8dba};
    tb_sends[22] = {1'b1, 80'd4096};
    tb_sends[23] = {1'b0, 80'h8b7450914f00c3e00fff};
    tb_sends[24] = {1'b0, 80'hd9a978bd31dd43001f8};
    tb_sends[25] = {1'b1, 80'hffc52fe12505800001};
    tb_sends[26] = {1'b1, 80'h21fe01ff26d9fde22000};
    tb_sends[27] = {1'b1, 80'hffffffffffffffffffff};
    tb_sends[28] = {1'b0, 80'hfff18e7fa759fae5181c};
    tb_sends[29] = {1'b0, 80'h1dfa45bff50a497fceff};
    tb_sends[30] = {1'b1, 80'hf99e4f25db00000fe2};
    tb_sends[31] = {1'b0, 80'h1fc02b659ea6d7fb77a0};
    tb_sends[32] = {1'b1, 80'h9ae46ffffd08958};
    tb_sends[33] = {1'b1, 80'd0};
    tb_sends[34] = {1'b0, 80'hfff872263007ffffc00};
    tb_sends[35] = {1'b0, 80'h71c641a6dc7e000d8427};
    tb_sends[36] = {1'b0, 80'h7f8575381af900100};
    tb_sends[37] = {1'b1, 80'h1f00002ac0483ffff};
    tb_sends[38] = {1'b0, 80'hdb55fb2b7f00000ff3ff};
    tb_sends[39] = {1'b0, 80'h3ff03f00e4f0a01f00};
    tb_sends[40] = {1'b0, 80'h94a45ceef10080177fc1};
    tb_sends[41] = {1'b1, 80'hfffff7d215};
    tb_sends[42] = {1'b1, 80'hfff00fff00fff00fff};
    tb_sends[43] = {1'b0, 80'hfffa25efe01ff00fffff};
    tb_sends[44] = {1'b1, 80'hd2efffff29d705cfceff};
    tb_sends[45] = {1'b0, 80'hc2d9dfe9e7ffffda960c};
    tb_sends[46] = {1'b0, 80'hca30d00002136c2b4914};
    tb_sends[47] = {1'b1, 80'd622647};
    tb_sends[48] = {1'b1, 80'hfff00fff00fff01000};
    tb_sends[49] = {1'b0, 80'hffdff324a09c398121b};
    tb_sends[50] = {1'b0, 80'h1fff2faf0b5a2bffffe};
    tb_sends[51] = {1'b0, 80'h3049c7f978b259e000c0};
    tb_sends[52] = {1'b0, 80'h7fff80000007fe0dec23};
    tb_sends[53] = {1'b1, 80'h4ae800f00};
    tb_sends[54] = {1'b0, 80'hfef01459ad92321fc07f};
    tb_sends[55] = {1'b1, 80'h82b0c3fe01ffffd4c803};
    tb_sends[56] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[57] = {1'b1, 80'd1048575};
    tb_sends[58] = {1'b1, 80'h6f898e568501f80e01ff};
    tb_sends[59] = {1'b0, 80'hfaf53acf41befcf30000};
    tb_sends[60] = {1'b0, 80'hf8e72f3ac5fcc33f05};
    tb_sends[61] = {1'b0, 80'hfff00f2fcffff};
    tb_sends[62] = {1'b1, 80'd1007616};
    tb_sends[63] = {1'b0, 80'd0};
    tb_sends[64] = {1'b1, 80'd0};
    tb_sends[65] = {1'b0, 80'hed6f800001b3a0580078};
    tb_sends[66] = {1'b0, 80'he72fb8e6db3152000002};
    tb_sends[67] = {1'b0, 80'hfe0ffe04bb4cde064};
    tb_sends[68] = {1'b1, 80'hc1f437d943};
    tb_sends[69] = {1'b0, 80'hfadfca9358020007ad41};
    tb_sends[70] = {1'b1, 80'h103e7eddc};
    tb_sends[71] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[72] = {1'b1, 80'd4095};
    tb_sends[73] = {1'b0, 80'h2000100100001ff69f22};
    tb_sends[74] = {1'b0, 80'h54f76175fdc00033fff8};
    tb_sends[75] = {1'b0, 80'h5b78aa6dcf00ffc3ffff};
    tb_sends[76] = {1'b1, 80'h400190ffe0};
    tb_sends[77] = {1'b0, 80'h3fff708faf51f5f7afff};
    tb_sends[78] = {1'b1, 80'hd8ffe00fc0};
    tb_sends[79] = {1'b0, 80'hfff00fff00fff01000};
    tb_sends[80] = {1'b1, 80'd4095};
    tb_sends[81] = {1'b1, 80'h84fe01fff01087a6f7e6};
    tb_sends[82] = {1'b0, 80'he0f3bc4ff10f00000000};
    tb_sends[83] = {1'b1, 80'hfff01fff1e};
    tb_sends[84] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[85] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[86] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[87] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[88] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[89] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[90] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[91] = {1'b0, 80'hffffffffffffffffffff};
    tb_sends[92] = {1'b1, 80'hffffffffffffffffffff};
    tb_sends[93] = {1'b1, 80'h8000000000};
    tb_sends[94] = {1'b0, 80'hc1f08f7fc93600000fff};
    tb_sends[95] = {1'b1, 80'd524095};
    tb_sends[96] = {1'b0, 80'd0};
    tb_sends[97] = {1'b0, 80'd0};
    tb_sends[98] = {1'b0, 80'd0};
    tb_sends[99] = {1'b0, 80'd0};
    tb_sends[100] = {1'b0, 80'd0};
    tb_sends[101] = {1'b0, 80'd0};
    tb_sends[102] = {1'b0, 80'd0};
    tb_sends[103] = {1'b0, 80'd0};
    tb_sends[104] = {1'b1, 80'd0};
    tb_sends[105] = {1'b0, 80'hfffff000da2254f00000};
    tb_sends[106] = {1'b1, 80'd7937};
    tb_sends[107] = {1'b0, 80'hbdf2bd5ffe00ff30d09d};
    tb_sends[108] = {1'b0, 80'ha6ff20d00000ffe01f41};
    tb_sends[109] = {1'b1, 80'hfff708f966bf48b6f5a};
    tb_sends[110] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[111] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[112] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[113] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[114] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[115] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[116] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[117] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[118] = {1'b1, 80'hfff00fff00fff00fff};
    tb_sends[119] = {1'b0, 80'hffeffadf80a88ede00ff};
    tb_sends[120] = {1'b0, 80'h6f7bd7000003fc07ffff};
    tb_sends[121] = {1'b0, 80'h4046d3900f80204fc};
    tb_sends[122] = {1'b1, 80'h8c2aaa83000020};
    tb_sends[123] = {1'b0, 80'h3d3ba92b1b3eb59330b7};
    tb_sends[124] = {1'b0, 80'h80b0873e5e8ffe3};
    tb_sends[125] = {1'b1, 80'd1040382};
    tb_sends[126] = {1'b0, 80'hfff00fff00fff01000};
    tb_sends[127] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[128] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[129] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[130] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[131] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[132] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[133] = {1'b0, 80'hfff00fff00fff00fff};
    tb_sends[134] = {1'b1, 80'hfff00fff00fff00fff};

    tb_wants[0] = {3'b111, 1'b0, 48'h815478e18000, 9'd252};
    tb_wants[1] = {3'b111, 1'b1, 48'hb3b602e613d, 9'd0};
    tb_wants[2] = {3'b111, 1'b0, 48'h263000804001, 9'd255};
    tb_wants[3] = {3'b111, 1'b1, 48'h80fff000, 9'd0};
    tb_wants[4] = {3'b111, 1'b1, 48'd1048575, 9'd0};
    tb_wants[5] = {3'b111, 1'b0, 48'd4095, 9'd54};
    tb_wants[6] = {3'b111, 1'b1, 48'hc3fffffffff, 9'd0};
    tb_wants[7] = {3'b111, 1'b0, 48'hfff000000fff, 9'd100};
    tb_wants[8] = {3'b111, 1'b0, 48'd9756671, 9'd207};
    tb_wants[9] = {3'b111, 1'b0, 48'hfff000fff, 9'd155};
    tb_wants[10] = {3'b111, 1'b0, 48'd16773120, 9'd137};
    tb_wants[11] = {3'b111, 1'b1, 48'd16777215, 9'd0};
    tb_wants[12] = {3'b111, 1'b1, 48'd0, 9'd0};
    tb_wants[13] = {3'b111, 1'b1, 48'hfff000ffffff, 9'd128};
    tb_wants[14] = {3'b111, 1'b0, 48'h71c617cdffff, 9'd250};
    tb_wants[15] = {3'b111, 1'b0, 48'h39c00f0000fb, 9'd217};
    tb_wants[16] = {3'b111, 1'b0, 48'h1ff00c378a, 9'd1};
    tb_wants[17] = {3'b111, 1'b1, 48'h5f70c1b86de5, 9'd117};
    tb_wants[18] = {3'b111, 1'b1, 48'd4095, 9'd0};
    tb_wants[19] = {3'b111, 1'b1, 48'hfff000000, 9'd5};
    tb_wants[20] = {3'b111, 1'b0, 48'h7a89b0898a3, 9'd0};
    tb_wants[21] = {3'b111, 1'b1, 48'h6afc60e6dba, 9'd0};
    tb_wants[22] = {3'b111, 1'b1, 48'd4096, 9'd0};
    tb_wants[23] = {3'b111, 1'b0, 48'h74e14fc3efff, 9'd139};
    tb_wants[24] = {3'b111, 1'b0, 48'ha21bf0d43283, 9'd13};
    tb_wants[25] = {3'b111, 1'b1, 48'h4f00605800e, 9'd1};
    tb_wants[26] = {3'b111, 1'b1, 48'd0, 9'd34};
    tb_wants[27] = {3'b111, 1'b1, 48'hff0ff0fefff, 9'd256};
    tb_wants[28] = {3'b111, 1'b0, 48'd16775196, 9'd256};
    tb_wants[29] = {3'b111, 1'b0, 48'hffffff593fff, 9'd29};
    tb_wants[30] = {3'b111, 1'b1, 48'h7e000000fff, 9'd1};
    tb_wants[31] = {3'b111, 1'b0, 48'hcb8644e367a0, 9'd31};
    tb_wants[32] = {3'b111, 1'b1, 48'h9af46005977, 9'd0};
    tb_wants[33] = {3'b111, 1'b1, 48'd0, 9'd0};
    tb_wants[34] = {3'b111, 1'b0, 48'h6a2638fec00, 9'd16};
    tb_wants[35] = {3'b111, 1'b0, 48'hc7e75a0d8437, 9'd113};
    tb_wants[36] = {3'b111, 1'b0, 48'h1047d4af9171, 9'd0};
    tb_wants[37] = {3'b111, 1'b1, 48'h1f0ae087fff, 9'd0};
    tb_wants[38] = {3'b111, 1'b0, 48'h611b7f0ff3ff, 9'd219};
    tb_wants[39] = {3'b111, 1'b0, 48'h402fe4f0bfdb, 9'd0};
    tb_wants[40] = {3'b111, 1'b0, 48'hb13ef1878fc1, 9'd148};
    tb_wants[41] = {3'b111, 1'b1, 48'h10007c2a9, 9'd0};
    tb_wants[42] = {3'b111, 1'b1, 48'hffffffffffff, 9'd0};
    tb_wants[43] = {3'b111, 1'b0, 48'hfffffffff, 9'd256};
    tb_wants[44] = {3'b111, 1'b1, 48'hfff000158fff, 9'd210};
    tb_wants[45] = {3'b111, 1'b0, 48'he9bae70a660c, 9'd194};
    tb_wants[46] = {3'b111, 1'b0, 48'h30d0157769d6, 9'd202};
    tb_wants[47] = {3'b111, 1'b1, 48'd622849, 9'd0};
    tb_wants[48] = {3'b111, 1'b1, 48'd0, 9'd1};
    tb_wants[49] = {3'b111, 1'b0, 48'hd2253cba21b, 9'd16};
    tb_wants[50] = {3'b111, 1'b0, 48'h2eba5b2b00e, 9'd2};
    tb_wants[51] = {3'b111, 1'b0, 48'h51ba2a59e0c2, 9'd48};
    tb_wants[52] = {3'b111, 1'b0, 48'hff80080bec53, 9'd127};
    tb_wants[53] = {3'b111, 1'b1, 48'h4ae8f7f, 9'd0};
    tb_wants[54] = {3'b111, 1'b0, 48'hf46a3f41d07f, 9'd254};
    tb_wants[55] = {3'b111, 1'b1, 48'hb4bf01049901, 9'd130};
    tb_wants[56] = {3'b111, 1'b0, 48'hff0ff0fefff, 9'd256};
    tb_wants[57] = {3'b111, 1'b1, 48'd1048831, 9'd0};
    tb_wants[58] = {3'b111, 1'b1, 48'h97d6870601ff, 9'd111};
    tb_wants[59] = {3'b111, 1'b0, 48'hfffffffff000, 9'd250};
    tb_wants[60] = {3'b111, 1'b0, 48'hfffffffff, 9'd1};
    tb_wants[61] = {3'b111, 1'b0, 48'hffffff000, 9'd0};
    tb_wants[62] = {3'b111, 1'b1, 48'd1007616, 9'd0};
    tb_wants[63] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[64] = {3'b111, 1'b1, 48'd0, 9'd0};
    tb_wants[65] = {3'b111, 1'b0, 48'h6f80b4a85078, 9'd237};
    tb_wants[66] = {3'b111, 1'b0, 48'h38970c5200ef, 9'd231};
    tb_wants[67] = {3'b111, 1'b0, 48'h10e02bc2a14b, 9'd0};
    tb_wants[68] = {3'b111, 1'b1, 48'hc1fc0943, 9'd0};
    tb_wants[69] = {3'b111, 1'b0, 48'hea535a07ad41, 9'd250};
    tb_wants[70] = {3'b111, 1'b1, 48'h10bced6, 9'd0};
    tb_wants[71] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[72] = {3'b111, 1'b1, 48'd4095, 9'd0};
    tb_wants[73] = {3'b111, 1'b0, 48'h1100268f22, 9'd32};
    tb_wants[74] = {3'b111, 1'b0, 48'hf8d6bd043018, 9'd84};
    tb_wants[75] = {3'b111, 1'b0, 48'h830dd003c053, 9'd91};
    tb_wants[76] = {3'b111, 1'b1, 48'h4002903b, 9'd0};
    tb_wants[77] = {3'b111, 1'b0, 48'd16621567, 9'd64};
    tb_wants[78] = {3'b111, 1'b1, 48'hd8fff000, 9'd0};
    tb_wants[79] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[80] = {3'b111, 1'b1, 48'd4096, 9'd0};
    tb_wants[81] = {3'b111, 1'b1, 48'd9344998, 9'd133};
    tb_wants[82] = {3'b111, 1'b0, 48'd0, 9'd225};
    tb_wants[83] = {3'b111, 1'b1, 48'h100000fff, 9'd0};
    tb_wants[84] = {3'b111, 1'b0, 48'hff0ff0fefff, 9'd256};
    tb_wants[85] = {3'b111, 1'b0, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[86] = {3'b111, 1'b0, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[87] = {3'b111, 1'b0, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[88] = {3'b111, 1'b0, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[89] = {3'b111, 1'b0, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[90] = {3'b111, 1'b0, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[91] = {3'b111, 1'b0, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[92] = {3'b111, 1'b1, 48'hff0ff0ff0ff, 9'd256};
    tb_wants[93] = {3'b111, 1'b1, 48'h80000000, 9'd0};
    tb_wants[94] = {3'b111, 1'b0, 48'hffffff000fff, 9'd193};
    tb_wants[95] = {3'b111, 1'b1, 48'd524288, 9'd0};
    tb_wants[96] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[97] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[98] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[99] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[100] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[101] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[102] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[103] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[104] = {3'b111, 1'b1, 48'd0, 9'd0};
    tb_wants[105] = {3'b111, 1'b0, 48'hfff0fc54f000, 9'd255};
    tb_wants[106] = {3'b111, 1'b1, 48'd8192, 9'd0};
    tb_wants[107] = {3'b111, 1'b0, 48'hfff00009d, 9'd190};
    tb_wants[108] = {3'b111, 1'b0, 48'hfff000ffffff, 9'd166};
    tb_wants[109] = {3'b111, 1'b1, 48'h1fff000, 9'd16};
    tb_wants[110] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[111] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[112] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[113] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[114] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[115] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[116] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[117] = {3'b111, 1'b0, 48'hffffffffffff, 9'd0};
    tb_wants[118] = {3'b111, 1'b1, 48'hffffffffffff, 9'd0};
    tb_wants[119] = {3'b111, 1'b0, 48'hfad0289cd0ff, 9'd255};
    tb_wants[120] = {3'b111, 1'b0, 48'h82d0040400fe, 9'd111};
    tb_wants[121] = {3'b111, 1'b0, 48'h86d39fa056b, 9'd0};
    tb_wants[122] = {3'b111, 1'b1, 48'h8cd4830020, 9'd0};
    tb_wants[123] = {3'b111, 1'b0, 48'h44cb59b8c0b7, 9'd61};
    tb_wants[124] = {3'b111, 1'b0, 48'h80b7beee020, 9'd0};
    tb_wants[125] = {3'b111, 1'b1, 48'd1040382, 9'd0};
    tb_wants[126] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[127] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[128] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[129] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[130] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[131] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[132] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[133] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[134] = {3'b111, 1'b1, 48'd0, 9'd1};
  end
endmodule

`default_nettype wire
