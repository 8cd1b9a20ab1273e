// IDA*'s inner pass as WebAssembly, generated for one board size and heuristic. There is one
// function for each (blank cell, last move), so cells and moves are constants and loops unroll.
import defer * as watr from "watr";
import type { Size } from "../../puzzles/size.ts";
import type { Move } from "../../puzzles/state_space.ts";
import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { MOVE_NAMES, NO_SLIDE } from "../../puzzles/tiles/moves.ts";
import type { TileSpace } from "../../puzzles/tiles/space.ts";
import type { Walker } from "../engine/walker.ts";
import type { Meter } from "../meter.ts";
import { FOUND, START } from "../search/idastar.ts";
import type { Kernel } from "../strategy.ts";
import type { TileEstimator } from "./estimator.ts";
import { MAX_AUTOMATON_BYTES, pruningAutomaton } from "./pruning.ts";

/** Past this, compiling takes longer than any search that can finish. */
export const MAX_COMPILED_CELLS = 64;

// The kernel's memory: the board, a byte a cell; by moves left, 1 plus the move that led to the
// node last entered there; and the automaton.
export const BOARD = 0;
const PATH = 256;
const AUTOMATON = 1 << 16;
/** The memory from here on is the heuristic's. */
export const HEURISTIC_BASE = AUTOMATON + MAX_AUTOMATON_BYTES;

/** Nodes between two visits to the meter. */
const FUEL = 1 << 14;
/** Both counts share a word: the nodes that may still be generated above, those expanded below. */
const ONE_FUEL = 1 << 16;
/** What the counts become at the goal. Running out of fuel never takes them this low. */
const AT_GOAL = -(1 << 30);

/** The code for one child. It may use locals whose names end in the child's move. */
export interface ChildCode {
  locals: string[];
  /** Sets the locals `$h<part>_<move>` from `$h<part>` and `$tile_<move>`; changes nothing else. */
  evaluate: string;
  /** Brings the heuristic's own memory to the child, and back. */
  enter: string;
  leave: string;
}

/** A heuristic that is the greatest of a few whole-valued parts. */
export interface InlineEstimator {
  memory: WebAssembly.Memory;
  parts: number;
  /** How many more values each node hands to its children, numbered after the parts. Default: 0. */
  extras?: number;
  /** The number of a value that is 0 only at the goal. Default: the heuristic itself is. */
  zeroAtGoal?: number;
  /** Functions that the children's code calls. */
  functions?: string;
  /** Whether every move changes the value by exactly 1, so that each bound is the last plus 2. */
  unitSteps: boolean;
  /** Whether to evaluate all children before entering any, so that their cache misses overlap. */
  lookAhead: boolean;
  /** Makes `tiles` the current board, and gives the parts' values, then the extras. */
  start(tiles: Uint16Array): number[];
  /** The code for a tile that slides `from` one cell `to` the next. */
  child(move: Move, from: number, to: number): ChildCode;
}

export function kernelMemory(heuristicBytes: number): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: Math.ceil((HEURISTIC_BASE + heuristicBytes) / 65536) });
}

export const get = (local: string): string => `(local.get $${local})`;
export const int = (value: number): string => `(i32.const ${value})`;

const UNLIKELY = `(@metadata.code.branch_hint "\\00")`;

/**
 * `left` is the bound less the depth. `counts` is also the result, so that it stays in a register;
 * at the goal it goes to the global, and every caller's next test of the fuel sees AT_GOAL.
 */
function nodeFunction(
  blank: number,
  last: Move,
  moves: MoveTable,
  heuristic: InlineEstimator,
  prune: boolean,
): string {
  const values = Array.from(
    { length: heuristic.parts + (heuristic.extras ?? 0) },
    (_, at) => `h${at}`,
  );
  const parts = values.slice(0, heuristic.parts);
  const carried = prune ? [...values, "state"] : values;
  const counts = get("counts");
  const locals = ["h"];
  const early: string[] = [];
  const visits: string[] = [];
  for (const move of moves.after(blank, last)) {
    const cell = moves.target(blank, move);
    const code = heuristic.child(move, cell, blank);
    const own = (name: string): string => get(`${name}_${move}`);
    locals.push(...[...carried, "tile"].map((name) => `${name}_${move}`), ...code.locals);
    const unlessPruned = (body: string): string =>
      prune ? `(if ${own("state")} (then ${body}))` : body;
    if (prune) {
      early.push(
        `(local.set $state_${move} (i32.load offset=${AUTOMATON + 4 * move} ${get("state")}))`,
      );
    }
    const tile = `(i32.load8_u ${int(BOARD + cell)})`;
    const evaluate = `(local.set $tile_${move} ${tile}) ${code.evaluate}`;
    if (heuristic.lookAhead) early.push(unlessPruned(evaluate));
    const h = parts.map(own).reduce((a, b) => `(select ${a} ${b} (i32.gt_s ${a} ${b}))`);
    const toGo = heuristic.zeroAtGoal === undefined ? get("h") : own(values[heuristic.zeroAtGoal]);
    const found = `(global.set $left ${get("left")}) (global.set $move ${int(move)})
      (global.set $counts ${counts}) (return ${int(AT_GOAL)})`;
    const noteExcess = `
      (local.set $h (i32.sub ${get("h")} ${get("left")}))
      (global.set $excess
        (select ${get("h")} (global.get $excess) (i32.lt_s ${get("h")} (global.get $excess))))`;
    visits.push(unlessPruned(`
      (local.set $counts (i32.sub ${counts} ${int(ONE_FUEL)}))
      ${UNLIKELY} (if (i32.lt_s ${counts} ${int(0)})
        (then
          (if (i32.lt_s ${counts} ${int(AT_GOAL)}) (then (return ${int(AT_GOAL)})))
          (local.set $counts (call $refuel ${counts}))))
      ${heuristic.lookAhead ? "" : evaluate}
      (local.set $h ${h})
      (if (i32.lt_s ${get("h")} ${get("left")})
        (then
          ${UNLIKELY} (if (i32.eqz ${toGo}) (then ${found}))
          (i32.store8 ${int(BOARD + blank)} ${own("tile")})
          ${code.enter}
          (local.set $counts (call $at_${cell}_${move}
            ${counts} (i32.sub ${get("left")} ${int(1)}) ${carried.map(own).join(" ")}))
          ${code.leave}
          (i32.store8 ${int(BOARD + cell)} ${own("tile")}))
        ${heuristic.unitSteps ? "" : `(else ${noteExcess})`})`));
  }
  return `
    (func $at_${blank}_${last} ${last === NO_SLIDE ? `(export "${blank}")` : ""}
      ${["counts", "left", ...carried].map((name) => `(param $${name} i32)`).join(" ")} (result i32)
      ${locals.map((name) => `(local $${name} i32)`).join(" ")}
      (local.set $counts (i32.add ${counts} ${int(1)}))
      (i32.store8 offset=${PATH} ${get("left")} ${int(last + 1)})
      ${early.join("\n")}
      ${visits.join("\n")}
      ${counts})`;
}

const GLOBALS = ["counts", "excess", "left", "move"] as const;

function moduleText(
  size: Size,
  moves: MoveTable,
  heuristic: InlineEstimator,
  prune: boolean,
): string {
  const functions: string[] = [];
  for (let cell = 0; cell < size.rows * size.cols; cell++) {
    functions.push(nodeFunction(cell, NO_SLIDE, moves, heuristic, prune));
    for (const move of moves.after(cell, NO_SLIDE)) {
      functions.push(nodeFunction(moves.target(cell, move), move, moves, heuristic, prune));
    }
  }
  return `(module
    (import "host" "memory" (memory 1))
    (import "host" "refuel" (func $refuel (param i32) (result i32)))
    ${GLOBALS.map((name) => `(global $${name} (export "${name}") (mut i32) ${int(0)})`).join("\n")}
    ${heuristic.functions ?? ""}
    ${functions.join("\n")})`;
}

/** Goals differ only in their tables, so a dataset with many goals shares one module. */
const modules = new Map<string, WebAssembly.Module>();

/** A pass like `iterate` in idastar.ts, for a board that is not the goal. */
function compileIteration(
  size: Size,
  moves: MoveTable,
  heuristic: InlineEstimator,
  automaton?: Int32Array,
): (walker: Walker<TileSpace>, bound: number) => number {
  const { memory } = heuristic;
  const bytes = new Uint8Array(memory.buffer);
  // States become byte offsets.
  if (automaton) new Int32Array(memory.buffer, AUTOMATON).set(automaton.map((state) => 4 * state));

  let meter: Meter;
  let bound = 0;
  let granted = 0;
  function flushCounts(counts: number): void {
    meter.add(granted - (counts >> 16), counts & (ONE_FUEL - 1));
    granted = 0;
    let left = bound;
    while (left > 0 && bytes[PATH + left - 1]) left--;
    meter.stored(bound - left + 2);
    meter.reached(bound - left);
  }
  /** Called for a node that there was no fuel for, which the new grant then pays for. */
  function refuel(counts: number): number {
    flushCounts(counts + ONE_FUEL);
    granted = Math.min(FUEL, meter.allowance) || meter.refuse();
    return (granted - 1) * ONE_FUEL;
  }

  const text = moduleText(size, moves, heuristic, automaton !== undefined);
  if (!modules.has(text)) {
    modules.set(text, new WebAssembly.Module(new Uint8Array(watr.compile(text))));
  }
  const { exports } = new WebAssembly.Instance(modules.get(text)!, { host: { memory, refuel } });
  const [countsAtGoal, excess, leftAtGoal, lastMove] = GLOBALS.map((name) =>
    exports[name] as { value: number }
  );

  return (walker, passBound) => {
    meter = walker.meter;
    bound = passBound;
    if (PATH + bound >= AUTOMATON) {
      throw new Error("the bound is too high to compile; add engine=plain");
    }
    bytes.fill(0, PATH, PATH + bound);
    excess.value = 2 ** 30;
    bytes.set(walker.space.state, BOARD);
    const root = exports[walker.space.blank] as (...values: number[]) => number;
    const counts = root(0, bound, ...heuristic.start(walker.space.state), 4 * START);
    flushCounts(counts < 0 ? countsAtGoal.value : counts);
    if (counts >= 0) return bound + (heuristic.unitSteps ? 2 : excess.value + 1);
    for (let left = bound - 1; left >= leftAtGoal.value; left--) {
      walker.step(bytes[PATH + left] - 1);
    }
    walker.step(lastMove.value);
    return FOUND;
  };
}

export const idaKernel: Kernel<TilePuzzle> = {
  applies: ({ goal }, { weight, count }) =>
    goal.length <= MAX_COMPILED_CELLS && weight === 1 && !count,
  prepare({ example, options, order = MOVE_NAMES, tables }, heuristic: TileEstimator) {
    if (!heuristic.inline) return undefined;
    const automaton = options.prune ? pruningAutomaton(example, tables) : undefined;
    const iterate = compileIteration(
      example,
      new MoveTable(example, order),
      heuristic.inline(),
      automaton,
    );
    return (search) => {
      const walker = search.walker() as Walker<TileSpace>;
      let bound = walker.atGoal ? FOUND : walker.estimate();
      while (bound !== FOUND) bound = iterate(walker, bound);
      return walker.solution();
    };
  },
};
