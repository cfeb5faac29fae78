// carry_resolver4_tb: passes 48 record(s) through carry_resolver4,
// and compares what comes out with the golden model's results.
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
  assign {check_out_last, check_digits, check_carry, want_out_last, want_digits, want_carry} =
      tb_wants[tb_seen];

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
      $finish(0);
    end
    if (tb_waited > 83) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {1'b0, 80'hfc80_11442355_d9c7c000};
    tb_sends[1] = {1'b1, 80'hb3abba5_2e600041};
    tb_sends[2] = {1'b0, 80'hff26_30000000_7c440001};
    tb_sends[3] = {1'b1, 80'h80_f3dc1f01};
    tb_sends[4] = {1'b1, 80'd1048575};
    tb_sends[5] = {1'b0, 80'h35f5_2adf6996_f54acfff};
    tb_sends[6] = {1'b1, 80'hc3ffd02_f52adfc9};
    tb_sends[7] = {1'b0, 80'h64f2_bd3f00ff_f817ffff};
    tb_sends[8] = {1'b0, 80'hceff_f00fc53b_85df0f9b};
    tb_sends[9] = {1'b0, 80'h9afa_a56f7e80_ff10ff30};
    tb_sends[10] = {1'b0, 80'h88f4_eb200000_f7f7ff65};
    tb_sends[11] = {1'b1, 80'hffe01f76};
    tb_sends[12] = {1'b1, 80'd0};
    tb_sends[13] = {1'b1, 80'h80fe_c12f619f_fcb34fff};
    tb_sends[14] = {1'b0, 80'hfa6d_5475eb2c_be0fffff};
    tb_sends[15] = {1'b0, 80'hd939_c000010e_00000001};
    tb_sends[16] = {1'b0, 80'h100_001ff000_000c36b1};
    tb_sends[17] = {1'b1, 80'h755f_601000c1_b0284de4};
    tb_sends[18] = {1'b1, 80'd4095};
    tb_sends[19] = {1'b1, 80'h4f6_799fd32b_fe51b000};
    tb_sends[20] = {1'b0, 80'h7a89b00_041488a3};
    tb_sends[21] = {1'b1, 80'h6aec6ff_ffee8dba};
    tb_sends[22] = {1'b1, 80'd4096};
    tb_sends[23] = {1'b0, 80'h8b74_50914f00_c3e00fff};
    tb_sends[24] = {1'b0, 80'hd9a_978bd31d_d43001f8};
    tb_sends[25] = {1'b1, 80'hff_c52fe125_05800001};
    tb_sends[26] = {1'b1, 80'h21fe_01ff26d9_fde22000};
    tb_sends[27] = {1'b1, 80'hffff_ffffffff_ffffffff};
    tb_sends[28] = {1'b0, 80'hfff1_8e7fa759_fae5181c};
    tb_sends[29] = {1'b0, 80'h1dfa_45bff50a_497fceff};
    tb_sends[30] = {1'b1, 80'hf9_9e4f25db_00000fe2};
    tb_sends[31] = {1'b0, 80'h1fc0_2b659ea6_d7fb77a0};
    tb_sends[32] = {1'b1, 80'h9ae46ff_ffd08958};
    tb_sends[33] = {1'b1, 80'd0};
    tb_sends[34] = {1'b0, 80'hfff_87226300_7ffffc00};
    tb_sends[35] = {1'b0, 80'h71c6_41a6dc7e_000d8427};
    tb_sends[36] = {1'b0, 80'h7_f8575381_af900100};
    tb_sends[37] = {1'b1, 80'h1_f00002ac_0483ffff};
    tb_sends[38] = {1'b0, 80'hdb55_fb2b7f00_000ff3ff};
    tb_sends[39] = {1'b0, 80'h3f_f03f00e4_f0a01f00};
    tb_sends[40] = {1'b0, 80'h94a4_5ceef100_80177fc1};
    tb_sends[41] = {1'b1, 80'hff_fff7d215};
    tb_sends[42] = {1'b1, 80'hff_f00fff00_fff00fff};
    tb_sends[43] = {1'b0, 80'hfffa_25efe01f_f00fffff};
    tb_sends[44] = {1'b1, 80'hd2ef_ffff29d7_05cfceff};
    tb_sends[45] = {1'b0, 80'hc2d9_dfe9e7ff_ffda960c};
    tb_sends[46] = {1'b0, 80'hca30_d0000213_6c2b4914};
    tb_sends[47] = {1'b1, 80'd622647};
    tb_sends[48] = {1'b1, 80'hff_f00fff00_fff01000};
    tb_sends[49] = {1'b0, 80'hffd_ff324a09_c398121b};
    tb_sends[50] = {1'b0, 80'h1ff_f2faf0b5_a2bffffe};
    tb_sends[51] = {1'b0, 80'h3049_c7f978b2_59e000c0};
    tb_sends[52] = {1'b0, 80'h7fff_80000007_fe0dec23};
    tb_sends[53] = {1'b1, 80'h4_ae800f00};
    tb_sends[54] = {1'b0, 80'hfef0_1459ad92_321fc07f};
    tb_sends[55] = {1'b1, 80'h82b0_c3fe01ff_ffd4c803};
    tb_sends[56] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[57] = {1'b1, 80'd1048575};
    tb_sends[58] = {1'b1, 80'h6f89_8e568501_f80e01ff};
    tb_sends[59] = {1'b0, 80'hfaf5_3acf41be_fcf30000};
    tb_sends[60] = {1'b0, 80'hf8_e72f3ac5_fcc33f05};
    tb_sends[61] = {1'b0, 80'hfff00_f2fcffff};
    tb_sends[62] = {1'b1, 80'd1007616};
    tb_sends[63] = {1'b0, 80'd0};
    tb_sends[64] = {1'b1, 80'd0};
    tb_sends[65] = {1'b0, 80'hed6f_800001b3_a0580078};
    tb_sends[66] = {1'b0, 80'he72f_b8e6db31_52000002};
    tb_sends[67] = {1'b0, 80'hf_e0ffe04b_b4cde064};
    tb_sends[68] = {1'b1, 80'hc1_f437d943};
    tb_sends[69] = {1'b0, 80'hfadf_ca935802_0007ad41};
    tb_sends[70] = {1'b1, 80'h1_03e7eddc};
    tb_sends[71] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[72] = {1'b1, 80'd4095};
    tb_sends[73] = {1'b0, 80'h2000_10010000_1ff69f22};
    tb_sends[74] = {1'b0, 80'h54f7_6175fdc0_0033fff8};
    tb_sends[75] = {1'b0, 80'h5b78_aa6dcf00_ffc3ffff};
    tb_sends[76] = {1'b1, 80'h40_0190ffe0};
    tb_sends[77] = {1'b0, 80'h3fff_708faf51_f5f7afff};
    tb_sends[78] = {1'b1, 80'hd8_ffe00fc0};
    tb_sends[79] = {1'b0, 80'hff_f00fff00_fff01000};
    tb_sends[80] = {1'b1, 80'd4095};
    tb_sends[81] = {1'b1, 80'h84fe_01fff010_87a6f7e6};
    tb_sends[82] = {1'b0, 80'he0f3_bc4ff10f_00000000};
    tb_sends[83] = {1'b1, 80'hff_f01fff1e};
    tb_sends[84] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[85] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[86] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[87] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[88] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[89] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[90] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[91] = {1'b0, 80'hffff_ffffffff_ffffffff};
    tb_sends[92] = {1'b1, 80'hffff_ffffffff_ffffffff};
    tb_sends[93] = {1'b1, 80'h80_00000000};
    tb_sends[94] = {1'b0, 80'hc1f0_8f7fc936_00000fff};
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
    tb_sends[105] = {1'b0, 80'hffff_f000da22_54f00000};
    tb_sends[106] = {1'b1, 80'd7937};
    tb_sends[107] = {1'b0, 80'hbdf2_bd5ffe00_ff30d09d};
    tb_sends[108] = {1'b0, 80'ha6ff_20d00000_ffe01f41};
    tb_sends[109] = {1'b1, 80'hfff_708f966b_f48b6f5a};
    tb_sends[110] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[111] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[112] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[113] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[114] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[115] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[116] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[117] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[118] = {1'b1, 80'hff_f00fff00_fff00fff};
    tb_sends[119] = {1'b0, 80'hffef_fadf80a8_8ede00ff};
    tb_sends[120] = {1'b0, 80'h6f7b_d7000003_fc07ffff};
    tb_sends[121] = {1'b0, 80'h4_046d3900_f80204fc};
    tb_sends[122] = {1'b1, 80'h8c2aaa_83000020};
    tb_sends[123] = {1'b0, 80'h3d3b_a92b1b3e_b59330b7};
    tb_sends[124] = {1'b0, 80'h80b0873_e5e8ffe3};
    tb_sends[125] = {1'b1, 80'd1040382};
    tb_sends[126] = {1'b0, 80'hff_f00fff00_fff01000};
    tb_sends[127] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[128] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[129] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[130] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[131] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[132] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[133] = {1'b0, 80'hff_f00fff00_fff00fff};
    tb_sends[134] = {1'b1, 80'hff_f00fff00_fff00fff};

    tb_wants[0] = {3'b111, 1'b0, 48'h8154_78e18000, 9'd252};
    tb_wants[1] = {3'b111, 1'b1, 48'hb3b_602e613d, 9'd0};
    tb_wants[2] = {3'b111, 1'b0, 48'h2630_00804001, 9'd255};
    tb_wants[3] = {3'b111, 1'b1, 48'h80fff000, 9'd0};
    tb_wants[4] = {3'b111, 1'b1, 48'd1048575, 9'd0};
    tb_wants[5] = {3'b111, 1'b0, 48'd4095, 9'd54};
    tb_wants[6] = {3'b111, 1'b1, 48'hc3f_ffffffff, 9'd0};
    tb_wants[7] = {3'b111, 1'b0, 48'hfff0_00000fff, 9'd100};
    tb_wants[8] = {3'b111, 1'b0, 48'd9756671, 9'd207};
    tb_wants[9] = {3'b111, 1'b0, 48'hf_ff000fff, 9'd155};
    tb_wants[10] = {3'b111, 1'b0, 48'd16773120, 9'd137};
    tb_wants[11] = {3'b111, 1'b1, 48'd16777215, 9'd0};
    tb_wants[12] = {3'b111, 1'b1, 48'd0, 9'd0};
    tb_wants[13] = {3'b111, 1'b1, 48'hfff0_00ffffff, 9'd128};
    tb_wants[14] = {3'b111, 1'b0, 48'h71c6_17cdffff, 9'd250};
    tb_wants[15] = {3'b111, 1'b0, 48'h39c0_0f0000fb, 9'd217};
    tb_wants[16] = {3'b111, 1'b0, 48'h1f_f00c378a, 9'd1};
    tb_wants[17] = {3'b111, 1'b1, 48'h5f70_c1b86de5, 9'd117};
    tb_wants[18] = {3'b111, 1'b1, 48'd4095, 9'd0};
    tb_wants[19] = {3'b111, 1'b1, 48'hf_ff000000, 9'd5};
    tb_wants[20] = {3'b111, 1'b0, 48'h7a8_9b0898a3, 9'd0};
    tb_wants[21] = {3'b111, 1'b1, 48'h6af_c60e6dba, 9'd0};
    tb_wants[22] = {3'b111, 1'b1, 48'd4096, 9'd0};
    tb_wants[23] = {3'b111, 1'b0, 48'h74e1_4fc3efff, 9'd139};
    tb_wants[24] = {3'b111, 1'b0, 48'ha21b_f0d43283, 9'd13};
    tb_wants[25] = {3'b111, 1'b1, 48'h4f0_0605800e, 9'd1};
    tb_wants[26] = {3'b111, 1'b1, 48'd0, 9'd34};
    tb_wants[27] = {3'b111, 1'b1, 48'hff0_ff0fefff, 9'd256};
    tb_wants[28] = {3'b111, 1'b0, 48'd16775196, 9'd256};
    tb_wants[29] = {3'b111, 1'b0, 48'hffff_ff593fff, 9'd29};
    tb_wants[30] = {3'b111, 1'b1, 48'h7e0_00000fff, 9'd1};
    tb_wants[31] = {3'b111, 1'b0, 48'hcb86_44e367a0, 9'd31};
    tb_wants[32] = {3'b111, 1'b1, 48'h9af_46005977, 9'd0};
    tb_wants[33] = {3'b111, 1'b1, 48'd0, 9'd0};
    tb_wants[34] = {3'b111, 1'b0, 48'h6a2_638fec00, 9'd16};
    tb_wants[35] = {3'b111, 1'b0, 48'hc7e7_5a0d8437, 9'd113};
    tb_wants[36] = {3'b111, 1'b0, 48'h1047_d4af9171, 9'd0};
    tb_wants[37] = {3'b111, 1'b1, 48'h1f0_ae087fff, 9'd0};
    tb_wants[38] = {3'b111, 1'b0, 48'h611b_7f0ff3ff, 9'd219};
    tb_wants[39] = {3'b111, 1'b0, 48'h402f_e4f0bfdb, 9'd0};
    tb_wants[40] = {3'b111, 1'b0, 48'hb13e_f1878fc1, 9'd148};
    tb_wants[41] = {3'b111, 1'b1, 48'h1_0007c2a9, 9'd0};
    tb_wants[42] = {3'b111, 1'b1, 48'hffff_ffffffff, 9'd0};
    tb_wants[43] = {3'b111, 1'b0, 48'hf_ffffffff, 9'd256};
    tb_wants[44] = {3'b111, 1'b1, 48'hfff0_00158fff, 9'd210};
    tb_wants[45] = {3'b111, 1'b0, 48'he9ba_e70a660c, 9'd194};
    tb_wants[46] = {3'b111, 1'b0, 48'h30d0_157769d6, 9'd202};
    tb_wants[47] = {3'b111, 1'b1, 48'd622849, 9'd0};
    tb_wants[48] = {3'b111, 1'b1, 48'd0, 9'd1};
    tb_wants[49] = {3'b111, 1'b0, 48'hd22_53cba21b, 9'd16};
    tb_wants[50] = {3'b111, 1'b0, 48'h2eb_a5b2b00e, 9'd2};
    tb_wants[51] = {3'b111, 1'b0, 48'h51ba_2a59e0c2, 9'd48};
    tb_wants[52] = {3'b111, 1'b0, 48'hff80_080bec53, 9'd127};
    tb_wants[53] = {3'b111, 1'b1, 48'h4ae8f7f, 9'd0};
    tb_wants[54] = {3'b111, 1'b0, 48'hf46a_3f41d07f, 9'd254};
    tb_wants[55] = {3'b111, 1'b1, 48'hb4bf_01049901, 9'd130};
    tb_wants[56] = {3'b111, 1'b0, 48'hff0_ff0fefff, 9'd256};
    tb_wants[57] = {3'b111, 1'b1, 48'd1048831, 9'd0};
    tb_wants[58] = {3'b111, 1'b1, 48'h97d6_870601ff, 9'd111};
    tb_wants[59] = {3'b111, 1'b0, 48'hffff_fffff000, 9'd250};
    tb_wants[60] = {3'b111, 1'b0, 48'hf_ffffffff, 9'd1};
    tb_wants[61] = {3'b111, 1'b0, 48'hf_fffff000, 9'd0};
    tb_wants[62] = {3'b111, 1'b1, 48'd1007616, 9'd0};
    tb_wants[63] = {3'b111, 1'b0, 48'd0, 9'd0};
    tb_wants[64] = {3'b111, 1'b1, 48'd0, 9'd0};
    tb_wants[65] = {3'b111, 1'b0, 48'h6f80_b4a85078, 9'd237};
    tb_wants[66] = {3'b111, 1'b0, 48'h3897_0c5200ef, 9'd231};
    tb_wants[67] = {3'b111, 1'b0, 48'h10e0_2bc2a14b, 9'd0};
    tb_wants[68] = {3'b111, 1'b1, 48'hc1fc0943, 9'd0};
    tb_wants[69] = {3'b111, 1'b0, 48'hea53_5a07ad41, 9'd250};
    tb_wants[70] = {3'b111, 1'b1, 48'h10bced6, 9'd0};
    tb_wants[71] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[72] = {3'b111, 1'b1, 48'd4095, 9'd0};
    tb_wants[73] = {3'b111, 1'b0, 48'h11_00268f22, 9'd32};
    tb_wants[74] = {3'b111, 1'b0, 48'hf8d6_bd043018, 9'd84};
    tb_wants[75] = {3'b111, 1'b0, 48'h830d_d003c053, 9'd91};
    tb_wants[76] = {3'b111, 1'b1, 48'h4002903b, 9'd0};
    tb_wants[77] = {3'b111, 1'b0, 48'd16621567, 9'd64};
    tb_wants[78] = {3'b111, 1'b1, 48'hd8fff000, 9'd0};
    tb_wants[79] = {3'b111, 1'b0, 48'd0, 9'd1};
    tb_wants[80] = {3'b111, 1'b1, 48'd4096, 9'd0};
    tb_wants[81] = {3'b111, 1'b1, 48'd9344998, 9'd133};
    tb_wants[82] = {3'b111, 1'b0, 48'd0, 9'd225};
    tb_wants[83] = {3'b111, 1'b1, 48'h1_00000fff, 9'd0};
    tb_wants[84] = {3'b111, 1'b0, 48'hff0_ff0fefff, 9'd256};
    tb_wants[85] = {3'b111, 1'b0, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[86] = {3'b111, 1'b0, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[87] = {3'b111, 1'b0, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[88] = {3'b111, 1'b0, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[89] = {3'b111, 1'b0, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[90] = {3'b111, 1'b0, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[91] = {3'b111, 1'b0, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[92] = {3'b111, 1'b1, 48'hff0_ff0ff0ff, 9'd256};
    tb_wants[93] = {3'b111, 1'b1, 48'h80000000, 9'd0};
    tb_wants[94] = {3'b111, 1'b0, 48'hffff_ff000fff, 9'd193};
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
    tb_wants[105] = {3'b111, 1'b0, 48'hfff0_fc54f000, 9'd255};
    tb_wants[106] = {3'b111, 1'b1, 48'd8192, 9'd0};
    tb_wants[107] = {3'b111, 1'b0, 48'hf_ff00009d, 9'd190};
    tb_wants[108] = {3'b111, 1'b0, 48'hfff0_00ffffff, 9'd166};
    tb_wants[109] = {3'b111, 1'b1, 48'h1fff000, 9'd16};
    tb_wants[110] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[111] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[112] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[113] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[114] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[115] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[116] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[117] = {3'b111, 1'b0, 48'hffff_ffffffff, 9'd0};
    tb_wants[118] = {3'b111, 1'b1, 48'hffff_ffffffff, 9'd0};
    tb_wants[119] = {3'b111, 1'b0, 48'hfad0_289cd0ff, 9'd255};
    tb_wants[120] = {3'b111, 1'b0, 48'h82d0_040400fe, 9'd111};
    tb_wants[121] = {3'b111, 1'b0, 48'h86d_39fa056b, 9'd0};
    tb_wants[122] = {3'b111, 1'b1, 48'h8c_d4830020, 9'd0};
    tb_wants[123] = {3'b111, 1'b0, 48'h44cb_59b8c0b7, 9'd61};
    tb_wants[124] = {3'b111, 1'b0, 48'h80b_7beee020, 9'd0};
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
