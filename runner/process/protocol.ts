// What the harness and a solver process say to each other: one JSON value a line.
import type { OptionValues } from "../../input/spec.ts";
import type { Replay } from "../../puzzles/family.ts";
import type { Instance } from "../../puzzles/instance.ts";
import type { FileBoard } from "../../puzzles/user/definition.ts";
import type { Engine, Status } from "../../records/rows.ts";
import type { Settings } from "../../records/run_file.ts";
import type { Audit } from "../../solvers/audit/check.ts";
import type { Counts } from "../../solvers/meter.ts";
import type { Traced, TraceRequest } from "../../solvers/recorder.ts";
import type { Definition } from "../../solvers/plugins/definitions.ts";

export type Limits = Settings["limits"];
export type ExternalSolver = Settings["solvers"][number];

/** What a process is for. Without `spec`, it describes its plugins and answers questions. */
export interface Assignment {
  spec?: string;
  /** Code that has seen one family's state space is slower on another's, so each has its own process. */
  puzzle?: string;
  plugins: string[];
  external?: ExternalSolver;
  limits: Limits;
}

/** The first line that a process reads. Each later line is a batch. */
export interface Briefing extends Assignment {
  /** Starts every message, so that what a plugin prints is never taken for one. */
  token: string;
  /** The id of the harness's process, which this one must not outlive. */
  harness: number;
  /** Whether to send the counts while a search runs. */
  pulses: boolean;
  /** False once warming up or sampling has killed a process with this assignment. */
  rehearse: boolean;
}

export interface Batch {
  tasks: Task[];
  /** Whether the outcomes of quick tasks may be held back, to be sent together. */
  mayHold: boolean;
}

export interface Task extends Pick<Instance, "puzzle" | "board" | "goal"> {
  /** Only set up and warm up. The outcome means nothing, and the next run reports the set-up's time. */
  getReady?: boolean;
  /** With the puzzle, it decides a search's random numbers. Default: 1. */
  repeat?: number;
  precise?: boolean;
  trace?: TraceRequest;
  /** Whether to note which states are expanded, where the family draws them. */
  watch?: boolean;
  /** The text of the map that the board names, if this process has not had it yet. */
  map?: string;
  question?: Question;
}

/** What can be asked about a puzzle, other than by running a strategy under test. */
export type Question =
  /** The exact solver's answer. */
  | { kind: "optimum"; nodes: number }
  /** The checker's word on a solution. */
  | { kind: "replay"; solution: string }
  /** The methods of `UserCode`. */
  | { kind: "start" }
  | { kind: "read"; text: string }
  | { kind: "generate"; options: OptionValues; count: number; seed: number }
  /** A heuristic's value at the start. */
  | { kind: "estimate"; heuristic: string }
  | { kind: "audit"; heuristic: string; walks: number; seed: number }
  /** Builds a strategy's tables, and gives their size in bytes. */
  | { kind: "tables"; spec: string };

export interface Replies {
  optimum: { solution?: string; method?: string };
  replay: Replay;
  start: string | undefined;
  read: FileBoard[];
  generate: string[];
  estimate: number;
  audit: Audit;
  tables: number;
}

/** What a solver says of a task, before it is checked. */
export interface Outcome extends Counts, Traced {
  status: Status;
  solution?: string;
  solutions?: string;
  detail?: string;
  time_ms?: number;
  setup_ms?: number;
  initial_h?: number;
  expandedStates?: string;
  engine?: Engine;
  /** To a question. Absent if that failed, for the cause in `status` and `detail`. */
  reply?: Replies[keyof Replies];
}

export type Message =
  | { type: "ready"; definitions: Definition[] }
  /** With `last`, the process ends after this, and the other tasks need a new one. */
  | { type: "outcome"; outcome: Outcome; last?: boolean }
  | { type: "pulse"; counts: Counts }
  /** Holds for every outcome from here on, even one that the process does not live to send. */
  | { type: "engine"; engine: Engine }
  | { type: "progress"; done: number; total: number }
  | { type: "rehearsing"; now: boolean }
  | { type: "note" | "warning"; text: string }
  | { type: "table"; label: string; share: number };

/** Deno has it, but its types do not. */
export const { rawJSON } = JSON as JSON & { rawJSON(text: string): unknown };

/** JSON would turn `Infinity` into null. This number is too large, and so reads back as infinite. */
const INFINITY = rawJSON("1e999");

/** A copy of plain data that keeps its infinite numbers when sent as JSON, and is good for no more. */
export function sendable<T>(value: T): T {
  if (value === Infinity) return INFINITY as T;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(sendable) as T;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, sendable(part)])) as T;
}

/**
 * The lines of a stream. One whose start is not `wanted` is cut short, so that noise costs no
 * memory.
 */
export async function* linesOf(
  stream: ReadableStream<Uint8Array>,
  wanted = /^/,
): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let unfinished = "";
  let keep: boolean | undefined;
  for await (const chunk of stream) {
    const lines = decoder.decode(chunk, { stream: true }).split("\n");
    lines[0] = keep === false ? unfinished : unfinished + lines[0];
    unfinished = lines.pop()!;
    if (lines.length > 0) {
      keep = undefined;
      yield lines;
    }
    if (unfinished.length > 1024) keep ??= wanted.test(unfinished.slice(0, 1024));
  }
  if (unfinished) yield [unfinished];
}
