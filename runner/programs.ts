import { delimiter, join, resolve } from "node:path";
import { isFile } from "../input/files.ts";

/** On Windows a program's name may leave out its ending, and a file without one is no program. */
function endingsOf(program: string): string[] {
  if (Deno.build.os !== "windows" || /\.(exe|com|cmd|bat)$/i.test(program)) return [""];
  return [".exe", ".com", ".cmd", ".bat"];
}

/** Where the program that a command names is, if anywhere. */
export function findProgram(program: string, cwd = "."): string | undefined {
  const places = /[\\/]/.test(program)
    ? [resolve(cwd, program)]
    : (Deno.env.get("PATH") ?? "").split(delimiter).map((folder) => join(folder, program));
  return places.flatMap((place) => endingsOf(program).map((end) => place + end)).find(isFile);
}

/** How a process ended, to follow its name in a sentence. */
export function endOf({ code, signal }: Deno.CommandStatus): string {
  return signal ? `was killed by ${signal}` : `ended with status ${code}`;
}
