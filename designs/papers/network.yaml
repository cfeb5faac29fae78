designs:
  crossbar64: { block: switch-network }
  clos512: { block: switch-network, topology: clos, ports: 512 }
  benes1024: { block: switch-network, topology: benes, ports: 1024 }
