// Turns what a plugin declares into entries of the registry.
import { InputError, quoted, shown } from "../../input/errors.ts";
import { sha256 } from "../../input/hash.ts";
import { BUILT_IN, type OptionValues } from "../../input/spec.ts";
import { copyOf } from "../../puzzles/cell_space.ts";
import { checkDeclared } from "../../puzzles/user/options.ts";
import { DEFAULT_FAMILY } from "../../puzzles/families.ts";
import { formatSize, parseSize } from "../../puzzles/size.ts";
import {
  type Entry,
  type Estimator,
  gaveUp,
  type Heuristic,
  type PluginView,
  type Setup,
  type Strategy,
  UNSOLVABLE,
} from "../strategy.ts";
import type {
  Declaration,
  HeuristicDeclaration,
  HeuristicDefinition,
  PrepareTools,
  StrategyDefinition,
  TileCostDefinition,
} from "./api.ts";
import { searchSpace } from "./space.ts";

export type AnyHeuristic =
  & HeuristicDeclaration<OptionValues, unknown, unknown>
  & Partial<HeuristicDefinition<OptionValues, unknown, unknown>>
  & Partial<Pick<TileCostDefinition<OptionValues, unknown>, "tileCost">>;
export type AnyStrategy = StrategyDefinition<OptionValues, unknown, unknown>;

/** Where a user's entry comes from. */
export interface Origin {
  source: string;
  kind: "plugin" | "external";
  /** Of the plugin's code. */
  checksum: string;
  /** The names of its functions. */
  functions: string[];
}

export function isPython(plugin: string): boolean {
  return /\.py$/i.test(plugin);
}

function entryOf(body: Declaration<OptionValues>, origin?: Origin): Entry {
  const { name, summary = "", options = {} } = body;
  if (typeof name !== "string" || !/^[^,:\s]([^,:\p{Cc}]*[^,:\s])?$/u.test(name)) {
    throw new InputError(`${quoted(String(name))} cannot be a name; use some text without , or :`);
  }
  if (name.startsWith(BUILT_IN)) {
    throw new InputError(`${quoted(name)} cannot be a name; ${BUILT_IN} marks the built-in ones`);
  }
  checkDeclared(name, options);
  const sizes = body.sizes && [body.sizes].flat().map(String)
    .map((size) => /^\d+$/.test(size) ? size : formatSize(parseSize(size)));
  const { puzzles = [DEFAULT_FAMILY.name] } = body;
  return {
    name,
    summary: String(summary),
    options,
    puzzles: puzzles === "all" ? puzzles : [puzzles].flat().map((one) => String(one).toLowerCase()),
    origin: origin?.kind,
    source: origin?.source,
    sizes: sizes &&
      { summary: `a ${sizes.join(" or ")} board`, accepts: (size) => sizes.includes(size) },
  };
}

/** A row of cells becomes a plain list, as it does in a snapshot. */
function copyOfState(state: unknown): unknown {
  if (state instanceof Uint16Array) return copyOf(state);
  return typeof state === "object" ? structuredClone(state) : state;
}

function viewOf({ solvers, example }: Setup): PluginView {
  return solvers.pluginView?.(example) ??
    { of: copyOfState, example: solvers.family.spaces(example)(example).snapshot() };
}

function toolsOf(
  setup: Setup,
  view: PluginView,
  owner: string,
  origin?: Origin,
): PrepareTools<unknown> {
  const { solvers: { family }, example, options, tables } = setup;
  return {
    heuristic(spec) {
      const [estimator, space] = [setup.estimatorOf(spec), family.spaces(example)(example)];
      return (state) => {
        const snapshot = view.snapshot ? view.snapshot(state) : state;
        if (snapshot === undefined) throw new Error(`give ${spec} the whole state, not a part`);
        space.restore(snapshot);
        return estimator.estimate(space.state);
      };
    },
    table(name, build) {
      const content = [
        origin?.checksum,
        owner,
        name,
        family.name,
        family.setupKey(example),
        options,
      ];
      return tables.load({
        key: `plugin-${sha256([JSON.stringify(content)]).slice(0, 32)}`,
        label: `table ${quoted(name)} of ${owner}`,
        build(progress) {
          const bytes = build(progress);
          if (bytes instanceof Uint8Array && bytes.length > 0) return bytes;
          throw new Error(
            `the table ${quoted(name)} of ${owner} must be a Uint8Array that is not empty`,
          );
        },
      });
    },
    count: setup.count,
  };
}

export function heuristicOf(definition: object, origin?: Origin): Heuristic {
  const body = definition as AnyHeuristic;
  const entry = entryOf(body, origin);
  const functions = origin?.functions ?? Object.keys(body);
  const isSum = functions.includes("tileCost");
  if (!isSum && !functions.includes("estimate")) {
    throw new InputError(`${entry.name} needs estimate too, for the value at the start`);
  }
  const checked = (value: unknown): number => {
    if (typeof value === "number" && value >= 0) return value;
    throw new Error(`${entry.name} returned ${shown(value)}, not a number of at least 0`);
  };
  const ready = (setup: Setup): [PluginView, unknown] => {
    const view = viewOf(setup);
    return [
      view,
      body.prepare?.(view.example, setup.options, toolsOf(setup, view, entry.name, origin)),
    ];
  };
  function prepare(setup: Setup): Estimator {
    const [{ options }, [view, prepared]] = [setup, ready(setup)];
    if (isSum && view.sum) {
      return view.sum((place) => checked(body.tileCost!(place as never, options, prepared)));
    }
    if (!body.estimate) {
      throw new Error(`tileCost has no meaning for ${setup.solvers.family.name}; write estimate`);
    }
    const after: Estimator["after"] = (h, space, move) => {
      const change = Object.assign(view.describe?.(space, move) ?? {}, {
        move: space.moveName(move),
        after(): unknown {
          space.apply(move);
          const state = view.of(space.state);
          space.undo(move);
          return state;
        },
      });
      return checked(body.update!(h, change, options, prepared));
    };
    const { ofChild } = view;
    return {
      estimate: (state) => checked(body.estimate!(view.of(state), options, prepared)),
      after: body.update && after,
      ofChild: ofChild &&
        ((space, move) => checked(body.estimate!(ofChild(space, move), options, prepared))),
    };
  }
  return {
    ...entry,
    admissible: body.admissible === true,
    consistent: body.consistent === true,
    kernels: isSum ? ["astar", "idastar"] : [],
    engine: origin && isPython(origin.source) ? "python" : undefined,
    prepare,
    // A user's puzzle has no way to tell `estimate` of another goal.
    prepareFromStart(setup) {
      const prepared = body.fromStart && ready(setup)[1];
      return body.fromStart &&
        { estimate: (state) => checked(body.fromStart!(state, setup.options, prepared)) };
    },
  };
}

export function strategyOf(body: AnyStrategy, origin: Origin): Strategy {
  const entry = entryOf(body, origin);
  return {
    ...entry,
    heuristic: body.heuristic,
    // One that names just `tiles` may count moves, so its claim does not reach to heavy tiles.
    optimal: (_, { admissible }, { name, unitCosts }) =>
      admissible && (body.optimal === true || body.optimal === "unit-costs") &&
      (unitCosts ||
        body.optimal === true && (entry.puzzles === "all" || entry.puzzles.includes(name))),
    complete: body.complete === true,
    backward: body.backward === true,
    partialCounts: body.partialCounts === true,
    prepare(setup) {
      if (!body.prepare) return undefined;
      const view = viewOf(setup);
      return body.prepare(
        view.example as never,
        setup.options,
        toolsOf(setup, view, entry.name, origin),
      );
    },
    search(search, options, prepared) {
      const { space, solution } = searchSpace(search);
      const found = body.search(space, options, prepared);
      if (found === undefined || found === null) {
        return body.complete ? UNSOLVABLE : gaveUp("nothing-found");
      }
      if (typeof found === "string") return found;
      if (typeof found.key === "string") return solution(found);
      if (found instanceof Promise) found.catch(() => {});
      throw new Error("search must return a node, a string or nothing, and cannot be async");
    },
  };
}
