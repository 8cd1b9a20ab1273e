import { levenshteinDistance } from "@std/text/levenshtein-distance";
import { InputError, quoted, within } from "./errors.ts";

/** The value of an option. */
export type OptionValue = boolean | number | string;
/** Options by name. */
export type OptionValues = Record<string, OptionValue>;

/** One `key=value` option. Its type is that of its default. */
export interface Option<T = OptionValue> {
  /** The value when a spec leaves the option out. */
  default: T;
  /** One line for `list`. */
  summary: string;
  /** The least number allowed. */
  min?: number;
  /** The greatest number allowed. */
  max?: number;
  /** Whether a number must be whole. */
  integer?: boolean;
  /** Checks a text, and gives its one spelling. */
  normalise?(text: string): string;
}

/** The declarations of the options whose values are `V`. */
export type Options<V = OptionValues> = { [K in keyof V]: Option<V[K]> };

/** `name[:heuristic][,key=value]...` taken apart. */
export interface Spec {
  name: string;
  heuristic?: string;
  values: Map<string, string>;
}

/** Before a name, it asks for the built-in entry, even if one of the user's has that name. */
export const BUILT_IN = "builtin.";

/** The spec, or any part of one, with its names as the built-in entries have them. */
export function unqualified(spec: string): string {
  return spec.replace(/(^|:)builtin\./g, "$1");
}

const PAIR = /^([^=]+?)\s*=\s*(.*)$/;

/** `sweep` says how to try several values of an option, to one who has listed them. */
export function parseSpec(text: string, sweep = "give one spec for each"): Spec {
  const [head, ...pairs] = text.split(",").map((part) => part.trim());
  const [name, heuristic, ...rest] = head.split(":").map((part) => part.trim());
  if (!name || heuristic === "" || rest.length > 0) {
    throw new InputError(`${quoted(text)} is not of the form name[:heuristic][,key=value]...`);
  }
  const values = new Map<string, string>();
  for (const pair of pairs) {
    const [, key, value] = PAIR.exec(pair) ?? [];
    if (!key) {
      const [last, lastValue] = [...values].at(-1) ?? [];
      const decimal = /^\d+,\d+$/.test(`${lastValue},${pair}`) && pair === pairs.at(-1)
        ? `; a decimal has a point, as in ${lastValue}.${pair}`
        : "";
      const mend = last && pair ? `${decimal}; to try several values of ${last}, ${sweep}` : "";
      throw new InputError(`${text}: ${quoted(pair)} is not of the form key=value${mend}`);
    }
    if (values.has(key)) throw new InputError(`${text}: ${key} is given twice`);
    values.set(key, value);
  }
  return { name, heuristic, values };
}

/**
 * The specs of a sweep such as `astar,weight=1,1.5,order=UDLR,RDLU`, in which a value without a key
 * is one more for the key before it. There is one for each combination.
 */
export function sweptSpecs(text: string): string[] {
  const [head, ...parts] = text.split(",").map((part) => part.trim());
  const options: { key: string; values: string[] }[] = [];
  for (const part of parts) {
    const [, key, value = part] = PAIR.exec(part) ?? [];
    if (key) options.push({ key, values: [] });
    if (options.length === 0 || !value) {
      throw new InputError(
        `${quoted(text)} is not of the form name[:heuristic],key=value,value...`,
      );
    }
    options.at(-1)!.values.push(value);
  }
  return options.reduce(
    (specs, { key, values }) =>
      specs.flatMap((spec) => values.map((value) => formatSpec(spec, [[key, value]]))),
    [head],
  );
}

/** The error for a name that is not among `known`, with the nearest that is, if any is near. */
export function unknownName(kind: string, name: string, known: Iterable<string>): InputError {
  const names = [...new Set(known)];
  if (names.length === 0) return new InputError(`unknown ${kind} ${quoted(name)}; there are none`);
  const typed = name.slice(0, 100).toLowerCase();
  const distance = (other: string): number =>
    other.startsWith(typed) ? 0 : Math.min(
      ...[other, other.split(/[:,]/)[0]].map((one) =>
        levenshteinDistance(typed, one.toLowerCase())
      ),
    );
  const nearest = names.reduce((best, other) => distance(other) < distance(best) ? other : best);
  const guess = 2 * distance(nearest) <= typed.length + 1 ? `; did you mean ${nearest}?` : "";
  return new InputError(
    `unknown ${kind} ${quoted(name)}${guess} (known: ${names.join(", ")})`,
  );
}

export function lookUp<T extends { name: string }>(
  kind: string,
  name: string,
  entries: readonly T[],
): T {
  const entry = entries.find((entry) => entry.name === name);
  if (!entry) throw unknownName(kind, name, entries.map((entry) => entry.name));
  return entry;
}

export type NumberRange = Pick<Option, "min" | "max" | "integer">;

export function parseNumber(text: string, range: NumberRange): number {
  const { min = -Infinity, max = Infinity, integer = false } = range;
  const value = /^[-+]?(\d[\d_]*\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)
    ? Number(text.replaceAll("_", ""))
    : NaN;
  const wellFormed = integer ? Number.isSafeInteger(value) : Number.isFinite(value);
  if (wellFormed && value >= min && value <= max) return value;
  const bounds = max < Infinity
    ? ` from ${min} to ${max}`
    : min > -Infinity
    ? ` of at least ${min}`
    : "";
  throw new InputError(`expected a ${integer ? "whole " : ""}number${bounds}, not ${quoted(text)}`);
}

function parseValue(text: string, option: Option): OptionValue {
  if (typeof option.default === "number") return parseNumber(text, option);
  if (typeof option.default === "string") return option.normalise?.(text) ?? text;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  throw new InputError(`expected true or false, not ${quoted(text)}`);
}

/** A value for every declared option, in the order of declaration. */
export function readOptions(given: Map<string, string>, declared: Options): OptionValues {
  for (const key of given.keys()) {
    if (!Object.hasOwn(declared, key)) throw unknownName("option", key, Object.keys(declared));
  }
  return Object.fromEntries(
    Object.entries(declared).map(([key, option]) => {
      const text = given.get(key);
      return [
        key,
        text === undefined ? option.default : within(key, () => parseValue(text, option)),
      ];
    }),
  );
}

export function formatSpec(head: string, values: [string, OptionValue][]): string {
  return [head, ...values.map(([key, value]) => `${key}=${value}`)].join(",");
}
