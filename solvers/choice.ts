// From a spec to the entries and options that it names.
import { InputError, within } from "../input/errors.ts";
import {
  formatSpec,
  lookUp,
  type Option,
  type Options,
  type OptionValues,
  parseSpec,
  readOptions,
} from "../input/spec.ts";
import { listed } from "../input/words.ts";
import type { Family } from "../puzzles/family.ts";
import { type Registry, solversOf } from "./registry.ts";
import { zero } from "./search/zero.ts";
import {
  type Entry,
  type FamilySolvers,
  type Heuristic,
  isFor,
  type Kernel,
  type Strategy,
} from "./strategy.ts";

/** A strategy with its heuristic and options settled, for one family. */
export interface Choice {
  /** The canonical spelling: the heuristic named, and default options left out. */
  spec: string;
  solvers: FamilySolvers;
  strategy: Strategy;
  heuristic?: Heuristic;
  options: OptionValues;
  optimal: boolean;
  /** The tuned code that may run in the strategy's place. */
  kernel?: Kernel;
}

export const ENGINE_OPTION: Option<string> = {
  default: "auto",
  summary: "plain turns off any tuned code, which changes the time and no count",
  normalise: (text) =>
    lookUp("engine", text.toLowerCase(), [{ name: "auto" }, { name: "plain" }]).name,
};

/** Families may each have a heuristic of one name. */
function heuristicNamed(name: string, registry: Registry, family?: Family): Heuristic {
  return registry.heuristics.find((one) => one.name === name && family && isFor(one, family)) ??
    lookUp("heuristic", name, registry.heuristics);
}

function defaultHeuristic(
  strategy: Strategy,
  { family, defaults }: FamilySolvers,
  registry: Registry,
): Heuristic {
  const name = strategy.heuristic === true
    ? defaults?.[strategy.name]?.heuristic
    : strategy.heuristic;
  const named = name === undefined ? undefined : heuristicNamed(name, registry, family);
  if (named && (isFor(named, family) || !family.hasPaths)) return named;
  return registry.heuristics.find((one) => one.puzzles !== "all" && isFor(one, family)) ??
    heuristicNamed(zero.name, registry, family);
}

function spell(head: string, options: OptionValues, declared: Options): string {
  return formatSpec(
    head,
    Object.entries(options).filter(([key, value]) => value !== declared[key].default),
  );
}

/** Without `puzzle`, it is for the first family that the spec suits. */
export function choose(text: string, registry: Registry, puzzle?: string): Choice {
  const spec = parseSpec(text);
  const isNamed = ({ name }: Entry): boolean => name === spec.name;
  if (registry.heuristics.some(isNamed) && !registry.strategies.some(isNamed)) {
    throw new InputError(`${spec.name} is a heuristic; name an algorithm too, as in astar:${text}`);
  }
  const strategy = lookUp("strategy", spec.name, registry.strategies);
  if (spec.heuristic && !strategy.heuristic) {
    throw new InputError(`${text}: ${strategy.name} takes no heuristic`);
  }
  const named = (family: Family): Heuristic | undefined =>
    spec.heuristic ? heuristicNamed(spec.heuristic, registry, family) : undefined;
  const own = registry.families.filter(({ family }) => isFor(strategy, family));
  const solvers = puzzle !== undefined
    ? solversOf(registry, puzzle)
    : own.find(({ family }) => isFor(named(family) ?? strategy, family)) ?? own[0] ??
      registry.families[0];
  const heuristic = strategy.heuristic
    ? named(solvers.family) ?? defaultHeuristic(strategy, solvers, registry)
    : undefined;

  const clash = Object.keys(heuristic?.options ?? {}).find((key) => key in strategy.options);
  if (clash) throw new InputError(`${text}: both parts have an option ${clash}; rename one`);
  const declared = { ...strategy.options, ...heuristic?.options };
  if (strategy.origin !== "external") declared.engine ??= ENGINE_OPTION;
  const options = within(text, () => readOptions(spec.values, declared));
  const head = heuristic ? `${strategy.name}:${heuristic.name}` : strategy.name;
  const canonical = spell(head, options, declared);
  const isPlain = declared.engine === ENGINE_OPTION && options.engine === "plain";
  if (declared.engine === ENGINE_OPTION) delete options.engine;
  const hasKernel = !isPlain && !strategy.origin &&
    (!heuristic || heuristic.kernels?.includes(strategy.name));
  const claims = heuristic ?? { admissible: true, consistent: true };
  return {
    spec: canonical,
    solvers,
    strategy,
    heuristic,
    options,
    optimal: strategy.optimal(options, claims, solvers.family),
    kernel: hasKernel ? solvers.kernels?.[strategy.name] : undefined,
  };
}

/** A heuristic by itself, as `audit` and `--explain` want it. */
export interface HeuristicChoice {
  spec: string;
  solvers: FamilySolvers;
  heuristic: Heuristic;
  options: OptionValues;
}

export function chooseHeuristic(
  text: string,
  registry: Registry,
  puzzle?: string,
): HeuristicChoice {
  const { name, heuristic: rest, values } = parseSpec(text);
  const wanted = puzzle === undefined ? undefined : solversOf(registry, puzzle);
  const heuristic = heuristicNamed(rest ? `${name}:${rest}` : name, registry, wanted?.family);
  const solvers = wanted ?? registry.families.find(({ family }) => isFor(heuristic, family))!;
  const options = within(text, () => readOptions(values, heuristic.options));
  return { spec: spell(name, options, heuristic.options), solvers, heuristic, options };
}

export function puzzlesText({ puzzles }: Pick<Entry, "puzzles">): string {
  return puzzles === "all" ? "any puzzle that is solved by moves" : listed(puzzles);
}

/** Why it cannot be run on its family's puzzles of this size; undefined if it can. */
export function whyUnsuitable(choice: HeuristicChoice | Choice, size: string): string | undefined {
  const { solvers, solvers: { family }, options } = choice;
  const strategy = "strategy" in choice ? choice.strategy : undefined;
  // A strategy for several families has no use for its heuristic where there are no paths.
  const heuristic = strategy && !family.hasPaths ? undefined : choice.heuristic;
  for (const entry of [strategy, heuristic]) {
    if (entry && !isFor(entry, family)) return `${entry.name} is for ${puzzlesText(entry)}`;
    if (entry?.sizes?.accepts(size, options) === false) {
      return `${entry.name} needs ${entry.sizes.summary}`;
    }
  }
  if (strategy?.backward && !family.searchesBackward) {
    return `${strategy.name} also searches from the goal, so ${family.name} must declare goal and predecessors`;
  }
  return strategy?.refuses?.(options, solvers);
}
