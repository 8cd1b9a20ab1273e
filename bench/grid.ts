// The speed targets on grids, all on the routes of one published map.
import { join } from "node:path";
import { figure } from "../input/words.ts";
import { readResults } from "../records/read_results.ts";
import { resultsPath } from "../records/run_folder.ts";
import { median } from "../reports/analysis/statistics.ts";
import { dataPath } from "./data.ts";
import {
  compare,
  inB,
  rangeOf,
  report,
  scratch,
  search,
  timeCommand,
  total,
  withData,
} from "./measure.ts";

const MAP = "grids/brc202d.map";
const SCENARIO = `${MAP}.scen`;
const ROUTES = 2519;

const WEIGHTS = [0.5, 1.05, 1.5, 2, 5];
/** Weights are timed on one route in this many, since the highest reopens cells many times over. */
const EVERY = 16;
const WEIGHT_ROUNDS = 3;

export const gridAstar: () => Promise<void> = withData(SCENARIO, (path) =>
  inB(
    "astar:octile, brc202d.map.scen",
    3,
    search(compare("astar:octile", path), "optimal", ROUTES),
    3,
  ));

export const jpsSearch: () => Promise<void> = withData(
  SCENARIO,
  (path) => inB("jps, brc202d.map.scen", 0.12, search(compare("jps", path), "optimal", ROUTES)),
);

export const jpsCommand: () => Promise<void> = withData(
  SCENARIO,
  (path) =>
    inB("jps, brc202d.map.scen, whole command without the report", 1, async () => {
      const words = ["compare", "--strategy", "jps", "--dataset", path, "--no-report"];
      const timing = await timeCommand(words, { oneCore: false });
      total(timing, "optimal", ROUTES);
      return timing.seconds;
    }),
);

/** By weight, in milliseconds. The weights take turns on the routes, within one command. */
async function timesPerNode(path: string): Promise<Map<number, number>> {
  const others = WEIGHTS.flatMap((weight) => ["--strategy", `astar:octile,weight=${weight}`]);
  const { folder } = await timeCommand(compare("astar:octile", path, ...others));
  const sums = new Map<number, { milliseconds: number; nodes: number }>();
  readResults(resultsPath(folder), (row) => {
    const weight = Number(row.strategy.split("weight=")[1] ?? 1);
    const isRight = row.optimal || weight > 1 && row.cost! <= weight * row.optimal_cost!;
    if (!isRight) throw new Error(`${row.strategy} is wrong on route ${row.instance}`);
    const sum = sums.getOrInsert(weight, { milliseconds: 0, nodes: 0 });
    sum.milliseconds += row.time_ms!;
    sum.nodes += row.generated!;
  });
  return new Map([...sums].map(([weight, sum]) => [weight, sum.milliseconds / sum.nodes]));
}

export const gridWeights: () => Promise<void> = withData(SCENARIO, async (path) => {
  const some = join(scratch, "some.map.scen");
  const lines = Deno.readTextFileSync(path).split("\n").filter((_, at) => at % EVERY === 0);
  Deno.writeTextFileSync(some, lines.join("\n"));
  Deno.writeFileSync(join(scratch, "brc202d.map"), Deno.readFileSync(dataPath(MAP)));
  const rounds: Map<number, number>[] = [];
  while (rounds.length < WEIGHT_ROUNDS) rounds.push(await timesPerNode(some));
  const plain = `${figure(1e6 * median(rounds.map((times) => times.get(1)!)))} ns without`;
  for (const weight of WEIGHTS) {
    const ratios = rounds.map((times) => times.get(weight)! / times.get(1)!);
    const work = `astar:octile,weight=${weight} on a grid, time per node`;
    report(work, median(ratios), "times", { most: 1.5 }, rangeOf(ratios) + plain);
  }
});
