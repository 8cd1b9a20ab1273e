// What the solver page can ask for. A request names no path, plugin or command: only puzzles as
// text, generators, and entries of the registry that the server was started with.
import { z } from "zod";
import { describeGoals, makersOf, priced, singleSpec } from "../datasets/load.ts";
import { readBoard, readPuzzles } from "../datasets/read.ts";
import { parseWall } from "../datasets/reading_flags.ts";
import { within } from "../input/errors.ts";
import { validate } from "../input/json.ts";
import { lookUp, parseSpec, readOptions } from "../input/spec.ts";
import { decodeLines } from "../input/text.ts";
import { explain } from "../inspect/explain.ts";
import {
  chooseFor,
  onlyInstance,
  PROMPT_OPTIMUM_NODES,
  type Solved,
  solveInstance,
} from "../inspect/solve.ts";
import { figuresOf, isDisproved, verdictOf } from "../inspect/verdict.ts";
import { parseMoveCost } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/instance.ts";
import { mapNameIn, MAPS } from "../puzzles/maps.ts";
import { parseSize } from "../puzzles/size.ts";
import type { UserCode } from "../puzzles/user/code.ts";
import type { Row } from "../records/rows.ts";
import { engineWords } from "../reports/analysis/conditions.ts";
import type { Catalogue } from "../runner/catalogue.ts";
import type { Limits } from "../runner/process/protocol.ts";
import type { ProcessListener } from "../runner/process/solver_process.ts";
import { Runner } from "../runner/runner.ts";
import { withUserCode } from "../runner/user_code.ts";
import { familiesOf } from "../solvers/registry.ts";
import type { Measures, Puzzles, Service } from "./api.ts";
import { menuOf } from "./menu.ts";
import { puzzleFile } from "./puzzle_file.ts";
import { recordSearch } from "./recorded_search.ts";

/** Of a file with more puzzles, the page offers these first ones. */
const OFFERED = 500;
const TREE_NODES = 400;

const text = z.string().optional();
const reading = z.strictObject({
  base64: z.base64(),
  name: z.string(),
  /** Files that it may refer to, by name. */
  beside: z.record(z.string(), z.base64()).optional(),
  puzzle: text,
  moveCost: text,
  goal: text,
  size: text,
  wall: text,
});
const generating = z.strictObject({
  generator: z.string(),
  /** Asks for the other options that suit this size. */
  size: text,
  options: z.record(z.string(), z.string()),
  moveCost: text,
  goal: text,
});
const solving = z.strictObject({
  puzzle: text,
  board: z.string(),
  goal: z.string(),
  size: z.string(),
  strategy: text,
});
const timing = solving.extend({ measures: z.boolean().optional() });
const searching = solving.extend({ strategy: z.string(), maxNodes: z.int().min(1).optional() });

function linesIn(base64: string): string[] {
  return [...decodeLines([Uint8Array.fromBase64(base64)])];
}

function offer(instances: readonly Instance[], notes: string[], userCode: UserCode): Puzzles {
  const more = instances.length > OFFERED
    ? [`showing the first ${OFFERED} of ${instances.length} puzzles`]
    : [];
  const offered = instances.slice(0, OFFERED);
  const names = offered.flatMap(({ board }) => mapNameIn(board) ?? []).filter((name) =>
    MAPS.has(name)
  );
  return {
    instances: offered.map((one) => ({ ...one, picture: userCode.start(one.puzzle, one.board) })),
    maps: Object.fromEntries(names.map((name) => [name, MAPS.get(name)!])),
    notes: [...notes, ...more, describeGoals(instances) ?? []].flat(),
  };
}

function measuresOf(row: Row): Measures {
  const { generated, expanded, time_ms } = row;
  const { mark, long } = engineWords(row.engine!);
  const isTimed = time_ms !== undefined && !isDisproved(row);
  const engine = isTimed ? { mark, meaning: long } : undefined;
  return { generated, expanded, engine, isDisproved: isDisproved(row) };
}

export function solverService(catalogue: Catalogue, limits: Limits): Service {
  const families = familiesOf(catalogue.registry);
  const makers = makersOf(families).filter(({ single }) => single);

  async function withRunner<T>(
    signal: AbortSignal,
    work: (runner: Runner) => Promise<T>,
    listener: ProcessListener = {},
    own = limits,
  ): Promise<T> {
    await using runner = new Runner(catalogue, own, listener, signal);
    return await work(runner);
  }

  function readRequest(request: unknown): { instance: Instance; strategy?: string } {
    const { puzzle, board, goal, size, strategy } = validate(solving, request);
    if (puzzle) {
      const context = { families, note() {} };
      return {
        instance: readBoard({ puzzle, board, goal: goal || undefined, size }, context),
        strategy,
      };
    }
    const found = readPuzzles([board], {
      note() {},
      goal: goal || undefined,
      size: parseSize(size),
    });
    return { instance: onlyInstance(found, "send one"), strategy };
  }

  return {
    registry: menuOf(catalogue.registry),
    read(request) {
      const { base64, name, beside = {}, puzzle, moveCost, goal, size, wall } = validate(
        reading,
        request,
      );
      const notes: string[] = [];
      const context = {
        file: name,
        beside: (path: string) =>
          Object.hasOwn(beside, path) ? { name: path, lines: linesIn(beside[path]) } : undefined,
        puzzle,
        moveCost: moveCost && parseMoveCost(moveCost),
        goal,
        size: size ? parseSize(size) : undefined,
        wall: wall ? parseWall(wall) : undefined,
        note: (note: string) => notes.push(note),
      };
      return withUserCode({ catalogue, limits }, (own) => {
        const instances = within(name, () => readPuzzles(linesIn(base64), { ...context, ...own }));
        return offer(instances, notes, own.userCode);
      });
    },
    generate(request) {
      const { generator, size, options, moveCost, goal } = validate(generating, request);
      const maker = lookUp("generator", generator, makers);
      const suited = size === undefined || !maker.options.size
        ? []
        : parseSpec(singleSpec(maker, size, 1)).values;
      const values = readOptions(
        new Map([...suited, ...Object.entries(options), ["count", "1"]]),
        maker.options,
      );
      return withUserCode({ catalogue, limits }, ({ userCode }) => {
        const made = maker.make(values, {
          goal,
          userCode,
          note() {},
          optimalLength: () => undefined,
        });
        return offer([...priced(made, moveCost && parseMoveCost(moveCost))], [], userCode);
      });
    },
    save: (request) => puzzleFile(readRequest(request).instance, families),
    explain: (request, signal) =>
      withRunner(signal, (runner) => explain(readRequest(request).instance, runner)),
    async tree(request, signal) {
      const { instance, strategy } = readRequest(request);
      // A run of its own, since tracing would slow the one that is timed.
      const attempt = { strategy, optimumNodes: 0, trace: 3 * TREE_NODES };
      const work = (runner: Runner): Promise<Solved> =>
        solveInstance("page", instance, attempt, runner);
      return (await withRunner(signal, work, {}, { ...limits, maxNodes: TREE_NODES })).trace;
    },
    search(request) {
      const { maxNodes, ...rest } = validate(searching, request);
      const { instance } = readRequest(rest);
      const choice = chooseFor(rest.strategy, catalogue, instance);
      return async (send, signal) =>
        send(
          await withRunner(signal, (runner) => recordSearch(instance, choice, runner, maxNodes)),
        );
    },
    solve(request) {
      const { measures, ...rest } = validate(timing, request);
      const { instance, strategy } = readRequest(rest);
      if (strategy !== undefined) chooseFor(strategy, catalogue, instance);
      return async (send, signal) => {
        const attempt = { strategy, optimumNodes: PROMPT_OPTIMUM_NODES };
        const solved = await withRunner(
          signal,
          (runner) => solveInstance("page", instance, attempt, runner),
          {
            counts: ({ generated = 0, expanded = 0 }) => send({ generated, expanded }),
            table: (label, share) => send({ label, share }),
          },
        );
        const { row, row: { status, solution }, answer: { states, expandedStates } } = solved;
        send({
          strategy: row.strategy,
          status,
          solution,
          states,
          expandedStates,
          verdict: verdictOf(solved),
          figures: figuresOf(row),
          measures: measures ? measuresOf(row) : undefined,
        });
      };
    },
  };
}
