// A command's flags: declared once, for parsing and for --help.
import { parseArgs } from "@std/cli/parse-args";
import { InputError, quoted, within } from "../input/errors.ts";
import { type NumberRange, parseNumber, unknownName } from "../input/spec.ts";
import { labelled } from "./terminal.ts";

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
 * Writes each flag as `--name=value`, for two things that `parseArgs` would not allow: a value that
 * starts with a dash, and several values after one flag.
 */
function joinValues(words: readonly string[], { flags, operands }: Command): string[] {
  const joined: string[] = [];
  const loose: string[] = [];
  let repeating: string | undefined;
  // `deno task NAME -- --flag` passes the dashes on.
  let at = +(words[0] === "--");
  for (; at < words.length && words[at] !== "--"; at++) {
    const [, name, value] = /^--?([a-z][^=]*)(?:=(.*))?$/is.exec(words[at]) ?? [];
    if (name === undefined) {
      // Where a command takes no operands, `--strategy a b` can only mean two strategies.
      if (repeating && operands[1] === 0) joined.push(`--${keyOf(repeating)}=${words[at]}`);
      else loose.push(words[at]);
      continue;
    }
    if (!Object.hasOwn(flags, name)) {
      throw unknownName("flag", `--${name}`, Object.keys(flags).map((known) => `--${known}`));
    }
    const flag = flags[name];
    const given = flag.value ? value ?? words[++at] : value;
    const isNextFlag = value === undefined && name !== "sbatch" &&
      Object.keys(flags).some((other) => given === `--${other}`);
    if (flag.value && (!given || isNextFlag)) {
      throw new InputError(`--${name} needs a value: --${name} ${flag.value}`);
    }
    if (!flag.value && given !== undefined) throw new InputError(`--${name} takes no value`);
    joined.push(`--${keyOf(name)}=${given ?? "true"}`);
    repeating = flag.repeats ? name : undefined;
  }
  return [...joined, "--", ...loose, ...words.slice(at + 1)];
}

/** `parseArgs` takes a name that starts with `no-` for the negation of another. */
function keyOf(name: string): string {
  return name.replace(/^no-/, "without-");
}

export class Arguments {
  readonly operands: string[];
  readonly #values: Record<string, string[] | undefined>;

  constructor(words: readonly string[], command: Command) {
    const names = Object.keys(command.flags);
    const keys = names.map(keyOf);
    const { _: operands, ...values } = parseArgs(joinValues(words, command), {
      string: keys,
      collect: keys,
    });
    this.operands = operands;
    this.#values = values;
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
  const rows = Object.entries(flags).map(([name, { value, repeats, summary }]) =>
    [`  --${name}${value ? ` ${value}` : ""}${repeats ? "..." : ""}`, summary] as const
  );
  return [
    `${summary}.`,
    "",
    `Usage: ${[prefix, usage, "[flags]"].filter(Boolean).join(" ")}`,
    "",
    ...labelled(rows),
    "",
    `Example${examples.length > 1 ? "s" : ""}:`,
    ...examples.map((example) => `  ${prefix} ${example}`.trimEnd()),
  ].join("\n");
}
