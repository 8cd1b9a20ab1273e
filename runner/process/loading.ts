// Loads a plugin into a solver process.
import { pathToFileURL } from "node:url";
import { type Definition, definitionsIn } from "../../solvers/plugins/definitions.ts";
import { isPython } from "../../solvers/plugins/entries.ts";
import { checksumOf, pluginFiles } from "../checksum.ts";
import defer * as python from "../python/plugin.ts";
import type { SharedState } from "./control.ts";

export async function loadPlugin(path: string, state: SharedState): Promise<Definition[]> {
  const { exports, files } = isPython(path)
    ? await python.importPython(path, state)
    : { exports: await import(pathToFileURL(path).href), files: pluginFiles(path) };
  return definitionsIn(exports, path, checksumOf(files));
}
