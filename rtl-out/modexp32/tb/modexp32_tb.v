// modexp32_tb: passes 48 record(s) through modexp32,
// and compares what comes out with the golden model's results.
// It prints PASS, or stops with FAIL and a non-zero exit code.

`default_nettype none

module modexp32_tb;
  localparam integer SENDS = 242;
  localparam integer WANTS = 96;

  // Each send is s_axis_tdata, s_axis_tuser, s_axis_tlast.
  reg [33:0] tb_sends [0:SENDS-1];
  // Each want is a flag for each output that is checked, and then the outputs.
  reg [18:0] tb_wants [0:WANTS-1];
  integer tb_cycle = 0, tb_sent = 0, tb_seen = 0, tb_waited = 0;

  reg clk = 1'b0;
  always #5 clk <= !clk;
  wire in_reset = tb_cycle == 0;
  wire rst = in_reset;
  wire [31:0] s_axis_tdata;
  wire [0:0] s_axis_tuser;
  wire [0:0] s_axis_tlast;
  wire [0:0] s_axis_tvalid;
  wire [0:0] m_axis_tready;
  wire [15:0] m_axis_tdata;
  wire [0:0] m_axis_tlast;
  wire [0:0] s_axis_tready;
  wire [0:0] m_axis_tvalid;

  modexp32 dut (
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
  wire [15:0] want_m_axis_tdata;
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
    if (tb_waited > 1657) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = {32'h55550003, 1'b1, 1'b0};
    tb_sends[1] = {32'h55550000, 1'b1, 1'b1};
    tb_sends[2] = {32'd65537, 1'b0, 1'b0};
    tb_sends[3] = {32'd0, 1'b0, 1'b0};
    tb_sends[4] = {32'd211, 1'b0, 1'b0};
    tb_sends[5] = {32'd206, 1'b0, 1'b1};
    tb_sends[6] = {32'd65538, 1'b0, 1'b0};
    tb_sends[7] = {32'd0, 1'b0, 1'b0};
    tb_sends[8] = {32'd246, 1'b0, 1'b0};
    tb_sends[9] = {32'd58, 1'b0, 1'b0};
    tb_sends[10] = {32'd211, 1'b0, 1'b1};
    tb_sends[11] = {32'd131071, 1'b1, 1'b0};
    tb_sends[12] = {32'd65535, 1'b1, 1'b1};
    tb_sends[13] = {32'd65536, 1'b0, 1'b0};
    tb_sends[14] = {32'd0, 1'b0, 1'b0};
    tb_sends[15] = {32'd0, 1'b0, 1'b1};
    tb_sends[16] = {32'h55550003, 1'b1, 1'b0};
    tb_sends[17] = {32'h55550000, 1'b1, 1'b1};
    tb_sends[18] = {32'd65536, 1'b0, 1'b0};
    tb_sends[19] = {32'd0, 1'b0, 1'b0};
    tb_sends[20] = {32'd131, 1'b0, 1'b1};
    tb_sends[21] = {32'd65536, 1'b0, 1'b0};
    tb_sends[22] = {32'd0, 1'b0, 1'b0};
    tb_sends[23] = {32'd33, 1'b0, 1'b1};
    tb_sends[24] = {32'd131071, 1'b1, 1'b0};
    tb_sends[25] = {32'd65535, 1'b1, 1'b1};
    tb_sends[26] = {32'd131070, 1'b0, 1'b0};
    tb_sends[27] = {32'd65535, 1'b0, 1'b0};
    tb_sends[28] = {32'd1, 1'b0, 1'b1};
    tb_sends[29] = {32'h55550003, 1'b1, 1'b0};
    tb_sends[30] = {32'h55550000, 1'b1, 1'b1};
    tb_sends[31] = {32'd65537, 1'b0, 1'b0};
    tb_sends[32] = {32'd0, 1'b0, 1'b0};
    tb_sends[33] = {32'd248, 1'b0, 1'b0};
    tb_sends[34] = {32'd31, 1'b0, 1'b0};
    tb_sends[35] = {32'd248, 1'b0, 1'b0};
    tb_sends[36] = {32'd127, 1'b0, 1'b1};
    tb_sends[37] = {32'd65537, 1'b0, 1'b0};
    tb_sends[38] = {32'd0, 1'b0, 1'b0};
    tb_sends[39] = {32'd143, 1'b0, 1'b0};
    tb_sends[40] = {32'd2, 1'b0, 1'b0};
    tb_sends[41] = {32'd83, 1'b0, 1'b0};
    tb_sends[42] = {32'd206, 1'b0, 1'b1};
    tb_sends[43] = {32'hffff0001, 1'b1, 1'b0};
    tb_sends[44] = {32'h7fff8000, 1'b1, 1'b1};
    tb_sends[45] = {32'd262146, 1'b0, 1'b0};
    tb_sends[46] = {32'd0, 1'b0, 1'b0};
    tb_sends[47] = {32'd255, 1'b0, 1'b0};
    tb_sends[48] = {32'd255, 1'b0, 1'b0};
    tb_sends[49] = {32'd255, 1'b0, 1'b0};
    tb_sends[50] = {32'd255, 1'b0, 1'b1};
    tb_sends[51] = {32'h55550003, 1'b1, 1'b0};
    tb_sends[52] = {32'h55550000, 1'b1, 1'b1};
    tb_sends[53] = {32'd65536, 1'b0, 1'b0};
    tb_sends[54] = {32'd0, 1'b0, 1'b0};
    tb_sends[55] = {32'd2, 1'b0, 1'b1};
    tb_sends[56] = {32'd65538, 1'b0, 1'b0};
    tb_sends[57] = {32'd0, 1'b0, 1'b0};
    tb_sends[58] = {32'd144, 1'b0, 1'b1};
    tb_sends[59] = {32'hffff0001, 1'b1, 1'b0};
    tb_sends[60] = {32'hffff0000, 1'b1, 1'b1};
    tb_sends[61] = {32'd0, 1'b0, 1'b0};
    tb_sends[62] = {32'd0, 1'b0, 1'b0};
    tb_sends[63] = {32'd0, 1'b0, 1'b1};
    tb_sends[64] = {32'hd2f369c5, 1'b1, 1'b0};
    tb_sends[65] = {32'h1815e355, 1'b1, 1'b1};
    tb_sends[66] = {32'h69fe0b63, 1'b0, 1'b0};
    tb_sends[67] = {32'h35396bd3, 1'b0, 1'b0};
    tb_sends[68] = {32'd255, 1'b0, 1'b1};
    tb_sends[69] = {32'hb923c175, 1'b1, 1'b0};
    tb_sends[70] = {32'h6a9ae1d2, 1'b1, 1'b1};
    tb_sends[71] = {32'h79530002, 1'b0, 1'b0};
    tb_sends[72] = {32'h86ee0000, 1'b0, 1'b0};
    tb_sends[73] = {32'd250, 1'b0, 1'b1};
    tb_sends[74] = {32'h795325fb, 1'b0, 1'b0};
    tb_sends[75] = {32'h86eec1b0, 1'b0, 1'b0};
    tb_sends[76] = {32'd129, 1'b0, 1'b0};
    tb_sends[77] = {32'd108, 1'b0, 1'b0};
    tb_sends[78] = {32'd44, 1'b0, 1'b1};
    tb_sends[79] = {32'h79537f56, 1'b0, 1'b0};
    tb_sends[80] = {32'h86ee99c8, 1'b0, 1'b0};
    tb_sends[81] = {32'd11, 1'b0, 1'b0};
    tb_sends[82] = {32'd156, 1'b0, 1'b1};
    tb_sends[83] = {32'h2d074f49, 1'b1, 1'b0};
    tb_sends[84] = {32'h667ccb3e, 1'b1, 1'b1};
    tb_sends[85] = {32'h1c6adfff, 1'b0, 1'b0};
    tb_sends[86] = {32'ha6043fff, 1'b0, 1'b0};
    tb_sends[87] = {32'd91, 1'b0, 1'b1};
    tb_sends[88] = {32'h812954e7, 1'b1, 1'b0};
    tb_sends[89] = {32'd8486923, 1'b1, 1'b1};
    tb_sends[90] = {32'h5bf62438, 1'b0, 1'b0};
    tb_sends[91] = {32'h729f45cd, 1'b0, 1'b0};
    tb_sends[92] = {32'd54, 1'b0, 1'b1};
    tb_sends[93] = {32'h5bf68c16, 1'b0, 1'b0};
    tb_sends[94] = {32'h729f2505, 1'b0, 1'b0};
    tb_sends[95] = {32'd250, 1'b0, 1'b0};
    tb_sends[96] = {32'd255, 1'b0, 1'b1};
    tb_sends[97] = {32'h5bf611a2, 1'b0, 1'b0};
    tb_sends[98] = {32'h729f5922, 1'b0, 1'b0};
    tb_sends[99] = {32'd183, 1'b0, 1'b1};
    tb_sends[100] = {32'hcf53b325, 1'b1, 1'b0};
    tb_sends[101] = {32'h3588db51, 1'b1, 1'b1};
    tb_sends[102] = {32'h31d83c8e, 1'b0, 1'b0};
    tb_sends[103] = {32'hd221ae70, 1'b0, 1'b0};
    tb_sends[104] = {32'd31, 1'b0, 1'b0};
    tb_sends[105] = {32'd248, 1'b0, 1'b1};
    tb_sends[106] = {32'h31d83f59, 1'b0, 1'b0};
    tb_sends[107] = {32'hd221601a, 1'b0, 1'b0};
    tb_sends[108] = {32'd50, 1'b0, 1'b1};
    tb_sends[109] = {32'h31d85ee7, 1'b0, 1'b0};
    tb_sends[110] = {32'hd2216cfe, 1'b0, 1'b0};
    tb_sends[111] = {32'd255, 1'b0, 1'b0};
    tb_sends[112] = {32'd255, 1'b0, 1'b0};
    tb_sends[113] = {32'd255, 1'b0, 1'b0};
    tb_sends[114] = {32'd255, 1'b0, 1'b1};
    tb_sends[115] = {32'h31d80002, 1'b0, 1'b0};
    tb_sends[116] = {32'hd2210000, 1'b0, 1'b0};
    tb_sends[117] = {32'd179, 1'b0, 1'b0};
    tb_sends[118] = {32'd239, 1'b0, 1'b0};
    tb_sends[119] = {32'd221, 1'b0, 1'b0};
    tb_sends[120] = {32'd100, 1'b0, 1'b1};
    tb_sends[121] = {32'h43270369, 1'b1, 1'b0};
    tb_sends[122] = {32'h2e9e836b, 1'b1, 1'b1};
    tb_sends[123] = {32'h8787ffff, 1'b0, 1'b0};
    tb_sends[124] = {32'h7bb00003, 1'b0, 1'b0};
    tb_sends[125] = {32'd196, 1'b0, 1'b0};
    tb_sends[126] = {32'd209, 1'b0, 1'b0};
    tb_sends[127] = {32'd211, 1'b0, 1'b0};
    tb_sends[128] = {32'd68, 1'b0, 1'b1};
    tb_sends[129] = {32'h87879efb, 1'b0, 1'b0};
    tb_sends[130] = {32'h7bb081af, 1'b0, 1'b0};
    tb_sends[131] = {32'd233, 1'b0, 1'b1};
    tb_sends[132] = {32'h878700ff, 1'b0, 1'b0};
    tb_sends[133] = {32'h7bb00000, 1'b0, 1'b0};
    tb_sends[134] = {32'd7, 1'b0, 1'b1};
    tb_sends[135] = {32'h87870002, 1'b0, 1'b0};
    tb_sends[136] = {32'h7bb00000, 1'b0, 1'b0};
    tb_sends[137] = {32'd237, 1'b0, 1'b1};
    tb_sends[138] = {32'h87875d75, 1'b0, 1'b0};
    tb_sends[139] = {32'h7bb032d5, 1'b0, 1'b0};
    tb_sends[140] = {32'd0, 1'b0, 1'b0};
    tb_sends[141] = {32'd0, 1'b0, 1'b0};
    tb_sends[142] = {32'd32, 1'b0, 1'b0};
    tb_sends[143] = {32'd0, 1'b0, 1'b1};
    tb_sends[144] = {32'h5b59c317, 1'b1, 1'b0};
    tb_sends[145] = {32'hef2cca07, 1'b1, 1'b1};
    tb_sends[146] = {32'hecb9bb8c, 1'b0, 1'b0};
    tb_sends[147] = {32'h11371fe5, 1'b0, 1'b0};
    tb_sends[148] = {32'd95, 1'b0, 1'b0};
    tb_sends[149] = {32'd164, 1'b0, 1'b0};
    tb_sends[150] = {32'd148, 1'b0, 1'b1};
    tb_sends[151] = {32'ha07d272b, 1'b1, 1'b0};
    tb_sends[152] = {32'hcee0b1ba, 1'b1, 1'b1};
    tb_sends[153] = {32'hb8c4272a, 1'b0, 1'b0};
    tb_sends[154] = {32'h1532b1ba, 1'b0, 1'b0};
    tb_sends[155] = {32'd238, 1'b0, 1'b1};
    tb_sends[156] = {32'h6bcb1e1d, 1'b1, 1'b0};
    tb_sends[157] = {32'he63e9d64, 1'b1, 1'b1};
    tb_sends[158] = {32'h3777fffe, 1'b0, 1'b0};
    tb_sends[159] = {32'h17c5000f, 1'b0, 1'b0};
    tb_sends[160] = {32'd145, 1'b0, 1'b0};
    tb_sends[161] = {32'd12, 1'b0, 1'b1};
    tb_sends[162] = {32'h4681067f, 1'b1, 1'b0};
    tb_sends[163] = {32'h6d41ff77, 1'b1, 1'b1};
    tb_sends[164] = {32'h1df2067c, 1'b0, 1'b0};
    tb_sends[165] = {32'h57d8ff77, 1'b0, 1'b0};
    tb_sends[166] = {32'd195, 1'b0, 1'b0};
    tb_sends[167] = {32'd218, 1'b0, 1'b0};
    tb_sends[168] = {32'd217, 1'b0, 1'b0};
    tb_sends[169] = {32'd194, 1'b0, 1'b1};
    tb_sends[170] = {32'hb45ba42d, 1'b1, 1'b0};
    tb_sends[171] = {32'hbc1986a3, 1'b1, 1'b1};
    tb_sends[172] = {32'hb520000, 1'b0, 1'b0};
    tb_sends[173] = {32'h3a5f0000, 1'b0, 1'b0};
    tb_sends[174] = {32'd195, 1'b0, 1'b0};
    tb_sends[175] = {32'd9, 1'b0, 1'b1};
    tb_sends[176] = {32'hb52f8fc, 1'b0, 1'b0};
    tb_sends[177] = {32'h3a5f7010, 1'b0, 1'b0};
    tb_sends[178] = {32'd16, 1'b0, 1'b0};
    tb_sends[179] = {32'd20, 1'b0, 1'b1};
    tb_sends[180] = {32'hfa6de09b, 1'b1, 1'b0};
    tb_sends[181] = {32'hc2bd740, 1'b1, 1'b1};
    tb_sends[182] = {32'h59efe89a, 1'b0, 1'b0};
    tb_sends[183] = {32'hb853d700, 1'b0, 1'b0};
    tb_sends[184] = {32'd255, 1'b0, 1'b0};
    tb_sends[185] = {32'd1, 1'b0, 1'b0};
    tb_sends[186] = {32'd0, 1'b0, 1'b0};
    tb_sends[187] = {32'd8, 1'b0, 1'b1};
    tb_sends[188] = {32'h322b037d, 1'b1, 1'b0};
    tb_sends[189] = {32'h4fb6c1d9, 1'b1, 1'b1};
    tb_sends[190] = {32'h4092bf5, 1'b0, 1'b0};
    tb_sends[191] = {32'h65ac0183, 1'b0, 1'b0};
    tb_sends[192] = {32'd154, 1'b0, 1'b0};
    tb_sends[193] = {32'd69, 1'b0, 1'b1};
    tb_sends[194] = {32'h4094000, 1'b0, 1'b0};
    tb_sends[195] = {32'h65ac0000, 1'b0, 1'b0};
    tb_sends[196] = {32'd130, 1'b0, 1'b1};
    tb_sends[197] = {32'h4090000, 1'b0, 1'b0};
    tb_sends[198] = {32'h65ac0000, 1'b0, 1'b0};
    tb_sends[199] = {32'd69, 1'b0, 1'b1};
    tb_sends[200] = {32'hb5e3c835, 1'b1, 1'b0};
    tb_sends[201] = {32'hfa06f6e1, 1'b1, 1'b1};
    tb_sends[202] = {32'h64fd2b6a, 1'b0, 1'b0};
    tb_sends[203] = {32'h62023445, 1'b0, 1'b0};
    tb_sends[204] = {32'd143, 1'b0, 1'b0};
    tb_sends[205] = {32'd192, 1'b0, 1'b0};
    tb_sends[206] = {32'd33, 1'b0, 1'b1};
    tb_sends[207] = {32'he67dbd2b, 1'b1, 1'b0};
    tb_sends[208] = {32'hb1c55678, 1'b1, 1'b1};
    tb_sends[209] = {32'h88c40001, 1'b0, 1'b0};
    tb_sends[210] = {32'h22310000, 1'b0, 1'b0};
    tb_sends[211] = {32'd223, 1'b0, 1'b0};
    tb_sends[212] = {32'd7, 1'b0, 1'b1};
    tb_sends[213] = {32'h88c4fe00, 1'b0, 1'b0};
    tb_sends[214] = {32'h223100ff, 1'b0, 1'b0};
    tb_sends[215] = {32'd2, 1'b0, 1'b1};
    tb_sends[216] = {32'h50abd5fd, 1'b1, 1'b0};
    tb_sends[217] = {32'hffcc992, 1'b1, 1'b1};
    tb_sends[218] = {32'h718e0000, 1'b0, 1'b0};
    tb_sends[219] = {32'h8cad0020, 1'b0, 1'b0};
    tb_sends[220] = {32'd232, 1'b0, 1'b0};
    tb_sends[221] = {32'd39, 1'b0, 1'b0};
    tb_sends[222] = {32'd16, 1'b0, 1'b1};
    tb_sends[223] = {32'h718e6595, 1'b0, 1'b0};
    tb_sends[224] = {32'h8cad0f41, 1'b0, 1'b0};
    tb_sends[225] = {32'd250, 1'b0, 1'b1};
    tb_sends[226] = {32'h2e1333e5, 1'b1, 1'b0};
    tb_sends[227] = {32'h1711e73c, 1'b1, 1'b1};
    tb_sends[228] = {32'h9fa10000, 1'b0, 1'b0};
    tb_sends[229] = {32'h4de50000, 1'b0, 1'b0};
    tb_sends[230] = {32'd102, 1'b0, 1'b1};
    tb_sends[231] = {32'h9fa133e3, 1'b0, 1'b0};
    tb_sends[232] = {32'h4de5e53c, 1'b0, 1'b0};
    tb_sends[233] = {32'd84, 1'b0, 1'b1};
    tb_sends[234] = {32'h9fa13064, 1'b0, 1'b0};
    tb_sends[235] = {32'h4de5e700, 1'b0, 1'b0};
    tb_sends[236] = {32'd62, 1'b0, 1'b1};
    tb_sends[237] = {32'h9fa1fc00, 1'b0, 1'b0};
    tb_sends[238] = {32'h4de507ff, 1'b0, 1'b0};
    tb_sends[239] = {32'd241, 1'b0, 1'b0};
    tb_sends[240] = {32'd65, 1'b0, 1'b0};
    tb_sends[241] = {32'd233, 1'b0, 1'b1};

    tb_wants[0] = {2'b11, 16'd1, 1'b0};
    tb_wants[1] = {2'b11, 16'd0, 1'b1};
    tb_wants[2] = {2'b11, 16'd1, 1'b0};
    tb_wants[3] = {2'b11, 16'd0, 1'b1};
    tb_wants[4] = {2'b11, 16'd1, 1'b0};
    tb_wants[5] = {2'b11, 16'd0, 1'b1};
    tb_wants[6] = {2'b11, 16'd0, 1'b0};
    tb_wants[7] = {2'b11, 16'd0, 1'b1};
    tb_wants[8] = {2'b11, 16'd0, 1'b0};
    tb_wants[9] = {2'b11, 16'd0, 1'b1};
    tb_wants[10] = {2'b11, 16'd65534, 1'b0};
    tb_wants[11] = {2'b11, 16'd65535, 1'b1};
    tb_wants[12] = {2'b11, 16'd1, 1'b0};
    tb_wants[13] = {2'b11, 16'd0, 1'b1};
    tb_wants[14] = {2'b11, 16'd1, 1'b0};
    tb_wants[15] = {2'b11, 16'd0, 1'b1};
    tb_wants[16] = {2'b11, 16'd8, 1'b0};
    tb_wants[17] = {2'b11, 16'd0, 1'b1};
    tb_wants[18] = {2'b11, 16'd0, 1'b0};
    tb_wants[19] = {2'b11, 16'd0, 1'b1};
    tb_wants[20] = {2'b11, 16'd1, 1'b0};
    tb_wants[21] = {2'b11, 16'd0, 1'b1};
    tb_wants[22] = {2'b11, 16'd0, 1'b0};
    tb_wants[23] = {2'b11, 16'd0, 1'b1};
    tb_wants[24] = {2'b11, 16'd484, 1'b0};
    tb_wants[25] = {2'b11, 16'd32202, 1'b1};
    tb_wants[26] = {2'b11, 16'd1889, 1'b0};
    tb_wants[27] = {2'b11, 16'd36250, 1'b1};
    tb_wants[28] = {2'b11, 16'd26592, 1'b0};
    tb_wants[29] = {2'b11, 16'd25750, 1'b1};
    tb_wants[30] = {2'b11, 16'd36177, 1'b0};
    tb_wants[31] = {2'b11, 16'd19779, 1'b1};
    tb_wants[32] = {2'b11, 16'd33154, 1'b0};
    tb_wants[33] = {2'b11, 16'd20691, 1'b1};
    tb_wants[34] = {2'b11, 16'd3630, 1'b0};
    tb_wants[35] = {2'b11, 16'd30400, 1'b1};
    tb_wants[36] = {2'b11, 16'd39892, 1'b0};
    tb_wants[37] = {2'b11, 16'd25897, 1'b1};
    tb_wants[38] = {2'b11, 16'd40663, 1'b0};
    tb_wants[39] = {2'b11, 16'd24336, 1'b1};
    tb_wants[40] = {2'b11, 16'd6927, 1'b0};
    tb_wants[41] = {2'b11, 16'd12797, 1'b1};
    tb_wants[42] = {2'b11, 16'd26173, 1'b0};
    tb_wants[43] = {2'b11, 16'd4638, 1'b1};
    tb_wants[44] = {2'b11, 16'd22847, 1'b0};
    tb_wants[45] = {2'b11, 16'd45997, 1'b1};
    tb_wants[46] = {2'b11, 16'd46016, 1'b0};
    tb_wants[47] = {2'b11, 16'd52320, 1'b1};
    tb_wants[48] = {2'b11, 16'd3757, 1'b0};
    tb_wants[49] = {2'b11, 16'd3550, 1'b1};
    tb_wants[50] = {2'b11, 16'd4005, 1'b0};
    tb_wants[51] = {2'b11, 16'd10210, 1'b1};
    tb_wants[52] = {2'b11, 16'd55609, 1'b0};
    tb_wants[53] = {2'b11, 16'd5335, 1'b1};
    tb_wants[54] = {2'b11, 16'd45107, 1'b0};
    tb_wants[55] = {2'b11, 16'd11299, 1'b1};
    tb_wants[56] = {2'b11, 16'd50158, 1'b0};
    tb_wants[57] = {2'b11, 16'd13551, 1'b1};
    tb_wants[58] = {2'b11, 16'd47789, 1'b0};
    tb_wants[59] = {2'b11, 16'd402, 1'b1};
    tb_wants[60] = {2'b11, 16'd1, 1'b0};
    tb_wants[61] = {2'b11, 16'd0, 1'b1};
    tb_wants[62] = {2'b11, 16'd23088, 1'b0};
    tb_wants[63] = {2'b11, 16'd38544, 1'b1};
    tb_wants[64] = {2'b11, 16'd41740, 1'b0};
    tb_wants[65] = {2'b11, 16'd47318, 1'b1};
    tb_wants[66] = {2'b11, 16'd0, 1'b0};
    tb_wants[67] = {2'b11, 16'd0, 1'b1};
    tb_wants[68] = {2'b11, 16'd20913, 1'b0};
    tb_wants[69] = {2'b11, 16'd30686, 1'b1};
    tb_wants[70] = {2'b11, 16'd32659, 1'b0};
    tb_wants[71] = {2'b11, 16'd27258, 1'b1};
    tb_wants[72] = {2'b11, 16'd32349, 1'b0};
    tb_wants[73] = {2'b11, 16'd35327, 1'b1};
    tb_wants[74] = {2'b11, 16'd12630, 1'b0};
    tb_wants[75] = {2'b11, 16'd17111, 1'b1};
    tb_wants[76] = {2'b11, 16'd0, 1'b0};
    tb_wants[77] = {2'b11, 16'd0, 1'b1};
    tb_wants[78] = {2'b11, 16'd1192, 1'b0};
    tb_wants[79] = {2'b11, 16'd23414, 1'b1};
    tb_wants[80] = {2'b11, 16'd1, 1'b0};
    tb_wants[81] = {2'b11, 16'd0, 1'b1};
    tb_wants[82] = {2'b11, 16'd15544, 1'b0};
    tb_wants[83] = {2'b11, 16'd708, 1'b1};
    tb_wants[84] = {2'b11, 16'd43126, 1'b0};
    tb_wants[85] = {2'b11, 16'd34965, 1'b1};
    tb_wants[86] = {2'b11, 16'd53797, 1'b0};
    tb_wants[87] = {2'b11, 16'd21431, 1'b1};
    tb_wants[88] = {2'b11, 16'd0, 1'b0};
    tb_wants[89] = {2'b11, 16'd0, 1'b1};
    tb_wants[90] = {2'b11, 16'd2902, 1'b0};
    tb_wants[91] = {2'b11, 16'd21338, 1'b1};
    tb_wants[92] = {2'b11, 16'd39878, 1'b0};
    tb_wants[93] = {2'b11, 16'd25241, 1'b1};
    tb_wants[94] = {2'b11, 16'd19012, 1'b0};
    tb_wants[95] = {2'b11, 16'd9117, 1'b1};
  end
endmodule

`default_nettype wire
