export const systolicTestbenches = {};
