import { basename, resolve } from "node:path";
import { InputError, quoted, within } from "../input/errors.ts";
import { exists, isFolder } from "../input/files.ts";
import { fileNote, fileWins, takenNote } from "../input/names.ts";
import {
  BUILT_IN,
  formatSpec,
  lookUp,
  type OptionValue,
  type OptionValues,
  parseSpec,
  readOptions,
  unqualified,
} from "../input/spec.ts";
import type { DatasetMaker } from "../puzzles/dataset_maker.ts";
import { FAMILIES, familyNamed, puzzleOf, withMoveCost } from "../puzzles/families.ts";
import type { Family } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { plainName } from "../puzzles/move_costs.ts";
import { DEFAULT_OPTIMUM_NODES, exactSolver } from "../solvers/exact.ts";
import { builtIn } from "../solvers/registry.ts";
import type { Dataset, DatasetContext } from "./dataset.ts";
import { readPuzzleFile, readPuzzleFolder } from "./files.ts";
import { fixtures } from "./fixtures.ts";
import { InstanceList } from "./instance_list.ts";

/** The built-in generators and fixtures. */
export const datasetMakers: readonly DatasetMaker[] = [
  ...FAMILIES.flatMap(({ generators }) => generators),
  ...fixtures,
];

/** Those, with the generators of the user's puzzles added, or in the place of one of the same name. */
export function makersOf(families: readonly Family[] = FAMILIES): DatasetMaker[] {
  const own = families.flatMap(({ generators }) => generators).filter((one) =>
    !datasetMakers.includes(one)
  );
  return [...datasetMakers.filter(({ name }) => !own.some((one) => one.name === name)), ...own];
}

function headOf(spec: string): string {
  return spec.split(",")[0].trim();
}

function isBuiltIn(head: string): boolean {
  return datasetMakers.some(({ name }) => name === unqualified(head));
}

export function isPath(spec: string, base = "."): boolean {
  const head = headOf(spec);
  if (isBuiltIn(head)) return fileWins("dataset", head) && exists(resolve(base, spec));
  return /[\\/.]/.test(head) || exists(resolve(base, spec));
}

/** The spec of a built-in dataset, written so that no file or generator of the user's can stand in. */
export function builtInDataset(spec: string, families?: readonly Family[]): string {
  const head = headOf(spec);
  if (!isBuiltIn(head)) return spec;
  const isTaken = isPath(spec) ||
    makersOf(families).some((one) => one.name === head && !datasetMakers.includes(one));
  return isTaken ? BUILT_IN + spec : spec;
}

/** The spec that means this generator with these options, be it built in or a user's. */
export function makerSpec(
  maker: DatasetMaker,
  values: [string, OptionValue][],
  families?: readonly Family[],
): string {
  const spec = formatSpec(maker.name, values);
  return datasetMakers.includes(maker) ? builtInDataset(spec, families) : spec;
}

/** Whether a word of the command line was meant as a puzzle, right or wrong, and not as a path. */
export function isInlinePuzzle(word: string): boolean {
  if (FAMILIES.some(({ text }) => text.recognises?.([word]))) return true;
  if (/\.[a-z]\w*$/i.test(word) || word.includes(",") && isBuiltIn(word.split(",")[0])) {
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
): { maker: DatasetMaker; options: OptionValues; canonical: string } | undefined {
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
  const makers = name.startsWith(BUILT_IN) ? datasetMakers : makersOf(families);
  if (
    families?.some((one) => one.name === name && !FAMILIES.includes(one)) &&
    !makers.some((one) => one.name === name)
  ) {
    throw new InputError(`there is no dataset ${name}, since that puzzle has no generate function`);
  }
  const maker = lookUp("dataset", unqualified(heuristic ? `${name}:${heuristic}` : name), makers);
  const options = within(spec, () => readOptions(values, maker.options));
  return { maker, options, canonical: formatSpec(name, Object.entries(options)) };
}

/**
 * What loads the dataset from anywhere: the spec with every option spelt out, or an absolute path.
 */
export function canonicalDataset(spec: string, families?: readonly Family[]): string {
  return checkDatasetSpec(spec, families)?.canonical ?? resolve(spec);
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
  const head = headOf(given);
  if (given === head && isBuiltIn(head) && exists(given)) {
    context.note(fileNote("dataset", given, isFolder(given) ? "folder" : "file"));
  }
  if (!known) {
    const spec = resolve(given);
    const instances = (isFolder(given) ? readPuzzleFolder : readPuzzleFile)(given, context);
    return { name: basename(spec), spec, instances: new InstanceList(instances) };
  }
  const { maker, options, canonical: spec } = known;
  if (isBuiltIn(head) && !datasetMakers.includes(maker)) {
    context.note(takenNote("dataset", head, "generator"));
  }
  const note = (message: string): void => context.note(`${spec}: ${message}`);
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
        priced(maker.make(options, { goal, userCode, note, optimalLength }), context.moveCost),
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
  maker: DatasetMaker,
  text: string,
  seed: number,
  families?: readonly Family[],
): string {
  const { options, single } = maker;
  const size = options.size && String(readOptions(new Map([["size", text]]), options).size);
  const sized = size === undefined ? {} : { size, ...single?.options?.(size) };
  return makerSpec(maker, Object.entries({ ...sized, count: 1, seed }), families);
}
