// What `audit` prints.
import { costText, figure, grouped, plural } from "../input/words.ts";
import { withoutNoise } from "../puzzles/cost_sums.ts";
import type { Family } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { familyColumns } from "../puzzles/move_costs.ts";
import type { Audit, AuditFinding } from "../solvers/audit/check.ts";
import type { HeuristicChoice } from "../solvers/choice.ts";
import { labelled, styled } from "./terminal.ts";

const NO_GOAL = "not checked: no goal was reached";

const alarming = (text: string): string => styled("1;31", text);

function placeOf({ name, unitCosts, words }: Family, starts: readonly Instance[]): string {
  const [{ size, goal }] = starts;
  if (starts.length > 1 || !size) return name;
  if (!goal) return words.title([size]);
  const cost = unitCosts ? "" : `, move cost ${familyColumns(name).move_cost}`;
  return `${size}, goal ${goal}${cost}`;
}

function scope(
  { states, sample }: Audit,
  { words, survey }: Family,
  starts: number,
  seed: number,
): string {
  const checked = plural(states, survey ? words.instance : "state");
  const from = starts > 1 ? `the ${starts} starts, counted once for each` : "the start";
  if (!sample) {
    return survey
      ? `Checked on all ${checked.replace(" ", " solvable ")}.`
      : `Checked on all ${checked} that can be reached from ${from}.`;
  }
  if (!survey) {
    return `Checked on a sample of ${checked}, which can refute but not prove:\nthose nearest ${from}. ` +
      "Distances are those within the sample, so the true ones may be less.";
  }
  return `Checked on a sample of ${checked} with known optima, which can refute but not prove:\n` +
    `every ${words.instance} within ${sample.depth} moves of the goal, and those along the shortest paths from ` +
    `${plural(sample.walks, "random walk")} (seed ${seed}), up to ${sample.deepest} moves.`;
}

/** A state and what is said of it. A picture of several lines stands apart from the words. */
function stateThat(board: string, fact: string): string {
  return board.includes("\n")
    ? `this state\n  ${board.replaceAll("\n", "\n  ")}\n${fact}`
    : `${board} ${fact}`;
}

function counterExample(
  { board, distance, h, next }: NonNullable<AuditFinding["shallowest"]>,
): string {
  const place = distance === undefined ? "" : ` at true distance ${withoutNoise(distance)}`;
  const first = stateThat(board, `has h = ${withoutNoise(h)}${place}`);
  if (!next) return first;
  const price = next.cost === 1 ? "" : `, at a cost of ${costText(next.cost)},`;
  const updated = next.updated === undefined ? "" : `, where update gives ${next.updated}`;
  const second = stateThat(next.board, `has h = ${withoutNoise(next.h)}${updated}`);
  return `${first},\nbut one move away${price} ${second}`;
}

function judgement(
  declared: boolean,
  { failures, shallowest }: AuditFinding,
  noun: string,
  broken = "NO, though declared",
): string {
  if (!shallowest) return declared ? "yes" : "yes, though not declared";
  const verdict = declared ? alarming(broken) : "no, and not declared";
  return `${verdict}: fails on ${plural(failures, noun)}. The shallowest counter-example:\n` +
    counterExample(shallowest);
}

function deadEndsText({ deadEnds, sample }: Audit, noun: string): string {
  const { states, failures, shallowest } = deadEnds;
  const found = plural(states, noun);
  if (!shallowest) return `${found}, none with a solution${sample ? " within the sample" : ""}`;
  const wrong = `${grouped(failures)} ${failures === 1 ? "has" : "have"} a solution`;
  return `${found}, but ${alarming(wrong)}. The shallowest:\n` +
    stateThat(shallowest.board, `is at true distance ${withoutNoise(shallowest.distance!)}`);
}

export function auditText(
  { spec, heuristic: claims, solvers: { family } }: HeuristicChoice,
  starts: readonly Instance[],
  seed: number,
  found: Audit,
): string {
  const { atGoal, admissible, consistent, deadEnds, update, fromStart, sums } = found;
  const noun = family.survey ? family.words.instance : "state";
  const hasDistances = sums.states + deadEnds.failures > 0;
  const rows: [string, string][] = [
    [
      "h(goal) = 0",
      atGoal === undefined ? NO_GOAL : atGoal === 0 ? "yes" : alarming(`NO: it is ${atGoal}`),
    ],
    ["admissible", hasDistances ? judgement(claims.admissible, admissible, noun) : NO_GOAL],
    ["consistent", judgement(claims.consistent, consistent, noun)],
  ];
  if (deadEnds.states > 0) rows.push(["dead ends", deadEndsText(found, noun)]);
  if (update?.failures) rows.push(["update", judgement(true, update, noun, "NO")]);
  if (fromStart) {
    rows.push(["fromStart", `consistent: ${judgement(claims.consistent, fromStart, noun)}`]);
  }
  return [
    `${spec} on ${placeOf(family, starts)}`,
    scope(found, family, starts.length, seed),
    "",
    ...labelled(rows),
    ...sums.ratios === 0 ? [] : [
      "",
      `Mean h over true distance: ${(sums.ratio / sums.ratios).toFixed(3)} (mean h ` +
      `${figure(sums.h / sums.states)}, mean distance ${figure(sums.distance / sums.states)})`,
    ],
  ].join("\n");
}
