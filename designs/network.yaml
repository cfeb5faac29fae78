designs:
  parcos32: { block: parcos }
