designs:
  goldilocks_multiplier: { block: mod-multiplier, modulus: goldilocks }
  popcount64: { block: popcount, width: 64 }
