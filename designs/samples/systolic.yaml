designs:
  matmul4: { block: systolic-matmul, rows: 4, cols: 4, width: 8, signed: true }
  fir8: { block: systolic-fir, taps: 8, width: 12, signed: true }
  mesh4: { block: mesh-router, size: 4, width: 8 }
