import { describe, expect, test } from "vitest";
import { readPattern } from "../../generators/network/routing/pattern.js";

describe("patterns", () => {
  const _ = -1;
  test.each([
    ["shuffle", [0, 4, 1, 5, 2, 6, 3, 7]],
    ["shuffle", [0, 3, 1, 4, 2]],
    ["unshuffle", [0, 2, 4, 1, 3]],
    ["bit-reversal", [0, 4, 2, 6, 1, 5, 3, 7]],
    ["transpose", [0, 3, 1, 4, 2, 5]],
    ["transpose:2", [0, 2, 4, 1, 3, 5]],
    ["ring", [3, 0, 1, 2]],
    ["ring:-1", [1, 2, 3, 0]],
    ["mesh", [_, 0, 1, _, 3, 4]],
    ["mesh:north", [3, 4, 5, _, _, _]],
    ["mesh:south:2", [_, _, 0, 1, 2, 3]],
    ["torus:west", [1, 2, 0, 4, 5, 3]],
    ["hypercube:1", [2, 3, 0, 1]],
    ["broadcast:2", [2, 2, 2]],
    ["reverse", [2, 1, 0]],
    ["3, 0,-,1", [3, 0, _, 1, _]],
    ["0:1 0:2\n3 : 0", [3, 0, 0, _]],
    [
      [null, "0x2", 0n],
      [_, 2, 0],
    ],
    [{ to: [2, null, 0] }, [2, _, 0]],
    [{ links: [[1, 0]] }, [1, _]],
  ])("%o is %j", (given, from) => expect(readPattern(given, from.length)).toEqual(from));

  test.each([
    ["0:3,5:3", /output 3 has two sources, inputs 0 and 5/],
    [{ to: [1, 1] }, /output 1 has two sources, inputs 0 and 1/],
    ["0,6", /no input 6, in the link from input 6 to output 1. The ports are 0 to 5/],
    ["0:-1", /no output -1/],
    ["0,1,2,3,4,5,0", /7 items, for 6 ports/],
    ["0:1,2", /"2" is no INPUT:OUTPUT pair/],
    ["0,,1", /input/],
    ["shufle", /shuffle/],
    ["bit-reversal", /power of two/],
    ["mesh:up", /direction/],
    ["transpose:4", /do not fill rows of 4/],
    ["ring:1:2", /unexpected "2"/],
    [{ from: [0], to: [0] }, /exactly one/],
    [{ links: [[0]] }, /links\[0\] must be a pair/],
  ])("%j is refused", (given, message) => expect(() => readPattern(given, 6)).toThrow(message));
});
