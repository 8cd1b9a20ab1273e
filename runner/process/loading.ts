// Loads a plugin into a solver process.
import process from "node:process";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { type Definition, definitionsIn } from "../../solvers/plugins/definitions.ts";
import { isPython } from "../../solvers/plugins/entries.ts";
import { checksumOf, pluginFiles } from "../checksum.ts";
import defer * as python from "../python/plugin.ts";
import type { SharedState } from "./control.ts";

/** Printing costs the harness time, which other runs would pay for. */
const MAX_PRINTS = 20;
const MAX_PRINTED = 1000;

/** Standard error is kept for the process's last words, so a plugin's go to standard output. */
export function limitPrinting(): void {
  let prints = 0;
  const print = console.log;
  for (const method of ["log", "info", "debug", "warn", "error"] as const) {
    console[method] = (...values: unknown[]) =>
      prints++ < MAX_PRINTS && print("%s", format(...values).slice(0, MAX_PRINTED));
  }
  Deno.stderr.writeSync = (bytes) => Deno.stdout.writeSync(bytes);
  Deno.stderr.write = (bytes) => Deno.stdout.write(bytes);
  process.stderr.write = process.stdout.write.bind(process.stdout);
}

export async function loadPlugin(path: string, state: SharedState): Promise<Definition[]> {
  const { exports, files } = isPython(path)
    ? await python.importPython(path, state)
    : { exports: await import(pathToFileURL(path).href), files: pluginFiles(path) };
  return definitionsIn(exports, path, checksumOf(files));
}
