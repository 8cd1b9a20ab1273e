import type { ReadContext } from "../datasets/dataset.ts";
import type { InstanceList } from "../datasets/instance_list.ts";
import { loadDataset, makerSpec } from "../datasets/load.ts";
import { InputError } from "../input/errors.ts";
import { audit, distinctSetups } from "../inspect/audit.ts";
import type { DatasetMaker } from "../puzzles/dataset_maker.ts";
import { familyNamed, parseMoveCost, withMoveCost } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/instance.ts";
import { familyColumns, plainName } from "../puzzles/move_costs.ts";
import { Random } from "../puzzles/random.ts";
import type { Runner } from "../runner/runner.ts";
import { cachedTables } from "../runner/table_cache.ts";
import { withUserCode } from "../runner/user_code.ts";
import { chooseHeuristic, type HeuristicChoice, whyUnsuitable } from "../solvers/choice.ts";
import { familiesOf } from "../solvers/registry.ts";
import { auditText } from "./audit_text.ts";
import type { Arguments, Command } from "./flags.ts";
import { exitOnInterrupt } from "./invocation.ts";
import {
  LIMIT_FLAGS,
  MOVE_COST_FLAG,
  PLUGIN_FLAG,
  readContext,
  runnerOf,
  WALL_FLAG,
} from "./shared_flags.ts";
import { listener, terminal } from "./terminal.ts";

const DEFAULT_WALKS = 100;

function instancesOf(dataset: string, context: ReadContext, runner: Runner): InstanceList {
  const tables = cachedTables(listener);
  return withUserCode(runner, (own) => loadDataset(dataset, { ...context, ...own, tables }))
    .instances;
}

function defaultStarts(
  maker: DatasetMaker | undefined,
  args: Arguments,
  { catalogue }: Runner,
): string | undefined {
  const size = args.text("size");
  return maker && makerSpec(maker, size ? [["size", size]] : [], familiesOf(catalogue.registry));
}

/** The puzzles whose states are checked. */
function startsOf(
  choice: HeuristicChoice,
  args: Arguments,
  runner: Runner,
  { walks: count, seed }: { walks: number; seed: number },
): Instance[] {
  const { name, survey, generators } = choice.solvers.family;
  const dataset = args.text("dataset") ??
    (survey ? undefined : defaultStarts(generators[0], args, runner));
  if (dataset === undefined) {
    if (!survey) {
      throw new InputError(
        `say which ${name} puzzles to start from: add --dataset FILE, or give it a generate function`,
      );
    }
    const size = args.text("size") ?? survey.sizes.find((one) => !whyUnsuitable(choice, one)) ??
      survey.sizes[0];
    return [{ ...survey.solved(size, readContext(args, false).goal), id: "", puzzle: name }];
  }
  const moveCost = familyColumns(name).move_cost || undefined;
  const context = { ...readContext(args, args.has("dataset")), puzzle: name, moveCost };
  const starts = distinctSetups(choice.solvers, instancesOf(dataset, context, runner));
  if (starts.length === 0) {
    throw new InputError(`${dataset} has no ${name} puzzle, which ${choice.spec} is for`);
  }
  if (starts.length <= count) return starts;
  terminal.note(`starting from ${count} of the ${starts.length} puzzles; --count N takes more`);
  return new Random(seed).sample(starts, count);
}

/** For the family that the flags name; else for that of the dataset, or the first that suits. */
function auditedChoice(args: Arguments, runner: Runner): HeuristicChoice {
  const { registry } = runner.catalogue;
  const [[spec], dataset] = [args.operands, args.text("dataset")];
  const first = chooseHeuristic(spec, registry, args.text("puzzle"));
  let { family } = first.solvers;
  if (dataset !== undefined && !family.text.isFreeForm) {
    const context = { ...readContext(args), puzzle: family.name, note() {}, warning() {} };
    const instances = instancesOf(dataset, context, runner);
    if (!instances.families.has(family.name)) {
      family = familyNamed(instances.at(0).puzzle, familiesOf(registry));
    }
  }
  const moveCost = args.parsed("move-cost", parseMoveCost);
  const own = moveCost === undefined ? family : withMoveCost(family, moveCost);
  if (!own) throw new InputError(`${plainName(family.name)} has no move cost ${moveCost}`);
  return chooseHeuristic(spec, registry, own.name);
}

export const command: Command = {
  usage: "HEURISTIC",
  operands: [1, 1],
  flags: {
    puzzle: { value: "NAME", summary: "default: the first kind that the heuristic is for" },
    ...MOVE_COST_FLAG,
    size: { value: "SIZE", summary: "default: a small one that the heuristic takes" },
    dataset: { value: "D", summary: "check around these puzzles (default: generated ones)" },
    goal: { value: "G", summary: "blank-last (default), blank-first, snail, a board or a file" },
    ...WALL_FLAG,
    count: {
      value: "N",
      summary: `random walks in a sample, or puzzles from a dataset (default ${DEFAULT_WALKS})`,
    },
    seed: { value: "N", summary: "of the sample (default 1)" },
    ...PLUGIN_FLAG,
    timeout: {
      ...LIMIT_FLAGS.timeout,
      summary: "for each 20,000 values of the heuristic (default 60)",
    },
    memory: LIMIT_FLAGS.memory,
  },
  examples: ["linear-conflict", "mine --plugin my.ts --size 4x4"],
  async run(args) {
    await using runner = await runnerOf(args);
    const choice = auditedChoice(args, runner);
    const claims = choice.heuristic;
    const [walks, seed] = [
      args.whole("count", 1, 1e5) ?? DEFAULT_WALKS,
      args.whole("seed", 0) ?? 1,
    ];
    const starts = startsOf(choice, args, runner, { walks, seed });
    exitOnInterrupt();
    const found = await audit(choice, starts, { walks, seed }, runner);
    terminal.print(auditText(choice, starts, seed, found));
    const { atGoal, admissible, consistent, update, fromStart } = found;
    const isBroken = (claims.admissible && admissible.failures > 0) || !!update?.failures ||
      (claims.consistent && (consistent.failures > 0 || !!atGoal || !!fromStart?.failures));
    return isBroken ? 1 : 0;
  },
};
