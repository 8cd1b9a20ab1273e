// The entry point of the installed command.
import { start } from "./start.ts";

// `kill -9` of npm's launcher cannot be passed on, and must not leave the command running.
const launcher = Number(Deno.env.get("PUZZLEBENCH_LAUNCHER"));
if (launcher === Deno.ppid) {
  Deno.unrefTimer(setInterval(() => Deno.ppid !== launcher && Deno.exit(1), 200));
}

await start(Deno.args);
