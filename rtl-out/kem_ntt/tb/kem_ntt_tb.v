// kem_ntt_tb: passes 3 record(s) through kem_ntt, and compares what comes out with the golden
// model's results.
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
  assign {check_m_axis_tdata, check_m_axis_tlast, want_m_axis_tdata,
      want_m_axis_tlast} = tb_wants[tb_seen];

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
      $finish;
    end
    if (tb_waited > 580) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {64'hb69000804000ced, 1'b0, 1'b0};
    tb_sends[1] = {64'h4080c010a010002, 1'b0, 1'b0};
    tb_sends[2] = {64'hae502fe003c0bda, 1'b0, 1'b0};
    tb_sends[3] = {64'h9080102ff0088, 1'b0, 1'b0};
    tb_sends[4] = {64'hc3a00010ad200ff, 1'b0, 1'b0};
    tb_sends[5] = {64'h90f015606d50777, 1'b0, 1'b0};
    tb_sends[6] = {64'h3450cfb003e079e, 1'b0, 1'b0};
    tb_sends[7] = {64'h51a040003fc0008, 1'b0, 1'b0};
    tb_sends[8] = {64'ha73027d026d0183, 1'b0, 1'b0};
    tb_sends[9] = {64'h100ff088c0b27, 1'b0, 1'b0};
    tb_sends[10] = {64'h204690cfd09bd, 1'b0, 1'b0};
    tb_sends[11] = {64'h3a8054100000a40, 1'b0, 1'b0};
    tb_sends[12] = {64'ha01000100070cfe, 1'b0, 1'b0};
    tb_sends[13] = {64'h7a00adc047502cb, 1'b0, 1'b0};
    tb_sends[14] = {64'h20402061d037c, 1'b0, 1'b0};
    tb_sends[15] = {64'h84d008000fc0000, 1'b0, 1'b0};
    tb_sends[16] = {64'h75500800c1b, 1'b0, 1'b0};
    tb_sends[17] = {64'h8370048099c02b0, 1'b0, 1'b0};
    tb_sends[18] = {64'h90488059c0582, 1'b0, 1'b0};
    tb_sends[19] = {64'h403530a0207a8, 1'b0, 1'b0};
    tb_sends[20] = {64'he00d0000400080, 1'b0, 1'b0};
    tb_sends[21] = {64'h250000100d90cff, 1'b0, 1'b0};
    tb_sends[22] = {64'hb000000007e052f, 1'b0, 1'b0};
    tb_sends[23] = {64'h6080c00073f0001, 1'b0, 1'b0};
    tb_sends[24] = {64'h4f300010c300c2c, 1'b0, 1'b0};
    tb_sends[25] = {64'h1db05b700a50c38, 1'b0, 1'b0};
    tb_sends[26] = {64'he307f006010018, 1'b0, 1'b0};
    tb_sends[27] = {64'h6c3078207d001ce, 1'b0, 1'b0};
    tb_sends[28] = {64'hcfe008903c000ff, 1'b0, 1'b0};
    tb_sends[29] = {64'h8360c45000009ae, 1'b0, 1'b0};
    tb_sends[30] = {64'h3fc0722007f07ba, 1'b0, 1'b0};
    tb_sends[31] = {64'h71c000c081b, 1'b0, 1'b0};
    tb_sends[32] = {64'h7ff000f0857081a, 1'b0, 1'b0};
    tb_sends[33] = {64'hc48000700020ac0, 1'b0, 1'b0};
    tb_sends[34] = {64'hab80b2b0a020cc0, 1'b0, 1'b0};
    tb_sends[35] = {64'h1003007e00060, 1'b0, 1'b0};
    tb_sends[36] = {64'h22e0704038008ca, 1'b0, 1'b0};
    tb_sends[37] = {64'h1fe0cff0ca009ef, 1'b0, 1'b0};
    tb_sends[38] = {64'ha0bf10d0005e0, 1'b0, 1'b0};
    tb_sends[39] = {64'hc101a7007406cd, 1'b0, 1'b0};
    tb_sends[40] = {64'hcfe00a10cff003e, 1'b0, 1'b0};
    tb_sends[41] = {64'hcfe090403e9, 1'b0, 1'b0};
    tb_sends[42] = {64'h2fa0b5a0cff01ff, 1'b0, 1'b0};
    tb_sends[43] = {64'h7f90b25001800ff, 1'b0, 1'b0};
    tb_sends[44] = {64'hb4004070a8f0304, 1'b0, 1'b0};
    tb_sends[45] = {64'h6cd004a00600002, 1'b0, 1'b0};
    tb_sends[46] = {64'hc61045909230c10, 1'b0, 1'b0};
    tb_sends[47] = {64'h82b07c10cfe04c8, 1'b0, 1'b0};
    tb_sends[48] = {64'h5c600f0092002ae, 1'b0, 1'b0};
    tb_sends[49] = {64'h33c00ff0d000844, 1'b0, 1'b0};
    tb_sends[50] = {64'hcf5000f07250c53, 1'b0, 1'b0};
    tb_sends[51] = {64'hc17000000020003, 1'b0, 1'b0};
    tb_sends[52] = {64'h34402bb01c2, 1'b0, 1'b0};
    tb_sends[53] = {64'h2001a0a110002, 1'b0, 1'b0};
    tb_sends[54] = {64'h9073b08e60315, 1'b0, 1'b0};
    tb_sends[55] = {64'hcf9032301e00c47, 1'b0, 1'b0};
    tb_sends[56] = {64'h93d00850a930000, 1'b0, 1'b0};
    tb_sends[57] = {64'h3c606f003e4051f, 1'b0, 1'b0};
    tb_sends[58] = {64'h50207fc04010020, 1'b0, 1'b0};
    tb_sends[59] = {64'h7e07ff054f0175, 1'b0, 1'b0};
    tb_sends[60] = {64'h40003f805b70a6d, 1'b0, 1'b0};
    tb_sends[61] = {64'haca005e00400000, 1'b0, 1'b0};
    tb_sends[62] = {64'h3c000a403ac08fe, 1'b0, 1'b0};
    tb_sends[63] = {64'h84603f001080d00, 1'b0, 1'b1};
    tb_sends[64] = {64'h2baeccca92fd53f8, 1'b1, 1'b0};
    tb_sends[65] = {64'h7be7f459bc880c4f, 1'b0, 1'b0};
    tb_sends[66] = {64'h782400011ce0f014, 1'b1, 1'b0};
    tb_sends[67] = {64'hecfb900378003156, 1'b1, 1'b0};
    tb_sends[68] = {64'h9a92229bc504a060, 1'b0, 1'b0};
    tb_sends[69] = {64'hf2259000e460a491, 1'b1, 1'b0};
    tb_sends[70] = {64'hb7fcc0808cfe001e, 1'b0, 1'b0};
    tb_sends[71] = {64'h13c0a533907e10d0, 1'b1, 1'b0};
    tb_sends[72] = {64'h60013c19d20169f7, 1'b0, 1'b0};
    tb_sends[73] = {64'h37826002b000cb72, 1'b0, 1'b0};
    tb_sends[74] = {64'hfcfebc01f0019409, 1'b1, 1'b0};
    tb_sends[75] = {64'h603f700086547b40, 1'b1, 1'b0};
    tb_sends[76] = {64'h57f0dad7f130d002, 1'b1, 1'b0};
    tb_sends[77] = {64'h200470010516cbbf, 1'b1, 1'b0};
    tb_sends[78] = {64'hd3ebc3308756108c, 1'b0, 1'b0};
    tb_sends[79] = {64'h373e26fa83d3d92b, 1'b1, 1'b0};
    tb_sends[80] = {64'h5a09ebff3000a80b, 1'b0, 1'b0};
    tb_sends[81] = {64'h40021000b36c9400, 1'b0, 1'b0};
    tb_sends[82] = {64'hf136172073f07520, 1'b1, 1'b0};
    tb_sends[83] = {64'h1f831c02c8156cd, 1'b1, 1'b0};
    tb_sends[84] = {64'h52fe10012002d676, 1'b1, 1'b0};
    tb_sends[85] = {64'h38e3c0001a596692, 1'b1, 1'b0};
    tb_sends[86] = {64'h9b0381111005ad00, 1'b0, 1'b0};
    tb_sends[87] = {64'hbc846403e6e164b2, 1'b1, 1'b0};
    tb_sends[88] = {64'hd0e0b280e4dd8003, 1'b1, 1'b0};
    tb_sends[89] = {64'h423811ffc267f040, 1'b0, 1'b0};
    tb_sends[90] = {64'hc0076a81eaacd040, 1'b1, 1'b0};
    tb_sends[91] = {64'h322090410001c918, 1'b1, 1'b0};
    tb_sends[92] = {64'h55c8dac4a7e94b53, 1'b0, 1'b0};
    tb_sends[93] = {64'h40de22ef77c3c0f6, 1'b1, 1'b0};
    tb_sends[94] = {64'ha0bc00f6401c412, 1'b1, 1'b0};
    tb_sends[95] = {64'hc00a009dcfd0aff, 1'b1, 1'b0};
    tb_sends[96] = {64'h35bf59917028c0ff, 1'b1, 1'b0};
    tb_sends[97] = {64'heb768b1b88f79a09, 1'b1, 1'b0};
    tb_sends[98] = {64'h347317216bffbc5c, 1'b1, 1'b0};
    tb_sends[99] = {64'h74eb10005b4037f0, 1'b0, 1'b0};
    tb_sends[100] = {64'h1e3e17bcb8d307c, 1'b1, 1'b0};
    tb_sends[101] = {64'hb018a881f4279101, 1'b0, 1'b0};
    tb_sends[102] = {64'h494fcccebc107069, 1'b1, 1'b0};
    tb_sends[103] = {64'hda817824c5125065, 1'b1, 1'b0};
    tb_sends[104] = {64'hd000c001307c5540, 1'b1, 1'b0};
    tb_sends[105] = {64'hb982a7c232fe209b, 1'b1, 1'b0};
    tb_sends[106] = {64'h10024cfe80012d00, 1'b0, 1'b0};
    tb_sends[107] = {64'h1f2ef40004008, 1'b0, 1'b0};
    tb_sends[108] = {64'h6c0192dfa203, 1'b1, 1'b0};
    tb_sends[109] = {64'h73ff68c7d6ce7350, 1'b0, 1'b0};
    tb_sends[110] = {64'h97e008f10cfe7000, 1'b0, 1'b0};
    tb_sends[111] = {64'h8000576f867813af, 1'b0, 1'b0};
    tb_sends[112] = {64'he3ff30023ce51292, 1'b0, 1'b0};
    tb_sends[113] = {64'hc781c0085593726b, 1'b0, 1'b0};
    tb_sends[114] = {64'h2c026c51dcf83400, 1'b1, 1'b0};
    tb_sends[115] = {64'hd8009b8f1216e20e, 1'b0, 1'b0};
    tb_sends[116] = {64'h8c7de3e85002d4da, 1'b1, 1'b0};
    tb_sends[117] = {64'ha8f808ef82ff4c00, 1'b0, 1'b0};
    tb_sends[118] = {64'h7070b1c8e000c637, 1'b0, 1'b0};
    tb_sends[119] = {64'h41ff52f7427fbcf2, 1'b0, 1'b0};
    tb_sends[120] = {64'h7510e1586c823073, 1'b1, 1'b0};
    tb_sends[121] = {64'h4007f5d4b7f859ff, 1'b0, 1'b0};
    tb_sends[122] = {64'h90b3b4d9e000c9e7, 1'b0, 1'b0};
    tb_sends[123] = {64'h30ee501f6d009cf1, 1'b0, 1'b0};
    tb_sends[124] = {64'ha3bc3078322fc000, 1'b1, 1'b0};
    tb_sends[125] = {64'h4c6afc7e5cfdb1a6, 1'b1, 1'b0};
    tb_sends[126] = {64'hc0014508fccc05a0, 1'b1, 1'b0};
    tb_sends[127] = {64'hdce05000aa2ad18c, 1'b1, 1'b1};
    tb_sends[128] = {64'hcfd0cfe0cff0d00, 1'b0, 1'b0};
    tb_sends[129] = {64'hcf90cfa0cfb0cfc, 1'b0, 1'b0};
    tb_sends[130] = {64'hcf50cf60cf70cf8, 1'b0, 1'b0};
    tb_sends[131] = {64'hcf10cf20cf30cf4, 1'b0, 1'b0};
    tb_sends[132] = {64'hced0cee0cef0cf0, 1'b0, 1'b0};
    tb_sends[133] = {64'hce90cea0ceb0cec, 1'b0, 1'b0};
    tb_sends[134] = {64'hce50ce60ce70ce8, 1'b0, 1'b0};
    tb_sends[135] = {64'hce10ce20ce30ce4, 1'b0, 1'b0};
    tb_sends[136] = {64'hcdd0cde0cdf0ce0, 1'b0, 1'b0};
    tb_sends[137] = {64'hcd90cda0cdb0cdc, 1'b0, 1'b0};
    tb_sends[138] = {64'hcd50cd60cd70cd8, 1'b0, 1'b0};
    tb_sends[139] = {64'hcd10cd20cd30cd4, 1'b0, 1'b0};
    tb_sends[140] = {64'hccd0cce0ccf0cd0, 1'b0, 1'b0};
    tb_sends[141] = {64'hcc90cca0ccb0ccc, 1'b0, 1'b0};
    tb_sends[142] = {64'hcc50cc60cc70cc8, 1'b0, 1'b0};
    tb_sends[143] = {64'hcc10cc20cc30cc4, 1'b0, 1'b0};
    tb_sends[144] = {64'hcbd0cbe0cbf0cc0, 1'b0, 1'b0};
    tb_sends[145] = {64'hcb90cba0cbb0cbc, 1'b0, 1'b0};
    tb_sends[146] = {64'hcb50cb60cb70cb8, 1'b0, 1'b0};
    tb_sends[147] = {64'hcb10cb20cb30cb4, 1'b0, 1'b0};
    tb_sends[148] = {64'hcad0cae0caf0cb0, 1'b0, 1'b0};
    tb_sends[149] = {64'hca90caa0cab0cac, 1'b0, 1'b0};
    tb_sends[150] = {64'hca50ca60ca70ca8, 1'b0, 1'b0};
    tb_sends[151] = {64'hca10ca20ca30ca4, 1'b0, 1'b0};
    tb_sends[152] = {64'hc9d0c9e0c9f0ca0, 1'b0, 1'b0};
    tb_sends[153] = {64'hc990c9a0c9b0c9c, 1'b0, 1'b0};
    tb_sends[154] = {64'hc950c960c970c98, 1'b0, 1'b0};
    tb_sends[155] = {64'hc910c920c930c94, 1'b0, 1'b0};
    tb_sends[156] = {64'hc8d0c8e0c8f0c90, 1'b0, 1'b0};
    tb_sends[157] = {64'hc890c8a0c8b0c8c, 1'b0, 1'b0};
    tb_sends[158] = {64'hc850c860c870c88, 1'b0, 1'b0};
    tb_sends[159] = {64'hc810c820c830c84, 1'b0, 1'b0};
    tb_sends[160] = {64'hc7d0c7e0c7f0c80, 1'b0, 1'b0};
    tb_sends[161] = {64'hc790c7a0c7b0c7c, 1'b0, 1'b0};
    tb_sends[162] = {64'hc750c760c770c78, 1'b0, 1'b0};
    tb_sends[163] = {64'hc710c720c730c74, 1'b0, 1'b0};
    tb_sends[164] = {64'hc6d0c6e0c6f0c70, 1'b0, 1'b0};
    tb_sends[165] = {64'hc690c6a0c6b0c6c, 1'b0, 1'b0};
    tb_sends[166] = {64'hc650c660c670c68, 1'b0, 1'b0};
    tb_sends[167] = {64'hc610c620c630c64, 1'b0, 1'b0};
    tb_sends[168] = {64'hc5d0c5e0c5f0c60, 1'b0, 1'b0};
    tb_sends[169] = {64'hc590c5a0c5b0c5c, 1'b0, 1'b0};
    tb_sends[170] = {64'hc550c560c570c58, 1'b0, 1'b0};
    tb_sends[171] = {64'hc510c520c530c54, 1'b0, 1'b0};
    tb_sends[172] = {64'hc4d0c4e0c4f0c50, 1'b0, 1'b0};
    tb_sends[173] = {64'hc490c4a0c4b0c4c, 1'b0, 1'b0};
    tb_sends[174] = {64'hc450c460c470c48, 1'b0, 1'b0};
    tb_sends[175] = {64'hc410c420c430c44, 1'b0, 1'b0};
    tb_sends[176] = {64'hc3d0c3e0c3f0c40, 1'b0, 1'b0};
    tb_sends[177] = {64'hc390c3a0c3b0c3c, 1'b0, 1'b0};
    tb_sends[178] = {64'hc350c360c370c38, 1'b0, 1'b0};
    tb_sends[179] = {64'hc310c320c330c34, 1'b0, 1'b0};
    tb_sends[180] = {64'hc2d0c2e0c2f0c30, 1'b0, 1'b0};
    tb_sends[181] = {64'hc290c2a0c2b0c2c, 1'b0, 1'b0};
    tb_sends[182] = {64'hc250c260c270c28, 1'b0, 1'b0};
    tb_sends[183] = {64'hc210c220c230c24, 1'b0, 1'b0};
    tb_sends[184] = {64'hc1d0c1e0c1f0c20, 1'b0, 1'b0};
    tb_sends[185] = {64'hc190c1a0c1b0c1c, 1'b0, 1'b0};
    tb_sends[186] = {64'hc150c160c170c18, 1'b0, 1'b0};
    tb_sends[187] = {64'hc110c120c130c14, 1'b0, 1'b0};
    tb_sends[188] = {64'hc0d0c0e0c0f0c10, 1'b0, 1'b0};
    tb_sends[189] = {64'hc090c0a0c0b0c0c, 1'b0, 1'b0};
    tb_sends[190] = {64'hc050c060c070c08, 1'b0, 1'b0};
    tb_sends[191] = {64'hc010c020c030c04, 1'b0, 1'b1};

    tb_wants[0] = {2'b11, 64'h13301eb049008ac, 1'b0};
    tb_wants[1] = {2'b11, 64'h80bdc0496044a, 1'b0};
    tb_wants[2] = {2'b11, 64'h15c07890a14069e, 1'b0};
    tb_wants[3] = {2'b11, 64'h2000ce109b4096b, 1'b0};
    tb_wants[4] = {2'b11, 64'h9b8029b07dc042f, 1'b0};
    tb_wants[5] = {2'b11, 64'h4e004170c4e00ba, 1'b0};
    tb_wants[6] = {2'b11, 64'h76501f205620cd5, 1'b0};
    tb_wants[7] = {2'b11, 64'h4d90ca301ac0c81, 1'b0};
    tb_wants[8] = {2'b11, 64'h6260ad3042300a3, 1'b0};
    tb_wants[9] = {2'b11, 64'h12c02d4058a06af, 1'b0};
    tb_wants[10] = {2'b11, 64'hc6e014a0af6075e, 1'b0};
    tb_wants[11] = {2'b11, 64'hcf4004c02b600fa, 1'b0};
    tb_wants[12] = {2'b11, 64'h4d00a63090d06c9, 1'b0};
    tb_wants[13] = {2'b11, 64'ha04086503580c87, 1'b0};
    tb_wants[14] = {2'b11, 64'h28702d207330464, 1'b0};
    tb_wants[15] = {2'b11, 64'h8d2032803000c67, 1'b0};
    tb_wants[16] = {2'b11, 64'h49701f405d90be1, 1'b0};
    tb_wants[17] = {2'b11, 64'h1c9070d014c0cbc, 1'b0};
    tb_wants[18] = {2'b11, 64'h87500330c56018a, 1'b0};
    tb_wants[19] = {2'b11, 64'h7e10b4f004b05cc, 1'b0};
    tb_wants[20] = {2'b11, 64'h4d002f40916094a, 1'b0};
    tb_wants[21] = {2'b11, 64'h8110ab60128054e, 1'b0};
    tb_wants[22] = {2'b11, 64'h26092806ea0333, 1'b0};
    tb_wants[23] = {2'b11, 64'ha3507ad0a5808a9, 1'b0};
    tb_wants[24] = {2'b11, 64'h3f30aea06bb0021, 1'b0};
    tb_wants[25] = {2'b11, 64'h56a0ce10520057f, 1'b0};
    tb_wants[26] = {2'b11, 64'ha770bbf063600f4, 1'b0};
    tb_wants[27] = {2'b11, 64'h1a40b6609b403ac, 1'b0};
    tb_wants[28] = {2'b11, 64'h4420a2c03a90b3d, 1'b0};
    tb_wants[29] = {2'b11, 64'h59204f501b2016d, 1'b0};
    tb_wants[30] = {2'b11, 64'h2380bd2044c0b79, 1'b0};
    tb_wants[31] = {2'b11, 64'hb6d00d90a980954, 1'b0};
    tb_wants[32] = {2'b11, 64'h19a0b5009ea078b, 1'b0};
    tb_wants[33] = {2'b11, 64'h66108e4027a0039, 1'b0};
    tb_wants[34] = {2'b11, 64'h20402d709090335, 1'b0};
    tb_wants[35] = {2'b11, 64'h59802f60afb0cbb, 1'b0};
    tb_wants[36] = {2'b11, 64'h92e0a2702f90267, 1'b0};
    tb_wants[37] = {2'b11, 64'h3fc0a3d0c1c08cc, 1'b0};
    tb_wants[38] = {2'b11, 64'h15d0700045504a4, 1'b0};
    tb_wants[39] = {2'b11, 64'ha48040908a2088f, 1'b0};
    tb_wants[40] = {2'b11, 64'h81f02fb05ed0355, 1'b0};
    tb_wants[41] = {2'b11, 64'hace061206490375, 1'b0};
    tb_wants[42] = {2'b11, 64'h5a4070906b70547, 1'b0};
    tb_wants[43] = {2'b11, 64'h102005108cf0922, 1'b0};
    tb_wants[44] = {2'b11, 64'h5d50a2a04850636, 1'b0};
    tb_wants[45] = {2'b11, 64'h76d019700e20bea, 1'b0};
    tb_wants[46] = {2'b11, 64'hbeb012b017f00f0, 1'b0};
    tb_wants[47] = {2'b11, 64'hcb708960cb30273, 1'b0};
    tb_wants[48] = {2'b11, 64'h65300d706770b0d, 1'b0};
    tb_wants[49] = {2'b11, 64'h36c073308420303, 1'b0};
    tb_wants[50] = {2'b11, 64'h46a022d06ba08f4, 1'b0};
    tb_wants[51] = {2'b11, 64'h75106dd01600022, 1'b0};
    tb_wants[52] = {2'b11, 64'hc850ad202a4068b, 1'b0};
    tb_wants[53] = {2'b11, 64'hba10214007d03b1, 1'b0};
    tb_wants[54] = {2'b11, 64'h9600cfa0a12086b, 1'b0};
    tb_wants[55] = {2'b11, 64'ha2304390c09008d, 1'b0};
    tb_wants[56] = {2'b11, 64'h5f8001801d902d3, 1'b0};
    tb_wants[57] = {2'b11, 64'h4630a82098606a1, 1'b0};
    tb_wants[58] = {2'b11, 64'h5fa02e00c020c8b, 1'b0};
    tb_wants[59] = {2'b11, 64'h456042201f9034c, 1'b0};
    tb_wants[60] = {2'b11, 64'h53805e700b60bdd, 1'b0};
    tb_wants[61] = {2'b11, 64'hc2203e309b4047d, 1'b0};
    tb_wants[62] = {2'b11, 64'h7dc03ab00e90362, 1'b0};
    tb_wants[63] = {2'b11, 64'h6c6098b05580097, 1'b1};
    tb_wants[64] = {2'b11, 64'h8000a54008d092c, 1'b0};
    tb_wants[65] = {2'b11, 64'hc9a04100ada0c54, 1'b0};
    tb_wants[66] = {2'b11, 64'h67b04340a69044d, 1'b0};
    tb_wants[67] = {2'b11, 64'hac20a4805ed02d9, 1'b0};
    tb_wants[68] = {2'b11, 64'h50f00f507f101b5, 1'b0};
    tb_wants[69] = {2'b11, 64'ha5036707b90c0a, 1'b0};
    tb_wants[70] = {2'b11, 64'ha73063200840583, 1'b0};
    tb_wants[71] = {2'b11, 64'h5403080a910929, 1'b0};
    tb_wants[72] = {2'b11, 64'h49e035b023d0205, 1'b0};
    tb_wants[73] = {2'b11, 64'hbec099403c10426, 1'b0};
    tb_wants[74] = {2'b11, 64'h44d008b0af10742, 1'b0};
    tb_wants[75] = {2'b11, 64'h61d06770a9302bb, 1'b0};
    tb_wants[76] = {2'b11, 64'h20009c01be0c29, 1'b0};
    tb_wants[77] = {2'b11, 64'h4ae0bf10ccf0272, 1'b0};
    tb_wants[78] = {2'b11, 64'hc5f00e909dd0894, 1'b0};
    tb_wants[79] = {2'b11, 64'h2ed0c3b0172043c, 1'b0};
    tb_wants[80] = {2'b11, 64'h23507ee04b406d4, 1'b0};
    tb_wants[81] = {2'b11, 64'hc66018d024d03e4, 1'b0};
    tb_wants[82] = {2'b11, 64'h186099c08d60cc5, 1'b0};
    tb_wants[83] = {2'b11, 64'h5f10520028b03e2, 1'b0};
    tb_wants[84] = {2'b11, 64'h549079b07260059, 1'b0};
    tb_wants[85] = {2'b11, 64'ha6800fb05af06f6, 1'b0};
    tb_wants[86] = {2'b11, 64'h16f01ff00fb04de, 1'b0};
    tb_wants[87] = {2'b11, 64'h7d501fa08800c79, 1'b0};
    tb_wants[88] = {2'b11, 64'h90507fa010e00d3, 1'b0};
    tb_wants[89] = {2'b11, 64'h39f0141076f08d0, 1'b0};
    tb_wants[90] = {2'b11, 64'h32805d70abf0c99, 1'b0};
    tb_wants[91] = {2'b11, 64'hbcd074b02cd03a5, 1'b0};
    tb_wants[92] = {2'b11, 64'hc0a061b01660203, 1'b0};
    tb_wants[93] = {2'b11, 64'h7a403a4067d07ee, 1'b0};
    tb_wants[94] = {2'b11, 64'hbfb00dd07df01dd, 1'b0};
    tb_wants[95] = {2'b11, 64'h3ff00030372091b, 1'b0};
    tb_wants[96] = {2'b11, 64'h77d05f708e002fe, 1'b0};
    tb_wants[97] = {2'b11, 64'hc41023d02c60ba3, 1'b0};
    tb_wants[98] = {2'b11, 64'h9f00349067800d9, 1'b0};
    tb_wants[99] = {2'b11, 64'h43d0acc0ad00ae9, 1'b0};
    tb_wants[100] = {2'b11, 64'h559041b0be6081d, 1'b0};
    tb_wants[101] = {2'b11, 64'haac0b7d098b0ab8, 1'b0};
    tb_wants[102] = {2'b11, 64'h202013306860806, 1'b0};
    tb_wants[103] = {2'b11, 64'h21203af0a8c0127, 1'b0};
    tb_wants[104] = {2'b11, 64'h2c407f8017f0c57, 1'b0};
    tb_wants[105] = {2'b11, 64'h9a20cee0cd001b4, 1'b0};
    tb_wants[106] = {2'b11, 64'hf60aef07f808bb, 1'b0};
    tb_wants[107] = {2'b11, 64'h92e035707500231, 1'b0};
    tb_wants[108] = {2'b11, 64'h7830364042e07af, 1'b0};
    tb_wants[109] = {2'b11, 64'h13402c508730676, 1'b0};
    tb_wants[110] = {2'b11, 64'ha14055604360cbf, 1'b0};
    tb_wants[111] = {2'b11, 64'h14e05250bc4011e, 1'b0};
    tb_wants[112] = {2'b11, 64'h9370b490bc00306, 1'b0};
    tb_wants[113] = {2'b11, 64'h9810cda0a150b2f, 1'b0};
    tb_wants[114] = {2'b11, 64'h9fa099300f10a06, 1'b0};
    tb_wants[115] = {2'b11, 64'hc1807060b430ccc, 1'b0};
    tb_wants[116] = {2'b11, 64'h58e06ae0692047e, 1'b0};
    tb_wants[117] = {2'b11, 64'h7e307a4046b098d, 1'b0};
    tb_wants[118] = {2'b11, 64'h6d2057902ce0975, 1'b0};
    tb_wants[119] = {2'b11, 64'h44c0cf00057043d, 1'b0};
    tb_wants[120] = {2'b11, 64'hcb70c2308e001ba, 1'b0};
    tb_wants[121] = {2'b11, 64'h24605110b8309a1, 1'b0};
    tb_wants[122] = {2'b11, 64'h3a06cc01b303e9, 1'b0};
    tb_wants[123] = {2'b11, 64'h4f0c080cca0879, 1'b0};
    tb_wants[124] = {2'b11, 64'h1ec02ae09dd07f0, 1'b0};
    tb_wants[125] = {2'b11, 64'h2180977071a013f, 1'b0};
    tb_wants[126] = {2'b11, 64'h2f206cb03500952, 1'b0};
    tb_wants[127] = {2'b11, 64'hb1c05e103de074b, 1'b1};
    tb_wants[128] = {2'b11, 64'h87409e6004401e4, 1'b0};
    tb_wants[129] = {2'b11, 64'h2320ce209b207b5, 1'b0};
    tb_wants[130] = {2'b11, 64'h2ce0295058a046c, 1'b0};
    tb_wants[131] = {2'b11, 64'h1ad046f06890afc, 1'b0};
    tb_wants[132] = {2'b11, 64'h1cc0c1a016d09de, 1'b0};
    tb_wants[133] = {2'b11, 64'hc780aa304450a9c, 1'b0};
    tb_wants[134] = {2'b11, 64'ha2a026302a600ba, 1'b0};
    tb_wants[135] = {2'b11, 64'h3cf06cf005d0aee, 1'b0};
    tb_wants[136] = {2'b11, 64'h2ed075f0a040c66, 1'b0};
    tb_wants[137] = {2'b11, 64'h49c049209dc0651, 1'b0};
    tb_wants[138] = {2'b11, 64'h87505230b3502b7, 1'b0};
    tb_wants[139] = {2'b11, 64'hb62057e07910081, 1'b0};
    tb_wants[140] = {2'b11, 64'h310bc501e70ad3, 1'b0};
    tb_wants[141] = {2'b11, 64'h427053207c0095e, 1'b0};
    tb_wants[142] = {2'b11, 64'h50704920c5d08bb, 1'b0};
    tb_wants[143] = {2'b11, 64'h67204930622054c, 1'b0};
    tb_wants[144] = {2'b11, 64'h9bc0c0a07b90c3b, 1'b0};
    tb_wants[145] = {2'b11, 64'h77207f702480b40, 1'b0};
    tb_wants[146] = {2'b11, 64'h96f09060ccb0455, 1'b0};
    tb_wants[147] = {2'b11, 64'h5804480a560463, 1'b0};
    tb_wants[148] = {2'b11, 64'h59c0a9b08e201c1, 1'b0};
    tb_wants[149] = {2'b11, 64'h389028a053d054b, 1'b0};
    tb_wants[150] = {2'b11, 64'hc0f005f06db0458, 1'b0};
    tb_wants[151] = {2'b11, 64'h54104a007290cdd, 1'b0};
    tb_wants[152] = {2'b11, 64'hf4079f09520abc, 1'b0};
    tb_wants[153] = {2'b11, 64'hb1008be003301ee, 1'b0};
    tb_wants[154] = {2'b11, 64'h33100890053049b, 1'b0};
    tb_wants[155] = {2'b11, 64'h4710ac70a7c0053, 1'b0};
    tb_wants[156] = {2'b11, 64'hbb053b073d0327, 1'b0};
    tb_wants[157] = {2'b11, 64'h71b09cf05e602b4, 1'b0};
    tb_wants[158] = {2'b11, 64'hae10a1b043a08ce, 1'b0};
    tb_wants[159] = {2'b11, 64'h6dc0229054d0a8b, 1'b0};
    tb_wants[160] = {2'b11, 64'h1d8099d066a0b1f, 1'b0};
    tb_wants[161] = {2'b11, 64'ha2b059903d4049c, 1'b0};
    tb_wants[162] = {2'b11, 64'h65a098e06b103ff, 1'b0};
    tb_wants[163] = {2'b11, 64'ha33014a0c5e07e0, 1'b0};
    tb_wants[164] = {2'b11, 64'h79f04c90c4705f3, 1'b0};
    tb_wants[165] = {2'b11, 64'h71a02d400c2036c, 1'b0};
    tb_wants[166] = {2'b11, 64'h6f9054004f20746, 1'b0};
    tb_wants[167] = {2'b11, 64'hbda0a7204170a6f, 1'b0};
    tb_wants[168] = {2'b11, 64'h68300d109c60a69, 1'b0};
    tb_wants[169] = {2'b11, 64'h2fd0582023400e5, 1'b0};
    tb_wants[170] = {2'b11, 64'h5700564039d049e, 1'b0};
    tb_wants[171] = {2'b11, 64'he8080b03300b34, 1'b0};
    tb_wants[172] = {2'b11, 64'h9fd02f108c604d8, 1'b0};
    tb_wants[173] = {2'b11, 64'h998050f05cf063a, 1'b0};
    tb_wants[174] = {2'b11, 64'h571097c0b780af5, 1'b0};
    tb_wants[175] = {2'b11, 64'h86303e309c20776, 1'b0};
    tb_wants[176] = {2'b11, 64'h8d709af001701f8, 1'b0};
    tb_wants[177] = {2'b11, 64'h31906bd023802af, 1'b0};
    tb_wants[178] = {2'b11, 64'hb140978013a0031, 1'b0};
    tb_wants[179] = {2'b11, 64'h5e109f805960705, 1'b0};
    tb_wants[180] = {2'b11, 64'h3da0aec00430629, 1'b0};
    tb_wants[181] = {2'b11, 64'hce30862026b05bf, 1'b0};
    tb_wants[182] = {2'b11, 64'haf3017f0671067d, 1'b0};
    tb_wants[183] = {2'b11, 64'h45801f8005808e9, 1'b0};
    tb_wants[184] = {2'b11, 64'h2ca053c028f0c92, 1'b0};
    tb_wants[185] = {2'b11, 64'h9190b0702a50a6e, 1'b0};
    tb_wants[186] = {2'b11, 64'h1e06ca0344051b, 1'b0};
    tb_wants[187] = {2'b11, 64'ha850216013203e7, 1'b0};
    tb_wants[188] = {2'b11, 64'h4f80087027a0cbb, 1'b0};
    tb_wants[189] = {2'b11, 64'h24014408eb0926, 1'b0};
    tb_wants[190] = {2'b11, 64'hbe200e00a190c6c, 1'b0};
    tb_wants[191] = {2'b11, 64'h5a00402061b04ab, 1'b1};
  end
endmodule

`default_nettype wire
