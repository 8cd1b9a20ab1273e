import { withHeuristic } from "../experiments/experiment.ts";
import { InputError } from "../input/errors.ts";
import type { Command } from "./flags.ts";
import { RUN_FLAGS, runAndReport } from "./running.ts";

export const command: Command = {
  usage: "--strategy S... --dataset D...",
  operands: [0, 0],
  flags: {
    strategy: { value: "S", repeats: true, summary: "name[:heuristic][,key=value]...; see `list`" },
    heuristic: {
      value: "H",
      repeats: true,
      summary: "short for --strategy astar:H, or for each --algorithm with H",
    },
    algorithm: {
      value: "A",
      repeats: true,
      summary: "what --heuristic runs under (default astar)",
    },
    dataset: { value: "D", repeats: true, summary: "a generator, a fixture, a file or a folder" },
    ...RUN_FLAGS,
  },
  examples: [
    "--heuristic misplaced --heuristic manhattan --dataset depth,size=3x3,max=20,count=20",
    "--strategy bfs --strategy idastar:pdb,prune=true --dataset ./boards.csv --timeout 5",
  ],
  run(args) {
    if (args.has("algorithm") && !args.has("heuristic")) {
      throw new InputError("--algorithm goes with --heuristic; alone, name it with --strategy");
    }
    const algorithms = args.has("algorithm") ? args.list("algorithm") : ["astar"];
    const strategies = [
      ...args.list("strategy"),
      ...algorithms.flatMap((algorithm) =>
        args.list("heuristic").map((heuristic) => withHeuristic(algorithm, heuristic))
      ),
    ];
    return runAndReport({ name: "compare", strategies, datasets: args.list("dataset") }, args);
  },
};
