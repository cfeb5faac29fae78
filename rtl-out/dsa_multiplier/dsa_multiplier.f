rtl/dsa_multiplier_delay.v
rtl/dsa_multiplier_valid_delay.v
rtl/dsa_multiplier.v
