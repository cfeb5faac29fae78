rtl/radix4_layers2.v
rtl/radix4_canonical.v
rtl/radix4_delay.v
rtl/radix4_valid_delay.v
rtl/radix4.v
