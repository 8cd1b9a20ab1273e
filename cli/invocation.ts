// How this command was started, and how it is stopped.
import { isAbsolute, relative, sep } from "node:path";
import { shellWords, windowsCommand } from "../input/shell.ts";
import { projectPath } from "../runner/installation.ts";

export const INTERRUPTED = 130;

function program(): string[] {
  if (!Deno.mainModule.endsWith("/cli/task.ts")) return ["puzzlebench"];
  const deno = Deno.env.get("npm_command") === "exec"
    ? ["npx", "-y", `deno@${Deno.version.deno}`]
    : ["deno"];
  const way = relative(projectPath("."), Deno.cwd());
  const isInside = !isAbsolute(way) && way.split(sep)[0] !== "..";
  return [...deno, "task", ...isInside ? [] : ["--config", projectPath("deno.json")]];
}

/** What the user would type to run `command` with these words. */
export function commandLine(command: string, ...words: string[]): string {
  const quote = Deno.build.os === "windows" ? windowsCommand : shellWords;
  return quote([...program(), command, ...words]);
}

const interruption = new AbortController();
let listening = false;

/** Aborted by Ctrl-C, once `catchInterrupts` has been called. */
export const interrupted: AbortSignal = interruption.signal;

/**
 * From now on an interruption aborts `interrupted` and lets the command tidy up. Until then it ends
 * the process at once, which a handler could not do in the middle of a long computation.
 */
export function catchInterrupts(): AbortSignal {
  const signals = Deno.build.os === "windows"
    ? ["SIGINT", "SIGBREAK"] as const
    : ["SIGINT", "SIGTERM"] as const;
  for (const signal of listening ? [] : signals) {
    Deno.addSignalListener(signal, () => interruption.abort());
  }
  listening = true;
  return interrupted;
}

/** For work that has nothing to tidy up. */
export function exitOnInterrupt(): void {
  const exit = (): never => Deno.exit(INTERRUPTED);
  if (catchInterrupts().aborted) exit();
  interrupted.addEventListener("abort", exit);
}
