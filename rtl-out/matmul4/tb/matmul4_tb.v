// matmul4_tb: passes 13 record(s) through matmul4, and compares what comes out with the golden
// model's results.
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
      $finish;
    end
    if (tb_waited > 101) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {64'h10e36be4217f50, 1'b0};
    tb_sends[1] = {64'h1fa14b70820305, 1'b0};
    tb_sends[2] = {64'h7dbad4bbea8725, 1'b0};
    tb_sends[3] = {64'h7fff8302c54e33, 1'b0};
    tb_sends[4] = {64'h7ac7ac4ea7cb81, 1'b0};
    tb_sends[5] = {64'h81e0ff30987efe, 1'b0};
    tb_sends[6] = {64'h435980fc8001, 1'b0};
    tb_sends[7] = {64'h480e2d653c002, 1'b1};
    tb_sends[8] = {64'h10e36b0000001a, 1'b0};
    tb_sends[9] = {64'h1fa14b00000060, 1'b0};
    tb_sends[10] = {64'h7dbad400000002, 1'b0};
    tb_sends[11] = {64'h7fff8300000032, 1'b0};
    tb_sends[12] = {64'h7ac7ac00000008, 1'b0};
    tb_sends[13] = {64'h81e0ff000000e1, 1'b0};
    tb_sends[14] = {64'h435900000081, 1'b0};
    tb_sends[15] = {64'h480e20000001b, 1'b1};
    tb_sends[16] = {64'h5bfcf3f868ab, 1'b0};
    tb_sends[17] = {64'h7645f8d7e19, 1'b0};
    tb_sends[18] = {64'h6b01e001ea84, 1'b0};
    tb_sends[19] = {64'hfd9c66a52503, 1'b0};
    tb_sends[20] = {64'he45cfed21fd8, 1'b0};
    tb_sends[21] = {64'h2637f69e13d9, 1'b0};
    tb_sends[22] = {64'h90367d8089c8, 1'b0};
    tb_sends[23] = {64'h7d884b590b05, 1'b0};
    tb_sends[24] = {64'h801a8af8f2fa, 1'b0};
    tb_sends[25] = {64'h705adba19d80, 1'b1};
    tb_sends[26] = {64'h8080808000000080, 1'b1};
    tb_sends[27] = {64'h8f870047145b7f58, 1'b0};
    tb_sends[28] = {64'h7e80c45efd182c60, 1'b0};
    tb_sends[29] = {64'h47ec84187f64829a, 1'b0};
    tb_sends[30] = {64'hcc78c512013803f1, 1'b0};
    tb_sends[31] = {64'haa02707dedf14400, 1'b0};
    tb_sends[32] = {64'hef6598079ff76d01, 1'b0};
    tb_sends[33] = {64'h45b3c17fdeef8005, 1'b0};
    tb_sends[34] = {64'hfd4f83f27f4e32f9, 1'b1};
    tb_sends[35] = {64'h8f8700470018295c, 1'b0};
    tb_sends[36] = {64'h7e80c45e007c7e57, 1'b0};
    tb_sends[37] = {64'h47ec841800017e7f, 1'b0};
    tb_sends[38] = {64'hcc78c51200894252, 1'b0};
    tb_sends[39] = {64'haa02707d0073348c, 1'b0};
    tb_sends[40] = {64'hef659807003f93db, 1'b0};
    tb_sends[41] = {64'h45b3c17f007e027f, 1'b0};
    tb_sends[42] = {64'hfd4f83f200354a7f, 1'b1};
    tb_sends[43] = {64'hfd873ccb875d2590, 1'b0};
    tb_sends[44] = {64'hfdfe7a29f4fe878c, 1'b1};
    tb_sends[45] = {64'ha0fac941875d2590, 1'b0};
    tb_sends[46] = {64'hf887e94ff4fe878c, 1'b1};
    tb_sends[47] = {64'hfd873ccb00000efe, 1'b0};
    tb_sends[48] = {64'hfdfe7a29000067b1, 1'b1};
    tb_sends[49] = {64'ha0fac94100000efe, 1'b0};
    tb_sends[50] = {64'hf887e94f000067b1, 1'b1};
    tb_sends[51] = {64'h7f7f7f7f7f7f7f7f, 1'b0};
    tb_sends[52] = {64'h7f7f7f7f7f7f7f7f, 1'b0};
    tb_sends[53] = {64'h7f7f7f7f7f7f7f7f, 1'b0};
    tb_sends[54] = {64'h7f7f7f7f7f7f7f7f, 1'b0};
    tb_sends[55] = {64'h7f7f7f7f7f7f7f7f, 1'b1};
    tb_sends[56] = {64'h85903b000000d0, 1'b0};
    tb_sends[57] = {64'hba3f2c00000097, 1'b0};
    tb_sends[58] = {64'hc16958000000d4, 1'b0};
    tb_sends[59] = {64'h54e7810000007f, 1'b0};
    tb_sends[60] = {64'he2ef010000001f, 1'b0};
    tb_sends[61] = {64'h60447f00000026, 1'b0};
    tb_sends[62] = {64'h37e7f000000db, 1'b0};
    tb_sends[63] = {64'h81e53d0000007c, 1'b0};
    tb_sends[64] = {64'h82fe7d000000c0, 1'b1};
    tb_sends[65] = {64'h2e03704917ea200, 1'b0};
    tb_sends[66] = {64'h2081c0f8ff8da29e, 1'b0};
    tb_sends[67] = {64'h71524f7d8de2fa7f, 1'b0};
    tb_sends[68] = {64'hef003cb426557f3e, 1'b0};
    tb_sends[69] = {64'h84c6e8a0363d20bf, 1'b1};
    tb_sends[70] = {64'h808080807f7f7f7f, 1'b0};
    tb_sends[71] = {64'h808080807f7f7f7f, 1'b0};
    tb_sends[72] = {64'h808080807f7f7f7f, 1'b0};
    tb_sends[73] = {64'h808080807f7f7f7f, 1'b0};
    tb_sends[74] = {64'h808080807f7f7f7f, 1'b0};
    tb_sends[75] = {64'h808080807f7f7f7f, 1'b0};
    tb_sends[76] = {64'h808080807f7f7f7f, 1'b0};
    tb_sends[77] = {64'h808080807f7f7f7f, 1'b1};
    tb_sends[78] = {64'hb9e47d81eee791df, 1'b0};
    tb_sends[79] = {64'hf806a8cac0820e9c, 1'b0};
    tb_sends[80] = {64'hf738d9e61017e9d, 1'b0};
    tb_sends[81] = {64'hbfb17ec0837f7500, 1'b0};
    tb_sends[82] = {64'h17759c2cde9004d, 1'b0};
    tb_sends[83] = {64'h9f7e8a207b251c86, 1'b0};
    tb_sends[84] = {64'hc9bc7fa98f005883, 1'b0};
    tb_sends[85] = {64'hbbf7791e6f0ebee8, 1'b0};
    tb_sends[86] = {64'h936e64b2107f9310, 1'b0};
    tb_sends[87] = {64'h817f00fcfdfdec7c, 1'b0};
    tb_sends[88] = {64'h8004827db9916065, 1'b0};
    tb_sends[89] = {64'h784101781030b000, 1'b0};
    tb_sends[90] = {64'hecb580602acb3c27, 1'b1};
    tb_sends[91] = {64'hb9e47d8100001728, 1'b0};
    tb_sends[92] = {64'hf806a8ca0000c183, 1'b0};
    tb_sends[93] = {64'hf738d9e00000111, 1'b0};
    tb_sends[94] = {64'hbfb17ec000008701, 1'b0};
    tb_sends[95] = {64'h17759c200006211, 1'b0};
    tb_sends[96] = {64'h9f7e8a20000000a2, 1'b0};
    tb_sends[97] = {64'hc9bc7fa900007f35, 1'b0};
    tb_sends[98] = {64'hbbf7791e000080fe, 1'b0};
    tb_sends[99] = {64'h936e64b200007f2c, 1'b0};
    tb_sends[100] = {64'h817f00fc00009fdc, 1'b0};
    tb_sends[101] = {64'h8004827d0000828f, 1'b0};
    tb_sends[102] = {64'h7841017800001971, 1'b0};
    tb_sends[103] = {64'hecb580600000dbae, 1'b1};
    tb_sends[104] = {64'h9a6f70b200387ffe, 1'b0};
    tb_sends[105] = {64'h8bcd001e9c001644, 1'b0};
    tb_sends[106] = {64'h8ef17f7ce8cdc0f0, 1'b0};
    tb_sends[107] = {64'hc437a807f027f83, 1'b0};
    tb_sends[108] = {64'hc1547c8360bef8e7, 1'b0};
    tb_sends[109] = {64'h26ff80ec7c4700fe, 1'b0};
    tb_sends[110] = {64'h1a770001bf407fc9, 1'b0};
    tb_sends[111] = {64'hf8f42a3be7a145f1, 1'b0};
    tb_sends[112] = {64'h57004002650e4034, 1'b0};
    tb_sends[113] = {64'hd8f90fe000fa02c, 1'b0};
    tb_sends[114] = {64'h8083db8c7de3a1fc, 1'b1};
    tb_sends[115] = {64'h8080808080808080, 1'b1};
    tb_sends[116] = {64'h907f8602fcfb5fb0, 1'b0};
    tb_sends[117] = {64'h1490d8bc7fe8df, 1'b0};
    tb_sends[118] = {64'hf83734f20061ec81, 1'b0};
    tb_sends[119] = {64'ha174c87e06007e83, 1'b1};

    tb_wants[0] = {3'b111, 128'hfffff5790000068e00002d6f, 1'b0, 1'b0};
    tb_wants[1] = {3'b111, 128'hffff9b2600000bd500001092, 1'b0, 1'b0};
    tb_wants[2] = {3'b111, 128'hffffd5450000278900001bf6, 1'b0, 1'b0};
    tb_wants[3] = {3'b111, 128'hfffff7d1ffffc89affffdea2, 1'b0, 1'b1};
    tb_wants[4] = {3'b111, 128'h3aa5ffffac0bffffdc6a, 1'b0, 1'b0};
    tb_wants[5] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[6] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[7] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[8] = {3'b111, 128'hffff9322ffffb6eb, 1'b0, 1'b0};
    tb_wants[9] = {3'b111, 128'h3356ffffedcb, 1'b0, 1'b0};
    tb_wants[10] = {3'b111, 128'h2fe0ffff6a3d, 1'b0, 1'b0};
    tb_wants[11] = {3'b111, 128'h6e3ffffd8b2, 1'b0, 1'b1};
    tb_wants[12] = {3'b111, 128'h4000000040000000400000004000, 1'b0, 1'b0};
    tb_wants[13] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[14] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[15] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[16] = {3'b111, 128'hfffff087ffffa41300002025000033ee, 1'b0, 1'b0};
    tb_wants[17] = {3'b111, 128'hffff78e000001ab000002a95000009ba, 1'b0, 1'b0};
    tb_wants[18] = {3'b111, 128'hfffff425fffff4f1ffff983900001b18, 1'b0, 1'b0};
    tb_wants[19] = {3'b111, 128'h1ae3fffff998ffffac68ffffecae, 1'b0, 1'b1};
    tb_wants[20] = {3'b111, 128'h5ef2ffffb705ffff1a360000498a, 1'b0, 1'b0};
    tb_wants[21] = {3'b111, 128'h36e6ffffae5affffb4a200005d72, 1'b0, 1'b0};
    tb_wants[22] = {3'b111, 128'h4169ffff8302ffffddb60000a166, 1'b0, 1'b0};
    tb_wants[23] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[24] = {3'b111, 128'h2ac000035d8ffffae780000049c, 1'b0, 1'b0};
    tb_wants[25] = {3'b111, 128'hfcffffef75ffffcf02ffffe4f6, 1'b0, 1'b0};
    tb_wants[26] = {3'b111, 128'hfffffeefffffd40f000014d8ffffec6d, 1'b0, 1'b0};
    tb_wants[27] = {3'b111, 128'h18f00003949ffffddec00001721, 1'b0, 1'b1};
    tb_wants[28] = {3'b111, 128'h2da0000039740000227cffffbfc4, 1'b0, 1'b0};
    tb_wants[29] = {3'b111, 128'hfffff5e800003853000002ecffffe40e, 1'b0, 1'b0};
    tb_wants[30] = {3'b111, 128'hffffdd30fffffec4ffffec33000016ff, 1'b0, 1'b0};
    tb_wants[31] = {3'b111, 128'h2dc00000088200001b13ffffdd93, 1'b0, 1'b1};
    tb_wants[32] = {3'b111, 128'hf300000190ffffd9e2fffff3c3, 1'b0, 1'b0};
    tb_wants[33] = {3'b111, 128'hfffffea1fffff8940000345e00000d99, 1'b0, 1'b0};
    tb_wants[34] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[35] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[36] = {3'b111, 128'h3380000256300000787ffffe71d, 1'b0, 1'b0};
    tb_wants[37] = {3'b111, 128'hfffff788ffffcefdfffff3bd00002357, 1'b0, 1'b0};
    tb_wants[38] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[39] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[40] = {3'b111, 128'h13b0500013b0500013b0500013b05, 1'b0, 1'b0};
    tb_wants[41] = {3'b111, 128'h13b0500013b0500013b0500013b05, 1'b0, 1'b0};
    tb_wants[42] = {3'b111, 128'h13b0500013b0500013b0500013b05, 1'b0, 1'b0};
    tb_wants[43] = {3'b111, 128'h13b0500013b0500013b0500013b05, 1'b0, 1'b1};
    tb_wants[44] = {3'b111, 128'h5471ffffc5f5ffff93ad, 1'b0, 1'b0};
    tb_wants[45] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[46] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[47] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[48] = {3'b111, 128'h472d00006806000054510000470b, 1'b0, 1'b0};
    tb_wants[49] = {3'b111, 128'hffffd8ef0000313600001c38ffffccd6, 1'b0, 1'b0};
    tb_wants[50] = {3'b111, 128'hffffc22d000011df00003cc4ffffc6ce, 1'b0, 1'b0};
    tb_wants[51] = {3'b111, 128'hffffaf91ffffdd4dffffc8c2ffffa69d, 1'b0, 1'b1};
    tb_wants[52] = {3'b111, 128'hfffe0400fffe0400fffe0400fffe0400, 1'b0, 1'b0};
    tb_wants[53] = {3'b111, 128'hfffe0400fffe0400fffe0400fffe0400, 1'b0, 1'b0};
    tb_wants[54] = {3'b111, 128'hfffe0400fffe0400fffe0400fffe0400, 1'b0, 1'b0};
    tb_wants[55] = {3'b111, 128'hfffe0400fffe0400fffe0400fffe0400, 1'b0, 1'b1};
    tb_wants[56] = {3'b111, 128'hffffdc74000019210000096c00008a43, 1'b0, 1'b0};
    tb_wants[57] = {3'b111, 128'hffffda71ffffbc8bffff4d63000005e3, 1'b0, 1'b0};
    tb_wants[58] = {3'b111, 128'hfffff65b00002f210000cda9ffffb876, 1'b0, 1'b0};
    tb_wants[59] = {3'b111, 128'h1a5d00008d99ffff6a5a00004f70, 1'b0, 1'b1};
    tb_wants[60] = {3'b111, 128'h8564ffffffa60000f430ffffafda, 1'b0, 1'b0};
    tb_wants[61] = {3'b111, 128'h69a0000047c900008baeffff68fe, 1'b0, 1'b0};
    tb_wants[62] = {3'b111, 128'd0, 1'b0, 1'b0};
    tb_wants[63] = {3'b111, 128'd0, 1'b0, 1'b1};
    tb_wants[64] = {3'b111, 128'hfffff9a1ffff9f48ffffa860000049e5, 1'b0, 1'b0};
    tb_wants[65] = {3'b111, 128'h32e20000e59c0000a383ffffbdfc, 1'b0, 1'b0};
    tb_wants[66] = {3'b111, 128'h38c300002f9affffae3affffe767, 1'b0, 1'b0};
    tb_wants[67] = {3'b111, 128'h1721fffffb8100002433ffff32ba, 1'b0, 1'b1};
    tb_wants[68] = {3'b111, 128'h4000000040000000400000004000, 1'b0, 1'b0};
    tb_wants[69] = {3'b111, 128'h4000000040000000400000004000, 1'b0, 1'b0};
    tb_wants[70] = {3'b111, 128'h4000000040000000400000004000, 1'b0, 1'b0};
    tb_wants[71] = {3'b111, 128'h4000000040000000400000004000, 1'b0, 1'b1};
    tb_wants[72] = {3'b111, 128'h555bffff81cf0000361cffffcdf4, 1'b0, 1'b0};
    tb_wants[73] = {3'b111, 128'hffffa84e0000620dffffbd9a0000439a, 1'b0, 1'b0};
    tb_wants[74] = {3'b111, 128'hffffff2800001c48ffffde86ffffe6d0, 1'b0, 1'b0};
    tb_wants[75] = {3'b111, 128'hffffff86fffffb6c00001e5800000d8c, 1'b0, 1'b1};
  end
endmodule

`default_nettype wire
