import { builtInDataset } from "../datasets/load.ts";
import { BUILT_IN, formatSpec, parseSpec } from "../input/spec.ts";
import { familiesOf, type Registry } from "../solvers/registry.ts";
import type { Entry } from "../solvers/strategy.ts";
import { type Experiment, strategySpecs } from "./experiment.ts";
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

const TEXTBOOK_NOTE = [
  "Textbooks print this table with other figures, and each edition differs from the last. That " +
  "is because a count depends on rules that are seldom stated. Here a node is counted when it " +
  "is generated. The start counts once, even in iterative deepening, and the move that undoes " +
  "the last one is never generated. Generating it raises the branching factor from about 1.7 to " +
  "about 2.8, which multiplies iterative deepening's count many times over.",
  "Other rules matter too. Counting expanded nodes instead gives about three fifths as many. " +
  "Breadth-first search tests for the goal when it generates a node; testing when it takes the " +
  "node costs one more layer. A* takes the deeper node on a tie, and drops states that it knows. " +
  "And each figure is a mean over 100 boards drawn at random, or over all the boards of a length " +
  "that has fewer. So compare how the columns grow, and quote figures together with these rules.",
].join("\n\n");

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
        {
          name: FIFTEEN_PUZZLES,
          charts: ["nodes", "nodes-to-best", "outcomes", "cactus"],
          tables: [],
        },
        { name: "course-boards", precise: true, charts: ["nodes"], tables: ["instances"] },
        { name: PACKINGS, charts: ["nodes", "runtime"], tables: [] },
        { name: "course-packings", precise: true, charts: ["nodes"], tables: ["instances"] },
      ],
      limits: LIMITS,
    },
  },
  {
    name: "textbook",
    summary: "The classic table: four searches on the 8-puzzle, by solution length",
    experiment: {
      name: "textbook",
      description: TEXTBOOK_NOTE,
      strategies: ["iddfs", "bfs", "astar:misplaced", "astar:manhattan"],
      datasets: [{
        name: "depth,size=3x3,min=2,max=24,step=2,count=100,seed=1",
        charts: ["nodes-by-length"],
        tables: ["nodes-by-length", "by-length"],
      }],
      goal: "blank-first",
    },
  },
  {
    name: "everything",
    summary: "Every strategy on every kind of puzzle, with every table and chart; takes minutes",
    experiment: {
      name: "everything",
      strategies: [
        "astar",
        "bfs",
        "dfs",
        "ucs",
        "bidirectional",
        "iddfs",
        "bnb",
        "bnb-eager",
        "idastar",
        "idastar:pdb,prune=true",
        "rbfs",
        "bae",
        "greedy",
        "best-first",
        "beam",
        "jps",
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
        "heavy-boards",
        "stacks,size=8,count=20,seed=1",
        "traffic,size=6x6,length=8,count=20,seed=1",
        "maze,size=21x31,loops=10,count=20,seed=1",
        "obstacles,size=32x32,blocked=25,count=20,seed=1",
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

/** A spec of built-in entries, written so that it means them whatever names the user's have taken. */
function builtInSpec(spec: string, { strategies, heuristics }: Registry): string {
  const { name, heuristic, values } = parseSpec(spec);
  const spelt = (name: string, entries: readonly Entry[]): string =>
    entries.some((one) => one.hidesBuiltIn && one.name === name) ? BUILT_IN + name : name;
  const head = [spelt(name, strategies), ...heuristic ? [spelt(heuristic, heuristics)] : []];
  return formatSpec(head.join(":"), [...values]);
}

/**
 * The experiment, with its names written so that none of the user's can stand in for them. Only
 * `everything` makes no claims about its strategies, so there a bare name may be the user's.
 */
export function withBuiltInNames(experiment: Experiment, registry: Registry): Experiment {
  const strategy = (spec: string): string =>
    experiment.name === "everything" && parseSpec(spec).name === spec
      ? spec
      : builtInSpec(spec, registry);
  const dataset = (spec: string): string => builtInDataset(spec, familiesOf(registry));
  return {
    ...experiment,
    strategies: experiment.strategies?.flatMap(strategySpecs).map(strategy),
    datasets: experiment.datasets?.map((entry) =>
      typeof entry === "string"
        ? dataset(entry)
        : { ...entry, name: dataset(entry.name), only: entry.only?.map(strategy) }
    ),
  };
}
