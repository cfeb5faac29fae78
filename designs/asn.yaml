designs:
  serial_tree: { block: adder-tree, operands: 16, width: 20, signed: true, style: serial }
  parallel_tree: { block: adder-tree, operands: 16, width: 16 }
  asn_chip: { block: asn }
