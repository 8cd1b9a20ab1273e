// The entry point of the installed command.
import { main } from "./dispatch.ts";

await main(Deno.args);
