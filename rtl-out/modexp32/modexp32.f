rtl/modexp32_ram.v
rtl/modexp32_valid_delay.v
rtl/modexp32_delay.v
rtl/modexp32_word_product.v
rtl/modexp32_low_product.v
rtl/modexp32_cell.v
rtl/modexp32_montgomery.v
rtl/modexp32.v
