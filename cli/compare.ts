import { withHeuristic } from "../experiments/experiment.ts";
import { InputError } from "../input/errors.ts";
import { sweptSpecs } from "../input/spec.ts";
import type { Command } from "./flags.ts";
import { RUN_FLAGS, runAndReport } from "./running.ts";

/** A sweep that starts with an option applies to each strategy given. Any other adds its own. */
export function withSweeps(given: readonly string[], sweeps: readonly string[]): string[] {
  const { bare = [], named = [] } = Object.groupBy(
    sweeps,
    (sweep) => /^[^,]*=/.test(sweep) ? "bare" : "named",
  );
  if (bare.length > 0 && given.length === 0) {
    throw new InputError(`--sweep ${bare[0]} needs a strategy, as in --sweep astar,${bare[0]}`);
  }
  const swept = given.flatMap((spec) =>
    bare.length > 0 ? sweptSpecs([spec, ...bare].join(",")) : spec
  );
  return [...swept, ...named.flatMap(sweptSpecs)];
}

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
    sweep: {
      value: "S",
      repeats: true,
      summary: "a strategy for each value: astar,weight=1,1.5,2; with no name, of each one given",
    },
    dataset: { value: "D", repeats: true, summary: "a generator, a fixture, a file or a folder" },
    ...RUN_FLAGS,
  },
  examples: [
    "--heuristic misplaced --heuristic manhattan --dataset depth,size=3x3,max=20,count=20",
    "--strategy bfs --strategy idastar:pdb,prune=true --dataset ./boards.csv --timeout 5",
    "--sweep astar,weight=1,1.5,2 --dataset random,count=50",
  ],
  run(args) {
    if (args.has("algorithm") && !args.has("heuristic")) {
      throw new InputError("--algorithm goes with --heuristic; alone, name it with --strategy");
    }
    const algorithms = args.has("algorithm") ? args.list("algorithm") : ["astar"];
    const given = [
      ...args.list("strategy"),
      ...algorithms.flatMap((algorithm) =>
        args.list("heuristic").map((heuristic) => withHeuristic(algorithm, heuristic))
      ),
    ];
    const strategies = withSweeps(given, args.list("sweep"));
    return runAndReport({ name: "compare", strategies, datasets: args.list("dataset") }, args);
  },
};
