import type { Heuristic } from "../strategy.ts";

export const zero: Heuristic = {
  name: "zero",
  summary: "Always 0, which turns A* into Dijkstra's algorithm",
  puzzles: "all",
  options: {},
  admissible: true,
  consistent: true,
  prepare: () => ({ estimate: () => 0, after: () => 0 }),
};
