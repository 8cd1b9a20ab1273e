// What the solver page and its server say to each other.
import type { Explanation } from "../inspect/explain.ts";
import type { Instance } from "../puzzles/instance.ts";
import type { TraceEvent } from "../solvers/meter.ts";
import type { Recording } from "../solvers/recording.ts";

export interface MenuEntry {
  name: string;
  summary: string;
  /** Each as `key=default`. */
  options: string[];
  puzzles: readonly string[];
}

export interface Menu {
  /** `heuristics` has the default for each kind of puzzle, and `heuristic` that for the first. */
  strategies:
    (MenuEntry & { heuristic?: string; heuristics: Record<string, string | undefined> })[];
  heuristics: MenuEntry[];
  puzzles: { name: string; goals: readonly string[] }[];
  /** `size` is empty for one that has no such option. */
  generators: { name: string; label: string; size: string; puzzle: string }[];
}

export interface Offered extends Instance {
  /** The start as a user's `show` draws it. */
  picture?: string;
}

export interface Puzzles {
  instances: Offered[];
  notes: string[];
  /** The texts of the maps that they name. */
  maps: Record<string, string>;
}

/** How the reports mark a time from an engine, and what that mark means. */
export interface EngineMark {
  mark: string;
  meaning: string;
}

/** What a timed run measured. */
export interface Measures {
  generated?: number;
  expanded?: number;
  /** Absent where the run has no time. */
  engine?: EngineMark;
  /** Whether a proof that there is no solution took the place of the search. */
  isDisproved: boolean;
}

export interface Finished {
  strategy: string;
  status: string;
  solution: string;
  states?: readonly string[];
  expandedStates?: string;
  verdict: string;
  figures: [string, string][];
  /** Only where the request asks for them. */
  measures?: Measures;
}

/** The lines of the answer to a solve. */
export type Update =
  | { generated: number; expanded: number }
  | { label: string; share: number }
  | Finished
  | { error: string };

/** The last line of the answer to a search. */
export interface Recorded {
  /** Absent if there is no trace. Then the first note, if there is one, says why. */
  recording?: Recording;
  /** How the traced run ended. */
  status?: string;
  notes: string[];
}

export interface PuzzleFile {
  name: string;
  text: string;
}

/** Work that sends its answer as lines. */
export type Streamed = (
  send: (update: Update | Recorded) => void,
  signal: AbortSignal,
) => Promise<void>;

/** Each method checks its own request, and throws an InputError. */
export interface Service {
  registry: Menu;
  read(request: unknown): Puzzles;
  generate(request: unknown): Puzzles;
  explain(request: unknown, signal: AbortSignal): Promise<Explanation>;
  tree(request: unknown, signal: AbortSignal): Promise<TraceEvent[]>;
  save(request: unknown): PuzzleFile;
  /** These two check the request at once, and give the work to run. */
  solve(request: unknown): Streamed;
  search(request: unknown): Streamed;
}
