designs:
  multiplier768k_single_port: { block: big-multiplier, bits: 786432, memory: single-port }
  multiplier1152k: { block: big-multiplier, bits: 1179648 }
  multiplier1152k_single_port: { block: big-multiplier, bits: 1179648, memory: single-port }
  multiplier4m: { block: big-multiplier, bits: 4194304 }
  montgomery8k: { block: montgomery-multiplier, bits: 8192, engine: ntt }
  montgomery12k: { block: montgomery-multiplier, bits: 12288, engine: ntt }
  montgomery48k: { block: montgomery-multiplier, bits: 49152, engine: ntt }
  modexp12k: { block: modexp, bits: 12288, engine: ntt }
