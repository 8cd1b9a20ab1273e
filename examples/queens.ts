import { defineHeuristic, definePuzzle, defineStrategy } from "puzzlebench";

// A board lists the row of each column's queen, from 1.
const attacks = (rows: number[]): number =>
  rows.flatMap((row, col) =>
    rows.slice(col + 1).filter((other, gap) => [0, gap + 1].includes(Math.abs(other - row)))
  ).length;

export const queens = definePuzzle({
  name: "queens",
  options: { size: { default: 8, min: 4, integer: true, summary: "queens" } },
  generate: (random, { size }) =>
    Array.from({ length: size }, () => 1 + Math.floor(random() * size)).join(" "),
  parse(board): number[] {
    const rows = board.split(/\s+/).map(Number);
    if (rows.every((row) => row - 1 in rows)) return rows;
    throw new Error("write the row of each column's queen, like 2 4 1 3");
  },
  successors: (rows) =>
    rows.flatMap((now, col) =>
      rows.map((_, at) => at + 1).filter((row) => row !== now)
        .map((row) => ({ move: `${col + 1} to ${row}`, state: rows.with(col, row) }))
    ),
  isGoal: (rows) => attacks(rows) === 0,
  key: (rows) => rows.join(" "),
  show: (rows) =>
    rows.map((_, at) => rows.map((row) => row === at + 1 ? "Q" : ".").join("")).join("\n"),
});

export const pairs = defineHeuristic({ name: "attacks", puzzles: ["queens"], estimate: attacks });

export const steepest = defineStrategy({
  name: "steepest",
  summary: "Steps to a random one of the best neighbours, until none is better",
  puzzles: "all",
  heuristic: true,
  options: { sideways: { default: 0, min: 0, integer: true, summary: "level steps in a row" } },
  search(space, { sideways }) {
    for (let node = space.start, level = 0; level <= sideways;) {
      if (space.isGoal(node)) return node;
      const children = space.successors(node, { undo: true });
      const values = children.map(space.heuristic);
      const [now, least] = [space.heuristic(node), Math.min(...values)];
      if (least > now || least === Infinity) return;
      level = least === now ? level + 1 : 0;
      const best = children.filter((_, at) => values[at] === least);
      node = best[Math.floor(space.random() * best.length)];
    }
  },
});
