// Result files as a grid: for each dataset, a run for each strategy and instance.
import { Faults } from "../formats/faults.ts";
import { readResults, type Row, type Status, STATUSES } from "../formats/results.ts";
import { unknownName } from "../formats/spec.ts";
import { compareIds, printable } from "../formats/words.ts";
import { InputError, quoted, within } from "../puzzles/input_error.ts";
import type { Source } from "./sources.ts";
import { median } from "./statistics.ts";

/** The repeats of one strategy on one instance, as one observation. */
export interface Run {
  status: Status;
  length?: number;
  nodes?: number;
  time?: number;
  h?: number;
  solutions?: number | bigint;
  solution: string;
  detail: string;
}

export interface Instance {
  id: string;
  board: string;
  goal: string;
  optimum?: number;
}

export interface Series {
  strategy: string;
  /** By instance; a gap where the strategy has no row. */
  runs: (Run | undefined)[];
}

/** A dataset's instances of one puzzle family. */
export interface Group {
  name: string;
  dataset: string;
  puzzle: string;
  instances: Instance[];
  series: Series[];
}

export interface Results {
  sources: (Source & { rows: number; hosts: Set<string>; torn: boolean; faults: string[] })[];
  groups: Group[];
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
  instances: Instance[];
  indexOf: Map<string, number>;
  /** By strategy, source and instance. */
  runs: Map<string, (Repeat | undefined)[][]>;
}

/**
 * It counts as solved only if every repeat is; nodes and time are medians, and length the worst.
 */
function collapse(last: Repeat): Run {
  if (!last.earlier) return last;
  const repeats: Repeat[] = [];
  for (let one: Repeat | undefined = last; one; one = one.earlier) repeats.push(one);
  const [worst] = repeats.sort((a, b) =>
    STATUSES.indexOf(b.status) - STATUSES.indexOf(a.status) || (b.length ?? 0) - (a.length ?? 0) ||
    a.repeat - b.repeat
  );
  const middle = (key: "nodes" | "time"): number | undefined => {
    const values = repeats.flatMap((one) => one[key] ?? []);
    return values.length > 0 ? median(values) : undefined;
  };
  return { ...worst, nodes: middle("nodes"), time: middle("time") };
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
  const { dataset, puzzle, board, goal } = row;
  const key = `${dataset}\n${puzzle}`;
  const group = into.get(key) ??
    into.set(key, { dataset, puzzle, instances: [], indexOf: new Map(), runs: new Map() }).get(
      key,
    )!;
  let index = group.indexOf.get(row.instance);
  if (index === undefined) {
    group.indexOf.set(
      row.instance,
      index = group.instances.push({
        id: row.instance,
        board: detached(board),
        goal: goal === group.instances.at(-1)?.goal ? group.instances.at(-1)!.goal : goal,
        optimum: undefined,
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
  instance.optimum ??= row.optimal_length;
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
  const {
    status,
    length,
    generated: nodes,
    time_ms: time,
    initial_h: h,
    solutions,
    repeat,
  } = row;
  const [solution, detail] = [detached(row.solution), detached(row.detail)];
  runs[index] = { status, length, nodes, time, h, solutions, solution, detail, repeat, earlier };
  return true;
}

/**
 * A strategy that two sources ran on one instance is shown once for each; otherwise they add up.
 */
function arrange(
  group: Gathered,
  name: string,
  strategies: readonly string[],
  sources: readonly Source[],
): Group {
  const order = [...group.instances.keys()].sort((a, b) =>
    compareIds(group.instances[a].id, group.instances[b].id)
  );
  const series = strategies.filter((strategy) => group.runs.has(strategy)).flatMap((strategy) => {
    const parts = group.runs.get(strategy)!.flatMap((runs, source) => [{ runs, source }]);
    const overlap = parts.length > 1 &&
      order.some((index) => parts.filter(({ runs }) => runs[index]).length > 1);
    return (overlap ? parts.map((part) => [part]) : [parts]).map((own): Series => ({
      strategy: printable(overlap ? `${strategy} [${sources[own[0].source].name}]` : strategy),
      runs: order.map((index) => {
        const last = own.find(({ runs }) => runs[index])?.runs[index];
        return last && collapse(last);
      }),
    }));
  });
  const instances = order.map((index) => group.instances[index]);
  for (const { runs } of series) {
    // An optimum that a checked solution beats is a mistake of the dataset's.
    runs.forEach((run, at) =>
      run?.length !== undefined && run.length < (instances[at].optimum ?? 0) &&
      (instances[at].optimum = undefined)
    );
  }
  return {
    name: printable(name),
    dataset: printable(group.dataset),
    puzzle: group.puzzle,
    instances,
    series,
  };
}

/** A name matches in full, or by its parts: `astar`, `manhattan`, or `random,size=4x4`. */
export function matching(kind: string, wanted: string, names: readonly string[]): string[] {
  const partsOf = (name: string): string[] => name.split(/[:,]/).map((part) => part.trim());
  const found = names.includes(wanted)
    ? [wanted]
    : names.filter((name) =>
      name === wanted.replace(/[\\/]+$/, "").split(/[\\/]/).at(-1) ||
      partsOf(wanted).every((part) => partsOf(name).includes(part))
    );
  if (found.length === 0) throw unknownName(kind, wanted, names);
  return found;
}

/** In the order of the experiment where that is known, else of the rows. */
function selected(
  kind: string,
  planned: string[],
  seen: string[],
  wanted: readonly string[] = [],
): string[] {
  const names = [...new Set([...planned, ...seen])].filter((name) => seen.includes(name));
  const kept = wanted.flatMap((one) => matching(kind, one, names));
  return wanted.length > 0 ? names.filter((name) => kept.includes(name)) : names;
}

export function loadResults(found: readonly Source[], filter: Filter = {}): Results {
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
        }, { torn: () => state.torn = true }))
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
  return { sources, groups: groups.filter(({ series }) => series.length > 0) };
}
