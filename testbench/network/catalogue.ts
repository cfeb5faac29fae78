export const networkTestbenches = {};
