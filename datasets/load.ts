import { basename, resolve } from "node:path";
import { InputError, quoted, within } from "../input/errors.ts";
import { exists, isFolder } from "../input/files.ts";
import { formatSpec, lookUp, type OptionValues, parseSpec, readOptions } from "../input/spec.ts";
import { type Instance, puzzleOf } from "../puzzles/families.ts";
import { isPacking } from "../puzzles/packing/reader.ts";
import { generators } from "../puzzles/tiles/generators.ts";
import { isSolvable, reachableGoals } from "../puzzles/tiles/solvability.ts";
import type { Dataset, DatasetContext, DatasetMaker } from "./dataset.ts";
import { readPuzzleFile, readPuzzleFolder } from "./files.ts";
import { fixtures } from "./fixtures.ts";
import { InstanceList } from "./instance_list.ts";

export const datasetMakers: readonly DatasetMaker[] = [...generators, ...fixtures];

/** A built-in name wins over a file of that name, which `./name` reaches. */
export function isPath(spec: string, base = "."): boolean {
  const [head] = spec.split(",");
  if (datasetMakers.some(({ name }) => name === head.trim())) return false;
  return /[\\/.]/.test(head) || exists(resolve(base, spec));
}

/** Whether a word of the command line was meant as a puzzle, right or wrong, and not as a path. */
export function isInlinePuzzle(word: string): boolean {
  if (isPacking([word])) return true;
  if (/\.[a-z]\w*$/i.test(word) || datasetMakers.some(({ name }) => word.startsWith(`${name},`))) {
    return false;
  }
  const hasName = /\p{L}{3}/u.test(word.replace(/\b[\da-f]{16}\b/gi, ""));
  // With a name in it, such as "goal:" or "None", it takes a row of tiles to tell.
  return hasName
    ? /\d[ ,;]+\d+[ ,;/]+\d|\d{8}.*:|:.*\d{8}/.test(word) && !word.includes("\\")
    : /\d.*\d/.test(word) && word.length >= 4;
}

/** Checks all that can be checked without loading. Gives nothing for a path. */
export function checkDatasetSpec(
  spec: string,
): { source: DatasetMaker; options: OptionValues } | undefined {
  if (!exists(spec) && isInlinePuzzle(spec)) {
    throw new InputError(
      `${quoted(spec)} is a puzzle, not a dataset; give it to solve, or save it in a file`,
    );
  }
  if (isPath(spec)) {
    if (!exists(spec)) throw new InputError(`${spec}: there is no such file or folder`);
    return undefined;
  }
  const { name, heuristic, values } = parseSpec(spec);
  const source = lookUp("dataset", heuristic ? `${name}:${heuristic}` : name, datasetMakers);
  return { source, options: within(spec, () => readOptions(values, source.options)) };
}

/**
 * What loads the dataset from anywhere: the spec with every option spelt out, or an absolute path.
 */
export function canonicalDataset(spec: string): string {
  const known = checkDatasetSpec(spec);
  return known ? formatSpec(known.source.name, Object.entries(known.options)) : resolve(spec);
}

export function loadDataset(given: string, context: DatasetContext): Dataset {
  const known = checkDatasetSpec(given);
  const spec = canonicalDataset(given);
  if (!known) {
    const instances = (isFolder(given) ? readPuzzleFolder : readPuzzleFile)(given, context);
    return { name: basename(spec), spec, instances: new InstanceList(instances) };
  }
  const { source, options } = known;
  const note = (message: string): void => context.note(`${spec}: ${message}`);
  const instances = within(
    given,
    () => new InstanceList(source.make(options, { ...context, note })),
  );
  return {
    name: spec,
    spec,
    seed: typeof options.seed === "number" ? options.seed : undefined,
    instances,
  };
}

/** How many boards `describeGoals` looks at. */
const EXAMINED = 10_000;
const NAMED_GOALS = 3;

/** Which goal is in use; and, where boards cannot reach it, which goal they could. */
export function describeGoals(instances: Iterable<Instance>): string | undefined {
  const seen = new Set<string>();
  const examined: Instance[] = [];
  for (const instance of instances) {
    if (instance.puzzle !== "tiles") continue;
    if (seen.size <= NAMED_GOALS) seen.add(instance.goal);
    if (examined.length < EXAMINED) examined.push(instance);
  }
  const goals = [...seen];
  if (goals.length === 0) return undefined;
  const inUse = goals.length > NAMED_GOALS ? "each with its own goal" : `goal ${goals.join(", ")}`;
  const stuck = examined.map(puzzleOf).flatMap((puzzle) =>
    puzzle.family === "tiles" && !isSolvable(puzzle) ? [reachableGoals(puzzle)] : []
  );
  if (stuck.length === 0) return inUse;
  const flags = stuck[0].filter((name) => stuck.every((names) => names.includes(name)));
  const of = examined.length === EXAMINED ? `the first ${EXAMINED}` : examined.length;
  const hint = flags.length
    ? `, but solvable with ${flags.map((name) => `--goal ${name}`).join(" or ")}`
    : "";
  return `${inUse}; ${stuck.length} of ${of} boards are unsolvable for it${hint}`;
}
