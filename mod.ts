/**
 * Compare search strategies on sliding-tile and packing puzzles.
 *
 * ```ts
 * import { renderReport, runExperiment, solve } from "puzzlebench";
 *
 * const row = await solve("1 2 3/4 5 6/0 7 8", { strategy: "astar:manhattan" });
 * console.log(row.solution, row.generated);
 *
 * const { folder } = await runExperiment(
 *   { strategies: ["astar:misplaced", "astar:manhattan"], datasets: ["random,size=3x3,count=10"] },
 *   { out: await Deno.makeTempDir() },
 * );
 * console.log((await renderReport(folder)).verdict);
 * ```
 *
 * @module
 */
export type {
  DatasetSweep,
  Experiment,
  ExternalProgram,
  RunLimits,
  StrategySweep,
} from "./experiments/experiment.ts";
export type { Listener } from "./runner/listener.ts";
export { runExperiment, type RunOptions, type RunResult } from "./experiments/run.ts";
export { solve, type SolveOptions } from "./inspect/solve.ts";
export type { Metric } from "./records/report_parts.ts";
export type { Row, Status } from "./records/rows.ts";
export type { Option, Options, OptionValue, OptionValues } from "./input/spec.ts";
export type { FamilyName } from "./puzzles/families.ts";
export { InputError } from "./input/errors.ts";
export { renderReport, type Report, type ReportOptions } from "./reports/report.ts";
export {
  type BoardView,
  type Declaration,
  defineHeuristic,
  defineStrategy,
  type HeuristicDefinition,
  type SearchNode,
  type SearchSpace,
  type StrategyDefinition,
} from "./solvers/plugins/api.ts";
