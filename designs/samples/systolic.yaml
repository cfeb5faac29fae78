designs:
  matmul4: { block: systolic-matmul, rows: 4, cols: 4, width: 8, signed: true }
