// radix4_tb: passes 47 record(s) through radix4, and compares what comes out with the golden
// model's results.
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
      $finish;
    end
    if (tb_waited > 86) $fatal(1, "FAIL: cycle %0d: the design hangs", tb_cycle);
  end

  initial begin
    tb_sends[0] = 256'h80001fffff877000000200007ffffffe0007f8cbcd8afced3536b;
    tb_sends[1] = 256'hbf7ae7ed1aa68869001f001fffffff005155018ad33af6cbd87be80db3abb454;
    tb_sends[2] = 256'hffffffff00000000ffffffff00000000ffffffff00000000ffffffff00000000;
    tb_sends[3] = 256'hb8efc0067f1001f905ffff103ff8ffffb7103ff880effe078a0000efc0070000;
    tb_sends[4] = 256'h1fe980d743cad276cf0000007ffffffffff1f335579ac7ad1f8;
    tb_sends[5] = 256'd0;
    tb_sends[6] = 256'h4c82ac19aa2675c4efb00a84e96d0cf7396a8d2d5c130f638a62bc3210596de2;
    tb_sends[7] = 256'h85b94c0f3b94d702f01a49243451e26941f4181fd3974a9569ce3b71ebb65e4c;
    tb_sends[8] = 256'h1000000000000000100000000000000010000000000000001;
    tb_sends[9] = 256'h568001ad183bed0251a98ed0e9410b9900040000000000000000000000000002;
    tb_sends[10] = 256'hff8000007c0002295a625b2731ed300000000000000020fffffc000000000;
    tb_sends[11] = 256'hfffffffefffffffffffffffefffffffffffffffefffffffffffffffeffffffff;
    tb_sends[12] = 256'hfe1fd93dcb42e103902ea4554694517ffffffffeffffffdf9bd0ce7d447f7aa3;
    tb_sends[13] = 256'h6d0bd746e32813bb648d747b130f905cf2142cd14d1a1a773c52876abcae4174;
    tb_sends[14] = 256'h7fffffff800000007fffffff800000007fffffff800000007fffffff80000000;
    tb_sends[15] = 256'h6bd30b632cbe0d1abfffffff000000000000000000000001074cf57e3fc6da7f;
    tb_sends[16] = 256'ha33249b0fbae7eb2f796d65099b18ee0dccdb64da451814b886929ae064e711e;
    tb_sends[17] = 256'hffffffff000000000000000000000000ffffffff00000000;
    tb_sends[18] = 256'h7c3cdde7e1f7c2d9fe5f1de6dec8de3683c320571e077d2801a0e3d82137e1cb;
    tb_sends[19] = 256'h99c87f56228be94743d34ac41b5cdba3000000002000000084b27e0d9c0b52a9;
    tb_sends[20] = 256'hffffffff000000000000000000000000ffffffff000000000000000000000000;
    tb_sends[21] = 256'heb2adb6f4b3e4f489b74eb9e488a3b4459cd3b640a68cb674eca601c837d8655;
    tb_sends[22] = 256'hd93c1310a56aaddaffffffbf00100000fffffffeffffffffb4379e6bdaeadaa8;
    tb_sends[23] = 256'hffffffff00000000ffffffff00000000;
    tb_sends[24] = 256'hdf0de0936c927f9a600d9793b392c799e10d50936a930f9a600d99942392c799;
    tb_sends[25] = 256'h3dd2563725058c16b369c3be5830eb7ca26bb3970d9a9b1678bd3fab4375481b;
    tb_sends[26] = 256'hffffffff00000000ffffffff0000000000000000000000000000000000000000;
    tb_sends[27] = 256'hfffffffef03fff08f232582ad9346eb400000000000000000000000000000001;
    tb_sends[28] = 256'he89fde2d7633c0600000000000000002e6261ec959a40cecfffff7ff00100000;
    tb_sends[29] = 256'h5b7d7e0327e2ddaf3284351c75a6f6c3ae703c8e4dc41f8ae393cc40e19c42ad;
    tb_sends[30] = 256'hfff00007f0007fffffff000060601a3f59db8e9e9a0000000007fc0000;
    tb_sends[31] = 256'h9a3b4191358a85ac1c3a2e624876c4079a4ac091358b06a81c3e2e61c976c417;
    tb_sends[32] = 256'hc4564e65da753bf322ce684d2cb0ae3100000000000200001edb7f2889104fd0;
    tb_sends[33] = 256'h3fffffffffc0072263440631764be34b4ae8c8bae8b47cd12f2167ba18925;
    tb_sends[34] = 256'hd3c229d670a01a47ad72dc66a6ab543d778887e51a6dcb0f07ffff0000000000;
    tb_sends[35] = 256'hac0480e0636ff9c50001f7fffffffffc0860c9b15b9f9a0dd1d81e4685753d33;
    tb_sends[36] = 256'h1fffe4c55ed8c48cdf8490a7a563191d80e5fffffffefffffffe;
    tb_sends[37] = 256'h5fff001f80000001ffffffdf00002001a001001f80000001ffffffdeffffe001;
    tb_sends[38] = 256'hf5fdbc562be6ac12bcec37403dd731648a0244a8541953efc313c9be4228ce9e;
    tb_sends[39] = 256'h8000000000001559df62222e46b6c704d5629fcb24ed40000000000000001;
    tb_sends[40] = 256'h2dfc852f1632ab36a13f55fe7eea2897a564d6d031fe5bb8c;
    tb_sends[41] = 256'h5b66b0261a763d190742cae7d27e9cdb6cd6f68004e187ddf7e52c01d71580b6;
    tb_sends[42] = 256'hfe9e799b0c94a5bd9f97d5ec0cefab88e4d1e0c9a960cfdaffffffff00000000;
    tb_sends[43] = 256'hfffffffefffffffefff7ffff000004003e96fd2aec2020ba773bb92db4914082;
    tb_sends[44] = 256'h1d1c1dc3b5a2bc00fffffffeffffffff0001fffffffbfffff324a2184d27c1b1;
    tb_sends[45] = 256'ha8f084e8dec2309a00000000ffffffff0000000001ffffff000000000000001e;
    tb_sends[46] = 256'h7ffc00000007fffffffffff800071b70ed1ac8013ed2add2a3da381912;

    tb_wants[0] = {1'b1, 256'h8c3ee05fced3532c8cb4d127ceeb530a8d3ae00fced3536c8cc4d127cebb540a};
    tb_wants[1] = {1'b1, 256'h505d2f59cd48ffc2c7cafeb4c5ca3421605ca0829a0e6ae5e96ad1a6a18d3287};
    tb_wants[2] = {1'b1, 256'hfffffffefffffffd};
    tb_wants[3] = {1'b1, 256'h8000000000000012000000000000000000003c0001c000000000000fffffffd};
    tb_wants[4] = {1'b1, 256'h8124e13c07536509b740c1b659a23ceb8d26e13bf7536509b740d1b659a240e5};
    tb_wants[5] = {1'b1, 256'd0};
    tb_wants[6] = {1'b1, 256'h1fffffc007ffffc0f4258d6ff38cf5b21565639945d8c217fffffffeffffffff};
    tb_wants[7] = {1'b1, 256'h3a105a4a8374d021923b206710dc1f1eb9578a4eeb5427a72195e8c72f34624a};
    tb_wants[8] = {1'b1, 256'd4};
    tb_wants[9] = {1'b1, 256'h9d05896a151185b2fb258d22d1051e9abfa758f2186c6322a82d907e017cf89d};
    tb_wants[10] = {1'b1, 256'ha56859a1558ce1163285ade5b26b5ed1356c5992458ce14532a59de5b27aded5};
    tb_wants[11] = {1'b1, 256'hfffffffefffffff9};
    tb_wants[12] = {1'b1, 256'hc604f56a24ac5fc22ddf9994bfd0eb41513f5ee4d729f2872a1f4c125656ad01};
    tb_wants[13] = {1'b1, 256'h7b7ea8fcff29a01341bff7cc9f7ba39f340b7ce15413c21e0000000000000000};
    tb_wants[14] = {1'b1, 256'hfffffffeffffffff};
    tb_wants[15] = {1'b1, 256'h5fc9223c346341ef5b79ea1a1308cd642ed0c8c04b2a7311332000e16c84e799};
    tb_wants[16] = {1'b1, 256'h219caab9d939c47d00000000000000010007fc0000000000000000003ffffff8};
    tb_wants[17] = {1'b1, 256'hfffffffeffffffff0000000000000000fffffffeffffffff};
    tb_wants[18] = {1'b1, 256'h68389e084de472c0000038000018000000001ffffffc0000000000000000000};
    tb_wants[19] = {1'b1, 256'ha97c35d50157dab22ebd497b74dc4505d84230bd0005135b624e4828f9f41792};
    tb_wants[20] = {1'b1, 256'h20000000000000000fffffffeffffffff};
    tb_wants[21] = {1'b1, 256'hd741b5529ae778dfa54734e67660a6eb8f6933a7daff1d452f37629021aedc46};
    tb_wants[22] = {1'b1, 256'h75244416c7c95c02dafb8b1a35902cd0f34af940edec59508d73b13d8065887e};
    tb_wants[23] = {1'b1, 256'hffffffffffff0000000000000000fffeffff00000000fffffffeffffffff};
    tb_wants[24] = {1'b1, 256'h3ffe0000000ffffffff00000000000000010000000080366250ae4b1e64};
    tb_wants[25] = {1'b1, 256'h58f3935748a4a9ce4be8f99b69060c6b31b364818de40f710c650d39ce465ac1};
    tb_wants[26] = {1'b1, 256'hfffeffff0000000200000000000000000001000000000001fffffffeffffffff};
    tb_wants[27] = {1'b1, 256'hcd4981426cba10ef232582ae8f46fae0ec6b79426cb818ef232582ac9746dbc};
    tb_wants[28] = {1'b1, 256'h72d8148f40abe0f43139fb07303832b78d27db6fbf741f07cec5f4f7cfe7cd4c};
    tb_wants[29] = {1'b1, 256'hb0a971432a80c4be0c2a46cbe19c3c37b175bd05ad69d3162005bbf0ccea36a7};
    tb_wants[30] = {1'b1, 256'h2a7c147147564b49a065bfa53b6d59d7d483eb8dcaa1b3f8609a4059d28aa6ea};
    tb_wants[31] = {1'b1, 256'h7ffff0000002003f25aa0a6d7fbcb00000000020000006cfe5ee77d031471};
    tb_wants[32] = {1'b1, 256'h8665f14e0df902d67d53990edb49c20f71b43c67aac64069060035dc903839f3};
    tb_wants[33] = {1'b1, 256'h1d193227c716e4c60a8077cb530a669b98c0498469fd640873f1d4e46a677529};
    tb_wants[34] = {1'b1, 256'h4bb678cab762f9586a2829aa1b9d6ee86963cc65fb465e3000bd8d2431b93991};
    tb_wants[35] = {1'b1, 256'he8bd2e16ce4591c31d74cbb4c665a95dbaef1e763ca4e8ab863f60d94484d100};
    tb_wants[36] = {1'b1, 256'h14f18808e0d6ca3f541db975ab6f3e9d2183ba43960f76b5756d043cddaa8064};
    tb_wants[37] = {1'b1, 256'h2ffffff7f00000000fffffffeffff7fff0000000000000001};
    tb_wants[38] = {1'b1, 256'hd5f86a4a8ca3597200000000000000013656bab07bffe1030000020000000000};
    tb_wants[39] = {1'b1, 256'h5650d2b3346018de5489ff726321c994f5f068f86f1279ec5f34c4c1f96ba42};
    tb_wants[40] = {1'b1, 256'h8d252b6e1ca30abb2220600d946de5795fe508b35cd3058b4a0b1fdd71b2f871};
    tb_wants[41] = {1'b1, 256'h5f8476af4af0dfb636ea50438a3c589b81c04b85be3ce7ffc7659d90c8ebe286};
    tb_wants[42] = {1'b1, 256'hcf1c8d465a3ed778bc277b8556fa35f2f1b3c6de8be1d17983083052c2e5211c};
    tb_wants[43] = {1'b1, 256'h595bcd0db1bc673a389cbc02c87123ca952ba54db76611ccb5cab658a0b16538};
    tb_wants[44] = {1'b1, 256'hcce957bf2f63eef2d6068454978905b0195fec726aeb94731042bfdd02c67dad};
    tb_wants[45] = {1'b1, 256'hb583dcc07b167a6d570f7b171f3dcf854a7c233c84e985d2a8f084e9e0c230b6};
    tb_wants[46] = {1'b1, 256'h5902b3dc4aa546f5d3926136c3700fd43c58f16c69cafb2ee1c94410f1001250};
  end
endmodule

`default_nettype wire
