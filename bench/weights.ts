// What a node costs with a weight, over what it costs without one. The puzzles are hard enough to
// take even a high weight some time. A search of a few microseconds would show a run's own cost, and
// sampling it with `--precise` would let the processor learn its branches.
import { readResults } from "../records/read_results.ts";
import { resultsPath } from "../records/run_folder.ts";
import { type Pace, PLUGIN, reportRatios, ROUNDS } from "./heuristics.ts";
import { compare, timeCommand } from "./measure.ts";

const MOST = 1.5;
const WEIGHTS = [0.5, 1.05, 1.5, 2, 5];

/** By weight, from one run in which each searches the same puzzles up to the same number of nodes. */
async function pacesOf(spec: string, dataset: string, nodes: number): Promise<Map<number, Pace>> {
  const { folder } = await timeCommand(compare(
    spec,
    dataset,
    ...["--sweep", `weight=1,${WEIGHTS}`, "--max-nodes", String(nodes), "--plugin", PLUGIN],
  ));
  const paces = new Map<number, Pace>();
  readResults(resultsPath(folder), ({ strategy, status, generated, time_ms }) => {
    if (status !== "solved" && status !== "node_limit") throw new Error(`${strategy}: ${status}`);
    const weight = Number(/weight=([\d.]+)/.exec(strategy)?.[1] ?? 1);
    const pace = paces.getOrInsert(weight, { nodes: 0, milliseconds: 0 });
    pace.nodes += generated!;
    pace.milliseconds += time_ms!;
  });
  return paces;
}

async function overUnweighted(spec: string, puzzles: string, nodes: number): Promise<void> {
  const rounds: Map<number, Pace>[] = [];
  while (rounds.length < ROUNDS) rounds.push(await pacesOf(spec, `${puzzles},count=10`, nodes));
  const size = puzzles.split("=").at(-1);
  for (const weight of WEIGHTS) {
    reportRatios(
      `${spec}, weight ${weight} over 1, a node on ${size}`,
      rounds.map((paces) => [paces.get(weight)!, paces.get(1)!]),
      MOST,
    );
  }
}

const astarOn = (size: string, heuristic: string): Promise<void> =>
  overUnweighted(`astar:${heuristic}`, `random,size=${size}`, 2e5);
const idastarOn = (size: string, heuristic: string): Promise<void> =>
  overUnweighted(`idastar:${heuristic}`, `random,size=${size}`, 2e6);

export async function tileWeights(): Promise<void> {
  await astarOn("4x4", "manhattan");
  await idastarOn("4x4", "manhattan");
}

export async function heuristicWeights(): Promise<void> {
  for (const heuristic of ["linear-conflict", "walking-distance", "summed"]) {
    await astarOn("4x4", heuristic);
    await idastarOn("4x4", heuristic);
  }
  await idastarOn("5x5", "pdb,prune=true");
}

export async function shapeWeights(): Promise<void> {
  for (const size of ["3x5", "2x8"]) await astarOn(size, "manhattan");
  for (const size of ["5x5", "2x12", "8x8"]) await idastarOn(size, "manhattan");
}

export function pancakeWeights(): Promise<void> {
  return overUnweighted("idastar:gap", "stacks,size=200", 2e6);
}
