// What the solver page can ask for. A request names no path, plugin or command: only puzzles as
// text, generators, and entries of the registry that the server was started with.
import { z } from "zod";
import { describeGoals } from "../datasets/load.ts";
import { readPuzzles } from "../datasets/read.ts";
import { within } from "../input/errors.ts";
import { validate } from "../input/json.ts";
import { lookUp, readOptions } from "../input/spec.ts";
import { decodeLines } from "../input/text.ts";
import { explain } from "../inspect/explain.ts";
import {
  type Attempt,
  chooseFor,
  onlyInstance,
  PROMPT_OPTIMUM_NODES,
  solveInstance,
} from "../inspect/solve.ts";
import { figuresOf, verdictOf } from "../inspect/verdict.ts";
import type { Instance } from "../puzzles/families.ts";
import { parseSize } from "../puzzles/size.ts";
import { generators } from "../puzzles/tiles/generators.ts";
import type { Catalogue } from "../runner/catalogue.ts";
import type { Limits } from "../runner/process/protocol.ts";
import { cachedTables } from "../runner/table_cache.ts";
import type { Menu, Puzzles, Service } from "./api.ts";

/** Of a file with more puzzles, the page offers these first ones. */
const OFFERED = 500;
const TREE_NODES = 400;

const text = z.string().optional();
const reading = z.strictObject({ base64: z.base64(), name: z.string(), goal: text, size: text });
const generating = z.strictObject({
  generator: z.enum(["random", "walk", "cut"]),
  options: z.record(z.string(), z.string()),
  goal: text,
});
const solving = z.strictObject({
  board: z.string(),
  goal: z.string(),
  size: z.string(),
  strategy: text,
});

function offer(instances: readonly Instance[], notes: string[]): Puzzles {
  const more = instances.length > OFFERED
    ? [`showing the first ${OFFERED} of ${instances.length} puzzles`]
    : [];
  return {
    instances: instances.slice(0, OFFERED),
    notes: [...notes, ...more, describeGoals(instances) ?? []].flat(),
  };
}

function readRequest(request: unknown): { instance: Instance; strategy?: string } {
  const { board, goal, size, strategy } = validate(solving, request);
  const found = readPuzzles([board], { goal: goal || undefined, size: parseSize(size), note() {} });
  return { instance: onlyInstance(found, "send one"), strategy };
}

export function solverService(catalogue: Catalogue, limits: Limits): Service {
  const { strategies, heuristics } = catalogue.registry;
  const attempt = (signal: AbortSignal): Attempt => ({
    catalogue,
    limits,
    optimumNodes: PROMPT_OPTIMUM_NODES,
    listener: {},
    signal,
  });
  const describe = (
    { name, summary, options }: typeof strategies[number] | typeof heuristics[number],
  ): Menu["heuristics"][number] => ({
    name,
    summary,
    options: Object.entries(options).map(([key, option]) => `${key}=${option.default}`),
  });
  return {
    registry: {
      strategies: strategies.map((one) => ({
        ...describe(one),
        puzzles: one.puzzles,
        heuristic: one.heuristic,
      })),
      heuristics: heuristics.map(describe),
    },
    read(request) {
      const { base64, name, goal, size } = validate(reading, request);
      const notes: string[] = [];
      const context = {
        goal,
        size: size ? parseSize(size) : undefined,
        note: (note: string) => notes.push(note),
      };
      return offer(
        within(name, () => readPuzzles([...decodeLines([Uint8Array.fromBase64(base64)])], context)),
        notes,
      );
    },
    generate(request) {
      const { generator, options, goal } = validate(generating, request);
      const source = lookUp("generator", generator, generators);
      const values = readOptions(
        new Map(Object.entries({ ...options, count: "1" })),
        source.options,
      );
      return offer([...source.make(values, { goal, tables: cachedTables({}), note() {} })], []);
    },
    explain: (request, signal) => explain(readRequest(request).instance, attempt(signal)),
    async tree(request, signal) {
      const { instance, strategy } = readRequest(request);
      // A run of its own, since tracing would slow the one that is timed.
      const short = {
        strategy,
        limits: { ...limits, maxNodes: TREE_NODES },
        optimumNodes: 0,
        trace: 3 * TREE_NODES,
      };
      return (await solveInstance("page", instance, { ...attempt(signal), ...short })).trace;
    },
    solve(request) {
      const { instance, strategy } = readRequest(request);
      if (strategy !== undefined) chooseFor(strategy, catalogue, instance);
      return async (send, signal) => {
        const listener = {
          counts: ({ generated = 0, expanded = 0 }) => send({ generated, expanded }),
          table: (label: string, share: number) => send({ label, share }),
        };
        const { row, choice } = await solveInstance("page", instance, {
          ...attempt(signal),
          strategy,
          listener,
        });
        const { status, solution } = row;
        send({
          strategy: row.strategy,
          status,
          solution,
          verdict: verdictOf(row, choice.optimal),
          figures: figuresOf(row),
        });
      };
    },
  };
}
