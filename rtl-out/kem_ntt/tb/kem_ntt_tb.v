// kem_ntt_tb: passes 3 record(s) through kem_ntt,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module kem_ntt_tb;
  localparam integer SENDS = 192;
  localparam integer WANTS = 192;

  // Each send is s_axis_tdata, s_axis_tuser, s_axis_tlast.
  reg [65:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [66:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [63:0] s_axis_tdata;
  wire [0:0] s_axis_tuser;
  wire [0:0] s_axis_tlast;
  wire [0:0] s_axis_tvalid;
  wire [0:0] m_axis_tready;
  wire [63:0] m_axis_tdata;
  wire [0:0] m_axis_tlast;
  wire [0:0] s_axis_tready;
  wire [0:0] m_axis_tvalid;

  kem_ntt dut (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tuser(s_axis_tuser),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready),
    .m_axis_tdata(m_axis_tdata),
    .m_axis_tlast(m_axis_tlast),
    .m_axis_tvalid(m_axis_tvalid),
    .m_axis_tready(m_axis_tready)
  );

  wire check_m_axis_tdata;
  wire [63:0] want_m_axis_tdata;
  wire check_m_axis_tlast;
  wire [0:0] want_m_axis_tlast;
  assign {check_m_axis_tdata, check_m_axis_tlast, want_m_axis_tdata, want_m_axis_tlast} =
      tb_wants[tb_seen];

  task compare;
    begin
      if (check_m_axis_tdata && m_axis_tdata !== want_m_axis_tdata) begin
        $fatal(1, "FAIL: cycle %0d: m_axis_tdata is %h, not %h",
               tb_cycle, m_axis_tdata, want_m_axis_tdata);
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
    if (tb_waited > 580) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {64'hb690008_04000ced, 1'b0, 1'b0};
    tb_sends[1] = {64'h4080c01_0a010002, 1'b0, 1'b0};
    tb_sends[2] = {64'hae502fe_003c0bda, 1'b0, 1'b0};
    tb_sends[3] = {64'h90801_02ff0088, 1'b0, 1'b0};
    tb_sends[4] = {64'hc3a0001_0ad200ff, 1'b0, 1'b0};
    tb_sends[5] = {64'h90f0156_06d50777, 1'b0, 1'b0};
    tb_sends[6] = {64'h3450cfb_003e079e, 1'b0, 1'b0};
    tb_sends[7] = {64'h51a0400_03fc0008, 1'b0, 1'b0};
    tb_sends[8] = {64'ha73027d_026d0183, 1'b0, 1'b0};
    tb_sends[9] = {64'h100ff_088c0b27, 1'b0, 1'b0};
    tb_sends[10] = {64'h20469_0cfd09bd, 1'b0, 1'b0};
    tb_sends[11] = {64'h3a80541_00000a40, 1'b0, 1'b0};
    tb_sends[12] = {64'ha010001_00070cfe, 1'b0, 1'b0};
    tb_sends[13] = {64'h7a00adc_047502cb, 1'b0, 1'b0};
    tb_sends[14] = {64'h20402_061d037c, 1'b0, 1'b0};
    tb_sends[15] = {64'h84d0080_00fc0000, 1'b0, 1'b0};
    tb_sends[16] = {64'h755_00800c1b, 1'b0, 1'b0};
    tb_sends[17] = {64'h8370048_099c02b0, 1'b0, 1'b0};
    tb_sends[18] = {64'h90488_059c0582, 1'b0, 1'b0};
    tb_sends[19] = {64'h40353_0a0207a8, 1'b0, 1'b0};
    tb_sends[20] = {64'he00d00_00400080, 1'b0, 1'b0};
    tb_sends[21] = {64'h2500001_00d90cff, 1'b0, 1'b0};
    tb_sends[22] = {64'hb000000_007e052f, 1'b0, 1'b0};
    tb_sends[23] = {64'h6080c00_073f0001, 1'b0, 1'b0};
    tb_sends[24] = {64'h4f30001_0c300c2c, 1'b0, 1'b0};
    tb_sends[25] = {64'h1db05b7_00a50c38, 1'b0, 1'b0};
    tb_sends[26] = {64'he307f0_06010018, 1'b0, 1'b0};
    tb_sends[27] = {64'h6c30782_07d001ce, 1'b0, 1'b0};
    tb_sends[28] = {64'hcfe0089_03c000ff, 1'b0, 1'b0};
    tb_sends[29] = {64'h8360c45_000009ae, 1'b0, 1'b0};
    tb_sends[30] = {64'h3fc0722_007f07ba, 1'b0, 1'b0};
    tb_sends[31] = {64'h71c_000c081b, 1'b0, 1'b0};
    tb_sends[32] = {64'h7ff000f_0857081a, 1'b0, 1'b0};
    tb_sends[33] = {64'hc480007_00020ac0, 1'b0, 1'b0};
    tb_sends[34] = {64'hab80b2b_0a020cc0, 1'b0, 1'b0};
    tb_sends[35] = {64'h10030_07e00060, 1'b0, 1'b0};
    tb_sends[36] = {64'h22e0704_038008ca, 1'b0, 1'b0};
    tb_sends[37] = {64'h1fe0cff_0ca009ef, 1'b0, 1'b0};
    tb_sends[38] = {64'ha0bf1_0d0005e0, 1'b0, 1'b0};
    tb_sends[39] = {64'hc101a7_007406cd, 1'b0, 1'b0};
    tb_sends[40] = {64'hcfe00a1_0cff003e, 1'b0, 1'b0};
    tb_sends[41] = {64'hcfe_090403e9, 1'b0, 1'b0};
    tb_sends[42] = {64'h2fa0b5a_0cff01ff, 1'b0, 1'b0};
    tb_sends[43] = {64'h7f90b25_001800ff, 1'b0, 1'b0};
    tb_sends[44] = {64'hb400407_0a8f0304, 1'b0, 1'b0};
    tb_sends[45] = {64'h6cd004a_00600002, 1'b0, 1'b0};
    tb_sends[46] = {64'hc610459_09230c10, 1'b0, 1'b0};
    tb_sends[47] = {64'h82b07c1_0cfe04c8, 1'b0, 1'b0};
    tb_sends[48] = {64'h5c600f0_092002ae, 1'b0, 1'b0};
    tb_sends[49] = {64'h33c00ff_0d000844, 1'b0, 1'b0};
    tb_sends[50] = {64'hcf5000f_07250c53, 1'b0, 1'b0};
    tb_sends[51] = {64'hc170000_00020003, 1'b0, 1'b0};
    tb_sends[52] = {64'h344_02bb01c2, 1'b0, 1'b0};
    tb_sends[53] = {64'h2001a_0a110002, 1'b0, 1'b0};
    tb_sends[54] = {64'h9073b_08e60315, 1'b0, 1'b0};
    tb_sends[55] = {64'hcf90323_01e00c47, 1'b0, 1'b0};
    tb_sends[56] = {64'h93d0085_0a930000, 1'b0, 1'b0};
    tb_sends[57] = {64'h3c606f0_03e4051f, 1'b0, 1'b0};
    tb_sends[58] = {64'h50207fc_04010020, 1'b0, 1'b0};
    tb_sends[59] = {64'h7e07ff_054f0175, 1'b0, 1'b0};
    tb_sends[60] = {64'h40003f8_05b70a6d, 1'b0, 1'b0};
    tb_sends[61] = {64'haca005e_00400000, 1'b0, 1'b0};
    tb_sends[62] = {64'h3c000a4_03ac08fe, 1'b0, 1'b0};
    tb_sends[63] = {64'h84603f0_01080d00, 1'b0, 1'b1};
    tb_sends[64] = {64'h2baeccca_92fd53f8, 1'b1, 1'b0};
    tb_sends[65] = {64'h7be7f459_bc880c4f, 1'b0, 1'b0};
    tb_sends[66] = {64'h78240001_1ce0f014, 1'b1, 1'b0};
    tb_sends[67] = {64'hecfb9003_78003156, 1'b1, 1'b0};
    tb_sends[68] = {64'h9a92229b_c504a060, 1'b0, 1'b0};
    tb_sends[69] = {64'hf2259000_e460a491, 1'b1, 1'b0};
    tb_sends[70] = {64'hb7fcc080_8cfe001e, 1'b0, 1'b0};
    tb_sends[71] = {64'h13c0a533_907e10d0, 1'b1, 1'b0};
    tb_sends[72] = {64'h60013c19_d20169f7, 1'b0, 1'b0};
    tb_sends[73] = {64'h37826002_b000cb72, 1'b0, 1'b0};
    tb_sends[74] = {64'hfcfebc01_f0019409, 1'b1, 1'b0};
    tb_sends[75] = {64'h603f7000_86547b40, 1'b1, 1'b0};
    tb_sends[76] = {64'h57f0dad7_f130d002, 1'b1, 1'b0};
    tb_sends[77] = {64'h20047001_0516cbbf, 1'b1, 1'b0};
    tb_sends[78] = {64'hd3ebc330_8756108c, 1'b0, 1'b0};
    tb_sends[79] = {64'h373e26fa_83d3d92b, 1'b1, 1'b0};
    tb_sends[80] = {64'h5a09ebff_3000a80b, 1'b0, 1'b0};
    tb_sends[81] = {64'h40021000_b36c9400, 1'b0, 1'b0};
    tb_sends[82] = {64'hf1361720_73f07520, 1'b1, 1'b0};
    tb_sends[83] = {64'h1f831c0_2c8156cd, 1'b1, 1'b0};
    tb_sends[84] = {64'h52fe1001_2002d676, 1'b1, 1'b0};
    tb_sends[85] = {64'h38e3c000_1a596692, 1'b1, 1'b0};
    tb_sends[86] = {64'h9b038111_1005ad00, 1'b0, 1'b0};
    tb_sends[87] = {64'hbc846403_e6e164b2, 1'b1, 1'b0};
    tb_sends[88] = {64'hd0e0b280_e4dd8003, 1'b1, 1'b0};
    tb_sends[89] = {64'h423811ff_c267f040, 1'b0, 1'b0};
    tb_sends[90] = {64'hc0076a81_eaacd040, 1'b1, 1'b0};
    tb_sends[91] = {64'h32209041_0001c918, 1'b1, 1'b0};
    tb_sends[92] = {64'h55c8dac4_a7e94b53, 1'b0, 1'b0};
    tb_sends[93] = {64'h40de22ef_77c3c0f6, 1'b1, 1'b0};
    tb_sends[94] = {64'ha0bc00f_6401c412, 1'b1, 1'b0};
    tb_sends[95] = {64'hc00a009_dcfd0aff, 1'b1, 1'b0};
    tb_sends[96] = {64'h35bf5991_7028c0ff, 1'b1, 1'b0};
    tb_sends[97] = {64'heb768b1b_88f79a09, 1'b1, 1'b0};
    tb_sends[98] = {64'h34731721_6bffbc5c, 1'b1, 1'b0};
    tb_sends[99] = {64'h74eb1000_5b4037f0, 1'b0, 1'b0};
    tb_sends[100] = {64'h1e3e17b_cb8d307c, 1'b1, 1'b0};
    tb_sends[101] = {64'hb018a881_f4279101, 1'b0, 1'b0};
    tb_sends[102] = {64'h494fccce_bc107069, 1'b1, 1'b0};
    tb_sends[103] = {64'hda817824_c5125065, 1'b1, 1'b0};
    tb_sends[104] = {64'hd000c001_307c5540, 1'b1, 1'b0};
    tb_sends[105] = {64'hb982a7c2_32fe209b, 1'b1, 1'b0};
    tb_sends[106] = {64'h10024cfe_80012d00, 1'b0, 1'b0};
    tb_sends[107] = {64'h1f2ef_40004008, 1'b0, 1'b0};
    tb_sends[108] = {64'h6c01_92dfa203, 1'b1, 1'b0};
    tb_sends[109] = {64'h73ff68c7_d6ce7350, 1'b0, 1'b0};
    tb_sends[110] = {64'h97e008f1_0cfe7000, 1'b0, 1'b0};
    tb_sends[111] = {64'h8000576f_867813af, 1'b0, 1'b0};
    tb_sends[112] = {64'he3ff3002_3ce51292, 1'b0, 1'b0};
    tb_sends[113] = {64'hc781c008_5593726b, 1'b0, 1'b0};
    tb_sends[114] = {64'h2c026c51_dcf83400, 1'b1, 1'b0};
    tb_sends[115] = {64'hd8009b8f_1216e20e, 1'b0, 1'b0};
    tb_sends[116] = {64'h8c7de3e8_5002d4da, 1'b1, 1'b0};
    tb_sends[117] = {64'ha8f808ef_82ff4c00, 1'b0, 1'b0};
    tb_sends[118] = {64'h7070b1c8_e000c637, 1'b0, 1'b0};
    tb_sends[119] = {64'h41ff52f7_427fbcf2, 1'b0, 1'b0};
    tb_sends[120] = {64'h7510e158_6c823073, 1'b1, 1'b0};
    tb_sends[121] = {64'h4007f5d4_b7f859ff, 1'b0, 1'b0};
    tb_sends[122] = {64'h90b3b4d9_e000c9e7, 1'b0, 1'b0};
    tb_sends[123] = {64'h30ee501f_6d009cf1, 1'b0, 1'b0};
    tb_sends[124] = {64'ha3bc3078_322fc000, 1'b1, 1'b0};
    tb_sends[125] = {64'h4c6afc7e_5cfdb1a6, 1'b1, 1'b0};
    tb_sends[126] = {64'hc0014508_fccc05a0, 1'b1, 1'b0};
    tb_sends[127] = {64'hdce05000_aa2ad18c, 1'b1, 1'b1};
    tb_sends[128] = {64'hcfd0cfe_0cff0d00, 1'b0, 1'b0};
    tb_sends[129] = {64'hcf90cfa_0cfb0cfc, 1'b0, 1'b0};
    tb_sends[130] = {64'hcf50cf6_0cf70cf8, 1'b0, 1'b0};
    tb_sends[131] = {64'hcf10cf2_0cf30cf4, 1'b0, 1'b0};
    tb_sends[132] = {64'hced0cee_0cef0cf0, 1'b0, 1'b0};
    tb_sends[133] = {64'hce90cea_0ceb0cec, 1'b0, 1'b0};
    tb_sends[134] = {64'hce50ce6_0ce70ce8, 1'b0, 1'b0};
    tb_sends[135] = {64'hce10ce2_0ce30ce4, 1'b0, 1'b0};
    tb_sends[136] = {64'hcdd0cde_0cdf0ce0, 1'b0, 1'b0};
    tb_sends[137] = {64'hcd90cda_0cdb0cdc, 1'b0, 1'b0};
    tb_sends[138] = {64'hcd50cd6_0cd70cd8, 1'b0, 1'b0};
    tb_sends[139] = {64'hcd10cd2_0cd30cd4, 1'b0, 1'b0};
    tb_sends[140] = {64'hccd0cce_0ccf0cd0, 1'b0, 1'b0};
    tb_sends[141] = {64'hcc90cca_0ccb0ccc, 1'b0, 1'b0};
    tb_sends[142] = {64'hcc50cc6_0cc70cc8, 1'b0, 1'b0};
    tb_sends[143] = {64'hcc10cc2_0cc30cc4, 1'b0, 1'b0};
    tb_sends[144] = {64'hcbd0cbe_0cbf0cc0, 1'b0, 1'b0};
    tb_sends[145] = {64'hcb90cba_0cbb0cbc, 1'b0, 1'b0};
    tb_sends[146] = {64'hcb50cb6_0cb70cb8, 1'b0, 1'b0};
    tb_sends[147] = {64'hcb10cb2_0cb30cb4, 1'b0, 1'b0};
    tb_sends[148] = {64'hcad0cae_0caf0cb0, 1'b0, 1'b0};
    tb_sends[149] = {64'hca90caa_0cab0cac, 1'b0, 1'b0};
    tb_sends[150] = {64'hca50ca6_0ca70ca8, 1'b0, 1'b0};
    tb_sends[151] = {64'hca10ca2_0ca30ca4, 1'b0, 1'b0};
    tb_sends[152] = {64'hc9d0c9e_0c9f0ca0, 1'b0, 1'b0};
    tb_sends[153] = {64'hc990c9a_0c9b0c9c, 1'b0, 1'b0};
    tb_sends[154] = {64'hc950c96_0c970c98, 1'b0, 1'b0};
    tb_sends[155] = {64'hc910c92_0c930c94, 1'b0, 1'b0};
    tb_sends[156] = {64'hc8d0c8e_0c8f0c90, 1'b0, 1'b0};
    tb_sends[157] = {64'hc890c8a_0c8b0c8c, 1'b0, 1'b0};
    tb_sends[158] = {64'hc850c86_0c870c88, 1'b0, 1'b0};
    tb_sends[159] = {64'hc810c82_0c830c84, 1'b0, 1'b0};
    tb_sends[160] = {64'hc7d0c7e_0c7f0c80, 1'b0, 1'b0};
    tb_sends[161] = {64'hc790c7a_0c7b0c7c, 1'b0, 1'b0};
    tb_sends[162] = {64'hc750c76_0c770c78, 1'b0, 1'b0};
    tb_sends[163] = {64'hc710c72_0c730c74, 1'b0, 1'b0};
    tb_sends[164] = {64'hc6d0c6e_0c6f0c70, 1'b0, 1'b0};
    tb_sends[165] = {64'hc690c6a_0c6b0c6c, 1'b0, 1'b0};
    tb_sends[166] = {64'hc650c66_0c670c68, 1'b0, 1'b0};
    tb_sends[167] = {64'hc610c62_0c630c64, 1'b0, 1'b0};
    tb_sends[168] = {64'hc5d0c5e_0c5f0c60, 1'b0, 1'b0};
    tb_sends[169] = {64'hc590c5a_0c5b0c5c, 1'b0, 1'b0};
    tb_sends[170] = {64'hc550c56_0c570c58, 1'b0, 1'b0};
    tb_sends[171] = {64'hc510c52_0c530c54, 1'b0, 1'b0};
    tb_sends[172] = {64'hc4d0c4e_0c4f0c50, 1'b0, 1'b0};
    tb_sends[173] = {64'hc490c4a_0c4b0c4c, 1'b0, 1'b0};
    tb_sends[174] = {64'hc450c46_0c470c48, 1'b0, 1'b0};
    tb_sends[175] = {64'hc410c42_0c430c44, 1'b0, 1'b0};
    tb_sends[176] = {64'hc3d0c3e_0c3f0c40, 1'b0, 1'b0};
    tb_sends[177] = {64'hc390c3a_0c3b0c3c, 1'b0, 1'b0};
    tb_sends[178] = {64'hc350c36_0c370c38, 1'b0, 1'b0};
    tb_sends[179] = {64'hc310c32_0c330c34, 1'b0, 1'b0};
    tb_sends[180] = {64'hc2d0c2e_0c2f0c30, 1'b0, 1'b0};
    tb_sends[181] = {64'hc290c2a_0c2b0c2c, 1'b0, 1'b0};
    tb_sends[182] = {64'hc250c26_0c270c28, 1'b0, 1'b0};
    tb_sends[183] = {64'hc210c22_0c230c24, 1'b0, 1'b0};
    tb_sends[184] = {64'hc1d0c1e_0c1f0c20, 1'b0, 1'b0};
    tb_sends[185] = {64'hc190c1a_0c1b0c1c, 1'b0, 1'b0};
    tb_sends[186] = {64'hc150c16_0c170c18, 1'b0, 1'b0};
    tb_sends[187] = {64'hc110c12_0c130c14, 1'b0, 1'b0};
    tb_sends[188] = {64'hc0d0c0e_0c0f0c10, 1'b0, 1'b0};
    tb_sends[189] = {64'hc090c0a_0c0b0c0c, 1'b0, 1'b0};
    tb_sends[190] = {64'hc050c06_0c070c08, 1'b0, 1'b0};
    tb_sends[191] = {64'hc010c02_0c030c04, 1'b0, 1'b1};

    tb_wants[0] = {2'b11, 64'h13301eb_049008ac, 1'b0};
    tb_wants[1] = {2'b11, 64'h80bdc_0496044a, 1'b0};
    tb_wants[2] = {2'b11, 64'h15c0789_0a14069e, 1'b0};
    tb_wants[3] = {2'b11, 64'h2000ce1_09b4096b, 1'b0};
    tb_wants[4] = {2'b11, 64'h9b8029b_07dc042f, 1'b0};
    tb_wants[5] = {2'b11, 64'h4e00417_0c4e00ba, 1'b0};
    tb_wants[6] = {2'b11, 64'h76501f2_05620cd5, 1'b0};
    tb_wants[7] = {2'b11, 64'h4d90ca3_01ac0c81, 1'b0};
    tb_wants[8] = {2'b11, 64'h6260ad3_042300a3, 1'b0};
    tb_wants[9] = {2'b11, 64'h12c02d4_058a06af, 1'b0};
    tb_wants[10] = {2'b11, 64'hc6e014a_0af6075e, 1'b0};
    tb_wants[11] = {2'b11, 64'hcf4004c_02b600fa, 1'b0};
    tb_wants[12] = {2'b11, 64'h4d00a63_090d06c9, 1'b0};
    tb_wants[13] = {2'b11, 64'ha040865_03580c87, 1'b0};
    tb_wants[14] = {2'b11, 64'h28702d2_07330464, 1'b0};
    tb_wants[15] = {2'b11, 64'h8d20328_03000c67, 1'b0};
    tb_wants[16] = {2'b11, 64'h49701f4_05d90be1, 1'b0};
    tb_wants[17] = {2'b11, 64'h1c9070d_014c0cbc, 1'b0};
    tb_wants[18] = {2'b11, 64'h8750033_0c56018a, 1'b0};
    tb_wants[19] = {2'b11, 64'h7e10b4f_004b05cc, 1'b0};
    tb_wants[20] = {2'b11, 64'h4d002f4_0916094a, 1'b0};
    tb_wants[21] = {2'b11, 64'h8110ab6_0128054e, 1'b0};
    tb_wants[22] = {2'b11, 64'h260928_06ea0333, 1'b0};
    tb_wants[23] = {2'b11, 64'ha3507ad_0a5808a9, 1'b0};
    tb_wants[24] = {2'b11, 64'h3f30aea_06bb0021, 1'b0};
    tb_wants[25] = {2'b11, 64'h56a0ce1_0520057f, 1'b0};
    tb_wants[26] = {2'b11, 64'ha770bbf_063600f4, 1'b0};
    tb_wants[27] = {2'b11, 64'h1a40b66_09b403ac, 1'b0};
    tb_wants[28] = {2'b11, 64'h4420a2c_03a90b3d, 1'b0};
    tb_wants[29] = {2'b11, 64'h59204f5_01b2016d, 1'b0};
    tb_wants[30] = {2'b11, 64'h2380bd2_044c0b79, 1'b0};
    tb_wants[31] = {2'b11, 64'hb6d00d9_0a980954, 1'b0};
    tb_wants[32] = {2'b11, 64'h19a0b50_09ea078b, 1'b0};
    tb_wants[33] = {2'b11, 64'h66108e4_027a0039, 1'b0};
    tb_wants[34] = {2'b11, 64'h20402d7_09090335, 1'b0};
    tb_wants[35] = {2'b11, 64'h59802f6_0afb0cbb, 1'b0};
    tb_wants[36] = {2'b11, 64'h92e0a27_02f90267, 1'b0};
    tb_wants[37] = {2'b11, 64'h3fc0a3d_0c1c08cc, 1'b0};
    tb_wants[38] = {2'b11, 64'h15d0700_045504a4, 1'b0};
    tb_wants[39] = {2'b11, 64'ha480409_08a2088f, 1'b0};
    tb_wants[40] = {2'b11, 64'h81f02fb_05ed0355, 1'b0};
    tb_wants[41] = {2'b11, 64'hace0612_06490375, 1'b0};
    tb_wants[42] = {2'b11, 64'h5a40709_06b70547, 1'b0};
    tb_wants[43] = {2'b11, 64'h1020051_08cf0922, 1'b0};
    tb_wants[44] = {2'b11, 64'h5d50a2a_04850636, 1'b0};
    tb_wants[45] = {2'b11, 64'h76d0197_00e20bea, 1'b0};
    tb_wants[46] = {2'b11, 64'hbeb012b_017f00f0, 1'b0};
    tb_wants[47] = {2'b11, 64'hcb70896_0cb30273, 1'b0};
    tb_wants[48] = {2'b11, 64'h65300d7_06770b0d, 1'b0};
    tb_wants[49] = {2'b11, 64'h36c0733_08420303, 1'b0};
    tb_wants[50] = {2'b11, 64'h46a022d_06ba08f4, 1'b0};
    tb_wants[51] = {2'b11, 64'h75106dd_01600022, 1'b0};
    tb_wants[52] = {2'b11, 64'hc850ad2_02a4068b, 1'b0};
    tb_wants[53] = {2'b11, 64'hba10214_007d03b1, 1'b0};
    tb_wants[54] = {2'b11, 64'h9600cfa_0a12086b, 1'b0};
    tb_wants[55] = {2'b11, 64'ha230439_0c09008d, 1'b0};
    tb_wants[56] = {2'b11, 64'h5f80018_01d902d3, 1'b0};
    tb_wants[57] = {2'b11, 64'h4630a82_098606a1, 1'b0};
    tb_wants[58] = {2'b11, 64'h5fa02e0_0c020c8b, 1'b0};
    tb_wants[59] = {2'b11, 64'h4560422_01f9034c, 1'b0};
    tb_wants[60] = {2'b11, 64'h53805e7_00b60bdd, 1'b0};
    tb_wants[61] = {2'b11, 64'hc2203e3_09b4047d, 1'b0};
    tb_wants[62] = {2'b11, 64'h7dc03ab_00e90362, 1'b0};
    tb_wants[63] = {2'b11, 64'h6c6098b_05580097, 1'b1};
    tb_wants[64] = {2'b11, 64'h8000a54_008d092c, 1'b0};
    tb_wants[65] = {2'b11, 64'hc9a0410_0ada0c54, 1'b0};
    tb_wants[66] = {2'b11, 64'h67b0434_0a69044d, 1'b0};
    tb_wants[67] = {2'b11, 64'hac20a48_05ed02d9, 1'b0};
    tb_wants[68] = {2'b11, 64'h50f00f5_07f101b5, 1'b0};
    tb_wants[69] = {2'b11, 64'ha50367_07b90c0a, 1'b0};
    tb_wants[70] = {2'b11, 64'ha730632_00840583, 1'b0};
    tb_wants[71] = {2'b11, 64'h540308_0a910929, 1'b0};
    tb_wants[72] = {2'b11, 64'h49e035b_023d0205, 1'b0};
    tb_wants[73] = {2'b11, 64'hbec0994_03c10426, 1'b0};
    tb_wants[74] = {2'b11, 64'h44d008b_0af10742, 1'b0};
    tb_wants[75] = {2'b11, 64'h61d0677_0a9302bb, 1'b0};
    tb_wants[76] = {2'b11, 64'h20009c_01be0c29, 1'b0};
    tb_wants[77] = {2'b11, 64'h4ae0bf1_0ccf0272, 1'b0};
    tb_wants[78] = {2'b11, 64'hc5f00e9_09dd0894, 1'b0};
    tb_wants[79] = {2'b11, 64'h2ed0c3b_0172043c, 1'b0};
    tb_wants[80] = {2'b11, 64'h23507ee_04b406d4, 1'b0};
    tb_wants[81] = {2'b11, 64'hc66018d_024d03e4, 1'b0};
    tb_wants[82] = {2'b11, 64'h186099c_08d60cc5, 1'b0};
    tb_wants[83] = {2'b11, 64'h5f10520_028b03e2, 1'b0};
    tb_wants[84] = {2'b11, 64'h549079b_07260059, 1'b0};
    tb_wants[85] = {2'b11, 64'ha6800fb_05af06f6, 1'b0};
    tb_wants[86] = {2'b11, 64'h16f01ff_00fb04de, 1'b0};
    tb_wants[87] = {2'b11, 64'h7d501fa_08800c79, 1'b0};
    tb_wants[88] = {2'b11, 64'h90507fa_010e00d3, 1'b0};
    tb_wants[89] = {2'b11, 64'h39f0141_076f08d0, 1'b0};
    tb_wants[90] = {2'b11, 64'h32805d7_0abf0c99, 1'b0};
    tb_wants[91] = {2'b11, 64'hbcd074b_02cd03a5, 1'b0};
    tb_wants[92] = {2'b11, 64'hc0a061b_01660203, 1'b0};
    tb_wants[93] = {2'b11, 64'h7a403a4_067d07ee, 1'b0};
    tb_wants[94] = {2'b11, 64'hbfb00dd_07df01dd, 1'b0};
    tb_wants[95] = {2'b11, 64'h3ff0003_0372091b, 1'b0};
    tb_wants[96] = {2'b11, 64'h77d05f7_08e002fe, 1'b0};
    tb_wants[97] = {2'b11, 64'hc41023d_02c60ba3, 1'b0};
    tb_wants[98] = {2'b11, 64'h9f00349_067800d9, 1'b0};
    tb_wants[99] = {2'b11, 64'h43d0acc_0ad00ae9, 1'b0};
    tb_wants[100] = {2'b11, 64'h559041b_0be6081d, 1'b0};
    tb_wants[101] = {2'b11, 64'haac0b7d_098b0ab8, 1'b0};
    tb_wants[102] = {2'b11, 64'h2020133_06860806, 1'b0};
    tb_wants[103] = {2'b11, 64'h21203af_0a8c0127, 1'b0};
    tb_wants[104] = {2'b11, 64'h2c407f8_017f0c57, 1'b0};
    tb_wants[105] = {2'b11, 64'h9a20cee_0cd001b4, 1'b0};
    tb_wants[106] = {2'b11, 64'hf60aef_07f808bb, 1'b0};
    tb_wants[107] = {2'b11, 64'h92e0357_07500231, 1'b0};
    tb_wants[108] = {2'b11, 64'h7830364_042e07af, 1'b0};
    tb_wants[109] = {2'b11, 64'h13402c5_08730676, 1'b0};
    tb_wants[110] = {2'b11, 64'ha140556_04360cbf, 1'b0};
    tb_wants[111] = {2'b11, 64'h14e0525_0bc4011e, 1'b0};
    tb_wants[112] = {2'b11, 64'h9370b49_0bc00306, 1'b0};
    tb_wants[113] = {2'b11, 64'h9810cda_0a150b2f, 1'b0};
    tb_wants[114] = {2'b11, 64'h9fa0993_00f10a06, 1'b0};
    tb_wants[115] = {2'b11, 64'hc180706_0b430ccc, 1'b0};
    tb_wants[116] = {2'b11, 64'h58e06ae_0692047e, 1'b0};
    tb_wants[117] = {2'b11, 64'h7e307a4_046b098d, 1'b0};
    tb_wants[118] = {2'b11, 64'h6d20579_02ce0975, 1'b0};
    tb_wants[119] = {2'b11, 64'h44c0cf0_0057043d, 1'b0};
    tb_wants[120] = {2'b11, 64'hcb70c23_08e001ba, 1'b0};
    tb_wants[121] = {2'b11, 64'h2460511_0b8309a1, 1'b0};
    tb_wants[122] = {2'b11, 64'h3a06cc_01b303e9, 1'b0};
    tb_wants[123] = {2'b11, 64'h4f0c08_0cca0879, 1'b0};
    tb_wants[124] = {2'b11, 64'h1ec02ae_09dd07f0, 1'b0};
    tb_wants[125] = {2'b11, 64'h2180977_071a013f, 1'b0};
    tb_wants[126] = {2'b11, 64'h2f206cb_03500952, 1'b0};
    tb_wants[127] = {2'b11, 64'hb1c05e1_03de074b, 1'b1};
    tb_wants[128] = {2'b11, 64'h87409e6_004401e4, 1'b0};
    tb_wants[129] = {2'b11, 64'h2320ce2_09b207b5, 1'b0};
    tb_wants[130] = {2'b11, 64'h2ce0295_058a046c, 1'b0};
    tb_wants[131] = {2'b11, 64'h1ad046f_06890afc, 1'b0};
    tb_wants[132] = {2'b11, 64'h1cc0c1a_016d09de, 1'b0};
    tb_wants[133] = {2'b11, 64'hc780aa3_04450a9c, 1'b0};
    tb_wants[134] = {2'b11, 64'ha2a0263_02a600ba, 1'b0};
    tb_wants[135] = {2'b11, 64'h3cf06cf_005d0aee, 1'b0};
    tb_wants[136] = {2'b11, 64'h2ed075f_0a040c66, 1'b0};
    tb_wants[137] = {2'b11, 64'h49c0492_09dc0651, 1'b0};
    tb_wants[138] = {2'b11, 64'h8750523_0b3502b7, 1'b0};
    tb_wants[139] = {2'b11, 64'hb62057e_07910081, 1'b0};
    tb_wants[140] = {2'b11, 64'h310bc5_01e70ad3, 1'b0};
    tb_wants[141] = {2'b11, 64'h4270532_07c0095e, 1'b0};
    tb_wants[142] = {2'b11, 64'h5070492_0c5d08bb, 1'b0};
    tb_wants[143] = {2'b11, 64'h6720493_0622054c, 1'b0};
    tb_wants[144] = {2'b11, 64'h9bc0c0a_07b90c3b, 1'b0};
    tb_wants[145] = {2'b11, 64'h77207f7_02480b40, 1'b0};
    tb_wants[146] = {2'b11, 64'h96f0906_0ccb0455, 1'b0};
    tb_wants[147] = {2'b11, 64'h580448_0a560463, 1'b0};
    tb_wants[148] = {2'b11, 64'h59c0a9b_08e201c1, 1'b0};
    tb_wants[149] = {2'b11, 64'h389028a_053d054b, 1'b0};
    tb_wants[150] = {2'b11, 64'hc0f005f_06db0458, 1'b0};
    tb_wants[151] = {2'b11, 64'h54104a0_07290cdd, 1'b0};
    tb_wants[152] = {2'b11, 64'hf4079f_09520abc, 1'b0};
    tb_wants[153] = {2'b11, 64'hb1008be_003301ee, 1'b0};
    tb_wants[154] = {2'b11, 64'h3310089_0053049b, 1'b0};
    tb_wants[155] = {2'b11, 64'h4710ac7_0a7c0053, 1'b0};
    tb_wants[156] = {2'b11, 64'hbb053b_073d0327, 1'b0};
    tb_wants[157] = {2'b11, 64'h71b09cf_05e602b4, 1'b0};
    tb_wants[158] = {2'b11, 64'hae10a1b_043a08ce, 1'b0};
    tb_wants[159] = {2'b11, 64'h6dc0229_054d0a8b, 1'b0};
    tb_wants[160] = {2'b11, 64'h1d8099d_066a0b1f, 1'b0};
    tb_wants[161] = {2'b11, 64'ha2b0599_03d4049c, 1'b0};
    tb_wants[162] = {2'b11, 64'h65a098e_06b103ff, 1'b0};
    tb_wants[163] = {2'b11, 64'ha33014a_0c5e07e0, 1'b0};
    tb_wants[164] = {2'b11, 64'h79f04c9_0c4705f3, 1'b0};
    tb_wants[165] = {2'b11, 64'h71a02d4_00c2036c, 1'b0};
    tb_wants[166] = {2'b11, 64'h6f90540_04f20746, 1'b0};
    tb_wants[167] = {2'b11, 64'hbda0a72_04170a6f, 1'b0};
    tb_wants[168] = {2'b11, 64'h68300d1_09c60a69, 1'b0};
    tb_wants[169] = {2'b11, 64'h2fd0582_023400e5, 1'b0};
    tb_wants[170] = {2'b11, 64'h5700564_039d049e, 1'b0};
    tb_wants[171] = {2'b11, 64'he8080b_03300b34, 1'b0};
    tb_wants[172] = {2'b11, 64'h9fd02f1_08c604d8, 1'b0};
    tb_wants[173] = {2'b11, 64'h998050f_05cf063a, 1'b0};
    tb_wants[174] = {2'b11, 64'h571097c_0b780af5, 1'b0};
    tb_wants[175] = {2'b11, 64'h86303e3_09c20776, 1'b0};
    tb_wants[176] = {2'b11, 64'h8d709af_001701f8, 1'b0};
    tb_wants[177] = {2'b11, 64'h31906bd_023802af, 1'b0};
    tb_wants[178] = {2'b11, 64'hb140978_013a0031, 1'b0};
    tb_wants[179] = {2'b11, 64'h5e109f8_05960705, 1'b0};
    tb_wants[180] = {2'b11, 64'h3da0aec_00430629, 1'b0};
    tb_wants[181] = {2'b11, 64'hce30862_026b05bf, 1'b0};
    tb_wants[182] = {2'b11, 64'haf3017f_0671067d, 1'b0};
    tb_wants[183] = {2'b11, 64'h45801f8_005808e9, 1'b0};
    tb_wants[184] = {2'b11, 64'h2ca053c_028f0c92, 1'b0};
    tb_wants[185] = {2'b11, 64'h9190b07_02a50a6e, 1'b0};
    tb_wants[186] = {2'b11, 64'h1e06ca_0344051b, 1'b0};
    tb_wants[187] = {2'b11, 64'ha850216_013203e7, 1'b0};
    tb_wants[188] = {2'b11, 64'h4f80087_027a0cbb, 1'b0};
    tb_wants[189] = {2'b11, 64'h240144_08eb0926, 1'b0};
    tb_wants[190] = {2'b11, 64'hbe200e0_0a190c6c, 1'b0};
    tb_wants[191] = {2'b11, 64'h5a00402_061b04ab, 1'b1};
  end
endmodule

`default_nettype wire
