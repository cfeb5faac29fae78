designs:
  goldilocks_butterfly: { block: ntt-butterfly, modulus: goldilocks, mode: ct }
  kem_butterfly: { block: ntt-butterfly, modulus: ml-kem, mode: both }
  dsa_butterfly: { block: ntt-butterfly, modulus: ml-dsa, mode: gs, handshake: axis }
  radix16: { block: shift-butterfly, radix: 16 }
