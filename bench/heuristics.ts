// What a node costs with one heuristic, over what it costs with another.
import { figure } from "../input/words.ts";
import { median } from "../reports/analysis/statistics.ts";
import { denoRun, projectPath } from "../runner/installation.ts";
import { compare, onOneCore, rangeOf, report, timeCommand, total } from "./measure.ts";

export const ROUNDS = 5;
export const PLUGIN = projectPath("bench/own_heuristics.ts");

export interface Pace {
  nodes: number;
  milliseconds: number;
}

/** Every heuristic searches the same boards up to the same number of nodes. */
async function paceOf(
  spec: string,
  dataset: string,
  nodes: number,
  plugin = PLUGIN,
): Promise<Pace> {
  const timing = await timeCommand(
    compare(spec, dataset, "--max-nodes", String(nodes), "--plugin", plugin),
  );
  return { nodes: total(timing, "generated"), milliseconds: total(timing, "time_ms") };
}

function each({ nodes, milliseconds }: Pace): number {
  return 1e6 * milliseconds / nodes;
}

export function reportRatios(
  work: string,
  rounds: readonly [own: Pace, base: Pace][],
  most: number,
): void {
  const ratios = rounds.map(([own, base]) => each(own) / each(base));
  const [own, base] = [0, 1].map((side) => figure(median(rounds.map((pair) => each(pair[side])))));
  report(work, median(ratios), "x", { most }, `${rangeOf(ratios)}${own} ns against ${base}`);
}

/** Each of `targets` is a heuristic with its greatest ratio to `manhattan`. */
export async function overManhattan(
  algorithm: string,
  size: string,
  nodes: number,
  targets: Record<string, number>,
): Promise<void> {
  const dataset = `random,size=${size},count=10`;
  const rounds = new Map<string, [Pace, Pace][]>();
  for (let round = 0; round < ROUNDS; round++) {
    const base = await paceOf(`${algorithm}:manhattan`, dataset, nodes);
    for (const name of Object.keys(targets)) {
      rounds.getOrInsert(name, []).push([
        await paceOf(`${algorithm}:${name}`, dataset, nodes),
        base,
      ]);
    }
  }
  for (const [name, own] of rounds) {
    reportRatios(`${algorithm}:${name} over manhattan, a node on ${size}`, own, targets[name]);
  }
}

export async function overBareLoop(): Promise<void> {
  const [dataset, nodes] = ["random,size=4x4,count=10", 1e6];
  const rounds: [Pace, Pace][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const own = await paceOf("idastar:whole", dataset, nodes);
    const printed = await onOneCore([
      Deno.execPath(),
      ...denoRun("bench/bare_ida.ts"),
      dataset,
      String(nodes),
    ]);
    const [bareNodes, milliseconds] = printed.split(" ").map(Number);
    if (bareNodes !== own.nodes) {
      throw new Error(`the bare loop made ${bareNodes} nodes, not ${own.nodes}`);
    }
    rounds.push([own, { nodes: bareNodes, milliseconds }]);
  }
  reportRatios("idastar with a plugin's estimate, over a bare loop", rounds, 1.3);
}

export async function overBareRoundTrip(): Promise<void> {
  const plugin = projectPath("examples/wrong_row.py");
  for (const algorithm of ["astar", "idastar"]) {
    const rounds: [Pace, Pace][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const own = await paceOf(`${algorithm}:wrong-row`, "random,size=4x4,count=3", 3e4, plugin);
      const printed = await onOneCore([Deno.execPath(), ...denoRun("bench/bare_round_trip.ts")]);
      const [nodes, milliseconds] = printed.split(" ").map(Number);
      rounds.push([own, { nodes, milliseconds }]);
    }
    reportRatios(`${algorithm} with Python, a node over a bare round trip`, rounds, 1.3);
  }
}
