// Deferred, like the other libraries that take long to load and that many commands never use.
import defer * as crypto from "node:crypto";

/** Of the parts end to end, in hexadecimal. */
export function sha256(parts: Iterable<string | Uint8Array>): string {
  const hash = crypto.createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex");
}
