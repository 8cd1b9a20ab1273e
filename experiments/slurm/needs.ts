// What the missing runs ask of a cluster.
import process from "node:process";
import { puzzleOf } from "../../puzzles/families.ts";
import { assignmentOf } from "../../runner/catalogue.ts";
import type { Listener } from "../../runner/listener.ts";
import type { Task } from "../../runner/process/protocol.ts";
import { SolverProcess } from "../../runner/process/solver_process.ts";
import { choose } from "../../solvers/choice.ts";
import { exactAttempts } from "../../solvers/exact.ts";
import type { OpenRun } from "../run.ts";

const HARNESS_MB = 500;
/** The collector does not run at the same moments twice. */
const LOADING_MARGIN = 1.3;
const IDLE_PROCESS_MB = 80;
/** Starting, loading the datasets and the tables. */
const START_MINUTES = 10;
/** A slow core's pace, for the time that the exact solver's budget may take. */
const EXACT_NODES_A_SECOND = 1e7;

/** Builds every table that the missing runs use, so that no node does. Gives their megabytes. */
async function buildTables(
  run: OpenRun,
  listener: Listener,
  signal?: AbortSignal,
): Promise<number> {
  const { plan, plan: { catalogue, choices, settings } } = run;
  const tasks = new Map<string, Map<string, Task>>();
  plan.forEachRun((slot, dataset, index, choice) => {
    if (run.isDone(slot)) return;
    const instance = dataset.instances.at(index);
    const frame = instance.puzzle === "tiles"
      ? `${instance.size} ${instance.goal}`
      : instance.puzzle;
    if (tasks.get(choices[choice].spec)?.has(frame)) return;
    const needsExact = instance.optimalLength === undefined && settings.optimumNodes > 0;
    const exact = needsExact ? exactAttempts(puzzleOf(instance), 1).map(([spec]) => spec) : [];
    for (const spec of [choices[choice].spec, ...exact]) {
      tasks.set(spec, (tasks.get(spec) ?? new Map()).set(frame, { ...instance, estimate: [] }));
    }
  });
  let bytes = 0;
  for (const [spec, frames] of tasks) {
    const assignment = assignmentOf(catalogue, choose(spec, catalogue.registry), settings.limits);
    if (assignment.external) continue;
    await using builder = new SolverProcess(assignment, listener);
    let held = 0;
    await builder.run(
      [...frames.values()],
      ({ tableBytes = 0 }) => held = Math.max(held, tableBytes),
      signal,
    );
    bytes += held;
  }
  return bytes / 2 ** 20;
}

export function missingShards(run: OpenRun, count: number): number[] {
  const shards = new Set<number>();
  run.plan.forEachRun((slot, dataset, index) => {
    if (!run.isDone(slot)) shards.add(run.plan.shardOf(dataset, index, count));
  });
  return [...shards].sort((a, b) => a - b);
}

/** A task loads the same datasets as this process has, so it needs what this one needed. */
function harnessMegabytes(): number {
  return Math.max(HARNESS_MB, LOADING_MARGIN * process.resourceUsage().maxRSS / 1024);
}

export async function clusterNeeds(
  run: OpenRun,
  count: number,
  jobs: number,
  listener: Listener,
  signal?: AbortSignal,
): Promise<{ shards: number[]; minutes: number; megabytes: number }> {
  const { plan, plan: { choices, settings: { limits, optimumNodes } } } = run;
  const seconds = new Map<number, number>();
  let last: unknown;
  plan.forEachRun((slot, dataset, index) => {
    if (run.isDone(slot)) return;
    const instance = dataset.instances.at(index);
    const exact = instance !== last && instance.optimalLength === undefined
      ? optimumNodes / EXACT_NODES_A_SECOND
      : 0;
    const shard = plan.shardOf(dataset, index, count);
    seconds.set(shard, (seconds.get(shard) ?? 0) + limits.timeout + 1 + exact);
    last = instance;
  });
  const tables = await buildTables(run, listener, signal);
  const longest = [...seconds.values()].reduce((a, b) => Math.max(a, b), 0);
  return {
    shards: missingShards(run, count),
    minutes: START_MINUTES + Math.ceil((longest / jobs + limits.timeout) / 60),
    megabytes: Math.ceil(
      harnessMegabytes() +
        jobs * (limits.memory + tables + IDLE_PROCESS_MB * Math.min(33, choices.length + 1)),
    ),
  };
}
