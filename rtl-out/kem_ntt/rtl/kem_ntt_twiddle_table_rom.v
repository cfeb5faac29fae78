// kem_ntt_twiddle_table_rom: Powers of the root: for each pass, a row of twiddles for each count.
// 64 words of 24 bits; data follows an edge after en, and holds.

`default_nettype none

module kem_ntt_twiddle_table_rom (
  input  wire        clk,
  input  wire        en,
  input  wire [5:0]  addr,
  output reg  [23:0] data
);
  always @(posedge clk) begin
    if (en) begin
      case (addr)
        6'd0: data <= 24'd11309073;
        6'd1: data <= 24'd10850887;
        6'd2: data <= 24'd2963045;
        6'd3: data <= 24'd4507888;
        6'd4: data <= 24'd10904961;
        6'd5: data <= 24'd957649;
        6'd6: data <= 24'd8831732;
        6'd7: data <= 24'd12495815;
        6'd8: data <= 24'd6764199;
        6'd9: data <= 24'd7330533;
        6'd10: data <= 24'd3901239;
        6'd11: data <= 24'd11007413;
        6'd12: data <= 24'd9454507;
        6'd13: data <= 24'd9783685;
        6'd14: data <= 24'd9573085;
        6'd15: data <= 24'd2625804;
        6'd16: data <= 24'd9414192;
        6'd17: data <= 24'd13191157;
        6'd18: data <= 24'd10441079;
        6'd19: data <= 24'd6740010;
        6'd20: data <= 24'd1307687;
        6'd21: data <= 24'd3103445;
        6'd22: data <= 24'd2299955;
        6'd23: data <= 24'd10627490;
        6'd24: data <= 24'd4475636;
        6'd25: data <= 24'd4202899;
        6'd26: data <= 24'd8807543;
        6'd27: data <= 24'd3631831;
        6'd28: data <= 24'd4966074;
        6'd29: data <= 24'd4216658;
        6'd30: data <= 24'd12023870;
        6'd31: data <= 24'd8823669;
        6'd32: data <= 24'd1356065;
        6'd33: data <= 24'd7195829;
        6'd34: data <= 24'd9438381;
        6'd35: data <= 24'd8419557;
        6'd36: data <= 24'd8098442;
        6'd37: data <= 24'd2591185;
        6'd38: data <= 24'd138033;
        6'd39: data <= 24'd7845160;
        6'd40: data <= 24'd5880079;
        6'd41: data <= 24'd1852199;
        6'd42: data <= 24'd11748766;
        6'd43: data <= 24'd9840126;
        6'd44: data <= 24'd10721879;
        6'd45: data <= 24'd2655689;
        6'd46: data <= 24'd12741034;
        6'd47: data <= 24'd3728587;
        6'd48: data <= 24'd10023208;
        6'd49: data <= 24'd6047035;
        6'd50: data <= 24'd232422;
        6'd51: data <= 24'd5462208;
        6'd52: data <= 24'd8578450;
        6'd53: data <= 24'd11805207;
        6'd54: data <= 24'd11794777;
        6'd55: data <= 24'd3364790;
        6'd56: data <= 24'd7861286;
        6'd57: data <= 24'd3264705;
        6'd58: data <= 24'd13355746;
        6'd59: data <= 24'd7152185;
        6'd60: data <= 24'd2583122;
        6'd61: data <= 24'd3475305;
        6'd62: data <= 24'd7083713;
        6'd63: data <= 24'd13474324;
      endcase
    end
  end
endmodule

`default_nettype wire
