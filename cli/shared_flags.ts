// Flags that several commands have, and what they mean.
import type { ReadContext } from "../datasets/dataset.ts";
import { parseGoal, parseWall } from "../datasets/reading_flags.ts";
import {
  DEFAULT_LIMITS,
  defined,
  type Experiment,
  type ExternalProgram,
  settingsOf,
} from "../experiments/experiment.ts";
import { InputError, within } from "../input/errors.ts";
import { parseJson } from "../input/json.ts";
import { parseMoveCost } from "../puzzles/families.ts";
import { parseSize } from "../puzzles/size.ts";
import { loadCatalogue } from "../runner/catalogue.ts";
import { Runner } from "../runner/runner.ts";
import type { Arguments, Flags } from "./flags.ts";
import { listener } from "./terminal.ts";

export const LIMIT_FLAGS: Flags = {
  timeout: { value: "SECONDS", summary: `for each run (default ${DEFAULT_LIMITS.timeout})` },
  memory: { value: "MB", summary: `for each run, tables apart (default ${DEFAULT_LIMITS.memory})` },
  "max-nodes": { value: "N", summary: "nodes generated in each run (default: no limit)" },
};

const PUZZLE_FLAG: Flags = {
  puzzle: {
    value: "NAME",
    summary: "the kind of puzzle, where a file does not say; see `list puzzles`",
  },
};

export const MOVE_COST_FLAG: Flags = {
  "move-cost": {
    value: "C",
    summary: "unit, heavy for tiles, or octile for grids; a file's own wins",
  },
};

export const WALL_FLAG: Flags = {
  wall: { value: "CHARACTER", summary: "what a maze's walls are drawn with, such as 1 or 0" },
};

export const READING_FLAGS: Flags = {
  ...PUZZLE_FLAG,
  ...MOVE_COST_FLAG,
  goal: {
    value: "G",
    summary: "blank-last (default), blank-first, snail, a board or a file; a puzzle's own wins",
  },
  ...WALL_FLAG,
  size: { value: "RxC", summary: "the shape of boards that are written without one" },
  pairs: { summary: "read boards that have no labels two by two: a start, then its goal" },
};

export const SKIP_FLAG: Flags = {
  "skip-invalid": { summary: "go on without a folder's bad files and a scenario's bad lines" },
};

export const PLUGIN_FLAG: Flags = {
  plugin: {
    value: "FILE",
    repeats: true,
    summary: "your own code, in TypeScript or Python; runs with your rights",
  },
};

export const CODE_FLAGS: Flags = {
  ...PLUGIN_FLAG,
  solver: {
    value: "NAME=COMMAND",
    repeats: true,
    summary: "a program as a strategy, for tiles or for --puzzle: words, or a JSON list of them",
  },
};

export const MEASURING_FLAGS: Flags = {
  precise: { summary: "sample short runs with mitata, and record their median" },
  "optimum-nodes": {
    value: "N",
    summary: "the exact solver's budget for an instance; 0 turns it off",
  },
};

function solverOf(text: string, puzzle?: string): ExternalProgram {
  const [, name, rest] = /^([^=]+)=\s*(\S.*)$/s.exec(text) ?? [];
  if (!name) throw new InputError('write it like --solver "mine=python3 solve.py"');
  const command = rest.startsWith("[") ? parseJson([rest]) : rest.trim().split(/\s+/);
  if (
    !Array.isArray(command) || command.length === 0 ||
    command.some((word) => typeof word !== "string")
  ) {
    throw new InputError('expected a list of words, such as ["python3", "my solver.py"]');
  }
  return { name, command, puzzles: puzzle === undefined ? undefined : [puzzle] };
}

/** What the flags above say. One that is not given is absent, so that it overrides nothing. */
export function experimentFlags(args: Arguments): Experiment {
  return defined({
    limits: defined({
      timeout: args.number("timeout", { min: 0.001 }),
      memory: args.number("memory", { min: 1 }),
      maxNodes: args.whole("max-nodes", 1),
    }),
    puzzle: args.text("puzzle"),
    moveCost: args.parsed("move-cost", parseMoveCost),
    goal: args.parsed("goal", parseGoal),
    wall: args.parsed("wall", parseWall),
    size: args.text("size"),
    skipInvalid: args.has("skip-invalid") || undefined,
    pairs: args.has("pairs") || undefined,
    precise: args.has("precise") || undefined,
    optimumNodes: args.whole("optimum-nodes", 0),
    plugins: args.list("plugin"),
    solvers: args.list("solver").map((text) =>
      within("--solver", () => solverOf(text, args.text("puzzle")))
    ),
  });
}

/** Without `isForFiles`, `--size` is left to the command, since it may then be a single number. */
export function readContext(args: Arguments, isForFiles = true): ReadContext {
  const { note, warning } = listener;
  return {
    puzzle: args.text("puzzle"),
    moveCost: args.parsed("move-cost", parseMoveCost),
    goal: args.parsed("goal", parseGoal),
    wall: args.parsed("wall", parseWall),
    size: isForFiles ? args.parsed("size", parseSize) : undefined,
    skipInvalid: args.has("skip-invalid"),
    pairs: args.has("pairs"),
    note,
    warning,
  };
}

/** For the commands that run solvers outside an experiment. */
export async function runnerOf(args: Arguments): Promise<Runner> {
  const { plugins, solvers, limits } = settingsOf(experimentFlags(args));
  return new Runner(await loadCatalogue(plugins, solvers, listener), limits, listener);
}
