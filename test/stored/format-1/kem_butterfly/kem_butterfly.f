rtl/kem_butterfly_mod_mul.v
rtl/kem_butterfly_delay.v
rtl/kem_butterfly_valid_delay.v
rtl/kem_butterfly.v
