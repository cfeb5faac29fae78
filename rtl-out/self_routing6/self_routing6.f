rtl/self_routing6.v
