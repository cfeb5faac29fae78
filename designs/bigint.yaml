designs:
  carry_resolver16: { block: carry-resolver }
  multiplier768k: { block: big-multiplier, bits: 786432 }
  multiplier2k_single_port: { block: big-multiplier, bits: 2048, memory: single-port }
  montgomery3k_ntt: { block: montgomery-multiplier, bits: 3072, engine: ntt, lanes: 2 }
  modexp256: { block: modexp, bits: 256 }
