// An experiment as its author writes it.
import { resolve } from "node:path";
import { isPath } from "../datasets/load.ts";
import { isGoalPath } from "../datasets/reading_flags.ts";
import { formatSpec, type OptionValue } from "../input/spec.ts";
import type { Metric } from "../records/report_parts.ts";
import type { Settings } from "../records/run_file.ts";
import { DEFAULT_OPTIMUM_NODES } from "../solvers/exact.ts";
import type { FamilyName } from "../solvers/plugins/api.ts";

/** A strategy for every combination of the values listed. */
export interface StrategySweep {
  /** The strategy's name. */
  name: string;
  /** One heuristic, or several. */
  heuristic?: string | string[];
  /** For each option, one value or several. */
  options?: Record<string, OptionValue | OptionValue[]>;
}

/** A dataset for every combination of the values listed. */
export interface DatasetSweep {
  /** A generator, a fixture or a path. */
  name: string;
  /** For each option, one value or several. */
  options?: Record<string, OptionValue | OptionValue[]>;
  /** Sample short runs on this dataset. */
  precise?: boolean;
  /** Run only these of the experiment's strategies on it. */
  only?: string[];
  /** The charts that its report has, by name. Default: all. */
  charts?: string[];
  /** The tables that its report has besides the ranking, by name. Default: all. */
  tables?: string[];
}

/** A program that is run as a strategy. */
export interface ExternalProgram {
  /** Its name in `strategies`. */
  name: string;
  /** The program and its arguments; no shell. `{file}` stands for the instance's file. */
  command: string[];
  /** The folder it runs in. */
  cwd?: string;
  /** One line for `list`. */
  summary?: string;
  /** The kinds of puzzle it solves. Default: tiles. */
  puzzles?: FamilyName[];
  /** Whether its solutions are meant to be shortest. */
  optimal?: boolean;
}

/** The limits of each run. */
export interface RunLimits {
  /** Seconds. Default: 60. */
  timeout?: number;
  /** Megabytes, beyond the idle process and its tables. Default: 2048. */
  memory?: number;
  /** Nodes generated. Default: no limit. */
  maxNodes?: number;
}

/** What to run. This is also the form of an experiment file. */
export interface Experiment {
  /** Names the report and the default folder. */
  name?: string;
  /** Stands at the top of the report. An empty line parts its paragraphs. */
  description?: string;
  /** Specs or sweeps. External solvers run too, after these unless they are listed. */
  strategies?: (string | StrategySweep)[];
  /** Specs, paths or sweeps. */
  datasets?: (string | DatasetSweep)[];
  /** The kind of puzzle, where a file does not say. Default: what it looks like. */
  puzzle?: string;
  /** For puzzles that state none: `unit`, `heavy` for tiles, or `octile` for grids. */
  moveCost?: string;
  /** For boards that state no goal: a name, a board or a file. Default: `blank-last`. */
  goal?: string;
  /** The character that a maze's walls are drawn with, such as `1`. */
  wall?: string;
  /** For boards that have no shape of their own, such as `3x4`. */
  size?: string;
  /** Go on without a folder's bad files and a scenario's bad lines. */
  skipInvalid?: boolean;
  /** Read boards that have no labels two by two: a start, then its goal. */
  pairs?: boolean;
  /** The limits of each run. */
  limits?: RunLimits;
  /** How often to run each instance. Default: 1. */
  repeat?: number;
  /** Sample short runs with mitata, and record their median. */
  precise?: boolean;
  /** The exact solver's budget for each instance; 0 turns it off. */
  optimumNodes?: number;
  /** The strategy that ratios are taken to. Default: the first. */
  baseline?: string;
  /** The count that the report ranks and charts. Default: `generated`. */
  metric?: Metric;
  /** Files that export heuristics, strategies and puzzles. */
  plugins?: string[];
  /** Programs to run as strategies. */
  solvers?: ExternalProgram[];
}

export const DEFAULT_LIMITS = { timeout: 60, memory: 2048 };

function combinations(head: string, options: StrategySweep["options"] = {}): string[] {
  return Object.entries(options).reduce(
    (specs, [key, values]) =>
      specs.flatMap((spec) => [values].flat().map((one) => formatSpec(spec, [[key, one]]))),
    [head],
  );
}

export function strategySpecs(entry: string | StrategySweep): string[] {
  if (typeof entry === "string") return [entry];
  return [entry.heuristic ?? ""].flat().flatMap((heuristic) =>
    combinations(heuristic ? withHeuristic(entry.name, heuristic) : entry.name, entry.options)
  );
}

/** Either part may carry options: `idastar,prune=true` with `pdb` is `idastar:pdb,prune=true`. */
export function withHeuristic(algorithm: string, heuristic: string): string {
  const [name, ...options] = algorithm.split(",");
  return [`${name}:${heuristic}`, ...options].join(",");
}

export function datasetEntries(entry: string | DatasetSweep): Settings["datasets"] {
  if (typeof entry === "string") return [{ spec: entry }];
  const { name, options, ...rest } = entry;
  return combinations(name, options).map((spec) => ({ spec, ...rest }));
}

/** The experiment with its paths taken from `folder`. */
export function anchor(experiment: Experiment, folder: string): Experiment {
  const dataset = (spec: string): string => isPath(spec, folder) ? resolve(folder, spec) : spec;
  const { goal } = experiment;
  return {
    ...experiment,
    ...goal && isGoalPath(goal, folder) ? { goal: resolve(folder, goal) } : {},
    datasets: experiment.datasets?.map((entry) =>
      typeof entry === "string" ? dataset(entry) : { ...entry, name: dataset(entry.name) }
    ),
    plugins: experiment.plugins?.map((path) => resolve(folder, path)),
    solvers: experiment.solvers?.map((solver) => ({
      ...solver,
      cwd: resolve(folder, solver.cwd ?? "."),
    })),
  };
}

export function defined<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as Partial<T>;
}

/** Expands the sweeps, and fills in what the experiment leaves out from `earlier` or the defaults. */
export function settingsOf(experiment: Experiment, earlier?: Settings): Settings {
  const { strategies = [], datasets = [], plugins = [], solvers = [], limits = {}, ...rest } =
    experiment;
  const { $schema: _, ...scalars } = rest as typeof rest & { $schema?: string };
  return {
    name: "experiment",
    skipInvalid: false,
    repeat: 1,
    precise: false,
    optimumNodes: DEFAULT_OPTIMUM_NODES,
    ...earlier,
    ...defined(scalars),
    limits: { ...DEFAULT_LIMITS, ...earlier?.limits, ...defined(limits) },
    strategies: [...strategies.flatMap(strategySpecs), ...solvers.map(({ name }) => name)],
    datasets: datasets.flatMap(datasetEntries),
    plugins: plugins.map((path) => resolve(path)),
    solvers: solvers.map((solver) => ({ ...solver, cwd: resolve(solver.cwd ?? ".") })),
  };
}
