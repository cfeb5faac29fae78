import { expect, test } from "vitest";
import { verify } from "../../library/index.js";

test("the ML-KEM multiplier is right on all 11 million pairs", async () => {
  const { designs } = await verify(
    { block: "mod-multiplier", params: { modulus: "ml-kem" } },
    { exhaustive: true },
  );
  expect(designs[0].status).toBe("passed");
  expect(designs[0].cases).toBeGreaterThan(3329 ** 2);
});
