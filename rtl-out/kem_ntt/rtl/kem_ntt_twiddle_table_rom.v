// kem_ntt_twiddle_table_rom: powers of the root: for each pass, a row of twiddles for each count.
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
        6'd0: data <= {12'd2761, 12'd17};
        6'd1: data <= {12'd2649, 12'd583};
        6'd2: data <= {12'd723, 12'd1637};
        6'd3: data <= {12'd1100, 12'd2288};
        6'd4: data <= {12'd2662, 12'd1409};
        6'd5: data <= {12'd233, 12'd3281};
        6'd6: data <= {12'd2156, 12'd756};
        6'd7: data <= {12'd3050, 12'd3015};
        6'd8: data <= {12'd1651, 12'd1703};
        6'd9: data <= {12'd1789, 12'd2789};
        6'd10: data <= {12'd952, 12'd1847};
        6'd11: data <= {12'd2687, 12'd1461};
        6'd12: data <= {12'd2308, 12'd939};
        6'd13: data <= {12'd2388, 12'd2437};
        6'd14: data <= {12'd2337, 12'd733};
        6'd15: data <= {12'd641, 12'd268};
        6'd16: data <= {12'd2298, 12'd1584};
        6'd17: data <= {12'd3220, 12'd2037};
        6'd18: data <= {12'd2549, 12'd375};
        6'd19: data <= {12'd1645, 12'd2090};
        6'd20: data <= {12'd319, 12'd1063};
        6'd21: data <= {12'd757, 12'd2773};
        6'd22: data <= {12'd561, 12'd2099};
        6'd23: data <= {12'd2594, 12'd2466};
        6'd24: data <= {12'd1092, 12'd2804};
        6'd25: data <= {12'd1026, 12'd403};
        6'd26: data <= {12'd2150, 12'd1143};
        6'd27: data <= {12'd886, 12'd2775};
        6'd28: data <= {12'd1212, 12'd1722};
        6'd29: data <= {12'd1029, 12'd1874};
        6'd30: data <= {12'd2935, 12'd2110};
        6'd31: data <= {12'd2154, 12'd885};
        6'd32: data <= {12'd331, 12'd289};
        6'd33: data <= {12'd1756, 12'd3253};
        6'd34: data <= {12'd2304, 12'd1197};
        6'd35: data <= {12'd2055, 12'd2277};
        6'd36: data <= {12'd1977, 12'd650};
        6'd37: data <= {12'd632, 12'd2513};
        6'd38: data <= {12'd33, 12'd2865};
        6'd39: data <= {12'd1915, 12'd1320};
        6'd40: data <= {12'd1435, 12'd2319};
        6'd41: data <= {12'd452, 12'd807};
        6'd42: data <= {12'd2868, 12'd1438};
        6'd43: data <= {12'd2402, 12'd1534};
        6'd44: data <= {12'd2617, 12'd2647};
        6'd45: data <= {12'd648, 12'd1481};
        6'd46: data <= {12'd3110, 12'd2474};
        6'd47: data <= {12'd910, 12'd1227};
        6'd48: data <= {12'd2447, 12'd296};
        6'd49: data <= {12'd1476, 12'd1339};
        6'd50: data <= {12'd56, 12'd3046};
        6'd51: data <= {12'd1333, 12'd2240};
        6'd52: data <= {12'd2094, 12'd1426};
        6'd53: data <= {12'd2882, 12'd535};
        6'd54: data <= {12'd2879, 12'd2393};
        6'd55: data <= {12'd821, 12'd1974};
        6'd56: data <= {12'd1919, 12'd1062};
        6'd57: data <= {12'd797, 12'd193};
        6'd58: data <= {12'd3260, 12'd2786};
        6'd59: data <= {12'd1746, 12'd569};
        6'd60: data <= {12'd630, 12'd2642};
        6'd61: data <= {12'd848, 12'd1897};
        6'd62: data <= {12'd1729, 12'd1729};
        6'd63: data <= {12'd3289, 12'd2580};
      endcase
    end
  end
endmodule

`default_nettype wire
