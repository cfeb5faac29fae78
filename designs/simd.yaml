designs:
  concentrator200: { block: feedback-concentrator, inputs: 200, fan-in: 8 }
  caapp16: { block: caapp, rows: 16, cols: 16, depth: 32 }
