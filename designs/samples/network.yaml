designs:
  parcos8: { block: parcos, ports: 8, patterns: 4, width: 4 }
