// For tests that run solvers in their own process.
import { packing } from "../puzzles/packing/family.ts";
import { parseSize } from "../puzzles/size.ts";
import { tilePuzzle } from "../puzzles/tiles/board.ts";
import { tiles } from "../puzzles/tiles/family.ts";
import { frameOf } from "../puzzles/tiles/goals.ts";
import { keyTiles, layers } from "../puzzles/tiles/layers.ts";
import { choose, whyUnsuitable } from "./choice.ts";
import { Meter } from "./meter.ts";
import { definitionsIn, extend } from "./plugins/definitions.ts";
import { prepare } from "./prepare.ts";
import { builtIn } from "./registry.ts";
import { memoryTables } from "./tables.ts";

export const tables = memoryTables();

export function frame(size, goal = "blank-last") {
  return frameOf(parseSize(size), goal);
}

export function prepared(spec, example, family = "tiles", registry = builtIn) {
  const own = example.pieces ? "packing" : family;
  return prepare(choose(spec, registry, own), example, registry, tables);
}

/** A tile heuristic. */
export function estimatorOf(heuristic, frame) {
  return prepared(`astar:${heuristic},engine=plain`, tilePuzzle(frame, frame.goal)).rules.heuristic;
}

/** The answer with its counts, and its length and cost as the checker finds them. */
export function run(solve, puzzle, meter = new Meter(), family = puzzle.pieces ? packing : tiles) {
  const answer = solve(puzzle, meter);
  const replay = answer.status === "solved" ? family.replay(puzzle, answer.solution) : {};
  if (replay.fault) throw new Error(replay.fault);
  return { ...answer, ...meter.counts, length: replay.length, cost: replay.cost };
}

/** The registry with a plugin module's exports added, as its own process has it. */
export function withPlugin(exports) {
  return extend(builtIn, definitionsIn(exports, "plugin.ts", "checksum"));
}

/** Every solvable board with its true distance. */
export function everyBoard(frame) {
  return [...layers(frame)].flatMap((layer, distance) =>
    layer.map((key) => ({ puzzle: tilePuzzle(frame, keyTiles(key)), distance }))
  );
}

export function takesSmallBoards(heuristic) {
  return !whyUnsuitable(choose(`astar:${heuristic}`, builtIn), "3x3");
}
