// matmul4_tb: passes 13 record(s) through matmul4,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module matmul4_tb;
  localparam integer SENDS = 120;
  localparam integer WANTS = 76;

  // Each send is s_axis_tdata, s_axis_tlast.
  reg [64:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [132:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [63:0] s_axis_tdata;
  wire [0:0] s_axis_tlast;
  wire [0:0] s_axis_tvalid;
  wire [0:0] m_axis_tready;
  wire [127:0] m_axis_tdata;
  wire [0:0] m_axis_tuser;
  wire [0:0] m_axis_tlast;
  wire [0:0] s_axis_tready;
  wire [0:0] m_axis_tvalid;

  matmul4 dut (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tuser(m_axis_tuser),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire check_m_axis_tdata;
  wire [127:0] want_m_axis_tdata;
  wire check_m_axis_tuser;
  wire [0:0] want_m_axis_tuser;
  wire check_m_axis_tlast;
  wire [0:0] want_m_axis_tlast;
  assign {check_m_axis_tdata, check_m_axis_tuser, check_m_axis_tlast, want_m_axis_tdata,
      want_m_axis_tuser, want_m_axis_tlast} = tb_wants[tb_seen];

  task compare;
    begin
      if (check_m_axis_tdata && m_axis_tdata !== want_m_axis_tdata) begin
        $fatal(1, "FAIL: cycle %0d: m_axis_tdata is %h, not %h",
               tb_cycle, m_axis_tdata, want_m_axis_tdata);
      end
      if (check_m_axis_tuser && m_axis_tuser !== want_m_axis_tuser) begin
        $fatal(1, "FAIL: cycle %0d: m_axis_tuser is %h, not %h",
               tb_cycle, m_axis_tuser, want_m_axis_tuser);
      end
      if (check_m_axis_tlast && m_axis_tlast !== want_m_axis_tlast) begin
        $fatal(1, "FAIL: cycle %0d: m_axis_tlast is %h, not %h",
               tb_cycle, m_axis_tlast, want_m_axis_tlast);
      end
      tb_seen <= tb_seen + 1;
    end
  endtask

  // The second half of each stream meets pseudo-random gaps and stalls.
  reg [15:0] tb_noise = 16'hace1;
  reg tb_offer = 1'b0;
  assign {s_axis_tdata, s_axis_tlast} = tb_sends[tb_sent];
  assign s_axis_tvalid = tb_offer && tb_sent < SENDS;
  assign m_axis_tready = tb_seen < WANTS / 2 || tb_noise[7];
  wire tb_taken = s_axis_tvalid && s_axis_tready;

  always @(posedge clk) begin
    tb_cycle <= tb_cycle + 1;
    tb_noise <= {tb_noise[14:0], ^(tb_noise & 16'hb400)};
    tb_waited <= tb_waited + 1;
    if (!tb_offer || tb_taken) tb_offer <= tb_sent < SENDS / 2 || tb_noise[0];
    if (tb_taken) begin
      tb_sent <= tb_sent + 1;
      tb_waited <= 0;
    end
    if (!in_reset && m_axis_tvalid !== 1'b0) begin
      if (m_axis_tvalid !== 1'b1 || tb_seen == WANTS) begin
        $fatal(1, "FAIL: cycle %0d: m_axis_tvalid is unknown, or no output is due", tb_cycle);
      end
      if (m_axis_tready) compare;
      tb_waited <= 0;
    end
    if (tb_seen == WANTS && tb_sent == SENDS && tb_waited > 32) begin
      $display("PASS");
      $finish(0);
    end
    if (tb_waited > 101) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {64'h10e36b_e4217f50, 1'b0};
    tb_sends[1] = {64'h1fa14b_70820305, 1'b0};
    tb_sends[2] = {64'h7dbad4_bbea8725, 1'b0};
    tb_sends[3] = {64'h7fff83_02c54e33, 1'b0};
    tb_sends[4] = {64'h7ac7ac_4ea7cb81, 1'b0};
    tb_sends[5] = {64'h81e0ff_30987efe, 1'b0};
    tb_sends[6] = {64'h4359_80fc8001, 1'b0};
    tb_sends[7] = {64'h480e2_d653c002, 1'b1};
    tb_sends[8] = {64'h10e36b_0000001a, 1'b0};
    tb_sends[9] = {64'h1fa14b_00000060, 1'b0};
    tb_sends[10] = {64'h7dbad4_00000002, 1'b0};
    tb_sends[11] = {64'h7fff83_00000032, 1'b0};
    tb_sends[12] = {64'h7ac7ac_00000008, 1'b0};
    tb_sends[13] = {64'h81e0ff_000000e1, 1'b0};
    tb_sends[14] = {64'h4359_00000081, 1'b0};
    tb_sends[15] = {64'h480e2_0000001b, 1'b1};
    tb_sends[16] = {64'h5bfc_f3f868ab, 1'b0};
    tb_sends[17] = {64'h764_5f8d7e19, 1'b0};
    tb_sends[18] = {64'h6b01_e001ea84, 1'b0};
    tb_sends[19] = {64'hfd9c_66a52503, 1'b0};
    tb_sends[20] = {64'he45c_fed21fd8, 1'b0};
    tb_sends[21] = {64'h2637_f69e13d9, 1'b0};
    tb_sends[22] = {64'h9036_7d8089c8, 1'b0};
    tb_sends[23] = {64'h7d88_4b590b05, 1'b0};
    tb_sends[24] = {64'h801a_8af8f2fa, 1'b0};
    tb_sends[25] = {64'h705a_dba19d80, 1'b1};
    tb_sends[26] = {64'h80808080_00000080, 1'b1};
    tb_sends[27] = {64'h8f870047_145b7f58, 1'b0};
    tb_sends[28] = {64'h7e80c45e_fd182c60, 1'b0};
    tb_sends[29] = {64'h47ec8418_7f64829a, 1'b0};
    tb_sends[30] = {64'hcc78c512_013803f1, 1'b0};
    tb_sends[31] = {64'haa02707d_edf14400, 1'b0};
    tb_sends[32] = {64'hef659807_9ff76d01, 1'b0};
    tb_sends[33] = {64'h45b3c17f_deef8005, 1'b0};
    tb_sends[34] = {64'hfd4f83f2_7f4e32f9, 1'b1};
    tb_sends[35] = {64'h8f870047_0018295c, 1'b0};
    tb_sends[36] = {64'h7e80c45e_007c7e57, 1'b0};
    tb_sends[37] = {64'h47ec8418_00017e7f, 1'b0};
    tb_sends[38] = {64'hcc78c512_00894252, 1'b0};
    tb_sends[39] = {64'haa02707d_0073348c, 1'b0};
    tb_sends[40] = {64'hef659807_003f93db, 1'b0};
    tb_sends[41] = {64'h45b3c17f_007e027f, 1'b0};
    tb_sends[42] = {64'hfd4f83f2_00354a7f, 1'b1};
    tb_sends[43] = {64'hfd873ccb_875d2590, 1'b0};
    tb_sends[44] = {64'hfdfe7a29_f4fe878c, 1'b1};
    tb_sends[45] = {64'ha0fac941_875d2590, 1'b0};
    tb_sends[46] = {64'hf887e94f_f4fe878c, 1'b1};
    tb_sends[47] = {64'hfd873ccb_00000efe, 1'b0};
    tb_sends[48] = {64'hfdfe7a29_000067b1, 1'b1};
    tb_sends[49] = {64'ha0fac941_00000efe, 1'b0};
    tb_sends[50] = {64'hf887e94f_000067b1, 1'b1};
    tb_sends[51] = {64'h7f7f7f7f_7f7f7f7f, 1'b0};
    tb_sends[52] = {64'h7f7f7f7f_7f7f7f7f, 1'b0};
    tb_sends[53] = {64'h7f7f7f7f_7f7f7f7f, 1'b0};
    tb_sends[54] = {64'h7f7f7f7f_7f7f7f7f, 1'b0};
    tb_sends[55] = {64'h7f7f7f7f_7f7f7f7f, 1'b1};
    tb_sends[56] = {64'h85903b_000000d0, 1'b0};
    tb_sends[57] = {64'hba3f2c_00000097, 1'b0};
    tb_sends[58] = {64'hc16958_000000d4, 1'b0};
    tb_sends[59] = {64'h54e781_0000007f, 1'b0};
    tb_sends[60] = {64'he2ef01_0000001f, 1'b0};
    tb_sends[61] = {64'h60447f_00000026, 1'b0};
    tb_sends[62] = {64'h37e7f_000000db, 1'b0};
    tb_sends[63] = {64'h81e53d_0000007c, 1'b0};
    tb_sends[64] = {64'h82fe7d_000000c0, 1'b1};
    tb_sends[65] = {64'h2e03704_917ea200, 1'b0};
    tb_sends[66] = {64'h2081c0f8_ff8da29e, 1'b0};
    tb_sends[67] = {64'h71524f7d_8de2fa7f, 1'b0};
    tb_sends[68] = {64'hef003cb4_26557f3e, 1'b0};
    tb_sends[69] = {64'h84c6e8a0_363d20bf, 1'b1};
    tb_sends[70] = {64'h80808080_7f7f7f7f, 1'b0};
    tb_sends[71] = {64'h80808080_7f7f7f7f, 1'b0};
    tb_sends[72] = {64'h80808080_7f7f7f7f, 1'b0};
    tb_sends[73] = {64'h80808080_7f7f7f7f, 1'b0};
    tb_sends[74] = {64'h80808080_7f7f7f7f, 1'b0};
    tb_sends[75] = {64'h80808080_7f7f7f7f, 1'b0};
    tb_sends[76] = {64'h80808080_7f7f7f7f, 1'b0};
    tb_sends[77] = {64'h80808080_7f7f7f7f, 1'b1};
    tb_sends[78] = {64'hb9e47d81_eee791df, 1'b0};
    tb_sends[79] = {64'hf806a8ca_c0820e9c, 1'b0};
    tb_sends[80] = {64'hf738d9e_61017e9d, 1'b0};
    tb_sends[81] = {64'hbfb17ec0_837f7500, 1'b0};
    tb_sends[82] = {64'h17759c2_cde9004d, 1'b0};
    tb_sends[83] = {64'h9f7e8a20_7b251c86, 1'b0};
    tb_sends[84] = {64'hc9bc7fa9_8f005883, 1'b0};
    tb_sends[85] = {64'hbbf7791e_6f0ebee8, 1'b0};
    tb_sends[86] = {64'h936e64b2_107f9310, 1'b0};
    tb_sends[87] = {64'h817f00fc_fdfdec7c, 1'b0};
    tb_sends[88] = {64'h8004827d_b9916065, 1'b0};
    tb_sends[89] = {64'h78410178_1030b000, 1'b0};
    tb_sends[90] = {64'hecb58060_2acb3c27, 1'b1};
    tb_sends[91] = {64'hb9e47d81_00001728, 1'b0};
    tb_sends[92] = {64'hf806a8ca_0000c183, 1'b0};
    tb_sends[93] = {64'hf738d9e_00000111, 1'b0};
    tb_sends[94] = {64'hbfb17ec0_00008701, 1'b0};
    tb_sends[95] = {64'h17759c2_00006211, 1'b0};
    tb_sends[96] = {64'h9f7e8a20_000000a2, 1'b0};
    tb_sends[97] = {64'hc9bc7fa9_00007f35, 1'b0};
    tb_sends[98] = {64'hbbf7791e_000080fe, 1'b0};
    tb_sends[99] = {64'h936e64b2_00007f2c, 1'b0};
    tb_sends[100] = {64'h817f00fc_00009fdc, 1'b0};
    tb_sends[101] = {64'h8004827d_0000828f, 1'b0};
    tb_sends[102] = {64'h78410178_00001971, 1'b0};
    tb_sends[103] = {64'hecb58060_0000dbae, 1'b1};
    tb_sends[104] = {64'h9a6f70b2_00387ffe, 1'b0};
    tb_sends[105] = {64'h8bcd001e_9c001644, 1'b0};
    tb_sends[106] = {64'h8ef17f7c_e8cdc0f0, 1'b0};
    tb_sends[107] = {64'hc437a80_7f027f83, 1'b0};
    tb_sends[108] = {64'hc1547c83_60bef8e7, 1'b0};
    tb_sends[109] = {64'h26ff80ec_7c4700fe, 1'b0};
    tb_sends[110] = {64'h1a770001_bf407fc9, 1'b0};
    tb_sends[111] = {64'hf8f42a3b_e7a145f1, 1'b0};
    tb_sends[112] = {64'h57004002_650e4034, 1'b0};
    tb_sends[113] = {64'hd8f90fe_000fa02c, 1'b0};
    tb_sends[114] = {64'h8083db8c_7de3a1fc, 1'b1};
    tb_sends[115] = {64'h80808080_80808080, 1'b1};
    tb_sends[116] = {64'h907f8602_fcfb5fb0, 1'b0};
    tb_sends[117] = {64'h1490d8_bc7fe8df, 1'b0};
    tb_sends[118] = {64'hf83734f2_0061ec81, 1'b0};
    tb_sends[119] = {64'ha174c87e_06007e83, 1'b1};

    tb_wants[0] = {3'b111, 128'hfffff579_0000068e_00002d6f, 1'b0, 1'b0};
    tb_wants[1] = {3'b111, 128'hffff9b26_00000bd5_00001092, 1'b0, 1'b0};
    tb_wants[2] = {3'b111, 128'hffffd545_00002789_00001bf6, 1'b0, 1'b0};
    tb_wants[3] = {3'b111, 128'hfffff7d1_ffffc89a_ffffdea2, 1'b0, 1'b1};
    tb_wants[4] = {3'b111, 128'h3aa5_ffffac0b_ffffdc6a, 1'b0, 1'b0};
    tb_wants[5] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[6] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[7] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[8] = {3'b111, 128'hffff9322_ffffb6eb, 1'b0, 1'b0};
    tb_wants[9] = {3'b111, 128'h3356_ffffedcb, 1'b0, 1'b0};
    tb_wants[10] = {3'b111, 128'h2fe0_ffff6a3d, 1'b0, 1'b0};
    tb_wants[11] = {3'b111, 128'h6e3_ffffd8b2, 1'b0, 1'b1};
    tb_wants[12] = {3'b111, 128'h4000_00004000_00004000_00004000, 1'b0, 1'b0};
    tb_wants[13] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[14] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[15] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[16] = {3'b111, 128'hfffff087_ffffa413_00002025_000033ee, 1'b0, 1'b0};
    tb_wants[17] = {3'b111, 128'hffff78e0_00001ab0_00002a95_000009ba, 1'b0, 1'b0};
    tb_wants[18] = {3'b111, 128'hfffff425_fffff4f1_ffff9839_00001b18, 1'b0, 1'b0};
    tb_wants[19] = {3'b111, 128'h1ae3_fffff998_ffffac68_ffffecae, 1'b0, 1'b1};
    tb_wants[20] = {3'b111, 128'h5ef2_ffffb705_ffff1a36_0000498a, 1'b0, 1'b0};
    tb_wants[21] = {3'b111, 128'h36e6_ffffae5a_ffffb4a2_00005d72, 1'b0, 1'b0};
    tb_wants[22] = {3'b111, 128'h4169_ffff8302_ffffddb6_0000a166, 1'b0, 1'b0};
    tb_wants[23] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[24] = {3'b111, 128'h2ac_000035d8_ffffae78_0000049c, 1'b0, 1'b0};
    tb_wants[25] = {3'b111, 128'hfc_ffffef75_ffffcf02_ffffe4f6, 1'b0, 1'b0};
    tb_wants[26] = {3'b111, 128'hfffffeef_ffffd40f_000014d8_ffffec6d, 1'b0, 1'b0};
    tb_wants[27] = {3'b111, 128'h18f_00003949_ffffddec_00001721, 1'b0, 1'b1};
    tb_wants[28] = {3'b111, 128'h2da0_00003974_0000227c_ffffbfc4, 1'b0, 1'b0};
    tb_wants[29] = {3'b111, 128'hfffff5e8_00003853_000002ec_ffffe40e, 1'b0, 1'b0};
    tb_wants[30] = {3'b111, 128'hffffdd30_fffffec4_ffffec33_000016ff, 1'b0, 1'b0};
    tb_wants[31] = {3'b111, 128'h2dc0_00000882_00001b13_ffffdd93, 1'b0, 1'b1};
    tb_wants[32] = {3'b111, 128'hf3_00000190_ffffd9e2_fffff3c3, 1'b0, 1'b0};
    tb_wants[33] = {3'b111, 128'hfffffea1_fffff894_0000345e_00000d99, 1'b0, 1'b0};
    tb_wants[34] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[35] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[36] = {3'b111, 128'h338_00002563_00000787_ffffe71d, 1'b0, 1'b0};
    tb_wants[37] = {3'b111, 128'hfffff788_ffffcefd_fffff3bd_00002357, 1'b0, 1'b0};
    tb_wants[38] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[39] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[40] = {3'b111, 128'h13b05_00013b05_00013b05_00013b05, 1'b0, 1'b0};
    tb_wants[41] = {3'b111, 128'h13b05_00013b05_00013b05_00013b05, 1'b0, 1'b0};
    tb_wants[42] = {3'b111, 128'h13b05_00013b05_00013b05_00013b05, 1'b0, 1'b0};
    tb_wants[43] = {3'b111, 128'h13b05_00013b05_00013b05_00013b05, 1'b0, 1'b1};
    tb_wants[44] = {3'b111, 128'h5471_ffffc5f5_ffff93ad, 1'b0, 1'b0};
    tb_wants[45] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[46] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[47] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[48] = {3'b111, 128'h472d_00006806_00005451_0000470b, 1'b0, 1'b0};
    tb_wants[49] = {3'b111, 128'hffffd8ef_00003136_00001c38_ffffccd6, 1'b0, 1'b0};
    tb_wants[50] = {3'b111, 128'hffffc22d_000011df_00003cc4_ffffc6ce, 1'b0, 1'b0};
    tb_wants[51] = {3'b111, 128'hffffaf91_ffffdd4d_ffffc8c2_ffffa69d, 1'b0, 1'b1};
    tb_wants[52] = {3'b111, 128'hfffe0400_fffe0400_fffe0400_fffe0400, 1'b0, 1'b0};
    tb_wants[53] = {3'b111, 128'hfffe0400_fffe0400_fffe0400_fffe0400, 1'b0, 1'b0};
    tb_wants[54] = {3'b111, 128'hfffe0400_fffe0400_fffe0400_fffe0400, 1'b0, 1'b0};
    tb_wants[55] = {3'b111, 128'hfffe0400_fffe0400_fffe0400_fffe0400, 1'b0, 1'b1};
    tb_wants[56] = {3'b111, 128'hffffdc74_00001921_0000096c_00008a43, 1'b0, 1'b0};
    tb_wants[57] = {3'b111, 128'hffffda71_ffffbc8b_ffff4d63_000005e3, 1'b0, 1'b0};
    tb_wants[58] = {3'b111, 128'hfffff65b_00002f21_0000cda9_ffffb876, 1'b0, 1'b0};
    tb_wants[59] = {3'b111, 128'h1a5d_00008d99_ffff6a5a_00004f70, 1'b0, 1'b1};
    tb_wants[60] = {3'b111, 128'h8564_ffffffa6_0000f430_ffffafda, 1'b0, 1'b0};
    tb_wants[61] = {3'b111, 128'h69a0_000047c9_00008bae_ffff68fe, 1'b0, 1'b0};
    tb_wants[62] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[63] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[64] = {3'b111, 128'hfffff9a1_ffff9f48_ffffa860_000049e5, 1'b0, 1'b0};
    tb_wants[65] = {3'b111, 128'h32e2_0000e59c_0000a383_ffffbdfc, 1'b0, 1'b0};
    tb_wants[66] = {3'b111, 128'h38c3_00002f9a_ffffae3a_ffffe767, 1'b0, 1'b0};
    tb_wants[67] = {3'b111, 128'h1721_fffffb81_00002433_ffff32ba, 1'b0, 1'b1};
    tb_wants[68] = {3'b111, 128'h4000_00004000_00004000_00004000, 1'b0, 1'b0};
    tb_wants[69] = {3'b111, 128'h4000_00004000_00004000_00004000, 1'b0, 1'b0};
    tb_wants[70] = {3'b111, 128'h4000_00004000_00004000_00004000, 1'b0, 1'b0};
    tb_wants[71] = {3'b111, 128'h4000_00004000_00004000_00004000, 1'b0, 1'b1};
    tb_wants[72] = {3'b111, 128'h555b_ffff81cf_0000361c_ffffcdf4, 1'b0, 1'b0};
    tb_wants[73] = {3'b111, 128'hffffa84e_0000620d_ffffbd9a_0000439a, 1'b0, 1'b0};
    tb_wants[74] = {3'b111, 128'hffffff28_00001c48_ffffde86_ffffe6d0, 1'b0, 1'b0};
    tb_wants[75] = {3'b111, 128'hffffff86_fffffb6c_00001e58_00000d8c, 1'b0, 1'b1};
  end
endmodule

`default_nettype wire
