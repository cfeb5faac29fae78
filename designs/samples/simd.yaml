designs:
  concentrator16: { block: feedback-concentrator, inputs: 16, fan-in: 4, value-width: 4 }
