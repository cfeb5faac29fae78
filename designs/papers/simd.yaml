designs:
  iua_concentrator: { block: feedback-concentrator, inputs: 262144 }
