// What a plugin file exports, and the registry with that added.
import { InputError, shown, within } from "../../input/errors.ts";
import { listed } from "../../input/words.ts";
import type { Family } from "../../puzzles/family.ts";
import { userFamily } from "../../puzzles/user/family.ts";
import type { UserRules } from "../../puzzles/user/rules.ts";
import { familiesOf, type Registry } from "../registry.ts";
import { type Entry, type FamilySolvers, isFor } from "../strategy.ts";
import {
  type AnyHeuristic,
  type AnyStrategy,
  heuristicOf,
  type Origin,
  strategyOf,
} from "./entries.ts";

/**
 * One export of a plugin. The harness's own process never runs a user's code: its copy has been
 * through JSON, which keeps the declarations and drops the functions.
 */
export type Definition =
  & { origin: Origin }
  & (
    | { kind: "puzzle"; body: UserRules }
    | { kind: "heuristic"; body: AnyHeuristic }
    | { kind: "strategy"; body: AnyStrategy }
  );

const FUNCTIONS = {
  heuristic: ["estimate", "tileCost", "update"],
  strategy: ["search"],
  puzzle: ["successors", "isGoal", "parse", "key", "goal", "predecessors", "read", "generate"],
} as const;

/** The definitions among a module's exports, each alone or in a list. */
export function definitionsIn(exports: object, source: string, checksum: string): Definition[] {
  const found = [...new Set(Object.values(exports).flat())].flatMap((body): Definition[] => {
    for (const kind of ["heuristic", "strategy", "puzzle"] as const) {
      const functions = FUNCTIONS[kind].filter((name) => typeof body?.[name] === "function");
      // A helper that is exported beside them may have an `update` or a `key` of its own.
      const isMeant = functions.includes(FUNCTIONS[kind][0]) && typeof body !== "string" ||
        functions.length > 0 && typeof body === "object" && typeof body.name === "string";
      if (isMeant) return [{ origin: { source, kind: "plugin", checksum, functions }, kind, body }];
    }
    return [];
  });
  if (found.length > 0) return found;
  throw new InputError("exports nothing made with defineHeuristic, defineStrategy or definePuzzle");
}

function puzzleSolvers(rules: UserRules, { functions }: Origin): FamilySolvers {
  if (typeof rules.name !== "string" || !/^[a-z][\w-]*$/i.test(rules.name)) {
    throw new InputError(`${shown(rules.name)} cannot name a puzzle; use letters, digits, - and _`);
  }
  const isBackward = functions.includes("goal") || functions.includes("predecessors");
  const missing = FUNCTIONS.puzzle.slice(0, isBackward ? 6 : 4).filter((name) =>
    !functions.includes(name)
  );
  if (missing.length > 0) {
    throw new InputError(`the puzzle ${rules.name} also needs ${listed(missing)}`);
  }
  const family = userFamily(rules, functions);
  return {
    family,
    // Every node is kept, as a value of the user's.
    exact: (_, nodes) => [["astar:zero", nodes / 250]],
    prompt: () => ["astar"],
    // No move changes a user's state, so it may be kept, and the space refuses one that was changed.
    // A copy would lose its class and its functions, and would repeat a whole map for every node.
    pluginView: (board: string) => ({
      of: (state) => state,
      example: family.spaces(board)(board).state,
    }),
  } as FamilySolvers;
}

/** Adds a user's entry, ahead of any built-in one whose name it takes; see input/names.ts. */
function add<T extends Entry>(
  entries: T[],
  entry: T,
  kind: string,
  families: readonly Family[],
): void {
  // Heuristics for different families may share a name, so a hidden one stays for its other families.
  const rivals = entries.filter((other) =>
    other.name === entry.name &&
    (kind === "strategy" || families.some((family) => isFor(other, family) && isFor(entry, family)))
  );
  const own = rivals.find(({ origin }) => origin);
  if (own) {
    throw new InputError(
      `there is already a ${kind} ${entry.name}, from ${own.source}; rename one`,
    );
  }
  if (rivals.length === 0) entries.push(entry);
  else {
    const replaced = kind === "strategy" ? 1 : 0;
    entries.splice(entries.indexOf(rivals[0]), replaced, { ...entry, hidesBuiltIn: true });
  }
}

/** The registry with the users' entries added. */
export function extend(registry: Registry, definitions: readonly Definition[]): Registry {
  const extended = {
    families: [...registry.families],
    strategies: [...registry.strategies],
    heuristics: [...registry.heuristics],
  };
  const puzzlesFirst = definitions.toSorted((a, b) =>
    +(b.kind === "puzzle") - +(a.kind === "puzzle")
  );
  for (const { kind, body, origin } of puzzlesFirst) {
    const families = familiesOf(extended);
    within(origin.source, () => {
      if (kind === "strategy") {
        return add(extended.strategies, strategyOf(body, origin), kind, families);
      }
      if (kind === "heuristic") {
        return add(extended.heuristics, heuristicOf(body, origin), kind, families);
      }
      const solvers = puzzleSolvers(body, origin);
      // Results name a puzzle and no more, and a report must know how to draw and check it.
      if (families.some(({ name }) => name === solvers.family.name)) {
        throw new InputError(`there is already a puzzle ${solvers.family.name}; rename yours`);
      }
      extended.families.push(solvers);
    });
  }
  return extended;
}
