export * from "./arithmetic/models.js";
export * from "./asn/models.js";
export * from "./bigint/models.js";
export * from "./network/models.js";
export * from "./ntt/models.js";
export * from "./simd/models.js";
export * from "./systolic/models.js";
