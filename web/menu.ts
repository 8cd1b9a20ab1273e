// The registry as the solver page offers it.
import { makersOf } from "../datasets/load.ts";
import { choose } from "../solvers/choice.ts";
import { familiesOf, heuristicsFor, type Registry } from "../solvers/registry.ts";
import { type Entry, isFor } from "../solvers/strategy.ts";
import type { Menu, MenuEntry } from "./api.ts";

export function menuOf(registry: Registry): Menu {
  const families = familiesOf(registry);
  const makers = makersOf(families);
  const describe = (entry: Entry): MenuEntry => ({
    name: entry.name,
    summary: entry.summary,
    options: Object.entries(entry.options).map(([key, option]) => `${key}=${option.default}`),
    puzzles: families.filter((family) =>
      isFor(entry, family) && (family.searchesBackward || !("backward" in entry && entry.backward))
    ).map(({ name }) => name),
  });
  return {
    strategies: registry.strategies.map(describe).map((one) => {
      const defaults = one.puzzles.map((
        puzzle,
      ) => [puzzle, choose(one.name, registry, puzzle).heuristic?.name]);
      return { ...one, heuristic: defaults[0]?.[1], heuristics: Object.fromEntries(defaults) };
    }),
    heuristics: registry.heuristics.map((one) => ({
      ...describe(one),
      puzzles: families.filter((family) => heuristicsFor(registry, family).includes(one)).map((
        { name },
      ) => name),
    })),
    puzzles: families.map(({ name, text }) => ({ name, goals: text.goalNames ?? [] })),
    generators: families.flatMap(({ name: puzzle, generators }) =>
      generators.filter((maker) => makers.includes(maker)).reverse().flatMap((
        { name, single, options },
      ) =>
        single
          ? { name, label: single.label, size: String(options.size?.default ?? ""), puzzle }
          : []
      )
    ),
  };
}
