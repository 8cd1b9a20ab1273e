// What searches and questions both need of their process.
import type { TableStore } from "../../solvers/tables.ts";
import { cachedTables } from "../table_cache.ts";
import { type Control, SETUP } from "./control.ts";
import type { Briefing } from "./protocol.ts";

export const MB = 2 ** 20;

/** Set-up is billed to no limit, but a plugin's must end some day. */
export function enterSetup(control: Control, { plugins, limits }: Briefing): void {
  if (plugins.length === 0) return control.enter(SETUP);
  control.enter(
    SETUP,
    1e4 * Math.max(1, limits.timeout),
    Math.max(Deno.systemMemoryInfo().total / 4, limits.memory * MB),
  );
}

/** The table cache, with what it has to say passed on to the harness. */
export function reportingTables(control: Control): TableStore {
  return cachedTables({
    note: (text) => control.send({ type: "note", text }),
    warning: (text) => control.send({ type: "warning", text }),
    table: (label, share) => control.send({ type: "table", label, share }),
  });
}
