// For tests that run solvers in their own process.
import { families } from "../puzzles/families.ts";
import { parseSize } from "../puzzles/size.ts";
import { tilePuzzle } from "../puzzles/tiles/board.ts";
import { frameOf } from "../puzzles/tiles/goals.ts";
import { keyTiles, layers } from "../puzzles/tiles/layers.ts";
import { choose, prepare, whyUnsuitable } from "./choice.ts";
import { Meter } from "./meter.ts";
import { builtIn } from "./registry.ts";
import { memoryTables } from "./tables.ts";

export const tables = memoryTables();

export function frame(size, goal = "blank-last") {
  return frameOf(parseSize(size), goal);
}

export function prepared(spec, example) {
  return prepare(choose(spec, builtIn), example, tables);
}

export function estimatorOf(heuristic, frame) {
  return prepared(`astar:${heuristic}`, tilePuzzle(frame, frame.goal)).estimator;
}

/** The answer with its counts, and its length as the checker finds it. */
export function run(solve, puzzle, meter = new Meter()) {
  const answer = solve(puzzle, meter);
  const replay = answer.status === "solved"
    ? families[puzzle.family].replay(puzzle, answer.solution)
    : {};
  if (replay.fault) throw new Error(replay.fault);
  return { ...answer, ...meter.counts, length: replay.length };
}

/** Every solvable board with its true distance. */
export function everyBoard(frame) {
  return [...layers(frame)].flatMap((layer, distance) =>
    layer.map((key) => ({ puzzle: tilePuzzle(frame, keyTiles(key)), distance }))
  );
}

export function takesSmallBoards(heuristic) {
  return !whyUnsuitable(choose(`astar:${heuristic}`, builtIn), "tiles", parseSize("3x3"));
}
