import { createReadStream } from "node:fs";
import { UsageError } from "../generators/core/errors.js";

/**
 * Every name and number is ASCII, so a guess at the code page can only affect comments and notes.
 * It matters only where a two-byte character ends in a backslash, which JSON would take for one.
 */
function decodeCodePage(bytes: Uint8Array): string {
  const western = Buffer.from(bytes).toString("latin1");
  for (const encoding of /[\x81-\xfe]\\/.test(western) ? ["shift_jis", "gbk", "big5"] : []) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // Not this one.
    }
  }
  return western;
}

/** Text as editors and Windows save it: UTF-8 or UTF-16, marked or not, or a Windows code page. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) encoding = "utf-16be";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8")
      throw new UsageError("it is not valid UTF-16 text; save it as UTF-8.");
    text = decodeCodePage(bytes);
  }
  if (text.includes("\0"))
    throw new UsageError("it is not UTF-8 or UTF-16 text; save it as UTF-8.");
  // Joined files keep a byte-order mark at each join, and 0x1A ends a DOS file.
  return text
    .replace(/\r\n?/g, "\n")
    .replaceAll("\ufeff", "")
    .replaceAll("\u00a0", " ")
    .replace(/\cZ$/, "");
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

/** Reads a file, or standard input for `-`, and stops as soon as it proves too large. */
export async function readBytes(path: string, mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-"
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > mostBytes)
        throw new UsageError(`it is larger than the limit, ${mostBytes / 2 ** 20} MiB; split it`);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot read ${path}: ${REASONS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

export async function readText(path: string, mostBytes: number): Promise<string> {
  const bytes = await readBytes(path, mostBytes);
  try {
    return decodeText(bytes);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${(error as Error).message}`);
  }
}
