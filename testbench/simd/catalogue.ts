export const simdTestbenches = {};
