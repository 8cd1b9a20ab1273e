/**
 * Compare search strategies on puzzles, built in or your own.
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
export { runExperiment, type RunOptions, type RunResult } from "./experiments/run.ts";
export { InputError } from "./input/errors.ts";
export type { Option, Options, OptionValue, OptionValues } from "./input/spec.ts";
export { solve, type SolveOptions } from "./inspect/solve_text.ts";
export type { FileBoard, PuzzleDefinition, Successor } from "./puzzles/user/definition.ts";
export type { Metric } from "./records/report_parts.ts";
export type { Row, Status } from "./records/rows.ts";
export { renderReport, type Report, type ReportOptions } from "./reports/report.ts";
export type { Listener } from "./runner/listener.ts";
export type {
  NodeQueue,
  NodeTree,
  PathWalker,
  SearchTools,
  Tie,
  TreeOptions,
} from "./solvers/engine/contracts.ts";
export {
  type Change,
  type Declaration,
  defineHeuristic,
  definePuzzle,
  defineStrategy,
  type FamilyName,
  type HeuristicDeclaration,
  type HeuristicDefinition,
  type PrepareTools,
  type SearchNode,
  type SearchSpace,
  type StrategyDefinition,
  type TileCostDefinition,
} from "./solvers/plugins/api.ts";
export type { GridView } from "./solvers/grid/solvers.ts";
export type { LotView } from "./solvers/rush_hour/solvers.ts";
export type { BoardView, TilePlace, TileSlide } from "./solvers/tiles/plugin_view.ts";
