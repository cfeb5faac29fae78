rtl/parcos8_register_file.v
rtl/parcos8.v
