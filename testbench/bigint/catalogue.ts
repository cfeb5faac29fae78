export const bigintTestbenches = {};
