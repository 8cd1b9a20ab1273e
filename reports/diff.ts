// What got better or worse between two runs.
import { describeLimits } from "../formats/run_file.ts";
import type { Status } from "../formats/results.ts";
import { figure, grouped, plural } from "../formats/words.ts";
import { InputError } from "../puzzles/input_error.ts";
import { efforts, pairedRatio, type Ratio } from "./analysis.ts";
import { isPartial, machinesOf } from "./provenance.ts";
import { type Group, loadResults, type Results, type Run } from "./results.ts";
import { findSource } from "./sources.ts";
import { sum } from "./statistics.ts";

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
  /** The ratio of time that the whole interval must be above. */
  slowdown: number;
  /** The ratio of nodes that the geometric mean must be above. */
  nodeGrowth: number;
}

export interface Change {
  instance: string;
  text: string;
  worse: boolean;
}

export interface SeriesDiff {
  dataset: string;
  strategy: string;
  runs: number;
  changes: Change[];
  nodes: Ratio;
  time: Ratio;
  regressions: string[];
}

export interface Diff {
  series: SeriesDiff[];
  warnings: string[];
  regressions: string[];
}

function changesOf(instance: string, before: Run, after: Run): Change[] {
  if (before.status !== after.status) {
    return [{
      instance,
      text: `status ${before.status} -> ${after.status}`,
      worse: RANK[after.status] < RANK[before.status],
    }];
  }
  // How far a stopped search got says more of the machine than of the strategy.
  if (RANK[after.status] < 2 && after.status !== "gave_up") return [];
  return (["length", "solutions", "nodes"] as const).flatMap((key) => {
    const [old, now] = [before[key], after[key]];
    if (old === undefined || now === undefined || old === now) return [];
    const worse = key === "solutions" || (key === "length" && now > old);
    return [{ instance, text: `${key} ${grouped(old)} -> ${grouped(now)}`, worse }];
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
    const changes = pairs.flatMap(({ id, before, after }) => changesOf(id, before, after));
    const solved = pairs.filter(({ before, after }) =>
      before.status === "solved" && after.status === "solved"
    );
    const [befores, afters] = [
      solved.map(({ before }) => before),
      solved.map(({ after }) => after),
    ];
    const [nodes, time] = [
      pairedRatio(afters, befores, "nodes"),
      pairedRatio(afters, befores, "time"),
    ];
    const worse = new Set(
      changes.filter((change) => change.worse).map(({ instance }) => instance),
    ).size;
    const isSlower = timesCompare && time.low > tolerances.slowdown &&
      sum(efforts(afters, "time")) - sum(efforts(befores, "time")) > NOISE_MS;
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
