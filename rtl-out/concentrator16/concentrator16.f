rtl/concentrator16_count4.v
rtl/concentrator16_node4.v
rtl/concentrator16_level1_of16.v
rtl/concentrator16.v
