export const systolicBlocks = [] as const;
