// `deno task bench:fairness [PART...]`: whether noise alone can name a winner, and whether a true
// difference is still found. docs/performance.md has the method.
import { figure } from "../input/words.ts";
import { analyse, type BaselineRatio } from "../reports/analysis/analysis.ts";
import { hasWinner } from "../reports/analysis/comparison.ts";
import { extent } from "../reports/analysis/statistics.ts";
import { DEFAULT_TOLERANCES, diffRuns } from "../reports/diff.ts";
import { loadResults } from "../reports/results.ts";
import { findSources } from "../reports/sources.ts";
import { projectPath } from "../runner/installation.ts";
import { report, runParts, timeCommand } from "./measure.ts";

const ROUNDS = 20;
const SAME_CODE = ["astar,weight=1.0000001", "astar,weight=1.0000002"];

async function rounds(strategies: string[], dataset: string): Promise<string[]> {
  const words = [
    ...["compare", "--no-report", "--optimum-nodes", "0", "--strategy", ...strategies],
    ...["--dataset", dataset],
    ...["--plugin", projectPath("bench/repeated_search.ts")],
  ];
  const folders: string[] = [];
  while (folders.length < ROUNDS) {
    folders.push((await timeCommand(words, { oneCore: false })).folder);
  }
  return folders;
}

function timeRatio(folder: string): BaselineRatio {
  return analyse(loadResults(findSources([folder])))[0].ratios.find((one) =>
    one.metric === "time_ms"
  )!;
}

function range(ratios: readonly BaselineRatio[]): string {
  return `ratios ${extent(ratios.map(({ ratio }) => ratio)).map(figure).join(" to ")}`;
}

async function sameCode(work: string, dataset: string): Promise<void> {
  const folders = await rounds(SAME_CODE, dataset);
  const ratios = folders.map(timeRatio);
  const winners = ratios.filter(hasWinner).length;
  report(
    `same code, ${work}: winners named`,
    winners,
    `of ${ROUNDS}`,
    { most: 1 },
    range(ratios),
  );
  const failed = folders.filter((folder, at) =>
    diffRuns(folders.at(at - 1)!, folder, DEFAULT_TOLERANCES).regressions.length > 0
  );
  report("diff of each run with the last: regressions", failed.length, `of ${ROUNDS}`, { most: 1 });
}

await runParts({
  long: () => sameCode("2,000 boards", "random,count=2000"),
  short: () => sameCode("30 boards", "random,count=30"),
  mazes: () => sameCode("20 mazes", "maze,count=20"),
  async slower() {
    const ratios = (await rounds(["repeated,times=2", "repeated,times=3"], "random,count=200")).map(
      timeRatio,
    );
    const found = ratios.filter(({ finding }) => finding === "more").length;
    report(
      "1.5 times the work, 200 boards: found",
      found,
      `of ${ROUNDS}`,
      { least: 19 },
      range(ratios),
    );
  },
});
