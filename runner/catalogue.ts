// The registry with a user's plugins and external solvers added.
import { resolve } from "node:path";
import { InputError, within } from "../input/errors.ts";
import { exists, isFile } from "../input/files.ts";
import { takenNote } from "../input/names.ts";
import { lookUp } from "../input/spec.ts";
import { listed } from "../input/words.ts";
import type { RunFile } from "../records/run_file.ts";
import { type Choice, COMMON_OPTIONS } from "../solvers/choice.ts";
import { type Definition, extend } from "../solvers/plugins/definitions.ts";
import { builtIn, familiesOf, type Registry } from "../solvers/registry.ts";
import type { Entry } from "../solvers/strategy.ts";
import { checksumOf } from "./checksum.ts";
import type { Listener } from "./listener.ts";
import type { ExternalSolver } from "./process/protocol.ts";
import { SolverProcess } from "./process/solver_process.ts";
import { findProgram } from "./programs.ts";

export interface Catalogue {
  registry: Registry;
  definitions: Definition[];
  solvers: readonly ExternalSolver[];
}

async function describePlugin(path: string): Promise<Definition[]> {
  if (!isFile(path)) throw new InputError(`${path}: there is no such plugin file`);
  await using process = new SolverProcess(
    { plugins: [path], limits: { timeout: 2, memory: 2048 } },
    {},
  );
  try {
    return await process.describe();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

function describeSolver(
  { name, command, cwd, summary, puzzles, optimal }: ExternalSolver,
): Definition {
  const source = `solver ${name}`;
  if (!findProgram(command[0], cwd)) {
    const hint = exists(resolve(cwd, command[0]))
      ? `; write ./${command[0]} for a file in ${cwd}`
      : "";
    throw new InputError(`${source}: there is no program ${command[0]}${hint}`);
  }
  const body = {
    name,
    summary: summary ?? command.join(" "),
    puzzles,
    optimal,
    search: () => null,
  };
  // A command's files count by their content and its other words as they are, so it may move.
  const checksum = checksumOf(
    command,
    (part) =>
      (part === command[0] && /[\\/]/.test(part) && findProgram(part, cwd)) || resolve(cwd, part),
  );
  return { origin: { source, kind: "external", checksum, functions: [] }, kind: "strategy", body };
}

/** `partners` are the built-in entries that a spec may pair the entry with. */
function clashNotes(kind: string, entry: Entry, partners: readonly Entry[]): string[] {
  if (!entry.origin) return [];
  const options = Object.keys(entry.options).filter((key) =>
    [COMMON_OPTIONS, ...partners.map(({ options }) => options)].some((all) =>
      Object.hasOwn(all, key)
    )
  );
  // A heuristic takes a name only in its own families.
  const where = kind === "heuristic" && entry.puzzles !== "all"
    ? `on ${listed(entry.puzzles)}, `
    : "";
  return [
    ...entry.hidesBuiltIn ? [where + takenNote(kind, entry.name)] : [],
    ...options.map((key) =>
      `with ${entry.name}, ${key}= sets your ${kind}'s option; a built-in ${key} keeps its default`
    ),
  ];
}

/** Which built-in names the user's entries and their options have taken. */
export function nameNotes({ strategies, heuristics }: Registry): string[] {
  const informed = builtIn.strategies.filter(({ heuristic }) => heuristic);
  return [
    ...strategies.flatMap((one) =>
      clashNotes("strategy", one, one.heuristic ? builtIn.heuristics : [])
    ),
    ...heuristics.flatMap((one) => clashNotes("heuristic", one, informed)),
  ];
}

export async function loadCatalogue(
  plugins: readonly string[] = [],
  solvers: readonly ExternalSolver[] = [],
  listener: Listener = {},
): Promise<Catalogue> {
  const definitions = solvers.map(describeSolver);
  for (const path of new Set(plugins.map((path) => resolve(path)))) {
    definitions.push(...await describePlugin(path));
  }
  const registry = extend(builtIn, definitions);
  for (const { kind, body, origin } of definitions) {
    const names = kind === "puzzle" || body.puzzles === "all" ? [] : [body.puzzles ?? []].flat();
    for (const name of names) {
      within(
        `${origin.source}: ${body.name}`,
        () => lookUp("puzzle", String(name).toLowerCase(), familiesOf(registry)),
      );
    }
  }
  for (const note of nameNotes(registry)) listener.note?.(note);
  return { registry, definitions, solvers };
}

/** The entries that a run uses. */
export type Uses =
  & Pick<Choice, "solvers">
  & Partial<Pick<Choice, "strategy" | "heuristic" | "parts">>;

/** The registry's entry for a definition, among these. A puzzle has none. */
function entryOf(
  { kind, body, origin }: Definition,
  { strategy, heuristic, parts = [] }: Uses,
): Entry | undefined {
  const used = {
    puzzle: [],
    strategy: [strategy],
    heuristic: [heuristic, ...parts.map((part) => part.heuristic)],
  };
  return used[kind].find((entry) => origin.source === entry?.source && body.name === entry.name);
}

function definitionsOf({ definitions }: Catalogue, uses: Uses): Definition[] {
  return definitions.filter((one) =>
    one.kind === "puzzle"
      ? one.body.name.toLowerCase() === uses.solvers.family.name
      : entryOf(one, uses)
  );
}

/** A process loads only the plugins that it needs, so that none can harm another's runs. */
export function pluginsOf(catalogue: Catalogue, uses: Uses): string[] {
  const origins = definitionsOf(catalogue, uses).map(({ origin }) => origin);
  return [...new Set(origins.filter(({ kind }) => kind === "plugin").map(({ source }) => source))];
}

/** A checksum of each piece of the user's code that the choices run. */
export function codeChecksums(catalogue: Catalogue, choices: readonly Choice[]): RunFile["code"] {
  return [...new Set(choices.flatMap((choice) => definitionsOf(catalogue, choice)))].map(
    (definition) => {
      const { kind, body, origin } = definition;
      const solver = origin.kind === "external" &&
        catalogue.solvers.find(({ name }) => name === body.name);
      return {
        name: `${kind} ${body.name}`,
        source: solver ? solver.command.join(" ") : origin.source,
        sha256: origin.checksum,
        hidesBuiltIn: choices.some((one) => entryOf(definition, one)?.hidesBuiltIn) || undefined,
      };
    },
  );
}
