// What the missing runs ask of a cluster.
import defer * as process from "node:process";
import type { Instance } from "../../puzzles/instance.ts";
import type { Listener } from "../../runner/listener.ts";
import { Runner } from "../../runner/runner.ts";
import { type Choice, choose } from "../../solvers/choice.ts";
import { builtIn } from "../../solvers/registry.ts";
import type { OpenRun } from "../run.ts";

const HARNESS_MB = 500;
/** The collector does not run at the same moments twice. */
const LOADING_MARGIN = 1.3;
const IDLE_PROCESS_MB = 80;
/** Starting, loading the datasets and the tables. */
const START_MINUTES = 10;
/** A slow core's pace, for the time that the exact solver's budget may take. */
const EXACT_NODES_A_SECOND = 1e7;

function lacksOptimum({ optimalLength, optimalCost }: Instance): boolean {
  return optimalLength === undefined && optimalCost === undefined;
}

/** Builds every table that the missing runs use, so that no node does. Gives their megabytes. */
async function buildTables(
  run: OpenRun,
  listener: Listener,
  signal?: AbortSignal,
): Promise<number> {
  const { plan, plan: { catalogue, settings } } = run;
  const wanted = new Map<string, { choice: Choice; examples: Map<string, Instance> }>();
  const seen = new Set<string>();
  plan.forEachRun((slot, dataset, index, at) => {
    if (run.isDone(slot)) return;
    const instance = dataset.instances.at(index);
    const choice = plan.choicesFor(dataset, instance)[at]!;
    const { family, exact } = choice.solvers;
    const frame = `${instance.puzzle} ${instance.size} ${instance.goal}`;
    if (seen.size === seen.add(`${at} ${frame}`).size) return;
    const needsExact = lacksOptimum(instance) && settings.optimumNodes > 0;
    const methods = needsExact ? exact(family.parse(instance.board, instance.goal), 1) : [];
    const registry = { ...builtIn, families: catalogue.registry.families };
    for (const one of [choice, ...methods.map(([spec]) => choose(spec, registry, family.name))]) {
      if (one.strategy.origin === "external") continue;
      wanted.getOrInsert(`${family.name} ${one.spec}`, { choice: one, examples: new Map() })
        .examples.set(frame, instance);
    }
  });
  let bytes = 0;
  for (const { choice, examples } of wanted.values()) {
    await using builder = new Runner(catalogue, settings.limits, listener, signal);
    let held = 0;
    await builder.askEach(
      choice,
      [...examples.values()],
      { kind: "tables", spec: choice.spec },
      ({ reply = 0 }) => held = Math.max(held, reply),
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
    const exact = instance !== last && lacksOptimum(instance)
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
