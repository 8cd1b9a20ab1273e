// What the harness and a solver process say to each other: one JSON value a line.
import type { Instance } from "../../puzzles/families.ts";
import type { Status } from "../../records/rows.ts";
import type { Settings } from "../../records/run_file.ts";
import type { Counts, TraceEvent } from "../../solvers/meter.ts";
import type { Definition } from "../../solvers/plugins/entries.ts";

export type Limits = Settings["limits"];
export type ExternalSolver = Settings["solvers"][number];

/** What a process is for. With neither `spec` nor `exactNodes`, it only describes its plugins. */
export interface Assignment {
  spec?: string;
  exactNodes?: number;
  plugins: string[];
  external?: ExternalSolver;
  limits: Limits;
}

/** The first line that a process reads. Each later line is a list of tasks. */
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

export interface Task extends Pick<Instance, "puzzle" | "board" | "goal"> {
  precise?: boolean;
  /** How many trace events to record. */
  trace?: number;
  /**
   * Instead of searching, give the heuristic's value for these boards, as `boardKey` writes them.
   */
  estimate?: string[];
}

/** What a solver says of a task, before it is checked. */
export interface Outcome extends Counts {
  status: Status;
  solution?: string;
  solutions?: string;
  detail?: string;
  time_ms?: number;
  setup_ms?: number;
  initial_h?: number;
  trace?: TraceEvent[];
  values?: number[];
  /** The size of the tables that the process holds, in answer to `estimate`. */
  tableBytes?: number;
}

export type Message =
  | { type: "ready"; definitions: Definition[] }
  /** With `last`, the process ends after this, and the other tasks need a new one. */
  | { type: "outcome"; outcome: Outcome; last?: boolean }
  | { type: "pulse"; counts: Counts }
  | { type: "rehearsing"; now: boolean }
  | { type: "note" | "warning"; text: string }
  | { type: "table"; label: string; share: number };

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
