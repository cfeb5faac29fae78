// multiplier384_twiddle_rom: word e is 4 * root^e, where root = 0xfffffdff02000201 has order 128.
// 64 words of 64 bits; data follows an edge after en, and holds.

`default_nettype none

module multiplier384_twiddle_rom (
  input  wire        clk,
  input  wire        en,
  input  wire [5:0]  addr,
  output reg  [63:0] data
);
  always @(posedge clk) begin
    if (en) begin
      case (addr)
        6'd0: data <= 64'd4;
        6'd1: data <= 64'hfffff7ff_08000801;
        6'd2: data <= 64'd32;
        6'd3: data <= 64'hffffbfff_40004001;
        6'd4: data <= 64'd256;
        6'd5: data <= 64'hfffe0001_00020001;
        6'd6: data <= 64'd2048;
        6'd7: data <= 64'hfff0000f_00100001;
        6'd8: data <= 64'd16384;
        6'd9: data <= 64'hff80007f_00800001;
        6'd10: data <= 64'd131072;
        6'd11: data <= 64'hfc0003ff_04000001;
        6'd12: data <= 64'd1048576;
        6'd13: data <= 64'he0001fff_20000001;
        6'd14: data <= 64'd8388608;
        6'd15: data <= 64'h10000_00000001;
        6'd16: data <= 64'h4000000;
        6'd17: data <= 64'h80000_00000008;
        6'd18: data <= 64'h20000000;
        6'd19: data <= 64'h400000_00000040;
        6'd20: data <= 64'h1_00000000;
        6'd21: data <= 64'h2000000_00000200;
        6'd22: data <= 64'h8_00000000;
        6'd23: data <= 64'h10000000_00001000;
        6'd24: data <= 64'h40_00000000;
        6'd25: data <= 64'h80000000_00008000;
        6'd26: data <= 64'h200_00000000;
        6'd27: data <= 64'h4_0003fffc;
        6'd28: data <= 64'h1000_00000000;
        6'd29: data <= 64'h20_001fffe0;
        6'd30: data <= 64'h8000_00000000;
        6'd31: data <= 64'h100_00ffff00;
        6'd32: data <= 64'h40000_00000000;
        6'd33: data <= 64'h800_07fff800;
        6'd34: data <= 64'h200000_00000000;
        6'd35: data <= 64'h4000_3fffc000;
        6'd36: data <= 64'h1000000_00000000;
        6'd37: data <= 64'h20001_fffe0000;
        6'd38: data <= 64'h8000000_00000000;
        6'd39: data <= 64'h10000f_fff00000;
        6'd40: data <= 64'h40000000_00000000;
        6'd41: data <= 64'h80007f_ff800000;
        6'd42: data <= 64'h1_fffffffe;
        6'd43: data <= 64'h40003ff_fc000000;
        6'd44: data <= 64'hf_fffffff0;
        6'd45: data <= 64'h20001fff_e0000000;
        6'd46: data <= 64'h7f_ffffff80;
        6'd47: data <= 64'hffff_ffffffff;
        6'd48: data <= 64'h3ff_fffffc00;
        6'd49: data <= 64'h7ffff_fffffff8;
        6'd50: data <= 64'h1fff_ffffe000;
        6'd51: data <= 64'h3fffff_ffffffc0;
        6'd52: data <= 64'hffff_ffff0000;
        6'd53: data <= 64'h1ffffff_fffffe00;
        6'd54: data <= 64'h7ffff_fff80000;
        6'd55: data <= 64'hfffffff_fffff000;
        6'd56: data <= 64'h3fffff_ffc00000;
        6'd57: data <= 64'h7fffffff_ffff8000;
        6'd58: data <= 64'h1ffffff_fe000000;
        6'd59: data <= 64'h3_fffbfffc;
        6'd60: data <= 64'hfffffff_f0000000;
        6'd61: data <= 64'h1f_ffdfffe0;
        6'd62: data <= 64'h7fffffff_80000000;
        6'd63: data <= 64'hff_feffff00;
      endcase
    end
  end
endmodule

`default_nettype wire
