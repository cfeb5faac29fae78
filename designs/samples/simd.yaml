designs:
  concentrator16: { block: feedback-concentrator, inputs: 16, fan-in: 4, value-width: 4 }
  caapp4: { block: caapp, rows: 4, cols: 4, depth: 16, reach: 2, pixel-width: 8 }
