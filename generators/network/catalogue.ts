export const networkBlocks = [] as const;
