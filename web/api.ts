// What the solver page and its server say to each other.
import { Explanation } from "../inspect/explain.ts";
import { Instance } from "../puzzles/families.ts";
import { TraceEvent } from "../solvers/meter.ts";

export type { Explanation, Instance, TraceEvent };

interface Entry {
  name: string;
  summary: string;
  /** Each as `key=default`. */
  options: string[];
}

export interface Menu {
  strategies: (Entry & { puzzles: readonly string[]; heuristic?: string })[];
  heuristics: Entry[];
}

export interface Puzzles {
  instances: Instance[];
  notes: string[];
}

export interface Finished {
  strategy: string;
  status: string;
  solution: string;
  verdict: string;
  figures: [string, string][];
}

/** The lines of the answer to a solve. */
export type Update =
  | { generated: number; expanded: number }
  | { label: string; share: number }
  | Finished
  | { error: string };

/** Each method checks its own request, and throws an InputError. */
export interface Service {
  registry: Menu;
  read(request: unknown): Puzzles;
  generate(request: unknown): Puzzles;
  explain(request: unknown, signal: AbortSignal): Promise<Explanation>;
  tree(request: unknown, signal: AbortSignal): Promise<TraceEvent[]>;
  /** Checks the request at once, and gives the work to run. */
  solve(request: unknown): (send: (update: Update) => void, signal: AbortSignal) => Promise<void>;
}
