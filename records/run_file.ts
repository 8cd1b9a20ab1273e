// run.json: what was run, where and with what.
import { z } from "zod";
import { InputError, within } from "../input/errors.ts";
import { parseJson, validate, writeJson } from "../input/json.ts";
import { readLines } from "../input/text.ts";
import { METRICS } from "./report_parts.ts";
import { STATUSES } from "./rows.ts";

export const FORMAT_VERSION = 3;

const limits = z.object({
  timeout: z.number(),
  memory: z.number(),
  maxNodes: z.number().optional(),
});

const machine = z.object({
  host: z.string(),
  cpu: z.string(),
  cores: z.number(),
  memoryMb: z.number(),
  os: z.string(),
  jobs: z.number(),
  puzzlebench: z.string(),
  commit: z.string().optional(),
  /** A checksum of the built-in strategies' code. */
  solverCode: z.string().optional(),
  deno: z.string(),
  v8: z.string(),
});

const settings = z.object({
  name: z.string(),
  strategies: z.array(z.string()),
  datasets: z.array(
    z.object({
      spec: z.string(),
      precise: z.boolean().optional(),
      only: z.array(z.string()).optional(),
      charts: z.array(z.string()).optional(),
      tables: z.array(z.string()).optional(),
    }),
  ),
  description: z.string().optional(),
  puzzle: z.string().optional(),
  moveCost: z.string().optional(),
  goal: z.string().optional(),
  wall: z.string().optional(),
  size: z.string().optional(),
  skipInvalid: z.boolean(),
  pairs: z.boolean().optional(),
  limits,
  repeat: z.number(),
  precise: z.boolean(),
  optimumNodes: z.number(),
  baseline: z.string().optional(),
  metric: z.enum(METRICS).optional(),
  plugins: z.array(z.string()),
  solvers: z.array(z.object({
    name: z.string(),
    command: z.array(z.string()),
    cwd: z.string(),
    summary: z.string().optional(),
    puzzles: z.array(z.string()).optional(),
    optimal: z.boolean().optional(),
  })),
});

const runFile = z.object({
  /** Formats 1 and 2 are the same, without the optional keys that came later. */
  format: z.literal([1, 2, FORMAT_VERSION]).transform(() => FORMAT_VERSION),
  started: z.string(),
  experiment: settings,
  /** How many rows the whole experiment has. */
  runs: z.number(),
  shard: z.object({ index: z.number(), count: z.number() }).optional(),
  /** In a shard: the statuses of the whole run's rows that it redoes. */
  retry: z.array(z.enum(STATUSES)).optional(),
  strategies: z.array(
    z.object({
      spec: z.string(),
      optimal: z.boolean(),
      /** The families that it is optimal for, where that is only some of those it ran on. */
      optimalFor: z.array(z.string()).optional(),
      /** Whether its counts of nodes leave out part of its work. Read it with `hasPartialCounts`. */
      partialCounts: z.boolean().optional(),
    }),
  ),
  datasets: z.array(z.object({
    name: z.string(),
    instances: z.number(),
    seed: z.number().optional(),
    sha256: z.string(),
  })),
  code: z.array(
    z.object({
      name: z.string(),
      source: z.string(),
      sha256: z.string(),
      /** Set where it has taken the name of a built-in strategy or heuristic. */
      hidesBuiltIn: z.boolean().optional(),
    }),
  ),
  /** Rows that were not retried keep the limits they ran under. */
  earlierLimits: z.array(limits),
  machines: z.array(machine),
});

export type RunFile = z.infer<typeof runFile>;
/** An experiment with its sweeps expanded, its defaults filled in and its paths absolute. */
export type Settings = z.infer<typeof settings>;
export type Machine = z.infer<typeof machine>;

export function readRunFile(path: string): RunFile {
  return within(path, () => {
    const value = parseJson(readLines(path));
    const { format } = validate(z.object({ format: z.number() }), value);
    if (format > FORMAT_VERSION) {
      throw new InputError(
        `this run has format version ${format}, and this puzzlebench knows up to ` +
          `${FORMAT_VERSION}; upgrade puzzlebench to open it`,
      );
    }
    return validate(runFile, value);
  });
}

export function writeRunFile(path: string, run: RunFile): void {
  writeJson(path, run);
}

export function describeLimits({ timeout, memory, maxNodes }: Settings["limits"]): string {
  const nodes = maxNodes === undefined ? "" : `, ${maxNodes.toLocaleString("en-US")} nodes`;
  return `${timeout} s, ${memory} MB${nodes}`;
}

/** The versions of the built-in strategies' code that these machines ran, in words. */
export function codeVersions(machines: readonly Machine[]): string[] {
  const versions = new Map(machines.map(({ puzzlebench, commit, solverCode }) => {
    const version = `${puzzlebench}${commit ? ` (${commit})` : ""}`;
    return [
      solverCode ?? version,
      `${version}${solverCode ? `, checksum ${solverCode.slice(0, 8)}` : ""}`,
    ];
  }));
  return [...versions.values()];
}

/**
 * Whether a strategy's counts leave out part of its work. In a run that does not say, that was true
 * only of `reduce`. Rows that have no run.json are taken to come from today's built-in strategies.
 */
export function hasPartialCounts(spec: string, run?: RunFile): boolean {
  const declared = run?.strategies.find((one) => one.spec === spec)?.partialCounts;
  return declared ?? (run ? ["reduce"] : ["reduce", "jps"]).includes(spec.split(/[:,]/)[0]);
}

export function solverNames(run?: RunFile): string[] {
  return run?.experiment.solvers.map(({ name }) => name) ?? [];
}
