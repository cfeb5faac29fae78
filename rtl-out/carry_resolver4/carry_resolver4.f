rtl/carry_resolver4_valid_delay.v
rtl/carry_resolver4_delay.v
rtl/carry_resolver4_group_sum.v
rtl/carry_resolver4.v
