// From a spec to the entries and options that it names.
import { InputError, quoted, within } from "../input/errors.ts";
import {
  BUILT_IN,
  formatSpec,
  lookUp,
  type Option,
  type Options,
  type OptionValues,
  parseSpec,
  readOptions,
  type Spec,
  unqualified,
} from "../input/spec.ts";
import { listed } from "../input/words.ts";
import type { Family } from "../puzzles/family.ts";
import { familyColumns, plainName } from "../puzzles/move_costs.ts";
import { builtIn, heuristicsFor, type Registry, solversOf } from "./registry.ts";
import { zero } from "./search/zero.ts";
import {
  type Claims,
  type Entry,
  type FamilySolvers,
  type Heuristic,
  isFor,
  type Kernel,
  type Strategy,
} from "./strategy.ts";

/** A heuristic with its options settled, for one family. */
export interface HeuristicChoice {
  spec: string;
  solvers: FamilySolvers;
  heuristic: Heuristic;
  heuristicOptions: OptionValues;
  /** The heuristics that it is made of. */
  parts: HeuristicChoice[];
}

/** A strategy with its heuristic and options settled, for one family. */
export interface Choice extends Omit<HeuristicChoice, "heuristic"> {
  /** The canonical spelling: the heuristic named, and default options left out. */
  spec: string;
  strategy: Strategy;
  heuristic?: Heuristic;
  options: OptionValues;
  /** Of the moves, if the spec sets it. */
  order?: string;
  optimal: boolean;
  /** The tuned code that may run in the strategy's place. */
  kernel?: Kernel;
}

const AUTO = "auto";

/** Every strategy has these, unless it has its own of the same name or is another program. */
export const COMMON_OPTIONS: Options<{ order: string; engine: string }> = {
  order: {
    default: AUTO,
    summary: "the order of a node's children on a board of tiles or in a maze, such as UDLR",
    normalise(text) {
      if (text.toLowerCase() === AUTO) return AUTO;
      if ([...text.toUpperCase()].sort().join("") === "DLRU") return text.toUpperCase();
      throw new InputError(`expected each of U, D, L and R once, not ${quoted(text)}`);
    },
  },
  engine: {
    default: AUTO,
    summary: "plain turns off any tuned code, which changes the time and no count",
    normalise: (text) =>
      lookUp("engine", text.toLowerCase(), [{ name: AUTO }, { name: "plain" }]).name,
  },
};

/** What holds for a strategy that has no heuristic. */
export const NO_HEURISTIC: Claims = { admissible: true, consistent: true };

/** Where a name is looked up, and as what. */
function scopeOf(name: string, registry: Registry): [Registry, string] {
  return name.startsWith(BUILT_IN) ? [builtIn, unqualified(name)] : [registry, name];
}

function strategyNamed(text: string, typed: string, registry: Registry): Strategy {
  const [{ strategies, heuristics }, name] = scopeOf(typed, registry);
  const isNamed = (entry: Entry): boolean => entry.name === name;
  if (heuristics.some(isNamed) && !strategies.some(isNamed)) {
    throw new InputError(`${name} is a heuristic; name an algorithm too, as in astar:${text}`);
  }
  return lookUp("strategy", name, strategies);
}

/** Families may each have a heuristic of one name. */
function heuristicNamed(typed: string, registry: Registry, family?: Family): Heuristic {
  const [{ heuristics }, name] = scopeOf(typed, registry);
  return heuristics.find((one) => one.name === name && family && isFor(one, family)) ??
    lookUp("heuristic", name, heuristics);
}

/** A built-in one, unless the family has none but those that are for every puzzle. */
function familyHeuristic(
  { family, defaultHeuristic: usual }: FamilySolvers,
  registry: Registry,
): Heuristic {
  const isUsual = ({ name, puzzles }: Entry): boolean => usual ? name === usual : puzzles !== "all";
  return heuristicsFor(builtIn, family).find(isUsual) ??
    heuristicsFor(registry, family).find(isUsual) ?? zero;
}

/** Its name in a spec. Only `builtin.NAME` keeps its default where a user's heuristic has that name. */
function defaultHeuristic(
  typed: string,
  strategy: Strategy,
  solvers: FamilySolvers,
  registry: Registry,
): string {
  const { family, defaults } = solvers;
  const usual = strategy.origin ? undefined : defaults?.[strategy.name]?.heuristic;
  const wanted = strategy.heuristic === true ? usual : strategy.heuristic;
  const [scope] = scopeOf(typed, registry);
  const named = wanted === undefined ? undefined : heuristicNamed(wanted, scope, family);
  const suits = named && (isFor(named, family) || !family.hasPaths);
  const name = suits ? wanted! : familyHeuristic(solvers, registry).name;
  const isHidden = scope !== registry && heuristicNamed(name, registry, family).hidesBuiltIn;
  return isHidden ? BUILT_IN + name : name;
}

/** Where both declare an option, it is the user's entry that gets the value. */
function optionsOf(
  text: string,
  strategy: Strategy,
  heuristic?: Heuristic,
): { own: Options; lost: OptionValues } {
  const shared = Object.keys(heuristic?.options ?? {}).filter((key) =>
    Object.hasOwn(strategy.options, key)
  );
  if (shared.length > 0 && !strategy.origin === !heuristic!.origin) {
    throw new InputError(`${text}: both parts have an option ${shared[0]}; rename one`);
  }
  const loser = strategy.origin ? heuristic : strategy;
  const kept = (entry?: Entry): [string, Option][] =>
    Object.entries(entry?.options ?? {}).filter(([key]) =>
      entry !== loser || !shared.includes(key)
    );
  return {
    own: Object.fromEntries([...kept(strategy), ...kept(heuristic)]),
    lost: Object.fromEntries(shared.map((key) => [key, loser!.options[key].default])),
  };
}

function spell(head: string, options: OptionValues, declared: Options): string {
  return formatSpec(
    head,
    Object.entries(options).filter(([key, value]) => value !== declared[key].default),
  );
}

/** The heuristic's parts, and the heuristic with no claim that one of them lacks. */
function withParts(
  heuristic: Heuristic,
  options: OptionValues,
  registry: Registry,
  { family }: FamilySolvers,
): Pick<HeuristicChoice, "heuristic" | "parts"> {
  if (!heuristic.partNames) return { heuristic, parts: [] };
  const parts = heuristic.partNames(options).map((name) =>
    chooseHeuristic(name, registry, family.name)
  );
  const all = (claim: keyof Claims): boolean => parts.every((part) => part.heuristic[claim]);
  return {
    heuristic: { ...heuristic, admissible: all("admissible"), consistent: all("consistent") },
    parts,
  };
}

/** The first family that the strategy, and the heuristics that the spec names, are for. */
function firstSuited(
  strategy: Strategy,
  { heuristic, values }: Spec,
  registry: Registry,
): FamilySolvers {
  const own = registry.families.filter(({ family }) => isFor(strategy, family));
  return (heuristic ? firstWith(heuristic, values, own, registry) : undefined) ?? own[0] ??
    registry.families[0];
}

function firstWith(
  name: string,
  values: Spec["values"],
  families: readonly FamilySolvers[],
  registry: Registry,
): FamilySolvers | undefined {
  const names = [
    name,
    ...heuristicNamed(name, registry).partNames?.(Object.fromEntries(values)) ?? [],
  ];
  return families.find(({ family }) =>
    names.every((one) => isFor(heuristicNamed(one, registry, family), family))
  );
}

/** Without `puzzle`, it is for the first family that the spec suits. */
export function choose(text: string, registry: Registry, puzzle?: string): Choice {
  const spec = parseSpec(text, `use compare --sweep ${text.replaceAll(" ", "")}`);
  const strategy = strategyNamed(text, spec.name, registry);
  if (spec.heuristic && !strategy.heuristic) {
    throw new InputError(`${text}: ${strategy.name} takes no heuristic`);
  }
  const solvers = puzzle === undefined
    ? firstSuited(strategy, spec, registry)
    : solversOf(registry, puzzle);
  const second = spec.heuristic ??
    (strategy.heuristic ? defaultHeuristic(spec.name, strategy, solvers, registry) : undefined);
  const named = second ? heuristicNamed(second, registry, solvers.family) : undefined;

  const { own, lost } = optionsOf(text, strategy, named);
  const common = Object.entries(strategy.origin === "external" ? {} : COMMON_OPTIONS)
    .filter(([key]) => !(key in own));
  const declared = { ...own, ...Object.fromEntries(common) } as Options;
  const values = within(text, () => readOptions(spec.values, declared));
  const given = Object.fromEntries(Object.keys(own).map((key) => [key, values[key]]));
  const [options, heuristicOptions] = strategy.origin
    ? [given, { ...given, ...lost }]
    : [{ ...given, ...lost }, given];

  const { heuristic, parts } = named
    ? withParts(named, heuristicOptions, registry, solvers)
    : { heuristic: undefined, parts: [] };
  const isPlain = !("engine" in own) && values.engine === "plain";
  const hasKernel = !isPlain && !strategy.origin &&
    (!heuristic || heuristic.kernels?.includes(strategy.name));
  return {
    spec: spell(second ? `${spec.name}:${second}` : spec.name, values, declared),
    solvers,
    strategy,
    heuristic,
    parts,
    options,
    heuristicOptions,
    order: "order" in own || values.order === AUTO ? undefined : values.order?.toString(),
    optimal: strategy.optimal(options, heuristic ?? NO_HEURISTIC, solvers.family),
    kernel: hasKernel ? solvers.kernels?.[strategy.name] : undefined,
  };
}

/** A heuristic by itself, as `audit` and `--explain` want it. */
export function chooseHeuristic(
  text: string,
  registry: Registry,
  puzzle?: string,
): HeuristicChoice {
  const { name: head, heuristic: rest, values } = parseSpec(text);
  const name = rest ? `${head}:${rest}` : head;
  const solvers = puzzle === undefined
    ? firstWith(name, values, registry.families, registry) ?? registry.families[0]
    : solversOf(registry, puzzle);
  const named = heuristicNamed(name, registry, solvers.family);
  const heuristicOptions = within(text, () => readOptions(values, named.options));
  return {
    spec: spell(name, heuristicOptions, named.options),
    solvers,
    heuristicOptions,
    ...withParts(named, heuristicOptions, registry, solvers),
  };
}

export function puzzlesText({ puzzles }: Pick<Entry, "puzzles">): string {
  return puzzles === "all" ? "any puzzle that is solved by moves" : listed(puzzles);
}

/** The flag that would make the entry and the family fit, if there is one. */
function howToSuit({ origin, puzzles }: Entry, family: Family): string {
  if (origin === "external") return `; for --solver, add --puzzle ${family.name}`;
  const other = [puzzles].flat().map(familyColumns).find(({ puzzle, move_cost }) =>
    move_cost && puzzle === plainName(family.name)
  );
  return other ? `; --move-cost ${other.move_cost} gives this puzzle those moves` : "";
}

function whyNotFor(
  entry: Entry,
  options: OptionValues,
  family: Family,
  size: string,
): string | undefined {
  if (!isFor(entry, family)) {
    return `${entry.name} is for ${puzzlesText(entry)}${howToSuit(entry, family)}`;
  }
  if (entry.sizes?.accepts(size, options) === false) {
    return `${entry.name} needs ${entry.sizes.summary}`;
  }
}

function whyNotStrategy(choice: Choice, size: string): string | undefined {
  const { strategy, options, order, heuristic = NO_HEURISTIC, solvers, solvers: { family } } =
    choice;
  const cause = whyNotFor(strategy, options, family, size);
  if (cause) return cause;
  if (strategy.backward && !family.searchesBackward) {
    return `${strategy.name} also searches from the goal, ` +
      (family.backwardNeeds
        ? `so ${family.name} must declare ${family.backwardNeeds}`
        : `and ${family.name} has more than one`);
  }
  if (order && (strategy.hasOwnOrder || !family.moveOrder)) {
    return `order has no meaning for ${strategy.hasOwnOrder ? strategy.name : family.name}`;
  }
  return strategy.refuses?.(options, solvers, heuristic);
}

/** Why it cannot be run on its family's puzzles of this size; undefined if it can. */
export function whyUnsuitable(choice: HeuristicChoice | Choice, size: string): string | undefined {
  const { heuristic, heuristicOptions, parts, solvers: { family } } = choice;
  const cause = "strategy" in choice ? whyNotStrategy(choice, size) : undefined;
  // A strategy for several families has no use for its heuristic where there are no paths.
  if (cause || !heuristic || ("strategy" in choice && !family.hasPaths)) return cause;
  return whyNotFor(heuristic, heuristicOptions, family, size) ??
    parts.map((part) => whyUnsuitable(part, size)).find(Boolean);
}
