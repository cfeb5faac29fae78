designs:
  asn_literal: { block: asn, trace-shift: 0, saturate: false, noise: pin }
