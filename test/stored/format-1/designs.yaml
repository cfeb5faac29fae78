version: 1
designs:
  kem_butterfly:
    block: ntt-butterfly
    modulus: ml-kem
    mode: ct
