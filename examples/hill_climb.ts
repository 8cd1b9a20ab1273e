import { defineStrategy } from "puzzlebench";

export default defineStrategy({
  name: "hill-climb",
  summary: "Always steps to the best board that it has not seen",
  heuristic: "manhattan",
  options: { steps: { default: 1000, min: 1, integer: true, summary: "give up after this many" } },
  search(space, { steps }) {
    const seen = new Set<string>();
    let node = space.start;
    while (node && node.depth <= steps) {
      if (space.isGoal(node)) return node;
      space.stored(seen.add(node.key).size);
      const unseen = space.successors(node).filter((child) => !seen.has(child.key));
      node = unseen.sort((a, b) => space.heuristic(a) - space.heuristic(b))[0];
    }
  },
});
