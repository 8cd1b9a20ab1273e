/** The counters of one run. One that a strategy does not keep is absent. */
export interface Counts {
  generated?: number;
  expanded?: number;
  duplicates?: number;
  peak_stored?: number;
  max_depth?: number;
  peak_open?: number;
}

/** A node as a trace shows it. */
export interface TraceNode {
  /** The moves from the root, or the pieces in the order laid. */
  path: string;
  board: string;
  g: number;
  h?: number;
  f?: number;
  /** Set in the half of a search that starts at the goal. */
  backward?: boolean;
}

/** What became of a child. */
export type Fate =
  | "opened"
  | "improved"
  | "duplicate"
  | "cut"
  | "dead end"
  | "goal"
  | "followed"
  | "passed over";

export type TraceEvent =
  | ({ event: "take" } & TraceNode)
  | ({ event: "child"; move: string; fate: Fate } & TraceNode)
  | { event: "bound"; bound: number };

/** What a search holds on to: all the states that it has met, or only its path. */
export type Memory = "states" | "path";

/** Hears what it takes to replay a search, beyond the events of its trace. */
export interface Onlooker {
  holds(memory: Memory): void;
  /** An open node will never be taken. */
  abandoned(node: TraceNode): void;
}

/** Thrown through a search that may generate no more nodes. */
export class Halt extends Error {}

const GENERATED = 0;
const EXPANDED = 1;
const DUPLICATES = 2;
const PEAK_STORED = 3;
const MAX_DEPTH = 4;
const PEAK_OPEN = 5;
const HALTED = 6;
const MET_DEAD_END = 7;
const ALLOWED = 8;
/** In the order of their cells. */
export const COUNTERS = [
  "generated",
  "expanded",
  "duplicates",
  "peak_stored",
  "max_depth",
  "peak_open",
] as const;

/**
 * Counts for a search, and stops it. The counters live in shared memory, so that another thread
 * can read them, and withdraw the allowance, while the search runs.
 */
export class Meter {
  readonly buffer: SharedArrayBuffer;
  readonly #cells: Float64Array;
  /** Searches describe their steps only while this is set. */
  trace: ((event: TraceEvent) => void) | undefined = undefined;
  /** While this is set too, a tree's events have empty paths, since a deep one is slow to spell. */
  onlooker: Onlooker | undefined = undefined;

  /** A new meter with no limit, or a second view of the meter that owns `buffer`. */
  constructor(buffer?: SharedArrayBuffer) {
    this.buffer = buffer ?? new SharedArrayBuffer(8 * (ALLOWED + 1));
    this.#cells = new Float64Array(this.buffer);
    if (!buffer) this.reset();
  }

  reset(maxNodes: number = Infinity): void {
    this.#cells.fill(0, 0, ALLOWED);
    // Only some searches have states that wait.
    this.#cells[PEAK_OPEN] = NaN;
    this.#cells[ALLOWED] = maxNodes;
  }

  /** Makes the next node throw `Halt`. */
  halt(): void {
    this.#cells[ALLOWED] = 0;
  }

  /** Ends a search that has no allowance left. */
  refuse(): never {
    this.#cells[HALTED] = 1;
    throw new Halt();
  }

  /** Whether the search was refused a node, even if it caught the exception. */
  get halted(): boolean {
    return this.#cells[HALTED] === 1;
  }

  /** Says that the heuristic has called a state a dead end. */
  deadEnd(): void {
    this.#cells[MET_DEAD_END] = 1;
  }

  get metDeadEnd(): boolean {
    return this.#cells[MET_DEAD_END] === 1;
  }

  generate(): void {
    const cells = this.#cells;
    if (cells[GENERATED] >= cells[ALLOWED]) this.refuse();
    cells[GENERATED]++;
  }

  /** As that many calls of `generate`. */
  generateMany(nodes: number): void {
    const cells = this.#cells;
    const total = cells[GENERATED] + nodes;
    if (total <= cells[ALLOWED]) cells[GENERATED] = total;
    else for (; nodes > 0; nodes--) this.generate();
  }

  expand(): void {
    this.#cells[EXPANDED]++;
  }

  duplicate(nodes = 1): void {
    this.#cells[DUPLICATES] += nodes;
  }

  /** Says how many nodes are held just now. */
  stored(nodes: number): void {
    if (nodes > this.#cells[PEAK_STORED]) this.#cells[PEAK_STORED] = nodes;
  }

  /** Says how many states wait to be taken just now. */
  waiting(states: number): void {
    if (!(states <= this.#cells[PEAK_OPEN])) this.#cells[PEAK_OPEN] = states;
  }

  /** Says that a node of this depth is kept. */
  reached(depth: number): void {
    if (depth > this.#cells[MAX_DEPTH]) this.#cells[MAX_DEPTH] = depth;
  }

  /** How many more nodes may be generated: for searches that count in bulk, with `add`. */
  get allowance(): number {
    return Math.max(0, this.#cells[ALLOWED] - this.#cells[GENERATED]);
  }

  add(generated: number, expanded: number): void {
    this.#cells[GENERATED] += generated;
    this.#cells[EXPANDED] += expanded;
  }

  get counts(): Required<Counts> {
    const [generated, expanded, duplicates, peak_stored, max_depth, peak_open] = this.#cells;
    return { generated, expanded, duplicates, peak_stored, max_depth, peak_open };
  }

  /** Takes over counters that were kept elsewhere. NaN marks one that nobody keeps. */
  set(counts: Counts): void {
    COUNTERS.forEach((name, index) => this.#cells[index] = counts[name] ?? this.#cells[index]);
  }
}
