import { z } from "zod";
import { parseGoal, parseWall } from "../datasets/reading_flags.ts";
import { within } from "../input/errors.ts";
import { nearestKey, validate } from "../input/json.ts";
import { CHART_NAMES, METRICS, TABLE_NAMES } from "../records/report_parts.ts";
import type { Settings } from "../records/run_file.ts";
import { type Experiment, settingsOf } from "./experiment.ts";

export const MAX_REPEAT = 1000;

const strict = <S extends z.ZodRawShape>(shape: S) => z.strictObject(shape, nearestKey(shape));
const text = z.string().min(1);
const value = z.union(
  [z.string(), z.number(), z.boolean()],
  "expected a text, a number or true or false",
);
const options = z.record(
  z.string(),
  z.union([value, z.array(value).min(1)], "expected a value or a list of values"),
)
  .optional().describe("For each option, one value or a list of values to sweep");
const SPEC_OR_SWEEP = 'expected a spec, or an object with a "name"';

export const experimentSchema: z.ZodType<Experiment> = strict({
  $schema: z.string().optional(),
  name: text.optional().describe("Names the report and the default folder"),
  description: text.optional().describe("Stands at the top of the report"),
  strategies: z.array(z.union([
    text,
    strict({ name: text, heuristic: z.union([text, z.array(text).min(1)]).optional(), options }),
  ], SPEC_OR_SWEEP)).optional().describe("Specs such as astar:manhattan,weight=2, or sweeps"),
  datasets: z.array(z.union([
    text,
    strict({
      name: text,
      options,
      precise: z.boolean().optional().describe("Sample short runs on this dataset"),
      only: z.array(text).min(1).optional().describe("Run only these strategies on it"),
      charts: z.array(z.enum(CHART_NAMES)).optional().describe("Draw only these charts for it"),
      tables: z.array(z.enum(TABLE_NAMES)).optional().describe("Write only these tables for it"),
    }),
  ], SPEC_OR_SWEEP)).optional().describe("Specs such as random,size=3x3, paths, or sweeps"),
  puzzle: text.optional().describe("The kind of puzzle, where a file does not say"),
  moveCost: text.optional().describe("unit, heavy or octile, for puzzles that state none"),
  goal: text.optional().describe(
    "blank-last, blank-first, snail, a board or a file, for boards that state none",
  ),
  wall: text.optional().describe("The character that a maze's walls are drawn with"),
  size: text.optional().describe("Rows x columns, for boards that have no shape of their own"),
  skipInvalid: z.boolean().optional().describe(
    "Go on without a folder's bad files and a scenario's bad lines",
  ),
  pairs: z.boolean().optional().describe("Read unlabelled boards two by two, as start and goal"),
  limits: strict({
    timeout: z.number().positive().optional().describe("Seconds for each run"),
    memory: z.number().min(1).optional().describe("Megabytes for each run"),
    maxNodes: z.int().min(1).optional().describe("Nodes generated in each run"),
  }).optional(),
  repeat: z.int().min(1).max(MAX_REPEAT).optional().describe("How often to run each instance"),
  precise: z.boolean().optional().describe("Sample short runs, and record their median"),
  optimumNodes: z.int().min(0).optional().describe("The exact solver's budget; 0 turns it off"),
  baseline: text.optional().describe("The strategy that ratios are taken to"),
  metric: z.enum(METRICS).optional().describe("The count that the report ranks and charts"),
  plugins: z.array(text).optional().describe(
    "Files that export heuristics, strategies and puzzles",
  ),
  solvers: z.array(strict({
    name: text,
    command: z.array(z.string()).min(1).describe("The program and its arguments; no shell"),
    cwd: text.optional().describe("The folder it runs in"),
    summary: z.string().optional(),
    puzzles: z.array(text).min(1).optional(),
    optimal: z.boolean().optional().describe("Whether its solutions are meant to be shortest"),
  })).optional().describe("Programs to run as strategies"),
});

/** As `settingsOf`, for an experiment that has yet to be checked. */
export function resolveSettings(experiment: Experiment, earlier?: Settings): Settings {
  const { goal, wall, ...rest } = validate(experimentSchema, experiment);
  return settingsOf({
    ...rest,
    goal: goal && within("goal", () => parseGoal(goal)),
    wall: wall && within("wall", () => parseWall(wall)),
  }, earlier);
}
