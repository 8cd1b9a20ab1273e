import { defineStrategy, type SearchNode } from "puzzlebench";

export default defineStrategy({
  name: "meet",
  summary: "Greedy search from both ends, until the two meet",
  puzzles: "all",
  heuristic: true,
  backward: true,
  search(space) {
    const sides = [
      { root: space.start, next: space.successors, guess: space.heuristic },
      { root: space.goal(), next: space.predecessors, guess: space.heuristicToStart },
    ].map((side) => ({
      ...side,
      open: [{ node: side.root, h: 0 }],
      seen: new Map([[side.root.key, side.root]]),
    }));
    for (let turn = 0; sides[turn].open.length > 0; turn = 1 - turn) {
      const { open, seen, next, guess } = sides[turn];
      const node: SearchNode = open.sort((a, b) => b.h - a.h).pop()!.node;
      const met = sides[1 - turn].seen.get(node.key);
      if (met) return turn === 0 ? space.join(node, met) : space.join(met, node);
      space.count(turn === 0 ? "forward" : "backward");
      for (const child of next(node).filter(({ key }) => !seen.has(key))) {
        seen.set(child.key, child);
        open.push({ node: child, h: guess(child) });
      }
    }
  },
});
