// From settings to the runs that they ask for.
import { sep } from "node:path";
import type { Dataset, ReadContext } from "../datasets/dataset.ts";
import { canonicalDataset, describeGoals, loadDataset } from "../datasets/load.ts";
import { idleFlagWarnings } from "../datasets/reading_flags.ts";
import { InputError, quoted, tryReading, within } from "../input/errors.ts";
import { sha256 } from "../input/hash.ts";
import { parseSpec, unknownName } from "../input/spec.ts";
import { compareIds } from "../input/words.ts";
import { parseMoveCost, unpricedWarning } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/instance.ts";
import { plainName } from "../puzzles/move_costs.ts";
import { parseSize } from "../puzzles/size.ts";
import type { Row } from "../records/rows.ts";
import { FORMAT_VERSION, type RunFile, type Settings } from "../records/run_file.ts";
import type { Shard } from "../records/run_folder.ts";
import { type Catalogue, codeChecksums, loadCatalogue } from "../runner/catalogue.ts";
import type { Listener } from "../runner/listener.ts";
import { cachedTables } from "../runner/table_cache.ts";
import { withUserCode } from "../runner/user_code.ts";
import { type Choice, choose, whyUnsuitable } from "../solvers/choice.ts";
import { familiesOf, type Registry, solversOf } from "../solvers/registry.ts";

export interface PlannedDataset extends Dataset {
  precise: boolean;
  only?: string[];
  charts?: string[];
  tables?: string[];
  /** How many instances the datasets before this one have. */
  offset: number;
}

/** Stored runs hold datasets to this text, so it must not change. */
function checksumLine({ id, puzzle, board, goal, optimalLength, optimalCost }: Instance): string {
  const kind = puzzle === plainName(puzzle) ? "" : `${puzzle}\t`;
  const cost = optimalCost === undefined ? "" : `\t${optimalCost}`;
  return `${kind}${id}\t${board}\t${goal}\t${optimalLength ?? ""}${cost}\n`;
}

/** Every (instance, strategy, repeat) has a slot, in the order that results.csv ends up in. */
export class Plan {
  readonly slots: number;
  /** Datasets are dealt by name, so that shards agree whatever the order of their flags. */
  readonly #dealtBefore = new Map<PlannedDataset, number>();
  readonly #suited = new Map<string, (Choice | undefined)[]>();

  constructor(
    readonly settings: Settings,
    readonly catalogue: Catalogue,
    readonly choices: readonly Choice[],
    readonly datasets: readonly PlannedDataset[],
  ) {
    let instances = 0;
    for (const dataset of datasets.toSorted((a, b) => compareIds(a.name, b.name))) {
      this.#dealtBefore.set(dataset, instances);
      instances += dataset.instances.length;
    }
    this.slots = instances * choices.length * settings.repeat;
  }

  /** For each choice that runs on the instance, what it is for that family. */
  choicesFor({ only, offset }: PlannedDataset, { puzzle, size }: Instance): (Choice | undefined)[] {
    return this.#suited.getOrInsertComputed(
      `${offset} ${puzzle} ${size}`,
      () =>
        this.choices.map(({ spec }) => {
          const own = tryReading(() => choose(spec, this.catalogue.registry, puzzle));
          return own && (only?.includes(spec) ?? true) && !whyUnsuitable(own, size)
            ? own
            : undefined;
        }),
    );
  }

  slot(dataset: PlannedDataset, index: number, choice: number, repeat: number): number {
    return ((dataset.offset + index) * this.choices.length + choice) * this.settings.repeat +
      repeat - 1;
  }

  slotOf(row: Row): number {
    const dataset = this.datasets.find(({ name }) => name === row.dataset);
    const choice = this.choices.findIndex(({ spec }) => spec === row.strategy);
    const index = dataset?.instances.indexOf(row.instance);
    if (index === undefined || choice < 0 || row.repeat < 1 || row.repeat > this.settings.repeat) {
      throw new InputError(
        `${row.strategy} on ${quoted(row.instance)} is not a run of this experiment`,
      );
    }
    return this.slot(dataset!, index, choice, row.repeat);
  }

  /**
   * Whole instances are dealt to the shards in turn, so that every pair of runs shares a machine.
   */
  shardOf(dataset: PlannedDataset, index: number, count: number): number {
    return (this.#dealtBefore.get(dataset)! + index) % count + 1;
  }

  forEachRun(
    visit: (slot: number, dataset: PlannedDataset, index: number, choice: number) => void,
    shard?: Shard,
  ): void {
    for (const dataset of this.datasets) {
      const { instances } = dataset;
      const forAll = instances.kinds.size === 1
        ? this.choicesFor(dataset, instances.at(0))
        : undefined;
      for (let index = 0; index < instances.length; index++) {
        if (shard && this.shardOf(dataset, index, shard.count) !== shard.index) continue;
        (forAll ?? this.choicesFor(dataset, instances.at(index))).forEach((own, choice) => {
          for (let repeat = 1; own && repeat <= this.settings.repeat; repeat++) {
            visit(this.slot(dataset, index, choice, repeat), dataset, index, choice);
          }
        });
      }
    }
  }

  /** The record of a run that has just begun. */
  describe(): RunFile {
    let runs = 0;
    this.forEachRun(() => runs++);
    const used = [...this.#suited.values()].flat().filter((choice) => choice !== undefined);
    return {
      format: FORMAT_VERSION,
      started: new Date().toISOString(),
      experiment: this.settings,
      runs,
      strategies: this.choices.map(({ spec }) => {
        const own = used.filter((choice) => choice.spec === spec);
        const optimal = own.every((choice) => choice.optimal);
        const families = new Set(
          own.flatMap((choice) => choice.optimal ? choice.solvers.family.name : []),
        );
        return {
          spec,
          optimal,
          optimalFor: optimal || families.size === 0 ? undefined : [...families],
          partialCounts: own.some(({ strategy }) => strategy.partialCounts === true),
        };
      }),
      datasets: this.datasets.map(({ name, seed, instances }) => ({
        name,
        instances: instances.length,
        seed,
        sha256: sha256(instances.batches(1024).map((batch) => batch.map(checksumLine).join(""))),
      })),
      code: codeChecksums(this.catalogue, used),
      earlierLimits: [],
      machines: [],
    };
  }
}

function loadDatasets(
  settings: Settings,
  plugins: Partial<ReadContext>,
  listener: Listener,
): PlannedDataset[] {
  const context = {
    ...plugins,
    puzzle: settings.puzzle,
    moveCost: settings.moveCost && parseMoveCost(settings.moveCost),
    goal: settings.goal,
    wall: settings.wall,
    size: settings.size === undefined
      ? undefined
      : within("--size", () => parseSize(settings.size!)),
    skipInvalid: settings.skipInvalid,
    pairs: settings.pairs,
    warning: listener.warning && ((message: string) => listener.warning?.(message)),
    tables: cachedTables(listener),
    note: (message: string) => listener.note?.(message),
  };
  const datasets: PlannedDataset[] = [];
  let offset = 0;
  for (const { spec, precise = false, only, charts, tables } of settings.datasets) {
    if (datasets.some((dataset) => dataset.spec === canonicalDataset(spec, plugins.families))) {
      continue;
    }
    const dataset = loadDataset(spec, context);
    // A second file of the same name is told apart by its folders.
    for (let parts = 2; datasets.some(({ name }) => name === dataset.name); parts++) {
      dataset.name = dataset.spec.split(sep).slice(-parts).join("/");
    }
    const count = dataset.instances.length;
    const goals = describeGoals(dataset.instances);
    for (const name of dataset.instances.families) {
      const warning = unpricedWarning(name, context.moveCost);
      if (warning) listener.warning?.(`${dataset.name}: ${warning}`);
    }
    listener.note?.(
      `${dataset.name}: ${count} instance${count === 1 ? "" : "s"}${goals ? `, ${goals}` : ""}`,
    );
    datasets.push({ ...dataset, precise, only, charts, tables, offset });
    offset += count;
  }
  for (const warning of idleFlagWarnings(context, datasets.map(({ instances }) => instances))) {
    listener.warning?.(warning);
  }
  return datasets;
}

/**
 * A spec that names no heuristic stands for the strategy with the default one of each family that it
 * suits. `kinds` has an instance of each family and size.
 */
function withDefaultHeuristics(
  spec: string,
  registry: Registry,
  kinds: readonly Instance[],
): Choice[] {
  const own = (parseSpec(spec).heuristic ? [] : kinds).flatMap(({ puzzle, size }) => {
    const choice = tryReading(() => choose(spec, registry, puzzle));
    return choice?.solvers.family.hasPaths && !whyUnsuitable(choice, size) ? choice : [];
  });
  return own.length > 0 ? own : [choose(spec, registry)];
}

export async function makePlan(given: Settings, listener: Listener): Promise<Plan> {
  if (given.strategies.length === 0) {
    throw new InputError("name at least one strategy; `list` shows them");
  }
  if (given.datasets.length === 0) {
    throw new InputError("name at least one dataset; `list` shows them");
  }
  const catalogue = await loadCatalogue(given.plugins, given.solvers, listener);
  const { registry } = catalogue;
  // A typo is refused before any dataset is loaded.
  for (const spec of given.strategies) choose(spec, registry);
  for (const { spec } of given.datasets) canonicalDataset(spec, familiesOf(registry));
  if (given.puzzle !== undefined) solversOf(registry, given.puzzle);
  const datasets = withUserCode(
    { catalogue, limits: given.limits },
    (plugins) => loadDatasets(given, plugins, listener),
  );
  const kinds = datasets.flatMap(({ instances }) => [...instances.kinds.values()]);
  const all = given.strategies.flatMap((spec) => withDefaultHeuristics(spec, registry, kinds));
  const choices = [...new Map(all.map((choice) => [choice.spec, choice])).values()];
  const strategies = choices.map(({ spec }) => spec);
  const members = (spec: string): string[] => {
    const own = withDefaultHeuristics(spec, registry, kinds).map((choice) => choice.spec).filter(
      (one) => strategies.includes(one),
    );
    if (own.length === 0) throw unknownName("strategy of this experiment", spec, strategies);
    return own;
  };
  for (const dataset of datasets) dataset.only = dataset.only?.flatMap(members);
  // Under --heuristic, a baseline is naturally named by its heuristic alone.
  const byHeuristic = choices.filter(({ heuristic }) =>
    heuristic && heuristic.name === given.baseline
  );
  const baseline = byHeuristic.length === 1
    ? byHeuristic[0].spec
    : given.baseline && within("baseline", () => members(given.baseline!)[0]);
  const entries = datasets.map(({ spec, precise, only, charts, tables }) => ({
    spec,
    precise: precise || undefined,
    only,
    charts,
    tables,
  }));
  const plan = new Plan(
    { ...given, strategies, baseline, datasets: entries },
    catalogue,
    choices,
    datasets,
  );

  const usedChoices = new Set<number>();
  const usedDatasets = new Set<PlannedDataset>();
  plan.forEachRun((_, dataset, __, choice) => usedChoices.add(choice) && usedDatasets.add(dataset));
  const idle = choices.find((_, index) => !usedChoices.has(index));
  if (idle) {
    const [{ puzzle, size }] = datasets[0].instances;
    const cause = whyUnsuitable(choose(idle.spec, registry, puzzle), size) ??
      'no dataset\'s "only" names it';
    throw new InputError(`${idle.spec} applies to none of the instances: ${cause}`);
  }
  for (const dataset of datasets) {
    if (!usedDatasets.has(dataset)) listener.warning?.(`no strategy applies to ${dataset.name}`);
  }
  return plan;
}
