designs:
  kem_ntt: { block: ntt, preset: ml-kem, butterflies: 4 }
  dsa_ntt: { block: ntt, preset: ml-dsa, butterflies: 4 }
  babybear_ntt: { block: ntt, modulus: babybear, points: 1024, butterflies: 2, twiddles: generated }
  kem_product: { block: poly-multiplier, preset: ml-kem, butterflies: 2 }
