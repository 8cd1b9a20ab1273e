// Runs what a plan still lacks. The instances go in small chunks, and the strategies take turns on
// each chunk in rotating order, so that a machine that slows down or speeds up favours none.
import { setImmediate } from "node:timers/promises";
import { mapNameIn } from "../puzzles/maps.ts";
import type { Row } from "../records/rows.ts";
import type { Shard } from "../records/run_folder.ts";
import { hostName } from "../runner/installation.ts";
import { Judge } from "../runner/judge.ts";
import type { Listener } from "../runner/listener.ts";
import { type Case, rowOf, statesOf } from "../runner/row.ts";
import { Runner } from "../runner/runner.ts";
import type { Choice } from "../solvers/choice.ts";
import type { Plan, PlannedDataset } from "./plan.ts";

/** A dataset is cut into at least this many chunks, where it has the instances. */
const MIN_CHUNKS = 100;
/** Large enough that messages cost little beside the shortest runs. */
const MAX_CHUNK = 256;

export interface Workload {
  plan: Plan;
  jobs: number;
  shard?: Shard;
  isDone(slot: number): boolean;
  /** `pictures` are those along the solution, where only a plugin can draw them. */
  record(slot: number, row: Row, pictures?: readonly string[]): void;
  /** Puts the recorded rows on disk. */
  flush(): void;
}

type Unit = () => Promise<void>;

/** The instances' indices, with those of one map together, since a process keeps only a few ready. */
function inRunningOrder({ instances }: PlannedDataset): Iterable<number> {
  const indices = new Array(instances.length).keys();
  if (instances.maps.size < 2) return indices;
  return Map.groupBy(indices, (index) => mapNameIn(instances.at(index).board)).values()
    .flatMap((own) => own);
}

function* chunks(
  { plan, shard }: Workload,
): Generator<{ dataset: PlannedDataset; indices: number[] }> {
  for (const dataset of plan.datasets) {
    const { length } = dataset.instances;
    const size = Math.min(MAX_CHUNK, Math.ceil(length / (shard?.count ?? 1) / MIN_CHUNKS));
    let indices: number[] = [];
    for (const index of inRunningOrder(dataset)) {
      if (!shard || plan.shardOf(dataset, index, shard.count) === shard.index) indices.push(index);
      if (indices.length < size) continue;
      yield { dataset, indices };
      indices = [];
    }
    if (indices.length > 0) yield { dataset, indices };
  }
}

/** Each unit runs one strategy on one chunk, or finds a chunk's optima. */
export function* units(work: Workload, judge: Judge): Generator<Unit> {
  const { plan, plan: { choices, settings } } = work;
  const host = hostName();
  const started = new Set<string>();
  let turn = 0;
  let waiting: Unit[] = [];
  for (const { dataset, indices } of chunks(work)) {
    const cases = new Map<number, Case>();
    const instances = indices.map((index) => dataset.instances.at(index));
    const caseOf = (at: number): Case =>
      cases.get(at) ?? cases.set(at, judge.open(dataset.name, instances[at])).get(at)!;
    let learning: Promise<void> | undefined;
    const learnOptima = (): Promise<void> => learning ??= judge.findOptima([...cases.values()]);
    const ready: Unit[] = [];
    const unstarted: Choice[] = [];
    let starting: Promise<void> | undefined;
    for (let repeat = 1; repeat <= settings.repeat; repeat++, turn++) {
      for (const choice of choices.map((_, offset) => (turn + offset) % choices.length)) {
        const runs = indices.flatMap((index, at) => {
          const own = plan.choicesFor(dataset, instances[at])[choice];
          const slot = plan.slot(dataset, index, choice, repeat);
          return own && !work.isDone(slot) ? { own, slot, known: caseOf(at) } : [];
        });
        for (const [, batch] of Map.groupBy(runs, ({ known }) => known.solvers)) {
          const key = `${choice} ${batch[0].own.solvers.family.name}`;
          if (started.size < started.add(key).size) unstarted.push(batch[0].own);
          ready.push(async () => {
            await Promise.all([starting ??= judge.runner.start(unstarted), learnOptima()]);
            const how = { repeat, precise: settings.precise || dataset.precise || undefined };
            await judge.run(batch[0].own, batch.map(({ known }) => known), how, (checked, at) => {
              const { own, slot, known } = batch[at];
              work.record(slot, rowOf(known, own, repeat, checked, host), statesOf(checked));
            });
          });
        }
      }
    }
    // With several jobs the exact solver stays a chunk ahead, so that none waits for it.
    if (work.jobs > 1) yield learnOptima;
    yield* work.jobs > 1 ? waiting : ready;
    if (work.jobs > 1) waiting = ready;
  }
  yield* waiting;
}

/**
 * Ends early, by throwing, on the signal or when a row cannot be recorded. No process outlives it.
 */
export async function execute(
  work: Workload,
  listener: Listener,
  signal?: AbortSignal,
): Promise<void> {
  const failure = new AbortController();
  const stopped = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal;
  const { catalogue, settings: { limits, optimumNodes } } = work.plan;
  await using runner = new Runner(catalogue, limits, listener, stopped);
  const advice = "it is bound by --optimum-nodes, not by --timeout, and 0 turns it off";
  let isFlushDue = false;
  function flush(): void {
    isFlushDue = false;
    try {
      work.flush();
    } catch (error) {
      failure.abort(error);
    }
  }
  function record(slot: number, row: Row, pictures?: readonly string[]): void {
    work.record(slot, row, pictures);
    if (!isFlushDue) queueMicrotask(flush);
    isFlushDue = true;
  }
  const queue = units({ ...work, record }, new Judge(runner, optimumNodes, advice));
  // The next unit is made ready while a process searches, so that the process need not wait for it.
  let ahead: IteratorResult<Unit> | undefined;
  async function lookAhead(): Promise<void> {
    await setImmediate();
    ahead ??= queue.next();
  }
  const fail = (error: unknown): void => failure.abort(error);
  async function lane(): Promise<void> {
    for (let next; !stopped.aborted && !(next = ahead ?? queue.next()).done;) {
      ahead = undefined;
      await Promise.all([next.value().catch(fail), lookAhead().catch(fail)]);
    }
  }
  await Promise.all(Array.from({ length: work.jobs }, () => lane().catch(fail)));
  stopped.throwIfAborted();
}
