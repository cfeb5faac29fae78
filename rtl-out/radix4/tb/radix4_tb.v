// radix4_tb: passes 47 record(s) through radix4,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module radix4_tb;
  localparam integer SENDS = 47;
  localparam integer WANTS = 47;

  // Each send is x.
  reg [255:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [256:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [255:0] x;
  wire [0:0] in_valid;
  wire [255:0] y;
  wire [0:0] out_valid;

  radix4 dut (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .x(x),
    .out_valid(out_valid),
    .y(y)
  );

  wire check_y;
  wire [255:0] want_y;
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
      if (tb_cycle !== tb_sent_at[tb_seen] + 6) begin
        $fatal(1, "FAIL: cycle %0d: the latency is not 6", tb_cycle);
      end
      compare;
      tb_waited <= 0;
    end
    if (tb_seen == WANTS && tb_sent == SENDS && tb_waited > 32) begin
      $display("PASS");
      $finish(0);
    end
    if (tb_waited > 86) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = 256'h80001_fffff877_00000020_0007ffff_ffe0007f_8cbcd8af_ced3536b;
    tb_sends[1] = 256'hbf7ae7ed_1aa68869_001f001f_ffffff00_5155018a_d33af6cb_d87be80d_b3abb454;
    tb_sends[2] = 256'hffffffff_00000000_ffffffff_00000000_ffffffff_00000000_ffffffff_00000000;
    tb_sends[3] = 256'hb8efc006_7f1001f9_05ffff10_3ff8ffff_b7103ff8_80effe07_8a0000ef_c0070000;
    tb_sends[4] = 256'h1fe_980d743c_ad276cf0_000007ff_ffffffff_1f335579_ac7ad1f8;
    tb_sends[5] = 256'd0;
    tb_sends[6] = 256'h4c82ac19_aa2675c4_efb00a84_e96d0cf7_396a8d2d_5c130f63_8a62bc32_10596de2;
    tb_sends[7] = 256'h85b94c0f_3b94d702_f01a4924_3451e269_41f4181f_d3974a95_69ce3b71_ebb65e4c;
    tb_sends[8] = 256'h1_00000000_00000001_00000000_00000001_00000000_00000001;
    tb_sends[9] = 256'h568001ad_183bed02_51a98ed0_e9410b99_00040000_00000000_00000000_00000002;
    tb_sends[10] = 256'hff800_0007c000_2295a625_b2731ed3_00000000_00000002_0fffffc0_00000000;
    tb_sends[11] = 256'hfffffffe_ffffffff_fffffffe_ffffffff_fffffffe_ffffffff_fffffffe_ffffffff;
    tb_sends[12] = 256'hfe1fd93d_cb42e103_902ea455_4694517f_fffffffe_ffffffdf_9bd0ce7d_447f7aa3;
    tb_sends[13] = 256'h6d0bd746_e32813bb_648d747b_130f905c_f2142cd1_4d1a1a77_3c52876a_bcae4174;
    tb_sends[14] = 256'h7fffffff_80000000_7fffffff_80000000_7fffffff_80000000_7fffffff_80000000;
    tb_sends[15] = 256'h6bd30b63_2cbe0d1a_bfffffff_00000000_00000000_00000001_074cf57e_3fc6da7f;
    tb_sends[16] = 256'ha33249b0_fbae7eb2_f796d650_99b18ee0_dccdb64d_a451814b_886929ae_064e711e;
    tb_sends[17] = 256'hffffffff_00000000_00000000_00000000_ffffffff_00000000;
    tb_sends[18] = 256'h7c3cdde7_e1f7c2d9_fe5f1de6_dec8de36_83c32057_1e077d28_01a0e3d8_2137e1cb;
    tb_sends[19] = 256'h99c87f56_228be947_43d34ac4_1b5cdba3_00000000_20000000_84b27e0d_9c0b52a9;
    tb_sends[20] = 256'hffffffff_00000000_00000000_00000000_ffffffff_00000000_00000000_00000000;
    tb_sends[21] = 256'heb2adb6f_4b3e4f48_9b74eb9e_488a3b44_59cd3b64_0a68cb67_4eca601c_837d8655;
    tb_sends[22] = 256'hd93c1310_a56aadda_ffffffbf_00100000_fffffffe_ffffffff_b4379e6b_daeadaa8;
    tb_sends[23] = 256'hffffffff_00000000_ffffffff_00000000;
    tb_sends[24] = 256'hdf0de093_6c927f9a_600d9793_b392c799_e10d5093_6a930f9a_600d9994_2392c799;
    tb_sends[25] = 256'h3dd25637_25058c16_b369c3be_5830eb7c_a26bb397_0d9a9b16_78bd3fab_4375481b;
    tb_sends[26] = 256'hffffffff_00000000_ffffffff_00000000_00000000_00000000_00000000_00000000;
    tb_sends[27] = 256'hfffffffe_f03fff08_f232582a_d9346eb4_00000000_00000000_00000000_00000001;
    tb_sends[28] = 256'he89fde2d_7633c060_00000000_00000002_e6261ec9_59a40cec_fffff7ff_00100000;
    tb_sends[29] = 256'h5b7d7e03_27e2ddaf_3284351c_75a6f6c3_ae703c8e_4dc41f8a_e393cc40_e19c42ad;
    tb_sends[30] = 256'hff_f00007f0_007fffff_ff000060_601a3f59_db8e9e9a_00000000_07fc0000;
    tb_sends[31] = 256'h9a3b4191_358a85ac_1c3a2e62_4876c407_9a4ac091_358b06a8_1c3e2e61_c976c417;
    tb_sends[32] = 256'hc4564e65_da753bf3_22ce684d_2cb0ae31_00000000_00020000_1edb7f28_89104fd0;
    tb_sends[33] = 256'h3ffff_fffffc00_72263440_631764be_34b4ae8c_8bae8b47_cd12f216_7ba18925;
    tb_sends[34] = 256'hd3c229d6_70a01a47_ad72dc66_a6ab543d_778887e5_1a6dcb0f_07ffff00_00000000;
    tb_sends[35] = 256'hac0480e0_636ff9c5_0001f7ff_fffffffc_0860c9b1_5b9f9a0d_d1d81e46_85753d33;
    tb_sends[36] = 256'h1fff_e4c55ed8_c48cdf84_90a7a563_191d80e5_fffffffe_fffffffe;
    tb_sends[37] = 256'h5fff001f_80000001_ffffffdf_00002001_a001001f_80000001_ffffffde_ffffe001;
    tb_sends[38] = 256'hf5fdbc56_2be6ac12_bcec3740_3dd73164_8a0244a8_541953ef_c313c9be_4228ce9e;
    tb_sends[39] = 256'h80000_00000001_559df622_22e46b6c_704d5629_fcb24ed4_00000000_00000001;
    tb_sends[40] = 256'h2_dfc852f1_632ab36a_13f55fe7_eea2897a_564d6d03_1fe5bb8c;
    tb_sends[41] = 256'h5b66b026_1a763d19_0742cae7_d27e9cdb_6cd6f680_04e187dd_f7e52c01_d71580b6;
    tb_sends[42] = 256'hfe9e799b_0c94a5bd_9f97d5ec_0cefab88_e4d1e0c9_a960cfda_ffffffff_00000000;
    tb_sends[43] = 256'hfffffffe_fffffffe_fff7ffff_00000400_3e96fd2a_ec2020ba_773bb92d_b4914082;
    tb_sends[44] = 256'h1d1c1dc3_b5a2bc00_fffffffe_ffffffff_0001ffff_fffbffff_f324a218_4d27c1b1;
    tb_sends[45] = 256'ha8f084e8_dec2309a_00000000_ffffffff_00000000_01ffffff_00000000_0000001e;
    tb_sends[46] = 256'h7f_fc000000_07ffffff_fffff800_071b70ed_1ac8013e_d2add2a3_da381912;

    tb_wants[0] =
        {1'b1, 256'h8c3ee05f_ced3532c_8cb4d127_ceeb530a_8d3ae00f_ced3536c_8cc4d127_cebb540a};
    tb_wants[1] =
        {1'b1, 256'h505d2f59_cd48ffc2_c7cafeb4_c5ca3421_605ca082_9a0e6ae5_e96ad1a6_a18d3287};
    tb_wants[2] = {1'b1, 256'hfffffffe_fffffffd};
    tb_wants[3] =
        {1'b1, 256'h8000000_00000001_20000000_00000000_000003c0_001c0000_00000000_fffffffd};
    tb_wants[4] =
        {1'b1, 256'h8124e13c_07536509_b740c1b6_59a23ceb_8d26e13b_f7536509_b740d1b6_59a240e5};
    tb_wants[5] = {1'b1, 256'd0};
    tb_wants[6] =
        {1'b1, 256'h1fffffc0_07ffffc0_f4258d6f_f38cf5b2_15656399_45d8c217_fffffffe_ffffffff};
    tb_wants[7] =
        {1'b1, 256'h3a105a4a_8374d021_923b2067_10dc1f1e_b9578a4e_eb5427a7_2195e8c7_2f34624a};
    tb_wants[8] = {1'b1, 256'd4};
    tb_wants[9] =
        {1'b1, 256'h9d05896a_151185b2_fb258d22_d1051e9a_bfa758f2_186c6322_a82d907e_017cf89d};
    tb_wants[10] =
        {1'b1, 256'ha56859a1_558ce116_3285ade5_b26b5ed1_356c5992_458ce145_32a59de5_b27aded5};
    tb_wants[11] = {1'b1, 256'hfffffffe_fffffff9};
    tb_wants[12] =
        {1'b1, 256'hc604f56a_24ac5fc2_2ddf9994_bfd0eb41_513f5ee4_d729f287_2a1f4c12_5656ad01};
    tb_wants[13] =
        {1'b1, 256'h7b7ea8fc_ff29a013_41bff7cc_9f7ba39f_340b7ce1_5413c21e_00000000_00000000};
    tb_wants[14] = {1'b1, 256'hfffffffe_ffffffff};
    tb_wants[15] =
        {1'b1, 256'h5fc9223c_346341ef_5b79ea1a_1308cd64_2ed0c8c0_4b2a7311_332000e1_6c84e799};
    tb_wants[16] =
        {1'b1, 256'h219caab9_d939c47d_00000000_00000001_0007fc00_00000000_00000000_3ffffff8};
    tb_wants[17] = {1'b1, 256'hfffffffe_ffffffff_00000000_00000000_fffffffe_ffffffff};
    tb_wants[18] =
        {1'b1, 256'h68389e0_84de472c_00000380_00018000_000001ff_ffffc000_00000000_00000000};
    tb_wants[19] =
        {1'b1, 256'ha97c35d5_0157dab2_2ebd497b_74dc4505_d84230bd_0005135b_624e4828_f9f41792};
    tb_wants[20] = {1'b1, 256'h2_00000000_00000000_fffffffe_ffffffff};
    tb_wants[21] =
        {1'b1, 256'hd741b552_9ae778df_a54734e6_7660a6eb_8f6933a7_daff1d45_2f376290_21aedc46};
    tb_wants[22] =
        {1'b1, 256'h75244416_c7c95c02_dafb8b1a_35902cd0_f34af940_edec5950_8d73b13d_8065887e};
    tb_wants[23] = {1'b1, 256'hffff_ffffffff_00000000_00000000_fffeffff_00000000_fffffffe_ffffffff};
    tb_wants[24] = {1'b1, 256'h3ff_e0000000_ffffffff_00000000_00000001_00000000_80366250_ae4b1e64};
    tb_wants[25] =
        {1'b1, 256'h58f39357_48a4a9ce_4be8f99b_69060c6b_31b36481_8de40f71_0c650d39_ce465ac1};
    tb_wants[26] =
        {1'b1, 256'hfffeffff_00000002_00000000_00000000_00010000_00000001_fffffffe_ffffffff};
    tb_wants[27] =
        {1'b1, 256'hcd49814_26cba10e_f232582a_e8f46fae_0ec6b794_26cb818e_f232582a_c9746dbc};
    tb_wants[28] =
        {1'b1, 256'h72d8148f_40abe0f4_3139fb07_303832b7_8d27db6f_bf741f07_cec5f4f7_cfe7cd4c};
    tb_wants[29] =
        {1'b1, 256'hb0a97143_2a80c4be_0c2a46cb_e19c3c37_b175bd05_ad69d316_2005bbf0_ccea36a7};
    tb_wants[30] =
        {1'b1, 256'h2a7c1471_47564b49_a065bfa5_3b6d59d7_d483eb8d_caa1b3f8_609a4059_d28aa6ea};
    tb_wants[31] =
        {1'b1, 256'h7ffff_00000020_03f25aa0_a6d7fbcb_00000000_02000000_6cfe5ee7_7d031471};
    tb_wants[32] =
        {1'b1, 256'h8665f14e_0df902d6_7d53990e_db49c20f_71b43c67_aac64069_060035dc_903839f3};
    tb_wants[33] =
        {1'b1, 256'h1d193227_c716e4c6_0a8077cb_530a669b_98c04984_69fd6408_73f1d4e4_6a677529};
    tb_wants[34] =
        {1'b1, 256'h4bb678ca_b762f958_6a2829aa_1b9d6ee8_6963cc65_fb465e30_00bd8d24_31b93991};
    tb_wants[35] =
        {1'b1, 256'he8bd2e16_ce4591c3_1d74cbb4_c665a95d_baef1e76_3ca4e8ab_863f60d9_4484d100};
    tb_wants[36] =
        {1'b1, 256'h14f18808_e0d6ca3f_541db975_ab6f3e9d_2183ba43_960f76b5_756d043c_ddaa8064};
    tb_wants[37] = {1'b1, 256'h2_ffffff7f_00000000_fffffffe_ffff7fff_00000000_00000001};
    tb_wants[38] =
        {1'b1, 256'hd5f86a4a_8ca35972_00000000_00000001_3656bab0_7bffe103_00000200_00000000};
    tb_wants[39] =
        {1'b1, 256'h5650d2b_3346018d_e5489ff7_26321c99_4f5f068f_86f1279e_c5f34c4c_1f96ba42};
    tb_wants[40] =
        {1'b1, 256'h8d252b6e_1ca30abb_2220600d_946de579_5fe508b3_5cd3058b_4a0b1fdd_71b2f871};
    tb_wants[41] =
        {1'b1, 256'h5f8476af_4af0dfb6_36ea5043_8a3c589b_81c04b85_be3ce7ff_c7659d90_c8ebe286};
    tb_wants[42] =
        {1'b1, 256'hcf1c8d46_5a3ed778_bc277b85_56fa35f2_f1b3c6de_8be1d179_83083052_c2e5211c};
    tb_wants[43] =
        {1'b1, 256'h595bcd0d_b1bc673a_389cbc02_c87123ca_952ba54d_b76611cc_b5cab658_a0b16538};
    tb_wants[44] =
        {1'b1, 256'hcce957bf_2f63eef2_d6068454_978905b0_195fec72_6aeb9473_1042bfdd_02c67dad};
    tb_wants[45] =
        {1'b1, 256'hb583dcc0_7b167a6d_570f7b17_1f3dcf85_4a7c233c_84e985d2_a8f084e9_e0c230b6};
    tb_wants[46] =
        {1'b1, 256'h5902b3dc_4aa546f5_d3926136_c3700fd4_3c58f16c_69cafb2e_e1c94410_f1001250};
  end
endmodule

`default_nettype wire
