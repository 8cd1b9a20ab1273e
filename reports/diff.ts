// What got better or worse between two runs.
import { InputError } from "../input/errors.ts";
import { costText, figure, grouped, plural } from "../input/words.ts";
import type { Metric } from "../records/report_parts.ts";
import { isAnswer, isLimit, type Status } from "../records/rows.ts";
import { describeLimits } from "../records/run_file.ts";
import { compare, type Comparison, isBeyond, noiseFloor } from "./analysis/comparison.ts";
import { entered, type Sample, sampleOf } from "./analysis/effort.ts";
import { sum } from "./analysis/statistics.ts";
import { isPartial, machinesOf } from "./provenance.ts";
import { type Group, loadResults, type Results, type Run } from "./results.ts";
import { findSource } from "./sources.ts";

/** Less than this in all, and a slowdown is the machine's noise however large its ratio. */
const NOISE_MS = 50;

/** An answer is better than none, and none is better than a wrong one or a crash. */
const RANK: Record<Status, number> = {
  solved: 3,
  unsolvable: 2,
  gave_up: 1,
  timeout: 1,
  memory_limit: 1,
  node_limit: 1,
  invalid: 0,
  error: 0,
};

export interface Tolerances {
  /** The ratio of time that a slowdown must clearly exceed. */
  slowdown: number;
  /** The ratio of nodes that the geometric mean must be above. */
  nodeGrowth: number;
}

export const DEFAULT_TOLERANCES: Tolerances = { slowdown: 1.5, nodeGrowth: 1 };

export interface RunChange {
  instance: string;
  text: string;
  worse: boolean;
}

export interface SeriesDiff {
  dataset: string;
  strategy: string;
  runs: number;
  changes: RunChange[];
  nodes: Comparison;
  time: Comparison;
  regressions: string[];
}

export interface Diff {
  series: SeriesDiff[];
  warnings: string[];
  regressions: string[];
}

/** A run that only just met the time limit may miss it the next time, with the same code. */
function isNarrowMiss(before: Run, after: Run, slowdown: number): boolean {
  const [was, is] = [before.time_ms ?? NaN, after.time_ms ?? NaN];
  return after.status === "timeout" && is >= was && is < was * slowdown * noiseFloor(was);
}

function changesOf(instance: string, before: Run, after: Run, slowdown: number): RunChange[] {
  if (before.status !== after.status) {
    const isWorse = RANK[after.status] < RANK[before.status];
    const isNoise = isWorse && isNarrowMiss(before, after, slowdown);
    const text = `status ${before.status} -> ${after.status}` +
      (isNoise ? ", but it was already close to the limit" : "");
    return [{ instance, text, worse: isWorse && !isNoise }];
  }
  // How far a stopped search got says more of the machine than of the strategy.
  if (isLimit(after.status) || RANK[after.status] === 0) return [];
  return (["cost", "solutions", "generated"] as const).flatMap((key) => {
    const [old, now] = [before[key], after[key]];
    if (old === undefined || now === undefined || old === now) return [];
    const worse = key === "solutions" || (key === "cost" && now > old);
    const isLength = key === "cost" && old === before.length && now === after.length;
    const [was, is] = [old, now].map((value) =>
      key === "cost" ? costText(Number(value)) : grouped(value)
    );
    const text = `${key === "generated" ? "nodes" : isLength ? "length" : key} ${was} -> ${is}`;
    return [{ instance, text, worse }];
  });
}

function diffGroup(
  old: Group,
  now: Group,
  tolerances: Tolerances,
  timesCompare: boolean,
): SeriesDiff[] {
  const indexOf = new Map(old.instances.map(({ id }, at) => [id, at]));
  const matches = now.instances.map(({ id, board, goal }) => {
    const at = indexOf.get(id) ?? -1;
    return old.instances[at]?.board === board && old.instances[at].goal === goal ? at : -1;
  });
  return now.series.flatMap(({ strategy, runs }) => {
    const earlier = old.series.find((one) => one.strategy === strategy)?.runs ?? [];
    const pairs = runs.flatMap((after, at) =>
      after && earlier[matches[at]]
        ? [{ id: now.instances[at].id, before: earlier[matches[at]]!, after }]
        : []
    );
    if (pairs.length === 0) return [];
    const changes = pairs.flatMap(({ id, before, after }) =>
      changesOf(id, before, after, tolerances.slowdown)
    );
    // A change of status is judged by itself, and where a limit stops a run is up to the machine.
    const answered = pairs.filter(({ before, after }) =>
      isAnswer(before.status) && isAnswer(after.status)
    );
    const samples = (metric: Metric): [Sample, Sample] => [
      sampleOf(answered.map(({ after }) => after), metric),
      sampleOf(answered.map(({ before }) => before), metric),
    ];
    const times = samples("time_ms");
    const [nodes, time] = [compare(...samples("generated")), compare(...times)];
    const [timeNow, timeBefore] = times.map((sample) => sum(entered(sample)));
    const worse = new Set(
      changes.filter((change) => change.worse).map(({ instance }) => instance),
    ).size;
    const isSlower = timesCompare && time.ratio > tolerances.slowdown &&
      isBeyond(time, tolerances.slowdown) && timeNow - timeBefore > NOISE_MS;
    const regressions = [
      worse > 0 && `a worse result on ${plural(worse, "instance")}`,
      nodes.ratio > tolerances.nodeGrowth + 1e-12 &&
      `${nodes.ratio.toPrecision(5)} times the nodes`,
      isSlower && `${figure(time.ratio)} times the time`,
    ].filter((text) => text !== false);
    return [{ dataset: now.name, strategy, runs: pairs.length, changes, nodes, time, regressions }];
  });
}

function countRuns({ groups }: Results): number {
  return sum(groups.flatMap(({ series }) => series.map(({ runs }) => runs.filter(Boolean).length)));
}

export function diffRuns(oldPath: string, newPath: string, tolerances: Tolerances): Diff {
  const both = [oldPath, newPath].map((path) => loadResults([findSource(path)]));
  const [old, now] = both;
  const warnings: string[] = [];
  const differ = (
    what: string,
    describe: (source: Results["sources"][number]) => string,
  ): boolean => {
    const [a, b] = both.map(({ sources }) => describe(sources[0]));
    return a !== b && a !== "" && b !== "" &&
      warnings.push(`the ${what} differ: ${a}, and now ${b}`) > 0;
  };
  const listed = (texts: Iterable<string>): string => [...new Set(texts)].sort().join(" and ");
  const unlike = differ(
    "machines",
    (source) =>
      listed(machinesOf(source).map(({ cpu, cores }) => `${cpu} (${plural(cores, "core")})`)),
  );
  if (!unlike) differ("hosts", ({ hosts }) => listed(hosts));
  differ("limits", ({ run }) => run ? describeLimits(run.experiment.limits) : "");
  differ("numbers of jobs", (source) => listed(machinesOf(source).map(({ jobs }) => String(jobs))));
  differ(
    "timing methods",
    ({ run }) => !run ? "" : run.experiment.precise ? "sampled" : "single runs",
  );
  differ("users' entries that have a built-in name", ({ run }) => {
    const names = run?.code.filter((one) => one.hidesBuiltIn).map(({ name }) => name);
    return names ? listed(names) || "none" : "";
  });
  if (unlike) warnings.push("times are shown, but no slowdown counts as a regression");
  if (both.some(({ sources }) => !sources[0].run)) {
    warnings.push("without run.json, machines and limits cannot be compared");
  }

  const series = now.groups.flatMap((group) => {
    const earlier = old.groups.find(({ dataset, puzzle }) =>
      dataset === group.dataset && puzzle === group.puzzle
    );
    return earlier ? diffGroup(earlier, group, tolerances, !unlike) : [];
  });
  const shared = sum(series.map(({ runs }) => runs));
  if (shared === 0) {
    throw new InputError(
      `${oldPath} and ${newPath} have no run in common: no dataset, instance and strategy alike`,
    );
  }
  [oldPath, newPath].forEach((path, at) => {
    const alone = countRuns(both[at]) - shared;
    if (alone > 0) {
      warnings.push(`only ${path} has ${plural(alone, "run")}, which cannot be compared`);
    }
  });
  const regressions = series.flatMap(({ dataset, strategy, regressions }) =>
    regressions.map((text) => `${strategy} on ${dataset}: ${text}`)
  );
  if (isPartial(now.sources[0]) && countRuns(old) > shared) {
    regressions.push(`${newPath} is partial`);
  }
  return { series, warnings, regressions };
}
