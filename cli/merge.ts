import { resolve } from "node:path";
import { mergeParts } from "../experiments/merge.ts";
import { InputError } from "../input/errors.ts";
import { grouped, plural } from "../input/words.ts";
import { lockFolder } from "../records/lock.ts";
import { holdsResults, partsOf, resultsPath } from "../records/run_folder.ts";
import type { Command } from "./flags.ts";
import { commandLine } from "./invocation.ts";
import { printReport } from "./report.ts";
import { terminal } from "./terminal.ts";

export const command: Command = {
  usage: "RUN...",
  operands: [1, Infinity],
  flags: {
    out: { value: "DIR", summary: "the merged run's folder (default: RUN, if there is one)" },
    "no-report": { summary: "write only results.csv and run.json" },
  },
  examples: ["results/mine", "from-laptop from-desktop --out results/mine"],
  async run(args) {
    const folders = args.operands;
    const out = args.text("out") ?? (folders.length === 1 ? folders[0] : undefined);
    if (out === undefined) throw new InputError("say where the merged run goes: add --out DIR");
    const empty = folders.find((folder) => partsOf(folder).length === 0);
    if (empty) throw new InputError(`${empty}: there is no run or shard in this folder`);
    if (
      !folders.some((folder) => resolve(folder) === resolve(out)) &&
      holdsResults(out)
    ) {
      throw new InputError(
        `${out} already holds results; name it among the runs to add to it, ` +
          `or choose another --out`,
      );
    }
    using _lock = lockFolder(out);
    const parts = [
      ...new Map(folders.flatMap(partsOf).map((part) => [resolve(part), part])).values(),
    ];
    const { rows, runs, outdated, warnings } = mergeParts(parts, out);
    for (const warning of warnings) terminal.warning(warning);
    terminal.print(`${grouped(rows)} of ${plural(runs, "row")} in ${resultsPath(out)}`);
    if (!args.has("no-report")) await printReport([out], {});
    const resume = commandLine("bench", "--resume", "--out", out);
    if (outdated > 0) {
      terminal.warning(
        `${plural(outdated, "row")} stopped at a limit that was raised for others; ` +
          `to redo them:\n  ${resume}`,
      );
    }
    if (rows >= runs) return 0;
    terminal.warning(
      `the run is partial; merge the other shards into it, or run what is missing:\n  ` +
        resume,
    );
    return 1;
  },
};
