export const bigintBlocks = [] as const;
