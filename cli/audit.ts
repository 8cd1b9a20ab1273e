import { loadDataset } from "../datasets/load.ts";
import { InputError } from "../input/errors.ts";
import { formatSpec } from "../input/spec.ts";
import { costText, figure, grouped, plural } from "../input/words.ts";
import { audit, distinctSetups } from "../inspect/audit.ts";
import { withoutNoise } from "../puzzles/cost_sums.ts";
import type { DatasetMaker } from "../puzzles/dataset_maker.ts";
import { familyNamed, parseMoveCost, withMoveCost } from "../puzzles/families.ts";
import type { Family, Instance } from "../puzzles/family.ts";
import { familyColumns, plainName } from "../puzzles/move_costs.ts";
import { Random } from "../puzzles/random.ts";
import type { Runner } from "../runner/runner.ts";
import { cachedTables } from "../runner/table_cache.ts";
import { withUserCode } from "../runner/user_code.ts";
import type { Audit, AuditFinding } from "../solvers/audit/check.ts";
import { chooseHeuristic, type HeuristicChoice, whyUnsuitable } from "../solvers/choice.ts";
import { familiesOf } from "../solvers/registry.ts";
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
import { listener, styled, terminal } from "./terminal.ts";

const DEFAULT_WALKS = 100;

function scope(
  { states, sample }: Audit,
  { words, survey }: Family,
  starts: number,
  seed: number,
): string {
  const checked = plural(states, survey ? words.instance : "state");
  const from = starts > 1 ? `the ${starts} starts, counted once for each` : "the start";
  if (!sample) {
    return `Checked on all ${
      survey ? checked.replace(" ", " solvable ") : `${checked} that can be reached from ${from}`
    }.`;
  }
  if (!survey) {
    return `Checked on a sample of ${checked}, which can refute but not prove:\nthose nearest ${from}. ` +
      "Distances are those within the sample, so the true ones may be less.";
  }
  return `Checked on a sample of ${checked} with known optima, which can refute but not prove:\n` +
    `every ${words.instance} within ${sample.depth} moves of the goal, and those along the shortest paths from ` +
    `${plural(sample.walks, "random walk")} (seed ${seed}), up to ${sample.deepest} moves.`;
}

/** A picture of several lines stands apart from the words around it. */
function stateText(board: string): string {
  if (!board.includes("\n")) return board;
  const indent = `\n${" ".repeat(13)}`;
  return `this state${["", ...board.split("\n")].join(`${indent}  `)}${indent.slice(0, -1)}`;
}

function judgement(
  name: string,
  declared: boolean,
  { failures, shallowest }: AuditFinding,
  noun: string,
): string {
  const claim = name === "fromStart" ? "consistent: " : "";
  const [head, indent] = [`${name.padEnd(12)} ${claim}`, " ".repeat(13)];
  if (!shallowest) return `${head}yes${declared ? "" : ", though not declared"}`;
  const { board, distance, h, next } = shallowest;
  const verdict = declared
    ? styled("1;31", name === "update" ? "NO" : "NO, though declared")
    : "no, and not declared";
  const price = next && next.cost !== 1 ? `, at a cost of ${costText(next.cost)},` : "";
  const jump = next
    ? `,\n${indent}but one move away${price} ${stateText(next.board)} has h = ${
      withoutNoise(next.h)
    }` +
      (next.updated === undefined ? "" : `, where update gives ${next.updated}`)
    : "";
  return `${head}${verdict}: fails on ${
    plural(failures, noun)
  }. The shallowest counter-example:\n` +
    `${indent}${stateText(board)} has h = ${withoutNoise(h)}${
      distance === undefined ? "" : ` at true distance ${withoutNoise(distance)}`
    }${jump}`;
}

function deadEndsText({ deadEnds, sample }: Audit, noun: string): string {
  const { states, failures, shallowest } = deadEnds;
  const found = `${"dead ends".padEnd(12)} ${plural(states, noun)}`;
  if (!shallowest) return `${found}, none with a solution${sample ? " within the sample" : ""}`;
  const wrong = `${grouped(failures)} ${failures === 1 ? "has" : "have"} a solution`;
  return `${found}, but ${styled("1;31", wrong)}. The shallowest:\n${" ".repeat(13)}` +
    `${stateText(shallowest.board)} is at true distance ${withoutNoise(shallowest.distance!)}`;
}

function defaultStarts(maker: DatasetMaker | undefined, args: Arguments): string | undefined {
  return maker && formatSpec(maker.name, args.has("size") ? [["size", args.text("size")!]] : []);
}

/** The puzzles whose states are checked. */
function startsOf(
  choice: HeuristicChoice,
  args: Arguments,
  runner: Runner,
  { walks: count, seed }: { walks: number; seed: number },
): Instance[] {
  const { name, survey, generators } = choice.solvers.family;
  const dataset = args.text("dataset") ?? (survey ? undefined : defaultStarts(generators[0], args));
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
  const { instances } = withUserCode(runner, (own) =>
    loadDataset(dataset, {
      ...readContext(args, args.has("dataset")),
      ...own,
      puzzle: name,
      moveCost: familyColumns(name).move_cost || undefined,
      tables: cachedTables(listener),
    }));
  const starts = distinctSetups(choice.solvers, instances);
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
  if (dataset !== undefined && !family.source) {
    const context = {
      ...readContext(args),
      puzzle: family.name,
      tables: cachedTables(listener),
      note() {},
      warning() {},
    };
    const { instances } = withUserCode(
      runner,
      (own) => loadDataset(dataset, { ...context, ...own }),
    );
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
    const { heuristic: claims, solvers: { family } } = choice;
    const [walks, seed] = [
      args.whole("count", 1, 1e5) ?? DEFAULT_WALKS,
      args.whole("seed", 0) ?? 1,
    ];
    const starts = startsOf(choice, args, runner, { walks, seed });
    exitOnInterrupt();
    const found = await audit(choice, starts, { walks, seed }, runner);
    const { atGoal, admissible, consistent, deadEnds, update, fromStart, sums } = found;
    const noun = family.survey ? family.words.instance : "state";
    const [{ size, goal }] = starts;
    const place = starts.length > 1 || !size
      ? family.name
      : goal
      ? `${size}, goal ${goal}${
        family.unitCosts ? "" : `, move cost ${familyColumns(family.name).move_cost}`
      }`
      : family.words.title([size]);
    terminal.print([
      `${choice.spec} on ${place}`,
      scope(found, family, starts.length, seed),
      "",
      `h(goal) = 0  ${
        atGoal === undefined
          ? "not checked: no goal was reached"
          : atGoal === 0
          ? "yes"
          : styled("1;31", `NO: it is ${atGoal}`)
      }`,
      sums.states + deadEnds.failures > 0
        ? judgement("admissible", claims.admissible, admissible, noun)
        : "admissible   not checked: no goal was reached",
      judgement("consistent", claims.consistent, consistent, noun),
      ...deadEnds.states > 0 ? [deadEndsText(found, noun)] : [],
      ...update?.failures ? [judgement("update", true, update, noun)] : [],
      ...fromStart ? [judgement("fromStart", claims.consistent, fromStart, noun)] : [],
      ...sums.ratios === 0 ? [] : [
        "",
        `Mean h over true distance: ${(sums.ratio / sums.ratios).toFixed(3)} (mean h ` +
        `${figure(sums.h / sums.states)}, mean distance ${figure(sums.distance / sums.states)})`,
      ],
    ].join("\n"));
    const isBroken = (claims.admissible && admissible.failures > 0) || !!update?.failures ||
      (claims.consistent && (consistent.failures > 0 || !!atGoal || !!fromStart?.failures));
    return isBroken ? 1 : 0;
  },
};
