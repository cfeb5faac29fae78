designs:
  parcos8: { block: parcos, ports: 8, patterns: 4, width: 4 }
  clos8:
    { block: switch-network, topology: clos, ports: 8, radix: 4, patterns: 4, registers: between }
  clos8_controller:
    { block: network-controller, topology: clos, ports: 8, radix: 4, mode: asynchronous }
  self_routing6: { block: self-routing-switch, arbitration: queue }
