rtl/fir8_tap.v
rtl/fir8_valid_delay.v
rtl/fir8_delay.v
rtl/fir8_register_file.v
rtl/fir8_queue.v
rtl/fir8.v
