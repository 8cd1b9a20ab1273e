import type { Experiment } from "./experiment.ts";
import { published } from "./published.ts";

export interface BuiltInExperiment {
  name: string;
  summary: string;
  experiment: Experiment;
}

const EIGHT_PUZZLES = "depth,size=3x3,min=4,max=28,step=4,count=15,seed=1";
const FIFTEEN_PUZZLES = "walk,size=4x4,steps=36,count=15,seed=1";
const PACKINGS = "cut,size=6x8,pieces=8,count=30,seed=1";
/** Nodes bind before time does, so the statuses are the same on every machine. */
const LIMITS = { maxNodes: 350_000 };

export const experiments: readonly BuiltInExperiment[] = [
  {
    name: "default",
    summary: "The five strategies that courses teach, beside the best for each kind of puzzle",
    experiment: {
      name: "default",
      strategies: [
        "astar:manhattan",
        "bfs",
        "bnb:misplaced",
        "greedy",
        "idastar:pdb,prune=true",
        "backtrack",
        "bitboard",
        "dlx",
      ],
      datasets: [
        {
          name: EIGHT_PUZZLES,
          charts: ["nodes-by-length", "time-by-length", "outcomes", "length-ratio", "heuristic"],
          tables: ["nodes-by-length", "by-length"],
        },
        { name: FIFTEEN_PUZZLES, charts: ["nodes", "outcomes", "cactus"], tables: [] },
        { name: "course-boards", precise: true, charts: ["nodes"], tables: ["instances"] },
        { name: PACKINGS, charts: ["nodes", "runtime"], tables: [] },
        { name: "course-packings", precise: true, charts: ["nodes"], tables: ["instances"] },
      ],
      limits: LIMITS,
    },
  },
  {
    name: "everything",
    summary: "Every strategy, with every table and chart",
    experiment: {
      name: "everything",
      strategies: [
        "astar:manhattan",
        "bfs",
        "bidirectional",
        "iddfs",
        "bnb:misplaced",
        "bnb-eager:misplaced",
        "idastar:manhattan",
        "idastar:pdb,prune=true",
        "greedy",
        "best-first:manhattan",
        "beam:manhattan",
        "reduce",
        "backtrack",
        "bitboard",
        "dlx",
      ],
      datasets: [
        EIGHT_PUZZLES,
        FIFTEEN_PUZZLES,
        { name: "course-boards", precise: true },
        PACKINGS,
        { name: "course-packings", precise: true },
      ],
      limits: LIMITS,
    },
  },
  {
    name: "published",
    summary: "Published figures, measured beside the expected ones; exit status 1 on a mismatch",
    experiment: published,
  },
];
