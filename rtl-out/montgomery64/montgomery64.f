rtl/montgomery64_ram.v
rtl/montgomery64_valid_delay.v
rtl/montgomery64_delay.v
rtl/montgomery64_word_product.v
rtl/montgomery64_low_product.v
rtl/montgomery64_cell.v
rtl/montgomery64.v
