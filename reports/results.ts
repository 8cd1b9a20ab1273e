// Result files as a grid: for each dataset, a run for each strategy and instance.
import { InputError, quoted, within } from "../input/errors.ts";
import { unknownName } from "../input/spec.ts";
import { compareIds, printable } from "../input/words.ts";
import { judgingMargin } from "../puzzles/cost_sums.ts";
import { familyName } from "../puzzles/move_costs.ts";
import { Faults } from "../records/faults.ts";
import { readResults } from "../records/read_results.ts";
import { type Metric, METRICS } from "../records/report_parts.ts";
import { countsMoves, judgedCost, type Row, type Status, STATUSES } from "../records/rows.ts";
import { hasPartialCounts, type Settings, solverNames } from "../records/run_file.ts";
import { median, sum } from "./analysis/statistics.ts";
import type { ResultSource } from "./sources.ts";

/** The repeats of one strategy on one instance, as one observation. */
export interface Run extends Partial<Record<Metric, number>> {
  status: Status;
  length?: number;
  cost?: number;
  h?: number;
  max_depth?: number;
  /** Of all the repeats together. */
  setup_ms?: number;
  solutions?: number | bigint;
  solution: string;
  detail: string;
}

export interface ReportedInstance {
  id: string;
  board: string;
  goal: string;
  /** The length of a cheapest solution. */
  optimum?: number;
  optimalCost?: number;
}

export interface Series {
  spec: string;
  /** Its spec, and then its run's name where two runs have the strategy. */
  strategy: string;
  /** What a reader is shown: `strategy`, unless the user has given a label. */
  label: string;
  /** Several, where it depends on the board's size. */
  engines: string[];
  /** Whether its counts are of the same thing as other strategies'. */
  countsCompare: boolean;
  /** Whether it is declared to find cheapest solutions. */
  claimsOptimal: boolean;
  /** Those that its runs may have had. Empty where there is no run.json to say. */
  limits: Settings["limits"][];
  /** By instance; a gap where the strategy has no row. */
  runs: (Run | undefined)[];
}

/** A dataset's instances of one puzzle family. */
export interface Group {
  name: string;
  dataset: string;
  puzzle: string;
  sizes: string[];
  /** Whether costs differ from lengths, so that the words must be of cost. */
  hasCosts: boolean;
  instances: ReportedInstance[];
  series: Series[];
}

export interface Results {
  sources: (ResultSource & { rows: number; hosts: Set<string>; torn: boolean; faults: string[] })[];
  groups: Group[];
  /** All that the sources have, whatever the filter. */
  strategies: string[];
  datasets: string[];
}

export interface Filter {
  strategies?: readonly string[];
  datasets?: readonly string[];
}

interface Repeat extends Run {
  repeat: number;
  earlier?: Repeat;
}

interface Gathered {
  dataset: string;
  puzzle: string;
  instances: ReportedInstance[];
  indexOf: Map<string, number>;
  sizes: Set<string>;
  hasCosts: boolean;
  /** By strategy and source. */
  engines: Map<string, Set<string>[]>;
  /** By strategy, source and instance. */
  runs: Map<string, (Repeat | undefined)[][]>;
}

/**
 * It counts as answered only if every repeat is; counts and time are medians, and cost the worst.
 */
function collapse(last: Repeat): Run {
  if (!last.earlier) return last;
  const repeats: Repeat[] = [];
  for (let one: Repeat | undefined = last; one; one = one.earlier) repeats.push(one);
  const [worst] = repeats.sort((a, b) =>
    STATUSES.indexOf(b.status) - STATUSES.indexOf(a.status) || (b.cost ?? 0) - (a.cost ?? 0) ||
    a.repeat - b.repeat
  );
  const run: Repeat = { ...worst, earlier: undefined };
  for (const metric of [...METRICS, "max_depth" as const]) {
    const values = repeats.flatMap((one) => one[metric] ?? []);
    run[metric] = values.length > 0 ? median(values) : undefined;
  }
  const setups = repeats.flatMap((one) => one.setup_ms ?? []);
  run.setup_ms = setups.length > 0 ? sum(setups) : undefined;
  return run;
}

/** So that what is known of an instance does not depend on the order of its rows. */
function lesser(known: number | undefined, stated: number | undefined): number | undefined {
  return known === undefined || stated! < known ? stated : known;
}

/** A field is a slice of its line, and would keep all of the line in memory. */
function detached(field: string): string {
  return field.length < 13 ? field : JSON.parse(JSON.stringify(field));
}

function gather(
  into: Map<string, Gathered>,
  row: Row,
  source: number,
  mayRepeat: boolean,
): boolean {
  const { dataset, board, goal } = row;
  const puzzle = familyName(row);
  const key = `${dataset}\n${puzzle}`;
  const group: Gathered = into.get(key) ?? into.getOrInsert(key, {
    dataset,
    puzzle,
    instances: [],
    indexOf: new Map(),
    sizes: new Set(),
    hasCosts: false,
    engines: new Map(),
    runs: new Map(),
  });
  group.sizes.add(row.size);
  group.hasCosts ||= !countsMoves(row);
  const engines =
    (group.engines.get(row.strategy) ?? group.engines.getOrInsert(row.strategy, []))[source] ??=
      new Set();
  engines.add(row.engine!);
  let index = group.indexOf.get(row.instance);
  if (index === undefined) {
    group.indexOf.set(
      row.instance,
      index = group.instances.push({
        id: row.instance,
        board: detached(board),
        goal: goal === group.instances.at(-1)?.goal ? group.instances.at(-1)!.goal : goal,
        optimum: undefined,
        optimalCost: undefined,
      }) - 1,
    );
  }
  const instance = group.instances[index];
  if (instance.board !== board || instance.goal !== goal) {
    throw new InputError(
      `instance ` +
        `${quoted(row.instance)} of ${dataset} is another puzzle in an earlier row, ` +
        "so they cannot be compared",
    );
  }
  // Where a dataset states only the least cost, a solution of that cost gives the length.
  const isCheapest = row.optimal && row.optimal_cost !== undefined;
  const optimum = row.optimal_length ?? (isCheapest ? row.length : undefined);
  instance.optimum = lesser(instance.optimum, optimum);
  instance.optimalCost = lesser(instance.optimalCost, row.optimal_cost);
  const bySource = group.runs.get(row.strategy) ??
    group.runs.set(row.strategy, []).get(row.strategy)!;
  const runs = bySource[source] ??= [];
  while (runs.length <= index) runs.push(undefined);
  const earlier = runs[index];
  for (let one = earlier; one; one = one.earlier) {
    if (one.repeat !== row.repeat) continue;
    if (mayRepeat) return false;
    throw new InputError(
      `${row.strategy} on instance ` +
        `${quoted(row.instance)} appears twice; delete one, or number their repeats`,
    );
  }
  runs[index] = {
    status: row.status,
    length: row.length,
    cost: judgedCost(row),
    generated: row.generated,
    expanded: row.expanded,
    duplicates: row.duplicates,
    peak_stored: row.peak_stored,
    peak_open: row.peak_open,
    max_depth: row.max_depth,
    time_ms: row.time_ms,
    setup_ms: row.setup_ms,
    h: row.initial_h,
    solutions: row.solutions,
    solution: detached(row.solution),
    detail: detached(row.detail),
    repeat: row.repeat,
    earlier,
  };
  return true;
}

/** Where no optimum is known, a cost that only rounding sets apart from the least becomes that. */
function evenOut(instances: readonly ReportedInstance[], series: readonly Series[]): void {
  instances.forEach(({ optimalCost }, at) => {
    if (optimalCost !== undefined) return;
    const solved = series.flatMap(({ runs }) => runs[at]?.cost === undefined ? [] : runs[at]);
    const least = Math.min(...solved.map(({ cost }) => cost!));
    for (const run of solved) if (run.cost! - least <= judgingMargin(least)) run.cost = least;
  });
}

/**
 * A strategy that two sources ran on one instance is shown once for each; otherwise they add up.
 */
function arrange(
  group: Gathered,
  name: string,
  strategies: readonly string[],
  sources: readonly ResultSource[],
): Group {
  const order = [...group.instances.keys()].sort((a, b) =>
    compareIds(group.instances[a].id, group.instances[b].id)
  );
  const series = strategies.filter((strategy) => group.runs.has(strategy)).flatMap((strategy) => {
    const parts = group.runs.get(strategy)!.flatMap((runs, source) => [{ runs, source }]);
    const overlap = parts.length > 1 &&
      order.some((index) => parts.filter(({ runs }) => runs[index]).length > 1);
    return (overlap ? parts.map((part) => [part]) : [parts]).map((own): Series => {
      const source = sources[own[0].source];
      const name = printable(overlap ? `${strategy} [${source.name}]` : strategy);
      const engines = own.flatMap(({ source }) => [...group.engines.get(strategy)![source]]);
      const records = own.flatMap(({ source }) => sources[source].run ?? []);
      const claim = records[0]?.strategies.find(({ spec }) => spec === strategy);
      return {
        spec: printable(strategy),
        strategy: name,
        label: name,
        engines: [...new Set(engines)].sort(),
        countsCompare: !own.some(({ source }) => hasPartialCounts(strategy, sources[source].run)),
        claimsOptimal: claim?.optimalFor?.includes(group.puzzle) ?? claim?.optimal ?? false,
        limits: records.flatMap((run) => [...run.earlierLimits, run.experiment.limits]),
        runs: order.map((index) => {
          const last = own.find(({ runs }) => runs[index])?.runs[index];
          return last && collapse(last);
        }),
      };
    });
  });
  const instances = order.map((index) => group.instances[index]);
  for (const { runs } of series) {
    // An optimum that a checked solution beats is a mistake of the dataset's.
    runs.forEach((run, at) => {
      const own = instances[at];
      if (run?.cost! < own.optimalCost!) own.optimum = own.optimalCost = undefined;
    });
  }
  if (group.hasCosts) evenOut(instances, series);
  return {
    name: printable(name),
    dataset: printable(group.dataset),
    puzzle: group.puzzle,
    sizes: [...group.sizes].sort(compareIds),
    hasCosts: group.hasCosts,
    instances,
    series,
  };
}

/** A name matches in full, or by its parts: `astar`, `manhattan`, or `random,size=4x4`. */
export function matching(wanted: string, names: readonly string[]): string[] {
  const partsOf = (name: string): string[] => name.split(/[:,]/).map((part) => part.trim());
  return names.includes(wanted)
    ? [wanted]
    : names.filter((name) =>
      name === wanted.replace(/[\\/]+$/, "").split(/[\\/]/).at(-1) ||
      partsOf(wanted).every((part) => partsOf(name).includes(part))
    );
}

function someMatches(kind: string, wanted: string, names: readonly string[]): string[] {
  const found = matching(wanted, names);
  if (found.length === 0) throw unknownName(kind, wanted, names);
  return found;
}

/** The one name that is meant. `astar` means the one without options, if there is just one. */
export function onlyMatch(kind: string, wanted: string, names: readonly string[]): string {
  const found = someMatches(kind, wanted, names);
  const options = (name: string): number => name.split(",").length;
  const plain = found.filter((name) => options(name) === options(wanted));
  if (found.length === 1 || plain.length === 1) return plain[0] ?? found[0];
  throw new InputError(`the ${kind} ${wanted} may be ${found.join(" or ")}; say which`);
}

/** In the order of the experiment where that is known, else of the rows. */
function selected(
  kind: string,
  planned: string[],
  seen: string[],
  wanted: readonly string[] = [],
): string[] {
  const names = [...new Set([...planned, ...seen])].filter((name) => seen.includes(name));
  const kept = wanted.flatMap((one) => someMatches(kind, one, names));
  return wanted.length > 0 ? names.filter((name) => kept.includes(name)) : names;
}

export function loadResults(found: readonly ResultSource[], filter: Filter = {}): Results {
  const gathered = new Map<string, Gathered>();
  const sources = found.map((source, index) => {
    const faults = new Faults(source.run?.strategies ?? []);
    const state = { rows: 0, hosts: new Set<string>(), torn: false };
    source.files.forEach((path, part) =>
      within(path, () =>
        readResults(path, (row) => {
          if (!gather(gathered, row, index, part > 0)) return;
          state.rows++;
          if (row.host) state.hosts.add(row.host);
          faults.add(row);
        }, { solvers: solverNames(source.run), torn: () => state.torn = true }))
    );
    return { ...source, ...state, faults: faults.messages };
  });
  const all = [...gathered.values()];
  const runs = found.flatMap(({ run }) => run ?? []);
  const strategies = selected(
    "strategy",
    runs.flatMap((run) => run.experiment.strategies),
    all.flatMap((group) => [...group.runs.keys()]),
    filter.strategies,
  );
  const datasets = selected(
    "dataset",
    runs.flatMap((run) => run.datasets.map(({ name }) => name)),
    all.map(({ dataset }) => dataset),
    filter.datasets,
  );
  const groups = datasets.flatMap((dataset) => {
    const own = all.filter((group) => group.dataset === dataset).sort((a, b) =>
      compareIds(a.puzzle, b.puzzle)
    );
    return own.map((group) =>
      arrange(
        group,
        own.length > 1 ? `${dataset} (${group.puzzle})` : dataset || "results",
        strategies,
        found,
      )
    );
  });
  return {
    sources,
    groups: groups.filter(({ series }) => series.length > 0),
    strategies: [...new Set(all.flatMap((group) => [...group.runs.keys()]))].map(printable),
    datasets: [...new Set(all.map(({ dataset }) => printable(dataset)))],
  };
}
