designs:
  iua_concentrator: { block: feedback-concentrator, inputs: 262144 }
  iua_prototype: { block: caapp, rows: 64, cols: 64, depth: 320 }
