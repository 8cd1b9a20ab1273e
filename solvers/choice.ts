import { InputError, within } from "../input/errors.ts";
import { formatSpec, lookUp, type OptionValues, parseSpec, readOptions } from "../input/spec.ts";
import type { FamilyName, Puzzle } from "../puzzles/families.ts";
import type { Size } from "../puzzles/size.ts";
import type { Registry } from "./registry.ts";
import type { Estimator, Heuristic, Solver, Strategy } from "./strategy.ts";
import type { TableStore } from "./tables.ts";

/** A strategy with its heuristic and options settled. */
export interface Choice {
  /** The canonical spelling: the heuristic named, and default options left out. */
  spec: string;
  strategy: Strategy;
  heuristic?: Heuristic;
  options: OptionValues;
  optimal: boolean;
}

const ZERO: Estimator = { estimate: () => 0 };

export function choose(text: string, registry: Registry): Choice {
  const spec = parseSpec(text);
  if (
    registry.heuristics.some(({ name }) => name === spec.name) &&
    !registry.strategies.some(({ name }) => name === spec.name)
  ) {
    throw new InputError(`${spec.name} is a heuristic; name an algorithm too, as in astar:${text}`);
  }
  const strategy = lookUp("strategy", spec.name, registry.strategies);
  if (spec.heuristic && !strategy.heuristic) {
    throw new InputError(`${text}: ${strategy.name} takes no heuristic`);
  }
  const heuristicName = spec.heuristic ?? strategy.heuristic;
  const heuristic = heuristicName === undefined
    ? undefined
    : lookUp("heuristic", heuristicName, registry.heuristics);
  const clash = Object.keys(heuristic?.options ?? {}).find((key) => key in strategy.options);
  if (clash) throw new InputError(`${text}: both parts have an option ${clash}; rename one`);
  const declared = { ...strategy.options, ...heuristic?.options };
  const options = within(text, () => readOptions(spec.values, declared));
  return {
    spec: formatSpec(
      heuristic ? `${strategy.name}:${heuristic.name}` : strategy.name,
      Object.entries(options).filter(([key, value]) => value !== declared[key].default),
    ),
    strategy,
    heuristic,
    options,
    optimal: strategy.optimal(options, heuristic ?? { admissible: true, consistent: true }),
  };
}

/** Why the choice cannot be run on such a puzzle; undefined if it can. */
export function whyUnsuitable(choice: Choice, family: FamilyName, size: Size): string | undefined {
  const { strategy, heuristic, options } = choice;
  if (!strategy.puzzles.includes(family)) {
    return `${strategy.name} solves ${strategy.puzzles.join(" and ")} puzzles`;
  }
  const entry = [strategy, heuristic].find((entry) =>
    entry?.sizes?.accepts(size, options) === false
  );
  return entry && `${entry.name} needs ${entry.sizes!.summary}`;
}

export interface Prepared {
  solve: Solver;
  /** Absent where the choice has no heuristic. */
  estimator?: Estimator;
}

/** Builds or loads what the choice needs for all puzzles of the example's size and goal. */
export function prepare(choice: Choice, example: Puzzle, tables: TableStore): Prepared {
  const { strategy, options } = choice;
  const estimator = example.family === "tiles"
    ? choice.heuristic?.prepare(example, options, tables)
    : undefined;
  const solve = strategy.prepare({ example, options, heuristic: estimator ?? ZERO, tables });
  return { solve, estimator };
}
