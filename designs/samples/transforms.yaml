designs:
  kem_ntt: { block: ntt, preset: ml-kem, butterflies: 2 }
  ring_product: { block: poly-multiplier, modulus: 97, points: 16, ring: negacyclic }
