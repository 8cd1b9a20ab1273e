import { Random } from "../../puzzles/random.ts";

/** Numbers from 0 up to 1 that depend only on the text. Stored runs rely on them never changing. */
export function seededBy(text: string): () => number {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x85ebca6b);
  }
  const random = new Random((high >>> 11) * 2 ** 32 + (low >>> 0));
  return () => random.fraction();
}
