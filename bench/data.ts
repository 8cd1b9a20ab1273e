// Published datasets, which are not part of the project. docs/performance.md lists them.
import { resolve } from "node:path";
import { projectPath } from "../runner/installation.ts";

/** The path of a file in the folder that `PUZZLEBENCH_DATA` names. */
export function dataPath(file: string): string {
  return resolve(Deno.env.get("PUZZLEBENCH_DATA") || projectPath("../shared/data"), file);
}
