designs:
  carry_resolver16: { block: carry-resolver }
