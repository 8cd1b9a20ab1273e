// The entry point of `deno task`, which starts in the project's folder and not in the caller's.
import { main } from "./dispatch.ts";

Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
await main(Deno.args);
