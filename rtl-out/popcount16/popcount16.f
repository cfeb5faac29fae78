rtl/popcount16_counters.v
rtl/popcount16_delay.v
rtl/popcount16_valid_delay.v
rtl/popcount16.v
