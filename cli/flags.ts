// A command's flags: declared once, for parsing and for --help.
import { parseArgs } from "@std/cli/parse-args";
import { type NumberRange, parseNumber, unknownName } from "../formats/spec.ts";
import { InputError, quoted, within } from "../puzzles/input_error.ts";

export interface Flag {
  /** What its value is called. Absent for a switch. */
  value?: string;
  repeats?: boolean;
  summary: string;
}

export type Flags = Record<string, Flag>;

export interface Command {
  /** What follows the command's name, as in `FILE`. */
  usage: string;
  /** The least and the most words that it takes besides flags. */
  operands: [number, number];
  flags: Flags;
  examples: string[];
  /** Gives the exit status. */
  run(args: Arguments): Promise<number> | number;
}

/**
 * Joins each flag to its value, so that a value may start with a dash, and refuses unknown flags.
 */
function joinValues(words: readonly string[], { flags, operands }: Command): string[] {
  const joined: string[] = [];
  let repeating: string | undefined;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    // `deno task NAME -- --flag` passes the dashes on.
    if (word === "--" && at === 0) continue;
    if (word === "--") return [...joined, ...words.slice(at)];
    const [, name, value] = /^--?([a-z][^=]*)(?:=(.*))?$/is.exec(word) ?? [];
    if (name === undefined) {
      // Where a command takes no operands, `--strategy a b` can only mean two strategies.
      joined.push(repeating && operands[1] === 0 ? `--${repeating}=${word}` : word);
      continue;
    }
    if (!Object.hasOwn(flags, name)) {
      throw unknownName(
        "flag",
        `--${name}`,
        Object.keys(flags).map((known) => `--${known}`),
      );
    }
    const flag = flags[name];
    const given = flag.value ? value ?? words[++at] : value;
    const isMissing = !given ||
      (value === undefined && Object.hasOwn(flags, given.replace(/^--|.*/, "")) &&
        name !== "sbatch");
    if (flag.value && isMissing) {
      throw new InputError(`--${name} needs a value: --${name} ${flag.value}`);
    }
    if (!flag.value && given !== undefined) throw new InputError(`--${name} takes no value`);
    joined.push(`--${name}=${given ?? "true"}`);
    repeating = flag.repeats ? name : undefined;
  }
  return joined;
}

/** parseArgs takes any name that starts with `no-` for the negation of another. */
function keyOf(name: string): string {
  return name.replace(/^no-/, "without-");
}

export class Arguments {
  readonly operands: string[];
  readonly #values: Record<string, string[] | undefined>;

  constructor(words: readonly string[], command: Command) {
    const names = Object.keys(command.flags);
    const joined = joinValues(words, command);
    const isFlag = (word: string, at: number): boolean =>
      word.startsWith("--") && !joined.slice(0, at + 1).includes("--");
    const keys = names.map(keyOf);
    const flagged = joined.filter(isFlag).map((word) => `--${keyOf(word.slice(2))}`);
    this.#values = parseArgs(flagged, { string: keys, collect: keys });
    this.operands = joined.filter((word, at) => !isFlag(word, at) && at !== joined.indexOf("--"));
    const twice = names.find((name) =>
      !command.flags[name].repeats && new Set(this.list(name)).size > 1
    );
    if (twice) throw new InputError(`--${twice} is given twice`);
    const [least, most] = command.operands;
    if (this.operands.length < least) {
      throw new InputError(`expected ${command.usage}; --help shows examples`);
    }
    if (this.operands.length > most) {
      throw new InputError(`unexpected ${quoted(this.operands[most])}; --help shows examples`);
    }
  }

  list(name: string): string[] {
    return this.#values[keyOf(name)] ?? [];
  }

  has(name: string): boolean {
    return this.list(name).length > 0;
  }

  text(name: string): string | undefined {
    return this.list(name)[0];
  }

  /** The flag's value as `read` makes it, with the flag named in any error. */
  parsed<T>(name: string, read: (text: string) => T): T | undefined {
    return this.has(name) ? within(`--${name}`, () => read(this.text(name)!)) : undefined;
  }

  number(name: string, range: NumberRange): number | undefined {
    return this.parsed(name, (text) => parseNumber(text, range));
  }

  whole(name: string, min: number, max?: number): number | undefined {
    return this.number(name, { min, max, integer: true });
  }
}

export function helpText(
  prefix: string,
  summary: string,
  { usage, flags, examples }: Command,
): string {
  const rows = Object.entries(flags).map((
    [name, flag],
  ) => [
    `--${name}${flag.value ? ` ${flag.value}` : ""}${flag.repeats ? "..." : ""}`,
    flag.summary,
  ]);
  const width = Math.max(...rows.map(([left]) => left.length));
  return [
    `${summary}.`,
    "",
    `Usage: ${[prefix, usage, "[flags]"].filter(Boolean).join(" ")}`,
    "",
    ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`),
    "",
    `Example${examples.length > 1 ? "s" : ""}:`,
    ...examples.map((example) => `  ${prefix} ${example}`.trimEnd()),
  ].join("\n");
}
