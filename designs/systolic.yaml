designs:
  matmul_int8: { block: systolic-matmul, rows: 8, cols: 8, width: 8, signed: true }
  matmul_weights: { block: systolic-matmul, rows: 4, cols: 4, width: 8, dataflow: weight }
