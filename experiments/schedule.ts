// Runs what a plan still lacks. The instances go in small chunks, and the strategies take turns on
// each chunk in rotating order, so that a machine that slows down or speeds up favours none.
import { setImmediate } from "node:timers/promises";
import type { Instance } from "../puzzles/instance.ts";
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

interface Chunk {
  dataset: PlannedDataset;
  indices: number[];
}

/** The runs of one strategy on a chunk's instances of one family. */
interface Series {
  /** Its strategy's place in the plan. */
  place: number;
  repeat: number;
  runs: { choice: Choice; slot: number; known: Case }[];
}

/** The instances' indices, with those of one map together, since a process keeps only a few ready. */
function inRunningOrder({ instances }: PlannedDataset): Iterable<number> {
  const indices = new Array(instances.length).keys();
  if (instances.maps.size < 2) return indices;
  return Map.groupBy(indices, (index) => mapNameIn(instances.at(index).board)).values()
    .flatMap((own) => own);
}

function* chunks({ plan, shard }: Workload): Generator<Chunk> {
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

/** What the chunk still lacks, in running order. `turn` says which strategy goes first. */
function seriesOf(
  work: Workload,
  judge: Judge,
  { dataset, indices }: Chunk,
  turn: number,
): Series[] {
  const { plan, plan: { choices, settings } } = work;
  const instances = indices.map((index) => dataset.instances.at(index));
  const cases: Case[] = [];
  const series: Series[] = [];
  for (let repeat = 1; repeat <= settings.repeat; repeat++, turn++) {
    for (const place of choices.map((_, offset) => (turn + offset) % choices.length)) {
      const missing = indices.flatMap((index, at) => {
        const choice = plan.choicesFor(dataset, instances[at])[place];
        const slot = plan.slot(dataset, index, place, repeat);
        if (!choice || work.isDone(slot)) return [];
        return { choice, slot, known: cases[at] ??= judge.open(dataset.name, instances[at]) };
      });
      for (const runs of Map.groupBy(missing, ({ known }) => known.solvers).values()) {
        series.push({ place, repeat, runs });
      }
    }
  }
  return series;
}

function runSeries(
  work: Workload,
  judge: Judge,
  dataset: PlannedDataset,
  { repeat, runs }: Series,
): Promise<void> {
  const host = hostName();
  const how = { repeat, precise: work.plan.settings.precise || dataset.precise || undefined };
  return judge.run(runs[0].choice, runs.map(({ known }) => known), how, (checked, at) => {
    const { choice, slot, known } = runs[at];
    work.record(slot, rowOf(known, choice, repeat, checked, host), statesOf(checked));
  });
}

function once(unit: Unit): Unit {
  let begun: Promise<void> | undefined;
  return () => begun ??= unit();
}

/** Each unit runs one series, or finds a chunk's optima. */
export function* units(work: Workload, judge: Judge): Generator<Unit> {
  const kinds = new Set<string>();
  /** The first search of a strategy on a kind and size of puzzle, if the series has it. */
  function firstOfKind({ place, runs }: Series): { choice: Choice; instance: Instance }[] {
    const run = runs.find(({ known }) => !known.disproof);
    if (!run) return [];
    const { choice, known: { instance } } = run;
    const kind = `${place} ${instance.puzzle} ${instance.size}`;
    return kinds.size < kinds.add(kind).size ? [{ choice, instance }] : [];
  }
  let turn = 0;
  let waiting: Unit[] = [];
  for (const chunk of chunks(work)) {
    const series = seriesOf(work, judge, chunk, turn);
    turn += work.plan.settings.repeat;
    const cases = new Set(series.flatMap(({ runs }) => runs.map(({ known }) => known)));
    const firsts = series.flatMap(firstOfKind);
    const learnOptima = once(() => judge.findOptima([...cases]));
    const getReady = once(() => judge.runner.getReady(firsts));
    const ready = series.map((one) => async () => {
      await Promise.all([getReady(), learnOptima()]);
      await runSeries(work, judge, chunk.dataset, one);
    });
    if (work.jobs === 1) yield* ready;
    else {
      // The exact solver stays a chunk ahead, so that no job waits for it.
      yield* [learnOptima, ...waiting];
      waiting = ready;
    }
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
