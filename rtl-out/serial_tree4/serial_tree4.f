rtl/serial_tree4_sum2.v
rtl/serial_tree4_sum4.v
rtl/serial_tree4.v
