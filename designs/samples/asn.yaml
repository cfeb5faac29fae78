designs:
  serial_tree4: { block: adder-tree, operands: 4, width: 8, signed: true, style: serial }
