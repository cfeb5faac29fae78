designs:
  parcos32: { block: parcos }
  clos24:
    { block: switch-network, topology: clos, ports: 24, radix: 8, width: 4, registers: between }
  clos16_controller:
    { block: network-controller, topology: clos, ports: 16, radix: 8, mode: asynchronous }
  parcos_ii: { block: self-routing-switch, arbitration: queue }
