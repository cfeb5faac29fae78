designs:
  matmul_int8: { block: systolic-matmul, rows: 8, cols: 8, width: 8, signed: true }
  matmul_weights: { block: systolic-matmul, rows: 4, cols: 4, width: 8, dataflow: weight }
  fir16: { block: systolic-fir, taps: 16, width: 12, signed: true }
  mesh8: { block: mesh-router, size: 8, width: 8 }
  mesh_sum5: { block: mesh-router, size: 5, width: 8, variant: four-channel, combine: sum }
