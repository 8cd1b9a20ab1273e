// How this command was started, and how it is stopped.
import { projectPath } from "../experiments/installation.ts";
import { shellWords } from "../formats/shell.ts";

export const INTERRUPTED = 130;

/** What the user would type to run `command` with these words. */
export function commandLine(command: string, ...words: string[]): string {
  if (!Deno.mainModule.endsWith("/cli/task.ts")) {
    return shellWords(["puzzlebench", command, ...words]);
  }
  const deno = Deno.env.get("npm_command") === "exec"
    ? ["npx", "-y", `deno@${Deno.version.deno}`]
    : ["deno"];
  const config = `${Deno.cwd()}/`.startsWith(projectPath("."))
    ? []
    : ["--config", projectPath("deno.json")];
  return shellWords([...deno, "task", ...config, command, ...words]);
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
    ? ["SIGINT"] as const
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
