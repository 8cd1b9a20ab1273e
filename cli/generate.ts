import { dirname } from "node:path";
import type { Dataset } from "../datasets/dataset.ts";
import { InstanceList } from "../datasets/instance_list.ts";
import { describeGoals, loadDataset } from "../datasets/load.ts";
import { flagWarnings } from "../datasets/reading_flags.ts";
import { datasetCsv, datasetText, mapsBeside } from "../datasets/write.ts";
import { defined } from "../experiments/experiment.ts";
import { InputError } from "../input/errors.ts";
import { causeOf, exists, replaceFile, writeAll } from "../input/files.ts";
import { plural } from "../input/words.ts";
import type { Instance } from "../puzzles/instance.ts";
import { MAPS_FOLDER } from "../puzzles/maps.ts";
import { saveMaps } from "../records/map_files.ts";
import { Judge } from "../runner/judge.ts";
import type { Runner } from "../runner/runner.ts";
import { cachedTables } from "../runner/table_cache.ts";
import { withUserCode } from "../runner/user_code.ts";
import { DEFAULT_OPTIMUM_NODES } from "../solvers/exact.ts";
import { familiesOf } from "../solvers/registry.ts";
import type { Command } from "./flags.ts";
import { PLUGIN_FLAG, readContext, READING_FLAGS, runnerOf, SKIP_FLAG } from "./shared_flags.ts";
import { listener, terminal } from "./terminal.ts";

const BATCH = 256;

async function withOptima({ name, instances }: Dataset, runner: Runner): Promise<InstanceList> {
  const judge = new Judge(runner, DEFAULT_OPTIMUM_NODES, "--optimal asks for it");
  const optima: Pick<Instance, "optimalLength" | "optimalCost">[] = [];
  for (const batch of instances.batches(BATCH)) {
    const cases = batch.map((instance) => judge.open(name, instance));
    let done = optima.length;
    await judge.findOptima(cases, () => listener.progress(done++, instances.length));
    for (const { optimalLength, optimalCost, solvers: { family } } of cases) {
      optima.push(
        defined({ optimalLength, optimalCost: family.unitCosts ? undefined : optimalCost }),
      );
    }
  }
  return new InstanceList(Iterator.from(instances).map((one, at) => ({ ...one, ...optima[at] })));
}

export const command: Command = {
  usage: "DATASET",
  operands: [1, 1],
  flags: {
    out: {
      value: "FILE",
      summary: "a .txt file has a puzzle a line; any other is CSV (default: standard output)",
    },
    optimal: { summary: "add the optimal lengths and costs that the exact solver can find" },
    force: { summary: "replace FILE if it exists" },
    ...READING_FLAGS,
    ...SKIP_FLAG,
    ...PLUGIN_FLAG,
  },
  examples: ["random,size=4x4,count=100,seed=7 --optimal --out boards.csv"],
  async run(args) {
    const out = args.text("out") ?? "-";
    if (out !== "-" && exists(out) && !args.has("force")) {
      throw new InputError(`${out} exists; pass --force to replace it`);
    }
    await using runner = await runnerOf(args);
    const context = readContext(args);
    const dataset = withUserCode(runner, (own) =>
      loadDataset(args.operands[0], {
        ...context,
        ...own,
        tables: cachedTables(listener),
      }));
    for (const warning of flagWarnings(context, dataset.instances)) terminal.warning(warning);
    const instances = args.has("optimal") ? await withOptima(dataset, runner) : dataset.instances;
    const parts = /\.txt$/i.test(out)
      ? datasetText(instances, familiesOf(runner.catalogue.registry))
      : datasetCsv(instances);
    const maps = mapsBeside(instances);
    if (out === "-") {
      if (maps.size > 0) {
        throw new InputError("these puzzles' maps must be saved beside them; add --out FILE");
      }
      for (const part of parts) terminal.print(part, "");
    } else {
      try {
        Deno.mkdirSync(dirname(out), { recursive: true });
        saveMaps(dirname(out), maps);
        replaceFile(out, (file) => {
          for (const part of parts) writeAll(file, new TextEncoder().encode(part));
        });
      } catch (error) {
        throw new InputError(`cannot write ${out}: ${causeOf(error)}`);
      }
    }
    const facts = [
      `wrote ${plural(instances.length, "instance")}${out === "-" ? "" : ` to ${out}`}`,
      maps.size > 0 && `and ${plural(maps.size, "map")} to the folder ${MAPS_FOLDER} beside it`,
      describeGoals(instances),
    ];
    terminal.note(facts.filter(Boolean).join(", "));
    return 0;
  },
};
