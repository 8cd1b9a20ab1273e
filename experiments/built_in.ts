import type { Experiment } from "./experiment.ts";
import { published } from "./published.ts";

export interface BuiltInExperiment {
  name: string;
  summary: string;
  experiment: Experiment;
}

export const experiments: readonly BuiltInExperiment[] = [
  {
    name: "default",
    summary: "Every strategy, on fixtures and generated sets of both puzzle families",
    experiment: {
      name: "default",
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
        "depth,size=3x3,min=4,max=28,step=4,count=15,seed=1",
        "walk,size=4x4,steps=36,count=15,seed=1",
        { name: "course-boards", precise: true },
        "cut,size=6x8,pieces=8,count=30,seed=1",
        { name: "course-packings", precise: true },
      ],
      // Nodes bind before time does, so the statuses are the same on every machine.
      limits: { maxNodes: 350_000 },
    },
  },
  {
    name: "published",
    summary: "Published figures, measured beside the expected ones; exit status 1 on a mismatch",
    experiment: published,
  },
];
