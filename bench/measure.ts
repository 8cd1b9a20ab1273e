// Times whole commands against B, the native yardstick, on one core where the system can say so.
import { join } from "node:path";
import { exists } from "../input/files.ts";
import { unknownName } from "../input/spec.ts";
import { figure } from "../input/words.ts";
import { readResults } from "../records/read_results.ts";
import type { Row } from "../records/rows.ts";
import { resultsPath } from "../records/run_folder.ts";
import { median } from "../reports/analysis/statistics.ts";
import { denoRun, projectPath } from "../runner/installation.ts";
import { descendants } from "../runner/process/tree.ts";
import { findProgram } from "../runner/programs.ts";
import { dataPath } from "./data.ts";

const ONE_CORE = findProgram("taskset") ? ["taskset", "-c", "0"] : [];
const MEMORY_POLL_MS = 100;
const ROUNDS = 7;

export const scratch: string = Deno.makeTempDirSync({ prefix: "puzzlebench-bench-" });
addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));

interface Watch {
  started?(pid: number): void;
  /** Hears of each piece of its standard output. */
  printed?(text: string): void;
}

async function output(
  [program, ...args]: readonly string[],
  { started, printed }: Watch = {},
  env?: Record<string, string>,
): Promise<string> {
  const child = new Deno.Command(program, { args, env, stdout: "piped", stderr: "piped" }).spawn();
  started?.(child.pid);
  const errors = new Response(child.stderr).text();
  let all = "";
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    all += text;
    printed?.(text);
  }
  if ((await child.status).success) return all;
  throw new Error(`${[program, ...args].join(" ")} failed:\n${await errors}`);
}

export function onOneCore(command: readonly string[]): Promise<string> {
  return output([...ONE_CORE, ...command]);
}

/** Of a program from its start to its end, with the table cache of that name. */
export async function secondsOf(args: readonly string[], cache = "cache"): Promise<number> {
  const began = performance.now();
  await output([Deno.execPath(), ...args], {}, { PUZZLEBENCH_CACHE: join(scratch, cache) });
  return (performance.now() - began) / 1000;
}

let compiled: Promise<string> | undefined;

/** B, in seconds, as it is just now. */
export async function yardstick(): Promise<number> {
  const binary = join(scratch, "ida_manhattan");
  await (compiled ??= output([
    "g++",
    "-O3",
    "-march=native",
    projectPath("bench/ida_manhattan.cpp"),
    "-o",
    binary,
  ]));
  return Number((await onOneCore([binary])).split(" ")[2]);
}

/** The words of a command that only searches. */
export function compare(strategy: string, dataset: string, ...flags: string[]): string[] {
  return [
    "compare",
    "--strategy",
    strategy,
    "--dataset",
    dataset,
    "--no-report",
    "--optimum-nodes",
    "0",
    ...flags,
  ];
}

export interface Timing {
  seconds: number;
  /** The seconds until a ranking was on the screen. NaN if none came. */
  printedAfter: number;
  /**
   * The most memory seen, in MB: of the command's own process, and of its largest solver process.
   */
  harnessMb: number;
  solverMb: number;
  folder: string;
}

let runs = 0;

/**
 * Runs a command into a new folder. `cache` names the table cache, which starts empty. Watching
 * `memory` takes processor time, so it is off unless asked for.
 */
export async function timeCommand(
  words: readonly string[],
  { cache = "cache", oneCore = true, memory = false } = {},
): Promise<Timing> {
  const folder = join(scratch, `run-${++runs}`);
  const timing = { seconds: 0, printedAfter: NaN, harnessMb: 0, solverMb: 0, folder };
  const command = [
    ...(oneCore ? ONE_CORE : []),
    Deno.execPath(),
    ...denoRun("cli/main.ts"),
    ...words,
    "--out",
    folder,
  ];
  let harness = 0;
  const poll = setInterval(() => {
    for (const { pid, bytes } of memory ? descendants() : []) {
      const key = pid === harness ? "harnessMb" : "solverMb";
      timing[key] = Math.max(timing[key], bytes() / 2 ** 20);
    }
  }, MEMORY_POLL_MS);
  const began = performance.now();
  const watch: Watch = {
    started: (pid) => harness = pid,
    printed(text) {
      if (/^1 +\w/m.test(text)) timing.printedAfter ||= (performance.now() - began) / 1000;
    },
  };
  await output(command, watch, { PUZZLEBENCH_CACHE: join(scratch, cache) })
    .finally(() => clearInterval(poll));
  return { ...timing, seconds: (performance.now() - began) / 1000 };
}

/** A time counts only if the work was done: this is the sum of a column over the run's rows. */
export function total({ folder }: Timing, column: keyof Row, expected?: number): number {
  let sum = 0;
  readResults(resultsPath(folder), (row) => sum += Number(row[column] ?? 0));
  if (expected !== undefined && sum !== expected) {
    throw new Error(`${column} sums to ${sum}, not ${expected}`);
  }
  return sum;
}

export function rangeOf(values: readonly number[]): string {
  return values.length > 1
    ? `${figure(Math.min(...values))} to ${figure(Math.max(...values))}, `
    : "";
}

let missed = 0;

export function report(
  work: string,
  value: number,
  unit: string,
  target: { most: number } | { least: number },
  note = "",
): void {
  const [bound, holds] = "most" in target
    ? [`at most ${target.most}`, value <= target.most]
    : [`at least ${target.least}`, value >= target.least];
  missed += +!holds;
  const measured = `${Number.isInteger(value) ? value : figure(value)} ${unit}`;
  const aside = note ? `${bound}; ${note}` : bound;
  const verdict = holds ? "ok    " : "MISSED";
  console.log(`${verdict} ${work.padEnd(58)} ${measured.padStart(10)}  (${aside})`);
}

/** The median over the rounds of seconds over B, with B taken on both sides of each round. */
export async function inB(
  work: string,
  most: number,
  seconds: (round: number) => Promise<number>,
  rounds = ROUNDS,
): Promise<void> {
  const yardsticks = [await yardstick()];
  const ratios: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const taken = await seconds(round);
    yardsticks.push(await yardstick());
    ratios.push(2 * taken / (yardsticks[round] + yardsticks[round + 1]));
  }
  report(
    work,
    median(ratios),
    "B",
    { most },
    `${rangeOf(ratios)}B = ${figure(median(yardsticks))} s`,
  );
}

/** Search time alone, of a run whose `column` sums to what it should. */
export function search(
  words: string[],
  column: keyof Row,
  expected: number,
): () => Promise<number> {
  return async () => {
    const timing = await timeCommand(words);
    total(timing, column, expected);
    return total(timing, "time_ms") / 1000;
  };
}

/** A part that is skipped without its published file. */
export function withData(file: string, part: (path: string) => Promise<void>): () => Promise<void> {
  const path = dataPath(file);
  return exists(path)
    ? () => part(path)
    : () => Promise.resolve(console.log(`skipped: there is no ${path}`));
}

/**
 * Runs the parts that the command line names, or all, and ends with status 1 if a target is missed.
 */
export async function runParts(parts: Record<string, () => Promise<void>>): Promise<never> {
  const unknown = Deno.args.find((name) => !Object.hasOwn(parts, name));
  if (unknown) {
    console.error(unknownName("part", unknown, Object.keys(parts)).message);
    Deno.exit(2);
  }
  for (const name of Deno.args.length > 0 ? Deno.args : Object.keys(parts)) await parts[name]();
  Deno.exit(missed > 0 ? 1 : 0);
}
