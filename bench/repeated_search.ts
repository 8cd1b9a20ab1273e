// A strategy whose true cost is known: it does one search a given number of times.
import { defineStrategy, type SearchNode, type SearchSpace } from "../mod.ts";

function within(space: SearchSpace, node: SearchNode, bound: number): SearchNode | undefined {
  if (node.depth + space.heuristic(node) > bound) return undefined;
  if (space.isGoal(node)) return node;
  for (const child of space.successors(node)) {
    const goal = within(space, child, bound);
    if (goal) return goal;
  }
}

export default defineStrategy({
  name: "repeated",
  summary: "IDA*, several times over",
  heuristic: "manhattan",
  options: { times: { default: 1, min: 1, integer: true, summary: "how often to search" } },
  search(space, { times }) {
    let goal: SearchNode | undefined;
    for (let round = 0; round < times; round++) {
      goal = undefined;
      for (let bound = space.heuristic(space.start); !goal; bound += 2) {
        goal = within(space, space.start, bound);
      }
    }
    return goal;
  },
});
