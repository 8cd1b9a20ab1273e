// The registry with a user's plugins and external solvers added.
import { createHash } from "node:crypto";
import { dirname, resolve } from "node:path";
import { InputError } from "../input/errors.ts";
import { exists, isFile } from "../input/files.ts";
import type { RunFile } from "../records/run_file.ts";
import type { Choice } from "../solvers/choice.ts";
import { type Definition, extend } from "../solvers/plugins/entries.ts";
import { builtIn, type Registry } from "../solvers/registry.ts";
import type { Assignment, ExternalSolver, Limits } from "./process/protocol.ts";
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
  return { source, origin: "external", kind: "strategy", body };
}

export async function loadCatalogue(
  plugins: readonly string[] = [],
  solvers: readonly ExternalSolver[] = [],
): Promise<Catalogue> {
  const definitions = solvers.map(describeSolver);
  for (const path of new Set(plugins.map((path) => resolve(path)))) {
    definitions.push(...await describePlugin(path));
  }
  return { registry: extend(builtIn, definitions), definitions, solvers };
}

function definitionsOf({ definitions }: Catalogue, choice: Choice): Definition[] {
  return definitions.filter(({ kind, body }) => body.name === choice[kind]?.name);
}

/**
 * A process loads only the plugins that its strategy needs, so that none can harm another's runs.
 */
export function assignmentOf(catalogue: Catalogue, choice: Choice, limits: Limits): Assignment {
  const plugins = definitionsOf(catalogue, choice).filter(({ origin }) => !origin).map((
    { source },
  ) => source);
  const external = catalogue.solvers.find(({ name }) => name === choice.strategy.name);
  return { spec: choice.spec, plugins: [...new Set(plugins)], external, limits };
}

/** The exact solver is bounded by its nodes alone. */
export function exactAssignment(nodes: number): Assignment {
  return { exactNodes: nodes, plugins: [], limits: { timeout: 1e9, memory: 4096 } };
}

/** A plugin's file, and those that it imports by relative path. */
function pluginFiles(path: string): string[] {
  const files = new Set([path]);
  for (const file of files) {
    for (
      const [, name] of Deno.readTextFileSync(file).matchAll(
        /(?:from|import)\s*\(?\s*["'](\.\.?\/[^"']+)["']/g,
      )
    ) {
      if (isFile(resolve(dirname(file), name))) files.add(resolve(dirname(file), name));
    }
  }
  return [...files];
}

/** A checksum of each piece of the user's code that the choices run. */
export function codeChecksums(catalogue: Catalogue, choices: readonly Choice[]): RunFile["code"] {
  return [...new Set(choices.flatMap((choice) => definitionsOf(catalogue, choice)))].map(
    ({ kind, body, source, origin }) => {
      const solver = origin && catalogue.solvers.find(({ name }) => name === body.name);
      const hash = createHash("sha256");
      // A command's files count by their content and its other words as they are, so it may move.
      for (const part of solver?.command ?? pluginFiles(source)) {
        const isLocalProgram = part === solver?.command[0] && /[\\/]/.test(part);
        const path = (isLocalProgram && findProgram(part, solver.cwd)) ||
          resolve(solver?.cwd ?? ".", part);
        hash.update(isFile(path) ? Deno.readFileSync(path) : part).update("\0");
      }
      return {
        name: `${kind} ${body.name}`,
        source: solver?.command.join(" ") ?? source,
        sha256: hash.digest("hex"),
      };
    },
  );
}
