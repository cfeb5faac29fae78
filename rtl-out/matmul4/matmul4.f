rtl/matmul4_reverse_skew.v
rtl/matmul4_skew.v
rtl/matmul4_cell.v
rtl/matmul4_valid_delay.v
rtl/matmul4_delay.v
rtl/matmul4_register_file.v
rtl/matmul4_queue.v
rtl/matmul4.v
