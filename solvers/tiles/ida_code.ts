// IDA*'s inner pass as WebAssembly, generated for one board size and heuristic. There is one
// function for each (blank cell, last move), so cells and moves are constants and loops unroll.
import defer * as watr from "watr/compile";
import type { Size } from "../../puzzles/size.ts";
import type { Move } from "../../puzzles/state_space.ts";
import type { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { NO_SLIDE } from "../../puzzles/tiles/moves.ts";
import { MAX_AUTOMATON_BYTES } from "./pruning.ts";

/** Past this, compiling takes longer than any search that can finish. */
export const MAX_COMPILED_CELLS = 64;
/** No value of a compiled heuristic is above this. */
export const MAX_COMPILED_H = 20_000;

// The code knows a node's depth as its level, which falls by 1 with each move. Without a weight,
// the level is the bound less the depth. A bound is at most a value of h plus a solution's length.
const LEVELS = 1 << 15;

// The kernel's memory.
/** A byte for each cell. */
export const BOARD = 0;
/** Three words on the child at which the code was left: counts, its parent's level, its move. */
export const PAUSE = 128;
/** A byte by level: 1 plus the move that led to the node last entered there. */
export const PATH = 256;
/** A byte by level, for an entry: a bit for each move to try, and above them one to `RETAKE`. */
export const TO_TRY = PATH + LEVELS;
/** Two words by level: the least h at which a child is cut, and the least h of one that was. */
export const CUTS = TO_TRY + LEVELS;
export const AUTOMATON = CUTS + 8 * LEVELS;
/** The memory from here on is the heuristic's. */
export const HEURISTIC_BASE = AUTOMATON + MAX_AUTOMATON_BYTES;

/** The move leads to a child that is counted already, and whose search goes on at an entry. */
export const RETAKE = 16;

/** Both counts share a word: the nodes that may still be generated above, those expanded below. */
export const ONE_FUEL = 1 << 16;
/** What the counts become to leave the code. Running out of fuel never takes them this low. */
export const LEAVE = -(1 << 30);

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

/** What the generated code depends on, besides the board's size. */
export interface PassRules {
  moves: MoveTable;
  heuristic: InlineEstimator;
  prune: boolean;
  isWeighted: boolean;
}

/** Whether the next bound depends on the children that were cut. If not, it is the last plus 2. */
export function notesCuts({ heuristic, isWeighted }: PassRules): boolean {
  return isWeighted || !heuristic.unitSteps;
}

/**
 * `counts` is also the result, so that it stays in a register. Once it is LEAVE, every caller's next
 * test of the fuel sees that. A function without a `last` move is an entry: it tries only the moves
 * in TO_TRY, so that it can also take up a search in the middle.
 */
function nodeFunction(blank: number, last: Move, rules: PassRules): string {
  const { moves, heuristic, prune, isWeighted } = rules;
  const isEntry = last === NO_SLIDE;
  const values = Array.from(
    { length: heuristic.parts + (heuristic.extras ?? 0) },
    (_, at) => `h${at}`,
  );
  const parts = values.slice(0, heuristic.parts);
  const carried = prune ? [...values, "state"] : values;
  const [counts, level, h] = ["counts", "level", "h"].map(get);
  const cuts = `(i32.shl ${level} ${int(3)})`;
  const cutFrom = isWeighted ? get("cut_from") : level;
  const noteCut = `${UNLIKELY} (if (i32.lt_s ${h} (i32.load offset=${CUTS + 4} ${cuts}))
    (then (i32.store offset=${CUTS + 4} ${cuts} ${h})))`;
  const isToTry = (bit: number): string =>
    `(i32.and (i32.load8_u offset=${TO_TRY} ${level}) ${int(bit)})`;
  const locals = ["h", "cut_from"];
  const early = isWeighted ? [`(local.set $cut_from (i32.load offset=${CUTS} ${cuts}))`] : [];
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
    const most = parts.map(own).reduce((a, b) => `(select ${a} ${b} (i32.gt_s ${a} ${b}))`);
    const toGo = heuristic.zeroAtGoal === undefined ? h : own(values[heuristic.zeroAtGoal]);
    const here = `${counts} ${level} ${int(move)}`;
    const count = `
      (local.set $counts (i32.sub ${counts} ${int(ONE_FUEL)}))
      ${UNLIKELY} (if (i32.lt_s ${counts} ${int(0)})
        (then
          (if (i32.lt_s ${counts} ${int(LEAVE)}) (then (return ${int(LEAVE)})))
          (local.set $counts (call $refuel ${here}))
          (if (i32.lt_s ${counts} ${int(0)}) (then (return ${int(LEAVE)})))))`;
    const search = (by: Move): string =>
      `(local.set $counts (call $at_${cell}_${by}
        ${counts} (i32.sub ${level} ${int(1)}) ${carried.map(own).join(" ")}))`;
    const unlessRetaken = (usual: string, retaken: string): string =>
      isEntry ? `(if ${isToTry(RETAKE << move)} (then ${retaken}) (else ${usual}))` : usual;
    const visit = unlessPruned(`
      ${unlessRetaken(count, "")}
      ${heuristic.lookAhead ? "" : evaluate}
      (local.set $h ${most})
      (if (i32.lt_s ${h} ${cutFrom})
        (then
          ${UNLIKELY} (if (i32.eqz ${toGo}) (then (call $at_goal ${here}) (return ${int(LEAVE)})))
          (i32.store8 ${int(BOARD + blank)} ${own("tile")})
          ${code.enter}
          ${unlessRetaken(search(move), search(NO_SLIDE))}
          ${code.leave}
          (i32.store8 ${int(BOARD + cell)} ${own("tile")}))
        ${notesCuts(rules) ? `(else ${noteCut})` : ""})`);
    visits.push(isEntry ? `(if ${isToTry(1 << move)} (then ${visit}))` : visit);
  }
  const expand = `(local.set $counts (i32.add ${counts} ${int(1)}))
    (i32.store8 offset=${PATH} ${level} ${int(last + 1)})`;
  const params = ["counts", "level", ...carried].map((name) => `(param $${name} i32)`);
  return `
    (func $at_${blank}_${last} ${isEntry ? `(export "${blank}")` : ""}
      ${params.join(" ")} (result i32)
      ${locals.map((name) => `(local $${name} i32)`).join(" ")}
      ${isEntry ? "" : expand}
      ${early.join("\n")}
      ${visits.join("\n")}
      ${counts})`;
}

function moduleText(size: Size, rules: PassRules): string {
  const functions: string[] = [];
  for (let cell = 0; cell < size.rows * size.cols; cell++) {
    functions.push(nodeFunction(cell, NO_SLIDE, rules));
    for (const move of rules.moves.after(cell, NO_SLIDE)) {
      functions.push(nodeFunction(rules.moves.target(cell, move), move, rules));
    }
  }
  return `(module
    (import "host" "memory" (memory 1))
    (import "host" "refuel" (func $refuel (param i32 i32 i32) (result i32)))
    (func $at_goal (param $counts i32) (param $level i32) (param $move i32)
      (i32.store ${int(PAUSE)} ${get("counts")})
      (i32.store ${int(PAUSE + 4)} ${get("level")})
      (i32.store ${int(PAUSE + 8)} ${get("move")}))
    ${rules.heuristic.functions ?? ""}
    ${functions.join("\n")})`;
}

/** Goals and weights differ only in their tables, so they share one module. */
const modules = new Map<string, WebAssembly.Module>();

/** Takes the counts, the level, the heuristic's values and the automaton's state. Gives the counts. */
export type PassEntry = (...values: number[]) => number;

/** Called for a child that there is no fuel for. Gives the counts to go on with, or LEAVE. */
type Refuel = (counts: number, level: number, move: Move) => number;

/** The entries, by the blank's cell. */
export function compilePass(size: Size, rules: PassRules, refuel: Refuel): PassEntry[] {
  const module = modules.getOrInsertComputed(
    moduleText(size, rules),
    (text) => new WebAssembly.Module(new Uint8Array(watr.default(text))),
  );
  const host = { memory: rules.heuristic.memory, refuel };
  const { exports } = new WebAssembly.Instance(module, { host });
  return Array.from({ length: size.rows * size.cols }, (_, cell) => exports[cell] as PassEntry);
}
