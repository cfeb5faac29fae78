designs:
  concentrator4096: { block: feedback-concentrator, inputs: 4096 }
