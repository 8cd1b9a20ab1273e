import { InputError, quoted, within } from "../../input/errors.ts";
import type { OptionValues } from "../../input/spec.ts";
import { formatSize, parseSize } from "../../puzzles/size.ts";
import { cellsOf } from "../../puzzles/tiles/board.ts";
import type { Registry } from "../registry.ts";
import { type Entry, gaveUp, type Heuristic, type Strategy, UNSOLVABLE } from "../strategy.ts";
import type { Declaration, HeuristicDefinition, StrategyDefinition } from "./api.ts";
import { searchSpace } from "./space.ts";

/**
 * One export of a plugin. The harness's own process never runs a user's code: its copy has been
 * through JSON, which keeps the declarations and drops the functions.
 */
export type Definition =
  & { source: string; origin?: "external" }
  & (
    | { kind: "heuristic"; body: HeuristicDefinition<OptionValues, unknown> }
    | { kind: "strategy"; body: StrategyDefinition<OptionValues> }
  );

function entryOf(body: Declaration<OptionValues>, { origin }: Definition): Entry {
  const { name, summary = "", options = {} } = body;
  if (typeof name !== "string" || !/^[^,:\s]([^,:\p{Cc}]*[^,:\s])?$/u.test(name)) {
    throw new InputError(`${quoted(String(name))} cannot be a name; use some text without , or :`);
  }
  for (const [key, option] of Object.entries(options)) {
    if (
      !/^[\w-]+$/.test(key) || !["boolean", "number", "string"].includes(typeof option?.default)
    ) {
      throw new InputError(
        `${name}: declare ${quoted(key)} like width: { default: 10, summary: "" }`,
      );
    }
  }
  const sizes = body.sizes && [body.sizes].flat().map((size) => formatSize(parseSize(size)));
  return {
    name,
    summary: String(summary),
    options,
    origin: origin ?? "plugin",
    sizes: sizes && {
      summary: `a ${sizes.join(" or ")} board`,
      accepts: (size) => sizes.includes(formatSize(size)),
    },
  };
}

function heuristicOf(body: HeuristicDefinition<OptionValues, unknown>, entry: Entry): Heuristic {
  return {
    ...entry,
    admissible: body.admissible === true,
    consistent: body.consistent === true,
    prepare(frame, options) {
      const { rows, cols } = frame;
      const goal = Object.freeze([...frame.goal]);
      const home = Object.freeze([...cellsOf(goal)]);
      const prepared = body.prepare?.({ rows, cols, tiles: goal, goal, home }, options);
      return {
        estimate(board) {
          // A copy, so that a heuristic that sorts or keeps its board cannot harm the search.
          const tiles: number[] = [];
          for (let cell = 0; cell < board.length; cell++) tiles.push(board[cell]);
          const value = body.estimate({ rows, cols, tiles, goal, home }, options, prepared);
          if (typeof value === "number" && value >= 0 && value < Infinity) return value;
          const shown = typeof value === "string" ? quoted(value) : String(value);
          throw new Error(`${entry.name} returned ${shown}, not a finite number of at least 0`);
        },
      };
    },
  };
}

function strategyOf(body: StrategyDefinition<OptionValues>, entry: Entry): Strategy {
  const puzzles = [body.puzzles ?? "tiles" as const].flat();
  if (!puzzles.every((name) => name === "tiles" || name === "packing")) {
    throw new InputError(`${entry.name}: puzzles must list "tiles", "packing" or both`);
  }
  return {
    ...entry,
    puzzles,
    heuristic: body.heuristic,
    optimal: (_, { admissible }) => body.optimal === true && admissible,
    complete: body.complete === true,
    prepare: ({ options, heuristic }) => (puzzle, meter) => {
      const { space, solution } = searchSpace(puzzle, heuristic, meter);
      const found = body.search(space, options);
      if (found === undefined || found === null) {
        return body.complete ? UNSOLVABLE : gaveUp("nothing-found");
      }
      if (typeof found === "string") return { status: "solved", solution: found };
      if (typeof found.key === "string") return { status: "solved", solution: solution(found) };
      if (found instanceof Promise) found.catch(() => {});
      throw new Error("search must return a node, a string or nothing, and cannot be async");
    },
  };
}

/** The registry with the users' entries added. */
export function extend(registry: Registry, definitions: readonly Definition[]): Registry {
  const strategies = [...registry.strategies];
  const heuristics = [...registry.heuristics];
  for (const definition of definitions) {
    within(definition.source, () => {
      const entry = entryOf(definition.body, definition);
      const peers: Entry[] = definition.kind === "strategy" ? strategies : heuristics;
      if (peers.some(({ name }) => name === entry.name)) {
        throw new InputError(`there is already a ${definition.kind} ${entry.name}; rename yours`);
      }
      if (definition.kind === "strategy") strategies.push(strategyOf(definition.body, entry));
      else heuristics.push(heuristicOf(definition.body, entry));
    });
  }
  return { strategies, heuristics };
}

/** The heuristics and strategies among a module's exports, each alone or in a list. */
export function definitionsIn(exports: object, source: string): Definition[] {
  const found = [...new Set(Object.values(exports).flat())].flatMap((body): Definition[] =>
    typeof body?.estimate === "function"
      ? [{ source, kind: "heuristic", body }]
      : typeof body?.search === "function" && typeof body === "object"
      ? [{ source, kind: "strategy", body }]
      : []
  );
  if (found.length > 0) return found;
  throw new InputError("exports nothing made with defineHeuristic or defineStrategy");
}
