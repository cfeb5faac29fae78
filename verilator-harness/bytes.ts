import { createRequire } from "node:module";
import type * as BigIntBuffer from "bigint-buffer";

let converter: typeof BigIntBuffer | undefined;

/** Without its native addon the library warns as it loads, and then works just as well. */
function load(): typeof BigIntBuffer {
  const { warn } = console;
  console.warn = () => {};
  try {
    return createRequire(import.meta.url)("bigint-buffer") as typeof BigIntBuffer;
  } finally {
    console.warn = warn;
  }
}

/** Little-endian. The library would silently drop a sign or an overflow, so both are refused. */
export function toBytes(value: bigint, length: number): Buffer {
  if (value < 0n || value >> BigInt(8 * length)) {
    throw new RangeError(`a value does not fit in ${length} unsigned bytes`);
  }
  converter ??= load();
  return converter.toBufferLE(value, length);
}

export function fromBytes(bytes: Uint8Array): bigint {
  if (bytes.length === 0) return 0n;
  converter ??= load();
  return converter.toBigIntLE(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}
