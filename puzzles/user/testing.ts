// For tests that run a user's puzzle in their own process.
import { readPuzzles } from "../../datasets/read.ts";
import { within } from "../../input/errors.ts";
import { familiesOf } from "../../solvers/registry.ts";
import { prepared, run, withPlugin } from "../../solvers/testing.ts";
import { localCode } from "./local_code.ts";

export function pluginInProcess(exports) {
  const registry = withPlugin(exports);
  const families = familiesOf(registry);
  const notes = [];
  const userCode = localCode(Object.values(exports).filter((one) => one.successors));
  const context = { families, userCode, note: (text) => notes.push(text) };
  const family = families.at(-1);
  return {
    family,
    context,
    notes,
    read: (text, more) => within("f", () => readPuzzles(text.split("\n"), { ...context, ...more })),
    solve: (spec, board) =>
      run(prepared(spec, board, family.name, registry).solve, board, undefined, family),
  };
}
