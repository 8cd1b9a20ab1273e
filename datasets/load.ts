import { basename, resolve } from "node:path";
import { InputError, quoted, within } from "../input/errors.ts";
import { exists, isFolder } from "../input/files.ts";
import { formatSpec, lookUp, type OptionValues, parseSpec, readOptions } from "../input/spec.ts";
import type { DatasetMaker } from "../puzzles/dataset_maker.ts";
import { FAMILIES, familyNamed, puzzleOf, withMoveCost } from "../puzzles/families.ts";
import type { Family, Instance } from "../puzzles/family.ts";
import { plainName } from "../puzzles/move_costs.ts";
import { DEFAULT_OPTIMUM_NODES, exactSolver } from "../solvers/exact.ts";
import { builtIn } from "../solvers/registry.ts";
import type { Dataset, DatasetContext } from "./dataset.ts";
import { readPuzzleFile, readPuzzleFolder } from "./files.ts";
import { fixtures } from "./fixtures.ts";
import { InstanceList } from "./instance_list.ts";

/** The generators and fixtures. A user's generator takes the place of a built-in one of its name. */
export function makersOf(families: readonly Family[] = FAMILIES): DatasetMaker[] {
  const all = [...FAMILIES.flatMap(({ generators }) => generators), ...fixtures];
  const own = families.flatMap(({ source, generators }) => source ? generators : []);
  return [...all.filter(({ name }) => !own.some((one) => one.name === name)), ...own];
}

export const datasetMakers: readonly DatasetMaker[] = makersOf();

/** The names of the first release. No later one may hide a file that users already had. */
const FIRST_NAMES =
  /^(all|random|depth|walk|cut|course-(boards|packings)|random100|classics|pyramids)$/;

/** One of the first names wins over a file of that name, which `./name` reaches. */
export function isPath(spec: string, base = "."): boolean {
  const [head] = spec.split(",");
  if (FIRST_NAMES.test(head.trim())) return false;
  if (datasetMakers.some(({ name }) => name === head.trim())) return exists(resolve(base, spec));
  return /[\\/.]/.test(head) || exists(resolve(base, spec));
}

/** Whether a word of the command line was meant as a puzzle, right or wrong, and not as a path. */
export function isInlinePuzzle(word: string): boolean {
  if (FAMILIES.some(({ text }) => text.recognises?.([word]))) return true;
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
  families?: readonly Family[],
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
  const makers = makersOf(families);
  if (
    families?.some((one) => one.source && one.name === name) &&
    !makers.some((one) => one.name === name)
  ) {
    throw new InputError(`there is no dataset ${name}, since that puzzle has no generate function`);
  }
  const source = lookUp("dataset", heuristic ? `${name}:${heuristic}` : name, makers);
  return { source, options: within(spec, () => readOptions(values, source.options)) };
}

/**
 * What loads the dataset from anywhere: the spec with every option spelt out, or an absolute path.
 */
export function canonicalDataset(spec: string, families?: readonly Family[]): string {
  const known = checkDatasetSpec(spec, families);
  return known ? formatSpec(known.source.name, Object.entries(known.options)) : resolve(spec);
}

/** Generated instances under `--move-cost`. Their optima hold only for the cost they were made with. */
export function priced(
  instances: Iterable<Instance>,
  moveCost: string | undefined,
): Iterable<Instance> {
  if (moveCost === undefined) return instances;
  return Iterator.from(instances).map((one) => {
    const family = FAMILIES.find(({ name }) => name === one.puzzle);
    const name = (family && withMoveCost(family, moveCost)?.name) ?? one.puzzle;
    return name === one.puzzle
      ? one
      : { ...one, puzzle: name, optimalLength: undefined, optimalCost: undefined };
  });
}

export function loadDataset(given: string, context: DatasetContext): Dataset {
  const { families, goal, userCode } = context;
  const known = checkDatasetSpec(given, families);
  const spec = canonicalDataset(given, families);
  if (!known) {
    const instances = (isFolder(given) ? readPuzzleFolder : readPuzzleFile)(given, context);
    return { name: basename(spec), spec, instances: new InstanceList(instances) };
  }
  const { source, options } = known;
  const note = (message: string): void => context.note(`${spec}: ${message}`);
  if (!datasetMakers.includes(source) && datasetMakers.some(({ name }) => name === source.name)) {
    note("made by your plugin, in place of the built-in dataset of that name");
  }
  const solve = exactSolver(builtIn, DEFAULT_OPTIMUM_NODES, context.tables);
  const optimalLength = (instance: Instance): number | undefined => {
    const [family, puzzle] = [familyNamed(instance.puzzle), puzzleOf(instance)];
    const { solution } = solve(family, puzzle);
    const replay = solution === undefined ? undefined : family.replay(puzzle, solution);
    return replay && "length" in replay ? replay.length : undefined;
  };
  const instances = within(
    given,
    () =>
      new InstanceList(
        priced(source.make(options, { goal, userCode, note, optimalLength }), context.moveCost),
      ),
  );
  return {
    name: spec,
    spec,
    seed: typeof options.seed === "number" ? options.seed : undefined,
    instances,
  };
}

/** Which goals are in use, as their families put it. */
export function describeGoals(instances: Iterable<Instance>): string | undefined {
  return FAMILIES.filter(({ name }) => name === plainName(name)).flatMap(({ name, text }) =>
    text.describeGoals?.(
      Iterator.from(instances).filter(({ puzzle }) => plainName(puzzle) === name),
    ) ?? []
  ).join("; ") || undefined;
}

/** The spec of one puzzle of this size, from a generator that can make single ones. */
export function singleSpec(
  { name, options, single }: DatasetMaker,
  text: string,
  seed: number,
): string {
  if (!options.size) return formatSpec(name, [["count", 1], ["seed", seed]]);
  const size = String(readOptions(new Map([["size", text]]), options).size);
  return formatSpec(name, Object.entries({ size, ...single?.options?.(size), count: 1, seed }));
}
