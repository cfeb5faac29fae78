export const simdBlocks = [] as const;
