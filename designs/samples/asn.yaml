designs:
  serial_tree4: { block: adder-tree, operands: 4, width: 8, signed: true, style: serial }
  asn4: { block: asn, inputs: 4, elements: 2 }
