export const asnTestbenches = {};
