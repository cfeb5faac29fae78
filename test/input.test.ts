import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../library/index.js";
import { readRecords } from "../library/records.js";
import { recordOf, residue, switchField } from "../testbench/core/fields.js";
import { scratch } from "./support/cli.js";

function saved(content, name = "designs.yaml") {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

const ENCODINGS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "CRLF and blank lines": (text) => `\r\n${text.replaceAll("\n", "\r\n\r\n")}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "Shift JIS with a backslash in a character": (text) =>
    Buffer.from(text.replace("öß", "\x83\x5c"), "latin1"),
  "no-break spaces": (text) => text.replaceAll(": ", ":\u00a0"),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};

describe("a design file", () => {
  const CLEAN =
    "# Größe\ndesigns:\n  dut:\n    block: mod-multiplier\n    modulus: 18446744069414584321\n";
  const read = (content) => generate({ path: saved(content) }, { tb: false });
  const same = async (content) =>
    expect(await read(content)).toEqual(
      await generate({ block: "mod-multiplier", name: "dut" }, { tb: false }),
    );

  test.each(Object.entries(ENCODINGS))("may have %s", (_, encode) => same(encode(CLEAN)));
  test.each([
    "Version: 1\nDESIGNS:\n  dut: {Block: Mod_Multiplier, MODULUS: Goldilocks, karatsuba: No}",
    '{"designs": {"dut": {"block": "mod-multiplier", "modulus": 18446744069414584321}}}',
    "designs:\n  dut:\n    <<: {block: mod-multiplier, modulus: 5}\n    modulus: 2**64 - 2**32 + 1",
  ])("may read %j", same);

  test.each([
    ["Kyber", "3329"],
    ["Dilithium", "8380417"],
  ])("may call a modulus %s", async (word, value) => {
    const design = (modulus) =>
      read(`designs:\n  dut: {block: mod-multiplier, modulus: ${modulus}}`);
    expect(await design(word)).toEqual(await design(value));
  });

  test.each([
    [
      "designs:\n  a:\n    block: popcount\n    width: 8\n    Width: 9",
      /:5: duplicate key "Width"; it is also on line 4/,
    ],
    [
      "designs:\n  a:\n    block: popcount\n    width: 2.5",
      /:4: popcount: width = "2.5" is a fraction/,
    ],
    ["designs:\n  a:\n\tblock: popcount", /:3: Tabs are not allowed/],
    [
      "designs:\n  a:\n    block: popcount\n    widht: 8",
      /:4: .*unknown parameter "widht". Did you mean width/,
    ],
    ["designs:\n  a:\n    width: 0\n    block: popcount", /:3: .*from 1 to 65536.\nUse --width 1/],
    ["designs:\n  a:\n    block: popcont", /:3: unknown block "popcont". Did you mean popcount/],
    ["designs:\n  a:\n    block: popcount\n    width:", /:4: "width" must have one value/],
    ["designs:\n  a:\n    width: 8", /:2: a has no `block:`/],
    ["designs:\n  wire:\n    block: popcount", /:2: .*keyword/],
    ["desings: {}", /:1: unknown key "desings". Did you mean designs/],
    ["version: 2\ndesigns: {}", /:1: version "2" is unknown/],
    ["designs: {}\n---\ndesigns: {}", /:2: a second YAML document/],
    ['// mine\n{"designs": {"a": {"block": "popcount"}}}', /:1: a comment starts with #/],
    ['{"designs": {\n  // mine\n  "a": {"block": "popcount"}}}', /:2: a comment starts with #/],
    ["```yaml\ndesigns:\n  a: {block: popcount}\n```", /:1: this line is a Markdown fence/],
    ["", /:1: the file must be a mapping/],
    [
      "designs:\n  a: {block: popcount}\n  a_counters: {block: popcount}",
      /would both define a module a_counters/,
    ],
  ])("%j is refused", (content, message) => expect(read(content)).rejects.toThrow(message));

  test("that is an alias bomb is refused", async () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `  d${n + 1}: &a${n + 1} {<<: [${Array(9).fill(`*a${n}`)}]}`,
    );
    await expect(
      read(["designs:", "  d0: &a0 {block: popcount}", ...levels].join("\n")),
    ).rejects.toThrow(/aliases expand/);
  });

  test("past the size limit is refused", () =>
    expect(read("#".repeat(2 ** 20 + 1))).rejects.toThrow(/limit, 1 MiB/));
});

describe("a record file", () => {
  const CLEAN =
    '{"a": 18446744069414584320, "note": "Größe }"}\n{"a": "0x10", "inverse": true, "expect": {"y": 1.5}}\n';
  const record = recordOf({ a: residue(2n ** 64n - 2n ** 32n + 1n), inverse: switchField });
  const read = async (content) =>
    [...(await readRecords(saved(content, "r.jsonl")))].map(({ value }) => record.read(value, ""));
  const EXPECTED = [
    { a: 18446744069414584320n, inverse: false },
    { a: 16n, inverse: true },
  ];

  test.each(Object.entries(ENCODINGS))("may have %s", async (_, encode) =>
    expect(await read(encode(CLEAN))).toEqual(EXPECTED),
  );
  test.each([
    '[\n  {\n    "A": "2^64 - 2^32"\n  },\n  {"a": "8\'h10", "Inverse": "TRUE"}\n]\n',
    '{"a": "18_446_744_069_414_584_320"}{"a": 16, "inverse": 1}',
  ])("may read %j", async (content) => expect(await read(content)).toEqual(EXPECTED));

  test.each([
    ['{"a": 1}\n\n{"a": 1, "a": 2}', /r.jsonl:3: duplicate key "a"/],
    ['{"a": 1}\n{"a": 0x10}', /r.jsonl:2: not JSON/],
    ['{"a": 1}\n{"a": 1', /r.jsonl:2: expected a whole JSON object/],
    ['[{"a": 1}', /the end of the file/],
    ['{"a": 1, "A": 2}', /a is given twice/],
    ['{"a": 1.5}', /a: "1.5" is a fraction/],
    ['{"a": -1}', /a = -1 is out of range/],
    ['{"a": null}', /null is not a whole number/],
    ['{"a": "2^2^99"}', /far too large/],
    ['{"a": 1, "invers": true}', /Did you mean inverse/],
    ['{"a": 1, "twiddle": 2}', /unknown field "twiddle". The fields: a, inverse/],
    ["{}", /the field a is missing/],
    [`{"a": ${"[".repeat(1e5)}}`, /nested too deeply/],
    ["\n", /holds no records/],
  ])("fault %# is refused", (content, message) => expect(read(content)).rejects.toThrow(message));
});
