export const asnBlocks = [] as const;
