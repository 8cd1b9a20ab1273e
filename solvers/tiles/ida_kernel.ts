// IDA* on the compiled code of ida_code.ts.
//
// The code knows nothing of the weight. For each depth it is told the least h at which a child is
// cut, worked out here with the plain engine's arithmetic.
//
// The code recurses, so it may go only so far below the node that it starts from. On a longer path
// it is stopped, the walker moves down the path, and the code takes up its search from there.
import type { Size } from "../../puzzles/size.ts";
import type { Move } from "../../puzzles/state_space.ts";
import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { MOVE_NAMES, reverse } from "../../puzzles/tiles/moves.ts";
import type { TileSpace } from "../../puzzles/tiles/space.ts";
import { priorityOf } from "../engine/priority.ts";
import type { Walker } from "../engine/walker.ts";
import { type Automaton, FOUND, START } from "../search/idastar.ts";
import type { Kernel } from "../strategy.ts";
import type { TileEstimator } from "./estimator.ts";
import {
  AUTOMATON,
  BOARD,
  compilePass,
  CUTS,
  type InlineEstimator,
  LEAVE,
  MAX_COMPILED_CELLS,
  MAX_COMPILED_H,
  notesCuts,
  ONE_FUEL,
  type PassEntry,
  PATH,
  PAUSE,
  RETAKE,
  TO_TRY,
} from "./ida_code.ts";
import { pruningAutomaton } from "./pruning.ts";

/** Nodes between two visits to the meter. */
const FUEL = 1 << 14;
/** The most moves that the code goes below the walker. A call takes up to 300 bytes of stack. */
const REACH = 1536;
/** The walker moves by this many at a time. The code is stopped once it is two strides down. */
const STRIDE = 256;

const ALL_MOVES = 15;
const NONE_CUT = MAX_COMPILED_H + 1;

/** The least h that takes f over the bound at this depth. */
function leastCutAt(depth: number, bound: number, weight: number): number {
  if (priorityOf(depth, MAX_COMPILED_H, weight) <= bound) return NONE_CUT;
  // Rounding may put the quotient on either side.
  let h = depth < bound ? Math.min(MAX_COMPILED_H, (bound - depth) / weight) | 0 : 0;
  while (h > 0 && priorityOf(depth, h - 1, weight) > bound) h--;
  while (priorityOf(depth, h, weight) <= bound) h++;
  return h;
}

class CompiledSearch {
  readonly #entries: PassEntry[];
  readonly #heuristic: InlineEstimator;
  readonly #automaton: Automaton | undefined;
  readonly #weight: number;
  readonly #notesCuts: boolean;
  /** By move: a bit for each one that is tried after it. */
  readonly #later: number[];
  readonly #bytes: Uint8Array;
  readonly #cuts: Int32Array;
  readonly #pause: Int32Array;

  #walker!: Walker<TileSpace>;
  /** The heuristic's values at the walker. */
  #values: number[] = [];
  /** The automaton's state at the start, and after each stride of the walker. */
  #states: number[] = [];
  #bound = 0;
  #nextBound = 0;
  /** The walker's level, and the lowest that the code has entered from there. */
  #top = 0;
  #lowest = 0;
  #granted = 0;
  #wasStopped = false;

  constructor(
    size: Size,
    order: string,
    heuristic: InlineEstimator,
    weight: number,
    automaton?: Automaton,
  ) {
    const moves = new MoveTable(size, order);
    const rules = { moves, heuristic, prune: automaton !== undefined, isWeighted: weight !== 1 };
    const { buffer } = heuristic.memory;
    this.#entries = compilePass(size, rules, this.#refuel.bind(this));
    this.#heuristic = heuristic;
    this.#automaton = automaton;
    this.#weight = weight;
    this.#notesCuts = notesCuts(rules);
    this.#later = [...MOVE_NAMES].map((name) =>
      [...order.slice(order.indexOf(name) + 1)]
        .reduce((bits, other) => bits | 1 << MOVE_NAMES.indexOf(other), 0)
    );
    this.#bytes = new Uint8Array(buffer);
    this.#cuts = new Int32Array(buffer, CUTS);
    this.#pause = new Int32Array(buffer, PAUSE);
    // States become byte offsets.
    if (automaton) new Int32Array(buffer, AUTOMATON).set(automaton.map((state) => 4 * state));
  }

  /** For a board that can be solved. */
  solve(walker: Walker<TileSpace>): string {
    if (walker.atGoal) return walker.solution();
    this.#walker = walker;
    this.#states = [START];
    this.#loadBoard();
    let bound = priorityOf(0, walker.estimate(), this.#weight);
    while (bound !== FOUND) bound = this.#iterate(bound);
    return walker.solution();
  }

  /** A pass like `iterate` in idastar.ts. */
  #iterate(bound: number): number {
    const walker = this.#walker;
    this.#bound = bound;
    this.#nextBound = this.#notesCuts ? Infinity : bound + 2;
    walker.meter.expand();
    // The search goes on at the end of this trail from the walker, with these of the moves there.
    let trail: Move[] = [], toTry = ALL_MOVES;
    for (;;) {
      if (this.#run(trail, toTry)) {
        if (walker.depth === 0) return this.#nextBound;
        trail = this.#strideBack();
        toTry = this.#later[trail.pop()!];
      } else {
        const move = this.#pause[2];
        trail = this.#trailToPause();
        if (!this.#wasStopped) {
          for (const step of trail) walker.step(step);
          walker.step(move);
          return FOUND;
        }
        while (trail.length >= STRIDE) this.#strideAlong(trail.splice(0, STRIDE));
        toTry = 1 << move | this.#later[move];
      }
      this.#loadBoard();
    }
  }

  #loadBoard(): void {
    const { state } = this.#walker.space;
    this.#bytes.set(state, BOARD);
    // V8 makes another kind of list once `start` is compiled, and would throw away the code of `#run`.
    this.#values = Array.from(this.#heuristic.start(state));
  }

  #strideAlong(moves: readonly Move[]): void {
    let state = this.#states.at(-1)!;
    for (const move of moves) {
      this.#walker.step(move);
      if (this.#automaton) state = this.#automaton[state + move];
    }
    this.#states.push(state);
  }

  /** Gives the moves that it took back. */
  #strideBack(): Move[] {
    const moves: Move[] = [];
    while (moves.length < STRIDE) {
      moves.push(this.#walker.lastMove);
      this.#walker.back();
    }
    this.#states.pop();
    return moves.reverse();
  }

  #trailToPause(): Move[] {
    const moves: Move[] = [];
    for (let level = this.#top - 1; level >= this.#pause[1]; level--) {
      moves.push(this.#bytes[PATH + level] - 1);
    }
    return moves;
  }

  /** Runs the code. Gives whether it has searched all that is left below the walker. */
  #run(trail: readonly Move[], toTry: number): boolean {
    const walker = this.#walker;
    this.#setLevels();
    this.#setTrail(trail, toTry);
    this.#granted = 0;
    this.#wasStopped = false;
    const entry = this.#entries[walker.space.blank];
    const counts = entry(0, this.#top, ...this.#values, 4 * this.#states.at(-1)!);
    if (!this.#wasStopped) this.#flush(counts === LEAVE ? this.#pause[0] : counts);
    if (this.#notesCuts) this.#lowerNextBound();
    return counts !== LEAVE;
  }

  #setLevels(): void {
    const cuts = this.#cuts, bound = this.#bound, weight = this.#weight, { depth } = this.#walker;
    const room = Math.floor(bound) - depth;
    const top = this.#top = (weight === 1 ? room : Math.min(room, REACH)) | 0;
    const bottom = Math.max(0, top - REACH);
    this.#bytes.fill(0, PATH + bottom, PATH + top);
    if (!this.#notesCuts) return;
    let h = leastCutAt(depth + 1, bound, weight);
    for (let level = top, g = depth + 1; level >= bottom; level--, g++) {
      if (weight < 1) h = leastCutAt(g, bound, weight);
      while (h > 0 && priorityOf(g, h - 1, weight) > bound) h--;
      cuts[2 * level] = h;
      cuts[2 * level + 1] = NONE_CUT;
    }
  }

  #setTrail(trail: readonly Move[], toTry: number): void {
    const bytes = this.#bytes, walker = this.#walker;
    let level = this.#top;
    let onward = walker.depth === 0 ? ALL_MOVES : ~(1 << reverse(walker.lastMove));
    for (const move of trail) {
      bytes[TO_TRY + level] = (1 | RETAKE) << move | this.#later[move] & onward;
      bytes[PATH + --level] = move + 1;
      onward = ~(1 << reverse(move));
    }
    bytes[TO_TRY + level] = toTry & onward;
    this.#lowest = level;
  }

  #lowerNextBound(): void {
    const cuts = this.#cuts;
    for (let level = this.#top, g = this.#walker.depth + 1; level >= this.#lowest; level--, g++) {
      const h = cuts[2 * level + 1];
      if (h === NONE_CUT) continue;
      this.#nextBound = Math.min(this.#nextBound, priorityOf(g, h, this.#weight));
    }
  }

  #flush(counts: number): void {
    const { meter, depth } = this.#walker;
    meter.add(this.#granted - (counts >> 16), counts & (ONE_FUEL - 1));
    const bottom = Math.max(0, this.#top - REACH);
    while (this.#lowest > bottom && this.#bytes[PATH + this.#lowest - 1]) this.#lowest--;
    meter.stored(depth + this.#top - this.#lowest + 2);
    meter.reached(depth + this.#top - this.#lowest);
  }

  /** Called for a node that there was no fuel for, which the new grant then pays for. */
  #refuel(counts: number, level: number, move: Move): number {
    const { meter, depth } = this.#walker;
    this.#flush(counts + ONE_FUEL);
    let fuel = FUEL;
    if (this.#bound - depth > REACH) {
      const below = this.#top - level;
      if (below >= 2 * STRIDE) {
        this.#wasStopped = true;
        this.#pause.set([counts, level, move]);
        return LEAVE;
      }
      // Each move down takes fuel, so the code needs no test of its depth.
      fuel = REACH - below;
    }
    this.#granted = (Math.min(fuel, meter.allowance) || meter.refuse()) | 0;
    return (this.#granted - 1) * ONE_FUEL;
  }
}

export const idaKernel: Kernel<TilePuzzle> = {
  applies: ({ goal }, { count }) => goal.length <= MAX_COMPILED_CELLS && !count,
  prepare({ example, options, order = MOVE_NAMES, tables }, heuristic: TileEstimator) {
    if (!heuristic.inline) return undefined;
    const automaton = options.prune ? pruningAutomaton(example, tables) : undefined;
    const weight = options.weight as number;
    const compiled = new CompiledSearch(example, order, heuristic.inline(), weight, automaton);
    return (search) => compiled.solve(search.walker() as Walker<TileSpace>);
  },
};
