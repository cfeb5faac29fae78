// mesh4_tb: passes 38 record(s) through mesh4,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module mesh4_tb;
  localparam integer SENDS = 146;
  localparam integer WANTS = 152;

  // Each send is s_axis_tdata, s_axis_tuser, s_axis_tlast.
  reg [52:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [108:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [47:0] s_axis_tdata;
  wire [3:0] s_axis_tuser;
  wire [0:0] s_axis_tlast;
  wire [0:0] s_axis_tvalid;
  wire [0:0] m_axis_tready;
  wire [31:0] m_axis_tdata;
  wire [72:0] m_axis_tuser;
  wire [0:0] m_axis_tlast;
  wire [0:0] s_axis_tready;
  wire [0:0] m_axis_tvalid;

  mesh4 dut (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser(s_axis_tuser),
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
  wire [31:0] want_m_axis_tdata;
  wire check_m_axis_tuser;
  wire [72:0] want_m_axis_tuser;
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
  assign {s_axis_tdata, s_axis_tuser, s_axis_tlast} = tb_sends[tb_sent];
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
    if (tb_waited > 216) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {48'h4830_ffd02901, 4'd11, 1'b0};
    tb_sends[1] = {48'h2fe0_4b6ce307, 4'd15, 1'b0};
    tb_sends[2] = {48'h8020_a1c40000, 4'd10, 1'b0};
    tb_sends[3] = {48'h7185_2704506a, 4'd12, 1'b1};
    tb_sends[4] = {48'hefde_9bf01ecd, 4'd15, 1'b0};
    tb_sends[5] = {48'h500e_a4502546, 4'd15, 1'b0};
    tb_sends[6] = {48'hf03e_fd53a554, 4'd15, 1'b0};
    tb_sends[7] = {48'hf475_2cffff01, 4'd15, 1'b0};
    tb_sends[8] = {48'hcfc8_fd4fe0ff, 4'd15, 1'b0};
    tb_sends[9] = {48'hdf89_f95fa1fb, 4'd15, 1'b0};
    tb_sends[10] = {48'hef4a_f56f62f7, 4'd15, 1'b0};
    tb_sends[11] = {48'hff0b_f17f23f3, 4'd15, 1'b1};
    tb_sends[12] = {48'hc846_0031e200, 4'd15, 1'b0};
    tb_sends[13] = {48'h800f_751204c1, 4'd15, 1'b0};
    tb_sends[14] = {48'h583d_04a99b2b, 4'd15, 1'b0};
    tb_sends[15] = {48'h705e_48959058, 4'd15, 1'b0};
    tb_sends[16] = {48'h2d91_002011b7, 4'd15, 1'b0};
    tb_sends[17] = {48'h2df1_73321278, 4'd15, 1'b0};
    tb_sends[18] = {48'h762_020e6260, 4'd15, 1'b0};
    tb_sends[19] = {48'h25b2_0a1cb0fd, 4'd15, 1'b1};
    tb_sends[20] = {48'hffce_fddfecff, 4'd15, 1'b0};
    tb_sends[21] = {48'hbf8a_f99fa8fb, 4'd15, 1'b0};
    tb_sends[22] = {48'h7f46_f55f64f7, 4'd15, 1'b0};
    tb_sends[23] = {48'h3f02_f11f20f3, 4'd15, 1'b0};
    tb_sends[24] = {48'h6c0_4e902e70, 4'd3, 1'b1};
    tb_sends[25] = {48'h4c4d_03702601, 4'd15, 1'b0};
    tb_sends[26] = {48'hddb8_b21008ed, 4'd15, 1'b0};
    tb_sends[27] = {48'he0f0_385e4418, 4'd15, 1'b0};
    tb_sends[28] = {48'h94b_cec11c77, 4'd15, 1'b0};
    tb_sends[29] = {48'hfc1_fd2fe3ff, 4'd15, 1'b0};
    tb_sends[30] = {48'h4f85_f96fa7fb, 4'd15, 1'b0};
    tb_sends[31] = {48'h8f49_f5af6bf7, 4'd15, 1'b0};
    tb_sends[32] = {48'hcf0d_f1ef2ff3, 4'd15, 1'b1};
    tb_sends[33] = {48'hfee_0e60c200, 4'd7, 1'b0};
    tb_sends[34] = {48'h9138_b44c2bfe, 4'd15, 1'b0};
    tb_sends[35] = {48'hfc1_98fcac02, 4'd7, 1'b0};
    tb_sends[36] = {48'h33f7_f3d09081, 4'd14, 1'b0};
    tb_sends[37] = {48'hc00e_3c8de50f, 4'd15, 1'b0};
    tb_sends[38] = {48'h66c3_04a18ffe, 4'd15, 1'b0};
    tb_sends[39] = {48'hf8d_451929c7, 4'd15, 1'b0};
    tb_sends[40] = {48'hb822_f07fd44c, 4'd15, 1'b1};
    tb_sends[41] = {48'hcfcd_fdefefff, 4'd15, 1'b0};
    tb_sends[42] = {48'h8f89_f9afabfb, 4'd15, 1'b0};
    tb_sends[43] = {48'h4f45_f56f67f7, 4'd15, 1'b0};
    tb_sends[44] = {48'hf01_f12f23f3, 4'd15, 1'b0};
    tb_sends[45] = {48'hb024_033cf31a, 4'd15, 1'b0};
    tb_sends[46] = {48'hf344_00af6500, 4'd15, 1'b0};
    tb_sends[47] = {48'hc0c1_07302000, 4'd15, 1'b0};
    tb_sends[48] = {48'hbe7f_8e731302, 4'd15, 1'b1};
    tb_sends[49] = {48'h5814_0258c560, 4'd15, 1'b0};
    tb_sends[50] = {48'h61f6_ff654717, 4'd15, 1'b0};
    tb_sends[51] = {48'h4406_7c55b4a6, 4'd15, 1'b0};
    tb_sends[52] = {48'h7ac5_05410700, 4'd15, 1'b0};
    tb_sends[53] = {48'h3fc2_fd1fe0ff, 4'd15, 1'b0};
    tb_sends[54] = {48'h4f85_f96fa7fb, 4'd15, 1'b0};
    tb_sends[55] = {48'hbf4a_f59f68f7, 4'd15, 1'b0};
    tb_sends[56] = {48'hcf0d_f1ef2ff3, 4'd15, 1'b1};
    tb_sends[57] = {48'h4f74_01fbef45, 4'd15, 1'b0};
    tb_sends[58] = {48'hfcd4_ef682f01, 4'd15, 1'b0};
    tb_sends[59] = {48'h4fcf_236156e8, 4'd15, 1'b0};
    tb_sends[60] = {48'h4a94_fe681610, 4'd15, 1'b0};
    tb_sends[61] = {48'he7e7_20dff5d4, 4'd15, 1'b0};
    tb_sends[62] = {48'hcbdf_d591e00d, 4'd15, 1'b0};
    tb_sends[63] = {48'h3a68_0da01211, 4'd15, 1'b0};
    tb_sends[64] = {48'h1604_4166bbb6, 4'd15, 1'b1};
    tb_sends[65] = {48'hffc8_fd7fe0ff, 4'd15, 1'b0};
    tb_sends[66] = {48'hef89_f96fa1fb, 4'd15, 1'b0};
    tb_sends[67] = {48'hdf4a_f55f62f7, 4'd15, 1'b0};
    tb_sends[68] = {48'hcf0b_f14f23f3, 4'd15, 1'b0};
    tb_sends[69] = {48'h9aaa_00804980, 4'd15, 1'b0};
    tb_sends[70] = {48'h93ea_33a75a08, 4'd15, 1'b0};
    tb_sends[71] = {48'h973b_3d93d992, 4'd15, 1'b0};
    tb_sends[72] = {48'ha038_de800b80, 4'd15, 1'b1};
    tb_sends[73] = {48'hf96f_f85c0540, 4'd15, 1'b0};
    tb_sends[74] = {48'h57df_01ff0f8a, 4'd15, 1'b0};
    tb_sends[75] = {48'h5b0f_11a035ff, 4'd15, 1'b0};
    tb_sends[76] = {48'h5e1f_4056e54b, 4'd15, 1'b0};
    tb_sends[77] = {48'hffcb_fd7fe3ff, 4'd15, 1'b0};
    tb_sends[78] = {48'hef8a_f96fa2fb, 4'd15, 1'b0};
    tb_sends[79] = {48'hdf49_f55f61f7, 4'd15, 1'b0};
    tb_sends[80] = {48'hcf08_f14f20f3, 4'd15, 1'b1};
    tb_sends[81] = {48'h9108_23ebf426, 4'd15, 1'b0};
    tb_sends[82] = {48'h791d_03fa85aa, 4'd15, 1'b0};
    tb_sends[83] = {48'hb5c_22311201, 4'd7, 1'b1};
    tb_sends[84] = {48'hf007_e26743d4, 4'd15, 1'b0};
    tb_sends[85] = {48'h11f4_ffa00bff, 4'd15, 1'b0};
    tb_sends[86] = {48'ha05_5b899d02, 4'd15, 1'b0};
    tb_sends[87] = {48'h9c5e_b7cb128f, 4'd15, 1'b1};
    tb_sends[88] = {48'hcfcd_fdefefff, 4'd15, 1'b0};
    tb_sends[89] = {48'h8f89_f9afabfb, 4'd15, 1'b0};
    tb_sends[90] = {48'h4f45_f56f67f7, 4'd15, 1'b0};
    tb_sends[91] = {48'hf01_f12f23f3, 4'd15, 1'b0};
    tb_sends[92] = {48'hd40c_0f0f360d, 4'd15, 1'b0};
    tb_sends[93] = {48'h8421_417315fe, 4'd15, 1'b0};
    tb_sends[94] = {48'h3a02_01ef7fd9, 4'd15, 1'b0};
    tb_sends[95] = {48'ha294_1f9feb0a, 4'd15, 1'b1};
    tb_sends[96] = {48'h9f05_01391600, 4'd15, 1'b0};
    tb_sends[97] = {48'h6f10_f879ece6, 4'd15, 1'b0};
    tb_sends[98] = {48'h34c1_f6ffd2a3, 4'd15, 1'b0};
    tb_sends[99] = {48'he7f0_f83961c1, 4'd15, 1'b0};
    tb_sends[100] = {48'hfc4_fd8fecff, 4'd15, 1'b0};
    tb_sends[101] = {48'h1f85_f99fadfb, 4'd15, 1'b0};
    tb_sends[102] = {48'h2f46_f5af6ef7, 4'd15, 1'b0};
    tb_sends[103] = {48'h3f07_f1bf2ff3, 4'd15, 1'b1};
    tb_sends[104] = {48'h1007_7fe8c56c, 4'd15, 1'b0};
    tb_sends[105] = {48'hc3a2_f838f0fd, 4'd15, 1'b0};
    tb_sends[106] = {48'h8034_faf786d4, 4'd15, 1'b0};
    tb_sends[107] = {48'hd71a_49902b67, 4'd15, 1'b0};
    tb_sends[108] = {48'he830_5abff401, 4'd11, 1'b0};
    tb_sends[109] = {48'h35_ec0e5666, 4'd7, 1'b0};
    tb_sends[110] = {48'h98fc_8e25f0c0, 4'd14, 1'b0};
    tb_sends[111] = {48'h718a_1c300863, 4'd15, 1'b1};
    tb_sends[112] = {48'hcfc4_fd8fe0ff, 4'd15, 1'b0};
    tb_sends[113] = {48'hef86_f9afa2fb, 4'd15, 1'b0};
    tb_sends[114] = {48'hdf45_f59f61f7, 4'd15, 1'b0};
    tb_sends[115] = {48'hff07_f1bf23f3, 4'd15, 1'b0};
    tb_sends[116] = {48'h9007_9e70375d, 4'd15, 1'b0};
    tb_sends[117] = {48'h9ff9_fcb0bb4d, 4'd15, 1'b0};
    tb_sends[118] = {48'h7fa7_00b0eb0f, 4'd15, 1'b0};
    tb_sends[119] = {48'h9fc9_03b0c9c3, 4'd15, 1'b1};
    tb_sends[120] = {48'h1023_d72000c0, 4'd15, 1'b0};
    tb_sends[121] = {48'h30c2_8d10f010, 4'd15, 1'b0};
    tb_sends[122] = {48'h3273_0030325b, 4'd15, 1'b0};
    tb_sends[123] = {48'h3f1_1f33731c, 4'd15, 1'b0};
    tb_sends[124] = {48'h9fc1_fd8fe0ff, 4'd15, 1'b0};
    tb_sends[125] = {48'hbf83_f9afa2fb, 4'd15, 1'b0};
    tb_sends[126] = {48'hdf45_f5cf64f7, 4'd15, 1'b0};
    tb_sends[127] = {48'hff07_f1ef26f3, 4'd15, 1'b1};
    tb_sends[128] = {48'h8ff5_7bbfe46c, 4'd15, 1'b0};
    tb_sends[129] = {48'h3c0_04000fe1, 4'd1, 1'b1};
    tb_sends[130] = {48'hb3fb_8988b8fe, 4'd15, 1'b0};
    tb_sends[131] = {48'hb818_2180843c, 4'd15, 1'b0};
    tb_sends[132] = {48'h4c64_b5bb0441, 4'd15, 1'b0};
    tb_sends[133] = {48'hb1e8_604008f6, 4'd15, 1'b1};
    tb_sends[134] = {48'h6fc4_fd2fe0ff, 4'd15, 1'b0};
    tb_sends[135] = {48'hef8c_f9afa8fb, 4'd15, 1'b0};
    tb_sends[136] = {48'h7f45_f53f61f7, 4'd15, 1'b0};
    tb_sends[137] = {48'hff0d_f1bf29f3, 4'd15, 1'b0};
    tb_sends[138] = {48'h801a_b45c7001, 4'd15, 1'b0};
    tb_sends[139] = {48'h67ff_9b2f6700, 4'd15, 1'b0};
    tb_sends[140] = {48'h3fde_3c424d0f, 4'd15, 1'b0};
    tb_sends[141] = {48'h1089_f0cffbe8, 4'd15, 1'b1};
    tb_sends[142] = {48'h29c5_00240640, 4'd15, 1'b0};
    tb_sends[143] = {48'h6415_5f6cd58c, 4'd15, 1'b0};
    tb_sends[144] = {48'h2015_1e500280, 4'd15, 1'b0};
    tb_sends[145] = {48'h5cd6_8f2fb57f, 4'd15, 1'b0};

    tb_wants[0] = {3'b111, 32'h7fe004b, 73'he0_0000009d, 1'b0};
    tb_wants[1] = {3'b111, 32'h18ce2783, 73'he0_0000009f, 1'b0};
    tb_wants[2] = {3'b111, 32'd258, 73'he0_00000093, 1'b0};
    tb_wants[3] = {3'b111, 32'd576, 73'he0_00000093, 1'b1};
    tb_wants[4] = {3'b111, 32'd0, 73'hf0_00000080, 1'b0};
    tb_wants[5] = {3'b111, 32'd32256, 73'h40_000000f0_00000082, 1'b0};
    tb_wants[6] = {3'b111, 32'd0, 73'hf0_00000080, 1'b0};
    tb_wants[7] = {3'b111, 32'hffff0000, 73'h180_000000f0_0000008c, 1'b1};
    tb_wants[8] = {3'b111, 32'hf3f7fbff, 73'ha0_0000006f, 1'b0};
    tb_wants[9] = {3'b111, 32'hf2f6fafe, 73'ha0_0000006f, 1'b0};
    tb_wants[10] = {3'b111, 32'hf1f5f9fd, 73'ha0_0000006f, 1'b0};
    tb_wants[11] = {3'b111, 32'hf0f4f8fc, 73'ha0_0000006f, 1'b1};
    tb_wants[12] = {3'b111, 32'h1e002058, 73'hd0_0000008f, 1'b0};
    tb_wants[13] = {3'b111, 32'h50083c1, 73'hd0_0000008f, 1'b0};
    tb_wants[14] = {3'b111, 32'h2b995900, 73'hd0_0000008f, 1'b0};
    tb_wants[15] = {3'b111, 32'h75480484, 73'hd0_0000008f, 1'b1};
    tb_wants[16] = {3'b111, 32'h21ffffff, 73'he0_00000190_000000df, 1'b0};
    tb_wants[17] = {3'b111, 32'd0, 73'h190_000000d0, 1'b0};
    tb_wants[18] = {3'b111, 32'd0, 73'h190_000000d0, 1'b0};
    tb_wants[19] = {3'b111, 32'd0, 73'h190_000000d0, 1'b1};
    tb_wants[20] = {3'b111, 32'hf0f1f2f3, 73'h90_0000005f, 1'b0};
    tb_wants[21] = {3'b111, 32'hf4f5f6f7, 73'h90_0000005f, 1'b0};
    tb_wants[22] = {3'b111, 32'hf8f9fafb, 73'h90_0000005f, 1'b0};
    tb_wants[23] = {3'b111, 32'hfcfdfeff, 73'h90_0000005f, 1'b1};
    tb_wants[24] = {3'b111, 32'd0, 73'h80_00000050, 1'b0};
    tb_wants[25] = {3'b111, 32'd0, 73'h80_00000050, 1'b0};
    tb_wants[26] = {3'b111, 32'd512, 73'h80_00000052, 1'b0};
    tb_wants[27] = {3'b111, 32'd7340032, 73'h80_00000054, 1'b1};
    tb_wants[28] = {3'b111, 32'd188, 73'h20_000000d0_00000083, 1'b0};
    tb_wants[29] = {3'b111, 32'h201e4dc, 73'h20_000000d0_0000008f, 1'b0};
    tb_wants[30] = {3'b111, 32'hce0000ff, 73'h20_000000d0_00000089, 1'b0};
    tb_wants[31] = {3'b111, 32'd1039223, 73'h60_000000d0_00000087, 1'b1};
    tb_wants[32] = {3'b111, 32'hfffefdfc, 73'h60_0000005f, 1'b0};
    tb_wants[33] = {3'b111, 32'hfbfaf9f8, 73'h60_0000005f, 1'b0};
    tb_wants[34] = {3'b111, 32'hf7f6f5f4, 73'h60_0000005f, 1'b0};
    tb_wants[35] = {3'b111, 32'hf3f2f1f0, 73'h60_0000005f, 1'b1};
    tb_wants[36] = {3'b111, 32'h3f009800, 73'he0_0000009e, 1'b0};
    tb_wants[37] = {3'b111, 32'hf30c00c2, 73'he0_0000009d, 1'b0};
    tb_wants[38] = {3'b111, 32'hfe0013b4, 73'he0_0000009b, 1'b0};
    tb_wants[39] = {3'b111, 32'hca0e0902, 73'he0_0000009f, 1'b1};
    tb_wants[40] = {3'b111, 32'h4f092f8, 73'he0_0000009f, 1'b0};
    tb_wants[41] = {3'b111, 32'hfd6c0f4c, 73'he0_0000009f, 1'b0};
    tb_wants[42] = {3'b111, 32'h8218c7de, 73'he0_0000009f, 1'b0};
    tb_wants[43] = {3'b111, 32'hfe3c4500, 73'he0_0000009f, 1'b1};
    tb_wants[44] = {3'b111, 32'hf3f2f1f0, 73'hc0_0000008f, 1'b0};
    tb_wants[45] = {3'b111, 32'hf7f6f5f4, 73'hc0_0000008f, 1'b0};
    tb_wants[46] = {3'b111, 32'hfbfaf9f8, 73'hc0_0000008f, 1'b0};
    tb_wants[47] = {3'b111, 32'hfffefdfc, 73'hc0_0000008f, 1'b1};
    tb_wants[48] = {3'b111, 32'hdf000700, 73'h100_000000e0_0000009b, 1'b0};
    tb_wants[49] = {3'b111, 32'h31000003, 73'h20_000000e0_0000009b, 1'b0};
    tb_wants[50] = {3'b111, 32'he7f60000, 73'h100_000000e0_0000009c, 1'b0};
    tb_wants[51] = {3'b111, 32'hbe00000c, 73'h100_000000e0_00000099, 1'b1};
    tb_wants[52] = {3'b111, 32'd0, 73'h130_000000b0, 1'b0};
    tb_wants[53] = {3'b111, 32'hbffffff6, 73'h1e0_00000130_000000bf, 1'b0};
    tb_wants[54] = {3'b111, 32'd0, 73'h130_000000b0, 1'b0};
    tb_wants[55] = {3'b111, 32'd0, 73'h130_000000b0, 1'b1};
    tb_wants[56] = {3'b111, 32'hfcfdfeff, 73'h60_0000005f, 1'b0};
    tb_wants[57] = {3'b111, 32'hfbfaf9f8, 73'h60_0000005f, 1'b0};
    tb_wants[58] = {3'b111, 32'hf4f5f6f7, 73'h60_0000005f, 1'b0};
    tb_wants[59] = {3'b111, 32'hf3f2f1f0, 73'h60_0000005f, 1'b1};
    tb_wants[60] = {3'b111, 32'd0, 73'h190_000000e0, 1'b0};
    tb_wants[61] = {3'b111, 32'd16711935, 73'ha0_00000190_000000e5, 1'b0};
    tb_wants[62] = {3'b111, 32'd0, 73'h190_000000e0, 1'b0};
    tb_wants[63] = {3'b111, 32'hff000000, 73'h100_00000190_000000e8, 1'b1};
    tb_wants[64] = {3'b111, 32'ha611600d, 73'h120_000000bf, 1'b0};
    tb_wants[65] = {3'b111, 32'h206bd441, 73'h120_000000bf, 1'b0};
    tb_wants[66] = {3'b111, 32'hb6011e0d, 73'h120_000000bf, 1'b0};
    tb_wants[67] = {3'b111, 32'hd57effbd, 73'h120_000000bf, 1'b1};
    tb_wants[68] = {3'b111, 32'hf3f7fbff, 73'hb0_0000007f, 1'b0};
    tb_wants[69] = {3'b111, 32'hfefaf6f2, 73'hb0_0000007f, 1'b0};
    tb_wants[70] = {3'b111, 32'hf1f5f9fd, 73'hb0_0000007f, 1'b0};
    tb_wants[71] = {3'b111, 32'hfcf8f4f0, 73'hb0_0000007f, 1'b1};
    tb_wants[72] = {3'b111, 32'd0, 73'h180_000000d0, 1'b0};
    tb_wants[73] = {3'b111, 32'd0, 73'h180_000000d0, 1'b0};
    tb_wants[74] = {3'b111, 32'hbd7fffde, 73'h1e0_00000180_000000df, 1'b0};
    tb_wants[75] = {3'b111, 32'd0, 73'h180_000000d0, 1'b1};
    tb_wants[76] = {3'b111, 32'd0, 73'h150_000000b0, 1'b0};
    tb_wants[77] = {3'b111, 32'd65280, 73'h40_00000150_000000b2, 1'b0};
    tb_wants[78] = {3'b111, 32'd196608, 73'h150_000000b4, 1'b0};
    tb_wants[79] = {3'b111, 32'hff000000, 73'h100_00000150_000000b8, 1'b1};
    tb_wants[80] = {3'b111, 32'hfffbf7f3, 73'hb0_0000007f, 1'b0};
    tb_wants[81] = {3'b111, 32'hfefaf6f2, 73'hb0_0000007f, 1'b0};
    tb_wants[82] = {3'b111, 32'hfdf9f5f1, 73'hb0_0000007f, 1'b0};
    tb_wants[83] = {3'b111, 32'hfcf8f4f0, 73'hb0_0000007f, 1'b1};
    tb_wants[84] = {3'b111, 32'h11010000, 73'hb0_0000007c, 1'b0};
    tb_wants[85] = {3'b111, 32'h9100aa26, 73'hb0_0000007b, 1'b0};
    tb_wants[86] = {3'b111, 32'd4131, 73'hb0_00000073, 1'b0};
    tb_wants[87] = {3'b111, 32'ha8bf0322, 73'hb0_0000007f, 1'b1};
    tb_wants[88] = {3'b111, 32'hd48f1fa0, 73'he0_0000009f, 1'b0};
    tb_wants[89] = {3'b111, 32'he2745bff, 73'he0_0000009f, 1'b0};
    tb_wants[90] = {3'b111, 32'hff00c599, 73'he0_0000009f, 1'b0};
    tb_wants[91] = {3'b111, 32'd11993777, 73'he0_0000009f, 1'b1};
    tb_wants[92] = {3'b111, 32'hf3f2f1f0, 73'hc0_0000008f, 1'b0};
    tb_wants[93] = {3'b111, 32'hf7f6f5f4, 73'hc0_0000008f, 1'b0};
    tb_wants[94] = {3'b111, 32'hfbfaf9f8, 73'hc0_0000008f, 1'b0};
    tb_wants[95] = {3'b111, 32'hfffefdfc, 73'hc0_0000008f, 1'b1};
    tb_wants[96] = {3'b111, 32'ha00141f3, 73'he0_0000009f, 1'b0};
    tb_wants[97] = {3'b111, 32'h310dfe1f, 73'he0_0000009f, 1'b0};
    tb_wants[98] = {3'b111, 32'ha29fe42, 73'he0_0000009f, 1'b0};
    tb_wants[99] = {3'b111, 32'hd9f7400f, 73'he0_0000009f, 1'b1};
    tb_wants[100] = {3'b111, 32'hdfa3f7f8, 73'h160_000000f0_0000009f, 1'b0};
    tb_wants[101] = {3'b111, 32'h9ef10100, 73'h80_000000f0_0000009e, 1'b0};
    tb_wants[102] = {3'b111, 32'd61440, 73'hf0_00000092, 1'b0};
    tb_wants[103] = {3'b111, 32'hfd7f00e6, 73'hf0_0000009d, 1'b1};
    tb_wants[104] = {3'b111, 32'hf0f4f8fc, 73'hb0_0000007f, 1'b0};
    tb_wants[105] = {3'b111, 32'hf1f5f9fd, 73'hb0_0000007f, 1'b0};
    tb_wants[106] = {3'b111, 32'hf2f6fafe, 73'hb0_0000007f, 1'b0};
    tb_wants[107] = {3'b111, 32'hf3f7fbff, 73'hb0_0000007f, 1'b1};
    tb_wants[108] = {3'b111, 32'h8ff800fd, 73'he0_0000009f, 1'b0};
    tb_wants[109] = {3'b111, 32'h7fd46cfa, 73'he0_0000009f, 1'b0};
    tb_wants[110] = {3'b111, 32'h67490203, 73'he0_0000009f, 1'b0};
    tb_wants[111] = {3'b111, 32'h788c713a, 73'he0_0000009f, 1'b1};
    tb_wants[112] = {3'b111, 32'd6226149, 73'hb0_0000007d, 1'b0};
    tb_wants[113] = {3'b111, 32'h1866ec01, 73'hb0_0000007f, 1'b0};
    tb_wants[114] = {3'b111, 32'hff1c8f63, 73'hb0_0000007f, 1'b0};
    tb_wants[115] = {3'b111, 32'd8585358, 73'hb0_00000075, 1'b1};
    tb_wants[116] = {3'b111, 32'hf3fbf7ff, 73'hc0_0000008f, 1'b0};
    tb_wants[117] = {3'b111, 32'hf1f9f5fd, 73'hc0_0000008f, 1'b0};
    tb_wants[118] = {3'b111, 32'hf2faf6fe, 73'hc0_0000008f, 1'b0};
    tb_wants[119] = {3'b111, 32'hf0f8f4fc, 73'hc0_0000008f, 1'b1};
    tb_wants[120] = {3'b111, 32'd0, 73'h170_000000d0, 1'b0};
    tb_wants[121] = {3'b111, 32'hff000000, 73'h100_00000170_000000d8, 1'b0};
    tb_wants[122] = {3'b111, 32'h4f00ff00, 73'h140_00000170_000000da, 1'b0};
    tb_wants[123] = {3'b111, 32'd0, 73'h170_000000d0, 1'b1};
    tb_wants[124] = {3'b111, 32'hffdf1fff, 73'h1e0_000001a0_000000ff, 1'b0};
    tb_wants[125] = {3'b111, 32'd0, 73'h1a0_000000f0, 1'b0};
    tb_wants[126] = {3'b111, 32'd0, 73'h1a0_000000f0, 1'b0};
    tb_wants[127] = {3'b111, 32'd0, 73'h1a0_000000f0, 1'b1};
    tb_wants[128] = {3'b111, 32'hf9fbfdff, 73'hc0_0000008f, 1'b0};
    tb_wants[129] = {3'b111, 32'hf1f3f5f7, 73'hc0_0000008f, 1'b0};
    tb_wants[130] = {3'b111, 32'hf8fafcfe, 73'hc0_0000008f, 1'b0};
    tb_wants[131] = {3'b111, 32'hf0f2f4f6, 73'hc0_0000008f, 1'b1};
    tb_wants[132] = {3'b111, 32'd0, 73'hb0_00000070, 1'b0};
    tb_wants[133] = {3'b111, 32'd31596, 73'hb0_00000073, 1'b0};
    tb_wants[134] = {3'b111, 32'hfe0000ff, 73'hb0_00000079, 1'b0};
    tb_wants[135] = {3'b111, 32'he1000000, 73'hb0_00000078, 1'b1};
    tb_wants[136] = {3'b111, 32'd0, 73'h130_000000a0, 1'b0};
    tb_wants[137] = {3'b111, 32'd255, 73'h20_00000130_000000a1, 1'b0};
    tb_wants[138] = {3'b111, 32'hbf0000ff, 73'h120_00000130_000000a9, 1'b0};
    tb_wants[139] = {3'b111, 32'd0, 73'h130_000000a0, 1'b1};
    tb_wants[140] = {3'b111, 32'hf6fef7ff, 73'hc0_0000008f, 1'b0};
    tb_wants[141] = {3'b111, 32'hf4fcf5fd, 73'hc0_0000008f, 1'b0};
    tb_wants[142] = {3'b111, 32'hf2faf3fb, 73'hc0_0000008f, 1'b0};
    tb_wants[143] = {3'b111, 32'hf0f8f1f9, 73'hc0_0000008f, 1'b1};
    tb_wants[144] = {3'b111, 32'hfdf60801, 73'hd0_0000008f, 1'b0};
    tb_wants[145] = {3'b111, 32'd8374052, 73'hd0_0000008f, 1'b0};
    tb_wants[146] = {3'b111, 32'he8b4f001, 73'hd0_0000008f, 1'b0};
    tb_wants[147] = {3'b111, 32'h9b3c0fff, 73'hd0_0000008f, 1'b1};
    tb_wants[148] = {3'b111, 32'd16711680, 73'h80_00000160_000000c4, 1'b0};
    tb_wants[149] = {3'b111, 32'd13631232, 73'hc0_00000160_000000c6, 1'b0};
    tb_wants[150] = {3'b111, 32'd0, 73'h160_000000c0, 1'b0};
    tb_wants[151] = {3'b111, 32'd0, 73'h160_000000c0, 1'b1};
  end
endmodule

`default_nettype wire
