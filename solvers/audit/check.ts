// Holds a heuristic to the true distances.
import { judgingMargin } from "../../puzzles/cost_sums.ts";
import { NO_MOVE } from "../../puzzles/state_space.ts";
import { DEAD_END } from "../engine/priority.ts";
import type { Estimator } from "../strategy.ts";
import type { StateGraph } from "./graph.ts";
import type { AuditSample } from "./survey.ts";

const BATCH = 20_000;

/** Whether a value is greater by more than the rounding of sums. */
function exceeds(value: number, bound: number): boolean {
  return value > bound + judgingMargin(1 + bound);
}

export interface Witness {
  board: string;
  /** Absent where no way to a goal is known. */
  distance?: number;
  h: number;
  /** A state one move away. For `update`, `updated` is what that gave in place of `h`. */
  next?: { board: string; h: number; cost: number; updated?: number };
}

export interface AuditFinding {
  failures: number;
  shallowest?: Witness;
}

export interface Audit {
  states: number;
  /** Absent where every state was checked. */
  sample?: AuditSample;
  /** The greatest value at a goal; absent where none was found. */
  atGoal?: number;
  admissible: AuditFinding;
  consistent: AuditFinding;
  /** How many states it calls dead ends, and those of them that have a solution. */
  deadEnds: AuditFinding & { states: number };
  /** Whether the value after a move is that of the whole state. Absent where it has no such code. */
  update?: AuditFinding;
  /** Whether the estimate from the start is 0 there, and rises by no more than a move costs. */
  fromStart?: AuditFinding;
  /** Over the states from which a goal is known, less any dead ends. `ratio` is of h over the distance, where that is not 0. */
  sums: { states: number; h: number; distance: number; ratios: number; ratio: number };
}

/** `beginBatch` is called before every so many values, to renew the time limit. */
function valuesOf(graph: StateGraph, estimator: Estimator, beginBatch: () => void): Float64Array {
  return new Float64Array(graph.size).map((_, state) => {
    if (state % BATCH === 0) beginBatch();
    return estimator.estimate(graph.at(state).state);
  });
}

export function checkHeuristic(
  graph: StateGraph,
  distances: Float64Array,
  estimator: Estimator,
  beginBatch: () => void,
): Audit {
  let asked = 0;
  const values = valuesOf(graph, estimator, beginBatch);
  const audit: Audit = {
    states: graph.expanded.length,
    atGoal: graph.goals.length > 0
      ? graph.goals.reduce((most, goal) => Math.max(most, values[goal]), 0)
      : undefined,
    admissible: { failures: 0 },
    consistent: { failures: 0 },
    deadEnds: { states: 0, failures: 0 },
    update: estimator.after && { failures: 0 },
    sums: { states: 0, h: 0, distance: 0, ratios: 0, ratio: 0 },
  };
  const show = (state: number): string => graph.at(state).format();
  // No search goes on from a dead end, so the values beyond a true one do not matter.
  const isTrueDeadEnd = (state: number): boolean =>
    values[state] === DEAD_END && distances[state] === Infinity;
  for (const state of graph.expanded) {
    const [h, distance] = [values[state], distances[state]];
    if (h === DEAD_END) audit.deadEnds.states++;
    if (isTrueDeadEnd(state)) continue;
    const failed = new Set<AuditFinding>();
    const fail = (finding: AuditFinding, next?: number, cost = 0, updated?: number): void => {
      if (failed.size === failed.add(finding).size) return;
      finding.failures++;
      if (finding.shallowest && distance >= (finding.shallowest.distance ?? Infinity)) return;
      finding.shallowest = {
        board: show(state),
        distance: distance < Infinity ? distance : undefined,
        h,
        next: next === undefined
          ? undefined
          : { board: show(next), h: values[next], cost, updated },
      };
    };
    if (exceeds(h, distance)) fail(audit.admissible);
    if (h === DEAD_END) fail(audit.deadEnds);
    const updates: number[] = [];
    if (estimator.after && h !== DEAD_END) {
      const space = graph.at(state);
      if (asked++ % BATCH === 0) beginBatch();
      for (const move of space.moves(NO_MOVE)) updates.push(estimator.after(h, space, move));
    }
    graph.forEachMove(state, (_, next, cost) => {
      // Where each move can be undone, a rise is a fall the other way.
      const rises = graph.space.reverse && !isTrueDeadEnd(next) && exceeds(values[next], h + cost);
      if (rises || exceeds(h, values[next] + cost)) fail(audit.consistent, next, cost);
      const updated = updates.shift() ?? values[next];
      if (exceeds(updated, values[next]) || exceeds(values[next], updated)) {
        fail(audit.update!, next, cost, updated);
      }
    });
    if (distance === Infinity || h === DEAD_END) continue;
    const { sums } = audit;
    sums.states++;
    sums.h += h;
    sums.distance += distance;
    sums.ratios += +(distance > 0);
    sums.ratio += distance && h / distance;
  }
  return audit;
}

/** The graph's first state must be the start. */
export function checkFromStart(
  graph: StateGraph,
  estimator: Estimator,
  beginBatch: () => void,
): AuditFinding {
  const values = valuesOf(graph, estimator, beginBatch);
  const shown = (state: number): Pick<Witness, "board" | "h"> => ({
    board: graph.at(state).format(),
    h: values[state],
  });
  const finding: AuditFinding = { failures: 0 };
  for (const state of graph.expanded) {
    let witness: Witness | undefined = state === 0 && values[0] > 0 ? shown(0) : undefined;
    graph.forEachMove(state, (_, next, cost) => {
      if (!exceeds(values[next], values[state] + cost)) return;
      witness ??= { ...shown(state), next: { ...shown(next), cost } };
    });
    if (witness) finding.failures++;
    finding.shallowest ??= witness;
  }
  return finding;
}
