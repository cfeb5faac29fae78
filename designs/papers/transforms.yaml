designs:
  fhe_ntt:
    block: ntt
    modulus: 2^60 - 2^14 + 1
    points: 4096
    ring: negacyclic
    order: bit-reversed
    butterflies: 8
  million_point_ntt: { block: ntt, modulus: goldilocks, points: 2^20, butterflies: 4 }
  bls_ntt: { block: ntt, modulus: bls12-381, points: 1024 }
  wide_kem_ntt: { block: ntt, preset: ml-kem, butterflies: 64 }
  falcon_product: { block: poly-multiplier, preset: falcon-1024, butterflies: 4 }
