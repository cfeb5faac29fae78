// Signs a message with a fresh 2,048-bit RSA key on the simulated modexp block, and has
// node:crypto verify the signature. Usage: npm run example:rsa -- [MESSAGE]
import { createHash, generateKeyPairSync, verify } from "node:crypto";
import { run } from "../library/index.js";

const BITS = 2048;
const BYTES = BITS / 8;
/** The DER header of a SHA-256 DigestInfo, as PKCS #1 v1.5 signs it. */
const SHA256_HEADER = "3031300d060960864801650304020105000420";

function padded(message: Buffer): bigint {
  const digestInfo = SHA256_HEADER + createHash("sha256").update(message).digest("hex");
  return BigInt(`0x0001${"ff".repeat(BYTES - 3 - digestInfo.length / 2)}00${digestInfo}`);
}

const integerOf = (base64url = ""): bigint =>
  BigInt(`0x${Buffer.from(base64url, "base64url").toString("hex")}`);

const message = Buffer.from(process.argv.slice(2).join(" ") || "Signed in Verilog");
const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: BITS });
const { n, d } = privateKey.export({ format: "jwk" });

console.log(`Signing ${JSON.stringify(message.toString())} with a ${BITS}-bit key on modexp`);
const results = await run({ block: "modexp", params: { bits: BITS } }, [
  // At its full length, so that the time says nothing of the private exponent.
  { base: padded(message), exponent: integerOf(d), m: integerOf(n), exponentBytes: BYTES },
]);

for (const { y, cycles } of results) {
  const signature = Buffer.from(y.toString(16).padStart(2 * BYTES, "0"), "hex");
  const isValid = verify("sha256", message, publicKey, signature);
  console.log(`Signature after ${cycles} cycles: ${signature.toString("base64")}`);
  console.log(`node:crypto ${isValid ? "accepts" : "REJECTS"} the signature`);
  if (!isValid) process.exitCode = 1;
}
