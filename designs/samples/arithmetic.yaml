designs:
  dsa_multiplier: { block: mod-multiplier, modulus: ml-dsa }
  kem_butterfly: { block: ntt-butterfly, modulus: ml-kem, mode: ct }
  popcount16: { block: popcount, width: 16 }
  radix4: { block: shift-butterfly, radix: 4 }
