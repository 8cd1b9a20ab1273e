// `deno task bench:scale [PART...]`: large experiments. docs/performance.md has the method.
import { join } from "node:path";
import { figure } from "../input/words.ts";
import { median } from "../reports/analysis/statistics.ts";
import { report, runParts, timeCommand, total, yardstick } from "./measure.ts";

/** "About tenfold", with room for the noise of a single measurement. */
const GROWTH = { most: 12 };

async function grow(label: string, strategies: string[]): Promise<void> {
  const sizes = [];
  for (const runs of [1e5, 1e6]) {
    const dataset = `walk,size=3x3,steps=14,count=${runs / strategies.length}`;
    const run = await timeCommand([
      "compare",
      "--strategy",
      ...strategies,
      "--dataset",
      dataset,
      "--no-report",
    ], { oneCore: false, memory: true });
    total(run, "repeat", runs);
    const b = await yardstick();
    sizes.push({
      run,
      b,
      written: await timeCommand(["report", run.folder], { oneCore: false, memory: true }),
    });
  }
  const [small, { run, b, written }] = sizes;
  const seconds = (a: number, z: number): string => `${figure(a)} s, then ${figure(z)} s`;
  report(
    `${label}: a million runs over 100,000`,
    run.seconds / small.run.seconds,
    "x",
    GROWTH,
    seconds(small.run.seconds, run.seconds),
  );
  report(`${label}: the harness's memory`, run.harnessMb, "MB", { most: 500 });
  report(
    `${label}: report on a million rows`,
    written.seconds / b,
    "B",
    { most: 30 },
    `B = ${figure(b)} s`,
  );
  report(
    `${label}: the same over 100,000`,
    written.seconds / small.written.seconds,
    "x",
    GROWTH,
    seconds(small.written.seconds, written.seconds),
  );
  report(`${label}: its memory`, written.harnessMb, "MB", { most: 1150 });
  report(
    `${label}: its page`,
    Deno.statSync(join(written.folder, "report.html")).size / 1e6,
    "MB",
    { most: 10 },
  );
}

await runParts({
  one: () => grow("one strategy", ["idastar"]),
  four: () => grow("four strategies", ["idastar", "astar", "greedy", "best-first"]),
  async jobs() {
    const words = [
      "compare",
      "--strategy",
      "idastar",
      "--dataset",
      "random100",
      "--max-nodes",
      "5e7",
      "--no-report",
    ];
    const gains: number[] = [];
    for (let round = 0; round < 3; round++) {
      const one = await timeCommand([...words, "--jobs", "1"], { oneCore: false });
      const two = await timeCommand([...words, "--jobs", "2"], { oneCore: false });
      total(two, "generated", total(one, "generated"));
      gains.push(one.seconds / two.seconds);
    }
    report(
      "throughput of two jobs over one",
      median(gains),
      "x",
      { least: 1.7 },
      gains.map(figure).join(", "),
    );
  },
});
