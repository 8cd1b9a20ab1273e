// States as JSON. By itself JSON makes `{}` of a Set or a Map, and null of Infinity. A heuristic
// that got those would be wrong in silence.
import { rawJSON } from "../process/protocol.ts";

/** Deeper than this, a state probably contains itself. `JSON.stringify` then says where. */
const DEEPEST = 64;

function isCollection(value: unknown): value is Iterable<unknown> {
  return value instanceof Set || value instanceof Map || ArrayBuffer.isView(value);
}

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Math.abs(value) !== Infinity;
  if (typeof value !== "object" || value === null) return typeof value !== "bigint";
  if (depth > DEEPEST || isCollection(value)) return false;
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    if (!Number.isFinite(part) && !isPlain(part, depth + 1)) return false;
  }
  return true;
}

function madePlain(this: Record<string, unknown>, key: string, converted: unknown): unknown {
  // A library may have given every Set a `toJSON`, as Vega-Lite does.
  const value = this[key] instanceof Set ? this[key] : converted;
  if (typeof value === "bigint") return rawJSON(String(value));
  if (value === Infinity || value === -Infinity) return rawJSON(value > 0 ? "1e999" : "-1e999");
  if (value instanceof Map && value.keys().every((key) => typeof key !== "object")) {
    return Object.fromEntries(value);
  }
  return isCollection(value) ? [...value] : value;
}

/** Looking first is much quicker than a replacer, which is called for every number. */
export function jsonOf(value: unknown): string {
  return isPlain(value, 0) ? JSON.stringify(value) : JSON.stringify(value, madePlain);
}
