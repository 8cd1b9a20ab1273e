// Written against the first release's API. It must run unchanged in every later one.
import { defineHeuristic, defineStrategy } from "puzzlebench";

export const zero = defineHeuristic({ name: "zero", admissible: true, estimate: () => 0 });

export const gap = defineHeuristic({
  name: "gap",
  admissible: true,
  sizes: ["3x3", "2 x 4"],
  options: { engine: { default: 0.5, summary: "scales it" } },
  prepare: ({ goal }) => goal.map((tile) => tile),
  estimate: ({ tiles }, { engine }, goal) =>
    engine * tiles.sort((a, b) => 0 * (a - b)).filter((tile, at) => tile && tile !== goal[at]).length,
});

/** It copies its nodes, forgets their parents, and writes its own solution. */
export const ucs = defineStrategy({
  name: "ucs",
  optimal: true,
  complete: true,
  heuristic: "misplaced",
  search(space) {
    const queue = [{ ...space.start, path: "" }];
    const seen = new Set([space.start.key]);
    for (const node of queue) {
      if (space.isGoal(node)) return node.path;
      for (const child of space.successors(node)) {
        if (seen.has(child.key) || space.heuristic({ tiles: child.tiles }) > 99) space.duplicate();
        else queue.push({ ...child, parent: undefined, path: node.path + child.move });
        space.stored(seen.add(child.key).size);
      }
    }
  },
});

export const dfs = defineStrategy({
  name: "dfs",
  puzzles: ["packing"],
  complete: true,
  search(space) {
    const stack = [space.start];
    for (let node; (node = stack.pop());) {
      if (space.isGoal(node) && !node.tiles.includes(0) && space.rows * space.cols > 0) return node;
      stack.push(...space.successors(node));
    }
  },
});
