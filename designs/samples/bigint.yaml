designs:
  carry_resolver4: { block: carry-resolver, lanes: 4, word-width: 20, digit-width: 12 }
  multiplier384: { block: big-multiplier, bits: 384, lanes: 2 }
  montgomery64: { block: montgomery-multiplier, bits: 64, word-width: 16, cells: 2 }
  modexp32: { block: modexp, bits: 32, word-width: 16, window: 2 }
