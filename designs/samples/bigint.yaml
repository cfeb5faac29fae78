designs:
  carry_resolver4: { block: carry-resolver, lanes: 4, word-width: 20, digit-width: 12 }
