// The entry point of `deno task`, which starts in the project's folder and not in the caller's.
import { start } from "./start.ts";

Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
await start(Deno.args);
